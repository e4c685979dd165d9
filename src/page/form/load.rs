//! From a scenario to the form.

use super::fields::{Control, Field, LEVELS, TABLE_COLUMNS, WIDTHS};
use super::{Draft, fields, item_key};
use crate::base::error::{Error, check_size};
use crate::base::json::Json;
use crate::base::parse::decode;
use crate::base::parse::number::Quantity;
use crate::scenario;
use crate::scenario::Scenario;

/// A longer table is kept as data, not as fields.
const MAX_TYPED_ROWS: usize = 40;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct LoadedScenario {
    pub draft: Draft,
    /// The content of the track file that the draft names, if the scenario held it.
    pub track: Option<Vec<u8>>,
}

pub fn load_file(bytes: &[u8]) -> Result<LoadedScenario, Error> {
    check_size(bytes.len(), scenario::MAX_FILE_BYTES)?;
    load(&scenario::parse(&decode(bytes)?)?)
}

/// Only a sound scenario is taken.
pub fn load(json: &Json) -> Result<LoadedScenario, Error> {
    let scenario = Scenario::read(json)?;
    let mut draft = Draft::default();
    for field in fields::all() {
        fill(&mut draft, field, field.key, json);
    }
    for table in fields::TABLES {
        fill_table(&mut draft, table.key, json.at(table.key).pairs());
    }
    for list in fields::LISTS {
        for _ in json.at(list.key).items() {
            let row = draft.add_row(list.key);
            list.fields.iter().for_each(|field| fill(&mut draft, field, &item_key(list.key, row, field.key), json));
        }
    }

    let has = |path: &str| !json.at(path).is_null();
    let power_as = [("emission.input_density", "density"), ("emission.on_axis_eirp_dbw", "eirp")];
    draft.set(fields::POWER_AS, power_as.iter().find(|(path, _)| has(path)).map_or("", |(_, choice)| choice));
    draft.set(fields::POINTING_BY, if has("emission.pointing.elevation_deg") { "elevation" } else { "" });
    if json.at("emission.pattern.kind").to_cell().eq_ignore_ascii_case(fields::MEASURED) {
        draft.set(fields::PATTERN, fields::MEASURED);
        if !has(LEVELS) {
            draft.set(LEVELS, "dbi");
        }
    } else {
        draft.set(fields::PATTERN, &json.at("emission.pattern.name").to_cell().to_ascii_uppercase());
    }
    if has(fields::TRACKING_ERROR_RMS) && !has(fields::TRACKING_ERROR) {
        draft.set(fields::TRACKING_ERROR, &format!("{} RMS", json.at(fields::TRACKING_ERROR_RMS).to_cell()));
        draft.set(fields::TRACKING_ERROR_RMS, "");
    }
    let track = super::track_file::load(&mut draft, json)?;
    super::fix::load(&mut draft, json);
    super::conditions::load(&mut draft, json);
    draft.load_trust(json);
    super::fix::bind_acceptance(&mut draft, &scenario);
    Ok(LoadedScenario { draft, track })
}

fn fill(draft: &mut Draft, field: &Field, key: &str, json: &Json) {
    let value = json.at(key);
    let rate = json.at(&key.replace(WIDTHS[0], WIDTHS[1]));
    match field.control {
        _ if key.ends_with(WIDTHS[0]) && !rate.is_null() => {
            draft.set(key, &format!("{} {}", rate.to_cell(), Quantity::SymbolRate.unit()))
        }
        Control::Data => draft.put(key, value.clone()),
        Control::Tick if *value != Json::Bool(true) => {}
        Control::Choice(options) => {
            let option = options.iter().find(|(option, _)| option.eq_ignore_ascii_case(&value.to_cell()));
            draft.set(key, option.map_or("", |(option, _)| option));
        }
        Control::FrequencyRanges => {
            let ranges: Vec<_> = value.pairs().iter().map(|[low, high]| format!("{low}-{high}")).collect();
            draft.set(key, &ranges.join(", "));
        }
        _ => draft.set(key, &value.to_cell()),
    }
}

pub(super) fn fill_table(draft: &mut Draft, table: &str, points: &[[f64; 2]]) {
    draft.clear(table);
    if points.len() > MAX_TYPED_ROWS {
        return draft.put(table, Json::Pairs(points.into()));
    }
    for point in points {
        let row = draft.add_row(table);
        for (column, value) in TABLE_COLUMNS.iter().zip(point) {
            draft.set(&item_key(table, row, column), &value.to_string());
        }
    }
}
