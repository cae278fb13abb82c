### saywhy: Ukrainian. Register: polite plural imperative (“Введіть”).
### Model-written and not reviewed by native speakers. en.ftl explains each message.


## Patterns

format-quote = «{ $text }»
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, рядок { $position }: { $message }
    .row = { $label }, рядок { $position }
    .field = { $place }, { $label }
format-row = Рядок { $position }: { $message }
    .row = Рядок { $position }
format-key = Змініть назву цього запису. { $message }
format-binary-size =
    { $unit ->
        [KiB] { $size } КіБ
        [MiB] { $size } МіБ
        [GiB] { $size } ГіБ
       *[other] { $size } { $unit }
    }


## Kinds of value

word-string = текст
word-number = число
word-bigint = ціле число
word-boolean = відповідь «так» чи «ні»
    .in-file = значення true чи false
word-date = дату
word-file = файл
word-array = список
word-object = групу полів
    .in-file = групу ключів зі значеннями
word-other = значення іншого виду


## Any field

invalid = Перевірте це значення та спробуйте ще раз.
required = Заповніть це поле.
    .with-empty = Цей файл порожній.
    .with-missing = Додайте ключ { QUOTE($key) }.
    .in-file-with-optional = Вкажіть значення ключа { QUOTE($key) } або видаліть цей ключ.
    .in-file = Вкажіть значення ключа { QUOTE($key) }.
    .with-optional = Вкажіть значення або зовсім пропустіть цей пункт.
    .with-control-choice = Виберіть один із варіантів.
    .with-control-choices = Позначте принаймні один варіант.
    .with-control-file = Виберіть файл.
    .with-control-files = Виберіть принаймні один файл.
    .with-control-date = Вкажіть дату.
    .with-control-time = Вкажіть час.
    .with-control-list = Додайте принаймні один елемент.
    .with-control-checkbox = Щоб продовжити, позначте цей пункт.
    .with-control-yes-no = Виберіть «так» або «ні».
    .labelled = Заповніть поле { QUOTE($label) }.
type = Вкажіть { $alternatives }.
    .with-quotes-remove = Приберіть лапки навколо цього значення.
    .with-quotes-add = Візьміть це значення в лапки.
    .with-near = Замініть це значення на { QUOTE($near) }.
    .in-file-with-expected-boolean = Вкажіть true або false.
    .with-expected-boolean = Виберіть «так» або «ні».
    .with-expected-file = Виберіть файл.
one-of = Виберіть { QUOTE($options) }.
    .with-quotes-remove = Приберіть лапки навколо цього значення.
    .with-quotes-add = Візьміть це значення в лапки.
    .with-near = Замініть це значення на { QUOTE($near) }.
    .in-file = Вкажіть { QUOTE($options) }.
    .with-options-one = Введіть { QUOTE($options) }.
    .with-options-many = Виберіть один із доступних варіантів.
not-one-of = Виберіть варіант, відмінний від { QUOTE(AND($options)) }.
    .in-file = Вкажіть значення, відмінне від { QUOTE(AND($options)) }.
    .with-options-many = Цей варіант недоступний. Виберіть інший.
equals = Введіть { QUOTE($expected) }.
accepted = Щоб продовжити, надайте згоду.
    .in-file = Задайте значення true.
declined = Щоб продовжити, відхиліть цей пункт.
    .in-file = Задайте значення false.
unknown-key = Видаліть це поле. Його тут не передбачено.
    .with-near = Замініть { QUOTE($key) } на { QUOTE($near) }.
    .in-file = Ключ { QUOTE($key) } тут не передбачено. Перевірте його написання й розташування або видаліть його.
repeated = Це значення вказано кілька разів. Вкажіть його лише один раз.
    .with-line = Ключ { QUOTE($key) } уже є в рядку { $line }. Залиште тільки один.
    .in-file = Ключ { QUOTE($key) } вказано кілька разів. Залиште тільки один.
too-many-errors = Помилок більше, ніж можна показати. Виправте показані та спробуйте ще раз.
too-deep = Забагато рівнів вкладеності. Їх може бути щонайбільше { $max }.


## Length of text

min-length =
    { $min ->
        [one] Введіть щонайменше { $min } символ.
        [few] Введіть щонайменше { $min } символи.
        [many] Введіть щонайменше { $min } символів.
       *[other] Введіть щонайменше { $min } символу.
    }
    .with-unit-bytes = Введіть довший текст. Мінімальний розмір у байтах — { $min }.
max-length =
    { $max ->
        [one] Введіть не більше ніж { $max } символ.
        [few] Введіть не більше ніж { $max } символи.
        [many] Введіть не більше ніж { $max } символів.
       *[other] Введіть не більше ніж { $max } символу.
    }
    .with-unit-bytes = Введіть коротший текст. Максимальний розмір у байтах — { $max }.
length =
    { $length ->
        [one] Введіть рівно { $length } символ.
        [few] Введіть рівно { $length } символи.
        [many] Введіть рівно { $length } символів.
       *[other] Введіть рівно { $length } символу.
    }
    .with-unit-bytes = Введіть текст, розмір якого в байтах — рівно { $length }.
length-between =
    { $max ->
        [one] Введіть від { $min } до { $max } символу.
        [few] Введіть від { $min } до { $max } символів.
        [many] Введіть від { $min } до { $max } символів.
       *[other] Введіть від { $min } до { $max } символу.
    }
    .with-unit-bytes = Введіть текст, розмір якого в байтах — від { $min } до { $max }.


## Content of text

pattern = Введіть значення в потрібному форматі.
not-pattern = Текст містить те, що тут не дозволено. Введіть інший.
starts-with = Текст має починатися з { QUOTE($prefix) }.
not-starts-with = Текст не може починатися з { QUOTE($prefix) }.
ends-with = Текст має закінчуватися на { QUOTE($suffix) }.
not-ends-with = Текст не може закінчуватися на { QUOTE($suffix) }.
contains = Текст має містити { QUOTE($text) }.
not-contains = Приберіть із тексту { QUOTE($text) }.
forbidden-characters = Не використовуйте символи { QUOTE(AND($characters)) }.
    .with-characters-one = Не використовуйте символ { QUOTE($characters) }.
forbidden-spaces = Не використовуйте пробіли.
no-control-characters = Видаліть знаки табуляції, розриви рядків і приховані символи.
alpha = Використовуйте лише літери.
    .with-ascii = Використовуйте лише латинські літери від A до Z.
alphanumeric = Використовуйте лише літери та цифри.
    .with-ascii = Використовуйте лише латинські літери від A до Z і цифри.
alpha-dash = Використовуйте лише літери, цифри, дефіси та знаки підкреслення.
    .with-ascii = Використовуйте лише латинські літери від A до Z, цифри, дефіси та знаки підкреслення.
ascii = Використовуйте лише латинські літери від A до Z, цифри та основні розділові знаки.
lowercase = Введіть текст малими літерами.
uppercase = Введіть текст великими літерами.
numeric = Введіть число.
digits =
    { $count ->
        [one] Введіть рівно { $count } цифру.
        [few] Введіть рівно { $count } цифри.
        [many] Введіть рівно { $count } цифр.
       *[other] Введіть рівно { $count } цифри.
    }
digits-between =
    { $max ->
        [one] Введіть від { $min } до { $max } цифри.
        [few] Введіть від { $min } до { $max } цифр.
        [many] Введіть від { $min } до { $max } цифр.
       *[other] Введіть від { $min } до { $max } цифри.
    }


## Passwords

password-lowercase = Додайте малу літеру.
password-uppercase = Додайте велику літеру.
password-digit = Додайте цифру.
password-symbol = Додайте спеціальний символ, наприклад ! або #.


## Formats

email = Введіть адресу електронної пошти, наприклад name@example.com.
    .with-ascii = Введіть адресу електронної пошти латиницею без діакритичних знаків, наприклад name@example.com.
url = Введіть адресу сайту, наприклад https://example.com.
    .with-schemes = Введіть повну адресу, що починається з { $schemes }.
    .with-example = Введіть адресу сайту, наприклад { $example }.
uri = Введіть повну адресу, наприклад https://example.com/page.
hostname = Введіть ім’я хоста, наприклад example.com.
ip = Введіть IP-адресу, наприклад 192.0.2.1 або 2001:db8::1.
ipv4 = Введіть адресу IPv4, наприклад 192.0.2.1.
ipv6 = Введіть адресу IPv6, наприклад 2001:db8::1.
uuid = Введіть UUID, наприклад 123e4567-e89b-42d3-a456-426614174000.
    .with-version = Введіть UUID версії { $version }.
ulid = Введіть ULID, наприклад 01ARZ3NDEKTSV4RRFFQ69G5FAV.
mac-address = Введіть MAC-адресу, наприклад 00:1A:2B:3C:4D:5E.
hex-color = Введіть код кольору, наприклад #1A2B3C.
base64 = Введіть дані у форматі Base64.
json = Введіть дані у форматі JSON.
time-zone = Введіть часовий пояс, наприклад Europe/Kyiv.
credit-card = Перевірте номер картки та введіть його так, як зазначено на ній.
iban = Перевірте IBAN і введіть його повністю, починаючи з коду країни.
phone = Введіть номер телефону, починаючи зі знака + і коду країни.
    .with-region = Введіть повний номер телефону з кодом міста або оператора.


## Numbers

# A unit may be spelled out, in the nominative (“1 година”), which “ніж” allows.
min = Введіть число, не менше за { $min }.
    .with-measure = Значення має бути не меншим, ніж { $min }.
max = Введіть число, не більше за { $max }.
    .with-measure = Значення має бути не більшим, ніж { $max }.
exclusive-min = Введіть число, більше за { $min }.
    .with-measure = Значення має бути більшим, ніж { $min }.
exclusive-max = Введіть число, менше за { $max }.
    .with-measure = Значення має бути меншим, ніж { $max }.
between = Введіть число від { $min } до { $max }.
    .with-measure = Мінімальне значення — { $min }, максимальне — { $max }.
positive = Введіть число, більше за нуль.
negative = Введіть число, менше за нуль.
integer = Введіть ціле число.
multiple-of = Введіть число, кратне { $step }.
    .with-measure = Введіть значення з кроком { $step }.
decimal-places =
    { $max ->
        [0] Введіть ціле число.
        [one] Введіть не більше ніж { $max } цифру після коми.
        [few] Введіть не більше ніж { $max } цифри після коми.
        [many] Введіть не більше ніж { $max } цифр після коми.
       *[other] Введіть не більше ніж { $max } цифри після коми.
    }


## Dates and times

iso-date = Введіть реальну дату в такому вигляді: 2030-12-31.
iso-time = Введіть час зі зміщенням відносно UTC, наприклад 14:30:00+01:00.
iso-date-time = Введіть дату й час, наприклад 2030-12-31T14:30:00Z.
    .with-example = Введіть дату й час, наприклад { $example }.
iso-duration = Введіть тривалість, наприклад PT1H30M.
time-of-day = Введіть час, наприклад 14:30.
    .with-example = Введіть час, наприклад { $example }.
must-be-past = Вкажіть дату в минулому.
    .with-or-today = Вкажіть сьогоднішню або ранішу дату.
must-be-future = Вкажіть дату в майбутньому.
    .with-or-today = Вкажіть сьогоднішню або пізнішу дату.
# A date ends in "р.", so a sentence that ends in one has no full stop of its own.
before = Час має бути ранішим, ніж { $limit }.
    .with-limit-date = Дата має бути ранішою, ніж { $limit }
after = Час має бути пізнішим, ніж { $limit }.
    .with-limit-date = Дата має бути пізнішою, ніж { $limit }
on-or-before = Час не може бути пізнішим, ніж { $limit }.
    .with-limit-date = Дата не може бути пізнішою, ніж { $limit }
on-or-after = Час не може бути ранішим, ніж { $limit }.
    .with-limit-date = Дата не може бути ранішою, ніж { $limit }
same-date = Вкажіть саме цю дату: { $limit }
min-duration = Тривалість має бути не меншою, ніж { $min }.
    .with-exclusive = Тривалість має бути більшою, ніж { $min }.
max-duration = Тривалість має бути не більшою, ніж { $max }.
    .with-exclusive = Тривалість має бути меншою, ніж { $max }.


## Lists and groups

min-items =
    { $min ->
        [one] Вкажіть щонайменше { $min } елемент.
        [few] Вкажіть щонайменше { $min } елементи.
        [many] Вкажіть щонайменше { $min } елементів.
       *[other] Вкажіть щонайменше { $min } елемента.
    }
    .with-control-choices =
        { $min ->
            [one] Позначте щонайменше { $min } варіант.
            [few] Позначте щонайменше { $min } варіанти.
            [many] Позначте щонайменше { $min } варіантів.
           *[other] Позначте щонайменше { $min } варіанта.
        }
    .with-control-files =
        { $min ->
            [one] Виберіть щонайменше { $min } файл.
            [few] Виберіть щонайменше { $min } файли.
            [many] Виберіть щонайменше { $min } файлів.
           *[other] Виберіть щонайменше { $min } файлу.
        }
max-items =
    { $max ->
        [one] Вкажіть не більше ніж { $max } елемент.
        [few] Вкажіть не більше ніж { $max } елементи.
        [many] Вкажіть не більше ніж { $max } елементів.
       *[other] Вкажіть не більше ніж { $max } елемента.
    }
    .with-control-choices =
        { $max ->
            [one] Позначте не більше ніж { $max } варіант.
            [few] Позначте не більше ніж { $max } варіанти.
            [many] Позначте не більше ніж { $max } варіантів.
           *[other] Позначте не більше ніж { $max } варіанта.
        }
    .with-control-files =
        { $max ->
            [one] Виберіть не більше ніж { $max } файл.
            [few] Виберіть не більше ніж { $max } файли.
            [many] Виберіть не більше ніж { $max } файлів.
           *[other] Виберіть не більше ніж { $max } файлу.
        }
item-count =
    { $count ->
        [one] Вкажіть рівно { $count } елемент.
        [few] Вкажіть рівно { $count } елементи.
        [many] Вкажіть рівно { $count } елементів.
       *[other] Вкажіть рівно { $count } елемента.
    }
includes = Додайте { QUOTE($item) } до списку.
unique = Елементи { $positions } однакові. Вкажіть кожен лише один раз.
    .with-positions-many = Деякі елементи повторюються. Вкажіть кожен лише один раз.
unique-row = Це значення вже є в рядку { $first }. Введіть інше.
    .in-file = Це значення вже є в елементі { $first } цього списку. Вкажіть інше.
    .with-row = Це значення вже вказано в пункті { QUOTE($row) }. Введіть інше.
min-properties =
    { $min ->
        [one] Вкажіть щонайменше { $min } запис.
        [few] Вкажіть щонайменше { $min } записи.
        [many] Вкажіть щонайменше { $min } записів.
       *[other] Вкажіть щонайменше { $min } запису.
    }
max-properties =
    { $max ->
        [one] Вкажіть не більше ніж { $max } запис.
        [few] Вкажіть не більше ніж { $max } записи.
        [many] Вкажіть не більше ніж { $max } записів.
       *[other] Вкажіть не більше ніж { $max } запису.
    }
has-key = Додайте запис із назвою { QUOTE($key) }.


## Files

max-file-size = Виберіть файл розміром не більше ніж { $max }.
min-file-size = Виберіть файл розміром щонайменше { $min }.
    .with-empty = Цей файл порожній. Виберіть інший.
file-type = Виберіть файл типу { $types }.
    .with-formats = Виберіть файл у форматі { $formats }.
    .with-types-image = Виберіть зображення.
    .with-types-audio = Виберіть аудіофайл.
    .with-types-video = Виберіть відеофайл.
    .with-kinds = Виберіть { $kinds }.
    .kind-format = файл у форматі { $formats }
    .kind-image = зображення
    .kind-audio = аудіофайл
    .kind-video = відеофайл


## Across fields

same = Введіть те саме, що й у полі { QUOTE($other) }.
different = Введіть інше значення, ніж у полі { QUOTE($other) }.
greater-than = Число має бути більшим, ніж у полі { QUOTE($other) }.
    .with-type-date = Значення має бути пізнішим, ніж у полі { QUOTE($other) }.
greater-or-equal = Число має бути не меншим, ніж у полі { QUOTE($other) }.
    .with-type-date = Значення не може бути ранішим, ніж у полі { QUOTE($other) }.
less-than = Число має бути меншим, ніж у полі { QUOTE($other) }.
    .with-type-date = Значення має бути ранішим, ніж у полі { QUOTE($other) }.
less-or-equal = Число має бути не більшим, ніж у полі { QUOTE($other) }.
    .with-type-date = Значення не може бути пізнішим, ніж у полі { QUOTE($other) }.
in-field = Виберіть один з елементів поля { QUOTE($listField) }.
    .in-file = Вкажіть один з елементів списку { QUOTE($listField) }.
required-if = Заповніть це поле або змініть відповідь у полі { QUOTE($other) }.
    .in-file = Вкажіть значення ключа { QUOTE($key) } або змініть { QUOTE($other) }.
    .with-control = Цього вимагає ваша відповідь у полі { QUOTE($other) }.
required-unless = Заповніть це поле або змініть відповідь у полі { QUOTE($other) }.
    .in-file = Вкажіть значення ключа { QUOTE($key) } або змініть { QUOTE($other) }.
    .with-control = Цього вимагає ваша відповідь у полі { QUOTE($other) }.
required-with = Якщо заповнюєте поле { QUOTE(OR($others)) }, заповніть також це поле.
    .in-file = Вкажіть значення ключа { QUOTE($key) }. Воно потрібне разом із { QUOTE(OR($others)) }.
    .with-control = Це потрібно, якщо ви заповнюєте поле { QUOTE(OR($others)) }.
required-with-all = Якщо заповнюєте поля { QUOTE(AND($others)) }, заповніть також це поле.
    .in-file = Вкажіть значення ключа { QUOTE($key) }. Воно потрібне разом із { QUOTE(AND($others)) }.
    .with-control = Це потрібно, якщо ви заповнюєте { QUOTE(AND($others)) }.
    .with-others-one = Якщо заповнюєте поле { QUOTE(AND($others)) }, заповніть також це поле.
required-without = Якщо залишаєте поле { QUOTE(OR($others)) } порожнім, заповніть це поле.
    .in-file = Вкажіть значення ключа { QUOTE($key) }. Воно потрібне, якщо немає ключа { QUOTE(OR($others)) }.
    .with-control = Це потрібно, якщо ви залишаєте поле { QUOTE(OR($others)) } порожнім.
required-without-all = Заповніть це поле або одне з полів { QUOTE(AND($others)) }.
    .in-file = Вкажіть значення ключа { QUOTE($key) } чи ключа { QUOTE(OR($others)) }.
    .with-control = Це потрібно, якщо ви залишаєте { QUOTE(AND($others)) } без відповіді.
    .with-others-one = Заповніть це поле або поле { QUOTE(OR($others)) }.
prohibited = Залиште це поле порожнім.
    .in-file = Видаліть ключ { QUOTE($key) }.
prohibited-if = Залиште це поле порожнім або змініть відповідь у полі { QUOTE($other) }.
    .in-file = Видаліть ключ { QUOTE($key) } або змініть { QUOTE($other) }.
prohibited-unless = Залиште це поле порожнім або змініть відповідь у полі { QUOTE($other) }.
    .in-file = Видаліть ключ { QUOTE($key) } або змініть { QUOTE($other) }.
prohibited-with = Якщо заповнюєте поля { QUOTE(AND($others)) }, залиште це поле порожнім.
    .in-file = Видаліть ключ { QUOTE($key) }. Його не можна використовувати разом із { QUOTE(AND($others)) }.
    .with-others-one = Якщо заповнюєте поле { QUOTE(AND($others)) }, залиште це поле порожнім.
accepted-if = Надайте згоду або змініть відповідь у полі { QUOTE($other) }.
    .in-file = Задайте значення true або змініть { QUOTE($other) }.
declined-if = Відхиліть цей пункт або змініть відповідь у полі { QUOTE($other) }.
    .in-file = Задайте значення false або змініть { QUOTE($other) }.


## Forms, documents and requests

number-format = Введіть число в такому вигляді: { $example }
    .with-list = Кома тут може розділяти кілька чисел. Вкажіть кожне окремо в такому вигляді: { $example }
date-format = Введіть реальну дату в такому вигляді: { $example }
inexact-number = Введіть число з меншою кількістю цифр.
unusable-name = Це поле надіслано під назвою, яку не можна використати. Оновіть форму та спробуйте ще раз.
    .in-file = Цю назву не можна використати як ключ. Змініть її.
malformed = Не вдалося прочитати дані як { $format }. Перевірте їх і спробуйте ще раз.
    .with-empty = Цей файл порожній.
    .with-quotes-add = Візьміть це значення в лапки.
    .with-cause-tab = Зробіть відступ пробілами, а не табуляцією.
    .with-cause-space = Замініть нерозривний або широкий пробіл звичайним.
    .with-cause-comment = Видаліть цей коментар. У форматі { $format } немає коментарів.
    .with-cause-trailing-comma = Приберіть кому після останнього елемента.
    .with-cause-missing-comma = Поставте кому перед цим елементом.
    .with-cause-quotes = Використайте тут прямі подвійні лапки (").
    .with-cause-not-a-number = Запишіть число цифрами. У форматі { $format } немає ні NaN, ні Infinity.
    .with-cause-fence = Приберіть позначку блоку коду Markdown (```).
    .with-column = Не вдалося прочитати дані як { $format }. Перевірте рядок { $line }, стовпець { $column }.
    .with-line = Не вдалося прочитати дані як { $format }. Перевірте рядок { $line }.
undecodable = Не вдалося прочитати текст як { $charset }. Перевірте кодування та за можливості використайте UTF-8.
    .in-file = Не вдалося прочитати файл як { $charset }. Можливо, він має інше кодування, наприклад Windows-1251. Збережіть його в UTF-8.
too-complex = Дані надто складні для обробки. Спростіть їх і спробуйте ще раз.
too-large = Забагато даних. Максимальний розмір — { $max }.
incomplete = Надійшла лише частина даних. Надішліть їх ще раз.
unsupported-media-type = Надішліть дані у форматі { $types }.
problem-title = Деякі дані потрібно виправити
    .with-status-400 = Не вдалося обробити запит
    .with-status-413 = Запит завеликий
    .with-status-415 = Формат запиту не підтримується


## Labels for everyday keys

everyday-field-name = Ім’я
everyday-field-first-name = Ім’я
everyday-field-last-name = Прізвище
everyday-field-username = Ім’я користувача
everyday-field-email = Електронна пошта
everyday-field-password = Пароль
everyday-field-confirm-password = Підтвердження пароля
everyday-field-phone = Телефон
everyday-field-date-of-birth = Дата народження
everyday-field-company = Компанія
everyday-field-website = Сайт
everyday-field-address = Адреса
everyday-field-billing-address = Платіжна адреса
everyday-field-shipping-address = Адреса доставки
everyday-field-street = Вулиця
everyday-field-city = Місто
everyday-field-postcode = Поштовий індекс
everyday-field-country = Країна
everyday-field-card-number = Номер картки
everyday-field-quantity = Кількість
everyday-field-price = Ціна
everyday-field-date = Дата
everyday-field-subject = Тема
everyday-field-message = Повідомлення
everyday-field-description = Опис
everyday-field-terms = Умови
