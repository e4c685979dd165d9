//! *resolves*: the bands that the Resolution covers.

use super::finding::{Check, Finding, Missing, Outcome};
use crate::law::{BANDS, BandLimits};
use crate::scenario::Carrier;
use crate::text::{figures, findings as text, inputs};
use crate::units::{KHZ_PER_MHZ, MhzRange};

const BAND: Check = Check("band", "resolves");

pub const FREQUENCY: Missing = Missing { field: "carrier.frequency_mhz", name: inputs::FREQUENCY };
pub const BANDWIDTH: Missing = Missing { field: "carrier.bandwidth_khz", name: inputs::BANDWIDTH };

/// The frequencies that are judged.
#[derive(Clone, Copy, Debug)]
pub struct Spectrum {
    pub limits: &'static BandLimits,
    /// The carrier; or the whole band, where its edges are unknown.
    pub range: MhzRange,
}

fn edges(frequency_mhz: f64, bandwidth_khz: Option<f64>) -> MhzRange {
    let half_mhz = bandwidth_khz.unwrap_or(0.0) / KHZ_PER_MHZ / 2.0;
    MhzRange { low: frequency_mhz - half_mhz, high: frequency_mhz + half_mhz }
}

impl Spectrum {
    pub(super) fn of(carrier: &Carrier) -> Option<Self> {
        let Some(frequency_mhz) = carrier.frequency_mhz else {
            let limits = BANDS.into_iter().find(|limits| Some(limits.band) == carrier.band)?;
            return Some(Self { limits, range: limits.range });
        };
        let range = edges(frequency_mhz, carrier.bandwidth_khz);
        let limits = BANDS.into_iter().find(|limits| limits.holds(frequency_mhz) || limits.range.overlaps(range))?;
        Some(Self { limits, range: if carrier.bandwidth_khz.is_some() { range } else { limits.range } })
    }
}

pub fn band(carrier: &Carrier, spectrum: Option<Spectrum>) -> Finding {
    let Some(frequency_mhz) = carrier.frequency_mhz.or(spectrum.map(|whole| whole.range.centre())) else {
        return BAND.lacks(FREQUENCY);
    };
    let range = edges(frequency_mhz, carrier.bandwidth_khz);
    let room = |limits: &BandLimits| (range.low - limits.range.low, limits.range.high - range.high);
    let margin = |limits: &BandLimits| room(limits).0.min(room(limits).1);
    let limits = if margin(BANDS[0]) > margin(BANDS[1]) { BANDS[0] } else { BANDS[1] };
    let (outcome, band) = (Outcome::of_margin(margin(limits)), figures::mhz_range(limits.range));
    if outcome == Outcome::Pass && carrier.frequency_mhz.is_none() {
        return BAND.finds(outcome, text::whole_band(band)).field(FREQUENCY.field);
    }
    if outcome == Outcome::Pass && carrier.bandwidth_khz.is_none() {
        return BAND.lacks(BANDWIDTH);
    }
    let (below, above) = room(limits);
    let (edge, limit) = if below < above { (range.low, limits.range.low) } else { (range.high, limits.range.high) };
    let excess = figures::up(-margin(limits), 3);
    let message = match outcome {
        Outcome::Pass => text::in_band(figures::mhz_range(range), &band),
        _ => text::out_of_band(&excess, &band),
    };
    let remedy = match (below + above < 0.0, below < above) {
        (true, _) => text::narrow_carrier(limits.range.high - limits.range.low),
        (false, true) => text::tune_up(excess),
        (false, false) => text::tune_down(excess),
    };
    BAND.finds(outcome, message).measured(edge, limit, margin(limits), "MHz").remedy(remedy).field(FREQUENCY.field)
}
