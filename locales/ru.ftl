### saywhy: Russian. Register: polite plural imperative (“Введите”).
### Model-written and not reviewed by native speakers. en.ftl explains each message.


## Patterns

format-quote = «{ $text }»
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, строка { $position }: { $message }
    .row = { $label }, строка { $position }
    .field = { $place }, { $label }
format-row = Строка { $position }: { $message }
    .row = Строка { $position }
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
    .in-file = значение true либо false
word-date = дату
word-file = файл
word-array = список
word-object = группу полей
    .in-file = группу ключей со значениями
word-other = значение другого вида


## Any field

invalid = Проверьте это значение и попробуйте ещё раз.
required = Заполните это поле.
    .with-empty = Этот файл пуст.
    .with-missing = Добавьте ключ { QUOTE($key) }.
    .in-file-with-optional = Укажите значение ключа { QUOTE($key) } или удалите этот ключ.
    .in-file = Укажите значение ключа { QUOTE($key) }.
    .with-optional = Укажите значение или вовсе пропустите это поле.
    .with-control-choice = Выберите один из вариантов.
    .with-control-choices = Отметьте хотя бы один вариант.
    .with-control-file = Выберите файл.
    .with-control-files = Выберите хотя бы один файл.
    .with-control-date = Укажите дату.
    .with-control-time = Укажите время.
    .with-control-list = Добавьте хотя бы один элемент.
    .with-control-checkbox = Чтобы продолжить, отметьте этот пункт.
    .with-control-yes-no = Выберите «да» или «нет».
    .labelled = Заполните поле { QUOTE($label) }.
type = Укажите { $alternatives }.
    .with-quotes-remove = Уберите кавычки вокруг этого значения.
    .with-quotes-add = Заключите это значение в кавычки.
    .with-near = Замените это значение на { QUOTE($near) }.
    .in-file-with-expected-boolean = Укажите true или false.
    .with-expected-boolean = Выберите «да» или «нет».
    .with-expected-file = Выберите файл.
one-of = Выберите { QUOTE($options) }.
    .with-quotes-remove = Уберите кавычки вокруг этого значения.
    .with-quotes-add = Заключите это значение в кавычки.
    .with-near = Замените это значение на { QUOTE($near) }.
    .in-file = Укажите { QUOTE($options) }.
    .with-options-one = Введите { QUOTE($options) }.
    .with-options-many = Выберите один из доступных вариантов.
not-one-of = Выберите вариант, отличный от { QUOTE(AND($options)) }.
    .in-file = Укажите значение, отличное от { QUOTE(AND($options)) }.
    .with-options-many = Этот вариант недоступен. Выберите другой.
equals = Введите { QUOTE($expected) }.
accepted = Чтобы продолжить, подтвердите согласие.
    .in-file = Задайте значение true.
declined = Чтобы продолжить, отклоните этот пункт.
    .in-file = Задайте значение false.
unknown-key = Удалите это поле. Здесь оно не предусмотрено.
    .with-near = Замените { QUOTE($key) } на { QUOTE($near) }.
    .in-file = Ключ { QUOTE($key) } здесь не предусмотрен. Проверьте его написание и расположение или удалите его.
repeated = Это значение указано несколько раз. Укажите его только один раз.
    .with-line = Ключ { QUOTE($key) } уже есть в строке { $line }. Оставьте только один.
    .in-file = Ключ { QUOTE($key) } указан несколько раз. Оставьте только один.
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
starts-with = Текст должен начинаться с { QUOTE($prefix) }.
not-starts-with = Текст не должен начинаться с { QUOTE($prefix) }.
ends-with = Текст должен заканчиваться на { QUOTE($suffix) }.
not-ends-with = Текст не должен заканчиваться на { QUOTE($suffix) }.
contains = Текст должен содержать { QUOTE($text) }.
not-contains = Уберите из текста { QUOTE($text) }.
forbidden-characters = Не используйте символы { QUOTE(AND($characters)) }.
    .with-characters-one = Не используйте символ { QUOTE($characters) }.
forbidden-spaces = Не используйте пробелы.
no-control-characters = Удалите знаки табуляции, переносы строк и скрытые символы.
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
    .with-schemes = Введите полный адрес, который начинается с { $schemes }.
    .with-example = Введите адрес сайта, например { $example }.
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

# A unit may be spelled out, in the nominative (“1 неделя”), which “чем” allows.
min = Введите число не меньше { $min }.
    .with-measure = Значение должно быть не меньше чем { $min }.
max = Введите число не больше { $max }.
    .with-measure = Значение должно быть не больше чем { $max }.
exclusive-min = Введите число больше { $min }.
    .with-measure = Значение должно быть больше чем { $min }.
exclusive-max = Введите число меньше { $max }.
    .with-measure = Значение должно быть меньше чем { $max }.
between = Введите число от { $min } до { $max }.
    .with-measure = Минимальное значение — { $min }, максимальное — { $max }.
positive = Введите число больше нуля.
negative = Введите число меньше нуля.
integer = Введите целое число.
multiple-of = Введите число, кратное { $step }.
    .with-measure = Введите значение с шагом { $step }.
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
    .with-example = Введите дату и время, например { $example }.
iso-duration = Введите длительность, например PT1H30M.
time-of-day = Введите время, например 14:30.
    .with-example = Введите время, например { $example }.
must-be-past = Укажите дату в прошлом.
    .with-or-today = Укажите сегодняшнюю или более раннюю дату.
must-be-future = Укажите дату в будущем.
    .with-or-today = Укажите сегодняшнюю или более позднюю дату.
# A date ends in "г.", so a sentence that ends in one has no full stop of its own.
before = Время должно быть раньше { $limit }.
    .with-limit-date = Дата должна быть раньше { $limit }
    .with-limit-instant = Время должно быть раньше чем { $limit }.
after = Время должно быть позже { $limit }.
    .with-limit-date = Дата должна быть позже { $limit }
    .with-limit-instant = Время должно быть позже чем { $limit }.
on-or-before = Время должно быть не позже { $limit }.
    .with-limit-date = Дата должна быть не позже { $limit }
    .with-limit-instant = Время должно быть не позже чем { $limit }.
on-or-after = Время должно быть не раньше { $limit }.
    .with-limit-date = Дата должна быть не раньше { $limit }
    .with-limit-instant = Время должно быть не раньше чем { $limit }.
same-date = Укажите именно эту дату: { $limit }
min-duration = Длительность должна быть не меньше чем { $min }.
    .with-exclusive = Длительность должна быть больше чем { $min }.
max-duration = Длительность должна быть не больше чем { $max }.
    .with-exclusive = Длительность должна быть меньше чем { $max }.


## Lists and groups

min-items =
    { $min ->
        [one] Укажите не менее { $min } элемента.
        [few] Укажите не менее { $min } элементов.
        [many] Укажите не менее { $min } элементов.
       *[other] Укажите не менее { $min } элемента.
    }
    .with-control-choices =
        { $min ->
            [one] Отметьте не менее { $min } варианта.
            [few] Отметьте не менее { $min } вариантов.
            [many] Отметьте не менее { $min } вариантов.
           *[other] Отметьте не менее { $min } варианта.
        }
    .with-control-files =
        { $min ->
            [one] Выберите не менее { $min } файла.
            [few] Выберите не менее { $min } файлов.
            [many] Выберите не менее { $min } файлов.
           *[other] Выберите не менее { $min } файла.
        }
max-items =
    { $max ->
        [one] Укажите не более { $max } элемента.
        [few] Укажите не более { $max } элементов.
        [many] Укажите не более { $max } элементов.
       *[other] Укажите не более { $max } элемента.
    }
    .with-control-choices =
        { $max ->
            [one] Отметьте не более { $max } варианта.
            [few] Отметьте не более { $max } вариантов.
            [many] Отметьте не более { $max } вариантов.
           *[other] Отметьте не более { $max } варианта.
        }
    .with-control-files =
        { $max ->
            [one] Выберите не более { $max } файла.
            [few] Выберите не более { $max } файлов.
            [many] Выберите не более { $max } файлов.
           *[other] Выберите не более { $max } файла.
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
unique-row = Это значение уже есть в строке { $first }. Введите другое.
    .in-file = Это значение уже есть в элементе { $first } этого списка. Укажите другое.
    .with-row = Это значение уже указано в пункте { QUOTE($row) }. Введите другое.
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
    .with-empty = Этот файл пуст. Выберите другой.
file-type = Выберите файл типа { $types }.
    .with-formats = Выберите файл в формате { $formats }.
    .with-types-image = Выберите изображение.
    .with-types-audio = Выберите аудиофайл.
    .with-types-video = Выберите видеофайл.
    .with-kinds = Выберите { $kinds }.
    .kind-format = файл в формате { $formats }
    .kind-image = изображение
    .kind-audio = аудиофайл
    .kind-video = видеофайл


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
    .in-file = Укажите один из элементов списка { QUOTE($listField) }.
required-if = Заполните это поле или измените ответ в поле { QUOTE($other) }.
    .in-file = Укажите значение ключа { QUOTE($key) } или измените { QUOTE($other) }.
    .with-control = Этого требует ваш ответ в поле { QUOTE($other) }.
required-unless = Заполните это поле или измените ответ в поле { QUOTE($other) }.
    .in-file = Укажите значение ключа { QUOTE($key) } или измените { QUOTE($other) }.
    .with-control = Этого требует ваш ответ в поле { QUOTE($other) }.
required-with = Если вы заполняете поле { QUOTE(OR($others)) }, заполните и это поле.
    .in-file = Укажите значение ключа { QUOTE($key) }. Оно нужно вместе с { QUOTE(OR($others)) }.
    .with-control = Это нужно, если вы заполняете поле { QUOTE(OR($others)) }.
required-with-all = Если вы заполняете поля { QUOTE(AND($others)) }, заполните и это поле.
    .in-file = Укажите значение ключа { QUOTE($key) }. Оно нужно вместе с { QUOTE(AND($others)) }.
    .with-control = Это нужно, если вы заполняете { QUOTE(AND($others)) }.
    .with-others-one = Если вы заполняете поле { QUOTE(AND($others)) }, заполните и это поле.
required-without = Если вы оставляете поле { QUOTE(OR($others)) } пустым, заполните это поле.
    .in-file = Укажите значение ключа { QUOTE($key) }. Оно нужно, если нет ключа { QUOTE(OR($others)) }.
    .with-control = Это нужно, если вы оставляете поле { QUOTE(OR($others)) } пустым.
required-without-all = Заполните это поле либо поле { QUOTE(OR($others)) }.
    .in-file = Укажите значение ключа { QUOTE($key) } либо ключа { QUOTE(OR($others)) }.
    .with-control = Это нужно, если вы оставляете { QUOTE(AND($others)) } без ответа.
prohibited = Оставьте это поле пустым.
    .in-file = Удалите ключ { QUOTE($key) }.
prohibited-if = Оставьте это поле пустым или измените ответ в поле { QUOTE($other) }.
    .in-file = Удалите ключ { QUOTE($key) } или измените { QUOTE($other) }.
prohibited-unless = Оставьте это поле пустым или измените ответ в поле { QUOTE($other) }.
    .in-file = Удалите ключ { QUOTE($key) } или измените { QUOTE($other) }.
prohibited-with = Если вы заполняете поля { QUOTE(AND($others)) }, оставьте это поле пустым.
    .in-file = Удалите ключ { QUOTE($key) }. Его нельзя использовать вместе с { QUOTE(AND($others)) }.
    .with-others-one = Если вы заполняете поле { QUOTE(AND($others)) }, оставьте это поле пустым.
accepted-if = Подтвердите согласие или измените ответ в поле { QUOTE($other) }.
    .in-file = Задайте значение true или измените { QUOTE($other) }.
declined-if = Отклоните этот пункт или измените ответ в поле { QUOTE($other) }.
    .in-file = Задайте значение false или измените { QUOTE($other) }.


## Forms, documents and requests

number-format = Введите число в таком виде: { $example }
    .with-list = Запятая здесь может разделять несколько чисел. Укажите каждое отдельно в таком виде: { $example }
date-format = Введите существующую дату в таком виде: { $example }
inexact-number = Введите число с меньшим количеством цифр.
unusable-name = Это поле отправлено под именем, которое нельзя использовать. Обновите форму и попробуйте ещё раз.
    .in-file = Это имя нельзя использовать как ключ. Измените его.
malformed = Не удалось прочитать данные как { $format }. Проверьте их и попробуйте ещё раз.
    .with-empty = Этот файл пуст.
    .with-quotes-add = Заключите это значение в кавычки.
    .with-cause-tab = Сделайте отступ пробелами, а не табуляцией.
    .with-cause-space = Замените неразрывный или широкий пробел обычным.
    .with-cause-comment = Удалите этот комментарий. В формате { $format } нет комментариев.
    .with-cause-trailing-comma = Уберите запятую после последнего элемента.
    .with-cause-missing-comma = Поставьте запятую перед этим элементом.
    .with-cause-quotes = Используйте здесь прямые двойные кавычки (").
    .with-cause-not-a-number = Запишите число цифрами. В формате { $format } нет ни NaN, ни Infinity.
    .with-cause-fence = Уберите маркер блока кода Markdown (```).
    .with-column = Не удалось прочитать данные как { $format }. Проверьте строку { $line }, столбец { $column }.
    .with-line = Не удалось прочитать данные как { $format }. Проверьте строку { $line }.
undecodable = Не удалось прочитать текст как { $charset }. Проверьте кодировку и по возможности используйте UTF-8.
    .in-file = Не удалось прочитать файл как { $charset }. Возможно, у него другая кодировка, например Windows-1251. Сохраните его в UTF-8.
too-complex = Данные слишком сложны для обработки. Упростите их и попробуйте ещё раз.
too-large = Слишком много данных. Максимальный размер — { $max }.
incomplete = Получена только часть данных. Отправьте их ещё раз.
unsupported-media-type = Отправьте данные в формате { $types }.
problem-title = Некоторые данные нужно исправить
    .with-status-400 = Не удалось обработать запрос
    .with-status-413 = Запрос слишком большой
    .with-status-415 = Формат запроса не поддерживается


## Labels for everyday keys

everyday-field-name = Имя
everyday-field-first-name = Имя
everyday-field-last-name = Фамилия
everyday-field-username = Имя пользователя
everyday-field-email = Электронная почта
everyday-field-password = Пароль
everyday-field-confirm-password = Подтверждение пароля
everyday-field-phone = Телефон
everyday-field-date-of-birth = Дата рождения
everyday-field-company = Компания
everyday-field-website = Сайт
everyday-field-address = Адрес
everyday-field-billing-address = Платёжный адрес
everyday-field-shipping-address = Адрес доставки
everyday-field-street = Улица
everyday-field-city = Город
everyday-field-postcode = Почтовый индекс
everyday-field-country = Страна
everyday-field-card-number = Номер карты
everyday-field-quantity = Количество
everyday-field-price = Цена
everyday-field-date = Дата
everyday-field-subject = Тема
everyday-field-message = Сообщение
everyday-field-description = Описание
everyday-field-terms = Условия
