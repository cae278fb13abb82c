### saywhy: Japanese (日本語). Polite です・ます style, with requests in 〜してください.
### 以上, 以下, 以内, 以前 and 以降 include the limit; より and 未満 exclude it.
### Model-written, and not reviewed by native speakers.


## Patterns

format-quote = 「{ $text }」
format-labelled = { $label }：{ $message }
format-labelled-row = { $label }（{ $position }行目）：{ $message }
format-row = { $position }行目：{ $message }
format-key = この項目の名前を変更してください。{ $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = テキスト
word-number = 数値
word-bigint = 整数
word-boolean = 「はい」か「いいえ」
word-date = 日付
word-file = ファイル
word-array = リスト
word-object = 項目のグループ
word-other = 別の種類の値


## Any field

invalid = 入力内容を確認して、もう一度お試しください。
required = この項目を入力してください。
    .labelled = { $label }は必須です。
type = { $alternatives }を入力してください。
    .with-expected-boolean = 「はい」か「いいえ」を選択してください。
    .with-expected-file = ファイルを選択してください。
one-of = { QUOTE($options) }を選択してください。
    .with-options-one = { QUOTE($options) }と入力してください。
    .with-options-many = 選択肢の中から1つ選択してください。
not-one-of = { QUOTE($options) }は選択できません。別の値を選択してください。
    .with-options-many = この値は選択できません。別の値を選択してください。
equals = { QUOTE($expected) }と入力してください。
accepted = 続けるには同意してください。
declined = 続けるには「同意しない」を選択してください。
unknown-key = この項目はここでは使えません。削除してください。
repeated = この項目が複数回指定されています。1回だけ指定してください。
too-many-errors = ほかにも表示しきれないエラーがあります。表示中のエラーを修正して、もう一度お試しください。
too-deep = 階層が深すぎます。{ $max }階層以内にしてください。


## Length of text

min-length = { $min }文字以上で入力してください。
    .with-unit-bytes = { $min }バイト以上になるように入力してください。
max-length = { $max }文字以内で入力してください。
    .with-unit-bytes = { $max }バイト以内になるように入力してください。
length = { $length }文字ちょうどで入力してください。
    .with-unit-bytes = { $length }バイトちょうどになるように入力してください。
length-between = { $min }文字以上{ $max }文字以内で入力してください。
    .with-unit-bytes = { $min }バイト以上{ $max }バイト以内になるように入力してください。


## Content of text

pattern = 指定の形式で入力してください。
not-pattern = 使用できない内容が含まれています。別の内容を入力してください。
starts-with = 先頭は{ QUOTE($prefix) }にしてください。
not-starts-with = 先頭は{ QUOTE($prefix) }以外にしてください。
ends-with = 末尾は{ QUOTE($suffix) }にしてください。
not-ends-with = 末尾は{ QUOTE($suffix) }以外にしてください。
contains = { QUOTE($text) }を含めてください。
not-contains = { QUOTE($text) }を含めずに入力してください。
forbidden-characters = { QUOTE($characters) }は使わないでください。
forbidden-spaces = スペースは使わないでください。
no-control-characters = タブ、改行、目に見えない文字を削除してください。
alpha = 数字や記号、スペースを使わず、文字だけで入力してください。
    .with-ascii = 半角英字で入力してください。
alphanumeric = 記号やスペースを使わず、文字と数字だけで入力してください。
    .with-ascii = 半角英数字で入力してください。
alpha-dash = 文字、数字、ハイフン、アンダースコアだけで入力してください。
    .with-ascii = 半角の英数字、ハイフン、アンダースコアだけで入力してください。
ascii = 半角の英数字と記号だけで入力してください。
lowercase = 小文字で入力してください。
uppercase = 大文字で入力してください。
numeric = 数値を半角で入力してください。
digits = { $count }桁の半角数字で入力してください。
digits-between = { $min }桁以上{ $max }桁以内の半角数字で入力してください。


## Passwords

password-lowercase = 小文字を含めてください。
password-uppercase = 大文字を含めてください。
password-digit = 数字を含めてください。
password-symbol = 「!」や「#」などの記号を含めてください。


## Formats

email = メールアドレスを name@example.com のように入力してください。
    .with-ascii = メールアドレスを name@example.com のように、半角の英数字と記号で入力してください。
url = URLを https://example.com のように入力してください。
    .with-schemes = { $schemes }で始まるアドレスを省略せずに入力してください。
uri = アドレスを https://example.com/page のように省略せずに入力してください。
hostname = ホスト名を example.com のように入力してください。
ip = IPアドレスを 192.0.2.1 や 2001:db8::1 のように入力してください。
ipv4 = IPv4アドレスを 192.0.2.1 のように入力してください。
ipv6 = IPv6アドレスを 2001:db8::1 のように入力してください。
uuid = UUIDを 123e4567-e89b-42d3-a456-426614174000 のように入力してください。
    .with-version = バージョン{ $version }のUUIDを入力してください。
ulid = ULIDを 01ARZ3NDEKTSV4RRFFQ69G5FAV のように入力してください。
mac-address = MACアドレスを 00:1A:2B:3C:4D:5E のように入力してください。
hex-color = カラーコードを #1A2B3C のように入力してください。
base64 = Base64形式で入力してください。
json = JSON形式で入力してください。
time-zone = タイムゾーンを Asia/Tokyo のように入力してください。
credit-card = カード番号を確認して、カードに記載のとおりに入力してください。
iban = IBANを確認して、国コードから省略せずに入力してください。
phone = 電話番号を「+」と国番号から入力してください。
    .with-region = 電話番号を市外局番から省略せずに入力してください。


## Numbers

min = { $min }以上の数値を入力してください。
max = { $max }以下の数値を入力してください。
exclusive-min = { $min }より大きい数値を入力してください。
exclusive-max = { $max }未満の数値を入力してください。
between = { $min }以上{ $max }以下の数値を入力してください。
positive = 0より大きい数値を入力してください。
negative = 0より小さい数値を入力してください。
integer = 整数を入力してください。
multiple-of = { $step }の倍数を入力してください。
decimal-places =
    { $max ->
        [0] 整数を入力してください。
       *[other] 小数点以下は{ $max }桁以内で入力してください。
    }


## Dates and times

iso-date = 実在する日付を 2030-12-31 のように入力してください。
iso-time = 時刻をUTCとの時差付きで 14:30:00+09:00 のように入力してください。
iso-date-time = 日時を 2030-12-31T14:30:00Z のように入力してください。
iso-duration = 期間を PT1H30M のように入力してください。
before = { $limit }より前にしてください。
    .with-limit-date = { $limit }より前の日付を入力してください。
after = { $limit }より後にしてください。
    .with-limit-date = { $limit }より後の日付を入力してください。
on-or-before = { $limit }以前にしてください。
    .with-limit-date = { $limit }以前の日付を入力してください。
on-or-after = { $limit }以降にしてください。
    .with-limit-date = { $limit }以降の日付を入力してください。
same-date = { $limit }を指定してください。
min-duration = 期間は{ $min }以上にしてください。
    .with-exclusive = 期間は{ $min }より長くしてください。
max-duration = 期間は{ $max }以内にしてください。
    .with-exclusive = 期間は{ $max }未満にしてください。


## Lists and groups

min-items = { $min }件以上指定してください。
max-items = { $max }件以内にしてください。
item-count = ちょうど{ $count }件指定してください。
includes = リストに{ QUOTE($item) }を含めてください。
unique = 同じ内容の項目があります（{ $positions }番目）。重複しないようにしてください。
    .with-positions-many = 同じ内容が複数あります。重複しないようにしてください。
min-properties = 項目を{ $min }個以上指定してください。
max-properties = 項目は{ $max }個以内にしてください。
has-key = { QUOTE($key) }という名前の項目を追加してください。


## Files

max-file-size = { $max }以下のファイルを選択してください。
min-file-size = { $min }以上のファイルを選択してください。
file-type = 種類が{ $types }のファイルを選択してください。
    .with-formats = { $formats }形式のファイルを選択してください。
    .with-types-image = 画像ファイルを選択してください。
    .with-types-audio = 音声ファイルを選択してください。
    .with-types-video = 動画ファイルを選択してください。


## Across fields

same = { QUOTE($other) }と同じ内容を入力してください。
different = { QUOTE($other) }とは異なる内容を入力してください。
greater-than = { QUOTE($other) }より大きい数値を入力してください。
    .with-type-date = { QUOTE($other) }より後にしてください。
greater-or-equal = { QUOTE($other) }以上の数値を入力してください。
    .with-type-date = { QUOTE($other) }以降にしてください。
less-than = { QUOTE($other) }より小さい数値を入力してください。
    .with-type-date = { QUOTE($other) }より前にしてください。
less-or-equal = { QUOTE($other) }以下の数値を入力してください。
    .with-type-date = { QUOTE($other) }以前にしてください。
in-field = { QUOTE($listField) }の中から1つ選択してください。
required-if = この項目を入力するか、{ QUOTE($other) }の回答を変更してください。
required-unless = この項目を入力するか、{ QUOTE($other) }の回答を変更してください。
required-with = { QUOTE(OR($others)) }を入力する場合は、この項目も入力してください。
required-with-all = { QUOTE(AND($others)) }をすべて入力する場合は、この項目も入力してください。
    .with-others-one = { QUOTE($others) }を入力する場合は、この項目も入力してください。
required-without = { QUOTE(OR($others)) }が空欄の場合は、この項目を入力してください。
required-without-all = この項目か、{ QUOTE(OR($others)) }を入力してください。
prohibited = この項目は空欄にしてください。
prohibited-if = この項目を空欄にするか、{ QUOTE($other) }の回答を変更してください。
prohibited-unless = この項目を空欄にするか、{ QUOTE($other) }の回答を変更してください。
accepted-if = 同意するか、{ QUOTE($other) }の回答を変更してください。
declined-if = 「同意しない」を選択するか、{ QUOTE($other) }の回答を変更してください。


## Forms, documents and requests

number-format = 数値は { $example } のように入力してください。
date-format = 実在する日付を { $example } のように入力してください。
inexact-number = 桁数を減らして入力してください。
unusable-name = この項目は使用できない名前で送信されました。フォームを再読み込みして、もう一度お試しください。
malformed = { $format }として読み取れませんでした。内容を確認して、もう一度お試しください。
    .with-column = { $format }として読み取れませんでした。{ $line }行目の{ $column }列目を確認してください。
    .with-line = { $format }として読み取れませんでした。{ $line }行目を確認してください。
undecodable = テキストを{ $charset }として読み取れませんでした。文字コードを確認し、できればUTF-8を使用してください。
too-complex = 内容が複雑すぎて処理できません。簡単にして、もう一度お試しください。
too-large = サイズが大きすぎます。{ $max }以下にして送信してください。
incomplete = データの一部しか届きませんでした。もう一度送信してください。
unsupported-media-type = { $types }形式で送信してください。
problem-title = 入力内容に修正が必要です
    .with-status-400 = リクエストを処理できませんでした
    .with-status-413 = リクエストのサイズが大きすぎます
    .with-status-415 = リクエストの形式に対応していません
