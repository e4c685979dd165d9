//! The earliest and the latest of some times.

use crate::base::time::Timestamp;

/// The time from one instant to another. Both ends belong to it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TimeSpan {
    pub earliest: Timestamp,
    pub latest: Timestamp,
}

impl TimeSpan {
    pub fn from_instant(time: Timestamp) -> Self {
        Self { earliest: time, latest: time }
    }

    /// The shortest span that holds both this span and `time`.
    pub fn extended_to(self, time: Timestamp) -> Self {
        Self { earliest: self.earliest.min(time), latest: self.latest.max(time) }
    }

    pub fn duration_ms(self) -> i64 {
        self.latest.0 - self.earliest.0
    }

    /// Whether each span starts before the other one ends. Spans that only touch do not overlap.
    pub fn overlaps(self, other: Self) -> bool {
        self.earliest < other.latest && other.earliest < self.latest
    }

    /// Whether `time` lies inside the span and at neither of its ends.
    pub fn strictly_contains(self, time: Timestamp) -> bool {
        self.earliest < time && time < self.latest
    }
}
