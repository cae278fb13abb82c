### saywhy: Hebrew (עברית). Impersonal and gender-neutral: ״יש״ with an infinitive.
### Left-to-right examples stand between U+2068 and U+2069, so that they keep their order.
### Model-written, and not reviewed by native speakers.


## Patterns

format-quote = ״{ $text }״
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, שורה { $position }: { $message }
    .row = { $label }, שורה { $position }
    .field = { $place }, { $label }
format-row = שורה { $position }: { $message }
    .row = שורה { $position }
format-key = יש לשנות את שם הרשומה הזו. { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = טקסט
word-number = מספר
word-bigint = מספר שלם
word-boolean = תשובה של כן או לא
    .in-file = ערך true או false
word-date = תאריך
word-file = קובץ
word-array = רשימה
word-object = קבוצת שדות
    .in-file = קבוצת מפתחות עם ערכים
word-other = ערך מסוג אחר


## Any field

invalid = יש לבדוק את הערך ולנסות שוב.
required = יש למלא את השדה הזה.
    .with-empty = הקובץ הזה ריק.
    .with-missing = יש להוסיף את המפתח { QUOTE($key) }.
    .in-file-with-optional = יש לתת ערך למפתח { QUOTE($key) }, או להסיר אותו.
    .in-file = יש להוסיף ערך למפתח { QUOTE($key) }.
    .with-optional = יש להזין כאן ערך, או להשמיט את השדה לגמרי.
    .with-control-choice = יש לבחור אחת מהאפשרויות.
    .with-control-choices = יש לבחור אפשרות אחת לפחות.
    .with-control-file = יש לבחור קובץ.
    .with-control-files = יש לבחור קובץ אחד לפחות.
    .with-control-date = יש להזין תאריך.
    .with-control-time = יש להזין שעה.
    .with-control-list = יש להוסיף פריט אחד לפחות.
    .with-control-checkbox = יש לאשר כדי להמשיך.
    .with-control-yes-no = יש לבחור ״כן״ או ״לא״.
    .labelled =
        { $label-gender ->
            [masculine] { $label } הוא שדה חובה.
            [feminine] { $label } היא שדה חובה.
           *[other] יש למלא את השדה { QUOTE($label) }.
        }
type = יש להזין { $alternatives }.
    .with-quotes-remove = יש להסיר את המירכאות שסביב הערך הזה.
    .with-quotes-add = יש להקיף את הערך הזה במירכאות.
    .with-near = יש לשנות את הערך ל־{ QUOTE($near) }.
    .in-file-with-expected-boolean = יש לכתוב true או false.
    .with-expected-boolean = יש לבחור ״כן״ או ״לא״.
    .with-expected-file = יש לבחור קובץ.
one-of = יש לבחור { QUOTE($options) }.
    .with-quotes-remove = יש להסיר את המירכאות שסביב הערך הזה.
    .with-quotes-add = יש להקיף את הערך הזה במירכאות.
    .with-near = יש לשנות את הערך ל־{ QUOTE($near) }.
    .in-file = יש לכתוב { QUOTE($options) }.
    .with-options-one = יש להזין { QUOTE($options) }.
    .with-options-many = יש לבחור אחת מהאפשרויות הזמינות.
not-one-of = יש לבחור ערך שאינו { QUOTE($options) }.
    .in-file = יש לכתוב ערך שאינו { QUOTE($options) }.
    .with-options-many = האפשרות הזו אינה זמינה. יש לבחור אפשרות אחרת.
equals = יש להזין { QUOTE($expected) }.
accepted = יש לאשר כדי להמשיך.
    .in-file = יש לשנות את הערך ל־true.
declined = יש לסרב כדי להמשיך.
    .in-file = יש לשנות את הערך ל־false.
unknown-key = יש להסיר את השדה הזה. הוא אינו שייך לכאן.
    .with-near = יש לשנות את { QUOTE($key) } ל־{ QUOTE($near) }.
    .in-file = המפתח { QUOTE($key) } אינו מוכר כאן. יש לבדוק את האיות ואת המיקום שלו, או להסיר אותו.
repeated = השדה הזה נשלח יותר מפעם אחת. יש לשלוח אותו פעם אחת בלבד.
    .with-line = המפתח { QUOTE($key) } כבר מופיע בשורה { $line }. יש להשאיר רק אחד מהם.
    .in-file = המפתח { QUOTE($key) } מופיע יותר מפעם אחת. יש להשאיר רק מופע אחד.
too-many-errors = לא ניתן להציג את כל השגיאות. יש לתקן את אלה שמוצגות ולנסות שוב.
too-deep = יש כאן יותר מדי רמות קינון. מספר הרמות המרבי הוא { $max }.


## Length of text

min-length =
    { $min ->
        [one] יש להזין תו אחד לפחות.
        [two] יש להזין שני תווים לפחות.
       *[other] יש להזין { $min } תווים לפחות.
    }
    .with-unit-bytes = יש להזין טקסט ארוך יותר. הגודל המזערי בבייטים הוא { $min }.
max-length =
    { $max ->
        [one] יש להזין תו אחד לכל היותר.
        [two] יש להזין שני תווים לכל היותר.
       *[other] יש להזין { $max } תווים לכל היותר.
    }
    .with-unit-bytes = יש להזין טקסט קצר יותר. הגודל המרבי בבייטים הוא { $max }.
length =
    { $length ->
        [one] יש להזין תו אחד בדיוק.
        [two] יש להזין שני תווים בדיוק.
       *[other] יש להזין { $length } תווים בדיוק.
    }
    .with-unit-bytes = יש להזין טקסט שגודלו בבייטים הוא { $length } בדיוק.
length-between = יש להזין { $min } עד { $max } תווים.
    .with-unit-bytes = יש להזין טקסט שגודלו בבייטים הוא מ־{ $min } עד { $max }.


## Content of text

pattern = יש להזין את הערך בפורמט המבוקש.
not-pattern = הטקסט כולל תוכן שאי אפשר להשתמש בו. יש להזין טקסט אחר.
starts-with = הטקסט צריך להתחיל ב־{ QUOTE($prefix) }.
not-starts-with = הטקסט לא יכול להתחיל ב־{ QUOTE($prefix) }.
ends-with = הטקסט צריך להסתיים ב־{ QUOTE($suffix) }.
not-ends-with = הטקסט לא יכול להסתיים ב־{ QUOTE($suffix) }.
contains = יש לכלול בטקסט { QUOTE($text) }.
not-contains = אין לכלול בטקסט { QUOTE($text) }.
forbidden-characters = אין להשתמש ב־{ QUOTE($characters) }.
forbidden-spaces = אין להשתמש ברווחים.
no-control-characters = יש להסיר טאבים, מעברי שורה ותווים נסתרים.
alpha = יש להשתמש באותיות בלבד.
    .with-ascii = יש להשתמש רק באותיות A עד Z.
alphanumeric = יש להשתמש באותיות ובספרות בלבד.
    .with-ascii = יש להשתמש רק באותיות A עד Z ובספרות.
alpha-dash = יש להשתמש רק באותיות, בספרות, במקפים ובקווים תחתונים.
    .with-ascii = יש להשתמש רק באותיות A עד Z, בספרות, במקפים ובקווים תחתונים.
ascii = יש להשתמש רק באותיות A עד Z, בספרות ובסימני פיסוק בסיסיים.
lowercase = יש לכתוב באותיות קטנות.
uppercase = יש לכתוב באותיות גדולות.
numeric = יש להזין מספר.
digits =
    { $count ->
        [one] יש להזין ספרה אחת בדיוק.
        [two] יש להזין שתי ספרות בדיוק.
       *[other] יש להזין { $count } ספרות בדיוק.
    }
digits-between = יש להזין { $min } עד { $max } ספרות.


## Passwords

password-lowercase = יש לכלול אות קטנה, למשל a.
password-uppercase = יש לכלול אות גדולה, למשל A.
password-digit = יש לכלול ספרה.
password-symbol = יש לכלול תו מיוחד, למשל ״!״ או ״#״.


## Formats

email = יש להזין כתובת אימייל, למשל {"\u2068"}name@example.com{"\u2069"}.
    .with-ascii = יש להזין כתובת אימייל באותיות אנגליות בלבד, למשל {"\u2068"}name@example.com{"\u2069"}.
url = יש להזין כתובת אתר, למשל {"\u2068"}https://example.com{"\u2069"}.
    .with-schemes = יש להזין כתובת מלאה שמתחילה ב־{ $schemes }.
    .with-example = יש להזין כתובת אתר, למשל { $example }.
uri = יש להזין כתובת מלאה, למשל {"\u2068"}https://example.com/page{"\u2069"}.
hostname = יש להזין שם מארח, למשל {"\u2068"}example.com{"\u2069"}.
ip = יש להזין כתובת IP, למשל {"\u2068"}192.0.2.1{"\u2069"} או {"\u2068"}2001:db8::1{"\u2069"}.
ipv4 = יש להזין כתובת IPv4, למשל {"\u2068"}192.0.2.1{"\u2069"}.
ipv6 = יש להזין כתובת IPv6, למשל {"\u2068"}2001:db8::1{"\u2069"}.
uuid = יש להזין מזהה UUID, למשל {"\u2068"}123e4567-e89b-42d3-a456-426614174000{"\u2069"}.
    .with-version = יש להזין מזהה UUID בגרסה { $version }.
ulid = יש להזין מזהה ULID, למשל {"\u2068"}01ARZ3NDEKTSV4RRFFQ69G5FAV{"\u2069"}.
mac-address = יש להזין כתובת MAC, למשל {"\u2068"}00:1A:2B:3C:4D:5E{"\u2069"}.
hex-color = יש להזין קוד צבע, למשל {"\u2068"}#1A2B3C{"\u2069"}.
base64 = יש להזין את הערך בפורמט Base64.
json = יש להזין את הערך בפורמט JSON.
time-zone = יש להזין אזור זמן, למשל {"\u2068"}Asia/Jerusalem{"\u2069"}.
credit-card = יש לבדוק את מספר הכרטיס ולהזין אותו כפי שהוא מופיע על הכרטיס.
iban = יש לבדוק את מספר ה־IBAN ולהזין אותו במלואו, החל מקוד המדינה.
phone = יש להזין מספר טלפון שמתחיל בסימן {"\u2068"}+{"\u2069"} ובקידומת המדינה.
    .with-region = יש להזין מספר טלפון מלא, כולל קידומת.


## Numbers

min = יש להזין { $min } או יותר.
    .with-measure = יש להזין { $min } לפחות.
max = יש להזין { $max } או פחות.
    .with-measure = יש להזין { $max } לכל היותר.
exclusive-min = יש להזין מספר גדול מ־{ $min }.
    .with-measure = יש להזין יותר מ־{ $min }.
exclusive-max = יש להזין מספר קטן מ־{ $max }.
    .with-measure = יש להזין פחות מ־{ $max }.
between = יש להזין מספר מ־{ $min } עד { $max }.
    .with-measure = יש להזין לפחות { $min } ולכל היותר { $max }.
positive = יש להזין מספר גדול מאפס.
negative = יש להזין מספר קטן מאפס.
integer = יש להזין מספר שלם.
multiple-of = יש להזין כפולה של { $step }.
decimal-places =
    { $max ->
        [0] יש להזין מספר שלם.
        [one] יש להזין לכל היותר ספרה אחת אחרי הנקודה.
        [two] יש להזין לכל היותר שתי ספרות אחרי הנקודה.
       *[other] יש להזין לכל היותר { $max } ספרות אחרי הנקודה.
    }


## Dates and times

iso-date = יש להזין תאריך קיים ולכתוב אותו כך: {"\u2068"}2030-12-31{"\u2069"}.
iso-time = יש להזין שעה עם ההפרש משעון UTC, למשל {"\u2068"}14:30:00+02:00{"\u2069"}.
iso-date-time = יש להזין תאריך ושעה, למשל {"\u2068"}2030-12-31T14:30:00Z{"\u2069"}.
    .with-example = יש להזין תאריך ושעה, למשל { $example }.
iso-duration = יש להזין משך זמן, למשל {"\u2068"}PT1H30M{"\u2069"}.
time-of-day = יש להזין שעה, למשל {"\u2068"}14:30{"\u2069"}.
    .with-example = יש להזין שעה, למשל { $example }.
must-be-past = יש להזין תאריך שכבר עבר.
    .with-or-today = יש להזין את התאריך של היום או תאריך מוקדם יותר.
must-be-future = יש להזין תאריך עתידי.
    .with-or-today = יש להזין את התאריך של היום או תאריך מאוחר יותר.
before = יש להזין מועד לפני { $limit }.
    .with-limit-date = יש להזין תאריך לפני { $limit }.
after = יש להזין מועד אחרי { $limit }.
    .with-limit-date = יש להזין תאריך אחרי { $limit }.
on-or-before = יש להזין מועד שאינו מאוחר מ־{ $limit }.
    .with-limit-date = יש להזין תאריך שאינו מאוחר מ־{ $limit }.
on-or-after = יש להזין מועד שאינו מוקדם מ־{ $limit }.
    .with-limit-date = יש להזין תאריך שאינו מוקדם מ־{ $limit }.
same-date = התאריך צריך להיות { $limit }.
min-duration = יש להזין משך זמן של לפחות { $min }.
    .with-exclusive = יש להזין משך זמן ארוך יותר מאשר { $min }.
max-duration = יש להזין משך זמן שאינו עולה על { $max }.
    .with-exclusive = יש להזין משך זמן קצר יותר מאשר { $max }.


## Lists and groups

min-items =
    { $min ->
        [one] יש לכלול פריט אחד לפחות.
        [two] יש לכלול שני פריטים לפחות.
       *[other] יש לכלול { $min } פריטים לפחות.
    }
    .with-control-choices =
        { $min ->
            [one] יש לבחור אפשרות אחת לפחות.
            [two] יש לבחור שתי אפשרויות לפחות.
           *[other] יש לבחור { $min } אפשרויות לפחות.
        }
    .with-control-files =
        { $min ->
            [one] יש לבחור קובץ אחד לפחות.
            [two] יש לבחור שני קבצים לפחות.
           *[other] יש לבחור { $min } קבצים לפחות.
        }
max-items =
    { $max ->
        [one] יש לכלול פריט אחד לכל היותר.
        [two] יש לכלול שני פריטים לכל היותר.
       *[other] יש לכלול { $max } פריטים לכל היותר.
    }
    .with-control-choices =
        { $max ->
            [one] יש לבחור אפשרות אחת לכל היותר.
            [two] יש לבחור שתי אפשרויות לכל היותר.
           *[other] יש לבחור { $max } אפשרויות לכל היותר.
        }
    .with-control-files =
        { $max ->
            [one] יש לבחור קובץ אחד לכל היותר.
            [two] יש לבחור שני קבצים לכל היותר.
           *[other] יש לבחור { $max } קבצים לכל היותר.
        }
item-count =
    { $count ->
        [one] יש לכלול פריט אחד בדיוק.
        [two] יש לכלול שני פריטים בדיוק.
       *[other] יש לכלול { $count } פריטים בדיוק.
    }
includes = יש לכלול ברשימה את { QUOTE($item) }.
unique = פריטים { $positions } זהים. יש לכלול כל פריט פעם אחת בלבד.
    .with-positions-many = כמה מהפריטים זהים. יש לכלול כל פריט פעם אחת בלבד.
unique-row = הערך הזה כבר מופיע בשורה { $first }. יש להזין ערך אחר.
    .in-file = הערך הזה כבר מופיע בפריט { $first } ברשימה. יש לכתוב ערך אחר.
    .with-row = הערך הזה כבר הוזן עבור { QUOTE($row) }. יש להזין ערך אחר.
min-properties =
    { $min ->
        [one] יש לכלול רשומה אחת לפחות.
        [two] יש לכלול שתי רשומות לפחות.
       *[other] יש לכלול { $min } רשומות לפחות.
    }
max-properties =
    { $max ->
        [one] יש לכלול רשומה אחת לכל היותר.
        [two] יש לכלול שתי רשומות לכל היותר.
       *[other] יש לכלול { $max } רשומות לכל היותר.
    }
has-key = יש להוסיף רשומה בשם { QUOTE($key) }.


## Files

max-file-size = יש לבחור קובץ בגודל { $max } לכל היותר.
min-file-size = יש לבחור קובץ בגודל { $min } לפחות.
    .with-empty = הקובץ הזה ריק. יש לבחור קובץ אחר.
file-type = יש לבחור קובץ מסוג { $types }.
    .with-formats = יש לבחור קובץ בפורמט { $formats }.
    .with-types-image = יש לבחור תמונה.
    .with-types-audio = יש לבחור קובץ שמע.
    .with-types-video = יש לבחור סרטון.
    .with-kinds = יש לבחור { $kinds }.
    .kind-format = קובץ בפורמט { $formats }
    .kind-image = תמונה
    .kind-audio = קובץ שמע
    .kind-video = סרטון


## Across fields

same = יש להזין ערך זהה לזה של { QUOTE($other) }.
different = יש להזין ערך שונה מזה של { QUOTE($other) }.
greater-than = יש להזין מספר גדול מהערך של { QUOTE($other) }.
    .with-type-date = יש להזין מועד מאוחר מזה של { QUOTE($other) }.
greater-or-equal = יש להזין מספר שאינו קטן מהערך של { QUOTE($other) }.
    .with-type-date = יש להזין מועד שאינו מוקדם מזה של { QUOTE($other) }.
less-than = יש להזין מספר קטן מהערך של { QUOTE($other) }.
    .with-type-date = יש להזין מועד מוקדם מזה של { QUOTE($other) }.
less-or-equal = יש להזין מספר שאינו גדול מהערך של { QUOTE($other) }.
    .with-type-date = יש להזין מועד שאינו מאוחר מזה של { QUOTE($other) }.
in-field = יש לבחור אחד מהפריטים שבשדה { QUOTE($listField) }.
    .in-file = יש לכתוב אחד מהפריטים שמופיעים ב־{ QUOTE($listField) }.
required-if = יש למלא את השדה הזה, או לשנות את התשובה בשדה { QUOTE($other) }.
    .in-file = יש להוסיף ערך למפתח { QUOTE($key) }, או לשנות את { QUOTE($other) }.
    .with-control = זה נדרש בגלל התשובה בשדה { QUOTE($other) }.
required-unless = יש למלא את השדה הזה, או לשנות את התשובה בשדה { QUOTE($other) }.
    .in-file = יש להוסיף ערך למפתח { QUOTE($key) }, או לשנות את { QUOTE($other) }.
    .with-control = זה נדרש בגלל התשובה בשדה { QUOTE($other) }.
required-with = אם ממלאים את { QUOTE(OR($others)) }, יש למלא גם את השדה הזה.
    .in-file = יש להוסיף ערך למפתח { QUOTE($key) }. הוא נדרש יחד עם { QUOTE(OR($others)) }.
    .with-control = זה נדרש אם ממלאים את { QUOTE(OR($others)) }.
required-with-all = אם ממלאים את { QUOTE(AND($others)) }, יש למלא גם את השדה הזה.
    .in-file = יש להוסיף ערך למפתח { QUOTE($key) }. הוא נדרש יחד עם { QUOTE(AND($others)) }.
    .with-control = זה נדרש אם ממלאים את { QUOTE(AND($others)) }.
required-without = אם משאירים את { QUOTE(OR($others)) } ללא ערך, יש למלא את השדה הזה.
    .in-file = יש להוסיף ערך למפתח { QUOTE($key) }. הוא נדרש אם משמיטים את { QUOTE(OR($others)) }.
    .with-control = זה נדרש אם משאירים את { QUOTE(OR($others)) } ללא ערך.
required-without-all = יש למלא את השדה הזה או את { QUOTE(OR($others)) }.
    .in-file = יש להוסיף ערך למפתח { QUOTE($key) } או למפתח { QUOTE(OR($others)) }.
    .with-control = זה נדרש אם משאירים את { QUOTE(AND($others)) } ללא ערך.
prohibited = יש להשאיר את השדה הזה ריק.
    .in-file = יש להסיר את המפתח { QUOTE($key) }.
prohibited-if = יש להשאיר את השדה הזה ריק, או לשנות את התשובה בשדה { QUOTE($other) }.
    .in-file = יש להסיר את המפתח { QUOTE($key) }, או לשנות את { QUOTE($other) }.
prohibited-unless = יש להשאיר את השדה הזה ריק, או לשנות את התשובה בשדה { QUOTE($other) }.
    .in-file = יש להסיר את המפתח { QUOTE($key) }, או לשנות את { QUOTE($other) }.
prohibited-with = אם ממלאים את { QUOTE(AND($others)) }, יש להשאיר את השדה הזה ריק.
    .in-file = יש להסיר את המפתח { QUOTE($key) }. אי אפשר להשתמש בו יחד עם { QUOTE(AND($others)) }.
accepted-if = יש לאשר, או לשנות את התשובה בשדה { QUOTE($other) }.
    .in-file = יש לשנות את הערך ל־true, או לשנות את { QUOTE($other) }.
declined-if = יש לסרב, או לשנות את התשובה בשדה { QUOTE($other) }.
    .in-file = יש לשנות את הערך ל־false, או לשנות את { QUOTE($other) }.


## Forms, documents and requests

number-format = יש לכתוב את המספר כך: { $example }
    .with-list = פסיק כאן עשוי לציין כמה מספרים. יש להזין כל מספר בנפרד, כך: { $example }
date-format = יש להזין תאריך קיים ולכתוב אותו כך: { $example }
inexact-number = יש להזין מספר עם פחות ספרות.
unusable-name = השדה הזה נשלח בשם שאי אפשר להשתמש בו. יש לטעון מחדש את הטופס ולנסות שוב.
    .in-file = השם הזה לא יכול לשמש כמפתח. יש לתת לו שם אחר.
malformed = לא ניתן לקרוא את התוכן בפורמט { $format }. יש לבדוק אותו ולנסות שוב.
    .with-empty = הקובץ הזה ריק.
    .with-quotes-add = יש להקיף את הערך הזה במירכאות.
    .with-cause-tab = יש להשתמש ברווחים להזחה, ולא בטאב.
    .with-cause-space = יש להחליף את הרווח הקשיח או הרחב ברווח רגיל.
    .with-cause-comment = יש להסיר את ההערה הזו. בפורמט { $format } אין הערות.
    .with-cause-trailing-comma = יש להסיר את הפסיק שאחרי הפריט האחרון.
    .with-cause-missing-comma = יש להוסיף פסיק לפני הפריט הזה.
    .with-cause-quotes = יש להשתמש כאן במירכאות כפולות ישרות (").
    .with-cause-not-a-number = יש לכתוב מספר בספרות. בפורמט { $format } אין NaN או Infinity.
    .with-cause-fence = יש להסיר את סימון בלוק הקוד (```) של Markdown.
    .with-column = לא ניתן לקרוא את התוכן בפורמט { $format }. יש לבדוק את שורה { $line }, עמודה { $column }.
    .with-line = לא ניתן לקרוא את התוכן בפורמט { $format }. יש לבדוק את שורה { $line }.
undecodable = לא ניתן לקרוא את הטקסט בקידוד { $charset }. יש לבדוק את קידוד התווים. אם אפשר, יש להשתמש בקידוד {"\u2068"}UTF-8{"\u2069"}.
    .in-file = לא ניתן לקרוא את הקובץ בקידוד { $charset }. ייתכן שהוא נשמר בקידוד אחר, כמו {"\u2068"}Windows-1255{"\u2069"}. יש לשמור אותו בקידוד {"\u2068"}UTF-8{"\u2069"}.
too-complex = התוכן מורכב מדי לעיבוד. יש לפשט אותו ולנסות שוב.
too-large = התוכן גדול מדי. יש לשלוח { $max } לכל היותר.
incomplete = רק חלק מהתוכן הגיע. יש לשלוח אותו שוב.
unsupported-media-type = יש לשלוח את התוכן בפורמט { $types }.
problem-title = יש לתקן חלק מהפרטים
    .with-status-400 = לא ניתן לעבד את הבקשה
    .with-status-413 = הבקשה גדולה מדי
    .with-status-415 = פורמט הבקשה אינו נתמך


## Labels for everyday keys

everyday-field-name = שם
everyday-field-first-name = שם פרטי
everyday-field-last-name = שם משפחה
everyday-field-username = שם משתמש
everyday-field-email = אימייל
everyday-field-password = סיסמה
everyday-field-confirm-password = אימות סיסמה
everyday-field-phone = טלפון
everyday-field-date-of-birth = תאריך לידה
everyday-field-company = חברה
everyday-field-website = אתר אינטרנט
everyday-field-address = כתובת
everyday-field-billing-address = כתובת לחיוב
everyday-field-shipping-address = כתובת למשלוח
everyday-field-street = רחוב
everyday-field-city = עיר
everyday-field-postcode = מיקוד
everyday-field-country = מדינה
everyday-field-card-number = מספר כרטיס
everyday-field-quantity = כמות
everyday-field-price = מחיר
everyday-field-date = תאריך
everyday-field-subject = נושא
everyday-field-message = הודעה
everyday-field-description = תיאור
everyday-field-terms = תנאי שימוש
