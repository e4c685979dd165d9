//! The verdict, and what it is still waiting for.

use super::widgets::{Button, JobProgress};
use crate::page::platform::browser::focus;
use crate::page::state::AppState;
use crate::rules::Outcome;
use leptos::prelude::*;

#[component]
pub fn Verdict() -> impl IntoView {
    let app = expect_context::<AppState>();
    let answer = Memo::new(move |_| app.banner());
    let action = Memo::new(move |_| answer.read().action.clone());
    view! {
        <div class="verdict" role="status" data-verdict=Memo::new(move |_| answer.read().verdict.as_str())>
            <p class="action">
                <strong>{action}</strong>
                " "
                <Show when=move || app.draft.read().is_untouched_example() && !app.shows_watch.get()>
                    <b class="tag">{t!("page-example")}</b>
                </Show>
            </p>
            <p class="reasons" tabindex="0">
                {move || answer.read().summary.clone()}
            </p>
        </div>
    }
}

#[component]
pub fn Progress() -> impl IntoView {
    let app = expect_context::<AppState>();
    let words = move || if app.coast_progress.get() < 0.0 { t!("page-coast-failed") } else { t!("page-coast-loading") };
    view! {
        <Show when=move || app.coast.read().is_awaited()>
            <label class="actions waiting">
                {words} <progress value=move || app.coast_progress.get().max(0.0).to_string()></progress>
            </label>
        </Show>
        <JobProgress label=t!("page-reading") job=app.voyage.file_cache.reading />
        <NextStep />
    }
}

/// The first input that is missing, so that a form that is still being filled in says only that.
#[component]
fn NextStep() -> impl IntoView {
    let app = expect_context::<AppState>();
    let next = Memo::new(move |_| {
        let assessment = app.assessment.read();
        let first = assessment.findings.first().filter(|first| first.outcome == Outcome::NotAssessed)?;
        let is_only_input = assessment.doubts.is_empty()
            && !app.shows_voyage.get()
            && !app.shows_watch.get()
            && !app.coast.read().is_awaited();
        first.remedy.clone().zip(first.field.clone()).filter(|_| is_only_input)
    });
    view! {
        <Show when=move || next.read().is_some()>
            <p class="actions next">
                <span>{move || next.get().map(|(remedy, _)| remedy)}</span>
                <Button
                    label=t!("page-go-to-input")
                    on_click=move || next.get().into_iter().for_each(|(_, field)| focus(&field))
                />
            </p>
        </Show>
    }
}
