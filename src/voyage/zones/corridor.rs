//! All that lies within a distance of some lines.

use super::contour::{self, GridFrame};
use super::options::WORLD;
use super::simplify;
use crate::base::earth::{MEAN_RADIUS_KM, Vector, chord_km};
use crate::base::progress::{Progress, block_on};
use crate::base::units::{LatLon, wrap_deg};
use crate::coast::polylines::{Polylines, PolylinesBuilder};
use crate::voyage::leg_path::LegPath;
use crate::voyage::track::{Track, TrackPoint};
use geo::Polygon;

/// A chord this long stays within 15 m of the leg.
const ROUTE_STEP_KM: f64 = 25.0;

pub struct Corridor {
    lines: Polylines,
    /// To each side.
    pub width_km: f64,
}

impl Corridor {
    /// The points of each line must be near enough together to be joined by chords.
    pub fn new(lines: &[Vec<LatLon>], width_km: f64) -> Self {
        let mut builder = PolylinesBuilder::default();
        for line in lines {
            builder.add(line.iter().copied().map(Vector::from));
        }
        Self { lines: builder.build(), width_km }
    }

    pub fn along(track: &Track, width_km: f64) -> Self {
        let mut line = Vec::from_iter(track.points.first().map(TrackPoint::position));
        for ends in track.points.windows(2) {
            let path = LegPath::new(ends[0], ends[1]);
            let parts = (path.length_km / ROUTE_STEP_KM).ceil();
            line.extend((1..=parts as u32).map(|part| path.position(f64::from(part) / parts)));
        }
        Self::new(&[line], width_km)
    }

    /// The signed distance to the edge, below zero inside, and at most `bound_km` outside.
    pub fn signed_km(&self, position: LatLon, bound_km: f64) -> f64 {
        let width_chord_km = chord_km(self.width_km);
        self.lines.chord_km(position.into(), width_chord_km + bound_km) - width_chord_km
    }

    /// West, south, east and north of a box that holds it. The box crosses 180° if east is less than west.
    pub fn bounds(&self) -> [f64; 4] {
        let [mut west, mut south, mut east, mut north] = [f64::MAX, f64::MAX, f64::MIN, f64::MIN];
        // The longitude runs on past 180°, so that a line across it stays in one piece.
        let mut last_lon_deg = None;
        for point in self.lines.segments().flatten().map(LatLon::from) {
            let lon_deg = last_lon_deg.map_or(point.lon_deg, |last| last + wrap_deg(point.lon_deg - last));
            last_lon_deg = Some(lon_deg);
            west = west.min(lon_deg);
            east = east.max(lon_deg);
            south = south.min(point.lat_deg);
            north = north.max(point.lat_deg);
        }
        // A hundredth more allows for the Earth's flattening.
        let width_deg = 1.01 * (self.width_km / MEAN_RADIUS_KM).to_degrees();
        let south = (south - width_deg).max(-LatLon::MAX_LAT_DEG);
        let north = (north + width_deg).min(LatLon::MAX_LAT_DEG);
        let lon_width_deg = width_deg / south.abs().max(north.abs()).to_radians().cos();
        if east - west + 2.0 * lon_width_deg >= 2.0 * LatLon::MAX_LON_DEG {
            return [WORLD[0], south, WORLD[2], north];
        }
        [wrap_deg(west - lon_width_deg), south, wrap_deg(east + lon_width_deg), north]
    }

    /// Its outline, cut at 180°. The edge is within a quarter of the width of the true one.
    pub fn polygons(&self) -> Vec<Polygon> {
        let frame = GridFrame::lon_lat(WORLD, self.width_km / 4.0);
        let measure = |position: LatLon, bound_km: f64| self.signed_km(position, bound_km);
        simplify::polygons(
            &block_on(contour::rings(frame, &measure, &Progress::default())),
            WORLD,
            self.width_km / 10.0,
        )
    }
}
