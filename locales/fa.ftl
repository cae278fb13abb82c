### saywhy: Persian (فارسی). Formal written style, with the polite plural imperative («وارد کنید»).
### A noun stays singular after a number, so counts need no selector.
### Left-to-right examples stand between U+2068 and U+2069, so that they keep their order.
### Model-written, and not reviewed by native speakers.


## Patterns

format-quote = «{ $text }»
format-labelled = { $label }: { $message }
format-labelled-row = { $label }، ردیف { $position }: { $message }
format-row = ردیف { $position }: { $message }
format-key = نام این مورد را تغییر دهید. { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = متن
word-number = عدد
word-bigint = عدد صحیح
word-boolean = پاسخ بله یا خیر
word-date = تاریخ
word-file = فایل
word-array = فهرست
word-object = گروهی از فیلدها
word-other = مقداری از نوع دیگر


## Any field

invalid = این مقدار را بررسی کنید و دوباره امتحان کنید.
required = این فیلد را پر کنید.
    .labelled = { $label } الزامی است.
type = در اینجا { $alternatives } وارد کنید.
    .with-expected-boolean = «بله» یا «خیر» را انتخاب کنید.
    .with-expected-file = یک فایل انتخاب کنید.
one-of = گزینهٔ { QUOTE($options) } را انتخاب کنید.
    .with-options-one = مقدار { QUOTE($options) } را وارد کنید.
    .with-options-many = یکی از گزینه‌های موجود را انتخاب کنید.
not-one-of = گزینه‌ای غیر از { QUOTE($options) } انتخاب کنید.
    .with-options-many = این گزینه در دسترس نیست. گزینهٔ دیگری انتخاب کنید.
equals = مقدار { QUOTE($expected) } را وارد کنید.
accepted = برای ادامه، این مورد را بپذیرید.
declined = برای ادامه، این مورد را رد کنید.
unknown-key = این فیلد را حذف کنید. در اینجا کاربردی ندارد.
repeated = این مورد بیش از یک بار ارسال شده است. آن را فقط یک بار بفرستید.
too-many-errors = نمایش همهٔ خطاها ممکن نیست. این موارد را اصلاح کنید و دوباره امتحان کنید.
too-deep = تعداد سطح‌های تودرتو بیش از حد است. حداکثر از { $max } سطح استفاده کنید.


## Length of text

min-length = حداقل { $min } نویسه وارد کنید.
    .with-unit-bytes = متن بلندتری وارد کنید. اندازهٔ آن باید حداقل { $min } بایت باشد.
max-length = حداکثر { $max } نویسه وارد کنید.
    .with-unit-bytes = متن کوتاه‌تری وارد کنید. اندازهٔ آن باید حداکثر { $max } بایت باشد.
length = دقیقاً { $length } نویسه وارد کنید.
    .with-unit-bytes = متنی وارد کنید که دقیقاً { $length } بایت باشد.
length-between = از { $min } تا { $max } نویسه وارد کنید.
    .with-unit-bytes = متنی وارد کنید که از { $min } تا { $max } بایت باشد.


## Content of text

pattern = مقدار را در قالب خواسته‌شده وارد کنید.
not-pattern = بخشی از این متن مجاز نیست. متن دیگری وارد کنید.
starts-with = متن را با { QUOTE($prefix) } شروع کنید.
not-starts-with = متن را با { QUOTE($prefix) } شروع نکنید.
ends-with = متن را با { QUOTE($suffix) } تمام کنید.
not-ends-with = متن را با { QUOTE($suffix) } تمام نکنید.
contains = متن باید شامل { QUOTE($text) } باشد.
not-contains = متن نباید شامل { QUOTE($text) } باشد.
forbidden-characters = از { QUOTE($characters) } استفاده نکنید.
forbidden-spaces = از فاصله استفاده نکنید.
no-control-characters = نویسه‌های تب، شکست خط و نویسه‌های پنهان را حذف کنید.
alpha = فقط از حروف استفاده کنید.
    .with-ascii = فقط از حروف انگلیسی A تا Z استفاده کنید.
alphanumeric = فقط از حروف و ارقام استفاده کنید.
    .with-ascii = فقط از حروف و ارقام انگلیسی استفاده کنید.
alpha-dash = فقط از حروف، ارقام، خط تیره و زیرخط استفاده کنید.
    .with-ascii = فقط از حروف و ارقام انگلیسی، خط تیره و زیرخط استفاده کنید.
ascii = فقط از حروف، ارقام و نشانه‌های سادهٔ انگلیسی استفاده کنید.
lowercase = با حروف کوچک بنویسید.
uppercase = با حروف بزرگ بنویسید.
numeric = یک عدد با ارقام انگلیسی وارد کنید.
digits = دقیقاً { $count } رقم انگلیسی وارد کنید.
digits-between = از { $min } تا { $max } رقم انگلیسی وارد کنید.


## Passwords

password-lowercase = یک حرف کوچک، مانند a، اضافه کنید.
password-uppercase = یک حرف بزرگ، مانند A، اضافه کنید.
password-digit = یک رقم اضافه کنید.
password-symbol = یک نماد، مانند «!» یا «#»، اضافه کنید.


## Formats

email = نشانی ایمیل را مانند {"\u2068"}name@example.com{"\u2069"} وارد کنید.
    .with-ascii = نشانی ایمیل را فقط با حروف انگلیسی و مانند {"\u2068"}name@example.com{"\u2069"} وارد کنید.
url = نشانی وب را مانند {"\u2068"}https://example.com{"\u2069"} وارد کنید.
    .with-schemes = نشانی کاملی وارد کنید که با { $schemes } شروع شود.
uri = نشانی کامل را مانند {"\u2068"}https://example.com/page{"\u2069"} وارد کنید.
hostname = نام میزبان را مانند {"\u2068"}example.com{"\u2069"} وارد کنید.
ip = نشانی IP را مانند {"\u2068"}192.0.2.1{"\u2069"} یا {"\u2068"}2001:db8::1{"\u2069"} وارد کنید.
ipv4 = نشانی IPv4 را مانند {"\u2068"}192.0.2.1{"\u2069"} وارد کنید.
ipv6 = نشانی IPv6 را مانند {"\u2068"}2001:db8::1{"\u2069"} وارد کنید.
uuid = شناسهٔ UUID را مانند {"\u2068"}123e4567-e89b-42d3-a456-426614174000{"\u2069"} وارد کنید.
    .with-version = یک شناسهٔ UUID نسخهٔ { $version } وارد کنید.
ulid = شناسهٔ ULID را مانند {"\u2068"}01ARZ3NDEKTSV4RRFFQ69G5FAV{"\u2069"} وارد کنید.
mac-address = نشانی MAC را مانند {"\u2068"}00:1A:2B:3C:4D:5E{"\u2069"} وارد کنید.
hex-color = کد رنگ را مانند {"\u2068"}#1A2B3C{"\u2069"} وارد کنید.
base64 = مقدار را در قالب Base64 وارد کنید.
json = مقدار را در قالب JSON وارد کنید.
time-zone = منطقهٔ زمانی را مانند {"\u2068"}Asia/Tehran{"\u2069"} وارد کنید.
credit-card = شمارهٔ کارت را بررسی کنید و آن را همان‌طور که روی کارت آمده است وارد کنید.
iban = شمارهٔ شبا (IBAN) را بررسی کنید و آن را کامل، با کد کشور در ابتدا، وارد کنید.
phone = شمارهٔ تلفن را با {"\u2068"}+{"\u2069"} و کد کشور شروع کنید.
    .with-region = شمارهٔ تلفن را کامل و همراه با پیش‌شماره وارد کنید.


## Numbers

min = عدد باید حداقل { $min } باشد.
max = عدد باید حداکثر { $max } باشد.
exclusive-min = عددی بزرگ‌تر از { $min } وارد کنید.
exclusive-max = عددی کوچک‌تر از { $max } وارد کنید.
between = عددی از { $min } تا { $max } وارد کنید.
positive = عددی بزرگ‌تر از صفر وارد کنید.
negative = عددی کوچک‌تر از صفر وارد کنید.
integer = یک عدد بدون اعشار وارد کنید.
multiple-of = مضربی از { $step } وارد کنید.
decimal-places =
    { $max ->
        [0] یک عدد بدون اعشار وارد کنید.
       *[other] حداکثر { $max } رقم اعشار وارد کنید.
    }


## Dates and times

iso-date = یک تاریخ میلادی واقعی، مانند {"\u2068"}2030-12-31{"\u2069"}، وارد کنید.
iso-time = ساعت را همراه با اختلاف آن با UTC، مانند {"\u2068"}14:30:00+03:30{"\u2069"}، وارد کنید.
iso-date-time = تاریخ میلادی و ساعت را مانند {"\u2068"}2030-12-31T14:30:00Z{"\u2069"} وارد کنید.
iso-duration = مدت را مانند {"\u2068"}PT1H30M{"\u2069"} وارد کنید.
before = زمانی پیش از { $limit } وارد کنید.
    .with-limit-date = تاریخی پیش از { $limit } وارد کنید.
after = زمانی پس از { $limit } وارد کنید.
    .with-limit-date = تاریخی پس از { $limit } وارد کنید.
on-or-before = زمان باید { $limit } یا پیش از آن باشد.
    .with-limit-date = تاریخ باید { $limit } یا پیش از آن باشد.
on-or-after = زمان باید { $limit } یا پس از آن باشد.
    .with-limit-date = تاریخ باید { $limit } یا پس از آن باشد.
same-date = تاریخ باید { $limit } باشد.
min-duration = مدت باید حداقل { $min } باشد.
    .with-exclusive = مدت باید بیشتر از { $min } باشد.
max-duration = مدت باید حداکثر { $max } باشد.
    .with-exclusive = مدت باید کمتر از { $max } باشد.


## Lists and groups

min-items = حداقل { $min } مورد وارد کنید.
max-items = حداکثر { $max } مورد وارد کنید.
item-count = دقیقاً { $count } مورد وارد کنید.
includes = مورد { QUOTE($item) } را به فهرست اضافه کنید.
unique = موارد { $positions } یکسان‌اند. هر مورد را فقط یک بار وارد کنید.
    .with-positions-many = چند مورد یکسان‌اند. هر مورد را فقط یک بار وارد کنید.
min-properties = حداقل { $min } مورد وارد کنید.
max-properties = حداکثر { $max } مورد وارد کنید.
has-key = موردی با نام { QUOTE($key) } اضافه کنید.


## Files

max-file-size = فایلی با حجم حداکثر { $max } انتخاب کنید.
min-file-size = فایلی با حجم حداقل { $min } انتخاب کنید.
file-type = فایلی از نوع { $types } انتخاب کنید.
    .with-formats = فایلی با قالب { $formats } انتخاب کنید.
    .with-types-image = یک تصویر انتخاب کنید.
    .with-types-audio = یک فایل صوتی انتخاب کنید.
    .with-types-video = یک ویدیو انتخاب کنید.


## Across fields

same = همان مقدار فیلد { QUOTE($other) } را وارد کنید.
different = مقداری متفاوت با مقدار فیلد { QUOTE($other) } وارد کنید.
greater-than = عددی بزرگ‌تر از مقدار فیلد { QUOTE($other) } وارد کنید.
    .with-type-date = این زمان باید پس از { QUOTE($other) } باشد.
greater-or-equal = این عدد نباید از مقدار فیلد { QUOTE($other) } کوچک‌تر باشد.
    .with-type-date = این زمان نباید پیش از { QUOTE($other) } باشد.
less-than = عددی کوچک‌تر از مقدار فیلد { QUOTE($other) } وارد کنید.
    .with-type-date = این زمان باید پیش از { QUOTE($other) } باشد.
less-or-equal = این عدد نباید از مقدار فیلد { QUOTE($other) } بزرگ‌تر باشد.
    .with-type-date = این زمان نباید پس از { QUOTE($other) } باشد.
in-field = یکی از موارد { QUOTE($listField) } را انتخاب کنید.
required-if = این فیلد را پر کنید یا پاسخ خود را در { QUOTE($other) } تغییر دهید.
required-unless = این فیلد را پر کنید یا پاسخ خود را در { QUOTE($other) } تغییر دهید.
required-with = اگر { QUOTE(OR($others)) } را پر می‌کنید، این فیلد را هم پر کنید.
required-with-all = اگر { QUOTE(AND($others)) } را پر می‌کنید، این فیلد را هم پر کنید.
required-without = اگر { QUOTE(OR($others)) } را خالی می‌گذارید، این فیلد را پر کنید.
required-without-all = این فیلد یا { QUOTE(OR($others)) } را پر کنید.
prohibited = این فیلد را خالی بگذارید.
prohibited-if = این فیلد را خالی بگذارید یا پاسخ خود را در { QUOTE($other) } تغییر دهید.
prohibited-unless = این فیلد را خالی بگذارید یا پاسخ خود را در { QUOTE($other) } تغییر دهید.
accepted-if = این مورد را بپذیرید یا پاسخ خود را در { QUOTE($other) } تغییر دهید.
declined-if = این مورد را رد کنید یا پاسخ خود را در { QUOTE($other) } تغییر دهید.


## Forms, documents and requests

number-format = عدد را به این شکل بنویسید: { $example }
date-format = یک تاریخ میلادی واقعی به این شکل وارد کنید: { $example }
inexact-number = عددی با رقم‌های کمتر وارد کنید.
unusable-name = این فیلد با نامی ارسال شده که قابل استفاده نیست. فرم را از نو بارگیری کنید و دوباره امتحان کنید.
malformed = محتوا در قالب { $format } خوانده نشد. آن را بررسی کنید و دوباره امتحان کنید.
    .with-column = محتوا در قالب { $format } خوانده نشد. خط { $line }، ستون { $column } را بررسی کنید.
    .with-line = محتوا در قالب { $format } خوانده نشد. خط { $line } را بررسی کنید.
undecodable = متن با کدگذاری { $charset } خوانده نشد. کدگذاری آن را بررسی کنید و در صورت امکان از {"\u2068"}UTF-8{"\u2069"} استفاده کنید.
too-complex = محتوا برای پردازش بیش از حد پیچیده است. آن را ساده‌تر کنید و دوباره امتحان کنید.
too-large = حجم محتوا بیش از حد است. حداکثر { $max } بفرستید.
incomplete = فقط بخشی از محتوا رسید. آن را دوباره بفرستید.
unsupported-media-type = محتوا را در قالب { $types } بفرستید.
problem-title = برخی از اطلاعات نیاز به اصلاح دارد
    .with-status-400 = پردازش درخواست ممکن نشد
    .with-status-413 = حجم درخواست بیش از حد است
    .with-status-415 = قالب درخواست پشتیبانی نمی‌شود
