### saywhy: Serbian, Latin script, Ekavian. Register: polite plural imperative (“Unesite”).
### The same sentences as sr.ftl: change both together.
### Model-written and not reviewed by native speakers. en.ftl explains each message.


## Patterns

format-quote = „{ $text }“
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, red { $position }: { $message }
    .row = { $label }, red { $position }
    .field = { $place }, { $label }
format-row = Red { $position }: { $message }
    .row = Red { $position }
format-key = Promenite naziv ovog unosa. { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = tekst
word-number = broj
word-bigint = ceo broj
word-boolean = odgovor „da“ ili „ne“
    .in-file = vrednost true odnosno false
word-date = datum
word-file = datoteku
word-array = listu
word-object = grupu polja
    .in-file = grupu ključeva sa vrednostima
word-other = vrednost druge vrste


## Any field

invalid = Proverite ovaj podatak i pokušajte ponovo.
required = Popunite ovo polje.
    .with-empty = Ova datoteka je prazna.
    .with-missing = Dodajte ključ { QUOTE($key) }.
    .in-file-with-optional = Navedite vrednost ključa { QUOTE($key) } ili ga uklonite.
    .in-file = Navedite vrednost ključa { QUOTE($key) }.
    .with-optional = Unesite vrednost ili sasvim izostavite ovaj podatak.
    .with-control-choice = Izaberite jednu od opcija.
    .with-control-choices = Označite bar jednu opciju.
    .with-control-file = Izaberite datoteku.
    .with-control-files = Izaberite bar jednu datoteku.
    .with-control-date = Unesite datum.
    .with-control-time = Unesite vreme.
    .with-control-list = Dodajte bar jednu stavku.
    .with-control-checkbox = Označite ovo polje da biste nastavili.
    .with-control-yes-no = Izaberite „da“ ili „ne“.
    .labelled = Popunite polje { QUOTE($label) }.
type = Unesite { $alternatives }.
    .with-quotes-remove = Uklonite navodnike oko ove vrednosti.
    .with-quotes-add = Stavite ovu vrednost pod navodnike.
    .with-near = Promenite ovu vrednost u { QUOTE($near) }.
    .in-file-with-expected-boolean = Upišite true ili false.
    .with-expected-boolean = Izaberite „da“ ili „ne“.
    .with-expected-file = Izaberite datoteku.
one-of = Izaberite { QUOTE($options) }.
    .with-quotes-remove = Uklonite navodnike oko ove vrednosti.
    .with-quotes-add = Stavite ovu vrednost pod navodnike.
    .with-near = Promenite ovu vrednost u { QUOTE($near) }.
    .in-file = Upišite { QUOTE($options) }.
    .with-options-one = Unesite { QUOTE($options) }.
    .with-options-many = Izaberite jednu od ponuđenih opcija.
not-one-of = Izaberite nešto što nije { QUOTE($options) }.
    .in-file = Upišite nešto što nije { QUOTE($options) }.
    .with-options-many = Ova opcija nije dostupna. Izaberite drugu.
equals = Unesite { QUOTE($expected) }.
accepted = Potvrdite saglasnost da biste nastavili.
    .in-file = Postavite vrednost na true.
declined = Odbijte ovu opciju da biste nastavili.
    .in-file = Postavite vrednost na false.
unknown-key = Uklonite ovo polje. Ovde nije predviđeno.
    .with-near = Promenite { QUOTE($key) } u { QUOTE($near) }.
    .in-file = Ključ { QUOTE($key) } ovde nije poznat. Proverite kako je napisan i gde stoji ili ga uklonite.
repeated = Ovaj podatak je naveden više puta. Navedite ga samo jednom.
    .with-line = Ključ { QUOTE($key) } već postoji u redu { $line }. Zadržite samo jedan.
    .in-file = Ključ { QUOTE($key) } je naveden više puta. Zadržite samo jedan.
too-many-errors = Grešaka ima više nego što može da se prikaže. Ispravite prikazane i pokušajte ponovo.
too-deep = Podaci imaju previše nivoa ugnežđivanja. Najveći dozvoljeni broj je { $max }.


## Length of text

min-length =
    { $min ->
        [one] Unesite najmanje { $min } znak.
        [few] Unesite najmanje { $min } znaka.
       *[other] Unesite najmanje { $min } znakova.
    }
    .with-unit-bytes = Unesite duži tekst. Najmanja veličina u bajtovima je { $min }.
max-length =
    { $max ->
        [one] Unesite najviše { $max } znak.
        [few] Unesite najviše { $max } znaka.
       *[other] Unesite najviše { $max } znakova.
    }
    .with-unit-bytes = Unesite kraći tekst. Najveća veličina u bajtovima je { $max }.
length =
    { $length ->
        [one] Unesite tačno { $length } znak.
        [few] Unesite tačno { $length } znaka.
       *[other] Unesite tačno { $length } znakova.
    }
    .with-unit-bytes = Unesite tekst čija je veličina u bajtovima tačno { $length }.
length-between =
    { $max ->
        [one] Unesite od { $min } do { $max } znaka.
        [few] Unesite od { $min } do { $max } znaka.
       *[other] Unesite od { $min } do { $max } znakova.
    }
    .with-unit-bytes = Unesite tekst čija je veličina u bajtovima od { $min } do { $max }.


## Content of text

pattern = Unesite podatak u traženom obliku.
not-pattern = Tekst sadrži nešto što ovde nije dozvoljeno. Unesite drugi.
starts-with = Na početku mora da stoji { QUOTE($prefix) }.
not-starts-with = Na početku ne sme da stoji { QUOTE($prefix) }.
ends-with = Na kraju mora da stoji { QUOTE($suffix) }.
not-ends-with = Na kraju ne sme da stoji { QUOTE($suffix) }.
contains = Tekst mora da sadrži { QUOTE($text) }.
not-contains = Uklonite { QUOTE($text) } iz teksta.
forbidden-characters = Nemojte koristiti nijedan od ovih znakova: { QUOTE(AND($characters)) }.
    .with-characters-one = Nemojte koristiti znak { QUOTE($characters) }.
forbidden-spaces = Nemojte koristiti razmake.
no-control-characters = Uklonite tabulatore, prelome redova i skrivene znakove.
alpha = Koristite samo slova.
    .with-ascii = Koristite samo slova engleske abecede (A–Z).
alphanumeric = Koristite samo slova i cifre.
    .with-ascii = Koristite samo slova engleske abecede (A–Z) i cifre.
alpha-dash = Koristite samo slova, cifre, crtice i donje crte.
    .with-ascii = Koristite samo slova engleske abecede (A–Z), cifre, crtice i donje crte.
ascii = Koristite samo slova engleske abecede (A–Z), cifre i osnovne znakove interpunkcije.
lowercase = Napišite tekst malim slovima.
uppercase = Napišite tekst velikim slovima.
numeric = Unesite broj.
digits =
    { $count ->
        [one] Unesite tačno { $count } cifru.
        [few] Unesite tačno { $count } cifre.
       *[other] Unesite tačno { $count } cifara.
    }
digits-between =
    { $max ->
        [one] Unesite od { $min } do { $max } cifre.
        [few] Unesite od { $min } do { $max } cifre.
       *[other] Unesite od { $min } do { $max } cifara.
    }


## Passwords

password-lowercase = Dodajte bar jedno malo slovo.
password-uppercase = Dodajte bar jedno veliko slovo.
password-digit = Dodajte bar jednu cifru.
password-symbol = Dodajte bar jedan specijalni znak, npr. ! ili #.


## Formats

email = Unesite imejl adresu, npr. ime@example.com.
    .with-ascii = Unesite imejl adresu latinicom i bez dijakritičkih znakova, npr. ime@example.com.
url = Unesite veb-adresu, npr. https://example.com.
    .with-schemes = Unesite punu adresu koja počinje sa { $schemes }.
    .with-example = Unesite veb-adresu, npr. { $example }.
uri = Unesite punu adresu, npr. https://example.com/stranica.
hostname = Unesite ime hosta, npr. example.com.
ip = Unesite IP adresu, npr. 192.0.2.1 ili 2001:db8::1.
ipv4 = Unesite IPv4 adresu, npr. 192.0.2.1.
ipv6 = Unesite IPv6 adresu, npr. 2001:db8::1.
uuid = Unesite UUID, npr. 123e4567-e89b-42d3-a456-426614174000.
    .with-version = Unesite UUID verzije { $version }.
ulid = Unesite ULID, npr. 01ARZ3NDEKTSV4RRFFQ69G5FAV.
mac-address = Unesite MAC adresu, npr. 00:1A:2B:3C:4D:5E.
hex-color = Unesite oznaku boje, npr. #1A2B3C.
base64 = Unesite podatke u formatu Base64.
json = Unesite podatke u formatu JSON.
time-zone = Unesite vremensku zonu, npr. Europe/Belgrade.
credit-card = Proverite broj kartice i unesite ga kako piše na njoj.
iban = Proverite IBAN i unesite ga u celosti, sa oznakom države na početku.
phone = Unesite broj telefona koji počinje znakom + i pozivnim brojem države.
    .with-region = Unesite ceo broj telefona, zajedno sa pozivnim brojem.


## Numbers

min = Unesite { $min } ili više.
    .with-measure = Vrednost mora da bude najmanje { $min }.
max = Unesite { $max } ili manje.
    .with-measure = Vrednost može da bude najviše { $max }.
# “od” needs the genitive, and a spelled-out unit after 1 comes in the nominative (“1 godina”), which “nego” allows.
exclusive-min = Unesite broj veći od { $min }.
    .with-measure-currency = Vrednost mora da bude veća od { $min }.
    .with-measure =
        { $min ->
            [one] Vrednost mora da bude veća nego { $min }.
            [few] Vrednost mora da bude veća od { $min }.
           *[other] Vrednost mora da bude veća od { $min }.
        }
exclusive-max = Unesite broj manji od { $max }.
    .with-measure-currency = Vrednost mora da bude manja od { $max }.
    .with-measure =
        { $max ->
            [one] Vrednost mora da bude manja nego { $max }.
            [few] Vrednost mora da bude manja od { $max }.
           *[other] Vrednost mora da bude manja od { $max }.
        }
between = Unesite broj od { $min } do { $max }.
    .with-measure = Vrednost mora da bude najmanje { $min }, a najviše { $max }.
positive = Unesite broj veći od nule.
negative = Unesite broj manji od nule.
integer = Unesite ceo broj.
multiple-of = Unesite broj deljiv sa { $step }.
    .with-measure = Unesite umnožak vrednosti { $step }.
decimal-places =
    { $max ->
        [0] Unesite ceo broj.
        [one] Unesite najviše { $max } decimalu.
        [few] Unesite najviše { $max } decimale.
       *[other] Unesite najviše { $max } decimala.
    }


## Dates and times

iso-date = Unesite postojeći datum u obliku 2030-12-31.
iso-time = Unesite vreme sa odstupanjem u odnosu na UTC, npr. 14:30:00+01:00.
iso-date-time = Unesite datum i vreme, npr. 2030-12-31T14:30:00Z.
    .with-example = Unesite datum i vreme, npr. { $example }.
iso-duration = Unesite trajanje, npr. PT1H30M.
time-of-day = Unesite vreme, npr. 14:30.
    .with-example = Unesite vreme, npr. { $example }.
must-be-past = Unesite datum u prošlosti.
    .with-or-today = Unesite današnji ili raniji datum.
must-be-future = Unesite datum u budućnosti.
    .with-or-today = Unesite današnji ili kasniji datum.
# A month's name comes only in the nominative, so after a preposition a date is in digits.
# A date ends in the dot of its year, so a sentence that ends in one has no full stop of its own.
before = Unesite vreme pre { $limit }.
    .with-limit-date = Unesite datum pre { DATETIME($limit, day: "numeric", month: "numeric", year: "numeric") }
    .with-limit-instant = Unesite termin pre { DATETIME($limit, day: "numeric", month: "numeric", year: "numeric", hour: "numeric", minute: "2-digit", timeZoneName: "short") }.
after = Unesite vreme posle { $limit }.
    .with-limit-date = Unesite datum posle { DATETIME($limit, day: "numeric", month: "numeric", year: "numeric") }
    .with-limit-instant = Unesite termin posle { DATETIME($limit, day: "numeric", month: "numeric", year: "numeric", hour: "numeric", minute: "2-digit", timeZoneName: "short") }.
on-or-before = Najkasnije dozvoljeno vreme je { $limit }.
    .with-limit-date = Najkasniji dozvoljeni datum je { $limit }
on-or-after = Najranije dozvoljeno vreme je { $limit }.
    .with-limit-date = Najraniji dozvoljeni datum je { $limit }
same-date = Datum mora da bude { $limit }
min-duration = Najkraće dozvoljeno trajanje je { $min }.
    .with-exclusive = Trajanje mora da bude duže nego { $min }.
max-duration = Najduže dozvoljeno trajanje je { $max }.
    .with-exclusive = Trajanje mora da bude kraće nego { $max }.


## Lists and groups

min-items =
    { $min ->
        [one] Navedite najmanje { $min } stavku.
        [few] Navedite najmanje { $min } stavke.
       *[other] Navedite najmanje { $min } stavki.
    }
    .with-control-choices =
        { $min ->
            [one] Označite najmanje { $min } opciju.
            [few] Označite najmanje { $min } opcije.
           *[other] Označite najmanje { $min } opcija.
        }
    .with-control-files =
        { $min ->
            [one] Izaberite najmanje { $min } datoteku.
            [few] Izaberite najmanje { $min } datoteke.
           *[other] Izaberite najmanje { $min } datoteka.
        }
max-items =
    { $max ->
        [one] Navedite najviše { $max } stavku.
        [few] Navedite najviše { $max } stavke.
       *[other] Navedite najviše { $max } stavki.
    }
    .with-control-choices =
        { $max ->
            [one] Označite najviše { $max } opciju.
            [few] Označite najviše { $max } opcije.
           *[other] Označite najviše { $max } opcija.
        }
    .with-control-files =
        { $max ->
            [one] Izaberite najviše { $max } datoteku.
            [few] Izaberite najviše { $max } datoteke.
           *[other] Izaberite najviše { $max } datoteka.
        }
item-count =
    { $count ->
        [one] Navedite tačno { $count } stavku.
        [few] Navedite tačno { $count } stavke.
       *[other] Navedite tačno { $count } stavki.
    }
includes = Dodajte stavku { QUOTE($item) } na listu.
unique = Stavke { $positions } su iste. Svaku navedite samo jednom.
    .with-positions-many = Neke stavke se ponavljaju. Svaku navedite samo jednom.
unique-row = Ova vrednost već postoji u redu { $first }. Unesite drugu.
    .in-file = Ova vrednost već postoji u stavci { $first } ove liste. Upišite drugu.
    .with-row = Ova vrednost je već navedena u stavci { QUOTE($row) }. Unesite drugu.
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

max-file-size = Izaberite datoteku veličine najviše { $max }.
min-file-size = Izaberite datoteku veličine najmanje { $min }.
    .with-empty = Ova datoteka je prazna. Izaberite drugu.
file-type = Izaberite datoteku tipa { $types }.
    .with-formats = Izaberite datoteku u formatu { $formats }.
    .with-types-image = Izaberite sliku.
    .with-types-audio = Izaberite zvučni zapis.
    .with-types-video = Izaberite video-snimak.
    .with-kinds = Izaberite { $kinds }.
    .kind-format = datoteku u formatu { $formats }
    .kind-image = sliku
    .kind-audio = zvučni zapis
    .kind-video = video-snimak


## Across fields

same = Unesite isto što i u polju { QUOTE($other) }.
different = Vrednost mora da se razlikuje od one u polju { QUOTE($other) }.
greater-than = Unesite broj veći od onog u polju { QUOTE($other) }.
    .with-type-date = Unesite kasniji termin nego u polju { QUOTE($other) }.
greater-or-equal = Broj ne sme da bude manji od onog u polju { QUOTE($other) }.
    .with-type-date = Termin ne sme da bude raniji nego u polju { QUOTE($other) }.
less-than = Unesite broj manji od onog u polju { QUOTE($other) }.
    .with-type-date = Unesite raniji termin nego u polju { QUOTE($other) }.
less-or-equal = Broj ne sme da bude veći od onog u polju { QUOTE($other) }.
    .with-type-date = Termin ne sme da bude kasniji nego u polju { QUOTE($other) }.
in-field = Izaberite jednu od stavki iz polja { QUOTE($listField) }.
    .in-file = Upišite jednu od stavki sa liste { QUOTE($listField) }.
required-if = Popunite ovo polje ili promenite odgovor u polju { QUOTE($other) }.
    .in-file = Navedite vrednost ključa { QUOTE($key) } ili promenite { QUOTE($other) }.
    .with-control = To je potrebno zbog vašeg odgovora u polju { QUOTE($other) }.
required-unless = Popunite ovo polje ili promenite odgovor u polju { QUOTE($other) }.
    .in-file = Navedite vrednost ključa { QUOTE($key) } ili promenite { QUOTE($other) }.
    .with-control = To je potrebno zbog vašeg odgovora u polju { QUOTE($other) }.
required-with = Ako popunite polje { QUOTE(OR($others)) }, popunite i ovo polje.
    .in-file = Navedite vrednost ključa { QUOTE($key) }. Potrebna je uz { QUOTE(OR($others)) }.
    .with-control = To je potrebno ako popunite polje { QUOTE(OR($others)) }.
required-with-all = Ako popunite polja { QUOTE(AND($others)) }, popunite i ovo polje.
    .in-file = Navedite vrednost ključa { QUOTE($key) }. Potrebna je uz { QUOTE(AND($others)) }.
    .with-control = To je potrebno ako popunite { QUOTE(AND($others)) }.
    .with-others-one = Ako popunite polje { QUOTE(AND($others)) }, popunite i ovo polje.
required-without = Ako polje { QUOTE(OR($others)) } ostavite prazno, popunite ovo polje.
    .in-file = Navedite vrednost ključa { QUOTE($key) }. Potrebna je kada nema ključa { QUOTE(OR($others)) }.
    .with-control = To je potrebno ako polje { QUOTE(OR($others)) } ostavite prazno.
required-without-all = Popunite ovo polje ili jedno od polja { QUOTE(AND($others)) }.
    .in-file = Navedite vrednost ključa { QUOTE($key) } ili ključa { QUOTE(OR($others)) }.
    .with-control = To je potrebno ako { QUOTE(AND($others)) } ostavite bez odgovora.
    .with-others-one = Popunite ovo polje ili polje { QUOTE(OR($others)) }.
prohibited = Ostavite ovo polje prazno.
    .in-file = Uklonite ključ { QUOTE($key) }.
prohibited-if = Ostavite ovo polje prazno ili promenite odgovor u polju { QUOTE($other) }.
    .in-file = Uklonite ključ { QUOTE($key) } ili promenite { QUOTE($other) }.
prohibited-unless = Ostavite ovo polje prazno ili promenite odgovor u polju { QUOTE($other) }.
    .in-file = Uklonite ključ { QUOTE($key) } ili promenite { QUOTE($other) }.
prohibited-with = Ako popunite polja { QUOTE(AND($others)) }, ostavite ovo polje prazno.
    .in-file = Uklonite ključ { QUOTE($key) }. Ne može da se koristi uz { QUOTE(AND($others)) }.
    .with-others-one = Ako popunite polje { QUOTE(AND($others)) }, ostavite ovo polje prazno.
accepted-if = Potvrdite saglasnost ili promenite odgovor u polju { QUOTE($other) }.
    .in-file = Postavite vrednost na true ili promenite { QUOTE($other) }.
declined-if = Odbijte ovu opciju ili promenite odgovor u polju { QUOTE($other) }.
    .in-file = Postavite vrednost na false ili promenite { QUOTE($other) }.


## Forms, documents and requests

number-format = Napišite broj u ovom obliku: { $example }
    .with-list = Zarez bi ovde mogao da razdvaja više brojeva. Navedite svaki posebno, u ovom obliku: { $example }
date-format = Unesite postojeći datum u ovom obliku: { $example }
inexact-number = Unesite broj sa manje cifara.
unusable-name = Ovo polje je poslato pod nazivom koji ne može da se koristi. Osvežite obrazac i pokušajte ponovo.
    .in-file = Ovaj naziv ne može da bude ključ. Promenite ga.
malformed = Podatke nije moguće pročitati kao { $format }. Proverite ih i pokušajte ponovo.
    .with-empty = Ova datoteka je prazna.
    .with-quotes-add = Stavite ovu vrednost pod navodnike.
    .with-cause-tab = Za uvlačenje koristite razmake, a ne tabulator.
    .with-cause-space = Zamenite neprelomni ili široki razmak običnim.
    .with-cause-comment = Uklonite ovaj komentar. Format { $format } ne podržava komentare.
    .with-cause-trailing-comma = Uklonite zarez posle poslednje stavke.
    .with-cause-missing-comma = Dodajte zarez ispred ove stavke.
    .with-cause-quotes = Ovde koristite ravne dvostruke navodnike (").
    .with-cause-not-a-number = Napišite broj ciframa. Format { $format } ne podržava ni NaN ni Infinity.
    .with-cause-fence = Uklonite Markdown oznaku bloka koda (```).
    .with-column = Podatke nije moguće pročitati kao { $format }. Proverite red { $line }, kolonu { $column }.
    .with-line = Podatke nije moguće pročitati kao { $format }. Proverite red { $line }.
undecodable = Tekst nije moguće pročitati kao { $charset }. Proverite kodiranje znakova i po mogućstvu koristite UTF-8.
    .in-file = Datoteku nije moguće pročitati kao { $charset }. Možda ima drugo kodiranje, npr. Windows-1250 ili Windows-1251. Sačuvajte je kao UTF-8.
too-complex = Podaci su previše složeni za obradu. Pojednostavite ih i pokušajte ponovo.
too-large = Podaci su preveliki. Pošaljite najviše { $max }.
incomplete = Stigao je samo deo podataka. Pošaljite ih ponovo.
unsupported-media-type = Pošaljite podatke u formatu { $types }.
problem-title = Neke podatke treba ispraviti
    .with-status-400 = Zahtev nije moguće obraditi
    .with-status-413 = Zahtev je prevelik
    .with-status-415 = Format zahteva nije podržan


## Labels for everyday keys

everyday-field-name = Ime
everyday-field-first-name = Ime
everyday-field-last-name = Prezime
everyday-field-username = Korisničko ime
everyday-field-email = Imejl
everyday-field-password = Lozinka
everyday-field-confirm-password = Potvrda lozinke
everyday-field-phone = Telefon
everyday-field-date-of-birth = Datum rođenja
everyday-field-company = Firma
everyday-field-website = Veb-sajt
everyday-field-address = Adresa
everyday-field-billing-address = Adresa za račun
everyday-field-shipping-address = Adresa za isporuku
everyday-field-street = Ulica
everyday-field-city = Grad
everyday-field-postcode = Poštanski broj
everyday-field-country = Država
everyday-field-card-number = Broj kartice
everyday-field-quantity = Količina
everyday-field-price = Cena
everyday-field-date = Datum
everyday-field-subject = Naslov
everyday-field-message = Poruka
everyday-field-description = Opis
everyday-field-terms = Uslovi
