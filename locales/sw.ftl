### saywhy: Swahili (Kiswahili). Plain singular imperative (“Weka”). A number follows its noun.
### Nothing agrees with a label, whose noun class is unknown: “sehemu” or “ufunguo” carries the agreement.
### Model-written and not reviewed by native speakers. en.ftl explains each message.


## Patterns

format-quote = “{ $text }”
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, safu ya { $position }: { $message }
    .row = { $label }, safu ya { $position }
    .field = { $place }, { $label }
format-row = Safu ya { $position }: { $message }
    .row = Safu ya { $position }
format-key = Badilisha jina la ingizo hili. { $message }
format-binary-size = { $unit } { $size }


## Kinds of value

word-string = maandishi
word-number = nambari
word-bigint = nambari kamili
word-boolean = jibu la ndiyo au hapana
    .in-file = true au false
word-date = tarehe
word-file = faili
word-array = orodha
word-object = kikundi cha sehemu
    .in-file = kikundi cha funguo zenye thamani
word-other = thamani ya aina nyingine


## Any field

invalid = Kagua ulichoweka kisha ujaribu tena.
required = Jaza sehemu hii.
    .with-empty = Faili hii ni tupu.
    .with-missing = Ongeza ufunguo { QUOTE($key) }.
    .in-file-with-optional = Weka thamani ya { QUOTE($key) }, au uondoe ufunguo huu.
    .in-file = Weka thamani ya { QUOTE($key) }.
    .with-optional = Weka thamani hapa, au usijumuishe kipengee hiki kabisa.
    .with-control-choice = Teua chaguo moja.
    .with-control-choices = Teua angalau chaguo moja.
    .with-control-file = Chagua faili.
    .with-control-files = Chagua angalau faili moja.
    .with-control-date = Weka tarehe.
    .with-control-time = Weka saa.
    .with-control-list = Ongeza angalau kipengee kimoja.
    .with-control-checkbox = Kubali ili uendelee.
    .with-control-yes-no = Chagua ndiyo au hapana.
    .labelled = Jaza sehemu ya { QUOTE($label) }.
type = Weka { $alternatives }.
    .with-quotes-remove = Ondoa alama za kunukuu kwenye thamani hii.
    .with-quotes-add = Weka thamani hii ndani ya alama za kunukuu.
    .with-near = Badilisha iwe { QUOTE($near) }.
    .in-file-with-expected-boolean = Andika true au false.
    .with-expected-boolean = Chagua ndiyo au hapana.
    .with-expected-file = Chagua faili.
one-of = Chagua { QUOTE($options) }.
    .with-quotes-remove = Ondoa alama za kunukuu kwenye thamani hii.
    .with-quotes-add = Weka thamani hii ndani ya alama za kunukuu.
    .with-near = Badilisha iwe { QUOTE($near) }.
    .in-file = Andika { QUOTE($options) }.
    .with-options-one = Weka { QUOTE($options) }.
    .with-options-many = Teua mojawapo ya machaguo yaliyopo.
not-one-of = Chagua kitu kingine kisicho { QUOTE($options) }.
    .in-file = Andika thamani nyingine isiyo { QUOTE($options) }.
    .with-options-many = Chaguo hili halipatikani. Teua lingine.
equals = Weka { QUOTE($expected) }.
accepted = Kubali ili uendelee.
    .in-file = Weka thamani hii iwe true.
declined = Kataa ili uendelee.
    .in-file = Weka thamani hii iwe false.
unknown-key = Ondoa sehemu hii. Haitumiki hapa.
    .with-near = Badilisha { QUOTE($key) } kuwa { QUOTE($near) }.
    .in-file = Ufunguo { QUOTE($key) } hautambuliki hapa. Kagua tahajia na mahali pake, au uuondoe.
repeated = Taarifa hii imetolewa zaidi ya mara moja. Itoe mara moja tu.
    .with-line = Ufunguo { QUOTE($key) } tayari upo kwenye mstari wa { $line }. Bakiza mmoja tu.
    .in-file = Ufunguo { QUOTE($key) } umeandikwa zaidi ya mara moja. Bakiza mmoja tu.
too-many-errors = Kuna hitilafu nyingine ambazo hazijaonyeshwa. Rekebisha hizi kisha ujaribu tena.
too-deep = Data hii ina ngazi nyingi mno. Usizidishe ngazi { $max }.


## Length of text

min-length = Weka angalau herufi { $min }.
    .with-unit-bytes = Weka maandishi marefu zaidi, ya angalau baiti { $min }.
max-length = Usizidishe herufi { $max }.
    .with-unit-bytes = Weka maandishi mafupi zaidi, yasiyozidi baiti { $max }.
length = Weka herufi { $length } kamili.
    .with-unit-bytes = Weka maandishi ya baiti { $length } kamili.
length-between = Weka herufi { $min } hadi { $max }.
    .with-unit-bytes = Weka maandishi ya baiti { $min } hadi { $max }.


## Content of text

pattern = Tumia muundo ulioombwa.
not-pattern = Maandishi haya yana kitu kisichoruhusiwa. Weka mengine.
starts-with = Anza kwa { QUOTE($prefix) }.
not-starts-with = Usianze kwa { QUOTE($prefix) }.
ends-with = Malizia kwa { QUOTE($suffix) }.
not-ends-with = Usimalizie kwa { QUOTE($suffix) }.
contains = Jumuisha { QUOTE($text) }.
not-contains = Usijumuishe { QUOTE($text) }.
forbidden-characters = Usitumie { QUOTE($characters) }.
forbidden-spaces = Usiache nafasi.
no-control-characters = Ondoa vichupo, vikatiza mistari na herufi zilizofichika.
alpha = Tumia herufi pekee.
    .with-ascii = Tumia herufi A hadi Z pekee.
alphanumeric = Tumia herufi na tarakimu pekee.
    .with-ascii = Tumia herufi A hadi Z na tarakimu pekee.
alpha-dash = Tumia herufi, tarakimu, vistari na vistari vya chini pekee.
    .with-ascii = Tumia herufi A hadi Z, tarakimu, vistari na vistari vya chini pekee.
ascii = Tumia herufi A hadi Z, tarakimu na alama za kawaida za uakifishaji pekee.
lowercase = Andika kwa herufi ndogo.
uppercase = Andika kwa herufi kubwa.
numeric = Weka nambari.
digits = Weka tarakimu { $count } kamili.
digits-between = Weka tarakimu { $min } hadi { $max }.


## Passwords

password-lowercase = Jumuisha angalau herufi moja ndogo.
password-uppercase = Jumuisha angalau herufi moja kubwa.
password-digit = Jumuisha angalau tarakimu moja.
password-symbol = Jumuisha angalau alama moja, kama vile ! au #.


## Formats

email = Weka anwani ya barua pepe, kama vile jina@example.com.
    .with-ascii = Weka anwani ya barua pepe, kama vile jina@example.com, bila herufi zenye lafudhi au zisizo za Kilatini.
url = Weka anwani ya tovuti, kama vile https://example.com.
    .with-schemes = Weka anwani kamili inayoanza kwa { $schemes }.
    .with-example = Weka anwani ya tovuti, kama vile { $example }.
uri = Weka anwani kamili, kama vile https://example.com/ukurasa.
hostname = Weka jina la seva, kama vile example.com.
ip = Weka anwani ya IP, kama vile 192.0.2.1 au 2001:db8::1.
ipv4 = Weka anwani ya IPv4, kama vile 192.0.2.1.
ipv6 = Weka anwani ya IPv6, kama vile 2001:db8::1.
uuid = Weka UUID, kama vile 123e4567-e89b-42d3-a456-426614174000.
    .with-version = Weka UUID ya toleo la { $version }.
ulid = Weka ULID, kama vile 01ARZ3NDEKTSV4RRFFQ69G5FAV.
mac-address = Weka anwani ya MAC, kama vile 00:1A:2B:3C:4D:5E.
hex-color = Weka msimbo wa rangi, kama vile #1A2B3C.
base64 = Tumia muundo wa Base64.
json = Tumia muundo wa JSON.
time-zone = Weka ukanda wa saa, kama vile Africa/Nairobi.
credit-card = Kagua nambari ya kadi kisha uiweke jinsi ilivyo kwenye kadi.
iban = Kagua IBAN kisha uiweke yote, ukianza na msimbo wa nchi.
phone = Weka nambari ya simu inayoanza kwa + na msimbo wa nchi.
    .with-region = Weka nambari kamili ya simu, pamoja na msimbo wa eneo.


## Numbers

min = Weka { $min } au zaidi.
    .with-measure = Weka angalau { $min }.
max = Weka nambari isiyozidi { $max }.
    .with-measure = Usizidishe { $max }.
exclusive-min = Weka nambari kubwa kuliko { $min }.
    .with-measure = Weka kiasi kinachozidi { $min }.
exclusive-max = Weka nambari ndogo kuliko { $max }.
    .with-measure = Weka kiasi kilicho chini ya { $max }.
between = Weka nambari kuanzia { $min } hadi { $max }.
    .with-measure = Weka kiasi cha kuanzia { $min } hadi { $max }.
positive = Weka nambari kubwa kuliko sifuri.
negative = Weka nambari ndogo kuliko sifuri.
integer = Weka nambari kamili.
multiple-of = Weka thamani inayogawanyika kwa { $step } bila baki.
decimal-places =
    { $max ->
        [0] Weka nambari kamili.
       *[other] Usizidishe tarakimu { $max } baada ya nukta ya desimali.
    }


## Dates and times

iso-date = Weka tarehe iliyopo kwenye kalenda, kwa muundo wa 2030-12-31.
iso-time = Weka saa pamoja na tofauti yake na UTC, kama vile 14:30:00+03:00.
iso-date-time = Weka tarehe na saa, kama vile 2030-12-31T14:30:00Z.
    .with-example = Weka tarehe na saa, kama vile { $example }.
iso-duration = Weka muda, kama vile PT1H30M.
time-of-day = Weka saa, kama vile 14:30.
    .with-example = Weka saa, kama vile { $example }.
must-be-past = Weka tarehe iliyopita.
    .with-or-today = Weka tarehe ya leo au iliyopita.
must-be-future = Weka tarehe ya baadaye.
    .with-or-today = Weka tarehe ya leo au ya baadaye.
before = Weka wakati wa kabla ya { $limit }.
    .with-limit-date = Weka tarehe ya kabla ya { $limit }.
after = Weka wakati wa baada ya { $limit }.
    .with-limit-date = Weka tarehe ya baada ya { $limit }.
on-or-before = Weka { $limit } au wakati wa kabla ya hapo.
    .with-limit-date = Weka tarehe { $limit } au ya kabla yake.
on-or-after = Weka { $limit } au wakati wa baada ya hapo.
    .with-limit-date = Weka tarehe { $limit } au ya baada yake.
same-date = Weka tarehe { $limit }.
min-duration = Weka muda wa angalau { $min }.
    .with-exclusive = Weka muda unaozidi { $min }.
max-duration = Weka muda usiozidi { $max }.
    .with-exclusive = Weka muda mfupi kuliko { $max }.


## Lists and groups

min-items =
    { $min ->
        [one] Jumuisha angalau kipengee { $min }.
       *[other] Jumuisha angalau vipengee { $min }.
    }
    .with-control-choices =
        { $min ->
            [one] Teua angalau chaguo { $min }.
           *[other] Teua angalau machaguo { $min }.
        }
    .with-control-files = Chagua angalau faili { $min }.
max-items =
    { $max ->
        [one] Usizidishe kipengee { $max }.
       *[other] Usizidishe vipengee { $max }.
    }
    .with-control-choices =
        { $max ->
            [one] Usiteue zaidi ya chaguo { $max }.
           *[other] Usiteue zaidi ya machaguo { $max }.
        }
    .with-control-files = Usichague zaidi ya faili { $max }.
item-count =
    { $count ->
        [one] Jumuisha kipengee { $count } tu.
       *[other] Jumuisha vipengee { $count } kamili.
    }
includes = Jumuisha { QUOTE($item) } kwenye orodha.
unique = Vipengee nambari { $positions } vinafanana. Jumuisha kila kipengee mara moja tu.
    .with-positions-many = Vipengee kadhaa vinafanana. Jumuisha kila kipengee mara moja tu.
unique-row = Taarifa hii tayari ipo kwenye safu ya { $first }. Weka nyingine.
    .in-file = Thamani hii tayari ipo kwenye kipengee cha { $first } cha orodha. Andika nyingine.
    .with-row = Taarifa hii tayari imewekwa kwenye { QUOTE($row) }. Weka nyingine.
min-properties =
    { $min ->
        [one] Jumuisha angalau ingizo { $min }.
       *[other] Jumuisha angalau maingizo { $min }.
    }
max-properties =
    { $max ->
        [one] Usizidishe ingizo { $max }.
       *[other] Usizidishe maingizo { $max }.
    }
has-key = Ongeza ingizo lenye jina { QUOTE($key) }.


## Files

max-file-size = Chagua faili isiyozidi { $max }.
min-file-size = Chagua faili ya angalau { $min }.
    .with-empty = Faili hii ni tupu. Chagua nyingine.
file-type = Chagua faili ya aina ya { $types }.
    .with-formats = Chagua faili ya muundo wa { $formats }.
    .with-types-image = Chagua picha.
    .with-types-audio = Chagua faili ya sauti.
    .with-types-video = Chagua video.
    .with-kinds = Chagua { $kinds }.
    .kind-format = faili ya { $formats }
    .kind-image = picha
    .kind-audio = faili ya sauti
    .kind-video = video


## Across fields

same = Weka kilekile ulichoweka kwenye { QUOTE($other) }.
different = Weka kitu tofauti na ulichoweka kwenye { QUOTE($other) }.
greater-than = Weka nambari kubwa kuliko iliyo kwenye { QUOTE($other) }.
    .with-type-date = Wakati huu unapaswa kuwa baada ya { QUOTE($other) }.
greater-or-equal = Weka nambari isiyopungua iliyo kwenye { QUOTE($other) }.
    .with-type-date = Wakati huu haupaswi kuwa kabla ya { QUOTE($other) }.
less-than = Weka nambari ndogo kuliko iliyo kwenye { QUOTE($other) }.
    .with-type-date = Wakati huu unapaswa kuwa kabla ya { QUOTE($other) }.
less-or-equal = Weka nambari isiyozidi iliyo kwenye { QUOTE($other) }.
    .with-type-date = Wakati huu haupaswi kuwa baada ya { QUOTE($other) }.
in-field = Chagua mojawapo ya vipengee vilivyo kwenye { QUOTE($listField) }.
    .in-file = Andika mojawapo ya vipengee vilivyo kwenye { QUOTE($listField) }.
required-if = Jaza sehemu hii, au ubadilishe jibu lako kwenye { QUOTE($other) }.
    .in-file = Weka thamani ya { QUOTE($key) }, au ubadilishe { QUOTE($other) }.
    .with-control = Hili linahitajika kutokana na jibu lako kwenye { QUOTE($other) }.
required-unless = Jaza sehemu hii, au ubadilishe jibu lako kwenye { QUOTE($other) }.
    .in-file = Weka thamani ya { QUOTE($key) }, au ubadilishe { QUOTE($other) }.
    .with-control = Hili linahitajika kutokana na jibu lako kwenye { QUOTE($other) }.
required-with = Jaza sehemu hii pia ukijaza { QUOTE(OR($others)) }.
    .in-file = Weka thamani ya { QUOTE($key) }. Inahitajika pamoja na { QUOTE(OR($others)) }.
    .with-control = Hili linahitajika ukijaza { QUOTE(OR($others)) }.
required-with-all = Jaza sehemu hii pia ukijaza { QUOTE(AND($others)) }.
    .in-file = Weka thamani ya { QUOTE($key) }. Inahitajika pamoja na { QUOTE(AND($others)) }.
    .with-control = Hili linahitajika ukijaza { QUOTE(AND($others)) }.
required-without = Jaza sehemu hii ukiacha wazi { QUOTE(OR($others)) }.
    .in-file = Weka thamani ya { QUOTE($key) }. Inahitajika ufunguo { QUOTE(OR($others)) } unapokosekana.
    .with-control = Hili linahitajika ukiacha wazi { QUOTE(OR($others)) }.
required-without-all = Jaza sehemu hii au { QUOTE(OR($others)) }.
    .in-file = Weka thamani ya { QUOTE($key) }, au ya { QUOTE(OR($others)) }.
    .with-control = Hili linahitajika ukiacha wazi { QUOTE(AND($others)) }.
prohibited = Acha sehemu hii wazi.
    .in-file = Ondoa ufunguo { QUOTE($key) }.
prohibited-if = Acha sehemu hii wazi, au ubadilishe jibu lako kwenye { QUOTE($other) }.
    .in-file = Ondoa ufunguo { QUOTE($key) }, au ubadilishe { QUOTE($other) }.
prohibited-unless = Acha sehemu hii wazi, au ubadilishe jibu lako kwenye { QUOTE($other) }.
    .in-file = Ondoa ufunguo { QUOTE($key) }, au ubadilishe { QUOTE($other) }.
prohibited-with = Acha sehemu hii wazi ukijaza { QUOTE(AND($others)) }.
    .in-file = Ondoa ufunguo { QUOTE($key) }. Hauwezi kutumika pamoja na { QUOTE(AND($others)) }.
accepted-if = Kubali, au ubadilishe jibu lako kwenye { QUOTE($other) }.
    .in-file = Weka thamani hii iwe true, au ubadilishe { QUOTE($other) }.
declined-if = Kataa, au ubadilishe jibu lako kwenye { QUOTE($other) }.
    .in-file = Weka thamani hii iwe false, au ubadilishe { QUOTE($other) }.


## Forms, documents and requests

number-format = Andika nambari hivi: { $example }
    .with-list = Koma inaweza kumaanisha nambari kadhaa hapa. Andika kila nambari peke yake, hivi: { $example }
date-format = Weka tarehe iliyopo kwenye kalenda, kwa muundo huu: { $example }
inexact-number = Weka nambari yenye tarakimu chache zaidi.
unusable-name = Sehemu hii imetumwa kwa jina lisiloweza kutumika. Pakia fomu upya kisha ujaribu tena.
    .in-file = Jina hili haliwezi kutumika kama ufunguo. Tumia jina lingine.
malformed = Data hii haisomeki kama { $format }. Ikague kisha ujaribu tena.
    .with-empty = Faili hii ni tupu.
    .with-quotes-add = Weka thamani hii ndani ya alama za kunukuu.
    .with-cause-tab = Tumia nafasi mwanzoni mwa mstari badala ya kichupo.
    .with-cause-space = Weka nafasi ya kawaida badala ya nafasi pana au isiyokatika.
    .with-cause-comment = Ondoa maoni haya. Muundo wa { $format } hauruhusu maoni.
    .with-cause-trailing-comma = Ondoa koma iliyo baada ya kipengee cha mwisho.
    .with-cause-missing-comma = Ongeza koma kabla ya kipengee hiki.
    .with-cause-quotes = Tumia alama mbili za kunukuu zilizonyooka (") hapa.
    .with-cause-not-a-number = Andika nambari kwa tarakimu. Muundo wa { $format } hauna NaN wala Infinity.
    .with-cause-fence = Ondoa alama za msimbo za Markdown (```).
    .with-column = Data hii haisomeki kama { $format }. Kagua mstari wa { $line }, safu wima ya { $column }.
    .with-line = Data hii haisomeki kama { $format }. Kagua mstari wa { $line }.
undecodable = Maandishi haya hayasomeki kama { $charset }. Kagua usimbaji wa herufi, na utumie UTF-8 ikiwezekana.
    .in-file = Faili hii haisomeki kama { $charset }. Huenda ina usimbaji mwingine, kama vile Windows-1252. Ihifadhi kama UTF-8.
too-complex = Data hii ni changamano mno kuchakatwa. Irahisishe kisha ujaribu tena.
too-large = Data hii ni kubwa mno. Usitume zaidi ya { $max }.
incomplete = Data hii haikufika yote. Itume tena.
unsupported-media-type = Tuma data hii kama { $types }.
problem-title = Baadhi ya taarifa zinahitaji kurekebishwa
    .with-status-400 = Ombi halikuweza kuchakatwa
    .with-status-413 = Ombi ni kubwa mno
    .with-status-415 = Muundo wa ombi hautumiki


## Labels for everyday keys

everyday-field-name = Jina
everyday-field-first-name = Jina la kwanza
everyday-field-last-name = Jina la mwisho
everyday-field-username = Jina la mtumiaji
everyday-field-email = Barua pepe
everyday-field-password = Nenosiri
everyday-field-confirm-password = Uthibitisho wa nenosiri
everyday-field-phone = Nambari ya simu
everyday-field-date-of-birth = Tarehe ya kuzaliwa
everyday-field-company = Kampuni
everyday-field-website = Tovuti
everyday-field-address = Anwani
everyday-field-billing-address = Anwani ya kutuma bili
everyday-field-shipping-address = Anwani ya kupokea mzigo
everyday-field-street = Mtaa
everyday-field-city = Mji
everyday-field-postcode = Msimbo wa posta
everyday-field-country = Nchi
everyday-field-card-number = Nambari ya kadi
everyday-field-quantity = Idadi
everyday-field-price = Bei
everyday-field-date = Tarehe
everyday-field-subject = Mada
everyday-field-message = Ujumbe
everyday-field-description = Maelezo
everyday-field-terms = Sheria na masharti
