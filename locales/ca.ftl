### saywhy: Catalan (català), addressing the reader as "vós".
### Model-written and not reviewed by native speakers. en.ftl explains each message.
### No "de" or article stands before a value, since it would elide (d’1, l’11): a date follows "dia". A time follows "les", even at 01:00.
### A sentence agrees with a label only if the label gives its article: .definite = La ciutat, .agreement = feminine.


## Patterns

format-quote = «{ $text }»
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, fila { $position }: { $message }
    .row = { $label }, fila { $position }
    .field = { $place }, { $label }
format-row = Fila { $position }: { $message }
    .row = Fila { $position }
format-key = Canvieu el nom d’aquesta entrada. { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = un text
word-number = un nombre
word-bigint = un nombre enter
word-boolean = una resposta de sí o no
    .in-file = true o false
word-date = una data
word-file = un fitxer
word-array = una llista
word-object = un grup de camps
    .in-file = un grup de claus amb valors
word-other = un altre tipus de valor


## Any field

invalid = Reviseu aquesta dada i torneu-ho a provar.
required = Empleneu aquest camp.
    .with-empty = Aquest fitxer és buit.
    .with-missing = Afegiu la clau { QUOTE($key) }.
    .in-file-with-optional = Doneu un valor a la clau { QUOTE($key) } o suprimiu-la.
    .in-file = Afegiu un valor per a { QUOTE($key) }.
    .with-optional = Indiqueu un valor o ometeu del tot aquesta dada.
    .with-control-choice = Trieu una opció.
    .with-control-choices = Trieu almenys una opció.
    .with-control-file = Trieu un fitxer.
    .with-control-files = Trieu almenys un fitxer.
    .with-control-date = Introduïu una data.
    .with-control-time = Introduïu una hora.
    .with-control-list = Afegiu almenys un element.
    .with-control-checkbox = Marqueu aquesta casella per continuar.
    .with-control-yes-no = Trieu sí o no.
    .labelled =
        { $label-agreement ->
            [masculine] { $label-definite } és obligatori.
            [feminine] { $label-definite } és obligatòria.
            [masculine-plural] { $label-definite } són obligatoris.
            [feminine-plural] { $label-definite } són obligatòries.
           *[other] El camp { QUOTE($label) } és obligatori.
        }
type = Introduïu { $alternatives }.
    .with-quotes-remove = Traieu les cometes d’aquest valor.
    .with-quotes-add = Poseu aquest valor entre cometes.
    .with-near = Canvieu aquest valor per { QUOTE($near) }.
    .in-file-with-expected-boolean = Escriviu true o false.
    .with-expected-boolean = Trieu sí o no.
    .with-expected-file = Trieu un fitxer.
one-of = Trieu { QUOTE($options) }.
    .with-quotes-remove = Traieu les cometes d’aquest valor.
    .with-quotes-add = Poseu aquest valor entre cometes.
    .with-near = Canvieu aquest valor per { QUOTE($near) }.
    .in-file = Escriviu { QUOTE($options) }.
    .with-options-one = Introduïu { QUOTE($options) }.
    .with-options-many = Trieu una de les opcions disponibles.
not-one-of = Trieu una opció que no sigui { QUOTE($options) }.
    .in-file = Escriviu un valor que no sigui { QUOTE($options) }.
    .with-options-many = Aquesta opció no està disponible. Trieu-ne una altra.
equals = Introduïu { QUOTE($expected) }.
accepted = Accepteu-ho per continuar.
    .in-file = Canvieu aquest valor a true.
declined = Rebutgeu-ho per continuar.
    .in-file = Canvieu aquest valor a false.
unknown-key = Suprimiu aquest camp. Aquí no està previst.
    .with-near = Canvieu { QUOTE($key) } per { QUOTE($near) }.
    .in-file = La clau { QUOTE($key) } no es reconeix aquí. Reviseu com està escrita i on és, o suprimiu-la.
repeated = Aquesta dada apareix més d’una vegada. Indiqueu-la només un cop.
    .with-line = La clau { QUOTE($key) } ja apareix a la línia { $line }. Deixeu-ne només una.
    .in-file = La clau { QUOTE($key) } apareix més d’una vegada. Deixeu-ne només una.
too-many-errors = Hi ha més errors dels que es poden mostrar. Corregiu aquests i torneu-ho a provar.
too-deep =
    { $max ->
        [one] Feu servir com a màxim { $max } nivell d’imbricació.
        [many] Feu servir com a màxim { $max } de nivells d’imbricació.
       *[other] Feu servir com a màxim { $max } nivells d’imbricació.
    }


## Length of text

min-length =
    { $min ->
        [one] Escriviu almenys { $min } caràcter.
        [many] Escriviu almenys { $min } de caràcters.
       *[other] Escriviu almenys { $min } caràcters.
    }
    .with-unit-bytes =
        { $min ->
            [one] El text ha d’ocupar almenys { $min } byte.
            [many] El text ha d’ocupar almenys { $min } de bytes.
           *[other] El text ha d’ocupar almenys { $min } bytes.
        }
max-length =
    { $max ->
        [one] Escriviu com a màxim { $max } caràcter.
        [many] Escriviu com a màxim { $max } de caràcters.
       *[other] Escriviu com a màxim { $max } caràcters.
    }
    .with-unit-bytes =
        { $max ->
            [one] El text pot ocupar com a màxim { $max } byte.
            [many] El text pot ocupar com a màxim { $max } de bytes.
           *[other] El text pot ocupar com a màxim { $max } bytes.
        }
length =
    { $length ->
        [one] Escriviu exactament { $length } caràcter.
        [many] Escriviu exactament { $length } de caràcters.
       *[other] Escriviu exactament { $length } caràcters.
    }
    .with-unit-bytes =
        { $length ->
            [one] El text ha d’ocupar exactament { $length } byte.
            [many] El text ha d’ocupar exactament { $length } de bytes.
           *[other] El text ha d’ocupar exactament { $length } bytes.
        }
length-between =
    { $max ->
        [one] Escriviu entre { $min } i { $max } caràcter.
        [many] Escriviu entre { $min } i { $max } de caràcters.
       *[other] Escriviu entre { $min } i { $max } caràcters.
    }
    .with-unit-bytes =
        { $max ->
            [one] El text ha d’ocupar entre { $min } i { $max } byte.
            [many] El text ha d’ocupar entre { $min } i { $max } de bytes.
           *[other] El text ha d’ocupar entre { $min } i { $max } bytes.
        }


## Content of text

pattern = Feu servir el format que es demana.
not-pattern = Una part del text no està permesa. Escriviu una altra cosa.
starts-with = El text ha de començar per { QUOTE($prefix) }.
not-starts-with = El text no pot començar per { QUOTE($prefix) }.
ends-with = El text ha d’acabar en { QUOTE($suffix) }.
not-ends-with = El text no pot acabar en { QUOTE($suffix) }.
contains = El text ha de contenir { QUOTE($text) }.
not-contains = El text no pot contenir { QUOTE($text) }.
forbidden-characters = No feu servir { QUOTE($characters) }.
forbidden-spaces = No feu servir espais.
no-control-characters = Traieu les tabulacions, els salts de línia i els caràcters invisibles.
alpha = Feu servir només lletres.
    .with-ascii = Feu servir només lletres de la A a la Z (sense accents ni ç).
alphanumeric = Feu servir només lletres i xifres.
    .with-ascii = Feu servir només lletres de la A a la Z (sense accents ni ç) i xifres.
alpha-dash = Feu servir només lletres, xifres, guionets i guions baixos.
    .with-ascii = Feu servir només lletres de la A a la Z (sense accents ni ç), xifres, guionets i guions baixos.
ascii = Feu servir només lletres de la A a la Z (sense accents ni ç), xifres i signes de puntuació bàsics.
lowercase = Escriviu-ho en minúscules.
uppercase = Escriviu-ho en majúscules.
numeric = Introduïu un nombre.
digits =
    { $count ->
        [one] Introduïu exactament { $count } xifra.
        [many] Introduïu exactament { $count } de xifres.
       *[other] Introduïu exactament { $count } xifres.
    }
digits-between =
    { $max ->
        [one] Introduïu entre { $min } i { $max } xifra.
        [many] Introduïu entre { $min } i { $max } de xifres.
       *[other] Introduïu entre { $min } i { $max } xifres.
    }


## Passwords

password-lowercase = Incloeu-hi almenys una lletra minúscula.
password-uppercase = Incloeu-hi almenys una lletra majúscula.
password-digit = Incloeu-hi almenys una xifra.
password-symbol = Incloeu-hi almenys un símbol, com ara ! o #.


## Formats

email = Introduïu una adreça electrònica, com ara nom@example.com.
    .with-ascii = Introduïu una adreça electrònica sense accents, ç ni lletres no llatines, com ara nom@example.com.
url = Introduïu una adreça web, com ara https://example.com.
    .with-schemes = Introduïu una adreça completa que comenci per { $schemes }.
    .with-example = Introduïu una adreça web, com ara { $example }.
uri = Introduïu una adreça completa, com ara https://example.com/pagina.
hostname = Introduïu un nom d’amfitrió, com ara example.com.
ip = Introduïu una adreça IP, com ara 192.0.2.1 o 2001:db8::1.
ipv4 = Introduïu una adreça IPv4, com ara 192.0.2.1.
ipv6 = Introduïu una adreça IPv6, com ara 2001:db8::1.
uuid = Introduïu un UUID, com ara 123e4567-e89b-42d3-a456-426614174000.
    .with-version = Introduïu un UUID de la versió { $version }.
ulid = Introduïu un ULID, com ara 01ARZ3NDEKTSV4RRFFQ69G5FAV.
mac-address = Introduïu una adreça MAC, com ara 00:1A:2B:3C:4D:5E.
hex-color = Introduïu un codi de color, com ara #1A2B3C.
base64 = Feu servir el format Base64.
json = Feu servir el format JSON.
time-zone = Introduïu un fus horari, com ara Europe/Andorra.
credit-card = Reviseu el número i escriviu-lo tal com apareix a la targeta.
iban = Reviseu l’IBAN i escriviu-lo sencer, començant pel codi del país.
phone = Introduïu un número de telèfon que comenci per + i el prefix del país.
    .with-region = Introduïu un número de telèfon complet, amb el prefix.


## Numbers

min = Introduïu un nombre igual o superior a { $min }.
    .with-measure = Introduïu com a mínim { $min }.
max = Introduïu un nombre igual o inferior a { $max }.
    .with-measure = Introduïu com a màxim { $max }.
exclusive-min = Introduïu un nombre superior a { $min }.
    .with-measure = Introduïu un valor superior a { $min }.
exclusive-max = Introduïu un nombre inferior a { $max }.
    .with-measure = Introduïu un valor inferior a { $max }.
between = Introduïu un nombre entre { $min } i { $max }, tots dos inclosos.
    .with-measure = Introduïu com a mínim { $min } i com a màxim { $max }.
positive = Introduïu un nombre superior a zero.
negative = Introduïu un nombre inferior a zero.
integer = Introduïu un nombre enter.
multiple-of = Introduïu un valor divisible per { $step }.
decimal-places =
    { $max ->
        [0] Introduïu un nombre enter.
        [one] Feu servir com a màxim { $max } decimal.
        [many] Feu servir com a màxim { $max } de decimals.
       *[other] Feu servir com a màxim { $max } decimals.
    }


## Dates and times

iso-date = Introduïu una data que existeixi, amb el format 2030-12-31.
iso-time = Introduïu una hora amb la diferència respecte a UTC, com ara 14:30:00+01:00.
iso-date-time = Introduïu una data i una hora, com ara 2030-12-31T14:30:00Z.
    .with-example = Introduïu una data i una hora, com ara { $example }.
iso-duration = Introduïu una durada, com ara PT1H30M.
time-of-day = Introduïu una hora, com ara 14:30.
    .with-example = Introduïu una hora, com ara { $example }.
must-be-past = Introduïu una data passada.
    .with-or-today = Introduïu la data d’avui o una d’anterior.
must-be-future = Introduïu una data futura.
    .with-or-today = Introduïu la data d’avui o una de posterior.
before = Introduïu una hora anterior a les { $limit }.
    .with-limit-date = Introduïu una data anterior al dia { $limit }.
    .with-limit-instant = Introduïu una data i una hora anteriors al dia { $limit }.
after = Introduïu una hora posterior a les { $limit }.
    .with-limit-date = Introduïu una data posterior al dia { $limit }.
    .with-limit-instant = Introduïu una data i una hora posteriors al dia { $limit }.
on-or-before = Introduïu una hora igual o anterior a les { $limit }.
    .with-limit-date = Introduïu una data igual o anterior al dia { $limit }.
    .with-limit-instant = Introduïu una data i una hora iguals o anteriors al dia { $limit }.
on-or-after = Introduïu una hora igual o posterior a les { $limit }.
    .with-limit-date = Introduïu una data igual o posterior al dia { $limit }.
    .with-limit-instant = Introduïu una data i una hora iguals o posteriors al dia { $limit }.
same-date = La data ha de ser el dia { $limit }.
min-duration = Introduïu una durada d’almenys { $min }.
    .with-exclusive = Introduïu una durada superior a { $min }.
max-duration = Introduïu una durada no superior a { $max }.
    .with-exclusive = Introduïu una durada inferior a { $max }.


## Lists and groups

min-items =
    { $min ->
        [one] Incloeu-hi almenys { $min } element.
        [many] Incloeu-hi almenys { $min } d’elements.
       *[other] Incloeu-hi almenys { $min } elements.
    }
    .with-control-choices =
        { $min ->
            [one] Trieu almenys { $min } opció.
            [many] Trieu almenys { $min } d’opcions.
           *[other] Trieu almenys { $min } opcions.
        }
    .with-control-files =
        { $min ->
            [one] Trieu almenys { $min } fitxer.
            [many] Trieu almenys { $min } de fitxers.
           *[other] Trieu almenys { $min } fitxers.
        }
max-items =
    { $max ->
        [one] Incloeu-hi com a màxim { $max } element.
        [many] Incloeu-hi com a màxim { $max } d’elements.
       *[other] Incloeu-hi com a màxim { $max } elements.
    }
    .with-control-choices =
        { $max ->
            [one] Trieu com a màxim { $max } opció.
            [many] Trieu com a màxim { $max } d’opcions.
           *[other] Trieu com a màxim { $max } opcions.
        }
    .with-control-files =
        { $max ->
            [one] Trieu com a màxim { $max } fitxer.
            [many] Trieu com a màxim { $max } de fitxers.
           *[other] Trieu com a màxim { $max } fitxers.
        }
item-count =
    { $count ->
        [one] Incloeu-hi exactament { $count } element.
        [many] Incloeu-hi exactament { $count } d’elements.
       *[other] Incloeu-hi exactament { $count } elements.
    }
includes = Afegiu { QUOTE($item) } a la llista.
unique = Els elements { $positions } són iguals. Incloeu cada element només un cop.
    .with-positions-many = Hi ha diversos elements iguals. Incloeu cada element només un cop.
unique-row = Aquest valor ja apareix a la fila { $first }. Introduïu-ne un altre.
    .in-file = Aquest valor ja apareix a l’element { $first } de la llista. Escriviu-ne un altre.
    .with-row = Aquest valor ja s’ha indicat per a { QUOTE($row) }. Introduïu-ne un altre.
min-properties =
    { $min ->
        [one] Incloeu-hi almenys { $min } entrada.
        [many] Incloeu-hi almenys { $min } d’entrades.
       *[other] Incloeu-hi almenys { $min } entrades.
    }
max-properties =
    { $max ->
        [one] Incloeu-hi com a màxim { $max } entrada.
        [many] Incloeu-hi com a màxim { $max } d’entrades.
       *[other] Incloeu-hi com a màxim { $max } entrades.
    }
has-key = Afegiu una entrada amb el nom { QUOTE($key) }.


## Files

max-file-size = Trieu un fitxer que ocupi com a màxim { $max }.
min-file-size = Trieu un fitxer que ocupi almenys { $min }.
    .with-empty = Aquest fitxer és buit. Trieu-ne un altre.
file-type = Trieu un fitxer de tipus { $types }.
    .with-formats = Trieu un fitxer en format { $formats }.
    .with-types-image = Trieu una imatge.
    .with-types-audio = Trieu un fitxer d’àudio.
    .with-types-video = Trieu un vídeo.
    .with-kinds = Trieu { $kinds }.
    .kind-format = un fitxer en format { $formats }
    .kind-image = una imatge
    .kind-audio = un fitxer d’àudio
    .kind-video = un vídeo


## Across fields

same = Escriviu el mateix que a { QUOTE($other) }.
different = Escriviu un valor diferent del que hi ha a { QUOTE($other) }.
greater-than = Introduïu un nombre superior al que hi ha a { QUOTE($other) }.
    .with-type-date = Aquest valor ha de ser posterior al que hi ha a { QUOTE($other) }.
greater-or-equal = Introduïu un nombre igual o superior al que hi ha a { QUOTE($other) }.
    .with-type-date = Aquest valor ha de ser igual o posterior al que hi ha a { QUOTE($other) }.
less-than = Introduïu un nombre inferior al que hi ha a { QUOTE($other) }.
    .with-type-date = Aquest valor ha de ser anterior al que hi ha a { QUOTE($other) }.
less-or-equal = Introduïu un nombre igual o inferior al que hi ha a { QUOTE($other) }.
    .with-type-date = Aquest valor ha de ser igual o anterior al que hi ha a { QUOTE($other) }.
in-field = Trieu un dels elements de la llista { QUOTE($listField) }.
    .in-file = Escriviu un dels elements de la llista { QUOTE($listField) }.
required-if = Empleneu aquest camp o canvieu la resposta del camp { QUOTE($other) }.
    .in-file = Afegiu un valor per a { QUOTE($key) } o canvieu { QUOTE($other) }.
    .with-control = Cal fer-ho a causa de la vostra resposta al camp { QUOTE($other) }.
required-unless = Empleneu aquest camp o canvieu la resposta del camp { QUOTE($other) }.
    .in-file = Afegiu un valor per a { QUOTE($key) } o canvieu { QUOTE($other) }.
    .with-control = Cal fer-ho a causa de la vostra resposta al camp { QUOTE($other) }.
required-with = Empleneu també aquest camp si empleneu { QUOTE(OR($others)) }.
    .in-file = Afegiu un valor per a { QUOTE($key) }. És necessari juntament amb { QUOTE(OR($others)) }.
    .with-control = Cal fer-ho si empleneu { QUOTE(OR($others)) }.
required-with-all = Empleneu també aquest camp si empleneu { QUOTE(AND($others)) }.
    .in-file = Afegiu un valor per a { QUOTE($key) }. És necessari juntament amb { QUOTE(AND($others)) }.
    .with-control = Cal fer-ho si empleneu { QUOTE(AND($others)) }.
required-without = Empleneu aquest camp si deixeu en blanc { QUOTE(OR($others)) }.
    .in-file = Afegiu un valor per a { QUOTE($key) }. És necessari si falta { QUOTE(OR($others)) }.
    .with-control = Cal fer-ho si deixeu en blanc { QUOTE(OR($others)) }.
required-without-all = Empleneu aquest camp o bé { QUOTE(OR($others)) }.
    .in-file = Afegiu un valor per a { QUOTE($key) } o bé per a { QUOTE(OR($others)) }.
    .with-control = Cal fer-ho si deixeu en blanc { QUOTE(AND($others)) }.
prohibited = Deixeu aquest camp en blanc.
    .in-file = Suprimiu la clau { QUOTE($key) }.
prohibited-if = Deixeu aquest camp en blanc o canvieu la resposta del camp { QUOTE($other) }.
    .in-file = Suprimiu la clau { QUOTE($key) } o canvieu { QUOTE($other) }.
prohibited-unless = Deixeu aquest camp en blanc o canvieu la resposta del camp { QUOTE($other) }.
    .in-file = Suprimiu la clau { QUOTE($key) } o canvieu { QUOTE($other) }.
prohibited-with = Deixeu aquest camp en blanc si empleneu { QUOTE(AND($others)) }.
    .in-file = Suprimiu la clau { QUOTE($key) }. No es pot fer servir juntament amb { QUOTE(AND($others)) }.
accepted-if = Accepteu-ho o canvieu la resposta del camp { QUOTE($other) }.
    .in-file = Canvieu aquest valor a true o modifiqueu { QUOTE($other) }.
declined-if = Rebutgeu-ho o canvieu la resposta del camp { QUOTE($other) }.
    .in-file = Canvieu aquest valor a false o modifiqueu { QUOTE($other) }.


## Forms, documents and requests

number-format = Escriviu el nombre així: { $example }
    .with-list = Aquí una coma podria separar diversos nombres. Indiqueu cada nombre per separat, escrit així: { $example }
date-format = Introduïu una data que existeixi, escrita així: { $example }
inexact-number = Introduïu un nombre amb menys xifres.
unusable-name = Aquest camp s’ha enviat amb un nom que no es pot fer servir. Recarregueu el formulari i torneu-ho a provar.
    .in-file = Aquest nom no es pot fer servir com a clau. Poseu-n’hi un altre.
malformed = No s’ha pogut llegir el contingut com a { $format }. Reviseu-lo i torneu-ho a provar.
    .with-empty = Aquest fitxer és buit.
    .with-quotes-add = Poseu aquest valor entre cometes.
    .with-cause-tab = Feu el sagnat amb espais, no amb tabulacions.
    .with-cause-space = Substituïu aquest espai especial (ample o no separable) per un de normal.
    .with-cause-comment = Suprimiu aquest comentari. El format { $format } no admet comentaris.
    .with-cause-trailing-comma = Suprimiu la coma de després de l’últim element.
    .with-cause-missing-comma = Afegiu una coma abans d’aquest element.
    .with-cause-quotes = Aquí feu servir cometes dobles rectes (").
    .with-cause-not-a-number = Escriviu un nombre en xifres. El format { $format } no admet NaN ni Infinity.
    .with-cause-fence = Suprimiu el delimitador de codi de Markdown (```).
    .with-column = No s’ha pogut llegir el contingut com a { $format }. Reviseu la línia { $line }, columna { $column }.
    .with-line = No s’ha pogut llegir el contingut com a { $format }. Reviseu la línia { $line }.
undecodable = No s’ha pogut llegir el text com a { $charset }. Reviseu-ne la codificació i, si podeu, feu servir UTF-8.
    .in-file = No s’ha pogut llegir el fitxer com a { $charset }. Potser té una codificació com ara Windows-1252. Deseu-lo com a UTF-8.
too-complex = El contingut és massa complex per processar-lo. Simplifiqueu-lo i torneu-ho a provar.
too-large = El contingut és massa gran. Envieu com a màxim { $max }.
incomplete = Només ha arribat una part del contingut. Torneu-lo a enviar.
unsupported-media-type = Envieu el contingut com a { $types }.
problem-title = Cal corregir algunes dades
    .with-status-400 = No s’ha pogut processar la sol·licitud
    .with-status-413 = La sol·licitud és massa gran
    .with-status-415 = El format de la sol·licitud no és compatible


## Labels for everyday keys

everyday-field-name = Nom
everyday-field-first-name = Nom
everyday-field-last-name = Cognoms
everyday-field-username = Nom d’usuari
everyday-field-email = Adreça electrònica
everyday-field-password = Contrasenya
everyday-field-confirm-password = Confirmació de la contrasenya
everyday-field-phone = Telèfon
everyday-field-date-of-birth = Data de naixement
everyday-field-company = Empresa
everyday-field-website = Lloc web
everyday-field-address = Adreça
everyday-field-billing-address = Adreça de facturació
everyday-field-shipping-address = Adreça d’enviament
everyday-field-street = Carrer
everyday-field-city = Població
everyday-field-postcode = Codi postal
everyday-field-country = País
everyday-field-card-number = Número de targeta
everyday-field-quantity = Quantitat
everyday-field-price = Preu
everyday-field-date = Data
everyday-field-subject = Assumpte
everyday-field-message = Missatge
everyday-field-description = Descripció
everyday-field-terms = Termes i condicions
