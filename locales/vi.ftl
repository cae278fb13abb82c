### saywhy: Vietnamese (Tiếng Việt). Polite and neutral, with requests in “Vui lòng”.
### Model-written, and not reviewed by native speakers.


## Patterns

format-quote = “{ $text }”
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, dòng { $position }: { $message }
    .row = { $label }, dòng { $position }
    .field = { $place }, { $label }
format-row = Dòng { $position }: { $message }
    .row = Dòng { $position }
format-key = Cần đổi tên mục này. { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = văn bản
word-number = một số
word-bigint = một số nguyên
word-boolean = câu trả lời có hoặc không
    .in-file = true hoặc false
word-date = một ngày
word-file = một tệp
word-array = một danh sách
word-object = một nhóm trường
    .in-file = một nhóm khóa kèm giá trị
word-other = một giá trị thuộc loại khác


## Any field

invalid = Vui lòng kiểm tra mục này rồi thử lại.
required = Vui lòng điền vào trường này.
    .with-empty = Tệp này trống.
    .with-missing = Vui lòng thêm khóa { QUOTE($key) }.
    .in-file-with-optional = Vui lòng đặt giá trị cho { QUOTE($key) } hoặc xóa khóa này.
    .in-file = Vui lòng đặt giá trị cho { QUOTE($key) }.
    .with-optional = Vui lòng cung cấp giá trị hoặc bỏ hẳn mục này.
    .with-control-choice = Vui lòng chọn một mục.
    .with-control-choices = Vui lòng chọn ít nhất một mục.
    .with-control-file = Vui lòng chọn một tệp.
    .with-control-files = Vui lòng chọn ít nhất một tệp.
    .with-control-date = Vui lòng nhập ngày.
    .with-control-time = Vui lòng nhập giờ.
    .with-control-list = Vui lòng thêm ít nhất một mục.
    .with-control-checkbox = Vui lòng đồng ý để tiếp tục.
    .with-control-yes-no = Vui lòng chọn “Có” hoặc “Không”.
    .labelled = { $label } là thông tin bắt buộc.
type = Vui lòng nhập { $alternatives }.
    .with-quotes-remove = Vui lòng bỏ dấu nháy quanh giá trị này.
    .with-quotes-add = Vui lòng đặt giá trị này trong dấu nháy.
    .with-near = Vui lòng đổi thành { QUOTE($near) }.
    .in-file-with-expected-boolean = Vui lòng ghi true hoặc false.
    .with-expected-boolean = Vui lòng chọn “Có” hoặc “Không”.
    .with-expected-file = Vui lòng chọn một tệp.
one-of = Vui lòng chọn { QUOTE($options) }.
    .with-quotes-remove = Vui lòng bỏ dấu nháy quanh giá trị này.
    .with-quotes-add = Vui lòng đặt giá trị này trong dấu nháy.
    .with-near = Vui lòng đổi thành { QUOTE($near) }.
    .in-file = Vui lòng ghi { QUOTE($options) }.
    .with-options-one = Vui lòng nhập { QUOTE($options) }.
    .with-options-many = Vui lòng chọn một trong các giá trị có sẵn.
not-one-of = Vui lòng chọn giá trị khác với { QUOTE(AND($options)) }.
    .in-file = Vui lòng ghi giá trị khác với { QUOTE(AND($options)) }.
    .with-options-many = Không thể dùng lựa chọn này. Vui lòng chọn giá trị khác.
equals = Vui lòng nhập { QUOTE($expected) }.
accepted = Vui lòng đồng ý để tiếp tục.
    .in-file = Vui lòng đặt thành true.
declined = Vui lòng từ chối để tiếp tục.
    .in-file = Vui lòng đặt thành false.
unknown-key = Trường này không được dùng ở đây. Vui lòng xóa đi.
    .with-near = Vui lòng đổi { QUOTE($key) } thành { QUOTE($near) }.
    .in-file = Không nhận ra khóa { QUOTE($key) } ở đây. Vui lòng kiểm tra chính tả và vị trí, hoặc xóa khóa này.
repeated = Mục này đã được gửi nhiều lần. Vui lòng chỉ gửi một lần.
    .with-line = Khóa { QUOTE($key) } đã có ở dòng { $line }. Vui lòng chỉ giữ lại một khóa.
    .in-file = Khóa { QUOTE($key) } xuất hiện nhiều lần. Vui lòng chỉ giữ lại một khóa.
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
    .with-example = Vui lòng nhập địa chỉ web, ví dụ { $example }.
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
    .with-measure = Vui lòng nhập tối thiểu { $min }.
max = Vui lòng nhập số từ { $max } trở xuống.
    .with-measure = Vui lòng nhập tối đa { $max }.
exclusive-min = Vui lòng nhập số lớn hơn { $min }.
    .with-measure = Vui lòng nhập giá trị lớn hơn { $min }.
exclusive-max = Vui lòng nhập số nhỏ hơn { $max }.
    .with-measure = Vui lòng nhập giá trị nhỏ hơn { $max }.
between = Vui lòng nhập số từ { $min } đến { $max }.
    .with-measure = Vui lòng nhập từ { $min } đến { $max }.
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
    .with-example = Vui lòng nhập ngày và giờ, ví dụ { $example }.
iso-duration = Vui lòng nhập thời lượng, ví dụ PT1H30M.
time-of-day = Vui lòng nhập giờ, ví dụ 14:30.
    .with-example = Vui lòng nhập giờ, ví dụ { $example }.
must-be-past = Vui lòng nhập một ngày trong quá khứ.
    .with-or-today = Vui lòng nhập ngày từ hôm nay trở về trước.
must-be-future = Vui lòng nhập một ngày trong tương lai.
    .with-or-today = Vui lòng nhập ngày từ hôm nay trở đi.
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
    .with-control-choices = Vui lòng chọn ít nhất { $min } mục.
    .with-control-files = Vui lòng chọn ít nhất { $min } tệp.
max-items = Vui lòng cung cấp tối đa { $max } mục.
    .with-control-choices = Vui lòng chọn tối đa { $max } mục.
    .with-control-files = Vui lòng chọn tối đa { $max } tệp.
item-count = Vui lòng cung cấp đúng { $count } mục.
includes = Vui lòng thêm { QUOTE($item) } vào danh sách.
unique = Các mục { $positions } trùng nhau. Vui lòng chỉ nhập mỗi mục một lần.
    .with-positions-many = Có nhiều mục trùng nhau. Vui lòng chỉ nhập mỗi mục một lần.
unique-row = Nội dung này đã có ở dòng { $first }. Vui lòng nhập nội dung khác.
    .in-file = Giá trị này đã có ở mục { $first } của danh sách. Vui lòng ghi giá trị khác.
    .with-row = Nội dung này đã có ở { QUOTE($row) }. Vui lòng nhập nội dung khác.
min-properties = Vui lòng cung cấp ít nhất { $min } mục.
max-properties = Vui lòng cung cấp tối đa { $max } mục.
has-key = Vui lòng thêm một mục có tên { QUOTE($key) }.


## Files

max-file-size = Vui lòng chọn tệp có dung lượng không quá { $max }.
min-file-size = Vui lòng chọn tệp có dung lượng từ { $min } trở lên.
    .with-empty = Tệp này trống. Vui lòng chọn tệp khác.
file-type = Vui lòng chọn tệp thuộc loại { $types }.
    .with-formats = Vui lòng chọn tệp có định dạng { $formats }.
    .with-types-image = Vui lòng chọn tệp hình ảnh.
    .with-types-audio = Vui lòng chọn tệp âm thanh.
    .with-types-video = Vui lòng chọn tệp video.
    .with-kinds = Vui lòng chọn { $kinds }.
    .kind-format = tệp { $formats }
    .kind-image = tệp hình ảnh
    .kind-audio = tệp âm thanh
    .kind-video = tệp video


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
    .in-file = Vui lòng ghi một trong các mục của { QUOTE($listField) }.
required-if = Vui lòng điền vào trường này hoặc đổi câu trả lời ở { QUOTE($other) }.
    .in-file = Vui lòng đặt giá trị cho { QUOTE($key) } hoặc thay đổi { QUOTE($other) }.
    .with-control = Mục này là bắt buộc do câu trả lời ở { QUOTE($other) }.
required-unless = Vui lòng điền vào trường này hoặc đổi câu trả lời ở { QUOTE($other) }.
    .in-file = Vui lòng đặt giá trị cho { QUOTE($key) } hoặc thay đổi { QUOTE($other) }.
    .with-control = Mục này là bắt buộc do câu trả lời ở { QUOTE($other) }.
required-with = Khi điền { QUOTE(OR($others)) }, vui lòng điền cả trường này.
    .in-file = Khi có { QUOTE(OR($others)) }, vui lòng đặt giá trị cho cả { QUOTE($key) }.
    .with-control = Mục này là bắt buộc khi điền { QUOTE(OR($others)) }.
required-with-all = Khi điền { QUOTE(AND($others)) }, vui lòng điền cả trường này.
    .in-file = Khi có { QUOTE(AND($others)) }, vui lòng đặt giá trị cho cả { QUOTE($key) }.
    .with-control = Mục này là bắt buộc khi điền { QUOTE(AND($others)) }.
required-without = Nếu để trống { QUOTE(OR($others)) }, vui lòng điền vào trường này.
    .in-file = Khi thiếu { QUOTE(OR($others)) }, vui lòng đặt giá trị cho { QUOTE($key) }.
    .with-control = Mục này là bắt buộc nếu để trống { QUOTE(OR($others)) }.
required-without-all = Vui lòng điền vào trường này hoặc { QUOTE(OR($others)) }.
    .in-file = Vui lòng đặt giá trị cho { QUOTE($key) } hoặc cho { QUOTE(OR($others)) }.
    .with-control = Mục này là bắt buộc nếu để trống { QUOTE(AND($others)) }.
prohibited = Vui lòng để trống trường này.
    .in-file = Vui lòng xóa khóa { QUOTE($key) }.
prohibited-if = Vui lòng để trống trường này hoặc đổi câu trả lời ở { QUOTE($other) }.
    .in-file = Vui lòng xóa khóa { QUOTE($key) } hoặc thay đổi { QUOTE($other) }.
prohibited-unless = Vui lòng để trống trường này hoặc đổi câu trả lời ở { QUOTE($other) }.
    .in-file = Vui lòng xóa khóa { QUOTE($key) } hoặc thay đổi { QUOTE($other) }.
prohibited-with = Nếu điền { QUOTE(AND($others)) }, vui lòng để trống trường này.
    .in-file = Vui lòng xóa khóa { QUOTE($key) } vì không thể dùng cùng với { QUOTE(AND($others)) }.
accepted-if = Vui lòng đồng ý hoặc đổi câu trả lời ở { QUOTE($other) }.
    .in-file = Vui lòng đặt thành true hoặc thay đổi { QUOTE($other) }.
declined-if = Vui lòng từ chối hoặc đổi câu trả lời ở { QUOTE($other) }.
    .in-file = Vui lòng đặt thành false hoặc thay đổi { QUOTE($other) }.


## Forms, documents and requests

number-format = Vui lòng viết số theo mẫu: { $example }
    .with-list = Dấu phẩy ở đây có thể được hiểu là ngăn cách nhiều số. Vui lòng nhập riêng từng số theo mẫu: { $example }
date-format = Vui lòng nhập một ngày có thật, theo mẫu: { $example }
inexact-number = Vui lòng nhập số có ít chữ số hơn.
unusable-name = Trường này được gửi với một tên không dùng được. Vui lòng tải lại biểu mẫu rồi thử lại.
    .in-file = Không thể dùng tên này làm khóa. Vui lòng đặt tên khác.
malformed = Không thể đọc nội dung dưới dạng { $format }. Vui lòng kiểm tra rồi thử lại.
    .with-empty = Tệp này trống.
    .with-quotes-add = Vui lòng đặt giá trị này trong dấu nháy.
    .with-cause-tab = Vui lòng thụt lề bằng dấu cách thay cho dấu tab.
    .with-cause-space = Vui lòng thay dấu cách không ngắt dòng hoặc dấu cách rộng bằng dấu cách thường.
    .with-cause-comment = Vui lòng xóa chú thích này. { $format } không hỗ trợ chú thích.
    .with-cause-trailing-comma = Vui lòng xóa dấu phẩy sau mục cuối cùng.
    .with-cause-missing-comma = Vui lòng thêm dấu phẩy trước mục này.
    .with-cause-quotes = Vui lòng dùng dấu nháy kép thẳng (") ở đây.
    .with-cause-not-a-number = Vui lòng viết số bằng chữ số. { $format } không hỗ trợ NaN hay Infinity.
    .with-cause-fence = Vui lòng xóa dấu khối mã Markdown (```).
    .with-column = Không thể đọc nội dung dưới dạng { $format }. Vui lòng kiểm tra dòng { $line }, cột { $column }.
    .with-line = Không thể đọc nội dung dưới dạng { $format }. Vui lòng kiểm tra dòng { $line }.
undecodable = Không thể đọc văn bản theo bảng mã { $charset }. Vui lòng kiểm tra bảng mã và dùng UTF-8 nếu có thể.
    .in-file = Không thể đọc tệp này theo bảng mã { $charset }. Có thể tệp dùng bảng mã khác, như Windows-1258. Vui lòng lưu lại dưới dạng UTF-8.
too-complex = Nội dung quá phức tạp nên không thể xử lý. Vui lòng đơn giản hóa rồi thử lại.
too-large = Nội dung quá lớn. Vui lòng gửi tối đa { $max }.
incomplete = Chỉ nhận được một phần nội dung. Vui lòng gửi lại.
unsupported-media-type = Vui lòng gửi dưới dạng { $types }.
problem-title = Một số thông tin cần được sửa lại
    .with-status-400 = Không thể xử lý yêu cầu
    .with-status-413 = Yêu cầu có dung lượng quá lớn
    .with-status-415 = Định dạng của yêu cầu không được hỗ trợ


## Labels for everyday keys

everyday-field-name = Tên
everyday-field-first-name = Tên
everyday-field-last-name = Họ
everyday-field-username = Tên người dùng
everyday-field-email = Email
everyday-field-password = Mật khẩu
everyday-field-confirm-password = Xác nhận mật khẩu
everyday-field-phone = Số điện thoại
everyday-field-date-of-birth = Ngày sinh
everyday-field-company = Công ty
everyday-field-website = Trang web
everyday-field-address = Địa chỉ
everyday-field-billing-address = Địa chỉ thanh toán
everyday-field-shipping-address = Địa chỉ giao hàng
everyday-field-street = Tên đường
everyday-field-city = Thành phố
everyday-field-postcode = Mã bưu chính
everyday-field-country = Quốc gia
everyday-field-card-number = Số thẻ
everyday-field-quantity = Số lượng
everyday-field-price = Giá
everyday-field-date = Ngày
everyday-field-subject = Tiêu đề
everyday-field-message = Tin nhắn
everyday-field-description = Mô tả
everyday-field-terms = Điều khoản
