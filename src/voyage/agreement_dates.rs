//! The times by which agreements are judged along a track.

use super::leg_path::LegPath;
use super::track::Track;
use crate::base::time::{Period, Timestamp};
use crate::rules::Station;
use crate::scenario::Agreement;

/// When agreements start and end. Between two such moments, time changes nothing.
pub struct AgreementDates {
    changes: Vec<Timestamp>,
    /// Stands for the time all along a track that has none to trust.
    fallback: Option<Option<Period>>,
}

impl AgreementDates {
    pub fn new(station: &Station, track: &Track) -> Self {
        let agreements = station.scenario.agreements.iter();
        let ends =
            |agreement: &Agreement| [agreement.valid_from, agreement.valid_until.map(|last| Timestamp(last.0 + 1))];
        let mut changes: Vec<_> = agreements.flat_map(ends).flatten().collect();
        changes.sort();
        changes.dedup();
        let is_timed = !changes.is_empty() && track.points.iter().any(|point| point.time.is_some());
        let fallback = if is_timed || track.dates_doubtful {
            track.dates_doubtful.then_some(None)
        } else {
            Some(station.scenario.date)
        };
        Self { changes, fallback }
    }

    /// The fractions at which the parts of a leg end, before the last.
    pub fn cuts(&self, path: &LegPath) -> Vec<f64> {
        let (None, Some(from), Some(to)) = (self.fallback, path.from.time, path.to.time) else { return Vec::new() };
        let inside = self.changes.iter().filter(|change| from.min(to) < **change && **change < from.max(to));
        let mut cuts: Vec<_> = inside.map(|change| change.hours_since(from) / to.hours_since(from)).collect();
        cuts.sort_by(f64::total_cmp);
        cuts
    }

    pub fn when(&self, path: &LegPath, fraction: f64) -> Option<Period> {
        self.period(path.time(fraction))
    }

    /// What agreements are judged by at a point that has this time on the track.
    pub fn period(&self, time: Option<Timestamp>) -> Option<Period> {
        self.fallback.unwrap_or(time.map(Period::instant))
    }

    pub fn era(&self, when: Option<Period>) -> Option<usize> {
        when.map(|when| self.changes.partition_point(|change| *change <= when.first))
    }
}
