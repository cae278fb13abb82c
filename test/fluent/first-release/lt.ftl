### What 1.0.0 wrote for `saywhy new-locale lt`, without its comments and with its text in capitals.

format-quote = “{ $text }”
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, ROW { $position }: { $message }
format-row = ROW { $position }: { $message }
format-key = CHANGE THE NAME OF THIS ENTRY. { $message }
format-binary-size = { $size } { $unit }
word-string = TEXT
word-number = A NUMBER
word-bigint = A WHOLE NUMBER
word-boolean = A YES OR NO ANSWER
word-date = A DATE
word-file = A FILE
word-array = A LIST
word-object = A GROUP OF FIELDS
word-other = A DIFFERENT KIND OF VALUE
invalid = CHECK THIS ENTRY AND TRY AGAIN.
required = FILL IN THIS FIELD.
    .labelled = { $label } IS REQUIRED.
type = ENTER { $alternatives }.
    .with-expected-boolean = CHOOSE YES OR NO.
    .with-expected-file = CHOOSE A FILE.
one-of = CHOOSE { $options }.
    .with-options-one = ENTER { QUOTE($options) }.
    .with-options-many = CHOOSE ONE OF THE AVAILABLE OPTIONS.
not-one-of = CHOOSE SOMETHING OTHER THAN { QUOTE($options) }.
    .with-options-many = THIS CHOICE IS NOT AVAILABLE. CHOOSE ANOTHER.
equals = ENTER { QUOTE($expected) }.
accepted = ACCEPT THIS TO CONTINUE.
declined = DECLINE THIS TO CONTINUE.
unknown-key = REMOVE THIS FIELD. IT IS NOT EXPECTED HERE.
repeated = THIS WAS GIVEN MORE THAN ONCE. GIVE IT ONLY ONCE.
too-many-errors = THERE ARE MORE ERRORS THAN CAN BE SHOWN. FIX THESE AND TRY AGAIN.
too-deep = THIS HAS TOO MANY LEVELS OF NESTING. USE { $max } OR FEWER.
min-length =
    { $min ->
        [one] ENTER AT LEAST { $min } CHARACTER.
        [few] ENTER AT LEAST { $min } CHARACTERS.
       *[other] ENTER AT LEAST { $min } CHARACTERS.
    }
    .with-unit-bytes = ENTER A LONGER TEXT. THE MINIMUM SIZE IN BYTES IS { $min }.
max-length =
    { $max ->
        [one] ENTER NO MORE THAN { $max } CHARACTER.
        [few] ENTER NO MORE THAN { $max } CHARACTERS.
       *[other] ENTER NO MORE THAN { $max } CHARACTERS.
    }
    .with-unit-bytes = ENTER A SHORTER TEXT. THE MAXIMUM SIZE IN BYTES IS { $max }.
length =
    { $length ->
        [one] ENTER EXACTLY { $length } CHARACTER.
        [few] ENTER EXACTLY { $length } CHARACTERS.
       *[other] ENTER EXACTLY { $length } CHARACTERS.
    }
    .with-unit-bytes = ENTER TEXT WHOSE SIZE IN BYTES IS EXACTLY { $length }.
length-between =
    { $max ->
        [one] ENTER { $min } TO { $max } CHARACTER.
        [few] ENTER { $min } TO { $max } CHARACTERS.
       *[other] ENTER { $min } TO { $max } CHARACTERS.
    }
    .with-unit-bytes = ENTER TEXT WHOSE SIZE IN BYTES IS FROM { $min } TO { $max }.
pattern = ENTER THIS IN THE REQUESTED FORMAT.
not-pattern = THIS CONTAINS SOMETHING THAT IS NOT ALLOWED. ENTER SOMETHING ELSE.
starts-with = START THIS WITH { QUOTE($prefix) }.
not-starts-with = DO NOT START THIS WITH { QUOTE($prefix) }.
ends-with = END THIS WITH { QUOTE($suffix) }.
not-ends-with = DO NOT END THIS WITH { QUOTE($suffix) }.
contains = INCLUDE { QUOTE($text) }.
not-contains = LEAVE OUT { QUOTE($text) }.
forbidden-characters = DO NOT USE { QUOTE($characters) }.
forbidden-spaces = DO NOT USE SPACES.
no-control-characters = REMOVE ANY TABS, LINE BREAKS AND HIDDEN CHARACTERS.
alpha = USE ONLY LETTERS.
    .with-ascii = USE ONLY THE LETTERS A TO Z.
alphanumeric = USE ONLY LETTERS AND DIGITS.
    .with-ascii = USE ONLY THE LETTERS A TO Z AND DIGITS.
alpha-dash = USE ONLY LETTERS, DIGITS, HYPHENS AND UNDERSCORES.
    .with-ascii = USE ONLY THE LETTERS A TO Z, DIGITS, HYPHENS AND UNDERSCORES.
ascii = USE ONLY THE LETTERS A TO Z, DIGITS AND BASIC PUNCTUATION.
lowercase = WRITE THIS IN LOWERCASE.
uppercase = WRITE THIS IN CAPITAL LETTERS.
numeric = ENTER A NUMBER.
digits =
    { $count ->
        [one] ENTER EXACTLY { $count } DIGIT.
        [few] ENTER EXACTLY { $count } DIGITS.
       *[other] ENTER EXACTLY { $count } DIGITS.
    }
digits-between =
    { $max ->
        [one] ENTER { $min } TO { $max } DIGIT.
        [few] ENTER { $min } TO { $max } DIGITS.
       *[other] ENTER { $min } TO { $max } DIGITS.
    }
password-lowercase = INCLUDE A LOWERCASE LETTER.
password-uppercase = INCLUDE A CAPITAL LETTER.
password-digit = INCLUDE A DIGIT.
password-symbol = INCLUDE A SYMBOL, SUCH AS ! OR #.
email = ENTER AN EMAIL ADDRESS LIKE NAME@EXAMPLE.COM.
    .with-ascii = ENTER AN EMAIL ADDRESS LIKE NAME@EXAMPLE.COM, WITHOUT ACCENTS OR NON-LATIN LETTERS.
url = ENTER A WEB ADDRESS LIKE HTTPS://EXAMPLE.COM.
    .with-schemes = ENTER A FULL ADDRESS THAT STARTS WITH { $schemes }.
uri = ENTER A FULL ADDRESS LIKE HTTPS://EXAMPLE.COM/PAGE.
hostname = ENTER A HOST NAME LIKE EXAMPLE.COM.
ip = ENTER AN IP ADDRESS LIKE 192.0.2.1 OR 2001:DB8::1.
ipv4 = ENTER AN IPV4 ADDRESS LIKE 192.0.2.1.
ipv6 = ENTER AN IPV6 ADDRESS LIKE 2001:DB8::1.
uuid = ENTER A UUID LIKE 123E4567-E89B-42D3-A456-426614174000.
    .with-version = ENTER A VERSION { $version } UUID.
ulid = ENTER A ULID LIKE 01ARZ3NDEKTSV4RRFFQ69G5FAV.
mac-address = ENTER A MAC ADDRESS LIKE 00:1A:2B:3C:4D:5E.
hex-color = ENTER A COLOR CODE LIKE #1A2B3C.
base64 = ENTER THIS IN BASE64 FORMAT.
json = ENTER THIS IN JSON FORMAT.
time-zone = ENTER A TIME ZONE LIKE EUROPE/LONDON.
credit-card = CHECK THE CARD NUMBER AND ENTER IT AS IT APPEARS ON THE CARD.
iban = CHECK THE IBAN AND ENTER IT IN FULL, STARTING WITH THE COUNTRY CODE.
phone = ENTER A PHONE NUMBER THAT STARTS WITH + AND THE COUNTRY CODE.
    .with-region = ENTER A FULL PHONE NUMBER, INCLUDING THE AREA CODE.
min = ENTER { $min } OR MORE.
max = ENTER { $max } OR LESS.
exclusive-min = ENTER A NUMBER GREATER THAN { $min }.
exclusive-max = ENTER A NUMBER LESS THAN { $max }.
between = ENTER A NUMBER FROM { $min } TO { $max }.
positive = ENTER A NUMBER GREATER THAN ZERO.
negative = ENTER A NUMBER LESS THAN ZERO.
integer = ENTER A WHOLE NUMBER.
multiple-of = ENTER A MULTIPLE OF { $step }.
decimal-places =
    { $max ->
        [0] ENTER A WHOLE NUMBER.
        [one] USE NO MORE THAN { $max } DECIMAL PLACE.
        [few] USE NO MORE THAN { $max } DECIMAL PLACES.
       *[other] USE NO MORE THAN { $max } DECIMAL PLACES.
    }
iso-date = ENTER A REAL DATE, WRITTEN LIKE 2030-12-31.
iso-time = ENTER A TIME WITH ITS UTC OFFSET, LIKE 14:30:00+01:00.
iso-date-time = ENTER A DATE AND TIME LIKE 2030-12-31T14:30:00Z.
iso-duration = ENTER A DURATION LIKE PT1H30M.
before = THIS MUST BE BEFORE { $limit }.
    .with-limit-date = ENTER A DATE BEFORE { $limit }.
after = THIS MUST BE AFTER { $limit }.
    .with-limit-date = ENTER A DATE AFTER { $limit }.
on-or-before = THIS MUST BE NO LATER THAN { $limit }.
    .with-limit-date = ENTER A DATE ON OR BEFORE { $limit }.
on-or-after = THIS MUST BE NO EARLIER THAN { $limit }.
    .with-limit-date = ENTER A DATE ON OR AFTER { $limit }.
same-date = THIS MUST BE { $limit }.
min-duration = ENTER A DURATION OF AT LEAST { $min }.
    .with-exclusive = ENTER A DURATION LONGER THAN { $min }.
max-duration = ENTER A DURATION OF NO MORE THAN { $max }.
    .with-exclusive = ENTER A DURATION SHORTER THAN { $max }.
min-items =
    { $min ->
        [one] INCLUDE AT LEAST { $min } ITEM.
        [few] INCLUDE AT LEAST { $min } ITEMS.
       *[other] INCLUDE AT LEAST { $min } ITEMS.
    }
max-items =
    { $max ->
        [one] INCLUDE NO MORE THAN { $max } ITEM.
        [few] INCLUDE NO MORE THAN { $max } ITEMS.
       *[other] INCLUDE NO MORE THAN { $max } ITEMS.
    }
item-count =
    { $count ->
        [one] INCLUDE EXACTLY { $count } ITEM.
        [few] INCLUDE EXACTLY { $count } ITEMS.
       *[other] INCLUDE EXACTLY { $count } ITEMS.
    }
includes = INCLUDE { QUOTE($item) } IN THE LIST.
unique = ITEMS { $positions } ARE THE SAME. INCLUDE EACH ITEM ONLY ONCE.
    .with-positions-many = SEVERAL ITEMS ARE THE SAME. INCLUDE EACH ITEM ONLY ONCE.
min-properties =
    { $min ->
        [one] INCLUDE AT LEAST { $min } ENTRY.
        [few] INCLUDE AT LEAST { $min } ENTRIES.
       *[other] INCLUDE AT LEAST { $min } ENTRIES.
    }
max-properties =
    { $max ->
        [one] INCLUDE NO MORE THAN { $max } ENTRY.
        [few] INCLUDE NO MORE THAN { $max } ENTRIES.
       *[other] INCLUDE NO MORE THAN { $max } ENTRIES.
    }
has-key = ADD AN ENTRY NAMED { QUOTE($key) }.
max-file-size = CHOOSE A FILE NO LARGER THAN { $max }.
min-file-size = CHOOSE A FILE OF AT LEAST { $min }.
file-type = CHOOSE A FILE OF TYPE { $types }.
    .with-formats = CHOOSE A FILE IN { $formats } FORMAT.
    .with-types-image = CHOOSE AN IMAGE.
    .with-types-audio = CHOOSE AN AUDIO FILE.
    .with-types-video = CHOOSE A VIDEO.
same = ENTER THE SAME AS IN { QUOTE($other) }.
different = ENTER SOMETHING DIFFERENT FROM { QUOTE($other) }.
greater-than = ENTER A NUMBER GREATER THAN THE ONE IN { QUOTE($other) }.
    .with-type-date = THIS MUST BE LATER THAN { QUOTE($other) }.
greater-or-equal = ENTER A NUMBER AT LEAST AS LARGE AS THE ONE IN { QUOTE($other) }.
    .with-type-date = THIS MUST BE NO EARLIER THAN { QUOTE($other) }.
less-than = ENTER A NUMBER LESS THAN THE ONE IN { QUOTE($other) }.
    .with-type-date = THIS MUST BE EARLIER THAN { QUOTE($other) }.
less-or-equal = ENTER A NUMBER NO LARGER THAN THE ONE IN { QUOTE($other) }.
    .with-type-date = THIS MUST BE NO LATER THAN { QUOTE($other) }.
in-field = CHOOSE ONE OF THE ITEMS IN { QUOTE($listField) }.
required-if = FILL IN THIS FIELD, OR CHANGE YOUR ANSWER IN { QUOTE($other) }.
required-unless = FILL IN THIS FIELD, OR CHANGE YOUR ANSWER IN { QUOTE($other) }.
required-with = FILL IN THIS FIELD TOO WHEN YOU FILL IN { QUOTE(OR($others)) }.
required-with-all = FILL IN THIS FIELD TOO WHEN YOU FILL IN { QUOTE(AND($others)) }.
required-without = FILL IN THIS FIELD IF YOU LEAVE { QUOTE(OR($others)) } EMPTY.
required-without-all = FILL IN EITHER THIS FIELD OR { QUOTE(OR($others)) }.
prohibited = LEAVE THIS FIELD EMPTY.
prohibited-if = LEAVE THIS FIELD EMPTY, OR CHANGE YOUR ANSWER IN { QUOTE($other) }.
prohibited-unless = LEAVE THIS FIELD EMPTY, OR CHANGE YOUR ANSWER IN { QUOTE($other) }.
accepted-if = ACCEPT THIS, OR CHANGE YOUR ANSWER IN { QUOTE($other) }.
declined-if = DECLINE THIS, OR CHANGE YOUR ANSWER IN { QUOTE($other) }.
number-format = WRITE THE NUMBER LIKE THIS: { $example }
date-format = ENTER A REAL DATE, WRITTEN LIKE THIS: { $example }
inexact-number = ENTER A NUMBER WITH FEWER DIGITS.
unusable-name = THIS FIELD WAS SENT UNDER A NAME THAT CANNOT BE USED. RELOAD THE FORM AND TRY AGAIN.
malformed = THIS COULD NOT BE READ AS { $format }. CHECK IT AND TRY AGAIN.
    .with-column = THIS COULD NOT BE READ AS { $format }. CHECK LINE { $line }, COLUMN { $column }.
    .with-line = THIS COULD NOT BE READ AS { $format }. CHECK LINE { $line }.
undecodable = THIS TEXT COULD NOT BE READ AS { $charset }. CHECK ITS CHARACTER ENCODING, AND USE UTF-8 IF YOU CAN.
too-complex = THIS IS TOO COMPLEX TO PROCESS. SIMPLIFY IT AND TRY AGAIN.
too-large = THIS IS TOO LARGE. SEND NO MORE THAN { $max }.
incomplete = ONLY PART OF THIS ARRIVED. SEND IT AGAIN.
unsupported-media-type = SEND THIS AS { $types }.
problem-title = SOME OF THE INFORMATION NEEDS CORRECTING
    .with-status-400 = THE REQUEST COULD NOT BE PROCESSED
    .with-status-413 = THE REQUEST IS TOO LARGE
    .with-status-415 = THE REQUEST IS IN AN UNSUPPORTED FORMAT
