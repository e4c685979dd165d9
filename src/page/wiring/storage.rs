//! Keeps the work in the browser. Each tab has its own copy, for a reload; a new tab starts on the latest of all.

use crate::page::form::Draft;
use crate::page::form::examples::EXAMPLES;
use crate::page::form::history::History;
use crate::page::form::ships::KeptShips;
use crate::page::platform::browser::{once_quiet, storage};
use crate::page::state::{AppState, Preferences};
use leptos::prelude::*;
use web_sys::Storage;

const KEY: &str = "esv902.work";
const SET_ASIDE_KEY: &str = "esv902.work.unread";
const LOOK_KEY: &str = "esv902.look";
const SHIPS_KEY: &str = "esv902.ships";
const QUIET_MS: u64 = 300;
/// Fewer steps of Undo are tried where all do not fit.
const STEPS_TO_TRY: [usize; 3] = [usize::MAX, 1, 0];

fn tab_storage() -> Option<Storage> {
    window().session_storage().ok().flatten()
}

fn stored_in(storage: Option<Storage>) -> Option<String> {
    storage?.get_item(KEY).ok().flatten()
}

/// `None` if they cannot be read, and so must not be written over.
pub fn ships() -> Option<KeptShips> {
    storage()?.get_item(SHIPS_KEY).ok()?.map_or(Some(KeptShips::default()), |stored| KeptShips::restore(&stored))
}

/// They are read again first, as another tab may have kept one.
pub fn change_ships(change: impl FnOnce(&mut KeptShips)) -> Option<KeptShips> {
    let mut ships = ships()?;
    change(&mut ships);
    storage()?.set_item(SHIPS_KEY, &ships.store()).ok().map(|()| ships)
}

pub fn keep_look(work: AppState) {
    if let Some(stored) = storage().and_then(|storage| storage.get_item(LOOK_KEY).ok().flatten()) {
        work.set_preferences(Preferences::restore(&stored));
    }
    Effect::watch(
        move || work.preferences.get(),
        |look, _, _| storage().map(|storage| storage.set_item(LOOK_KEY, &look.store())),
        false,
    );
}

/// The work of other tabs that this one has written over. A new tab finds it under Undo.
#[derive(Default)]
struct Neighbours {
    last_seen: Option<String>,
    displaced: Vec<Draft>,
}

/// Restores the last work, or starts on the first example, and stores every change.
pub fn keep(work: AppState) {
    let neighbours = StoredValue::new(Neighbours { last_seen: stored_in(storage()), displaced: Vec::new() });
    restore(work);
    let _ = store(tab_storage(), &work.draft.read_untracked(), &work.history.read_untracked());
    let (is_unsaved, has_warned) = (StoredValue::new(false), StoredValue::new(false));
    let flush = move || {
        let failed =
            std::mem::take(&mut *is_unsaved.write_value()) && store_both(work, &mut neighbours.write_value()).is_none();
        if failed && !std::mem::replace(&mut *has_warned.write_value(), true) {
            work.show_warning(t!("page-not-kept"));
        }
    };
    let flush_soon = once_quiet(QUIET_MS, flush);
    let (at_start, history_at_start) = (work.draft.get_untracked(), work.history.get_untracked());
    // A tab that changes nothing must not write over the work of another.
    Effect::new(move |has_changed: Option<bool>| {
        let (draft, history) = (work.draft.read(), work.history.read());
        let has_changed = has_changed == Some(true) || *draft != at_start || *history != history_at_start;
        is_unsaved.set_value(has_changed);
        flush_soon();
        has_changed
    });
    for event in ["pagehide", "visibilitychange"] {
        window_event_listener_untyped(event, move |_| flush());
    }
}

fn restore(work: AppState) {
    let latest = stored_in(storage());
    // Work that an earlier release wrote has no other copy.
    let own = stored_in(tab_storage()).filter(|_| latest.as_deref().is_none_or(History::has_tab_copy));
    match own.or(latest).map(|stored| History::restore(&stored).ok_or(stored)) {
        Some(Ok((draft, history))) => {
            work.draft.set(draft);
            work.history.set(history);
        }
        Some(Err(unread)) => {
            let _ = storage().map(|storage| storage.set_item(SET_ASIDE_KEY, &unread));
            work.show_warning(t!("page-not-restored"));
        }
        None => work.draft.set(EXAMPLES[0].draft()),
    }
}

fn store_both(work: AppState, neighbours: &mut Neighbours) -> Option<()> {
    let (draft, mut history) = (work.draft.read_untracked(), work.history.get_untracked());
    let own = store(tab_storage(), &draft, &history);
    let another = stored_in(storage()).filter(|stored| Some(stored) != neighbours.last_seen.as_ref());
    if let Some((displaced, _)) = another.as_deref().and_then(History::restore) {
        neighbours.displaced = vec![displaced];
    }
    neighbours.displaced.iter().filter(|other| **other != *draft).for_each(|other| history.remember(other.clone()));
    let latest = store(storage(), &draft, &history);
    neighbours.last_seen = stored_in(storage());
    own.and(latest)
}

fn store(storage: Option<Storage>, draft: &Draft, history: &History) -> Option<()> {
    let storage = storage?;
    let stored = STEPS_TO_TRY.into_iter().find_map(|steps| storage.set_item(KEY, &history.store(draft, steps)).ok());
    // Rather than older work, which could pass where this fails, the next visit gets a blank form and Undo.
    if stored.is_none()
        && let Some((older, _)) = storage.get_item(KEY).ok().flatten().as_deref().and_then(History::restore)
        && older != Default::default()
    {
        let _ =
            storage.set_item(KEY, &History { earlier: vec![older], undone: Vec::new() }.store(&Default::default(), 1));
    }
    stored
}
