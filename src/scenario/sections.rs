//! The short sections of a scenario.

use super::InputNode;
use crate::base::digest::Digest;
use crate::base::json::Json;
use crate::base::time::Timestamp;
use crate::base::units::LatLon;
use crate::coast::CountryCode;
use crate::law;
use crate::law::{DECLARATIONS, EDITIONS, Edition, FrequencyBand, Question, RESOLUTION_902};
use crate::scenario::ranges;

const MAX_OFFICIAL_DISTANCES: usize = 500;
pub const READ_OPTIONS: [&str; 8] =
    ["sheet", "heading_rows", "roles", "units", "date_order", "utc_offset_hours", "legs", "letter_o"];
const MAX_EXAMPLE_FIELDS: usize = 200;

#[derive(Clone, Copy, Debug)]
pub struct Antenna {
    pub diameter_m: Option<f64>,
    pub tracking_error_deg: Option<f64>,
    pub tracking_error_rms_deg: Option<f64>,
    pub small_antenna_authorized: bool,
}

impl Antenna {
    /// A peak is never under the RMS.
    pub fn least_peak_error_deg(&self) -> Option<f64> {
        self.tracking_error_deg.into_iter().chain(self.tracking_error_rms_deg).reduce(f64::max)
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Carrier {
    pub frequency_mhz: Option<f64>,
    pub width: CarrierWidth,
    /// Stands for the whole band where there is no frequency.
    pub band: Option<&'static FrequencyBand>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum CarrierWidth {
    #[default]
    Unknown,
    Flat {
        khz: f64,
    },
    Shaped {
        symbol_rate_ksps: f64,
        roll_off: Option<f64>,
    },
}

impl CarrierWidth {
    /// For levels: a root-raised-cosine carrier is as dense as a flat one as wide as its symbol rate.
    pub fn flat_khz(self) -> Option<f64> {
        match self {
            Self::Unknown => None,
            Self::Flat { khz } | Self::Shaped { symbol_rate_ksps: khz, .. } => Some(khz),
        }
    }

    /// For bands.
    pub fn occupied_khz(self) -> Option<f64> {
        match self {
            Self::Shaped { symbol_rate_ksps, roll_off } => Some(symbol_rate_ksps * (1.0 + roll_off?)),
            _ => self.flat_khz(),
        }
    }
}

/// What a scenario still has of one of the page's worked examples.
#[derive(Clone, Debug, Default)]
pub struct ExampleOrigin {
    pub fields: Vec<String>,
    pub is_edited: bool,
}

impl ExampleOrigin {
    /// What an acceptance of the example's values is for.
    pub fn evidence(fields: &[String]) -> Digest {
        fields.iter().fold(Digest::default(), |digest, field| digest.text(field))
    }
}

#[derive(Clone, Debug, Default)]
pub struct Position {
    pub coordinates: Option<LatLon>,
    pub official_distances: Vec<OfficialDistance>,
    /// Some of it is missing or unreadable, so the rest does not tell where every coast is.
    pub is_partial: bool,
    pub fixed_point: bool,
    pub fix: Option<FixQuality>,
}

/// How good coordinates are that came from a receiver.
#[derive(Clone, Copy, Debug)]
pub struct FixQuality {
    pub accuracy_m: f64,
    pub age_s: f64,
    /// When it was taken.
    pub time: Option<Timestamp>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct OfficialDistance {
    pub state: CountryCode,
    pub distance_km: f64,
    pub region: Option<u8>,
}

/// What the user wants a voyage to keep, beyond what the rules ask.
#[derive(Clone, Copy, Debug, Default)]
pub struct PlanMinimums {
    pub margin_db: Option<f64>,
    pub elevation_deg: Option<f64>,
}

pub fn plan_minimums(node: &InputNode) -> PlanMinimums {
    node.object(&["min_margin_db", "min_elevation_deg"]);
    PlanMinimums {
        margin_db: node.get("min_margin_db").number(ranges::MARGIN),
        elevation_deg: node.get("min_elevation_deg").number(ranges::ELEVATION),
    }
}

pub fn rules(node: &InputNode) -> (&'static Edition, bool) {
    node.object(&["edition", "use_5_457a"]);
    let year = node.get("edition");
    let edition = EDITIONS.iter().find(|edition| year.json() == &Json::Number(edition.year.into()));
    if year.is_given() && edition.is_none() {
        year.refuse(t!(
            "problem-not-one-of",
            options = EDITIONS.each_ref().map(|edition| edition.year.to_string()).join(", ")
        ));
    }
    (edition.unwrap_or(&EDITIONS[0]), node.get("use_5_457a").flag().unwrap_or(false))
}

pub fn antenna(node: &InputNode) -> Antenna {
    node.object(&["diameter_m", "tracking_error_deg", "tracking_error_rms_deg", "small_antenna_authorized"]);
    Antenna {
        diameter_m: node.get("diameter_m").number(ranges::DIAMETER),
        tracking_error_deg: node.get("tracking_error_deg").number(ranges::TRACKING_ERROR),
        tracking_error_rms_deg: node.get("tracking_error_rms_deg").number(ranges::TRACKING_ERROR),
        small_antenna_authorized: node.get("small_antenna_authorized").flag().unwrap_or(false),
    }
}

pub fn carrier(node: &InputNode) -> Carrier {
    node.object(&["frequency_mhz", "bandwidth_khz", "symbol_rate_ksps", "roll_off", "band"]);
    let tuning = node.whole(|| {
        let frequency = node.get("frequency_mhz");
        let frequency_mhz = frequency.number(ranges::FREQUENCY);
        let band = band(&node.get("band"));
        let actual = frequency_mhz.and_then(|mhz| law::bands().find(|band| band.range.holds(mhz)));
        if let (Some(band), Some(actual)) = (band, actual)
            && band != actual
        {
            frequency.refuse(t!("problem-other-band", band = actual.name));
        }
        Some((frequency_mhz, band))
    });
    let (frequency_mhz, band) = tuning.unwrap_or_default();
    Carrier { frequency_mhz, band, width: width(node) }
}

fn band(node: &InputNode) -> Option<&'static FrequencyBand> {
    node.choice(&law::bands().map(|band| (band.id, band)).collect::<Vec<_>>())
}

pub fn width(node: &InputNode) -> CarrierWidth {
    let [bandwidth, symbol_rate, roll_off] = ["bandwidth_khz", "symbol_rate_ksps", "roll_off"].map(|key| node.get(key));
    if bandwidth.is_given() && (symbol_rate.is_given() || roll_off.is_given()) {
        if symbol_rate.is_given() { symbol_rate } else { roll_off }.refuse(t!("problem-bandwidth-or-symbol-rate"));
        return CarrierWidth::Unknown;
    }
    let roll_off = roll_off.number(ranges::ROLL_OFF);
    let shaped = symbol_rate
        .number(ranges::SYMBOL_RATE)
        .map(|symbol_rate_ksps| CarrierWidth::Shaped { symbol_rate_ksps, roll_off });
    bandwidth.number(ranges::BANDWIDTH).map(|khz| CarrierWidth::Flat { khz }).or(shaped).unwrap_or_default()
}

pub fn example(node: &InputNode) -> Option<ExampleOrigin> {
    node.object(&["fields", "edited"])?;
    let fields = node.get("fields").texts(MAX_EXAMPLE_FIELDS);
    Some(ExampleOrigin { fields, is_edited: node.get("edited").flag().unwrap_or(false) })
}

/// The file that takes the place of the page's typed route. No rule reads it.
pub fn check_track_file(node: &InputNode) {
    if node.object(&["name", "id", "options", "content"]).is_some() {
        node.required("name").text();
        node.get("id").text();
        node.get("content").text();
        // Their values are checked when the file is read with them.
        node.get("options").object(&READ_OPTIONS);
    }
}

/// What the page's coast watch looks at. No rule reads it.
pub fn check_watch(node: &InputNode) {
    node.object(&["state", "band"]);
    node.get("state").state();
    band(&node.get("band"));
}

pub fn position(node: &InputNode) -> Position {
    node.object(&["lat_deg", "lon_deg", "official_distances", "fixed_point", "fix"]);
    let (lat, lon) = (node.get("lat_deg"), node.get("lon_deg"));
    let coordinates = lat.number(ranges::LATITUDE).zip(lon.number(ranges::LONGITUDE));
    let official = node.whole(|| Some(node.get("official_distances").each(MAX_OFFICIAL_DISTANCES, official_distance)));
    Position {
        is_partial: official.is_none() || (coordinates.is_none() && (lat.is_given() || lon.is_given())),
        coordinates: coordinates.map(|(lat_deg, lon_deg)| LatLon { lat_deg, lon_deg }),
        official_distances: official.unwrap_or_default(),
        fixed_point: node.get("fixed_point").flag().unwrap_or(false),
        fix: fix(&node.get("fix")),
    }
}

fn fix(node: &InputNode) -> Option<FixQuality> {
    node.object(&["accuracy_m", "age_s", "time"])?;
    let time = node.get("time").period().map(|period| period.first);
    let [accuracy_m, age_s] =
        [("accuracy_m", ranges::ACCURACY), ("age_s", ranges::AGE)].map(|(key, range)| node.required(key).number(range));
    Some(FixQuality { accuracy_m: accuracy_m?, age_s: age_s?, time })
}

fn official_distance(node: &InputNode) -> Option<OfficialDistance> {
    node.object(&["state", "distance_km", "region"])?;
    let (state, distance_km) = (node.required("state").state(), node.required("distance_km").number(ranges::DISTANCE));
    let given = node.get("region");
    let region = (1..=3).find(|region| given.json() == &Json::Number(f64::from(*region)));
    if given.is_given() && region.is_none() {
        given.refuse(t!("problem-not-one-of", options = "1, 2, 3"));
    }
    Some(OfficialDistance { state: state?, distance_km: distance_km?, region })
}

pub fn declarations(node: &InputNode) -> Vec<(Question, bool)> {
    node.object(&DECLARATIONS.map(|(id, _)| id));
    let questions = RESOLUTION_902.declarations.iter().map(|declaration| &declaration.question);
    questions.filter_map(|question| Some((question.clone(), node.get(&question.id).flag()?))).collect()
}

/// Words for the report. No rule reads them.
pub fn check_station(node: &InputNode) {
    let keys = ["vessel", "reference", "licence_holder", "contact", "licensing_administration"];
    node.object(&keys);
    for key in keys {
        node.get(key).text();
    }
}
