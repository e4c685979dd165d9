//! The frequencies that a station uses, and the band that they are in.

use crate::base::units::{KHZ_PER_MHZ, MhzRange};
use crate::law::{self, FrequencyBand};
use crate::scenario::Carrier;

/// The frequencies that are judged.
#[derive(Clone, Copy, Debug)]
pub struct Spectrum {
    pub band: &'static FrequencyBand,
    /// The carrier; or the whole band, where its edges are unknown.
    pub range: MhzRange,
}

pub fn edges(frequency_mhz: f64, bandwidth_khz: Option<f64>) -> MhzRange {
    let half_mhz = bandwidth_khz.unwrap_or(0.0) / KHZ_PER_MHZ / 2.0;
    MhzRange { low: frequency_mhz - half_mhz, high: frequency_mhz + half_mhz }
}

impl Spectrum {
    pub(super) fn of(carrier: &Carrier) -> Option<Self> {
        let Some(frequency_mhz) = carrier.frequency_mhz else {
            let band = carrier.band?;
            return Some(Self { band, range: band.range });
        };
        let range = edges(frequency_mhz, carrier.width.occupied_khz());
        let band = law::bands().find(|band| band.range.holds(frequency_mhz) || band.range.overlaps(range))?;
        Some(Self { band, range: if carrier.width.occupied_khz().is_some() { range } else { band.range } })
    }
}
