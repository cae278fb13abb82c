### saywhy: Turkish. Register: polite imperative (“girin”).
### Model-written and not reviewed by native speakers. en.ftl explains each message.


## Patterns

format-quote = “{ $text }”
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, { $position }. satır: { $message }
    .row = { $label }, { $position }. satır
    .field = { $place }, { $label }
format-row = { $position }. satır: { $message }
    .row = { $position }. satır
format-key = Bu kaydın adını değiştirin. { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = metin
word-number = sayı
word-bigint = tam sayı
word-boolean = evet ya da hayır yanıtı
    .in-file = true ya da false
word-date = tarih
word-file = dosya
word-array = liste
word-object = bir alan grubu
    .in-file = bir anahtar-değer grubu
word-other = farklı türde değer


## Any field

invalid = Bu bilgiyi kontrol edip tekrar deneyin.
required = Bu alanı doldurun.
    .with-empty = Bu dosya boş.
    .with-missing = { QUOTE($key) } anahtarını ekleyin.
    .in-file-with-optional = { QUOTE($key) } anahtarına bir değer verin veya anahtarı kaldırın.
    .in-file = { QUOTE($key) } anahtarına bir değer verin.
    .with-optional = Buraya bir değer girin veya bu bilgiyi hiç göndermeyin.
    .with-control-choice = Bir seçim yapın.
    .with-control-choices = En az bir seçenek işaretleyin.
    .with-control-file = Bir dosya seçin.
    .with-control-files = En az bir dosya seçin.
    .with-control-date = Bir tarih girin.
    .with-control-time = Bir saat girin.
    .with-control-list = En az bir öğe ekleyin.
    .with-control-checkbox = Devam etmek için bunu kabul edin.
    .with-control-yes-no = “Evet” veya “Hayır” seçeneğini işaretleyin.
    .labelled = { QUOTE($label) } alanı zorunludur.
type = Buraya { $alternatives } girin.
    .with-quotes-remove = Bu değerin çevresindeki tırnak işaretlerini kaldırın.
    .with-quotes-add = Bu değeri tırnak içine alın.
    .with-near = Bunu { QUOTE($near) } olarak değiştirin.
    .in-file-with-expected-boolean = Değer olarak true veya false yazın.
    .with-expected-boolean = “Evet” veya “Hayır” seçeneğini işaretleyin.
    .with-expected-file = Bir dosya seçin.
one-of = Şunlardan birini seçin: { QUOTE($options) }.
    .with-quotes-remove = Bu değerin çevresindeki tırnak işaretlerini kaldırın.
    .with-quotes-add = Bu değeri tırnak içine alın.
    .with-near = Bunu { QUOTE($near) } olarak değiştirin.
    .in-file = Değer olarak { QUOTE($options) } yazın.
    .with-options-one = { QUOTE($options) } değerini girin.
    .with-options-many = Mevcut seçeneklerden birini seçin.
not-one-of = { QUOTE(AND($options)) } dışında bir seçim yapın.
    .in-file = { QUOTE(AND($options)) } dışında bir değer yazın.
    .with-options-many = Bu seçenek kullanılamıyor. Başka bir seçim yapın.
equals = { QUOTE($expected) } değerini girin.
accepted = Devam etmek için bunu kabul edin.
    .in-file = Bu değeri true olarak ayarlayın.
declined = Devam etmek için bunu reddedin.
    .in-file = Bu değeri false olarak ayarlayın.
unknown-key = Bu alanı kaldırın. Burada kullanılmıyor.
    .with-near = { QUOTE($key) } yerine { QUOTE($near) } yazın.
    .in-file = { QUOTE($key) } anahtarı burada tanınmıyor. Yazımını ve yerini kontrol edin veya anahtarı kaldırın.
repeated = Bu bilgi birden fazla kez gönderildi. Yalnızca bir kez gönderin.
    .with-line = { QUOTE($key) } anahtarı { $line }. satırda zaten var. Yalnızca birini bırakın.
    .in-file = { QUOTE($key) } anahtarı birden fazla kez yazılmış. Yalnızca birini bırakın.
too-many-errors = Hataların tümü gösterilemiyor. Önce bunları düzeltip tekrar deneyin.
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
    .with-example = Bir web adresi girin (örneğin { $example }).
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
    .with-measure = En az { $min } girin.
max = { $max } veya daha küçük bir sayı girin.
    .with-measure = En fazla { $max } girin.
exclusive-min = { $min } değerinden büyük bir sayı girin.
    .with-measure = { $min } üzerinde bir değer girin.
exclusive-max = { $max } değerinden küçük bir sayı girin.
    .with-measure = { $max } altında bir değer girin.
between = En az { $min } ve en fazla { $max } olan bir sayı girin.
    .with-measure = En az { $min }, en fazla { $max } girin.
positive = Sıfırdan büyük bir sayı girin.
negative = Sıfırdan küçük bir sayı girin.
integer = Bir tam sayı girin.
multiple-of = Yalnızca { $step } ve katlarını girin.
decimal-places =
    { $max ->
        [0] Bir tam sayı girin.
       *[other] En fazla { $max } ondalık basamak kullanın.
    }


## Dates and times

iso-date = Takvimde bulunan bir tarihi 2030-12-31 biçiminde girin.
iso-time = Saati UTC farkıyla birlikte girin (örneğin 14:30:00+03:00).
iso-date-time = Tarih ve saat girin (örneğin 2030-12-31T14:30:00Z).
    .with-example = Tarih ve saat girin (örneğin { $example }).
iso-duration = Bir süre girin (örneğin PT1H30M).
time-of-day = Bir saat girin (örneğin 14:30).
    .with-example = Bir saat girin (örneğin { $example }).
must-be-past = Geçmiş bir tarih girin.
    .with-or-today = Bugünün tarihini veya daha önceki bir tarihi girin.
must-be-future = İleri bir tarih girin.
    .with-or-today = Bugünün tarihini veya daha sonraki bir tarihi girin.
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
    .with-exclusive = { $min } üzerinde bir süre girin.
max-duration = Süre en fazla { $max } olabilir.
    .with-exclusive = { $max } altında bir süre girin.


## Lists and groups

min-items = Listede en az { $min } öğe olmalıdır.
    .with-control-choices = En az { $min } seçenek işaretleyin.
    .with-control-files = En az { $min } dosya seçin.
max-items = Listede en fazla { $max } öğe olabilir.
    .with-control-choices = En fazla { $max } seçenek işaretleyin.
    .with-control-files = En fazla { $max } dosya seçin.
item-count = Listede tam olarak { $count } öğe olmalıdır.
includes = Listeye { QUOTE($item) } öğesini ekleyin.
unique = { $positions } numaralı öğeler aynı. Her öğeyi yalnızca bir kez ekleyin.
    .with-positions-many = Bazı öğeler aynı. Her öğeyi yalnızca bir kez ekleyin.
unique-row = Bu bilgi { $first }. satırda zaten var. Farklı bir değer girin.
    .in-file = Bu değer listenin { $first }. öğesinde zaten var. Farklı bir değer yazın.
    .with-row = Bu bilgi { QUOTE($row) } için zaten girilmiş. Farklı bir değer girin.
min-properties = En az { $min } kayıt girin.
max-properties = En fazla { $max } kayıt girin.
has-key = { QUOTE($key) } adlı bir kayıt ekleyin.


## Files

max-file-size = En fazla { $max } boyutunda bir dosya seçin.
min-file-size = En az { $min } boyutunda bir dosya seçin.
    .with-empty = Bu dosya boş. Başka bir dosya seçin.
file-type = Türü { $types } olan bir dosya seçin.
    .with-formats = { $formats } biçiminde bir dosya seçin.
    .with-types-image = Bir resim seçin.
    .with-types-audio = Bir ses dosyası seçin.
    .with-types-video = Bir video seçin.
    .with-kinds = Bir { $kinds } seçin.
    .kind-format = { $formats } dosyası
    .kind-image = resim
    .kind-audio = ses dosyası
    .kind-video = video


## Across fields

same = { QUOTE($other) } ile aynı değeri girin.
different = { QUOTE($other) } değerinden farklı bir değer girin.
greater-than = { QUOTE($other) } değerinden büyük bir sayı girin.
    .with-type-date = Bu değer, { QUOTE($other) } değerinden sonra olmalıdır.
greater-or-equal = { QUOTE($other) } değerine eşit veya daha büyük bir sayı girin.
    .with-type-date = Bu değer, { QUOTE($other) } değerinden önce olamaz.
less-than = { QUOTE($other) } değerinden küçük bir sayı girin.
    .with-type-date = Bu değer, { QUOTE($other) } değerinden önce olmalıdır.
less-or-equal = { QUOTE($other) } değerine eşit veya daha küçük bir sayı girin.
    .with-type-date = Bu değer, { QUOTE($other) } değerinden sonra olamaz.
in-field = { QUOTE($listField) } alanındaki öğelerden birini seçin.
    .in-file = { QUOTE($listField) } içindeki öğelerden birini yazın.
required-if = Bu alanı doldurun veya { QUOTE($other) } alanındaki yanıtınızı değiştirin.
    .in-file = { QUOTE($key) } anahtarına bir değer verin veya { QUOTE($other) } değerini değiştirin.
    .with-control = { QUOTE($other) } alanındaki yanıtınız nedeniyle bu gereklidir.
required-unless = Bu alanı doldurun veya { QUOTE($other) } alanındaki yanıtınızı değiştirin.
    .in-file = { QUOTE($key) } anahtarına bir değer verin veya { QUOTE($other) } değerini değiştirin.
    .with-control = { QUOTE($other) } alanındaki yanıtınız nedeniyle bu gereklidir.
required-with = { QUOTE(OR($others)) } alanını dolduruyorsanız bu alanı da doldurun.
    .in-file = { QUOTE($key) } anahtarına bir değer verin. { QUOTE(OR($others)) } kullanıldığında bu anahtar da gereklidir.
    .with-control = { QUOTE(OR($others)) } doldurulduğunda bu da gereklidir.
required-with-all = { QUOTE(AND($others)) } alanlarını dolduruyorsanız bu alanı da doldurun.
    .in-file = { QUOTE($key) } anahtarına bir değer verin. { QUOTE(AND($others)) } kullanıldığında bu anahtar da gereklidir.
    .with-control = { QUOTE(AND($others)) } doldurulduğunda bu da gereklidir.
    .with-others-one = { QUOTE(AND($others)) } alanını dolduruyorsanız bu alanı da doldurun.
required-without = { QUOTE(OR($others)) } alanını boş bırakıyorsanız bu alanı doldurun.
    .in-file = { QUOTE($key) } anahtarına bir değer verin. { QUOTE(OR($others)) } yoksa bu anahtar gereklidir.
    .with-control = { QUOTE(OR($others)) } boş bırakıldığında bu gereklidir.
required-without-all = Ya bu alanı ya da { QUOTE(OR($others)) } alanını doldurun.
    .in-file = Ya { QUOTE($key) } ya da { QUOTE(OR($others)) } anahtarına bir değer verin.
    .with-control = { QUOTE(AND($others)) } boş bırakıldığında bu gereklidir.
prohibited = Bu alanı boş bırakın.
    .in-file = { QUOTE($key) } anahtarını kaldırın.
prohibited-if = Bu alanı boş bırakın veya { QUOTE($other) } alanındaki yanıtınızı değiştirin.
    .in-file = { QUOTE($key) } anahtarını kaldırın veya { QUOTE($other) } değerini değiştirin.
prohibited-unless = Bu alanı boş bırakın veya { QUOTE($other) } alanındaki yanıtınızı değiştirin.
    .in-file = { QUOTE($key) } anahtarını kaldırın veya { QUOTE($other) } değerini değiştirin.
prohibited-with = { QUOTE(AND($others)) } doldurulduysa bu alanı boş bırakın.
    .in-file = { QUOTE($key) } anahtarını kaldırın. { QUOTE(AND($others)) } ile birlikte kullanılamaz.
accepted-if = Bunu kabul edin veya { QUOTE($other) } alanındaki yanıtınızı değiştirin.
    .in-file = Bu değeri true olarak ayarlayın veya { QUOTE($other) } değerini değiştirin.
declined-if = Bunu reddedin veya { QUOTE($other) } alanındaki yanıtınızı değiştirin.
    .in-file = Bu değeri false olarak ayarlayın veya { QUOTE($other) } değerini değiştirin.


## Forms, documents and requests

number-format = Sayıyı şu biçimde yazın: { $example }
    .with-list = Buradaki virgül birden fazla sayı anlamına gelebilir. Her sayıyı ayrı ayrı, şu biçimde yazın: { $example }
date-format = Takvimde bulunan bir tarihi şu biçimde girin: { $example }
inexact-number = Daha az basamaklı bir sayı girin.
unusable-name = Bu alan, kullanılamayan bir adla gönderildi. Formu yenileyip tekrar deneyin.
    .in-file = Bu ad, anahtar olarak kullanılamaz. Başka bir ad verin.
malformed = Veriler { $format } olarak okunamadı. Kontrol edip tekrar deneyin.
    .with-empty = Bu dosya boş.
    .with-quotes-add = Bu değeri tırnak içine alın.
    .with-cause-tab = Girinti için sekme yerine boşluk kullanın.
    .with-cause-space = Bölünemez veya geniş boşluğu normal bir boşlukla değiştirin.
    .with-cause-comment = Bu yorumu kaldırın. { $format } biçiminde yorum kullanılamaz.
    .with-cause-trailing-comma = Son öğeden sonraki virgülü kaldırın.
    .with-cause-missing-comma = Bu öğeden önce virgül ekleyin.
    .with-cause-quotes = Burada düz çift tırnak (") kullanın.
    .with-cause-not-a-number = Sayıyı rakamlarla yazın. { $format } biçiminde NaN ve Infinity kullanılamaz.
    .with-cause-fence = Markdown kod bloğu işaretini (```) kaldırın.
    .with-column = Veriler { $format } olarak okunamadı. { $line }. satırdaki { $column }. sütunu kontrol edin.
    .with-line = Veriler { $format } olarak okunamadı. { $line }. satırı kontrol edin.
undecodable = Metin { $charset } olarak okunamadı. Karakter kodlamasını kontrol edin ve mümkünse UTF-8 kullanın.
    .in-file = Bu dosya { $charset } olarak okunamadı. Windows-1254 gibi bir kod sayfasıyla kaydedilmiş olabilir. Dosyayı UTF-8 olarak kaydedin.
too-complex = Veriler işlenemeyecek kadar karmaşık. Sadeleştirip tekrar deneyin.
too-large = Veriler çok büyük. En fazla { $max } gönderin.
incomplete = Verilerin yalnızca bir kısmı ulaştı. Tekrar gönderin.
unsupported-media-type = Verileri { $types } biçiminde gönderin.
problem-title = Bazı bilgilerin düzeltilmesi gerekiyor
    .with-status-400 = İstek işlenemedi
    .with-status-413 = İstek çok büyük
    .with-status-415 = İsteğin biçimi desteklenmiyor


## Labels for everyday keys

everyday-field-name = Ad
everyday-field-first-name = Ad
everyday-field-last-name = Soyadı
everyday-field-username = Kullanıcı adı
everyday-field-email = E-posta
everyday-field-password = Şifre
everyday-field-confirm-password = Şifre tekrarı
everyday-field-phone = Telefon
everyday-field-date-of-birth = Doğum tarihi
everyday-field-company = Şirket
everyday-field-website = Web sitesi
everyday-field-address = Adres
everyday-field-billing-address = Fatura adresi
everyday-field-shipping-address = Teslimat adresi
everyday-field-street = Cadde veya sokak
everyday-field-city = Şehir
everyday-field-postcode = Posta kodu
everyday-field-country = Ülke
everyday-field-card-number = Kart numarası
everyday-field-quantity = Adet
everyday-field-price = Fiyat
everyday-field-date = Tarih
everyday-field-subject = Konu
everyday-field-message = Mesaj
everyday-field-description = Açıklama
everyday-field-terms = Kullanım koşulları
