//! Reads Signal K deltas. Only `navigation.position` is used, with the time of its update and the ship of its delta.

use super::JsonReader;
use crate::base::json::Json;

impl JsonReader<'_> {
    /// Adds a record for each position of a ship in a delta. Returns whether the object is a delta.
    pub(super) fn collect_signal_k_delta(&mut self, delta: &Json) -> bool {
        let Json::List(updates) = delta.at("updates") else { return false };
        let context = delta.at("context").as_str().unwrap_or("vessels.self");
        if !context.starts_with("vessels") {
            return true;
        }
        let ship_id = context.rsplit([':', '.']).next().unwrap_or_default();
        for update in updates {
            for entry in update.at("values").items() {
                if entry.at("path").as_str() != Some("navigation.position") {
                    continue;
                }
                let line = self.current_line();
                let position = entry.at("value");
                let records = &mut self.collector.records;
                records.set_value("vessel", ship_id);
                records.set_value("timestamp", &update.at("timestamp").to_cell());
                records.set_value("latitude", &position.at("latitude").to_cell());
                records.set_value("longitude", &position.at("longitude").to_cell());
                records.finish_record(line);
            }
        }
        true
    }
}
