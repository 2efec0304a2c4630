; Noun stems. One that is neither Countable nor Uncountable is both. Vowel marks those that take "an", by their sound.
; grammars/english/spelling.grm gives the irregular plurals.

; ---------------------------------------------------------------------------------------------------------------------
; People

\words boy, boyfriend, brother, businessman, chairman, dad, daddy, duke, father, fellow, fireman, fisherman, gentleman,
    grandfather, grandpa, grandson, groom, guy, handyman, husband, king, lad, lord, man, monk, nephew, policeman,
    postman, prince, salesman, son, spokesman, stepfather, waiter, widower, wizard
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

\words babysitter, bachelor, baker, bandit, banker, barber, bartender, beggar, beginner, biologist, bishop, boss, boxer,
    buddy, builder, bully, burglar, butcher, butler, buyer, Canadian, candidate, captain, carpenter, cashier, Catholic,
    celebrity, champion, chef, chemist, chief, Christian, citizen, civilian, classmate, cleaner, clerk, client, climber,
    clown, coach, colleague, colonel, comedian, commander, commuter, companion, competitor, composer, conductor,
    consultant, consumer, contractor, cook, cop, councillor, cousin, coward, cowboy, coworker, creator, criminal,
    critic, customer, cyclist, dancer, dean, defendant, democrat, dentist, deputy, dermatologist, descendant, designer,
    detective, developer, dictator, diplomat, director, diver, doctor, driver, European, fan, farmer, fighter,
    firefighter, follower, fool, foreigner, founder, freshman, friend, gambler, gangster, gardener, general, genius,
    German, giant, god, governor, graduate, grandchild, grandparent, Greek, grocer, guard, guardian, guest, guide,
    guitarist, hairdresser, helper, hero, historian, host, hostage, human, hunter, janitor, jerk, jeweller, jogger,
    journalist, judge, kid, killer, knight, landlord, lawyer, leader, learner, lecturer, liar, librarian, lifeguard,
    linguist, listener, lobbyist, loser, lover, Lutheran, magician, manager, master, mathematician, mayor, mechanic,
    member, mentee, mentor, merchant, messenger, Mexican, millionaire, miner, minister, motorist, murderer, musician,
    Muslim, native, neighbor, neighbour, novelist, nurse, painter, parent, participant, partner, passenger, patient,
    peasant, pedestrian, performer, person, pharmacist, philosopher, photographer, physician, physicist, pianist, pilot,
    pirate, player, plumber, podiatrist, poet, politician, pope, porter, preacher, president, priest, principal,
    prisoner, producer, professional, professor, programmer, prophet, prosecutor, psychiatrist, psychologist, publisher,
    pupil, reader, rebel, receptionist, referee, refugee, relative, reporter, representative, republican, researcher,
    resident, rider, rival, robber, Roman, roommate, ruler, runner, Russian, sailor, saint, scholar, scientist,
    sculptor, secretary, seller, senator, sergeant, servant, shepherd, sheriff, shopkeeper, shopper, sibling, singer,
    slave, soldier, speaker, specialist, spectator, spouse, spy, stranger, supervisor, supporter, surgeon, survivor,
    suspect, swimmer, tailor, taxpayer, teacher, teammate, technician, teenager, tenant, terrorist, therapist, thief,
    toddler, tourist, trainer, traitor, translator, traveler, traveller, tutor, twin, typist, user, vampire, vegetarian,
    vet, veteran, victim, villager, villain, violinist, visitor, volunteer, voter, warrior, winner, witness, worker,
    writer, youngster
\c Noun
\f Countable Human NoCompounds

\w travel agent
\c Noun
\g travel-agent
\f Countable Human NoCompounds

\words accountant, acquaintance, actor, administrator, admirer, adult, adviser, advisor, agent, ally, alumnus, amateur,
    ambassador, American, analyst, ancestor, angel, announcer, applicant, apprentice, architect, artist, assassin,
    assistant, astronaut, astronomer, athlete, attorney, Australian, author, economist, editor, electrician, employee,
    employer, enemy, engineer, examiner, executioner, executive, expert, explorer, heir, idiot, immigrant,
    impressionist, Indian, individual, infant, inhabitant, inspector, instructor, interpreter, intruder, inventor,
    investigator, investor, Italian, observer, officer, official, offspring, oncologist, operator, opponent, organizer,
    orphan, owner, umpire, undergraduate
\c Noun
\f Countable Human NoCompounds Vowel

\words baby, child, student
\c Noun
\f Countable Human

; ---------------------------------------------------------------------------------------------------------------------
; Animals, and bodies of people. They are animate, and may be "who" or "which".

\words bat, bear, beast, bee, beetle, bird, buffalo, bug, bull, bunny, butterfly, calf, camel, cat, caterpillar,
    cheetah, chick, chimpanzee, cow, crab, creature, crocodile, crow, deer, dinosaur, dog, dolphin, donkey, dove,
    dragon, fly, fox, frog, ghost, giraffe, goat, goose, gorilla, hamster, hawk, hedgehog, hen, horse, kangaroo, kitten,
    leopard, lion, lizard, louse, mammal, mole, monkey, monster, moose, mosquito, moth, mouse, mule, panda, parrot,
    peacock, penguin, pet, pig, pigeon, pony, poodle, puppy, rabbit, raccoon, rat, reptile, robin, robot, rooster, seal,
    shark, sheep, snail, snake, sparrow, spider, squirrel, swan, terrier, tiger, toad, tortoise, turtle, unicorn, wasp,
    whale, wolf, worm, zebra
\c Noun
\f Countable Animate

\words alien, animal, ant, ape, eagle, eel, elephant, elf, insect, octopus, ostrich, otter, owl, ox
\c Noun
\f Countable Animate Vowel

\words chicken, duck, fish, lamb, lobster, salmon, shrimp, trout, tuna, turkey
\c Noun
\f Animate

\words band, bank, board, charity, choir, clinic, club, commission, committee, community, company, congress,
    corporation, council, country, couple, crew, crowd, department, factory, firm, gang, government, group, jury,
    legislature, library, ministry, museum, nation, navy, population, public, squad, state, team, tribe, union
\c Noun
\f Countable

\words academy, agency, airline, army, association, audience, institute, institution, orchestra, organisation,
    organization
\c Noun
\f Countable Vowel

\w party
\c Noun
\g
\f Countable Occasion

\words business, church, class, college, court, family, hospital, management, parliament, school, society, staff,
    university
\c Noun

\w authority
\c Noun
\g
\f Vowel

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

\words backpack, backyard, bacterium, badge, bagel, bakery, balcony, ball, balloon, banana, bandage, banner, bar,
    bargain, barn, barrel, barrier, base, basement, basin, basis, basket, bath, bathroom, bathtub, battery, battle, bay,
    beach, bead, beam, bean, beard, bedroom, beginning, belief, bell, belly, belt, bench, benefit, berry, bet, bicycle,
    bike, bill, bin, biography, birthday, biscuit, bit, bite, blade, blanket, block, blog, blouse, blow, boat, body,
    bolt, bomb, bonus, booklet, bookshelf, bookshop, bookstore, boot, booth, border, bottle, bottom, boulder, boundary,
    bouquet, bow, bowl, box, bracelet, brain, brake, branch, brand, break, bridge, briefcase, brochure, broom, brush,
    bubble, bucket, budget, building, bulb, bullet, bump, bun, bunch, bundle, burger, bush, button, cab, cabin, cabinet,
    cable, cactus, cafe, cafeteria, café, cage, calculator, calendar, call, camera, campaign, campus, can, canal,
    candle, cane, canoe, canyon, cap, capital, card, career, carpet, carriage, carrot, cart, carton, cartoon, case,
    casserole, castle, catalog, catalogue, category, cathedral, cause, cave, ceiling, celebration, cell, cellar,
    cemetery, cent, center, centre, ceremony, certificate, chain, chair, challenge, championship, chance, channel,
    chapel, chapter, characteristic, chart, chat, check, cheek, chemical, cheque, cherry, chest, chimney, chin, chip,
    chisel, choice, chore, cigar, cigarette, cinema, circle, circuit, circumstance, circus, classroom, clause, claw,
    cliff, climate, clip, cloak, clock, closet, cloud, clue, coast, coat, code, coin, collar, collection, colony,
    column, comb, combination, comedy, comet, comic, command, comment, commentary, comparison, competition, complaint,
    compliment, component, computer, concept, conclusion, condition, conference, connection, consequence, constitution,
    construction, container, contest, context, continent, contract, contribution, convertible, cookie, copy, cord,
    corner, corpse, corpus, corridor, cost, costume, cottage, couch, cough, counter, county, course, cover, crack,
    cradle, crash, crate, crayon, crisis, criterion, crop, cross, crown, cruise, crumb, cube, cucumber, cup, cupboard,
    curriculum, curtain, curve, cushion, custom, cut, cycle, dam, dance, database, date, deadline, deal, debate, deck,
    defect, definition, degree, delay, demand, demonstration, departure, desk, destination, detail, device, diagnosis,
    diagram, dialect, diamond, diary, dictionary, diet, difference, dimension, direction, disadvantage, disaster, disc,
    discount, discovery, dish, dishwasher, disk, dispute, dissertation, district, ditch, document, documentary, doll,
    dollar, doorbell, dose, dot, dozen, draft, drawer, drawing, dream, dress, drill, driveway, drop, drug, drum, dryer,
    dumpling, euro, face, facility, factor, fairy, farm, fault, favor, favour, feast, feather, feature, fee, feeling,
    fence, festival, fever, field, fight, figure, file, film, finger, fingerprint, fireplace, firework, flag, flame,
    flashlight, flat, flaw, flood, floor, flower, flute, folder, footprint, forecast, forehead, forest, fork, form,
    formula, fort, fortune, foundation, fountain, fraction, fragment, frame, freezer, fridge, front, function, fund,
    funeral, fungus, future, gadget, galaxy, gallery, gallon, game, gap, garage, garden, gene, generation, gesture,
    glacier, globe, glove, goal, gown, grade, gram, grape, graph, grave, grocery, ground, guess, guitar, gun, gym,
    habit, half, hall, hallway, hamburger, hammer, hand, handbag, handkerchief, handle, harbor, harbour, harvest, hat,
    head, headache, headline, heap, heart, heater, hedge, heel, helicopter, helmet, highway, hill, hint, hip, hobby,
    hole, holiday, home, hoof, hook, horizon, horn, hose, house, household, hug, hundred, hurricane, hut, hypothesis,
    jacket, jar, jaw, jet, jewel, job, joke, journal, jug, jump, jungle, kettle, keyboard, kick, kidney, kilo, kilogram,
    kind, kingdom, kiss, kit, kitchen, kite, knee, knife, knot, lab, label, laboratory, ladder, lake, lamp, landscape,
    lane, lantern, lap, laptop, larva, laugh, lawn, lawsuit, layer, leaf, league, leak, leg, legend, lemon, length,
    lens, level, licence, license, lid, lie, lift, limb, limit, line, lip, list, liter, litre, load, loaf, loan, lobby,
    location, lock, locker, log, look, loop, lorry, loss, lottery, lump, lung, machine, magazine, magnet, mailbox,
    majority, mall, mango, manner, mansion, manual, manuscript, map, maple, marathon, margin, mark, market, mask, mat,
    match, matrix, mattress, maze, meadow, meaning, means, measure, measurement, meatball, mechanism, medal, medium,
    meeting, melody, melon, memo, menu, mess, metaphor, method, microphone, microscope, microwave, middle, mill,
    million, mind, mine, minority, miracle, mirror, missile, mission, mistake, mixture, model, molecule, monitor,
    monument, mood, moon, mop, mosque, motel, motive, motor, motorbike, motorcycle, mountain, moustache, mouth, move,
    movement, movie, muffin, mug, muscle, mushroom, mystery, myth, nail, name, nap, napkin, narrative, neck, necklace,
    needle, neighborhood, neighbourhood, nerve, nest, net, network, newspaper, nightmare, north, nose, note, notebook,
    notion, noun, novel, nucleus, number, nut, pack, package, packet, pad, page, pail, painting, pair, palace, palm,
    pamphlet, pan, pancake, panel, parade, paragraph, parcel, parenthesis, park, parking lot, particle, passage,
    passport, password, past, patch, patio, pattern, pause, pavement, paw, payment, pea, peach, peak, peanut, pear,
    pearl, pebble, pedal, pen, penalty, pencil, penny, pension, percent, percentage, period, permit, personality,
    perspective, petal, pharmacy, phase, phenomenon, phone, photo, photograph, phrase, piano, picnic, piece, pier, pile,
    pill, pillar, pillow, pin, pine, pineapple, pint, pipe, pistol, pit, pitch, pitcher, pity, planet, plant, plate,
    platform, play, playground, plot, plug, plum, pocket, poem, point, pole, policy, poll, pond, pool, popsicle, porch,
    port, portion, portrait, position, possibility, postcard, poster, pot, potato, potion, pound, prayer, prediction,
    preference, premise, preposition, prescription, present, principle, print, printer, priority, prize, procedure,
    process, product, profession, profile, profit, program, programme, project, projector, promise, promotion, pronoun,
    proportion, proposal, prospect, protest, proverb, province, pub, publication, puddle, pump, pumpkin, punch, puppet,
    purchase, purpose, purse, puzzle, pyramid, qualification, quantity, quarrel, quarter, queue, quilt, quiz, quotation,
    race, rack, racket, radiator, radio, radius, raft, rag, rail, railway, rainbow, raincoat, raise, raisin, rake,
    ranch, range, rank, raspberry, rate, razor, reading, receipt, reception, recipe, recommendation, record, recording,
    rectangle, reflection, reform, refrigerator, refund, region, regulation, rehearsal, relation, relationship, remark,
    remedy, replacement, republic, reputation, request, requirement, resolution, resort, resource, rest, restaurant,
    restriction, result, review, revolution, reward, rhyme, rib, ribbon, riddle, rifle, right, ring, riot, risk, ritual,
    river, robbery, robe, rocket, rod, role, roll, roof, root, rose, routine, row, rug, rule, rumor, rumour, run, sack,
    saddle, sail, salary, sale, sample, sandal, sandwich, satellite, saucepan, saucer, sausage, scale, scan, scandal,
    scar, scarf, scene, schedule, scheme, scholarship, score, scratch, scream, screen, screw, screwdriver, script,
    sculpture, search, season, secret, section, sector, seed, selection, self, semester, seminar, sentence, sequence,
    series, sermon, session, set, setting, shadow, shame, shape, share, shawl, shed, sheet, shelf, shell, shield, shift,
    ship, shirt, shoe, shop, shore, shot, shoulder, shovel, show, shower, shrub, side, sidewalk, signature, sink, siren,
    site, situation, size, skateboard, skeleton, sketch, ski, skill, skirt, skull, sky, skyscraper, sled, sleeve, slice,
    slide, slipper, slope, slot, smell, snack, sneaker, snowman, sock, socket, sofa, sonata, song, sort, soul, source,
    south, spade, spark, species, spell, sphere, spice, spine, sponge, spoon, spot, spotlight, square, stack, stadium,
    stage, stain, stair, staircase, stake, stamp, standard, star, start, statement, station, statue, stem, step, stick,
    stimulus, stomach, stool, stop, store, storm, stove, strap, strategy, strawberry, stream, street, strike, strip,
    stripe, stroke, structure, studio, study, subject, submarine, suburb, subway, suggestion, suit, suitcase, sum,
    summary, summit, sun, sunrise, sunset, supermarket, supply, surface, surprise, survey, swamp, sweater, sweet, swim,
    swing, switch, sword, syllable, syllabus, symbol, symphony, symptom, synopsis, synthesis, system, t-shirt, T-shirt,
    tablet, tag, tail, tale, tank, tap, target, task, tax, taxi, teapot, tear, teaspoon, technique, telegram, telephone,
    telescope, temperature, temple, tent, term, terminal, terrace, territory, test, textbook, theater, theatre, theme,
    theorem, thermometer, thesis, thing, thought, thousand, throat, throne, thumb, thunderstorm, tide, tie, tile,
    timetable, tip, tire, title, toaster, toe, toilet, tomato, tomb, ton, tone, tongue, tool, tooth, toothbrush, top,
    topic, torch, tornado, torpedo, total, tour, tournament, towel, tower, toy, trace, track, tractor, tragedy, trail,
    transaction, translation, trap, tray, treat, treaty, tree, trend, trial, triangle, trick, trolley, trombone, trophy,
    truck, truffle, trumpet, trunk, tub, tube, tulip, tune, tunnel, turn, turnip, tuxedo, twig, type, typewriter, tyre,
    unicycle, uniform, unit, universe, vacation, vaccine, valley, van, variety, vase, vegetable, vehicle, vein, verb,
    verdict, verse, version, vessel, vest, victory, video, view, villa, village, vine, violin, virus, vitamin, voice,
    volcano, volume, vote, vowel, voyage, waffle, wage, wagon, waist, walk, wall, wallet, walnut, wand, ward, wardrobe,
    warehouse, watch, waterfall, watermelon, wave, weapon, web, website, wedding, weed, weekday, weekend, well, west,
    wheel, wheelbarrow, wheelchair, whip, whisper, whistle, wig, windowsill, wing, wish, word, workshop, world, wound,
    wreck, wrench, wrist, yacht, yolk, zipper, zone, zoo
\c Noun
\f Countable Inanimate

\words accent, accident, acorn, acre, act, activity, ad, address, adjective, advantage, adventure, adverb,
    advertisement, affair, aircraft, airplane, aisle, alarm, album, alley, almond, alphabet, alternative, ambulance,
    amount, anchor, angle, ankle, anniversary, announcement, apartment, apology, app, appendix, apple, appliance,
    application, appointment, apricot, apron, aquarium, arch, area, arena, aria, arm, armchair, arrangement, arrival,
    arrow, article, ashtray, aspect, assignment, assumption, atlas, atom, attack, attic, attitude, auction, avenue,
    avocado, award, axe, axis, ear, earring, earthquake, east, edge, edition, effect, egg, election, electrode, element,
    elevator, ellipsis, emergency, empire, ending, engine, entry, envelope, environment, episode, equation, era, errand,
    error, essay, estate, event, exam, examination, exception, excuse, exhibition, exit, expectation, expedition,
    expense, experiment, explosion, expression, eye, eyebrow, icicle, icon, illusion, illustration, image, impact,
    implication, impression, improvement, incident, income, increase, index, infection, ingredient, initiative,
    injection, injury, inn, inquiry, inside, inspection, instance, instruction, instrument, insult, intention, internet,
    invasion, invention, investigation, investment, island, issue, item, oak, oar, oasis, object, objection, objective,
    obligation, observation, obstacle, occasion, occupation, ocean, offence, offense, offer, office, olive, omelette,
    onion, opening, opera, operation, opportunity, option, orange, orbit, orchard, organ, origin, ornament, ounce,
    outcome, outfit, outside, oven, umbrella, update
\c Noun
\f Countable Inanimate Vowel

\words concert, description, lecture, lesson, performance, presentation, report, shout, sigh, sign, signal, smile, talk,
    warning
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

\words back, left, one
\c Noun
\f Countable Inanimate NoCompounds

\w reason
\c Noun
\g
\f Countable Inanimate Circumstance Occasion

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

\words background, balance, ballet, baseball, basketball, beauty, bed, beer, behavior, behaviour, bone, breakfast,
    breath, brick, cabbage, cake, camp, candy, capacity, cauliflower, cereal, change, character, charge, charm, cheese,
    childhood, chocolate, cloth, cocoa, coffee, cold, color, colour, comfort, commitment, communication, concern,
    conflict, contact, content, control, conversation, cream, credit, crime, criticism, culture, currency, danger, dawn,
    death, debt, defeat, defence, defense, delight, delivery, depth, desert, design, desire, dessert, development,
    difficulty, dinner, discipline, discussion, disease, distance, division, divorce, doubt, drama, drink, duty, fabric,
    failure, faith, fall, fantasy, fashion, fat, fear, fiber, fire, flavor, flavour, football, force, freedom,
    friendship, fruit, fuel, fur, gas, glass, glue, grain, grammar, hair, height, history, hope, jail, jam, judgement,
    judgment, juice, land, language, law, lettuce, liberty, life, light, liquid, literature, logic, love, lunch, marble,
    marriage, material, matter, meat, medicine, memory, metal, midnight, motion, murder, need, noise, noon, notice,
    pain, paint, paper, paralysis, part, passion, pasta, pastry, pepper, perfume, philosophy, pie, pizza, plastic,
    pleasure, poison, possession, post, powder, power, practice, preparation, pressure, prison, production, proof,
    property, pudding, punishment, quality, reality, recovery, religion, rent, responsibility, rhythm, rock, romance,
    rope, sacrifice, salad, sauce, science, sea, sense, service, shade, shampoo, shelter, shock, sight, silence, sin,
    skin, soap, soda, soil, sound, soup, space, speed, spirit, sport, spring, steak, stew, stone, strength, stress,
    string, style, substance, success, sugar, summer, supper, surgery, suspicion, sympathy, talent, tape, taste, tea,
    technology, television, temptation, tension, text, theft, theory, thread, town, trade, tradition, treasure,
    treatment, trouble, truth, TV, use, value, virtue, vision, vocabulary, war, waste, weakness, weight, whiskey,
    whisky, wind, wine, winter, wire, wonder, wood, work, worry, writing, yogurt, youth, zucchini
\c Noun
\f Inanimate

\words ability, absence, acid, action, addition, administration, admission, affection, age, agreement, aid, aim,
    alcohol, ambition, analysis, anxiety, appeal, appearance, appetite, argument, art, ash, atmosphere, attraction,
    autumn, e-mail, economy, education, effort, eggplant, email, emotion, energy, exercise, experience, honor, honour,
    ice cream, identity, illness, imagination, industry, influence, injustice, ink, insight, interest, oil, opinion,
    understanding
\c Noun
\f Inanimate Vowel

\w time
\c Noun
\g
\f Inanimate Unit Circumstance

\words birth, speech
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

\words bacon, baggage, beef, biology, boredom, bread, broccoli, butter, calcium, carbon, cardboard, care, cash, caviar,
    celery, cement, chalk, chaos, chemistry, chess, cilantro, clay, clothing, coal, commerce, common sense, concrete,
    confidence, confusion, consent, cooking, cooperation, copper, corn, corruption, cotton, courage, cricket, cruelty,
    curiosity, darkness, data, daylight, democracy, despair, destruction, determination, dignity, dirt, dough, dust,
    fame, feedback, fiction, finance, fitness, flesh, flour, flu, foam, fog, food, frost, fun, furniture, garbage,
    garlic, gasoline, generosity, geography, geometry, ginger, gold, golf, gossip, grass, gratitude, gravel, gravity,
    gravy, greed, grief, growth, guidance, guilt, ham, happiness, hardware, harm, harmony, hatred, hay, health, heat,
    heaven, hell, help, hockey, homework, honey, hospitality, housework, housing, humanity, humor, humour, hunger,
    hydrogen, jazz, jealousy, jewellery, jewelry, joy, junk, justice, ketchup, kindness, knowledge, labor, labour, lack,
    laughter, laundry, leadership, leather, legislation, leisure, lemonade, lightning, linguistics, litter, loneliness,
    loyalty, luck, luggage, macaroni, machinery, magic, mail, mankind, math, mathematics, maths, mercy, mist, moisture,
    moonlight, moss, motivation, mud, music, mustard, nature, news, nonsense, patience, pay, peace, petrol, phonology,
    photography, physics, pneumonia, poetry, politics, pollution, popcorn, popularity, pork, porridge, poverty, praise,
    pride, privacy, progress, protection, psychology, publicity, rain, relief, research, resistance, respect, revenge,
    rice, rubber, rubbish, rugby, sadness, safety, salt, sand, satisfaction, scenery, security, semantics, sex,
    shopping, silk, silver, slavery, sleep, smoke, snow, soccer, software, sorrow, spaghetti, spinach, steam, steel,
    straw, stuff, sunlight, sunshine, support, sweat, syntax, syrup, teaching, tennis, thirst, thunder, timber, toast,
    tobacco, toothpaste, tourism, traffic, training, transport, transportation, trash, trust, vinegar, violence, warmth,
    water, wax, wealth, weather, welfare, wheat, wildlife, wisdom, wool, yoga
\c Noun
\f Uncountable Inanimate

\words accommodation, accuracy, admiration, advertising, agriculture, air, aluminium, anger, applause, approval,
    architecture, arithmetic, asparagus, assistance, astronomy, earth, economics, efficiency, electricity, employment,
    engineering, entertainment, enthusiasm, envy, equality, equipment, evil, evolution, excitement, exhaustion,
    existence, honesty, ice, ignorance, importance, independence, inflation, innocence, insurance, intelligence, iron,
    oxygen, unemployment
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
