### saywhy: Polish. Register: direct imperative (“Wpisz”), with no gendered forms.
### Model-written and not reviewed by native speakers. en.ftl explains each message.


## Patterns

format-quote = „{ $text }”
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, wiersz { $position }: { $message }
format-row = Wiersz { $position }: { $message }
format-key = Zmień nazwę tego wpisu. { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = tekst
word-number = liczbę
word-bigint = liczbę całkowitą
word-boolean = odpowiedź „tak” albo „nie”
word-date = datę
word-file = plik
word-array = listę
word-object = grupę pól
word-other = wartość innego rodzaju


## Any field

invalid = Sprawdź tę wartość i spróbuj ponownie.
required = Wypełnij to pole.
    .labelled = Pole { QUOTE($label) } jest wymagane.
type = Podaj { $alternatives }.
    .with-expected-boolean = Wybierz „tak” lub „nie”.
    .with-expected-file = Wybierz plik.
one-of = Wybierz { QUOTE($options) }.
    .with-options-one = Wpisz { QUOTE($options) }.
    .with-options-many = Wybierz jedną z dostępnych opcji.
not-one-of = Wybierz coś innego niż { QUOTE($options) }.
    .with-options-many = Ta opcja jest niedostępna. Wybierz inną.
equals = Wpisz { QUOTE($expected) }.
accepted = Zaakceptuj, aby przejść dalej.
declined = Odrzuć, aby przejść dalej.
unknown-key = Usuń to pole. Nie jest tu przewidziane.
repeated = Tę wartość podano więcej niż raz. Podaj ją tylko raz.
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
forbidden-characters = Nie używaj znaków { QUOTE(AND($characters)) }.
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

password-lowercase = Dodaj małą literę.
password-uppercase = Dodaj wielką literę.
password-digit = Dodaj cyfrę.
password-symbol = Dodaj znak specjalny, np. ! lub #.


## Formats

email = Wpisz adres e-mail, np. nazwa@example.com.
    .with-ascii = Wpisz adres e-mail bez polskich znaków i innych liter spoza zakresu A–Z, np. nazwa@example.com.
url = Wpisz adres strony, np. https://example.com.
    .with-schemes = Wpisz pełny adres zaczynający się od { $schemes }.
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

min = Wpisz liczbę nie mniejszą niż { $min }.
max = Wpisz liczbę nie większą niż { $max }.
exclusive-min = Wpisz liczbę większą niż { $min }.
exclusive-max = Wpisz liczbę mniejszą niż { $max }.
between = Wpisz liczbę od { $min } do { $max }.
positive = Wpisz liczbę większą od zera.
negative = Wpisz liczbę mniejszą od zera.
integer = Wpisz liczbę całkowitą.
multiple-of = Wpisz wielokrotność liczby { $step }.
decimal-places =
    { $max ->
        [0] Wpisz liczbę całkowitą.
        [one] Wpisz maksymalnie { $max } cyfrę po przecinku.
        [few] Wpisz maksymalnie { $max } cyfry po przecinku.
        [many] Wpisz maksymalnie { $max } cyfr po przecinku.
       *[other] Wpisz maksymalnie { $max } cyfry po przecinku.
    }


## Dates and times

iso-date = Wpisz istniejącą datę w takiej postaci: 2030-12-31.
iso-time = Wpisz godzinę z przesunięciem względem UTC, np. 14:30:00+01:00.
iso-date-time = Wpisz datę i godzinę, np. 2030-12-31T14:30:00Z.
iso-duration = Wpisz czas trwania, np. PT1H30M.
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
        [one] Podaj co najmniej { $min } pozycję.
        [few] Podaj co najmniej { $min } pozycje.
        [many] Podaj co najmniej { $min } pozycji.
       *[other] Podaj co najmniej { $min } pozycji.
    }
max-items =
    { $max ->
        [one] Podaj maksymalnie { $max } pozycję.
        [few] Podaj maksymalnie { $max } pozycje.
        [many] Podaj maksymalnie { $max } pozycji.
       *[other] Podaj maksymalnie { $max } pozycji.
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
file-type = Wybierz plik typu { $types }.
    .with-formats = Wybierz plik w formacie { $formats }.
    .with-types-image = Wybierz obraz.
    .with-types-audio = Wybierz plik dźwiękowy.
    .with-types-video = Wybierz plik wideo.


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
required-if = Wypełnij to pole lub zmień odpowiedź w polu { QUOTE($other) }.
required-unless = Wypełnij to pole lub zmień odpowiedź w polu { QUOTE($other) }.
required-with = Wypełnij także to pole, jeśli wypełniasz pole { QUOTE(OR($others)) }.
required-with-all = Wypełnij także to pole, jeśli wypełniasz pola { QUOTE(AND($others)) }.
    .with-others-one = Wypełnij także to pole, jeśli wypełniasz pole { QUOTE(AND($others)) }.
required-without = Wypełnij to pole, jeśli zostawiasz puste pole { QUOTE(OR($others)) }.
required-without-all = Wypełnij to pole albo pole { QUOTE(OR($others)) }.
prohibited = Zostaw to pole puste.
prohibited-if = Zostaw to pole puste lub zmień odpowiedź w polu { QUOTE($other) }.
prohibited-unless = Zostaw to pole puste lub zmień odpowiedź w polu { QUOTE($other) }.
accepted-if = Zaakceptuj to lub zmień odpowiedź w polu { QUOTE($other) }.
declined-if = Odrzuć to lub zmień odpowiedź w polu { QUOTE($other) }.


## Forms, documents and requests

number-format = Wpisz liczbę w takiej postaci: { $example }
date-format = Wpisz istniejącą datę w takiej postaci: { $example }
inexact-number = Wpisz liczbę, która ma mniej cyfr.
unusable-name = To pole wysłano pod nazwą, której nie można użyć. Odśwież formularz i spróbuj ponownie.
malformed = Nie udało się odczytać danych w formacie { $format }. Sprawdź je i spróbuj ponownie.
    .with-column = Nie udało się odczytać danych w formacie { $format }. Sprawdź wiersz { $line }, kolumnę { $column }.
    .with-line = Nie udało się odczytać danych w formacie { $format }. Sprawdź wiersz { $line }.
undecodable = Nie udało się odczytać tekstu jako { $charset }. Sprawdź kodowanie znaków i w miarę możliwości użyj UTF-8.
too-complex = Dane są zbyt złożone, aby je przetworzyć. Uprość je i spróbuj ponownie.
too-large = Dane są za duże. Maksymalny rozmiar to { $max }.
incomplete = Dotarła tylko część danych. Wyślij je ponownie.
unsupported-media-type = Wyślij dane w formacie { $types }.
problem-title = Niektóre dane wymagają poprawienia
    .with-status-400 = Nie udało się przetworzyć żądania
    .with-status-413 = Żądanie jest za duże
    .with-status-415 = Żądanie ma nieobsługiwany format
