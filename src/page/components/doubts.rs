//! The list of doubts about the input, with the buttons that correct, accept or reopen each one.

use crate::Doubt;
use crate::base::doubt::{EXAMPLE, POSITION_FIX, REFUSED_INPUT};
use crate::page::components::widgets::Button;
use crate::page::form::Draft;
use crate::page::platform::browser::focus;
use crate::page::state::AppState;
use crate::page::wiring::geolocation::locate;
use leptos::prelude::*;

/// Lists each open doubt with the ways to settle it, and each accepted doubt with a way to reopen it.
#[component]
pub fn Doubts() -> impl IntoView {
    let app = expect_context::<AppState>();
    let doubts = Memo::new(move |_| app.doubts());
    let has_doubts = move || !doubts.read().open.is_empty() || !doubts.read().accepted.is_empty();
    let open = move || doubts.get().open.into_iter().map(|doubt| view! { <OpenDoubt doubt /> }).collect_view();
    let accepted =
        move || doubts.get().accepted.into_iter().map(|doubt| view! { <AcceptedDoubt doubt /> }).collect_view();
    view! {
        <Show when=has_doubts>
            <ul class="doubts" aria-label=t!("page-doubts")>
                {open}
                {accepted}
            </ul>
        </Show>
    }
}

/// Returns a button that asks for a new fix, if the doubt is about the last fix. That is the best way to settle it.
fn update_position_button(app: AppState, doubt: &Doubt) -> Option<impl IntoView + use<>> {
    let update = move || {
        focus("results");
        leptos::task::spawn_local(locate(app));
    };
    (doubt.id == POSITION_FIX).then(|| view! { <Button label=t!("page-update-position") on_click=update /> })
}

#[component]
fn OpenDoubt(doubt: Doubt) -> impl IntoView {
    let app = expect_context::<AppState>();
    let Doubt { id, message, field, .. } = doubt.clone();
    let accept_label = match id.as_str() {
        EXAMPLE => t!("page-keep-example"),
        REFUSED_INPUT => t!("page-keep-earlier"),
        _ => t!("page-accept"),
    };
    let is_example = id == EXAMPLE;
    let correct = move || {
        if is_example {
            app.change_draft(Draft::clear_example_values)
        } else {
            focus(field.as_deref().unwrap_or("inputs"))
        }
    };
    let correct_label = if is_example { t!("page-clear-example") } else { t!("page-go-to-input") };
    let update_button = update_position_button(app, &doubt);
    let accept = move || {
        focus("results");
        app.draft.write().accept_doubt(&doubt);
    };
    view! {
        <li data-doubt=id>
            <p>{message}</p>
            <p class="actions">
                {update_button}
                <Button label=correct_label on_click=correct />
                <Button label=accept_label on_click=accept />
            </p>
        </li>
    }
}

#[component]
fn AcceptedDoubt(doubt: Doubt) -> impl IntoView {
    let app = expect_context::<AppState>();
    let message = doubt.message.clone();
    let update_button = update_position_button(app, &doubt);
    view! {
        <li class="accepted">
            <p>{t!("page-accepted", message)}</p>
            {update_button}
            <Button label=t!("page-reopen") on_click=move || app.draft.write().reopen_doubt(&doubt) />
        </li>
    }
}
