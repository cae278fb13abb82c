### saywhy: Spanish (español) as written in Spain, addressing the reader as "tú". es-419 holds what Latin America says differently.
### A time of day follows "las", as 24-hour times commonly do even at 01:00.
### Model-written and not reviewed by native speakers. en.ftl explains each message.
### A sentence agrees with a label only if the label gives its article: .definite = La ciudad, .agreement = feminine.


## Patterns

format-quote = «{ $text }»
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, fila { $position }: { $message }
    .row = { $label }, fila { $position }
    .field = { $place }, { $label }
format-row = Fila { $position }: { $message }
    .row = Fila { $position }
format-key = Cambia el nombre de esta entrada. { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = texto
word-number = un número
word-bigint = un número entero
word-boolean = una respuesta de sí o no
    .in-file = true o false
word-date = una fecha
word-file = un archivo
word-array = una lista
word-object = un grupo de campos
    .in-file = un grupo de claves con valores
word-other = otro tipo de valor


## Any field

invalid = Revisa este dato y vuelve a intentarlo.
required = Completa este campo.
    .with-empty = Este archivo está vacío.
    .with-missing = Añade la clave { QUOTE($key) }.
    .in-file-with-optional = Da un valor a la clave { QUOTE($key) } o quítala.
    .in-file = Añade un valor para { QUOTE($key) }.
    .with-optional = Indica un valor u omite este dato por completo.
    .with-control-choice = Elige una opción.
    .with-control-choices = Elige al menos una opción.
    .with-control-file = Elige un archivo.
    .with-control-files = Elige al menos un archivo.
    .with-control-date = Introduce una fecha.
    .with-control-time = Introduce una hora.
    .with-control-list = Añade al menos un elemento.
    .with-control-checkbox = Marca esta casilla para continuar.
    .with-control-yes-no = Elige sí o no.
    .labelled =
        { $label-agreement ->
            [masculine] { $label-definite } es obligatorio.
            [feminine] { $label-definite } es obligatoria.
            [masculine-plural] { $label-definite } son obligatorios.
            [feminine-plural] { $label-definite } son obligatorias.
           *[other] El campo { QUOTE($label) } es obligatorio.
        }
type = Introduce { $alternatives }.
    .with-quotes-remove = Quita las comillas de este valor.
    .with-quotes-add = Pon este valor entre comillas.
    .with-near = Cambia este valor por { QUOTE($near) }.
    .in-file-with-expected-boolean = Escribe true o false.
    .with-expected-boolean = Elige sí o no.
    .with-expected-file = Elige un archivo.
one-of = Elige { QUOTE($options) }.
    .with-quotes-remove = Quita las comillas de este valor.
    .with-quotes-add = Pon este valor entre comillas.
    .with-near = Cambia este valor por { QUOTE($near) }.
    .in-file = Escribe { QUOTE($options) }.
    .with-options-one = Introduce { QUOTE($options) }.
    .with-options-many = Elige una de las opciones disponibles.
not-one-of = Elige una opción distinta de { QUOTE($options) }.
    .in-file = Escribe un valor distinto de { QUOTE($options) }.
    .with-options-many = Esta opción no está disponible. Elige otra.
equals = Introduce { QUOTE($expected) }.
accepted = Acepta para continuar.
    .in-file = Cambia este valor a true.
declined = Rechaza esta opción para continuar.
    .in-file = Cambia este valor a false.
unknown-key = Quita este campo. No corresponde aquí.
    .with-near = Cambia { QUOTE($key) } por { QUOTE($near) }.
    .in-file = La clave { QUOTE($key) } no se reconoce aquí. Revisa cómo está escrita y dónde está, o quítala.
repeated = Este dato aparece más de una vez. Indícalo solo una vez.
    .with-line = La clave { QUOTE($key) } ya aparece en la línea { $line }. Deja solo una.
    .in-file = La clave { QUOTE($key) } aparece más de una vez. Deja solo una.
too-many-errors = Hay más errores de los que se pueden mostrar. Corrige estos y vuelve a intentarlo.
too-deep =
    { $max ->
        [one] Usa como máximo { $max } nivel de anidación.
        [many] Usa como máximo { $max } de niveles de anidación.
       *[other] Usa como máximo { $max } niveles de anidación.
    }


## Length of text

min-length =
    { $min ->
        [one] Escribe al menos { $min } carácter.
        [many] Escribe al menos { $min } de caracteres.
       *[other] Escribe al menos { $min } caracteres.
    }
    .with-unit-bytes =
        { $min ->
            [one] Escribe un texto de al menos { $min } byte.
            [many] Escribe un texto de al menos { $min } de bytes.
           *[other] Escribe un texto de al menos { $min } bytes.
        }
max-length =
    { $max ->
        [one] Escribe como máximo { $max } carácter.
        [many] Escribe como máximo { $max } de caracteres.
       *[other] Escribe como máximo { $max } caracteres.
    }
    .with-unit-bytes =
        { $max ->
            [one] Escribe un texto de { $max } byte como máximo.
            [many] Escribe un texto de { $max } de bytes como máximo.
           *[other] Escribe un texto de { $max } bytes como máximo.
        }
length =
    { $length ->
        [one] Escribe exactamente { $length } carácter.
        [many] Escribe exactamente { $length } de caracteres.
       *[other] Escribe exactamente { $length } caracteres.
    }
    .with-unit-bytes =
        { $length ->
            [one] Escribe un texto de exactamente { $length } byte.
            [many] Escribe un texto de exactamente { $length } de bytes.
           *[other] Escribe un texto de exactamente { $length } bytes.
        }
length-between =
    { $max ->
        [one] Escribe de { $min } a { $max } carácter.
        [many] Escribe de { $min } a { $max } de caracteres.
       *[other] Escribe de { $min } a { $max } caracteres.
    }
    .with-unit-bytes =
        { $max ->
            [one] Escribe un texto de { $min } a { $max } byte.
            [many] Escribe un texto de { $min } a { $max } de bytes.
           *[other] Escribe un texto de { $min } a { $max } bytes.
        }


## Content of text

pattern = Usa el formato solicitado.
not-pattern = Una parte del texto no está permitida. Escribe otra cosa.
starts-with = El texto debe empezar por { QUOTE($prefix) }.
not-starts-with = El texto no debe empezar por { QUOTE($prefix) }.
ends-with = El texto debe terminar en { QUOTE($suffix) }.
not-ends-with = El texto no debe terminar en { QUOTE($suffix) }.
contains = El texto debe contener { QUOTE($text) }.
not-contains = El texto no debe contener { QUOTE($text) }.
forbidden-characters = No uses { QUOTE($characters) }.
forbidden-spaces = No uses espacios.
no-control-characters = Quita las tabulaciones, los saltos de línea y los caracteres invisibles.
alpha = Usa solo letras.
    .with-ascii = Usa solo letras de la A a la Z (sin tildes ni ñ).
alphanumeric = Usa solo letras y números.
    .with-ascii = Usa solo letras de la A a la Z (sin tildes ni ñ) y números.
alpha-dash = Usa solo letras, números, guiones y guiones bajos.
    .with-ascii = Usa solo letras de la A a la Z (sin tildes ni ñ), números, guiones y guiones bajos.
ascii = Usa solo letras de la A a la Z (sin tildes ni ñ), números y signos de puntuación básicos (sin ¿ ni ¡).
lowercase = Escribe en minúsculas.
uppercase = Escribe en mayúsculas.
numeric = Introduce un número.
digits =
    { $count ->
        [one] Introduce exactamente { $count } dígito.
        [many] Introduce exactamente { $count } de dígitos.
       *[other] Introduce exactamente { $count } dígitos.
    }
digits-between =
    { $max ->
        [one] Introduce de { $min } a { $max } dígito.
        [many] Introduce de { $min } a { $max } de dígitos.
       *[other] Introduce de { $min } a { $max } dígitos.
    }


## Passwords

password-lowercase = Incluye al menos una letra minúscula.
password-uppercase = Incluye al menos una letra mayúscula.
password-digit = Incluye al menos un número.
password-symbol = Incluye al menos un símbolo, como ! o #.


## Formats

email = Introduce una dirección de correo como nombre@example.com.
    .with-ascii = Introduce una dirección de correo como nombre@example.com, sin tildes, ñ ni letras no latinas.
url = Introduce una dirección web como https://example.com.
    .with-schemes = Introduce una dirección completa que empiece por { $schemes }.
    .with-example = Introduce una dirección web como { $example }.
uri = Introduce una dirección completa como https://example.com/pagina.
hostname = Introduce un nombre de host como example.com.
ip = Introduce una dirección IP como 192.0.2.1 o 2001:db8::1.
ipv4 = Introduce una dirección IPv4 como 192.0.2.1.
ipv6 = Introduce una dirección IPv6 como 2001:db8::1.
uuid = Introduce un UUID como 123e4567-e89b-42d3-a456-426614174000.
    .with-version = Introduce un UUID de la versión { $version }.
ulid = Introduce un ULID como 01ARZ3NDEKTSV4RRFFQ69G5FAV.
mac-address = Introduce una dirección MAC como 00:1A:2B:3C:4D:5E.
hex-color = Introduce un código de color como #1A2B3C.
base64 = Usa el formato Base64.
json = Usa el formato JSON.
time-zone = Introduce una zona horaria como Europe/Madrid.
credit-card = Revisa el número y escríbelo tal como aparece en la tarjeta.
iban = Revisa el IBAN y escríbelo completo, empezando por el código del país.
phone = Introduce un número de teléfono que empiece por + y el código del país.
    .with-region = Introduce un número de teléfono completo, con el prefijo.


## Numbers

min = Introduce un número mayor o igual que { $min }.
    .with-measure = Introduce al menos { $min }.
max = Introduce un número menor o igual que { $max }.
    .with-measure = Introduce como máximo { $max }.
exclusive-min = Introduce un número mayor que { $min }.
    .with-measure = Introduce más de { $min }.
exclusive-max = Introduce un número menor que { $max }.
    .with-measure = Introduce menos de { $max }.
between = Introduce un número entre { $min } y { $max }, ambos incluidos.
    .with-measure = Introduce como mínimo { $min } y como máximo { $max }.
positive = Introduce un número mayor que cero.
negative = Introduce un número menor que cero.
integer = Introduce un número entero.
multiple-of = Introduce un múltiplo de { $step }.
decimal-places =
    { $max ->
        [0] Introduce un número entero.
        [one] Usa como máximo { $max } decimal.
        [many] Usa como máximo { $max } de decimales.
       *[other] Usa como máximo { $max } decimales.
    }


## Dates and times

iso-date = Introduce una fecha que exista, con el formato 2030-12-31.
iso-time = Introduce una hora con su diferencia respecto a UTC, como 14:30:00+01:00.
iso-date-time = Introduce una fecha y hora como 2030-12-31T14:30:00Z.
    .with-example = Introduce una fecha y hora como { $example }.
iso-duration = Introduce una duración como PT1H30M.
time-of-day = Introduce una hora como 14:30.
    .with-example = Introduce una hora como { $example }.
must-be-past = Introduce una fecha pasada.
    .with-or-today = Introduce la fecha de hoy o una anterior.
must-be-future = Introduce una fecha futura.
    .with-or-today = Introduce la fecha de hoy o una posterior.
before = Introduce una hora anterior a las { $limit }.
    .with-limit-date = Introduce una fecha anterior al { $limit }.
    .with-limit-instant = Introduce una fecha y hora anteriores al { $limit }.
after = Introduce una hora posterior a las { $limit }.
    .with-limit-date = Introduce una fecha posterior al { $limit }.
    .with-limit-instant = Introduce una fecha y hora posteriores al { $limit }.
on-or-before = Introduce una hora igual o anterior a las { $limit }.
    .with-limit-date = Introduce una fecha igual o anterior al { $limit }.
    .with-limit-instant = Introduce una fecha y hora iguales o anteriores al { $limit }.
on-or-after = Introduce una hora igual o posterior a las { $limit }.
    .with-limit-date = Introduce una fecha igual o posterior al { $limit }.
    .with-limit-instant = Introduce una fecha y hora iguales o posteriores al { $limit }.
same-date = La fecha debe ser el { $limit }.
min-duration = Introduce una duración de al menos { $min }.
    .with-exclusive = Introduce una duración de más de { $min }.
max-duration = Introduce una duración de { $max } como máximo.
    .with-exclusive = Introduce una duración de menos de { $max }.


## Lists and groups

min-items =
    { $min ->
        [one] Incluye al menos { $min } elemento.
        [many] Incluye al menos { $min } de elementos.
       *[other] Incluye al menos { $min } elementos.
    }
    .with-control-choices =
        { $min ->
            [one] Elige al menos { $min } opción.
            [many] Elige al menos { $min } de opciones.
           *[other] Elige al menos { $min } opciones.
        }
    .with-control-files =
        { $min ->
            [one] Elige al menos { $min } archivo.
            [many] Elige al menos { $min } de archivos.
           *[other] Elige al menos { $min } archivos.
        }
max-items =
    { $max ->
        [one] Incluye como máximo { $max } elemento.
        [many] Incluye como máximo { $max } de elementos.
       *[other] Incluye como máximo { $max } elementos.
    }
    .with-control-choices =
        { $max ->
            [one] Elige como máximo { $max } opción.
            [many] Elige como máximo { $max } de opciones.
           *[other] Elige como máximo { $max } opciones.
        }
    .with-control-files =
        { $max ->
            [one] Elige como máximo { $max } archivo.
            [many] Elige como máximo { $max } de archivos.
           *[other] Elige como máximo { $max } archivos.
        }
item-count =
    { $count ->
        [one] Incluye exactamente { $count } elemento.
        [many] Incluye exactamente { $count } de elementos.
       *[other] Incluye exactamente { $count } elementos.
    }
includes = La lista debe incluir { QUOTE($item) }.
unique = Los elementos { $positions } son iguales. Incluye cada uno solo una vez.
    .with-positions-many = Varios elementos son iguales. Incluye cada uno solo una vez.
unique-row = Este valor ya aparece en la fila { $first }. Introduce otro.
    .in-file = Este valor ya aparece en el elemento { $first } de la lista. Escribe otro.
    .with-row = Este valor ya se ha indicado para { QUOTE($row) }. Introduce otro.
min-properties =
    { $min ->
        [one] Incluye al menos { $min } entrada.
        [many] Incluye al menos { $min } de entradas.
       *[other] Incluye al menos { $min } entradas.
    }
max-properties =
    { $max ->
        [one] Incluye como máximo { $max } entrada.
        [many] Incluye como máximo { $max } de entradas.
       *[other] Incluye como máximo { $max } entradas.
    }
has-key = Añade una entrada llamada { QUOTE($key) }.


## Files

max-file-size = Elige un archivo de { $max } como máximo.
min-file-size = Elige un archivo de al menos { $min }.
    .with-empty = Este archivo está vacío. Elige otro.
file-type = Elige un archivo de tipo { $types }.
    .with-formats = Elige un archivo en formato { $formats }.
    .with-types-image = Elige una imagen.
    .with-types-audio = Elige un archivo de audio.
    .with-types-video = Elige un vídeo.
    .with-kinds = Elige { $kinds }.
    .kind-format = un archivo en formato { $formats }
    .kind-image = una imagen
    .kind-audio = un archivo de audio
    .kind-video = un vídeo


## Across fields

same = Escribe lo mismo que en { QUOTE($other) }.
different = Escribe algo distinto de lo indicado en { QUOTE($other) }.
greater-than = Introduce un número mayor que el de { QUOTE($other) }.
    .with-type-date = Este valor debe ser posterior al de { QUOTE($other) }.
greater-or-equal = Introduce un número mayor o igual que el de { QUOTE($other) }.
    .with-type-date = Este valor debe ser igual o posterior al de { QUOTE($other) }.
less-than = Introduce un número menor que el de { QUOTE($other) }.
    .with-type-date = Este valor debe ser anterior al de { QUOTE($other) }.
less-or-equal = Introduce un número menor o igual que el de { QUOTE($other) }.
    .with-type-date = Este valor debe ser igual o anterior al de { QUOTE($other) }.
in-field = Elige uno de los elementos de { QUOTE($listField) }.
    .in-file = Escribe uno de los elementos de { QUOTE($listField) }.
required-if = Completa este campo o cambia tu respuesta en { QUOTE($other) }.
    .in-file = Añade un valor para { QUOTE($key) } o cambia { QUOTE($other) }.
    .with-control = Es necesario debido a tu respuesta en { QUOTE($other) }.
required-unless = Completa este campo o cambia tu respuesta en { QUOTE($other) }.
    .in-file = Añade un valor para { QUOTE($key) } o cambia { QUOTE($other) }.
    .with-control = Es necesario debido a tu respuesta en { QUOTE($other) }.
required-with = Completa también este campo si completas { QUOTE(OR($others)) }.
    .in-file = Añade un valor para { QUOTE($key) }. Es necesario junto con { QUOTE(OR($others)) }.
    .with-control = Es necesario si completas { QUOTE(OR($others)) }.
required-with-all = Completa también este campo si completas { QUOTE(AND($others)) }.
    .in-file = Añade un valor para { QUOTE($key) }. Es necesario junto con { QUOTE(AND($others)) }.
    .with-control = Es necesario si completas { QUOTE(AND($others)) }.
required-without = Completa este campo si dejas en blanco { QUOTE(OR($others)) }.
    .in-file = Añade un valor para { QUOTE($key) }. Es necesario si falta { QUOTE(OR($others)) }.
    .with-control = Es necesario si dejas en blanco { QUOTE(OR($others)) }.
required-without-all = Completa este campo o bien { QUOTE(OR($others)) }.
    .in-file = Añade un valor para { QUOTE($key) } o bien para { QUOTE(OR($others)) }.
    .with-control = Es necesario si dejas en blanco { QUOTE(AND($others)) }.
prohibited = Deja este campo en blanco.
    .in-file = Quita la clave { QUOTE($key) }.
prohibited-if = Deja este campo en blanco o cambia tu respuesta en { QUOTE($other) }.
    .in-file = Quita la clave { QUOTE($key) } o cambia { QUOTE($other) }.
prohibited-unless = Deja este campo en blanco o cambia tu respuesta en { QUOTE($other) }.
    .in-file = Quita la clave { QUOTE($key) } o cambia { QUOTE($other) }.
prohibited-with = Deja este campo en blanco si completas { QUOTE(AND($others)) }.
    .in-file = Quita la clave { QUOTE($key) }. No se puede usar junto con { QUOTE(AND($others)) }.
accepted-if = Acepta esta opción o cambia tu respuesta en { QUOTE($other) }.
    .in-file = Cambia este valor a true o modifica { QUOTE($other) }.
declined-if = Rechaza esta opción o cambia tu respuesta en { QUOTE($other) }.
    .in-file = Cambia este valor a false o modifica { QUOTE($other) }.


## Forms, documents and requests

number-format = Escribe el número así: { $example }
    .with-list = Aquí una coma podría separar varios números. Indica cada número por separado, escrito así: { $example }
date-format = Introduce una fecha que exista, escrita así: { $example }
inexact-number = Introduce un número con menos dígitos.
unusable-name = Este campo se envió con un nombre que no se puede usar. Recarga el formulario y vuelve a intentarlo.
    .in-file = Este nombre no se puede usar como clave. Usa otro.
malformed = No se pudo leer el contenido como { $format }. Revísalo y vuelve a intentarlo.
    .with-empty = Este archivo está vacío.
    .with-quotes-add = Pon este valor entre comillas.
    .with-cause-tab = Usa espacios para la sangría, no tabulaciones.
    .with-cause-space = Sustituye este espacio especial (ancho o de no separación) por uno normal.
    .with-cause-comment = Quita este comentario. { $format } no admite comentarios.
    .with-cause-trailing-comma = Quita la coma que sigue al último elemento.
    .with-cause-missing-comma = Añade una coma antes de este elemento.
    .with-cause-quotes = Usa aquí comillas dobles rectas (").
    .with-cause-not-a-number = Escribe un número en cifras. { $format } no admite NaN ni Infinity.
    .with-cause-fence = Quita el delimitador de código de Markdown (```).
    .with-column = No se pudo leer el contenido como { $format }. Revisa la línea { $line }, columna { $column }.
    .with-line = No se pudo leer el contenido como { $format }. Revisa la línea { $line }.
undecodable = No se pudo leer el texto como { $charset }. Revisa su codificación y, si puedes, usa UTF-8.
    .in-file = No se pudo leer el archivo como { $charset }. Puede que use una codificación como Windows-1252. Guárdalo como UTF-8.
too-complex = El contenido es demasiado complejo para procesarlo. Simplifícalo y vuelve a intentarlo.
too-large = El contenido es demasiado grande. Envía como máximo { $max }.
incomplete = Solo llegó una parte del contenido. Vuelve a enviarlo.
unsupported-media-type = Envía el contenido como { $types }.
problem-title = Hay que corregir algunos datos
    .with-status-400 = No se pudo procesar la solicitud
    .with-status-413 = La solicitud es demasiado grande
    .with-status-415 = El formato de la solicitud no es compatible


## Labels for everyday keys

everyday-field-name = Nombre
everyday-field-first-name = Nombre
everyday-field-last-name = Apellidos
everyday-field-username = Nombre de usuario
everyday-field-email = Correo electrónico
everyday-field-password = Contraseña
everyday-field-confirm-password = Confirmación de la contraseña
everyday-field-phone = Teléfono
everyday-field-date-of-birth = Fecha de nacimiento
everyday-field-company = Empresa
everyday-field-website = Sitio web
everyday-field-address = Dirección
everyday-field-billing-address = Dirección de facturación
everyday-field-shipping-address = Dirección de envío
everyday-field-street = Calle
everyday-field-city = Ciudad
everyday-field-postcode = Código postal
everyday-field-country = País
everyday-field-card-number = Número de tarjeta
everyday-field-quantity = Cantidad
everyday-field-price = Precio
everyday-field-date = Fecha
everyday-field-subject = Asunto
everyday-field-message = Mensaje
everyday-field-description = Descripción
everyday-field-terms = Términos y condiciones
