//! Simplifies rings by the Douglas-Peucker algorithm, and makes valid polygons of them.
//!
//! The simplifiers in `geo` are not used, because they can neither take a tolerance in km, which varies in degrees with
//! the latitude, nor keep chosen corners.

use super::contour::{GridPoint, KM_PER_DEG};
use geo::{BoundingRect, Contains, Intersects, Line, LineString, Polygon, Rect, Winding};
use std::collections::{BTreeSet, HashMap};
use std::ops::RangeInclusive;

/// Lines are sorted into square buckets with this side, so that only neighbours are tested for crossing.
const BUCKET_DEG: f64 = 0.5;

/// Simplifies rings of longitude and latitude to within `tolerance_km`, and nests them into polygons with holes.
/// `bounds` is the box in which the rings were traced: west, south, east and north.
pub fn simplified_polygons(rings: &[Vec<GridPoint>], bounds: [f64; 4], tolerance_km: f64) -> Vec<Polygon> {
    let mut rings: Vec<_> = rings.iter().map(|corners| SimplifiedRing::new(corners, bounds, tolerance_km)).collect();
    while split_crossing_spans(&mut rings) {}
    nest_rings(&rings)
}

/// A ring, and those of its corners that are kept.
struct SimplifiedRing<'a> {
    corners: &'a [GridPoint],
    /// The indices of the kept corners. The last is `corners.len()`, which stands for the first corner again.
    kept: BTreeSet<usize>,
}

/// A straight line between two kept corners, which replaces the corners between them.
#[derive(Clone, Copy)]
struct Span {
    from: usize,
    to: usize,
}

/// A corner that a span replaces, with its distance from the span.
struct SkippedCorner {
    index: usize,
    offset_km: f64,
}

impl<'a> SimplifiedRing<'a> {
    fn new(corners: &'a [GridPoint], bounds: [f64; 4], tolerance_km: f64) -> Self {
        let count = corners.len();
        // Three corners are always kept, so that the ring cannot collapse to a line.
        let mut kept = BTreeSet::from([0, count / 3, 2 * count / 3, count]);
        // Where the ring meets or leaves the box, a short cut would leave out more than the tolerance suggests.
        kept.extend((0..count).filter(|index| meets_or_leaves_box(corners, *index, bounds)));

        let mut ring = Self { corners, kept };
        let mut spans = ring.spans();
        while let Some(span) = spans.pop() {
            if let Some(farthest) = ring.farthest_corner(span)
                && farthest.offset_km > tolerance_km
            {
                ring.kept.insert(farthest.index);
                spans.push(Span { from: span.from, to: farthest.index });
                spans.push(Span { from: farthest.index, to: span.to });
            }
        }
        ring
    }

    fn corner(&self, index: usize) -> GridPoint {
        self.corners[index % self.corners.len()]
    }

    fn spans(&self) -> Vec<Span> {
        self.kept.iter().zip(self.kept.iter().skip(1)).map(|(&from, &to)| Span { from, to }).collect()
    }

    fn line(&self, span: Span) -> Line {
        Line::new(self.corner(span.from), self.corner(span.to))
    }

    /// The skipped corner that lies farthest from a span, or `None` if the span skips no corner.
    fn farthest_corner(&self, span: Span) -> Option<SkippedCorner> {
        let line = self.line(span);
        (span.from + 1..span.to)
            .map(|index| SkippedCorner { index, offset_km: distance_to_line_km(self.corners[index], line) })
            .max_by(|a, b| a.offset_km.total_cmp(&b.offset_km))
    }

    fn to_polygon(&self) -> Polygon {
        let exterior: LineString = self.kept.iter().map(|index| self.corner(*index)).collect();
        Polygon::new(exterior, Vec::new())
    }
}

/// Whether a corner lies on a side of the box, and one of its two neighbours does not lie on the same sides.
fn meets_or_leaves_box(corners: &[GridPoint], index: usize, [west, south, east, north]: [f64; 4]) -> bool {
    let count = corners.len();
    let sides_touched = |index: usize| {
        let [lon, lat] = corners[index % count];
        [lon == west, lat == south, lon == east, lat == north]
    };
    let sides = sides_touched(index);
    sides.contains(&true) && (sides_touched(index + 1) != sides || sides_touched(index + count - 1) != sides)
}

/// The distance from a point to a line segment, on a plane that is true to scale at the point's latitude.
fn distance_to_line_km([lon, lat]: GridPoint, Line { start, end }: Line) -> f64 {
    let lon_scale = lat.to_radians().cos();
    let point_x = (lon - start.x) * lon_scale;
    let point_y = lat - start.y;
    let line_x = (end.x - start.x) * lon_scale;
    let line_y = end.y - start.y;
    let length_squared = (line_x * line_x + line_y * line_y).max(f64::MIN_POSITIVE);
    let nearest_fraction = ((point_x * line_x + point_y * line_y) / length_squared).clamp(0.0, 1.0);
    KM_PER_DEG * (point_x - nearest_fraction * line_x).hypot(point_y - nearest_fraction * line_y)
}

/// A span, with the ring that it belongs to and its line.
struct RingSpan {
    ring_index: usize,
    span: Span,
    line: Line,
}

/// Puts a corner back into each span that crosses another. Returns whether any corner was put back.
fn split_crossing_spans(rings: &mut [SimplifiedRing]) -> bool {
    let mut all_spans = Vec::new();
    for (ring_index, ring) in rings.iter().enumerate() {
        for span in ring.spans() {
            all_spans.push(RingSpan { ring_index, span, line: ring.line(span) });
        }
    }

    let mut buckets: HashMap<[i32; 2], Vec<&RingSpan>> = HashMap::new();
    for ring_span in &all_spans {
        let Line { start, end } = ring_span.line;
        for column in bucket_range(start.x, end.x) {
            for row in bucket_range(start.y, end.y) {
                buckets.entry([column, row]).or_default().push(ring_span);
            }
        }
    }

    let mut is_changed = false;
    for bucket in buckets.values() {
        for ring_span in bucket {
            if !bucket.iter().any(|other| lines_cross(&ring_span.line, &other.line)) {
                continue;
            }
            let ring = &mut rings[ring_span.ring_index];
            if let Some(farthest) = ring.farthest_corner(ring_span.span) {
                is_changed |= ring.kept.insert(farthest.index);
            }
        }
    }
    is_changed
}

/// The buckets along one axis that lie between two coordinates.
fn bucket_range(a_deg: f64, b_deg: f64) -> RangeInclusive<i32> {
    let first = (a_deg.min(b_deg) / BUCKET_DEG).floor() as i32;
    let last = (a_deg.max(b_deg) / BUCKET_DEG).floor() as i32;
    first..=last
}

/// Whether two different lines meet, other than by one starting where the other ends.
fn lines_cross(a: &Line, b: &Line) -> bool {
    a != b && a.start != b.end && a.end != b.start && a.intersects(b)
}

/// The area inside one ring, with its bounding box.
struct Outline {
    polygon: Polygon,
    bounds: Rect,
}

impl Outline {
    fn box_area(&self) -> f64 {
        self.bounds.width() * self.bounds.height()
    }

    /// Rings do not cross, so it is enough to test one point of the other ring.
    fn surrounds(&self, other: &Self) -> bool {
        self.bounds.contains(&other.bounds) && self.polygon.intersects(&other.polygon.exterior()[0])
    }
}

/// A ring that has become a part of the result.
struct PlacedRing<'a> {
    outline: &'a Outline,
    /// The index of the polygon whose outer ring it is, or `None` if it is a hole.
    polygon_index: Option<usize>,
}

/// Makes a polygon of each anticlockwise ring, and a hole in that polygon of each clockwise ring directly inside it.
fn nest_rings(rings: &[SimplifiedRing]) -> Vec<Polygon> {
    let mut largest_first = Vec::new();
    for ring in rings {
        let polygon = ring.to_polygon();
        if let Some(bounds) = polygon.bounding_rect() {
            largest_first.push(Outline { polygon, bounds });
        }
    }
    largest_first.sort_by(|a, b| b.box_area().total_cmp(&a.box_area()));

    let mut polygons: Vec<Polygon> = Vec::new();
    let mut placed_rings: Vec<PlacedRing> = Vec::new();
    for outline in &largest_first {
        let smallest_around = placed_rings.iter().rev().find(|placed| placed.outline.surrounds(outline));
        let polygon_around = smallest_around.and_then(|placed| placed.polygon_index);
        let is_outer_ring = outline.polygon.exterior().is_ccw();
        match polygon_around {
            None if is_outer_ring => {
                placed_rings.push(PlacedRing { outline, polygon_index: Some(polygons.len()) });
                polygons.push(outline.polygon.clone());
            }
            Some(polygon_index) if !is_outer_ring => {
                placed_rings.push(PlacedRing { outline, polygon_index: None });
                polygons[polygon_index].interiors_push(outline.polygon.exterior().clone());
            }
            // Outer rings and holes must alternate. Any other ring is a speck that a short cut has passed over.
            _ => {}
        }
    }
    polygons
}
