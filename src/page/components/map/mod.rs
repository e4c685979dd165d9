//! The map.

mod controls;
pub mod scene;

use super::widgets::{Button, Panel, Picture};
use crate::draw::projection::Projection;
use crate::page::platform::browser::{drawing_width, once_quiet};
use crate::page::state::AppState;
use controls::{MapControls, ZOOM_STEP};
use leptos::prelude::*;

const FIRST_DRAWING_MS: u64 = 30;
/// The backdrop takes some frames to draw, so the view moves only after a pause.
const QUIET_MS: u64 = 150;
const BORDER_PIXELS: f64 = 12.0;

#[component]
pub fn Map() -> impl IntoView {
    let work = expect_context::<AppState>();
    let frame = NodeRef::new();
    let width = drawing_width(frame);
    let fitting = move || untrack(|| scene::fitting_view(work, scene::size(width.get())));
    let view = RwSignal::new(fitting());
    let projection = Memo::new(move |_| Projection::new(view.get(), scene::size(width.get())));
    Effect::new(move || work.map_view.set_value(Some(projection.get())));
    let controls = MapControls::new(work, frame, projection, view);
    let settle_soon = once_quiet(QUIET_MS, move || controls.settle());

    // The first frame is for the verdict.
    let is_due = RwSignal::new(false);
    once_quiet(FIRST_DRAWING_MS, move || is_due.set(true))();
    let sea = Memo::new(move |_| if is_due.get() { scene::sea(work, &projection.read()) } else { String::new() });
    let backdrop =
        Memo::new(move |_| if is_due.get() { scene::backdrop(work, &projection.read()) } else { String::new() });

    let subject = Memo::new(move |_| scene::subject(work));
    let has_subject = StoredValue::new(!subject.read_untracked().is_empty());
    let follow_soon = once_quiet(QUIET_MS, move || {
        // What the user moves with the map in hand stays where it is put.
        let is_in_hand = controls.has_focus();
        // The whole world, as it is shown for no position, has every ship in sight.
        let had_subject = std::mem::replace(&mut *has_subject.write_value(), !subject.read().is_empty());
        let is_in_sight = had_subject
            && !work.shows_voyage.get()
            && !work.shows_watch.get()
            && subject.read().iter().all(|at| projection.read().shows(*at, BORDER_PIXELS));
        if !is_in_hand && !is_in_sight && !subject.read().is_empty() {
            view.set(fitting());
        }
    });
    Effect::new(move || {
        let _read_to_track = subject.read();
        follow_soon();
    });

    let fit = move || {
        // To the position as it is typed, even if the map has yet to follow.
        work.settle();
        view.set(fitting());
    };
    let transform = move || {
        let (gesture, size) = (controls.gesture.read(), projection.read().size);
        let [across, down] = [0, 1].map(|axis| 100.0 * gesture.shift[axis] / size[axis]);
        format!("translate({across}%, {down}%) scale({})", gesture.scale)
    };
    let overlay = Memo::new(move |_| scene::overlay(work, &projection.read()));
    let legend = Memo::new(move |_| scene::legend(work, width.get()));
    let is_voyage = work.shows_voyage.get_untracked();
    let [label, hint] = match () {
        () if work.shows_watch.get_untracked() => [t!("page-map"), t!("watch-map-hint")],
        () if is_voyage => [t!("page-voyage-map"), t!("page-voyage-map-hint")],
        () => [t!("page-ship-map"), t!("page-ship-map-hint")],
    };
    let proposal = move || {
        let position = controls.proposed.get()?;
        let written = crate::base::display::position(position);
        let label = if is_voyage {
            t!("page-add-waypoint-at", position = written)
        } else {
            t!("page-move-ship-to", position = written)
        };
        Some(view! {
            <p class="actions">
                <button type="button" on:click=move |_| controls.put_at(position)>
                    {label}
                </button>
                <Button label=t!("page-cancel") act=move || controls.proposed.set(None) />
            </p>
        })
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
                    on:pointerdown=move |event| controls.press(&event)
                    on:pointermove=move |event| controls.drag(&event)
                    on:pointerup=move |event| controls.release(&event)
                    on:pointercancel=move |event| controls.release(&event)
                    on:wheel=move |event| {
                        if controls.wheel(&event) {
                            settle_soon()
                        }
                    }
                    on:keydown=move |event| controls.key(&event)
                >
                    <div class="layers" style:transform=transform>
                        <Picture svg=sea />
                        <Picture svg=backdrop />
                        <Picture svg=Memo::new(move |_| scene::outlines(work, &projection.read())) />
                        <Picture svg=overlay />
                    </div>
                </div>
                <div class="map-tools">
                    <button
                        type="button"
                        aria-label=t!("page-zoom-in")
                        on:click=move |_| controls.shift([0.0; 2], ZOOM_STEP)
                    >
                        "+"
                    </button>
                    <button
                        type="button"
                        aria-label=t!("page-zoom-out")
                        on:click=move |_| controls.shift([0.0; 2], ZOOM_STEP.recip())
                    >
                        "−"
                    </button>
                    <Button label=t!("page-fit") act=fit />
                </div>
            </div>
            {proposal}
            <Picture svg=legend />
            <p class="hint">{hint}</p>
        </Panel>
    }
}
