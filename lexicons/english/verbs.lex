; Verb stems, by frame. A verb stands in one list for each frame that it has. grammars/english/frames.grm gives an
; example of every frame, and spelling.grm the irregular forms. Animate asks for a subject that is a person, an animal
; or a body of people.

; ---------------------------------------------------------------------------------------------------------------------
; No complement

\words abound, accelerate, accumulate, adapt, adjust, advance, age, agree, alter, answer, approach, arise, arrive,
    ascend, assemble, awake, backfire, bake, balance, beat, beep, begin, bend, benefit, blacken, blaze, bleed, blend,
    bloom, blossom, blow, boil, bounce, brighten, broaden, bruise, bubble, burn, buzz, chill, chime, choke, circle,
    clash, close, coincide, collapse, collide, combine, condense, connect, continue, contract, converge, cook, cool,
    correspond, count, crack, crackle, crash, crumble, curl, dangle, darken, dawn, decay, decline, decrease, deepen,
    deflate, defrost, depart, descend, deteriorate, develop, die, differ, dim, diminish, disagree, disappear, dissolve,
    diverge, divide, double, drain, drift, drink, drip, drop, dwindle, ease, eat, echo, elapse, emerge, end, endure,
    enlarge, enter, erupt, escape, evaporate, evolve, exist, exit, expand, expire, explode, extend, fade, fail, fall,
    finish, fit, flash, flicker, float, flourish, flow, flutter, fold, form, freeze, fry, function, gleam, glide,
    glimmer, glisten, glitter, glow, grow, gurgle, gush, halt, happen, harden, hatch, heal, heat, help, hide, honk,
    hover, hum, hurt, improve, increase, intensify, itch, jingle, join, land, lapse, last, lead, leak, lean, leap,
    lessen, light, lighten, load, loom, loosen, lose, lower, maneuver, manoeuvre, matter, meander, melt, merge, migrate,
    mix, multiply, occur, ooze, operate, originate, overflow, overturn, pass, pay, perish, persist, plummet, plunge,
    pop, pound, pour, prevail, profit, progress, prosper, quicken, quiver, rage, rattle, read, rebound, recede, recur,
    reek, reopen, reside, restart, result, resume, reverse, revive, revolve, rhyme, ring, ripen, ripple, rise, roar,
    roast, rock, roll, rot, rotate, rule, rumble, rust, rustle, sail, scatter, seep, separate, set, settle, shake,
    sharpen, shift, shine, shrink, shut, simmer, sink, sizzle, skid, skyrocket, sleep, slide, slip, slither, slow,
    slump, smell, smolder, snap, soak, soar, soften, solidify, sparkle, speak, spin, split, spoil, spread, spring,
    sprout, spurt, sputter, squeak, stabilize, stall, start, steer, stick, stiffen, stink, straighten, stream,
    strengthen, stretch, strike, subside, succeed, suck, suffice, surface, surge, survive, swarm, sway, swell, swing,
    swirl, swoop, talk, taper, taste, thaw, think, thrive, throb, thud, tick, tighten, tilt, tingle, tip, toll, topple,
    train, transform, trickle, trip, tumble, twinkle, twirl, twist, unfold, unite, vanish, vaporize, vibrate, wag, wait,
    wane, warm, waver, weaken, whir, whirl, whiten, wilt, win, withdraw, wither, wobble, worsen, wrinkle
\c Verb
\f Intransitive

\words accept, ache, act, apologise, apologize, applaud, approve, argue, attack, attend, audition, babble, bark, bathe,
    beg, behave, bike, bite, blink, blog, blush, board, boast, bow, bowl, box, brag, breathe, brood, browse, camp,
    carve, celebrate, chat, chatter, cheat, check, cheer, chew, chirp, choose, chuckle, clean, click, collaborate,
    communicate, commute, compare, compete, complain, compose, compromise, concentrate, concur, confer, confess,
    conspire, cooperate, cope, copy, cough, crawl, creep, croak, crouch, cry, cuddle, curse, cycle, dance, dart, dash,
    debate, decide, deliver, diet, dig, dine, dive, divorce, donate, doze, draw, dream, dress, drool, drown, dust,
    elope, embrace, embroider, emigrate, enlist, enroll, entertain, exhale, explain, explore, faint, fast, feel, fidget,
    fight, fish, flee, flinch, flirt, follow, forfeit, forget, forgive, frolic, frown, fuss, gamble, gasp, gaze, giggle,
    glance, glare, golf, gossip, graduate, graze, grieve, grin, groan, growl, grumble, grunt, guess, haggle, hear,
    hesitate, hiccough, hiccup, hike, hiss, hop, howl, hug, hunt, inhale, inquire, insist, interact, interfere,
    intervene, investigate, iron, jog, joke, kick, kiss, kneel, knit, knock, know, laugh, learn, lecture, limp, linger,
    listen, litter, lounge, lunch, march, marry, marvel, meditate, meow, mind, misbehave, moan, moo, mop, mourn, mow,
    mumble, murmur, mutter, nap, negotiate, neigh, nibble, nod, notice, obey, object, observe, offer, order, oversleep,
    pack, paddle, paint, panic, pant, park, participate, party, pedal, peer, perform, perspire, picnic, play, plough,
    plow, point, ponder, pose, pout, practice, practise, pray, preach, press, pretend, proceed, protest, pull, purr,
    push, quack, qualify, quarrel, queue, quit, race, rant, reach, react, rebel, recite, reconsider, record, recover,
    reflect, refuse, register, rehearse, rejoice, relax, remember, repeat, reply, report, research, resign, respond,
    rest, retaliate, retire, retreat, reunite, revolt, ride, roam, romp, row, rub, salute, saunter, scan, scoff, score,
    scratch, scream, scurry, see, sew, share, shave, shiver, shoot, shop, shout, shriek, shrug, shudder, sigh, sign,
    sin, sing, sip, skate, sketch, ski, slouch, smile, smirk, smoke, snack, snarl, sneak, sneer, sneeze, sniff, sniffle,
    snore, snort, sob, socialize, sow, spend, sprint, squat, squint, stagger, stammer, stare, starve, steal, stoop,
    stray, stride, stroll, struggle, stumble, subscribe, suffer, sulk, sunbathe, surf, surrender, swallow, swear, sweat,
    sweep, swim, tan, teach, telephone, testify, text, tiptoe, tour, trade, tremble, trot, try, tweet, type, understand,
    undress, unpack, vacuum, volunteer, vomit, vote, wade, wail, waltz, wander, wash, watch, wave, weave, weep, wheeze,
    whine, whisper, whistle, wince, wink, worry, wrestle, wriggle, yawn, yell
\c Verb
\f Intransitive Animate

\words apply, ask, care, look, search
\c Verb
\f Intransitive Animate ClaimsFor

\w lie
\c Verb
\g
\f Intransitive Animate Presents

\words borrow, build, buy, climb, exercise, hurry, pause, phone, save, study, visit
\c Verb
\f Intransitive Animate Purposeful

\w drive
\c Verb
\g
\f Intransitive Animate Purposeful ClaimsRoute

\words change, vary
\c Verb
\f Intransitive ClaimsRoute

\words bang, burst, char, chip, clear, coil, crease, crumple, crush, dry, empty, erode, fasten, fill, flap, flatten,
    flood, fray, ignite, inflate, lengthen, lock, mend, narrow, rip, scorch, shatter, shorten, slam, smash, sound,
    spill, splash, tangle, tear, thicken, warp, widen
\c Verb
\f Intransitive Nonhuman

\w break
\c Verb
\g
\f Intransitive Nonhuman Purposeful

\words appear, hang, live, remain
\c Verb
\f Intransitive Presents

\words jump, leave, meet, open, sell, stay, stop, turn, wake, work, write
\c Verb
\f Intransitive Purposeful

\w call
\c Verb
\g
\f Intransitive Purposeful ClaimsFor

\words fly, move, return, run, travel, walk
\c Verb
\f Intransitive Purposeful ClaimsRoute

\words sit, stand
\c Verb
\f Intransitive Purposeful Presents

\words come, go
\c Verb
\f Intransitive Purposeful Presents ClaimsRoute

\words drizzle, hail, pour, rain, snow, thunder
\c Verb
\f Weather

; ---------------------------------------------------------------------------------------------------------------------
; An object

\words absorb, accelerate, accommodate, accompany, activate, add, adjust, advance, affect, aggravate, aid, alarm, alert,
    alienate, allow, alter, amaze, amuse, analyse, analyze, anger, annoy, answer, appall, apply, ascertain, ask,
    assemble, assist, astonish, astound, attach, attain, attract, avoid, awaken, badger, baffle, bake, balance, bang,
    bear, beat, beg, begin, believe, bend, benefit, bewilder, bind, blacken, blend, block, blow, boil, book, boost,
    bore, bother, bounce, breed, brighten, broadcast, broaden, bruise, bump, burn, burst, cage, calm, cancel, cap,
    carry, cast, catch, cause, change, char, characterize, charm, chase, chill, chip, choke, circle, cite, clarify,
    clasp, clear, clench, click, clog, close, coat, coil, color, colour, combine, comfort, commission, compel, conceal,
    concern, conclude, condense, confirm, confuse, connect, constitute, contain, contaminate, continue, contract,
    contradict, control, convert, convey, convince, cook, cool, corrupt, count, cover, crack, cram, crash, crease,
    create, criticise, criticize, crown, crumple, crush, curl, cut, damage, darken, decrease, deepen, define, deflate,
    defrost, delay, delight, demonstrate, dent, depict, depress, deprive, derive, describe, deserve, destroy, detach,
    detect, deter, determine, devastate, develop, dim, diminish, dip, direct, disable, disappoint, disclose, discourage,
    discuss, disguise, disgust, dislodge, dismay, displace, display, displease, disprove, disrupt, dissolve,
    distinguish, distort, distract, distress, disturb, divide, dodge, dominate, dot, double, drag, drain, drench, drink,
    drop, drown, dry, dunk, ease, eat, edge, eliminate, embarrass, embed, emit, emphasise, emphasize, empty, emulate,
    enable, enact, enclose, encounter, encourage, end, endanger, endow, endure, engage, engulf, enhance, enlarge,
    enrage, enrich, ensure, entail, entangle, enter, entice, envelop, equip, eradicate, erect, erode, escape, escort,
    evade, evaporate, evoke, exaggerate, examine, exceed, excite, exclude, exert, exhaust, exhibit, expand, expect,
    experience, explode, exploit, expose, express, extend, extinguish, extract, face, facilitate, fade, fail, fascinate,
    fasten, feature, feel, fence, fill, finance, find, finish, flap, flatten, fling, flip, flood, fold, force, form,
    foster, frame, fray, free, freeze, frighten, frustrate, fry, fuel, fulfil, fulfill, fund, furnish, fuse, gain,
    generate, grant, grease, grow, guarantee, guide, halt, hammer, hang, harden, harm, hasten, hatch, haul, haunt, head,
    heal, heap, heat, heighten, help, hide, highlight, hinder, hit, hold, hook, horrify, house, humiliate, hurl, hurt,
    ignite, illuminate, illustrate, impair, impede, implement, implore, imply, impose, impress, improve, include,
    incorporate, increase, incriminate, indicate, induce, infect, inflate, influence, inform, infuriate, inherit,
    inhibit, initiate, injure, inspire, insult, intensify, intercept, interest, intimidate, intrigue, invalidate,
    involve, irritate, isolate, issue, join, justify, keep, knock, know, lace, lay, lead, leak, lengthen, lessen, lift,
    light, lighten, like, limit, line, link, list, litter, lock, loosen, lose, love, lower, lure, magnify, maintain,
    make, maneuver, manoeuvre, mark, mash, mask, match, maximize, melt, mend, mention, merge, milk, mimic, minimize,
    mirror, mislead, miss, mix, modify, motivate, mount, multiply, nail, narrow, need, net, neutralise, neutralize,
    note, nourish, obligate, oblige, obscure, obstruct, occupy, offend, offset, omit, outline, outnumber, outrage,
    overcome, overtake, overturn, overwhelm, pad, pair, paralyze, pass, patch, pave, pay, penetrate, permit, perplex,
    persuade, pickle, pierce, pile, pin, pitch, please, plug, point, poison, pollute, pop, portray, pose, pound,
    precede, predict, prefer, present, preserve, press, pressure, prevent, prick, prioritize, process, prod, produce,
    prohibit, project, prolong, promise, promote, prompt, prop, propel, propose, protect, prove, provide, provoke, pump,
    puncture, puzzle, question, quicken, quote, race, raise, ram, rank, rate, reach, read, rear, receive, reclaim,
    reconcile, record, recover, reduce, reference, refill, refine, reflect, reform, refresh, refute, regain, regulate,
    reinforce, relax, relieve, remove, renew, renounce, reopen, repel, replace, replicate, represent, reproduce,
    require, reset, resolve, rest, restart, restore, restrain, restrict, resume, retain, reunite, reveal, reverse,
    revive, revoke, revolve, rig, ring, rip, ripen, rival, roast, rock, roll, rotate, ruin, rule, sadden, sail, salt,
    sample, sand, satisfy, say, scale, scare, scatter, scoop, scorch, score, scrape, scratch, screen, screw, seal,
    season, seat, secure, see, sense, separate, serve, set, settle, sever, shade, shake, shape, sharpen, shatter, shed,
    shelter, shield, shift, ship, shock, shorten, shove, show, shred, shrink, shut, sift, signal, simmer, simplify,
    sink, skip, slam, slash, slide, slit, slow, smash, smear, smooth, snap, snip, soak, soften, solidify, soothe, sort,
    sound, span, spare, spark, specify, spill, spin, splash, splinter, split, spoil, spook, spread, sprinkle, spur,
    squash, squirt, stabilize, stain, stalk, stamp, staple, starch, start, startle, starve, state, steam, steer,
    stiffen, stifle, stimulate, sting, store, straighten, strain, strand, strangle, strap, strengthen, stress, stretch,
    strike, strip, stuff, stun, substitute, subtract, suck, suffer, suffocate, suggest, summarize, supplement, supply,
    support, suppress, surpass, surprise, surround, survive, suspend, sustain, sway, sweeten, swing, swipe, switch,
    symbolize, tackle, tag, tangle, tape, target, tax, tear, tell, tempt, terminate, terrify, thaw, thicken, threaten,
    thrill, throw, tighten, tilt, tip, tire, topple, touch, tow, trace, track, trade, train, trample, transfer,
    transform, transmit, transport, trap, trigger, trim, trip, trouble, try, tuck, tug, tune, twirl, twist, uncover,
    undergo, underline, undermine, undo, unfold, unite, unplug, unsettle, unveil, update, upgrade, uphold, upset, urge,
    utter, vaporize, veil, violate, want, warm, warn, warp, waste, wax, weaken, weld, whirl, whiten, widen, wield, win,
    wind, wire, withdraw, withhold, withstand, worry, worsen, wound, wreck, wrench, wrinkle, yield, zip
\c Verb
\f Transitive

\words become, have
\c Verb
\f Transitive Active

\words abandon, abolish, abuse, accept, accuse, achieve, acknowledge, acquire, acquit, act, address, administer, admire,
    admit, adopt, adore, advertise, advise, advocate, afford, announce, anticipate, applaud, appoint, appreciate,
    approach, approve, arrange, arrest, ascend, assassinate, assault, assess, assign, assume, attack, attempt, attend,
    audit, authorize, avenge, await, babysit, ban, banish, baptize, befriend, betray, bite, blackmail, blame, bless,
    board, boycott, bribe, browse, brush, budget, bully, bury, butter, calculate, capture, caress, carve, cash,
    celebrate, chair, challenge, charge, cheat, check, cherish, chew, choose, chop, claim, clap, classify, clean,
    clutch, coach, collect, comb, command, commit, compare, compile, complete, compliment, compose, comprehend, compute,
    conceive, condemn, conduct, confess, confiscate, confront, congratulate, conquer, consider, construct, consult,
    consume, contact, contemplate, convene, convict, copy, correct, counsel, crave, cross, cuddle, cure, dance, dare,
    date, debate, debug, deceive, declare, decode, decorate, dedicate, defeat, defend, defy, delete, deliver, demand,
    demolish, denounce, deny, deposit, descend, design, desire, despise, detain, detest, devise, devour, diagnose, dial,
    dictate, dig, discard, discover, dislike, dismiss, disobey, distribute, distrust, divorce, donate, doubt, download,
    draft, draw, dread, dress, dump, dust, dye, earn, edit, educate, elect, email, embrace, embroider, employ, endorse,
    enforce, enjoy, enlist, entertain, entreat, envy, erase, establish, estimate, evacuate, evaluate, evict, exchange,
    excuse, execute, exit, expel, explain, explore, export, fake, fancy, favor, favour, fear, feed, fetch, fight, file,
    film, fine, fire, fix, flatter, flee, follow, forbid, forecast, foresee, forge, forget, forgive, formulate, found,
    frisk, gather, gobble, google, govern, grab, grade, grasp, grate, greet, grill, grind, grip, guard, guess, handcuff,
    handle, harass, harvest, hate, hear, hire, honor, honour, host, hug, hum, hunt, identify, ignore, imagine, imitate,
    impersonate, import, imprison, improvise, indict, insert, inspect, install, instruct, interpret, interrogate,
    interrupt, interview, introduce, invade, invent, invest, investigate, invite, iron, jail, judge, kick, kidnap, kill,
    kiss, knit, label, launch, learn, lecture, lick, load, loathe, locate, loot, mail, manage, manufacture, marry,
    massage, master, measure, memorize, mentor, message, mind, misplace, misread, misspell, mistake, misunderstand,
    misuse, mock, monitor, mop, mourn, mow, munch, murder, nag, name, narrate, neglect, negotiate, nibble, nominate,
    notice, notify, nurse, obey, observe, obtain, offer, oppose, order, organise, organize, outwit, overhear, overlook,
    oversee, overthrow, own, pack, paint, pamper, pardon, park, paste, pat, patrol, pedal, peel, perceive, perform,
    peruse, pester, petition, photograph, pick, pinch, pity, plan, plant, play, pledge, plot, plough, plow, pluck, poke,
    polish, poll, possess, post, postpone, pour, practice, practise, praise, preach, prepare, prescribe, preview, print,
    proclaim, proofread, prosecute, protest, prune, publicize, publish, pull, punch, punish, purchase, pursue, push,
    quit, quiz, raid, rake, ransack, rearrange, reassess, reassure, rebuild, recall, recite, recognise, recognize,
    recollect, recommend, reconsider, reconstruct, recount, recruit, recycle, redecorate, redo, refund, refuse,
    register, regret, rehearse, reheat, reject, release, relish, remember, remodel, rename, renovate, rent, repair,
    repay, repeat, report, reprimand, request, reread, reschedule, rescue, research, resent, reserve, resist, respect,
    retell, retrieve, review, revise, revisit, reward, rewrite, ride, ridicule, rinse, rob, row, rub, sack, sacrifice,
    salute, salvage, saute, savor, scan, schedule, scold, scorn, scribble, scroll, scrub, search, seduce, seek, seize,
    select, sew, shampoo, share, shave, shoot, shovel, shun, sign, simulate, sing, sip, sketch, skim, slap, slaughter,
    slay, slice, smell, smoke, smuggle, snatch, snub, solicit, solve, sow, spank, spell, spend, sponsor, spot, sprain,
    spray, squander, squeeze, stab, stack, stage, steal, stir, stock, stroke, submit, sue, summon, supervise, surrender,
    survey, suspect, swallow, swat, sweep, tame, tap, taste, taunt, teach, tease, telephone, test, text, thank, tickle,
    tidy, tie, toast, tolerate, torture, toss, tour, transcribe, translate, treasure, treat, trick, trust, tutor, tweet,
    type, underestimate, understand, undertake, undress, unfasten, unload, unlock, unpack, untie, unwrap, unzip, upload,
    vacuum, value, venture, verify, veto, wash, watch, water, wear, weave, weigh, welcome, whip, whisper, wipe, witness,
    worship, wrap
\c Verb
\f Transitive Animate

\words borrow, climb, drive, exercise, phone, study, visit, walk
\c Verb
\f Transitive Animate Purposeful

\words break, bring, build, buy, call, fly, hurry, jump, leave, meet, move, open, pause, return, save, sell, send, stop,
    take, turn, use, wake, write
\c Verb
\f Transitive Purposeful

\words aggravate, alarm, alienate, amaze, amuse, anger, annoy, appall, astonish, astound, baffle, bewilder, bore,
    bother, charm, confuse, delight, depress, disappoint, discourage, disgust, dismay, displease, distract, distress,
    disturb, embarrass, enrage, excite, fascinate, frighten, frustrate, horrify, humiliate, hurt, imply, impress,
    indicate, infuriate, interest, intimidate, intrigue, irritate, mean, offend, outrage, perplex, please, prove,
    puzzle, sadden, satisfy, scare, shock, show, startle, stun, suggest, surprise, terrify, thrill, tire, trouble,
    unsettle, upset, worry
\c Verb
\f Transitive ClauseSubject Active

\w stand
\c Verb
\g
\f Transitive Active NeedsNegation Purposeful

\words breathe, decide, dream, live, run, shout, speak, swim, travel, wave
\c Verb
\f TakesThing

\w think
\c Verb
\g
\f TakesWhat

\w give
\c Verb
\g
\f Holds

\words cost, equal, fit, get, lack, last, mean, remain, resemble, suit, total, weigh
\c Verb
\f Linking

\words appear, arise, come, exist, remain
\c Verb
\f Exists

; ---------------------------------------------------------------------------------------------------------------------
; Two objects, or an object and a phrase

\words allow, ask, book, bring, buy, charge, deny, forgive, give, leave, pay, promise, read, refuse, sell, send, serve,
    show, spare, tell, write
\c Verb
\f Ditransitive

\words bake, build, carve, cook, cost, cut, draw, earn, envy, fetch, find, fix, get, knit, make, order, paint, pour,
    reserve, save, sew, win, wish
\c Verb
\f Ditransitive Active

\words assign, award, cable, email, fax, feed, forward, grant, hand, kick, lend, loan, mail, offer, owe, pass, post,
    rent, ship, sing, teach, text, throw, toss
\c Verb
\f Ditransitive Animate

\words accompany, add, address, admit, announce, apply, attach, attribute, banish, bring, carry, compare, confess,
    connect, contribute, convey, dedicate, deliver, demonstrate, describe, devote, dictate, donate, drag, drive,
    entrust, escort, explain, export, expose, express, fasten, fly, follow, give, glue, guide, introduce, invite, lead,
    leave, limit, link, lose, mention, move, nail, pay, prefer, present, propose, prove, provide, pull, push, read,
    recite, recommend, reduce, refer, relate, repeat, report, restrict, return, reveal, roll, say, sell, send, serve,
    show, submit, suggest, supply, take, tape, tie, transfer, transmit, transport, turn, walk, whisper, write
\c Verb
\f ObjectTo

\words assign, award, cable, email, fax, feed, forward, grant, hand, kick, lend, loan, mail, offer, owe, pass, post,
    rent, ship, sing, teach, text, throw, toss
\c Verb
\f ObjectTo Animate

\words ask, call, email, inform, question, remind, teach, tell, warn
\c Verb
\f ObjectAbout

\words cram, deposit, dump, get, hang, insert, lay, lean, load, lodge, pile, place, position, pour, put, set, spray,
    spread, stack, stick, stuff, tuck
\c Verb
\f ObjectPlace

\words accuse, assure, convict, convince, cure, deprive, inform, make, notify, relieve, remind, rid, rob, suspect, warn
\c Verb
\f ObjectPhrase <marker> = of

\w base
\c Verb
\g
\f ObjectPhrase <marker> = on

\words acquaint, associate, entrust
\c Verb
\f ObjectPhrase <marker> = with

\w mistake
\c Verb
\g
\f ObjectPhrase <marker> = for

\words appoint, call, consider, crown, declare, elect, label, make, name, nickname, proclaim
\c Verb
\f ObjectNoun

\words believe, color, consider, declare, drive, dye, find, get, hammer, keep, leave, like, make, paint, prove, render,
    set, turn, want, wipe
\c Verb
\f ObjectAdjective

\words characterize, classify, consider, define, describe, identify, imagine, perceive, portray, recognize, regard, see,
    treat, view
\c Verb
\f TakesAs

; ---------------------------------------------------------------------------------------------------------------------
; A prepositional phrase or an adjective

\words adapt, add, adhere, adjust, agree, apologise, apologize, appeal, apply, attend, bike, change, chat, cling,
    commute, complain, confess, conform, contribute, correspond, crawl, cycle, dash, drift, emigrate, escape, fall,
    flee, flow, head, hike, jog, lead, lie, listen, march, migrate, object, point, pray, proceed, propose, race, react,
    read, refer, relate, reply, resort, respond, retreat, ride, rise, roll, sail, shout, sing, skate, slide, speak,
    stick, stroll, subscribe, succumb, surrender, swim, switch, talk, wander, wave, whisper, withdraw, yield
\c Verb
\f TakesTo

\words amount, belong, happen, matter, occur
\c Verb
\f TakesTo Active

\words climb, come, drive, fly, get, go, hurry, jump, move, return, run, rush, travel, turn, walk, write
\c Verb
\f TakesTo Purposeful

\words change, come, drive, fly, go, move, range, return, run, travel, vary, walk
\c Verb
\f TakesFromTo

\words ask, know, read, speak, talk, think, wonder, write
\c Verb
\f TakesAbout

\words agree, argue, boast, brag, care, chat, complain, cry, disagree, dream, enquire, fight, forget, fuss, gossip,
    hear, inquire, joke, laugh, learn, lie, protest, quarrel, shout, sing, speculate, worry
\c Verb
\f TakesAbout Animate

\words speak, talk
\c Verb
\f TalksToAbout

\words boast, complain, lie
\c Verb
\f TalksToAbout Animate

\words consist, die, know, smell, speak, think
\c Verb
\f TakesOf

\words approve, beware, conceive, disapprove, dispose, dream, hear, tire
\c Verb
\f TakesOf Animate

\words account, ask, call, look
\c Verb
\f TakesFor

\words apply, arrange, care, hope, long, opt, search, strive, vouch, wish, yearn
\c Verb
\f TakesFor Animate

\w look
\c Verb
\g
\f TakesAt

\words aim, marvel, peek, point
\c Verb
\f TakesAt Animate

\words comment, count, decide, depend, dwell, embark, focus, prey, rely, spy
\c Verb
\f TakesPhrase <marker> = on

\words depend, rely
\c Verb
\f TakesPhrase <marker> = upon

\words believe, confide, engage, indulge, invest, specialize
\c Verb
\f TakesPhrase <marker> = in

\words associate, comply, deal, part, sympathize
\c Verb
\f TakesPhrase <marker> = with

\words abstain, derive, refrain, stem
\c Verb
\f TakesPhrase <marker> = from

\words feel, look, seem, sound, taste
\c Verb
\f TakesPhrase <marker> = like

\w bump
\c Verb
\g
\f TakesPhrase <marker> = into

\words chase, take
\c Verb
\f TakesPhrase <marker> = after

\words agree, argue, cope, disagree, interfere, play, sleep, work
\c Verb
\f TakesPhrase <marker> = with OnlyStranded

\words benefit, escape, flee
\c Verb
\f TakesPhrase <marker> = from OnlyStranded

\words arrive, laugh, shout, smile, stare, yell
\c Verb
\f TakesPhrase <marker> = at OnlyStranded

\words go, walk
\c Verb
\f TakesPhrase <marker> = through OnlyStranded

\w sleep
\c Verb
\g
\f TakesPhrase <marker> = in OnlyStranded

\words agree, insist, sit, work
\c Verb
\f TakesPhrase <marker> = on OnlyStranded

\words pay, vote, wait
\c Verb
\f TakesPhrase <marker> = for OnlyStranded

\w look
\c Verb
\g
\f TakesPhrase <marker> = after OnlyStranded

\words belong, get, head, lodge, step
\c Verb
\f TakesPlace

\words act, appear, become, come, fall, feel, get, go, grow, keep, look, prove, remain, seem, smell, sound, stand, stay,
    taste, turn
\c Verb
\f TakesAdjective

; ---------------------------------------------------------------------------------------------------------------------
; A clause

\words believe, conceal, confirm, decide, demonstrate, determine, disclose, ensure, establish, expect, find, guarantee,
    hope, imply, indicate, know, mean, predict, promise, prove, read, require, reveal, say, see, show, suggest, think,
    warn, write
\c Verb
\f TakesThat

\words accept, acknowledge, add, admit, agree, announce, answer, anticipate, appreciate, argue, ascertain, assert,
    assume, bet, boast, calculate, check, claim, comment, complain, concede, conclude, confess, consider, declare,
    deduce, deny, discover, doubt, dream, emphasize, estimate, explain, fear, feel, figure, forget, gather, guess, hear,
    hint, imagine, infer, insist, joke, judge, learn, maintain, mention, mutter, note, notice, object, observe,
    perceive, pray, presume, pretend, proclaim, propose, protest, realise, realize, reason, recall, reckon, recognise,
    recognize, recommend, regret, remark, remember, reply, report, respond, scream, sense, shout, speculate, state,
    stress, suppose, suspect, swear, testify, trust, understand, vow, whisper, wish, worry, yell
\c Verb
\f TakesThat Animate

\words imply, indicate, mean, prove, show, suggest
\c Verb
\f TakesThat ClauseSubject

\words ask, conceal, confirm, decide, demonstrate, describe, determine, disclose, indicate, know, predict, reveal, say,
    see, show, specify, wonder
\c Verb
\f TakesWhether

\words ascertain, calculate, care, check, choose, consider, debate, discover, discuss, doubt, establish, examine,
    explain, forget, guess, hear, imagine, inquire, investigate, learn, mention, mind, notice, observe, ponder,
    question, realise, realize, recall, remember, report, research, study, understand
\c Verb
\f TakesWhether Animate

\words advise, assure, bet, convince, inform, notify, persuade, promise, reassure, remind, show, teach, tell, warn
\c Verb
\f ObjectThat

\words advise, ask, inform, remind, show, teach, tell
\c Verb
\f ObjectWhether

\words admit, announce, complain, confess, explain, mention, prove, report, reveal, say, suggest, whisper
\c Verb
\f TellsThat

\words ask, demand, insist, prefer, propose, recommend, request, require, suggest, urge
\c Verb
\f TakesSubjunctive

\w wish
\c Verb
\g
\f Wishes

\words arrange, hate, hope, intend, like, long, love, plan, prefer, wait
\c Verb
\f TakesForTo

\words appear, follow, happen, matter, seem
\c Verb
\f Extraposed

\words agree, announce, argue, assume, believe, claim, decide, discover, estimate, expect, find, hope, know, predict,
    prove, report, reveal, say, show, suggest, suppose, think, understand
\c Verb
\f Extraposed OnlyPassive

\w matter
\c Verb
\g
\f ExtraposedQuestion

\words aggravate, alarm, alienate, amaze, amuse, anger, annoy, appall, astonish, astound, baffle, bewilder, bore,
    bother, charm, confuse, cost, delight, depress, disappoint, discourage, disgust, dismay, displease, distract,
    distress, disturb, embarrass, enrage, excite, fascinate, frighten, frustrate, horrify, humiliate, hurt, impress,
    infuriate, interest, intimidate, intrigue, irritate, offend, outrage, perplex, please, puzzle, sadden, satisfy,
    scare, shock, startle, strike, stun, surprise, take, terrify, thrill, tire, trouble, unsettle, upset, worry
\c Verb
\f ObjectExtraposed

\words appear, occur, seem
\c Verb
\f ToExtraposed

; ---------------------------------------------------------------------------------------------------------------------
; A verb phrase

\words ask, decide, expect, hope, like, love, need, prefer, promise, try, want
\c Verb
\f SubjectControl

\words afford, agree, aim, arrange, aspire, attempt, beg, bother, care, choose, claim, consent, dare, decline, demand,
    deserve, desire, elect, endeavor, forget, hate, hesitate, intend, learn, long, manage, mean, neglect, offer, opt,
    plan, prepare, pretend, proceed, propose, refuse, regret, remember, resolve, seek, strive, struggle, swear,
    volunteer, vow, wait, wish, yearn
\c Verb
\f SubjectControl Animate

\words appear, begin, cease, come, continue, fail, get, happen, have, look, prove, seem, start, tend, threaten
\c Verb
\f SubjectRaising

\words hear, know, make, rumor, say, see, think
\c Verb
\f SubjectRaising OnlyPassive

\words advise, appoint, ask, assign, authorize, badger, beg, bribe, challenge, choose, coax, command, commission,
    compel, convince, dare, direct, drive, elect, empower, encourage, entice, entreat, forbid, force, help, hire,
    implore, incite, induce, inspire, instruct, invite, lead, motivate, nominate, obligate, oblige, order, pay,
    persuade, press, pressure, prod, prompt, push, remind, request, select, spur, sway, teach, tell, tempt, train,
    trust, urge, warn
\c Verb
\f ObjectControl

\words allow, anticipate, ascertain, assume, believe, cause, consider, declare, determine, discover, enable, estimate,
    expect, find, imagine, intend, judge, permit, predict, presume, proclaim, prove, report, require, reveal, show,
    suppose, understand
\c Verb
\f ObjectRaising

\words need, prefer, want
\c Verb
\f ObjectRaising Active

\words get, hate, like, love, mean, wish
\c Verb
\f ObjectRaising Active

\w promise
\c Verb
\g
\f Promises

\words begin, involve, like, love, miss, prefer, stop, try
\c Verb
\f TakesGerund

\words admit, adore, anticipate, avoid, consider, contemplate, delay, deny, detest, discuss, dislike, dread, enjoy,
    fancy, finish, forget, hate, imagine, mention, mind, postpone, practice, practise, propose, quit, recall, recommend,
    regret, remember, resent, resist, resume, risk, suggest, tolerate
\c Verb
\f TakesGerund Animate

\words cease, continue, keep, start
\c Verb
\f KeepsDoing

\words catch, feel, find, hear, imagine, keep, leave, mind, notice, observe, picture, remember, see, want, watch
\c Verb
\f ObjectGerund

\words spend, waste
\c Verb
\f SpendsDoing

\words dare, help
\c Verb
\f TakesBare

\words feel, have, hear, help, let, make, notice, see, watch
\c Verb
\f Causative

\words get, have, need, see, want
\c Verb
\f HaveDone

\w get
\c Verb
\g
\f GetsDone

; ---------------------------------------------------------------------------------------------------------------------
; A particle

\words bike, bounce, crawl, dash, drift, fall, float, flow, head, hop, lean, limp, look, march, race, ride, roll, sail,
    skate, slide, sneak, spin, step, stroll, swim, wander
\c Verb
\f TakesParticle AnyDirection

\words climb, come, drive, fly, get, go, hurry, jump, move, run, rush, stay, travel, turn, walk
\c Verb
\f TakesParticle AnyDirection Purposeful

\words add, blow, catch, cheer, clean, dress, dry, end, fill, give, grow, hang, heat, keep, line, make, mess, pack, pay,
    pop, queue, show, shut, sign, slip, speak, split, team, throw, warm, wash, wrap
\c Verb
\f TakesParticle <sem particle> = up

\words break, open, save, sit, stand, wake
\c Verb
\f TakesParticle <sem particle> = up Purposeful

\words back, bend, burn, calm, cool, die, kneel, lie, settle, shut, slow
\c Verb
\f TakesParticle <sem particle> = down

\words break, sit
\c Verb
\f TakesParticle <sem particle> = down Purposeful

\words burn, check, chill, drop, eat, find, freak, hang, help, log, pass, sign, watch, wear
\c Verb
\f TakesParticle <sem particle> = out

\words break, sell, stand, work
\c Verb
\f TakesParticle <sem particle> = out Purposeful

\words doze, drop, log, set, show, wear
\c Verb
\f TakesParticle <sem particle> = off

\w take
\c Verb
\g
\f TakesParticle <sem particle> = off Purposeful

\words carry, catch, hang, hold, log
\c Verb
\f TakesParticle <sem particle> = on

\words come, get, go, move
\c Verb
\f TakesParticle <sem particle> = on Purposeful

\words check, drop, fit, give, join, log, sign, sink, sleep
\c Verb
\f TakesParticle <sem particle> = in

\w break
\c Verb
\g
\f TakesParticle <sem particle> = in Purposeful

\words fade, hide, melt, pass, waste
\c Verb
\f TakesParticle <sem particle> = away

\w fight
\c Verb
\g
\f TakesParticle <sem particle> = back

\words call, write
\c Verb
\f TakesParticle <sem particle> = back Purposeful

\words bend, slump, tip
\c Verb
\f TakesParticle <sem particle> = over

\w take
\c Verb
\g
\f TakesParticle <sem particle> = over Purposeful

\words fool, hang, joke, mess, play, shop
\c Verb
\f TakesParticle <sem particle> = around

\words sit, stand
\c Verb
\f TakesParticle <sem particle> = around Purposeful

\w fall
\c Verb
\g
\f TakesParticle <sem particle> = apart

\words break, come
\c Verb
\f TakesParticle <sem particle> = apart Purposeful

\words drop, pass
\c Verb
\f TakesParticle <sem particle> = by

\words go, stop
\c Verb
\f TakesParticle <sem particle> = by Purposeful

\w fall
\c Verb
\g
\f TakesParticle <sem particle> = asleep

\words burst, fling, swing
\c Verb
\f TakesParticle <sem particle> = open

\w fly
\c Verb
\g
\f TakesParticle <sem particle> = open Purposeful

\w get
\c Verb
\g
\f TakesParticle <sem particle> = together Purposeful

\w fall
\c Verb
\g
\f TakesParticle <sem particle> = behind

\w stay
\c Verb
\g
\f TakesParticle <sem particle> = behind Purposeful

\w get
\c Verb
\g
\f TakesParticle <sem particle> = through Purposeful

\words slam, swing
\c Verb
\f TakesParticle <sem particle> = shut

\words blow, bring, carry, drag, drive, kick, knock, let, lift, move, pull, push, put, roll, send, take, throw, toss,
    turn
\c Verb
\f Separable AnyDirection

\words back, beat, book, break, brush, build, call, cheer, chop, clean, cut, dig, dress, drink, eat, fill, finish, give,
    hang, heat, hold, hook, light, lock, look, make, mess, mix, open, pack, pick, ring, save, set, shut, sign, split,
    sum, tear, tidy, tie, use, wake, warm, wash, wrap, write, zip
\c Verb
\f Separable <sem particle> = up

\words break, burn, calm, chop, cut, hold, lay, note, set, shoot, shut, slow, tear, track, write
\c Verb
\f Separable <sem particle> = down

\words ask, check, clean, cross, cut, dry, empty, figure, fill, find, give, hand, help, invite, leave, log, pick, point,
    print, rent, rule, sell, sort, spell, spit, sweep, try, wash, wear, wipe, work, wring
\c Verb
\f Separable <sem particle> = out

\words break, brush, call, cross, cut, drop, finish, log, pay, rip, see, show, shut, switch, tear, wash, wipe
\c Verb
\f Separable <sem particle> = off

\words pass, put, switch, try, turn
\c Verb
\f Separable <sem particle> = on

\words fill, hand, invite, plug
\c Verb
\f Separable <sem particle> = in

\words give, hide, wash
\c Verb
\f Separable <sem particle> = away

\words call, give, hold, pay
\c Verb
\f Separable <sem particle> = back

\words hand, invite, look, run, think
\c Verb
\f Separable <sem particle> = over

\words take, tear
\c Verb
\f Separable <sem particle> = apart

\w put
\c Verb
\g
\f Separable <sem particle> = together

\w leave
\c Verb
\g
\f Separable <sem particle> = behind

\words fling, pull, push
\c Verb
\f Separable <sem particle> = open

\words drop, stop
\c Verb
\f ParticleObject <sem particle> = by

\words figure, find, point, work
\c Verb
\f ParticleThat <sem particle> = out

\words figure, find, point, work
\c Verb
\f ParticleWhether <sem particle> = out

\w turn
\c Verb
\g
\f ParticleRaising <sem particle> = out

\words end, give, take
\c Verb
\f ParticleGerund <sem particle> = up

\words carry, go, keep
\c Verb
\f ParticleGerund <sem particle> = on

\words come, keep, put
\c Verb
\f ParticlePhrase <sem particle> = up <marker> = with

\w look
\c Verb
\g
\f ParticlePhrase <sem particle> = forward <marker> = to

\words come, drive, fly, get, go, move, walk
\c Verb
\f ParticlePhrase <sem particle> = back <marker> = to

\words come, go, walk
\c Verb
\f ParticlePhrase <sem particle> = over <marker> = to

\words come, go, walk
\c Verb
\f ParticlePhrase <sem particle> = down <marker> = to

\w go
\c Verb
\g
\f ParticlePhrase <sem particle> = out <marker> = to
