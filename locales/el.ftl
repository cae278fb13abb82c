### saywhy: Greek. Register: polite plural imperative (“Εισαγάγετε”).
### Model-written and not reviewed by native speakers. en.ftl explains each message.


## Patterns

format-quote = «{ $text }»
format-labelled = { $label }: { $message }
format-labelled-row = { $label }, γραμμή { $position }: { $message }
    .row = { $label }, γραμμή { $position }
    .field = { $place }, { $label }
format-row = Γραμμή { $position }: { $message }
    .row = Γραμμή { $position }
format-key = Αλλάξτε το όνομα αυτής της καταχώρισης. { $message }
format-binary-size = { $size } { $unit }


## Kinds of value

word-string = κείμενο
word-number = αριθμό
word-bigint = ακέραιο αριθμό
word-boolean = απάντηση «ναι» ή «όχι»
    .in-file = true ή false
word-date = ημερομηνία
word-file = αρχείο
word-array = λίστα
word-object = ομάδα πεδίων
    .in-file = ομάδα κλειδιών με τιμές
word-other = τιμή άλλου είδους


## Any field

invalid = Ελέγξτε αυτή την τιμή και δοκιμάστε ξανά.
required = Συμπληρώστε αυτό το πεδίο.
    .with-empty = Αυτό το αρχείο είναι κενό.
    .with-missing = Προσθέστε το κλειδί { QUOTE($key) }.
    .in-file-with-optional = Δώστε τιμή στο κλειδί { QUOTE($key) } ή αφαιρέστε το.
    .in-file = Προσθέστε τιμή για το κλειδί { QUOTE($key) }.
    .with-optional = Δώστε μια τιμή εδώ ή παραλείψτε εντελώς αυτό το στοιχείο.
    .with-control-choice = Κάντε μια επιλογή.
    .with-control-choices = Κάντε τουλάχιστον μία επιλογή.
    .with-control-file = Επιλέξτε ένα αρχείο.
    .with-control-files = Επιλέξτε τουλάχιστον ένα αρχείο.
    .with-control-date = Εισαγάγετε ημερομηνία.
    .with-control-time = Εισαγάγετε ώρα.
    .with-control-list = Προσθέστε τουλάχιστον ένα στοιχείο.
    .with-control-checkbox = Για να συνεχίσετε, δηλώστε ότι συμφωνείτε.
    .with-control-yes-no = Επιλέξτε «ναι» ή «όχι».
    .labelled = Το πεδίο { QUOTE($label) } είναι υποχρεωτικό.
type = Εισαγάγετε { $alternatives }.
    .with-quotes-remove = Αφαιρέστε τα εισαγωγικά γύρω από αυτή την τιμή.
    .with-quotes-add = Βάλτε αυτή την τιμή σε εισαγωγικά.
    .with-near = Αλλάξτε αυτή την τιμή σε { QUOTE($near) }.
    .in-file-with-expected-boolean = Γράψτε true ή false.
    .with-expected-boolean = Επιλέξτε «ναι» ή «όχι».
    .with-expected-file = Επιλέξτε ένα αρχείο.
one-of = Επιλέξτε { QUOTE($options) }.
    .with-quotes-remove = Αφαιρέστε τα εισαγωγικά γύρω από αυτή την τιμή.
    .with-quotes-add = Βάλτε αυτή την τιμή σε εισαγωγικά.
    .with-near = Αλλάξτε αυτή την τιμή σε { QUOTE($near) }.
    .in-file = Γράψτε { QUOTE($options) }.
    .with-options-one = Εισαγάγετε { QUOTE($options) }.
    .with-options-many = Διαλέξτε μία από τις διαθέσιμες επιλογές.
not-one-of = Επιλέξτε κάτι άλλο εκτός από { QUOTE($options) }.
    .in-file = Γράψτε κάτι άλλο εκτός από { QUOTE($options) }.
    .with-options-many = Αυτή η επιλογή δεν είναι διαθέσιμη. Διαλέξτε άλλη.
equals = Εισαγάγετε { QUOTE($expected) }.
accepted = Για να συνεχίσετε, δηλώστε ότι συμφωνείτε.
    .in-file = Ορίστε αυτή την τιμή σε true.
declined = Για να συνεχίσετε, δηλώστε ότι δεν συμφωνείτε.
    .in-file = Ορίστε αυτή την τιμή σε false.
unknown-key = Αφαιρέστε αυτό το πεδίο. Δεν προβλέπεται εδώ.
    .with-near = Αλλάξτε το { QUOTE($key) } σε { QUOTE($near) }.
    .in-file = Το κλειδί { QUOTE($key) } δεν αναγνωρίζεται εδώ. Ελέγξτε την ορθογραφία και τη θέση του ή αφαιρέστε το.
repeated = Αυτή η τιμή δόθηκε περισσότερες από μία φορές. Δώστε την μόνο μία φορά.
    .with-line = Το κλειδί { QUOTE($key) } υπάρχει ήδη στη γραμμή { $line }. Κρατήστε μόνο το ένα.
    .in-file = Το κλειδί { QUOTE($key) } εμφανίζεται περισσότερες από μία φορές. Κρατήστε μόνο ένα.
too-many-errors = Υπάρχουν περισσότερα σφάλματα από όσα μπορούν να εμφανιστούν. Διορθώστε αυτά και δοκιμάστε ξανά.
too-deep = Υπάρχουν πάρα πολλά επίπεδα ένθεσης. Χρησιμοποιήστε το πολύ { $max }.


## Length of text

min-length =
    { $min ->
        [one] Εισαγάγετε τουλάχιστον { $min } χαρακτήρα.
       *[other] Εισαγάγετε τουλάχιστον { $min } χαρακτήρες.
    }
    .with-unit-bytes = Εισαγάγετε μεγαλύτερο κείμενο. Το ελάχιστο μέγεθος είναι { $min } byte.
max-length =
    { $max ->
        [one] Εισαγάγετε το πολύ { $max } χαρακτήρα.
       *[other] Εισαγάγετε το πολύ { $max } χαρακτήρες.
    }
    .with-unit-bytes = Εισαγάγετε μικρότερο κείμενο. Το μέγιστο μέγεθος είναι { $max } byte.
length =
    { $length ->
        [one] Εισαγάγετε ακριβώς { $length } χαρακτήρα.
       *[other] Εισαγάγετε ακριβώς { $length } χαρακτήρες.
    }
    .with-unit-bytes = Εισαγάγετε κείμενο με μέγεθος ακριβώς { $length } byte.
length-between =
    { $max ->
        [one] Εισαγάγετε από { $min } έως { $max } χαρακτήρα.
       *[other] Εισαγάγετε από { $min } έως { $max } χαρακτήρες.
    }
    .with-unit-bytes = Εισαγάγετε κείμενο με μέγεθος από { $min } έως { $max } byte.


## Content of text

pattern = Εισαγάγετε την τιμή στη ζητούμενη μορφή.
not-pattern = Το κείμενο περιέχει κάτι που δεν επιτρέπεται. Εισαγάγετε κάτι άλλο.
starts-with = Το κείμενο πρέπει να αρχίζει με { QUOTE($prefix) }.
not-starts-with = Το κείμενο δεν πρέπει να αρχίζει με { QUOTE($prefix) }.
ends-with = Το κείμενο πρέπει να τελειώνει σε { QUOTE($suffix) }.
not-ends-with = Το κείμενο δεν πρέπει να τελειώνει σε { QUOTE($suffix) }.
contains = Συμπεριλάβετε το { QUOTE($text) }.
not-contains = Αφαιρέστε το { QUOTE($text) }.
forbidden-characters = Μη χρησιμοποιείτε τους χαρακτήρες { QUOTE(AND($characters)) }.
    .with-characters-one = Μη χρησιμοποιείτε τον χαρακτήρα { QUOTE($characters) }.
forbidden-spaces = Μη χρησιμοποιείτε κενά.
no-control-characters = Αφαιρέστε τους στηλοθέτες, τις αλλαγές γραμμής και τους κρυφούς χαρακτήρες.
alpha = Χρησιμοποιήστε μόνο γράμματα.
    .with-ascii = Χρησιμοποιήστε μόνο λατινικά γράμματα (A–Z).
alphanumeric = Χρησιμοποιήστε μόνο γράμματα και ψηφία.
    .with-ascii = Χρησιμοποιήστε μόνο λατινικά γράμματα (A–Z) και ψηφία.
alpha-dash = Χρησιμοποιήστε μόνο γράμματα, ψηφία, παύλες και κάτω παύλες.
    .with-ascii = Χρησιμοποιήστε μόνο λατινικά γράμματα (A–Z), ψηφία, παύλες και κάτω παύλες.
ascii = Χρησιμοποιήστε μόνο λατινικά γράμματα (A–Z), ψηφία και βασικά σημεία στίξης.
lowercase = Γράψτε το κείμενο με πεζά γράμματα.
uppercase = Γράψτε το κείμενο με κεφαλαία γράμματα.
numeric = Εισαγάγετε έναν αριθμό.
digits =
    { $count ->
        [one] Εισαγάγετε ακριβώς { $count } ψηφίο.
       *[other] Εισαγάγετε ακριβώς { $count } ψηφία.
    }
digits-between =
    { $max ->
        [one] Εισαγάγετε από { $min } έως { $max } ψηφίο.
       *[other] Εισαγάγετε από { $min } έως { $max } ψηφία.
    }


## Passwords

password-lowercase = Προσθέστε ένα πεζό γράμμα.
password-uppercase = Προσθέστε ένα κεφαλαίο γράμμα.
password-digit = Προσθέστε ένα ψηφίο.
password-symbol = Προσθέστε ένα σύμβολο, όπως ! ή #.


## Formats

email = Εισαγάγετε μια διεύθυνση email, π.χ. name@example.com.
    .with-ascii = Εισαγάγετε μια διεύθυνση email με λατινικά γράμματα χωρίς τόνους, π.χ. name@example.com.
url = Εισαγάγετε μια διεύθυνση ιστοσελίδας, π.χ. https://example.com.
    .with-schemes = Εισαγάγετε μια πλήρη διεύθυνση που αρχίζει με { $schemes }.
    .with-example = Εισαγάγετε μια διεύθυνση ιστοσελίδας, π.χ. { $example }.
uri = Εισαγάγετε μια πλήρη διεύθυνση, π.χ. https://example.com/page.
hostname = Εισαγάγετε ένα όνομα κεντρικού υπολογιστή, π.χ. example.com.
ip = Εισαγάγετε μια διεύθυνση IP, π.χ. 192.0.2.1 ή 2001:db8::1.
ipv4 = Εισαγάγετε μια διεύθυνση IPv4, π.χ. 192.0.2.1.
ipv6 = Εισαγάγετε μια διεύθυνση IPv6, π.χ. 2001:db8::1.
uuid = Εισαγάγετε ένα UUID, π.χ. 123e4567-e89b-42d3-a456-426614174000.
    .with-version = Εισαγάγετε ένα UUID έκδοσης { $version }.
ulid = Εισαγάγετε ένα ULID, π.χ. 01ARZ3NDEKTSV4RRFFQ69G5FAV.
mac-address = Εισαγάγετε μια διεύθυνση MAC, π.χ. 00:1A:2B:3C:4D:5E.
hex-color = Εισαγάγετε έναν κωδικό χρώματος, π.χ. #1A2B3C.
base64 = Εισαγάγετε τα δεδομένα σε μορφή Base64.
json = Εισαγάγετε τα δεδομένα σε μορφή JSON.
time-zone = Εισαγάγετε μια ζώνη ώρας, π.χ. Europe/Athens.
credit-card = Ελέγξτε τον αριθμό της κάρτας και γράψτε τον όπως αναγράφεται σε αυτήν.
iban = Ελέγξτε το IBAN και γράψτε το ολόκληρο, αρχίζοντας από τον κωδικό χώρας.
phone = Εισαγάγετε έναν αριθμό τηλεφώνου που αρχίζει με + και τον κωδικό χώρας.
    .with-region = Εισαγάγετε τον πλήρη αριθμό τηλεφώνου, μαζί με τον κωδικό περιοχής.


## Numbers

min = Εισαγάγετε αριθμό μεγαλύτερο ή ίσο με { $min }.
    .with-measure = Εισαγάγετε τουλάχιστον { $min }.
max = Εισαγάγετε αριθμό μικρότερο ή ίσο με { $max }.
    .with-measure = Εισαγάγετε το πολύ { $max }.
exclusive-min = Εισαγάγετε αριθμό μεγαλύτερο από { $min }.
    .with-measure = Εισαγάγετε τιμή μεγαλύτερη από { $min }.
exclusive-max = Εισαγάγετε αριθμό μικρότερο από { $max }.
    .with-measure = Εισαγάγετε τιμή μικρότερη από { $max }.
between = Εισαγάγετε αριθμό από { $min } έως και { $max }.
    .with-measure = Εισαγάγετε τιμή από { $min } έως και { $max }.
positive = Εισαγάγετε αριθμό μεγαλύτερο από το μηδέν.
negative = Εισαγάγετε αριθμό μικρότερο από το μηδέν.
integer = Εισαγάγετε ακέραιο αριθμό.
multiple-of = Εισαγάγετε πολλαπλάσιο του { $step }.
    .with-measure = Εισαγάγετε τιμή που διαιρείται ακριβώς με { $step }.
decimal-places =
    { $max ->
        [0] Εισαγάγετε ακέραιο αριθμό.
        [one] Χρησιμοποιήστε το πολύ { $max } δεκαδικό ψηφίο.
       *[other] Χρησιμοποιήστε το πολύ { $max } δεκαδικά ψηφία.
    }


## Dates and times

iso-date = Εισαγάγετε μια υπαρκτή ημερομηνία στη μορφή 2030-12-31.
iso-time = Εισαγάγετε την ώρα μαζί με τη διαφορά της από την ώρα UTC, π.χ. 14:30:00+01:00.
iso-date-time = Εισαγάγετε ημερομηνία και ώρα, π.χ. 2030-12-31T14:30:00Z.
    .with-example = Εισαγάγετε ημερομηνία και ώρα, π.χ. { $example }.
iso-duration = Εισαγάγετε μια διάρκεια, π.χ. PT1H30M.
time-of-day = Εισαγάγετε μια ώρα, π.χ. 14:30.
    .with-example = Εισαγάγετε μια ώρα, π.χ. { $example }.
must-be-past = Εισαγάγετε μια ημερομηνία στο παρελθόν.
    .with-or-today = Εισαγάγετε τη σημερινή ή μια προγενέστερη ημερομηνία.
must-be-future = Εισαγάγετε μια μελλοντική ημερομηνία.
    .with-or-today = Εισαγάγετε τη σημερινή ή μια μεταγενέστερη ημερομηνία.
# A time takes the article «τις», which the first of a month cannot. So a date has no article, or has «της»,
# after which every day is read as an ordinal.
before = Εισαγάγετε ώρα πριν από τις { $limit }.
    .with-limit-date = Εισαγάγετε ημερομηνία προγενέστερη της { $limit }.
    .with-limit-instant = Εισαγάγετε ημερομηνία και ώρα προγενέστερη της { $limit }.
after = Εισαγάγετε ώρα μετά τις { $limit }.
    .with-limit-date = Εισαγάγετε ημερομηνία μεταγενέστερη της { $limit }.
    .with-limit-instant = Εισαγάγετε ημερομηνία και ώρα μεταγενέστερη της { $limit }.
on-or-before = Εισαγάγετε ώρα έως και τις { $limit }.
    .with-limit-date = Η ημερομηνία πρέπει να είναι { $limit } ή προγενέστερη.
    .with-limit-instant = Η ημερομηνία και η ώρα πρέπει να είναι { $limit } ή νωρίτερα.
on-or-after = Εισαγάγετε ώρα από τις { $limit } και μετά.
    .with-limit-date = Η ημερομηνία πρέπει να είναι { $limit } ή μεταγενέστερη.
    .with-limit-instant = Η ημερομηνία και η ώρα πρέπει να είναι { $limit } ή αργότερα.
same-date = Η ημερομηνία πρέπει να είναι { $limit }.
min-duration = Η διάρκεια πρέπει να είναι τουλάχιστον { $min }.
    .with-exclusive = Η διάρκεια πρέπει να είναι μεγαλύτερη από { $min }.
max-duration = Η διάρκεια πρέπει να είναι το πολύ { $max }.
    .with-exclusive = Η διάρκεια πρέπει να είναι μικρότερη από { $max }.


## Lists and groups

min-items =
    { $min ->
        [one] Συμπεριλάβετε τουλάχιστον { $min } στοιχείο.
       *[other] Συμπεριλάβετε τουλάχιστον { $min } στοιχεία.
    }
    .with-control-choices =
        { $min ->
            [one] Κάντε τουλάχιστον { $min } επιλογή.
           *[other] Κάντε τουλάχιστον { $min } επιλογές.
        }
    .with-control-files =
        { $min ->
            [one] Επιλέξτε τουλάχιστον { $min } αρχείο.
           *[other] Επιλέξτε τουλάχιστον { $min } αρχεία.
        }
max-items =
    { $max ->
        [one] Συμπεριλάβετε το πολύ { $max } στοιχείο.
       *[other] Συμπεριλάβετε το πολύ { $max } στοιχεία.
    }
    .with-control-choices =
        { $max ->
            [one] Κάντε το πολύ { $max } επιλογή.
           *[other] Κάντε το πολύ { $max } επιλογές.
        }
    .with-control-files =
        { $max ->
            [one] Επιλέξτε το πολύ { $max } αρχείο.
           *[other] Επιλέξτε το πολύ { $max } αρχεία.
        }
item-count =
    { $count ->
        [one] Συμπεριλάβετε ακριβώς { $count } στοιχείο.
       *[other] Συμπεριλάβετε ακριβώς { $count } στοιχεία.
    }
includes = Προσθέστε στη λίστα το στοιχείο { QUOTE($item) }.
unique = Τα στοιχεία { $positions } είναι ίδια. Συμπεριλάβετε το καθένα μόνο μία φορά.
    .with-positions-many = Ορισμένα στοιχεία είναι ίδια. Συμπεριλάβετε το καθένα μόνο μία φορά.
unique-row = Αυτή η τιμή υπάρχει ήδη στη γραμμή { $first }. Εισαγάγετε κάτι άλλο.
    .in-file = Αυτή η τιμή υπάρχει ήδη στο στοιχείο { $first } της λίστας. Γράψτε κάτι άλλο.
    .with-row = Αυτή η τιμή έχει ήδη δοθεί στην καταχώριση { QUOTE($row) }. Εισαγάγετε κάτι άλλο.
min-properties =
    { $min ->
        [one] Συμπεριλάβετε τουλάχιστον { $min } καταχώριση.
       *[other] Συμπεριλάβετε τουλάχιστον { $min } καταχωρίσεις.
    }
max-properties =
    { $max ->
        [one] Συμπεριλάβετε το πολύ { $max } καταχώριση.
       *[other] Συμπεριλάβετε το πολύ { $max } καταχωρίσεις.
    }
has-key = Προσθέστε μια καταχώριση με το όνομα { QUOTE($key) }.


## Files

max-file-size = Επιλέξτε αρχείο με μέγεθος το πολύ { $max }.
min-file-size = Επιλέξτε αρχείο με μέγεθος τουλάχιστον { $min }.
    .with-empty = Αυτό το αρχείο είναι κενό. Επιλέξτε άλλο.
file-type = Επιλέξτε αρχείο τύπου { $types }.
    .with-formats = Επιλέξτε αρχείο σε μορφή { $formats }.
    .with-types-image = Επιλέξτε μια εικόνα.
    .with-types-audio = Επιλέξτε ένα αρχείο ήχου.
    .with-types-video = Επιλέξτε ένα βίντεο.
    .with-kinds = Επιλέξτε { $kinds }.
    .kind-format = ένα αρχείο σε μορφή { $formats }
    .kind-image = μια εικόνα
    .kind-audio = ένα αρχείο ήχου
    .kind-video = ένα βίντεο


## Across fields

same = Εισαγάγετε την ίδια τιμή με το πεδίο { QUOTE($other) }.
    .in-file = Γράψτε την ίδια τιμή με το κλειδί { QUOTE($other) }.
different = Εισαγάγετε διαφορετική τιμή από αυτήν του πεδίου { QUOTE($other) }.
    .in-file = Γράψτε διαφορετική τιμή από αυτήν του κλειδιού { QUOTE($other) }.
greater-than = Εισαγάγετε αριθμό μεγαλύτερο από αυτόν στο { QUOTE($other) }.
    .with-type-date = Η τιμή πρέπει να είναι μεταγενέστερη από αυτήν στο { QUOTE($other) }.
greater-or-equal = Εισαγάγετε αριθμό μεγαλύτερο ή ίσο με αυτόν στο { QUOTE($other) }.
    .with-type-date = Η τιμή δεν πρέπει να είναι προγενέστερη από αυτήν στο { QUOTE($other) }.
less-than = Εισαγάγετε αριθμό μικρότερο από αυτόν στο { QUOTE($other) }.
    .with-type-date = Η τιμή πρέπει να είναι προγενέστερη από αυτήν στο { QUOTE($other) }.
less-or-equal = Εισαγάγετε αριθμό μικρότερο ή ίσο με αυτόν στο { QUOTE($other) }.
    .with-type-date = Η τιμή δεν πρέπει να είναι μεταγενέστερη από αυτήν στο { QUOTE($other) }.
in-field = Επιλέξτε ένα από τα στοιχεία του πεδίου { QUOTE($listField) }.
    .in-file = Γράψτε ένα από τα στοιχεία του { QUOTE($listField) }.
required-if = Συμπληρώστε αυτό το πεδίο ή αλλάξτε την απάντησή σας στο πεδίο { QUOTE($other) }.
    .in-file = Προσθέστε τιμή για το κλειδί { QUOTE($key) } ή αλλάξτε το { QUOTE($other) }.
    .with-control = Αυτό χρειάζεται λόγω της απάντησής σας στο πεδίο { QUOTE($other) }.
required-unless = Συμπληρώστε αυτό το πεδίο ή αλλάξτε την απάντησή σας στο πεδίο { QUOTE($other) }.
    .in-file = Προσθέστε τιμή για το κλειδί { QUOTE($key) } ή αλλάξτε το { QUOTE($other) }.
    .with-control = Αυτό χρειάζεται λόγω της απάντησής σας στο πεδίο { QUOTE($other) }.
required-with = Συμπληρώστε και αυτό το πεδίο, αν συμπληρώσετε το πεδίο { QUOTE(OR($others)) }.
    .in-file = Προσθέστε τιμή για το κλειδί { QUOTE($key) }. Χρειάζεται μαζί με το { QUOTE(OR($others)) }.
    .with-control = Αυτό χρειάζεται, αν συμπληρώσετε το πεδίο { QUOTE(OR($others)) }.
required-with-all = Συμπληρώστε και αυτό το πεδίο, αν συμπληρώσετε τα πεδία { QUOTE(AND($others)) }.
    .in-file = Προσθέστε τιμή για το κλειδί { QUOTE($key) }. Χρειάζεται σε συνδυασμό με { QUOTE(AND($others)) }.
    .with-control = Αυτό χρειάζεται σε συνδυασμό με { QUOTE(AND($others)) }.
    .with-others-one = Συμπληρώστε και αυτό το πεδίο, αν συμπληρώσετε το πεδίο { QUOTE(AND($others)) }.
required-without = Συμπληρώστε αυτό το πεδίο, αν αφήσετε κενό το πεδίο { QUOTE(OR($others)) }.
    .in-file = Προσθέστε τιμή για το κλειδί { QUOTE($key) }. Χρειάζεται όταν λείπει το { QUOTE(OR($others)) }.
    .with-control = Αυτό χρειάζεται, αν αφήσετε κενό το πεδίο { QUOTE(OR($others)) }.
required-without-all = Συμπληρώστε είτε αυτό το πεδίο είτε το πεδίο { QUOTE(OR($others)) }.
    .in-file = Προσθέστε τιμή είτε για το κλειδί { QUOTE($key) } είτε για το { QUOTE(OR($others)) }.
    .with-control = Αυτό χρειάζεται, εκτός αν συμπληρώσετε το πεδίο { QUOTE(OR($others)) }.
prohibited = Αφήστε αυτό το πεδίο κενό.
    .in-file = Αφαιρέστε το κλειδί { QUOTE($key) }.
prohibited-if = Αφήστε αυτό το πεδίο κενό ή αλλάξτε την απάντησή σας στο πεδίο { QUOTE($other) }.
    .in-file = Αφαιρέστε το κλειδί { QUOTE($key) } ή αλλάξτε το { QUOTE($other) }.
prohibited-unless = Αφήστε αυτό το πεδίο κενό ή αλλάξτε την απάντησή σας στο πεδίο { QUOTE($other) }.
    .in-file = Αφαιρέστε το κλειδί { QUOTE($key) } ή αλλάξτε το { QUOTE($other) }.
prohibited-with = Αφήστε αυτό το πεδίο κενό, αν συμπληρώσετε τα πεδία { QUOTE(AND($others)) }.
    .in-file = Αφαιρέστε το κλειδί { QUOTE($key) }. Δεν μπορεί να συνδυαστεί με { QUOTE(AND($others)) }.
    .with-others-one = Αφήστε αυτό το πεδίο κενό, αν συμπληρώσετε το πεδίο { QUOTE(AND($others)) }.
accepted-if = Δηλώστε ότι συμφωνείτε ή αλλάξτε την απάντησή σας στο πεδίο { QUOTE($other) }.
    .in-file = Ορίστε αυτή την τιμή σε true ή αλλάξτε το { QUOTE($other) }.
declined-if = Δηλώστε ότι δεν συμφωνείτε ή αλλάξτε την απάντησή σας στο πεδίο { QUOTE($other) }.
    .in-file = Ορίστε αυτή την τιμή σε false ή αλλάξτε το { QUOTE($other) }.


## Forms, documents and requests

number-format = Γράψτε τον αριθμό σε αυτή τη μορφή: { $example }
    .with-list = Το κόμμα εδώ μπορεί να δηλώνει πολλούς αριθμούς. Δώστε κάθε αριθμό χωριστά, σε αυτή τη μορφή: { $example }
date-format = Εισαγάγετε μια υπαρκτή ημερομηνία σε αυτή τη μορφή: { $example }
inexact-number = Εισαγάγετε αριθμό με λιγότερα ψηφία.
unusable-name = Αυτό το πεδίο στάλθηκε με όνομα που δεν μπορεί να χρησιμοποιηθεί. Ανανεώστε τη φόρμα και δοκιμάστε ξανά.
    .in-file = Αυτό το όνομα δεν μπορεί να χρησιμοποιηθεί ως κλειδί. Δώστε άλλο όνομα.
malformed = Δεν ήταν δυνατή η ανάγνωση των δεδομένων ως { $format }. Ελέγξτε τα και δοκιμάστε ξανά.
    .with-empty = Αυτό το αρχείο είναι κενό.
    .with-quotes-add = Βάλτε αυτή την τιμή σε εισαγωγικά.
    .with-cause-tab = Χρησιμοποιήστε κενά για την εσοχή, όχι στηλοθέτη.
    .with-cause-space = Αντικαταστήστε το μη διακοπτόμενο ή πλατύ κενό με ένα απλό κενό.
    .with-cause-comment = Αφαιρέστε αυτό το σχόλιο. Η μορφή { $format } δεν δέχεται σχόλια.
    .with-cause-trailing-comma = Αφαιρέστε το κόμμα μετά το τελευταίο στοιχείο.
    .with-cause-missing-comma = Προσθέστε κόμμα πριν από αυτό το στοιχείο.
    .with-cause-quotes = Χρησιμοποιήστε εδώ ίσια διπλά εισαγωγικά (").
    .with-cause-not-a-number = Γράψτε έναν αριθμό με ψηφία. Η μορφή { $format } δεν δέχεται NaN ή Infinity.
    .with-cause-fence = Αφαιρέστε τη σήμανση μπλοκ κώδικα του Markdown (```).
    .with-column = Δεν ήταν δυνατή η ανάγνωση των δεδομένων ως { $format }. Ελέγξτε τη γραμμή { $line }, στήλη { $column }.
    .with-line = Δεν ήταν δυνατή η ανάγνωση των δεδομένων ως { $format }. Ελέγξτε τη γραμμή { $line }.
undecodable = Δεν ήταν δυνατή η ανάγνωση του κειμένου ως { $charset }. Ελέγξτε την κωδικοποίηση και, αν μπορείτε, χρησιμοποιήστε UTF-8.
    .in-file = Δεν ήταν δυνατή η ανάγνωση του αρχείου ως { $charset }. Ίσως χρησιμοποιεί κωδικοσελίδα όπως η Windows-1253. Αποθηκεύστε το ως UTF-8.
too-complex = Τα δεδομένα είναι υπερβολικά σύνθετα για επεξεργασία. Απλοποιήστε τα και δοκιμάστε ξανά.
too-large = Το μέγεθος των δεδομένων είναι υπερβολικά μεγάλο. Στείλτε το πολύ { $max }.
incomplete = Έφτασε μόνο ένα μέρος των δεδομένων. Στείλτε τα ξανά.
unsupported-media-type = Στείλτε τα δεδομένα σε μορφή { $types }.
problem-title = Ορισμένα στοιχεία χρειάζονται διόρθωση
    .with-status-400 = Δεν ήταν δυνατή η επεξεργασία του αιτήματος
    .with-status-413 = Το αίτημα είναι υπερβολικά μεγάλο
    .with-status-415 = Η μορφή του αιτήματος δεν υποστηρίζεται


## Labels for everyday keys

everyday-field-name = Όνομα
everyday-field-first-name = Όνομα
everyday-field-last-name = Επώνυμο
everyday-field-username = Όνομα χρήστη
everyday-field-email = Email
everyday-field-password = Κωδικός πρόσβασης
everyday-field-confirm-password = Επιβεβαίωση κωδικού πρόσβασης
everyday-field-phone = Τηλέφωνο
everyday-field-date-of-birth = Ημερομηνία γέννησης
everyday-field-company = Εταιρεία
everyday-field-website = Ιστότοπος
everyday-field-address = Διεύθυνση
everyday-field-billing-address = Διεύθυνση χρέωσης
everyday-field-shipping-address = Διεύθυνση αποστολής
everyday-field-street = Οδός
everyday-field-city = Πόλη
everyday-field-postcode = Ταχυδρομικός κώδικας
everyday-field-country = Χώρα
everyday-field-card-number = Αριθμός κάρτας
everyday-field-quantity = Ποσότητα
everyday-field-price = Τιμή
everyday-field-date = Ημερομηνία
everyday-field-subject = Θέμα
everyday-field-message = Μήνυμα
everyday-field-description = Περιγραφή
everyday-field-terms = Όροι χρήσης
