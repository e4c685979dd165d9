//! Reads the sections of a scenario that are too short to need a file of their own.

use super::{InputNode, ranges};
use crate::base::digest::Digest;
use crate::base::json::Json;
use crate::base::time::Timestamp;
use crate::base::units::LatLon;
use crate::coast::{CountryCode, ItuRegion};
use crate::law::{self, DECLARATIONS, EDITIONS, Edition, FrequencyBand, Question, RESOLUTION_902};

const MAX_OFFICIAL_DISTANCES: usize = 500;
const MAX_EXAMPLE_FIELDS: usize = 200;

/// The keys of the options with which the user corrects how a file is read.
pub const READ_OPTION_KEYS: [&str; 8] =
    ["sheet", "heading_rows", "roles", "units", "date_order", "utc_offset_hours", "legs", "letter_o"];

/// The user's choice of which law to apply.
pub struct RuleOptions {
    pub edition: &'static Edition,
    /// Whether the user relies on No. 5.457A for a small C-band antenna.
    pub use_5_457a: bool,
}

/// The size and tracking accuracy of the antenna.
#[derive(Clone, Copy, Debug)]
pub struct Antenna {
    pub diameter_m: Option<f64>,
    /// The peak tracking error.
    pub tracking_error_deg: Option<f64>,
    pub tracking_error_rms_deg: Option<f64>,
    /// Whether the licensing administration has authorized an antenna under the minimum diameter.
    pub small_antenna_authorized: bool,
}

impl Antenna {
    /// Returns the least that the peak tracking error can be. That is the larger of the given peak and RMS errors,
    /// because a peak is never below the RMS.
    pub fn min_peak_error_deg(&self) -> Option<f64> {
        match (self.tracking_error_deg, self.tracking_error_rms_deg) {
            (Some(peak_deg), Some(rms_deg)) => Some(peak_deg.max(rms_deg)),
            (Some(error_deg), None) | (None, Some(error_deg)) => Some(error_deg),
            (None, None) => None,
        }
    }
}

/// The frequencies that one carrier uses.
#[derive(Clone, Copy, Debug, Default)]
pub struct Carrier {
    /// The centre frequency.
    pub frequency_mhz: Option<f64>,
    pub width: CarrierWidth,
    /// The band that the user named. If there is no frequency, the carrier stands for this whole band.
    pub band: Option<&'static FrequencyBand>,
}

/// The width of a carrier, in the form in which the user gave it.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum CarrierWidth {
    #[default]
    Unknown,
    /// A spectrum that is flat over this bandwidth.
    Flat { khz: f64 },
    /// A root-raised-cosine spectrum.
    Shaped { symbol_rate_ksps: f64, roll_off: Option<f64> },
}

impl CarrierWidth {
    /// Returns the width of a flat carrier with the same power and density, for converting levels. For a
    /// root-raised-cosine carrier, that width is its symbol rate.
    pub fn equivalent_flat_khz(self) -> Option<f64> {
        match self {
            Self::Unknown => None,
            Self::Flat { khz } => Some(khz),
            Self::Shaped { symbol_rate_ksps, .. } => Some(symbol_rate_ksps),
        }
    }

    /// Returns the whole width that the carrier occupies, for comparing with the edges of bands. It is unknown for a
    /// shaped carrier with no roll-off.
    pub fn occupied_khz(self) -> Option<f64> {
        match self {
            Self::Unknown => None,
            Self::Flat { khz } => Some(khz),
            Self::Shaped { symbol_rate_ksps, roll_off } => Some(symbol_rate_ksps * (1.0 + roll_off?)),
        }
    }
}

/// The record that a scenario started as one of the page's worked examples.
#[derive(Clone, Debug, Default)]
pub struct ExampleOrigin {
    /// The fields that still have the values of the example.
    pub fields: Vec<String>,
    /// Whether the user has changed the example.
    pub is_edited: bool,
}

impl ExampleOrigin {
    /// Returns the evidence for the doubt that these fields still have an example's values.
    pub fn evidence(fields: &[String]) -> Digest {
        fields.iter().fold(Digest::default(), |digest, field| digest.with_text(field))
    }
}

/// The ship's position, given as coordinates, as official distances from coasts, or as both.
#[derive(Clone, Debug, Default)]
pub struct Position {
    pub coordinates: Option<LatLon>,
    pub official_distances: Vec<OfficialDistance>,
    /// Whether part of the position is missing or unreadable. The rest then does not tell where every coast is.
    pub is_partial: bool,
    /// Whether the station transmits from a specified fixed point.
    pub is_fixed_point: bool,
    /// The quality of the coordinates, if they came from a receiver.
    pub fix_quality: Option<FixQuality>,
}

/// The accuracy and age of coordinates that came from a receiver.
#[derive(Clone, Copy, Debug)]
pub struct FixQuality {
    pub accuracy_m: f64,
    pub age_s: f64,
    /// The time at which the fix was taken.
    pub time: Option<Timestamp>,
}

/// The ship's distance from a State's official low-water line, as the user gives it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct OfficialDistance {
    pub state: CountryCode,
    pub distance_km: f64,
    /// The ITU Region of that coast.
    pub region: Option<ItuRegion>,
}

/// The least margin and elevation that the user wants to keep on a voyage, in addition to what the rules require.
#[derive(Clone, Copy, Debug, Default)]
pub struct PlanMinimums {
    pub margin_db: Option<f64>,
    pub elevation_deg: Option<f64>,
}

pub fn read_plan_minimums(node: &InputNode) -> PlanMinimums {
    node.check_object(&["min_margin_db", "min_elevation_deg"]);
    PlanMinimums {
        margin_db: node.get("min_margin_db").number(ranges::MARGIN),
        elevation_deg: node.get("min_elevation_deg").number(ranges::ELEVATION),
    }
}

pub fn read_rule_options(node: &InputNode) -> RuleOptions {
    node.check_object(&["edition", "use_5_457a"]);
    RuleOptions {
        edition: read_edition(&node.get("edition")).unwrap_or(&EDITIONS[0]),
        use_5_457a: node.get("use_5_457a").boolean().unwrap_or(false),
    }
}

/// Reads the year of an edition of the Radio Regulations.
fn read_edition(node: &InputNode) -> Option<&'static Edition> {
    let edition = EDITIONS.iter().find(|edition| node.json() == &Json::Number(edition.year.into()));
    if node.is_given() && edition.is_none() {
        let years: Vec<_> = EDITIONS.iter().map(|edition| edition.year.to_string()).collect();
        node.refuse(t!("problem-not-one-of", options = years.join(", ")));
    }
    edition
}

pub fn read_antenna(node: &InputNode) -> Antenna {
    node.check_object(&["diameter_m", "tracking_error_deg", "tracking_error_rms_deg", "small_antenna_authorized"]);
    Antenna {
        diameter_m: node.get("diameter_m").number(ranges::DIAMETER),
        tracking_error_deg: node.get("tracking_error_deg").number(ranges::TRACKING_ERROR),
        tracking_error_rms_deg: node.get("tracking_error_rms_deg").number(ranges::TRACKING_ERROR),
        small_antenna_authorized: node.get("small_antenna_authorized").boolean().unwrap_or(false),
    }
}

pub fn read_carrier(node: &InputNode) -> Carrier {
    node.check_object(&["frequency_mhz", "bandwidth_khz", "symbol_rate_ksps", "roll_off", "band"]);
    // If the frequency or the band is invalid, or they contradict each other, neither can be trusted.
    let mut carrier = node.all_or_nothing(|| Some(read_frequency_and_band(node))).unwrap_or_default();
    carrier.width = read_carrier_width(node);
    carrier
}

/// Reads a carrier without its width, and refuses a frequency that lies in a band other than the named one.
fn read_frequency_and_band(node: &InputNode) -> Carrier {
    let frequency_node = node.get("frequency_mhz");
    let frequency_mhz = frequency_node.number(ranges::FREQUENCY);
    let band = read_band(&node.get("band"));
    if let Some(mhz) = frequency_mhz
        && let Some(named_band) = band
        && let Some(actual_band) = law::bands().find(|band| band.range.contains(mhz))
        && named_band != actual_band
    {
        frequency_node.refuse(t!("problem-other-band", band = actual_band.name));
    }
    Carrier { frequency_mhz, band, width: CarrierWidth::Unknown }
}

fn read_band(node: &InputNode) -> Option<&'static FrequencyBand> {
    let bands_by_id: Vec<_> = law::bands().map(|band| (band.id, band)).collect();
    node.choice(&bands_by_id)
}

/// Reads a carrier's width, which is given either as a bandwidth or as a symbol rate with a roll-off.
pub fn read_carrier_width(node: &InputNode) -> CarrierWidth {
    let bandwidth_node = node.get("bandwidth_khz");
    let symbol_rate_node = node.get("symbol_rate_ksps");
    let roll_off_node = node.get("roll_off");
    if bandwidth_node.is_given() && (symbol_rate_node.is_given() || roll_off_node.is_given()) {
        let conflicting_node = if symbol_rate_node.is_given() { symbol_rate_node } else { roll_off_node };
        conflicting_node.refuse(t!("problem-bandwidth-or-symbol-rate"));
        return CarrierWidth::Unknown;
    }
    let roll_off = roll_off_node.number(ranges::ROLL_OFF);
    let symbol_rate_ksps = symbol_rate_node.number(ranges::SYMBOL_RATE);
    let bandwidth_khz = bandwidth_node.number(ranges::BANDWIDTH);
    match (bandwidth_khz, symbol_rate_ksps) {
        (Some(khz), _) => CarrierWidth::Flat { khz },
        (None, Some(symbol_rate_ksps)) => CarrierWidth::Shaped { symbol_rate_ksps, roll_off },
        (None, None) => CarrierWidth::Unknown,
    }
}

pub fn read_example_origin(node: &InputNode) -> Option<ExampleOrigin> {
    node.check_object(&["fields", "edited"])?;
    let fields = node.get("fields").text_list(MAX_EXAMPLE_FIELDS);
    let is_edited = node.get("edited").boolean().unwrap_or(false);
    Some(ExampleOrigin { fields, is_edited })
}

pub fn read_position(node: &InputNode) -> Position {
    node.check_object(&["lat_deg", "lon_deg", "official_distances", "fixed_point", "fix"]);
    let lat_node = node.get("lat_deg");
    let lon_node = node.get("lon_deg");
    let coordinates = match (lat_node.number(ranges::LATITUDE), lon_node.number(ranges::LONGITUDE)) {
        (Some(lat_deg), Some(lon_deg)) => Some(LatLon { lat_deg, lon_deg }),
        _ => None,
    };
    let has_unusable_coordinates = coordinates.is_none() && (lat_node.is_given() || lon_node.is_given());

    let distances_node = node.get("official_distances");
    let official_distances =
        node.all_or_nothing(|| Some(distances_node.list(MAX_OFFICIAL_DISTANCES, read_official_distance)));
    Position {
        is_partial: official_distances.is_none() || has_unusable_coordinates,
        coordinates,
        official_distances: official_distances.unwrap_or_default(),
        is_fixed_point: node.get("fixed_point").boolean().unwrap_or(false),
        fix_quality: read_fix_quality(&node.get("fix")),
    }
}

fn read_fix_quality(node: &InputNode) -> Option<FixQuality> {
    node.check_object(&["accuracy_m", "age_s", "time"])?;
    let time = node.get("time").period().map(|period| period.first);
    let accuracy_m = node.required("accuracy_m").number(ranges::ACCURACY);
    let age_s = node.required("age_s").number(ranges::AGE);
    Some(FixQuality { accuracy_m: accuracy_m?, age_s: age_s?, time })
}

fn read_official_distance(node: &InputNode) -> Option<OfficialDistance> {
    node.check_object(&["state", "distance_km", "region"])?;
    let state = node.required("state").state_code();
    let distance_km = node.required("distance_km").number(ranges::DISTANCE);
    let region = read_itu_region(&node.get("region"));
    Some(OfficialDistance { state: state?, distance_km: distance_km?, region })
}

fn read_itu_region(node: &InputNode) -> Option<ItuRegion> {
    let region = ItuRegion::ALL.into_iter().find(|region| node.json() == &Json::Number(f64::from(region.number())));
    if node.is_given() && region.is_none() {
        node.refuse(t!("problem-not-one-of", options = "1, 2, 3"));
    }
    region
}

/// Reads the user's answers to the declarations of Resolution 902.
pub fn read_declaration_answers(node: &InputNode) -> Vec<(Question, bool)> {
    node.check_object(&DECLARATIONS.map(|declaration| declaration.id));
    let mut answers = Vec::new();
    for declaration in &RESOLUTION_902.declarations {
        if let Some(answer) = node.get(&declaration.question.id).boolean() {
            answers.push((declaration.question.clone(), answer));
        }
    }
    answers
}

/// Validates the sections that no rule reads. They hold text for the report, and the state of the page.
pub fn check_display_sections(root: &InputNode) {
    check_station_details(&root.get("station"));
    root.get("view").choice(&[("position", ()), ("voyage", ()), ("watch", ())]);
    check_coast_watch(&root.get("watch"));
    root.get("waypoints").text();
    check_track_file(&root.get("track_file"));
}

/// Validates the names and references that are printed in the report.
fn check_station_details(node: &InputNode) {
    let keys = ["vessel", "reference", "licence_holder", "contact", "licensing_administration"];
    node.check_object(&keys);
    for key in keys {
        node.get(key).text();
    }
}

/// Validates the State and the band that the page's coast watch is set to.
fn check_coast_watch(node: &InputNode) {
    node.check_object(&["state", "band"]);
    node.get("state").state_code();
    read_band(&node.get("band"));
}

/// Validates the description of the track file that the page uses instead of its typed waypoints.
fn check_track_file(node: &InputNode) {
    if node.check_object(&["name", "id", "options", "content"]).is_some() {
        node.required("name").text();
        node.get("id").text();
        node.get("content").text();
        // The values of the options are validated later, when the file is read with them.
        node.get("options").check_object(&READ_OPTION_KEYS);
    }
}
