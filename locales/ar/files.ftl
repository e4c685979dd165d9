track-no-points = يحتاج المسار إلى نقطة واحدة على الأقل.
track-off-globe = هذا ليس موقعاً على الكرة الأرضية.
track-too-many-fixes = عدد الرصدات يتجاوز الحد البالغ { $max }.
track-out-of-memory = لا تكفي الذاكرة لهذا العدد من الرصدات. قسّم السجل حسب اليوم أو حسب السفينة.
track-too-tangled = يزيد عدد قطاعات المسار على { $stretches }، أو يزيد طوله على { $km } km. هل اختلطت فيه عدة سفن؟
track-jumps =
    { $count ->
        [one] في «{ $name }» قفزة مستحيلة واحدة، أسرع من { $knots } kn أو راجعة في الزمن، إلى النقطة { $first }. تُقيَّم كأن السفينة قطعتها.
        [two] في «{ $name }» قفزتان مستحيلتان، أسرع من { $knots } kn أو راجعتان في الزمن؛ أولاهما إلى النقطة { $first }. تُقيَّمان كأن السفينة قطعتهما.
        [few] في «{ $name }» { $count } قفزات مستحيلة، أسرع من { $knots } kn أو راجعة في الزمن؛ أولاها إلى النقطة { $first }. تُقيَّم كأن السفينة قطعتها.
       *[other] في «{ $name }» { $count } قفزة مستحيلة، أسرع من { $knots } kn أو راجعة في الزمن؛ أولاها إلى النقطة { $first }. تُقيَّم كأن السفينة قطعتها.
    }
track-over-land = يمر المسار فوق اليابسة أو في مياه داخلها مسافة { $km } km، وأول ذلك عند { $from } km. هل تنقص نقطة طريق؟

track-no-track = لم يُعثر على مواقع. افتح سجلاً أو خط سير أو جدول مواقع، مثل GPX أو KML أو RTZ أو NMEA 0183 أو CSV أو مصنّف.
track-say-columns = لم يُتعرَّف على أي عمود بوصفه موقعاً. اختر خط العرض وخط الطول من بين أدوار الأعمدة.
track-only-areas = في الملف مناطق وليس فيه مسار. لاستخدامه منطقةً لاتفاق، افتحه في قسم «الاتفاقات».
track-no-polygon = لم يُعثر على مضلع. قدّم المنطقة بصيغة GeoJSON أو KML أو shapefile.
track-no-line = لم يُعثر على خط. قدّم خط الجزر بصيغة GeoJSON أو KML أو shapefile.
track-unknown-xml = ملف XML هذا من النوع «{ $root }»، وليس فيه مسار نستطيع قراءته. صدّر خط السير بصيغة RTZ أو GPX.
track-bad-xml = هذا ليس XML سليم البنية ({ $cause }).
track-bad-json = هذا ليس JSON صالحاً ({ $cause }).
track-cut-short = ينتهي الملف قبل أوانه؛ ربما كان مبتوراً.
track-too-deep = مستويات التضمين في الملف أعمق مما يُسمح به.
track-too-much-data = في الملف، إلى جانب المواقع، بيانات أكثر مما يُسمح به.
track-bad-position = «{ $written }» ليس موقعاً بالدرجات.
track-bad-waypoint = «{ $written }» ليس نقطة طريق مثل ‎36° 24′ N 14° 36′ E.
track-unknown-leg = «{ $written }» ليس خط اتجاه ثابت ولا دائرة عظمى.
track-waypoint-without-position = ليس لنقطة الطريق هذه موقع.
track-unknown-geometry = «{ $kind }» ليس شكلاً هندسياً في GeoJSON له إحداثيات بهذه البنية.
track-skipped-fixes =
    { $count ->
        [one] تُرك قيد واحد بلا موقع صالح، في السطر { $line }.
        [two] تُرك قيدان بلا موقع صالح، أولهما في السطر { $line }.
        [few] تُركت { $count } قيود بلا موقع صالح، أولها في السطر { $line }.
        [many] تُرك { $count } قيداً بلا موقع صالح، أولها في السطر { $line }.
       *[other] تُرك { $count } قيد بلا موقع صالح، أولها في السطر { $line }.
    }
track-skipped-checksums =
    { $count ->
        [one] تُركت جملة واحدة بمجموع تدقيقي خاطئ، في السطر { $line }.
        [two] تُركت جملتان بمجموع تدقيقي خاطئ، أولاهما في السطر { $line }.
        [few] تُركت { $count } جمل بمجموع تدقيقي خاطئ، أولاها في السطر { $line }.
       *[other] تُركت { $count } جملة بمجموع تدقيقي خاطئ، أولاها في السطر { $line }.
    }
track-skipped-lines =
    { $count ->
        [one] تُرك سطر واحد بلا جملة NMEA، وهو السطر { $line }.
        [two] تُرك سطران بلا جملة NMEA، أولهما السطر { $line }.
        [few] تُركت { $count } أسطر بلا جملة NMEA، أولها السطر { $line }.
        [many] تُرك { $count } سطراً بلا جملة NMEA، أولها السطر { $line }.
       *[other] تُرك { $count } سطر بلا جملة NMEA، أولها السطر { $line }.
    }
track-skipped-times =
    { $count ->
        [one] تُرك وقت واحد غير مقروء أو ناقص، في السطر { $line }.
        [two] تُرك وقتان غير مقروءين أو ناقصان، أولهما في السطر { $line }.
        [few] تُركت { $count } أوقات غير مقروءة أو ناقصة، أولها في السطر { $line }.
        [many] تُرك { $count } وقتاً غير مقروء أو ناقصاً، أولها في السطر { $line }.
       *[other] تُرك { $count } وقت غير مقروء أو ناقص، أولها في السطر { $line }.
    }
track-skipped-rows =
    { $count ->
        [one] تُرك صف واحد من نص أو مجاميع، في السطر { $line }.
        [two] تُرك صفان من نص أو مجاميع، أولهما في السطر { $line }.
        [few] تُركت { $count } صفوف من نص أو مجاميع، أولها في السطر { $line }.
        [many] تُرك { $count } صفاً من نص أو مجاميع، أولها في السطر { $line }.
       *[other] تُرك { $count } صف من نص أو مجاميع، أولها في السطر { $line }.
    }
track-loose-points =
    { $count ->
        [one] استُبعدت علامة واحدة بجانب المسار.
        [two] استُبعدت علامتان بجانب المسار.
        [few] استُبعدت { $count } علامات بجانب المسار.
       *[other] استُبعدت { $count } علامة بجانب المسار.
    }
track-areas-left-out =
    { $count ->
        [one] استُبعدت منطقة واحدة.
        [two] استُبعدت منطقتان.
        [few] استُبعدت { $count } مناطق.
       *[other] استُبعدت { $count } منطقة.
    }
track-columns-left-out = أعمدة لم تُستخدم: { $names }.
track-skipped-stations = صفوف من محطات ليست سفناً: { $count }، أولها في السطر { $line }. وقد تم تخطيها.
track-stations-left-out = العوامات والمحطات القاعدية والمنارات والطائرات المستبعدة: { $count }.
track-sheets-left-out = أوراق لم تُستخدم: { $names }.
track-member-left-out = ليس في «{ $name }» مواقع، فاستُبعد.

track-member-unread = تعذّرت قراءة «{ $name }» في الأرشيف. { $cause }
track-member-unused = لم يُعثر على مواقع في «{ $name }»، لكنه قد يتضمن بعضها.
track-link-unread = يحيل الملف إلى «{ $address }»، وهو ليس ضمنه وقد يتضمن مزيداً من المسار.
track-other-sheets = لم تُقرأ إلا الورقة «{ $name }»، وتوجد مواقع في { $others } أيضاً. اختر الورقة.
track-example-sheet = الورقة الوحيدة التي تحتوي على مواقع هي «{ $name }»، وهي مخفية أو قد تكون مثالاً. اخترها إن كانت هي السجل.
track-unused-sentence = قد تتضمن الجملة { $kind } في السطر { $line } موقع السفينة، ولم تُستخدم.
track-rows-above = يبدو السطر { $line } موقعاً، لكنه فوق صف العناوين ولم يُستخدم.
track-commented-out = يحتوي السطر { $line } على موقع، لكنه معلَّم بوصفه تعليقاً ولم يُستخدم.
track-other-separator = يبدو أن السطر { $line } موقع بفاصل آخر، ولم يُستخدم. قدّم كل سجل في ملف مستقل.
track-second-heading = السطر { $line } صف عناوين آخر، فقد تختلف أعمدة الصفوف التي تحته.
track-guessed-position = لا شيء يبيّن أي الأعمدة هي الموقع. عُدّ العمود { $lat } خط العرض، والعمود { $lon } خط الطول.
track-guessed-pair = لا شيء يبيّن أي العددين في العمود { $name } هو خط العرض. تحقّق من الموقعين الأول والأخير.
track-chosen-position = عُدّ العمودان { $lat } و{ $lon } موقع السفينة، لكن قد يكون المقصود غيرهما.
track-part-left-out = يبدو العمود { $name } جزءاً من الموقع، ولم يُستخدم.
track-guessed-packed = الإحداثيات أكبر من أن تكون درجات، فقُرئت درجاتٍ ودقائق متصلة.
track-may-be-minutes = لا يزيد الكسر العشري في أي إحداثية على 0.59، فقد تكون الكسور دقائق. وقد قُرئت درجاتٍ عشرية.
track-may-be-clock = تبدو الإحداثيات درجات ودقائق عدّها برنامج الجداول دقائق وثواني زمنية. اضبط تنسيق الخلايا على نص، ثم أدخلها من جديد.
track-surplus-cells = خلايا السطر { $line } أكثر من العناوين، فقد لا تكون أعمدته هي الأعمدة المسمّاة.
track-guessed-ship = يبدو أن العمود { $name } يميّز بين السفن، فعُدّ عمود السفينة.
track-ids-shortened = اختصر برنامج الجداول الأرقام في العمود { $name }، فربما صارت عدة سفن سفينة واحدة. صدّر العمود بوصفه نصاً.
track-side-unclear = ليس في العمود { $name } إشارات، وقد يدل شيء آخر في الملف على أنه جنوب أو غرب. وقد قُرئ شمالاً أو شرقاً.
track-heading-unclear = قد يبيّن عنوان العمود { $name } نصف الكرة لقيمه، لكنه لم يُفهم. قُرئت القيم السالبة جنوباً أو غرباً، وغيرها شمالاً أو شرقاً.
track-letter-o = يعني الحرف O الغرب في بعض اللغات والشرق في غيرها، ولا يبيّن الملف أيهما المقصود. وقد قُرئ غرباً. اختر معناه.
track-hemisphere-missing = لم يُذكر نصف الكرة لإحداثية في السطر { $line }، مع أنه مذكور لغيرها. وقد قُرئت شمالاً أو شرقاً.
track-sign-against-heading = يشير عنوان العمود { $name } إلى الجنوب أو الغرب، وقيمه سالبة أيضاً. وقد قُرئت جنوباً أو غرباً.
track-marked-invalid = يصف العمود { $name } بعض الرصدات بأنها غير صالحة، وقد استُخدمت مع ذلك.
track-stays-unread = لم تُقرأ مدد التوقف في العمود { $name }، فلا يُستند إلى أي اتفاق محدد المدة.
track-ends-in-number = العدد الأخير أقصر كثيراً مما قبله، فربما كان الملف مبتوراً.
track-joined-points = ليس في الملف إلا نقاط منفصلة بلا أوقات. وقد وُصلت بترتيب ورودها، وقد لا يكون هو ترتيب الإبحار.
track-lost-fix = ليس لـ«{ $name }» رصدة صالحة في السطر { $line }، عند أحد الطرفين أو في فجوة واسعة. ربما كانت السفينة هناك أقرب إلى ساحل.
track-ship-without-fix = ليس لـ«{ $name }» أي رصدة صالحة، فلا يشمله التقييم.
track-no-own-fix = ليس للسفينة صاحبة السجل رصدة صالحة فيه، فهذه المسارات لسفن أخرى.
track-simulated = في السجل رصدات من جهاز محاكاة أو مُدخلة يدوياً.
track-other-datum = المواقع على مرجع جيوديسي غير WGS84، هو { $name }، ولم تُحوَّل.
track-no-prj = ليس مع ملف shapefile ملف ‎.prj، فلا شيء يبيّن أن إحداثياته درجات على WGS84. افتحه مع جميع أجزائه.
track-leg-kind = لا يبيّن الملف أمراحله دوائر عظمى أم خطوط اتجاه ثابت، ويختلف بينهما الحكم أو الدول. اختر نوع المراحل.
track-rounded = المواقع مقرَّبة إلى { $deg }°. هذه الدقة غير كافية هنا: قد تعطي المواقع الحقيقية حكماً أسوأ أو تخص دولاً أخرى. استخدم سجلاً بمنازل عشرية أكثر.
track-gap = يبدأ مسار آخر في الملف عند { $position }، وقد يكون للسفينة نفسها «{ $name }». والمرحلة الواقعة بينهما تعطي حكماً أسوأ أو تخص دولاً أخرى.
track-interleaved = يتناوب «{ $name }» و«{ $other }»، وقد يكونان سفينة واحدة. ولا تُقيَّم المراحل الواقعة بين رصداتهما. أعطِ السفينة اسماً واحداً.

track-dates-doubtful = قد يكون اليوم والشهر والسنة بترتيب آخر. لا يُستند إلى أي اتفاق محدد المدة حتى تختار الترتيب.
track-no-date = في السجل أوقات بلا تاريخ، فلا يُستند إلى أي اتفاق محدد المدة.
track-stamps-unread = تعذّرت قراءة أوقات جهاز التسجيل، فلا يُستند إلى أي اتفاق محدد المدة.
track-clocks-disagree = يعطي جهاز التسجيل وجهاز الاستقبال تاريخين مختلفين، فلا يُستند إلى أي اتفاق محدد المدة.
track-may-have-rolled-over = قد يتأخر تاريخ جهاز الاستقبال القديم 1024 أسبوعاً، وهذه التواريخ قديمة. لا يُستند إلى أي اتفاق محدد المدة.
track-rolled-over = كان تاريخ جهاز الاستقبال خاطئاً بمقدار 1024 أسبوعاً، وقد صُحّح.
track-several-schedules = لخط السير جداول زمنية مختلفة. يُعرض أولها، ولا يُستند إلى أي اتفاق محدد المدة.
track-schedule-unread = السنة أو المنطقة الزمنية غير واضحة في الجدول الزمني لخط السير، فلا يُستند إلى أي اتفاق محدد المدة.
track-times-unread = يبدو أن في العمود { $name } أوقاتاً، لكن تعذّرت قراءتها تواريخَ، فلا يُستند إلى أي اتفاق محدد المدة.
track-chosen-times = عُدّ العمود { $name } عمود الوقت، لكن قد يكون المقصود غيره. لا يُستند إلى أي اتفاق محدد المدة حتى تختار.
track-local-times = قد يكون العمود { $name } بالتوقيت المحلي. لا يُستند إلى أي اتفاق محدد المدة حتى تختار المنطقة الزمنية.
track-route-times = أوقات نقاط خط السير تدل على وقت رسمها، فاستُبعدت.
track-planned-times = الأوقات مستنتجة من موعد المغادرة والسرعة المقررين لخط السير.
track-attributes-unread = تعذّرت قراءة جدول سمات ملف shapefile، ولذلك لا يُعتمد على أي اتفاق مؤرَّخ.
track-parts-joined = وُصلت أجزاء الخط بعضها ببعض، لتُقيَّم المراحل الواقعة بينها أيضاً.

track-table = جدول
track-workbook = مصنّف
track-waypoint-list = قائمة نقاط طريق
track-unnamed = المسار { $number }
track-own-ship = السفينة صاحبة السجل
track-typed-route = خط سير مكتوب
track-too-much-typed = هذا أطول من أن يُكتب هنا. افتحه من ملف.

file-at-line = السطر { $line }: { $message }
file-too-large = حجم الملف يتجاوز الحد البالغ { $limit_mb } MB.
file-use-command-line = حجم الملف يتجاوز الحد البالغ { $limit_mb } MB. يقرأ سطر الأوامر سجلات بأي حجم: انظر esv902 watch وesv902 voyage في الدليل.
file-empty = الملف فارغ.
file-not-text = الملف ليس نصاً ولا مصنّفاً. صدّره من برنامجه بصيغة CSV أو GPX أو RTZ.
file-save-as-utf-8 = تعذّر فك ترميز النص. احفظ الملف بترميز UTF-8.
file-pdf = هذا ملف PDF، ولا نستطيع قراءته. انسخ الجدول منه والصقه، أو اطلب البيانات بصيغة CSV.
file-bad-archive = الأرشيف تالف أو مبتور أو مقفل بكلمة مرور.
file-empty-archive = ليس في الأرشيف أي ملف.
file-unpacks-too-large = حجم الملف بعد فك ضغطه يتجاوز الحد البالغ { $limit_mb } MB. يقرأ سطر الأوامر سجلات بأي حجم.
file-too-many-members = يزيد عدد الملفات في الأرشيف على { $max }.
file-bad-workbook = المصنّف تالف أو مقفل بكلمة مرور أو ليس مصنّفاً أصلاً. احفظ الورقة بصيغة CSV. ({ $cause })
file-projected = ملف shapefile بالإسقاط «{ $name }» وليس بالدرجات. صدّره بنظام WGS84 ‏(EPSG:4326).
file-bad-shapefile = ملف shapefile تالف، أو يحتوي على أشكال لا نستطيع قراءتها. ({ $cause })
file-no-shp = ملف ‎.shp الخاص بملف shapefile مفقود. افتح جميع أجزائه معاً، أو في أرشيف ZIP واحد.
file-no-such-sheet = ليس في المصنّف ورقة غير فارغة باسم «{ $name }».
file-unknown-kind = هذا ليس سيناريو ولا مساراً ولا مخطط هوائي نستطيع قراءته. صدّره من برنامجه بصيغة CSV أو GPX أو KML أو RTZ.
file-one-pattern-file = في الأرشيف عدة ملفات. افتح الملف الذي فيه المخطط.
file-linear-converted = حُوّلت السويات الخطية إلى dB.
file-cut-at = { $name } عند { $place }
file-line-too-long = هذا السطر أطول بكثير من أن يكون في جدول.

file-no-pattern-rows = لم يُعثر على صفوف فيها زاوية وسوية. ضع الزاوية في العمود الأول والسويات فيما يليه.
file-matrix = هذه مصفوفة سويات بدلالة زاويتين، وليست مقطعاً من زاوية وسوية. صدّر المقطع الواقع على امتداد قوس المدار المستقر بالنسبة إلى الأرض.
file-block-in-other-unit = يعطي هذا العنوان الصفوف التي تليه وحدة غير وحدة الصفوف التي قبله. قدّم كل كتلة في ملف مستقل.
file-peak-off-axis = تقع ذروة «{ $name }» عند { $deg }° لا عند 0°. إن لم تكن الزوايا محسوبة من الفص الرئيسي فاختر الوحدة التي تحسبها من الذروة. وإن كانت السويات توهيناً فاختر تلك الوحدة.
file-too-few-angles = يحتاج المقطع إلى زاويتين مختلفتين على الأقل.
file-angles-repeat = تبدأ الزوايا من جديد هنا، فهذا أكثر من مقطع واحد. خصّص لكل مقطع عموداً.
file-angle-after-level = يرد عمود سويات قبل الزاوية. ضع الزاوية أولاً.
file-no-angle-order = العمود الأول لا يتزايد ولا يتناقص كما تفعل الزاوية. ضع الزاوية أولاً.
file-not-an-angle = { $value } ليست زاوية خارج المحور: استخدم من ‎−180°‎ إلى ‎180°‎، أو من ‎0°‎ إلى ‎360°‎.
file-not-a-level = { $value } ليست سوية بوحدة dB. امسح الخلية إن لم تكن هناك قراءة.
file-unreadable-cell = «{ $cell }» ليس عدداً.
file-not-in-db = العمود «{ $column }» ليس بوحدة dB.
file-too-many-rows = عدد صفوف الملف يتجاوز الحد البالغ { $max }.
file-too-many-cuts = يزيد عدد المقاطع في الملف على { $max }.
file-column = العمود { $number }
file-surplus-cells = خلايا هذا الصف أكثر من خلايا صف العناوين. هل عُدّت الفاصلة العشرية فاصلاً بين الأعمدة؟
file-column-left-out = العمود «{ $name }» ليس سوية، فاستُبعد.
file-blank-cells =
    { $count ->
        [one] تُركت خلية فارغة واحدة؛ وتُحسب السوية عندها بالاستكمال الداخلي.
        [two] تُركت خليتان فارغتان؛ وتُحسب السوية عندهما بالاستكمال الداخلي.
        [few] تُركت { $count } خلايا فارغة؛ وتُحسب السوية عندها بالاستكمال الداخلي.
       *[other] تُركت { $count } خلية فارغة؛ وتُحسب السوية عندها بالاستكمال الداخلي.
    }
file-footer = استُبعد النص ابتداءً من السطر { $line }.
file-bandwidth-adopted = يعطي العنوان السويات بوحدة { $unit }، وقد ضُبط النموذج على ذلك أيضاً.
file-several-bandwidths = تذكر العناوين أكثر من عرض نطاق مرجعي. قدّم أعمدة واحد منها فقط.
file-gains-are-no-density = هذه قيم كسب، وليست كثافات للقدرة e.i.r.p.‎. اختر السويات المحسوبة، وقدّم هذه القيم بوصفها مخططاً مقيساً.
file-relative-is-no-density = هذه السويات منسوبة إلى الذروة، وليست كثافات للقدرة e.i.r.p.‎ بوحدة dBW. اختر السويات المحسوبة، وقدّم هذه القيم بوصفها مخططاً مقيساً.
file-decibels-of-what = لا يذكر العنوان إلا dB، فقد تكون هذه السويات منسوبة إلى الذروة. إن كانت كثافات للقدرة e.i.r.p.‎ فاضبط وحدتها على dBW.
file-radians = حُوّلت الزوايا من الراديان.
file-from-dbm = حُوّلت السويات من dBm إلى dBW.
file-from-attenuation = حُوِّل التوهين إلى dB نسبةً إلى الذروة.
file-peaks-low = ذروة المخطط { $peak } dB، فالأرجح أنه منسوب إلى الفص الرئيسي وليس بوحدة dBi.
file-short-reach = لا يبلغ أحد المقاطع سوى { $deg }° خارج المحور، فيمكن أن يثبت تجاوز القناع لكن لا يمكن أن يثبت استيفاءه.
file-conical = هذا مقطع مخروطي (ICUT 2) يدور حول المحور عند زاوية واحدة خارج المحور. صدّر مقاطع قطبية (ICUT 1).
file-conical-table = في هذا الجدول تثبت θ وتتغير φ، فهو يدور حول المحور. صدّر مقطعاً تتغير فيه θ.
file-near-field = هذا مقطع للمجال القريب (ثلاث مركّبات)، وليس مخطط كسب.
file-not-a-field = يتضمن ICOMP { $icomp } نسباً بين المركّبات لا يُستنتج منها كسب. صدّر مركّبات خطية أو دائرية.
file-cut-header = المتوقع هنا الأعداد السبعة التي يبدأ بها مقطع GRASP.
file-cut-row = المتوقع هنا الأعداد الأربعة لقيمة المجال في GRASP.
file-cut-ends-early = ينتهي الملف بعد { $found } من صفوف هذا المقطع البالغ عددها { $expected }.
file-grasp-cut = المقطع { $number }، φ = { $phi }°
file-total-power = كل سوية هي القدرة الكلية للاستقطابين.
file-repeated-planes = تتكرر المستويات، والأرجح أنها لعدة ترددات لا يذكرها الملف.

reading-format = الصيغة
reading-ships = السفن
reading-fixes = الرصدات
reading-dates = التواريخ (UTC)
reading-no-dates = لا توجد في الملف
reading-period = من { $from } إلى { $to }
reading-first = الموقع الأول
reading-last = الموقع الأخير
reading-left-out = المستبعد
reading-cuts = المقاطع
reading-sheet = الورقة
reading-heading-rows = الصفوف فوق البيانات
reading-date-order = ترتيب التاريخ
reading-time-zone = المنطقة الزمنية
reading-legs = المراحل
reading-letter-o = معنى الحرف O
reading-west = الغرب
reading-east = الشرق
reading-day-first = اليوم أولاً
reading-month-first = الشهر أولاً
reading-year-first = السنة أولاً
reading-great-circles = دوائر عظمى
reading-rhumb-lines = خطوط اتجاه ثابت
reading-both-kinds = غير مذكور: تقييم النوعين
reading-as-found = كما وُجد: { $value }
reading-first-rows = الصفوف الأولى، تحت دور كل عمود
reading-column = العمود { $number }
reading-role-of = دور { $column }
reading-unit-of = وحدة { $column }

role-ignored = غير مستخدم
role-latitude = خط العرض
role-latitude_minutes = خط العرض: الدقائق
role-latitude_seconds = خط العرض: الثواني
role-latitude_hemisphere = خط العرض: N أو S
role-longitude = خط الطول
role-longitude_minutes = خط الطول: الدقائق
role-longitude_seconds = خط الطول: الثواني
role-longitude_hemisphere = خط الطول: E أو W
role-position = الموقع كاملاً
role-end_latitude = خط عرض نهاية المرحلة
role-end_longitude = خط طول نهاية المرحلة
role-date = التاريخ
role-time = الوقت
role-year = السنة
role-month = الشهر
role-day = اليوم
role-day_of_year = اليوم من السنة
role-hour = الساعة
role-minute = الدقيقة
role-second = الثانية
role-departure = وقت المغادرة
role-ship = السفينة
role-ship_name = اسم السفينة
role-leg = نوع المرحلة
role-angle = الزاوية
role-level = السوية
role-cut = يميّز بين المقاطع

unit-degrees = درجات
unit-south_or_west = درجات جنوباً أو غرباً
unit-reversed = درجات، والجنوب أو الغرب موجب
unit-packed = ddmm.mm
unit-dotted = dd.mm
unit-minutes = دقائق قوسية
unit-radians = راديان
unit-from_peak = درجات، محسوبة من الذروة
unit-longitude_first = خط الطول أولاً
unit-stacked = خط الطول في الصف التالي
unit-db = dB
unit-dbi = dBi
unit-dbd = dBd
unit-relative = dB نسبةً إلى الذروة
unit-attenuation = توهين: dB دون الذروة
unit-dbw = dBW
unit-dbm = dBm
unit-power_ratio = كسب خطي
unit-field = شدة المجال

file-zone-barred = يُمنع الإرسال في الداخل: تقيّد قاعدةٌ المحطةَ هنا
file-zone-allowed-later = لا ترسل بعد: يُسمح بالإرسال في الداخل فقط بعد أن تجتاز المحطة جميع الفحوص
file-zone-unmet = لا يجوز للمحطة الإرسال في أي مكان حتى تجتاز هذه الفحوص: { $findings }.
file-zone-beams = الملف خاص بهذه الحزم، لا بالموجة الحاملة الرئيسية: { $beams }.
file-zone-world = جرى تقييم العالم كله.
file-zone-box = جرى تقييم المنطقة من { $from } إلى { $to } فقط.
file-zone-corridor = جرى تقييم البحر في حدود { $km } km من المسار فقط.
file-zone-outside-restricted = لا يسمح الملف بأي إرسال خارج ذلك.
file-zone-outside-unknown = لا ترسل خارج ذلك: فالملف لا يذكر عنه شيئاً.
file-zone-valid-from = يعتمد الملف على اتفاق، ولا يجوز استخدامه قبل { $time } UTC.
file-zone-valid-until = يعتمد الملف على اتفاق، ولا يجوز استخدامه بعد { $time } UTC.
file-zone-expired = وقد انقضى هذا الموعد بالفعل.
file-zone-allowed = يُسمح بالإرسال في الداخل: لا تقيّد أي قاعدة المحطة هنا
file-stay-silent = امتنع عن الإرسال
