//! Areas that the user gives as polygons, such as the area in which an agreement applies.

use super::polylines::{Polylines, PolylinesBuilder};
use crate::base::units::{LatLon, wrap_deg};
use geo::coordinate_position::{CoordPos, coord_pos_relative_to_ring};
use geo::{Intersects, LineString, Polygon, coord};
use std::sync::OnceLock;

const FULL_TURN_DEG: f64 = 360.0;

/// An edge whose way across the antimeridian (180°) spans at most this much longitude is meant to cross it. If that way
/// is longer, but still the shorter of the two, the edge could be meant to run either way round the globe.
const MAX_CROSSING_SPAN_DEG: f64 = 40.0;

/// A set of polygons whose edges are straight in latitude and longitude, as in GeoJSON.
#[derive(Debug)]
pub struct Area {
    /// Where a ring crosses the antimeridian, its longitudes continue past ±180°.
    polygons: Vec<Polygon>,
    /// The index of the polygons' edges, which is built on first use.
    edges: OnceLock<Polylines>,
    /// Whether some edge spans over 180° of longitude, and could be meant to run either way round the globe.
    pub is_ambiguous: bool,
}

impl PartialEq for Area {
    fn eq(&self, other: &Self) -> bool {
        self.polygons == other.polygons && self.is_ambiguous == other.is_ambiguous
    }
}

impl Area {
    /// Builds an area from polygons, each given as its outer ring followed by its holes.
    ///
    /// Returns `None` if a ring circles the globe, because either side of such a ring could be the inside.
    pub fn new(polygons: &[Vec<Vec<LatLon>>]) -> Option<Self> {
        let mut unwrapped_polygons = Vec::new();
        let mut is_ambiguous = false;
        for given_rings in polygons {
            let split_rings: Vec<_> = given_rings.iter().map(|ring| split_full_turn_edges(ring)).collect();
            is_ambiguous |= split_rings.iter().any(|ring| has_ambiguous_edge(ring));
            unwrapped_polygons.push(unwrap_polygon(&split_rings)?);
        }
        Some(Self { polygons: unwrapped_polygons, edges: OnceLock::new(), is_ambiguous })
    }

    /// Returns whether a position is inside the area or on its edge.
    pub fn contains(&self, position: LatLon) -> bool {
        // A polygon may extend past ±180°, so the position is also tried one turn to the west and one to the east.
        for shift_deg in [0.0, -FULL_TURN_DEG, FULL_TURN_DEG] {
            let point = coord! { x: position.lon_deg + shift_deg, y: position.lat_deg };
            if self.polygons.iter().any(|polygon| polygon.intersects(&point)) {
                return true;
            }
        }
        false
    }

    /// Returns whether some hole does not start inside its outer ring. Such a ring was meant as a polygon of its own.
    pub fn has_stray_hole(&self) -> bool {
        self.polygons
            .iter()
            .any(|polygon| polygon.interiors().iter().any(|hole| !starts_inside(hole, polygon.exterior())))
    }

    /// Returns the edges of all the rings, indexed for distance searches.
    pub fn edges(&self) -> &Polylines {
        self.edges.get_or_init(|| index_edges(self.polygons.iter()))
    }
}

fn starts_inside(hole: &LineString, outer_ring: &LineString) -> bool {
    hole.0.first().is_some_and(|start| coord_pos_relative_to_ring(*start, outer_ring) == CoordPos::Inside)
}

fn has_ambiguous_edge(ring: &[LatLon]) -> bool {
    let next_points = ring.iter().cycle().skip(1);
    ring.iter().zip(next_points).any(|(start, end)| {
        let span_deg = (end.lon_deg - start.lon_deg).abs();
        let crossing_span_deg = FULL_TURN_DEG - span_deg;
        span_deg > LatLon::MAX_LON_DEG && crossing_span_deg > MAX_CROSSING_SPAN_DEG
    })
}

/// Splits in three each edge between 180° W and 180° E that is the side of a belt or of a polar cap. Such an edge goes
/// right round the globe, but taken the short way it would have no width.
///
/// Repeated points are dropped, including a last point that repeats the first.
fn split_full_turn_edges(ring: &[LatLon]) -> Vec<LatLon> {
    let mut vertices = ring.to_vec();
    vertices.dedup();
    if vertices.len() > 1 && vertices.first() == vertices.last() {
        vertices.pop();
    }
    let count = vertices.len();
    let mut split_ring = Vec::new();
    for (index, &start) in vertices.iter().enumerate() {
        let previous = vertices[(index + count - 1) % count];
        let end = vertices[(index + 1) % count];
        let next = vertices[(index + 2) % count];
        let is_full_turn =
            start.lon_deg == -end.lon_deg && [previous, start, end, next].into_iter().all(is_on_antimeridian);
        let fractions: &[f64] = if is_full_turn { &[0.0, 1.0 / 3.0, 2.0 / 3.0] } else { &[0.0] };
        for fraction in fractions {
            split_ring.push(LatLon {
                lat_deg: start.lat_deg + (end.lat_deg - start.lat_deg) * fraction,
                lon_deg: start.lon_deg + (end.lon_deg - start.lon_deg) * fraction,
            });
        }
    }
    split_ring
}

fn is_on_antimeridian(point: LatLon) -> bool {
    point.lon_deg.abs() == LatLon::MAX_LON_DEG
}

/// Builds a polygon whose longitudes do not jump at the antimeridian. Every ring is unwrapped near the middle of the
/// outer ring, so that the holes stay inside it. Returns `None` if there is no outer ring or a ring circles the globe.
fn unwrap_polygon(rings: &[Vec<LatLon>]) -> Option<Polygon> {
    let outer_ring = rings.first()?;
    let first_lon_deg = outer_ring.first()?.lon_deg;
    let centre_lon_deg = middle_lon_deg(&unwrap_ring(outer_ring, first_lon_deg)?);
    let mut unwrapped_rings = Vec::new();
    for ring in rings {
        unwrapped_rings.push(unwrap_ring(ring, centre_lon_deg)?);
    }
    polygon_from_rings(unwrapped_rings.into_iter())
}

fn middle_lon_deg(ring: &LineString) -> f64 {
    geo::BoundingRect::bounding_rect(ring).map_or(0.0, |bounds| bounds.center().x)
}

/// Closes a ring, and shifts its longitudes by whole turns so that each edge takes the short way round. The result
/// starts within 180° of `near_lon_deg`. Returns `None` if the ring circles the globe, as it then ends a turn away.
fn unwrap_ring(ring: &[LatLon], near_lon_deg: f64) -> Option<LineString> {
    let mut coordinates = Vec::new();
    let mut previous_lon_deg = near_lon_deg;
    for point in ring.iter().chain(ring.first()) {
        let continued_lon_deg = previous_lon_deg + wrap_deg(point.lon_deg - previous_lon_deg);
        // Adding whole turns to the given longitude keeps rounding errors from building up along the ring.
        let turns = ((continued_lon_deg - point.lon_deg) / FULL_TURN_DEG).round();
        let lon_deg = point.lon_deg + FULL_TURN_DEG * turns;
        coordinates.push(coord! { x: lon_deg, y: point.lat_deg });
        previous_lon_deg = lon_deg;
    }
    let unwrapped = LineString::new(coordinates);
    if unwrapped.is_closed() { Some(unwrapped) } else { None }
}

/// Builds a polygon from its outer ring followed by its holes, or returns `None` if there are no rings.
pub(super) fn polygon_from_rings(mut rings: impl Iterator<Item = LineString>) -> Option<Polygon> {
    let outer_ring = rings.next()?;
    Some(Polygon::new(outer_ring, rings.collect()))
}

/// Returns a polygon's outer ring, followed by its holes.
pub fn rings(polygon: &Polygon) -> impl Iterator<Item = &LineString> {
    std::iter::once(polygon.exterior()).chain(polygon.interiors())
}

/// Indexes the edges of all the polygons' rings for distance searches.
pub(super) fn index_edges<'a>(polygons: impl Iterator<Item = &'a Polygon>) -> Polylines {
    let mut builder = PolylinesBuilder::default();
    for ring in polygons.flat_map(rings) {
        let positions: Vec<_> = ring.points().map(LatLon::from).collect();
        builder.add_lat_lon_line(&positions);
    }
    builder.build()
}
