//! The frequencies that a station uses, and the band that they are in.

use crate::base::units::{KHZ_PER_MHZ, MhzRange};
use crate::law::{self, FrequencyBand};
use crate::scenario::Carrier;

/// The frequencies at which a carrier is assessed.
#[derive(Clone, Copy, Debug)]
pub struct Spectrum {
    pub band: &'static FrequencyBand,
    /// The frequencies that the carrier occupies, or the whole band if the carrier's edges are unknown.
    pub range: MhzRange,
}

/// The frequencies that a carrier occupies. Without a bandwidth, the range is the centre frequency alone.
pub fn carrier_range(frequency_mhz: f64, bandwidth_khz: Option<f64>) -> MhzRange {
    let half_mhz = bandwidth_khz.unwrap_or(0.0) / KHZ_PER_MHZ / 2.0;
    MhzRange { low: frequency_mhz - half_mhz, high: frequency_mhz + half_mhz }
}

impl Spectrum {
    /// Returns `None` if the carrier touches no band that the rules cover, or if it has neither a frequency nor a band.
    pub(super) fn from_carrier(carrier: &Carrier) -> Option<Self> {
        let Some(frequency_mhz) = carrier.frequency_mhz else {
            let band = carrier.band?;
            return Some(Self { band, range: band.range });
        };
        let range = carrier_range(frequency_mhz, carrier.width.occupied_khz());
        let band = law::bands().find(|band| band.range.contains(frequency_mhz) || band.range.overlaps(range))?;
        let has_known_edges = carrier.width.occupied_khz().is_some();
        Some(Self { band, range: if has_known_edges { range } else { band.range } })
    }
}
