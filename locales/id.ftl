### saywhy: Indonesian. Register: standard imperative (“Masukkan”), with “Anda”.
### Model-written and not reviewed by native speakers. en.ftl explains each message.


## Patterns

format-quote = “{ $text }”
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, baris { $position }: { $message }
format-row = Baris { $position }: { $message }
format-key = Ubah nama entri ini. { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = teks
word-number = angka
word-bigint = bilangan bulat
word-boolean = jawaban ya atau tidak
word-date = tanggal
word-file = file
word-array = daftar
word-object = kelompok kolom
word-other = nilai jenis lain


## Any field

invalid = Periksa isian ini, lalu coba lagi.
required = Isi kolom ini.
    .labelled = { $label } wajib diisi.
type = Masukkan { $alternatives }.
    .with-expected-boolean = Pilih ya atau tidak.
    .with-expected-file = Pilih file.
one-of = Pilih { QUOTE($options) }.
    .with-options-one = Masukkan { QUOTE($options) }.
    .with-options-many = Pilih salah satu opsi yang tersedia.
not-one-of = Pilih selain { QUOTE($options) }.
    .with-options-many = Pilihan ini tidak tersedia. Pilih yang lain.
equals = Masukkan { QUOTE($expected) }.
accepted = Setujui ini untuk melanjutkan.
declined = Tolak ini untuk melanjutkan.
unknown-key = Hapus kolom ini karena tidak digunakan di sini.
repeated = Data ini dikirim lebih dari sekali. Kirim satu kali saja.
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
max = Masukkan angka { $max } atau yang lebih kecil.
exclusive-min = Masukkan angka yang lebih besar dari { $min }.
exclusive-max = Masukkan angka yang lebih kecil dari { $max }.
between = Masukkan angka dari { $min } sampai { $max }.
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
iso-time = Masukkan waktu beserta selisihnya dari UTC, misalnya 14:30:00+01:00.
iso-date-time = Masukkan tanggal dan waktu, misalnya 2030-12-31T14:30:00Z.
iso-duration = Masukkan durasi, misalnya PT1H30M.
before = Masukkan waktu sebelum { $limit }.
    .with-limit-date = Masukkan tanggal sebelum { $limit }.
after = Masukkan waktu setelah { $limit }.
    .with-limit-date = Masukkan tanggal setelah { $limit }.
on-or-before = Masukkan waktu paling lambat { $limit }.
    .with-limit-date = Masukkan tanggal { $limit } atau sebelumnya.
on-or-after = Masukkan waktu paling awal { $limit }.
    .with-limit-date = Masukkan tanggal { $limit } atau setelahnya.
same-date = Isi dengan { $limit }.
min-duration = Masukkan durasi minimal { $min }.
    .with-exclusive = Masukkan durasi lebih dari { $min }.
max-duration = Masukkan durasi maksimal { $max }.
    .with-exclusive = Masukkan durasi kurang dari { $max }.


## Lists and groups

min-items = Sertakan minimal { $min } item.
max-items = Sertakan maksimal { $max } item.
item-count = Sertakan tepat { $count } item.
includes = Sertakan { QUOTE($item) } dalam daftar.
unique = Item nomor { $positions } sama. Sertakan setiap item satu kali saja.
    .with-positions-many = Ada beberapa item yang sama. Sertakan setiap item satu kali saja.
min-properties = Sertakan minimal { $min } entri.
max-properties = Sertakan maksimal { $max } entri.
has-key = Tambahkan entri bernama { QUOTE($key) }.


## Files

max-file-size = Pilih file berukuran maksimal { $max }.
min-file-size = Pilih file berukuran minimal { $min }.
file-type = Pilih file berjenis { $types }.
    .with-formats = Pilih file berformat { $formats }.
    .with-types-image = Pilih gambar.
    .with-types-audio = Pilih file audio.
    .with-types-video = Pilih video.


## Across fields

same = Samakan dengan isian di kolom { QUOTE($other) }.
different = Masukkan isian yang berbeda dari isian di kolom { QUOTE($other) }.
greater-than = Masukkan angka yang lebih besar dari angka di kolom { QUOTE($other) }.
    .with-type-date = Waktunya harus setelah { QUOTE($other) }.
greater-or-equal = Masukkan angka yang lebih besar dari atau sama dengan angka di kolom { QUOTE($other) }.
    .with-type-date = Waktunya tidak boleh sebelum { QUOTE($other) }.
less-than = Masukkan angka yang lebih kecil dari angka di kolom { QUOTE($other) }.
    .with-type-date = Waktunya harus sebelum { QUOTE($other) }.
less-or-equal = Masukkan angka yang lebih kecil dari atau sama dengan angka di kolom { QUOTE($other) }.
    .with-type-date = Waktunya tidak boleh setelah { QUOTE($other) }.
in-field = Pilih salah satu item di kolom { QUOTE($listField) }.
required-if = Isi kolom ini, atau ubah jawaban Anda di kolom { QUOTE($other) }.
required-unless = Isi kolom ini, atau ubah jawaban Anda di kolom { QUOTE($other) }.
required-with = Isi juga kolom ini jika Anda mengisi { QUOTE(OR($others)) }.
required-with-all = Isi juga kolom ini jika Anda mengisi { QUOTE(AND($others)) }.
required-without = Isi kolom ini jika Anda mengosongkan { QUOTE(OR($others)) }.
required-without-all = Isi kolom ini atau salah satu dari kolom { QUOTE(AND($others)) }.
    .with-others-one = Isi kolom ini atau kolom { QUOTE(OR($others)) }.
prohibited = Kosongkan kolom ini.
prohibited-if = Kosongkan kolom ini, atau ubah jawaban Anda di kolom { QUOTE($other) }.
prohibited-unless = Kosongkan kolom ini, atau ubah jawaban Anda di kolom { QUOTE($other) }.
accepted-if = Setujui ini, atau ubah jawaban Anda di kolom { QUOTE($other) }.
declined-if = Tolak ini, atau ubah jawaban Anda di kolom { QUOTE($other) }.


## Forms, documents and requests

number-format = Tulis angka seperti ini: { $example }
date-format = Masukkan tanggal yang benar, dengan format seperti ini: { $example }
inexact-number = Masukkan angka dengan digit yang lebih sedikit.
unusable-name = Kolom ini dikirim dengan nama yang tidak dapat digunakan. Muat ulang formulir, lalu coba lagi.
malformed = Data tidak dapat dibaca sebagai { $format }. Periksa, lalu coba lagi.
    .with-column = Data tidak dapat dibaca sebagai { $format }. Periksa baris { $line }, kolom { $column }.
    .with-line = Data tidak dapat dibaca sebagai { $format }. Periksa baris { $line }.
undecodable = Teks tidak dapat dibaca sebagai { $charset }. Periksa pengodean karakternya, dan gunakan UTF-8 jika bisa.
too-complex = Data terlalu rumit untuk diproses. Sederhanakan, lalu coba lagi.
too-large = Data terlalu besar. Kirim maksimal { $max }.
incomplete = Data hanya diterima sebagian. Kirim ulang.
unsupported-media-type = Kirim data dalam format { $types }.
problem-title = Beberapa informasi perlu diperbaiki
    .with-status-400 = Permintaan tidak dapat diproses
    .with-status-413 = Permintaan terlalu besar
    .with-status-415 = Format permintaan tidak didukung
