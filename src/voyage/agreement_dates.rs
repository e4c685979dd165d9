//! Decides which time is compared with the dates of agreements, at each place on a track.

use super::leg_path::LegPath;
use super::track::Track;
use crate::base::time::{Period, Timestamp};
use crate::rules::Station;

/// The moments at which agreements start and end. Between two such moments, the time has no effect on any finding.
pub struct AgreementDates {
    /// The moments in order, each once.
    changes: Vec<Timestamp>,
    time_source: TimeSource,
}

/// Where the time at a place on the track comes from.
#[derive(Clone, Copy)]
enum TimeSource {
    /// The track's own times are used.
    Track,
    /// The track has no times, or no agreement has dates, so the scenario's date holds along the whole track.
    ScenarioDate(Option<Period>),
    /// The track's dates are doubtful, so the time is unknown everywhere.
    Unknown,
}

impl AgreementDates {
    pub fn new(station: &Station, track: &Track) -> Self {
        let mut changes = Vec::new();
        for agreement in &station.scenario.agreements {
            changes.extend(agreement.valid_from);
            // An agreement still holds at `valid_until`, and ends a millisecond later.
            changes.extend(agreement.valid_until.map(|last_moment| Timestamp(last_moment.0 + 1)));
        }
        changes.sort();
        changes.dedup();

        let time_source = if track.dates_doubtful {
            TimeSource::Unknown
        } else if !changes.is_empty() && track.points.iter().any(|point| point.time.is_some()) {
            TimeSource::Track
        } else {
            TimeSource::ScenarioDate(station.scenario.date)
        };
        Self { changes, time_source }
    }

    /// The fractions of a leg at which an agreement starts or ends, in order. The leg's two ends are not included.
    pub fn change_fractions(&self, path: &LegPath) -> Vec<f64> {
        let TimeSource::Track = self.time_source else { return Vec::new() };
        let (Some(from), Some(to)) = (path.from.time, path.to.time) else { return Vec::new() };
        let during_leg = self.changes.iter().filter(|change| from.min(to) < **change && **change < from.max(to));
        let mut fractions: Vec<_> = during_leg.map(|change| change.hours_since(from) / to.hours_since(from)).collect();
        fractions.sort_by(f64::total_cmp);
        fractions
    }

    /// The period that is compared with the dates of agreements at a fraction of a leg.
    pub fn period_on_leg(&self, path: &LegPath, fraction: f64) -> Option<Period> {
        self.period_at(path.time_at(fraction))
    }

    /// The period that is compared with the dates of agreements, where the track gives this time.
    pub fn period_at(&self, track_time: Option<Timestamp>) -> Option<Period> {
        match self.time_source {
            TimeSource::Track => track_time.map(Period::from_instant),
            TimeSource::ScenarioDate(date) => date,
            TimeSource::Unknown => None,
        }
    }

    /// Counts the starts and ends of agreements up to the start of a period. The same agreements hold at two times
    /// that have the same count. Returns `None` if the time is unknown.
    pub fn changes_before(&self, when: Option<Period>) -> Option<usize> {
        when.map(|when| self.changes.partition_point(|change| *change <= when.first))
    }
}
