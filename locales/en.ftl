### saywhy: English. Every other language follows this file, message for message.
###
### A message stands beside a form field and is a whole sentence that needs no label.
### It says what to do, in plain words, without blame or jargon.
###
### An attribute such as .with-unit-bytes replaces the message when the issue has that param (`unit`)
### with that value (`bytes`); .with-line does so for any value. For a list the value is `one` or
### `many` (more than ten), and for a date it is `instant` or `date`.
###
### .in-file is for someone who edits a text file such as YAML, and sees the message under its line.
### There are keys and values there, and no field, form or choosing. $key and $other are keys, and
### `true` and `false` are never translated. .in-file-with-… needs both conditions.
###
### Of the attributes that apply, the FIRST is used, so keep their order.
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
# The attributes build the $label of format-labelled for a nested field, from the outside in:
# "Guests, row 2, Name". .row is a row of the list $label; .field is something inside $place.
format-labelled-row = { $label }, row { $position }: { $message }
    .row = { $label }, row { $position }
    .field = { $place }, { $label }
# For a message that has no label, or already contains it.
# .row is a row of a list that has no label.
format-row = Row { $position }: { $message }
    .row = Row { $position }
# The name of an entry is wrong, not its value. $message says how.
format-key = Change the name of this entry. { $message }
# $unit is KiB, MiB or GiB.
format-binary-size = { $size } { $unit }


## Kinds of value, in the form that `type` needs for $alternatives

word-string = text
word-number = a number
word-bigint = a whole number
word-boolean = a yes or no answer
    .in-file = true or false
word-date = a date
word-file = a file
word-array = a list
word-object = a group of fields
    .in-file = a group of keys with values
word-other = a different kind of value


## Any field

# The last resort, when nothing more is known.
invalid = Check this entry and try again.
# .labelled is used in summaries. $label-gender is the label's .gender, or "other" without one.
# .with-empty and .with-missing are for text files: the whole file is empty, or lacks the key.
# .with-optional: the value was null, though it may be absent. It must not say "required".
# .with-control-…: use the verb for that control. `choice` is a select or radio buttons, `choices`
# a group of checkboxes, `list` rows that one adds, `checkbox` a box that must be ticked.
required = Fill in this field.
    .with-empty = This file is empty.
    .with-missing = Add the key { QUOTE($key) }.
    .in-file-with-optional = Give { QUOTE($key) } a value, or remove it.
    .in-file = Add a value for { QUOTE($key) }.
    .with-optional = Give a value here, or leave this out altogether.
    .with-control-choice = Choose an option.
    .with-control-choices = Choose at least one option.
    .with-control-file = Choose a file.
    .with-control-files = Choose at least one file.
    .with-control-date = Enter a date.
    .with-control-time = Enter a time.
    .with-control-list = Add at least one item.
    .with-control-checkbox = Accept this to continue.
    .with-control-yes-no = Choose yes or no.
    .labelled = { $label } is required.
# $alternatives is one or more of the words above: "text or a number".
# .with-quotes-… and .with-near are for text files. $near is the option that was probably meant.
type = Enter { $alternatives }.
    .with-quotes-remove = Remove the quotes around this value.
    .with-quotes-add = Put this value in quotes.
    .with-near = Change this to { QUOTE($near) }.
    .in-file-with-expected-boolean = Write true or false.
    .with-expected-boolean = Choose yes or no.
    .with-expected-file = Choose a file.
# $options are the names of options, joined with "or". The first three attributes are as in `type`.
one-of = Choose { QUOTE($options) }.
    .with-quotes-remove = Remove the quotes around this value.
    .with-quotes-add = Put this value in quotes.
    .with-near = Change this to { QUOTE($near) }.
    .in-file = Write { QUOTE($options) }.
    .with-options-one = Enter { QUOTE($options) }.
    .with-options-many = Choose one of the available options.
not-one-of = Choose something other than { QUOTE($options) }.
    .in-file = Write something other than { QUOTE($options) }.
    .with-options-many = This choice is not available. Choose another.
equals = Enter { QUOTE($expected) }.
# A checkbox or a yes-or-no question, such as agreeing to terms.
accepted = Accept this to continue.
    .in-file = Set this to true.
declined = Decline this to continue.
    .in-file = Set this to false.
# $near is the key that was probably meant.
unknown-key = Remove this field. It is not expected here.
    .with-near = Change { QUOTE($key) } to { QUOTE($near) }.
    .in-file = The key { QUOTE($key) } is not known here. Check its spelling and place, or remove it.
# One field was sent twice.
repeated = This was given more than once. Give it only once.
    .with-line = The key { QUOTE($key) } is already on line { $line }. Keep only one.
    .in-file = The key { QUOTE($key) } is given more than once. Keep only one.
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
# $example, here and below, replaces the usual example where that would be refused.
url = Enter a web address like https://example.com.
    .with-schemes = Enter a full address that starts with { $schemes }.
    .with-example = Enter a web address like { $example }.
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


## Numbers. In .with-measure the limits are money or have a unit ("€9.90", "31.5 kg", "25%"), so do not say "number".

# The limit is allowed.
min = Enter { $min } or more.
    .with-measure = Enter at least { $min }.
# The limit is allowed.
max = Enter { $max } or less.
    .with-measure = Enter no more than { $max }.
# The limit is NOT allowed.
exclusive-min = Enter a number greater than { $min }.
    .with-measure = Enter more than { $min }.
# The limit is NOT allowed.
exclusive-max = Enter a number less than { $max }.
    .with-measure = Enter less than { $max }.
# Both limits are allowed.
between = Enter a number from { $min } to { $max }.
    .with-measure = Enter at least { $min } and no more than { $max }.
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
    .with-example = Enter a date and time like { $example }.
iso-duration = Enter a duration like PT1H30M.
# A time on the clock, with no date or zone. Keep the example as it is.
time-of-day = Enter a time like 14:30.
    .with-example = Enter a time like { $example }.
# Today is NOT allowed, except in .with-or-today.
must-be-past = Enter a date in the past.
    .with-or-today = Enter today’s date or an earlier one.
# Today is NOT allowed, except in .with-or-today.
must-be-future = Enter a date in the future.
    .with-or-today = Enter today’s date or a later one.
# The limit is NOT allowed.
before = Enter a time before { $limit }.
    .with-limit-date = Enter a date before { $limit }.
# The limit is NOT allowed.
after = Enter a time after { $limit }.
    .with-limit-date = Enter a date after { $limit }.
# The limit is allowed.
on-or-before = Enter a time no later than { $limit }.
    .with-limit-date = Enter a date on or before { $limit }.
# The limit is allowed.
on-or-after = Enter a time no earlier than { $limit }.
    .with-limit-date = Enter a date on or after { $limit }.
same-date = This must be { $limit }.
# $min is such as "1 hour and 30 minutes". It is allowed, but NOT in .with-exclusive.
min-duration = Enter a duration of at least { $min }.
    .with-exclusive = Enter a duration longer than { $min }.
# $max is allowed, but NOT in .with-exclusive.
max-duration = Enter a duration of no more than { $max }.
    .with-exclusive = Enter a duration shorter than { $max }.


## Lists and groups. Every limit is itself allowed.

# .with-control-choices is for a group of checkboxes, and .with-control-files for a file picker.
min-items =
    { $min ->
        [one] Include at least { $min } item.
       *[other] Include at least { $min } items.
    }
    .with-control-choices =
        { $min ->
            [one] Choose at least { $min } option.
           *[other] Choose at least { $min } options.
        }
    .with-control-files =
        { $min ->
            [one] Choose at least { $min } file.
           *[other] Choose at least { $min } files.
        }
max-items =
    { $max ->
        [one] Include no more than { $max } item.
       *[other] Include no more than { $max } items.
    }
    .with-control-choices =
        { $max ->
            [one] Choose no more than { $max } option.
           *[other] Choose no more than { $max } options.
        }
    .with-control-files =
        { $max ->
            [one] Choose no more than { $max } file.
           *[other] Choose no more than { $max } files.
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
# Beside a field of a later row. $first is the number of the earlier row that has the same value.
# $row is that row's name, such as "Guest 2", where the app names its rows.
unique-row = This is already in row { $first }. Enter something different.
    .in-file = This is already in item { $first } of the list. Write something different.
    .with-row = This is already given for { QUOTE($row) }. Enter something different.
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
    .with-empty = This file is empty. Choose another.
# $types is such as "image/* or text/csv"; $formats is such as "PDF or PNG".
# .with-types-image is for "image/*" alone, and so on.
# $kinds is two or more of the .kind-… words, joined with "or". Put those in the form that it needs.
file-type = Choose a file of type { $types }.
    .with-formats = Choose a file in { $formats } format.
    .with-types-image = Choose an image.
    .with-types-audio = Choose an audio file.
    .with-types-video = Choose a video.
    .with-kinds = Choose { $kinds }.
    .kind-format = a file in { $formats } format
    .kind-image = an image
    .kind-audio = an audio file
    .kind-video = a video


## Across fields. $other, $others and $listField are the labels of other fields.
## .with-control gives only the reason. It follows a sentence of `required`, such as "Choose a file."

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
    .in-file = Write one of the items in { QUOTE($listField) }.
# These do not show $value, which is a code of the program and not in the reader's language.
required-if = Fill in this field, or change your answer in { QUOTE($other) }.
    .in-file = Add a value for { QUOTE($key) }, or change { QUOTE($other) }.
    .with-control = This is needed because of your answer in { QUOTE($other) }.
required-unless = Fill in this field, or change your answer in { QUOTE($other) }.
    .in-file = Add a value for { QUOTE($key) }, or change { QUOTE($other) }.
    .with-control = This is needed because of your answer in { QUOTE($other) }.
# Any of the others is filled in.
required-with = Fill in this field too when you fill in { QUOTE(OR($others)) }.
    .in-file = Add a value for { QUOTE($key) }. It is needed with { QUOTE(OR($others)) }.
    .with-control = This is needed together with { QUOTE(OR($others)) }.
# All of the others are filled in.
required-with-all = Fill in this field too when you fill in { QUOTE(AND($others)) }.
    .in-file = Add a value for { QUOTE($key) }. It is needed with { QUOTE(AND($others)) }.
    .with-control = This is needed together with { QUOTE(AND($others)) }.
# Any of the others is empty.
required-without = Fill in this field if you leave { QUOTE(OR($others)) } empty.
    .in-file = Add a value for { QUOTE($key) }. It is needed when { QUOTE(OR($others)) } is left out.
    .with-control = This is needed if you leave { QUOTE(OR($others)) } empty.
# All of the others are empty, so any one field will do.
required-without-all = Fill in either this field or { QUOTE(OR($others)) }.
    .in-file = Add a value for { QUOTE($key) }, or for { QUOTE(OR($others)) }.
    .with-control = This is needed if you leave { QUOTE(AND($others)) } empty.
prohibited = Leave this field empty.
    .in-file = Remove the key { QUOTE($key) }.
prohibited-if = Leave this field empty, or change your answer in { QUOTE($other) }.
    .in-file = Remove the key { QUOTE($key) }, or change { QUOTE($other) }.
prohibited-unless = Leave this field empty, or change your answer in { QUOTE($other) }.
    .in-file = Remove the key { QUOTE($key) }, or change { QUOTE($other) }.
# The fields exclude each other, and all of the others are filled in.
prohibited-with = Leave this field empty if you fill in { QUOTE(AND($others)) }.
    .in-file = Remove the key { QUOTE($key) }. It cannot be used with { QUOTE(AND($others)) }.
accepted-if = Accept this, or change your answer in { QUOTE($other) }.
    .in-file = Set this to true, or change { QUOTE($other) }.
declined-if = Decline this, or change your answer in { QUOTE($other) }.
    .in-file = Set this to false, or change { QUOTE($other) }.


## Forms, documents and requests

# What was typed could be read in two ways. $example shows how to write it.
# Keep $example last, with no full stop after it. .with-list is for "201,202" where several numbers belong.
number-format = Write the number like this: { $example }
    .with-list = A comma could mean several numbers here. Give each number separately, written like this: { $example }
date-format = Enter a real date, written like this: { $example }
# The number would have to be rounded to be stored.
inexact-number = Enter a number with fewer digits.
# The name of a field, such as rows[999999999], cannot be used.
unusable-name = This field was sent under a name that cannot be used. Reload the form and try again.
    .in-file = This cannot be used as a key. Give it another name.
# $format is such as "JSON".
# The attributes down to .with-cause-fence are for text files, and point at the place.
malformed = This could not be read as { $format }. Check it and try again.
    .with-empty = This file is empty.
    .with-quotes-add = Put this value in quotes.
    .with-cause-tab = Indent with spaces, not a tab.
    .with-cause-space = Replace the no-break or wide space with an ordinary one.
    .with-cause-comment = Remove this comment. { $format } has no comments.
    .with-cause-trailing-comma = Remove the comma after the last item.
    .with-cause-missing-comma = Add a comma before this item.
    .with-cause-quotes = Use straight double quotes (") here.
    .with-cause-not-a-number = Write a number in digits. { $format } has no NaN or Infinity.
    .with-cause-fence = Remove the Markdown fence (```).
    .with-column = This could not be read as { $format }. Check line { $line }, column { $column }.
    .with-line = This could not be read as { $format }. Check line { $line }.
# $charset is such as "UTF-8".
undecodable = This text could not be read as { $charset }. Check its character encoding, and use UTF-8 if you can.
    .in-file = This file could not be read as { $charset }. It may be in a code page such as Windows-1252. Save it as UTF-8.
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


## Labels for everyday keys, used when an app has not labelled the field. Write each as it stands
## above a field of a form, in its dictionary form, with no colon.

# Of a person or a thing, so use the most general word.
everyday-field-name = Name
everyday-field-first-name = First name
everyday-field-last-name = Last name
everyday-field-username = Username
everyday-field-email = Email
everyday-field-password = Password
# The second box for a new password. Use a noun.
everyday-field-confirm-password = Password confirmation
everyday-field-phone = Phone
everyday-field-date-of-birth = Date of birth
everyday-field-company = Company
everyday-field-website = Website
everyday-field-address = Address
everyday-field-billing-address = Billing address
everyday-field-shipping-address = Shipping address
everyday-field-street = Street
everyday-field-city = City
everyday-field-postcode = Postcode
everyday-field-country = Country
everyday-field-card-number = Card number
everyday-field-quantity = Quantity
everyday-field-price = Price
everyday-field-date = Date
# Of a message.
everyday-field-subject = Subject
everyday-field-message = Message
everyday-field-description = Description
# The terms and conditions that one accepts.
everyday-field-terms = Terms
