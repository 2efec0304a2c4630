; The stems of grammars/turkish.grm
;
; Only the pronouns are listed form by form, since several of them are irregular.

; ---------------------------------------------------------------------------------------------------------------------
; Nouns

\w adam
\c Noun
\g man

\w ağaç
\c Noun
\g tree
\f Softens

\w araba
\c Noun
\g car

\w at
\c Noun
\g horse

\w bahçe
\c Noun
\g garden

\w çocuk
\c Noun
\g child
\f Softens

\w ev
\c Noun
\g house

\w göz
\c Noun
\g eye

\w kedi
\c Noun
\g cat

\w kitap
\c Noun
\g book
\f Softens

\w köpek
\c Noun
\g dog
\f Softens

\w köprü
\c Noun
\g bridge

\w kuş
\c Noun
\g bird

\w kutu
\c Noun
\g box

\w kız
\c Noun
\g girl

\w mektup
\c Noun
\g letter
\f Softens

\w oda
\c Noun
\g room

\w okul
\c Noun
\g school

\w öğretmen
\c Noun
\g teacher

\w sepet
\c Noun
\g basket

\w süt
\c Noun
\g milk

; ---------------------------------------------------------------------------------------------------------------------
; Verbs, each with the case of its object

\w ara
\c Verb
\g seek
\f <head object> = acc

\w bak
\c Verb
\g look
\f <head object> = dat

\w bekle
\c Verb
\g await
\f <head object> = acc

\w düş
\c Verb
\g fall
\f <head object> = {none abl}

\w gel
\c Verb
\g come
\f <head object> = {none dat abl}

\w git
\c Verb
\g go
\f Softens <head object> = {none dat abl}

\w gör
\c Verb
\g see
\f <head object> = acc

\w iç
\c Verb
\g drink
\f <head object> = acc

\w koş
\c Verb
\g run
\f <head object> = {none dat}

\w oku
\c Verb
\g read
\f <head object> = acc

\w oyna
\c Verb
\g play
\f <head object> = none

\w özle
\c Verb
\g miss
\f <head object> = acc

\w sev
\c Verb
\g love
\f <head object> = acc

\w uyu
\c Verb
\g sleep
\f <head object> = none

\w yaz
\c Verb
\g write
\f <head object> = acc

; ---------------------------------------------------------------------------------------------------------------------
; Pronouns

\w ben
\c N
\g I
\f <head> = [agr: [per: 1 num: sg] case: nom owner: none]

\w beni
\c N
\g me
\f <head> = [agr: [per: 1 num: sg] case: acc owner: none]

\w bana
\c N
\g to.me
\f <head> = [agr: [per: 1 num: sg] case: dat owner: none]

\w benim
\c N
\g my
\f <head> = [agr: [per: 1 num: sg] case: gen owner: none]

\w sen
\c N
\g you
\f <head> = [agr: [per: 2 num: sg] case: nom owner: none]

\w seni
\c N
\g you
\f <head> = [agr: [per: 2 num: sg] case: acc owner: none]

\w sana
\c N
\g to.you
\f <head> = [agr: [per: 2 num: sg] case: dat owner: none]

\w senin
\c N
\g your
\f <head> = [agr: [per: 2 num: sg] case: gen owner: none]

\w o
\c N
\g s/he
\f <head> = [agr: [per: 3 num: sg] case: nom owner: none]

\w onu
\c N
\g her/him
\f <head> = [agr: [per: 3 num: sg] case: acc owner: none]

\w ona
\c N
\g to.her/him
\f <head> = [agr: [per: 3 num: sg] case: dat owner: none]

\w onun
\c N
\g her/his
\f <head> = [agr: [per: 3 num: sg] case: gen owner: none]

\w biz
\c N
\g we
\f <head> = [agr: [per: 1 num: pl] case: nom owner: none]

\w bizi
\c N
\g us
\f <head> = [agr: [per: 1 num: pl] case: acc owner: none]

\w bize
\c N
\g to.us
\f <head> = [agr: [per: 1 num: pl] case: dat owner: none]

\w bizim
\c N
\g our
\f <head> = [agr: [per: 1 num: pl] case: gen owner: none]

\w siz
\c N
\g you
\f <head> = [agr: [per: 2 num: pl] case: nom owner: none]

\w sizi
\c N
\g you
\f <head> = [agr: [per: 2 num: pl] case: acc owner: none]

\w size
\c N
\g to.you
\f <head> = [agr: [per: 2 num: pl] case: dat owner: none]

\w onlar
\c N
\g they
\f <head> = [agr: [per: 3 num: pl] case: nom owner: none]

\w onları
\c N
\g them
\f <head> = [agr: [per: 3 num: pl] case: acc owner: none]

\w onlara
\c N
\g to.them
\f <head> = [agr: [per: 3 num: pl] case: dat owner: none]
