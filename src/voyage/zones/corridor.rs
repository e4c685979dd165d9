//! A corridor: all that lies within a given distance of a track, or of some other lines.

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

/// A leg is cut into chords of at most this length. Such a chord stays within 15 m of the leg.
const MAX_CHORD_KM: f64 = 25.0;

/// All that lies within `width_km` of some lines.
pub struct Corridor {
    lines: Polylines,
    /// The width to each side of the lines.
    pub width_km: f64,
}

impl Corridor {
    /// The corridor around some lines. The points of each line must be near enough together to be joined by chords.
    pub fn new(lines: &[Vec<LatLon>], width_km: f64) -> Self {
        let mut builder = PolylinesBuilder::default();
        for line in lines {
            builder.add_line(line.iter().copied().map(Vector::from));
        }
        Self { lines: builder.build(), width_km }
    }

    /// The corridor around a track.
    pub fn from_track(track: &Track, width_km: f64) -> Self {
        let mut line = Vec::from_iter(track.points.first().map(TrackPoint::position));
        for ends in track.points.windows(2) {
            let path = LegPath::new(ends[0], ends[1]);
            let steps = (path.length_km / MAX_CHORD_KM).ceil();
            line.extend((1..=steps as u32).map(|step| path.position_at(f64::from(step) / steps)));
        }
        Self::new(&[line], width_km)
    }

    /// The distance from a position to the corridor's edge. It is below zero inside, and at most `bound_km` outside.
    pub fn signed_km(&self, position: LatLon, bound_km: f64) -> f64 {
        let width_chord_km = chord_km(self.width_km);
        self.lines.chord_to_nearest_km(position.into(), width_chord_km + bound_km) - width_chord_km
    }

    /// West, south, east and north of a box that holds the corridor. The box crosses 180° if east is less than west.
    pub fn bounds(&self) -> [f64; 4] {
        let mut west = f64::MAX;
        let mut south = f64::MAX;
        let mut east = f64::MIN;
        let mut north = f64::MIN;
        let mut last_lon_deg = None;
        for point in self.lines.segments().flatten().map(LatLon::from) {
            // The longitude runs on past 180°, so that a line across that meridian stays in one piece.
            let lon_deg = match last_lon_deg {
                Some(last) => last + wrap_deg(point.lon_deg - last),
                None => point.lon_deg,
            };
            last_lon_deg = Some(lon_deg);
            west = west.min(lon_deg);
            east = east.max(lon_deg);
            south = south.min(point.lat_deg);
            north = north.max(point.lat_deg);
        }

        // One per cent is added to allow for the Earth's flattening.
        let lat_margin_deg = 1.01 * (self.width_km / MEAN_RADIUS_KM).to_degrees();
        let south = (south - lat_margin_deg).max(-LatLon::MAX_LAT_DEG);
        let north = (north + lat_margin_deg).min(LatLon::MAX_LAT_DEG);
        let highest_lat_deg = south.abs().max(north.abs());
        let lon_margin_deg = lat_margin_deg / highest_lat_deg.to_radians().cos();
        let circles_globe = east - west + 2.0 * lon_margin_deg >= 2.0 * LatLon::MAX_LON_DEG;
        if circles_globe {
            return [-LatLon::MAX_LON_DEG, south, LatLon::MAX_LON_DEG, north];
        }
        [wrap_deg(west - lon_margin_deg), south, wrap_deg(east + lon_margin_deg), north]
    }

    /// The corridor's outline, cut at 180°. It lies within a quarter of the width of the true edge.
    pub fn polygons(&self) -> Vec<Polygon> {
        let cell_km = self.width_km / 4.0;
        let tolerance_km = self.width_km / 10.0;
        let signed_km = |position: LatLon, bound_km: f64| self.signed_km(position, bound_km);
        let rings =
            block_on(contour::trace_rings(GridFrame::from_lon_lat(WORLD, cell_km), &signed_km, &Progress::default()));
        simplify::simplified_polygons(&rings, WORLD, tolerance_km)
    }
}
