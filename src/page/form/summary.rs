//! The form's content in words, for the report and beside loaded files.

use super::fields::{Control, Field, ListField, TABLE_COLUMNS};
use super::{Draft, fields, item_key};
use crate::base::display;
use crate::base::json::Json;
use crate::base::parse::number::split_unit;
use crate::coast::CountryCode;

/// Labels and values, of every input but the station's particulars and the track.
pub fn inputs(draft: &Draft) -> Vec<(String, String)> {
    let is_voyage = fields::shows_voyage(draft);
    let place = if is_voyage { &[] } else { fields::POSITION };
    let mut listed = entries(draft, [place].into_iter().chain(fields::TECHNICAL).flatten());
    for table in fields::TABLES.iter().filter(|table| (table.applies)(draft)) {
        let row = |row| TABLE_COLUMNS.map(|column| draft.text(&item_key(table.key, row, column)).trim());
        let typed = (0..draft.rows(table.key)).map(row).filter(|cells| *cells != ["", ""]);
        let typed: Vec<_> = typed.map(|[angle, level]| format!("{}°: {level}", angle.trim_end_matches('°'))).collect();
        let mut value = typed.join("; ") + &data(draft.value(table.key));
        let cells =
            (0..draft.rows(table.key)).flat_map(|row| TABLE_COLUMNS.map(|column| item_key(table.key, row, column)));
        if cells.into_iter().any(|key| draft.is_from_example(&key)) {
            value = t!("form-from-example", value);
        }
        listed.extend((!value.is_empty()).then(|| (fields::label(table.key).to_owned(), value)));
    }
    if fields::is_measured(draft) && !draft.text(fields::PATTERN_FILE).is_empty() {
        let file = display::with_parenthesis(draft.text(fields::PATTERN_FILE), draft.text(fields::PATTERN_WARNINGS));
        listed.push((fields::label(fields::PATTERN_FILE).into(), file));
    }
    let counts =
        |list: &&ListField| (list.applies)(draft) && !(is_voyage && list.key == fields::OFFICIAL_DISTANCES.key);
    for list in fields::LISTS.iter().filter(counts) {
        listed.extend((0..draft.rows(list.key)).map(|row| list_row(draft, list, row)));
    }
    listed
}

pub fn entries<'a>(draft: &Draft, fields: impl Iterator<Item = &'a Field>) -> Vec<(String, String)> {
    let applying = fields.filter(|field| (field.applies)(draft));
    applying.filter_map(|field| Some((fields::label(field.key).to_owned(), value(draft, field, field.key)?))).collect()
}

/// The State that a row is about, or its name.
pub fn row_title(draft: &Draft, list: &ListField, row: usize) -> String {
    let state = CountryCode::parse(draft.text(&item_key(list.key, row, "state")));
    let name = display::excerpt(draft.text(&item_key(list.key, row, "name")));
    state
        .map(|state| state.name().to_owned())
        .or(Some(name).filter(|name| !name.is_empty()))
        .unwrap_or_else(|| (row + 1).to_string())
}

fn list_row(draft: &Draft, list: &ListField, row: usize) -> (String, String) {
    let part = |field: &Field| {
        Some(display::labelled(fields::label(field.key), &value(draft, field, &item_key(list.key, row, field.key))?))
    };
    let title_key = if list.fields.iter().any(|field| field.key == "state") { "state" } else { "name" };
    let parts: Vec<_> = list.fields.iter().filter(|field| field.key != title_key).filter_map(part).collect();
    let label = display::labelled(fields::label(list.key), &row_title(draft, list, row));
    (label, if parts.is_empty() { t!("form-no-terms").into() } else { parts.join("; ") })
}

fn value(draft: &Draft, field: &Field, key: &str) -> Option<String> {
    let typed = field.text(draft, key).trim();
    let value = match field.control {
        Control::Number(quantity, _) if !typed.is_empty() && split_unit(typed).1.is_empty() => {
            display::with_unit(typed, quantity.unit())
        }
        Control::Choice(options) => {
            options.iter().find(|(option, _)| *option == typed).map_or(typed, |(_, label)| label.text()).to_owned()
        }
        Control::Reference(_) if has_levels(draft, key) => super::choices::reference_bandwidth(typed),
        Control::Reference(_) => return None,
        Control::Tick if !typed.is_empty() => t!("form-ticked").into(),
        Control::Data if typed.is_empty() => data(draft.value(key)),
        _ => typed.to_owned(),
    };
    (!value.is_empty()).then(|| if draft.is_from_example(key) { t!("form-from-example", value) } else { value })
}

fn has_levels(draft: &Draft, reference_key: &str) -> bool {
    let beside = |name: &str| reference_key.replace("per_khz", name);
    let has_rows = |name: &str| draft.rows(&beside(name)) > 0 || !draft.value(&beside(name)).is_null();
    ["dbw", "points", "cuts"].into_iter().any(has_rows)
}

/// A cut's range and peak, or the size of a shape.
pub fn data(value: &Json) -> String {
    let extreme = |column: usize, pick: fn(f64, f64) -> f64| {
        value.pairs().iter().map(|pair| pair[column]).reduce(pick).map(display::db)
    };
    match (extreme(0, f64::min), extreme(0, f64::max), extreme(1, f64::max)) {
        (Some(from), Some(to), Some(peak)) => {
            t!("form-cut-summary", rows = display::count(value.points()), from, to, peak)
        }
        _ if value.is_null() => String::new(),
        _ => t!("form-shape-summary", parts = value.items().len(), points = display::count(value.points())),
    }
}

/// The tables that came from files, each with its title.
pub fn long_tables(draft: &Draft) -> Vec<(String, Vec<[f64; 2]>)> {
    let tables = fields::TABLES
        .iter()
        .filter(|table| (table.applies)(draft))
        .map(|table| (fields::label(table.key).to_owned(), table.key.to_owned()));
    let cuts = (0..draft.rows(fields::CUTS.key)).filter(|_| fields::is_measured(draft)).map(|row| {
        (
            display::labelled(fields::label(fields::CUTS.key), &row_title(draft, &fields::CUTS, row)),
            item_key(fields::CUTS.key, row, "points"),
        )
    });
    let all = tables.chain(cuts).map(|(title, key)| (title, draft.value(&key).pairs().to_vec()));
    all.filter(|(_, rows)| !rows.is_empty()).collect()
}
