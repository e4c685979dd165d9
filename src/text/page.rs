//! The page's headings, buttons and notices.

sentences! {
    TITLE = "ESV checker";
    SUBTITLE = "May this ship's satellite terminal transmit under ITU Resolution 902?";
    DISCLAIMER = "This is an aid, not an authorization. Nothing that you enter leaves your browser.";
    EMBEDDED_DISCLAIMER = "This is an aid, not an authorization. What you enter is passed only to the page around this tool.";
    CREDIT = "Coast data © OpenStreetMap contributors, under the Open Database License (ODbL). It is not the official low-water mark. Filled land: Natural Earth.";
    version(version) = "esv902 {version}";
    OFFLINE_FILE = "Download as one file, for use offline";
    SKIP_TO_RESULTS = "Skip to the results";
    INPUT = "Input";
    RESULTS = "Results";

    EXAMPLES = "Examples";
    EXAMPLE_KU = "A compliant Ku-band ship";
    EXAMPLE_SICILY = "The same ship off Sicily";
    EXAMPLE_SMALL_DISH = "A 0.6 m dish, from its data sheet";
    EXAMPLE_C_BAND = "A C-band ship under No. 5.457A";
    EXAMPLE_BREACH = "A side lobe over the mask";
    EXAMPLE_VOYAGE = "A voyage from Ushant to Madeira";
    BLANK_FORM = "New";
    OPEN = "Open";
    SAVE = "Save";
    COPY_LINK = "Copy link";
    PRINT = "Print report";
    DOWNLOAD_RESULT = "Result as JSON";
    UNDO = "Undo";
    REDO = "Redo";
    DISMISS = "Dismiss";
    LINK = "Link to this scenario";
    FIRST_VISIT = "This is a worked example, with every declaration answered yes. Type over it, or choose New.";
    opened(what) = "Opened “{what}”. Undo brings back what was here.";
    LINKED_SCENARIO = "the linked scenario";
    CLEARED = "The form is blank. Undo brings back what was here.";
    not_opened(what, cause) = "“{what}” was not opened, and what you see is unchanged. {cause}";
    not_started(cause) = "The scenario that this page was given cannot be used, so the form is blank. {cause}";
    LINK_READY = "The link holds the whole scenario, and no server sees it.";
    LINK_COPIED = "The link is copied. It holds the whole scenario, and no server sees it.";
    TOO_LARGE_FOR_LINK = "The pattern or shapes in this scenario are too large for a link. Save it as a file and send that.";
    DAMAGED_LINK = "The link is damaged or cut short. Ask for it again, or for the saved file.";
    CORRECT_FIRST = "Correct or clear the fields that show a message first.";
    NOT_KEPT = "The browser cannot keep this work between visits. Save it as a file.";
    NOT_RESTORED = "The work kept in this browser is damaged or from a newer release. It has been set aside, not deleted.";
    UNREADABLE_FILE = "The browser could not read the file.";

    ANTENNA = "Antenna";
    CARRIER = "Carrier";
    EMISSION = "Emission";
    POSITION = "Position";
    POSITION_HINT = "Decimal, or degrees and minutes. A pasted pair fills both.";
    understood(position) = "Understood as {position}";
    DECLARATIONS = "Declarations";
    answered_yes(yes, all) = "{yes} of {all} yes";
    AGREEMENTS = "Agreements";
    OFFICIAL_COASTS = "Official distances and lines";
    RULE_OPTIONS = "Edition and exceptions";
    COORDINATION = "Coordination mask";
    PARTICULARS = "Particulars for the report";
    ADD_AGREEMENT = "Add an agreement with";
    ADD_DISTANCE = "Add an official distance to";
    ADD_LINE = "Add the low-water line of";
    CHOOSE_STATE = "Choose a State";
    ADD = "Add";
    REMOVE = "Remove";
    remove(what) = "Remove {what}";
    ADD_ROW = "Add a row";
    CLEAR = "Clear";
    ANGLE = "Angle (°)";
    LEVEL = "Level (dBW)";
    cell(table, column, row) = "{table}: {column}, row {row}";
    row(table, row) = "row {row} of {table}";
    OPEN_PATTERN = "Open a pattern file";
    PATTERN_HINT = "Or drop it here. Delimited text of angle and levels, or a GRASP .cut file.";
    PASTE_PATTERN = "Or paste the table here";
    PASTED = "pasted table";
    OPEN_AREA = "Open an area (GeoJSON or KML)";
    OPEN_LINE = "Open the line";
    REMOVE_AREA = "Remove the area";

    AT_POSITION = "At this position";
    ALONG_VOYAGE = "Along a voyage";
    FINDINGS = "Findings";
    notes(count) = "Notes ({count})";
    WORKING = "Working";
    GO_TO_INPUT = "Go to the input";
    VALUE = "Value";
    LIMIT = "Limit";
    MARGIN = "Margin";
    REMEDY = "To mend it: ";

    ROOM = "Pointing, and room to spare";
    ELEVATION = "Elevation";
    AZIMUTH = "Azimuth, true";
    ON_AXIS_EIRP = "On-axis e.i.r.p.";
    MAX_POWER = "Highest compliant power";
    MAX_DENSITY = "Highest input density";
    HEADROOM = "Levels may rise by";
    BINDING = "The limit that binds";
    MIN_ELEVATION = "Lowest compliant elevation";
    SPREAD = "Bandwidth that spreads the breach away";
    reference_dish(size, pattern, eirp, density, own_eirp, own_density) = "Toward the horizon this antenna gives {own_eirp} and {own_density}. A {size} m {pattern} antenna at the same on-axis e.i.r.p. gives {eirp} and {density}. This is indicative support for note 1, not a study under Rec. ITU-R SF.1650.";

    NO_CHART = "The chart appears once the carrier and the off-axis levels are known.";
    CLOSE_UP = "First 10° only";
    SAVE_SVG = "Save SVG";
    SAVE_CSV = "Save CSV";
    AS_TABLE = "The same data as a table";
    THINNED_TABLE = "Of a long cut, the table shows the worst of each group of rows. The CSV has every row.";
    READOUT_HINT = "Point at the chart, or use the arrow keys on it, to read a value.";

    COASTS = "Coasts";
    NO_COASTS = "Enter a position, or click on the map.";
    COAST = "Coast";
    DISTANCE = "Distance";
    CONCERNED = "Concerned?";
    AGREED = "Agreed";
    OFFICIAL_KM = "Official km";
    REPLACED = "Replaced by the official distance";
    agreed_with(state) = "Agreement with {state}";
    official_to(state) = "Official distance to {state}, in km";
    region(number) = "Region {number}";
    TO_ASK = "Agreement needed";
    TO_CHECK = "Check the official chart";
    SHIP_MAP = "Map. Arrow keys pan, plus and minus zoom, Enter puts the ship at the centre.";
    VOYAGE_MAP = "Map. Arrow keys pan, plus and minus zoom, Enter adds a waypoint at the centre to a typed route.";
    SHIP_MAP_HINT = "Click to place the ship, or drag it. Drag the sea to pan.";
    VOYAGE_MAP_HINT = "Click to add a waypoint to a typed route. Drag to pan.";
    ZOOM_IN = "Zoom in";
    ZOOM_OUT = "Zoom out";
    FIT = "Fit";

    TRACK = "Track";
    OPEN_TRACK = "Open a track file";
    TRACK_HINT = "Or drop it here. GPX, RTZ, KML, KMZ, GeoJSON, CSV or NMEA 0183.";
    CLOSE_TRACK = "Close the file";
    track_file(name, tracks, fixes) = "{name}: {tracks} track(s), {fixes} fixes.";
    NO_VOYAGE = "Incomplete: open a track, or type or click waypoints.";
    VOYAGE_PENDING = "Incomplete: the voyage has not been assessed yet.";
    voyage_refused(cause) = "Incomplete: the track cannot be judged. {cause}";
    one_of_fleet(summary, name, count) = "{summary} This is “{name}”, one of {count} tracks.";
    READING = "Reading the file";
    ASSESSING = "Assessing";
    CANCEL = "Cancel";
    ASSESS_AGAIN = "Assess the voyage";
    FLEET = "Tracks in the file";
    FIXES = "Fixes";
    VERDICT = "Verdict";
    LENGTH = "Length";
    ADMINISTRATIONS = "Administrations to approach";
    NOBODY_TO_ASK = "None is identified.";
    ADMINISTRATION = "Administration";
    TIME = "Time";
    MAY_NEED = "Check the chart along";
    FREE_IN = "Not needed in";
    NO_SUB_BAND = "no sub-band";
    STRETCHES = "Stretches";
    STRETCH = "Stretch, km";
    STARTS = "Starts (UTC)";
    WHY = "Why";
    OVER_LAND = "Over land";
    under_agreement(states) = "Under agreement: {states}";
    stretch_findings(position) = "Findings inside this stretch, at {position}";
    page_of(first, last, count) = "{first}-{last} of {count}";
    PREVIOUS = "Previous";
    NEXT = "Next";
    SAVE_GEOJSON = "Save GeoJSON";
    SAVE_KML = "Save KML";

    REPORT_TITLE = "Assessment under ITU Resolution 902";
    VOYAGE_REPORT_TITLE = "Voyage assessment under ITU Resolution 902";
    CONCLUSION = "Conclusion";
    INPUTS = "Inputs";
    FINDING = "Finding";
    OUTCOME = "Outcome";
    BASIS = "Basis and assumptions";
    worst_stretch(position) = "Findings in the longest of the worst stretches, at {position}";
    first_rows(shown, count) = "The first {shown} of {count} are listed. The CSV export has them all.";
    rules_used(edition) = "Rules: Resolution 902 (WRC-03), with the footnotes of the {edition} edition of the Radio Regulations.";
    made_by(version, time) = "Made by esv902 {version} on {time} UTC. This is an aid, not an authorization.";
}

pub const ASSUMPTIONS: [&str; 4] = [
    "The inputs and declarations are the user's, and have not been verified.",
    "The spectrum is taken as flat over the carrier. Between rows, a level is linear in dB against the logarithm of the angle.",
    "Distances are WGS84 geodesics to the OpenStreetMap shoreline of 2024, unless marked as official. Disputed land lists every party and takes no side.",
    "Elevation is geometric, from sea level. Along a voyage, speed is taken as steady between fixes.",
];
