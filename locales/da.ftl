### saywhy: Danish (dansk), addressing the reader as "du".
### Model-written and not reviewed by native speakers. en.ftl explains each message.


## Patterns

format-quote = ”{ $text }”
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, række { $position }: { $message }
    .row = { $label }, række { $position }
    .field = { $place }, { $label }
format-row = Række { $position }: { $message }
    .row = Række { $position }
format-key = Giv denne post et andet navn. { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = tekst
word-number = et tal
word-bigint = et helt tal
word-boolean = et ja- eller nej-svar
    .in-file = true eller false
word-date = en dato
word-file = en fil
word-array = en liste
word-object = en gruppe af felter
    .in-file = en gruppe af nøgler med værdier
word-other = en anden type værdi


## Any field

invalid = Tjek oplysningen, og prøv igen.
required = Udfyld dette felt.
    .with-empty = Filen er tom.
    .with-missing = Tilføj nøglen { QUOTE($key) }.
    .in-file-with-optional = Giv { QUOTE($key) } en værdi, eller fjern nøglen.
    .in-file = Tilføj en værdi for { QUOTE($key) }.
    .with-optional = Angiv en værdi her, eller udelad oplysningen helt.
    .with-control-choice = Vælg en mulighed.
    .with-control-choices = Vælg mindst én mulighed.
    .with-control-file = Vælg en fil.
    .with-control-files = Vælg mindst én fil.
    .with-control-date = Angiv en dato.
    .with-control-time = Angiv et klokkeslæt.
    .with-control-list = Tilføj mindst ét element.
    .with-control-checkbox = Accepter dette for at fortsætte.
    .with-control-yes-no = Vælg ja eller nej.
    .labelled = { $label } skal udfyldes.
type = Angiv { $alternatives }.
    .with-quotes-remove = Fjern anførselstegnene omkring værdien.
    .with-quotes-add = Sæt værdien i anførselstegn.
    .with-near = Ret værdien til { QUOTE($near) }.
    .in-file-with-expected-boolean = Skriv true eller false.
    .with-expected-boolean = Vælg ja eller nej.
    .with-expected-file = Vælg en fil.
one-of = Vælg { QUOTE($options) }.
    .with-quotes-remove = Fjern anførselstegnene omkring værdien.
    .with-quotes-add = Sæt værdien i anførselstegn.
    .with-near = Ret værdien til { QUOTE($near) }.
    .in-file = Skriv { QUOTE($options) }.
    .with-options-one = Indtast { QUOTE($options) }.
    .with-options-many = Vælg en af de tilgængelige muligheder.
not-one-of = Vælg noget andet end { QUOTE($options) }.
    .in-file = Skriv noget andet end { QUOTE($options) }.
    .with-options-many = Denne mulighed er ikke tilgængelig. Vælg en anden.
equals = Indtast { QUOTE($expected) }.
accepted = Accepter dette for at fortsætte.
    .in-file = Sæt værdien til true.
declined = Afvis dette for at fortsætte.
    .in-file = Sæt værdien til false.
unknown-key = Fjern dette felt. Det skal ikke med her.
    .with-near = Ret { QUOTE($key) } til { QUOTE($near) }.
    .in-file = Nøglen { QUOTE($key) } er ukendt her. Tjek stavningen og placeringen, eller fjern den.
repeated = Oplysningen er angivet flere gange. Angiv den kun én gang.
    .with-line = Nøglen { QUOTE($key) } står allerede på linje { $line }. Behold kun én.
    .in-file = Nøglen { QUOTE($key) } forekommer flere gange. Behold kun én.
too-many-errors = Der er flere fejl, end der kan vises. Ret disse, og prøv igen.
too-deep =
    { $max ->
        [one] Brug højst { $max } indlejret niveau.
       *[other] Brug højst { $max } indlejrede niveauer.
    }


## Length of text

min-length = Indtast mindst { $min } tegn.
    .with-unit-bytes = Indtast en tekst på mindst { $min } byte.
max-length = Indtast højst { $max } tegn.
    .with-unit-bytes = Indtast en tekst på højst { $max } byte.
length = Indtast præcis { $length } tegn.
    .with-unit-bytes = Indtast en tekst på præcis { $length } byte.
length-between = Indtast mindst { $min } og højst { $max } tegn.
    .with-unit-bytes = Indtast en tekst på mindst { $min } og højst { $max } byte.


## Content of text

pattern = Brug det krævede format.
not-pattern = En del af teksten er ikke tilladt. Skriv noget andet.
starts-with = Teksten skal begynde med { QUOTE($prefix) }.
not-starts-with = Teksten må ikke begynde med { QUOTE($prefix) }.
ends-with = Teksten skal slutte med { QUOTE($suffix) }.
not-ends-with = Teksten må ikke slutte med { QUOTE($suffix) }.
contains = Teksten skal indeholde { QUOTE($text) }.
not-contains = Teksten må ikke indeholde { QUOTE($text) }.
forbidden-characters = Brug ikke { QUOTE($characters) }.
forbidden-spaces = Brug ikke mellemrum.
no-control-characters = Fjern tabulatorer, linjeskift og skjulte tegn.
alpha = Brug kun bogstaver.
    .with-ascii = Brug kun bogstaverne A-Z.
alphanumeric = Brug kun bogstaver og tal.
    .with-ascii = Brug kun bogstaverne A-Z og tal.
alpha-dash = Brug kun bogstaver, tal, bindestreger og understregningstegn.
    .with-ascii = Brug kun bogstaverne A-Z, tal, bindestreger og understregningstegn.
ascii = Brug kun bogstaverne A-Z, tal og almindelig tegnsætning.
lowercase = Skriv med små bogstaver.
uppercase = Skriv med store bogstaver.
numeric = Indtast et tal.
digits =
    { $count ->
        [one] Indtast præcis { $count } ciffer.
       *[other] Indtast præcis { $count } cifre.
    }
digits-between =
    { $max ->
        [one] Indtast mindst { $min } og højst { $max } ciffer.
       *[other] Indtast mindst { $min } og højst { $max } cifre.
    }


## Passwords

password-lowercase = Brug mindst ét lille bogstav.
password-uppercase = Brug mindst ét stort bogstav.
password-digit = Brug mindst ét tal.
password-symbol = Brug mindst ét specialtegn som ! eller #.


## Formats

email = Indtast en e-mailadresse, f.eks. navn@example.com.
    .with-ascii = Indtast en e-mailadresse uden æ, ø, å, accenter eller ikke-latinske bogstaver, f.eks. navn@example.com.
url = Indtast en webadresse, f.eks. https://example.com.
    .with-schemes = Indtast en fuldstændig adresse, der begynder med { $schemes }.
    .with-example = Indtast en webadresse, f.eks. { $example }.
uri = Indtast en fuldstændig adresse, f.eks. https://example.com/side.
hostname = Indtast et værtsnavn, f.eks. example.com.
ip = Indtast en IP-adresse, f.eks. 192.0.2.1 eller 2001:db8::1.
ipv4 = Indtast en IPv4-adresse, f.eks. 192.0.2.1.
ipv6 = Indtast en IPv6-adresse, f.eks. 2001:db8::1.
uuid = Indtast et UUID, f.eks. 123e4567-e89b-42d3-a456-426614174000.
    .with-version = Indtast et UUID i version { $version }.
ulid = Indtast et ULID, f.eks. 01ARZ3NDEKTSV4RRFFQ69G5FAV.
mac-address = Indtast en MAC-adresse, f.eks. 00:1A:2B:3C:4D:5E.
hex-color = Indtast en farvekode, f.eks. #1A2B3C.
base64 = Brug formatet Base64.
json = Brug formatet JSON.
time-zone = Indtast en tidszone, f.eks. Europe/Copenhagen.
credit-card = Tjek kortnummeret, og indtast det, som det står på kortet.
iban = Tjek IBAN-nummeret, og indtast hele nummeret med landekoden først.
phone = Indtast et telefonnummer, der begynder med + og landekoden.
    .with-region = Indtast hele telefonnummeret, inklusive et eventuelt områdenummer.


## Numbers

min = Indtast { $min } eller derover.
    .with-measure = Indtast mindst { $min }.
max = Indtast { $max } eller derunder.
    .with-measure = Indtast højst { $max }.
exclusive-min = Indtast et tal, der er større end { $min }.
    .with-measure = Indtast mere end { $min }.
exclusive-max = Indtast et tal, der er mindre end { $max }.
    .with-measure = Indtast mindre end { $max }.
between = Indtast et tal fra { $min } til og med { $max }.
    .with-measure = Indtast mindst { $min } og højst { $max }.
positive = Indtast et tal, der er større end nul.
negative = Indtast et tal, der er mindre end nul.
integer = Indtast et helt tal.
multiple-of = Indtast en værdi, der er delelig med { $step }.
decimal-places =
    { $max ->
        [0] Indtast et helt tal.
        [one] Brug højst { $max } decimal.
       *[other] Brug højst { $max } decimaler.
    }


## Dates and times

iso-date = Indtast en dato, der findes, i formatet 2030-12-31.
iso-time = Indtast et klokkeslæt med tidsforskellen i forhold til UTC, f.eks. 14:30:00+01:00.
iso-date-time = Indtast dato og klokkeslæt, f.eks. 2030-12-31T14:30:00Z.
    .with-example = Indtast dato og klokkeslæt, f.eks. { $example }.
iso-duration = Indtast en varighed, f.eks. PT1H30M.
time-of-day = Indtast et klokkeslæt, f.eks. 14:30.
    .with-example = Indtast et klokkeslæt, f.eks. { $example }.
must-be-past = Angiv en dato i fortiden.
    .with-or-today = Angiv dags dato eller en tidligere dato.
must-be-future = Angiv en dato i fremtiden.
    .with-or-today = Angiv dags dato eller en senere dato.
before = Angiv et tidspunkt før kl. { $limit }.
    .with-limit-date = Angiv en dato før den { $limit }.
    .with-limit-instant = Angiv et tidspunkt før den { $limit }.
after = Angiv et tidspunkt efter kl. { $limit }.
    .with-limit-date = Angiv en dato efter den { $limit }.
    .with-limit-instant = Angiv et tidspunkt efter den { $limit }.
on-or-before = Tidspunktet må ikke være senere end kl. { $limit }.
    .with-limit-date = Datoen må ikke være senere end den { $limit }.
    .with-limit-instant = Tidspunktet må ikke være senere end den { $limit }.
on-or-after = Tidspunktet må ikke være tidligere end kl. { $limit }.
    .with-limit-date = Datoen må ikke være tidligere end den { $limit }.
    .with-limit-instant = Tidspunktet må ikke være tidligere end den { $limit }.
same-date = Datoen skal være den { $limit }.
min-duration = Angiv en varighed på mindst { $min }.
    .with-exclusive = Angiv en varighed på mere end { $min }.
max-duration = Angiv en varighed på højst { $max }.
    .with-exclusive = Angiv en varighed på mindre end { $max }.


## Lists and groups

min-items =
    { $min ->
        [one] Angiv mindst { $min } element.
       *[other] Angiv mindst { $min } elementer.
    }
    .with-control-choices =
        { $min ->
            [one] Vælg mindst { $min } mulighed.
           *[other] Vælg mindst { $min } muligheder.
        }
    .with-control-files =
        { $min ->
            [one] Vælg mindst { $min } fil.
           *[other] Vælg mindst { $min } filer.
        }
max-items =
    { $max ->
        [one] Angiv højst { $max } element.
       *[other] Angiv højst { $max } elementer.
    }
    .with-control-choices =
        { $max ->
            [one] Vælg højst { $max } mulighed.
           *[other] Vælg højst { $max } muligheder.
        }
    .with-control-files =
        { $max ->
            [one] Vælg højst { $max } fil.
           *[other] Vælg højst { $max } filer.
        }
item-count =
    { $count ->
        [one] Angiv præcis { $count } element.
       *[other] Angiv præcis { $count } elementer.
    }
includes = Tag { QUOTE($item) } med på listen.
unique = Element { $positions } er ens. Angiv kun hvert element én gang.
    .with-positions-many = Flere elementer er ens. Angiv kun hvert element én gang.
unique-row = Dette står allerede i række { $first }. Indtast noget andet.
    .in-file = Dette står allerede i element { $first } på listen. Skriv noget andet.
    .with-row = Dette er allerede angivet for { QUOTE($row) }. Indtast noget andet.
min-properties =
    { $min ->
        [one] Angiv mindst { $min } post.
       *[other] Angiv mindst { $min } poster.
    }
max-properties =
    { $max ->
        [one] Angiv højst { $max } post.
       *[other] Angiv højst { $max } poster.
    }
has-key = Tilføj en post med navnet { QUOTE($key) }.


## Files

max-file-size = Vælg en fil på højst { $max }.
min-file-size = Vælg en fil på mindst { $min }.
    .with-empty = Filen er tom. Vælg en anden.
file-type = Vælg en fil af typen { $types }.
    .with-formats = Vælg en fil i formatet { $formats }.
    .with-types-image = Vælg et billede.
    .with-types-audio = Vælg en lydfil.
    .with-types-video = Vælg en video.
    .with-kinds = Vælg { $kinds }.
    .kind-format = en fil i formatet { $formats }
    .kind-image = et billede
    .kind-audio = en lydfil
    .kind-video = en video


## Across fields

same = Indtast det samme som i { QUOTE($other) }.
different = Indtast noget andet end i { QUOTE($other) }.
greater-than = Indtast et tal, der er større end tallet i { QUOTE($other) }.
    .with-type-date = Tidspunktet skal være senere end { QUOTE($other) }.
greater-or-equal = Indtast et tal, der er mindst lige så stort som tallet i { QUOTE($other) }.
    .with-type-date = Tidspunktet må ikke være tidligere end { QUOTE($other) }.
less-than = Indtast et tal, der er mindre end tallet i { QUOTE($other) }.
    .with-type-date = Tidspunktet skal være tidligere end { QUOTE($other) }.
less-or-equal = Indtast et tal, der ikke er større end tallet i { QUOTE($other) }.
    .with-type-date = Tidspunktet må ikke være senere end { QUOTE($other) }.
in-field = Vælg et af elementerne i { QUOTE($listField) }.
    .in-file = Skriv et af elementerne i { QUOTE($listField) }.
required-if = Udfyld dette felt, eller ret dit svar i { QUOTE($other) }.
    .in-file = Tilføj en værdi for { QUOTE($key) }, eller ret { QUOTE($other) }.
    .with-control = Det er nødvendigt på grund af dit svar i { QUOTE($other) }.
required-unless = Udfyld dette felt, eller ret dit svar i { QUOTE($other) }.
    .in-file = Tilføj en værdi for { QUOTE($key) }, eller ret { QUOTE($other) }.
    .with-control = Det er nødvendigt på grund af dit svar i { QUOTE($other) }.
required-with = Udfyld også dette felt, hvis du udfylder { QUOTE(OR($others)) }.
    .in-file = Tilføj en værdi for { QUOTE($key) }. Den er nødvendig sammen med { QUOTE(OR($others)) }.
    .with-control = Det er nødvendigt, hvis du udfylder { QUOTE(OR($others)) }.
required-with-all = Udfyld også dette felt, hvis du udfylder { QUOTE(AND($others)) }.
    .in-file = Tilføj en værdi for { QUOTE($key) }. Den er nødvendig sammen med { QUOTE(AND($others)) }.
    .with-control = Det er nødvendigt, hvis du udfylder { QUOTE(AND($others)) }.
required-without = Udfyld dette felt, hvis du lader feltet { QUOTE(OR($others)) } stå tomt.
    .in-file = Tilføj en værdi for { QUOTE($key) }. Den er nødvendig, når { QUOTE(OR($others)) } mangler.
    .with-control = Det er nødvendigt, hvis du lader feltet { QUOTE(OR($others)) } stå tomt.
required-without-all = Udfyld enten dette felt eller { QUOTE(OR($others)) }.
    .in-file = Tilføj en værdi for { QUOTE($key) } eller for { QUOTE(OR($others)) }.
    .with-control = Det er nødvendigt, hvis du ikke angiver noget i { QUOTE(AND($others)) }.
prohibited = Lad dette felt stå tomt.
    .in-file = Fjern nøglen { QUOTE($key) }.
prohibited-if = Lad dette felt stå tomt, eller ret dit svar i { QUOTE($other) }.
    .in-file = Fjern nøglen { QUOTE($key) }, eller ret { QUOTE($other) }.
prohibited-unless = Lad dette felt stå tomt, eller ret dit svar i { QUOTE($other) }.
    .in-file = Fjern nøglen { QUOTE($key) }, eller ret { QUOTE($other) }.
prohibited-with = Lad dette felt stå tomt, hvis du udfylder { QUOTE(AND($others)) }.
    .in-file = Fjern nøglen { QUOTE($key) }. Den kan ikke bruges sammen med { QUOTE(AND($others)) }.
accepted-if = Accepter dette, eller ret dit svar i { QUOTE($other) }.
    .in-file = Sæt værdien til true, eller ret { QUOTE($other) }.
declined-if = Afvis dette, eller ret dit svar i { QUOTE($other) }.
    .in-file = Sæt værdien til false, eller ret { QUOTE($other) }.


## Forms, documents and requests

number-format = Skriv tallet sådan: { $example }
    .with-list = Her kan kommaet også adskille flere tal. Angiv hvert tal for sig, og skriv det sådan: { $example }
date-format = Indtast en dato, der findes, og skriv den sådan: { $example }
inexact-number = Indtast et tal med færre cifre.
unusable-name = Feltet blev sendt med et navn, der ikke kan bruges. Genindlæs formularen, og prøv igen.
    .in-file = Navnet kan ikke bruges som nøgle. Brug et andet.
malformed = Indholdet kunne ikke læses som { $format }. Tjek det, og prøv igen.
    .with-empty = Filen er tom.
    .with-quotes-add = Sæt værdien i anførselstegn.
    .with-cause-tab = Ryk ind med mellemrum, ikke med tabulator.
    .with-cause-space = Erstat det hårde eller brede mellemrum med et almindeligt.
    .with-cause-comment = Fjern kommentaren. { $format } tillader ikke kommentarer.
    .with-cause-trailing-comma = Fjern kommaet efter det sidste element.
    .with-cause-missing-comma = Sæt et komma før dette element.
    .with-cause-quotes = Brug lige, dobbelte anførselstegn (") her.
    .with-cause-not-a-number = Skriv et tal med cifre. { $format } har hverken NaN eller Infinity.
    .with-cause-fence = Fjern Markdown-kodeblokkens markering (```).
    .with-column = Indholdet kunne ikke læses som { $format }. Tjek linje { $line }, kolonne { $column }.
    .with-line = Indholdet kunne ikke læses som { $format }. Tjek linje { $line }.
undecodable = Teksten kunne ikke læses som { $charset }. Tjek tegnkodningen, og brug om muligt UTF-8.
    .in-file = Filen kunne ikke læses som { $charset }. Den har måske en tegnkodning som Windows-1252. Gem den som UTF-8.
too-complex = Indholdet er for komplekst til at blive behandlet. Gør det enklere, og prøv igen.
too-large = Indholdet er for stort. Send højst { $max }.
incomplete = Kun en del af indholdet nåede frem. Send det igen.
unsupported-media-type = Send indholdet som { $types }.
problem-title = Nogle af oplysningerne skal rettes
    .with-status-400 = Anmodningen kunne ikke behandles
    .with-status-413 = Anmodningen er for stor
    .with-status-415 = Anmodningens format understøttes ikke


## Labels for everyday keys

everyday-field-name = Navn
everyday-field-first-name = Fornavn
everyday-field-last-name = Efternavn
everyday-field-username = Brugernavn
everyday-field-email = E-mail
everyday-field-password = Adgangskode
everyday-field-confirm-password = Bekræftelse af adgangskode
everyday-field-phone = Telefonnummer
everyday-field-date-of-birth = Fødselsdato
everyday-field-company = Virksomhed
everyday-field-website = Hjemmeside
everyday-field-address = Adresse
everyday-field-billing-address = Faktureringsadresse
everyday-field-shipping-address = Leveringsadresse
everyday-field-street = Vej
everyday-field-city = By
everyday-field-postcode = Postnummer
everyday-field-country = Land
everyday-field-card-number = Kortnummer
everyday-field-quantity = Antal
everyday-field-price = Pris
everyday-field-date = Dato
everyday-field-subject = Emne
everyday-field-message = Besked
everyday-field-description = Beskrivelse
everyday-field-terms = Vilkår og betingelser
