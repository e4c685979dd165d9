//! Reads an administration's own conditions into a rule set.
//!
//! Conditions only add findings, so they cannot loosen the Resolution.

use super::agreements::read_density_limit;
use super::node::InputNode;
use super::{emission, ranges, shapes};
use crate::base::json::Json;
use crate::base::units::{Dbw, LatLon, Level};
use crate::law::resolution_902::GSO_ARC_WITHIN_DEG;
use crate::law::{
    AnswerSection, AreaEffect, AreaRule, AreaShape, BandRules, CONDITIONS_ID, CoastSelection, Declaration, FindingId,
    Limit, LimitKind, LowElevation, Mask, MaskMessages, Question, RuleSet,
};

/// The start of the id of every finding that comes from conditions.
pub const CONDITION_FINDING_PREFIX: &str = "condition_";
/// The id of the message that every such finding has in the place of a clause.
const CLAUSE: &str = "clause-condition";
const MASK_MESSAGES: MaskMessages =
    MaskMessages { legend: "finding-condition_mask", met: "condition-under-mask", exceeded: "condition-over-mask" };

/// The most zones, and also the most declarations, that conditions may have.
const MAX_ITEMS: usize = 500;
/// Each zone and each declaration can have one answer.
const MAX_ANSWERS: usize = 2 * MAX_ITEMS;
const MIN_MASK_POINTS: usize = 2;

/// The keys that the JSON object of conditions may have.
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

/// The values of a zone's `effect`.
#[derive(Clone, Copy)]
enum ZoneEffect {
    Coordinate,
    Forbidden,
}

/// Reads conditions into a rule set whose limits apply at every frequency.
pub fn read_conditions(node: &InputNode) -> Option<RuleSet> {
    node.check_object(&KEYS)?;
    let coastal_area = read_min_distance(node);
    check_ids_are_unique(node);
    let name = node.get("name").text().unwrap_or_default().to_owned();
    let reference = node.get("reference").text().unwrap_or_default().to_owned();
    let limits = read_limits(node, coastal_area);
    let declarations = node.get("declarations").list(MAX_ITEMS, read_declaration);
    Some(RuleSet { id: CONDITIONS_ID, name, reference, bands: vec![BandRules { band: None, limits }], declarations })
}

/// Reads the limits, in the order in which their findings are listed. The area near the coast has already been read.
fn read_limits(node: &InputNode, coastal_area: Option<AreaRule>) -> Vec<Limit> {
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
        add(FindingId("condition_horizon_eirp"), LimitKind::MaxTowardHorizon(Level::total(Dbw(dbw))));
    }
    if let Some(density) = read_density_limit(&node.get("max_horizon_density")) {
        add(FindingId("condition_horizon_density"), LimitKind::MaxTowardHorizon(density.into()));
    }
    if let Some(mask) = read_mask(&node.get("off_axis")) {
        add(FindingId("condition_mask"), LimitKind::Mask(mask));
    }
    if let Some(area) = coastal_area {
        add(FindingId("condition_distance"), LimitKind::RestrictedArea(area));
    }
    for area in node.get("zones").list(MAX_ITEMS, read_zone) {
        add(FindingId("condition_zones"), LimitKind::RestrictedArea(area));
    }
    limits
}

/// Reads the user's answers to the conditions, from a scenario's `conditions_met`.
pub fn read_answers(node: &InputNode) -> Vec<(Question, bool)> {
    node.boolean_entries(MAX_ANSWERS).into_iter().map(|(id, answer)| (question_with_id(id), answer)).collect()
}

fn question_with_id(id: &str) -> Question {
    Question { section: AnswerSection::ConditionsMet, id: id.to_owned() }
}

/// Refuses an id that two zones or declarations share, because one answer would then satisfy both of them.
fn check_ids_are_unique(node: &InputNode) {
    let mut seen_ids: Vec<&Json> = Vec::new();
    for list_key in ["zones", "declarations"] {
        let items = node.json().at(list_key).items();
        for (index, item) in items.iter().enumerate().take(MAX_ITEMS) {
            let id = item.at("id");
            if !id.is_null() && seen_ids.contains(&id) {
                node.get(&format!("{list_key}[{index}].id")).refuse(t!("problem-repeated-id"));
            }
            seen_ids.push(id);
        }
    }
}

/// Reads an off-axis mask. A table with too few points is refused: it would cover no range of angles, and so would be
/// dropped without the user knowing.
fn read_mask(node: &InputNode) -> Option<Mask> {
    let table = node.all_or_nothing(|| Some(emission::read_level_table(node)))?;
    let point_count = table.as_ref().map_or(0, |table| table.points().len());
    if node.is_given() && point_count < MIN_MASK_POINTS {
        node.get("points").refuse(t!("problem-too-few-items", min = MIN_MASK_POINTS));
    }
    Mask::from_table(&table?, GSO_ARC_WITHIN_DEG, &MASK_MESSAGES)
}

/// Reads the distance from the State's coast within which its agreement is needed, at every frequency.
fn read_min_distance(node: &InputNode) -> Option<AreaRule> {
    let distance_km = node.get("min_distance_km").number(ranges::DISTANCE);
    let state_node = if distance_km.is_some() { node.required("state") } else { node.get("state") };
    let state = state_node.state_code()?;
    let shape = AreaShape::NearCoast { coasts: CoastSelection::OfState(state), distance_km: distance_km? };
    Some(AreaRule { name: String::new(), shape, frequencies: None, effect: AreaEffect::NeedsAgreement })
}

fn read_zone(node: &InputNode) -> Option<AreaRule> {
    node.check_object(&["id", "name", "effect", "centre", "radius_km", "area", "frequencies_mhz"])?;
    let id = node.required("id").text();
    let name = node.get("name").text();
    let effects = [("coordinate", ZoneEffect::Coordinate), ("forbidden", ZoneEffect::Forbidden)];
    let zone_effect = node.required("effect").choice(&effects);
    let shape = if node.get("area").is_given() { read_zone_polygon(node) } else { read_zone_circle(node) };
    let frequencies = shapes::read_frequency_ranges(&node.get("frequencies_mhz"), ranges::ZONE_FREQUENCY);

    let id = id?;
    let effect = match zone_effect? {
        ZoneEffect::Coordinate => AreaEffect::NeedsCoordination(question_with_id(id)),
        ZoneEffect::Forbidden => AreaEffect::Forbidden,
    };
    Some(AreaRule { name: name.unwrap_or(id).to_owned(), shape: shape?, frequencies, effect })
}

fn read_zone_circle(zone_node: &InputNode) -> Option<AreaShape> {
    let centre_node = zone_node.required("centre");
    let radius_km = zone_node.required("radius_km").number(ranges::DISTANCE);
    centre_node.check_object(&["lat_deg", "lon_deg"])?;
    let lat_deg = centre_node.required("lat_deg").number(ranges::LATITUDE);
    let lon_deg = centre_node.required("lon_deg").number(ranges::LONGITUDE);
    Some(AreaShape::Circle { centre: LatLon::new(lat_deg?, lon_deg?)?, radius_km: radius_km? })
}

fn read_zone_polygon(zone_node: &InputNode) -> Option<AreaShape> {
    let area_node = zone_node.get("area");
    let area = shapes::read_area(&area_node)?;
    if zone_node.get("centre").is_given() || zone_node.get("radius_km").is_given() {
        area_node.refuse(t!("problem-only-one-of", keys = "centre, area"));
    } else if area.is_ambiguous {
        area_node.refuse(t!("problem-unclear-area"));
    } else if area.has_stray_hole() {
        area_node.refuse(t!("problem-stray-hole"));
    }
    Some(AreaShape::Polygon(area))
}

fn read_declaration(node: &InputNode) -> Option<Declaration> {
    node.check_object(&["id", "text"])?;
    let id = node.required("id").text();
    let text = node.required("text").text();
    Some(Declaration {
        finding: FindingId("condition_declarations"),
        clause: CLAUSE,
        question: question_with_id(id?),
        text: Some(text?.to_owned()),
    })
}
