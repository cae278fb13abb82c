### saywhy: German, addressing the reader as "du". Only the messages of de.ftl that address the reader.
### Model-written and not reviewed by native speakers. en.ftl explains each message.


## Patterns

format-key = Benenne diesen Eintrag um. { $message }


## Any field

invalid = Prüfe diese Eingabe.
required = Fülle dieses Feld aus.
    .with-empty = Diese Datei ist leer.
    .with-missing = Ergänze den Schlüssel { QUOTE($key) }.
    .in-file-with-optional = Gib für { QUOTE($key) } einen Wert an oder entferne den Schlüssel.
    .in-file = Gib für { QUOTE($key) } einen Wert an.
    .with-optional = Gib hier einen Wert an oder lass die Angabe ganz weg.
    .with-control-choice = Wähle eine Option.
    .with-control-choices = Wähle mindestens eine Option.
    .with-control-file = Wähle eine Datei.
    .with-control-files = Wähle mindestens eine Datei.
    .with-control-date = Gib ein Datum ein.
    .with-control-time = Gib eine Uhrzeit ein.
    .with-control-list = Füge mindestens einen Eintrag hinzu.
    .with-control-checkbox = Stimme zu, um fortzufahren.
    .with-control-yes-no = Wähle Ja oder Nein.
    .labelled = Fülle das Feld { QUOTE($label) } aus.
type = Gib { $alternatives } ein.
    .with-quotes-remove = Entferne die Anführungszeichen um diesen Wert.
    .with-quotes-add = Setze diesen Wert in Anführungszeichen.
    .with-near = Ändere dies in { QUOTE($near) }.
    .in-file-with-expected-boolean = Schreibe true oder false.
    .with-expected-boolean = Wähle Ja oder Nein.
    .with-expected-file = Wähle eine Datei.
one-of = Wähle { QUOTE($options) }.
    .with-quotes-remove = Entferne die Anführungszeichen um diesen Wert.
    .with-quotes-add = Setze diesen Wert in Anführungszeichen.
    .with-near = Ändere dies in { QUOTE($near) }.
    .in-file = Schreibe { QUOTE($options) }.
    .with-options-one = Gib { QUOTE($options) } ein.
    .with-options-many = Wähle eine der verfügbaren Optionen.
not-one-of = Wähle etwas anderes als { QUOTE($options) }.
    .in-file = Schreibe etwas anderes als { QUOTE($options) }.
    .with-options-many = Diese Option ist nicht verfügbar. Wähle eine andere.
equals = Gib { QUOTE($expected) } ein.
accepted = Stimme zu, um fortzufahren.
    .in-file = Setze diesen Wert auf true.
declined = Lehne dies ab, um fortzufahren.
    .in-file = Setze diesen Wert auf false.
unknown-key = Entferne dieses Feld. Es ist hier nicht vorgesehen.
    .with-near = Ändere { QUOTE($key) } in { QUOTE($near) }.
    .in-file = Der Schlüssel { QUOTE($key) } ist hier unbekannt. Prüfe Schreibweise und Position oder entferne ihn.
repeated = Gib dies nur einmal an.
    .with-line = Der Schlüssel { QUOTE($key) } steht schon in Zeile { $line }. Behalte nur einen.
    .in-file = Der Schlüssel { QUOTE($key) } kommt mehrfach vor. Behalte nur einen.
too-many-errors = Es gibt noch weitere Fehler. Korrigiere zuerst die angezeigten.
too-deep =
    { $max ->
        [one] Verschachtle die Daten höchstens { $max } Ebene tief.
       *[other] Verschachtle die Daten höchstens { $max } Ebenen tief.
    }


## Length of text

min-length = Gib mindestens { $min } Zeichen ein.
    .with-unit-bytes = Der Text muss mindestens { $min } Byte lang sein.
max-length = Gib höchstens { $max } Zeichen ein.
    .with-unit-bytes = Der Text darf höchstens { $max } Byte lang sein.
length = Gib genau { $length } Zeichen ein.
    .with-unit-bytes = Der Text muss genau { $length } Byte lang sein.
length-between = Gib { $min } bis { $max } Zeichen ein.
    .with-unit-bytes = Der Text muss { $min } bis { $max } Byte lang sein.


## Content of text

pattern = Verwende das vorgegebene Format.
not-pattern = Ein Teil der Eingabe ist nicht erlaubt. Gib etwas anderes ein.
forbidden-characters = Verwende kein { QUOTE($characters) }.
forbidden-spaces = Verwende keine Leerzeichen.
no-control-characters = Entferne Tabulatoren, Zeilenumbrüche und unsichtbare Zeichen.
alpha = Verwende nur Buchstaben.
    .with-ascii = Verwende nur die Buchstaben A bis Z (ohne Umlaute und ß).
alphanumeric = Verwende nur Buchstaben und Ziffern.
    .with-ascii = Verwende nur die Buchstaben A bis Z (ohne Umlaute und ß) und Ziffern.
alpha-dash = Verwende nur Buchstaben, Ziffern, Binde- und Unterstriche.
    .with-ascii = Verwende nur die Buchstaben A bis Z (ohne Umlaute und ß), Ziffern, Binde- und Unterstriche.
ascii = Verwende nur die Buchstaben A bis Z (ohne Umlaute und ß), Ziffern und einfache Satzzeichen.
lowercase = Verwende keine Großbuchstaben.
uppercase = Verwende keine Kleinbuchstaben.
numeric = Gib eine Zahl ein.
digits =
    { $count ->
        [one] Gib genau { $count } Ziffer ein.
       *[other] Gib genau { $count } Ziffern ein.
    }
digits-between =
    { $max ->
        [one] Gib { $min } bis { $max } Ziffer ein.
       *[other] Gib { $min } bis { $max } Ziffern ein.
    }


## Passwords

password-lowercase = Verwende mindestens einen Kleinbuchstaben.
password-uppercase = Verwende mindestens einen Großbuchstaben.
password-digit = Verwende mindestens eine Ziffer.
password-symbol = Verwende mindestens ein Sonderzeichen wie ! oder #.


## Formats

email = Gib eine E-Mail-Adresse wie name@example.com ein.
    .with-ascii = Gib eine E-Mail-Adresse wie name@example.com ein, ohne Umlaute, ß, Akzente und nichtlateinische Buchstaben.
url = Gib eine Webadresse wie https://example.com ein.
    .with-schemes = Gib eine vollständige Adresse ein, die mit { $schemes } beginnt.
    .with-example = Gib eine Webadresse wie { $example } ein.
uri = Gib eine vollständige Adresse wie https://example.com/seite ein.
hostname = Gib einen Hostnamen wie example.com ein.
ip = Gib eine IP-Adresse wie 192.0.2.1 oder 2001:db8::1 ein.
ipv4 = Gib eine IPv4-Adresse wie 192.0.2.1 ein.
ipv6 = Gib eine IPv6-Adresse wie 2001:db8::1 ein.
uuid = Gib eine UUID wie 123e4567-e89b-42d3-a456-426614174000 ein.
    .with-version = Gib eine UUID der Version { $version } ein.
ulid = Gib eine ULID wie 01ARZ3NDEKTSV4RRFFQ69G5FAV ein.
mac-address = Gib eine MAC-Adresse wie 00:1A:2B:3C:4D:5E ein.
hex-color = Gib einen Farbcode wie #1A2B3C ein.
base64 = Verwende das Format Base64.
json = Verwende das Format JSON.
time-zone = Gib eine Zeitzone wie Europe/Berlin ein.
credit-card = Gib die Kartennummer so ein, wie sie auf der Karte steht.
iban = Prüfe die IBAN. Gib sie vollständig mit Ländercode ein.
phone = Gib eine Telefonnummer ein, die mit + und der Ländervorwahl beginnt.
    .with-region = Gib eine vollständige Telefonnummer mit Vorwahl ein.


## Numbers

min = Gib eine Zahl ab { $min } ein.
    .with-measure = Gib mindestens { $min } ein.
max = Gib eine Zahl bis { $max } ein.
    .with-measure = Gib höchstens { $max } ein.
exclusive-min = Gib eine Zahl größer als { $min } ein.
    .with-measure = Gib mehr als { $min } ein.
exclusive-max = Gib eine Zahl kleiner als { $max } ein.
    .with-measure = Gib weniger als { $max } ein.
between = Gib eine Zahl von { $min } bis { $max } ein.
    .with-measure = Gib mindestens { $min } und höchstens { $max } ein.
positive = Gib eine Zahl größer als 0 ein.
negative = Gib eine Zahl kleiner als 0 ein.
integer = Gib eine ganze Zahl ein.
multiple-of = Gib ein Vielfaches von { $step } ein.
decimal-places =
    { $max ->
        [0] Gib eine ganze Zahl ein.
        [one] Gib höchstens { $max } Nachkommastelle ein.
       *[other] Gib höchstens { $max } Nachkommastellen ein.
    }


## Dates and times

iso-date = Gib ein existierendes Datum in der Form 2030-12-31 ein.
iso-time = Gib eine Uhrzeit mit UTC-Abweichung in der Form 14:30:00+01:00 ein.
iso-date-time = Gib Datum und Uhrzeit in der Form 2030-12-31T14:30:00Z ein.
    .with-example = Gib Datum und Uhrzeit in der Form { $example } ein.
iso-duration = Gib eine Dauer wie PT1H30M ein.
time-of-day = Gib eine Uhrzeit wie 14:30 ein.
    .with-example = Gib eine Uhrzeit wie { $example } ein.
must-be-past = Gib ein Datum in der Vergangenheit ein.
    .with-or-today = Gib das heutige oder ein früheres Datum ein.
must-be-future = Gib ein Datum in der Zukunft ein.
    .with-or-today = Gib das heutige oder ein späteres Datum ein.
before = Gib eine Uhrzeit vor { $limit } Uhr ein.
    .with-limit-date = Gib ein Datum vor dem { $limit } ein.
    .with-limit-instant = Gib einen Zeitpunkt vor dem { $limit } ein.
after = Gib eine Uhrzeit nach { $limit } Uhr ein.
    .with-limit-date = Gib ein Datum nach dem { $limit } ein.
    .with-limit-instant = Gib einen Zeitpunkt nach dem { $limit } ein.
on-or-before = Gib eine Uhrzeit bis einschließlich { $limit } Uhr ein.
    .with-limit-date = Gib ein Datum bis einschließlich { $limit } ein.
    .with-limit-instant = Gib einen Zeitpunkt bis einschließlich { $limit } ein.
on-or-after = Gib eine Uhrzeit ab { $limit } Uhr ein.
    .with-limit-date = Gib ein Datum ab dem { $limit } ein.
    .with-limit-instant = Gib einen Zeitpunkt ab dem { $limit } ein.
same-date = Gib den { $limit } ein.


## Lists and groups

min-items =
    { $min ->
        [one] Gib mindestens { $min } Eintrag an.
       *[other] Gib mindestens { $min } Einträge an.
    }
    .with-control-choices =
        { $min ->
            [one] Wähle mindestens { $min } Option.
           *[other] Wähle mindestens { $min } Optionen.
        }
    .with-control-files =
        { $min ->
            [one] Wähle mindestens { $min } Datei.
           *[other] Wähle mindestens { $min } Dateien.
        }
max-items =
    { $max ->
        [one] Gib höchstens { $max } Eintrag an.
       *[other] Gib höchstens { $max } Einträge an.
    }
    .with-control-choices =
        { $max ->
            [one] Wähle höchstens { $max } Option.
           *[other] Wähle höchstens { $max } Optionen.
        }
    .with-control-files =
        { $max ->
            [one] Wähle höchstens { $max } Datei.
           *[other] Wähle höchstens { $max } Dateien.
        }
item-count =
    { $count ->
        [one] Gib genau { $count } Eintrag an.
       *[other] Gib genau { $count } Einträge an.
    }
unique = Die Einträge { $positions } sind gleich. Gib jeden nur einmal an.
    .with-positions-many = Mehrere Einträge sind gleich. Gib jeden nur einmal an.
unique-row = Diese Angabe steht schon in Zeile { $first }. Gib etwas anderes ein.
    .in-file = Dieser Wert steht schon in Eintrag { $first } der Liste. Schreibe etwas anderes.
    .with-row = Diese Angabe steht schon bei { QUOTE($row) }. Gib etwas anderes ein.
min-properties =
    { $min ->
        [one] Gib mindestens { $min } Eintrag an.
       *[other] Gib mindestens { $min } Einträge an.
    }
max-properties =
    { $max ->
        [one] Gib höchstens { $max } Eintrag an.
       *[other] Gib höchstens { $max } Einträge an.
    }
has-key = Füge einen Eintrag namens { QUOTE($key) } hinzu.


## Files

max-file-size = Wähle eine Datei mit höchstens { $max }.
min-file-size = Wähle eine Datei mit mindestens { $min }.
    .with-empty = Diese Datei ist leer. Wähle eine andere.
file-type = Wähle eine Datei vom Typ { $types }.
    .with-formats = Wähle eine Datei im Format { $formats }.
    .with-types-image = Wähle ein Bild.
    .with-types-audio = Wähle eine Audiodatei.
    .with-types-video = Wähle ein Video.
    .with-kinds = Wähle { $kinds }.
    .kind-format = eine Datei im Format { $formats }
    .kind-image = ein Bild
    .kind-audio = eine Audiodatei
    .kind-video = ein Video


## Across fields

same = Gib dasselbe wie bei { QUOTE($other) } ein.
different = Gib etwas anderes als bei { QUOTE($other) } ein.
greater-than = Die Zahl muss größer sein als bei { QUOTE($other) }.
    .with-type-date = Gib einen späteren Zeitpunkt als bei { QUOTE($other) } ein.
less-than = Die Zahl muss kleiner sein als bei { QUOTE($other) }.
    .with-type-date = Gib einen früheren Zeitpunkt als bei { QUOTE($other) } ein.
in-field = Wähle einen Eintrag aus der Liste { QUOTE($listField) }.
    .in-file = Schreibe einen der Einträge aus { QUOTE($listField) }.
required-if = Fülle dieses Feld aus oder ändere deine Angabe bei { QUOTE($other) }.
    .in-file = Gib für { QUOTE($key) } einen Wert an oder ändere { QUOTE($other) }.
    .with-control = Das ist wegen deiner Angabe bei { QUOTE($other) } nötig.
required-unless = Fülle dieses Feld aus oder ändere deine Angabe bei { QUOTE($other) }.
    .in-file = Gib für { QUOTE($key) } einen Wert an oder ändere { QUOTE($other) }.
    .with-control = Das ist wegen deiner Angabe bei { QUOTE($other) } nötig.
required-with = Fülle auch dieses Feld aus, wenn du { QUOTE(OR($others)) } ausfüllst.
    .in-file = Gib für { QUOTE($key) } einen Wert an. Er wird zusammen mit { QUOTE(OR($others)) } benötigt.
    .with-control = Das ist zusammen mit { QUOTE(OR($others)) } nötig.
required-with-all = Fülle auch dieses Feld aus, wenn du { QUOTE(AND($others)) } ausfüllst.
    .in-file = Gib für { QUOTE($key) } einen Wert an. Er wird zusammen mit { QUOTE(AND($others)) } benötigt.
    .with-control = Das ist zusammen mit { QUOTE(AND($others)) } nötig.
required-without = Fülle dieses Feld aus, wenn du { QUOTE(OR($others)) } leer lässt.
    .in-file = Gib für { QUOTE($key) } einen Wert an. Er wird benötigt, wenn { QUOTE(OR($others)) } fehlt.
    .with-control = Das ist nötig, wenn du { QUOTE(OR($others)) } leer lässt.
required-without-all = Fülle dieses Feld oder { QUOTE(OR($others)) } aus.
    .in-file = Gib für { QUOTE($key) } oder für { QUOTE(OR($others)) } einen Wert an.
    .with-control = Das ist nötig, wenn du { QUOTE(AND($others)) } leer lässt.
prohibited = Lass dieses Feld leer.
    .in-file = Entferne den Schlüssel { QUOTE($key) }.
prohibited-if = Lass dieses Feld leer oder ändere deine Angabe bei { QUOTE($other) }.
    .in-file = Entferne den Schlüssel { QUOTE($key) } oder ändere { QUOTE($other) }.
prohibited-unless = Lass dieses Feld leer oder ändere deine Angabe bei { QUOTE($other) }.
    .in-file = Entferne den Schlüssel { QUOTE($key) } oder ändere { QUOTE($other) }.
prohibited-with = Lass dieses Feld leer, wenn du { QUOTE(AND($others)) } ausfüllst.
    .in-file = Entferne den Schlüssel { QUOTE($key) }. Er ist nicht zusammen mit { QUOTE(AND($others)) } erlaubt.
accepted-if = Stimme zu oder ändere deine Angabe bei { QUOTE($other) }.
    .in-file = Setze diesen Wert auf true oder ändere { QUOTE($other) }.
declined-if = Lehne dies ab oder ändere deine Angabe bei { QUOTE($other) }.
    .in-file = Setze diesen Wert auf false oder ändere { QUOTE($other) }.


## Forms, documents and requests

number-format = Gib die Zahl in dieser Form ein: { $example }
    .with-list = Ein Komma könnte hier mehrere Zahlen trennen. Gib jede Zahl einzeln in dieser Form an: { $example }
date-format = Gib ein existierendes Datum in dieser Form ein: { $example }
inexact-number = Gib eine Zahl mit weniger Stellen ein.
unusable-name = Der Name dieses Feldes ist nicht verwendbar. Lade das Formular neu und versuche es erneut.
    .in-file = Dieser Name ist als Schlüssel nicht verwendbar. Benenne ihn um.
malformed = Die Daten sind nicht als { $format } lesbar. Prüfe den Inhalt.
    .with-empty = Diese Datei ist leer.
    .with-quotes-add = Setze diesen Wert in Anführungszeichen.
    .with-cause-tab = Rücke mit Leerzeichen ein, nicht mit Tabulatoren.
    .with-cause-space = Ersetze das geschützte oder breite Leerzeichen durch ein normales.
    .with-cause-comment = Entferne diesen Kommentar. { $format } kennt keine Kommentare.
    .with-cause-trailing-comma = Entferne das Komma nach dem letzten Eintrag.
    .with-cause-missing-comma = Setze vor diesem Eintrag ein Komma.
    .with-cause-quotes = Verwende hier gerade doppelte Anführungszeichen (").
    .with-cause-not-a-number = Schreibe eine Zahl in Ziffern. { $format } kennt weder NaN noch Infinity.
    .with-cause-fence = Entferne die Markdown-Codemarkierung (```).
    .with-column = Die Daten sind nicht als { $format } lesbar. Prüfe Zeile { $line }, Spalte { $column }.
    .with-line = Die Daten sind nicht als { $format } lesbar. Prüfe Zeile { $line }.
undecodable = Der Text ist nicht als { $charset } lesbar. Prüfe die Zeichenkodierung und verwende möglichst UTF-8.
    .in-file = Diese Datei ist nicht als { $charset } lesbar. Vielleicht verwendet sie eine Codepage wie Windows-1252. Speichere sie als UTF-8.
too-complex = Die Daten sind zu komplex. Vereinfache sie und versuche es erneut.
too-large = Die Daten sind zu groß. Sende höchstens { $max }.
incomplete = Die Daten sind nur zum Teil angekommen. Sende sie erneut.
unsupported-media-type = Sende die Daten als { $types }.
