//! A rule set, such as an administration's conditions, as labels and values.

use crate::base::display::{self, with_unit};
use crate::base::locale::number;
use crate::law::{AreaEffect, AreaRule, AreaShape, CoastSelection, Limit, LimitKind, Mask, MaskShape, RuleSet};

/// One entry for each limit.
pub fn entries(rule_set: &RuleSet) -> Vec<(String, String)> {
    rule_set.limits().map(entry).collect()
}

fn entry(limit: &Limit) -> (String, String) {
    let value = match &limit.kind {
        LimitKind::MinDiameter { metres, .. } => with_unit(number(*metres), "m"),
        LimitKind::MaxTrackingError { deg } | LimitKind::MinElevation { deg, .. } => with_unit(number(*deg), "°"),
        LimitKind::MaxOnAxisEirp(eirp) => display::level(eirp.0, f64::INFINITY),
        LimitKind::MaxTowardHorizon(level) => display::level(level.dbw, level.per_khz),
        LimitKind::Mask(mask) => mask_rows(mask),
        LimitKind::RestrictedArea(area) if area.name.is_empty() => extent(area),
        LimitKind::RestrictedArea(area) => return (area.name.clone(), zone(area)),
    };
    (limit.finding.title().to_owned(), value)
}

fn mask_rows(mask: &Mask) -> String {
    let MaskShape::Table(curve) = &mask.shape else { return display::density_unit(mask.per_khz) };
    let rows: Vec<_> = curve.rows().iter().map(|[deg, dbw]| format!("{}°: {}", number(*deg), number(*dbw))).collect();
    display::with_parenthesis(&rows.join("; "), &display::density_unit(mask.per_khz))
}

fn extent(area: &AreaRule) -> String {
    match &area.shape {
        AreaShape::NearCoast { coasts, distance_km } => {
            let state = if let CoastSelection::OfState(state) = coasts { state.name() } else { "" };
            display::with_parenthesis(&with_unit(number(*distance_km), "km"), state)
        }
        AreaShape::Circle { centre, radius_km } => {
            t!("page-within-of", km = radius_km, position = display::position(*centre))
        }
        AreaShape::Polygon(_) => t!("page-an-area").into(),
    }
}

fn zone(area: &AreaRule) -> String {
    let effect = match &area.effect {
        AreaEffect::Forbidden => t!("page-forbidden").into(),
        AreaEffect::NeedsAgreement => t!("page-to-ask").into(),
        AreaEffect::NeedsCoordination(_) => t!("page-to-coordinate").into(),
        AreaEffect::MaxTowardHorizon(level) => t!("chart-limit-of", level = display::level(level.dbw, level.per_khz)),
    };
    let ranges: Vec<_> = area.frequencies.iter().flatten().copied().map(display::mhz_range).collect();
    display::labelled(&effect, &display::with_parenthesis(&extent(area), &display::list(&ranges)))
}

/// The id and the wording of each thing to answer.
pub fn questions(rule_set: &RuleSet) -> Vec<(String, String)> {
    let mut questions = Vec::new();
    for declaration in &rule_set.declarations {
        questions.push((declaration.question.id.clone(), declaration.statement().to_owned()));
    }
    for limit in rule_set.limits() {
        if let LimitKind::RestrictedArea(AreaRule { name, effect: AreaEffect::NeedsCoordination(question), .. }) =
            &limit.kind
        {
            questions.push((question.id.clone(), t!("page-is-coordinated", name)));
        }
    }
    questions
}
