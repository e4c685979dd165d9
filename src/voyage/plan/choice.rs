//! Chooses the beam to use on each segment of a track, by the Viterbi algorithm.
//!
//! The aims, from the most important to the least, are: a usable beam that keeps the user's minimums, the best verdict,
//! the fewest administrations to ask, the fewest changes of beam, and the widest margin.

use crate::rules::Verdict;
use crate::voyage::stretch::StretchStatus;
use std::cmp::Reverse;

/// A segment that is shorter than this is a sliver. The walks of two beams may place the same limit up to this far
/// apart, which is no reason to change beam.
const SLIVER_KM: f64 = 0.25;

/// A section of the track, reduced to what the choice of a beam depends on. No beam's status changes along it.
pub struct Segment<'a> {
    pub length_km: f64,
    /// One option for each beam.
    pub options: Vec<BeamOption<'a>>,
}

/// What one beam gives along a segment.
pub struct BeamOption<'a> {
    pub status: &'a StretchStatus,
    /// The least margin to any limit on the levels.
    pub margin_db: Option<f64>,
    /// The lowest elevation.
    pub elevation_deg: Option<f64>,
}

/// How good a beam is on one segment. The fields are compared in order, and the lowest rank is the best.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct BeamRank {
    /// Whether the beam is unusable, or does not keep the user's minimums.
    pub falls_short: bool,
    pub verdict: Reverse<Verdict>,
    administration_count: usize,
}

impl BeamRank {
    /// The rank of a segment that has no beams at all.
    const NO_BEAM: Self = Self { falls_short: true, verdict: Reverse(Verdict::NonCompliant), administration_count: 0 };

    fn from_status(status: &StretchStatus) -> Self {
        Self {
            falls_short: status.below_minimum || status.verdict < Verdict::Conditional,
            verdict: Reverse(status.verdict),
            administration_count: status.agreements_needed.len() + status.check_chart.len(),
        }
    }
}

impl Segment<'_> {
    /// The rank of the best beam on this segment.
    pub fn best_rank(&self) -> BeamRank {
        self.options.iter().map(|option| BeamRank::from_status(option.status)).min().unwrap_or(BeamRank::NO_BEAM)
    }

    /// Whether the ship must stay silent, because even the best beam breaks a limit.
    pub fn is_silent(&self) -> bool {
        self.best_rank().verdict.0 == Verdict::NonCompliant
    }
}

/// What a sequence of beams has cost so far. The fields are compared in order, and the lowest cost is the best.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
struct Cost {
    beam_changes: u32,
    /// The least margin. Margins count in whole tenths of a dB, so that a tiny difference does not outweigh a higher
    /// elevation.
    least_margin: Reverse<f64>,
    margin_times_km: Reverse<f64>,
    elevation_times_km: Reverse<f64>,
    /// The length of the slivers that are sailed on a worse beam than the best. It comes last, because otherwise a few
    /// metres would decide where the beam changes.
    km_on_worse_beam: f64,
}

impl Cost {
    const INITIAL: Self = Self {
        beam_changes: 0,
        least_margin: Reverse(f64::INFINITY),
        margin_times_km: Reverse(0.0),
        elevation_times_km: Reverse(0.0),
        km_on_worse_beam: 0.0,
    };
    const RULED_OUT: Self = Self { beam_changes: u32::MAX, ..Self::INITIAL };

    /// The cost after a further segment on a beam that has the best rank.
    fn after_segment(self, option: &BeamOption, length_km: f64) -> Self {
        let margin_tenths_db = (10.0 * option.margin_db.unwrap_or_default()).floor();
        let elevation_deg = option.elevation_deg.unwrap_or_default();
        Self {
            least_margin: Reverse(self.least_margin.0.min(margin_tenths_db)),
            margin_times_km: Reverse(self.margin_times_km.0 + margin_tenths_db * length_km),
            elevation_times_km: Reverse(self.elevation_times_km.0 + elevation_deg * length_km),
            ..self
        }
    }
}

/// Returns the index of a beam for each segment. Where the ship must stay silent, it is the beam that the ship stays
/// tuned to.
pub fn choose_beams(segments: &[Segment], beam_count: usize) -> Vec<usize> {
    // For each beam, the cost of the cheapest sequence so far that ends on that beam.
    let mut costs = vec![Cost::INITIAL; beam_count];
    // For each segment and each beam, the beam that this cheapest sequence used on the segment before.
    let mut back_pointers: Vec<Vec<usize>> = Vec::new();
    for (index, segment) in segments.iter().enumerate() {
        let best_rank = segment.best_rank();
        let is_silent = segment.is_silent();
        let worst_allowed = worst_allowed_rank(segments, index);
        let cheapest = cheapest_beam(&costs);
        let cost_with_change = Cost { beam_changes: costs[cheapest].beam_changes + 1, ..costs[cheapest] };

        let mut previous_beams = Vec::new();
        for (beam, option) in segment.options.iter().enumerate() {
            let should_change = cost_with_change < costs[beam];
            previous_beams.push(if should_change { cheapest } else { beam });
            let cost_so_far = if should_change { cost_with_change } else { costs[beam] };
            let rank = BeamRank::from_status(option.status);
            costs[beam] = if is_silent {
                cost_so_far
            } else if rank == best_rank {
                cost_so_far.after_segment(option, segment.length_km)
            } else if rank <= worst_allowed {
                Cost { km_on_worse_beam: cost_so_far.km_on_worse_beam + segment.length_km, ..cost_so_far }
            } else {
                Cost::RULED_OUT
            };
        }
        back_pointers.push(previous_beams);
    }

    // Follow the cheapest sequence back from its end.
    let mut chosen_beams = vec![0; segments.len()];
    let mut beam = cheapest_beam(&costs);
    for (index, previous_beams) in back_pointers.iter().enumerate().rev() {
        chosen_beams[index] = beam;
        beam = previous_beams[beam];
    }
    chosen_beams
}

/// The beam with the lowest cost, or the first of them if several are equal.
fn cheapest_beam(costs: &[Cost]) -> usize {
    let mut cheapest = 0;
    for (beam, cost) in costs.iter().enumerate() {
        if *cost < costs[cheapest] {
            cheapest = beam;
        }
    }
    cheapest
}

/// The worst rank that the beam on a segment may have. A sliver may have any rank that is the best just before it or
/// just after it. Any other segment must have its own best rank.
fn worst_allowed_rank(segments: &[Segment], index: usize) -> BeamRank {
    let segment = &segments[index];
    let best_rank = segment.best_rank();
    if segment.length_km >= SLIVER_KM {
        return best_rank;
    }
    // Each beam may cut the track at the same limit, so a sliver has at most that many other slivers beside it.
    let beam_count = segment.options.len();
    let before = segments[..index].iter().rev().take(beam_count);
    let after = segments[index + 1..].iter().take(beam_count);
    relax_rank(relax_rank(best_rank, before), after)
}

/// The worst of `rank` and the best ranks of the neighbours within `SLIVER_KM`. The neighbours come nearest first.
fn relax_rank<'a>(mut rank: BeamRank, neighbours: impl Iterator<Item = &'a Segment<'a>>) -> BeamRank {
    let mut passed_km = 0.0;
    for neighbour in neighbours {
        rank = rank.max(neighbour.best_rank());
        passed_km += neighbour.length_km;
        if passed_km >= SLIVER_KM {
            break;
        }
    }
    rank
}
