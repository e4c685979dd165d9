//! A part of a voyage along which nothing changes.

use super::track::TrackPoint;
use crate::base::time::Period;
use crate::base::units::{LatLon, rounded};
use crate::coast::CountryCode;
use crate::rules::pointing::HorizonLimit;
use crate::rules::provisions::input;
use crate::rules::{FindingId, Outcome, Verdict};
use serde::Serialize;
use std::cmp::Reverse;

/// What holds all along one stretch.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct StretchStatus {
    pub verdict: Verdict,
    pub agreements_needed: Vec<CountryCode>,
    pub check_chart: Vec<CountryCode>,
    /// States whose agreement the ship relies on.
    pub agreements_used: Vec<CountryCode>,
    /// The ids of the findings that do not pass, worst first.
    pub reasons: Vec<&'static str>,
    pub over_land: bool,
    /// The margin or the elevation is under the minimum in the scenario's `plan`. That changes no outcome.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub below_minimum: bool,
    /// The same findings, with their outcomes.
    #[serde(skip)]
    pub(crate) faults: Vec<(FindingId, Outcome)>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Stretch {
    pub from_km: f64,
    pub to_km: f64,
    pub start: TrackPoint,
    pub end: TrackPoint,
    #[serde(flatten)]
    pub status: StretchStatus,
    /// In a plan, the place of its beam in the scenario; none where the ship must stay silent.
    pub beam: Option<usize>,
    /// The highest power that breaks no limit along it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_power_dbw: Option<f64>,
    /// How far the main carrier's power may rise along it.
    #[serde(skip)]
    pub(super) headroom_db: Option<f64>,
    /// The least margin along it to any limit on the levels.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub margin_db: Option<f64>,
    /// The lowest elevation along it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub min_elevation_deg: Option<f64>,
    /// Where on the track the elevation is lowest, if it changes at all.
    #[serde(skip)]
    pub(super) lowest_at_km: Option<f64>,
    /// The index of the beam whose status it has, even where the ship must stay silent. Zero if there is no plan.
    #[serde(skip)]
    pub(crate) station: usize,
    /// A position well inside the stretch, at which to look at its findings.
    pub sample: LatLon,
    #[serde(skip)]
    pub(super) sample_when: Option<Period>,
    #[serde(skip)]
    pub(super) local_limits: Vec<HorizonLimit>,
    /// The track's own points between `start` and `end`.
    #[serde(skip)]
    pub(super) inner_points: std::ops::Range<usize>,
}

/// The figures along a part of a voyage. Each is `None` where the input cannot prove it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct StretchLevels {
    pub max_power_dbw: Option<f64>,
    /// How far the main carrier's power may rise.
    pub headroom_db: Option<f64>,
    /// The least margin to any limit on the levels.
    pub margin_db: Option<f64>,
    pub elevation_deg: Option<f64>,
    /// Where on the track the elevation is lowest, if it changes at all.
    pub lowest_at_km: Option<f64>,
}

impl StretchStatus {
    /// Whether it has a worse verdict, or the same one with more administrations to ask or more findings unmet.
    pub(super) fn is_stricter_than(&self, other: &Self) -> bool {
        let strictness = |status: &Self| {
            (Reverse(status.verdict), status.agreements_needed.len(), status.check_chart.len(), status.faults.len())
        };
        strictness(self) > strictness(other)
    }
}

impl StretchLevels {
    /// What holds along both of two parts.
    pub fn least(self, other: Self) -> Self {
        let lower = if other.elevation_deg < self.elevation_deg { other } else { self };
        Self {
            max_power_dbw: least_if_known(self.max_power_dbw, other.max_power_dbw),
            headroom_db: least_if_known(self.headroom_db, other.headroom_db),
            margin_db: least_if_known(self.margin_db, other.margin_db),
            ..lower
        }
    }
}

impl Stretch {
    pub(super) fn put_in_doubt(&mut self) {
        let StretchStatus { verdict, reasons, faults, .. } = &mut self.status;
        let place = faults.partition_point(|(_, outcome)| *outcome == Outcome::Fail);
        faults.insert(place, (input::TRACK, Outcome::NotAssessed));
        reasons.insert(place, input::TRACK.0);
        *verdict = Verdict::Incomplete.min(*verdict);
        self.max_power_dbw = None;
        self.margin_db = None;
    }

    /// The levels are taken up to 0.1 km past the stretch's end. Where that end is a limit, they could show a trifling
    /// breach that the stretch does not have, so they are rounded unless the stretch fails.
    pub(super) fn set_levels(&mut self, levels: StretchLevels) {
        self.max_power_dbw = levels.max_power_dbw;
        self.headroom_db = levels.headroom_db;
        self.lowest_at_km = levels.lowest_at_km;
        self.margin_db = levels.margin_db;
        self.min_elevation_deg = levels.elevation_deg;
        if self.status.verdict != Verdict::NonCompliant {
            self.margin_db = levels.margin_db.map(|db| rounded(db.max(0.0), 2));
            self.min_elevation_deg = levels.elevation_deg.map(|deg| rounded(deg.max(0.0), 2));
        }
    }

    /// The index is that of the first point of the track that lies ahead.
    pub(super) fn end_at(&mut self, km: f64, point: TrackPoint, index: usize) {
        (self.to_km, self.end, self.inner_points.end) = (km, point, index);
    }

    pub fn length_km(&self) -> f64 {
        self.to_km - self.from_km
    }

    pub fn hours(&self) -> Option<f64> {
        Some(self.end.time?.hours_since(self.start.time?).abs())
    }
}

pub fn total_km<'a>(stretches: impl Iterator<Item = &'a Stretch>) -> f64 {
    stretches.fold(0.0, |total, stretch| total + stretch.length_km())
}

/// The least of a figure over some stretches. `None` if there are none, or if the figure is not known on one of them.
pub fn least_along<'a>(
    stretches: impl IntoIterator<Item = &'a Stretch>,
    figure: impl Fn(&Stretch) -> Option<f64>,
) -> Option<f64> {
    stretches.into_iter().map(figure).reduce(least_if_known)?
}

fn least_if_known(a: Option<f64>, b: Option<f64>) -> Option<f64> {
    Some(a?.min(b?))
}
