//! Scenarios in the address bar.

use crate::page::form::{Draft, link};
use crate::page::platform::browser::storage;
use crate::page::state::AppState;
use leptos::prelude::*;
use wasm_bindgen::JsValue;

/// The page's address, without query or fragment.
pub fn base() -> String {
    let address = window().location().href().unwrap_or_default();
    address.split(['?', '#']).next().unwrap_or_default().to_owned()
}

/// Opens the link that led here, and any that is pasted later.
pub fn follow(work: AppState) {
    open(work);
    window_event_listener_untyped("hashchange", move |_| open(work));
}

fn open(work: AppState) {
    let Some(linked) = link::decode(&window().location().hash().unwrap_or_default()) else { return };
    match linked {
        Ok(opened) => {
            work.take_scenario(opened);
            work.show_notice(t!("page-opened", what = t!("page-linked-scenario")));
        }
        // Whoever follows a link takes the verdict in view for that of the link.
        Err(error) => {
            work.replace(Draft::default());
            work.show_warning(t!("page-not-started", cause = error));
        }
    }
    // A reload must bring back the user's changes, not the link.
    if storage().is_some() {
        let _ =
            window().history().and_then(|history| history.replace_state_with_url(&JsValue::NULL, "", Some(&base())));
    }
}
