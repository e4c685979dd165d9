use super::level_reading::LevelReading;
use super::list::add_control_id;
use crate::base::json::Json;
use crate::files::kind::FileKind;
use crate::files::patterns::MAX_BYTES;
use crate::page::components::widgets::{FileHandler, FilePicker, pasted_text};
use crate::page::form::fields::{CUTS, PATTERN_FILE, PATTERN_WARNINGS};
use crate::page::state::AppState;
use crate::page::state::import::IncomingFile;
use leptos::prelude::*;

/// Takes a measured pattern by file, drop or paste.
#[component]
pub fn MeasuredPattern() -> impl IntoView {
    let app = expect_context::<AppState>();
    let take_text = move |pasted: &str| {
        app.take_levels(
            CUTS.key,
            IncomingFile { name: t!("page-pasted").into(), bytes: pasted.as_bytes().into() },
            Json::Null,
        )
    };
    // A long table never reaches the box, which would be slow to lay it out.
    let on_paste = move |event| {
        if take_text(&pasted_text(&event)) {
            event.prevent_default();
        }
    };
    let on_change = move |event| {
        let typed = event_target_value(&event);
        if !typed.trim().is_empty() {
            take_text(&typed);
        }
    };
    let words = move |key: &'static str| Memo::new(move |_| app.draft.read().text(key).to_owned());
    view! {
        <FilePicker
            id=add_control_id(&CUTS)
            label=t!("page-open-pattern")
            hint=t!("page-pattern-hint")
            max_bytes=MAX_BYTES
            handler=FileHandler::Import { input: CUTS.key, kind: Some(FileKind::Pattern) }
        />
        <div class="field">
            <label for="pasted-pattern">{t!("page-paste-pattern")}</label>
            <textarea id="pasted-pattern" rows="2" on:paste=on_paste on:change=on_change></textarea>
        </div>
        <div aria-live="polite">
            <p>
                <strong>{words(PATTERN_FILE)}</strong>
            </p>
            <p class="warnings">{words(PATTERN_WARNINGS)}</p>
        </div>
        <LevelReading input=CUTS.key />
    }
}
