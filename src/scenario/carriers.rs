//! Reads the carriers other than the main one: those that are sent at the same time, and the alternative beams.

use super::emission::{ComputedEmission, Emission, Pattern, Pointing, Power};
use super::node::InputNode;
use super::sections::{self, Carrier};
use super::{ranges, shapes};
use crate::base::units::Dbw;
use crate::coast::area::Area;
use std::sync::Arc;

const MAX_OTHER_CARRIERS: usize = 32;
const MAX_BEAMS: usize = 100;
const CARRIER_KEYS: &[&str] = &["frequency_mhz", "bandwidth_khz", "symbol_rate_ksps", "roll_off", "power_dbw"];
/// The keys that a beam has in addition to `CARRIER_KEYS`.
const BEAM_KEYS: &[&str] = &["name", "satellite_lon_deg", "area"];

/// A carrier together with its transmit power.
#[derive(Clone, Copy, Debug, Default)]
pub struct PoweredCarrier {
    pub carrier: Carrier,
    /// The carrier's total power, before the line loss is subtracted.
    pub power: Option<Dbw>,
}

/// One of several alternative carriers, with its satellite and coverage.
#[derive(Clone, Debug)]
pub struct Beam {
    pub name: String,
    pub satellite_lon_deg: Option<f64>,
    /// The carrier that the station sends on this beam.
    pub uplink: PoweredCarrier,
    /// The area that the beam covers. If it is `None`, the beam covers every place that has the satellite above the
    /// horizon.
    pub area: Option<Arc<Area>>,
}

impl Beam {
    /// Returns the station's emission with its power and pointing replaced by those of this beam.
    pub(super) fn apply_to(&self, emission: &ComputedEmission) -> ComputedEmission {
        ComputedEmission {
            power: self.uplink.power.map(Power::Total),
            pointing: self.satellite_lon_deg.map(Pointing::SatelliteLonDeg),
            ..emission.clone()
        }
    }
}

/// Reads the carriers that are sent at the same time as the main one.
pub fn read_other_carriers(node: &InputNode, emission: Option<&Emission>) -> Vec<PoweredCarrier> {
    check_emission_accepts_power(node, emission);
    let mut carriers = node.list(MAX_OTHER_CARRIERS, |item| {
        item.check_object(CARRIER_KEYS)?;
        Some(read_powered_carrier(item))
    });
    // An empty carrier replaces each one that cannot be read, so that nothing passes as if that carrier did not exist.
    let given_count = node.json().items().len().min(MAX_OTHER_CARRIERS);
    carriers.resize(given_count, PoweredCarrier::default());
    carriers
}

pub fn read_beams(node: &InputNode, emission: Option<&Emission>) -> Vec<Beam> {
    check_emission_accepts_power(node, emission);
    node.list(MAX_BEAMS, read_beam)
}

fn read_beam(node: &InputNode) -> Option<Beam> {
    node.check_object(&[CARRIER_KEYS, BEAM_KEYS].concat())?;
    Some(Beam {
        name: node.get("name").text().unwrap_or_default().to_owned(),
        satellite_lon_deg: node.get("satellite_lon_deg").number(ranges::LONGITUDE),
        uplink: read_powered_carrier(node),
        area: shapes::read_area(&node.get("area")),
    })
}

fn read_powered_carrier(node: &InputNode) -> PoweredCarrier {
    let carrier = Carrier {
        frequency_mhz: node.get("frequency_mhz").number(ranges::FREQUENCY),
        width: sections::read_carrier_width(node),
        band: None,
    };
    PoweredCarrier { carrier, power: node.get("power_dbw").number(ranges::LEVEL).map(Dbw) }
}

/// Refuses a list of carriers unless the emission is computed from an antenna's gain. A carrier's power means nothing
/// beside declared levels, or beside a pattern whose levels already include the power.
fn check_emission_accepts_power(node: &InputNode, emission: Option<&Emission>) {
    let accepts_power = match emission {
        Some(Emission::Computed(computed)) => !computed.pattern.as_ref().is_some_and(Pattern::includes_power),
        Some(Emission::Declared(_)) | None => false,
    };
    if !accepts_power && !node.json().items().is_empty() {
        node.refuse(t!("problem-needs-computed"));
    }
}
