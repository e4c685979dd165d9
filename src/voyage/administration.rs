//! How much of a voyage needs one State's agreement.

use super::stretch::{Stretch, StretchStatus, total_km};
use crate::base::units::MhzRange;
use crate::coast::CountryCode;
use crate::law::resolution_902::DISTANCE;
use crate::rules::Outcome;
use serde::Serialize;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Administration {
    pub state: CountryCode,
    pub name: &'static str,
    /// How much of the track needs its agreement.
    pub distance_km: f64,
    /// If all of that is timed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub hours: Option<f64>,
    /// How much more of the track may need it.
    pub check_chart_km: f64,
    /// How much of the track this one agreement would make compliant.
    pub frees_km: f64,
    /// Where in the band it would not be needed.
    pub free_sub_bands_mhz: Vec<MhzRange>,
}

impl Administration {
    pub(super) fn new(state: CountryCode, stretches: &[Stretch], free_sub_bands_mhz: Vec<MhzRange>) -> Self {
        let needing = || stretches.iter().filter(|stretch| stretch.status.agreements_needed.contains(&state));
        let doubtful = stretches.iter().filter(|stretch| stretch.status.check_chart.contains(&state));
        Self {
            state,
            name: state.name(),
            distance_km: total_km(needing()),
            hours: needing().next().and_then(|_| needing().map(Stretch::hours).sum()),
            check_chart_km: total_km(doubtful),
            frees_km: total_km(stretches.iter().filter(|stretch| frees(state, &stretch.status))),
            free_sub_bands_mhz,
        }
    }
}

/// Whether that State's agreement is all that is lacking.
pub(super) fn frees(state: CountryCode, status: &StretchStatus) -> bool {
    status.faults == [(DISTANCE, Outcome::Conditional)]
        && !status.over_land
        && [&status.agreements_needed[..], &status.check_chart].concat() == [state]
}
