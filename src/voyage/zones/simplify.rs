//! Thins rings to a tolerance in km, and makes valid polygons of them. `geo`'s simplifiers know neither a tolerance that
//! varies with the latitude nor corners that must stay.

use super::contour::{GridPoint, KM_PER_DEG};
use geo::{BoundingRect, Contains, Intersects, Line, LineString, Polygon, Winding};
use std::collections::{BTreeSet, HashMap};

/// The side of the buckets in which crossings are sought.
const BUCKET_DEG: f64 = 0.5;

struct Ring<'a> {
    corners: &'a [GridPoint],
    /// The last is the first again.
    kept: BTreeSet<usize>,
}

impl<'a> Ring<'a> {
    fn new(corners: &'a [GridPoint], bounds: [f64; 4], tolerance_km: f64) -> Self {
        let count = corners.len();
        let sides = |at: usize| [0, 1, 2, 3].map(|side| corners[at % count][side % 2] == bounds[side]);
        // Where the ring meets or leaves the box, a short cut would leave out more than the tolerance suggests.
        let is_fixed = |at: &usize| {
            sides(*at) != [false; 4] && (sides(at + 1) != sides(*at) || sides(at + count - 1) != sides(*at))
        };
        let mut ring =
            Self { corners, kept: (0..count).filter(is_fixed).chain([0, count / 3, 2 * count / 3, count]).collect() };
        let mut spans = ring.spans();
        while let Some([from, to]) = spans.pop() {
            if let Some((at, _)) = ring.farthest([from, to]).filter(|(_, km)| *km > tolerance_km) {
                ring.kept.insert(at);
                spans.extend([[from, at], [at, to]]);
            }
        }
        ring
    }

    fn spans(&self) -> Vec<[usize; 2]> {
        self.kept.iter().zip(self.kept.iter().skip(1)).map(|(from, to)| [*from, *to]).collect()
    }

    fn line(&self, span: [usize; 2]) -> Line {
        let [from, to] = span.map(|at| self.corners[at % self.corners.len()]);
        Line::new(from, to)
    }

    fn farthest(&self, span: [usize; 2]) -> Option<(usize, f64)> {
        let Line { start, end } = self.line(span);
        let off = |at: usize| {
            let [lon, lat] = self.corners[at];
            let narrowing = lat.to_radians().cos();
            let ([x, y], [along_x, along_y]) =
                ([(lon - start.x) * narrowing, lat - start.y], [(end.x - start.x) * narrowing, end.y - start.y]);
            let part = ((x * along_x + y * along_y) / (along_x * along_x + along_y * along_y).max(f64::MIN_POSITIVE))
                .clamp(0.0, 1.0);
            (at, KM_PER_DEG * (x - part * along_x).hypot(y - part * along_y))
        };
        (span[0] + 1..span[1]).map(off).max_by(|a, b| a.1.total_cmp(&b.1))
    }
}

/// Puts corners back wherever two short cuts cross. Returns whether it put any back.
fn untangle(rings: &mut [Ring]) -> bool {
    let spans: Vec<_> = rings
        .iter()
        .enumerate()
        .flat_map(|(index, ring)| ring.spans().into_iter().map(move |span| (index, span, ring.line(span))))
        .collect();
    let mut buckets: HashMap<[i32; 2], Vec<usize>> = HashMap::new();
    for (index, (.., line)) in spans.iter().enumerate() {
        let range = |a: f64, b: f64| (a.min(b) / BUCKET_DEG).floor() as i32..=(a.max(b) / BUCKET_DEG).floor() as i32;
        for bucket in range(line.start.x, line.end.x).flat_map(|x| range(line.start.y, line.end.y).map(move |y| [x, y]))
        {
            buckets.entry(bucket).or_default().push(index);
        }
    }
    let cross = |a: &Line, b: &Line| a.start != b.end && a.end != b.start && a.intersects(b);
    let mut is_changed = false;
    for near in buckets.values() {
        for (ring, span, _) in near
            .iter()
            .map(|own| &spans[*own])
            .filter(|(.., own)| near.iter().any(|other| spans[*other].2 != *own && cross(own, &spans[*other].2)))
        {
            is_changed |= rings[*ring].farthest(*span).is_some_and(|(at, _)| rings[*ring].kept.insert(at));
        }
    }
    is_changed
}

pub fn polygons(rings: &[Vec<GridPoint>], bounds: [f64; 4], tolerance_km: f64) -> Vec<Polygon> {
    let mut rings: Vec<_> = rings.iter().map(|corners| Ring::new(corners, bounds, tolerance_km)).collect();
    while untangle(&mut rings) {}
    let thinned = |ring: &Ring| {
        Polygon::new(
            ring.kept.iter().map(|at| ring.corners[at % ring.corners.len()]).collect::<LineString>(),
            Vec::new(),
        )
    };
    let mut largest_first: Vec<_> =
        rings.iter().map(thinned).filter_map(|ring| Some((ring.bounding_rect()?, ring))).collect();
    largest_first.sort_by(|(a, _), (b, _)| (b.width() * b.height()).total_cmp(&(a.width() * a.height())));

    // A ring counts only inside one that turns the other way. Any other is a speck that a short cut has passed over.
    let (mut polygons, mut placed) = (Vec::<Polygon>::new(), Vec::<(usize, Option<usize>)>::new());
    for (index, (own_bounds, ring)) in largest_first.iter().enumerate() {
        let is_around = |(other, _): &&(usize, Option<usize>)| {
            let (other_bounds, other) = &largest_first[*other];
            other_bounds.contains(own_bounds) && other.intersects(&ring.exterior()[0])
        };
        match (placed.iter().rev().find(is_around).and_then(|(_, polygon)| *polygon), ring.exterior().is_ccw()) {
            (None, true) => {
                placed.push((index, Some(polygons.len())));
                polygons.push(ring.clone());
            }
            (Some(around), false) => {
                placed.push((index, None));
                polygons[around].interiors_push(ring.exterior().clone());
            }
            _ => {}
        }
    }
    polygons
}
