//! Turns the form's draft into a scenario.

use super::fields::{
    BANDWIDTH_SUFFIX, CUTS, Control, Field, ListField, OFFICIAL_DISTANCES, PATTERN_LEVELS, SYMBOL_RATE_SUFFIX,
    TABLE_COLUMNS, TableField,
};
use super::{Draft, fields, item_key};
use crate::base::error::Problem;
use crate::base::json::Json;
use crate::base::parse::coordinate::parse_typed_coordinate;
use crate::base::parse::normalize_characters;
use crate::base::parse::number::{MINUS_SIGNS, Quantity, is_symbol_rate, split_unit, strip_rms_label};
use crate::base::time::Timestamp;
use crate::base::units::MhzRange;
use crate::scenario::{Scenario, VERSION, ranges};

/// The scenario that a draft describes, both as JSON and as checked input.
#[derive(Clone, Debug)]
pub struct FormInput {
    /// The scenario as JSON. It is fit to save only if `scenario` has no problems.
    pub json: Json,
    /// All that could be read from `json`, with a problem for each field that could not.
    pub scenario: Scenario,
}

impl FormInput {
    /// Converts a draft without regard to the current time.
    pub fn from_draft(draft: &Draft) -> Self {
        Self::from_draft_at(draft, None)
    }

    /// Converts a draft at the time `now`, from which the age of a fix is worked out.
    ///
    /// Text that cannot be read goes into the JSON as it is. The scenario's reader then refuses it, and withholds
    /// all that depends on it, just as for a program's input.
    pub fn from_draft_at(draft: &Draft, now: Option<Timestamp>) -> Self {
        let mut writer = ScenarioWriter { draft, problems: Vec::new() };
        let json = writer.write_scenario(now);

        let mut scenario = Scenario::from_json_value_lenient(&json);
        // The JSON has only the acceptances that name their evidence. The unbound ones count all the same.
        scenario.accepted_doubts.extend(draft.acceptances());
        scenario.now = now;
        scenario.unused_entry_labels = draft.unused_labels();
        for problem in &mut scenario.problems {
            move_problem_to_typed_field(problem, draft);
        }
        // The form's own messages say what to type, so they come first and replace the reader's for the same input.
        let form_problems = writer.problems;
        scenario.problems.retain(|reader_problem| {
            !form_problems.iter().any(|form_problem| form_problem.field.starts_with(&reader_problem.field))
        });
        scenario.problems.splice(0..0, form_problems);
        Self { json, scenario }
    }

    /// The message of the problem with a list as a whole, rather than with one of its rows, or else empty text.
    pub fn list_problem(&self, key: &str) -> String {
        let problem = self.scenario.problems.iter().find(|problem| problem.field == key);
        problem.map(|problem| problem.message.clone()).unwrap_or_default()
    }

    /// The message of the first problem with the input at a key, or with any of its rows.
    pub fn problem_at(&self, key: &str) -> Option<&str> {
        let problem = self.scenario.problems.iter().find(|problem| {
            problem.field.strip_prefix(key).is_some_and(|rest| rest.is_empty() || rest.starts_with('['))
        })?;
        Some(&problem.message)
    }
}

/// Points a problem with a symbol rate or an RMS tracking error at the field in which that value was typed.
fn move_problem_to_typed_field(problem: &mut Problem, draft: &Draft) {
    if problem.field.ends_with(SYMBOL_RATE_SUFFIX) {
        problem.field = problem.field.replace(SYMBOL_RATE_SUFFIX, BANDWIDTH_SUFFIX);
    } else if problem.field == fields::TRACKING_ERROR_RMS && draft.text(fields::TRACKING_ERROR_RMS).is_empty() {
        problem.field = fields::TRACKING_ERROR.into();
    }
}

/// Writes a draft as a scenario's JSON, and collects a problem for each text that cannot be read.
struct ScenarioWriter<'a> {
    draft: &'a Draft,
    problems: Vec<Problem>,
}

impl ScenarioWriter<'_> {
    fn write_scenario(&mut self, now: Option<Timestamp>) -> Json {
        let draft = self.draft;
        let mut json = Json::object([("version", Json::Number(VERSION))]);
        if fields::is_computed(draft) {
            self.write_pattern_kind(&mut json);
        }
        // The tables come before the fields, because a reference bandwidth is written only if its levels are there.
        for table in fields::TABLES.iter().filter(|table| (table.applies)(draft)) {
            self.write_table(table, &mut json);
        }
        for field in fields::all().filter(|field| (field.applies)(draft)) {
            self.write_field(field, field.key, &mut json);
        }
        for list in fields::LISTS.iter().filter(|list| (list.applies)(draft)) {
            self.write_list(list, &mut json);
        }

        super::track_file::write(draft, &mut json);
        super::fix::write(draft, now, &mut json);
        super::conditions::write(draft, &mut json);
        draft.write_provenance(&mut json);
        json
    }

    /// Records a problem at a key. Returns the text as it was typed, which goes into the JSON in the place of a value.
    fn refuse(&mut self, key: &str, message: impl Into<String>) -> Json {
        self.problems.push(Problem::new(key, message));
        self.draft.text(key).into()
    }

    fn write_pattern_kind(&self, json: &mut Json) {
        let choice = self.draft.text(fields::PATTERN);
        if choice == fields::MEASURED {
            json.set("emission.pattern.kind", fields::MEASURED.into());
        } else {
            json.set("emission.pattern.kind", "reference".into());
            if !choice.is_empty() {
                json.set("emission.pattern.name", choice.into());
            }
        }
    }

    /// Writes the draft's value at `key` to the field's own path. For a field of a list, `json` is the row's object.
    fn write_field(&mut self, field: &Field, key: &str, json: &mut Json) {
        let typed = field.text(self.draft, key).trim();
        let normalised = normalize_characters(typed);
        let is_free_text = matches!(field.control, Control::Text | Control::Lines);
        let mut text = if is_free_text { typed } else { &normalised };
        let mut path = field.key;
        let mut control = field.control;

        // An RMS tracking error and a symbol rate are typed in another value's field, but have paths of their own.
        let rms_angle = if key == fields::TRACKING_ERROR { strip_rms_label(text) } else { None };
        let symbol_rate_path = field.key.replace(BANDWIDTH_SUFFIX, SYMBOL_RATE_SUFFIX);
        if let Some(angle) = &rms_angle {
            path = fields::TRACKING_ERROR_RMS;
            text = angle;
        } else if let Control::Number(_, example) = field.control
            && key.ends_with(BANDWIDTH_SUFFIX)
            && is_symbol_rate(text)
        {
            path = &symbol_rate_path;
            control = Control::Number(Quantity::SymbolRate, example);
        }

        // A reference bandwidth means nothing unless the object that it belongs to has levels.
        if matches!(control, Control::ReferenceBandwidth(_)) && json.at(field.key.trim_end_matches("per_khz")).is_null()
        {
            return;
        }
        let value = self.parse_field(control, key, text).unwrap_or_else(|message| self.refuse(key, message));
        if !value.is_null() {
            json.set(path, value);
        }
    }

    /// The value of a field for the scenario, or a message that says what to type. Null leaves the field out.
    fn parse_field(&self, control: Control, key: &str, text: &str) -> Result<Json, String> {
        if key == PATTERN_LEVELS && text.is_empty() && self.draft.row_count(CUTS.key) > 0 {
            return Err(t!("form-say-what-levels").into());
        }
        let is_for_form_only = key.contains('@');
        match control {
            Control::Data => Ok(self.draft.value(key).clone()),
            _ if text.is_empty() || is_for_form_only => Ok(Json::Null),
            Control::Number(quantity, example) => quantity.parse(text, example).map(Json::Number),
            Control::Coordinate(axis) => parse_typed_coordinate(text, axis).map(Json::Number),
            Control::Text | Control::Lines => Ok(text.into()),
            Control::FrequencyRanges => parse_frequency_ranges(text).ok_or_else(|| t!("form-not-ranges").into()),
            Control::Checkbox | Control::Choice(_) | Control::ReferenceBandwidth(_) => Ok(option_to_json(text)),
        }
    }

    fn write_list(&mut self, list: &ListField, json: &mut Json) {
        let rows: Vec<_> = (0..self.draft.row_count(list.key)).map(|row| self.row_to_json(list, row)).collect();
        if !rows.is_empty() {
            json.set(list.key, Json::List(rows));
        }
    }

    fn row_to_json(&mut self, list: &ListField, row: usize) -> Json {
        let mut json = Json::object([]);
        for field in list.fields {
            self.write_field(field, &item_key(list.key, row, field.key), &mut json);
        }
        let has_official_distance = list.key == OFFICIAL_DISTANCES.key && !json.at("distance_km").is_null();
        if has_official_distance && self.draft.is_official_distance_stale(row) {
            let typed = self.refuse(&item_key(list.key, row, "distance_km"), t!("form-stale-distance"));
            json.set("distance_km", typed);
        }
        json
    }

    /// Writes a table's data from a file if it has any, and otherwise those of its typed rows that are not blank.
    fn write_table(&mut self, table: &TableField, json: &mut Json) {
        let [angle_column, level_column] = TABLE_COLUMNS;
        let mut typed_rows = Vec::new();
        for row in 0..self.draft.row_count(table.key) {
            let angle_key = item_key(table.key, row, angle_column);
            let level_key = item_key(table.key, row, level_column);
            if self.draft.text(&angle_key).trim().is_empty() && self.draft.text(&level_key).trim().is_empty() {
                continue;
            }
            let angle = self.cell_to_json(&angle_key, Quantity::Degrees, ranges::OFF_AXIS_ANGLE, "2.5");
            let level = self.cell_to_json(&level_key, Quantity::Level, ranges::LEVEL, "−12.5");
            typed_rows.push(Json::List(vec![angle, level]));
        }

        let loaded_rows = self.draft.value(table.key);
        if !loaded_rows.is_null() {
            json.set(table.key, loaded_rows.clone());
        } else if !typed_rows.is_empty() {
            json.set(table.key, Json::list(typed_rows));
        }
    }

    /// Reads one cell of a table. The range is checked here, so that the problem is shown at that cell.
    fn cell_to_json(&mut self, key: &str, quantity: Quantity, range: ranges::ValidRange, example: &str) -> Json {
        match quantity.parse(&normalize_characters(self.draft.text(key)), example) {
            Ok(value) if range.contains(value) => Json::Number(value),
            Ok(_) => self.refuse(key, t!("problem-out-of-range", min = range.min, max = range.max)),
            Err(message) => self.refuse(key, message),
        }
    }
}

/// The value of a checkbox or of a chosen option, as a boolean or a number if it is one, and otherwise as text.
fn option_to_json(value: &str) -> Json {
    if let Ok(flag) = value.parse() {
        Json::Bool(flag)
    } else if let Ok(number) = value.parse() {
        Json::Number(number)
    } else {
        value.into()
    }
}

/// Reads a list such as "14000-14250, 14.4-14.5 GHz" as pairs in MHz. Returns `None` if any range cannot be read.
fn parse_frequency_ranges(typed: &str) -> Option<Json> {
    // A comma separates ranges only before a space, as it may also be a decimal mark.
    let list = typed.replace(", ", ";");
    let ranges = list.split(';').filter(|range| !range.trim().is_empty());
    let pairs = ranges.map(|range| parse_frequency_range(range).map(MhzRange::into)).collect::<Option<_>>()?;
    Some(Json::Pairs(pairs))
}

/// Reads one range. A low end without a unit takes the unit of the high end.
fn parse_frequency_range(range: &str) -> Option<MhzRange> {
    let (low, high) = range.split_once(MINUS_SIGNS).or_else(|| range.split_once(" to "))?;
    let (_, low_unit) = split_unit(low);
    let (_, high_unit) = split_unit(high);
    let added_unit = if low_unit.is_empty() { high_unit } else { "" };
    let low_mhz = Quantity::Megahertz.parse(&[low, added_unit].concat(), "").ok()?;
    let high_mhz = Quantity::Megahertz.parse(high, "").ok()?;
    Some(MhzRange { low: low_mhz, high: high_mhz })
}
