//! Collects the objects or the rows in a JSON array as the records of a table.

use super::{Container, JsonReader};
use crate::base::json::Json;

/// A list up to this length becomes one cell for each item. A position or a bounding box has no more numbers.
const MAX_FLATTENED_ITEMS: usize = 4;
/// Only this many entries of each enclosing object are searched, because the search is repeated for every record.
const MAX_ENTRIES_SEARCHED: usize = 30;
const MAX_COLUMNS: usize = 200;
/// The keys under which a file lists the names of its columns.
const HEADING_KEYS: &[&str] = &["columnNames", "columns", "fields", "header", "headers"];
/// The objects under these keys describe a record, and are not records themselves.
const DETAIL_KEYS: &[&str] = &["satellites", "devices", "links", "sources"];
/// The lists under these keys hold the times of a line, and are not rows.
const TIME_LIST_KEYS: &[&str] = &["times", "coordTimes", "datetimes"];
/// A key that contains one of these may identify a ship.
const SHIP_KEY_PARTS: &[&str] = &["mmsi", "imo", "vessel", "ship", "name", "id"];

fn is_scalar(value: &Json) -> bool {
    matches!(value, Json::Text(_) | Json::Number(_) | Json::Bool(_) | Json::Null)
}

fn is_list_of_scalars(items: &[Json]) -> bool {
    items.len() > 1 && items.iter().all(is_scalar)
}

fn is_latitude_key(key: &str) -> bool {
    key.to_lowercase().starts_with("lat")
}

fn is_ship_key(key: &str) -> bool {
    let key = key.to_lowercase();
    SHIP_KEY_PARTS.iter().any(|part| key.contains(part))
}

/// Calls `visit` with the path and the text of every scalar inside a value. A path is keys joined by spaces.
pub(super) fn for_each_scalar(value: &Json, path: &mut String, visit: &mut dyn FnMut(&str, &str)) {
    match value {
        Json::Object(entries) => {
            for (key, child) in entries {
                for_each_scalar_in_child(key, child, path, visit);
            }
        }
        Json::List(items) if items.len() <= MAX_FLATTENED_ITEMS && items.iter().all(is_scalar) => {
            for (index, item) in items.iter().enumerate() {
                for_each_scalar_in_child(&(index + 1).to_string(), item, path, visit);
            }
        }
        Json::Pairs(pairs) if pairs.len() == 1 => {
            let [lon_deg, lat_deg] = pairs[0];
            for_each_scalar_in_child("longitude", &Json::Number(lon_deg), path, visit);
            for_each_scalar_in_child("latitude", &Json::Number(lat_deg), path, visit);
        }
        Json::Text(text) => visit(path, text),
        Json::Number(_) | Json::Bool(_) => visit(path, &value.to_cell()),
        _ => {}
    }
}

fn for_each_scalar_in_child(key: &str, child: &Json, path: &mut String, visit: &mut dyn FnMut(&str, &str)) {
    let parent_length = path.len();
    if !path.is_empty() {
        path.push(' ');
    }
    path.push_str(key);
    for_each_scalar(child, path, visit);
    path.truncate(parent_length);
}

/// Returns the first entries that have been read so far of each open object, from the outermost object inwards.
fn enclosing_entries(stack: &[Container]) -> impl Iterator<Item = &(String, Json)> {
    let objects = stack.iter().filter_map(|container| match container {
        Container::Object { entries, .. } => Some(entries),
        Container::Array(_) => None,
    });
    objects.flat_map(|entries| entries.iter().take(MAX_ENTRIES_SEARCHED))
}

/// One column of a table that is written as an object, with a list for each column.
struct Column<'a> {
    name: &'a str,
    cells: &'a [Json],
}

impl JsonReader<'_> {
    /// Ends the current record. Whatever the enclosing objects have said about the ship holds for the record too.
    fn end_record(&mut self) {
        for (key, value) in enclosing_entries(&self.stack) {
            if is_scalar(value) && is_ship_key(key) {
                self.collector.records.set_value(key, &value.to_cell());
            }
        }
        let line = self.current_line();
        self.collector.records.finish_record(line);
    }

    /// Collects an object as one record, or as a whole table if it holds columns. Returns whether it can be dropped.
    pub(super) fn collect_record(&mut self, object: &Json) -> bool {
        let Json::Object(entries) = object else { return false };
        if self.is_inside(DETAIL_KEYS) {
            return false;
        }
        let columns: Vec<_> = entries
            .iter()
            .map(|(name, value)| Column { name, cells: value.items() })
            .filter(|column| is_list_of_scalars(column.cells))
            .collect();
        if columns.len() > 1 && columns.iter().any(|column| is_latitude_key(column.name)) {
            self.collect_columns(&columns);
            return true;
        }
        // An outermost object whose list has been emptied of records is not a record itself, unless it has a position.
        let has_empty_list = entries.iter().any(|(_, value)| *value == Json::List(Vec::new()));
        let is_wrapper = has_empty_list && self.collector.records.record_count() > 0 && self.stack.is_empty();
        if !is_wrapper || entries.iter().any(|(key, _)| is_latitude_key(key)) {
            for_each_scalar(object, &mut String::new(), &mut |key, value| self.collector.records.set_value(key, value));
            self.end_record();
        }
        true
    }

    fn collect_columns(&mut self, columns: &[Column]) {
        let row_count = columns.iter().map(|column| column.cells.len()).max().unwrap_or_default();
        for row in 0..row_count {
            for column in columns.iter().take(MAX_COLUMNS) {
                if let Some(cell) = column.cells.get(row) {
                    self.collector.records.set_value(column.name, &cell.to_cell());
                }
            }
            self.end_record();
        }
    }

    /// Collects an array as one record, if it is a row of a table. Returns whether it is one.
    pub(super) fn collect_row(&mut self, items: &[Json]) -> bool {
        let is_row = is_list_of_scalars(items) && items.iter().any(|item| matches!(item, Json::Number(_)));
        if !is_row || self.is_inside(TIME_LIST_KEYS) {
            return false;
        }
        let headings = match enclosing_entries(&self.stack).find(|(key, _)| HEADING_KEYS.contains(&key.as_str())) {
            Some((_, headings)) => headings.items(),
            None => &[],
        };
        for (index, item) in items.iter().enumerate() {
            match headings.get(index).and_then(Json::as_str) {
                Some(heading) => self.collector.records.set_value(heading, &item.to_cell()),
                None => self.collector.records.set_value(&format!("#{}", index + 1), &item.to_cell()),
            }
        }
        self.end_record();
        true
    }
}
