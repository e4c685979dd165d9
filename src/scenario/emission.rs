//! Reads what the station radiates: either declared levels, or a power and a pattern from which they are computed.

use super::{InputNode, ranges};
use crate::antenna::{Cut, LevelTable, MAX_CUTS, OrientedCut, Plane, SideLobeEnvelope};
use crate::base::units::{Dbi, Dbw, Density};

/// The alternative ways to give the power. A scenario may use only one of them.
const POWER_KEYS: &[&str] = &["power_dbw", "input_density", "on_axis_eirp_dbw"];

/// The description of what a station radiates.
#[derive(Clone, Debug)]
pub enum Emission {
    Declared(DeclaredEmission),
    Computed(ComputedEmission),
}

/// Radiated levels that the user gives directly.
#[derive(Clone, Debug)]
pub struct DeclaredEmission {
    /// The total e.i.r.p. toward the horizon.
    pub horizon_eirp: Option<Dbw>,
    /// The e.i.r.p. density toward the horizon.
    pub horizon_density: Option<Density>,
    /// The e.i.r.p. density by off-axis angle.
    pub off_axis: Option<LevelTable>,
}

/// The inputs from which the radiated levels are computed.
#[derive(Clone, Debug)]
pub struct ComputedEmission {
    pub power: Option<Power>,
    /// The loss between the point at which `power_dbw` is given and the antenna flange.
    pub line_loss_db: f64,
    pub pattern: Option<Pattern>,
    pub pointing: Option<Pointing>,
}

/// The transmit power, in the form in which the user gave it.
#[derive(Clone, Copy, Debug)]
pub enum Power {
    /// The carrier's total power, before the line loss is subtracted.
    Total(Dbw),
    /// The power density at the antenna flange.
    InputDensity(Density),
    /// The carrier's total e.i.r.p. on the main-lobe axis.
    OnAxisEirp(Dbw),
}

/// The antenna's radiation pattern.
#[derive(Clone, Debug)]
pub enum Pattern {
    /// A reference pattern. If the peak gain is `None`, a typical gain is assumed.
    Reference { envelope: SideLobeEnvelope, peak: Option<Dbi> },
    /// One or more measured cuts, each with the plane that it lies in.
    Measured { cuts: Vec<OrientedCut>, levels: CutLevels },
}

impl Pattern {
    /// Returns whether the pattern's levels are e.i.r.p. densities, which already include the transmit power.
    pub(super) fn includes_power(&self) -> bool {
        matches!(self, Self::Measured { levels: CutLevels::EirpDensity { .. }, .. })
    }
}

/// The meaning of the levels in measured cuts.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum CutLevels {
    /// The levels are gains in dBi.
    Dbi,
    /// The levels are in dB relative to this peak gain.
    RelativeTo(Dbi),
    /// The levels are e.i.r.p. densities, in dBW per this reference bandwidth.
    EirpDensity { per_khz: f64 },
}

/// The direction in which the antenna points.
#[derive(Clone, Copy, Debug)]
pub enum Pointing {
    /// The antenna points at the geostationary satellite at this longitude.
    SatelliteLonDeg(f64),
    /// The antenna points at this elevation, in an unknown azimuth.
    ElevationDeg(f64),
}

/// The values of `emission.kind`.
#[derive(Clone, Copy)]
enum EmissionKind {
    Declared,
    Computed,
}

/// The values of `emission.pattern.kind`.
#[derive(Clone, Copy)]
enum PatternKind {
    Reference,
    Measured,
}

/// The values of `emission.pattern.levels`.
#[derive(Clone, Copy)]
enum CutLevelsKind {
    Dbi,
    Relative,
    EirpDensity,
}

/// A power and the line loss that applies to it. If either is invalid, both are discarded.
#[derive(Default)]
struct PowerAndLoss {
    power: Option<Power>,
    line_loss_db: f64,
}

pub fn read_emission(node: &InputNode) -> Option<Emission> {
    let kinds = [("declared", EmissionKind::Declared), ("computed", EmissionKind::Computed)];
    match read_kind(node, &kinds)? {
        EmissionKind::Declared => Some(Emission::Declared(read_declared_emission(node))),
        EmissionKind::Computed => Some(Emission::Computed(read_computed_emission(node))),
    }
}

/// Reads the `kind` of an object. The object itself is optional, but if it is given, it must have a kind.
fn read_kind<T: Copy>(node: &InputNode, kinds: &[(&str, T)]) -> Option<T> {
    if !node.is_given() {
        return None;
    }
    node.required("kind").choice(kinds)
}

fn read_declared_emission(node: &InputNode) -> DeclaredEmission {
    node.check_object(&["kind", "horizon_eirp_dbw", "horizon_density", "off_axis"]);
    DeclaredEmission {
        horizon_eirp: node.get("horizon_eirp_dbw").number(ranges::LEVEL).map(Dbw),
        horizon_density: read_density(&node.get("horizon_density")),
        off_axis: read_level_table(&node.get("off_axis")),
    }
}

fn read_computed_emission(node: &InputNode) -> ComputedEmission {
    node.check_object(&[&["kind", "line_loss_db", "pattern", "pointing"], POWER_KEYS].concat());
    let pattern = node.all_or_nothing(|| read_pattern(&node.get("pattern")));
    let pattern_includes_power = pattern.as_ref().is_some_and(Pattern::includes_power);
    let PowerAndLoss { power, line_loss_db } =
        node.all_or_nothing(|| Some(read_power_and_loss(node, pattern_includes_power))).unwrap_or_default();
    let pointing = node.all_or_nothing(|| read_pointing(&node.get("pointing")));
    ComputedEmission { power, line_loss_db, pattern, pointing }
}

fn read_power_and_loss(node: &InputNode, pattern_includes_power: bool) -> PowerAndLoss {
    refuse_surplus_powers(node, pattern_includes_power);
    let input_density_node = node.get("input_density");
    let on_axis_eirp_node = node.get("on_axis_eirp_dbw");
    let loss_node = node.get("line_loss_db");
    let is_loss_included = input_density_node.is_given() || on_axis_eirp_node.is_given() || pattern_includes_power;
    if loss_node.is_given() && is_loss_included {
        loss_node.refuse(t!("problem-loss-without-power"));
    }

    // All three forms are read, so that a problem in any of them is reported.
    let total = node.get("power_dbw").number(ranges::LEVEL).map(|dbw| Power::Total(Dbw(dbw)));
    let input_density = read_density(&input_density_node).map(Power::InputDensity);
    let on_axis_eirp = on_axis_eirp_node.number(ranges::LEVEL).map(|dbw| Power::OnAxisEirp(Dbw(dbw)));
    PowerAndLoss {
        power: total.or(input_density).or(on_axis_eirp),
        line_loss_db: loss_node.number(ranges::LINE_LOSS).unwrap_or(0.0),
    }
}

/// Refuses every power after the first. If the pattern already includes the power, it refuses the first too.
fn refuse_surplus_powers(node: &InputNode, pattern_includes_power: bool) {
    let given_powers = POWER_KEYS.iter().map(|key| node.get(key)).filter(InputNode::is_given);
    for (index, power_node) in given_powers.enumerate() {
        if pattern_includes_power {
            power_node.refuse(t!("problem-power-in-cuts"));
        } else if index > 0 {
            power_node.refuse(t!("problem-only-one-of", keys = POWER_KEYS.join(", ")));
        }
    }
}

fn read_pattern(node: &InputNode) -> Option<Pattern> {
    let kinds = [("reference", PatternKind::Reference), ("measured", PatternKind::Measured)];
    match read_kind(node, &kinds)? {
        PatternKind::Reference => read_reference_pattern(node),
        PatternKind::Measured => read_measured_pattern(node),
    }
}

fn read_reference_pattern(node: &InputNode) -> Option<Pattern> {
    node.check_object(&["kind", "name", "peak_gain_dbi"]);
    let peak = node.get("peak_gain_dbi").number(ranges::GAIN).map(Dbi);
    let envelope = node.get("name").choice(&SideLobeEnvelope::NAMES)?;
    Some(Pattern::Reference { envelope, peak })
}

fn read_measured_pattern(node: &InputNode) -> Option<Pattern> {
    node.check_object(&["kind", "cuts", "levels", "peak_gain_dbi", "per_khz"]);
    let cuts = node.get("cuts").list(MAX_CUTS, read_cut);
    let levels = read_cut_levels(node)?;
    if cuts.is_empty() {
        return None;
    }
    Some(Pattern::Measured { cuts, levels })
}

/// Reads the meaning of a measured pattern's levels, and refuses the keys that belong to another meaning.
fn read_cut_levels(pattern_node: &InputNode) -> Option<CutLevels> {
    let kinds = [
        ("dbi", CutLevelsKind::Dbi),
        ("relative", CutLevelsKind::Relative),
        ("eirp_density", CutLevelsKind::EirpDensity),
    ];
    let levels = match pattern_node.get("levels").choice(&kinds) {
        Some(CutLevelsKind::Dbi) | None => CutLevels::Dbi,
        Some(CutLevelsKind::Relative) => {
            let peak_dbi = pattern_node.required("peak_gain_dbi").number(ranges::GAIN)?;
            CutLevels::RelativeTo(Dbi(peak_dbi))
        }
        Some(CutLevelsKind::EirpDensity) => {
            let per_khz = pattern_node.required("per_khz").number(ranges::BANDWIDTH)?;
            CutLevels::EirpDensity { per_khz }
        }
    };
    let unused_keys: &[&str] = match levels {
        CutLevels::Dbi => &["peak_gain_dbi", "per_khz"],
        CutLevels::RelativeTo(_) => &["per_khz"],
        CutLevels::EirpDensity { .. } => &["peak_gain_dbi"],
    };
    for key in unused_keys {
        let unused_node = pattern_node.get(key);
        if unused_node.is_given() {
            unused_node.refuse(t!("problem-not-for-these-levels"));
        }
    }
    Some(levels)
}

/// Reads one cut. A cut that is marked as `ignored` stays in the file but is not assessed, so the result is `None`.
fn read_cut(node: &InputNode) -> Option<OrientedCut> {
    node.check_object(&["name", "points", "plane", "ignored"])?;
    let name = node.get("name").text().unwrap_or_default().to_owned();
    let planes = [("gso", Plane::AlongArc), ("perpendicular", Plane::Perpendicular)];
    let plane = node.get("plane").choice(&planes).unwrap_or(Plane::AlongArc);
    let points = node.required("points").pairs(ranges::OFF_AXIS_ANGLE, ranges::LEVEL)?;
    if points.is_empty() {
        node.get("points").refuse(t!("problem-too-few-items", min = 1));
    }
    if node.get("ignored").boolean() == Some(true) {
        return None;
    }
    Some(OrientedCut { cut: Cut { name, points }, plane })
}

fn read_pointing(node: &InputNode) -> Option<Pointing> {
    const KEYS: &[&str] = &["satellite_lon_deg", "elevation_deg"];
    node.check_object(KEYS)?;
    let satellite_node = node.get("satellite_lon_deg");
    let elevation_node = node.get("elevation_deg");
    if satellite_node.is_given() && elevation_node.is_given() {
        elevation_node.refuse(t!("problem-only-one-of", keys = KEYS.join(", ")));
    }
    let by_satellite = satellite_node.number(ranges::LONGITUDE).map(Pointing::SatelliteLonDeg);
    let by_elevation = elevation_node.number(ranges::ELEVATION).map(Pointing::ElevationDeg);
    by_satellite.or(by_elevation)
}

/// Reads `per_khz`. It is required if there are levels, because a level means nothing without its reference bandwidth.
fn read_reference_bandwidth(node: &InputNode, has_levels: bool) -> Option<f64> {
    let bandwidth_node = if has_levels { node.required("per_khz") } else { node.get("per_khz") };
    bandwidth_node.number(ranges::BANDWIDTH)
}

pub fn read_density(node: &InputNode) -> Option<Density> {
    node.check_object(&["dbw", "per_khz"])?;
    let dbw = node.get("dbw").number(ranges::LEVEL);
    let per_khz = read_reference_bandwidth(node, dbw.is_some());
    Some(Density { dbw: dbw?, per_khz: per_khz? })
}

/// Reads a table of levels by off-axis angle. A table with no points counts as not given.
pub fn read_level_table(node: &InputNode) -> Option<LevelTable> {
    node.check_object(&["per_khz", "points"])?;
    let points = node.get("points").pairs(ranges::OFF_AXIS_ANGLE, ranges::LEVEL).filter(|points| !points.is_empty());
    let per_khz = read_reference_bandwidth(node, points.is_some());
    Some(LevelTable::new(per_khz?, points?))
}
