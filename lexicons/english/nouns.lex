; Noun stems. One that is neither Countable nor Uncountable is both. Vowel marks those that take "an", by their sound.
; grammars/english/spelling.grm gives the irregular plurals.

; ---------------------------------------------------------------------------------------------------------------------
; People

\words boy, boyfriend, brother, businessman, chairman, dad, daddy, duke, father, fellow, fireman, fisherman, gentleman,
    grandfather, grandpa, grandson, groom, guy, handyman, husband, king, lad, lord, mailman, man, monk, nephew,
    policeman, postman, prince, salesman, son, spokesman, stepfather, waiter, widower, wizard
\c Noun
\f Countable Masculine NoCompounds

\words emperor, ex-boyfriend, ex-husband, uncle
\c Noun
\f Countable Masculine NoCompounds Vowel

\words bride, businesswoman, daughter, duchess, girl, girlfriend, goddess, granddaughter, grandma, grandmother, heroine,
    hostess, housewife, lady, maid, mom, mommy, mother, mum, niece, nun, policewoman, princess, queen, sister,
    stepmother, waitress, widow, wife, witch, woman
\c Noun
\f Countable Feminine NoCompounds

\words actress, aunt, ex-girlfriend, ex-wife
\c Noun
\f Countable Feminine NoCompounds Vowel

\words babysitter, bachelor, baker, bandit, banker, barber, barista, bartender, beggar, beginner, biologist, bishop,
    boss, boxer, buddy, builder, bully, burglar, butcher, butler, buyer, bystander, Canadian, candidate, captain,
    caretaker, carpenter, cashier, Catholic, celebrity, champion, chef, chemist, chief, Christian, citizen, civilian,
    classmate, cleaner, clerk, client, climber, clown, co-worker, coach, colleague, colonel, comedian, commander,
    commentator, commuter, companion, competitor, composer, conductor, consultant, consumer, contestant, contractor,
    cook, cop, councillor, courier, cousin, coward, cowboy, coworker, creator, criminal, critic, customer, cyclist,
    dancer, dean, defendant, delegate, democrat, dentist, deputy, dermatologist, descendant, designer, detective,
    developer, dictator, dietitian, diplomat, director, diver, doctor, driver, drummer, European, fan, farmer, fiance,
    fiancee, fiancé, fiancée, fighter, firefighter, florist, follower, fool, foreigner, founder, freshman, friend,
    fugitive, gambler, gangster, gardener, general, genius, German, giant, goalkeeper, god, governor, graduate,
    grandchild, grandparent, Greek, grocer, guard, guardian, guest, guide, guitarist, hairdresser, helper, hero, hiker,
    historian, host, hostage, housekeeper, human, hunter, janitor, jerk, jeweller, jockey, jogger, journalist, judge,
    kid, killer, knight, landlord, lawyer, leader, learner, lecturer, liar, librarian, lifeguard, linguist, listener,
    lobbyist, lodger, loser, lover, Lutheran, magician, manager, master, mathematician, mayor, mechanic, medic, member,
    mentee, mentor, merchant, messenger, Mexican, millionaire, miner, minister, moderator, monarch, motorist, murderer,
    musician, Muslim, narrator, native, neighbor, neighbour, newcomer, nominee, novelist, nurse, painter, paramedic,
    parent, participant, partner, passenger, patient, peasant, pedestrian, pensioner, performer, person, pharmacist,
    philosopher, photographer, physician, physicist, pianist, pilot, pirate, player, playwright, plumber, podiatrist,
    poet, politician, pope, porter, postgraduate, preacher, predecessor, presenter, president, priest, principal,
    prisoner, producer, professional, professor, programmer, prophet, prosecutor, psychiatrist, psychologist, publisher,
    pupil, reader, rebel, receptionist, recruit, referee, refugee, relative, reporter, representative, republican,
    researcher, resident, rider, rival, robber, Roman, roommate, ruler, runner, Russian, sailor, saint, salesperson,
    scholar, scientist, scout, sculptor, secretary, seller, senator, sergeant, servant, shepherd, sheriff, shopkeeper,
    shopper, sibling, singer, skier, slave, soldier, speaker, specialist, spectator, sponsor, spouse, spy, stranger,
    successor, superhero, supervisor, supporter, surgeon, survivor, suspect, swimmer, tailor, taxpayer, teacher,
    teammate, technician, teen, teenager, tenant, terrorist, therapist, thief, toddler, tourist, trainee, trainer,
    traitor, translator, traveler, traveller, tutor, twin, typist, user, vampire, vegetarian, vendor, vet, veteran,
    veterinarian, victim, villager, villain, violinist, visitor, volunteer, voter, walker, warrior, winner, witness,
    worker, writer, youngster
\c Noun
\f Countable Human NoCompounds

\w travel agent
\c Noun
\g travel-agent
\f Countable Human NoCompounds

\words accountant, acquaintance, actor, administrator, admirer, adult, adviser, advisor, agent, aide, ally, alumnus,
    amateur, ambassador, American, analyst, ancestor, angel, announcer, applicant, apprentice, architect, artist,
    assassin, assistant, associate, astronaut, astronomer, athlete, attorney, Australian, author, economist, editor,
    electrician, employee, employer, enemy, engineer, entrepreneur, evangelist, examiner, executioner, executive,
    expert, explorer, heir, idiot, immigrant, impressionist, Indian, individual, infant, inhabitant, inspector,
    instructor, intern, interpreter, intruder, inventor, investigator, investor, Italian, observer, officer, official,
    offspring, oncologist, operator, opponent, optimist, organizer, orphan, outsider, owner, umpire, undergraduate
\c Noun
\f Countable Human NoCompounds Vowel

\words baby, child, student
\c Noun
\f Countable Human

; ---------------------------------------------------------------------------------------------------------------------
; Animals, and bodies of people. They are animate, and may be "who" or "which".

\words bat, bear, beast, bee, beetle, bird, buffalo, bug, bull, bunny, butterfly, calf, camel, cat, caterpillar,
    cheetah, chick, chimpanzee, cow, crab, creature, crocodile, crow, cub, deer, dinosaur, dog, dolphin, donkey, dove,
    dragon, fly, fox, frog, ghost, giraffe, goat, goose, gorilla, grasshopper, hamster, hawk, hedgehog, hen, hippo, hog,
    horse, kangaroo, kitten, koala, ladybug, lark, leopard, lion, lizard, llama, louse, mammal, mare, mole, monkey,
    monster, moose, mosquito, moth, mouse, mule, panda, parrot, peacock, pelican, penguin, pet, pig, pigeon, pony,
    poodle, puppy, python, rabbit, raccoon, rat, reptile, rhino, robin, robot, rooster, seagull, seal, shark, sheep,
    snail, snake, sparrow, spider, squid, squirrel, stallion, swan, termite, terrier, tiger, toad, tortoise, turtle,
    unicorn, vulture, walrus, wasp, whale, wolf, woodpecker, worm, zebra
\c Noun
\f Countable Animate

\words alien, animal, ant, ape, eagle, eel, elephant, elf, insect, octopus, ostrich, otter, owl, ox
\c Noun
\f Countable Animate Vowel

\words chicken, duck, fish, lamb, lobster, salmon, shrimp, trout, tuna, turkey
\c Noun
\f Animate

\w airline
\c Noun
\g
\f Countable Vowel

\w one
\c Noun
\g
\f Countable NoCompounds

\words band, bank, board, charity, choir, clinic, club, commission, committee, community, company, congress,
    corporation, council, country, couple, crew, crowd, department, factory, firm, gang, government, group, jury,
    legislature, library, ministry, museum, nation, navy, population, public, squad, state, team, tribe, union
\c Noun
\f Countable Body

\words academy, agency, army, association, audience, institute, institution, orchestra, organisation, organization
\c Noun
\f Countable Body Vowel

\w party
\c Noun
\g
\f Countable Body Occasion

\words business, church, class, college, court, family, hospital, management, parliament, school, society, staff,
    university
\c Noun
\f Body

\w authority
\c Noun
\g
\f Body Vowel

; ---------------------------------------------------------------------------------------------------------------------
; Things that can be counted

\words bag, car, city, claim, decision, fact, gate, hotel, meal, morning, picture, plan, price, problem, reservation,
    room, seat, table, window
\c Noun
\f Countable Inanimate

\words afternoon, airport, attempt, evening, idea
\c Noun
\f Countable Inanimate Vowel

\w answer
\c Noun
\g
\f Countable Inanimate Occasion Journey Vowel

\w week
\c Noun
\g
\f Countable Inanimate Unit

\w hour
\c Noun
\g
\f Countable Inanimate Unit Vowel

\w day
\c Noun
\g
\f Countable Inanimate Unit Circumstance

\words book, question, story
\c Noun
\f Countable Inanimate ClaimsAbout

\w night
\c Noun
\g
\f Countable Inanimate Circumstance

\words backache, backbone, backpack, backyard, bacterium, badge, bagel, bakery, balcony, ball, ballad, balloon, banana,
    bandage, banner, bar, barbecue, bargain, barge, barn, barrel, barrier, base, basement, basin, basis, basket, bath,
    bathrobe, bathroom, bathtub, battery, battle, bay, beach, bead, beak, beam, bean, beard, bedroom, beet, beginning,
    belief, bell, belly, belt, bench, benefit, berry, bet, bicycle, bike, bikini, bill, bin, biography, birthday,
    biscuit, bit, bite, blackberry, blade, blanket, blender, blizzard, block, blog, blossom, blouse, blow, blueberry,
    boat, body, bolt, bomb, bonus, bookcase, booking, booklet, bookshelf, bookshop, bookstore, boot, booth, border,
    bottle, bottom, boulder, boulevard, boundary, bouquet, bow, bowl, box, bra, bracelet, brain, brake, branch, brand,
    break, breeze, bridge, briefcase, brochure, broom, browser, brush, bubble, bucket, buckle, bud, budget, buffet,
    building, bulb, bulge, bullet, bump, bun, bunch, bundle, bureau, burger, burrito, bush, button, cab, cabin, cabinet,
    cable, cactus, cafe, cafeteria, café, cage, calculator, calendar, call, camera, campaign, campsite, campus, can,
    canal, candle, cane, canoe, canyon, cap, capital, card, cardigan, career, carpet, carriage, carrot, cart, carton,
    cartoon, case, casserole, castle, catalog, catalogue, category, cathedral, cause, cave, ceiling, celebration, cell,
    cellar, cemetery, cent, center, centre, ceremony, certificate, chain, chair, challenge, championship, chance,
    channel, chapel, chapter, characteristic, charger, chart, chat, check, checklist, checkout, cheek, cheer,
    cheesecake, chemical, cheque, cherry, chest, chimney, chin, chip, chisel, choice, chore, chuckle, cigar, cigarette,
    cinema, circle, circuit, circumstance, circus, clash, classroom, clause, claw, click, cliff, climate, climb, clip,
    cloak, clock, closet, cloud, clue, coast, coat, cocktail, coconut, code, coffin, coin, collar, collection, colony,
    column, comb, combination, comedy, comet, comic, command, comment, commentary, commute, comparison, compass,
    complaint, compliment, component, computer, concept, conclusion, condition, cone, conference, connection,
    consequence, constitution, container, contest, context, continent, contract, contribution, convertible, cooker,
    cookie, copy, cord, corner, corpse, corpus, corridor, cost, costume, cottage, couch, cough, counter, countryside,
    county, coupon, course, cover, crack, cradle, crane, crash, crate, crater, crayon, crisis, criterion, crop, cross,
    crossing, crown, cruise, crumb, crust, cry, cube, cucumber, cup, cupboard, cupcake, curriculum, curtain, curve,
    cushion, custom, cut, cycle, daisy, dam, dance, dash, database, date, deadline, deal, deck, defect, definition,
    degree, delay, demand, demonstration, dent, departure, desk, destination, device, diagnosis, diagram, dialect,
    diamond, diary, dictionary, diet, difference, dimension, dining room, dip, direction, disadvantage, disaster, disc,
    discount, dish, dishwasher, disk, dispute, dissertation, district, ditch, dive, document, documentary, doll, dollar,
    donut, doorbell, doorstep, doorway, dose, dot, doughnut, download, dozen, draft, drawer, drawing, dream, dress,
    dresser, drill, drive, driveway, drop, drug, drum, dryer, dumpling, dungeon, euro, face, facility, factor, fairy,
    farm, farmhouse, faucet, fault, favor, favour, feast, feather, feature, fee, feeling, fence, festival, fever, field,
    fight, figure, file, film, finding, finger, fingerprint, fireplace, firework, flag, flame, flashlight, flat, flaw,
    flood, floor, flower, flute, flyer, fold, folder, footprint, footstep, forecast, forehead, forest, fork, form,
    formula, fort, fortune, foundation, fountain, fraction, fragment, frame, freezer, fridge, front, frown, function,
    fund, funeral, fungus, future, gadget, galaxy, gallery, gallon, game, gap, garage, garden, gasp, gathering, gene,
    generation, gesture, glacier, glance, glimpse, globe, glove, goal, gown, grade, gram, grape, grapefruit, graph,
    grave, greenhouse, greeting, grill, grin, groan, grocery, ground, guess, guideline, guitar, gun, gym, habit,
    haircut, half, hall, hallway, hamburger, hammer, hand, handbag, handkerchief, handle, handshake, harbor, harbour,
    harvest, hat, head, headache, headline, headphone, heap, hearing, heart, heater, hedge, heel, helicopter, helmet,
    highway, hike, hill, hillside, hinge, hint, hip, hit, hobby, hole, home, hometown, hoodie, hoof, hook, horizon,
    horn, horseshoe, hose, hotdog, house, household, hug, hundred, hunt, hurricane, hut, hypothesis, jacket, jar, jaw,
    jersey, jet, jewel, job, joint, joke, journal, jug, jump, jungle, kettle, keyboard, keypad, kick, kidney, kilo,
    kilogram, kind, kingdom, kiss, kit, kitchen, kite, kiwi, knee, knife, knot, lab, label, laboratory, ladder, lake,
    lamp, lamppost, landing, landscape, lane, lantern, lap, laptop, larva, laugh, launch, lawn, lawsuit, layer, leaf,
    league, leak, leap, leash, leg, legend, lens, lentil, level, licence, license, lid, lie, lift, lighthouse, lily,
    limb, lime, limit, line, link, lip, list, listing, liter, litre, living room, load, loaf, loan, lobby, location,
    lock, locker, log, lollipop, look, loop, lorry, lottery, loudspeaker, lounge, lump, lung, machine, magazine, magnet,
    mailbox, majority, mall, mango, manner, mansion, manual, manuscript, map, maple, marathon, margin, mark, market,
    mask, mat, match, matrix, mattress, maze, meadow, meaning, means, measure, measurement, meatball, mechanism, medal,
    medium, meeting, melody, melon, memo, menu, mess, metaphor, method, microphone, microscope, microwave, middle,
    milkshake, mill, million, mind, mine, minority, miracle, mirror, missile, mission, mistake, mitten, mixer, mixture,
    model, molecule, monitor, monument, mood, moon, mop, mosque, motel, motive, motor, motorbike, motorcycle, motorway,
    mountain, moustache, mouth, move, movie, muffin, mug, muscle, mushroom, mystery, myth, nail, name, nap, napkin,
    narrative, neck, necklace, necktie, needle, neighborhood, neighbourhood, nerve, nest, net, network, newspaper,
    nickname, nightmare, nod, noodle, north, nose, note, notebook, notepad, notion, noun, novel, nucleus, number,
    nursery, nut, pack, package, packet, pad, page, pail, painting, pair, palace, palm, pamphlet, pan, pancake, panel,
    parade, paragraph, parcel, parenthesis, park, parking lot, particle, passage, passcode, passport, password, past,
    pasture, patch, patio, pattern, pause, pavement, paw, paycheck, pea, peach, peak, peanut, pear, pearl, pebble,
    pedal, pedestal, pen, penalty, pencil, penny, pension, percent, percentage, period, permit, personality,
    perspective, petal, pharmacy, phase, phenomenon, phone, photo, photograph, phrase, piano, pickle, picnic, piece,
    pier, pile, pill, pillar, pillow, pin, pine, pineapple, pint, pipe, pistol, pit, pitch, pitcher, pity, planet,
    plant, plaque, plate, platform, play, playground, plot, plug, plum, pocket, podcast, poem, point, pole, policy,
    poll, pond, pool, popsicle, porch, port, portion, portrait, position, possibility, postbox, postcard, postcode,
    poster, pot, potato, potion, pound, prediction, preference, premise, preposition, prescription, present, pretzel,
    principle, print, printer, priority, procedure, process, product, profession, profile, program, programme, project,
    projector, promise, promotion, pronoun, proportion, proposal, prospect, protest, proverb, province, pub,
    publication, puddle, pump, pumpkin, punch, puppet, purchase, purpose, purse, puzzle, pyramid, qualification,
    quantity, quarrel, quarter, queue, quilt, quiz, quotation, race, rack, racket, radiator, radish, radius, raft, rag,
    rail, railroad, railway, rainbow, raincoat, raindrop, rainforest, raise, raisin, rake, ramp, ranch, range, rank,
    ranking, raspberry, rate, rating, razor, reading, receipt, reception, recipe, recommendation, record, recording,
    rectangle, refrigerator, refund, region, regulation, rehearsal, relation, relationship, remark, remedy, remote,
    replacement, republic, reputation, request, requirement, rescue, resolution, resort, resource, rest, restaurant,
    restriction, result, return, reunion, review, revolution, reward, rhyme, rib, ribbon, riddle, rifle, right, ring,
    riot, rise, ritual, river, riverbank, roar, robbery, robe, rocket, rod, role, roll, roof, rooftop, root, rose,
    roundabout, routine, row, rucksack, rug, rule, rumor, rumour, run, sack, saddle, sail, salary, sale, sample, sandal,
    sandcastle, sandwich, satellite, saucepan, saucer, sauna, saying, scale, scan, scandal, scar, scarf, scene,
    schedule, scheme, scholarship, scooter, score, scratch, scream, screen, screening, screw, screwdriver, script,
    sculpture, search, seashell, seaside, season, seatbelt, secret, section, sector, seed, self, selfie, semester,
    seminar, sentence, sequence, series, sermon, session, set, setting, shadow, shame, share, shawl, shed, sheet, shelf,
    shell, shield, shift, ship, shirt, shoe, shoelace, shop, shore, shot, shoulder, shovel, show, shower, showroom,
    shrub, shrug, side, sidewalk, sighting, signature, sink, siren, site, situation, size, skateboard, skeleton, sketch,
    ski, skirt, skull, sky, skyline, skyscraper, slap, sled, sleeve, slice, slide, slip, slipper, slope, slot,
    smartphone, smell, smoothie, snack, sneaker, sneeze, snowball, snowman, snowstorm, sock, socket, sofa, sonata, song,
    sort, soul, source, south, spade, spark, species, spell, spelling, sphere, spice, spill, spine, sponge, spoon, spot,
    spotlight, spreadsheet, sprinkler, square, stack, stadium, stage, stain, stair, staircase, stake, stall, stamp,
    standard, star, stare, start, statement, station, statue, stem, step, stick, stimulus, stomach, stomachache, stool,
    stop, store, storm, stove, strap, strategy, strawberry, stream, street, strike, strip, stripe, stroke, stroll,
    structure, struggle, studio, subject, submarine, suburb, subway, suggestion, suit, suitcase, sum, summary, summit,
    sun, sunflower, supermarket, supply, surface, surname, survey, swamp, sweater, sweatshirt, sweet, swim,
    swimming pool, swimsuit, swing, switch, sword, syllable, syllabus, symbol, symphony, symptom, synopsis, synthesis,
    system, t-shirt, T-shirt, tablecloth, tablet, tabletop, taco, tag, tail, tale, tank, tap, target, task, tasting,
    tattoo, taxi, teacup, teapot, tear, teaspoon, technique, telegram, telephone, telescope, temperature, temple, tent,
    term, terminal, terrace, territory, test, textbook, theme, theorem, thermometer, thesis, thing, thought, thousand,
    throat, throne, throw, thumb, thunderstorm, tide, tie, tile, timeline, timetable, tip, tire, tissue, title, toaster,
    toe, toilet, tomato, tomb, ton, tone, tongue, tool, tooth, toothache, toothbrush, top, topic, torch, tornado,
    torpedo, total, touch, tour, tournament, towel, tower, toy, trace, track, tractor, tragedy, trail, transaction,
    trap, tray, treat, treaty, tree, trend, trial, triangle, trick, trolley, trombone, trophy, truck, truffle, trumpet,
    trunk, try, tub, tube, tulip, tune, tunnel, turn, turnip, tutorial, tuxedo, twig, twist, type, typewriter, tyre,
    unicycle, uniform, unit, universe, username, vaccine, valley, van, vase, vegetable, vehicle, vein, verb, verdict,
    verse, version, vessel, vest, victory, view, viewing, villa, village, vine, violin, virus, vitamin, voice,
    voicemail, volcano, volume, vote, vowel, voyage, waffle, wage, wagon, waist, walk, wall, wallet, wallpaper, walnut,
    wand, ward, wardrobe, warehouse, washing machine, wastebasket, watch, waterfall, watermelon, wave, weapon, web,
    website, wedding, weed, weekday, weekend, well, west, wheel, wheelbarrow, wheelchair, whip, whisper, whistle, wig,
    win, windowsill, wing, wink, wish, word, workout, workplace, workshop, world, wound, wreck, wrench, wrinkle, wrist,
    yacht, yawn, yell, yolk, zipper, zone, zoo
\c Noun
\f Countable Inanimate

\words accent, accident, accusation, ache, acorn, acre, act, activity, ad, address, adjective, advantage, adventure,
    adverb, advertisement, affair, aircraft, airfare, airplane, aisle, alarm, alarm clock, album, allergy, alley,
    almond, alphabet, alternative, ambulance, amount, anchor, angle, ankle, anniversary, announcement, antenna,
    apartment, apology, app, appendix, apple, appliance, application, appointment, apricot, apron, aquarium, arch,
    archive, area, arena, aria, arm, armchair, armpit, arrangement, arrival, arrow, article, ashtray, aspect,
    assignment, assumption, atlas, atom, attachment, attack, attic, attitude, auction, avenue, avocado, award, axe,
    axis, ear, earring, earthquake, east, edge, edition, effect, election, electrode, element, elevator, ellipsis,
    emergency, empire, ending, engine, entry, envelope, environment, episode, equation, era, errand, error, escalator,
    essay, estate, event, exam, examination, exception, excuse, exhibition, exit, expectation, expedition, expense,
    experiment, explosion, eye, eyebrow, icicle, icon, illusion, illustration, image, implication, impression, inbox,
    incident, increase, index, ingredient, initiative, injection, inn, inquiry, inside, inspection, instance,
    instruction, instrument, insult, intention, internet, invasion, investigation, island, issue, item, oak, oar, oasis,
    object, objection, objective, obligation, obstacle, occasion, occupation, ocean, offence, offense, offer, offering,
    office, olive, omelette, opening, operation, opportunity, option, orange, orbit, orchard, orchid, organ, origin,
    ornament, ounce, outcome, outfit, outing, outlet, outside, oven, overcoat, umbrella, update
\c Noun
\f Countable Inanimate Vowel

\words concert, description, lecture, lesson, presentation, report, shout, sigh, sign, signal, smile, talk, warning
\c Noun
\f Countable Inanimate Occasion

\words account, example, explanation, interview
\c Noun
\f Countable Inanimate Occasion Vowel

\words door, gift, message, reaction, reference, threat
\c Noun
\f Countable Inanimate Journey

\words approach, end, entrance, introduction, invitation
\c Noun
\f Countable Inanimate Journey Vowel

\words century, decade, foot, kilometer, kilometre, meter, metre, mile, minute, month, second, yard
\c Noun
\f Countable Inanimate Unit

\w inch
\c Noun
\g
\f Countable Inanimate Unit Vowel

\words moment, year
\c Noun
\f Countable Inanimate Unit Circumstance

\w place
\c Noun
\g
\f Countable Inanimate Circumstance

\w reason
\c Noun
\g
\f Countable Inanimate Circumstance Occasion

\words back, left
\c Noun
\f Countable Inanimate NoCompounds

\words bus, fare, ferry, flight, journey, key, path, plane, reply, response, ride, road, route, solution, ticket, train,
    trip, visit
\c Noun
\f Countable Inanimate Journey

\w letter
\c Noun
\g
\f Countable Inanimate Journey ClaimsAbout

\w way
\c Noun
\g
\f Countable Inanimate Journey Circumstance

\words background, balance, ballet, baseball, basketball, beauty, bed, bedtime, beer, behavior, behaviour, bone, brandy,
    breakfast, breath, brick, brunch, cabbage, cake, calculation, camp, cancellation, cancer, candy, capability,
    capacity, cauliflower, cereal, champagne, change, character, charge, charm, cheese, childhood, chocolate, cider,
    cinnamon, classification, cloth, cocoa, coffee, cola, cold, collaboration, color, colour, comfort, commitment,
    communication, compensation, competition, concentration, concern, confirmation, conflict, consideration,
    construction, consumption, contact, content, contrast, control, controversy, convenience, conversation, conversion,
    conviction, coordination, correction, correspondence, cream, creation, credit, crime, criticism, culture, currency,
    curry, danger, dawn, daytime, death, debate, debt, decoration, dedication, deduction, defeat, defence, defense,
    delight, delivery, denial, depression, depth, desert, design, desire, dessert, detail, development, devotion,
    diabetes, difficulty, dinner, disagreement, disappointment, discipline, discovery, discussion, disease, disgust,
    distance, distribution, diversity, division, divorce, donation, doubt, drama, drink, drought, dusk, duty, fabric,
    failure, faith, fall, fantasy, fascination, fashion, fat, fatigue, fear, fiber, fire, flavor, flavour, football,
    force, formation, freedom, friendship, fruit, frustration, fuel, funding, fur, gas, glass, glory, glue, goodbye,
    grace, grain, grammar, hair, height, hello, history, holiday, hope, horror, hostility, humidity, jail, jam,
    judgement, judgment, juice, land, language, law, lemon, length, lettuce, liberty, life, light, limitation, liquid,
    liquor, literature, logic, loss, lotion, love, lunch, lunchtime, maintenance, makeup, manufacture, marble, marriage,
    material, matter, maturity, mayonnaise, meat, medicine, memory, metal, midnight, migration, mint, misery,
    modification, motion, movement, murder, need, negotiation, noise, noon, notice, nutrition, pain, paint, panic,
    paper, paralysis, part, participation, passion, pasta, pastry, payment, pepper, perception, perfection, perfume,
    persuasion, philosophy, pie, pizza, planning, plastic, pleasure, poison, possession, post, powder, power, practice,
    prayer, prejudice, preparation, presence, pressure, prevention, prison, prize, probability, production, profit,
    proof, property, prosperity, pudding, punishment, quality, radio, reality, reasoning, recognition, recovery,
    reduction, reflection, reform, registration, regret, rejection, relevance, religion, rent, repair, repetition,
    representation, residence, responsibility, retirement, rhythm, risk, rock, romance, rope, sacrifice, salad, sauce,
    sausage, science, sea, selection, sense, separation, service, shade, shampoo, shape, shelter, shock, sight,
    significance, silence, similarity, simplicity, sin, sincerity, skill, skin, soap, soda, soil, sound, soup, space,
    speed, spirit, sport, spring, stability, starvation, steak, stew, stone, storage, strength, stress, string, study,
    style, substance, success, sugar, summer, sunrise, sunset, supervision, supper, surgery, surprise, survival, sushi,
    suspicion, sympathy, talent, tape, taste, tax, tea, technology, television, temptation, tension, text, theater,
    theatre, theft, theory, therapy, thread, tofu, tolerance, torture, town, trade, tradition, transfer, translation,
    transmission, treasure, treatment, trouble, truth, TV, unity, use, vacation, value, vanilla, variation, variety,
    verification, video, virtue, vision, vocabulary, vodka, war, warfare, waste, weakness, weight, whiskey, whisky,
    Wi-Fi, wifi, wind, wine, winter, wire, wonder, wood, work, worry, worth, writing, yogurt, youth, zucchini
\c Noun
\f Inanimate

\words ability, absence, acid, action, adaptation, addition, adjustment, administration, admission, adoption, affection,
    age, agreement, aid, aim, alcohol, ambition, analysis, anticipation, anxiety, appeal, appearance, appetite,
    appreciation, argument, art, ash, aspirin, assessment, asthma, atmosphere, attendance, attraction, authorization,
    autumn, awareness, e-mail, economy, education, effort, egg, eggplant, elimination, email, embarrassment, emotion,
    emphasis, encouragement, endurance, energy, engagement, enjoyment, evaluation, exchange, exercise, experience,
    exploration, exposure, expression, extension, honor, honour, ice cream, identification, identity, illness,
    imagination, imitation, immigration, impact, impatience, implementation, improvement, income, industry, infection,
    influence, injury, injustice, ink, insight, inspiration, intensity, interaction, interest, interference,
    interpretation, intervention, intuition, invention, investment, irony, isolation, obedience, observation, oil,
    onion, opera, opinion, opposition, optimism, ownership, uncertainty, understanding, usage
\c Noun
\f Inanimate Vowel

\w time
\c Noun
\g
\f Inanimate Unit Circumstance

\words birth, performance, speech
\c Noun
\f Inanimate Occasion

\w order
\c Noun
\g
\f Inanimate Occasion Vowel

; ---------------------------------------------------------------------------------------------------------------------
; Things that cannot be counted

\w advice
\c Noun
\g
\f Uncountable Inanimate ClaimsAbout Occasion Vowel

\w information
\c Noun
\g
\f Uncountable Inanimate ClaimsAbout Vowel

\words bacon, badminton, baggage, beef, biochemistry, biology, boredom, botany, bread, broccoli, butter, calcium,
    calculus, carbon, cardboard, care, cash, caviar, celery, cement, chalk, chaos, chemistry, chess, cilantro, clay,
    clothing, coal, commerce, common sense, concrete, confidence, confusion, consent, cooking, cooperation, copper,
    corn, corruption, cotton, courage, cricket, crockery, cruelty, curiosity, cutlery, darkness, data, daycare,
    daylight, democracy, despair, destruction, detergent, determination, dew, dignity, dirt, dizziness, dough, dust,
    fame, feedback, fiction, finance, fitness, flesh, flour, flu, foam, fog, foliage, food, frost, fun, furniture,
    garbage, garlic, gasoline, generosity, genetics, geography, geology, geometry, ginger, gold, golf, gossip, grass,
    gratitude, gravel, gravity, gravy, greed, grief, growth, guidance, guilt, gymnastics, ham, happiness, hardware,
    harm, harmony, hatred, hay, health, heat, heating, heaven, hell, help, hockey, homework, honey, hospitality,
    housework, housing, humanity, humor, humour, hunger, hydrogen, hygiene, jargon, jazz, jealousy, jewellery, jewelry,
    joy, junk, justice, karate, ketchup, kindness, knowledge, labor, labour, lack, laughter, laundry, leadership,
    leather, legislation, leisure, lemonade, lightning, linguistics, litter, livestock, logistics, loneliness, loyalty,
    luck, luggage, macaroni, machinery, magic, mail, mankind, math, mathematics, maths, merchandise, mercury, mercy,
    mist, moisture, mold, moonlight, moss, motivation, mud, music, mustard, nature, news, nitrogen, nonsense, nylon,
    paperwork, parking, parsley, patience, pay, peace, petrol, phonetics, phonology, photography, physics, plumbing,
    pneumonia, poetry, politics, pollen, pollution, popcorn, popularity, pork, porridge, pottery, poverty, praise,
    pride, privacy, progress, protection, psychology, publicity, radiation, rain, relief, research, resistance, respect,
    revenge, rice, rubber, rubbish, rugby, sadness, safety, salt, sand, satisfaction, scenery, security, semantics,
    sewage, sex, shopping, silk, silver, slang, slavery, sleep, smoke, snow, soccer, sociology, software, sorrow,
    spaghetti, spam, spinach, stationery, statistics, steam, steel, straw, stuff, sunlight, sunscreen, sunshine,
    support, sweat, syntax, syrup, teaching, tennis, thirst, thunder, timber, toast, tobacco, toothpaste, tourism,
    traffic, training, transport, transportation, trash, trust, tuition, turf, vegetation, velvet, vinegar, violence,
    volleyball, warmth, water, wax, wealth, weather, welfare, wheat, wildlife, wisdom, wool, yeast, yoga, zinc
\c Noun
\f Uncountable Inanimate

\words accommodation, accuracy, admiration, advertising, aerobics, agriculture, air, algebra, aluminium, anger,
    applause, approval, architecture, arithmetic, asparagus, assistance, astronomy, earth, economics, efficiency,
    electricity, electronics, employment, engineering, entertainment, enthusiasm, envy, equality, equipment, ethics,
    evil, evolution, excitement, exhaustion, existence, honesty, ice, ignorance, importance, independence, inflation,
    innocence, insurance, intelligence, iron, overtime, oxygen, unemployment
\c Noun
\f Uncountable Inanimate Vowel

\words blood, milk, money, permission
\c Noun
\f Uncountable Inanimate Occasion

\w evidence
\c Noun
\g
\f Uncountable Inanimate Occasion Vowel

\w damage
\c Noun
\g
\f Uncountable Inanimate Journey

\words access, attention
\c Noun
\f Uncountable Inanimate Journey Vowel

\w travel
\c Noun
\g
\f Uncountable Inanimate NoCompounds

; ---------------------------------------------------------------------------------------------------------------------
; Nouns with a complement. Each of these is also listed above, without one.

\words book, question, story
\c Noun
\f Countable Inanimate ClaimsAbout NounAbout

\w letter
\c Noun
\g
\f Countable Inanimate Journey ClaimsAbout NounAbout

\w advice
\c Noun
\g
\f Uncountable Inanimate ClaimsAbout Occasion NounAbout Vowel

\w information
\c Noun
\g
\f Uncountable Inanimate ClaimsAbout NounAbout Vowel

\words belief, chance, claim, conclusion, fact, feeling, hypothesis, notion, pity, possibility, proposal, rumor, rumour,
    shame, statement, suggestion
\c Noun
\f Countable Inanimate NounThat

\words announcement, assumption, idea, impression
\c Noun
\f Countable Inanimate NounThat Vowel

\words doubt, hope, proof, suspicion, theory
\c Noun
\f Inanimate NounThat

\words argument, opinion
\c Noun
\f Inanimate NounThat Vowel

\w evidence
\c Noun
\g
\f Uncountable Inanimate Occasion NounThat Vowel

\w news
\c Noun
\g
\f Uncountable Inanimate NounThat

\words report, sign
\c Noun
\f Countable Inanimate Occasion NounThat

\w question
\c Noun
\g
\f Countable Inanimate ClaimsAbout NounWhether

\words chance, decision, plan, promise, proposal, right, wish
\c Noun
\f Countable Inanimate NounInfinitive

\words attempt, intention, obligation, offer, opportunity
\c Noun
\f Countable Inanimate NounInfinitive Vowel

\words desire, duty, failure, need, power
\c Noun
\f Inanimate NounInfinitive

\words ability, effort
\c Noun
\f Inanimate NounInfinitive Vowel

\w courage
\c Noun
\g
\f Uncountable Inanimate NounInfinitive

\w permission
\c Noun
\g
\f Uncountable Inanimate Occasion NounInfinitive

\w reason
\c Noun
\g
\f Countable Inanimate Circumstance Occasion NounInfinitive

\w time
\c Noun
\g
\f Inanimate Unit Circumstance NounInfinitive

\w way
\c Noun
\g
\f Countable Inanimate Journey Circumstance NounInfinitive

; ---------------------------------------------------------------------------------------------------------------------
; Nouns that are listed whole, because they have only one number

\words clergy, folks
\c N
\f Plurals Human

\w police
\c N
\g
\f Plurals Human Compounds

\w cattle
\c N
\g
\f Plurals Animate

\words belongings, binoculars, clothes, congratulations, goods, headquarters, jeans, pajamas, pants, pyjamas, savings,
    scissors, shorts, sunglasses, surroundings, thanks, trousers
\c N
\f Plurals Inanimate

\words earnings, outskirts
\c N
\f Plurals Inanimate Vowel

\w others
\c N
\g
\f Plurals Vowel

\words dead, homeless, poor, rich, young
\c N
\f Plural Human <head concord> = [num: pl bare: no] <sem det> = the

\words elderly, unemployed
\c N
\f Plural Human <head concord> = [num: pl bare: no] <sem det> = the Vowel

\words behalf, sake
\c N
\f Count Inanimate

; Languages
\words Chinese, Dutch, French, German, Greek, Hindi, Japanese, Korean, Latin, Portuguese, Russian, Spanish, Turkish
\c N
\f Mass Inanimate

\words Arabic, English, Italian
\c N
\f Mass Inanimate Vowel
