//! Checks that the modules depend on each other in one direction only.

use crate::read_files;
use std::collections::BTreeSet;
use std::path::Path;

/// The folders of `src`, from the lowest layer to the highest.
const LAYERS: [&str; 13] =
    ["base", "antenna", "coast", "law", "scenario", "rules", "voyage", "files", "report", "draw", "api", "cli", "page"];
/// The index in `LAYERS` of the lowest front end, `api`.
const FIRST_FRONT_END: usize = 10;

/// Returns the index of the layer that is named at the start of `text`, which is what follows a `crate::`.
fn imported_layer(text: &str) -> usize {
    let is_named = |layer: &&str| text.starts_with(&format!("{layer}::")) || text.starts_with(&format!("{layer};"));
    // The crate's root re-exports items of every layer, so only the front ends may import from it.
    LAYERS.iter().position(is_named).unwrap_or(FIRST_FRONT_END)
}

#[test]
fn each_layer_uses_only_those_below_it() {
    for (path, source) in read_files("src") {
        if path.starts_with("src/bin") || path.ends_with("lib.rs") {
            continue;
        }
        let folder = path.iter().nth(1).unwrap();
        let Some(file_layer) = LAYERS.iter().position(|layer| folder == *layer) else {
            panic!("{path:?} is in no layer");
        };
        for import in source.split("crate::").skip(1) {
            assert!(imported_layer(import) <= file_layer, "{path:?} uses crate::{}", import.lines().next().unwrap());
        }
    }
}

/// The segments of a path from the crate's root, such as `["files", "tracks"]`.
type ModulePath = Vec<String>;

/// Returns the module that a file under `src` defines.
fn module_of_file(path: &Path) -> ModulePath {
    let without_extension = path.with_extension("");
    let segments = without_extension.iter().skip(1).map(|segment| segment.to_string_lossy().into_owned());
    segments.filter(|segment| segment != "mod").collect()
}

/// Turns a path that is written in `module` into a path from the crate's root.
fn resolve(module: &[String], path: &str) -> ModulePath {
    let mut resolved = module.to_vec();
    for segment in path.split("::") {
        match segment {
            "crate" => resolved.clear(),
            "super" => {
                resolved.pop();
            }
            _ => resolved.push(segment.into()),
        }
    }
    resolved
}

/// Finds and resolves every path in the source of `module` that starts with `crate::` or `super::`.
fn imported_paths(module: &[String], source: &str) -> Vec<ModulePath> {
    let mut paths = Vec::new();
    for (start, _) in source.match_indices("crate::").chain(source.match_indices("super::")) {
        // The second `super` of `super::super::` does not start a path.
        if source[..start].ends_with(':') {
            continue;
        }
        let text = &source[start..];
        let length = text.find(|c: char| !c.is_alphanumeric() && !"_:".contains(c)).unwrap();
        let (prefix, rest) = text.split_at(length);
        // A group such as `prefix::{a, b}` gives one path for each name.
        let names = match rest.strip_prefix('{') {
            Some(group) => group.split('}').next().unwrap(),
            None => "",
        };
        for name in names.split(',') {
            paths.push(resolve(module, &format!("{prefix}{}", name.trim())));
        }
    }
    paths
}

/// An edge of the import graph: some part of the module `from` uses some part of its sibling `to`.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Import {
    from: ModulePath,
    to: ModulePath,
}

fn imports_between_siblings() -> BTreeSet<Import> {
    let mut imports = BTreeSet::new();
    for (path, source) in read_files("src") {
        let module = module_of_file(&path);
        for imported in imported_paths(&module, &source) {
            let first_difference = module.iter().zip(&imported).position(|(a, b)| a != b);
            if let Some(depth) = first_difference {
                imports.insert(Import { from: module[..=depth].to_vec(), to: imported[..=depth].to_vec() });
            }
        }
    }
    imports
}

/// Finds a module that is imported but imports nothing itself.
fn find_leaf(imports: &BTreeSet<Import>) -> Option<ModulePath> {
    let is_leaf = |module: &&ModulePath| imports.iter().all(|import| import.from != **module);
    imports.iter().map(|import| &import.to).find(is_leaf).cloned()
}

#[test]
fn no_modules_import_each_other_in_a_circle() {
    let mut imports = imports_between_siblings();
    assert!(imports.len() > 500);
    // As in Kahn's topological sort, removing leaves again and again empties the graph unless it has a cycle.
    while let Some(leaf) = find_leaf(&imports) {
        imports.retain(|import| import.to != leaf);
    }
    assert_eq!(imports, BTreeSet::new());
}
