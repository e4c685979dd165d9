//! Types and conversions for physical quantities, so that unlike quantities are not mixed up.

use serde::Serialize;
use std::ops::{Add, Sub};

/// The tolerance for floating-point error. A value this close to a limit counts as on the limit, and passes.
pub const ROUNDING_TOLERANCE: f64 = 1e-9;

pub const KHZ_PER_MHZ: f64 = 1000.0;
pub const KM_PER_NAUTICAL_MILE: f64 = 1.852;

/// Converts a power ratio to decibels.
pub fn ratio_to_db(ratio: f64) -> f64 {
    10.0 * ratio.log10()
}

/// Converts decibels to a power ratio.
pub fn db_to_ratio(decibels: f64) -> f64 {
    10f64.powf(decibels / 10.0)
}

/// Rounds to a number of decimal places.
pub fn round_to_decimals(value: f64, decimals: i32) -> f64 {
    let scale = 10f64.powi(decimals);
    (value * scale).round() / scale
}

/// A power or an e.i.r.p., in dBW.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct Dbw(pub f64);

/// An antenna gain, in dBi.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct Dbi(pub f64);

impl Sub<Dbi> for Dbw {
    type Output = Dbw;
    fn sub(self, gain: Dbi) -> Dbw {
        Dbw(self.0 - gain.0)
    }
}

/// A level together with the bandwidth that it is measured in.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Density {
    /// The power within the reference bandwidth, in dBW.
    pub dbw: f64,
    /// The reference bandwidth, in kHz.
    pub per_khz: f64,
}

/// The part of a carrier that a level is measured in. It tells a total power from a density.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ReferenceBandwidth {
    /// The level is the total power, however wide the carrier is.
    WholeCarrier,
    /// The level is a density: the power within this many kHz.
    Khz(f64),
}

impl ReferenceBandwidth {
    /// How many kHz of a carrier fit into this bandwidth.
    pub(crate) fn occupied_khz(self, carrier_khz: f64) -> f64 {
        match self {
            Self::WholeCarrier => carrier_khz,
            Self::Khz(khz) => khz.min(carrier_khz),
        }
    }
}

/// A power or an e.i.r.p. that is either the total of a carrier or a density.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Level {
    /// The power within `bandwidth`.
    pub dbw: f64,
    pub bandwidth: ReferenceBandwidth,
}

impl Level {
    /// The level that is the power of a whole carrier.
    pub fn total(power: Dbw) -> Self {
        Self { dbw: power.0, bandwidth: ReferenceBandwidth::WholeCarrier }
    }

    /// The level that is `dbw` in each `per_khz`.
    pub fn density(dbw: f64, per_khz: f64) -> Self {
        Self { dbw, bandwidth: ReferenceBandwidth::Khz(per_khz) }
    }

    pub(crate) fn is_density(self) -> bool {
        matches!(self.bandwidth, ReferenceBandwidth::Khz(_))
    }

    /// The level in dBW in another reference bandwidth, for a spectrum that is flat over the carrier.
    ///
    /// Returns `None` if the level depends on the carrier's bandwidth and that is unknown.
    pub(crate) fn dbw_in_bandwidth(self, bandwidth: ReferenceBandwidth, carrier_khz: Option<f64>) -> Option<f64> {
        if bandwidth == self.bandwidth {
            return Some(self.dbw);
        }
        let carrier_khz = carrier_khz?;
        Some(self.dbw + ratio_to_db(bandwidth.occupied_khz(carrier_khz) / self.bandwidth.occupied_khz(carrier_khz)))
    }

    /// The power of the whole carrier. Returns `None` if that needs the carrier's bandwidth and it is unknown.
    pub(crate) fn total_power(self, carrier_khz: Option<f64>) -> Option<Dbw> {
        self.dbw_in_bandwidth(ReferenceBandwidth::WholeCarrier, carrier_khz).map(Dbw)
    }
}

impl From<Density> for Level {
    fn from(density: Density) -> Self {
        Self::density(density.dbw, density.per_khz)
    }
}

impl Add<Dbi> for Level {
    type Output = Level;
    fn add(self, gain: Dbi) -> Level {
        Level { dbw: self.dbw + gain.0, ..self }
    }
}

/// A position on WGS84.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct LatLon {
    /// The latitude in degrees, positive to the north.
    pub lat_deg: f64,
    /// The longitude in degrees, positive to the east.
    pub lon_deg: f64,
}

impl LatLon {
    /// The largest latitude, north or south, in degrees.
    pub const MAX_LAT_DEG: f64 = 90.0;
    /// The largest longitude, east or west, in degrees.
    pub const MAX_LON_DEG: f64 = 180.0;

    /// Makes a position. Returns `None` unless the latitude is within ±90° and the longitude within ±180°.
    pub fn new(lat_deg: f64, lon_deg: f64) -> Option<Self> {
        let is_on_globe = lat_deg.abs() <= Self::MAX_LAT_DEG && lon_deg.abs() <= Self::MAX_LON_DEG;
        is_on_globe.then_some(Self { lat_deg, lon_deg })
    }
}

impl From<LatLon> for geo::Point {
    fn from(position: LatLon) -> Self {
        Self::new(position.lon_deg, position.lat_deg)
    }
}

impl From<geo::Point> for LatLon {
    fn from(point: geo::Point) -> Self {
        Self { lat_deg: point.y(), lon_deg: point.x() }
    }
}

/// Brings an angle into the range from -180° to 180°, without changing its direction.
pub fn wrap_deg(angle_deg: f64) -> f64 {
    if angle_deg.abs() <= 180.0 { angle_deg } else { (angle_deg + 180.0).rem_euclid(360.0) - 180.0 }
}

/// Frequencies from `low` to `high`, in MHz.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(into = "[f64; 2]")]
pub struct MhzRange {
    /// The lower edge, in MHz.
    pub low: f64,
    /// The upper edge, in MHz.
    pub high: f64,
}

impl MhzRange {
    /// Whether the ranges share any frequencies. Ranges that only touch at an edge do not overlap.
    pub(crate) fn overlaps(self, other: Self) -> bool {
        other.low < self.high - ROUNDING_TOLERANCE && self.low < other.high - ROUNDING_TOLERANCE
    }

    /// Whether a frequency is within the range or on one of its edges.
    pub(crate) fn contains(self, frequency_mhz: f64) -> bool {
        (self.low..=self.high).contains(&frequency_mhz)
    }

    pub(crate) fn centre_mhz(self) -> f64 {
        (self.low + self.high) / 2.0
    }

    /// Sorts the ranges, and joins those that touch or overlap.
    pub(crate) fn merged(mut ranges: Vec<Self>) -> Vec<Self> {
        ranges.sort_by(|a, b| a.low.total_cmp(&b.low));
        ranges.dedup_by(|next, previous| {
            let touches = next.low <= previous.high + ROUNDING_TOLERANCE;
            if touches {
                previous.high = previous.high.max(next.high);
            }
            touches
        });
        ranges
    }
}

impl From<MhzRange> for [f64; 2] {
    fn from(range: MhzRange) -> Self {
        [range.low, range.high]
    }
}

/// The two uplink bands of Resolution 902.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Band {
    C,
    Ku,
}
