//! Every field of the form: its key, how it is typed and when it applies. The labels are in `locales/*/input.ftl`.

use super::Draft;
use super::choices::{self, Label, SelectOptions};
use crate::base::locale::translate_named;
use crate::base::parse::coordinate::Axis;
use crate::base::parse::number::{Quantity, is_symbol_rate};
use crate::law::DECLARATIONS;

/// The kind of input that a field takes.
#[derive(Clone, Copy, Debug)]
pub enum Control {
    /// A number with an optional unit. The text is an example, for the message that says what to type.
    Number(Quantity, &'static str),
    /// A latitude or a longitude, in any usual notation.
    Coordinate(Axis),
    /// One line of free text.
    Text,
    /// Several lines of free text.
    Lines,
    /// A list of ranges, such as "14000-14250, 14.4-14.5 GHz".
    FrequencyRanges,
    /// A checkbox.
    Checkbox,
    /// A drop-down list.
    Choice(SelectOptions),
    /// A reference bandwidth in kHz, with its default. It goes into the scenario only beside a level.
    ReferenceBandwidth(&'static str),
    /// A value that the page fills in, such as data from a file. It is not typed.
    Data,
}

/// One input of the form.
#[derive(Clone, Copy, Debug)]
pub struct Field {
    /// The field's key in the draft. For a field of a list, it is relative to the row.
    pub key: &'static str,
    pub control: Control,
    /// Whether the field is shown and goes into the scenario, given the rest of the form.
    pub applies: fn(&Draft) -> bool,
}

/// A list whose rows each have the same fields, such as the agreements.
#[derive(Clone, Copy, Debug)]
pub struct ListField {
    pub key: &'static str,
    /// The fields of each row.
    pub fields: &'static [Field],
    /// Whether the list is shown and goes into the scenario, given the rest of the form.
    pub applies: fn(&Draft) -> bool,
}

/// A table of angles and levels. A short one is typed in rows. A long one is kept as data under the table's own key.
#[derive(Clone, Copy, Debug)]
pub struct TableField {
    pub key: &'static str,
    /// Whether the table is shown and goes into the scenario, given the rest of the form.
    pub applies: fn(&Draft) -> bool,
}

/// The keys of the two cells in each row of a typed table.
pub const TABLE_COLUMNS: [&str; 2] = ["angle", "level"];

pub const LATITUDE: &str = "position.lat_deg";
pub const LONGITUDE: &str = "position.lon_deg";
/// The key of the vessel's name.
pub const VESSEL: &str = "station.vessel";
/// The key of the choice between declared and computed levels.
pub const EMISSION_KIND: &str = "emission.kind";
/// The key of the choice of how the power is given.
pub const POWER_AS: &str = "emission.@power";
/// The key of the choice of pattern: the name of a reference pattern, or [`MEASURED`].
pub const PATTERN: &str = "emission.pattern.@choice";
/// The key of the name of a measured pattern's file.
pub const PATTERN_FILE: &str = "emission.pattern.@file";
/// The key of the warnings from reading a measured pattern's file, one on each line.
pub const PATTERN_WARNINGS: &str = "emission.pattern.@warnings";
/// The key of the choice of what a measured pattern's levels are.
pub const PATTERN_LEVELS: &str = "emission.pattern.levels";
/// The key of the choice of how the pointing is given.
pub const POINTING_BY: &str = "emission.pointing.@by";
/// The key of the typed route.
pub const WAYPOINTS: &str = "waypoints";
/// The key of the name of the track file in use. The file itself is too large for the form.
pub const TRACK_FILE: &str = "@track";
/// The key of the digest of the track file's content.
pub const TRACK_ID: &str = "@track.id";
/// The key of the user's corrections to how the track file is read.
pub const TRACK_OPTIONS: &str = "@track.options";
/// The key of the index of the one track that the verdict is for. If it is not set, the verdict is for the worst track.
pub const ONLY_TRACK: &str = "@track.alone";
pub const TRACKING_ERROR: &str = "antenna.tracking_error_deg";
pub const TRACKING_ERROR_RMS: &str = "antenna.tracking_error_rms_deg";
pub const BANDWIDTH: &str = "carrier.bandwidth_khz";
/// The end of the key of every bandwidth: the main carrier's, another carrier's or a beam's.
pub const BANDWIDTH_SUFFIX: &str = "bandwidth_khz";
/// The end of the scenario's path for a symbol rate, which may be typed in a bandwidth's field.
pub const SYMBOL_RATE_SUFFIX: &str = "symbol_rate_ksps";
/// The key of the view that is shown: a voyage, the coast watch, or one position if the value is empty.
pub const VIEW: &str = "view";
/// The value of [`VIEW`] for a voyage.
pub const VOYAGE_VIEW: &str = "voyage";
/// The value of [`VIEW`] for the coast watch.
pub const WATCH_VIEW: &str = "watch";
/// The key of the State whose coast is watched.
pub const WATCH_STATE: &str = "watch.state";
/// The key of the band whose minimum distance the coast watch uses.
pub const WATCH_BAND: &str = "watch.band";
pub const DEFAULT_WATCH_BAND: &str = "ku";
/// The value of [`PATTERN`] for a measured pattern.
pub const MEASURED: &str = "measured";

/// The keys that only choose which other fields there are.
pub const MODE_KEYS: [&str; 4] = [EMISSION_KIND, POWER_AS, POINTING_BY, VIEW];

/// A field that applies only to some drafts.
const fn field_if(applies: fn(&Draft) -> bool, key: &'static str, control: Control) -> Field {
    Field { key, control, applies }
}

/// A field that always applies.
const fn field(key: &'static str, control: Control) -> Field {
    field_if(|_| true, key, control)
}

impl Field {
    /// The field's text, or its default if nothing was entered. For a field of a list, `key` says which row is meant.
    pub fn text<'a>(&self, draft: &'a Draft, key: &str) -> &'a str {
        match (draft.text(key), self.control) {
            ("", Control::Choice(options)) => options[0].0,
            ("", Control::ReferenceBandwidth(default)) => default,
            (typed, _) => typed,
        }
    }
}

impl ListField {
    /// Whether the verdict in view uses this list. An official distance holds for one position, so a voyage does not.
    pub(super) fn is_assessed(&self, draft: &Draft) -> bool {
        if self.key == OFFICIAL_DISTANCES.key && shows_voyage(draft) {
            return false;
        }
        (self.applies)(draft)
    }
}

/// The message about the field at a key, or an attribute of that message such as `.hint`.
fn translate_field(key: &str, attribute: &str) -> &'static str {
    let name = key.replace('.', "-").replace('@', "");
    translate_named("field", &[&name, attribute].concat())
}

/// The label of the field at a key, in the current language.
pub fn label(key: &str) -> &'static str {
    translate_field(key, "")
}

/// The help text of the field at a key, in the current language.
pub fn hint(key: &str) -> &'static str {
    translate_field(key, ".hint")
}

pub fn shows_voyage(draft: &Draft) -> bool {
    draft.text(VIEW) == VOYAGE_VIEW
}

/// Whether the emission's levels are computed from a power and a pattern, rather than declared.
pub fn is_computed(draft: &Draft) -> bool {
    draft.text(EMISSION_KIND) == "computed"
}

fn is_declared(draft: &Draft) -> bool {
    !is_computed(draft)
}

/// Whether the emission's levels are computed from a measured pattern.
pub fn is_measured(draft: &Draft) -> bool {
    is_computed(draft) && draft.text(PATTERN) == MEASURED
}

/// Whether a measured pattern is in use whose levels are of this kind.
fn has_measured_levels(draft: &Draft, kind: &str) -> bool {
    is_measured(draft) && draft.text(PATTERN_LEVELS) == kind
}

/// Whether the form asks for a power. Declared levels and a pattern of e.i.r.p. densities already include it.
pub fn needs_power(draft: &Draft) -> bool {
    is_computed(draft) && !has_measured_levels(draft, "eirp_density")
}

fn is_power_given_as(draft: &Draft, kind: &str) -> bool {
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
    // This field is only for a loaded scenario that has both errors. Otherwise "0.1 RMS" is typed in the field above.
    field_if(
        |draft| !draft.text(TRACKING_ERROR_RMS).is_empty(),
        TRACKING_ERROR_RMS,
        Control::Number(Quantity::Degrees, "0.1"),
    ),
];

pub const CARRIER: &[Field] = &[
    field("carrier.frequency_mhz", MEGAHERTZ),
    field(BANDWIDTH, KILOHERTZ),
    field_if(|draft| is_symbol_rate(draft.text(BANDWIDTH)), "carrier.roll_off", ROLL_OFF),
    field_if(
        |draft| draft.text("carrier.frequency_mhz").trim().is_empty(),
        "carrier.band",
        Control::Choice(choices::BANDS),
    ),
];

pub const EMISSION: &[Field] = &[
    field(EMISSION_KIND, Control::Choice(choices::EMISSION_KINDS)),
    field_if(is_declared, "emission.horizon_eirp_dbw", POWER),
    field_if(is_declared, "emission.horizon_density.dbw", LEVEL),
    field_if(is_declared, "emission.horizon_density.per_khz", Control::ReferenceBandwidth("1000")),
    field_if(is_declared, "emission.off_axis.per_khz", Control::ReferenceBandwidth("40")),
    field_if(needs_power, POWER_AS, Control::Choice(choices::POWER_KINDS)),
    field_if(|draft| is_power_given_as(draft, ""), "emission.power_dbw", POWER),
    field_if(|draft| is_power_given_as(draft, ""), "emission.line_loss_db", Control::Number(Quantity::Decibels, "0.8")),
    field_if(|draft| is_power_given_as(draft, "density"), "emission.input_density.dbw", LEVEL),
    field_if(
        |draft| is_power_given_as(draft, "density"),
        "emission.input_density.per_khz",
        Control::ReferenceBandwidth("4"),
    ),
    field_if(|draft| is_power_given_as(draft, "eirp"), "emission.on_axis_eirp_dbw", POWER),
    field_if(is_computed, POINTING_BY, Control::Choice(choices::POINTING_KINDS)),
    field_if(
        |draft| is_computed(draft) && draft.text(POINTING_BY).is_empty(),
        "emission.pointing.satellite_lon_deg",
        Control::Coordinate(Axis::OrbitLongitude),
    ),
    field_if(
        |draft| is_computed(draft) && !draft.text(POINTING_BY).is_empty(),
        "emission.pointing.elevation_deg",
        Control::Number(Quantity::Degrees, "20"),
    ),
    field_if(is_computed, PATTERN, Control::Choice(choices::PATTERNS)),
    field_if(
        |draft| is_measured(draft) && draft.row_count(CUTS.key) > 0,
        PATTERN_LEVELS,
        Control::Choice(choices::LEVEL_KINDS),
    ),
    field_if(
        |draft| (is_computed(draft) && !is_measured(draft)) || has_measured_levels(draft, "relative"),
        "emission.pattern.peak_gain_dbi",
        Control::Number(Quantity::Dbi, "42.6"),
    ),
    field_if(
        |draft| has_measured_levels(draft, "eirp_density"),
        "emission.pattern.per_khz",
        Control::ReferenceBandwidth("4"),
    ),
];

pub const POSITION: &[Field] =
    &[field(LATITUDE, Control::Coordinate(Axis::Latitude)), field(LONGITUDE, Control::Coordinate(Axis::Longitude))];

const fn declaration(key: &'static str) -> Field {
    field(key, Control::Choice(choices::ANSWERS))
}

/// The declarations, which the user answers with yes or no.
pub const DECLARATION_FIELDS: &[Field; DECLARATIONS.len()] = &[
    declaration("declarations.identification"),
    declaration("declarations.automatic_shutoff"),
    declaration("declarations.shutoff_not_bypassable"),
    declaration("declarations.performance_verifiable"),
    declaration("declarations.shutoff_on_request"),
    declaration("declarations.point_of_contact"),
];

pub const DATE: &[Field] = &[field("date", Control::Text)];

/// The fields that choose which rules apply.
pub const RULES: &[Field] = &[
    field("rules.edition", Control::Choice(choices::EDITIONS)),
    field("antenna.small_antenna_authorized", Control::Checkbox),
    field("rules.use_5_457a", Control::Checkbox),
    field("position.fixed_point", Control::Checkbox),
];

/// The fields that go with [`AGREED_MASK`].
pub const COORDINATION: &[Field] = &[field("coordination_mask.per_khz", Control::ReferenceBandwidth("40"))];

/// The station's particulars, which identify it in the report.
pub const STATION: &[Field] = &[
    field(VESSEL, Control::Text),
    field("station.reference", Control::Text),
    field("station.licence_holder", Control::Text),
    field("station.contact", Control::Text),
    field("station.licensing_administration", Control::Text),
];

/// The least margin and elevation that a plan must keep.
pub const PLAN: &[Field] = &[
    field_if(needs_power, "plan.min_margin_db", Control::Number(Quantity::Decibels, "3")),
    field_if(needs_power, "plan.min_elevation_deg", Control::Number(Quantity::Degrees, "10")),
];

pub const ROUTE: &[Field] = &[field(WAYPOINTS, Control::Lines)];

/// The fields that say what the page shows. Changing them does not count as editing an example.
pub const VIEW_FIELDS: &[Field] = &[
    field(
        VIEW,
        Control::Choice(&[
            ("", Label::Literal("")),
            (VOYAGE_VIEW, Label::Literal("")),
            (WATCH_VIEW, Label::Literal("")),
        ]),
    ),
    field(WATCH_STATE, Control::Text),
    field(WATCH_BAND, Control::Text),
];

/// The groups of fields that every verdict depends on, wherever the ship is.
pub const TECHNICAL_GROUPS: [&[Field]; 8] =
    [RULES, ANTENNA, CARRIER, EMISSION, PLAN, COORDINATION, DATE, DECLARATION_FIELDS];

/// Every field that is not part of a list or a table.
pub fn all() -> impl Iterator<Item = &'static Field> {
    let technical = TECHNICAL_GROUPS.into_iter().flatten();
    STATION.iter().chain(technical).chain(POSITION).chain(ROUTE).chain(VIEW_FIELDS)
}

/// Whether the value at a key goes into the scenario. A key that belongs to no field, list or table counts as in use.
pub(super) fn is_key_in_use(draft: &Draft, key: &str) -> bool {
    if let Some(table) = TABLES.iter().find(|table| key.starts_with(table.key)) {
        (table.applies)(draft)
    } else if let Some(list) = LISTS.iter().find(|list| key.starts_with(list.key)) {
        (list.applies)(draft)
    } else if let Some(field) = all().find(|field| field.key == key) {
        (field.applies)(draft)
    } else {
        true
    }
}

/// The declared e.i.r.p. density, by off-axis angle.
pub const OFF_AXIS: TableField = TableField { key: "emission.off_axis.points", applies: is_declared };
/// The off-axis mask that was agreed in coordination.
pub const AGREED_MASK: TableField = TableField { key: "coordination_mask.points", applies: |_| true };
pub const TABLES: [TableField; 2] = [OFF_AXIS, AGREED_MASK];

const ROW_STATE: Field = field("state", Control::Data);

/// The cuts of a measured pattern.
pub const CUTS: ListField = ListField {
    key: "emission.pattern.cuts",
    applies: is_measured,
    fields: &[
        field("name", Control::Data),
        field("plane", Control::Choice(choices::PLANES)),
        field("ignored", Control::Checkbox),
        field("points", Control::Data),
    ],
};

pub const OFFICIAL_DISTANCES: ListField = ListField {
    key: "position.official_distances",
    applies: |_| true,
    fields: &[ROW_STATE, field("distance_km", DISTANCE), field("region", Control::Choice(choices::REGIONS))],
};

pub const AGREEMENTS: ListField = ListField {
    key: "agreements",
    applies: |_| true,
    fields: &[
        ROW_STATE,
        field("reference", Control::Text),
        field("contact", Control::Text),
        field("valid_from", Control::Text),
        field("valid_until", Control::Text),
        field("frequencies_mhz", Control::FrequencyRanges),
        field("closest_approach_km", DISTANCE),
        field("max_horizon_eirp_dbw", POWER),
        field("max_horizon_density.dbw", LEVEL),
        field("max_horizon_density.per_khz", Control::ReferenceBandwidth("1000")),
        field("area", Control::Data),
    ],
};

pub const OFFICIAL_LINES: ListField = ListField {
    key: "official_lines",
    applies: |_| true,
    fields: &[ROW_STATE, field("name", Control::Data), field("lines", Control::Data)],
};

const ROW_FREQUENCY: Field = field("frequency_mhz", MEGAHERTZ);
const ROW_BANDWIDTH: Field = field("bandwidth_khz", KILOHERTZ);
const ROW_ROLL_OFF: Field = field("roll_off", ROLL_OFF);

/// The carriers that are sent together with the main one. This list and [`BEAMS`] are never hidden. Beside declared
/// levels they are refused instead, so that they cannot drop out of the verdict unnoticed.
pub const OTHER_CARRIERS: ListField = ListField {
    key: "other_carriers",
    applies: |_| true,
    fields: &[ROW_FREQUENCY, ROW_BANDWIDTH, field("power_dbw", POWER), ROW_ROLL_OFF],
};

pub const BEAMS: ListField = ListField {
    key: "beams",
    applies: |_| true,
    fields: &[
        field("name", Control::Text),
        field("satellite_lon_deg", Control::Coordinate(Axis::OrbitLongitude)),
        ROW_FREQUENCY,
        ROW_BANDWIDTH,
        field("power_dbw", POWER),
        ROW_ROLL_OFF,
        field("area", Control::Data),
    ],
};

pub const LISTS: [ListField; 6] = [CUTS, OTHER_CARRIERS, BEAMS, OFFICIAL_DISTANCES, AGREEMENTS, OFFICIAL_LINES];
