### saywhy: Traditional Chinese (繁體中文). Taiwan's vocabulary, polite, with requests in 請.
### Limits use 至少, 最多, 早於 and 不得晚於, since 以上 and 之前 leave it open whether the limit counts.
### No space stands between Chinese and digits or Latin text, as in the lists and dates that Intl writes.
### Model-written, and not reviewed by native speakers.


## Patterns

format-quote = 「{ $text }」
format-labelled = { $label }：{ $message }
format-labelled-row = { $label }，第{ $position }列：{ $message }
    .row = { $label }，第{ $position }列
    .field = { $place }，{ $label }
format-row = 第{ $position }列：{ $message }
    .row = 第{ $position }列
format-key = 請變更這個項目的名稱。{ $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = 文字
word-number = 數字
word-bigint = 整數
word-boolean = 「是」或「否」
    .in-file = true或false
word-date = 日期
word-file = 檔案
word-array = 清單
word-object = 一組欄位
    .in-file = 一組鍵與值
word-other = 其他類型的值


## Any field

invalid = 請確認這項內容，然後再試一次。
required = 請填寫這個欄位。
    .with-empty = 這個檔案是空的。
    .with-missing = 請新增{ QUOTE($key) }這個鍵。
    .in-file-with-optional = 請為{ QUOTE($key) }設定值，或將它移除。
    .in-file = 請為{ QUOTE($key) }設定值。
    .with-optional = 請提供一個值，或完全省略這個項目。
    .with-control-choice = 請選擇一個選項。
    .with-control-choices = 請至少選擇一個選項。
    .with-control-file = 請選擇檔案。
    .with-control-files = 請至少選擇一個檔案。
    .with-control-date = 請輸入日期。
    .with-control-time = 請輸入時間。
    .with-control-list = 請至少新增一個項目。
    .with-control-checkbox = 如要繼續，請先同意。
    .with-control-yes-no = 請選擇「是」或「否」。
    .labelled = { QUOTE($label) }為必填欄位。
type = 請輸入{ $alternatives }。
    .with-quotes-remove = 請移除這個值前後的引號。
    .with-quotes-add = 請在這個值前後加上引號。
    .with-near = 請改為{ QUOTE($near) }。
    .in-file-with-expected-boolean = 請設為true或false。
    .with-expected-boolean = 請選擇「是」或「否」。
    .with-expected-file = 請選擇檔案。
one-of = 請選擇{ QUOTE($options) }。
    .with-quotes-remove = 請移除這個值前後的引號。
    .with-quotes-add = 請在這個值前後加上引號。
    .with-near = 請改為{ QUOTE($near) }。
    .in-file = 請設為{ QUOTE($options) }。
    .with-options-one = 請輸入{ QUOTE($options) }。
    .with-options-many = 請從現有選項中擇一。
not-one-of = 請選擇{ QUOTE(AND($options)) }以外的選項。
    .in-file = 請使用{ QUOTE(AND($options)) }以外的值。
    .with-options-many = 這個選項無法使用，請改選其他選項。
equals = 請輸入{ QUOTE($expected) }。
accepted = 如要繼續，請先同意。
    .in-file = 請設為true。
declined = 如要繼續，請選擇不同意。
    .in-file = 請設為false。
unknown-key = 這裡不需要這個欄位，請將它移除。
    .with-near = 請將{ QUOTE($key) }改為{ QUOTE($near) }。
    .in-file = 這裡無法辨識{ QUOTE($key) }這個鍵。請檢查拼字和位置，或將它移除。
repeated = 這筆資料重複送出了，請只送出一次。
    .with-line = { QUOTE($key) }這個鍵已出現在第{ $line }行，請只保留一個。
    .in-file = { QUOTE($key) }這個鍵重複出現，請只保留一個。
too-many-errors = 還有其他錯誤無法顯示。請先修正這些項目，然後再試一次。
too-deep = 巢狀結構的層數太多，最多只能有{ $max }層。


## Length of text

min-length = 請輸入至少{ $min }個字元。
    .with-unit-bytes = 內容太短，至少要有{ $min }個位元組。
max-length = 最多只能輸入{ $max }個字元。
    .with-unit-bytes = 內容太長，最多只能有{ $max }個位元組。
length = 內容長度須剛好是{ $length }個字元。
    .with-unit-bytes = 內容長度須剛好是{ $length }個位元組。
length-between = 請輸入{ $min }到{ $max }個字元。
    .with-unit-bytes = 內容長度須為{ $min }到{ $max }個位元組。


## Content of text

pattern = 請依指定的格式輸入。
not-pattern = 其中有無法使用的內容，請改填其他內容。
starts-with = 開頭須為{ QUOTE($prefix) }。
not-starts-with = 開頭不可為{ QUOTE($prefix) }。
ends-with = 結尾須為{ QUOTE($suffix) }。
not-ends-with = 結尾不可為{ QUOTE($suffix) }。
contains = 內容須包含{ QUOTE($text) }。
not-contains = 內容不可包含{ QUOTE($text) }。
forbidden-characters = 請勿使用{ QUOTE($characters) }。
forbidden-spaces = 請勿使用空格。
no-control-characters = 請移除定位字元、換行和隱藏字元。
alpha = 只能使用中文、字母等文字。
    .with-ascii = 只能使用英文字母。
alphanumeric = 只能使用文字和數字。
    .with-ascii = 只能使用英文字母和數字。
alpha-dash = 只能使用文字、數字、連字號和底線。
    .with-ascii = 只能使用英文字母、數字、連字號和底線。
ascii = 只能使用半形的英文字母、數字和標點符號。
lowercase = 請以小寫輸入。
uppercase = 請以大寫輸入。
numeric = 請輸入數字。
digits = 請輸入{ $count }碼數字。
digits-between = 請輸入{ $min }到{ $max }碼數字。


## Passwords

password-lowercase = 請加入至少一個小寫字母。
password-uppercase = 請加入至少一個大寫字母。
password-digit = 請加入至少一個數字。
password-symbol = 請加入至少一個符號，例如「!」或「#」。


## Formats

email = 請輸入電子郵件地址，例如name@example.com。
    .with-ascii = 請以半形英數字和符號輸入電子郵件地址，例如name@example.com。
url = 請輸入網址，例如https://example.com。
    .with-schemes = 請輸入開頭為{ $schemes }的完整位址。
    .with-example = 請輸入網址，例如{ $example }。
uri = 請輸入完整位址，例如https://example.com/page。
hostname = 請輸入主機名稱，例如example.com。
ip = 請輸入IP位址，例如192.0.2.1或2001:db8::1。
ipv4 = 請輸入IPv4位址，例如192.0.2.1。
ipv6 = 請輸入IPv6位址，例如2001:db8::1。
uuid = 請輸入UUID，例如123e4567-e89b-42d3-a456-426614174000。
    .with-version = 請輸入第{ $version }版的UUID。
ulid = 請輸入ULID，例如01ARZ3NDEKTSV4RRFFQ69G5FAV。
mac-address = 請輸入MAC位址，例如00:1A:2B:3C:4D:5E。
hex-color = 請輸入色碼，例如#1A2B3C。
base64 = 請以Base64格式輸入。
json = 請以JSON格式輸入。
time-zone = 請輸入時區，例如Asia/Taipei。
credit-card = 請確認卡號，並依卡片上的號碼輸入。
iban = 請確認IBAN，並從國家代碼開始完整輸入。
phone = 請輸入以「+」和國碼開頭的電話號碼。
    .with-region = 請輸入完整的電話號碼，包含區碼。


## Numbers

min = 請輸入大於或等於{ $min }的數字。
    .with-measure = 不得低於{ $min }。
max = 請輸入小於或等於{ $max }的數字。
    .with-measure = 不得超過{ $max }。
exclusive-min = 請輸入大於{ $min }的數字。
    .with-measure = 請輸入大於{ $min }的值。
exclusive-max = 請輸入小於{ $max }的數字。
    .with-measure = 請輸入小於{ $max }的值。
between = 請輸入{ $min }到{ $max }的數字。
    .with-measure = 不得低於{ $min }，也不得超過{ $max }。
positive = 請輸入大於0的數字。
negative = 請輸入小於0的數字。
integer = 請輸入整數。
multiple-of = 請輸入{ $step }的倍數。
decimal-places =
    { $max ->
        [0] 請輸入整數。
       *[other] 小數點後最多只能有{ $max }位。
    }


## Dates and times

iso-date = 請輸入實際存在的西元日期，例如2030-12-31。
iso-time = 請輸入時間並加上與UTC的時差，例如14:30:00+08:00。
iso-date-time = 請輸入西元日期和時間，例如2030-12-31T14:30:00Z。
    .with-example = 請輸入西元日期和時間，例如{ $example }。
iso-duration = 請輸入時間長度，例如PT1H30M。
time-of-day = 請輸入時間，例如14:30。
    .with-example = 請輸入時間，例如{ $example }。
must-be-past = 請輸入過去的日期。
    .with-or-today = 請輸入今天或更早的日期。
must-be-future = 請輸入未來的日期。
    .with-or-today = 請輸入今天或更晚的日期。
before = 時間須早於{ $limit }。
    .with-limit-date = 日期須早於{ $limit }。
after = 時間須晚於{ $limit }。
    .with-limit-date = 日期須晚於{ $limit }。
on-or-before = 時間不得晚於{ $limit }。
    .with-limit-date = 日期不得晚於{ $limit }。
on-or-after = 時間不得早於{ $limit }。
    .with-limit-date = 日期不得早於{ $limit }。
same-date = 日期須為{ $limit }。
min-duration = 時間長度至少要{ $min }。
    .with-exclusive = 時間長度須超過{ $min }。
max-duration = 時間長度不得超過{ $max }。
    .with-exclusive = 時間長度須少於{ $max }。


## Lists and groups

min-items = 請加入至少{ $min }個項目。
    .with-control-choices = 請至少選擇{ $min }個選項。
    .with-control-files = 請至少選擇{ $min }個檔案。
max-items = 最多只能有{ $max }個項目。
    .with-control-choices = 最多只能選擇{ $max }個選項。
    .with-control-files = 最多只能選擇{ $max }個檔案。
item-count = 項目須剛好有{ $count }個。
includes = 請在清單中加入{ QUOTE($item) }。
unique = 序號為{ $positions }的項目內容相同，每個項目請只列一次。
    .with-positions-many = 有多個項目相同，每個項目請只列一次。
unique-row = 與第{ $first }列重複，請輸入其他內容。
    .in-file = 與清單的第{ $first }個項目重複，請改用其他值。
    .with-row = 與{ QUOTE($row) }重複，請輸入其他內容。
min-properties = 請加入至少{ $min }筆資料。
max-properties = 最多只能有{ $max }筆資料。
has-key = 請新增名稱為{ QUOTE($key) }的項目。


## Files

max-file-size = 請選擇大小不超過{ $max }的檔案。
min-file-size = 請選擇大小至少{ $min }的檔案。
    .with-empty = 這個檔案是空的，請選擇其他檔案。
file-type = 請選擇{ $types }類型的檔案。
    .with-formats = 請選擇{ $formats }格式的檔案。
    .with-types-image = 請選擇圖片檔案。
    .with-types-audio = 請選擇音訊檔案。
    .with-types-video = 請選擇影片檔案。
    .with-kinds = 請選擇{ $kinds }。
    .kind-format = { $formats }檔案
    .kind-image = 圖片
    .kind-audio = 音訊檔案
    .kind-video = 影片


## Across fields

same = 內容須與{ QUOTE($other) }相同。
different = 內容不可與{ QUOTE($other) }相同。
greater-than = 數字須大於{ QUOTE($other) }。
    .with-type-date = 日期或時間須晚於{ QUOTE($other) }。
greater-or-equal = 數字須大於或等於{ QUOTE($other) }。
    .with-type-date = 日期或時間不得早於{ QUOTE($other) }。
less-than = 數字須小於{ QUOTE($other) }。
    .with-type-date = 日期或時間須早於{ QUOTE($other) }。
less-or-equal = 數字須小於或等於{ QUOTE($other) }。
    .with-type-date = 日期或時間不得晚於{ QUOTE($other) }。
in-field = 請從{ QUOTE($listField) }的項目中擇一。
    .in-file = 請使用{ QUOTE($listField) }中的一個項目。
required-if = 請填寫這個欄位，或變更{ QUOTE($other) }的答案。
    .in-file = 請為{ QUOTE($key) }設定值，或變更{ QUOTE($other) }。
    .with-control = 根據{ QUOTE($other) }的答案，需要提供這項資料。
required-unless = 請填寫這個欄位，或變更{ QUOTE($other) }的答案。
    .in-file = 請為{ QUOTE($key) }設定值，或變更{ QUOTE($other) }。
    .with-control = 根據{ QUOTE($other) }的答案，需要提供這項資料。
required-with = 若有填寫{ QUOTE(OR($others)) }，也請填寫這個欄位。
    .in-file = 若有設定{ QUOTE(OR($others)) }，也請為{ QUOTE($key) }設定值。
    .with-control = 若有填寫{ QUOTE(OR($others)) }，就需要一併提供這項資料。
required-with-all = 若有填寫{ QUOTE(AND($others)) }，也請填寫這個欄位。
    .in-file = 若有設定{ QUOTE(AND($others)) }，也請為{ QUOTE($key) }設定值。
    .with-control = 若有填寫{ QUOTE(AND($others)) }，就需要一併提供這項資料。
required-without = 若{ QUOTE(OR($others)) }留白，請填寫這個欄位。
    .in-file = 若缺少{ QUOTE(OR($others)) }，請為{ QUOTE($key) }設定值。
    .with-control = 若{ QUOTE(OR($others)) }留白，就需要提供這項資料。
required-without-all = 請填寫這個欄位，或改填{ QUOTE(OR($others)) }。
    .in-file = 請為{ QUOTE($key) }設定值，或改為設定{ QUOTE(OR($others)) }。
    .with-control = 若{ QUOTE(AND($others)) }留白，就需要提供這項資料。
prohibited = 這個欄位請留白。
    .in-file = 請移除{ QUOTE($key) }這個鍵。
prohibited-if = 請將這個欄位留白，或變更{ QUOTE($other) }的答案。
    .in-file = 請移除{ QUOTE($key) }這個鍵，或變更{ QUOTE($other) }。
prohibited-unless = 請將這個欄位留白，或變更{ QUOTE($other) }的答案。
    .in-file = 請移除{ QUOTE($key) }這個鍵，或變更{ QUOTE($other) }。
prohibited-with = 若有填寫{ QUOTE(AND($others)) }，這個欄位請留白。
    .in-file = { QUOTE($key) }這個鍵不能與{ QUOTE(AND($others)) }同時使用，請將它移除。
accepted-if = 請選擇同意，或變更{ QUOTE($other) }的答案。
    .in-file = 請設為true，或變更{ QUOTE($other) }。
declined-if = 請選擇不同意，或變更{ QUOTE($other) }的答案。
    .in-file = 請設為false，或變更{ QUOTE($other) }。


## Forms, documents and requests

number-format = 請依照這個格式輸入數字：{ $example }
    .with-list = 這裡的逗號可能代表多個數字。請依照這個格式分別輸入每個數字：{ $example }
date-format = 請依照這個格式輸入實際存在的日期：{ $example }
inexact-number = 請輸入位數較少的數字。
unusable-name = 這個欄位送出時的名稱無法使用。請重新載入表單，然後再試一次。
    .in-file = 這個名稱不能當作鍵，請改用其他名稱。
malformed = 無法以{ $format }格式讀取內容。請檢查後再試一次。
    .with-empty = 這個檔案是空的。
    .with-quotes-add = 請在這個值前後加上引號。
    .with-cause-tab = 請用空格縮排，不要用定位字元。
    .with-cause-space = 請將全形空格或不換行空格改為一般空格。
    .with-cause-comment = { $format }不支援註解，請移除這段註解。
    .with-cause-trailing-comma = 請移除最後一個項目後面的逗號。
    .with-cause-missing-comma = 請在這個項目前面加上逗號。
    .with-cause-quotes = 這裡請使用半形雙引號（"）。
    .with-cause-not-a-number = { $format }不支援NaN和Infinity，請寫成數字。
    .with-cause-fence = 請移除Markdown的程式碼區塊標記（```）。
    .with-column = 無法以{ $format }格式讀取內容。請檢查第{ $line }行的第{ $column }個字元。
    .with-line = 無法以{ $format }格式讀取內容。請檢查第{ $line }行。
undecodable = 無法以{ $charset }編碼讀取文字。請確認字元編碼，並盡量使用UTF-8。
    .in-file = 無法以{ $charset }編碼讀取這個檔案。它可能使用了Big5或Windows-1252等編碼，請另存為UTF-8。
too-complex = 內容太複雜，無法處理。請簡化後再試一次。
too-large = 資料太大，最多只能傳送{ $max }。
incomplete = 只收到部分資料，請重新傳送。
unsupported-media-type = 請以{ $types }格式傳送。
problem-title = 部分資料需要修正
    .with-status-400 = 無法處理這項要求
    .with-status-413 = 要求的資料量太大
    .with-status-415 = 不支援這項要求的格式


## Labels for everyday keys

everyday-field-name = 名稱
everyday-field-first-name = 名字
everyday-field-last-name = 姓氏
everyday-field-username = 使用者名稱
everyday-field-email = 電子郵件
everyday-field-password = 密碼
everyday-field-confirm-password = 確認密碼
everyday-field-phone = 電話
everyday-field-date-of-birth = 出生日期
everyday-field-company = 公司
everyday-field-website = 網站
everyday-field-address = 地址
everyday-field-billing-address = 帳單地址
everyday-field-shipping-address = 收件地址
everyday-field-street = 街道
everyday-field-city = 縣市
everyday-field-postcode = 郵遞區號
everyday-field-country = 國家/地區
everyday-field-card-number = 卡號
everyday-field-quantity = 數量
everyday-field-price = 價格
everyday-field-date = 日期
everyday-field-subject = 主旨
everyday-field-message = 訊息
everyday-field-description = 說明
everyday-field-terms = 服務條款
