//! What coastal administrations have agreed to, and the low-water lines that they give.

use super::shapes::{MAX_SHAPES, area, frequencies};
use super::{InputNode, emission};
use crate::base::time::Timestamp;
use crate::base::units::{Dbw, Density, MhzRange};
use crate::coast::area::Area;
use crate::coast::{CountryCode, OfficialLine};
use crate::scenario::ranges;
use std::sync::Arc;

pub const MAX_AGREEMENTS: usize = 500;

const KEYS: &[&str] = &[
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

#[derive(Clone, Debug, PartialEq)]
pub struct Agreement {
    pub state: CountryCode,
    pub reference: Option<String>,
    /// Merged.
    pub frequencies: Option<Vec<MhzRange>>,
    pub valid_from: Option<Timestamp>,
    pub valid_until: Option<Timestamp>,
    pub area: Option<Arc<Area>>,
    pub closest_approach_km: Option<f64>,
    pub max_horizon_eirp: Option<Dbw>,
    pub max_horizon_density: Option<Density>,
}

impl Agreement {
    pub fn is_dated(&self) -> bool {
        self.valid_from.is_some() || self.valid_until.is_some()
    }

    /// Its limits toward the horizon. The one on total e.i.r.p. is a density over the whole carrier.
    pub fn horizon_limits(&self) -> impl Iterator<Item = Density> + use<> {
        self.max_horizon_eirp.map(Density::whole).into_iter().chain(self.max_horizon_density)
    }
}

pub fn read(node: &InputNode) -> Option<Agreement> {
    node.object(KEYS)?;
    let state = node.required("state").state();
    node.get("contact").text();
    let valid_from = node.get("valid_from").period().map(|period| period.first);
    let valid_until = node.get("valid_until").period().map(|period| period.last);
    if valid_from.zip(valid_until).is_some_and(|(from, until)| until < from) {
        node.get("valid_until").refuse(t!("problem-ends-before-start"));
    }
    Some(Agreement {
        reference: node.get("reference").text().map(str::to_owned),
        frequencies: frequencies(&node.get("frequencies_mhz")),
        valid_from,
        valid_until,
        area: area(&node.get("area")),
        closest_approach_km: node.get("closest_approach_km").number(ranges::DISTANCE),
        max_horizon_eirp: node.get("max_horizon_eirp_dbw").number(ranges::LEVEL).map(Dbw),
        max_horizon_density: density_limit(&node.get("max_horizon_density")),
        state: state?,
    })
}

/// Half a limit is a problem: left out, it would loosen the agreement.
pub fn density_limit(node: &InputNode) -> Option<Density> {
    if node.is_given() {
        node.required("dbw");
    }
    emission::density(node)
}

pub fn official_line(node: &InputNode) -> Option<OfficialLine> {
    node.object(&["state", "name", "lines"])?;
    let (state, name) = (node.required("state").state(), node.get("name").text().map(str::to_owned));
    let lines = node.required("lines");
    let lines = lines.not_empty(lines.each(MAX_SHAPES, |line| line.line(1)));
    Some(OfficialLine { state: state?, name, lines: lines? })
}
