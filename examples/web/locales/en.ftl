## Labels, found by the path of each error

field-name = Name
field-email = Email address
field-password = Password
field-confirmation = Password again
field-items = Your teas
    .format-row = Row { $position }
field-tea = Tea
field-quantity = Tins
field-delivery = Delivery date
field-voucher = Voucher
field-terms = Terms of sale

option-sencha = Sencha
option-assam = Assam
option-rooibos = Rooibos
option-mint = Peppermint


## The codes of this form

email-taken = This address already has an account. Use another.
voucher-unknown = There is no voucher { QUOTE($voucher) }. Check the code.
parcel-too-full =
    { $count ->
        [one] You have chosen { $count } tin. A parcel holds up to { $max }.
       *[other] You have chosen { $count } tins. A parcel holds up to { $max }.
    }
server-unreachable = The shop did not answer. Try again in a moment.


## The page

page-title = Order your first teas
page-intro = Get something wrong, then change the language.
page-language = Language
page-language-failed = That language could not be loaded. Reload the page and try again.
page-sample = Fill in with mistakes
page-account = Your account
page-delivery = Delivery
page-email-hint = For a server error, try { $email }.
page-password-hint = 10 characters or more, with a digit.
page-voucher-hint = Optional. Try { $voucher }.
page-date-hint = Tomorrow at the earliest.
page-terms = I accept the terms of sale
page-row = Row { $position }
page-add = Add a tea
page-remove = Remove row { $position }
page-choose = Choose…
page-submit = Sign up and order
page-summary = Some things need correcting
page-thanks = Thank you, { $name }. Your order is correct. As this is an example, nothing was stored.
page-tree = Error tree
page-tree-hint = Codes and params, in no language.
page-tree-empty = No errors.
page-from-server = server
page-wire = Wire JSON
page-wire-hint = The same errors, ready to send.
