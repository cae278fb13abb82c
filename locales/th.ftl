### saywhy: Thai (ไทย). Polite written style with โปรด, and no gendered particles.
### Sentences have no full stop. A space stands between them, and around numbers and Latin text.
### Model-written, and not reviewed by native speakers.


## Patterns

format-quote = “{ $text }”
format-labelled = { $label }: { $message }
format-labelled-row = { $label } แถวที่ { $position }: { $message }
    .row = { $label } แถวที่ { $position }
    .field = { $place } › { $label }
format-row = แถวที่ { $position }: { $message }
    .row = แถวที่ { $position }
format-key = โปรดเปลี่ยนชื่อรายการนี้ { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = ข้อความ
word-number = ตัวเลข
word-bigint = จำนวนเต็ม
word-boolean = คำตอบว่าใช่หรือไม่ใช่
    .in-file = ค่า true หรือ false
word-date = วันที่
word-file = ไฟล์
word-array = รายการ
word-object = กลุ่มช่องข้อมูล
    .in-file = กลุ่มคีย์พร้อมค่า
word-other = ค่าประเภทอื่น


## Any field

invalid = โปรดตรวจสอบข้อมูลนี้แล้วลองอีกครั้ง
required = โปรดกรอกข้อมูลในช่องนี้
    .with-empty = ไฟล์นี้ว่างเปล่า
    .with-missing = โปรดเพิ่มคีย์ { QUOTE($key) }
    .in-file-with-optional = โปรดระบุค่าให้ { QUOTE($key) } หรือลบคีย์นี้ออก
    .in-file = โปรดระบุค่าให้ { QUOTE($key) }
    .with-optional = โปรดระบุค่า หรือไม่ต้องส่งข้อมูลนี้มาเลย
    .with-control-choice = โปรดเลือก 1 ตัวเลือก
    .with-control-choices = โปรดเลือกอย่างน้อย 1 ตัวเลือก
    .with-control-file = โปรดเลือกไฟล์
    .with-control-files = โปรดเลือกอย่างน้อย 1 ไฟล์
    .with-control-date = โปรดระบุวันที่
    .with-control-time = โปรดระบุเวลา
    .with-control-list = โปรดเพิ่มอย่างน้อย 1 รายการ
    .with-control-checkbox = โปรดยอมรับเพื่อดำเนินการต่อ
    .with-control-yes-no = โปรดเลือก “ใช่” หรือ “ไม่ใช่”
    .labelled = โปรดกรอกช่อง { QUOTE($label) }
type = โปรดระบุ{ $alternatives }
    .with-quotes-remove = โปรดลบเครื่องหมายคำพูดที่ครอบค่านี้
    .with-quotes-add = โปรดใส่ค่านี้ในเครื่องหมายคำพูด
    .with-near = โปรดเปลี่ยนเป็น { QUOTE($near) }
    .in-file-with-expected-boolean = โปรดระบุ true หรือ false
    .with-expected-boolean = โปรดเลือก “ใช่” หรือ “ไม่ใช่”
    .with-expected-file = โปรดเลือกไฟล์
one-of = โปรดเลือก { QUOTE($options) }
    .with-quotes-remove = โปรดลบเครื่องหมายคำพูดที่ครอบค่านี้
    .with-quotes-add = โปรดใส่ค่านี้ในเครื่องหมายคำพูด
    .with-near = โปรดเปลี่ยนเป็น { QUOTE($near) }
    .in-file = โปรดระบุ { QUOTE($options) }
    .with-options-one = โปรดกรอก { QUOTE($options) }
    .with-options-many = โปรดเลือกจากตัวเลือกที่มี
not-one-of = โปรดเลือกค่าอื่นที่ไม่ใช่ { QUOTE($options) }
    .in-file = โปรดระบุค่าอื่นที่ไม่ใช่ { QUOTE($options) }
    .with-options-many = ตัวเลือกนี้ใช้ไม่ได้ โปรดเลือกตัวเลือกอื่น
equals = โปรดกรอก { QUOTE($expected) }
accepted = โปรดยอมรับเพื่อดำเนินการต่อ
    .in-file = โปรดตั้งค่าเป็น true
declined = โปรดปฏิเสธเพื่อดำเนินการต่อ
    .in-file = โปรดตั้งค่าเป็น false
unknown-key = ช่องนี้ไม่ได้ใช้ในส่วนนี้ โปรดนำออก
    .with-near = โปรดเปลี่ยน { QUOTE($key) } เป็น { QUOTE($near) }
    .in-file = ไม่รู้จักคีย์ { QUOTE($key) } ในส่วนนี้ โปรดตรวจสอบตัวสะกดและตำแหน่ง หรือลบออก
repeated = ข้อมูลนี้ส่งมามากกว่าหนึ่งครั้ง โปรดส่งเพียงครั้งเดียว
    .with-line = มีคีย์ { QUOTE($key) } อยู่แล้วในบรรทัดที่ { $line } โปรดเก็บไว้เพียงคีย์เดียว
    .in-file = มีคีย์ { QUOTE($key) } มากกว่าหนึ่งครั้ง โปรดเก็บไว้เพียงคีย์เดียว
too-many-errors = มีข้อผิดพลาดมากกว่าที่แสดงได้ โปรดแก้ไขรายการเหล่านี้แล้วลองอีกครั้ง
too-deep = ข้อมูลซ้อนกันหลายชั้นเกินไป โปรดใช้ไม่เกิน { $max } ชั้น


## Length of text

min-length = โปรดกรอกอย่างน้อย { $min } ตัวอักษร
    .with-unit-bytes = โปรดกรอกข้อความให้ยาวขึ้น โดยมีขนาดอย่างน้อย { $min } ไบต์
max-length = โปรดกรอกไม่เกิน { $max } ตัวอักษร
    .with-unit-bytes = โปรดกรอกข้อความให้สั้นลง โดยมีขนาดไม่เกิน { $max } ไบต์
length = โปรดกรอก { $length } ตัวอักษรพอดี
    .with-unit-bytes = โปรดกรอกข้อความที่มีขนาด { $length } ไบต์พอดี
length-between = โปรดกรอก { $min } ถึง { $max } ตัวอักษร
    .with-unit-bytes = โปรดกรอกข้อความที่มีขนาด { $min } ถึง { $max } ไบต์


## Content of text

pattern = โปรดกรอกตามรูปแบบที่กำหนด
not-pattern = ข้อความนี้มีส่วนที่ใช้ไม่ได้ โปรดกรอกข้อความอื่น
starts-with = โปรดขึ้นต้นด้วย { QUOTE($prefix) }
not-starts-with = โปรดอย่าขึ้นต้นด้วย { QUOTE($prefix) }
ends-with = โปรดลงท้ายด้วย { QUOTE($suffix) }
not-ends-with = โปรดอย่าลงท้ายด้วย { QUOTE($suffix) }
contains = โปรดใส่ { QUOTE($text) } ในข้อความ
not-contains = โปรดนำ { QUOTE($text) } ออกจากข้อความ
forbidden-characters = โปรดอย่าใช้ { QUOTE($characters) }
forbidden-spaces = โปรดอย่าเว้นวรรค
no-control-characters = โปรดลบแท็บ การขึ้นบรรทัดใหม่ และอักขระที่มองไม่เห็น
alpha = โปรดใช้เฉพาะตัวอักษร
    .with-ascii = โปรดใช้เฉพาะตัวอักษร A ถึง Z
alphanumeric = โปรดใช้เฉพาะตัวอักษรและตัวเลข
    .with-ascii = โปรดใช้เฉพาะตัวอักษร A ถึง Z และตัวเลข 0 ถึง 9
alpha-dash = โปรดใช้เฉพาะตัวอักษร ตัวเลข ขีดกลาง และขีดล่าง
    .with-ascii = โปรดใช้เฉพาะตัวอักษร A ถึง Z ตัวเลข 0 ถึง 9 ขีดกลาง และขีดล่าง
ascii = โปรดใช้เฉพาะตัวอักษร A ถึง Z ตัวเลข 0 ถึง 9 และเครื่องหมายวรรคตอนพื้นฐาน
lowercase = โปรดใช้ตัวพิมพ์เล็กทั้งหมด
uppercase = โปรดใช้ตัวพิมพ์ใหญ่ทั้งหมด
numeric = โปรดกรอกตัวเลข
digits = โปรดกรอกตัวเลข { $count } หลัก
digits-between = โปรดกรอกตัวเลข { $min } ถึง { $max } หลัก


## Passwords

password-lowercase = โปรดใส่ตัวพิมพ์เล็กอย่างน้อย 1 ตัว
password-uppercase = โปรดใส่ตัวพิมพ์ใหญ่อย่างน้อย 1 ตัว
password-digit = โปรดใส่ตัวเลขอย่างน้อย 1 ตัว
password-symbol = โปรดใส่สัญลักษณ์อย่างน้อย 1 ตัว เช่น ! หรือ #


## Formats

email = โปรดกรอกอีเมล เช่น name@example.com
    .with-ascii = โปรดกรอกอีเมลโดยใช้ตัวอักษรภาษาอังกฤษ เช่น name@example.com
url = โปรดกรอกที่อยู่เว็บ เช่น https://example.com
    .with-schemes = โปรดกรอกที่อยู่แบบเต็มที่ขึ้นต้นด้วย { $schemes }
    .with-example = โปรดกรอกที่อยู่เว็บ เช่น { $example }
uri = โปรดกรอกที่อยู่แบบเต็ม เช่น https://example.com/page
hostname = โปรดกรอกชื่อโฮสต์ เช่น example.com
ip = โปรดกรอกที่อยู่ IP เช่น 192.0.2.1 หรือ 2001:db8::1
ipv4 = โปรดกรอกที่อยู่ IPv4 เช่น 192.0.2.1
ipv6 = โปรดกรอกที่อยู่ IPv6 เช่น 2001:db8::1
uuid = โปรดกรอก UUID เช่น 123e4567-e89b-42d3-a456-426614174000
    .with-version = โปรดกรอก UUID เวอร์ชัน { $version }
ulid = โปรดกรอก ULID เช่น 01ARZ3NDEKTSV4RRFFQ69G5FAV
mac-address = โปรดกรอกที่อยู่ MAC เช่น 00:1A:2B:3C:4D:5E
hex-color = โปรดกรอกรหัสสี เช่น #1A2B3C
base64 = โปรดกรอกในรูปแบบ Base64
json = โปรดกรอกในรูปแบบ JSON
time-zone = โปรดกรอกเขตเวลา เช่น Asia/Bangkok
credit-card = โปรดตรวจสอบหมายเลขบัตรและกรอกตามที่ปรากฏบนบัตร
iban = โปรดตรวจสอบ IBAN และกรอกให้ครบโดยขึ้นต้นด้วยรหัสประเทศ
phone = โปรดกรอกหมายเลขโทรศัพท์ที่ขึ้นต้นด้วย + และรหัสประเทศ
    .with-region = โปรดกรอกหมายเลขโทรศัพท์ให้ครบ รวมทั้งรหัสพื้นที่


## Numbers

min = โปรดกรอกตัวเลขตั้งแต่ { $min } ขึ้นไป
    .with-measure = โปรดระบุอย่างน้อย { $min }
max = โปรดกรอกตัวเลขไม่เกิน { $max }
    .with-measure = โปรดระบุไม่เกิน { $max }
exclusive-min = โปรดกรอกตัวเลขที่มากกว่า { $min }
    .with-measure = โปรดระบุค่าที่มากกว่า { $min }
exclusive-max = โปรดกรอกตัวเลขที่น้อยกว่า { $max }
    .with-measure = โปรดระบุค่าที่น้อยกว่า { $max }
between = โปรดกรอกตัวเลขตั้งแต่ { $min } ถึง { $max }
    .with-measure = โปรดระบุตั้งแต่ { $min } ถึง { $max }
positive = โปรดกรอกตัวเลขที่มากกว่า 0
negative = โปรดกรอกตัวเลขที่น้อยกว่า 0
integer = โปรดกรอกจำนวนเต็ม
multiple-of = โปรดกรอกค่าที่หารด้วย { $step } ลงตัว
decimal-places =
    { $max ->
        [0] โปรดกรอกจำนวนเต็ม
       *[other] โปรดใช้ทศนิยมไม่เกิน { $max } ตำแหน่ง
    }


## Dates and times

iso-date = โปรดกรอกวันที่ที่มีอยู่จริงโดยใช้ปี ค.ศ. เช่น 2030-12-31
iso-time = โปรดกรอกเวลาพร้อมส่วนต่างจาก UTC เช่น 14:30:00+07:00
iso-date-time = โปรดกรอกวันที่และเวลาโดยใช้ปี ค.ศ. เช่น 2030-12-31T14:30:00Z
    .with-example = โปรดกรอกวันที่และเวลาโดยใช้ปี ค.ศ. เช่น { $example }
iso-duration = โปรดกรอกระยะเวลา เช่น PT1H30M
time-of-day = โปรดกรอกเวลา เช่น 14:30
    .with-example = โปรดกรอกเวลา เช่น { $example }
must-be-past = โปรดระบุวันที่ในอดีต
    .with-or-today = โปรดระบุวันนี้หรือวันก่อนหน้านี้
must-be-future = โปรดระบุวันที่ในอนาคต
    .with-or-today = โปรดระบุวันที่ตั้งแต่วันนี้เป็นต้นไป
before = โปรดระบุเวลาก่อน { $limit }
    .with-limit-date = โปรดระบุวันที่ก่อน { $limit }
    .with-limit-instant = โปรดระบุวันและเวลาก่อนวันที่ { $limit }
after = โปรดระบุเวลาหลัง { $limit }
    .with-limit-date = โปรดระบุวันที่หลังจาก { $limit }
    .with-limit-instant = โปรดระบุวันและเวลาหลังวันที่ { $limit }
on-or-before = โปรดระบุเวลาไม่เกิน { $limit }
    .with-limit-date = โปรดระบุวันที่ { $limit } หรือก่อนหน้านั้น
    .with-limit-instant = โปรดระบุวันและเวลาไม่เกินวันที่ { $limit }
on-or-after = โปรดระบุเวลาตั้งแต่ { $limit } เป็นต้นไป
    .with-limit-date = โปรดระบุตั้งแต่วันที่ { $limit } เป็นต้นไป
    .with-limit-instant = โปรดระบุวันและเวลาตั้งแต่วันที่ { $limit } เป็นต้นไป
same-date = โปรดระบุเป็นวันที่ { $limit }
min-duration = โปรดระบุระยะเวลาอย่างน้อย { $min }
    .with-exclusive = โปรดระบุระยะเวลาที่นานกว่า { $min }
max-duration = โปรดระบุระยะเวลาไม่เกิน { $max }
    .with-exclusive = โปรดระบุระยะเวลาที่สั้นกว่า { $max }


## Lists and groups

min-items = โปรดระบุอย่างน้อย { $min } รายการ
    .with-control-choices = โปรดเลือกอย่างน้อย { $min } ตัวเลือก
    .with-control-files = โปรดเลือกอย่างน้อย { $min } ไฟล์
max-items = โปรดระบุไม่เกิน { $max } รายการ
    .with-control-choices = โปรดเลือกไม่เกิน { $max } ตัวเลือก
    .with-control-files = โปรดเลือกไม่เกิน { $max } ไฟล์
item-count = โปรดระบุ { $count } รายการพอดี
includes = โปรดเพิ่ม { QUOTE($item) } ในรายการ
unique = รายการที่ { $positions } ซ้ำกัน โปรดระบุแต่ละรายการเพียงครั้งเดียว
    .with-positions-many = มีหลายรายการซ้ำกัน โปรดระบุแต่ละรายการเพียงครั้งเดียว
unique-row = ข้อมูลนี้ซ้ำกับแถวที่ { $first } โปรดกรอกข้อมูลอื่น
    .in-file = ค่านี้ซ้ำกับรายการที่ { $first } โปรดระบุค่าอื่น
    .with-row = ข้อมูลนี้ซ้ำกับ { QUOTE($row) } โปรดกรอกข้อมูลอื่น
min-properties = โปรดระบุข้อมูลอย่างน้อย { $min } รายการ
max-properties = โปรดระบุข้อมูลไม่เกิน { $max } รายการ
has-key = โปรดเพิ่มรายการชื่อ { QUOTE($key) }


## Files

max-file-size = โปรดเลือกไฟล์ที่มีขนาดไม่เกิน { $max }
min-file-size = โปรดเลือกไฟล์ที่มีขนาดอย่างน้อย { $min }
    .with-empty = ไฟล์นี้ว่างเปล่า โปรดเลือกไฟล์อื่น
file-type = โปรดเลือกไฟล์ประเภท { $types }
    .with-formats = โปรดเลือกไฟล์ในรูปแบบ { $formats }
    .with-types-image = โปรดเลือกไฟล์รูปภาพ
    .with-types-audio = โปรดเลือกไฟล์เสียง
    .with-types-video = โปรดเลือกไฟล์วิดีโอ
    .with-kinds = โปรดเลือก{ $kinds }
    .kind-format = ไฟล์ { $formats }
    .kind-image = ไฟล์รูปภาพ
    .kind-audio = ไฟล์เสียง
    .kind-video = ไฟล์วิดีโอ


## Across fields

same = โปรดกรอกให้ตรงกับ { QUOTE($other) }
different = โปรดกรอกให้ต่างจาก { QUOTE($other) }
greater-than = โปรดกรอกตัวเลขที่มากกว่าค่าของ { QUOTE($other) }
    .with-type-date = วันหรือเวลานี้ต้องอยู่หลัง { QUOTE($other) }
greater-or-equal = โปรดกรอกตัวเลขที่ไม่น้อยกว่าค่าของ { QUOTE($other) }
    .with-type-date = วันหรือเวลานี้ต้องไม่อยู่ก่อน { QUOTE($other) }
less-than = โปรดกรอกตัวเลขที่น้อยกว่าค่าของ { QUOTE($other) }
    .with-type-date = วันหรือเวลานี้ต้องอยู่ก่อน { QUOTE($other) }
less-or-equal = โปรดกรอกตัวเลขที่ไม่เกินค่าของ { QUOTE($other) }
    .with-type-date = วันหรือเวลานี้ต้องไม่อยู่หลัง { QUOTE($other) }
in-field = โปรดเลือกหนึ่งรายการจาก { QUOTE($listField) }
    .in-file = โปรดระบุค่าใดค่าหนึ่งที่อยู่ใน { QUOTE($listField) }
required-if = โปรดกรอกช่องนี้ หรือเปลี่ยนคำตอบในช่อง { QUOTE($other) }
    .in-file = โปรดระบุค่าให้ { QUOTE($key) } หรือเปลี่ยนค่าของ { QUOTE($other) }
    .with-control = จำเป็นต้องระบุเนื่องจากคำตอบในช่อง { QUOTE($other) }
required-unless = โปรดกรอกช่องนี้ หรือเปลี่ยนคำตอบในช่อง { QUOTE($other) }
    .in-file = โปรดระบุค่าให้ { QUOTE($key) } หรือเปลี่ยนค่าของ { QUOTE($other) }
    .with-control = จำเป็นต้องระบุเนื่องจากคำตอบในช่อง { QUOTE($other) }
required-with = เมื่อกรอกช่อง { QUOTE(OR($others)) } โปรดกรอกช่องนี้ด้วย
    .in-file = โปรดระบุค่าให้ { QUOTE($key) } เนื่องจากต้องใช้ร่วมกับ { QUOTE(OR($others)) }
    .with-control = จำเป็นต้องระบุเมื่อกรอกช่อง { QUOTE(OR($others)) }
required-with-all = เมื่อกรอกช่อง { QUOTE(AND($others)) } โปรดกรอกช่องนี้ด้วย
    .in-file = โปรดระบุค่าให้ { QUOTE($key) } เนื่องจากต้องใช้ร่วมกับ { QUOTE(AND($others)) }
    .with-control = จำเป็นต้องระบุเมื่อกรอกช่อง { QUOTE(AND($others)) }
required-without = หากเว้นช่อง { QUOTE(OR($others)) } ว่างไว้ โปรดกรอกช่องนี้
    .in-file = โปรดระบุค่าให้ { QUOTE($key) } เนื่องจากต้องใช้เมื่อขาด { QUOTE(OR($others)) }
    .with-control = จำเป็นต้องระบุหากเว้นช่อง { QUOTE(OR($others)) } ว่างไว้
required-without-all = โปรดกรอกช่องนี้หรือช่อง { QUOTE(OR($others)) }
    .in-file = โปรดระบุค่าให้ { QUOTE($key) } หรือให้ { QUOTE(OR($others)) }
    .with-control = จำเป็นต้องระบุหากเว้นช่อง { QUOTE(AND($others)) } ว่างไว้
prohibited = โปรดเว้นช่องนี้ว่างไว้
    .in-file = โปรดลบคีย์ { QUOTE($key) }
prohibited-if = โปรดเว้นช่องนี้ว่างไว้ หรือเปลี่ยนคำตอบในช่อง { QUOTE($other) }
    .in-file = โปรดลบคีย์ { QUOTE($key) } หรือเปลี่ยนค่าของ { QUOTE($other) }
prohibited-unless = โปรดเว้นช่องนี้ว่างไว้ หรือเปลี่ยนคำตอบในช่อง { QUOTE($other) }
    .in-file = โปรดลบคีย์ { QUOTE($key) } หรือเปลี่ยนค่าของ { QUOTE($other) }
prohibited-with = หากกรอกช่อง { QUOTE(AND($others)) } โปรดเว้นช่องนี้ว่างไว้
    .in-file = โปรดลบคีย์ { QUOTE($key) } เนื่องจากใช้ร่วมกับ { QUOTE(AND($others)) } ไม่ได้
accepted-if = โปรดยอมรับ หรือเปลี่ยนคำตอบในช่อง { QUOTE($other) }
    .in-file = โปรดตั้งค่าเป็น true หรือเปลี่ยนค่าของ { QUOTE($other) }
declined-if = โปรดปฏิเสธ หรือเปลี่ยนคำตอบในช่อง { QUOTE($other) }
    .in-file = โปรดตั้งค่าเป็น false หรือเปลี่ยนค่าของ { QUOTE($other) }


## Forms, documents and requests

number-format = โปรดเขียนตัวเลขตามตัวอย่างนี้: { $example }
    .with-list = จุลภาคในที่นี้อาจหมายถึงตัวเลขหลายจำนวน โปรดระบุแยกทีละจำนวนตามตัวอย่างนี้: { $example }
date-format = โปรดกรอกวันที่ที่มีอยู่จริงโดยใช้ปี ค.ศ. ตามตัวอย่างนี้: { $example }
inexact-number = โปรดกรอกตัวเลขที่มีจำนวนหลักน้อยลง
unusable-name = ช่องนี้ส่งมาด้วยชื่อที่ใช้ไม่ได้ โปรดโหลดแบบฟอร์มใหม่แล้วลองอีกครั้ง
    .in-file = ชื่อนี้ใช้เป็นคีย์ไม่ได้ โปรดใช้ชื่ออื่น
malformed = อ่านข้อมูลในรูปแบบ { $format } ไม่ได้ โปรดตรวจสอบแล้วลองอีกครั้ง
    .with-empty = ไฟล์นี้ว่างเปล่า
    .with-quotes-add = โปรดใส่ค่านี้ในเครื่องหมายคำพูด
    .with-cause-tab = โปรดเยื้องด้วยการเว้นวรรคแทนแท็บ
    .with-cause-space = โปรดเปลี่ยนวรรคแบบไม่ตัดบรรทัดหรือวรรคแบบกว้างเป็นวรรคธรรมดา
    .with-cause-comment = โปรดลบคอมเมนต์นี้ เนื่องจาก { $format } ไม่รองรับคอมเมนต์
    .with-cause-trailing-comma = โปรดลบจุลภาคหลังรายการสุดท้าย
    .with-cause-missing-comma = โปรดใส่จุลภาคก่อนรายการนี้
    .with-cause-quotes = โปรดใช้เครื่องหมายคำพูดคู่แบบตรง (") ในตำแหน่งนี้
    .with-cause-not-a-number = โปรดเขียนเป็นตัวเลข เนื่องจาก { $format } ไม่รองรับ NaN และ Infinity
    .with-cause-fence = โปรดลบเครื่องหมายบล็อกโค้ดของ Markdown (```)
    .with-column = อ่านข้อมูลในรูปแบบ { $format } ไม่ได้ โปรดตรวจสอบบรรทัดที่ { $line } คอลัมน์ที่ { $column }
    .with-line = อ่านข้อมูลในรูปแบบ { $format } ไม่ได้ โปรดตรวจสอบบรรทัดที่ { $line }
undecodable = อ่านข้อความนี้แบบ { $charset } ไม่ได้ โปรดตรวจสอบการเข้ารหัสอักขระ และใช้ UTF-8 หากทำได้
    .in-file = อ่านไฟล์นี้แบบ { $charset } ไม่ได้ ไฟล์อาจใช้การเข้ารหัสอื่น เช่น Windows-874 โปรดบันทึกเป็น UTF-8
too-complex = ข้อมูลซับซ้อนเกินกว่าจะประมวลผลได้ โปรดลดความซับซ้อนแล้วลองอีกครั้ง
too-large = ข้อมูลมีขนาดใหญ่เกินไป โปรดส่งไม่เกิน { $max }
incomplete = ได้รับข้อมูลเพียงบางส่วน โปรดส่งอีกครั้ง
unsupported-media-type = โปรดส่งในรูปแบบ { $types }
problem-title = มีข้อมูลบางส่วนที่ต้องแก้ไข
    .with-status-400 = ดำเนินการตามคำขอไม่ได้
    .with-status-413 = คำขอมีขนาดใหญ่เกินไป
    .with-status-415 = ระบบไม่รองรับรูปแบบของคำขอนี้


## Labels for everyday keys

everyday-field-name = ชื่อ
everyday-field-first-name = ชื่อจริง
everyday-field-last-name = นามสกุล
everyday-field-username = ชื่อผู้ใช้
everyday-field-email = อีเมล
everyday-field-password = รหัสผ่าน
everyday-field-confirm-password = ยืนยันรหัสผ่าน
everyday-field-phone = หมายเลขโทรศัพท์
everyday-field-date-of-birth = วันเกิด
everyday-field-company = บริษัท
everyday-field-website = เว็บไซต์
everyday-field-address = ที่อยู่
everyday-field-billing-address = ที่อยู่สำหรับเรียกเก็บเงิน
everyday-field-shipping-address = ที่อยู่สำหรับจัดส่ง
everyday-field-street = ถนน
everyday-field-city = เมือง
everyday-field-postcode = รหัสไปรษณีย์
everyday-field-country = ประเทศ
everyday-field-card-number = หมายเลขบัตร
everyday-field-quantity = จำนวน
everyday-field-price = ราคา
everyday-field-date = วันที่
everyday-field-subject = หัวข้อ
everyday-field-message = ข้อความ
everyday-field-description = รายละเอียด
everyday-field-terms = ข้อกำหนดและเงื่อนไข
