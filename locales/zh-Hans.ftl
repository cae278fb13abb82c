### saywhy: Simplified Chinese (简体中文). Mainland vocabulary, polite, with requests in 请.
### Limits use 至少, 最多, 早于 and 不晚于, since 以上 and 之前 leave it open whether the limit counts.
### A list joins itself without spaces, so none stands around it either.
### Model-written, and not reviewed by native speakers.


## Patterns

format-quote = “{ $text }”
format-labelled = { $label }：{ $message }
format-labelled-row = { $label }，第 { $position } 行：{ $message }
format-row = 第 { $position } 行：{ $message }
format-key = 请修改此项的名称。{ $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = 文本
word-number = 数字
word-bigint = 整数
word-boolean = “是”或“否”
word-date = 日期
word-file = 文件
word-array = 列表
word-object = 一组字段
word-other = 其他类型的值


## Any field

invalid = 请检查此项后重试。
required = 请填写此项。
    .labelled = { $label }为必填项。
type = 请输入{ $alternatives }。
    .with-expected-boolean = 请选择“是”或“否”。
    .with-expected-file = 请选择文件。
one-of = 请选择{ QUOTE($options) }。
    .with-options-one = 请输入{ QUOTE($options) }。
    .with-options-many = 请从可用选项中选择一项。
not-one-of = 请选择{ QUOTE($options) }以外的选项。
    .with-options-many = 此选项不可用，请选择其他选项。
equals = 请输入{ QUOTE($expected) }。
accepted = 请先同意此项再继续。
declined = 请先拒绝此项再继续。
unknown-key = 此处不需要这个字段，请将其删除。
repeated = 此项提交了多次，请只提交一次。
too-many-errors = 错误较多，无法全部显示。请先修改这些内容，然后重试。
too-deep = 嵌套层级过多，请勿超过 { $max } 层。


## Length of text

min-length = 请至少输入 { $min } 个字符。
    .with-unit-bytes = 请增加内容，至少需要 { $min } 字节。
max-length = 最多可输入 { $max } 个字符。
    .with-unit-bytes = 请缩短内容，最多可输入 { $max } 字节。
length = 内容长度需为 { $length } 个字符。
    .with-unit-bytes = 内容长度需为 { $length } 字节。
length-between = 请输入 { $min } 至 { $max } 个字符。
    .with-unit-bytes = 请输入 { $min } 至 { $max } 字节的内容。


## Content of text

pattern = 请按要求的格式输入。
not-pattern = 其中含有不能使用的内容，请修改。
starts-with = 请以{ QUOTE($prefix) }开头。
not-starts-with = 请勿以{ QUOTE($prefix) }开头。
ends-with = 请以{ QUOTE($suffix) }结尾。
not-ends-with = 请勿以{ QUOTE($suffix) }结尾。
contains = 内容需包含{ QUOTE($text) }。
not-contains = 内容不能包含{ QUOTE($text) }。
forbidden-characters = 请勿使用{ QUOTE($characters) }。
forbidden-spaces = 请勿使用空格。
no-control-characters = 请删除制表符、换行符和隐藏字符。
alpha = 请只使用汉字、字母等文字。
    .with-ascii = 请只使用英文字母。
alphanumeric = 请只使用文字和数字。
    .with-ascii = 请只使用英文字母和数字。
alpha-dash = 请只使用文字、数字、连字符和下划线。
    .with-ascii = 请只使用英文字母、数字、连字符和下划线。
ascii = 请只使用英文字母、数字和半角标点。
lowercase = 请使用小写字母。
uppercase = 请使用大写字母。
numeric = 请输入数字。
digits = 请输入 { $count } 位数字。
digits-between = 请输入 { $min } 至 { $max } 位数字。


## Passwords

password-lowercase = 请至少包含一个小写字母。
password-uppercase = 请至少包含一个大写字母。
password-digit = 请至少包含一个数字。
password-symbol = 请至少包含一个符号，如“!”或“#”。


## Formats

email = 请输入邮箱地址，如 name@example.com。
    .with-ascii = 请输入不含汉字或其他非英文字符的邮箱地址，如 name@example.com。
url = 请输入网址，如 https://example.com。
    .with-schemes = 请输入以{ $schemes }开头的完整地址。
uri = 请输入完整地址，如 https://example.com/page。
hostname = 请输入主机名，如 example.com。
ip = 请输入 IP 地址，如 192.0.2.1 或 2001:db8::1。
ipv4 = 请输入 IPv4 地址，如 192.0.2.1。
ipv6 = 请输入 IPv6 地址，如 2001:db8::1。
uuid = 请输入 UUID，如 123e4567-e89b-42d3-a456-426614174000。
    .with-version = 请输入版本 { $version } 的 UUID。
ulid = 请输入 ULID，如 01ARZ3NDEKTSV4RRFFQ69G5FAV。
mac-address = 请输入 MAC 地址，如 00:1A:2B:3C:4D:5E。
hex-color = 请输入颜色代码，如 #1A2B3C。
base64 = 请按 Base64 格式输入。
json = 请按 JSON 格式输入。
time-zone = 请输入时区，如 Asia/Shanghai。
credit-card = 请核对卡号，并按卡面所示输入。
iban = 请核对 IBAN，并从国家或地区代码开始完整输入。
phone = 请输入以“+”和国际区号开头的电话号码。
    .with-region = 请输入完整的电话号码，包括区号。


## Numbers

min = 请输入大于或等于 { $min } 的数字。
max = 请输入小于或等于 { $max } 的数字。
exclusive-min = 请输入大于 { $min } 的数字。
exclusive-max = 请输入小于 { $max } 的数字。
between = 请输入从 { $min } 到 { $max } 的数字。
positive = 请输入大于 0 的数字。
negative = 请输入小于 0 的数字。
integer = 请输入整数。
multiple-of = 请输入 { $step } 的整数倍。
decimal-places =
    { $max ->
        [0] 请输入整数。
       *[other] 请最多保留 { $max } 位小数。
    }


## Dates and times

iso-date = 请输入实际存在的日期，格式如 2030-12-31。
iso-time = 请输入时间及其与 UTC 的时差，如 14:30:00+08:00。
iso-date-time = 请输入日期和时间，如 2030-12-31T14:30:00Z。
iso-duration = 请输入时长，如 PT1H30M。
before = 请输入早于 { $limit } 的时间。
    .with-limit-date = 请输入早于{ $limit }的日期。
after = 请输入晚于 { $limit } 的时间。
    .with-limit-date = 请输入晚于{ $limit }的日期。
on-or-before = 请输入不晚于 { $limit } 的时间。
    .with-limit-date = 请输入不晚于{ $limit }的日期。
on-or-after = 请输入不早于 { $limit } 的时间。
    .with-limit-date = 请输入不早于{ $limit }的日期。
same-date = 日期需为{ $limit }。
min-duration = 时长不能少于{ $min }。
    .with-exclusive = 时长需超过{ $min }。
max-duration = 时长不能超过{ $max }。
    .with-exclusive = 时长需少于{ $max }。


## Lists and groups

min-items = 请至少提供 { $min } 项。
max-items = 最多可提供 { $max } 项。
item-count = 数量需为 { $count } 项。
includes = 请在列表中添加{ QUOTE($item) }。
unique = 序号为{ $positions }的项重复，每项请只保留一个。
    .with-positions-many = 有多项重复，每项请只保留一个。
min-properties = 请至少提供 { $min } 个条目。
max-properties = 最多可提供 { $max } 个条目。
has-key = 请添加名为{ QUOTE($key) }的条目。


## Files

max-file-size = 文件大小不能超过 { $max }。
min-file-size = 文件大小不能小于 { $min }。
file-type = 请选择以下类型的文件：{ $types }。
    .with-formats = 请选择{ $formats }格式的文件。
    .with-types-image = 请选择图片文件。
    .with-types-audio = 请选择音频文件。
    .with-types-video = 请选择视频文件。


## Across fields

same = 请输入与{ QUOTE($other) }相同的内容。
different = 请输入与{ QUOTE($other) }不同的内容。
greater-than = 请输入大于{ QUOTE($other) }的数字。
    .with-type-date = 此项需晚于{ QUOTE($other) }。
greater-or-equal = 请输入大于或等于{ QUOTE($other) }的数字。
    .with-type-date = 此项不能早于{ QUOTE($other) }。
less-than = 请输入小于{ QUOTE($other) }的数字。
    .with-type-date = 此项需早于{ QUOTE($other) }。
less-or-equal = 请输入小于或等于{ QUOTE($other) }的数字。
    .with-type-date = 此项不能晚于{ QUOTE($other) }。
in-field = 请从{ QUOTE($listField) }中选择一项。
required-if = 请填写此项，或修改{ QUOTE($other) }中的回答。
required-unless = 请填写此项，或修改{ QUOTE($other) }中的回答。
required-with = 填写{ QUOTE(OR($others)) }时，请一并填写此项。
required-with-all = 填写{ QUOTE(AND($others)) }时，请一并填写此项。
required-without = 如果{ QUOTE(OR($others)) }留空，请填写此项。
required-without-all = 请填写此项，或填写{ QUOTE(OR($others)) }。
prohibited = 请将此项留空。
prohibited-if = 请将此项留空，或修改{ QUOTE($other) }中的回答。
prohibited-unless = 请将此项留空，或修改{ QUOTE($other) }中的回答。
accepted-if = 请同意此项，或修改{ QUOTE($other) }中的回答。
declined-if = 请拒绝此项，或修改{ QUOTE($other) }中的回答。


## Forms, documents and requests

number-format = 请按此格式输入数字：{ $example }
date-format = 请按此格式输入实际存在的日期：{ $example }
inexact-number = 请减少数字的位数。
unusable-name = 此字段提交时所用的名称无法使用。请刷新表单后重试。
malformed = 无法按 { $format } 格式读取内容。请检查后重试。
    .with-column = 无法按 { $format } 格式读取内容。请检查第 { $line } 行第 { $column } 列。
    .with-line = 无法按 { $format } 格式读取内容。请检查第 { $line } 行。
undecodable = 无法按 { $charset } 编码读取文本。请检查字符编码，并尽量使用 UTF-8。
too-complex = 内容过于复杂，无法处理。请简化后重试。
too-large = 内容过大，请勿超过 { $max }。
incomplete = 只收到了部分内容，请重新发送。
unsupported-media-type = 请以{ $types }格式发送。
problem-title = 部分信息需要修改
    .with-status-400 = 无法处理该请求
    .with-status-413 = 请求内容过大
    .with-status-415 = 不支持该请求的格式
