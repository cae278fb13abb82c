field-customer = Customer
field-name = Name
field-email = Email
field-parcels = Parcels
    .format-row = Parcel { $position }
field-city = City
field-lines = Contents
    .format-row = Item { $position }
field-sku = Article number
    .pattern = Enter an article number like TEE-1001.
field-size = Size
field-quantity = Quantity
field-payment = Payment method
    .option-credit-card = Credit card
    .option-bank-transfer = Bank transfer
field-voucher = Gift card amount
    .format-currency = EUR
field-terms = Terms of sale

parcel-too-full =
    { $count ->
        [one] This parcel has { $count } item. Pack no more than { $max }.
       *[other] This parcel has { $count } items. Pack no more than { $max }.
    }
