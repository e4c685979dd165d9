//! Pointer, wheel and keyboard on the map.

use super::scene;
use crate::LatLon;
use crate::base::display;
use crate::draw::gesture::{Gesture, apart};
use crate::draw::projection::{MapView, Projection};
use crate::page::form::fields::LATITUDE;
use crate::page::state::AppState;
use leptos::prelude::*;
use web_sys::{KeyboardEvent, MouseEvent, PointerEvent, WheelEvent};

const GRAB_PIXELS: f64 = 22.0;
const KEY_PIXELS: f64 = 40.0;
pub const ZOOM_STEP: f64 = 1.6;

#[derive(Clone, Copy)]
pub struct MapControls {
    work: AppState,
    frame: NodeRef<leptos::html::Div>,
    projection: Memo<Projection>,
    view: RwSignal<MapView>,
    /// Until it ends, the picture is only moved, and not drawn again.
    pub gesture: RwSignal<Gesture>,
    drags_ship: StoredValue<bool>,
    /// The latitude as the map last wrote it.
    placed: StoredValue<String>,
    /// Where a finger has tapped. It may only have been scrolling, so nothing moves until that is confirmed.
    pub proposed: RwSignal<Option<LatLon>>,
}

impl MapControls {
    pub fn new(
        work: AppState,
        frame: NodeRef<leptos::html::Div>,
        projection: Memo<Projection>,
        view: RwSignal<MapView>,
    ) -> Self {
        let (gesture, drags_ship, placed, proposed) = Default::default();
        Self { work, frame, projection, view, gesture, drags_ship, placed, proposed }
    }

    pub fn has_focus(self) -> bool {
        self.frame.get().is_some_and(|frame| frame.matches(":focus").unwrap_or(false))
    }

    /// In the picture's pixels, from its middle.
    fn offset(self, event: &MouseEvent) -> [f64; 2] {
        let Some(bounds) = self.frame.get().map(|frame| frame.get_bounding_client_rect()) else { return [0.0; 2] };
        let scale = self.projection.read().size[0] / bounds.width();
        let east = f64::from(event.client_x()) - bounds.left() - bounds.width() / 2.0;
        [east * scale, (f64::from(event.client_y()) - bounds.top() - bounds.height() / 2.0) * scale]
    }

    fn pixel(self, offset: [f64; 2]) -> [f64; 2] {
        [0, 1].map(|axis| self.projection.read().middle()[axis] + offset[axis])
    }

    fn position(self, offset: [f64; 2]) -> Option<LatLon> {
        let has_route_file = self.work.shows_voyage.get() && self.work.voyage.file_name.read().is_some();
        self.projection.get().position(self.pixel(offset)).filter(|_| !has_route_file && !self.work.shows_watch.get())
    }

    fn place(self, offset: [f64; 2]) {
        self.position(offset).into_iter().for_each(|position| self.put_at(position));
    }

    /// Puts the ship there, or adds a waypoint.
    pub fn put_at(self, position: LatLon) {
        let work = self.work;
        self.proposed.set(None);
        if work.shows_voyage.get() {
            return work.change(|draft| draft.add_waypoint(position));
        }
        work.show_notice(t!("page-ship-moved", position = display::position(position)));
        // A typed position goes to Undo; one from the map need not.
        if work.draft.read().text(LATITUDE) == *self.placed.read_value() {
            work.draft.write().set_position(position);
        } else {
            work.change(|draft| draft.set_position(position));
        }
        work.settle();
        self.placed.set_value(work.draft.read().text(LATITUDE).to_owned());
    }

    pub fn shift(self, shift: [f64; 2], scale: f64) {
        self.view.set(self.projection.get().moved(shift, scale));
    }

    pub fn settle(self) {
        let Gesture { shift, scale, .. } = std::mem::take(&mut *self.gesture.write());
        self.shift(shift, scale);
    }

    pub fn press(self, event: &PointerEvent) {
        if event.button() != 0 {
            return;
        }
        let offset = self.offset(event);
        let ship = scene::ship(self.work).filter(|_| event.pointer_type() == "mouse" && !self.work.shows_voyage.get());
        let is_on = |ship: LatLon| apart(self.projection.read().pixel(ship.into()), self.pixel(offset)) < GRAB_PIXELS;
        self.drags_ship.set_value(ship.is_some_and(is_on));
        self.gesture.write().press(event.pointer_id(), offset);
        let _ = self.frame.get().map(|frame| frame.set_pointer_capture(event.pointer_id()));
    }

    pub fn drag(self, event: &PointerEvent) {
        if !self.gesture.read().holds(event.pointer_id()) {
            return;
        }
        if self.drags_ship.get_value() {
            self.place(self.offset(event));
        } else {
            self.gesture.write().drag(event.pointer_id(), self.offset(event));
        }
    }

    pub fn release(self, event: &PointerEvent) {
        let was_held = self.gesture.read().holds(event.pointer_id());
        if !was_held || !self.gesture.write().release(event.pointer_id()) {
            return;
        }
        if !self.gesture.read().is_click() {
            return self.settle();
        }
        self.gesture.set(Gesture::default());
        let projection = self.projection.get();
        let on_track = projection
            .position(self.pixel(self.offset(event)))
            .and_then(|at| scene::stretch_at(self.work, &projection, at));
        match (event.type_().as_str(), event.pointer_type().as_str()) {
            ("pointerup", _) if on_track.is_some() => self.work.voyage.chosen_stretch.set(on_track),
            ("pointerup", "mouse") => self.place(self.offset(event)),
            ("pointerup", _) => self.proposed.set(self.position(self.offset(event))),
            _ => {}
        }
    }

    /// Returns whether it zooms. The wheel scrolls the page unless the map has the focus, or Ctrl is down.
    pub fn wheel(self, event: &WheelEvent) -> bool {
        let zooms = event.ctrl_key() || self.has_focus();
        if zooms {
            event.prevent_default();
            let notches = if event.delta_mode() == 0 { event.delta_y() / 100.0 } else { event.delta_y() };
            self.gesture.write().zoom(self.offset(event), ZOOM_STEP.powf(-notches.clamp(-1.0, 1.0) / 2.0));
        }
        zooms
    }

    pub fn key(self, event: &KeyboardEvent) {
        match event.key().as_str() {
            _ if event.ctrl_key() || event.meta_key() || event.alt_key() => return,
            "ArrowLeft" => self.shift([KEY_PIXELS, 0.0], 1.0),
            "ArrowRight" => self.shift([-KEY_PIXELS, 0.0], 1.0),
            "ArrowUp" => self.shift([0.0, KEY_PIXELS], 1.0),
            "ArrowDown" => self.shift([0.0, -KEY_PIXELS], 1.0),
            "+" | "=" => self.shift([0.0; 2], ZOOM_STEP),
            "-" => self.shift([0.0; 2], ZOOM_STEP.recip()),
            "Enter" | " " => self.place([0.0; 2]),
            _ => return,
        }
        event.prevent_default();
    }
}
