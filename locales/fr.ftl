### saywhy: French (français), addressing the reader as "vous".
### Model-written and not reviewed by native speakers. en.ftl explains each message.
### The spaces before a colon and inside « » are no-break spaces (U+00A0).


## Patterns

format-quote = « { $text } »
format-labelled = { $label } : { $message }
format-labelled-row = { $label }, ligne { $position } : { $message }
format-row = Ligne { $position } : { $message }
format-key = Renommez cette entrée. { $message }
format-binary-size =
    { $unit ->
        [KiB] { $size } Kio
        [MiB] { $size } Mio
        [GiB] { $size } Gio
       *[other] { $size } { $unit }
    }


## Kinds of value

word-string = du texte
word-number = un nombre
word-bigint = un nombre entier
word-boolean = une réponse de type oui ou non
word-date = une date
word-file = un fichier
word-array = une liste
word-object = un groupe de champs
word-other = un autre type de valeur


## Any field

invalid = Vérifiez cette saisie et réessayez.
required = Renseignez ce champ.
    .labelled =
        { $label-gender ->
            [masculine] { $label } doit être renseigné.
            [feminine] { $label } doit être renseignée.
            [masculine-plural] { $label } doivent être renseignés.
            [feminine-plural] { $label } doivent être renseignées.
           *[other] Le champ { QUOTE($label) } doit être renseigné.
        }
type = Saisissez { $alternatives }.
    .with-expected-boolean = Choisissez oui ou non.
    .with-expected-file = Choisissez un fichier.
one-of = Choisissez { QUOTE($options) }.
    .with-options-one = Saisissez { QUOTE($options) }.
    .with-options-many = Choisissez l’une des options proposées.
not-one-of = Choisissez une autre valeur que { QUOTE($options) }.
    .with-options-many = Cette option n’est pas disponible. Choisissez-en une autre.
equals = Saisissez { QUOTE($expected) }.
accepted = Acceptez pour continuer.
declined = Refusez pour continuer.
unknown-key = Supprimez ce champ. Il n’est pas prévu ici.
repeated = Cette information a été fournie plusieurs fois. Ne l’indiquez qu’une fois.
too-many-errors = Il y a trop d’erreurs pour toutes les afficher. Corrigez celles-ci et réessayez.
too-deep =
    { $max ->
        [one] Ces données sont trop imbriquées. Ne dépassez pas { $max } niveau.
        [many] Ces données sont trop imbriquées. Ne dépassez pas { $max } de niveaux.
       *[other] Ces données sont trop imbriquées. Ne dépassez pas { $max } niveaux.
    }


## Length of text

min-length =
    { $min ->
        [one] Saisissez au moins { $min } caractère.
        [many] Saisissez au moins { $min } de caractères.
       *[other] Saisissez au moins { $min } caractères.
    }
    .with-unit-bytes =
        { $min ->
            [one] Saisissez un texte d’au moins { $min } octet.
            [many] Saisissez un texte d’au moins { $min } d’octets.
           *[other] Saisissez un texte d’au moins { $min } octets.
        }
max-length =
    { $max ->
        [one] Saisissez au maximum { $max } caractère.
        [many] Saisissez au maximum { $max } de caractères.
       *[other] Saisissez au maximum { $max } caractères.
    }
    .with-unit-bytes =
        { $max ->
            [one] Saisissez un texte de { $max } octet au maximum.
            [many] Saisissez un texte de { $max } d’octets au maximum.
           *[other] Saisissez un texte de { $max } octets au maximum.
        }
length =
    { $length ->
        [one] Saisissez exactement { $length } caractère.
        [many] Saisissez exactement { $length } de caractères.
       *[other] Saisissez exactement { $length } caractères.
    }
    .with-unit-bytes =
        { $length ->
            [one] Saisissez un texte d’exactement { $length } octet.
            [many] Saisissez un texte d’exactement { $length } d’octets.
           *[other] Saisissez un texte d’exactement { $length } octets.
        }
length-between =
    { $max ->
        [one] Saisissez de { $min } à { $max } caractère.
        [many] Saisissez de { $min } à { $max } de caractères.
       *[other] Saisissez de { $min } à { $max } caractères.
    }
    .with-unit-bytes =
        { $max ->
            [one] Saisissez un texte de { $min } à { $max } octet.
            [many] Saisissez un texte de { $min } à { $max } d’octets.
           *[other] Saisissez un texte de { $min } à { $max } octets.
        }


## Content of text

pattern = Respectez le format demandé.
not-pattern = Une partie de ce texte n’est pas autorisée. Saisissez autre chose.
starts-with = Le texte doit commencer par { QUOTE($prefix) }.
not-starts-with = Le texte ne doit pas commencer par { QUOTE($prefix) }.
ends-with = Le texte doit se terminer par { QUOTE($suffix) }.
not-ends-with = Le texte ne doit pas se terminer par { QUOTE($suffix) }.
contains = Le texte doit contenir { QUOTE($text) }.
not-contains = Le texte ne doit pas contenir { QUOTE($text) }.
forbidden-characters = N’utilisez pas { QUOTE($characters) }.
forbidden-spaces = N’utilisez pas d’espaces.
no-control-characters = Supprimez les tabulations, les sauts de ligne et les caractères invisibles.
alpha = Utilisez uniquement des lettres.
    .with-ascii = Utilisez uniquement des lettres de A à Z (sans accent).
alphanumeric = Utilisez uniquement des lettres et des chiffres.
    .with-ascii = Utilisez uniquement des lettres de A à Z (sans accent) et des chiffres.
alpha-dash = Utilisez uniquement des lettres, des chiffres, des traits d’union et des tirets bas.
    .with-ascii = Utilisez uniquement des lettres de A à Z (sans accent), des chiffres, des traits d’union et des tirets bas.
ascii = Utilisez uniquement des lettres de A à Z (sans accent), des chiffres et des signes de ponctuation simples.
lowercase = Écrivez en minuscules.
uppercase = Écrivez en majuscules.
numeric = Saisissez un nombre.
digits =
    { $count ->
        [one] Saisissez exactement { $count } chiffre.
        [many] Saisissez exactement { $count } de chiffres.
       *[other] Saisissez exactement { $count } chiffres.
    }
digits-between =
    { $max ->
        [one] Saisissez de { $min } à { $max } chiffre.
        [many] Saisissez de { $min } à { $max } de chiffres.
       *[other] Saisissez de { $min } à { $max } chiffres.
    }


## Passwords

password-lowercase = Ajoutez au moins une minuscule.
password-uppercase = Ajoutez au moins une majuscule.
password-digit = Ajoutez au moins un chiffre.
password-symbol = Ajoutez au moins un caractère spécial, comme « ! » ou « # ».


## Formats

email = Saisissez une adresse e-mail, par exemple nom@example.com.
    .with-ascii = Saisissez une adresse e-mail sans accents ni lettres non latines, par exemple nom@example.com.
url = Saisissez une adresse web, par exemple https://example.com.
    .with-schemes = Saisissez une adresse complète commençant par { $schemes }.
uri = Saisissez une adresse complète, par exemple https://example.com/page.
hostname = Saisissez un nom d’hôte, par exemple example.com.
ip = Saisissez une adresse IP, par exemple 192.0.2.1 ou 2001:db8::1.
ipv4 = Saisissez une adresse IPv4, par exemple 192.0.2.1.
ipv6 = Saisissez une adresse IPv6, par exemple 2001:db8::1.
uuid = Saisissez un UUID, par exemple 123e4567-e89b-42d3-a456-426614174000.
    .with-version = Saisissez un UUID de version { $version }.
ulid = Saisissez un ULID, par exemple 01ARZ3NDEKTSV4RRFFQ69G5FAV.
mac-address = Saisissez une adresse MAC, par exemple 00:1A:2B:3C:4D:5E.
hex-color = Saisissez un code couleur, par exemple #1A2B3C.
base64 = Utilisez le format Base64.
json = Utilisez le format JSON.
time-zone = Saisissez un fuseau horaire, par exemple Europe/Paris.
credit-card = Vérifiez le numéro et saisissez-le tel qu’il figure sur la carte.
iban = Vérifiez l’IBAN et saisissez-le en entier, en commençant par le code du pays.
phone = Saisissez un numéro de téléphone commençant par + et l’indicatif du pays.
    .with-region = Saisissez un numéro de téléphone complet, avec l’indicatif régional.


## Numbers

min = Saisissez un nombre supérieur ou égal à { $min }.
max = Saisissez un nombre inférieur ou égal à { $max }.
exclusive-min = Saisissez un nombre strictement supérieur à { $min }.
exclusive-max = Saisissez un nombre strictement inférieur à { $max }.
between = Saisissez un nombre de { $min } à { $max }.
positive = Saisissez un nombre strictement supérieur à zéro.
negative = Saisissez un nombre strictement inférieur à zéro.
integer = Saisissez un nombre entier.
multiple-of = Saisissez un multiple de { $step }.
decimal-places =
    { $max ->
        [0] Saisissez un nombre entier.
        [one] Saisissez au maximum { $max } chiffre après la virgule.
        [many] Saisissez au maximum { $max } de chiffres après la virgule.
       *[other] Saisissez au maximum { $max } chiffres après la virgule.
    }


## Dates and times

iso-date = Saisissez une date qui existe, sous la forme 2030-12-31.
iso-time = Saisissez une heure avec son décalage UTC, par exemple 14:30:00+01:00.
iso-date-time = Saisissez une date et une heure sous la forme 2030-12-31T14:30:00Z.
iso-duration = Saisissez une durée sous la forme PT1H30M.
before = Saisissez une heure antérieure à { $limit }.
    .with-limit-date = Saisissez une date antérieure au { $limit }.
    .with-limit-instant = Saisissez une date et une heure antérieures au { $limit }.
after = Saisissez une heure postérieure à { $limit }.
    .with-limit-date = Saisissez une date postérieure au { $limit }.
    .with-limit-instant = Saisissez une date et une heure postérieures au { $limit }.
on-or-before = Saisissez une heure antérieure ou égale à { $limit }.
    .with-limit-date = Saisissez une date antérieure ou égale au { $limit }.
    .with-limit-instant = Saisissez une date et une heure antérieures ou égales au { $limit }.
on-or-after = Saisissez une heure postérieure ou égale à { $limit }.
    .with-limit-date = Saisissez une date postérieure ou égale au { $limit }.
    .with-limit-instant = Saisissez une date et une heure postérieures ou égales au { $limit }.
same-date = La date doit être le { $limit }.
min-duration = Saisissez une durée d’au moins { $min }.
    .with-exclusive = Saisissez une durée de plus de { $min }.
max-duration = Saisissez une durée de { $max } au maximum.
    .with-exclusive = Saisissez une durée de moins de { $max }.


## Lists and groups

min-items =
    { $min ->
        [one] Indiquez au moins { $min } élément.
        [many] Indiquez au moins { $min } d’éléments.
       *[other] Indiquez au moins { $min } éléments.
    }
max-items =
    { $max ->
        [one] Indiquez au maximum { $max } élément.
        [many] Indiquez au maximum { $max } d’éléments.
       *[other] Indiquez au maximum { $max } éléments.
    }
item-count =
    { $count ->
        [one] Indiquez exactement { $count } élément.
        [many] Indiquez exactement { $count } d’éléments.
       *[other] Indiquez exactement { $count } éléments.
    }
includes = Ajoutez { QUOTE($item) } à la liste.
unique = Les éléments { $positions } sont identiques. N’indiquez chaque élément qu’une fois.
    .with-positions-many = Plusieurs éléments sont identiques. N’indiquez chaque élément qu’une fois.
min-properties =
    { $min ->
        [one] Indiquez au moins { $min } entrée.
        [many] Indiquez au moins { $min } d’entrées.
       *[other] Indiquez au moins { $min } entrées.
    }
max-properties =
    { $max ->
        [one] Indiquez au maximum { $max } entrée.
        [many] Indiquez au maximum { $max } d’entrées.
       *[other] Indiquez au maximum { $max } entrées.
    }
has-key = Ajoutez une entrée nommée { QUOTE($key) }.


## Files

max-file-size = Choisissez un fichier de { $max } au maximum.
min-file-size = Choisissez un fichier d’au moins { $min }.
file-type = Choisissez un fichier de type { $types }.
    .with-formats = Choisissez un fichier au format { $formats }.
    .with-types-image = Choisissez une image.
    .with-types-audio = Choisissez un fichier audio.
    .with-types-video = Choisissez une vidéo.


## Across fields

same = Saisissez la même valeur que dans le champ { QUOTE($other) }.
different = Saisissez une valeur différente de celle du champ { QUOTE($other) }.
greater-than = Saisissez un nombre strictement supérieur à celui du champ { QUOTE($other) }.
    .with-type-date = Cette valeur doit être postérieure à celle du champ { QUOTE($other) }.
greater-or-equal = Saisissez un nombre supérieur ou égal à celui du champ { QUOTE($other) }.
    .with-type-date = Cette valeur doit être postérieure ou égale à celle du champ { QUOTE($other) }.
less-than = Saisissez un nombre strictement inférieur à celui du champ { QUOTE($other) }.
    .with-type-date = Cette valeur doit être antérieure à celle du champ { QUOTE($other) }.
less-or-equal = Saisissez un nombre inférieur ou égal à celui du champ { QUOTE($other) }.
    .with-type-date = Cette valeur doit être antérieure ou égale à celle du champ { QUOTE($other) }.
in-field = Choisissez l’un des éléments de la liste { QUOTE($listField) }.
required-if = Renseignez ce champ ou modifiez votre réponse dans { QUOTE($other) }.
required-unless = Renseignez ce champ ou modifiez votre réponse dans { QUOTE($other) }.
required-with = Renseignez aussi ce champ si vous renseignez { QUOTE(OR($others)) }.
required-with-all = Renseignez aussi ce champ si vous renseignez { QUOTE(AND($others)) }.
required-without = Renseignez ce champ si vous laissez vide le champ { QUOTE(OR($others)) }.
required-without-all = Renseignez ce champ ou le champ { QUOTE(OR($others)) }.
prohibited = Laissez ce champ vide.
prohibited-if = Laissez ce champ vide ou modifiez votre réponse dans { QUOTE($other) }.
prohibited-unless = Laissez ce champ vide ou modifiez votre réponse dans { QUOTE($other) }.
accepted-if = Acceptez cette option ou modifiez votre réponse dans { QUOTE($other) }.
declined-if = Refusez cette option ou modifiez votre réponse dans { QUOTE($other) }.


## Forms, documents and requests

number-format = Écrivez le nombre sous cette forme : { $example }
date-format = Saisissez une date qui existe, sous cette forme : { $example }
inexact-number = Saisissez un nombre comportant moins de chiffres.
unusable-name = Ce champ a été envoyé sous un nom inutilisable. Rechargez le formulaire et réessayez.
malformed = Ces données n’ont pas pu être lues au format { $format }. Vérifiez-les et réessayez.
    .with-column = Ces données n’ont pas pu être lues au format { $format }. Vérifiez la ligne { $line }, colonne { $column }.
    .with-line = Ces données n’ont pas pu être lues au format { $format }. Vérifiez la ligne { $line }.
undecodable = Ce texte n’a pas pu être lu en { $charset }. Vérifiez son encodage et utilisez si possible UTF-8.
too-complex = Ces données sont trop complexes pour être traitées. Simplifiez-les et réessayez.
too-large = Ces données sont trop volumineuses. Envoyez au maximum { $max }.
incomplete = Seule une partie des données a été reçue. Envoyez-les de nouveau.
unsupported-media-type = Envoyez ces données au format { $types }.
problem-title = Certaines informations sont à corriger
    .with-status-400 = La requête n’a pas pu être traitée
    .with-status-413 = La requête est trop volumineuse
    .with-status-415 = Le format de la requête n’est pas pris en charge
