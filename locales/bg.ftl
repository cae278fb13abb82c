### saywhy: Bulgarian. Register: polite plural imperative (“Въведете”).
### Model-written and not reviewed by native speakers. en.ftl explains each message.


## Patterns

format-quote = „{ $text }“
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, ред { $position }: { $message }
    .row = { $label }, ред { $position }
    .field = { $place }, { $label }
format-row = Ред { $position }: { $message }
    .row = Ред { $position }
format-key = Променете името на този запис. { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = текст
word-number = число
word-bigint = цяло число
word-boolean = отговор „да“ или „не“
    .in-file = стойност true или false
word-date = дата
word-file = файл
word-array = списък
word-object = група от полета
    .in-file = група от ключове със стойности
word-other = стойност от друг вид


## Any field

invalid = Проверете тази стойност и опитайте отново.
required = Попълнете това поле.
    .with-empty = Този файл е празен.
    .with-missing = Добавете ключа { QUOTE($key) }.
    .in-file-with-optional = Задайте стойност на ключа { QUOTE($key) } или го премахнете.
    .in-file = Задайте стойност на ключа { QUOTE($key) }.
    .with-optional = Въведете стойност или изцяло пропуснете това поле.
    .with-control-choice = Изберете една от опциите.
    .with-control-choices = Отметнете поне една опция.
    .with-control-file = Изберете файл.
    .with-control-files = Изберете поне един файл.
    .with-control-date = Въведете дата.
    .with-control-time = Въведете час.
    .with-control-list = Добавете поне един елемент.
    .with-control-checkbox = Поставете отметка, за да продължите.
    .with-control-yes-no = Изберете „да“ или „не“.
    .labelled = Попълнете полето { QUOTE($label) }.
type = Въведете { $alternatives }.
    .with-quotes-remove = Премахнете кавичките около тази стойност.
    .with-quotes-add = Поставете тази стойност в кавички.
    .with-near = Променете тази стойност на { QUOTE($near) }.
    .in-file-with-expected-boolean = Напишете true или false.
    .with-expected-boolean = Изберете „да“ или „не“.
    .with-expected-file = Изберете файл.
one-of = Изберете { QUOTE($options) }.
    .with-quotes-remove = Премахнете кавичките около тази стойност.
    .with-quotes-add = Поставете тази стойност в кавички.
    .with-near = Променете тази стойност на { QUOTE($near) }.
    .in-file = Напишете { QUOTE($options) }.
    .with-options-one = Въведете { QUOTE($options) }.
    .with-options-many = Изберете една от наличните опции.
not-one-of = Изберете нещо различно от { QUOTE(AND($options)) }.
    .in-file = Напишете нещо различно от { QUOTE(AND($options)) }.
    .with-options-many = Тази опция не е налична. Изберете друга.
equals = Въведете { QUOTE($expected) }.
accepted = Потвърдете съгласието си, за да продължите.
    .in-file = Задайте стойност true.
declined = Откажете се от тази опция, за да продължите.
    .in-file = Задайте стойност false.
unknown-key = Премахнете това поле. То не е предвидено тук.
    .with-near = Променете { QUOTE($key) } на { QUOTE($near) }.
    .in-file = Ключът { QUOTE($key) } не е познат тук. Проверете изписването и мястото му или го премахнете.
repeated = Тази стойност е посочена повече от веднъж. Посочете я само веднъж.
    .with-line = Ключът { QUOTE($key) } вече е на ред { $line }. Оставете само единия.
    .in-file = Ключът { QUOTE($key) } се среща повече от веднъж. Оставете само един.
too-many-errors = Има още грешки, които не могат да се покажат. Поправете показаните и опитайте отново.
too-deep = Данните имат твърде много нива на влагане. Максималният брой е { $max }.


## Length of text

min-length =
    { $min ->
        [one] Въведете поне { $min } знак.
       *[other] Въведете поне { $min } знака.
    }
    .with-unit-bytes = Въведете по-дълъг текст. Минималният размер в байтове е { $min }.
max-length =
    { $max ->
        [one] Въведете най-много { $max } знак.
       *[other] Въведете най-много { $max } знака.
    }
    .with-unit-bytes = Въведете по-кратък текст. Максималният размер в байтове е { $max }.
length =
    { $length ->
        [one] Въведете точно { $length } знак.
       *[other] Въведете точно { $length } знака.
    }
    .with-unit-bytes = Въведете текст, чийто размер в байтове е точно { $length }.
length-between =
    { $max ->
        [one] Въведете от { $min } до { $max } знак.
       *[other] Въведете от { $min } до { $max } знака.
    }
    .with-unit-bytes = Въведете текст, чийто размер в байтове е от { $min } до { $max }.


## Content of text

pattern = Въведете стойността в искания формат.
not-pattern = Текстът съдържа нещо, което не е позволено тук. Въведете друг.
# “с” or “със” depends on the next sound, so neither stands before a variable.
starts-with = В началото трябва да стои { QUOTE($prefix) }.
not-starts-with = В началото не може да стои { QUOTE($prefix) }.
ends-with = Текстът трябва да завършва на { QUOTE($suffix) }.
not-ends-with = Текстът не може да завършва на { QUOTE($suffix) }.
contains = Текстът трябва да съдържа { QUOTE($text) }.
not-contains = Премахнете { QUOTE($text) } от текста.
forbidden-characters = Не използвайте знаците { QUOTE(AND($characters)) }.
    .with-characters-one = Не използвайте знака { QUOTE($characters) }.
forbidden-spaces = Не използвайте интервали.
no-control-characters = Премахнете табулациите, новите редове и скритите знаци.
alpha = Използвайте само букви.
    .with-ascii = Използвайте само латински букви от A до Z.
alphanumeric = Използвайте само букви и цифри.
    .with-ascii = Използвайте само латински букви от A до Z и цифри.
alpha-dash = Използвайте само букви, цифри, тирета и долни черти.
    .with-ascii = Използвайте само латински букви от A до Z, цифри, тирета и долни черти.
ascii = Използвайте само латински букви от A до Z, цифри и основни препинателни знаци.
lowercase = Напишете текста с малки букви.
uppercase = Напишете текста с главни букви.
numeric = Въведете число.
digits =
    { $count ->
        [one] Въведете точно { $count } цифра.
       *[other] Въведете точно { $count } цифри.
    }
digits-between =
    { $max ->
        [one] Въведете от { $min } до { $max } цифра.
       *[other] Въведете от { $min } до { $max } цифри.
    }


## Passwords

password-lowercase = Добавете поне една малка буква.
password-uppercase = Добавете поне една главна буква.
password-digit = Добавете поне една цифра.
password-symbol = Добавете поне един специален знак, например ! или #.


## Formats

email = Въведете имейл адрес, например ime@example.com.
    .with-ascii = Въведете имейл адрес на латиница и без диакритични знаци, например ime@example.com.
url = Въведете уеб адрес, например https://example.com.
    .with-schemes = Въведете пълен адрес, в чието начало стои { $schemes }.
    .with-example = Въведете уеб адрес, например { $example }.
uri = Въведете пълен адрес, например https://example.com/page.
hostname = Въведете име на хост, например example.com.
ip = Въведете IP адрес, например 192.0.2.1 или 2001:db8::1.
ipv4 = Въведете IPv4 адрес, например 192.0.2.1.
ipv6 = Въведете IPv6 адрес, например 2001:db8::1.
uuid = Въведете UUID, например 123e4567-e89b-42d3-a456-426614174000.
    .with-version = Въведете UUID от версия { $version }.
ulid = Въведете ULID, например 01ARZ3NDEKTSV4RRFFQ69G5FAV.
mac-address = Въведете MAC адрес, например 00:1A:2B:3C:4D:5E.
hex-color = Въведете код на цвят, например #1A2B3C.
base64 = Въведете данните във формат Base64.
json = Въведете данните във формат JSON.
time-zone = Въведете часова зона, например Europe/Sofia.
credit-card = Проверете номера на картата и го въведете така, както е изписан на нея.
iban = Проверете IBAN и го въведете изцяло, като започнете с кода на държавата.
phone = Въведете телефонен номер, който започва с + и кода на държавата.
    .with-region = Въведете пълния телефонен номер с кода на населеното място или оператора.


## Numbers

# An amount may end in a dot (“лв.”), so it never ends a sentence.
min = Въведете число, не по-малко от { $min }.
    .with-measure = Въведете { $min } или повече.
max = Въведете число, не по-голямо от { $max }.
    .with-measure = Въведете { $max } или по-малко.
exclusive-min = Въведете число, по-голямо от { $min }.
    .with-measure = Само стойности над { $min } са допустими.
exclusive-max = Въведете число, по-малко от { $max }.
    .with-measure = Само стойности под { $max } са допустими.
between = Въведете число от { $min } до { $max }.
    .with-measure = Въведете стойност от { $min } до { $max } включително.
positive = Въведете число, по-голямо от нула.
negative = Въведете число, по-малко от нула.
integer = Въведете цяло число.
multiple-of = Въведете число, кратно на { $step }.
    .with-measure = Само стойности, кратни на { $step }, са допустими.
decimal-places =
    { $max ->
        [0] Въведете цяло число.
        [one] Въведете най-много { $max } цифра след десетичната запетая.
       *[other] Въведете най-много { $max } цифри след десетичната запетая.
    }


## Dates and times

iso-date = Въведете съществуваща дата във вида 2030-12-31.
iso-time = Въведете час с отместване спрямо UTC, например 14:30:00+01:00.
iso-date-time = Въведете дата и час, например 2030-12-31T14:30:00Z.
    .with-example = Въведете дата и час, например { $example }.
iso-duration = Въведете продължителност, например PT1H30M.
time-of-day = Въведете час, например 14:30.
    .with-example = Въведете час, например { $example }.
must-be-past = Въведете минала дата.
    .with-or-today = Въведете днешната или по-ранна дата.
must-be-future = Въведете бъдеща дата.
    .with-or-today = Въведете днешната или по-късна дата.
# A date ends in “г.”, so a sentence that ends in one has no full stop of its own.
before = Въведете час преди { $limit }.
    .with-limit-date = Въведете дата преди { $limit }
    .with-limit-instant = Въведете дата и час преди { $limit }.
after = Въведете час след { $limit }.
    .with-limit-date = Въведете дата след { $limit }
    .with-limit-instant = Въведете дата и час след { $limit }.
on-or-before = Въведете час, не по-късен от { $limit }.
    .with-limit-date = Въведете дата, не по-късна от { $limit }
    .with-limit-instant = Въведете дата и час, не по-късни от { $limit }.
on-or-after = Въведете час, не по-ранен от { $limit }.
    .with-limit-date = Въведете дата, не по-ранна от { $limit }
    .with-limit-instant = Въведете дата и час, не по-ранни от { $limit }.
same-date = Датата трябва да е { $limit }
min-duration = Продължителността трябва да е поне { $min }.
    .with-exclusive = Продължителността трябва да е по-голяма от { $min }.
max-duration = Продължителността може да е най-много { $max }.
    .with-exclusive = Продължителността трябва да е по-малка от { $max }.


## Lists and groups

min-items =
    { $min ->
        [one] Посочете поне { $min } елемент.
       *[other] Посочете поне { $min } елемента.
    }
    .with-control-choices =
        { $min ->
            [one] Отметнете поне { $min } опция.
           *[other] Отметнете поне { $min } опции.
        }
    .with-control-files =
        { $min ->
            [one] Изберете поне { $min } файл.
           *[other] Изберете поне { $min } файла.
        }
max-items =
    { $max ->
        [one] Посочете най-много { $max } елемент.
       *[other] Посочете най-много { $max } елемента.
    }
    .with-control-choices =
        { $max ->
            [one] Отметнете най-много { $max } опция.
           *[other] Отметнете най-много { $max } опции.
        }
    .with-control-files =
        { $max ->
            [one] Изберете най-много { $max } файл.
           *[other] Изберете най-много { $max } файла.
        }
item-count =
    { $count ->
        [one] Посочете точно { $count } елемент.
       *[other] Посочете точно { $count } елемента.
    }
includes = Добавете { QUOTE($item) } в списъка.
unique = Елементите { $positions } са еднакви. Посочете всеки само веднъж.
    .with-positions-many = Някои елементи се повтарят. Посочете всеки само веднъж.
unique-row = Тази стойност вече е на ред { $first }. Въведете друга.
    .in-file = Тази стойност вече е в елемент { $first } от списъка. Напишете друга.
    .with-row = Тази стойност вече е посочена за { QUOTE($row) }. Въведете друга.
min-properties =
    { $min ->
        [one] Посочете поне { $min } запис.
       *[other] Посочете поне { $min } записа.
    }
max-properties =
    { $max ->
        [one] Посочете най-много { $max } запис.
       *[other] Посочете най-много { $max } записа.
    }
has-key = Добавете запис с име { QUOTE($key) }.


## Files

max-file-size = Изберете файл, не по-голям от { $max }.
min-file-size = Изберете файл с размер поне { $min }.
    .with-empty = Този файл е празен. Изберете друг.
file-type = Изберете файл от тип { $types }.
    .with-formats = Изберете файл във формат { $formats }.
    .with-types-image = Изберете изображение.
    .with-types-audio = Изберете аудиофайл.
    .with-types-video = Изберете видеоклип.
    .with-kinds = Изберете { $kinds }.
    .kind-format = файл във формат { $formats }
    .kind-image = изображение
    .kind-audio = аудиофайл
    .kind-video = видеоклип


## Across fields

same = Въведете същото като в полето { QUOTE($other) }.
different = Въведете стойност, различна от тази в полето { QUOTE($other) }.
greater-than = Въведете число, по-голямо от това в полето { QUOTE($other) }.
    .with-type-date = Посочете по-късен момент от този в полето { QUOTE($other) }.
greater-or-equal = Въведете число, не по-малко от това в полето { QUOTE($other) }.
    .with-type-date = Посочете момент, не по-ранен от този в полето { QUOTE($other) }.
less-than = Въведете число, по-малко от това в полето { QUOTE($other) }.
    .with-type-date = Посочете по-ранен момент от този в полето { QUOTE($other) }.
less-or-equal = Въведете число, не по-голямо от това в полето { QUOTE($other) }.
    .with-type-date = Посочете момент, не по-късен от този в полето { QUOTE($other) }.
in-field = Изберете един от елементите в полето { QUOTE($listField) }.
    .in-file = Напишете един от елементите на списъка { QUOTE($listField) }.
required-if = Попълнете това поле или променете отговора си в полето { QUOTE($other) }.
    .in-file = Задайте стойност на ключа { QUOTE($key) } или променете { QUOTE($other) }.
    .with-control = Това е нужно заради отговора ви в полето { QUOTE($other) }.
required-unless = Попълнете това поле или променете отговора си в полето { QUOTE($other) }.
    .in-file = Задайте стойност на ключа { QUOTE($key) } или променете { QUOTE($other) }.
    .with-control = Това е нужно заради отговора ви в полето { QUOTE($other) }.
required-with = Ако попълвате полето { QUOTE(OR($others)) }, попълнете и това поле.
    .in-file = Задайте стойност на ключа { QUOTE($key) }. Тя е нужна, когато има { QUOTE(OR($others)) }.
    .with-control = Това е нужно, ако попълвате полето { QUOTE(OR($others)) }.
required-with-all = Ако попълвате полетата { QUOTE(AND($others)) }, попълнете и това поле.
    .in-file = Задайте стойност на ключа { QUOTE($key) }. Тя е нужна, когато има { QUOTE(AND($others)) }.
    .with-control = Това е нужно, ако попълвате { QUOTE(AND($others)) }.
    .with-others-one = Ако попълвате полето { QUOTE(AND($others)) }, попълнете и това поле.
required-without = Ако оставите полето { QUOTE(OR($others)) } празно, попълнете това поле.
    .in-file = Задайте стойност на ключа { QUOTE($key) }. Тя е нужна, когато липсва { QUOTE(OR($others)) }.
    .with-control = Това е нужно, ако оставите полето { QUOTE(OR($others)) } празно.
required-without-all = Попълнете това поле или едно от полетата { QUOTE(AND($others)) }.
    .in-file = Задайте стойност на ключа { QUOTE($key) } или на { QUOTE(OR($others)) }.
    .with-control = Това е нужно, ако оставите { QUOTE(AND($others)) } без отговор.
    .with-others-one = Попълнете това поле или полето { QUOTE(OR($others)) }.
prohibited = Оставете това поле празно.
    .in-file = Премахнете ключа { QUOTE($key) }.
prohibited-if = Оставете това поле празно или променете отговора си в полето { QUOTE($other) }.
    .in-file = Премахнете ключа { QUOTE($key) } или променете { QUOTE($other) }.
prohibited-unless = Оставете това поле празно или променете отговора си в полето { QUOTE($other) }.
    .in-file = Премахнете ключа { QUOTE($key) } или променете { QUOTE($other) }.
prohibited-with = Ако попълвате полетата { QUOTE(AND($others)) }, оставете това поле празно.
    .in-file = Премахнете ключа { QUOTE($key) }. Той не може да се използва, когато има { QUOTE(AND($others)) }.
    .with-others-one = Ако попълвате полето { QUOTE(AND($others)) }, оставете това поле празно.
accepted-if = Потвърдете съгласието си или променете отговора си в полето { QUOTE($other) }.
    .in-file = Задайте стойност true или променете { QUOTE($other) }.
declined-if = Откажете се от тази опция или променете отговора си в полето { QUOTE($other) }.
    .in-file = Задайте стойност false или променете { QUOTE($other) }.


## Forms, documents and requests

number-format = Напишете числото в този вид: { $example }
    .with-list = Запетаята тук може да разделя няколко числа. Посочете всяко поотделно в този вид: { $example }
date-format = Въведете съществуваща дата в този вид: { $example }
inexact-number = Въведете число с по-малко цифри.
unusable-name = Това поле е изпратено с име, което не може да се използва. Презаредете формуляра и опитайте отново.
    .in-file = Това име не може да се използва за ключ. Променете го.
malformed = Данните не могат да се прочетат като { $format }. Проверете ги и опитайте отново.
    .with-empty = Този файл е празен.
    .with-quotes-add = Поставете тази стойност в кавички.
    .with-cause-tab = Направете отстъпа с интервали, а не с табулация.
    .with-cause-space = Заменете непрекъсваемия или широкия интервал с обикновен.
    .with-cause-comment = Премахнете този коментар. Форматът { $format } не допуска коментари.
    .with-cause-trailing-comma = Премахнете запетаята след последния елемент.
    .with-cause-missing-comma = Добавете запетая преди този елемент.
    .with-cause-quotes = Използвайте тук прави двойни кавички (").
    .with-cause-not-a-number = Напишете числото с цифри. Форматът { $format } не допуска нито NaN, нито Infinity.
    .with-cause-fence = Премахнете маркера за блок с код на Markdown (```).
    .with-column = Данните не могат да се прочетат като { $format }. Проверете ред { $line }, колона { $column }.
    .with-line = Данните не могат да се прочетат като { $format }. Проверете ред { $line }.
undecodable = Текстът не може да се прочете като { $charset }. Проверете кодирането му и по възможност използвайте UTF-8.
    .in-file = Файлът не може да се прочете като { $charset }. Може да е с друго кодиране, например Windows-1251. Запишете го като UTF-8.
too-complex = Данните са твърде сложни за обработка. Опростете ги и опитайте отново.
too-large = Данните са твърде много. Изпратете най-много { $max }.
incomplete = Получена е само част от данните. Изпратете ги отново.
unsupported-media-type = Изпратете данните във формат { $types }.
problem-title = Някои данни трябва да се поправят
    .with-status-400 = Заявката не може да бъде обработена
    .with-status-413 = Заявката е твърде голяма
    .with-status-415 = Форматът на заявката не се поддържа


## Labels for everyday keys

everyday-field-name = Име
everyday-field-first-name = Име
everyday-field-last-name = Фамилия
everyday-field-username = Потребителско име
everyday-field-email = Имейл
everyday-field-password = Парола
everyday-field-confirm-password = Потвърждение на паролата
everyday-field-phone = Телефон
everyday-field-date-of-birth = Дата на раждане
everyday-field-company = Фирма
everyday-field-website = Уебсайт
everyday-field-address = Адрес
everyday-field-billing-address = Адрес за фактуриране
everyday-field-shipping-address = Адрес за доставка
everyday-field-street = Улица
everyday-field-city = Град
everyday-field-postcode = Пощенски код
everyday-field-country = Държава
everyday-field-card-number = Номер на карта
everyday-field-quantity = Количество
everyday-field-price = Цена
everyday-field-date = Дата
everyday-field-subject = Тема
everyday-field-message = Съобщение
everyday-field-description = Описание
everyday-field-terms = Общи условия
