### saywhy: Chinese as written in Hong Kong and Macao. Only what differs from zh-Hant.ftl:
### local vocabulary such as 電郵, 地址 and 留空, and 行 for a row.
### Model-written and not reviewed by native speakers. en.ftl explains each message.


## Patterns

format-labelled-row = { $label }，第{ $position }行：{ $message }
    .row = { $label }，第{ $position }行
    .field = { $place }，{ $label }
format-row = 第{ $position }行：{ $message }
    .row = 第{ $position }行
format-key = 請更改這個項目的名稱。{ $message }


## Any field

one-of = 請選擇{ QUOTE($options) }。
    .with-quotes-remove = 請移除這個值前後的引號。
    .with-quotes-add = 請在這個值前後加上引號。
    .with-near = 請改為{ QUOTE($near) }。
    .in-file = 請設為{ QUOTE($options) }。
    .with-options-one = 請輸入{ QUOTE($options) }。
    .with-options-many = 請從現有選項中選擇一項。
unknown-key = 這裡不需要這個欄位，請將它移除。
    .with-near = 請將{ QUOTE($key) }改為{ QUOTE($near) }。
    .in-file = 這裡無法辨識{ QUOTE($key) }這個鍵。請檢查拼寫和位置，或將它移除。
repeated = 這筆資料重複提交了，請只提交一次。
    .with-line = { QUOTE($key) }這個鍵已出現在第{ $line }行，請只保留一個。
    .in-file = { QUOTE($key) }這個鍵重複出現，請只保留一個。
too-deep = 嵌套結構的層數太多，最多只能有{ $max }層。


## Content of text

pattern = 請按指定的格式輸入。
digits = 請輸入{ $count }位數字。
digits-between = 請輸入{ $min }到{ $max }位數字。


## Formats

email = 請輸入電郵地址，例如name@example.com。
    .with-ascii = 請以半形英文字母、數字和符號輸入電郵地址，例如name@example.com。
url = 請輸入網址，例如https://example.com。
    .with-schemes = 請輸入開頭為{ $schemes }的完整地址。
    .with-example = 請輸入網址，例如{ $example }。
uri = 請輸入完整地址，例如https://example.com/page。
ip = 請輸入IP地址，例如192.0.2.1或2001:db8::1。
ipv4 = 請輸入IPv4地址，例如192.0.2.1。
ipv6 = 請輸入IPv6地址，例如2001:db8::1。
mac-address = 請輸入MAC地址，例如00:1A:2B:3C:4D:5E。
hex-color = 請輸入顏色代碼，例如#1A2B3C。
time-zone = 請輸入時區，例如Asia/Hong_Kong。
credit-card = 請確認卡號，並按卡上的號碼輸入。
iban = 請確認IBAN，並從國家或地區代碼開始完整輸入。
phone = 請輸入以「+」和國家或地區號碼開頭的電話號碼。
    .with-region = 請輸入完整的電話號碼。


## Dates and times

iso-date = 請輸入實際存在的日期，例如2030-12-31。
iso-date-time = 請輸入日期和時間，例如2030-12-31T14:30:00Z。
    .with-example = 請輸入日期和時間，例如{ $example }。


## Lists and groups

unique-row = 與第{ $first }行重複，請輸入其他內容。
    .in-file = 與清單的第{ $first }個項目重複，請改用其他值。
    .with-row = 與{ QUOTE($row) }重複，請輸入其他內容。


## Across fields

in-field = 請從{ QUOTE($listField) }的項目中選擇一項。
    .in-file = 請使用{ QUOTE($listField) }中的一個項目。
required-if = 請填寫這個欄位，或更改{ QUOTE($other) }的答案。
    .in-file = 請為{ QUOTE($key) }設定值，或更改{ QUOTE($other) }。
    .with-control = 根據{ QUOTE($other) }的答案，需要提供這項資料。
required-unless = 請填寫這個欄位，或更改{ QUOTE($other) }的答案。
    .in-file = 請為{ QUOTE($key) }設定值，或更改{ QUOTE($other) }。
    .with-control = 根據{ QUOTE($other) }的答案，需要提供這項資料。
required-without = 若{ QUOTE(OR($others)) }留空，請填寫這個欄位。
    .in-file = 若缺少{ QUOTE(OR($others)) }，請為{ QUOTE($key) }設定值。
    .with-control = 若{ QUOTE(OR($others)) }留空，就需要提供這項資料。
required-without-all = 請填寫這個欄位，或改填{ QUOTE(OR($others)) }。
    .in-file = 請為{ QUOTE($key) }設定值，或改為設定{ QUOTE(OR($others)) }。
    .with-control = 若{ QUOTE(AND($others)) }留空，就需要提供這項資料。
prohibited = 這個欄位請留空。
    .in-file = 請移除{ QUOTE($key) }這個鍵。
prohibited-if = 請將這個欄位留空，或更改{ QUOTE($other) }的答案。
    .in-file = 請移除{ QUOTE($key) }這個鍵，或更改{ QUOTE($other) }。
prohibited-unless = 請將這個欄位留空，或更改{ QUOTE($other) }的答案。
    .in-file = 請移除{ QUOTE($key) }這個鍵，或更改{ QUOTE($other) }。
prohibited-with = 若有填寫{ QUOTE(AND($others)) }，這個欄位請留空。
    .in-file = { QUOTE($key) }這個鍵不能與{ QUOTE(AND($others)) }同時使用，請將它移除。
accepted-if = 請選擇同意，或更改{ QUOTE($other) }的答案。
    .in-file = 請設為true，或更改{ QUOTE($other) }。
declined-if = 請選擇不同意，或更改{ QUOTE($other) }的答案。
    .in-file = 請設為false，或更改{ QUOTE($other) }。


## Forms, documents and requests

number-format = 請按照這個格式輸入數字：{ $example }
    .with-list = 這裡的逗號可能代表多個數字。請按照這個格式分別輸入每個數字：{ $example }
date-format = 請按照這個格式輸入實際存在的日期：{ $example }
unusable-name = 這個欄位提交時的名稱無法使用。請重新載入表單，然後再試一次。
    .in-file = 這個名稱不能當作鍵，請改用其他名稱。


## Labels for everyday keys

everyday-field-username = 用戶名稱
everyday-field-email = 電郵地址
everyday-field-billing-address = 賬單地址
everyday-field-shipping-address = 送貨地址
everyday-field-city = 城市
everyday-field-postcode = 郵政編碼
everyday-field-subject = 主題
everyday-field-description = 描述
everyday-field-terms = 條款及細則
