### saywhy: Italian (italiano), addressing the reader as "tu".
### Model-written and not reviewed by native speakers. en.ftl explains each message.
### A date follows "giorno", since its article would depend on the day (il 7, l’8).
### A sentence agrees with a label only if the label gives its article: .definite = La città, .agreement = feminine.


## Patterns

format-quote = “{ $text }”
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, riga { $position }: { $message }
    .row = { $label }, riga { $position }
    .field = { $place }, { $label }
format-row = Riga { $position }: { $message }
    .row = Riga { $position }
format-key = Cambia il nome di questa voce. { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = un testo
word-number = un numero
word-bigint = un numero intero
word-boolean = una risposta di tipo sì o no
    .in-file = true o false
word-date = una data
word-file = un file
word-array = un elenco
word-object = un gruppo di campi
    .in-file = un gruppo di chiavi con valori
word-other = un altro tipo di valore


## Any field

invalid = Controlla questo dato e riprova.
required = Compila questo campo.
    .with-empty = Questo file è vuoto.
    .with-missing = Aggiungi la chiave { QUOTE($key) }.
    .in-file-with-optional = Assegna un valore alla chiave { QUOTE($key) } oppure rimuovila.
    .in-file = Aggiungi un valore per { QUOTE($key) }.
    .with-optional = Indica un valore oppure ometti del tutto questo dato.
    .with-control-choice = Scegli un’opzione.
    .with-control-choices = Scegli almeno un’opzione.
    .with-control-file = Scegli un file.
    .with-control-files = Scegli almeno un file.
    .with-control-date = Inserisci una data.
    .with-control-time = Inserisci un orario.
    .with-control-list = Aggiungi almeno un elemento.
    .with-control-checkbox = Seleziona questa casella per continuare.
    .with-control-yes-no = Scegli sì o no.
    .labelled =
        { $label-agreement ->
            [masculine] { $label-definite } è obbligatorio.
            [feminine] { $label-definite } è obbligatoria.
            [masculine-plural] { $label-definite } sono obbligatori.
            [feminine-plural] { $label-definite } sono obbligatorie.
           *[other] Il campo { QUOTE($label) } è obbligatorio.
        }
type = Inserisci { $alternatives }.
    .with-quotes-remove = Togli le virgolette da questo valore.
    .with-quotes-add = Metti questo valore tra virgolette.
    .with-near = Sostituisci questo valore con { QUOTE($near) }.
    .in-file-with-expected-boolean = Scrivi true o false.
    .with-expected-boolean = Scegli sì o no.
    .with-expected-file = Scegli un file.
one-of = Scegli { QUOTE($options) }.
    .with-quotes-remove = Togli le virgolette da questo valore.
    .with-quotes-add = Metti questo valore tra virgolette.
    .with-near = Sostituisci questo valore con { QUOTE($near) }.
    .in-file = Scrivi { QUOTE($options) }.
    .with-options-one = Inserisci { QUOTE($options) }.
    .with-options-many = Scegli una delle opzioni disponibili.
not-one-of = Scegli un’opzione diversa da { QUOTE($options) }.
    .in-file = Scrivi un valore diverso da { QUOTE($options) }.
    .with-options-many = Questa opzione non è disponibile. Scegline un’altra.
equals = Inserisci { QUOTE($expected) }.
accepted = Accetta per continuare.
    .in-file = Imposta questo valore su true.
declined = Rifiuta per continuare.
    .in-file = Imposta questo valore su false.
unknown-key = Rimuovi questo campo. Qui non è previsto.
    .with-near = Sostituisci { QUOTE($key) } con { QUOTE($near) }.
    .in-file = La chiave { QUOTE($key) } non è prevista qui. Controlla come è scritta e dove si trova, oppure rimuovila.
repeated = Questo dato compare più volte. Indicalo una volta sola.
    .with-line = La chiave { QUOTE($key) } compare già alla riga { $line }. Tienine una sola.
    .in-file = La chiave { QUOTE($key) } compare più volte. Tienine una sola.
too-many-errors = Gli errori sono troppi per mostrarli tutti. Correggi questi e riprova.
too-deep =
    { $max ->
        [one] Usa al massimo { $max } livello di annidamento.
        [many] Usa al massimo { $max } di livelli di annidamento.
       *[other] Usa al massimo { $max } livelli di annidamento.
    }


## Length of text

min-length =
    { $min ->
        [one] Inserisci almeno { $min } carattere.
        [many] Inserisci almeno { $min } di caratteri.
       *[other] Inserisci almeno { $min } caratteri.
    }
    .with-unit-bytes =
        { $min ->
            [one] Inserisci un testo di almeno { $min } byte.
            [many] Inserisci un testo di almeno { $min } di byte.
           *[other] Inserisci un testo di almeno { $min } byte.
        }
max-length =
    { $max ->
        [one] Inserisci al massimo { $max } carattere.
        [many] Inserisci al massimo { $max } di caratteri.
       *[other] Inserisci al massimo { $max } caratteri.
    }
    .with-unit-bytes =
        { $max ->
            [one] Inserisci un testo di { $max } byte al massimo.
            [many] Inserisci un testo di { $max } di byte al massimo.
           *[other] Inserisci un testo di { $max } byte al massimo.
        }
length =
    { $length ->
        [one] Inserisci esattamente { $length } carattere.
        [many] Inserisci esattamente { $length } di caratteri.
       *[other] Inserisci esattamente { $length } caratteri.
    }
    .with-unit-bytes =
        { $length ->
            [one] Inserisci un testo di esattamente { $length } byte.
            [many] Inserisci un testo di esattamente { $length } di byte.
           *[other] Inserisci un testo di esattamente { $length } byte.
        }
length-between =
    { $max ->
        [one] Inserisci da { $min } a { $max } carattere.
        [many] Inserisci da { $min } a { $max } di caratteri.
       *[other] Inserisci da { $min } a { $max } caratteri.
    }
    .with-unit-bytes =
        { $max ->
            [one] Inserisci un testo lungo da { $min } a { $max } byte.
            [many] Inserisci un testo lungo da { $min } a { $max } di byte.
           *[other] Inserisci un testo lungo da { $min } a { $max } byte.
        }


## Content of text

pattern = Usa il formato richiesto.
not-pattern = Una parte del testo non è consentita. Inserisci qualcos’altro.
starts-with = Il testo deve iniziare con { QUOTE($prefix) }.
not-starts-with = Il testo non deve iniziare con { QUOTE($prefix) }.
ends-with = Il testo deve terminare con { QUOTE($suffix) }.
not-ends-with = Il testo non deve terminare con { QUOTE($suffix) }.
contains = Il testo deve contenere { QUOTE($text) }.
not-contains = Il testo non deve contenere { QUOTE($text) }.
forbidden-characters = Non usare { QUOTE($characters) }.
forbidden-spaces = Non usare spazi.
no-control-characters = Rimuovi tabulazioni, interruzioni di riga e caratteri invisibili.
alpha = Usa solo lettere.
    .with-ascii = Usa solo lettere dalla A alla Z (senza accenti).
alphanumeric = Usa solo lettere e cifre.
    .with-ascii = Usa solo lettere dalla A alla Z (senza accenti) e cifre.
alpha-dash = Usa solo lettere, cifre, trattini e trattini bassi.
    .with-ascii = Usa solo lettere dalla A alla Z (senza accenti), cifre, trattini e trattini bassi.
ascii = Usa solo lettere dalla A alla Z (senza accenti), cifre e punteggiatura di base.
lowercase = Scrivi in minuscolo.
uppercase = Scrivi in maiuscolo.
numeric = Inserisci un numero.
digits =
    { $count ->
        [one] Inserisci esattamente { $count } cifra.
        [many] Inserisci esattamente { $count } di cifre.
       *[other] Inserisci esattamente { $count } cifre.
    }
digits-between =
    { $max ->
        [one] Inserisci da { $min } a { $max } cifra.
        [many] Inserisci da { $min } a { $max } di cifre.
       *[other] Inserisci da { $min } a { $max } cifre.
    }


## Passwords

password-lowercase = Includi almeno una lettera minuscola.
password-uppercase = Includi almeno una lettera maiuscola.
password-digit = Includi almeno una cifra.
password-symbol = Includi almeno un simbolo, come ! o #.


## Formats

email = Inserisci un indirizzo email come nome@example.com.
    .with-ascii = Inserisci un indirizzo email come nome@example.com, senza accenti né lettere non latine.
url = Inserisci un indirizzo web come https://example.com.
    .with-schemes = Inserisci un indirizzo completo che inizi con { $schemes }.
    .with-example = Inserisci un indirizzo web come { $example }.
uri = Inserisci un indirizzo completo come https://example.com/pagina.
hostname = Inserisci un nome host come example.com.
ip = Inserisci un indirizzo IP come 192.0.2.1 o 2001:db8::1.
ipv4 = Inserisci un indirizzo IPv4 come 192.0.2.1.
ipv6 = Inserisci un indirizzo IPv6 come 2001:db8::1.
uuid = Inserisci un UUID come 123e4567-e89b-42d3-a456-426614174000.
    .with-version = Inserisci un UUID versione { $version }.
ulid = Inserisci un ULID come 01ARZ3NDEKTSV4RRFFQ69G5FAV.
mac-address = Inserisci un indirizzo MAC come 00:1A:2B:3C:4D:5E.
hex-color = Inserisci un codice colore come #1A2B3C.
base64 = Usa il formato Base64.
json = Usa il formato JSON.
time-zone = Inserisci un fuso orario come Europe/Rome.
credit-card = Controlla il numero e inseriscilo così come appare sulla carta.
iban = Controlla l’IBAN e inseriscilo per intero, a partire dal codice del paese.
phone = Inserisci un numero di telefono che inizi con + e il prefisso internazionale.
    .with-region = Inserisci un numero di telefono completo di prefisso.


## Numbers

min = Inserisci un numero maggiore o uguale a { $min }.
    .with-measure = Inserisci un valore pari o superiore a { $min }.
max = Inserisci un numero minore o uguale a { $max }.
    .with-measure = Inserisci un valore pari o inferiore a { $max }.
exclusive-min = Inserisci un numero maggiore di { $min }.
    .with-measure = Inserisci un valore superiore a { $min }.
exclusive-max = Inserisci un numero minore di { $max }.
    .with-measure = Inserisci un valore inferiore a { $max }.
between = Inserisci un numero da { $min } a { $max }.
    .with-measure = Inserisci un valore da { $min } a { $max }.
positive = Inserisci un numero maggiore di zero.
negative = Inserisci un numero minore di zero.
integer = Inserisci un numero intero.
multiple-of = Inserisci un multiplo di { $step }.
decimal-places =
    { $max ->
        [0] Inserisci un numero intero.
        [one] Usa al massimo { $max } cifra decimale.
        [many] Usa al massimo { $max } di cifre decimali.
       *[other] Usa al massimo { $max } cifre decimali.
    }


## Dates and times

iso-date = Inserisci una data esistente, nel formato 2030-12-31.
iso-time = Inserisci un orario con la differenza da UTC, come 14:30:00+01:00.
iso-date-time = Inserisci data e ora nel formato 2030-12-31T14:30:00Z.
    .with-example = Inserisci data e ora nel formato { $example }.
iso-duration = Inserisci una durata come PT1H30M.
time-of-day = Inserisci un orario come 14:30.
    .with-example = Inserisci un orario come { $example }.
must-be-past = Inserisci una data passata.
    .with-or-today = Inserisci la data di oggi o una precedente.
must-be-future = Inserisci una data futura.
    .with-or-today = Inserisci la data di oggi o una successiva.
before = Inserisci un orario precedente alle ore { $limit }.
    .with-limit-date = Inserisci una data precedente al giorno { $limit }.
    .with-limit-instant = Inserisci data e ora precedenti al giorno { $limit }.
after = Inserisci un orario successivo alle ore { $limit }.
    .with-limit-date = Inserisci una data successiva al giorno { $limit }.
    .with-limit-instant = Inserisci data e ora successive al giorno { $limit }.
on-or-before = Inserisci un orario uguale o precedente alle ore { $limit }.
    .with-limit-date = Inserisci una data uguale o precedente al giorno { $limit }.
    .with-limit-instant = Inserisci data e ora uguali o precedenti al giorno { $limit }.
on-or-after = Inserisci un orario a partire dalle ore { $limit }.
    .with-limit-date = Inserisci una data a partire dal giorno { $limit }.
    .with-limit-instant = Inserisci data e ora a partire dal giorno { $limit }.
same-date = La data deve essere il giorno { $limit }.
min-duration = Inserisci una durata di almeno { $min }.
    .with-exclusive = Inserisci una durata superiore a { $min }.
max-duration = Inserisci una durata non superiore a { $max }.
    .with-exclusive = Inserisci una durata inferiore a { $max }.


## Lists and groups

min-items =
    { $min ->
        [one] Includi almeno { $min } elemento.
        [many] Includi almeno { $min } di elementi.
       *[other] Includi almeno { $min } elementi.
    }
    .with-control-choices =
        { $min ->
            [one] Scegli almeno { $min } opzione.
            [many] Scegli almeno { $min } di opzioni.
           *[other] Scegli almeno { $min } opzioni.
        }
    .with-control-files =
        { $min ->
            [one] Scegli almeno { $min } file.
            [many] Scegli almeno { $min } di file.
           *[other] Scegli almeno { $min } file.
        }
max-items =
    { $max ->
        [one] Includi al massimo { $max } elemento.
        [many] Includi al massimo { $max } di elementi.
       *[other] Includi al massimo { $max } elementi.
    }
    .with-control-choices =
        { $max ->
            [one] Scegli al massimo { $max } opzione.
            [many] Scegli al massimo { $max } di opzioni.
           *[other] Scegli al massimo { $max } opzioni.
        }
    .with-control-files =
        { $max ->
            [one] Scegli al massimo { $max } file.
            [many] Scegli al massimo { $max } di file.
           *[other] Scegli al massimo { $max } file.
        }
item-count =
    { $count ->
        [one] Includi esattamente { $count } elemento.
        [many] Includi esattamente { $count } di elementi.
       *[other] Includi esattamente { $count } elementi.
    }
includes = Includi { QUOTE($item) } nell’elenco.
unique = Gli elementi { $positions } sono uguali. Includi ogni elemento una volta sola.
    .with-positions-many = Alcuni elementi sono uguali. Includi ogni elemento una volta sola.
unique-row = Questo valore compare già nella riga { $first }. Inseriscine un altro.
    .in-file = Questo valore compare già nell’elemento { $first } dell’elenco. Scrivine un altro.
    .with-row = Questo valore è già indicato per { QUOTE($row) }. Inseriscine un altro.
min-properties =
    { $min ->
        [one] Includi almeno { $min } voce.
        [many] Includi almeno { $min } di voci.
       *[other] Includi almeno { $min } voci.
    }
max-properties =
    { $max ->
        [one] Includi al massimo { $max } voce.
        [many] Includi al massimo { $max } di voci.
       *[other] Includi al massimo { $max } voci.
    }
has-key = Aggiungi una voce chiamata { QUOTE($key) }.


## Files

max-file-size = Scegli un file di { $max } al massimo.
min-file-size = Scegli un file di almeno { $min }.
    .with-empty = Questo file è vuoto. Scegline un altro.
file-type = Scegli un file di tipo { $types }.
    .with-formats = Scegli un file in formato { $formats }.
    .with-types-image = Scegli un’immagine.
    .with-types-audio = Scegli un file audio.
    .with-types-video = Scegli un video.
    .with-kinds = Scegli { $kinds }.
    .kind-format = un file in formato { $formats }
    .kind-image = un’immagine
    .kind-audio = un file audio
    .kind-video = un video


## Across fields

same = Inserisci lo stesso valore di { QUOTE($other) }.
different = Inserisci un valore diverso da quello di { QUOTE($other) }.
greater-than = Inserisci un numero maggiore di quello di { QUOTE($other) }.
    .with-type-date = Questo valore deve essere successivo a quello di { QUOTE($other) }.
greater-or-equal = Inserisci un numero maggiore o uguale a quello di { QUOTE($other) }.
    .with-type-date = Questo valore deve essere uguale o successivo a quello di { QUOTE($other) }.
less-than = Inserisci un numero minore di quello di { QUOTE($other) }.
    .with-type-date = Questo valore deve essere precedente a quello di { QUOTE($other) }.
less-or-equal = Inserisci un numero minore o uguale a quello di { QUOTE($other) }.
    .with-type-date = Questo valore deve essere uguale o precedente a quello di { QUOTE($other) }.
in-field = Scegli uno degli elementi di { QUOTE($listField) }.
    .in-file = Scrivi uno degli elementi di { QUOTE($listField) }.
required-if = Compila questo campo oppure modifica la risposta nel campo { QUOTE($other) }.
    .in-file = Aggiungi un valore per { QUOTE($key) } oppure modifica { QUOTE($other) }.
    .with-control = È necessario in base alla tua risposta in { QUOTE($other) }.
required-unless = Compila questo campo oppure modifica la risposta nel campo { QUOTE($other) }.
    .in-file = Aggiungi un valore per { QUOTE($key) } oppure modifica { QUOTE($other) }.
    .with-control = È necessario in base alla tua risposta in { QUOTE($other) }.
required-with = Compila anche questo campo se compili { QUOTE(OR($others)) }.
    .in-file = Aggiungi un valore per { QUOTE($key) }. È necessario insieme a { QUOTE(OR($others)) }.
    .with-control = È necessario se compili { QUOTE(OR($others)) }.
required-with-all = Compila anche questo campo se compili { QUOTE(AND($others)) }.
    .in-file = Aggiungi un valore per { QUOTE($key) }. È necessario insieme a { QUOTE(AND($others)) }.
    .with-control = È necessario se compili { QUOTE(AND($others)) }.
required-without = Compila questo campo se lasci in bianco { QUOTE(OR($others)) }.
    .in-file = Aggiungi un valore per { QUOTE($key) }. È necessario se manca { QUOTE(OR($others)) }.
    .with-control = È necessario se lasci in bianco { QUOTE(OR($others)) }.
required-without-all = Compila questo campo oppure { QUOTE(OR($others)) }.
    .in-file = Aggiungi un valore per { QUOTE($key) } oppure per { QUOTE(OR($others)) }.
    .with-control = È necessario se lasci in bianco { QUOTE(AND($others)) }.
prohibited = Lascia vuoto questo campo.
    .in-file = Rimuovi la chiave { QUOTE($key) }.
prohibited-if = Lascia vuoto questo campo oppure modifica la risposta nel campo { QUOTE($other) }.
    .in-file = Rimuovi la chiave { QUOTE($key) } oppure modifica { QUOTE($other) }.
prohibited-unless = Lascia vuoto questo campo oppure modifica la risposta nel campo { QUOTE($other) }.
    .in-file = Rimuovi la chiave { QUOTE($key) } oppure modifica { QUOTE($other) }.
prohibited-with = Lascia vuoto questo campo se compili { QUOTE(AND($others)) }.
    .in-file = Rimuovi la chiave { QUOTE($key) }. Non si può usare insieme a { QUOTE(AND($others)) }.
accepted-if = Accetta questa opzione oppure modifica la risposta nel campo { QUOTE($other) }.
    .in-file = Imposta questo valore su true oppure modifica { QUOTE($other) }.
declined-if = Rifiuta questa opzione oppure modifica la risposta nel campo { QUOTE($other) }.
    .in-file = Imposta questo valore su false oppure modifica { QUOTE($other) }.


## Forms, documents and requests

number-format = Scrivi il numero così: { $example }
    .with-list = Qui una virgola potrebbe separare più numeri. Indica ogni numero separatamente, scritto così: { $example }
date-format = Inserisci una data esistente, scritta così: { $example }
inexact-number = Inserisci un numero con meno cifre.
unusable-name = Questo campo è stato inviato con un nome che non si può usare. Ricarica il modulo e riprova.
    .in-file = Questo nome non si può usare come chiave. Usane un altro.
malformed = Non è stato possibile leggere il contenuto come { $format }. Controllalo e riprova.
    .with-empty = Questo file è vuoto.
    .with-quotes-add = Metti questo valore tra virgolette.
    .with-cause-tab = Indenta con gli spazi, non con le tabulazioni.
    .with-cause-space = Sostituisci lo spazio unificatore o largo con uno spazio normale.
    .with-cause-comment = Rimuovi questo commento. Il formato { $format } non ammette commenti.
    .with-cause-trailing-comma = Rimuovi la virgola dopo l’ultimo elemento.
    .with-cause-missing-comma = Aggiungi una virgola prima di questo elemento.
    .with-cause-quotes = Qui usa le virgolette doppie dritte (").
    .with-cause-not-a-number = Scrivi un numero in cifre. Il formato { $format } non ammette NaN né Infinity.
    .with-cause-fence = Rimuovi il delimitatore di codice Markdown (```).
    .with-column = Non è stato possibile leggere il contenuto come { $format }. Controlla la riga { $line }, colonna { $column }.
    .with-line = Non è stato possibile leggere il contenuto come { $format }. Controlla la riga { $line }.
undecodable = Non è stato possibile leggere il testo come { $charset }. Controlla la codifica e, se puoi, usa UTF-8.
    .in-file = Non è stato possibile leggere il file come { $charset }. Potrebbe usare una codifica come Windows-1252. Salvalo in UTF-8.
too-complex = Il contenuto è troppo complesso da elaborare. Semplificalo e riprova.
too-large = Il contenuto è troppo grande. Invia al massimo { $max }.
incomplete = È arrivata solo una parte del contenuto. Invialo di nuovo.
unsupported-media-type = Invia il contenuto come { $types }.
problem-title = Alcune informazioni sono da correggere
    .with-status-400 = Non è stato possibile elaborare la richiesta
    .with-status-413 = La richiesta è troppo grande
    .with-status-415 = Il formato della richiesta non è supportato


## Labels for everyday keys

everyday-field-name = Nome
everyday-field-first-name = Nome
everyday-field-last-name = Cognome
everyday-field-username = Nome utente
everyday-field-email = Indirizzo email
everyday-field-password = Password
everyday-field-confirm-password = Conferma password
everyday-field-phone = Telefono
everyday-field-date-of-birth = Data di nascita
everyday-field-company = Azienda
everyday-field-website = Sito web
everyday-field-address = Indirizzo
everyday-field-billing-address = Indirizzo di fatturazione
everyday-field-shipping-address = Indirizzo di spedizione
everyday-field-street = Via
everyday-field-city = Città
everyday-field-postcode = CAP
everyday-field-country = Paese
everyday-field-card-number = Numero della carta
everyday-field-quantity = Quantità
everyday-field-price = Prezzo
everyday-field-date = Data
everyday-field-subject = Oggetto
everyday-field-message = Messaggio
everyday-field-description = Descrizione
everyday-field-terms = Termini e condizioni
