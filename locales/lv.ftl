### saywhy: Latvian. Register: polite plural imperative (“Ievadiet”).
### Model-written and not reviewed by native speakers. en.ftl explains each message.


## Patterns

format-quote = “{ $text }”
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, { $position }. rinda: { $message }
    .row = { $label }, { $position }. rinda
    .field = { $place }, { $label }
format-row = { $position }. rinda: { $message }
    .row = { $position }. rinda
format-key = Mainiet šī ieraksta nosaukumu. { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = tekstu
word-number = skaitli
word-bigint = veselu skaitli
word-boolean = atbildi “jā” vai “nē”
    .in-file = vērtību true vai false
word-date = datumu
word-file = failu
word-array = sarakstu
word-object = lauku grupu
    .in-file = atslēgu grupu ar vērtībām
word-other = cita veida vērtību


## Any field

invalid = Pārbaudiet šo vērtību un mēģiniet vēlreiz.
required = Aizpildiet šo lauku.
    .with-empty = Šis fails ir tukšs.
    .with-missing = Pievienojiet atslēgu { QUOTE($key) }.
    .in-file-with-optional = Norādiet atslēgas { QUOTE($key) } vērtību vai noņemiet šo atslēgu.
    .in-file = Norādiet atslēgas { QUOTE($key) } vērtību.
    .with-optional = Ievadiet vērtību vai izlaidiet šo lauku pavisam.
    .with-control-choice = Izvēlieties vienu no variantiem.
    .with-control-choices = Atzīmējiet vismaz vienu variantu.
    .with-control-file = Izvēlieties failu.
    .with-control-files = Izvēlieties vismaz vienu failu.
    .with-control-date = Ievadiet datumu.
    .with-control-time = Ievadiet laiku.
    .with-control-list = Pievienojiet vismaz vienu vienumu.
    .with-control-checkbox = Lai turpinātu, atzīmējiet šo rūtiņu.
    .with-control-yes-no = Izvēlieties “jā” vai “nē”.
    .labelled = Aizpildiet lauku { QUOTE($label) }.
type = Ievadiet { $alternatives }.
    .with-quotes-remove = Noņemiet pēdiņas ap šo vērtību.
    .with-quotes-add = Ielieciet šo vērtību pēdiņās.
    .with-near = Mainiet šo vērtību uz { QUOTE($near) }.
    .in-file-with-expected-boolean = Ierakstiet true vai false.
    .with-expected-boolean = Izvēlieties “jā” vai “nē”.
    .with-expected-file = Izvēlieties failu.
one-of = Izvēlieties { QUOTE($options) }.
    .with-quotes-remove = Noņemiet pēdiņas ap šo vērtību.
    .with-quotes-add = Ielieciet šo vērtību pēdiņās.
    .with-near = Mainiet šo vērtību uz { QUOTE($near) }.
    .in-file = Ierakstiet { QUOTE($options) }.
    .with-options-one = Ievadiet { QUOTE($options) }.
    .with-options-many = Izvēlieties kādu no pieejamajiem variantiem.
not-one-of = Izvēlieties variantu, kas nav { QUOTE($options) }.
    .in-file = Ierakstiet vērtību, kas nav { QUOTE($options) }.
    .with-options-many = Šis variants nav pieejams. Izvēlieties citu.
equals = Ievadiet { QUOTE($expected) }.
accepted = Lai turpinātu, apstipriniet, ka piekrītat.
    .in-file = Iestatiet vērtību true.
declined = Lai turpinātu, atsakieties no šīs iespējas.
    .in-file = Iestatiet vērtību false.
unknown-key = Noņemiet šo lauku. Tas šeit nav paredzēts.
    .with-near = Mainiet { QUOTE($key) } uz { QUOTE($near) }.
    .in-file = Atslēga { QUOTE($key) } šeit nav zināma. Pārbaudiet tās rakstību un atrašanās vietu vai noņemiet to.
repeated = Šī vērtība ir norādīta vairākas reizes. Norādiet to tikai vienreiz.
    .with-line = Atslēga { QUOTE($key) } jau ir { $line }. rindā. Atstājiet tikai vienu.
    .in-file = Atslēga { QUOTE($key) } ir norādīta vairākas reizes. Atstājiet tikai vienu.
too-many-errors = Kļūdu ir vairāk, nekā var parādīt. Izlabojiet redzamās un mēģiniet vēlreiz.
too-deep = Datos ir pārāk daudz ligzdošanas līmeņu. Lielākais atļautais skaits ir { $max }.


## Length of text

# [zero] is also 10 to 20, 30 and so on, which take the genitive plural.
min-length =
    { $min ->
        [zero] Ievadiet vismaz { $min } rakstzīmju.
        [one] Ievadiet vismaz { $min } rakstzīmi.
       *[other] Ievadiet vismaz { $min } rakstzīmes.
    }
    .with-unit-bytes = Ievadiet garāku tekstu. Minimālais lielums baitos ir { $min }.
max-length =
    { $max ->
        [zero] Ievadiet ne vairāk kā { $max } rakstzīmju.
        [one] Ievadiet ne vairāk kā { $max } rakstzīmi.
       *[other] Ievadiet ne vairāk kā { $max } rakstzīmes.
    }
    .with-unit-bytes = Ievadiet īsāku tekstu. Maksimālais lielums baitos ir { $max }.
length =
    { $length ->
        [zero] Ievadiet tieši { $length } rakstzīmju.
        [one] Ievadiet tieši { $length } rakstzīmi.
       *[other] Ievadiet tieši { $length } rakstzīmes.
    }
    .with-unit-bytes = Ievadiet tekstu, kura lielums baitos ir tieši { $length }.
length-between =
    { $max ->
        [zero] Ievadiet no { $min } līdz { $max } rakstzīmēm.
        [one] Ievadiet no { $min } līdz { $max } rakstzīmei.
       *[other] Ievadiet no { $min } līdz { $max } rakstzīmēm.
    }
    .with-unit-bytes = Ievadiet tekstu, kura lielums baitos ir no { $min } līdz { $max }.


## Content of text

pattern = Ievadiet vērtību prasītajā formātā.
not-pattern = Tekstā ir kaut kas, kas šeit nav atļauts. Ievadiet citu.
starts-with = Tekstam jāsākas ar { QUOTE($prefix) }.
not-starts-with = Teksts nedrīkst sākties ar { QUOTE($prefix) }.
ends-with = Tekstam jābeidzas ar { QUOTE($suffix) }.
not-ends-with = Teksts nedrīkst beigties ar { QUOTE($suffix) }.
contains = Iekļaujiet tekstā { QUOTE($text) }.
not-contains = Izņemiet no teksta { QUOTE($text) }.
forbidden-characters = Neizmantojiet rakstzīmes { QUOTE(AND($characters)) }.
    .with-characters-one = Neizmantojiet rakstzīmi { QUOTE($characters) }.
forbidden-spaces = Neizmantojiet atstarpes.
no-control-characters = Noņemiet tabulācijas zīmes, rindu pārtraukumus un slēptās rakstzīmes.
alpha = Izmantojiet tikai burtus.
    .with-ascii = Izmantojiet tikai burtus no A līdz Z bez diakritiskajām zīmēm.
alphanumeric = Izmantojiet tikai burtus un ciparus.
    .with-ascii = Izmantojiet tikai burtus no A līdz Z (bez diakritiskajām zīmēm) un ciparus.
alpha-dash = Izmantojiet tikai burtus, ciparus, defises un pasvītras.
    .with-ascii = Izmantojiet tikai burtus no A līdz Z (bez diakritiskajām zīmēm), ciparus, defises un pasvītras.
ascii = Izmantojiet tikai burtus no A līdz Z (bez diakritiskajām zīmēm), ciparus un parastās pieturzīmes.
lowercase = Rakstiet ar mazajiem burtiem.
uppercase = Rakstiet ar lielajiem burtiem.
numeric = Ievadiet skaitli.
digits =
    { $count ->
        [zero] Ievadiet tieši { $count } ciparu.
        [one] Ievadiet tieši { $count } ciparu.
       *[other] Ievadiet tieši { $count } ciparus.
    }
digits-between =
    { $max ->
        [zero] Ievadiet no { $min } līdz { $max } cipariem.
        [one] Ievadiet no { $min } līdz { $max } ciparam.
       *[other] Ievadiet no { $min } līdz { $max } cipariem.
    }


## Passwords

password-lowercase = Pievienojiet vismaz vienu mazo burtu.
password-uppercase = Pievienojiet vismaz vienu lielo burtu.
password-digit = Pievienojiet vismaz vienu ciparu.
password-symbol = Pievienojiet vismaz vienu speciālo rakstzīmi, piemēram, ! vai #.


## Formats

email = Ievadiet e-pasta adresi, piemēram, vards@example.com.
    .with-ascii = Ievadiet e-pasta adresi ar latīņu burtiem bez diakritiskajām zīmēm, piemēram, vards@example.com.
url = Ievadiet tīmekļa adresi, piemēram, https://example.com.
    .with-schemes = Ievadiet pilnu adresi, kas sākas ar { $schemes }.
    .with-example = Ievadiet tīmekļa adresi, piemēram, { $example }.
uri = Ievadiet pilnu adresi, piemēram, https://example.com/lapa.
hostname = Ievadiet resursdatora nosaukumu, piemēram, example.com.
ip = Ievadiet IP adresi, piemēram, 192.0.2.1 vai 2001:db8::1.
ipv4 = Ievadiet IPv4 adresi, piemēram, 192.0.2.1.
ipv6 = Ievadiet IPv6 adresi, piemēram, 2001:db8::1.
uuid = Ievadiet UUID, piemēram, 123e4567-e89b-42d3-a456-426614174000.
    .with-version = Ievadiet { $version }. versijas UUID.
ulid = Ievadiet ULID, piemēram, 01ARZ3NDEKTSV4RRFFQ69G5FAV.
mac-address = Ievadiet MAC adresi, piemēram, 00:1A:2B:3C:4D:5E.
hex-color = Ievadiet krāsas kodu, piemēram, #1A2B3C.
base64 = Ievadiet datus Base64 formātā.
json = Ievadiet datus JSON formātā.
time-zone = Ievadiet laika joslu, piemēram, Europe/Riga.
credit-card = Pārbaudiet kartes numuru un ievadiet to tā, kā tas norādīts uz kartes.
iban = Pārbaudiet IBAN un ievadiet to pilnībā, sākot ar valsts kodu.
phone = Ievadiet tālruņa numuru, kas sākas ar + un valsts kodu.
    .with-region = Ievadiet pilnu tālruņa numuru kopā ar rajona kodu, ja tāds ir.


## Numbers

# Amounts, dates and durations come in the nominative, so they follow “ir” or “nekā”.
min = Ievadiet skaitli, kas nav mazāks par { $min }.
    .with-measure = Mazākā atļautā vērtība ir { $min }.
max = Ievadiet skaitli, kas nav lielāks par { $max }.
    .with-measure = Lielākā atļautā vērtība ir { $max }.
exclusive-min = Ievadiet skaitli, kas ir lielāks par { $min }.
    .with-measure = Ievadiet vērtību, kas ir lielāka nekā { $min }.
exclusive-max = Ievadiet skaitli, kas ir mazāks par { $max }.
    .with-measure = Ievadiet vērtību, kas ir mazāka nekā { $max }.
between = Ievadiet skaitli no { $min } līdz { $max }.
    .with-measure = Mazākā atļautā vērtība ir { $min }, bet lielākā ir { $max }.
positive = Ievadiet skaitli, kas ir lielāks par nulli.
negative = Ievadiet skaitli, kas ir mazāks par nulli.
integer = Ievadiet veselu skaitli.
multiple-of = Ievadiet skaitli, kas dalās ar { $step }.
    .with-measure = Ievadiet vērtību ar soli { $step }.
decimal-places =
    { $max ->
        [0] Ievadiet veselu skaitli.
        [zero] Ievadiet ne vairāk kā { $max } ciparu aiz komata.
        [one] Ievadiet ne vairāk kā { $max } ciparu aiz komata.
       *[other] Ievadiet ne vairāk kā { $max } ciparus aiz komata.
    }


## Dates and times

iso-date = Ievadiet reālu datumu šādā formātā: 2030-12-31.
iso-time = Ievadiet laiku ar nobīdi no UTC, piemēram, 14:30:00+01:00.
iso-date-time = Ievadiet datumu un laiku, piemēram, 2030-12-31T14:30:00Z.
    .with-example = Ievadiet datumu un laiku, piemēram, { $example }.
iso-duration = Ievadiet ilgumu, piemēram, PT1H30M.
time-of-day = Ievadiet laiku, piemēram, 14:30.
    .with-example = Ievadiet laiku, piemēram, { $example }.
must-be-past = Ievadiet datumu pagātnē.
    .with-or-today = Ievadiet šodienas vai agrāku datumu.
must-be-future = Ievadiet datumu nākotnē.
    .with-or-today = Ievadiet šodienas vai vēlāku datumu.
before = Ievadiet laiku, kas ir agrāks nekā { $limit }.
    .with-limit-date = Ievadiet datumu, kas ir agrāks nekā { $limit }.
after = Ievadiet laiku, kas ir vēlāks nekā { $limit }.
    .with-limit-date = Ievadiet datumu, kas ir vēlāks nekā { $limit }.
on-or-before = Vēlākais atļautais laiks ir { $limit }.
    .with-limit-date = Vēlākais atļautais datums ir { $limit }.
on-or-after = Agrākais atļautais laiks ir { $limit }.
    .with-limit-date = Agrākais atļautais datums ir { $limit }.
same-date = Vienīgais atļautais datums ir { $limit }.
min-duration = Mazākais atļautais ilgums ir { $min }.
    .with-exclusive = Ievadiet ilgumu, kas ir lielāks nekā { $min }.
max-duration = Lielākais atļautais ilgums ir { $max }.
    .with-exclusive = Ievadiet ilgumu, kas ir mazāks nekā { $max }.


## Lists and groups

min-items =
    { $min ->
        [zero] Norādiet vismaz { $min } vienumu.
        [one] Norādiet vismaz { $min } vienumu.
       *[other] Norādiet vismaz { $min } vienumus.
    }
    .with-control-choices =
        { $min ->
            [zero] Atzīmējiet vismaz { $min } variantu.
            [one] Atzīmējiet vismaz { $min } variantu.
           *[other] Atzīmējiet vismaz { $min } variantus.
        }
    .with-control-files =
        { $min ->
            [zero] Izvēlieties vismaz { $min } failu.
            [one] Izvēlieties vismaz { $min } failu.
           *[other] Izvēlieties vismaz { $min } failus.
        }
max-items =
    { $max ->
        [zero] Norādiet ne vairāk kā { $max } vienumu.
        [one] Norādiet ne vairāk kā { $max } vienumu.
       *[other] Norādiet ne vairāk kā { $max } vienumus.
    }
    .with-control-choices =
        { $max ->
            [zero] Atzīmējiet ne vairāk kā { $max } variantu.
            [one] Atzīmējiet ne vairāk kā { $max } variantu.
           *[other] Atzīmējiet ne vairāk kā { $max } variantus.
        }
    .with-control-files =
        { $max ->
            [zero] Izvēlieties ne vairāk kā { $max } failu.
            [one] Izvēlieties ne vairāk kā { $max } failu.
           *[other] Izvēlieties ne vairāk kā { $max } failus.
        }
item-count =
    { $count ->
        [zero] Norādiet tieši { $count } vienumu.
        [one] Norādiet tieši { $count } vienumu.
       *[other] Norādiet tieši { $count } vienumus.
    }
includes = Pievienojiet sarakstam vienumu { QUOTE($item) }.
unique = Vienumi Nr. { $positions } ir vienādi. Norādiet katru tikai vienreiz.
    .with-positions-many = Daži vienumi atkārtojas. Norādiet katru tikai vienreiz.
unique-row = Šī vērtība jau ir { $first }. rindā. Ievadiet citu.
    .in-file = Šī vērtība jau ir saraksta { $first }. vienumā. Ierakstiet citu.
    .with-row = Šī vērtība jau ir norādīta ierakstā { QUOTE($row) }. Ievadiet citu.
min-properties =
    { $min ->
        [zero] Norādiet vismaz { $min } ierakstu.
        [one] Norādiet vismaz { $min } ierakstu.
       *[other] Norādiet vismaz { $min } ierakstus.
    }
max-properties =
    { $max ->
        [zero] Norādiet ne vairāk kā { $max } ierakstu.
        [one] Norādiet ne vairāk kā { $max } ierakstu.
       *[other] Norādiet ne vairāk kā { $max } ierakstus.
    }
has-key = Pievienojiet ierakstu ar nosaukumu { QUOTE($key) }.


## Files

max-file-size = Izvēlieties failu, kas nav lielāks kā { $max }.
min-file-size = Izvēlieties failu, kura lielums ir vismaz { $min }.
    .with-empty = Šis fails ir tukšs. Izvēlieties citu.
file-type = Izvēlieties { $types } tipa failu.
    .with-formats = Izvēlieties failu { $formats } formātā.
    .with-types-image = Izvēlieties attēlu.
    .with-types-audio = Izvēlieties audiofailu.
    .with-types-video = Izvēlieties videofailu.
    .with-kinds = Izvēlieties { $kinds }.
    .kind-format = failu { $formats } formātā
    .kind-image = attēlu
    .kind-audio = audiofailu
    .kind-video = videofailu


## Across fields

same = Ievadiet to pašu, ko laukā { QUOTE($other) }.
different = Ievadiet citu vērtību nekā laukā { QUOTE($other) }.
greater-than = Ievadiet lielāku skaitli nekā laukā { QUOTE($other) }.
    .with-type-date = Norādiet vēlāku laiku nekā laukā { QUOTE($other) }.
greater-or-equal = Skaitlis nedrīkst būt mazāks kā laukā { QUOTE($other) }.
    .with-type-date = Laiks nedrīkst būt agrāks kā laukā { QUOTE($other) }.
less-than = Ievadiet mazāku skaitli nekā laukā { QUOTE($other) }.
    .with-type-date = Norādiet agrāku laiku nekā laukā { QUOTE($other) }.
less-or-equal = Skaitlis nedrīkst būt lielāks kā laukā { QUOTE($other) }.
    .with-type-date = Laiks nedrīkst būt vēlāks kā laukā { QUOTE($other) }.
in-field = Izvēlieties kādu no lauka { QUOTE($listField) } vienumiem.
    .in-file = Ierakstiet kādu no saraksta { QUOTE($listField) } vienumiem.
required-if = Aizpildiet šo lauku vai mainiet atbildi laukā { QUOTE($other) }.
    .in-file = Norādiet atslēgas { QUOTE($key) } vērtību vai mainiet { QUOTE($other) }.
    .with-control = To prasa jūsu atbilde laukā { QUOTE($other) }.
required-unless = Aizpildiet šo lauku vai mainiet atbildi laukā { QUOTE($other) }.
    .in-file = Norādiet atslēgas { QUOTE($key) } vērtību vai mainiet { QUOTE($other) }.
    .with-control = To prasa jūsu atbilde laukā { QUOTE($other) }.
required-with = Ja aizpildāt lauku { QUOTE(OR($others)) }, aizpildiet arī šo lauku.
    .in-file = Norādiet atslēgas { QUOTE($key) } vērtību. Tā ir vajadzīga kopā ar { QUOTE(OR($others)) }.
    .with-control = Tas ir vajadzīgs, ja aizpildāt lauku { QUOTE(OR($others)) }.
required-with-all = Ja aizpildāt laukus { QUOTE(AND($others)) }, aizpildiet arī šo lauku.
    .in-file = Norādiet atslēgas { QUOTE($key) } vērtību. Tā ir vajadzīga kopā ar { QUOTE(AND($others)) }.
    .with-control = Tas ir vajadzīgs, ja aizpildāt { QUOTE(AND($others)) }.
    .with-others-one = Ja aizpildāt lauku { QUOTE(AND($others)) }, aizpildiet arī šo lauku.
required-without = Ja lauku { QUOTE(OR($others)) } atstājat tukšu, aizpildiet šo lauku.
    .in-file = Norādiet atslēgas { QUOTE($key) } vērtību. Tā ir vajadzīga, ja trūkst atslēgas { QUOTE(OR($others)) }.
    .with-control = Tas ir vajadzīgs, ja lauku { QUOTE(OR($others)) } atstājat tukšu.
required-without-all = Aizpildiet šo lauku vai kādu no laukiem { QUOTE(AND($others)) }.
    .in-file = Norādiet vērtību atslēgai { QUOTE($key) } vai atslēgai { QUOTE(OR($others)) }.
    .with-control = Tas ir vajadzīgs, ja { QUOTE(AND($others)) } atstājat bez atbildes.
    .with-others-one = Aizpildiet šo lauku vai lauku { QUOTE(OR($others)) }.
prohibited = Atstājiet šo lauku tukšu.
    .in-file = Noņemiet atslēgu { QUOTE($key) }.
prohibited-if = Atstājiet šo lauku tukšu vai mainiet atbildi laukā { QUOTE($other) }.
    .in-file = Noņemiet atslēgu { QUOTE($key) } vai mainiet { QUOTE($other) }.
prohibited-unless = Atstājiet šo lauku tukšu vai mainiet atbildi laukā { QUOTE($other) }.
    .in-file = Noņemiet atslēgu { QUOTE($key) } vai mainiet { QUOTE($other) }.
prohibited-with = Ja aizpildāt laukus { QUOTE(AND($others)) }, atstājiet šo lauku tukšu.
    .in-file = Noņemiet atslēgu { QUOTE($key) }. To nevar izmantot kopā ar { QUOTE(AND($others)) }.
    .with-others-one = Ja aizpildāt lauku { QUOTE(AND($others)) }, atstājiet šo lauku tukšu.
accepted-if = Apstipriniet, ka piekrītat, vai mainiet atbildi laukā { QUOTE($other) }.
    .in-file = Iestatiet vērtību true vai mainiet { QUOTE($other) }.
declined-if = Atsakieties no šīs iespējas vai mainiet atbildi laukā { QUOTE($other) }.
    .in-file = Iestatiet vērtību false vai mainiet { QUOTE($other) }.


## Forms, documents and requests

number-format = Ierakstiet skaitli šādā formātā: { $example }
    .with-list = Komats šeit varētu atdalīt vairākus skaitļus. Norādiet katru atsevišķi šādā formātā: { $example }
date-format = Ievadiet reālu datumu šādā formātā: { $example }
inexact-number = Ievadiet skaitli, kurā ir mazāk ciparu.
unusable-name = Šis lauks tika nosūtīts ar nosaukumu, ko nevar izmantot. Pārlādējiet veidlapu un mēģiniet vēlreiz.
    .in-file = Šo nosaukumu nevar izmantot kā atslēgu. Mainiet to.
malformed = Datus neizdevās nolasīt kā { $format }. Pārbaudiet tos un mēģiniet vēlreiz.
    .with-empty = Šis fails ir tukšs.
    .with-quotes-add = Ielieciet šo vērtību pēdiņās.
    .with-cause-tab = Veidojiet atkāpi ar atstarpēm, nevis ar tabulācijas zīmi.
    .with-cause-space = Aizstājiet nedalāmo vai plato atstarpi ar parastu.
    .with-cause-comment = Noņemiet šo komentāru. { $format } formātā komentāru nav.
    .with-cause-trailing-comma = Noņemiet komatu aiz pēdējā vienuma.
    .with-cause-missing-comma = Ielieciet komatu pirms šī vienuma.
    .with-cause-quotes = Šeit izmantojiet taisnās dubultpēdiņas (").
    .with-cause-not-a-number = Ierakstiet skaitli ar cipariem. { $format } formātā nav ne NaN, ne Infinity.
    .with-cause-fence = Noņemiet Markdown koda bloka atzīmi (```).
    .with-column = Datus neizdevās nolasīt kā { $format }. Pārbaudiet { $line }. rindas { $column }. kolonnu.
    .with-line = Datus neizdevās nolasīt kā { $format }. Pārbaudiet { $line }. rindu.
undecodable = Tekstu neizdevās nolasīt kā { $charset }. Pārbaudiet rakstzīmju kodējumu un, ja iespējams, izmantojiet UTF-8.
    .in-file = Failu neizdevās nolasīt kā { $charset }. Iespējams, tam ir cits kodējums, piemēram, Windows-1257. Saglabājiet to UTF-8 kodējumā.
too-complex = Dati ir pārāk sarežģīti, lai tos apstrādātu. Vienkāršojiet tos un mēģiniet vēlreiz.
too-large = Datu ir pārāk daudz. Lielākais atļautais apjoms ir { $max }.
incomplete = Saņemta tikai daļa datu. Nosūtiet tos vēlreiz.
unsupported-media-type = Nosūtiet datus { $types } formātā.
problem-title = Daļa datu ir jāizlabo
    .with-status-400 = Pieprasījumu neizdevās apstrādāt
    .with-status-413 = Pieprasījums ir pārāk liels
    .with-status-415 = Pieprasījuma formāts netiek atbalstīts


## Labels for everyday keys

everyday-field-name = Vārds
everyday-field-first-name = Vārds
everyday-field-last-name = Uzvārds
everyday-field-username = Lietotājvārds
everyday-field-email = E-pasts
everyday-field-password = Parole
everyday-field-confirm-password = Paroles apstiprinājums
everyday-field-phone = Tālrunis
everyday-field-date-of-birth = Dzimšanas datums
everyday-field-company = Uzņēmums
everyday-field-website = Tīmekļa vietne
everyday-field-address = Adrese
everyday-field-billing-address = Norēķinu adrese
everyday-field-shipping-address = Piegādes adrese
everyday-field-street = Iela
everyday-field-city = Pilsēta
everyday-field-postcode = Pasta indekss
everyday-field-country = Valsts
everyday-field-card-number = Kartes numurs
everyday-field-quantity = Daudzums
everyday-field-price = Cena
everyday-field-date = Datums
everyday-field-subject = Temats
everyday-field-message = Ziņojums
everyday-field-description = Apraksts
everyday-field-terms = Noteikumi
