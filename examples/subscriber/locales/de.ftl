subscribed = Diese Adresse erhält unseren Newsletter bereits.
