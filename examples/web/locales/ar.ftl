## Labels, found by the path of each error. "Required" agrees with a label's gender.

field-name = الاسم
    .gender = masculine
field-email = البريد الإلكتروني
    .gender = masculine
field-password = كلمة المرور
    .gender = feminine
field-confirmation = تأكيد كلمة المرور
    .gender = masculine
field-items = أصناف الشاي
    .format-row = الصف { $position }
    .gender = feminine
field-tea = الشاي
    .gender = masculine
field-quantity = الكمية
    .gender = feminine
field-delivery = تاريخ التوصيل
    .gender = masculine
field-voucher = القسيمة
    .gender = feminine
field-terms = شروط البيع
    .gender = feminine

option-sencha = سينشا
option-assam = آسام
option-rooibos = رويبوس
option-mint = نعناع


## The codes of this form

email-taken = يوجد حساب بهذا العنوان. يُرجى استخدام عنوان آخر.
voucher-unknown = لا توجد قسيمة بالرمز { QUOTE($voucher) }. يُرجى التحقق منه.
parcel-too-full =
    { $count ->
        [zero] في الطلب { $count } علبة، والحد الأقصى للطرد { $max }.
        [one] في الطلب علبة واحدة، والحد الأقصى للطرد { $max }.
        [two] في الطلب علبتان، والحد الأقصى للطرد { $max }.
        [few] في الطلب { $count } علب، والحد الأقصى للطرد { $max }.
        [many] في الطلب { $count } علبة، والحد الأقصى للطرد { $max }.
       *[other] في الطلب { $count } علبة، والحد الأقصى للطرد { $max }.
    }
server-unreachable = المتجر لا يستجيب. يُرجى المحاولة بعد قليل.


## The page

page-title = طلبك الأول من الشاي
page-intro = جرّب إدخال قيمة خاطئة، ثم غيّر اللغة.
page-language = اللغة
page-language-failed = تعذّر تحميل هذه اللغة. يُرجى إعادة تحميل الصفحة والمحاولة مرة أخرى.
page-sample = تعبئة ببيانات خاطئة
page-account = حسابك
page-delivery = التوصيل
page-email-hint = لرؤية خطأ من الخادم: { $email }
page-password-hint = عشرة أحرف على الأقل، بينها رقم.
page-voucher-hint = اختيارية. جرّب { $voucher }.
page-date-hint = غدًا على أقرب تقدير.
page-terms = أوافق على شروط البيع
page-row = الصف { $position }
page-add = إضافة صنف
page-remove = إزالة الصف { $position }
page-choose = اختيار…
page-submit = التسجيل وإرسال الطلب
page-summary = بعض البيانات تحتاج إلى تصحيح
page-thanks = شكرًا يا { $name }. طلبك صحيح. هذا مثال فقط، لذا لم يُحفظ شيء.
page-tree = شجرة الأخطاء
page-tree-hint = رموز ومعاملات، بلا لغة.
page-tree-empty = لا توجد أخطاء.
page-from-server = الخادم
page-wire = بيانات JSON للإرسال
page-wire-hint = الأخطاء نفسها، جاهزة للإرسال.
