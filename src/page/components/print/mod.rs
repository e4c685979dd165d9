//! The documents for paper. Each one exists only while the page is being printed.

mod annex;
mod assessment;
mod request;
mod sheet;
mod visits;

use crate::page::state::AppState;
use assessment::AssessmentReport;
use leptos::prelude::*;
use request::RequestSheet;
use visits::VisitsReport;
use wasm_bindgen::prelude::*;

/// Returns the document to print: the request sheet that the user asked for, or else the report on the current view.
fn printed_document(app: AppState) -> AnyView {
    if let Some(state) = app.printed_request.get_value() {
        view! { <RequestSheet app state /> }.into_any()
    } else if app.shows_watch.get() {
        view! { <VisitsReport app /> }.into_any()
    } else {
        view! { <AssessmentReport app /> }.into_any()
    }
}

/// Adds the listeners that mount a document when printing starts, and remove it afterwards. The browser lays the pages
/// out as soon as `beforeprint` returns, so the document is mounted within that event.
pub fn print_on_demand(app: AppState) {
    // Dropping the handle that is stored here unmounts the document.
    let mount_handle = StoredValue::new_local(None);
    let mount = move || {
        mount_handle.set_value(None);
        if let Some(body) = document().body() {
            app.settle();
            mount_handle.set_value(Some(leptos::mount::mount_to(body, move || printed_document(app))));
        }
    };
    window_event_listener_untyped("beforeprint", move |_| mount());
    window_event_listener_untyped("afterprint", move |_| {
        app.printed_request.set_value(None);
        mount_handle.set_value(None);
    });
    // Some browsers announce printing only through the media query.
    if let Ok(Some(print_query)) = window().match_media("print") {
        let on_change = Closure::<dyn Fn()>::new({
            let print_query = print_query.clone();
            move || {
                if print_query.matches() {
                    mount();
                }
            }
        });
        print_query.set_onchange(Some(on_change.into_js_value().unchecked_ref()));
    }
}
