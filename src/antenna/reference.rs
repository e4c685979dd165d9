//! Reference patterns: a parabolic main lobe that meets a side-lobe envelope.
//!
//! Angles are degrees off the main-lobe axis, and `x` is the diameter in wavelengths.

use super::BACK_DEG;
use crate::base::units::{Band, Dbi, decibels};
use std::f64::consts::{LN_10, PI};

const LIGHT_SPEED_M_MHZ: f64 = 299.792_458;
const TYPICAL_EFFICIENCY: f64 = 0.65;
const MAIN_LOBE_FALL: f64 = 0.0025;
const SLOPE_DB_PER_DECADE: f64 = 25.0;
/// From here on S.465-6 takes a dish as large, and S.580-6 is defined.
const LARGE_DISH_WAVELENGTHS: f64 = 50.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SideLobeEnvelope {
    S465,
    S580,
    Fcc25209,
}

impl SideLobeEnvelope {
    pub const NAMES: [(&str, Self); 3] =
        [("S.465-6", Self::S465), ("S.580-6", Self::S580), ("FCC-25.209", Self::Fcc25209)];

    pub fn name(self) -> &'static str {
        Self::NAMES[self as usize].0
    }
}

/// A piece of an envelope: up to and including an angle, `gain - slope × log φ`.
type EnvelopeSegment = (f64, f64, f64);

const S465_END_DEG: f64 = 48f64.next_down();
const S465: &[EnvelopeSegment] = &[(S465_END_DEG, 32.0, SLOPE_DB_PER_DECADE), (BACK_DEG, -10.0, 0.0)];
const S580: &[EnvelopeSegment] = &[(20.0, 29.0, SLOPE_DB_PER_DECADE), (26.3, -3.5, 0.0), S465[0], S465[1]];
const FCC_NEAR: [EnvelopeSegment; 2] = [(7.0, 29.0, SLOPE_DB_PER_DECADE), (9.2, 8.0, 0.0)];
const FCC_C: &[EnvelopeSegment] =
    &[FCC_NEAR[0], FCC_NEAR[1], (48.0, 32.0, SLOPE_DB_PER_DECADE), (BACK_DEG, -10.0, 0.0)];
const FCC_KU: &[EnvelopeSegment] = &[FCC_NEAR[0], FCC_NEAR[1], (19.1, 32.0, SLOPE_DB_PER_DECADE), (BACK_DEG, 0.0, 0.0)];
const FCC_START_DEG: f64 = 1.5;

fn wavelengths(diameter_m: f64, frequency_mhz: f64) -> f64 {
    diameter_m * frequency_mhz / LIGHT_SPEED_M_MHZ
}

/// The gain of a perfect dish.
pub fn aperture_gain(diameter_m: f64, frequency_mhz: f64) -> Dbi {
    Dbi(2.0 * decibels(PI * wavelengths(diameter_m, frequency_mhz)))
}

pub fn typical_gain(diameter_m: f64, frequency_mhz: f64) -> Dbi {
    Dbi(aperture_gain(diameter_m, frequency_mhz).0 + decibels(TYPICAL_EFFICIENCY))
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ReferencePattern {
    /// The one in use: S.465-6 stands in for S.580-6 on a small dish.
    pub envelope: SideLobeEnvelope,
    pub peak: Dbi,
    pieces: &'static [EnvelopeSegment],
    x: f64,
    start_deg: f64,
}

impl ReferencePattern {
    pub fn new(wanted: SideLobeEnvelope, band: Band, diameter_m: f64, frequency_mhz: f64, peak: Option<Dbi>) -> Self {
        let x = wavelengths(diameter_m, frequency_mhz);
        let is_large = x >= LARGE_DISH_WAVELENGTHS;
        let envelope = if wanted == SideLobeEnvelope::S580 && !is_large { SideLobeEnvelope::S465 } else { wanted };
        let itu_start_deg = if is_large { (100.0 / x).max(1.0) } else { (114.0 * x.powf(-1.09)).max(2.0) };
        let (pieces, start_deg) = match (envelope, band) {
            (SideLobeEnvelope::S465, _) => (S465, itu_start_deg),
            (SideLobeEnvelope::S580, _) => (S580, itu_start_deg),
            (SideLobeEnvelope::Fcc25209, Band::C) => (FCC_C, FCC_START_DEG),
            (SideLobeEnvelope::Fcc25209, Band::Ku) => (FCC_KU, FCC_START_DEG),
        };
        let peak = peak.unwrap_or_else(|| typical_gain(diameter_m, frequency_mhz));
        Self { envelope, peak, pieces, x, start_deg: start_deg.min(BACK_DEG) }
    }

    pub fn gain(&self, angle_deg: f64) -> Dbi {
        let main_lobe = self.peak.0 - MAIN_LOBE_FALL * (self.x * angle_deg).powi(2);
        let angle_deg = angle_deg.max(self.start_deg);
        let piece = self.pieces.iter().find(|(end_deg, ..)| angle_deg <= *end_deg);
        let side_lobes = piece.map_or(self.peak.0, |(_, gain, slope)| gain - slope * angle_deg.log10());
        Dbi(self.peak.0.min(main_lobe.max(side_lobes)))
    }

    /// Angles among which a margin is least: each side of every step, and where the main lobe runs parallel to a
    /// 25 log φ mask. The even spread serves charts and masks of other slopes.
    pub(super) fn telling_angles(&self) -> Vec<f64> {
        const PER_DECADE: i32 = 60;
        let parallel_deg = (SLOPE_DB_PER_DECADE / (2.0 * MAIN_LOBE_FALL * LN_10)).sqrt() / self.x;
        let steps = self.pieces.iter().flat_map(|(end_deg, ..)| [*end_deg, end_deg.next_up()]);
        let spread = (-PER_DECADE..3 * PER_DECADE).map(|step| 10f64.powf(f64::from(step) / f64::from(PER_DECADE)));
        steps.chain(spread).chain([0.0, self.start_deg, parallel_deg]).filter(|angle| *angle <= BACK_DEG).collect()
    }
}
