//! Opens the scenario that a link holds in the address bar.

use crate::page::form::{Draft, link};
use crate::page::platform::browser::local_storage;
use crate::page::state::AppState;
use leptos::prelude::*;
use wasm_bindgen::JsValue;

/// The page's address, without query or fragment.
pub fn page_url() -> String {
    let address = window().location().href().unwrap_or_default();
    address.split(['?', '#']).next().unwrap_or_default().to_owned()
}

/// Opens the scenario of the link that led here, and of any link that is pasted into the address bar later.
pub fn open_linked_scenarios(app: AppState) {
    open_current_link(app);
    window_event_listener_untyped("hashchange", move |_| open_current_link(app));
}

fn open_current_link(app: AppState) {
    let fragment = window().location().hash().unwrap_or_default();
    match link::decode(&fragment) {
        None => return,
        Some(Ok(loaded)) => {
            app.load_scenario(loaded);
            app.show_notice(t!("page-opened", what = t!("page-linked-scenario")));
        }
        Some(Err(error)) => {
            // The form is blanked, because the user would take any verdict in view for that of the link.
            app.replace_draft(Draft::default());
            app.show_warning(t!("page-not-started", cause = error));
        }
    }
    // Where the user's changes can be stored, a reload must bring those back. So the fragment is taken off the address.
    if local_storage().is_some()
        && let Ok(history) = window().history()
    {
        let _ = history.replace_state_with_url(&JsValue::NULL, "", Some(&page_url()));
    }
}
