### saywhy: Swiss Standard German. Only what differs from de.ftl: ss for the sharp s, guillemets, Swiss words,
### and Dezimalstellen, since Switzerland writes a decimal point.
### Model-written and not reviewed by native speakers. en.ftl explains each message.


## Patterns

format-quote = «{ $text }»


## Content of text

alpha = Verwenden Sie nur Buchstaben.
    .with-ascii = Verwenden Sie nur die Buchstaben A bis Z (ohne Umlaute und Akzente).
alphanumeric = Verwenden Sie nur Buchstaben und Ziffern.
    .with-ascii = Verwenden Sie nur die Buchstaben A bis Z (ohne Umlaute und Akzente) und Ziffern.
alpha-dash = Verwenden Sie nur Buchstaben, Ziffern, Binde- und Unterstriche.
    .with-ascii = Verwenden Sie nur die Buchstaben A bis Z (ohne Umlaute und Akzente), Ziffern, Binde- und Unterstriche.
ascii = Verwenden Sie nur die Buchstaben A bis Z (ohne Umlaute und Akzente), Ziffern und einfache Satzzeichen.
lowercase = Verwenden Sie keine Grossbuchstaben.


## Passwords

password-uppercase = Verwenden Sie mindestens einen Grossbuchstaben.


## Formats

email = Geben Sie eine E-Mail-Adresse wie name@example.com ein.
    .with-ascii = Geben Sie eine E-Mail-Adresse wie name@example.com ein, ohne Umlaute, Akzente und nichtlateinische Buchstaben.
time-zone = Geben Sie eine Zeitzone wie Europe/Zurich ein.
phone = Geben Sie eine Telefonnummer ein, die mit + und der Landesvorwahl beginnt.
    .with-region = Geben Sie eine vollständige Telefonnummer mit Vorwahl ein.


## Numbers

exclusive-min = Geben Sie eine Zahl grösser als { $min } ein.
    .with-measure = Geben Sie mehr als { $min } ein.
positive = Geben Sie eine Zahl grösser als 0 ein.
decimal-places =
    { $max ->
        [0] Geben Sie eine ganze Zahl ein.
        [one] Geben Sie höchstens { $max } Dezimalstelle ein.
       *[other] Geben Sie höchstens { $max } Dezimalstellen ein.
    }


## Dates and times

on-or-before = Geben Sie eine Uhrzeit bis einschliesslich { $limit } Uhr ein.
    .with-limit-date = Geben Sie ein Datum bis einschliesslich { $limit } ein.
    .with-limit-instant = Geben Sie einen Zeitpunkt bis einschliesslich { $limit } ein.


## Across fields

greater-than = Die Zahl muss grösser sein als bei { QUOTE($other) }.
    .with-type-date = Geben Sie einen späteren Zeitpunkt als bei { QUOTE($other) } ein.
less-or-equal = Die Zahl darf nicht grösser sein als bei { QUOTE($other) }.
    .with-type-date = Der Zeitpunkt darf nicht später sein als bei { QUOTE($other) }.


## Forms, documents and requests

too-large = Die Daten sind zu gross. Senden Sie höchstens { $max }.
problem-title = Einige Angaben müssen korrigiert werden
    .with-status-400 = Die Anfrage konnte nicht verarbeitet werden
    .with-status-413 = Die Anfrage ist zu gross
    .with-status-415 = Das Format der Anfrage wird nicht unterstützt


## Labels for everyday keys

everyday-field-street = Strasse
