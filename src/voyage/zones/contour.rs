//! The edge of where a measure is below zero, by marching squares. A quadtree passes over the blocks of cells that the
//! edge cannot reach.

use crate::base::progress::Progress;
use crate::base::units::LatLon;
use std::collections::HashMap;

/// No degree of latitude or longitude is longer.
pub const KM_PER_DEG: f64 = 111.7;
/// Keeps the corners of a ring apart where the measure is all but zero on a node.
const LEAST_FRACTION: f64 = 0.02;
const MAX_REMEMBERED: usize = 20_000;
const STEPS_PER_SQUARE: u32 = 10;

/// The two coordinates of a point in a `GridProjection`.
pub type GridPoint = [f64; 2];
/// Nodes are counted from 1. Those at 0 and past the last lie outside, and close the rings along the box.
type Node = [u32; 2];

/// It gives km, up to a bound either way, and changes no faster than its place moves.
pub type SignedDistance<'a> = &'a dyn Fn(LatLon, f64) -> f64;

/// A flat picture of the Earth, on which a grid is laid.
pub trait GridProjection {
    /// `None` for a point that is off the globe.
    fn position(&self, point: GridPoint) -> Option<LatLon>;

    /// No place in the rectangle between two corners is farther than this from the place in its middle.
    fn radius_km(&self, least: GridPoint, greatest: GridPoint) -> f64;
}

/// The chart whose coordinates are longitude and latitude.
pub struct LonLat;

impl GridProjection for LonLat {
    fn position(&self, [lon_deg, lat_deg]: GridPoint) -> Option<LatLon> {
        Some(LatLon { lat_deg, lon_deg })
    }

    fn radius_km(&self, [west, south]: GridPoint, [east, north]: GridPoint) -> f64 {
        let widest_lat_deg = if south * north < 0.0 { 0.0 } else { south.abs().min(north.abs()) };
        1.01 * KM_PER_DEG * ((east - west) * widest_lat_deg.to_radians().cos()).hypot(north - south) / 2.0
    }
}

/// A rectangle of a chart, and how finely to divide it.
#[derive(Clone, Copy)]
pub struct GridFrame<'a> {
    pub chart: &'a dyn GridProjection,
    /// The least of each coordinate, and then the greatest.
    pub bounds: [f64; 4],
    /// The side of a cell, in the chart's own units.
    pub cell_side: f64,
    /// About the same on the ground.
    pub cell_km: f64,
}

impl GridFrame<'static> {
    /// The bounds are west, south, east and north.
    pub fn lon_lat(bounds: [f64; 4], cell_km: f64) -> Self {
        Self { chart: &LonLat, bounds, cell_side: cell_km / KM_PER_DEG, cell_km }
    }
}

struct Grid<'a> {
    frame: GridFrame<'a>,
    cells: [u32; 2],
    measure: SignedDistance<'a>,
    remembered: HashMap<Node, f64>,
    /// From each side of a cell that the edge crosses, where that is and the side that it crosses next.
    steps: HashMap<[Node; 2], (GridPoint, [Node; 2])>,
}

/// Outer rings run anticlockwise, and holes clockwise. They are not closed.
pub async fn rings(frame: GridFrame<'_>, measure: SignedDistance<'_>, progress: &Progress) -> Vec<Vec<GridPoint>> {
    let GridFrame { bounds, cell_side, .. } = frame;
    let cells = [0, 1].map(|axis| ((bounds[axis + 2] - bounds[axis]) / cell_side).ceil().max(1.0) as u32);
    let mut grid = Grid { frame, cells, measure, remembered: HashMap::new(), steps: HashMap::new() };
    let (mut squares, mut done) = (vec![([0, 0], (cells[0].max(cells[1]) + 2).next_power_of_two())], 0.0);
    let total = f64::from(cells[0] + 2) * f64::from(cells[1] + 2);
    while let Some(([x, y], side)) = squares.pop() {
        let [across, up] = [(x, 0), (y, 1)].map(|(start, axis)| side.min((cells[axis] + 2).saturating_sub(start)));
        if across == 0 || up == 0 || (side > 1 && grid.is_settled([x, y], [across, up])) {
            done += f64::from(across) * f64::from(up);
        } else if side > 1 {
            squares.extend(
                [[0, 0], [1, 0], [0, 1], [1, 1]]
                    .map(|[right, above]| ([x + right * side / 2, y + above * side / 2], side / 2)),
            );
        } else {
            grid.march([x, y]);
        }
        progress.step(STEPS_PER_SQUARE, (1e4 * done / total) as usize, 10_000).await;
    }
    grid.joined()
}

impl Grid<'_> {
    fn corner(&self, node: Node) -> GridPoint {
        [0, 1].map(|axis| {
            let fraction = f64::from(node[axis].clamp(1, self.cells[axis] + 1) - 1) / f64::from(self.cells[axis]);
            self.frame.bounds[axis] * (1.0 - fraction) + self.frame.bounds[axis + 2] * fraction
        })
    }

    fn is_outside(&self, node: Node) -> bool {
        (0..2).any(|axis| node[axis] == 0 || node[axis] > self.cells[axis] + 1)
    }

    fn value(&mut self, node: Node) -> f64 {
        if self.is_outside(node) {
            return f64::INFINITY;
        } else if self.remembered.len() > MAX_REMEMBERED {
            self.remembered.clear();
        }
        if let Some(known) = self.remembered.get(&node) {
            return *known;
        }
        let bound_km = 2.0 * self.frame.cell_km;
        let position = self.frame.chart.position(self.corner(node));
        let value = position.map_or(bound_km, |position| (self.measure)(position, bound_km));
        self.remembered.insert(node, value);
        value
    }

    /// Whether its middle shows that the edge does not come into a block of cells.
    fn is_settled(&mut self, start: Node, size: [u32; 2]) -> bool {
        let end = [start[0] + size[0], start[1] + size[1]];
        let least = self.corner(start);
        let greatest = self.corner(end);
        let radius_km = self.frame.chart.radius_km(least, greatest);
        let middle = self.frame.chart.position([0, 1].map(|axis| (least[axis] + greatest[axis]) / 2.0));
        let Some(middle) = middle.filter(|_| radius_km.is_finite()) else { return false };
        let is_on_border = self.is_outside(start) || self.is_outside(end);
        let value = match size {
            [2, 2] if !is_on_border => self.value([start[0] + 1, start[1] + 1]),
            _ => (self.measure)(middle, 1.01 * radius_km + 0.01),
        };
        value > radius_km || (value < -radius_km && !is_on_border)
    }

    fn march(&mut self, [x, y]: Node) {
        let nodes = [[x, y], [x + 1, y], [x + 1, y + 1], [x, y + 1]];
        let values = nodes.map(|node| self.value(node));
        let is_in = |at: usize| values[at % 4] < 0.0;
        // A side is named by its inner node and then its outer one.
        for leaving in (0..4).filter(|at| is_in(*at) && !is_in(at + 1)) {
            let Some(entering) = (leaving + 1..leaving + 4).find(|at| is_in(at + 1)) else { continue };
            let [inner, outer] = [leaving, (leaving + 1) % 4];
            let fraction = if values[outer].is_finite() {
                (values[inner] / (values[inner] - values[outer])).clamp(LEAST_FRACTION, 1.0 - LEAST_FRACTION)
            } else {
                0.0
            };
            let (from, to) = (self.corner(nodes[inner]), self.corner(nodes[outer]));
            let crossing = [0, 1].map(|axis| from[axis] + (to[axis] - from[axis]) * fraction);
            self.steps
                .insert([nodes[inner], nodes[outer]], (crossing, [nodes[(entering + 1) % 4], nodes[entering % 4]]));
        }
    }

    fn joined(mut self) -> Vec<Vec<GridPoint>> {
        let mut starts: Vec<_> = self.steps.keys().copied().collect();
        starts.sort_unstable();
        let ring = |mut side: [Node; 2]| {
            let mut ring = Vec::new();
            while let Some((corner, next)) = self.steps.remove(&side) {
                ring.push(corner);
                side = next;
            }
            ring.dedup();
            if ring.first() == ring.last() {
                ring.pop();
            }
            ring
        };
        starts.into_iter().map(ring).filter(|ring| ring.len() > 2).collect()
    }
}
