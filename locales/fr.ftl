### saywhy: French (français), addressing the reader as "vous".
### Model-written and not reviewed by native speakers. en.ftl explains each message.
### The spaces before a colon and inside « » are no-break spaces (U+00A0).
### A sentence agrees with a label only if the label gives its article: .definite = La ville, .agreement = feminine.


## Patterns

format-quote = « { $text } »
format-labelled = { $label } : { $message }
format-labelled-row = { $label }, ligne { $position } : { $message }
    .row = { $label }, ligne { $position }
    .field = { $place }, { $label }
format-row = Ligne { $position } : { $message }
    .row = Ligne { $position }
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
    .in-file = true ou false
word-date = une date
word-file = un fichier
word-array = une liste
word-object = un groupe de champs
    .in-file = un groupe de clés et de valeurs
word-other = un autre type de valeur


## Any field

invalid = Vérifiez cette saisie et réessayez.
required = Renseignez ce champ.
    .with-empty = Ce fichier est vide.
    .with-missing = Ajoutez la clé { QUOTE($key) }.
    .in-file-with-optional = Donnez une valeur à la clé { QUOTE($key) } ou supprimez-la.
    .in-file = Ajoutez une valeur pour { QUOTE($key) }.
    .with-optional = Indiquez une valeur ou omettez entièrement cette information.
    .with-control-choice = Choisissez une option.
    .with-control-choices = Choisissez au moins une option.
    .with-control-file = Choisissez un fichier.
    .with-control-files = Choisissez au moins un fichier.
    .with-control-date = Saisissez une date.
    .with-control-time = Saisissez une heure.
    .with-control-list = Ajoutez au moins un élément.
    .with-control-checkbox = Cochez cette case pour continuer.
    .with-control-yes-no = Choisissez oui ou non.
    .labelled =
        { $label-agreement ->
            [masculine] { $label-definite } doit être renseigné.
            [feminine] { $label-definite } doit être renseignée.
            [masculine-plural] { $label-definite } doivent être renseignés.
            [feminine-plural] { $label-definite } doivent être renseignées.
           *[other] Le champ { QUOTE($label) } doit être renseigné.
        }
type = Saisissez { $alternatives }.
    .with-quotes-remove = Retirez les guillemets autour de cette valeur.
    .with-quotes-add = Mettez cette valeur entre guillemets.
    .with-near = Remplacez cette valeur par { QUOTE($near) }.
    .in-file-with-expected-boolean = Écrivez true ou false.
    .with-expected-boolean = Choisissez oui ou non.
    .with-expected-file = Choisissez un fichier.
one-of = Choisissez { QUOTE($options) }.
    .with-quotes-remove = Retirez les guillemets autour de cette valeur.
    .with-quotes-add = Mettez cette valeur entre guillemets.
    .with-near = Remplacez cette valeur par { QUOTE($near) }.
    .in-file = Écrivez { QUOTE($options) }.
    .with-options-one = Saisissez { QUOTE($options) }.
    .with-options-many = Choisissez l’une des options proposées.
not-one-of = Choisissez une autre valeur que { QUOTE($options) }.
    .in-file = Écrivez une autre valeur que { QUOTE($options) }.
    .with-options-many = Cette option n’est pas disponible. Choisissez-en une autre.
equals = Saisissez { QUOTE($expected) }.
accepted = Acceptez pour continuer.
    .in-file = Mettez cette valeur à true.
declined = Refusez pour continuer.
    .in-file = Mettez cette valeur à false.
unknown-key = Supprimez ce champ. Il n’est pas prévu ici.
    .with-near = Remplacez { QUOTE($key) } par { QUOTE($near) }.
    .in-file = La clé { QUOTE($key) } n’est pas reconnue ici. Vérifiez son orthographe et son emplacement, ou supprimez-la.
repeated = Cette information a été fournie plusieurs fois. Ne l’indiquez qu’une fois.
    .with-line = La clé { QUOTE($key) } figure déjà à la ligne { $line }. N’en gardez qu’une.
    .in-file = La clé { QUOTE($key) } figure plusieurs fois. N’en gardez qu’une.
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
    .with-example = Saisissez une adresse web, par exemple { $example }.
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
    .with-measure = Saisissez au moins { $min }.
max = Saisissez un nombre inférieur ou égal à { $max }.
    .with-measure = Saisissez au maximum { $max }.
exclusive-min = Saisissez un nombre strictement supérieur à { $min }.
    .with-measure = Saisissez plus de { $min }.
exclusive-max = Saisissez un nombre strictement inférieur à { $max }.
    .with-measure = Saisissez moins de { $max }.
between = Saisissez un nombre compris entre { $min } et { $max }.
    .with-measure = Saisissez une valeur comprise entre { $min } et { $max }.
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
    .with-example = Saisissez une date et une heure sous la forme { $example }.
iso-duration = Saisissez une durée sous la forme PT1H30M.
time-of-day = Saisissez une heure, par exemple 14:30.
    .with-example = Saisissez une heure, par exemple { $example }.
must-be-past = Saisissez une date passée.
    .with-or-today = Saisissez la date du jour ou une date antérieure.
must-be-future = Saisissez une date à venir.
    .with-or-today = Saisissez la date du jour ou une date ultérieure.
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
    .with-control-choices =
        { $min ->
            [one] Choisissez au moins { $min } option.
            [many] Choisissez au moins { $min } d’options.
           *[other] Choisissez au moins { $min } options.
        }
    .with-control-files =
        { $min ->
            [one] Choisissez au moins { $min } fichier.
            [many] Choisissez au moins { $min } de fichiers.
           *[other] Choisissez au moins { $min } fichiers.
        }
max-items =
    { $max ->
        [one] Indiquez au maximum { $max } élément.
        [many] Indiquez au maximum { $max } d’éléments.
       *[other] Indiquez au maximum { $max } éléments.
    }
    .with-control-choices =
        { $max ->
            [one] Choisissez au maximum { $max } option.
            [many] Choisissez au maximum { $max } d’options.
           *[other] Choisissez au maximum { $max } options.
        }
    .with-control-files =
        { $max ->
            [one] Choisissez au maximum { $max } fichier.
            [many] Choisissez au maximum { $max } de fichiers.
           *[other] Choisissez au maximum { $max } fichiers.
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
unique-row = Cette valeur figure déjà à la ligne { $first }. Saisissez-en une autre.
    .in-file = Cette valeur figure déjà dans l’élément { $first } de la liste. Écrivez-en une autre.
    .with-row = Cette valeur est déjà indiquée pour { QUOTE($row) }. Saisissez-en une autre.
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
    .with-empty = Ce fichier est vide. Choisissez-en un autre.
file-type = Choisissez un fichier de type { $types }.
    .with-formats = Choisissez un fichier au format { $formats }.
    .with-types-image = Choisissez une image.
    .with-types-audio = Choisissez un fichier audio.
    .with-types-video = Choisissez une vidéo.
    .with-kinds = Choisissez { $kinds }.
    .kind-format = un fichier au format { $formats }
    .kind-image = une image
    .kind-audio = un fichier audio
    .kind-video = une vidéo


## Across fields

same = Saisissez la même valeur que pour { QUOTE($other) }.
different = Saisissez une valeur différente de celle de { QUOTE($other) }.
greater-than = Saisissez un nombre strictement supérieur à celui de { QUOTE($other) }.
    .with-type-date = Cette valeur doit être postérieure à celle de { QUOTE($other) }.
greater-or-equal = Saisissez un nombre supérieur ou égal à celui de { QUOTE($other) }.
    .with-type-date = Cette valeur doit être postérieure ou égale à celle de { QUOTE($other) }.
less-than = Saisissez un nombre strictement inférieur à celui de { QUOTE($other) }.
    .with-type-date = Cette valeur doit être antérieure à celle de { QUOTE($other) }.
less-or-equal = Saisissez un nombre inférieur ou égal à celui de { QUOTE($other) }.
    .with-type-date = Cette valeur doit être antérieure ou égale à celle de { QUOTE($other) }.
in-field = Choisissez l’un des éléments de la liste { QUOTE($listField) }.
    .in-file = Écrivez l’un des éléments de la liste { QUOTE($listField) }.
required-if = Renseignez ce champ ou modifiez votre réponse dans { QUOTE($other) }.
    .in-file = Ajoutez une valeur pour { QUOTE($key) } ou modifiez { QUOTE($other) }.
    .with-control = Votre réponse dans { QUOTE($other) } rend cette information nécessaire.
required-unless = Renseignez ce champ ou modifiez votre réponse dans { QUOTE($other) }.
    .in-file = Ajoutez une valeur pour { QUOTE($key) } ou modifiez { QUOTE($other) }.
    .with-control = Votre réponse dans { QUOTE($other) } rend cette information nécessaire.
required-with = Renseignez aussi ce champ si vous renseignez { QUOTE(OR($others)) }.
    .in-file = Ajoutez une valeur pour { QUOTE($key) }. Elle est nécessaire avec { QUOTE(OR($others)) }.
    .with-control = Cette information est nécessaire si vous renseignez { QUOTE(OR($others)) }.
required-with-all = Renseignez aussi ce champ si vous renseignez { QUOTE(AND($others)) }.
    .in-file = Ajoutez une valeur pour { QUOTE($key) }. Elle est nécessaire avec { QUOTE(AND($others)) }.
    .with-control = Cette information est nécessaire si vous renseignez { QUOTE(AND($others)) }.
required-without = Renseignez ce champ si { QUOTE(OR($others)) } reste vide.
    .in-file = Ajoutez une valeur pour { QUOTE($key) }. Elle est nécessaire s’il manque { QUOTE(OR($others)) }.
    .with-control = Cette information est nécessaire si { QUOTE(OR($others)) } reste vide.
required-without-all = Renseignez soit ce champ, soit { QUOTE(OR($others)) }.
    .in-file = Ajoutez une valeur pour { QUOTE($key) } ou pour { QUOTE(OR($others)) }.
    .with-control = Cette information est nécessaire si vous n’indiquez rien dans { QUOTE(AND($others)) }.
prohibited = Laissez ce champ vide.
    .in-file = Supprimez la clé { QUOTE($key) }.
prohibited-if = Laissez ce champ vide ou modifiez votre réponse dans { QUOTE($other) }.
    .in-file = Supprimez la clé { QUOTE($key) } ou modifiez { QUOTE($other) }.
prohibited-unless = Laissez ce champ vide ou modifiez votre réponse dans { QUOTE($other) }.
    .in-file = Supprimez la clé { QUOTE($key) } ou modifiez { QUOTE($other) }.
prohibited-with = Laissez ce champ vide si vous renseignez { QUOTE(AND($others)) }.
    .in-file = Supprimez la clé { QUOTE($key) }. Elle ne peut pas être utilisée avec { QUOTE(AND($others)) }.
accepted-if = Acceptez cette option ou modifiez votre réponse dans { QUOTE($other) }.
    .in-file = Mettez cette valeur à true ou modifiez { QUOTE($other) }.
declined-if = Refusez cette option ou modifiez votre réponse dans { QUOTE($other) }.
    .in-file = Mettez cette valeur à false ou modifiez { QUOTE($other) }.


## Forms, documents and requests

number-format = Écrivez le nombre sous cette forme : { $example }
    .with-list = Ici, une virgule pourrait séparer plusieurs nombres. Indiquez chaque nombre séparément, sous cette forme : { $example }
date-format = Saisissez une date qui existe, sous cette forme : { $example }
inexact-number = Saisissez un nombre comportant moins de chiffres.
unusable-name = Ce champ a été envoyé sous un nom inutilisable. Rechargez le formulaire et réessayez.
    .in-file = Ce nom ne peut pas servir de clé. Utilisez-en un autre.
malformed = Ces données n’ont pas pu être lues au format { $format }. Vérifiez-les et réessayez.
    .with-empty = Ce fichier est vide.
    .with-quotes-add = Mettez cette valeur entre guillemets.
    .with-cause-tab = Indentez avec des espaces plutôt qu’avec une tabulation.
    .with-cause-space = Remplacez l’espace insécable ou large par une espace ordinaire.
    .with-cause-comment = Supprimez ce commentaire. Le format { $format } n’en accepte pas.
    .with-cause-trailing-comma = Supprimez la virgule après le dernier élément.
    .with-cause-missing-comma = Ajoutez une virgule avant cet élément.
    .with-cause-quotes = Utilisez ici des guillemets droits doubles (").
    .with-cause-not-a-number = Écrivez un nombre en chiffres. Le format { $format } n’accepte ni NaN ni Infinity.
    .with-cause-fence = Supprimez le délimiteur de code Markdown (```).
    .with-column = Ces données n’ont pas pu être lues au format { $format }. Vérifiez la ligne { $line }, colonne { $column }.
    .with-line = Ces données n’ont pas pu être lues au format { $format }. Vérifiez la ligne { $line }.
undecodable = Ce texte n’a pas pu être lu en { $charset }. Vérifiez son encodage et utilisez si possible UTF-8.
    .in-file = Ce fichier n’a pas pu être lu en { $charset }. Il utilise peut-être un encodage tel que Windows-1252. Enregistrez-le en UTF-8.
too-complex = Ces données sont trop complexes pour être traitées. Simplifiez-les et réessayez.
too-large = Ces données sont trop volumineuses. Envoyez au maximum { $max }.
incomplete = Seule une partie des données a été reçue. Envoyez-les de nouveau.
unsupported-media-type = Envoyez ces données au format { $types }.
problem-title = Certaines informations sont à corriger
    .with-status-400 = La requête n’a pas pu être traitée
    .with-status-413 = La requête est trop volumineuse
    .with-status-415 = Le format de la requête n’est pas pris en charge


## Labels for everyday keys

everyday-field-name = Nom
everyday-field-first-name = Prénom
everyday-field-last-name = Nom de famille
everyday-field-username = Nom d’utilisateur
everyday-field-email = Adresse e-mail
everyday-field-password = Mot de passe
everyday-field-confirm-password = Confirmation du mot de passe
everyday-field-phone = Téléphone
everyday-field-date-of-birth = Date de naissance
everyday-field-company = Société
everyday-field-website = Site web
everyday-field-address = Adresse
everyday-field-billing-address = Adresse de facturation
everyday-field-shipping-address = Adresse de livraison
everyday-field-street = Rue
everyday-field-city = Ville
everyday-field-postcode = Code postal
everyday-field-country = Pays
everyday-field-card-number = Numéro de carte
everyday-field-quantity = Quantité
everyday-field-price = Prix
everyday-field-date = Date
everyday-field-subject = Objet
everyday-field-message = Message
everyday-field-description = Description
everyday-field-terms = Conditions générales
