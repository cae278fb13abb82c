## Labels, found by the path of each error

field-name = Name
field-email = E-Mail-Adresse
field-password = Passwort
field-confirmation = Passwort wiederholen
field-items = Ihre Tees
    .format-row = Zeile { $position }
field-tea = Tee
field-quantity = Dosen
field-delivery = Lieferdatum
field-voucher = Gutschein
field-terms = Verkaufsbedingungen

option-sencha = Sencha
option-assam = Assam
option-rooibos = Rooibos
option-mint = Pfefferminze


## The codes of this form

email-taken = Zu dieser Adresse gibt es schon ein Konto. Verwenden Sie eine andere.
voucher-unknown = Den Gutschein { QUOTE($voucher) } gibt es nicht. Prüfen Sie den Code.
parcel-too-full =
    { $count ->
        [one] Sie haben { $count } Dose gewählt. In ein Paket passen höchstens { $max }.
       *[other] Sie haben { $count } Dosen gewählt. In ein Paket passen höchstens { $max }.
    }
server-unreachable = Der Shop antwortet nicht. Versuchen Sie es gleich noch einmal.


## The page

page-title = Bestellen Sie Ihre ersten Tees
page-intro = Machen Sie einen Fehler und wechseln Sie dann die Sprache.
page-language = Sprache
page-language-failed = Die Sprache konnte nicht geladen werden. Laden Sie die Seite neu und versuchen Sie es noch einmal.
page-sample = Mit Fehlern ausfüllen
page-account = Ihr Konto
page-delivery = Lieferung
page-email-hint = Für einen Fehler vom Server: { $email }
page-password-hint = Mindestens 10 Zeichen, darunter eine Ziffer.
page-voucher-hint = Optional. Probieren Sie { $voucher }.
page-date-hint = Frühestens morgen.
page-terms = Ich stimme den Verkaufsbedingungen zu
page-row = Zeile { $position }
page-add = Tee hinzufügen
page-remove = Zeile { $position } entfernen
page-choose = Bitte wählen …
page-submit = Registrieren und bestellen
page-summary = Bitte korrigieren Sie Ihre Angaben
page-thanks = Vielen Dank, { $name }. Ihre Bestellung stimmt. Da dies ein Beispiel ist, wurde nichts gespeichert.
page-tree = Fehlerbaum
page-tree-hint = Codes und Parameter, ohne Sprache.
page-tree-empty = Keine Fehler.
page-from-server = Server
page-wire = JSON zur Übertragung
page-wire-hint = Dieselben Fehler, bereit zum Senden.
