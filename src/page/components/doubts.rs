use crate::Doubt;
use crate::base::doubt::{EXAMPLE, POSITION_FIX, REFUSED_INPUT};
use crate::page::components::widgets::Button;
use crate::page::form::Draft;
use crate::page::platform::browser::focus;
use crate::page::state::AppState;
use crate::page::wiring::geolocation::locate;
use leptos::prelude::*;

/// Each open doubt with the ways to settle it, and each accepted one with a way back.
#[component]
pub fn Doubts() -> impl IntoView {
    let app = expect_context::<AppState>();
    let doubts = Memo::new(move |_| app.doubts());
    let is_any = move || !doubts.read().open.is_empty() || !doubts.read().accepted.is_empty();
    view! {
        <Show when=is_any>
            <ul class="doubts" aria-label=t!("page-doubts")>
                {move || doubts.get().open.into_iter().map(|doubt| view! { <Open doubt /> }).collect_view()}
                {move || {
                    doubts
                        .get()
                        .accepted
                        .into_iter()
                        .map(|doubt| view! { <Accepted doubt /> })
                        .collect_view()
                }}
            </ul>
        </Show>
    }
}

/// A new fix is the best way to settle a doubt about the last one.
fn update_position(app: AppState, doubt: &Doubt) -> Option<impl IntoView + use<>> {
    let update = move || {
        focus("results");
        leptos::task::spawn_local(locate(app));
    };
    (doubt.id == POSITION_FIX).then(|| view! { <Button label=t!("page-update-position") on_click=update /> })
}

#[component]
fn Open(doubt: Doubt) -> impl IntoView {
    let app = expect_context::<AppState>();
    let Doubt { id, message, field, .. } = doubt.clone();
    let accept_label = match id.as_str() {
        EXAMPLE => t!("page-keep-example"),
        REFUSED_INPUT => t!("page-keep-earlier"),
        _ => t!("page-accept"),
    };
    let is_example = id == EXAMPLE;
    let correct = move || {
        if is_example { app.change(Draft::clear_example) } else { focus(field.as_deref().unwrap_or("inputs")) }
    };
    let update = update_position(app, &doubt);
    let accept = move || {
        focus("results");
        app.draft.write().accept(&doubt);
    };
    view! {
        <li data-doubt=id>
            <p>{message}</p>
            <p class="actions">
                {update}
                <Button
                    label=if is_example { t!("page-clear-example") } else { t!("page-go-to-input") }
                    on_click=correct
                />
                <Button label=accept_label on_click=accept />
            </p>
        </li>
    }
}

#[component]
fn Accepted(doubt: Doubt) -> impl IntoView {
    let app = expect_context::<AppState>();
    let message = doubt.message.clone();
    let update = update_position(app, &doubt);
    view! {
        <li class="accepted">
            <p>{t!("page-accepted", message)}</p>
            {update}
            <Button label=t!("page-reopen") on_click=move || app.draft.write().reopen(&doubt) />
        </li>
    }
}
