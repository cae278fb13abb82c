### saywhy: Dutch (Nederlands), addressing the reader as "je".
### Model-written and not reviewed by native speakers. en.ftl explains each message.


## Patterns

format-quote = ‘{ $text }’
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, rij { $position }: { $message }
format-row = Rij { $position }: { $message }
format-key = Wijzig de naam van dit onderdeel. { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = tekst
word-number = een getal
word-bigint = een geheel getal
word-boolean = een ja-nee-antwoord
word-date = een datum
word-file = een bestand
word-array = een lijst
word-object = een groep velden
word-other = een ander soort waarde


## Any field

invalid = Controleer deze invoer en probeer het opnieuw.
required = Vul dit veld in.
    .labelled = Vul het veld { QUOTE($label) } in.
type = Vul { $alternatives } in.
    .with-expected-boolean = Kies ja of nee.
    .with-expected-file = Kies een bestand.
one-of = Kies { QUOTE($options) }.
    .with-options-one = Vul { QUOTE($options) } in.
    .with-options-many = Kies een van de beschikbare opties.
not-one-of = Kies iets anders dan { QUOTE($options) }.
    .with-options-many = Deze optie is niet beschikbaar. Kies een andere.
equals = Vul { QUOTE($expected) } in.
accepted = Ga akkoord om verder te gaan.
declined = Wijs dit af om verder te gaan.
unknown-key = Verwijder dit veld. Het wordt hier niet verwacht.
repeated = Dit is meer dan eens opgegeven. Geef het maar één keer op.
too-many-errors = Er zijn te veel fouten om ze allemaal te tonen. Verbeter deze en probeer het opnieuw.
too-deep =
    { $max ->
        [one] Gebruik maximaal { $max } genest niveau.
       *[other] Gebruik maximaal { $max } geneste niveaus.
    }


## Length of text

min-length =
    { $min ->
        [one] Vul minimaal { $min } teken in.
       *[other] Vul minimaal { $min } tekens in.
    }
    .with-unit-bytes =
        { $min ->
            [one] Vul een tekst van minimaal { $min } byte in.
           *[other] Vul een tekst van minimaal { $min } bytes in.
        }
max-length =
    { $max ->
        [one] Vul maximaal { $max } teken in.
       *[other] Vul maximaal { $max } tekens in.
    }
    .with-unit-bytes =
        { $max ->
            [one] Vul een tekst van maximaal { $max } byte in.
           *[other] Vul een tekst van maximaal { $max } bytes in.
        }
length =
    { $length ->
        [one] Vul precies { $length } teken in.
       *[other] Vul precies { $length } tekens in.
    }
    .with-unit-bytes =
        { $length ->
            [one] Vul een tekst van precies { $length } byte in.
           *[other] Vul een tekst van precies { $length } bytes in.
        }
length-between =
    { $max ->
        [one] Vul minimaal { $min } en maximaal { $max } teken in.
       *[other] Vul minimaal { $min } en maximaal { $max } tekens in.
    }
    .with-unit-bytes =
        { $max ->
            [one] Vul een tekst van minimaal { $min } en maximaal { $max } byte in.
           *[other] Vul een tekst van minimaal { $min } en maximaal { $max } bytes in.
        }


## Content of text

pattern = Gebruik de gevraagde notatie.
not-pattern = Een deel van de tekst is niet toegestaan. Vul iets anders in.
starts-with = De tekst moet beginnen met { QUOTE($prefix) }.
not-starts-with = De tekst mag niet beginnen met { QUOTE($prefix) }.
ends-with = De tekst moet eindigen op { QUOTE($suffix) }.
not-ends-with = De tekst mag niet eindigen op { QUOTE($suffix) }.
contains = De tekst moet { QUOTE($text) } bevatten.
not-contains = Laat { QUOTE($text) } weg.
forbidden-characters = Gebruik geen { QUOTE($characters) }.
forbidden-spaces = Gebruik geen spaties.
no-control-characters = Verwijder tabs, regeleinden en onzichtbare tekens.
alpha = Gebruik alleen letters.
    .with-ascii = Gebruik alleen de letters A tot en met Z (zonder accenten).
alphanumeric = Gebruik alleen letters en cijfers.
    .with-ascii = Gebruik alleen de letters A tot en met Z (zonder accenten) en cijfers.
alpha-dash = Gebruik alleen letters, cijfers, koppeltekens en underscores.
    .with-ascii = Gebruik alleen de letters A tot en met Z (zonder accenten), cijfers, koppeltekens en underscores.
ascii = Gebruik alleen de letters A tot en met Z (zonder accenten), cijfers en gewone leestekens.
lowercase = Schrijf dit in kleine letters.
uppercase = Schrijf dit in hoofdletters.
numeric = Vul een getal in.
digits =
    { $count ->
        [one] Vul precies { $count } cijfer in.
       *[other] Vul precies { $count } cijfers in.
    }
digits-between =
    { $max ->
        [one] Vul minimaal { $min } en maximaal { $max } cijfer in.
       *[other] Vul minimaal { $min } en maximaal { $max } cijfers in.
    }


## Passwords

password-lowercase = Gebruik minimaal één kleine letter.
password-uppercase = Gebruik minimaal één hoofdletter.
password-digit = Gebruik minimaal één cijfer.
password-symbol = Gebruik minimaal één speciaal teken, zoals ! of #.


## Formats

email = Vul een e-mailadres in, zoals naam@example.com.
    .with-ascii = Vul een e-mailadres zonder accenten of niet-Latijnse letters in, zoals naam@example.com.
url = Vul een webadres in, zoals https://example.com.
    .with-schemes = Vul een volledig adres in dat begint met { $schemes }.
uri = Vul een volledig adres in, zoals https://example.com/pagina.
hostname = Vul een hostnaam in, zoals example.com.
ip = Vul een IP-adres in, zoals 192.0.2.1 of 2001:db8::1.
ipv4 = Vul een IPv4-adres in, zoals 192.0.2.1.
ipv6 = Vul een IPv6-adres in, zoals 2001:db8::1.
uuid = Vul een UUID in, zoals 123e4567-e89b-42d3-a456-426614174000.
    .with-version = Vul een UUID van versie { $version } in.
ulid = Vul een ULID in, zoals 01ARZ3NDEKTSV4RRFFQ69G5FAV.
mac-address = Vul een MAC-adres in, zoals 00:1A:2B:3C:4D:5E.
hex-color = Vul een kleurcode in, zoals #1A2B3C.
base64 = Gebruik de Base64-indeling.
json = Gebruik de JSON-indeling.
time-zone = Vul een tijdzone in, zoals Europe/Amsterdam.
credit-card = Controleer het kaartnummer en vul het in zoals het op de kaart staat.
iban = Controleer het IBAN en vul het volledig in, te beginnen met de landcode.
phone = Vul een telefoonnummer in dat begint met + en de landcode.
    .with-region = Vul een volledig telefoonnummer in, inclusief netnummer.


## Numbers

min = Vul { $min } of meer in.
max = Vul { $max } of minder in.
exclusive-min = Vul een getal in dat groter is dan { $min }.
exclusive-max = Vul een getal in dat kleiner is dan { $max }.
between = Vul een getal van { $min } tot en met { $max } in.
positive = Vul een getal in dat groter is dan nul.
negative = Vul een getal in dat kleiner is dan nul.
integer = Vul een geheel getal in.
multiple-of = Vul een veelvoud van { $step } in.
decimal-places =
    { $max ->
        [0] Vul een geheel getal in.
        [one] Gebruik maximaal { $max } cijfer achter de komma.
       *[other] Gebruik maximaal { $max } cijfers achter de komma.
    }


## Dates and times

iso-date = Vul een bestaande datum in, geschreven als 2030-12-31.
iso-time = Vul een tijd in met het verschil ten opzichte van UTC, zoals 14:30:00+01:00.
iso-date-time = Vul een datum en tijd in, zoals 2030-12-31T14:30:00Z.
iso-duration = Vul een tijdsduur in, zoals PT1H30M.
before = Het tijdstip moet vóór { $limit } liggen.
    .with-limit-date = De datum moet vóór { $limit } liggen.
after = Het tijdstip moet na { $limit } liggen.
    .with-limit-date = De datum moet na { $limit } liggen.
on-or-before = Het tijdstip mag niet later zijn dan { $limit }.
    .with-limit-date = De datum mag niet later zijn dan { $limit }.
on-or-after = Het tijdstip mag niet eerder zijn dan { $limit }.
    .with-limit-date = De datum mag niet eerder zijn dan { $limit }.
same-date = De datum moet { $limit } zijn.
min-duration = Vul een tijdsduur van minimaal { $min } in.
    .with-exclusive = Vul een tijdsduur van meer dan { $min } in.
max-duration = Vul een tijdsduur van maximaal { $max } in.
    .with-exclusive = Vul een tijdsduur van minder dan { $max } in.


## Lists and groups

min-items =
    { $min ->
        [one] Geef minimaal { $min } item op.
       *[other] Geef minimaal { $min } items op.
    }
max-items =
    { $max ->
        [one] Geef maximaal { $max } item op.
       *[other] Geef maximaal { $max } items op.
    }
item-count =
    { $count ->
        [one] Geef precies { $count } item op.
       *[other] Geef precies { $count } items op.
    }
includes = Neem { QUOTE($item) } op in de lijst.
unique = De items { $positions } zijn hetzelfde. Geef elk item maar één keer op.
    .with-positions-many = Meerdere items zijn hetzelfde. Geef elk item maar één keer op.
min-properties =
    { $min ->
        [one] Geef minimaal { $min } onderdeel op.
       *[other] Geef minimaal { $min } onderdelen op.
    }
max-properties =
    { $max ->
        [one] Geef maximaal { $max } onderdeel op.
       *[other] Geef maximaal { $max } onderdelen op.
    }
has-key = Voeg een onderdeel met de naam { QUOTE($key) } toe.


## Files

max-file-size = Kies een bestand van maximaal { $max }.
min-file-size = Kies een bestand van minimaal { $min }.
file-type = Kies een bestand van het type { $types }.
    .with-formats = Kies een bestand in de indeling { $formats }.
    .with-types-image = Kies een afbeelding.
    .with-types-audio = Kies een audiobestand.
    .with-types-video = Kies een video.


## Across fields

same = Vul hetzelfde in als bij { QUOTE($other) }.
different = Vul iets anders in dan bij { QUOTE($other) }.
greater-than = Vul een groter getal in dan bij { QUOTE($other) }.
    .with-type-date = Dit moet later zijn dan { QUOTE($other) }.
greater-or-equal = Vul een getal in dat minstens zo groot is als bij { QUOTE($other) }.
    .with-type-date = Dit mag niet eerder zijn dan { QUOTE($other) }.
less-than = Vul een kleiner getal in dan bij { QUOTE($other) }.
    .with-type-date = Dit moet eerder zijn dan { QUOTE($other) }.
less-or-equal = Vul een getal in dat niet groter is dan bij { QUOTE($other) }.
    .with-type-date = Dit mag niet later zijn dan { QUOTE($other) }.
in-field = Kies een van de items uit { QUOTE($listField) }.
required-if = Vul dit veld in of wijzig je antwoord bij { QUOTE($other) }.
required-unless = Vul dit veld in of wijzig je antwoord bij { QUOTE($other) }.
required-with = Vul ook dit veld in als je { QUOTE(OR($others)) } invult.
required-with-all = Vul ook dit veld in als je { QUOTE(AND($others)) } invult.
required-without = Vul dit veld in als je { QUOTE(OR($others)) } leeg laat.
required-without-all = Vul dit veld of { QUOTE(OR($others)) } in.
prohibited = Laat dit veld leeg.
prohibited-if = Laat dit veld leeg of wijzig je antwoord bij { QUOTE($other) }.
prohibited-unless = Laat dit veld leeg of wijzig je antwoord bij { QUOTE($other) }.
accepted-if = Ga akkoord of wijzig je antwoord bij { QUOTE($other) }.
declined-if = Wijs dit af of wijzig je antwoord bij { QUOTE($other) }.


## Forms, documents and requests

number-format = Schrijf het getal zo: { $example }
date-format = Vul een bestaande datum in en schrijf die zo: { $example }
inexact-number = Vul een getal met minder cijfers in.
unusable-name = Dit veld is verstuurd met een naam die niet bruikbaar is. Laad het formulier opnieuw en probeer het nog eens.
malformed = Dit kon niet als { $format } worden gelezen. Controleer het en probeer het opnieuw.
    .with-column = Dit kon niet als { $format } worden gelezen. Controleer regel { $line }, kolom { $column }.
    .with-line = Dit kon niet als { $format } worden gelezen. Controleer regel { $line }.
undecodable = Deze tekst kon niet als { $charset } worden gelezen. Controleer de tekencodering en gebruik zo mogelijk UTF-8.
too-complex = Dit is te ingewikkeld om te verwerken. Maak het eenvoudiger en probeer het opnieuw.
too-large = Dit is te groot. Verstuur maximaal { $max }.
incomplete = Dit is maar gedeeltelijk aangekomen. Verstuur het opnieuw.
unsupported-media-type = Verstuur dit als { $types }.
problem-title = Sommige gegevens moeten worden aangepast
    .with-status-400 = Het verzoek kon niet worden verwerkt
    .with-status-413 = Het verzoek is te groot
    .with-status-415 = De indeling van het verzoek wordt niet ondersteund
