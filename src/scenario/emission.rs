//! What the station radiates: levels as declared, or a power and a pattern to compute them from.

use super::InputNode;
use crate::antenna::{Cut, LevelTable, MAX_CUTS, Plane, SideLobeEnvelope};
use crate::base::units::{Dbi, Dbw, Density};
use crate::scenario::ranges;

#[derive(Clone, Debug)]
pub enum Emission {
    Declared(DeclaredEmission),
    Computed(ComputedEmission),
}

#[derive(Clone, Debug)]
pub struct DeclaredEmission {
    pub horizon_eirp: Option<Dbw>,
    pub horizon_density: Option<Density>,
    pub off_axis: Option<LevelTable>,
}

#[derive(Clone, Debug)]
pub struct ComputedEmission {
    pub power: Option<Power>,
    /// Between the point where `power_dbw` is given and the antenna flange.
    pub line_loss_db: f64,
    pub pattern: Option<Pattern>,
    pub pointing: Option<Pointing>,
}

#[derive(Clone, Copy, Debug)]
pub enum Power {
    Total(Dbw),
    InputDensity(Density),
    OnAxisEirp(Dbw),
}

#[derive(Clone, Debug)]
pub enum Pattern {
    Reference { envelope: SideLobeEnvelope, peak: Option<Dbi> },
    Measured { cuts: Vec<(Cut, Plane)>, levels: CutLevels },
}

/// What the numbers of measured cuts are.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum CutLevels {
    Dbi,
    RelativeTo(Dbi),
    EirpDensity { per_khz: f64 },
}

#[derive(Clone, Copy, Debug)]
pub enum Pointing {
    SatelliteLonDeg(f64),
    ElevationDeg(f64),
}

const POWER_KEYS: [&str; 3] = ["power_dbw", "input_density", "on_axis_eirp_dbw"];

type Reader<T> = fn(&InputNode) -> Option<T>;

/// Reads an object by the reader that its `kind` names.
fn by_kind<T>(node: &InputNode, readers: &[(&str, Reader<T>)]) -> Option<T> {
    node.is_given().then(|| node.required("kind").choice(readers))??(node)
}

pub fn read(node: &InputNode) -> Option<Emission> {
    by_kind(node, &[("declared", declared), ("computed", computed)])
}

fn declared(node: &InputNode) -> Option<Emission> {
    node.object(&["kind", "horizon_eirp_dbw", "horizon_density", "off_axis"]);
    Some(Emission::Declared(DeclaredEmission {
        horizon_eirp: node.get("horizon_eirp_dbw").number(ranges::LEVEL).map(Dbw),
        horizon_density: density(&node.get("horizon_density")),
        off_axis: table(&node.get("off_axis")),
    }))
}

fn computed(node: &InputNode) -> Option<Emission> {
    node.object(&[&["kind", "line_loss_db", "pattern", "pointing"][..], &POWER_KEYS].concat());
    let pattern_node = node.get("pattern");
    let pattern = node.whole(|| by_kind(&pattern_node, &[("reference", reference), ("measured", measured)]));
    let needs_no_power = matches!(pattern, Some(Pattern::Measured { levels: CutLevels::EirpDensity { .. }, .. }));
    let (power, line_loss_db) = node.whole(|| Some(power(node, needs_no_power))).unwrap_or_default();
    Some(Emission::Computed(ComputedEmission {
        power,
        line_loss_db,
        pattern,
        pointing: pointing(&node.get("pointing")),
    }))
}

fn power(node: &InputNode, needs_no_power: bool) -> (Option<Power>, f64) {
    let keys = POWER_KEYS.map(|key| node.get(key));
    for surplus in keys.iter().filter(|key| key.is_given()).skip(usize::from(!needs_no_power)) {
        surplus.refuse(if needs_no_power {
            t!("problem-power-in-cuts").into()
        } else {
            t!("problem-only-one-of", keys = POWER_KEYS.join(", "))
        });
    }
    let [total, input, on_axis] = keys;
    let loss = node.get("line_loss_db");
    if loss.is_given() && (input.is_given() || on_axis.is_given() || needs_no_power) {
        loss.refuse(t!("problem-loss-without-power"));
    }
    let power = (total.number(ranges::LEVEL).map(|dbw| Power::Total(Dbw(dbw))))
        .or(density(&input).map(Power::InputDensity))
        .or(on_axis.number(ranges::LEVEL).map(|dbw| Power::OnAxisEirp(Dbw(dbw))));
    (power, loss.number(ranges::LINE_LOSS).unwrap_or(0.0))
}

fn reference(node: &InputNode) -> Option<Pattern> {
    node.object(&["kind", "name", "peak_gain_dbi"]);
    let peak = node.get("peak_gain_dbi").number(ranges::GAIN).map(Dbi);
    Some(Pattern::Reference { envelope: node.get("name").choice(&SideLobeEnvelope::NAMES)?, peak })
}

fn measured(node: &InputNode) -> Option<Pattern> {
    node.object(&["kind", "cuts", "levels", "peak_gain_dbi", "per_khz"]);
    let readers: [(&str, Reader<CutLevels>); 3] = [
        ("dbi", |_| Some(CutLevels::Dbi)),
        ("relative", |node| Some(CutLevels::RelativeTo(Dbi(node.required("peak_gain_dbi").number(ranges::GAIN)?)))),
        ("eirp_density", |node| {
            Some(CutLevels::EirpDensity { per_khz: node.required("per_khz").number(ranges::BANDWIDTH)? })
        }),
    ];
    let cuts = node.get("cuts").each(MAX_CUTS, cut);
    let levels = node.get("levels").choice(&readers).unwrap_or(readers[0].1)(node)?;
    let is_relative = matches!(levels, CutLevels::RelativeTo(_));
    for (key, is_used) in [("peak_gain_dbi", is_relative), ("per_khz", !is_relative && levels != CutLevels::Dbi)] {
        if !is_used && node.get(key).is_given() {
            node.get(key).refuse(t!("problem-not-for-these-levels"));
        }
    }
    (!cuts.is_empty()).then_some(Pattern::Measured { cuts, levels })
}

/// Nothing for a cut that is kept in the file but not judged.
fn cut(node: &InputNode) -> Option<(Cut, Plane)> {
    node.object(&["name", "points", "plane", "ignored"])?;
    let name = node.get("name").text().unwrap_or_default().to_owned();
    let plane = node.get("plane").choice(&[("gso", Plane::AlongArc), ("perpendicular", Plane::Perpendicular)]);
    let points = node.required("points").pairs(ranges::OFF_AXIS_ANGLE, ranges::LEVEL)?;
    if points.is_empty() {
        node.get("points").refuse(t!("problem-too-few-items", min = 1));
    }
    (node.get("ignored").flag() != Some(true)).then_some((Cut { name, points }, plane.unwrap_or(Plane::AlongArc)))
}

fn pointing(node: &InputNode) -> Option<Pointing> {
    let keys = ["satellite_lon_deg", "elevation_deg"];
    node.whole(|| {
        node.object(&keys)?;
        let [satellite, elevation] = keys.map(|key| node.get(key));
        if satellite.is_given() && elevation.is_given() {
            elevation.refuse(t!("problem-only-one-of", keys = keys.join(", ")));
        }
        let by_satellite = satellite.number(ranges::LONGITUDE).map(Pointing::SatelliteLonDeg);
        by_satellite.or(elevation.number(ranges::ELEVATION).map(Pointing::ElevationDeg))
    })
}

/// A level means nothing without its reference bandwidth.
fn reference_bandwidth(node: &InputNode, has_levels: bool) -> Option<f64> {
    if has_levels { node.required("per_khz") } else { node.get("per_khz") }.number(ranges::BANDWIDTH)
}

pub fn density(node: &InputNode) -> Option<Density> {
    node.object(&["dbw", "per_khz"])?;
    let dbw = node.get("dbw").number(ranges::LEVEL);
    let per_khz = reference_bandwidth(node, dbw.is_some());
    Some(Density { dbw: dbw?, per_khz: per_khz? })
}

pub fn table(node: &InputNode) -> Option<LevelTable> {
    node.object(&["per_khz", "points"])?;
    let points = node.get("points").pairs(ranges::OFF_AXIS_ANGLE, ranges::LEVEL).filter(|points| !points.is_empty());
    let per_khz = reference_bandwidth(node, points.is_some());
    Some(LevelTable { points: points?, per_khz: per_khz? })
}
