### saywhy: English. Every other language follows this file, message for message.
###
### A message stands beside a form field and is a whole sentence that needs no label.
### It says what to do, in plain words, without blame or jargon.
###
### An attribute such as .with-unit-bytes replaces the message when the issue has that param (`unit`)
### with that value (`bytes`); .with-line does so for any value. For a list the value is `one` or
### `many` (more than ten), and for a date it is `instant` or `date`.
###
### QUOTE() puts text, or each item of a list, in the language's quotation marks. Lists join
### themselves with "and" or "or". Labels, dates, durations and file sizes arrive in their
### dictionary form, so word the sentence to fit that form.


## Patterns that other messages are put in

# The language's own quotation marks.
format-quote = “{ $text }”
# A message away from its field, as in a summary.
format-labelled = { $label }: { $message }
# The same for a field in a list. $position counts from 1.
format-labelled-row = { $label }, row { $position }: { $message }
# For a message that has no label, or already contains it.
format-row = Row { $position }: { $message }
# The name of an entry is wrong, not its value. $message says how.
format-key = Change the name of this entry. { $message }
# $unit is KiB, MiB or GiB.
format-binary-size = { $size } { $unit }


## Kinds of value, in the form that `type` needs for $alternatives

word-string = text
word-number = a number
word-bigint = a whole number
word-boolean = a yes or no answer
word-date = a date
word-file = a file
word-array = a list
word-object = a group of fields
word-other = a different kind of value


## Any field

# The last resort, when nothing more is known.
invalid = Check this entry and try again.
# .labelled is used in summaries. $label-gender is the label's .gender, or "other" without one.
required = Fill in this field.
    .labelled = { $label } is required.
# $alternatives is one or more of the words above: "text or a number".
type = Enter { $alternatives }.
    .with-expected-boolean = Choose yes or no.
    .with-expected-file = Choose a file.
one-of = Choose { $options }.
    .with-options-one = Enter { QUOTE($options) }.
    .with-options-many = Choose one of the available options.
not-one-of = Choose something other than { QUOTE($options) }.
    .with-options-many = This choice is not available. Choose another.
equals = Enter { QUOTE($expected) }.
# A checkbox or a yes-or-no question, such as agreeing to terms.
accepted = Accept this to continue.
declined = Decline this to continue.
unknown-key = Remove this field. It is not expected here.
# One field was sent twice.
repeated = This was given more than once. Give it only once.
too-many-errors = There are more errors than can be shown. Fix these and try again.
too-deep = This has too many levels of nesting. Use { $max } or fewer.


## Length of text. Every limit is itself allowed.

min-length =
    { $min ->
        [one] Enter at least { $min } character.
       *[other] Enter at least { $min } characters.
    }
    .with-unit-bytes = Enter a longer text. The minimum size in bytes is { $min }.
max-length =
    { $max ->
        [one] Enter no more than { $max } character.
       *[other] Enter no more than { $max } characters.
    }
    .with-unit-bytes = Enter a shorter text. The maximum size in bytes is { $max }.
length =
    { $length ->
        [one] Enter exactly { $length } character.
       *[other] Enter exactly { $length } characters.
    }
    .with-unit-bytes = Enter text whose size in bytes is exactly { $length }.
length-between =
    { $max ->
        [one] Enter { $min } to { $max } character.
       *[other] Enter { $min } to { $max } characters.
    }
    .with-unit-bytes = Enter text whose size in bytes is from { $min } to { $max }.


## Content of text

# Never show the regular expression.
pattern = Enter this in the requested format.
not-pattern = This contains something that is not allowed. Enter something else.
starts-with = Start this with { QUOTE($prefix) }.
not-starts-with = Do not start this with { QUOTE($prefix) }.
ends-with = End this with { QUOTE($suffix) }.
not-ends-with = Do not end this with { QUOTE($suffix) }.
contains = Include { QUOTE($text) }.
not-contains = Leave out { QUOTE($text) }.
# $characters is joined with "or".
forbidden-characters = Do not use { QUOTE($characters) }.
# Said instead of, or beside, the message above when a space is among the characters.
forbidden-spaces = Do not use spaces.
no-control-characters = Remove any tabs, line breaks and hidden characters.
# Letters of any script, unless .with-ascii applies.
alpha = Use only letters.
    .with-ascii = Use only the letters A to Z.
alphanumeric = Use only letters and digits.
    .with-ascii = Use only the letters A to Z and digits.
alpha-dash = Use only letters, digits, hyphens and underscores.
    .with-ascii = Use only the letters A to Z, digits, hyphens and underscores.
ascii = Use only the letters A to Z, digits and basic punctuation.
lowercase = Write this in lowercase.
uppercase = Write this in capital letters.
numeric = Enter a number.
digits =
    { $count ->
        [one] Enter exactly { $count } digit.
       *[other] Enter exactly { $count } digits.
    }
digits-between =
    { $max ->
        [one] Enter { $min } to { $max } digit.
       *[other] Enter { $min } to { $max } digits.
    }


## Passwords

password-lowercase = Include a lowercase letter.
password-uppercase = Include a capital letter.
password-digit = Include a digit.
password-symbol = Include a symbol, such as ! or #.


## Formats. Keep each example one that the rule accepts.

email = Enter an email address like name@example.com.
    .with-ascii = Enter an email address like name@example.com, without accents or non-Latin letters.
# $schemes is a list such as "ftp or sftp".
url = Enter a web address like https://example.com.
    .with-schemes = Enter a full address that starts with { $schemes }.
uri = Enter a full address like https://example.com/page.
hostname = Enter a host name like example.com.
ip = Enter an IP address like 192.0.2.1 or 2001:db8::1.
ipv4 = Enter an IPv4 address like 192.0.2.1.
ipv6 = Enter an IPv6 address like 2001:db8::1.
uuid = Enter a UUID like 123e4567-e89b-42d3-a456-426614174000.
    .with-version = Enter a version { $version } UUID.
ulid = Enter a ULID like 01ARZ3NDEKTSV4RRFFQ69G5FAV.
mac-address = Enter a MAC address like 00:1A:2B:3C:4D:5E.
hex-color = Enter a color code like #1A2B3C.
base64 = Enter this in Base64 format.
json = Enter this in JSON format.
time-zone = Enter a time zone like Europe/London.
credit-card = Check the card number and enter it as it appears on the card.
iban = Check the IBAN and enter it in full, starting with the country code.
# With a region, a national number is accepted too.
phone = Enter a phone number that starts with + and the country code.
    .with-region = Enter a full phone number, including the area code.


## Numbers

# The limit is allowed.
min = Enter { $min } or more.
# The limit is allowed.
max = Enter { $max } or less.
# The limit is NOT allowed.
exclusive-min = Enter a number greater than { $min }.
# The limit is NOT allowed.
exclusive-max = Enter a number less than { $max }.
# Both limits are allowed.
between = Enter a number from { $min } to { $max }.
# Zero is NOT allowed.
positive = Enter a number greater than zero.
# Zero is NOT allowed.
negative = Enter a number less than zero.
integer = Enter a whole number.
multiple-of = Enter a multiple of { $step }.
decimal-places =
    { $max ->
        [0] Enter a whole number.
        [one] Use no more than { $max } decimal place.
       *[other] Use no more than { $max } decimal places.
    }


## Dates and times. $limit is a date, a date with a time, or a time of day.

iso-date = Enter a real date, written like 2030-12-31.
iso-time = Enter a time with its UTC offset, like 14:30:00+01:00.
iso-date-time = Enter a date and time like 2030-12-31T14:30:00Z.
iso-duration = Enter a duration like PT1H30M.
# The limit is NOT allowed.
before = This must be before { $limit }.
    .with-limit-date = Enter a date before { $limit }.
# The limit is NOT allowed.
after = This must be after { $limit }.
    .with-limit-date = Enter a date after { $limit }.
# The limit is allowed.
on-or-before = This must be no later than { $limit }.
    .with-limit-date = Enter a date on or before { $limit }.
# The limit is allowed.
on-or-after = This must be no earlier than { $limit }.
    .with-limit-date = Enter a date on or after { $limit }.
same-date = This must be { $limit }.
# $min is such as "1 hour, 30 minutes". It is allowed, but NOT in .with-exclusive.
min-duration = Enter a duration of at least { $min }.
    .with-exclusive = Enter a duration longer than { $min }.
# $max is allowed, but NOT in .with-exclusive.
max-duration = Enter a duration of no more than { $max }.
    .with-exclusive = Enter a duration shorter than { $max }.


## Lists and groups. Every limit is itself allowed.

min-items =
    { $min ->
        [one] Include at least { $min } item.
       *[other] Include at least { $min } items.
    }
max-items =
    { $max ->
        [one] Include no more than { $max } item.
       *[other] Include no more than { $max } items.
    }
item-count =
    { $count ->
        [one] Include exactly { $count } item.
       *[other] Include exactly { $count } items.
    }
includes = Include { QUOTE($item) } in the list.
# $positions is two or more numbers: "1 and 3".
unique = Items { $positions } are the same. Include each item only once.
    .with-positions-many = Several items are the same. Include each item only once.
min-properties =
    { $min ->
        [one] Include at least { $min } entry.
       *[other] Include at least { $min } entries.
    }
max-properties =
    { $max ->
        [one] Include no more than { $max } entry.
       *[other] Include no more than { $max } entries.
    }
has-key = Add an entry named { QUOTE($key) }.


## Files. The limits are sizes such as "5 MB", and are themselves allowed.

max-file-size = Choose a file no larger than { $max }.
min-file-size = Choose a file of at least { $min }.
# $types is such as "image/* or text/csv"; $formats is such as "PDF or PNG".
# .with-types-image is for "image/*" alone, and so on.
file-type = Choose a file of type { $types }.
    .with-formats = Choose a file in { $formats } format.
    .with-types-image = Choose an image.
    .with-types-audio = Choose an audio file.
    .with-types-video = Choose a video.


## Across fields. $other, $others and $listField are the labels of other fields.

same = Enter the same as in { QUOTE($other) }.
different = Enter something different from { QUOTE($other) }.
# Equal is NOT allowed.
greater-than = Enter a number greater than the one in { QUOTE($other) }.
    .with-type-date = This must be later than { QUOTE($other) }.
# Equal is allowed.
greater-or-equal = Enter a number at least as large as the one in { QUOTE($other) }.
    .with-type-date = This must be no earlier than { QUOTE($other) }.
# Equal is NOT allowed.
less-than = Enter a number less than the one in { QUOTE($other) }.
    .with-type-date = This must be earlier than { QUOTE($other) }.
# Equal is allowed.
less-or-equal = Enter a number no larger than the one in { QUOTE($other) }.
    .with-type-date = This must be no later than { QUOTE($other) }.
in-field = Choose one of the items in { QUOTE($listField) }.
# These do not show $value, which is a code of the program and not in the reader's language.
required-if = Fill in this field, or change your answer in { QUOTE($other) }.
required-unless = Fill in this field, or change your answer in { QUOTE($other) }.
# Any of the others is filled in.
required-with = Fill in this field too when you fill in { QUOTE(OR($others)) }.
# All of the others are filled in.
required-with-all = Fill in this field too when you fill in { QUOTE(AND($others)) }.
# Any of the others is empty.
required-without = Fill in this field if you leave { QUOTE(OR($others)) } empty.
# All of the others are empty, so any one field will do.
required-without-all = Fill in either this field or { QUOTE(OR($others)) }.
prohibited = Leave this field empty.
prohibited-if = Leave this field empty, or change your answer in { QUOTE($other) }.
prohibited-unless = Leave this field empty, or change your answer in { QUOTE($other) }.
accepted-if = Accept this, or change your answer in { QUOTE($other) }.
declined-if = Decline this, or change your answer in { QUOTE($other) }.


## Forms, documents and requests

# What was typed could be read in two ways. $example shows how to write it.
number-format = Write the number like this: { $example }
date-format = Enter a real date, written like this: { $example }
# The number would have to be rounded to be stored.
inexact-number = Enter a number with fewer digits.
# The name of a field, such as rows[999999999], cannot be used.
unusable-name = This field was sent under a name that cannot be used. Reload the form and try again.
# $format is such as "JSON".
malformed = This could not be read as { $format }. Check it and try again.
    .with-column = This could not be read as { $format }. Check line { $line }, column { $column }.
    .with-line = This could not be read as { $format }. Check line { $line }.
# $charset is such as "UTF-8".
undecodable = This text could not be read as { $charset }. Check its character encoding, and use UTF-8 if you can.
too-complex = This is too complex to process. Simplify it and try again.
# $max is a size such as "1 MB", and is itself allowed.
too-large = This is too large. Send no more than { $max }.
incomplete = Only part of this arrived. Send it again.
# $types is such as "application/json or application/xml".
unsupported-media-type = Send this as { $types }.
# The title of an error reply: a heading, without a full stop. It depends on the HTTP status.
problem-title = Some of the information needs correcting
    .with-status-400 = The request could not be processed
    .with-status-413 = The request is too large
    .with-status-415 = The request is in an unsupported format
