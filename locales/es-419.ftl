### saywhy: Latin American Spanish (español latinoamericano), addressing the reader as "tú".
### Model-written and not reviewed by native speakers. en.ftl explains each message.
### Only what differs from es.ftl: ingresar, agregar, empezar con, video, código de área and “ ” as quotation marks.


## Patterns

format-quote = “{ $text }”


## Any field

required = Completa este campo.
    .with-empty = Este archivo está vacío.
    .with-missing = Agrega la clave { QUOTE($key) }.
    .in-file-with-optional = Da un valor a la clave { QUOTE($key) } o quítala.
    .in-file = Agrega un valor para { QUOTE($key) }.
    .with-optional = Indica un valor u omite este dato por completo.
    .with-control-choice = Elige una opción.
    .with-control-choices = Elige al menos una opción.
    .with-control-file = Elige un archivo.
    .with-control-files = Elige al menos un archivo.
    .with-control-date = Ingresa una fecha.
    .with-control-time = Ingresa una hora.
    .with-control-list = Agrega al menos un elemento.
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
type = Ingresa { $alternatives }.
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
    .with-options-one = Ingresa { QUOTE($options) }.
    .with-options-many = Elige una de las opciones disponibles.
equals = Ingresa { QUOTE($expected) }.


## Content of text

starts-with = El texto debe empezar con { QUOTE($prefix) }.
not-starts-with = El texto no debe empezar con { QUOTE($prefix) }.
ends-with = El texto debe terminar con { QUOTE($suffix) }.
not-ends-with = El texto no debe terminar con { QUOTE($suffix) }.
numeric = Ingresa un número.
digits =
    { $count ->
        [one] Ingresa exactamente { $count } dígito.
        [many] Ingresa exactamente { $count } de dígitos.
       *[other] Ingresa exactamente { $count } dígitos.
    }
digits-between =
    { $max ->
        [one] Ingresa de { $min } a { $max } dígito.
        [many] Ingresa de { $min } a { $max } de dígitos.
       *[other] Ingresa de { $min } a { $max } dígitos.
    }


## Formats

email = Ingresa una dirección de correo como nombre@example.com.
    .with-ascii = Ingresa una dirección de correo como nombre@example.com, sin tildes, ñ ni letras no latinas.
url = Ingresa una dirección web como https://example.com.
    .with-schemes = Ingresa una dirección completa que empiece con { $schemes }.
    .with-example = Ingresa una dirección web como { $example }.
uri = Ingresa una dirección completa como https://example.com/pagina.
hostname = Ingresa un nombre de host como example.com.
ip = Ingresa una dirección IP como 192.0.2.1 o 2001:db8::1.
ipv4 = Ingresa una dirección IPv4 como 192.0.2.1.
ipv6 = Ingresa una dirección IPv6 como 2001:db8::1.
uuid = Ingresa un UUID como 123e4567-e89b-42d3-a456-426614174000.
    .with-version = Ingresa un UUID de la versión { $version }.
ulid = Ingresa un ULID como 01ARZ3NDEKTSV4RRFFQ69G5FAV.
mac-address = Ingresa una dirección MAC como 00:1A:2B:3C:4D:5E.
hex-color = Ingresa un código de color como #1A2B3C.
time-zone = Ingresa una zona horaria como America/Mexico_City.
phone = Ingresa un número de teléfono que empiece con + y el código del país.
    .with-region = Ingresa un número de teléfono completo, con el código de área.


## Numbers

min = Ingresa un número mayor o igual que { $min }.
    .with-measure = Ingresa al menos { $min }.
max = Ingresa un número menor o igual que { $max }.
    .with-measure = Ingresa como máximo { $max }.
exclusive-min = Ingresa un número mayor que { $min }.
    .with-measure = Ingresa más de { $min }.
exclusive-max = Ingresa un número menor que { $max }.
    .with-measure = Ingresa menos de { $max }.
between = Ingresa un número entre { $min } y { $max }, ambos incluidos.
    .with-measure = Ingresa como mínimo { $min } y como máximo { $max }.
positive = Ingresa un número mayor que cero.
negative = Ingresa un número menor que cero.
integer = Ingresa un número entero.
multiple-of = Ingresa un múltiplo de { $step }.
decimal-places =
    { $max ->
        [0] Ingresa un número entero.
        [one] Usa como máximo { $max } decimal.
        [many] Usa como máximo { $max } de decimales.
       *[other] Usa como máximo { $max } decimales.
    }


## Dates and times

iso-date = Ingresa una fecha que exista, con el formato 2030-12-31.
iso-time = Ingresa una hora con su diferencia respecto a UTC, como 14:30:00+01:00.
iso-date-time = Ingresa una fecha y hora como 2030-12-31T14:30:00Z.
    .with-example = Ingresa una fecha y hora como { $example }.
iso-duration = Ingresa una duración como PT1H30M.
time-of-day = Ingresa una hora como 14:30.
    .with-example = Ingresa una hora como { $example }.
must-be-past = Ingresa una fecha pasada.
    .with-or-today = Ingresa la fecha de hoy o una anterior.
must-be-future = Ingresa una fecha futura.
    .with-or-today = Ingresa la fecha de hoy o una posterior.
before = Ingresa una hora anterior a las { $limit }.
    .with-limit-date = Ingresa una fecha anterior al { $limit }.
    .with-limit-instant = Ingresa una fecha y hora anteriores al { $limit }.
after = Ingresa una hora posterior a las { $limit }.
    .with-limit-date = Ingresa una fecha posterior al { $limit }.
    .with-limit-instant = Ingresa una fecha y hora posteriores al { $limit }.
on-or-before = Ingresa una hora igual o anterior a las { $limit }.
    .with-limit-date = Ingresa una fecha igual o anterior al { $limit }.
    .with-limit-instant = Ingresa una fecha y hora iguales o anteriores al { $limit }.
on-or-after = Ingresa una hora igual o posterior a las { $limit }.
    .with-limit-date = Ingresa una fecha igual o posterior al { $limit }.
    .with-limit-instant = Ingresa una fecha y hora iguales o posteriores al { $limit }.
min-duration = Ingresa una duración de al menos { $min }.
    .with-exclusive = Ingresa una duración de más de { $min }.
max-duration = Ingresa una duración de { $max } como máximo.
    .with-exclusive = Ingresa una duración de menos de { $max }.


## Lists and groups

unique-row = Este valor ya aparece en la fila { $first }. Ingresa otro.
    .in-file = Este valor ya aparece en el elemento { $first } de la lista. Escribe otro.
    .with-row = Este valor ya se indicó para { QUOTE($row) }. Ingresa otro.
has-key = Agrega una entrada llamada { QUOTE($key) }.


## Files

file-type = Elige un archivo de tipo { $types }.
    .with-formats = Elige un archivo en formato { $formats }.
    .with-types-image = Elige una imagen.
    .with-types-audio = Elige un archivo de audio.
    .with-types-video = Elige un video.
    .with-kinds = Elige { $kinds }.
    .kind-format = un archivo en formato { $formats }
    .kind-image = una imagen
    .kind-audio = un archivo de audio
    .kind-video = un video


## Across fields

greater-than = Ingresa un número mayor que el de { QUOTE($other) }.
    .with-type-date = Este valor debe ser posterior al de { QUOTE($other) }.
greater-or-equal = Ingresa un número mayor o igual que el de { QUOTE($other) }.
    .with-type-date = Este valor debe ser igual o posterior al de { QUOTE($other) }.
less-than = Ingresa un número menor que el de { QUOTE($other) }.
    .with-type-date = Este valor debe ser anterior al de { QUOTE($other) }.
less-or-equal = Ingresa un número menor o igual que el de { QUOTE($other) }.
    .with-type-date = Este valor debe ser igual o anterior al de { QUOTE($other) }.
required-if = Completa este campo o cambia tu respuesta en { QUOTE($other) }.
    .in-file = Agrega un valor para { QUOTE($key) } o cambia { QUOTE($other) }.
    .with-control = Es necesario debido a tu respuesta en { QUOTE($other) }.
required-unless = Completa este campo o cambia tu respuesta en { QUOTE($other) }.
    .in-file = Agrega un valor para { QUOTE($key) } o cambia { QUOTE($other) }.
    .with-control = Es necesario debido a tu respuesta en { QUOTE($other) }.
required-with = Completa también este campo si completas { QUOTE(OR($others)) }.
    .in-file = Agrega un valor para { QUOTE($key) }. Es necesario junto con { QUOTE(OR($others)) }.
    .with-control = Es necesario si completas { QUOTE(OR($others)) }.
required-with-all = Completa también este campo si completas { QUOTE(AND($others)) }.
    .in-file = Agrega un valor para { QUOTE($key) }. Es necesario junto con { QUOTE(AND($others)) }.
    .with-control = Es necesario si completas { QUOTE(AND($others)) }.
required-without = Completa este campo si dejas en blanco { QUOTE(OR($others)) }.
    .in-file = Agrega un valor para { QUOTE($key) }. Es necesario si falta { QUOTE(OR($others)) }.
    .with-control = Es necesario si dejas en blanco { QUOTE(OR($others)) }.
required-without-all = Completa este campo o bien { QUOTE(OR($others)) }.
    .in-file = Agrega un valor para { QUOTE($key) } o bien para { QUOTE(OR($others)) }.
    .with-control = Es necesario si dejas en blanco { QUOTE(AND($others)) }.


## Forms, documents and requests

date-format = Ingresa una fecha que exista, escrita así: { $example }
inexact-number = Ingresa un número con menos dígitos.
malformed = No se pudo leer el contenido como { $format }. Revísalo y vuelve a intentarlo.
    .with-empty = Este archivo está vacío.
    .with-quotes-add = Pon este valor entre comillas.
    .with-cause-tab = Usa espacios para la sangría, no tabulaciones.
    .with-cause-space = Reemplaza este espacio especial (ancho o de no separación) por uno normal.
    .with-cause-comment = Quita este comentario. { $format } no admite comentarios.
    .with-cause-trailing-comma = Quita la coma que sigue al último elemento.
    .with-cause-missing-comma = Agrega una coma antes de este elemento.
    .with-cause-quotes = Usa aquí comillas dobles rectas (").
    .with-cause-not-a-number = Escribe un número en cifras. { $format } no admite NaN ni Infinity.
    .with-cause-fence = Quita el delimitador de código de Markdown (```).
    .with-column = No se pudo leer el contenido como { $format }. Revisa la línea { $line }, columna { $column }.
    .with-line = No se pudo leer el contenido como { $format }. Revisa la línea { $line }.


## Labels for everyday keys

everyday-field-last-name = Apellido
