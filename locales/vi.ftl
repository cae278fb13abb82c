### saywhy: Vietnamese (Tiếng Việt). Polite and neutral, with requests in “Vui lòng”.
### Model-written, and not reviewed by native speakers.


## Patterns

format-quote = “{ $text }”
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, dòng { $position }: { $message }
format-row = Dòng { $position }: { $message }
format-key = Cần đổi tên mục này. { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = văn bản
word-number = một số
word-bigint = một số nguyên
word-boolean = câu trả lời có hoặc không
word-date = một ngày
word-file = một tệp
word-array = một danh sách
word-object = một nhóm trường
word-other = một giá trị thuộc loại khác


## Any field

invalid = Vui lòng kiểm tra mục này rồi thử lại.
required = Vui lòng điền vào trường này.
    .labelled = { $label } là thông tin bắt buộc.
type = Vui lòng nhập { $alternatives }.
    .with-expected-boolean = Vui lòng chọn “Có” hoặc “Không”.
    .with-expected-file = Vui lòng chọn một tệp.
one-of = Vui lòng chọn { QUOTE($options) }.
    .with-options-one = Vui lòng nhập { QUOTE($options) }.
    .with-options-many = Vui lòng chọn một trong các giá trị có sẵn.
not-one-of = Vui lòng chọn giá trị không phải là { QUOTE($options) }.
    .with-options-many = Không thể dùng lựa chọn này. Vui lòng chọn giá trị khác.
equals = Vui lòng nhập { QUOTE($expected) }.
accepted = Vui lòng đồng ý để tiếp tục.
declined = Vui lòng từ chối để tiếp tục.
unknown-key = Trường này không được dùng ở đây. Vui lòng xóa đi.
repeated = Mục này đã được gửi nhiều lần. Vui lòng chỉ gửi một lần.
too-many-errors = Không thể hiển thị hết các lỗi. Vui lòng sửa những lỗi này rồi thử lại.
too-deep = Nội dung có quá nhiều cấp lồng nhau. Vui lòng dùng tối đa { $max } cấp.


## Length of text

min-length = Vui lòng nhập ít nhất { $min } ký tự.
    .with-unit-bytes = Vui lòng nhập nội dung dài hơn, tối thiểu { $min } byte.
max-length = Vui lòng nhập tối đa { $max } ký tự.
    .with-unit-bytes = Vui lòng nhập nội dung ngắn hơn, tối đa { $max } byte.
length = Vui lòng nhập đúng { $length } ký tự.
    .with-unit-bytes = Vui lòng nhập nội dung dài đúng { $length } byte.
length-between = Vui lòng nhập từ { $min } đến { $max } ký tự.
    .with-unit-bytes = Vui lòng nhập nội dung dài từ { $min } đến { $max } byte.


## Content of text

pattern = Vui lòng nhập theo định dạng được yêu cầu.
not-pattern = Nội dung có phần không được phép. Vui lòng nhập nội dung khác.
starts-with = Vui lòng bắt đầu bằng { QUOTE($prefix) }.
not-starts-with = Vui lòng không bắt đầu bằng { QUOTE($prefix) }.
ends-with = Vui lòng kết thúc bằng { QUOTE($suffix) }.
not-ends-with = Vui lòng không kết thúc bằng { QUOTE($suffix) }.
contains = Nội dung cần có { QUOTE($text) }.
not-contains = Vui lòng bỏ { QUOTE($text) } khỏi nội dung.
forbidden-characters = Vui lòng không dùng { QUOTE($characters) }.
forbidden-spaces = Vui lòng không dùng dấu cách.
no-control-characters = Vui lòng xóa dấu tab, dấu xuống dòng và ký tự ẩn.
alpha = Vui lòng chỉ dùng chữ cái.
    .with-ascii = Vui lòng chỉ dùng chữ cái không dấu từ A đến Z.
alphanumeric = Vui lòng chỉ dùng chữ cái và chữ số.
    .with-ascii = Vui lòng chỉ dùng chữ cái không dấu từ A đến Z và chữ số.
alpha-dash = Vui lòng chỉ dùng chữ cái, chữ số, dấu gạch nối và dấu gạch dưới.
    .with-ascii = Vui lòng chỉ dùng chữ cái không dấu từ A đến Z, chữ số, dấu gạch nối và dấu gạch dưới.
ascii = Vui lòng chỉ dùng chữ cái không dấu từ A đến Z, chữ số và dấu câu cơ bản.
lowercase = Vui lòng viết bằng chữ thường.
uppercase = Vui lòng viết bằng chữ in hoa.
numeric = Vui lòng nhập một số.
digits = Vui lòng nhập đúng { $count } chữ số.
digits-between = Vui lòng nhập từ { $min } đến { $max } chữ số.


## Passwords

password-lowercase = Vui lòng thêm một chữ thường.
password-uppercase = Vui lòng thêm một chữ in hoa.
password-digit = Vui lòng thêm một chữ số.
password-symbol = Vui lòng thêm một ký tự đặc biệt, như ! hoặc #.


## Formats

email = Vui lòng nhập địa chỉ email, ví dụ ten@example.com.
    .with-ascii = Vui lòng nhập địa chỉ email bằng chữ Latinh không dấu, ví dụ ten@example.com.
url = Vui lòng nhập địa chỉ web, ví dụ https://example.com.
    .with-schemes = Vui lòng nhập địa chỉ đầy đủ, bắt đầu bằng { $schemes }.
uri = Vui lòng nhập địa chỉ đầy đủ, ví dụ https://example.com/page.
hostname = Vui lòng nhập tên máy chủ, ví dụ example.com.
ip = Vui lòng nhập địa chỉ IP, ví dụ 192.0.2.1 hoặc 2001:db8::1.
ipv4 = Vui lòng nhập địa chỉ IPv4, ví dụ 192.0.2.1.
ipv6 = Vui lòng nhập địa chỉ IPv6, ví dụ 2001:db8::1.
uuid = Vui lòng nhập UUID, ví dụ 123e4567-e89b-42d3-a456-426614174000.
    .with-version = Vui lòng nhập UUID phiên bản { $version }.
ulid = Vui lòng nhập ULID, ví dụ 01ARZ3NDEKTSV4RRFFQ69G5FAV.
mac-address = Vui lòng nhập địa chỉ MAC, ví dụ 00:1A:2B:3C:4D:5E.
hex-color = Vui lòng nhập mã màu, ví dụ #1A2B3C.
base64 = Vui lòng nhập theo định dạng Base64.
json = Vui lòng nhập theo định dạng JSON.
time-zone = Vui lòng nhập múi giờ, ví dụ Asia/Ho_Chi_Minh.
credit-card = Vui lòng kiểm tra số thẻ và nhập đúng như trên thẻ.
iban = Vui lòng kiểm tra số IBAN và nhập đầy đủ, bắt đầu bằng mã quốc gia.
phone = Vui lòng nhập số điện thoại bắt đầu bằng dấu + và mã quốc gia.
    .with-region = Vui lòng nhập số điện thoại đầy đủ, gồm cả mã vùng.


## Numbers

min = Vui lòng nhập số từ { $min } trở lên.
max = Vui lòng nhập số từ { $max } trở xuống.
exclusive-min = Vui lòng nhập số lớn hơn { $min }.
exclusive-max = Vui lòng nhập số nhỏ hơn { $max }.
between = Vui lòng nhập số từ { $min } đến { $max }.
positive = Vui lòng nhập số lớn hơn 0.
negative = Vui lòng nhập số nhỏ hơn 0.
integer = Vui lòng nhập một số nguyên.
multiple-of = Vui lòng nhập một bội số của { $step }.
decimal-places =
    { $max ->
        [0] Vui lòng nhập một số nguyên.
       *[other] Vui lòng dùng tối đa { $max } chữ số thập phân.
    }


## Dates and times

iso-date = Vui lòng nhập một ngày có thật, theo mẫu 2030-12-31.
iso-time = Vui lòng nhập giờ kèm độ lệch so với UTC, ví dụ 14:30:00+07:00.
iso-date-time = Vui lòng nhập ngày và giờ, ví dụ 2030-12-31T14:30:00Z.
iso-duration = Vui lòng nhập thời lượng, ví dụ PT1H30M.
before = Vui lòng nhập thời điểm trước { $limit }.
    .with-limit-date = Vui lòng nhập ngày sớm hơn ngày { $limit }.
    .with-limit-instant = Vui lòng nhập thời điểm sớm hơn { $limit }.
after = Vui lòng nhập thời điểm sau { $limit }.
    .with-limit-date = Vui lòng nhập ngày muộn hơn ngày { $limit }.
    .with-limit-instant = Vui lòng nhập thời điểm muộn hơn { $limit }.
on-or-before = Vui lòng nhập thời điểm từ { $limit } trở về trước.
    .with-limit-date = Vui lòng nhập từ ngày { $limit } trở về trước.
    .with-limit-instant = Thời điểm muộn nhất có thể nhập là { $limit }.
on-or-after = Vui lòng nhập thời điểm từ { $limit } trở đi.
    .with-limit-date = Vui lòng nhập từ ngày { $limit } trở đi.
    .with-limit-instant = Thời điểm sớm nhất có thể nhập là { $limit }.
same-date = Vui lòng nhập đúng ngày { $limit }.
min-duration = Vui lòng nhập thời lượng ít nhất là { $min }.
    .with-exclusive = Vui lòng nhập thời lượng dài hơn { $min }.
max-duration = Vui lòng nhập thời lượng không quá { $max }.
    .with-exclusive = Vui lòng nhập thời lượng ngắn hơn { $max }.


## Lists and groups

min-items = Vui lòng cung cấp ít nhất { $min } mục.
max-items = Vui lòng cung cấp tối đa { $max } mục.
item-count = Vui lòng cung cấp đúng { $count } mục.
includes = Vui lòng thêm { QUOTE($item) } vào danh sách.
unique = Các mục { $positions } trùng nhau. Vui lòng chỉ nhập mỗi mục một lần.
    .with-positions-many = Có nhiều mục trùng nhau. Vui lòng chỉ nhập mỗi mục một lần.
min-properties = Vui lòng cung cấp ít nhất { $min } mục.
max-properties = Vui lòng cung cấp tối đa { $max } mục.
has-key = Vui lòng thêm một mục có tên { QUOTE($key) }.


## Files

max-file-size = Vui lòng chọn tệp có dung lượng không quá { $max }.
min-file-size = Vui lòng chọn tệp có dung lượng từ { $min } trở lên.
file-type = Vui lòng chọn tệp thuộc loại { $types }.
    .with-formats = Vui lòng chọn tệp có định dạng { $formats }.
    .with-types-image = Vui lòng chọn tệp hình ảnh.
    .with-types-audio = Vui lòng chọn tệp âm thanh.
    .with-types-video = Vui lòng chọn tệp video.


## Across fields

same = Vui lòng nhập giống như trong { QUOTE($other) }.
different = Vui lòng nhập khác với nội dung trong { QUOTE($other) }.
greater-than = Vui lòng nhập số lớn hơn số trong { QUOTE($other) }.
    .with-type-date = Thời điểm này phải sau { QUOTE($other) }.
greater-or-equal = Vui lòng nhập số lớn hơn hoặc bằng số trong { QUOTE($other) }.
    .with-type-date = Thời điểm này không được sớm hơn { QUOTE($other) }.
less-than = Vui lòng nhập số nhỏ hơn số trong { QUOTE($other) }.
    .with-type-date = Thời điểm này phải trước { QUOTE($other) }.
less-or-equal = Vui lòng nhập số nhỏ hơn hoặc bằng số trong { QUOTE($other) }.
    .with-type-date = Thời điểm này không được muộn hơn { QUOTE($other) }.
in-field = Vui lòng chọn một trong các mục của { QUOTE($listField) }.
required-if = Vui lòng điền vào trường này hoặc đổi câu trả lời ở { QUOTE($other) }.
required-unless = Vui lòng điền vào trường này hoặc đổi câu trả lời ở { QUOTE($other) }.
required-with = Khi điền { QUOTE(OR($others)) }, vui lòng điền cả trường này.
required-with-all = Khi điền { QUOTE(AND($others)) }, vui lòng điền cả trường này.
required-without = Nếu để trống { QUOTE(OR($others)) }, vui lòng điền vào trường này.
required-without-all = Vui lòng điền vào trường này hoặc { QUOTE(OR($others)) }.
prohibited = Vui lòng để trống trường này.
prohibited-if = Vui lòng để trống trường này hoặc đổi câu trả lời ở { QUOTE($other) }.
prohibited-unless = Vui lòng để trống trường này hoặc đổi câu trả lời ở { QUOTE($other) }.
accepted-if = Vui lòng đồng ý hoặc đổi câu trả lời ở { QUOTE($other) }.
declined-if = Vui lòng từ chối hoặc đổi câu trả lời ở { QUOTE($other) }.


## Forms, documents and requests

number-format = Vui lòng viết số theo mẫu: { $example }
date-format = Vui lòng nhập một ngày có thật, theo mẫu: { $example }
inexact-number = Vui lòng nhập số có ít chữ số hơn.
unusable-name = Trường này được gửi với một tên không dùng được. Vui lòng tải lại biểu mẫu rồi thử lại.
malformed = Không thể đọc nội dung dưới dạng { $format }. Vui lòng kiểm tra rồi thử lại.
    .with-column = Không thể đọc nội dung dưới dạng { $format }. Vui lòng kiểm tra dòng { $line }, cột { $column }.
    .with-line = Không thể đọc nội dung dưới dạng { $format }. Vui lòng kiểm tra dòng { $line }.
undecodable = Không thể đọc văn bản theo bảng mã { $charset }. Vui lòng kiểm tra bảng mã và dùng UTF-8 nếu có thể.
too-complex = Nội dung quá phức tạp nên không thể xử lý. Vui lòng đơn giản hóa rồi thử lại.
too-large = Nội dung quá lớn. Vui lòng gửi tối đa { $max }.
incomplete = Chỉ nhận được một phần nội dung. Vui lòng gửi lại.
unsupported-media-type = Vui lòng gửi dưới dạng { $types }.
problem-title = Một số thông tin cần được sửa lại
    .with-status-400 = Không thể xử lý yêu cầu
    .with-status-413 = Yêu cầu có dung lượng quá lớn
    .with-status-415 = Định dạng của yêu cầu không được hỗ trợ
