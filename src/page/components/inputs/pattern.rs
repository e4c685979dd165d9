//! The input for a measured antenna pattern.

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

/// Imports a measured pattern from a file that is picked or dropped, or from pasted text.
#[component]
pub fn MeasuredPattern() -> impl IntoView {
    let app = expect_context::<AppState>();
    let import_text = move |text: &str| {
        let file = IncomingFile { name: t!("page-pasted").into(), bytes: text.as_bytes().into() };
        app.import_levels(CUTS.key, file, Json::Null)
    };
    // An imported table is kept out of the text box, because the browser would be slow to lay out a long one.
    let on_paste = move |event| {
        if import_text(&pasted_text(&event)) {
            event.prevent_default();
        }
    };
    let on_change = move |event| {
        let typed = event_target_value(&event);
        if !typed.trim().is_empty() {
            import_text(&typed);
        }
    };
    let draft_text = move |key: &'static str| Memo::new(move |_| app.draft.read().text(key).to_owned());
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
                <strong>{draft_text(PATTERN_FILE)}</strong>
            </p>
            <p class="warnings">{draft_text(PATTERN_WARNINGS)}</p>
        </div>
        <LevelReading input=CUTS.key />
    }
}
