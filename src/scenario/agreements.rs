//! Reads the agreements of coastal administrations, and their official low-water lines.

use super::shapes::{self, MAX_SHAPES};
use super::{InputNode, emission, ranges};
use crate::base::time::Timestamp;
use crate::base::units::{Dbw, Density, Level, MhzRange};
use crate::coast::area::Area;
use crate::coast::{CountryCode, OfficialLine};
use std::sync::Arc;

pub const MAX_AGREEMENTS: usize = 500;
pub const MAX_OFFICIAL_LINES: usize = MAX_AGREEMENTS;

const AGREEMENT_KEYS: &[&str] = &[
    "state",
    "reference",
    "contact",
    "frequencies_mhz",
    "valid_from",
    "valid_until",
    "area",
    "closest_approach_km",
    "max_horizon_eirp_dbw",
    "max_horizon_density",
];

/// A State's agreement that the station may transmit near its coast. A term that is `None` sets no restriction.
#[derive(Clone, Debug, PartialEq)]
pub struct Agreement {
    pub state: CountryCode,
    /// The user's name or number for the agreement.
    pub reference: Option<String>,
    /// The frequencies that the agreement covers, sorted and merged.
    pub frequencies: Option<Vec<MhzRange>>,
    pub valid_from: Option<Timestamp>,
    pub valid_until: Option<Timestamp>,
    /// The area in which the agreement applies.
    pub area: Option<Arc<Area>>,
    /// The least distance from the State's coast at which the agreement applies.
    pub closest_approach_km: Option<f64>,
    pub max_horizon_eirp: Option<Dbw>,
    pub max_horizon_density: Option<Density>,
}

impl Agreement {
    /// Returns whether the agreement has a start or an end.
    pub fn is_dated(&self) -> bool {
        self.valid_from.is_some() || self.valid_until.is_some()
    }

    /// Returns the agreement's limits toward the horizon.
    pub fn horizon_limits(&self) -> impl Iterator<Item = Level> + use<> {
        let total_limit = self.max_horizon_eirp.map(Level::total);
        [total_limit, self.max_horizon_density.map(Level::from)].into_iter().flatten()
    }
}

pub fn read_agreement(node: &InputNode) -> Option<Agreement> {
    node.check_object(AGREEMENT_KEYS)?;
    let state = node.required("state").state_code();
    // No rule reads the contact, so it is only validated.
    node.get("contact").text();
    let valid_from = node.get("valid_from").period().map(|period| period.first);
    let valid_until = node.get("valid_until").period().map(|period| period.last);
    if let Some(from) = valid_from
        && let Some(until) = valid_until
        && until < from
    {
        node.get("valid_until").refuse(t!("problem-ends-before-start"));
    }
    Some(Agreement {
        reference: node.get("reference").text().map(str::to_owned),
        frequencies: shapes::read_frequency_ranges(&node.get("frequencies_mhz"), ranges::FREQUENCY),
        valid_from,
        valid_until,
        area: shapes::read_area(&node.get("area")),
        closest_approach_km: node.get("closest_approach_km").number(ranges::DISTANCE),
        max_horizon_eirp: node.get("max_horizon_eirp_dbw").number(ranges::LEVEL).map(Dbw),
        max_horizon_density: read_density_limit(&node.get("max_horizon_density")),
        state: state?,
    })
}

/// Reads a limit on a density. A limit without its level is a problem, because leaving it out would loosen the rules.
pub fn read_density_limit(node: &InputNode) -> Option<Density> {
    if node.is_given() {
        node.required("dbw");
    }
    emission::read_density(node)
}

pub fn read_official_line(node: &InputNode) -> Option<OfficialLine> {
    const MIN_LINE_POINTS: usize = 1;
    node.check_object(&["state", "name", "lines"])?;
    let state = node.required("state").state_code();
    let name = node.get("name").text().map(str::to_owned);
    let lines_node = node.required("lines");
    let lines = lines_node.require_non_empty(lines_node.list(MAX_SHAPES, |line| line.positions(MIN_LINE_POINTS)));
    Some(OfficialLine { state: state?, name, lines: lines? })
}
