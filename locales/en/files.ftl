## Tracks, their files and voyages.

track-no-points = A track needs at least one point.
track-off-globe = This is not a position on the globe.
track-too-many-fixes = There are more fixes than the limit of { $max }.
track-out-of-memory = There is not enough memory for so many fixes. Split the log by day or by ship.
track-too-tangled = The track has more than { $stretches } stretches, or is longer than { $km } km. Are several ships mixed in it?
track-jumps =
    { $count ->
        [one] “{ $name }” has { $count } impossible jump, faster than { $knots } kn or back in time, to point { $first }. It is judged as if sailed.
       *[other] “{ $name }” has { $count } impossible jumps, faster than { $knots } kn or back in time; the first is to point { $first }. They are judged as if sailed.
    }
track-over-land = The track runs over land or inland water for { $km } km, first at { $from } km. Is a waypoint missing?

track-no-track = No positions were found. Open a log, a route or a table of positions, such as GPX, KML, RTZ, NMEA 0183, CSV or a workbook.
track-say-columns = No column was recognised as a position. Choose the latitude and the longitude among the roles of the columns.
track-only-areas = The file holds areas, and no track. To use it as an agreement's area, open it under Agreements.
track-no-polygon = No polygon was found. Give the area as GeoJSON, KML or a shapefile.
track-no-line = No line was found. Give the low-water line as GeoJSON, KML or a shapefile.
track-unknown-xml = This XML file is a “{ $root }”, which holds no track that we can read. Export the route as RTZ or GPX.
track-bad-xml = This is not well-formed XML ({ $cause }).
track-bad-json = This is not valid JSON ({ $cause }).
track-cut-short = The file ends too early; it may have been cut short.
track-too-deep = The file is nested too deeply.
track-too-much-data = The file holds too much data beside its positions.
track-bad-position = “{ $written }” is not a position in degrees.
track-bad-waypoint = “{ $written }” is not a waypoint such as 36° 24′ N 14° 36′ E.
track-unknown-leg = “{ $written }” is neither a rhumb line nor a great circle.
track-waypoint-without-position = This waypoint has no position.
track-unknown-geometry = “{ $kind }” is not a GeoJSON geometry with coordinates of that shape.
track-skipped-fixes =
    { $count ->
        [one] Skipped { $count } record without a valid position, at line { $line }.
       *[other] Skipped { $count } records without a valid position, first at line { $line }.
    }
track-skipped-checksums =
    { $count ->
        [one] Skipped { $count } sentence with a wrong checksum, at line { $line }.
       *[other] Skipped { $count } sentences with a wrong checksum, first at line { $line }.
    }
track-skipped-lines =
    { $count ->
        [one] Skipped { $count } line with no NMEA sentence, at line { $line }.
       *[other] Skipped { $count } lines with no NMEA sentence, first at line { $line }.
    }
track-skipped-times =
    { $count ->
        [one] Skipped { $count } unreadable or incomplete time, at line { $line }.
       *[other] Skipped { $count } unreadable or incomplete times, first at line { $line }.
    }
track-skipped-rows =
    { $count ->
        [one] Skipped { $count } row of text or totals, at line { $line }.
       *[other] Skipped { $count } rows of text or totals, first at line { $line }.
    }
track-loose-points =
    { $count ->
        [one] Left out { $count } mark beside the track.
       *[other] Left out { $count } marks beside the track.
    }
track-areas-left-out =
    { $count ->
        [one] Left out { $count } area.
       *[other] Left out { $count } areas.
    }
track-columns-left-out = Columns not used: { $names }.
track-skipped-stations = Rows from stations that are not ships: { $count }, first at line { $line }. They were skipped.
track-stations-left-out = Buoys, base stations, beacons and aircraft left out: { $count }.
track-sheets-left-out = Sheets not used: { $names }.
track-member-left-out = “{ $name }” holds no positions, and was left out.

track-member-unread = “{ $name }” in the archive could not be read. { $cause }
track-member-unused = No positions were found in “{ $name }”, but it may hold some.
track-link-unread = The file links to “{ $address }”, which is not in it and may hold more of the track.
track-other-sheets = Only the sheet “{ $name }” was read, and there are positions in { $others } too. Choose the sheet.
track-example-sheet = The only sheet with positions is “{ $name }”, which is hidden or may be an example. Choose it if it is the log.
track-unused-sentence = The { $kind } sentence at line { $line } may hold the ship's position, and was not used.
track-rows-above = Line { $line } looks like a position, but stands above the heading and was not used.
track-commented-out = Line { $line } holds a position, but is marked as a comment and was not used.
track-other-separator = Line { $line } seems to be a fix with another separator, and was not used. Give each log as a file of its own.
track-second-heading = Line { $line } is another heading, so the rows below it may have other columns.
track-guessed-position = Nothing says which columns are the position. Column { $lat } was taken for the latitude, and { $lon } for the longitude.
track-guessed-pair = Nothing says which number in column { $name } is the latitude. Check the first and last position.
track-chosen-position = Columns { $lat } and { $lon } were taken for the ship's position, but others could be meant.
track-part-left-out = Column { $name } looks like a part of the position, and was not used.
track-guessed-packed = The coordinates are too large for degrees, and were read as degrees and minutes run together.
track-may-be-minutes = No coordinate has decimals over .59, so they may be minutes. They were read as decimal degrees.
track-may-be-clock = The coordinates look like degrees and minutes that a spreadsheet took for minutes and seconds of time. Format the cells as text, and type them again.
track-surplus-cells = Line { $line } has more cells than there are headings, so its columns may not be those named.
track-guessed-ship = Column { $name } seems to tell ships apart, and was taken for the ship.
track-ids-shortened = A spreadsheet has shortened the numbers in column { $name }, so several ships may have become one. Export the column as text.
track-side-unclear = Column { $name } has no signs, and something else in the file may put it south or west. It was read as north or east.
track-heading-unclear = The heading of column { $name } may say on which side its values lie, and was not understood. Negative values were read as south or west, and others as north or east.
track-letter-o = The letter O means west in some languages and east in others, and the file does not show which. It was read as west. Choose what it means.
track-hemisphere-missing = A coordinate at line { $line } has no hemisphere, although others have one. It was read as north or east.
track-sign-against-heading = The heading of column { $name } says south or west, and its values are negative too. They were read as south or west.
track-marked-invalid = Column { $name } marks some fixes as invalid, and they were used all the same.
track-stays-unread = The stays in column { $name } were not read, so no dated agreement is relied on.
track-ends-in-number = The last number is much shorter than those before it, so the file may have been cut short.
track-joined-points = The file has only separate points with no times. They were joined in the order given, which may not be the order sailed.
track-lost-fix = “{ $name }” has no valid fix at line { $line }, at an end or in a wide gap. The ship may have been nearer to a coast there.
track-ship-without-fix = “{ $name }” has no valid fix at all, and is not judged.
track-no-own-fix = The own ship has no valid fix in this log, so these tracks are those of other ships.
track-simulated = The log has fixes from a simulator, or entered by hand.
track-other-datum = The positions are on another datum than WGS84 ({ $name }), and were not converted.
track-no-prj = The shapefile has no .prj file, so nothing shows that its coordinates are degrees on WGS84. Open it together with all its parts.
track-leg-kind = The file does not say whether its legs are great circles or rhumb lines, and the two give another verdict or other States. Choose the kind of legs.
track-rounded = The positions are rounded to { $deg }°. That is too coarse here: the true positions could give a worse verdict or involve other States. Use a log with more decimals.
track-gap = Another track in the file starts at { $position }, and may be the same ship as “{ $name }”. The leg between them would give a worse verdict or involve other States.
track-interleaved = “{ $name }” and “{ $other }” take turns, and may be one ship. The legs between their fixes are not judged. Give the ship one name.

track-dates-doubtful = Day, month and year could be in another order. No dated agreement is relied on until you choose the order.
track-no-date = The log has times of day but no date, so no dated agreement is relied on.
track-stamps-unread = The logger's times could not be read, so no dated agreement is relied on.
track-clocks-disagree = The logger and the receiver give different dates, so no dated agreement is relied on.
track-may-have-rolled-over = An old receiver's date can be 1,024 weeks behind, and these dates are old. No dated agreement is relied on.
track-rolled-over = The receiver's date was 1,024 weeks off, and has been put right.
track-several-schedules = The route has schedules that differ. The first is shown, and no dated agreement is relied on.
track-schedule-unread = The route's schedule has no clear year or zone, so no dated agreement is relied on.
track-times-unread = Column { $name } looks like times but could not be read as dates, so no dated agreement is relied on.
track-chosen-times = Column { $name } was taken for the time, but another could be meant. No dated agreement is relied on until you choose.
track-local-times = Column { $name } may be in local time. No dated agreement is relied on until you choose the time zone.
track-route-times = The times of the route's points tell when they were drawn, so they were left out.
track-planned-times = The times follow from the route's planned departure and speed.
track-attributes-unread = The shapefile's table of attributes could not be read, so no dated agreement is relied on.
track-parts-joined = The parts of a line were joined, so that the legs between them are judged too.

track-table = Table
track-workbook = Workbook
track-waypoint-list = List of waypoints
track-unnamed = Track { $number }
track-own-ship = Own ship
track-typed-route = Typed route
track-too-much-typed = This is too long to type here. Open it as a file.

## What is wrong with a file, and what was skipped in it.

file-at-line = Line { $line }: { $message }
file-too-large = The file is larger than the limit of { $limit_mb } MB.
file-use-command-line = The file is larger than the limit of { $limit_mb } MB. The command line reads logs of any size: see esv902 watch and esv902 voyage in the manual.
file-empty = The file is empty.
file-not-text = The file is neither text nor a workbook. Export it from its program as CSV, GPX or RTZ.
file-save-as-utf-8 = The text could not be decoded. Save the file in UTF-8.
file-pdf = This is a PDF, which we cannot read. Copy the table from it and paste it, or ask for the data as CSV.
file-bad-archive = The archive is damaged, cut short or locked with a password.
file-empty-archive = The archive holds no file.
file-unpacks-too-large = Unpacked, the file is larger than the limit of { $limit_mb } MB. The command line reads logs of any size.
file-too-many-members = The archive holds more than { $max } files.
file-bad-workbook = The workbook is damaged, locked with a password, or no workbook at all. Save the sheet as CSV. ({ $cause })
file-projected = The shapefile is in the projection “{ $name }”, and not in degrees. Export it in WGS84 (EPSG:4326).
file-bad-shapefile = The shapefile is damaged, or holds shapes that we cannot read. ({ $cause })
file-no-shp = The shapefile's .shp file is missing. Open all its parts together, or as one ZIP archive.
file-no-such-sheet = The workbook has no sheet “{ $name }” with anything in it.
file-unknown-kind = This is no scenario, track or antenna pattern that we can read. Export it from its program as CSV, GPX, KML or RTZ.
file-one-pattern-file = The archive holds several files. Open the one with the pattern.
file-linear-converted = Linear levels were converted to dB.
file-cut-at = { $name } at { $place }
file-line-too-long = This line is far too long for a table.

file-no-pattern-rows = No rows of an angle and a level were found. Give the angle in the first column and levels in the next.
file-matrix = This is a matrix of levels over two angles, not a cut of angle and level. Export the cut along the geostationary arc.
file-block-in-other-unit = This title gives the rows below it another unit than those above. Give each block as a file of its own.
file-peak-off-axis = “{ $name }” peaks at { $deg }°, and not at 0°. If the angles are not counted from the main lobe, set their unit to count them from the peak. If the levels are an attenuation, set their unit to that.
file-too-few-angles = A cut needs at least two different angles.
file-angles-repeat = The angles start again here, so this is more than one cut. Give each cut a column of its own.
file-angle-after-level = A level column comes before the angle. Put the angle first.
file-no-angle-order = The first column does not rise or fall like an angle. Put the angle first.
file-not-an-angle = { $value } is not an off-axis angle: use −180° to 180°, or 0° to 360°.
file-not-a-level = { $value } is not a level in dB. Clear the cell if there was no reading.
file-unreadable-cell = “{ $cell }” is not a number.
file-not-in-db = Column “{ $column }” is not in dB.
file-too-many-rows = The file has more rows than the limit of { $max }.
file-too-many-cuts = The file has more than { $max } cuts.
file-column = Column { $number }
file-surplus-cells = this row has more cells than the heading. Is a decimal comma being taken for a separator?
file-column-left-out = Column “{ $name }” is no level, and was left out.
file-blank-cells =
    { $count ->
        [one] { $count } blank cell was skipped; the level is interpolated across it.
       *[other] { $count } blank cells were skipped; the level is interpolated across them.
    }
file-footer = The text from line { $line } on was left out.
file-bandwidth-adopted = The heading gives the levels in { $unit }, and the form now says so too.
file-several-bandwidths = The headings name more than one reference bandwidth. Give only the columns of one.
file-gains-are-no-density = These are gains, not e.i.r.p. densities. Choose computed levels, and give them as a measured pattern.
file-relative-is-no-density = These levels are relative to the peak, not e.i.r.p. densities in dBW. Choose computed levels, and give them as a measured pattern.
file-decibels-of-what = The heading says only dB, so these levels may be relative to the peak. If they are e.i.r.p. densities, set their unit to dBW.
file-radians = Angles were converted from radians.
file-from-dbm = Levels in dBm were converted to dBW.
file-from-attenuation = The attenuation was converted to dB relative to the peak.
file-peaks-low = The pattern peaks at { $peak } dB, so it is probably relative to the main lobe and not in dBi.
file-short-reach = A cut reaches only { $deg }° off the axis, so it can fail the mask but cannot pass it.
file-conical = This is a conical cut (ICUT 2), which circles the axis at one off-axis angle. Export polar cuts (ICUT 1).
file-conical-table = In this table θ stays the same and φ runs, so it circles the axis. Export a cut in which θ runs.
file-near-field = This is a near-field cut (three components), not a gain pattern.
file-not-a-field = ICOMP { $icomp } holds ratios of components, from which no gain follows. Export linear or circular components.
file-cut-header = Expected the seven numbers that start a GRASP cut.
file-cut-row = Expected the four numbers of a GRASP field value.
file-cut-ends-early = The file ends after { $found } of this cut's { $expected } rows.
file-grasp-cut = Cut { $number }, φ = { $phi }°
file-total-power = Each level is the total power of both polarizations.
file-repeated-planes = The planes repeat, probably for several frequencies, which the file does not name.

## How a file was read.

reading-format = Format
reading-ships = Ships
reading-fixes = Fixes
reading-dates = Dates (UTC)
reading-no-dates = None in the file
reading-period = { $from } to { $to }
reading-first = First position
reading-last = Last position
reading-left-out = Left out
reading-cuts = Cuts
reading-sheet = Sheet
reading-heading-rows = Rows above the data
reading-date-order = Order of dates
reading-time-zone = Time zone
reading-legs = Legs
reading-letter-o = The letter O means
reading-west = West
reading-east = East
reading-day-first = Day first
reading-month-first = Month first
reading-year-first = Year first
reading-great-circles = Great circles
reading-rhumb-lines = Rhumb lines
reading-both-kinds = Not stated: judge both kinds
reading-as-found = As found: { $value }
reading-first-rows = The first rows, under the role of each column
reading-column = Column { $number }
reading-role-of = Role of { $column }
reading-unit-of = Unit of { $column }

## A column's role

role-ignored = Not used
role-latitude = Latitude
role-latitude_minutes = Latitude: minutes
role-latitude_seconds = Latitude: seconds
role-latitude_hemisphere = Latitude: N or S
role-longitude = Longitude
role-longitude_minutes = Longitude: minutes
role-longitude_seconds = Longitude: seconds
role-longitude_hemisphere = Longitude: E or W
role-position = Whole position
role-end_latitude = Latitude of the leg's end
role-end_longitude = Longitude of the leg's end
role-date = Date
role-time = Time
role-year = Year
role-month = Month
role-day = Day
role-day_of_year = Day of the year
role-hour = Hour
role-minute = Minute
role-second = Second
role-departure = Time of departure
role-ship = Ship
role-ship_name = Ship's name
role-leg = Kind of leg
role-angle = Angle
role-level = Level
role-cut = Tells cuts apart

## A column's unit

unit-degrees = Degrees
unit-south_or_west = Degrees south or west
unit-reversed = Degrees, south or west positive
unit-packed = ddmm.mm
unit-dotted = dd.mm
unit-minutes = Minutes of arc
unit-radians = Radians
unit-from_peak = Degrees, counted from the peak
unit-longitude_first = Longitude first
unit-stacked = Longitude in the row below
unit-db = dB
unit-dbi = dBi
unit-dbd = dBd
unit-relative = dB relative to the peak
unit-attenuation = Attenuation: dB below the peak
unit-dbw = dBW
unit-dbm = dBm
unit-power_ratio = Linear gain
unit-field = Field strength

## Exports

file-zone-barred = Do not transmit inside: a rule restricts the station here
file-zone-allowed-later = Do not transmit yet: allowed inside only once the station passes every finding
file-zone-unmet = The station may not transmit anywhere until these findings pass: { $findings }.
file-zone-beams = The file is for these beams, and not for the main carrier: { $beams }.
file-zone-world = The whole world was judged.
file-zone-box = Only the area from { $from } to { $to } was judged.
file-zone-corridor = Only the sea within { $km } km of the route was judged.
file-zone-outside-restricted = The file allows no transmission outside that.
file-zone-outside-unknown = Do not transmit outside that: the file says nothing of it.
file-zone-valid-from = The file relies on an agreement, and must not be used before { $time } UTC.
file-zone-valid-until = The file relies on an agreement, and must not be used after { $time } UTC.
file-zone-expired = That time has already passed.
file-zone-allowed = Transmit allowed inside: no rule restricts the station here
file-stay-silent = Stay silent
