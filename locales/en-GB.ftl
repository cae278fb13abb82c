### saywhy: British English. Only what differs from en.ftl: spelling, single quotation marks and some labels.
### Model-written and not reviewed by native speakers. en.ftl explains each message.


## Patterns

format-quote = ‘{ $text }’


## Formats

hex-color = Enter a colour code like #1A2B3C.


## Labels for everyday keys

everyday-field-last-name = Surname
everyday-field-email = Email address
everyday-field-phone = Phone number
everyday-field-shipping-address = Delivery address
everyday-field-city = Town or city
everyday-field-terms = Terms and conditions
