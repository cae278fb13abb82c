### saywhy: Persian (فارسی). Formal written style, with the polite plural imperative («وارد کنید»).
### A noun stays singular after a number, so counts need no selector.
### Left-to-right examples stand between U+2068 and U+2069, so that they keep their order.
### Model-written, and not reviewed by native speakers.


## Patterns

format-quote = «{ $text }»
format-labelled = { $label }: { $message }
format-labelled-row = { $label }، ردیف { $position }: { $message }
    .row = { $label }، ردیف { $position }
    .field = { $place }، { $label }
format-row = ردیف { $position }: { $message }
    .row = ردیف { $position }
format-key = نام این مورد را تغییر دهید. { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = متن
word-number = عدد
word-bigint = عدد صحیح
word-boolean = پاسخ بله یا خیر
    .in-file = مقدار true یا false
word-date = تاریخ
word-file = فایل
word-array = فهرست
word-object = گروهی از فیلدها
    .in-file = گروهی از کلیدها و مقدارها
word-other = مقداری از نوع دیگر


## Any field

invalid = این مقدار را بررسی کنید و دوباره امتحان کنید.
required = این فیلد را پر کنید.
    .with-empty = این فایل خالی است.
    .with-missing = کلید { QUOTE($key) } را اضافه کنید.
    .in-file-with-optional = به کلید { QUOTE($key) } مقدار بدهید یا آن را حذف کنید.
    .in-file = برای کلید { QUOTE($key) } مقداری بنویسید.
    .with-optional = در اینجا مقداری وارد کنید یا این مورد را به‌کلی حذف کنید.
    .with-control-choice = یک گزینه انتخاب کنید.
    .with-control-choices = حداقل یک گزینه انتخاب کنید.
    .with-control-file = یک فایل انتخاب کنید.
    .with-control-files = حداقل یک فایل انتخاب کنید.
    .with-control-date = تاریخ را وارد کنید.
    .with-control-time = ساعت را وارد کنید.
    .with-control-list = حداقل یک مورد اضافه کنید.
    .with-control-checkbox = برای ادامه، این مورد را بپذیرید.
    .with-control-yes-no = «بله» یا «خیر» را انتخاب کنید.
    .labelled = { $label } الزامی است.
type = در اینجا { $alternatives } وارد کنید.
    .with-quotes-remove = علامت‌های نقل‌قول دو طرف این مقدار را حذف کنید.
    .with-quotes-add = این مقدار را بین علامت‌های نقل‌قول بگذارید.
    .with-near = این مقدار را به { QUOTE($near) } تغییر دهید.
    .in-file-with-expected-boolean = مقدار true یا false را بنویسید.
    .with-expected-boolean = «بله» یا «خیر» را انتخاب کنید.
    .with-expected-file = یک فایل انتخاب کنید.
one-of = گزینهٔ { QUOTE($options) } را انتخاب کنید.
    .with-quotes-remove = علامت‌های نقل‌قول دو طرف این مقدار را حذف کنید.
    .with-quotes-add = این مقدار را بین علامت‌های نقل‌قول بگذارید.
    .with-near = این مقدار را به { QUOTE($near) } تغییر دهید.
    .in-file = مقدار { QUOTE($options) } را بنویسید.
    .with-options-one = مقدار { QUOTE($options) } را وارد کنید.
    .with-options-many = یکی از گزینه‌های موجود را انتخاب کنید.
not-one-of = گزینه‌ای غیر از { QUOTE($options) } انتخاب کنید.
    .in-file = مقداری غیر از { QUOTE($options) } بنویسید.
    .with-options-many = این گزینه در دسترس نیست. گزینهٔ دیگری انتخاب کنید.
equals = مقدار { QUOTE($expected) } را وارد کنید.
accepted = برای ادامه، این مورد را بپذیرید.
    .in-file = این مقدار را به true تغییر دهید.
declined = برای ادامه، این مورد را رد کنید.
    .in-file = این مقدار را به false تغییر دهید.
unknown-key = این فیلد را حذف کنید. در اینجا کاربردی ندارد.
    .with-near = کلید { QUOTE($key) } را به { QUOTE($near) } تغییر دهید.
    .in-file = کلید { QUOTE($key) } در اینجا ناشناخته است. املا و جای آن را بررسی کنید یا آن را حذف کنید.
repeated = این مورد بیش از یک بار ارسال شده است. آن را فقط یک بار بفرستید.
    .with-line = کلید { QUOTE($key) } در خط { $line } هم آمده است. فقط یکی را نگه دارید.
    .in-file = کلید { QUOTE($key) } بیش از یک بار آمده است. فقط یکی را نگه دارید.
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
    .with-example = نشانی وب را مانند { $example } وارد کنید.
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
    .with-measure = حداقل { $min } وارد کنید.
max = عدد باید حداکثر { $max } باشد.
    .with-measure = حداکثر { $max } وارد کنید.
exclusive-min = عددی بزرگ‌تر از { $min } وارد کنید.
    .with-measure = مقداری بیشتر از { $min } وارد کنید.
exclusive-max = عددی کوچک‌تر از { $max } وارد کنید.
    .with-measure = مقداری کمتر از { $max } وارد کنید.
between = عددی از { $min } تا { $max } وارد کنید.
    .with-measure = حداقل { $min } و حداکثر { $max } وارد کنید.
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

iso-date = یک تاریخ میلادی درست، مانند {"\u2068"}2030-12-31{"\u2069"}، وارد کنید.
iso-time = ساعت را همراه با اختلاف آن با UTC، مانند {"\u2068"}14:30:00+03:30{"\u2069"}، وارد کنید.
iso-date-time = تاریخ میلادی و ساعت را مانند {"\u2068"}2030-12-31T14:30:00Z{"\u2069"} وارد کنید.
    .with-example = تاریخ میلادی و ساعت را مانند { $example } وارد کنید.
iso-duration = مدت را مانند {"\u2068"}PT1H30M{"\u2069"} وارد کنید.
time-of-day = ساعت را مانند {"\u2068"}14:30{"\u2069"} وارد کنید.
    .with-example = ساعت را مانند { $example } وارد کنید.
must-be-past = تاریخی در گذشته وارد کنید.
    .with-or-today = تاریخ امروز یا پیش از آن را وارد کنید.
must-be-future = تاریخی در آینده وارد کنید.
    .with-or-today = تاریخ امروز یا پس از آن را وارد کنید.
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
    .with-control-choices = حداقل { $min } گزینه انتخاب کنید.
    .with-control-files = حداقل { $min } فایل انتخاب کنید.
max-items = حداکثر { $max } مورد وارد کنید.
    .with-control-choices = حداکثر { $max } گزینه انتخاب کنید.
    .with-control-files = حداکثر { $max } فایل انتخاب کنید.
item-count = دقیقاً { $count } مورد وارد کنید.
includes = مورد { QUOTE($item) } را به فهرست اضافه کنید.
unique = موارد { $positions } یکسان‌اند. هر مورد را فقط یک بار وارد کنید.
    .with-positions-many = چند مورد یکسان‌اند. هر مورد را فقط یک بار وارد کنید.
unique-row = این مقدار در ردیف { $first } هم آمده است. مقدار دیگری وارد کنید.
    .in-file = این مقدار در مورد شمارهٔ { $first } فهرست هم آمده است. مقدار دیگری بنویسید.
    .with-row = این مقدار قبلاً برای { QUOTE($row) } وارد شده است. مقدار دیگری وارد کنید.
min-properties = حداقل { $min } مورد وارد کنید.
max-properties = حداکثر { $max } مورد وارد کنید.
has-key = موردی با نام { QUOTE($key) } اضافه کنید.


## Files

max-file-size = فایلی با حجم حداکثر { $max } انتخاب کنید.
min-file-size = فایلی با حجم حداقل { $min } انتخاب کنید.
    .with-empty = این فایل خالی است. فایل دیگری انتخاب کنید.
file-type = فایلی از نوع { $types } انتخاب کنید.
    .with-formats = فایلی با قالب { $formats } انتخاب کنید.
    .with-types-image = یک تصویر انتخاب کنید.
    .with-types-audio = یک فایل صوتی انتخاب کنید.
    .with-types-video = یک ویدیو انتخاب کنید.
    .with-kinds = یک { $kinds } انتخاب کنید.
    .kind-format = فایل { $formats }
    .kind-image = تصویر
    .kind-audio = فایل صوتی
    .kind-video = ویدیو


## Across fields

same = همان مقدار { QUOTE($other) } را وارد کنید.
different = مقداری متفاوت با مقدار { QUOTE($other) } وارد کنید.
greater-than = عددی بزرگ‌تر از مقدار { QUOTE($other) } وارد کنید.
    .with-type-date = این زمان باید پس از { QUOTE($other) } باشد.
greater-or-equal = این عدد نباید از مقدار { QUOTE($other) } کوچک‌تر باشد.
    .with-type-date = این زمان نباید پیش از { QUOTE($other) } باشد.
less-than = عددی کوچک‌تر از مقدار { QUOTE($other) } وارد کنید.
    .with-type-date = این زمان باید پیش از { QUOTE($other) } باشد.
less-or-equal = این عدد نباید از مقدار { QUOTE($other) } بزرگ‌تر باشد.
    .with-type-date = این زمان نباید پس از { QUOTE($other) } باشد.
in-field = یکی از موارد { QUOTE($listField) } را انتخاب کنید.
    .in-file = یکی از موارد { QUOTE($listField) } را بنویسید.
required-if = این فیلد را پر کنید یا پاسخ خود را در { QUOTE($other) } تغییر دهید.
    .in-file = برای کلید { QUOTE($key) } مقداری بنویسید یا { QUOTE($other) } را تغییر دهید.
    .with-control = با توجه به پاسخ شما در { QUOTE($other) }، این مورد لازم است.
required-unless = این فیلد را پر کنید یا پاسخ خود را در { QUOTE($other) } تغییر دهید.
    .in-file = برای کلید { QUOTE($key) } مقداری بنویسید یا { QUOTE($other) } را تغییر دهید.
    .with-control = با توجه به پاسخ شما در { QUOTE($other) }، این مورد لازم است.
required-with = اگر { QUOTE(OR($others)) } را پر می‌کنید، این فیلد را هم پر کنید.
    .in-file = برای کلید { QUOTE($key) } مقداری بنویسید. این کلید همراه با { QUOTE(OR($others)) } لازم است.
    .with-control = این مورد همراه با { QUOTE(OR($others)) } لازم است.
required-with-all = اگر { QUOTE(AND($others)) } را پر می‌کنید، این فیلد را هم پر کنید.
    .in-file = برای کلید { QUOTE($key) } مقداری بنویسید. این کلید همراه با { QUOTE(AND($others)) } لازم است.
    .with-control = این مورد همراه با { QUOTE(AND($others)) } لازم است.
required-without = اگر { QUOTE(OR($others)) } را خالی می‌گذارید، این فیلد را پر کنید.
    .in-file = برای کلید { QUOTE($key) } مقداری بنویسید. این کلید در نبود { QUOTE(OR($others)) } لازم است.
    .with-control = اگر { QUOTE(OR($others)) } را خالی می‌گذارید، این مورد لازم است.
required-without-all = این فیلد یا { QUOTE(OR($others)) } را پر کنید.
    .in-file = برای کلید { QUOTE($key) } یا { QUOTE(OR($others)) } مقداری بنویسید.
    .with-control = اگر { QUOTE(AND($others)) } را خالی می‌گذارید، این مورد لازم است.
prohibited = این فیلد را خالی بگذارید.
    .in-file = کلید { QUOTE($key) } را حذف کنید.
prohibited-if = این فیلد را خالی بگذارید یا پاسخ خود را در { QUOTE($other) } تغییر دهید.
    .in-file = کلید { QUOTE($key) } را حذف کنید یا { QUOTE($other) } را تغییر دهید.
prohibited-unless = این فیلد را خالی بگذارید یا پاسخ خود را در { QUOTE($other) } تغییر دهید.
    .in-file = کلید { QUOTE($key) } را حذف کنید یا { QUOTE($other) } را تغییر دهید.
prohibited-with = اگر { QUOTE(AND($others)) } را پر می‌کنید، این فیلد را خالی بگذارید.
    .in-file = کلید { QUOTE($key) } را حذف کنید. نمی‌توان آن را همراه با { QUOTE(AND($others)) } به کار برد.
accepted-if = این مورد را بپذیرید یا پاسخ خود را در { QUOTE($other) } تغییر دهید.
    .in-file = این مقدار را true بگذارید یا { QUOTE($other) } را تغییر دهید.
declined-if = این مورد را رد کنید یا پاسخ خود را در { QUOTE($other) } تغییر دهید.
    .in-file = این مقدار را false بگذارید یا { QUOTE($other) } را تغییر دهید.


## Forms, documents and requests

number-format = عدد را به این شکل بنویسید: { $example }
    .with-list = ویرگول در اینجا ممکن است به معنای چند عدد باشد. هر عدد را جداگانه و به این شکل بنویسید: { $example }
# $example can be a Solar Hijri date, so this names no calendar.
date-format = یک تاریخ درست به این شکل وارد کنید: { $example }
inexact-number = عددی با رقم‌های کمتر وارد کنید.
unusable-name = این فیلد با نامی ارسال شده که قابل استفاده نیست. فرم را از نو بارگیری کنید و دوباره امتحان کنید.
    .in-file = از این نام نمی‌توان برای کلید استفاده کرد. نام دیگری به آن بدهید.
malformed = محتوا در قالب { $format } خوانده نشد. آن را بررسی کنید و دوباره امتحان کنید.
    .with-empty = این فایل خالی است.
    .with-quotes-add = این مقدار را بین علامت‌های نقل‌قول بگذارید.
    .with-cause-tab = برای تورفتگی به‌جای تب از فاصله استفاده کنید.
    .with-cause-space = به‌جای فاصلهٔ نشکن یا پهن، فاصلهٔ معمولی بگذارید.
    .with-cause-comment = این توضیح را حذف کنید. در قالب { $format } نمی‌توان توضیح نوشت.
    .with-cause-trailing-comma = ویرگول پس از آخرین مورد را حذف کنید.
    .with-cause-missing-comma = پیش از این مورد یک ویرگول انگلیسی (,) بگذارید.
    .with-cause-quotes = در اینجا از علامت نقل‌قول دوتایی صاف (") استفاده کنید.
    .with-cause-not-a-number = عدد را با رقم بنویسید. قالب { $format } از NaN و Infinity پشتیبانی نمی‌کند.
    .with-cause-fence = نشانهٔ بلوک کد (```) مربوط به Markdown را حذف کنید.
    .with-column = محتوا در قالب { $format } خوانده نشد. خط { $line }، ستون { $column } را بررسی کنید.
    .with-line = محتوا در قالب { $format } خوانده نشد. خط { $line } را بررسی کنید.
undecodable = متن با کدگذاری { $charset } خوانده نشد. کدگذاری آن را بررسی کنید و در صورت امکان از {"\u2068"}UTF-8{"\u2069"} استفاده کنید.
    .in-file = این فایل با کدگذاری { $charset } خوانده نشد. شاید کدگذاری دیگری مانند {"\u2068"}Windows-1256{"\u2069"} داشته باشد. آن را با کدگذاری {"\u2068"}UTF-8{"\u2069"} ذخیره کنید.
too-complex = محتوا برای پردازش بیش از حد پیچیده است. آن را ساده‌تر کنید و دوباره امتحان کنید.
too-large = حجم محتوا بیش از حد است. حداکثر { $max } بفرستید.
incomplete = فقط بخشی از محتوا رسید. آن را دوباره بفرستید.
unsupported-media-type = محتوا را در قالب { $types } بفرستید.
problem-title = برخی از اطلاعات نیاز به اصلاح دارد
    .with-status-400 = پردازش درخواست ممکن نشد
    .with-status-413 = حجم درخواست بیش از حد است
    .with-status-415 = قالب درخواست پشتیبانی نمی‌شود


## Labels for everyday keys

everyday-field-name = نام
everyday-field-first-name = نام
everyday-field-last-name = نام خانوادگی
everyday-field-username = نام کاربری
everyday-field-email = ایمیل
everyday-field-password = رمز عبور
everyday-field-confirm-password = تکرار رمز عبور
everyday-field-phone = تلفن
everyday-field-date-of-birth = تاریخ تولد
everyday-field-company = شرکت
everyday-field-website = وب‌سایت
everyday-field-address = نشانی
everyday-field-billing-address = نشانی صورت‌حساب
everyday-field-shipping-address = نشانی ارسال
everyday-field-street = خیابان
everyday-field-city = شهر
everyday-field-postcode = کد پستی
everyday-field-country = کشور
everyday-field-card-number = شمارهٔ کارت
everyday-field-quantity = تعداد
everyday-field-price = قیمت
everyday-field-date = تاریخ
everyday-field-subject = موضوع
everyday-field-message = پیام
everyday-field-description = توضیحات
everyday-field-terms = شرایط و قوانین
