//! Lines and single points on the Earth, indexed for nearest-point searches.

use super::box_tree::{BoundingBox, BoxTree};
use crate::base::earth::Vector;
use crate::base::units::{LatLon, wrap_deg};
use std::ops::Range;

/// Lines are indexed in runs of at most this many consecutive segments.
const SEGMENTS_PER_RUN: usize = 8;

/// A longer edge is split. A chord of this length stays within 20 m of the line that a chart draws between its ends.
const MAX_EDGE_DEG: f64 = 0.2;

/// A set of lines with a spatial index. Each segment of a line is a chord: a straight line in three dimensions.
#[derive(Debug)]
pub struct Polylines {
    /// The points of all the lines, as Earth-centred vectors in km. Single precision is accurate to half a metre.
    points: Vec<[f32; 3]>,
    /// Each run is a range of consecutive `points` of one line. Neighbouring runs of a line share a point.
    runs: Vec<Range<u32>>,
    /// The bounding boxes of the runs. An item of the tree is an index into `runs`.
    tree: BoxTree,
}

/// Collects lines, and then indexes them as [`Polylines`].
#[derive(Default)]
pub struct PolylinesBuilder {
    points: Vec<[f32; 3]>,
    runs: Vec<Range<u32>>,
}

impl PolylinesBuilder {
    /// Adds a line whose points are joined by chords. The line may be a single point, or empty.
    pub fn add_line(&mut self, line: impl IntoIterator<Item = Vector>) {
        let line_start = self.points.len();
        self.points.extend(line.into_iter().map(|Vector(x, y, z)| [x as f32, y as f32, z as f32]));
        let line_end = self.points.len();
        let is_single_point = line_end == line_start + 1;
        if is_single_point {
            self.runs.push(line_start as u32..line_end as u32);
        }
        for run_start in (line_start..line_end.saturating_sub(1)).step_by(SEGMENTS_PER_RUN) {
            let run_end = line_end.min(run_start + SEGMENTS_PER_RUN + 1);
            self.runs.push(run_start as u32..run_end as u32);
        }
    }

    /// Adds a line whose edges are straight in latitude and longitude, as in GeoJSON. Each edge takes the short way
    /// round the globe.
    pub fn add_lat_lon_line(&mut self, line: &[LatLon]) {
        let points = line.windows(2).flat_map(|edge| subdivide_edge(edge[0], edge[1]));
        self.add_line(points.chain(line.last().copied()).map(Vector::from));
    }

    pub fn build(self) -> Polylines {
        let Self { points, runs } = self;
        let run_bounds = runs.iter().map(|run| BoundingBox::from_points(run_points(&points, run).iter().copied()));
        let tree = BoxTree::new(run_bounds);
        Polylines { points, runs, tree }
    }
}

/// Returns points along an edge that are at most `MAX_EDGE_DEG` apart. They include `start`, but not `end`.
fn subdivide_edge(start: LatLon, end: LatLon) -> impl Iterator<Item = LatLon> {
    let north_deg = end.lat_deg - start.lat_deg;
    let east_deg = wrap_deg(end.lon_deg - start.lon_deg);
    let part_count = (north_deg.hypot(east_deg) / MAX_EDGE_DEG).ceil().max(1.0);
    (0..part_count as u32).map(move |part| {
        let fraction = f64::from(part) / part_count;
        LatLon { lat_deg: start.lat_deg + north_deg * fraction, lon_deg: start.lon_deg + east_deg * fraction }
    })
}

fn run_points<'a>(points: &'a [[f32; 3]], run: &Range<u32>) -> &'a [[f32; 3]] {
    &points[run.start as usize..run.end as usize]
}

/// Returns the end point of each segment of a run. A single point counts as a segment from itself to itself.
#[inline(always)]
fn segment_ends(points: &[[f32; 3]]) -> &[[f32; 3]] {
    if points.len() > 1 { &points[1..] } else { points }
}

#[inline(always)]
fn to_vector(&[x, y, z]: &[f32; 3]) -> Vector {
    Vector(x.into(), y.into(), z.into())
}

impl Polylines {
    /// Returns the box around all the lines, or `None` if there are no lines.
    pub(super) fn bounds(&self) -> Option<BoundingBox> {
        self.tree.bounds()
    }

    /// Returns the point of the lines that is nearest to `origin`, or `None` if no point is within the search radius.
    ///
    /// `radius_squared` is in km². If a point is found, `radius_squared` is reduced to that point's squared distance.
    pub fn nearest_point(&self, origin: Vector, radius_squared: &mut f64) -> Option<Vector> {
        let mut nearest = None;
        self.tree.search(origin, radius_squared, &mut |run_index, radius_squared| {
            let points = run_points(&self.points, &self.runs[run_index]);
            let mut start = to_vector(&points[0]);
            for end in segment_ends(points) {
                let end = to_vector(end);
                let candidate = origin.nearest_on_chord(start, end);
                let offset = candidate - origin;
                let distance_squared = offset.dot(offset);
                if distance_squared <= *radius_squared {
                    *radius_squared = distance_squared;
                    nearest = Some(candidate);
                }
                start = end;
            }
        });
        nearest
    }

    /// Returns the length of the chord from `origin` to the nearest point of the lines, but at most `max_km`.
    pub fn chord_to_nearest_km(&self, origin: Vector, max_km: f64) -> f64 {
        let mut radius_squared = max_km.powi(2);
        self.nearest_point(origin, &mut radius_squared);
        radius_squared.sqrt()
    }

    /// Returns the start and end of every segment. A single point counts as a segment from itself to itself.
    pub fn segments(&self) -> impl Iterator<Item = [Vector; 2]> {
        self.runs.iter().flat_map(|run| {
            let points = run_points(&self.points, run);
            points.iter().zip(segment_ends(points)).map(|(start, end)| [to_vector(start), to_vector(end)])
        })
    }

    /// Calls `visit` with the points of each run (a short piece of a line) that may come within `radius_km` of
    /// `centre`.
    pub fn for_each_run_near(
        &self,
        centre: Vector,
        radius_km: f64,
        mut visit: impl FnMut(&mut dyn Iterator<Item = Vector>),
    ) {
        self.tree.search(centre, &mut radius_km.powi(2), &mut |run_index, _| {
            visit(&mut run_points(&self.points, &self.runs[run_index]).iter().map(to_vector));
        });
    }
}
