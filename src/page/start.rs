//! The page's entry point. `web/boot.js` calls it before the coast has arrived.

use super::components::{App, print};
use super::state::AppState;
use super::wiring;
use crate::base::error::Error;
use crate::coast::Coast;
use leptos::prelude::*;
use std::cell::Cell;
use std::rc::Rc;
use wasm_bindgen::prelude::*;

/// The running page, through which `web/boot.js` hands over the coast.
#[wasm_bindgen]
pub struct Page {
    /// The state is created inside Leptos's mount function, which puts it in this cell.
    app: Rc<Cell<Option<AppState>>>,
}

#[wasm_bindgen]
impl Page {
    /// Builds the page inside `root`.
    ///
    /// `offline_file` is the address of the single-file version of the page, or empty where that is not on offer.
    /// `load_converters` loads the file converters, and `language_loader` the messages of a language.
    #[wasm_bindgen(constructor)]
    pub fn start(
        root: web_sys::HtmlElement,
        offline_file: String,
        is_embedded: bool,
        load_converters: js_sys::Function,
        language_loader: js_sys::Function,
    ) -> Self {
        let app_cell = Rc::new(Cell::new(None));
        let page = Self { app: app_cell.clone() };
        leptos::mount::mount_to(root, move || {
            let app = AppState::new(Coast::placeholder());
            app_cell.set(Some(app));
            app.voyage.file_cache.is_stored.set_value(!is_embedded);
            app.voyage.file_cache.load_converters.set_value(Some(load_converters));
            app.language_loader.set_value(Some(language_loader));
            let is_started = connect_to_browser(app, is_embedded);
            app.settle();
            print::print_on_demand(app);
            move || {
                // Labels are written only once, so the page is built again whenever the preferences change.
                app.preferences.track();
                let offline_file = offline_file.clone();
                view! {
                    <Show
                        when=move || is_started.get()
                        fallback=|| view! { <p class="startup">{t!("page-awaiting-host")}</p> }
                    >
                        <App app offline_file=offline_file.clone() is_embedded />
                    </Show>
                }
            }
        })
        .forget();
        page
    }

    /// Shows how much of the coast has been downloaded, from 0 to 1. Below zero, a failed download awaits another try.
    #[wasm_bindgen(js_name = showProgress)]
    pub fn show_progress(&self, fraction: f64) {
        if let Some(app) = self.app.get() {
            app.coast_progress.set(fraction);
        }
    }

    /// Gives the page the downloaded coast. Fails if the bytes are not a packed coast.
    #[wasm_bindgen(js_name = takeCoast)]
    pub fn take_coast(&self, bytes: &[u8]) -> Result<(), Error> {
        if let Some(app) = self.app.get() {
            app.bundled_coast.set(Coast::from_bytes(bytes)?);
        }
        Ok(())
    }
}

/// Connects the state to its sources of input. The returned signal says whether the form has its first content.
///
/// An embedded page gets that content from its host. Any other page gets it from storage or from a link.
fn connect_to_browser(app: AppState, is_embedded: bool) -> Signal<bool> {
    wiring::files::accept_dropped_files(app);
    if is_embedded {
        return wiring::host::connect(app);
    }
    wiring::storage::persist_preferences(app);
    wiring::storage::persist_work(app);
    wiring::address_bar::open_linked_scenarios(app);
    Signal::stored(true)
}
