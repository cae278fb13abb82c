### saywhy: Malay (Bahasa Melayu), as written in Malaysia. Plain imperative (“Masukkan”), with “anda”.
### Model-written and not reviewed by native speakers. en.ftl explains each message.


## Patterns

format-quote = “{ $text }”
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, baris { $position }: { $message }
    .row = { $label }, baris { $position }
    .field = { $place }, { $label }
format-row = Baris { $position }: { $message }
    .row = Baris { $position }
format-key = Tukar nama entri ini. { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = teks
word-number = nombor
word-bigint = nombor bulat
word-boolean = jawapan ya atau tidak
    .in-file = true atau false
word-date = tarikh
word-file = fail
word-array = senarai
word-object = kumpulan medan
    .in-file = kumpulan kunci berserta nilainya
word-other = nilai jenis lain


## Any field

invalid = Semak maklumat ini dan cuba lagi.
required = Isi medan ini.
    .with-empty = Fail ini kosong.
    .with-missing = Tambahkan kunci { QUOTE($key) }.
    .in-file-with-optional = Berikan nilai untuk { QUOTE($key) }, atau buang kunci ini.
    .in-file = Berikan nilai untuk { QUOTE($key) }.
    .with-optional = Berikan nilai di sini, atau jangan sertakannya langsung.
    .with-control-choice = Buat satu pilihan.
    .with-control-choices = Buat sekurang-kurangnya satu pilihan.
    .with-control-file = Pilih fail.
    .with-control-files = Pilih sekurang-kurangnya satu fail.
    .with-control-date = Masukkan tarikh.
    .with-control-time = Masukkan masa.
    .with-control-list = Tambahkan sekurang-kurangnya satu item.
    .with-control-checkbox = Berikan persetujuan untuk meneruskan.
    .with-control-yes-no = Pilih ya atau tidak.
    .labelled = { $label } wajib diisi.
type = Masukkan { $alternatives }.
    .with-quotes-remove = Buang tanda petikan yang mengapit nilai ini.
    .with-quotes-add = Letakkan nilai ini dalam tanda petikan.
    .with-near = Tukar kepada { QUOTE($near) }.
    .in-file-with-expected-boolean = Tulis true atau false.
    .with-expected-boolean = Pilih ya atau tidak.
    .with-expected-file = Pilih fail.
one-of = Pilih { QUOTE($options) }.
    .with-quotes-remove = Buang tanda petikan yang mengapit nilai ini.
    .with-quotes-add = Letakkan nilai ini dalam tanda petikan.
    .with-near = Tukar kepada { QUOTE($near) }.
    .in-file = Tulis { QUOTE($options) }.
    .with-options-one = Masukkan { QUOTE($options) }.
    .with-options-many = Pilih salah satu daripada pilihan yang tersedia.
not-one-of = Pilih selain { QUOTE(AND($options)) }.
    .in-file = Tulis nilai selain { QUOTE(AND($options)) }.
    .with-options-many = Pilihan ini tidak tersedia. Pilih yang lain.
equals = Masukkan { QUOTE($expected) }.
accepted = Berikan persetujuan untuk meneruskan.
    .in-file = Tetapkan nilai ini kepada true.
declined = Pilih tidak bersetuju untuk meneruskan.
    .in-file = Tetapkan nilai ini kepada false.
unknown-key = Buang medan ini kerana tidak digunakan di sini.
    .with-near = Tukar { QUOTE($key) } kepada { QUOTE($near) }.
    .in-file = Kunci { QUOTE($key) } tidak dikenali di sini. Semak ejaan dan kedudukannya, atau buang kunci ini.
repeated = Maklumat ini diberikan lebih daripada sekali. Berikan sekali sahaja.
    .with-line = Kunci { QUOTE($key) } sudah ada pada baris { $line }. Kekalkan satu sahaja.
    .in-file = Kunci { QUOTE($key) } muncul lebih daripada sekali. Kekalkan satu sahaja.
too-many-errors = Tidak semua ralat dapat dipaparkan. Betulkan yang ini dahulu dan cuba lagi.
too-deep = Data ini mempunyai terlalu banyak aras bersarang. Gunakan paling banyak { $max } aras.


## Length of text

min-length = Masukkan sekurang-kurangnya { $min } aksara.
    .with-unit-bytes = Masukkan teks yang lebih panjang. Saiz minimum ialah { $min } bait.
max-length = Masukkan tidak lebih daripada { $max } aksara.
    .with-unit-bytes = Masukkan teks yang lebih pendek. Saiz maksimum ialah { $max } bait.
length = Masukkan tepat { $length } aksara.
    .with-unit-bytes = Masukkan teks bersaiz tepat { $length } bait.
length-between = Masukkan { $min } hingga { $max } aksara.
    .with-unit-bytes = Masukkan teks bersaiz { $min } hingga { $max } bait.


## Content of text

pattern = Gunakan format yang diminta.
not-pattern = Sebahagian daripada teks ini tidak dibenarkan. Masukkan teks lain.
starts-with = Mulakan dengan { QUOTE($prefix) }.
not-starts-with = Jangan mulakan dengan { QUOTE($prefix) }.
ends-with = Akhiri dengan { QUOTE($suffix) }.
not-ends-with = Jangan akhiri dengan { QUOTE($suffix) }.
contains = Sertakan { QUOTE($text) }.
not-contains = Jangan sertakan { QUOTE($text) }.
forbidden-characters = Jangan gunakan { QUOTE($characters) }.
forbidden-spaces = Jangan gunakan ruang kosong.
no-control-characters = Buang tab, pemisah baris dan aksara tersembunyi.
alpha = Gunakan huruf sahaja.
    .with-ascii = Gunakan huruf A hingga Z sahaja.
alphanumeric = Gunakan huruf dan angka sahaja.
    .with-ascii = Gunakan huruf A hingga Z dan angka sahaja.
alpha-dash = Gunakan huruf, angka, tanda sempang dan garis bawah sahaja.
    .with-ascii = Gunakan huruf A hingga Z, angka, tanda sempang dan garis bawah sahaja.
ascii = Gunakan huruf A hingga Z, angka dan tanda baca asas sahaja.
lowercase = Tulis dalam huruf kecil.
uppercase = Tulis dalam huruf besar.
numeric = Masukkan nombor.
digits = Masukkan tepat { $count } digit.
digits-between = Masukkan { $min } hingga { $max } digit.


## Passwords

password-lowercase = Sertakan sekurang-kurangnya satu huruf kecil.
password-uppercase = Sertakan sekurang-kurangnya satu huruf besar.
password-digit = Sertakan sekurang-kurangnya satu angka.
password-symbol = Sertakan sekurang-kurangnya satu simbol, seperti ! atau #.


## Formats

email = Masukkan alamat e-mel seperti nama@example.com.
    .with-ascii = Masukkan alamat e-mel seperti nama@example.com, tanpa huruf beraksen atau huruf bukan Rumi.
url = Masukkan alamat web seperti https://example.com.
    .with-schemes = Masukkan alamat penuh yang bermula dengan { $schemes }.
    .with-example = Masukkan alamat web seperti { $example }.
uri = Masukkan alamat penuh seperti https://example.com/halaman.
hostname = Masukkan nama hos seperti example.com.
ip = Masukkan alamat IP seperti 192.0.2.1 atau 2001:db8::1.
ipv4 = Masukkan alamat IPv4 seperti 192.0.2.1.
ipv6 = Masukkan alamat IPv6 seperti 2001:db8::1.
uuid = Masukkan UUID seperti 123e4567-e89b-42d3-a456-426614174000.
    .with-version = Masukkan UUID versi { $version }.
ulid = Masukkan ULID seperti 01ARZ3NDEKTSV4RRFFQ69G5FAV.
mac-address = Masukkan alamat MAC seperti 00:1A:2B:3C:4D:5E.
hex-color = Masukkan kod warna seperti #1A2B3C.
base64 = Gunakan format Base64.
json = Gunakan format JSON.
time-zone = Masukkan zon waktu seperti Asia/Kuala_Lumpur.
credit-card = Semak nombor kad dan masukkannya seperti yang tertera pada kad.
iban = Semak IBAN dan masukkannya dengan lengkap, bermula dengan kod negara.
phone = Masukkan nombor telefon yang bermula dengan + dan kod negara.
    .with-region = Masukkan nombor telefon penuh, termasuk kod kawasan.


## Numbers

min = Masukkan { $min } atau lebih.
    .with-measure = Masukkan sekurang-kurangnya { $min }.
max = Masukkan { $max } atau kurang.
    .with-measure = Masukkan tidak lebih daripada { $max }.
exclusive-min = Masukkan nombor yang lebih besar daripada { $min }.
    .with-measure = Masukkan lebih daripada { $min }.
exclusive-max = Masukkan nombor yang lebih kecil daripada { $max }.
    .with-measure = Masukkan kurang daripada { $max }.
between = Masukkan nombor dari { $min } hingga { $max }.
    .with-measure = Masukkan nilai dari { $min } hingga { $max }.
positive = Masukkan nombor yang lebih besar daripada sifar.
negative = Masukkan nombor yang lebih kecil daripada sifar.
integer = Masukkan nombor bulat.
multiple-of = Masukkan nilai dalam gandaan { $step }.
decimal-places =
    { $max ->
        [0] Masukkan nombor bulat.
       *[other] Gunakan paling banyak { $max } tempat perpuluhan.
    }


## Dates and times

iso-date = Masukkan tarikh yang wujud, dalam bentuk 2030-12-31.
iso-time = Masukkan masa berserta bezanya daripada UTC, seperti 14:30:00+08:00.
iso-date-time = Masukkan tarikh dan masa seperti 2030-12-31T14:30:00Z.
    .with-example = Masukkan tarikh dan masa seperti { $example }.
iso-duration = Masukkan tempoh seperti PT1H30M.
time-of-day = Masukkan masa seperti 14:30.
    .with-example = Masukkan masa seperti { $example }.
must-be-past = Masukkan tarikh yang telah berlalu.
    .with-or-today = Masukkan tarikh hari ini atau sebelumnya.
must-be-future = Masukkan tarikh yang akan datang.
    .with-or-today = Masukkan tarikh hari ini atau selepasnya.
before = Masukkan masa sebelum { $limit }.
    .with-limit-date = Masukkan tarikh sebelum { $limit }.
after = Masukkan masa selepas { $limit }.
    .with-limit-date = Masukkan tarikh selepas { $limit }.
on-or-before = Masukkan masa yang tidak lebih lewat daripada { $limit }.
    .with-limit-date = Masukkan tarikh pada atau sebelum { $limit }.
on-or-after = Masukkan masa yang tidak lebih awal daripada { $limit }.
    .with-limit-date = Masukkan tarikh pada atau selepas { $limit }.
same-date = Tarikh ini mestilah { $limit }.
min-duration = Masukkan tempoh sekurang-kurangnya { $min }.
    .with-exclusive = Masukkan tempoh yang melebihi { $min }.
max-duration = Masukkan tempoh yang tidak melebihi { $max }.
    .with-exclusive = Masukkan tempoh yang kurang daripada { $max }.


## Lists and groups

min-items = Sertakan sekurang-kurangnya { $min } item.
    .with-control-choices = Buat sekurang-kurangnya { $min } pilihan.
    .with-control-files = Pilih sekurang-kurangnya { $min } fail.
max-items = Sertakan tidak lebih daripada { $max } item.
    .with-control-choices = Buat tidak lebih daripada { $max } pilihan.
    .with-control-files = Pilih tidak lebih daripada { $max } fail.
item-count = Sertakan tepat { $count } item.
includes = Sertakan { QUOTE($item) } dalam senarai.
unique = Item { $positions } sama. Sertakan setiap item sekali sahaja.
    .with-positions-many = Terdapat beberapa item yang sama. Sertakan setiap item sekali sahaja.
unique-row = Maklumat ini sudah ada pada baris { $first }. Masukkan yang lain.
    .in-file = Nilai ini sudah ada pada item { $first } dalam senarai. Tulis nilai lain.
    .with-row = Maklumat ini sudah diberikan untuk { QUOTE($row) }. Masukkan yang lain.
min-properties = Sertakan sekurang-kurangnya { $min } entri.
max-properties = Sertakan tidak lebih daripada { $max } entri.
has-key = Tambahkan entri bernama { QUOTE($key) }.


## Files

max-file-size = Pilih fail yang saiznya tidak melebihi { $max }.
min-file-size = Pilih fail bersaiz sekurang-kurangnya { $min }.
    .with-empty = Fail ini kosong. Pilih fail lain.
file-type = Pilih fail jenis { $types }.
    .with-formats = Pilih fail dalam format { $formats }.
    .with-types-image = Pilih imej.
    .with-types-audio = Pilih fail audio.
    .with-types-video = Pilih video.
    .with-kinds = Pilih { $kinds }.
    .kind-format = fail { $formats }
    .kind-image = imej
    .kind-audio = fail audio
    .kind-video = video


## Across fields

same = Masukkan nilai yang sama seperti dalam { QUOTE($other) }.
different = Masukkan nilai yang berbeza daripada { QUOTE($other) }.
greater-than = Masukkan nombor yang lebih besar daripada nombor dalam { QUOTE($other) }.
    .with-type-date = Tarikh atau masa ini mestilah selepas { QUOTE($other) }.
greater-or-equal = Masukkan nombor yang tidak kurang daripada nombor dalam { QUOTE($other) }.
    .with-type-date = Tarikh atau masa ini tidak boleh lebih awal daripada { QUOTE($other) }.
less-than = Masukkan nombor yang lebih kecil daripada nombor dalam { QUOTE($other) }.
    .with-type-date = Tarikh atau masa ini mestilah sebelum { QUOTE($other) }.
less-or-equal = Masukkan nombor yang tidak melebihi nombor dalam { QUOTE($other) }.
    .with-type-date = Tarikh atau masa ini tidak boleh lebih lewat daripada { QUOTE($other) }.
in-field = Pilih salah satu item dalam { QUOTE($listField) }.
    .in-file = Tulis salah satu item dalam { QUOTE($listField) }.
required-if = Isi medan ini, atau tukar jawapan anda dalam { QUOTE($other) }.
    .in-file = Berikan nilai untuk { QUOTE($key) }, atau tukar { QUOTE($other) }.
    .with-control = Ini diperlukan kerana jawapan anda dalam { QUOTE($other) }.
required-unless = Isi medan ini, atau tukar jawapan anda dalam { QUOTE($other) }.
    .in-file = Berikan nilai untuk { QUOTE($key) }, atau tukar { QUOTE($other) }.
    .with-control = Ini diperlukan kerana jawapan anda dalam { QUOTE($other) }.
required-with = Isi juga medan ini jika anda mengisi { QUOTE(OR($others)) }.
    .in-file = Berikan nilai untuk { QUOTE($key) }. Kunci ini diperlukan bersama { QUOTE(OR($others)) }.
    .with-control = Ini diperlukan jika anda mengisi { QUOTE(OR($others)) }.
required-with-all = Isi juga medan ini jika anda mengisi { QUOTE(AND($others)) }.
    .in-file = Berikan nilai untuk { QUOTE($key) }. Kunci ini diperlukan bersama { QUOTE(AND($others)) }.
    .with-control = Ini diperlukan jika anda mengisi { QUOTE(AND($others)) }.
required-without = Isi medan ini jika { QUOTE(OR($others)) } dibiarkan kosong.
    .in-file = Berikan nilai untuk { QUOTE($key) }. Kunci ini diperlukan jika { QUOTE(OR($others)) } tiada.
    .with-control = Ini diperlukan jika { QUOTE(OR($others)) } dibiarkan kosong.
required-without-all = Isi sama ada medan ini atau { QUOTE(OR($others)) }.
    .in-file = Berikan nilai untuk { QUOTE($key) }, atau untuk { QUOTE(OR($others)) }.
    .with-control = Ini diperlukan jika { QUOTE(AND($others)) } dibiarkan kosong.
prohibited = Biarkan medan ini kosong.
    .in-file = Buang kunci { QUOTE($key) }.
prohibited-if = Biarkan medan ini kosong, atau tukar jawapan anda dalam { QUOTE($other) }.
    .in-file = Buang kunci { QUOTE($key) }, atau tukar { QUOTE($other) }.
prohibited-unless = Biarkan medan ini kosong, atau tukar jawapan anda dalam { QUOTE($other) }.
    .in-file = Buang kunci { QUOTE($key) }, atau tukar { QUOTE($other) }.
prohibited-with = Biarkan medan ini kosong jika anda mengisi { QUOTE(AND($others)) }.
    .in-file = Buang kunci { QUOTE($key) } kerana tidak boleh digunakan bersama { QUOTE(AND($others)) }.
accepted-if = Berikan persetujuan, atau tukar jawapan anda dalam { QUOTE($other) }.
    .in-file = Tetapkan nilai ini kepada true, atau tukar { QUOTE($other) }.
declined-if = Pilih tidak bersetuju, atau tukar jawapan anda dalam { QUOTE($other) }.
    .in-file = Tetapkan nilai ini kepada false, atau tukar { QUOTE($other) }.


## Forms, documents and requests

number-format = Tulis nombor seperti ini: { $example }
    .with-list = Koma di sini mungkin bermaksud beberapa nombor. Berikan setiap nombor secara berasingan, seperti ini: { $example }
date-format = Masukkan tarikh yang wujud, dalam bentuk ini: { $example }
inexact-number = Kurangkan bilangan digit dalam nombor ini.
unusable-name = Medan ini dihantar dengan nama yang tidak boleh digunakan. Muat semula borang dan cuba lagi.
    .in-file = Nama ini tidak boleh digunakan sebagai kunci. Berikan nama lain.
malformed = Data tidak dapat dibaca sebagai { $format }. Semak dan cuba lagi.
    .with-empty = Fail ini kosong.
    .with-quotes-add = Letakkan nilai ini dalam tanda petikan.
    .with-cause-tab = Gunakan ruang kosong untuk inden, bukan tab.
    .with-cause-space = Gantikan ruang tak putus atau ruang lebar dengan ruang biasa.
    .with-cause-comment = Buang komen ini. { $format } tidak menyokong komen.
    .with-cause-trailing-comma = Buang koma selepas item terakhir.
    .with-cause-missing-comma = Tambahkan koma sebelum item ini.
    .with-cause-quotes = Gunakan tanda petikan berganda yang lurus (") di sini.
    .with-cause-not-a-number = Tulis nombor dengan angka. { $format } tidak menyokong NaN atau Infinity.
    .with-cause-fence = Buang penanda blok kod Markdown (```).
    .with-column = Data tidak dapat dibaca sebagai { $format }. Semak baris { $line }, lajur { $column }.
    .with-line = Data tidak dapat dibaca sebagai { $format }. Semak baris { $line }.
undecodable = Teks ini tidak dapat dibaca sebagai { $charset }. Semak pengekodan aksaranya dan gunakan UTF-8 jika boleh.
    .in-file = Fail ini tidak dapat dibaca sebagai { $charset }. Pengekodannya mungkin lain, seperti Windows-1252. Simpan sebagai UTF-8.
too-complex = Data ini terlalu rumit untuk diproses. Ringkaskannya dan cuba lagi.
too-large = Data ini terlalu besar. Hantar tidak lebih daripada { $max }.
incomplete = Hanya sebahagian data diterima. Hantar sekali lagi.
unsupported-media-type = Hantar data dalam format { $types }.
problem-title = Sesetengah maklumat perlu dibetulkan
    .with-status-400 = Permintaan tidak dapat diproses
    .with-status-413 = Permintaan terlalu besar
    .with-status-415 = Format permintaan tidak disokong


## Labels for everyday keys

everyday-field-name = Nama
everyday-field-first-name = Nama pertama
everyday-field-last-name = Nama keluarga
everyday-field-username = Nama pengguna
everyday-field-email = E-mel
everyday-field-password = Kata laluan
everyday-field-confirm-password = Pengesahan kata laluan
everyday-field-phone = Nombor telefon
everyday-field-date-of-birth = Tarikh lahir
everyday-field-company = Syarikat
everyday-field-website = Laman web
everyday-field-address = Alamat
everyday-field-billing-address = Alamat pengebilan
everyday-field-shipping-address = Alamat penghantaran
everyday-field-street = Jalan
everyday-field-city = Bandar
everyday-field-postcode = Poskod
everyday-field-country = Negara
everyday-field-card-number = Nombor kad
everyday-field-quantity = Kuantiti
everyday-field-price = Harga
everyday-field-date = Tarikh
everyday-field-subject = Subjek
everyday-field-message = Mesej
everyday-field-description = Keterangan
everyday-field-terms = Terma dan syarat
