field-customer = Dane klienta
field-name = Imię i nazwisko
field-email = E-mail
field-parcels = Paczki
    .format-row = Paczka { $position }
field-city = Miejscowość
field-lines = Zawartość
    .format-row = Pozycja { $position }
field-sku = Numer artykułu
    .pattern = Wpisz numer artykułu, np. TEE-1001.
field-size = Rozmiar
field-quantity = Ilość
field-payment = Metoda płatności
    .option-credit-card = Karta kredytowa
    .option-bank-transfer = Przelew
field-voucher = Kwota karty podarunkowej
field-terms = Regulamin

parcel-too-full =
    { $count ->
        [one] Ta paczka zawiera { $count } sztukę. Zapakuj najwyżej { $max }.
        [few] Ta paczka zawiera { $count } sztuki. Zapakuj najwyżej { $max }.
        [many] Ta paczka zawiera { $count } sztuk. Zapakuj najwyżej { $max }.
       *[other] Ta paczka zawiera { $count } sztuki. Zapakuj najwyżej { $max }.
    }
