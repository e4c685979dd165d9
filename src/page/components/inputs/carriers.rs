use super::list::{ListRows, add_control_id};
use crate::page::components::widgets::pasted_text;
use crate::page::form::fields::{self, BEAMS, ListField};
use crate::page::form::{beams, item_key};
use crate::page::platform::browser::focus_soon;
use crate::page::state::AppState;
use leptos::prelude::*;

/// Rows that are each a carrier, and a way to add one.
#[component]
pub fn CarrierList(list: &'static ListField, add_label: &'static str) -> impl IntoView {
    let app = expect_context::<AppState>();
    let add = move |_| focus_soon(item_key(list.key, app.draft.write().add_row(list.key), ""));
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

#[component]
pub fn PastedBeams() -> impl IntoView {
    let app = expect_context::<AppState>();
    let take = move |text: &str| {
        !text.trim().is_empty() && app.import(BEAMS.key, t!("page-pasted"), |draft| beams::paste(draft, text)).is_some()
    };
    let on_paste = move |event| {
        if take(&pasted_text(&event)) {
            event.prevent_default();
        }
    };
    let on_change = move |event| {
        if take(&event_target_value(&event)) {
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
