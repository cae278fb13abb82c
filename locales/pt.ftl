### saywhy: Brazilian Portuguese (português do Brasil), addressing the reader as "você".
### Model-written and not reviewed by native speakers. en.ftl explains each message.


## Patterns

format-quote = “{ $text }”
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, linha { $position }: { $message }
format-row = Linha { $position }: { $message }
format-key = Altere o nome desta entrada. { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = um texto
word-number = um número
word-bigint = um número inteiro
word-boolean = uma resposta de sim ou não
word-date = uma data
word-file = um arquivo
word-array = uma lista
word-object = um grupo de campos
word-other = outro tipo de valor


## Any field

invalid = Confira esta informação e tente novamente.
required = Preencha este campo.
    .labelled =
        { $label-gender ->
            [masculine] { $label } é obrigatório.
            [feminine] { $label } é obrigatória.
            [masculine-plural] { $label } são obrigatórios.
            [feminine-plural] { $label } são obrigatórias.
           *[other] O campo { QUOTE($label) } é obrigatório.
        }
type = Informe { $alternatives }.
    .with-expected-boolean = Escolha sim ou não.
    .with-expected-file = Escolha um arquivo.
one-of = Escolha { QUOTE($options) }.
    .with-options-one = Informe { QUOTE($options) }.
    .with-options-many = Escolha uma das opções disponíveis.
not-one-of = Escolha uma opção que não seja { QUOTE($options) }.
    .with-options-many = Esta opção não está disponível. Escolha outra.
equals = Informe { QUOTE($expected) }.
accepted = Aceite para continuar.
declined = Recuse para continuar.
unknown-key = Remova este campo. Ele não está previsto aqui.
repeated = Este dado aparece mais de uma vez. Informe-o apenas uma vez.
too-many-errors = Há mais erros do que é possível mostrar. Corrija estes e tente novamente.
too-deep =
    { $max ->
        [one] Use no máximo { $max } nível de aninhamento.
        [many] Use no máximo { $max } de níveis de aninhamento.
       *[other] Use no máximo { $max } níveis de aninhamento.
    }


## Length of text

min-length =
    { $min ->
        [one] Digite pelo menos { $min } caractere.
        [many] Digite pelo menos { $min } de caracteres.
       *[other] Digite pelo menos { $min } caracteres.
    }
    .with-unit-bytes =
        { $min ->
            [one] Digite um texto de pelo menos { $min } byte.
            [many] Digite um texto de pelo menos { $min } de bytes.
           *[other] Digite um texto de pelo menos { $min } bytes.
        }
max-length =
    { $max ->
        [one] Digite no máximo { $max } caractere.
        [many] Digite no máximo { $max } de caracteres.
       *[other] Digite no máximo { $max } caracteres.
    }
    .with-unit-bytes =
        { $max ->
            [one] Digite um texto de no máximo { $max } byte.
            [many] Digite um texto de no máximo { $max } de bytes.
           *[other] Digite um texto de no máximo { $max } bytes.
        }
length =
    { $length ->
        [one] Digite exatamente { $length } caractere.
        [many] Digite exatamente { $length } de caracteres.
       *[other] Digite exatamente { $length } caracteres.
    }
    .with-unit-bytes =
        { $length ->
            [one] Digite um texto de exatamente { $length } byte.
            [many] Digite um texto de exatamente { $length } de bytes.
           *[other] Digite um texto de exatamente { $length } bytes.
        }
length-between =
    { $max ->
        [one] Digite de { $min } a { $max } caractere.
        [many] Digite de { $min } a { $max } de caracteres.
       *[other] Digite de { $min } a { $max } caracteres.
    }
    .with-unit-bytes =
        { $max ->
            [one] Digite um texto de { $min } a { $max } byte.
            [many] Digite um texto de { $min } a { $max } de bytes.
           *[other] Digite um texto de { $min } a { $max } bytes.
        }


## Content of text

pattern = Use o formato solicitado.
not-pattern = Uma parte do texto não é permitida. Digite algo diferente.
starts-with = O texto deve começar com { QUOTE($prefix) }.
not-starts-with = O texto não pode começar com { QUOTE($prefix) }.
ends-with = O texto deve terminar com { QUOTE($suffix) }.
not-ends-with = O texto não pode terminar com { QUOTE($suffix) }.
contains = Inclua { QUOTE($text) }.
not-contains = Não inclua { QUOTE($text) }.
forbidden-characters = Não use { QUOTE($characters) }.
forbidden-spaces = Não use espaços.
no-control-characters = Remova tabulações, quebras de linha e caracteres invisíveis.
alpha = Use apenas letras.
    .with-ascii = Use apenas letras de A a Z (sem acentos nem ç).
alphanumeric = Use apenas letras e números.
    .with-ascii = Use apenas letras de A a Z (sem acentos nem ç) e números.
alpha-dash = Use apenas letras, números, hifens e sublinhados.
    .with-ascii = Use apenas letras de A a Z (sem acentos nem ç), números, hifens e sublinhados.
ascii = Use apenas letras de A a Z (sem acentos nem ç), números e pontuação básica.
lowercase = Escreva em letras minúsculas.
uppercase = Escreva em letras maiúsculas.
numeric = Informe um número.
digits =
    { $count ->
        [one] Informe exatamente { $count } dígito.
        [many] Informe exatamente { $count } de dígitos.
       *[other] Informe exatamente { $count } dígitos.
    }
digits-between =
    { $max ->
        [one] Informe de { $min } a { $max } dígito.
        [many] Informe de { $min } a { $max } de dígitos.
       *[other] Informe de { $min } a { $max } dígitos.
    }


## Passwords

password-lowercase = Inclua pelo menos uma letra minúscula.
password-uppercase = Inclua pelo menos uma letra maiúscula.
password-digit = Inclua pelo menos um número.
password-symbol = Inclua pelo menos um símbolo, como ! ou #.


## Formats

email = Informe um e-mail como nome@example.com.
    .with-ascii = Informe um e-mail como nome@example.com, sem acentos, ç ou letras não latinas.
url = Informe um endereço da web como https://example.com.
    .with-schemes = Informe um endereço completo que comece com { $schemes }.
uri = Informe um endereço completo como https://example.com/pagina.
hostname = Informe um nome de host como example.com.
ip = Informe um endereço IP como 192.0.2.1 ou 2001:db8::1.
ipv4 = Informe um endereço IPv4 como 192.0.2.1.
ipv6 = Informe um endereço IPv6 como 2001:db8::1.
uuid = Informe um UUID como 123e4567-e89b-42d3-a456-426614174000.
    .with-version = Informe um UUID da versão { $version }.
ulid = Informe um ULID como 01ARZ3NDEKTSV4RRFFQ69G5FAV.
mac-address = Informe um endereço MAC como 00:1A:2B:3C:4D:5E.
hex-color = Informe um código de cor como #1A2B3C.
base64 = Use o formato Base64.
json = Use o formato JSON.
time-zone = Informe um fuso horário como America/Sao_Paulo.
credit-card = Confira o número e digite-o como aparece no cartão.
iban = Confira o IBAN e digite-o por completo, começando pelo código do país.
phone = Informe um número de telefone que comece com + e o código do país.
    .with-region = Informe um número de telefone completo, com o código de área.


## Numbers

min = Informe um número maior ou igual a { $min }.
max = Informe um número menor ou igual a { $max }.
exclusive-min = Informe um número maior que { $min }.
exclusive-max = Informe um número menor que { $max }.
between = Informe um número de { $min } a { $max }.
positive = Informe um número maior que zero.
negative = Informe um número menor que zero.
integer = Informe um número inteiro.
multiple-of = Informe um múltiplo de { $step }.
decimal-places =
    { $max ->
        [0] Informe um número inteiro.
        [one] Use no máximo { $max } casa decimal.
        [many] Use no máximo { $max } de casas decimais.
       *[other] Use no máximo { $max } casas decimais.
    }


## Dates and times

iso-date = Informe uma data que exista, no formato 2030-12-31.
iso-time = Informe um horário com a diferença em relação ao UTC, como 14:30:00+01:00.
iso-date-time = Informe data e hora no formato 2030-12-31T14:30:00Z.
iso-duration = Informe uma duração como PT1H30M.
before = Informe um horário anterior a { $limit }.
    .with-limit-date = Informe uma data anterior a { $limit }.
    .with-limit-instant = Informe data e hora anteriores a { $limit }.
after = Informe um horário posterior a { $limit }.
    .with-limit-date = Informe uma data posterior a { $limit }.
    .with-limit-instant = Informe data e hora posteriores a { $limit }.
on-or-before = Informe um horário igual ou anterior a { $limit }.
    .with-limit-date = Informe uma data igual ou anterior a { $limit }.
    .with-limit-instant = Informe data e hora iguais ou anteriores a { $limit }.
on-or-after = Informe um horário igual ou posterior a { $limit }.
    .with-limit-date = Informe uma data igual ou posterior a { $limit }.
    .with-limit-instant = Informe data e hora iguais ou posteriores a { $limit }.
same-date = A data deve ser { $limit }.
min-duration = Informe uma duração de pelo menos { $min }.
    .with-exclusive = Informe uma duração maior que { $min }.
max-duration = Informe uma duração de no máximo { $max }.
    .with-exclusive = Informe uma duração menor que { $max }.


## Lists and groups

min-items =
    { $min ->
        [one] Inclua pelo menos { $min } item.
        [many] Inclua pelo menos { $min } de itens.
       *[other] Inclua pelo menos { $min } itens.
    }
max-items =
    { $max ->
        [one] Inclua no máximo { $max } item.
        [many] Inclua no máximo { $max } de itens.
       *[other] Inclua no máximo { $max } itens.
    }
item-count =
    { $count ->
        [one] Inclua exatamente { $count } item.
        [many] Inclua exatamente { $count } de itens.
       *[other] Inclua exatamente { $count } itens.
    }
includes = Inclua { QUOTE($item) } na lista.
unique = Os itens { $positions } são iguais. Inclua cada item apenas uma vez.
    .with-positions-many = Vários itens são iguais. Inclua cada item apenas uma vez.
min-properties =
    { $min ->
        [one] Inclua pelo menos { $min } entrada.
        [many] Inclua pelo menos { $min } de entradas.
       *[other] Inclua pelo menos { $min } entradas.
    }
max-properties =
    { $max ->
        [one] Inclua no máximo { $max } entrada.
        [many] Inclua no máximo { $max } de entradas.
       *[other] Inclua no máximo { $max } entradas.
    }
has-key = Adicione uma entrada chamada { QUOTE($key) }.


## Files

max-file-size = Escolha um arquivo de no máximo { $max }.
min-file-size = Escolha um arquivo de pelo menos { $min }.
file-type = Escolha um arquivo do tipo { $types }.
    .with-formats = Escolha um arquivo no formato { $formats }.
    .with-types-image = Escolha uma imagem.
    .with-types-audio = Escolha um arquivo de áudio.
    .with-types-video = Escolha um vídeo.


## Across fields

same = Digite o mesmo valor do campo { QUOTE($other) }.
different = Digite um valor diferente do que está no campo { QUOTE($other) }.
greater-than = Informe um número maior que o do campo { QUOTE($other) }.
    .with-type-date = Este valor deve ser posterior ao do campo { QUOTE($other) }.
greater-or-equal = Informe um número maior ou igual ao do campo { QUOTE($other) }.
    .with-type-date = Este valor deve ser igual ou posterior ao do campo { QUOTE($other) }.
less-than = Informe um número menor que o do campo { QUOTE($other) }.
    .with-type-date = Este valor deve ser anterior ao do campo { QUOTE($other) }.
less-or-equal = Informe um número menor ou igual ao do campo { QUOTE($other) }.
    .with-type-date = Este valor deve ser igual ou anterior ao do campo { QUOTE($other) }.
in-field = Escolha um dos itens de { QUOTE($listField) }.
required-if = Preencha este campo ou altere sua resposta em { QUOTE($other) }.
required-unless = Preencha este campo ou altere sua resposta em { QUOTE($other) }.
required-with = Preencha também este campo se preencher { QUOTE(OR($others)) }.
required-with-all = Preencha também este campo se preencher { QUOTE(AND($others)) }.
required-without = Preencha este campo se deixar { QUOTE(OR($others)) } em branco.
required-without-all = Preencha este campo ou { QUOTE(OR($others)) }.
prohibited = Deixe este campo em branco.
prohibited-if = Deixe este campo em branco ou altere sua resposta em { QUOTE($other) }.
prohibited-unless = Deixe este campo em branco ou altere sua resposta em { QUOTE($other) }.
accepted-if = Aceite esta opção ou altere sua resposta em { QUOTE($other) }.
declined-if = Recuse esta opção ou altere sua resposta em { QUOTE($other) }.


## Forms, documents and requests

number-format = Escreva o número assim: { $example }
date-format = Informe uma data que exista, escrita assim: { $example }
inexact-number = Informe um número com menos dígitos.
unusable-name = Este campo foi enviado com um nome que não pode ser usado. Recarregue o formulário e tente novamente.
malformed = Não foi possível ler o conteúdo como { $format }. Confira-o e tente novamente.
    .with-column = Não foi possível ler o conteúdo como { $format }. Confira a linha { $line }, coluna { $column }.
    .with-line = Não foi possível ler o conteúdo como { $format }. Confira a linha { $line }.
undecodable = Não foi possível ler o texto como { $charset }. Confira a codificação e, se puder, use UTF-8.
too-complex = O conteúdo é complexo demais para ser processado. Simplifique-o e tente novamente.
too-large = O conteúdo é grande demais. Envie no máximo { $max }.
incomplete = Apenas parte do conteúdo chegou. Envie novamente.
unsupported-media-type = Envie o conteúdo como { $types }.
problem-title = Algumas informações precisam ser corrigidas
    .with-status-400 = Não foi possível processar a solicitação
    .with-status-413 = A solicitação é grande demais
    .with-status-415 = O formato da solicitação não é aceito
