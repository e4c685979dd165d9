#![no_main]

use esv902::page::form::Input;
use esv902::page::form::history::History;
use esv902::page::form::link;
use esv902::page::form::summary;

libfuzzer_sys::fuzz_target!(|kept: &str| {
    if let Some(Ok(opened)) = link::decode(kept.trim()) {
        assert!(Input::of(&opened.draft).scenario.problems().is_empty());
    }
    if let Some((draft, history)) = History::restore(kept) {
        Input::of(&draft);
        summary::inputs(&draft);
        assert!(History::restore(&history.store(&draft, 1)).is_some());
    }
});
