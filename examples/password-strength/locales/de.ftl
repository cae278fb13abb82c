password-weak = Wählen Sie ein Passwort, das schwerer zu erraten ist.
password-has-name = Lassen Sie Ihren Benutzernamen weg.
password-common = Vermeiden Sie gängige Wörter und Passwörter.
password-sequence = Vermeiden Sie Folgen wie abcd oder qwertz.
password-repeats = Vermeiden Sie Wiederholungen von Zeichen oder Wörtern.
