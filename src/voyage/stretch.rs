//! A stretch: a part of a voyage along which the status does not change.

use super::track::TrackPoint;
use crate::base::time::Period;
use crate::base::units::{LatLon, round_to_decimals};
use crate::coast::CountryCode;
use crate::rules::pointing::HorizonLimit;
use crate::rules::provisions::input;
use crate::rules::{FindingId, Outcome, Verdict};
use serde::Serialize;
use std::cmp::Reverse;

/// The verdict and its reasons, which are the same all along one [`Stretch`].
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct StretchStatus {
    /// The verdict along the stretch.
    pub verdict: Verdict,
    /// The States whose agreement is needed and has not been given.
    pub agreements_needed: Vec<CountryCode>,
    /// The States whose agreement may be needed. An official chart must be checked to tell.
    pub check_chart: Vec<CountryCode>,
    /// The States whose agreement the ship relies on.
    pub agreements_used: Vec<CountryCode>,
    /// The ids of the findings that do not pass, worst first.
    pub reasons: Vec<&'static str>,
    /// Whether the track runs over land here.
    pub over_land: bool,
    /// Whether the margin or the elevation is below the minimum in the scenario's `plan`. This changes no outcome.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub below_minimum: bool,
    /// The findings that `reasons` lists, each with its outcome.
    #[serde(skip)]
    pub(crate) unmet_findings: Vec<(FindingId, Outcome)>,
}

/// A part of a voyage along which the [`StretchStatus`] does not change. In a plan, the beam does not change either.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Stretch {
    /// The distance from the start of the track to the start of the stretch, in km.
    pub from_km: f64,
    /// The distance from the start of the track to the end of the stretch, in km.
    pub to_km: f64,
    /// Where the stretch starts, and when if the track has times.
    pub start: TrackPoint,
    /// Where the stretch ends, and when if the track has times.
    pub end: TrackPoint,
    /// The verdict along the stretch, with its reasons.
    #[serde(flatten)]
    pub status: StretchStatus,
    /// In a plan, the index of the scenario's beam to use. It is `None` where the ship must stay silent, and in a
    /// voyage that is not a plan.
    pub beam: Option<usize>,
    /// The highest power that breaks no limit along the stretch, in dBW, if the input proves one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_power_dbw: Option<f64>,
    /// How far the main carrier's power may rise along the stretch.
    #[serde(skip)]
    pub(super) headroom_db: Option<f64>,
    /// The least margin to any limit on the levels along the stretch, in dB, if the input proves one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub margin_db: Option<f64>,
    /// The lowest elevation along the stretch, in degrees, if it is known.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub min_elevation_deg: Option<f64>,
    /// The distance along the track at which the elevation is lowest, if the elevation depends on the position.
    #[serde(skip)]
    pub(super) lowest_at_km: Option<f64>,
    /// The index of the beam whose status the stretch has, even where the ship must stay silent. It is zero in a voyage
    /// that is not a plan.
    #[serde(skip)]
    pub(crate) beam_index: usize,
    /// A position well inside the stretch. Assess the station there to see the stretch's findings in full.
    pub sample: LatLon,
    /// The period that is compared with the dates of agreements at `sample`.
    #[serde(skip)]
    pub(super) sample_when: Option<Period>,
    /// The limits toward the horizon that apply somewhere along the stretch, in addition to the station's own.
    #[serde(skip)]
    pub(super) local_limits: Vec<HorizonLimit>,
    /// The indices of the track's points that lie between `start` and `end`.
    #[serde(skip)]
    pub(super) inner_points: std::ops::Range<usize>,
}

/// The power, margin and elevation along a part of a voyage. Each is `None` where the input cannot prove it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct StretchLevels {
    /// The highest power that breaks no limit.
    pub max_power_dbw: Option<f64>,
    /// How far the main carrier's power may rise.
    pub headroom_db: Option<f64>,
    /// The least margin to any limit on the levels.
    pub margin_db: Option<f64>,
    /// The lowest elevation.
    pub elevation_deg: Option<f64>,
    /// The distance along the track at which the elevation is lowest, if the elevation depends on the position.
    pub lowest_at_km: Option<f64>,
}

impl StretchStatus {
    /// The States whose agreement is needed, and then those whose agreement may be needed.
    pub(super) fn states_to_ask(&self) -> impl Iterator<Item = CountryCode> {
        self.agreements_needed.iter().chain(&self.check_chart).copied()
    }

    /// Whether this status has a worse verdict than `other`, or the same verdict with more States to ask or more
    /// findings that do not pass.
    pub(super) fn is_stricter_than(&self, other: &Self) -> bool {
        let strictness = |status: &Self| {
            (
                Reverse(status.verdict),
                status.agreements_needed.len(),
                status.check_chart.len(),
                status.unmet_findings.len(),
            )
        };
        strictness(self) > strictness(other)
    }
}

impl StretchLevels {
    /// Combines the levels of two parts of a voyage into the levels that hold along both.
    pub fn least(self, other: Self) -> Self {
        let with_lower_elevation = if other.elevation_deg < self.elevation_deg { other } else { self };
        Self {
            max_power_dbw: least_if_known(self.max_power_dbw, other.max_power_dbw),
            headroom_db: least_if_known(self.headroom_db, other.headroom_db),
            margin_db: least_if_known(self.margin_db, other.margin_db),
            ..with_lower_elevation
        }
    }
}

impl Stretch {
    /// The length of the stretch, in km. It is zero for a stay at one place.
    pub fn length_km(&self) -> f64 {
        self.to_km - self.from_km
    }

    /// The time that the ship spends on the stretch, in hours. Returns `None` unless both ends have a time.
    pub fn hours(&self) -> Option<f64> {
        Some(self.end.time?.hours_since(self.start.time?).abs())
    }

    /// Records that the track has an open doubt. The verdict is then incomplete at best, and no power or margin is
    /// given.
    pub(super) fn put_in_doubt(&mut self) {
        let status = &mut self.status;
        let after_failures = status.unmet_findings.partition_point(|(_, outcome)| *outcome == Outcome::Fail);
        status.unmet_findings.insert(after_failures, (input::TRACK, Outcome::NotAssessed));
        status.reasons.insert(after_failures, input::TRACK.0);
        status.verdict = Verdict::Incomplete.min(status.verdict);
        self.max_power_dbw = None;
        self.margin_db = None;
    }

    /// Stores the levels that were found along the stretch.
    ///
    /// They are sampled up to 0.1 km past the stretch's end. Where a limit sets that end, they could show a tiny breach
    /// that the stretch does not have. So unless the stretch fails, they are rounded and kept at or above zero.
    pub(super) fn set_levels(&mut self, levels: StretchLevels) {
        self.max_power_dbw = levels.max_power_dbw;
        self.headroom_db = levels.headroom_db;
        self.lowest_at_km = levels.lowest_at_km;
        if self.status.verdict == Verdict::NonCompliant {
            self.margin_db = levels.margin_db;
            self.min_elevation_deg = levels.elevation_deg;
        } else {
            self.margin_db = levels.margin_db.map(|db| round_to_decimals(db.max(0.0), 2));
            self.min_elevation_deg = levels.elevation_deg.map(|deg| round_to_decimals(deg.max(0.0), 2));
        }
    }

    /// Adds the limits that apply at a further place on the stretch, unless the same ones were added last.
    pub(super) fn add_local_limits(&mut self, limits: &[HorizonLimit]) {
        if !self.local_limits.ends_with(limits) {
            self.local_limits.extend(limits);
        }
    }

    /// Sets the end of the stretch. `next_point_index` is the index of the first point of the track beyond that end.
    pub(super) fn end_at(&mut self, km: f64, point: TrackPoint, next_point_index: usize) {
        self.to_km = km;
        self.end = point;
        self.inner_points.end = next_point_index;
    }
}

/// The total length of some stretches.
pub fn total_length_km<'a>(stretches: impl Iterator<Item = &'a Stretch>) -> f64 {
    stretches.fold(0.0, |total, stretch| total + stretch.length_km())
}

/// The least value that `value_of` gives for any of the stretches. Returns `None` if there are no stretches, or if the
/// value is unknown on one of them.
pub fn least_over_stretches<'a>(
    stretches: impl IntoIterator<Item = &'a Stretch>,
    value_of: impl Fn(&Stretch) -> Option<f64>,
) -> Option<f64> {
    stretches.into_iter().map(value_of).reduce(least_if_known)?
}

fn least_if_known(a: Option<f64>, b: Option<f64>) -> Option<f64> {
    Some(a?.min(b?))
}
