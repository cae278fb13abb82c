field-customer = Customer
field-name = Name
field-email = Email
field-parcels = Parcels
field-city = City
field-lines = Contents
field-sku = Article number
    .pattern = Enter an article number like TEE-1001.
field-size = Size
field-quantity = Quantity

parcel-too-full =
    { $count ->
        [one] This parcel has { $count } item. Pack no more than { $max }.
       *[other] This parcel has { $count } items. Pack no more than { $max }.
    }
