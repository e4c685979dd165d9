//! The panels with the mask chart and the horizon chart.

use crate::draw::horizon_chart::HorizonChart;
use crate::draw::mask_chart::MaskChart;
use crate::draw::tables;
use crate::page::components::widgets::{Chart, Collapsible, Panel, Table};
use crate::page::state::AppState;
use leptos::prelude::*;

/// The chart of the off-axis e.i.r.p. density against the mask, which can also be shown as a table.
#[component]
pub fn MaskPanel() -> impl IntoView {
    let settled = expect_context::<AppState>().settled;
    let prepared = move || settled.get().prepared;
    let is_close_up = RwSignal::new(false);
    let plot = Memo::new(move |_| Some(MaskChart::from_station(prepared().station())?.plot(is_close_up.get())));
    let readout = Callback::new(move |deg| Some(MaskChart::from_station(prepared().station())?.readout(deg)));
    let csv = Callback::new(move |()| Some(MaskChart::from_station(prepared().station())?.to_csv()));
    let table_view = move || {
        let table = tables::mask_table(&MaskChart::from_station(prepared().station())?);
        Some(view! { <Table table /> })
    };
    view! {
        <Panel title=t!("chart-mask-title")>
            <Show
                when=move || plot.read().is_some()
                fallback=|| view! { <p class="hint">{t!("page-no-chart")}</p> }
            >
                <Chart name="mask" title=t!("chart-mask-title") plot readout csv>
                    <label class="tick">
                        <input type="checkbox" bind:checked=is_close_up />
                        {t!("page-close-up")}
                    </label>
                </Chart>
                <Collapsible title=t!("page-as-table").to_owned()>
                    {table_view}
                    <p class="hint">{t!("page-thinned-table")}</p>
                </Collapsible>
            </Show>
        </Panel>
    }
}

/// The chart of the level toward the horizon, by the antenna's elevation. It is hidden if it cannot be drawn.
#[component]
pub fn HorizonPanel() -> impl IntoView {
    let settled = expect_context::<AppState>().settled;
    let prepared = move || settled.get().prepared;
    let plot = Memo::new(move |_| {
        Some(HorizonChart::from_station(prepared().station())?.plot(settled.read().assessment.elevation_deg))
    });
    let readout = Callback::new(move |deg| Some(HorizonChart::from_station(prepared().station())?.readout(deg)));
    let csv = Callback::new(move |()| Some(HorizonChart::from_station(prepared().station())?.to_csv()));
    view! {
        <Show when=move || plot.read().is_some()>
            <Panel title=t!("chart-horizon-title")>
                <Chart name="horizon" title=t!("chart-horizon-title") plot readout csv />
            </Panel>
        </Show>
    }
}
