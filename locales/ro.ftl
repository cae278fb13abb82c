### saywhy: Romanian (română), addressing the reader in the polite plural ("dumneavoastră").
### Model-written and not reviewed by native speakers. en.ftl explains each message.


## Patterns

format-quote = „{ $text }”
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, rândul { $position }: { $message }
format-row = Rândul { $position }: { $message }
format-key = Schimbați numele acestei intrări. { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = un text
word-number = un număr
word-bigint = un număr întreg
word-boolean = un răspuns de tip da sau nu
word-date = o dată calendaristică
word-file = un fișier
word-array = o listă
word-object = un grup de câmpuri
word-other = un alt tip de valoare


## Any field

invalid = Verificați această informație și încercați din nou.
required = Completați acest câmp.
    .labelled =
        { $label-gender ->
            [masculine] { $label } este obligatoriu.
            [feminine] { $label } este obligatorie.
            [neuter] { $label } este obligatoriu.
            [masculine-plural] { $label } sunt obligatorii.
            [feminine-plural] { $label } sunt obligatorii.
            [neuter-plural] { $label } sunt obligatorii.
           *[other] Câmpul { QUOTE($label) } este obligatoriu.
        }
type = Introduceți { $alternatives }.
    .with-expected-boolean = Alegeți da sau nu.
    .with-expected-file = Alegeți un fișier.
one-of = Alegeți { QUOTE($options) }.
    .with-options-one = Introduceți { QUOTE($options) }.
    .with-options-many = Alegeți una dintre opțiunile disponibile.
not-one-of = Alegeți altceva decât { QUOTE($options) }.
    .with-options-many = Această opțiune nu este disponibilă. Alegeți alta.
equals = Introduceți { QUOTE($expected) }.
accepted = Acceptați pentru a continua.
declined = Refuzați pentru a continua.
unknown-key = Eliminați acest câmp. Nu este prevăzut aici.
repeated = Această informație apare de mai multe ori. Indicați-o o singură dată.
too-many-errors = Sunt mai multe erori decât pot fi afișate. Corectați-le pe acestea și încercați din nou.
too-deep =
    { $max ->
        [one] Folosiți cel mult { $max } nivel de imbricare.
        [few] Folosiți cel mult { $max } niveluri de imbricare.
       *[other] Folosiți cel mult { $max } de niveluri de imbricare.
    }


## Length of text

min-length =
    { $min ->
        [one] Introduceți cel puțin { $min } caracter.
        [few] Introduceți cel puțin { $min } caractere.
       *[other] Introduceți cel puțin { $min } de caractere.
    }
    .with-unit-bytes =
        { $min ->
            [one] Introduceți un text de cel puțin { $min } octet.
            [few] Introduceți un text de cel puțin { $min } octeți.
           *[other] Introduceți un text de cel puțin { $min } de octeți.
        }
max-length =
    { $max ->
        [one] Introduceți cel mult { $max } caracter.
        [few] Introduceți cel mult { $max } caractere.
       *[other] Introduceți cel mult { $max } de caractere.
    }
    .with-unit-bytes =
        { $max ->
            [one] Introduceți un text de cel mult { $max } octet.
            [few] Introduceți un text de cel mult { $max } octeți.
           *[other] Introduceți un text de cel mult { $max } de octeți.
        }
length =
    { $length ->
        [one] Introduceți exact { $length } caracter.
        [few] Introduceți exact { $length } caractere.
       *[other] Introduceți exact { $length } de caractere.
    }
    .with-unit-bytes =
        { $length ->
            [one] Introduceți un text de exact { $length } octet.
            [few] Introduceți un text de exact { $length } octeți.
           *[other] Introduceți un text de exact { $length } de octeți.
        }
length-between =
    { $max ->
        [one] Introduceți cel puțin { $min } și cel mult { $max } caracter.
        [few] Introduceți cel puțin { $min } și cel mult { $max } caractere.
       *[other] Introduceți cel puțin { $min } și cel mult { $max } de caractere.
    }
    .with-unit-bytes =
        { $max ->
            [one] Introduceți un text de cel puțin { $min } și cel mult { $max } octet.
            [few] Introduceți un text de cel puțin { $min } și cel mult { $max } octeți.
           *[other] Introduceți un text de cel puțin { $min } și cel mult { $max } de octeți.
        }


## Content of text

pattern = Folosiți formatul cerut.
not-pattern = O parte din text nu este permisă. Introduceți altceva.
starts-with = Textul trebuie să înceapă cu { QUOTE($prefix) }.
not-starts-with = Textul nu poate începe cu { QUOTE($prefix) }.
ends-with = Textul trebuie să se termine cu { QUOTE($suffix) }.
not-ends-with = Textul nu se poate termina cu { QUOTE($suffix) }.
contains = Textul trebuie să conțină { QUOTE($text) }.
not-contains = Textul nu poate conține { QUOTE($text) }.
forbidden-characters = Nu folosiți { QUOTE($characters) }.
forbidden-spaces = Nu folosiți spații.
no-control-characters = Eliminați tabulatorii, întreruperile de rând și caracterele invizibile.
alpha = Folosiți doar litere.
    .with-ascii = Folosiți doar litere de la A la Z (fără diacritice).
alphanumeric = Folosiți doar litere și cifre.
    .with-ascii = Folosiți doar litere de la A la Z (fără diacritice) și cifre.
alpha-dash = Folosiți doar litere, cifre, cratime și liniuțe de subliniere.
    .with-ascii = Folosiți doar litere de la A la Z (fără diacritice), cifre, cratime și liniuțe de subliniere.
ascii = Folosiți doar litere de la A la Z (fără diacritice), cifre și semne de punctuație obișnuite.
lowercase = Scrieți cu litere mici.
uppercase = Scrieți cu majuscule.
numeric = Introduceți un număr.
digits =
    { $count ->
        [one] Introduceți exact { $count } cifră.
        [few] Introduceți exact { $count } cifre.
       *[other] Introduceți exact { $count } de cifre.
    }
digits-between =
    { $max ->
        [one] Introduceți cel puțin { $min } și cel mult { $max } cifră.
        [few] Introduceți cel puțin { $min } și cel mult { $max } cifre.
       *[other] Introduceți cel puțin { $min } și cel mult { $max } de cifre.
    }


## Passwords

password-lowercase = Includeți cel puțin o literă mică.
password-uppercase = Includeți cel puțin o literă mare.
password-digit = Includeți cel puțin o cifră.
password-symbol = Includeți cel puțin un simbol, de exemplu ! sau #.


## Formats

email = Introduceți o adresă de e-mail, de exemplu nume@example.com.
    .with-ascii = Introduceți o adresă de e-mail fără diacritice sau litere nelatine, de exemplu nume@example.com.
url = Introduceți o adresă web, de exemplu https://example.com.
    .with-schemes = Introduceți o adresă completă care începe cu { $schemes }.
uri = Introduceți o adresă completă, de exemplu https://example.com/pagina.
hostname = Introduceți un nume de gazdă, de exemplu example.com.
ip = Introduceți o adresă IP, de exemplu 192.0.2.1 sau 2001:db8::1.
ipv4 = Introduceți o adresă IPv4, de exemplu 192.0.2.1.
ipv6 = Introduceți o adresă IPv6, de exemplu 2001:db8::1.
uuid = Introduceți un UUID, de exemplu 123e4567-e89b-42d3-a456-426614174000.
    .with-version = Introduceți un UUID versiunea { $version }.
ulid = Introduceți un ULID, de exemplu 01ARZ3NDEKTSV4RRFFQ69G5FAV.
mac-address = Introduceți o adresă MAC, de exemplu 00:1A:2B:3C:4D:5E.
hex-color = Introduceți un cod de culoare, de exemplu #1A2B3C.
base64 = Folosiți formatul Base64.
json = Folosiți formatul JSON.
time-zone = Introduceți un fus orar, de exemplu Europe/Bucharest.
credit-card = Verificați numărul și introduceți-l așa cum apare pe card.
iban = Verificați codul IBAN și introduceți-l complet, începând cu codul țării.
phone = Introduceți un număr de telefon care începe cu + și prefixul țării.
    .with-region = Introduceți numărul de telefon complet, inclusiv prefixul.


## Numbers

min = Introduceți un număr mai mare sau egal cu { $min }.
max = Introduceți un număr mai mic sau egal cu { $max }.
exclusive-min = Introduceți un număr mai mare decât { $min }.
exclusive-max = Introduceți un număr mai mic decât { $max }.
between = Introduceți un număr de la { $min } până la { $max } inclusiv.
positive = Introduceți un număr mai mare decât zero.
negative = Introduceți un număr mai mic decât zero.
integer = Introduceți un număr întreg.
multiple-of = Introduceți un multiplu de { $step }.
decimal-places =
    { $max ->
        [0] Introduceți un număr întreg.
        [one] Folosiți cel mult { $max } zecimală.
        [few] Folosiți cel mult { $max } zecimale.
       *[other] Folosiți cel mult { $max } de zecimale.
    }


## Dates and times

iso-date = Introduceți o dată care există, în formatul 2030-12-31.
iso-time = Introduceți o oră cu decalajul față de UTC, de exemplu 14:30:00+01:00.
iso-date-time = Introduceți data și ora, de exemplu 2030-12-31T14:30:00Z.
iso-duration = Introduceți o durată, de exemplu PT1H30M.
before = Ora trebuie să fie înainte de { $limit }.
    .with-limit-date = Data trebuie să fie înainte de { $limit }.
    .with-limit-instant = Data și ora trebuie să fie înainte de { $limit }.
after = Ora trebuie să fie după { $limit }.
    .with-limit-date = Data trebuie să fie după { $limit }.
    .with-limit-instant = Data și ora trebuie să fie după { $limit }.
on-or-before = Ora trebuie să fie cel târziu { $limit }.
    .with-limit-date = Data trebuie să fie cel târziu { $limit }.
    .with-limit-instant = Data și ora trebuie să fie cel târziu { $limit }.
on-or-after = Ora trebuie să fie cel mai devreme { $limit }.
    .with-limit-date = Data trebuie să fie cel mai devreme { $limit }.
    .with-limit-instant = Data și ora trebuie să fie cel mai devreme { $limit }.
same-date = Data trebuie să fie { $limit }.
min-duration = Introduceți o durată de cel puțin { $min }.
    .with-exclusive = Introduceți o durată mai mare de { $min }.
max-duration = Introduceți o durată de cel mult { $max }.
    .with-exclusive = Introduceți o durată mai mică de { $max }.


## Lists and groups

min-items =
    { $min ->
        [one] Includeți cel puțin { $min } element.
        [few] Includeți cel puțin { $min } elemente.
       *[other] Includeți cel puțin { $min } de elemente.
    }
max-items =
    { $max ->
        [one] Includeți cel mult { $max } element.
        [few] Includeți cel mult { $max } elemente.
       *[other] Includeți cel mult { $max } de elemente.
    }
item-count =
    { $count ->
        [one] Includeți exact { $count } element.
        [few] Includeți exact { $count } elemente.
       *[other] Includeți exact { $count } de elemente.
    }
includes = Includeți { QUOTE($item) } în listă.
unique = Elementele { $positions } sunt identice. Includeți fiecare element o singură dată.
    .with-positions-many = Mai multe elemente sunt identice. Includeți fiecare element o singură dată.
min-properties =
    { $min ->
        [one] Includeți cel puțin { $min } intrare.
        [few] Includeți cel puțin { $min } intrări.
       *[other] Includeți cel puțin { $min } de intrări.
    }
max-properties =
    { $max ->
        [one] Includeți cel mult { $max } intrare.
        [few] Includeți cel mult { $max } intrări.
       *[other] Includeți cel mult { $max } de intrări.
    }
has-key = Adăugați o intrare cu numele { QUOTE($key) }.


## Files

max-file-size = Alegeți un fișier de cel mult { $max }.
min-file-size = Alegeți un fișier de cel puțin { $min }.
file-type = Alegeți un fișier de tip { $types }.
    .with-formats = Alegeți un fișier în format { $formats }.
    .with-types-image = Alegeți o imagine.
    .with-types-audio = Alegeți un fișier audio.
    .with-types-video = Alegeți un fișier video.


## Across fields

same = Introduceți aceeași valoare ca în câmpul { QUOTE($other) }.
different = Introduceți o valoare diferită de cea din câmpul { QUOTE($other) }.
greater-than = Introduceți un număr mai mare decât cel din câmpul { QUOTE($other) }.
    .with-type-date = Valoarea trebuie să fie ulterioară celei din câmpul { QUOTE($other) }.
greater-or-equal = Introduceți un număr mai mare sau egal cu cel din câmpul { QUOTE($other) }.
    .with-type-date = Valoarea nu poate fi anterioară celei din câmpul { QUOTE($other) }.
less-than = Introduceți un număr mai mic decât cel din câmpul { QUOTE($other) }.
    .with-type-date = Valoarea trebuie să fie anterioară celei din câmpul { QUOTE($other) }.
less-or-equal = Introduceți un număr mai mic sau egal cu cel din câmpul { QUOTE($other) }.
    .with-type-date = Valoarea nu poate fi ulterioară celei din câmpul { QUOTE($other) }.
in-field = Alegeți unul dintre elementele din { QUOTE($listField) }.
required-if = Completați acest câmp sau schimbați răspunsul de la { QUOTE($other) }.
required-unless = Completați acest câmp sau schimbați răspunsul de la { QUOTE($other) }.
required-with = Completați și acest câmp dacă ați completat { QUOTE(OR($others)) }.
required-with-all = Completați și acest câmp dacă ați completat { QUOTE(AND($others)) }.
required-without = Completați acest câmp dacă lăsați gol câmpul { QUOTE(OR($others)) }.
required-without-all = Completați acest câmp sau câmpul { QUOTE(OR($others)) }.
prohibited = Lăsați acest câmp gol.
prohibited-if = Lăsați acest câmp gol sau schimbați răspunsul de la { QUOTE($other) }.
prohibited-unless = Lăsați acest câmp gol sau schimbați răspunsul de la { QUOTE($other) }.
accepted-if = Acceptați această opțiune sau schimbați răspunsul de la { QUOTE($other) }.
declined-if = Refuzați această opțiune sau schimbați răspunsul de la { QUOTE($other) }.


## Forms, documents and requests

number-format = Scrieți numărul astfel: { $example }
date-format = Introduceți o dată care există, scrisă astfel: { $example }
inexact-number = Introduceți un număr cu mai puține cifre.
unusable-name = Acest câmp a fost trimis cu un nume care nu poate fi folosit. Reîncărcați formularul și încercați din nou.
malformed = Conținutul nu a putut fi citit ca { $format }. Verificați-l și încercați din nou.
    .with-column = Conținutul nu a putut fi citit ca { $format }. Verificați linia { $line }, coloana { $column }.
    .with-line = Conținutul nu a putut fi citit ca { $format }. Verificați linia { $line }.
undecodable = Textul nu a putut fi citit ca { $charset }. Verificați codificarea caracterelor și, dacă se poate, folosiți UTF-8.
too-complex = Conținutul este prea complex pentru a fi procesat. Simplificați-l și încercați din nou.
too-large = Conținutul este prea mare. Trimiteți cel mult { $max }.
incomplete = A ajuns doar o parte din conținut. Trimiteți-l din nou.
unsupported-media-type = Trimiteți conținutul ca { $types }.
problem-title = Unele informații trebuie corectate
    .with-status-400 = Cererea nu a putut fi procesată
    .with-status-413 = Cererea este prea mare
    .with-status-415 = Formatul cererii nu este acceptat
