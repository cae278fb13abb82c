### saywhy: European Portuguese (português europeu), addressing the reader in the third person, without "você".
### Model-written and not reviewed by native speakers. en.ftl explains each message.
### Only what differs from pt.ftl, which is Brazilian: introduzir, ficheiro, morada, hora and « » as quotation marks.


## Patterns

format-quote = «{ $text }»


## Kinds of value

word-file = um ficheiro


## Any field

invalid = Verifique esta informação e tente novamente.
required = Preencha este campo.
    .with-empty = Este ficheiro está vazio.
    .with-missing = Adicione a chave { QUOTE($key) }.
    .in-file-with-optional = Dê um valor à chave { QUOTE($key) } ou remova-a.
    .in-file = Adicione um valor para { QUOTE($key) }.
    .with-optional = Introduza um valor ou omita este dado por completo.
    .with-control-choice = Escolha uma opção.
    .with-control-choices = Escolha pelo menos uma opção.
    .with-control-file = Escolha um ficheiro.
    .with-control-files = Escolha pelo menos um ficheiro.
    .with-control-date = Introduza uma data.
    .with-control-time = Introduza uma hora.
    .with-control-list = Adicione pelo menos um item.
    .with-control-checkbox = Assinale esta caixa para continuar.
    .with-control-yes-no = Escolha sim ou não.
    .labelled =
        { $label-agreement ->
            [masculine] { $label-definite } é obrigatório.
            [feminine] { $label-definite } é obrigatória.
            [masculine-plural] { $label-definite } são obrigatórios.
            [feminine-plural] { $label-definite } são obrigatórias.
           *[other] O campo { QUOTE($label) } é obrigatório.
        }
type = Introduza { $alternatives }.
    .with-quotes-remove = Remova as aspas deste valor.
    .with-quotes-add = Coloque este valor entre aspas.
    .with-near = Altere este valor para { QUOTE($near) }.
    .in-file-with-expected-boolean = Escreva true ou false.
    .with-expected-boolean = Escolha sim ou não.
    .with-expected-file = Escolha um ficheiro.
one-of = Escolha { QUOTE($options) }.
    .with-quotes-remove = Remova as aspas deste valor.
    .with-quotes-add = Coloque este valor entre aspas.
    .with-near = Altere este valor para { QUOTE($near) }.
    .in-file = Escreva { QUOTE($options) }.
    .with-options-one = Introduza { QUOTE($options) }.
    .with-options-many = Escolha uma das opções disponíveis.
equals = Introduza { QUOTE($expected) }.
unknown-key = Remova este campo. Não está previsto aqui.
    .with-near = Altere { QUOTE($key) } para { QUOTE($near) }.
    .in-file = A chave { QUOTE($key) } não é reconhecida aqui. Verifique a grafia e a posição ou remova-a.
repeated = Este dado aparece mais de uma vez. Indique-o apenas uma vez.
    .with-line = A chave { QUOTE($key) } já aparece na linha { $line }. Mantenha apenas uma.
    .in-file = A chave { QUOTE($key) } aparece mais de uma vez. Mantenha apenas uma.
too-deep =
    { $max ->
        [one] Utilize no máximo { $max } nível de aninhamento.
        [many] Utilize no máximo { $max } de níveis de aninhamento.
       *[other] Utilize no máximo { $max } níveis de aninhamento.
    }


## Length of text

min-length =
    { $min ->
        [one] Introduza pelo menos { $min } carácter.
        [many] Introduza pelo menos { $min } de caracteres.
       *[other] Introduza pelo menos { $min } caracteres.
    }
    .with-unit-bytes =
        { $min ->
            [one] Introduza um texto de pelo menos { $min } byte.
            [many] Introduza um texto de pelo menos { $min } de bytes.
           *[other] Introduza um texto de pelo menos { $min } bytes.
        }
max-length =
    { $max ->
        [one] Introduza no máximo { $max } carácter.
        [many] Introduza no máximo { $max } de caracteres.
       *[other] Introduza no máximo { $max } caracteres.
    }
    .with-unit-bytes =
        { $max ->
            [one] Introduza um texto com um máximo de { $max } byte.
            [many] Introduza um texto com um máximo de { $max } de bytes.
           *[other] Introduza um texto com um máximo de { $max } bytes.
        }
length =
    { $length ->
        [one] Introduza exatamente { $length } carácter.
        [many] Introduza exatamente { $length } de caracteres.
       *[other] Introduza exatamente { $length } caracteres.
    }
    .with-unit-bytes =
        { $length ->
            [one] Introduza um texto de exatamente { $length } byte.
            [many] Introduza um texto de exatamente { $length } de bytes.
           *[other] Introduza um texto de exatamente { $length } bytes.
        }
length-between =
    { $max ->
        [one] Introduza de { $min } a { $max } carácter.
        [many] Introduza de { $min } a { $max } de caracteres.
       *[other] Introduza de { $min } a { $max } caracteres.
    }
    .with-unit-bytes =
        { $max ->
            [one] Introduza um texto de { $min } a { $max } byte.
            [many] Introduza um texto de { $min } a { $max } de bytes.
           *[other] Introduza um texto de { $min } a { $max } bytes.
        }


## Content of text

pattern = Utilize o formato solicitado.
not-pattern = Uma parte do texto não é permitida. Introduza algo diferente.
starts-with = O texto deve começar por { QUOTE($prefix) }.
not-starts-with = O texto não pode começar por { QUOTE($prefix) }.
ends-with = O texto deve terminar em { QUOTE($suffix) }.
not-ends-with = O texto não pode terminar em { QUOTE($suffix) }.
forbidden-characters = Não utilize { QUOTE($characters) }.
forbidden-spaces = Não utilize espaços.
alpha = Utilize apenas letras.
    .with-ascii = Utilize apenas letras de A a Z (sem acentos nem ç).
alphanumeric = Utilize apenas letras e números.
    .with-ascii = Utilize apenas letras de A a Z (sem acentos nem ç) e números.
alpha-dash = Utilize apenas letras, números, hífenes e sublinhados.
    .with-ascii = Utilize apenas letras de A a Z (sem acentos nem ç), números, hífenes e sublinhados.
ascii = Utilize apenas letras de A a Z (sem acentos nem ç), números e pontuação básica.
numeric = Introduza um número.
digits =
    { $count ->
        [one] Introduza exatamente { $count } dígito.
        [many] Introduza exatamente { $count } de dígitos.
       *[other] Introduza exatamente { $count } dígitos.
    }
digits-between =
    { $max ->
        [one] Introduza de { $min } a { $max } dígito.
        [many] Introduza de { $min } a { $max } de dígitos.
       *[other] Introduza de { $min } a { $max } dígitos.
    }


## Formats

email = Introduza um endereço de e-mail como nome@example.com.
    .with-ascii = Introduza um endereço de e-mail como nome@example.com, sem acentos, ç ou letras não latinas.
url = Introduza um endereço web como https://example.com.
    .with-schemes = Introduza um endereço completo que comece por { $schemes }.
    .with-example = Introduza um endereço web como { $example }.
uri = Introduza um endereço completo como https://example.com/pagina.
hostname = Introduza um nome de anfitrião como example.com.
ip = Introduza um endereço IP como 192.0.2.1 ou 2001:db8::1.
ipv4 = Introduza um endereço IPv4 como 192.0.2.1.
ipv6 = Introduza um endereço IPv6 como 2001:db8::1.
uuid = Introduza um UUID como 123e4567-e89b-42d3-a456-426614174000.
    .with-version = Introduza um UUID da versão { $version }.
ulid = Introduza um ULID como 01ARZ3NDEKTSV4RRFFQ69G5FAV.
mac-address = Introduza um endereço MAC como 00:1A:2B:3C:4D:5E.
hex-color = Introduza um código de cor como #1A2B3C.
base64 = Utilize o formato Base64.
json = Utilize o formato JSON.
time-zone = Introduza um fuso horário como Europe/Lisbon.
credit-card = Verifique o número e introduza-o como aparece no cartão.
iban = Verifique o IBAN e introduza-o por completo, começando pelo código do país.
phone = Introduza um número de telefone que comece por + e o indicativo do país.
    .with-region = Introduza um número de telefone completo, com o indicativo.


## Numbers

min = Introduza um número igual ou superior a { $min }.
    .with-measure = Introduza pelo menos { $min }.
max = Introduza um número igual ou inferior a { $max }.
    .with-measure = Introduza no máximo { $max }.
exclusive-min = Introduza um número superior a { $min }.
    .with-measure = Introduza mais de { $min }.
exclusive-max = Introduza um número inferior a { $max }.
    .with-measure = Introduza menos de { $max }.
between = Introduza um número de { $min } a { $max }.
    .with-measure = Introduza no mínimo { $min } e no máximo { $max }.
positive = Introduza um número superior a zero.
negative = Introduza um número inferior a zero.
integer = Introduza um número inteiro.
multiple-of = Introduza um múltiplo de { $step }.
decimal-places =
    { $max ->
        [0] Introduza um número inteiro.
        [one] Utilize no máximo { $max } casa decimal.
        [many] Utilize no máximo { $max } de casas decimais.
       *[other] Utilize no máximo { $max } casas decimais.
    }


## Dates and times

iso-date = Introduza uma data que exista, no formato 2030-12-31.
iso-time = Introduza uma hora com a diferença em relação ao UTC, como 14:30:00+01:00.
iso-date-time = Introduza uma data e hora no formato 2030-12-31T14:30:00Z.
    .with-example = Introduza uma data e hora no formato { $example }.
iso-duration = Introduza uma duração como PT1H30M.
time-of-day = Introduza uma hora como 14:30.
    .with-example = Introduza uma hora como { $example }.
must-be-past = Introduza uma data no passado.
    .with-or-today = Introduza a data de hoje ou uma anterior.
must-be-future = Introduza uma data no futuro.
    .with-or-today = Introduza a data de hoje ou uma posterior.
before = Introduza uma hora anterior às { $limit }.
    .with-limit-date = Introduza uma data anterior a { $limit }.
    .with-limit-instant = Introduza uma data e hora anteriores a { $limit }.
after = Introduza uma hora posterior às { $limit }.
    .with-limit-date = Introduza uma data posterior a { $limit }.
    .with-limit-instant = Introduza uma data e hora posteriores a { $limit }.
on-or-before = Introduza uma hora igual ou anterior às { $limit }.
    .with-limit-date = Introduza uma data igual ou anterior a { $limit }.
    .with-limit-instant = Introduza uma data e hora iguais ou anteriores a { $limit }.
on-or-after = Introduza uma hora igual ou posterior às { $limit }.
    .with-limit-date = Introduza uma data igual ou posterior a { $limit }.
    .with-limit-instant = Introduza uma data e hora iguais ou posteriores a { $limit }.
min-duration = Introduza uma duração de pelo menos { $min }.
    .with-exclusive = Introduza uma duração superior a { $min }.
max-duration = Introduza uma duração não superior a { $max }.
    .with-exclusive = Introduza uma duração inferior a { $max }.


## Lists and groups

min-items =
    { $min ->
        [one] Inclua pelo menos { $min } item.
        [many] Inclua pelo menos { $min } de itens.
       *[other] Inclua pelo menos { $min } itens.
    }
    .with-control-choices =
        { $min ->
            [one] Escolha pelo menos { $min } opção.
            [many] Escolha pelo menos { $min } de opções.
           *[other] Escolha pelo menos { $min } opções.
        }
    .with-control-files =
        { $min ->
            [one] Escolha pelo menos { $min } ficheiro.
            [many] Escolha pelo menos { $min } de ficheiros.
           *[other] Escolha pelo menos { $min } ficheiros.
        }
max-items =
    { $max ->
        [one] Inclua no máximo { $max } item.
        [many] Inclua no máximo { $max } de itens.
       *[other] Inclua no máximo { $max } itens.
    }
    .with-control-choices =
        { $max ->
            [one] Escolha no máximo { $max } opção.
            [many] Escolha no máximo { $max } de opções.
           *[other] Escolha no máximo { $max } opções.
        }
    .with-control-files =
        { $max ->
            [one] Escolha no máximo { $max } ficheiro.
            [many] Escolha no máximo { $max } de ficheiros.
           *[other] Escolha no máximo { $max } ficheiros.
        }
unique-row = Este valor já aparece na linha { $first }. Introduza outro.
    .in-file = Este valor já aparece no item { $first } da lista. Escreva outro.
    .with-row = Este valor já foi indicado para { QUOTE($row) }. Introduza outro.


## Files

max-file-size = Escolha um ficheiro com um máximo de { $max }.
min-file-size = Escolha um ficheiro de pelo menos { $min }.
    .with-empty = Este ficheiro está vazio. Escolha outro.
file-type = Escolha um ficheiro do tipo { $types }.
    .with-formats = Escolha um ficheiro no formato { $formats }.
    .with-types-image = Escolha uma imagem.
    .with-types-audio = Escolha um ficheiro de áudio.
    .with-types-video = Escolha um vídeo.
    .with-kinds = Escolha { $kinds }.
    .kind-format = um ficheiro no formato { $formats }
    .kind-image = uma imagem
    .kind-audio = um ficheiro de áudio
    .kind-video = um vídeo


## Across fields

same = Introduza o mesmo valor que em { QUOTE($other) }.
different = Introduza um valor diferente do que está em { QUOTE($other) }.
greater-than = Introduza um número superior ao de { QUOTE($other) }.
    .with-type-date = Este valor deve ser posterior ao de { QUOTE($other) }.
greater-or-equal = Introduza um número igual ou superior ao de { QUOTE($other) }.
    .with-type-date = Este valor deve ser igual ou posterior ao de { QUOTE($other) }.
less-than = Introduza um número inferior ao de { QUOTE($other) }.
    .with-type-date = Este valor deve ser anterior ao de { QUOTE($other) }.
less-or-equal = Introduza um número igual ou inferior ao de { QUOTE($other) }.
    .with-type-date = Este valor deve ser igual ou anterior ao de { QUOTE($other) }.
required-if = Preencha este campo ou altere a sua resposta em { QUOTE($other) }.
    .in-file = Adicione um valor para { QUOTE($key) } ou altere { QUOTE($other) }.
    .with-control = É necessário devido à sua resposta em { QUOTE($other) }.
required-unless = Preencha este campo ou altere a sua resposta em { QUOTE($other) }.
    .in-file = Adicione um valor para { QUOTE($key) } ou altere { QUOTE($other) }.
    .with-control = É necessário devido à sua resposta em { QUOTE($other) }.
required-with = Preencha também este campo se preencher { QUOTE(OR($others)) }.
    .in-file = Adicione um valor para { QUOTE($key) }. É necessário em conjunto com { QUOTE(OR($others)) }.
    .with-control = É necessário caso preencha { QUOTE(OR($others)) }.
required-with-all = Preencha também este campo se preencher { QUOTE(AND($others)) }.
    .in-file = Adicione um valor para { QUOTE($key) }. É necessário em conjunto com { QUOTE(AND($others)) }.
    .with-control = É necessário caso preencha { QUOTE(AND($others)) }.
required-without = Preencha este campo se deixar { QUOTE(OR($others)) } em branco.
    .in-file = Adicione um valor para { QUOTE($key) }. É necessário quando falta { QUOTE(OR($others)) }.
    .with-control = É necessário caso deixe { QUOTE(OR($others)) } em branco.
required-without-all = Preencha este campo ou então { QUOTE(OR($others)) }.
    .in-file = Adicione um valor para { QUOTE($key) } ou para { QUOTE(OR($others)) }.
    .with-control = É necessário caso deixe { QUOTE(AND($others)) } em branco.
prohibited-if = Deixe este campo em branco ou altere a sua resposta em { QUOTE($other) }.
    .in-file = Remova a chave { QUOTE($key) } ou altere { QUOTE($other) }.
prohibited-unless = Deixe este campo em branco ou altere a sua resposta em { QUOTE($other) }.
    .in-file = Remova a chave { QUOTE($key) } ou altere { QUOTE($other) }.
prohibited-with = Deixe este campo em branco se preencher { QUOTE(AND($others)) }.
    .in-file = Remova a chave { QUOTE($key) }. Não pode ser utilizada com { QUOTE(AND($others)) }.
accepted-if = Aceite esta opção ou altere a sua resposta em { QUOTE($other) }.
    .in-file = Defina este valor como true ou altere { QUOTE($other) }.
declined-if = Recuse esta opção ou altere a sua resposta em { QUOTE($other) }.
    .in-file = Defina este valor como false ou altere { QUOTE($other) }.


## Forms, documents and requests

number-format = Escreva o número assim: { $example }
    .with-list = Aqui, uma vírgula pode estar a separar vários números. Indique cada número separadamente, escrito assim: { $example }
date-format = Introduza uma data que exista, escrita assim: { $example }
inexact-number = Introduza um número com menos dígitos.
unusable-name = Este campo foi enviado com um nome que não pode ser utilizado. Recarregue o formulário e tente novamente.
    .in-file = Este nome não pode ser utilizado como chave. Utilize outro.
malformed = Não foi possível ler o conteúdo como { $format }. Verifique-o e tente novamente.
    .with-empty = Este ficheiro está vazio.
    .with-quotes-add = Coloque este valor entre aspas.
    .with-cause-tab = Faça a indentação com espaços, não com tabulações.
    .with-cause-space = Substitua o espaço não separável ou largo por um espaço normal.
    .with-cause-comment = Remova este comentário. O formato { $format } não aceita comentários.
    .with-cause-trailing-comma = Remova a vírgula depois do último item.
    .with-cause-missing-comma = Adicione uma vírgula antes deste item.
    .with-cause-quotes = Utilize aspas duplas retas (") aqui.
    .with-cause-not-a-number = Escreva um número em algarismos. O formato { $format } não aceita NaN nem Infinity.
    .with-cause-fence = Remova o delimitador de código Markdown (```).
    .with-column = Não foi possível ler o conteúdo como { $format }. Verifique a linha { $line }, coluna { $column }.
    .with-line = Não foi possível ler o conteúdo como { $format }. Verifique a linha { $line }.
undecodable = Não foi possível ler o texto como { $charset }. Verifique a codificação e, se puder, utilize UTF-8.
    .in-file = Não foi possível ler o ficheiro como { $charset }. Poderá ter uma codificação como Windows-1252. Guarde-o como UTF-8.
too-complex = O conteúdo é demasiado complexo para ser processado. Simplifique-o e tente novamente.
too-large = O conteúdo é demasiado grande. Envie no máximo { $max }.
incomplete = Só chegou parte do conteúdo. Envie-o novamente.
problem-title = Algumas informações têm de ser corrigidas
    .with-status-400 = Não foi possível processar o pedido
    .with-status-413 = O pedido é demasiado grande
    .with-status-415 = O formato do pedido não é suportado


## Labels for everyday keys

everyday-field-first-name = Nome próprio
everyday-field-last-name = Apelido
everyday-field-username = Nome de utilizador
everyday-field-password = Palavra-passe
everyday-field-confirm-password = Confirmação da palavra-passe
everyday-field-address = Morada
everyday-field-billing-address = Morada de faturação
everyday-field-shipping-address = Morada de entrega
everyday-field-city = Localidade
everyday-field-postcode = Código postal
everyday-field-terms = Termos e condições
