### saywhy: Polish. Register: direct imperative (“Wpisz”), with no gendered forms.
### Model-written and not reviewed by native speakers. en.ftl explains each message.


## Patterns

format-quote = „{ $text }”
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, wiersz { $position }: { $message }
    .row = { $label }, wiersz { $position }
    .field = { $place }, { $label }
format-row = Wiersz { $position }: { $message }
    .row = Wiersz { $position }
format-key = Zmień nazwę tego wpisu. { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = tekst
word-number = liczbę
word-bigint = liczbę całkowitą
word-boolean = odpowiedź „tak” albo „nie”
    .in-file = wartość true albo false
word-date = datę
word-file = plik
word-array = listę
word-object = grupę pól
    .in-file = grupę kluczy z wartościami
word-other = wartość innego rodzaju


## Any field

invalid = Sprawdź tę wartość i spróbuj ponownie.
required = Wypełnij to pole.
    .with-empty = Ten plik jest pusty.
    .with-missing = Dodaj klucz { QUOTE($key) }.
    .in-file-with-optional = Podaj wartość klucza { QUOTE($key) } albo go usuń.
    .in-file = Podaj wartość klucza { QUOTE($key) }.
    .with-optional = Podaj wartość albo całkiem pomiń to pole.
    .with-control-choice = Wybierz jedną z opcji.
    .with-control-choices = Zaznacz co najmniej jedną opcję.
    .with-control-file = Wybierz plik.
    .with-control-files = Wybierz co najmniej jeden plik.
    .with-control-date = Podaj datę.
    .with-control-time = Podaj godzinę.
    .with-control-list = Dodaj co najmniej jedną pozycję.
    .with-control-checkbox = Zaznacz to pole, aby przejść dalej.
    .with-control-yes-no = Wybierz „tak” lub „nie”.
    .labelled = Wypełnij pole { QUOTE($label) }.
type = Podaj { $alternatives }.
    .with-quotes-remove = Usuń cudzysłów wokół tej wartości.
    .with-quotes-add = Ujmij tę wartość w cudzysłów.
    .with-near = Zmień tę wartość na { QUOTE($near) }.
    .in-file-with-expected-boolean = Wpisz true lub false.
    .with-expected-boolean = Wybierz „tak” lub „nie”.
    .with-expected-file = Wybierz plik.
one-of = Wybierz { QUOTE($options) }.
    .with-quotes-remove = Usuń cudzysłów wokół tej wartości.
    .with-quotes-add = Ujmij tę wartość w cudzysłów.
    .with-near = Zmień tę wartość na { QUOTE($near) }.
    .in-file = Wpisz { QUOTE($options) }.
    .with-options-one = Wpisz { QUOTE($options) }.
    .with-options-many = Wybierz jedną z dostępnych opcji.
not-one-of = Nie można wybrać żadnej z tych opcji: { QUOTE(AND($options)) }. Wybierz inną.
    .in-file = Wpisz wartość inną niż { QUOTE(AND($options)) }.
    .with-options-many = Ta opcja jest niedostępna. Wybierz inną.
    .with-options-one = Wybierz opcję inną niż { QUOTE($options) }.
equals = Wpisz { QUOTE($expected) }.
accepted = Zaakceptuj, aby przejść dalej.
    .in-file = Ustaw wartość true.
declined = Odrzuć tę opcję, aby przejść dalej.
    .in-file = Ustaw wartość false.
unknown-key = Usuń to pole. Nie jest tu przewidziane.
    .with-near = Zmień { QUOTE($key) } na { QUOTE($near) }.
    .in-file = Klucz { QUOTE($key) } nie jest tu znany. Sprawdź jego pisownię i położenie albo go usuń.
repeated = Tę wartość podano więcej niż raz. Podaj ją tylko raz.
    .with-line = Klucz { QUOTE($key) } jest już w wierszu { $line }. Zostaw tylko jeden.
    .in-file = Klucz { QUOTE($key) } występuje więcej niż raz. Zostaw tylko jeden.
too-many-errors = Błędów jest więcej, niż można wyświetlić. Popraw widoczne i spróbuj ponownie.
too-deep = Dane mają za dużo poziomów zagnieżdżenia. Maksymalna liczba poziomów to { $max }.


## Length of text

min-length =
    { $min ->
        [one] Wpisz co najmniej { $min } znak.
        [few] Wpisz co najmniej { $min } znaki.
        [many] Wpisz co najmniej { $min } znaków.
       *[other] Wpisz co najmniej { $min } znaku.
    }
    .with-unit-bytes = Wpisz dłuższy tekst. Minimalny rozmiar w bajtach to { $min }.
max-length =
    { $max ->
        [one] Wpisz maksymalnie { $max } znak.
        [few] Wpisz maksymalnie { $max } znaki.
        [many] Wpisz maksymalnie { $max } znaków.
       *[other] Wpisz maksymalnie { $max } znaku.
    }
    .with-unit-bytes = Wpisz krótszy tekst. Maksymalny rozmiar w bajtach to { $max }.
length =
    { $length ->
        [one] Wpisz dokładnie { $length } znak.
        [few] Wpisz dokładnie { $length } znaki.
        [many] Wpisz dokładnie { $length } znaków.
       *[other] Wpisz dokładnie { $length } znaku.
    }
    .with-unit-bytes = Wpisz tekst, którego rozmiar w bajtach wynosi dokładnie { $length }.
length-between =
    { $max ->
        [one] Wpisz od { $min } do { $max } znaku.
        [few] Wpisz od { $min } do { $max } znaków.
        [many] Wpisz od { $min } do { $max } znaków.
       *[other] Wpisz od { $min } do { $max } znaku.
    }
    .with-unit-bytes = Wpisz tekst, którego rozmiar w bajtach wynosi od { $min } do { $max }.


## Content of text

pattern = Wpisz wartość w wymaganym formacie.
not-pattern = Ten tekst zawiera coś, czego nie można tu użyć. Wpisz inny.
starts-with = Zacznij od { QUOTE($prefix) }.
not-starts-with = Nie zaczynaj od { QUOTE($prefix) }.
ends-with = Na końcu wpisz { QUOTE($suffix) }.
not-ends-with = Nie wpisuj { QUOTE($suffix) } na końcu.
contains = Tekst musi zawierać { QUOTE($text) }.
not-contains = Usuń z tekstu { QUOTE($text) }.
# A negation needs „ani”, which no list is joined with, so the characters follow a colon.
forbidden-characters = Nie używaj żadnego z tych znaków: { QUOTE(AND($characters)) }.
    .with-characters-one = Nie używaj znaku { QUOTE($characters) }.
forbidden-spaces = Nie używaj spacji.
no-control-characters = Usuń tabulatory, podziały wiersza i ukryte znaki.
alpha = Użyj tylko liter.
    .with-ascii = Użyj tylko liter od A do Z, bez polskich znaków.
alphanumeric = Użyj tylko liter i cyfr.
    .with-ascii = Użyj tylko liter od A do Z (bez polskich znaków) i cyfr.
alpha-dash = Użyj tylko liter, cyfr, łączników i podkreślników.
    .with-ascii = Użyj tylko liter od A do Z (bez polskich znaków), cyfr, łączników i podkreślników.
ascii = Użyj tylko liter od A do Z (bez polskich znaków), cyfr i podstawowych znaków interpunkcyjnych.
lowercase = Wpisz tekst małymi literami.
uppercase = Wpisz tekst wielkimi literami.
numeric = Wpisz liczbę.
digits =
    { $count ->
        [one] Wpisz dokładnie { $count } cyfrę.
        [few] Wpisz dokładnie { $count } cyfry.
        [many] Wpisz dokładnie { $count } cyfr.
       *[other] Wpisz dokładnie { $count } cyfry.
    }
digits-between =
    { $max ->
        [one] Wpisz od { $min } do { $max } cyfry.
        [few] Wpisz od { $min } do { $max } cyfr.
        [many] Wpisz od { $min } do { $max } cyfr.
       *[other] Wpisz od { $min } do { $max } cyfry.
    }


## Passwords

password-lowercase = Dodaj co najmniej jedną małą literę.
password-uppercase = Dodaj co najmniej jedną wielką literę.
password-digit = Dodaj co najmniej jedną cyfrę.
password-symbol = Dodaj co najmniej jeden znak specjalny, np. ! lub #.


## Formats

email = Wpisz adres e-mail, np. nazwa@example.com.
    .with-ascii = Wpisz adres e-mail, np. nazwa@example.com. Nie używaj polskich znaków ani innych liter spoza zakresu A–Z.
url = Wpisz adres strony, np. https://example.com.
    .with-schemes = Wpisz pełny adres zaczynający się od { $schemes }.
    .with-example = Wpisz adres strony, np. { $example }.
uri = Wpisz pełny adres, np. https://example.com/strona.
hostname = Wpisz nazwę hosta, np. example.com.
ip = Wpisz adres IP, np. 192.0.2.1 lub 2001:db8::1.
ipv4 = Wpisz adres IPv4, np. 192.0.2.1.
ipv6 = Wpisz adres IPv6, np. 2001:db8::1.
uuid = Wpisz identyfikator UUID, np. 123e4567-e89b-42d3-a456-426614174000.
    .with-version = Wpisz identyfikator UUID w wersji { $version }.
ulid = Wpisz identyfikator ULID, np. 01ARZ3NDEKTSV4RRFFQ69G5FAV.
mac-address = Wpisz adres MAC, np. 00:1A:2B:3C:4D:5E.
hex-color = Wpisz kod koloru, np. #1A2B3C.
base64 = Wpisz dane w formacie Base64.
json = Wpisz dane w formacie JSON.
time-zone = Wpisz strefę czasową, np. Europe/Warsaw.
credit-card = Sprawdź numer karty i wpisz go tak, jak jest podany na karcie.
iban = Sprawdź numer IBAN i wpisz go w całości, zaczynając od kodu kraju.
phone = Wpisz numer telefonu, zaczynając od znaku + i numeru kierunkowego kraju.
    .with-region = Wpisz pełny numer telefonu wraz z numerem kierunkowym.


## Numbers

# A unit may be spelled out, in the nominative (“1 godzina”), so no amount is the object of a verb.
min = Wpisz liczbę nie mniejszą niż { $min }.
    .with-measure = Wpisz wartość nie mniejszą niż { $min }.
max = Wpisz liczbę nie większą niż { $max }.
    .with-measure = Wpisz wartość nie większą niż { $max }.
exclusive-min = Wpisz liczbę większą niż { $min }.
    .with-measure = Wpisz wartość większą niż { $min }.
exclusive-max = Wpisz liczbę mniejszą niż { $max }.
    .with-measure = Wpisz wartość mniejszą niż { $max }.
between = Wpisz liczbę od { $min } do { $max }.
    .with-measure = Minimalna wartość to { $min }, a maksymalna to { $max }.
positive = Wpisz liczbę większą od zera.
negative = Wpisz liczbę mniejszą od zera.
integer = Wpisz liczbę całkowitą.
multiple-of = Wpisz wielokrotność liczby { $step }.
    .with-measure = Wpisz wielokrotność wartości { $step }.
decimal-places =
    { $max ->
        [0] Wpisz liczbę całkowitą.
        [one] Wpisz maksymalnie { $max } cyfrę po przecinku.
        [few] Wpisz maksymalnie { $max } cyfry po przecinku.
        [many] Wpisz maksymalnie { $max } cyfr po przecinku.
       *[other] Wpisz maksymalnie { $max } cyfry po przecinku.
    }


## Dates and times

iso-date = Wpisz istniejącą datę w formacie RRRR-MM-DD, np. 2030-12-31.
iso-time = Wpisz godzinę z przesunięciem względem UTC, np. 14:30:00+01:00.
iso-date-time = Wpisz datę i godzinę, np. 2030-12-31T14:30:00Z.
    .with-example = Wpisz datę i godzinę, np. { $example }.
iso-duration = Wpisz czas trwania, np. PT1H30M.
time-of-day = Wpisz godzinę, np. 14:30.
    .with-example = Wpisz godzinę, np. { $example }.
must-be-past = Podaj datę z przeszłości.
    .with-or-today = Podaj dzisiejszą lub wcześniejszą datę.
must-be-future = Podaj datę z przyszłości.
    .with-or-today = Podaj dzisiejszą lub późniejszą datę.
before = Podaj godzinę wcześniejszą niż { $limit }.
    .with-limit-date = Podaj datę wcześniejszą niż { $limit }.
    .with-limit-instant = Podaj termin wcześniejszy niż { $limit }.
after = Podaj godzinę późniejszą niż { $limit }.
    .with-limit-date = Podaj datę późniejszą niż { $limit }.
    .with-limit-instant = Podaj termin późniejszy niż { $limit }.
on-or-before = Podaj godzinę nie późniejszą niż { $limit }.
    .with-limit-date = Podaj datę nie późniejszą niż { $limit }.
    .with-limit-instant = Podaj termin nie późniejszy niż { $limit }.
on-or-after = Podaj godzinę nie wcześniejszą niż { $limit }.
    .with-limit-date = Podaj datę nie wcześniejszą niż { $limit }.
    .with-limit-instant = Podaj termin nie wcześniejszy niż { $limit }.
same-date = Podaj datę { $limit }.
min-duration = Czas trwania nie może być krótszy niż { $min }.
    .with-exclusive = Czas trwania musi być dłuższy niż { $min }.
max-duration = Czas trwania nie może być dłuższy niż { $max }.
    .with-exclusive = Czas trwania musi być krótszy niż { $max }.


## Lists and groups

min-items =
    { $min ->
        [one] Dodaj co najmniej { $min } pozycję.
        [few] Dodaj co najmniej { $min } pozycje.
        [many] Dodaj co najmniej { $min } pozycji.
       *[other] Dodaj co najmniej { $min } pozycji.
    }
    .with-control-choices =
        { $min ->
            [one] Zaznacz co najmniej { $min } opcję.
            [few] Zaznacz co najmniej { $min } opcje.
            [many] Zaznacz co najmniej { $min } opcji.
           *[other] Zaznacz co najmniej { $min } opcji.
        }
    .with-control-files =
        { $min ->
            [one] Wybierz co najmniej { $min } plik.
            [few] Wybierz co najmniej { $min } pliki.
            [many] Wybierz co najmniej { $min } plików.
           *[other] Wybierz co najmniej { $min } pliku.
        }
max-items =
    { $max ->
        [one] Zostaw maksymalnie { $max } pozycję.
        [few] Zostaw maksymalnie { $max } pozycje.
        [many] Zostaw maksymalnie { $max } pozycji.
       *[other] Zostaw maksymalnie { $max } pozycji.
    }
    .with-control-choices =
        { $max ->
            [one] Zaznacz maksymalnie { $max } opcję.
            [few] Zaznacz maksymalnie { $max } opcje.
            [many] Zaznacz maksymalnie { $max } opcji.
           *[other] Zaznacz maksymalnie { $max } opcji.
        }
    .with-control-files =
        { $max ->
            [one] Wybierz maksymalnie { $max } plik.
            [few] Wybierz maksymalnie { $max } pliki.
            [many] Wybierz maksymalnie { $max } plików.
           *[other] Wybierz maksymalnie { $max } pliku.
        }
item-count =
    { $count ->
        [one] Podaj dokładnie { $count } pozycję.
        [few] Podaj dokładnie { $count } pozycje.
        [many] Podaj dokładnie { $count } pozycji.
       *[other] Podaj dokładnie { $count } pozycji.
    }
includes = Dodaj { QUOTE($item) } do listy.
unique = Pozycje { $positions } są takie same. Podaj każdą tylko raz.
    .with-positions-many = Niektóre pozycje się powtarzają. Podaj każdą tylko raz.
unique-row = Ta wartość jest już w wierszu { $first }. Podaj inną.
    .in-file = Ta wartość jest już na liście, na pozycji { $first }. Wpisz inną.
    .with-row = Tę wartość podano już w pozycji { QUOTE($row) }. Podaj inną.
min-properties =
    { $min ->
        [one] Podaj co najmniej { $min } wpis.
        [few] Podaj co najmniej { $min } wpisy.
        [many] Podaj co najmniej { $min } wpisów.
       *[other] Podaj co najmniej { $min } wpisu.
    }
max-properties =
    { $max ->
        [one] Podaj maksymalnie { $max } wpis.
        [few] Podaj maksymalnie { $max } wpisy.
        [many] Podaj maksymalnie { $max } wpisów.
       *[other] Podaj maksymalnie { $max } wpisu.
    }
has-key = Dodaj wpis o nazwie { QUOTE($key) }.


## Files

max-file-size = Wybierz plik nie większy niż { $max }.
min-file-size = Wybierz plik nie mniejszy niż { $min }.
    .with-empty = Ten plik jest pusty. Wybierz inny.
file-type = Wybierz plik typu { $types }.
    .with-formats = Wybierz plik w formacie { $formats }.
    .with-types-image = Wybierz obraz.
    .with-types-audio = Wybierz plik dźwiękowy.
    .with-types-video = Wybierz plik wideo.
    .with-kinds = Wybierz { $kinds }.
    .kind-format = plik w formacie { $formats }
    .kind-image = obraz
    .kind-audio = plik dźwiękowy
    .kind-video = plik wideo


## Across fields

same = Wpisz to samo co w polu { QUOTE($other) }.
different = Wpisz coś innego niż w polu { QUOTE($other) }.
greater-than = Wpisz liczbę większą niż w polu { QUOTE($other) }.
    .with-type-date = Podaj termin późniejszy niż w polu { QUOTE($other) }.
greater-or-equal = Wpisz liczbę nie mniejszą niż w polu { QUOTE($other) }.
    .with-type-date = Podaj termin nie wcześniejszy niż w polu { QUOTE($other) }.
less-than = Wpisz liczbę mniejszą niż w polu { QUOTE($other) }.
    .with-type-date = Podaj termin wcześniejszy niż w polu { QUOTE($other) }.
less-or-equal = Wpisz liczbę nie większą niż w polu { QUOTE($other) }.
    .with-type-date = Podaj termin nie późniejszy niż w polu { QUOTE($other) }.
in-field = Wybierz jedną z pozycji podanych w polu { QUOTE($listField) }.
    .in-file = Wpisz jedną z pozycji listy { QUOTE($listField) }.
required-if = Wypełnij to pole lub zmień odpowiedź w polu { QUOTE($other) }.
    .in-file = Podaj wartość klucza { QUOTE($key) } lub zmień { QUOTE($other) }.
    .with-control = Wymaga tego odpowiedź w polu { QUOTE($other) }.
required-unless = Wypełnij to pole lub zmień odpowiedź w polu { QUOTE($other) }.
    .in-file = Podaj wartość klucza { QUOTE($key) } lub zmień { QUOTE($other) }.
    .with-control = Wymaga tego odpowiedź w polu { QUOTE($other) }.
required-with = Wypełnij także to pole, jeśli wypełniasz pole { QUOTE(OR($others)) }.
    .in-file = Podaj wartość klucza { QUOTE($key) }. Jest wymagana razem z { QUOTE(OR($others)) }.
    .with-control = Jest to wymagane, jeśli wypełniasz pole { QUOTE(OR($others)) }.
required-with-all = Wypełnij także to pole, jeśli wypełniasz pola { QUOTE(AND($others)) }.
    .in-file = Podaj wartość klucza { QUOTE($key) }. Jest wymagana razem z { QUOTE(AND($others)) }.
    .with-control = Jest to wymagane, jeśli wypełniasz { QUOTE(AND($others)) }.
    .with-others-one = Wypełnij także to pole, jeśli wypełniasz pole { QUOTE(AND($others)) }.
required-without = Wypełnij to pole, jeśli pole { QUOTE(OR($others)) } pozostaje puste.
    .in-file = Podaj wartość klucza { QUOTE($key) }. Jest wymagana, gdy brakuje klucza { QUOTE(OR($others)) }.
    .with-control = Jest to wymagane, jeśli pole { QUOTE(OR($others)) } pozostaje puste.
required-without-all = Wypełnij to pole albo pole { QUOTE(OR($others)) }.
    .in-file = Podaj wartość klucza { QUOTE($key) } albo klucza { QUOTE(OR($others)) }.
    .with-control = Jest to wymagane, chyba że wypełnisz pole { QUOTE(OR($others)) }.
prohibited = Zostaw to pole puste.
    .in-file = Usuń klucz { QUOTE($key) }.
prohibited-if = Zostaw to pole puste lub zmień odpowiedź w polu { QUOTE($other) }.
    .in-file = Usuń klucz { QUOTE($key) } lub zmień { QUOTE($other) }.
prohibited-unless = Zostaw to pole puste lub zmień odpowiedź w polu { QUOTE($other) }.
    .in-file = Usuń klucz { QUOTE($key) } lub zmień { QUOTE($other) }.
prohibited-with = Zostaw to pole puste, jeśli wypełniasz pola { QUOTE(AND($others)) }.
    .in-file = Usuń klucz { QUOTE($key) }. Nie można go użyć razem z { QUOTE(AND($others)) }.
    .with-others-one = Zostaw to pole puste, jeśli wypełniasz pole { QUOTE(AND($others)) }.
accepted-if = Wyraź zgodę lub zmień odpowiedź w polu { QUOTE($other) }.
    .in-file = Ustaw wartość true lub zmień { QUOTE($other) }.
declined-if = Odrzuć tę opcję lub zmień odpowiedź w polu { QUOTE($other) }.
    .in-file = Ustaw wartość false lub zmień { QUOTE($other) }.


## Forms, documents and requests

number-format = Wpisz liczbę w takiej postaci: { $example }
    .with-list = Przecinek może tu oddzielać kilka liczb. Podaj każdą osobno, w takiej postaci: { $example }
date-format = Wpisz istniejącą datę w takiej postaci: { $example }
inexact-number = Wpisz liczbę, która ma mniej cyfr.
unusable-name = To pole wysłano pod nazwą, której nie można użyć. Odśwież formularz i spróbuj ponownie.
    .in-file = Tej nazwy nie można użyć jako klucza. Zmień ją na inną.
malformed = Nie udało się odczytać danych w formacie { $format }. Sprawdź je i spróbuj ponownie.
    .with-empty = Ten plik jest pusty.
    .with-quotes-add = Ujmij tę wartość w cudzysłów.
    .with-cause-tab = Zrób wcięcie spacjami, a nie tabulatorem.
    .with-cause-space = Zastąp twardą lub szeroką spację zwykłą.
    .with-cause-comment = Usuń ten komentarz. Format { $format } nie dopuszcza komentarzy.
    .with-cause-trailing-comma = Usuń przecinek po ostatniej pozycji.
    .with-cause-missing-comma = Dodaj przecinek przed tą pozycją.
    .with-cause-quotes = Użyj tu prostego podwójnego cudzysłowu (").
    .with-cause-not-a-number = Zapisz liczbę cyframi. Format { $format } nie dopuszcza wartości NaN ani Infinity.
    .with-cause-fence = Usuń znacznik bloku kodu Markdown (```).
    .with-column = Nie udało się odczytać danych w formacie { $format }. Sprawdź wiersz { $line }, kolumnę { $column }.
    .with-line = Nie udało się odczytać danych w formacie { $format }. Sprawdź wiersz { $line }.
undecodable = Nie udało się odczytać tekstu jako { $charset }. Sprawdź kodowanie znaków i w miarę możliwości użyj UTF-8.
    .in-file = Nie udało się odczytać pliku jako { $charset }. Może mieć inne kodowanie, np. Windows-1250. Zapisz go w UTF-8.
too-complex = Dane są zbyt złożone, aby je przetworzyć. Uprość je i spróbuj ponownie.
too-large = Dane są za duże. Maksymalny rozmiar to { $max }.
incomplete = Dotarła tylko część danych. Wyślij je ponownie.
unsupported-media-type = Wyślij dane w formacie { $types }.
problem-title = Niektóre dane wymagają poprawienia
    .with-status-400 = Nie udało się przetworzyć żądania
    .with-status-413 = Żądanie jest za duże
    .with-status-415 = Żądanie ma nieobsługiwany format


## Labels for everyday keys

everyday-field-name = Nazwa
everyday-field-first-name = Imię
everyday-field-last-name = Nazwisko
everyday-field-username = Nazwa użytkownika
everyday-field-email = E-mail
everyday-field-password = Hasło
everyday-field-confirm-password = Potwierdzenie hasła
everyday-field-phone = Telefon
everyday-field-date-of-birth = Data urodzenia
everyday-field-company = Firma
everyday-field-website = Strona internetowa
everyday-field-address = Adres
everyday-field-billing-address = Adres rozliczeniowy
everyday-field-shipping-address = Adres dostawy
everyday-field-street = Ulica
everyday-field-city = Miejscowość
everyday-field-postcode = Kod pocztowy
everyday-field-country = Kraj
everyday-field-card-number = Numer karty
everyday-field-quantity = Ilość
everyday-field-price = Cena
everyday-field-date = Data
everyday-field-subject = Temat
everyday-field-message = Wiadomość
everyday-field-description = Opis
everyday-field-terms = Regulamin
