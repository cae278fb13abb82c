### saywhy: Brazilian Portuguese (português do Brasil), addressing the reader as "você".
### Model-written and not reviewed by native speakers. en.ftl explains each message.
### A sentence agrees with a label only if the label gives its article: .definite = A cidade, .agreement = feminine.


## Patterns

format-quote = “{ $text }”
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, linha { $position }: { $message }
    .row = { $label }, linha { $position }
    .field = { $place }, { $label }
format-row = Linha { $position }: { $message }
    .row = Linha { $position }
format-key = Altere o nome desta entrada. { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = um texto
word-number = um número
word-bigint = um número inteiro
word-boolean = uma resposta de sim ou não
    .in-file = true ou false
word-date = uma data
word-file = um arquivo
word-array = uma lista
word-object = um grupo de campos
    .in-file = um grupo de chaves com valores
word-other = outro tipo de valor


## Any field

invalid = Confira esta informação e tente novamente.
required = Preencha este campo.
    .with-empty = Este arquivo está vazio.
    .with-missing = Adicione a chave { QUOTE($key) }.
    .in-file-with-optional = Dê um valor à chave { QUOTE($key) } ou remova-a.
    .in-file = Adicione um valor para { QUOTE($key) }.
    .with-optional = Informe um valor ou omita este dado por completo.
    .with-control-choice = Escolha uma opção.
    .with-control-choices = Escolha pelo menos uma opção.
    .with-control-file = Escolha um arquivo.
    .with-control-files = Escolha pelo menos um arquivo.
    .with-control-date = Informe uma data.
    .with-control-time = Informe um horário.
    .with-control-list = Adicione pelo menos um item.
    .with-control-checkbox = Marque esta caixa para continuar.
    .with-control-yes-no = Escolha sim ou não.
    .labelled =
        { $label-agreement ->
            [masculine] { $label-definite } é obrigatório.
            [feminine] { $label-definite } é obrigatória.
            [masculine-plural] { $label-definite } são obrigatórios.
            [feminine-plural] { $label-definite } são obrigatórias.
           *[other] O campo { QUOTE($label) } é obrigatório.
        }
type = Informe { $alternatives }.
    .with-quotes-remove = Remova as aspas deste valor.
    .with-quotes-add = Coloque este valor entre aspas.
    .with-near = Altere este valor para { QUOTE($near) }.
    .in-file-with-expected-boolean = Escreva true ou false.
    .with-expected-boolean = Escolha sim ou não.
    .with-expected-file = Escolha um arquivo.
one-of = Escolha { QUOTE($options) }.
    .with-quotes-remove = Remova as aspas deste valor.
    .with-quotes-add = Coloque este valor entre aspas.
    .with-near = Altere este valor para { QUOTE($near) }.
    .in-file = Escreva { QUOTE($options) }.
    .with-options-one = Digite { QUOTE($options) }.
    .with-options-many = Escolha uma das opções disponíveis.
not-one-of = Escolha uma opção que não seja { QUOTE($options) }.
    .in-file = Escreva um valor que não seja { QUOTE($options) }.
    .with-options-many = Esta opção não está disponível. Escolha outra.
equals = Digite { QUOTE($expected) }.
accepted = Aceite para continuar.
    .in-file = Defina este valor como true.
declined = Recuse para continuar.
    .in-file = Defina este valor como false.
unknown-key = Remova este campo. Ele não está previsto aqui.
    .with-near = Altere { QUOTE($key) } para { QUOTE($near) }.
    .in-file = A chave { QUOTE($key) } não é reconhecida aqui. Confira a grafia e a posição ou remova-a.
repeated = Este dado aparece mais de uma vez. Informe-o apenas uma vez.
    .with-line = A chave { QUOTE($key) } já aparece na linha { $line }. Mantenha apenas uma.
    .in-file = A chave { QUOTE($key) } aparece mais de uma vez. Mantenha apenas uma.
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
    .with-example = Informe um endereço da web como { $example }.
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
    .with-region = Informe um número de telefone completo, com o código de área (DDD).


## Numbers

min = Informe um número maior ou igual a { $min }.
    .with-measure = Informe pelo menos { $min }.
max = Informe um número menor ou igual a { $max }.
    .with-measure = Informe no máximo { $max }.
exclusive-min = Informe um número maior que { $min }.
    .with-measure = Informe um valor acima de { $min }.
exclusive-max = Informe um número menor que { $max }.
    .with-measure = Informe um valor abaixo de { $max }.
between = Informe um número de { $min } a { $max }.
    .with-measure = Informe no mínimo { $min } e no máximo { $max }.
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
    .with-example = Informe data e hora no formato { $example }.
iso-duration = Informe uma duração como PT1H30M.
time-of-day = Informe um horário como 14:30.
    .with-example = Informe um horário como { $example }.
must-be-past = Informe uma data no passado.
    .with-or-today = Informe a data de hoje ou uma anterior.
must-be-future = Informe uma data no futuro.
    .with-or-today = Informe a data de hoje ou uma posterior.
before = Informe um horário anterior às { $limit }.
    .with-limit-date = Informe uma data anterior a { $limit }.
    .with-limit-instant = Informe data e hora anteriores a { $limit }.
after = Informe um horário posterior às { $limit }.
    .with-limit-date = Informe uma data posterior a { $limit }.
    .with-limit-instant = Informe data e hora posteriores a { $limit }.
on-or-before = Informe um horário igual ou anterior às { $limit }.
    .with-limit-date = Informe uma data igual ou anterior a { $limit }.
    .with-limit-instant = Informe data e hora iguais ou anteriores a { $limit }.
on-or-after = Informe um horário igual ou posterior às { $limit }.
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
    .with-control-choices =
        { $min ->
            [one] Escolha pelo menos { $min } opção.
            [many] Escolha pelo menos { $min } de opções.
           *[other] Escolha pelo menos { $min } opções.
        }
    .with-control-files =
        { $min ->
            [one] Escolha pelo menos { $min } arquivo.
            [many] Escolha pelo menos { $min } de arquivos.
           *[other] Escolha pelo menos { $min } arquivos.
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
            [one] Escolha no máximo { $max } arquivo.
            [many] Escolha no máximo { $max } de arquivos.
           *[other] Escolha no máximo { $max } arquivos.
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
unique-row = Este valor já aparece na linha { $first }. Informe outro.
    .in-file = Este valor já aparece no item { $first } da lista. Escreva outro.
    .with-row = Este valor já foi indicado para { QUOTE($row) }. Informe outro.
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
    .with-empty = Este arquivo está vazio. Escolha outro.
file-type = Escolha um arquivo do tipo { $types }.
    .with-formats = Escolha um arquivo no formato { $formats }.
    .with-types-image = Escolha uma imagem.
    .with-types-audio = Escolha um arquivo de áudio.
    .with-types-video = Escolha um vídeo.
    .with-kinds = Escolha { $kinds }.
    .kind-format = um arquivo no formato { $formats }
    .kind-image = uma imagem
    .kind-audio = um arquivo de áudio
    .kind-video = um vídeo


## Across fields

same = Digite o mesmo valor que em { QUOTE($other) }.
different = Digite um valor diferente do que está em { QUOTE($other) }.
greater-than = Informe um número maior que o de { QUOTE($other) }.
    .with-type-date = Este valor deve ser posterior ao de { QUOTE($other) }.
greater-or-equal = Informe um número maior ou igual ao de { QUOTE($other) }.
    .with-type-date = Este valor deve ser igual ou posterior ao de { QUOTE($other) }.
less-than = Informe um número menor que o de { QUOTE($other) }.
    .with-type-date = Este valor deve ser anterior ao de { QUOTE($other) }.
less-or-equal = Informe um número menor ou igual ao de { QUOTE($other) }.
    .with-type-date = Este valor deve ser igual ou anterior ao de { QUOTE($other) }.
in-field = Escolha um dos itens de { QUOTE($listField) }.
    .in-file = Escreva um dos itens de { QUOTE($listField) }.
required-if = Preencha este campo ou altere sua resposta em { QUOTE($other) }.
    .in-file = Adicione um valor para { QUOTE($key) } ou altere { QUOTE($other) }.
    .with-control = Isso é necessário devido à sua resposta em { QUOTE($other) }.
required-unless = Preencha este campo ou altere sua resposta em { QUOTE($other) }.
    .in-file = Adicione um valor para { QUOTE($key) } ou altere { QUOTE($other) }.
    .with-control = Isso é necessário devido à sua resposta em { QUOTE($other) }.
required-with = Preencha também este campo se preencher { QUOTE(OR($others)) }.
    .in-file = Adicione um valor para { QUOTE($key) }. Ele é necessário junto com { QUOTE(OR($others)) }.
    .with-control = Isso é necessário se você preencher { QUOTE(OR($others)) }.
required-with-all = Preencha também este campo se preencher { QUOTE(AND($others)) }.
    .in-file = Adicione um valor para { QUOTE($key) }. Ele é necessário junto com { QUOTE(AND($others)) }.
    .with-control = Isso é necessário se você preencher { QUOTE(AND($others)) }.
required-without = Preencha este campo se deixar { QUOTE(OR($others)) } em branco.
    .in-file = Adicione um valor para { QUOTE($key) }. Ele é necessário quando falta { QUOTE(OR($others)) }.
    .with-control = Isso é necessário se você deixar { QUOTE(OR($others)) } em branco.
required-without-all = Preencha este campo ou então { QUOTE(OR($others)) }.
    .in-file = Adicione um valor para { QUOTE($key) } ou para { QUOTE(OR($others)) }.
    .with-control = Isso é necessário se você deixar { QUOTE(AND($others)) } em branco.
prohibited = Deixe este campo em branco.
    .in-file = Remova a chave { QUOTE($key) }.
prohibited-if = Deixe este campo em branco ou altere sua resposta em { QUOTE($other) }.
    .in-file = Remova a chave { QUOTE($key) } ou altere { QUOTE($other) }.
prohibited-unless = Deixe este campo em branco ou altere sua resposta em { QUOTE($other) }.
    .in-file = Remova a chave { QUOTE($key) } ou altere { QUOTE($other) }.
prohibited-with = Deixe este campo em branco se preencher { QUOTE(AND($others)) }.
    .in-file = Remova a chave { QUOTE($key) }. Ela não pode ser usada com { QUOTE(AND($others)) }.
accepted-if = Aceite esta opção ou altere sua resposta em { QUOTE($other) }.
    .in-file = Defina este valor como true ou altere { QUOTE($other) }.
declined-if = Recuse esta opção ou altere sua resposta em { QUOTE($other) }.
    .in-file = Defina este valor como false ou altere { QUOTE($other) }.


## Forms, documents and requests

number-format = Escreva o número assim: { $example }
    .with-list = Aqui, uma vírgula pode estar separando vários números. Informe cada número separadamente, escrito assim: { $example }
date-format = Informe uma data que exista, escrita assim: { $example }
inexact-number = Informe um número com menos dígitos.
unusable-name = Este campo foi enviado com um nome que não pode ser usado. Recarregue o formulário e tente novamente.
    .in-file = Este nome não pode ser usado como chave. Use outro.
malformed = Não foi possível ler o conteúdo como { $format }. Confira-o e tente novamente.
    .with-empty = Este arquivo está vazio.
    .with-quotes-add = Coloque este valor entre aspas.
    .with-cause-tab = Faça a indentação com espaços, não com tabulações.
    .with-cause-space = Substitua o espaço não separável ou largo por um espaço normal.
    .with-cause-comment = Remova este comentário. O formato { $format } não aceita comentários.
    .with-cause-trailing-comma = Remova a vírgula depois do último item.
    .with-cause-missing-comma = Adicione uma vírgula antes deste item.
    .with-cause-quotes = Use aspas duplas retas (") aqui.
    .with-cause-not-a-number = Escreva um número em algarismos. O formato { $format } não aceita NaN nem Infinity.
    .with-cause-fence = Remova o delimitador de código Markdown (```).
    .with-column = Não foi possível ler o conteúdo como { $format }. Confira a linha { $line }, coluna { $column }.
    .with-line = Não foi possível ler o conteúdo como { $format }. Confira a linha { $line }.
undecodable = Não foi possível ler o texto como { $charset }. Confira a codificação e, se puder, use UTF-8.
    .in-file = Não foi possível ler o arquivo como { $charset }. Talvez ele use uma codificação como Windows-1252. Salve-o como UTF-8.
too-complex = O conteúdo é complexo demais para ser processado. Simplifique-o e tente novamente.
too-large = O conteúdo é grande demais. Envie no máximo { $max }.
incomplete = Apenas parte do conteúdo chegou. Envie novamente.
unsupported-media-type = Envie o conteúdo como { $types }.
problem-title = Algumas informações precisam ser corrigidas
    .with-status-400 = Não foi possível processar a solicitação
    .with-status-413 = A solicitação é grande demais
    .with-status-415 = O formato da solicitação não é aceito


## Labels for everyday keys

everyday-field-name = Nome
everyday-field-first-name = Nome
everyday-field-last-name = Sobrenome
everyday-field-username = Nome de usuário
everyday-field-email = E-mail
everyday-field-password = Senha
everyday-field-confirm-password = Confirmação da senha
everyday-field-phone = Telefone
everyday-field-date-of-birth = Data de nascimento
everyday-field-company = Empresa
everyday-field-website = Site
everyday-field-address = Endereço
everyday-field-billing-address = Endereço de cobrança
everyday-field-shipping-address = Endereço de entrega
everyday-field-street = Rua
everyday-field-city = Cidade
everyday-field-postcode = CEP
everyday-field-country = País
everyday-field-card-number = Número do cartão
everyday-field-quantity = Quantidade
everyday-field-price = Preço
everyday-field-date = Data
everyday-field-subject = Assunto
everyday-field-message = Mensagem
everyday-field-description = Descrição
everyday-field-terms = Termos de uso
