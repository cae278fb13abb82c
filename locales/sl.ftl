### saywhy: Slovenian. Register: polite plural imperative (“Vnesite”).
### Model-written and not reviewed by native speakers. en.ftl explains each message.


## Patterns

format-quote = »{ $text }«
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, vrstica { $position }: { $message }
    .row = { $label }, vrstica { $position }
    .field = { $place }, { $label }
format-row = Vrstica { $position }: { $message }
    .row = Vrstica { $position }
format-key = Preimenujte ta vnos. { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = besedilo
word-number = število
word-bigint = celo število
word-boolean = odgovor »da« ali »ne«
    .in-file = vrednost true oziroma false
word-date = datum
word-file = datoteko
word-array = seznam
word-object = skupino polj
    .in-file = skupino ključev z vrednostmi
word-other = vrednost druge vrste


## Any field

invalid = Preverite ta podatek in poskusite znova.
required = Izpolnite to polje.
    .with-empty = Ta datoteka je prazna.
    .with-missing = Dodajte ključ { QUOTE($key) }.
    .in-file-with-optional = Navedite vrednost ključa { QUOTE($key) } ali ga odstranite.
    .in-file = Navedite vrednost ključa { QUOTE($key) }.
    .with-optional = Vnesite vrednost ali ta podatek v celoti izpustite.
    .with-control-choice = Izberite eno od možnosti.
    .with-control-choices = Označite vsaj eno možnost.
    .with-control-file = Izberite datoteko.
    .with-control-files = Izberite vsaj eno datoteko.
    .with-control-date = Vnesite datum.
    .with-control-time = Vnesite čas.
    .with-control-list = Dodajte vsaj en element.
    .with-control-checkbox = Za nadaljevanje označite to polje.
    .with-control-yes-no = Izberite »da« ali »ne«.
    .labelled = Izpolnite polje { QUOTE($label) }.
type = Vnesite { $alternatives }.
    .with-quotes-remove = Odstranite narekovaje okoli te vrednosti.
    .with-quotes-add = Zapišite to vrednost v narekovajih.
    .with-near = Spremenite to vrednost v { QUOTE($near) }.
    .in-file-with-expected-boolean = Vpišite true ali false.
    .with-expected-boolean = Izberite »da« ali »ne«.
    .with-expected-file = Izberite datoteko.
one-of = Izberite { QUOTE($options) }.
    .with-quotes-remove = Odstranite narekovaje okoli te vrednosti.
    .with-quotes-add = Zapišite to vrednost v narekovajih.
    .with-near = Spremenite to vrednost v { QUOTE($near) }.
    .in-file = Vpišite { QUOTE($options) }.
    .with-options-one = Vnesite { QUOTE($options) }.
    .with-options-many = Izberite eno od ponujenih možnosti.
not-one-of = Izberite kaj drugega kot { QUOTE($options) }.
    .in-file = Vpišite kaj drugega kot { QUOTE($options) }.
    .with-options-many = Ta možnost ni na voljo. Izberite drugo.
equals = Vnesite { QUOTE($expected) }.
accepted = Za nadaljevanje potrdite, da se strinjate.
    .in-file = Nastavite vrednost na true.
declined = Za nadaljevanje zavrnite to možnost.
    .in-file = Nastavite vrednost na false.
unknown-key = Odstranite to polje. Tukaj ni predvideno.
    .with-near = Spremenite { QUOTE($key) } v { QUOTE($near) }.
    .in-file = Ključ { QUOTE($key) } tukaj ni znan. Preverite njegov zapis in mesto ali ga odstranite.
repeated = Ta podatek je naveden večkrat. Navedite ga samo enkrat.
    .with-line = Ključ { QUOTE($key) } je že v vrstici { $line }. Obdržite samo enega.
    .in-file = Ključ { QUOTE($key) } je naveden večkrat. Obdržite samo enega.
too-many-errors = Napak je več, kot jih je mogoče prikazati. Popravite prikazane in poskusite znova.
too-deep = Podatki imajo preveč ravni gnezdenja. Največje dovoljeno število je { $max }.


## Length of text

min-length =
    { $min ->
        [one] Vnesite vsaj { $min } znak.
        [two] Vnesite vsaj { $min } znaka.
        [few] Vnesite vsaj { $min } znake.
       *[other] Vnesite vsaj { $min } znakov.
    }
    .with-unit-bytes = Vnesite daljše besedilo. Najmanjša velikost v bajtih je { $min }.
max-length =
    { $max ->
        [one] Vnesite največ { $max } znak.
        [two] Vnesite največ { $max } znaka.
        [few] Vnesite največ { $max } znake.
       *[other] Vnesite največ { $max } znakov.
    }
    .with-unit-bytes = Vnesite krajše besedilo. Največja velikost v bajtih je { $max }.
length =
    { $length ->
        [one] Vnesite natanko { $length } znak.
        [two] Vnesite natanko { $length } znaka.
        [few] Vnesite natanko { $length } znake.
       *[other] Vnesite natanko { $length } znakov.
    }
    .with-unit-bytes = Vnesite besedilo, katerega velikost v bajtih je natanko { $length }.
length-between =
    { $max ->
        [one] Vnesite najmanj { $min } in največ { $max } znak.
        [two] Vnesite najmanj { $min } in največ { $max } znaka.
        [few] Vnesite najmanj { $min } in največ { $max } znake.
       *[other] Vnesite najmanj { $min } in največ { $max } znakov.
    }
    .with-unit-bytes = Vnesite besedilo, katerega velikost v bajtih je od { $min } do { $max }.


## Content of text

pattern = Vnesite podatek v zahtevani obliki.
not-pattern = Besedilo vsebuje nekaj, kar tukaj ni dovoljeno. Vnesite kaj drugega.
# “s” or “z” depends on the next sound, so neither stands before a variable.
starts-with = Na začetku mora biti { QUOTE($prefix) }.
not-starts-with = Na začetku ne sme biti { QUOTE($prefix) }.
ends-with = Na koncu mora biti { QUOTE($suffix) }.
not-ends-with = Na koncu ne sme biti { QUOTE($suffix) }.
contains = Besedilo mora vsebovati { QUOTE($text) }.
not-contains = Iz besedila odstranite { QUOTE($text) }.
forbidden-characters = Ne uporabljajte nobenega od teh znakov: { QUOTE(AND($characters)) }.
    .with-characters-one = Ne uporabljajte znaka { QUOTE($characters) }.
forbidden-spaces = Ne uporabljajte presledkov.
no-control-characters = Odstranite tabulatorje, prelome vrstic in skrite znake.
alpha = Uporabite samo črke.
    .with-ascii = Uporabite samo črke od A do Z, brez šumnikov.
alphanumeric = Uporabite samo črke in števke.
    .with-ascii = Uporabite samo črke od A do Z (brez šumnikov) in števke.
alpha-dash = Uporabite samo črke, števke, vezaje in podčrtaje.
    .with-ascii = Uporabite samo črke od A do Z (brez šumnikov), števke, vezaje in podčrtaje.
ascii = Uporabite samo črke od A do Z (brez šumnikov), števke in osnovna ločila.
lowercase = Zapišite besedilo z malimi črkami.
uppercase = Zapišite besedilo z velikimi črkami.
numeric = Vnesite število.
digits =
    { $count ->
        [one] Vnesite natanko { $count } števko.
        [two] Vnesite natanko { $count } števki.
        [few] Vnesite natanko { $count } števke.
       *[other] Vnesite natanko { $count } števk.
    }
digits-between =
    { $max ->
        [one] Vnesite najmanj { $min } in največ { $max } števko.
        [two] Vnesite najmanj { $min } in največ { $max } števki.
        [few] Vnesite najmanj { $min } in največ { $max } števke.
       *[other] Vnesite najmanj { $min } in največ { $max } števk.
    }


## Passwords

password-lowercase = Dodajte vsaj eno malo črko.
password-uppercase = Dodajte vsaj eno veliko črko.
password-digit = Dodajte vsaj eno števko.
password-symbol = Dodajte vsaj en poseben znak, npr. ! ali #.


## Formats

email = Vnesite e-poštni naslov, npr. ime@example.com.
    .with-ascii = Vnesite e-poštni naslov v latinici, brez šumnikov in naglasnih znamenj, npr. ime@example.com.
url = Vnesite spletni naslov, npr. https://example.com.
    .with-schemes = Vnesite celoten naslov, ki ima na začetku { $schemes }.
    .with-example = Vnesite spletni naslov, npr. { $example }.
uri = Vnesite celoten naslov, npr. https://example.com/stran.
hostname = Vnesite ime gostitelja, npr. example.com.
ip = Vnesite naslov IP, npr. 192.0.2.1 ali 2001:db8::1.
ipv4 = Vnesite naslov IPv4, npr. 192.0.2.1.
ipv6 = Vnesite naslov IPv6, npr. 2001:db8::1.
uuid = Vnesite UUID, npr. 123e4567-e89b-42d3-a456-426614174000.
    .with-version = Vnesite UUID različice { $version }.
ulid = Vnesite ULID, npr. 01ARZ3NDEKTSV4RRFFQ69G5FAV.
mac-address = Vnesite naslov MAC, npr. 00:1A:2B:3C:4D:5E.
hex-color = Vnesite kodo barve, npr. #1A2B3C.
base64 = Vnesite podatke v obliki Base64.
json = Vnesite podatke v obliki JSON.
time-zone = Vnesite časovni pas, npr. Europe/Ljubljana.
credit-card = Preverite številko kartice in jo vnesite tako, kot je zapisana na njej.
iban = Preverite IBAN in ga vnesite v celoti, z oznako države na začetku.
phone = Vnesite telefonsko številko, ki se začne z znakom + in klicno kodo države.
    .with-region = Vnesite celotno telefonsko številko, vključno z omrežno skupino.


## Numbers

min = Vnesite { $min } ali več.
    .with-measure = Vrednost mora biti vsaj { $min }.
max = Vnesite { $max } ali manj.
    .with-measure = Vrednost je lahko največ { $max }.
exclusive-min = Vnesite število, večje od { $min }.
    .with-measure = Vrednost mora biti večja kot { $min }.
exclusive-max = Vnesite število, manjše od { $max }.
    .with-measure = Vrednost mora biti manjša kot { $max }.
between = Vnesite število od { $min } do { $max }.
    .with-measure = Vrednost mora biti najmanj { $min } in največ { $max }.
positive = Vnesite število, večje od nič.
negative = Vnesite število, manjše od nič.
integer = Vnesite celo število.
multiple-of = Vnesite večkratnik števila { $step }.
    .with-measure = Vnesite večkratnik vrednosti { $step }.
decimal-places =
    { $max ->
        [0] Vnesite celo število.
        [one] Uporabite največ { $max } decimalno mesto.
        [two] Uporabite največ { $max } decimalni mesti.
        [few] Uporabite največ { $max } decimalna mesta.
       *[other] Uporabite največ { $max } decimalnih mest.
    }


## Dates and times

iso-date = Vnesite obstoječ datum v obliki 2030-12-31.
iso-time = Vnesite čas z odmikom od UTC, npr. 14:30:00+01:00.
iso-date-time = Vnesite datum in čas, npr. 2030-12-31T14:30:00Z.
    .with-example = Vnesite datum in čas, npr. { $example }.
iso-duration = Vnesite trajanje, npr. PT1H30M.
time-of-day = Vnesite čas, npr. 14:30.
    .with-example = Vnesite čas, npr. { $example }.
must-be-past = Vnesite datum v preteklosti.
    .with-or-today = Vnesite današnji ali zgodnejši datum.
must-be-future = Vnesite datum v prihodnosti.
    .with-or-today = Vnesite današnji ali poznejši datum.
# A month's name comes only in the nominative, so after a preposition a date is in digits.
before = Vnesite čas pred { $limit }.
    .with-limit-date = Vnesite datum pred { DATETIME($limit, day: "numeric", month: "numeric", year: "numeric") }.
    .with-limit-instant = Vnesite termin pred { DATETIME($limit, day: "numeric", month: "numeric", year: "numeric", hour: "numeric", minute: "2-digit", timeZoneName: "short") }.
after = Vnesite čas po { $limit }.
    .with-limit-date = Vnesite datum po { DATETIME($limit, day: "numeric", month: "numeric", year: "numeric") }.
    .with-limit-instant = Vnesite termin po { DATETIME($limit, day: "numeric", month: "numeric", year: "numeric", hour: "numeric", minute: "2-digit", timeZoneName: "short") }.
on-or-before = Najpoznejši dovoljeni čas je { $limit }.
    .with-limit-date = Najpoznejši dovoljeni datum je { $limit }.
on-or-after = Najzgodnejši dovoljeni čas je { $limit }.
    .with-limit-date = Najzgodnejši dovoljeni datum je { $limit }.
same-date = Datum mora biti { $limit }.
min-duration = Najkrajše dovoljeno trajanje je { $min }.
    .with-exclusive = Trajanje mora biti daljše kot { $min }.
max-duration = Najdaljše dovoljeno trajanje je { $max }.
    .with-exclusive = Trajanje mora biti krajše kot { $max }.


## Lists and groups

min-items =
    { $min ->
        [one] Navedite vsaj { $min } element.
        [two] Navedite vsaj { $min } elementa.
        [few] Navedite vsaj { $min } elemente.
       *[other] Navedite vsaj { $min } elementov.
    }
    .with-control-choices =
        { $min ->
            [one] Označite vsaj { $min } možnost.
            [two] Označite vsaj { $min } možnosti.
            [few] Označite vsaj { $min } možnosti.
           *[other] Označite vsaj { $min } možnosti.
        }
    .with-control-files =
        { $min ->
            [one] Izberite vsaj { $min } datoteko.
            [two] Izberite vsaj { $min } datoteki.
            [few] Izberite vsaj { $min } datoteke.
           *[other] Izberite vsaj { $min } datotek.
        }
max-items =
    { $max ->
        [one] Navedite največ { $max } element.
        [two] Navedite največ { $max } elementa.
        [few] Navedite največ { $max } elemente.
       *[other] Navedite največ { $max } elementov.
    }
    .with-control-choices =
        { $max ->
            [one] Označite največ { $max } možnost.
            [two] Označite največ { $max } možnosti.
            [few] Označite največ { $max } možnosti.
           *[other] Označite največ { $max } možnosti.
        }
    .with-control-files =
        { $max ->
            [one] Izberite največ { $max } datoteko.
            [two] Izberite največ { $max } datoteki.
            [few] Izberite največ { $max } datoteke.
           *[other] Izberite največ { $max } datotek.
        }
item-count =
    { $count ->
        [one] Navedite natanko { $count } element.
        [two] Navedite natanko { $count } elementa.
        [few] Navedite natanko { $count } elemente.
       *[other] Navedite natanko { $count } elementov.
    }
includes = Na seznam dodajte { QUOTE($item) }.
# Two items would need the dual, so the subject is the value.
unique = Na mestih { $positions } je ista vrednost. Vsako navedite samo enkrat.
    .with-positions-many = Nekatere vrednosti se ponavljajo. Vsako navedite samo enkrat.
unique-row = Ta vrednost je že v vrstici { $first }. Vnesite drugo.
    .in-file = Ta vrednost je že v elementu { $first } tega seznama. Vpišite drugo.
    .with-row = Ta vrednost je že navedena pri vnosu { QUOTE($row) }. Vnesite drugo.
min-properties =
    { $min ->
        [one] Navedite vsaj { $min } vnos.
        [two] Navedite vsaj { $min } vnosa.
        [few] Navedite vsaj { $min } vnose.
       *[other] Navedite vsaj { $min } vnosov.
    }
max-properties =
    { $max ->
        [one] Navedite največ { $max } vnos.
        [two] Navedite največ { $max } vnosa.
        [few] Navedite največ { $max } vnose.
       *[other] Navedite največ { $max } vnosov.
    }
has-key = Dodajte vnos z imenom { QUOTE($key) }.


## Files

max-file-size = Izberite datoteko, ki ni večja kot { $max }.
min-file-size = Izberite datoteko, ki ni manjša kot { $min }.
    .with-empty = Ta datoteka je prazna. Izberite drugo.
file-type = Izberite datoteko vrste { $types }.
    .with-formats = Izberite datoteko v obliki { $formats }.
    .with-types-image = Izberite sliko.
    .with-types-audio = Izberite zvočno datoteko.
    .with-types-video = Izberite videoposnetek.
    .with-kinds = Izberite { $kinds }.
    .kind-format = datoteko v obliki { $formats }
    .kind-image = sliko
    .kind-audio = zvočno datoteko
    .kind-video = videoposnetek


## Across fields

same = Vnesite enako vrednost kot v polju { QUOTE($other) }.
different = Vnesite kaj drugega kot v polju { QUOTE($other) }.
greater-than = Vnesite večje število kot v polju { QUOTE($other) }.
    .with-type-date = Vnesite poznejši termin kot v polju { QUOTE($other) }.
greater-or-equal = Število ne sme biti manjše kot v polju { QUOTE($other) }.
    .with-type-date = Termin ne sme biti zgodnejši kot v polju { QUOTE($other) }.
less-than = Vnesite manjše število kot v polju { QUOTE($other) }.
    .with-type-date = Vnesite zgodnejši termin kot v polju { QUOTE($other) }.
less-or-equal = Število ne sme biti večje kot v polju { QUOTE($other) }.
    .with-type-date = Termin ne sme biti poznejši kot v polju { QUOTE($other) }.
in-field = Izberite enega od elementov v polju { QUOTE($listField) }.
    .in-file = Vpišite enega od elementov seznama { QUOTE($listField) }.
required-if = Izpolnite to polje ali spremenite odgovor v polju { QUOTE($other) }.
    .in-file = Navedite vrednost ključa { QUOTE($key) } ali spremenite { QUOTE($other) }.
    .with-control = To je potrebno zaradi vašega odgovora v polju { QUOTE($other) }.
required-unless = Izpolnite to polje ali spremenite odgovor v polju { QUOTE($other) }.
    .in-file = Navedite vrednost ključa { QUOTE($key) } ali spremenite { QUOTE($other) }.
    .with-control = To je potrebno zaradi vašega odgovora v polju { QUOTE($other) }.
required-with = Če izpolnite polje { QUOTE(OR($others)) }, izpolnite tudi to polje.
    .in-file = Navedite vrednost ključa { QUOTE($key) }. Potrebna je, če navedete { QUOTE(OR($others)) }.
    .with-control = To je potrebno, če izpolnite polje { QUOTE(OR($others)) }.
required-with-all = Če izpolnite { QUOTE(AND($others)) }, izpolnite tudi to polje.
    .in-file = Navedite vrednost ključa { QUOTE($key) }. Potrebna je, če navedete { QUOTE(AND($others)) }.
    .with-control = To je potrebno, če izpolnite { QUOTE(AND($others)) }.
required-without = Če polje { QUOTE(OR($others)) } pustite prazno, izpolnite to polje.
    .in-file = Navedite vrednost ključa { QUOTE($key) }. Potrebna je, če manjka { QUOTE(OR($others)) }.
    .with-control = To je potrebno, če polje { QUOTE(OR($others)) } pustite prazno.
required-without-all = Izpolnite to polje ali eno od polj { QUOTE(AND($others)) }.
    .in-file = Navedite vrednost ključa { QUOTE($key) } ali pa ključa { QUOTE(OR($others)) }.
    .with-control = To je potrebno, če { QUOTE(AND($others)) } pustite brez odgovora.
    .with-others-one = Izpolnite to polje ali polje { QUOTE(OR($others)) }.
prohibited = To polje pustite prazno.
    .in-file = Odstranite ključ { QUOTE($key) }.
prohibited-if = To polje pustite prazno ali spremenite odgovor v polju { QUOTE($other) }.
    .in-file = Odstranite ključ { QUOTE($key) } ali spremenite { QUOTE($other) }.
prohibited-unless = To polje pustite prazno ali spremenite odgovor v polju { QUOTE($other) }.
    .in-file = Odstranite ključ { QUOTE($key) } ali spremenite { QUOTE($other) }.
prohibited-with = Če izpolnite { QUOTE(AND($others)) }, pustite to polje prazno.
    .in-file = Odstranite ključ { QUOTE($key) }. Ni ga mogoče uporabiti, če navedete { QUOTE(AND($others)) }.
accepted-if = Potrdite, da se strinjate, ali spremenite odgovor v polju { QUOTE($other) }.
    .in-file = Nastavite vrednost na true ali spremenite { QUOTE($other) }.
declined-if = Zavrnite to možnost ali spremenite odgovor v polju { QUOTE($other) }.
    .in-file = Nastavite vrednost na false ali spremenite { QUOTE($other) }.


## Forms, documents and requests

number-format = Zapišite število v tej obliki: { $example }
    .with-list = Vejica bi tukaj lahko ločevala več števil. Navedite vsako posebej, v tej obliki: { $example }
date-format = Vnesite obstoječ datum v tej obliki: { $example }
inexact-number = Vnesite število z manj števkami.
unusable-name = To polje je bilo poslano pod imenom, ki ga ni mogoče uporabiti. Osvežite obrazec in poskusite znova.
    .in-file = Tega imena ni mogoče uporabiti kot ključ. Spremenite ga.
malformed = Podatkov ni bilo mogoče prebrati kot { $format }. Preverite jih in poskusite znova.
    .with-empty = Ta datoteka je prazna.
    .with-quotes-add = Zapišite to vrednost v narekovajih.
    .with-cause-tab = Za zamik uporabite presledke, ne tabulatorja.
    .with-cause-space = Nedeljivi ali široki presledek zamenjajte z navadnim.
    .with-cause-comment = Odstranite ta komentar. Oblika { $format } ne podpira komentarjev.
    .with-cause-trailing-comma = Odstranite vejico za zadnjim elementom.
    .with-cause-missing-comma = Pred ta element dodajte vejico.
    .with-cause-quotes = Tukaj uporabite ravne dvojne narekovaje (").
    .with-cause-not-a-number = Zapišite število s števkami. Oblika { $format } ne pozna vrednosti NaN in Infinity.
    .with-cause-fence = Odstranite oznako bloka kode Markdown (```).
    .with-column = Podatkov ni bilo mogoče prebrati kot { $format }. Preverite vrstico { $line }, stolpec { $column }.
    .with-line = Podatkov ni bilo mogoče prebrati kot { $format }. Preverite vrstico { $line }.
undecodable = Besedila ni bilo mogoče prebrati kot { $charset }. Preverite kodiranje znakov in po možnosti uporabite UTF-8.
    .in-file = Datoteke ni bilo mogoče prebrati kot { $charset }. Morda ima drugo kodiranje, npr. Windows-1250. Shranite jo kot UTF-8.
too-complex = Podatki so prezapleteni za obdelavo. Poenostavite jih in poskusite znova.
too-large = Podatkov je preveč. Največja dovoljena velikost je { $max }.
incomplete = Prispel je samo del podatkov. Pošljite jih znova.
unsupported-media-type = Pošljite podatke v obliki { $types }.
problem-title = Nekatere podatke je treba popraviti
    .with-status-400 = Zahteve ni bilo mogoče obdelati
    .with-status-413 = Zahteva je prevelika
    .with-status-415 = Oblika zahteve ni podprta


## Labels for everyday keys

everyday-field-name = Ime
everyday-field-first-name = Ime
everyday-field-last-name = Priimek
everyday-field-username = Uporabniško ime
everyday-field-email = E-pošta
everyday-field-password = Geslo
everyday-field-confirm-password = Potrditev gesla
everyday-field-phone = Telefon
everyday-field-date-of-birth = Datum rojstva
everyday-field-company = Podjetje
everyday-field-website = Spletna stran
everyday-field-address = Naslov
everyday-field-billing-address = Naslov za račun
everyday-field-shipping-address = Naslov za dostavo
everyday-field-street = Ulica
everyday-field-city = Kraj
everyday-field-postcode = Poštna številka
everyday-field-country = Država
everyday-field-card-number = Številka kartice
everyday-field-quantity = Količina
everyday-field-price = Cena
everyday-field-date = Datum
everyday-field-subject = Zadeva
everyday-field-message = Sporočilo
everyday-field-description = Opis
everyday-field-terms = Pogoji
