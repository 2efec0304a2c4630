; Verb stems, by frame. A verb stands in one list for each frame that it has. grammars/english/frames.grm gives an
; example of every frame, and spelling.grm the irregular forms. Animate asks for a subject that is a person, an animal
; or a body of people.

; ---------------------------------------------------------------------------------------------------------------------
; No complement

\words abound, accelerate, accumulate, adapt, adjust, advance, age, agree, alter, answer, approach, arise, arrive,
    ascend, assemble, awake, backfire, bake, balance, bang, beep, begin, bend, benefit, blacken, blaze, bleed, blend,
    bloom, blossom, blow, boil, bounce, brighten, broaden, bruise, bubble, burn, burst, buzz, change, char, chill,
    chime, chip, choke, circle, clash, clear, click, close, coil, coincide, collapse, collide, combine, condense,
    connect, continue, contract, converge, cook, cool, correspond, count, crack, crackle, crash, crease, crumble,
    crumple, crush, curl, dangle, darken, dawn, decay, decline, decrease, deepen, deflate, defrost, depart, descend,
    deteriorate, develop, die, differ, dim, diminish, disagree, disappear, dissolve, diverge, divide, double, drain,
    drift, drink, drip, drop, dry, dwindle, ease, eat, echo, elapse, emerge, empty, end, endure, enlarge, enter, erode,
    erupt, escape, evaporate, evolve, exist, exit, expand, expire, explode, extend, fade, fail, fall, fasten, fill,
    finish, fit, flap, flash, flatten, flicker, float, flood, flourish, flow, flutter, fold, form, fray, freeze, fry,
    function, gleam, glide, glisten, glitter, glow, grow, gush, halt, happen, harden, hatch, heal, heat, help, hide,
    hover, hum, hurt, ignite, improve, increase, inflate, intensify, itch, join, know, land, lapse, last, lead, leak,
    lean, leap, lengthen, lessen, light, lighten, lock, loosen, lose, lower, maneuver, manoeuvre, matter, melt, mend,
    merge, migrate, mix, multiply, narrow, occur, ooze, operate, originate, overflow, overturn, pass, pay, perish,
    persist, plunge, prevail, profit, progress, prosper, quicken, quiver, rage, rattle, read, recede, recur, reopen,
    reside, result, resume, reverse, revive, revolve, ring, rip, ripen, rise, roar, roast, rock, roll, rot, rotate,
    rule, rumble, rust, rustle, sail, scatter, scorch, see, separate, settle, shake, sharpen, shatter, shift, shine,
    shorten, shrink, shut, simmer, sink, skid, slam, sleep, slide, slip, slow, slump, smash, smell, snap, soak, soar,
    soften, solidify, sound, sparkle, speak, spill, spin, splash, split, spoil, spread, spring, sprout, squeak,
    stabilize, start, steer, stick, stiffen, stink, straighten, strengthen, stretch, strike, subside, succeed, suffice,
    surface, survive, sway, swell, swing, talk, tangle, tear, thaw, thicken, think, thrive, throb, tick, tighten, tilt,
    tip, topple, train, transform, trip, try, tumble, twinkle, twirl, twist, unfold, unite, vanish, vaporize, vary,
    vibrate, wait, wane, warm, warp, weaken, whirl, whiten, widen, wilt, win, wither, wobble, worsen, wrinkle
\c Verb
\f Intransitive

\words accept, ache, act, apologise, apologize, applaud, approve, argue, attack, attend, bark, bathe, beg, behave, bike,
    bite, blink, blush, board, boast, bow, brag, breathe, camp, carve, celebrate, chat, cheat, check, cheer, chew,
    choose, chuckle, clean, collaborate, communicate, compete, complain, compose, compromise, concentrate, concur,
    confer, confess, conspire, cooperate, cope, copy, cough, crawl, creep, cry, curse, cycle, dance, debate, dig, dine,
    dive, divorce, donate, doze, draw, dream, dress, drown, dust, elope, embrace, embroider, emigrate, entertain,
    exhale, explain, explore, faint, fast, fidget, fight, fish, flee, flinch, flirt, follow, forfeit, forget, frown,
    gamble, gasp, gaze, giggle, glance, glare, gossip, graduate, graze, grieve, grin, groan, growl, grumble, grunt,
    guess, haggle, hear, hesitate, hike, hop, howl, hug, hunt, inhale, inquire, insist, interact, interfere, intervene,
    investigate, iron, jog, joke, kick, kill, kiss, kneel, knit, laugh, learn, lecture, limp, linger, listen, litter,
    lunch, march, marry, meditate, meow, misbehave, moan, mop, mourn, mow, mumble, murmur, mutter, nap, negotiate,
    nibble, nod, notice, obey, object, observe, offer, order, oversleep, pack, paint, panic, pant, park, participate,
    pedal, peer, perform, perspire, play, plough, plow, pose, practice, practise, pray, preach, pretend, proceed,
    protest, pull, purr, push, quarrel, quit, react, rebel, recite, recover, refuse, register, rehearse, rejoice, relax,
    remember, reply, research, resign, respond, rest, retaliate, retire, retreat, reunite, revolt, ride, row, salute,
    saunter, scan, scratch, scream, sew, shave, shiver, shoot, shop, shout, shriek, shrug, shudder, sigh, sign, sin,
    sing, sip, skate, sketch, ski, smile, smirk, smoke, snarl, sneak, sneeze, sniff, snore, sob, socialize, sow, sprint,
    stagger, stammer, stare, starve, steal, stray, stride, stroll, struggle, stumble, suffer, sulk, sunbathe, surf,
    surrender, swallow, swear, sweat, sweep, swim, teach, telephone, testify, text, tiptoe, tour, tremble, trot, type,
    understand, undress, unpack, vacuum, volunteer, vomit, vote, wade, wail, waltz, wander, wash, watch, wave, weave,
    weep, whine, whisper, whistle, wink, worry, wrestle, wriggle, yawn, yell
\c Verb
\f Intransitive Animate

\w lie
\c Verb
\g
\f Intransitive Animate Presents

\words climb, drive, exercise, hurry, pause, phone, study, visit
\c Verb
\f Intransitive Animate Purposeful

\words ask, look
\c Verb
\f Intransitive ClaimsFor

\words appear, hang, live, remain
\c Verb
\f Intransitive Presents

\words break, buy, fly, jump, leave, meet, move, open, return, run, sell, stay, stop, travel, turn, wake, walk, work,
    write
\c Verb
\f Intransitive Purposeful

\w call
\c Verb
\g
\f Intransitive Purposeful ClaimsFor

\words come, go, sit, stand
\c Verb
\f Intransitive Purposeful Presents

\words drizzle, hail, pour, rain, snow, thunder
\c Verb
\f Weather

; ---------------------------------------------------------------------------------------------------------------------
; An object

\words absorb, accelerate, accommodate, accompany, activate, add, adjust, advance, affect, aggravate, aid, alarm, alert,
    alienate, allow, alter, amaze, amuse, anger, annoy, answer, appall, apply, ascertain, ask, assemble, assist,
    astonish, astound, attach, attain, attract, avoid, badger, baffle, bake, balance, bang, bear, beat, beg, begin,
    believe, bend, benefit, bewilder, bind, blacken, blend, block, blow, boil, book, boost, bore, bother, bounce, breed,
    brighten, broadcast, broaden, bruise, bump, burn, burst, cage, calm, cancel, carry, cast, catch, cause, change,
    char, characterize, charm, chase, chill, chip, choke, circle, clarify, clear, clog, close, coat, coil, color,
    colour, combine, comfort, commission, compel, conceal, concern, conclude, condense, confirm, confuse, connect,
    constitute, contain, contaminate, contract, contradict, control, convert, convey, convince, cook, cool, corrupt,
    count, cover, crack, crash, crease, create, crown, crumple, crush, curl, cut, damage, darken, decrease, deepen,
    define, deflate, defrost, delay, delight, demonstrate, depict, depress, deprive, derive, describe, deserve, destroy,
    detach, detect, deter, determine, devastate, develop, dim, diminish, direct, disable, disappoint, disclose,
    discourage, disguise, disgust, dislodge, dismay, displace, display, displease, disprove, disrupt, dissolve,
    distinguish, distort, distract, distress, disturb, divide, dominate, double, drag, drain, drench, drink, drop,
    drown, dry, ease, eat, eliminate, embarrass, emit, emphasise, emphasize, empty, enable, enclose, encounter,
    encourage, end, endanger, endure, engage, enhance, enlarge, enrage, enrich, ensure, entail, enter, entice, equip,
    erode, escape, escort, evaporate, exceed, excite, exclude, exhaust, exhibit, expand, expect, explode, expose,
    express, extend, extinguish, extract, face, fail, fascinate, fasten, feature, feel, fill, finance, find, finish,
    flap, flatten, fling, flip, flood, fold, force, form, frame, fray, freeze, frighten, frustrate, fry, fulfil,
    fulfill, fund, furnish, gain, generate, grant, grow, guarantee, guide, halt, hammer, hang, harden, harm, hatch,
    haul, haunt, head, heal, heap, heat, help, hide, highlight, hinder, hit, hold, horrify, house, humiliate, hurl,
    hurt, ignite, illuminate, illustrate, impair, implement, implore, imply, impose, impress, improve, include,
    incorporate, increase, incriminate, indicate, induce, infect, inflate, influence, inform, infuriate, inherit,
    inhibit, initiate, injure, inspire, intensify, interest, intimidate, intrigue, invalidate, involve, irritate,
    isolate, issue, join, justify, keep, knock, know, lay, lead, lengthen, lessen, lift, light, lighten, like, limit,
    link, list, litter, lock, loosen, lose, love, lower, maintain, make, maneuver, manoeuvre, mark, match, melt, mend,
    mention, merge, mimic, mirror, mislead, miss, mix, modify, motivate, multiply, narrow, need, neutralise, neutralize,
    note, nourish, obligate, oblige, obscure, obstruct, occupy, offend, omit, outline, outnumber, outrage, overcome,
    overtake, overturn, overwhelm, paralyze, pass, pave, pay, penetrate, permit, perplex, persuade, pierce, pile,
    please, poison, pollute, portray, pound, precede, predict, prefer, present, preserve, press, pressure, prevent,
    process, prod, produce, prohibit, project, prolong, promise, promote, prompt, propel, propose, protect, prove,
    provide, provoke, puncture, puzzle, quicken, raise, reach, read, receive, record, recover, reduce, reference,
    refill, reflect, reform, refute, regain, regulate, reinforce, relieve, remove, renew, reopen, replace, represent,
    reproduce, require, resolve, restore, restrict, resume, retain, reunite, reveal, reverse, revive, revolve, rip,
    ripen, roast, rock, roll, rotate, ruin, sadden, sail, satisfy, say, scare, scatter, scorch, scrape, scratch, seal,
    secure, see, separate, serve, set, settle, shake, shape, sharpen, shatter, shelter, shift, ship, shock, shorten,
    show, shrink, shut, signal, simmer, simplify, sink, skip, slam, slide, slow, smash, snap, soak, soften, solidify,
    sound, specify, spill, spin, splash, split, spoil, spread, spur, squash, stabilize, stain, stamp, start, startle,
    starve, state, steam, steer, stiffen, stimulate, sting, store, straighten, strengthen, stress, stretch, strike,
    strip, stuff, stun, substitute, suggest, summarize, supply, support, suppress, surpass, surprise, surround, survive,
    suspend, sustain, sway, swing, switch, tackle, tag, tangle, tape, target, tax, tear, tell, tempt, terrify, thaw,
    thicken, threaten, thrill, throw, tighten, tilt, tip, tire, topple, touch, tow, trace, track, trade, train,
    transfer, transform, transmit, transport, trap, trigger, trim, trip, trouble, try, twirl, twist, uncover, undergo,
    underline, undermine, undo, unfold, unite, unsettle, update, upgrade, upset, urge, utter, vaporize, violate, want,
    warm, warn, warp, waste, weaken, whirl, whiten, widen, win, wind, worry, worsen, wound, wreck, wrinkle, yield
\c Verb
\f Transitive

\words become, have
\c Verb
\f Transitive Active

\words abandon, abolish, abuse, accept, accuse, achieve, acknowledge, acquire, acquit, act, address, administer, admire,
    admit, adopt, adore, advertise, advise, advocate, afford, analyse, analyze, announce, anticipate, applaud, appoint,
    appreciate, approach, approve, arrange, arrest, ascend, assassinate, assault, assess, assign, assume, attack,
    attempt, attend, audit, authorize, avenge, await, babysit, ban, banish, baptize, befriend, betray, bite, blackmail,
    blame, bless, board, boycott, bribe, brush, bully, bury, butter, calculate, capture, caress, carve, cash, celebrate,
    chair, challenge, charge, cheat, check, cherish, chew, choose, chop, cite, claim, clap, classify, clean, clutch,
    coach, collect, comb, command, commit, compare, compile, complete, compliment, compose, comprehend, compute,
    conceive, condemn, conduct, confess, confiscate, confront, congratulate, conquer, consider, construct, consult,
    consume, contact, contemplate, convict, copy, correct, crave, criticise, criticize, cross, cuddle, cure, dance,
    dare, date, debate, deceive, declare, decorate, dedicate, defeat, defend, defy, delete, deliver, demand, demolish,
    denounce, deny, deposit, descend, design, desire, despise, detest, devise, devour, diagnose, dial, dig, discard,
    discover, discuss, dislike, dismiss, distribute, distrust, divorce, donate, doubt, download, draft, draw, dread,
    dress, dump, dust, dye, earn, edit, educate, elect, email, embrace, embroider, employ, endorse, enforce, enjoy,
    entertain, entreat, envy, erase, establish, estimate, evacuate, evaluate, examine, exchange, excuse, execute, exit,
    expel, explain, explore, export, fancy, favor, favour, fear, feed, fetch, fight, file, film, fine, fire, fix,
    flatter, flee, follow, forbid, forge, forget, forgive, formulate, found, gather, gobble, govern, grab, grade, grasp,
    grate, greet, grill, grind, grip, guard, guess, handle, harass, harvest, hate, hear, hire, honor, honour, host, hug,
    hum, hunt, identify, ignore, imagine, imitate, impersonate, import, imprison, insert, inspect, install, instruct,
    insult, interpret, interrogate, interrupt, interview, introduce, invade, invent, invest, investigate, invite, iron,
    judge, kick, kidnap, kill, kiss, knit, label, launch, learn, lecture, lick, load, loathe, locate, mail, manage,
    manufacture, marry, massage, master, measure, memorize, mind, misplace, misunderstand, mock, monitor, mop, mourn,
    mow, munch, murder, name, neglect, nibble, nominate, notice, notify, nurse, obey, observe, obtain, offer, oppose,
    order, organise, organize, outwit, overhear, overlook, overthrow, own, pack, paint, pardon, park, pat, pedal, peel,
    perceive, perform, peruse, photograph, pick, pinch, pity, plan, plant, play, plough, plow, pluck, poke, polish,
    possess, post, postpone, pour, practice, practise, praise, preach, prepare, prescribe, print, proclaim, prosecute,
    protest, publish, pull, punch, punish, purchase, pursue, push, question, quit, quote, raid, reassure, rebuild,
    recall, recite, recognise, recognize, recommend, recount, recruit, recycle, redo, refuse, register, regret,
    rehearse, reheat, reject, release, remember, remodel, rename, renovate, rent, repair, repay, repeat, report,
    request, rescue, research, resent, reserve, resist, respect, retrieve, review, revise, reward, rewrite, ride, rinse,
    rob, row, rub, sack, sacrifice, salute, saute, scan, schedule, scold, scribble, scrub, search, seduce, seek, seize,
    select, sew, shampoo, share, shave, shoot, shovel, sign, sing, sip, sketch, slap, slaughter, slay, slice, smell,
    smoke, smuggle, snatch, solve, sow, spank, spell, spend, spot, sprain, spray, squander, squeeze, stab, stack, steal,
    stir, stroke, submit, sue, summon, supervise, surrender, suspect, swallow, swat, sweep, tame, tap, taste, teach,
    tease, telephone, test, text, thank, tickle, tidy, tie, tolerate, torture, toss, tour, transcribe, translate,
    treasure, treat, trick, trust, tutor, type, underestimate, understand, undertake, undress, unload, unlock, unpack,
    untie, unwrap, unzip, upload, vacuum, value, verify, wash, watch, water, wear, weave, weigh, welcome, whip, wipe,
    witness, worship, wrap
\c Verb
\f Transitive Animate

\words borrow, climb, drive, exercise, phone, study, visit
\c Verb
\f Transitive Animate Purposeful

\words break, bring, build, buy, call, fly, leave, meet, move, open, return, save, sell, send, stop, take, turn, use,
    wake, write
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

\words run, speak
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

\words allow, ask, bake, book, bring, build, buy, carve, charge, cook, cost, cut, deny, draw, earn, envy, fetch, find,
    fix, forgive, get, give, knit, leave, make, order, paint, pay, pour, promise, read, refuse, reserve, save, sell,
    send, serve, sew, show, spare, tell, win, wish, write
\c Verb
\f Ditransitive

\words assign, award, cable, email, fax, feed, forward, grant, hand, kick, lend, loan, mail, offer, owe, pass, post,
    rent, ship, sing, teach, text, throw, toss
\c Verb
\f Ditransitive Animate

\words accompany, add, address, admit, announce, apply, attach, attribute, banish, bring, carry, compare, confess,
    connect, contribute, convey, dedicate, deliver, demonstrate, describe, devote, donate, drag, drive, entrust, escort,
    explain, export, expose, express, fasten, fly, follow, give, glue, guide, introduce, invite, lead, leave, limit,
    link, lose, mention, move, nail, pay, prefer, present, propose, prove, provide, pull, push, read, recite, recommend,
    reduce, refer, relate, repeat, report, restrict, return, reveal, roll, say, sell, send, serve, show, submit,
    suggest, supply, take, tape, tie, transfer, transmit, transport, walk, whisper, write
\c Verb
\f ObjectTo

\words assign, award, cable, email, fax, feed, forward, grant, hand, kick, lend, loan, mail, offer, owe, pass, post,
    rent, ship, sing, teach, text, throw, toss
\c Verb
\f ObjectTo Animate

\words ask, inform, question, remind, teach, tell, warn
\c Verb
\f ObjectAbout

\words cram, deposit, dump, funnel, get, hang, insert, lay, lean, load, lodge, pile, place, position, pour, put, set,
    spray, spread, stack, stick, stuff, tuck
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

\words adapt, adhere, adjust, agree, amount, apologise, apologize, appeal, apply, attend, belong, bike, chat, cling,
    complain, confess, conform, contribute, correspond, crawl, cycle, drift, emigrate, escape, fall, flee, flow, happen,
    hike, jog, lead, lie, listen, march, matter, migrate, object, occur, point, pray, proceed, react, read, refer,
    relate, reply, resort, respond, retreat, ride, rise, roll, sail, shout, sing, skate, slide, speak, stick, stroll,
    subscribe, succumb, surrender, swim, talk, wander, wave, whisper, yield
\c Verb
\f TakesTo

\words climb, come, drive, fly, get, go, hurry, jump, move, return, run, rush, travel, turn, walk, write
\c Verb
\f TakesTo Purposeful

\words change, come, drive, fly, go, move, range, return, run, travel, vary, walk
\c Verb
\f TakesFromTo

\words ask, know, read, speak, talk, think, wonder, write
\c Verb
\f TakesAbout

\words agree, argue, boast, brag, care, chat, complain, cry, disagree, dream, fight, forget, gossip, hear, inquire,
    joke, laugh, learn, lie, protest, quarrel, shout, sing, speculate, worry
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

\words account, ask, call, hope, look
\c Verb
\f TakesFor

\words apply, arrange, care, long, opt, search, strive, vouch, wish, yearn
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

\words feel, seem, sound, taste
\c Verb
\f TakesPhrase <marker> = like

\w bump
\c Verb
\g
\f TakesPhrase <marker> = into

\w take
\c Verb
\g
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

\words live, sleep
\c Verb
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

\words appear, become, come, feel, get, go, grow, keep, look, prove, remain, seem, smell, sound, stay, taste, turn
\c Verb
\f TakesAdjective

; ---------------------------------------------------------------------------------------------------------------------
; A clause

\words answer, believe, conceal, confirm, decide, demonstrate, determine, disclose, ensure, establish, expect, find,
    guarantee, hope, imply, indicate, know, mean, predict, promise, prove, read, require, reveal, say, see, show,
    suggest, think, warn, write
\c Verb
\f TakesThat

\words accept, acknowledge, add, admit, agree, announce, anticipate, appreciate, argue, ascertain, assert, assume, bet,
    boast, calculate, check, claim, comment, complain, concede, conclude, confess, consider, declare, deduce, deny,
    discover, doubt, dream, emphasize, estimate, explain, fear, feel, figure, forget, gather, guess, hear, hint,
    imagine, infer, insist, joke, judge, learn, maintain, mention, mutter, note, notice, object, observe, perceive,
    pray, presume, pretend, proclaim, propose, protest, realise, realize, reason, recall, reckon, recognise, recognize,
    recommend, regret, remark, remember, reply, report, respond, scream, sense, shout, speculate, state, stress,
    suppose, suspect, swear, testify, trust, understand, vow, whisper, wish, worry, yell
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

\words ask, decide, expect, hope, like, love, need, prefer, promise, try, wait, want
\c Verb
\f SubjectControl

\words afford, agree, aim, arrange, aspire, attempt, beg, bother, care, choose, claim, consent, dare, decline, demand,
    deserve, desire, elect, endeavor, forget, hate, hesitate, intend, learn, long, manage, mean, neglect, offer, opt,
    plan, prepare, pretend, proceed, propose, refuse, regret, remember, resolve, seek, strive, struggle, swear,
    volunteer, vow, wish, yearn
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

\words begin, delay, involve, like, love, miss, prefer, stop, try
\c Verb
\f TakesGerund

\words admit, adore, anticipate, avoid, consider, contemplate, deny, detest, discuss, dislike, dread, enjoy, fancy,
    finish, forget, hate, imagine, mention, mind, postpone, practice, practise, propose, quit, recall, recommend,
    regret, remember, resent, resist, resume, risk, suggest, tolerate
\c Verb
\f TakesGerund Animate

\words cease, continue, keep, start
\c Verb
\f KeepsDoing

\words catch, feel, find, hear, imagine, keep, leave, mind, notice, observe, picture, remember, see, want, watch
\c Verb
\f ObjectGerund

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

\words bike, bounce, crawl, drift, fall, float, flow, head, hop, lean, limp, look, march, ride, roll, sail, skate,
    slide, sneak, spin, step, stroll, swim, wander
\c Verb
\f TakesParticle AnyDirection

\words climb, come, drive, fly, get, go, hurry, jump, move, run, rush, stay, travel, turn, walk
\c Verb
\f TakesParticle AnyDirection Purposeful

\words add, blow, catch, cheer, clean, dress, dry, end, give, grow, hang, heat, line, make, mess, pack, pay, show, shut,
    sign, slip, speak, split, warm, wash
\c Verb
\f TakesParticle <sem particle> = up

\words break, sit, stand, wake
\c Verb
\f TakesParticle <sem particle> = up Purposeful

\words back, bend, burn, calm, cool, die, kneel, lie, settle, shut, slow
\c Verb
\f TakesParticle <sem particle> = down

\words break, sit
\c Verb
\f TakesParticle <sem particle> = down Purposeful

\words burn, check, chill, drop, eat, find, hang, help, pass, watch, wear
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

\words check, drop, give, join, log, sink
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

\words blow, bring, carry, drag, drive, kick, knock, let, lift, move, pull, push, put, roll, send, take, throw, toss,
    turn
\c Verb
\f Separable AnyDirection

\words back, beat, break, build, call, cheer, clean, cut, dig, dress, drink, eat, fill, finish, give, hang, heat, hold,
    hook, lock, look, make, mess, mix, open, pack, pick, ring, set, sign, sum, tear, tidy, tie, use, wake, warm, wash,
    wrap, write
\c Verb
\f Separable <sem particle> = up

\words break, burn, calm, cut, hold, lay, set, shut, slow, tear, track, write
\c Verb
\f Separable <sem particle> = down

\words check, clean, cross, cut, figure, fill, find, give, hand, help, leave, pick, point, print, rule, sort, spell,
    try, wear, wipe, work
\c Verb
\f Separable <sem particle> = out

\words break, call, cut, drop, finish, pay, show, shut, switch, tear, wipe
\c Verb
\f Separable <sem particle> = off

\words pass, put, switch, try, turn
\c Verb
\f Separable <sem particle> = on

\words fill, hand, plug
\c Verb
\f Separable <sem particle> = in

\words give, hide, wash
\c Verb
\f Separable <sem particle> = away

\words call, give, hold, pay
\c Verb
\f Separable <sem particle> = back

\words hand, look, run, think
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
