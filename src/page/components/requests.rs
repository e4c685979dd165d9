//! For each administration to ask: its sheet, and a way to enter what it answers.

use super::widgets::Panel;
use crate::base::display;
use crate::coast::CountryCode;
use crate::page::form::fields::AGREEMENTS;
use crate::page::form::{agreement_from_request, item_key};
use crate::page::platform::browser::{copy, focus_soon};
use crate::page::state::AppState;
use leptos::prelude::*;

#[component]
pub fn AgreementRequests() -> impl IntoView {
    let app = expect_context::<AppState>();
    let states = Memo::new(move |_| app.states_to_ask());
    view! {
        <Show when=move || !states.read().is_empty()>
            <Panel title=t!("request-sheets")>
                <For each=move || states.get() key=|state| *state let:state>
                    <Row state />
                </For>
                <p class="hint">{t!("request-no-form")}</p>
            </Panel>
        </Show>
    }
}

#[component]
fn Row(state: CountryCode) -> impl IntoView {
    let (app, name) = (expect_context::<AppState>(), state.name());
    let print = move |_| {
        app.printed_request.set_value(Some(state));
        let _ = window().print();
    };
    let copy_text = move |_| {
        let lines = app
            .request_entries(&app.request(state))
            .into_iter()
            .map(|(label, value)| display::labelled(&label, &value));
        let text: Vec<_> = [t!("request-title", state = name)]
            .into_iter()
            .chain(lines)
            .chain([t!("request-no-form").into()])
            .collect();
        leptos::task::spawn_local(async move {
            if copy(&text.join("\n")).await {
                app.show_notice(t!("request-copied"))
            } else {
                app.show_warning(t!("request-not-copied"))
            }
        });
    };
    let enter = move |_| {
        let request = app.request(state);
        let row = app.change(|draft| agreement_from_request::agreement(draft, &request));
        let mut said = vec![msg!("request-entered", state = name)];
        if request.lines.is_empty() {
            said.push(msg!("request-entered-without-area"));
        }
        app.show_notice(display::sentences(&said));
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
            <button type="button" on:click=enter>
                {t!("request-enter")}
            </button>
        </div>
    }
}
