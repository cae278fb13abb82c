### saywhy: Macedonian. Register: polite plural imperative (“Внесете”).
### Model-written and not reviewed by native speakers. en.ftl explains each message.


## Patterns

format-quote = „{ $text }“
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, ред { $position }: { $message }
    .row = { $label }, ред { $position }
    .field = { $place }, { $label }
format-row = Ред { $position }: { $message }
    .row = Ред { $position }
format-key = Променете го името на овој запис. { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = текст
word-number = број
word-bigint = цел број
word-boolean = одговор „да“ или „не“
    .in-file = вредност true или false
word-date = датум
word-file = датотека
word-array = список
word-object = група полиња
    .in-file = група клучеви со вредности
word-other = вредност од друг вид


## Any field

invalid = Проверете го овој податок и обидете се повторно.
required = Пополнете го ова поле.
    .with-empty = Оваа датотека е празна.
    .with-missing = Додајте го клучот { QUOTE($key) }.
    .in-file-with-optional = Наведете вредност за клучот { QUOTE($key) } или отстранете го.
    .in-file = Наведете вредност за клучот { QUOTE($key) }.
    .with-optional = Внесете вредност или целосно изоставете го овој податок.
    .with-control-choice = Изберете една од опциите.
    .with-control-choices = Означете барем една опција.
    .with-control-file = Изберете датотека.
    .with-control-files = Изберете барем една датотека.
    .with-control-date = Внесете датум.
    .with-control-time = Внесете време.
    .with-control-list = Додајте барем една ставка.
    .with-control-checkbox = Означете го ова поле за да продолжите.
    .with-control-yes-no = Изберете „да“ или „не“.
    .labelled = Пополнете го полето { QUOTE($label) }.
type = Внесете { $alternatives }.
    .with-quotes-remove = Отстранете ги наводниците околу оваа вредност.
    .with-quotes-add = Ставете ја оваа вредност во наводници.
    .with-near = Променете ја оваа вредност во { QUOTE($near) }.
    .in-file-with-expected-boolean = Напишете true или false.
    .with-expected-boolean = Изберете „да“ или „не“.
    .with-expected-file = Изберете датотека.
one-of = Изберете { QUOTE($options) }.
    .with-quotes-remove = Отстранете ги наводниците околу оваа вредност.
    .with-quotes-add = Ставете ја оваа вредност во наводници.
    .with-near = Променете ја оваа вредност во { QUOTE($near) }.
    .in-file = Напишете { QUOTE($options) }.
    .with-options-one = Внесете { QUOTE($options) }.
    .with-options-many = Изберете една од понудените опции.
not-one-of = Изберете нешто различно од { QUOTE(AND($options)) }.
    .in-file = Напишете нешто различно од { QUOTE(AND($options)) }.
    .with-options-many = Оваа опција не е достапна. Изберете друга.
equals = Внесете { QUOTE($expected) }.
accepted = Потврдете дека се согласувате за да продолжите.
    .in-file = Поставете ја вредноста на true.
declined = Одбијте ја оваа опција за да продолжите.
    .in-file = Поставете ја вредноста на false.
unknown-key = Отстранете го ова поле. Тука не е предвидено.
    .with-near = Заменете го клучот { QUOTE($key) } со { QUOTE($near) }.
    .in-file = Клучот { QUOTE($key) } тука не е познат. Проверете како е напишан и каде стои или отстранете го.
repeated = Овој податок е наведен повеќепати. Наведете го само еднаш.
    .with-line = Клучот { QUOTE($key) } веќе постои во ред { $line }. Задржете само еден.
    .in-file = Клучот { QUOTE($key) } е наведен повеќепати. Задржете само еден.
too-many-errors = Има повеќе грешки отколку што може да се прикажат. Поправете ги прикажаните и обидете се повторно.
too-deep = Податоците имаат премногу нивоа на вгнездување. Најголемиот дозволен број е { $max }.


## Length of text

min-length =
    { $min ->
        [one] Внесете најмалку { $min } знак.
       *[other] Внесете најмалку { $min } знаци.
    }
    .with-unit-bytes = Внесете подолг текст. Најмалата големина во бајти е { $min }.
max-length =
    { $max ->
        [one] Внесете најмногу { $max } знак.
       *[other] Внесете најмногу { $max } знаци.
    }
    .with-unit-bytes = Внесете пократок текст. Најголемата дозволена големина во бајти е { $max }.
length =
    { $length ->
        [one] Внесете точно { $length } знак.
       *[other] Внесете точно { $length } знаци.
    }
    .with-unit-bytes = Внесете текст чија големина во бајти е точно { $length }.
length-between =
    { $max ->
        [one] Внесете од { $min } до { $max } знак.
       *[other] Внесете од { $min } до { $max } знаци.
    }
    .with-unit-bytes = Внесете текст чија големина во бајти е од { $min } до { $max }.


## Content of text

pattern = Внесете го податокот во бараниот формат.
not-pattern = Текстот содржи нешто што тука не е дозволено. Внесете друг.
starts-with = Текстот мора да почнува со { QUOTE($prefix) }.
not-starts-with = Текстот не смее да почнува со { QUOTE($prefix) }.
ends-with = Текстот мора да завршува со { QUOTE($suffix) }.
not-ends-with = Текстот не смее да завршува со { QUOTE($suffix) }.
contains = Текстот мора да содржи { QUOTE($text) }.
not-contains = Текстот не смее да содржи { QUOTE($text) }.
forbidden-characters = Не користете ги знаците { QUOTE(AND($characters)) }.
    .with-characters-one = Не користете го знакот { QUOTE($characters) }.
forbidden-spaces = Не користете празни места.
no-control-characters = Отстранете ги табулаторите, преломите на редови и скриените знаци.
alpha = Користете само букви.
    .with-ascii = Користете само латинични букви од A до Z.
alphanumeric = Користете само букви и цифри.
    .with-ascii = Користете само латинични букви од A до Z и цифри.
alpha-dash = Користете само букви, цифри, цртички и долни црти.
    .with-ascii = Користете само латинични букви од A до Z, цифри, цртички и долни црти.
ascii = Користете само латинични букви од A до Z, цифри и основни интерпункциски знаци.
lowercase = Напишете го текстот со мали букви.
uppercase = Напишете го текстот со големи букви.
numeric = Внесете број.
digits =
    { $count ->
        [one] Внесете точно { $count } цифра.
       *[other] Внесете точно { $count } цифри.
    }
digits-between =
    { $max ->
        [one] Внесете од { $min } до { $max } цифра.
       *[other] Внесете од { $min } до { $max } цифри.
    }


## Passwords

password-lowercase = Додајте барем една мала буква.
password-uppercase = Додајте барем една голема буква.
password-digit = Додајте барем една цифра.
password-symbol = Додајте барем еден специјален знак, на пример ! или #.


## Formats

email = Внесете адреса на е-пошта, на пример ime@example.com.
    .with-ascii = Внесете адреса на е-пошта на латиница и без дијакритички знаци, на пример ime@example.com.
url = Внесете веб-адреса, на пример https://example.com.
    .with-schemes = Внесете целосна адреса што почнува со { $schemes }.
    .with-example = Внесете веб-адреса, на пример { $example }.
uri = Внесете целосна адреса, на пример https://example.com/page.
hostname = Внесете име на хост, на пример example.com.
ip = Внесете IP-адреса, на пример 192.0.2.1 или 2001:db8::1.
ipv4 = Внесете IPv4-адреса, на пример 192.0.2.1.
ipv6 = Внесете IPv6-адреса, на пример 2001:db8::1.
uuid = Внесете UUID, на пример 123e4567-e89b-42d3-a456-426614174000.
    .with-version = Внесете UUID од верзија { $version }.
ulid = Внесете ULID, на пример 01ARZ3NDEKTSV4RRFFQ69G5FAV.
mac-address = Внесете MAC-адреса, на пример 00:1A:2B:3C:4D:5E.
hex-color = Внесете код на боја, на пример #1A2B3C.
base64 = Внесете ги податоците во формат Base64.
json = Внесете ги податоците во формат JSON.
time-zone = Внесете временска зона, на пример Europe/Skopje.
credit-card = Проверете го бројот на картичката и внесете го како што е напишан на неа.
iban = Проверете го бројот IBAN и внесете го во целост, почнувајќи со кодот на државата.
phone = Внесете телефонски број што почнува со + и повикувачкиот број на државата.
    .with-region = Внесете го целиот телефонски број, заедно со повикувачкиот број.


## Numbers

# An amount may end in a dot (“ден.”), so it never ends a sentence.
min = Внесете { $min } или повеќе.
    .with-measure = Внесете вредност од { $min } или повеќе.
max = Внесете { $max } или помалку.
    .with-measure = Внесете вредност од { $max } или помалку.
exclusive-min = Внесете број поголем од { $min }.
    .with-measure = Само вредности поголеми од { $min } се дозволени.
exclusive-max = Внесете број помал од { $max }.
    .with-measure = Само вредности помали од { $max } се дозволени.
between = Внесете број од { $min } до { $max }.
    .with-measure = Внесете вредност од { $min } до { $max } вклучително.
positive = Внесете број поголем од нула.
negative = Внесете број помал од нула.
integer = Внесете цел број.
multiple-of = Внесете број што е делив со { $step }.
    .with-measure = Само вредности деливи со { $step } се дозволени.
decimal-places =
    { $max ->
        [0] Внесете цел број.
        [one] Внесете најмногу { $max } децимала.
       *[other] Внесете најмногу { $max } децимали.
    }


## Dates and times

iso-date = Внесете постоен датум во обликот 2030-12-31.
iso-time = Внесете време со отстапување од UTC, на пример 14:30:00+01:00.
iso-date-time = Внесете датум и време, на пример 2030-12-31T14:30:00Z.
    .with-example = Внесете датум и време, на пример { $example }.
iso-duration = Внесете времетраење, на пример PT1H30M.
time-of-day = Внесете време, на пример 14:30.
    .with-example = Внесете време, на пример { $example }.
must-be-past = Внесете датум во минатото.
    .with-or-today = Внесете го денешниот или некој поран датум.
must-be-future = Внесете датум во иднината.
    .with-or-today = Внесете го денешниот или некој подоцнежен датум.
# A date ends in “г.”, so a sentence that ends in one has no full stop of its own.
before = Внесете време пред { $limit }.
    .with-limit-date = Внесете датум пред { $limit }
after = Внесете време по { $limit }.
    .with-limit-date = Внесете датум по { $limit }
on-or-before = Времето може да биде најдоцна { $limit }.
    .with-limit-date = Датумот може да биде најдоцна { $limit }
on-or-after = Времето може да биде најрано { $limit }.
    .with-limit-date = Датумот може да биде најрано { $limit }
same-date = Датумот мора да биде { $limit }
min-duration = Времетраењето мора да биде најмалку { $min }.
    .with-exclusive = Времетраењето мора да биде подолго од { $min }.
max-duration = Времетраењето може да биде најмногу { $max }.
    .with-exclusive = Времетраењето мора да биде пократко од { $max }.


## Lists and groups

min-items =
    { $min ->
        [one] Наведете најмалку { $min } ставка.
       *[other] Наведете најмалку { $min } ставки.
    }
    .with-control-choices =
        { $min ->
            [one] Означете најмалку { $min } опција.
           *[other] Означете најмалку { $min } опции.
        }
    .with-control-files =
        { $min ->
            [one] Изберете најмалку { $min } датотека.
           *[other] Изберете најмалку { $min } датотеки.
        }
max-items =
    { $max ->
        [one] Наведете најмногу { $max } ставка.
       *[other] Наведете најмногу { $max } ставки.
    }
    .with-control-choices =
        { $max ->
            [one] Означете најмногу { $max } опција.
           *[other] Означете најмногу { $max } опции.
        }
    .with-control-files =
        { $max ->
            [one] Изберете најмногу { $max } датотека.
           *[other] Изберете најмногу { $max } датотеки.
        }
item-count =
    { $count ->
        [one] Наведете точно { $count } ставка.
       *[other] Наведете точно { $count } ставки.
    }
includes = Додајте ја ставката { QUOTE($item) } во списокот.
unique = Ставките { $positions } се исти. Наведете ја секоја само еднаш.
    .with-positions-many = Некои ставки се повторуваат. Наведете ја секоја само еднаш.
unique-row = Оваа вредност веќе постои во ред { $first }. Внесете друга.
    .in-file = Оваа вредност веќе постои во ставка { $first } од списокот. Напишете друга.
    .with-row = Оваа вредност веќе е наведена за { QUOTE($row) }. Внесете друга.
min-properties =
    { $min ->
        [one] Наведете најмалку { $min } запис.
       *[other] Наведете најмалку { $min } записи.
    }
max-properties =
    { $max ->
        [one] Наведете најмногу { $max } запис.
       *[other] Наведете најмногу { $max } записи.
    }
has-key = Додајте запис со име { QUOTE($key) }.


## Files

max-file-size = Изберете датотека што не е поголема од { $max }.
min-file-size = Изберете датотека од најмалку { $min }.
    .with-empty = Оваа датотека е празна. Изберете друга.
file-type = Изберете датотека од типот { $types }.
    .with-formats = Изберете датотека во формат { $formats }.
    .with-types-image = Изберете слика.
    .with-types-audio = Изберете аудиозапис.
    .with-types-video = Изберете видео.
    .with-kinds = Изберете { $kinds }.
    .kind-format = датотека во формат { $formats }
    .kind-image = слика
    .kind-audio = аудиозапис
    .kind-video = видео


## Across fields

same = Внесете го истото како во полето { QUOTE($other) }.
different = Внесете вредност различна од онаа во полето { QUOTE($other) }.
greater-than = Внесете број поголем од оној во полето { QUOTE($other) }.
    .with-type-date = Внесете подоцнежен термин од оној во полето { QUOTE($other) }.
greater-or-equal = Бројот не смее да биде помал од оној во полето { QUOTE($other) }.
    .with-type-date = Терминот не смее да биде пред оној во полето { QUOTE($other) }.
less-than = Внесете број помал од оној во полето { QUOTE($other) }.
    .with-type-date = Внесете поран термин од оној во полето { QUOTE($other) }.
less-or-equal = Бројот не смее да биде поголем од оној во полето { QUOTE($other) }.
    .with-type-date = Терминот не смее да биде по оној во полето { QUOTE($other) }.
in-field = Изберете една од ставките во полето { QUOTE($listField) }.
    .in-file = Напишете една од ставките од списокот { QUOTE($listField) }.
required-if = Пополнете го ова поле или променете го одговорот во полето { QUOTE($other) }.
    .in-file = Наведете вредност за клучот { QUOTE($key) } или променете го клучот { QUOTE($other) }.
    .with-control = Ова е потребно поради вашиот одговор во полето { QUOTE($other) }.
required-unless = Пополнете го ова поле или променете го одговорот во полето { QUOTE($other) }.
    .in-file = Наведете вредност за клучот { QUOTE($key) } или променете го клучот { QUOTE($other) }.
    .with-control = Ова е потребно поради вашиот одговор во полето { QUOTE($other) }.
required-with = Ако го пополните полето { QUOTE(OR($others)) }, пополнете го и ова поле.
    .in-file = Наведете вредност за клучот { QUOTE($key) }. Потребна е заедно со { QUOTE(OR($others)) }.
    .with-control = Ова е потребно ако го пополните полето { QUOTE(OR($others)) }.
required-with-all = Ако ги пополните полињата { QUOTE(AND($others)) }, пополнете го и ова поле.
    .in-file = Наведете вредност за клучот { QUOTE($key) }. Потребна е заедно со { QUOTE(AND($others)) }.
    .with-control = Ова е потребно заедно со { QUOTE(AND($others)) }.
    .with-others-one = Ако го пополните полето { QUOTE(AND($others)) }, пополнете го и ова поле.
required-without = Ако полето { QUOTE(OR($others)) } го оставите празно, пополнете го ова поле.
    .in-file = Наведете вредност за клучот { QUOTE($key) }. Потребна е кога недостига { QUOTE(OR($others)) }.
    .with-control = Ова е потребно ако полето { QUOTE(OR($others)) } го оставите празно.
required-without-all = Пополнете го ова поле или едно од полињата { QUOTE(AND($others)) }.
    .in-file = Наведете вредност за клучот { QUOTE($key) } или за { QUOTE(OR($others)) }.
    .with-control = Ова е потребно, освен ако го пополните полето { QUOTE(OR($others)) }.
    .with-others-one = Пополнете го ова поле или полето { QUOTE(OR($others)) }.
prohibited = Оставете го ова поле празно.
    .in-file = Отстранете го клучот { QUOTE($key) }.
prohibited-if = Оставете го ова поле празно или променете го одговорот во полето { QUOTE($other) }.
    .in-file = Отстранете го клучот { QUOTE($key) } или променете го клучот { QUOTE($other) }.
prohibited-unless = Оставете го ова поле празно или променете го одговорот во полето { QUOTE($other) }.
    .in-file = Отстранете го клучот { QUOTE($key) } или променете го клучот { QUOTE($other) }.
prohibited-with = Ако ги пополните полињата { QUOTE(AND($others)) }, оставете го ова поле празно.
    .in-file = Отстранете го клучот { QUOTE($key) }. Не може да се користи заедно со { QUOTE(AND($others)) }.
    .with-others-one = Ако го пополните полето { QUOTE(AND($others)) }, оставете го ова поле празно.
accepted-if = Потврдете дека се согласувате или променете го одговорот во полето { QUOTE($other) }.
    .in-file = Поставете ја вредноста на true или променете го клучот { QUOTE($other) }.
declined-if = Одбијте ја оваа опција или променете го одговорот во полето { QUOTE($other) }.
    .in-file = Поставете ја вредноста на false или променете го клучот { QUOTE($other) }.


## Forms, documents and requests

number-format = Напишете го бројот во овој облик: { $example }
    .with-list = Запирката тука може да одделува повеќе броеви. Наведете го секој посебно, во овој облик: { $example }
date-format = Внесете постоен датум во овој облик: { $example }
inexact-number = Внесете број со помалку цифри.
unusable-name = Ова поле е испратено под име што не може да се користи. Освежете го формуларот и обидете се повторно.
    .in-file = Ова име не може да се користи како клуч. Променете го.
malformed = Податоците не може да се прочитаат како { $format }. Проверете ги и обидете се повторно.
    .with-empty = Оваа датотека е празна.
    .with-quotes-add = Ставете ја оваа вредност во наводници.
    .with-cause-tab = За вовлекување користете празни места, а не табулатор.
    .with-cause-space = Заменете го непрекинливото или широкото празно место со обично.
    .with-cause-comment = Отстранете го овој коментар. Форматот { $format } не поддржува коментари.
    .with-cause-trailing-comma = Отстранете ја запирката по последната ставка.
    .with-cause-missing-comma = Додајте запирка пред оваа ставка.
    .with-cause-quotes = Тука користете прави двојни наводници (").
    .with-cause-not-a-number = Напишете го бројот со цифри. Форматот { $format } не поддржува ни NaN ни Infinity.
    .with-cause-fence = Отстранете ја ознаката за блок со код од Markdown (```).
    .with-column = Податоците не може да се прочитаат како { $format }. Проверете го редот { $line }, колоната { $column }.
    .with-line = Податоците не може да се прочитаат како { $format }. Проверете го редот { $line }.
undecodable = Текстот не може да се прочита како { $charset }. Проверете го кодирањето на знаците и по можност користете UTF-8.
    .in-file = Датотеката не може да се прочита како { $charset }. Можеби има друго кодирање, на пример Windows-1251. Зачувајте ја како UTF-8.
too-complex = Податоците се премногу сложени за обработка. Поедноставете ги и обидете се повторно.
too-large = Податоците се преголеми. Испратете најмногу { $max }.
incomplete = Пристигна само дел од податоците. Испратете ги повторно.
unsupported-media-type = Испратете ги податоците во формат { $types }.
problem-title = Некои податоци треба да се поправат
    .with-status-400 = Барањето не може да се обработи
    .with-status-413 = Барањето е преголемо
    .with-status-415 = Форматот на барањето не е поддржан


## Labels for everyday keys

everyday-field-name = Име
everyday-field-first-name = Име
everyday-field-last-name = Презиме
everyday-field-username = Корисничко име
everyday-field-email = Е-пошта
everyday-field-password = Лозинка
everyday-field-confirm-password = Потврда на лозинката
everyday-field-phone = Телефон
everyday-field-date-of-birth = Датум на раѓање
everyday-field-company = Компанија
everyday-field-website = Веб-страница
everyday-field-address = Адреса
everyday-field-billing-address = Адреса за фактурирање
everyday-field-shipping-address = Адреса за испорака
everyday-field-street = Улица
everyday-field-city = Град
everyday-field-postcode = Поштенски број
everyday-field-country = Држава
everyday-field-card-number = Број на картичка
everyday-field-quantity = Количина
everyday-field-price = Цена
everyday-field-date = Датум
everyday-field-subject = Наслов
everyday-field-message = Порака
everyday-field-description = Опис
everyday-field-terms = Услови
