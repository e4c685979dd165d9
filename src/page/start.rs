//! Puts the page together. `web/boot.js` calls this before the coast has arrived.

use super::components::{App, print};
use super::state::AppState;
use super::wiring;
use crate::base::error::Error;
use crate::coast::Coast;
use leptos::prelude::*;
use std::cell::Cell;
use std::rc::Rc;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct Page(Rc<Cell<Option<AppState>>>);

#[wasm_bindgen]
impl Page {
    /// The address of the single file is empty where it is not on offer.
    #[wasm_bindgen(constructor)]
    pub fn start(
        root: web_sys::HtmlElement,
        offline_file: String,
        is_embedded: bool,
        load_converters: js_sys::Function,
        language_loader: js_sys::Function,
    ) -> Self {
        let started = Rc::new(Cell::new(None));
        let page = Self(started.clone());
        leptos::mount::mount_to(root, move || {
            let work = AppState::new(Coast::awaited());
            started.set(Some(work));
            work.voyage.file_cache.is_stored.set_value(!is_embedded);
            work.voyage.file_cache.load_converters.set_value(Some(load_converters));
            work.language_loader.set_value(Some(language_loader));
            wiring::files::take_drops(work);
            let is_started = if is_embedded {
                wiring::host::serve(work)
            } else {
                wiring::storage::keep_look(work);
                wiring::storage::keep(work);
                wiring::address_bar::follow(work);
                Signal::stored(true)
            };
            work.settle();
            print::print_on_demand(work);
            // Labels are written once, so another look means building the page anew.
            move || {
                work.preferences.track();
                let offline_file = offline_file.clone();
                view! {
                    <Show
                        when=move || is_started.get()
                        fallback=|| view! { <p class="startup">{t!("page-awaiting-host")}</p> }
                    >
                        <App work offline_file=offline_file.clone() is_embedded />
                    </Show>
                }
            }
        })
        .forget();
        page
    }

    /// From 0 to 1, or below zero while a failed download waits for another try.
    #[wasm_bindgen(js_name = showProgress)]
    pub fn show_progress(&self, fraction: f64) {
        self.0.get().into_iter().for_each(|work| work.coast_progress.set(fraction));
    }

    #[wasm_bindgen(js_name = takeCoast)]
    pub fn take_coast(&self, bytes: &[u8]) -> Result<(), Error> {
        if let Some(work) = self.0.get() {
            work.bundled_coast.set(Coast::from_bytes(bytes)?);
        }
        Ok(())
    }
}
