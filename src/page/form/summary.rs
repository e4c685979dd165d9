//! Describes the form's content in words, for the report and beside loaded files.

use super::fields::{Control, Field, ListField, TABLE_COLUMNS, TableField};
use super::{Draft, fields, item_key};
use crate::base::display;
use crate::base::json::Json;
use crate::base::parse::number::split_unit;
use crate::coast::CountryCode;

/// The label and value of every input in use, except the station's particulars and the track.
pub fn describe_inputs(draft: &Draft) -> Vec<(String, String)> {
    let position_fields = if fields::shows_voyage(draft) { &[] } else { fields::POSITION };
    let technical_fields = fields::TECHNICAL_GROUPS.into_iter().flatten();
    let mut inputs = describe_fields(draft, position_fields.iter().chain(technical_fields));

    for table in fields::TABLES.iter().filter(|table| (table.applies)(draft)) {
        let description = describe_table(draft, table);
        if !description.is_empty() {
            inputs.push((fields::label(table.key).to_owned(), description));
        }
    }

    let pattern_file = draft.text(fields::PATTERN_FILE);
    if fields::is_measured(draft) && !pattern_file.is_empty() {
        let description = display::with_parenthesis(pattern_file, draft.text(fields::PATTERN_WARNINGS));
        inputs.push((fields::label(fields::PATTERN_FILE).into(), description));
    }

    for list in fields::LISTS.iter().filter(|list| list.is_assessed(draft)) {
        for row in 0..draft.row_count(list.key) {
            inputs.push((row_label(draft, list, row), describe_row(draft, list, row)));
        }
    }
    inputs
}

/// The label and value of each of the given fields that applies and has a value.
pub fn describe_fields<'a>(draft: &Draft, fields: impl Iterator<Item = &'a Field>) -> Vec<(String, String)> {
    let mut entries = Vec::new();
    for field in fields {
        if (field.applies)(draft)
            && let Some(description) = describe_field(draft, field, field.key)
        {
            entries.push((fields::label(field.key).to_owned(), description));
        }
    }
    entries
}

/// A table's typed rows in full, or a summary of its data from a file. The text is empty if the table has neither.
fn describe_table(draft: &Draft, table: &TableField) -> String {
    let [angle_column, level_column] = TABLE_COLUMNS;
    let mut typed_rows = Vec::new();
    let mut is_from_example = false;
    for row in 0..draft.row_count(table.key) {
        let angle_key = item_key(table.key, row, angle_column);
        let level_key = item_key(table.key, row, level_column);
        let angle = draft.text(&angle_key).trim();
        let level = draft.text(&level_key).trim();
        if !angle.is_empty() || !level.is_empty() {
            typed_rows.push(format!("{}°: {level}", angle.trim_end_matches('°')));
        }
        is_from_example |= draft.is_from_example(&angle_key) || draft.is_from_example(&level_key);
    }
    let description = typed_rows.join("; ") + &describe_data(draft.value(table.key));
    if is_from_example { t!("form-from-example", value = description) } else { description }
}

/// The title of a list's row: the name of the State that it is about, or else its own name, or else its number.
pub fn row_title(draft: &Draft, list: &ListField, row: usize) -> String {
    if let Some(state) = CountryCode::parse(draft.text(&item_key(list.key, row, "state"))) {
        return state.name().to_owned();
    }
    let name = display::excerpt(draft.text(&item_key(list.key, row, "name")));
    if name.is_empty() { (row + 1).to_string() } else { name }
}

/// The list's label, followed by the row's title.
fn row_label(draft: &Draft, list: &ListField, row: usize) -> String {
    display::labelled(fields::label(list.key), &row_title(draft, list, row))
}

/// The labels and values of a row's fields in one line, without the field that gives the row its title.
fn describe_row(draft: &Draft, list: &ListField, row: usize) -> String {
    let title_key = if list.fields.iter().any(|field| field.key == "state") { "state" } else { "name" };
    let mut parts = Vec::new();
    for field in list.fields.iter().filter(|field| field.key != title_key) {
        if let Some(description) = describe_field(draft, field, &item_key(list.key, row, field.key)) {
            parts.push(display::labelled(fields::label(field.key), &description));
        }
    }
    if parts.is_empty() { t!("form-no-terms").into() } else { parts.join("; ") }
}

/// The value of the field at `key` in words, or `None` if the field has no value to report.
fn describe_field(draft: &Draft, field: &Field, key: &str) -> Option<String> {
    let typed = field.text(draft, key).trim();
    let description = match field.control {
        Control::Number(quantity, _) if !typed.is_empty() && !has_unit(typed) => {
            display::with_unit(typed, quantity.base_unit())
        }
        Control::Choice(options) => match options.iter().find(|(option, _)| *option == typed) {
            Some((_, label)) => label.text().to_owned(),
            None => typed.to_owned(),
        },
        Control::ReferenceBandwidth(_) if has_levels_beside(draft, key) => {
            super::choices::reference_bandwidth_label(typed)
        }
        Control::ReferenceBandwidth(_) => return None,
        Control::Checkbox if !typed.is_empty() => t!("form-ticked").into(),
        Control::Data if typed.is_empty() => describe_data(draft.value(key)),
        _ => typed.to_owned(),
    };
    if description.is_empty() {
        None
    } else if draft.is_from_example(key) {
        Some(t!("form-from-example", value = description))
    } else {
        Some(description)
    }
}

fn has_unit(typed: &str) -> bool {
    let (_, unit) = split_unit(typed);
    !unit.is_empty()
}

/// Whether the reference bandwidth at a key has a level, a table or cuts to which it refers.
fn has_levels_beside(draft: &Draft, reference_key: &str) -> bool {
    ["dbw", "points", "cuts"].into_iter().any(|sibling| {
        let key = reference_key.replace("per_khz", sibling);
        draft.row_count(&key) > 0 || !draft.value(&key).is_null()
    })
}

/// Describes data from a file: the range of angles and the peak of a cut, or the size of a shape. Null gives no text.
pub fn describe_data(value: &Json) -> String {
    if value.is_null() {
        return String::new();
    }
    let point_count = display::count(value.pair_count());
    let Some((&[first_angle, first_level], other_points)) = value.pairs().split_first() else {
        return t!("form-shape-summary", parts = value.items().len(), points = point_count);
    };
    let mut min_angle = first_angle;
    let mut max_angle = first_angle;
    let mut peak_level = first_level;
    for &[angle, level] in other_points {
        min_angle = min_angle.min(angle);
        max_angle = max_angle.max(angle);
        peak_level = peak_level.max(level);
    }
    t!(
        "form-cut-summary",
        rows = point_count,
        from = display::db(min_angle),
        to = display::db(max_angle),
        peak = display::db(peak_level)
    )
}

/// The tables and cuts in use that are kept as data, each as its title and its pairs of angle and level.
pub fn loaded_tables(draft: &Draft) -> Vec<(String, Vec<[f64; 2]>)> {
    let mut tables = Vec::new();
    for table in fields::TABLES.iter().filter(|table| (table.applies)(draft)) {
        tables.push((fields::label(table.key).to_owned(), draft.value(table.key).pairs().to_vec()));
    }
    if fields::is_measured(draft) {
        for row in 0..draft.row_count(fields::CUTS.key) {
            let points = draft.value(&item_key(fields::CUTS.key, row, "points")).pairs();
            tables.push((row_label(draft, &fields::CUTS, row), points.to_vec()));
        }
    }
    tables.retain(|(_, points)| !points.is_empty());
    tables
}
