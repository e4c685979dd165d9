//! Which beam to use on each segment: the best verdict, then the fewest administrations, then the fewest changes.

use crate::rules::Verdict;
use crate::voyage::stretch::Status;
use std::cmp::Reverse;

/// Two beams place the same limit up to this far apart. That is no reason to change beam.
const SLIVER_KM: f64 = 0.25;

/// A part of the track along which no beam's status changes.
pub struct Segment<'a> {
    pub length_km: f64,
    /// One for each beam.
    pub statuses: Vec<&'a Status>,
}

/// Lowest is best.
fn rank(status: &Status) -> (Reverse<Verdict>, usize) {
    (Reverse(status.verdict), status.agreements_needed.len() + status.check_chart.len())
}

impl Segment<'_> {
    fn best(&self) -> (Reverse<Verdict>, usize) {
        self.statuses.iter().map(|status| rank(status)).min().unwrap_or((Reverse(Verdict::NonCompliant), 0))
    }

    pub fn is_silent(&self) -> bool {
        self.best().0.0 == Verdict::NonCompliant
    }
}

/// A sliver may take any rank that is the best just before or just after it. Any other segment must take its own best.
fn worst_allowed(segments: &[Segment], index: usize) -> (Reverse<Verdict>, usize) {
    let segment = &segments[index];
    let mut worst = segment.best();
    if segment.length_km >= SLIVER_KM {
        return worst;
    }
    // Each beam may cut the track at the same limit, so a sliver has at most that many others beside it.
    let most = segment.statuses.len();
    let before: Vec<_> = segments[..index].iter().rev().take(most).collect();
    let after: Vec<_> = segments[index + 1..].iter().take(most).collect();
    for neighbours in [before, after] {
        let mut passed_km = 0.0;
        for neighbour in neighbours {
            worst = worst.max(neighbour.best());
            passed_km += neighbour.length_km;
            if passed_km >= SLIVER_KM {
                break;
            }
        }
    }
    worst
}

/// A beam for each segment. On a silent one it is only the beam that the ship stays on.
pub fn choose(segments: &[Segment], beams: usize) -> Vec<usize> {
    // For each beam, the cheapest way to end on it: its changes, and its km of slivers on a worse beam than the best.
    let mut costs = vec![(0, 0.0); beams];
    let mut before: Vec<Vec<usize>> = Vec::new();
    let cheapest = |costs: &[(u32, f64)]| {
        (0..beams)
            .min_by(|a, b| costs[*a].0.cmp(&costs[*b].0).then(costs[*a].1.total_cmp(&costs[*b].1)))
            .unwrap_or_default()
    };
    for (index, segment) in segments.iter().enumerate() {
        let best = segment.best();
        let worst_allowed = worst_allowed(segments, index);
        let from = cheapest(&costs);
        let changed = (costs[from].0 + 1, costs[from].1);
        before.push((0..beams).map(|beam| if changed < costs[beam] { from } else { beam }).collect());
        for (cost, status) in costs.iter_mut().zip(&segment.statuses) {
            let (changes, worse_km) = if changed < *cost { changed } else { *cost };
            *cost = match rank(status) {
                own if own == best || segment.is_silent() => (changes, worse_km),
                own if own <= worst_allowed => (changes, worse_km + segment.length_km),
                _ => (u32::MAX, 0.0),
            };
        }
    }
    let mut beam = cheapest(&costs);
    let mut chosen: Vec<_> = before
        .iter()
        .rev()
        .map(|before| {
            let earlier = before[beam];
            std::mem::replace(&mut beam, earlier)
        })
        .collect();
    chosen.reverse();
    chosen
}
