//! A part of a voyage along which nothing changes.

use super::track::TrackPoint;
use crate::base::time::Period;
use crate::base::units::LatLon;
use crate::coast::Code;
use crate::rules::pointing::HorizonLimit;
use crate::rules::provisions::input;
use crate::rules::{FindingId, Outcome, Place, Verdict};
use serde::Serialize;

/// What holds all along one stretch.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Status {
    pub verdict: Verdict,
    pub agreements_needed: Vec<Code>,
    pub check_chart: Vec<Code>,
    /// States whose agreement the ship relies on.
    pub agreements_used: Vec<Code>,
    /// The ids of the findings that do not pass, worst first.
    pub reasons: Vec<&'static str>,
    pub over_land: bool,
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
    pub status: Status,
    /// In a plan, the place of its beam in the scenario; none where the ship must stay silent.
    pub beam: Option<usize>,
    /// The highest power that breaks no limit along it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_power_dbw: Option<f64>,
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

impl Stretch {
    pub(super) fn put_in_doubt(&mut self) {
        let Status { verdict, reasons, faults, .. } = &mut self.status;
        let place = faults.partition_point(|(_, outcome)| *outcome == Outcome::Fail);
        faults.insert(place, (input::TRACK, Outcome::NotAssessed));
        reasons.insert(place, input::TRACK.0);
        (*verdict, self.max_power_dbw) = (Verdict::Incomplete.min(*verdict), None);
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

    pub(crate) fn sample_place(&self) -> Place<'static> {
        Place::at(self.sample, self.sample_when)
    }
}

pub fn total_km<'a>(stretches: impl Iterator<Item = &'a Stretch>) -> f64 {
    stretches.fold(0.0, |total, stretch| total + stretch.length_km())
}
