//! The sheet that asks one administration for its agreement.

use super::sheet::{PrintedMap, Sheet, Signature, WIDTH};
use crate::coast::CountryCode;
use crate::draw::projection::MapView;
use crate::page::components::widgets::{Facts, Panel};
use crate::page::state::AppState;
use leptos::prelude::*;

const SIZE: [f64; 2] = [WIDTH, 0.46 * WIDTH];

#[component]
pub fn RequestSheet(work: AppState, state: CountryCode) -> impl IntoView {
    let request = work.request(state);
    let (entries, view) = (
        work.request_entries(&request),
        MapView::holding(&request.lines.concat(), request.limit_km.unwrap_or_default(), SIZE),
    );
    view! {
        <Sheet work title=t!("request-title", state = state.name())>
            <p class="hint">{t!("request-no-form")}</p>
            <Facts entries />
            {view
                .map(|view| {
                    view! {
                        <Panel title=t!("page-map")>
                            <PrintedMap work size=SIZE view />
                        </Panel>
                    }
                })}
            <Signature />
        </Sheet>
    }
}
