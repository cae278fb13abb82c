### saywhy: Hindi (हिन्दी). Everyday standard Hindi, with the polite आप imperative (डालें, चुनें).
### Durations arrive in the direct case, so none stands before a postposition.
### Model-written, and not reviewed by native speakers.


## Patterns

format-quote = “{ $text }”
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, पंक्ति { $position }: { $message }
format-row = पंक्ति { $position }: { $message }
format-key = इस एंट्री का नाम बदलें। { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = टेक्स्ट
word-number = संख्या
word-bigint = पूर्णांक
word-boolean = हाँ या नहीं में जवाब
word-date = तारीख
word-file = फ़ाइल
word-array = सूची
word-object = फ़ील्ड का समूह
word-other = किसी दूसरे प्रकार का मान


## Any field

invalid = यह जानकारी जाँचें और फिर से कोशिश करें।
required = यह फ़ील्ड भरें।
    .labelled = { $label } भरना ज़रूरी है।
type = { $alternatives } डालें।
    .with-expected-boolean = “हाँ” या “नहीं” चुनें।
    .with-expected-file = कोई फ़ाइल चुनें।
one-of = { QUOTE($options) } चुनें।
    .with-options-one = { QUOTE($options) } डालें।
    .with-options-many = उपलब्ध विकल्पों में से कोई एक चुनें।
not-one-of = { QUOTE($options) } को छोड़कर कुछ और चुनें।
    .with-options-many = यह विकल्प उपलब्ध नहीं है। कोई दूसरा विकल्प चुनें।
equals = { QUOTE($expected) } डालें।
accepted = आगे बढ़ने के लिए इसे स्वीकार करें।
declined = आगे बढ़ने के लिए इसे अस्वीकार करें।
unknown-key = यह फ़ील्ड हटाएँ। यहाँ इसकी ज़रूरत नहीं है।
repeated = यह जानकारी एक से ज़्यादा बार भेजी गई है। इसे सिर्फ़ एक बार भेजें।
too-many-errors = सभी गड़बड़ियाँ यहाँ नहीं दिखाई जा सकतीं। इन्हें ठीक करें और फिर से कोशिश करें।
too-deep = इसमें नेस्टिंग के स्तर बहुत ज़्यादा हैं। ज़्यादा से ज़्यादा { $max } स्तर रखें।


## Length of text

min-length = कम से कम { $min } वर्ण डालें।
    .with-unit-bytes = टेक्स्ट लंबा करें। इसका साइज़ कम से कम { $min } बाइट होना चाहिए।
max-length = ज़्यादा से ज़्यादा { $max } वर्ण डालें।
    .with-unit-bytes = टेक्स्ट छोटा करें। इसका साइज़ ज़्यादा से ज़्यादा { $max } बाइट हो सकता है।
length = ठीक { $length } वर्ण डालें।
    .with-unit-bytes = ठीक { $length } बाइट का टेक्स्ट डालें।
length-between = कम से कम { $min } और ज़्यादा से ज़्यादा { $max } वर्ण डालें।
    .with-unit-bytes = { $min } से { $max } बाइट तक का टेक्स्ट डालें।


## Content of text

pattern = इसे बताए गए फ़ॉर्मैट में डालें।
not-pattern = इसमें कुछ ऐसा है जिसकी अनुमति नहीं है। कुछ और डालें।
starts-with = इसे { QUOTE($prefix) } से शुरू करें।
not-starts-with = इसे { QUOTE($prefix) } से शुरू न करें।
ends-with = इसके अंत में { QUOTE($suffix) } लिखें।
not-ends-with = इसके अंत में { QUOTE($suffix) } न लिखें।
contains = इसमें { QUOTE($text) } शामिल करें।
not-contains = इसमें { QUOTE($text) } शामिल न करें।
forbidden-characters = { QUOTE($characters) } का इस्तेमाल न करें।
forbidden-spaces = स्पेस का इस्तेमाल न करें।
no-control-characters = टैब, लाइन ब्रेक और छिपे हुए वर्ण हटाएँ।
alpha = सिर्फ़ अक्षरों का इस्तेमाल करें।
    .with-ascii = सिर्फ़ A से Z तक के अक्षरों का इस्तेमाल करें।
alphanumeric = सिर्फ़ अक्षरों और अंकों का इस्तेमाल करें।
    .with-ascii = सिर्फ़ A से Z तक के अक्षरों और 0 से 9 तक के अंकों का इस्तेमाल करें।
alpha-dash = सिर्फ़ अक्षरों, अंकों, हाइफ़न और अंडरस्कोर का इस्तेमाल करें।
    .with-ascii = सिर्फ़ A से Z तक के अक्षरों, 0 से 9 तक के अंकों, हाइफ़न और अंडरस्कोर का इस्तेमाल करें।
ascii = सिर्फ़ अंग्रेज़ी के अक्षरों, अंकों और सामान्य विराम चिह्नों का इस्तेमाल करें।
lowercase = इसे छोटे अक्षरों में लिखें।
uppercase = इसे बड़े (कैपिटल) अक्षरों में लिखें।
numeric = कोई संख्या डालें।
digits = ठीक { $count } अंक (0–9) डालें।
digits-between = कम से कम { $min } और ज़्यादा से ज़्यादा { $max } अंक (0–9) डालें।


## Passwords

password-lowercase = कोई छोटा अक्षर (जैसे a) शामिल करें।
password-uppercase = कोई बड़ा अक्षर (जैसे A) शामिल करें।
password-digit = कोई अंक शामिल करें।
password-symbol = ! या # जैसा कोई चिह्न शामिल करें।


## Formats

email = name@example.com जैसा ईमेल पता डालें।
    .with-ascii = name@example.com जैसा ईमेल पता डालें, जिसके सभी अक्षर अंग्रेज़ी के हों।
url = https://example.com जैसा वेब पता डालें।
    .with-schemes = { $schemes } से शुरू होने वाला पूरा पता डालें।
uri = https://example.com/page जैसा पूरा पता डालें।
hostname = example.com जैसा होस्ट नाम डालें।
ip = 192.0.2.1 या 2001:db8::1 जैसा IP पता डालें।
ipv4 = 192.0.2.1 जैसा IPv4 पता डालें।
ipv6 = 2001:db8::1 जैसा IPv6 पता डालें।
uuid = 123e4567-e89b-42d3-a456-426614174000 जैसा UUID डालें।
    .with-version = वर्शन { $version } का UUID डालें।
ulid = 01ARZ3NDEKTSV4RRFFQ69G5FAV जैसा ULID डालें।
mac-address = 00:1A:2B:3C:4D:5E जैसा MAC पता डालें।
hex-color = #1A2B3C जैसा कलर कोड डालें।
base64 = इसे Base64 फ़ॉर्मैट में डालें।
json = इसे JSON फ़ॉर्मैट में डालें।
time-zone = Asia/Kolkata जैसा टाइम ज़ोन डालें।
credit-card = कार्ड नंबर जाँचें और उसे वैसे ही डालें जैसे कार्ड पर लिखा है।
iban = IBAN जाँचें और देश के कोड से शुरू करके पूरा डालें।
phone = + और देश के कोड से शुरू होने वाला फ़ोन नंबर डालें।
    .with-region = एरिया कोड के साथ पूरा फ़ोन नंबर डालें।


## Numbers

min = { $min } या उससे बड़ी संख्या डालें।
max = { $max } या उससे छोटी संख्या डालें।
exclusive-min = { $min } से बड़ी संख्या डालें।
exclusive-max = { $max } से छोटी संख्या डालें।
between = { $min } से { $max } तक की कोई संख्या डालें।
positive = शून्य से बड़ी संख्या डालें।
negative = शून्य से छोटी संख्या डालें।
integer = बिना दशमलव वाली संख्या डालें।
multiple-of = { $step } का कोई गुणज डालें।
decimal-places =
    { $max ->
        [0] बिना दशमलव वाली संख्या डालें।
       *[other] दशमलव के बाद ज़्यादा से ज़्यादा { $max } अंक रखें।
    }


## Dates and times

iso-date = कोई सही तारीख 2030-12-31 की तरह लिखें।
iso-time = समय को UTC से अंतर के साथ 14:30:00+05:30 की तरह लिखें।
iso-date-time = तारीख और समय 2030-12-31T14:30:00Z की तरह लिखें।
iso-duration = अवधि PT1H30M की तरह लिखें।
before = { $limit } से पहले का समय डालें।
    .with-limit-date = { $limit } से पहले की तारीख डालें।
    .with-limit-instant = इससे पहले का समय डालें: { $limit }
after = { $limit } के बाद का समय डालें।
    .with-limit-date = { $limit } के बाद की तारीख डालें।
    .with-limit-instant = इसके बाद का समय डालें: { $limit }
on-or-before = { $limit } या उससे पहले का समय डालें।
    .with-limit-date = { $limit } या उससे पहले की तारीख डालें।
    .with-limit-instant = यह या इससे पहले का समय डालें: { $limit }
on-or-after = { $limit } या उसके बाद का समय डालें।
    .with-limit-date = { $limit } या उसके बाद की तारीख डालें।
    .with-limit-instant = यह या इसके बाद का समय डालें: { $limit }
same-date = तारीख { $limit } होनी चाहिए।
min-duration = अवधि कम से कम { $min } होनी चाहिए।
    .with-exclusive = अवधि इससे ज़्यादा होनी चाहिए: { $min }।
max-duration = अवधि ज़्यादा से ज़्यादा { $max } हो सकती है।
    .with-exclusive = अवधि इससे कम होनी चाहिए: { $max }।


## Lists and groups

min-items = कम से कम { $min } आइटम शामिल करें।
max-items = ज़्यादा से ज़्यादा { $max } आइटम शामिल करें।
item-count = ठीक { $count } आइटम शामिल करें।
includes = सूची में { QUOTE($item) } शामिल करें।
unique = आइटम { $positions } एक जैसे हैं। हर आइटम सिर्फ़ एक बार शामिल करें।
    .with-positions-many = कई आइटम एक जैसे हैं। हर आइटम सिर्फ़ एक बार शामिल करें।
min-properties = कम से कम { $min } एंट्री शामिल करें।
max-properties = ज़्यादा से ज़्यादा { $max } एंट्री शामिल करें।
has-key = { QUOTE($key) } नाम की एंट्री जोड़ें।


## Files

max-file-size = ज़्यादा से ज़्यादा { $max } की फ़ाइल चुनें।
min-file-size = कम से कम { $min } की फ़ाइल चुनें।
file-type = { $types } प्रकार की फ़ाइल चुनें।
    .with-formats = { $formats } फ़ॉर्मैट की फ़ाइल चुनें।
    .with-types-image = कोई इमेज चुनें।
    .with-types-audio = कोई ऑडियो फ़ाइल चुनें।
    .with-types-video = कोई वीडियो चुनें।


## Across fields

same = वही डालें जो { QUOTE($other) } में है।
different = { QUOTE($other) } में जो है, उससे कुछ अलग डालें।
greater-than = { QUOTE($other) } में दी गई संख्या से बड़ी संख्या डालें।
    .with-type-date = यह { QUOTE($other) } के बाद होना चाहिए।
greater-or-equal = { QUOTE($other) } में दी गई संख्या के बराबर या उससे बड़ी संख्या डालें।
    .with-type-date = यह { QUOTE($other) } से पहले नहीं होना चाहिए।
less-than = { QUOTE($other) } में दी गई संख्या से छोटी संख्या डालें।
    .with-type-date = यह { QUOTE($other) } से पहले होना चाहिए।
less-or-equal = { QUOTE($other) } में दी गई संख्या के बराबर या उससे छोटी संख्या डालें।
    .with-type-date = यह { QUOTE($other) } के बाद नहीं होना चाहिए।
in-field = { QUOTE($listField) } में से कोई एक आइटम चुनें।
required-if = यह फ़ील्ड भरें या { QUOTE($other) } में अपना जवाब बदलें।
required-unless = यह फ़ील्ड भरें या { QUOTE($other) } में अपना जवाब बदलें।
required-with = { QUOTE(OR($others)) } भरने पर यह फ़ील्ड भी भरें।
required-with-all = { QUOTE(AND($others)) } भरने पर यह फ़ील्ड भी भरें।
required-without = { QUOTE(OR($others)) } खाली छोड़ने पर यह फ़ील्ड भरें।
required-without-all = यह फ़ील्ड या फिर { QUOTE(OR($others)) } भरें।
prohibited = यह फ़ील्ड खाली छोड़ें।
prohibited-if = यह फ़ील्ड खाली छोड़ें या { QUOTE($other) } में अपना जवाब बदलें।
prohibited-unless = यह फ़ील्ड खाली छोड़ें या { QUOTE($other) } में अपना जवाब बदलें।
accepted-if = इसे स्वीकार करें या { QUOTE($other) } में अपना जवाब बदलें।
declined-if = इसे अस्वीकार करें या { QUOTE($other) } में अपना जवाब बदलें।


## Forms, documents and requests

number-format = संख्या इस तरह लिखें: { $example }
date-format = कोई सही तारीख इस तरह लिखें: { $example }
inexact-number = कम अंकों वाली संख्या डालें।
unusable-name = इस फ़ील्ड को ऐसे नाम से भेजा गया है जिसका इस्तेमाल नहीं हो सकता। फ़ॉर्म दोबारा लोड करें और फिर से कोशिश करें।
malformed = इसे { $format } के रूप में पढ़ा नहीं जा सका। इसे जाँचें और फिर से कोशिश करें।
    .with-column = इसे { $format } के रूप में पढ़ा नहीं जा सका। पंक्ति { $line }, कॉलम { $column } जाँचें।
    .with-line = इसे { $format } के रूप में पढ़ा नहीं जा सका। पंक्ति { $line } जाँचें।
undecodable = इस टेक्स्ट को { $charset } के रूप में पढ़ा नहीं जा सका। इसकी एन्कोडिंग जाँचें और हो सके तो UTF-8 का इस्तेमाल करें।
too-complex = यह इतना जटिल है कि प्रोसेस नहीं हो सकता। इसे सरल करें और फिर से कोशिश करें।
too-large = यह बहुत बड़ा है। ज़्यादा से ज़्यादा { $max } भेजें।
incomplete = इसका सिर्फ़ एक हिस्सा पहुँचा। इसे फिर से भेजें।
unsupported-media-type = इसे { $types } के रूप में भेजें।
problem-title = कुछ जानकारी में सुधार की ज़रूरत है
    .with-status-400 = अनुरोध प्रोसेस नहीं किया जा सका
    .with-status-413 = अनुरोध बहुत बड़ा है
    .with-status-415 = अनुरोध का फ़ॉर्मैट समर्थित नहीं है
