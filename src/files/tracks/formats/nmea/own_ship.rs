//! Collects the own ship's fixes from the sentences of its receivers.

use super::clock::{OwnShipClock, parse_date, parse_time_of_day_ms};
use super::sentence::Sentence;
use crate::base::time::{MS_PER_DAY, Timestamp};
use crate::base::units::LatLon;
use crate::files::tracks::builder::{NO_FIX_POSITION, TrackBuilder, TrackKind};
use crate::voyage::track::{LegKind, TrackPoint};

/// Times that differ by less than this belong to one fix. Sentences round a time to hundredths or to thousandths.
const SAME_FIX_MS: i64 = 10;

/// What a sentence says about the own ship's position.
#[derive(Clone, Copy)]
enum ReportedPosition {
    Valid(LatLon),
    /// The sentence should hold a position, but has none that is valid.
    Missing,
    /// This kind of sentence gives only the time.
    NotExpected,
}

/// What a sentence says about the own ship.
pub struct OwnShipReport<'a> {
    time_of_day: &'a str,
    /// The start of the day, if the sentence gives a date.
    pub midnight: Option<Timestamp>,
    position: ReportedPosition,
    /// Whether the position comes from a simulator, or was entered by hand.
    is_simulated: bool,
}

impl<'a> OwnShipReport<'a> {
    /// Returns `None` for a kind of sentence that gives neither the own ship's position nor its time.
    pub fn from_sentence(sentence: &Sentence<'a>) -> Option<Self> {
        let fields = &sentence.fields;
        let report = match sentence.kind {
            "ZDA" => Self {
                time_of_day: fields[0],
                midnight: parse_date(fields[1], fields[2], fields[3]),
                position: ReportedPosition::NotExpected,
                is_simulated: false,
            },
            "GGA" => {
                // Quality 0 is no fix, 7 is manual input and 8 is simulation.
                let quality = fields[5];
                let report = Self::new(fields[0], sentence.position_at(1), quality != "0");
                Self { is_simulated: matches!(quality, "7" | "8"), ..report }
            }
            "GLL" => {
                let is_void = fields[5] == "V";
                Self::new(fields[4], sentence.position_at(0), !is_void).with_mode(fields[6])
            }
            "GNS" => {
                // There is one mode letter for each satellite system.
                let modes = fields[5];
                let is_valid = modes.is_empty() || modes.bytes().any(|mode| mode != b'N');
                Self::new(fields[0], sentence.position_at(1), is_valid).with_mode(modes)
            }
            "RMC" => {
                let is_void = fields[1] == "V";
                let report = Self::new(fields[0], sentence.position_at(2), !is_void).with_mode(fields[11]);
                Self { midnight: parse_ddmmyy(fields[8]), ..report }
            }
            // These are the proprietary sentences of u-blox, Ashtech and Trimble.
            "PUBX" if fields[0] == "00" => {
                let navigation_status = fields[7];
                Self::new(fields[1], sentence.position_at(2), navigation_status != "NF")
            }
            "PASHR" if fields[0] == "POS" => Self::new(fields[3], sentence.position_at(4), true),
            "PTNL" if fields[0] == "GGK" => {
                let quality = fields[7];
                let report = Self::new(fields[1], sentence.position_at(3), quality != "0");
                Self { midnight: parse_mmddyy(fields[2]), ..report }
            }
            _ => return None,
        };
        Some(report)
    }

    /// Makes the report of a sentence that should hold a position. `is_valid` is what the receiver says of its fix.
    fn new(time_of_day: &'a str, position: Option<LatLon>, is_valid: bool) -> Self {
        let position = match position {
            Some(position) if is_valid && position != NO_FIX_POSITION => ReportedPosition::Valid(position),
            _ => ReportedPosition::Missing,
        };
        Self { time_of_day, midnight: None, position, is_simulated: false }
    }

    /// Applies a mode indicator, in which N stands for no fix, S for a simulator and M for manual input.
    fn with_mode(mut self, mode: &str) -> Self {
        if mode == "N" {
            self.position = ReportedPosition::Missing;
        }
        self.is_simulated = mode.contains(['S', 'M']);
        self
    }

    /// Whether this kind of sentence should hold a position.
    pub fn expects_position(&self) -> bool {
        !matches!(self.position, ReportedPosition::NotExpected)
    }
}

fn parse_ddmmyy(field: &str) -> Option<Timestamp> {
    parse_date(field.get(0..2)?, field.get(2..4)?, field.get(4..)?)
}

fn parse_mmddyy(field: &str) -> Option<Timestamp> {
    parse_date(field.get(2..4)?, field.get(0..2)?, field.get(4..)?)
}

/// The ship on which the log was recorded.
pub struct OwnShip {
    pub builder: TrackBuilder,
    pub clock: OwnShipClock,
    pub has_simulated_fixes: bool,
}

/// What a report has added to the own ship's track.
pub enum ReportEffect {
    NewFix,
    /// The report should have held a fix, but did not.
    NoFix,
    /// The report gave only the time, or repeated the last fix.
    NothingNew,
}

impl OwnShip {
    pub fn new() -> Self {
        let mut builder = TrackBuilder::new("", TrackKind::Log);
        builder.set_translated_name(msg!("track-own-ship"));
        Self { builder, clock: OwnShipClock::default(), has_simulated_fixes: false }
    }

    pub fn add_report(&mut self, report: &OwnShipReport, logger_time: Option<Timestamp>, line: usize) -> ReportEffect {
        let reported_ms = parse_time_of_day_ms(report.time_of_day);
        // A receiver with no fix may not know the time either, so its report does not set the clock.
        if let ReportedPosition::Missing = report.position {
            self.record_missing_fix(reported_ms, logger_time, line);
            return ReportEffect::NoFix;
        }
        let logged_ms = logger_time.map(|time| time.0.rem_euclid(MS_PER_DAY));
        if let Some(time_of_day_ms) = reported_ms.or(logged_ms) {
            self.clock.update(time_of_day_ms, report.midnight, logger_time, &mut self.builder.track.points);
        }
        let ReportedPosition::Valid(position) = report.position else { return ReportEffect::NothingNew };
        self.has_simulated_fixes |= report.is_simulated;
        if self.repeats_last_fix(position, reported_ms.is_some()) {
            return ReportEffect::NothingNew;
        }
        self.builder.track.points.push(TrackPoint::new(position, self.clock.now, LegKind::GreatCircle));
        ReportEffect::NewFix
    }

    fn record_missing_fix(&mut self, time_of_day_ms: Option<i64>, logger_time: Option<Timestamp>, line: usize) {
        // Before its first fix a receiver is only starting up, unless a logger shows when that was.
        if !self.builder.has_fixes() && logger_time.is_none() {
            return;
        }
        let receiver_time = match time_of_day_ms {
            Some(time_of_day_ms) if self.clock.has_date => Some(self.clock.resolve_time_of_day(time_of_day_ms)),
            _ => None,
        };
        self.builder.record_lost_fix(logger_time.or(receiver_time), || line);
    }

    /// Whether a report only repeats the last fix, as one fix often comes in several sentences. If the report has no
    /// time of its own, its position must be the same too.
    fn repeats_last_fix(&self, position: LatLon, has_own_time: bool) -> bool {
        let Some(last_fix) = self.builder.track.points.last() else { return false };
        let is_same_time = match (last_fix.time, self.clock.now) {
            (Some(last_time), Some(now)) => (now.0 - last_time.0).abs() < SAME_FIX_MS,
            (None, None) => true,
            _ => false,
        };
        is_same_time && (has_own_time || last_fix.position() == position)
    }
}
