; Adjectives, by frame, as the verbs are. Those of the category Adjective are stems, and take -er and -est.
; Vowel marks those that take "an". An adjective with a complement never follows an article, and needs no mark.

\words big, black, bland, blond, blue, blunt, bold, brave, brief, bright, brisk, broad, brown, busy, calm, chilly,
    clean, clever, close, cloudy, clumsy, coarse, cold, cool, cosy, cozy, crisp, cruel, cute, damp, dark, deadly, dear,
    deep, dense, dim, dirty, dizzy, dry, dull, dumb, dusty, faint, fancy, far, fast, fat, fierce, filthy, firm, fit,
    flat, foggy, fresh, friendly, full, gentle, glad, gloomy, grand, gray, greasy, greedy, green, grey, grim, guilty,
    handy, happy, harsh, healthy, heavy, high, hoarse, hot, huge, humble, hungry, juicy, keen, large, late, lazy, lean,
    light, lively, lonely, long, loose, loud, low, mad, mean, messy, mild, moist, muddy, narrow, nasty, naughty, near,
    neat, new, noble, noisy, pale, pink, plump, poor, pretty, proud, pure, quick, quiet, rainy, rare, raw, ready, red,
    rich, ripe, risky, rough, round, rusty, salty, sandy, scary, shallow, sharp, shiny, short, shy, sick, skinny,
    sleepy, slim, slow, small, smart, smelly, smooth, soft, sore, sorry, sour, spicy, steady, steep, sticky, stiff,
    stormy, strict, strong, sturdy, sunny, sure, sweet, swift, tall, tame, tasty, tender, thick, thin, thirsty, tidy,
    tight, tiny, vague, vast, warm, weak, wealthy, weary, wet, white, wide, wild, windy, worthy, yellow, young
\c Adjective
\f Intransitive

\words angry, early, empty, icy, old, ugly, unhappy
\c Adjective
\f Intransitive Vowel

\words bald, bankrupt, bare, basic, beautiful, beneficial, bitter, bizarre, blank, blind, bloody, bored, brilliant,
    British, brutal, bumpy, Canadian, capable, careful, careless, casual, cautious, central, charming, cheerful,
    chemical, Chinese, chubby, civil, classic, classical, closed, coherent, colorful, colorless, colourful, colourless,
    comfortable, commercial, compact, compatible, competent, competitive, complete, complex, complicated, comprehensive,
    compulsory, conceited, concerned, concise, confident, confused, conscious, conservative, considerable, considerate,
    consistent, constant, contemporary, content, contented, continuous, controversial, conventional, corporate, correct,
    corrupt, costly, courageous, courteous, cowardly, creative, creepy, criminal, critical, crooked, crowded, cultural,
    cunning, curious, curly, current, daily, dead, deaf, decent, decisive, defective, definite, deliberate, delicate,
    delicious, delighted, delightful, democratic, dependent, depressed, deserted, desirable, desperate, detailed,
    determined, devious, different, digital, diligent, direct, disappointed, disgusted, disgusting, dishonest,
    displeased, distant, distinct, diverse, divine, domestic, dominant, double, doubtful, dramatic, dreadful, drunk,
    durable, Dutch, dynamic, European, fabulous, faithful, fake, familiar, famous, fantastic, fascinating, fashionable,
    fatal, faulty, favorite, favourite, fearful, fearless, federal, female, fertile, festive, final, financial, flawed,
    flawless, flexible, fluent, fluffy, foreign, forgetful, formal, formidable, fragile, fragrant, frank, free, French,
    frequent, frightened, frightening, fruitful, fundamental, furious, furry, general, generous, genuine, German,
    gifted, gigantic, global, glorious, golden, gorgeous, graceful, gradual, grammatical, grateful, Greek, gross,
    grumpy, hairy, handmade, handsome, harmful, harmless, helpless, hideous, hilarious, historic, historical, hollow,
    holy, homeless, homemade, hopeful, hopeless, horizontal, horrible, horrific, hostile, human, humid, humorous,
    Japanese, jealous, joyful, junior, Korean, lame, legitimate, lengthy, liberal, linguistic, literary, little, local,
    lousy, loyal, luxurious, magic, magical, magnificent, majestic, major, male, manual, married, marvellous, marvelous,
    massive, mature, meaningful, meaningless, medical, medieval, memorable, mental, merry, Mexican, mighty, military,
    minor, miserable, missing, mobile, moderate, modern, modest, monthly, moral, musical, mutual, mysterious, naive,
    naked, national, native, nearby, needy, negative, nervous, neutral, northern, notorious, nuclear, numerous,
    nutritious, painless, parallel, partial, particular, passionate, passive, patient, peaceful, peculiar, perfect,
    permanent, persistent, personal, persuasive, pessimistic, physical, playful, pleased, plentiful, poisonous, Polish,
    political, popular, portable, positive, potential, powerful, powerless, practical, precious, precise, predictable,
    pregnant, present, pricey, primitive, prior, private, productive, professional, profitable, profound, prominent,
    proper, prosperous, public, punctual, purple, radical, random, rapid, rational, readable, real, realistic, recent,
    reckless, refreshing, regional, regular, relaxed, relaxing, relevant, reliable, relieved, religious, reluctant,
    remote, respectable, respectful, responsible, restless, retired, rigid, rocky, romantic, rotten, royal, rural,
    Russian, ruthless, sacred, sane, sarcastic, satisfactory, satisfied, satisfying, scarce, scared, scenic, scientific,
    Scottish, secondary, secret, secure, selfish, semantic, senior, sensational, sensitive, sentimental, separate,
    serious, severe, sexual, shabby, shocked, significant, silent, similar, sincere, single, skeptical, skilful,
    skilled, sleek, slender, slight, slippery, sloppy, smoky, snowy, sober, sociable, social, soggy, solar, solemn,
    solid, sophisticated, southern, spacious, Spanish, spare, sparse, special, specific, spectacular, speechless,
    spiritual, splendid, square, stable, stale, standard, straight, stressed, stressful, striped, stubborn, stuck,
    stylish, subtle, successful, sudden, sufficient, suitable, superb, superficial, superior, superstitious, surprised,
    suspicious, Swedish, Swiss, sympathetic, syntactic, systematic, talented, talkative, tasteless, technical,
    temporary, tense, terrible, terrific, terrified, thankful, theoretical, thorough, thoughtful, thrilled, thrilling,
    timid, tired, tolerant, total, toxic, traditional, tragic, transparent, traumatic, tremendous, trendy, trivial,
    tropical, troubled, trustworthy, Turkish, typical, unique, universal, usual, vacant, vain, valid, valuable, various,
    vegetarian, vertical, violent, virtual, visible, visual, vivid, vulgar, vulnerable, wasteful, watery, weekly,
    welcome, well-known, western, whole, wicked, willing, wireless, witty, wooden, woolen, worried, worthless,
    worthwhile, youthful
\c A
\f Intransitive

\words abnormal, absent, absolute, abstract, absurd, abundant, academic, accidental, accurate, active, actual, acute,
    additional, adequate, adjacent, adorable, advanced, affordable, African, aggressive, agreeable, alcoholic, alert,
    amazed, ambiguous, ambitious, American, ancient, annoyed, annual, anonymous, antique, anxious, apologetic,
    appropriate, approximate, arbitrary, arrogant, artificial, artistic, Asian, athletic, attentive, attractive,
    Australian, authentic, automatic, available, average, awesome, awful, eager, earnest, eastern, eccentric, economic,
    edible, educational, effective, efficient, elaborate, elderly, electric, electrical, electronic, elegant, eligible,
    eloquent, embarrassed, eminent, emotional, endless, energetic, English, enormous, entertaining, enthusiastic,
    envious, environmental, equal, eternal, ethical, even, evil, exact, excellent, exceptional, excessive, excited,
    exclusive, exhausted, exotic, experienced, experimental, explicit, extensive, external, extra, extraordinary,
    extreme, honest, ideal, identical, idle, ignorant, ill, imaginary, immature, immediate, immense, immoral, impatient,
    imperfect, impolite, impressive, inaccurate, inadequate, inappropriate, incompetent, incomplete, inconsistent,
    incorrect, incredible, independent, Indian, indifferent, indirect, indoor, industrial, inexpensive, infinite,
    influential, informal, ingenious, innocent, insane, insecure, insensitive, instant, intellectual, intelligent,
    intense, intentional, interested, internal, international, intimate, invisible, Irish, irregular, irrelevant,
    Italian, obedient, obese, obnoxious, obscure, obsolete, occasional, offensive, official, OK, online, open, opposite,
    optimistic, optional, orange, ordinary, organic, original, outdoor, outrageous, outstanding, overdue, overjoyed,
    overweight, unable, unavailable, uncertain, uncomfortable, unconscious, unconvinced, uneasy, uneducated, unemployed,
    unfamiliar, unforgettable, unfriendly, ungrammatical, unhealthy, unkind, unknown, unnatural, unpopular, unreliable,
    unsafe, unsuccessful, unsure, untidy, unwanted, unwilling, upright, upset, urban, urgent
\c A
\f Intransitive Vowel

\words ablaze, afloat, ajar, alike, alive, alone, asleep, awake, done, gone
\c A
\f Intransitive Predicative Ungradable

\words afraid, ashamed, unwell, well
\c A
\f Intransitive Predicative

\words chief, following, future, main, mere, previous, primary, sole
\c A
\f Limiting

\words entire, inner, only, outer, overall, own, upper, utter
\c A
\f Limiting Vowel

\words bad, cheap, clear, crazy, fair, fine, funny, good, great, hard, kind, likely, lovely, lucky, nice, plain, polite,
    rude, sad, safe, silly, simple, strange, stupid, tough, true, weird, wise
\c Adjective
\f Intransitive ThingOrClause

\words easy, odd, unlucky
\c Adjective
\f Intransitive ThingOrClause Vowel

\words boring, common, confusing, convenient, crucial, customary, dangerous, difficult, disappointing, disturbing,
    false, foolish, fortunate, frustrating, fun, helpful, legal, logical, natural, necessary, normal, noteworthy,
    painful, plausible, pleasant, pointless, possible, probable, reasonable, remarkable, ridiculous, right, sensible,
    shocking, surprising, tiring, tricky, useful, useless, vital, wonderful, wrong
\c A
\f Intransitive ThingOrClause

\words acceptable, advisable, amazing, amusing, annoying, apparent, astonishing, awkward, embarrassing, enjoyable,
    essential, evident, exciting, expensive, illegal, important, impossible, improbable, inconvenient, inevitable,
    interesting, ironic, irritating, obvious, okay, unacceptable, unbelievable, unclear, uncommon, understandable,
    unexpected, unfair, unfortunate, uninteresting, unlikely, unnecessary, unpleasant, unreasonable, unsurprising,
    unusual, unwise
\c A
\f Intransitive ThingOrClause Vowel

\words bad, clear, fair, fine, funny, good, great, likely, lucky, nice, odd, plain, sad, strange, true, unlucky, weird
\c Adjective
\f Extraposed

\words acceptable, amazing, amusing, annoying, apparent, astonishing, awful, certain, crucial, disappointing,
    disturbing, doubtful, embarrassing, essential, evident, exciting, false, fortunate, frustrating, important,
    impossible, improbable, incredible, inevitable, interesting, ironic, irritating, logical, natural, necessary,
    normal, noteworthy, obvious, okay, plausible, pleasant, possible, probable, remarkable, ridiculous, shocking,
    significant, surprising, terrible, unacceptable, unbelievable, uncommon, understandable, unexpected, unfair,
    unfortunate, uninteresting, unlikely, unpleasant, unsurprising, unusual, vital, wonderful
\c A
\f Extraposed

\words bad, cheap, crazy, easy, fair, fine, good, great, hard, kind, lovely, nice, polite, rude, safe, silly, simple,
    strange, stupid, tough, wise
\c Adjective
\f ExtraposedInfinitive

\words acceptable, advisable, amusing, annoying, awkward, boring, common, confusing, convenient, customary, dangerous,
    difficult, enjoyable, essential, exciting, expensive, foolish, fun, helpful, illegal, important, impossible,
    inconvenient, interesting, irritating, legal, natural, necessary, normal, okay, painful, pleasant, pointless,
    possible, reasonable, right, sensible, tiring, tricky, unfair, unnecessary, unpleasant, unreasonable, unusual,
    unwise, useful, useless, vital, wonderful, wrong
\c A
\f ExtraposedInfinitive

\words bad, cheap, easy, good, hard, nice, ready, safe, simple, tough
\c Adjective
\f Tough

\words amusing, annoying, awkward, boring, confusing, convenient, dangerous, difficult, enjoyable, exciting, expensive,
    fun, important, impossible, inconvenient, interesting, irritating, painful, pleasant, tiring, tricky, unpleasant,
    useful, useless
\c A
\f Tough

\w clear
\c Adjective
\g
\f ExtraposedQuestion

\words doubtful, obvious, uncertain, unclear, unknown
\c A
\f ExtraposedQuestion

\words likely, sure
\c Adjective
\f SubjectRaising

\words about, apt, bound, certain, due, liable, supposed, unlikely
\c A
\f SubjectRaising

\words glad, happy, keen, lucky, proud, quick, ready, sad, slow, sorry, unhappy
\c Adjective
\f SubjectControl

\words able, afraid, anxious, ashamed, careful, content, delighted, determined, eager, eligible, excited, fortunate,
    free, hesitant, overjoyed, pleased, prepared, reluctant, scared, surprised, thrilled, unable, unwilling, willing
\c A
\f SubjectControl

\words glad, happy, sure
\c Adjective
\f TakesThat

\words afraid, aware, certain
\c A
\f TakesThat

\w sure
\c Adjective
\g
\f TakesWhether

\words certain, curious, uncertain, unsure
\c A
\f TakesWhether

\words fond, full, guilty, proud, sick, sure, worthy
\c Adjective
\f TakesOf

\words afraid, ashamed, aware, capable, certain, conscious, critical, envious, free, frightened, ignorant, incapable,
    independent, jealous, scared, suspicious, tired, typical, unaware
\c A
\f TakesOf

\words angry, crazy, glad, happy, mad, sad, sorry, sure, unhappy
\c Adjective
\f TakesAbout

\words anxious, certain, confident, curious, enthusiastic, excited, nervous, optimistic, right, serious, uncertain,
    unsure, upset, worried, wrong
\c A
\f TakesAbout

\words close, friendly, good, kind, nice, polite, rude
\c Adjective
\f TakesTo

\words accustomed, allergic, available, equal, faithful, familiar, grateful, identical, important, loyal, married, open,
    related, relevant, sensitive, similar, superior, used, useful
\c A
\f TakesTo

\w worth
\c A
\g
\f Linking

\w worth
\c A
\g
\f TakesGerund

\words angry, lucky, proud, sad, sorry, unhappy
\c Adjective
\f TakesThat Human

\words ashamed, confident, delighted, disappointed, grateful, hopeful, pleased, surprised, unaware, upset, worried
\c A
\f TakesThat Human
