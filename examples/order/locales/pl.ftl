field-customer = Dane klienta
field-name = Imię i nazwisko
field-email = E-mail
field-parcels = Paczki
field-city = Miejscowość
field-lines = Zawartość
field-sku = Numer artykułu
    .pattern = Wpisz numer artykułu, np. TEE-1001.
field-size = Rozmiar
field-quantity = Ilość

parcel-too-full =
    { $count ->
        [one] Ta paczka zawiera { $count } sztukę. Zapakuj najwyżej { $max }.
        [few] Ta paczka zawiera { $count } sztuki. Zapakuj najwyżej { $max }.
        [many] Ta paczka zawiera { $count } sztuk. Zapakuj najwyżej { $max }.
       *[other] Ta paczka zawiera { $count } sztuki. Zapakuj najwyżej { $max }.
    }
