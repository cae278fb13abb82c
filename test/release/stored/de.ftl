field-password = Kennwort
field-city = Ort
    .gender = masculine
    .required = { $label-gender ->
        [masculine] Der { $label } fehlt.
       *[other] { $label } fehlt.
    }
sku-short = Zeile { $position } braucht { $min } Zeichen.
min = Mindestens { $min }.
unique = Doppelt: { $positions }.
max = Höchstens { $max }.
after = Nach dem { $limit }.
before = Vor dem Tag.
    .with-limit-instant = Vor dem Zeitpunkt.
max-duration = Höchstens { $max }.
max-file-size = Höchstens { $max }.
same = Wie { QUOTE($other) }.
