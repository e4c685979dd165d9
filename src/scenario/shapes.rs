//! Areas and ranges of frequencies, wherever they are given.

use super::node::InputNode;
use super::ranges;
use crate::base::units::MhzRange;
use crate::coast::area::Area;
use std::sync::Arc;

pub const MAX_SHAPES: usize = 100_000;
const MIN_RING_POINTS: usize = 3;

pub fn frequencies(node: &InputNode) -> Option<Vec<MhzRange>> {
    frequencies_in(node, ranges::FREQUENCY)
}

pub fn frequencies_in(node: &InputNode, range: ranges::ValidRange) -> Option<Vec<MhzRange>> {
    let pairs = node.pairs(range, range)?;
    let listed = pairs.iter().map(|&[a, b]| MhzRange { low: a.min(b), high: a.max(b) }).collect();
    node.not_empty(listed).map(MhzRange::merged)
}

pub fn area(node: &InputNode) -> Option<Arc<Area>> {
    let polygon = |polygon: &InputNode| polygon.not_empty(polygon.each(MAX_SHAPES, |ring| ring.line(MIN_RING_POINTS)));
    let area = Area::new(&node.not_empty(node.each(MAX_SHAPES, polygon))?);
    if area.is_none() {
        node.refuse(t!("problem-area-circles-globe"));
    }
    area.map(Arc::new)
}
