//! The inputs for lists of carriers: the other carriers on the antenna, and the beams.

use super::list::{ListRows, add_control_id};
use crate::page::components::widgets::pasted_text;
use crate::page::form::fields::{self, BEAMS, ListField};
use crate::page::form::{beams, item_key};
use crate::page::platform::browser::focus_soon;
use crate::page::state::AppState;
use leptos::prelude::*;

/// A list with one carrier in each row, and a button that adds a row.
#[component]
pub fn CarrierList(list: &'static ListField, add_label: &'static str) -> impl IntoView {
    let app = expect_context::<AppState>();
    let add = move |_| {
        let row = app.draft.write().add_row(list.key);
        focus_soon(item_key(list.key, row, ""));
    };
    view! {
        <p class="hint">{fields::hint(list.key)}</p>
        <ListRows list />
        <p class="actions">
            <button type="button" id=add_control_id(list) on:click=add>
                {add_label}
            </button>
        </p>
    }
}

/// A box into which a table of beams can be pasted or typed.
#[component]
pub fn PastedBeams() -> impl IntoView {
    let app = expect_context::<AppState>();
    // Returns whether the text was imported. Text that was not stays in the box, where the user can correct it.
    let import_beams = move |text: &str| {
        !text.trim().is_empty()
            && app.import(BEAMS.key, t!("page-pasted"), |draft| beams::add_pasted_beams(draft, text)).is_some()
    };
    let on_paste = move |event| {
        if import_beams(&pasted_text(&event)) {
            event.prevent_default();
        }
    };
    let on_change = move |event| {
        if import_beams(&event_target_value(&event)) {
            event_target::<web_sys::HtmlTextAreaElement>(&event).set_value("");
        }
    };
    view! {
        <div class="field">
            <label for="pasted-beams">{t!("page-paste-beams")}</label>
            <textarea id="pasted-beams" rows="2" on:paste=on_paste on:change=on_change></textarea>
            <p class="hint">{t!("form-beam-columns")}</p>
        </div>
    }
}
