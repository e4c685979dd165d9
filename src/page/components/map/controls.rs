//! Handles the pointer, the wheel and the keyboard on the map.

use super::scene;
use crate::LatLon;
use crate::base::display;
use crate::draw::gesture::Gesture;
use crate::draw::pixel::Pixel;
use crate::draw::projection::{MapView, Projection};
use crate::page::form::fields::LATITUDE;
use crate::page::state::AppState;
use leptos::prelude::*;
use web_sys::{KeyboardEvent, MouseEvent, PointerEvent, WheelEvent};

/// A mouse press within this distance of the ship drags the ship, and not the map.
const GRAB_RADIUS_PIXELS: f64 = 22.0;
/// How far an arrow key moves the map.
const KEY_STEP_PIXELS: f64 = 40.0;
/// The factor by which a key or a button zooms. A notch of the wheel is half such a step.
const ZOOM_STEP: f64 = 1.6;
/// The scroll distance that counts as one notch, for a wheel that reports pixels.
const PIXELS_PER_NOTCH: f64 = 100.0;
/// The value of `MouseEvent::button` for the main button, which is usually the left one.
const MAIN_BUTTON: i16 = 0;
const ZERO_OFFSET: Pixel = Pixel::new(0.0, 0.0);

/// The state and the event handlers of the map. An offset is measured from the map's centre, in the pixels of
/// the picture, which may differ from those of the screen.
#[derive(Clone, Copy)]
pub struct MapControls {
    app: AppState,
    frame: NodeRef<leptos::html::Div>,
    projection: Memo<Projection>,
    view: RwSignal<MapView>,
    /// The drag or zoom in progress. Until it ends, the picture is only moved, and not drawn again.
    pub gesture: RwSignal<Gesture>,
    is_dragging_ship: StoredValue<bool>,
    /// The latitude as the map last wrote it into the draft. Any other text there did not come from the map.
    last_written_latitude: StoredValue<String>,
    /// Where a finger has tapped. The user may only have been scrolling, so nothing moves until the tap is confirmed.
    pub tapped_position: RwSignal<Option<LatLon>>,
}

impl MapControls {
    pub fn new(
        app: AppState,
        frame: NodeRef<leptos::html::Div>,
        projection: Memo<Projection>,
        view: RwSignal<MapView>,
    ) -> Self {
        Self {
            app,
            frame,
            projection,
            view,
            gesture: RwSignal::default(),
            is_dragging_ship: StoredValue::default(),
            last_written_latitude: StoredValue::default(),
            tapped_position: RwSignal::default(),
        }
    }

    pub fn has_focus(self) -> bool {
        self.frame.get().is_some_and(|frame| frame.matches(":focus").unwrap_or(false))
    }

    fn pointer_offset(self, event: &MouseEvent) -> Pixel {
        let Some(frame) = self.frame.get() else { return ZERO_OFFSET };
        let bounds = frame.get_bounding_client_rect();
        let scale = self.projection.read().size.width / bounds.width();
        let right = f64::from(event.client_x()) - bounds.left() - bounds.width() / 2.0;
        let down = f64::from(event.client_y()) - bounds.top() - bounds.height() / 2.0;
        Pixel::new(right * scale, down * scale)
    }

    fn pixel_at(self, offset: Pixel) -> Pixel {
        self.projection.read().picture_centre().offset(offset.x, offset.y)
    }

    /// Returns the position at an offset, if the ship or a waypoint can be put there. Nothing can be put on the map
    /// while it shows a track from a file, or the coast watch.
    fn placeable_position(self, offset: Pixel) -> Option<LatLon> {
        let shows_track_file = self.app.shows_voyage.get() && self.app.voyage.file_name.read().is_some();
        let position = self.projection.get().unproject(self.pixel_at(offset))?;
        if shows_track_file || self.app.shows_watch.get() {
            return None;
        }
        Some(position)
    }

    fn place_at_offset(self, offset: Pixel) {
        if let Some(position) = self.placeable_position(offset) {
            self.place_at(position);
        }
    }

    /// Moves the ship to a position. In the voyage view, it adds a waypoint there instead.
    pub fn place_at(self, position: LatLon) {
        let app = self.app;
        self.tapped_position.set(None);
        if app.shows_voyage.get() {
            app.change_draft(|draft| draft.add_waypoint(position));
            return;
        }
        app.show_notice(t!("page-ship-moved", position = display::position(position)));
        // Undo must bring back a typed position, but not every position that the map wrote on the way.
        let was_placed_by_map = app.draft.read().text(LATITUDE) == *self.last_written_latitude.read_value();
        if was_placed_by_map {
            app.draft.write().set_position(position);
        } else {
            app.change_draft(|draft| draft.set_position(position));
        }
        app.settle();
        self.last_written_latitude.set_value(app.draft.read().text(LATITUDE).to_owned());
    }

    fn move_view(self, shift: Pixel, scale: f64) {
        self.view.set(self.projection.get().moved_view(shift, scale));
    }

    pub fn zoom_in(self) {
        self.move_view(ZERO_OFFSET, ZOOM_STEP);
    }

    pub fn zoom_out(self) {
        self.move_view(ZERO_OFFSET, ZOOM_STEP.recip());
    }

    /// Ends the gesture and applies it to the view, so that the map is drawn again.
    pub fn finish_gesture(self) {
        let Gesture { shift, scale, .. } = std::mem::take(&mut *self.gesture.write());
        self.move_view(shift, scale);
    }

    /// Returns whether a press starts to drag the ship. Only a mouse can do that, and not in the voyage view.
    fn grabs_ship(self, event: &PointerEvent, offset: Pixel) -> bool {
        let Some(ship) = scene::ship_position(self.app) else { return false };
        if event.pointer_type() != "mouse" || self.app.shows_voyage.get() {
            return false;
        }
        let ship_pixel = self.projection.read().project(ship.into());
        ship_pixel.distance_to(self.pixel_at(offset)) < GRAB_RADIUS_PIXELS
    }

    pub fn on_pointer_down(self, event: &PointerEvent) {
        if event.button() != MAIN_BUTTON {
            return;
        }
        let offset = self.pointer_offset(event);
        self.is_dragging_ship.set_value(self.grabs_ship(event, offset));
        self.gesture.write().press(event.pointer_id(), offset);
        if let Some(frame) = self.frame.get() {
            let _ = frame.set_pointer_capture(event.pointer_id());
        }
    }

    pub fn on_pointer_move(self, event: &PointerEvent) {
        if !self.gesture.read().is_pressed(event.pointer_id()) {
            return;
        }
        if self.is_dragging_ship.get_value() {
            self.place_at_offset(self.pointer_offset(event));
        } else {
            self.gesture.write().drag(event.pointer_id(), self.pointer_offset(event));
        }
    }

    /// Handles `pointerup` and `pointercancel`. A click chooses the stretch under it, or else places the ship or a
    /// waypoint.
    pub fn on_pointer_end(self, event: &PointerEvent) {
        if !self.gesture.read().is_pressed(event.pointer_id()) {
            return;
        }
        let was_last_pointer = self.gesture.write().release(event.pointer_id());
        if !was_last_pointer {
            return;
        }
        if !self.gesture.read().is_click() {
            self.finish_gesture();
            return;
        }
        self.gesture.set(Gesture::default());
        let projection = self.projection.get();
        let clicked_stretch = projection
            .unproject(self.pixel_at(self.pointer_offset(event)))
            .and_then(|position| scene::stretch_at(self.app, &projection, position));
        if event.type_() != "pointerup" {
            return;
        }
        if clicked_stretch.is_some() {
            self.app.voyage.chosen_stretch.set(clicked_stretch);
        } else if event.pointer_type() == "mouse" {
            self.place_at_offset(self.pointer_offset(event));
        } else {
            self.tapped_position.set(self.placeable_position(self.pointer_offset(event)));
        }
    }

    /// Returns whether the wheel zoomed the map. It scrolls the page unless the map has the focus, or Ctrl is down.
    pub fn on_wheel(self, event: &WheelEvent) -> bool {
        if !event.ctrl_key() && !self.has_focus() {
            return false;
        }
        event.prevent_default();
        let is_in_pixels = event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL;
        let notches = if is_in_pixels { event.delta_y() / PIXELS_PER_NOTCH } else { event.delta_y() };
        let scale = ZOOM_STEP.powf(-notches.clamp(-1.0, 1.0) / 2.0);
        self.gesture.write().zoom(self.pointer_offset(event), scale);
        true
    }

    /// Arrows move the map, plus and minus zoom it, and Enter or Space places the ship or a waypoint at its centre.
    pub fn on_key_down(self, event: &KeyboardEvent) {
        if event.ctrl_key() || event.meta_key() || event.alt_key() {
            return;
        }
        match event.key().as_str() {
            "ArrowLeft" => self.move_view(Pixel::new(KEY_STEP_PIXELS, 0.0), 1.0),
            "ArrowRight" => self.move_view(Pixel::new(-KEY_STEP_PIXELS, 0.0), 1.0),
            "ArrowUp" => self.move_view(Pixel::new(0.0, KEY_STEP_PIXELS), 1.0),
            "ArrowDown" => self.move_view(Pixel::new(0.0, -KEY_STEP_PIXELS), 1.0),
            "+" | "=" => self.zoom_in(),
            "-" => self.zoom_out(),
            "Enter" | " " => self.place_at_offset(ZERO_OFFSET),
            _ => return,
        }
        event.prevent_default();
    }
}
