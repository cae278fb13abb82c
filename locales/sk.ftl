### saywhy: Slovak. Register: polite plural imperative (“Zadajte”).
### Model-written and not reviewed by native speakers. en.ftl explains each message.


## Patterns

format-quote = „{ $text }“
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, riadok { $position }: { $message }
    .row = { $label }, riadok { $position }
    .field = { $place }, { $label }
format-row = Riadok { $position }: { $message }
    .row = Riadok { $position }
format-key = Zmeňte názov tohto záznamu. { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = text
word-number = číslo
word-bigint = celé číslo
word-boolean = odpoveď „áno“ či „nie“
    .in-file = hodnotu true či false
word-date = dátum
word-file = súbor
word-array = zoznam
word-object = skupinu polí
    .in-file = skupinu kľúčov s hodnotami
word-other = hodnotu iného druhu


## Any field

invalid = Skontrolujte tento údaj a skúste to znova.
required = Vyplňte toto pole.
    .with-empty = Tento súbor je prázdny.
    .with-missing = Pridajte kľúč { QUOTE($key) }.
    .in-file-with-optional = Doplňte hodnotu kľúča { QUOTE($key) } alebo kľúč odstráňte.
    .in-file = Doplňte hodnotu kľúča { QUOTE($key) }.
    .with-optional = Zadajte hodnotu alebo tento údaj úplne vynechajte.
    .with-control-choice = Vyberte jednu z možností.
    .with-control-choices = Označte aspoň jednu možnosť.
    .with-control-file = Vyberte súbor.
    .with-control-files = Vyberte aspoň jeden súbor.
    .with-control-date = Zadajte dátum.
    .with-control-time = Zadajte čas.
    .with-control-list = Pridajte aspoň jednu položku.
    .with-control-checkbox = Ak chcete pokračovať, označte toto políčko.
    .with-control-yes-no = Vyberte „áno“ alebo „nie“.
    .labelled = Vyplňte pole { QUOTE($label) }.
type = Zadajte { $alternatives }.
    .with-quotes-remove = Odstráňte úvodzovky okolo tejto hodnoty.
    .with-quotes-add = Dajte túto hodnotu do úvodzoviek.
    .with-near = Zmeňte túto hodnotu na { QUOTE($near) }.
    .in-file-with-expected-boolean = Napíšte true alebo false.
    .with-expected-boolean = Vyberte „áno“ alebo „nie“.
    .with-expected-file = Vyberte súbor.
one-of = Vyberte { QUOTE($options) }.
    .with-quotes-remove = Odstráňte úvodzovky okolo tejto hodnoty.
    .with-quotes-add = Dajte túto hodnotu do úvodzoviek.
    .with-near = Zmeňte túto hodnotu na { QUOTE($near) }.
    .in-file = Napíšte { QUOTE($options) }.
    .with-options-one = Zadajte { QUOTE($options) }.
    .with-options-many = Vyberte jednu z dostupných možností.
not-one-of = Vyberte niečo iné ako { QUOTE($options) }.
    .in-file = Napíšte niečo iné ako { QUOTE($options) }.
    .with-options-many = Táto možnosť nie je k dispozícii. Vyberte inú.
equals = Zadajte { QUOTE($expected) }.
accepted = Ak chcete pokračovať, potvrďte súhlas.
    .in-file = Nastavte hodnotu true.
declined = Ak chcete pokračovať, túto možnosť odmietnite.
    .in-file = Nastavte hodnotu false.
unknown-key = Odstráňte toto pole. Nepatrí sem.
    .with-near = Zmeňte { QUOTE($key) } na { QUOTE($near) }.
    .in-file = Kľúč { QUOTE($key) } tu nie je známy. Skontrolujte jeho zápis a umiestnenie alebo ho odstráňte.
repeated = Tento údaj je uvedený viackrát. Uveďte ho iba raz.
    .with-line = Kľúč { QUOTE($key) } už je v riadku { $line }. Ponechajte iba jeden.
    .in-file = Kľúč { QUOTE($key) } je uvedený viackrát. Ponechajte iba jeden.
too-many-errors = Chýb je viac, než sa dá zobraziť. Opravte tie zobrazené a skúste to znova.
too-deep = Údaje majú priveľa úrovní vnorenia. Najvyšší povolený počet je { $max }.


## Length of text

min-length =
    { $min ->
        [one] Zadajte aspoň { $min } znak.
        [few] Zadajte aspoň { $min } znaky.
        [many] Zadajte aspoň { $min } znaku.
       *[other] Zadajte aspoň { $min } znakov.
    }
    .with-unit-bytes = Zadajte dlhší text. Minimálna veľkosť v bajtoch je { $min }.
max-length =
    { $max ->
        [one] Zadajte najviac { $max } znak.
        [few] Zadajte najviac { $max } znaky.
        [many] Zadajte najviac { $max } znaku.
       *[other] Zadajte najviac { $max } znakov.
    }
    .with-unit-bytes = Zadajte kratší text. Maximálna veľkosť v bajtoch je { $max }.
length =
    { $length ->
        [one] Zadajte presne { $length } znak.
        [few] Zadajte presne { $length } znaky.
        [many] Zadajte presne { $length } znaku.
       *[other] Zadajte presne { $length } znakov.
    }
    .with-unit-bytes = Zadajte text, ktorého veľkosť v bajtoch je presne { $length }.
length-between =
    { $max ->
        [one] Zadajte { $min } až { $max } znak.
        [few] Zadajte { $min } až { $max } znaky.
        [many] Zadajte { $min } až { $max } znaku.
       *[other] Zadajte { $min } až { $max } znakov.
    }
    .with-unit-bytes = Zadajte text, ktorého veľkosť v bajtoch je { $min } až { $max }.


## Content of text

pattern = Zadajte údaj v požadovanom formáte.
not-pattern = Text obsahuje niečo, čo tu nie je povolené. Zadajte iný.
starts-with = Text sa musí začínať na { QUOTE($prefix) }.
not-starts-with = Text sa nesmie začínať na { QUOTE($prefix) }.
ends-with = Text sa musí končiť na { QUOTE($suffix) }.
not-ends-with = Text sa nesmie končiť na { QUOTE($suffix) }.
contains = Text musí obsahovať { QUOTE($text) }.
not-contains = Odstráňte z textu { QUOTE($text) }.
forbidden-characters = Nepoužívajte žiadny z týchto znakov: { QUOTE(AND($characters)) }.
    .with-characters-one = Nepoužívajte znak { QUOTE($characters) }.
forbidden-spaces = Nepoužívajte medzery.
no-control-characters = Odstráňte tabulátory, konce riadkov a skryté znaky.
alpha = Použite iba písmená.
    .with-ascii = Použite iba písmená A až Z bez diakritiky.
alphanumeric = Použite iba písmená a číslice.
    .with-ascii = Použite iba písmená A až Z bez diakritiky a číslice.
alpha-dash = Použite iba písmená, číslice, spojovníky a podčiarkovníky.
    .with-ascii = Použite iba písmená A až Z bez diakritiky, číslice, spojovníky a podčiarkovníky.
ascii = Použite iba písmená A až Z bez diakritiky, číslice a základnú interpunkciu.
lowercase = Napíšte text malými písmenami.
uppercase = Napíšte text veľkými písmenami.
numeric = Zadajte číslo.
digits =
    { $count ->
        [one] Zadajte presne { $count } číslicu.
        [few] Zadajte presne { $count } číslice.
        [many] Zadajte presne { $count } číslice.
       *[other] Zadajte presne { $count } číslic.
    }
digits-between =
    { $max ->
        [one] Zadajte { $min } až { $max } číslicu.
        [few] Zadajte { $min } až { $max } číslice.
        [many] Zadajte { $min } až { $max } číslice.
       *[other] Zadajte { $min } až { $max } číslic.
    }


## Passwords

password-lowercase = Pridajte aspoň jedno malé písmeno.
password-uppercase = Pridajte aspoň jedno veľké písmeno.
password-digit = Pridajte aspoň jednu číslicu.
password-symbol = Pridajte aspoň jeden špeciálny znak, napríklad ! alebo #.


## Formats

email = Zadajte e-mailovú adresu, napríklad meno@example.com.
    .with-ascii = Zadajte e-mailovú adresu latinkou a bez diakritiky, napríklad meno@example.com.
url = Zadajte webovú adresu, napríklad https://example.com.
    .with-schemes = Zadajte úplnú adresu, ktorá sa začína na { $schemes }.
    .with-example = Zadajte webovú adresu, napríklad { $example }.
uri = Zadajte úplnú adresu, napríklad https://example.com/stranka.
hostname = Zadajte názov hostiteľa, napríklad example.com.
ip = Zadajte IP adresu, napríklad 192.0.2.1 alebo 2001:db8::1.
ipv4 = Zadajte adresu IPv4, napríklad 192.0.2.1.
ipv6 = Zadajte adresu IPv6, napríklad 2001:db8::1.
uuid = Zadajte UUID, napríklad 123e4567-e89b-42d3-a456-426614174000.
    .with-version = Zadajte UUID verzie { $version }.
ulid = Zadajte ULID, napríklad 01ARZ3NDEKTSV4RRFFQ69G5FAV.
mac-address = Zadajte MAC adresu, napríklad 00:1A:2B:3C:4D:5E.
hex-color = Zadajte kód farby, napríklad #1A2B3C.
base64 = Zadajte údaje vo formáte Base64.
json = Zadajte údaje vo formáte JSON.
time-zone = Zadajte časové pásmo, napríklad Europe/Bratislava.
credit-card = Skontrolujte číslo karty a zadajte ho tak, ako je na nej uvedené.
iban = Skontrolujte IBAN a zadajte ho celý, s kódom krajiny na začiatku.
phone = Zadajte telefónne číslo, ktoré sa začína znakom + a predvoľbou krajiny.
    .with-region = Zadajte celé telefónne číslo vrátane predvoľby.


## Numbers

# A unit may be spelled out, in the nominative (“1 hodina”), so no amount is the object of a verb.
min = Zadajte { $min } alebo viac.
    .with-measure = Hodnota musí byť aspoň { $min }.
max = Zadajte { $max } alebo menej.
    .with-measure = Hodnota môže byť najviac { $max }.
exclusive-min = Zadajte číslo väčšie ako { $min }.
    .with-measure = Hodnota musí byť väčšia ako { $min }.
exclusive-max = Zadajte číslo menšie ako { $max }.
    .with-measure = Hodnota musí byť menšia ako { $max }.
between = Zadajte číslo od { $min } do { $max }.
    .with-measure = Hodnota musí byť aspoň { $min } a najviac { $max }.
positive = Zadajte číslo väčšie ako nula.
negative = Zadajte číslo menšie ako nula.
integer = Zadajte celé číslo.
multiple-of = Zadajte násobok čísla { $step }.
    .with-measure = Zadajte násobok hodnoty { $step }.
decimal-places =
    { $max ->
        [0] Zadajte celé číslo.
        [one] Použite najviac { $max } desatinné miesto.
        [few] Použite najviac { $max } desatinné miesta.
        [many] Použite najviac { $max } desatinného miesta.
       *[other] Použite najviac { $max } desatinných miest.
    }


## Dates and times

iso-date = Zadajte existujúci dátum v tvare 2030-12-31.
iso-time = Zadajte čas s posunom voči UTC, napríklad 14:30:00+01:00.
iso-date-time = Zadajte dátum a čas, napríklad 2030-12-31T14:30:00Z.
    .with-example = Zadajte dátum a čas, napríklad { $example }.
iso-duration = Zadajte trvanie, napríklad PT1H30M.
time-of-day = Zadajte čas, napríklad 14:30.
    .with-example = Zadajte čas, napríklad { $example }.
must-be-past = Zadajte dátum v minulosti.
    .with-or-today = Zadajte dnešný alebo skorší dátum.
must-be-future = Zadajte dátum v budúcnosti.
    .with-or-today = Zadajte dnešný alebo neskorší dátum.
before = Zadajte čas skorší ako { $limit }.
    .with-limit-date = Zadajte dátum skorší ako { $limit }.
    .with-limit-instant = Zadajte termín skorší ako { $limit }.
after = Zadajte čas neskorší ako { $limit }.
    .with-limit-date = Zadajte dátum neskorší ako { $limit }.
    .with-limit-instant = Zadajte termín neskorší ako { $limit }.
on-or-before = Zadajte čas { $limit } alebo skorší.
    .with-limit-date = Zadajte dátum { $limit } alebo skorší.
    .with-limit-instant = Zadajte termín { $limit } alebo skorší.
on-or-after = Zadajte čas { $limit } alebo neskorší.
    .with-limit-date = Zadajte dátum { $limit } alebo neskorší.
    .with-limit-instant = Zadajte termín { $limit } alebo neskorší.
same-date = Zadajte dátum { $limit }.
min-duration = Trvanie musí byť aspoň { $min }.
    .with-exclusive = Trvanie musí byť dlhšie ako { $min }.
max-duration = Trvanie môže byť najviac { $max }.
    .with-exclusive = Trvanie musí byť kratšie ako { $max }.


## Lists and groups

min-items =
    { $min ->
        [one] Uveďte aspoň { $min } položku.
        [few] Uveďte aspoň { $min } položky.
        [many] Uveďte aspoň { $min } položky.
       *[other] Uveďte aspoň { $min } položiek.
    }
    .with-control-choices =
        { $min ->
            [one] Označte aspoň { $min } možnosť.
            [few] Označte aspoň { $min } možnosti.
            [many] Označte aspoň { $min } možnosti.
           *[other] Označte aspoň { $min } možností.
        }
    .with-control-files =
        { $min ->
            [one] Vyberte aspoň { $min } súbor.
            [few] Vyberte aspoň { $min } súbory.
            [many] Vyberte aspoň { $min } súboru.
           *[other] Vyberte aspoň { $min } súborov.
        }
max-items =
    { $max ->
        [one] Uveďte najviac { $max } položku.
        [few] Uveďte najviac { $max } položky.
        [many] Uveďte najviac { $max } položky.
       *[other] Uveďte najviac { $max } položiek.
    }
    .with-control-choices =
        { $max ->
            [one] Označte najviac { $max } možnosť.
            [few] Označte najviac { $max } možnosti.
            [many] Označte najviac { $max } možnosti.
           *[other] Označte najviac { $max } možností.
        }
    .with-control-files =
        { $max ->
            [one] Vyberte najviac { $max } súbor.
            [few] Vyberte najviac { $max } súbory.
            [many] Vyberte najviac { $max } súboru.
           *[other] Vyberte najviac { $max } súborov.
        }
item-count =
    { $count ->
        [one] Uveďte presne { $count } položku.
        [few] Uveďte presne { $count } položky.
        [many] Uveďte presne { $count } položky.
       *[other] Uveďte presne { $count } položiek.
    }
includes = Pridajte do zoznamu položku { QUOTE($item) }.
unique = Položky { $positions } sú rovnaké. Každú uveďte iba raz.
    .with-positions-many = Niektoré položky sa opakujú. Každú uveďte iba raz.
unique-row = Tento údaj už je v riadku { $first }. Zadajte iný.
    .in-file = Táto hodnota už je v položke { $first } tohto zoznamu. Napíšte inú.
    .with-row = Tento údaj už je uvedený pri položke { QUOTE($row) }. Zadajte iný.
min-properties =
    { $min ->
        [one] Uveďte aspoň { $min } záznam.
        [few] Uveďte aspoň { $min } záznamy.
        [many] Uveďte aspoň { $min } záznamu.
       *[other] Uveďte aspoň { $min } záznamov.
    }
max-properties =
    { $max ->
        [one] Uveďte najviac { $max } záznam.
        [few] Uveďte najviac { $max } záznamy.
        [many] Uveďte najviac { $max } záznamu.
       *[other] Uveďte najviac { $max } záznamov.
    }
has-key = Pridajte záznam s názvom { QUOTE($key) }.


## Files

max-file-size = Vyberte súbor s veľkosťou najviac { $max }.
min-file-size = Vyberte súbor s veľkosťou aspoň { $min }.
    .with-empty = Tento súbor je prázdny. Vyberte iný.
file-type = Vyberte súbor typu { $types }.
    .with-formats = Vyberte súbor vo formáte { $formats }.
    .with-types-image = Vyberte obrázok.
    .with-types-audio = Vyberte zvukový súbor.
    .with-types-video = Vyberte video.
    .with-kinds = Vyberte { $kinds }.
    .kind-format = súbor vo formáte { $formats }
    .kind-image = obrázok
    .kind-audio = zvukový súbor
    .kind-video = video


## Across fields

same = Zadajte to isté ako v poli { QUOTE($other) }.
different = Zadajte niečo iné ako v poli { QUOTE($other) }.
greater-than = Zadajte väčšie číslo ako v poli { QUOTE($other) }.
    .with-type-date = Zadajte neskorší termín ako v poli { QUOTE($other) }.
greater-or-equal = Číslo nesmie byť menšie ako v poli { QUOTE($other) }.
    .with-type-date = Termín nesmie byť skorší ako v poli { QUOTE($other) }.
less-than = Zadajte menšie číslo ako v poli { QUOTE($other) }.
    .with-type-date = Zadajte skorší termín ako v poli { QUOTE($other) }.
less-or-equal = Číslo nesmie byť väčšie ako v poli { QUOTE($other) }.
    .with-type-date = Termín nesmie byť neskorší ako v poli { QUOTE($other) }.
in-field = Vyberte jednu z položiek v poli { QUOTE($listField) }.
    .in-file = Napíšte jednu z položiek zoznamu { QUOTE($listField) }.
required-if = Vyplňte toto pole alebo zmeňte odpoveď v poli { QUOTE($other) }.
    .in-file = Doplňte hodnotu kľúča { QUOTE($key) } alebo zmeňte { QUOTE($other) }.
    .with-control = Je to potrebné vzhľadom na vašu odpoveď v poli { QUOTE($other) }.
required-unless = Vyplňte toto pole alebo zmeňte odpoveď v poli { QUOTE($other) }.
    .in-file = Doplňte hodnotu kľúča { QUOTE($key) } alebo zmeňte { QUOTE($other) }.
    .with-control = Je to potrebné vzhľadom na vašu odpoveď v poli { QUOTE($other) }.
required-with = Ak vyplníte pole { QUOTE(OR($others)) }, vyplňte aj toto pole.
    .in-file = Doplňte hodnotu kľúča { QUOTE($key) }. Je potrebná, keď uvediete { QUOTE(OR($others)) }.
    .with-control = Je to potrebné, ak vyplníte pole { QUOTE(OR($others)) }.
required-with-all = Ak vyplníte polia { QUOTE(AND($others)) }, vyplňte aj toto pole.
    .in-file = Doplňte hodnotu kľúča { QUOTE($key) }. Je potrebná, keď uvediete { QUOTE(AND($others)) }.
    .with-control = Je to potrebné, ak vyplníte { QUOTE(AND($others)) }.
    .with-others-one = Ak vyplníte pole { QUOTE(AND($others)) }, vyplňte aj toto pole.
required-without = Ak necháte pole { QUOTE(OR($others)) } prázdne, vyplňte toto pole.
    .in-file = Doplňte hodnotu kľúča { QUOTE($key) }. Je potrebná, keď chýba { QUOTE(OR($others)) }.
    .with-control = Je to potrebné, ak necháte pole { QUOTE(OR($others)) } prázdne.
required-without-all = Vyplňte buď toto pole, alebo niektoré z polí { QUOTE(AND($others)) }.
    .in-file = Doplňte hodnotu kľúča { QUOTE($key) }, prípadne kľúča { QUOTE(OR($others)) }.
    .with-control = Je to potrebné, ak necháte { QUOTE(AND($others)) } bez odpovede.
    .with-others-one = Vyplňte buď toto pole, alebo pole { QUOTE(OR($others)) }.
prohibited = Nechajte toto pole prázdne.
    .in-file = Odstráňte kľúč { QUOTE($key) }.
prohibited-if = Nechajte toto pole prázdne alebo zmeňte odpoveď v poli { QUOTE($other) }.
    .in-file = Odstráňte kľúč { QUOTE($key) } alebo zmeňte { QUOTE($other) }.
prohibited-unless = Nechajte toto pole prázdne alebo zmeňte odpoveď v poli { QUOTE($other) }.
    .in-file = Odstráňte kľúč { QUOTE($key) } alebo zmeňte { QUOTE($other) }.
prohibited-with = Ak vyplníte polia { QUOTE(AND($others)) }, nechajte toto pole prázdne.
    .in-file = Odstráňte kľúč { QUOTE($key) }. Nedá sa použiť, keď uvediete { QUOTE(AND($others)) }.
    .with-others-one = Ak vyplníte pole { QUOTE(AND($others)) }, nechajte toto pole prázdne.
accepted-if = Potvrďte súhlas alebo zmeňte odpoveď v poli { QUOTE($other) }.
    .in-file = Nastavte hodnotu true alebo zmeňte { QUOTE($other) }.
declined-if = Odmietnite túto možnosť alebo zmeňte odpoveď v poli { QUOTE($other) }.
    .in-file = Nastavte hodnotu false alebo zmeňte { QUOTE($other) }.


## Forms, documents and requests

number-format = Napíšte číslo v tomto tvare: { $example }
    .with-list = Čiarka by tu mohla oddeľovať viac čísel. Uveďte každé zvlášť, v tomto tvare: { $example }
date-format = Zadajte existujúci dátum v tomto tvare: { $example }
inexact-number = Zadajte číslo s menším počtom číslic.
unusable-name = Toto pole bolo odoslané pod názvom, ktorý sa nedá použiť. Obnovte formulár a skúste to znova.
    .in-file = Tento názov sa nedá použiť ako kľúč. Zmeňte ho.
malformed = Údaje sa nepodarilo prečítať ako { $format }. Skontrolujte ich a skúste to znova.
    .with-empty = Tento súbor je prázdny.
    .with-quotes-add = Dajte túto hodnotu do úvodzoviek.
    .with-cause-tab = Odsadzujte medzerami, nie tabulátorom.
    .with-cause-space = Nahraďte pevnú alebo širokú medzeru obyčajnou.
    .with-cause-comment = Odstráňte tento komentár. Formát { $format } komentáre nepodporuje.
    .with-cause-trailing-comma = Odstráňte čiarku za poslednou položkou.
    .with-cause-missing-comma = Pred túto položku doplňte čiarku.
    .with-cause-quotes = Použite tu rovné dvojité úvodzovky (").
    .with-cause-not-a-number = Napíšte číslo číslicami. Formát { $format } nepozná NaN ani Infinity.
    .with-cause-fence = Odstráňte značku bloku kódu Markdown (```).
    .with-column = Údaje sa nepodarilo prečítať ako { $format }. Skontrolujte riadok { $line }, stĺpec { $column }.
    .with-line = Údaje sa nepodarilo prečítať ako { $format }. Skontrolujte riadok { $line }.
undecodable = Text sa nepodarilo prečítať ako { $charset }. Skontrolujte kódovanie znakov a podľa možnosti použite UTF-8.
    .in-file = Súbor sa nepodarilo prečítať ako { $charset }. Možno má iné kódovanie, napríklad Windows-1250. Uložte ho v UTF-8.
too-complex = Údaje sú na spracovanie príliš zložité. Zjednodušte ich a skúste to znova.
too-large = Údaje sú príliš veľké. Odošlite najviac { $max }.
incomplete = Prišla iba časť údajov. Odošlite ich znova.
unsupported-media-type = Odošlite údaje vo formáte { $types }.
problem-title = Niektoré údaje treba opraviť
    .with-status-400 = Požiadavku sa nepodarilo spracovať
    .with-status-413 = Požiadavka je príliš veľká
    .with-status-415 = Formát požiadavky nie je podporovaný


## Labels for everyday keys

everyday-field-name = Meno
everyday-field-first-name = Meno
everyday-field-last-name = Priezvisko
everyday-field-username = Používateľské meno
everyday-field-email = E-mail
everyday-field-password = Heslo
everyday-field-confirm-password = Potvrdenie hesla
everyday-field-phone = Telefón
everyday-field-date-of-birth = Dátum narodenia
everyday-field-company = Firma
everyday-field-website = Webová stránka
everyday-field-address = Adresa
everyday-field-billing-address = Fakturačná adresa
everyday-field-shipping-address = Dodacia adresa
everyday-field-street = Ulica
everyday-field-city = Mesto
everyday-field-postcode = PSČ
everyday-field-country = Krajina
everyday-field-card-number = Číslo karty
everyday-field-quantity = Množstvo
everyday-field-price = Cena
everyday-field-date = Dátum
everyday-field-subject = Predmet
everyday-field-message = Správa
everyday-field-description = Popis
everyday-field-terms = Podmienky
