//! Documents for paper. Each exists only while the page is being printed.

mod annex;
mod assessment;
mod request;
mod sheet;
mod visits;

use crate::page::state::AppState;
use assessment::Report;
use leptos::prelude::*;
use request::RequestSheet;
use wasm_bindgen::prelude::*;

/// The browser lays the pages out as soon as `beforeprint` returns, so the document is mounted there and then.
pub fn print_on_demand(app: AppState) {
    let mounted = StoredValue::new_local(None);
    let show = move |is_printing: bool| {
        mounted.set_value(None);
        let body = document().body().filter(|_| is_printing);
        mounted.set_value(body.map(|body| {
            app.settle();
            leptos::mount::mount_to(body, move || match app.printed_request.get_value() {
                Some(state) => view! { <RequestSheet app state /> }.into_any(),
                None if app.shows_watch.get() => view! { <visits::VisitsReport app /> }.into_any(),
                None => view! { <Report app /> }.into_any(),
            })
        }));
    };
    window_event_listener_untyped("beforeprint", move |_| show(true));
    window_event_listener_untyped("afterprint", move |_| {
        app.printed_request.set_value(None);
        show(false);
    });
    // Some browsers tell only by the medium.
    if let Ok(Some(medium)) = window().match_media("print") {
        let on_change = Closure::<dyn Fn()>::new({
            let medium = medium.clone();
            move || {
                if medium.matches() {
                    show(true)
                }
            }
        });
        medium.set_onchange(Some(on_change.into_js_value().unchecked_ref()));
    }
}
