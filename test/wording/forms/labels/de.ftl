### Model-written. Keys such as `email` and `city` are left to the labels that ship.

## Checkout

field-lines = Artikel
    .format-row = Artikel { $position }
field-sku = Artikelnummer
    .pattern = Geben Sie eine Artikelnummer wie TEE-1001 ein.
field-weight = Gewicht
field-voucher = Gutscheinbetrag
field-tip = Trinkgeld
field-payment = Zahlung
field-payment-method = Zahlungsart
    .option-credit-card = Kreditkarte
    .option-bank-transfer = Überweisung
    .option-invoice = Rechnung
field-iban = IBAN
field-vat-id = USt-IdNr.
field-note = Lieferhinweis
option-DE = Deutschland
option-AT = Österreich
option-PL = Polen

## Job application

field-role = Stelle
    .option-developer = Entwicklung
    .option-designer = Gestaltung
field-skills = Schwerpunkte
    .option-front-end = Frontend
    .option-back-end = Backend
    .option-research = Forschung
field-jobs = Berufserfahrung
field-employer = Arbeitgeber
field-from = Beginn
field-until = Ende
field-start = Frühester Eintritt
field-salary = Gehaltsvorstellung
field-cv = Lebenslauf
field-certificates = Zeugnisse
    .format-row = Zeugnis { $position }
field-portfolio = Arbeitsproben
field-relocate = Umzugsbereitschaft
field-consent = Datenschutzerklärung

## Booking

field-arrival = Anreise
field-departure = Abreise
field-check-in = Ankunftszeit
field-rooms = Zimmer
    .format-row = Zimmer { $position }
field-type = Zimmerart
    .option-single = Einzelzimmer
    .option-double = Doppelzimmer
    .option-suite = Suite
field-guests = Gäste
    .format-row = Gast { $position }
field-age = Alter
field-board = Verpflegung
    .option-0 = Ohne Verpflegung
    .option-1 = Frühstück
    .option-2 = Halbpension
field-pick-up = Abholung am Flughafen
field-spa = Zeit im Spa
