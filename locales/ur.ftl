### saywhy: Urdu (اردو). Standard written Urdu, with the polite آپ imperative (درج کریں).
### Durations arrive in the direct case, so none stands before a postposition.
### Left-to-right examples stand between U+2068 and U+2069, so that they keep their order.
### Model-written, and not reviewed by native speakers.


## Patterns

format-quote = ”{ $text }“
format-labelled = { $label }: { $message }
format-labelled-row = { $label }، قطار { $position }: { $message }
    .row = { $label }، قطار { $position }
    .field = { $place }، { $label }
format-row = قطار { $position }: { $message }
    .row = قطار { $position }
format-key = اس اندراج کا نام بدلیں۔ { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = متن
word-number = عدد
word-bigint = صحیح عدد
word-boolean = ہاں یا نہیں میں جواب
    .in-file = قدر true یا false
word-date = تاریخ
word-file = فائل
word-array = فہرست
word-object = خانوں کا مجموعہ
    .in-file = کلیدوں اور ان کی قدروں کا مجموعہ
word-other = کسی اور قسم کی قدر


## Any field

invalid = یہ اندراج جانچیں اور دوبارہ کوشش کریں۔
required = یہ خانہ پُر کریں۔
    .with-empty = یہ فائل خالی ہے۔
    .with-missing = کلید { QUOTE($key) } شامل کریں۔
    .in-file-with-optional = کلید { QUOTE($key) } کی قدر لکھیں یا اسے ہٹا دیں۔
    .in-file = کلید { QUOTE($key) } کی قدر لکھیں۔
    .with-optional = یہاں کوئی قدر درج کریں یا اسے بالکل شامل نہ کریں۔
    .with-control-choice = کوئی ایک آپشن منتخب کریں۔
    .with-control-choices = کم از کم ایک آپشن منتخب کریں۔
    .with-control-file = کوئی فائل منتخب کریں۔
    .with-control-files = کم از کم ایک فائل منتخب کریں۔
    .with-control-date = تاریخ درج کریں۔
    .with-control-time = وقت درج کریں۔
    .with-control-list = کم از کم ایک آئٹم شامل کریں۔
    .with-control-checkbox = آگے بڑھنے کے لیے اسے قبول کریں۔
    .with-control-yes-no = ”ہاں“ یا ”نہیں“ منتخب کریں۔
    .labelled = { QUOTE($label) } کا خانہ پُر کرنا ضروری ہے۔
type = یہاں { $alternatives } درج کریں۔
    .with-quotes-remove = اس قدر کے دونوں طرف سے واوین ہٹا دیں۔
    .with-quotes-add = اس قدر کو واوین میں لکھیں۔
    .with-near = اسے بدل کر { QUOTE($near) } کر دیں۔
    .in-file-with-expected-boolean = یہاں true یا false لکھیں۔
    .with-expected-boolean = ”ہاں“ یا ”نہیں“ منتخب کریں۔
    .with-expected-file = کوئی فائل منتخب کریں۔
one-of = { QUOTE($options) } منتخب کریں۔
    .with-quotes-remove = اس قدر کے دونوں طرف سے واوین ہٹا دیں۔
    .with-quotes-add = اس قدر کو واوین میں لکھیں۔
    .with-near = اسے بدل کر { QUOTE($near) } کر دیں۔
    .in-file = یہاں { QUOTE($options) } لکھیں۔
    .with-options-one = یہاں { QUOTE($options) } درج کریں۔
    .with-options-many = دستیاب آپشنز میں سے کوئی ایک منتخب کریں۔
not-one-of = { QUOTE($options) } کے سوا کچھ اور منتخب کریں۔
    .in-file = یہاں { QUOTE($options) } کے سوا کچھ اور لکھیں۔
    .with-options-many = یہ آپشن دستیاب نہیں ہے۔ کوئی اور منتخب کریں۔
equals = یہاں { QUOTE($expected) } درج کریں۔
accepted = آگے بڑھنے کے لیے اسے قبول کریں۔
    .in-file = اسے true پر سیٹ کریں۔
declined = آگے بڑھنے کے لیے اسے مسترد کریں۔
    .in-file = اسے false پر سیٹ کریں۔
unknown-key = یہ خانہ ہٹا دیں۔ یہاں اس کی ضرورت نہیں ہے۔
    .with-near = کلید { QUOTE($key) } کو بدل کر { QUOTE($near) } کر دیں۔
    .in-file = کلید { QUOTE($key) } یہاں پہچانی نہیں گئی۔ اس کے ہجے اور جگہ جانچیں یا اسے ہٹا دیں۔
repeated = یہ اندراج ایک سے زیادہ بار بھیجا گیا ہے۔ اسے صرف ایک بار بھیجیں۔
    .with-line = کلید { QUOTE($key) } سطر { $line } میں پہلے سے موجود ہے۔ صرف ایک رکھیں۔
    .in-file = کلید { QUOTE($key) } ایک سے زیادہ بار آئی ہے۔ صرف ایک رکھیں۔
too-many-errors = تمام غلطیاں یہاں نہیں دکھائی جا سکتیں۔ انہیں درست کریں اور دوبارہ کوشش کریں۔
too-deep = اس میں تہ در تہ سطحیں بہت زیادہ ہیں۔ ان کی تعداد زیادہ سے زیادہ { $max } رکھیں۔


## Length of text

min-length =
    { $min ->
        [one] کم از کم { $min } حرف درج کریں۔
       *[other] کم از کم { $min } حروف درج کریں۔
    }
    .with-unit-bytes = متن لمبا کریں۔ اس کا سائز کم از کم { $min } بائٹ ہونا چاہیے۔
max-length =
    { $max ->
        [one] زیادہ سے زیادہ { $max } حرف درج کریں۔
       *[other] زیادہ سے زیادہ { $max } حروف درج کریں۔
    }
    .with-unit-bytes = متن مختصر کریں۔ اس کا سائز زیادہ سے زیادہ { $max } بائٹ ہو سکتا ہے۔
length =
    { $length ->
        [one] صرف { $length } حرف درج کریں۔
       *[other] پورے { $length } حروف درج کریں۔
    }
    .with-unit-bytes = ٹھیک { $length } بائٹ کا متن درج کریں۔
length-between =
    { $max ->
        [one] کم از کم { $min } اور زیادہ سے زیادہ { $max } حرف درج کریں۔
       *[other] کم از کم { $min } اور زیادہ سے زیادہ { $max } حروف درج کریں۔
    }
    .with-unit-bytes = { $min } سے { $max } بائٹ تک کا متن درج کریں۔


## Content of text

pattern = اسے مطلوبہ فارمیٹ میں درج کریں۔
not-pattern = اس میں کچھ ایسا ہے جس کی اجازت نہیں۔ کچھ اور درج کریں۔
starts-with = اس کے شروع میں { QUOTE($prefix) } لکھیں۔
not-starts-with = اس کے شروع میں { QUOTE($prefix) } نہ لکھیں۔
ends-with = اس کے آخر میں { QUOTE($suffix) } لکھیں۔
not-ends-with = اس کے آخر میں { QUOTE($suffix) } نہ لکھیں۔
contains = اس میں { QUOTE($text) } شامل کریں۔
not-contains = اس میں { QUOTE($text) } شامل نہ کریں۔
forbidden-characters = اس میں { QUOTE($characters) } استعمال نہ کریں۔
forbidden-spaces = اسپیس استعمال نہ کریں۔
no-control-characters = ٹیب، لائن بریک اور پوشیدہ حروف ہٹا دیں۔
alpha = صرف حروف استعمال کریں۔
    .with-ascii = صرف A سے Z تک کے انگریزی حروف استعمال کریں۔
alphanumeric = صرف حروف اور ہندسے استعمال کریں۔
    .with-ascii = صرف انگریزی حروف اور ہندسے استعمال کریں۔
alpha-dash = صرف حروف، ہندسے، ہائفن اور انڈر اسکور استعمال کریں۔
    .with-ascii = صرف انگریزی حروف اور ہندسے، ہائفن اور انڈر اسکور استعمال کریں۔
ascii = صرف انگریزی کے حروف، ہندسے اور عام رموزِ اوقاف استعمال کریں۔
lowercase = اسے چھوٹے حروف میں لکھیں۔
uppercase = اسے بڑے حروف میں لکھیں۔
numeric = کوئی عدد درج کریں۔
digits =
    { $count ->
        [one] صرف { $count } ہندسہ درج کریں۔
       *[other] پورے { $count } ہندسے درج کریں۔
    }
digits-between =
    { $max ->
        [one] کم از کم { $min } اور زیادہ سے زیادہ { $max } ہندسہ درج کریں۔
       *[other] کم از کم { $min } اور زیادہ سے زیادہ { $max } ہندسے درج کریں۔
    }


## Passwords

password-lowercase = کوئی چھوٹا حرف شامل کریں، جیسے a۔
password-uppercase = کوئی بڑا حرف شامل کریں، جیسے A۔
password-digit = کوئی ہندسہ شامل کریں۔
password-symbol = کوئی علامت شامل کریں، جیسے ”!“ یا ”#“۔


## Formats

email = ای میل پتہ درج کریں، جیسے {"\u2068"}name@example.com{"\u2069"}۔
    .with-ascii = ای میل پتہ صرف انگریزی حروف میں درج کریں، جیسے {"\u2068"}name@example.com{"\u2069"}۔
url = ویب پتہ درج کریں، جیسے {"\u2068"}https://example.com{"\u2069"}۔
    .with-schemes = مکمل پتہ درج کریں جو { $schemes } سے شروع ہو۔
    .with-example = ویب پتہ درج کریں، جیسے { $example }۔
uri = مکمل پتہ درج کریں، جیسے {"\u2068"}https://example.com/page{"\u2069"}۔
hostname = ہوسٹ کا نام درج کریں، جیسے {"\u2068"}example.com{"\u2069"}۔
ip = کوئی IP پتہ درج کریں، جیسے {"\u2068"}192.0.2.1{"\u2069"} یا {"\u2068"}2001:db8::1{"\u2069"}۔
ipv4 = کوئی IPv4 پتہ درج کریں، جیسے {"\u2068"}192.0.2.1{"\u2069"}۔
ipv6 = کوئی IPv6 پتہ درج کریں، جیسے {"\u2068"}2001:db8::1{"\u2069"}۔
uuid = کوئی UUID درج کریں، جیسے {"\u2068"}123e4567-e89b-42d3-a456-426614174000{"\u2069"}۔
    .with-version = ورژن { $version } کا UUID درج کریں۔
ulid = کوئی ULID درج کریں، جیسے {"\u2068"}01ARZ3NDEKTSV4RRFFQ69G5FAV{"\u2069"}۔
mac-address = کوئی MAC پتہ درج کریں، جیسے {"\u2068"}00:1A:2B:3C:4D:5E{"\u2069"}۔
hex-color = رنگ کا کوڈ درج کریں، جیسے {"\u2068"}#1A2B3C{"\u2069"}۔
base64 = اسے Base64 فارمیٹ میں درج کریں۔
json = اسے JSON فارمیٹ میں درج کریں۔
time-zone = ٹائم زون درج کریں، جیسے {"\u2068"}Asia/Karachi{"\u2069"}۔
credit-card = کارڈ نمبر جانچیں اور اسی طرح درج کریں جیسے کارڈ پر لکھا ہے۔
iban = اپنا IBAN جانچیں اور ملک کے کوڈ سے شروع کر کے پورا درج کریں۔
phone = فون نمبر {"\u2068"}+{"\u2069"} اور ملک کے کوڈ سے شروع کریں۔
    .with-region = ایریا کوڈ سمیت پورا فون نمبر درج کریں۔


## Numbers

min = { $min } یا اس سے بڑا عدد درج کریں۔
    .with-measure = کم از کم { $min } درج کریں۔
max = { $max } یا اس سے چھوٹا عدد درج کریں۔
    .with-measure = زیادہ سے زیادہ { $max } درج کریں۔
exclusive-min = { $min } سے بڑا عدد درج کریں۔
    .with-measure = { $min } سے زیادہ درج کریں۔
exclusive-max = { $max } سے چھوٹا عدد درج کریں۔
    .with-measure = { $max } سے کم درج کریں۔
between = { $min } سے { $max } تک کا کوئی عدد درج کریں۔
    .with-measure = کم از کم { $min } اور زیادہ سے زیادہ { $max } درج کریں۔
positive = صفر سے بڑا عدد درج کریں۔
negative = صفر سے چھوٹا عدد درج کریں۔
integer = اعشاریے کے بغیر عدد درج کریں۔
multiple-of = ایسی قدر درج کریں جو { $step } پر پوری تقسیم ہو۔
decimal-places =
    { $max ->
        [0] اعشاریے کے بغیر عدد درج کریں۔
        [one] اعشاریے کے بعد زیادہ سے زیادہ { $max } ہندسہ لکھیں۔
       *[other] اعشاریے کے بعد زیادہ سے زیادہ { $max } ہندسے لکھیں۔
    }


## Dates and times

iso-date = درست عیسوی تاریخ درج کریں، جیسے {"\u2068"}2030-12-31{"\u2069"}۔
iso-time = وقت کو UTC سے اس کے فرق سمیت درج کریں، جیسے {"\u2068"}14:30:00+05:00{"\u2069"}۔
iso-date-time = تاریخ اور وقت درج کریں، جیسے {"\u2068"}2030-12-31T14:30:00Z{"\u2069"}۔
    .with-example = تاریخ اور وقت درج کریں، جیسے { $example }۔
iso-duration = دورانیہ درج کریں، جیسے {"\u2068"}PT1H30M{"\u2069"}۔
time-of-day = وقت درج کریں، جیسے {"\u2068"}14:30{"\u2069"}۔
    .with-example = وقت درج کریں، جیسے { $example }۔
must-be-past = ماضی کی کوئی تاریخ درج کریں۔
    .with-or-today = آج کی یا اس سے پہلے کی تاریخ درج کریں۔
must-be-future = مستقبل کی کوئی تاریخ درج کریں۔
    .with-or-today = آج کی یا اس کے بعد کی تاریخ درج کریں۔
before = { $limit } سے پہلے کا وقت درج کریں۔
    .with-limit-date = { $limit } سے پہلے کی تاریخ درج کریں۔
after = { $limit } کے بعد کا وقت درج کریں۔
    .with-limit-date = { $limit } کے بعد کی تاریخ درج کریں۔
on-or-before = { $limit } یا اس سے پہلے کا وقت درج کریں۔
    .with-limit-date = { $limit } یا اس سے پہلے کی تاریخ درج کریں۔
on-or-after = { $limit } یا اس کے بعد کا وقت درج کریں۔
    .with-limit-date = { $limit } یا اس کے بعد کی تاریخ درج کریں۔
same-date = تاریخ { $limit } ہونی چاہیے۔
min-duration = دورانیہ کم از کم { $min } ہونا چاہیے۔
    .with-exclusive = دورانیہ اس سے زیادہ ہونا چاہیے: { $min }۔
max-duration = دورانیہ زیادہ سے زیادہ { $max } ہو سکتا ہے۔
    .with-exclusive = دورانیہ اس سے کم ہونا چاہیے: { $max }۔


## Lists and groups

min-items = کم از کم { $min } آئٹم شامل کریں۔
    .with-control-choices = کم از کم { $min } آپشن منتخب کریں۔
    .with-control-files =
        { $min ->
            [one] کم از کم { $min } فائل منتخب کریں۔
           *[other] کم از کم { $min } فائلیں منتخب کریں۔
        }
max-items = زیادہ سے زیادہ { $max } آئٹم شامل کریں۔
    .with-control-choices = زیادہ سے زیادہ { $max } آپشن منتخب کریں۔
    .with-control-files =
        { $max ->
            [one] زیادہ سے زیادہ { $max } فائل منتخب کریں۔
           *[other] زیادہ سے زیادہ { $max } فائلیں منتخب کریں۔
        }
item-count = ٹھیک { $count } آئٹم شامل کریں۔
includes = فہرست میں { QUOTE($item) } شامل کریں۔
unique = آئٹم { $positions } ایک جیسے ہیں۔ ہر آئٹم صرف ایک بار شامل کریں۔
    .with-positions-many = کئی آئٹم ایک جیسے ہیں۔ ہر آئٹم صرف ایک بار شامل کریں۔
unique-row = یہی اندراج قطار { $first } میں پہلے سے موجود ہے۔ کچھ اور درج کریں۔
    .in-file = یہ قدر فہرست کے آئٹم { $first } میں پہلے سے موجود ہے۔ کچھ اور لکھیں۔
    .with-row = یہی اندراج { QUOTE($row) } کے لیے پہلے سے موجود ہے۔ کچھ اور درج کریں۔
min-properties =
    { $min ->
        [one] کم از کم { $min } اندراج شامل کریں۔
       *[other] کم از کم { $min } اندراجات شامل کریں۔
    }
max-properties =
    { $max ->
        [one] زیادہ سے زیادہ { $max } اندراج شامل کریں۔
       *[other] زیادہ سے زیادہ { $max } اندراجات شامل کریں۔
    }
has-key = ایک اندراج { QUOTE($key) } کے نام سے شامل کریں۔


## Files

max-file-size = زیادہ سے زیادہ { $max } کی فائل منتخب کریں۔
min-file-size = کم از کم { $min } کی فائل منتخب کریں۔
    .with-empty = یہ فائل خالی ہے۔ کوئی اور فائل منتخب کریں۔
file-type = ایسی فائل منتخب کریں جس کی قسم { $types } ہو۔
    .with-formats = کوئی { $formats } فائل منتخب کریں۔
    .with-types-image = کوئی تصویر منتخب کریں۔
    .with-types-audio = کوئی آڈیو فائل منتخب کریں۔
    .with-types-video = کوئی ویڈیو منتخب کریں۔
    .with-kinds = کوئی { $kinds } منتخب کریں۔
    .kind-format = { $formats } فائل
    .kind-image = تصویر
    .kind-audio = آڈیو فائل
    .kind-video = ویڈیو


## Across fields

same = وہی درج کریں جو { QUOTE($other) } میں ہے۔
different = جو { QUOTE($other) } میں ہے، اس سے مختلف کچھ درج کریں۔
greater-than = جو عدد { QUOTE($other) } میں ہے، اس سے بڑا عدد درج کریں۔
    .with-type-date = یہ { QUOTE($other) } کے بعد ہونا چاہیے۔
greater-or-equal = جو عدد { QUOTE($other) } میں ہے، اس کے برابر یا اس سے بڑا عدد درج کریں۔
    .with-type-date = یہ { QUOTE($other) } سے پہلے نہیں ہونا چاہیے۔
less-than = جو عدد { QUOTE($other) } میں ہے، اس سے چھوٹا عدد درج کریں۔
    .with-type-date = یہ { QUOTE($other) } سے پہلے ہونا چاہیے۔
less-or-equal = جو عدد { QUOTE($other) } میں ہے، اس کے برابر یا اس سے چھوٹا عدد درج کریں۔
    .with-type-date = یہ { QUOTE($other) } کے بعد نہیں ہونا چاہیے۔
in-field = { QUOTE($listField) } میں سے کوئی ایک آئٹم منتخب کریں۔
    .in-file = یہاں { QUOTE($listField) } میں سے کوئی ایک آئٹم لکھیں۔
required-if = یہ خانہ پُر کریں یا { QUOTE($other) } میں اپنا جواب بدلیں۔
    .in-file = کلید { QUOTE($key) } کی قدر لکھیں یا { QUOTE($other) } کو بدلیں۔
    .with-control = یہ { QUOTE($other) } میں آپ کے جواب کی وجہ سے ضروری ہے۔
required-unless = یہ خانہ پُر کریں یا { QUOTE($other) } میں اپنا جواب بدلیں۔
    .in-file = کلید { QUOTE($key) } کی قدر لکھیں یا { QUOTE($other) } کو بدلیں۔
    .with-control = یہ { QUOTE($other) } میں آپ کے جواب کی وجہ سے ضروری ہے۔
required-with = { QUOTE(OR($others)) } پُر کرنے کی صورت میں یہ خانہ بھی پُر کریں۔
    .in-file = کلید { QUOTE($key) } کی قدر لکھیں۔ یہ { QUOTE(OR($others)) } کے ساتھ ضروری ہے۔
    .with-control = یہ { QUOTE(OR($others)) } کے ساتھ ضروری ہے۔
required-with-all = { QUOTE(AND($others)) } پُر کرنے کی صورت میں یہ خانہ بھی پُر کریں۔
    .in-file = کلید { QUOTE($key) } کی قدر لکھیں۔ یہ { QUOTE(AND($others)) } کے ساتھ ضروری ہے۔
    .with-control = یہ { QUOTE(AND($others)) } کے ساتھ ضروری ہے۔
required-without = { QUOTE(OR($others)) } خالی چھوڑنے کی صورت میں یہ خانہ پُر کریں۔
    .in-file = کلید { QUOTE($key) } کی قدر لکھیں۔ { QUOTE(OR($others)) } نہ ہونے پر یہ ضروری ہے۔
    .with-control = { QUOTE(OR($others)) } خالی چھوڑنے کی صورت میں یہ ضروری ہے۔
required-without-all = یہ خانہ یا پھر { QUOTE(OR($others)) } پُر کریں۔
    .in-file = کلید { QUOTE($key) } یا پھر { QUOTE(OR($others)) } کی قدر لکھیں۔
    .with-control = { QUOTE(AND($others)) } خالی چھوڑنے کی صورت میں یہ ضروری ہے۔
prohibited = یہ خانہ خالی چھوڑ دیں۔
    .in-file = کلید { QUOTE($key) } ہٹا دیں۔
prohibited-if = یہ خانہ خالی چھوڑ دیں یا { QUOTE($other) } میں اپنا جواب بدلیں۔
    .in-file = کلید { QUOTE($key) } ہٹا دیں یا { QUOTE($other) } کو بدلیں۔
prohibited-unless = یہ خانہ خالی چھوڑ دیں یا { QUOTE($other) } میں اپنا جواب بدلیں۔
    .in-file = کلید { QUOTE($key) } ہٹا دیں یا { QUOTE($other) } کو بدلیں۔
prohibited-with = { QUOTE(AND($others)) } پُر کرنے کی صورت میں یہ خانہ خالی چھوڑ دیں۔
    .in-file = کلید { QUOTE($key) } ہٹا دیں۔ یہ { QUOTE(AND($others)) } کے ساتھ استعمال نہیں ہو سکتی۔
accepted-if = اسے قبول کریں یا { QUOTE($other) } میں اپنا جواب بدلیں۔
    .in-file = اسے true پر سیٹ کریں یا { QUOTE($other) } کو بدلیں۔
declined-if = اسے مسترد کریں یا { QUOTE($other) } میں اپنا جواب بدلیں۔
    .in-file = اسے false پر سیٹ کریں یا { QUOTE($other) } کو بدلیں۔


## Forms, documents and requests

number-format = عدد اس طرح لکھیں: { $example }
    .with-list = یہاں کوما کا مطلب کئی اعداد بھی ہو سکتا ہے۔ ہر عدد الگ الگ، اس طرح لکھیں: { $example }
date-format = درست تاریخ اس طرح لکھیں: { $example }
inexact-number = کم ہندسوں والا عدد درج کریں۔
unusable-name = یہ خانہ ایسے نام سے بھیجا گیا ہے جو استعمال نہیں ہو سکتا۔ فارم دوبارہ لوڈ کریں اور پھر کوشش کریں۔
    .in-file = یہ نام کلید کے طور پر استعمال نہیں ہو سکتا۔ کوئی اور نام رکھیں۔
malformed = اسے { $format } کے طور پر پڑھا نہیں جا سکا۔ اسے جانچیں اور دوبارہ کوشش کریں۔
    .with-empty = یہ فائل خالی ہے۔
    .with-quotes-add = اس قدر کو واوین میں لکھیں۔
    .with-cause-tab = سطر کے شروع میں ٹیب کے بجائے اسپیس استعمال کریں۔
    .with-cause-space = نو بریک یا چوڑی اسپیس کی جگہ عام اسپیس لگائیں۔
    .with-cause-comment = یہ تبصرہ ہٹا دیں۔ { $format } میں تبصرے نہیں ہوتے۔
    .with-cause-trailing-comma = آخری آئٹم کے بعد والا کوما ہٹا دیں۔
    .with-cause-missing-comma = اس آئٹم سے پہلے انگریزی کوما (,) لگائیں۔
    .with-cause-quotes = یہاں سیدھے دوہرے واوین (") استعمال کریں۔
    .with-cause-not-a-number = عدد ہندسوں میں لکھیں۔ { $format } میں NaN یا Infinity نہیں ہوتے۔
    .with-cause-fence = یہاں سے Markdown کے کوڈ بلاک کا نشان (```) ہٹا دیں۔
    .with-column = اسے { $format } کے طور پر پڑھا نہیں جا سکا۔ سطر { $line }، کالم { $column } جانچیں۔
    .with-line = اسے { $format } کے طور پر پڑھا نہیں جا سکا۔ سطر { $line } جانچیں۔
undecodable = یہ متن { $charset } کے طور پر پڑھا نہیں جا سکا۔ اس کی انکوڈنگ جانچیں اور ہو سکے تو {"\u2068"}UTF-8{"\u2069"} استعمال کریں۔
    .in-file = یہ فائل { $charset } کے طور پر پڑھی نہیں جا سکی۔ ممکن ہے یہ {"\u2068"}Windows-1256{"\u2069"} جیسے کسی کوڈ پیج میں ہو۔ اسے {"\u2068"}UTF-8{"\u2069"} میں محفوظ کریں۔
too-complex = یہ اتنا پیچیدہ ہے کہ اس پر کارروائی نہیں ہو سکتی۔ اسے سادہ کریں اور دوبارہ کوشش کریں۔
too-large = یہ بہت بڑا ہے۔ زیادہ سے زیادہ { $max } بھیجیں۔
incomplete = اس کا صرف ایک حصہ پہنچا ہے۔ اسے دوبارہ بھیجیں۔
unsupported-media-type = اسے { $types } کے طور پر بھیجیں۔
problem-title = کچھ معلومات درست کرنے کی ضرورت ہے
    .with-status-400 = درخواست پر کارروائی نہیں ہو سکی
    .with-status-413 = درخواست بہت بڑی ہے
    .with-status-415 = درخواست کا فارمیٹ قابلِ قبول نہیں ہے


## Labels for everyday keys

everyday-field-name = نام
everyday-field-first-name = پہلا نام
everyday-field-last-name = خاندانی نام
everyday-field-username = صارف نام
everyday-field-email = ای میل
everyday-field-password = پاس ورڈ
everyday-field-confirm-password = پاس ورڈ کی تصدیق
everyday-field-phone = فون نمبر
everyday-field-date-of-birth = تاریخ پیدائش
everyday-field-company = کمپنی
everyday-field-website = ویب سائٹ
everyday-field-address = پتہ
everyday-field-billing-address = بلنگ کا پتہ
everyday-field-shipping-address = ترسیل کا پتہ
everyday-field-street = گلی
everyday-field-city = شہر
everyday-field-postcode = پوسٹل کوڈ
everyday-field-country = ملک
everyday-field-card-number = کارڈ نمبر
everyday-field-quantity = تعداد
everyday-field-price = قیمت
everyday-field-date = تاریخ
everyday-field-subject = موضوع
everyday-field-message = پیغام
everyday-field-description = تفصیل
everyday-field-terms = شرائط و ضوابط
