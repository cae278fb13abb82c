### saywhy: Czech. Register: polite plural imperative (“Zadejte”).
### Model-written and not reviewed by native speakers. en.ftl explains each message.


## Patterns

format-quote = „{ $text }“
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, řádek { $position }: { $message }
format-row = Řádek { $position }: { $message }
format-key = Změňte název tohoto záznamu. { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = text
word-number = číslo
word-bigint = celé číslo
word-boolean = odpověď „ano“ či „ne“
word-date = datum
word-file = soubor
word-array = seznam
word-object = skupinu polí
word-other = hodnotu jiného druhu


## Any field

invalid = Zkontrolujte tento údaj a zkuste to znovu.
required = Vyplňte toto pole.
    .labelled = Pole { QUOTE($label) } je povinné.
type = Zadejte { $alternatives }.
    .with-expected-boolean = Vyberte „ano“, nebo „ne“.
    .with-expected-file = Vyberte soubor.
one-of = Vyberte { QUOTE($options) }.
    .with-options-one = Zadejte { QUOTE($options) }.
    .with-options-many = Vyberte jednu z dostupných možností.
not-one-of = Vyberte něco jiného než { QUOTE($options) }.
    .with-options-many = Tato možnost není k dispozici. Vyberte jinou.
equals = Zadejte { QUOTE($expected) }.
accepted = Chcete-li pokračovat, potvrďte souhlas.
declined = Chcete-li pokračovat, tuto možnost odmítněte.
unknown-key = Odeberte toto pole. Sem nepatří.
repeated = Tento údaj byl uveden vícekrát. Uveďte ho jen jednou.
too-many-errors = Chyb je více, než lze zobrazit. Opravte ty zobrazené a zkuste to znovu.
too-deep = Data mají příliš mnoho úrovní vnoření. Nejvyšší povolený počet je { $max }.


## Length of text

min-length =
    { $min ->
        [one] Zadejte alespoň { $min } znak.
        [few] Zadejte alespoň { $min } znaky.
        [many] Zadejte alespoň { $min } znaku.
       *[other] Zadejte alespoň { $min } znaků.
    }
    .with-unit-bytes = Zadejte delší text. Minimální velikost v bajtech je { $min }.
max-length =
    { $max ->
        [one] Zadejte nejvýše { $max } znak.
        [few] Zadejte nejvýše { $max } znaky.
        [many] Zadejte nejvýše { $max } znaku.
       *[other] Zadejte nejvýše { $max } znaků.
    }
    .with-unit-bytes = Zadejte kratší text. Maximální velikost v bajtech je { $max }.
length =
    { $length ->
        [one] Zadejte přesně { $length } znak.
        [few] Zadejte přesně { $length } znaky.
        [many] Zadejte přesně { $length } znaku.
       *[other] Zadejte přesně { $length } znaků.
    }
    .with-unit-bytes = Zadejte text, jehož velikost v bajtech je přesně { $length }.
length-between =
    { $max ->
        [one] Zadejte { $min } až { $max } znak.
        [few] Zadejte { $min } až { $max } znaky.
        [many] Zadejte { $min } až { $max } znaku.
       *[other] Zadejte { $min } až { $max } znaků.
    }
    .with-unit-bytes = Zadejte text, jehož velikost v bajtech je { $min } až { $max }.


## Content of text

pattern = Zadejte údaj v požadovaném formátu.
not-pattern = Text obsahuje něco, co zde není povoleno. Zadejte jiný.
starts-with = Text musí začínat na { QUOTE($prefix) }.
not-starts-with = Text nesmí začínat na { QUOTE($prefix) }.
ends-with = Text musí končit na { QUOTE($suffix) }.
not-ends-with = Text nesmí končit na { QUOTE($suffix) }.
contains = Text musí obsahovat { QUOTE($text) }.
not-contains = Odstraňte z textu { QUOTE($text) }.
forbidden-characters = Nepoužívejte znaky { QUOTE(AND($characters)) }.
    .with-characters-one = Nepoužívejte znak { QUOTE($characters) }.
forbidden-spaces = Nepoužívejte mezery.
no-control-characters = Odstraňte tabulátory, konce řádků a skryté znaky.
alpha = Použijte jen písmena.
    .with-ascii = Použijte jen písmena A až Z bez diakritiky.
alphanumeric = Použijte jen písmena a číslice.
    .with-ascii = Použijte jen písmena A až Z bez diakritiky a číslice.
alpha-dash = Použijte jen písmena, číslice, spojovníky a podtržítka.
    .with-ascii = Použijte jen písmena A až Z bez diakritiky, číslice, spojovníky a podtržítka.
ascii = Použijte jen písmena A až Z bez diakritiky, číslice a základní interpunkci.
lowercase = Napište text malými písmeny.
uppercase = Napište text velkými písmeny.
numeric = Zadejte číslo.
digits =
    { $count ->
        [one] Zadejte přesně { $count } číslici.
        [few] Zadejte přesně { $count } číslice.
        [many] Zadejte přesně { $count } číslice.
       *[other] Zadejte přesně { $count } číslic.
    }
digits-between =
    { $max ->
        [one] Zadejte { $min } až { $max } číslici.
        [few] Zadejte { $min } až { $max } číslice.
        [many] Zadejte { $min } až { $max } číslice.
       *[other] Zadejte { $min } až { $max } číslic.
    }


## Passwords

password-lowercase = Přidejte malé písmeno.
password-uppercase = Přidejte velké písmeno.
password-digit = Přidejte číslici.
password-symbol = Přidejte speciální znak, například ! nebo #.


## Formats

email = Zadejte e-mailovou adresu, například jmeno@example.com.
    .with-ascii = Zadejte e-mailovou adresu latinkou a bez diakritiky, například jmeno@example.com.
url = Zadejte webovou adresu, například https://example.com.
    .with-schemes = Zadejte úplnou adresu, která začíná na { $schemes }.
uri = Zadejte úplnou adresu, například https://example.com/stranka.
hostname = Zadejte název hostitele, například example.com.
ip = Zadejte IP adresu, například 192.0.2.1 nebo 2001:db8::1.
ipv4 = Zadejte adresu IPv4, například 192.0.2.1.
ipv6 = Zadejte adresu IPv6, například 2001:db8::1.
uuid = Zadejte UUID, například 123e4567-e89b-42d3-a456-426614174000.
    .with-version = Zadejte UUID verze { $version }.
ulid = Zadejte ULID, například 01ARZ3NDEKTSV4RRFFQ69G5FAV.
mac-address = Zadejte MAC adresu, například 00:1A:2B:3C:4D:5E.
hex-color = Zadejte kód barvy, například #1A2B3C.
base64 = Zadejte data ve formátu Base64.
json = Zadejte data ve formátu JSON.
time-zone = Zadejte časové pásmo, například Europe/Prague.
credit-card = Zkontrolujte číslo karty a zadejte ho tak, jak je na ní uvedeno.
iban = Zkontrolujte IBAN a zadejte ho celý, s kódem země na začátku.
phone = Zadejte telefonní číslo, které začíná znakem + a předvolbou země.
    .with-region = Zadejte celé telefonní číslo včetně případné předvolby.


## Numbers

min = Zadejte { $min } nebo více.
max = Zadejte { $max } nebo méně.
exclusive-min = Zadejte číslo větší než { $min }.
exclusive-max = Zadejte číslo menší než { $max }.
between = Zadejte číslo od { $min } do { $max }.
positive = Zadejte číslo větší než nula.
negative = Zadejte číslo menší než nula.
integer = Zadejte celé číslo.
multiple-of = Zadejte násobek čísla { $step }.
decimal-places =
    { $max ->
        [0] Zadejte celé číslo.
        [one] Použijte nejvýše { $max } desetinné místo.
        [few] Použijte nejvýše { $max } desetinná místa.
        [many] Použijte nejvýše { $max } desetinného místa.
       *[other] Použijte nejvýše { $max } desetinných míst.
    }


## Dates and times

iso-date = Zadejte existující datum ve tvaru 2030-12-31.
iso-time = Zadejte čas s posunem vůči UTC, například 14:30:00+01:00.
iso-date-time = Zadejte datum a čas, například 2030-12-31T14:30:00Z.
iso-duration = Zadejte dobu trvání, například PT1H30M.
before = Zadejte čas dřívější než { $limit }.
    .with-limit-date = Zadejte datum dřívější než { $limit }.
    .with-limit-instant = Zadejte termín dřívější než { $limit }.
after = Zadejte čas pozdější než { $limit }.
    .with-limit-date = Zadejte datum pozdější než { $limit }.
    .with-limit-instant = Zadejte termín pozdější než { $limit }.
on-or-before = Zadejte čas { $limit } nebo dřívější.
    .with-limit-date = Zadejte datum { $limit } nebo dřívější.
    .with-limit-instant = Zadejte termín { $limit } nebo dřívější.
on-or-after = Zadejte čas { $limit } nebo pozdější.
    .with-limit-date = Zadejte datum { $limit } nebo pozdější.
    .with-limit-instant = Zadejte termín { $limit } nebo pozdější.
same-date = Zadejte datum { $limit }.
min-duration = Doba trvání musí být alespoň { $min }.
    .with-exclusive = Doba trvání musí být delší než { $min }.
max-duration = Doba trvání může být nejvýše { $max }.
    .with-exclusive = Doba trvání musí být kratší než { $max }.


## Lists and groups

min-items =
    { $min ->
        [one] Uveďte alespoň { $min } položku.
        [few] Uveďte alespoň { $min } položky.
        [many] Uveďte alespoň { $min } položky.
       *[other] Uveďte alespoň { $min } položek.
    }
max-items =
    { $max ->
        [one] Uveďte nejvýše { $max } položku.
        [few] Uveďte nejvýše { $max } položky.
        [many] Uveďte nejvýše { $max } položky.
       *[other] Uveďte nejvýše { $max } položek.
    }
item-count =
    { $count ->
        [one] Uveďte přesně { $count } položku.
        [few] Uveďte přesně { $count } položky.
        [many] Uveďte přesně { $count } položky.
       *[other] Uveďte přesně { $count } položek.
    }
includes = Přidejte do seznamu položku { QUOTE($item) }.
unique = Položky { $positions } jsou stejné. Každou uveďte jen jednou.
    .with-positions-many = Některé položky se opakují. Každou uveďte jen jednou.
min-properties =
    { $min ->
        [one] Uveďte alespoň { $min } záznam.
        [few] Uveďte alespoň { $min } záznamy.
        [many] Uveďte alespoň { $min } záznamu.
       *[other] Uveďte alespoň { $min } záznamů.
    }
max-properties =
    { $max ->
        [one] Uveďte nejvýše { $max } záznam.
        [few] Uveďte nejvýše { $max } záznamy.
        [many] Uveďte nejvýše { $max } záznamu.
       *[other] Uveďte nejvýše { $max } záznamů.
    }
has-key = Přidejte záznam s názvem { QUOTE($key) }.


## Files

max-file-size = Vyberte soubor o velikosti nejvýše { $max }.
min-file-size = Vyberte soubor o velikosti alespoň { $min }.
file-type = Vyberte soubor typu { $types }.
    .with-formats = Vyberte soubor ve formátu { $formats }.
    .with-types-image = Vyberte obrázek.
    .with-types-audio = Vyberte zvukový soubor.
    .with-types-video = Vyberte video.


## Across fields

same = Zadejte totéž co v poli { QUOTE($other) }.
different = Zadejte něco jiného než v poli { QUOTE($other) }.
greater-than = Zadejte větší číslo než v poli { QUOTE($other) }.
    .with-type-date = Zadejte pozdější termín než v poli { QUOTE($other) }.
greater-or-equal = Zadejte stejné číslo jako v poli { QUOTE($other) } nebo větší.
    .with-type-date = Zadejte stejný termín jako v poli { QUOTE($other) } nebo pozdější.
less-than = Zadejte menší číslo než v poli { QUOTE($other) }.
    .with-type-date = Zadejte dřívější termín než v poli { QUOTE($other) }.
less-or-equal = Zadejte stejné číslo jako v poli { QUOTE($other) } nebo menší.
    .with-type-date = Zadejte stejný termín jako v poli { QUOTE($other) } nebo dřívější.
in-field = Vyberte jednu z položek v poli { QUOTE($listField) }.
required-if = Vyplňte toto pole, nebo změňte odpověď v poli { QUOTE($other) }.
required-unless = Vyplňte toto pole, nebo změňte odpověď v poli { QUOTE($other) }.
required-with = Pokud vyplníte pole { QUOTE(OR($others)) }, vyplňte i toto pole.
required-with-all = Pokud vyplníte pole { QUOTE(AND($others)) }, vyplňte i toto pole.
required-without = Pokud necháte pole { QUOTE(OR($others)) } bez odpovědi, vyplňte toto pole.
required-without-all = Vyplňte buď toto pole, nebo některé z polí { QUOTE(AND($others)) }.
    .with-others-one = Vyplňte buď toto pole, nebo pole { QUOTE(OR($others)) }.
prohibited = Nechte toto pole prázdné.
prohibited-if = Nechte toto pole prázdné, nebo změňte odpověď v poli { QUOTE($other) }.
prohibited-unless = Nechte toto pole prázdné, nebo změňte odpověď v poli { QUOTE($other) }.
accepted-if = Potvrďte souhlas, nebo změňte odpověď v poli { QUOTE($other) }.
declined-if = Odmítněte tuto možnost, nebo změňte odpověď v poli { QUOTE($other) }.


## Forms, documents and requests

number-format = Napište číslo v tomto tvaru: { $example }
date-format = Zadejte existující datum v tomto tvaru: { $example }
inexact-number = Zadejte číslo s menším počtem číslic.
unusable-name = Toto pole bylo odesláno pod názvem, který nelze použít. Načtěte formulář znovu a zkuste to ještě jednou.
malformed = Data se nepodařilo přečíst jako { $format }. Zkontrolujte je a zkuste to znovu.
    .with-column = Data se nepodařilo přečíst jako { $format }. Zkontrolujte řádek { $line }, sloupec { $column }.
    .with-line = Data se nepodařilo přečíst jako { $format }. Zkontrolujte řádek { $line }.
undecodable = Text se nepodařilo přečíst jako { $charset }. Zkontrolujte kódování znaků a pokud možno použijte UTF-8.
too-complex = Data jsou na zpracování příliš složitá. Zjednodušte je a zkuste to znovu.
too-large = Data jsou příliš velká. Odešlete nejvýše { $max }.
incomplete = Dorazila jen část dat. Odešlete je znovu.
unsupported-media-type = Odešlete data ve formátu { $types }.
problem-title = Některé údaje je potřeba opravit
    .with-status-400 = Požadavek se nepodařilo zpracovat
    .with-status-413 = Požadavek je příliš velký
    .with-status-415 = Formát požadavku není podporován
