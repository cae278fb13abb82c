### saywhy: Czech. Register: polite plural imperative (“Zadejte”).
### Model-written and not reviewed by native speakers. en.ftl explains each message.


## Patterns

format-quote = „{ $text }“
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, řádek { $position }: { $message }
    .row = { $label }, řádek { $position }
    .field = { $place }, { $label }
format-row = Řádek { $position }: { $message }
    .row = Řádek { $position }
format-key = Změňte název tohoto záznamu. { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = text
word-number = číslo
word-bigint = celé číslo
word-boolean = odpověď „ano“ či „ne“
    .in-file = hodnotu true či false
word-date = datum
word-file = soubor
word-array = seznam
word-object = skupinu polí
    .in-file = skupinu klíčů s hodnotami
word-other = hodnotu jiného druhu


## Any field

invalid = Zkontrolujte tento údaj a zkuste to znovu.
required = Vyplňte toto pole.
    .with-empty = Tento soubor je prázdný.
    .with-missing = Přidejte klíč { QUOTE($key) }.
    .in-file-with-optional = Doplňte hodnotu klíče { QUOTE($key) }, nebo klíč odeberte.
    .in-file = Doplňte hodnotu klíče { QUOTE($key) }.
    .with-optional = Zadejte hodnotu, nebo tento údaj úplně vynechte.
    .with-control-choice = Vyberte jednu z možností.
    .with-control-choices = Zaškrtněte alespoň jednu možnost.
    .with-control-file = Vyberte soubor.
    .with-control-files = Vyberte alespoň jeden soubor.
    .with-control-date = Zadejte datum.
    .with-control-time = Zadejte čas.
    .with-control-list = Přidejte alespoň jednu položku.
    .with-control-checkbox = Chcete-li pokračovat, zaškrtněte toto políčko.
    .with-control-yes-no = Vyberte „ano“, nebo „ne“.
    .labelled = Vyplňte pole { QUOTE($label) }.
type = Zadejte { $alternatives }.
    .with-quotes-remove = Odstraňte uvozovky kolem této hodnoty.
    .with-quotes-add = Dejte tuto hodnotu do uvozovek.
    .with-near = Změňte tuto hodnotu na { QUOTE($near) }.
    .in-file-with-expected-boolean = Napište true, nebo false.
    .with-expected-boolean = Vyberte „ano“, nebo „ne“.
    .with-expected-file = Vyberte soubor.
one-of = Vyberte { QUOTE($options) }.
    .with-quotes-remove = Odstraňte uvozovky kolem této hodnoty.
    .with-quotes-add = Dejte tuto hodnotu do uvozovek.
    .with-near = Změňte tuto hodnotu na { QUOTE($near) }.
    .in-file = Napište { QUOTE($options) }.
    .with-options-one = Zadejte { QUOTE($options) }.
    .with-options-many = Vyberte jednu z dostupných možností.
not-one-of = Vyberte něco jiného než { QUOTE($options) }.
    .in-file = Napište něco jiného než { QUOTE($options) }.
    .with-options-many = Tato možnost není k dispozici. Vyberte jinou.
equals = Zadejte { QUOTE($expected) }.
accepted = Chcete-li pokračovat, potvrďte souhlas.
    .in-file = Nastavte hodnotu true.
declined = Chcete-li pokračovat, tuto možnost odmítněte.
    .in-file = Nastavte hodnotu false.
unknown-key = Odeberte toto pole. Sem nepatří.
    .with-near = Změňte { QUOTE($key) } na { QUOTE($near) }.
    .in-file = Klíč { QUOTE($key) } zde není známý. Zkontrolujte jeho zápis a umístění, nebo ho odeberte.
repeated = Tento údaj byl uveden vícekrát. Uveďte ho jen jednou.
    .with-line = Klíč { QUOTE($key) } už je na řádku { $line }. Ponechte jen jeden.
    .in-file = Klíč { QUOTE($key) } je uveden vícekrát. Ponechte jen jeden.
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
forbidden-characters = Nepoužívejte žádný z těchto znaků: { QUOTE(AND($characters)) }.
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
    .with-example = Zadejte webovou adresu, například { $example }.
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

# A unit may be spelled out, in the nominative (“1 hodina”), so no amount is the object of a verb.
min = Zadejte { $min } nebo více.
    .with-measure = Hodnota musí být alespoň { $min }.
max = Zadejte { $max } nebo méně.
    .with-measure = Hodnota může být nejvýše { $max }.
exclusive-min = Zadejte číslo větší než { $min }.
    .with-measure = Hodnota musí být větší než { $min }.
exclusive-max = Zadejte číslo menší než { $max }.
    .with-measure = Hodnota musí být menší než { $max }.
between = Zadejte číslo od { $min } do { $max }.
    .with-measure = Hodnota musí být alespoň { $min } a nejvýše { $max }.
positive = Zadejte číslo větší než nula.
negative = Zadejte číslo menší než nula.
integer = Zadejte celé číslo.
multiple-of = Zadejte násobek čísla { $step }.
    .with-measure = Zadejte násobek hodnoty { $step }.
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
    .with-example = Zadejte datum a čas, například { $example }.
iso-duration = Zadejte dobu trvání, například PT1H30M.
time-of-day = Zadejte čas, například 14:30.
    .with-example = Zadejte čas, například { $example }.
must-be-past = Zadejte datum v minulosti.
    .with-or-today = Zadejte dnešní nebo dřívější datum.
must-be-future = Zadejte datum v budoucnosti.
    .with-or-today = Zadejte dnešní nebo pozdější datum.
# Intl writes “v 14:30” where Czech needs “ve”, so a date with a time is in digits.
before = Zadejte čas dřívější než { $limit }.
    .with-limit-date = Zadejte datum dřívější než { $limit }.
    .with-limit-instant = Zadejte termín dřívější než { DATETIME($limit, day: "numeric", month: "numeric", year: "numeric", hour: "numeric", minute: "2-digit", timeZoneName: "short") }.
after = Zadejte čas pozdější než { $limit }.
    .with-limit-date = Zadejte datum pozdější než { $limit }.
    .with-limit-instant = Zadejte termín pozdější než { DATETIME($limit, day: "numeric", month: "numeric", year: "numeric", hour: "numeric", minute: "2-digit", timeZoneName: "short") }.
on-or-before = Zadejte čas { $limit } nebo dřívější.
    .with-limit-date = Zadejte datum { $limit } nebo dřívější.
    .with-limit-instant = Zadejte termín { DATETIME($limit, day: "numeric", month: "numeric", year: "numeric", hour: "numeric", minute: "2-digit", timeZoneName: "short") } nebo dřívější.
on-or-after = Zadejte čas { $limit } nebo pozdější.
    .with-limit-date = Zadejte datum { $limit } nebo pozdější.
    .with-limit-instant = Zadejte termín { DATETIME($limit, day: "numeric", month: "numeric", year: "numeric", hour: "numeric", minute: "2-digit", timeZoneName: "short") } nebo pozdější.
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
    .with-control-choices =
        { $min ->
            [one] Zaškrtněte alespoň { $min } možnost.
            [few] Zaškrtněte alespoň { $min } možnosti.
            [many] Zaškrtněte alespoň { $min } možnosti.
           *[other] Zaškrtněte alespoň { $min } možností.
        }
    .with-control-files =
        { $min ->
            [one] Vyberte alespoň { $min } soubor.
            [few] Vyberte alespoň { $min } soubory.
            [many] Vyberte alespoň { $min } souboru.
           *[other] Vyberte alespoň { $min } souborů.
        }
max-items =
    { $max ->
        [one] Uveďte nejvýše { $max } položku.
        [few] Uveďte nejvýše { $max } položky.
        [many] Uveďte nejvýše { $max } položky.
       *[other] Uveďte nejvýše { $max } položek.
    }
    .with-control-choices =
        { $max ->
            [one] Zaškrtněte nejvýše { $max } možnost.
            [few] Zaškrtněte nejvýše { $max } možnosti.
            [many] Zaškrtněte nejvýše { $max } možnosti.
           *[other] Zaškrtněte nejvýše { $max } možností.
        }
    .with-control-files =
        { $max ->
            [one] Vyberte nejvýše { $max } soubor.
            [few] Vyberte nejvýše { $max } soubory.
            [many] Vyberte nejvýše { $max } souboru.
           *[other] Vyberte nejvýše { $max } souborů.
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
unique-row = Tento údaj už je na řádku { $first }. Zadejte jiný.
    .in-file = Tato hodnota už je v položce { $first } tohoto seznamu. Napište jinou.
    .with-row = Tento údaj už je uveden u položky { QUOTE($row) }. Zadejte jiný.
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
    .with-empty = Tento soubor je prázdný. Vyberte jiný.
file-type = Vyberte soubor typu { $types }.
    .with-formats = Vyberte soubor ve formátu { $formats }.
    .with-types-image = Vyberte obrázek.
    .with-types-audio = Vyberte zvukový soubor.
    .with-types-video = Vyberte video.
    .with-kinds = Vyberte { $kinds }.
    .kind-format = soubor ve formátu { $formats }
    .kind-image = obrázek
    .kind-audio = zvukový soubor
    .kind-video = video


## Across fields

same = Zadejte totéž co v poli { QUOTE($other) }.
different = Zadejte něco jiného než v poli { QUOTE($other) }.
greater-than = Zadejte větší číslo než v poli { QUOTE($other) }.
    .with-type-date = Zadejte pozdější termín než v poli { QUOTE($other) }.
greater-or-equal = Číslo nesmí být menší než v poli { QUOTE($other) }.
    .with-type-date = Termín nesmí být dřívější než v poli { QUOTE($other) }.
less-than = Zadejte menší číslo než v poli { QUOTE($other) }.
    .with-type-date = Zadejte dřívější termín než v poli { QUOTE($other) }.
less-or-equal = Číslo nesmí být větší než v poli { QUOTE($other) }.
    .with-type-date = Termín nesmí být pozdější než v poli { QUOTE($other) }.
in-field = Vyberte jednu z položek v poli { QUOTE($listField) }.
    .in-file = Napište jednu z položek seznamu { QUOTE($listField) }.
required-if = Vyplňte toto pole, nebo změňte odpověď v poli { QUOTE($other) }.
    .in-file = Doplňte hodnotu klíče { QUOTE($key) }, nebo změňte { QUOTE($other) }.
    .with-control = Je to potřeba kvůli vaší odpovědi v poli { QUOTE($other) }.
required-unless = Vyplňte toto pole, nebo změňte odpověď v poli { QUOTE($other) }.
    .in-file = Doplňte hodnotu klíče { QUOTE($key) }, nebo změňte { QUOTE($other) }.
    .with-control = Je to potřeba kvůli vaší odpovědi v poli { QUOTE($other) }.
required-with = Pokud vyplníte pole { QUOTE(OR($others)) }, vyplňte i toto pole.
    .in-file = Doplňte hodnotu klíče { QUOTE($key) }. Je potřeba, když uvedete { QUOTE(OR($others)) }.
    .with-control = Je to potřeba, pokud vyplníte pole { QUOTE(OR($others)) }.
required-with-all = Pokud vyplníte pole { QUOTE(AND($others)) }, vyplňte i toto pole.
    .in-file = Doplňte hodnotu klíče { QUOTE($key) }. Je potřeba, když uvedete { QUOTE(AND($others)) }.
    .with-control = Je to potřeba, pokud vyplníte pole { QUOTE(AND($others)) }.
required-without = Pokud necháte pole { QUOTE(OR($others)) } prázdné, vyplňte toto pole.
    .in-file = Doplňte hodnotu klíče { QUOTE($key) }. Je potřeba, když chybí { QUOTE(OR($others)) }.
    .with-control = Je to potřeba, pokud necháte pole { QUOTE(OR($others)) } prázdné.
required-without-all = Vyplňte buď toto pole, nebo některé z polí { QUOTE(AND($others)) }.
    .in-file = Doplňte hodnotu klíče { QUOTE($key) }, případně klíče { QUOTE(OR($others)) }.
    .with-control = Je to potřeba, pokud necháte pole { QUOTE(AND($others)) } bez odpovědi.
    .with-others-one = Vyplňte buď toto pole, nebo pole { QUOTE(OR($others)) }.
prohibited = Nechte toto pole prázdné.
    .in-file = Odeberte klíč { QUOTE($key) }.
prohibited-if = Nechte toto pole prázdné, nebo změňte odpověď v poli { QUOTE($other) }.
    .in-file = Odeberte klíč { QUOTE($key) }, nebo změňte { QUOTE($other) }.
prohibited-unless = Nechte toto pole prázdné, nebo změňte odpověď v poli { QUOTE($other) }.
    .in-file = Odeberte klíč { QUOTE($key) }, nebo změňte { QUOTE($other) }.
prohibited-with = Pokud vyplníte pole { QUOTE(AND($others)) }, nechte toto pole prázdné.
    .in-file = Odeberte klíč { QUOTE($key) }. Nelze ho použít, když uvedete { QUOTE(AND($others)) }.
accepted-if = Potvrďte souhlas, nebo změňte odpověď v poli { QUOTE($other) }.
    .in-file = Nastavte hodnotu true, nebo změňte { QUOTE($other) }.
declined-if = Odmítněte tuto možnost, nebo změňte odpověď v poli { QUOTE($other) }.
    .in-file = Nastavte hodnotu false, nebo změňte { QUOTE($other) }.


## Forms, documents and requests

number-format = Napište číslo v tomto tvaru: { $example }
    .with-list = Čárka by tu mohla oddělovat několik čísel. Uveďte každé zvlášť, v tomto tvaru: { $example }
date-format = Zadejte existující datum v tomto tvaru: { $example }
inexact-number = Zadejte číslo s menším počtem číslic.
unusable-name = Toto pole bylo odesláno pod názvem, který nelze použít. Načtěte formulář znovu a zkuste to ještě jednou.
    .in-file = Tento název nelze použít jako klíč. Změňte ho.
malformed = Data se nepodařilo přečíst jako { $format }. Zkontrolujte je a zkuste to znovu.
    .with-empty = Tento soubor je prázdný.
    .with-quotes-add = Dejte tuto hodnotu do uvozovek.
    .with-cause-tab = Odsazujte mezerami, ne tabulátorem.
    .with-cause-space = Nahraďte nezlomitelnou nebo širokou mezeru obyčejnou.
    .with-cause-comment = Odstraňte tento komentář. Formát { $format } komentáře nepodporuje.
    .with-cause-trailing-comma = Odstraňte čárku za poslední položkou.
    .with-cause-missing-comma = Před tuto položku doplňte čárku.
    .with-cause-quotes = Použijte zde rovné dvojité uvozovky (").
    .with-cause-not-a-number = Napište číslo číslicemi. Formát { $format } nezná NaN ani Infinity.
    .with-cause-fence = Odstraňte značku bloku kódu Markdown (```).
    .with-column = Data se nepodařilo přečíst jako { $format }. Zkontrolujte řádek { $line }, sloupec { $column }.
    .with-line = Data se nepodařilo přečíst jako { $format }. Zkontrolujte řádek { $line }.
undecodable = Text se nepodařilo přečíst jako { $charset }. Zkontrolujte kódování znaků a pokud možno použijte UTF-8.
    .in-file = Soubor se nepodařilo přečíst jako { $charset }. Možná má jiné kódování, například Windows-1250. Uložte ho v UTF-8.
too-complex = Data jsou na zpracování příliš složitá. Zjednodušte je a zkuste to znovu.
too-large = Data jsou příliš velká. Odešlete nejvýše { $max }.
incomplete = Dorazila jen část dat. Odešlete je znovu.
unsupported-media-type = Odešlete data ve formátu { $types }.
problem-title = Některé údaje je potřeba opravit
    .with-status-400 = Požadavek se nepodařilo zpracovat
    .with-status-413 = Požadavek je příliš velký
    .with-status-415 = Formát požadavku není podporován


## Labels for everyday keys

everyday-field-name = Jméno
everyday-field-first-name = Jméno
everyday-field-last-name = Příjmení
everyday-field-username = Uživatelské jméno
everyday-field-email = E-mail
everyday-field-password = Heslo
everyday-field-confirm-password = Potvrzení hesla
everyday-field-phone = Telefon
everyday-field-date-of-birth = Datum narození
everyday-field-company = Firma
everyday-field-website = Webová stránka
everyday-field-address = Adresa
everyday-field-billing-address = Fakturační adresa
everyday-field-shipping-address = Doručovací adresa
everyday-field-street = Ulice
everyday-field-city = Město
everyday-field-postcode = PSČ
everyday-field-country = Země
everyday-field-card-number = Číslo karty
everyday-field-quantity = Množství
everyday-field-price = Cena
everyday-field-date = Datum
everyday-field-subject = Předmět
everyday-field-message = Zpráva
everyday-field-description = Popis
everyday-field-terms = Podmínky
