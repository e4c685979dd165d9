//! The history for Undo and Redo, and the format in which a draft and its history are stored in the browser.

use super::Draft;
use crate::base::json::Json;

const MAX_STEPS: usize = 20;
/// The most points from files that are stored for Undo, and again for Redo.
///
/// Writing many copies of a long pattern at each pause in typing would make the page stutter.
const MAX_STORED_POINTS: usize = 80_000;
const STORED_VERSION: f64 = 1.0;
/// The stored flag that says that the tab which wrote the work also keeps a copy of its own.
const HAS_TAB_COPY_KEY: &str = "by_tab";

/// The drafts that Undo and Redo can bring back. In each list, the next one to come back is the last.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct History {
    /// The drafts that were replaced, for Undo.
    pub earlier: Vec<Draft>,
    /// The drafts that Undo replaced, for Redo.
    pub undone: Vec<Draft>,
}

impl History {
    /// Adds a draft that has just been replaced, so that Undo can bring it back.
    pub fn remember(&mut self, draft: Draft) {
        // Each draft is kept once, so that trying the examples in turn does not push the user's own work out.
        self.earlier.retain(|earlier| *earlier != draft);
        self.earlier.push(draft);
        drop_oldest_steps(&mut self.earlier);
        drop_oldest_steps(&mut self.undone);
    }

    /// Brings back the last draft that was replaced. The current one, with all that was typed since, is kept for Redo.
    pub fn undo(&mut self, current: &mut Draft) {
        if let Some(earlier) = self.earlier.pop() {
            self.undone.push(std::mem::replace(current, earlier));
        }
    }

    /// Brings back the last draft that Undo replaced.
    pub fn redo(&mut self, current: &mut Draft) {
        if let Some(undone) = self.undone.pop() {
            self.earlier.push(std::mem::replace(current, undone));
        }
    }

    /// The text to store in the browser: the current draft, with up to `max_steps` each of Undo and Redo.
    pub fn serialize(&self, current: &Draft, max_steps: usize) -> String {
        // `has_tab_copy` relies on the order of the first two entries.
        Json::object([
            ("version", Json::Number(STORED_VERSION)),
            (HAS_TAB_COPY_KEY, Json::Bool(true)),
            ("draft", current.to_json()),
            ("earlier", latest_steps_to_json(&self.earlier, max_steps)),
            ("undone", latest_steps_to_json(&self.undone, max_steps)),
        ])
        .to_text()
    }

    /// Whether stored work was written by a tab that also keeps its own copy. Only the start of the text is read.
    pub fn has_tab_copy(stored: &str) -> bool {
        stored.starts_with(&format!("{{\"version\":{STORED_VERSION},\"{HAS_TAB_COPY_KEY}\":true"))
    }

    /// Reads a stored draft and its history. Returns `None` if the text is damaged or from a later release.
    pub fn deserialize(stored: &str) -> Option<(Draft, Self)> {
        let json = crate::scenario::parse_json(stored).ok()?;
        if *json.at("version") != Json::Number(STORED_VERSION) {
            return None;
        }
        let current = Draft::from_json(json.at("draft"))?;
        let history = Self { earlier: steps_from_json(json.at("earlier")), undone: steps_from_json(json.at("undone")) };
        Some((current, history))
    }
}

fn drop_oldest_steps(steps: &mut Vec<Draft>) {
    let excess = steps.len().saturating_sub(MAX_STEPS);
    steps.drain(..excess);
}

/// The last `max_steps` drafts, oldest first. Beyond [`MAX_STORED_POINTS`], those with data from files are left out.
fn latest_steps_to_json(steps: &[Draft], max_steps: usize) -> Json {
    let mut kept = Vec::new();
    let mut total_points = 0;
    for draft in steps.iter().rev().take(max_steps) {
        let points = draft.point_count();
        total_points += points;
        if points == 0 || total_points <= MAX_STORED_POINTS {
            kept.push(draft.to_json());
        }
    }
    kept.reverse();
    Json::List(kept)
}

fn steps_from_json(list: &Json) -> Vec<Draft> {
    list.items().iter().filter_map(Draft::from_json).collect()
}
