//! Sums up how much of a voyage needs the agreement of one State.

use super::stretch::{Stretch, StretchStatus, total_length_km};
use crate::base::units::MhzRange;
use crate::coast::CountryCode;
use crate::law::resolution_902::DISTANCE_FINDING;
use crate::rules::Outcome;
use serde::Serialize;

/// The administration of a State whose agreement a voyage needs, or may need.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Administration {
    /// The State that the administration acts for.
    pub state: CountryCode,
    /// The name of the State, in the language in use.
    pub name: &'static str,
    /// The length of track that needs the agreement, in km.
    pub distance_km: f64,
    /// The time for which the ship needs the agreement, in hours. It is `None` if no stretch surely needs the
    /// agreement, or if one that does has no times.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub hours: Option<f64>,
    /// The further length of track that may need the agreement, in km. An official chart must be checked there.
    pub check_chart_km: f64,
    /// The length of track that this agreement alone would make compliant, in km.
    pub frees_km: f64,
    /// The parts of the band in which the agreement would not be needed, in MHz.
    pub free_sub_bands_mhz: Vec<MhzRange>,
}

impl Administration {
    pub(super) fn new(state: CountryCode, stretches: &[Stretch], free_sub_bands_mhz: Vec<MhzRange>) -> Self {
        let needing: Vec<_> =
            stretches.iter().filter(|stretch| stretch.status.agreements_needed.contains(&state)).collect();
        let maybe_needing = stretches.iter().filter(|stretch| stretch.status.check_chart.contains(&state));
        let freed = stretches.iter().filter(|stretch| lacks_only_agreement_of(state, &stretch.status));
        let hours = if needing.is_empty() { None } else { needing.iter().map(|stretch| stretch.hours()).sum() };
        Self {
            state,
            name: state.name(),
            distance_km: total_length_km(needing.into_iter()),
            hours,
            check_chart_km: total_length_km(maybe_needing),
            frees_km: total_length_km(freed),
            free_sub_bands_mhz,
        }
    }
}

/// Whether a stretch with this status would be compliant if this one State agreed.
pub(super) fn lacks_only_agreement_of(state: CountryCode, status: &StretchStatus) -> bool {
    status.unmet_findings == [(DISTANCE_FINDING, Outcome::Conditional)]
        && !status.over_land
        && status.states_to_ask().eq([state])
}
