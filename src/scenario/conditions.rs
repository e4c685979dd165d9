//! An administration's further conditions, read into a rule set. They only add findings, so they cannot loosen the
//! Resolution.

use super::agreements::density_limit;
use super::node::InputNode;
use super::{emission, ranges, shapes};
use crate::base::json::Json;
use crate::base::units::{Dbw, Density, LatLon};
use crate::law::resolution_902::GSO_ARC_WITHIN_DEG;
use crate::law::{
    AnswerSection, AreaEffect, AreaRule, AreaShape, BandRules, CONDITIONS_ID, CoastSelection, Declaration, FindingId,
    Limit, LimitKind, LowElevation, Mask, MaskMessages, Question, RuleSet,
};

/// How the id of each of their findings starts.
pub const FINDING_PREFIX: &str = "condition_";
const CLAUSE: &str = "clause-condition";
const MASK_MESSAGES: MaskMessages =
    MaskMessages { legend: "finding-condition_mask", under: "condition-under-mask", over: "condition-over-mask" };

const MAX_ITEMS: usize = 500;
pub const KEYS: [&str; 13] = [
    "name",
    "reference",
    "state",
    "min_diameter_m",
    "max_tracking_error_deg",
    "min_elevation_deg",
    "max_on_axis_eirp_dbw",
    "max_horizon_eirp_dbw",
    "max_horizon_density",
    "off_axis",
    "min_distance_km",
    "zones",
    "declarations",
];

pub fn read(node: &InputNode) -> Option<RuleSet> {
    node.object(&KEYS)?;
    let distance = distance(node);
    check_ids(node);
    let name = node.get("name").text().unwrap_or_default().to_owned();
    let reference = node.get("reference").text().unwrap_or_default().to_owned();

    let mut limits = Vec::new();
    let mut add = |finding: FindingId, kind: LimitKind| limits.push(Limit { finding, clause: CLAUSE, kind });
    if let Some(metres) = node.get("min_diameter_m").number(ranges::DIAMETER) {
        add(FindingId("condition_diameter"), LimitKind::MinDiameter { metres, small_antennas: None });
    }
    if let Some(deg) = node.get("max_tracking_error_deg").number(ranges::TRACKING_ERROR) {
        add(FindingId("condition_tracking"), LimitKind::MaxTrackingError { deg });
    }
    if let Some(deg) = node.get("min_elevation_deg").number(ranges::ELEVATION) {
        add(FindingId("condition_elevation"), LimitKind::MinElevation { deg, below: LowElevation::Forbidden });
    }
    if let Some(dbw) = node.get("max_on_axis_eirp_dbw").number(ranges::LEVEL) {
        add(FindingId("condition_eirp"), LimitKind::MaxOnAxisEirp(Dbw(dbw)));
    }
    if let Some(dbw) = node.get("max_horizon_eirp_dbw").number(ranges::LEVEL) {
        add(FindingId("condition_horizon_eirp"), LimitKind::MaxTowardHorizon(Density::whole(Dbw(dbw))));
    }
    if let Some(density) = density_limit(&node.get("max_horizon_density")) {
        add(FindingId("condition_horizon_density"), LimitKind::MaxTowardHorizon(density));
    }
    if let Some(mask) = mask(&node.get("off_axis")) {
        add(FindingId("condition_mask"), LimitKind::Mask(mask));
    }
    if let Some(area) = distance {
        add(FindingId("condition_distance"), LimitKind::RestrictedArea(area));
    }
    for area in node.get("zones").each(MAX_ITEMS, zone) {
        add(FindingId("condition_zones"), LimitKind::RestrictedArea(area));
    }

    let declarations = node.get("declarations").each(MAX_ITEMS, declaration);
    Some(RuleSet { id: CONDITIONS_ID, name, reference, bands: vec![BandRules { band: None, limits }], declarations })
}

/// The answers in a scenario's `conditions_met`.
pub fn answers(node: &InputNode) -> Vec<(Question, bool)> {
    node.flags(2 * MAX_ITEMS).into_iter().map(|(id, answer)| (question(id), answer)).collect()
}

fn question(id: &str) -> Question {
    Question { section: AnswerSection::ConditionsMet, id: id.to_owned() }
}

/// One answer must not do for two conditions.
fn check_ids(node: &InputNode) {
    let mut seen: Vec<&Json> = Vec::new();
    for list in ["zones", "declarations"] {
        for (index, item) in node.json().at(list).items().iter().enumerate().take(MAX_ITEMS) {
            if !item.at("id").is_null() && seen.contains(&item.at("id")) {
                node.get(&format!("{list}[{index}].id")).refuse(t!("problem-repeated-id"));
            }
            seen.push(item.at("id"));
        }
    }
}

/// A mask that holds nowhere would be dropped in silence.
fn mask(node: &InputNode) -> Option<Mask> {
    let table = node.whole(|| Some(emission::table(node)))?;
    if node.is_given() && table.as_ref().is_none_or(|table| table.points.len() < 2) {
        node.get("points").refuse(t!("problem-too-few-items", min = 2));
    }
    Mask::from_table(&table?, GSO_ARC_WITHIN_DEG, &MASK_MESSAGES)
}

/// The distance from its coast within which the State asks for its agreement, at every frequency.
fn distance(node: &InputNode) -> Option<AreaRule> {
    let distance_km = node.get("min_distance_km").number(ranges::DISTANCE);
    let state = if distance_km.is_some() { node.required("state") } else { node.get("state") };
    let shape = AreaShape::NearCoast { coasts: CoastSelection::OfState(state.state()?), distance_km: distance_km? };
    Some(AreaRule { name: String::new(), shape, frequencies: None, effect: AreaEffect::NeedsAgreement })
}

fn zone(node: &InputNode) -> Option<AreaRule> {
    node.object(&["id", "name", "effect", "centre", "radius_km", "area", "frequencies_mhz"])?;
    let id = node.required("id").text();
    let name = node.get("name").text();
    let is_forbidden = node.required("effect").choice(&[("coordinate", false), ("forbidden", true)]);
    let shape = zone_shape(node);
    let frequencies = shapes::frequencies_in(&node.get("frequencies_mhz"), ranges::ZONE_FREQUENCY);
    let id = id?;
    let effect = if is_forbidden? { AreaEffect::Forbidden } else { AreaEffect::NeedsCoordination(question(id)) };
    Some(AreaRule { name: name.unwrap_or(id).to_owned(), shape: shape?, frequencies, effect })
}

fn zone_shape(node: &InputNode) -> Option<AreaShape> {
    let area = node.get("area");
    if !area.is_given() {
        let centre = node.required("centre");
        let radius_km = node.required("radius_km").number(ranges::DISTANCE);
        centre.object(&["lat_deg", "lon_deg"])?;
        let lat_deg = centre.required("lat_deg").number(ranges::LATITUDE);
        let lon_deg = centre.required("lon_deg").number(ranges::LONGITUDE);
        return Some(AreaShape::Circle { centre: LatLon::new(lat_deg?, lon_deg?)?, radius_km: radius_km? });
    }
    let polygon = shapes::area(&area)?;
    if node.get("centre").is_given() || node.get("radius_km").is_given() {
        area.refuse(t!("problem-only-one-of", keys = "centre, area"));
    } else if polygon.is_unclear {
        area.refuse(t!("problem-unclear-area"));
    } else if polygon.has_stray_hole() {
        area.refuse(t!("problem-stray-hole"));
    }
    Some(AreaShape::Polygon(polygon))
}

fn declaration(node: &InputNode) -> Option<Declaration> {
    node.object(&["id", "text"])?;
    let id = node.required("id").text();
    let text = node.required("text").text();
    Some(Declaration {
        finding: FindingId("condition_declarations"),
        clause: CLAUSE,
        question: question(id?),
        text: Some(text?.to_owned()),
    })
}
