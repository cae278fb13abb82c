### saywhy: Russian. Register: polite plural imperative (“Введите”).
### Model-written and not reviewed by native speakers. en.ftl explains each message.


## Patterns

format-quote = «{ $text }»
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, строка { $position }: { $message }
format-row = Строка { $position }: { $message }
format-key = Измените название этой записи. { $message }
format-binary-size =
    { $unit ->
        [KiB] { $size } КиБ
        [MiB] { $size } МиБ
        [GiB] { $size } ГиБ
       *[other] { $size } { $unit }
    }


## Kinds of value

word-string = текст
word-number = число
word-bigint = целое число
word-boolean = ответ «да» либо «нет»
word-date = дату
word-file = файл
word-array = список
word-object = группу полей
word-other = значение другого вида


## Any field

invalid = Проверьте это значение и попробуйте ещё раз.
required = Заполните это поле.
    .labelled = Заполните поле { QUOTE($label) }.
type = Укажите { $alternatives }.
    .with-expected-boolean = Выберите «да» или «нет».
    .with-expected-file = Выберите файл.
one-of = Выберите { QUOTE($options) }.
    .with-options-one = Введите { QUOTE($options) }.
    .with-options-many = Выберите один из доступных вариантов.
not-one-of = Выберите вариант, отличный от { QUOTE(AND($options)) }.
    .with-options-many = Этот вариант недоступен. Выберите другой.
equals = Введите { QUOTE($expected) }.
accepted = Чтобы продолжить, подтвердите согласие.
declined = Чтобы продолжить, отклоните этот пункт.
unknown-key = Удалите это поле. Здесь оно не предусмотрено.
repeated = Это значение указано несколько раз. Укажите его только один раз.
too-many-errors = Ошибок больше, чем можно показать. Исправьте показанные и попробуйте ещё раз.
too-deep = Слишком много уровней вложенности. Их должно быть не более { $max }.


## Length of text

min-length =
    { $min ->
        [one] Введите не менее { $min } символа.
        [few] Введите не менее { $min } символов.
        [many] Введите не менее { $min } символов.
       *[other] Введите не менее { $min } символа.
    }
    .with-unit-bytes = Введите более длинный текст. Минимальный размер в байтах — { $min }.
max-length =
    { $max ->
        [one] Введите не более { $max } символа.
        [few] Введите не более { $max } символов.
        [many] Введите не более { $max } символов.
       *[other] Введите не более { $max } символа.
    }
    .with-unit-bytes = Сократите текст. Максимальный размер в байтах — { $max }.
length =
    { $length ->
        [one] Введите ровно { $length } символ.
        [few] Введите ровно { $length } символа.
        [many] Введите ровно { $length } символов.
       *[other] Введите ровно { $length } символа.
    }
    .with-unit-bytes = Введите текст, размер которого в байтах — ровно { $length }.
length-between =
    { $max ->
        [one] Введите от { $min } до { $max } символа.
        [few] Введите от { $min } до { $max } символов.
        [many] Введите от { $min } до { $max } символов.
       *[other] Введите от { $min } до { $max } символа.
    }
    .with-unit-bytes = Введите текст, размер которого в байтах — от { $min } до { $max }.


## Content of text

pattern = Введите значение в нужном формате.
not-pattern = В тексте есть то, что здесь нельзя использовать. Введите другой текст.
starts-with = Текст должен начинаться на { QUOTE($prefix) }.
not-starts-with = Текст не должен начинаться на { QUOTE($prefix) }.
ends-with = Текст должен заканчиваться на { QUOTE($suffix) }.
not-ends-with = Текст не должен заканчиваться на { QUOTE($suffix) }.
contains = Текст должен содержать { QUOTE($text) }.
not-contains = Уберите из текста { QUOTE($text) }.
forbidden-characters = Не используйте символы { QUOTE(AND($characters)) }.
    .with-characters-one = Не используйте символ { QUOTE($characters) }.
forbidden-spaces = Не используйте пробелы.
no-control-characters = Удалите табуляцию, переносы строк и скрытые символы.
alpha = Используйте только буквы.
    .with-ascii = Используйте только латинские буквы от A до Z.
alphanumeric = Используйте только буквы и цифры.
    .with-ascii = Используйте только латинские буквы от A до Z и цифры.
alpha-dash = Используйте только буквы, цифры, дефисы и знаки подчёркивания.
    .with-ascii = Используйте только латинские буквы от A до Z, цифры, дефисы и знаки подчёркивания.
ascii = Используйте только латинские буквы от A до Z, цифры и основные знаки препинания.
lowercase = Введите текст строчными буквами.
uppercase = Введите текст заглавными буквами.
numeric = Введите число.
digits =
    { $count ->
        [one] Введите ровно { $count } цифру.
        [few] Введите ровно { $count } цифры.
        [many] Введите ровно { $count } цифр.
       *[other] Введите ровно { $count } цифры.
    }
digits-between =
    { $max ->
        [one] Введите от { $min } до { $max } цифры.
        [few] Введите от { $min } до { $max } цифр.
        [many] Введите от { $min } до { $max } цифр.
       *[other] Введите от { $min } до { $max } цифры.
    }


## Passwords

password-lowercase = Добавьте строчную букву.
password-uppercase = Добавьте заглавную букву.
password-digit = Добавьте цифру.
password-symbol = Добавьте специальный символ, например ! или #.


## Formats

email = Введите адрес электронной почты, например name@example.com.
    .with-ascii = Введите адрес электронной почты латиницей без надстрочных знаков, например name@example.com.
url = Введите адрес сайта, например https://example.com.
    .with-schemes = Введите полный адрес, который начинается на { $schemes }.
uri = Введите полный адрес, например https://example.com/page.
hostname = Введите имя хоста, например example.com.
ip = Введите IP-адрес, например 192.0.2.1 или 2001:db8::1.
ipv4 = Введите адрес IPv4, например 192.0.2.1.
ipv6 = Введите адрес IPv6, например 2001:db8::1.
uuid = Введите UUID, например 123e4567-e89b-42d3-a456-426614174000.
    .with-version = Введите UUID версии { $version }.
ulid = Введите ULID, например 01ARZ3NDEKTSV4RRFFQ69G5FAV.
mac-address = Введите MAC-адрес, например 00:1A:2B:3C:4D:5E.
hex-color = Введите код цвета, например #1A2B3C.
base64 = Введите данные в формате Base64.
json = Введите данные в формате JSON.
time-zone = Введите часовой пояс, например Europe/Moscow.
credit-card = Проверьте номер карты и введите его так, как он указан на ней.
iban = Проверьте IBAN и введите его полностью, начиная с кода страны.
phone = Введите номер телефона, начиная со знака + и кода страны.
    .with-region = Введите полный номер телефона с кодом города или оператора.


## Numbers

min = Введите число не меньше { $min }.
max = Введите число не больше { $max }.
exclusive-min = Введите число больше { $min }.
exclusive-max = Введите число меньше { $max }.
between = Введите число от { $min } до { $max }.
positive = Введите число больше нуля.
negative = Введите число меньше нуля.
integer = Введите целое число.
multiple-of = Введите число, кратное { $step }.
decimal-places =
    { $max ->
        [0] Введите целое число.
        [one] Введите не более { $max } знака после запятой.
        [few] Введите не более { $max } знаков после запятой.
        [many] Введите не более { $max } знаков после запятой.
       *[other] Введите не более { $max } знака после запятой.
    }


## Dates and times

iso-date = Введите существующую дату в таком виде: 2030-12-31.
iso-time = Введите время со смещением относительно UTC, например 14:30:00+01:00.
iso-date-time = Введите дату и время, например 2030-12-31T14:30:00Z.
iso-duration = Введите длительность, например PT1H30M.
# A date ends in "г.", so a sentence that ends in one has no full stop of its own.
before = Время должно быть раньше { $limit }.
    .with-limit-date = Дата должна быть раньше { $limit }
    .with-limit-instant = Время должно быть раньше, чем { $limit }.
after = Время должно быть позже { $limit }.
    .with-limit-date = Дата должна быть позже { $limit }
    .with-limit-instant = Время должно быть позже, чем { $limit }.
on-or-before = Время должно быть не позже { $limit }.
    .with-limit-date = Дата должна быть не позже { $limit }
    .with-limit-instant = Время должно быть не позже, чем { $limit }.
on-or-after = Время должно быть не раньше { $limit }.
    .with-limit-date = Дата должна быть не раньше { $limit }
    .with-limit-instant = Время должно быть не раньше, чем { $limit }.
same-date = Укажите именно эту дату: { $limit }
min-duration = Длительность должна быть не меньше, чем { $min }.
    .with-exclusive = Длительность должна быть больше, чем { $min }.
max-duration = Длительность должна быть не больше, чем { $max }.
    .with-exclusive = Длительность должна быть меньше, чем { $max }.


## Lists and groups

min-items =
    { $min ->
        [one] Укажите не менее { $min } элемента.
        [few] Укажите не менее { $min } элементов.
        [many] Укажите не менее { $min } элементов.
       *[other] Укажите не менее { $min } элемента.
    }
max-items =
    { $max ->
        [one] Укажите не более { $max } элемента.
        [few] Укажите не более { $max } элементов.
        [many] Укажите не более { $max } элементов.
       *[other] Укажите не более { $max } элемента.
    }
item-count =
    { $count ->
        [one] Укажите ровно { $count } элемент.
        [few] Укажите ровно { $count } элемента.
        [many] Укажите ровно { $count } элементов.
       *[other] Укажите ровно { $count } элемента.
    }
includes = Добавьте { QUOTE($item) } в список.
unique = Элементы { $positions } совпадают. Укажите каждый только один раз.
    .with-positions-many = Некоторые элементы повторяются. Укажите каждый только один раз.
min-properties =
    { $min ->
        [one] Укажите не менее { $min } записи.
        [few] Укажите не менее { $min } записей.
        [many] Укажите не менее { $min } записей.
       *[other] Укажите не менее { $min } записи.
    }
max-properties =
    { $max ->
        [one] Укажите не более { $max } записи.
        [few] Укажите не более { $max } записей.
        [many] Укажите не более { $max } записей.
       *[other] Укажите не более { $max } записи.
    }
has-key = Добавьте запись с названием { QUOTE($key) }.


## Files

max-file-size = Выберите файл меньшего размера. Максимум — { $max }.
min-file-size = Выберите файл большего размера. Минимум — { $min }.
file-type = Выберите файл типа { $types }.
    .with-formats = Выберите файл в формате { $formats }.
    .with-types-image = Выберите изображение.
    .with-types-audio = Выберите аудиофайл.
    .with-types-video = Выберите видеофайл.


## Across fields

same = Введите то же, что и в поле { QUOTE($other) }.
different = Значение должно отличаться от указанного в поле { QUOTE($other) }.
greater-than = Введите число больше, чем в поле { QUOTE($other) }.
    .with-type-date = Значение должно быть более поздним, чем в поле { QUOTE($other) }.
greater-or-equal = Введите число не меньше, чем в поле { QUOTE($other) }.
    .with-type-date = Значение не может быть более ранним, чем в поле { QUOTE($other) }.
less-than = Введите число меньше, чем в поле { QUOTE($other) }.
    .with-type-date = Значение должно быть более ранним, чем в поле { QUOTE($other) }.
less-or-equal = Введите число не больше, чем в поле { QUOTE($other) }.
    .with-type-date = Значение не может быть более поздним, чем в поле { QUOTE($other) }.
in-field = Выберите один из элементов поля { QUOTE($listField) }.
required-if = Заполните это поле или измените ответ в поле { QUOTE($other) }.
required-unless = Заполните это поле или измените ответ в поле { QUOTE($other) }.
required-with = Если вы заполняете поле { QUOTE(OR($others)) }, заполните и это поле.
required-with-all = Если вы заполняете поля { QUOTE(AND($others)) }, заполните и это поле.
    .with-others-one = Если вы заполняете поле { QUOTE(AND($others)) }, заполните и это поле.
required-without = Если вы оставляете поле { QUOTE(OR($others)) } пустым, заполните это поле.
required-without-all = Заполните это поле либо поле { QUOTE(OR($others)) }.
prohibited = Оставьте это поле пустым.
prohibited-if = Оставьте это поле пустым или измените ответ в поле { QUOTE($other) }.
prohibited-unless = Оставьте это поле пустым или измените ответ в поле { QUOTE($other) }.
accepted-if = Подтвердите согласие или измените ответ в поле { QUOTE($other) }.
declined-if = Отклоните этот пункт или измените ответ в поле { QUOTE($other) }.


## Forms, documents and requests

number-format = Введите число в таком виде: { $example }
date-format = Введите существующую дату в таком виде: { $example }
inexact-number = Введите число с меньшим количеством цифр.
unusable-name = Это поле отправлено под именем, которое нельзя использовать. Обновите форму и попробуйте ещё раз.
malformed = Не удалось прочитать данные как { $format }. Проверьте их и попробуйте ещё раз.
    .with-column = Не удалось прочитать данные как { $format }. Проверьте строку { $line }, столбец { $column }.
    .with-line = Не удалось прочитать данные как { $format }. Проверьте строку { $line }.
undecodable = Не удалось прочитать текст как { $charset }. Проверьте кодировку и по возможности используйте UTF-8.
too-complex = Данные слишком сложны для обработки. Упростите их и попробуйте ещё раз.
too-large = Слишком много данных. Максимальный размер — { $max }.
incomplete = Получена только часть данных. Отправьте их ещё раз.
unsupported-media-type = Отправьте данные в формате { $types }.
problem-title = Некоторые данные нужно исправить
    .with-status-400 = Не удалось обработать запрос
    .with-status-413 = Запрос слишком большой
    .with-status-415 = Формат запроса не поддерживается
