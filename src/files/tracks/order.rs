//! Puts a ship's fixes in order of time.

use crate::voyage::track::{TrackPoint, jumps};

/// Each fix with no time is compared with all the others. Past this many comparisons, the order is left as it is.
const MAX_COMPARISONS: usize = 20_000_000;

fn times(points: &[TrackPoint]) -> impl DoubleEndedIterator<Item = i64> {
    points.iter().filter_map(|point| point.time).map(|time| time.0)
}

/// For reports, which come from many receivers in any order.
pub fn sort(points: &mut Vec<TrackPoint>) {
    if times(points).is_sorted() {
        return;
    }
    let untimed: Vec<_> = points.iter().filter(|point| point.time.is_none()).copied().collect();
    if untimed.len().saturating_mul(points.len()) > MAX_COMPARISONS {
        return;
    }
    points.retain(|point| point.time.is_some());
    points.sort_by_key(|point| point.time);
    for point in untimed {
        points.insert(place_of_least_detour(points, &point), point);
    }
}

/// A receiver's log keeps its order, unless it is newest first or only makes sense sorted.
pub fn sort_if_needed(points: &mut Vec<TrackPoint>) {
    if times(points).is_sorted() {
        return;
    } else if times(points).rev().is_sorted() {
        return sort(points);
    }
    if jumps(points).next().is_some() {
        let mut sorted = points.clone();
        sort(&mut sorted);
        if jumps(&sorted).next().is_none() {
            *points = sorted;
        }
    }
}

/// Where a point adds least to the length of a track (cheapest insertion).
fn place_of_least_detour(points: &[TrackPoint], new: &TrackPoint) -> usize {
    let detour_km = |place: usize| match (place.checked_sub(1).map(|before| &points[before]), points.get(place)) {
        (Some(before), Some(after)) => before.rough_km_to(new) + new.rough_km_to(after) - before.rough_km_to(after),
        (Some(end), None) | (None, Some(end)) => end.rough_km_to(new),
        (None, None) => 0.0,
    };
    let detours = (0..=points.len()).map(|place| (place, detour_km(place)));
    detours.min_by(|a, b| a.1.total_cmp(&b.1)).map_or(0, |(place, _)| place)
}
