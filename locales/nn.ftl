### saywhy: Norwegian Nynorsk (norsk nynorsk), addressing the reader as "du", with infinitives in -e.
### Model-written and not reviewed by native speakers. en.ftl explains each message.


## Patterns

format-quote = «{ $text }»
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, rad { $position }: { $message }
    .row = { $label }, rad { $position }
    .field = { $place }, { $label }
format-row = Rad { $position }: { $message }
    .row = Rad { $position }
format-key = Gi denne oppføringa eit anna namn. { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = tekst
word-number = eit tal
word-bigint = eit heiltal
word-boolean = eit ja- eller nei-svar
    .in-file = true eller false
word-date = ein dato
word-file = ei fil
word-array = ei liste
word-object = ei gruppe med felt
    .in-file = ei gruppe nøklar med verdiar
word-other = ein annan type verdi


## Any field

invalid = Sjekk opplysninga og prøv igjen.
required = Fyll ut dette feltet.
    .with-empty = Fila er tom.
    .with-missing = Legg til nøkkelen { QUOTE($key) }.
    .in-file-with-optional = Gi { QUOTE($key) } ein verdi, eller fjern nøkkelen.
    .in-file = Legg til ein verdi for { QUOTE($key) }.
    .with-optional = Oppgi ein verdi her, eller utelat opplysninga heilt.
    .with-control-choice = Vel eit alternativ.
    .with-control-choices = Vel minst eitt alternativ.
    .with-control-file = Vel ei fil.
    .with-control-files = Vel minst éi fil.
    .with-control-date = Oppgi ein dato.
    .with-control-time = Oppgi eit klokkeslett.
    .with-control-list = Legg til minst eitt element.
    .with-control-checkbox = Godta dette for å halde fram.
    .with-control-yes-no = Vel ja eller nei.
    .labelled = { $label } må fyllast ut.
type = Oppgi { $alternatives }.
    .with-quotes-remove = Fjern hermeteikna rundt verdien.
    .with-quotes-add = Set verdien i hermeteikn.
    .with-near = Endre verdien til { QUOTE($near) }.
    .in-file-with-expected-boolean = Skriv true eller false.
    .with-expected-boolean = Vel ja eller nei.
    .with-expected-file = Vel ei fil.
one-of = Vel { QUOTE($options) }.
    .with-quotes-remove = Fjern hermeteikna rundt verdien.
    .with-quotes-add = Set verdien i hermeteikn.
    .with-near = Endre verdien til { QUOTE($near) }.
    .in-file = Skriv { QUOTE($options) }.
    .with-options-one = Skriv inn { QUOTE($options) }.
    .with-options-many = Vel eitt av dei tilgjengelege alternativa.
not-one-of = Vel noko anna enn { QUOTE($options) }.
    .in-file = Skriv noko anna enn { QUOTE($options) }.
    .with-options-many = Dette alternativet er ikkje tilgjengeleg. Vel eit anna.
equals = Skriv inn { QUOTE($expected) }.
accepted = Godta dette for å halde fram.
    .in-file = Set verdien til true.
declined = Avslå dette for å halde fram.
    .in-file = Set verdien til false.
unknown-key = Fjern dette feltet. Det skal ikkje vere med her.
    .with-near = Endre { QUOTE($key) } til { QUOTE($near) }.
    .in-file = Nøkkelen { QUOTE($key) } er ukjend her. Sjekk stavemåten og plasseringa, eller fjern han.
repeated = Dette er oppgitt fleire gonger. Oppgi det berre éin gong.
    .with-line = Nøkkelen { QUOTE($key) } står allereie på linje { $line }. Behald berre éin.
    .in-file = Nøkkelen { QUOTE($key) } er oppgitt fleire gonger. Behald berre éin.
too-many-errors = Det er fleire feil enn det som kan visast. Rett desse og prøv igjen.
too-deep = Bruk maksimalt { $max } nøsta nivå.


## Length of text

min-length = Skriv inn minst { $min } teikn.
    .with-unit-bytes = Skriv inn ein tekst på minst { $min } byte.
max-length = Skriv inn maksimalt { $max } teikn.
    .with-unit-bytes = Skriv inn ein tekst på maksimalt { $max } byte.
length = Skriv inn nøyaktig { $length } teikn.
    .with-unit-bytes = Skriv inn ein tekst på nøyaktig { $length } byte.
length-between = Skriv inn minst { $min } og maksimalt { $max } teikn.
    .with-unit-bytes = Skriv inn ein tekst på minst { $min } og maksimalt { $max } byte.


## Content of text

pattern = Bruk det påkravde formatet.
not-pattern = Ein del av teksten er ikkje tillaten. Skriv noko anna.
starts-with = Teksten må byrje med { QUOTE($prefix) }.
not-starts-with = Teksten kan ikkje byrje med { QUOTE($prefix) }.
ends-with = Teksten må slutte med { QUOTE($suffix) }.
not-ends-with = Teksten kan ikkje slutte med { QUOTE($suffix) }.
contains = Teksten må innehalde { QUOTE($text) }.
not-contains = Teksten kan ikkje innehalde { QUOTE($text) }.
forbidden-characters = Ikkje bruk { QUOTE($characters) }.
forbidden-spaces = Ikkje bruk mellomrom.
no-control-characters = Fjern tabulatorar, linjeskift og skjulte teikn.
alpha = Bruk berre bokstavar.
    .with-ascii = Bruk berre bokstavane A–Z.
alphanumeric = Bruk berre bokstavar og tal.
    .with-ascii = Bruk berre bokstavane A–Z og tal.
alpha-dash = Bruk berre bokstavar, tal, bindestrekar og understrekar.
    .with-ascii = Bruk berre bokstavane A–Z, tal, bindestrekar og understrekar.
ascii = Bruk berre bokstavane A–Z, tal og vanlege skiljeteikn.
lowercase = Skriv med små bokstavar.
uppercase = Skriv med store bokstavar.
numeric = Skriv inn eit tal.
digits = Skriv inn nøyaktig { $count } siffer.
digits-between = Skriv inn minst { $min } og maksimalt { $max } siffer.


## Passwords

password-lowercase = Bruk minst éin liten bokstav.
password-uppercase = Bruk minst éin stor bokstav.
password-digit = Bruk minst eitt tal.
password-symbol = Bruk minst eitt spesialteikn, til dømes ! eller #.


## Formats

email = Skriv inn ei e-postadresse, til dømes namn@example.com.
    .with-ascii = Skriv inn ei e-postadresse utan æ, ø, å, aksentar eller ikkje-latinske bokstavar, til dømes namn@example.com.
url = Skriv inn ei nettadresse, til dømes https://example.com.
    .with-schemes = Skriv inn ei fullstendig adresse som byrjar med { $schemes }.
    .with-example = Skriv inn ei nettadresse, til dømes { $example }.
uri = Skriv inn ei fullstendig adresse, til dømes https://example.com/side.
hostname = Skriv inn eit vertsnamn, til dømes example.com.
ip = Skriv inn ei IP-adresse, til dømes 192.0.2.1 eller 2001:db8::1.
ipv4 = Skriv inn ei IPv4-adresse, til dømes 192.0.2.1.
ipv6 = Skriv inn ei IPv6-adresse, til dømes 2001:db8::1.
uuid = Skriv inn ein UUID, til dømes 123e4567-e89b-42d3-a456-426614174000.
    .with-version = Skriv inn ein UUID av versjon { $version }.
ulid = Skriv inn ein ULID, til dømes 01ARZ3NDEKTSV4RRFFQ69G5FAV.
mac-address = Skriv inn ei MAC-adresse, til dømes 00:1A:2B:3C:4D:5E.
hex-color = Skriv inn ein fargekode, til dømes #1A2B3C.
base64 = Bruk formatet Base64.
json = Bruk formatet JSON.
time-zone = Skriv inn ei tidssone, til dømes Europe/Oslo.
credit-card = Sjekk kortnummeret og skriv det slik det står på kortet.
iban = Sjekk IBAN-nummeret og skriv inn heile nummeret, med landkoden først.
phone = Skriv inn eit telefonnummer som byrjar med + og landkoden.
    .with-region = Skriv inn heile telefonnummeret, med eventuelt retningsnummer.


## Numbers

min = Skriv inn { $min } eller meir.
    .with-measure = Skriv inn minst { $min }.
max = Skriv inn { $max } eller mindre.
    .with-measure = Skriv inn maksimalt { $max }.
exclusive-min = Skriv inn eit tal som er større enn { $min }.
    .with-measure = Skriv inn meir enn { $min }.
exclusive-max = Skriv inn eit tal som er mindre enn { $max }.
    .with-measure = Skriv inn mindre enn { $max }.
between = Skriv inn eit tal frå { $min } til og med { $max }.
    .with-measure = Skriv inn minst { $min } og maksimalt { $max }.
positive = Skriv inn eit tal som er større enn null.
negative = Skriv inn eit tal som er mindre enn null.
integer = Skriv inn eit heiltal.
multiple-of = Skriv inn ein verdi som er deleleg med { $step }.
decimal-places =
    { $max ->
        [0] Skriv inn eit heiltal.
        [one] Bruk maksimalt { $max } desimal.
       *[other] Bruk maksimalt { $max } desimalar.
    }


## Dates and times

iso-date = Skriv inn ein dato som finst, i formatet 2030-12-31.
iso-time = Skriv inn eit klokkeslett med tidsskilnaden frå UTC, til dømes 14:30:00+01:00.
iso-date-time = Skriv inn dato og klokkeslett, til dømes 2030-12-31T14:30:00Z.
    .with-example = Skriv inn dato og klokkeslett, til dømes { $example }.
iso-duration = Skriv inn ei varigheit, til dømes PT1H30M.
time-of-day = Skriv inn eit klokkeslett, til dømes 14:30.
    .with-example = Skriv inn eit klokkeslett, til dømes { $example }.
must-be-past = Oppgi ein dato tilbake i tid.
    .with-or-today = Oppgi datoen i dag eller ein tidlegare dato.
must-be-future = Oppgi ein dato fram i tid.
    .with-or-today = Oppgi datoen i dag eller ein seinare dato.
before = Oppgi eit tidspunkt før kl. { $limit }.
    .with-limit-date = Oppgi ein dato før { $limit }.
    .with-limit-instant = Oppgi eit tidspunkt før { $limit }.
after = Oppgi eit tidspunkt etter kl. { $limit }.
    .with-limit-date = Oppgi ein dato etter { $limit }.
    .with-limit-instant = Oppgi eit tidspunkt etter { $limit }.
on-or-before = Tidspunktet kan ikkje vere seinare enn kl. { $limit }.
    .with-limit-date = Datoen kan ikkje vere seinare enn { $limit }.
    .with-limit-instant = Tidspunktet kan ikkje vere seinare enn { $limit }.
on-or-after = Tidspunktet kan ikkje vere tidlegare enn kl. { $limit }.
    .with-limit-date = Datoen kan ikkje vere tidlegare enn { $limit }.
    .with-limit-instant = Tidspunktet kan ikkje vere tidlegare enn { $limit }.
same-date = Datoen må vere { $limit }.
min-duration = Oppgi ei varigheit på minst { $min }.
    .with-exclusive = Oppgi ei varigheit på meir enn { $min }.
max-duration = Oppgi ei varigheit på maksimalt { $max }.
    .with-exclusive = Oppgi ei varigheit på mindre enn { $max }.


## Lists and groups

min-items = Ta med minst { $min } element.
    .with-control-choices = Vel minst { $min } alternativ.
    .with-control-files =
        { $min ->
            [one] Vel minst { $min } fil.
           *[other] Vel minst { $min } filer.
        }
max-items = Ta med maksimalt { $max } element.
    .with-control-choices = Vel maksimalt { $max } alternativ.
    .with-control-files =
        { $max ->
            [one] Vel maksimalt { $max } fil.
           *[other] Vel maksimalt { $max } filer.
        }
item-count = Ta med nøyaktig { $count } element.
includes = Ta med { QUOTE($item) } i lista.
unique = Element { $positions } er like. Ta med kvart element berre éin gong.
    .with-positions-many = Fleire element er like. Ta med kvart element berre éin gong.
unique-row = Dette står allereie i rad { $first }. Skriv inn noko anna.
    .in-file = Dette står allereie i element { $first } i lista. Skriv noko anna.
    .with-row = Dette er allereie oppgitt for { QUOTE($row) }. Skriv inn noko anna.
min-properties =
    { $min ->
        [one] Ta med minst { $min } oppføring.
       *[other] Ta med minst { $min } oppføringar.
    }
max-properties =
    { $max ->
        [one] Ta med maksimalt { $max } oppføring.
       *[other] Ta med maksimalt { $max } oppføringar.
    }
has-key = Legg til ei oppføring med namnet { QUOTE($key) }.


## Files

max-file-size = Vel ei fil på maksimalt { $max }.
min-file-size = Vel ei fil på minst { $min }.
    .with-empty = Fila er tom. Vel ei anna.
file-type = Vel ei fil av typen { $types }.
    .with-formats = Vel ei fil i formatet { $formats }.
    .with-types-image = Vel eit bilete.
    .with-types-audio = Vel ei lydfil.
    .with-types-video = Vel ein video.
    .with-kinds = Vel { $kinds }.
    .kind-format = ei fil i formatet { $formats }
    .kind-image = eit bilete
    .kind-audio = ei lydfil
    .kind-video = ein video


## Across fields

same = Skriv inn det same som i { QUOTE($other) }.
different = Skriv inn noko anna enn i { QUOTE($other) }.
greater-than = Skriv inn eit tal som er større enn talet i { QUOTE($other) }.
    .with-type-date = Tidspunktet må vere seinare enn { QUOTE($other) }.
greater-or-equal = Skriv inn eit tal som er minst like stort som talet i { QUOTE($other) }.
    .with-type-date = Tidspunktet kan ikkje vere tidlegare enn { QUOTE($other) }.
less-than = Skriv inn eit tal som er mindre enn talet i { QUOTE($other) }.
    .with-type-date = Tidspunktet må vere tidlegare enn { QUOTE($other) }.
less-or-equal = Skriv inn eit tal som ikkje er større enn talet i { QUOTE($other) }.
    .with-type-date = Tidspunktet kan ikkje vere seinare enn { QUOTE($other) }.
in-field = Vel eitt av elementa i { QUOTE($listField) }.
    .in-file = Skriv eitt av elementa i { QUOTE($listField) }.
required-if = Fyll ut dette feltet, eller endre svaret ditt i { QUOTE($other) }.
    .in-file = Legg til ein verdi for { QUOTE($key) }, eller endre { QUOTE($other) }.
    .with-control = Dette er nødvendig på grunn av svaret ditt i { QUOTE($other) }.
required-unless = Fyll ut dette feltet, eller endre svaret ditt i { QUOTE($other) }.
    .in-file = Legg til ein verdi for { QUOTE($key) }, eller endre { QUOTE($other) }.
    .with-control = Dette er nødvendig på grunn av svaret ditt i { QUOTE($other) }.
required-with = Fyll også ut dette feltet dersom du fyller ut { QUOTE(OR($others)) }.
    .in-file = Legg til ein verdi for { QUOTE($key) }. Han trengst saman med { QUOTE(OR($others)) }.
    .with-control = Dette er nødvendig dersom du fyller ut { QUOTE(OR($others)) }.
required-with-all = Fyll også ut dette feltet dersom du fyller ut { QUOTE(AND($others)) }.
    .in-file = Legg til ein verdi for { QUOTE($key) }. Han trengst saman med { QUOTE(AND($others)) }.
    .with-control = Dette er nødvendig dersom du fyller ut { QUOTE(AND($others)) }.
required-without = Fyll ut dette feltet dersom du lèt feltet { QUOTE(OR($others)) } stå tomt.
    .in-file = Legg til ein verdi for { QUOTE($key) }. Han trengst når { QUOTE(OR($others)) } manglar.
    .with-control = Dette er nødvendig dersom du lèt feltet { QUOTE(OR($others)) } stå tomt.
required-without-all = Fyll ut anten dette feltet eller { QUOTE(OR($others)) }.
    .in-file = Legg til ein verdi for { QUOTE($key) } eller for { QUOTE(OR($others)) }.
    .with-control = Dette er nødvendig dersom du ikkje oppgir noko i { QUOTE(AND($others)) }.
prohibited = La dette feltet stå tomt.
    .in-file = Fjern nøkkelen { QUOTE($key) }.
prohibited-if = La dette feltet stå tomt, eller endre svaret ditt i { QUOTE($other) }.
    .in-file = Fjern nøkkelen { QUOTE($key) }, eller endre { QUOTE($other) }.
prohibited-unless = La dette feltet stå tomt, eller endre svaret ditt i { QUOTE($other) }.
    .in-file = Fjern nøkkelen { QUOTE($key) }, eller endre { QUOTE($other) }.
prohibited-with = La dette feltet stå tomt dersom du fyller ut { QUOTE(AND($others)) }.
    .in-file = Fjern nøkkelen { QUOTE($key) }. Han kan ikkje brukast saman med { QUOTE(AND($others)) }.
accepted-if = Godta dette, eller endre svaret ditt i { QUOTE($other) }.
    .in-file = Set verdien til true, eller endre { QUOTE($other) }.
declined-if = Avslå dette, eller endre svaret ditt i { QUOTE($other) }.
    .in-file = Set verdien til false, eller endre { QUOTE($other) }.


## Forms, documents and requests

number-format = Skriv talet slik: { $example }
    .with-list = Her kan kommaet også skilje fleire tal. Oppgi kvart tal for seg, og skriv det slik: { $example }
date-format = Oppgi ein dato som finst, og skriv han slik: { $example }
inexact-number = Skriv inn eit tal med færre siffer.
unusable-name = Feltet vart sendt med eit namn som ikkje kan brukast. Last inn skjemaet på nytt og prøv igjen.
    .in-file = Namnet kan ikkje brukast som nøkkel. Bruk eit anna.
malformed = Innhaldet kunne ikkje lesast som { $format }. Sjekk det og prøv igjen.
    .with-empty = Fila er tom.
    .with-quotes-add = Set verdien i hermeteikn.
    .with-cause-tab = Lag innrykk med mellomrom, ikkje med tabulator.
    .with-cause-space = Byt ut det harde eller breie mellomrommet med eit vanleg mellomrom.
    .with-cause-comment = Fjern kommentaren. { $format } tillèt ikkje kommentarar.
    .with-cause-trailing-comma = Fjern kommaet etter det siste elementet.
    .with-cause-missing-comma = Set eit komma framfor dette elementet.
    .with-cause-quotes = Bruk rette, doble hermeteikn (") her.
    .with-cause-not-a-number = Skriv eit tal med siffer. { $format } har korkje NaN eller Infinity.
    .with-cause-fence = Fjern Markdown-markeringa for kodeblokk (```).
    .with-column = Innhaldet kunne ikkje lesast som { $format }. Sjekk linje { $line }, kolonne { $column }.
    .with-line = Innhaldet kunne ikkje lesast som { $format }. Sjekk linje { $line }.
undecodable = Teksten kunne ikkje lesast som { $charset }. Sjekk teiknkodinga, og bruk UTF-8 dersom du kan.
    .in-file = Fila kunne ikkje lesast som { $charset }. Ho har kanskje ei teiknkoding som Windows-1252. Lagre henne som UTF-8.
too-complex = Innhaldet er for komplisert til å behandlast. Gjer det enklare og prøv igjen.
too-large = Innhaldet er for stort. Send maksimalt { $max }.
incomplete = Berre ein del av innhaldet kom fram. Send det på nytt.
unsupported-media-type = Send innhaldet som { $types }.
problem-title = Nokre av opplysningane må rettast
    .with-status-400 = Førespurnaden kunne ikkje behandlast
    .with-status-413 = Førespurnaden er for stor
    .with-status-415 = Førespurnaden har eit format som ikkje er støtta


## Labels for everyday keys

everyday-field-name = Namn
everyday-field-first-name = Førenamn
everyday-field-last-name = Etternamn
everyday-field-username = Brukarnamn
everyday-field-email = E-postadresse
everyday-field-password = Passord
everyday-field-confirm-password = Stadfesting av passord
everyday-field-phone = Telefonnummer
everyday-field-date-of-birth = Fødselsdato
everyday-field-company = Firma
everyday-field-website = Nettstad
everyday-field-address = Adresse
everyday-field-billing-address = Fakturaadresse
everyday-field-shipping-address = Leveringsadresse
everyday-field-street = Gateadresse
everyday-field-city = Poststad
everyday-field-postcode = Postnummer
everyday-field-country = Land
everyday-field-card-number = Kortnummer
everyday-field-quantity = Mengd
everyday-field-price = Pris
everyday-field-date = Dato
everyday-field-subject = Emne
everyday-field-message = Melding
everyday-field-description = Skildring
everyday-field-terms = Vilkår
