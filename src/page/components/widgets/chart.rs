//! An interactive chart, with a cursor and buttons that save it.

use super::plain::Button;
use crate::draw::plot::{Plot, SvgLayers, axis_fraction, width_fraction};
use crate::page::platform::browser::drawing_width;
use crate::page::wiring::files::download;
use leptos::prelude::*;
use web_sys::{KeyboardEvent, PointerEvent};

/// The width of a chart that is saved as a file, in pixels.
const SAVED_SVG_WIDTH: f64 = 720.0;
/// How far an arrow key moves the cursor, as a fraction of the x axis.
const KEY_STEP: f64 = 0.01;

/// A plot with a cursor, which the pointer or the keyboard moves, and a readout of the values at the cursor.
#[component]
pub fn Chart(
    /// The word that names the chart in its DOM id and in the names of its files.
    name: &'static str,
    title: &'static str,
    plot: Memo<Option<Plot>>,
    /// Returns the text that describes the plot at a value on the x axis.
    readout: Callback<f64, Option<String>>,
    /// Returns the plot's data as CSV.
    csv: Callback<(), Option<String>>,
    /// Further controls, which stand after the buttons.
    #[prop(optional)]
    children: Option<Children>,
) -> impl IntoView {
    let frame = NodeRef::new();
    let width = drawing_width(frame);
    // The cursor's place as a fraction of the x axis. It is `None` until the user has moved it.
    let cursor = RwSignal::new(None::<f64>);
    let readout_at_cursor = Memo::new(move |_| readout.run(plot.read().as_ref()?.x_axis.angle_at(cursor.get()?)));
    let on_pointer = move |event: PointerEvent| {
        let Some(bounds) = frame.get_untracked().map(|frame| frame.get_bounding_client_rect()) else { return };
        let fraction_of_width = (f64::from(event.client_x()) - bounds.left()) / bounds.width();
        cursor.set(Some(axis_fraction(fraction_of_width, width.get_untracked())));
    };
    let on_key_down = move |event: KeyboardEvent| {
        let current = cursor.get_untracked().unwrap_or(0.0);
        let next = match event.key().as_str() {
            "ArrowLeft" | "ArrowDown" => current - KEY_STEP,
            "ArrowRight" | "ArrowUp" => current + KEY_STEP,
            "Home" => 0.0,
            "End" => 1.0,
            _ => return,
        };
        event.prevent_default();
        cursor.set(Some(next.clamp(0.0, 1.0)));
    };
    let layers =
        Memo::new(move |_| plot.read().as_ref().map(|plot| plot.to_svg_layers(width.get())).unwrap_or_default());
    let layer = move |pick: fn(&SvgLayers) -> &String| {
        let svg = Memo::new(move |_| pick(&layers.read()).clone());
        view! { <div class="picture" inner_html=svg></div> }
    };
    let frame_and_curves = [layer(|layers| &layers.frame), layer(|layers| &layers.curves)];
    let cursor_left = move || {
        // Without a cursor, its line stands just outside the chart.
        let percent = cursor.get().map_or(-1.0, |fraction| 100.0 * width_fraction(fraction, width.get()));
        format!("{percent}%")
    };
    let save = move |extension: &str, content: Option<String>| {
        if let Some(content) = content {
            download(&["esv902-", name, extension].concat(), &content);
        }
    };
    let readout_text = move || readout_at_cursor.get().unwrap_or_else(|| t!("page-readout-hint").into());
    view! {
        <div
            id=[name, "-chart"].concat()
            class="chart"
            node_ref=frame
            tabindex="0"
            role="slider"
            aria-label=title
            aria-valuenow=move || (cursor.get().unwrap_or(0.0) * 100.0).round().to_string()
            aria-valuetext=readout_text
            on:pointerdown=on_pointer
            on:pointermove=on_pointer
            on:keydown=on_key_down
        >
            <div class="layers">{frame_and_curves}</div>
            <div class="cursor" style:left=cursor_left></div>
        </div>
        <p class="hint readout">{readout_text}</p>
        <p class="actions">
            <Button
                label=t!("page-save-svg")
                on_click=move || save(".svg", plot.get().map(|plot| plot.to_svg(SAVED_SVG_WIDTH)))
            />
            <Button label=t!("page-save-csv") on_click=move || save(".csv", csv.run(())) />
            {children.map(|children| children())}
        </p>
    }
}
