### saywhy: Japanese (日本語). Polite です・ます style, with requests in 〜してください.
### 以上, 以下, 以内, 以前 and 以降 include the limit; より and 未満 exclude it.
### Model-written, and not reviewed by native speakers.


## Patterns

format-quote = 「{ $text }」
format-labelled = { $label }：{ $message }
format-labelled-row = { $label }（{ $position }行目）：{ $message }
    .row = { $label }（{ $position }行目）
    .field = { $place }の{ $label }
format-row = { $position }行目：{ $message }
    .row = { $position }行目
format-key = この項目の名前を変更してください。{ $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = テキスト
word-number = 数値
word-bigint = 整数
word-boolean = 「はい」か「いいえ」
    .in-file = trueかfalse
word-date = 日付
word-file = ファイル
word-array = リスト
word-object = 項目のグループ
    .in-file = キーと値の組
word-other = 別の種類の値


## Any field

invalid = 入力内容を確認して、もう一度お試しください。
required = 入力してください。
    .with-empty = このファイルは空です。
    .with-missing = キー{ QUOTE($key) }を追加してください。
    .in-file-with-optional = { QUOTE($key) }に値を指定するか、キーごと削除してください。
    .in-file = { QUOTE($key) }に値を指定してください。
    .with-optional = 値を入力するか、この項目自体を省略してください。
    .with-control-choice = いずれかを選択してください。
    .with-control-choices = 1つ以上選択してください。
    .with-control-file = ファイルを選択してください。
    .with-control-files = ファイルを1つ以上選択してください。
    .with-control-date = 日付を入力してください。
    .with-control-time = 時刻を入力してください。
    .with-control-list = 1件以上追加してください。
    .with-control-checkbox = 続けるには同意が必要です。
    .with-control-yes-no = 「はい」か「いいえ」を選択してください。
    .labelled = { $label }を入力してください。
type = { $alternatives }を入力してください。
    .with-quotes-remove = この値を囲む引用符を外してください。
    .with-quotes-add = この値を引用符で囲んでください。
    .with-near = { QUOTE($near) }に変更してください。
    .in-file-with-expected-boolean = trueかfalseを指定してください。
    .with-expected-boolean = 「はい」か「いいえ」を選択してください。
    .with-expected-file = ファイルを選択してください。
one-of = { QUOTE(AND($options)) }の中から選択してください。
    .with-quotes-remove = この値を囲む引用符を外してください。
    .with-quotes-add = この値を引用符で囲んでください。
    .with-near = { QUOTE($near) }に変更してください。
    .in-file = { QUOTE($options) }を指定してください。
    .with-options-one = { QUOTE($options) }と入力してください。
    .with-options-many = 選択肢の中から選択してください。
not-one-of = { QUOTE(AND($options)) }以外を選択してください。
    .in-file = { QUOTE(AND($options)) }以外の値を指定してください。
    .with-options-many = この選択肢は利用できません。別のものを選択してください。
equals = { QUOTE($expected) }と入力してください。
accepted = 続けるには同意が必要です。
    .in-file = trueに設定してください。
declined = 続けるには「同意しない」を選択してください。
    .in-file = falseに設定してください。
unknown-key = この項目はここでは使えません。削除してください。
    .with-near = { QUOTE($key) }を{ QUOTE($near) }に変更してください。
    .in-file = キー{ QUOTE($key) }はここでは使えません。つづりと位置を確認するか、削除してください。
repeated = この項目が複数回指定されています。1回だけ指定してください。
    .with-line = キー{ QUOTE($key) }は{ $line }行目にもあります。1つだけ残してください。
    .in-file = キー{ QUOTE($key) }が重複しています。1つだけ残してください。
too-many-errors = ほかにも表示しきれないエラーがあります。表示中のエラーを修正して、もう一度お試しください。
too-deep = 階層が深すぎます。{ $max }階層以内にしてください。


## Length of text

min-length = { $min }文字以上で入力してください。
    .with-unit-bytes = { $min }バイト以上になるように入力してください。
max-length = { $max }文字以内で入力してください。
    .with-unit-bytes = { $max }バイト以内になるように入力してください。
length = { $length }文字で入力してください。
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
forbidden-characters = { QUOTE(AND($characters)) }は使わないでください。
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

password-lowercase = 小文字を1文字以上含めてください。
password-uppercase = 大文字を1文字以上含めてください。
password-digit = 数字を1文字以上含めてください。
password-symbol = 「!」や「#」などの記号を1文字以上含めてください。


## Formats

email = メールアドレスを name@example.com のように入力してください。
    .with-ascii = メールアドレスを name@example.com のように、半角の英数字と記号で入力してください。
url = URLを https://example.com のように入力してください。
    .with-schemes = { $schemes }で始まるアドレスを省略せずに入力してください。
    .with-example = URLを { $example } のように入力してください。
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
    .with-measure = { $min }以上で入力してください。
max = { $max }以下の数値を入力してください。
    .with-measure = { $max }以下で入力してください。
exclusive-min = { $min }より大きい数値を入力してください。
    .with-measure = { $min }より大きい値を入力してください。
exclusive-max = { $max }未満の数値を入力してください。
    .with-measure = { $max }未満で入力してください。
between = { $min }以上{ $max }以下の数値を入力してください。
    .with-measure = { $min }以上{ $max }以下で入力してください。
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
    .with-example = 日時を { $example } のように入力してください。
iso-duration = 期間を PT1H30M のように入力してください。
time-of-day = 時刻を 14:30 のように入力してください。
    .with-example = 時刻を { $example } のように入力してください。
must-be-past = 過去の日付を入力してください。
    .with-or-today = 今日以前の日付を入力してください。
must-be-future = 未来の日付を入力してください。
    .with-or-today = 今日以降の日付を入力してください。
before = { $limit }より前の時刻を入力してください。
    .with-limit-date = { $limit }より前の日付を入力してください。
    .with-limit-instant = { $limit }より前の日時を入力してください。
after = { $limit }より後の時刻を入力してください。
    .with-limit-date = { $limit }より後の日付を入力してください。
    .with-limit-instant = { $limit }より後の日時を入力してください。
on-or-before = { $limit }以前の時刻を入力してください。
    .with-limit-date = { $limit }以前の日付を入力してください。
    .with-limit-instant = { $limit }以前の日時を入力してください。
on-or-after = { $limit }以降の時刻を入力してください。
    .with-limit-date = { $limit }以降の日付を入力してください。
    .with-limit-instant = { $limit }以降の日時を入力してください。
same-date = { $limit }を指定してください。
min-duration = { $min }以上にしてください。
    .with-exclusive = { $min }より長くしてください。
max-duration = { $max }以内にしてください。
    .with-exclusive = { $max }未満にしてください。


## Lists and groups

min-items = { $min }件以上指定してください。
    .with-control-choices = { $min }個以上選択してください。
    .with-control-files = ファイルを{ $min }個以上選択してください。
max-items = { $max }件までにしてください。
    .with-control-choices = 選択できるのは{ $max }個までです。
    .with-control-files = 選択できるファイルは{ $max }個までです。
item-count = ちょうど{ $count }件指定してください。
includes = { QUOTE($item) }を含めてください。
unique = 同じ内容の項目があります（{ $positions }番目）。重複しないようにしてください。
    .with-positions-many = 同じ内容が複数あります。重複しないようにしてください。
unique-row = { $first }行目と重複しています。別の内容を入力してください。
    .in-file = リストの{ $first }番目と重複しています。別の値を指定してください。
    .with-row = { QUOTE($row) }と重複しています。別の内容を入力してください。
min-properties = 項目を{ $min }個以上指定してください。
max-properties = 項目は{ $max }個以内にしてください。
has-key = { QUOTE($key) }という名前の項目を追加してください。


## Files

max-file-size = { $max }以下のファイルを選択してください。
min-file-size = { $min }以上のファイルを選択してください。
    .with-empty = このファイルは空です。別のファイルを選択してください。
file-type = 種類が{ $types }のファイルを選択してください。
    .with-formats = { $formats }形式のファイルを選択してください。
    .with-types-image = 画像ファイルを選択してください。
    .with-types-audio = 音声ファイルを選択してください。
    .with-types-video = 動画ファイルを選択してください。
    .with-kinds = { $kinds }を選択してください。
    .kind-format = { $formats }形式のファイル
    .kind-image = 画像ファイル
    .kind-audio = 音声ファイル
    .kind-video = 動画ファイル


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
    .in-file = { QUOTE($listField) }にある値のいずれかを指定してください。
required-if = この項目を入力するか、{ QUOTE($other) }の回答を変更してください。
    .in-file = { QUOTE($key) }に値を指定するか、{ QUOTE($other) }を変更してください。
    .with-control = { QUOTE($other) }の回答内容により、この項目は必須です。
required-unless = この項目を入力するか、{ QUOTE($other) }の回答を変更してください。
    .in-file = { QUOTE($key) }に値を指定するか、{ QUOTE($other) }を変更してください。
    .with-control = { QUOTE($other) }の回答内容により、この項目は必須です。
required-with = { QUOTE(OR($others)) }を入力する場合は、この項目も入力してください。
    .in-file = { QUOTE(OR($others)) }を指定する場合は、{ QUOTE($key) }にも値を指定してください。
    .with-control = { QUOTE(OR($others)) }を入力する場合は必須です。
required-with-all = { QUOTE(AND($others)) }をすべて入力する場合は、この項目も入力してください。
    .in-file = { QUOTE(AND($others)) }を指定する場合は、{ QUOTE($key) }にも値を指定してください。
    .with-control = { QUOTE(AND($others)) }を入力する場合は必須です。
    .with-others-one = { QUOTE($others) }を入力する場合は、この項目も入力してください。
required-without = { QUOTE(OR($others)) }が空欄の場合は、この項目を入力してください。
    .in-file = { QUOTE(OR($others)) }を省略する場合は、{ QUOTE($key) }に値を指定してください。
    .with-control = { QUOTE(OR($others)) }が空欄の場合は必須です。
required-without-all = この項目か、{ QUOTE(OR($others)) }を入力してください。
    .in-file = { QUOTE($key) }か、{ QUOTE(OR($others)) }に値を指定してください。
    .with-control = { QUOTE(AND($others)) }が空欄の場合は必須です。
prohibited = この項目は空欄にしてください。
    .in-file = キー{ QUOTE($key) }を削除してください。
prohibited-if = この項目を空欄にするか、{ QUOTE($other) }の回答を変更してください。
    .in-file = キー{ QUOTE($key) }を削除するか、{ QUOTE($other) }を変更してください。
prohibited-unless = この項目を空欄にするか、{ QUOTE($other) }の回答を変更してください。
    .in-file = キー{ QUOTE($key) }を削除するか、{ QUOTE($other) }を変更してください。
prohibited-with = { QUOTE(AND($others)) }を入力する場合は、この項目は空欄にしてください。
    .in-file = キー{ QUOTE($key) }は{ QUOTE(AND($others)) }と同時には使えません。削除してください。
accepted-if = 同意するか、{ QUOTE($other) }の回答を変更してください。
    .in-file = trueに設定するか、{ QUOTE($other) }を変更してください。
declined-if = 「同意しない」を選択するか、{ QUOTE($other) }の回答を変更してください。
    .in-file = falseに設定するか、{ QUOTE($other) }を変更してください。


## Forms, documents and requests

number-format = 数値は { $example } のように入力してください。
    .with-list = カンマがあると、複数の数値とも読み取れます。数値は1つずつ分けて、{ $example } のように入力してください。
date-format = 実在する日付を { $example } のように入力してください。
inexact-number = 桁数を減らして入力してください。
unusable-name = この項目は使用できない名前で送信されました。フォームを再読み込みして、もう一度お試しください。
    .in-file = この名前はキーとして使えません。別の名前にしてください。
malformed = { $format }として読み取れませんでした。内容を確認して、もう一度お試しください。
    .with-empty = このファイルは空です。
    .with-quotes-add = この値を引用符で囲んでください。
    .with-cause-tab = インデントにはタブではなくスペースを使ってください。
    .with-cause-space = 全角スペースやノーブレークスペースは、半角スペースに置き換えてください。
    .with-cause-comment = { $format }にはコメントを書けません。このコメントを削除してください。
    .with-cause-trailing-comma = 最後の要素の後ろにあるカンマを削除してください。
    .with-cause-missing-comma = この要素の前にカンマを追加してください。
    .with-cause-quotes = ここでは半角の二重引用符（"）を使ってください。
    .with-cause-not-a-number = { $format }ではNaNやInfinityを使えません。数値は数字で書いてください。
    .with-cause-fence = Markdownのコードフェンス（```）を削除してください。
    .with-column = { $format }として読み取れませんでした。{ $line }行目の{ $column }列目を確認してください。
    .with-line = { $format }として読み取れませんでした。{ $line }行目を確認してください。
undecodable = テキストを{ $charset }として読み取れませんでした。文字コードを確認し、できればUTF-8を使用してください。
    .in-file = このファイルを{ $charset }として読み取れませんでした。Shift_JISやWindows-1252などの文字コードの可能性があります。UTF-8で保存し直してください。
too-complex = 内容が複雑すぎて処理できません。簡単にして、もう一度お試しください。
too-large = サイズが大きすぎます。{ $max }以下にして送信してください。
incomplete = データの一部しか届きませんでした。もう一度送信してください。
unsupported-media-type = { $types }形式で送信してください。
problem-title = 入力内容に修正が必要です
    .with-status-400 = リクエストを処理できませんでした
    .with-status-413 = リクエストのサイズが大きすぎます
    .with-status-415 = リクエストの形式に対応していません


## Labels for everyday keys

everyday-field-name = 名前
everyday-field-first-name = 名
everyday-field-last-name = 姓
everyday-field-username = ユーザー名
everyday-field-email = メールアドレス
everyday-field-password = パスワード
everyday-field-confirm-password = パスワード（確認用）
everyday-field-phone = 電話番号
everyday-field-date-of-birth = 生年月日
everyday-field-company = 会社名
everyday-field-website = ウェブサイト
everyday-field-address = 住所
everyday-field-billing-address = 請求先
everyday-field-shipping-address = お届け先
everyday-field-street = 町名・番地
everyday-field-city = 市区町村
everyday-field-postcode = 郵便番号
everyday-field-country = 国
everyday-field-card-number = カード番号
everyday-field-quantity = 数量
everyday-field-price = 価格
everyday-field-date = 日付
everyday-field-subject = 件名
everyday-field-message = メッセージ
everyday-field-description = 説明
everyday-field-terms = 利用規約
