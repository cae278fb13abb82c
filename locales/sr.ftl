### saywhy: Serbian, Cyrillic script, Ekavian. Register: polite plural imperative (“Унесите”).
### Model-written and not reviewed by native speakers. en.ftl explains each message.


## Patterns

format-quote = „{ $text }“
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, ред { $position }: { $message }
    .row = { $label }, ред { $position }
    .field = { $place }, { $label }
format-row = Ред { $position }: { $message }
    .row = Ред { $position }
format-key = Промените назив овог уноса. { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = текст
word-number = број
word-bigint = цео број
word-boolean = одговор „да“ или „не“
    .in-file = вредност true односно false
word-date = датум
word-file = датотеку
word-array = листу
word-object = групу поља
    .in-file = групу кључева са вредностима
word-other = вредност друге врсте


## Any field

invalid = Проверите овај податак и покушајте поново.
required = Попуните ово поље.
    .with-empty = Ова датотека је празна.
    .with-missing = Додајте кључ { QUOTE($key) }.
    .in-file-with-optional = Наведите вредност кључа { QUOTE($key) } или га уклоните.
    .in-file = Наведите вредност кључа { QUOTE($key) }.
    .with-optional = Унесите вредност или сасвим изоставите овај податак.
    .with-control-choice = Изаберите једну од опција.
    .with-control-choices = Означите бар једну опцију.
    .with-control-file = Изаберите датотеку.
    .with-control-files = Изаберите бар једну датотеку.
    .with-control-date = Унесите датум.
    .with-control-time = Унесите време.
    .with-control-list = Додајте бар једну ставку.
    .with-control-checkbox = Означите ово поље да бисте наставили.
    .with-control-yes-no = Изаберите „да“ или „не“.
    .labelled = Попуните поље { QUOTE($label) }.
type = Унесите { $alternatives }.
    .with-quotes-remove = Уклоните наводнике око ове вредности.
    .with-quotes-add = Ставите ову вредност под наводнике.
    .with-near = Промените ову вредност у { QUOTE($near) }.
    .in-file-with-expected-boolean = Упишите true или false.
    .with-expected-boolean = Изаберите „да“ или „не“.
    .with-expected-file = Изаберите датотеку.
one-of = Изаберите { QUOTE($options) }.
    .with-quotes-remove = Уклоните наводнике око ове вредности.
    .with-quotes-add = Ставите ову вредност под наводнике.
    .with-near = Промените ову вредност у { QUOTE($near) }.
    .in-file = Упишите { QUOTE($options) }.
    .with-options-one = Унесите { QUOTE($options) }.
    .with-options-many = Изаберите једну од понуђених опција.
not-one-of = Изаберите нешто што није { QUOTE($options) }.
    .in-file = Упишите нешто што није { QUOTE($options) }.
    .with-options-many = Ова опција није доступна. Изаберите другу.
equals = Унесите { QUOTE($expected) }.
accepted = Потврдите сагласност да бисте наставили.
    .in-file = Поставите вредност на true.
declined = Одбијте ову опцију да бисте наставили.
    .in-file = Поставите вредност на false.
unknown-key = Уклоните ово поље. Овде није предвиђено.
    .with-near = Промените { QUOTE($key) } у { QUOTE($near) }.
    .in-file = Кључ { QUOTE($key) } овде није познат. Проверите како је написан и где стоји или га уклоните.
repeated = Овај податак је наведен више пута. Наведите га само једном.
    .with-line = Кључ { QUOTE($key) } већ постоји у реду { $line }. Задржите само један.
    .in-file = Кључ { QUOTE($key) } је наведен више пута. Задржите само један.
too-many-errors = Грешака има више него што може да се прикаже. Исправите приказане и покушајте поново.
too-deep = Подаци имају превише нивоа угнежђивања. Највећи дозвољени број је { $max }.


## Length of text

min-length =
    { $min ->
        [one] Унесите најмање { $min } знак.
        [few] Унесите најмање { $min } знака.
       *[other] Унесите најмање { $min } знакова.
    }
    .with-unit-bytes = Унесите дужи текст. Најмања величина у бајтовима је { $min }.
max-length =
    { $max ->
        [one] Унесите највише { $max } знак.
        [few] Унесите највише { $max } знака.
       *[other] Унесите највише { $max } знакова.
    }
    .with-unit-bytes = Унесите краћи текст. Највећа величина у бајтовима је { $max }.
length =
    { $length ->
        [one] Унесите тачно { $length } знак.
        [few] Унесите тачно { $length } знака.
       *[other] Унесите тачно { $length } знакова.
    }
    .with-unit-bytes = Унесите текст чија је величина у бајтовима тачно { $length }.
length-between =
    { $max ->
        [one] Унесите од { $min } до { $max } знака.
        [few] Унесите од { $min } до { $max } знака.
       *[other] Унесите од { $min } до { $max } знакова.
    }
    .with-unit-bytes = Унесите текст чија је величина у бајтовима од { $min } до { $max }.


## Content of text

pattern = Унесите податак у траженом облику.
not-pattern = Текст садржи нешто што овде није дозвољено. Унесите други.
starts-with = На почетку мора да стоји { QUOTE($prefix) }.
not-starts-with = На почетку не сме да стоји { QUOTE($prefix) }.
ends-with = На крају мора да стоји { QUOTE($suffix) }.
not-ends-with = На крају не сме да стоји { QUOTE($suffix) }.
contains = Текст мора да садржи { QUOTE($text) }.
not-contains = Уклоните { QUOTE($text) } из текста.
forbidden-characters = Немојте користити ниједан од ових знакова: { QUOTE(AND($characters)) }.
    .with-characters-one = Немојте користити знак { QUOTE($characters) }.
forbidden-spaces = Немојте користити размаке.
no-control-characters = Уклоните табулаторе, преломе редова и скривене знакове.
alpha = Користите само слова.
    .with-ascii = Користите само слова енглеске абецеде (A–Z).
alphanumeric = Користите само слова и цифре.
    .with-ascii = Користите само слова енглеске абецеде (A–Z) и цифре.
alpha-dash = Користите само слова, цифре, цртице и доње црте.
    .with-ascii = Користите само слова енглеске абецеде (A–Z), цифре, цртице и доње црте.
ascii = Користите само слова енглеске абецеде (A–Z), цифре и основне знакове интерпункције.
lowercase = Напишите текст малим словима.
uppercase = Напишите текст великим словима.
numeric = Унесите број.
digits =
    { $count ->
        [one] Унесите тачно { $count } цифру.
        [few] Унесите тачно { $count } цифре.
       *[other] Унесите тачно { $count } цифара.
    }
digits-between =
    { $max ->
        [one] Унесите од { $min } до { $max } цифре.
        [few] Унесите од { $min } до { $max } цифре.
       *[other] Унесите од { $min } до { $max } цифара.
    }


## Passwords

password-lowercase = Додајте бар једно мало слово.
password-uppercase = Додајте бар једно велико слово.
password-digit = Додајте бар једну цифру.
password-symbol = Додајте бар један специјални знак, нпр. ! или #.


## Formats

email = Унесите имејл адресу, нпр. ime@example.com.
    .with-ascii = Унесите имејл адресу латиницом и без дијакритичких знакова, нпр. ime@example.com.
url = Унесите веб-адресу, нпр. https://example.com.
    .with-schemes = Унесите пуну адресу која почиње са { $schemes }.
    .with-example = Унесите веб-адресу, нпр. { $example }.
uri = Унесите пуну адресу, нпр. https://example.com/stranica.
hostname = Унесите име хоста, нпр. example.com.
ip = Унесите IP адресу, нпр. 192.0.2.1 или 2001:db8::1.
ipv4 = Унесите IPv4 адресу, нпр. 192.0.2.1.
ipv6 = Унесите IPv6 адресу, нпр. 2001:db8::1.
uuid = Унесите UUID, нпр. 123e4567-e89b-42d3-a456-426614174000.
    .with-version = Унесите UUID верзије { $version }.
ulid = Унесите ULID, нпр. 01ARZ3NDEKTSV4RRFFQ69G5FAV.
mac-address = Унесите MAC адресу, нпр. 00:1A:2B:3C:4D:5E.
hex-color = Унесите ознаку боје, нпр. #1A2B3C.
base64 = Унесите податке у формату Base64.
json = Унесите податке у формату JSON.
time-zone = Унесите временску зону, нпр. Europe/Belgrade.
credit-card = Проверите број картице и унесите га како пише на њој.
iban = Проверите IBAN и унесите га у целости, са ознаком државе на почетку.
phone = Унесите број телефона који почиње знаком + и позивним бројем државе.
    .with-region = Унесите цео број телефона, заједно са позивним бројем.


## Numbers

min = Унесите { $min } или више.
    .with-measure = Вредност мора да буде најмање { $min }.
max = Унесите { $max } или мање.
    .with-measure = Вредност може да буде највише { $max }.
# “од” needs the genitive, and a spelled-out unit after 1 comes in the nominative (“1 година”), which “него” allows.
exclusive-min = Унесите број већи од { $min }.
    .with-measure-currency = Вредност мора да буде већа од { $min }.
    .with-measure =
        { $min ->
            [one] Вредност мора да буде већа него { $min }.
            [few] Вредност мора да буде већа од { $min }.
           *[other] Вредност мора да буде већа од { $min }.
        }
exclusive-max = Унесите број мањи од { $max }.
    .with-measure-currency = Вредност мора да буде мања од { $max }.
    .with-measure =
        { $max ->
            [one] Вредност мора да буде мања него { $max }.
            [few] Вредност мора да буде мања од { $max }.
           *[other] Вредност мора да буде мања од { $max }.
        }
between = Унесите број од { $min } до { $max }.
    .with-measure = Вредност мора да буде најмање { $min }, а највише { $max }.
positive = Унесите број већи од нуле.
negative = Унесите број мањи од нуле.
integer = Унесите цео број.
multiple-of = Унесите број дељив са { $step }.
    .with-measure = Унесите умножак вредности { $step }.
decimal-places =
    { $max ->
        [0] Унесите цео број.
        [one] Унесите највише { $max } децималу.
        [few] Унесите највише { $max } децимале.
       *[other] Унесите највише { $max } децимала.
    }


## Dates and times

iso-date = Унесите постојећи датум у облику 2030-12-31.
iso-time = Унесите време са одступањем у односу на UTC, нпр. 14:30:00+01:00.
iso-date-time = Унесите датум и време, нпр. 2030-12-31T14:30:00Z.
    .with-example = Унесите датум и време, нпр. { $example }.
iso-duration = Унесите трајање, нпр. PT1H30M.
time-of-day = Унесите време, нпр. 14:30.
    .with-example = Унесите време, нпр. { $example }.
must-be-past = Унесите датум у прошлости.
    .with-or-today = Унесите данашњи или ранији датум.
must-be-future = Унесите датум у будућности.
    .with-or-today = Унесите данашњи или каснији датум.
# A month's name comes only in the nominative, so after a preposition a date is in digits.
# A date ends in the dot of its year, so a sentence that ends in one has no full stop of its own.
before = Унесите време пре { $limit }.
    .with-limit-date = Унесите датум пре { DATETIME($limit, day: "numeric", month: "numeric", year: "numeric") }
    .with-limit-instant = Унесите термин пре { DATETIME($limit, day: "numeric", month: "numeric", year: "numeric", hour: "numeric", minute: "2-digit", timeZoneName: "short") }.
after = Унесите време после { $limit }.
    .with-limit-date = Унесите датум после { DATETIME($limit, day: "numeric", month: "numeric", year: "numeric") }
    .with-limit-instant = Унесите термин после { DATETIME($limit, day: "numeric", month: "numeric", year: "numeric", hour: "numeric", minute: "2-digit", timeZoneName: "short") }.
on-or-before = Најкасније дозвољено време је { $limit }.
    .with-limit-date = Најкаснији дозвољени датум је { $limit }
on-or-after = Најраније дозвољено време је { $limit }.
    .with-limit-date = Најранији дозвољени датум је { $limit }
same-date = Датум мора да буде { $limit }
min-duration = Најкраће дозвољено трајање је { $min }.
    .with-exclusive = Трајање мора да буде дуже него { $min }.
max-duration = Најдуже дозвољено трајање је { $max }.
    .with-exclusive = Трајање мора да буде краће него { $max }.


## Lists and groups

min-items =
    { $min ->
        [one] Наведите најмање { $min } ставку.
        [few] Наведите најмање { $min } ставке.
       *[other] Наведите најмање { $min } ставки.
    }
    .with-control-choices =
        { $min ->
            [one] Означите најмање { $min } опцију.
            [few] Означите најмање { $min } опције.
           *[other] Означите најмање { $min } опција.
        }
    .with-control-files =
        { $min ->
            [one] Изаберите најмање { $min } датотеку.
            [few] Изаберите најмање { $min } датотеке.
           *[other] Изаберите најмање { $min } датотека.
        }
max-items =
    { $max ->
        [one] Наведите највише { $max } ставку.
        [few] Наведите највише { $max } ставке.
       *[other] Наведите највише { $max } ставки.
    }
    .with-control-choices =
        { $max ->
            [one] Означите највише { $max } опцију.
            [few] Означите највише { $max } опције.
           *[other] Означите највише { $max } опција.
        }
    .with-control-files =
        { $max ->
            [one] Изаберите највише { $max } датотеку.
            [few] Изаберите највише { $max } датотеке.
           *[other] Изаберите највише { $max } датотека.
        }
item-count =
    { $count ->
        [one] Наведите тачно { $count } ставку.
        [few] Наведите тачно { $count } ставке.
       *[other] Наведите тачно { $count } ставки.
    }
includes = Додајте ставку { QUOTE($item) } на листу.
unique = Ставке { $positions } су исте. Сваку наведите само једном.
    .with-positions-many = Неке ставке се понављају. Сваку наведите само једном.
unique-row = Ова вредност већ постоји у реду { $first }. Унесите другу.
    .in-file = Ова вредност већ постоји у ставци { $first } ове листе. Упишите другу.
    .with-row = Ова вредност је већ наведена у ставци { QUOTE($row) }. Унесите другу.
min-properties =
    { $min ->
        [one] Наведите најмање { $min } унос.
        [few] Наведите најмање { $min } уноса.
       *[other] Наведите најмање { $min } уноса.
    }
max-properties =
    { $max ->
        [one] Наведите највише { $max } унос.
        [few] Наведите највише { $max } уноса.
       *[other] Наведите највише { $max } уноса.
    }
has-key = Додајте унос под називом { QUOTE($key) }.


## Files

max-file-size = Изаберите датотеку величине највише { $max }.
min-file-size = Изаберите датотеку величине најмање { $min }.
    .with-empty = Ова датотека је празна. Изаберите другу.
file-type = Изаберите датотеку типа { $types }.
    .with-formats = Изаберите датотеку у формату { $formats }.
    .with-types-image = Изаберите слику.
    .with-types-audio = Изаберите звучни запис.
    .with-types-video = Изаберите видео-снимак.
    .with-kinds = Изаберите { $kinds }.
    .kind-format = датотеку у формату { $formats }
    .kind-image = слику
    .kind-audio = звучни запис
    .kind-video = видео-снимак


## Across fields

same = Унесите исто што и у пољу { QUOTE($other) }.
different = Вредност мора да се разликује од оне у пољу { QUOTE($other) }.
greater-than = Унесите број већи од оног у пољу { QUOTE($other) }.
    .with-type-date = Унесите каснији термин него у пољу { QUOTE($other) }.
greater-or-equal = Број не сме да буде мањи од оног у пољу { QUOTE($other) }.
    .with-type-date = Термин не сме да буде ранији него у пољу { QUOTE($other) }.
less-than = Унесите број мањи од оног у пољу { QUOTE($other) }.
    .with-type-date = Унесите ранији термин него у пољу { QUOTE($other) }.
less-or-equal = Број не сме да буде већи од оног у пољу { QUOTE($other) }.
    .with-type-date = Термин не сме да буде каснији него у пољу { QUOTE($other) }.
in-field = Изаберите једну од ставки из поља { QUOTE($listField) }.
    .in-file = Упишите једну од ставки са листе { QUOTE($listField) }.
required-if = Попуните ово поље или промените одговор у пољу { QUOTE($other) }.
    .in-file = Наведите вредност кључа { QUOTE($key) } или промените { QUOTE($other) }.
    .with-control = То је потребно због вашег одговора у пољу { QUOTE($other) }.
required-unless = Попуните ово поље или промените одговор у пољу { QUOTE($other) }.
    .in-file = Наведите вредност кључа { QUOTE($key) } или промените { QUOTE($other) }.
    .with-control = То је потребно због вашег одговора у пољу { QUOTE($other) }.
required-with = Ако попуните поље { QUOTE(OR($others)) }, попуните и ово поље.
    .in-file = Наведите вредност кључа { QUOTE($key) }. Потребна је уз { QUOTE(OR($others)) }.
    .with-control = То је потребно ако попуните поље { QUOTE(OR($others)) }.
required-with-all = Ако попуните поља { QUOTE(AND($others)) }, попуните и ово поље.
    .in-file = Наведите вредност кључа { QUOTE($key) }. Потребна је уз { QUOTE(AND($others)) }.
    .with-control = То је потребно ако попуните { QUOTE(AND($others)) }.
    .with-others-one = Ако попуните поље { QUOTE(AND($others)) }, попуните и ово поље.
required-without = Ако поље { QUOTE(OR($others)) } оставите празно, попуните ово поље.
    .in-file = Наведите вредност кључа { QUOTE($key) }. Потребна је када нема кључа { QUOTE(OR($others)) }.
    .with-control = То је потребно ако поље { QUOTE(OR($others)) } оставите празно.
required-without-all = Попуните ово поље или једно од поља { QUOTE(AND($others)) }.
    .in-file = Наведите вредност кључа { QUOTE($key) } или кључа { QUOTE(OR($others)) }.
    .with-control = То је потребно ако { QUOTE(AND($others)) } оставите без одговора.
    .with-others-one = Попуните ово поље или поље { QUOTE(OR($others)) }.
prohibited = Оставите ово поље празно.
    .in-file = Уклоните кључ { QUOTE($key) }.
prohibited-if = Оставите ово поље празно или промените одговор у пољу { QUOTE($other) }.
    .in-file = Уклоните кључ { QUOTE($key) } или промените { QUOTE($other) }.
prohibited-unless = Оставите ово поље празно или промените одговор у пољу { QUOTE($other) }.
    .in-file = Уклоните кључ { QUOTE($key) } или промените { QUOTE($other) }.
prohibited-with = Ако попуните поља { QUOTE(AND($others)) }, оставите ово поље празно.
    .in-file = Уклоните кључ { QUOTE($key) }. Не може да се користи уз { QUOTE(AND($others)) }.
    .with-others-one = Ако попуните поље { QUOTE(AND($others)) }, оставите ово поље празно.
accepted-if = Потврдите сагласност или промените одговор у пољу { QUOTE($other) }.
    .in-file = Поставите вредност на true или промените { QUOTE($other) }.
declined-if = Одбијте ову опцију или промените одговор у пољу { QUOTE($other) }.
    .in-file = Поставите вредност на false или промените { QUOTE($other) }.


## Forms, documents and requests

number-format = Напишите број у овом облику: { $example }
    .with-list = Зарез би овде могао да раздваја више бројева. Наведите сваки посебно, у овом облику: { $example }
date-format = Унесите постојећи датум у овом облику: { $example }
inexact-number = Унесите број са мање цифара.
unusable-name = Ово поље је послато под називом који не може да се користи. Освежите образац и покушајте поново.
    .in-file = Овај назив не може да буде кључ. Промените га.
malformed = Податке није могуће прочитати као { $format }. Проверите их и покушајте поново.
    .with-empty = Ова датотека је празна.
    .with-quotes-add = Ставите ову вредност под наводнике.
    .with-cause-tab = За увлачење користите размаке, а не табулатор.
    .with-cause-space = Замените непреломни или широки размак обичним.
    .with-cause-comment = Уклоните овај коментар. Формат { $format } не подржава коментаре.
    .with-cause-trailing-comma = Уклоните зарез после последње ставке.
    .with-cause-missing-comma = Додајте зарез испред ове ставке.
    .with-cause-quotes = Овде користите равне двоструке наводнике (").
    .with-cause-not-a-number = Напишите број цифрама. Формат { $format } не подржава ни NaN ни Infinity.
    .with-cause-fence = Уклоните Markdown ознаку блока кода (```).
    .with-column = Податке није могуће прочитати као { $format }. Проверите ред { $line }, колону { $column }.
    .with-line = Податке није могуће прочитати као { $format }. Проверите ред { $line }.
undecodable = Текст није могуће прочитати као { $charset }. Проверите кодирање знакова и по могућству користите UTF-8.
    .in-file = Датотеку није могуће прочитати као { $charset }. Можда има друго кодирање, нпр. Windows-1250 или Windows-1251. Сачувајте је као UTF-8.
too-complex = Подаци су превише сложени за обраду. Поједноставите их и покушајте поново.
too-large = Подаци су превелики. Пошаљите највише { $max }.
incomplete = Стигао је само део података. Пошаљите их поново.
unsupported-media-type = Пошаљите податке у формату { $types }.
problem-title = Неке податке треба исправити
    .with-status-400 = Захтев није могуће обрадити
    .with-status-413 = Захтев је превелик
    .with-status-415 = Формат захтева није подржан


## Labels for everyday keys

everyday-field-name = Име
everyday-field-first-name = Име
everyday-field-last-name = Презиме
everyday-field-username = Корисничко име
everyday-field-email = Имејл
everyday-field-password = Лозинка
everyday-field-confirm-password = Потврда лозинке
everyday-field-phone = Телефон
everyday-field-date-of-birth = Датум рођења
everyday-field-company = Фирма
everyday-field-website = Веб-сајт
everyday-field-address = Адреса
everyday-field-billing-address = Адреса за рачун
everyday-field-shipping-address = Адреса за испоруку
everyday-field-street = Улица
everyday-field-city = Град
everyday-field-postcode = Поштански број
everyday-field-country = Држава
everyday-field-card-number = Број картице
everyday-field-quantity = Количина
everyday-field-price = Цена
everyday-field-date = Датум
everyday-field-subject = Наслов
everyday-field-message = Порука
everyday-field-description = Опис
everyday-field-terms = Услови
