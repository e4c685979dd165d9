//! The own ship's clock. Most sentences give only a time of day; a few, or a logger, give the date.

use crate::base::parse::time::full_year;
use crate::base::time::{MS_PER_DAY, Timestamp};
use crate::voyage::track::TrackPoint;

/// GPS counts weeks in ten bits, so an old receiver's date can be this far behind.
const ROLLOVER_MS: i64 = 1024 * 7 * MS_PER_DAY;
/// A receiver's date before 2012 may be a present one that has rolled over.
const SUSPECT_BEFORE: Timestamp = Timestamp(1_325_376_000_000);
const DAYS_APART_MS: i64 = 3 * MS_PER_DAY / 2;

/// "hhmmss.ss" in milliseconds.
pub fn time_of_day(field: &str) -> Option<i64> {
    let part = |range| field.get(range).and_then(|digits: &str| digits.parse::<f64>().ok());
    let (hours, minutes, seconds) = (part(0..2)?, part(2..4)?, part(4..field.len())?);
    let is_valid = (0.0..24.0).contains(&hours) && (0.0..60.0).contains(&minutes) && (0.0..61.0).contains(&seconds);
    is_valid.then(|| ((hours * 3600.0 + minutes * 60.0 + seconds) * 1000.0).round() as i64)
}

pub fn date(day: &str, month: &str, year: &str) -> Option<Timestamp> {
    let number = year.parse().ok()?;
    let year = if year.len() == 2 { full_year(number) } else { number };
    Timestamp::from_date(year.try_into().ok()?, month.parse().ok()?, day.parse().ok()?)
}

/// How far a time lies ahead of another, if that is a whole number of rollovers.
fn rollovers(time: Timestamp, other: Timestamp) -> Option<i64> {
    let whole = (time.0 - other.0 + ROLLOVER_MS / 2).div_euclid(ROLLOVER_MS) * ROLLOVER_MS;
    ((time.0 - other.0 - whole).abs() <= DAYS_APART_MS).then_some(whole)
}

/// Until a date is seen, days count from zero.
#[derive(Default)]
pub struct OwnShipClock {
    pub now: Option<Timestamp>,
    pub is_dated: bool,
    /// A logger has borne the receiver's date out.
    is_confirmed: bool,
    pub is_contradicted: bool,
    pub has_rolled_over: bool,
}

impl OwnShipClock {
    pub fn dated(&self) -> Option<Timestamp> {
        self.now.filter(|_| self.is_dated)
    }

    /// On the day that puts it nearest to the clock.
    pub fn nearest(&self, of_day_ms: i64) -> Timestamp {
        self.now.map_or(Timestamp(of_day_ms), |now| nearest_to(now, of_day_ms))
    }

    /// What this shows about the date also goes for the fixes so far.
    pub fn set(
        &mut self,
        of_day_ms: i64,
        midnight: Option<Timestamp>,
        logged: Option<Timestamp>,
        fixes: &mut [TrackPoint],
    ) {
        let (running, logged) = (self.nearest(of_day_ms), logged.map(|logged| nearest_to(logged, of_day_ms)));
        let received = midnight.map(|midnight| Timestamp(midnight.0 + of_day_ms));
        let mut shift =
            |ms: i64| fixes.iter_mut().filter_map(|point| point.time.as_mut()).for_each(|time| time.0 += ms);
        let Some(mut dated) = received.or(logged) else { return self.now = Some(running) };
        self.is_confirmed |= logged.is_some();
        match (logged, self.is_dated) {
            (Some(logged), _) => match rollovers(logged, dated) {
                Some(ms) => (dated.0, self.has_rolled_over) = (dated.0 + ms, self.has_rolled_over || ms != 0),
                None => self.is_contradicted = true,
            },
            (None, true) => match rollovers(running, dated) {
                Some(ms @ 1..) => (dated.0, self.has_rolled_over) = (dated.0 + ms, true),
                // Only once, or a log that flips back and forth would take quadratic time.
                Some(ms) if ms < 0 && !std::mem::replace(&mut self.has_rolled_over, true) => shift(-ms),
                _ => {}
            },
            (None, false) => {}
        }
        if !std::mem::replace(&mut self.is_dated, true) {
            shift(dated.0 - running.0);
        }
        self.now = Some(dated);
    }

    pub fn may_have_rolled_over(&self, fixes: &[TrackPoint]) -> bool {
        !self.is_confirmed && fixes.iter().any(|point| point.time.is_some_and(|time| time < SUSPECT_BEFORE))
    }
}

fn nearest_to(near: Timestamp, of_day_ms: i64) -> Timestamp {
    Timestamp((near.0 - of_day_ms + MS_PER_DAY / 2).div_euclid(MS_PER_DAY) * MS_PER_DAY + of_day_ms)
}
