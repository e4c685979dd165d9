track-no-points = Una trayectoria necesita al menos un punto.
track-off-globe = Esto no es una posición en el globo.
track-too-many-fixes = El número de posiciones supera el límite de { $max }.
track-out-of-memory = No hay memoria suficiente para tantas posiciones. Divida el registro por días o por barcos.
track-too-tangled = La trayectoria tiene más de { $stretches } tramos o mide más de { $km } km. ¿Hay varios barcos mezclados en ella?
track-jumps =
    { $count ->
        [one] «{ $name }» tiene { $count } salto imposible, a más de { $knots } kn o hacia atrás en el tiempo, hasta el punto { $first }. Se evalúa como si se hubiera navegado.
       *[other] «{ $name }» tiene { $count } saltos imposibles, a más de { $knots } kn o hacia atrás en el tiempo; el primero, hasta el punto { $first }. Se evalúan como si se hubieran navegado.
    }
track-over-land = La trayectoria pasa por tierra o aguas continentales durante { $km } km, por primera vez en el km { $from }. ¿Falta algún punto de ruta?

track-no-track = No se encontraron posiciones. Abra un registro, una ruta o una tabla de posiciones, como GPX, KML, RTZ, NMEA 0183, CSV o un libro de cálculo.
track-say-columns = No se reconoció ninguna columna como posición. Elija la latitud y la longitud entre las funciones de las columnas.
track-only-areas = El archivo contiene áreas, pero ninguna trayectoria. Para usarlo como área de un acuerdo, ábralo en Acuerdos.
track-no-polygon = No se encontró ningún polígono. Aporte el área en GeoJSON, KML o shapefile.
track-no-line = No se encontró ninguna línea. Aporte la línea de bajamar en GeoJSON, KML o shapefile.
track-unknown-xml = Este archivo XML es de tipo «{ $root }» y no contiene ninguna trayectoria que podamos leer. Exporte la ruta como RTZ o GPX.
track-bad-xml = Esto no es XML bien formado ({ $cause }).
track-bad-json = Esto no es JSON válido ({ $cause }).
track-cut-short = El archivo termina antes de tiempo; puede estar truncado.
track-too-deep = El archivo tiene demasiados niveles de anidamiento.
track-too-much-data = El archivo contiene demasiados datos además de sus posiciones.
track-bad-position = «{ $written }» no es una posición en grados.
track-bad-waypoint = «{ $written }» no es un punto de ruta como 36° 24′ N 14° 36′ E.
track-unknown-leg = «{ $written }» no es una loxodrómica ni una ortodrómica.
track-waypoint-without-position = Este punto de ruta no tiene posición.
track-unknown-geometry = «{ $kind }» no es una geometría GeoJSON con coordenadas de esa forma.
track-skipped-fixes =
    { $count ->
        [one] Se omitió { $count } entrada sin posición válida, en la línea { $line }.
       *[other] Se omitieron { $count } entradas sin posición válida, la primera en la línea { $line }.
    }
track-skipped-checksums =
    { $count ->
        [one] Se omitió { $count } sentencia con suma de control errónea, en la línea { $line }.
       *[other] Se omitieron { $count } sentencias con suma de control errónea, la primera en la línea { $line }.
    }
track-skipped-lines =
    { $count ->
        [one] Se omitió { $count } línea sin sentencia NMEA, en la línea { $line }.
       *[other] Se omitieron { $count } líneas sin sentencia NMEA, la primera en la línea { $line }.
    }
track-skipped-times =
    { $count ->
        [one] Se omitió { $count } hora ilegible o incompleta, en la línea { $line }.
       *[other] Se omitieron { $count } horas ilegibles o incompletas, la primera en la línea { $line }.
    }
track-skipped-rows =
    { $count ->
        [one] Se omitió { $count } fila de texto o totales, en la línea { $line }.
       *[other] Se omitieron { $count } filas de texto o totales, la primera en la línea { $line }.
    }
track-loose-points =
    { $count ->
        [one] Se omitió { $count } marca ajena a la trayectoria.
       *[other] Se omitieron { $count } marcas ajenas a la trayectoria.
    }
track-areas-left-out =
    { $count ->
        [one] Se omitió { $count } área.
       *[other] Se omitieron { $count } áreas.
    }
track-columns-left-out = Columnas no usadas: { $names }.
track-skipped-stations = Filas de estaciones que no son barcos: { $count }, la primera en la línea { $line }. Se omitieron.
track-stations-left-out = Boyas, estaciones de base, radiobalizas y aeronaves omitidas: { $count }.
track-sheets-left-out = Hojas no usadas: { $names }.
track-member-left-out = «{ $name }» no contiene posiciones y se omitió.

track-member-unread = No se pudo leer «{ $name }» dentro del archivo comprimido. { $cause }
track-member-unused = No se encontraron posiciones en «{ $name }», pero puede que las contenga.
track-link-unread = El archivo enlaza con «{ $address }», que no está incluido y puede contener otra parte de la trayectoria.
track-other-sheets = Solo se leyó la hoja «{ $name }», y también hay posiciones en { $others }. Elija la hoja.
track-example-sheet = La única hoja con posiciones es «{ $name }», que está oculta o puede ser un ejemplo. Elíjala si es el registro.
track-unused-sentence = La sentencia { $kind } de la línea { $line } puede contener la posición del barco y no se usó.
track-rows-above = La línea { $line } parece una posición, pero está encima del encabezado y no se usó.
track-commented-out = La línea { $line } contiene una posición, pero está marcada como comentario y no se usó.
track-other-separator = La línea { $line } parece una posición con otro separador y no se ha usado. Dé cada registro en un archivo aparte.
track-second-heading = La línea { $line } es otro encabezado, así que las filas siguientes pueden tener otras columnas.
track-guessed-position = Nada indica qué columnas son la posición. Se tomó la columna { $lat } como latitud y la { $lon } como longitud.
track-guessed-pair = Nada indica qué número de la columna { $name } es la latitud. Compruebe la primera y la última posición.
track-chosen-position = Se tomaron las columnas { $lat } y { $lon } como posición del barco, pero podrían ser otras.
track-part-left-out = La columna { $name } parece una parte de la posición y no se usó.
track-guessed-packed = Las coordenadas son demasiado grandes para ser grados y se leyeron como grados y minutos escritos juntos.
track-may-be-minutes = Ninguna coordenada tiene decimales superiores a .59, así que pueden ser minutos. Se leyeron como grados decimales.
track-may-be-clock = Las coordenadas parecen grados y minutos que una hoja de cálculo tomó por minutos y segundos de tiempo. Dé formato de texto a las celdas y vuelva a escribirlas.
track-surplus-cells = La línea { $line } tiene más celdas que encabezados, así que sus columnas pueden no ser las indicadas.
track-guessed-ship = La columna { $name } parece distinguir los barcos y se tomó como la del barco.
track-ids-shortened = Una hoja de cálculo abrevió los números de la columna { $name }, así que varios barcos pueden haberse confundido en uno. Exporte la columna como texto.
track-side-unclear = La columna { $name } no tiene signos, y otro dato del archivo puede situarla al sur o al oeste. Se leyó como norte o este.
track-heading-unclear = El encabezado de la columna { $name } quizá indique el hemisferio de sus valores, y no se entendió. Los valores negativos se leyeron como sur u oeste, y los demás como norte o este.
track-letter-o = La letra O significa oeste en unos idiomas y este en otros, y el archivo no aclara cuál. Se leyó como oeste. Elija su significado.
track-hemisphere-missing = Una coordenada de la línea { $line } no indica el hemisferio, aunque otras sí. Se leyó como norte o este.
track-sign-against-heading = El encabezado de la columna { $name } indica sur u oeste, y además sus valores son negativos. Se leyeron como sur u oeste.
track-marked-invalid = La columna { $name } marca algunas posiciones como no válidas, y aun así se usaron.
track-stays-unread = No se leyeron las estancias de la columna { $name }, así que no se aplica ningún acuerdo con fechas.
track-ends-in-number = El último número es mucho más corto que los anteriores, así que el archivo puede estar truncado.
track-joined-points = El archivo solo tiene puntos sueltos sin horas. Se unieron en el orden dado, que puede no ser el de la navegación.
track-lost-fix = «{ $name }» no tiene posición válida en la línea { $line }, en un extremo o en un hueco amplio. Ahí el barco pudo estar más cerca de una costa.
track-ship-without-fix = «{ $name }» no tiene ninguna posición válida y no se evalúa.
track-no-own-fix = El barco propio no tiene ninguna posición válida en este registro, así que estas trayectorias son de otros barcos.
track-simulated = El registro tiene posiciones de un simulador o introducidas a mano.
track-other-datum = Las posiciones están en un datum distinto de WGS84 ({ $name }) y no se convirtieron.
track-no-prj = El shapefile no tiene archivo .prj, así que nada indica que sus coordenadas sean grados en WGS84. Ábralo junto con todos sus archivos.
track-leg-kind = El archivo no indica si sus segmentos son ortodrómicas o loxodrómicas, y el veredicto o los Estados cambian según el caso. Elija el tipo de segmentos.
track-rounded = Las posiciones están redondeadas a { $deg }°. Aquí es demasiado impreciso: las posiciones reales podrían dar un veredicto peor o implicar a otros Estados. Use un registro con más decimales.
track-gap = Otra derrota del archivo empieza en { $position } y puede ser del mismo buque que «{ $name }». El segmento entre ambas daría un veredicto peor o implicaría a otros Estados.
track-interleaved = «{ $name }» y «{ $other }» se alternan y pueden ser un solo barco. Los segmentos entre sus posiciones no se evalúan. Dé un solo nombre al barco.

track-dates-doubtful = El día, el mes y el año podrían estar en otro orden. No se aplica ningún acuerdo con fechas hasta que elija el orden.
track-no-date = El registro tiene horas, pero no fecha, así que no se aplica ningún acuerdo con fechas.
track-stamps-unread = No se pudieron leer las horas del registrador, así que no se aplica ningún acuerdo con fechas.
track-clocks-disagree = El registrador y el receptor dan fechas distintas, así que no se aplica ningún acuerdo con fechas.
track-may-have-rolled-over = La fecha de un receptor antiguo puede ir 1024 semanas atrasada, y estas fechas son antiguas. No se aplica ningún acuerdo con fechas.
track-rolled-over = La fecha del receptor tenía un desfase de 1024 semanas y se ha corregido.
track-several-schedules = La ruta tiene horarios que difieren. Se muestra el primero y no se aplica ningún acuerdo con fechas.
track-schedule-unread = El horario de la ruta no indica con claridad el año o la zona horaria, así que no se aplica ningún acuerdo con fechas.
track-times-unread = La columna { $name } parece contener horas, pero no se pudo leer como fechas, así que no se aplica ningún acuerdo con fechas.
track-chosen-times = Se tomó la columna { $name } como hora, pero podría ser otra. No se aplica ningún acuerdo con fechas hasta que elija.
track-local-times = La columna { $name } puede estar en hora local. No se aplica ningún acuerdo con fechas hasta que elija la zona horaria.
track-route-times = Las horas de los puntos de la ruta indican cuándo se trazaron, así que se omitieron.
track-planned-times = Las horas se deducen de la salida y la velocidad previstas en la ruta.
track-attributes-unread = No se pudo leer la tabla de atributos del shapefile, por lo que no se tiene en cuenta ningún acuerdo con fechas.
track-parts-joined = Se unieron las partes de una línea, para evaluar también los segmentos entre ellas.

track-table = Tabla
track-workbook = Libro de cálculo
track-waypoint-list = Lista de puntos de ruta
track-unnamed = Trayectoria { $number }
track-own-ship = Barco propio
track-typed-route = Ruta escrita
track-too-much-typed = Es demasiado largo para escribirlo aquí. Ábralo como archivo.

file-at-line = Línea { $line }: { $message }
file-too-large = El archivo supera el límite de { $limit_mb } MB.
file-use-command-line = El archivo supera el límite de { $limit_mb } MB. La línea de comandos lee registros de cualquier tamaño: consulte esv902 watch y esv902 voyage en el manual.
file-empty = El archivo está vacío.
file-not-text = El archivo no es texto ni un libro de cálculo. Expórtelo desde su programa como CSV, GPX o RTZ.
file-save-as-utf-8 = No se ha podido descodificar el texto. Guarde el archivo en UTF-8.
file-pdf = Esto es un PDF, y no podemos leerlo. Copie la tabla y péguela, o pida los datos en CSV.
file-bad-archive = El archivo comprimido está dañado, truncado o protegido con contraseña.
file-empty-archive = El archivo comprimido no contiene ningún archivo.
file-unpacks-too-large = Descomprimido, el archivo supera el límite de { $limit_mb } MB. La línea de comandos lee registros de cualquier tamaño.
file-too-many-members = El archivo comprimido contiene más de { $max } archivos.
file-bad-workbook = El libro de cálculo está dañado, está protegido con contraseña o no es un libro de cálculo. Guarde la hoja como CSV. ({ $cause })
file-projected = El shapefile está en la proyección «{ $name }», y no en grados. Expórtelo en WGS84 (EPSG:4326).
file-bad-shapefile = El shapefile está dañado o contiene formas que no podemos leer. ({ $cause })
file-no-shp = Falta el archivo .shp del shapefile. Abra todos sus archivos juntos, o en un solo archivo ZIP.
file-no-such-sheet = El libro de cálculo no tiene ninguna hoja «{ $name }» con contenido.
file-unknown-kind = Esto no es un escenario, una trayectoria ni un diagrama de antena que podamos leer. Expórtelo desde su programa como CSV, GPX, KML o RTZ.
file-one-pattern-file = El archivo comprimido contiene varios archivos. Abra el del diagrama.
file-linear-converted = Los niveles lineales se convirtieron a dB.
file-cut-at = { $name } en { $place }
file-line-too-long = Esta línea es demasiado larga para una tabla.

file-no-pattern-rows = No se encontraron filas de ángulo y nivel. Ponga el ángulo en la primera columna y los niveles en las siguientes.
file-matrix = Esto es una matriz de niveles según dos ángulos, no un corte de ángulo y nivel. Exporte el corte a lo largo del arco geoestacionario.
file-block-in-other-unit = Este título da a las filas siguientes una unidad distinta de la de las anteriores. Aporte cada bloque en un archivo aparte.
file-peak-off-axis = «{ $name }» tiene su máximo en { $deg }°, y no en 0°. Si los ángulos no se cuentan desde el lóbulo principal, elija la unidad que los cuenta desde el máximo. Si los niveles son una atenuación, elija esa unidad.
file-too-few-angles = Un corte necesita al menos dos ángulos distintos.
file-angles-repeat = Aquí los ángulos vuelven a empezar, así que hay más de un corte. Ponga cada corte en su propia columna.
file-angle-after-level = Hay una columna de nivel antes del ángulo. Ponga el ángulo primero.
file-no-angle-order = La primera columna no crece ni decrece como un ángulo. Ponga el ángulo primero.
file-not-an-angle = { $value } no es un ángulo fuera del eje: use de −180° a 180°, o de 0° a 360°.
file-not-a-level = { $value } no es un nivel en dB. Vacíe la celda si no hubo lectura.
file-unreadable-cell = «{ $cell }» no es un número.
file-not-in-db = La columna «{ $column }» no está en dB.
file-too-many-rows = El número de filas del archivo supera el límite de { $max }.
file-too-many-cuts = El archivo tiene más de { $max } cortes.
file-column = Columna { $number }
file-surplus-cells = esta fila tiene más celdas que el encabezado. ¿Se está tomando una coma decimal por un separador?
file-column-left-out = La columna «{ $name }» no es un nivel y se omitió.
file-blank-cells =
    { $count ->
        [one] Se omitió { $count } celda vacía; en ella se interpola el nivel.
       *[other] Se omitieron { $count } celdas vacías; en ellas se interpola el nivel.
    }
file-footer = Se omitió el texto a partir de la línea { $line }.
file-bandwidth-adopted = El encabezado da los niveles en { $unit }, y ahora el formulario también.
file-several-bandwidths = Los encabezados indican más de un ancho de banda de referencia. Aporte solo las columnas de uno.
file-gains-are-no-density = Son ganancias, no densidades de p.i.r.e. Elija niveles calculados y apórtelas como diagrama medido.
file-relative-is-no-density = Estos niveles son relativos al máximo, no densidades de p.i.r.e. en dBW. Elija niveles calculados y apórtelos como diagrama medido.
file-decibels-of-what = El encabezado solo dice dB, así que estos niveles pueden ser relativos al máximo. Si son densidades de p.i.r.e., ponga dBW como unidad.
file-radians = Los ángulos estaban en radianes y se convirtieron.
file-from-dbm = Los niveles en dBm se convirtieron a dBW.
file-from-attenuation = La atenuación se convirtió a dB respecto al máximo.
file-peaks-low = El máximo del diagrama es de { $peak } dB, así que probablemente es relativo al lóbulo principal y no está en dBi.
file-short-reach = Un corte solo llega a { $deg }° fuera del eje, así que puede incumplir la máscara, pero no puede cumplirla.
file-conical = Este es un corte cónico (ICUT 2), que rodea el eje con un solo ángulo fuera del eje. Exporte cortes polares (ICUT 1).
file-conical-table = En esta tabla θ es constante y φ varía, así que rodea el eje. Exporte un corte en el que varíe θ.
file-near-field = Este es un corte de campo cercano (tres componentes), no un diagrama de ganancia.
file-not-a-field = ICOMP { $icomp } contiene cocientes de componentes, de los que no se deduce ninguna ganancia. Exporte componentes lineales o circulares.
file-cut-header = Se esperaban los siete números que inician un corte de GRASP.
file-cut-row = Se esperaban los cuatro números de un valor de campo de GRASP.
file-cut-ends-early = El archivo termina tras { $found } de las { $expected } filas de este corte.
file-grasp-cut = Corte { $number }, φ = { $phi }°
file-total-power = Cada nivel es la potencia total de ambas polarizaciones.
file-repeated-planes = Los planos se repiten, probablemente para varias frecuencias que el archivo no indica.

reading-format = Formato
reading-ships = Barcos
reading-fixes = Posiciones
reading-dates = Fechas (UTC)
reading-no-dates = Ninguna en el archivo
reading-period = { $from } a { $to }
reading-first = Primera posición
reading-last = Última posición
reading-left-out = Omitido
reading-cuts = Cortes
reading-sheet = Hoja
reading-heading-rows = Filas antes de los datos
reading-date-order = Orden de la fecha
reading-time-zone = Zona horaria
reading-legs = Segmentos
reading-letter-o = La letra O significa
reading-west = Oeste
reading-east = Este
reading-day-first = Primero el día
reading-month-first = Primero el mes
reading-year-first = Primero el año
reading-great-circles = Ortodrómicas
reading-rhumb-lines = Loxodrómicas
reading-both-kinds = Sin indicar: evaluar ambos tipos
reading-as-found = Detectado: { $value }
reading-first-rows = Las primeras filas, bajo la función de cada columna
reading-column = Columna { $number }
reading-role-of = Función de { $column }
reading-unit-of = Unidad de { $column }

role-ignored = No se usa
role-latitude = Latitud
role-latitude_minutes = Latitud: minutos
role-latitude_seconds = Latitud: segundos
role-latitude_hemisphere = Latitud: N o S
role-longitude = Longitud
role-longitude_minutes = Longitud: minutos
role-longitude_seconds = Longitud: segundos
role-longitude_hemisphere = Longitud: E o W
role-position = Posición completa
role-end_latitude = Latitud del final del segmento
role-end_longitude = Longitud del final del segmento
role-date = Fecha
role-time = Hora
role-year = Año
role-month = Mes
role-day = Día
role-day_of_year = Día del año
role-hour = Hora (sin minutos)
role-minute = Minuto
role-second = Segundo
role-departure = Hora de salida
role-ship = Barco
role-ship_name = Nombre del barco
role-leg = Tipo de segmento
role-angle = Ángulo
role-level = Nivel
role-cut = Distingue los cortes

unit-degrees = Grados
unit-south_or_west = Grados sur u oeste
unit-reversed = Grados, sur u oeste positivo
unit-packed = ddmm.mm
unit-dotted = dd.mm
unit-minutes = Minutos de arco
unit-radians = Radianes
unit-from_peak = Grados, contados desde el máximo
unit-longitude_first = Primero la longitud
unit-stacked = Longitud en la fila siguiente
unit-db = dB
unit-dbi = dBi
unit-dbd = dBd
unit-relative = dB relativos al máximo
unit-attenuation = Atenuación: dB por debajo del máximo
unit-dbw = dBW
unit-dbm = dBm
unit-power_ratio = Ganancia lineal
unit-field = Intensidad de campo

file-zone-barred = No transmitir dentro: una norma restringe aquí la estación
file-zone-allowed-later = No transmita todavía: permitido dentro solo cuando la estación supere todas las comprobaciones
file-zone-unmet = La estación no puede transmitir en ningún lugar hasta que supere estas comprobaciones: { $findings }.
file-zone-beams = El archivo es para estos haces, y no para la portadora principal: { $beams }.
file-zone-world = Se ha evaluado todo el mundo.
file-zone-box = Solo se ha evaluado el área de { $from } a { $to }.
file-zone-corridor = Solo se ha evaluado el mar a menos de { $km } km de la ruta.
file-zone-outside-restricted = El archivo no permite transmitir fuera de ahí.
file-zone-outside-unknown = No transmita fuera de ahí: el archivo no dice nada al respecto.
file-zone-valid-from = El archivo depende de un acuerdo y no debe usarse antes de { $time } UTC.
file-zone-valid-until = El archivo depende de un acuerdo y no debe usarse después de { $time } UTC.
file-zone-expired = Ese plazo ya ha vencido.
file-zone-allowed = Transmisión permitida dentro: ninguna norma restringe aquí la estación
file-stay-silent = No transmitir
