field-customer = Kundendaten
field-name = Name
field-email = E-Mail
field-parcels = Pakete
field-city = Ort
field-lines = Inhalt
field-sku = Artikelnummer
    .pattern = Geben Sie eine Artikelnummer wie TEE-1001 ein.
field-size = Größe
field-quantity = Menge

parcel-too-full = Dieses Paket enthält { $count } Artikel. Packen Sie höchstens { $max } ein.
