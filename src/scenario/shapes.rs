//! Reads areas and frequency ranges, which several sections of a scenario contain.

use super::node::InputNode;
use super::ranges::ValidRange;
use crate::base::units::{LatLon, MhzRange};
use crate::coast::area::Area;
use std::sync::Arc;

/// The most polygons, rings or lines that one list may have.
pub const MAX_SHAPES: usize = 100_000;
const MIN_RING_POINTS: usize = 3;

/// Reads a list of frequency ranges, whose two ends may be in either order. The result is sorted and merged.
pub fn read_frequency_ranges(node: &InputNode, valid_range: ValidRange) -> Option<Vec<MhzRange>> {
    let pairs = node.pairs(valid_range, valid_range)?;
    let frequency_ranges = pairs.iter().map(|&[a, b]| MhzRange { low: a.min(b), high: a.max(b) }).collect();
    node.require_non_empty(frequency_ranges).map(MhzRange::merged)
}

/// Reads an area, which is written like the coordinates of a GeoJSON `MultiPolygon`.
pub fn read_area(node: &InputNode) -> Option<Arc<Area>> {
    let polygons = node.require_non_empty(node.list(MAX_SHAPES, read_polygon))?;
    let Some(area) = Area::new(&polygons) else {
        node.refuse(t!("problem-area-circles-globe"));
        return None;
    };
    Some(Arc::new(area))
}

fn read_polygon(node: &InputNode) -> Option<Vec<Vec<LatLon>>> {
    let rings = node.list(MAX_SHAPES, |ring| ring.positions(MIN_RING_POINTS));
    node.require_non_empty(rings)
}
