//! The interactive map. `scene` draws its layers, and `controls` handles the user's input.

mod controls;
pub mod scene;

use super::widgets::{Button, Panel, Picture};
use crate::base::display;
use crate::draw::projection::Projection;
use crate::page::platform::browser::{debounce, drawing_width};
use crate::page::state::AppState;
use controls::MapControls;
use leptos::prelude::*;

/// The map is first drawn after this delay, so that the browser paints the verdict before it.
const FIRST_DRAWING_DELAY_MS: u64 = 30;
/// The land takes some frames to draw, so the view moves only after a pause of this length.
const REDRAW_DELAY_MS: u64 = 150;
/// A point that is nearer than this to the map's edge counts as out of sight.
const EDGE_MARGIN_PIXELS: f64 = 12.0;

/// Calls `fit_view` soon after the ship, track or visit to show has changed. A ship that is still in sight leaves the
/// view as it is.
fn follow_points_to_show(
    app: AppState,
    controls: MapControls,
    projection: Memo<Projection>,
    fit_view: impl Fn() + Copy + 'static,
) {
    let points = Memo::new(move |_| scene::points_to_show(app));
    let has_points = StoredValue::new(!points.read_untracked().is_empty());
    let follow_soon = debounce(REDRAW_DELAY_MS, move || {
        // While the user works in the map, the view stays where the user has put it.
        let is_in_use = controls.has_focus();
        // With no points the map shows the whole world. Any ship is in sight there, yet the view must move to it.
        let had_points = std::mem::replace(&mut *has_points.write_value(), !points.read().is_empty());
        let is_in_sight = had_points
            && !app.shows_voyage.get()
            && !app.shows_watch.get()
            && points.read().iter().all(|point| projection.read().is_visible(*point, EDGE_MARGIN_PIXELS));
        if !is_in_use && !is_in_sight && !points.read().is_empty() {
            fit_view();
        }
    });
    Effect::new(move || {
        let _read_to_track = points.read();
        follow_soon();
    });
}

/// Returns the buttons that confirm or cancel a tap on the map, if a tap is waiting for that.
fn tap_confirmation(controls: MapControls, is_voyage: bool) -> Option<impl IntoView> {
    let position = controls.tapped_position.get()?;
    let position_text = display::position(position);
    let label = if is_voyage {
        t!("page-add-waypoint-at", position = position_text)
    } else {
        t!("page-move-ship-to", position = position_text)
    };
    Some(view! {
        <p class="actions">
            <button type="button" on:click=move |_| controls.place_at(position)>
                {label}
            </button>
            <Button label=t!("page-cancel") on_click=move || controls.tapped_position.set(None) />
        </p>
    })
}

/// The map of the current view, with its zoom buttons and its legend.
#[component]
pub fn Map() -> impl IntoView {
    let app = expect_context::<AppState>();
    let frame = NodeRef::new();
    let width = drawing_width(frame);
    let fitting_view = move || untrack(|| scene::fitting_view(app, scene::map_size(width.get())));
    let view = RwSignal::new(fitting_view());
    let projection = Memo::new(move |_| Projection::new(view.get(), scene::map_size(width.get())));
    Effect::new(move || app.map_view.set_value(Some(projection.get())));
    let controls = MapControls::new(app, frame, projection, view);
    let finish_gesture_soon = debounce(REDRAW_DELAY_MS, move || controls.finish_gesture());

    let may_draw = RwSignal::new(false);
    let allow_drawing_soon = debounce(FIRST_DRAWING_DELAY_MS, move || may_draw.set(true));
    allow_drawing_soon();
    let sea = Memo::new(move |_| if may_draw.get() { scene::sea(app, &projection.read()) } else { String::new() });
    let land = Memo::new(move |_| if may_draw.get() { scene::land(app, &projection.read()) } else { String::new() });

    follow_points_to_show(app, controls, projection, move || view.set(fitting_view()));

    let fit = move || {
        // Settling first fits the view to the position as it is typed, even if the map has yet to follow.
        app.settle();
        view.set(fitting_view());
    };
    let gesture_transform = move || {
        let gesture = controls.gesture.read();
        let size = projection.read().size;
        let right_percent = 100.0 * gesture.shift.x / size.width;
        let down_percent = 100.0 * gesture.shift.y / size.height;
        format!("translate({right_percent}%, {down_percent}%) scale({})", gesture.scale)
    };
    let overlay = Memo::new(move |_| scene::overlay(app, &projection.read()));
    let legend = Memo::new(move |_| scene::legend(app, width.get()));
    let is_voyage = app.shows_voyage.get_untracked();
    let (label, hint) = if app.shows_watch.get_untracked() {
        (t!("page-map"), t!("watch-map-hint"))
    } else if is_voyage {
        (t!("page-voyage-map"), t!("page-voyage-map-hint"))
    } else {
        (t!("page-ship-map"), t!("page-ship-map-hint"))
    };
    view! {
        <Panel title=t!("page-map")>
            <div class="map-frame">
                <div
                    id="map"
                    class="map"
                    node_ref=frame
                    tabindex="0"
                    role="application"
                    aria-label=label
                    on:pointerdown=move |event| controls.on_pointer_down(&event)
                    on:pointermove=move |event| controls.on_pointer_move(&event)
                    on:pointerup=move |event| controls.on_pointer_end(&event)
                    on:pointercancel=move |event| controls.on_pointer_end(&event)
                    on:wheel=move |event| {
                        if controls.on_wheel(&event) {
                            finish_gesture_soon()
                        }
                    }
                    on:keydown=move |event| controls.on_key_down(&event)
                >
                    <div class="layers" style:transform=gesture_transform>
                        <Picture svg=sea />
                        <Picture svg=land />
                        <Picture svg=Memo::new(move |_| scene::area_outlines(app, &projection.read())) />
                        <Picture svg=overlay />
                    </div>
                </div>
                <div class="map-tools">
                    <button type="button" aria-label=t!("page-zoom-in") on:click=move |_| controls.zoom_in()>
                        "+"
                    </button>
                    <button type="button" aria-label=t!("page-zoom-out") on:click=move |_| controls.zoom_out()>
                        "−"
                    </button>
                    <Button label=t!("page-fit") on_click=fit />
                </div>
            </div>
            {move || tap_confirmation(controls, is_voyage)}
            <Picture svg=legend />
            <p class="hint">{hint}</p>
        </Panel>
    }
}
