//! What fingers or a mouse do to the map between touching it and letting go.

use super::svg::Pixel;

/// A pointer that moves less than this has clicked.
const CLICK_PIXELS: f64 = 5.0;

#[derive(Clone, Debug, PartialEq)]
pub struct Gesture {
    /// Each pointer's id, and where it is from the middle of the map.
    pointers: Vec<(i32, Pixel)>,
    travelled: f64,
    /// The picture is scaled about its middle, and then shifted.
    pub scale: f64,
    pub shift: Pixel,
}

impl Default for Gesture {
    fn default() -> Self {
        Self { pointers: Vec::new(), travelled: 0.0, scale: 1.0, shift: [0.0; 2] }
    }
}

pub fn apart(a: Pixel, b: Pixel) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

impl Gesture {
    pub fn press(&mut self, id: i32, at: Pixel) {
        self.pointers.retain(|(known, _)| *known != id);
        if !self.pointers.is_empty() {
            self.travelled = f64::INFINITY;
        }
        self.pointers.push((id, at));
    }

    pub fn holds(&self, id: i32) -> bool {
        self.pointers.iter().any(|(known, _)| *known == id)
    }

    /// With a second pointer down, what lies under that one stays there.
    pub fn drag(&mut self, id: i32, to: Pixel) {
        let other = self.pointers.iter().find(|(known, _)| *known != id).map(|(_, at)| *at);
        let Some((_, at)) = self.pointers.iter_mut().find(|(known, _)| *known == id) else { return };
        let from = std::mem::replace(at, to);
        self.travelled += apart(from, to);
        match other {
            Some(other) => self.zoom(other, apart(to, other).max(1.0) / apart(from, other).max(1.0)),
            None => self.shift = [0, 1].map(|axis| self.shift[axis] + to[axis] - from[axis]),
        }
    }

    pub fn zoom(&mut self, about: Pixel, factor: f64) {
        self.scale *= factor;
        self.shift = [0, 1].map(|axis| about[axis] + (self.shift[axis] - about[axis]) * factor);
    }

    /// Returns whether the gesture is over.
    pub fn release(&mut self, id: i32) -> bool {
        self.pointers.retain(|(known, _)| *known != id);
        self.pointers.is_empty()
    }

    pub fn is_click(&self) -> bool {
        self.travelled < CLICK_PIXELS
    }
}
