//! The inputs that give a voyage its track.

use crate::draw::reading::track_file_entries;
use crate::files::kind::FileKind;
use crate::files::tracks::MAX_TRACK_BYTES;
use crate::page::components::inputs::Fields;
use crate::page::components::widgets::{Button, FactList, FileHandler, FilePicker, JobProgress, Panel};
use crate::page::form::fields::ROUTE;
use crate::page::form::track_file;
use crate::page::state::AppState;
use crate::page::state::import::TRACK_INPUT;
use leptos::prelude::*;

/// The panel in which the user opens a track file or types waypoints.
#[component]
pub fn TrackSource() -> impl IntoView {
    let app = expect_context::<AppState>();
    let voyage_state = app.voyage;
    view! {
        <Panel title=t!("page-track")>
            <TrackFileChoice label=t!("page-open-track") hint=t!("page-track-hint") />
            <JobProgress label=t!("page-assessing") job=voyage_state.job />
            <Show when=move || voyage_state.file_name.read().is_none()>
                <Fields fields=ROUTE />
            </Show>
            <Show when=move || voyage_state.is_cancelled() && !app.coast.read().is_placeholder()>
                <Button label=t!("page-assess-again") on_click=move || voyage_state.resume.notify() />
            </Show>
        </Panel>
    }
}

/// The button that opens a track file, followed by the open file's name and a summary of its reading.
#[component]
pub fn TrackFileChoice(label: &'static str, hint: &'static str) -> impl IntoView {
    let app = expect_context::<AppState>();
    let file_name = app.voyage.file_name;
    let file_cache = app.voyage.file_cache;
    let is_unread = move || file_cache.attempt().is_none() && file_cache.job.progress.read().is_none();
    let entries = move || {
        let attempt = file_cache.latest_attempt()?;
        let file = attempt.result.as_ref().ok()?;
        Some(track_file_entries(&file.reading))
    };
    view! {
        <FilePicker
            id=TRACK_INPUT.into()
            label
            hint
            max_bytes=MAX_TRACK_BYTES
            handler=FileHandler::Import { input: TRACK_INPUT, kind: Some(FileKind::Tracks) }
        />
        <Show when=move || file_name.read().is_some()>
            <p class="actions">
                <strong>{file_name}</strong>
                <Button label=t!("page-close-track") on_click=move || app.change_draft(track_file::close) />
                <Show when=is_unread>
                    <Button label=t!("page-read-again") on_click=move || file_cache.read_again() />
                </Show>
            </p>
            {move || entries().map(|entries| view! { <FactList entries /> })}
        </Show>
    }
}
