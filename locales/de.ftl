### saywhy: German (Deutsch), addressing the reader as "Sie".
### Model-written and not reviewed by native speakers. en.ftl explains each message.


## Patterns

format-quote = „{ $text }“
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, Zeile { $position }: { $message }
format-row = Zeile { $position }: { $message }
format-key = Benennen Sie diesen Eintrag um. { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = Text
word-number = eine Zahl
word-bigint = eine ganze Zahl
word-boolean = eine Ja-Nein-Antwort
word-date = ein Datum
word-file = eine Datei
word-array = eine Liste
word-object = eine Gruppe von Feldern
word-other = eine andere Art von Wert


## Any field

invalid = Prüfen Sie diese Eingabe.
required = Füllen Sie dieses Feld aus.
    .labelled = Füllen Sie das Feld { QUOTE($label) } aus.
type = Geben Sie { $alternatives } ein.
    .with-expected-boolean = Wählen Sie Ja oder Nein.
    .with-expected-file = Wählen Sie eine Datei.
one-of = Wählen Sie { QUOTE($options) }.
    .with-options-one = Geben Sie { QUOTE($options) } ein.
    .with-options-many = Wählen Sie eine der verfügbaren Optionen.
not-one-of = Wählen Sie etwas anderes als { QUOTE($options) }.
    .with-options-many = Diese Option ist nicht verfügbar. Wählen Sie eine andere.
equals = Geben Sie { QUOTE($expected) } ein.
accepted = Stimmen Sie zu, um fortzufahren.
declined = Lehnen Sie dies ab, um fortzufahren.
unknown-key = Entfernen Sie dieses Feld. Es ist hier nicht vorgesehen.
repeated = Geben Sie dies nur einmal an.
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

min = Geben Sie mindestens { $min } ein.
max = Geben Sie höchstens { $max } ein.
exclusive-min = Geben Sie eine Zahl größer als { $min } ein.
exclusive-max = Geben Sie eine Zahl kleiner als { $max } ein.
between = Geben Sie eine Zahl von { $min } bis { $max } ein.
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
iso-duration = Geben Sie eine Dauer wie PT1H30M ein.
before = Geben Sie eine Uhrzeit vor { $limit } ein.
    .with-limit-date = Geben Sie ein Datum vor dem { $limit } ein.
    .with-limit-instant = Geben Sie einen Zeitpunkt vor dem { $limit } ein.
after = Geben Sie eine Uhrzeit nach { $limit } ein.
    .with-limit-date = Geben Sie ein Datum nach dem { $limit } ein.
    .with-limit-instant = Geben Sie einen Zeitpunkt nach dem { $limit } ein.
on-or-before = Geben Sie eine Uhrzeit bis einschließlich { $limit } ein.
    .with-limit-date = Geben Sie ein Datum bis einschließlich { $limit } ein.
    .with-limit-instant = Geben Sie einen Zeitpunkt bis einschließlich { $limit } ein.
on-or-after = Geben Sie eine Uhrzeit ab { $limit } ein.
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
        [one] Geben Sie mindestens { $min } Element an.
       *[other] Geben Sie mindestens { $min } Elemente an.
    }
max-items =
    { $max ->
        [one] Geben Sie höchstens { $max } Element an.
       *[other] Geben Sie höchstens { $max } Elemente an.
    }
item-count =
    { $count ->
        [one] Geben Sie genau { $count } Element an.
       *[other] Geben Sie genau { $count } Elemente an.
    }
includes = Die Liste muss { QUOTE($item) } enthalten.
unique = Die Elemente { $positions } sind gleich. Geben Sie jedes nur einmal an.
    .with-positions-many = Mehrere Elemente sind gleich. Geben Sie jedes nur einmal an.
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
file-type = Wählen Sie eine Datei vom Typ { $types }.
    .with-formats = Wählen Sie eine Datei im Format { $formats }.
    .with-types-image = Wählen Sie ein Bild.
    .with-types-audio = Wählen Sie eine Audiodatei.
    .with-types-video = Wählen Sie ein Video.


## Across fields

same = Geben Sie dasselbe wie im Feld { QUOTE($other) } ein.
different = Geben Sie etwas anderes als im Feld { QUOTE($other) } ein.
greater-than = Die Zahl muss größer sein als im Feld { QUOTE($other) }.
    .with-type-date = Der Zeitpunkt muss später sein als im Feld { QUOTE($other) }.
greater-or-equal = Die Zahl darf nicht kleiner sein als im Feld { QUOTE($other) }.
    .with-type-date = Der Zeitpunkt darf nicht früher sein als im Feld { QUOTE($other) }.
less-than = Die Zahl muss kleiner sein als im Feld { QUOTE($other) }.
    .with-type-date = Der Zeitpunkt muss früher sein als im Feld { QUOTE($other) }.
less-or-equal = Die Zahl darf nicht größer sein als im Feld { QUOTE($other) }.
    .with-type-date = Der Zeitpunkt darf nicht später sein als im Feld { QUOTE($other) }.
in-field = Wählen Sie ein Element aus der Liste { QUOTE($listField) }.
required-if = Füllen Sie dieses Feld aus oder ändern Sie Ihre Angabe im Feld { QUOTE($other) }.
required-unless = Füllen Sie dieses Feld aus oder ändern Sie Ihre Angabe im Feld { QUOTE($other) }.
required-with = Füllen Sie auch dieses Feld aus, wenn Sie { QUOTE(OR($others)) } ausfüllen.
required-with-all = Füllen Sie auch dieses Feld aus, wenn Sie { QUOTE(AND($others)) } ausfüllen.
required-without = Füllen Sie dieses Feld aus, wenn Sie { QUOTE(OR($others)) } leer lassen.
required-without-all = Füllen Sie dieses Feld oder { QUOTE(OR($others)) } aus.
prohibited = Lassen Sie dieses Feld leer.
prohibited-if = Lassen Sie dieses Feld leer oder ändern Sie Ihre Angabe im Feld { QUOTE($other) }.
prohibited-unless = Lassen Sie dieses Feld leer oder ändern Sie Ihre Angabe im Feld { QUOTE($other) }.
accepted-if = Stimmen Sie zu oder ändern Sie Ihre Angabe im Feld { QUOTE($other) }.
declined-if = Lehnen Sie dies ab oder ändern Sie Ihre Angabe im Feld { QUOTE($other) }.


## Forms, documents and requests

number-format = Geben Sie die Zahl in dieser Form ein: { $example }
date-format = Geben Sie ein existierendes Datum in dieser Form ein: { $example }
inexact-number = Geben Sie eine Zahl mit weniger Stellen ein.
unusable-name = Der Name dieses Feldes ist nicht verwendbar. Laden Sie das Formular neu und versuchen Sie es erneut.
malformed = Die Daten sind nicht als { $format } lesbar. Prüfen Sie den Inhalt.
    .with-column = Die Daten sind nicht als { $format } lesbar. Prüfen Sie Zeile { $line }, Spalte { $column }.
    .with-line = Die Daten sind nicht als { $format } lesbar. Prüfen Sie Zeile { $line }.
undecodable = Der Text ist nicht als { $charset } lesbar. Prüfen Sie die Zeichenkodierung und verwenden Sie möglichst UTF-8.
too-complex = Die Daten sind zu komplex. Vereinfachen Sie sie und versuchen Sie es erneut.
too-large = Die Daten sind zu groß. Senden Sie höchstens { $max }.
incomplete = Die Daten sind nur zum Teil angekommen. Senden Sie sie erneut.
unsupported-media-type = Senden Sie die Daten als { $types }.
problem-title = Einige Angaben müssen korrigiert werden
    .with-status-400 = Die Anfrage konnte nicht verarbeitet werden
    .with-status-413 = Die Anfrage ist zu groß
    .with-status-415 = Das Format der Anfrage wird nicht unterstützt
