//! Adds up carriers that are sent at the same time.
//!
//! A limit on a density applies to every window that is one reference bandwidth wide, so the powers of all the carriers
//! in such a window count together.

use super::missing::{self, MissingInput};
use crate::base::units::{Dbw, KHZ_PER_MHZ, ReferenceBandwidth, db_to_ratio, ratio_to_db};
use crate::scenario::{Carrier, ComputedEmission, Scenario};

/// The frequencies of a flat carrier, or of a window.
#[derive(Clone, Copy, Debug)]
struct KhzRange {
    low_khz: f64,
    high_khz: f64,
}

impl KhzRange {
    /// Returns `None` if the carrier's frequency or bandwidth is unknown.
    fn from_carrier(carrier: &Carrier) -> Option<Self> {
        let centre_khz = carrier.frequency_mhz? * KHZ_PER_MHZ;
        let half_width_khz = carrier.width.equivalent_flat_khz()? / 2.0;
        Some(Self { low_khz: centre_khz - half_width_khz, high_khz: centre_khz + half_width_khz })
    }

    fn width_khz(self) -> f64 {
        self.high_khz - self.low_khz
    }

    /// The fraction of this range that lies inside a window, from 0 to 1.
    fn fraction_in(self, window: Self) -> f64 {
        let overlap_khz = self.high_khz.min(window.high_khz) - self.low_khz.max(window.low_khz);
        overlap_khz.max(0.0) / self.width_khz()
    }
}

/// The width of the window in which powers count together. Total powers count together however far apart the carriers
/// are, so their window has no end.
fn window_width_khz(bandwidth: ReferenceBandwidth) -> f64 {
    match bandwidth {
        ReferenceBandwidth::WholeCarrier => f64::INFINITY,
        ReferenceBandwidth::Khz(khz) => khz,
    }
}

/// A carrier that is sent beside the main one.
#[derive(Clone, Copy, Debug)]
struct OtherCarrier {
    range: KhzRange,
    /// The carrier's power at the antenna flange.
    watts: f64,
}

/// The power that falls inside one window.
#[derive(Clone, Copy, Debug)]
struct WindowPower {
    /// The fraction of the main carrier's power, from 0 to 1.
    main_fraction: f64,
    /// The power of all the other carriers.
    other_watts: f64,
}

/// The main carrier, and the carriers that are sent at the same time.
#[derive(Clone, Debug)]
pub struct MultiCarrier {
    main: KhzRange,
    others: Vec<OtherCarrier>,
}

impl MultiCarrier {
    pub(super) fn new(scenario: &Scenario, computed: &ComputedEmission) -> Result<Self, MissingInput> {
        if scenario.carrier.frequency_mhz.is_none() {
            return Err(missing::MAIN_FREQUENCY);
        }
        let main = KhzRange::from_carrier(&scenario.carrier).ok_or(missing::BANDWIDTH)?;
        let mut others = Vec::new();
        for other in &scenario.other_carriers {
            let range = KhzRange::from_carrier(&other.carrier).ok_or(missing::OTHER_CARRIER)?;
            let power = other.power.ok_or(missing::OTHER_CARRIER)?;
            others.push(OtherCarrier { range, watts: db_to_ratio(power.0 - computed.line_loss_db) });
        }
        Ok(Self { main, others })
    }

    /// The power in each window of one reference bandwidth that starts or ends at an edge of a carrier. The window
    /// with the most power is always one of these.
    fn window_powers(&self, bandwidth: ReferenceBandwidth) -> impl Iterator<Item = WindowPower> {
        let width_khz = window_width_khz(bandwidth);
        let carriers = self.others.iter().map(|other| other.range).chain([self.main]);
        let edges_khz = carriers.flat_map(|range| [range.low_khz, range.high_khz]);
        let windows = edges_khz.flat_map(move |edge_khz| {
            let above_edge = KhzRange { low_khz: edge_khz, high_khz: edge_khz + width_khz };
            let below_edge = KhzRange { low_khz: edge_khz - width_khz, high_khz: edge_khz };
            [above_edge, below_edge]
        });
        windows.map(|window| WindowPower {
            main_fraction: self.main.fraction_in(window),
            other_watts: self.others.iter().map(|other| other.watts * other.range.fraction_in(window)).sum(),
        })
    }

    /// How many dB the window with the most power is above the level of the main carrier alone.
    pub fn other_carriers_db(&self, main_power: Dbw, bandwidth: ReferenceBandwidth) -> f64 {
        let mut highest_watts: f64 = 0.0;
        for window in self.window_powers(bandwidth) {
            highest_watts = highest_watts.max(window.main_fraction * db_to_ratio(main_power.0) + window.other_watts);
        }
        let main_fraction = (window_width_khz(bandwidth) / self.main.width_khz()).min(1.0);
        ratio_to_db(highest_watts / main_fraction) - main_power.0
    }

    /// The highest power of the main carrier that keeps every window at or under `limit_dbw`. Returns `None` if the
    /// other carriers reach that limit by themselves.
    pub fn max_main_power(&self, limit_dbw: f64, bandwidth: ReferenceBandwidth) -> Option<Dbw> {
        let mut max_watts = f64::INFINITY;
        for window in self.window_powers(bandwidth) {
            let spare_watts = db_to_ratio(limit_dbw) - window.other_watts;
            if spare_watts > 0.0 {
                max_watts = max_watts.min(spare_watts / window.main_fraction);
            } else {
                return None;
            }
        }
        Some(Dbw(ratio_to_db(max_watts)))
    }
}
