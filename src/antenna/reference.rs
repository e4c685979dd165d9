//! Reference antenna patterns: a parabolic main lobe that meets a side-lobe envelope.
//!
//! An angle φ is in degrees off the main-lobe axis, and D/λ is the antenna's diameter in wavelengths.

use super::BACK_DEG;
use crate::base::units::{Band, Dbi, ratio_to_db};
use std::f64::consts::{LN_10, PI};

/// The speed of light, as the product of a wavelength in metres and its frequency in MHz.
const LIGHT_SPEED_M_MHZ: f64 = 299.792_458;
/// The aperture efficiency that is assumed when the user gives no peak gain.
const TYPICAL_EFFICIENCY: f64 = 0.65;
/// The gain in the main lobe is `peak - MAIN_LOBE_COEFFICIENT × (φ × D/λ)²`, in dBi.
const MAIN_LOBE_COEFFICIENT: f64 = 0.0025;
/// The sloping segments of every envelope fall as 25 log φ.
const SLOPE_DB_PER_DECADE: f64 = 25.0;
/// From this D/λ upward, S.465-6 treats a dish as large and S.580-6 is defined.
const LARGE_DISH_WAVELENGTHS: f64 = 50.0;

/// A published upper bound on the gain of an antenna's side lobes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SideLobeEnvelope {
    /// Recommendation ITU-R S.465-6.
    S465,
    /// Recommendation ITU-R S.580-6.
    S580,
    /// Section 25.209 of the rules of the United States' FCC.
    Fcc25209,
}

impl SideLobeEnvelope {
    /// The name of each envelope in a scenario. The entries must stay in the order of the variants.
    pub const NAMES: [(&str, Self); 3] =
        [("S.465-6", Self::S465), ("S.580-6", Self::S580), ("FCC-25.209", Self::Fcc25209)];

    pub fn name(self) -> &'static str {
        let (name, _) = Self::NAMES[self as usize];
        name
    }
}

/// One segment of an envelope, on which the gain is `gain_dbi - slope_db_per_decade × log φ`.
#[derive(Clone, Copy, Debug, PartialEq)]
struct EnvelopeSegment {
    /// The last angle that belongs to the segment. The segment starts just after the end of the previous one.
    end_deg: f64,
    gain_dbi: f64,
    slope_db_per_decade: f64,
}

impl EnvelopeSegment {
    const fn sloping(end_deg: f64, gain_dbi: f64) -> Self {
        Self { end_deg, gain_dbi, slope_db_per_decade: SLOPE_DB_PER_DECADE }
    }

    const fn flat(end_deg: f64, gain_dbi: f64) -> Self {
        Self { end_deg, gain_dbi, slope_db_per_decade: 0.0 }
    }
}

/// In S.465-6, the angle of 48° itself belongs to the flat segment.
const S465_SLOPE_END_DEG: f64 = 48f64.next_down();
const S465_SEGMENTS: &[EnvelopeSegment] =
    &[EnvelopeSegment::sloping(S465_SLOPE_END_DEG, 32.0), EnvelopeSegment::flat(BACK_DEG, -10.0)];
const S580_SEGMENTS: &[EnvelopeSegment] =
    &[EnvelopeSegment::sloping(20.0, 29.0), EnvelopeSegment::flat(26.3, -3.5), S465_SEGMENTS[0], S465_SEGMENTS[1]];

const FCC_START_DEG: f64 = 1.5;
/// The segments nearest to the axis, which the FCC's envelopes for both bands share.
const FCC_NEAR_SEGMENTS: [EnvelopeSegment; 2] = [EnvelopeSegment::sloping(7.0, 29.0), EnvelopeSegment::flat(9.2, 8.0)];
const FCC_C_BAND_SEGMENTS: &[EnvelopeSegment] = &[
    FCC_NEAR_SEGMENTS[0],
    FCC_NEAR_SEGMENTS[1],
    EnvelopeSegment::sloping(48.0, 32.0),
    EnvelopeSegment::flat(BACK_DEG, -10.0),
];
const FCC_KU_BAND_SEGMENTS: &[EnvelopeSegment] = &[
    FCC_NEAR_SEGMENTS[0],
    FCC_NEAR_SEGMENTS[1],
    EnvelopeSegment::sloping(19.1, 32.0),
    EnvelopeSegment::flat(BACK_DEG, 0.0),
];

fn diameter_in_wavelengths(diameter_m: f64, frequency_mhz: f64) -> f64 {
    diameter_m * frequency_mhz / LIGHT_SPEED_M_MHZ
}

/// Returns the peak gain of a perfect dish, whose aperture efficiency is 100%.
pub fn aperture_gain(diameter_m: f64, frequency_mhz: f64) -> Dbi {
    Dbi(2.0 * ratio_to_db(PI * diameter_in_wavelengths(diameter_m, frequency_mhz)))
}

/// Returns the peak gain of a dish with a typical aperture efficiency.
pub fn typical_gain(diameter_m: f64, frequency_mhz: f64) -> Dbi {
    Dbi(aperture_gain(diameter_m, frequency_mhz).0 + ratio_to_db(TYPICAL_EFFICIENCY))
}

/// The reference pattern of one dish at one frequency.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ReferencePattern {
    /// The envelope in use. On a small dish it is S.465-6 even if S.580-6 was requested.
    pub envelope: SideLobeEnvelope,
    /// The gain on the main-lobe axis.
    pub peak_gain: Dbi,
    segments: &'static [EnvelopeSegment],
    diameter_wavelengths: f64,
    /// The angle from which the envelope is defined. Nearer to the axis, its gain at this angle is used.
    envelope_start_deg: f64,
}

impl ReferencePattern {
    /// Builds the pattern of a dish. If `peak_gain` is `None`, the dish is assumed to have a typical peak gain.
    pub fn new(
        requested: SideLobeEnvelope,
        band: Band,
        diameter_m: f64,
        frequency_mhz: f64,
        peak: Option<Dbi>,
    ) -> Self {
        let diameter_wavelengths = diameter_in_wavelengths(diameter_m, frequency_mhz);
        let is_large = diameter_wavelengths >= LARGE_DISH_WAVELENGTHS;
        let envelope = match requested {
            SideLobeEnvelope::S580 if !is_large => SideLobeEnvelope::S465,
            _ => requested,
        };
        // The ITU Recommendations call this angle φ min.
        let itu_start_deg = if is_large {
            (100.0 / diameter_wavelengths).max(1.0)
        } else {
            (114.0 * diameter_wavelengths.powf(-1.09)).max(2.0)
        };
        let (segments, start_deg) = match (envelope, band) {
            (SideLobeEnvelope::S465, _) => (S465_SEGMENTS, itu_start_deg),
            (SideLobeEnvelope::S580, _) => (S580_SEGMENTS, itu_start_deg),
            (SideLobeEnvelope::Fcc25209, Band::C) => (FCC_C_BAND_SEGMENTS, FCC_START_DEG),
            (SideLobeEnvelope::Fcc25209, Band::Ku) => (FCC_KU_BAND_SEGMENTS, FCC_START_DEG),
        };
        let peak = peak.unwrap_or_else(|| typical_gain(diameter_m, frequency_mhz));
        Self { envelope, peak_gain: peak, segments, diameter_wavelengths, envelope_start_deg: start_deg.min(BACK_DEG) }
    }

    /// Returns the gain at an off-axis angle: the higher of the main lobe and the envelope, but at most the peak gain.
    pub fn gain(&self, angle_deg: f64) -> Dbi {
        let peak_dbi = self.peak_gain.0;
        let main_lobe_dbi = peak_dbi - MAIN_LOBE_COEFFICIENT * (self.diameter_wavelengths * angle_deg).powi(2);
        let envelope_angle_deg = angle_deg.max(self.envelope_start_deg);
        let side_lobe_dbi = match self.segments.iter().find(|segment| envelope_angle_deg <= segment.end_deg) {
            Some(segment) => segment.gain_dbi - segment.slope_db_per_decade * envelope_angle_deg.log10(),
            None => peak_dbi,
        };
        Dbi(peak_dbi.min(main_lobe_dbi.max(side_lobe_dbi)))
    }

    /// Returns the angles at which to tabulate the pattern, unsorted.
    ///
    /// They include the angles at which the margin to a 25 log φ mask can be least: both sides of every step in the
    /// envelope, and the angle at which the main lobe runs parallel to the mask. Further angles are spread evenly in
    /// log φ, for charts and for masks with other slopes.
    pub(super) fn sample_angles_deg(&self) -> Vec<f64> {
        const SAMPLES_PER_DECADE: i32 = 60;
        let mut angles_deg = Vec::new();
        for segment in self.segments {
            angles_deg.push(segment.end_deg);
            angles_deg.push(segment.end_deg.next_up());
        }
        for step in -SAMPLES_PER_DECADE..3 * SAMPLES_PER_DECADE {
            angles_deg.push(10f64.powf(f64::from(step) / f64::from(SAMPLES_PER_DECADE)));
        }
        let parallel_deg =
            (SLOPE_DB_PER_DECADE / (2.0 * MAIN_LOBE_COEFFICIENT * LN_10)).sqrt() / self.diameter_wavelengths;
        angles_deg.extend([0.0, self.envelope_start_deg, parallel_deg]);
        angles_deg.retain(|angle_deg| *angle_deg <= BACK_DEG);
        angles_deg
    }
}
