### saywhy: Hungarian. Register: formal address (“Adjon meg”).
### Model-written and not reviewed by native speakers. en.ftl explains each message.


## Patterns

format-quote = „{ $text }”
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, { $position }. sor: { $message }
    .row = { $label }, { $position }. sor
    .field = { $place }, { $label }
format-row = { $position }. sor: { $message }
    .row = { $position }. sor
format-key = Módosítsa a bejegyzés nevét. { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = szöveg
word-number = szám
word-bigint = egész szám
word-boolean = igen-nem válasz
    .in-file = true vagy false
word-date = dátum
word-file = fájl
word-array = lista
word-object = mezőcsoport
    .in-file = kulcs-érték párok csoportja
word-other = másfajta érték


## Any field

invalid = Ellenőrizze ezt az adatot, majd próbálja újra.
# The article is “a” or “az” by the next sound, so none stands before a variable.
required = Töltse ki ezt a mezőt.
    .with-empty = Ez a fájl üres.
    .with-missing = Adja hozzá ezt a kulcsot: { QUOTE($key) }.
    .in-file-with-optional = Adjon értéket ennek a kulcsnak, vagy törölje: { QUOTE($key) }.
    .in-file = Adjon értéket ennek a kulcsnak: { QUOTE($key) }.
    .with-optional = Adjon meg itt egy értéket, vagy hagyja el teljesen ezt az adatot.
    .with-control-choice = Válasszon egy lehetőséget.
    .with-control-choices = Válasszon legalább egy lehetőséget.
    .with-control-file = Válasszon ki egy fájlt.
    .with-control-files = Válasszon ki legalább egy fájlt.
    .with-control-date = Adjon meg egy dátumot.
    .with-control-time = Adjon meg egy időpontot.
    .with-control-list = Adjon hozzá legalább egy elemet.
    .with-control-checkbox = A folytatáshoz ezt el kell fogadnia.
    .with-control-yes-no = Válaszoljon igennel vagy nemmel.
    .labelled = Töltse ki ezt a mezőt: { QUOTE($label) }.
type = Itt csak { $alternatives } adható meg.
    .with-quotes-remove = Törölje az idézőjeleket az érték körül.
    .with-quotes-add = Tegye idézőjelek közé ezt az értéket.
    .with-near = Módosítsa erre: { QUOTE($near) }.
    .in-file-with-expected-boolean = Írjon true vagy false értéket.
    .with-expected-boolean = Válaszoljon igennel vagy nemmel.
    .with-expected-file = Válasszon ki egy fájlt.
one-of = Válasszon ezek közül: { QUOTE($options) }.
    .with-quotes-remove = Törölje az idézőjeleket az érték körül.
    .with-quotes-add = Tegye idézőjelek közé ezt az értéket.
    .with-near = Módosítsa erre: { QUOTE($near) }.
    .in-file = Ezt írja ide: { QUOTE($options) }.
    .with-options-one = Ezt adja meg: { QUOTE($options) }.
    .with-options-many = Válasszon az elérhető lehetőségek közül.
not-one-of = Válasszon mást. Nem választható: { QUOTE(AND($options)) }.
    .in-file = Írjon ide mást. Nem használható: { QUOTE(AND($options)) }.
    .with-options-many = Ez a lehetőség nem választható. Válasszon másikat.
equals = Ezt adja meg: { QUOTE($expected) }.
accepted = A folytatáshoz ezt el kell fogadnia.
    .in-file = Állítsa ezt true értékre.
declined = A folytatáshoz ezt el kell utasítania.
    .in-file = Állítsa ezt false értékre.
unknown-key = Távolítsa el ezt a mezőt. Nem ide tartozik.
    .with-near = { QUOTE($key) } helyett ezt írja: { QUOTE($near) }.
    .in-file = Ez a kulcs itt ismeretlen: { QUOTE($key) }. Ellenőrizze az írásmódját és a helyét, vagy törölje.
repeated = Ez az adat többször szerepel. Csak egyszer adja meg.
    .with-line = Ez a kulcs már szerepel a szöveg { $line }. sorában: { QUOTE($key) }. Csak az egyiket tartsa meg.
    .in-file = Ez a kulcs többször szerepel: { QUOTE($key) }. Csak egyet tartson meg.
too-many-errors = Több hiba van, mint amennyi megjeleníthető. Javítsa ki ezeket, majd próbálja újra.
too-deep = Túl sok az egymásba ágyazott szint. Legfeljebb { $max } szintet használjon.


## Length of text

min-length = Legalább { $min } karaktert írjon be.
    .with-unit-bytes = Írjon be hosszabb szöveget. A mérete legalább { $min } bájt legyen.
max-length = Legfeljebb { $max } karaktert írjon be.
    .with-unit-bytes = Írjon be rövidebb szöveget. A mérete legfeljebb { $max } bájt lehet.
length = Pontosan { $length } karaktert írjon be.
    .with-unit-bytes = A szöveg mérete pontosan { $length } bájt legyen.
length-between = Legalább { $min }, legfeljebb { $max } karaktert írjon be.
    .with-unit-bytes = A szöveg mérete legalább { $min }, legfeljebb { $max } bájt legyen.


## Content of text

pattern = Az adatot a kért formátumban adja meg.
not-pattern = A szöveg nem megengedett részt tartalmaz. Írjon be mást.
starts-with = A szöveg így kezdődjön: { QUOTE($prefix) }.
not-starts-with = A szöveg nem kezdődhet így: { QUOTE($prefix) }.
ends-with = A szöveg így végződjön: { QUOTE($suffix) }.
not-ends-with = A szöveg nem végződhet így: { QUOTE($suffix) }.
contains = A szöveg tartalmazza ezt: { QUOTE($text) }.
not-contains = Hagyja ki a szövegből ezt: { QUOTE($text) }.
forbidden-characters = Ne használjon { QUOTE($characters) } karaktert.
forbidden-spaces = Ne használjon szóközt.
no-control-characters = Távolítsa el a tabulátorokat, a sortöréseket és a rejtett karaktereket.
alpha = Csak betűket használjon.
    .with-ascii = Csak ékezet nélküli betűket (A–Z) használjon.
alphanumeric = Csak betűket és számjegyeket használjon.
    .with-ascii = Csak ékezet nélküli betűket (A–Z) és számjegyeket használjon.
alpha-dash = Csak betűket, számjegyeket, kötőjelet és aláhúzásjelet használjon.
    .with-ascii = Csak ékezet nélküli betűket (A–Z), számjegyeket, kötőjelet és aláhúzásjelet használjon.
ascii = Csak ékezet nélküli betűket (A–Z), számjegyeket és alapvető írásjeleket használjon.
lowercase = Írja csupa kisbetűvel.
uppercase = Írja csupa nagybetűvel.
numeric = Adjon meg egy számot.
digits = Pontosan { $count } számjegyet írjon be.
digits-between = Legalább { $min }, legfeljebb { $max } számjegyet írjon be.


## Passwords

password-lowercase = Használjon legalább egy kisbetűt.
password-uppercase = Használjon legalább egy nagybetűt.
password-digit = Használjon legalább egy számjegyet.
password-symbol = Használjon legalább egy különleges karaktert, például ! vagy # jelet.


## Formats

email = Adjon meg egy e-mail-címet, például: nev@example.com.
    .with-ascii = Adjon meg egy e-mail-címet ékezet nélküli latin betűkkel, például: nev@example.com.
url = Adjon meg egy webcímet, például: https://example.com.
    .with-schemes = Adjon meg egy teljes címet, amely így kezdődik: { $schemes }.
    .with-example = Adjon meg egy webcímet, például: { $example }.
uri = Adjon meg egy teljes címet, például: https://example.com/oldal.
hostname = Adjon meg egy gépnevet, például: example.com.
ip = Adjon meg egy IP-címet, például: 192.0.2.1 vagy 2001:db8::1.
ipv4 = Adjon meg egy IPv4-címet, például: 192.0.2.1.
ipv6 = Adjon meg egy IPv6-címet, például: 2001:db8::1.
uuid = Adjon meg egy UUID-azonosítót, például: 123e4567-e89b-42d3-a456-426614174000.
    .with-version = Adjon meg egy { $version }. verziójú UUID-azonosítót.
ulid = Adjon meg egy ULID-azonosítót, például: 01ARZ3NDEKTSV4RRFFQ69G5FAV.
mac-address = Adjon meg egy MAC-címet, például: 00:1A:2B:3C:4D:5E.
hex-color = Adjon meg egy színkódot, például: #1A2B3C.
base64 = Az adatot Base64 formátumban adja meg.
json = Az adatot JSON formátumban adja meg.
time-zone = Adjon meg egy időzónát, például: Europe/Budapest.
credit-card = Ellenőrizze a kártyaszámot, és úgy írja be, ahogy a kártyán szerepel.
iban = Ellenőrizze az IBAN-számot, és írja be teljes egészében, az országkóddal kezdve.
phone = A telefonszámot + jellel és az országhívó számmal kezdje.
    .with-region = Adja meg a teljes telefonszámot, a körzetszámmal együtt.


## Numbers

min = A szám legalább { $min } legyen.
    .with-measure = Az érték legalább { $min } legyen.
max = A szám legfeljebb { $max } lehet.
    .with-measure = Az érték legfeljebb { $max } lehet.
exclusive-min = A szám legyen nagyobb, mint { $min }.
    .with-measure = Az érték legyen több, mint { $min }.
exclusive-max = A szám legyen kisebb, mint { $max }.
    .with-measure = Az érték legyen kevesebb, mint { $max }.
between = A szám legalább { $min } és legfeljebb { $max } legyen.
    .with-measure = Az érték legalább { $min } és legfeljebb { $max } legyen.
positive = Nullánál nagyobb számot adjon meg.
negative = Nullánál kisebb számot adjon meg.
integer = Egész számot adjon meg.
multiple-of = Az érték legyen { $step } többszöröse.
decimal-places =
    { $max ->
        [0] Egész számot adjon meg.
       *[other] Legfeljebb { $max } tizedesjegyet használjon.
    }


## Dates and times

iso-date = Létező dátumot adjon meg ilyen formában: 2030-12-31.
iso-time = Adja meg az időt az UTC-től való eltéréssel együtt, például: 14:30:00+01:00.
iso-date-time = Adja meg a dátumot és az időt, például: 2030-12-31T14:30:00Z.
    .with-example = Adja meg a dátumot és az időt, például: { $example }.
iso-duration = Adjon meg egy időtartamot, például: PT1H30M.
time-of-day = Adjon meg egy időpontot, például: 14:30.
    .with-example = Adjon meg egy időpontot, például: { $example }.
must-be-past = Múltbeli dátumot adjon meg.
    .with-or-today = Mai vagy korábbi dátumot adjon meg.
must-be-future = Jövőbeli dátumot adjon meg.
    .with-or-today = Mai vagy későbbi dátumot adjon meg.
# A date ends in a full stop, so it never ends a sentence.
before = Adjon meg { $limit } előtti időpontot.
    .with-limit-date = Adjon meg { $limit } előtti dátumot.
after = Adjon meg { $limit } utáni időpontot.
    .with-limit-date = Adjon meg { $limit } utáni dátumot.
on-or-before = Az időpont legkésőbb { $limit } lehet.
    .with-limit-date = A dátum legkésőbb { $limit } lehet.
on-or-after = Az időpont legkorábban { $limit } lehet.
    .with-limit-date = A dátum legkorábban { $limit } lehet.
same-date = A dátum csak { $limit } lehet.
min-duration = Az időtartam legalább { $min } legyen.
    .with-exclusive = Az időtartam legyen hosszabb, mint { $min }.
max-duration = Az időtartam legfeljebb { $max } lehet.
    .with-exclusive = Az időtartam legyen rövidebb, mint { $max }.


## Lists and groups

min-items = Legalább { $min } elemet adjon meg.
    .with-control-choices = Legalább { $min } lehetőséget válasszon.
    .with-control-files = Legalább { $min } fájlt válasszon ki.
max-items = Legfeljebb { $max } elemet adjon meg.
    .with-control-choices = Legfeljebb { $max } lehetőséget válasszon.
    .with-control-files = Legfeljebb { $max } fájlt válasszon ki.
item-count = Pontosan { $count } elemet adjon meg.
includes = Vegye fel a listára ezt: { QUOTE($item) }.
unique = A következő sorszámú elemek megegyeznek: { $positions }. Mindegyiket csak egyszer adja meg.
    .with-positions-many = Több elem megegyezik. Mindegyiket csak egyszer adja meg.
unique-row = Ez már szerepel a lista { $first }. sorában. Adjon meg mást.
    .in-file = Ez már szerepel a lista { $first }. elemében. Írjon ide mást.
    .with-row = Ez már szerepel itt: { QUOTE($row) }. Adjon meg mást.
min-properties = Legalább { $min } bejegyzést adjon meg.
max-properties = Legfeljebb { $max } bejegyzést adjon meg.
has-key = Adjon hozzá egy { QUOTE($key) } nevű bejegyzést.


## Files

max-file-size = Legfeljebb { $max } méretű fájlt válasszon.
min-file-size = Legalább { $min } méretű fájlt válasszon.
    .with-empty = Ez a fájl üres. Válasszon másikat.
file-type = Válasszon { $types } típusú fájlt.
    .with-formats = Válasszon { $formats } formátumú fájlt.
    .with-types-image = Válasszon egy képet.
    .with-types-audio = Válasszon egy hangfájlt.
    .with-types-video = Válasszon egy videót.
    .with-kinds = Válasszon { $kinds }.
    .kind-format = { $formats } formátumú fájlt
    .kind-image = képet
    .kind-audio = hangfájlt
    .kind-video = videót


## Across fields

same = Ugyanazt adja meg, mint itt: { QUOTE($other) }.
different = Mást adjon meg, mint itt: { QUOTE($other) }.
greater-than = Nagyobb számot adjon meg, mint itt: { QUOTE($other) }.
    .with-type-date = Későbbi időpontot adjon meg, mint itt: { QUOTE($other) }.
greater-or-equal = Legalább akkora számot adjon meg, mint itt: { QUOTE($other) }.
    .with-type-date = Az időpont nem lehet korábbi, mint itt: { QUOTE($other) }.
less-than = Kisebb számot adjon meg, mint itt: { QUOTE($other) }.
    .with-type-date = Korábbi időpontot adjon meg, mint itt: { QUOTE($other) }.
less-or-equal = Legfeljebb akkora számot adjon meg, mint itt: { QUOTE($other) }.
    .with-type-date = Az időpont nem lehet későbbi, mint itt: { QUOTE($other) }.
in-field = Válasszon az itt megadott elemek közül: { QUOTE($listField) }.
    .in-file = Az itt felsorolt elemek egyikét írja ide: { QUOTE($listField) }.
required-if = Töltse ki ezt a mezőt, vagy módosítsa a válaszát itt: { QUOTE($other) }.
    .in-file = Adja meg { QUOTE($key) } értékét, vagy módosítsa { QUOTE($other) } értékét.
    .with-control = Erre az itt adott válasza miatt van szükség: { QUOTE($other) }.
required-unless = Töltse ki ezt a mezőt, vagy módosítsa a válaszát itt: { QUOTE($other) }.
    .in-file = Adja meg { QUOTE($key) } értékét, vagy módosítsa { QUOTE($other) } értékét.
    .with-control = Erre az itt adott válasza miatt van szükség: { QUOTE($other) }.
required-with = Töltse ki ezt a mezőt is, ha { QUOTE(OR($others)) } ki van töltve.
    .in-file = Adja meg { QUOTE($key) } értékét. Szükség van rá, ha { QUOTE(OR($others)) } meg van adva.
    .with-control = Erre szükség van, ha { QUOTE(OR($others)) } ki van töltve.
required-with-all = Töltse ki ezt a mezőt is, ha { QUOTE(AND($others)) } ki van töltve.
    .in-file = Adja meg { QUOTE($key) } értékét. Szükség van rá, ha { QUOTE(AND($others)) } meg van adva.
    .with-control = Erre szükség van, ha { QUOTE(AND($others)) } ki van töltve.
required-without = Töltse ki ezt a mezőt, ha { QUOTE(OR($others)) } üresen marad.
    .in-file = Adja meg { QUOTE($key) } értékét. Szükség van rá, ha { QUOTE(OR($others)) } hiányzik.
    .with-control = Erre szükség van, ha { QUOTE(OR($others)) } üresen marad.
required-without-all = Töltse ki ezt a mezőt, vagy helyette a következők egyikét: { QUOTE(OR($others)) }.
    .in-file = Adja meg { QUOTE($key) } vagy { QUOTE(OR($others)) } értékét.
    .with-control = Erre szükség van, ha { QUOTE(AND($others)) } üresen marad.
    .with-others-one = Töltse ki ezt a mezőt, vagy helyette a következőt: { QUOTE(OR($others)) }.
prohibited = Hagyja üresen ezt a mezőt.
    .in-file = Törölje ezt a kulcsot: { QUOTE($key) }.
prohibited-if = Hagyja üresen ezt a mezőt, vagy módosítsa a válaszát itt: { QUOTE($other) }.
    .in-file = Módosítsa { QUOTE($other) } értékét, vagy törölje ezt a kulcsot: { QUOTE($key) }.
prohibited-unless = Hagyja üresen ezt a mezőt, vagy módosítsa a válaszát itt: { QUOTE($other) }.
    .in-file = Módosítsa { QUOTE($other) } értékét, vagy törölje ezt a kulcsot: { QUOTE($key) }.
prohibited-with = Hagyja üresen ezt a mezőt, ha { QUOTE(AND($others)) } ki van töltve.
    .in-file = Törölje ezt a kulcsot: { QUOTE($key) }. Nem használható, ha { QUOTE(AND($others)) } meg van adva.
accepted-if = Fogadja el ezt, vagy módosítsa a válaszát itt: { QUOTE($other) }.
    .in-file = Állítsa ezt true értékre, vagy módosítsa { QUOTE($other) } értékét.
declined-if = Utasítsa el ezt, vagy módosítsa a válaszát itt: { QUOTE($other) }.
    .in-file = Állítsa ezt false értékre, vagy módosítsa { QUOTE($other) } értékét.


## Forms, documents and requests

number-format = A számot ilyen formában írja be: { $example }
    .with-list = A vessző itt több számot is jelenthet. Minden számot külön adjon meg, ilyen formában: { $example }
date-format = Létező dátumot adjon meg ilyen formában: { $example }
inexact-number = Kevesebb számjegyből álló számot adjon meg.
unusable-name = Ez a mező olyan névvel érkezett, amely nem használható. Töltse be újra az űrlapot, majd próbálja meg ismét.
    .in-file = Ez nem használható kulcsként. Adjon neki másik nevet.
malformed = Az adatok nem olvashatók { $format } formátumban. Ellenőrizze őket, majd próbálja újra.
    .with-empty = Ez a fájl üres.
    .with-quotes-add = Tegye idézőjelek közé ezt az értéket.
    .with-cause-tab = A behúzáshoz szóközöket használjon tabulátor helyett.
    .with-cause-space = Cserélje a nem törhető vagy széles szóközt normál szóközre.
    .with-cause-comment = Törölje ezt a megjegyzést. { $format } formátumban nem lehetnek megjegyzések.
    .with-cause-trailing-comma = Törölje az utolsó elem utáni vesszőt.
    .with-cause-missing-comma = Tegyen vesszőt ez elé az elem elé.
    .with-cause-quotes = Itt egyenes dupla idézőjelet (") használjon.
    .with-cause-not-a-number = Számjegyekkel írja a számot. { $format } formátumban nincs NaN és Infinity.
    .with-cause-fence = Törölje a Markdown-kódblokk jelölését (```).
    .with-column = Az adatok nem olvashatók { $format } formátumban. Ellenőrizze itt: { $line }. sor, { $column }. oszlop.
    .with-line = Az adatok nem olvashatók { $format } formátumban. Ellenőrizze itt: { $line }. sor.
undecodable = A szöveg nem olvasható { $charset } kódolással. Ellenőrizze a karakterkódolást, és ha lehet, használjon UTF-8 kódolást.
    .in-file = A fájl nem olvasható { $charset } kódolással. Lehet, hogy más kódlapot használ (például Windows-1250). Mentse UTF-8 kódolással.
too-complex = Az adatok túl összetettek a feldolgozáshoz. Egyszerűsítse őket, majd próbálja újra.
too-large = Túl sok az adat. A mérete legfeljebb { $max } lehet.
incomplete = Az adatoknak csak egy része érkezett meg. Küldje el őket újra.
unsupported-media-type = Az adatokat { $types } formátumban küldje el.
problem-title = Néhány adatot javítani kell
    .with-status-400 = A kérést nem sikerült feldolgozni
    .with-status-413 = A kérés túl nagy
    .with-status-415 = A kérés formátuma nem támogatott


## Labels for everyday keys

everyday-field-name = Név
everyday-field-first-name = Keresztnév
everyday-field-last-name = Vezetéknév
everyday-field-username = Felhasználónév
everyday-field-email = E-mail-cím
everyday-field-password = Jelszó
everyday-field-confirm-password = Jelszó megerősítése
everyday-field-phone = Telefonszám
everyday-field-date-of-birth = Születési dátum
everyday-field-company = Cégnév
everyday-field-website = Weboldal
everyday-field-address = Cím
everyday-field-billing-address = Számlázási cím
everyday-field-shipping-address = Szállítási cím
everyday-field-street = Utca
everyday-field-city = Település
everyday-field-postcode = Irányítószám
everyday-field-country = Ország
everyday-field-card-number = Kártyaszám
everyday-field-quantity = Mennyiség
everyday-field-price = Ár
everyday-field-date = Dátum
everyday-field-subject = Tárgy
everyday-field-message = Üzenet
everyday-field-description = Leírás
everyday-field-terms = Feltételek
