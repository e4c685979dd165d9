//! Makes ships of a log's sentences, in their order.

use super::ais;
use super::clock;
use super::line::{LineContent, LogLine, POSITION_GROUPS};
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

/// These hold an offset, or the position of a waypoint, a target or a base station.
const OTHERS_POSITIONS: [&str; 10] = ["DTM", "RMB", "BWC", "BWR", "BEC", "TLL", "DSC", "PTNL", "GDT", "MOB"];
/// An unused position this near to the last fix is the same fix.
const SAME_PLACE_KM: f64 = 5.0;

pub struct NmeaLog {
    /// Its ships are those of AIS.
    pub found: TrackCollector,
    own: OwnShip,
    own_mmsi: Option<String>,
    pub dates: DateResolver,
    /// From a line of its own, for the sentences after it.
    stamp_above: Option<Timestamp>,
    has_unread_stamps: bool,
    waypoints: Vec<(String, LatLon)>,
    route: Vec<String>,
    /// The first sentence that may hold a fix and was not used: its kind, its line and its position.
    unused: Option<(String, usize, Option<TrackPoint>)>,
}

impl NmeaLog {
    pub fn new(found: TrackCollector, dates: DateResolver) -> Self {
        Self {
            found,
            own: OwnShip::new(),
            own_mmsi: None,
            dates,
            stamp_above: None,
            has_unread_stamps: false,
            waypoints: Vec::new(),
            route: Vec::new(),
            unused: None,
        }
    }

    pub fn add(&mut self, LogLine { number, content }: LogLine) -> Result<(), Error> {
        match content {
            LineContent::Sentence { sentence, stamp, ais: Some((mmsi, report)) } if sentence.is_intact => {
                self.take_ais(&sentence, stamp, mmsi, report, number)?;
            }
            LineContent::Sentence { sentence, stamp, .. } => self.take(&sentence, stamp, number)?,
            LineContent::Stamp(stamp) => self.stamp_above = self.dates.resolve(stamp),
            LineContent::Other => self.found.skip(SkipReason::NotASentence, || number),
        }
        Ok(())
    }

    /// The logger's time for a sentence. The receiver's date may show the order of its day and month.
    fn logged(
        &mut self,
        sentence: &Sentence,
        stamp: Option<ParsedTime>,
        midnight: Option<Timestamp>,
    ) -> Option<Timestamp> {
        let Some(stamp) = stamp else {
            self.has_unread_stamps |= resembles_time(sentence.before) || resembles_time(sentence.after);
            return self.stamp_above;
        };
        midnight.into_iter().for_each(|midnight| self.dates.cross_check(stamp, midnight));
        self.dates.resolve(stamp)
    }

    fn take(&mut self, sentence: &Sentence, stamp: Option<ParsedTime>, line: usize) -> Result<(), Error> {
        let (fields, report) = (&sentence.fields, OwnShipReport::of(sentence));
        match (sentence.kind, report) {
            (kind, report) if !sentence.is_intact => {
                self.found.skip(SkipReason::BadChecksum, || line);
                if report.is_some() && kind != "ZDA" {
                    let logged = self.logged(sentence, stamp, None);
                    self.own.ship.lose(logged, || line);
                }
            }
            (_, Some(report)) => {
                let logged = self.logged(sentence, stamp, report.midnight);
                self.own.ship.make_room()?;
                match self.own.take(&report, logged, line) {
                    ReportEffect::Fix => self.found.fixes += 1,
                    ReportEffect::NoFix => self.found.skip(SkipReason::NoFix, || line),
                    ReportEffect::NothingNew => {}
                }
            }
            ("VDM" | "VDO", _) => {}
            ("PGHP", _) if fields[0] == "1" => {
                let ms = fields[4..8]
                    .iter()
                    .zip([MS_PER_HOUR, MS_PER_MINUTE, 1000, 1])
                    .map(|(part, ms)| Some(i64::from(part.parse::<u16>().ok()?) * ms));
                self.stamp_above = clock::date(fields[3], fields[2], fields[1])
                    .zip(ms.sum())
                    .map(|(day, ms): (_, i64)| Timestamp(day.0 + ms));
                self.has_unread_stamps |= self.stamp_above.is_none();
            }
            ("DTM", _) if !fields[0].is_empty() && !datum::is_like_wgs84(fields[0]) => {
                self.found.doubt(doubt::DATUM, msg!("track-other-datum", name = display::excerpt(fields[0])));
            }
            ("WPL" | "PMGNWPL", _) => {
                self.found.fixes += 1;
                let position =
                    sentence.position(0).ok_or_else(|| Error::at_line(line, msg!("track-waypoint-without-position")));
                // A plotter with no active route sends these empty.
                if !fields[0].is_empty() {
                    self.waypoints.push((fields[if sentence.kind == "WPL" { 4 } else { 6 }].to_owned(), position?));
                }
            }
            ("RTE", _) => {
                if fields[1] == "1" {
                    self.route.clear();
                }
                self.route.extend(sentence.list_from(4).map(str::to_owned));
            }
            (kind, _) if self.unused.is_none() && !OTHERS_POSITIONS.contains(&kind) => {
                let point = sentence.any_position().map(|at| TrackPoint::new(at, None, LegKind::GreatCircle));
                let last = self.own.ship.track.points.last();
                let is_known = last.is_some_and(|last| point.is_none_or(|point| point.km_to(last) < SAME_PLACE_KM));
                if !is_known && (point.is_some() || POSITION_GROUPS.contains(&fields[0])) {
                    self.unused = Some((display::excerpt(kind), line, point));
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn take_ais(
        &mut self,
        sentence: &Sentence,
        stamp: Option<ParsedTime>,
        mmsi: String,
        report: ais::AisReport,
        line: usize,
    ) -> Result<(), Error> {
        match report {
            ais::AisReport::Position(position) => {
                let time = self.logged(sentence, stamp, None).or(self.own.clock.dated());
                let ship = self.ship(&mmsi);
                ship.make_room()?;
                if position.is_none() {
                    ship.lose(time, || line);
                }
                if position.is_some_and(|at| ship.log(TrackPoint::new(at, time, LegKind::GreatCircle), || line)) {
                    self.found.fixes += 1;
                } else {
                    self.found.skip(SkipReason::NoFix, || line);
                }
                if sentence.kind == "VDO" {
                    self.own_mmsi = Some(mmsi);
                }
            }
            ais::AisReport::Name(name) => self.ship(&mmsi).call(&name),
            ais::AisReport::Other => {}
        }
        Ok(())
    }

    fn ship(&mut self, mmsi: &str) -> &mut TrackBuilder {
        let index = self.found.ship_index(mmsi, TrackKind::Reports, IdReliability::Mmsi);
        &mut self.found.ships[index]
    }

    /// In the order of the route that names them all, or else as listed.
    fn route_of_waypoints(&mut self) -> TrackBuilder {
        let by_name: std::collections::HashMap<_, _> = self.waypoints.iter().map(|(name, at)| (name, *at)).collect();
        let named = self
            .route
            .iter()
            .map(|name| by_name.get(name).copied())
            .collect::<Option<Vec<_>>>()
            .filter(|named| !named.is_empty());
        if named.is_none() && !self.route.is_empty() {
            self.found.doubt(doubt::LAYOUT, msg!("track-joined-points"));
        }
        let positions = named.unwrap_or_else(|| self.waypoints.iter().map(|(_, at)| *at).collect());
        TrackBuilder::with_points(
            "",
            TrackKind::Route,
            positions.into_iter().map(|at| TrackPoint::new(at, None, LegKind::GreatCircle)).collect(),
        )
    }

    pub fn finish(mut self) -> TrackCollector {
        let has_own = !self.own.ship.track.points.is_empty();
        let route = (!has_own && !self.waypoints.is_empty()).then(|| self.route_of_waypoints());
        let (found, OwnShip { mut ship, clock, has_made_up_fixes }) = (&mut self.found, self.own);
        found.take_dates(&self.dates);
        if has_own && !self.waypoints.is_empty() {
            found.note(msg!("track-loose-points", count = self.waypoints.len()));
        }
        if !clock.is_dated && clock.now.is_some() {
            ship.track.points.iter_mut().for_each(|point| point.time = None);
            found.doubt_dates(msg!("track-no-date"));
        } else if !clock.is_dated && self.has_unread_stamps {
            found.doubt_dates(msg!("track-stamps-unread"));
        } else if clock.is_contradicted {
            found.doubt_dates(msg!("track-clocks-disagree"));
        } else if clock.may_have_rolled_over(&ship.track.points) {
            found.doubt_dates(msg!("track-may-have-rolled-over"));
        } else if clock.has_rolled_over {
            found.note(msg!("track-rolled-over"));
        }
        if has_made_up_fixes {
            found.doubt(doubt::SIMULATED, msg!("track-simulated"));
        }
        let is_own_fix = |point: &Option<TrackPoint>| {
            ship.track.points.first().is_some_and(|first| point.is_none_or(|point| point.km_to(first) < SAME_PLACE_KM))
        };
        if let Some((kind, line, _)) = self.unused.filter(|(.., point)| !is_own_fix(point)) {
            found.doubt(doubt::UNUSED_DATA, msg!("track-unused-sentence", kind, line));
        }
        if !has_own
            && found.ships.iter().any(|other| !other.track.points.is_empty())
            && self.own_mmsi.is_none()
            && !ship.lost.is_empty()
        {
            found.doubt(doubt::LOST_FIX, msg!("track-no-own-fix"));
        }
        if let Some(transponder) = self.own_mmsi.and_then(|mmsi| found.ships.iter().position(|ship| ship.id == mmsi)) {
            found.ships[..=transponder].rotate_right(1);
        }
        found.ships.insert(0, route.unwrap_or(ship));
        self.found
    }
}
