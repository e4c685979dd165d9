track-no-points = Une trace doit comporter au moins un point.
track-off-globe = Ce n’est pas une position sur le globe.
track-too-many-fixes = Le nombre de positions dépasse la limite de { $max }.
track-out-of-memory = La mémoire ne suffit pas pour autant de positions. Découpez le journal par jour ou par navire.
track-too-tangled = La trace compte plus de { $stretches } tronçons, ou dépasse { $km } km. Mêle-t-elle plusieurs navires ?
track-jumps =
    { $count ->
        [one] « { $name } » comporte { $count } saut impossible, à plus de { $knots } kn ou à rebours du temps, vers le point { $first }. Il est évalué comme s’il avait été parcouru.
       *[other] « { $name } » comporte { $count } sauts impossibles, à plus de { $knots } kn ou à rebours du temps ; le premier mène au point { $first }. Ils sont évalués comme s’ils avaient été parcourus.
    }
track-over-land = La trace passe à terre ou sur un plan ou cours d’eau intérieur pendant { $km } km, pour la première fois au km { $from }. Manque-t-il un point de route ?

track-no-track = Aucune position n’a été trouvée. Ouvrez un journal, une route ou un tableau de positions : GPX, KML, RTZ, NMEA 0183, CSV ou classeur, par exemple.
track-say-columns = Aucune colonne n’a été reconnue comme une position. Choisissez la latitude et la longitude parmi les rôles des colonnes.
track-only-areas = Le fichier contient des zones, et aucune trace. Pour en faire la zone d’un accord, ouvrez-le sous Accords.
track-no-polygon = Aucun polygone n’a été trouvé. Donnez la zone en GeoJSON, en KML ou en shapefile.
track-no-line = Aucune ligne n’a été trouvée. Donnez la laisse de basse mer en GeoJSON, en KML ou en shapefile.
track-unknown-xml = Ce fichier XML est de type « { $root } » et ne contient aucune trace que nous sachions lire. Exportez la route en RTZ ou en GPX.
track-bad-xml = Ce XML est mal formé ({ $cause }).
track-bad-json = Ce JSON n’est pas valide ({ $cause }).
track-cut-short = Le fichier se termine trop tôt ; il a peut-être été tronqué.
track-too-deep = L’imbrication du fichier est trop profonde.
track-too-much-data = Le fichier contient trop de données en plus de ses positions.
track-bad-position = « { $written } » n’est pas une position en degrés.
track-bad-waypoint = « { $written } » n’est pas un point de route comme 36° 24′ N 14° 36′ E.
track-unknown-leg = « { $written } » n’est ni une loxodromie ni une orthodromie.
track-waypoint-without-position = Ce point de route n’a pas de position.
track-unknown-geometry = « { $kind } » n’est pas une géométrie GeoJSON ayant des coordonnées de cette forme.
track-skipped-fixes =
    { $count ->
        [one] { $count } enregistrement sans position valide a été ignoré, à la ligne { $line }.
       *[other] { $count } enregistrements sans position valide ont été ignorés, le premier à la ligne { $line }.
    }
track-skipped-checksums =
    { $count ->
        [one] { $count } trame à somme de contrôle erronée a été ignorée, à la ligne { $line }.
       *[other] { $count } trames à somme de contrôle erronée ont été ignorées, la première à la ligne { $line }.
    }
track-skipped-lines =
    { $count ->
        [one] { $count } ligne sans trame NMEA a été ignorée, à la ligne { $line }.
       *[other] { $count } lignes sans trame NMEA ont été ignorées, la première à la ligne { $line }.
    }
track-skipped-times =
    { $count ->
        [one] { $count } horodatage illisible ou incomplet a été ignoré, à la ligne { $line }.
       *[other] { $count } horodatages illisibles ou incomplets ont été ignorés, le premier à la ligne { $line }.
    }
track-skipped-rows =
    { $count ->
        [one] { $count } ligne de texte ou de totaux a été ignorée, à la ligne { $line }.
       *[other] { $count } lignes de texte ou de totaux ont été ignorées, la première à la ligne { $line }.
    }
track-loose-points =
    { $count ->
        [one] { $count } repère hors de la trace a été écarté.
       *[other] { $count } repères hors de la trace ont été écartés.
    }
track-areas-left-out =
    { $count ->
        [one] { $count } zone a été écartée.
       *[other] { $count } zones ont été écartées.
    }
track-columns-left-out = Colonnes non utilisées : { $names }.
track-skipped-stations = Lignes provenant de stations autres que des navires : { $count }, la première à la ligne { $line }. Elles ont été ignorées.
track-stations-left-out = Bouées, stations de base, balises et aéronefs écartés : { $count }.
track-sheets-left-out = Feuilles non utilisées : { $names }.
track-member-left-out = « { $name } » ne contient aucune position et a été écarté.

track-member-unread = « { $name } », dans l’archive, n’a pas pu être lu. { $cause }
track-member-unused = Aucune position n’a été trouvée dans « { $name } », mais il en contient peut-être.
track-link-unread = Le fichier renvoie à « { $address } », qui n’y figure pas et peut contenir une autre partie de la trace.
track-other-sheets = Seule la feuille « { $name } » a été lue, mais il y a aussi des positions dans { $others }. Choisissez la feuille.
track-example-sheet = La seule feuille contenant des positions est « { $name } », qui est masquée ou peut être un exemple. Choisissez-la s’il s’agit du journal.
track-unused-sentence = La trame { $kind } de la ligne { $line } contient peut-être la position du navire et n’a pas été utilisée.
track-rows-above = La ligne { $line } ressemble à une position, mais se trouve au-dessus de l’en-tête et n’a pas été utilisée.
track-commented-out = La ligne { $line } contient une position, mais elle est marquée comme commentaire et n’a pas été utilisée.
track-other-separator = La ligne { $line } semble être une position avec un autre séparateur et n’a pas été utilisée. Donnez chaque journal dans un fichier distinct.
track-second-heading = La ligne { $line } est un autre en-tête : les lignes suivantes peuvent donc avoir d’autres colonnes.
track-guessed-position = Rien n’indique quelles colonnes donnent la position. La colonne { $lat } a été retenue pour la latitude, et { $lon } pour la longitude.
track-guessed-pair = Rien n’indique quel nombre de la colonne { $name } est la latitude. Vérifiez la première et la dernière position.
track-chosen-position = Les colonnes { $lat } et { $lon } ont été retenues pour la position du navire, mais il pourrait s’agir d’autres colonnes.
track-part-left-out = La colonne { $name } semble faire partie de la position et n’a pas été utilisée.
track-guessed-packed = Les coordonnées sont trop grandes pour des degrés ; elles ont été lues comme des degrés et des minutes accolés.
track-may-be-minutes = Aucune coordonnée n’a de décimales au-delà de 0,59 : ce sont peut-être des minutes. Elles ont été lues en degrés décimaux.
track-may-be-clock = Les coordonnées ressemblent à des degrés et minutes qu’un tableur a pris pour des minutes et secondes de temps. Mettez les cellules au format texte et saisissez-les de nouveau.
track-surplus-cells = La ligne { $line } a plus de cellules qu’il n’y a d’en-têtes : ses colonnes ne sont peut-être pas celles indiquées.
track-guessed-ship = La colonne { $name } semble distinguer les navires ; elle a été retenue pour le navire.
track-ids-shortened = Un tableur a abrégé les nombres de la colonne { $name } : plusieurs navires ont pu être confondus. Exportez la colonne au format texte.
track-side-unclear = La colonne { $name } n’a pas de signes, et un autre élément du fichier la situe peut-être au sud ou à l’ouest. Elle a été lue comme nord ou est.
track-heading-unclear = L’en-tête de la colonne { $name } indique peut-être l’hémisphère de ses valeurs, et n’a pas été compris. Les valeurs négatives ont été lues comme sud ou ouest, et les autres comme nord ou est.
track-letter-o = La lettre O signifie ouest dans certaines langues et est dans d’autres, et le fichier ne permet pas de trancher. Elle a été lue comme ouest. Choisissez sa signification.
track-hemisphere-missing = Une coordonnée de la ligne { $line } n’a pas d’hémisphère, alors que d’autres en ont un. Elle a été lue comme nord ou est.
track-sign-against-heading = L’en-tête de la colonne { $name } indique le sud ou l’ouest, et ses valeurs sont en plus négatives. Elles ont été lues comme sud ou ouest.
track-marked-invalid = La colonne { $name } marque certaines positions comme non valides ; elles ont tout de même été utilisées.
track-stays-unread = Les escales de la colonne { $name } n’ont pas été lues : aucun accord limité dans le temps n’est donc pris en compte.
track-ends-in-number = Le dernier nombre est bien plus court que les précédents : le fichier a peut-être été tronqué.
track-joined-points = Le fichier ne contient que des points isolés, non horodatés. Ils ont été reliés dans l’ordre donné, qui n’est peut-être pas celui du trajet.
track-lost-fix = « { $name } » n’a pas de position valide à la ligne { $line }, à une extrémité ou dans une grande lacune. Le navire y était peut-être plus près d’une côte.
track-ship-without-fix = « { $name } » n’a aucune position valide et n’est pas évalué.
track-no-own-fix = Le navire porteur n’a aucune position valide dans ce journal : ces traces sont donc celles d’autres navires.
track-simulated = Le journal contient des positions issues d’un simulateur ou saisies à la main.
track-other-datum = Les positions sont dans un autre système géodésique que WGS84 ({ $name }) et n’ont pas été converties.
track-no-prj = Le shapefile n’a pas de fichier .prj : rien ne montre que ses coordonnées sont des degrés WGS84. Ouvrez-le avec tous ses fichiers.
track-leg-kind = Le fichier n’indique pas si ses segments sont des orthodromies ou des loxodromies, et le verdict ou les États diffèrent selon le cas. Choisissez le type de segments.
track-rounded = Les positions sont arrondies à { $deg }°. C’est trop imprécis ici : les positions réelles pourraient donner un verdict moins favorable ou concerner d’autres États. Utilisez un journal avec plus de décimales.
track-gap = Une autre trace du fichier commence à { $position } et peut être celle du même navire que « { $name } ». Le segment entre les deux donnerait un verdict moins favorable ou concernerait d’autres États.
track-interleaved = « { $name } » et « { $other } » alternent et peuvent être un seul navire. Les segments entre leurs positions ne sont pas évalués. Donnez un seul nom au navire.

track-dates-doubtful = Le jour, le mois et l’année pourraient être dans un autre ordre. Aucun accord limité dans le temps n’est pris en compte tant que vous n’avez pas choisi l’ordre.
track-no-date = Le journal donne des heures, mais pas de date : aucun accord limité dans le temps n’est donc pris en compte.
track-stamps-unread = L’horodatage de l’enregistreur n’a pas pu être lu : aucun accord limité dans le temps n’est donc pris en compte.
track-clocks-disagree = L’enregistreur et le récepteur donnent des dates différentes : aucun accord limité dans le temps n’est donc pris en compte.
track-may-have-rolled-over = La date d’un vieux récepteur peut retarder de 1 024 semaines, et ces dates sont anciennes. Aucun accord limité dans le temps n’est pris en compte.
track-rolled-over = La date du récepteur était décalée de 1 024 semaines ; elle a été corrigée.
track-several-schedules = La route a plusieurs horaires qui diffèrent. Le premier est affiché, et aucun accord limité dans le temps n’est pris en compte.
track-schedule-unread = L’année ou le fuseau de l’horaire de la route n’est pas clair : aucun accord limité dans le temps n’est donc pris en compte.
track-times-unread = La colonne { $name } ressemble à un horodatage, mais n’a pas pu être lue comme des dates : aucun accord limité dans le temps n’est donc pris en compte.
track-chosen-times = La colonne { $name } a été retenue pour l’heure, mais il pourrait s’agir d’une autre. Aucun accord limité dans le temps n’est pris en compte tant que vous n’avez pas choisi.
track-local-times = La colonne { $name } est peut-être en heure locale. Aucun accord limité dans le temps n’est pris en compte tant que vous n’avez pas choisi le fuseau horaire.
track-route-times = Les heures des points de la route indiquent quand ils ont été tracés ; elles ont donc été écartées.
track-planned-times = Les heures découlent du départ et de la vitesse prévus pour la route.
track-attributes-unread = La table attributaire du shapefile n’a pas pu être lue ; aucun accord daté n’est donc pris en compte.
track-parts-joined = Les parties d’une ligne ont été reliées, afin que les segments qui les séparent soient aussi évalués.

track-table = Tableau
track-workbook = Classeur
track-waypoint-list = Liste de points de route
track-unnamed = Trace { $number }
track-own-ship = Navire porteur
track-typed-route = Route saisie
track-too-much-typed = C’est trop long pour être saisi ici. Ouvrez-le sous forme de fichier.

file-at-line = Ligne { $line } : { $message }
file-too-large = Le fichier dépasse la limite de { $limit_mb } MB.
file-use-command-line = Le fichier dépasse la limite de { $limit_mb } MB. La ligne de commande lit des journaux de toute taille : voir esv902 watch et esv902 voyage dans le manuel.
file-empty = Le fichier est vide.
file-not-text = Le fichier n’est ni du texte ni un classeur. Exportez-le depuis son logiciel en CSV, GPX ou RTZ.
file-save-as-utf-8 = Le texte n’a pas pu être décodé. Enregistrez le fichier en UTF-8.
file-pdf = C’est un PDF, que nous ne savons pas lire. Copiez-en le tableau et collez-le, ou demandez les données en CSV.
file-bad-archive = L’archive est endommagée, tronquée ou protégée par un mot de passe.
file-empty-archive = L’archive ne contient aucun fichier.
file-unpacks-too-large = Une fois décompressé, le fichier dépasse la limite de { $limit_mb } MB. La ligne de commande lit des journaux de toute taille.
file-too-many-members = L’archive contient plus de { $max } fichiers.
file-bad-workbook = Le classeur est endommagé ou protégé par un mot de passe, ou ce n’est pas un classeur. Enregistrez la feuille en CSV. ({ $cause })
file-projected = Le shapefile est dans la projection « { $name } », et non en degrés. Exportez-le en WGS84 (EPSG:4326).
file-bad-shapefile = Le shapefile est endommagé ou contient des formes que nous ne pouvons pas lire. ({ $cause })
file-no-shp = Le fichier .shp du shapefile est absent. Ouvrez tous ses fichiers ensemble, ou dans une seule archive ZIP.
file-no-such-sheet = Le classeur n’a aucune feuille « { $name } » non vide.
file-unknown-kind = Ce n’est ni un scénario, ni une trace, ni un diagramme d’antenne que nous sachions lire. Exportez-le depuis son logiciel en CSV, GPX, KML ou RTZ.
file-one-pattern-file = L’archive contient plusieurs fichiers. Ouvrez celui du diagramme.
file-linear-converted = Les niveaux linéaires ont été convertis en dB.
file-cut-at = { $name } pour { $place }
file-line-too-long = Cette ligne est bien trop longue pour un tableau.

file-no-pattern-rows = Aucune ligne comportant un angle et un niveau n’a été trouvée. Donnez l’angle dans la première colonne et les niveaux dans les suivantes.
file-matrix = C’est une matrice de niveaux selon deux angles, et non une coupe angle-niveau. Exportez la coupe suivant l’arc géostationnaire.
file-block-in-other-unit = Ce titre donne aux lignes qui suivent une autre unité qu’aux précédentes. Donnez chaque bloc dans un fichier distinct.
file-peak-off-axis = « { $name } » a son maximum à { $deg }°, et non à 0°. Si les angles ne sont pas comptés depuis le lobe principal, choisissez l’unité qui les compte depuis le maximum. Si les niveaux sont un affaiblissement, choisissez cette unité.
file-too-few-angles = Une coupe doit comporter au moins deux angles différents.
file-angles-repeat = Les angles recommencent ici : il y a donc plusieurs coupes. Donnez à chaque coupe sa propre colonne.
file-angle-after-level = Une colonne de niveaux précède l’angle. Placez l’angle en premier.
file-no-angle-order = La première colonne ne croît ni ne décroît comme un angle. Placez l’angle en premier.
file-not-an-angle = { $value } n’est pas un angle hors axe : utilisez −180° à 180°, ou 0° à 360°.
file-not-a-level = { $value } n’est pas un niveau en dB. Videz la cellule s’il n’y a pas eu de mesure.
file-unreadable-cell = « { $cell } » n’est pas un nombre.
file-not-in-db = La colonne « { $column } » n’est pas en dB.
file-too-many-rows = Le nombre de lignes du fichier dépasse la limite de { $max }.
file-too-many-cuts = Le fichier contient plus de { $max } coupes.
file-column = Colonne { $number }
file-surplus-cells = cette ligne a plus de cellules que l’en-tête. Une virgule décimale est-elle prise pour un séparateur ?
file-column-left-out = La colonne « { $name } » n’est pas un niveau et a été écartée.
file-blank-cells =
    { $count ->
        [one] { $count } cellule vide a été ignorée ; le niveau y est interpolé.
       *[other] { $count } cellules vides ont été ignorées ; le niveau y est interpolé.
    }
file-footer = Le texte a été écarté à partir de la ligne { $line }.
file-bandwidth-adopted = L’en-tête donne les niveaux en { $unit }, et le formulaire l’indique désormais aussi.
file-several-bandwidths = Les en-têtes citent plusieurs largeurs de bande de référence. Ne donnez que les colonnes de l’une d’elles.
file-gains-are-no-density = Ce sont des gains, et non des densités de p.i.r.e. Choisissez les niveaux calculés, et donnez ces gains comme diagramme mesuré.
file-relative-is-no-density = Ces niveaux sont relatifs au maximum ; ce ne sont pas des densités de p.i.r.e. en dBW. Choisissez les niveaux calculés, et donnez ces valeurs comme diagramme mesuré.
file-decibels-of-what = L’en-tête indique seulement dB : ces niveaux sont peut-être relatifs au maximum. Si ce sont des densités de p.i.r.e., réglez leur unité sur dBW.
file-radians = Les angles, donnés en radians, ont été convertis.
file-from-dbm = Les niveaux en dBm ont été convertis en dBW.
file-from-attenuation = L’affaiblissement a été converti en dB par rapport au maximum.
file-peaks-low = Le diagramme culmine à { $peak } dB : il est donc probablement relatif au lobe principal, et non en dBi.
file-short-reach = Une coupe ne va que jusqu’à { $deg }° hors axe : elle peut montrer un dépassement du gabarit, mais pas son respect.
file-conical = C’est une coupe conique (ICUT 2), qui tourne autour de l’axe à un seul angle hors axe. Exportez des coupes polaires (ICUT 1).
file-conical-table = Dans ce tableau, θ est constant et φ varie : la coupe tourne donc autour de l’axe. Exportez une coupe où θ varie.
file-near-field = C’est une coupe en champ proche (trois composantes), et non un diagramme de gain.
file-not-a-field = ICOMP { $icomp } contient des rapports de composantes, dont on ne peut déduire aucun gain. Exportez des composantes linéaires ou circulaires.
file-cut-header = Les sept nombres qui ouvrent une coupe GRASP étaient attendus.
file-cut-row = Les quatre nombres d’une valeur de champ GRASP étaient attendus.
file-cut-ends-early = Le fichier se termine après { $found } des { $expected } lignes de cette coupe.
file-grasp-cut = Coupe { $number }, φ = { $phi }°
file-total-power = Chaque niveau est la puissance totale des deux polarisations.
file-repeated-planes = Les plans se répètent, probablement pour plusieurs fréquences, que le fichier n’indique pas.

reading-format = Format
reading-ships = Navires
reading-fixes = Positions
reading-dates = Dates (UTC)
reading-no-dates = Aucune dans le fichier
reading-period = du { $from } au { $to }
reading-first = Première position
reading-last = Dernière position
reading-left-out = Écarté
reading-cuts = Coupes
reading-sheet = Feuille
reading-heading-rows = Lignes avant les données
reading-date-order = Ordre des dates
reading-time-zone = Fuseau horaire
reading-legs = Segments
reading-letter-o = La lettre O signifie
reading-west = Ouest
reading-east = Est
reading-day-first = Jour en premier
reading-month-first = Mois en premier
reading-year-first = Année en premier
reading-great-circles = Orthodromies
reading-rhumb-lines = Loxodromies
reading-both-kinds = Non précisé : évaluer les deux
reading-as-found = Détecté : { $value }
reading-first-rows = Les premières lignes, sous le rôle de chaque colonne
reading-column = Colonne { $number }
reading-role-of = Rôle : { $column }
reading-unit-of = Unité : { $column }

role-ignored = Non utilisée
role-latitude = Latitude
role-latitude_minutes = Latitude : minutes
role-latitude_seconds = Latitude : secondes
role-latitude_hemisphere = Latitude : N ou S
role-longitude = Longitude
role-longitude_minutes = Longitude : minutes
role-longitude_seconds = Longitude : secondes
role-longitude_hemisphere = Longitude : E ou W
role-position = Position complète
role-end_latitude = Latitude de la fin du segment
role-end_longitude = Longitude de la fin du segment
role-date = Date
role-time = Heure (horodatage)
role-year = Année
role-month = Mois
role-day = Jour
role-day_of_year = Jour de l’année
role-hour = Heure (sans minutes)
role-minute = Minute
role-second = Seconde
role-departure = Heure de départ
role-ship = Navire
role-ship_name = Nom du navire
role-leg = Type de segment
role-angle = Angle
role-level = Niveau
role-cut = Distingue les coupes

unit-degrees = Degrés
unit-south_or_west = Degrés sud ou ouest
unit-reversed = Degrés, sud ou ouest positif
unit-packed = ddmm.mm
unit-dotted = dd.mm
unit-minutes = Minutes d’arc
unit-radians = Radians
unit-from_peak = Degrés, comptés depuis le maximum
unit-longitude_first = Longitude en premier
unit-stacked = Longitude à la ligne suivante
unit-db = dB
unit-dbi = dBi
unit-dbd = dBd
unit-relative = dB relatifs au maximum
unit-attenuation = Affaiblissement : dB sous le maximum
unit-dbw = dBW
unit-dbm = dBm
unit-power_ratio = Gain linéaire
unit-field = Intensité de champ

file-zone-barred = Ne pas émettre à l’intérieur : une règle restreint la station ici
file-zone-allowed-later = Ne pas émettre pour l’instant : permis à l’intérieur seulement quand la station satisfera à tous les constats
file-zone-unmet = La station ne peut émettre nulle part tant que ces constats ne sont pas satisfaits : { $findings }.
file-zone-beams = Le fichier vaut pour ces faisceaux, et non pour la porteuse principale : { $beams }.
file-zone-world = Le monde entier a été évalué.
file-zone-box = Seule la zone de { $from } à { $to } a été évaluée.
file-zone-corridor = Seule la mer à moins de { $km } km de la route a été évaluée.
file-zone-outside-restricted = Le fichier ne permet aucune émission au-delà.
file-zone-outside-unknown = N’émettez pas au-delà : le fichier n’en dit rien.
file-zone-valid-from = Le fichier repose sur un accord et ne doit pas être utilisé avant le { $time } UTC.
file-zone-valid-until = Le fichier repose sur un accord et ne doit pas être utilisé après le { $time } UTC.
file-zone-expired = Cette échéance est déjà passée.
file-zone-allowed = Émission permise à l’intérieur : aucune règle ne restreint la station ici
file-stay-silent = Ne pas émettre
