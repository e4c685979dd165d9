//! Loads a language when it is first wanted, and turns the page to it.

use crate::base::locale::{Language, is_right_to_left};
use crate::page::state::{AppState, Preferences};
use leptos::prelude::*;
use wasm_bindgen::prelude::*;

/// `web/boot.js` gives the first language before the page starts.
#[wasm_bindgen(js_name = startIn)]
pub fn start_in(code: &str, source: &str) {
    Language::from_code(code).unwrap_or_default().loaded(source).apply();
    mark_document();
}

fn mark_document() {
    if let Some(root) = document().document_element() {
        let _ = root.set_attribute("lang", Language::present().code());
        let _ = root.set_attribute("dir", if is_right_to_left() { "rtl" } else { "ltr" });
    }
}

async fn source(work: AppState, language: Language) -> Option<String> {
    let promise = work.language_loader.get_value()?.call1(&JsValue::NULL, &language.code().into()).ok()?;
    wasm_bindgen_futures::JsFuture::from(promise.unchecked_into::<js_sys::Promise>()).await.ok()?.as_string()
}

pub async fn choose(work: AppState, language: Language) {
    work.wanted_language.set_value(language);
    if !language.is_loaded() {
        let Some(source) = source(work, language).await else { return work.show_warning(t!("page-language-failed")) };
        language.loaded(&source);
    }
    // Another may have been chosen meanwhile.
    if work.wanted_language.get_value() == language && language != Language::present() {
        work.set_preferences(Preferences { language: Some(language), ..work.preferences.get_untracked() });
        work.show_notice("");
        work.voyage.file_cache.retranslate();
        mark_document();
        document().set_title(&[t!("page-title"), t!("page-subtitle")].join(" · "));
    }
}
