; The small, closed classes of words: pronouns, determiners, auxiliaries, prepositions and the like, and the adverbs

; ---------------------------------------------------------------------------------------------------------------------
; Personal pronouns

\w I
\c NP
\g
\f Personal Pronoun First Singular Human Nominative

\w me
\c NP
\g I
\f Personal Pronoun First Singular Human Accusative

\w we
\c NP
\g
\f Personal Pronoun First Plural Human Nominative

\w us
\c NP
\g we
\f Personal Pronoun First Plural Human Accusative

\w you
\c NP
\g
\f Personal Pronoun Second Plural Human

\w he
\c NP
\g
\f Personal Pronoun ThirdSing Masculine Nominative

\w him
\c NP
\g he
\f Personal Pronoun ThirdSing Masculine Accusative

\w she
\c NP
\g
\f Personal Pronoun ThirdSing Feminine Nominative

\w her
\c NP
\g she
\f Personal Pronoun ThirdSing Feminine Accusative

\w it
\c NP
\g
\f Personal Pronoun ThirdSing Nonhuman

\w they
\c NP
\g
\f Personal Pronoun Third Plural Nominative

\w them
\c NP
\g they
\f Personal Pronoun Third Plural Accusative

\w it
\c NP
\g
\f Personal EmptyIt ThirdSing

\w there
\c NP
\g
\f Personal EmptyThere Third

\w my
\c Det
\g I
\f Owner

\w our
\c Det
\g we
\f Owner

\w your
\c Det
\g you
\f Owner

\w his
\c Det
\g he
\f Owner

\w her
\c Det
\g she
\f Owner

\w its
\c Det
\g it
\f Owner

\w their
\c Det
\g they
\f Owner

\w one's
\c Det
\g one
\f Owner

\w today's
\c Det
\g today
\f Owner

\w yesterday's
\c Det
\g yesterday
\f Owner

\w tomorrow's
\c Det
\g tomorrow
\f Owner

\w each other's
\c Det
\g each-other
\f Owner

\w someone's
\c Det
\g someone
\f Owner Possessor

\w everyone's
\c Det
\g everyone
\f Owner Possessor

\w anyone's
\c Det
\g anyone
\f Owner Possessor

\w somebody's
\c Det
\g somebody
\f Owner Possessor

\w everybody's
\c Det
\g everybody
\f Owner Possessor

\w nobody's
\c Det
\g nobody
\f Owner Possessor

\w mine
\c NP
\g I
\f Owner ThirdSing Nonhuman

\w ours
\c NP
\g we
\f Owner ThirdSing Nonhuman

\w yours
\c NP
\g you
\f Owner ThirdSing Nonhuman

\w his
\c NP
\g he
\f Owner ThirdSing Nonhuman

\w hers
\c NP
\g she
\f Owner ThirdSing Nonhuman

\w theirs
\c NP
\g they
\f Owner ThirdSing Nonhuman

; ---------------------------------------------------------------------------------------------------------------------
; Reflexives and reciprocals

\w myself
\c NP
\g
\f Reflexive First Singular Human

\w ourselves
\c NP
\g
\f Reflexive First Plural Human

\w yourself
\c NP
\g
\f Reflexive Second Plural Human <head agr gender> = ~mixed

\w yourselves
\c NP
\g
\f Reflexive Second Plural Human

\w himself
\c NP
\g
\f Reflexive ThirdSing Masculine

\w herself
\c NP
\g
\f Reflexive ThirdSing Feminine

\w itself
\c NP
\g
\f Reflexive ThirdSing Nonhuman

\w oneself
\c NP
\g
\f Reflexive ThirdSing Human

\w themselves
\c NP
\g
\f Reflexive Third Plural

\words each other, one another
\c NP
\f Pronoun Accusative Third <head binder num> = pl

; ---------------------------------------------------------------------------------------------------------------------
; Other pronouns

\w this
\c NP
\g
\f Pronoun ThirdSing Nonhuman

\w that
\c NP
\g
\f Pronoun ThirdSing Nonhuman <wh contact> = no

\words these, those
\c NP
\f Pronoun Third Plural Nonhuman

\words them all, them both
\c NP
\f Pronoun Third Plural Accusative

\words not everyone, not everybody
\c NP
\f Pronoun ThirdSing Human

\w so
\c Clause
\g
\f Island <head> = [mood: statement opener: pro form: finite] <sem> = <gloss>

\words something, everything, anything, something else, everything else, anything else
\c NP
\f Indefinite ThirdSing Nonhuman

\words nothing, nothing else
\c NP
\f Indefinite ThirdSing Nonhuman Negative

\words someone, everyone, anyone, somebody, everybody, anybody, someone else, everyone else, anyone else, somebody else
\c NP
\f Indefinite ThirdSing Human

\words nobody, no one, no-one, nobody else
\c NP
\f Indefinite ThirdSing Human Negative

; The names of colours. After "be", these words are adjectives.
\words black, blue, brown, green, grey, gray, pink, purple, red, white, yellow
\c NP
\f Name Inanimate <matches> = nothing

; ---------------------------------------------------------------------------------------------------------------------
; Question words and relative pronouns

; `free` marks those that can open a clause which stands for a thing: I ate what he cooked.
\words who, who else
\c NP
\f Interrogative Pronoun ThirdSing Human

\w whom
\c NP
\g who
\f Interrogative Pronoun ThirdSing Human Accusative

\w what
\c NP
\g
\f Interrogative Pronoun ThirdSing Nonhuman <wh free> = yes

\w what else
\c NP
\g
\f Interrogative Pronoun ThirdSing Nonhuman

\w which
\c NP
\g
\f Interrogative Pronoun ThirdSing Nonhuman <wh embedded> = no

\words whoever, whatever, whichever
\c NP
\f Pronoun ThirdSing <wh> = [mood: free opener: wh free: yes]

\w who
\c NP
\g
\f InPlace Pronoun ThirdSing Human

\w whom
\c NP
\g who
\f InPlace Pronoun ThirdSing Human

\w what
\c NP
\g
\f InPlace Pronoun ThirdSing Nonhuman

\words which, what
\c Det
\f Interrogative Determiner Unjoinable

\w how many
\c Det
\g how-many
\f Interrogative Determiner Unjoinable WithPlural Alone

\w how much
\c Det
\g how-much
\f Interrogative Determiner Unjoinable WithMass Alone

\w whose
\c Det
\g who
\f Interrogative Owner Unjoinable

\words whatever, whichever
\c Det
\f Determiner Unjoinable <wh> = [mood: free opener: wh free: yes]

\w which
\c Det
\g
\f Interrogative Determiner Unjoinable <alone> = partitive <head concord> = [num: sg bare: never]

\words what kind of, what sort of
\c Det
\f Interrogative Determiner Unjoinable

\w how long
\c NP
\g
\f Interrogative Pronoun ThirdSing Nonhuman Accusative

; Only "from" takes an object in this case: where are you from
\w where
\c NP
\g
\f Interrogative Pronoun ThirdSing <head case> = place

\words where, when, how
\c PP
\f Interrogative

\words why, what time
\c PP
\f Interrogative <head use> = adjunct

\w how
\c Deg
\g
\f Interrogative

\w how
\c Deg
\g
\f <wh mood> = exclamation

\words what a, what an
\c Det
\f Determiner Unjoinable WithCount <wh mood> = exclamation

\w who
\c NP
\g
\f RelativePronoun Human

\w whom
\c NP
\g
\f RelativePronoun Human Accusative

\w which
\c NP
\g
\f RelativePronoun Nonhuman

\w that
\c NP
\g
\f RelativePronoun <follows> = nothing <wh restrictive> = yes

\w whose
\c Det
\g
\f Relative Unjoinable <wh subj> = <sem owner>

\w where
\c PP
\g at
\f Relative <wh subj> = <sem arg2> <wh agr human> = no

\w when
\c PP
\g at
\f Relative <wh subj> = <sem arg2> <wh circumstance> = yes <head use> = adjunct

\w why
\c PP
\g for
\f Relative <wh subj> = <sem arg2> <wh circumstance> = yes <head use> = adjunct

; ---------------------------------------------------------------------------------------------------------------------
; Determiners

\w the
\c Det
\g
\f Determiner Unjoinable

\w any
\c Det
\g
\f Determiner Unjoinable Alone

\w no
\c Det
\g
\f Determiner Unjoinable Negative

\w a
\c Det
\g
\f Determiner Unjoinable WithCount <onset> = consonant <head gradable> = number

\words such a, half a, quite a
\c Det
\f Determiner Unjoinable WithCount <onset> = consonant

\w an
\c Det
\g a
\f Determiner Unjoinable WithCount Vowel <head gradable> = number

\words such an, half an, quite an
\c Det
\f Determiner Unjoinable WithCount Vowel

\words this, that
\c Det
\f Determiner WithSingular

\words these, those
\c Det
\f Determiner WithPlural

\w several
\c Det
\g
\f Determiner WithPlural Unjoinable Alone

\w a few
\c Det
\g a-few
\f Determiner WithPlural Unjoinable Alone

\w both
\c Det
\g
\f Determiner WithPlural Unjoinable Alone Strong

\w many
\c Det
\g
\f Determiner WithPlural Unjoinable Alone Gradable

\w few
\c Det
\g
\f Determiner WithPlural Unjoinable Alone Gradable <grants> = limiting

\w much
\c Det
\g
\f Determiner WithMass Unjoinable Alone Gradable

\w little
\c Det
\g
\f Determiner WithMass Unjoinable Alone Gradable <grants> = limiting

\w a little
\c Det
\g
\f Determiner WithMass Unjoinable Alone

\w every
\c Det
\g
\f Determiner WithCount Strong <head gradable> = total

\w each
\c Det
\g
\f Determiner WithCount Strong Alone

\words one, 1
\c Det
\f Determiner WithCount Unjoinable Alone <head gradable> = number

\words another, either
\c Det
\f Determiner WithCount Unjoinable Alone

\w neither
\c Det
\g
\f Determiner WithCount Unjoinable Alone Negative

\w all
\c Det
\g
\f Determiner WithBare Strong Alone <head gradable> = total

\w most
\c Det
\g
\f Determiner WithBare Unjoinable Unnumbered Strong Alone

\w enough
\c Det
\g
\f Determiner WithBare Unjoinable Alone

\words all my, all your, all his, all her, all our, all their, all these, all those, both the
\c Det
\f Determiner WithBare Unjoinable Strong

\w all the
\c Det
\g all-the
\f Determiner WithBare Unjoinable Strong

\words a lot of, lots of, plenty of, such, half the, some more, any more, no more, not all, not much, not enough
\c Det
\f Determiner WithBare Unjoinable

\words a couple of, a number of, a few more, not many
\c Det
\f Determiner WithPlural Unjoinable

\words a kind of, a sort of, this kind of, that kind of, one more
\c Det
\f Determiner Unjoinable WithSingular

\w more
\c Det
\g
\f Determiner WithBare Unjoinable Unnumbered Alone Comparative

\w less
\c Det
\g
\f Determiner WithMass Unjoinable Alone Comparative

\w fewer
\c Det
\g
\f Determiner WithPlural Unjoinable Alone Comparative

\w some
\c Det
\g
\f Determiner Alone

\w half
\c Det
\g
\f Determiner Unjoinable <alone> = partitive <head concord bare> = never

\w none
\c Det
\g
\f Determiner Unjoinable Alone Negative <head concord num> = none

\w a lot
\c NP
\g
\f Pronoun ThirdSing Nonhuman <elliptical> = yes

; ---------------------------------------------------------------------------------------------------------------------
; Numbers

\words zero, two, three, four, five, six, seven, nine, ten, twelve, thirteen, fourteen, fifteen, sixteen, seventeen,
    nineteen, twenty, thirty, forty, fifty, sixty, seventy, ninety, hundred, thousand, million, billion, dozen,
    one hundred, one thousand, twenty-one, thirty-one, forty-one, fifty-one
\c A
\f Numeral

\words a hundred, a thousand, a million, a dozen, eight, eleven, eighteen, eighty
\c A
\f Numeral Vowel

\words first, second, third, fourth, fifth, sixth, seventh, ninth, tenth, twelfth, twentieth, thirtieth
\c A
\f Ordinal

\words eighth, eleventh
\c A
\f Ordinal Vowel

\words last, next, latter, former
\c A
\f Limiting Selects

\w other
\c A
\g
\f Limiting Selects Vowel

\w same
\c A
\g
\f Limiting Selects <degree> = as

\words page, chapter, room, gate, platform, line, number, level, section
\c Label
\f <grades> = number

\words January, February, March, April, May, June, July, August, September, October, November, December
\c Label
\f <grades> = {number ordinal}

\words morning, afternoon, evening, night
\c DayPart

\words o'clock, am, pm, a.m., p.m.
\c Clock

; ---------------------------------------------------------------------------------------------------------------------
; Conjunctions and complementizers

\w and
\c Conj
\g
\f <first> = ~and

\w or
\c Conj
\g
\f <first> = ~or

\w but
\c Conj
\g
\f <first> = ~but

\w nor
\c Conj
\g
\f <first> = ~nor

\w so
\c Conj
\g
\f <first> = ~so <phrases> = no

\w , and
\c Conj
\g and
\f <first> = ~and <comma> = yes

\w , or
\c Conj
\g or
\f <first> = ~or <comma> = yes

\w , but
\c Conj
\g but
\f <first> = ~but <comma> = yes

\w , so
\c Conj
\g so
\f <first> = ~so <comma> = yes <phrases> = no

\w , yet
\c Conj
\g yet
\f <first> = ~so <comma> = yes <phrases> = no

\w both
\c Preconj
\g
\f <pairs> = and

\w either
\c Preconj
\g
\f <pairs> = or

\w neither
\c Preconj
\g
\f <pairs> = nor

\w ,
\c Comma

\w that
\c Comp
\g
\f Finite <head mood> = statement <sem> = <subcat first sem>

\words whether, whether or not
\c Comp
\f Whether <head free> = no

\w if
\c Comp
\g whether
\f Whether Finite <head use> = complement

\w for
\c Intro
\g
\f <case> = acc <form> = infinitive

\w that
\c Intro
\g
\f <case> = nom <form> = base

\words than, as
\c Than

\words possible, usual, necessary, ever, expected, before
\c Standard

\w to
\c To

\w not
\c Neg

; ---------------------------------------------------------------------------------------------------------------------
; Auxiliaries

\w be
\c V
\g
\f AnyBe Affirms Base

\w been
\c V
\g
\f AnyBe Affirms Participle

\w being
\c V
\g
\f {Copula / PassiveBe} Affirms Ing

\w am
\c V
\g
\f FiniteBe Affirms Present FirstSing

\w is
\c V
\g
\f FiniteBe Affirms Present ThirdSing

\w are
\c V
\g
\f FiniteBe Affirms Present Plural

\w was
\c V
\g
\f FiniteBe Affirms Past Singular

\w were
\c V
\g
\f FiniteBe Affirms Past Plural

\w isn't
\c V
\g
\f FiniteBe Contracted Present ThirdSing

\w aren't
\c V
\g
\f FiniteBe Contracted Present Plural

\w wasn't
\c V
\g
\f FiniteBe Contracted Past Singular

\w weren't
\c V
\g
\f FiniteBe Contracted Past Plural

\w aren't
\c V
\g
\f FiniteBe Contracted Present FirstSing <inverted> = yes

\w were
\c V
\g
\f AnyBe Affirms Singular <head form> = unreal

\w 'm
\c V
\g
\f AnyBe Affirms Clitic Present FirstSing

\w 're
\c V
\g
\f AnyBe Affirms Clitic Present Plural

\w 's
\c V
\g
\f {AnyBe / Perfect} Affirms Clitic Present ThirdSing

\w have
\c V
\g
\f Perfect Affirms Plain

\w has
\c V
\g
\f Perfect Affirms Present ThirdSing

\w had
\c V
\g
\f Perfect Affirms Past

\w having
\c V
\g
\f Perfect Affirms Ing <head progressive> = no

\w haven't
\c V
\g
\f Perfect Contracted Present NotThirdSing

\w hasn't
\c V
\g
\f Perfect Contracted Present ThirdSing

\w hadn't
\c V
\g
\f Perfect Contracted Past

\w 've
\c V
\g
\f Perfect Affirms Clitic Plain

\w 'd
\c V
\g
\f Perfect Affirms Clitic Past

\w do
\c V
\g
\f {FiniteDo Present NotThirdSing / DoSupport Imperative} Affirms

\w does
\c V
\g
\f FiniteDo Affirms Present ThirdSing

\w did
\c V
\g
\f FiniteDo Affirms Past

\w don't
\c V
\g
\f {FiniteDo Present NotThirdSing / DoSupport Imperative} Contracted

\w doesn't
\c V
\g
\f FiniteDo Contracted Present ThirdSing

\w didn't
\c V
\g
\f FiniteDo Contracted Past

\words can, could, will, would, shall, should, may, might, must, had better, would rather
\c V
\f Modal Affirms

\w can't
\c V
\g can
\f Modal Contracted

\w cannot
\c V
\g can
\f Modal Contracted

\w couldn't
\c V
\g could
\f Modal Contracted

\w won't
\c V
\g will
\f Modal Contracted

\w wouldn't
\c V
\g would
\f Modal Contracted

\w shan't
\c V
\g shall
\f Modal Contracted

\w shouldn't
\c V
\g should
\f Modal Contracted

\w mightn't
\c V
\g might
\f Modal Contracted

\w mustn't
\c V
\g must
\f Modal Contracted

\w needn't
\c V
\g need
\f Modal Contracted

\words 'd better, 'd rather
\c V
\f Modal Affirms Clitic

\w 'll
\c V
\g will
\f Modal Affirms Clitic

\w 'd
\c V
\g would
\f Modal Affirms Clitic

\w ought
\c V
\g
\f ModalTo Affirms

; A word that is known as it is typed is not also tried in lower case, so the names Will and May would hide these.
\w Will
\c V
\g will
\f Modal Affirms

\w May
\c V
\g may
\f Modal Affirms

; ---------------------------------------------------------------------------------------------------------------------
; Verbs that are listed whole

\w do
\c V
\g
\f MainVerb DoFrames Plain

\w does
\c V
\g do
\f MainVerb DoFrames Present ThirdSing

\w did
\c V
\g do
\f MainVerb DoFrames Past

\w doing
\c V
\g do
\f MainVerb {DoFrames / Intransitive} Ing

\w done
\c V
\g do
\f MainVerb TakesThing Participle {Passive / PassiveBy}

\w done
\c V
\g do
\f MainVerb Ditransitive Participle {Passive / PassiveByLast}

\w going
\c V
\g going-to
\f MainVerb SubjectRaising Ing

\w used
\c V
\g used-to
\f MainVerb SubjectRaising Past

\w born
\c V
\g
\f MainVerb Intransitive OnlyPassive

\w let's
\c V
\g
\f Auxiliary Raises Imperative <subcat first> = [cat: VP Base] <elides> = no

\w thank you
\c V
\g thank
\f MainVerb {Intransitive / TakesFor} Imperative

\w thanks
\c V
\g thank
\f MainVerb {Intransitive / TakesFor} Imperative

\w sorry
\c V
\g
\f MainVerb {TakesFor / TakesAbout} Imperative

; ---------------------------------------------------------------------------------------------------------------------
; Interjections and titles

\words hello, hi, hey, goodbye, bye, yes, no, yeah, oh, well, okay, OK, sorry, welcome, wow, cheers, congratulations,
    good morning, good afternoon, good evening, good night, good luck, happy birthday, excuse me, of course, see you,
    thank you very much, nice to meet you, never mind, me too, no problem, no thanks, all right, merry Christmas, oops,
    ouch, sure
\c Interj

\words everyone, everybody, sir, madam, guys, folks, darling
\c Vocative

\w please
\c Interj
\g
\f <closes> = yes

\words Mr, Mr., Sir, Lord, King, Prince, Uncle
\c Title
\f Masculine

\words Mrs, Mrs., Ms, Ms., Miss, Lady, Queen, Princess, Aunt
\c Title
\f Feminine

\words Dr, Dr., Doctor, Professor, Prof., President, Captain, Senator
\c Title
\f Human

; ---------------------------------------------------------------------------------------------------------------------
; Prepositions

\words after, at, before, during, from, in, near, on, under, with, without
\c P
\f Preposition

\w for
\c P
\g
\f Preposition <head host claims> = ~for

\words above, across, against, along, alongside, among, amongst, around, behind, below, beneath, beside, besides,
    between, beyond, despite, down, except, inside, like, next to, off, opposite, out of, outside, over, past, round,
    since, through, throughout, till, underneath, unlike, until, up, upon, via, within, according to, ahead of,
    apart from, because of, close to, due to, in front of, in spite of, instead of, on top of, up to, away from
\c P
\f Preposition

; A path belongs to an event or a journey: a trip into town; *a book into town.
\words into, onto, toward, towards
\c P
\f Preposition <head host> = [goal: yes form: ~none]

\words of, such as, per
\c P
\f Preposition OfNouns <head use> = attributive

\w as
\c P
\g
\f Preposition OfVerbs Manner <head use> = adjunct

\w to
\c P
\g
\f Preposition OfNouns <head host goal> = yes

\w about
\c P
\g
\f Preposition OfNouns <head host claims> = ~about

\w by
\c P
\g
\f Preposition <subcat first> = [Nonhuman] <head host form> = ~passive <wh mood> = statement

\w by
\c P
\g
\f Preposition OfVerbs NotFront <head> = [use: adjunct host: [form: passive agent: postponed]] <wh mood> = statement

\words about, against, at, by, for, from, in, into, like, of, on, to, upon, with, after, over, through
\c P
\f Marker

\words about, of, on
\c P
\f QuestionMarker

\w as
\c P
\g
\f NotWh Raises Unjoinable <head form> = role <subcat first cat> = Pred

\w from
\c P
\g
\f TakesPP

\w from
\c P
\g
\f Modifier OneComplement <subcat first> = [cat: NP head: [case: place] kind: gap] <wh mood> = statement

\w by
\c P
\g
\f Preposition OfVerbs NotFront <subcat first kind> = reflexive <subcat first head agr human> = yes

\words if, as if, as though, even if
\c P
\f Supposes

\words out, up, down, back, over
\c P
\f TakesPP <head> = [use: predicative host: [pos: none]]

\words after, although, because, before, if, until, when, while, as, since, though, unless, once, whenever, wherever,
    whereas, till, even if, even though, as if, as though, as soon as, as long as, so that, now that, in case
\c P
\f Subordinator

\words while, when
\c P
\f TakesParticiple

\words in order, so as
\c P
\f Modifier OfVerbs NotWh OneComplement <subcat first> = [Infinitive Island Thing] <head use> = adjunct

\words ago, away, later, earlier, a day, a week, a month, a year, an hour
\c Post

\words up, down, in, out, off, away, back, around, over, along, ahead, forward, aside, round, left, right, north, south,
    east, west, straight ahead
\c Prt
\f <directs> = yes

\words shut, on, about, apart, through, by, together, behind, open, asleep
\c Prt
\f <directs> = no

; Prepositional phrases of one word, and set phrases
\words here, today, tomorrow, yesterday, tonight, abroad, outside, inside, upstairs, downstairs, nearby, next door,
    near here, over there, over here, in here, in there
\c PP

\w there
\c PP
\g
\f NotFront

\w this morning
\c PP
\g this-morning
\f OfVerbs

\w this evening
\c PP
\g this-evening
\f OfVerbs

\w every morning
\c PP
\g every-morning
\f OfVerbs

\w every day
\c PP
\g every-day
\f OfVerbs

\w next week
\c PP
\g next-week
\f OfVerbs

\w last week
\c PP
\g last-week
\f OfVerbs

\w home
\c PP
\g
\f OfVerbs NotFront

\words indoors, outdoors, downtown, overseas, somewhere, everywhere, anywhere, nowhere, elsewhere, somewhere else,
    at home, at night, at first, at last, at once, on time, on foot, on purpose, in the open, in public, in private,
    in fact, in general, for example, of course, by bus, by car, by train, by plane, by bike, by hand, so far,
    right now, right away, all day, all night, all week, all morning, all year, all the time, one day, some day,
    that day, that night, that morning, each day, the next day, the other day, last night, every night, this afternoon,
    every afternoon, every evening, tomorrow morning, tomorrow afternoon, tomorrow evening, tomorrow night,
    yesterday morning, yesterday afternoon, yesterday evening, this week, every week, this way, that way, once a day,
    once a week, once a month, once a year, twice a day, twice a week, twice a month, twice a year, many times,
    as usual, at least, in time, after all, by the way, for a while, for now, on sale, in person, by mistake,
    the whole day, the whole time, these days, all over, all the way, several times, this weekend, last weekend,
    next weekend, every weekend, this month, last month, next month, every month, this year, last year, next year,
    every year, this summer, last summer, next summer, every summer, this winter, last winter, next winter,
    every winter, this spring, last spring, next spring, every spring, this autumn, last autumn, next autumn,
    every autumn, this time, last time, next time, every time, this Monday, last Monday, next Monday, every Monday,
    this Tuesday, last Tuesday, next Tuesday, every Tuesday, this Wednesday, last Wednesday, next Wednesday,
    every Wednesday, this Thursday, last Thursday, next Thursday, every Thursday, this Friday, last Friday, next Friday,
    every Friday, this Saturday, last Saturday, next Saturday, every Saturday, this Sunday, last Sunday, next Sunday,
    every Sunday, this Christmas, last Christmas, next Christmas, this Easter, last Easter, next Easter, this term,
    last term, next term, this semester, last semester, next semester
\c PP
\f OfVerbs

; These only follow "be": the lights are on; he is away.
\words on, off, out, in, up, down, away, back, over, around
\c PP
\f <head> = [use: predicative host: [pos: none] place: [front: no]]

; ---------------------------------------------------------------------------------------------------------------------
; Degree words

\words very, quite, pretty, fairly, rather, really, terribly, highly, totally, completely, perfectly, slightly,
    somewhat, deeply, truly, particularly, relatively, surprisingly, remarkably, reasonably, most, least
\c Deg

\words extremely, incredibly, awfully, absolutely, entirely, especially, unusually, a bit, a little
\c Deg
\f Vowel

\w so
\c Deg
\g
\f <degree> = that Predicative

\w too
\c Deg
\g
\f <degree> = to <head gradable> = comparative Predicative

\w as
\c Deg
\g
\f <degree> = as <head gradable> = number Vowel Predicative

\words more, less
\c Deg
\f Comparative

\words much, far, slightly, no
\c Deg
\f <grades> = comparative

\words even, a lot, a bit, a little, any
\c Deg
\f <grades> = comparative Vowel

\words nearly, roughly, twice, just, more than, fewer than, less than, half past, quarter past, quarter to
\c Deg
\f <grades> = number

\words about, around, almost, exactly, over
\c Deg
\f <grades> = number Vowel

; These do not stand under a negative subject: no flight has more than ten seats; *no flight has at least ten seats.
\words at least, at most
\c Deg
\f <grades> = number <head polarity> = ~negative Vowel

\w nearly
\c Deg
\g
\f <grades> = total

\w almost
\c Deg
\g
\f <grades> = total Vowel

\w enough
\c Enough
\g

\w only
\c Focus
\g
\f <grants> = limiting

\words even, just
\c Focus
\f <grants> = positive

\words right, straight
\c Focus
\f <grants> = none

\words too, either, as well
\c Additive
\f <place> = after

\words so, neither, nor
\c Additive
\f <place> = front

; ---------------------------------------------------------------------------------------------------------------------
; Adverbs

\words often, soon, suddenly
\c Adv

\words afterwards, currently, eventually, finally, first, immediately, lately, later, now, nowadays, occasionally, once,
    originally, recently, sometimes, then
\c Adv
\f Ungradable

\words all but, almost, also, always, even, just, merely, nearly, only, really, simply
\c Adv
\f NotFront NotAfter Ungradable

\words actually, apparently, basically, besides, certainly, definitely, evidently, fortunately, frankly, generally,
    hopefully, however, indeed, initially, luckily, mainly, maybe, meanwhile, mostly, nevertheless, normally, obviously,
    otherwise, perhaps, possibly, presumably, probably, sadly, somehow, still, surely, therefore, thus, typically,
    ultimately, undoubtedly, unfortunately, usually
\c Adv
\f NotAfter Ungradable

\w already
\c Adv
\g
\f NotFront Ungradable

\words barely, hardly, never, no longer, scarcely
\c Adv
\f NotFront NotAfter Ungradable <negates> = yes

\words rarely, seldom
\c Adv
\f NotFront NotAfter <negates> = yes

\w ever
\c Adv
\g
\f NeedsNegation NotFront NotAfter Ungradable

\words any more, anymore, at all, either, yet
\c Adv
\f NeedsNegation NotFront NotBefore Ungradable

\words a bit, a little, a lot, again, alone, aloud, anyway, as well, before, daily, enough, forever, instead, online,
    though, together, too, twice
\c Adv
\f NotFront NotBefore Ungradable

\words beautifully, early, far, fast, fluently, hard, high, intimately, late, long, loud, much, perfectly, poorly,
    straight, tight, well, wrong
\c Adv
\f Manner NotFront NotBefore

\words better, earlier, faster, further, harder, higher, less, longer, louder, more, sooner, worse
\c Adv
\f Manner NotFront NotBefore Comparative

\words best, fastest, hardest, most
\c Adv
\f Manner NotFront NotBefore Ungradable

\w please
\c Adv
\g
\f NotFront NotAfter Ungradable <modifies form> = {base imperative}

; A quantifier that has floated away from a plural subject: they have all left.
\words all, both, each
\c Adv
\f NotFront NotAfter Ungradable <modifies agr> = [num: pl sort: thing]

\words accidentally, accurately, actively, angrily, anxiously, automatically, awkwardly, badly, bitterly, blindly,
    boldly, bravely, briefly, brightly, brilliantly, busily, calmly, carefully, carelessly, casually, cautiously,
    cheaply, cheerfully, clearly, cleverly, closely, clumsily, coldly, comfortably, completely, confidently, constantly,
    continually, correctly, cruelly, dangerously, deeply, deliberately, desperately, differently, directly,
    dramatically, eagerly, easily, effectively, efficiently, elegantly, enthusiastically, entirely, equally, exactly,
    excitedly, fairly, faithfully, fiercely, firmly, fondly, foolishly, formally, frantically, freely, frequently,
    fully, furiously, generously, gently, gladly, gracefully, gradually, gratefully, greatly, greedily, happily,
    harshly, hastily, heavily, honestly, hungrily, illegally, impatiently, independently, innocently, instantly,
    intensely, intentionally, kindly, lazily, legally, lightly, loosely, loudly, lovingly, madly, mysteriously,
    naturally, neatly, nervously, nicely, noisily, officially, openly, painfully, partly, passionately, patiently,
    peacefully, permanently, personally, politely, precisely, privately, promptly, properly, proudly, publicly, quickly,
    quietly, rapidly, readily, regularly, reluctantly, repeatedly, roughly, rudely, safely, secretly, separately,
    seriously, severely, sharply, shyly, silently, sincerely, skilfully, slowly, smoothly, softly, steadily, strangely,
    strictly, strongly, stupidly, successfully, sweetly, swiftly, temporarily, tenderly, terribly, thoroughly,
    thoughtfully, tightly, totally, truly, unexpectedly, violently, warmly, weakly, widely, wildly, willingly, wisely,
    wonderfully, wrongly
\c Adv
\f Manner
