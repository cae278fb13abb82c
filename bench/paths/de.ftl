field-name = Name
field-email = E-Mail-Adresse
field-age = Alter
field-plan = Tarif
field-newsletter = Newsletter
field-address = Anschrift
field-street = Straße
field-city = Ort
field-zip = Postleitzahl
field-lines = Positionen
field-sku = Artikelnummer
field-quantity = Menge
field-price = Preis

too-young = Dieses Angebot gilt erst in { $days } Tagen für Sie.
