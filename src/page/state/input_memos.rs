//! The memos that turn the form's draft into the input of the rules, and decide when that is done again.

use super::{Preferences, PreparedInput, uncompared_memo};
use crate::base::json::Json;
use crate::page::form::{Draft, FormInput};
use crate::page::platform::browser::now;
use crate::rules::Station;
use leptos::prelude::*;
use std::borrow::Cow;
use std::sync::Arc;
use std::time::Duration;

/// How often the date, and the age of a fix from the device, are brought up to date.
const CLOCK_TICK: Duration = Duration::from_secs(10);

/// The draft with the embedding page's conditions in the place of its own.
pub fn with_host_conditions<'a>(draft: &'a Draft, host_conditions: &Json) -> Cow<'a, Draft> {
    let mut draft = Cow::Borrowed(draft);
    if !host_conditions.is_null() {
        draft.to_mut().set_conditions(host_conditions);
    }
    draft
}

/// Makes a scenario and a station of the draft. That is done again on a new day, and as a fix from the device ages.
pub fn prepared_input(
    draft: RwSignal<Draft>,
    host_conditions: RwSignal<Json>,
    preferences: RwSignal<Preferences>,
    shows_voyage: Memo<bool>,
) -> Memo<Arc<PreparedInput>> {
    let clock = Trigger::new();
    set_interval(move || clock.notify(), CLOCK_TICK);
    window_event_listener_untyped("visibilitychange", move |_| clock.notify());
    let today = Memo::new(move |_| {
        clock.track();
        now().midnight()
    });
    uncompared_memo(move || {
        preferences.track();
        let _dependency = today.get();
        if draft.read().has_fix() && !shows_voyage.get() {
            clock.track();
        }
        let input =
            FormInput::from_draft_at(&with_host_conditions(&draft.read(), &host_conditions.read()), Some(now()));
        Arc::new(PreparedInput::new(input, |input| Station::new(&input.scenario)))
    })
}

/// The input as voyages and the coast watch see it. Both can take many seconds, so they start again only after a change
/// that could alter their results or the words for them.
pub fn voyage_input(input: Memo<Arc<PreparedInput>>, preferences: RwSignal<Preferences>) -> Memo<Arc<PreparedInput>> {
    let relevant = Memo::new_with_compare(
        move |_| (input.get(), preferences.get()),
        |old, new| match (old, new) {
            (Some((old_input, old_preferences)), Some((new_input, new_preferences))) => {
                old_preferences != new_preferences || !old_input.gives_same_voyages_as(new_input)
            }
            _ => true,
        },
    );
    uncompared_memo(move || relevant.read().0.clone())
}
