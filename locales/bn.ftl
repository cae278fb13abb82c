### saywhy: Bengali (বাংলা). Standard colloquial (চলিত), with the polite আপনি imperative (লিখুন).
### A count takes the classifier টি and a singular noun, so it needs no selector.
### A case ending depends on the sound before it, so it goes on a noun after a variable, except after digits or a time.
### Model-written, and not reviewed by native speakers.


## Patterns

format-quote = “{ $text }”
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, সারি { $position }: { $message }
    .row = { $label }, সারি { $position }
    .field = { $place }, { $label }
format-row = সারি { $position }: { $message }
    .row = সারি { $position }
format-key = এই এন্ট্রির নাম বদলান। { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = টেক্সট
word-number = একটি সংখ্যা
word-bigint = একটি পূর্ণসংখ্যা
word-boolean = হ্যাঁ বা না
    .in-file = true বা false
word-date = একটি তারিখ
word-file = একটি ফাইল
word-array = একটি তালিকা
word-object = একগুচ্ছ ঘর
    .in-file = মানসহ একগুচ্ছ কী
word-other = অন্য ধরনের মান


## Any field

invalid = এই তথ্যটি যাচাই করে আবার চেষ্টা করুন।
required = এই ঘরটি পূরণ করুন।
    .with-empty = এই ফাইলটি খালি।
    .with-missing = { QUOTE($key) } কী-টি যোগ করুন।
    .in-file-with-optional = { QUOTE($key) } কী-টির মান দিন, অথবা সেটি সরিয়ে দিন।
    .in-file = { QUOTE($key) } কী-টির মান দিন।
    .with-optional = এখানে একটি মান দিন, অথবা এটি পুরোপুরি বাদ দিন।
    .with-control-choice = একটি বিকল্প বেছে নিন।
    .with-control-choices = অন্তত একটি বিকল্প বেছে নিন।
    .with-control-file = একটি ফাইল বেছে নিন।
    .with-control-files = অন্তত একটি ফাইল বেছে নিন।
    .with-control-date = তারিখ লিখুন।
    .with-control-time = সময় লিখুন।
    .with-control-list = অন্তত একটি আইটেম যোগ করুন।
    .with-control-checkbox = এগিয়ে যাওয়ার জন্য এতে সম্মতি দিন।
    .with-control-yes-no = “হ্যাঁ” বা “না” বেছে নিন।
    .labelled = { QUOTE($label) } ঘরটি পূরণ করুন।
type = { $alternatives } দিন।
    .with-quotes-remove = এই মানের দুই পাশের উদ্ধৃতিচিহ্ন সরিয়ে দিন।
    .with-quotes-add = এই মানটি উদ্ধৃতিচিহ্নের মধ্যে লিখুন।
    .with-near = এটি বদলে { QUOTE($near) } লিখুন।
    .in-file-with-expected-boolean = true বা false লিখুন।
    .with-expected-boolean = “হ্যাঁ” বা “না” বেছে নিন।
    .with-expected-file = একটি ফাইল বেছে নিন।
one-of = { QUOTE($options) } বেছে নিন।
    .with-quotes-remove = এই মানের দুই পাশের উদ্ধৃতিচিহ্ন সরিয়ে দিন।
    .with-quotes-add = এই মানটি উদ্ধৃতিচিহ্নের মধ্যে লিখুন।
    .with-near = এটি বদলে { QUOTE($near) } লিখুন।
    .in-file = { QUOTE($options) } লিখুন।
    .with-options-one = { QUOTE($options) } লিখুন।
    .with-options-many = দেওয়া বিকল্পগুলো থেকে একটি বেছে নিন।
not-one-of = { QUOTE($options) } ছাড়া অন্য কিছু বেছে নিন।
    .in-file = { QUOTE($options) } ছাড়া অন্য কিছু লিখুন।
    .with-options-many = এই বিকল্পটি নেওয়া যাবে না। অন্য একটি বেছে নিন।
equals = { QUOTE($expected) } লিখুন।
accepted = এগিয়ে যাওয়ার জন্য এতে সম্মতি দিন।
    .in-file = এর মান true করুন।
declined = এগিয়ে যাওয়ার জন্য এতে অসম্মতি জানান।
    .in-file = এর মান false করুন।
unknown-key = এই ঘরটি সরিয়ে দিন। এখানে এটির দরকার নেই।
    .with-near = { QUOTE($key) } বদলে { QUOTE($near) } লিখুন।
    .in-file = { QUOTE($key) } কী-টি এখানে অচেনা। এর বানান ও অবস্থান যাচাই করুন, অথবা এটি সরিয়ে দিন।
repeated = এই তথ্যটি একাধিকবার দেওয়া হয়েছে। শুধু একবার দিন।
    .with-line = { QUOTE($key) } কী-টি { $line } নম্বর লাইনে আগে থেকেই আছে। শুধু একটি রাখুন।
    .in-file = { QUOTE($key) } কী-টি একাধিকবার আছে। শুধু একটি রাখুন।
too-many-errors = সব ত্রুটি এখানে দেখানো যাচ্ছে না। এগুলো ঠিক করে আবার চেষ্টা করুন।
too-deep = এতে নেস্টিংয়ের স্তর খুব বেশি। সর্বোচ্চ { $max }টি স্তর রাখুন।


## Length of text

min-length = অন্তত { $min }টি অক্ষর লিখুন।
    .with-unit-bytes = লেখাটি আরও বড় করুন। এর আকার অন্তত { $min } বাইট হতে হবে।
max-length = সর্বোচ্চ { $max }টি অক্ষর লিখুন।
    .with-unit-bytes = লেখাটি ছোট করুন। এর আকার সর্বোচ্চ { $max } বাইট হতে পারে।
length = ঠিক { $length }টি অক্ষর লিখুন।
    .with-unit-bytes = লেখাটির আকার ঠিক { $length } বাইট হতে হবে।
length-between = { $min } থেকে { $max }টি অক্ষর লিখুন।
    .with-unit-bytes = লেখাটির আকার { $min } থেকে { $max } বাইট হতে হবে।


## Content of text

pattern = নির্ধারিত ফরম্যাটে লিখুন।
not-pattern = এতে এমন কিছু আছে যা ব্যবহার করা যাবে না। অন্য কিছু লিখুন।
starts-with = { QUOTE($prefix) } দিয়ে শুরু করুন।
not-starts-with = { QUOTE($prefix) } দিয়ে শুরু করবেন না।
ends-with = { QUOTE($suffix) } দিয়ে শেষ করুন।
not-ends-with = { QUOTE($suffix) } দিয়ে শেষ করবেন না।
contains = লেখায় { QUOTE($text) } যোগ করুন।
not-contains = লেখা থেকে { QUOTE($text) } বাদ দিন।
forbidden-characters = { QUOTE($characters) } ব্যবহার করবেন না।
forbidden-spaces = স্পেস ব্যবহার করবেন না।
no-control-characters = ট্যাব, লাইন ব্রেক ও লুকানো অক্ষর সরিয়ে দিন।
alpha = শুধু বর্ণ ব্যবহার করুন।
    .with-ascii = শুধু A থেকে Z পর্যন্ত ইংরেজি বর্ণ ব্যবহার করুন।
alphanumeric = শুধু বর্ণ ও অঙ্ক ব্যবহার করুন।
    .with-ascii = শুধু ইংরেজি বর্ণ (A–Z) ও অঙ্ক (0–9) ব্যবহার করুন।
alpha-dash = শুধু বর্ণ, অঙ্ক, হাইফেন ও আন্ডারস্কোর ব্যবহার করুন।
    .with-ascii = শুধু ইংরেজি বর্ণ (A–Z), অঙ্ক (0–9), হাইফেন ও আন্ডারস্কোর ব্যবহার করুন।
ascii = শুধু ইংরেজি বর্ণ, অঙ্ক ও সাধারণ যতিচিহ্ন ব্যবহার করুন।
lowercase = ছোট হাতের অক্ষরে লিখুন।
uppercase = বড় হাতের অক্ষরে লিখুন।
numeric = ইংরেজি অঙ্কে একটি সংখ্যা লিখুন।
digits = ঠিক { $count }টি অঙ্ক (0–9) লিখুন।
digits-between = { $min } থেকে { $max }টি অঙ্ক (0–9) লিখুন।


## Passwords

password-lowercase = একটি ছোট হাতের অক্ষর (যেমন a) যোগ করুন।
password-uppercase = একটি বড় হাতের অক্ষর (যেমন A) যোগ করুন।
password-digit = একটি অঙ্ক যোগ করুন।
password-symbol = একটি বিশেষ চিহ্ন (যেমন ! বা #) যোগ করুন।


## Formats

email = ইমেইল ঠিকানা লিখুন, যেমন name@example.com।
    .with-ascii = শুধু ইংরেজি অক্ষরে ইমেইল ঠিকানা লিখুন, যেমন name@example.com।
url = ওয়েব ঠিকানা লিখুন, যেমন https://example.com।
    .with-schemes = { $schemes } দিয়ে শুরু হওয়া পুরো ঠিকানা লিখুন।
    .with-example = ওয়েব ঠিকানা লিখুন, যেমন { $example }।
uri = পুরো ঠিকানা লিখুন, যেমন https://example.com/page।
hostname = হোস্টের নাম লিখুন, যেমন example.com।
ip = IP ঠিকানা লিখুন, যেমন 192.0.2.1 বা 2001:db8::1।
ipv4 = IPv4 ঠিকানা লিখুন, যেমন 192.0.2.1।
ipv6 = IPv6 ঠিকানা লিখুন, যেমন 2001:db8::1।
uuid = UUID লিখুন, যেমন 123e4567-e89b-42d3-a456-426614174000।
    .with-version = সংস্করণ { $version }-এর একটি UUID লিখুন।
ulid = ULID লিখুন, যেমন 01ARZ3NDEKTSV4RRFFQ69G5FAV।
mac-address = MAC ঠিকানা লিখুন, যেমন 00:1A:2B:3C:4D:5E।
hex-color = রঙের কোড লিখুন, যেমন #1A2B3C।
base64 = এটি Base64 ফরম্যাটে লিখুন।
json = এটি JSON ফরম্যাটে লিখুন।
time-zone = টাইম জোন লিখুন, যেমন Asia/Dhaka।
credit-card = কার্ড নম্বরটি মিলিয়ে দেখুন এবং কার্ডে যেভাবে আছে সেভাবে লিখুন।
iban = IBAN মিলিয়ে দেখুন এবং দেশের কোড দিয়ে শুরু করে পুরোটা লিখুন।
phone = শুরুতে + ও দেশের কোড দিয়ে ফোন নম্বর লিখুন।
    .with-region = এলাকার কোডসহ পুরো ফোন নম্বর লিখুন।


## Numbers

min = { $min } বা তার চেয়ে বড় সংখ্যা লিখুন।
    .with-measure = অন্তত { $min } লিখুন।
max = { $max } বা তার চেয়ে ছোট সংখ্যা লিখুন।
    .with-measure = সর্বোচ্চ { $max } লিখুন।
exclusive-min = { $min }-এর চেয়ে বড় সংখ্যা লিখুন।
    .with-measure = { $min } থেকে বেশি লিখুন।
exclusive-max = { $max }-এর চেয়ে ছোট সংখ্যা লিখুন।
    .with-measure = { $max } থেকে কম লিখুন।
between = { $min } থেকে { $max } পর্যন্ত যেকোনো সংখ্যা লিখুন।
    .with-measure = অন্তত { $min } এবং সর্বোচ্চ { $max } লিখুন।
positive = শূন্যের চেয়ে বড় সংখ্যা লিখুন।
negative = শূন্যের চেয়ে ছোট সংখ্যা লিখুন।
integer = একটি পূর্ণসংখ্যা লিখুন।
multiple-of = { $step } দিয়ে বিভাজ্য একটি মান লিখুন।
decimal-places =
    { $max ->
        [0] একটি পূর্ণসংখ্যা লিখুন।
       *[other] দশমিকের পরে সর্বোচ্চ { $max }টি অঙ্ক লিখুন।
    }


## Dates and times

iso-date = সঠিক তারিখ লিখুন, যেমন 2030-12-31।
iso-time = UTC থেকে ব্যবধানসহ সময় লিখুন, যেমন 14:30:00+06:00।
iso-date-time = তারিখ ও সময় লিখুন, যেমন 2030-12-31T14:30:00Z।
    .with-example = তারিখ ও সময় লিখুন, যেমন { $example }।
iso-duration = সময়কাল লিখুন, যেমন PT1H30M।
time-of-day = সময় লিখুন, যেমন 14:30।
    .with-example = সময় লিখুন, যেমন { $example }।
must-be-past = অতীতের একটি তারিখ লিখুন।
    .with-or-today = আজকের বা তার আগের তারিখ লিখুন।
must-be-future = ভবিষ্যতের একটি তারিখ লিখুন।
    .with-or-today = আজকের বা তার পরের তারিখ লিখুন।
# After digits or Latin letters the genitive is written -এর, whatever the sound.
before = { $limit }-এর আগের সময় লিখুন।
    .with-limit-date = { $limit }-এর আগের তারিখ লিখুন।
after = { $limit }-এর পরের সময় লিখুন।
    .with-limit-date = { $limit }-এর পরের তারিখ লিখুন।
on-or-before = { $limit } বা তার আগের সময় লিখুন।
    .with-limit-date = { $limit } বা তার আগের তারিখ লিখুন।
on-or-after = { $limit } বা তার পরের সময় লিখুন।
    .with-limit-date = { $limit } বা তার পরের তারিখ লিখুন।
same-date = তারিখটি { $limit } হতে হবে।
min-duration = সময়কাল অন্তত { $min } হতে হবে।
    .with-exclusive = সময়কাল { $min } থেকে বেশি হতে হবে।
max-duration = সময়কাল সর্বোচ্চ { $max } হতে পারে।
    .with-exclusive = সময়কাল { $max } থেকে কম হতে হবে।


## Lists and groups

min-items = অন্তত { $min }টি আইটেম যোগ করুন।
    .with-control-choices = অন্তত { $min }টি বিকল্প বেছে নিন।
    .with-control-files = অন্তত { $min }টি ফাইল বেছে নিন।
max-items = সর্বোচ্চ { $max }টি আইটেম রাখুন।
    .with-control-choices = সর্বোচ্চ { $max }টি বিকল্প বেছে নিন।
    .with-control-files = সর্বোচ্চ { $max }টি ফাইল বেছে নিন।
item-count = ঠিক { $count }টি আইটেম রাখুন।
includes = তালিকায় { QUOTE($item) } যোগ করুন।
unique = { $positions } নম্বর আইটেম একই। প্রতিটি আইটেম শুধু একবার রাখুন।
    .with-positions-many = কয়েকটি আইটেম একই। প্রতিটি আইটেম শুধু একবার রাখুন।
unique-row = এটি { $first } নম্বর সারিতে আগে থেকেই আছে। অন্য কিছু লিখুন।
    .in-file = এটি তালিকার { $first } নম্বর আইটেমে আগে থেকেই আছে। অন্য কিছু লিখুন।
    .with-row = এটি { QUOTE($row) } অংশে আগেই দেওয়া হয়েছে। অন্য কিছু লিখুন।
min-properties = অন্তত { $min }টি এন্ট্রি যোগ করুন।
max-properties = সর্বোচ্চ { $max }টি এন্ট্রি রাখুন।
has-key = { QUOTE($key) } নামে একটি এন্ট্রি যোগ করুন।


## Files

max-file-size = সর্বোচ্চ { $max } আকারের ফাইল বেছে নিন।
min-file-size = অন্তত { $min } আকারের ফাইল বেছে নিন।
    .with-empty = এই ফাইলটি খালি। অন্য একটি বেছে নিন।
file-type = { $types } ধরনের ফাইল বেছে নিন।
    .with-formats = { $formats } ফরম্যাটের ফাইল বেছে নিন।
    .with-types-image = একটি ছবি বেছে নিন।
    .with-types-audio = একটি অডিও ফাইল বেছে নিন।
    .with-types-video = একটি ভিডিও বেছে নিন।
    .with-kinds = একটি { $kinds } বেছে নিন।
    .kind-format = { $formats } ফাইল
    .kind-image = ছবি
    .kind-audio = অডিও ফাইল
    .kind-video = ভিডিও


## Across fields

same = { QUOTE($other) } অংশে যা আছে, এখানেও তা-ই লিখুন।
different = { QUOTE($other) } অংশে যা আছে, তার থেকে আলাদা কিছু লিখুন।
greater-than = { QUOTE($other) } অংশের সংখ্যার চেয়ে বড় সংখ্যা লিখুন।
    .with-type-date = এটি { QUOTE($other) } অংশে দেওয়া সময়ের পরে হতে হবে।
greater-or-equal = { QUOTE($other) } অংশের সংখ্যার সমান বা তার চেয়ে বড় সংখ্যা লিখুন।
    .with-type-date = এটি { QUOTE($other) } অংশে দেওয়া সময়ের আগে হতে পারবে না।
less-than = { QUOTE($other) } অংশের সংখ্যার চেয়ে ছোট সংখ্যা লিখুন।
    .with-type-date = এটি { QUOTE($other) } অংশে দেওয়া সময়ের আগে হতে হবে।
less-or-equal = { QUOTE($other) } অংশের সংখ্যার সমান বা তার চেয়ে ছোট সংখ্যা লিখুন।
    .with-type-date = এটি { QUOTE($other) } অংশে দেওয়া সময়ের পরে হতে পারবে না।
in-field = { QUOTE($listField) } থেকে একটি আইটেম বেছে নিন।
    .in-file = { QUOTE($listField) } থেকে একটি আইটেম লিখুন।
required-if = এই ঘরটি পূরণ করুন, অথবা { QUOTE($other) } ঘরে আপনার উত্তর বদলান।
    .in-file = { QUOTE($key) } কী-টির মান দিন, অথবা { QUOTE($other) } বদলান।
    .with-control = { QUOTE($other) } ঘরে আপনার উত্তরের কারণে এটি দরকার।
required-unless = এই ঘরটি পূরণ করুন, অথবা { QUOTE($other) } ঘরে আপনার উত্তর বদলান।
    .in-file = { QUOTE($key) } কী-টির মান দিন, অথবা { QUOTE($other) } বদলান।
    .with-control = { QUOTE($other) } ঘরে আপনার উত্তরের কারণে এটি দরকার।
required-with = { QUOTE(OR($others)) } পূরণ করলে এই ঘরটিও পূরণ করুন।
    .in-file = { QUOTE($key) } কী-টির মান দিন। { QUOTE(OR($others)) } থাকলে এটি দরকার।
    .with-control = { QUOTE(OR($others)) } পূরণ করলে এটিও দরকার।
required-with-all = { QUOTE(AND($others)) } পূরণ করলে এই ঘরটিও পূরণ করুন।
    .in-file = { QUOTE($key) } কী-টির মান দিন। { QUOTE(AND($others)) } থাকলে এটি দরকার।
    .with-control = { QUOTE(AND($others)) } পূরণ করলে এটিও দরকার।
required-without = { QUOTE(OR($others)) } খালি রাখলে এই ঘরটি পূরণ করুন।
    .in-file = { QUOTE($key) } কী-টির মান দিন। { QUOTE(OR($others)) } না থাকলে এটি দরকার।
    .with-control = { QUOTE(OR($others)) } খালি রাখলে এটি দরকার।
required-without-all = হয় এই ঘরটি, নয়তো { QUOTE(OR($others)) } পূরণ করুন।
    .in-file = হয় { QUOTE($key) }, নয়তো { QUOTE(OR($others)) } কী-টির মান দিন।
    .with-control = { QUOTE(AND($others)) } খালি রাখলে এটি দরকার।
prohibited = এই ঘরটি খালি রাখুন।
    .in-file = { QUOTE($key) } কী-টি সরিয়ে দিন।
prohibited-if = এই ঘরটি খালি রাখুন, অথবা { QUOTE($other) } ঘরে আপনার উত্তর বদলান।
    .in-file = { QUOTE($key) } কী-টি সরিয়ে দিন, অথবা { QUOTE($other) } বদলান।
prohibited-unless = এই ঘরটি খালি রাখুন, অথবা { QUOTE($other) } ঘরে আপনার উত্তর বদলান।
    .in-file = { QUOTE($key) } কী-টি সরিয়ে দিন, অথবা { QUOTE($other) } বদলান।
prohibited-with = { QUOTE(AND($others)) } পূরণ করলে এই ঘরটি খালি রাখুন।
    .in-file = { QUOTE($key) } কী-টি সরিয়ে দিন। { QUOTE(AND($others)) } থাকলে এটি ব্যবহার করা যায় না।
accepted-if = এতে সম্মতি দিন, অথবা { QUOTE($other) } ঘরে আপনার উত্তর বদলান।
    .in-file = এর মান true করুন, অথবা { QUOTE($other) } বদলান।
declined-if = এতে অসম্মতি জানান, অথবা { QUOTE($other) } ঘরে আপনার উত্তর বদলান।
    .in-file = এর মান false করুন, অথবা { QUOTE($other) } বদলান।


## Forms, documents and requests

number-format = সংখ্যাটি এভাবে লিখুন: { $example }
    .with-list = এখানে কমার মানে একাধিক সংখ্যাও হতে পারে। প্রতিটি সংখ্যা আলাদা করে এভাবে লিখুন: { $example }
date-format = সঠিক তারিখ এভাবে লিখুন: { $example }
inexact-number = আরও কম অঙ্কের সংখ্যা লিখুন।
unusable-name = এই ঘরটি এমন নামে পাঠানো হয়েছে যা ব্যবহার করা যায় না। ফর্মটি রিলোড করে আবার চেষ্টা করুন।
    .in-file = এই নামে কোনো কী রাখা যায় না। অন্য নাম দিন।
malformed = এটি { $format } হিসেবে পড়া যায়নি। যাচাই করে আবার চেষ্টা করুন।
    .with-empty = এই ফাইলটি খালি।
    .with-quotes-add = এই মানটি উদ্ধৃতিচিহ্নের মধ্যে লিখুন।
    .with-cause-tab = ইনডেন্ট করতে ট্যাবের বদলে স্পেস ব্যবহার করুন।
    .with-cause-space = নো-ব্রেক বা চওড়া স্পেসের বদলে সাধারণ স্পেস দিন।
    .with-cause-comment = এই মন্তব্যটি সরিয়ে দিন। { $format } ফরম্যাটে মন্তব্য লেখা যায় না।
    .with-cause-trailing-comma = শেষ আইটেমের পরের কমাটি সরিয়ে দিন।
    .with-cause-missing-comma = এই আইটেমের আগে একটি কমা দিন।
    .with-cause-quotes = এখানে সোজা জোড়া উদ্ধৃতিচিহ্ন (") ব্যবহার করুন।
    .with-cause-not-a-number = সংখ্যাটি অঙ্কে লিখুন। { $format } ফরম্যাটে NaN বা Infinity নেই।
    .with-cause-fence = Markdown কোড ব্লকের চিহ্ন (```) সরিয়ে দিন।
    .with-column = এটি { $format } হিসেবে পড়া যায়নি। লাইন { $line }, কলাম { $column } দেখুন।
    .with-line = এটি { $format } হিসেবে পড়া যায়নি। লাইন { $line } দেখুন।
undecodable = লেখাটি { $charset } হিসেবে পড়া যায়নি। এর এনকোডিং যাচাই করুন এবং সম্ভব হলে UTF-8 ব্যবহার করুন।
    .in-file = ফাইলটি { $charset } হিসেবে পড়া যায়নি। এটি হয়তো অন্য কোনো কোড পেজে আছে, যেমন Windows-1252। এটি UTF-8 হিসেবে সেভ করুন।
too-complex = এটি এত জটিল যে প্রক্রিয়া করা যাচ্ছে না। সহজ করে আবার চেষ্টা করুন।
too-large = এটি খুব বড়। সর্বোচ্চ { $max } পাঠান।
incomplete = এর শুধু একটি অংশ পৌঁছেছে। আবার পাঠান।
unsupported-media-type = এটি { $types } হিসেবে পাঠান।
problem-title = কিছু তথ্য সংশোধন করতে হবে
    .with-status-400 = অনুরোধটি প্রক্রিয়া করা যায়নি
    .with-status-413 = অনুরোধটি খুব বড়
    .with-status-415 = অনুরোধের ফরম্যাটটি সমর্থিত নয়


## Labels for everyday keys

everyday-field-name = নাম
everyday-field-first-name = নামের প্রথম অংশ
everyday-field-last-name = পদবি
everyday-field-username = ইউজারনেম
everyday-field-email = ইমেইল
everyday-field-password = পাসওয়ার্ড
everyday-field-confirm-password = পাসওয়ার্ড নিশ্চিতকরণ
everyday-field-phone = ফোন নম্বর
everyday-field-date-of-birth = জন্মতারিখ
everyday-field-company = প্রতিষ্ঠান
everyday-field-website = ওয়েবসাইট
everyday-field-address = ঠিকানা
everyday-field-billing-address = বিলিং ঠিকানা
everyday-field-shipping-address = ডেলিভারির ঠিকানা
everyday-field-street = রাস্তা
everyday-field-city = শহর
everyday-field-postcode = পোস্ট কোড
everyday-field-country = দেশ
everyday-field-card-number = কার্ড নম্বর
everyday-field-quantity = পরিমাণ
everyday-field-price = দাম
everyday-field-date = তারিখ
everyday-field-subject = বিষয়
everyday-field-message = বার্তা
everyday-field-description = বিবরণ
everyday-field-terms = শর্তাবলি
