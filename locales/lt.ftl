### saywhy: Lithuanian. Register: polite plural imperative (“Įveskite”).
### Model-written and not reviewed by native speakers. en.ftl explains each message.


## Patterns

format-quote = „{ $text }“
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, { $position } eilutė: { $message }
    .row = { $label }, { $position } eilutė
    .field = { $place }, { $label }
format-row = { $position } eilutė: { $message }
    .row = { $position } eilutė
format-key = Pakeiskite šio įrašo pavadinimą. { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = tekstą
word-number = skaičių
word-bigint = sveikąjį skaičių
word-boolean = atsakymą „taip“ arba „ne“
    .in-file = reikšmę true arba false
word-date = datą
word-file = failą
word-array = sąrašą
word-object = laukų grupę
    .in-file = raktų su reikšmėmis grupę
word-other = kitokio tipo reikšmę


## Any field

invalid = Patikrinkite šią reikšmę ir bandykite dar kartą.
required = Užpildykite šį lauką.
    .with-empty = Šis failas tuščias.
    .with-missing = Pridėkite raktą { QUOTE($key) }.
    .in-file-with-optional = Nurodykite rakto { QUOTE($key) } reikšmę arba jį pašalinkite.
    .in-file = Nurodykite rakto { QUOTE($key) } reikšmę.
    .with-optional = Įveskite reikšmę arba visai praleiskite šį lauką.
    .with-control-choice = Pasirinkite vieną iš variantų.
    .with-control-choices = Pažymėkite bent vieną variantą.
    .with-control-file = Pasirinkite failą.
    .with-control-files = Pasirinkite bent vieną failą.
    .with-control-date = Įveskite datą.
    .with-control-time = Įveskite laiką.
    .with-control-list = Pridėkite bent vieną elementą.
    .with-control-checkbox = Norėdami tęsti, pažymėkite šį langelį.
    .with-control-yes-no = Pasirinkite „taip“ arba „ne“.
    .labelled = Užpildykite lauką { QUOTE($label) }.
type = Įveskite { $alternatives }.
    .with-quotes-remove = Pašalinkite šios reikšmės kabutes.
    .with-quotes-add = Įrašykite šią reikšmę kabutėse.
    .with-near = Pakeiskite šią reikšmę į { QUOTE($near) }.
    .in-file-with-expected-boolean = Įrašykite true arba false.
    .with-expected-boolean = Pasirinkite „taip“ arba „ne“.
    .with-expected-file = Pasirinkite failą.
one-of = Pasirinkite { QUOTE($options) }.
    .with-quotes-remove = Pašalinkite šios reikšmės kabutes.
    .with-quotes-add = Įrašykite šią reikšmę kabutėse.
    .with-near = Pakeiskite šią reikšmę į { QUOTE($near) }.
    .in-file = Įrašykite { QUOTE($options) }.
    .with-options-one = Įveskite { QUOTE($options) }.
    .with-options-many = Pasirinkite vieną iš galimų variantų.
not-one-of = Pasirinkite kitą variantą nei { QUOTE($options) }.
    .in-file = Įrašykite kitą reikšmę nei { QUOTE($options) }.
    .with-options-many = Šis variantas negalimas. Pasirinkite kitą.
equals = Įveskite { QUOTE($expected) }.
accepted = Norėdami tęsti, patvirtinkite, kad sutinkate.
    .in-file = Nustatykite reikšmę true.
declined = Norėdami tęsti, atsisakykite šios parinkties.
    .in-file = Nustatykite reikšmę false.
unknown-key = Pašalinkite šį lauką. Jis čia nenumatytas.
    .with-near = Pakeiskite { QUOTE($key) } į { QUOTE($near) }.
    .in-file = Raktas { QUOTE($key) } čia nežinomas. Patikrinkite jo rašybą ir vietą arba jį pašalinkite.
repeated = Ši reikšmė nurodyta kelis kartus. Nurodykite ją tik vieną kartą.
    .with-line = Raktas { QUOTE($key) } jau yra { $line } eilutėje. Palikite tik vieną.
    .in-file = Raktas { QUOTE($key) } nurodytas kelis kartus. Palikite tik vieną.
too-many-errors = Klaidų yra daugiau, nei galima parodyti. Ištaisykite rodomas ir bandykite dar kartą.
too-deep = Duomenyse per daug įdėjimo lygių. Didžiausias leistinas skaičius – { $max }.


## Length of text

min-length =
    { $min ->
        [one] Įveskite bent { $min } simbolį.
        [few] Įveskite bent { $min } simbolius.
        [many] Įveskite bent { $min } simbolio.
       *[other] Įveskite bent { $min } simbolių.
    }
    .with-unit-bytes = Įveskite ilgesnį tekstą. Mažiausias dydis baitais – { $min }.
max-length =
    { $max ->
        [one] Įveskite ne daugiau kaip { $max } simbolį.
        [few] Įveskite ne daugiau kaip { $max } simbolius.
        [many] Įveskite ne daugiau kaip { $max } simbolio.
       *[other] Įveskite ne daugiau kaip { $max } simbolių.
    }
    .with-unit-bytes = Įveskite trumpesnį tekstą. Didžiausias dydis baitais – { $max }.
length =
    { $length ->
        [one] Įveskite lygiai { $length } simbolį.
        [few] Įveskite lygiai { $length } simbolius.
        [many] Įveskite lygiai { $length } simbolio.
       *[other] Įveskite lygiai { $length } simbolių.
    }
    .with-unit-bytes = Įveskite tekstą, kurio dydis baitais būtų lygiai { $length }.
length-between =
    { $max ->
        [one] Įveskite nuo { $min } iki { $max } simbolio.
        [few] Įveskite nuo { $min } iki { $max } simbolių.
        [many] Įveskite nuo { $min } iki { $max } simbolio.
       *[other] Įveskite nuo { $min } iki { $max } simbolių.
    }
    .with-unit-bytes = Įveskite tekstą, kurio dydis baitais būtų nuo { $min } iki { $max }.


## Content of text

pattern = Įveskite reikšmę reikiamu formatu.
not-pattern = Tekste yra čia neleidžiamo turinio. Įveskite kitą tekstą.
starts-with = Teksto pradžioje turi būti { QUOTE($prefix) }.
not-starts-with = Teksto pradžioje negali būti { QUOTE($prefix) }.
ends-with = Teksto pabaigoje turi būti { QUOTE($suffix) }.
not-ends-with = Teksto pabaigoje negali būti { QUOTE($suffix) }.
contains = Tekste turi būti { QUOTE($text) }.
not-contains = Pašalinkite iš teksto { QUOTE($text) }.
forbidden-characters = Nenaudokite simbolių { QUOTE(AND($characters)) }.
    .with-characters-one = Nenaudokite simbolio { QUOTE($characters) }.
forbidden-spaces = Nenaudokite tarpų.
no-control-characters = Pašalinkite tabuliavimo ženklus, eilučių lūžius ir paslėptus simbolius.
alpha = Naudokite tik raides.
    .with-ascii = Naudokite tik raides nuo A iki Z be diakritinių ženklų.
alphanumeric = Naudokite tik raides ir skaitmenis.
    .with-ascii = Naudokite tik raides nuo A iki Z (be diakritinių ženklų) ir skaitmenis.
alpha-dash = Naudokite tik raides, skaitmenis, brūkšnelius ir apatinius brūkšnius.
    .with-ascii = Naudokite tik raides nuo A iki Z (be diakritinių ženklų), skaitmenis, brūkšnelius ir apatinius brūkšnius.
ascii = Naudokite tik raides nuo A iki Z (be diakritinių ženklų), skaitmenis ir pagrindinius skyrybos ženklus.
lowercase = Rašykite mažosiomis raidėmis.
uppercase = Rašykite didžiosiomis raidėmis.
numeric = Įveskite skaičių.
digits =
    { $count ->
        [one] Įveskite lygiai { $count } skaitmenį.
        [few] Įveskite lygiai { $count } skaitmenis.
        [many] Įveskite lygiai { $count } skaitmens.
       *[other] Įveskite lygiai { $count } skaitmenų.
    }
digits-between =
    { $max ->
        [one] Įveskite nuo { $min } iki { $max } skaitmens.
        [few] Įveskite nuo { $min } iki { $max } skaitmenų.
        [many] Įveskite nuo { $min } iki { $max } skaitmens.
       *[other] Įveskite nuo { $min } iki { $max } skaitmenų.
    }


## Passwords

password-lowercase = Pridėkite bent vieną mažąją raidę.
password-uppercase = Pridėkite bent vieną didžiąją raidę.
password-digit = Pridėkite bent vieną skaitmenį.
password-symbol = Pridėkite bent vieną specialųjį simbolį, pvz., ! arba #.


## Formats

email = Įveskite el. pašto adresą, pvz., vardas@example.com.
    .with-ascii = Įveskite el. pašto adresą lotyniškomis raidėmis be diakritinių ženklų, pvz., vardas@example.com.
url = Įveskite svetainės adresą, pvz., https://example.com.
    .with-schemes = Įveskite visą adresą, kurio pradžioje būtų { $schemes }.
    .with-example = Įveskite svetainės adresą, pvz., { $example }.
uri = Įveskite visą adresą, pvz., https://example.com/puslapis.
hostname = Įveskite serverio vardą, pvz., example.com.
ip = Įveskite IP adresą, pvz., 192.0.2.1 arba 2001:db8::1.
ipv4 = Įveskite IPv4 adresą, pvz., 192.0.2.1.
ipv6 = Įveskite IPv6 adresą, pvz., 2001:db8::1.
uuid = Įveskite UUID, pvz., 123e4567-e89b-42d3-a456-426614174000.
    .with-version = Įveskite { $version } versijos UUID.
ulid = Įveskite ULID, pvz., 01ARZ3NDEKTSV4RRFFQ69G5FAV.
mac-address = Įveskite MAC adresą, pvz., 00:1A:2B:3C:4D:5E.
hex-color = Įveskite spalvos kodą, pvz., #1A2B3C.
base64 = Įveskite duomenis Base64 formatu.
json = Įveskite duomenis JSON formatu.
time-zone = Įveskite laiko juostą, pvz., Europe/Vilnius.
credit-card = Patikrinkite kortelės numerį ir įveskite jį taip, kaip nurodyta kortelėje.
iban = Patikrinkite IBAN ir įveskite jį visą, pradėdami šalies kodu.
phone = Įveskite telefono numerį, prasidedantį ženklu + ir šalies kodu.
    .with-region = Įveskite visą telefono numerį su vietovės ar tinklo kodu.


## Numbers

# A unit may be spelled out, in the nominative (“1 valanda”), so no amount is the object of a verb.
min = Įveskite skaičių, ne mažesnį nei { $min }.
    .with-measure = Reikšmė turi būti ne mažesnė nei { $min }.
max = Įveskite skaičių, ne didesnį nei { $max }.
    .with-measure = Reikšmė turi būti ne didesnė nei { $max }.
exclusive-min = Įveskite skaičių, didesnį nei { $min }.
    .with-measure = Reikšmė turi būti didesnė nei { $min }.
exclusive-max = Įveskite skaičių, mažesnį nei { $max }.
    .with-measure = Reikšmė turi būti mažesnė nei { $max }.
between = Įveskite skaičių nuo { $min } iki { $max }.
    .with-measure = Reikšmė turi būti ne mažesnė nei { $min } ir ne didesnė nei { $max }.
positive = Įveskite skaičių, didesnį už nulį.
negative = Įveskite skaičių, mažesnį už nulį.
integer = Įveskite sveikąjį skaičių.
multiple-of = Įveskite skaičiaus { $step } kartotinį.
    .with-measure = Įveskite reikšmės { $step } kartotinį.
decimal-places =
    { $max ->
        [0] Įveskite sveikąjį skaičių.
        [one] Įveskite ne daugiau kaip { $max } skaitmenį po kablelio.
        [few] Įveskite ne daugiau kaip { $max } skaitmenis po kablelio.
        [many] Įveskite ne daugiau kaip { $max } skaitmens po kablelio.
       *[other] Įveskite ne daugiau kaip { $max } skaitmenų po kablelio.
    }


## Dates and times

iso-date = Įveskite egzistuojančią datą tokiu formatu: 2030-12-31.
iso-time = Įveskite laiką su poslinkiu nuo UTC, pvz., 14:30:00+01:00.
iso-date-time = Įveskite datą ir laiką, pvz., 2030-12-31T14:30:00Z.
    .with-example = Įveskite datą ir laiką, pvz., { $example }.
iso-duration = Įveskite trukmę, pvz., PT1H30M.
time-of-day = Įveskite laiką, pvz., 14:30.
    .with-example = Įveskite laiką, pvz., { $example }.
must-be-past = Įveskite praėjusią datą.
    .with-or-today = Įveskite šiandienos arba ankstesnę datą.
must-be-future = Įveskite būsimą datą.
    .with-or-today = Įveskite šiandienos arba vėlesnę datą.
# A date ends in “d.”, so a sentence that ends in one has no full stop of its own.
# Intl puts a semicolon between the minutes and the zone (“14:30; UTC”), but none after seconds.
before = Įveskite laiką, ankstesnį nei { $limit }.
    .with-limit-date = Įveskite datą, ankstesnę nei { $limit }
    .with-limit-instant = Įveskite laiką, ankstesnį nei { DATETIME($limit, dateStyle: "long", timeStyle: "long") }.
after = Įveskite laiką, vėlesnį nei { $limit }.
    .with-limit-date = Įveskite datą, vėlesnę nei { $limit }
    .with-limit-instant = Įveskite laiką, vėlesnį nei { DATETIME($limit, dateStyle: "long", timeStyle: "long") }.
on-or-before = Įveskite laiką, ne vėlesnį nei { $limit }.
    .with-limit-date = Įveskite datą, ne vėlesnę nei { $limit }
    .with-limit-instant = Įveskite laiką, ne vėlesnį nei { DATETIME($limit, dateStyle: "long", timeStyle: "long") }.
on-or-after = Įveskite laiką, ne ankstesnį nei { $limit }.
    .with-limit-date = Įveskite datą, ne ankstesnę nei { $limit }
    .with-limit-instant = Įveskite laiką, ne ankstesnį nei { DATETIME($limit, dateStyle: "long", timeStyle: "long") }.
same-date = Data turi būti { $limit }
min-duration = Trukmė turi būti ne trumpesnė nei { $min }.
    .with-exclusive = Trukmė turi būti ilgesnė nei { $min }.
max-duration = Trukmė turi būti ne ilgesnė nei { $max }.
    .with-exclusive = Trukmė turi būti trumpesnė nei { $max }.


## Lists and groups

min-items =
    { $min ->
        [one] Nurodykite bent { $min } elementą.
        [few] Nurodykite bent { $min } elementus.
        [many] Nurodykite bent { $min } elemento.
       *[other] Nurodykite bent { $min } elementų.
    }
    .with-control-choices =
        { $min ->
            [one] Pažymėkite bent { $min } variantą.
            [few] Pažymėkite bent { $min } variantus.
            [many] Pažymėkite bent { $min } varianto.
           *[other] Pažymėkite bent { $min } variantų.
        }
    .with-control-files =
        { $min ->
            [one] Pasirinkite bent { $min } failą.
            [few] Pasirinkite bent { $min } failus.
            [many] Pasirinkite bent { $min } failo.
           *[other] Pasirinkite bent { $min } failų.
        }
max-items =
    { $max ->
        [one] Nurodykite ne daugiau kaip { $max } elementą.
        [few] Nurodykite ne daugiau kaip { $max } elementus.
        [many] Nurodykite ne daugiau kaip { $max } elemento.
       *[other] Nurodykite ne daugiau kaip { $max } elementų.
    }
    .with-control-choices =
        { $max ->
            [one] Pažymėkite ne daugiau kaip { $max } variantą.
            [few] Pažymėkite ne daugiau kaip { $max } variantus.
            [many] Pažymėkite ne daugiau kaip { $max } varianto.
           *[other] Pažymėkite ne daugiau kaip { $max } variantų.
        }
    .with-control-files =
        { $max ->
            [one] Pasirinkite ne daugiau kaip { $max } failą.
            [few] Pasirinkite ne daugiau kaip { $max } failus.
            [many] Pasirinkite ne daugiau kaip { $max } failo.
           *[other] Pasirinkite ne daugiau kaip { $max } failų.
        }
item-count =
    { $count ->
        [one] Nurodykite lygiai { $count } elementą.
        [few] Nurodykite lygiai { $count } elementus.
        [many] Nurodykite lygiai { $count } elemento.
       *[other] Nurodykite lygiai { $count } elementų.
    }
includes = Įtraukite į sąrašą elementą { QUOTE($item) }.
unique = Elementai Nr. { $positions } sutampa. Kiekvieną nurodykite tik vieną kartą.
    .with-positions-many = Kai kurie elementai kartojasi. Kiekvieną nurodykite tik vieną kartą.
unique-row = Ši reikšmė jau yra { $first } eilutėje. Įveskite kitą.
    .in-file = Ši reikšmė jau yra sąrašo elemente Nr. { $first }. Įrašykite kitą.
    .with-row = Ši reikšmė jau nurodyta įraše { QUOTE($row) }. Įveskite kitą.
min-properties =
    { $min ->
        [one] Nurodykite bent { $min } įrašą.
        [few] Nurodykite bent { $min } įrašus.
        [many] Nurodykite bent { $min } įrašo.
       *[other] Nurodykite bent { $min } įrašų.
    }
max-properties =
    { $max ->
        [one] Nurodykite ne daugiau kaip { $max } įrašą.
        [few] Nurodykite ne daugiau kaip { $max } įrašus.
        [many] Nurodykite ne daugiau kaip { $max } įrašo.
       *[other] Nurodykite ne daugiau kaip { $max } įrašų.
    }
has-key = Pridėkite įrašą pavadinimu { QUOTE($key) }.


## Files

max-file-size = Pasirinkite failą, ne didesnį nei { $max }.
min-file-size = Pasirinkite failą, ne mažesnį nei { $min }.
    .with-empty = Šis failas tuščias. Pasirinkite kitą.
file-type = Pasirinkite { $types } tipo failą.
    .with-formats = Pasirinkite { $formats } formato failą.
    .with-types-image = Pasirinkite paveikslėlį.
    .with-types-audio = Pasirinkite garso failą.
    .with-types-video = Pasirinkite vaizdo įrašą.
    .with-kinds = Pasirinkite { $kinds }.
    .kind-format = { $formats } formato failą
    .kind-image = paveikslėlį
    .kind-audio = garso failą
    .kind-video = vaizdo įrašą


## Across fields

same = Įveskite tą patį, ką ir lauke { QUOTE($other) }.
different = Įveskite kitokią reikšmę nei lauke { QUOTE($other) }.
greater-than = Įveskite didesnį skaičių nei lauke { QUOTE($other) }.
    .with-type-date = Nurodykite vėlesnį laiką nei lauke { QUOTE($other) }.
greater-or-equal = Įveskite ne mažesnį skaičių nei lauke { QUOTE($other) }.
    .with-type-date = Nurodykite ne ankstesnį laiką nei lauke { QUOTE($other) }.
less-than = Įveskite mažesnį skaičių nei lauke { QUOTE($other) }.
    .with-type-date = Nurodykite ankstesnį laiką nei lauke { QUOTE($other) }.
less-or-equal = Įveskite ne didesnį skaičių nei lauke { QUOTE($other) }.
    .with-type-date = Nurodykite ne vėlesnį laiką nei lauke { QUOTE($other) }.
in-field = Pasirinkite vieną iš lauko { QUOTE($listField) } elementų.
    .in-file = Įrašykite vieną iš sąrašo { QUOTE($listField) } elementų.
required-if = Užpildykite šį lauką arba pakeiskite atsakymą lauke { QUOTE($other) }.
    .in-file = Nurodykite rakto { QUOTE($key) } reikšmę arba pakeiskite { QUOTE($other) }.
    .with-control = To reikia dėl jūsų atsakymo lauke { QUOTE($other) }.
required-unless = Užpildykite šį lauką arba pakeiskite atsakymą lauke { QUOTE($other) }.
    .in-file = Nurodykite rakto { QUOTE($key) } reikšmę arba pakeiskite { QUOTE($other) }.
    .with-control = To reikia dėl jūsų atsakymo lauke { QUOTE($other) }.
required-with = Jei pildote lauką { QUOTE(OR($others)) }, užpildykite ir šį lauką.
    .in-file = Nurodykite rakto { QUOTE($key) } reikšmę. Jos reikia kartu su { QUOTE(OR($others)) }.
    .with-control = To reikia, jei pildote lauką { QUOTE(OR($others)) }.
required-with-all = Jei pildote laukus { QUOTE(AND($others)) }, užpildykite ir šį lauką.
    .in-file = Nurodykite rakto { QUOTE($key) } reikšmę. Jos reikia kartu su { QUOTE(AND($others)) }.
    .with-control = To reikia, jei pildote { QUOTE(AND($others)) }.
    .with-others-one = Jei pildote lauką { QUOTE(AND($others)) }, užpildykite ir šį lauką.
required-without = Jei lauką { QUOTE(OR($others)) } paliekate tuščią, užpildykite šį lauką.
    .in-file = Nurodykite rakto { QUOTE($key) } reikšmę. Jos reikia, kai trūksta rakto { QUOTE(OR($others)) }.
    .with-control = To reikia, jei lauką { QUOTE(OR($others)) } paliekate tuščią.
required-without-all = Užpildykite šį lauką arba lauką { QUOTE(OR($others)) }.
    .in-file = Nurodykite rakto { QUOTE($key) } arba rakto { QUOTE(OR($others)) } reikšmę.
    .with-control = To reikia, nebent užpildysite lauką { QUOTE(OR($others)) }.
prohibited = Palikite šį lauką tuščią.
    .in-file = Pašalinkite raktą { QUOTE($key) }.
prohibited-if = Palikite šį lauką tuščią arba pakeiskite atsakymą lauke { QUOTE($other) }.
    .in-file = Pašalinkite raktą { QUOTE($key) } arba pakeiskite { QUOTE($other) }.
prohibited-unless = Palikite šį lauką tuščią arba pakeiskite atsakymą lauke { QUOTE($other) }.
    .in-file = Pašalinkite raktą { QUOTE($key) } arba pakeiskite { QUOTE($other) }.
prohibited-with = Jei pildote laukus { QUOTE(AND($others)) }, šį lauką palikite tuščią.
    .in-file = Pašalinkite raktą { QUOTE($key) }. Jo negalima naudoti kartu su { QUOTE(AND($others)) }.
    .with-others-one = Jei pildote lauką { QUOTE(AND($others)) }, šį lauką palikite tuščią.
accepted-if = Patvirtinkite, kad sutinkate, arba pakeiskite atsakymą lauke { QUOTE($other) }.
    .in-file = Nustatykite reikšmę true arba pakeiskite { QUOTE($other) }.
declined-if = Atsisakykite šios parinkties arba pakeiskite atsakymą lauke { QUOTE($other) }.
    .in-file = Nustatykite reikšmę false arba pakeiskite { QUOTE($other) }.


## Forms, documents and requests

number-format = Įrašykite skaičių tokiu formatu: { $example }
    .with-list = Kablelis čia gali skirti kelis skaičius. Kiekvieną nurodykite atskirai, tokiu formatu: { $example }
date-format = Įveskite egzistuojančią datą tokiu formatu: { $example }
inexact-number = Įveskite skaičių, turintį mažiau skaitmenų.
unusable-name = Šis laukas išsiųstas pavadinimu, kurio negalima naudoti. Įkelkite formą iš naujo ir bandykite dar kartą.
    .in-file = Šio pavadinimo negalima naudoti kaip rakto. Pakeiskite jį.
malformed = Nepavyko perskaityti duomenų { $format } formatu. Patikrinkite juos ir bandykite dar kartą.
    .with-empty = Šis failas tuščias.
    .with-quotes-add = Įrašykite šią reikšmę kabutėse.
    .with-cause-tab = Įtrauką darykite tarpais, o ne tabuliavimo ženklu.
    .with-cause-space = Jungiamąjį arba platųjį tarpą pakeiskite paprastu.
    .with-cause-comment = Pašalinkite šį komentarą. { $format } formate komentarų nebūna.
    .with-cause-trailing-comma = Pašalinkite kablelį po paskutinio elemento.
    .with-cause-missing-comma = Prieš šį elementą padėkite kablelį.
    .with-cause-quotes = Čia naudokite tiesias dvigubas kabutes (").
    .with-cause-not-a-number = Įrašykite skaičių skaitmenimis. { $format } formate nėra nei NaN, nei Infinity.
    .with-cause-fence = Pašalinkite Markdown kodo bloko žymę (```).
    .with-column = Nepavyko perskaityti duomenų { $format } formatu. Patikrinkite { $line } eilutės { $column } stulpelį.
    .with-line = Nepavyko perskaityti duomenų { $format } formatu. Patikrinkite { $line } eilutę.
undecodable = Nepavyko perskaityti teksto { $charset } koduote. Patikrinkite koduotę ir, jei galite, naudokite UTF-8.
    .in-file = Nepavyko perskaityti failo { $charset } koduote. Galbūt jo koduotė kita, pvz., Windows-1257. Įrašykite jį UTF-8 koduote.
too-complex = Duomenys per sudėtingi, kad būtų galima juos apdoroti. Supaprastinkite juos ir bandykite dar kartą.
too-large = Duomenų per daug. Didžiausias leistinas dydis – { $max }.
incomplete = Gauta tik dalis duomenų. Išsiųskite juos dar kartą.
unsupported-media-type = Siųskite duomenis { $types } formatu.
problem-title = Kai kuriuos duomenis reikia pataisyti
    .with-status-400 = Nepavyko apdoroti užklausos
    .with-status-413 = Užklausa per didelė
    .with-status-415 = Užklausos formatas nepalaikomas


## Labels for everyday keys

everyday-field-name = Vardas
everyday-field-first-name = Vardas
everyday-field-last-name = Pavardė
everyday-field-username = Naudotojo vardas
everyday-field-email = El. paštas
everyday-field-password = Slaptažodis
everyday-field-confirm-password = Slaptažodžio patvirtinimas
everyday-field-phone = Telefonas
everyday-field-date-of-birth = Gimimo data
everyday-field-company = Įmonė
everyday-field-website = Svetainė
everyday-field-address = Adresas
everyday-field-billing-address = Atsiskaitymo adresas
everyday-field-shipping-address = Pristatymo adresas
everyday-field-street = Gatvė
everyday-field-city = Miestas
everyday-field-postcode = Pašto kodas
everyday-field-country = Šalis
everyday-field-card-number = Kortelės numeris
everyday-field-quantity = Kiekis
everyday-field-price = Kaina
everyday-field-date = Data
everyday-field-subject = Tema
everyday-field-message = Žinutė
everyday-field-description = Aprašymas
everyday-field-terms = Sąlygos
