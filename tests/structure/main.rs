//! Tests of the source code itself: the order of its layers, and its use of the message catalogues.
#![cfg(not(target_arch = "wasm32"))]
#![cfg(test)]

mod layers;
mod messages;

use std::path::{Path, PathBuf};

/// Returns the path and content of every file below `path`, or of `path` itself if it is a file.
fn read_files(path: impl AsRef<Path>) -> Vec<(PathBuf, String)> {
    let path = path.as_ref();
    match std::fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| read_files(entry.unwrap().path())).collect(),
        Err(_) => vec![(path.to_owned(), std::fs::read_to_string(path).unwrap())],
    }
}
