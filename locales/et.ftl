### saywhy: Estonian (eesti). Register: polite plural imperative (“Sisestage”).
### Model-written and not reviewed by native speakers. en.ftl explains each message.


## Patterns

format-quote = „{ $text }“
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, rida { $position }: { $message }
    .row = { $label }, rida { $position }
    .field = { $place }, { $label }
format-row = Rida { $position }: { $message }
    .row = Rida { $position }
format-key = Muutke selle kirje nime. { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = tekst
word-number = arv
word-bigint = täisarv
word-boolean = jah- või ei-vastus
    .in-file = true või false
word-date = kuupäev
word-file = fail
word-array = loend
word-object = väljade rühm
    .in-file = võtmete ja väärtuste rühm
word-other = teist tüüpi väärtus


## Any field

invalid = Kontrollige seda väärtust ja proovige uuesti.
required = Täitke see väli.
    .with-empty = See fail on tühi.
    .with-missing = Lisage võti { QUOTE($key) }.
    .in-file-with-optional = Andke võtmele { QUOTE($key) } väärtus või eemaldage see võti.
    .in-file = Lisage võtmele { QUOTE($key) } väärtus.
    .with-optional = Sisestage siia väärtus või jätke see üldse ära.
    .with-control-choice = Valige üks variant.
    .with-control-choices = Valige vähemalt üks variant.
    .with-control-file = Valige fail.
    .with-control-files = Valige vähemalt üks fail.
    .with-control-date = Sisestage kuupäev.
    .with-control-time = Sisestage kellaaeg.
    .with-control-list = Lisage vähemalt üks kirje.
    .with-control-checkbox = Jätkamiseks andke nõusolek.
    .with-control-yes-no = Valige „jah“ või „ei“.
    .labelled = Väli { QUOTE($label) } on kohustuslik.
type = Sisestage { $alternatives }.
    .with-quotes-remove = Eemaldage selle väärtuse ümbert jutumärgid.
    .with-quotes-add = Pange see väärtus jutumärkidesse.
    .with-near = Kirjutage selle asemele { QUOTE($near) }.
    .in-file-with-expected-boolean = Kirjutage true või false.
    .with-expected-boolean = Valige „jah“ või „ei“.
    .with-expected-file = Valige fail.
one-of = Valige { QUOTE($options) }.
    .with-quotes-remove = Eemaldage selle väärtuse ümbert jutumärgid.
    .with-quotes-add = Pange see väärtus jutumärkidesse.
    .with-near = Kirjutage selle asemele { QUOTE($near) }.
    .in-file = Kirjutage { QUOTE($options) }.
    .with-options-one = Sisestage { QUOTE($options) }.
    .with-options-many = Valige üks pakutud variantidest.
not-one-of = Valige midagi muud kui { QUOTE($options) }.
    .in-file = Kirjutage midagi muud kui { QUOTE($options) }.
    .with-options-many = Seda varianti ei saa valida. Valige mõni teine.
equals = Sisestage { QUOTE($expected) }.
accepted = Jätkamiseks andke nõusolek.
    .in-file = Määrake väärtuseks true.
declined = Jätkamiseks keelduge sellest.
    .in-file = Määrake väärtuseks false.
unknown-key = Eemaldage see väli. See ei kuulu siia.
    .with-near = Kirjutage võtme { QUOTE($key) } asemele { QUOTE($near) }.
    .in-file = Võti { QUOTE($key) } on siin tundmatu. Kontrollige selle kirjapilti ja asukohta või eemaldage see.
repeated = See on esitatud mitu korda. Esitage see ainult üks kord.
    .with-line = Võti { QUOTE($key) } on juba real { $line }. Jätke alles ainult üks.
    .in-file = Võti { QUOTE($key) } esineb mitu korda. Jätke alles ainult üks.
too-many-errors = Vigu on rohkem, kui saab näidata. Parandage need ja proovige uuesti.
too-deep = Pesastustasemeid on liiga palju. Neid võib olla kuni { $max }.


## Length of text

min-length =
    { $min ->
        [one] Sisestage vähemalt { $min } märk.
       *[other] Sisestage vähemalt { $min } märki.
    }
    .with-unit-bytes = Sisestage pikem tekst. Vähim lubatud maht baitides on { $min }.
max-length =
    { $max ->
        [one] Sisestage kuni { $max } märk.
       *[other] Sisestage kuni { $max } märki.
    }
    .with-unit-bytes = Sisestage lühem tekst. Suurim lubatud maht baitides on { $max }.
length =
    { $length ->
        [one] Sisestage täpselt { $length } märk.
       *[other] Sisestage täpselt { $length } märki.
    }
    .with-unit-bytes = Sisestage tekst, mille maht baitides on täpselt { $length }.
length-between =
    { $max ->
        [one] Sisestage { $min }–{ $max } märk.
       *[other] Sisestage { $min }–{ $max } märki.
    }
    .with-unit-bytes = Sisestage tekst, mille maht baitides on { $min }–{ $max }.


## Content of text

pattern = Sisestage väärtus nõutud kujul.
not-pattern = Tekst sisaldab midagi, mis pole lubatud. Sisestage midagi muud.
starts-with = Teksti alguses peab olema { QUOTE($prefix) }.
not-starts-with = Teksti alguses ei tohi olla { QUOTE($prefix) }.
ends-with = Teksti lõpus peab olema { QUOTE($suffix) }.
not-ends-with = Teksti lõpus ei tohi olla { QUOTE($suffix) }.
contains = Tekstis peab olema { QUOTE($text) }.
not-contains = Jätke tekstist välja { QUOTE($text) }.
forbidden-characters = Ärge kasutage märki { QUOTE($characters) }.
forbidden-spaces = Ärge kasutage tühikuid.
no-control-characters = Eemaldage tabeldusmärgid, reavahetused ja peidetud märgid.
# In the Estonian alphabet T to Y come after Z, so “A–Z” would leave them out.
alpha = Kasutage ainult tähti.
    .with-ascii = Kasutage ainult inglise tähestiku tähti.
alphanumeric = Kasutage ainult tähti ja numbreid.
    .with-ascii = Kasutage ainult inglise tähestiku tähti ja numbreid.
alpha-dash = Kasutage ainult tähti, numbreid, sidekriipse ja allkriipse.
    .with-ascii = Kasutage ainult inglise tähestiku tähti, numbreid, sidekriipse ja allkriipse.
ascii = Kasutage ainult inglise tähestiku tähti, numbreid ja tavalisi kirjavahemärke.
lowercase = Kirjutage see väiketähtedega.
uppercase = Kirjutage see suurtähtedega.
numeric = Sisestage arv.
digits =
    { $count ->
        [one] Sisestage täpselt { $count } number.
       *[other] Sisestage täpselt { $count } numbrit.
    }
digits-between =
    { $max ->
        [one] Sisestage { $min }–{ $max } number.
       *[other] Sisestage { $min }–{ $max } numbrit.
    }


## Passwords

password-lowercase = Lisage väiketäht.
password-uppercase = Lisage suurtäht.
password-digit = Lisage number.
password-symbol = Lisage erimärk, näiteks ! või #.


## Formats

email = Sisestage e-posti aadress, näiteks nimi@example.com.
    .with-ascii = Sisestage e-posti aadress ainult inglise tähestiku tähtedega, näiteks nimi@example.com.
url = Sisestage veebiaadress, näiteks https://example.com.
    .with-schemes = Sisestage täielik aadress, mille alguses on { $schemes }.
    .with-example = Sisestage veebiaadress, näiteks { $example }.
uri = Sisestage täielik aadress, näiteks https://example.com/leht.
hostname = Sisestage hostinimi, näiteks example.com.
ip = Sisestage IP-aadress, näiteks 192.0.2.1 või 2001:db8::1.
ipv4 = Sisestage IPv4-aadress, näiteks 192.0.2.1.
ipv6 = Sisestage IPv6-aadress, näiteks 2001:db8::1.
uuid = Sisestage UUID, näiteks 123e4567-e89b-42d3-a456-426614174000.
    .with-version = Sisestage versiooni { $version } UUID.
ulid = Sisestage ULID, näiteks 01ARZ3NDEKTSV4RRFFQ69G5FAV.
mac-address = Sisestage MAC-aadress, näiteks 00:1A:2B:3C:4D:5E.
hex-color = Sisestage värvikood, näiteks #1A2B3C.
base64 = Sisestage andmed Base64-vormingus.
json = Sisestage andmed JSON-vormingus.
time-zone = Sisestage ajavöönd, näiteks Europe/Tallinn.
credit-card = Kontrollige kaardi numbrit ja sisestage see nii, nagu see on kaardil.
iban = Kontrollige IBAN-kontonumbrit ja sisestage see tervikuna, alustades riigikoodist.
phone = Sisestage telefoninumber, mille alguses on + ja riigikood.
    .with-region = Sisestage täielik telefoninumber koos suunakoodiga.


## Numbers

min = Sisestage arv, mis on vähemalt { $min }.
    .with-measure = Väärtus peab olema vähemalt { $min }.
max = Sisestage arv, mis ei ole suurem kui { $max }.
    .with-measure = Väärtus võib olla kuni { $max }.
exclusive-min = Sisestage arv, mis on suurem kui { $min }.
    .with-measure = Väärtus peab olema suurem kui { $min }.
exclusive-max = Sisestage arv, mis on väiksem kui { $max }.
    .with-measure = Väärtus peab olema väiksem kui { $max }.
between = Sisestage arv vahemikus { $min } kuni { $max }.
    .with-measure = Väärtus peab olema vähemalt { $min } ja kõige rohkem { $max }.
positive = Sisestage nullist suurem arv.
negative = Sisestage nullist väiksem arv.
integer = Sisestage täisarv.
multiple-of = Sisestage arv, mis jagub arvuga { $step }.
    .with-measure = Sisestage väärtus sammuga { $step }.
decimal-places =
    { $max ->
        [0] Sisestage täisarv.
        [one] Pärast koma võib olla kuni { $max } koht.
       *[other] Pärast koma võib olla kuni { $max } kohta.
    }


## Dates and times

iso-date = Sisestage olemasolev kuupäev kujul 2030-12-31.
iso-time = Sisestage kellaaeg koos UTC-nihkega, näiteks 14:30:00+02:00.
iso-date-time = Sisestage kuupäev ja kellaaeg, näiteks 2030-12-31T14:30:00Z.
    .with-example = Sisestage kuupäev ja kellaaeg, näiteks { $example }.
iso-duration = Sisestage kestus, näiteks PT1H30M.
time-of-day = Sisestage kellaaeg, näiteks 14:30.
    .with-example = Sisestage kellaaeg, näiteks { $example }.
must-be-past = Kuupäev peab olema minevikus.
    .with-or-today = Sisestage tänane või varasem kuupäev.
must-be-future = Kuupäev peab olema tulevikus.
    .with-or-today = Sisestage tänane või hilisem kuupäev.
# Dates arrive in the nominative, which “kui” takes; “enne” and “pärast” would need the partitive.
before = Sisestage varasem aeg kui { $limit }.
    .with-limit-date = Sisestage varasem kuupäev kui { $limit }.
after = Sisestage hilisem aeg kui { $limit }.
    .with-limit-date = Sisestage hilisem kuupäev kui { $limit }.
on-or-before = Aeg ei tohi olla hilisem kui { $limit }.
    .with-limit-date = Kuupäev peab olema { $limit } või varasem.
on-or-after = Aeg ei tohi olla varasem kui { $limit }.
    .with-limit-date = Kuupäev peab olema { $limit } või hilisem.
same-date = Kuupäev peab olema { $limit }.
min-duration = Kestus peab olema vähemalt { $min }.
    .with-exclusive = Kestus peab olema pikem kui { $min }.
max-duration = Kestus võib olla kuni { $max }.
    .with-exclusive = Kestus peab olema lühem kui { $max }.


## Lists and groups

min-items =
    { $min ->
        [one] Lisage vähemalt { $min } kirje.
       *[other] Lisage vähemalt { $min } kirjet.
    }
    .with-control-choices =
        { $min ->
            [one] Valige vähemalt { $min } variant.
           *[other] Valige vähemalt { $min } varianti.
        }
    .with-control-files =
        { $min ->
            [one] Valige vähemalt { $min } fail.
           *[other] Valige vähemalt { $min } faili.
        }
max-items =
    { $max ->
        [one] Loendis võib olla kuni { $max } kirje.
       *[other] Loendis võib olla kuni { $max } kirjet.
    }
    .with-control-choices =
        { $max ->
            [one] Valige kuni { $max } variant.
           *[other] Valige kuni { $max } varianti.
        }
    .with-control-files =
        { $max ->
            [one] Valige kuni { $max } fail.
           *[other] Valige kuni { $max } faili.
        }
item-count =
    { $count ->
        [one] Loendis peab olema täpselt { $count } kirje.
       *[other] Loendis peab olema täpselt { $count } kirjet.
    }
includes = Lisage loendisse { QUOTE($item) }.
unique = Kirjed { $positions } on ühesugused. Lisage iga kirje ainult üks kord.
    .with-positions-many = Mõned kirjed on ühesugused. Lisage iga kirje ainult üks kord.
unique-row = See on juba real { $first }. Sisestage midagi muud.
    .in-file = See on juba loendi kirjes { $first }. Kirjutage midagi muud.
    .with-row = See on juba kirjes { QUOTE($row) }. Sisestage midagi muud.
min-properties =
    { $min ->
        [one] Lisage vähemalt { $min } kirje.
       *[other] Lisage vähemalt { $min } kirjet.
    }
max-properties =
    { $max ->
        [one] Siin võib olla kuni { $max } kirje.
       *[other] Siin võib olla kuni { $max } kirjet.
    }
has-key = Lisage kirje nimega { QUOTE($key) }.


## Files

max-file-size = Valige fail, mille maht on kuni { $max }.
min-file-size = Valige fail, mille maht on vähemalt { $min }.
    .with-empty = See fail on tühi. Valige mõni teine.
file-type = Valige fail, mille tüüp on { $types }.
    .with-formats = Valige fail vormingus { $formats }.
    .with-types-image = Valige pilt.
    .with-types-audio = Valige helifail.
    .with-types-video = Valige video.
    .with-kinds = Valige { $kinds }.
    .kind-format = fail ({ $formats })
    .kind-image = pilt
    .kind-audio = helifail
    .kind-video = video


## Across fields

same = See peab olema sama mis { QUOTE($other) }.
different = See ei tohi olla sama mis { QUOTE($other) }.
greater-than = Sisestage arv, mis on suurem kui { QUOTE($other) }.
    .with-type-date = See peab olema hilisem kui { QUOTE($other) }.
greater-or-equal = Sisestage arv, mis on vähemalt sama suur kui { QUOTE($other) }.
    .with-type-date = See ei tohi olla varasem kui { QUOTE($other) }.
less-than = Sisestage arv, mis on väiksem kui { QUOTE($other) }.
    .with-type-date = See peab olema varasem kui { QUOTE($other) }.
less-or-equal = Sisestage arv, mis ei ole suurem kui { QUOTE($other) }.
    .with-type-date = See ei tohi olla hilisem kui { QUOTE($other) }.
in-field = Valige üks loendi { QUOTE($listField) } kirjetest.
    .in-file = Kirjutage üks loendi { QUOTE($listField) } kirjetest.
required-if = Täitke see väli või muutke oma vastust väljal { QUOTE($other) }.
    .in-file = Lisage võtmele { QUOTE($key) } väärtus või muutke võtme { QUOTE($other) } väärtust.
    .with-control = See on vajalik väljal { QUOTE($other) } antud vastuse tõttu.
required-unless = Täitke see väli või muutke oma vastust väljal { QUOTE($other) }.
    .in-file = Lisage võtmele { QUOTE($key) } väärtus või muutke võtme { QUOTE($other) } väärtust.
    .with-control = See on vajalik väljal { QUOTE($other) } antud vastuse tõttu.
required-with = Kui täidate välja { QUOTE(OR($others)) }, täitke ka see väli.
    .in-file = Lisage võtmele { QUOTE($key) } väärtus. See on vajalik, kui { QUOTE(OR($others)) } on määratud.
    .with-control = See on vajalik, kui { QUOTE(OR($others)) } on täidetud.
required-with-all = Kui { QUOTE(AND($others)) } on täidetud, täitke ka see väli.
    .in-file = Lisage võtmele { QUOTE($key) } väärtus. See on vajalik, kui { QUOTE(AND($others)) } on määratud.
    .with-control = See on vajalik, kui { QUOTE(AND($others)) } on täidetud.
required-without = Kui { QUOTE(OR($others)) } jääb tühjaks, täitke see väli.
    .in-file = Lisage võtmele { QUOTE($key) } väärtus. See on vajalik, kui { QUOTE(OR($others)) } puudub.
    .with-control = See on vajalik, kui { QUOTE(OR($others)) } on täitmata.
required-without-all = Täitke kas see väli või väli { QUOTE(OR($others)) }.
    .in-file = Lisage väärtus kas võtmele { QUOTE($key) } või võtmele { QUOTE(OR($others)) }.
    .with-control = See on vajalik, kui { QUOTE(AND($others)) } on täitmata.
prohibited = Jätke see väli tühjaks.
    .in-file = Eemaldage võti { QUOTE($key) }.
prohibited-if = Jätke see väli tühjaks või muutke oma vastust väljal { QUOTE($other) }.
    .in-file = Eemaldage võti { QUOTE($key) } või muutke võtme { QUOTE($other) } väärtust.
prohibited-unless = Jätke see väli tühjaks või muutke oma vastust väljal { QUOTE($other) }.
    .in-file = Eemaldage võti { QUOTE($key) } või muutke võtme { QUOTE($other) } väärtust.
prohibited-with = Kui { QUOTE(AND($others)) } on täidetud, jätke see väli tühjaks.
    .in-file = Eemaldage võti { QUOTE($key) }. Seda ei saa kasutada, kui { QUOTE(AND($others)) } on määratud.
accepted-if = Andke nõusolek või muutke oma vastust väljal { QUOTE($other) }.
    .in-file = Määrake väärtuseks true või muutke võtme { QUOTE($other) } väärtust.
declined-if = Keelduge sellest või muutke oma vastust väljal { QUOTE($other) }.
    .in-file = Määrake väärtuseks false või muutke võtme { QUOTE($other) } väärtust.


## Forms, documents and requests

number-format = Kirjutage arv sellisel kujul: { $example }
    .with-list = Koma võib siin tähendada mitut arvu. Sisestage iga arv eraldi sellisel kujul: { $example }
date-format = Sisestage olemasolev kuupäev sellisel kujul: { $example }
inexact-number = Sisestage arv, milles on vähem numbreid.
unusable-name = See väli saadeti nimega, mida ei saa kasutada. Laadige vorm uuesti ja proovige veel kord.
    .in-file = Seda ei saa võtmena kasutada. Andke sellele teine nimi.
malformed = Andmeid ei õnnestunud vormingus { $format } lugeda. Kontrollige neid ja proovige uuesti.
    .with-empty = See fail on tühi.
    .with-quotes-add = Pange see väärtus jutumärkidesse.
    .with-cause-tab = Kasutage taandeks tühikuid, mitte tabeldusmärki.
    .with-cause-space = Asendage sisetühik või lai tühik tavalise tühikuga.
    .with-cause-comment = Eemaldage see kommentaar. { $format } ei toeta kommentaare.
    .with-cause-trailing-comma = Eemaldage viimase kirje järelt koma.
    .with-cause-missing-comma = Lisage selle kirje ette koma.
    .with-cause-quotes = Kasutage siin sirgeid kahekordseid jutumärke (").
    .with-cause-not-a-number = Kirjutage arv numbritega. { $format } ei toeta väärtusi NaN ega Infinity.
    .with-cause-fence = Eemaldage Markdowni koodiploki märgid (```).
    .with-column = Andmeid ei õnnestunud vormingus { $format } lugeda. Kontrollige rida { $line }, veergu { $column }.
    .with-line = Andmeid ei õnnestunud vormingus { $format } lugeda. Kontrollige rida { $line }.
undecodable = Teksti ei õnnestunud kodeeringus { $charset } lugeda. Kontrollige kodeeringut ja kasutage võimaluse korral kodeeringut UTF-8.
    .in-file = Faili ei õnnestunud kodeeringus { $charset } lugeda. Selle kodeering võib olla näiteks Windows-1257. Salvestage see kodeeringus UTF-8.
too-complex = Andmed on töötlemiseks liiga keerukad. Lihtsustage neid ja proovige uuesti.
too-large = Andmeid on liiga palju. Suurim lubatud maht on { $max }.
incomplete = Kohale jõudis ainult osa andmetest. Saatke need uuesti.
unsupported-media-type = Saatke andmed vormingus { $types }.
problem-title = Osa andmeid vajab parandamist
    .with-status-400 = Päringut ei õnnestunud töödelda
    .with-status-413 = Päring on liiga suur
    .with-status-415 = Päringu vormingut ei toetata


## Labels for everyday keys

everyday-field-name = Nimi
everyday-field-first-name = Eesnimi
everyday-field-last-name = Perekonnanimi
everyday-field-username = Kasutajanimi
everyday-field-email = E-post
everyday-field-password = Parool
everyday-field-confirm-password = Parooli kinnitus
everyday-field-phone = Telefon
everyday-field-date-of-birth = Sünnikuupäev
everyday-field-company = Ettevõte
everyday-field-website = Veebisait
everyday-field-address = Aadress
everyday-field-billing-address = Arveaadress
everyday-field-shipping-address = Tarneaadress
everyday-field-street = Tänav
everyday-field-city = Linn
everyday-field-postcode = Sihtnumber
everyday-field-country = Riik
everyday-field-card-number = Kaardi number
everyday-field-quantity = Kogus
everyday-field-price = Hind
everyday-field-date = Kuupäev
everyday-field-subject = Teema
everyday-field-message = Sõnum
everyday-field-description = Kirjeldus
everyday-field-terms = Tingimused
