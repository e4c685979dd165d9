//! Entries that the form still holds, but that the verdict does not use.
//!
//! A choice such as "Declared" hides the fields of the other choice without clearing them, so that nothing typed is
//! lost. The verdict must then say that it leaves them out.

use super::fields::{self, Control, Field};
use super::{Draft, item_key};

impl Draft {
    pub fn unused_labels(&self) -> Vec<&'static str> {
        self.unused_keys().into_iter().map(fields::label).collect()
    }

    /// Of fields, tables and lists. What an example left is not among them, because the user never entered it.
    fn unused_keys(&self) -> Vec<&'static str> {
        let mut keys = Vec::new();
        for field in fields::all() {
            if !(field.applies)(self) && holds_a_figure(field) && self.is_typed(field.key) {
                keys.push(field.key);
            }
        }
        for table in fields::TABLES {
            let mut cells = (0..self.rows(table.key)).map(|row| item_key(table.key, row, fields::TABLE_COLUMNS[1]));
            if !(table.applies)(self) && (self.is_typed(table.key) || cells.any(|key| self.is_typed(&key))) {
                keys.push(table.key);
            }
        }
        for list in fields::LISTS {
            // A typed distance holds for one position, so a voyage cannot use it.
            let is_for_position = list.key == fields::OFFICIAL_DISTANCES.key && fields::shows_voyage(self);
            if (!(list.applies)(self) || is_for_position) && self.rows(list.key) > 0 {
                keys.push(list.key);
            }
        }
        let has_track_file = !self.text(fields::TRACK_FILE).is_empty();
        if fields::shows_voyage(self) && has_track_file && self.is_typed(fields::WAYPOINTS) {
            keys.push(fields::WAYPOINTS);
        }
        keys
    }

    pub fn clear_unused_entries(&mut self) {
        for key in self.unused_keys() {
            self.clear(key);
        }
    }

    fn is_typed(&self, key: &str) -> bool {
        !self.value(key).is_null() && !self.is_from_example(key)
    }
}

/// The other fields only say how to read a figure.
fn holds_a_figure(field: &Field) -> bool {
    matches!(field.control, Control::Number(..) | Control::Coordinate(_))
}
