### saywhy: German (Deutsch), addressing the reader as "Sie".
### Model-written and not reviewed by native speakers. en.ftl explains each message.


## Patterns

format-quote = „{ $text }“
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, Zeile { $position }: { $message }
    .row = { $label }, Zeile { $position }
    .field = { $place }, { $label }
format-row = Zeile { $position }: { $message }
    .row = Zeile { $position }
format-key = Benennen Sie diesen Eintrag um. { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = Text
word-number = eine Zahl
word-bigint = eine ganze Zahl
word-boolean = eine Ja-Nein-Antwort
    .in-file = true oder false
word-date = ein Datum
word-file = eine Datei
word-array = eine Liste
word-object = eine Gruppe von Feldern
    .in-file = eine Gruppe von Schlüsseln mit Werten
word-other = eine andere Art von Wert


## Any field

invalid = Prüfen Sie diese Eingabe.
required = Füllen Sie dieses Feld aus.
    .with-empty = Diese Datei ist leer.
    .with-missing = Ergänzen Sie den Schlüssel { QUOTE($key) }.
    .in-file-with-optional = Geben Sie für { QUOTE($key) } einen Wert an oder entfernen Sie den Schlüssel.
    .in-file = Geben Sie für { QUOTE($key) } einen Wert an.
    .with-optional = Geben Sie hier einen Wert an oder lassen Sie die Angabe ganz weg.
    .with-control-choice = Wählen Sie eine Option.
    .with-control-choices = Wählen Sie mindestens eine Option.
    .with-control-file = Wählen Sie eine Datei.
    .with-control-files = Wählen Sie mindestens eine Datei.
    .with-control-date = Geben Sie ein Datum ein.
    .with-control-time = Geben Sie eine Uhrzeit ein.
    .with-control-list = Fügen Sie mindestens einen Eintrag hinzu.
    .with-control-checkbox = Stimmen Sie zu, um fortzufahren.
    .with-control-yes-no = Wählen Sie Ja oder Nein.
    .labelled = Füllen Sie das Feld { QUOTE($label) } aus.
type = Geben Sie { $alternatives } ein.
    .with-quotes-remove = Entfernen Sie die Anführungszeichen um diesen Wert.
    .with-quotes-add = Setzen Sie diesen Wert in Anführungszeichen.
    .with-near = Ändern Sie dies in { QUOTE($near) }.
    .in-file-with-expected-boolean = Schreiben Sie true oder false.
    .with-expected-boolean = Wählen Sie Ja oder Nein.
    .with-expected-file = Wählen Sie eine Datei.
one-of = Wählen Sie { QUOTE($options) }.
    .with-quotes-remove = Entfernen Sie die Anführungszeichen um diesen Wert.
    .with-quotes-add = Setzen Sie diesen Wert in Anführungszeichen.
    .with-near = Ändern Sie dies in { QUOTE($near) }.
    .in-file = Schreiben Sie { QUOTE($options) }.
    .with-options-one = Geben Sie { QUOTE($options) } ein.
    .with-options-many = Wählen Sie eine der verfügbaren Optionen.
not-one-of = Wählen Sie etwas anderes als { QUOTE($options) }.
    .in-file = Schreiben Sie etwas anderes als { QUOTE($options) }.
    .with-options-many = Diese Option ist nicht verfügbar. Wählen Sie eine andere.
equals = Geben Sie { QUOTE($expected) } ein.
accepted = Stimmen Sie zu, um fortzufahren.
    .in-file = Setzen Sie diesen Wert auf true.
declined = Lehnen Sie dies ab, um fortzufahren.
    .in-file = Setzen Sie diesen Wert auf false.
unknown-key = Entfernen Sie dieses Feld. Es ist hier nicht vorgesehen.
    .with-near = Ändern Sie { QUOTE($key) } in { QUOTE($near) }.
    .in-file = Der Schlüssel { QUOTE($key) } ist hier unbekannt. Prüfen Sie Schreibweise und Position oder entfernen Sie ihn.
repeated = Geben Sie dies nur einmal an.
    .with-line = Der Schlüssel { QUOTE($key) } steht schon in Zeile { $line }. Behalten Sie nur einen.
    .in-file = Der Schlüssel { QUOTE($key) } kommt mehrfach vor. Behalten Sie nur einen.
too-many-errors = Es gibt noch weitere Fehler. Korrigieren Sie zuerst die angezeigten.
too-deep =
    { $max ->
        [one] Verschachteln Sie die Daten höchstens { $max } Ebene tief.
       *[other] Verschachteln Sie die Daten höchstens { $max } Ebenen tief.
    }


## Length of text

min-length = Geben Sie mindestens { $min } Zeichen ein.
    .with-unit-bytes = Der Text muss mindestens { $min } Byte lang sein.
max-length = Geben Sie höchstens { $max } Zeichen ein.
    .with-unit-bytes = Der Text darf höchstens { $max } Byte lang sein.
length = Geben Sie genau { $length } Zeichen ein.
    .with-unit-bytes = Der Text muss genau { $length } Byte lang sein.
length-between = Geben Sie { $min } bis { $max } Zeichen ein.
    .with-unit-bytes = Der Text muss { $min } bis { $max } Byte lang sein.


## Content of text

pattern = Verwenden Sie das vorgegebene Format.
not-pattern = Ein Teil der Eingabe ist nicht erlaubt. Geben Sie etwas anderes ein.
starts-with = Die Eingabe muss mit { QUOTE($prefix) } beginnen.
not-starts-with = Die Eingabe darf nicht mit { QUOTE($prefix) } beginnen.
ends-with = Die Eingabe muss mit { QUOTE($suffix) } enden.
not-ends-with = Die Eingabe darf nicht mit { QUOTE($suffix) } enden.
contains = Die Eingabe muss { QUOTE($text) } enthalten.
not-contains = Die Eingabe darf { QUOTE($text) } nicht enthalten.
forbidden-characters = Verwenden Sie kein { QUOTE($characters) }.
forbidden-spaces = Verwenden Sie keine Leerzeichen.
no-control-characters = Entfernen Sie Tabulatoren, Zeilenumbrüche und unsichtbare Zeichen.
alpha = Verwenden Sie nur Buchstaben.
    .with-ascii = Verwenden Sie nur die Buchstaben A bis Z (ohne Umlaute und ß).
alphanumeric = Verwenden Sie nur Buchstaben und Ziffern.
    .with-ascii = Verwenden Sie nur die Buchstaben A bis Z (ohne Umlaute und ß) und Ziffern.
alpha-dash = Verwenden Sie nur Buchstaben, Ziffern, Binde- und Unterstriche.
    .with-ascii = Verwenden Sie nur die Buchstaben A bis Z (ohne Umlaute und ß), Ziffern, Binde- und Unterstriche.
ascii = Verwenden Sie nur die Buchstaben A bis Z (ohne Umlaute und ß), Ziffern und einfache Satzzeichen.
lowercase = Verwenden Sie keine Großbuchstaben.
uppercase = Verwenden Sie keine Kleinbuchstaben.
numeric = Geben Sie eine Zahl ein.
digits =
    { $count ->
        [one] Geben Sie genau { $count } Ziffer ein.
       *[other] Geben Sie genau { $count } Ziffern ein.
    }
digits-between =
    { $max ->
        [one] Geben Sie { $min } bis { $max } Ziffer ein.
       *[other] Geben Sie { $min } bis { $max } Ziffern ein.
    }


## Passwords

password-lowercase = Verwenden Sie mindestens einen Kleinbuchstaben.
password-uppercase = Verwenden Sie mindestens einen Großbuchstaben.
password-digit = Verwenden Sie mindestens eine Ziffer.
password-symbol = Verwenden Sie mindestens ein Sonderzeichen wie ! oder #.


## Formats

email = Geben Sie eine E-Mail-Adresse wie name@example.com ein.
    .with-ascii = Geben Sie eine E-Mail-Adresse wie name@example.com ein, ohne Umlaute, ß, Akzente und nichtlateinische Buchstaben.
url = Geben Sie eine Webadresse wie https://example.com ein.
    .with-schemes = Geben Sie eine vollständige Adresse ein, die mit { $schemes } beginnt.
    .with-example = Geben Sie eine Webadresse wie { $example } ein.
uri = Geben Sie eine vollständige Adresse wie https://example.com/seite ein.
hostname = Geben Sie einen Hostnamen wie example.com ein.
ip = Geben Sie eine IP-Adresse wie 192.0.2.1 oder 2001:db8::1 ein.
ipv4 = Geben Sie eine IPv4-Adresse wie 192.0.2.1 ein.
ipv6 = Geben Sie eine IPv6-Adresse wie 2001:db8::1 ein.
uuid = Geben Sie eine UUID wie 123e4567-e89b-42d3-a456-426614174000 ein.
    .with-version = Geben Sie eine UUID der Version { $version } ein.
ulid = Geben Sie eine ULID wie 01ARZ3NDEKTSV4RRFFQ69G5FAV ein.
mac-address = Geben Sie eine MAC-Adresse wie 00:1A:2B:3C:4D:5E ein.
hex-color = Geben Sie einen Farbcode wie #1A2B3C ein.
base64 = Verwenden Sie das Format Base64.
json = Verwenden Sie das Format JSON.
time-zone = Geben Sie eine Zeitzone wie Europe/Berlin ein.
credit-card = Geben Sie die Kartennummer so ein, wie sie auf der Karte steht.
iban = Prüfen Sie die IBAN. Geben Sie sie vollständig mit Ländercode ein.
phone = Geben Sie eine Telefonnummer ein, die mit + und der Ländervorwahl beginnt.
    .with-region = Geben Sie eine vollständige Telefonnummer mit Vorwahl ein.


## Numbers

min = Geben Sie eine Zahl ab { $min } ein.
    .with-measure = Geben Sie mindestens { $min } ein.
max = Geben Sie eine Zahl bis { $max } ein.
    .with-measure = Geben Sie höchstens { $max } ein.
exclusive-min = Geben Sie eine Zahl größer als { $min } ein.
    .with-measure = Geben Sie mehr als { $min } ein.
exclusive-max = Geben Sie eine Zahl kleiner als { $max } ein.
    .with-measure = Geben Sie weniger als { $max } ein.
between = Geben Sie eine Zahl von { $min } bis { $max } ein.
    .with-measure = Geben Sie mindestens { $min } und höchstens { $max } ein.
positive = Geben Sie eine Zahl größer als 0 ein.
negative = Geben Sie eine Zahl kleiner als 0 ein.
integer = Geben Sie eine ganze Zahl ein.
multiple-of = Geben Sie ein Vielfaches von { $step } ein.
decimal-places =
    { $max ->
        [0] Geben Sie eine ganze Zahl ein.
        [one] Geben Sie höchstens { $max } Nachkommastelle ein.
       *[other] Geben Sie höchstens { $max } Nachkommastellen ein.
    }


## Dates and times

iso-date = Geben Sie ein existierendes Datum in der Form 2030-12-31 ein.
iso-time = Geben Sie eine Uhrzeit mit UTC-Abweichung in der Form 14:30:00+01:00 ein.
iso-date-time = Geben Sie Datum und Uhrzeit in der Form 2030-12-31T14:30:00Z ein.
    .with-example = Geben Sie Datum und Uhrzeit in der Form { $example } ein.
iso-duration = Geben Sie eine Dauer wie PT1H30M ein.
time-of-day = Geben Sie eine Uhrzeit wie 14:30 ein.
    .with-example = Geben Sie eine Uhrzeit wie { $example } ein.
must-be-past = Geben Sie ein Datum in der Vergangenheit ein.
    .with-or-today = Geben Sie das heutige oder ein früheres Datum ein.
must-be-future = Geben Sie ein Datum in der Zukunft ein.
    .with-or-today = Geben Sie das heutige oder ein späteres Datum ein.
before = Geben Sie eine Uhrzeit vor { $limit } Uhr ein.
    .with-limit-date = Geben Sie ein Datum vor dem { $limit } ein.
    .with-limit-instant = Geben Sie einen Zeitpunkt vor dem { $limit } ein.
after = Geben Sie eine Uhrzeit nach { $limit } Uhr ein.
    .with-limit-date = Geben Sie ein Datum nach dem { $limit } ein.
    .with-limit-instant = Geben Sie einen Zeitpunkt nach dem { $limit } ein.
on-or-before = Geben Sie eine Uhrzeit bis einschließlich { $limit } Uhr ein.
    .with-limit-date = Geben Sie ein Datum bis einschließlich { $limit } ein.
    .with-limit-instant = Geben Sie einen Zeitpunkt bis einschließlich { $limit } ein.
on-or-after = Geben Sie eine Uhrzeit ab { $limit } Uhr ein.
    .with-limit-date = Geben Sie ein Datum ab dem { $limit } ein.
    .with-limit-instant = Geben Sie einen Zeitpunkt ab dem { $limit } ein.
same-date = Geben Sie den { $limit } ein.
min-duration = Die Dauer muss mindestens { $min } betragen.
    .with-exclusive = Die Dauer muss mehr als { $min } betragen.
max-duration = Die Dauer darf höchstens { $max } betragen.
    .with-exclusive = Die Dauer muss weniger als { $max } betragen.


## Lists and groups

min-items =
    { $min ->
        [one] Geben Sie mindestens { $min } Eintrag an.
       *[other] Geben Sie mindestens { $min } Einträge an.
    }
    .with-control-choices =
        { $min ->
            [one] Wählen Sie mindestens { $min } Option.
           *[other] Wählen Sie mindestens { $min } Optionen.
        }
    .with-control-files =
        { $min ->
            [one] Wählen Sie mindestens { $min } Datei.
           *[other] Wählen Sie mindestens { $min } Dateien.
        }
max-items =
    { $max ->
        [one] Geben Sie höchstens { $max } Eintrag an.
       *[other] Geben Sie höchstens { $max } Einträge an.
    }
    .with-control-choices =
        { $max ->
            [one] Wählen Sie höchstens { $max } Option.
           *[other] Wählen Sie höchstens { $max } Optionen.
        }
    .with-control-files =
        { $max ->
            [one] Wählen Sie höchstens { $max } Datei.
           *[other] Wählen Sie höchstens { $max } Dateien.
        }
item-count =
    { $count ->
        [one] Geben Sie genau { $count } Eintrag an.
       *[other] Geben Sie genau { $count } Einträge an.
    }
includes = Die Liste muss { QUOTE($item) } enthalten.
unique = Die Einträge { $positions } sind gleich. Geben Sie jeden nur einmal an.
    .with-positions-many = Mehrere Einträge sind gleich. Geben Sie jeden nur einmal an.
unique-row = Diese Angabe steht schon in Zeile { $first }. Geben Sie etwas anderes ein.
    .in-file = Dieser Wert steht schon in Eintrag { $first } der Liste. Schreiben Sie etwas anderes.
    .with-row = Diese Angabe steht schon bei { QUOTE($row) }. Geben Sie etwas anderes ein.
min-properties =
    { $min ->
        [one] Geben Sie mindestens { $min } Eintrag an.
       *[other] Geben Sie mindestens { $min } Einträge an.
    }
max-properties =
    { $max ->
        [one] Geben Sie höchstens { $max } Eintrag an.
       *[other] Geben Sie höchstens { $max } Einträge an.
    }
has-key = Fügen Sie einen Eintrag namens { QUOTE($key) } hinzu.


## Files

max-file-size = Wählen Sie eine Datei mit höchstens { $max }.
min-file-size = Wählen Sie eine Datei mit mindestens { $min }.
    .with-empty = Diese Datei ist leer. Wählen Sie eine andere.
file-type = Wählen Sie eine Datei vom Typ { $types }.
    .with-formats = Wählen Sie eine Datei im Format { $formats }.
    .with-types-image = Wählen Sie ein Bild.
    .with-types-audio = Wählen Sie eine Audiodatei.
    .with-types-video = Wählen Sie ein Video.
    .with-kinds = Wählen Sie { $kinds }.
    .kind-format = eine Datei im Format { $formats }
    .kind-image = ein Bild
    .kind-audio = eine Audiodatei
    .kind-video = ein Video


## Across fields

same = Geben Sie dasselbe wie bei { QUOTE($other) } ein.
different = Geben Sie etwas anderes als bei { QUOTE($other) } ein.
greater-than = Die Zahl muss größer sein als bei { QUOTE($other) }.
    .with-type-date = Geben Sie einen späteren Zeitpunkt als bei { QUOTE($other) } ein.
greater-or-equal = Die Zahl darf nicht kleiner sein als bei { QUOTE($other) }.
    .with-type-date = Der Zeitpunkt darf nicht früher sein als bei { QUOTE($other) }.
less-than = Die Zahl muss kleiner sein als bei { QUOTE($other) }.
    .with-type-date = Geben Sie einen früheren Zeitpunkt als bei { QUOTE($other) } ein.
less-or-equal = Die Zahl darf nicht größer sein als bei { QUOTE($other) }.
    .with-type-date = Der Zeitpunkt darf nicht später sein als bei { QUOTE($other) }.
in-field = Wählen Sie einen Eintrag aus der Liste { QUOTE($listField) }.
    .in-file = Schreiben Sie einen der Einträge aus { QUOTE($listField) }.
required-if = Füllen Sie dieses Feld aus oder ändern Sie Ihre Angabe bei { QUOTE($other) }.
    .in-file = Geben Sie für { QUOTE($key) } einen Wert an oder ändern Sie { QUOTE($other) }.
    .with-control = Das ist wegen Ihrer Angabe bei { QUOTE($other) } nötig.
required-unless = Füllen Sie dieses Feld aus oder ändern Sie Ihre Angabe bei { QUOTE($other) }.
    .in-file = Geben Sie für { QUOTE($key) } einen Wert an oder ändern Sie { QUOTE($other) }.
    .with-control = Das ist wegen Ihrer Angabe bei { QUOTE($other) } nötig.
required-with = Füllen Sie auch dieses Feld aus, wenn Sie { QUOTE(OR($others)) } ausfüllen.
    .in-file = Geben Sie für { QUOTE($key) } einen Wert an. Er wird zusammen mit { QUOTE(OR($others)) } benötigt.
    .with-control = Das ist zusammen mit { QUOTE(OR($others)) } nötig.
required-with-all = Füllen Sie auch dieses Feld aus, wenn Sie { QUOTE(AND($others)) } ausfüllen.
    .in-file = Geben Sie für { QUOTE($key) } einen Wert an. Er wird zusammen mit { QUOTE(AND($others)) } benötigt.
    .with-control = Das ist zusammen mit { QUOTE(AND($others)) } nötig.
required-without = Füllen Sie dieses Feld aus, wenn Sie { QUOTE(OR($others)) } leer lassen.
    .in-file = Geben Sie für { QUOTE($key) } einen Wert an. Er wird benötigt, wenn { QUOTE(OR($others)) } fehlt.
    .with-control = Das ist nötig, wenn Sie { QUOTE(OR($others)) } leer lassen.
required-without-all = Füllen Sie dieses Feld oder { QUOTE(OR($others)) } aus.
    .in-file = Geben Sie für { QUOTE($key) } oder für { QUOTE(OR($others)) } einen Wert an.
    .with-control = Das ist nötig, wenn Sie { QUOTE(AND($others)) } leer lassen.
prohibited = Lassen Sie dieses Feld leer.
    .in-file = Entfernen Sie den Schlüssel { QUOTE($key) }.
prohibited-if = Lassen Sie dieses Feld leer oder ändern Sie Ihre Angabe bei { QUOTE($other) }.
    .in-file = Entfernen Sie den Schlüssel { QUOTE($key) } oder ändern Sie { QUOTE($other) }.
prohibited-unless = Lassen Sie dieses Feld leer oder ändern Sie Ihre Angabe bei { QUOTE($other) }.
    .in-file = Entfernen Sie den Schlüssel { QUOTE($key) } oder ändern Sie { QUOTE($other) }.
prohibited-with = Lassen Sie dieses Feld leer, wenn Sie { QUOTE(AND($others)) } ausfüllen.
    .in-file = Entfernen Sie den Schlüssel { QUOTE($key) }. Er ist nicht zusammen mit { QUOTE(AND($others)) } erlaubt.
accepted-if = Stimmen Sie zu oder ändern Sie Ihre Angabe bei { QUOTE($other) }.
    .in-file = Setzen Sie diesen Wert auf true oder ändern Sie { QUOTE($other) }.
declined-if = Lehnen Sie dies ab oder ändern Sie Ihre Angabe bei { QUOTE($other) }.
    .in-file = Setzen Sie diesen Wert auf false oder ändern Sie { QUOTE($other) }.


## Forms, documents and requests

number-format = Geben Sie die Zahl in dieser Form ein: { $example }
    .with-list = Ein Komma könnte hier mehrere Zahlen trennen. Geben Sie jede Zahl einzeln in dieser Form an: { $example }
date-format = Geben Sie ein existierendes Datum in dieser Form ein: { $example }
inexact-number = Geben Sie eine Zahl mit weniger Stellen ein.
unusable-name = Der Name dieses Feldes ist nicht verwendbar. Laden Sie das Formular neu und versuchen Sie es erneut.
    .in-file = Dieser Name ist als Schlüssel nicht verwendbar. Benennen Sie ihn um.
malformed = Die Daten sind nicht als { $format } lesbar. Prüfen Sie den Inhalt.
    .with-empty = Diese Datei ist leer.
    .with-quotes-add = Setzen Sie diesen Wert in Anführungszeichen.
    .with-cause-tab = Rücken Sie mit Leerzeichen ein, nicht mit Tabulatoren.
    .with-cause-space = Ersetzen Sie das geschützte oder breite Leerzeichen durch ein normales.
    .with-cause-comment = Entfernen Sie diesen Kommentar. { $format } kennt keine Kommentare.
    .with-cause-trailing-comma = Entfernen Sie das Komma nach dem letzten Eintrag.
    .with-cause-missing-comma = Setzen Sie vor diesem Eintrag ein Komma.
    .with-cause-quotes = Verwenden Sie hier gerade doppelte Anführungszeichen (").
    .with-cause-not-a-number = Schreiben Sie eine Zahl in Ziffern. { $format } kennt weder NaN noch Infinity.
    .with-cause-fence = Entfernen Sie die Markdown-Codemarkierung (```).
    .with-column = Die Daten sind nicht als { $format } lesbar. Prüfen Sie Zeile { $line }, Spalte { $column }.
    .with-line = Die Daten sind nicht als { $format } lesbar. Prüfen Sie Zeile { $line }.
undecodable = Der Text ist nicht als { $charset } lesbar. Prüfen Sie die Zeichenkodierung und verwenden Sie möglichst UTF-8.
    .in-file = Diese Datei ist nicht als { $charset } lesbar. Vielleicht verwendet sie eine Codepage wie Windows-1252. Speichern Sie sie als UTF-8.
too-complex = Die Daten sind zu komplex. Vereinfachen Sie sie und versuchen Sie es erneut.
too-large = Die Daten sind zu groß. Senden Sie höchstens { $max }.
incomplete = Die Daten sind nur zum Teil angekommen. Senden Sie sie erneut.
unsupported-media-type = Senden Sie die Daten als { $types }.
problem-title = Einige Angaben müssen korrigiert werden
    .with-status-400 = Die Anfrage konnte nicht verarbeitet werden
    .with-status-413 = Die Anfrage ist zu groß
    .with-status-415 = Das Format der Anfrage wird nicht unterstützt


## Labels for everyday keys

everyday-field-name = Name
everyday-field-first-name = Vorname
everyday-field-last-name = Nachname
everyday-field-username = Benutzername
everyday-field-email = E-Mail-Adresse
everyday-field-password = Passwort
everyday-field-confirm-password = Passwortbestätigung
everyday-field-phone = Telefonnummer
everyday-field-date-of-birth = Geburtsdatum
everyday-field-company = Firma
everyday-field-website = Website
everyday-field-address = Adresse
everyday-field-billing-address = Rechnungsadresse
everyday-field-shipping-address = Lieferadresse
everyday-field-street = Straße
everyday-field-city = Ort
everyday-field-postcode = Postleitzahl
everyday-field-country = Land
everyday-field-card-number = Kartennummer
everyday-field-quantity = Menge
everyday-field-price = Preis
everyday-field-date = Datum
everyday-field-subject = Betreff
everyday-field-message = Nachricht
everyday-field-description = Beschreibung
everyday-field-terms = Nutzungsbedingungen
