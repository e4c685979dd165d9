//! Land as filled polygons, for the map and for testing whether a position is inland.
//!
//! The polygons are too coarse for measuring distances to the coast.

use super::area::{index_edges, polygon_from_rings, rings};
use super::polylines::{Polylines, PolylinesBuilder};
use super::territory::CountryCode;
use crate::base::units::LatLon;
use geo::{Coord, Line, LineString, Polygon};
use std::collections::HashSet;
use std::sync::OnceLock;

/// The edges of the polygons are indexed by bands of latitude, with this many bands to a degree.
const BANDS_PER_DEG: f64 = 4.0;

/// One polygon of land. A territory with islands has several.
#[derive(Debug)]
pub struct Country {
    pub territory: CountryCode,
    /// The polygon does not cross 180°, and its outer ring runs anticlockwise.
    pub polygon: Polygon,
}

impl Country {
    /// Builds a country from its outer ring followed by its holes, or returns `None` if there are no rings.
    pub(super) fn new(territory: CountryCode, rings: &[Vec<LatLon>]) -> Option<Self> {
        let line_strings = rings.iter().map(|ring| ring.iter().copied().map(geo::Point::from).collect());
        Some(Self { territory, polygon: polygon_from_rings(line_strings)? })
    }

    fn edges(&self) -> impl Iterator<Item = Line> {
        rings(&self.polygon).flat_map(LineString::lines)
    }
}

/// An edge of the polygon of one country.
#[derive(Clone, Copy, Debug)]
struct CountryEdge {
    country_index: usize,
    line: Line,
}

impl CountryEdge {
    /// Returns whether a ray that runs due east from a position crosses this edge.
    fn crosses_ray_east_from(&self, origin: LatLon) -> bool {
        let Line { start, end } = self.line;
        let spans_latitude = (start.y > origin.lat_deg) != (end.y > origin.lat_deg);
        if !spans_latitude {
            return false;
        }
        let crossing_lon_deg = start.x + (origin.lat_deg - start.y) * (end.x - start.x) / (end.y - start.y);
        origin.lon_deg < crossing_lon_deg
    }
}

/// All the world's land polygons. Each of their indexes is built on first use.
#[derive(Debug, Default)]
pub struct Land {
    pub countries: Vec<Country>,
    /// For each band of latitude, the edges that reach into it, sorted by the index of their country.
    edges_by_band: OnceLock<Vec<Vec<CountryEdge>>>,
    edges: OnceLock<Polylines>,
    outline: OnceLock<Polylines>,
}

impl Land {
    pub(super) fn new(countries: Vec<Country>) -> Self {
        Self { countries, ..Self::default() }
    }

    /// Returns the index in `countries` of the polygon that contains a position, or `None` at sea.
    ///
    /// The test is ray casting: a ray from a position inside a polygon crosses its edges an odd number of times.
    pub fn country_index_at(&self, position: LatLon) -> Option<usize> {
        // An eastward ray from exactly 180° E would cross no edge, so it starts a little to the west.
        const MAX_ORIGIN_LON_DEG: f64 = LatLon::MAX_LON_DEG - 1e-7;
        let origin = LatLon { lat_deg: position.lat_deg, lon_deg: position.lon_deg.min(MAX_ORIGIN_LON_DEG) };
        let edges_by_band = self.edges_by_band.get_or_init(|| self.group_edges_by_band());
        let band = edges_by_band.get(band_index(origin.lat_deg))?;
        for country_edges in band.chunk_by(|a, b| a.country_index == b.country_index) {
            let crossing_count = country_edges.iter().filter(|edge| edge.crosses_ray_east_from(origin)).count();
            if crossing_count % 2 == 1 {
                return Some(country_edges[0].country_index);
            }
        }
        None
    }

    /// Returns the territory whose land or inland water contains a position, or `None` at sea.
    pub fn territory_at(&self, position: LatLon) -> Option<CountryCode> {
        self.country_index_at(position).map(|index| self.countries[index].territory)
    }

    /// Returns all the edges of the polygons, which are both coasts and borders.
    pub fn edges(&self) -> &Polylines {
        self.edges.get_or_init(|| index_edges(self.countries.iter().map(|country| &country.polygon)))
    }

    /// Returns the outline of the land: the edges that no two countries share.
    pub fn outline(&self) -> &Polylines {
        self.outline.get_or_init(|| self.build_outline())
    }

    fn group_edges_by_band(&self) -> Vec<Vec<CountryEdge>> {
        let mut bands = vec![Vec::new(); band_index(LatLon::MAX_LAT_DEG) + 1];
        for (country_index, country) in self.countries.iter().enumerate() {
            for line in country.edges() {
                let south_band = band_index(line.start.y.min(line.end.y));
                let north_band = band_index(line.start.y.max(line.end.y));
                let Some(crossed_bands) = bands.get_mut(south_band..=north_band) else { continue };
                for band in crossed_bands {
                    band.push(CountryEdge { country_index, line });
                }
            }
        }
        bands
    }

    fn build_outline(&self) -> Polylines {
        let all_edges: HashSet<_> =
            self.countries.iter().flat_map(Country::edges).map(|edge| edge_key(edge.start, edge.end)).collect();
        // Two neighbours run along their border in opposite directions, so a shared edge also exists in reverse.
        let is_unshared = |start: &Coord, end: &Coord| !all_edges.contains(&edge_key(*end, *start));

        let mut builder = PolylinesBuilder::default();
        for ring in self.countries.iter().flat_map(|country| rings(&country.polygon)) {
            for coastline in ring.0.chunk_by(is_unshared) {
                if coastline.len() > 1 {
                    let positions: Vec<_> = coastline.iter().map(|&point| LatLon::from(geo::Point(point))).collect();
                    builder.add_lat_lon_line(&positions);
                }
            }
        }
        builder.build()
    }
}

fn band_index(lat_deg: f64) -> usize {
    ((lat_deg + LatLon::MAX_LAT_DEG) * BANDS_PER_DEG) as usize
}

/// Returns a hashable key for the edge that runs from `start` to `end`.
fn edge_key(start: Coord, end: Coord) -> [u64; 4] {
    [start.x.to_bits(), start.y.to_bits(), end.x.to_bits(), end.y.to_bits()]
}
