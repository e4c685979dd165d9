//! An assessment as rows of text.

use super::mask_chart::MaskChart;
use super::text_table::{TextRow, TextTable};
use crate::base::display;
use crate::coast::DistanceSource;
use crate::report::{Assessment, Finding};
use crate::rules::provisions::notes;
use crate::rules::{CoastDistance, FindingId, Outcome, RangeStatus, Verdict};
use crate::scenario::conditions::FINDING_PREFIX;
use crate::voyage::zones::NearestAllowed;

/// More rows than this are not read on a screen.
const MASK_ROWS: usize = 100;

/// A finding's value, limit and margin, each to the side that its sentence takes. Each is empty if it has none.
pub fn measures(finding: &Finding) -> [String; 3] {
    let (unit, per_unit) = match finding.unit.as_deref().unwrap_or_default() {
        "km" => display::distance_unit(),
        unit => (unit, 1.0),
    };
    let is_fine = matches!(unit, "m" | "MHz") || finding.limit.is_some_and(|limit| unit == "°" && limit < 1.0);
    let decimals = if is_fine { 3 } else { 1 };
    let is_ceiling = finding
        .value
        .zip(finding.limit)
        .zip(finding.margin)
        .is_some_and(|((value, limit), margin)| (limit - value) * margin > 0.0);
    let safe = if is_ceiling { display::rounded_up } else { display::rounded_down };
    let value = finding.value.map(|value| display::with_unit(safe(value / per_unit, decimals), unit));
    let limit = finding.limit.map(|limit| display::with_unit(display::rounded(limit / per_unit, decimals), unit));
    let margin = finding.margin.map(|margin| {
        let signed =
            [if margin > 0.0 { "+" } else { "" }, &display::rounded_down(margin / per_unit, decimals)].concat();
        display::with_unit(signed, if unit.starts_with("dB") { "dB" } else { unit })
    });
    [value, limit, margin].map(Option::unwrap_or_default)
}

/// Notes that cast doubt on the input are no mere notes.
pub fn is_aside(finding: &Finding) -> bool {
    finding.outcome == Outcome::Note
        && ![notes::OFFICIAL_DISTANCE, notes::CONTRADICTION].contains(&FindingId(finding.id))
}

/// Those of an administration's conditions, or all the others.
pub fn findings_apart(assessment: &Assessment, of_conditions: bool) -> impl Iterator<Item = &Finding> {
    assessment.findings.iter().filter(move |finding| finding.id.starts_with(FINDING_PREFIX) == of_conditions)
}

/// The way to it, and then where it is and what to know about it.
pub fn clear_water(clear: &NearestAllowed, has_beams: bool) -> [String; 2] {
    let bearing = format!("{:03.0}", clear.bearing_deg.round() % 360.0);
    let mut sentences = vec![msg!("page-clear-water-at", position = display::position(clear.position()))];
    if clear.verdict != Verdict::Compliant {
        sentences.push(msg!("page-clear-water-not-enough"));
    }
    if has_beams {
        sentences.push(msg!("doubt-main-carrier-only"));
    }
    if clear.crosses_land {
        sentences.push(msg!("page-clear-water-over-land"));
    }
    let way = t!("page-clear-water", distance = display::distance_up(clear.distance_km, 1), bearing);
    [way, display::sentences(&sentences)]
}

pub fn findings<'a>(findings: impl Iterator<Item = &'a Finding>) -> TextTable {
    let row = |finding: &Finding| {
        let [value, limit, margin] = measures(finding);
        let words: Vec<_> = [finding.message.clone()].into_iter().chain(finding.remedy.clone()).collect();
        TextRow::of([
            [finding.title, finding.clause].join("\n"),
            finding.outcome.title().into(),
            value,
            limit,
            margin,
            words.join("\n"),
        ])
        .toned(1, finding.outcome.as_str())
    };
    let headings =
        [t!("page-finding"), t!("page-outcome"), t!("page-value"), t!("page-limit"), t!("page-margin"), t!("page-why")];
    TextTable::new(t!("page-findings"), headings, findings.map(row))
}

/// Labels and values. Each setting is rounded to the side on which it still complies.
pub fn room(assessment: &Assessment) -> Vec<(String, String)> {
    let room = &assessment.room;
    let down = |value: Option<f64>, unit| value.map(|value| display::with_unit(display::rounded_down(value, 1), unit));
    let up = |value: Option<f64>, decimals, unit| {
        value.map(|value| display::with_unit(display::rounded_up(value, decimals), unit))
    };
    let density = room
        .max_input_density
        .map(|most| display::with_unit(display::rounded_down(most.dbw, 1), &display::density_unit(most.per_khz)));
    let entries = [
        (t!("page-elevation"), down(assessment.elevation_deg, "°")),
        (t!("page-azimuth"), assessment.azimuth_deg.map(|deg| display::with_unit(display::rounded(deg, 1), "°"))),
        (t!("page-on-axis-eirp"), up(room.on_axis_eirp_dbw, 1, "dBW")),
        (t!("page-max-power"), room.max_power_dbw.map(power)),
        (t!("page-max-density"), density),
        (t!("page-headroom"), down(room.headroom_db, "dB")),
        (t!("page-binding"), room.binding_limit.map(|id| FindingId(id).title().to_owned())),
        (t!("page-min-elevation"), up(room.min_elevation_deg, 1, "°")),
        (t!("page-spread"), up(room.spread_bandwidth_khz, 0, "kHz")),
    ];
    entries.into_iter().filter_map(|(label, value)| Some((label.to_owned(), value?))).collect()
}

/// A small dish beside a full-size one.
pub fn reference_dish(assessment: &Assessment) -> Option<String> {
    let dish = assessment.room.reference_dish.as_ref()?;
    let [eirp, own] = [0.0, dish.excess_db].map(|db| display::level(dish.horizon_eirp_dbw + db, f64::INFINITY));
    Some(if dish.excess_db > crate::base::units::ROUNDING {
        t!(
            "page-dish-is-louder",
            size = dish.diameter_m,
            pattern = dish.pattern,
            excess = display::rounded_up(dish.excess_db, 1),
            eirp,
            own_eirp = own,
            equal_eirp =
                display::with_unit(display::rounded_up(assessment.room.on_axis_eirp_dbw? + dish.excess_db, 1), "dBW")
        )
    } else {
        t!("page-dish-is-quieter", size = dish.diameter_m, pattern = dish.pattern, eirp, own_eirp = own)
    })
}

/// In dBW and in watts, rounded down.
pub fn power(dbw: f64) -> String {
    let watts = display::with_unit(display::rounded_down(crate::base::units::ratio(dbw), 1), "W");
    display::with_parenthesis(&display::with_unit(display::rounded_down(dbw, 1), "dBW"), &watts)
}

/// Labels, and the States that each applies to.
pub fn to_approach(assessment: &Assessment) -> Vec<(String, String)> {
    let lists = [(t!("page-to-ask"), &assessment.agreements_needed), (t!("page-to-check"), &assessment.check_chart)];
    lists
        .into_iter()
        .filter(|(_, states)| !states.is_empty())
        .map(|(label, states)| (label.into(), crate::coast::CountryCode::names(states)))
        .collect()
}

/// Leaves out a reef that changes nothing beside a shoreline with the same concern.
pub fn telling_coasts(rows: &[CoastDistance]) -> Vec<CoastDistance> {
    let hides = |shore: &CoastDistance, reef: &CoastDistance| {
        let is_alike = (shore.state, shore.territory, shore.concerned) == (reef.state, reef.territory, reef.concerned);
        is_alike
            && shore.basis == DistanceSource::Shoreline
            && reef.basis == DistanceSource::Reef
            && shore.standing <= reef.standing
    };
    rows.iter().filter(|row| !rows.iter().any(|other| hides(other, row))).cloned().collect()
}

/// Its name, its distance, and whether it is concerned and why.
pub fn coast(row: &CoastDistance) -> [String; 3] {
    let concern = match row.standing {
        RangeStatus::Replaced => t!("page-replaced").to_owned(),
        _ => [if row.concerned { t!("coast-concerned") } else { t!("coast-spared") }, row.reason].join("\n"),
    };
    [[row.place_name(), t!("page-region", number = row.region)].join("\n"), row.written_distance(), concern]
}

pub fn coasts(rows: &[CoastDistance]) -> TextTable {
    TextTable::new(
        t!("page-coasts"),
        [t!("page-coast"), t!("page-distance"), t!("page-concerned")],
        telling_coasts(rows).iter().map(coast).map(TextRow::of),
    )
}

pub fn mask(chart: &MaskChart) -> TextTable {
    let (level, mask) = (t!("chart-level-in", unit = chart.unit()), t!("chart-mask-in", unit = chart.unit()));
    let rows = chart.worst_rows(MASK_ROWS).into_iter().map(|row| {
        let [angle, level, limit] =
            [display::deg(row.angle_deg), display::rounded_up(row.level_dbw, 1), display::rounded(row.limit_dbw, 1)];
        TextRow::of([chart.curve_name(row.curve_index), angle, level, limit, display::rounded_down(row.margin(), 1)])
    });
    TextTable::new(
        t!("chart-mask-title"),
        [t!("chart-cut"), t!("chart-angle-deg"), &level, &mask, t!("chart-margin-db")],
        rows,
    )
}
