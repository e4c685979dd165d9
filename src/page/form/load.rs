//! Turns a scenario into a draft for the form.

use super::fields::{BANDWIDTH_SUFFIX, Control, Field, PATTERN_LEVELS, SYMBOL_RATE_SUFFIX, TABLE_COLUMNS};
use super::{Draft, fields, item_key};
use crate::base::error::{Error, check_size};
use crate::base::json::Json;
use crate::base::parse::decode;
use crate::base::parse::number::Quantity;
use crate::scenario;
use crate::scenario::Scenario;

/// A table with more rows than this is kept as data, rather than as fields that can be edited.
const MAX_TYPED_ROWS: usize = 40;

/// A scenario that has been turned into the form's content.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct LoadedScenario {
    pub draft: Draft,
    /// The content of the track file that the draft names, if the scenario held it.
    pub track: Option<Vec<u8>>,
}

/// Turns the content of a scenario file into a draft. Fails if the file is too large, or is not a valid scenario.
pub fn load_file(bytes: &[u8]) -> Result<LoadedScenario, Error> {
    check_size(bytes.len(), scenario::MAX_FILE_BYTES)?;
    load(&scenario::parse_json(&decode(bytes)?)?)
}

/// Turns a scenario's JSON into a draft. Fails if the scenario has any problem.
pub fn load(json: &Json) -> Result<LoadedScenario, Error> {
    let scenario = Scenario::from_json_value(json)?;
    let mut draft = Draft::default();
    for field in fields::all() {
        fill_field(&mut draft, field, field.key, json);
    }
    for table in fields::TABLES {
        fill_table(&mut draft, table.key, json.at(table.key).pairs());
    }
    for list in fields::LISTS {
        for _ in json.at(list.key).items() {
            let row = draft.add_row(list.key);
            for field in list.fields {
                fill_field(&mut draft, field, &item_key(list.key, row, field.key), json);
            }
        }
    }

    fill_power_and_pointing_choices(&mut draft, json);
    fill_pattern_choice(&mut draft, json);
    fill_rms_tracking_error(&mut draft, json);
    let track = super::track_file::load(&mut draft, json)?;
    super::fix::load(&mut draft, json);
    super::conditions::load(&mut draft, json);
    draft.load_provenance(json);
    super::fix::bind_acceptance(&mut draft, &scenario);
    Ok(LoadedScenario { draft, track })
}

fn has_value(json: &Json, path: &str) -> bool {
    !json.at(path).is_null()
}

/// Infers how the power and the pointing are given. A scenario does not store these choices.
fn fill_power_and_pointing_choices(draft: &mut Draft, json: &Json) {
    let power_as = if has_value(json, "emission.input_density") {
        "density"
    } else if has_value(json, "emission.on_axis_eirp_dbw") {
        "eirp"
    } else {
        ""
    };
    draft.set(fields::POWER_AS, power_as);

    let pointing_by = if has_value(json, "emission.pointing.elevation_deg") { "elevation" } else { "" };
    draft.set(fields::POINTING_BY, pointing_by);
}

/// Sets the form's one choice of pattern from the scenario's kind of pattern and its name.
fn fill_pattern_choice(draft: &mut Draft, json: &Json) {
    if json.at("emission.pattern.kind").to_cell().eq_ignore_ascii_case(fields::MEASURED) {
        draft.set(fields::PATTERN, fields::MEASURED);
        if !has_value(json, PATTERN_LEVELS) {
            draft.set(PATTERN_LEVELS, "dbi");
        }
    } else {
        draft.set(fields::PATTERN, &json.at("emission.pattern.name").to_cell().to_ascii_uppercase());
    }
}

/// If the only tracking error is an RMS figure, puts it into the usual field, as the user would type it.
fn fill_rms_tracking_error(draft: &mut Draft, json: &Json) {
    if has_value(json, fields::TRACKING_ERROR_RMS) && !has_value(json, fields::TRACKING_ERROR) {
        draft.set(fields::TRACKING_ERROR, &format!("{} RMS", json.at(fields::TRACKING_ERROR_RMS).to_cell()));
        draft.set(fields::TRACKING_ERROR_RMS, "");
    }
}

/// Copies the scenario's value at `key` into the draft, as the user would type it.
fn fill_field(draft: &mut Draft, field: &Field, key: &str, json: &Json) {
    if key.ends_with(BANDWIDTH_SUFFIX) {
        let symbol_rate = json.at(&key.replace(BANDWIDTH_SUFFIX, SYMBOL_RATE_SUFFIX));
        if !symbol_rate.is_null() {
            draft.set(key, &format!("{} {}", symbol_rate.to_cell(), Quantity::SymbolRate.base_unit()));
            return;
        }
    }
    let value = json.at(key);
    match field.control {
        Control::Data => draft.put(key, value.clone()),
        // A checkbox that is not ticked has no value in the draft.
        Control::Checkbox if *value != Json::Bool(true) => {}
        Control::Choice(options) => {
            let text = value.to_cell();
            let chosen = options.iter().find(|(option, _)| option.eq_ignore_ascii_case(&text));
            draft.set(key, chosen.map_or("", |(option, _)| option));
        }
        Control::FrequencyRanges => {
            let ranges: Vec<_> = value.pairs().iter().map(|[low, high]| format!("{low}-{high}")).collect();
            draft.set(key, &ranges.join(", "));
        }
        _ => draft.set(key, &value.to_cell()),
    }
}

/// Replaces the content of a table by these pairs of angle and level.
pub(super) fn fill_table(draft: &mut Draft, table_key: &str, points: &[[f64; 2]]) {
    draft.clear(table_key);
    if points.len() > MAX_TYPED_ROWS {
        draft.put(table_key, Json::Pairs(points.into()));
        return;
    }
    for point in points {
        let row = draft.add_row(table_key);
        for (column, value) in TABLE_COLUMNS.iter().zip(point) {
            draft.set(&item_key(table_key, row, column), &value.to_string());
        }
    }
}
