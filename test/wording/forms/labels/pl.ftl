### Model-written. Keys such as `email` and `city` are left to the labels that ship.

## Checkout

# The label that ships, „Nazwa”, does not suit a person.
field-name = Imię i nazwisko
field-lines = Produkty
    .format-row = Produkt { $position }
field-sku = Numer katalogowy
    .pattern = Wpisz numer katalogowy, np. TEE-1001.
field-weight = Waga
field-voucher = Kwota karty podarunkowej
field-tip = Napiwek
field-payment = Płatność
field-payment-method = Metoda płatności
    .option-credit-card = Karta kredytowa
    .option-bank-transfer = Przelew
    .option-invoice = Faktura
field-iban = IBAN
field-vat-id = NIP
field-note = Uwagi dotyczące dostawy
option-DE = Niemcy
option-AT = Austria
option-PL = Polska

## Job application

field-role = Stanowisko
    .option-developer = Programowanie
    .option-designer = Projektowanie
field-skills = Mocne strony
    .option-front-end = Front-end
    .option-back-end = Back-end
    .option-research = Badania
field-jobs = Doświadczenie
field-employer = Pracodawca
field-from = Data rozpoczęcia
field-until = Data zakończenia
field-start = Najwcześniejszy termin podjęcia pracy
field-salary = Oczekiwane wynagrodzenie
field-cv = CV
field-certificates = Świadectwa
    .format-row = Świadectwo { $position }
field-portfolio = Portfolio
field-relocate = Gotowość do przeprowadzki
field-consent = Polityka prywatności

## Booking

field-arrival = Przyjazd
field-departure = Wyjazd
field-check-in = Godzina zameldowania
field-rooms = Pokoje
    .format-row = Pokój { $position }
field-type = Rodzaj pokoju
    .option-single = Jednoosobowy
    .option-double = Dwuosobowy
    .option-suite = Apartament
field-guests = Goście
    .format-row = Gość { $position }
field-age = Wiek
field-board = Wyżywienie
    .option-0 = Bez wyżywienia
    .option-1 = Śniadanie
    .option-2 = Śniadanie i kolacja
field-pick-up = Odbiór z lotniska
field-spa = Czas pobytu w spa
