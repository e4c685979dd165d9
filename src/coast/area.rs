//! An area that the user draws, such as the one where an agreement holds.

use super::polylines::{Builder, Polylines};
use crate::units::{LatLon, wrap_deg};
use geo::{Intersects, LineString, Polygon, coord};
use std::sync::OnceLock;

/// Polygons whose edges are straight in latitude and longitude, as in GeoJSON.
#[derive(Debug)]
pub struct Area {
    /// Longitudes run on past ±180° where a ring crosses it.
    polygons: Vec<Polygon>,
    edges: OnceLock<Polylines>,
}

impl Area {
    /// Each polygon is its outer ring, then its holes. `None` if a ring circles the globe: its inside is unclear.
    pub fn new(polygons: &[Vec<Vec<LatLon>>]) -> Option<Self> {
        let read = |rings: &Vec<Vec<LatLon>>| {
            let near_lon_deg = middle_lon_deg(&unwrapped(rings.first()?, 0.0)?);
            polygon(rings.iter().map(|ring| unwrapped(ring, near_lon_deg)).collect::<Option<Vec<_>>>()?.into_iter())
        };
        Some(Self { polygons: polygons.iter().map(read).collect::<Option<_>>()?, edges: OnceLock::new() })
    }

    pub fn contains(&self, position: LatLon) -> bool {
        let turns = [0.0, -360.0, 360.0].map(|turn| coord! { x: position.lon_deg + turn, y: position.lat_deg });
        self.polygons.iter().any(|polygon| turns.iter().any(|point| polygon.intersects(point)))
    }

    pub fn edges(&self) -> &Polylines {
        self.edges.get_or_init(|| edges_of(self.polygons.iter()))
    }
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
    let mut edges = Builder::default();
    for ring in polygons.flat_map(rings) {
        edges.add_charted(&ring.points().map(LatLon::from).collect::<Vec<_>>());
    }
    edges.build()
}
