//! The line that one leg follows on WGS84.

use super::stretch::Stretch;
use crate::base::earth::{ECCENTRICITY_SQUARED, EQUATORIAL_RADIUS_KM, distance_km, short_step_km};
use crate::base::time::Timestamp;
use crate::base::units::{LatLon, wrap_deg};
use crate::voyage::track::{LegKind, Track, TrackPoint};
use geo::{Geodesic, InterpolatePoint};
use std::borrow::Cow;

/// A rhumb line spirals round a pole without end, so it is taken to stop this near.
const NEAREST_POLE_DEG: f64 = 89.999_999;
/// Below this change of latitude, a rhumb line is a parallel.
const PARALLEL_DEG: f64 = 1e-6;
/// A drawn line is within 50 m of the leg outside the polar regions.
const DRAWN_STEP_KM: f64 = 25.0;

pub struct LegPath {
    pub from: TrackPoint,
    pub to: TrackPoint,
    pub length_km: f64,
}

/// Latitude as on a Mercator chart, where a rhumb line is straight. `geo`'s rhumb lines are spherical, and 0.3 % short.
fn isometric(lat_deg: f64) -> f64 {
    let (lat, eccentricity) =
        (lat_deg.clamp(-NEAREST_POLE_DEG, NEAREST_POLE_DEG).to_radians(), ECCENTRICITY_SQUARED.sqrt());
    lat.tan().asinh() - eccentricity * (eccentricity * lat.sin()).atanh()
}

fn on_meridian(point: TrackPoint) -> LatLon {
    LatLon { lon_deg: 0.0, ..point.position() }
}

fn along_geodesic(from: LatLon, to: LatLon, fraction: f64) -> LatLon {
    Geodesic.point_at_ratio_between(from.into(), to.into(), fraction).into()
}

impl LegPath {
    pub fn new(from: TrackPoint, to: TrackPoint) -> Self {
        let mut path = Self { from, to, length_km: 0.0 };
        path.length_km = short_step_km(from.position(), to.position()).unwrap_or_else(|| match to.leg {
            LegKind::GreatCircle => distance_km(from.position(), to.position()),
            LegKind::Rhumb => path.rhumb_km(),
        });
        path
    }

    fn east_deg(&self) -> f64 {
        wrap_deg(self.to.lon_deg - self.from.lon_deg)
    }

    /// `None` along a parallel.
    fn isometric_rise(&self) -> Option<f64> {
        let rise = isometric(self.to.lat_deg) - isometric(self.from.lat_deg);
        (rise.abs() > PARALLEL_DEG.to_radians()).then_some(rise)
    }

    fn rhumb_km(&self) -> f64 {
        let north_km = distance_km(on_meridian(self.from), on_meridian(self.to));
        let (sin, cos) = self.from.lat_deg.to_radians().sin_cos();
        let parallel_radius_km = EQUATORIAL_RADIUS_KM * cos / (1.0 - ECCENTRICITY_SQUARED * sin * sin).sqrt();
        let km_per_radian = self.isometric_rise().map_or(parallel_radius_km, |rise| north_km / rise);
        north_km.hypot(km_per_radian * self.east_deg().to_radians())
    }

    /// At a fraction of the length.
    pub fn position(&self, fraction: f64) -> LatLon {
        match self.to.leg {
            _ if fraction <= 0.0 => self.from.position(),
            _ if fraction >= 1.0 => self.to.position(),
            LegKind::GreatCircle => along_geodesic(self.from.position(), self.to.position(), fraction),
            LegKind::Rhumb => {
                let lat_deg = along_geodesic(on_meridian(self.from), on_meridian(self.to), fraction).lat_deg;
                let turned = self
                    .isometric_rise()
                    .map_or(fraction, |rise| (isometric(lat_deg) - isometric(self.from.lat_deg)) / rise);
                LatLon { lat_deg, lon_deg: wrap_deg(self.from.lon_deg + turned * self.east_deg()) }
            }
        }
    }

    /// The speed is taken as steady over the leg.
    pub fn time(&self, fraction: f64) -> Option<Timestamp> {
        match (self.from.time, self.to.time) {
            (time, _) if fraction <= 0.0 => time,
            (_, time) if fraction >= 1.0 => time,
            (from, to) => {
                Some(Timestamp(from?.0.saturating_add(((to?.0 as f64 - from?.0 as f64) * fraction).round() as i64)))
            }
        }
    }

    pub fn point(&self, fraction: f64) -> TrackPoint {
        TrackPoint::new(self.position(fraction), self.time(fraction), self.to.leg)
    }
}

/// Gives the points between two timed ones the times of a steady speed.
pub fn with_times_filled(track: &Track) -> Cow<'_, Track> {
    let mut filled = Cow::Borrowed(track);
    let timed = || track.points.iter().enumerate().filter(|(_, point)| point.time.is_some()).map(|(index, _)| index);
    for (first, last) in timed().zip(timed().skip(1)).filter(|(first, last)| last - first > 1) {
        let points = &mut filled.to_mut().points[first..=last];
        let mut so_far_km = 0.0;
        let reached_km: Vec<_> = points
            .windows(2)
            .map(|ends| {
                so_far_km += LegPath::new(ends[0], ends[1]).length_km;
                so_far_km
            })
            .collect();
        let whole = LegPath::new(points[0].leaving(), points[last - first]);
        for (point, km) in points[1..].iter_mut().zip(reached_km) {
            point.time = point.time.or(whole.time(if so_far_km > 0.0 { km / so_far_km } else { 0.0 }));
        }
    }
    filled
}

/// The legs of a stretch, or their parts in it.
pub fn paths<'a>(stretch: &'a Stretch, track: &'a Track) -> impl Iterator<Item = LegPath> + 'a {
    let inner = track.points.get(stretch.inner_points.clone()).unwrap_or_default();
    [&stretch.start]
        .into_iter()
        .chain(inner)
        .zip(inner.iter().chain([&stretch.end]))
        .map(|(from, to)| LegPath::new(*from, *to))
}

/// A stretch as positions near enough together to join with straight lines. Fixes within `resolution_km` of the
/// last one kept are left out.
pub fn drawn_line(stretch: &Stretch, track: &Track, resolution_km: f64) -> Vec<LatLon> {
    let inner = track.points.get(stretch.inner_points.clone()).unwrap_or_default();
    let (mut line, mut from) = (vec![stretch.start.position()], stretch.start);
    let mut last_kept = from;
    for (index, &to) in inner.iter().chain([&stretch.end]).enumerate() {
        // Most fixes of a long log are too near the last one for the distance to be worth working out.
        let may_count = last_kept.most_km_to(&to) >= resolution_km.min(DRAWN_STEP_KM);
        let apart_km = if may_count { last_kept.km_to(&to) } else { 0.0 };
        if apart_km > DRAWN_STEP_KM {
            let path = LegPath::new(from, to);
            let parts = (path.length_km / DRAWN_STEP_KM.max(resolution_km)).ceil();
            line.extend((1..parts as u32).map(|part| path.position(f64::from(part) / parts)));
        }
        if apart_km >= resolution_km || index == inner.len() {
            line.push(to.position());
            last_kept = to;
        }
        from = to;
    }
    line
}
