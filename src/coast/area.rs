//! An area that the user draws, such as the one where an agreement holds.

use super::polylines::{Polylines, PolylinesBuilder};
use crate::base::units::{LatLon, wrap_deg};
use geo::coordinate_position::{CoordPos, coord_pos_relative_to_ring};
use geo::{Intersects, LineString, Polygon, coord};
use std::sync::OnceLock;

/// An edge that is this short across 180° is meant to cross it. One that is longer both ways could mean either.
const WIDEST_CROSSING_DEG: f64 = 40.0;

/// Polygons whose edges are straight in latitude and longitude, as in GeoJSON.
#[derive(Debug)]
pub struct Area {
    /// Longitudes run on past ±180° where a ring crosses it.
    polygons: Vec<Polygon>,
    edges: OnceLock<Polylines>,
    /// An edge spans over 180° of longitude, and could run either way round.
    pub is_unclear: bool,
}

impl PartialEq for Area {
    fn eq(&self, other: &Self) -> bool {
        self.polygons == other.polygons && self.is_unclear == other.is_unclear
    }
}

impl Area {
    /// Each polygon is its outer ring, then its holes. `None` if a ring circles the globe: its inside is unclear.
    pub fn new(polygons: &[Vec<Vec<LatLon>>]) -> Option<Self> {
        let polygons: Vec<Vec<_>> =
            polygons.iter().map(|rings| rings.iter().map(|ring| with_full_turns(ring)).collect()).collect();
        let read = |rings: &Vec<Vec<LatLon>>| {
            let near_lon_deg = middle_lon_deg(&unwrapped(rings.first()?, rings.first()?.first()?.lon_deg)?);
            polygon(rings.iter().map(|ring| unwrapped(ring, near_lon_deg)).collect::<Option<Vec<_>>>()?.into_iter())
        };
        let is_unclear = polygons.iter().flatten().any(|ring| has_unclear_edge(ring));
        Some(Self { polygons: polygons.iter().map(read).collect::<Option<_>>()?, edges: OnceLock::new(), is_unclear })
    }

    pub fn contains(&self, position: LatLon) -> bool {
        let turns = [0.0, -360.0, 360.0].map(|turn| coord! { x: position.lon_deg + turn, y: position.lat_deg });
        self.polygons.iter().any(|polygon| turns.iter().any(|point| polygon.intersects(point)))
    }

    /// Whether a ring after the first starts anywhere but inside that one. It was then meant as an area of its own.
    pub fn has_stray_hole(&self) -> bool {
        self.polygons.iter().any(|polygon| {
            let is_inside =
                |start: &geo::Coord| coord_pos_relative_to_ring(*start, polygon.exterior()) == CoordPos::Inside;
            polygon.interiors().iter().any(|hole| !hole.0.first().is_some_and(is_inside))
        })
    }

    pub fn edges(&self) -> &Polylines {
        self.edges.get_or_init(|| edges_of(self.polygons.iter()))
    }
}

fn has_unclear_edge(ring: &[LatLon]) -> bool {
    ring.iter().zip(ring.iter().cycle().skip(1)).any(|(from, to)| {
        let span_deg = (to.lon_deg - from.lon_deg).abs();
        span_deg > LatLon::MAX_LON_DEG && 2.0 * LatLon::MAX_LON_DEG - span_deg > WIDEST_CROSSING_DEG
    })
}

/// Adds points to an edge from 180° W to 180° E that is the side of a belt or of a polar cap, so that it goes round.
fn with_full_turns(ring: &[LatLon]) -> Vec<LatLon> {
    let mut ring = ring.to_vec();
    ring.dedup();
    if ring.len() > 1 && ring.first() == ring.last() {
        ring.pop();
    }
    let at = |index: usize| ring[index % ring.len()];
    let is_on_seam = |point: LatLon| point.lon_deg.abs() == LatLon::MAX_LON_DEG;
    let with_edge = |index: usize| {
        let [before, from, to, after] = [ring.len() - 1, 0, 1, 2].map(|step| at(index + step));
        let goes_round = from.lon_deg == -to.lon_deg && [before, from, to, after].into_iter().all(is_on_seam);
        let along = move |part: f64| LatLon {
            lat_deg: from.lat_deg + (to.lat_deg - from.lat_deg) * part,
            lon_deg: from.lon_deg + (to.lon_deg - from.lon_deg) * part,
        };
        [0.0, 1.0 / 3.0, 2.0 / 3.0].into_iter().take(if goes_round { 3 } else { 1 }).map(along)
    };
    (0..ring.len()).flat_map(with_edge).collect()
}

fn middle_lon_deg(ring: &LineString) -> f64 {
    geo::BoundingRect::bounding_rect(ring).map_or(0.0, |bounds| bounds.center().x)
}

/// The closed ring with each edge taken the short way round, starting within 180° of a longitude.
fn unwrapped(ring: &[LatLon], near_lon_deg: f64) -> Option<LineString> {
    let mut lon_deg = near_lon_deg;
    let points = ring.iter().chain(ring.first()).map(|point| {
        lon_deg =
            point.lon_deg + 360.0 * ((lon_deg + wrap_deg(point.lon_deg - lon_deg) - point.lon_deg) / 360.0).round();
        coord! { x: lon_deg, y: point.lat_deg }
    });
    Some(points.collect::<LineString>()).filter(LineString::is_closed)
}

pub(super) fn polygon(mut rings: impl Iterator<Item = LineString>) -> Option<Polygon> {
    Some(Polygon::new(rings.next()?, rings.collect()))
}

pub fn rings(polygon: &Polygon) -> impl Iterator<Item = &LineString> {
    std::iter::once(polygon.exterior()).chain(polygon.interiors())
}

pub(super) fn edges_of<'a>(polygons: impl Iterator<Item = &'a Polygon>) -> Polylines {
    let mut edges = PolylinesBuilder::default();
    for ring in polygons.flat_map(rings) {
        edges.add_charted(&ring.points().map(LatLon::from).collect::<Vec<_>>());
    }
    edges.build()
}
