use crate::files;
use std::collections::BTreeSet;

/// Lowest first.
const LAYERS: [&str; 13] =
    ["base", "antenna", "coast", "law", "scenario", "rules", "voyage", "files", "report", "draw", "api", "cli", "page"];
const FIRST_FRONT_END: usize = 10;

#[test]
fn each_layer_uses_only_those_below_it() {
    for (path, source) in
        files("src").iter().filter(|(path, _)| !path.starts_with("src/bin") && !path.ends_with("lib.rs"))
    {
        let folder = path.iter().nth(1).unwrap();
        let own = LAYERS.iter().position(|layer| folder == *layer).unwrap_or_else(|| panic!("{path:?} is in no layer"));
        for used in source.split("crate::").skip(1) {
            let layer = LAYERS
                .iter()
                .position(|layer| used.starts_with(&format!("{layer}::")) || used.starts_with(&format!("{layer};")));
            // The crate's root has items of every layer.
            assert!(layer.unwrap_or(FIRST_FRONT_END) <= own, "{path:?} uses crate::{}", used.lines().next().unwrap());
        }
    }
}

type Module = Vec<String>;

/// The paths in a file that start at the crate or at a parent, as paths from the crate.
fn paths(own: &[String], source: &str) -> Vec<Module> {
    let starts = source.match_indices("crate::").chain(source.match_indices("super::"));
    let whole = starts.filter(|(at, _)| !source[..*at].ends_with(':')).flat_map(|(at, _)| {
        let (path, rest) =
            source[at..].split_at(source[at..].find(|c: char| !c.is_alphanumeric() && !"_:".contains(c)).unwrap());
        let names = rest.strip_prefix('{').map_or("", |rest| rest.split('}').next().unwrap());
        names.split(',').map(move |name| [path, name.trim()].concat())
    });
    let step = |mut module: Module, name: &str| {
        match name {
            "crate" => module.clear(),
            "super" => drop(module.pop()),
            _ => module.push(name.into()),
        }
        module
    };
    whole.map(|path| path.split("::").fold(own.to_vec(), step)).collect()
}

#[test]
fn no_modules_import_each_other_in_a_circle() {
    // From a module to a sibling, whichever of their parts are involved.
    let mut imports = BTreeSet::new();
    for (path, source) in files("src") {
        let own: Module = path
            .with_extension("")
            .iter()
            .skip(1)
            .map(|name| name.to_string_lossy().into())
            .filter(|name| name != "mod")
            .collect();
        for used in paths(&own, &source) {
            let parting = own.iter().zip(&used).position(|(a, b)| a != b);
            imports.extend(parting.map(|at| (own[..=at].to_vec(), used[..=at].to_vec())));
        }
    }
    assert!(imports.len() > 500);
    while let Some(leaf) =
        imports.iter().map(|(_, to)| to.clone()).find(|to| imports.iter().all(|(from, _)| from != to))
    {
        imports.retain(|(_, to)| *to != leaf);
    }
    assert_eq!(imports, BTreeSet::new());
}
