//! A static bounding volume hierarchy: a binary tree of axis-aligned 3-D boxes, searched by branch and bound.
//!
//! docs/performance.md explains why the `rstar` crate is not used instead.

use crate::base::earth::Vector;

/// The split of a branch is chosen from a sample of about this many of its leaves.
const SPLIT_SAMPLE_SIZE: usize = 16;

/// An axis-aligned box in Earth-centred coordinates, in km.
#[derive(Clone, Copy, Debug)]
pub struct BoundingBox {
    min: [f32; 3],
    max: [f32; 3],
}

// In wasm, `f32::min` and `f32::max` are library calls, because they must handle NaN. These two replacements compile to
// one or two instructions.
#[inline(always)]
fn fast_min<T: PartialOrd>(a: T, b: T) -> T {
    if a < b { a } else { b }
}

#[inline(always)]
fn fast_max<T: PartialOrd>(a: T, b: T) -> T {
    if a > b { a } else { b }
}

impl BoundingBox {
    const EMPTY: Self = Self { min: [f32::MAX; 3], max: [f32::MIN; 3] };

    /// Returns the smallest box that contains all the points.
    pub fn from_points(points: impl Iterator<Item = [f32; 3]>) -> Self {
        points.fold(Self::EMPTY, |bounds, point| bounds.union(&Self { min: point, max: point }))
    }

    #[inline(always)]
    fn union(&self, other: &Self) -> Self {
        Self {
            min: [
                fast_min(self.min[0], other.min[0]),
                fast_min(self.min[1], other.min[1]),
                fast_min(self.min[2], other.min[2]),
            ],
            max: [
                fast_max(self.max[0], other.max[0]),
                fast_max(self.max[1], other.max[1]),
                fast_max(self.max[2], other.max[2]),
            ],
        }
    }

    /// Returns the squared distance from a point to the box, in km². It is zero for a point inside the box.
    #[inline(always)]
    fn distance_squared(&self, point: Vector) -> f64 {
        let gaps = Vector(self.gap_along(0, point.0), self.gap_along(1, point.1), self.gap_along(2, point.2));
        gaps.dot(gaps)
    }

    /// Returns how far a coordinate lies outside the box along one axis.
    #[inline(always)]
    fn gap_along(&self, axis: usize, coordinate: f64) -> f64 {
        let below = f64::from(self.min[axis]) - coordinate;
        let above = coordinate - f64::from(self.max[axis]);
        fast_max(fast_max(below, above), 0.0)
    }

    fn width(&self, axis: usize) -> f32 {
        self.max[axis] - self.min[axis]
    }

    fn widest_axis(&self) -> usize {
        let mut widest = 0;
        for axis in 1..3 {
            if self.width(axis) > self.width(widest) {
                widest = axis;
            }
        }
        widest
    }
}

#[derive(Clone, Copy, Debug)]
struct Node {
    bounds: BoundingBox,
    /// For a leaf, this is the index of its item. For a branch, it is the index of its second child; the first child is
    /// the node directly after the branch.
    link: u32,
    is_leaf: bool,
}

/// A child of a branch, with the squared distance from the search's origin to its box.
#[derive(Clone, Copy)]
struct Child {
    node_index: usize,
    distance_squared: f64,
}

/// A spatial index of items that are known only by their bounding boxes.
#[derive(Debug)]
pub struct BoxTree {
    /// The nodes in depth-first order, starting with the root.
    nodes: Vec<Node>,
}

impl BoxTree {
    /// Builds the tree from one box for each item. An item is identified by its index in that sequence.
    pub fn new(item_bounds: impl Iterator<Item = BoundingBox>) -> Self {
        let mut leaves: Vec<_> =
            item_bounds.zip(0..).map(|(bounds, link)| Node { bounds, link, is_leaf: true }).collect();
        let mut tree = Self { nodes: Vec::with_capacity(2 * leaves.len()) };
        if !leaves.is_empty() {
            tree.build_subtree(&mut leaves);
        }
        tree
    }

    /// Appends the subtree that holds the given leaves, and returns its bounding box.
    fn build_subtree(&mut self, leaves: &mut [Node]) -> BoundingBox {
        if let [leaf] = leaves {
            self.nodes.push(*leaf);
            return leaf.bounds;
        }
        let split_index = partition(leaves);
        let (first_leaves, second_leaves) = leaves.split_at_mut(split_index);

        // The branch comes before its children, so its link and bounds are filled in afterwards.
        let branch_index = self.nodes.len();
        self.nodes.push(Node { bounds: BoundingBox::EMPTY, link: 0, is_leaf: false });
        let first_bounds = self.build_subtree(first_leaves);
        self.nodes[branch_index].link = self.nodes.len() as u32;
        let second_bounds = self.build_subtree(second_leaves);
        let bounds = first_bounds.union(&second_bounds);
        self.nodes[branch_index].bounds = bounds;
        bounds
    }

    /// Returns the box around all the items, or `None` if there are no items.
    pub fn bounds(&self) -> Option<BoundingBox> {
        self.nodes.first().map(|root| root.bounds)
    }

    /// Calls `visit` with the index of each item whose box is within the search radius of `origin`. The nearer child of
    /// each branch is searched first.
    ///
    /// `radius_squared` is in km². `visit` also receives it, and may reduce it to prune the rest of the search.
    pub fn search(&self, origin: Vector, radius_squared: &mut f64, visit: &mut impl FnMut(usize, &mut f64)) {
        if self.bounds().is_some_and(|bounds| bounds.distance_squared(origin) <= *radius_squared) {
            self.search_subtree(0, origin, radius_squared, visit);
        }
    }

    fn search_subtree(
        &self,
        node_index: usize,
        origin: Vector,
        radius_squared: &mut f64,
        visit: &mut impl FnMut(usize, &mut f64),
    ) {
        let node = &self.nodes[node_index];
        if node.is_leaf {
            visit(node.link as usize, radius_squared);
            return;
        }
        let first = self.measure_child(node_index + 1, origin);
        let second = self.measure_child(node.link as usize, origin);
        let (near, far) =
            if first.distance_squared <= second.distance_squared { (first, second) } else { (second, first) };
        if near.distance_squared <= *radius_squared {
            self.search_subtree(near.node_index, origin, radius_squared, visit);
        }
        if far.distance_squared <= *radius_squared {
            self.search_subtree(far.node_index, origin, radius_squared, visit);
        }
    }

    #[inline(always)]
    fn measure_child(&self, node_index: usize, origin: Vector) -> Child {
        Child { node_index, distance_squared: self.nodes[node_index].bounds.distance_squared(origin) }
    }
}

/// Reorders the leaves into two parts, neither of them empty, and returns the length of the first.
///
/// The split is at the midpoint of the widest axis. Unlike a split at the median, this needs one pass and no sorting.
fn partition(leaves: &mut [Node]) -> usize {
    let sample = leaves.iter().step_by(1 + leaves.len() / SPLIT_SAMPLE_SIZE);
    let extent = BoundingBox::from_points(sample.map(|leaf| leaf.bounds.min));
    let axis = extent.widest_axis();
    let midpoint = extent.min[axis] + extent.width(axis) / 2.0;
    let mut count_below = 0;
    for index in 0..leaves.len() {
        if leaves[index].bounds.min[axis] < midpoint {
            leaves.swap(count_below, index);
            count_below += 1;
        }
    }
    let is_one_sided = count_below == 0 || count_below == leaves.len();
    if is_one_sided { leaves.len() / 2 } else { count_below }
}
