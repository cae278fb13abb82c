### saywhy: Arabic (العربية), Modern Standard. Polite and gender-neutral: «يُرجى» with a verbal noun.
### Counted nouns are in the genitive. Durations arrive in the nominative, so none follows a preposition.
### Left-to-right examples stand between U+2068 and U+2069, so that they keep their order.
### Model-written, and not reviewed by native speakers.


## Patterns

format-quote = «{ $text }»
format-labelled = { $label }: { $message }
format-labelled-row = { $label }، الصف { $position }: { $message }
    .row = { $label }، الصف { $position }
    .field = { $place }، { $label }
format-row = الصف { $position }: { $message }
    .row = الصف { $position }
format-key = يُرجى تغيير اسم هذا المُدخَل. { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = نص
word-number = رقم
word-bigint = عدد صحيح
word-boolean = إجابة بنعم أو لا
    .in-file = القيمة true أو false
word-date = تاريخ
word-file = ملف
word-array = قائمة
word-object = مجموعة حقول
    .in-file = مجموعة مفاتيح مع قيمها
word-other = قيمة من نوع آخر


## Any field

invalid = يُرجى مراجعة هذه القيمة والمحاولة مرة أخرى.
required = يُرجى ملء هذا الحقل.
    .with-empty = هذا الملف فارغ.
    .with-missing = يُرجى إضافة المفتاح { QUOTE($key) }.
    .in-file-with-optional = يُرجى تعيين قيمة للمفتاح { QUOTE($key) } أو حذفه.
    .in-file = يُرجى إضافة قيمة للمفتاح { QUOTE($key) }.
    .with-optional = يُرجى إدخال قيمة هنا، أو حذف هذا الحقل بالكامل.
    .with-control-choice = يُرجى تحديد أحد الخيارات.
    .with-control-choices = يُرجى تحديد خيار واحد على الأقل.
    .with-control-file = يُرجى اختيار ملف.
    .with-control-files = يُرجى اختيار ملف واحد على الأقل.
    .with-control-date = يُرجى إدخال التاريخ.
    .with-control-time = يُرجى إدخال الوقت.
    .with-control-list = يُرجى إضافة عنصر واحد على الأقل.
    .with-control-checkbox = يُرجى الموافقة للمتابعة.
    .with-control-yes-no = يُرجى اختيار «نعم» أو «لا».
    .labelled =
        { $label-gender ->
            [masculine] { $label } مطلوب.
            [feminine] { $label } مطلوبة.
           *[other] يُرجى ملء حقل { QUOTE($label) }.
        }
type = يُرجى إدخال { $alternatives }.
    .with-quotes-remove = يُرجى إزالة علامتي الاقتباس من حول هذه القيمة.
    .with-quotes-add = يُرجى وضع هذه القيمة بين علامتي اقتباس.
    .with-near = يُرجى تغيير هذه القيمة إلى { QUOTE($near) }.
    .in-file-with-expected-boolean = يُرجى كتابة true أو false.
    .with-expected-boolean = يُرجى اختيار «نعم» أو «لا».
    .with-expected-file = يُرجى اختيار ملف.
one-of = يُرجى اختيار { QUOTE($options) }.
    .with-quotes-remove = يُرجى إزالة علامتي الاقتباس من حول هذه القيمة.
    .with-quotes-add = يُرجى وضع هذه القيمة بين علامتي اقتباس.
    .with-near = يُرجى تغيير هذه القيمة إلى { QUOTE($near) }.
    .in-file = يُرجى كتابة { QUOTE($options) }.
    .with-options-one = يُرجى إدخال { QUOTE($options) }.
    .with-options-many = يُرجى تحديد أحد الخيارات المتاحة.
not-one-of = يُرجى اختيار قيمة غير { QUOTE($options) }.
    .in-file = يُرجى كتابة قيمة غير { QUOTE($options) }.
    .with-options-many = هذا الخيار غير متاح. يُرجى تحديد خيار آخر.
equals = يُرجى إدخال { QUOTE($expected) }.
accepted = يُرجى الموافقة للمتابعة.
    .in-file = يُرجى ضبط هذه القيمة على true.
declined = يُرجى اختيار الرفض للمتابعة.
    .in-file = يُرجى ضبط هذه القيمة على false.
unknown-key = يُرجى إزالة هذا الحقل، فهو غير متوقع هنا.
    .with-near = يُرجى تغيير { QUOTE($key) } إلى { QUOTE($near) }.
    .in-file = المفتاح { QUOTE($key) } غير معروف هنا. يُرجى التحقق من كتابته وموضعه، أو حذفه.
repeated = ورد هذا الحقل أكثر من مرة. يُرجى إرساله مرة واحدة فقط.
    .with-line = سبق ورود المفتاح { QUOTE($key) } في السطر { $line }. يُرجى الإبقاء على واحد فقط.
    .in-file = ورد المفتاح { QUOTE($key) } أكثر من مرة. يُرجى الإبقاء على واحد فقط.
too-many-errors = هناك أخطاء أخرى يتعذّر عرضها. يُرجى تصحيح الأخطاء الظاهرة والمحاولة مرة أخرى.
too-deep = مستويات التداخل أكثر من المسموح به. يجب ألا يزيد عددها على { $max }.


## Length of text

min-length =
    { $min ->
        [zero] يُرجى إدخال { $min } حرف على الأقل.
        [one] يُرجى إدخال حرف واحد على الأقل.
        [two] يُرجى إدخال حرفين على الأقل.
        [few] يُرجى إدخال { $min } أحرف على الأقل.
        [many] يُرجى إدخال { $min } حرفًا على الأقل.
       *[other] يُرجى إدخال { $min } حرف على الأقل.
    }
    .with-unit-bytes = يُرجى إدخال نص أطول. الحد الأدنى للحجم بالبايت هو { $min }.
max-length =
    { $max ->
        [zero] يُرجى إدخال { $max } حرف كحد أقصى.
        [one] يُرجى إدخال حرف واحد كحد أقصى.
        [two] يُرجى إدخال حرفين كحد أقصى.
        [few] يُرجى إدخال { $max } أحرف كحد أقصى.
        [many] يُرجى إدخال { $max } حرفًا كحد أقصى.
       *[other] يُرجى إدخال { $max } حرف كحد أقصى.
    }
    .with-unit-bytes = يُرجى إدخال نص أقصر. الحد الأقصى للحجم بالبايت هو { $max }.
length =
    { $length ->
        [zero] يُرجى إدخال { $length } حرف بالضبط.
        [one] يُرجى إدخال حرف واحد بالضبط.
        [two] يُرجى إدخال حرفين بالضبط.
        [few] يُرجى إدخال { $length } أحرف بالضبط.
        [many] يُرجى إدخال { $length } حرفًا بالضبط.
       *[other] يُرجى إدخال { $length } حرف بالضبط.
    }
    .with-unit-bytes = يُرجى إدخال نص حجمه بالبايت { $length } بالضبط.
length-between = يجب أن يكون عدد الأحرف من { $min } إلى { $max }.
    .with-unit-bytes = يُرجى إدخال نص حجمه بالبايت من { $min } إلى { $max }.


## Content of text

pattern = يُرجى إدخال القيمة بالتنسيق المطلوب.
not-pattern = يتضمن النص محتوى غير مسموح به. يُرجى إدخال نص آخر.
starts-with = يجب أن يبدأ النص بـ { QUOTE($prefix) }.
not-starts-with = يجب ألا يبدأ النص بـ { QUOTE($prefix) }.
ends-with = يجب أن ينتهي النص بـ { QUOTE($suffix) }.
not-ends-with = يجب ألا ينتهي النص بـ { QUOTE($suffix) }.
contains = يجب أن يحتوي النص على { QUOTE($text) }.
not-contains = يجب ألا يحتوي النص على { QUOTE($text) }.
forbidden-characters = يُرجى عدم استخدام { QUOTE($characters) }.
forbidden-spaces = يُرجى عدم استخدام المسافات.
no-control-characters = يُرجى إزالة علامات الجدولة وفواصل الأسطر والأحرف المخفية.
alpha = يُرجى استخدام الأحرف فقط.
    .with-ascii = يُرجى استخدام الأحرف اللاتينية من A إلى Z فقط.
alphanumeric = يُرجى استخدام الأحرف والأرقام فقط.
    .with-ascii = يُرجى استخدام الأحرف اللاتينية من A إلى Z والأرقام من 0 إلى 9 فقط.
alpha-dash = يُرجى استخدام الأحرف والأرقام والشرطات والشرطات السفلية فقط.
    .with-ascii = يُرجى استخدام الأحرف اللاتينية من A إلى Z والأرقام من 0 إلى 9 والشرطات والشرطات السفلية فقط.
ascii = يُرجى استخدام الأحرف اللاتينية من A إلى Z والأرقام من 0 إلى 9 وعلامات الترقيم الإنجليزية فقط.
lowercase = يُرجى الكتابة بأحرف صغيرة.
uppercase = يُرجى الكتابة بأحرف كبيرة.
numeric = يُرجى إدخال عدد بالأرقام الإنجليزية.
digits =
    { $count ->
        [zero] يُرجى إدخال رقم من { $count } خانة بالأرقام الإنجليزية.
        [one] يُرجى إدخال رقم من خانة واحدة بالأرقام الإنجليزية.
        [two] يُرجى إدخال رقم من خانتين بالأرقام الإنجليزية.
        [few] يُرجى إدخال رقم من { $count } خانات بالأرقام الإنجليزية.
        [many] يُرجى إدخال رقم من { $count } خانة بالأرقام الإنجليزية.
       *[other] يُرجى إدخال رقم من { $count } خانة بالأرقام الإنجليزية.
    }
digits-between = يُرجى إدخال رقم يتراوح عدد خاناته من { $min } إلى { $max }، بالأرقام الإنجليزية.


## Passwords

password-lowercase = يُرجى إضافة حرف صغير، مثل a.
password-uppercase = يُرجى إضافة حرف كبير، مثل A.
password-digit = يُرجى إضافة رقم.
password-symbol = يُرجى إضافة رمز، مثل «!» أو «#».


## Formats

email = يُرجى إدخال عنوان بريد إلكتروني مثل {"\u2068"}name@example.com{"\u2069"}.
    .with-ascii = يُرجى إدخال عنوان بريد إلكتروني مثل {"\u2068"}name@example.com{"\u2069"}، بأحرف إنجليزية فقط.
url = يُرجى إدخال عنوان ويب مثل {"\u2068"}https://example.com{"\u2069"}.
    .with-schemes = يُرجى إدخال عنوان كامل يبدأ بـ { $schemes }.
    .with-example = يُرجى إدخال عنوان ويب مثل { $example }.
uri = يُرجى إدخال عنوان كامل مثل {"\u2068"}https://example.com/page{"\u2069"}.
hostname = يُرجى إدخال اسم مضيف مثل {"\u2068"}example.com{"\u2069"}.
ip = يُرجى إدخال عنوان IP مثل {"\u2068"}192.0.2.1{"\u2069"} أو {"\u2068"}2001:db8::1{"\u2069"}.
ipv4 = يُرجى إدخال عنوان IPv4 مثل {"\u2068"}192.0.2.1{"\u2069"}.
ipv6 = يُرجى إدخال عنوان IPv6 مثل {"\u2068"}2001:db8::1{"\u2069"}.
uuid = يُرجى إدخال معرّف UUID مثل {"\u2068"}123e4567-e89b-42d3-a456-426614174000{"\u2069"}.
    .with-version = يُرجى إدخال معرّف UUID من الإصدار { $version }.
ulid = يُرجى إدخال معرّف ULID مثل {"\u2068"}01ARZ3NDEKTSV4RRFFQ69G5FAV{"\u2069"}.
mac-address = يُرجى إدخال عنوان MAC مثل {"\u2068"}00:1A:2B:3C:4D:5E{"\u2069"}.
hex-color = يُرجى إدخال رمز لون مثل {"\u2068"}#1A2B3C{"\u2069"}.
base64 = يُرجى إدخال القيمة بتنسيق Base64.
json = يُرجى إدخال القيمة بتنسيق JSON.
time-zone = يُرجى إدخال منطقة زمنية مثل {"\u2068"}Asia/Riyadh{"\u2069"}.
credit-card = يُرجى مراجعة رقم البطاقة وإدخاله كما يظهر عليها.
iban = يُرجى مراجعة رقم الآيبان وإدخاله كاملًا، بدءًا برمز الدولة.
phone = يُرجى إدخال رقم هاتف يبدأ بعلامة {"\u2068"}+{"\u2069"} ثم رمز الدولة.
    .with-region = يُرجى إدخال رقم الهاتف كاملًا مع رمز المنطقة.


## Numbers

min = يُرجى إدخال رقم لا يقل عن { $min }.
    .with-measure = يُرجى إدخال قيمة لا تقل عن { $min }.
max = يُرجى إدخال رقم لا يزيد على { $max }.
    .with-measure = يُرجى إدخال قيمة لا تزيد على { $max }.
exclusive-min = يُرجى إدخال رقم أكبر من { $min }.
    .with-measure = يُرجى إدخال قيمة أكبر من { $min }.
exclusive-max = يُرجى إدخال رقم أصغر من { $max }.
    .with-measure = يُرجى إدخال قيمة أقل من { $max }.
between = يُرجى إدخال رقم من { $min } إلى { $max }.
    .with-measure = يُرجى إدخال قيمة لا تقل عن { $min } ولا تزيد على { $max }.
positive = يُرجى إدخال رقم أكبر من الصفر.
negative = يُرجى إدخال رقم أصغر من الصفر.
integer = يُرجى إدخال عدد صحيح بلا كسور.
multiple-of = يُرجى إدخال قيمة من مضاعفات { $step }.
decimal-places =
    { $max ->
        [0] يُرجى إدخال عدد صحيح بلا كسور.
        [zero] يُرجى استخدام { $max } منزلة عشرية كحد أقصى.
        [one] يُرجى استخدام منزلة عشرية واحدة كحد أقصى.
        [two] يُرجى استخدام منزلتين عشريتين كحد أقصى.
        [few] يُرجى استخدام { $max } منازل عشرية كحد أقصى.
        [many] يُرجى استخدام { $max } منزلة عشرية كحد أقصى.
       *[other] يُرجى استخدام { $max } منزلة عشرية كحد أقصى.
    }


## Dates and times

iso-date = يُرجى إدخال تاريخ ميلادي صحيح، مثل {"\u2068"}2030-12-31{"\u2069"}.
iso-time = يُرجى إدخال الوقت مع فرقه عن التوقيت العالمي، مثل {"\u2068"}14:30:00+01:00{"\u2069"}.
iso-date-time = يُرجى إدخال تاريخ ووقت مثل {"\u2068"}2030-12-31T14:30:00Z{"\u2069"}.
    .with-example = يُرجى إدخال تاريخ ووقت مثل { $example }.
iso-duration = يُرجى إدخال مدة مثل {"\u2068"}PT1H30M{"\u2069"}.
time-of-day = يُرجى إدخال الوقت بصيغة مثل {"\u2068"}14:30{"\u2069"}.
    .with-example = يُرجى إدخال الوقت بصيغة مثل { $example }.
must-be-past = يُرجى إدخال تاريخ في الماضي.
    .with-or-today = يُرجى إدخال تاريخ اليوم أو تاريخ قبله.
must-be-future = يُرجى إدخال تاريخ في المستقبل.
    .with-or-today = يُرجى إدخال تاريخ اليوم أو تاريخ بعده.
before = يُرجى إدخال وقت قبل { $limit }.
    .with-limit-date = يُرجى إدخال تاريخ قبل { $limit }.
after = يُرجى إدخال وقت بعد { $limit }.
    .with-limit-date = يُرجى إدخال تاريخ بعد { $limit }.
on-or-before = يُرجى إدخال وقت لا يتجاوز { $limit }.
    .with-limit-date = يُرجى إدخال تاريخ لا يتجاوز { $limit }.
on-or-after = يُرجى إدخال وقت لا يسبق { $limit }.
    .with-limit-date = يُرجى إدخال تاريخ لا يسبق { $limit }.
same-date = يجب أن يكون التاريخ { $limit }.
min-duration = يُرجى إدخال مدة أطول. الحد الأدنى هو { $min }.
    .with-exclusive = يُرجى إدخال مدة أطول من المدة التالية: { $min }.
max-duration = يُرجى إدخال مدة أقصر. الحد الأقصى هو { $max }.
    .with-exclusive = يُرجى إدخال مدة أقصر من المدة التالية: { $max }.


## Lists and groups

min-items =
    { $min ->
        [zero] يُرجى إدراج { $min } عنصر على الأقل.
        [one] يُرجى إدراج عنصر واحد على الأقل.
        [two] يُرجى إدراج عنصرين على الأقل.
        [few] يُرجى إدراج { $min } عناصر على الأقل.
        [many] يُرجى إدراج { $min } عنصرًا على الأقل.
       *[other] يُرجى إدراج { $min } عنصر على الأقل.
    }
    .with-control-choices =
        { $min ->
            [zero] يُرجى تحديد { $min } خيار على الأقل.
            [one] يُرجى تحديد خيار واحد على الأقل.
            [two] يُرجى تحديد خيارين على الأقل.
            [few] يُرجى تحديد { $min } خيارات على الأقل.
            [many] يُرجى تحديد { $min } خيارًا على الأقل.
           *[other] يُرجى تحديد { $min } خيار على الأقل.
        }
    .with-control-files =
        { $min ->
            [zero] يُرجى اختيار { $min } ملف على الأقل.
            [one] يُرجى اختيار ملف واحد على الأقل.
            [two] يُرجى اختيار ملفين على الأقل.
            [few] يُرجى اختيار { $min } ملفات على الأقل.
            [many] يُرجى اختيار { $min } ملفًا على الأقل.
           *[other] يُرجى اختيار { $min } ملف على الأقل.
        }
max-items =
    { $max ->
        [zero] يُرجى إدراج { $max } عنصر كحد أقصى.
        [one] يُرجى إدراج عنصر واحد كحد أقصى.
        [two] يُرجى إدراج عنصرين كحد أقصى.
        [few] يُرجى إدراج { $max } عناصر كحد أقصى.
        [many] يُرجى إدراج { $max } عنصرًا كحد أقصى.
       *[other] يُرجى إدراج { $max } عنصر كحد أقصى.
    }
    .with-control-choices =
        { $max ->
            [zero] يُرجى تحديد { $max } خيار كحد أقصى.
            [one] يُرجى تحديد خيار واحد كحد أقصى.
            [two] يُرجى تحديد خيارين كحد أقصى.
            [few] يُرجى تحديد { $max } خيارات كحد أقصى.
            [many] يُرجى تحديد { $max } خيارًا كحد أقصى.
           *[other] يُرجى تحديد { $max } خيار كحد أقصى.
        }
    .with-control-files =
        { $max ->
            [zero] يُرجى اختيار { $max } ملف كحد أقصى.
            [one] يُرجى اختيار ملف واحد كحد أقصى.
            [two] يُرجى اختيار ملفين كحد أقصى.
            [few] يُرجى اختيار { $max } ملفات كحد أقصى.
            [many] يُرجى اختيار { $max } ملفًا كحد أقصى.
           *[other] يُرجى اختيار { $max } ملف كحد أقصى.
        }
item-count =
    { $count ->
        [zero] يُرجى إدراج { $count } عنصر بالضبط.
        [one] يُرجى إدراج عنصر واحد بالضبط.
        [two] يُرجى إدراج عنصرين بالضبط.
        [few] يُرجى إدراج { $count } عناصر بالضبط.
        [many] يُرجى إدراج { $count } عنصرًا بالضبط.
       *[other] يُرجى إدراج { $count } عنصر بالضبط.
    }
includes = يُرجى إضافة { QUOTE($item) } إلى القائمة.
unique = يتكرر العنصر نفسه في المواضع التالية: { $positions }. يُرجى إدراج كل عنصر مرة واحدة فقط.
    .with-positions-many = هناك عناصر مكررة. يُرجى إدراج كل عنصر مرة واحدة فقط.
unique-row = سبق إدخال هذه القيمة في الصف { $first }. يُرجى إدخال قيمة أخرى.
    .in-file = سبق ورود هذه القيمة في العنصر { $first } من القائمة. يُرجى كتابة قيمة أخرى.
    .with-row = سبق إدخال هذه القيمة في { QUOTE($row) }. يُرجى إدخال قيمة أخرى.
min-properties =
    { $min ->
        [zero] يُرجى إدراج { $min } مُدخَل على الأقل.
        [one] يُرجى إدراج مُدخَل واحد على الأقل.
        [two] يُرجى إدراج مُدخَلين على الأقل.
        [few] يُرجى إدراج { $min } مُدخَلات على الأقل.
        [many] يُرجى إدراج { $min } مُدخَلًا على الأقل.
       *[other] يُرجى إدراج { $min } مُدخَل على الأقل.
    }
max-properties =
    { $max ->
        [zero] يُرجى إدراج { $max } مُدخَل كحد أقصى.
        [one] يُرجى إدراج مُدخَل واحد كحد أقصى.
        [two] يُرجى إدراج مُدخَلين كحد أقصى.
        [few] يُرجى إدراج { $max } مُدخَلات كحد أقصى.
        [many] يُرجى إدراج { $max } مُدخَلًا كحد أقصى.
       *[other] يُرجى إدراج { $max } مُدخَل كحد أقصى.
    }
has-key = يُرجى إضافة مُدخَل باسم { QUOTE($key) }.


## Files

max-file-size = يُرجى اختيار ملف لا يزيد حجمه على { $max }.
min-file-size = يُرجى اختيار ملف لا يقل حجمه عن { $min }.
    .with-empty = هذا الملف فارغ. يُرجى اختيار ملف آخر.
file-type = يُرجى اختيار ملف من النوع { $types }.
    .with-formats = يُرجى اختيار ملف بتنسيق { $formats }.
    .with-types-image = يُرجى اختيار صورة.
    .with-types-audio = يُرجى اختيار ملف صوتي.
    .with-types-video = يُرجى اختيار ملف فيديو.
    .with-kinds = يُرجى اختيار { $kinds }.
    .kind-format = ملف بتنسيق { $formats }
    .kind-image = صورة
    .kind-audio = ملف صوتي
    .kind-video = ملف فيديو


## Across fields

same = يُرجى إدخال القيمة نفسها الواردة في { QUOTE($other) }.
different = يُرجى إدخال قيمة مختلفة عن قيمة { QUOTE($other) }.
greater-than = يُرجى إدخال رقم أكبر من قيمة { QUOTE($other) }.
    .with-type-date = يجب أن يكون هذا الموعد بعد { QUOTE($other) }.
greater-or-equal = يُرجى إدخال رقم لا يقل عن قيمة { QUOTE($other) }.
    .with-type-date = يجب ألا يكون هذا الموعد قبل { QUOTE($other) }.
less-than = يُرجى إدخال رقم أصغر من قيمة { QUOTE($other) }.
    .with-type-date = يجب أن يكون هذا الموعد قبل { QUOTE($other) }.
less-or-equal = يُرجى إدخال رقم لا يزيد على قيمة { QUOTE($other) }.
    .with-type-date = يجب ألا يتأخر هذا الموعد عن { QUOTE($other) }.
in-field = يُرجى اختيار أحد العناصر الواردة في { QUOTE($listField) }.
    .in-file = يُرجى كتابة أحد العناصر الواردة في { QUOTE($listField) }.
required-if = يُرجى ملء هذا الحقل، أو تغيير الإجابة في { QUOTE($other) }.
    .in-file = يُرجى إضافة قيمة للمفتاح { QUOTE($key) }، أو تغيير { QUOTE($other) }.
    .with-control = هذا مطلوب بناءً على الإجابة في { QUOTE($other) }.
required-unless = يُرجى ملء هذا الحقل، أو تغيير الإجابة في { QUOTE($other) }.
    .in-file = يُرجى إضافة قيمة للمفتاح { QUOTE($key) }، أو تغيير { QUOTE($other) }.
    .with-control = هذا مطلوب بناءً على الإجابة في { QUOTE($other) }.
required-with = يُرجى ملء هذا الحقل أيضًا عند ملء حقل { QUOTE(OR($others)) }.
    .in-file = يُرجى إضافة قيمة للمفتاح { QUOTE($key) }، فهو مطلوب مع { QUOTE(OR($others)) }.
    .with-control = هذا مطلوب عند ملء حقل { QUOTE(OR($others)) }.
required-with-all = يُرجى ملء هذا الحقل أيضًا عند ملء { QUOTE(AND($others)) }.
    .in-file = يُرجى إضافة قيمة للمفتاح { QUOTE($key) }، فهو مطلوب مع { QUOTE(AND($others)) }.
    .with-control = هذا مطلوب عند ملء { QUOTE(AND($others)) }.
required-without = يُرجى ملء هذا الحقل عند ترك حقل { QUOTE(OR($others)) } فارغًا.
    .in-file = يُرجى إضافة قيمة للمفتاح { QUOTE($key) }، فهو مطلوب عند عدم وجود { QUOTE(OR($others)) }.
    .with-control = هذا مطلوب عند ترك حقل { QUOTE(OR($others)) } فارغًا.
required-without-all = يُرجى ملء هذا الحقل أو حقل { QUOTE(OR($others)) }.
    .in-file = يُرجى إضافة قيمة للمفتاح { QUOTE($key) } أو { QUOTE(OR($others)) }.
    .with-control = هذا مطلوب عند ترك { QUOTE(AND($others)) } دون ملء.
prohibited = يُرجى ترك هذا الحقل فارغًا.
    .in-file = يُرجى حذف المفتاح { QUOTE($key) }.
prohibited-if = يُرجى ترك هذا الحقل فارغًا، أو تغيير الإجابة في { QUOTE($other) }.
    .in-file = يُرجى حذف المفتاح { QUOTE($key) }، أو تغيير { QUOTE($other) }.
prohibited-unless = يُرجى ترك هذا الحقل فارغًا، أو تغيير الإجابة في { QUOTE($other) }.
    .in-file = يُرجى حذف المفتاح { QUOTE($key) }، أو تغيير { QUOTE($other) }.
prohibited-with = يُرجى ترك هذا الحقل فارغًا عند ملء { QUOTE(AND($others)) }.
    .in-file = يُرجى حذف المفتاح { QUOTE($key) }، إذ لا يمكن استخدامه مع { QUOTE(AND($others)) }.
accepted-if = يُرجى الموافقة، أو تغيير الإجابة في { QUOTE($other) }.
    .in-file = يُرجى ضبط هذه القيمة على true، أو تغيير { QUOTE($other) }.
declined-if = يُرجى اختيار الرفض، أو تغيير الإجابة في { QUOTE($other) }.
    .in-file = يُرجى ضبط هذه القيمة على false، أو تغيير { QUOTE($other) }.


## Forms, documents and requests

number-format = يُرجى كتابة الرقم بهذا الشكل: { $example }
    .with-list = قد تعني الفاصلة هنا أكثر من رقم. يُرجى إدخال كل رقم على حدة، بهذا الشكل: { $example }
date-format = يُرجى إدخال تاريخ صحيح بهذا الشكل: { $example }
inexact-number = يُرجى إدخال رقم بعدد خانات أقل.
unusable-name = أُرسل هذا الحقل باسم يتعذّر استخدامه. يُرجى إعادة تحميل النموذج والمحاولة مرة أخرى.
    .in-file = لا يمكن استخدام هذا الاسم مفتاحًا. يُرجى تغييره.
malformed = تعذّرت قراءة المحتوى بتنسيق { $format }. يُرجى مراجعته والمحاولة مرة أخرى.
    .with-empty = هذا الملف فارغ.
    .with-quotes-add = يُرجى وضع هذه القيمة بين علامتي اقتباس.
    .with-cause-tab = يُرجى استخدام المسافات في بداية السطر بدلًا من علامة الجدولة.
    .with-cause-space = يُرجى وضع مسافة عادية مكان المسافة غير الفاصلة أو العريضة.
    .with-cause-comment = يُرجى حذف هذا التعليق، فتنسيق { $format } لا يدعم التعليقات.
    .with-cause-trailing-comma = يُرجى حذف الفاصلة بعد العنصر الأخير.
    .with-cause-missing-comma = يُرجى إضافة فاصلة إنجليزية (,) قبل هذا العنصر.
    .with-cause-quotes = يُرجى استخدام علامات الاقتباس المزدوجة المستقيمة (") هنا.
    .with-cause-not-a-number = يُرجى كتابة عدد بالأرقام، فتنسيق { $format } لا يدعم NaN ولا Infinity.
    .with-cause-fence = يُرجى حذف علامة كتلة التعليمات البرمجية (```) الخاصة بتنسيق Markdown.
    .with-column = تعذّرت قراءة المحتوى بتنسيق { $format }. يُرجى مراجعة السطر { $line }، العمود { $column }.
    .with-line = تعذّرت قراءة المحتوى بتنسيق { $format }. يُرجى مراجعة السطر { $line }.
undecodable = تعذّرت قراءة النص بترميز { $charset }. يُرجى مراجعة ترميز الأحرف واستخدام {"\u2068"}UTF-8{"\u2069"} إن أمكن.
    .in-file = تعذّرت قراءة هذا الملف بترميز { $charset }. ربما حُفظ بترميز آخر مثل {"\u2068"}Windows-1256{"\u2069"}. يُرجى حفظه بترميز {"\u2068"}UTF-8{"\u2069"}.
too-complex = تعذّرت معالجة المحتوى لشدة تعقيده. يُرجى تبسيطه والمحاولة مرة أخرى.
too-large = المحتوى أكبر من المسموح به. يُرجى إرسال ما لا يزيد على { $max }.
incomplete = وصل جزء من المحتوى فقط. يُرجى إرساله مرة أخرى.
unsupported-media-type = يُرجى إرسال المحتوى بتنسيق { $types }.
problem-title = بعض المعلومات بحاجة إلى تصحيح
    .with-status-400 = تعذّرت معالجة الطلب
    .with-status-413 = حجم الطلب أكبر من المسموح به
    .with-status-415 = تنسيق الطلب غير مدعوم


## Labels for everyday keys

everyday-field-name = الاسم
everyday-field-first-name = الاسم الأول
everyday-field-last-name = اسم العائلة
everyday-field-username = اسم المستخدم
everyday-field-email = البريد الإلكتروني
everyday-field-password = كلمة المرور
everyday-field-confirm-password = تأكيد كلمة المرور
everyday-field-phone = رقم الهاتف
everyday-field-date-of-birth = تاريخ الميلاد
everyday-field-company = الشركة
everyday-field-website = الموقع الإلكتروني
everyday-field-address = العنوان
everyday-field-billing-address = عنوان الفوترة
everyday-field-shipping-address = عنوان الشحن
everyday-field-street = الشارع
everyday-field-city = المدينة
everyday-field-postcode = الرمز البريدي
everyday-field-country = الدولة
everyday-field-card-number = رقم البطاقة
everyday-field-quantity = الكمية
everyday-field-price = السعر
everyday-field-date = التاريخ
everyday-field-subject = الموضوع
everyday-field-message = الرسالة
everyday-field-description = الوصف
everyday-field-terms = الشروط والأحكام
