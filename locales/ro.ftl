### saywhy: Romanian (română), addressing the reader in the polite plural ("dumneavoastră").
### Model-written and not reviewed by native speakers. en.ftl explains each message.
### A sentence agrees with a label only if the label gives its article: .definite = Localitatea, .agreement = feminine.


## Patterns

format-quote = „{ $text }”
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, rândul { $position }: { $message }
    .row = { $label }, rândul { $position }
    .field = { $place }, { $label }
format-row = Rândul { $position }: { $message }
    .row = Rândul { $position }
format-key = Schimbați numele acestei intrări. { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = un text
word-number = un număr
word-bigint = un număr întreg
word-boolean = un răspuns de tip da sau nu
    .in-file = true sau false
word-date = o dată calendaristică
word-file = un fișier
word-array = o listă
word-object = un grup de câmpuri
    .in-file = un grup de chei cu valori
word-other = un alt tip de valoare


## Any field

invalid = Verificați această informație și încercați din nou.
required = Completați acest câmp.
    .with-empty = Acest fișier este gol.
    .with-missing = Adăugați cheia { QUOTE($key) }.
    .in-file-with-optional = Dați o valoare cheii { QUOTE($key) } sau eliminați cheia.
    .in-file = Adăugați o valoare pentru { QUOTE($key) }.
    .with-optional = Indicați o valoare sau omiteți cu totul această informație.
    .with-control-choice = Alegeți o opțiune.
    .with-control-choices = Alegeți cel puțin o opțiune.
    .with-control-file = Alegeți un fișier.
    .with-control-files = Alegeți cel puțin un fișier.
    .with-control-date = Introduceți data.
    .with-control-time = Introduceți ora.
    .with-control-list = Adăugați cel puțin un element.
    .with-control-checkbox = Bifați această casetă pentru a continua.
    .with-control-yes-no = Alegeți da sau nu.
    .labelled =
        { $label-agreement ->
            [masculine] { $label-definite } este obligatoriu.
            [feminine] { $label-definite } este obligatorie.
            [neuter] { $label-definite } este obligatoriu.
            [masculine-plural] { $label-definite } sunt obligatorii.
            [feminine-plural] { $label-definite } sunt obligatorii.
            [neuter-plural] { $label-definite } sunt obligatorii.
           *[other] Câmpul { QUOTE($label) } este obligatoriu.
        }
type = Introduceți { $alternatives }.
    .with-quotes-remove = Eliminați ghilimelele din jurul acestei valori.
    .with-quotes-add = Puneți această valoare între ghilimele.
    .with-near = Înlocuiți această valoare cu { QUOTE($near) }.
    .in-file-with-expected-boolean = Scrieți true sau false.
    .with-expected-boolean = Alegeți da sau nu.
    .with-expected-file = Alegeți un fișier.
one-of = Alegeți { QUOTE($options) }.
    .with-quotes-remove = Eliminați ghilimelele din jurul acestei valori.
    .with-quotes-add = Puneți această valoare între ghilimele.
    .with-near = Înlocuiți această valoare cu { QUOTE($near) }.
    .in-file = Scrieți { QUOTE($options) }.
    .with-options-one = Introduceți { QUOTE($options) }.
    .with-options-many = Alegeți una dintre opțiunile disponibile.
not-one-of = Alegeți altceva decât { QUOTE($options) }.
    .in-file = Scrieți altceva decât { QUOTE($options) }.
    .with-options-many = Această opțiune nu este disponibilă. Alegeți alta.
equals = Introduceți { QUOTE($expected) }.
accepted = Acceptați pentru a continua.
    .in-file = Setați această valoare la true.
declined = Refuzați pentru a continua.
    .in-file = Setați această valoare la false.
unknown-key = Eliminați acest câmp. Nu este prevăzut aici.
    .with-near = Înlocuiți { QUOTE($key) } cu { QUOTE($near) }.
    .in-file = Cheia { QUOTE($key) } nu este recunoscută aici. Verificați cum este scrisă și unde se află sau eliminați-o.
repeated = Această informație apare de mai multe ori. Indicați-o o singură dată.
    .with-line = Cheia { QUOTE($key) } apare deja la linia { $line }. Păstrați doar una.
    .in-file = Cheia { QUOTE($key) } apare de mai multe ori. Păstrați doar una.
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
    .with-schemes = Introduceți o adresă completă care să înceapă cu { $schemes }.
    .with-example = Introduceți o adresă web, de exemplu { $example }.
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
phone = Introduceți un număr de telefon care să înceapă cu + și prefixul țării.
    .with-region = Introduceți numărul de telefon complet, inclusiv prefixul.


## Numbers

min = Introduceți un număr mai mare sau egal cu { $min }.
    .with-measure = Introduceți cel puțin { $min }.
max = Introduceți un număr mai mic sau egal cu { $max }.
    .with-measure = Introduceți cel mult { $max }.
exclusive-min = Introduceți un număr mai mare decât { $min }.
    .with-measure = Introduceți mai mult de { $min }.
exclusive-max = Introduceți un număr mai mic decât { $max }.
    .with-measure = Introduceți mai puțin de { $max }.
between = Introduceți un număr de la { $min } până la { $max } inclusiv.
    .with-measure = Introduceți cel puțin { $min } și cel mult { $max }.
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
    .with-example = Introduceți data și ora, de exemplu { $example }.
iso-duration = Introduceți o durată, de exemplu PT1H30M.
time-of-day = Introduceți o oră, de exemplu 14:30.
    .with-example = Introduceți o oră, de exemplu { $example }.
must-be-past = Introduceți o dată din trecut.
    .with-or-today = Introduceți data de azi sau una anterioară.
must-be-future = Introduceți o dată din viitor.
    .with-or-today = Introduceți data de azi sau una ulterioară.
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
    .with-control-choices =
        { $min ->
            [one] Alegeți cel puțin { $min } opțiune.
            [few] Alegeți cel puțin { $min } opțiuni.
           *[other] Alegeți cel puțin { $min } de opțiuni.
        }
    .with-control-files =
        { $min ->
            [one] Alegeți cel puțin { $min } fișier.
            [few] Alegeți cel puțin { $min } fișiere.
           *[other] Alegeți cel puțin { $min } de fișiere.
        }
max-items =
    { $max ->
        [one] Includeți cel mult { $max } element.
        [few] Includeți cel mult { $max } elemente.
       *[other] Includeți cel mult { $max } de elemente.
    }
    .with-control-choices =
        { $max ->
            [one] Alegeți cel mult { $max } opțiune.
            [few] Alegeți cel mult { $max } opțiuni.
           *[other] Alegeți cel mult { $max } de opțiuni.
        }
    .with-control-files =
        { $max ->
            [one] Alegeți cel mult { $max } fișier.
            [few] Alegeți cel mult { $max } fișiere.
           *[other] Alegeți cel mult { $max } de fișiere.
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
unique-row = Această valoare apare deja pe rândul { $first }. Introduceți alta.
    .in-file = Această valoare apare deja în elementul { $first } din listă. Scrieți alta.
    .with-row = Această valoare este deja indicată pentru { QUOTE($row) }. Introduceți alta.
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
    .with-empty = Acest fișier este gol. Alegeți altul.
file-type = Alegeți un fișier de tip { $types }.
    .with-formats = Alegeți un fișier în format { $formats }.
    .with-types-image = Alegeți o imagine.
    .with-types-audio = Alegeți un fișier audio.
    .with-types-video = Alegeți un fișier video.
    .with-kinds = Alegeți { $kinds }.
    .kind-format = un fișier în format { $formats }
    .kind-image = o imagine
    .kind-audio = un fișier audio
    .kind-video = un fișier video


## Across fields

same = Introduceți aceeași valoare ca în { QUOTE($other) }.
different = Introduceți o valoare diferită de cea din { QUOTE($other) }.
greater-than = Introduceți un număr mai mare decât cel din { QUOTE($other) }.
    .with-type-date = Valoarea trebuie să fie ulterioară celei din { QUOTE($other) }.
greater-or-equal = Introduceți un număr mai mare sau egal cu cel din { QUOTE($other) }.
    .with-type-date = Valoarea nu poate fi anterioară celei din { QUOTE($other) }.
less-than = Introduceți un număr mai mic decât cel din { QUOTE($other) }.
    .with-type-date = Valoarea trebuie să fie anterioară celei din { QUOTE($other) }.
less-or-equal = Introduceți un număr mai mic sau egal cu cel din { QUOTE($other) }.
    .with-type-date = Valoarea nu poate fi ulterioară celei din { QUOTE($other) }.
in-field = Alegeți unul dintre elementele din { QUOTE($listField) }.
    .in-file = Scrieți unul dintre elementele din { QUOTE($listField) }.
required-if = Completați acest câmp sau schimbați răspunsul de la { QUOTE($other) }.
    .in-file = Adăugați o valoare pentru { QUOTE($key) } sau modificați { QUOTE($other) }.
    .with-control = Răspunsul de la { QUOTE($other) } face necesară această informație.
required-unless = Completați acest câmp sau schimbați răspunsul de la { QUOTE($other) }.
    .in-file = Adăugați o valoare pentru { QUOTE($key) } sau modificați { QUOTE($other) }.
    .with-control = Răspunsul de la { QUOTE($other) } face necesară această informație.
required-with = Completați și acest câmp dacă ați completat { QUOTE(OR($others)) }.
    .in-file = Adăugați o valoare pentru { QUOTE($key) }. Este necesară împreună cu { QUOTE(OR($others)) }.
    .with-control = Acest lucru este necesar dacă ați completat { QUOTE(OR($others)) }.
required-with-all = Completați și acest câmp dacă ați completat { QUOTE(AND($others)) }.
    .in-file = Adăugați o valoare pentru { QUOTE($key) }. Este necesară împreună cu { QUOTE(AND($others)) }.
    .with-control = Acest lucru este necesar dacă ați completat { QUOTE(AND($others)) }.
required-without = Completați acest câmp dacă lăsați gol câmpul { QUOTE(OR($others)) }.
    .in-file = Adăugați o valoare pentru { QUOTE($key) }. Este necesară dacă lipsește { QUOTE(OR($others)) }.
    .with-control = Acest lucru este necesar dacă lăsați gol câmpul { QUOTE(OR($others)) }.
required-without-all = Completați fie acest câmp, fie { QUOTE(OR($others)) }.
    .in-file = Adăugați o valoare pentru { QUOTE($key) } sau pentru { QUOTE(OR($others)) }.
    .with-control = Acest lucru este necesar dacă nu completați nimic la { QUOTE(AND($others)) }.
prohibited = Lăsați acest câmp gol.
    .in-file = Eliminați cheia { QUOTE($key) }.
prohibited-if = Lăsați acest câmp gol sau schimbați răspunsul de la { QUOTE($other) }.
    .in-file = Eliminați cheia { QUOTE($key) } sau modificați { QUOTE($other) }.
prohibited-unless = Lăsați acest câmp gol sau schimbați răspunsul de la { QUOTE($other) }.
    .in-file = Eliminați cheia { QUOTE($key) } sau modificați { QUOTE($other) }.
prohibited-with = Lăsați acest câmp gol dacă ați completat { QUOTE(AND($others)) }.
    .in-file = Eliminați cheia { QUOTE($key) }. Nu poate fi folosită împreună cu { QUOTE(AND($others)) }.
accepted-if = Acceptați această opțiune sau schimbați răspunsul de la { QUOTE($other) }.
    .in-file = Setați această valoare la true sau modificați { QUOTE($other) }.
declined-if = Refuzați această opțiune sau schimbați răspunsul de la { QUOTE($other) }.
    .in-file = Setați această valoare la false sau modificați { QUOTE($other) }.


## Forms, documents and requests

number-format = Scrieți numărul astfel: { $example }
    .with-list = Aici, virgula ar putea despărți mai multe numere. Indicați fiecare număr separat, scris astfel: { $example }
date-format = Introduceți o dată care există, scrisă astfel: { $example }
inexact-number = Introduceți un număr cu mai puține cifre.
unusable-name = Acest câmp a fost trimis cu un nume care nu poate fi folosit. Reîncărcați formularul și încercați din nou.
    .in-file = Acest nume nu poate fi folosit drept cheie. Folosiți altul.
malformed = Conținutul nu a putut fi citit ca { $format }. Verificați-l și încercați din nou.
    .with-empty = Acest fișier este gol.
    .with-quotes-add = Puneți această valoare între ghilimele.
    .with-cause-tab = Indentați cu spații, nu cu tabulatori.
    .with-cause-space = Înlocuiți spațiul neseparator sau lat cu unul obișnuit.
    .with-cause-comment = Eliminați acest comentariu. Formatul { $format } nu acceptă comentarii.
    .with-cause-trailing-comma = Eliminați virgula de după ultimul element.
    .with-cause-missing-comma = Adăugați o virgulă înaintea acestui element.
    .with-cause-quotes = Folosiți aici ghilimele duble drepte (").
    .with-cause-not-a-number = Scrieți un număr în cifre. Formatul { $format } nu acceptă NaN sau Infinity.
    .with-cause-fence = Eliminați delimitatorul de cod Markdown (```).
    .with-column = Conținutul nu a putut fi citit ca { $format }. Verificați linia { $line }, coloana { $column }.
    .with-line = Conținutul nu a putut fi citit ca { $format }. Verificați linia { $line }.
undecodable = Textul nu a putut fi citit ca { $charset }. Verificați codificarea caracterelor și, dacă se poate, folosiți UTF-8.
    .in-file = Fișierul nu a putut fi citit ca { $charset }. Este posibil să aibă o codificare precum Windows-1252. Salvați-l ca UTF-8.
too-complex = Conținutul este prea complex pentru a fi procesat. Simplificați-l și încercați din nou.
too-large = Conținutul este prea mare. Trimiteți cel mult { $max }.
incomplete = A ajuns doar o parte din conținut. Trimiteți-l din nou.
unsupported-media-type = Trimiteți conținutul ca { $types }.
problem-title = Unele informații trebuie corectate
    .with-status-400 = Cererea nu a putut fi procesată
    .with-status-413 = Cererea este prea mare
    .with-status-415 = Formatul cererii nu este acceptat


## Labels for everyday keys

everyday-field-name = Nume
everyday-field-first-name = Prenume
everyday-field-last-name = Nume de familie
everyday-field-username = Nume de utilizator
everyday-field-email = E-mail
everyday-field-password = Parolă
everyday-field-confirm-password = Confirmarea parolei
everyday-field-phone = Telefon
everyday-field-date-of-birth = Data nașterii
everyday-field-company = Companie
everyday-field-website = Site web
everyday-field-address = Adresă
everyday-field-billing-address = Adresă de facturare
everyday-field-shipping-address = Adresă de livrare
everyday-field-street = Stradă
everyday-field-city = Localitate
everyday-field-postcode = Cod poștal
everyday-field-country = Țară
everyday-field-card-number = Numărul cardului
everyday-field-quantity = Cantitate
everyday-field-price = Preț
everyday-field-date = Data
everyday-field-subject = Subiect
everyday-field-message = Mesaj
everyday-field-description = Descriere
everyday-field-terms = Termeni și condiții
