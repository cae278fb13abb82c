### saywhy: Swiss Standard German, addressing the reader as "du". Only the messages that both de-CH.ftl and
### de-x-informal.ftl change.
### Model-written and not reviewed by native speakers. en.ftl explains each message.

alpha = Verwende nur Buchstaben.
    .with-ascii = Verwende nur die Buchstaben A bis Z (ohne Umlaute und Akzente).
alphanumeric = Verwende nur Buchstaben und Ziffern.
    .with-ascii = Verwende nur die Buchstaben A bis Z (ohne Umlaute und Akzente) und Ziffern.
alpha-dash = Verwende nur Buchstaben, Ziffern, Binde- und Unterstriche.
    .with-ascii = Verwende nur die Buchstaben A bis Z (ohne Umlaute und Akzente), Ziffern, Binde- und Unterstriche.
ascii = Verwende nur die Buchstaben A bis Z (ohne Umlaute und Akzente), Ziffern und einfache Satzzeichen.
lowercase = Verwende keine Grossbuchstaben.
password-uppercase = Verwende mindestens einen Grossbuchstaben.
email = Gib eine E-Mail-Adresse wie name@example.com ein.
    .with-ascii = Gib eine E-Mail-Adresse wie name@example.com ein, ohne Umlaute, Akzente und nichtlateinische Buchstaben.
time-zone = Gib eine Zeitzone wie Europe/Zurich ein.
phone = Gib eine Telefonnummer ein, die mit + und der Landesvorwahl beginnt.
    .with-region = Gib eine vollständige Telefonnummer mit Vorwahl ein.
exclusive-min = Gib eine Zahl grösser als { $min } ein.
    .with-measure = Gib mehr als { $min } ein.
positive = Gib eine Zahl grösser als 0 ein.
decimal-places =
    { $max ->
        [0] Gib eine ganze Zahl ein.
        [one] Gib höchstens { $max } Dezimalstelle ein.
       *[other] Gib höchstens { $max } Dezimalstellen ein.
    }
on-or-before = Gib eine Uhrzeit bis einschliesslich { $limit } Uhr ein.
    .with-limit-date = Gib ein Datum bis einschliesslich { $limit } ein.
    .with-limit-instant = Gib einen Zeitpunkt bis einschliesslich { $limit } ein.
greater-than = Die Zahl muss grösser sein als bei { QUOTE($other) }.
    .with-type-date = Gib einen späteren Zeitpunkt als bei { QUOTE($other) } ein.
too-large = Die Daten sind zu gross. Sende höchstens { $max }.
