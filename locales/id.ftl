### saywhy: Indonesian. Register: standard imperative (“Masukkan”), with “Anda”.
### Model-written and not reviewed by native speakers. en.ftl explains each message.


## Patterns

format-quote = “{ $text }”
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, baris { $position }: { $message }
    .row = { $label }, baris { $position }
    .field = { $place }, { $label }
format-row = Baris { $position }: { $message }
    .row = Baris { $position }
format-key = Ubah nama entri ini. { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = teks
word-number = angka
word-bigint = bilangan bulat
word-boolean = jawaban ya atau tidak
    .in-file = true atau false
word-date = tanggal
word-file = file
word-array = daftar
word-object = kelompok kolom
    .in-file = kelompok kunci beserta nilainya
word-other = nilai jenis lain


## Any field

invalid = Periksa isian ini, lalu coba lagi.
required = Isi kolom ini.
    .with-empty = File ini kosong.
    .with-missing = Tambahkan kunci { QUOTE($key) }.
    .in-file-with-optional = Beri nilai untuk { QUOTE($key) }, atau hapus kunci ini.
    .in-file = Beri nilai untuk { QUOTE($key) }.
    .with-optional = Beri nilai di sini, atau jangan sertakan sama sekali.
    .with-control-choice = Pilih salah satu opsi.
    .with-control-choices = Pilih minimal satu opsi.
    .with-control-file = Pilih file.
    .with-control-files = Pilih minimal satu file.
    .with-control-date = Masukkan tanggal.
    .with-control-time = Masukkan waktu.
    .with-control-list = Tambahkan minimal satu item.
    .with-control-checkbox = Setujui ini untuk melanjutkan.
    .with-control-yes-no = Pilih ya atau tidak.
    .labelled = { $label } wajib diisi.
type = Masukkan { $alternatives }.
    .with-quotes-remove = Hapus tanda kutip yang mengapit nilai ini.
    .with-quotes-add = Apit nilai ini dengan tanda kutip.
    .with-near = Ubah menjadi { QUOTE($near) }.
    .in-file-with-expected-boolean = Tulis true atau false.
    .with-expected-boolean = Pilih ya atau tidak.
    .with-expected-file = Pilih file.
one-of = Pilih { QUOTE($options) }.
    .with-quotes-remove = Hapus tanda kutip yang mengapit nilai ini.
    .with-quotes-add = Apit nilai ini dengan tanda kutip.
    .with-near = Ubah menjadi { QUOTE($near) }.
    .in-file = Tulis { QUOTE($options) }.
    .with-options-one = Masukkan { QUOTE($options) }.
    .with-options-many = Pilih salah satu opsi yang tersedia.
not-one-of = Pilih selain { QUOTE(AND($options)) }.
    .in-file = Tulis nilai selain { QUOTE(AND($options)) }.
    .with-options-many = Pilihan ini tidak tersedia. Pilih yang lain.
equals = Masukkan { QUOTE($expected) }.
accepted = Setujui ini untuk melanjutkan.
    .in-file = Atur nilainya menjadi true.
declined = Tolak ini untuk melanjutkan.
    .in-file = Atur nilainya menjadi false.
unknown-key = Hapus kolom ini karena tidak digunakan di sini.
    .with-near = Ubah { QUOTE($key) } menjadi { QUOTE($near) }.
    .in-file = Kunci { QUOTE($key) } tidak dikenal di sini. Periksa ejaan dan letaknya, atau hapus kunci ini.
repeated = Data ini dikirim lebih dari sekali. Kirim satu kali saja.
    .with-line = Kunci { QUOTE($key) } sudah ada di baris { $line }. Sisakan satu saja.
    .in-file = Kunci { QUOTE($key) } muncul lebih dari sekali. Sisakan satu saja.
too-many-errors = Tidak semua kesalahan dapat ditampilkan. Perbaiki yang ini dahulu, lalu coba lagi.
too-deep = Susunan data memiliki terlalu banyak tingkat. Gunakan maksimal { $max } tingkat.


## Length of text

min-length = Masukkan minimal { $min } karakter.
    .with-unit-bytes = Masukkan teks yang lebih panjang. Ukurannya minimal { $min } byte.
max-length = Masukkan maksimal { $max } karakter.
    .with-unit-bytes = Masukkan teks yang lebih pendek. Ukurannya maksimal { $max } byte.
length = Masukkan tepat { $length } karakter.
    .with-unit-bytes = Masukkan teks berukuran tepat { $length } byte.
length-between = Masukkan { $min } sampai { $max } karakter.
    .with-unit-bytes = Masukkan teks berukuran { $min } sampai { $max } byte.


## Content of text

pattern = Isi sesuai dengan format yang diminta.
not-pattern = Isian ini memuat sesuatu yang tidak diizinkan. Masukkan yang lain.
starts-with = Awali dengan { QUOTE($prefix) }.
not-starts-with = Jangan awali dengan { QUOTE($prefix) }.
ends-with = Akhiri dengan { QUOTE($suffix) }.
not-ends-with = Jangan akhiri dengan { QUOTE($suffix) }.
contains = Sertakan { QUOTE($text) }.
not-contains = Jangan sertakan { QUOTE($text) }.
forbidden-characters = Jangan gunakan { QUOTE($characters) }.
forbidden-spaces = Jangan gunakan spasi.
no-control-characters = Hapus tab, pemisah baris, dan karakter tersembunyi.
alpha = Gunakan huruf saja.
    .with-ascii = Gunakan huruf A sampai Z saja.
alphanumeric = Gunakan huruf dan angka saja.
    .with-ascii = Gunakan huruf A sampai Z dan angka saja.
alpha-dash = Gunakan hanya huruf, angka, tanda hubung, dan garis bawah.
    .with-ascii = Gunakan hanya huruf A sampai Z, angka, tanda hubung, dan garis bawah.
ascii = Gunakan hanya huruf A sampai Z, angka, dan tanda baca dasar.
lowercase = Tulis dengan huruf kecil.
uppercase = Tulis dengan huruf kapital.
numeric = Masukkan angka.
digits = Masukkan tepat { $count } digit.
digits-between = Masukkan { $min } sampai { $max } digit.


## Passwords

password-lowercase = Sertakan huruf kecil.
password-uppercase = Sertakan huruf kapital.
password-digit = Sertakan angka.
password-symbol = Sertakan simbol, misalnya ! atau #.


## Formats

email = Masukkan alamat email, misalnya nama@example.com.
    .with-ascii = Masukkan alamat email tanpa huruf beraksen atau non-Latin, misalnya nama@example.com.
url = Masukkan alamat web, misalnya https://example.com.
    .with-schemes = Masukkan alamat lengkap yang diawali dengan { $schemes }.
    .with-example = Masukkan alamat web, misalnya { $example }.
uri = Masukkan alamat lengkap, misalnya https://example.com/halaman.
hostname = Masukkan nama host, misalnya example.com.
ip = Masukkan alamat IP, misalnya 192.0.2.1 atau 2001:db8::1.
ipv4 = Masukkan alamat IPv4, misalnya 192.0.2.1.
ipv6 = Masukkan alamat IPv6, misalnya 2001:db8::1.
uuid = Masukkan UUID, misalnya 123e4567-e89b-42d3-a456-426614174000.
    .with-version = Masukkan UUID versi { $version }.
ulid = Masukkan ULID, misalnya 01ARZ3NDEKTSV4RRFFQ69G5FAV.
mac-address = Masukkan alamat MAC, misalnya 00:1A:2B:3C:4D:5E.
hex-color = Masukkan kode warna, misalnya #1A2B3C.
base64 = Masukkan data dalam format Base64.
json = Masukkan data dalam format JSON.
time-zone = Masukkan zona waktu, misalnya Asia/Jakarta.
credit-card = Periksa nomor kartu, lalu masukkan seperti yang tertera pada kartu.
iban = Periksa IBAN, lalu masukkan secara lengkap mulai dari kode negara.
phone = Masukkan nomor telepon yang diawali dengan + dan kode negara.
    .with-region = Masukkan nomor telepon lengkap, termasuk kode area.


## Numbers

min = Masukkan angka { $min } atau yang lebih besar.
    .with-measure = Masukkan minimal { $min }.
max = Masukkan angka { $max } atau yang lebih kecil.
    .with-measure = Masukkan maksimal { $max }.
exclusive-min = Masukkan angka yang lebih besar dari { $min }.
    .with-measure = Masukkan lebih dari { $min }.
exclusive-max = Masukkan angka yang lebih kecil dari { $max }.
    .with-measure = Masukkan kurang dari { $max }.
between = Masukkan angka dari { $min } sampai { $max }.
    .with-measure = Masukkan minimal { $min } dan maksimal { $max }.
positive = Masukkan angka yang lebih besar dari nol.
negative = Masukkan angka yang lebih kecil dari nol.
integer = Masukkan bilangan bulat.
multiple-of = Masukkan kelipatan { $step }.
decimal-places =
    { $max ->
        [0] Masukkan bilangan bulat.
       *[other] Gunakan maksimal { $max } angka di belakang koma.
    }


## Dates and times

iso-date = Masukkan tanggal yang benar, dengan format seperti 2030-12-31.
iso-time = Masukkan waktu beserta selisihnya dari UTC, misalnya 14:30:00+07:00.
iso-date-time = Masukkan tanggal dan waktu, misalnya 2030-12-31T14:30:00Z.
    .with-example = Masukkan tanggal dan waktu, misalnya { $example }.
iso-duration = Masukkan durasi, misalnya PT1H30M.
time-of-day = Masukkan waktu, misalnya 14:30.
    .with-example = Masukkan waktu, misalnya { $example }.
must-be-past = Masukkan tanggal yang sudah lewat.
    .with-or-today = Masukkan tanggal hari ini atau sebelumnya.
must-be-future = Masukkan tanggal yang akan datang.
    .with-or-today = Masukkan tanggal hari ini atau setelahnya.
before = Masukkan waktu sebelum { $limit }.
    .with-limit-date = Masukkan tanggal sebelum { $limit }.
after = Masukkan waktu setelah { $limit }.
    .with-limit-date = Masukkan tanggal setelah { $limit }.
on-or-before = Masukkan waktu yang tidak lebih lambat dari { $limit }.
    .with-limit-date = Masukkan tanggal { $limit } atau sebelumnya.
on-or-after = Masukkan waktu yang tidak lebih awal dari { $limit }.
    .with-limit-date = Masukkan tanggal { $limit } atau setelahnya.
same-date = Isi dengan { $limit }.
min-duration = Masukkan durasi minimal { $min }.
    .with-exclusive = Masukkan durasi lebih dari { $min }.
max-duration = Masukkan durasi maksimal { $max }.
    .with-exclusive = Masukkan durasi kurang dari { $max }.


## Lists and groups

min-items = Sertakan minimal { $min } item.
    .with-control-choices = Pilih minimal { $min } opsi.
    .with-control-files = Pilih minimal { $min } file.
max-items = Sertakan maksimal { $max } item.
    .with-control-choices = Pilih maksimal { $max } opsi.
    .with-control-files = Pilih maksimal { $max } file.
item-count = Sertakan tepat { $count } item.
includes = Sertakan { QUOTE($item) } dalam daftar.
unique = Item nomor { $positions } sama. Sertakan setiap item satu kali saja.
    .with-positions-many = Ada beberapa item yang sama. Sertakan setiap item satu kali saja.
unique-row = Isian ini sudah ada di baris { $first }. Masukkan yang lain.
    .in-file = Nilai ini sudah ada di item nomor { $first } dalam daftar. Tulis nilai lain.
    .with-row = Isian ini sudah dipakai untuk { QUOTE($row) }. Masukkan yang lain.
min-properties = Sertakan minimal { $min } entri.
max-properties = Sertakan maksimal { $max } entri.
has-key = Tambahkan entri bernama { QUOTE($key) }.


## Files

max-file-size = Pilih file berukuran maksimal { $max }.
min-file-size = Pilih file berukuran minimal { $min }.
    .with-empty = File ini kosong. Pilih file lain.
file-type = Pilih file berjenis { $types }.
    .with-formats = Pilih file berformat { $formats }.
    .with-types-image = Pilih gambar.
    .with-types-audio = Pilih file audio.
    .with-types-video = Pilih video.
    .with-kinds = Pilih { $kinds }.
    .kind-format = file { $formats }
    .kind-image = gambar
    .kind-audio = file audio
    .kind-video = video


## Across fields

same = Samakan dengan isian { QUOTE($other) }.
different = Masukkan isian yang berbeda dari { QUOTE($other) }.
greater-than = Masukkan angka yang lebih besar dari angka pada { QUOTE($other) }.
    .with-type-date = Waktunya harus setelah { QUOTE($other) }.
greater-or-equal = Masukkan angka yang lebih besar dari atau sama dengan angka pada { QUOTE($other) }.
    .with-type-date = Waktunya tidak boleh sebelum { QUOTE($other) }.
less-than = Masukkan angka yang lebih kecil dari angka pada { QUOTE($other) }.
    .with-type-date = Waktunya harus sebelum { QUOTE($other) }.
less-or-equal = Masukkan angka yang lebih kecil dari atau sama dengan angka pada { QUOTE($other) }.
    .with-type-date = Waktunya tidak boleh setelah { QUOTE($other) }.
in-field = Pilih salah satu item di kolom { QUOTE($listField) }.
    .in-file = Tulis salah satu item yang ada di { QUOTE($listField) }.
required-if = Isi kolom ini, atau ubah jawaban Anda di kolom { QUOTE($other) }.
    .in-file = Beri nilai untuk { QUOTE($key) }, atau ubah { QUOTE($other) }.
    .with-control = Ini diperlukan karena jawaban Anda di kolom { QUOTE($other) }.
required-unless = Isi kolom ini, atau ubah jawaban Anda di kolom { QUOTE($other) }.
    .in-file = Beri nilai untuk { QUOTE($key) }, atau ubah { QUOTE($other) }.
    .with-control = Ini diperlukan karena jawaban Anda di kolom { QUOTE($other) }.
required-with = Isi juga kolom ini jika Anda mengisi { QUOTE(OR($others)) }.
    .in-file = Beri nilai untuk { QUOTE($key) }. Kunci ini diperlukan jika ada { QUOTE(OR($others)) }.
    .with-control = Ini diperlukan jika Anda mengisi { QUOTE(OR($others)) }.
required-with-all = Isi juga kolom ini jika Anda mengisi { QUOTE(AND($others)) }.
    .in-file = Beri nilai untuk { QUOTE($key) }. Kunci ini diperlukan jika ada { QUOTE(AND($others)) }.
    .with-control = Ini diperlukan jika Anda mengisi { QUOTE(AND($others)) }.
required-without = Isi kolom ini jika Anda mengosongkan { QUOTE(OR($others)) }.
    .in-file = Beri nilai untuk { QUOTE($key) }. Kunci ini diperlukan jika { QUOTE(OR($others)) } tidak ada.
    .with-control = Ini diperlukan jika Anda mengosongkan { QUOTE(OR($others)) }.
required-without-all = Isi kolom ini atau salah satu dari kolom { QUOTE(AND($others)) }.
    .in-file = Beri nilai untuk { QUOTE($key) }, atau untuk { QUOTE(OR($others)) }.
    .with-control = Ini diperlukan jika Anda mengosongkan { QUOTE(AND($others)) }.
    .with-others-one = Isi kolom ini atau kolom { QUOTE(OR($others)) }.
prohibited = Kosongkan kolom ini.
    .in-file = Hapus kunci { QUOTE($key) }.
prohibited-if = Kosongkan kolom ini, atau ubah jawaban Anda di kolom { QUOTE($other) }.
    .in-file = Hapus kunci { QUOTE($key) }, atau ubah { QUOTE($other) }.
prohibited-unless = Kosongkan kolom ini, atau ubah jawaban Anda di kolom { QUOTE($other) }.
    .in-file = Hapus kunci { QUOTE($key) }, atau ubah { QUOTE($other) }.
prohibited-with = Kosongkan kolom ini jika Anda mengisi { QUOTE(AND($others)) }.
    .in-file = Hapus kunci { QUOTE($key) } karena tidak dapat digunakan bersama { QUOTE(AND($others)) }.
accepted-if = Setujui ini, atau ubah jawaban Anda di kolom { QUOTE($other) }.
    .in-file = Atur nilainya menjadi true, atau ubah { QUOTE($other) }.
declined-if = Tolak ini, atau ubah jawaban Anda di kolom { QUOTE($other) }.
    .in-file = Atur nilainya menjadi false, atau ubah { QUOTE($other) }.


## Forms, documents and requests

number-format = Tulis angka seperti ini: { $example }
    .with-list = Koma di sini bisa berarti ada beberapa angka. Masukkan tiap angka secara terpisah, seperti ini: { $example }
date-format = Masukkan tanggal yang benar, dengan format seperti ini: { $example }
inexact-number = Masukkan angka dengan digit yang lebih sedikit.
unusable-name = Kolom ini dikirim dengan nama yang tidak dapat digunakan. Muat ulang formulir, lalu coba lagi.
    .in-file = Nama ini tidak dapat digunakan sebagai kunci. Beri nama lain.
malformed = Data tidak dapat dibaca sebagai { $format }. Periksa, lalu coba lagi.
    .with-empty = File ini kosong.
    .with-quotes-add = Apit nilai ini dengan tanda kutip.
    .with-cause-tab = Gunakan spasi untuk indentasi, bukan tab.
    .with-cause-space = Ganti spasi tak terputus atau spasi lebar dengan spasi biasa.
    .with-cause-comment = Hapus komentar ini. { $format } tidak mendukung komentar.
    .with-cause-trailing-comma = Hapus koma setelah item terakhir.
    .with-cause-missing-comma = Tambahkan koma sebelum item ini.
    .with-cause-quotes = Gunakan tanda kutip ganda lurus (") di sini.
    .with-cause-not-a-number = Tulis bilangan dengan angka. { $format } tidak mendukung NaN maupun Infinity.
    .with-cause-fence = Hapus penanda blok kode Markdown (```).
    .with-column = Data tidak dapat dibaca sebagai { $format }. Periksa baris { $line }, kolom { $column }.
    .with-line = Data tidak dapat dibaca sebagai { $format }. Periksa baris { $line }.
undecodable = Teks tidak dapat dibaca sebagai { $charset }. Periksa pengodean karakternya, dan gunakan UTF-8 jika bisa.
    .in-file = File ini tidak dapat dibaca sebagai { $charset }. Mungkin pengodeannya lain, misalnya Windows-1252. Simpan sebagai UTF-8.
too-complex = Data terlalu rumit untuk diproses. Sederhanakan, lalu coba lagi.
too-large = Data terlalu besar. Kirim maksimal { $max }.
incomplete = Data hanya diterima sebagian. Kirim ulang.
unsupported-media-type = Kirim data dalam format { $types }.
problem-title = Beberapa informasi perlu diperbaiki
    .with-status-400 = Permintaan tidak dapat diproses
    .with-status-413 = Permintaan terlalu besar
    .with-status-415 = Format permintaan tidak didukung


## Labels for everyday keys

everyday-field-name = Nama
everyday-field-first-name = Nama depan
everyday-field-last-name = Nama belakang
everyday-field-username = Nama pengguna
everyday-field-email = Email
everyday-field-password = Kata sandi
everyday-field-confirm-password = Konfirmasi kata sandi
everyday-field-phone = Nomor telepon
everyday-field-date-of-birth = Tanggal lahir
everyday-field-company = Perusahaan
everyday-field-website = Situs web
everyday-field-address = Alamat
everyday-field-billing-address = Alamat penagihan
everyday-field-shipping-address = Alamat pengiriman
everyday-field-street = Jalan
everyday-field-city = Kota
everyday-field-postcode = Kode pos
everyday-field-country = Negara
everyday-field-card-number = Nomor kartu
everyday-field-quantity = Jumlah
everyday-field-price = Harga
everyday-field-date = Tanggal
everyday-field-subject = Subjek
everyday-field-message = Pesan
everyday-field-description = Deskripsi
everyday-field-terms = Syarat dan ketentuan
