use crate::draw::{horizon_chart::HorizonChart, mask_chart::MaskChart, tables};
use crate::text::{charts, page as text};
use crate::ui::Work;
use crate::ui::parts::{Chart, hint, live, panel, table, when};
use leptos::prelude::*;

#[component]
pub fn MaskPanel() -> impl IntoView {
    let judged = expect_context::<Work>().judged;
    let (is_close_up, shows_table) = (RwSignal::new(false), RwSignal::new(false));
    let plot = Memo::new(move |_| Some(MaskChart::of(judged.get().station())?.plot(is_close_up.get())));
    let readout = Callback::new(move |deg| Some(MaskChart::of(judged.get().station())?.readout(deg)));
    let csv = Callback::new(move |()| Some(MaskChart::of(judged.get().station())?.csv()));
    let cells = move || Some(table(tables::mask(&MaskChart::of(shows_table.get().then(|| judged.get())?.station())?)));
    let on_toggle = move |event| shows_table.set(event_target::<web_sys::Element>(&event).has_attribute("open"));
    let content = move || {
        view! {
            <label class="tick">
                <input type="checkbox" prop:checked=is_close_up on:change=move |event| is_close_up.set(event_target_checked(&event)) />
                {text::CLOSE_UP}
            </label>
            <Chart name="mask" title=charts::MASK_TITLE plot readout csv />
            <details on:toggle=on_toggle><summary>{text::AS_TABLE}</summary>{live(cells)}{hint(text::THINNED_TABLE)}</details>
        }
        .into_any()
    };
    let has_plot = move || plot.read().is_some();
    panel(charts::MASK_TITLE, (when(has_plot, content), when(move || !has_plot(), || hint(text::NO_CHART))))
}

#[component]
pub fn HorizonPanel() -> impl IntoView {
    let Work { judged, assessment, .. } = expect_context();
    let plot =
        Memo::new(move |_| Some(HorizonChart::of(judged.get().station())?.plot(assessment.read().elevation_deg)));
    let readout = Callback::new(move |deg| Some(HorizonChart::of(judged.get().station())?.readout(deg)));
    let csv = Callback::new(move |()| Some(HorizonChart::of(judged.get().station())?.csv()));
    when(
        move || plot.read().is_some(),
        move || {
            panel(
                charts::HORIZON_TITLE,
                view! { <Chart name="horizon" title=charts::HORIZON_TITLE plot readout csv /> },
            )
        },
    )
}
