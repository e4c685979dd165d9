//! Every field of the form: its key, how it is typed and when it applies. `locales/*/input.ftl` has the words.

use super::Draft;
use super::choices::{self, Label, SelectOptions};
use crate::base::locale::translate_named;
use crate::base::parse::coordinate::Axis;
use crate::base::parse::number::{Quantity, is_symbol_rate};
use crate::law::DECLARATIONS;

#[derive(Clone, Copy, Debug)]
pub enum Control {
    /// With an example for the message.
    Number(Quantity, &'static str),
    Coordinate(Axis),
    Text,
    Lines,
    FrequencyRanges,
    Tick,
    Choice(SelectOptions),
    /// A reference bandwidth in kHz, with its default. It is written only beside a level.
    Reference(&'static str),
    /// Filled by the page, not typed.
    Data,
}

#[derive(Clone, Copy, Debug)]
pub struct Field {
    pub key: &'static str,
    pub control: Control,
    pub applies: fn(&Draft) -> bool,
}

/// Rows that each have the same fields.
#[derive(Clone, Copy, Debug)]
pub struct ListField {
    pub key: &'static str,
    pub fields: &'static [Field],
    pub applies: fn(&Draft) -> bool,
}

/// Rows of angle and level. A long one is kept as data under the same key.
#[derive(Clone, Copy, Debug)]
pub struct TableField {
    pub key: &'static str,
    pub applies: fn(&Draft) -> bool,
}

pub const TABLE_COLUMNS: [&str; 2] = ["angle", "level"];

pub const LATITUDE: &str = "position.lat_deg";
pub const LONGITUDE: &str = "position.lon_deg";
pub const VESSEL: &str = "station.vessel";
pub const KIND: &str = "emission.kind";
pub const POWER_AS: &str = "emission.@power";
pub const PATTERN: &str = "emission.pattern.@choice";
pub const PATTERN_FILE: &str = "emission.pattern.@file";
pub const PATTERN_WARNINGS: &str = "emission.pattern.@warnings";
pub const LEVELS: &str = "emission.pattern.levels";
pub const POINTING_BY: &str = "emission.pointing.@by";
pub const WAYPOINTS: &str = "waypoints";
/// The name of the track file in use, and a digest of its content. The file itself is too large for the form.
pub const TRACK_FILE: &str = "@track";
pub const TRACK_ID: &str = "@track.id";
pub const TRACK_OPTIONS: &str = "@track.options";
/// The number of the one track of the file that the verdict is for. Otherwise it is for the worst.
pub const TRACK_ALONE: &str = "@track.alone";
pub const TRACKING_ERROR: &str = "antenna.tracking_error_deg";
pub const TRACKING_ERROR_RMS: &str = "antenna.tracking_error_rms_deg";
pub const BANDWIDTH: &str = "carrier.bandwidth_khz";
/// The ends of the keys of a bandwidth, and of the symbol rate that may be typed in its place.
pub const WIDTHS: [&str; 2] = ["bandwidth_khz", "symbol_rate_ksps"];
pub const VIEW: &str = "view";
pub const VOYAGE: &str = "voyage";
pub const WATCH: &str = "watch";
pub const WATCH_STATE: &str = "watch.state";
pub const WATCH_BAND: &str = "watch.band";
pub const DEFAULT_WATCH_BAND: &str = "ku";
pub const MEASURED: &str = "measured";

/// Keys that choose which fields there are.
pub const MODES: [&str; 4] = [KIND, POWER_AS, POINTING_BY, VIEW];

const fn when(applies: fn(&Draft) -> bool, key: &'static str, control: Control) -> Field {
    Field { key, control, applies }
}

const fn field(key: &'static str, control: Control) -> Field {
    when(|_| true, key, control)
}

impl Field {
    /// What stands in the field at a key, which for a list's field is that of one row.
    pub fn text<'a>(&self, draft: &'a Draft, key: &str) -> &'a str {
        match (draft.text(key), self.control) {
            ("", Control::Choice(options)) => options[0].0,
            ("", Control::Reference(default)) => default,
            (typed, _) => typed,
        }
    }
}

fn word_for(key: &str, attribute: &str) -> &'static str {
    translate_named("field", &[&key.replace('.', "-").replace('@', ""), attribute].concat())
}

pub fn label(key: &str) -> &'static str {
    word_for(key, "")
}

pub fn hint(key: &str) -> &'static str {
    word_for(key, ".hint")
}

pub fn shows_voyage(draft: &Draft) -> bool {
    draft.text(VIEW) == VOYAGE
}

pub fn is_computed(draft: &Draft) -> bool {
    draft.text(KIND) == "computed"
}

fn is_declared(draft: &Draft) -> bool {
    !is_computed(draft)
}

pub fn is_measured(draft: &Draft) -> bool {
    is_computed(draft) && draft.text(PATTERN) == MEASURED
}

fn levels_are(draft: &Draft, kind: &str) -> bool {
    is_measured(draft) && draft.text(LEVELS) == kind
}

pub fn needs_power(draft: &Draft) -> bool {
    is_computed(draft) && !levels_are(draft, "eirp_density")
}

fn power_is(draft: &Draft, kind: &str) -> bool {
    needs_power(draft) && draft.text(POWER_AS) == kind
}

const LEVEL: Control = Control::Number(Quantity::Level, "−12.5");
const POWER: Control = Control::Number(Quantity::Dbw, "9 dBW; 8 W");
const MEGAHERTZ: Control = Control::Number(Quantity::Megahertz, "14250; 14.25 GHz");
const KILOHERTZ: Control = Control::Number(Quantity::Kilohertz, "2048; 2 MHz; 1.2 Msym/s");
const ROLL_OFF: Control = Control::Number(Quantity::Fraction, "0.2; 20 %");
const DISTANCE: Control = Control::Number(Quantity::Kilometres, "36.5");

pub const ANTENNA: &[Field] = &[
    field("antenna.diameter_m", Control::Number(Quantity::Metres, "1.2; 120 cm")),
    field(TRACKING_ERROR, Control::Number(Quantity::Degrees, "0.2")),
    // For a scenario that has both. Otherwise "0.1 RMS" is typed as the tracking error.
    when(
        |draft| !draft.text(TRACKING_ERROR_RMS).is_empty(),
        TRACKING_ERROR_RMS,
        Control::Number(Quantity::Degrees, "0.1"),
    ),
];

pub const CARRIER: &[Field] = &[
    field("carrier.frequency_mhz", MEGAHERTZ),
    field(BANDWIDTH, KILOHERTZ),
    when(|draft| is_symbol_rate(draft.text(BANDWIDTH)), "carrier.roll_off", ROLL_OFF),
    when(
        |draft| draft.text("carrier.frequency_mhz").trim().is_empty(),
        "carrier.band",
        Control::Choice(choices::BANDS),
    ),
];

pub const EMISSION: &[Field] = &[
    field(KIND, Control::Choice(choices::KINDS)),
    when(is_declared, "emission.horizon_eirp_dbw", POWER),
    when(is_declared, "emission.horizon_density.dbw", LEVEL),
    when(is_declared, "emission.horizon_density.per_khz", Control::Reference("1000")),
    when(is_declared, "emission.off_axis.per_khz", Control::Reference("40")),
    when(needs_power, POWER_AS, Control::Choice(choices::POWERS)),
    when(|draft| power_is(draft, ""), "emission.power_dbw", POWER),
    when(|draft| power_is(draft, ""), "emission.line_loss_db", Control::Number(Quantity::Decibels, "0.8")),
    when(|draft| power_is(draft, "density"), "emission.input_density.dbw", LEVEL),
    when(|draft| power_is(draft, "density"), "emission.input_density.per_khz", Control::Reference("4")),
    when(|draft| power_is(draft, "eirp"), "emission.on_axis_eirp_dbw", POWER),
    when(is_computed, POINTING_BY, Control::Choice(choices::POINTINGS)),
    when(
        |draft| is_computed(draft) && draft.text(POINTING_BY).is_empty(),
        "emission.pointing.satellite_lon_deg",
        Control::Coordinate(Axis::OrbitLongitude),
    ),
    when(
        |draft| is_computed(draft) && !draft.text(POINTING_BY).is_empty(),
        "emission.pointing.elevation_deg",
        Control::Number(Quantity::Degrees, "20"),
    ),
    when(is_computed, PATTERN, Control::Choice(choices::PATTERNS)),
    when(|draft| is_measured(draft) && draft.rows(CUTS.key) > 0, LEVELS, Control::Choice(choices::LEVELS)),
    when(
        |draft| (is_computed(draft) && !is_measured(draft)) || levels_are(draft, "relative"),
        "emission.pattern.peak_gain_dbi",
        Control::Number(Quantity::Dbi, "42.6"),
    ),
    when(|draft| levels_are(draft, "eirp_density"), "emission.pattern.per_khz", Control::Reference("4")),
];

pub const POSITION: &[Field] =
    &[field(LATITUDE, Control::Coordinate(Axis::Latitude)), field(LONGITUDE, Control::Coordinate(Axis::Longitude))];

const fn declaration(key: &'static str) -> Field {
    field(key, Control::Choice(choices::ANSWERS))
}

pub const DECLARED: &[Field; DECLARATIONS.len()] = &[
    declaration("declarations.identification"),
    declaration("declarations.automatic_shutoff"),
    declaration("declarations.shutoff_not_bypassable"),
    declaration("declarations.performance_verifiable"),
    declaration("declarations.shutoff_on_request"),
    declaration("declarations.point_of_contact"),
];

pub const DATE: &[Field] = &[field("date", Control::Text)];

pub const RULES: &[Field] = &[
    field("rules.edition", Control::Choice(choices::EDITIONS)),
    field("antenna.small_antenna_authorized", Control::Tick),
    field("rules.use_5_457a", Control::Tick),
    field("position.fixed_point", Control::Tick),
];

pub const COORDINATION: &[Field] = &[field("coordination_mask.per_khz", Control::Reference("40"))];

pub const STATION: &[Field] = &[
    field(VESSEL, Control::Text),
    field("station.reference", Control::Text),
    field("station.licence_holder", Control::Text),
    field("station.contact", Control::Text),
    field("station.licensing_administration", Control::Text),
];

pub const PLAN: &[Field] = &[
    when(needs_power, "plan.min_margin_db", Control::Number(Quantity::Decibels, "3")),
    when(needs_power, "plan.min_elevation_deg", Control::Number(Quantity::Degrees, "10")),
];

pub const ROUTE: &[Field] = &[field(WAYPOINTS, Control::Lines)];

pub const SHOWN: &[Field] = &[
    field(VIEW, Control::Choice(&[("", Label::Plain("")), (VOYAGE, Label::Plain("")), (WATCH, Label::Plain(""))])),
    field(WATCH_STATE, Control::Text),
    field(WATCH_BAND, Control::Text),
];

/// What every verdict rests on, wherever the ship is.
pub const TECHNICAL: [&[Field]; 8] = [RULES, ANTENNA, CARRIER, EMISSION, PLAN, COORDINATION, DATE, DECLARED];

pub fn all() -> impl Iterator<Item = &'static Field> {
    [STATION].into_iter().chain(TECHNICAL).chain([POSITION, ROUTE, SHOWN]).flatten()
}

/// Whether what stands at a key goes into the scenario.
pub fn applies(draft: &Draft, key: &str) -> bool {
    let of_table = TABLES.iter().find(|table| key.starts_with(table.key)).map(|table| table.applies);
    of_table
        .or_else(|| LISTS.iter().find(|list| key.starts_with(list.key)).map(|list| list.applies))
        .or_else(|| all().find(|field| field.key == key).map(|field| field.applies))
        .is_none_or(|holds| holds(draft))
}

pub const OFF_AXIS: TableField = TableField { key: "emission.off_axis.points", applies: is_declared };
pub const AGREED_MASK: TableField = TableField { key: "coordination_mask.points", applies: |_| true };
pub const TABLES: [TableField; 2] = [OFF_AXIS, AGREED_MASK];

const STATE: Field = field("state", Control::Data);

pub const CUTS: ListField = ListField {
    key: "emission.pattern.cuts",
    applies: is_measured,
    fields: &[
        field("name", Control::Data),
        field("plane", Control::Choice(choices::PLANES)),
        field("ignored", Control::Tick),
        field("points", Control::Data),
    ],
};

pub const OFFICIAL_DISTANCES: ListField = ListField {
    key: "position.official_distances",
    applies: |_| true,
    fields: &[STATE, field("distance_km", DISTANCE), field("region", Control::Choice(choices::REGIONS))],
};

pub const AGREEMENTS: ListField = ListField {
    key: "agreements",
    applies: |_| true,
    fields: &[
        STATE,
        field("reference", Control::Text),
        field("contact", Control::Text),
        field("valid_from", Control::Text),
        field("valid_until", Control::Text),
        field("frequencies_mhz", Control::FrequencyRanges),
        field("closest_approach_km", DISTANCE),
        field("max_horizon_eirp_dbw", POWER),
        field("max_horizon_density.dbw", LEVEL),
        field("max_horizon_density.per_khz", Control::Reference("1000")),
        field("area", Control::Data),
    ],
};

pub const OFFICIAL_LINES: ListField = ListField {
    key: "official_lines",
    applies: |_| true,
    fields: &[STATE, field("name", Control::Data), field("lines", Control::Data)],
};

const FREQUENCY: Field = field("frequency_mhz", MEGAHERTZ);
const WIDTH: [Field; 2] = [field("bandwidth_khz", KILOHERTZ), field("roll_off", ROLL_OFF)];

/// Other carriers and beams are never hidden. Beside declared levels they are refused, so that they cannot drop out.
pub const OTHER_CARRIERS: ListField = ListField {
    key: "other_carriers",
    applies: |_| true,
    fields: &[FREQUENCY, WIDTH[0], field("power_dbw", POWER), WIDTH[1]],
};

pub const BEAMS: ListField = ListField {
    key: "beams",
    applies: |_| true,
    fields: &[
        field("name", Control::Text),
        field("satellite_lon_deg", Control::Coordinate(Axis::OrbitLongitude)),
        FREQUENCY,
        WIDTH[0],
        field("power_dbw", POWER),
        WIDTH[1],
        field("area", Control::Data),
    ],
};

pub const LISTS: [ListField; 6] = [CUTS, OTHER_CARRIERS, BEAMS, OFFICIAL_DISTANCES, AGREEMENTS, OFFICIAL_LINES];
