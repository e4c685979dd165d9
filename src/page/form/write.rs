//! From the form to a scenario.

use super::fields::{CUTS, Control, Field, LEVELS, ListField, OFFICIAL_DISTANCES, TABLE_COLUMNS, TableField, WIDTHS};
use super::{Draft, fields, item_key};
use crate::base::error::Problem;
use crate::base::json::Json;
use crate::base::parse::coordinate::read_coordinate;
use crate::base::parse::narrowed;
use crate::base::parse::number::{MINUS_SIGNS, Quantity, is_symbol_rate, split_unit, without_rms};
use crate::base::time::Timestamp;
use crate::scenario::{Scenario, VERSION, ranges};

/// What the form amounts to.
#[derive(Clone, Debug)]
pub struct FormInput {
    /// Fit to save only if there are no problems.
    pub json: Json,
    pub scenario: Scenario,
}

impl FormInput {
    pub fn of(draft: &Draft) -> Self {
        Self::at(draft, None)
    }

    /// Text that cannot be read goes into the JSON as it is. The scenario's reader then refuses it, and withholds
    /// all that depends on it, just as for a program's input.
    pub fn at(draft: &Draft, now: Option<Timestamp>) -> Self {
        let mut writer = Writer { draft, problems: Vec::new() };
        let mut json = Json::object([("version", Json::Number(VERSION))]);
        if fields::is_computed(draft) {
            writer.pattern_kind(&mut json);
        }
        for table in fields::TABLES.iter().filter(|table| (table.applies)(draft)) {
            writer.table(table, &mut json);
        }
        for field in fields::all().filter(|field| (field.applies)(draft)) {
            writer.field(field, field.key, &mut json);
        }
        for list in fields::LISTS.iter().filter(|list| (list.applies)(draft) && draft.rows(list.key) > 0) {
            json.set(list.key, Json::List((0..draft.rows(list.key)).map(|row| writer.row(list, row)).collect()));
        }

        super::track_file::write(draft, &mut json);
        super::fix::write(draft, now, &mut json);
        super::conditions::write(draft, &mut json);
        draft.write_trust(&mut json);

        let mut scenario = Scenario::read_what_is_sound(&json);
        // The JSON has only the acceptances that name their evidence. The others count all the same.
        scenario.accepted_doubts.extend(draft.acceptances());
        scenario.now = now;
        scenario.unused_entries = draft.unused_labels();
        for problem in &mut scenario.problems {
            if problem.field.ends_with(WIDTHS[1]) {
                problem.field = problem.field.replace(WIDTHS[1], WIDTHS[0]);
            } else if problem.field == fields::TRACKING_ERROR_RMS && draft.text(fields::TRACKING_ERROR_RMS).is_empty() {
                problem.field = fields::TRACKING_ERROR.into();
            }
        }
        // The form's own messages say what to type, so they replace the reader's.
        scenario.problems.retain(|theirs| writer.problems.iter().all(|own| !own.field.starts_with(&theirs.field)));
        scenario.problems.splice(0..0, writer.problems);
        Self { json, scenario }
    }

    /// What is wrong with a list as a whole, and not with one of its rows.
    pub fn problem_of_list(&self, key: &str) -> String {
        let problem = self.scenario.problems.iter().find(|problem| problem.field == key);
        problem.map(|problem| problem.message.clone()).unwrap_or_default()
    }

    pub fn problem_at(&self, key: &str) -> Option<&str> {
        let is_at = |problem: &&Problem| {
            problem.field.strip_prefix(key).is_some_and(|rest| rest.is_empty() || rest.starts_with('['))
        };
        self.scenario.problems.iter().find(is_at).map(|problem| problem.message.as_str())
    }
}

struct Writer<'a> {
    draft: &'a Draft,
    problems: Vec<Problem>,
}

impl Writer<'_> {
    fn refuse(&mut self, key: &str, message: impl Into<String>) -> Json {
        self.problems.push(Problem::new(key, message));
        self.draft.text(key).into()
    }

    fn pattern_kind(&mut self, json: &mut Json) {
        match self.draft.text(fields::PATTERN) {
            fields::MEASURED => json.set("emission.pattern.kind", fields::MEASURED.into()),
            name => {
                json.set("emission.pattern.kind", "reference".into());
                if !name.is_empty() {
                    json.set("emission.pattern.name", name.into());
                }
            }
        }
    }

    /// Writes at the field's own path, which in a list is relative to the row.
    fn field(&mut self, field: &Field, key: &str, json: &mut Json) {
        let typed = field.text(self.draft, key).trim();
        let narrow = narrowed(typed);
        let typed = if matches!(field.control, Control::Text | Control::Lines) { typed } else { &narrow };
        let rms = without_rms(typed).filter(|_| key == fields::TRACKING_ERROR);
        let rate_path = field.key.replace(WIDTHS[0], WIDTHS[1]);
        let (path, typed, control) = match (field.control, &rms) {
            (control, Some(angle)) => (fields::TRACKING_ERROR_RMS, angle.as_str(), control),
            (Control::Number(_, example), _) if key.ends_with(WIDTHS[0]) && is_symbol_rate(typed) => {
                (rate_path.as_str(), typed, Control::Number(Quantity::SymbolRate, example))
            }
            (control, _) => (field.key, typed, control),
        };
        let value = match control {
            Control::Data => Ok(self.draft.value(key).clone()),
            _ if key == LEVELS && typed.is_empty() && self.draft.rows(CUTS.key) > 0 => {
                Err(t!("form-say-what-levels").into())
            }
            _ if typed.is_empty() || key.contains('@') => return,
            Control::Reference(_) if json.at(field.key.trim_end_matches("per_khz")).is_null() => return,
            Control::Number(quantity, example) => quantity.read(typed, example).map(Json::Number),
            Control::Coordinate(axis) => read_coordinate(typed, axis).map(Json::Number),
            Control::Text | Control::Lines => Ok(typed.into()),
            Control::FrequencyRanges => frequency_ranges(typed).ok_or_else(|| t!("form-not-ranges").into()),
            Control::Tick | Control::Choice(_) | Control::Reference(_) => Ok(chosen(typed)),
        };
        match value.unwrap_or_else(|message| self.refuse(key, message)) {
            Json::Null => {}
            value => json.set(path, value),
        }
    }

    fn row(&mut self, list: &ListField, row: usize) -> Json {
        let mut json = Json::object([]);
        for field in list.fields {
            self.field(field, &item_key(list.key, row, field.key), &mut json);
        }
        if list.key == OFFICIAL_DISTANCES.key && !json.at("distance_km").is_null() && self.draft.is_stale(row) {
            json.set("distance_km", self.refuse(&item_key(list.key, row, "distance_km"), t!("form-stale-distance")));
        }
        json
    }

    fn table(&mut self, table: &TableField, json: &mut Json) {
        let mut rows = Vec::new();
        for row in 0..self.draft.rows(table.key) {
            let keys = TABLE_COLUMNS.map(|column| item_key(table.key, row, column));
            if keys.iter().any(|key| !self.draft.text(key).trim().is_empty()) {
                let angle = self.cell(&keys[0], Quantity::Degrees, ranges::OFF_AXIS_ANGLE, "2.5");
                rows.push(Json::List(vec![angle, self.cell(&keys[1], Quantity::Level, ranges::LEVEL, "−12.5")]));
            }
        }
        match self.draft.value(table.key) {
            Json::Null if rows.is_empty() => {}
            Json::Null => json.set(table.key, Json::list(rows)),
            loaded => json.set(table.key, loaded.clone()),
        }
    }

    fn cell(&mut self, key: &str, quantity: Quantity, range: ranges::ValidRange, example: &str) -> Json {
        let in_range = |value| {
            if range.contains(value) {
                Ok(value)
            } else {
                Err(t!("problem-out-of-range", min = range.min, max = range.max))
            }
        };
        quantity
            .read(&narrowed(self.draft.text(key)), example)
            .and_then(in_range)
            .map_or_else(|message| self.refuse(key, message), Json::Number)
    }
}

fn chosen(value: &str) -> Json {
    value.parse().map(Json::Bool).or(value.parse().map(Json::Number)).unwrap_or_else(|_| value.into())
}

/// Such as "14000-14250, 14.4-14.5 GHz".
fn frequency_ranges(typed: &str) -> Option<Json> {
    let read_range = |range: &str| {
        let (low, high) = range.split_once(MINUS_SIGNS).or_else(|| range.split_once(" to "))?;
        let unit = if split_unit(low).1.is_empty() { split_unit(high).1 } else { "" };
        let [low, high] = [[low, unit].concat(), high.to_owned()].map(|end| Quantity::Megahertz.read(&end, "").ok());
        Some([low?, high?])
    };
    typed
        .replace(", ", ";")
        .split(';')
        .filter(|range| !range.trim().is_empty())
        .map(read_range)
        .collect::<Option<_>>()
        .map(Json::Pairs)
}
