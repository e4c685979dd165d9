//! Lines and lone points on the Earth, indexed for the nearest point.

use super::box_tree::{BoundingBox, BoxTree};
use crate::base::earth::Vector;
use crate::base::units::{LatLon, wrap_deg};
use std::ops::Range;

const SEGMENTS_PER_RUN: usize = 8;

/// A chord over this many degrees stays within 20 m of the line that a chart draws between its ends.
const LONGEST_EDGE_DEG: f64 = 0.2;

#[derive(Debug)]
pub struct Polylines {
    /// Single precision is good to half a metre.
    points: Vec<[f32; 3]>,
    /// Consecutive points of one line. These are the tree's items.
    runs: Vec<Range<u32>>,
    tree: BoxTree,
}

#[derive(Default)]
pub struct PolylinesBuilder {
    points: Vec<[f32; 3]>,
    runs: Vec<Range<u32>>,
}

impl PolylinesBuilder {
    /// Adds a line whose points are joined by chords.
    pub fn add(&mut self, line: impl IntoIterator<Item = Vector>) {
        let first = self.points.len();
        self.points.extend(line.into_iter().map(|Vector(x, y, z)| [x as f32, y as f32, z as f32]));
        let end = self.points.len();
        if end == first + 1 {
            self.runs.push(first as u32..end as u32);
        }
        for start in (first..end.saturating_sub(1)).step_by(SEGMENTS_PER_RUN) {
            self.runs.push(start as u32..end.min(start + SEGMENTS_PER_RUN + 1) as u32);
        }
    }

    /// Adds a line whose edges are straight in latitude and longitude, as in GeoJSON, the short way round.
    pub fn add_charted(&mut self, line: &[LatLon]) {
        let edges = line.windows(2).flat_map(|ends| {
            let (start, end) = (ends[0], ends[1]);
            let (north, east) = (end.lat_deg - start.lat_deg, wrap_deg(end.lon_deg - start.lon_deg));
            let parts = (north.hypot(east) / LONGEST_EDGE_DEG).ceil().max(1.0);
            (0..parts as u32).map(move |part| {
                let fraction = f64::from(part) / parts;
                LatLon { lat_deg: start.lat_deg + north * fraction, lon_deg: start.lon_deg + east * fraction }
            })
        });
        self.add(edges.chain(line.last().copied()).map(Vector::from));
    }

    pub fn build(self) -> Polylines {
        let Self { points, runs } = self;
        let tree = BoxTree::new(runs.iter().map(|run| BoundingBox::around(slice(&points, run).iter().copied())));
        Polylines { points, runs, tree }
    }
}

fn slice<'a>(points: &'a [[f32; 3]], run: &Range<u32>) -> &'a [[f32; 3]] {
    &points[run.start as usize..run.end as usize]
}

#[inline(always)]
fn widen(&[x, y, z]: &[f32; 3]) -> Vector {
    Vector(x.into(), y.into(), z.into())
}

impl Polylines {
    pub(super) fn bounds(&self) -> Option<BoundingBox> {
        self.tree.bounds()
    }

    /// The nearest point in reach, which is in km² and shortens to that point.
    pub fn nearest(&self, from: Vector, reach: &mut f64) -> Option<Vector> {
        let mut best = None;
        self.tree.search(from, reach, &mut |run, reach| {
            let points = slice(&self.points, &self.runs[run]);
            let mut start = widen(&points[0]);
            for end in &points[usize::from(points.len() > 1)..] {
                let end = widen(end);
                let point = from.nearest_on(start, end);
                let squared = (point - from).dot(point - from);
                if squared <= *reach {
                    (*reach, best) = (squared, Some(point));
                }
                start = end;
            }
        });
        best
    }

    /// The chord to the nearest point, or `at_most_km` if that is less.
    pub fn chord_km(&self, from: Vector, at_most_km: f64) -> f64 {
        let mut reach = at_most_km.powi(2);
        self.nearest(from, &mut reach);
        reach.sqrt()
    }

    /// Every segment. A lone point is a segment from itself to itself.
    pub fn segments(&self) -> impl Iterator<Item = [Vector; 2]> {
        self.runs.iter().flat_map(|run| {
            let points = slice(&self.points, run);
            points.iter().zip(&points[usize::from(points.len() > 1)..]).map(|(start, end)| [widen(start), widen(end)])
        })
    }

    /// Hands over the short pieces of line that may come within a distance of a point.
    pub fn pieces_near(&self, centre: Vector, radius_km: f64, mut take: impl FnMut(&mut dyn Iterator<Item = Vector>)) {
        self.tree.search(centre, &mut radius_km.powi(2), &mut |run, _| {
            take(&mut slice(&self.points, &self.runs[run]).iter().map(widen));
        });
    }
}
