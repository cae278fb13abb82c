## Labels, found by the path of each error

field-name = Imię i nazwisko
field-email = Adres e-mail
field-password = Hasło
field-confirmation = Powtórz hasło
field-items = Twoje herbaty
    .format-row = Wiersz { $position }
field-tea = Herbata
field-quantity = Liczba puszek
field-delivery = Data dostawy
field-voucher = Kupon
field-terms = Regulamin sklepu

option-sencha = Sencha
option-assam = Assam
option-rooibos = Rooibos
option-mint = Mięta pieprzowa


## The codes of this form

email-taken = Konto z tym adresem już istnieje. Podaj inny adres.
voucher-unknown = Kupon { QUOTE($voucher) } nie istnieje. Sprawdź kod.
parcel-too-full =
    { $count ->
        [one] Wybrano { $count } puszkę. Paczka mieści najwyżej { $max }.
        [few] Wybrano { $count } puszki. Paczka mieści najwyżej { $max }.
        [many] Wybrano { $count } puszek. Paczka mieści najwyżej { $max }.
       *[other] Wybrano { $count } puszki. Paczka mieści najwyżej { $max }.
    }
server-unreachable = Sklep nie odpowiada. Spróbuj ponownie za chwilę.


## The page

page-title = Zamów swoje pierwsze herbaty
page-intro = Popełnij błąd, a potem zmień język.
page-language = Język
page-language-failed = Nie udało się wczytać tego języka. Odśwież stronę i spróbuj ponownie.
page-sample = Wypełnij z błędami
page-account = Twoje konto
page-delivery = Dostawa
page-email-hint = Błąd z serwera wywoła { $email }.
page-password-hint = Co najmniej 10 znaków, w tym cyfra.
page-voucher-hint = Opcjonalnie. Wypróbuj { $voucher }.
page-date-hint = Najwcześniej jutro.
page-terms = Akceptuję regulamin sklepu
page-row = Wiersz { $position }
page-add = Dodaj herbatę
page-remove = Usuń wiersz { $position }
page-choose = Wybierz…
page-submit = Załóż konto i zamów
page-summary = Popraw poniższe dane
page-thanks = Dziękujemy, { $name }. Zamówienie jest poprawne. To tylko przykład, więc niczego nie zapisano.
page-tree = Drzewo błędów
page-tree-hint = Kody i parametry, bez języka.
page-tree-empty = Brak błędów.
page-from-server = serwer
page-wire = JSON do przesłania
page-wire-hint = Te same błędy, gotowe do wysłania.
