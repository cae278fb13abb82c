### Model-written. Keys such as `email` and `city` are left to the labels that ship.
### Units and currencies are written only here.

## Checkout

field-lines = Items
    .format-row = Item { $position }
field-sku = Article number
    .pattern = Enter an article number like TEE-1001.
field-weight = Weight
    .format-unit = kilogram
field-voucher = Gift card amount
    .format-currency = EUR
field-tip = Tip
field-payment = Payment
field-payment-method = Payment method
    .option-credit-card = Credit card
    .option-bank-transfer = Bank transfer
    .option-invoice = Invoice
field-iban = IBAN
field-vat-id = VAT number
field-note = Delivery note
option-DE = Germany
option-AT = Austria
option-PL = Poland

## Job application

field-role = Position
    .option-developer = Development
    .option-designer = Design
field-skills = Strengths
    .option-front-end = Front end
    .option-back-end = Back end
    .option-research = Research
field-jobs = Work history
field-employer = Employer
field-from = Start date
field-until = End date
field-start = Earliest start
field-salary = Expected salary
field-cv = CV
field-certificates = Certificates
    .format-row = Certificate { $position }
field-portfolio = Portfolio
field-relocate = Willing to move
field-consent = Privacy notice

## Booking

field-arrival = Arrival
field-departure = Departure
field-check-in = Check-in time
field-rooms = Rooms
    .format-row = Room { $position }
field-type = Room type
    .option-single = Single
    .option-double = Double
    .option-suite = Suite
field-guests = Guests
    .format-row = Guest { $position }
field-age = Age
field-board = Meals
    .option-0 = No meals
    .option-1 = Breakfast
    .option-2 = Half board
field-pick-up = Airport pick-up
field-spa = Time in the spa
