//! Links the page into its wasm.

use esv902 as _;

fn main() {}
