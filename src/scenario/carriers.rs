//! Further carriers: those sent at the same time, and the beams that are alternatives.

use super::emission::{ComputedEmission, CutLevels, Emission, Pattern, Pointing, Power};
use super::node::InputNode;
use super::sections::{self, Carrier};
use super::{ranges, shapes};
use crate::base::units::Dbw;
use crate::coast::area::Area;
use std::sync::Arc;

const MAX_OTHER_CARRIERS: usize = 32;
const MAX_BEAMS: usize = 100;
const KEYS: [&str; 5] = ["frequency_mhz", "bandwidth_khz", "symbol_rate_ksps", "roll_off", "power_dbw"];

#[derive(Clone, Copy, Debug, Default)]
pub struct PoweredCarrier {
    pub carrier: Carrier,
    /// Before the line loss.
    pub power: Option<Dbw>,
}

#[derive(Clone, Debug)]
pub struct Beam {
    pub name: String,
    pub satellite_lon_deg: Option<f64>,
    pub sent: PoweredCarrier,
    /// Where it can be reached. Without one, wherever the satellite is above the horizon.
    pub area: Option<Arc<Area>>,
}

fn powered(node: &InputNode) -> PoweredCarrier {
    let carrier = Carrier {
        frequency_mhz: node.get("frequency_mhz").number(ranges::FREQUENCY),
        width: sections::width(node),
        band: None,
    };
    PoweredCarrier { carrier, power: node.get("power_dbw").number(ranges::LEVEL).map(Dbw) }
}

/// A power means something only before an antenna's gain.
fn check_takes_power(list: &InputNode, emission: Option<&Emission>) {
    let holds_power = |computed: &ComputedEmission| {
        matches!(computed.pattern, Some(Pattern::Measured { levels: CutLevels::EirpDensity { .. }, .. }))
    };
    if !list.json().items().is_empty()
        && !matches!(emission, Some(Emission::Computed(computed)) if !holds_power(computed))
    {
        list.refuse(t!("problem-needs-computed"));
    }
}

/// One that cannot be read stands as a blank, so that nothing passes without it.
pub fn others(list: &InputNode, emission: Option<&Emission>) -> Vec<PoweredCarrier> {
    check_takes_power(list, emission);
    let mut others = list.each(MAX_OTHER_CARRIERS, |node| node.object(&KEYS).map(|()| powered(node)));
    others.resize(list.json().items().len().min(MAX_OTHER_CARRIERS), PoweredCarrier::default());
    others
}

pub fn beams(list: &InputNode, emission: Option<&Emission>) -> Vec<Beam> {
    check_takes_power(list, emission);
    list.each(MAX_BEAMS, |node| {
        node.object(&[&KEYS[..], &["name", "satellite_lon_deg", "area"]].concat())?;
        Some(Beam {
            name: node.get("name").text().unwrap_or_default().to_owned(),
            satellite_lon_deg: node.get("satellite_lon_deg").number(ranges::LONGITUDE),
            sent: powered(node),
            area: shapes::area(&node.get("area")),
        })
    })
}

impl Beam {
    pub(super) fn emission(&self, computed: &ComputedEmission) -> Emission {
        let (power, pointing) =
            (self.sent.power.map(Power::Total), self.satellite_lon_deg.map(Pointing::SatelliteLonDeg));
        Emission::Computed(ComputedEmission { power, pointing, ..computed.clone() })
    }
}
