use super::group;
use crate::form::fields::{LATITUDE, LONGITUDE, POSITION};
use crate::form::paste;
use crate::text::{figures, page as text};
use crate::ui::{Work, map::scene::ship};
use leptos::prelude::*;

pub fn pasted_text(event: &web_sys::ClipboardEvent) -> String {
    event.clipboard_data().and_then(|data| data.get_data("text/plain").ok()).unwrap_or_default()
}

#[component]
pub fn Position() -> impl IntoView {
    let work = expect_context::<Work>();
    let on_paste = move |event| {
        if work.change(|draft| paste::position(draft, &pasted_text(&event))) {
            event.prevent_default();
        }
    };
    // A phone's keyboard may put the pair in without a paste event.
    let on_change = move |_| {
        for key in [LATITUDE, LONGITUDE] {
            let typed = work.draft.read().text(key).to_owned();
            work.change(|draft| paste::position(draft, &typed));
        }
    };
    let echo = move || match ship(work) {
        _ if work.shows_voyage.get() => text::POSITION_UNUSED.into(),
        Some(position) => text::understood(figures::position(position)),
        None => text::POSITION_HINT.into(),
    };
    view! {
        <div on:paste=on_paste on:change=on_change>{group(POSITION)}</div>
        <p class="hint" id="understood">{echo}</p>
    }
}
