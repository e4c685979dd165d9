//! Filled land, for the inland test and the map. It is too coarse for distances.

use super::area::{edges_of, polygon, rings};
use super::polylines::{Polylines, PolylinesBuilder};
use super::territory::CountryCode;
use crate::base::units::LatLon;
use geo::{Line, Polygon};
use std::collections::HashSet;
use std::sync::OnceLock;

const BANDS_PER_DEG: f64 = 4.0;

#[derive(Debug)]
pub struct Country {
    pub territory: CountryCode,
    /// Its outer ring runs anticlockwise, and it does not cross 180°.
    pub polygon: Polygon,
}

impl Country {
    pub(super) fn new(territory: CountryCode, rings: &[Vec<LatLon>]) -> Option<Self> {
        let polygon = polygon(rings.iter().map(|ring| ring.iter().map(|&point| geo::Point::from(point)).collect()))?;
        Some(Self { territory, polygon })
    }

    fn edges(&self) -> impl Iterator<Item = Line> {
        rings(&self.polygon).flat_map(geo::LineString::lines)
    }
}

/// Each index is built on first use.
#[derive(Debug, Default)]
pub struct Land {
    pub countries: Vec<Country>,
    /// For each band of latitude, the edges that reach into it, in the order of their countries.
    bands: OnceLock<Vec<Vec<(usize, Line)>>>,
    edges: OnceLock<Polylines>,
    outline: OnceLock<Polylines>,
}

fn band(lat_deg: f64) -> usize {
    ((lat_deg + LatLon::MAX_LAT_DEG) * BANDS_PER_DEG) as usize
}

impl Land {
    pub(super) fn new(countries: Vec<Country>) -> Self {
        Self { countries, ..Self::default() }
    }

    fn bands(&self) -> &[Vec<(usize, Line)>] {
        self.bands.get_or_init(|| {
            let mut bands = vec![Vec::new(); band(LatLon::MAX_LAT_DEG) + 1];
            for (index, country) in self.countries.iter().enumerate() {
                for edge in country.edges() {
                    let crossed = band(edge.start.y.min(edge.end.y))..=band(edge.start.y.max(edge.end.y));
                    bands.get_mut(crossed).into_iter().flatten().for_each(|band| band.push((index, edge)));
                }
            }
            bands
        })
    }

    /// The place of the country that holds a position: a line due east leaves it an odd number of times.
    pub fn country_at(&self, LatLon { lat_deg, lon_deg }: LatLon) -> Option<usize> {
        // No line due east leaves a country from 180° E itself.
        let lon_deg = lon_deg.min(LatLon::MAX_LON_DEG - 1e-7);
        let crosses = |(_, Line { start, end }): &&(usize, Line)| {
            (start.y > lat_deg) != (end.y > lat_deg)
                && lon_deg < start.x + (lat_deg - start.y) * (end.x - start.x) / (end.y - start.y)
        };
        let mut countries = self.bands().get(band(lat_deg))?.chunk_by(|a, b| a.0 == b.0);
        countries.find(|edges| edges.iter().filter(crosses).count() % 2 == 1).map(|edges| edges[0].0)
    }

    /// The territory whose land or inland water holds a position.
    pub fn territory_at(&self, position: LatLon) -> Option<CountryCode> {
        self.country_at(position).map(|index| self.countries[index].territory)
    }

    /// Coasts and borders.
    pub fn edges(&self) -> &Polylines {
        self.edges.get_or_init(|| edges_of(self.countries.iter().map(|country| &country.polygon)))
    }

    /// The edges that no two countries share.
    pub fn outline(&self) -> &Polylines {
        self.outline.get_or_init(|| {
            let key = |ends: [geo::Coord; 2]| ends.map(|end| [end.x, end.y].map(f64::to_bits));
            let all: HashSet<_> =
                self.countries.iter().flat_map(Country::edges).map(|edge| key([edge.start, edge.end])).collect();
            let mut outline = PolylinesBuilder::default();
            for ring in self.countries.iter().flat_map(|country| rings(&country.polygon)) {
                for unshared in
                    ring.0.chunk_by(|start, end| !all.contains(&key([*end, *start]))).filter(|line| line.len() > 1)
                {
                    outline.add_charted(&unshared.iter().map(|&point| geo::Point(point).into()).collect::<Vec<_>>());
                }
            }
            outline.build()
        })
    }
}
