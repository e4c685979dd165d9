//! Links the JavaScript API into the engine package's wasm.

use esv902 as _;

fn main() {}
