use super::plain::Button;
use crate::draw::plot::{Plot, axis_fraction, width_fraction};
use crate::page::platform::browser::drawing_width;
use crate::page::wiring::files::download;
use leptos::prelude::*;
use web_sys::{KeyboardEvent, PointerEvent};

const SAVED_WIDTH: f64 = 720.0;
const KEY_STEP: f64 = 0.01;

/// A plot with a readout under pointer or keyboard. The name is that of its files.
#[component]
pub fn Chart(
    name: &'static str,
    title: &'static str,
    plot: Memo<Option<Plot>>,
    readout: Callback<f64, Option<String>>,
    csv: Callback<(), Option<String>>,
    /// Further controls.
    #[prop(optional)]
    children: Option<Children>,
) -> impl IntoView {
    let frame = NodeRef::new();
    let width = drawing_width(frame);
    // A fraction of the axis.
    let cursor = RwSignal::new(None::<f64>);
    let reading = Memo::new(move |_| readout.run(plot.read().as_ref()?.x.value(cursor.get()?)));
    let point = move |event: PointerEvent| {
        let Some(bounds) = frame.get_untracked().map(|frame| frame.get_bounding_client_rect()) else { return };
        let of_width = (f64::from(event.client_x()) - bounds.left()) / bounds.width();
        cursor.set(Some(axis_fraction(of_width, width.get_untracked())));
    };
    let on_key = move |event: KeyboardEvent| {
        let at = cursor.get_untracked().unwrap_or(0.0);
        let to = match event.key().as_str() {
            "ArrowLeft" | "ArrowDown" => at - KEY_STEP,
            "ArrowRight" | "ArrowUp" => at + KEY_STEP,
            "Home" => 0.0,
            "End" => 1.0,
            _ => return,
        };
        event.prevent_default();
        cursor.set(Some(to.clamp(0.0, 1.0)));
    };
    let layers =
        Memo::new(move |_| plot.read().as_ref().map(|plot| plot.stacked_svgs(width.get())).unwrap_or_default());
    let layer = move |index: usize| view! { <div class="picture" inner_html=Memo::new(move |_| layers.read()[index].clone())></div> };
    let save = move |ending: &str, content: Option<String>| {
        content.into_iter().for_each(|content| download(&["esv902-", name, ending].concat(), &content))
    };
    let words = move || reading.get().unwrap_or_else(|| t!("page-readout-hint").into());
    view! {
        <div
            id=[name, "-chart"].concat()
            class="chart"
            node_ref=frame
            tabindex="0"
            role="slider"
            aria-label=title
            aria-valuenow=move || (cursor.get().unwrap_or(0.0) * 100.0).round().to_string()
            aria-valuetext=words
            on:pointerdown=point
            on:pointermove=point
            on:keydown=on_key
        >
            <div class="layers">{[0, 1].map(layer)}</div>
            <div
                class="cursor"
                style:left=move || {
                    format!("{}%", cursor.get().map_or(-1.0, |at| 100.0 * width_fraction(at, width.get())))
                }
            ></div>
        </div>
        <p class="hint readout">{words}</p>
        <p class="actions">
            <Button
                label=t!("page-save-svg")
                on_click=move || save(".svg", plot.get().map(|plot| plot.svg(SAVED_WIDTH)))
            />
            <Button label=t!("page-save-csv") on_click=move || save(".csv", csv.run(())) />
            {children.map(|children| children())}
        </p>
    }
}
