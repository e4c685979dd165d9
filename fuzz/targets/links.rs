#![no_main]

use esv902::page::form::FormInput;
use esv902::page::form::history::History;
use esv902::page::form::link;
use esv902::page::form::summary;

libfuzzer_sys::fuzz_target!(|kept: &str| {
    if let Some(Ok(opened)) = link::decode(kept.trim()) {
        assert!(FormInput::from_draft(&opened.draft).scenario.problems().is_empty());
    }
    if let Some((draft, history)) = History::deserialize(kept) {
        FormInput::from_draft(&draft);
        summary::describe_inputs(&draft);
        assert!(History::deserialize(&history.serialize(&draft, 1)).is_some());
    }
});
