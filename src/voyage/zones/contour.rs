//! Traces the edge of the region in which a signed distance is below zero, by marching squares. A quadtree skips the
//! blocks of cells that the edge cannot reach.

use crate::base::progress::Progress;
use crate::base::units::LatLon;
use std::collections::HashMap;

/// An upper bound on the length of one degree of latitude or longitude.
pub const KM_PER_DEG: f64 = 111.7;
/// The edge crosses a side of a cell at least this share of the side away from its nodes. That keeps the corners of a
/// ring apart where the distance is almost zero at a node.
const MIN_CROSSING_FRACTION: f64 = 0.02;
/// The cache of distances is emptied when it holds more nodes than this.
const MAX_CACHED_NODES: usize = 20_000;
const PROGRESS_STEPS_PER_BLOCK: u32 = 10;
/// Progress is reported in this many parts of the grid.
const PROGRESS_PARTS: usize = 10_000;

/// The x and y coordinates of a point in a `GridProjection`.
pub type GridPoint = [f64; 2];

/// The column and row of a node of the grid. The nodes inside the frame are counted from 1. The nodes at 0 and past the
/// last lie outside, and so close the rings along the frame's border.
type Node = [u32; 2];

/// A function that gives the distance in km from a position to the edge of a region, below zero inside it. It need not
/// measure beyond its second argument, a bound in km. Its value must change no faster than the position moves.
pub type SignedDistance<'a> = &'a dyn Fn(LatLon, f64) -> f64;

/// A flat picture of the Earth, on which a grid is laid.
pub trait GridProjection {
    /// The position that a point shows, or `None` if the point is off the globe.
    fn position(&self, point: GridPoint) -> Option<LatLon>;

    /// An upper bound on the distance from the middle of a rectangle to any place in it. `min` and `max` are the
    /// rectangle's opposite corners.
    fn radius_km(&self, min: GridPoint, max: GridPoint) -> f64;
}

/// The projection whose coordinates are longitude and latitude, in degrees.
pub struct LonLat;

impl GridProjection for LonLat {
    fn position(&self, [lon_deg, lat_deg]: GridPoint) -> Option<LatLon> {
        Some(LatLon { lat_deg, lon_deg })
    }

    fn radius_km(&self, [west, south]: GridPoint, [east, north]: GridPoint) -> f64 {
        let crosses_equator = south * north < 0.0;
        let widest_lat_deg = if crosses_equator { 0.0 } else { south.abs().min(north.abs()) };
        let width_deg = (east - west) * widest_lat_deg.to_radians().cos();
        let diagonal_deg = width_deg.hypot(north - south);
        1.01 * KM_PER_DEG * diagonal_deg / 2.0
    }
}

/// A rectangle in a projection, and how finely to divide it into cells.
#[derive(Clone, Copy)]
pub struct GridFrame<'a> {
    pub projection: &'a dyn GridProjection,
    /// The least x, the least y, the greatest x and the greatest y.
    pub bounds: [f64; 4],
    /// The side of a cell, in the projection's own units.
    pub cell_side: f64,
    /// The approximate side of a cell on the ground.
    pub cell_km: f64,
}

impl GridFrame<'static> {
    /// A frame in longitude and latitude. The bounds are west, south, east and north.
    pub fn from_lon_lat(bounds: [f64; 4], cell_km: f64) -> Self {
        Self { projection: &LonLat, bounds, cell_side: cell_km / KM_PER_DEG, cell_km }
    }
}

/// Traces the rings that enclose the region in which `signed_km` is below zero. Outer rings run anticlockwise, and
/// holes clockwise. A ring does not repeat its first point at its end.
pub async fn trace_rings(
    frame: GridFrame<'_>,
    signed_km: SignedDistance<'_>,
    progress: &Progress,
) -> Vec<Vec<GridPoint>> {
    let mut grid = Grid::new(frame, signed_km);
    // There is one more cell on each side, between the frame and the nodes outside it.
    let columns = grid.cell_counts[0] + 2;
    let rows = grid.cell_counts[1] + 2;
    let total_cells = f64::from(columns) * f64::from(rows);
    let mut done_cells = 0.0;

    let mut blocks = vec![Block { x: 0, y: 0, side: columns.max(rows).next_power_of_two() }];
    while let Some(block) = blocks.pop() {
        // The quadtree is a square, so a block may lie partly or wholly beyond the grid.
        let width = block.side.min(columns.saturating_sub(block.x));
        let height = block.side.min(rows.saturating_sub(block.y));
        let is_empty = width == 0 || height == 0;
        if is_empty || (block.side > 1 && grid.is_clear_of_edge([block.x, block.y], width, height)) {
            done_cells += f64::from(width) * f64::from(height);
        } else if block.side > 1 {
            blocks.extend(block.quarters());
        } else {
            grid.trace_cell([block.x, block.y]);
        }
        let done_parts = (PROGRESS_PARTS as f64 * done_cells / total_cells) as usize;
        progress.step(PROGRESS_STEPS_PER_BLOCK, done_parts, PROGRESS_PARTS).await;
    }
    grid.into_rings()
}

/// A square of cells in the quadtree. `x` and `y` give its lowest node, and `side` is a power of two.
#[derive(Clone, Copy)]
struct Block {
    x: u32,
    y: u32,
    side: u32,
}

impl Block {
    fn quarters(self) -> [Self; 4] {
        let Self { x, y, .. } = self;
        let side = self.side / 2;
        [
            Self { x, y, side },
            Self { x: x + side, y, side },
            Self { x, y: y + side, side },
            Self { x: x + side, y: y + side, side },
        ]
    }
}

/// A side of a cell that the edge crosses. One of its nodes is inside the region, and the other is not.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct CrossedSide {
    inner: Node,
    outer: Node,
}

/// Where the edge crosses a side of a cell, and which side it crosses next.
struct Crossing {
    point: GridPoint,
    next_side: CrossedSide,
}

struct Grid<'a> {
    frame: GridFrame<'a>,
    /// The number of cells in the frame, along x and along y.
    cell_counts: [u32; 2],
    signed_km: SignedDistance<'a>,
    cached_km: HashMap<Node, f64>,
    crossings: HashMap<CrossedSide, Crossing>,
}

impl<'a> Grid<'a> {
    fn new(frame: GridFrame<'a>, signed_km: SignedDistance<'a>) -> Self {
        let [min_x, min_y, max_x, max_y] = frame.bounds;
        let cell_count = |length: f64| (length / frame.cell_side).ceil().max(1.0) as u32;
        let cell_counts = [cell_count(max_x - min_x), cell_count(max_y - min_y)];
        Self { frame, cell_counts, signed_km, cached_km: HashMap::new(), crossings: HashMap::new() }
    }

    /// The coordinates of a node. A node outside the frame has those of the nearest node on the frame's border.
    fn point_at(&self, [x, y]: Node) -> GridPoint {
        let [min_x, min_y, max_x, max_y] = self.frame.bounds;
        let [columns, rows] = self.cell_counts;
        [node_coordinate(x, columns, min_x, max_x), node_coordinate(y, rows, min_y, max_y)]
    }

    fn is_outside_frame(&self, [x, y]: Node) -> bool {
        let [columns, rows] = self.cell_counts;
        x == 0 || x > columns + 1 || y == 0 || y > rows + 1
    }

    /// The signed distance at a node. It is infinite outside the frame.
    fn signed_km_at(&mut self, node: Node) -> f64 {
        if self.is_outside_frame(node) {
            return f64::INFINITY;
        }
        if self.cached_km.len() > MAX_CACHED_NODES {
            self.cached_km.clear();
        }
        if let Some(km) = self.cached_km.get(&node) {
            return *km;
        }
        let bound_km = 2.0 * self.frame.cell_km;
        let km = match self.frame.projection.position(self.point_at(node)) {
            Some(position) => (self.signed_km)(position, bound_km),
            None => bound_km,
        };
        self.cached_km.insert(node, km);
        km
    }

    /// Whether the distance at the middle of a block of cells proves that the edge does not enter the block.
    fn is_clear_of_edge(&mut self, start: Node, width: u32, height: u32) -> bool {
        let end = [start[0] + width, start[1] + height];
        let min = self.point_at(start);
        let max = self.point_at(end);
        let radius_km = self.frame.projection.radius_km(min, max);
        let middle_point = [(min[0] + max[0]) / 2.0, (min[1] + max[1]) / 2.0];
        let Some(middle) = self.frame.projection.position(middle_point) else { return false };
        if !radius_km.is_finite() {
            return false;
        }
        let is_on_border = self.is_outside_frame(start) || self.is_outside_frame(end);
        let middle_km = if width == 2 && height == 2 && !is_on_border {
            // The middle of such a block is a node, so its distance is worth caching.
            self.signed_km_at([start[0] + 1, start[1] + 1])
        } else {
            (self.signed_km)(middle, 1.01 * radius_km + 0.01)
        };
        // Where the region reaches the frame's border, its edge runs along that border.
        middle_km > radius_km || (middle_km < -radius_km && !is_on_border)
    }

    /// Records how the edge passes through the cell whose lowest node is given.
    fn trace_cell(&mut self, [x, y]: Node) {
        // The corners run anticlockwise, and side `n` leads from corner `n` to the next. Indices wrap round.
        let corners = [[x, y], [x + 1, y], [x + 1, y + 1], [x, y + 1]];
        let corner_km = corners.map(|node| self.signed_km_at(node));
        let is_inside = |corner: usize| corner_km[corner % 4] < 0.0;
        for leaving in 0..4 {
            // The edge joins each side that leaves the region to the next side that enters it.
            if !is_inside(leaving) || is_inside(leaving + 1) {
                continue;
            }
            let Some(entering) = (leaving + 1..leaving + 4).find(|side| is_inside(side + 1)) else { continue };
            let side = CrossedSide { inner: corners[leaving], outer: corners[(leaving + 1) % 4] };
            let next_side = CrossedSide { inner: corners[(entering + 1) % 4], outer: corners[entering % 4] };
            let point = self.crossing_point(side, corner_km[leaving], corner_km[(leaving + 1) % 4]);
            self.crossings.insert(side, Crossing { point, next_side });
        }
    }

    /// Where the edge crosses a side, by linear interpolation between the distances at its two nodes.
    fn crossing_point(&self, side: CrossedSide, inner_km: f64, outer_km: f64) -> GridPoint {
        let fraction = if outer_km.is_finite() {
            (inner_km / (inner_km - outer_km)).clamp(MIN_CROSSING_FRACTION, 1.0 - MIN_CROSSING_FRACTION)
        } else {
            0.0
        };
        let [inner_x, inner_y] = self.point_at(side.inner);
        let [outer_x, outer_y] = self.point_at(side.outer);
        [inner_x + (outer_x - inner_x) * fraction, inner_y + (outer_y - inner_y) * fraction]
    }

    /// Joins the crossings into rings.
    fn into_rings(mut self) -> Vec<Vec<GridPoint>> {
        // The sides are sorted, so that the result does not depend on the order of the hash map.
        let mut sides: Vec<_> = self.crossings.keys().copied().collect();
        sides.sort_unstable();
        let mut rings = Vec::new();
        for side in sides {
            let ring = self.take_ring(side);
            if ring.len() > 2 {
                rings.push(ring);
            }
        }
        rings
    }

    /// Removes the ring that crosses a side, and returns its points. There are none if it was removed before.
    fn take_ring(&mut self, mut side: CrossedSide) -> Vec<GridPoint> {
        let mut ring = Vec::new();
        while let Some(crossing) = self.crossings.remove(&side) {
            ring.push(crossing.point);
            side = crossing.next_side;
        }
        ring.dedup();
        if ring.first() == ring.last() {
            ring.pop();
        }
        ring
    }
}

/// The coordinate of a node along one axis, which has `cell_count` cells between `min` and `max`.
fn node_coordinate(index: u32, cell_count: u32, min: f64, max: f64) -> f64 {
    let fraction = f64::from(index.clamp(1, cell_count + 1) - 1) / f64::from(cell_count);
    min * (1.0 - fraction) + max * fraction
}
