### saywhy: Simplified Chinese (简体中文). Mainland vocabulary, polite, with requests in 请.
### Limits use 至少, 最多, 早于 and 不晚于, since 以上 and 之前 leave it open whether the limit counts.
### No space stands between Chinese and digits or Latin text, as in the lists and dates that Intl writes.
### Model-written, and not reviewed by native speakers.


## Patterns

format-quote = “{ $text }”
format-labelled = { $label }：{ $message }
format-labelled-row = { $label }，第{ $position }行：{ $message }
    .row = { $label }，第{ $position }行
    .field = { $place }，{ $label }
format-row = 第{ $position }行：{ $message }
    .row = 第{ $position }行
format-key = 请修改此项的名称。{ $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = 文本
word-number = 数字
word-bigint = 整数
word-boolean = “是”或“否”
    .in-file = true或false
word-date = 日期
word-file = 文件
word-array = 列表
word-object = 一组字段
    .in-file = 一组键值对
word-other = 其他类型的值


## Any field

invalid = 请检查此项后重试。
required = 请填写此项。
    .with-empty = 此文件为空。
    .with-missing = 请添加键{ QUOTE($key) }。
    .in-file-with-optional = 请为{ QUOTE($key) }设置值，或删除该键。
    .in-file = 请为{ QUOTE($key) }设置值。
    .with-optional = 请提供一个值，或完全省略此项。
    .with-control-choice = 请选择一项。
    .with-control-choices = 请至少选择一项。
    .with-control-file = 请选择文件。
    .with-control-files = 请至少选择一个文件。
    .with-control-date = 请输入日期。
    .with-control-time = 请输入时间。
    .with-control-list = 请至少添加一项。
    .with-control-checkbox = 请先同意此项再继续。
    .with-control-yes-no = 请选择“是”或“否”。
    .labelled = { $label }为必填项。
type = 请输入{ $alternatives }。
    .with-quotes-remove = 请去掉此值两侧的引号。
    .with-quotes-add = 请为此值加上引号。
    .with-near = 请改为{ QUOTE($near) }。
    .in-file-with-expected-boolean = 请设为true或false。
    .with-expected-boolean = 请选择“是”或“否”。
    .with-expected-file = 请选择文件。
one-of = 请选择{ QUOTE($options) }。
    .with-quotes-remove = 请去掉此值两侧的引号。
    .with-quotes-add = 请为此值加上引号。
    .with-near = 请改为{ QUOTE($near) }。
    .in-file = 请设为{ QUOTE($options) }。
    .with-options-one = 请输入{ QUOTE($options) }。
    .with-options-many = 请从可用选项中选择一项。
not-one-of = 请选择{ QUOTE(AND($options)) }以外的选项。
    .in-file = 请使用{ QUOTE(AND($options)) }以外的值。
    .with-options-many = 此选项不可用，请选择其他选项。
equals = 请输入{ QUOTE($expected) }。
accepted = 请先同意此项再继续。
    .in-file = 请设为true。
declined = 请先拒绝此项再继续。
    .in-file = 请设为false。
unknown-key = 此处不需要这个字段，请将其删除。
    .with-near = 请将{ QUOTE($key) }改为{ QUOTE($near) }。
    .in-file = 此处无法识别键{ QUOTE($key) }。请检查其拼写和位置，或将其删除。
repeated = 此项提交了多次，请只提交一次。
    .with-line = 键{ QUOTE($key) }已在第{ $line }行出现，请只保留一个。
    .in-file = 键{ QUOTE($key) }出现了多次，请只保留一个。
too-many-errors = 错误较多，无法全部显示。请先修改这些内容，然后重试。
too-deep = 嵌套层级过多，请勿超过{ $max }层。


## Length of text

min-length = 请至少输入{ $min }个字符。
    .with-unit-bytes = 请增加内容，至少需要{ $min }字节。
max-length = 最多可输入{ $max }个字符。
    .with-unit-bytes = 请缩短内容，最多可输入{ $max }字节。
length = 内容长度需为{ $length }个字符。
    .with-unit-bytes = 内容长度需为{ $length }字节。
length-between = 请输入{ $min }至{ $max }个字符。
    .with-unit-bytes = 请输入{ $min }至{ $max }字节的内容。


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
digits = 请输入{ $count }位数字。
digits-between = 请输入{ $min }至{ $max }位数字。


## Passwords

password-lowercase = 请至少包含一个小写字母。
password-uppercase = 请至少包含一个大写字母。
password-digit = 请至少包含一个数字。
password-symbol = 请至少包含一个符号，如“!”或“#”。


## Formats

email = 请输入邮箱地址，如name@example.com。
    .with-ascii = 请输入不含汉字或其他非英文字符的邮箱地址，如name@example.com。
url = 请输入网址，如https://example.com。
    .with-schemes = 请输入以{ $schemes }开头的完整地址。
    .with-example = 请输入网址，如{ $example }。
uri = 请输入完整地址，如https://example.com/page。
hostname = 请输入主机名，如example.com。
ip = 请输入IP地址，如192.0.2.1或2001:db8::1。
ipv4 = 请输入IPv4地址，如192.0.2.1。
ipv6 = 请输入IPv6地址，如2001:db8::1。
uuid = 请输入UUID，如123e4567-e89b-42d3-a456-426614174000。
    .with-version = 请输入版本{ $version }的UUID。
ulid = 请输入ULID，如01ARZ3NDEKTSV4RRFFQ69G5FAV。
mac-address = 请输入MAC地址，如00:1A:2B:3C:4D:5E。
hex-color = 请输入颜色代码，如#1A2B3C。
base64 = 请按Base64格式输入。
json = 请按JSON格式输入。
time-zone = 请输入时区，如Asia/Shanghai。
credit-card = 请核对卡号，并按卡面所示输入。
iban = 请核对IBAN，并从国家或地区代码开始完整输入。
phone = 请输入以“+”和国际区号开头的电话号码。
    .with-region = 请输入完整的电话号码，包括区号。


## Numbers

min = 请输入大于或等于{ $min }的数字。
    .with-measure = 不能低于{ $min }。
max = 请输入小于或等于{ $max }的数字。
    .with-measure = 不能超过{ $max }。
exclusive-min = 请输入大于{ $min }的数字。
    .with-measure = 请输入大于{ $min }的值。
exclusive-max = 请输入小于{ $max }的数字。
    .with-measure = 请输入小于{ $max }的值。
between = 请输入从{ $min }到{ $max }的数字。
    .with-measure = 不能低于{ $min }，也不能超过{ $max }。
positive = 请输入大于0的数字。
negative = 请输入小于0的数字。
integer = 请输入整数。
multiple-of = 请输入{ $step }的整数倍。
decimal-places =
    { $max ->
        [0] 请输入整数。
       *[other] 请最多保留{ $max }位小数。
    }


## Dates and times

iso-date = 请输入实际存在的日期，格式如2030-12-31。
iso-time = 请输入时间及其与UTC的时差，如14:30:00+08:00。
iso-date-time = 请输入日期和时间，如2030-12-31T14:30:00Z。
    .with-example = 请输入日期和时间，如{ $example }。
iso-duration = 请输入时长，如PT1H30M。
time-of-day = 请输入时间，如14:30。
    .with-example = 请输入时间，如{ $example }。
must-be-past = 请输入过去的日期。
    .with-or-today = 请输入今天或更早的日期。
must-be-future = 请输入未来的日期。
    .with-or-today = 请输入今天或更晚的日期。
before = 请输入早于{ $limit }的时间。
    .with-limit-date = 请输入早于{ $limit }的日期。
after = 请输入晚于{ $limit }的时间。
    .with-limit-date = 请输入晚于{ $limit }的日期。
on-or-before = 请输入不晚于{ $limit }的时间。
    .with-limit-date = 请输入不晚于{ $limit }的日期。
on-or-after = 请输入不早于{ $limit }的时间。
    .with-limit-date = 请输入不早于{ $limit }的日期。
same-date = 日期需为{ $limit }。
min-duration = 时长不能少于{ $min }。
    .with-exclusive = 时长需超过{ $min }。
max-duration = 时长不能超过{ $max }。
    .with-exclusive = 时长需少于{ $max }。


## Lists and groups

min-items = 请至少提供{ $min }项。
    .with-control-choices = 请至少选择{ $min }项。
    .with-control-files = 请至少选择{ $min }个文件。
max-items = 最多可提供{ $max }项。
    .with-control-choices = 最多可选择{ $max }项。
    .with-control-files = 最多可选择{ $max }个文件。
item-count = 数量需为{ $count }项。
includes = 请在列表中添加{ QUOTE($item) }。
unique = 序号为{ $positions }的项重复，每项请只保留一个。
    .with-positions-many = 有多项重复，每项请只保留一个。
unique-row = 与第{ $first }行重复，请输入其他内容。
    .in-file = 与列表第{ $first }项重复，请改用其他值。
    .with-row = 与{ QUOTE($row) }重复，请输入其他内容。
min-properties = 请至少提供{ $min }个条目。
max-properties = 最多可提供{ $max }个条目。
has-key = 请添加名为{ QUOTE($key) }的条目。


## Files

max-file-size = 文件大小不能超过{ $max }。
min-file-size = 文件大小不能小于{ $min }。
    .with-empty = 此文件为空，请选择其他文件。
file-type = 请选择以下类型的文件：{ $types }。
    .with-formats = 请选择{ $formats }格式的文件。
    .with-types-image = 请选择图片文件。
    .with-types-audio = 请选择音频文件。
    .with-types-video = 请选择视频文件。
    .with-kinds = 请选择{ $kinds }。
    .kind-format = { $formats }文件
    .kind-image = 图片
    .kind-audio = 音频
    .kind-video = 视频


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
    .in-file = 请使用{ QUOTE($listField) }中的一项。
required-if = 请填写此项，或修改{ QUOTE($other) }中的回答。
    .in-file = 请为{ QUOTE($key) }设置值，或修改{ QUOTE($other) }。
    .with-control = 根据{ QUOTE($other) }中的回答，需要提供此项。
required-unless = 请填写此项，或修改{ QUOTE($other) }中的回答。
    .in-file = 请为{ QUOTE($key) }设置值，或修改{ QUOTE($other) }。
    .with-control = 根据{ QUOTE($other) }中的回答，需要提供此项。
required-with = 填写{ QUOTE(OR($others)) }时，请一并填写此项。
    .in-file = 设置{ QUOTE(OR($others)) }时，请一并为{ QUOTE($key) }设置值。
    .with-control = 填写{ QUOTE(OR($others)) }时，需要一并提供此项。
required-with-all = 填写{ QUOTE(AND($others)) }时，请一并填写此项。
    .in-file = 设置{ QUOTE(AND($others)) }时，请一并为{ QUOTE($key) }设置值。
    .with-control = 填写{ QUOTE(AND($others)) }时，需要一并提供此项。
required-without = 如果{ QUOTE(OR($others)) }留空，请填写此项。
    .in-file = 缺少{ QUOTE(OR($others)) }时，请为{ QUOTE($key) }设置值。
    .with-control = { QUOTE(OR($others)) }留空时，需要提供此项。
required-without-all = 请填写此项，或填写{ QUOTE(OR($others)) }。
    .in-file = 请为{ QUOTE($key) }设置值，或为{ QUOTE(OR($others)) }设置值。
    .with-control = { QUOTE(AND($others)) }留空时，需要提供此项。
prohibited = 请将此项留空。
    .in-file = 请删除键{ QUOTE($key) }。
prohibited-if = 请将此项留空，或修改{ QUOTE($other) }中的回答。
    .in-file = 请删除键{ QUOTE($key) }，或修改{ QUOTE($other) }。
prohibited-unless = 请将此项留空，或修改{ QUOTE($other) }中的回答。
    .in-file = 请删除键{ QUOTE($key) }，或修改{ QUOTE($other) }。
prohibited-with = 填写{ QUOTE(AND($others)) }时，请将此项留空。
    .in-file = 键{ QUOTE($key) }不能与{ QUOTE(AND($others)) }同时使用，请将其删除。
accepted-if = 请同意此项，或修改{ QUOTE($other) }中的回答。
    .in-file = 请设为true，或修改{ QUOTE($other) }。
declined-if = 请拒绝此项，或修改{ QUOTE($other) }中的回答。
    .in-file = 请设为false，或修改{ QUOTE($other) }。


## Forms, documents and requests

number-format = 请按此格式输入数字：{ $example }
    .with-list = 此处的逗号可能表示多个数字。请按此格式分别输入每个数字：{ $example }
date-format = 请按此格式输入实际存在的日期：{ $example }
inexact-number = 请减少数字的位数。
unusable-name = 此字段提交时所用的名称无法使用。请刷新表单后重试。
    .in-file = 此名称不能用作键，请改用其他名称。
malformed = 无法按{ $format }格式读取内容。请检查后重试。
    .with-empty = 此文件为空。
    .with-quotes-add = 请为此值加上引号。
    .with-cause-tab = 请用空格缩进，不要用制表符。
    .with-cause-space = 请将全角空格或不换行空格替换为普通空格。
    .with-cause-comment = { $format }不支持注释，请删除此注释。
    .with-cause-trailing-comma = 请删除最后一项后面的逗号。
    .with-cause-missing-comma = 请在此项前面加上逗号。
    .with-cause-quotes = 此处请使用半角双引号（"）。
    .with-cause-not-a-number = { $format }不支持NaN和Infinity，请写成数字。
    .with-cause-fence = 请删除Markdown代码块标记（```）。
    .with-column = 无法按{ $format }格式读取内容。请检查第{ $line }行第{ $column }列。
    .with-line = 无法按{ $format }格式读取内容。请检查第{ $line }行。
undecodable = 无法按{ $charset }编码读取文本。请检查字符编码，并尽量使用UTF-8。
    .in-file = 无法按{ $charset }编码读取此文件。它可能使用了GBK或Windows-1252等编码，请另存为UTF-8。
too-complex = 内容过于复杂，无法处理。请简化后重试。
too-large = 内容过大，请勿超过{ $max }。
incomplete = 只收到了部分内容，请重新发送。
unsupported-media-type = 请以{ $types }格式发送。
problem-title = 部分信息需要修改
    .with-status-400 = 无法处理该请求
    .with-status-413 = 请求内容过大
    .with-status-415 = 不支持该请求的格式


## Labels for everyday keys

everyday-field-name = 名称
everyday-field-first-name = 名字
everyday-field-last-name = 姓氏
everyday-field-username = 用户名
everyday-field-email = 邮箱
everyday-field-password = 密码
everyday-field-confirm-password = 确认密码
everyday-field-phone = 电话
everyday-field-date-of-birth = 出生日期
everyday-field-company = 公司
everyday-field-website = 网站
everyday-field-address = 地址
everyday-field-billing-address = 账单地址
everyday-field-shipping-address = 收货地址
everyday-field-street = 街道
everyday-field-city = 城市
everyday-field-postcode = 邮政编码
everyday-field-country = 国家/地区
everyday-field-card-number = 卡号
everyday-field-quantity = 数量
everyday-field-price = 价格
everyday-field-date = 日期
everyday-field-subject = 主题
everyday-field-message = 留言
everyday-field-description = 描述
everyday-field-terms = 服务条款
