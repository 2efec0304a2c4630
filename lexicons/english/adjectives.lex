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
    British, brutal, Canadian, capable, careful, careless, casual, cautious, central, charming, cheerful, chemical,
    Chinese, civil, classic, classical, colorful, colourful, comfortable, commercial, compatible, competent,
    competitive, complete, complex, complicated, comprehensive, concise, confident, confused, conscious, conservative,
    considerable, considerate, consistent, constant, contemporary, content, continuous, controversial, conventional,
    corporate, correct, corrupt, costly, courageous, courteous, cowardly, creative, creepy, criminal, critical, crooked,
    crowded, cultural, curious, curly, current, daily, dead, deaf, decent, decisive, defective, definite, deliberate,
    delicate, delicious, delighted, delightful, democratic, dependent, depressed, desperate, detailed, determined,
    devious, different, digital, diligent, direct, disappointed, disgusted, dishonest, displeased, distant, distinct,
    diverse, divine, domestic, dominant, double, doubtful, dramatic, dreadful, drunk, Dutch, dynamic, European,
    fabulous, faithful, fake, familiar, famous, fantastic, fashionable, fatal, faulty, favorite, favourite, fearful,
    fearless, federal, female, fertile, final, financial, flawed, flexible, fluent, fluffy, foreign, formal, formidable,
    fragile, fragrant, frank, free, French, frequent, frightened, fundamental, furious, furry, general, generous,
    genuine, German, gifted, gigantic, global, glorious, golden, gorgeous, graceful, gradual, grammatical, grateful,
    Greek, grumpy, hairy, handsome, harmful, harmless, helpless, hilarious, historic, historical, hollow, holy,
    homeless, hopeful, hopeless, horrible, hostile, human, humid, humorous, Japanese, jealous, joyful, junior, Korean,
    lame, legitimate, liberal, linguistic, literary, little, local, loyal, magic, magical, magnificent, majestic, major,
    male, married, marvellous, marvelous, massive, mature, medical, medieval, mental, Mexican, mighty, military, minor,
    miserable, missing, mobile, moderate, modern, modest, monthly, moral, musical, mutual, mysterious, naive, naked,
    national, native, negative, nervous, neutral, northern, notorious, nuclear, numerous, parallel, partial, particular,
    passionate, passive, patient, peaceful, peculiar, perfect, permanent, persistent, personal, persuasive, pessimistic,
    physical, playful, pleased, poisonous, Polish, political, popular, portable, positive, potential, powerful,
    powerless, practical, precious, precise, predictable, pregnant, present, primitive, private, productive,
    professional, profitable, profound, prominent, proper, prosperous, public, punctual, purple, radical, random, rapid,
    rational, readable, real, realistic, recent, reckless, regional, regular, relaxed, relevant, reliable, relieved,
    religious, reluctant, remote, respectable, respectful, responsible, restless, retired, rigid, romantic, rotten,
    royal, rural, Russian, ruthless, sacred, sane, sarcastic, satisfactory, satisfied, scarce, scared, scientific,
    Scottish, secret, secure, selfish, senior, sensitive, separate, serious, severe, sexual, shabby, shocked,
    significant, silent, similar, sincere, single, skeptical, skilful, skilled, slender, slight, slippery, sober,
    sociable, social, solar, solemn, solid, sophisticated, southern, spacious, Spanish, spare, special, specific,
    spectacular, spiritual, splendid, square, stable, stale, standard, straight, striped, stubborn, stuck, stylish,
    subtle, successful, sudden, sufficient, suitable, superb, superficial, superior, surprised, suspicious, Swedish,
    Swiss, sympathetic, systematic, talented, talkative, technical, temporary, tense, terrible, terrific, thankful,
    theoretical, thorough, thoughtful, timid, tired, total, toxic, traditional, tragic, transparent, tremendous,
    tropical, troubled, trustworthy, Turkish, typical, unique, universal, usual, vacant, vain, valid, valuable, various,
    vegetarian, violent, visible, visual, vivid, vulnerable, weekly, welcome, western, whole, wicked, willing, witty,
    wooden, worried, worthless
\c A
\f Intransitive

\words abnormal, absent, absolute, abstract, absurd, abundant, academic, accurate, active, actual, acute, adequate,
    adorable, advanced, African, aggressive, agreeable, alert, ambiguous, ambitious, American, ancient, annual,
    anonymous, anxious, apologetic, appropriate, arbitrary, arrogant, artificial, artistic, Asian, athletic, attentive,
    attractive, Australian, authentic, automatic, available, average, awesome, awful, eager, eastern, eccentric,
    economic, edible, educational, effective, efficient, elaborate, elderly, electric, electrical, electronic, elegant,
    eligible, eloquent, embarrassed, eminent, emotional, endless, energetic, English, enormous, enthusiastic, envious,
    environmental, equal, eternal, ethical, even, evil, exact, excellent, exceptional, excessive, excited, exclusive,
    exhausted, exotic, experienced, experimental, explicit, extensive, external, extra, extraordinary, extreme, honest,
    ideal, identical, idle, ignorant, ill, imaginary, immature, immediate, immense, immoral, impatient, imperfect,
    impolite, impressive, inaccurate, inadequate, incompetent, incomplete, inconsistent, incorrect, incredible,
    independent, Indian, indifferent, industrial, inexpensive, infinite, influential, informal, ingenious, innocent,
    insane, insecure, intellectual, intelligent, intense, interested, internal, international, intimate, invisible,
    Irish, irregular, irrelevant, Italian, obedient, obnoxious, obscure, occasional, offensive, official, OK, open,
    opposite, optimistic, optional, orange, ordinary, organic, original, outrageous, outstanding, overjoyed, overweight,
    unable, unavailable, uncertain, uncomfortable, unconscious, unconvinced, uneasy, unemployed, unfamiliar, unfriendly,
    ungrammatical, unhealthy, unkind, unknown, unpopular, unreliable, unsafe, unsuccessful, unsure, untidy, unwilling,
    upset, urban, urgent
\c A
\f Intransitive Vowel

\words ablaze, afloat, ajar, alike, alive, alone, asleep, awake, done, gone
\c A
\f Intransitive Predicative Ungradable

\words afraid, ashamed, unwell, well
\c A
\f Intransitive Predicative

\words chief, following, future, main, mere, previous, sole
\c A
\f Limiting

\words entire, inner, only, outer, own, upper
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
    free, hesitant, overjoyed, pleased, prepared, reluctant, surprised, unable, unwilling, willing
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
