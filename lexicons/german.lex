; The words of grammars/german.grm
;
; Each form of a word has one entry, however many cells of its paradigm it fills.

; ---------------------------------------------------------------------------------------------------------------------
; Determiners

; Nominative or accusative; feminine singular, or plural of any gender.

\w die
\c Det
\f Weak Direct {Sg Fem / Pl}

\w der
\c Det
\f Weak {Sg Masc Nominative / Sg Fem Oblique / Pl Genitive}

\w das
\c Det
\f Weak Sg Neut Direct

\w den
\c Det
\f Weak {Sg Masc Accusative / Pl Dative}

\w dem
\c Det
\f Weak Sg Dative {Masc / Neut}

\w des
\c Det
\f Weak Sg Genitive {Masc / Neut}

\w ein
\c Det
\f Strong Sg {Masc Nominative / Neut Direct}

\w eine
\c Det
\f Weak Sg Fem Direct

\w einen
\c Det
\f Weak Sg Masc Accusative

\w einem
\c Det
\f Weak Sg Dative {Masc / Neut}

\w einer
\c Det
\f Weak Sg Fem Oblique

\w eines
\c Det
\f Weak Sg Genitive {Masc / Neut}

\w oder
\c Conj

; ---------------------------------------------------------------------------------------------------------------------
; Nouns

\w Kind
\c N
\f Neut Sg <agr case> = ~gen

\w Kindes
\c N
\f Neut Sg Genitive

; Any case but the dative, which adds -n.

\w Kinder
\c N
\f Neut Pl <agr case> = ~dat

\w Kindern
\c N
\f Neut Pl Dative

\w Buch
\c N
\f Neut Sg <agr case> = ~gen

\w Buches
\c N
\f Neut Sg Genitive

\w Bücher
\c N
\f Neut Pl <agr case> = ~dat

\w Büchern
\c N
\f Neut Pl Dative

\w Mann
\c N
\f Masc Sg <agr case> = ~gen

\w Mannes
\c N
\f Masc Sg Genitive

\w Männer
\c N
\f Masc Pl <agr case> = ~dat

\w Männern
\c N
\f Masc Pl Dative

\w Hund
\c N
\f Masc Sg <agr case> = ~gen

\w Hundes
\c N
\f Masc Sg Genitive

\w Hunde
\c N
\f Masc Pl <agr case> = ~dat

\w Hunden
\c N
\f Masc Pl Dative

\w Antrag
\c N
\f Masc Sg <agr case> = ~gen

\w Antrags
\c N
\f Masc Sg Genitive

\w Anträge
\c N
\f Masc Pl <agr case> = ~dat

\w Anträgen
\c N
\f Masc Pl Dative

\w Frau
\c N
\f Fem Sg

\w Frauen
\c N
\f Fem Pl

\w Katze
\c N
\f Fem Sg

\w Katzen
\c N
\f Fem Pl

\w Professor
\c N
\f Masc Sg <agr case> = ~gen

\w Professors
\c N
\f Masc Sg Genitive

\w Professoren
\c N
\f Masc Pl

\w Dozent
\c N
\f Masc Sg Nominative

; Every cell but the nominative singular. A negation says so without choosing a number.

\w Dozenten
\c N
\f Masc <agr> = ~[case: nom num: sg]

\w Student
\c N
\f Masc Sg Nominative

\w Studenten
\c N
\f Masc <agr> = ~[case: nom num: sg]

; ---------------------------------------------------------------------------------------------------------------------
; Pronouns

\w ich
\c NP
\f Sg Nominative <agr per> = 1

\w mich
\c NP
\f Sg Accusative <agr per> = 1

\w mir
\c NP
\f Sg Dative <agr per> = 1

\w du
\c NP
\f Sg Nominative <agr per> = 2

\w dich
\c NP
\f Sg Accusative <agr per> = 2

\w dir
\c NP
\f Sg Dative <agr per> = 2

\w er
\c NP
\f Sg Masc Nominative <agr per> = 3

\w ihn
\c NP
\f Sg Masc Accusative <agr per> = 3

\w ihm
\c NP
\f Sg Dative <agr gender> = ~fem <agr per> = 3

\w es
\c NP
\f Sg Neut Direct <agr per> = 3

\w sie
\c NP
\f Direct {Sg Fem / Pl} <agr per> = 3

\w ihnen
\c NP
\f Pl Dative <agr per> = 3

\w wir
\c NP
\f Pl Nominative <agr per> = 1

\w uns
\c NP
\f Pl <agr case> = {acc dat} <agr per> = 1

\w euch
\c NP
\f Pl <agr case> = {acc dat} <agr per> = 2

\w ihr
\c NP
\f {Pl Nominative <agr per> = 2 / Sg Fem Dative <agr per> = 3}

; ---------------------------------------------------------------------------------------------------------------------
; Adjectives

\w kleine
\c A
\f EndsInE

\w kleinen
\c A
\f EndsInEn

\w kleiner
\c A
\f EndsInEr

\w kleines
\c A
\f EndsInEs

\w alte
\c A
\f EndsInE

\w alten
\c A
\f EndsInEn

\w alter
\c A
\f EndsInEr

\w altes
\c A
\f EndsInEs

\w neue
\c A
\f EndsInE

\w neuen
\c A
\f EndsInEn

\w neuer
\c A
\f EndsInEr

\w neues
\c A
\f EndsInEs

; ---------------------------------------------------------------------------------------------------------------------
; Verbs

\w schlafe
\c V
\f Intransitive Ich

\w schläfst
\c V
\f Intransitive Du

\w schläft
\c V
\f Intransitive Er

\w schlaft
\c V
\f Intransitive Ihr

\w schlafen
\c V
\f Intransitive WirOrSie

\w spiele
\c V
\f Intransitive Ich

\w spielst
\c V
\f Intransitive Du

\w spielt
\c V
\f Intransitive {Er / Ihr}

\w spielen
\c V
\f Intransitive WirOrSie

\w komme
\c V
\f Intransitive Ich

\w kommst
\c V
\f Intransitive Du

\w kommt
\c V
\f Intransitive {Er / Ihr}

\w kommen
\c V
\f Intransitive WirOrSie

\w sehe
\c V
\f TakesAccusative Ich

\w siehst
\c V
\f TakesAccusative Du

\w sieht
\c V
\f TakesAccusative Er

\w seht
\c V
\f TakesAccusative Ihr

\w sehen
\c V
\f TakesAccusative WirOrSie

\w kenne
\c V
\f TakesAccusative Ich

\w kennst
\c V
\f TakesAccusative Du

\w kennt
\c V
\f TakesAccusative {Er / Ihr}

\w kennen
\c V
\f TakesAccusative WirOrSie

\w helfe
\c V
\f TakesDative Ich

\w hilfst
\c V
\f TakesDative Du

\w hilft
\c V
\f TakesDative Er

\w helft
\c V
\f TakesDative Ihr

\w helfen
\c V
\f TakesDative WirOrSie

\w danke
\c V
\f TakesDative Ich

\w dankst
\c V
\f TakesDative Du

\w dankt
\c V
\f TakesDative {Er / Ihr}

\w danken
\c V
\f TakesDative WirOrSie

\w gebe
\c V
\f Ditransitive Ich

\w gibst
\c V
\f Ditransitive Du

\w gibt
\c V
\f Ditransitive Er

\w gebt
\c V
\f Ditransitive Ihr

\w geben
\c V
\f Ditransitive WirOrSie

; ---------------------------------------------------------------------------------------------------------------------
; Prepositions

\w mit
\c P
\f <object> = dat

\w bei
\c P
\f <object> = dat

\w für
\c P
\f <object> = acc

\w ohne
\c P
\f <object> = acc

\w wegen
\c P
\f <object> = gen

\w neben
\c P
\f <object> = {dat acc}
