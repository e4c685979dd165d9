//! Entries that the form still holds, but that the verdict does not use.
//!
//! A choice such as "Declared" hides the fields of the other choice without clearing them, so that nothing typed is
//! lost. The verdict must then say that it leaves them out.

use super::fields::{self, Control, Field, TableField};
use super::{Draft, item_key};

impl Draft {
    /// The labels of the entries that the verdict does not use.
    pub fn unused_labels(&self) -> Vec<&'static str> {
        self.unused_keys().into_iter().map(fields::label).collect()
    }

    /// The keys of the unused fields, tables and lists. An example's values are left out, as the user never typed them.
    fn unused_keys(&self) -> Vec<&'static str> {
        let mut keys = Vec::new();
        for field in fields::all() {
            if !(field.applies)(self) && is_numeric(field) && self.has_user_value(field.key) {
                keys.push(field.key);
            }
        }
        for table in fields::TABLES {
            if !(table.applies)(self) && self.has_user_levels(&table) {
                keys.push(table.key);
            }
        }
        for list in fields::LISTS {
            if !list.is_assessed(self) && self.row_count(list.key) > 0 {
                keys.push(list.key);
            }
        }
        let has_track_file = !self.text(fields::TRACK_FILE).is_empty();
        if fields::shows_voyage(self) && has_track_file && self.has_user_value(fields::WAYPOINTS) {
            keys.push(fields::WAYPOINTS);
        }
        keys
    }

    /// Removes the entries that the verdict does not use.
    pub fn clear_unused_entries(&mut self) {
        for key in self.unused_keys() {
            self.clear(key);
        }
    }

    /// Whether there is a value at a key that did not come from an example.
    fn has_user_value(&self, key: &str) -> bool {
        !self.value(key).is_null() && !self.is_from_example(key)
    }

    /// Whether a table has levels, loaded or typed, that did not come from an example.
    fn has_user_levels(&self, table: &TableField) -> bool {
        let [_, level_column] = fields::TABLE_COLUMNS;
        self.has_user_value(table.key)
            || (0..self.row_count(table.key)).any(|row| self.has_user_value(&item_key(table.key, row, level_column)))
    }
}

/// Whether a field holds a number. The other fields that can be hidden only say how to read a number.
fn is_numeric(field: &Field) -> bool {
    matches!(field.control, Control::Number(..) | Control::Coordinate(_))
}
