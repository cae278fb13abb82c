### Model-written. Keys such as `email` and `city` are left to the labels that ship.

## Checkout

field-lines = المنتجات
    .format-row = المنتج { $position }
field-sku = رمز المنتج
    .pattern = يُرجى إدخال رمز منتج مثل {"\u2068"}TEE-1001{"\u2069"}.
field-weight = الوزن
field-voucher = قيمة بطاقة الهدية
field-tip = الإكرامية
field-payment = الدفع
field-payment-method = طريقة الدفع
    .option-credit-card = بطاقة ائتمان
    .option-bank-transfer = تحويل بنكي
    .option-invoice = فاتورة
field-iban = رقم الآيبان
field-vat-id = الرقم الضريبي
field-note = ملاحظات التوصيل
option-DE = ألمانيا
option-AT = النمسا
option-PL = بولندا

## Job application

field-role = الوظيفة
    .option-developer = التطوير
    .option-designer = التصميم
field-skills = المهارات
    .option-front-end = الواجهات الأمامية
    .option-back-end = الأنظمة الخلفية
    .option-research = البحث
field-jobs = الخبرات السابقة
field-employer = جهة العمل
field-from = تاريخ البدء
field-until = تاريخ الانتهاء
field-start = أقرب موعد للمباشرة
field-salary = الراتب المتوقع
field-cv = السيرة الذاتية
field-certificates = الشهادات
    .format-row = الشهادة { $position }
field-portfolio = نماذج الأعمال
field-relocate = الاستعداد للانتقال
field-consent = سياسة الخصوصية

## Booking

field-arrival = تاريخ الوصول
field-departure = تاريخ المغادرة
field-check-in = وقت تسجيل الوصول
field-rooms = الغرف
    .format-row = الغرفة { $position }
field-type = نوع الغرفة
    .option-single = مفردة
    .option-double = مزدوجة
    .option-suite = جناح
field-guests = النزلاء
    .format-row = النزيل { $position }
field-age = العمر
field-board = الوجبات
    .option-0 = بدون وجبات
    .option-1 = الإفطار
    .option-2 = نصف إقامة
field-pick-up = الاستقبال في المطار
field-spa = مدة استخدام المنتجع الصحي
