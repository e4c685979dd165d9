//! Describes a rule set, such as an administration's conditions, as pairs of a label and a value.

use crate::base::display::{self, with_unit};
use crate::base::locale::format_number;
use crate::base::units::ReferenceBandwidth;
use crate::law::{AreaEffect, AreaRule, AreaShape, CoastSelection, Limit, LimitKind, Mask, MaskShape, RuleSet};

/// Returns a label and a value for each limit of the rule set.
pub fn limit_entries(rule_set: &RuleSet) -> Vec<(String, String)> {
    rule_set.limits().map(|limit| (limit_label(limit), limit_value(limit))).collect()
}

/// A named area is labelled with its name, and any other limit with the title of its finding.
fn limit_label(limit: &Limit) -> String {
    match &limit.kind {
        LimitKind::RestrictedArea(area) if !area.name.is_empty() => area.name.clone(),
        _ => limit.finding.title().to_owned(),
    }
}

fn limit_value(limit: &Limit) -> String {
    match &limit.kind {
        LimitKind::MinDiameter { metres, .. } => with_unit(format_number(*metres), "m"),
        LimitKind::MaxTrackingError { deg } | LimitKind::MinElevation { deg, .. } => {
            with_unit(format_number(*deg), "°")
        }
        LimitKind::MaxOnAxisEirp(eirp) => display::level(eirp.0, ReferenceBandwidth::WholeCarrier),
        LimitKind::MaxTowardHorizon(level) => display::level(level.dbw, level.bandwidth),
        LimitKind::Mask(mask) => describe_mask(mask),
        LimitKind::RestrictedArea(area) if area.name.is_empty() => describe_shape(&area.shape),
        LimitKind::RestrictedArea(area) => describe_named_area(area),
    }
}

/// Lists a mask's rows with their unit. A mask that is a formula is described by its unit alone.
fn describe_mask(mask: &Mask) -> String {
    let unit = display::density_unit(mask.per_khz);
    let MaskShape::Table(curve) = &mask.shape else { return unit };
    let rows: Vec<_> = curve
        .rows()
        .iter()
        .map(|row| format!("{}°: {}", format_number(row.angle_deg), format_number(row.level_db)))
        .collect();
    display::with_parenthesis(&rows.join("; "), &unit)
}

fn describe_shape(shape: &AreaShape) -> String {
    match shape {
        AreaShape::NearCoast { coasts, distance_km } => {
            let state_name = if let CoastSelection::OfState(state) = coasts { state.name() } else { "" };
            display::with_parenthesis(&with_unit(format_number(*distance_km), "km"), state_name)
        }
        AreaShape::Circle { centre, radius_km } => {
            t!("page-within-of", km = radius_km, position = display::position(*centre))
        }
        AreaShape::Polygon(_) => t!("page-an-area").into(),
    }
}

/// Describes an area's effect, its shape, and the frequencies that it applies to.
fn describe_named_area(area: &AreaRule) -> String {
    let effect = match &area.effect {
        AreaEffect::Forbidden => t!("page-forbidden").into(),
        AreaEffect::NeedsAgreement => t!("page-to-ask").into(),
        AreaEffect::NeedsCoordination(_) => t!("page-to-coordinate").into(),
        AreaEffect::MaxTowardHorizon(level) => {
            t!("chart-limit-of", level = display::level(level.dbw, level.bandwidth))
        }
    };
    let frequencies: Vec<_> = area.frequencies.iter().flatten().copied().map(display::mhz_range).collect();
    let scope = display::with_parenthesis(&describe_shape(&area.shape), &display::list(&frequencies));
    display::labelled(&effect, &scope)
}

/// Returns the id and the text of each question that the user has to answer: the rule set's declarations, and then
/// whether each area that needs coordination has been coordinated.
pub fn questions(rule_set: &RuleSet) -> Vec<(String, String)> {
    let mut questions = Vec::new();
    for declaration in &rule_set.declarations {
        questions.push((declaration.question.id.clone(), declaration.statement().to_owned()));
    }
    for limit in rule_set.limits() {
        if let LimitKind::RestrictedArea(area) = &limit.kind
            && let AreaEffect::NeedsCoordination(question) = &area.effect
        {
            questions.push((question.id.clone(), t!("page-is-coordinated", name = area.name)));
        }
    }
    questions
}
