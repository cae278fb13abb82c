### saywhy: Swedish (svenska), addressing the reader as "du".
### Model-written and not reviewed by native speakers. en.ftl explains each message.


## Patterns

format-quote = ”{ $text }”
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, rad { $position }: { $message }
    .row = { $label }, rad { $position }
    .field = { $place }, { $label }
format-row = Rad { $position }: { $message }
    .row = Rad { $position }
format-key = Byt namn på den här posten. { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = text
word-number = ett tal
word-bigint = ett heltal
word-boolean = ett ja- eller nej-svar
    .in-file = true eller false
word-date = ett datum
word-file = en fil
word-array = en lista
word-object = en grupp med fält
    .in-file = en grupp nycklar med värden
word-other = en annan typ av värde


## Any field

invalid = Kontrollera uppgiften och försök igen.
required = Fyll i det här fältet.
    .with-empty = Filen är tom.
    .with-missing = Lägg till nyckeln { QUOTE($key) }.
    .in-file-with-optional = Ge { QUOTE($key) } ett värde eller ta bort nyckeln.
    .in-file = Lägg till ett värde för { QUOTE($key) }.
    .with-optional = Ange ett värde här eller utelämna uppgiften helt.
    .with-control-choice = Välj ett alternativ.
    .with-control-choices = Välj minst ett alternativ.
    .with-control-file = Välj en fil.
    .with-control-files = Välj minst en fil.
    .with-control-date = Ange ett datum.
    .with-control-time = Ange ett klockslag.
    .with-control-list = Lägg till minst ett objekt.
    .with-control-checkbox = Godkänn för att fortsätta.
    .with-control-yes-no = Välj ja eller nej.
    .labelled = { $label } måste fyllas i.
type = Ange { $alternatives }.
    .with-quotes-remove = Ta bort citattecknen runt värdet.
    .with-quotes-add = Sätt värdet inom citattecken.
    .with-near = Ändra värdet till { QUOTE($near) }.
    .in-file-with-expected-boolean = Skriv true eller false.
    .with-expected-boolean = Välj ja eller nej.
    .with-expected-file = Välj en fil.
one-of = Välj { QUOTE($options) }.
    .with-quotes-remove = Ta bort citattecknen runt värdet.
    .with-quotes-add = Sätt värdet inom citattecken.
    .with-near = Ändra värdet till { QUOTE($near) }.
    .in-file = Skriv { QUOTE($options) }.
    .with-options-one = Ange { QUOTE($options) }.
    .with-options-many = Välj ett av de tillgängliga alternativen.
not-one-of = Välj något annat än { QUOTE($options) }.
    .in-file = Skriv något annat än { QUOTE($options) }.
    .with-options-many = Det här alternativet är inte tillgängligt. Välj ett annat.
equals = Ange { QUOTE($expected) }.
accepted = Godkänn för att fortsätta.
    .in-file = Sätt värdet till true.
declined = Tacka nej för att fortsätta.
    .in-file = Sätt värdet till false.
unknown-key = Ta bort det här fältet. Det ska inte vara med här.
    .with-near = Ändra { QUOTE($key) } till { QUOTE($near) }.
    .in-file = Nyckeln { QUOTE($key) } är okänd här. Kontrollera stavningen och placeringen eller ta bort den.
repeated = Uppgiften finns med flera gånger. Ange den bara en gång.
    .with-line = Nyckeln { QUOTE($key) } finns redan på rad { $line }. Behåll bara en.
    .in-file = Nyckeln { QUOTE($key) } finns med flera gånger. Behåll bara en.
too-many-errors = Det finns fler fel än vad som går att visa. Rätta de här och försök igen.
too-deep =
    { $max ->
        [one] Använd högst { $max } nästlad nivå.
       *[other] Använd högst { $max } nästlade nivåer.
    }


## Length of text

min-length = Ange minst { $min } tecken.
    .with-unit-bytes = Ange en text på minst { $min } byte.
max-length = Ange högst { $max } tecken.
    .with-unit-bytes = Ange en text på högst { $max } byte.
length = Ange exakt { $length } tecken.
    .with-unit-bytes = Ange en text på exakt { $length } byte.
length-between = Ange minst { $min } och högst { $max } tecken.
    .with-unit-bytes = Ange en text på minst { $min } och högst { $max } byte.


## Content of text

pattern = Använd det format som efterfrågas.
not-pattern = En del av texten är inte tillåten. Skriv något annat.
starts-with = Texten ska börja med { QUOTE($prefix) }.
not-starts-with = Texten får inte börja med { QUOTE($prefix) }.
ends-with = Texten ska sluta med { QUOTE($suffix) }.
not-ends-with = Texten får inte sluta med { QUOTE($suffix) }.
contains = Texten ska innehålla { QUOTE($text) }.
not-contains = Texten får inte innehålla { QUOTE($text) }.
forbidden-characters = Använd inte { QUOTE($characters) }.
forbidden-spaces = Använd inte mellanslag.
no-control-characters = Ta bort tabbar, radbrytningar och dolda tecken.
alpha = Använd bara bokstäver.
    .with-ascii = Använd bara bokstäverna A–Z.
alphanumeric = Använd bara bokstäver och siffror.
    .with-ascii = Använd bara bokstäverna A–Z och siffror.
alpha-dash = Använd bara bokstäver, siffror, bindestreck och understreck.
    .with-ascii = Använd bara bokstäverna A–Z, siffror, bindestreck och understreck.
ascii = Använd bara bokstäverna A–Z, siffror och vanliga skiljetecken.
lowercase = Skriv med små bokstäver.
uppercase = Skriv med stora bokstäver.
numeric = Ange ett tal.
digits =
    { $count ->
        [one] Ange exakt { $count } siffra.
       *[other] Ange exakt { $count } siffror.
    }
digits-between =
    { $max ->
        [one] Ange minst { $min } och högst { $max } siffra.
       *[other] Ange minst { $min } och högst { $max } siffror.
    }


## Passwords

password-lowercase = Använd minst en liten bokstav.
password-uppercase = Använd minst en stor bokstav.
password-digit = Använd minst en siffra.
password-symbol = Använd minst ett specialtecken, till exempel ! eller #.


## Formats

email = Ange en e-postadress, till exempel namn@example.com.
    .with-ascii = Ange en e-postadress utan å, ä, ö, accenter eller icke-latinska bokstäver, till exempel namn@example.com.
url = Ange en webbadress, till exempel https://example.com.
    .with-schemes = Ange en fullständig adress som börjar med { $schemes }.
    .with-example = Ange en webbadress, till exempel { $example }.
uri = Ange en fullständig adress, till exempel https://example.com/sida.
hostname = Ange ett värdnamn, till exempel example.com.
ip = Ange en IP-adress, till exempel 192.0.2.1 eller 2001:db8::1.
ipv4 = Ange en IPv4-adress, till exempel 192.0.2.1.
ipv6 = Ange en IPv6-adress, till exempel 2001:db8::1.
uuid = Ange ett UUID, till exempel 123e4567-e89b-42d3-a456-426614174000.
    .with-version = Ange ett UUID av version { $version }.
ulid = Ange ett ULID, till exempel 01ARZ3NDEKTSV4RRFFQ69G5FAV.
mac-address = Ange en MAC-adress, till exempel 00:1A:2B:3C:4D:5E.
hex-color = Ange en färgkod, till exempel #1A2B3C.
base64 = Använd formatet Base64.
json = Använd formatet JSON.
time-zone = Ange en tidszon, till exempel Europe/Stockholm.
credit-card = Kontrollera kortnumret och ange det som det står på kortet.
iban = Kontrollera IBAN-numret och ange hela numret, med landskoden först.
phone = Ange ett telefonnummer som börjar med + och landsnumret.
    .with-region = Ange ett fullständigt telefonnummer med riktnummer.


## Numbers

min = Ange { $min } eller mer.
    .with-measure = Ange minst { $min }.
max = Ange { $max } eller mindre.
    .with-measure = Ange högst { $max }.
exclusive-min = Ange ett tal som är större än { $min }.
    .with-measure = Ange mer än { $min }.
exclusive-max = Ange ett tal som är mindre än { $max }.
    .with-measure = Ange mindre än { $max }.
between = Ange ett tal från { $min } till och med { $max }.
    .with-measure = Ange minst { $min } och högst { $max }.
positive = Ange ett tal som är större än noll.
negative = Ange ett tal som är mindre än noll.
integer = Ange ett heltal.
multiple-of = Ange ett värde som är jämnt delbart med { $step }.
decimal-places =
    { $max ->
        [0] Ange ett heltal.
        [one] Använd högst { $max } decimal.
       *[other] Använd högst { $max } decimaler.
    }


## Dates and times

iso-date = Ange ett datum som finns, i formatet 2030-12-31.
iso-time = Ange ett klockslag med tidsskillnaden mot UTC, till exempel 14:30:00+01:00.
iso-date-time = Ange datum och tid, till exempel 2030-12-31T14:30:00Z.
    .with-example = Ange datum och tid, till exempel { $example }.
iso-duration = Ange en tidslängd, till exempel PT1H30M.
time-of-day = Ange ett klockslag, till exempel 14:30.
    .with-example = Ange ett klockslag, till exempel { $example }.
must-be-past = Ange ett datum som har passerat.
    .with-or-today = Ange dagens datum eller ett tidigare.
must-be-future = Ange ett datum i framtiden.
    .with-or-today = Ange dagens datum eller ett senare.
before = Ange en tidpunkt före kl. { $limit }.
    .with-limit-date = Ange ett datum före den { $limit }.
    .with-limit-instant = Ange en tidpunkt före den { $limit }.
after = Ange en tidpunkt efter kl. { $limit }.
    .with-limit-date = Ange ett datum efter den { $limit }.
    .with-limit-instant = Ange en tidpunkt efter den { $limit }.
on-or-before = Tidpunkten får inte vara senare än kl. { $limit }.
    .with-limit-date = Datumet får inte vara senare än den { $limit }.
    .with-limit-instant = Tidpunkten får inte vara senare än den { $limit }.
on-or-after = Tidpunkten får inte vara tidigare än kl. { $limit }.
    .with-limit-date = Datumet får inte vara tidigare än den { $limit }.
    .with-limit-instant = Tidpunkten får inte vara tidigare än den { $limit }.
same-date = Datumet ska vara den { $limit }.
min-duration = Ange en tidslängd på minst { $min }.
    .with-exclusive = Ange en tidslängd på mer än { $min }.
max-duration = Ange en tidslängd på högst { $max }.
    .with-exclusive = Ange en tidslängd på mindre än { $max }.


## Lists and groups

min-items = Ta med minst { $min } objekt.
    .with-control-choices = Välj minst { $min } alternativ.
    .with-control-files =
        { $min ->
            [one] Välj minst { $min } fil.
           *[other] Välj minst { $min } filer.
        }
max-items = Ta med högst { $max } objekt.
    .with-control-choices = Välj högst { $max } alternativ.
    .with-control-files =
        { $max ->
            [one] Välj högst { $max } fil.
           *[other] Välj högst { $max } filer.
        }
item-count = Ta med exakt { $count } objekt.
includes = Ta med { QUOTE($item) } i listan.
unique = Objekt { $positions } är likadana. Ta bara med varje objekt en gång.
    .with-positions-many = Flera objekt är likadana. Ta bara med varje objekt en gång.
unique-row = Det här finns redan på rad { $first }. Ange något annat.
    .in-file = Det här finns redan i element { $first } i listan. Skriv något annat.
    .with-row = Det här har redan angetts för { QUOTE($row) }. Ange något annat.
min-properties =
    { $min ->
        [one] Ta med minst { $min } post.
       *[other] Ta med minst { $min } poster.
    }
max-properties =
    { $max ->
        [one] Ta med högst { $max } post.
       *[other] Ta med högst { $max } poster.
    }
has-key = Lägg till en post med namnet { QUOTE($key) }.


## Files

max-file-size = Välj en fil på högst { $max }.
min-file-size = Välj en fil på minst { $min }.
    .with-empty = Filen är tom. Välj en annan.
file-type = Välj en fil av typen { $types }.
    .with-formats = Välj en fil i formatet { $formats }.
    .with-types-image = Välj en bild.
    .with-types-audio = Välj en ljudfil.
    .with-types-video = Välj en video.
    .with-kinds = Välj { $kinds }.
    .kind-format = en fil i formatet { $formats }
    .kind-image = en bild
    .kind-audio = en ljudfil
    .kind-video = en video


## Across fields

same = Ange samma värde som i { QUOTE($other) }.
different = Ange något annat än i { QUOTE($other) }.
greater-than = Ange ett tal som är större än talet i { QUOTE($other) }.
    .with-type-date = Tidpunkten ska vara senare än { QUOTE($other) }.
greater-or-equal = Ange ett tal som är minst lika stort som talet i { QUOTE($other) }.
    .with-type-date = Tidpunkten får inte vara tidigare än { QUOTE($other) }.
less-than = Ange ett tal som är mindre än talet i { QUOTE($other) }.
    .with-type-date = Tidpunkten ska vara tidigare än { QUOTE($other) }.
less-or-equal = Ange ett tal som inte är större än talet i { QUOTE($other) }.
    .with-type-date = Tidpunkten får inte vara senare än { QUOTE($other) }.
in-field = Välj ett av objekten i { QUOTE($listField) }.
    .in-file = Skriv ett av värdena i { QUOTE($listField) }.
required-if = Fyll i det här fältet eller ändra ditt svar i { QUOTE($other) }.
    .in-file = Lägg till ett värde för { QUOTE($key) } eller ändra { QUOTE($other) }.
    .with-control = Det behövs på grund av ditt svar i { QUOTE($other) }.
required-unless = Fyll i det här fältet eller ändra ditt svar i { QUOTE($other) }.
    .in-file = Lägg till ett värde för { QUOTE($key) } eller ändra { QUOTE($other) }.
    .with-control = Det behövs på grund av ditt svar i { QUOTE($other) }.
required-with = Fyll även i det här fältet om du fyller i { QUOTE(OR($others)) }.
    .in-file = Lägg till ett värde för { QUOTE($key) }. Det behövs tillsammans med { QUOTE(OR($others)) }.
    .with-control = Det behövs om du fyller i { QUOTE(OR($others)) }.
required-with-all = Fyll även i det här fältet om du fyller i { QUOTE(AND($others)) }.
    .in-file = Lägg till ett värde för { QUOTE($key) }. Det behövs tillsammans med { QUOTE(AND($others)) }.
    .with-control = Det behövs om du fyller i { QUOTE(AND($others)) }.
required-without = Fyll i det här fältet om du lämnar fältet { QUOTE(OR($others)) } tomt.
    .in-file = Lägg till ett värde för { QUOTE($key) }. Det behövs när { QUOTE(OR($others)) } saknas.
    .with-control = Det behövs om du lämnar fältet { QUOTE(OR($others)) } tomt.
required-without-all = Fyll i antingen det här fältet eller { QUOTE(OR($others)) }.
    .in-file = Lägg till ett värde för { QUOTE($key) } eller för { QUOTE(OR($others)) }.
    .with-control = Det behövs om du inte anger något i { QUOTE(AND($others)) }.
prohibited = Lämna det här fältet tomt.
    .in-file = Ta bort nyckeln { QUOTE($key) }.
prohibited-if = Lämna det här fältet tomt eller ändra ditt svar i { QUOTE($other) }.
    .in-file = Ta bort nyckeln { QUOTE($key) } eller ändra { QUOTE($other) }.
prohibited-unless = Lämna det här fältet tomt eller ändra ditt svar i { QUOTE($other) }.
    .in-file = Ta bort nyckeln { QUOTE($key) } eller ändra { QUOTE($other) }.
prohibited-with = Lämna det här fältet tomt om du fyller i { QUOTE(AND($others)) }.
    .in-file = Ta bort nyckeln { QUOTE($key) }. Den kan inte användas tillsammans med { QUOTE(AND($others)) }.
accepted-if = Godkänn det här eller ändra ditt svar i { QUOTE($other) }.
    .in-file = Sätt värdet till true eller ändra { QUOTE($other) }.
declined-if = Tacka nej eller ändra ditt svar i { QUOTE($other) }.
    .in-file = Sätt värdet till false eller ändra { QUOTE($other) }.


## Forms, documents and requests

number-format = Skriv talet så här: { $example }
    .with-list = Här kan kommatecknet också skilja flera tal åt. Ange varje tal för sig och skriv det så här: { $example }
date-format = Ange ett datum som finns och skriv det så här: { $example }
inexact-number = Ange ett tal med färre siffror.
unusable-name = Fältet skickades med ett namn som inte går att använda. Ladda om formuläret och försök igen.
    .in-file = Namnet går inte att använda som nyckel. Använd ett annat.
malformed = Innehållet gick inte att läsa som { $format }. Kontrollera det och försök igen.
    .with-empty = Filen är tom.
    .with-quotes-add = Sätt värdet inom citattecken.
    .with-cause-tab = Gör indrag med mellanslag, inte med tabb.
    .with-cause-space = Byt ut det hårda eller breda mellanslaget mot ett vanligt.
    .with-cause-comment = Ta bort kommentaren. { $format } tillåter inte kommentarer.
    .with-cause-trailing-comma = Ta bort kommatecknet efter det sista elementet.
    .with-cause-missing-comma = Lägg till ett kommatecken före det här elementet.
    .with-cause-quotes = Använd raka dubbla citattecken (") här.
    .with-cause-not-a-number = Skriv ett tal med siffror. { $format } har varken NaN eller Infinity.
    .with-cause-fence = Ta bort kodblocksmarkeringen för Markdown (```).
    .with-column = Innehållet gick inte att läsa som { $format }. Kontrollera rad { $line }, kolumn { $column }.
    .with-line = Innehållet gick inte att läsa som { $format }. Kontrollera rad { $line }.
undecodable = Texten gick inte att läsa som { $charset }. Kontrollera teckenkodningen och använd UTF-8 om det går.
    .in-file = Filen gick inte att läsa som { $charset }. Den kan ha en teckenkodning som Windows-1252. Spara den som UTF-8.
too-complex = Innehållet är för komplext för att behandlas. Förenkla det och försök igen.
too-large = Innehållet är för stort. Skicka högst { $max }.
incomplete = Bara en del av innehållet kom fram. Skicka det igen.
unsupported-media-type = Skicka innehållet som { $types }.
problem-title = Vissa uppgifter behöver rättas
    .with-status-400 = Begäran kunde inte behandlas
    .with-status-413 = Begäran är för stor
    .with-status-415 = Begäran har ett format som inte stöds


## Labels for everyday keys

everyday-field-name = Namn
everyday-field-first-name = Förnamn
everyday-field-last-name = Efternamn
everyday-field-username = Användarnamn
everyday-field-email = E-postadress
everyday-field-password = Lösenord
everyday-field-confirm-password = Bekräftelse av lösenord
everyday-field-phone = Telefonnummer
everyday-field-date-of-birth = Födelsedatum
everyday-field-company = Företag
everyday-field-website = Webbplats
everyday-field-address = Adress
everyday-field-billing-address = Fakturaadress
everyday-field-shipping-address = Leveransadress
everyday-field-street = Gatuadress
everyday-field-city = Ort
everyday-field-postcode = Postnummer
everyday-field-country = Land
everyday-field-card-number = Kortnummer
everyday-field-quantity = Antal
everyday-field-price = Pris
everyday-field-date = Datum
everyday-field-subject = Ämne
everyday-field-message = Meddelande
everyday-field-description = Beskrivning
everyday-field-terms = Villkor
