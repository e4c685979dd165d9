//! The menu's commands that save, share and download what is on the page.

use crate::api::values::to_js;
use crate::base::error::check_size;
use crate::base::json::Json;
use crate::page::form::fields::TRACK_ID;
use crate::page::form::{link, track_file};
use crate::page::platform::browser::{copy_to_clipboard, focus};
use crate::page::state::{AppState, Notice};
use crate::page::wiring::{address_bar, files};
use crate::scenario::MAX_FILE_BYTES;
use leptos::prelude::*;

const SCENARIO_FILE_NAME: &str = "esv902-scenario.json";

/// Returns the scenario as JSON, if every field is readable. Otherwise it warns the user and focuses the first
/// unreadable field, because a file or link with such a field would not open again.
fn valid_scenario(app: AppState) -> Option<Json> {
    let prepared = app.prepared.get_untracked();
    if let Some(problem) = prepared.input().scenario.problems.first() {
        app.show_warning(t!("page-correct-first"));
        focus(&problem.field);
        return None;
    }
    Some(prepared.input().json.clone())
}

/// Returns the scenario with the content of its track file embedded, or unchanged if it has no track file.
/// Returns `None` if the file's content is missing or is longer than `max_bytes`.
async fn with_embedded_track(app: AppState, scenario: &Json, max_bytes: usize) -> Option<Json> {
    let mut scenario = scenario.clone();
    if app.voyage.file_name.read_untracked().is_some() {
        let id = app.draft.read_untracked().text(TRACK_ID).to_owned();
        let content = app.voyage.file_cache.content(&id).await?;
        if content.len() > max_bytes {
            return None;
        }
        track_file::embed(&mut scenario, &content);
    }
    Some(scenario)
}

/// Returns the text of a scenario file, or `None` if the file would be too large to open again.
fn scenario_file_text(scenario: &Json) -> Option<String> {
    let text = files::to_json_text(&to_js(scenario));
    check_size(text.len(), MAX_FILE_BYTES).ok()?;
    Some(text)
}

/// Downloads the scenario as a file. The track file is left out, with a warning, if it is missing or does not fit.
pub async fn save_scenario(app: AppState) {
    let Some(scenario) = valid_scenario(app) else { return };
    let with_track = with_embedded_track(app, &scenario, usize::MAX).await;
    if let Some(text) = with_track.as_ref().and_then(scenario_file_text) {
        files::download(SCENARIO_FILE_NAME, &text);
        return;
    }
    let has_track_file = app.voyage.file_name.read_untracked().is_some();
    app.show_warning(if has_track_file { t!("page-saved-without-track") } else { t!("page-too-large-to-save") });
    if let Some(text) = scenario_file_text(&scenario) {
        files::download(SCENARIO_FILE_NAME, &text);
    }
}

/// Shows a link to the scenario and copies it to the clipboard. The track file is left out, with a warning, if it is
/// missing or does not fit.
pub async fn copy_link(app: AppState) {
    let Some(scenario) = valid_scenario(app) else { return };
    let with_track = with_embedded_track(app, &scenario, link::MAX_JSON_BYTES).await;
    let fragment_with_track = with_track.and_then(|json| link::encode(&json).ok());
    let lacks_track = fragment_with_track.is_none();
    let fragment = match fragment_with_track {
        Some(fragment) => Ok(fragment),
        None => link::encode(&scenario),
    };
    let link = match fragment {
        Ok(fragment) => [address_bar::page_url(), fragment].join("#"),
        Err(error) => return app.show_warning(error.to_string()),
    };
    let message = if lacks_track { t!("page-link-lacks-track") } else { t!("page-link-ready") };
    app.notice.set(Notice { message: message.into(), is_problem: lacks_track, link: Some(link.clone()) });
    let is_copied = copy_to_clipboard(&link).await;
    if is_copied && !lacks_track {
        app.notice.write().message = t!("page-link-copied").into();
    }
}

/// Downloads the result of the current view as JSON. If there is no result yet, it shows the reason as a warning.
pub fn download_result(app: AppState) {
    if app.shows_watch.get_untracked() {
        match app.coast_watch.visits() {
            Some(visits) => files::download("esv902-visits.json", &files::to_json_text(&to_js(&visits))),
            None => app.show_warning(app.banner().summary),
        }
        return;
    }
    let shows_voyage = app.shows_voyage.get_untracked();
    let voyage = untrack(|| app.voyage.voyage());
    if !shows_voyage {
        let text = files::to_json_text(&to_js(&**app.assessment.read_untracked()));
        files::download("esv902-assessment.json", &text);
    } else if let Some(voyage) = voyage {
        files::download("esv902-voyage.json", &files::to_json_text(&to_js(&*voyage)));
    } else {
        app.show_warning(untrack(|| app.banner().summary));
    }
}
