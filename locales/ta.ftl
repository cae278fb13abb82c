### saywhy: Tamil (தமிழ்). Formal written Tamil, with the polite -வும் imperative (உள்ளிடவும்).
### A case ending changes the word before it, so it goes on a noun or on என்பது after a variable.
### After digits it is written with a hyphen (18-ஐ, 2030-க்கு).
### Model-written, and not reviewed by native speakers.


## Patterns

format-quote = “{ $text }”
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, வரிசை { $position }: { $message }
    .row = { $label }, வரிசை { $position }
    .field = { $place }, { $label }
format-row = வரிசை { $position }: { $message }
    .row = வரிசை { $position }
format-key = இந்தப் பதிவின் பெயரை மாற்றவும். { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = உரை
word-number = எண்
word-bigint = முழு எண்
word-boolean = ஆம்/இல்லை என்ற பதில்
    .in-file = true அல்லது false
word-date = தேதி
word-file = கோப்பு
word-array = பட்டியல்
word-object = புலங்களின் தொகுப்பு
    .in-file = மதிப்புகளுடன் கூடிய விசைகளின் தொகுப்பு
word-other = வேறு வகை மதிப்பு


## Any field

invalid = இந்தத் தகவலைச் சரிபார்த்து மீண்டும் முயலவும்.
required = இந்தப் புலத்தை நிரப்பவும்.
    .with-empty = இந்தக் கோப்பு காலியாக உள்ளது.
    .with-missing = { QUOTE($key) } என்ற விசையைச் சேர்க்கவும்.
    .in-file-with-optional = { QUOTE($key) } என்ற விசைக்கு ஒரு மதிப்பைக் கொடுக்கவும் அல்லது அதை நீக்கவும்.
    .in-file = { QUOTE($key) } என்ற விசைக்கு ஒரு மதிப்பைச் சேர்க்கவும்.
    .with-optional = இங்கே ஒரு மதிப்பை உள்ளிடவும் அல்லது இதை முழுவதுமாக விட்டுவிடவும்.
    .with-control-choice = ஒரு விருப்பத்தைத் தேர்ந்தெடுக்கவும்.
    .with-control-choices = குறைந்தது ஒரு விருப்பத்தைத் தேர்ந்தெடுக்கவும்.
    .with-control-file = ஒரு கோப்பைத் தேர்ந்தெடுக்கவும்.
    .with-control-files = குறைந்தது ஒரு கோப்பைத் தேர்ந்தெடுக்கவும்.
    .with-control-date = தேதியை உள்ளிடவும்.
    .with-control-time = நேரத்தை உள்ளிடவும்.
    .with-control-list = குறைந்தது ஒன்றைச் சேர்க்கவும்.
    .with-control-checkbox = தொடர, இதை ஏற்கவும்.
    .with-control-yes-no = “ஆம்” அல்லது “இல்லை” என்பதைத் தேர்ந்தெடுக்கவும்.
    .labelled = { QUOTE($label) } புலத்தை நிரப்பவும்.
type = இங்கே { $alternatives } தேவை.
    .with-quotes-remove = இந்த மதிப்பைச் சுற்றியுள்ள மேற்கோள் குறிகளை நீக்கவும்.
    .with-quotes-add = இந்த மதிப்பை மேற்கோள் குறிகளுக்குள் எழுதவும்.
    .with-near = இதை { QUOTE($near) } என மாற்றவும்.
    .in-file-with-expected-boolean = true அல்லது false என எழுதவும்.
    .with-expected-boolean = “ஆம்” அல்லது “இல்லை” என்பதைத் தேர்ந்தெடுக்கவும்.
    .with-expected-file = ஒரு கோப்பைத் தேர்ந்தெடுக்கவும்.
one-of = { QUOTE($options) } என்பதைத் தேர்ந்தெடுக்கவும்.
    .with-quotes-remove = இந்த மதிப்பைச் சுற்றியுள்ள மேற்கோள் குறிகளை நீக்கவும்.
    .with-quotes-add = இந்த மதிப்பை மேற்கோள் குறிகளுக்குள் எழுதவும்.
    .with-near = இதை { QUOTE($near) } என மாற்றவும்.
    .in-file = { QUOTE($options) } என எழுதவும்.
    .with-options-one = { QUOTE($options) } என உள்ளிடவும்.
    .with-options-many = கொடுக்கப்பட்டுள்ள விருப்பங்களில் ஒன்றைத் தேர்ந்தெடுக்கவும்.
not-one-of = { QUOTE($options) } தவிர வேறொன்றைத் தேர்ந்தெடுக்கவும்.
    .in-file = { QUOTE($options) } தவிர வேறொன்றை எழுதவும்.
    .with-options-many = இந்த விருப்பத்தைத் தேர்ந்தெடுக்க முடியாது. வேறொன்றைத் தேர்ந்தெடுக்கவும்.
equals = { QUOTE($expected) } என உள்ளிடவும்.
accepted = தொடர, இதை ஏற்கவும்.
    .in-file = இதை true என அமைக்கவும்.
declined = தொடர, இதை நிராகரிக்கவும்.
    .in-file = இதை false என அமைக்கவும்.
unknown-key = இந்தப் புலத்தை நீக்கவும். இது இங்கே தேவையில்லை.
    .with-near = { QUOTE($key) } என்பதை { QUOTE($near) } என மாற்றவும்.
    .in-file = { QUOTE($key) } என்ற விசையை இங்கே அடையாளம் காண முடியவில்லை. அதன் எழுத்துக்கூட்டலையும் இடத்தையும் சரிபார்க்கவும் அல்லது அதை நீக்கவும்.
repeated = இது ஒன்றுக்கு மேற்பட்ட முறை கொடுக்கப்பட்டுள்ளது. ஒரு முறை மட்டும் கொடுக்கவும்.
    .with-line = { QUOTE($key) } என்ற விசை ஏற்கெனவே { $line }ஆவது வரியில் உள்ளது. ஒன்றை மட்டும் வைத்துக்கொள்ளவும்.
    .in-file = { QUOTE($key) } என்ற விசை ஒன்றுக்கு மேற்பட்ட முறை உள்ளது. ஒன்றை மட்டும் வைத்துக்கொள்ளவும்.
too-many-errors = எல்லாப் பிழைகளையும் காட்ட முடியவில்லை. இவற்றைச் சரிசெய்து மீண்டும் முயலவும்.
too-deep = இதில் உள்ளடுக்குகள் மிக அதிகம். அவற்றின் எண்ணிக்கை அதிகபட்சம் { $max } ஆக இருக்கலாம்.


## Length of text

min-length =
    { $min ->
        [one] குறைந்தது { $min } எழுத்தை உள்ளிடவும்.
       *[other] குறைந்தது { $min } எழுத்துகளை உள்ளிடவும்.
    }
    .with-unit-bytes = இன்னும் நீளமான உரையை உள்ளிடவும். குறைந்தபட்ச அளவு { $min } பைட்.
max-length =
    { $max ->
        [one] அதிகபட்சம் { $max } எழுத்தை உள்ளிடவும்.
       *[other] அதிகபட்சம் { $max } எழுத்துகளை உள்ளிடவும்.
    }
    .with-unit-bytes = உரையைச் சுருக்கவும். அதிகபட்ச அளவு { $max } பைட்.
length =
    { $length ->
        [one] சரியாக { $length } எழுத்தை உள்ளிடவும்.
       *[other] சரியாக { $length } எழுத்துகளை உள்ளிடவும்.
    }
    .with-unit-bytes = சரியாக { $length } பைட் அளவுள்ள உரையை உள்ளிடவும்.
length-between =
    { $max ->
        [one] { $min } முதல் { $max } எழுத்து வரை உள்ளிடவும்.
       *[other] { $min } முதல் { $max } எழுத்துகள் வரை உள்ளிடவும்.
    }
    .with-unit-bytes = { $min } முதல் { $max } பைட் வரை அளவுள்ள உரையை உள்ளிடவும்.


## Content of text

pattern = கேட்கப்பட்ட வடிவத்தில் உள்ளிடவும்.
not-pattern = இதில் அனுமதிக்கப்படாத பகுதி உள்ளது. வேறொன்றை உள்ளிடவும்.
starts-with = இது { QUOTE($prefix) } எனத் தொடங்க வேண்டும்.
not-starts-with = இது { QUOTE($prefix) } எனத் தொடங்கக் கூடாது.
ends-with = இது { QUOTE($suffix) } என முடிய வேண்டும்.
not-ends-with = இது { QUOTE($suffix) } என முடியக் கூடாது.
contains = இதில் { QUOTE($text) } என்பதைச் சேர்க்கவும்.
not-contains = இதிலிருந்து { QUOTE($text) } என்பதை நீக்கவும்.
forbidden-characters = இதில் { QUOTE($characters) } இடம்பெறக் கூடாது.
forbidden-spaces = இடைவெளிகளைப் பயன்படுத்த வேண்டாம்.
no-control-characters = தத்தல்கள், வரி முறிவுகள், மறைந்துள்ள எழுத்துகள் ஆகியவற்றை நீக்கவும்.
alpha = எழுத்துகளை மட்டும் பயன்படுத்தவும்.
    .with-ascii = A முதல் Z வரையிலான ஆங்கில எழுத்துகளை மட்டும் பயன்படுத்தவும்.
alphanumeric = எழுத்துகளையும் இலக்கங்களையும் மட்டும் பயன்படுத்தவும்.
    .with-ascii = ஆங்கில எழுத்துகளையும் (A–Z) இலக்கங்களையும் மட்டும் பயன்படுத்தவும்.
alpha-dash = எழுத்துகள், இலக்கங்கள், இணைப்புக்கோடுகள், அடிக்கோடுகள் ஆகியவற்றை மட்டும் பயன்படுத்தவும்.
    .with-ascii = ஆங்கில எழுத்துகள் (A–Z), இலக்கங்கள், இணைப்புக்கோடுகள், அடிக்கோடுகள் ஆகியவற்றை மட்டும் பயன்படுத்தவும்.
ascii = ஆங்கில எழுத்துகள் (A–Z), இலக்கங்கள், அடிப்படை நிறுத்தற்குறிகள் ஆகியவற்றை மட்டும் பயன்படுத்தவும்.
lowercase = சிறிய எழுத்துகளில் எழுதவும்.
uppercase = பெரிய எழுத்துகளில் எழுதவும்.
numeric = ஓர் எண்ணை உள்ளிடவும்.
digits =
    { $count ->
        [one] சரியாக { $count } இலக்கத்தை உள்ளிடவும்.
       *[other] சரியாக { $count } இலக்கங்களை உள்ளிடவும்.
    }
digits-between =
    { $max ->
        [one] { $min } முதல் { $max } இலக்கம் வரை உள்ளிடவும்.
       *[other] { $min } முதல் { $max } இலக்கங்கள் வரை உள்ளிடவும்.
    }


## Passwords

password-lowercase = ஒரு சிறிய எழுத்தைச் சேர்க்கவும் (எ.கா. a).
password-uppercase = ஒரு பெரிய எழுத்தைச் சேர்க்கவும் (எ.கா. A).
password-digit = ஓர் இலக்கத்தைச் சேர்க்கவும்.
password-symbol = ! அல்லது # போன்ற ஒரு குறியீட்டைச் சேர்க்கவும்.


## Formats

email = name@example.com போன்ற மின்னஞ்சல் முகவரியை உள்ளிடவும்.
    .with-ascii = name@example.com போன்ற மின்னஞ்சல் முகவரியை ஆங்கில எழுத்துகளில் மட்டும் உள்ளிடவும்.
url = https://example.com போன்ற இணைய முகவரியை உள்ளிடவும்.
    .with-schemes = { $schemes } எனத் தொடங்கும் முழு முகவரியை உள்ளிடவும்.
    .with-example = { $example } போன்ற இணைய முகவரியை உள்ளிடவும்.
uri = https://example.com/page போன்ற முழு முகவரியை உள்ளிடவும்.
hostname = example.com போன்ற ஹோஸ்ட் பெயரை உள்ளிடவும்.
ip = 192.0.2.1 அல்லது 2001:db8::1 போன்ற IP முகவரியை உள்ளிடவும்.
ipv4 = 192.0.2.1 போன்ற IPv4 முகவரியை உள்ளிடவும்.
ipv6 = 2001:db8::1 போன்ற IPv6 முகவரியை உள்ளிடவும்.
uuid = 123e4567-e89b-42d3-a456-426614174000 போன்ற UUID ஒன்றை உள்ளிடவும்.
    .with-version = பதிப்பு { $version } வகை UUID ஒன்றை உள்ளிடவும்.
ulid = 01ARZ3NDEKTSV4RRFFQ69G5FAV போன்ற ULID ஒன்றை உள்ளிடவும்.
mac-address = 00:1A:2B:3C:4D:5E போன்ற MAC முகவரியை உள்ளிடவும்.
hex-color = #1A2B3C போன்ற வண்ணக் குறியீட்டை உள்ளிடவும்.
base64 = இதை Base64 வடிவத்தில் உள்ளிடவும்.
json = இதை JSON வடிவத்தில் உள்ளிடவும்.
time-zone = Asia/Kolkata போன்ற நேர மண்டலத்தை உள்ளிடவும்.
credit-card = அட்டை எண்ணைச் சரிபார்த்து, அட்டையில் உள்ளபடியே உள்ளிடவும்.
iban = IBAN எண்ணைச் சரிபார்த்து, நாட்டுக் குறியீட்டில் தொடங்கி முழுமையாக உள்ளிடவும்.
phone = முதலில் + குறியையும் நாட்டுக் குறியீட்டையும் சேர்த்துத் தொலைபேசி எண்ணை உள்ளிடவும்.
    .with-region = பகுதிக் குறியீட்டுடன் முழுத் தொலைபேசி எண்ணை உள்ளிடவும்.


## Numbers

min = { $min } அல்லது அதைவிடப் பெரிய எண்ணை உள்ளிடவும்.
    .with-measure = மதிப்பு குறைந்தது { $min } ஆக இருக்க வேண்டும்.
max = { $max } அல்லது அதைவிடச் சிறிய எண்ணை உள்ளிடவும்.
    .with-measure = மதிப்பு அதிகபட்சம் { $max } ஆக இருக்கலாம்.
exclusive-min = { $min }-ஐ விடப் பெரிய எண்ணை உள்ளிடவும்.
    .with-measure = { $min } என்பதைவிட அதிகமான மதிப்பை உள்ளிடவும்.
exclusive-max = { $max }-ஐ விடச் சிறிய எண்ணை உள்ளிடவும்.
    .with-measure = { $max } என்பதைவிடக் குறைவான மதிப்பை உள்ளிடவும்.
between = { $min } முதல் { $max } வரையிலான ஓர் எண்ணை உள்ளிடவும்.
    .with-measure = { $min } முதல் { $max } வரையிலான மதிப்பை உள்ளிடவும்.
positive = பூஜ்ஜியத்தைவிடப் பெரிய எண்ணை உள்ளிடவும்.
negative = பூஜ்ஜியத்தைவிடச் சிறிய எண்ணை உள்ளிடவும்.
integer = முழு எண்ணை உள்ளிடவும்.
multiple-of = { $step }-இன் மடங்கை உள்ளிடவும்.
decimal-places =
    { $max ->
        [0] முழு எண்ணை உள்ளிடவும்.
        [one] அதிகபட்சம் { $max } தசம இடத்தைப் பயன்படுத்தவும்.
       *[other] அதிகபட்சம் { $max } தசம இடங்களைப் பயன்படுத்தவும்.
    }


## Dates and times

iso-date = சரியான தேதியை 2030-12-31 என்ற வடிவத்தில் உள்ளிடவும்.
iso-time = நேரத்தை UTC வேறுபாட்டுடன் 14:30:00+05:30 என்ற வடிவத்தில் உள்ளிடவும்.
iso-date-time = தேதியையும் நேரத்தையும் 2030-12-31T14:30:00Z என்ற வடிவத்தில் உள்ளிடவும்.
    .with-example = தேதியையும் நேரத்தையும் { $example } என்ற வடிவத்தில் உள்ளிடவும்.
iso-duration = கால அளவை PT1H30M என்ற வடிவத்தில் உள்ளிடவும்.
time-of-day = நேரத்தை 14:30 என்ற வடிவத்தில் உள்ளிடவும்.
    .with-example = நேரத்தை { $example } என்ற வடிவத்தில் உள்ளிடவும்.
must-be-past = கடந்த காலத் தேதியை உள்ளிடவும்.
    .with-or-today = இன்றைய அல்லது அதற்கு முந்தைய தேதியை உள்ளிடவும்.
must-be-future = எதிர்காலத் தேதியை உள்ளிடவும்.
    .with-or-today = இன்றைய அல்லது அதற்குப் பிந்தைய தேதியை உள்ளிடவும்.
before = { $limit }-க்கு முந்தைய நேரத்தை உள்ளிடவும்.
    .with-limit-date = { $limit }-க்கு முந்தைய தேதியை உள்ளிடவும்.
after = { $limit }-க்குப் பிந்தைய நேரத்தை உள்ளிடவும்.
    .with-limit-date = { $limit }-க்குப் பிந்தைய தேதியை உள்ளிடவும்.
on-or-before = { $limit } அல்லது அதற்கு முந்தைய நேரத்தை உள்ளிடவும்.
    .with-limit-date = { $limit } அல்லது அதற்கு முந்தைய தேதியை உள்ளிடவும்.
on-or-after = { $limit } அல்லது அதற்குப் பிந்தைய நேரத்தை உள்ளிடவும்.
    .with-limit-date = { $limit } அல்லது அதற்குப் பிந்தைய தேதியை உள்ளிடவும்.
same-date = தேதி { $limit } ஆக இருக்க வேண்டும்.
min-duration = கால அளவு குறைந்தது { $min } இருக்க வேண்டும்.
    .with-exclusive = கால அளவு { $min } என்பதைவிட அதிகமாக இருக்க வேண்டும்.
max-duration = கால அளவு அதிகபட்சம் { $max } இருக்கலாம்.
    .with-exclusive = கால அளவு { $max } என்பதைவிடக் குறைவாக இருக்க வேண்டும்.


## Lists and groups

min-items =
    { $min ->
        [one] குறைந்தது { $min } உருப்படியைச் சேர்க்கவும்.
       *[other] குறைந்தது { $min } உருப்படிகளைச் சேர்க்கவும்.
    }
    .with-control-choices =
        { $min ->
            [one] குறைந்தது { $min } விருப்பத்தைத் தேர்ந்தெடுக்கவும்.
           *[other] குறைந்தது { $min } விருப்பங்களைத் தேர்ந்தெடுக்கவும்.
        }
    .with-control-files =
        { $min ->
            [one] குறைந்தது { $min } கோப்பைத் தேர்ந்தெடுக்கவும்.
           *[other] குறைந்தது { $min } கோப்புகளைத் தேர்ந்தெடுக்கவும்.
        }
max-items =
    { $max ->
        [one] அதிகபட்சம் { $max } உருப்படியை மட்டும் சேர்க்கவும்.
       *[other] அதிகபட்சம் { $max } உருப்படிகளை மட்டும் சேர்க்கவும்.
    }
    .with-control-choices =
        { $max ->
            [one] அதிகபட்சம் { $max } விருப்பத்தைத் தேர்ந்தெடுக்கவும்.
           *[other] அதிகபட்சம் { $max } விருப்பங்களைத் தேர்ந்தெடுக்கவும்.
        }
    .with-control-files =
        { $max ->
            [one] அதிகபட்சம் { $max } கோப்பைத் தேர்ந்தெடுக்கவும்.
           *[other] அதிகபட்சம் { $max } கோப்புகளைத் தேர்ந்தெடுக்கவும்.
        }
item-count =
    { $count ->
        [one] சரியாக { $count } உருப்படியைச் சேர்க்கவும்.
       *[other] சரியாக { $count } உருப்படிகளைச் சேர்க்கவும்.
    }
includes = பட்டியலில் { QUOTE($item) } என்பதைச் சேர்க்கவும்.
unique = உருப்படிகள் { $positions } ஒரே மாதிரி உள்ளன. ஒவ்வொன்றையும் ஒரு முறை மட்டும் சேர்க்கவும்.
    .with-positions-many = பல உருப்படிகள் ஒரே மாதிரி உள்ளன. ஒவ்வொன்றையும் ஒரு முறை மட்டும் சேர்க்கவும்.
unique-row = இது ஏற்கெனவே { $first }ஆவது வரிசையில் உள்ளது. வேறொன்றை உள்ளிடவும்.
    .in-file = இது ஏற்கெனவே பட்டியலின் { $first }ஆவது உருப்படியில் உள்ளது. வேறொன்றை எழுதவும்.
    .with-row = இது ஏற்கெனவே { QUOTE($row) } என்பதில் உள்ளது. வேறொன்றை உள்ளிடவும்.
min-properties =
    { $min ->
        [one] குறைந்தது { $min } பதிவைச் சேர்க்கவும்.
       *[other] குறைந்தது { $min } பதிவுகளைச் சேர்க்கவும்.
    }
max-properties =
    { $max ->
        [one] அதிகபட்சம் { $max } பதிவை மட்டும் சேர்க்கவும்.
       *[other] அதிகபட்சம் { $max } பதிவுகளை மட்டும் சேர்க்கவும்.
    }
has-key = { QUOTE($key) } என்ற பெயரில் ஒரு பதிவைச் சேர்க்கவும்.


## Files

max-file-size = அதிகபட்சம் { $max } அளவுள்ள கோப்பைத் தேர்ந்தெடுக்கவும்.
min-file-size = குறைந்தது { $min } அளவுள்ள கோப்பைத் தேர்ந்தெடுக்கவும்.
    .with-empty = இந்தக் கோப்பு காலியாக உள்ளது. வேறொன்றைத் தேர்ந்தெடுக்கவும்.
file-type = { $types } வகைக் கோப்பைத் தேர்ந்தெடுக்கவும்.
    .with-formats = { $formats } வடிவக் கோப்பைத் தேர்ந்தெடுக்கவும்.
    .with-types-image = ஒரு படத்தைத் தேர்ந்தெடுக்கவும்.
    .with-types-audio = ஓர் ஆடியோ கோப்பைத் தேர்ந்தெடுக்கவும்.
    .with-types-video = ஒரு வீடியோவைத் தேர்ந்தெடுக்கவும்.
    .with-kinds = { $kinds } ஒன்றைத் தேர்ந்தெடுக்கவும்.
    .kind-format = { $formats } கோப்பு
    .kind-image = படம்
    .kind-audio = ஆடியோ கோப்பு
    .kind-video = வீடியோ


## Across fields

same = { QUOTE($other) } என்பதில் உள்ளதையே உள்ளிடவும்.
different = { QUOTE($other) } என்பதில் உள்ளதைத் தவிர வேறொன்றை உள்ளிடவும்.
greater-than = { QUOTE($other) } என்பதில் உள்ளதைவிடப் பெரிய எண்ணை உள்ளிடவும்.
    .with-type-date = இது { QUOTE($other) } என்பதற்குப் பிறகு இருக்க வேண்டும்.
greater-or-equal = { QUOTE($other) } என்பதில் உள்ள அதே எண்ணையோ அதைவிடப் பெரிய எண்ணையோ உள்ளிடவும்.
    .with-type-date = இது { QUOTE($other) } என்பதற்கு முன் இருக்கக் கூடாது.
less-than = { QUOTE($other) } என்பதில் உள்ளதைவிடச் சிறிய எண்ணை உள்ளிடவும்.
    .with-type-date = இது { QUOTE($other) } என்பதற்கு முன் இருக்க வேண்டும்.
less-or-equal = { QUOTE($other) } என்பதில் உள்ள அதே எண்ணையோ அதைவிடச் சிறிய எண்ணையோ உள்ளிடவும்.
    .with-type-date = இது { QUOTE($other) } என்பதற்குப் பிறகு இருக்கக் கூடாது.
in-field = { QUOTE($listField) } பட்டியலில் உள்ள ஒன்றைத் தேர்ந்தெடுக்கவும்.
    .in-file = { QUOTE($listField) } பட்டியலில் உள்ள ஒன்றை எழுதவும்.
required-if = இந்தப் புலத்தை நிரப்பவும் அல்லது { QUOTE($other) } புலத்தில் உங்கள் பதிலை மாற்றவும்.
    .in-file = { QUOTE($key) } என்ற விசைக்கு ஒரு மதிப்பைச் சேர்க்கவும் அல்லது { QUOTE($other) } என்பதை மாற்றவும்.
    .with-control = { QUOTE($other) } புலத்தில் நீங்கள் அளித்த பதிலால் இது தேவைப்படுகிறது.
required-unless = இந்தப் புலத்தை நிரப்பவும் அல்லது { QUOTE($other) } புலத்தில் உங்கள் பதிலை மாற்றவும்.
    .in-file = { QUOTE($key) } என்ற விசைக்கு ஒரு மதிப்பைச் சேர்க்கவும் அல்லது { QUOTE($other) } என்பதை மாற்றவும்.
    .with-control = { QUOTE($other) } புலத்தில் நீங்கள் அளித்த பதிலால் இது தேவைப்படுகிறது.
required-with = { QUOTE(OR($others)) } புலத்தை நிரப்பினால் இந்தப் புலத்தையும் நிரப்பவும்.
    .in-file = { QUOTE($key) } என்ற விசைக்கு ஒரு மதிப்பைச் சேர்க்கவும். { QUOTE(OR($others)) } இருந்தால் இதுவும் தேவை.
    .with-control = { QUOTE(OR($others)) } நிரப்பப்பட்டிருந்தால் இதுவும் தேவை.
required-with-all = { QUOTE(AND($others)) } நிரப்பப்பட்டிருந்தால் இந்தப் புலத்தையும் நிரப்பவும்.
    .in-file = { QUOTE($key) } என்ற விசைக்கு ஒரு மதிப்பைச் சேர்க்கவும். { QUOTE(AND($others)) } இருந்தால் இதுவும் தேவை.
    .with-control = { QUOTE(AND($others)) } நிரப்பப்பட்டிருந்தால் இதுவும் தேவை.
required-without = { QUOTE(OR($others)) } புலத்தைக் காலியாக விட்டால் இந்தப் புலத்தை நிரப்பவும்.
    .in-file = { QUOTE($key) } என்ற விசைக்கு ஒரு மதிப்பைச் சேர்க்கவும். { QUOTE(OR($others)) } இல்லாவிட்டால் இது தேவை.
    .with-control = { QUOTE(OR($others)) } காலியாக இருந்தால் இது தேவை.
required-without-all = இந்தப் புலத்தையோ { QUOTE(OR($others)) } புலத்தையோ நிரப்பவும்.
    .in-file = { QUOTE($key) } அல்லது { QUOTE(OR($others)) } என்ற விசைக்கு ஒரு மதிப்பைச் சேர்க்கவும்.
    .with-control = { QUOTE(AND($others)) } காலியாக இருந்தால் இது தேவை.
prohibited = இந்தப் புலத்தைக் காலியாக விடவும்.
    .in-file = { QUOTE($key) } என்ற விசையை நீக்கவும்.
prohibited-if = இந்தப் புலத்தைக் காலியாக விடவும் அல்லது { QUOTE($other) } புலத்தில் உங்கள் பதிலை மாற்றவும்.
    .in-file = { QUOTE($key) } என்ற விசையை நீக்கவும் அல்லது { QUOTE($other) } என்பதை மாற்றவும்.
prohibited-unless = இந்தப் புலத்தைக் காலியாக விடவும் அல்லது { QUOTE($other) } புலத்தில் உங்கள் பதிலை மாற்றவும்.
    .in-file = { QUOTE($key) } என்ற விசையை நீக்கவும் அல்லது { QUOTE($other) } என்பதை மாற்றவும்.
prohibited-with = { QUOTE(AND($others)) } நிரப்பப்பட்டிருந்தால் இந்தப் புலத்தைக் காலியாக விடவும்.
    .in-file = { QUOTE($key) } என்ற விசையை நீக்கவும். { QUOTE(AND($others)) } இருக்கும்போது இதைப் பயன்படுத்த முடியாது.
accepted-if = இதை ஏற்கவும் அல்லது { QUOTE($other) } புலத்தில் உங்கள் பதிலை மாற்றவும்.
    .in-file = இதை true என அமைக்கவும் அல்லது { QUOTE($other) } என்பதை மாற்றவும்.
declined-if = இதை நிராகரிக்கவும் அல்லது { QUOTE($other) } புலத்தில் உங்கள் பதிலை மாற்றவும்.
    .in-file = இதை false என அமைக்கவும் அல்லது { QUOTE($other) } என்பதை மாற்றவும்.


## Forms, documents and requests

number-format = எண்ணை இப்படி எழுதவும்: { $example }
    .with-list = இங்கே காற்புள்ளி பல எண்களையும் குறிக்கலாம். ஒவ்வோர் எண்ணையும் தனித்தனியாக இப்படி எழுதவும்: { $example }
date-format = சரியான தேதியை இப்படி எழுதவும்: { $example }
inexact-number = குறைவான இலக்கங்கள் கொண்ட எண்ணை உள்ளிடவும்.
unusable-name = இந்தப் புலம் பயன்படுத்த முடியாத பெயரில் அனுப்பப்பட்டது. படிவத்தை மீண்டும் ஏற்றி முயலவும்.
    .in-file = இதை விசையாகப் பயன்படுத்த முடியாது. வேறு பெயர் கொடுக்கவும்.
malformed = இதை { $format } வடிவத்தில் படிக்க முடியவில்லை. சரிபார்த்து மீண்டும் முயலவும்.
    .with-empty = இந்தக் கோப்பு காலியாக உள்ளது.
    .with-quotes-add = இந்த மதிப்பை மேற்கோள் குறிகளுக்குள் எழுதவும்.
    .with-cause-tab = உள்தள்ள, தத்தலுக்குப் பதிலாக இடைவெளிகளைப் பயன்படுத்தவும்.
    .with-cause-space = முறியாத அல்லது அகலமான இடைவெளிக்குப் பதிலாகச் சாதாரண இடைவெளியை இடவும்.
    .with-cause-comment = இந்தக் குறிப்புரையை நீக்கவும். { $format } வடிவத்தில் குறிப்புரைகள் கிடையாது.
    .with-cause-trailing-comma = கடைசி உருப்படிக்குப் பின் உள்ள காற்புள்ளியை நீக்கவும்.
    .with-cause-missing-comma = இந்த உருப்படிக்கு முன் காற்புள்ளியைச் சேர்க்கவும்.
    .with-cause-quotes = இங்கே நேரான இரட்டை மேற்கோள் குறிகளைப் (") பயன்படுத்தவும்.
    .with-cause-not-a-number = எண்ணை இலக்கங்களில் எழுதவும். { $format } வடிவத்தில் NaN, Infinity ஆகியவை கிடையாது.
    .with-cause-fence = Markdown நிரல் தொகுதிக் குறியை (```) நீக்கவும்.
    .with-column = இதை { $format } வடிவத்தில் படிக்க முடியவில்லை. வரி { $line }, நெடுவரிசை { $column } என்ற இடத்தைச் சரிபார்க்கவும்.
    .with-line = இதை { $format } வடிவத்தில் படிக்க முடியவில்லை. { $line }ஆவது வரியைச் சரிபார்க்கவும்.
undecodable = இந்த உரையை { $charset } குறியாக்கத்தில் படிக்க முடியவில்லை. அதன் குறியாக்கத்தைச் சரிபார்க்கவும். முடிந்தால் UTF-8 பயன்படுத்தவும்.
    .in-file = இந்தக் கோப்பை { $charset } குறியாக்கத்தில் படிக்க முடியவில்லை. இது Windows-1252 போன்ற வேறு குறியாக்கத்தில் இருக்கலாம். இதை UTF-8 ஆகச் சேமிக்கவும்.
too-complex = இது செயலாக்க முடியாத அளவுக்குச் சிக்கலாக உள்ளது. எளிமையாக்கி மீண்டும் முயலவும்.
too-large = இது மிகப் பெரியது. அதிகபட்சம் { $max } அனுப்பவும்.
incomplete = இதன் ஒரு பகுதி மட்டுமே வந்துசேர்ந்தது. மீண்டும் அனுப்பவும்.
unsupported-media-type = இதை { $types } வடிவத்தில் அனுப்பவும்.
problem-title = சில தகவல்களைத் திருத்த வேண்டும்
    .with-status-400 = கோரிக்கையைச் செயலாக்க முடியவில்லை
    .with-status-413 = கோரிக்கை மிகப் பெரியது
    .with-status-415 = கோரிக்கையின் வடிவம் ஆதரிக்கப்படவில்லை


## Labels for everyday keys

everyday-field-name = பெயர்
everyday-field-first-name = முதல் பெயர்
everyday-field-last-name = கடைசிப் பெயர்
everyday-field-username = பயனர் பெயர்
everyday-field-email = மின்னஞ்சல்
everyday-field-password = கடவுச்சொல்
everyday-field-confirm-password = கடவுச்சொல் உறுதிப்படுத்தல்
everyday-field-phone = தொலைபேசி எண்
everyday-field-date-of-birth = பிறந்த தேதி
everyday-field-company = நிறுவனம்
everyday-field-website = இணையதளம்
everyday-field-address = முகவரி
everyday-field-billing-address = பில்லிங் முகவரி
everyday-field-shipping-address = டெலிவரி முகவரி
everyday-field-street = தெரு
everyday-field-city = நகரம்
everyday-field-postcode = அஞ்சல் குறியீடு
everyday-field-country = நாடு
everyday-field-card-number = அட்டை எண்
everyday-field-quantity = எண்ணிக்கை
everyday-field-price = விலை
everyday-field-date = தேதி
everyday-field-subject = பொருள்
everyday-field-message = செய்தி
everyday-field-description = விளக்கம்
everyday-field-terms = விதிமுறைகள்
