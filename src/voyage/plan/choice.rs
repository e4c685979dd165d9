//! Which beam to use on each segment. A usable beam that keeps the user's minimums comes first, then the best verdict,
//! the fewest administrations, the fewest changes, and last the widest margin.

use crate::rules::Verdict;
use crate::voyage::stretch::StretchStatus;
use std::cmp::Reverse;

/// Two beams place the same limit up to this far apart. That is no reason to change beam.
const SLIVER_KM: f64 = 0.25;

/// A part of the track along which no beam's status changes.
pub struct Segment<'a> {
    pub length_km: f64,
    /// One for each beam.
    pub offers: Vec<BeamOption<'a>>,
}

/// What one beam gives along a segment.
pub struct BeamOption<'a> {
    pub status: &'a StretchStatus,
    pub margin_db: Option<f64>,
    pub elevation_deg: Option<f64>,
}

/// Lowest is best, by each field in turn.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct BeamRank {
    pub falls_short: bool,
    pub verdict: Reverse<Verdict>,
    administrations: usize,
}

impl BeamRank {
    fn of(status: &StretchStatus) -> Self {
        Self {
            falls_short: status.below_minimum || status.verdict < Verdict::Conditional,
            verdict: Reverse(status.verdict),
            administrations: status.agreements_needed.len() + status.check_chart.len(),
        }
    }
}

impl Segment<'_> {
    pub fn best(&self) -> BeamRank {
        let silent = BeamRank { falls_short: true, verdict: Reverse(Verdict::NonCompliant), administrations: 0 };
        self.offers.iter().map(|offer| BeamRank::of(offer.status)).min().unwrap_or(silent)
    }

    pub fn is_silent(&self) -> bool {
        self.best().verdict.0 == Verdict::NonCompliant
    }
}

/// What a choice of beams has cost so far. Lowest is best, by each field in turn.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
struct Cost {
    changes: u32,
    /// Margins count in whole tenths of a dB, so that a trifle does not outweigh a higher elevation.
    least_margin: Reverse<f64>,
    margin_times_km: Reverse<f64>,
    elevation_times_km: Reverse<f64>,
    /// The length of the slivers on a worse beam than the best. It comes last, or a few metres would place the changes.
    worse_km: f64,
}

impl Cost {
    const NONE: Self = Self {
        changes: 0,
        least_margin: Reverse(f64::INFINITY),
        margin_times_km: Reverse(0.0),
        elevation_times_km: Reverse(0.0),
        worse_km: 0.0,
    };
    const RULED_OUT: Self = Self { changes: u32::MAX, ..Self::NONE };

    fn after(self, offer: &BeamOption, length_km: f64) -> Self {
        let margin = (10.0 * offer.margin_db.unwrap_or_default()).floor();
        Self {
            least_margin: Reverse(self.least_margin.0.min(margin)),
            margin_times_km: Reverse(self.margin_times_km.0 + margin * length_km),
            elevation_times_km: Reverse(
                self.elevation_times_km.0 + offer.elevation_deg.unwrap_or_default() * length_km,
            ),
            ..self
        }
    }
}

/// A beam for each segment, by the Viterbi algorithm. On a silent segment it is only the beam that the ship stays on.
pub fn choose(segments: &[Segment], beams: usize) -> Vec<usize> {
    // For each beam, the cheapest way to end on it; and for each segment, the beam that each such way came from.
    let mut costs = vec![Cost::NONE; beams];
    let mut came_from: Vec<Vec<usize>> = Vec::new();
    for (index, segment) in segments.iter().enumerate() {
        let best = segment.best();
        let worst_allowed = worst_allowed(segments, index);
        let cheapest_beam = cheapest(&costs);
        let with_change = Cost { changes: costs[cheapest_beam].changes + 1, ..costs[cheapest_beam] };
        let mut previous_beams = Vec::new();
        for (beam, offer) in segment.offers.iter().enumerate() {
            let (previous, so_far) =
                if with_change < costs[beam] { (cheapest_beam, with_change) } else { (beam, costs[beam]) };
            previous_beams.push(previous);
            let rank = BeamRank::of(offer.status);
            costs[beam] = if best.verdict.0 == Verdict::NonCompliant {
                so_far
            } else if rank == best {
                so_far.after(offer, segment.length_km)
            } else if rank <= worst_allowed {
                Cost { worse_km: so_far.worse_km + segment.length_km, ..so_far }
            } else {
                Cost::RULED_OUT
            };
        }
        came_from.push(previous_beams);
    }

    let mut chosen = vec![0; segments.len()];
    let mut beam = cheapest(&costs);
    for (index, previous_beams) in came_from.iter().enumerate().rev() {
        chosen[index] = beam;
        beam = previous_beams[beam];
    }
    chosen
}

/// The first of the cheapest.
fn cheapest(costs: &[Cost]) -> usize {
    (0..costs.len()).fold(0, |cheapest, beam| if costs[beam] < costs[cheapest] { beam } else { cheapest })
}

/// A sliver may take any rank that is the best just before or just after it. Any other segment must take its own best.
fn worst_allowed(segments: &[Segment], index: usize) -> BeamRank {
    let segment = &segments[index];
    let mut worst = segment.best();
    if segment.length_km >= SLIVER_KM {
        return worst;
    }
    // Each beam may cut the track at the same limit, so a sliver has at most that many others beside it.
    let most = segment.offers.len();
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
