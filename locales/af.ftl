### saywhy: Afrikaans, addressing the reader as "jy".
### Model-written and not reviewed by native speakers. en.ftl explains each message.


## Patterns

format-quote = “{ $text }”
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, ry { $position }: { $message }
    .row = { $label }, ry { $position }
    .field = { $place }, { $label }
format-row = Ry { $position }: { $message }
    .row = Ry { $position }
format-key = Verander die naam van hierdie inskrywing. { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = teks
word-number = ’n getal
word-bigint = ’n heelgetal
word-boolean = ’n ja-of-nee-antwoord
    .in-file = true of false
word-date = ’n datum
word-file = ’n lêer
word-array = ’n lys
word-object = ’n groep velde
    .in-file = ’n groep sleutels met waardes
word-other = ’n ander soort waarde


## Any field

invalid = Gaan hierdie inligting na en probeer weer.
required = Vul hierdie veld in.
    .with-empty = Hierdie lêer is leeg.
    .with-missing = Voeg die sleutel { QUOTE($key) } by.
    .in-file-with-optional = Gee { QUOTE($key) } ’n waarde, of verwyder die sleutel.
    .in-file = Voeg ’n waarde vir { QUOTE($key) } by.
    .with-optional = Gee hier ’n waarde, of laat dit heeltemal weg.
    .with-control-choice = Kies ’n opsie.
    .with-control-choices = Kies minstens een opsie.
    .with-control-file = Kies ’n lêer.
    .with-control-files = Kies minstens een lêer.
    .with-control-date = Voer ’n datum in.
    .with-control-time = Voer ’n tyd in.
    .with-control-list = Voeg minstens een item by.
    .with-control-checkbox = Aanvaar dit om voort te gaan.
    .with-control-yes-no = Kies ja of nee.
    .labelled = Vul die veld { QUOTE($label) } in.
type = Voer { $alternatives } in.
    .with-quotes-remove = Verwyder die aanhalingstekens om hierdie waarde.
    .with-quotes-add = Sit hierdie waarde tussen aanhalingstekens.
    .with-near = Verander dit na { QUOTE($near) }.
    .in-file-with-expected-boolean = Skryf true of false.
    .with-expected-boolean = Kies ja of nee.
    .with-expected-file = Kies ’n lêer.
one-of = Kies { QUOTE($options) }.
    .with-quotes-remove = Verwyder die aanhalingstekens om hierdie waarde.
    .with-quotes-add = Sit hierdie waarde tussen aanhalingstekens.
    .with-near = Verander dit na { QUOTE($near) }.
    .in-file = Skryf { QUOTE($options) }.
    .with-options-one = Voer { QUOTE($options) } in.
    .with-options-many = Kies een van die beskikbare opsies.
not-one-of = Kies iets anders as { QUOTE($options) }.
    .in-file = Skryf iets anders as { QUOTE($options) }.
    .with-options-many = Hierdie opsie is nie beskikbaar nie. Kies ’n ander een.
equals = Voer { QUOTE($expected) } in.
accepted = Aanvaar dit om voort te gaan.
    .in-file = Stel hierdie waarde op true.
declined = Wys dit van die hand om voort te gaan.
    .in-file = Stel hierdie waarde op false.
unknown-key = Verwyder hierdie veld. Dit word nie hier verwag nie.
    .with-near = Verander { QUOTE($key) } na { QUOTE($near) }.
    .in-file = Die sleutel { QUOTE($key) } is hier onbekend. Gaan die spelling en plasing na, of verwyder dit.
repeated = Dit is meer as een keer verskaf. Verskaf dit net een keer.
    .with-line = Die sleutel { QUOTE($key) } staan reeds in reël { $line }. Hou net een.
    .in-file = Die sleutel { QUOTE($key) } kom meer as een keer voor. Hou net een.
too-many-errors = Daar is meer foute as wat gewys kan word. Maak eers dié reg en probeer weer.
too-deep =
    { $max ->
        [one] Gebruik hoogstens { $max } geneste vlak.
       *[other] Gebruik hoogstens { $max } geneste vlakke.
    }


## Length of text

min-length =
    { $min ->
        [one] Voer minstens { $min } karakter in.
       *[other] Voer minstens { $min } karakters in.
    }
    .with-unit-bytes =
        { $min ->
            [one] Die teks moet minstens { $min } greep lank wees.
           *[other] Die teks moet minstens { $min } grepe lank wees.
        }
max-length =
    { $max ->
        [one] Voer hoogstens { $max } karakter in.
       *[other] Voer hoogstens { $max } karakters in.
    }
    .with-unit-bytes =
        { $max ->
            [one] Die teks mag hoogstens { $max } greep lank wees.
           *[other] Die teks mag hoogstens { $max } grepe lank wees.
        }
length =
    { $length ->
        [one] Voer presies { $length } karakter in.
       *[other] Voer presies { $length } karakters in.
    }
    .with-unit-bytes =
        { $length ->
            [one] Die teks moet presies { $length } greep lank wees.
           *[other] Die teks moet presies { $length } grepe lank wees.
        }
length-between =
    { $max ->
        [one] Voer { $min } tot { $max } karakter in.
       *[other] Voer { $min } tot { $max } karakters in.
    }
    .with-unit-bytes =
        { $max ->
            [one] Die teks moet { $min } tot { $max } greep lank wees.
           *[other] Die teks moet { $min } tot { $max } grepe lank wees.
        }


## Content of text

pattern = Gebruik die formaat wat gevra word.
not-pattern = ’n Deel van die teks word nie toegelaat nie. Voer iets anders in.
starts-with = Die teks moet met { QUOTE($prefix) } begin.
not-starts-with = Die teks mag nie met { QUOTE($prefix) } begin nie.
ends-with = Die teks moet met { QUOTE($suffix) } eindig.
not-ends-with = Die teks mag nie met { QUOTE($suffix) } eindig nie.
contains = Die teks moet { QUOTE($text) } bevat.
not-contains = Laat { QUOTE($text) } weg.
forbidden-characters = Moenie { QUOTE($characters) } gebruik nie.
forbidden-spaces = Moenie spasies gebruik nie.
no-control-characters = Verwyder tabkarakters, reëlbreuke en versteekte karakters.
alpha = Gebruik net letters.
    .with-ascii = Gebruik net die letters A tot Z (sonder kappies, deeltekens of aksente).
alphanumeric = Gebruik net letters en syfers.
    .with-ascii = Gebruik net die letters A tot Z (sonder kappies, deeltekens of aksente) en syfers.
alpha-dash = Gebruik net letters, syfers, koppeltekens en onderstrepe.
    .with-ascii = Gebruik net die letters A tot Z (sonder kappies, deeltekens of aksente), syfers, koppeltekens en onderstrepe.
ascii = Gebruik net die letters A tot Z (sonder kappies, deeltekens of aksente), syfers en gewone leestekens.
lowercase = Skryf dit in kleinletters.
uppercase = Skryf dit in hoofletters.
numeric = Voer ’n getal in.
digits =
    { $count ->
        [one] Voer presies { $count } syfer in.
       *[other] Voer presies { $count } syfers in.
    }
digits-between =
    { $max ->
        [one] Voer { $min } tot { $max } syfer in.
       *[other] Voer { $min } tot { $max } syfers in.
    }


## Passwords

password-lowercase = Gebruik minstens een kleinletter.
password-uppercase = Gebruik minstens een hoofletter.
password-digit = Gebruik minstens een syfer.
password-symbol = Gebruik minstens een simbool, soos ! of #.


## Formats

email = Voer ’n e-posadres in, soos naam@example.com.
    .with-ascii = Voer ’n e-posadres sonder kappies, deeltekens, aksente of nie-Latynse letters in, soos naam@example.com.
url = Voer ’n webadres in, soos https://example.com.
    .with-schemes = Voer ’n volledige adres in wat met { $schemes } begin.
    .with-example = Voer ’n webadres in, soos { $example }.
uri = Voer ’n volledige adres in, soos https://example.com/bladsy.
hostname = Voer ’n gasheernaam in, soos example.com.
ip = Voer ’n IP-adres in, soos 192.0.2.1 of 2001:db8::1.
ipv4 = Voer ’n IPv4-adres in, soos 192.0.2.1.
ipv6 = Voer ’n IPv6-adres in, soos 2001:db8::1.
uuid = Voer ’n UUID in, soos 123e4567-e89b-42d3-a456-426614174000.
    .with-version = Voer ’n UUID van weergawe { $version } in.
ulid = Voer ’n ULID in, soos 01ARZ3NDEKTSV4RRFFQ69G5FAV.
mac-address = Voer ’n MAC-adres in, soos 00:1A:2B:3C:4D:5E.
hex-color = Voer ’n kleurkode in, soos #1A2B3C.
base64 = Gebruik die Base64-formaat.
json = Gebruik die JSON-formaat.
time-zone = Voer ’n tydsone in, soos Africa/Johannesburg.
credit-card = Gaan die kaartnommer na en voer dit in soos dit op die kaart staan.
iban = Gaan die IBAN na en voer dit volledig in, met die landkode eerste.
phone = Voer ’n telefoonnommer in wat met + en die landkode begin.
    .with-region = Voer ’n volledige telefoonnommer in, met die skakelkode.


## Numbers

min = Voer { $min } of meer in.
    .with-measure = Voer minstens { $min } in.
max = Voer { $max } of minder in.
    .with-measure = Voer hoogstens { $max } in.
exclusive-min = Voer ’n getal groter as { $min } in.
    .with-measure = Voer meer as { $min } in.
exclusive-max = Voer ’n getal kleiner as { $max } in.
    .with-measure = Voer minder as { $max } in.
between = Voer ’n getal van { $min } tot en met { $max } in.
    .with-measure = Voer minstens { $min } en hoogstens { $max } in.
positive = Voer ’n getal groter as nul in.
negative = Voer ’n getal kleiner as nul in.
integer = Voer ’n heelgetal in.
multiple-of = Voer ’n veelvoud van { $step } in.
decimal-places =
    { $max ->
        [0] Voer ’n heelgetal in.
        [one] Gebruik hoogstens { $max } desimale plek.
       *[other] Gebruik hoogstens { $max } desimale plekke.
    }


## Dates and times

iso-date = Voer ’n datum in wat bestaan, in die formaat 2030-12-31.
iso-time = Voer ’n tyd met die tydsverskil teenoor UTC in, soos 14:30:00+01:00.
iso-date-time = Voer ’n datum en tyd in, soos 2030-12-31T14:30:00Z.
    .with-example = Voer ’n datum en tyd in, soos { $example }.
iso-duration = Voer ’n tydsduur in, soos PT1H30M.
time-of-day = Voer ’n tyd in, soos 14:30.
    .with-example = Voer ’n tyd in, soos { $example }.
must-be-past = Voer ’n datum in die verlede in.
    .with-or-today = Voer vandag se datum of ’n vroeër datum in.
must-be-future = Voer ’n datum in die toekoms in.
    .with-or-today = Voer vandag se datum of ’n later datum in.
before = Die tyd moet voor { $limit } wees.
    .with-limit-date = Die datum moet voor { $limit } wees.
after = Die tyd moet ná { $limit } wees.
    .with-limit-date = Die datum moet ná { $limit } wees.
on-or-before = Die tyd mag nie later as { $limit } wees nie.
    .with-limit-date = Die datum moet op of voor { $limit } wees.
on-or-after = Die tyd mag nie vroeër as { $limit } wees nie.
    .with-limit-date = Die datum moet op of ná { $limit } wees.
same-date = Die datum moet { $limit } wees.
min-duration = Voer ’n tydsduur van minstens { $min } in.
    .with-exclusive = Voer ’n tydsduur van meer as { $min } in.
max-duration = Voer ’n tydsduur van hoogstens { $max } in.
    .with-exclusive = Voer ’n tydsduur van minder as { $max } in.


## Lists and groups

min-items =
    { $min ->
        [one] Sluit minstens { $min } item in.
       *[other] Sluit minstens { $min } items in.
    }
    .with-control-choices =
        { $min ->
            [one] Kies minstens { $min } opsie.
           *[other] Kies minstens { $min } opsies.
        }
    .with-control-files =
        { $min ->
            [one] Kies minstens { $min } lêer.
           *[other] Kies minstens { $min } lêers.
        }
max-items =
    { $max ->
        [one] Sluit hoogstens { $max } item in.
       *[other] Sluit hoogstens { $max } items in.
    }
    .with-control-choices =
        { $max ->
            [one] Kies hoogstens { $max } opsie.
           *[other] Kies hoogstens { $max } opsies.
        }
    .with-control-files =
        { $max ->
            [one] Kies hoogstens { $max } lêer.
           *[other] Kies hoogstens { $max } lêers.
        }
item-count =
    { $count ->
        [one] Sluit presies { $count } item in.
       *[other] Sluit presies { $count } items in.
    }
includes = Voeg { QUOTE($item) } by die lys.
unique = Item { $positions } is dieselfde. Sluit elke item net een keer in.
    .with-positions-many = Verskeie items is dieselfde. Sluit elke item net een keer in.
unique-row = Dit staan reeds in ry { $first }. Voer iets anders in.
    .in-file = Dit staan reeds in item { $first } van die lys. Skryf iets anders.
    .with-row = Dit is reeds vir { QUOTE($row) } verskaf. Voer iets anders in.
min-properties =
    { $min ->
        [one] Sluit minstens { $min } inskrywing in.
       *[other] Sluit minstens { $min } inskrywings in.
    }
max-properties =
    { $max ->
        [one] Sluit hoogstens { $max } inskrywing in.
       *[other] Sluit hoogstens { $max } inskrywings in.
    }
has-key = Voeg ’n inskrywing met die naam { QUOTE($key) } by.


## Files

max-file-size = Kies ’n lêer van hoogstens { $max }.
min-file-size = Kies ’n lêer van minstens { $min }.
    .with-empty = Hierdie lêer is leeg. Kies ’n ander een.
file-type = Kies ’n lêer van die tipe { $types }.
    .with-formats = Kies ’n lêer in die formaat { $formats }.
    .with-types-image = Kies ’n prent.
    .with-types-audio = Kies ’n klanklêer.
    .with-types-video = Kies ’n video.
    .with-kinds = Kies { $kinds }.
    .kind-format = ’n lêer in die formaat { $formats }
    .kind-image = ’n prent
    .kind-audio = ’n klanklêer
    .kind-video = ’n video


## Across fields

same = Voer dieselfde waarde in as by { QUOTE($other) }.
different = Voer iets anders in as by { QUOTE($other) }.
greater-than = Voer ’n groter getal in as by { QUOTE($other) }.
    .with-type-date = Dit moet later as { QUOTE($other) } wees.
greater-or-equal = Voer ’n getal in wat minstens so groot is soos dié by { QUOTE($other) }.
    .with-type-date = Dit mag nie vroeër as { QUOTE($other) } wees nie.
less-than = Voer ’n kleiner getal in as by { QUOTE($other) }.
    .with-type-date = Dit moet vroeër as { QUOTE($other) } wees.
less-or-equal = Voer ’n getal in wat nie groter is as dié by { QUOTE($other) } nie.
    .with-type-date = Dit mag nie later as { QUOTE($other) } wees nie.
in-field = Kies een van die items in { QUOTE($listField) }.
    .in-file = Skryf een van die items in { QUOTE($listField) }.
required-if = Vul hierdie veld in, of verander jou antwoord by { QUOTE($other) }.
    .in-file = Voeg ’n waarde vir { QUOTE($key) } by, of verander { QUOTE($other) }.
    .with-control = Dit is nodig weens jou antwoord by { QUOTE($other) }.
required-unless = Vul hierdie veld in, of verander jou antwoord by { QUOTE($other) }.
    .in-file = Voeg ’n waarde vir { QUOTE($key) } by, of verander { QUOTE($other) }.
    .with-control = Dit is nodig weens jou antwoord by { QUOTE($other) }.
required-with = Vul ook hierdie veld in as jy { QUOTE(OR($others)) } invul.
    .in-file = Voeg ’n waarde vir { QUOTE($key) } by. Dit is saam met { QUOTE(OR($others)) } nodig.
    .with-control = Dit is nodig as jy { QUOTE(OR($others)) } invul.
required-with-all = Vul ook hierdie veld in as jy { QUOTE(AND($others)) } invul.
    .in-file = Voeg ’n waarde vir { QUOTE($key) } by. Dit is saam met { QUOTE(AND($others)) } nodig.
    .with-control = Dit is nodig as jy { QUOTE(AND($others)) } invul.
required-without = Vul hierdie veld in as jy { QUOTE(OR($others)) } leeg laat.
    .in-file = Voeg ’n waarde vir { QUOTE($key) } by. Dit is nodig as { QUOTE(OR($others)) } ontbreek.
    .with-control = Dit is nodig as jy { QUOTE(OR($others)) } leeg laat.
required-without-all = Vul óf hierdie veld óf { QUOTE(OR($others)) } in.
    .in-file = Voeg ’n waarde vir { QUOTE($key) } of vir { QUOTE(OR($others)) } by.
    .with-control = Dit is nodig as jy { QUOTE(AND($others)) } leeg laat.
prohibited = Laat hierdie veld leeg.
    .in-file = Verwyder die sleutel { QUOTE($key) }.
prohibited-if = Laat hierdie veld leeg, of verander jou antwoord by { QUOTE($other) }.
    .in-file = Verwyder die sleutel { QUOTE($key) }, of verander { QUOTE($other) }.
prohibited-unless = Laat hierdie veld leeg, of verander jou antwoord by { QUOTE($other) }.
    .in-file = Verwyder die sleutel { QUOTE($key) }, of verander { QUOTE($other) }.
prohibited-with = Laat hierdie veld leeg as jy { QUOTE(AND($others)) } invul.
    .in-file = Verwyder die sleutel { QUOTE($key) }. Dit kan nie saam met { QUOTE(AND($others)) } gebruik word nie.
accepted-if = Aanvaar dit, of verander jou antwoord by { QUOTE($other) }.
    .in-file = Stel hierdie waarde op true, of verander { QUOTE($other) }.
declined-if = Wys dit van die hand, of verander jou antwoord by { QUOTE($other) }.
    .in-file = Stel hierdie waarde op false, of verander { QUOTE($other) }.


## Forms, documents and requests

number-format = Skryf die getal só: { $example }
    .with-list = ’n Komma kan hier op meer as een getal dui. Gee elke getal apart en skryf dit só: { $example }
date-format = Voer ’n datum in wat bestaan, en skryf dit só: { $example }
inexact-number = Voer ’n getal met minder syfers in.
unusable-name = Hierdie veld is gestuur met ’n naam wat nie gebruik kan word nie. Herlaai die vorm en probeer weer.
    .in-file = Hierdie naam kan nie as sleutel gebruik word nie. Gebruik ’n ander naam.
malformed = Dit kon nie as { $format } gelees word nie. Gaan dit na en probeer weer.
    .with-empty = Hierdie lêer is leeg.
    .with-quotes-add = Sit hierdie waarde tussen aanhalingstekens.
    .with-cause-tab = Keep in met spasies, nie met ’n tabkarakter nie.
    .with-cause-space = Vervang die vaste of breë spasie met ’n gewone spasie.
    .with-cause-comment = Verwyder hierdie kommentaar. { $format } laat nie kommentaar toe nie.
    .with-cause-trailing-comma = Verwyder die komma ná die laaste item.
    .with-cause-missing-comma = Sit ’n komma voor hierdie item.
    .with-cause-quotes = Gebruik hier reguit dubbelaanhalingstekens (").
    .with-cause-not-a-number = Skryf ’n getal in syfers. { $format } het nie NaN of Infinity nie.
    .with-cause-fence = Verwyder die Markdown-kodeblokmerker (```).
    .with-column = Dit kon nie as { $format } gelees word nie. Gaan reël { $line }, kolom { $column } na.
    .with-line = Dit kon nie as { $format } gelees word nie. Gaan reël { $line } na.
undecodable = Hierdie teks kon nie as { $charset } gelees word nie. Gaan die karakterkodering na en gebruik UTF-8 as jy kan.
    .in-file = Hierdie lêer kon nie as { $charset } gelees word nie. Dit het dalk ’n kodering soos Windows-1252. Stoor dit as UTF-8.
too-complex = Dit is te ingewikkeld om te verwerk. Vereenvoudig dit en probeer weer.
too-large = Dit is te groot. Stuur hoogstens { $max }.
incomplete = Net ’n deel hiervan het aangekom. Stuur dit weer.
unsupported-media-type = Stuur dit as { $types }.
problem-title = Sommige inligting moet reggestel word
    .with-status-400 = Die versoek kon nie verwerk word nie
    .with-status-413 = Die versoek is te groot
    .with-status-415 = Die formaat van die versoek word nie ondersteun nie


## Labels for everyday keys

everyday-field-name = Naam
everyday-field-first-name = Voornaam
everyday-field-last-name = Van
everyday-field-username = Gebruikersnaam
everyday-field-email = E-posadres
everyday-field-password = Wagwoord
everyday-field-confirm-password = Wagwoordbevestiging
everyday-field-phone = Telefoonnommer
everyday-field-date-of-birth = Geboortedatum
everyday-field-company = Maatskappy
everyday-field-website = Webwerf
everyday-field-address = Adres
everyday-field-billing-address = Faktuuradres
everyday-field-shipping-address = Afleweringsadres
everyday-field-street = Straat
everyday-field-city = Stad of dorp
everyday-field-postcode = Poskode
everyday-field-country = Land
everyday-field-card-number = Kaartnommer
everyday-field-quantity = Hoeveelheid
everyday-field-price = Prys
everyday-field-date = Datum
everyday-field-subject = Onderwerp
everyday-field-message = Boodskap
everyday-field-description = Beskrywing
everyday-field-terms = Bepalings en voorwaardes
