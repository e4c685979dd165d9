//! Goes through the sentences of a log in order, and makes tracks of them.

use super::ais::{AisMessage, AisReport};
use super::clock::parse_date;
use super::line::{AuxiliaryKind, LineContent, LogLine};
use super::own_ship::{OwnShip, OwnShipReport, ReportEffect};
use super::sentence::Sentence;
use crate::base::error::Error;
use crate::base::parse::time::ParsedTime;
use crate::base::time::{MS_PER_HOUR, MS_PER_MINUTE, Timestamp};
use crate::base::units::LatLon;
use crate::base::{display, doubt};
use crate::files::tracks::builder::{TrackBuilder, TrackKind};
use crate::files::tracks::collector::{SkipReason, TrackCollector};
use crate::files::tracks::dates::{DateResolver, resembles_time};
use crate::files::tracks::datum;
use crate::files::tracks::identity::IdReliability;
use crate::voyage::track::{LegKind, TrackPoint};
use std::collections::HashMap;

/// These kinds of sentence hold the position of a waypoint, a target or a base station, and not that of the own ship.
const KINDS_WITH_OTHER_POSITIONS: &[&str] = &["RMB", "BWC", "BWR", "BEC", "TLL", "DSC", "PTNL", "GDT", "MOB"];
/// An unused position that is closer than this to a fix of the own ship only repeats that fix.
const SAME_PLACE_KM: f64 = 5.0;

struct Waypoint {
    name: String,
    position: LatLon,
}

/// A sentence that may hold a fix of the own ship, but is of a kind that is not read.
struct UnusedSentence {
    kind: String,
    line: usize,
    /// This is `None` for a wrapped NMEA 2000 position, which is not decoded.
    position: Option<LatLon>,
}

/// What has been read from a log so far.
pub struct NmeaLog {
    /// Until the log is finished, the only ships in here are those of AIS messages.
    pub collector: TrackCollector,
    own_ship: OwnShip,
    /// The MMSI in the own ship's AIS messages (VDO).
    own_mmsi: Option<String>,
    /// Resolves the logger's times.
    pub dates: DateResolver,
    /// The latest time that a logger wrote on a line of its own. It holds for the sentences after it.
    time_from_line_above: Option<Timestamp>,
    /// Whether a logger wrote something that looks like a time, but cannot be read.
    has_unreadable_stamps: bool,
    waypoints: Vec<Waypoint>,
    /// The names of the waypoints in the latest route (RTE), in order.
    route_waypoint_names: Vec<String>,
    first_unused_sentence: Option<UnusedSentence>,
}

impl NmeaLog {
    pub fn new(collector: TrackCollector, dates: DateResolver) -> Self {
        Self {
            collector,
            own_ship: OwnShip::new(),
            own_mmsi: None,
            dates,
            time_from_line_above: None,
            has_unreadable_stamps: false,
            waypoints: Vec::new(),
            route_waypoint_names: Vec::new(),
            first_unused_sentence: None,
        }
    }

    pub fn add_line(&mut self, line: LogLine) -> Result<(), Error> {
        match line.content {
            LineContent::Sentence { sentence, logger_stamp, ais } => {
                if !sentence.is_intact {
                    self.add_damaged_sentence(&sentence, logger_stamp, line.number);
                } else if let Some(message) = ais {
                    self.add_ais_message(message, &sentence, logger_stamp, line.number)?;
                } else if let Some(report) = OwnShipReport::from_sentence(&sentence) {
                    let time = self.resolve_logger_time(&sentence, logger_stamp, report.midnight);
                    self.add_own_ship_report(&report, time, line.number)?;
                } else if let Some(kind) = AuxiliaryKind::from_sentence(&sentence) {
                    self.add_auxiliary_sentence(kind, &sentence, line.number)?;
                } else {
                    self.check_unused_sentence(&sentence, line.number);
                }
            }
            LineContent::LoggerStamp(stamp) => self.time_from_line_above = self.dates.resolve(stamp),
            LineContent::Other => self.collector.count_skipped(SkipReason::NotASentence, || line.number),
        }
        Ok(())
    }

    /// Returns the logger's time for a sentence. The receiver's date may show the order of the logger's day and month.
    fn resolve_logger_time(
        &mut self,
        sentence: &Sentence,
        stamp: Option<ParsedTime>,
        receiver_midnight: Option<Timestamp>,
    ) -> Option<Timestamp> {
        let Some(stamp) = stamp else {
            self.has_unreadable_stamps |= resembles_time(sentence.text_before) || resembles_time(sentence.text_after);
            return self.time_from_line_above;
        };
        if let Some(midnight) = receiver_midnight {
            self.dates.cross_check(stamp, midnight);
        }
        self.dates.resolve(stamp)
    }

    fn add_damaged_sentence(&mut self, sentence: &Sentence, stamp: Option<ParsedTime>, line: usize) {
        self.collector.count_skipped(SkipReason::BadChecksum, || line);
        if OwnShipReport::from_sentence(sentence).is_some_and(|report| report.expects_position()) {
            let time = self.resolve_logger_time(sentence, stamp, None);
            self.own_ship.builder.record_lost_fix(time, || line);
        }
    }

    fn add_own_ship_report(
        &mut self,
        report: &OwnShipReport,
        logger_time: Option<Timestamp>,
        line: usize,
    ) -> Result<(), Error> {
        self.own_ship.builder.reserve_fix()?;
        match self.own_ship.add_report(report, logger_time, line) {
            ReportEffect::NewFix => self.collector.fix_count += 1,
            ReportEffect::NoFix => self.collector.count_skipped(SkipReason::NoFix, || line),
            ReportEffect::NothingNew => {}
        }
        Ok(())
    }

    fn add_auxiliary_sentence(&mut self, kind: AuxiliaryKind, sentence: &Sentence, line: usize) -> Result<(), Error> {
        let fields = &sentence.fields;
        match kind {
            // Only type 1 of this sentence holds a time.
            AuxiliaryKind::GatehouseTime if fields[0] == "1" => {
                self.time_from_line_above = parse_gatehouse_time(sentence);
                self.has_unreadable_stamps |= self.time_from_line_above.is_none();
            }
            AuxiliaryKind::GatehouseTime => self.check_unused_sentence(sentence, line),
            AuxiliaryKind::Datum => {
                let datum_name = fields[0];
                if !datum_name.is_empty() && !datum::is_like_wgs84(datum_name) {
                    self.collector
                        .add_doubt(doubt::DATUM, msg!("track-other-datum", name = display::excerpt(datum_name)));
                }
            }
            AuxiliaryKind::Waypoint { name_field } => {
                self.collector.fix_count += 1;
                // A plotter with no active route sends these sentences empty.
                if fields[0].is_empty() {
                    return Ok(());
                }
                let Some(position) = sentence.position_at(0) else {
                    return Err(Error::at_line(line, msg!("track-waypoint-without-position")));
                };
                self.waypoints.push(Waypoint { name: fields[name_field].to_owned(), position });
            }
            AuxiliaryKind::Route => {
                // A route can take several sentences, and the first of them starts it anew.
                let sentence_number = fields[1];
                if sentence_number == "1" {
                    self.route_waypoint_names.clear();
                }
                self.route_waypoint_names.extend(sentence.filled_fields_from(4).map(str::to_owned));
            }
        }
        Ok(())
    }

    /// Remembers the first sentence that is not read, although it may hold a new fix of the own ship.
    fn check_unused_sentence(&mut self, sentence: &Sentence, line: usize) {
        let is_harmless_kind = sentence.is_ais() || KINDS_WITH_OTHER_POSITIONS.contains(&sentence.kind);
        if is_harmless_kind || self.doubtful_unused_sentence().is_some() {
            return;
        }
        let position = sentence.find_position();
        let holds_position = position.is_some() || sentence.wraps_nmea_2000_position();
        if holds_position && !may_repeat_fix(position, self.own_ship.builder.track.points.last()) {
            self.first_unused_sentence = Some(UnusedSentence { kind: display::excerpt(sentence.kind), line, position });
        }
    }

    /// The unused sentence that was remembered, unless it came before the first fix and may only repeat that.
    fn doubtful_unused_sentence(&self) -> Option<&UnusedSentence> {
        let first_fix = self.own_ship.builder.track.points.first();
        self.first_unused_sentence.as_ref().filter(|unused| !may_repeat_fix(unused.position, first_fix))
    }

    fn add_ais_message(
        &mut self,
        message: AisMessage,
        sentence: &Sentence,
        stamp: Option<ParsedTime>,
        line: usize,
    ) -> Result<(), Error> {
        match message.report {
            AisReport::Position(position) => {
                let time = self.resolve_logger_time(sentence, stamp, None).or(self.own_ship.clock.dated_now());
                let ship = self.ais_ship(&message.mmsi);
                ship.reserve_fix()?;
                let is_fix = match position {
                    Some(position) => {
                        ship.add_logged_point(TrackPoint::new(position, time, LegKind::GreatCircle), || line)
                    }
                    None => {
                        ship.record_lost_fix(time, || line);
                        false
                    }
                };
                if is_fix {
                    self.collector.fix_count += 1;
                } else {
                    self.collector.count_skipped(SkipReason::NoFix, || line);
                }
                if sentence.kind == "VDO" {
                    self.own_mmsi = Some(message.mmsi);
                }
            }
            AisReport::Name(name) => self.ais_ship(&message.mmsi).add_ship_name(&name),
            AisReport::Other => {}
        }
        Ok(())
    }

    /// Returns the ship with this MMSI, which is added if it is new.
    fn ais_ship(&mut self, mmsi: &str) -> &mut TrackBuilder {
        let index = self.collector.find_or_add_ship(mmsi, TrackKind::Reports, IdReliability::Mmsi);
        &mut self.collector.ships[index]
    }

    /// Raises the doubts that only the whole log shows, and puts the own ship's track first. If the own ship has no
    /// fixes, the route through the log's waypoints takes its place.
    pub fn finish(mut self) -> TrackCollector {
        let has_own_fixes = self.own_ship.builder.has_fixes();
        let has_waypoints = !self.waypoints.is_empty();
        let route = if has_waypoints && !has_own_fixes { Some(self.build_route()) } else { None };
        self.collector.record_date_reading(&self.dates);
        if has_waypoints && has_own_fixes {
            self.collector.add_note(msg!("track-loose-points", count = self.waypoints.len()));
        }
        self.check_clock();
        self.check_own_fixes();

        let ships = &mut self.collector.ships;
        if let Some(own_mmsi) = &self.own_mmsi
            && let Some(index) = ships.iter().position(|ship| ship.id == *own_mmsi)
        {
            // The track from the own ship's AIS transponder goes before those of the other ships.
            ships[..=index].rotate_right(1);
        }
        ships.insert(0, route.unwrap_or(self.own_ship.builder));
        self.collector
    }

    /// Joins the waypoints in the order of the log's route. If there is no route, or if it names a waypoint that is
    /// missing, they are joined in the order in which they were listed.
    fn build_route(&mut self) -> TrackBuilder {
        if !self.route_waypoint_names.is_empty() {
            let positions_by_name: HashMap<_, _> =
                self.waypoints.iter().map(|waypoint| (&waypoint.name, waypoint.position)).collect();
            let route_positions: Option<Vec<_>> =
                self.route_waypoint_names.iter().map(|name| positions_by_name.get(name).copied()).collect();
            match route_positions {
                Some(positions) => return TrackBuilder::from_positions("", positions),
                None => self.collector.add_doubt(doubt::LAYOUT, msg!("track-joined-points")),
            }
        }
        TrackBuilder::from_positions("", self.waypoints.iter().map(|waypoint| waypoint.position).collect())
    }

    /// Reports the most serious problem with the dates, if there is any.
    fn check_clock(&mut self) {
        let clock = &self.own_ship.clock;
        let fixes = &mut self.own_ship.builder.track.points;
        if !clock.has_date && clock.now.is_some() {
            for fix in fixes {
                fix.time = None;
            }
            self.collector.doubt_dates(msg!("track-no-date"));
        } else if !clock.has_date && self.has_unreadable_stamps {
            self.collector.doubt_dates(msg!("track-stamps-unread"));
        } else if clock.disagrees_with_logger {
            self.collector.doubt_dates(msg!("track-clocks-disagree"));
        } else if clock.may_have_rolled_over(fixes) {
            self.collector.doubt_dates(msg!("track-may-have-rolled-over"));
        } else if clock.has_rolled_over {
            self.collector.add_note(msg!("track-rolled-over"));
        }
    }

    /// Raises a doubt if the own ship's fixes are simulated, may have been overlooked, or are all lost.
    fn check_own_fixes(&mut self) {
        let own_builder = &self.own_ship.builder;
        if self.own_ship.has_simulated_fixes {
            self.collector.add_doubt(doubt::SIMULATED, msg!("track-simulated"));
        }
        if let Some(unused) = self.doubtful_unused_sentence() {
            let message = msg!("track-unused-sentence", kind = unused.kind, line = unused.line);
            self.collector.add_doubt(doubt::UNUSED_DATA, message);
        }
        // Without this doubt, the track of another ship could be taken for that of the own ship.
        let has_only_lost_fixes = !own_builder.has_fixes() && !own_builder.lost_fixes.is_empty();
        if has_only_lost_fixes && self.own_mmsi.is_none() && self.collector.has_fixes() {
            self.collector.add_doubt(doubt::LOST_FIX, msg!("track-no-own-fix"));
        }
    }
}

/// Whether an unused position may only repeat a fix of the own ship. One that was not decoded may repeat any fix.
fn may_repeat_fix(position: Option<LatLon>, fix: Option<&TrackPoint>) -> bool {
    let Some(fix) = fix else { return false };
    position
        .is_none_or(|position| TrackPoint::new(position, None, LegKind::GreatCircle).chord_km_to(fix) < SAME_PLACE_KM)
}

fn parse_gatehouse_time(sentence: &Sentence) -> Option<Timestamp> {
    let [_, year, month, day, hours, minutes, seconds, milliseconds, ..] = sentence.fields;
    let number = |field: &str| field.parse::<u16>().ok().map(i64::from);
    let midnight = parse_date(day, month, year)?;
    let time_of_day_ms = number(hours)? * MS_PER_HOUR
        + number(minutes)? * MS_PER_MINUTE
        + number(seconds)? * 1000
        + number(milliseconds)?;
    Some(Timestamp(midnight.0 + time_of_day_ms))
}
