## The page's headings, buttons and notices.

page-title = ESV checker
page-subtitle = May this ship's satellite terminal transmit under ITU Resolution 902?
page-disclaimer = This is an aid, not an authorization. Nothing that you enter leaves your browser.
page-embedded-disclaimer = This is an aid, not an authorization. What you enter is passed only to the page around this tool.
page-credit = Coast data © OpenStreetMap contributors, under the Open Database License (ODbL). It is not the official low-water mark. Filled land: Natural Earth.
page-version = esv902 { $version }
page-offline-file = Download as one file, for use offline
page-input = The ship's data
page-view = What to judge
page-tools = Tools
page-map = Map
page-timeline = Timeline

page-skip-to-inputs = Skip to the ship's data
page-menu = Menu
page-files = Files
page-language = Language
page-language-failed = That language could not be loaded. Try again with a network.
page-translated = This translation is model-made and has not been reviewed. The English text prevails.
page-distances = Distances
page-kilometres = Kilometres
page-miles = Nautical miles
page-blank-action = Enter your ship's terminal
page-blank-summary = Start with its carrier and antenna. Or open a file, or try an example.
page-coast-loading = Loading the world's coasts
page-coast-failed = The coasts could not be loaded. Trying again.
page-examples = Examples
page-example-ku = A compliant Ku-band ship
page-example-sicily = The same ship off Sicily
page-example-small-dish = A 0.6 m dish, from its data sheet
page-example-c-band = A C-band ship under No. 5.457A
page-example-breach = A side lobe over the mask
page-example-voyage = A voyage from Ushant to Madeira
page-example-plan = A tanker to Singapore, on three beams
page-blank-form = New
page-open = Open
page-save = Save
page-copy-link = Copy link
page-print = Print
page-download-result = Result as JSON
page-undo = Undo
page-redo = Redo
page-dismiss = Dismiss
page-link = Link to this scenario
page-example = Example
page-awaiting-host = Waiting for the page around this tool to say what to check…
page-filter = Show rows with
page-sort-by = Sort by
page-as-in-file = As in the file
page-descending = Descending
page-save-fleet-csv = Save every ship as CSV
page-save-fleet-kml = Save every ship as KML
page-fleet-unfinished = Not every ship has been assessed, so the file would be incomplete.
page-from-example = From the example
page-doubts = Doubts to settle
page-accepted-doubts = Doubts that the user accepted
page-open-doubts = Doubts that are still open
page-accepted = Accepted: { $message }
page-accept = Accept: the input is right
page-keep-example = They are true of my ship
page-clear-example = Clear them
page-clear-unused = Clear the unused entries
page-keep-earlier = Keep the earlier input
page-reopen = Take back
page-move-ship-to = Move the ship to { $position }
page-add-waypoint-at = Add a waypoint at { $position }
page-ship-moved = The ship is now at { $position }. Undo moves it back.
page-link-lacks-track = The track file does not fit in a link. The link holds the scenario, but not the track file: it opens as Incomplete until that file is opened too, so send the file with it.
page-opened = Opened “{ $what }”. Undo brings back what was here.
page-linked-scenario = the linked scenario
page-cleared = The form is blank. Undo brings back what was here.
page-not-opened = “{ $what }” was not opened, so the form still holds the earlier input. { $cause }
page-track-not-kept = The track file “{ $name }” is not here. Open it again, or close it.
page-not-started = The scenario that this page was given cannot be used, so the form is blank. Undo brings back what was here. { $cause }
page-link-ready = The link holds the whole scenario, and no server sees it.
page-link-copied = The link is copied. It holds the whole scenario, and no server sees it.
page-too-large-for-link = The pattern or shapes in this scenario are too large for a link. Save it as a file and send that.
page-damaged-link = The link is damaged or cut short. Ask for it again, or for the saved file.
page-correct-first = Correct or clear the fields that show a message first.
page-not-kept = The browser cannot keep this work between visits. Save it as a file.
page-not-restored = The work kept in this browser is damaged or from a newer release. It has been set aside, not deleted.
page-unreadable-file = The browser could not read the file.

page-ship = Ship
page-keep-ship = Keep this ship
page-forget-ship = Forget it
page-kept-ships = Open a kept ship
page-name-first = Give the vessel a name first.
page-ship-kept = “{ $name }” is kept in this browser, without its position. To take it to another device, use Copy link or Save.
page-ship-forgotten = “{ $name }” is no longer kept. The form still holds it.
page-remove-row = Remove row { $row } of { $table }
page-locate = Use my position
page-update-position = Update position
page-locating = The device is finding its position.
page-not-located = The device gave no position, so the form still holds the earlier one. Allow this page to use your location, or type the position.
page-located =
    { $minutes ->
        [0] From this device: { $position }, within { $metres } m, just now
        [one] From this device: { $position }, within { $metres } m, { $minutes } minute ago
       *[other] From this device: { $position }, within { $metres } m, { $minutes } minutes ago
    }
page-clear-water = Nearest clear water: { $distance }, bearing { $bearing }°
page-clear-water-at = At { $position } the ship is outside every restricted area.
page-clear-water-not-enough = The station still may not transmit there, because other findings do not pass.
page-clear-water-over-land = The straight line crosses land, so it is no course to steer.
page-antenna = Antenna
page-carrier = Carrier
page-emission = Emission
page-position = Position
page-position-hint = Decimal, or degrees and minutes. A pasted pair fills both.
page-entered = { $count } entered
page-understood = Understood as { $position }
page-other-carriers = Other carriers
page-add-carrier = Add a carrier
page-beams = Beams
page-add-beam = Add a beam
page-paste-beams = Or paste beams from a spreadsheet
page-beam = Beam
page-beams-here = Beams at this position
page-what-to-do = What to do
page-plan = Transmit plan
page-switch-at = Switch at (UTC)
page-frees = Share of the voyage it frees
page-declarations = Declarations
page-answered-yes = { $yes } of { $all } yes
page-agreements = Agreements
page-official-coasts = Official distances and lines
page-rule-options = Edition and exceptions
page-coordination = Coordination mask
page-conditions = An administration's conditions
page-conditions-hint = Further limits, zones and declarations, in a file from the administration.
page-open-conditions = Open conditions
page-save-conditions = Save the conditions
page-remove-conditions = Remove the conditions
page-conditions-imposed = This site sets the conditions, so no others can be opened here.
page-what-they-ask = What they ask
page-is-coordinated = Transmitting in the zone “{ $name }” has been coordinated.
page-forbidden = Forbidden
page-to-coordinate = To coordinate
page-an-area = An area
page-within-of = { $km } km round { $position }
page-particulars = Particulars for the report
page-add-agreement = Add an agreement with
page-add-distance = Add an official distance to
page-add-line = Add the low-water line of
page-choose-state = Choose a State
page-add = Add
page-remove = Remove
page-remove-named = Remove { $what }
page-add-row = Add a row
page-clear = Clear
page-angle = Angle (°)
page-level = Level (dBW)
page-cell = { $table }: { $column }, row { $row }
page-open-pattern = Open a pattern file
page-pattern-hint = Or drop it here. A table of angles and levels, or an export from GRASP, CST, FEKO or HFSS.
page-paste-pattern = Or paste the table here
page-pasted = pasted table
page-open-area = Open an area (GeoJSON, KML or a shapefile)
page-open-line = Open the line
page-remove-area = Remove the area

page-at-position = At this position
page-along-voyage = Along a voyage
page-findings = Findings
page-notes = Notes ({ $count })
page-working = Working
page-go-to-input = Go to the input
page-value = Value
page-limit = Limit
page-margin = Margin

page-room = Pointing, and room to spare
page-elevation = Elevation
page-azimuth = Azimuth, true
page-on-axis-eirp = On-axis e.i.r.p.
page-voyage-power = Highest compliant power along the whole voyage
page-max-power = Highest compliant power
page-max-density = Highest input density
page-headroom = Levels may rise by
page-binding = The limit that binds
page-min-elevation = Lowest compliant elevation
page-spread = Bandwidth that spreads the breach away
page-dish-is-louder = Toward the horizon this antenna is { $excess } dB higher than a { $size } m { $pattern } antenna with the same on-axis e.i.r.p. ({ $own_eirp } against { $eirp }). That difference is the same at every power. At its present power, it equals such an antenna with { $equal_eirp } on the axis. Under note 1, the licensing administration may set a lower power than the highest shown here. This is indicative, not a study under Rec. ITU-R SF.1650.
page-dish-is-quieter = Toward the horizon this antenna is no higher than a { $size } m { $pattern } antenna with the same on-axis e.i.r.p. ({ $own_eirp } against { $eirp }). This is indicative support for note 1, not a study under Rec. ITU-R SF.1650.

page-no-chart = The chart appears once the carrier and the off-axis levels are known.
page-close-up = First 10° only
page-save-svg = Save SVG
page-save-csv = Save CSV
page-as-table = The same data as a table
page-thinned-table = Of a long cut, the table shows the worst of each group of rows. The CSV has every row.
page-readout-hint = Point at the chart, or use the arrow keys on it, to read a value.

page-coasts = Coasts
page-coast = Coast
page-distance = Distance
page-concerned = Concerned?
page-agreed = Agreed
page-official-km = Official km
page-replaced = Replaced by the official distance
page-agreed-with = Agreement with { $state }
page-official-to = Official distance to { $state }, in km
page-region = Region { $number }
page-to-ask = Agreement needed
page-to-check = Check the official chart
page-ship-map = Map. Arrow keys pan, plus and minus zoom, Enter puts the ship at the centre.
page-voyage-map = Map. Arrow keys pan, plus and minus zoom, Enter adds a waypoint at the centre to a typed route.
page-ship-map-hint = Click to place the ship, or drag it. Drag the sea to pan.
page-voyage-map-hint = Click the track to choose a stretch, or elsewhere to add a waypoint to a typed route.
page-zoom-in = Zoom in
page-zoom-out = Zoom out
page-fit = Fit

page-track = Track
page-open-track = Open a track file
page-track-hint = Or drop it here. A log, an ECDIS route, or a table of positions as CSV or a workbook.
page-close-track = Close the file
page-not-read-yet = The track file has not been read yet.
page-read-again = Read the file
page-how-read = How it was read
page-remarks = Remarks
page-read-as-found = Take back my corrections
page-judge-alone = Give the verdict for the chosen track alone
page-alone-in-fleet = { $summary } This is for “{ $name }” alone, one of { $count } tracks in the file.
page-opened-as-track = Opened “{ $name }” as a track. Check how it was read.
page-opened-as-pattern = Opened “{ $name }” as the antenna's off-axis levels. Check how it was read.
page-file-and-others =
    { $count ->
        [one] { $name } and { $count } other file
       *[other] { $name } and { $count } other files
    }
page-damaged-track = The track file in this scenario is damaged.
page-track-not-stored = The browser cannot keep the track file between visits. Save holds it.
page-saved-without-track = The scenario is saved without its track file, which is missing or too large for it. Keep that file beside it.
page-too-large-to-save = The scenario is too large to save. Leave out some cuts or lines.
page-no-converters = The reader for workbooks, shapefiles and older text encodings could not be loaded. Try again when you are online, or save the file as CSV in UTF-8.
page-no-voyage = Open a track, or type or click waypoints.
page-voyage-pending = The voyage has not been assessed yet.
page-voyage-refused = The track cannot be judged. { $cause }
page-worst-of-fleet = { $summary } This is “{ $name }”; none of the { $count } tracks is worse.
page-worse-in-fleet = { $verdict } for “{ $worst }”, the worst of { $count } tracks. In view is “{ $name }”. { $summary }
page-file-pending = A file is being read.
page-reading = Reading the file
page-assessing = Assessing
page-cancel = Cancel
page-assess-again = Assess the voyage
page-fleet = Tracks in the file
page-fixes = Fixes
page-verdict = Verdict
page-length = Length
page-administrations = Administrations to approach
page-nobody-to-ask = None is identified.
page-administration = Administration
page-time = Duration
page-may-need = Check the chart along
page-free-in = No agreement needed on
page-fleet-action = The station is not free to transmit on every track
page-highest-power = Highest power
page-least-margin = Least margin
page-lowest-elevation = Lowest elevation
page-choose-stretch = Choose a stretch to see its findings below.
page-from = From (UTC)
page-until = Until (UTC)
page-stretches = Stretches
page-stretch = Stretch
page-starts = Starts (UTC)
page-why = Why
page-over-land = Over land
page-below-minimum = Under the margin or elevation that you asked for
page-under-agreement = Under agreement
page-stretch-findings = Findings along this stretch, each at its least margin
page-voyage-findings = Findings along the voyage, each at its least margin
page-page-of = { $first }-{ $last } of { $count }
page-previous = Previous
page-next = Next
page-save-geojson = Save GeoJSON
page-save-kml = Save KML

page-report-title = Assessment under ITU Resolution 902
page-voyage-report-title = Voyage assessment under ITU Resolution 902
page-conclusion = Conclusion
page-inputs = Inputs
page-finding = Finding
page-outcome = Outcome
page-basis = Basis and assumptions
page-first-rows = The first { $shown } of { $count } are listed. The CSV export has them all.
page-rules-used = Rules: Resolution 902 (WRC-03), with the footnotes of the { $edition } edition of the Radio Regulations.
page-basis-inputs = The inputs and declarations are the user's, and have not been verified.
page-basis-levels = The spectrum is taken as flat over the carrier. Between rows, a level is linear in dB against the logarithm of the angle.
page-basis-distances = Distances are WGS84 geodesics to the OpenStreetMap shoreline of 2024, unless marked as official. Disputed land lists every party and takes no side.
page-basis-motion = Elevation is geometric, from sea level. Along a voyage, speed is taken as steady between fixes.

report-edition = Radio Regulations { $edition }
report-aid = This is an aid, not an authorization.
report-name = Name
report-date = Date
report-signature = Signature
report-annex = Annex. { $title }
report-thinned = The table has { $count } rows. Each row here is the highest of { $group }; the saved scenario has them all.

## Request sheets

request-sheets = Request sheets
request-title = Request for the agreement of { $state }
request-no-form = Made for Resolution 902, Annex 1, item 4. The sheet follows no ITU form.
request-print = Print the sheet
request-copy = Copy as text
request-enter = It has agreed: enter the terms
request-copied = The request is copied.
request-not-copied = The browser did not allow copying. Print the sheet instead.
request-entered = An agreement with { $state } is entered with the terms of the request. Correct them to those that came back.
request-entered-without-area = The request had no coordinates, so the agreement has no area and holds along all that State's coasts.
request-carriers = Carriers
request-horizon-eirp = Highest e.i.r.p. toward the horizon
request-horizon-density = Highest density toward the horizon
request-entry = Comes into range (UTC)
request-exit = Leaves it (UTC)
request-more = Further entries, not listed
request-closest = Closest approach to the shoreline
request-area = Within { $km } km of the position or route given here
request-clause = Why this administration is concerned
request-why = Annex 1, items 4 and 5: the station is, or may be, within { $km } km of its coast. { $reason }
request-unknown = Not known

## Zones

zone-title = Zones for an antenna controller or a chart plotter
zone-hint = They follow every rule that depends on the position: distances, agreements and their terms, conditions, coverage and the satellite's elevation. Check which kind your controller expects: some take any area as one to transmit in.
zone-kind = Inside the areas
zone-barred = Do not transmit
zone-allowed = Transmit allowed
zone-every-beam = Safe for every beam
zone-main-carrier = The main carrier
zone-extent = Extent
zone-view = The map's view
zone-corridor = Along the route
zone-world = The world
zone-corridor-width = To each side (km)
zone-cap = Most vertices, if there is a limit
zone-save-geojson = Save the zone as GeoJSON
zone-save-kml = Save the zone as KML
zone-tracing = Tracing the zone
zone-unsound = Correct the input and settle the doubts first.
zone-saved =
    { $area ->
        [0] Saved, with { $count } vertices.
       *[other] Saved, with { $count } vertices. The limit costs { $area } km² of clear sea.
    }

## Coast watch

watch-title = Coast watch
watch-state = State
watch-open = Open AIS files
watch-hint = Or drop them here. Tables or NMEA logs, plain or packed. No terminal data is needed.
watch-start = Choose a State and a band, and open one or more AIS files.
watch-pending = The tracks have not been searched yet.
watch-again = Search the tracks
watch-count =
    { $count ->
        [0] No ship came within { $km } km
        [one] { $count } ship came within { $km } km
       *[other] { $count } ships came within { $km } km
    }
watch-totals = Ships in the files: { $tracks }. Visits: { $visits }.
watch-method = Between two reports a ship is taken to sail straight. Distances are to our shoreline, without reefs.
watch-map-hint = Choose a visit in the table to see that ship's track.
watch-visits = Visits
watch-entry = Entry (UTC)
watch-exit = Exit (UTC)
watch-hours = Hours
watch-closest = Closest approach
watch-doubts = Doubts
watch-doubted = Ships whose track is in doubt, so that a visit may be missing: { $count }. One is “{ $name }”. { $doubt }
watch-presence = Presence is no proof of transmitting.
watch-not-concerned = This State has no coast that is concerned in this band.
# What is doubted about a ship's track, by id.
mark-dates = Dates
mark-layout = Guessed columns
mark-unused_data = Unread data
mark-lost_fix = Lost fixes
mark-jumps = Impossible jumps
mark-simulated = Simulated fixes
mark-datum = Other datum
mark-leg_kind = Only on the other kind of legs
mark-rounded = Possible: the positions are rounded
mark-gap = Possible: between two tracks
cli-read = Ships: { $ships }. Fixes: { $fixes }.
cli-stopped = The program had to stop, and has no result. ({ $cause })
