## Verdicts and outcomes

verdict-non_compliant = Not compliant
verdict-incomplete = Incomplete
verdict-conditional = Conditional
verdict-compliant = Compliant
outcome-fail = Fail
outcome-not_assessed = Not assessed
outcome-conditional = Conditional
outcome-pass = Pass
outcome-note = Note

action-stop = Do not transmit
action-stop-in-part = Do not transmit along part of the way
action-wait = No answer yet
action-with-agreement = Transmit only with the agreement of { $states }
action-with-chart = Check the official chart before you transmit
action-on-conditions = Transmit only once the conditions are met
action-conditions-in-part = Along part of the way, transmit only once the conditions are met
action-go = The station may transmit
action-go-all-the-way = The station may transmit all the way
summary-verdict = { $verdict }.
summary-all-met = Every provision checked is met.
summary-more =
    { $count ->
        [one] There is one more reason.
       *[other] There are { $count } more reasons.
    }
summary-all-along = { $verdict } along all { $length }.
summary-in-part = { $verdict } along { $part } of { $length }.
# Each of these three lists the titles of findings.
summary-failed = Not met: { $findings }.
summary-unassessed = Not assessed: { $findings }.
summary-conditional = Met only on a condition: { $findings }.
summary-beam = Beam { $number }
summary-ask = The agreement of { $states } is needed.
summary-chart = Only an official chart can tell whether the agreement of { $states } is needed.
summary-least-margin = The least margin is { $db } dB, and the lowest elevation is { $deg }°.
summary-below-minimum = Along { $part }, the margin or the elevation is under what you asked for.
summary-least-at = This is at { $position }.
summary-least-on-beam = This is at { $position }, on the beam “{ $beam }”.

## Clauses

clause-input = Input
clause-resolves = Bands of the Resolution
clause-noting-b = Preamble, noting b
clause-annex-2 = Annex 2
clause-note-1 = Annex 2, note 1
clause-note-2 = Annex 2, note 2
clause-item-1 = Annex 1, item 1
clause-item-3 = Annex 1, item 3
clause-item-4 = Annex 1, item 4
clause-item-6 = Annex 1, item 6
clause-item-7 = Annex 1, item 7
clause-item-8 = Annex 1, item 8
clause-item-9 = Annex 1, item 9
clause-item-10 = Annex 1, item 10
clause-items-2-10 = Annex 1, items 2 and 10
clause-items-4-5 = Annex 1, items 4 and 5
clause-item-5-relief = Annex 1, item 5; No. 5.457A
clause-5-457a = No. 5.457A
clause-5-457b = No. 5.457B
clause-5-506a = No. 5.506A
clause-21-14 = No. 21.14

## The titles of findings, by id

finding-input = Input
finding-track = Track
finding-position_fix = Position from the device
finding-beam_coverage = Coverage of the beam
finding-pattern = Antenna pattern
finding-envelope = Rows far apart
finding-band = Frequency band
finding-diameter = Antenna diameter
finding-tracking = Tracking accuracy
finding-horizon_eirp = Horizon e.i.r.p.
finding-horizon_density = Horizon density
finding-off_axis = Off-axis density
finding-coordination_mask = Coordination mask
finding-elevation = Elevation
finding-distance = Distance from the coast
finding-agreement_terms = Terms of agreements
finding-identification = Identification
finding-automatic_shutoff = Automatic shut-off
finding-shutoff_not_bypassable = No bypass of the shut-off
finding-performance_verifiable = Verifiable performance
finding-shutoff_on_request = Shut-off on request
finding-point_of_contact = Point of contact
finding-horizon_consistency = The two horizon figures
finding-reference_pattern = Reference pattern
finding-official_distance = Official distance
finding-territorial_sea = Territorial sea
finding-coastal_powers = What a coastal State may demand
finding-disputed_land = Disputed land
finding-antarctica = Antarctica
finding-secondary_service = Secondary service
finding-fixed_point = At a fixed point
finding-reception_unprotected = Reception
finding-licensing_duty = The licensing administration's duty
finding-ship_station = Ku-band ship stations

## Findings on the station, and their remedies.

rule-unlabelled-land = unlabelled land

rule-whole-band = No frequency is given, so the whole of { $band } is judged.
rule-in-band = The carrier, { $carrier }, lies in { $band }.
rule-out-of-band = The carrier reaches { $excess } MHz outside { $band }, where the Resolution does not apply.
rule-in-no-band = The carrier, at { $mhz } MHz, is outside { $bands }, which are all that Resolution 902 covers.
rule-other-resolution = Ships in { $range } come under Resolution { $number }, which this tool does not check.
rule-other-resolutions = Ships in { $range } come under Resolution { $number }, or { $second } for non-geostationary systems. This tool checks neither.
rule-meant-ghz = Frequencies are in MHz here. If you meant gigahertz, type { $value } GHz.
rule-use-uplink = Check that this is the frequency that the ship transmits on, and not the downlink or an intermediate frequency.
rule-two-bands = The carriers are in different bands.
rule-one-band = Assess each band on its own.
rule-in-coverage = The ship is inside the beam's coverage area.
rule-outside-coverage = The ship is outside the beam's coverage area.
rule-narrow-carrier = Narrow the carrier to { $width } MHz at most.
rule-tune-up = Move the carrier up by { $shift } MHz.
rule-tune-down = Move the carrier down by { $shift } MHz.

rule-large-enough = The { $size } m antenna meets the minimum of { $minimum } m.
rule-too-small = The { $size } m antenna is under the minimum of { $minimum } m.
rule-under-relief = The { $size } m antenna is admitted by No. 5.457A, and so needs agreement under { $km } km from a coast.
rule-authorized = The { $size } m antenna is declared authorized by the licensing administration under note 1.
rule-needs-authorization = The { $size } m antenna needs the licensing administration's authorization.
rule-get-authorization = Obtain it by showing no more interference to terrestrial services than a { $minimum } m antenna would cause (Rec. ITU-R SF.1650), or fit a { $minimum } m antenna.
rule-larger-or-note-1 = Fit an antenna of { $minimum } m, or one of at least { $least } m with the licensing administration's authorization.
rule-larger-or-relief = Fit an antenna of { $minimum } m, or rely on No. 5.457A, which admits { $least } m and up at { $km } km or more from the coast.
rule-larger-no-relief = Fit an antenna of { $minimum } m. No. 5.457A admits smaller ones only in editions after { $year }.

rule-tracks-well = The peak tracking error of { $error }° is within ±{ $limit }°.
rule-tracks-poorly = The peak tracking error is { $excess }° over the limit of ±{ $limit }°.
rule-rms-over = Even the RMS tracking error is { $excess }° over the limit of ±{ $limit }°, which is for the peak.
rule-rms-proves-nothing = An RMS error of { $error }° does not show that the peak stays within ±{ $limit }°.
rule-get-peak = Ask the maker for the peak tracking error, and enter that.
rule-track-better = Reduce the peak error by { $excess }°.

rule-under-mask = Off-axis density is nearest to the mask at { $place }, with { $spare } dB to spare.
rule-over-mask = Off-axis density is { $excess } dB over the mask at { $place }.
rule-under-agreed-mask = Off-axis density is nearest to the coordination mask at { $place }, with { $spare } dB to spare.
rule-over-agreed-mask = Off-axis density is { $excess } dB over the coordination mask at { $place }.
rule-no-coordination-mask = A coordination agreement between satellite networks may set a stricter mask. None is entered, so none is checked.
rule-has-gap = There are no levels from { $ranges }.
rule-fill-gap = Add levels from { $ranges }.
rule-no-cut-along-arc = No cut lies along the geostationary arc.
rule-positive-side = positive side
rule-negative-side = negative side
rule-at-frequency = { $name } at { $mhz } MHz
rule-lower-by = Lower the level by { $excess } dB.
rule-lower-or-spread = Lower the level by { $excess } dB, or spread the same power over { $khz } kHz.
rule-lower-or-raise = Lower the level by { $excess } dB, or transmit only at { $deg }° elevation and above.

rule-looks-relative = The pattern peaks at { $peak } dB, which looks like a level relative to the main lobe and not like dBi.
rule-odd-peak = A peak gain of { $peak } dBi does not fit a { $size } m antenna, which has about { $typical } dBi.
rule-rests-on-doubt = The levels rest on a pattern that is in doubt.
rule-settle-pattern = Correct the pattern, or settle the doubt about it.
rule-check-pattern = Check the peak gain, and whether the levels are dBi, relative to the peak or e.i.r.p. density.

rule-eirp-under = Horizon e.i.r.p. is { $spare } dB under the limit of { $limit }.
rule-eirp-over = Horizon e.i.r.p. is { $excess } dB over the limit of { $limit }.
rule-density-under = Horizon density is { $spare } dB under the limit of { $limit }.
rule-density-over = Horizon density is { $excess } dB over the limit of { $limit }.
rule-high-enough = The elevation of { $deg }° meets the minimum of { $limit }°.
rule-low-elevation = An elevation of { $deg }° needs the agreement of the administrations affected.
rule-raise-or-agree = Obtain it, or use a satellite at { $limit }° or higher.
rule-below-horizon = The satellite is { $deg }° below the horizon.
rule-other-satellite = Use a satellite at { $limit }° or higher.

duty-identification = The station can be identified.
duty-automatic_shutoff = The station stops transmitting at once when it is outside its limits or agreements.
duty-shutoff_not_bypassable = The shut-off cannot be bypassed on board, except in distress (No. 4.9).
duty-performance_verifiable = The licensing administration can verify the station's performance.
duty-shutoff_on_request = The station can be stopped at once when an affected administration asks.
duty-point_of_contact = Each administration that has agreed has a contact for reporting interference.
rule-declared-yes = This is declared true: “{ $statement }”
rule-declared-no = This must be true, and is declared not to be: “{ $statement }”
rule-undeclared = This is not yet declared: “{ $statement }”
rule-make-so = Put that right before transmitting.
rule-declare = Answer yes or no.

## Doubts, and what a pass assumes.

doubt-unreadable-input = Some of the input cannot be read.
doubt-correct-input = Correct or clear each field that shows a message.
# A doubt that was put into words where it was raised.
doubt-quoted = { $message }
doubt-settle = Correct the input, or accept the doubt if the input is right.
doubt-left-over = Some values are still those of the worked example, and may not be true of your ship.
doubt-rests-on-example = This would pass, but on a value that is left from the worked example.
doubt-hole = The measured cut has no rows from { $from }° to { $to }°, where a side lobe could hide.
doubt-hole-in = The cut “{ $cut }” has no rows from { $from }° to { $to }°, where a side lobe could hide.
doubt-cut-reference = The cut “{ $cut }” puts the main lobe at { $low } dB, but another cut puts it at { $high } dB. If they are not measured against the same reference, the lower cut is judged too low. Give all cuts the same reference, or leave out a cut that is cross-polar.
doubt-horizon-consistency = The declared e.i.r.p. and density toward the horizon cannot both be right. One gives { $stated }, but the other shows at least { $least }, which is over the limit of { $limit }. Check both figures and the bandwidth.
doubt-position-fix = The position from this device is coarse or old, so the ship may be { $distance } from it. That could change the verdict. Take a new position.
doubt-inland = The position is on land or inland water ({ $country }). That is right only for a river port, a canal or a lake.
doubt-official-is-farther = The official distance to { $state } is { $official } km, but our shoreline is only { $ours } km away, and the low-water mark lies seaward of it.

doubt-is-example = This is a worked example, not your ship.
doubt-typed-distances = This assumes that no coast is in range but those whose distances were typed.
doubt-territorial-sea = This assumes that national law allows it in the territorial sea of { $states }.
doubt-under-envelope = This assumes that the antenna stays under the { $name } envelope.
doubt-flat-carrier = This assumes a flat spectrum: if the bandwidth given includes the roll-off, the density is up to { $db } dB higher and may fail. Enter the symbol rate to be sure.
doubt-one-elevation = This assumes an elevation of { $deg }° all the way.
doubt-declared-all-way = This assumes that the declared levels toward the horizon hold at every elevation on the way.
doubt-no-footprint = This assumes that a beam with no coverage area reaches the ship: we know a satellite's elevation, not its footprint.
doubt-one-date = The track has no times, so this assumes the scenario's date all the way.
doubt-other-date = This assumes that the date is { $date }, and may not hold today.
doubt-main-carrier-only = This is for the main carrier. Each beam has a verdict of its own.
doubt-beams-only = This is for the planned beam on each stretch, and not for the main carrier.
doubt-unused-entries = These entries are kept in the form, but are not used: { $entries }.
doubt-on-accepted-doubts = This rests on input that was in doubt, and that the user accepted.

## Coasts: why each is concerned, and the finding on distance.

coast-no-carrier = There is no carrier to judge by.
coast-unlabelled = No source says whose land this is.
coast-antarctica = No coastal State is recognized.
coast-exempt = The State is exempt under No. 5.506B.
coast-all-regions = This frequency concerns every Region.
coast-region-1-or-3 = This frequency concerns Regions 1 and 3.
coast-region-2 = This frequency spares Region 2.
coast-in-5-505 = The State is listed in No. 5.505.
coast-in-5-508 = The State is listed in No. 5.508.
coast-not-in-5-505 = The State is not listed in No. 5.505.
coast-not-in-5-505-or-5-508 = The State is not listed in No. 5.505 or 5.508.

coast-clear = No concerned coast is within { $km } km.
coast-covered = Every concerned coast within { $km } km is covered by agreement: { $states }.
coast-nearest-not-covered = The distance shown is to the nearest concerned coast that no agreement covers: { $name }.
coast-needs-agreement = Transmitting here needs the prior agreement of { $states }, within { $km } km.
coast-needs-chart = Only an official chart can tell whether the low-water mark of { $states } is within { $km } km.
coast-agree-or-move = Obtain the agreement and tick it, or move to clear water.
coast-chart-or-move = Enter the distance from the official chart, obtain the agreement, or move to clear water.
coast-no-clear-water = No position was found at which the station may transmit.
coast-use-chart = Enter the distance from the official chart.
coast-find-owner = An official chart will show who administers the unlabelled land.
coast-free-here = { $ranges } needs no agreement here.
coast-inland = The position is on land or inland water ({ $country }), not on the open sea.
coast-ask-country = Check the position. If it is right, accept the doubt about it, and enter the agreement of { $states }.
coast-disputed = { $name }, disputed
coast-under = under { $distance }
coast-to-reef = { $distance } (reef)
coast-official = { $distance } (official)
coast-concerned = Concerned
coast-spared = Not concerned
coast-step-concerned = { $name }, { $distance }. Concerned. { $reason }
coast-step-spared = { $name }, { $distance }. Not concerned. { $reason }
coast-near-disputed = in or near { $name }, disputed

## Agreements and their terms.

agreement-outside-frequencies = The agreement with { $state } does not hold: the carrier is not wholly within its frequencies.
agreement-outside-dates = The agreement with { $state } does not hold: the date is outside its period.
agreement-no-date = The agreement with { $state } does not hold: it is dated, and there is no date to judge by.
agreement-outside-area = The agreement with { $state } does not hold: the ship is outside its area.
agreement-unclear-area = The agreement with { $state } does not hold: its area has an edge of over 180°, which could run either way round the globe. Add a point along that edge.
agreement-no-position = The agreement with { $state } does not hold: it has an area, and there are no coordinates to judge by.

agreement-no-terms = No limits are entered for the agreement with { $states }.
agreement-keeps-off = The ship keeps the { $km } km agreed with { $party }.
agreement-too-near = The ship is { $short } km nearer than the { $km } km agreed with { $party }.
agreement-may-be-too-near = Only an official chart can tell whether the ship keeps the { $km } km agreed with { $party }.
agreement-stand-off = Move { $km } km farther out.
agreement-keeps-level = The level toward the horizon keeps the { $limit } agreed with { $party }.
agreement-over-level = The level toward the horizon is { $excess } dB over the { $limit } agreed with { $party }.
agreement-level-unknown = The level toward the horizon is not known, so the { $limit } agreed with { $party } cannot be checked.
agreement-complete-levels = Complete the input for the horizon findings.

## Notes that stand beside the findings.

note-licensing-duty = It falls to the administration that licenses the station to make sure that it follows Annex 1.
note-reception = Under way, the station cannot claim protection from terrestrial services when it receives in 3 700-4 200 MHz or 10.7-12.75 GHz.
note-fixed-point = A station that works at a specified fixed point also goes through the procedures of Article 9, which are not checked here.
note-antarctica = Antarctica is in range. No coastal State is recognized there, so no agreement is counted; stations ashore may still need protection.
note-coastal-powers = If its terms are not kept, a concerned administration ({ $states }) may demand compliance or an immediate stop, from the station or through the licensing administration.
note-territorial-sea = The ship is within { $nm } NM of { $states }. In the territorial sea the coastal State's own law applies too.
note-disputed = Disputed land is in range: { $names }. Every party is listed, and this takes no side.
note-secondary = ESVs are a secondary service in { $states }: they must neither harm primary services nor claim protection from them.
note-ship-station = Any Ku-band ship earth station with an e.i.r.p. above { $dbw } dBW must meet these same conditions.
note-contradiction = Over this bandwidth the declared density amounts to { $implied } dBW, but the declared e.i.r.p. is { $stated } dBW. Each is judged as given; check both.
note-envelope = These results hold only for an antenna that stays under the { $name } envelope.
note-stands-in = { $wanted } is not defined for a dish this small at this frequency, so { $used } is used. These results hold only for an antenna that stays under the { $name } envelope.
note-wide-step = There are no rows from { $from }° to { $to }°. The table is taken as an envelope: you vouch that no side lobe rises above it in between.

## The steps from an input to the value that is judged.

step-at-flange = At the antenna flange: { $level }.
step-after-loss = { $power } dBW less { $loss } dB of line loss gives { $level } at the antenna flange.
step-from-on-axis = { $eirp } dBW on the axis less { $gain } dBi of peak gain gives { $level } at the antenna flange.
step-plus-gain = Adding the gain at { $place }, { $gain } dBi, gives { $level }.
step-level-at = The level at { $place } is { $level }.
step-converted = For a flat carrier of { $carrier } kHz, adding 10 log({ $to } / { $from }) = { $step } dB gives { $level }.
step-together = With the other carriers the highest level is { $db } dB more: { $level }.
step-mask-at = The mask at { $place } is { $level }.
step-horizon-lies = With the tracking error, the horizon lies { $from }° to { $to }° off the axis. The pattern is highest there at { $place }.

## Inputs that a check lacks

missing-frequency = There is no frequency or band that the Resolution covers.
    .remedy = Enter a frequency, or choose a band.
missing-bandwidth = The carrier's bandwidth is missing.
    .remedy = Enter the bandwidth or the symbol rate.
missing-main-frequency = With other carriers, the main one needs a frequency.
    .remedy = Enter its frequency.
missing-other-carrier = One of the other carriers is incomplete.
    .remedy = Give each its frequency, bandwidth and power.
missing-roll-off = The carrier's roll-off is missing.
    .remedy = Enter the roll-off.
missing-diameter = The antenna's diameter is missing.
    .remedy = Enter the diameter.
missing-tracking-error = The peak tracking error is missing.
    .remedy = Enter the peak tracking error.
missing-horizon-eirp = The e.i.r.p. toward the horizon is missing.
    .remedy = Enter the e.i.r.p. toward the horizon.
missing-horizon-density = The density toward the horizon is missing.
    .remedy = Enter the density toward the horizon.
missing-off-axis-levels = The off-axis levels are missing.
    .remedy = Enter the off-axis levels.
missing-pattern = The antenna pattern is missing.
    .remedy = Choose the antenna pattern.
missing-on-axis-gain = No cut shows the gain on the axis.
    .remedy = Give a cut that shows the gain on the axis.
missing-horizon-gain = No cut reaches the horizon.
    .remedy = Give a cut that reaches the horizon.
missing-on-axis-eirp = The on-axis e.i.r.p. is not known.
    .remedy = Compute the levels from a power and a pattern that shows its peak.
missing-power = The power is missing.
    .remedy = Enter the power.
missing-pointing = The pointing is missing.
    .remedy = Enter the satellite's longitude or an elevation.
missing-coast = The coasts have not been loaded yet.
    .remedy = Wait for them. The other findings hold meanwhile.
missing-position = The ship's position is missing.
    .remedy = Enter the ship's position.
missing-state-distance = No distance is given to the State that sets this condition, and the ship has no coordinates.
    .remedy = Enter the ship's position, or the official distance to that State.

## An administration's own conditions

clause-condition = The administration's condition
finding-condition_diameter = Smallest antenna allowed
finding-condition_tracking = Tracking accuracy required
finding-condition_elevation = Lowest elevation allowed
finding-condition_eirp = On-axis e.i.r.p. allowed
finding-condition_horizon_eirp = Horizon e.i.r.p. allowed
finding-condition_horizon_density = Horizon density allowed
finding-condition_mask = The administration's mask
finding-condition_distance = The administration's distance
finding-condition_zones = The administration's zones
finding-condition_declarations = Further declarations
condition-unnamed = The administration's conditions
condition-fit-larger = Fit an antenna of { $minimum } m.
condition-eirp-under = On-axis e.i.r.p. is { $spare } dB under the limit of { $limit } dBW.
condition-eirp-over = On-axis e.i.r.p. is { $excess } dB over the limit of { $limit } dBW.
condition-under-mask = Off-axis density is nearest to the administration's mask at { $place }, with { $spare } dB to spare.
condition-over-mask = Off-axis density is { $excess } dB over the administration's mask at { $place }.
condition-too-low = The elevation of { $deg }° is under the administration's minimum of { $limit }°.
condition-beyond = The ship is more than { $km } km from { $state }.
condition-agreed = { $state } has agreed, as it requires within { $km } km.
condition-agree = Obtain the agreement and enter it, or stay farther out.
condition-outside = The ship is in no zone that holds for its frequencies.
condition-forbidden = Transmitting is forbidden in the zone “{ $name }”.
condition-leave = Stay silent until the ship has left it.
condition-coordinate = Transmitting in the zone “{ $name }” must be coordinated first.
condition-answer = Once it has been, answer yes for that zone.
condition-coordinated = Transmitting in the zone “{ $name }” is declared coordinated.
