### saywhy: Canadian French (français canadien), addressing the reader as "vous".
### Model-written and not reviewed by native speakers. en.ftl explains each message.
### Only what differs from fr.ftl: courriel, remplir un champ, Web with a capital. Spaces in « » are no-break (U+00A0).


## Any field

required = Remplissez ce champ.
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
            [masculine] { $label-definite } est obligatoire.
            [feminine] { $label-definite } est obligatoire.
            [masculine-plural] { $label-definite } sont obligatoires.
            [feminine-plural] { $label-definite } sont obligatoires.
           *[other] Le champ { QUOTE($label) } est obligatoire.
        }


## Content of text

alpha-dash = Utilisez uniquement des lettres, des chiffres, des traits d’union et des traits de soulignement.
    .with-ascii = Utilisez uniquement des lettres de A à Z (sans accent), des chiffres, des traits d’union et des traits de soulignement.


## Formats

email = Saisissez une adresse courriel, par exemple nom@example.com.
    .with-ascii = Saisissez une adresse courriel sans accents ni lettres non latines, par exemple nom@example.com.
url = Saisissez une adresse Web, par exemple https://example.com.
    .with-schemes = Saisissez une adresse complète commençant par { $schemes }.
    .with-example = Saisissez une adresse Web, par exemple { $example }.
time-zone = Saisissez un fuseau horaire, par exemple America/Toronto.


## Across fields

required-if = Remplissez ce champ ou modifiez votre réponse dans { QUOTE($other) }.
    .in-file = Ajoutez une valeur pour { QUOTE($key) } ou modifiez { QUOTE($other) }.
    .with-control = Votre réponse dans { QUOTE($other) } rend cette information nécessaire.
required-unless = Remplissez ce champ ou modifiez votre réponse dans { QUOTE($other) }.
    .in-file = Ajoutez une valeur pour { QUOTE($key) } ou modifiez { QUOTE($other) }.
    .with-control = Votre réponse dans { QUOTE($other) } rend cette information nécessaire.
required-with = Remplissez aussi ce champ si vous remplissez { QUOTE(OR($others)) }.
    .in-file = Ajoutez une valeur pour { QUOTE($key) }. Elle est nécessaire avec { QUOTE(OR($others)) }.
    .with-control = Cette information est nécessaire si vous remplissez { QUOTE(OR($others)) }.
required-with-all = Remplissez aussi ce champ si vous remplissez { QUOTE(AND($others)) }.
    .in-file = Ajoutez une valeur pour { QUOTE($key) }. Elle est nécessaire avec { QUOTE(AND($others)) }.
    .with-control = Cette information est nécessaire si vous remplissez { QUOTE(AND($others)) }.
required-without = Remplissez ce champ si { QUOTE(OR($others)) } reste vide.
    .in-file = Ajoutez une valeur pour { QUOTE($key) }. Elle est nécessaire s’il manque { QUOTE(OR($others)) }.
    .with-control = Cette information est nécessaire si { QUOTE(OR($others)) } reste vide.
required-without-all = Remplissez soit ce champ, soit { QUOTE(OR($others)) }.
    .in-file = Ajoutez une valeur pour { QUOTE($key) } ou pour { QUOTE(OR($others)) }.
    .with-control = Cette information est nécessaire si vous n’indiquez rien dans { QUOTE(AND($others)) }.
prohibited-with = Laissez ce champ vide si vous remplissez { QUOTE(AND($others)) }.
    .in-file = Supprimez la clé { QUOTE($key) }. Elle ne peut pas être utilisée avec { QUOTE(AND($others)) }.


## Labels for everyday keys

everyday-field-email = Adresse courriel
everyday-field-company = Entreprise
everyday-field-website = Site Web
everyday-field-terms = Conditions d’utilisation
