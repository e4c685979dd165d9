//! The line that one leg of a track follows on the WGS84 ellipsoid: a geodesic or a rhumb line.

use super::stretch::Stretch;
use crate::base::earth::{ECCENTRICITY_SQUARED, EQUATORIAL_RADIUS_KM, distance_km, short_step_km};
use crate::base::time::Timestamp;
use crate::base::units::{LatLon, wrap_deg};
use crate::voyage::track::{LegKind, Track, TrackPoint};
use geo::{Geodesic, InterpolatePoint};
use std::borrow::Cow;
use std::iter::once;

/// A rhumb line spirals round a pole without end, so it is taken to stop at this latitude.
const MAX_RHUMB_LAT_DEG: f64 = 89.999_999;
/// A rhumb line whose isometric latitude changes by no more than this is treated as a parallel.
const PARALLEL_TOLERANCE_DEG: f64 = 1e-6;
/// The step at which a long leg is drawn. It keeps the drawn line within 50 m of the leg outside the polar regions.
const DRAWN_STEP_KM: f64 = 25.0;

/// The line between two neighbouring points of a track.
///
/// Rhumb lines are computed here because those of `geo` are spherical, and 0.3 % short.
pub struct LegPath {
    pub from: TrackPoint,
    /// The end of the leg. Its `leg` field says which kind of line the ship follows.
    pub to: TrackPoint,
    pub length_km: f64,
}

impl LegPath {
    pub fn new(from: TrackPoint, to: TrackPoint) -> Self {
        let mut path = Self { from, to, length_km: 0.0 };
        path.length_km = short_step_km(from.position(), to.position()).unwrap_or_else(|| match to.leg {
            LegKind::GreatCircle => distance_km(from.position(), to.position()),
            LegKind::Rhumb => path.rhumb_length_km(),
        });
        path
    }

    /// The position at a fraction of the leg's length, from 0 to 1.
    pub fn position_at(&self, fraction: f64) -> LatLon {
        if fraction <= 0.0 {
            return self.from.position();
        }
        if fraction >= 1.0 {
            return self.to.position();
        }
        match self.to.leg {
            LegKind::GreatCircle => along_geodesic(self.from.position(), self.to.position(), fraction),
            LegKind::Rhumb => self.along_rhumb_line(fraction),
        }
    }

    /// The time at a fraction of the leg's length, for a ship at a steady speed. Between the two ends, it is known
    /// only if both ends have a time.
    pub fn time_at(&self, fraction: f64) -> Option<Timestamp> {
        if fraction <= 0.0 {
            return self.from.time;
        }
        if fraction >= 1.0 {
            return self.to.time;
        }
        let start_ms = self.from.time?.0;
        let end_ms = self.to.time?.0;
        let elapsed_ms = ((end_ms as f64 - start_ms as f64) * fraction).round() as i64;
        Some(Timestamp(start_ms.saturating_add(elapsed_ms)))
    }

    /// The position and the time at a fraction of the leg's length.
    pub fn point_at(&self, fraction: f64) -> TrackPoint {
        TrackPoint::new(self.position_at(fraction), self.time_at(fraction), self.to.leg)
    }

    /// The change of longitude along the leg, the short way round. East is positive.
    fn lon_change_deg(&self) -> f64 {
        wrap_deg(self.to.lon_deg - self.from.lon_deg)
    }

    /// The change of isometric latitude along the leg, or `None` if the leg follows a parallel.
    fn isometric_change(&self) -> Option<f64> {
        let change = isometric_latitude(self.to.lat_deg) - isometric_latitude(self.from.lat_deg);
        (change.abs() > PARALLEL_TOLERANCE_DEG.to_radians()).then_some(change)
    }

    fn rhumb_length_km(&self) -> f64 {
        let north_km = distance_km(on_prime_meridian(self.from), on_prime_meridian(self.to));
        let km_per_radian_of_lon = match self.isometric_change() {
            Some(change) => north_km / change,
            None => parallel_radius_km(self.from.lat_deg),
        };
        north_km.hypot(km_per_radian_of_lon * self.lon_change_deg().to_radians())
    }

    fn along_rhumb_line(&self, fraction: f64) -> LatLon {
        let lat_deg = along_geodesic(on_prime_meridian(self.from), on_prime_meridian(self.to), fraction).lat_deg;
        let lon_fraction = match self.isometric_change() {
            Some(change) => (isometric_latitude(lat_deg) - isometric_latitude(self.from.lat_deg)) / change,
            None => fraction,
        };
        LatLon { lat_deg, lon_deg: wrap_deg(self.from.lon_deg + lon_fraction * self.lon_change_deg()) }
    }
}

/// The isometric latitude in radians: the vertical coordinate of a Mercator chart, on which a rhumb line is straight.
fn isometric_latitude(lat_deg: f64) -> f64 {
    let lat = lat_deg.clamp(-MAX_RHUMB_LAT_DEG, MAX_RHUMB_LAT_DEG).to_radians();
    let eccentricity = ECCENTRICITY_SQUARED.sqrt();
    lat.tan().asinh() - eccentricity * (eccentricity * lat.sin()).atanh()
}

fn parallel_radius_km(lat_deg: f64) -> f64 {
    let (sin, cos) = lat_deg.to_radians().sin_cos();
    EQUATORIAL_RADIUS_KM * cos / (1.0 - ECCENTRICITY_SQUARED * sin * sin).sqrt()
}

fn on_prime_meridian(point: TrackPoint) -> LatLon {
    LatLon { lon_deg: 0.0, ..point.position() }
}

fn along_geodesic(from: LatLon, to: LatLon, fraction: f64) -> LatLon {
    Geodesic.point_at_ratio_between(from.into(), to.into(), fraction).into()
}

/// Returns the track with a time for every point that lies between two timed points, assuming a steady speed. The
/// track is copied only if there is such a point.
pub fn with_times_filled(track: &Track) -> Cow<'_, Track> {
    let mut filled = Cow::Borrowed(track);
    let mut last_timed_index = None;
    for (index, point) in track.points.iter().enumerate() {
        if point.time.is_none() {
            continue;
        }
        if let Some(previous) = last_timed_index
            && index - previous > 1
        {
            interpolate_times(&mut filled.to_mut().points[previous..=index]);
        }
        last_timed_index = Some(index);
    }
    filled
}

/// Fills in the times between the first and the last of `points`, in proportion to the distance sailed.
fn interpolate_times(points: &mut [TrackPoint]) {
    let mut total_km = 0.0;
    let mut distances_km = Vec::with_capacity(points.len() - 1);
    for ends in points.windows(2) {
        total_km += LegPath::new(ends[0], ends[1]).length_km;
        distances_km.push(total_km);
    }
    let first_to_last = LegPath::new(points[0].at_departure(), points[points.len() - 1]);
    for (point, km) in points[1..].iter_mut().zip(distances_km) {
        let fraction = if total_km > 0.0 { km / total_km } else { 0.0 };
        point.time = point.time.or(first_to_last.time_at(fraction));
    }
}

/// The legs of a stretch, in order. The first and the last are cut off where the stretch starts and ends.
pub fn leg_paths<'a>(stretch: &'a Stretch, track: &'a Track) -> impl Iterator<Item = LegPath> + 'a {
    let inner_points = track.points.get(stretch.inner_points.clone()).unwrap_or_default();
    let starts = once(&stretch.start).chain(inner_points);
    let ends = inner_points.iter().chain(once(&stretch.end));
    starts.zip(ends).map(|(from, to)| LegPath::new(*from, *to))
}

/// Returns a stretch as positions that are near enough together to be joined by straight lines. A fix is left out if
/// it is within `resolution_km` of the last fix that was kept.
pub fn stretch_polyline(stretch: &Stretch, track: &Track, resolution_km: f64) -> Vec<LatLon> {
    let inner_points = track.points.get(stretch.inner_points.clone()).unwrap_or_default();
    let mut line = vec![stretch.start.position()];
    let mut from = stretch.start;
    let mut last_kept = stretch.start;
    for (index, &to) in inner_points.iter().chain(once(&stretch.end)).enumerate() {
        // Most fixes of a long log are so near the last one that the exact distance is not worth computing.
        let may_be_far = last_kept.upper_bound_km_to(&to) >= resolution_km.min(DRAWN_STEP_KM);
        let apart_km = if may_be_far { last_kept.chord_km_to(&to) } else { 0.0 };
        if apart_km > DRAWN_STEP_KM {
            let path = LegPath::new(from, to);
            let steps = (path.length_km / DRAWN_STEP_KM.max(resolution_km)).ceil();
            line.extend((1..steps as u32).map(|step| path.position_at(f64::from(step) / steps)));
        }
        let is_end = index == inner_points.len();
        if apart_km >= resolution_km || is_end {
            line.push(to.position());
            last_kept = to;
        }
        from = to;
    }
    line
}
