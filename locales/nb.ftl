### saywhy: Norwegian Bokmål (norsk bokmål), addressing the reader as "du".
### Model-written and not reviewed by native speakers. en.ftl explains each message.


## Patterns

format-quote = «{ $text }»
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, rad { $position }: { $message }
    .row = { $label }, rad { $position }
    .field = { $place }, { $label }
format-row = Rad { $position }: { $message }
    .row = Rad { $position }
format-key = Gi denne oppføringen et annet navn. { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = tekst
word-number = et tall
word-bigint = et heltall
word-boolean = et ja- eller nei-svar
    .in-file = true eller false
word-date = en dato
word-file = en fil
word-array = en liste
word-object = en gruppe med felt
    .in-file = en gruppe nøkler med verdier
word-other = en annen type verdi


## Any field

invalid = Sjekk opplysningen og prøv igjen.
required = Fyll ut dette feltet.
    .with-empty = Filen er tom.
    .with-missing = Legg til nøkkelen { QUOTE($key) }.
    .in-file-with-optional = Gi { QUOTE($key) } en verdi, eller fjern nøkkelen.
    .in-file = Legg til en verdi for { QUOTE($key) }.
    .with-optional = Oppgi en verdi her, eller utelat opplysningen helt.
    .with-control-choice = Velg et alternativ.
    .with-control-choices = Velg minst ett alternativ.
    .with-control-file = Velg en fil.
    .with-control-files = Velg minst én fil.
    .with-control-date = Oppgi en dato.
    .with-control-time = Oppgi et klokkeslett.
    .with-control-list = Legg til minst ett element.
    .with-control-checkbox = Godta dette for å fortsette.
    .with-control-yes-no = Velg ja eller nei.
    .labelled = { $label } må fylles ut.
type = Oppgi { $alternatives }.
    .with-quotes-remove = Fjern anførselstegnene rundt verdien.
    .with-quotes-add = Sett verdien i anførselstegn.
    .with-near = Endre verdien til { QUOTE($near) }.
    .in-file-with-expected-boolean = Skriv true eller false.
    .with-expected-boolean = Velg ja eller nei.
    .with-expected-file = Velg en fil.
one-of = Velg { QUOTE($options) }.
    .with-quotes-remove = Fjern anførselstegnene rundt verdien.
    .with-quotes-add = Sett verdien i anførselstegn.
    .with-near = Endre verdien til { QUOTE($near) }.
    .in-file = Skriv { QUOTE($options) }.
    .with-options-one = Skriv inn { QUOTE($options) }.
    .with-options-many = Velg et av de tilgjengelige alternativene.
not-one-of = Velg noe annet enn { QUOTE($options) }.
    .in-file = Skriv noe annet enn { QUOTE($options) }.
    .with-options-many = Dette alternativet er ikke tilgjengelig. Velg et annet.
equals = Skriv inn { QUOTE($expected) }.
accepted = Godta dette for å fortsette.
    .in-file = Sett verdien til true.
declined = Avslå dette for å fortsette.
    .in-file = Sett verdien til false.
unknown-key = Fjern dette feltet. Det skal ikke være med her.
    .with-near = Endre { QUOTE($key) } til { QUOTE($near) }.
    .in-file = Nøkkelen { QUOTE($key) } er ukjent her. Sjekk stavemåten og plasseringen, eller fjern den.
repeated = Dette er oppgitt flere ganger. Oppgi det bare én gang.
    .with-line = Nøkkelen { QUOTE($key) } står allerede på linje { $line }. Behold bare én.
    .in-file = Nøkkelen { QUOTE($key) } er oppgitt flere ganger. Behold bare én.
too-many-errors = Det er flere feil enn det som kan vises. Rett disse og prøv igjen.
too-deep =
    { $max ->
        [one] Bruk maksimalt { $max } nøstet nivå.
       *[other] Bruk maksimalt { $max } nøstede nivåer.
    }


## Length of text

min-length = Skriv inn minst { $min } tegn.
    .with-unit-bytes = Skriv inn en tekst på minst { $min } byte.
max-length = Skriv inn maksimalt { $max } tegn.
    .with-unit-bytes = Skriv inn en tekst på maksimalt { $max } byte.
length = Skriv inn nøyaktig { $length } tegn.
    .with-unit-bytes = Skriv inn en tekst på nøyaktig { $length } byte.
length-between = Skriv inn minst { $min } og maksimalt { $max } tegn.
    .with-unit-bytes = Skriv inn en tekst på minst { $min } og maksimalt { $max } byte.


## Content of text

pattern = Bruk det påkrevde formatet.
not-pattern = En del av teksten er ikke tillatt. Skriv noe annet.
starts-with = Teksten må begynne med { QUOTE($prefix) }.
not-starts-with = Teksten kan ikke begynne med { QUOTE($prefix) }.
ends-with = Teksten må slutte med { QUOTE($suffix) }.
not-ends-with = Teksten kan ikke slutte med { QUOTE($suffix) }.
contains = Teksten må inneholde { QUOTE($text) }.
not-contains = Teksten kan ikke inneholde { QUOTE($text) }.
forbidden-characters = Ikke bruk { QUOTE($characters) }.
forbidden-spaces = Ikke bruk mellomrom.
no-control-characters = Fjern tabulatorer, linjeskift og skjulte tegn.
alpha = Bruk bare bokstaver.
    .with-ascii = Bruk bare bokstavene A–Z.
alphanumeric = Bruk bare bokstaver og tall.
    .with-ascii = Bruk bare bokstavene A–Z og tall.
alpha-dash = Bruk bare bokstaver, tall, bindestreker og understreker.
    .with-ascii = Bruk bare bokstavene A–Z, tall, bindestreker og understreker.
ascii = Bruk bare bokstavene A–Z, tall og vanlige skilletegn.
lowercase = Skriv med små bokstaver.
uppercase = Skriv med store bokstaver.
numeric = Skriv inn et tall.
digits =
    { $count ->
        [one] Skriv inn nøyaktig { $count } siffer.
       *[other] Skriv inn nøyaktig { $count } sifre.
    }
digits-between =
    { $max ->
        [one] Skriv inn minst { $min } og maksimalt { $max } siffer.
       *[other] Skriv inn minst { $min } og maksimalt { $max } sifre.
    }


## Passwords

password-lowercase = Bruk minst én liten bokstav.
password-uppercase = Bruk minst én stor bokstav.
password-digit = Bruk minst ett tall.
password-symbol = Bruk minst ett spesialtegn, for eksempel ! eller #.


## Formats

email = Skriv inn en e-postadresse, for eksempel navn@example.com.
    .with-ascii = Skriv inn en e-postadresse uten æ, ø, å, aksenter eller ikke-latinske bokstaver, for eksempel navn@example.com.
url = Skriv inn en nettadresse, for eksempel https://example.com.
    .with-schemes = Skriv inn en fullstendig adresse som begynner med { $schemes }.
    .with-example = Skriv inn en nettadresse, for eksempel { $example }.
uri = Skriv inn en fullstendig adresse, for eksempel https://example.com/side.
hostname = Skriv inn et vertsnavn, for eksempel example.com.
ip = Skriv inn en IP-adresse, for eksempel 192.0.2.1 eller 2001:db8::1.
ipv4 = Skriv inn en IPv4-adresse, for eksempel 192.0.2.1.
ipv6 = Skriv inn en IPv6-adresse, for eksempel 2001:db8::1.
uuid = Skriv inn en UUID, for eksempel 123e4567-e89b-42d3-a456-426614174000.
    .with-version = Skriv inn en UUID av versjon { $version }.
ulid = Skriv inn en ULID, for eksempel 01ARZ3NDEKTSV4RRFFQ69G5FAV.
mac-address = Skriv inn en MAC-adresse, for eksempel 00:1A:2B:3C:4D:5E.
hex-color = Skriv inn en fargekode, for eksempel #1A2B3C.
base64 = Bruk formatet Base64.
json = Bruk formatet JSON.
time-zone = Skriv inn en tidssone, for eksempel Europe/Oslo.
credit-card = Sjekk kortnummeret og skriv det slik det står på kortet.
iban = Sjekk IBAN-nummeret og skriv inn hele nummeret, med landkoden først.
phone = Skriv inn et telefonnummer som begynner med + og landkoden.
    .with-region = Skriv inn hele telefonnummeret, med eventuelt retningsnummer.


## Numbers

min = Skriv inn { $min } eller mer.
    .with-measure = Skriv inn minst { $min }.
max = Skriv inn { $max } eller mindre.
    .with-measure = Skriv inn maksimalt { $max }.
exclusive-min = Skriv inn et tall som er større enn { $min }.
    .with-measure = Skriv inn mer enn { $min }.
exclusive-max = Skriv inn et tall som er mindre enn { $max }.
    .with-measure = Skriv inn mindre enn { $max }.
between = Skriv inn et tall fra { $min } til og med { $max }.
    .with-measure = Skriv inn minst { $min } og maksimalt { $max }.
positive = Skriv inn et tall som er større enn null.
negative = Skriv inn et tall som er mindre enn null.
integer = Skriv inn et heltall.
multiple-of = Skriv inn en verdi som er delelig med { $step }.
decimal-places =
    { $max ->
        [0] Skriv inn et heltall.
        [one] Bruk maksimalt { $max } desimal.
       *[other] Bruk maksimalt { $max } desimaler.
    }


## Dates and times

iso-date = Skriv inn en dato som finnes, i formatet 2030-12-31.
iso-time = Skriv inn et klokkeslett med tidsforskjellen fra UTC, for eksempel 14:30:00+01:00.
iso-date-time = Skriv inn dato og klokkeslett, for eksempel 2030-12-31T14:30:00Z.
    .with-example = Skriv inn dato og klokkeslett, for eksempel { $example }.
iso-duration = Skriv inn en varighet, for eksempel PT1H30M.
time-of-day = Skriv inn et klokkeslett, for eksempel 14:30.
    .with-example = Skriv inn et klokkeslett, for eksempel { $example }.
must-be-past = Oppgi en dato tilbake i tid.
    .with-or-today = Oppgi dagens dato eller en tidligere dato.
must-be-future = Oppgi en dato fram i tid.
    .with-or-today = Oppgi dagens dato eller en senere dato.
before = Oppgi et tidspunkt før kl. { $limit }.
    .with-limit-date = Oppgi en dato før { $limit }.
    .with-limit-instant = Oppgi et tidspunkt før { $limit }.
after = Oppgi et tidspunkt etter kl. { $limit }.
    .with-limit-date = Oppgi en dato etter { $limit }.
    .with-limit-instant = Oppgi et tidspunkt etter { $limit }.
on-or-before = Tidspunktet kan ikke være senere enn kl. { $limit }.
    .with-limit-date = Datoen kan ikke være senere enn { $limit }.
    .with-limit-instant = Tidspunktet kan ikke være senere enn { $limit }.
on-or-after = Tidspunktet kan ikke være tidligere enn kl. { $limit }.
    .with-limit-date = Datoen kan ikke være tidligere enn { $limit }.
    .with-limit-instant = Tidspunktet kan ikke være tidligere enn { $limit }.
same-date = Datoen må være { $limit }.
min-duration = Oppgi en varighet på minst { $min }.
    .with-exclusive = Oppgi en varighet på mer enn { $min }.
max-duration = Oppgi en varighet på maksimalt { $max }.
    .with-exclusive = Oppgi en varighet på mindre enn { $max }.


## Lists and groups

min-items =
    { $min ->
        [one] Ta med minst { $min } element.
       *[other] Ta med minst { $min } elementer.
    }
    .with-control-choices =
        { $min ->
            [one] Velg minst { $min } alternativ.
           *[other] Velg minst { $min } alternativer.
        }
    .with-control-files =
        { $min ->
            [one] Velg minst { $min } fil.
           *[other] Velg minst { $min } filer.
        }
max-items =
    { $max ->
        [one] Ta med maksimalt { $max } element.
       *[other] Ta med maksimalt { $max } elementer.
    }
    .with-control-choices =
        { $max ->
            [one] Velg maksimalt { $max } alternativ.
           *[other] Velg maksimalt { $max } alternativer.
        }
    .with-control-files =
        { $max ->
            [one] Velg maksimalt { $max } fil.
           *[other] Velg maksimalt { $max } filer.
        }
item-count =
    { $count ->
        [one] Ta med nøyaktig { $count } element.
       *[other] Ta med nøyaktig { $count } elementer.
    }
includes = Ta med { QUOTE($item) } i listen.
unique = Element { $positions } er like. Ta med hvert element bare én gang.
    .with-positions-many = Flere elementer er like. Ta med hvert element bare én gang.
unique-row = Dette står allerede i rad { $first }. Skriv inn noe annet.
    .in-file = Dette står allerede i element { $first } i listen. Skriv noe annet.
    .with-row = Dette er allerede oppgitt for { QUOTE($row) }. Skriv inn noe annet.
min-properties =
    { $min ->
        [one] Ta med minst { $min } oppføring.
       *[other] Ta med minst { $min } oppføringer.
    }
max-properties =
    { $max ->
        [one] Ta med maksimalt { $max } oppføring.
       *[other] Ta med maksimalt { $max } oppføringer.
    }
has-key = Legg til en oppføring med navnet { QUOTE($key) }.


## Files

max-file-size = Velg en fil på maksimalt { $max }.
min-file-size = Velg en fil på minst { $min }.
    .with-empty = Filen er tom. Velg en annen.
file-type = Velg en fil av typen { $types }.
    .with-formats = Velg en fil i formatet { $formats }.
    .with-types-image = Velg et bilde.
    .with-types-audio = Velg en lydfil.
    .with-types-video = Velg en video.
    .with-kinds = Velg { $kinds }.
    .kind-format = en fil i formatet { $formats }
    .kind-image = et bilde
    .kind-audio = en lydfil
    .kind-video = en video


## Across fields

same = Skriv inn det samme som i { QUOTE($other) }.
different = Skriv inn noe annet enn i { QUOTE($other) }.
greater-than = Skriv inn et tall som er større enn tallet i { QUOTE($other) }.
    .with-type-date = Tidspunktet må være senere enn { QUOTE($other) }.
greater-or-equal = Skriv inn et tall som er minst like stort som tallet i { QUOTE($other) }.
    .with-type-date = Tidspunktet kan ikke være tidligere enn { QUOTE($other) }.
less-than = Skriv inn et tall som er mindre enn tallet i { QUOTE($other) }.
    .with-type-date = Tidspunktet må være tidligere enn { QUOTE($other) }.
less-or-equal = Skriv inn et tall som ikke er større enn tallet i { QUOTE($other) }.
    .with-type-date = Tidspunktet kan ikke være senere enn { QUOTE($other) }.
in-field = Velg et av elementene i { QUOTE($listField) }.
    .in-file = Skriv et av elementene i { QUOTE($listField) }.
required-if = Fyll ut dette feltet, eller endre svaret ditt i { QUOTE($other) }.
    .in-file = Legg til en verdi for { QUOTE($key) }, eller endre { QUOTE($other) }.
    .with-control = Dette er nødvendig på grunn av svaret ditt i { QUOTE($other) }.
required-unless = Fyll ut dette feltet, eller endre svaret ditt i { QUOTE($other) }.
    .in-file = Legg til en verdi for { QUOTE($key) }, eller endre { QUOTE($other) }.
    .with-control = Dette er nødvendig på grunn av svaret ditt i { QUOTE($other) }.
required-with = Fyll også ut dette feltet hvis du fyller ut { QUOTE(OR($others)) }.
    .in-file = Legg til en verdi for { QUOTE($key) }. Den trengs sammen med { QUOTE(OR($others)) }.
    .with-control = Dette er nødvendig hvis du fyller ut { QUOTE(OR($others)) }.
required-with-all = Fyll også ut dette feltet hvis du fyller ut { QUOTE(AND($others)) }.
    .in-file = Legg til en verdi for { QUOTE($key) }. Den trengs sammen med { QUOTE(AND($others)) }.
    .with-control = Dette er nødvendig hvis du fyller ut { QUOTE(AND($others)) }.
required-without = Fyll ut dette feltet hvis du lar feltet { QUOTE(OR($others)) } stå tomt.
    .in-file = Legg til en verdi for { QUOTE($key) }. Den trengs når { QUOTE(OR($others)) } mangler.
    .with-control = Dette er nødvendig hvis du lar feltet { QUOTE(OR($others)) } stå tomt.
required-without-all = Fyll ut enten dette feltet eller { QUOTE(OR($others)) }.
    .in-file = Legg til en verdi for { QUOTE($key) } eller for { QUOTE(OR($others)) }.
    .with-control = Dette er nødvendig hvis du ikke oppgir noe i { QUOTE(AND($others)) }.
prohibited = La dette feltet stå tomt.
    .in-file = Fjern nøkkelen { QUOTE($key) }.
prohibited-if = La dette feltet stå tomt, eller endre svaret ditt i { QUOTE($other) }.
    .in-file = Fjern nøkkelen { QUOTE($key) }, eller endre { QUOTE($other) }.
prohibited-unless = La dette feltet stå tomt, eller endre svaret ditt i { QUOTE($other) }.
    .in-file = Fjern nøkkelen { QUOTE($key) }, eller endre { QUOTE($other) }.
prohibited-with = La dette feltet stå tomt hvis du fyller ut { QUOTE(AND($others)) }.
    .in-file = Fjern nøkkelen { QUOTE($key) }. Den kan ikke brukes sammen med { QUOTE(AND($others)) }.
accepted-if = Godta dette, eller endre svaret ditt i { QUOTE($other) }.
    .in-file = Sett verdien til true, eller endre { QUOTE($other) }.
declined-if = Avslå dette, eller endre svaret ditt i { QUOTE($other) }.
    .in-file = Sett verdien til false, eller endre { QUOTE($other) }.


## Forms, documents and requests

number-format = Skriv tallet slik: { $example }
    .with-list = Her kan kommaet også skille flere tall. Oppgi hvert tall for seg, og skriv det slik: { $example }
date-format = Oppgi en dato som finnes, og skriv den slik: { $example }
inexact-number = Skriv inn et tall med færre sifre.
unusable-name = Feltet ble sendt med et navn som ikke kan brukes. Last inn skjemaet på nytt og prøv igjen.
    .in-file = Navnet kan ikke brukes som nøkkel. Bruk et annet.
malformed = Innholdet kunne ikke leses som { $format }. Sjekk det og prøv igjen.
    .with-empty = Filen er tom.
    .with-quotes-add = Sett verdien i anførselstegn.
    .with-cause-tab = Lag innrykk med mellomrom, ikke med tabulator.
    .with-cause-space = Bytt ut det harde eller brede mellomrommet med et vanlig mellomrom.
    .with-cause-comment = Fjern kommentaren. { $format } tillater ikke kommentarer.
    .with-cause-trailing-comma = Fjern kommaet etter det siste elementet.
    .with-cause-missing-comma = Sett et komma foran dette elementet.
    .with-cause-quotes = Bruk rette, doble anførselstegn (") her.
    .with-cause-not-a-number = Skriv et tall med sifre. { $format } har verken NaN eller Infinity.
    .with-cause-fence = Fjern Markdown-markeringen for kodeblokk (```).
    .with-column = Innholdet kunne ikke leses som { $format }. Sjekk linje { $line }, kolonne { $column }.
    .with-line = Innholdet kunne ikke leses som { $format }. Sjekk linje { $line }.
undecodable = Teksten kunne ikke leses som { $charset }. Sjekk tegnkodingen, og bruk UTF-8 hvis du kan.
    .in-file = Filen kunne ikke leses som { $charset }. Den har kanskje en tegnkoding som Windows-1252. Lagre den som UTF-8.
too-complex = Innholdet er for komplisert til å behandles. Gjør det enklere og prøv igjen.
too-large = Innholdet er for stort. Send maksimalt { $max }.
incomplete = Bare en del av innholdet kom fram. Send det på nytt.
unsupported-media-type = Send innholdet som { $types }.
problem-title = Noen av opplysningene må rettes
    .with-status-400 = Forespørselen kunne ikke behandles
    .with-status-413 = Forespørselen er for stor
    .with-status-415 = Forespørselen har et format som ikke støttes


## Labels for everyday keys

everyday-field-name = Navn
everyday-field-first-name = Fornavn
everyday-field-last-name = Etternavn
everyday-field-username = Brukernavn
everyday-field-email = E-postadresse
everyday-field-password = Passord
everyday-field-confirm-password = Bekreftelse av passord
everyday-field-phone = Telefonnummer
everyday-field-date-of-birth = Fødselsdato
everyday-field-company = Firma
everyday-field-website = Nettsted
everyday-field-address = Adresse
everyday-field-billing-address = Fakturaadresse
everyday-field-shipping-address = Leveringsadresse
everyday-field-street = Gateadresse
everyday-field-city = Poststed
everyday-field-postcode = Postnummer
everyday-field-country = Land
everyday-field-card-number = Kortnummer
everyday-field-quantity = Antall
everyday-field-price = Pris
everyday-field-date = Dato
everyday-field-subject = Emne
everyday-field-message = Melding
everyday-field-description = Beskrivelse
everyday-field-terms = Vilkår
