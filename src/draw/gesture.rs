//! Follows fingers or a mouse on the map, from the first press to the last release.
//!
//! Every position in this file is measured from the centre of the map, and not from its top left corner.

use super::pixel::Pixel;

/// A pointer that travels less than this many pixels has clicked, and not dragged.
const MAX_CLICK_TRAVEL: f64 = 5.0;

/// A finger or a mouse button that is down.
#[derive(Clone, Debug, PartialEq)]
struct Pointer {
    id: i32,
    position: Pixel,
}

/// A click, pan or pinch in progress, and its effect on the picture so far.
#[derive(Clone, Debug, PartialEq)]
pub struct Gesture {
    pointers: Vec<Pointer>,
    /// The distance that the pointers have moved, in pixels. It is infinite once two have been down together, because
    /// such a gesture is never a click.
    distance_travelled: f64,
    /// The factor by which the picture is scaled about its centre.
    pub scale: f64,
    /// The offset by which the picture is shifted after it has been scaled.
    pub shift: Pixel,
}

impl Default for Gesture {
    fn default() -> Self {
        Self { pointers: Vec::new(), distance_travelled: 0.0, scale: 1.0, shift: Pixel::new(0.0, 0.0) }
    }
}

impl Gesture {
    /// Records that a pointer has gone down.
    pub fn press(&mut self, pointer_id: i32, position: Pixel) {
        self.pointers.retain(|pointer| pointer.id != pointer_id);
        if !self.pointers.is_empty() {
            self.distance_travelled = f64::INFINITY;
        }
        self.pointers.push(Pointer { id: pointer_id, position });
    }

    /// Returns whether a pointer is down.
    pub fn is_pressed(&self, pointer_id: i32) -> bool {
        self.pointers.iter().any(|pointer| pointer.id == pointer_id)
    }

    /// Records that a pointer has moved. One pointer pans the picture. If a second one is down, the picture is zoomed
    /// instead, so that the place under the second pointer stays there.
    pub fn drag(&mut self, pointer_id: i32, position: Pixel) {
        let Some(pointer) = self.pointers.iter_mut().find(|pointer| pointer.id == pointer_id) else { return };
        let from = pointer.position;
        let to = position;
        pointer.position = to;
        self.distance_travelled += from.distance_to(to);

        if let Some(other) = self.pointers.iter().find(|pointer| pointer.id != pointer_id) {
            let pivot = other.position;
            let factor = to.distance_to(pivot).max(1.0) / from.distance_to(pivot).max(1.0);
            self.zoom(pivot, factor);
        } else {
            self.shift = Pixel::new(self.shift.x + to.x - from.x, self.shift.y + to.y - from.y);
        }
    }

    /// Scales the picture by a factor, and keeps the place at `pivot` where it is.
    pub fn zoom(&mut self, pivot: Pixel, factor: f64) {
        self.scale *= factor;
        self.shift = pivot.offset((self.shift.x - pivot.x) * factor, (self.shift.y - pivot.y) * factor);
    }

    /// Records that a pointer has been lifted, and returns whether that ends the gesture.
    pub fn release(&mut self, pointer_id: i32) -> bool {
        self.pointers.retain(|pointer| pointer.id != pointer_id);
        self.pointers.is_empty()
    }

    /// Returns whether there has been only one pointer, and it has hardly moved.
    pub fn is_click(&self) -> bool {
        self.distance_travelled < MAX_CLICK_TRAVEL
    }
}
