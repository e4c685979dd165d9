## What is wrong with an input.

problem-required = This is needed.
problem-not-an-object = Give an object here.
problem-not-a-list = Give a list here.
problem-not-a-pair = Give a pair of numbers here.
problem-not-a-flag = Give true or false.
problem-not-text = Give text here.
problem-not-a-date = Enter a date such as 2026-03-31, with a time in UTC if you like: 2026-03-31 14:00.
problem-repeated-key = This key is given twice.
problem-unknown-state = Give a State's two-letter ISO 3166-1 code, such as IT or GB.
problem-too-deep = It is nested too deeply.
problem-plain-data = plain objects, arrays, numbers and text
problem-coast-damaged = The coast data is damaged or of another version.
problem-ends-before-start = This is before the first day.
problem-area-circles-globe = A ring of this area circles the globe, so its inside is unclear. Split it at 180°.
problem-power-in-cuts = Leave this out: cuts in e.i.r.p. density already hold the power.
problem-bandwidth-or-symbol-rate = Give either a bandwidth, or a symbol rate with its roll-off.
problem-loss-without-power = A line loss goes only with power_dbw.
problem-not-for-these-levels = This does not go with the kind of levels given: set levels to relative for a peak gain, or to eirp_density for a bandwidth.
problem-unknown-key = Unknown key. The keys here are: { $known }.
problem-not-one-of = Give one of: { $options }.
problem-only-one-of = Give only one of: { $keys }.
problem-out-of-range = Enter a number from { $min } to { $max }.
problem-too-many-items = This list may hold { $max } items at most.
problem-too-few-items =
    { $min ->
        [one] This list needs at least { $min } item.
       *[other] This list needs at least { $min } items.
    }
problem-territory-not-state = { $name } is a territory. Give the State that answers for it, { $state }.
problem-other-band = This frequency is in the { $band } band, not in the band chosen.
problem-newer-version = This scenario is of version { $found }, and this program reads version { $known }. Open it in a newer release.
problem-no-version = This is not a scenario: it needs "version": { $known }.
problem-not-json = This cannot be read as a scenario. { $cause }
problem-neither-scenario-nor-conditions = This file is neither a scenario nor an administration's conditions.
problem-not-data = This is not plain data ({ $cause }).
problem-needs-computed = Other carriers and beams can be judged only with levels that are computed from a power and an antenna's gain. Choose such levels, or remove them.
problem-no-beams = A plan needs at least one beam.
problem-no-such-beam = There is no beam with this index. Indexes start at 0, and the number of beams is { $count }.
problem-not-whole = This must be a whole number.
problem-bad-box = Give west, south, east and north in degrees, with south below north.
problem-too-few-vertices = The zone cannot be drawn with so few vertices.
problem-repeated-id = This id is used twice.
problem-stray-hole = A ring after the first is a hole, but this one does not start inside the first. Give each area as a polygon of its own.
problem-unclear-area = An edge of this area spans over 180°, and could run either way round the globe. Add a point along it.
problem-not-bytes = Give the file's content as a Uint8Array.

problem-not-a-number = Enter a number, such as { $example }.
problem-unknown-unit = “{ $unit }” is not a unit for this. Use { $known }.
problem-ambiguous-comma = Is that { $decimal } or { $thousands }? Type one of those.
problem-not-positive-power = Enter a power above zero.
problem-not-a-coordinate = Enter degrees, such as { $example }.
problem-sign-against-hemisphere = The sign contradicts the hemisphere. Give one or the other.
problem-over-sixty = Minutes and seconds must be under 60.
problem-wrong-hemisphere = Use { $letters } here.
problem-beyond-globe = Enter { $max }° at most.

## The form's labels, hints and choices.

form-say-what-levels = Say what the levels are. Taking relative levels for dBi would hide some 40 dB.
form-not-ranges = Enter ranges such as 14000-14250, 14400-14500.
form-stale-distance = This was typed for another position. Type it again, or clear it.
form-beam-columns = Give the name, satellite longitude, frequency, bandwidth and power of each beam, in that order or under headings.
form-beam-rate-unit = Give the symbol rate's unit in its heading, such as (Msym/s).
form-no-terms = No terms entered
form-from-example = { $value } (from the example)
form-ticked = Yes
form-cut-summary = { $rows } rows from { $from }° to { $to }°, peak { $peak } dB
form-shape-summary =
    { $parts ->
        [one] { $parts } part, { $points } points
       *[other] { $parts } parts, { $points } points
    }

## The labels and hints of the form, by key

field-antenna-diameter_m = Diameter
field-antenna-tracking_error_deg = Peak tracking error
    .hint = If the data sheet gives only RMS, type it so: 0.1 RMS.
field-antenna-tracking_error_rms_deg = RMS tracking error
field-carrier-frequency_mhz = Centre frequency
    .hint = Leave blank to judge a whole band.
field-carrier-bandwidth_khz = Bandwidth
    .hint = Better, the symbol rate: 1.2 Msym/s. A bandwidth is taken as flat.
field-carrier-roll_off = Roll-off
    .hint = Such as 0.2 or 20 %.
field-carrier-band = Band
field-emission-kind = Levels
field-emission-horizon_eirp_dbw = E.i.r.p. toward the horizon
field-emission-horizon_density-dbw = Density toward the horizon
field-emission-horizon_density-per_khz = Horizon density is per
field-emission-off_axis-per_khz = Off-axis levels are per
field-emission-off_axis-points = Off-axis e.i.r.p. density
    .hint = Type the rows, or paste two columns from a spreadsheet. They must reach 180°.
field-emission-power = Power is given as
field-emission-power_dbw = Power
    .hint = In dBW, dBm or W.
field-emission-line_loss_db = Line loss
    .hint = To the flange; blank for none.
field-emission-input_density-dbw = Input density
field-emission-input_density-per_khz = Input density is per
field-emission-on_axis_eirp_dbw = On-axis e.i.r.p.
field-emission-pointing-by = Pointing is given by
field-emission-pointing-satellite_lon_deg = Satellite longitude
field-emission-pointing-elevation_deg = Elevation
field-emission-pattern-choice = Antenna pattern
field-emission-pattern-file = Pattern file
field-emission-pattern-levels = The pattern's levels are
field-emission-pattern-peak_gain_dbi = Peak gain
    .hint = For a reference pattern, blank assumes a typical dish.
field-emission-pattern-per_khz = The pattern's density is per
field-emission-pattern-cuts = Cut
field-position-lat_deg = Latitude
field-position-lon_deg = Longitude
field-position-fixed_point = The station works at a specified fixed point
field-position-official_distances = Official distance
    .hint = From an official chart, to the low-water mark. It replaces ours for that State. With no position, the list is taken as complete.
field-declarations-identification = The station can be identified (item 6)
field-declarations-automatic_shutoff = It stops at once when outside its limits or agreements (item 6)
field-declarations-shutoff_not_bypassable = The shut-off cannot be bypassed on board, except in distress (item 7, No. 4.9)
field-declarations-performance_verifiable = The licensing administration can verify its performance (item 8)
field-declarations-shutoff_on_request = It can be stopped at once on request (item 8)
field-declarations-point_of_contact = Administrations that have agreed have a point of contact (item 9)
field-date = Date to judge by
    .hint = For dated agreements, such as 2026-03-31. A track's own times take its place.
field-rules-edition = Edition of the Radio Regulations
field-rules-use_5_457a = Rely on No. 5.457A for a small C-band antenna
field-antenna-small_antenna_authorized = The licensing administration has authorized this small Ku-band antenna (note 1)
field-coordination_mask-per_khz = The coordination mask is per
field-coordination_mask-points = Coordination mask
    .hint = A stricter limit agreed between satellite networks. It holds from its first angle to its last.
field-station-vessel = Vessel
field-station-reference = File reference
field-station-licence_holder = Licence holder
field-station-contact = Point of contact
field-station-licensing_administration = Licensing administration
field-agreements = Agreement
    .hint = Every term is optional. Outside its frequencies, dates or area, an agreement does not cover the ship.
field-official_lines = Low-water line
    .hint = GeoJSON, KML or a shapefile from the coastal State. It is used where it is given; our shoreline stays elsewhere.
field-waypoints = Waypoints
    .hint = One to a line: position, then a time in UTC if you like, then “rhumb” if that leg is no great circle.
field-other_carriers = Other carrier
    .hint = Sent at the same time, through the same antenna. Their powers add up.
field-beams = Beam
    .hint = The beams on contract. Along a voyage, the best takes the place of the carrier, power and pointing above.
field-plan-min_margin_db = Least margin wanted
    .hint = A plan prefers a beam that keeps this margin and this elevation, even if it needs an agreement.
field-plan-min_elevation_deg = Lowest elevation wanted
field-frequency_mhz = Frequency
field-bandwidth_khz = Bandwidth or symbol rate
field-roll_off = Roll-off, for a symbol rate
field-power_dbw = Power
field-satellite_lon_deg = Satellite longitude
field-name = Name
field-plane = Plane
field-ignored = Leave this cut out
field-points = Data
field-lines = Data
field-area = Area
field-distance_km = Distance
field-region = Region
field-reference = Reference
field-contact = Contact
field-valid_from = First day
field-valid_until = Last day
field-frequencies_mhz = Frequencies
    .hint = In MHz, such as 14000-14250, 14400-14500.
field-closest_approach_km = Closest approach
field-max_horizon_eirp_dbw = Horizon e.i.r.p. limit
field-max_horizon_density-dbw = Horizon density limit
field-max_horizon_density-per_khz = The density limit is per

## Choices

choice-none = Not chosen
choice-band-c = The whole C band
choice-band-ku = The whole Ku band
choice-kind-declared = Declared: I know the e.i.r.p.
choice-kind-computed = Computed from power and antenna
choice-power-default = Amplifier or flange power
choice-power-density = Input density at the flange
choice-power-eirp = On-axis e.i.r.p.
choice-pointing-default = Satellite
choice-pointing-elevation = Elevation
choice-pattern-s-465-6 = Reference: ITU-R S.465-6
choice-pattern-s-580-6 = Reference: ITU-R S.580-6
choice-pattern-fcc-25-209 = Reference: FCC 25.209
choice-pattern-measured = Measured cuts from a file
choice-level-dbi = Gain in dBi
choice-level-relative = dB relative to the peak
choice-level-eirp-density = E.i.r.p. density in dBW
choice-plane-default = Along the geostationary arc
choice-plane-perpendicular = Perpendicular to the arc
choice-answer-default = Not answered
choice-answer-true = Yes
choice-answer-false = No
choice-region-default = From our data
