//! One ship's fixes as they are found, and the checks that make a track of them.

use super::identity::{IdReliability, NonShipStation, ship_key};
use super::order;
use crate::base::doubt::Doubt;
use crate::base::error::Error;
use crate::base::locale::Message;
use crate::base::time::{MS_PER_HOUR, MS_PER_MINUTE, Timestamp};
use crate::base::units::LatLon;
use crate::base::{display, doubt};
use crate::voyage::track::{LegKind, Track, TrackPoint, jumps};

/// In a wider gap, a lost fix may have been in range of a coast that its neighbours are not.
const WIDE_GAP_KM: f64 = 25.0;
const WIDE_GAP_MS: i64 = 3 * MS_PER_HOUR;
/// Fixes lost at an end matter if the ship can have gone farther than the band of doubt round a coast.
const LOST_END_KM: f64 = 5.0;
const LOST_END_MS: i64 = 10 * MS_PER_MINUTE;
/// What a receiver reports while it starts up, and what a template makes of blank cells.
pub const NO_FIX: LatLon = LatLon { lat_deg: 0.0, lon_deg: 0.0 };
/// Rounding to these steps can move a fix by more than the band of doubt round a coast. The coarsest comes first.
const COARSE_STEPS_DEG: [f64; 2] = [1.0, 0.1];
/// A coast station stays put, and a buoy swings on its mooring or drifts.
const FIXED_KM: f64 = 0.2;
const MOORING_KM: f64 = 5.0;
const DRIFT_KM_PER_HOUR: f64 = 5.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TrackKind {
    /// Waypoints or a drawn line, which keep their order.
    Route,
    /// One receiver's fixes.
    Log,
    /// Reports that name their ship. They come from many receivers, in any order.
    Reports,
}

/// Records in a row that should have held a fix.
#[derive(Clone, Copy, Debug)]
pub struct LostFixes {
    /// The place of the next fix.
    before: usize,
    count: usize,
    /// The earliest and latest, if every one is timed.
    times: Option<[Timestamp; 2]>,
    pub line: usize,
}

pub struct TrackBuilder {
    /// Empty if the file names no ship.
    pub id: String,
    pub identity: IdReliability,
    pub kind: TrackKind,
    pub track: Track,
    pub lost: Vec<LostFixes>,
    /// The key of its name, if it has one beside its id.
    pub name_key: Option<String>,
    /// The message behind the track's name, if that depends on the language.
    pub(super) translated_name: Option<Message>,
}

impl TrackBuilder {
    pub fn new(name: &str, kind: TrackKind) -> Self {
        let track = Track { legs_unstated: true, ..Track::new(display::excerpt(name), Vec::new()) };
        Self {
            id: String::new(),
            identity: IdReliability::Label,
            kind,
            track,
            lost: Vec::new(),
            name_key: None,
            translated_name: None,
        }
    }

    /// Gives the track a name that depends on the language, such as "Own ship".
    pub fn set_translated_name(&mut self, name: Message) {
        self.track.name = name.to_string();
        self.translated_name = Some(name);
    }

    /// The track's name as data, to be quoted in a message.
    pub fn name(&self) -> Message {
        match &self.translated_name {
            Some(name) => name.clone(),
            None => Message::Verbatim(self.track.name.clone()),
        }
    }

    pub fn with_points(name: &str, kind: TrackKind, points: Vec<TrackPoint>) -> Self {
        let mut ship = Self::new(name, kind);
        ship.track.points = points;
        ship
    }

    /// A route whose file states each leg. Formats differ, and few say, whether a waypoint holds the leg that
    /// arrives or the one that leaves; so unless that is known, a mix of kinds is as good as unstated.
    pub fn with_legs(name: &str, points: Vec<TrackPoint>, are_stated: bool) -> Self {
        let mut ship = Self::with_points(name, TrackKind::Route, points);
        ship.track.legs_unstated = !are_stated || ship.track.points.windows(2).any(|pair| pair[0].leg != pair[1].leg);
        ship
    }

    /// Gives a ship that is known by its id a name too. The first name counts.
    pub fn call(&mut self, name: &str) {
        if self.name_key.is_none() && !name.is_empty() && !name.eq_ignore_ascii_case(&self.track.name) {
            if self.track.name.is_empty() {
                self.track.name = display::excerpt(name);
            } else {
                self.set_translated_name(msg!("format-aside", text = display::excerpt(name), aside = self.name()));
            }
            self.name_key = Some(ship_key(name));
        }
    }

    pub fn lose(&mut self, time: Option<Timestamp>, line: impl FnOnce() -> usize) {
        let before = self.track.points.len();
        match self.lost.last_mut().filter(|lost| lost.before == before) {
            Some(lost) => {
                lost.count += 1;
                lost.times = lost.times.zip(time).map(|([first, last], time)| [first.min(time), last.max(time)]);
            }
            None => self.lost.push(LostFixes { before, count: 1, times: time.map(|time| [time; 2]), line: line() }),
        }
    }

    /// Reserves memory for one more fix. A log of any size can be streamed, but its fixes must fit.
    pub fn make_room(&mut self) -> Result<(), Error> {
        self.track.points.try_reserve(1).map_err(|_| Error::file(msg!("track-out-of-memory")))
    }

    /// Returns whether it is a fix.
    pub fn log(&mut self, point: TrackPoint, line: impl FnOnce() -> usize) -> bool {
        let is_fix = point.position() != NO_FIX;
        if is_fix {
            self.track.points.push(point);
        } else if !self.track.points.is_empty() {
            self.lose(point.time, line);
        }
        is_fix
    }

    /// Its earliest and latest time.
    pub fn span(&self) -> Option<[Timestamp; 2]> {
        let mut times = self.track.points.iter().filter_map(|point| point.time);
        let first = times.next()?;
        Some(times.fold([first; 2], |[earliest, latest], time| [earliest.min(time), latest.max(time)]))
    }

    /// Logs that name no ship are of one ship only if they do not overlap.
    pub fn goes_on_in(&self, other: &Self) -> bool {
        let are_logs = self.kind != TrackKind::Route && other.kind != TrackKind::Route;
        let spans =
            are_logs.then(|| other.span().zip(if self.id.is_empty() { self.span() } else { other.span() })).flatten();
        spans.is_some_and(|(theirs, own)| {
            !self.id.is_empty() || theirs[0] >= own[1] || theirs[1] <= own[0] || !self.overlaps(theirs)
        })
    }

    fn overlaps(&self, [from, to]: [Timestamp; 2]) -> bool {
        self.track.points.iter().filter_map(|point| point.time).any(|time| from < time && time < to)
    }

    /// Logs from different files may come in any order.
    pub fn join(&mut self, mut other: Self) {
        if other.name_key.is_some() && self.name_key.is_none() {
            self.track.name = other.track.name;
            self.translated_name = other.translated_name;
            self.name_key = other.name_key;
        }
        let before = self.track.points.len();
        self.lost.extend(other.lost.iter().map(|lost| LostFixes { before: lost.before + before, ..*lost }));
        self.track.points.append(&mut other.track.points);
        other.track.doubts.retain(|doubt| !self.track.doubts.contains(doubt));
        self.track.doubts.append(&mut other.track.doubts);
        self.track.dates_doubtful |= other.track.dates_doubtful;
        self.kind = TrackKind::Reports;
    }

    pub fn put_in_order(&mut self) {
        match self.kind {
            TrackKind::Route => {}
            TrackKind::Log => order::sort_if_needed(&mut self.track.points),
            TrackKind::Reports => order::sort(&mut self.track.points),
        }
    }

    /// Whether it is a buoy, a base station, a beacon or an aircraft. One that moves like a ship is a ship with a wrong
    /// MMSI.
    pub fn is_other_station(&self) -> bool {
        match NonShipStation::of(&self.id).filter(|_| self.identity == IdReliability::Mmsi) {
            None => false,
            Some(NonShipStation::DistressBeacon) => true,
            Some(NonShipStation::CoastStation) => self.stays_within(FIXED_KM, 0.0),
            Some(NonShipStation::AidToNavigation) => self.stays_within(MOORING_KM, DRIFT_KM_PER_HOUR),
            Some(NonShipStation::SearchAircraft) => {
                self.stays_within(FIXED_KM, 0.0) || jumps(&self.track.points).next().is_some()
            }
        }
    }

    fn stays_within(&self, radius_km: f64, km_per_hour: f64) -> bool {
        let Some(first) = self.track.points.first() else { return true };
        self.track.points.iter().all(|point| {
            let hours = first.time.zip(point.time).map_or(0.0, |(from, to)| to.hours_since(from));
            first.km_to(point) <= radius_km + km_per_hour * hours
        })
    }

    /// A route's waypoints are meant as they are written, but a log's fixes may have been rounded.
    fn rounding_step_deg(&self) -> Option<f64> {
        let is_multiple = |deg: f64, step_deg: f64| (deg / step_deg - (deg / step_deg).round()).abs() < 1e-6;
        let fits = |step_deg: &f64| {
            self.track.points.iter().all(|at| is_multiple(at.lat_deg, *step_deg) && is_multiple(at.lon_deg, *step_deg))
        };
        COARSE_STEPS_DEG.into_iter().find(fits).filter(|_| self.kind != TrackKind::Route)
    }

    fn matters(&self, lost: &LostFixes, is_in_time_order: bool) -> bool {
        let points = &self.track.points;
        let is_wide = |pair: &[TrackPoint]| {
            let ms = pair[0].time.zip(pair[1].time).map_or(0, |(from, to)| (to.0 - from.0).abs());
            pair[0].km_to(&pair[1]) > WIDE_GAP_KM || ms > WIDE_GAP_MS
        };
        let Some(times) = lost.times.filter(|_| is_in_time_order) else {
            let leg = lost.before.saturating_sub(1).min(points.len().saturating_sub(2));
            let Some(pair) = points.get(leg..leg + 2) else { return true };
            let is_at_end = lost.before == 0 || lost.before >= points.len();
            return is_wide(pair) || (is_at_end && pair[0].km_to(&pair[1]) * lost.count as f64 > LOST_END_KM);
        };
        times.into_iter().any(|time| {
            let next = points.partition_point(|point| point.time < Some(time));
            let around = &points[next.saturating_sub(1)..points.len().min(next + 1)];
            let is_near = around.iter().filter_map(|point| point.time).any(|fix| (fix.0 - time.0).abs() <= LOST_END_MS);
            if around.len() == 2 { is_wide(around) && (!is_near || lost.count > 1) } else { !is_near }
        })
    }

    /// It has at least one fix, and is in order.
    pub fn into_track(mut self, legs: Option<LegKind>) -> Track {
        let name = self.name();
        self.track.rounded_to_deg = self.rounding_step_deg();
        let points = &self.track.points;
        let is_in_time_order =
            !self.lost.is_empty() && points[0].time.is_some() && points.is_sorted_by_key(|point| point.time);
        let lost = self.lost.iter().find(|lost| self.matters(lost, is_in_time_order));
        let lost = lost.map(|lost| {
            Doubt::with_message(doubt::LOST_FIX, msg!("track-lost-fix", name, line = lost.line)).at(doubt::TRACK_FIELD)
        });
        let mut track = self.track;
        track.doubts.extend(lost.into_iter().chain(track.jump_doubt(name)));
        track.jumps_checked = true;
        if let Some(leg) = legs.filter(|_| track.legs_unstated) {
            track = track.with_legs(leg);
        }
        track
    }
}
