### saywhy: Dutch (Nederlands), addressing the reader as "je".
### Model-written and not reviewed by native speakers. en.ftl explains each message.


## Patterns

format-quote = ‘{ $text }’
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, rij { $position }: { $message }
    .row = { $label }, rij { $position }
    .field = { $place }, { $label }
format-row = Rij { $position }: { $message }
    .row = Rij { $position }
format-key = Wijzig de naam van dit onderdeel. { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = tekst
word-number = een getal
word-bigint = een geheel getal
word-boolean = een ja/nee-antwoord
    .in-file = true of false
word-date = een datum
word-file = een bestand
word-array = een lijst
word-object = een groep velden
    .in-file = een groep sleutels met waarden
word-other = een ander soort waarde


## Any field

invalid = Controleer deze invoer en probeer het opnieuw.
required = Vul dit veld in.
    .with-empty = Dit bestand is leeg.
    .with-missing = Voeg de sleutel { QUOTE($key) } toe.
    .in-file-with-optional = Geef { QUOTE($key) } een waarde of verwijder de sleutel.
    .in-file = Voeg een waarde toe voor { QUOTE($key) }.
    .with-optional = Geef hier een waarde op of laat dit helemaal weg.
    .with-control-choice = Kies een optie.
    .with-control-choices = Kies minimaal één optie.
    .with-control-file = Kies een bestand.
    .with-control-files = Kies minimaal één bestand.
    .with-control-date = Vul een datum in.
    .with-control-time = Vul een tijd in.
    .with-control-list = Voeg minimaal één item toe.
    .with-control-checkbox = Ga akkoord om verder te gaan.
    .with-control-yes-no = Kies ja of nee.
    .labelled = Vul het veld { QUOTE($label) } in.
type = Geef { $alternatives } op.
    .with-quotes-remove = Verwijder de aanhalingstekens rond deze waarde.
    .with-quotes-add = Zet deze waarde tussen aanhalingstekens.
    .with-near = Wijzig dit in { QUOTE($near) }.
    .in-file-with-expected-boolean = Schrijf true of false.
    .with-expected-boolean = Kies ja of nee.
    .with-expected-file = Kies een bestand.
one-of = Kies { QUOTE($options) }.
    .with-quotes-remove = Verwijder de aanhalingstekens rond deze waarde.
    .with-quotes-add = Zet deze waarde tussen aanhalingstekens.
    .with-near = Wijzig dit in { QUOTE($near) }.
    .in-file = Schrijf { QUOTE($options) }.
    .with-options-one = Vul { QUOTE($options) } in.
    .with-options-many = Kies een van de beschikbare opties.
not-one-of = Kies iets anders dan { QUOTE($options) }.
    .in-file = Schrijf iets anders dan { QUOTE($options) }.
    .with-options-many = Deze optie is niet beschikbaar. Kies een andere.
equals = Vul { QUOTE($expected) } in.
accepted = Ga akkoord om verder te gaan.
    .in-file = Zet deze waarde op true.
declined = Wijs dit af om verder te gaan.
    .in-file = Zet deze waarde op false.
unknown-key = Verwijder dit veld. Het wordt hier niet verwacht.
    .with-near = Wijzig { QUOTE($key) } in { QUOTE($near) }.
    .in-file = De sleutel { QUOTE($key) } is hier niet bekend. Controleer de spelling en de plaats, of verwijder de sleutel.
repeated = Dit is meer dan eens opgegeven. Geef het maar één keer op.
    .with-line = De sleutel { QUOTE($key) } staat al op regel { $line }. Laat er maar één staan.
    .in-file = De sleutel { QUOTE($key) } komt meer dan eens voor. Laat er maar één staan.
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
not-contains = De tekst mag geen { QUOTE($text) } bevatten.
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
    .with-example = Vul een webadres in, zoals { $example }.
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
    .with-measure = Vul minimaal { $min } in.
max = Vul { $max } of minder in.
    .with-measure = Vul maximaal { $max } in.
exclusive-min = Vul een getal in dat groter is dan { $min }.
    .with-measure = Vul meer dan { $min } in.
exclusive-max = Vul een getal in dat kleiner is dan { $max }.
    .with-measure = Vul minder dan { $max } in.
between = Vul een getal van { $min } tot en met { $max } in.
    .with-measure = Vul minimaal { $min } en maximaal { $max } in.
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
    .with-example = Vul een datum en tijd in, zoals { $example }.
iso-duration = Vul een tijdsduur in, zoals PT1H30M.
time-of-day = Vul een tijd in, zoals 14:30.
    .with-example = Vul een tijd in, zoals { $example }.
must-be-past = Vul een datum in het verleden in.
    .with-or-today = Vul de datum van vandaag of een eerdere datum in.
must-be-future = Vul een datum in de toekomst in.
    .with-or-today = Vul de datum van vandaag of een latere datum in.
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
    .with-control-choices =
        { $min ->
            [one] Kies minimaal { $min } optie.
           *[other] Kies minimaal { $min } opties.
        }
    .with-control-files =
        { $min ->
            [one] Kies minimaal { $min } bestand.
           *[other] Kies minimaal { $min } bestanden.
        }
max-items =
    { $max ->
        [one] Geef maximaal { $max } item op.
       *[other] Geef maximaal { $max } items op.
    }
    .with-control-choices =
        { $max ->
            [one] Kies maximaal { $max } optie.
           *[other] Kies maximaal { $max } opties.
        }
    .with-control-files =
        { $max ->
            [one] Kies maximaal { $max } bestand.
           *[other] Kies maximaal { $max } bestanden.
        }
item-count =
    { $count ->
        [one] Geef precies { $count } item op.
       *[other] Geef precies { $count } items op.
    }
includes = Neem { QUOTE($item) } op in de lijst.
unique = De items { $positions } zijn hetzelfde. Geef elk item maar één keer op.
    .with-positions-many = Meerdere items zijn hetzelfde. Geef elk item maar één keer op.
unique-row = Dit staat al in rij { $first }. Vul iets anders in.
    .in-file = Dit staat al in item { $first } van de lijst. Schrijf iets anders.
    .with-row = Dit is al opgegeven bij { QUOTE($row) }. Vul iets anders in.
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
    .with-empty = Dit bestand is leeg. Kies een ander bestand.
file-type = Kies een bestand van het type { $types }.
    .with-formats = Kies een bestand van het type { $formats }.
    .with-types-image = Kies een afbeelding.
    .with-types-audio = Kies een audiobestand.
    .with-types-video = Kies een video.
    .with-kinds = Kies { $kinds }.
    .kind-format = een bestand van het type { $formats }
    .kind-image = een afbeelding
    .kind-audio = een audiobestand
    .kind-video = een video


## Across fields

same = Vul hetzelfde in als bij { QUOTE($other) }.
different = Vul iets anders in dan bij { QUOTE($other) }.
greater-than = Vul een groter getal in dan bij { QUOTE($other) }.
    .with-type-date = Dit moet later zijn dan { QUOTE($other) }.
greater-or-equal = Vul een getal in dat minstens zo groot is als het getal bij { QUOTE($other) }.
    .with-type-date = Dit mag niet eerder zijn dan { QUOTE($other) }.
less-than = Vul een kleiner getal in dan bij { QUOTE($other) }.
    .with-type-date = Dit moet eerder zijn dan { QUOTE($other) }.
less-or-equal = Vul een getal in dat niet groter is dan het getal bij { QUOTE($other) }.
    .with-type-date = Dit mag niet later zijn dan { QUOTE($other) }.
in-field = Kies een van de items uit { QUOTE($listField) }.
    .in-file = Schrijf een van de items uit { QUOTE($listField) }.
required-if = Vul dit veld in of wijzig je antwoord bij { QUOTE($other) }.
    .in-file = Voeg een waarde toe voor { QUOTE($key) } of wijzig { QUOTE($other) }.
    .with-control = Dit is nodig vanwege je antwoord bij { QUOTE($other) }.
required-unless = Vul dit veld in of wijzig je antwoord bij { QUOTE($other) }.
    .in-file = Voeg een waarde toe voor { QUOTE($key) } of wijzig { QUOTE($other) }.
    .with-control = Dit is nodig vanwege je antwoord bij { QUOTE($other) }.
required-with = Vul ook dit veld in als je { QUOTE(OR($others)) } invult.
    .in-file = Voeg een waarde toe voor { QUOTE($key) }. Die is nodig in combinatie met { QUOTE(OR($others)) }.
    .with-control = Dit is nodig als je { QUOTE(OR($others)) } invult.
required-with-all = Vul ook dit veld in als je { QUOTE(AND($others)) } invult.
    .in-file = Voeg een waarde toe voor { QUOTE($key) }. Die is nodig in combinatie met { QUOTE(AND($others)) }.
    .with-control = Dit is nodig als je { QUOTE(AND($others)) } invult.
required-without = Vul dit veld in als je { QUOTE(OR($others)) } leeg laat.
    .in-file = Voeg een waarde toe voor { QUOTE($key) }. Die is nodig als { QUOTE(OR($others)) } ontbreekt.
    .with-control = Dit is nodig als je { QUOTE(OR($others)) } leeg laat.
required-without-all = Vul dit veld in, of anders { QUOTE(OR($others)) }.
    .in-file = Voeg een waarde toe voor { QUOTE($key) } of voor { QUOTE(OR($others)) }.
    .with-control = Dit is nodig als je { QUOTE(AND($others)) } leeg laat.
prohibited = Laat dit veld leeg.
    .in-file = Verwijder de sleutel { QUOTE($key) }.
prohibited-if = Laat dit veld leeg of wijzig je antwoord bij { QUOTE($other) }.
    .in-file = Verwijder de sleutel { QUOTE($key) } of wijzig { QUOTE($other) }.
prohibited-unless = Laat dit veld leeg of wijzig je antwoord bij { QUOTE($other) }.
    .in-file = Verwijder de sleutel { QUOTE($key) } of wijzig { QUOTE($other) }.
prohibited-with = Laat dit veld leeg als je { QUOTE(AND($others)) } invult.
    .in-file = Verwijder de sleutel { QUOTE($key) }. Die kan niet samen met { QUOTE(AND($others)) } worden gebruikt.
accepted-if = Ga akkoord of wijzig je antwoord bij { QUOTE($other) }.
    .in-file = Zet deze waarde op true of wijzig { QUOTE($other) }.
declined-if = Wijs dit af of wijzig je antwoord bij { QUOTE($other) }.
    .in-file = Zet deze waarde op false of wijzig { QUOTE($other) }.


## Forms, documents and requests

number-format = Schrijf het getal zo: { $example }
    .with-list = Een komma kan hier ook meerdere getallen scheiden. Geef elk getal apart op en schrijf het zo: { $example }
date-format = Vul een bestaande datum in en schrijf die zo: { $example }
inexact-number = Vul een getal met minder cijfers in.
unusable-name = Dit veld is verstuurd met een naam die niet bruikbaar is. Laad het formulier opnieuw en probeer het nog eens.
    .in-file = Deze naam is niet bruikbaar als sleutel. Gebruik een andere naam.
malformed = Dit kon niet als { $format } worden gelezen. Controleer het en probeer het opnieuw.
    .with-empty = Dit bestand is leeg.
    .with-quotes-add = Zet deze waarde tussen aanhalingstekens.
    .with-cause-tab = Spring in met spaties, niet met een tab.
    .with-cause-space = Vervang de vaste of brede spatie door een gewone spatie.
    .with-cause-comment = Verwijder dit commentaar. { $format } kent geen commentaar.
    .with-cause-trailing-comma = Verwijder de komma na het laatste item.
    .with-cause-missing-comma = Zet een komma vóór dit item.
    .with-cause-quotes = Gebruik hier rechte dubbele aanhalingstekens (").
    .with-cause-not-a-number = Schrijf een getal in cijfers. { $format } kent geen NaN of Infinity.
    .with-cause-fence = Verwijder de Markdown-codemarkering (```).
    .with-column = Dit kon niet als { $format } worden gelezen. Controleer regel { $line }, kolom { $column }.
    .with-line = Dit kon niet als { $format } worden gelezen. Controleer regel { $line }.
undecodable = Deze tekst kon niet als { $charset } worden gelezen. Controleer de tekencodering en gebruik zo mogelijk UTF-8.
    .in-file = Dit bestand kon niet als { $charset } worden gelezen. Misschien heeft het een codering zoals Windows-1252. Sla het op als UTF-8.
too-complex = Dit is te ingewikkeld om te verwerken. Maak het eenvoudiger en probeer het opnieuw.
too-large = Dit is te groot. Verstuur maximaal { $max }.
incomplete = Dit is maar gedeeltelijk aangekomen. Verstuur het opnieuw.
unsupported-media-type = Verstuur dit als { $types }.
problem-title = Sommige gegevens moeten worden aangepast
    .with-status-400 = Het verzoek kon niet worden verwerkt
    .with-status-413 = Het verzoek is te groot
    .with-status-415 = De indeling van het verzoek wordt niet ondersteund


## Labels for everyday keys

everyday-field-name = Naam
everyday-field-first-name = Voornaam
everyday-field-last-name = Achternaam
everyday-field-username = Gebruikersnaam
everyday-field-email = E-mailadres
everyday-field-password = Wachtwoord
everyday-field-confirm-password = Wachtwoordbevestiging
everyday-field-phone = Telefoonnummer
everyday-field-date-of-birth = Geboortedatum
everyday-field-company = Bedrijf
everyday-field-website = Website
everyday-field-address = Adres
everyday-field-billing-address = Factuuradres
everyday-field-shipping-address = Bezorgadres
everyday-field-street = Straat
everyday-field-city = Plaats
everyday-field-postcode = Postcode
everyday-field-country = Land
everyday-field-card-number = Kaartnummer
everyday-field-quantity = Aantal
everyday-field-price = Prijs
everyday-field-date = Datum
everyday-field-subject = Onderwerp
everyday-field-message = Bericht
everyday-field-description = Beschrijving
everyday-field-terms = Algemene voorwaarden
