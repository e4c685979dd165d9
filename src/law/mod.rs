//! The law as data: every legal number and list is written here once, with its unit and clause.
//!
//! "Annex" means an annex to Resolution 902 (WRC-03), and "No." means a provision of the Radio Regulations.

mod editions;
mod mask;
pub mod resolution_902;
mod rule_set;

use crate::base::units::{KM_PER_NAUTICAL_MILE, MhzRange};
pub use editions::{EDITIONS, Edition};
pub use mask::{Mask, MaskMessages, MaskSegment, MaskShape};
pub use resolution_902::{DECLARATIONS, RESOLUTION_902};
pub use rule_set::{
    AnswerSection, AreaEffect, AreaRule, AreaShape, BandRules, CONDITIONS_ID, CoastSelection, ConcernedStates,
    Declaration, FindingId, FrequencyBand, Limit, LimitKind, LowElevation, Question, RuleSet, SmallAntennaRule,
    SubBand,
};

/// Returns the bands in which a carrier can be assessed.
pub fn bands() -> impl Iterator<Item = &'static FrequencyBand> + Clone {
    RESOLUTION_902.bands.iter().filter_map(|rules| rules.band)
}

/// A band in which earth stations on ships are covered by a Resolution other than 902.
#[derive(Debug)]
pub struct OtherResolution {
    pub range: MhzRange,
    /// The number of the Resolution that covers geostationary networks.
    pub number: u16,
    /// The number of the Resolution that covers non-geostationary systems, if there is one.
    pub non_geostationary: Option<u16>,
}

/// The bands for which the user is referred to another Resolution.
pub const OTHER_RESOLUTIONS: [OtherResolution; 3] = [
    OtherResolution { range: MhzRange { low: 12_750.0, high: 13_250.0 }, number: 121, non_geostationary: None },
    OtherResolution { range: MhzRange { low: 27_500.0, high: 29_500.0 }, number: 169, non_geostationary: Some(123) },
    OtherResolution { range: MhzRange { low: 29_500.0, high: 30_000.0 }, number: 156, non_geostationary: Some(123) },
];

/// The greatest width of the territorial sea (UNCLOS, article 3), to which Annex 1, item 10 refers.
pub const TERRITORIAL_SEA_NM: f64 = 12.0;
pub const TERRITORIAL_SEA_KM: f64 = TERRITORIAL_SEA_NM * KM_PER_NAUTICAL_MILE;
