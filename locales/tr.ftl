### saywhy: Turkish. Register: polite imperative (“girin”).
### Model-written and not reviewed by native speakers. en.ftl explains each message.


## Patterns

format-quote = “{ $text }”
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, { $position }. satır: { $message }
format-row = { $position }. satır: { $message }
format-key = Bu kaydın adını değiştirin. { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = metin
word-number = sayı
word-bigint = tam sayı
word-boolean = evet ya da hayır yanıtı
word-date = tarih
word-file = dosya
word-array = liste
word-object = bir alan grubu
word-other = farklı türde değer


## Any field

invalid = Bu bilgiyi kontrol edip tekrar deneyin.
required = Bu alanı doldurun.
    .labelled = { QUOTE($label) } alanı zorunludur.
type = Bu alana { $alternatives } girin.
    .with-expected-boolean = Evet veya hayır seçeneğini işaretleyin.
    .with-expected-file = Bir dosya seçin.
one-of = Şunlardan birini seçin: { QUOTE($options) }.
    .with-options-one = { QUOTE($options) } değerini girin.
    .with-options-many = Mevcut seçeneklerden birini seçin.
not-one-of = { QUOTE($options) } dışında bir seçim yapın.
    .with-options-many = Bu seçenek kullanılamıyor. Başka bir seçim yapın.
equals = { QUOTE($expected) } değerini girin.
accepted = Devam etmek için bunu kabul edin.
declined = Devam etmek için bunu reddedin.
unknown-key = Bu alanı kaldırın. Burada kullanılmıyor.
repeated = Bu bilgi birden fazla kez gönderildi. Yalnızca bir kez gönderin.
too-many-errors = Gösterilebilecek olandan fazla hata var. Bunları düzeltip tekrar deneyin.
too-deep = İç içe çok fazla düzey var. En fazla { $max } düzey kullanın.


## Length of text

min-length = En az { $min } karakter girin.
    .with-unit-bytes = Daha uzun bir metin girin. Boyutu en az { $min } bayt olmalıdır.
max-length = En fazla { $max } karakter girin.
    .with-unit-bytes = Daha kısa bir metin girin. Boyutu en fazla { $max } bayt olabilir.
length = Tam olarak { $length } karakter girin.
    .with-unit-bytes = Tam olarak { $length } bayt boyutunda bir metin girin.
length-between = En az { $min }, en fazla { $max } karakter girin.
    .with-unit-bytes = En az { $min }, en fazla { $max } bayt boyutunda bir metin girin.


## Content of text

pattern = Bu bilgiyi istenen biçimde girin.
not-pattern = Metinde izin verilmeyen bir içerik var. Başka bir metin girin.
starts-with = Metin { QUOTE($prefix) } ile başlamalıdır.
not-starts-with = Metin { QUOTE($prefix) } ile başlamamalıdır.
ends-with = Metin { QUOTE($suffix) } ile bitmelidir.
not-ends-with = Metin { QUOTE($suffix) } ile bitmemelidir.
contains = Metne { QUOTE($text) } ifadesini ekleyin.
not-contains = Metinden { QUOTE($text) } ifadesini çıkarın.
forbidden-characters = { QUOTE(AND($characters)) } karakterlerini kullanmayın.
    .with-characters-one = { QUOTE($characters) } karakterini kullanmayın.
forbidden-spaces = Boşluk kullanmayın.
no-control-characters = Sekmeleri, satır sonlarını ve gizli karakterleri kaldırın.
alpha = Yalnızca harf kullanın.
    .with-ascii = Yalnızca İngilizce harfler (A–Z) kullanın.
alphanumeric = Yalnızca harf ve rakam kullanın.
    .with-ascii = Yalnızca İngilizce harfler (A–Z) ve rakamlar kullanın.
alpha-dash = Yalnızca harf, rakam, kısa çizgi ve alt çizgi kullanın.
    .with-ascii = Yalnızca İngilizce harfler (A–Z), rakamlar, kısa çizgi ve alt çizgi kullanın.
ascii = Yalnızca İngilizce harfler (A–Z), rakamlar ve temel noktalama işaretleri kullanın.
lowercase = Küçük harflerle yazın.
uppercase = Büyük harflerle yazın.
numeric = Bir sayı girin.
digits = Tam olarak { $count } rakam girin.
digits-between = En az { $min }, en fazla { $max } rakam girin.


## Passwords

password-lowercase = Bir küçük harf ekleyin.
password-uppercase = Bir büyük harf ekleyin.
password-digit = Bir rakam ekleyin.
password-symbol = Bir özel karakter ekleyin (örneğin ! veya #).


## Formats

email = Bir e-posta adresi girin (örneğin ad@example.com).
    .with-ascii = E-posta adresini Türkçe karakter veya A–Z dışında başka bir harf kullanmadan girin (örneğin ad@example.com).
url = Bir web adresi girin (örneğin https://example.com).
    .with-schemes = Başında { $schemes } bulunan tam bir adres girin.
uri = Tam bir adres girin (örneğin https://example.com/sayfa).
hostname = Bir sunucu adı girin (örneğin example.com).
ip = Bir IP adresi girin (örneğin 192.0.2.1 veya 2001:db8::1).
ipv4 = Bir IPv4 adresi girin (örneğin 192.0.2.1).
ipv6 = Bir IPv6 adresi girin (örneğin 2001:db8::1).
uuid = Bir UUID girin (örneğin 123e4567-e89b-42d3-a456-426614174000).
    .with-version = Sürümü { $version } olan bir UUID girin.
ulid = Bir ULID girin (örneğin 01ARZ3NDEKTSV4RRFFQ69G5FAV).
mac-address = Bir MAC adresi girin (örneğin 00:1A:2B:3C:4D:5E).
hex-color = Bir renk kodu girin (örneğin #1A2B3C).
base64 = Veriyi Base64 biçiminde girin.
json = Veriyi JSON biçiminde girin.
time-zone = Bir saat dilimi girin (örneğin Europe/Istanbul).
credit-card = Kart numarasını kontrol edip kartın üzerinde yazdığı gibi girin.
iban = IBAN numarasını kontrol edip ülke kodundan başlayarak eksiksiz girin.
phone = Telefon numarasını + işareti ve ülke koduyla başlayarak girin.
    .with-region = Telefon numarasını alan koduyla birlikte eksiksiz girin.


## Numbers

min = { $min } veya daha büyük bir sayı girin.
max = { $max } veya daha küçük bir sayı girin.
exclusive-min = { $min } değerinden büyük bir sayı girin.
exclusive-max = { $max } değerinden küçük bir sayı girin.
between = En az { $min } ve en fazla { $max } olan bir sayı girin.
positive = Sıfırdan büyük bir sayı girin.
negative = Sıfırdan küçük bir sayı girin.
integer = Bir tam sayı girin.
multiple-of = { $step } sayısının katı olan bir sayı girin.
decimal-places =
    { $max ->
        [0] Bir tam sayı girin.
       *[other] En fazla { $max } ondalık basamak kullanın.
    }


## Dates and times

iso-date = Takvimde bulunan bir tarihi 2030-12-31 biçiminde girin.
iso-time = Saati UTC farkıyla birlikte girin (örneğin 14:30:00+01:00).
iso-date-time = Tarih ve saat girin (örneğin 2030-12-31T14:30:00Z).
iso-duration = Bir süre girin (örneğin PT1H30M).
before = { $limit } öncesinde bir saat girin.
    .with-limit-date = { $limit } tarihinden önceki bir tarih girin.
    .with-limit-instant = { $limit } öncesinde bir tarih ve saat girin.
after = { $limit } sonrasında bir saat girin.
    .with-limit-date = { $limit } tarihinden sonraki bir tarih girin.
    .with-limit-instant = { $limit } sonrasında bir tarih ve saat girin.
on-or-before = Saat en geç { $limit } olabilir.
    .with-limit-date = Tarih en geç { $limit } olabilir.
    .with-limit-instant = Tarih ve saat en geç { $limit } olabilir.
on-or-after = Saat en erken { $limit } olabilir.
    .with-limit-date = Tarih en erken { $limit } olabilir.
    .with-limit-instant = Tarih ve saat en erken { $limit } olabilir.
same-date = Tarih { $limit } olmalıdır.
min-duration = Süre en az { $min } olmalıdır.
    .with-exclusive = Şundan daha uzun bir süre girin: { $min }.
max-duration = Süre en fazla { $max } olabilir.
    .with-exclusive = Şundan daha kısa bir süre girin: { $max }.


## Lists and groups

min-items = Listede en az { $min } öğe olmalıdır.
max-items = Listede en fazla { $max } öğe olabilir.
item-count = Listede tam olarak { $count } öğe olmalıdır.
includes = Listeye { QUOTE($item) } öğesini ekleyin.
unique = { $positions } numaralı öğeler aynı. Her öğeyi yalnızca bir kez ekleyin.
    .with-positions-many = Bazı öğeler aynı. Her öğeyi yalnızca bir kez ekleyin.
min-properties = En az { $min } kayıt girin.
max-properties = En fazla { $max } kayıt girin.
has-key = { QUOTE($key) } adlı bir kayıt ekleyin.


## Files

max-file-size = En fazla { $max } boyutunda bir dosya seçin.
min-file-size = En az { $min } boyutunda bir dosya seçin.
file-type = Türü { $types } olan bir dosya seçin.
    .with-formats = { $formats } biçiminde bir dosya seçin.
    .with-types-image = Bir resim seçin.
    .with-types-audio = Bir ses dosyası seçin.
    .with-types-video = Bir video seçin.


## Across fields

same = { QUOTE($other) } alanındaki değerin aynısını girin.
different = { QUOTE($other) } alanındakinden farklı bir değer girin.
greater-than = { QUOTE($other) } alanındakinden büyük bir sayı girin.
    .with-type-date = Bu değer, { QUOTE($other) } alanındakinden sonra olmalıdır.
greater-or-equal = { QUOTE($other) } alanındakine eşit veya daha büyük bir sayı girin.
    .with-type-date = Bu değer, { QUOTE($other) } alanındakinden önce olamaz.
less-than = { QUOTE($other) } alanındakinden küçük bir sayı girin.
    .with-type-date = Bu değer, { QUOTE($other) } alanındakinden önce olmalıdır.
less-or-equal = { QUOTE($other) } alanındakine eşit veya daha küçük bir sayı girin.
    .with-type-date = Bu değer, { QUOTE($other) } alanındakinden sonra olamaz.
in-field = { QUOTE($listField) } alanındaki öğelerden birini seçin.
required-if = Bu alanı doldurun veya { QUOTE($other) } alanındaki yanıtınızı değiştirin.
required-unless = Bu alanı doldurun veya { QUOTE($other) } alanındaki yanıtınızı değiştirin.
required-with = { QUOTE(OR($others)) } alanını dolduruyorsanız bu alanı da doldurun.
required-with-all = { QUOTE(AND($others)) } alanlarını dolduruyorsanız bu alanı da doldurun.
    .with-others-one = { QUOTE(AND($others)) } alanını dolduruyorsanız bu alanı da doldurun.
required-without = { QUOTE(OR($others)) } alanını boş bırakıyorsanız bu alanı doldurun.
required-without-all = Ya bu alanı ya da { QUOTE(OR($others)) } alanını doldurun.
prohibited = Bu alanı boş bırakın.
prohibited-if = Bu alanı boş bırakın veya { QUOTE($other) } alanındaki yanıtınızı değiştirin.
prohibited-unless = Bu alanı boş bırakın veya { QUOTE($other) } alanındaki yanıtınızı değiştirin.
accepted-if = Bunu kabul edin veya { QUOTE($other) } alanındaki yanıtınızı değiştirin.
declined-if = Bunu reddedin veya { QUOTE($other) } alanındaki yanıtınızı değiştirin.


## Forms, documents and requests

number-format = Sayıyı şu biçimde yazın: { $example }
date-format = Takvimde bulunan bir tarihi şu biçimde girin: { $example }
inexact-number = Daha az basamaklı bir sayı girin.
unusable-name = Bu alan, kullanılamayan bir adla gönderildi. Formu yenileyip tekrar deneyin.
malformed = Veriler { $format } olarak okunamadı. Kontrol edip tekrar deneyin.
    .with-column = Veriler { $format } olarak okunamadı. { $line }. satırdaki { $column }. sütunu kontrol edin.
    .with-line = Veriler { $format } olarak okunamadı. { $line }. satırı kontrol edin.
undecodable = Metin { $charset } olarak okunamadı. Karakter kodlamasını kontrol edin ve mümkünse UTF-8 kullanın.
too-complex = Veriler işlenemeyecek kadar karmaşık. Sadeleştirip tekrar deneyin.
too-large = Veriler çok büyük. En fazla { $max } gönderin.
incomplete = Verilerin yalnızca bir kısmı ulaştı. Tekrar gönderin.
unsupported-media-type = Verileri { $types } biçiminde gönderin.
problem-title = Bazı bilgilerin düzeltilmesi gerekiyor
    .with-status-400 = İstek işlenemedi
    .with-status-413 = İstek çok büyük
    .with-status-415 = İsteğin biçimi desteklenmiyor
