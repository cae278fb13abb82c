### saywhy: Icelandic (íslenska). Singular imperative (“Sláðu inn”). The word-… and .kind-… forms are accusative.
### Durations, amounts and labels arrive in the nominative, so they follow “vera” or stand in quotes.
### Model-written and not reviewed by native speakers. en.ftl explains each message.


## Patterns

format-quote = „{ $text }“
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, röð { $position }: { $message }
    .row = { $label }, röð { $position }
    .field = { $place }, { $label }
format-row = Röð { $position }: { $message }
    .row = Röð { $position }
format-key = Breyttu heiti þessarar færslu. { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = texta
word-number = tölu
word-bigint = heila tölu
word-boolean = já eða nei
    .in-file = true eða false
word-date = dagsetningu
word-file = skrá
word-array = lista
word-object = hóp reita
    .in-file = hóp lykla með gildum
word-other = annars konar gildi


## Any field

invalid = Farðu yfir þetta og reyndu aftur.
required = Fylltu út þennan reit.
    .with-empty = Þessi skrá er tóm.
    .with-missing = Bættu við lyklinum { QUOTE($key) }.
    .in-file-with-optional = Gefðu lyklinum { QUOTE($key) } gildi eða fjarlægðu hann.
    .in-file = Gefðu lyklinum { QUOTE($key) } gildi.
    .with-optional = Gefðu upp gildi hér eða slepptu þessu alveg.
    .with-control-choice = Veldu einn kost.
    .with-control-choices = Veldu að minnsta kosti einn kost.
    .with-control-file = Veldu skrá.
    .with-control-files = Veldu að minnsta kosti eina skrá.
    .with-control-date = Sláðu inn dagsetningu.
    .with-control-time = Sláðu inn tíma.
    .with-control-list = Bættu við að minnsta kosti einu atriði.
    .with-control-checkbox = Samþykktu þetta til að halda áfram.
    .with-control-yes-no = Veldu já eða nei.
    .labelled = Fylltu út reitinn { QUOTE($label) }.
type = Sláðu inn { $alternatives }.
    .with-quotes-remove = Fjarlægðu gæsalappirnar utan um þetta gildi.
    .with-quotes-add = Settu þetta gildi innan gæsalappa.
    .with-near = Breyttu þessu í { QUOTE($near) }.
    .in-file-with-expected-boolean = Skrifaðu true eða false.
    .with-expected-boolean = Veldu já eða nei.
    .with-expected-file = Veldu skrá.
one-of = Veldu { QUOTE($options) }.
    .with-quotes-remove = Fjarlægðu gæsalappirnar utan um þetta gildi.
    .with-quotes-add = Settu þetta gildi innan gæsalappa.
    .with-near = Breyttu þessu í { QUOTE($near) }.
    .in-file = Skrifaðu { QUOTE($options) }.
    .with-options-one = Sláðu inn { QUOTE($options) }.
    .with-options-many = Veldu einn af þeim kostum sem eru í boði.
not-one-of = Veldu eitthvað annað en { QUOTE($options) }.
    .in-file = Skrifaðu eitthvað annað en { QUOTE($options) }.
    .with-options-many = Þessi kostur er ekki í boði. Veldu annan.
equals = Sláðu inn { QUOTE($expected) }.
accepted = Samþykktu þetta til að halda áfram.
    .in-file = Stilltu þetta á true.
declined = Hafnaðu þessu til að halda áfram.
    .in-file = Stilltu þetta á false.
unknown-key = Fjarlægðu þennan reit. Hann á ekki við hér.
    .with-near = Breyttu { QUOTE($key) } í { QUOTE($near) }.
    .in-file = Lykillinn { QUOTE($key) } þekkist ekki hér. Athugaðu stafsetningu hans og staðsetningu eða fjarlægðu hann.
repeated = Þetta kemur fram oftar en einu sinni. Gefðu það aðeins upp einu sinni.
    .with-line = Lykillinn { QUOTE($key) } er þegar í línu { $line }. Haltu aðeins öðrum þeirra.
    .in-file = Lykillinn { QUOTE($key) } kemur fyrir oftar en einu sinni. Haltu aðeins einum.
too-many-errors = Villurnar eru fleiri en hægt er að sýna. Lagaðu þessar og reyndu aftur.
too-deep = Gögnin eru földuð of djúpt. Notaðu í mesta lagi { $max } stig.


## Length of text

min-length =
    { $min ->
        [one] Sláðu inn að minnsta kosti { $min } staf.
       *[other] Sláðu inn að minnsta kosti { $min } stafi.
    }
    .with-unit-bytes = Lengdu textann. Hann þarf að vera að minnsta kosti { $min } bæti.
max-length =
    { $max ->
        [one] Sláðu inn í mesta lagi { $max } staf.
       *[other] Sláðu inn í mesta lagi { $max } stafi.
    }
    .with-unit-bytes = Styttu textann. Hann má vera í mesta lagi { $max } bæti.
length =
    { $length ->
        [one] Sláðu inn nákvæmlega { $length } staf.
       *[other] Sláðu inn nákvæmlega { $length } stafi.
    }
    .with-unit-bytes = Textinn þarf að vera nákvæmlega { $length } bæti.
length-between =
    { $max ->
        [one] Sláðu inn { $min } til { $max } staf.
       *[other] Sláðu inn { $min } til { $max } stafi.
    }
    .with-unit-bytes = Textinn þarf að vera { $min } til { $max } bæti.


## Content of text

pattern = Notaðu sniðið sem beðið er um.
not-pattern = Hluti textans er ekki leyfður. Sláðu inn eitthvað annað.
starts-with = Textinn þarf að byrja á { QUOTE($prefix) }.
not-starts-with = Textinn má ekki byrja á { QUOTE($prefix) }.
ends-with = Textinn þarf að enda á { QUOTE($suffix) }.
not-ends-with = Textinn má ekki enda á { QUOTE($suffix) }.
contains = Textinn þarf að innihalda { QUOTE($text) }.
not-contains = Textinn má ekki innihalda { QUOTE($text) }.
forbidden-characters = Ekki nota { QUOTE($characters) }.
forbidden-spaces = Ekki nota bil.
no-control-characters = Fjarlægðu dálkmerki, línuskil og falda stafi.
alpha = Notaðu aðeins bókstafi.
    .with-ascii = Notaðu aðeins enska bókstafi (A–Z).
alphanumeric = Notaðu aðeins bókstafi og tölustafi.
    .with-ascii = Notaðu aðeins enska bókstafi (A–Z) og tölustafi.
alpha-dash = Notaðu aðeins bókstafi, tölustafi, bandstrik og undirstrik.
    .with-ascii = Notaðu aðeins enska bókstafi (A–Z), tölustafi, bandstrik og undirstrik.
ascii = Notaðu aðeins enska bókstafi (A–Z), tölustafi og algeng greinarmerki.
lowercase = Skrifaðu þetta með lágstöfum.
uppercase = Skrifaðu þetta með hástöfum.
numeric = Sláðu inn tölu.
digits =
    { $count ->
        [one] Sláðu inn nákvæmlega { $count } tölustaf.
       *[other] Sláðu inn nákvæmlega { $count } tölustafi.
    }
digits-between =
    { $max ->
        [one] Sláðu inn { $min } til { $max } tölustaf.
       *[other] Sláðu inn { $min } til { $max } tölustafi.
    }


## Passwords

password-lowercase = Notaðu að minnsta kosti einn lágstaf.
password-uppercase = Notaðu að minnsta kosti einn hástaf.
password-digit = Notaðu að minnsta kosti einn tölustaf.
password-symbol = Notaðu að minnsta kosti eitt tákn, til dæmis ! eða #.


## Formats

email = Sláðu inn netfang, til dæmis nafn@example.com.
    .with-ascii = Sláðu inn netfang með enskum bókstöfum eingöngu, til dæmis nafn@example.com.
url = Sláðu inn vefslóð, til dæmis https://example.com.
    .with-schemes = Sláðu inn fulla slóð sem byrjar á { $schemes }.
    .with-example = Sláðu inn vefslóð, til dæmis { $example }.
uri = Sláðu inn fulla slóð, til dæmis https://example.com/sida.
hostname = Sláðu inn hýsilheiti, til dæmis example.com.
ip = Sláðu inn IP-tölu, til dæmis 192.0.2.1 eða 2001:db8::1.
ipv4 = Sláðu inn IPv4-tölu, til dæmis 192.0.2.1.
ipv6 = Sláðu inn IPv6-tölu, til dæmis 2001:db8::1.
uuid = Sláðu inn UUID, til dæmis 123e4567-e89b-42d3-a456-426614174000.
    .with-version = Sláðu inn UUID af útgáfu { $version }.
ulid = Sláðu inn ULID, til dæmis 01ARZ3NDEKTSV4RRFFQ69G5FAV.
mac-address = Sláðu inn MAC-vistfang, til dæmis 00:1A:2B:3C:4D:5E.
hex-color = Sláðu inn litakóða, til dæmis #1A2B3C.
base64 = Sláðu þetta inn á Base64-sniði.
json = Sláðu þetta inn á JSON-sniði.
time-zone = Sláðu inn tímabelti, til dæmis Atlantic/Reykjavik.
credit-card = Athugaðu kortanúmerið og sláðu það inn eins og það stendur á kortinu.
iban = Athugaðu IBAN-númerið og sláðu það inn í heild, með landskóðann fremst.
phone = Sláðu inn símanúmer sem byrjar á + og landsnúmeri.
    .with-region = Sláðu inn allt símanúmerið, með svæðisnúmeri ef við á.


## Numbers

min = Sláðu inn { $min } eða hærri tölu.
    .with-measure = Gildið þarf að vera að minnsta kosti { $min }.
max = Sláðu inn { $max } eða lægri tölu.
    .with-measure = Gildið má vera í mesta lagi { $max }.
exclusive-min = Sláðu inn tölu sem er hærri en { $min }.
    .with-measure = Gildið þarf að vera hærra en { $min }.
exclusive-max = Sláðu inn tölu sem er lægri en { $max }.
    .with-measure = Gildið þarf að vera lægra en { $max }.
between = Sláðu inn tölu frá { $min } til { $max }.
    .with-measure = Gildið þarf að vera minnst { $min } og mest { $max }.
positive = Sláðu inn tölu sem er hærri en núll.
negative = Sláðu inn tölu sem er lægri en núll.
integer = Sláðu inn heila tölu.
multiple-of = Sláðu inn margfeldi af { $step }.
decimal-places =
    { $max ->
        [0] Sláðu inn heila tölu.
        [one] Notaðu í mesta lagi { $max } aukastaf.
       *[other] Notaðu í mesta lagi { $max } aukastafi.
    }


## Dates and times

iso-date = Sláðu inn dagsetningu sem er til, á sniðinu 2030-12-31.
iso-time = Sláðu inn tíma ásamt fráviki frá UTC, til dæmis 14:30:00+01:00.
iso-date-time = Sláðu inn dagsetningu og tíma, til dæmis 2030-12-31T14:30:00Z.
    .with-example = Sláðu inn dagsetningu og tíma, til dæmis { $example }.
iso-duration = Sláðu inn tímalengd, til dæmis PT1H30M.
time-of-day = Sláðu inn tíma, til dæmis 14:30.
    .with-example = Sláðu inn tíma, til dæmis { $example }.
must-be-past = Sláðu inn dagsetningu sem er liðin.
    .with-or-today = Sláðu inn daginn í dag eða fyrri dagsetningu.
must-be-future = Sláðu inn dagsetningu fram í tímann.
    .with-or-today = Sláðu inn daginn í dag eða síðari dagsetningu.
before = Sláðu inn tíma fyrir kl. { $limit }.
    .with-limit-date = Sláðu inn dagsetningu fyrir { $limit }.
    .with-limit-instant = Sláðu inn tíma fyrir { $limit }.
after = Sláðu inn tíma eftir kl. { $limit }.
    .with-limit-date = Sláðu inn dagsetningu eftir { $limit }.
    .with-limit-instant = Sláðu inn tíma eftir { $limit }.
on-or-before = Tíminn má í síðasta lagi vera kl. { $limit }.
    .with-limit-date = Dagsetningin má í síðasta lagi vera { $limit }.
    .with-limit-instant = Tíminn má í síðasta lagi vera { $limit }.
on-or-after = Tíminn má í fyrsta lagi vera kl. { $limit }.
    .with-limit-date = Dagsetningin má í fyrsta lagi vera { $limit }.
    .with-limit-instant = Tíminn má í fyrsta lagi vera { $limit }.
same-date = Dagsetningin þarf að vera { $limit }.
min-duration = Tímalengdin þarf að vera að minnsta kosti { $min }.
    .with-exclusive = Tímalengdin þarf að vera meiri en { $min }.
max-duration = Tímalengdin má vera í mesta lagi { $max }.
    .with-exclusive = Tímalengdin þarf að vera minni en { $max }.


## Lists and groups

min-items = Tilgreindu að minnsta kosti { $min } atriði.
    .with-control-choices =
        { $min ->
            [one] Veldu að minnsta kosti { $min } kost.
           *[other] Veldu að minnsta kosti { $min } kosti.
        }
    .with-control-files =
        { $min ->
            [one] Veldu að minnsta kosti { $min } skrá.
           *[other] Veldu að minnsta kosti { $min } skrár.
        }
max-items = Tilgreindu í mesta lagi { $max } atriði.
    .with-control-choices =
        { $max ->
            [one] Veldu í mesta lagi { $max } kost.
           *[other] Veldu í mesta lagi { $max } kosti.
        }
    .with-control-files =
        { $max ->
            [one] Veldu í mesta lagi { $max } skrá.
           *[other] Veldu í mesta lagi { $max } skrár.
        }
item-count = Tilgreindu nákvæmlega { $count } atriði.
includes = Hafðu { QUOTE($item) } með á listanum.
unique = Atriði { $positions } eru eins. Hafðu hvert atriði aðeins einu sinni.
    .with-positions-many = Nokkur atriði eru eins. Hafðu hvert atriði aðeins einu sinni.
unique-row = Þetta er þegar í röð { $first }. Sláðu inn eitthvað annað.
    .in-file = Þetta er þegar í atriði { $first } á listanum. Skrifaðu eitthvað annað.
    .with-row = Þetta er þegar skráð undir liðnum { QUOTE($row) }. Sláðu inn eitthvað annað.
min-properties =
    { $min ->
        [one] Tilgreindu að minnsta kosti { $min } færslu.
       *[other] Tilgreindu að minnsta kosti { $min } færslur.
    }
max-properties =
    { $max ->
        [one] Tilgreindu í mesta lagi { $max } færslu.
       *[other] Tilgreindu í mesta lagi { $max } færslur.
    }
has-key = Bættu við færslu með heitinu { QUOTE($key) }.


## Files

max-file-size = Veldu skrá sem er í mesta lagi { $max }.
min-file-size = Veldu skrá sem er að minnsta kosti { $min }.
    .with-empty = Þessi skrá er tóm. Veldu aðra.
file-type = Veldu skrá af gerðinni { $types }.
    .with-formats = Veldu skrá á sniðinu { $formats }.
    .with-types-image = Veldu mynd.
    .with-types-audio = Veldu hljóðskrá.
    .with-types-video = Veldu myndskeið.
    .with-kinds = Veldu { $kinds }.
    .kind-format = skrá á sniðinu { $formats }
    .kind-image = mynd
    .kind-audio = hljóðskrá
    .kind-video = myndskeið


## Across fields

same = Sláðu inn það sama og undir liðnum { QUOTE($other) }.
different = Sláðu inn eitthvað annað en undir liðnum { QUOTE($other) }.
greater-than = Talan þarf að vera hærri en { QUOTE($other) }.
    .with-type-date = Þetta þarf að vera síðar en { QUOTE($other) }.
greater-or-equal = Talan má ekki vera lægri en { QUOTE($other) }.
    .with-type-date = Þetta má ekki vera fyrr en { QUOTE($other) }.
less-than = Talan þarf að vera lægri en { QUOTE($other) }.
    .with-type-date = Þetta þarf að vera fyrr en { QUOTE($other) }.
less-or-equal = Talan má ekki vera hærri en { QUOTE($other) }.
    .with-type-date = Þetta má ekki vera síðar en { QUOTE($other) }.
in-field = Veldu eitt af atriðunum á listanum { QUOTE($listField) }.
    .in-file = Skrifaðu eitt af atriðunum á listanum { QUOTE($listField) }.
required-if = Fylltu út þennan reit eða breyttu svarinu í reitnum { QUOTE($other) }.
    .in-file = Gefðu lyklinum { QUOTE($key) } gildi eða breyttu { QUOTE($other) }.
    .with-control = Þetta er nauðsynlegt vegna svarsins í reitnum { QUOTE($other) }.
required-unless = Fylltu út þennan reit eða breyttu svarinu í reitnum { QUOTE($other) }.
    .in-file = Gefðu lyklinum { QUOTE($key) } gildi eða breyttu { QUOTE($other) }.
    .with-control = Þetta er nauðsynlegt vegna svarsins í reitnum { QUOTE($other) }.
required-with = Fylltu líka út þennan reit ef þú fyllir út reitinn { QUOTE(OR($others)) }.
    .in-file = Gefðu lyklinum { QUOTE($key) } gildi. Hann þarf að fylgja með { QUOTE(OR($others)) }.
    .with-control = Þetta er nauðsynlegt ef þú fyllir út { QUOTE(OR($others)) }.
required-with-all = Fylltu líka út þennan reit ef þú fyllir út { QUOTE(AND($others)) }.
    .in-file = Gefðu lyklinum { QUOTE($key) } gildi. Hann þarf að fylgja með { QUOTE(AND($others)) }.
    .with-control = Þetta er nauðsynlegt ef þú fyllir út { QUOTE(AND($others)) }.
required-without = Fylltu út þennan reit ef þú skilur reitinn { QUOTE(OR($others)) } eftir auðan.
    .in-file = Gefðu lyklinum { QUOTE($key) } gildi. Hann er nauðsynlegur ef { QUOTE(OR($others)) } vantar.
    .with-control = Þetta er nauðsynlegt ef þú skilur reitinn { QUOTE(OR($others)) } eftir auðan.
required-without-all = Fylltu annaðhvort út þennan reit eða reitinn { QUOTE(OR($others)) }.
    .in-file = Gefðu annaðhvort lyklinum { QUOTE($key) } eða { QUOTE(OR($others)) } gildi.
    .with-control = Þetta er nauðsynlegt ef þú sleppir því að fylla út { QUOTE(AND($others)) }.
prohibited = Skildu þennan reit eftir auðan.
    .in-file = Fjarlægðu lykilinn { QUOTE($key) }.
prohibited-if = Skildu þennan reit eftir auðan eða breyttu svarinu í reitnum { QUOTE($other) }.
    .in-file = Fjarlægðu lykilinn { QUOTE($key) } eða breyttu { QUOTE($other) }.
prohibited-unless = Skildu þennan reit eftir auðan eða breyttu svarinu í reitnum { QUOTE($other) }.
    .in-file = Fjarlægðu lykilinn { QUOTE($key) } eða breyttu { QUOTE($other) }.
prohibited-with = Skildu þennan reit eftir auðan ef þú fyllir út { QUOTE(AND($others)) }.
    .in-file = Fjarlægðu lykilinn { QUOTE($key) }. Ekki er hægt að nota hann með { QUOTE(AND($others)) }.
accepted-if = Samþykktu þetta eða breyttu svarinu í reitnum { QUOTE($other) }.
    .in-file = Stilltu þetta á true eða breyttu { QUOTE($other) }.
declined-if = Hafnaðu þessu eða breyttu svarinu í reitnum { QUOTE($other) }.
    .in-file = Stilltu þetta á false eða breyttu { QUOTE($other) }.


## Forms, documents and requests

number-format = Skrifaðu töluna svona: { $example }
    .with-list = Komma gæti hér táknað fleiri en eina tölu. Gefðu hverja tölu upp sérstaklega, svona: { $example }
date-format = Sláðu inn dagsetningu sem er til, á þessu sniði: { $example }
inexact-number = Sláðu inn tölu með færri tölustöfum.
unusable-name = Þessi reitur var sendur undir heiti sem ekki er hægt að nota. Endurhladdu eyðublaðið og reyndu aftur.
    .in-file = Ekki er hægt að nota þetta sem lykil. Notaðu annað heiti.
malformed = Ekki tókst að lesa þetta sem { $format }. Farðu yfir það og reyndu aftur.
    .with-empty = Þessi skrá er tóm.
    .with-quotes-add = Settu þetta gildi innan gæsalappa.
    .with-cause-tab = Notaðu bil til að draga inn, ekki dálkmerki.
    .with-cause-space = Settu venjulegt bil í stað fasta eða breiða bilsins.
    .with-cause-comment = Fjarlægðu þessa athugasemd. { $format } leyfir ekki athugasemdir.
    .with-cause-trailing-comma = Fjarlægðu kommuna á eftir síðasta atriðinu.
    .with-cause-missing-comma = Settu kommu á undan þessu atriði.
    .with-cause-quotes = Notaðu beinar tvöfaldar gæsalappir (") hér.
    .with-cause-not-a-number = Skrifaðu tölu með tölustöfum. { $format } leyfir hvorki NaN né Infinity.
    .with-cause-fence = Fjarlægðu Markdown-kóðamerkið (```).
    .with-column = Ekki tókst að lesa þetta sem { $format }. Athugaðu línu { $line }, dálk { $column }.
    .with-line = Ekki tókst að lesa þetta sem { $format }. Athugaðu línu { $line }.
undecodable = Ekki tókst að lesa textann sem { $charset }. Athugaðu stafakóðunina og notaðu UTF-8 ef hægt er.
    .in-file = Ekki tókst að lesa skrána sem { $charset }. Hún gæti verið í annarri stafatöflu, til dæmis Windows-1252. Vistaðu hana sem UTF-8.
too-complex = Þetta er of flókið til að hægt sé að vinna úr því. Einfaldaðu það og reyndu aftur.
too-large = Þetta er of stórt. Stærðin má vera í mesta lagi { $max }.
incomplete = Aðeins hluti gagnanna barst. Sendu þau aftur.
unsupported-media-type = Sendu þetta sem { $types }.
problem-title = Leiðrétta þarf hluta upplýsinganna
    .with-status-400 = Ekki tókst að vinna úr beiðninni
    .with-status-413 = Beiðnin er of stór
    .with-status-415 = Ekki er stuðningur við snið beiðninnar


## Labels for everyday keys

everyday-field-name = Nafn
everyday-field-first-name = Fornafn
everyday-field-last-name = Eftirnafn
everyday-field-username = Notandanafn
everyday-field-email = Netfang
everyday-field-password = Lykilorð
everyday-field-confirm-password = Staðfesting lykilorðs
everyday-field-phone = Símanúmer
everyday-field-date-of-birth = Fæðingardagur
everyday-field-company = Fyrirtæki
everyday-field-website = Vefsíða
everyday-field-address = Heimilisfang
everyday-field-billing-address = Heimilisfang greiðanda
everyday-field-shipping-address = Heimilisfang viðtakanda
everyday-field-street = Gata
everyday-field-city = Staður
everyday-field-postcode = Póstnúmer
everyday-field-country = Land
everyday-field-card-number = Kortanúmer
everyday-field-quantity = Magn
everyday-field-price = Verð
everyday-field-date = Dagsetning
everyday-field-subject = Efni
everyday-field-message = Skilaboð
everyday-field-description = Lýsing
everyday-field-terms = Skilmálar
