//! The sheet that asks one administration for its agreement.

use super::sheet::{PrintedMap, Sheet, Signature, WIDTH};
use crate::coast::CountryCode;
use crate::draw::projection::MapView;
use crate::page::components::widgets::{FactList, Panel};
use crate::page::state::AppState;
use leptos::prelude::*;

const SIZE: [f64; 2] = [WIDTH, 0.46 * WIDTH];

#[component]
pub fn RequestSheet(app: AppState, state: CountryCode) -> impl IntoView {
    let request = app.request(state);
    let (entries, view) = (
        app.request_entries(&request),
        MapView::holding(&request.lines.concat(), request.limit_km.unwrap_or_default(), SIZE),
    );
    view! {
        <Sheet app title=t!("request-title", state = state.name())>
            <p class="hint">{t!("request-no-form")}</p>
            <FactList entries />
            {view
                .map(|view| {
                    view! {
                        <Panel title=t!("page-map")>
                            <PrintedMap app size=SIZE view />
                        </Panel>
                    }
                })}
            <Signature />
        </Sheet>
    }
}
