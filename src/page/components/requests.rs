//! The requests for agreement: a sheet for each administration to ask, and a way to enter its answer.

use super::widgets::Panel;
use crate::base::display;
use crate::coast::CountryCode;
use crate::page::form::fields::AGREEMENTS;
use crate::page::form::{agreement_from_request, item_key};
use crate::page::platform::browser::{copy_to_clipboard, focus_soon};
use crate::page::state::AppState;
use leptos::prelude::*;

/// A panel with one row for each State whose administration must be asked. It is hidden if there is none.
#[component]
pub fn AgreementRequests() -> impl IntoView {
    let app = expect_context::<AppState>();
    let states = Memo::new(move |_| app.states_to_ask());
    view! {
        <Show when=move || !states.read().is_empty()>
            <Panel title=t!("request-sheets")>
                <For each=move || states.get() key=|state| *state let:state>
                    <RequestRow state />
                </For>
                <p class="hint">{t!("request-no-form")}</p>
            </Panel>
        </Show>
    }
}

/// Returns the request to a State as plain text, for the clipboard.
fn request_text(app: AppState, state: CountryCode) -> String {
    let entries = app.request_entries(&app.request(state));
    let mut lines = vec![t!("request-title", state = state.name())];
    for (label, value) in entries {
        lines.push(display::labelled(&label, &value));
    }
    lines.push(t!("request-no-form").into());
    lines.join("\n")
}

/// The buttons that print or copy the request to one State, or enter it in the form as an agreement.
#[component]
fn RequestRow(state: CountryCode) -> impl IntoView {
    let app = expect_context::<AppState>();
    let name = state.name();
    let print = move |_| {
        app.printed_request.set_value(Some(state));
        let _ = window().print();
    };
    let copy_text = move |_| {
        let text = request_text(app, state);
        leptos::task::spawn_local(async move {
            if copy_to_clipboard(&text).await {
                app.show_notice(t!("request-copied"))
            } else {
                app.show_warning(t!("request-not-copied"))
            }
        });
    };
    let enter_agreement = move |_| {
        let request = app.request(state);
        let row = app.change_draft(|draft| agreement_from_request::add_agreement(draft, &request));
        let mut messages = vec![msg!("request-entered", state = name)];
        if request.lines.is_empty() {
            messages.push(msg!("request-entered-without-area"));
        }
        app.show_notice(display::join_sentences(&messages));
        focus_soon(item_key(AGREEMENTS.key, row, "reference"));
    };
    view! {
        <div class="actions request" role="group" aria-label=name>
            <strong>{name}</strong>
            <button type="button" on:click=print>
                {t!("request-print")}
            </button>
            <button type="button" on:click=copy_text>
                {t!("request-copy")}
            </button>
            <button type="button" on:click=enter_agreement>
                {t!("request-enter")}
            </button>
        </div>
    }
}
