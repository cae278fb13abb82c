### saywhy: Hindi (हिन्दी). Everyday standard Hindi, with the polite आप imperative (डालें, चुनें).
### Durations arrive in the direct case, so none stands before a postposition.
### Model-written, and not reviewed by native speakers.


## Patterns

format-quote = “{ $text }”
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, पंक्ति { $position }: { $message }
    .row = { $label }, पंक्ति { $position }
    .field = { $place }, { $label }
format-row = पंक्ति { $position }: { $message }
    .row = पंक्ति { $position }
format-key = इस एंट्री का नाम बदलें। { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = टेक्स्ट
word-number = संख्या
word-bigint = पूर्णांक
word-boolean = हाँ या नहीं में जवाब
    .in-file = true या false
word-date = तारीख
word-file = फ़ाइल
word-array = सूची
word-object = फ़ील्ड का समूह
    .in-file = कुंजियों और उनके मानों का समूह
word-other = किसी दूसरे प्रकार का मान


## Any field

invalid = यह जानकारी जाँचें और फिर से कोशिश करें।
required = यह फ़ील्ड भरें।
    .with-empty = यह फ़ाइल खाली है।
    .with-missing = { QUOTE($key) } कुंजी जोड़ें।
    .in-file-with-optional = { QUOTE($key) } का मान लिखें या इस कुंजी को हटाएँ।
    .in-file = { QUOTE($key) } का मान लिखें।
    .with-optional = यहाँ कोई मान डालें या इसे पूरी तरह हटा दें।
    .with-control-choice = कोई विकल्प चुनें।
    .with-control-choices = कम से कम एक विकल्प चुनें।
    .with-control-file = कोई फ़ाइल चुनें।
    .with-control-files = कम से कम एक फ़ाइल चुनें।
    .with-control-date = तारीख डालें।
    .with-control-time = समय डालें।
    .with-control-list = कम से कम एक आइटम जोड़ें।
    .with-control-checkbox = आगे बढ़ने के लिए इसे स्वीकार करें।
    .with-control-yes-no = “हाँ” या “नहीं” चुनें।
    .labelled = { QUOTE($label) } फ़ील्ड भरना ज़रूरी है।
type = { $alternatives } डालें।
    .with-quotes-remove = इस मान के दोनों ओर से उद्धरण चिह्न हटाएँ।
    .with-quotes-add = इस मान को उद्धरण चिह्नों में रखें।
    .with-near = इसे बदलकर { QUOTE($near) } करें।
    .in-file-with-expected-boolean = true या false लिखें।
    .with-expected-boolean = “हाँ” या “नहीं” चुनें।
    .with-expected-file = कोई फ़ाइल चुनें।
one-of = { QUOTE($options) } चुनें।
    .with-quotes-remove = इस मान के दोनों ओर से उद्धरण चिह्न हटाएँ।
    .with-quotes-add = इस मान को उद्धरण चिह्नों में रखें।
    .with-near = इसे बदलकर { QUOTE($near) } करें।
    .in-file = { QUOTE($options) } लिखें।
    .with-options-one = { QUOTE($options) } डालें।
    .with-options-many = उपलब्ध विकल्पों में से कोई एक चुनें।
not-one-of = { QUOTE($options) } को छोड़कर कुछ और चुनें।
    .in-file = { QUOTE($options) } को छोड़कर कुछ और लिखें।
    .with-options-many = यह विकल्प उपलब्ध नहीं है। कोई दूसरा विकल्प चुनें।
equals = { QUOTE($expected) } डालें।
accepted = आगे बढ़ने के लिए इसे स्वीकार करें।
    .in-file = इसे true पर सेट करें।
declined = आगे बढ़ने के लिए इसे अस्वीकार करें।
    .in-file = इसे false पर सेट करें।
unknown-key = यह फ़ील्ड हटाएँ। यहाँ इसकी ज़रूरत नहीं है।
    .with-near = { QUOTE($key) } को बदलकर { QUOTE($near) } करें।
    .in-file = { QUOTE($key) } कुंजी यहाँ पहचानी नहीं गई। इसकी वर्तनी और जगह जाँचें या इसे हटाएँ।
repeated = यह जानकारी एक से ज़्यादा बार भेजी गई है। इसे सिर्फ़ एक बार भेजें।
    .with-line = { QUOTE($key) } कुंजी पंक्ति { $line } में पहले से है। सिर्फ़ एक रखें।
    .in-file = { QUOTE($key) } कुंजी एक से ज़्यादा बार दी गई है। सिर्फ़ एक रखें।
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
    .with-example = { $example } जैसा वेब पता डालें।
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
    .with-measure = कम से कम { $min } डालें।
max = { $max } या उससे छोटी संख्या डालें।
    .with-measure = ज़्यादा से ज़्यादा { $max } डालें।
exclusive-min = { $min } से बड़ी संख्या डालें।
    .with-measure = { $min } से ज़्यादा डालें।
exclusive-max = { $max } से छोटी संख्या डालें।
    .with-measure = { $max } से कम डालें।
between = { $min } से { $max } तक की कोई संख्या डालें।
    .with-measure = कम से कम { $min } और ज़्यादा से ज़्यादा { $max } डालें।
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
    .with-example = तारीख और समय { $example } की तरह लिखें।
iso-duration = अवधि PT1H30M की तरह लिखें।
time-of-day = समय 14:30 की तरह लिखें।
    .with-example = समय { $example } की तरह लिखें।
must-be-past = कोई बीती हुई तारीख डालें।
    .with-or-today = आज की या उससे पहले की तारीख डालें।
must-be-future = आने वाली कोई तारीख डालें।
    .with-or-today = आज की या उसके बाद की तारीख डालें।
# Intl ends a date with a time in “14:30 UTC बजे”, so the date and the time are printed apart.
before = { $limit } से पहले का समय डालें।
    .with-limit-date = { $limit } से पहले की तारीख डालें।
    .with-limit-instant = { DATETIME($limit, dateStyle: "long") } को { DATETIME($limit, hour: "numeric", minute: "2-digit", dayPeriod: "long", timeZoneName: "short") } से पहले का समय डालें।
after = { $limit } के बाद का समय डालें।
    .with-limit-date = { $limit } के बाद की तारीख डालें।
    .with-limit-instant = { DATETIME($limit, dateStyle: "long") } को { DATETIME($limit, hour: "numeric", minute: "2-digit", dayPeriod: "long", timeZoneName: "short") } के बाद का समय डालें।
on-or-before = { $limit } या उससे पहले का समय डालें।
    .with-limit-date = { $limit } या उससे पहले की तारीख डालें।
    .with-limit-instant = { DATETIME($limit, dateStyle: "long") } को { DATETIME($limit, hour: "numeric", minute: "2-digit", dayPeriod: "long", timeZoneName: "short") } या उससे पहले का समय डालें।
on-or-after = { $limit } या उसके बाद का समय डालें।
    .with-limit-date = { $limit } या उसके बाद की तारीख डालें।
    .with-limit-instant = { DATETIME($limit, dateStyle: "long") } को { DATETIME($limit, hour: "numeric", minute: "2-digit", dayPeriod: "long", timeZoneName: "short") } या उसके बाद का समय डालें।
same-date = तारीख { $limit } होनी चाहिए।
min-duration = अवधि कम से कम { $min } होनी चाहिए।
    .with-exclusive = अवधि इससे ज़्यादा होनी चाहिए: { $min }।
max-duration = अवधि ज़्यादा से ज़्यादा { $max } हो सकती है।
    .with-exclusive = अवधि इससे कम होनी चाहिए: { $max }।


## Lists and groups

min-items = कम से कम { $min } आइटम शामिल करें।
    .with-control-choices = कम से कम { $min } विकल्प चुनें।
    .with-control-files =
        { $min ->
            [one] कम से कम { $min } फ़ाइल चुनें।
           *[other] कम से कम { $min } फ़ाइलें चुनें।
        }
max-items = ज़्यादा से ज़्यादा { $max } आइटम शामिल करें।
    .with-control-choices = ज़्यादा से ज़्यादा { $max } विकल्प चुनें।
    .with-control-files =
        { $max ->
            [one] ज़्यादा से ज़्यादा { $max } फ़ाइल चुनें।
           *[other] ज़्यादा से ज़्यादा { $max } फ़ाइलें चुनें।
        }
item-count = ठीक { $count } आइटम शामिल करें।
includes = सूची में { QUOTE($item) } शामिल करें।
unique = आइटम { $positions } एक जैसे हैं। हर आइटम सिर्फ़ एक बार शामिल करें।
    .with-positions-many = कई आइटम एक जैसे हैं। हर आइटम सिर्फ़ एक बार शामिल करें।
unique-row = यह मान पंक्ति { $first } में पहले से है। कुछ और डालें।
    .in-file = यह मान सूची के आइटम { $first } में पहले से है। कुछ और लिखें।
    .with-row = यह मान { QUOTE($row) } के लिए पहले ही दिया जा चुका है। कुछ और डालें।
min-properties = कम से कम { $min } एंट्री शामिल करें।
max-properties = ज़्यादा से ज़्यादा { $max } एंट्री शामिल करें।
has-key = { QUOTE($key) } नाम की एंट्री जोड़ें।


## Files

max-file-size = ज़्यादा से ज़्यादा { $max } की फ़ाइल चुनें।
min-file-size = कम से कम { $min } की फ़ाइल चुनें।
    .with-empty = यह फ़ाइल खाली है। कोई दूसरी फ़ाइल चुनें।
file-type = { $types } प्रकार की फ़ाइल चुनें।
    .with-formats = { $formats } फ़ॉर्मैट की फ़ाइल चुनें।
    .with-types-image = कोई इमेज चुनें।
    .with-types-audio = कोई ऑडियो फ़ाइल चुनें।
    .with-types-video = कोई वीडियो चुनें।
    .with-kinds = कोई { $kinds } चुनें।
    .kind-format = { $formats } फ़ाइल
    .kind-image = इमेज
    .kind-audio = ऑडियो फ़ाइल
    .kind-video = वीडियो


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
    .in-file = { QUOTE($listField) } में से कोई एक आइटम लिखें।
required-if = यह फ़ील्ड भरें या { QUOTE($other) } में अपना जवाब बदलें।
    .in-file = { QUOTE($key) } का मान लिखें या { QUOTE($other) } को बदलें।
    .with-control = { QUOTE($other) } में आपके जवाब की वजह से यह ज़रूरी है।
required-unless = यह फ़ील्ड भरें या { QUOTE($other) } में अपना जवाब बदलें।
    .in-file = { QUOTE($key) } का मान लिखें या { QUOTE($other) } को बदलें।
    .with-control = { QUOTE($other) } में आपके जवाब की वजह से यह ज़रूरी है।
required-with = { QUOTE(OR($others)) } भरने पर यह फ़ील्ड भी भरें।
    .in-file = { QUOTE($key) } का मान लिखें। यह { QUOTE(OR($others)) } के साथ ज़रूरी है।
    .with-control = यह { QUOTE(OR($others)) } के साथ ज़रूरी है।
required-with-all = { QUOTE(AND($others)) } भरने पर यह फ़ील्ड भी भरें।
    .in-file = { QUOTE($key) } का मान लिखें। यह { QUOTE(AND($others)) } के साथ ज़रूरी है।
    .with-control = यह { QUOTE(AND($others)) } के साथ ज़रूरी है।
required-without = { QUOTE(OR($others)) } खाली छोड़ने पर यह फ़ील्ड भरें।
    .in-file = { QUOTE($key) } का मान लिखें। { QUOTE(OR($others)) } न होने पर यह ज़रूरी है।
    .with-control = { QUOTE(OR($others)) } खाली छोड़ने पर यह ज़रूरी है।
required-without-all = यह फ़ील्ड या फिर { QUOTE(OR($others)) } भरें।
    .in-file = { QUOTE($key) } या फिर { QUOTE(OR($others)) } का मान लिखें।
    .with-control = { QUOTE(AND($others)) } खाली छोड़ने पर यह ज़रूरी है।
prohibited = यह फ़ील्ड खाली छोड़ें।
    .in-file = { QUOTE($key) } कुंजी हटाएँ।
prohibited-if = यह फ़ील्ड खाली छोड़ें या { QUOTE($other) } में अपना जवाब बदलें।
    .in-file = { QUOTE($key) } कुंजी हटाएँ या { QUOTE($other) } को बदलें।
prohibited-unless = यह फ़ील्ड खाली छोड़ें या { QUOTE($other) } में अपना जवाब बदलें।
    .in-file = { QUOTE($key) } कुंजी हटाएँ या { QUOTE($other) } को बदलें।
prohibited-with = { QUOTE(AND($others)) } भरने पर यह फ़ील्ड खाली छोड़ें।
    .in-file = { QUOTE($key) } कुंजी हटाएँ। इसका इस्तेमाल { QUOTE(AND($others)) } के साथ नहीं हो सकता।
accepted-if = इसे स्वीकार करें या { QUOTE($other) } में अपना जवाब बदलें।
    .in-file = इसे true पर सेट करें या { QUOTE($other) } को बदलें।
declined-if = इसे अस्वीकार करें या { QUOTE($other) } में अपना जवाब बदलें।
    .in-file = इसे false पर सेट करें या { QUOTE($other) } को बदलें।


## Forms, documents and requests

number-format = संख्या इस तरह लिखें: { $example }
    .with-list = यहाँ कॉमा का मतलब कई संख्याएँ भी हो सकता है। हर संख्या अलग से, इस तरह लिखें: { $example }
date-format = कोई सही तारीख इस तरह लिखें: { $example }
inexact-number = कम अंकों वाली संख्या डालें।
unusable-name = इस फ़ील्ड को ऐसे नाम से भेजा गया है जिसका इस्तेमाल नहीं हो सकता। फ़ॉर्म दोबारा लोड करें और फिर से कोशिश करें।
    .in-file = यह नाम कुंजी के तौर पर इस्तेमाल नहीं हो सकता। कोई दूसरा नाम दें।
malformed = इसे { $format } के रूप में पढ़ा नहीं जा सका। इसे जाँचें और फिर से कोशिश करें।
    .with-empty = यह फ़ाइल खाली है।
    .with-quotes-add = इस मान को उद्धरण चिह्नों में रखें।
    .with-cause-tab = इंडेंट के लिए टैब की जगह स्पेस का इस्तेमाल करें।
    .with-cause-space = नो-ब्रेक या चौड़े स्पेस की जगह सामान्य स्पेस लगाएँ।
    .with-cause-comment = यह टिप्पणी हटाएँ। { $format } में टिप्पणियाँ नहीं होतीं।
    .with-cause-trailing-comma = आखिरी आइटम के बाद का कॉमा हटाएँ।
    .with-cause-missing-comma = इस आइटम से पहले कॉमा लगाएँ।
    .with-cause-quotes = यहाँ सीधे दोहरे उद्धरण चिह्न (") लगाएँ।
    .with-cause-not-a-number = संख्या अंकों में लिखें। { $format } में NaN या Infinity नहीं होते।
    .with-cause-fence = Markdown का कोड ब्लॉक चिह्न (```) हटाएँ।
    .with-column = इसे { $format } के रूप में पढ़ा नहीं जा सका। पंक्ति { $line }, कॉलम { $column } जाँचें।
    .with-line = इसे { $format } के रूप में पढ़ा नहीं जा सका। पंक्ति { $line } जाँचें।
undecodable = इस टेक्स्ट को { $charset } के रूप में पढ़ा नहीं जा सका। इसकी एन्कोडिंग जाँचें और हो सके तो UTF-8 का इस्तेमाल करें।
    .in-file = इस फ़ाइल को { $charset } के रूप में पढ़ा नहीं जा सका। हो सकता है कि यह Windows-1252 जैसे किसी कोड पेज में हो। इसे UTF-8 में सेव करें।
too-complex = यह इतना जटिल है कि प्रोसेस नहीं हो सकता। इसे सरल करें और फिर से कोशिश करें।
too-large = यह बहुत बड़ा है। ज़्यादा से ज़्यादा { $max } भेजें।
incomplete = इसका सिर्फ़ एक हिस्सा पहुँचा। इसे फिर से भेजें।
unsupported-media-type = इसे { $types } के रूप में भेजें।
problem-title = कुछ जानकारी में सुधार की ज़रूरत है
    .with-status-400 = अनुरोध प्रोसेस नहीं किया जा सका
    .with-status-413 = अनुरोध बहुत बड़ा है
    .with-status-415 = अनुरोध का फ़ॉर्मैट समर्थित नहीं है


## Labels for everyday keys

everyday-field-name = नाम
everyday-field-first-name = पहला नाम
everyday-field-last-name = उपनाम
everyday-field-username = यूज़रनेम
everyday-field-email = ईमेल
everyday-field-password = पासवर्ड
everyday-field-confirm-password = पासवर्ड की पुष्टि
everyday-field-phone = फ़ोन नंबर
everyday-field-date-of-birth = जन्म तिथि
everyday-field-company = कंपनी
everyday-field-website = वेबसाइट
everyday-field-address = पता
everyday-field-billing-address = बिलिंग का पता
everyday-field-shipping-address = डिलीवरी का पता
everyday-field-street = सड़क
everyday-field-city = शहर
everyday-field-postcode = पिन कोड
everyday-field-country = देश
everyday-field-card-number = कार्ड नंबर
everyday-field-quantity = मात्रा
everyday-field-price = कीमत
everyday-field-date = तारीख
everyday-field-subject = विषय
everyday-field-message = संदेश
everyday-field-description = विवरण
everyday-field-terms = नियम और शर्तें
