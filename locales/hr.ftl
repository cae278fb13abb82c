### saywhy: Croatian. Register: polite plural imperative (“Unesite”).
### Model-written and not reviewed by native speakers. en.ftl explains each message.


## Patterns

format-quote = „{ $text }”
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, redak { $position }: { $message }
    .row = { $label }, redak { $position }
    .field = { $place }, { $label }
format-row = Redak { $position }: { $message }
    .row = Redak { $position }
format-key = Promijenite naziv ovog unosa. { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = tekst
word-number = broj
word-bigint = cijeli broj
word-boolean = odgovor „da” ili „ne”
    .in-file = vrijednost true odnosno false
word-date = datum
word-file = datoteku
word-array = popis
word-object = skupinu polja
    .in-file = skupinu ključeva s vrijednostima
word-other = vrijednost druge vrste


## Any field

invalid = Provjerite ovaj podatak i pokušajte ponovno.
required = Ispunite ovo polje.
    .with-empty = Ova je datoteka prazna.
    .with-missing = Dodajte ključ { QUOTE($key) }.
    .in-file-with-optional = Navedite vrijednost ključa { QUOTE($key) } ili ga uklonite.
    .in-file = Navedite vrijednost ključa { QUOTE($key) }.
    .with-optional = Unesite vrijednost ili posve izostavite ovaj podatak.
    .with-control-choice = Odaberite jednu od mogućnosti.
    .with-control-choices = Označite barem jednu mogućnost.
    .with-control-file = Odaberite datoteku.
    .with-control-files = Odaberite barem jednu datoteku.
    .with-control-date = Unesite datum.
    .with-control-time = Unesite vrijeme.
    .with-control-list = Dodajte barem jednu stavku.
    .with-control-checkbox = Za nastavak označite ovaj okvir.
    .with-control-yes-no = Odaberite „da” ili „ne”.
    .labelled = Ispunite polje { QUOTE($label) }.
type = Unesite { $alternatives }.
    .with-quotes-remove = Uklonite navodnike oko ove vrijednosti.
    .with-quotes-add = Stavite ovu vrijednost u navodnike.
    .with-near = Promijenite ovu vrijednost u { QUOTE($near) }.
    .in-file-with-expected-boolean = Upišite true ili false.
    .with-expected-boolean = Odaberite „da” ili „ne”.
    .with-expected-file = Odaberite datoteku.
one-of = Odaberite { QUOTE($options) }.
    .with-quotes-remove = Uklonite navodnike oko ove vrijednosti.
    .with-quotes-add = Stavite ovu vrijednost u navodnike.
    .with-near = Promijenite ovu vrijednost u { QUOTE($near) }.
    .in-file = Upišite { QUOTE($options) }.
    .with-options-one = Unesite { QUOTE($options) }.
    .with-options-many = Odaberite jednu od ponuđenih mogućnosti.
not-one-of = Odaberite nešto što nije { QUOTE($options) }.
    .in-file = Upišite nešto što nije { QUOTE($options) }.
    .with-options-many = Ova mogućnost nije dostupna. Odaberite drugu.
equals = Unesite { QUOTE($expected) }.
accepted = Za nastavak potvrdite da se slažete.
    .in-file = Postavite vrijednost na true.
declined = Za nastavak odbijte ovu mogućnost.
    .in-file = Postavite vrijednost na false.
unknown-key = Uklonite ovo polje. Ovdje nije predviđeno.
    .with-near = Promijenite { QUOTE($key) } u { QUOTE($near) }.
    .in-file = Ključ { QUOTE($key) } ovdje nije poznat. Provjerite kako je napisan i gdje stoji ili ga uklonite.
repeated = Ovaj je podatak naveden više puta. Navedite ga samo jednom.
    .with-line = Ključ { QUOTE($key) } već postoji u retku { $line }. Zadržite samo jedan.
    .in-file = Ključ { QUOTE($key) } naveden je više puta. Zadržite samo jedan.
too-many-errors = Pogrešaka je više nego što se može prikazati. Ispravite prikazane i pokušajte ponovno.
too-deep = Podaci imaju previše razina ugniježđenosti. Najveći dopušteni broj je { $max }.


## Length of text

min-length =
    { $min ->
        [one] Unesite najmanje { $min } znak.
        [few] Unesite najmanje { $min } znaka.
       *[other] Unesite najmanje { $min } znakova.
    }
    .with-unit-bytes = Unesite dulji tekst. Najmanja veličina u bajtovima je { $min }.
max-length =
    { $max ->
        [one] Unesite najviše { $max } znak.
        [few] Unesite najviše { $max } znaka.
       *[other] Unesite najviše { $max } znakova.
    }
    .with-unit-bytes = Unesite kraći tekst. Najveća veličina u bajtovima je { $max }.
length =
    { $length ->
        [one] Unesite točno { $length } znak.
        [few] Unesite točno { $length } znaka.
       *[other] Unesite točno { $length } znakova.
    }
    .with-unit-bytes = Unesite tekst čija je veličina u bajtovima točno { $length }.
length-between =
    { $max ->
        [one] Unesite od { $min } do { $max } znaka.
        [few] Unesite od { $min } do { $max } znaka.
       *[other] Unesite od { $min } do { $max } znakova.
    }
    .with-unit-bytes = Unesite tekst čija je veličina u bajtovima od { $min } do { $max }.


## Content of text

pattern = Unesite podatak u traženom obliku.
not-pattern = Tekst sadrži nešto što ovdje nije dopušteno. Unesite drugi.
starts-with = Na početku mora stajati { QUOTE($prefix) }.
not-starts-with = Na početku ne smije stajati { QUOTE($prefix) }.
ends-with = Na kraju mora stajati { QUOTE($suffix) }.
not-ends-with = Na kraju ne smije stajati { QUOTE($suffix) }.
contains = Tekst mora sadržavati { QUOTE($text) }.
not-contains = Uklonite { QUOTE($text) } iz teksta.
forbidden-characters = Nemojte upotrebljavati nijedan od ovih znakova: { QUOTE(AND($characters)) }.
    .with-characters-one = Nemojte upotrebljavati znak { QUOTE($characters) }.
forbidden-spaces = Nemojte upotrebljavati razmake.
no-control-characters = Uklonite tabulatore, prijelome redaka i skrivene znakove.
alpha = Upotrijebite samo slova.
    .with-ascii = Upotrijebite samo slova od A do Z bez dijakritičkih znakova.
alphanumeric = Upotrijebite samo slova i znamenke.
    .with-ascii = Upotrijebite samo slova od A do Z (bez dijakritičkih znakova) i znamenke.
alpha-dash = Upotrijebite samo slova, znamenke, crtice i podvlake.
    .with-ascii = Upotrijebite samo slova od A do Z (bez dijakritičkih znakova), znamenke, crtice i podvlake.
ascii = Upotrijebite samo slova od A do Z (bez dijakritičkih znakova), znamenke i osnovnu interpunkciju.
lowercase = Napišite tekst malim slovima.
uppercase = Napišite tekst velikim slovima.
numeric = Unesite broj.
digits =
    { $count ->
        [one] Unesite točno { $count } znamenku.
        [few] Unesite točno { $count } znamenke.
       *[other] Unesite točno { $count } znamenki.
    }
digits-between =
    { $max ->
        [one] Unesite od { $min } do { $max } znamenke.
        [few] Unesite od { $min } do { $max } znamenke.
       *[other] Unesite od { $min } do { $max } znamenki.
    }


## Passwords

password-lowercase = Dodajte barem jedno malo slovo.
password-uppercase = Dodajte barem jedno veliko slovo.
password-digit = Dodajte barem jednu znamenku.
password-symbol = Dodajte barem jedan poseban znak, npr. ! ili #.


## Formats

email = Unesite adresu e-pošte, npr. ime@example.com.
    .with-ascii = Unesite adresu e-pošte latinicom i bez dijakritičkih znakova, npr. ime@example.com.
url = Unesite web-adresu, npr. https://example.com.
    .with-schemes = Unesite potpunu adresu koja na početku ima { $schemes }.
    .with-example = Unesite web-adresu, npr. { $example }.
uri = Unesite potpunu adresu, npr. https://example.com/stranica.
hostname = Unesite naziv poslužitelja, npr. example.com.
ip = Unesite IP adresu, npr. 192.0.2.1 ili 2001:db8::1.
ipv4 = Unesite IPv4 adresu, npr. 192.0.2.1.
ipv6 = Unesite IPv6 adresu, npr. 2001:db8::1.
uuid = Unesite UUID, npr. 123e4567-e89b-42d3-a456-426614174000.
    .with-version = Unesite UUID verzije { $version }.
ulid = Unesite ULID, npr. 01ARZ3NDEKTSV4RRFFQ69G5FAV.
mac-address = Unesite MAC adresu, npr. 00:1A:2B:3C:4D:5E.
hex-color = Unesite kôd boje, npr. #1A2B3C.
base64 = Unesite podatke u formatu Base64.
json = Unesite podatke u formatu JSON.
time-zone = Unesite vremensku zonu, npr. Europe/Zagreb.
credit-card = Provjerite broj kartice i unesite ga kako piše na njoj.
iban = Provjerite IBAN i unesite ga u cijelosti, s oznakom države na početku.
phone = Unesite broj telefona koji počinje znakom + i pozivnim brojem države.
    .with-region = Unesite cijeli broj telefona, zajedno s pozivnim brojem.


## Numbers

min = Unesite { $min } ili više.
    .with-measure = Vrijednost mora biti najmanje { $min }.
max = Unesite { $max } ili manje.
    .with-measure = Vrijednost može biti najviše { $max }.
# “od” needs the genitive, and a spelled-out unit after 1 comes in the nominative (“1 godina”), which “nego” allows.
exclusive-min = Unesite broj veći od { $min }.
    .with-measure-currency = Vrijednost mora biti veća od { $min }.
    .with-measure =
        { $min ->
            [one] Vrijednost mora biti veća nego { $min }.
            [few] Vrijednost mora biti veća od { $min }.
           *[other] Vrijednost mora biti veća od { $min }.
        }
exclusive-max = Unesite broj manji od { $max }.
    .with-measure-currency = Vrijednost mora biti manja od { $max }.
    .with-measure =
        { $max ->
            [one] Vrijednost mora biti manja nego { $max }.
            [few] Vrijednost mora biti manja od { $max }.
           *[other] Vrijednost mora biti manja od { $max }.
        }
between = Unesite broj od { $min } do { $max }.
    .with-measure = Vrijednost mora biti najmanje { $min }, a najviše { $max }.
positive = Unesite broj veći od nule.
negative = Unesite broj manji od nule.
integer = Unesite cijeli broj.
multiple-of = Unesite višekratnik broja { $step }.
    .with-measure = Unesite višekratnik vrijednosti { $step }.
decimal-places =
    { $max ->
        [0] Unesite cijeli broj.
        [one] Unesite najviše { $max } decimalu.
        [few] Unesite najviše { $max } decimale.
       *[other] Unesite najviše { $max } decimala.
    }


## Dates and times

iso-date = Unesite postojeći datum u obliku 2030-12-31.
iso-time = Unesite vrijeme s odmakom od UTC-a, npr. 14:30:00+01:00.
iso-date-time = Unesite datum i vrijeme, npr. 2030-12-31T14:30:00Z.
    .with-example = Unesite datum i vrijeme, npr. { $example }.
iso-duration = Unesite trajanje, npr. PT1H30M.
time-of-day = Unesite vrijeme, npr. 14:30.
    .with-example = Unesite vrijeme, npr. { $example }.
must-be-past = Unesite datum u prošlosti.
    .with-or-today = Unesite današnji ili raniji datum.
must-be-future = Unesite datum u budućnosti.
    .with-or-today = Unesite današnji ili kasniji datum.
# A date ends in the dot of its year, so a sentence that ends in one has no full stop of its own.
before = Unesite vrijeme prije { $limit }.
    .with-limit-date = Unesite datum prije { $limit }
after = Unesite vrijeme nakon { $limit }.
    .with-limit-date = Unesite datum nakon { $limit }
on-or-before = Vrijeme ne smije biti kasnije od { $limit }.
    .with-limit-date = Datum ne smije biti kasniji od { $limit }
on-or-after = Vrijeme ne smije biti ranije od { $limit }.
    .with-limit-date = Datum ne smije biti raniji od { $limit }
same-date = Unesite ovaj datum: { $limit }
min-duration = Najkraće dopušteno trajanje je { $min }.
    .with-exclusive = Trajanje mora biti dulje nego { $min }.
max-duration = Najdulje dopušteno trajanje je { $max }.
    .with-exclusive = Trajanje mora biti kraće nego { $max }.


## Lists and groups

min-items =
    { $min ->
        [one] Navedite najmanje { $min } stavku.
        [few] Navedite najmanje { $min } stavke.
       *[other] Navedite najmanje { $min } stavki.
    }
    .with-control-choices =
        { $min ->
            [one] Označite najmanje { $min } mogućnost.
            [few] Označite najmanje { $min } mogućnosti.
           *[other] Označite najmanje { $min } mogućnosti.
        }
    .with-control-files =
        { $min ->
            [one] Odaberite najmanje { $min } datoteku.
            [few] Odaberite najmanje { $min } datoteke.
           *[other] Odaberite najmanje { $min } datoteka.
        }
max-items =
    { $max ->
        [one] Navedite najviše { $max } stavku.
        [few] Navedite najviše { $max } stavke.
       *[other] Navedite najviše { $max } stavki.
    }
    .with-control-choices =
        { $max ->
            [one] Označite najviše { $max } mogućnost.
            [few] Označite najviše { $max } mogućnosti.
           *[other] Označite najviše { $max } mogućnosti.
        }
    .with-control-files =
        { $max ->
            [one] Odaberite najviše { $max } datoteku.
            [few] Odaberite najviše { $max } datoteke.
           *[other] Odaberite najviše { $max } datoteka.
        }
item-count =
    { $count ->
        [one] Navedite točno { $count } stavku.
        [few] Navedite točno { $count } stavke.
       *[other] Navedite točno { $count } stavki.
    }
includes = Dodajte stavku { QUOTE($item) } na popis.
unique = Stavke { $positions } jednake su. Svaku navedite samo jednom.
    .with-positions-many = Neke se stavke ponavljaju. Svaku navedite samo jednom.
unique-row = Ova vrijednost već postoji u retku { $first }. Unesite drugu.
    .in-file = Ova vrijednost već postoji u stavci { $first } ovog popisa. Upišite drugu.
    .with-row = Ova je vrijednost već navedena u stavci { QUOTE($row) }. Unesite drugu.
min-properties =
    { $min ->
        [one] Navedite najmanje { $min } unos.
        [few] Navedite najmanje { $min } unosa.
       *[other] Navedite najmanje { $min } unosa.
    }
max-properties =
    { $max ->
        [one] Navedite najviše { $max } unos.
        [few] Navedite najviše { $max } unosa.
       *[other] Navedite najviše { $max } unosa.
    }
has-key = Dodajte unos pod nazivom { QUOTE($key) }.


## Files

max-file-size = Odaberite datoteku veličine najviše { $max }.
min-file-size = Odaberite datoteku veličine najmanje { $min }.
    .with-empty = Ova je datoteka prazna. Odaberite drugu.
file-type = Odaberite datoteku vrste { $types }.
    .with-formats = Odaberite datoteku u formatu { $formats }.
    .with-types-image = Odaberite sliku.
    .with-types-audio = Odaberite zvučnu datoteku.
    .with-types-video = Odaberite videozapis.
    .with-kinds = Odaberite { $kinds }.
    .kind-format = datoteku u formatu { $formats }
    .kind-image = sliku
    .kind-audio = zvučnu datoteku
    .kind-video = videozapis


## Across fields

same = Unesite isto što i u polju { QUOTE($other) }.
different = Vrijednost se mora razlikovati od one u polju { QUOTE($other) }.
greater-than = Unesite broj veći od onoga u polju { QUOTE($other) }.
    .with-type-date = Unesite kasniji termin nego u polju { QUOTE($other) }.
greater-or-equal = Broj ne smije biti manji od onoga u polju { QUOTE($other) }.
    .with-type-date = Termin ne smije biti raniji nego u polju { QUOTE($other) }.
less-than = Unesite broj manji od onoga u polju { QUOTE($other) }.
    .with-type-date = Unesite raniji termin nego u polju { QUOTE($other) }.
less-or-equal = Broj ne smije biti veći od onoga u polju { QUOTE($other) }.
    .with-type-date = Termin ne smije biti kasniji nego u polju { QUOTE($other) }.
in-field = Odaberite jednu od stavki iz polja { QUOTE($listField) }.
    .in-file = Upišite jednu od stavki s popisa { QUOTE($listField) }.
required-if = Ispunite ovo polje ili promijenite odgovor u polju { QUOTE($other) }.
    .in-file = Navedite vrijednost ključa { QUOTE($key) } ili promijenite { QUOTE($other) }.
    .with-control = To je potrebno zbog vašeg odgovora u polju { QUOTE($other) }.
required-unless = Ispunite ovo polje ili promijenite odgovor u polju { QUOTE($other) }.
    .in-file = Navedite vrijednost ključa { QUOTE($key) } ili promijenite { QUOTE($other) }.
    .with-control = To je potrebno zbog vašeg odgovora u polju { QUOTE($other) }.
required-with = Ako ispunite polje { QUOTE(OR($others)) }, ispunite i ovo polje.
    .in-file = Navedite vrijednost ključa { QUOTE($key) }. Potrebna je uz { QUOTE(OR($others)) }.
    .with-control = To je potrebno ako ispunite polje { QUOTE(OR($others)) }.
required-with-all = Ako ispunite polja { QUOTE(AND($others)) }, ispunite i ovo polje.
    .in-file = Navedite vrijednost ključa { QUOTE($key) }. Potrebna je uz { QUOTE(AND($others)) }.
    .with-control = To je potrebno ako ispunite { QUOTE(AND($others)) }.
    .with-others-one = Ako ispunite polje { QUOTE(AND($others)) }, ispunite i ovo polje.
required-without = Ako polje { QUOTE(OR($others)) } ostavite prazno, ispunite ovo polje.
    .in-file = Navedite vrijednost ključa { QUOTE($key) }. Potrebna je kad nema ključa { QUOTE(OR($others)) }.
    .with-control = To je potrebno ako polje { QUOTE(OR($others)) } ostavite prazno.
required-without-all = Ispunite ovo polje ili jedno od polja { QUOTE(AND($others)) }.
    .in-file = Navedite vrijednost ključa { QUOTE($key) } ili ključa { QUOTE(OR($others)) }.
    .with-control = To je potrebno ako { QUOTE(AND($others)) } ostavite bez odgovora.
    .with-others-one = Ispunite ovo polje ili polje { QUOTE(OR($others)) }.
prohibited = Ostavite ovo polje prazno.
    .in-file = Uklonite ključ { QUOTE($key) }.
prohibited-if = Ostavite ovo polje prazno ili promijenite odgovor u polju { QUOTE($other) }.
    .in-file = Uklonite ključ { QUOTE($key) } ili promijenite { QUOTE($other) }.
prohibited-unless = Ostavite ovo polje prazno ili promijenite odgovor u polju { QUOTE($other) }.
    .in-file = Uklonite ključ { QUOTE($key) } ili promijenite { QUOTE($other) }.
prohibited-with = Ako ispunite polja { QUOTE(AND($others)) }, ostavite ovo polje prazno.
    .in-file = Uklonite ključ { QUOTE($key) }. Ne može se upotrijebiti uz { QUOTE(AND($others)) }.
    .with-others-one = Ako ispunite polje { QUOTE(AND($others)) }, ostavite ovo polje prazno.
accepted-if = Potvrdite da se slažete ili promijenite odgovor u polju { QUOTE($other) }.
    .in-file = Postavite vrijednost na true ili promijenite { QUOTE($other) }.
declined-if = Odbijte ovu mogućnost ili promijenite odgovor u polju { QUOTE($other) }.
    .in-file = Postavite vrijednost na false ili promijenite { QUOTE($other) }.


## Forms, documents and requests

number-format = Napišite broj u ovom obliku: { $example }
    .with-list = Zarez bi ovdje mogao odvajati više brojeva. Navedite svaki zasebno, u ovom obliku: { $example }
date-format = Unesite postojeći datum u ovom obliku: { $example }
inexact-number = Unesite broj s manje znamenki.
unusable-name = Ovo je polje poslano pod nazivom koji se ne može upotrijebiti. Ponovno učitajte obrazac i pokušajte opet.
    .in-file = Ovaj naziv ne može biti ključ. Promijenite ga.
malformed = Podatke nije moguće pročitati kao { $format }. Provjerite ih i pokušajte ponovno.
    .with-empty = Ova je datoteka prazna.
    .with-quotes-add = Stavite ovu vrijednost u navodnike.
    .with-cause-tab = Za uvlake upotrijebite razmake, a ne tabulator.
    .with-cause-space = Zamijenite čvrsti ili široki razmak običnim.
    .with-cause-comment = Uklonite ovaj komentar. Format { $format } ne podržava komentare.
    .with-cause-trailing-comma = Uklonite zarez iza posljednje stavke.
    .with-cause-missing-comma = Dodajte zarez ispred ove stavke.
    .with-cause-quotes = Ovdje upotrijebite ravne dvostruke navodnike (").
    .with-cause-not-a-number = Napišite broj znamenkama. Format { $format } ne podržava ni NaN ni Infinity.
    .with-cause-fence = Uklonite Markdown oznaku bloka koda (```).
    .with-column = Podatke nije moguće pročitati kao { $format }. Provjerite redak { $line }, stupac { $column }.
    .with-line = Podatke nije moguće pročitati kao { $format }. Provjerite redak { $line }.
undecodable = Tekst nije moguće pročitati kao { $charset }. Provjerite kodiranje znakova i po mogućnosti upotrijebite UTF-8.
    .in-file = Datoteku nije moguće pročitati kao { $charset }. Možda ima drugo kodiranje, npr. Windows-1250. Spremite je kao UTF-8.
too-complex = Podaci su presloženi za obradu. Pojednostavnite ih i pokušajte ponovno.
too-large = Podaci su preveliki. Pošaljite najviše { $max }.
incomplete = Stigao je samo dio podataka. Pošaljite ih ponovno.
unsupported-media-type = Pošaljite podatke u formatu { $types }.
problem-title = Neke podatke treba ispraviti
    .with-status-400 = Zahtjev nije moguće obraditi
    .with-status-413 = Zahtjev je prevelik
    .with-status-415 = Format zahtjeva nije podržan


## Labels for everyday keys

everyday-field-name = Ime
everyday-field-first-name = Ime
everyday-field-last-name = Prezime
everyday-field-username = Korisničko ime
everyday-field-email = E-pošta
everyday-field-password = Lozinka
everyday-field-confirm-password = Potvrda lozinke
everyday-field-phone = Telefon
everyday-field-date-of-birth = Datum rođenja
everyday-field-company = Tvrtka
everyday-field-website = Web-stranica
everyday-field-address = Adresa
everyday-field-billing-address = Adresa za račun
everyday-field-shipping-address = Adresa za dostavu
everyday-field-street = Ulica
everyday-field-city = Grad
everyday-field-postcode = Poštanski broj
everyday-field-country = Država
everyday-field-card-number = Broj kartice
everyday-field-quantity = Količina
everyday-field-price = Cijena
everyday-field-date = Datum
everyday-field-subject = Predmet
everyday-field-message = Poruka
everyday-field-description = Opis
everyday-field-terms = Uvjeti
