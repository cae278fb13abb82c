### saywhy: Finnish. Register: singular imperative (“Anna”).
### Model-written and not reviewed by native speakers. en.ftl explains each message.


## Patterns

format-quote = ”{ $text }”
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, rivi { $position }: { $message }
    .row = { $label }, rivi { $position }
    .field = { $place }, { $label }
format-row = Rivi { $position }: { $message }
    .row = Rivi { $position }
format-key = Muuta tämän tiedon nimeä. { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = teksti
word-number = luku
word-bigint = kokonaisluku
word-boolean = kyllä- tai ei-vastaus
    .in-file = true tai false
word-date = päivämäärä
word-file = tiedosto
word-array = luettelo
word-object = kenttäryhmä
    .in-file = ryhmä avaimia arvoineen
word-other = muunlainen arvo


## Any field

invalid = Tarkista tämä tieto ja yritä uudelleen.
required = Täytä tämä kenttä.
    .with-empty = Tämä tiedosto on tyhjä.
    .with-missing = Lisää avain { QUOTE($key) }.
    .in-file-with-optional = Anna avaimelle { QUOTE($key) } arvo tai poista avain.
    .in-file = Lisää avaimelle { QUOTE($key) } arvo.
    .with-optional = Anna tähän arvo tai jätä tieto kokonaan pois.
    .with-control-choice = Valitse jokin vaihtoehto.
    .with-control-choices = Valitse vähintään yksi vaihtoehto.
    .with-control-file = Valitse tiedosto.
    .with-control-files = Valitse vähintään yksi tiedosto.
    .with-control-date = Anna päivämäärä.
    .with-control-time = Anna kellonaika.
    .with-control-list = Lisää vähintään yksi kohde.
    .with-control-checkbox = Hyväksy tämä, jotta voit jatkaa.
    .with-control-yes-no = Valitse kyllä tai ei.
    .labelled = Kenttä { QUOTE($label) } on pakollinen.
type = Anna { $alternatives }.
    .with-quotes-remove = Poista lainausmerkit tämän arvon ympäriltä.
    .with-quotes-add = Kirjoita tämä arvo lainausmerkkeihin.
    .with-near = Kirjoita tämän tilalle { QUOTE($near) }.
    .in-file-with-expected-boolean = Kirjoita true tai false.
    .with-expected-boolean = Valitse kyllä tai ei.
    .with-expected-file = Valitse tiedosto.
one-of = Valitse { QUOTE($options) }.
    .with-quotes-remove = Poista lainausmerkit tämän arvon ympäriltä.
    .with-quotes-add = Kirjoita tämä arvo lainausmerkkeihin.
    .with-near = Kirjoita tämän tilalle { QUOTE($near) }.
    .in-file = Kirjoita { QUOTE($options) }.
    .with-options-one = Kirjoita { QUOTE($options) }.
    .with-options-many = Valitse jokin tarjolla olevista vaihtoehdoista.
not-one-of = Valitse jokin muu kuin { QUOTE($options) }.
    .in-file = Kirjoita jokin muu arvo kuin { QUOTE($options) }.
    .with-options-many = Tämä vaihtoehto ei ole käytettävissä. Valitse toinen.
equals = Kirjoita { QUOTE($expected) }.
accepted = Hyväksy tämä, jotta voit jatkaa.
    .in-file = Aseta arvoksi true.
declined = Kieltäydy tästä, jotta voit jatkaa.
    .in-file = Aseta arvoksi false.
unknown-key = Poista tämä kenttä. Se ei kuulu tähän.
    .with-near = Kirjoita avaimen { QUOTE($key) } tilalle { QUOTE($near) }.
    .in-file = Avainta { QUOTE($key) } ei tunneta tässä kohdassa. Tarkista sen kirjoitusasu ja paikka tai poista se.
repeated = Tämä tieto on annettu useammin kuin kerran. Anna se vain kerran.
    .with-line = Avain { QUOTE($key) } on jo rivillä { $line }. Säilytä vain toinen.
    .in-file = Avain { QUOTE($key) } esiintyy useammin kuin kerran. Säilytä vain yksi.
too-many-errors = Virheitä on enemmän kuin voidaan näyttää. Korjaa nämä ja yritä uudelleen.
too-deep = Sisäkkäisiä tasoja on liikaa. Niitä saa olla enintään { $max }.


## Length of text

min-length =
    { $min ->
        [one] Kirjoita vähintään { $min } merkki.
       *[other] Kirjoita vähintään { $min } merkkiä.
    }
    .with-unit-bytes = Kirjoita pidempi teksti. Vähimmäiskoko tavuina on { $min }.
max-length =
    { $max ->
        [one] Kirjoita enintään { $max } merkki.
       *[other] Kirjoita enintään { $max } merkkiä.
    }
    .with-unit-bytes = Kirjoita lyhyempi teksti. Enimmäiskoko tavuina on { $max }.
length =
    { $length ->
        [one] Kirjoita täsmälleen { $length } merkki.
       *[other] Kirjoita täsmälleen { $length } merkkiä.
    }
    .with-unit-bytes = Kirjoita teksti, jonka koko tavuina on täsmälleen { $length }.
length-between =
    { $max ->
        [one] Kirjoita { $min }–{ $max } merkki.
       *[other] Kirjoita { $min }–{ $max } merkkiä.
    }
    .with-unit-bytes = Kirjoita teksti, jonka koko tavuina on { $min }–{ $max }.


## Content of text

pattern = Anna tieto pyydetyssä muodossa.
not-pattern = Tekstissä on jotakin, mitä ei voi käyttää tässä. Kirjoita jotakin muuta.
starts-with = Kirjoita alkuun { QUOTE($prefix) }.
not-starts-with = Teksti ei saa alkaa näin: { QUOTE($prefix) }.
ends-with = Kirjoita loppuun { QUOTE($suffix) }.
not-ends-with = Teksti ei saa päättyä näin: { QUOTE($suffix) }.
contains = Lisää tekstiin { QUOTE($text) }.
not-contains = Poista tekstistä { QUOTE($text) }.
forbidden-characters = Älä käytä merkkejä { QUOTE($characters) }.
    .with-characters-one = Älä käytä merkkiä { QUOTE($characters) }.
forbidden-spaces = Älä käytä välilyöntejä.
no-control-characters = Poista sarkaimet, rivinvaihdot ja piilomerkit.
alpha = Käytä vain kirjaimia.
    .with-ascii = Käytä vain kirjaimia A–Z.
alphanumeric = Käytä vain kirjaimia ja numeroita.
    .with-ascii = Käytä vain kirjaimia A–Z ja numeroita.
alpha-dash = Käytä vain kirjaimia, numeroita, yhdysmerkkejä ja alaviivoja.
    .with-ascii = Käytä vain kirjaimia A–Z, numeroita, yhdysmerkkejä ja alaviivoja.
ascii = Käytä vain kirjaimia A–Z, numeroita ja tavallisia välimerkkejä.
lowercase = Kirjoita teksti pienillä kirjaimilla.
uppercase = Kirjoita teksti isoilla kirjaimilla.
numeric = Anna luku.
digits =
    { $count ->
        [one] Kirjoita täsmälleen { $count } numero.
       *[other] Kirjoita täsmälleen { $count } numeroa.
    }
digits-between =
    { $max ->
        [one] Kirjoita { $min }–{ $max } numero.
       *[other] Kirjoita { $min }–{ $max } numeroa.
    }


## Passwords

password-lowercase = Lisää pieni kirjain.
password-uppercase = Lisää iso kirjain.
password-digit = Lisää numero.
password-symbol = Lisää erikoismerkki, kuten ! tai #.


## Formats

email = Anna sähköpostiosoite, esimerkiksi nimi@example.com.
    .with-ascii = Anna sähköpostiosoite ilman ääkkösiä ja muita erikoiskirjaimia, esimerkiksi nimi@example.com.
url = Anna verkko-osoite, esimerkiksi https://example.com.
    .with-schemes = Anna täydellinen osoite, jonka alussa on { $schemes }.
    .with-example = Anna verkko-osoite, esimerkiksi { $example }.
uri = Anna koko osoite, esimerkiksi https://example.com/sivu.
hostname = Anna palvelimen nimi, esimerkiksi example.com.
ip = Anna IP-osoite, esimerkiksi 192.0.2.1 tai 2001:db8::1.
ipv4 = Anna IPv4-osoite, esimerkiksi 192.0.2.1.
ipv6 = Anna IPv6-osoite, esimerkiksi 2001:db8::1.
uuid = Anna UUID-tunniste, esimerkiksi 123e4567-e89b-42d3-a456-426614174000.
    .with-version = Anna version { $version } UUID-tunniste.
ulid = Anna ULID-tunniste, esimerkiksi 01ARZ3NDEKTSV4RRFFQ69G5FAV.
mac-address = Anna MAC-osoite, esimerkiksi 00:1A:2B:3C:4D:5E.
hex-color = Anna värikoodi, esimerkiksi #1A2B3C.
base64 = Anna tiedot Base64-muodossa.
json = Anna tiedot JSON-muodossa.
time-zone = Anna aikavyöhyke, esimerkiksi Europe/Helsinki.
credit-card = Tarkista kortin numero ja kirjoita se niin kuin se on kortissa.
iban = Tarkista IBAN-tilinumero ja kirjoita se kokonaan maatunnuksesta alkaen.
phone = Anna puhelinnumero, jonka alussa on + ja maatunnus.
    .with-region = Anna koko puhelinnumero suuntanumeroineen.


## Numbers

min = Anna luku, joka on vähintään { $min }.
    .with-measure = Arvon on oltava vähintään { $min }.
max = Anna luku, joka on enintään { $max }.
    .with-measure = Arvo saa olla enintään { $max }.
exclusive-min = Anna luku, joka on suurempi kuin { $min }.
    .with-measure = Arvon on oltava suurempi kuin { $min }.
exclusive-max = Anna luku, joka on pienempi kuin { $max }.
    .with-measure = Arvon on oltava pienempi kuin { $max }.
between = Anna luku, joka on vähintään { $min } ja enintään { $max }.
    .with-measure = Arvon on oltava vähintään { $min } ja enintään { $max }.
positive = Anna nollaa suurempi luku.
negative = Anna nollaa pienempi luku.
integer = Anna kokonaisluku.
multiple-of = Anna luku, joka on jaollinen luvulla { $step }.
    .with-measure = Arvon on oltava määrän { $step } monikerta.
decimal-places =
    { $max ->
        [0] Anna kokonaisluku.
       *[other] Käytä enintään { $max } desimaalia.
    }


## Dates and times

iso-date = Anna olemassa oleva päivämäärä muodossa 2030-12-31.
iso-time = Anna kellonaika ja sen ero UTC-aikaan, esimerkiksi 14:30:00+01:00.
iso-date-time = Anna päivämäärä ja kellonaika, esimerkiksi 2030-12-31T14:30:00Z.
    .with-example = Anna päivämäärä ja kellonaika, esimerkiksi { $example }.
iso-duration = Anna kesto, esimerkiksi PT1H30M.
time-of-day = Anna kellonaika, esimerkiksi 14:30.
    .with-example = Anna kellonaika, esimerkiksi { $example }.
must-be-past = Päivämäärän on oltava menneisyydessä.
    .with-or-today = Anna tämä päivä tai sitä aikaisempi päivämäärä.
must-be-future = Päivämäärän on oltava tulevaisuudessa.
    .with-or-today = Anna tämä päivä tai sitä myöhäisempi päivämäärä.
before = Anna aikaisempi ajankohta kuin { $limit }.
    .with-limit-date = Anna aikaisempi päivämäärä kuin { $limit }.
after = Anna myöhäisempi ajankohta kuin { $limit }.
    .with-limit-date = Anna myöhäisempi päivämäärä kuin { $limit }.
on-or-before = Anna ajankohta, joka on viimeistään { $limit }.
    .with-limit-date = Anna päivämäärä, joka on viimeistään { $limit }.
on-or-after = Anna ajankohta, joka on aikaisintaan { $limit }.
    .with-limit-date = Anna päivämäärä, joka on aikaisintaan { $limit }.
same-date = Päivämäärän on oltava { $limit }.
min-duration = Keston on oltava vähintään { $min }.
    .with-exclusive = Keston on oltava pidempi kuin { $min }.
max-duration = Kesto saa olla enintään { $max }.
    .with-exclusive = Keston on oltava lyhyempi kuin { $max }.


## Lists and groups

min-items =
    { $min ->
        [one] Anna vähintään { $min } kohde.
       *[other] Anna vähintään { $min } kohdetta.
    }
    .with-control-choices =
        { $min ->
            [one] Valitse vähintään { $min } vaihtoehto.
           *[other] Valitse vähintään { $min } vaihtoehtoa.
        }
    .with-control-files =
        { $min ->
            [one] Valitse vähintään { $min } tiedosto.
           *[other] Valitse vähintään { $min } tiedostoa.
        }
max-items =
    { $max ->
        [one] Anna enintään { $max } kohde.
       *[other] Anna enintään { $max } kohdetta.
    }
    .with-control-choices =
        { $max ->
            [one] Valitse enintään { $max } vaihtoehto.
           *[other] Valitse enintään { $max } vaihtoehtoa.
        }
    .with-control-files =
        { $max ->
            [one] Valitse enintään { $max } tiedosto.
           *[other] Valitse enintään { $max } tiedostoa.
        }
item-count =
    { $count ->
        [one] Anna täsmälleen { $count } kohde.
       *[other] Anna täsmälleen { $count } kohdetta.
    }
includes = Lisää luetteloon { QUOTE($item) }.
unique = Kohteet { $positions } ovat samat. Anna kukin kohde vain kerran.
    .with-positions-many = Useat kohteet ovat samoja. Anna kukin kohde vain kerran.
unique-row = Sama tieto on jo rivillä { $first }. Anna jokin muu.
    .in-file = Sama arvo on jo luettelon kohdassa { $first }. Kirjoita jokin muu.
    .with-row = Sama tieto on jo annettu kohdassa { QUOTE($row) }. Anna jokin muu.
min-properties =
    { $min ->
        [one] Anna vähintään { $min } tieto.
       *[other] Anna vähintään { $min } tietoa.
    }
max-properties =
    { $max ->
        [one] Anna enintään { $max } tieto.
       *[other] Anna enintään { $max } tietoa.
    }
has-key = Lisää tieto, jonka nimi on { QUOTE($key) }.


## Files

max-file-size = Valitse tiedosto, jonka koko on enintään { $max }.
min-file-size = Valitse tiedosto, jonka koko on vähintään { $min }.
    .with-empty = Tämä tiedosto on tyhjä. Valitse toinen.
file-type = Valitse tiedosto, jonka tyyppi on { $types }.
    .with-formats = Valitse tiedosto, jonka muoto on { $formats }.
    .with-types-image = Valitse kuva.
    .with-types-audio = Valitse äänitiedosto.
    .with-types-video = Valitse video.
    .with-kinds = Valitse { $kinds }.
    .kind-format = tiedosto ({ $formats })
    .kind-image = kuva
    .kind-audio = äänitiedosto
    .kind-video = video


## Across fields

same = Anna sama arvo kuin kohdassa { QUOTE($other) }.
different = Anna eri arvo kuin kohdassa { QUOTE($other) }.
greater-than = Anna suurempi luku kuin kohdassa { QUOTE($other) }.
    .with-type-date = Anna myöhäisempi ajankohta kuin kohdassa { QUOTE($other) }.
greater-or-equal = Anna vähintään yhtä suuri luku kuin kohdassa { QUOTE($other) }.
    .with-type-date = Anna sama tai myöhäisempi ajankohta kuin kohdassa { QUOTE($other) }.
less-than = Anna pienempi luku kuin kohdassa { QUOTE($other) }.
    .with-type-date = Anna aikaisempi ajankohta kuin kohdassa { QUOTE($other) }.
less-or-equal = Anna enintään yhtä suuri luku kuin kohdassa { QUOTE($other) }.
    .with-type-date = Anna sama tai aikaisempi ajankohta kuin kohdassa { QUOTE($other) }.
in-field = Valitse jokin kentän { QUOTE($listField) } kohteista.
    .in-file = Kirjoita jokin luettelon { QUOTE($listField) } arvoista.
required-if = Täytä tämä kenttä tai muuta vastaustasi kentässä { QUOTE($other) }.
    .in-file = Lisää avaimelle { QUOTE($key) } arvo tai muuta avaimen { QUOTE($other) } arvoa.
    .with-control = Tämä tarvitaan kentässä { QUOTE($other) } antamasi vastauksen vuoksi.
required-unless = Täytä tämä kenttä tai muuta vastaustasi kentässä { QUOTE($other) }.
    .in-file = Lisää avaimelle { QUOTE($key) } arvo tai muuta avaimen { QUOTE($other) } arvoa.
    .with-control = Tämä tarvitaan kentässä { QUOTE($other) } antamasi vastauksen vuoksi.
required-with = Täytä myös tämä kenttä, jos täytät kentän { QUOTE(OR($others)) }.
    .in-file = Lisää avaimelle { QUOTE($key) } arvo. Se tarvitaan, kun { QUOTE(OR($others)) } on annettu.
    .with-control = Tämä tarvitaan, kun { QUOTE(OR($others)) } on täytetty.
required-with-all = Täytä myös tämä kenttä, kun { QUOTE(AND($others)) } on täytetty.
    .in-file = Lisää avaimelle { QUOTE($key) } arvo. Se tarvitaan, kun { QUOTE(AND($others)) } on annettu.
    .with-control = Tämä tarvitaan, kun { QUOTE(AND($others)) } on täytetty.
required-without = Täytä tämä kenttä, jos jätät kentän { QUOTE(OR($others)) } tyhjäksi.
    .in-file = Lisää avaimelle { QUOTE($key) } arvo. Se tarvitaan, kun { QUOTE(OR($others)) } puuttuu.
    .with-control = Tämä tarvitaan, jos jätät kentän { QUOTE(OR($others)) } tyhjäksi.
required-without-all = Täytä joko tämä kenttä tai jokin kentistä { QUOTE(AND($others)) }.
    .in-file = Lisää arvo joko avaimelle { QUOTE($key) } tai avaimelle { QUOTE(OR($others)) }.
    .with-control = Tämä tarvitaan, ellet täytä kenttää { QUOTE(OR($others)) }.
    .with-others-one = Täytä joko tämä kenttä tai kenttä { QUOTE(OR($others)) }.
prohibited = Jätä tämä kenttä tyhjäksi.
    .in-file = Poista avain { QUOTE($key) }.
prohibited-if = Jätä tämä kenttä tyhjäksi tai muuta vastaustasi kentässä { QUOTE($other) }.
    .in-file = Poista avain { QUOTE($key) } tai muuta avaimen { QUOTE($other) } arvoa.
prohibited-unless = Jätä tämä kenttä tyhjäksi tai muuta vastaustasi kentässä { QUOTE($other) }.
    .in-file = Poista avain { QUOTE($key) } tai muuta avaimen { QUOTE($other) } arvoa.
prohibited-with = Jätä tämä kenttä tyhjäksi, kun { QUOTE(AND($others)) } on täytetty.
    .in-file = Poista avain { QUOTE($key) }. Sitä ei voi käyttää, kun { QUOTE(AND($others)) } on annettu.
accepted-if = Hyväksy tämä tai muuta vastaustasi kentässä { QUOTE($other) }.
    .in-file = Aseta arvoksi true tai muuta avaimen { QUOTE($other) } arvoa.
declined-if = Kieltäydy tästä tai muuta vastaustasi kentässä { QUOTE($other) }.
    .in-file = Aseta arvoksi false tai muuta avaimen { QUOTE($other) } arvoa.


## Forms, documents and requests

number-format = Kirjoita luku tässä muodossa: { $example }
    .with-list = Pilkku voi tässä tarkoittaa useaa lukua. Anna jokainen luku erikseen tässä muodossa: { $example }
date-format = Anna olemassa oleva päivämäärä tässä muodossa: { $example }
inexact-number = Anna luku, jossa on vähemmän numeroita.
unusable-name = Tämä kenttä lähetettiin nimellä, jota ei voi käyttää. Lataa lomake uudelleen ja yritä sitten uudestaan.
    .in-file = Tätä ei voi käyttää avaimena. Anna sille toinen nimi.
malformed = Tietoja ei voitu lukea muodossa { $format }. Tarkista ne ja yritä uudelleen.
    .with-empty = Tämä tiedosto on tyhjä.
    .with-quotes-add = Kirjoita tämä arvo lainausmerkkeihin.
    .with-cause-tab = Sisennä välilyönneillä, älä sarkaimella.
    .with-cause-space = Korvaa sitova tai leveä välilyönti tavallisella.
    .with-cause-comment = Poista tämä kommentti. { $format } ei tue kommentteja.
    .with-cause-trailing-comma = Poista pilkku viimeisen kohteen perästä.
    .with-cause-missing-comma = Lisää pilkku tämän kohteen eteen.
    .with-cause-quotes = Käytä tässä suoria kaksinkertaisia lainausmerkkejä (").
    .with-cause-not-a-number = Kirjoita luku numeroin. { $format } ei tue arvoja NaN ja Infinity.
    .with-cause-fence = Poista Markdown-koodilohkon merkit (```).
    .with-column = Tietoja ei voitu lukea muodossa { $format }. Tarkista rivi { $line }, sarake { $column }.
    .with-line = Tietoja ei voitu lukea muodossa { $format }. Tarkista rivi { $line }.
undecodable = Tekstiä ei voitu lukea koodauksella { $charset }. Tarkista merkistökoodaus ja käytä UTF-8-koodausta, jos voit.
    .in-file = Tiedostoa ei voitu lukea koodauksella { $charset }. Sen merkistö voi olla esimerkiksi Windows-1252. Tallenna se UTF-8-muodossa.
too-complex = Tiedot ovat liian monimutkaisia käsiteltäviksi. Yksinkertaista niitä ja yritä uudelleen.
too-large = Tietoja on liikaa. Enimmäiskoko on { $max }.
incomplete = Vain osa tiedoista tuli perille. Lähetä ne uudelleen.
unsupported-media-type = Lähetä tiedot muodossa { $types }.
problem-title = Osa tiedoista on korjattava
    .with-status-400 = Pyyntöä ei voitu käsitellä
    .with-status-413 = Pyyntö on liian suuri
    .with-status-415 = Pyynnön muotoa ei tueta


## Labels for everyday keys

everyday-field-name = Nimi
everyday-field-first-name = Etunimi
everyday-field-last-name = Sukunimi
everyday-field-username = Käyttäjätunnus
everyday-field-email = Sähköposti
everyday-field-password = Salasana
everyday-field-confirm-password = Salasanan vahvistus
everyday-field-phone = Puhelin
everyday-field-date-of-birth = Syntymäaika
everyday-field-company = Yritys
everyday-field-website = Verkkosivusto
everyday-field-address = Osoite
everyday-field-billing-address = Laskutusosoite
everyday-field-shipping-address = Toimitusosoite
everyday-field-street = Katuosoite
everyday-field-city = Kaupunki
everyday-field-postcode = Postinumero
everyday-field-country = Maa
everyday-field-card-number = Kortin numero
everyday-field-quantity = Määrä
everyday-field-price = Hinta
everyday-field-date = Päivämäärä
everyday-field-subject = Aihe
everyday-field-message = Viesti
everyday-field-description = Kuvaus
everyday-field-terms = Ehdot
