//! The sheet that asks one administration for its agreement.

use super::sheet::{PAGE_WIDTH, PrintedMap, Sheet, Signature};
use crate::coast::CountryCode;
use crate::draw::pixel::Size;
use crate::draw::projection::MapView;
use crate::page::components::widgets::{FactList, Panel};
use crate::page::state::AppState;
use leptos::prelude::*;

const MAP_SIZE: Size = Size { width: PAGE_WIDTH, height: 0.46 * PAGE_WIDTH };

/// The particulars of the request to one State, with a map if the request has positions to show.
#[component]
pub fn RequestSheet(app: AppState, state: CountryCode) -> impl IntoView {
    let request = app.request(state);
    let entries = app.request_entries(&request);
    let map_view = MapView::fit_to(&request.lines.concat(), request.limit_km.unwrap_or_default(), MAP_SIZE);
    let map_panel = move |view| {
        view! {
            <Panel title=t!("page-map")>
                <PrintedMap app size=MAP_SIZE view />
            </Panel>
        }
    };
    view! {
        <Sheet app title=t!("request-title", state = state.name())>
            <p class="hint">{t!("request-no-form")}</p>
            <FactList entries />
            {map_view.map(map_panel)}
            <Signature />
        </Sheet>
    }
}
