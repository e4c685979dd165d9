use crate::draw::reading::of_tracks;
use crate::files::kind::FileKind;
use crate::files::tracks::MAX_BYTES;
use crate::page::components::inputs::Fields;
use crate::page::components::widgets::{Button, Facts, FileHandler, FilePicker, JobProgress, Panel};
use crate::page::form::fields::ROUTE;
use crate::page::form::track_file;
use crate::page::state::AppState;
use crate::page::state::import::TRACK_INPUT;
use leptos::prelude::*;

/// A file, or typed waypoints.
#[component]
pub fn TrackSource() -> impl IntoView {
    let work = expect_context::<AppState>();
    let trip = work.voyage;
    view! {
        <Panel title=t!("page-track")>
            <TrackFileChoice label=t!("page-open-track") hint=t!("page-track-hint") />
            <JobProgress label=t!("page-assessing") job=trip.assessing />
            <Show when=move || trip.file_name.read().is_none()>
                <Fields fields=ROUTE />
            </Show>
            <Show when=move || trip.is_cancelled() && !work.coast.read().is_awaited()>
                <Button label=t!("page-assess-again") act=move || trip.again.notify() />
            </Show>
        </Panel>
    }
}

/// The way to open a file, and what was read from it.
#[component]
pub fn TrackFileChoice(label: &'static str, hint: &'static str) -> impl IntoView {
    let work = expect_context::<AppState>();
    let (name, shelf) = (work.voyage.file_name, work.voyage.file_cache);
    let is_unread = move || shelf.attempt().is_none() && shelf.reading.progress.read().is_none();
    let entries = move || Some(of_tracks(&shelf.latest_attempt()?.result.as_ref().ok()?.reading));
    view! {
        <FilePicker
            id=TRACK_INPUT.into()
            label
            hint
            max_bytes=MAX_BYTES
            taker=FileHandler::Work(TRACK_INPUT, Some(FileKind::Tracks))
        />
        <Show when=move || name.read().is_some()>
            <p class="actions">
                <strong>{name}</strong>
                <Button label=t!("page-close-track") act=move || work.change(track_file::close) />
                <Show when=is_unread>
                    <Button label=t!("page-read-again") act=move || shelf.read_anew() />
                </Show>
            </p>
            {move || entries().map(|entries| view! { <Facts entries /> })}
        </Show>
    }
}
