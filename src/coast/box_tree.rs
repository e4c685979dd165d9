//! A static tree of 3-D boxes. docs/performance.md says why it is not `rstar`.

use crate::base::earth::Vector;

/// About so many leaves of a branch tell where to split it.
const SAMPLE: usize = 16;

#[derive(Clone, Copy, Debug)]
pub struct BoundingBox {
    min: [f32; 3],
    max: [f32; 3],
}

// `f32::min` and `max` are library calls in wasm, for the sake of NaN. These are one instruction or two.
#[inline(always)]
fn lesser<T: PartialOrd>(a: T, b: T) -> T {
    if a < b { a } else { b }
}

#[inline(always)]
fn greater<T: PartialOrd>(a: T, b: T) -> T {
    if a > b { a } else { b }
}

impl BoundingBox {
    const EMPTY: Self = Self { min: [f32::MAX; 3], max: [f32::MIN; 3] };

    pub fn around(points: impl Iterator<Item = [f32; 3]>) -> Self {
        points.fold(Self::EMPTY, |bounds, point| bounds.union(&Self { min: point, max: point }))
    }

    #[inline(always)]
    fn union(&self, other: &Self) -> Self {
        let (a, b) = (self, other);
        Self {
            min: [lesser(a.min[0], b.min[0]), lesser(a.min[1], b.min[1]), lesser(a.min[2], b.min[2])],
            max: [greater(a.max[0], b.max[0]), greater(a.max[1], b.max[1]), greater(a.max[2], b.max[2])],
        }
    }

    #[inline(always)]
    fn squared_distance(&self, point: Vector) -> f64 {
        let gap = |axis: usize, at: f64| {
            greater(greater(f64::from(self.min[axis]) - at, at - f64::from(self.max[axis])), 0.0)
        };
        let gaps = Vector(gap(0, point.0), gap(1, point.1), gap(2, point.2));
        gaps.dot(gaps)
    }
}

#[derive(Clone, Copy, Debug)]
struct Node {
    bounds: BoundingBox,
    /// A leaf's item, or a branch's second child. The first child follows its parent.
    link: u32,
    is_leaf: bool,
}

#[derive(Debug)]
pub struct BoxTree {
    nodes: Vec<Node>,
}

impl BoxTree {
    /// Items are known by their place in the sequence.
    pub fn new(items: impl Iterator<Item = BoundingBox>) -> Self {
        let mut leaves: Vec<_> = items.zip(0..).map(|(bounds, link)| Node { bounds, link, is_leaf: true }).collect();
        let mut tree = Self { nodes: Vec::with_capacity(2 * leaves.len()) };
        if !leaves.is_empty() {
            tree.grow(&mut leaves);
        }
        tree
    }

    /// Halves the space rather than the count, which takes one pass and no sorting.
    fn grow(&mut self, leaves: &mut [Node]) -> BoundingBox {
        if let [leaf] = leaves {
            self.nodes.push(*leaf);
            return leaf.bounds;
        }
        let half = partition(leaves);
        let (first, second) = leaves.split_at_mut(half);
        let branch = self.nodes.len();
        self.nodes.push(Node { bounds: BoundingBox::EMPTY, link: 0, is_leaf: false });
        let of_first = self.grow(first);
        self.nodes[branch].link = self.nodes.len() as u32;
        self.nodes[branch].bounds = of_first.union(&self.grow(second));
        self.nodes[branch].bounds
    }

    pub fn bounds(&self) -> Option<BoundingBox> {
        self.nodes.first().map(|root| root.bounds)
    }

    /// Visits the items whose box is in reach, near ones first. The reach is in km², and `visit` may shorten it.
    pub fn search(&self, from: Vector, reach: &mut f64, visit: &mut impl FnMut(usize, &mut f64)) {
        if self.bounds().is_some_and(|root| root.squared_distance(from) <= *reach) {
            self.descend(0, from, reach, visit);
        }
    }

    fn descend(&self, index: usize, from: Vector, reach: &mut f64, visit: &mut impl FnMut(usize, &mut f64)) {
        let node = &self.nodes[index];
        if node.is_leaf {
            return visit(node.link as usize, reach);
        }
        let child = |index: usize| (index, self.nodes[index].bounds.squared_distance(from));
        let (first, second) = (child(index + 1), child(node.link as usize));
        let (near, far) = if first.1 <= second.1 { (first, second) } else { (second, first) };
        if near.1 <= *reach {
            self.descend(near.0, from, reach, visit);
        }
        if far.1 <= *reach {
            self.descend(far.0, from, reach, visit);
        }
    }
}

/// Moves the leaves on one side of the middle to the front, and counts them. Neither part is empty.
fn partition(leaves: &mut [Node]) -> usize {
    let corners = BoundingBox::around(leaves.iter().step_by(1 + leaves.len() / SAMPLE).map(|leaf| leaf.bounds.min));
    let width = |axis: usize| corners.max[axis] - corners.min[axis];
    let axis = (0..3).fold(0, |widest, axis| if width(axis) > width(widest) { axis } else { widest });
    let (middle, mut count) = (corners.min[axis] + width(axis) / 2.0, 0);
    for index in 0..leaves.len() {
        if leaves[index].bounds.min[axis] < middle {
            leaves.swap(count, index);
            count += 1;
        }
    }
    if (1..leaves.len()).contains(&count) { count } else { leaves.len() / 2 }
}
