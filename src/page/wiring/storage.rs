//! Keeps the user's work, preferences and ships in the browser.
//!
//! The work, which is a draft with its history, is stored twice. Each tab has its own copy in `sessionStorage`, for a
//! reload. The latest work of any tab is in the shared `localStorage`, and a new tab starts on that.

use crate::page::form::Draft;
use crate::page::form::examples::EXAMPLES;
use crate::page::form::history::History;
use crate::page::form::ships::KeptShips;
use crate::page::platform::browser::{debounce, local_storage};
use crate::page::state::{AppState, Preferences};
use leptos::prelude::*;
use web_sys::Storage;

const WORK_KEY: &str = "esv902.work";
/// Stored work that cannot be read is copied to this key, so that new work does not destroy it.
const UNREADABLE_WORK_KEY: &str = "esv902.work.unread";
const PREFERENCES_KEY: &str = "esv902.look";
const SHIPS_KEY: &str = "esv902.ships";
/// The work is saved this long after the last change.
const SAVE_DELAY_MS: u64 = 300;
/// The numbers of Undo steps to save. Each is tried in turn, until the work fits in the storage.
const UNDO_STEPS_TO_TRY: [usize; 3] = [usize::MAX, 1, 0];

fn session_storage() -> Option<Storage> {
    window().session_storage().ok().flatten()
}

fn read_item(storage: Option<Storage>, key: &str) -> Option<String> {
    storage?.get_item(key).ok().flatten()
}

/// Reads the kept ships. Returns `None` if they cannot be read, in which case they must not be overwritten.
pub fn load_ships() -> Option<KeptShips> {
    match local_storage()?.get_item(SHIPS_KEY).ok()? {
        Some(stored) => KeptShips::deserialize(&stored),
        None => Some(KeptShips::default()),
    }
}

/// Changes the kept ships and returns them, or `None` if they could not be read or stored.
///
/// The ships are read again first, because another tab may have added one.
pub fn change_ships(change: impl FnOnce(&mut KeptShips)) -> Option<KeptShips> {
    let mut ships = load_ships()?;
    change(&mut ships);
    local_storage()?.set_item(SHIPS_KEY, &ships.serialize()).ok()?;
    Some(ships)
}

/// Restores the user's preferences, and saves every later change to them.
pub fn persist_preferences(app: AppState) {
    if let Some(stored) = read_item(local_storage(), PREFERENCES_KEY) {
        app.set_preferences(Preferences::deserialize(&stored));
    }
    Effect::watch(move || app.preferences.get(), |preferences, _, _| save_preferences(preferences), false);
}

fn save_preferences(preferences: &Preferences) {
    if let Some(storage) = local_storage() {
        let _ = storage.set_item(PREFERENCES_KEY, &preferences.serialize());
    }
}

/// What this tab knows of the work that other tabs have put in the shared storage.
struct OtherTabs {
    /// The shared work as this tab last saw it. If the storage holds anything else, another tab wrote that.
    last_seen_work: Option<String>,
    /// The last draft of another tab that this tab has overwritten. A new tab finds it under Undo.
    overwritten_draft: Option<Draft>,
}

/// Restores the last work, or starts on the first example, and saves every later change.
pub fn persist_work(app: AppState) {
    let other_tabs =
        StoredValue::new(OtherTabs { last_seen_work: read_item(local_storage(), WORK_KEY), overwritten_draft: None });
    restore_work(app);
    save_work_in(session_storage(), &app.draft.read_untracked(), &app.history.read_untracked());

    let is_unsaved = StoredValue::new(false);
    let has_warned = StoredValue::new(false);
    let save_now = move || {
        let needs_saving = std::mem::take(&mut *is_unsaved.write_value());
        if !needs_saving {
            return;
        }
        let is_saved = save_work(app, &mut other_tabs.write_value());
        if !is_saved && !has_warned.get_value() {
            has_warned.set_value(true);
            app.show_warning(t!("page-not-kept"));
        }
    };
    let save_soon = debounce(SAVE_DELAY_MS, save_now);

    let initial_draft = app.draft.get_untracked();
    let initial_history = app.history.get_untracked();
    // A tab in which nothing was ever changed must not overwrite the work of another.
    Effect::new(move |had_changed: Option<bool>| {
        let draft = app.draft.read();
        let history = app.history.read();
        let has_changed = had_changed == Some(true) || *draft != initial_draft || *history != initial_history;
        is_unsaved.set_value(has_changed);
        save_soon();
        has_changed
    });
    for event in ["pagehide", "visibilitychange"] {
        window_event_listener_untyped(event, move |_| save_now());
    }
}

/// The stored work that this tab should start on: its own copy if it has one, and otherwise the shared work.
fn work_to_restore() -> Option<String> {
    let shared_work = read_item(local_storage(), WORK_KEY);
    let tab_work = read_item(session_storage(), WORK_KEY);
    // Shared work that an earlier release wrote has no other copy, so it goes before the tab's own.
    let is_only_copy = shared_work.as_deref().is_some_and(|work| !History::has_tab_copy(work));
    if is_only_copy { shared_work } else { tab_work.or(shared_work) }
}

fn restore_work(app: AppState) {
    let Some(stored) = work_to_restore() else {
        app.draft.set(EXAMPLES[0].to_draft());
        return;
    };
    match History::deserialize(&stored) {
        Some((draft, history)) => {
            app.draft.set(draft);
            app.history.set(history);
        }
        None => {
            if let Some(storage) = local_storage() {
                let _ = storage.set_item(UNREADABLE_WORK_KEY, &stored);
            }
            app.show_warning(t!("page-not-restored"));
        }
    }
}

/// Saves the work in the tab's own storage and in the shared one. Returns whether both succeeded.
fn save_work(app: AppState, other_tabs: &mut OtherTabs) -> bool {
    let draft = app.draft.read_untracked();
    let mut history = app.history.get_untracked();
    let is_saved_for_tab = save_work_in(session_storage(), &draft, &history);

    let shared_work = read_item(local_storage(), WORK_KEY);
    if shared_work != other_tabs.last_seen_work
        && let Some((other_draft, _)) = shared_work.as_deref().and_then(History::deserialize)
    {
        other_tabs.overwritten_draft = Some(other_draft);
    }
    if let Some(other_draft) = &other_tabs.overwritten_draft
        && *other_draft != *draft
    {
        history.remember(other_draft.clone());
    }
    let is_saved_for_all = save_work_in(local_storage(), &draft, &history);
    other_tabs.last_seen_work = read_item(local_storage(), WORK_KEY);
    is_saved_for_tab && is_saved_for_all
}

/// Saves a draft with as much of its history as fits. Returns whether the draft was saved.
fn save_work_in(storage: Option<Storage>, draft: &Draft, history: &History) -> bool {
    let Some(storage) = storage else { return false };
    for max_steps in UNDO_STEPS_TO_TRY {
        if storage.set_item(WORK_KEY, &history.serialize(draft, max_steps)).is_ok() {
            return true;
        }
    }
    move_stored_draft_to_undo(&storage);
    false
}

/// Replaces the stored draft by a blank one, from which Undo brings it back.
///
/// After a failed save, the next visit must not start on the older draft, which could pass where the newer one fails.
fn move_stored_draft_to_undo(storage: &Storage) {
    let Ok(Some(stored)) = storage.get_item(WORK_KEY) else { return };
    let Some((older_draft, _)) = History::deserialize(&stored) else { return };
    let blank_draft = Draft::default();
    if older_draft != blank_draft {
        let history = History { earlier: vec![older_draft], undone: Vec::new() };
        let _ = storage.set_item(WORK_KEY, &history.serialize(&blank_draft, 1));
    }
}
