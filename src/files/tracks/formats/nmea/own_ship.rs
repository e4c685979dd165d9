//! The own ship's fixes, from the sentences of its receivers.

use super::clock::{OwnShipClock, date, time_of_day};
use super::sentence::Sentence;
use crate::base::time::{MS_PER_DAY, Timestamp};
use crate::base::units::LatLon;
use crate::files::tracks::builder::{NO_FIX, TrackBuilder, TrackKind};
use crate::voyage::track::{LegKind, TrackPoint};

/// Sentences round one time to hundredths or thousandths.
const SAME_FIX_MS: i64 = 10;

/// What a sentence says of the own ship.
pub struct OwnShipReport<'a> {
    time: &'a str,
    pub midnight: Option<Timestamp>,
    /// `Some(None)` if it should hold a fix and does not.
    fix: Option<Option<LatLon>>,
    /// From a simulator, or entered by hand.
    is_made_up: bool,
}

impl<'a> OwnShipReport<'a> {
    pub fn of(sentence: &Sentence<'a>) -> Option<Self> {
        let fields = &sentence.fields;
        let packed_date = |packed: &str, [day, month]: [usize; 2]| {
            date(packed.get(day..day + 2)?, packed.get(month..month + 2)?, packed.get(4..)?)
        };
        let fix = |time: usize, first: usize, is_valid: bool, mode: &str| Self {
            time: fields[time],
            midnight: None,
            fix: Some(sentence.position(first).filter(|_| is_valid && mode != "N")),
            is_made_up: mode.contains(['S', 'M']),
        };
        Some(match (sentence.kind, fields[0]) {
            ("ZDA", time) => {
                Self { time, midnight: date(fields[1], fields[2], fields[3]), fix: None, is_made_up: false }
            }
            ("GGA", _) => Self { is_made_up: ["7", "8"].contains(&fields[5]), ..fix(0, 1, fields[5] != "0", "") },
            ("GLL", _) => fix(4, 0, fields[5] != "V", fields[6]),
            ("GNS", _) => fix(0, 1, fields[5].is_empty() || fields[5].bytes().any(|mode| mode != b'N'), fields[5]),
            ("RMC", _) => Self { midnight: packed_date(fields[8], [0, 2]), ..fix(0, 2, fields[1] != "V", fields[11]) },
            ("PUBX", "00") => fix(1, 2, fields[7] != "NF", ""),
            ("PASHR", "POS") => fix(3, 4, true, ""),
            ("PTNL", "GGK") => Self { midnight: packed_date(fields[2], [2, 0]), ..fix(1, 3, fields[7] != "0", "") },
            _ => return None,
        })
    }
}

pub struct OwnShip {
    pub ship: TrackBuilder,
    pub clock: OwnShipClock,
    pub has_made_up_fixes: bool,
}

pub enum ReportEffect {
    Fix,
    NoFix,
    NothingNew,
}

impl OwnShip {
    pub fn new() -> Self {
        let mut ship = TrackBuilder::new("", TrackKind::Log);
        ship.set_translated_name(msg!("track-own-ship"));
        Self { ship, clock: OwnShipClock::default(), has_made_up_fixes: false }
    }

    pub fn take(&mut self, report: &OwnShipReport, logged: Option<Timestamp>, line: usize) -> ReportEffect {
        let of_day_ms = time_of_day(report.time);
        // A receiver with no fix may not know the time either.
        if report.fix.is_some_and(|fix| fix.is_none_or(|at| at == NO_FIX)) {
            let by_own_clock = of_day_ms.filter(|_| self.clock.is_dated).map(|ms| self.clock.nearest(ms));
            // Before its first fix, a receiver is starting up.
            if !self.ship.track.points.is_empty() || logged.is_some() {
                self.ship.lose(logged.or(by_own_clock), || line);
            }
            return ReportEffect::NoFix;
        }
        if let Some(ms) = of_day_ms.or(logged.map(|logged| logged.0.rem_euclid(MS_PER_DAY))) {
            self.clock.set(ms, report.midnight, logged, &mut self.ship.track.points);
        }
        let Some(position) = report.fix.flatten() else { return ReportEffect::NothingNew };
        self.has_made_up_fixes |= report.is_made_up;
        // One fix often comes in several sentences.
        let is_now = |last: &TrackPoint| {
            last.time
                .zip(self.clock.now)
                .map_or(last.time == self.clock.now, |(then, now)| (now.0 - then.0).abs() < SAME_FIX_MS)
        };
        let is_same = |last: &TrackPoint| is_now(last) && (of_day_ms.is_some() || last.position() == position);
        if self.ship.track.points.last().is_some_and(is_same) {
            return ReportEffect::NothingNew;
        }
        self.ship.track.points.push(TrackPoint::new(position, self.clock.now, LegKind::GreatCircle));
        ReportEffect::Fix
    }
}
