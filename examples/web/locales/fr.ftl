## Labels, found by the path of each error. "Required" agrees with a label that gives its article.

field-name = Nom
    .definite = Le nom
    .agreement = masculine
field-email = Adresse e-mail
    .definite = L’adresse e-mail
    .agreement = feminine
field-password = Mot de passe
    .definite = Le mot de passe
    .agreement = masculine
field-confirmation = Confirmation du mot de passe
    .definite = La confirmation du mot de passe
    .agreement = feminine
field-items = Vos thés
    .format-row = Ligne { $position }
    .definite = Les articles
    .agreement = masculine-plural
field-tea = Thé
    .definite = Le thé
    .agreement = masculine
field-quantity = Quantité
    .definite = La quantité
    .agreement = feminine
field-delivery = Date de livraison
    .definite = La date de livraison
    .agreement = feminine
field-voucher = Bon de réduction
    .definite = Le bon de réduction
    .agreement = masculine
field-terms = Conditions de vente
    .definite = Les conditions de vente
    .agreement = feminine-plural

option-sencha = Sencha
option-assam = Assam
option-rooibos = Rooibos
option-mint = Menthe poivrée


## The codes of this form

email-taken = Un compte existe déjà pour cette adresse. Utilisez-en une autre.
voucher-unknown = Le bon { QUOTE($voucher) } n’existe pas. Vérifiez le code.
parcel-too-full =
    { $count ->
        [one] Vous avez choisi { $count } boîte. Un colis en contient { $max } au plus.
        [many] Vous avez choisi { $count } de boîtes. Un colis en contient { $max } au plus.
       *[other] Vous avez choisi { $count } boîtes. Un colis en contient { $max } au plus.
    }
server-unreachable = La boutique ne répond pas. Réessayez dans un instant.


## The page

page-title = Commandez vos premiers thés
page-intro = Faites une erreur, puis changez de langue.
page-language = Langue
page-language-failed = Cette langue n’a pas pu être chargée. Rechargez la page et réessayez.
page-sample = Remplir avec des erreurs
page-account = Votre compte
page-delivery = Livraison
page-email-hint = Pour une erreur du serveur : { $email }
page-password-hint = Au moins 10 caractères, dont un chiffre.
page-voucher-hint = Facultatif. Essayez { $voucher }.
page-date-hint = Demain au plus tôt.
page-terms = J’accepte les conditions de vente
page-row = Ligne { $position }
page-add = Ajouter un thé
page-remove = Supprimer la ligne { $position }
page-choose = Choisir…
page-submit = S’inscrire et commander
page-summary = Certaines informations sont à corriger
page-thanks = Merci, { $name }. Votre commande est correcte. Comme il s’agit d’un exemple, rien n’a été enregistré.
page-tree = Arbre des erreurs
page-tree-hint = Des codes et des paramètres, sans langue.
page-tree-empty = Aucune erreur.
page-from-server = serveur
page-wire = JSON à transmettre
page-wire-hint = Les mêmes erreurs, prêtes à être envoyées.
