## Labels, found by the path of each error. "Required" agrees with a label's gender.

field-name = Nom
    .gender = masculine
field-email = Adresse e-mail
    .gender = feminine
field-password = Mot de passe
    .gender = masculine
field-confirmation = Confirmation du mot de passe
    .gender = feminine
field-items = Vos thés
    .gender = masculine-plural
field-tea = Thé
    .gender = masculine
    .required = Choisissez un thé.
field-quantity = Quantité
    .gender = feminine
field-delivery = Date de livraison
    .gender = feminine
field-voucher = Bon de réduction
    .gender = masculine
field-terms = Conditions de vente
    .gender = feminine-plural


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
page-tea-sencha = Sencha
page-tea-assam = Assam
page-tea-rooibos = Rooibos
page-tea-mint = Menthe poivrée
page-submit = S’inscrire et commander
page-summary =
    { $count ->
        [one] { $count } point à corriger
        [many] { $count } de points à corriger
       *[other] { $count } points à corriger
    }
page-thanks = Merci, { $name }. Votre commande est correcte. Comme il s’agit d’un exemple, rien n’a été enregistré.
page-tree = Arbre des erreurs
page-tree-hint = Des codes et des paramètres, sans langue.
page-tree-empty = Aucune erreur.
page-from-server = serveur
page-wire = JSON à transmettre
page-wire-hint = Les mêmes erreurs, prêtes à être envoyées.
