//! Carriers that are sent at the same time. Their powers add up within any window of a reference bandwidth.

use super::missing::{self, MissingInput};
use crate::base::units::{Dbw, KHZ_PER_MHZ, decibels, ratio};
use crate::scenario::{Carrier, ComputedEmission, Scenario};

/// A flat carrier's edges.
#[derive(Clone, Copy, Debug)]
struct Block {
    low_khz: f64,
    high_khz: f64,
}

impl Block {
    fn of(carrier: &Carrier) -> Option<Self> {
        let (centre_khz, half_khz) = (carrier.frequency_mhz? * KHZ_PER_MHZ, carrier.width.flat_khz()? / 2.0);
        Some(Self { low_khz: centre_khz - half_khz, high_khz: centre_khz + half_khz })
    }

    fn share_in(self, window: Self) -> f64 {
        (self.high_khz.min(window.high_khz) - self.low_khz.max(window.low_khz)).max(0.0)
            / (self.high_khz - self.low_khz)
    }
}

#[derive(Clone, Debug)]
pub struct MultiCarrier {
    main: Block,
    /// Each with its watts at the flange.
    others: Vec<(Block, f64)>,
}

impl MultiCarrier {
    /// `None` for one carrier alone.
    pub(super) fn of(scenario: &Scenario, computed: &ComputedEmission) -> Option<Result<Self, MissingInput>> {
        let read = || {
            let lacking =
                if scenario.carrier.frequency_mhz.is_some() { missing::BANDWIDTH } else { missing::MAIN_FREQUENCY };
            let others = scenario
                .other_carriers
                .iter()
                .map(|other| Some((Block::of(&other.carrier)?, ratio(other.power?.0 - computed.line_loss_db))));
            Ok(Self {
                main: Block::of(&scenario.carrier).ok_or(lacking)?,
                others: others.collect::<Option<_>>().ok_or(missing::OTHER_CARRIER)?,
            })
        };
        (!scenario.other_carriers.is_empty()).then(read)
    }

    /// The main carrier's share and the others' watts, in each window that has an edge on a carrier's. The highest sum
    /// is in one of those.
    fn windows(&self, per_khz: f64) -> impl Iterator<Item = (f64, f64)> {
        let edges = self
            .others
            .iter()
            .map(|(block, _)| block)
            .chain([&self.main])
            .flat_map(|block| [block.low_khz, block.high_khz]);
        let windows = edges.flat_map(move |khz| {
            [Block { low_khz: khz, high_khz: khz + per_khz }, Block { low_khz: khz - per_khz, high_khz: khz }]
        });
        windows.map(|window| {
            (self.main.share_in(window), self.others.iter().map(|(block, watts)| watts * block.share_in(window)).sum())
        })
    }

    /// How far the densest window lies above the main carrier alone. An infinite one holds the total.
    pub fn lift_db(&self, main: Dbw, per_khz: f64) -> f64 {
        let highest = self.windows(per_khz).map(|(share, others)| share * ratio(main.0) + others).fold(0.0, f64::max);
        decibels(highest / (per_khz / (self.main.high_khz - self.main.low_khz)).min(1.0)) - main.0
    }

    /// The most power for the main carrier that keeps every window under a level. `None` if the others break it alone.
    pub fn most_main(&self, most_dbw: f64, per_khz: f64) -> Option<Dbw> {
        let room = |(share, others): (f64, f64)| {
            Some(ratio(most_dbw) - others).filter(|watts| *watts > 0.0).map(|watts| watts / share)
        };
        self.windows(per_khz)
            .try_fold(f64::INFINITY, |least, window| Some(least.min(room(window)?)))
            .map(|watts| Dbw(decibels(watts)))
    }
}
