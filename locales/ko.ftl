### saywhy: Korean (한국어). Polite style: requests in -아/어 주세요, statements in -습니다.
### No particle whose form depends on the sound before it follows a variable.
### 만 never follows a value that may be a number, since 42만 reads as 420,000.
### Model-written, and not reviewed by native speakers.


## Patterns

format-quote = ‘{ $text }’
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, { $position }행: { $message }
    .row = { $label }, { $position }행
    .field = { $place }, { $label }
format-row = { $position }행: { $message }
    .row = { $position }행
format-key = 이 항목의 이름을 바꿔 주세요. { $message }
format-binary-size = { $size }{ $unit }


## Kinds of value

word-string = 텍스트
word-number = 숫자
word-bigint = 정수
word-boolean = ‘예’나 ‘아니요’
    .in-file = true나 false
word-date = 날짜
word-file = 파일
word-array = 목록
word-object = 항목 그룹
    .in-file = 키와 값의 묶음
word-other = 다른 종류의 값


## Any field

invalid = 입력한 내용을 확인하고 다시 시도해 주세요.
required = 이 항목을 입력해 주세요.
    .with-empty = 파일이 비어 있습니다.
    .with-missing = { QUOTE($key) } 키를 추가해 주세요.
    .in-file-with-optional = { QUOTE($key) } 키에 값을 지정하거나 키를 삭제해 주세요.
    .in-file = { QUOTE($key) } 키에 값을 지정해 주세요.
    .with-optional = 값을 입력하거나 이 항목을 아예 빼 주세요.
    .with-control-choice = 하나를 선택해 주세요.
    .with-control-choices = 하나 이상 선택해 주세요.
    .with-control-file = 파일을 선택해 주세요.
    .with-control-files = 파일을 하나 이상 선택해 주세요.
    .with-control-date = 날짜를 입력해 주세요.
    .with-control-time = 시각을 입력해 주세요.
    .with-control-list = 항목을 하나 이상 추가해 주세요.
    .with-control-checkbox = 계속하려면 동의해 주세요.
    .with-control-yes-no = ‘예’ 또는 ‘아니요’를 선택해 주세요.
    .labelled = { $label } 항목은 필수입니다.
type = { $alternatives }만 입력할 수 있습니다.
    .with-quotes-remove = 이 값을 감싼 따옴표를 지워 주세요.
    .with-quotes-add = 이 값을 따옴표로 감싸 주세요.
    .with-near = 다음 값으로 바꿔 주세요: { QUOTE($near) }
    .in-file-with-expected-boolean = true 또는 false를 적어 주세요.
    .with-expected-boolean = ‘예’ 또는 ‘아니요’를 선택해 주세요.
    .with-expected-file = 파일을 선택해 주세요.
    .with-options = 다음 중 하나를 입력해 주세요: { $alternatives }
one-of = { QUOTE($options) } 중에서 선택해 주세요.
    .with-quotes-remove = 이 값을 감싼 따옴표를 지워 주세요.
    .with-quotes-add = 이 값을 따옴표로 감싸 주세요.
    .with-near = 다음 값으로 바꿔 주세요: { QUOTE($near) }
    .in-file = 사용할 수 있는 값을 적어 주세요: { QUOTE($options) }
    .with-options-one = 다음 값을 입력해 주세요: { QUOTE($options) }
    .with-options-many = 제공된 선택지 중에서 하나를 골라 주세요.
not-one-of = { QUOTE($options) } 이외의 값을 선택해 주세요.
    .in-file = { QUOTE($options) } 이외의 값을 적어 주세요.
    .with-options-many = 선택할 수 없는 값입니다. 다른 값을 선택해 주세요.
equals = 다음 값을 입력해 주세요: { QUOTE($expected) }
accepted = 계속하려면 동의해 주세요.
    .in-file = true로 설정해 주세요.
declined = 계속하려면 거부를 선택해 주세요.
    .in-file = false로 설정해 주세요.
unknown-key = 여기에서는 사용하지 않는 항목입니다. 삭제해 주세요.
    .with-near = { QUOTE($key) } 대신 { QUOTE($near) } 키를 사용해 주세요.
    .in-file = { QUOTE($key) } 키는 여기에서 사용할 수 없습니다. 철자와 위치를 확인하거나 삭제해 주세요.
repeated = 이 항목이 두 번 이상 전송되었습니다. 한 번만 보내 주세요.
    .with-line = { QUOTE($key) } 키가 { $line }행에 이미 있습니다. 하나만 남겨 주세요.
    .in-file = { QUOTE($key) } 키가 두 번 이상 있습니다. 하나만 남겨 주세요.
too-many-errors = 표시하지 못한 오류가 더 있습니다. 표시된 오류를 수정하고 다시 시도해 주세요.
too-deep = 중첩 단계가 너무 많습니다. { $max }단계 이하로 줄여 주세요.


## Length of text

min-length = { $min }자 이상 입력해 주세요.
    .with-unit-bytes = { $min }바이트 이상이 되도록 입력해 주세요.
max-length = { $max }자 이하로 입력해 주세요.
    .with-unit-bytes = { $max }바이트 이하가 되도록 입력해 주세요.
length = 정확히 { $length }자로 입력해 주세요.
    .with-unit-bytes = 정확히 { $length }바이트가 되도록 입력해 주세요.
length-between = { $min }자 이상 { $max }자 이하로 입력해 주세요.
    .with-unit-bytes = { $min }바이트 이상 { $max }바이트 이하가 되도록 입력해 주세요.


## Content of text

pattern = 지정된 형식에 맞게 입력해 주세요.
not-pattern = 사용할 수 없는 내용이 있습니다. 다른 내용을 입력해 주세요.
starts-with = 다음 내용으로 시작하게 입력해 주세요: { QUOTE($prefix) }
not-starts-with = 다음 내용으로 시작하지 않게 입력해 주세요: { QUOTE($prefix) }
ends-with = 다음 내용으로 끝나게 입력해 주세요: { QUOTE($suffix) }
not-ends-with = 다음 내용으로 끝나지 않게 입력해 주세요: { QUOTE($suffix) }
contains = 다음 내용을 포함해 주세요: { QUOTE($text) }
not-contains = 다음 내용을 빼 주세요: { QUOTE($text) }
forbidden-characters = { QUOTE($characters) } 문자는 사용하지 마세요.
forbidden-spaces = 공백은 사용하지 마세요.
no-control-characters = 탭, 줄 바꿈, 보이지 않는 문자를 삭제해 주세요.
alpha = 숫자, 기호, 공백 없이 문자만 입력해 주세요.
    .with-ascii = 영문자만 입력해 주세요.
alphanumeric = 문자와 숫자만 입력해 주세요.
    .with-ascii = 영문자와 숫자만 입력해 주세요.
alpha-dash = 문자, 숫자, 하이픈, 밑줄만 입력해 주세요.
    .with-ascii = 영문자, 숫자, 하이픈, 밑줄만 입력해 주세요.
ascii = 영문자, 숫자, 기본 문장 부호만 입력해 주세요.
lowercase = 소문자로 입력해 주세요.
uppercase = 대문자로 입력해 주세요.
numeric = 숫자를 입력해 주세요.
digits = 숫자 { $count }자리를 입력해 주세요.
digits-between = { $min }자리 이상 { $max }자리 이하의 숫자를 입력해 주세요.


## Passwords

password-lowercase = 소문자를 포함해 주세요.
password-uppercase = 대문자를 포함해 주세요.
password-digit = 숫자를 포함해 주세요.
password-symbol = !, # 같은 특수 문자를 포함해 주세요.


## Formats

email = 이메일 주소를 name@example.com 형식으로 입력해 주세요.
    .with-ascii = 이메일 주소를 name@example.com처럼 영문으로 입력해 주세요.
url = 웹 주소를 https://example.com 형식으로 입력해 주세요.
    .with-schemes = 다음으로 시작하는 전체 주소를 입력해 주세요: { $schemes }
    .with-example = 웹 주소를 { $example } 형식으로 입력해 주세요.
uri = 전체 주소를 https://example.com/page 형식으로 입력해 주세요.
hostname = 호스트 이름을 example.com 형식으로 입력해 주세요.
ip = IP 주소를 192.0.2.1 또는 2001:db8::1 형식으로 입력해 주세요.
ipv4 = IPv4 주소를 192.0.2.1 형식으로 입력해 주세요.
ipv6 = IPv6 주소를 2001:db8::1 형식으로 입력해 주세요.
uuid = UUID를 123e4567-e89b-42d3-a456-426614174000 형식으로 입력해 주세요.
    .with-version = 버전 { $version } UUID를 입력해 주세요.
ulid = ULID를 01ARZ3NDEKTSV4RRFFQ69G5FAV 형식으로 입력해 주세요.
mac-address = MAC 주소를 00:1A:2B:3C:4D:5E 형식으로 입력해 주세요.
hex-color = 색상 코드를 #1A2B3C 형식으로 입력해 주세요.
base64 = Base64 형식으로 입력해 주세요.
json = JSON 형식으로 입력해 주세요.
time-zone = 시간대를 Asia/Seoul 형식으로 입력해 주세요.
credit-card = 카드 번호를 확인하고 카드에 적힌 대로 입력해 주세요.
iban = IBAN을 확인하고 국가 코드부터 빠짐없이 입력해 주세요.
phone = 전화번호를 + 기호와 국가 번호부터 입력해 주세요.
    .with-region = 지역 번호를 포함한 전체 전화번호를 입력해 주세요.


## Numbers

min = { $min } 이상의 숫자를 입력해 주세요.
    .with-measure = { $min } 이상으로 입력해 주세요.
max = { $max } 이하의 숫자를 입력해 주세요.
    .with-measure = { $max } 이하로 입력해 주세요.
exclusive-min = { $min }보다 큰 숫자를 입력해 주세요.
    .with-measure = { $min }보다 큰 값을 입력해 주세요.
exclusive-max = { $max }보다 작은 숫자를 입력해 주세요.
    .with-measure = { $max } 미만으로 입력해 주세요.
between = { $min } 이상 { $max } 이하의 숫자를 입력해 주세요.
    .with-measure = { $min } 이상 { $max } 이하로 입력해 주세요.
positive = 0보다 큰 숫자를 입력해 주세요.
negative = 0보다 작은 숫자를 입력해 주세요.
integer = 정수를 입력해 주세요.
multiple-of = { $step }의 배수를 입력해 주세요.
decimal-places =
    { $max ->
        [0] 정수를 입력해 주세요.
       *[other] 소수점 아래 { $max }자리까지만 입력해 주세요.
    }


## Dates and times

iso-date = 실제로 있는 날짜를 2030-12-31 형식으로 입력해 주세요.
iso-time = UTC와의 시차를 포함한 시각을 14:30:00+09:00 형식으로 입력해 주세요.
iso-date-time = 날짜와 시각을 2030-12-31T14:30:00Z 형식으로 입력해 주세요.
    .with-example = 날짜와 시각을 { $example } 형식으로 입력해 주세요.
iso-duration = 기간을 PT1H30M 형식으로 입력해 주세요.
time-of-day = 시각을 14:30 형식으로 입력해 주세요.
    .with-example = 시각을 { $example } 형식으로 입력해 주세요.
must-be-past = 과거 날짜를 입력해 주세요.
    .with-or-today = 오늘 또는 그 이전 날짜를 입력해 주세요.
must-be-future = 미래 날짜를 입력해 주세요.
    .with-or-today = 오늘 또는 그 이후 날짜를 입력해 주세요.
before = { $limit }보다 이른 시각을 입력해 주세요.
    .with-limit-date = { $limit }보다 이른 날짜를 입력해 주세요.
after = { $limit }보다 늦은 시각을 입력해 주세요.
    .with-limit-date = { $limit }보다 늦은 날짜를 입력해 주세요.
on-or-before = { $limit } 또는 그 이전 시각을 입력해 주세요.
    .with-limit-date = { $limit } 또는 그 이전 날짜를 입력해 주세요.
on-or-after = { $limit } 또는 그 이후 시각을 입력해 주세요.
    .with-limit-date = { $limit } 또는 그 이후 날짜를 입력해 주세요.
same-date = 날짜는 { $limit }이어야 합니다.
min-duration = { $min } 이상의 기간을 입력해 주세요.
    .with-exclusive = { $min }보다 긴 기간을 입력해 주세요.
max-duration = { $max } 이하의 기간을 입력해 주세요.
    .with-exclusive = { $max }보다 짧은 기간을 입력해 주세요.


## Lists and groups

min-items = 항목을 { $min }개 이상 포함해 주세요.
    .with-control-choices = { $min }개 이상 선택해 주세요.
    .with-control-files = 파일을 { $min }개 이상 선택해 주세요.
max-items = 항목을 { $max }개 이하로 줄여 주세요.
    .with-control-choices = { $max }개까지만 선택해 주세요.
    .with-control-files = 파일은 { $max }개까지만 선택해 주세요.
item-count = 항목을 정확히 { $count }개 포함해 주세요.
includes = 목록에 { QUOTE($item) } 항목을 포함해 주세요.
unique = 같은 항목이 있습니다(위치: { $positions }). 각 항목은 한 번만 넣어 주세요.
    .with-positions-many = 같은 항목이 여러 개 있습니다. 각 항목은 한 번만 넣어 주세요.
unique-row = { $first }행에 이미 있는 내용입니다. 다른 내용을 입력해 주세요.
    .in-file = 목록의 { $first }번 항목에 이미 있는 값입니다. 다른 값을 적어 주세요.
    .with-row = { QUOTE($row) }에 이미 입력한 내용입니다. 다른 내용을 입력해 주세요.
min-properties = 항목을 { $min }개 이상 포함해 주세요.
max-properties = 항목을 { $max }개 이하로 줄여 주세요.
has-key = { QUOTE($key) } 항목을 추가해 주세요.


## Files

max-file-size = { $max } 이하의 파일을 선택해 주세요.
min-file-size = { $min } 이상의 파일을 선택해 주세요.
    .with-empty = 파일이 비어 있습니다. 다른 파일을 선택해 주세요.
file-type = { $types } 유형의 파일을 선택해 주세요.
    .with-formats = { $formats } 형식의 파일을 선택해 주세요.
    .with-types-image = 이미지 파일을 선택해 주세요.
    .with-types-audio = 오디오 파일을 선택해 주세요.
    .with-types-video = 동영상 파일을 선택해 주세요.
    .with-kinds = { $kinds } 파일을 선택해 주세요.
    .kind-format = { $formats }
    .kind-image = 이미지
    .kind-audio = 오디오
    .kind-video = 동영상


## Across fields

same = { QUOTE($other) } 항목과 같은 내용을 입력해 주세요.
different = { QUOTE($other) } 항목과 다른 내용을 입력해 주세요.
greater-than = { QUOTE($other) } 값보다 큰 숫자를 입력해 주세요.
    .with-type-date = { QUOTE($other) }보다 늦어야 합니다.
greater-or-equal = { QUOTE($other) } 값보다 크거나 같은 숫자를 입력해 주세요.
    .with-type-date = { QUOTE($other) }보다 빠를 수 없습니다.
less-than = { QUOTE($other) } 값보다 작은 숫자를 입력해 주세요.
    .with-type-date = { QUOTE($other) }보다 빨라야 합니다.
less-or-equal = { QUOTE($other) } 값보다 작거나 같은 숫자를 입력해 주세요.
    .with-type-date = { QUOTE($other) }보다 늦을 수 없습니다.
in-field = { QUOTE($listField) }에 있는 항목 중 하나를 선택해 주세요.
    .in-file = { QUOTE($listField) }에 있는 값 중 하나를 적어 주세요.
required-if = 이 항목을 입력하거나 { QUOTE($other) } 항목의 답변을 바꿔 주세요.
    .in-file = { QUOTE($key) } 키에 값을 지정하거나 { QUOTE($other) } 값을 바꿔 주세요.
    .with-control = { QUOTE($other) } 항목의 답변에 따라 필요한 항목입니다.
required-unless = 이 항목을 입력하거나 { QUOTE($other) } 항목의 답변을 바꿔 주세요.
    .in-file = { QUOTE($key) } 키에 값을 지정하거나 { QUOTE($other) } 값을 바꿔 주세요.
    .with-control = { QUOTE($other) } 항목의 답변에 따라 필요한 항목입니다.
required-with = { QUOTE(OR($others)) } 항목을 입력할 때는 이 항목도 입력해 주세요.
    .in-file = { QUOTE(OR($others)) } 키를 사용할 때는 { QUOTE($key) } 키에도 값을 지정해 주세요.
    .with-control = { QUOTE(OR($others)) } 항목을 입력할 때 함께 필요합니다.
required-with-all = { QUOTE(AND($others)) } 항목을 모두 입력할 때는 이 항목도 입력해 주세요.
    .in-file = { QUOTE(AND($others)) } 키를 사용할 때는 { QUOTE($key) } 키에도 값을 지정해 주세요.
    .with-control = { QUOTE(AND($others)) } 항목을 입력할 때 함께 필요합니다.
    .with-others-one = { QUOTE($others) } 항목을 입력할 때는 이 항목도 입력해 주세요.
required-without = { QUOTE(OR($others)) } 항목을 비워 둘 때는 이 항목을 입력해 주세요.
    .in-file = { QUOTE(OR($others)) } 키를 생략할 때는 { QUOTE($key) } 키에 값을 지정해 주세요.
    .with-control = { QUOTE(OR($others)) } 항목을 비워 둘 때 필요합니다.
required-without-all = 이 항목이나 { QUOTE(OR($others)) } 항목을 입력해 주세요.
    .in-file = { QUOTE($key) } 키나 { QUOTE(OR($others)) } 키에 값을 지정해 주세요.
    .with-control = { QUOTE(AND($others)) } 항목을 비워 둘 때 필요합니다.
prohibited = 이 항목은 비워 주세요.
    .in-file = { QUOTE($key) } 키를 삭제해 주세요.
prohibited-if = 이 항목을 비우거나 { QUOTE($other) } 항목의 답변을 바꿔 주세요.
    .in-file = { QUOTE($key) } 키를 삭제하거나 { QUOTE($other) } 값을 바꿔 주세요.
prohibited-unless = 이 항목을 비우거나 { QUOTE($other) } 항목의 답변을 바꿔 주세요.
    .in-file = { QUOTE($key) } 키를 삭제하거나 { QUOTE($other) } 값을 바꿔 주세요.
prohibited-with = { QUOTE(AND($others)) } 항목을 입력할 때는 이 항목을 비워 주세요.
    .in-file = { QUOTE($key) } 키는 { QUOTE(AND($others)) } 키와 함께 사용할 수 없습니다. 삭제해 주세요.
accepted-if = 동의하거나 { QUOTE($other) } 항목의 답변을 바꿔 주세요.
    .in-file = true로 설정하거나 { QUOTE($other) } 값을 바꿔 주세요.
declined-if = 거부를 선택하거나 { QUOTE($other) } 항목의 답변을 바꿔 주세요.
    .in-file = false로 설정하거나 { QUOTE($other) } 값을 바꿔 주세요.


## Forms, documents and requests

number-format = 숫자를 { $example } 형식으로 입력해 주세요.
    .with-list = 쉼표 때문에 숫자가 여러 개로 읽힐 수 있습니다. 숫자를 하나씩 따로 { $example } 형식으로 입력해 주세요.
date-format = 실제로 있는 날짜를 { $example } 형식으로 입력해 주세요.
inexact-number = 자릿수를 줄여서 입력해 주세요.
unusable-name = 이 항목이 사용할 수 없는 이름으로 전송되었습니다. 양식을 새로 고친 후 다시 시도해 주세요.
    .in-file = 키로 사용할 수 없는 이름입니다. 다른 이름으로 바꿔 주세요.
malformed = { $format } 형식으로 읽을 수 없습니다. 내용을 확인하고 다시 시도해 주세요.
    .with-empty = 파일이 비어 있습니다.
    .with-quotes-add = 이 값을 따옴표로 감싸 주세요.
    .with-cause-tab = 탭 대신 공백으로 들여 써 주세요.
    .with-cause-space = 줄 바꿈 없는 공백이나 전각 공백을 일반 공백으로 바꿔 주세요.
    .with-cause-comment = { $format }에서는 주석을 쓸 수 없습니다. 이 주석을 삭제해 주세요.
    .with-cause-trailing-comma = 마지막 항목 뒤의 쉼표를 삭제해 주세요.
    .with-cause-missing-comma = 이 항목 앞에 쉼표를 넣어 주세요.
    .with-cause-quotes = 여기에는 곧은 큰따옴표(")를 사용해 주세요.
    .with-cause-not-a-number = { $format }에서는 NaN이나 Infinity를 쓸 수 없습니다. 숫자로 적어 주세요.
    .with-cause-fence = Markdown 코드 블록 표시(```)를 삭제해 주세요.
    .with-column = { $format } 형식으로 읽을 수 없습니다. { $line }행 { $column }열을 확인해 주세요.
    .with-line = { $format } 형식으로 읽을 수 없습니다. { $line }행을 확인해 주세요.
undecodable = 텍스트를 { $charset } 인코딩으로 읽을 수 없습니다. 문자 인코딩을 확인하고 가능하면 UTF-8을 사용해 주세요.
    .in-file = 이 파일을 { $charset } 인코딩으로 읽을 수 없습니다. CP949나 Windows-1252 같은 코드 페이지일 수 있습니다. UTF-8로 저장해 주세요.
too-complex = 내용이 너무 복잡해서 처리할 수 없습니다. 간단하게 바꾼 후 다시 시도해 주세요.
too-large = 용량이 너무 큽니다. { $max } 이하로 보내 주세요.
incomplete = 내용이 일부만 도착했습니다. 다시 보내 주세요.
unsupported-media-type = { $types } 형식으로 보내 주세요.
problem-title = 일부 정보를 수정해야 합니다
    .with-status-400 = 요청을 처리할 수 없습니다
    .with-status-413 = 요청 용량이 너무 큽니다
    .with-status-415 = 지원하지 않는 요청 형식입니다


## Labels for everyday keys

everyday-field-name = 이름
everyday-field-first-name = 이름
everyday-field-last-name = 성
everyday-field-username = 사용자 이름
everyday-field-email = 이메일
everyday-field-password = 비밀번호
everyday-field-confirm-password = 비밀번호 확인
everyday-field-phone = 전화번호
everyday-field-date-of-birth = 생년월일
everyday-field-company = 회사명
everyday-field-website = 웹사이트
everyday-field-address = 주소
everyday-field-billing-address = 청구지 주소
everyday-field-shipping-address = 배송지 주소
everyday-field-street = 도로명 주소
everyday-field-city = 도시
everyday-field-postcode = 우편번호
everyday-field-country = 국가
everyday-field-card-number = 카드 번호
everyday-field-quantity = 수량
everyday-field-price = 가격
everyday-field-date = 날짜
everyday-field-subject = 제목
everyday-field-message = 메시지
everyday-field-description = 설명
everyday-field-terms = 이용약관
