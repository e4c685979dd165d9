//! What the menu does.

use crate::api::values::to_js;
use crate::base::error::check_size;
use crate::base::json::Json;
use crate::page::form::fields::TRACK_ID;
use crate::page::form::{link, track_file};
use crate::page::platform::browser::copy;
use crate::page::state::{AppState, Notice};
use crate::page::wiring::{address_bar, files};
use crate::scenario::MAX_FILE_BYTES;
use leptos::prelude::*;

/// `None`, with a notice, while a field is unreadable: such a file or link would not open again.
fn sound_scenario(app: AppState) -> Option<Json> {
    let prepared = app.prepared.get_untracked();
    let Some(problem) = prepared.input().scenario.problems.first() else { return Some(prepared.input().json.clone()) };
    app.show_warning(t!("page-correct-first"));
    crate::page::platform::browser::focus(&problem.field);
    None
}

/// With the content of its track file, if it has one of up to so many bytes. It is not there if that is missing.
async fn with_track(app: AppState, scenario: &Json, max_bytes: usize) -> Option<Json> {
    let mut whole = scenario.clone();
    if app.voyage.file_name.read_untracked().is_some() {
        let id = app.draft.read_untracked().text(TRACK_ID).to_owned();
        track_file::embed(
            &mut whole,
            &app.voyage.file_cache.content(&id).await.filter(|bytes| bytes.len() <= max_bytes)?,
        );
    }
    Some(whole)
}

pub async fn save(app: AppState) {
    let Some(scenario) = sound_scenario(app) else { return };
    let written = |scenario: &Json| {
        Some(files::json_text(&to_js(scenario))).filter(|written| check_size(written.len(), MAX_FILE_BYTES).is_ok())
    };
    let whole = with_track(app, &scenario, usize::MAX).await.as_ref().and_then(written);
    if whole.is_none() {
        app.show_warning(if app.voyage.file_name.read_untracked().is_some() {
            t!("page-saved-without-track")
        } else {
            t!("page-too-large-to-save")
        });
    }
    whole
        .or_else(|| written(&scenario))
        .into_iter()
        .for_each(|written| files::download("esv902-scenario.json", &written));
}

pub async fn copy_link(app: AppState) {
    let Some(scenario) = sound_scenario(app) else { return };
    let whole = with_track(app, &scenario, link::MAX_JSON_BYTES).await.and_then(|whole| link::encode(&whole).ok());
    let lacks_track = whole.is_none();
    let link = match whole.map_or_else(|| link::encode(&scenario), Ok) {
        Ok(fragment) => [address_bar::base(), fragment].join("#"),
        Err(error) => return app.show_warning(error.to_string()),
    };
    let message = if lacks_track { t!("page-link-lacks-track") } else { t!("page-link-ready") }.into();
    app.notice.set(Notice { message, is_problem: lacks_track, link: Some(link.clone()) });
    if copy(&link).await && !lacks_track {
        app.notice.write().message = t!("page-link-copied").into();
    }
}

pub fn download_result(app: AppState) {
    if app.shows_watch.get_untracked() {
        return app.coast_watch.visits().map_or_else(
            || app.show_warning(app.banner().summary),
            |visits| files::download("esv902-visits.json", &files::json_text(&to_js(&visits))),
        );
    }
    match (app.shows_voyage.get_untracked(), untrack(|| app.voyage.voyage())) {
        (false, _) => {
            files::download("esv902-assessment.json", &files::json_text(&to_js(&**app.assessment.read_untracked())))
        }
        (true, Some(voyage)) => files::download("esv902-voyage.json", &files::json_text(&to_js(&*voyage))),
        (true, None) => app.show_warning(untrack(|| app.banner().summary)),
    }
}
