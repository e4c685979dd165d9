//! Loads a language when it is first wanted, and switches the page to it.

use crate::base::locale::{Language, is_right_to_left};
use crate::page::state::{AppState, Preferences};
use leptos::prelude::*;
use wasm_bindgen::prelude::*;

/// Sets the first language. `web/boot.js` calls this before the page starts.
#[wasm_bindgen(js_name = startIn)]
pub fn start_in(code: &str, source: &str) {
    Language::from_code(code).unwrap_or_default().loaded(source).apply();
    set_document_language();
}

/// Sets the document's `lang` and `dir`, which screen readers and the style sheets follow.
fn set_document_language() {
    if let Some(root) = document().document_element() {
        let _ = root.set_attribute("lang", Language::present().code());
        let _ = root.set_attribute("dir", if is_right_to_left() { "rtl" } else { "ltr" });
    }
}

async fn fetch_source(app: AppState, language: Language) -> Option<String> {
    let promise = app.language_loader.get_value()?.call1(&JsValue::NULL, &language.code().into()).ok()?;
    wasm_bindgen_futures::JsFuture::from(promise.unchecked_into::<js_sys::Promise>()).await.ok()?.as_string()
}

/// Switches to a language. If it cannot be loaded, the page stays as it is and shows a warning.
pub async fn switch_language(app: AppState, language: Language) {
    app.wanted_language.set_value(language);
    if !language.is_loaded() {
        let Some(source) = fetch_source(app, language).await else {
            return app.show_warning(t!("page-language-failed"));
        };
        language.loaded(&source);
    }
    // The user may have chosen another language while this one was loading.
    if app.wanted_language.get_value() == language && language != Language::present() {
        app.set_preferences(Preferences { language: Some(language), ..app.preferences.get_untracked() });
        app.show_notice("");
        app.voyage.file_cache.retranslate();
        set_document_language();
        document().set_title(&[t!("page-title"), t!("page-subtitle")].join(" · "));
    }
}
