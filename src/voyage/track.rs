//! Where a ship goes, or went.

use crate::base::digest::Digest;
use crate::base::doubt::Doubt;
use crate::base::earth::{MEAN_RADIUS_KM, Vector};
use crate::base::error::Error;
use crate::base::json::Json;
use crate::base::locale::Message;
use crate::base::time::{MS_PER_DAY, MS_PER_MINUTE, Timestamp};
use crate::base::units::{KM_PER_NAUTICAL_MILE, LatLon, wrap_deg};
use crate::base::{display, doubt};
use crate::scenario::{InputNode, ranges};
use serde::Serialize;

pub const MAX_FIXES: usize = 5_000_000;

/// Faster than any ship.
const IMPOSSIBLE_KNOTS: f64 = 60.0;
/// A shorter step is a receiver's scatter. It stays within the band of doubt that is kept round every limit.
const SCATTER_KM: f64 = 5.0;
/// A receiver that has repeated its last fix for a while may catch up by this much in one step.
const CATCH_UP_KM: f64 = 25.0;
const ROUNDING_STEP: ranges::ValidRange = ranges::ValidRange { min: 0.0, max: 10.0, unit: "°" };
const MOST_KM_PER_DEG: f64 = 112.0;

/// How a ship reaches a point.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum LegKind {
    #[default]
    GreatCircle,
    Rhumb,
}

impl LegKind {
    pub(crate) const NAMES: [(&str, Self); 2] = [("great_circle", Self::GreatCircle), ("rhumb", Self::Rhumb)];
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct TrackPoint {
    pub lat_deg: f64,
    pub lon_deg: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub time: Option<Timestamp>,
    /// When the ship leaves again, if it stays here.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub until: Option<Timestamp>,
    #[serde(skip_serializing_if = "is_default")]
    pub leg: LegKind,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Track {
    pub name: String,
    pub points: Vec<TrackPoint>,
    /// The times were unreadable, or day and month could be either way round, so no dated agreement is relied on.
    #[serde(skip_serializing_if = "is_default")]
    pub dates_doubtful: bool,
    /// They go with the track into a voyage, which cannot be compliant until the scenario accepts them.
    pub doubts: Vec<Doubt>,
    /// Its source does not say what its legs are, so a voyage is in doubt if the two kinds come out differently.
    #[serde(skip_serializing_if = "is_default")]
    pub legs_unstated: bool,
    /// Any impossible jump is among its doubts already. Otherwise a voyage looks for them.
    #[serde(skip_serializing_if = "is_default")]
    pub jumps_checked: bool,
    /// Its fixes are rounded to this step, so a voyage is in doubt if half a step could make it worse.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rounded_to_deg: Option<f64>,
    /// The first fix of another track that may be of the same ship. A voyage is in doubt if the leg to it is worse.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub may_go_on_to: Option<TrackPoint>,
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

impl TrackPoint {
    pub fn new(LatLon { lat_deg, lon_deg }: LatLon, time: Option<Timestamp>, leg: LegKind) -> Self {
        Self { lat_deg, lon_deg, time, until: None, leg }
    }

    /// With a time of departure, which is its only time if it has no other.
    pub(crate) fn staying(self, until: Option<Timestamp>) -> Self {
        let time = self.time.or(until);
        Self { time, until: until.filter(|until| Some(*until) != time), ..self }
    }

    pub(crate) fn leaves(&self) -> Option<Timestamp> {
        self.until.or(self.time)
    }

    /// The same place, at the time when the ship leaves it.
    pub(crate) fn leaving(&self) -> Self {
        Self { time: self.leaves(), until: None, ..*self }
    }

    /// The chord, which is near enough for checks on fixes.
    pub(crate) fn km_to(&self, other: &Self) -> f64 {
        (Vector::from(self.position()) - Vector::from(other.position())).length()
    }

    /// No less than the distance, and takes no trigonometry.
    pub(crate) fn most_km_to(&self, other: &Self) -> f64 {
        MOST_KM_PER_DEG * ((other.lat_deg - self.lat_deg).abs() + (other.lon_deg - self.lon_deg).abs())
    }

    /// On a plane, which is much quicker, and near enough to compare one step with another.
    pub(crate) fn rough_km_to(&self, other: &Self) -> f64 {
        let east_deg = wrap_deg(other.lon_deg - self.lon_deg) * self.lat_deg.to_radians().cos();
        let north_deg = other.lat_deg - self.lat_deg;
        MEAN_RADIUS_KM * (east_deg * east_deg + north_deg * north_deg).sqrt().to_radians()
    }

    pub fn position(&self) -> LatLon {
        LatLon { lat_deg: self.lat_deg, lon_deg: self.lon_deg }
    }

    fn read(node: &InputNode) -> Option<Self> {
        node.object(&["lat_deg", "lon_deg", "time", "until", "leg", "name"]);
        let lat_deg = node.required("lat_deg").number(ranges::LATITUDE);
        let lon_deg = node.required("lon_deg").number(ranges::LONGITUDE);
        let leg = node.get("leg").choice(&LegKind::NAMES);
        let [time, until] = ["time", "until"].map(|key| node.get(key).period().map(|period| period.first));
        Some(Self::new(LatLon { lat_deg: lat_deg?, lon_deg: lon_deg? }, time, leg.unwrap_or_default()).staying(until))
    }
}

impl Track {
    pub fn new(name: impl Into<String>, points: Vec<TrackPoint>) -> Self {
        Self {
            name: name.into(),
            points,
            dates_doubtful: false,
            doubts: Vec::new(),
            legs_unstated: false,
            jumps_checked: false,
            rounded_to_deg: None,
            may_go_on_to: None,
        }
    }

    pub fn from_json(json: &str) -> Result<Self, Error> {
        let json = crate::scenario::parse(json)?;
        Self::read(&json, json.at("points").items().iter().cloned().map(Ok))
    }

    /// The points come one by one, so that a million never stand in memory twice.
    pub(crate) fn read(head: &Json, points: impl ExactSizeIterator<Item = Result<Json, Error>>) -> Result<Self, Error> {
        let mut track = InputNode::read_all(head, "track", |node| {
            node.object(&[
                "name",
                "points",
                "dates_doubtful",
                "doubts",
                "legs_unstated",
                "jumps_checked",
                "rounded_to_deg",
                "may_go_on_to",
            ]);
            let next = node.get("may_go_on_to");
            let flag = |key: &str| node.get(key).flag().unwrap_or(false);
            Self {
                dates_doubtful: flag("dates_doubtful"),
                doubts: node.get("doubts").doubts(),
                legs_unstated: flag("legs_unstated"),
                jumps_checked: flag("jumps_checked"),
                rounded_to_deg: node.get("rounded_to_deg").number(ROUNDING_STEP),
                may_go_on_to: if next.is_given() { TrackPoint::read(&next) } else { None },
                ..Self::new(node.get("name").text().unwrap_or_default(), Vec::new())
            }
        })?;
        check_count(points.len())?;
        track.points.reserve_exact(points.len());
        for (index, point) in points.enumerate() {
            let point = point?;
            // Spelling out a path costs more than reading the point, so it is done only for a bad one.
            let read = |path: &str| InputNode::read_all(&point, path, TrackPoint::read);
            track.points.extend(read("").or_else(|_| read(&format!("track.points[{index}]")))?);
        }
        Ok(track)
    }

    /// What a doubt about the track is about: where it goes, and when.
    pub(crate) fn digest(&self) -> Digest {
        self.points.iter().fold(Digest::default(), |digest, point| {
            digest.numbers([point.lat_deg, point.lon_deg]).integer(point.time.map_or(0, |time| time.0))
        })
    }

    /// Its doubts, with any impossible jump among them. Each has its evidence.
    pub(crate) fn checked_doubts(&self) -> Result<Vec<Doubt>, Error> {
        self.check()?;
        let mut doubts = self.doubts.clone();
        if !self.jumps_checked {
            doubts.extend(self.jump_doubt(display::excerpt(&self.name).into()));
        }
        if doubts.is_empty() {
            return Ok(doubts);
        }
        let digest = self.digest();
        Ok(doubts.into_iter().map(|doubt| doubt.or_about(digest)).collect())
    }

    /// The fields are public, so they may have changed since the track was read.
    fn check(&self) -> Result<(), Error> {
        if self.points.is_empty() {
            return Err(Error::at("track.points", msg!("track-no-points")));
        } else if self.rounded_to_deg.is_some_and(|deg| !ROUNDING_STEP.contains(deg)) {
            return Err(Error::at("track.rounded_to_deg", msg!("track-off-globe")));
        }
        let off_globe = self
            .points
            .iter()
            .chain(&self.may_go_on_to)
            .position(|point| LatLon::new(point.lat_deg, point.lon_deg).is_none());
        off_globe.map_or(Ok(()), |index| Err(Error::at(&format!("track.points[{index}]"), msg!("track-off-globe"))))
    }

    pub(crate) fn with_legs(mut self, leg: LegKind) -> Self {
        self.points.iter_mut().for_each(|point| point.leg = leg);
        Self { legs_unstated: false, ..self }
    }

    /// The doubt about any jumps that no ship could make. Its message calls the track `name`.
    pub(crate) fn jump_doubt(&self, name: Message) -> Option<Doubt> {
        let mut jumps = jumps(&self.points);
        let first = jumps.next()? + 1;
        let message = msg!("track-jumps", name, count = 1 + jumps.count(), knots = IMPOSSIBLE_KNOTS, first);
        Some(Doubt::with_message(doubt::JUMPS, message).at(doubt::TRACK_FIELD))
    }
}

/// The places of the points that no ship could have reached from the timed point before.
pub(crate) fn jumps(points: &[TrackPoint]) -> impl Iterator<Item = usize> {
    let mut timed = points.iter().enumerate().filter(|(_, point)| point.time.is_some());
    // The point before, and the first of those in a row that have its position.
    let mut before = timed.next().map(|(_, first)| [first; 2]);
    timed.filter_map(move |(index, point)| {
        let [last, unmoved_since] = before?;
        before = Some([point, if point.position() == last.position() { unmoved_since } else { point }]);
        let catches_up = || last.km_to(point) <= CATCH_UP_KM && !is_jump(unmoved_since, point);
        (is_jump(last, point) && !catches_up()).then_some(index)
    })
}

pub(crate) fn is_jump(from: &TrackPoint, to: &TrackPoint) -> bool {
    let Some((left, came)) = from.leaves().zip(to.time) else { return false };
    // Most fixes are too near for the distance to be worth working out.
    let most_km = from.most_km_to(to);
    if most_km <= SCATTER_KM {
        return false;
    }
    // Times may be written only to the day, or to the minute.
    let mut steps = [MS_PER_DAY, MS_PER_MINUTE].into_iter();
    let blur_ms = steps.find(|step| left.0 % step == 0 && came.0 % step == 0).unwrap_or(1000);
    let reach_km =
        (Timestamp(came.0 + blur_ms).hours_since(left) * IMPOSSIBLE_KNOTS * KM_PER_NAUTICAL_MILE).max(SCATTER_KM);
    most_km > reach_km && from.km_to(to) > reach_km
}

fn check_count(points: usize) -> Result<(), Error> {
    match points {
        1..=MAX_FIXES => Ok(()),
        0 => Err(Error::at("track.points", msg!("track-no-points"))),
        _ => Err(Error::at("track.points", msg!("track-too-many-fixes", max = MAX_FIXES))),
    }
}
