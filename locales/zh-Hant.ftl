### saywhy: Traditional Chinese (繁體中文). Taiwan's vocabulary, polite, with requests in 請.
### Limits use 至少, 最多, 早於 and 不得晚於, since 以上 and 之前 leave it open whether the limit counts.
### A list joins itself without spaces, so none stands around it either.
### Model-written, and not reviewed by native speakers.


## Patterns

format-quote = 「{ $text }」
format-labelled = { $label }：{ $message }
format-labelled-row = { $label }，第 { $position } 列：{ $message }
format-row = 第 { $position } 列：{ $message }
format-key = 請變更這個項目的名稱。{ $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = 文字
word-number = 數字
word-bigint = 整數
word-boolean = 「是」或「否」
word-date = 日期
word-file = 檔案
word-array = 清單
word-object = 一組欄位
word-other = 其他類型的值


## Any field

invalid = 請確認這個欄位的內容，然後再試一次。
required = 請填寫這個欄位。
    .labelled = { QUOTE($label) }為必填欄位。
type = 請輸入{ $alternatives }。
    .with-expected-boolean = 請選擇「是」或「否」。
    .with-expected-file = 請選擇檔案。
one-of = 請選擇{ QUOTE($options) }。
    .with-options-one = 請輸入{ QUOTE($options) }。
    .with-options-many = 請從現有選項中擇一。
not-one-of = 請選擇{ QUOTE($options) }以外的選項。
    .with-options-many = 這個選項無法使用，請改選其他選項。
equals = 請輸入{ QUOTE($expected) }。
accepted = 如要繼續，請先同意。
declined = 如要繼續，請選擇不同意。
unknown-key = 這裡不需要這個欄位，請將它移除。
repeated = 這筆資料重複送出了，請只送出一次。
too-many-errors = 還有其他錯誤無法顯示。請先修正這些項目，然後再試一次。
too-deep = 巢狀結構的層數太多，最多只能有 { $max } 層。


## Length of text

min-length = 請輸入至少 { $min } 個字元。
    .with-unit-bytes = 內容太短，至少要有 { $min } 個位元組。
max-length = 最多只能輸入 { $max } 個字元。
    .with-unit-bytes = 內容太長，最多只能有 { $max } 個位元組。
length = 內容長度須剛好是 { $length } 個字元。
    .with-unit-bytes = 內容長度須剛好是 { $length } 個位元組。
length-between = 請輸入 { $min } 到 { $max } 個字元。
    .with-unit-bytes = 內容長度須為 { $min } 到 { $max } 個位元組。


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
digits = 請輸入 { $count } 碼數字。
digits-between = 請輸入 { $min } 到 { $max } 碼數字。


## Passwords

password-lowercase = 請加入至少一個小寫字母。
password-uppercase = 請加入至少一個大寫字母。
password-digit = 請加入至少一個數字。
password-symbol = 請加入至少一個符號，例如「!」或「#」。


## Formats

email = 請輸入電子郵件地址，例如 name@example.com。
    .with-ascii = 請以半形英數字和符號輸入電子郵件地址，例如 name@example.com。
url = 請輸入網址，例如 https://example.com。
    .with-schemes = 請輸入開頭為{ $schemes }的完整位址。
uri = 請輸入完整位址，例如 https://example.com/page。
hostname = 請輸入主機名稱，例如 example.com。
ip = 請輸入 IP 位址，例如 192.0.2.1 或 2001:db8::1。
ipv4 = 請輸入 IPv4 位址，例如 192.0.2.1。
ipv6 = 請輸入 IPv6 位址，例如 2001:db8::1。
uuid = 請輸入 UUID，例如 123e4567-e89b-42d3-a456-426614174000。
    .with-version = 請輸入第 { $version } 版的 UUID。
ulid = 請輸入 ULID，例如 01ARZ3NDEKTSV4RRFFQ69G5FAV。
mac-address = 請輸入 MAC 位址，例如 00:1A:2B:3C:4D:5E。
hex-color = 請輸入色碼，例如 #1A2B3C。
base64 = 請以 Base64 格式輸入。
json = 請以 JSON 格式輸入。
time-zone = 請輸入時區，例如 Asia/Taipei。
credit-card = 請確認卡號，並依卡片上的號碼輸入。
iban = 請確認 IBAN，並從國家代碼開始完整輸入。
phone = 請輸入以「+」和國碼開頭的電話號碼。
    .with-region = 請輸入完整的電話號碼，包含區碼。


## Numbers

min = 請輸入大於或等於 { $min } 的數字。
max = 請輸入小於或等於 { $max } 的數字。
exclusive-min = 請輸入大於 { $min } 的數字。
exclusive-max = 請輸入小於 { $max } 的數字。
between = 請輸入 { $min } 到 { $max } 的數字。
positive = 請輸入大於 0 的數字。
negative = 請輸入小於 0 的數字。
integer = 請輸入整數。
multiple-of = 請輸入 { $step } 的倍數。
decimal-places =
    { $max ->
        [0] 請輸入整數。
       *[other] 小數點後最多只能有 { $max } 位。
    }


## Dates and times

iso-date = 請輸入實際存在的西元日期，例如 2030-12-31。
iso-time = 請輸入時間並加上與 UTC 的時差，例如 14:30:00+08:00。
iso-date-time = 請輸入西元日期和時間，例如 2030-12-31T14:30:00Z。
iso-duration = 請輸入時間長度，例如 PT1H30M。
before = 時間須早於 { $limit }。
    .with-limit-date = 日期須早於{ $limit }。
after = 時間須晚於 { $limit }。
    .with-limit-date = 日期須晚於{ $limit }。
on-or-before = 時間不得晚於 { $limit }。
    .with-limit-date = 日期不得晚於{ $limit }。
on-or-after = 時間不得早於 { $limit }。
    .with-limit-date = 日期不得早於{ $limit }。
same-date = 日期須為{ $limit }。
min-duration = 時間長度至少要 { $min }。
    .with-exclusive = 時間長度須超過 { $min }。
max-duration = 時間長度不得超過 { $max }。
    .with-exclusive = 時間長度須少於 { $max }。


## Lists and groups

min-items = 請加入至少 { $min } 個項目。
max-items = 最多只能有 { $max } 個項目。
item-count = 項目須剛好有 { $count } 個。
includes = 請在清單中加入{ QUOTE($item) }。
unique = 序號為{ $positions }的項目內容相同，每個項目請只列一次。
    .with-positions-many = 有多個項目相同，每個項目請只列一次。
min-properties = 請加入至少 { $min } 筆資料。
max-properties = 最多只能有 { $max } 筆資料。
has-key = 請新增名稱為{ QUOTE($key) }的項目。


## Files

max-file-size = 請選擇大小不超過 { $max } 的檔案。
min-file-size = 請選擇大小至少 { $min } 的檔案。
file-type = 請選擇{ $types }類型的檔案。
    .with-formats = 請選擇{ $formats }格式的檔案。
    .with-types-image = 請選擇圖片檔案。
    .with-types-audio = 請選擇音訊檔案。
    .with-types-video = 請選擇影片檔案。


## Across fields

same = 內容須與{ QUOTE($other) }相同。
different = 內容不可與{ QUOTE($other) }相同。
greater-than = 數字須大於{ QUOTE($other) }。
    .with-type-date = 這個欄位須晚於{ QUOTE($other) }。
greater-or-equal = 數字須大於或等於{ QUOTE($other) }。
    .with-type-date = 這個欄位不得早於{ QUOTE($other) }。
less-than = 數字須小於{ QUOTE($other) }。
    .with-type-date = 這個欄位須早於{ QUOTE($other) }。
less-or-equal = 數字須小於或等於{ QUOTE($other) }。
    .with-type-date = 這個欄位不得晚於{ QUOTE($other) }。
in-field = 請從{ QUOTE($listField) }的項目中擇一。
required-if = 請填寫這個欄位，或變更{ QUOTE($other) }的答案。
required-unless = 請填寫這個欄位，或變更{ QUOTE($other) }的答案。
required-with = 若有填寫{ QUOTE(OR($others)) }，也請填寫這個欄位。
required-with-all = 若有填寫{ QUOTE(AND($others)) }，也請填寫這個欄位。
required-without = 若{ QUOTE(OR($others)) }留白，請填寫這個欄位。
required-without-all = 請填寫這個欄位，或改填{ QUOTE(OR($others)) }。
prohibited = 這個欄位請留白。
prohibited-if = 請將這個欄位留白，或變更{ QUOTE($other) }的答案。
prohibited-unless = 請將這個欄位留白，或變更{ QUOTE($other) }的答案。
accepted-if = 請選擇同意，或變更{ QUOTE($other) }的答案。
declined-if = 請選擇不同意，或變更{ QUOTE($other) }的答案。


## Forms, documents and requests

number-format = 請依照這個格式輸入數字：{ $example }
date-format = 請依照這個格式輸入實際存在的日期：{ $example }
inexact-number = 請輸入位數較少的數字。
unusable-name = 這個欄位送出時的名稱無法使用。請重新載入表單，然後再試一次。
malformed = 無法以 { $format } 格式讀取內容。請檢查後再試一次。
    .with-column = 無法以 { $format } 格式讀取內容。請檢查第 { $line } 行的第 { $column } 個字元。
    .with-line = 無法以 { $format } 格式讀取內容。請檢查第 { $line } 行。
undecodable = 無法以 { $charset } 編碼讀取文字。請確認字元編碼，並盡量使用 UTF-8。
too-complex = 內容太複雜，無法處理。請簡化後再試一次。
too-large = 資料太大，最多只能傳送 { $max }。
incomplete = 只收到部分資料，請重新傳送。
unsupported-media-type = 請以{ $types }格式傳送。
problem-title = 部分資料需要修正
    .with-status-400 = 無法處理這項要求
    .with-status-413 = 要求的資料量太大
    .with-status-415 = 不支援這項要求的格式
