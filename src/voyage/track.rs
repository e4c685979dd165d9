//! A ship's track: its positions in order, recorded or planned, and the check for impossible jumps between them.

use crate::base::digest::Digest;
use crate::base::doubt::Doubt;
use crate::base::earth::{MEAN_RADIUS_KM, Vector};
use crate::base::error::Error;
use crate::base::json::Json;
use crate::base::locale::Message;
use crate::base::time::{MS_PER_DAY, MS_PER_MINUTE, MS_PER_SECOND, Timestamp};
use crate::base::units::{KM_PER_NAUTICAL_MILE, LatLon, wrap_deg};
use crate::base::{display, doubt};
use crate::scenario::{InputNode, ranges};
use serde::Serialize;

/// The most points that are accepted in a track from JSON, or in a file that is read in memory.
pub const MAX_FIXES: usize = 5_000_000;

/// No ship is faster than this.
const MAX_SPEED_KNOTS: f64 = 60.0;
/// A shorter step than this is a receiver's scatter. It stays within the band of doubt that is kept around every limit.
const MAX_SCATTER_KM: f64 = 5.0;
/// A receiver that has repeated its last fix for a while may catch up by this much in one step.
const MAX_CATCH_UP_KM: f64 = 25.0;
const ROUNDING_STEP_RANGE: ranges::ValidRange = ranges::ValidRange { min: 0.0, max: 10.0, unit: "°" };
/// No degree of latitude or longitude is longer than this.
const MAX_KM_PER_DEG: f64 = 112.0;

/// The kind of line along which a ship sails from one point to the next.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum LegKind {
    /// The shortest path, which is a geodesic on the WGS84 ellipsoid.
    #[default]
    GreatCircle,
    /// A line of constant course, also called a loxodrome.
    Rhumb,
}

impl LegKind {
    /// The name of each kind in JSON.
    pub(crate) const NAMES: [(&str, Self); 2] = [("great_circle", Self::GreatCircle), ("rhumb", Self::Rhumb)];
}

/// One fix or waypoint of a [`Track`].
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct TrackPoint {
    /// The WGS84 latitude in degrees. North is positive.
    pub lat_deg: f64,
    /// The WGS84 longitude in degrees. East is positive.
    pub lon_deg: f64,
    /// When the ship is at this point. If it stays here, this is when it arrives.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub time: Option<Timestamp>,
    /// When the ship leaves again, if it stays here.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub until: Option<Timestamp>,
    /// The kind of the leg that arrives at this point.
    #[serde(skip_serializing_if = "is_default")]
    pub leg: LegKind,
}

/// A ship's positions in order, recorded or planned.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Track {
    /// The name of the ship or the route. It may be empty.
    pub name: String,
    /// The points in the order in which the ship reaches them. A track needs at least one to be assessed.
    pub points: Vec<TrackPoint>,
    /// Whether the times were unreadable, or day and month could be either way round. If so, no dated agreement is
    /// relied on.
    #[serde(skip_serializing_if = "is_default")]
    pub dates_doubtful: bool,
    /// The doubts that arose when the track was read. A voyage cannot be compliant until the scenario accepts them.
    pub doubts: Vec<Doubt>,
    /// Whether the source leaves the kind of the legs open. If so, a voyage is in doubt when the two kinds give
    /// different results.
    #[serde(skip_serializing_if = "is_default")]
    pub legs_unstated: bool,
    /// Whether any impossible jump is among the doubts already. If not, a voyage looks for jumps itself.
    #[serde(skip_serializing_if = "is_default")]
    pub jumps_checked: bool,
    /// The step in degrees to which the fixes were rounded. A voyage is in doubt if half a step could make it worse.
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
    /// Makes a point at which the ship does not stay. `leg` is the kind of the leg that arrives at it.
    pub fn new(position: LatLon, time: Option<Timestamp>, leg: LegKind) -> Self {
        Self { lat_deg: position.lat_deg, lon_deg: position.lon_deg, time, until: None, leg }
    }

    /// Adds a time of departure. If the point has no time of arrival, the departure becomes its only time.
    pub(crate) fn with_departure(self, departure: Option<Timestamp>) -> Self {
        let time = self.time.or(departure);
        let until = if departure == time { None } else { departure };
        Self { time, until, ..self }
    }

    /// When the ship leaves this point.
    pub(crate) fn departure_time(&self) -> Option<Timestamp> {
        self.until.or(self.time)
    }

    /// Returns the same place, at the time when the ship leaves it.
    pub(crate) fn at_departure(&self) -> Self {
        Self { time: self.departure_time(), until: None, ..*self }
    }

    /// The length of the straight chord to another point, which is near enough to the distance for checks on fixes.
    pub(crate) fn chord_km_to(&self, other: &Self) -> f64 {
        (Vector::from(self.position()) - Vector::from(other.position())).length()
    }

    /// An upper bound on the distance to another point. It is quick, because it needs no trigonometry.
    pub(crate) fn upper_bound_km_to(&self, other: &Self) -> f64 {
        MAX_KM_PER_DEG * ((other.lat_deg - self.lat_deg).abs() + (other.lon_deg - self.lon_deg).abs())
    }

    /// The distance to another point by the equirectangular approximation. It is much quicker than the chord, and near
    /// enough to compare one step with another.
    pub(crate) fn rough_km_to(&self, other: &Self) -> f64 {
        let east_deg = wrap_deg(other.lon_deg - self.lon_deg) * self.lat_deg.to_radians().cos();
        let north_deg = other.lat_deg - self.lat_deg;
        MEAN_RADIUS_KM * (east_deg * east_deg + north_deg * north_deg).sqrt().to_radians()
    }

    /// Returns the point's latitude and longitude.
    pub fn position(&self) -> LatLon {
        LatLon { lat_deg: self.lat_deg, lon_deg: self.lon_deg }
    }

    fn from_node(node: &InputNode) -> Option<Self> {
        node.check_object(&["lat_deg", "lon_deg", "time", "until", "leg", "name"]);
        // Every field is read before any `?`, so that all the problems are reported.
        let lat_deg = node.required("lat_deg").number(ranges::LATITUDE);
        let lon_deg = node.required("lon_deg").number(ranges::LONGITUDE);
        let leg = node.get("leg").choice(&LegKind::NAMES);
        let time = node.get("time").period().map(|period| period.first);
        let until = node.get("until").period().map(|period| period.first);
        let position = LatLon { lat_deg: lat_deg?, lon_deg: lon_deg? };
        Some(Self::new(position, time, leg.unwrap_or_default()).with_departure(until))
    }
}

impl Track {
    /// Makes a track without doubts, whose legs are as its points state them.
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

    /// Reads a track from JSON, in the form in which a track is serialized. Only `points` is required.
    ///
    /// # Errors
    /// Fails if the text is not JSON, if a key is unknown, if a value is invalid, or if there are no points or more
    /// than five million.
    ///
    /// # Examples
    /// ```
    /// let track = esv902::Track::from_json(r#"{"points": [{"lat_deg": 36.5, "lon_deg": 14.25}]}"#)?;
    /// assert_eq!(track.points[0].lat_deg, 36.5);
    /// # Ok::<(), esv902::Error>(())
    /// ```
    pub fn from_json(json: &str) -> Result<Self, Error> {
        let json = crate::scenario::parse_json(json)?;
        Self::from_fields_and_points(&json, json.at("points").items().iter().cloned().map(Ok))
    }

    /// Reads a track whose points are given apart from its other fields. The points come one by one, so that a million
    /// of them are never in memory twice.
    pub(crate) fn from_fields_and_points(
        fields: &Json,
        points: impl ExactSizeIterator<Item = Result<Json, Error>>,
    ) -> Result<Self, Error> {
        let mut track = InputNode::read_strict(fields, "track", Self::from_node_without_points)?;
        check_point_count(points.len())?;
        track.points.reserve_exact(points.len());
        for (index, json) in points.enumerate() {
            let json = json?;
            // Formatting a point's path costs more than reading the point, so only a bad point is read with its path.
            let point = match InputNode::read_strict(&json, "", TrackPoint::from_node) {
                Ok(point) => point,
                Err(_) => InputNode::read_strict(&json, &format!("track.points[{index}]"), TrackPoint::from_node)?,
            };
            track.points.extend(point);
        }
        Ok(track)
    }

    fn from_node_without_points(node: &InputNode) -> Self {
        node.check_object(&[
            "name",
            "points",
            "dates_doubtful",
            "doubts",
            "legs_unstated",
            "jumps_checked",
            "rounded_to_deg",
            "may_go_on_to",
        ]);
        let continuation = node.get("may_go_on_to");
        let flag = |key: &str| node.get(key).boolean().unwrap_or(false);
        Self {
            dates_doubtful: flag("dates_doubtful"),
            doubts: node.get("doubts").doubts(),
            legs_unstated: flag("legs_unstated"),
            jumps_checked: flag("jumps_checked"),
            rounded_to_deg: node.get("rounded_to_deg").number(ROUNDING_STEP_RANGE),
            may_go_on_to: if continuation.is_given() { TrackPoint::from_node(&continuation) } else { None },
            ..Self::new(node.get("name").text().unwrap_or_default(), Vec::new())
        }
    }

    /// A digest of where the track goes, and when. It is the evidence for a doubt about the track.
    pub(crate) fn digest(&self) -> Digest {
        self.points.iter().fold(Digest::default(), |digest, point| {
            digest.with_numbers([point.lat_deg, point.lon_deg]).with_integer(point.time.map_or(0, |time| time.0))
        })
    }

    /// Validates the track, and returns its doubts with their evidence. Any impossible jump is among them.
    pub(crate) fn validate_and_list_doubts(&self) -> Result<Vec<Doubt>, Error> {
        self.validate()?;
        let mut doubts = self.doubts.clone();
        if !self.jumps_checked {
            doubts.extend(self.jump_doubt(display::excerpt(&self.name).into()));
        }
        // The digest of a long track is slow, so it is made only if a doubt needs it.
        if doubts.is_empty() {
            return Ok(doubts);
        }
        let digest = self.digest();
        Ok(doubts.into_iter().map(|doubt| doubt.with_default_evidence(digest)).collect())
    }

    /// Checks the fields again. They are public, so they may have changed since the track was read.
    fn validate(&self) -> Result<(), Error> {
        if self.points.is_empty() {
            return Err(Error::in_field("track.points", msg!("track-no-points")));
        }
        if self.rounded_to_deg.is_some_and(|step_deg| !ROUNDING_STEP_RANGE.contains(step_deg)) {
            return Err(Error::in_field("track.rounded_to_deg", msg!("track-off-globe")));
        }
        for (index, point) in self.points.iter().chain(&self.may_go_on_to).enumerate() {
            if LatLon::new(point.lat_deg, point.lon_deg).is_none() {
                return Err(Error::in_field(&format!("track.points[{index}]"), msg!("track-off-globe")));
            }
        }
        Ok(())
    }

    /// Makes every leg of one kind, which then counts as stated.
    pub(crate) fn with_leg_kind(mut self, kind: LegKind) -> Self {
        for point in &mut self.points {
            point.leg = kind;
        }
        self.legs_unstated = false;
        self
    }

    /// Returns the doubt about any jumps that no ship could make. Its message calls the track `name`.
    pub(crate) fn jump_doubt(&self, name: Message) -> Option<Doubt> {
        let mut jump_indices = find_jumps(&self.points);
        let first_point_number = jump_indices.next()? + 1;
        let count = 1 + jump_indices.count();
        let message = msg!("track-jumps", name, count, knots = MAX_SPEED_KNOTS, first = first_point_number);
        Some(Doubt::with_message(doubt::JUMPS, message).with_field(doubt::TRACK_FIELD))
    }
}

/// Returns the indices of the points that no ship could have reached from the timed point before them.
pub(crate) fn find_jumps(points: &[TrackPoint]) -> impl Iterator<Item = usize> {
    let mut timed_points = points.iter().enumerate().filter(|(_, point)| point.time.is_some());
    let mut detector = timed_points.next().map(|(_, first)| JumpDetector { previous: first, unmoved_since: first });
    timed_points.filter_map(move |(index, point)| detector.as_mut()?.advance_to(point).then_some(index))
}

/// Follows the timed points of a track, and tells impossible jumps from a receiver that catches up.
struct JumpDetector<'a> {
    previous: &'a TrackPoint,
    /// The first of the consecutive points that have the same position as `previous`.
    unmoved_since: &'a TrackPoint,
}

impl<'a> JumpDetector<'a> {
    /// Moves on to the next point, and returns whether the step to it is an impossible jump.
    fn advance_to(&mut self, point: &'a TrackPoint) -> bool {
        let is_impossible = is_jump(self.previous, point) && !self.is_catching_up(point);
        if point.position() != self.previous.position() {
            self.unmoved_since = point;
        }
        self.previous = point;
        is_impossible
    }

    /// Whether the step is short, and the ship could have made it while the receiver was repeating its last fix.
    fn is_catching_up(&self, point: &TrackPoint) -> bool {
        self.previous.chord_km_to(point) <= MAX_CATCH_UP_KM && !is_jump(self.unmoved_since, point)
    }
}

/// Whether no ship could get from one point to the other in the time between them. Both need a time for that.
pub(crate) fn is_jump(from: &TrackPoint, to: &TrackPoint) -> bool {
    let (Some(departure), Some(arrival)) = (from.departure_time(), to.time) else { return false };
    // Most fixes are so close together that their distance is not worth working out.
    let upper_bound_km = from.upper_bound_km_to(to);
    if upper_bound_km <= MAX_SCATTER_KM {
        return false;
    }
    let latest_arrival = Timestamp(arrival.0 + time_resolution_ms(departure, arrival));
    let reach_km = (latest_arrival.hours_since(departure) * MAX_SPEED_KNOTS * KM_PER_NAUTICAL_MILE).max(MAX_SCATTER_KM);
    upper_bound_km > reach_km && from.chord_km_to(to) > reach_km
}

/// Guesses whether two times were written only to the day, to the minute or to the second.
fn time_resolution_ms(a: Timestamp, b: Timestamp) -> i64 {
    let are_multiples_of = |step_ms: i64| a.0 % step_ms == 0 && b.0 % step_ms == 0;
    if are_multiples_of(MS_PER_DAY) {
        MS_PER_DAY
    } else if are_multiples_of(MS_PER_MINUTE) {
        MS_PER_MINUTE
    } else {
        MS_PER_SECOND
    }
}

fn check_point_count(count: usize) -> Result<(), Error> {
    match count {
        1..=MAX_FIXES => Ok(()),
        0 => Err(Error::in_field("track.points", msg!("track-no-points"))),
        _ => Err(Error::in_field("track.points", msg!("track-too-many-fixes", max = MAX_FIXES))),
    }
}
