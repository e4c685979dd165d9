page-title = فاحص محطات ESV
page-subtitle = هل يجوز للمحطة الأرضية على متن هذه السفينة أن ترسل بموجب القرار 902 للاتحاد الدولي للاتصالات؟
page-disclaimer = هذه أداة مساعدة، وليست ترخيصاً. لا يغادر متصفحك شيء مما تُدخله.
page-embedded-disclaimer = هذه أداة مساعدة، وليست ترخيصاً. لا يُمرَّر ما تُدخله إلا إلى الصفحة المضيفة لهذه الأداة.
page-credit = بيانات السواحل © مساهمو OpenStreetMap، بموجب رخصة قاعدة البيانات المفتوحة (ODbL). وهي ليست خط الجزر الرسمي. تظليل اليابسة: Natural Earth.
page-version = esv902 { $version }
page-offline-file = تنزيل في ملف واحد، للاستخدام دون اتصال
page-input = بيانات السفينة
page-view = موضوع التقييم
page-tools = الأدوات
page-map = الخريطة
page-timeline = الخط الزمني

page-skip-to-inputs = انتقل إلى بيانات السفينة
page-menu = القائمة
page-files = الملفات
page-language = اللغة
page-language-failed = تعذّر تحميل تلك اللغة. أعد المحاولة مع اتصال بالشبكة.
page-translated = هذه الترجمة من إعداد نموذج آلي ولم تُراجَع. ويُعتدّ بالنص الإنكليزي.
page-distances = المسافات
page-kilometres = كيلومترات
page-miles = أميال بحرية
page-blank-action = أدخل بيانات محطة سفينتك
page-blank-summary = ابدأ بالموجة الحاملة والهوائي. أو افتح ملفاً، أو جرّب مثالاً.
page-coast-loading = جارٍ تحميل سواحل العالم
page-coast-failed = تعذّر تحميل السواحل. تجري إعادة المحاولة.
page-examples = أمثلة
page-example-ku = سفينة مطابقة في النطاق Ku
page-example-sicily = السفينة نفسها قبالة صقلية
page-example-small-dish = طبق بقطر 0.6 m، من ورقة بياناته
page-example-c-band = سفينة في النطاق C بموجب الرقم 5.457A
page-example-breach = فص جانبي يتجاوز القناع
page-example-voyage = رحلة من جزيرة ويسان إلى ماديرا
page-example-plan = ناقلة إلى سنغافورة، على ثلاث حزم
page-blank-form = جديد
page-open = فتح
page-save = حفظ
page-copy-link = نسخ الرابط
page-print = طباعة
page-download-result = النتيجة بصيغة JSON
page-undo = تراجع
page-redo = إعادة
page-dismiss = إغلاق
page-link = رابط هذا السيناريو
page-example = مثال
page-awaiting-host = في انتظار أن تحدد الصفحة المضيفة لهذه الأداة ما يُراد فحصه…
page-filter = عرض الصفوف التي فيها
page-sort-by = ترتيب حسب
page-as-in-file = كما في الملف
page-descending = تنازلي
page-save-fleet-csv = حفظ كل السفن بصيغة CSV
page-save-fleet-kml = حفظ كل السفن بصيغة KML
page-fleet-unfinished = لم يكتمل تقييم كل السفن، ولذلك سيكون الملف ناقصاً.
page-from-example = من المثال
page-doubts = شكوك يلزم حسمها
page-accepted-doubts = شكوك قبلها المستخدم
page-open-doubts = شكوك لم تُحسم بعد
page-accepted = مقبول: { $message }
page-accept = قبول: المُدخلات صحيحة
page-keep-example = تنطبق على سفينتي
page-clear-example = مسحها
page-clear-unused = مسح المُدخلات غير المستخدمة
page-keep-earlier = إبقاء المُدخلات السابقة
page-reopen = سحب القبول
page-move-ship-to = نقل السفينة إلى { $position }
page-add-waypoint-at = إضافة نقطة طريق عند { $position }
page-ship-moved = السفينة الآن عند { $position }. زر «تراجع» يعيدها.
page-link-lacks-track = لا يتسع الرابط لملف المسار. يتضمن الرابط السيناريو دون ملف المسار: فيُفتح بحكم «تقييم ناقص» إلى أن يُفتح ذلك الملف أيضاً، فأرسل الملف معه.
page-opened = فُتح «{ $what }». زر «تراجع» يعيد ما كان هنا.
page-linked-scenario = سيناريو الرابط
page-cleared = النموذج فارغ. زر «تراجع» يعيد ما كان هنا.
page-not-opened = لم يُفتح «{ $what }»، فما زال النموذج يحوي المُدخلات السابقة. { $cause }
page-track-not-kept = ملف المسار «{ $name }» غير موجود هنا. افتحه من جديد، أو أغلقه.
page-not-started = لا يمكن استخدام السيناريو الذي أُعطي لهذه الصفحة، ولذلك فالنموذج فارغ. زر «تراجع» يعيد ما كان هنا. { $cause }
page-link-ready = يتضمن الرابط السيناريو كاملاً، ولا يطّلع عليه أي خادم.
page-link-copied = نُسخ الرابط. وهو يتضمن السيناريو كاملاً، ولا يطّلع عليه أي خادم.
page-too-large-for-link = المخطط أو الأشكال في هذا السيناريو أكبر من أن يتسع لها رابط. احفظه في ملف وأرسل الملف.
page-damaged-link = الرابط تالف أو مبتور. اطلبه من جديد، أو اطلب الملف المحفوظ.
page-correct-first = صحّح أو امسح أولاً الحقول التي تظهر عندها رسالة.
page-not-kept = لا يستطيع المتصفح الاحتفاظ بهذا العمل بين الزيارات. احفظه في ملف.
page-not-restored = العمل المحتفظ به في هذا المتصفح تالف أو من إصدار أحدث. وقد وُضع جانباً ولم يُحذف.
page-unreadable-file = لم يستطع المتصفح قراءة الملف.

page-ship = السفينة
page-keep-ship = الاحتفاظ بهذه السفينة
page-forget-ship = إلغاء الاحتفاظ
page-kept-ships = فتح سفينة محتفظ بها
page-name-first = أدخل اسم السفينة أولاً.
page-ship-kept = احتُفظ بالسفينة «{ $name }» في هذا المتصفح، دون موقعها. لنقلها إلى جهاز آخر، استخدم «نسخ الرابط» أو «حفظ».
page-ship-forgotten = لم تعد السفينة «{ $name }» محتفظاً بها. وما زالت بياناتها في النموذج.
page-remove-row = إزالة الصف { $row } من { $table }
page-locate = استخدام موقعي
page-update-position = تحديث الموقع
page-locating = الجهاز يحدد موقعه.
page-not-located = لم يعطِ الجهاز موقعاً، فما زال النموذج يحوي الموقع السابق. اسمح لهذه الصفحة باستخدام موقعك، أو اكتب الموقع.
page-located =
    { $minutes ->
        [0] من هذا الجهاز: { $position }، بدقة { $metres } m، الآن
        [one] من هذا الجهاز: { $position }، بدقة { $metres } m، قبل دقيقة
        [two] من هذا الجهاز: { $position }، بدقة { $metres } m، قبل دقيقتين
        [few] من هذا الجهاز: { $position }، بدقة { $metres } m، قبل { $minutes } دقائق
       *[other] من هذا الجهاز: { $position }، بدقة { $metres } m، قبل { $minutes } دقيقة
    }
page-clear-water = أقرب مياه غير مقيَّدة: { $distance }، بالاتجاه { $bearing }°
page-clear-water-at = عند { $position } لا تلزم موافقة إضافية بموجب القرار.
page-clear-water-over-land = عند { $position } لا تلزم موافقة إضافية بموجب القرار. الخط المستقيم يقطع اليابسة، فلا يصلح للإبحار.
page-antenna = الهوائي
page-carrier = الموجة الحاملة
page-emission = البث
page-position = الموقع
page-position-hint = درجات عشرية، أو درجات ودقائق. لصق الإحداثيتين معاً يملأ الحقلين.
page-entered = المُدخَل: { $count }
page-understood = فُهم على أنه { $position }
page-other-carriers = موجات حاملة أخرى
page-add-carrier = إضافة موجة حاملة
page-beams = الحزم
page-add-beam = إضافة حزمة
page-paste-beams = أو الصق الحزم من جدول بيانات
page-beam = الحزمة
page-beams-here = الحزم في هذا الموقع
page-what-to-do = المطلوب
page-plan = خطة الإرسال
page-switch-at = وقت التبديل (UTC)
page-frees = نسبة ما تتيحه من الرحلة
page-declarations = الإقرارات
page-answered-yes = نعم: { $yes } من { $all }
page-agreements = الاتفاقات
page-official-coasts = المسافات والخطوط الرسمية
page-rule-options = الطبعة والاستثناءات
page-coordination = قناع التنسيق
page-conditions = شروط إحدى الإدارات
page-conditions-hint = حدود ومناطق وإقرارات إضافية، في ملف من الإدارة.
page-open-conditions = فتح الشروط
page-save-conditions = حفظ الشروط
page-remove-conditions = إزالة الشروط
page-conditions-imposed = هذا الموقع الإلكتروني يحدد الشروط، فلا يمكن فتح غيرها هنا.
page-what-they-ask = ما تقتضيه
page-is-coordinated = نُسّق الإرسال في المنطقة «{ $name }».
page-forbidden = محظور
page-to-coordinate = يلزم التنسيق
page-an-area = منطقة
page-within-of = { $km } km حول { $position }
page-particulars = بيانات للتقرير
page-add-agreement = إضافة اتفاق مع
page-add-distance = إضافة مسافة رسمية إلى
page-add-line = إضافة خط الجزر لدولة
page-choose-state = اختر دولة
page-add = إضافة
page-remove = إزالة
page-remove-named = إزالة { $what }
page-add-row = إضافة صف
page-clear = مسح
page-angle = الزاوية (°)
page-level = السوية (dBW)
page-cell = { $table }: { $column }، الصف { $row }
page-open-pattern = فتح ملف مخطط
page-pattern-hint = أو أفلته هنا. جدول زوايا وسويات، أو ملف مصدَّر من GRASP أو CST أو FEKO أو HFSS.
page-paste-pattern = أو الصق الجدول هنا
page-pasted = الجدول الملصق
page-open-area = فتح منطقة (GeoJSON أو KML)
page-open-line = فتح الخط
page-remove-area = إزالة المنطقة

page-at-position = في هذا الموقع
page-along-voyage = على طول رحلة
page-findings = النتائج
page-notes = الملاحظات ({ $count })
page-working = خطوات الحساب
page-go-to-input = الانتقال إلى الحقل
page-value = القيمة
page-limit = الحد
page-margin = الهامش

page-room = التسديد والهامش المتاح
page-elevation = زاوية الارتفاع
page-azimuth = السمت الحقيقي
page-on-axis-eirp = القدرة e.i.r.p.‎ على المحور
page-voyage-power = أعلى قدرة مطابقة طوال الرحلة
page-max-power = أعلى قدرة مطابقة
page-max-density = أعلى كثافة دخل
page-headroom = يجوز رفع السويات بمقدار
page-binding = الحد المقيِّد
page-min-elevation = أدنى زاوية ارتفاع مطابقة
page-spread = عرض النطاق الذي يزيل التجاوز بتوزيع القدرة
page-dish-is-louder = سوية هذا الهوائي نحو الأفق أعلى بمقدار { $excess } dB من سوية هوائي بقطر { $size } m ومخطط { $pattern } له القدرة e.i.r.p.‎ نفسها على المحور ({ $own_eirp } مقابل { $eirp }). تشترط الملاحظة 1 ألا يزيد التداخل على ذلك، فاخفض القدرة بمقدار { $excess } dB. هذا تقدير استرشادي، وليس دراسة وفق التوصية ITU-R SF.1650.
page-dish-is-quieter = سوية هذا الهوائي نحو الأفق لا تزيد على سوية هوائي بقطر { $size } m ومخطط { $pattern } له القدرة e.i.r.p.‎ نفسها على المحور ({ $own_eirp } مقابل { $eirp }). هذا سند استرشادي لأغراض الملاحظة 1، وليس دراسة وفق التوصية ITU-R SF.1650.

page-no-chart = يظهر الرسم البياني متى عُرفت الموجة الحاملة والسويات خارج المحور.
page-close-up = أول 10° فقط
page-save-svg = حفظ SVG
page-save-csv = حفظ CSV
page-as-table = البيانات نفسها في جدول
page-thinned-table = إذا كان المقطع طويلاً، عرض الجدول أسوأ صف في كل مجموعة صفوف. ويتضمن ملف CSV كل الصفوف.
page-readout-hint = أشِر إلى الرسم البياني، أو استخدم مفاتيح الأسهم عليه، لقراءة قيمة.

page-coasts = السواحل
page-coast = الساحل
page-distance = المسافة
page-concerned = معني؟
page-agreed = تمت الموافقة
page-official-km = الرسمية (km)
page-replaced = حلّت محلها المسافة الرسمية
page-agreed-with = الاتفاق مع { $state }
page-official-to = المسافة الرسمية إلى { $state }، بوحدة km
page-region = الإقليم { $number }
page-to-ask = تلزم موافقة
page-to-check = راجع الخريطة البحرية الرسمية
page-ship-map = خريطة. مفاتيح الأسهم للتحريك، وزائد وناقص للتكبير والتصغير، ومفتاح Enter يضع السفينة في المركز.
page-voyage-map = خريطة. مفاتيح الأسهم للتحريك، وزائد وناقص للتكبير والتصغير، ومفتاح Enter يضيف إلى خط السير المكتوب نقطة طريق في المركز.
page-ship-map-hint = انقر لوضع السفينة، أو اسحبها. اسحب البحر لتحريك الخريطة.
page-voyage-map-hint = انقر على المسار لاختيار قطاع، أو في مكان آخر لإضافة نقطة طريق إلى خط السير المكتوب.
page-zoom-in = تكبير
page-zoom-out = تصغير
page-fit = ملاءمة

page-track = المسار
page-open-track = فتح ملف مسار
page-track-hint = أو أفلته هنا. سجل، أو خط سير ECDIS، أو جدول مواقع بصيغة CSV أو في مصنّف.
page-close-track = إغلاق الملف
page-not-read-yet = لم يُقرأ ملف المسار بعد.
page-read-again = قراءة الملف
page-how-read = كيف قُرئ
page-remarks = ملحوظات
page-read-as-found = إلغاء تصحيحاتي
page-judge-alone = إصدار الحكم للمسار المختار وحده
page-alone-in-fleet = { $summary } هذا يخص «{ $name }» وحده، وهو أحد مسارات الملف البالغ عددها { $count }.
page-opened-as-track = فُتح «{ $name }» بوصفه مساراً. تحقّق كيف قُرئ.
page-opened-as-pattern = فُتح «{ $name }» بوصفه سويات الهوائي خارج المحور. تحقّق كيف قُرئ.
page-file-and-others =
    { $count ->
        [one] { $name } وملف آخر
        [two] { $name } وملفان آخران
        [few] { $name } و{ $count } ملفات أخرى
        [many] { $name } و{ $count } ملفاً آخر
       *[other] { $name } و{ $count } ملف آخر
    }
page-damaged-track = ملف المسار في هذا السيناريو تالف.
page-track-not-stored = لا يستطيع المتصفح الاحتفاظ بملف المسار بين الزيارات. زر «حفظ» يحفظه مع السيناريو.
page-saved-without-track = حُفظ السيناريو دون ملف مساره، لأنه مفقود أو أكبر من أن يتسع له. احتفظ بذلك الملف إلى جانبه.
page-too-large-to-save = السيناريو أكبر من أن يُحفظ. احذف بعض المقاطع أو الخطوط.
page-no-workbook-reader = تعذّر تحميل قارئ المصنّفات. أعد المحاولة مع اتصال بالشبكة، أو احفظ الورقة بصيغة CSV.
page-no-voyage = افتح مساراً، أو اكتب نقاط الطريق أو حدّدها بالنقر.
page-voyage-pending = لم تُقيَّم الرحلة بعد.
page-voyage-refused = لا يمكن تقييم المسار. { $cause }
page-worst-of-fleet = { $summary } هذا هو «{ $name }»؛ وليس بين المسارات، وعددها { $count }، ما هو أسوأ منه.
page-worse-in-fleet = الحكم «{ $verdict }» للمسار «{ $worst }»، وهو أسوأ المسارات البالغ عددها { $count }. المعروض هو «{ $name }». { $summary }
page-file-pending = تجري قراءة ملف.
page-reading = جارٍ قراءة الملف
page-assessing = جارٍ التقييم
page-cancel = إلغاء
page-assess-again = تقييم الرحلة
page-fleet = المسارات في الملف
page-fixes = الرصدات
page-verdict = الحكم
page-length = الطول
page-administrations = الإدارات التي يلزم الاتصال بها
page-nobody-to-ask = لم تُحدَّد أي إدارة.
page-administration = الإدارة
page-time = الوقت
page-may-need = راجع الخريطة على مسافة
page-free-in = لا تلزم موافقة في
page-fleet-action = ليست كل المسارات يجوز فيها الإرسال
page-highest-power = أعلى قدرة
page-choose-stretch = اختر قطاعاً لترى نتائجه أدناه.
page-from = من (UTC)
page-until = حتى (UTC)
page-stretches = القطاعات
page-stretch = القطاع
page-starts = البداية (UTC)
page-why = السبب
page-over-land = فوق اليابسة
page-under-agreement = بموجب اتفاق
page-stretch-findings = النتائج داخل هذا القطاع، عند { $position }
page-page-of = { $first }-{ $last } من { $count }
page-previous = السابق
page-next = التالي
page-save-geojson = حفظ GeoJSON
page-save-kml = حفظ KML

page-report-title = تقييم بموجب القرار 902 للاتحاد الدولي للاتصالات
page-voyage-report-title = تقييم رحلة بموجب القرار 902 للاتحاد الدولي للاتصالات
page-conclusion = الخلاصة
page-inputs = المُدخلات
page-finding = موضوع الفحص
page-outcome = النتيجة
page-basis = الأساس والافتراضات
page-worst-stretch = النتائج في أطول القطاعات الأسوأ، عند { $position }
page-first-rows = أُدرج أول { $shown } من أصل { $count }. ويتضمنها ملف CSV المصدَّر كلها.
page-rules-used = القواعد: القرار 902 (WRC-03)، مع حواشي طبعة { $edition } من لوائح الراديو.
page-basis-inputs = المُدخلات والإقرارات مقدَّمة من المستخدم، ولم يُتحقق منها.
page-basis-levels = يُعدّ الطيف مستوياً على عرض الموجة الحاملة. وبين الصفوف، تتغير السوية بوحدة dB خطياً مع لوغاريتم الزاوية.
page-basis-distances = المسافات جيوديسية وفق WGS84 إلى خط الشاطئ في OpenStreetMap لعام 2024، ما لم يُذكر أنها رسمية. وفي الأراضي المتنازع عليها تُذكر جميع الأطراف دون انحياز إلى أي منها.
page-basis-motion = زاوية الارتفاع هندسية، من مستوى سطح البحر. وفي أثناء الرحلة تُعدّ السرعة ثابتة بين الرصدات.

report-edition = لوائح الراديو { $edition }
report-aid = هذه أداة مساعدة، وليست ترخيصاً.
report-name = الاسم
report-date = التاريخ
report-signature = التوقيع
report-annex = ملحق. { $title }
report-thinned = عدد صفوف الجدول { $count }. كل صف هنا هو الأعلى في مجموعة من { $group }؛ ويتضمنها السيناريو المحفوظ كلها.

request-sheets = أوراق الطلبات
request-title = طلب موافقة { $state }
request-no-form = أُعدّت لأغراض القرار 902، الملحق 1، البند 4. لا تتبع هذه الورقة أي استمارة للاتحاد الدولي للاتصالات.
request-print = طباعة الورقة
request-copy = نسخ النص
request-enter = وافقت: إدخال الشروط
request-copied = نُسخ الطلب.
request-not-copied = لم يسمح المتصفح بالنسخ. اطبع الورقة بدلاً من ذلك.
request-entered = أُدخل اتفاق مع { $state } بشروط الطلب. صحّحها لتطابق الشروط الواردة في الرد.
request-carriers = الموجات الحاملة
request-horizon-eirp = أعلى قدرة مشعة مكافئة متناحية (e.i.r.p.‎) نحو الأفق
request-horizon-density = أعلى كثافة نحو الأفق
request-entry = دخول المدى (UTC)
request-exit = الخروج منه (UTC)
request-more = مرات دخول أخرى غير مدرجة
request-closest = أدنى مسافة اقتراب من خط الشاطئ
request-clause = لماذا تُعدّ هذه الإدارة معنية
request-why = الملحق 1، البندان 4 و5: المحطة تقع، أو قد تقع، ضمن { $km } km من ساحلها. { $reason }
request-unknown = غير معروف

zone-title = مناطق لوحدة التحكم في الهوائي أو لراسم الخرائط
zone-hint = تُحدَّد بالمسافة من الساحل، وفق موجاتك الحاملة واتفاقاتك، ولا شيء غير ذلك. تحقّق من النوع الذي تتوقعه وحدة التحكم لديك: فبعضها يعدّ أي منطقة منطقةَ إرسال.
zone-kind = داخل المناطق
zone-barred = يُمنع الإرسال
zone-allowed = يُسمح بالإرسال
zone-extent = الامتداد
zone-view = المعروض في الخريطة
zone-corridor = على طول خط السير
zone-world = العالم
zone-corridor-width = على كل جانب (km)
zone-cap = أقصى عدد للرؤوس، إن وُجد حد
zone-save-geojson = حفظ المنطقة بصيغة GeoJSON
zone-save-kml = حفظ المنطقة بصيغة KML
zone-tracing = جارٍ رسم المنطقة
zone-unsound = صحّح المُدخلات واحسم الشكوك أولاً.
zone-saved =
    { $area ->
        [0] تم الحفظ، وعدد الرؤوس { $count }.
       *[other] تم الحفظ، وعدد الرؤوس { $count }. يفوّت هذا الحد { $area } km² من المياه غير المقيَّدة.
    }

watch-title = مراقبة الساحل
watch-state = الدولة
watch-open = فتح ملفات AIS
watch-hint = أو أفلتها هنا. جداول أو سجلات NMEA، مضغوطة أو غير مضغوطة. لا تلزم بيانات المحطة.
watch-start = اختر دولة ونطاقاً، وافتح ملف AIS واحداً أو أكثر.
watch-pending = لم يُبحث في المسارات بعد.
watch-again = البحث في المسارات
watch-count =
    { $count ->
        [0] لم تدخل أي سفينة ضمن مسافة { $km } km
        [one] دخلت سفينة واحدة ضمن مسافة { $km } km
        [two] دخلت سفينتان ضمن مسافة { $km } km
        [few] دخلت { $count } سفن ضمن مسافة { $km } km
       *[other] دخلت { $count } سفينة ضمن مسافة { $km } km
    }
watch-totals = السفن في الملفات: { $tracks }. الزيارات: { $visits }.
watch-method = يُفترض أن السفينة تبحر في خط مستقيم بين كل بلاغين. المسافات مقيسة إلى خط الشاطئ لدينا، دون الشعاب.
watch-map-hint = اختر زيارة في الجدول لترى مسار تلك السفينة.
watch-visits = الزيارات
watch-entry = الدخول (UTC)
watch-exit = الخروج (UTC)
watch-hours = الساعات
watch-closest = أدنى مسافة اقتراب
watch-doubts = الشكوك
watch-doubted = السفن المشكوك في مسارها، وقد تنقص لذلك زيارة: { $count }. منها «{ $name }». { $doubt }
watch-presence = وجود السفينة ليس دليلاً على الإرسال.
watch-not-concerned = ليس لهذه الدولة ساحل معني في هذا النطاق.
mark-dates = التواريخ
mark-layout = أعمدة مخمَّنة
mark-unused_data = بيانات لم تُقرأ
mark-lost_fix = رصدات مفقودة
mark-jumps = قفزات مستحيلة
mark-simulated = رصدات محاكاة
mark-datum = مرجع جيوديسي آخر
cli-read = السفن: { $ships }. الرصدات: { $fixes }.
