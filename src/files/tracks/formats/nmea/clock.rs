//! Keeps the own ship's date and time. Most sentences give only a time of day. A few, or a logger, give the date.

use crate::base::parse::time::full_year;
use crate::base::time::{MS_PER_DAY, Timestamp};
use crate::voyage::track::TrackPoint;

/// GPS counts weeks in ten bits, so after a week number rollover an old receiver's date is this far behind.
const ROLLOVER_MS: i64 = 1024 * 7 * MS_PER_DAY;
/// The start of 2012. An earlier date from a receiver may be a present date that has rolled over.
const ROLLOVER_SUSPECTED_BEFORE: Timestamp = Timestamp(1_325_376_000_000);
/// Two clocks agree on the date if they differ by no more than this.
const DATE_TOLERANCE_MS: i64 = 3 * MS_PER_DAY / 2;

/// Parses "hhmmss.ss" into milliseconds since midnight.
pub fn parse_time_of_day_ms(field: &str) -> Option<i64> {
    let hours: f64 = field.get(0..2)?.parse().ok()?;
    let minutes: f64 = field.get(2..4)?.parse().ok()?;
    let seconds: f64 = field.get(4..)?.parse().ok()?;
    let is_valid = (0.0..24.0).contains(&hours) && (0.0..60.0).contains(&minutes) && (0.0..61.0).contains(&seconds);
    if !is_valid {
        return None;
    }
    Some(((hours * 3600.0 + minutes * 60.0 + seconds) * 1000.0).round() as i64)
}

/// Parses a date, whose year may have two digits, into the midnight at its start.
pub fn parse_date(day: &str, month: &str, year: &str) -> Option<Timestamp> {
    let year_number = year.parse().ok()?;
    let year = if year.len() == 2 { full_year(year_number) } else { year_number };
    Timestamp::from_date(year.try_into().ok()?, month.parse().ok()?, day.parse().ok()?)
}

/// The time of the own ship, as far as the log has been read.
#[derive(Default)]
pub struct OwnShipClock {
    /// The time of the latest sentence. Until a date is seen, its days count from zero.
    pub now: Option<Timestamp>,
    pub has_date: bool,
    /// Whether a logger has given a time against which the receiver's date was checked.
    is_checked_by_logger: bool,
    /// Whether the receiver and the logger have given dates that no rollover explains.
    pub disagrees_with_logger: bool,
    /// Whether any date has been corrected for a rollover.
    pub has_rolled_over: bool,
}

impl OwnShipClock {
    /// The current time, if its date is known.
    pub fn dated_now(&self) -> Option<Timestamp> {
        if self.has_date { self.now } else { None }
    }

    /// Puts a time of day on the date that brings it nearest to the current time.
    pub fn resolve_time_of_day(&self, time_of_day_ms: i64) -> Timestamp {
        match self.now {
            Some(now) => on_nearest_day(time_of_day_ms, now),
            None => Timestamp(time_of_day_ms),
        }
    }

    /// Sets the clock from a sentence. Whatever that shows about the date is applied to the earlier fixes too.
    pub fn update(
        &mut self,
        time_of_day_ms: i64,
        receiver_midnight: Option<Timestamp>,
        logger_time: Option<Timestamp>,
        earlier_fixes: &mut [TrackPoint],
    ) {
        // The same time of day, on the date that each of three sources gives.
        let by_clock = self.resolve_time_of_day(time_of_day_ms);
        let by_logger = logger_time.map(|logger_time| on_nearest_day(time_of_day_ms, logger_time));
        let by_receiver = receiver_midnight.map(|midnight| Timestamp(midnight.0 + time_of_day_ms));

        let Some(mut time) = by_receiver.or(by_logger) else {
            self.now = Some(by_clock);
            return;
        };
        if let Some(by_logger) = by_logger {
            time = self.check_against_logger(time, by_logger);
        } else if self.has_date {
            time = self.check_against_clock(time, by_clock, earlier_fixes);
        }
        if !self.has_date {
            self.has_date = true;
            shift_times(earlier_fixes, time.0 - by_clock.0);
        }
        self.now = Some(time);
    }

    /// Returns `time`, corrected for any rollover that the logger's date shows.
    fn check_against_logger(&mut self, time: Timestamp, by_logger: Timestamp) -> Timestamp {
        self.is_checked_by_logger = true;
        let Some(offset_ms) = rollover_offset_ms(by_logger, time) else {
            self.disagrees_with_logger = true;
            return time;
        };
        self.has_rolled_over |= offset_ms != 0;
        Timestamp(time.0 + offset_ms)
    }

    /// Returns `time`, corrected if it has rolled over since the earlier fixes. If instead those fixes had rolled over,
    /// they are corrected.
    fn check_against_clock(
        &mut self,
        time: Timestamp,
        by_clock: Timestamp,
        earlier_fixes: &mut [TrackPoint],
    ) -> Timestamp {
        let Some(offset_ms) = rollover_offset_ms(by_clock, time) else { return time };
        if offset_ms > 0 {
            self.has_rolled_over = true;
            return Timestamp(time.0 + offset_ms);
        }
        // The fixes are shifted only once, or a log that flips back and forth would take quadratic time.
        if offset_ms < 0 && !self.has_rolled_over {
            self.has_rolled_over = true;
            shift_times(earlier_fixes, -offset_ms);
        }
        time
    }

    /// Whether some fixes are suspiciously old, with no logger to tell whether their dates have rolled over.
    pub fn may_have_rolled_over(&self, fixes: &[TrackPoint]) -> bool {
        let mut times = fixes.iter().filter_map(|fix| fix.time);
        !self.is_checked_by_logger && times.any(|time| time < ROLLOVER_SUSPECTED_BEFORE)
    }
}

/// Returns how far `reference` lies ahead of `time`, if that is close to a whole number of rollovers (or to none).
fn rollover_offset_ms(reference: Timestamp, time: Timestamp) -> Option<i64> {
    let difference_ms = reference.0 - time.0;
    let offset_ms = (difference_ms + ROLLOVER_MS / 2).div_euclid(ROLLOVER_MS) * ROLLOVER_MS;
    if (difference_ms - offset_ms).abs() <= DATE_TOLERANCE_MS { Some(offset_ms) } else { None }
}

/// Puts a time of day on the date that brings it nearest to `reference`.
fn on_nearest_day(time_of_day_ms: i64, reference: Timestamp) -> Timestamp {
    let day = (reference.0 - time_of_day_ms + MS_PER_DAY / 2).div_euclid(MS_PER_DAY);
    Timestamp(day * MS_PER_DAY + time_of_day_ms)
}

fn shift_times(fixes: &mut [TrackPoint], offset_ms: i64) {
    for time in fixes.iter_mut().filter_map(|fix| fix.time.as_mut()) {
        time.0 += offset_ms;
    }
}
