//! The banner with the verdict, and the lines below it that say what the verdict is still waiting for.

use super::widgets::{Button, JobProgress};
use crate::page::platform::browser::focus;
use crate::page::state::AppState;
use crate::rules::Outcome;
use leptos::prelude::*;

/// The verdict, or the reason why there is none yet.
#[component]
pub fn VerdictBanner() -> impl IntoView {
    let app = expect_context::<AppState>();
    let banner = Memo::new(move |_| app.banner());
    let action = Memo::new(move |_| banner.read().action.clone());
    view! {
        <div class="verdict" role="status" data-verdict=Memo::new(move |_| banner.read().verdict.as_str())>
            <p class="action">
                <strong>{action}</strong>
                " "
                <Show when=move || app.draft.read().is_untouched_example() && !app.shows_watch.get()>
                    <b class="tag">{t!("page-example")}</b>
                </Show>
            </p>
            <p class="reasons" tabindex="0">
                {move || banner.read().summary.clone()}
            </p>
        </div>
    }
}

/// The progress of the coast's download and of reading a track file, and the next input to fill in.
#[component]
pub fn PendingWork() -> impl IntoView {
    let app = expect_context::<AppState>();
    let coast_status =
        move || if app.coast_progress.get() < 0.0 { t!("page-coast-failed") } else { t!("page-coast-loading") };
    view! {
        <Show when=move || app.coast.read().is_placeholder()>
            <label class="actions waiting">
                {coast_status} <progress value=move || app.coast_progress.get().max(0.0).to_string()></progress>
            </label>
        </Show>
        <JobProgress label=t!("page-reading") job=app.voyage.file_cache.job />
        <NextStep />
    }
}

/// An input that a finding needs and the form lacks.
#[derive(Clone, PartialEq)]
struct MissingInput {
    /// The sentence that tells the user what to enter.
    remedy: String,
    /// The key of the field to enter it in.
    field: String,
}

/// Returns the input that the first finding lacks, unless a doubt, the coast or another view needs attention first.
fn first_missing_input(app: AppState) -> Option<MissingInput> {
    let assessment = app.assessment.read();
    let finding = assessment.findings.first()?;
    if finding.outcome != Outcome::NotAssessed {
        return None;
    }
    let lacks_only_input = assessment.doubts.is_empty()
        && !app.shows_voyage.get()
        && !app.shows_watch.get()
        && !app.coast.read().is_placeholder();
    if !lacks_only_input {
        return None;
    }
    Some(MissingInput { remedy: finding.remedy.clone()?, field: finding.field.clone()? })
}

/// Names the first missing input, so that a user who is still filling in the form is told one thing at a time.
#[component]
fn NextStep() -> impl IntoView {
    let app = expect_context::<AppState>();
    let missing = Memo::new(move |_| first_missing_input(app));
    let go_to_input = move || {
        if let Some(input) = missing.get() {
            focus(&input.field);
        }
    };
    view! {
        <Show when=move || missing.read().is_some()>
            <p class="actions next">
                <span>{move || missing.get().map(|input| input.remedy)}</span>
                <Button label=t!("page-go-to-input") on_click=go_to_input />
            </p>
        </Show>
    }
}
