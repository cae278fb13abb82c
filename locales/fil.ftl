### saywhy: Filipino. Plain imperative with “mo”, and the English loanwords that Philippine forms use.
### The plural forms carry the linker: [other] is for the numbers that take “na”, such as 4, 6 and 9.
### Model-written and not reviewed by native speakers. en.ftl explains each message.


## Patterns

format-quote = “{ $text }”
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, hanay { $position }: { $message }
    .row = { $label }, hanay { $position }
    .field = { $place }, { $label }
format-row = Hanay { $position }: { $message }
    .row = Hanay { $position }
format-key = Palitan ang pangalan ng entry na ito. { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = teksto
word-number = numero
word-bigint = buong numero
word-boolean = sagot na oo o hindi
    .in-file = true o false
word-date = petsa
word-file = file
word-array = listahan
word-object = grupo ng mga field
    .in-file = grupo ng mga key na may value
word-other = ibang uri ng value


## Any field

invalid = Suriin ito at subukan ulit.
required = Punan ang field na ito.
    .with-empty = Walang laman ang file na ito.
    .with-missing = Idagdag ang key na { QUOTE($key) }.
    .in-file-with-optional = Lagyan ng value ang { QUOTE($key) }, o alisin ito.
    .in-file = Lagyan ng value ang { QUOTE($key) }.
    .with-optional = Maglagay ng value rito, o huwag na itong isama.
    .with-control-choice = Pumili ng isang opsyon.
    .with-control-choices = Pumili ng kahit isang opsyon.
    .with-control-file = Pumili ng file.
    .with-control-files = Pumili ng kahit isang file.
    .with-control-date = Maglagay ng petsa.
    .with-control-time = Maglagay ng oras.
    .with-control-list = Magdagdag ng kahit isang item.
    .with-control-checkbox = Tanggapin ito para makapagpatuloy.
    .with-control-yes-no = Piliin ang oo o hindi.
    .labelled = Kailangang punan ang { QUOTE($label) }.
type = Maglagay ng { $alternatives }.
    .with-quotes-remove = Alisin ang mga panipi sa value na ito.
    .with-quotes-add = Ilagay sa loob ng mga panipi ang value na ito.
    .with-near = Palitan ito ng { QUOTE($near) }.
    .in-file-with-expected-boolean = Isulat ang true o false.
    .with-expected-boolean = Piliin ang oo o hindi.
    .with-expected-file = Pumili ng file.
one-of = Piliin ang { QUOTE($options) }.
    .with-quotes-remove = Alisin ang mga panipi sa value na ito.
    .with-quotes-add = Ilagay sa loob ng mga panipi ang value na ito.
    .with-near = Palitan ito ng { QUOTE($near) }.
    .in-file = Isulat ang { QUOTE($options) }.
    .with-options-one = Ilagay ang { QUOTE($options) }.
    .with-options-many = Pumili ng isa sa mga opsyon.
not-one-of = Pumili ng iba maliban sa { QUOTE(AND($options)) }.
    .in-file = Sumulat ng iba maliban sa { QUOTE(AND($options)) }.
    .with-options-many = Hindi puwedeng piliin ito. Pumili ng iba.
equals = Ilagay ang { QUOTE($expected) }.
accepted = Tanggapin ito para makapagpatuloy.
    .in-file = Itakda ito sa true.
declined = Tanggihan ito para makapagpatuloy.
    .in-file = Itakda ito sa false.
unknown-key = Alisin ang field na ito. Hindi ito ginagamit dito.
    .with-near = Palitan ng { QUOTE($near) } ang { QUOTE($key) }.
    .in-file = Hindi kilala rito ang key na { QUOTE($key) }. Suriin ang baybay at puwesto nito, o alisin ito.
repeated = Higit sa isang beses itong naibigay. Ibigay ito nang isang beses lang.
    .with-line = Nasa linya { $line } na ang key na { QUOTE($key) }. Isa lang ang itira.
    .in-file = Nauulit ang key na { QUOTE($key) }. Isa lang ang itira.
too-many-errors = May iba pang error na hindi maipakita. Ayusin muna ang mga ito at subukan ulit.
too-deep = Masyadong maraming antas ang magkakapaloob dito. Huwag lumampas sa { $max }.


## Length of text

min-length =
    { $min ->
        [one] Maglagay ng hindi bababa sa { $min } character.
       *[other] Maglagay ng hindi bababa sa { $min } na character.
    }
    .with-unit-bytes =
        { $min ->
            [one] Habaan ang teksto. Dapat itong umabot sa { $min } byte.
           *[other] Habaan ang teksto. Dapat itong umabot sa { $min } na byte.
        }
max-length =
    { $max ->
        [one] Maglagay ng hindi hihigit sa { $max } character.
       *[other] Maglagay ng hindi hihigit sa { $max } na character.
    }
    .with-unit-bytes =
        { $max ->
            [one] Paikliin ang teksto. Hindi ito dapat lumampas sa { $max } byte.
           *[other] Paikliin ang teksto. Hindi ito dapat lumampas sa { $max } na byte.
        }
length =
    { $length ->
        [one] Maglagay ng eksaktong { $length } character.
       *[other] Maglagay ng eksaktong { $length } na character.
    }
    .with-unit-bytes =
        { $length ->
            [one] Maglagay ng tekstong may eksaktong { $length } byte.
           *[other] Maglagay ng tekstong may eksaktong { $length } na byte.
        }
length-between =
    { $max ->
        [one] Maglagay ng { $min } hanggang { $max } character.
       *[other] Maglagay ng { $min } hanggang { $max } na character.
    }
    .with-unit-bytes =
        { $max ->
            [one] Maglagay ng tekstong may { $min } hanggang { $max } byte.
           *[other] Maglagay ng tekstong may { $min } hanggang { $max } na byte.
        }


## Content of text

pattern = Sundin ang hinihinging format.
not-pattern = May bahagi ito na hindi pinapayagan. Maglagay ng iba.
starts-with = Simulan ito sa { QUOTE($prefix) }.
not-starts-with = Huwag itong simulan sa { QUOTE($prefix) }.
ends-with = Tapusin ito sa { QUOTE($suffix) }.
not-ends-with = Huwag itong tapusin sa { QUOTE($suffix) }.
contains = Isama ang { QUOTE($text) }.
not-contains = Huwag isama ang { QUOTE($text) }.
forbidden-characters = Huwag gumamit ng { QUOTE($characters) }.
forbidden-spaces = Huwag gumamit ng mga espasyo.
no-control-characters = Alisin ang mga tab, putol ng linya, at nakatagong character.
alpha = Mga titik lang ang gamitin.
    .with-ascii = Mga titik A hanggang Z lang ang gamitin (walang ñ).
alphanumeric = Mga titik at numero lang ang gamitin.
    .with-ascii = Mga titik A hanggang Z (walang ñ) at numero lang ang gamitin.
alpha-dash = Mga titik, numero, gitling, at underscore lang ang gamitin.
    .with-ascii = Mga titik A hanggang Z (walang ñ), numero, gitling, at underscore lang ang gamitin.
ascii = Mga titik A hanggang Z (walang ñ), numero, at karaniwang bantas lang ang gamitin.
lowercase = Isulat ito sa maliliit na titik.
uppercase = Isulat ito sa malalaking titik.
numeric = Maglagay ng numero.
digits =
    { $count ->
        [one] Maglagay ng eksaktong { $count } digit.
       *[other] Maglagay ng eksaktong { $count } na digit.
    }
digits-between =
    { $max ->
        [one] Maglagay ng { $min } hanggang { $max } digit.
       *[other] Maglagay ng { $min } hanggang { $max } na digit.
    }


## Passwords

password-lowercase = Magsama ng kahit isang maliit na titik.
password-uppercase = Magsama ng kahit isang malaking titik.
password-digit = Magsama ng kahit isang numero.
password-symbol = Magsama ng kahit isang simbolo, tulad ng ! o #.


## Formats

email = Maglagay ng email na tulad ng pangalan@example.com.
    .with-ascii = Maglagay ng email na tulad ng pangalan@example.com, na walang ñ, tuldik, o titik na hindi Latin.
url = Maglagay ng address ng website na tulad ng https://example.com.
    .with-schemes = Maglagay ng buong address na nagsisimula sa { $schemes }.
    .with-example = Maglagay ng address ng website na tulad ng { $example }.
uri = Maglagay ng buong address na tulad ng https://example.com/pahina.
hostname = Maglagay ng pangalan ng host na tulad ng example.com.
ip = Maglagay ng IP address na tulad ng 192.0.2.1 o 2001:db8::1.
ipv4 = Maglagay ng IPv4 address na tulad ng 192.0.2.1.
ipv6 = Maglagay ng IPv6 address na tulad ng 2001:db8::1.
uuid = Maglagay ng UUID na tulad ng 123e4567-e89b-42d3-a456-426614174000.
    .with-version = Maglagay ng UUID na bersyon { $version }.
ulid = Maglagay ng ULID na tulad ng 01ARZ3NDEKTSV4RRFFQ69G5FAV.
mac-address = Maglagay ng MAC address na tulad ng 00:1A:2B:3C:4D:5E.
hex-color = Maglagay ng code ng kulay na tulad ng #1A2B3C.
base64 = Ilagay ito sa format na Base64.
json = Ilagay ito sa format na JSON.
time-zone = Maglagay ng time zone na tulad ng Asia/Manila.
credit-card = Suriin ang numero ng card at ilagay ito ayon sa nakasulat sa card.
iban = Suriin ang IBAN at ilagay ito nang buo, simula sa code ng bansa.
phone = Maglagay ng numero ng telepono na nagsisimula sa + at code ng bansa.
    .with-region = Ilagay ang buong numero ng telepono, kasama ang area code.


## Numbers

min = Maglagay ng { $min } o mas mataas.
    .with-measure = Maglagay ng hindi bababa sa { $min }.
max = Maglagay ng { $max } o mas mababa.
    .with-measure = Maglagay ng hindi hihigit sa { $max }.
exclusive-min = Maglagay ng numerong mas mataas sa { $min }.
    .with-measure = Maglagay ng higit sa { $min }.
exclusive-max = Maglagay ng numerong mas mababa sa { $max }.
    .with-measure = Maglagay ng mas mababa sa { $max }.
between = Maglagay ng numero mula { $min } hanggang { $max }.
    .with-measure = Maglagay ng halagang mula { $min } hanggang { $max }.
positive = Maglagay ng numerong mas mataas sa 0.
negative = Maglagay ng numerong mas mababa sa 0.
integer = Maglagay ng buong numero.
multiple-of = Maglagay ng numerong eksaktong nahahati sa { $step }.
decimal-places =
    { $max ->
        [0] Maglagay ng buong numero.
        [one] Gumamit ng hindi hihigit sa { $max } digit pagkatapos ng tuldok.
       *[other] Gumamit ng hindi hihigit sa { $max } na digit pagkatapos ng tuldok.
    }


## Dates and times

iso-date = Maglagay ng petsang nasa kalendaryo, sa anyong 2030-12-31.
iso-time = Maglagay ng oras kasama ang agwat nito sa UTC, tulad ng 14:30:00+08:00.
iso-date-time = Maglagay ng petsa at oras na tulad ng 2030-12-31T14:30:00Z.
    .with-example = Maglagay ng petsa at oras na tulad ng { $example }.
iso-duration = Maglagay ng tagal na tulad ng PT1H30M.
time-of-day = Maglagay ng oras na tulad ng 14:30.
    .with-example = Maglagay ng oras na tulad ng { $example }.
must-be-past = Maglagay ng petsang lumipas na.
    .with-or-today = Ilagay ang petsa ngayon o mas maaga pa.
must-be-future = Maglagay ng petsa sa hinaharap.
    .with-or-today = Ilagay ang petsa ngayon o isang petsa sa hinaharap.
before = Maglagay ng oras na mas maaga sa { $limit }.
    .with-limit-date = Maglagay ng petsang mas maaga sa { $limit }.
after = Maglagay ng oras na lampas sa { $limit }.
    .with-limit-date = Maglagay ng petsang lampas sa { $limit }.
on-or-before = Maglagay ng oras na hindi lalampas sa { $limit }.
    .with-limit-date = Maglagay ng petsang hindi lalampas sa { $limit }.
on-or-after = Maglagay ng oras na hindi mas maaga sa { $limit }.
    .with-limit-date = Maglagay ng petsang hindi mas maaga sa { $limit }.
same-date = Dapat ay { $limit } ang petsa.
min-duration = Maglagay ng tagal na hindi bababa sa { $min }.
    .with-exclusive = Maglagay ng tagal na higit sa { $min }.
max-duration = Maglagay ng tagal na hindi hihigit sa { $max }.
    .with-exclusive = Maglagay ng tagal na mas maikli sa { $max }.


## Lists and groups

min-items =
    { $min ->
        [one] Magsama ng hindi bababa sa { $min } item.
       *[other] Magsama ng hindi bababa sa { $min } na item.
    }
    .with-control-choices =
        { $min ->
            [one] Pumili ng hindi bababa sa { $min } opsyon.
           *[other] Pumili ng hindi bababa sa { $min } na opsyon.
        }
    .with-control-files =
        { $min ->
            [one] Pumili ng hindi bababa sa { $min } file.
           *[other] Pumili ng hindi bababa sa { $min } na file.
        }
max-items =
    { $max ->
        [one] Magsama ng hindi hihigit sa { $max } item.
       *[other] Magsama ng hindi hihigit sa { $max } na item.
    }
    .with-control-choices =
        { $max ->
            [one] Pumili ng hindi hihigit sa { $max } opsyon.
           *[other] Pumili ng hindi hihigit sa { $max } na opsyon.
        }
    .with-control-files =
        { $max ->
            [one] Pumili ng hindi hihigit sa { $max } file.
           *[other] Pumili ng hindi hihigit sa { $max } na file.
        }
item-count =
    { $count ->
        [one] Magsama ng eksaktong { $count } item.
       *[other] Magsama ng eksaktong { $count } na item.
    }
includes = Isama ang { QUOTE($item) } sa listahan.
unique = Pareho ang mga item { $positions }. Isang beses lang isama ang bawat isa.
    .with-positions-many = May mga item na magkakapareho. Isang beses lang isama ang bawat isa.
unique-row = Nailagay na ito sa hanay { $first }. Maglagay ng iba.
    .in-file = Mayroon na nito sa item { $first } ng listahan. Sumulat ng iba.
    .with-row = Nailagay na ito para sa { QUOTE($row) }. Maglagay ng iba.
min-properties =
    { $min ->
        [one] Magsama ng hindi bababa sa { $min } entry.
       *[other] Magsama ng hindi bababa sa { $min } na entry.
    }
max-properties =
    { $max ->
        [one] Magsama ng hindi hihigit sa { $max } entry.
       *[other] Magsama ng hindi hihigit sa { $max } na entry.
    }
has-key = Magdagdag ng entry na may pangalang { QUOTE($key) }.


## Files

max-file-size = Pumili ng file na hindi lalampas sa { $max }.
min-file-size = Pumili ng file na hindi bababa sa { $min }.
    .with-empty = Walang laman ang file na ito. Pumili ng iba.
file-type = Pumili ng file na may uring { $types }.
    .with-formats = Pumili ng file na nasa format na { $formats }.
    .with-types-image = Pumili ng larawan.
    .with-types-audio = Pumili ng audio file.
    .with-types-video = Pumili ng video.
    .with-kinds = Pumili ng { $kinds }.
    .kind-format = file na { $formats }
    .kind-image = larawan
    .kind-audio = audio file
    .kind-video = video


## Across fields

same = Ilagay ang kapareho ng nasa { QUOTE($other) }.
different = Maglagay ng hindi kapareho ng nasa { QUOTE($other) }.
greater-than = Maglagay ng numerong mas mataas kaysa sa nasa { QUOTE($other) }.
    .with-type-date = Dapat ay mas huli ito kaysa sa { QUOTE($other) }.
greater-or-equal = Maglagay ng numerong hindi bababa sa nasa { QUOTE($other) }.
    .with-type-date = Hindi ito dapat mas maaga kaysa sa { QUOTE($other) }.
less-than = Maglagay ng numerong mas mababa kaysa sa nasa { QUOTE($other) }.
    .with-type-date = Dapat ay mas maaga ito kaysa sa { QUOTE($other) }.
less-or-equal = Maglagay ng numerong hindi hihigit sa nasa { QUOTE($other) }.
    .with-type-date = Hindi ito dapat mas huli kaysa sa { QUOTE($other) }.
in-field = Pumili ng isa sa mga nasa { QUOTE($listField) }.
    .in-file = Isulat ang isa sa mga nasa { QUOTE($listField) }.
required-if = Punan ang field na ito, o baguhin ang sagot mo sa { QUOTE($other) }.
    .in-file = Lagyan ng value ang { QUOTE($key) }, o baguhin ang { QUOTE($other) }.
    .with-control = Kailangan ito dahil sa sagot mo sa { QUOTE($other) }.
required-unless = Punan ang field na ito, o baguhin ang sagot mo sa { QUOTE($other) }.
    .in-file = Lagyan ng value ang { QUOTE($key) }, o baguhin ang { QUOTE($other) }.
    .with-control = Kailangan ito dahil sa sagot mo sa { QUOTE($other) }.
required-with = Punan din ang field na ito kapag pinunan mo ang { QUOTE(OR($others)) }.
    .in-file = Lagyan ng value ang { QUOTE($key) }. Kailangan ito kasama ng { QUOTE(OR($others)) }.
    .with-control = Kailangan ito kasama ng { QUOTE(OR($others)) }.
required-with-all = Punan din ang field na ito kapag pinunan mo ang { QUOTE(AND($others)) }.
    .in-file = Lagyan ng value ang { QUOTE($key) }. Kailangan ito kasama ng { QUOTE(AND($others)) }.
    .with-control = Kailangan ito kasama ng { QUOTE(AND($others)) }.
required-without = Punan ang field na ito kung iiwan mong blangko ang { QUOTE(OR($others)) }.
    .in-file = Lagyan ng value ang { QUOTE($key) }. Kailangan ito kapag wala ang { QUOTE(OR($others)) }.
    .with-control = Kailangan ito kung iiwan mong blangko ang { QUOTE(OR($others)) }.
required-without-all = Punan ang field na ito o ang { QUOTE(OR($others)) }.
    .in-file = Lagyan ng value ang { QUOTE($key) }, o ang { QUOTE(OR($others)) }.
    .with-control = Kailangan ito kung iiwan mong blangko ang { QUOTE(AND($others)) }.
prohibited = Iwanang blangko ang field na ito.
    .in-file = Alisin ang key na { QUOTE($key) }.
prohibited-if = Iwanang blangko ang field na ito, o baguhin ang sagot mo sa { QUOTE($other) }.
    .in-file = Alisin ang key na { QUOTE($key) }, o baguhin ang { QUOTE($other) }.
prohibited-unless = Iwanang blangko ang field na ito, o baguhin ang sagot mo sa { QUOTE($other) }.
    .in-file = Alisin ang key na { QUOTE($key) }, o baguhin ang { QUOTE($other) }.
prohibited-with = Iwanang blangko ang field na ito kung pupunan mo ang { QUOTE(AND($others)) }.
    .in-file = Alisin ang key na { QUOTE($key) }. Hindi ito magagamit kasama ng { QUOTE(AND($others)) }.
accepted-if = Tanggapin ito, o baguhin ang sagot mo sa { QUOTE($other) }.
    .in-file = Itakda ito sa true, o baguhin ang { QUOTE($other) }.
declined-if = Tanggihan ito, o baguhin ang sagot mo sa { QUOTE($other) }.
    .in-file = Itakda ito sa false, o baguhin ang { QUOTE($other) }.


## Forms, documents and requests

number-format = Isulat ang numero nang ganito: { $example }
    .with-list = Maaaring mangahulugan ng ilang numero ang kuwit dito. Ilagay nang hiwalay ang bawat numero, nang ganito: { $example }
date-format = Maglagay ng petsang nasa kalendaryo, sa ganitong anyo: { $example }
inexact-number = Maglagay ng numerong may mas kaunting digit.
unusable-name = Naipadala ang field na ito sa pangalang hindi magagamit. I-reload ang form at subukan ulit.
    .in-file = Hindi ito magagamit bilang key. Bigyan ito ng ibang pangalan.
malformed = Hindi ito mabasa bilang { $format }. Suriin ito at subukan ulit.
    .with-empty = Walang laman ang file na ito.
    .with-quotes-add = Ilagay sa loob ng mga panipi ang value na ito.
    .with-cause-tab = Mga espasyo ang gamitin sa pag-indent, hindi tab.
    .with-cause-space = Palitan ng karaniwang espasyo ang espasyong malapad o hindi napuputol.
    .with-cause-comment = Alisin ang komentong ito. Hindi puwede ang mga komento sa { $format }.
    .with-cause-trailing-comma = Alisin ang kuwit pagkatapos ng huling item.
    .with-cause-missing-comma = Maglagay ng kuwit bago ang item na ito.
    .with-cause-quotes = Gumamit dito ng tuwid na dobleng panipi (").
    .with-cause-not-a-number = Isulat ang numero gamit ang mga digit. Walang NaN o Infinity sa { $format }.
    .with-cause-fence = Alisin ang pananda ng code ng Markdown (```).
    .with-column = Hindi ito mabasa bilang { $format }. Suriin ang linya { $line }, kolum { $column }.
    .with-line = Hindi ito mabasa bilang { $format }. Suriin ang linya { $line }.
undecodable = Hindi mabasa ang tekstong ito bilang { $charset }. Suriin ang encoding nito, at gamitin ang UTF-8 kung maaari.
    .in-file = Hindi mabasa ang file na ito bilang { $charset }. Maaaring iba ang encoding nito, tulad ng Windows-1252. I-save ito bilang UTF-8.
too-complex = Masyado itong kumplikado para maproseso. Pasimplehin ito at subukan ulit.
too-large = Masyado itong malaki. Magpadala ng hindi hihigit sa { $max }.
incomplete = Bahagi lang nito ang dumating. Ipadala ito ulit.
unsupported-media-type = Ipadala ito bilang { $types }.
problem-title = May impormasyong kailangang itama
    .with-status-400 = Hindi maproseso ang kahilingan
    .with-status-413 = Masyadong malaki ang kahilingan
    .with-status-415 = Hindi sinusuportahan ang format ng kahilingan


## Labels for everyday keys

everyday-field-name = Pangalan
everyday-field-first-name = Unang pangalan
everyday-field-last-name = Apelyido
everyday-field-username = Username
everyday-field-email = Email
everyday-field-password = Password
everyday-field-confirm-password = Kumpirmasyon ng password
everyday-field-phone = Numero ng telepono
everyday-field-date-of-birth = Petsa ng kapanganakan
everyday-field-company = Kumpanya
everyday-field-website = Website
everyday-field-address = Address
everyday-field-billing-address = Address sa pagsingil
everyday-field-shipping-address = Address na padadalhan
everyday-field-street = Kalye
everyday-field-city = Lungsod
everyday-field-postcode = ZIP code
everyday-field-country = Bansa
everyday-field-card-number = Numero ng card
everyday-field-quantity = Dami
everyday-field-price = Presyo
everyday-field-date = Petsa
everyday-field-subject = Paksa
everyday-field-message = Mensahe
everyday-field-description = Paglalarawan
everyday-field-terms = Mga tuntunin
