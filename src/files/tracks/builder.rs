//! Gathers one ship's fixes as they are read, and checks them before they become a track.

use super::identity::{IdReliability, NonShipStation, ship_key};
use super::order;
use super::time_span::TimeSpan;
use crate::base::doubt::Doubt;
use crate::base::error::Error;
use crate::base::locale::Message;
use crate::base::time::{MS_PER_HOUR, MS_PER_MINUTE, Timestamp};
use crate::base::units::LatLon;
use crate::base::{display, doubt};
use crate::voyage::track::{LegKind, Track, TrackPoint, find_jumps};

/// In a gap wider than this, a lost fix may have been in range of a coast although its neighbours are not.
const WIDE_GAP_KM: f64 = 25.0;
/// A gap that lasts longer than this is wide too, because the ship may have left and come back.
const WIDE_GAP_MS: i64 = 3 * MS_PER_HOUR;
/// Fixes lost at an end of a track matter if the ship can have gone farther than the band of doubt around a coast.
const MAX_LOST_AT_END_KM: f64 = 5.0;
/// A lost fix is close to a good one if their times differ by no more than this.
const CLOSE_IN_TIME_MS: i64 = 10 * MS_PER_MINUTE;
/// The position that a receiver reports while it starts up, and that a template makes of blank cells.
pub const NO_FIX_POSITION: LatLon = LatLon { lat_deg: 0.0, lon_deg: 0.0 };
/// Rounding to these steps can move a fix by more than the band of doubt around a coast. The coarsest comes first.
const COARSE_STEPS_DEG: &[f64] = &[1.0, 0.1];
/// The fixes of a station that does not move, such as a coast station, stay within this distance.
const STATIONARY_RADIUS_KM: f64 = 0.2;
/// How far a buoy can swing on its mooring.
const MOORING_RADIUS_KM: f64 = 5.0;
/// How fast a loose buoy can drift.
const DRIFT_KM_PER_HOUR: f64 = 5.0;

/// Where the points of a track come from. This decides whether they may be sorted by time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TrackKind {
    /// Waypoints or a drawn line, which keep their order.
    Route,
    /// One receiver's fixes.
    Log,
    /// Reports that name their ship. They come from many receivers, in any order.
    Reports,
}

/// A run of consecutive records that should each have held a fix, but did not.
#[derive(Clone, Copy, Debug)]
pub struct LostFixes {
    /// The index of the first good fix after the run.
    next_fix_index: usize,
    count: usize,
    /// When the fixes were lost, if every one of the records has a time.
    time_span: Option<TimeSpan>,
    first_line: usize,
}

/// A track that is still being read, with what is known about its ship.
pub struct TrackBuilder {
    /// The ship's id in its normalised form. It is empty if the file names no ship.
    pub id: String,
    pub id_reliability: IdReliability,
    pub kind: TrackKind,
    pub track: Track,
    /// The runs of records that gave no fix.
    pub lost_fixes: Vec<LostFixes>,
    /// The ship's name in its normalised form, if it has a name as well as an id.
    pub name_key: Option<String>,
    /// The message behind the track's name, if that depends on the language.
    pub(super) translated_name: Option<Message>,
}

impl TrackBuilder {
    pub fn new(name: &str, kind: TrackKind) -> Self {
        let track = Track { legs_unstated: true, ..Track::new(display::excerpt(name), Vec::new()) };
        Self {
            id: String::new(),
            id_reliability: IdReliability::Label,
            kind,
            track,
            lost_fixes: Vec::new(),
            name_key: None,
            translated_name: None,
        }
    }

    pub fn from_points(name: &str, kind: TrackKind, points: Vec<TrackPoint>) -> Self {
        let mut ship = Self::new(name, kind);
        ship.track.points = points;
        ship
    }

    /// Makes a route that has no times, and does not state the kind of its legs.
    pub fn from_positions(name: &str, positions: Vec<LatLon>) -> Self {
        let points = positions.into_iter().map(|position| TrackPoint::new(position, None, LegKind::GreatCircle));
        Self::from_points(name, TrackKind::Route, points.collect())
    }

    /// Makes a route from a format that can state the kind of each leg.
    ///
    /// Formats differ on whether a waypoint holds the leg that arrives or the leg that leaves, and few say which. A mix
    /// of kinds therefore counts as unstated.
    pub fn from_waypoints(name: &str, waypoints: Vec<TrackPoint>, are_legs_stated: bool) -> Self {
        let has_mixed_legs = waypoints.windows(2).any(|pair| pair[0].leg != pair[1].leg);
        let mut ship = Self::from_points(name, TrackKind::Route, waypoints);
        ship.track.legs_unstated = !are_legs_stated || has_mixed_legs;
        ship
    }

    pub fn has_fixes(&self) -> bool {
        !self.track.points.is_empty()
    }

    /// Whether at least one point has a time.
    pub fn has_times(&self) -> bool {
        self.times().next().is_some()
    }

    fn times(&self) -> impl Iterator<Item = Timestamp> {
        self.track.points.iter().filter_map(|point| point.time)
    }

    /// Returns the span of the track's times, or `None` if no point has a time.
    pub fn time_span(&self) -> Option<TimeSpan> {
        let mut times = self.times();
        let first = TimeSpan::from_instant(times.next()?);
        Some(times.fold(first, TimeSpan::extended_to))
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

    /// Adds a name to a ship that is known by its id. Only the first name counts.
    pub fn add_ship_name(&mut self, name: &str) {
        if self.name_key.is_some() || name.is_empty() || name.eq_ignore_ascii_case(&self.track.name) {
            return;
        }
        if self.track.name.is_empty() {
            self.track.name = display::excerpt(name);
        } else {
            self.set_translated_name(msg!("format-aside", text = display::excerpt(name), aside = self.name()));
        }
        self.name_key = Some(ship_key(name));
    }

    /// Remembers a record that should have held a fix. `line` is called only if the record starts a new run.
    pub fn record_lost_fix(&mut self, time: Option<Timestamp>, line: impl FnOnce() -> usize) {
        let next_fix_index = self.track.points.len();
        match self.lost_fixes.last_mut() {
            Some(lost) if lost.next_fix_index == next_fix_index => {
                lost.count += 1;
                lost.time_span = match (lost.time_span, time) {
                    (Some(span), Some(time)) => Some(span.extended_to(time)),
                    _ => None,
                };
            }
            _ => {
                let time_span = time.map(TimeSpan::from_instant);
                self.lost_fixes.push(LostFixes { next_fix_index, count: 1, time_span, first_line: line() });
            }
        }
    }

    /// Reserves memory for one more fix. A log of any size can be streamed, but its fixes must fit.
    pub fn reserve_fix(&mut self) -> Result<(), Error> {
        self.track.points.try_reserve(1).map_err(|_| Error::in_file(msg!("track-out-of-memory")))
    }

    /// Adds a logged point, and returns whether it is a real fix. A point at 0°, 0° is a lost fix instead, or is
    /// ignored while the receiver is still starting up.
    pub fn add_logged_point(&mut self, point: TrackPoint, line: impl FnOnce() -> usize) -> bool {
        let is_fix = point.position() != NO_FIX_POSITION;
        if is_fix {
            self.track.points.push(point);
        } else if self.has_fixes() {
            self.record_lost_fix(point.time, line);
        }
        is_fix
    }

    /// Whether `other`, which has the same id, is another part of this ship's log.
    pub fn can_append(&self, other: &Self) -> bool {
        if self.kind == TrackKind::Route || other.kind == TrackKind::Route {
            return false;
        }
        let Some(other_span) = other.time_span() else { return false };
        if !self.id.is_empty() {
            return true;
        }
        // Logs that name no ship are of one ship only if the other log lies before, after or in a gap of this one.
        let Some(span) = self.time_span() else { return false };
        !span.overlaps(other_span) || !self.times().any(|time| other_span.strictly_contains(time))
    }

    /// Adds another log of the same ship.
    pub fn append(&mut self, mut other: Self) {
        if other.name_key.is_some() && self.name_key.is_none() {
            self.track.name = other.track.name;
            self.translated_name = other.translated_name;
            self.name_key = other.name_key;
        }
        let index_offset = self.track.points.len();
        for lost in other.lost_fixes {
            self.lost_fixes.push(LostFixes { next_fix_index: lost.next_fix_index + index_offset, ..lost });
        }
        self.track.points.append(&mut other.track.points);
        other.track.doubts.retain(|doubt| !self.track.doubts.contains(doubt));
        self.track.doubts.append(&mut other.track.doubts);
        self.track.dates_doubtful |= other.track.dates_doubtful;
        // Logs from different files may come in any order, so they must be sorted as reports are.
        self.kind = TrackKind::Reports;
    }

    /// Sorts the fixes by time, as far as the kind of track allows.
    pub fn sort_fixes(&mut self) {
        match self.kind {
            TrackKind::Route => {}
            TrackKind::Log => order::sort_if_needed(&mut self.track.points),
            TrackKind::Reports => order::sort(&mut self.track.points),
        }
    }

    /// Whether the track is that of a buoy, a base station, a beacon or an aircraft. A station that has such an MMSI
    /// but moves like a ship is taken to be a ship with a wrong MMSI.
    pub fn is_non_ship_station(&self) -> bool {
        if self.id_reliability != IdReliability::Mmsi {
            return false;
        }
        match NonShipStation::from_mmsi(&self.id) {
            None => false,
            Some(NonShipStation::DistressBeacon) => true,
            Some(NonShipStation::CoastStation) => self.stays_within(STATIONARY_RADIUS_KM, 0.0),
            Some(NonShipStation::AidToNavigation) => self.stays_within(MOORING_RADIUS_KM, DRIFT_KM_PER_HOUR),
            Some(NonShipStation::SearchAircraft) => {
                self.stays_within(STATIONARY_RADIUS_KM, 0.0) || find_jumps(&self.track.points).next().is_some()
            }
        }
    }

    /// Whether every fix lies in a circle around the first fix. The circle's radius grows at the speed of the drift.
    fn stays_within(&self, radius_km: f64, drift_km_per_hour: f64) -> bool {
        let Some(first) = self.track.points.first() else { return true };
        self.track.points.iter().all(|point| {
            let hours = match (first.time, point.time) {
                (Some(start), Some(time)) => time.hours_since(start),
                _ => 0.0,
            };
            first.chord_km_to(point) <= radius_km + drift_km_per_hour * hours
        })
    }

    /// Returns the coarse step to which all the fixes have been rounded, if there is one.
    fn rounding_step_deg(&self) -> Option<f64> {
        // A route's waypoints are meant exactly as they are written.
        if self.kind == TrackKind::Route {
            return None;
        }
        COARSE_STEPS_DEG.iter().copied().find(|&step_deg| {
            let mut points = self.track.points.iter();
            points.all(|point| is_multiple(point.lat_deg, step_deg) && is_multiple(point.lon_deg, step_deg))
        })
    }

    /// Returns the first run of lost fixes that could change the verdict.
    fn first_significant_loss(&self) -> Option<&LostFixes> {
        if self.lost_fixes.is_empty() {
            return None;
        }
        let points = &self.track.points;
        let is_in_time_order = points[0].time.is_some() && points.is_sorted_by_key(|point| point.time);
        self.lost_fixes.iter().find(|lost| match lost.time_span {
            Some(span) if is_in_time_order => {
                self.is_significant_at_time(lost, span.earliest) || self.is_significant_at_time(lost, span.latest)
            }
            _ => self.is_significant_by_index(lost),
        })
    }

    /// Whether lost fixes could change the verdict, going by the good fixes just before and after `time`.
    fn is_significant_at_time(&self, lost: &LostFixes, time: Timestamp) -> bool {
        let points = &self.track.points;
        let next_index = points.partition_point(|point| point.time < Some(time));
        let neighbours = &points[next_index.saturating_sub(1)..points.len().min(next_index + 1)];
        let mut neighbour_times = neighbours.iter().filter_map(|point| point.time);
        let is_close_to_a_fix = neighbour_times.any(|fix_time| (fix_time.0 - time.0).abs() <= CLOSE_IN_TIME_MS);
        match neighbours {
            [before, after] => is_wide_gap(before, after) && (!is_close_to_a_fix || lost.count > 1),
            _ => !is_close_to_a_fix,
        }
    }

    /// Whether lost fixes could change the verdict, going by the leg that is nearest to their place in the file.
    fn is_significant_by_index(&self, lost: &LostFixes) -> bool {
        let points = &self.track.points;
        let leg_index = lost.next_fix_index.saturating_sub(1).min(points.len().saturating_sub(2));
        let Some([from, to]) = points.get(leg_index..leg_index + 2) else { return true };
        let is_at_end = lost.next_fix_index == 0 || lost.next_fix_index >= points.len();
        is_wide_gap(from, to) || (is_at_end && from.chord_km_to(to) * lost.count as f64 > MAX_LOST_AT_END_KM)
    }

    /// Finishes the track, which must have at least one fix and must be in order. `default_leg_kind` is the user's
    /// choice for legs that the file does not state.
    pub fn into_track(mut self, default_leg_kind: Option<LegKind>) -> Track {
        let name = self.name();
        self.track.rounded_to_deg = self.rounding_step_deg();
        if let Some(lost) = self.first_significant_loss() {
            let message = msg!("track-lost-fix", name, line = lost.first_line);
            self.track.doubts.push(Doubt::with_message(doubt::LOST_FIX, message).with_field(doubt::TRACK_FIELD));
        }
        let mut track = self.track;
        if let Some(doubt) = track.jump_doubt(name) {
            track.doubts.push(doubt);
        }
        track.jumps_checked = true;
        match default_leg_kind {
            Some(leg_kind) if track.legs_unstated => track.with_leg_kind(leg_kind),
            _ => track,
        }
    }
}

fn is_multiple(angle_deg: f64, step_deg: f64) -> bool {
    let steps = angle_deg / step_deg;
    (steps - steps.round()).abs() < 1e-6
}

fn is_wide_gap(from: &TrackPoint, to: &TrackPoint) -> bool {
    let duration_ms = match (from.time, to.time) {
        (Some(start), Some(end)) => (end.0 - start.0).abs(),
        _ => 0,
    };
    from.chord_km_to(to) > WIDE_GAP_KM || duration_ms > WIDE_GAP_MS
}
