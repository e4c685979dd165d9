//! The bar that shows the current notice.

use super::widgets::Button;
use crate::page::state::{AppState, Notice};
use leptos::prelude::*;

/// Tells the user what the last command did, and shows the link if the command made one.
#[component]
pub fn NoticeBar() -> impl IntoView {
    let notice = expect_context::<AppState>().notice;
    let select_all = |event: web_sys::FocusEvent| event_target::<web_sys::HtmlInputElement>(&event).select();
    let is_shown = move || !notice.read().message.is_empty();
    view! {
        <div class="notice" class:shown=is_shown class:problem=move || notice.read().is_problem>
            <p aria-live="polite">{move || notice.get().message}</p>
            <Show when=move || notice.read().link.is_some()>
                <input
                    id="link"
                    readonly
                    aria-label=t!("page-link")
                    prop:value=move || notice.get().link
                    on:focus=select_all
                />
            </Show>
            <Show when=is_shown>
                <Button label=t!("page-dismiss") on_click=move || notice.set(Notice::default()) />
            </Show>
        </div>
    }
}
