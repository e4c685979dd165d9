//! Lets `coast.mjs` time the coast's searches in wasm, and the same searches on `rstar`.

use esv902::base::earth::Vector;
use esv902::{Coast, DistanceSource, LatLon};
use rstar::RTree;
use rstar::primitives::Line;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct Hooks(Coast);

#[wasm_bindgen]
impl Hooks {
    #[wasm_bindgen(constructor)]
    pub fn new(coast: &[u8]) -> Result<Self, esv902::Error> {
        Coast::from_bytes(coast).map(Self)
    }

    pub fn nearest(&self, lat_deg: f64, lon_deg: f64) -> f64 {
        self.0
            .nearest_shore_point(LatLon { lat_deg, lon_deg }, |_| true)
            .map_or(f64::NAN, |sighting| sighting.distance_km)
    }

    pub fn within(&self, lat_deg: f64, lon_deg: f64, radius_km: f64) -> usize {
        self.0.shores_within(LatLon { lat_deg, lon_deg }, radius_km).len()
    }

    #[wasm_bindgen(js_name = isOnLand)]
    pub fn is_on_land(&self, lat_deg: f64, lon_deg: f64) -> bool {
        self.0.land().territory_at(LatLon { lat_deg, lon_deg }).is_some()
    }

    /// Longitude, latitude and the number of its shore, for each vertex.
    pub fn vertices(&self) -> Vec<f64> {
        let mut all = Vec::new();
        for (shore, number) in self.0.shores().zip(0..) {
            let mut points: Vec<_> = shore.lines.segments().flatten().collect();
            points.dedup();
            all.extend(points.into_iter().map(LatLon::from).flat_map(|at| [at.lon_deg, at.lat_deg, f64::from(number)]));
        }
        all
    }

    #[wasm_bindgen(js_name = indexWithRstar)]
    pub fn index_with_rstar(&self) -> Rstar {
        let shorelines = self.0.shores().filter(|shore| shore.label.source == DistanceSource::Shoreline);
        let segments = shorelines.flat_map(|shore| shore.lines.segments());
        Rstar(RTree::bulk_load(segments.map(|[start, end]| Line::new(array(start), array(end))).collect()))
    }
}

fn array(Vector(x, y, z): Vector) -> [f64; 3] {
    [x, y, z]
}

#[wasm_bindgen]
pub struct Rstar(RTree<Line<[f64; 3]>>);

#[wasm_bindgen]
impl Rstar {
    pub fn nearest(&self, lat_deg: f64, lon_deg: f64) -> f64 {
        self.0.nearest_neighbor(array(LatLon { lat_deg, lon_deg }.into())).map_or(f64::NAN, |line| line.from[0])
    }
}

fn main() {}
