use super::{list::adder_id, position::pasted_text};
use crate::form::fields::{CUTS, PATTERN_FILE, PATTERN_WARNINGS};
use crate::form::paste;
use crate::read::pattern::MAX_BYTES;
use crate::text::page as text;
use crate::ui::Work;
use crate::ui::parts::{FilePicker, Picked, problem};
use leptos::prelude::*;

/// Takes a measured pattern by file, drop or paste.
#[component]
pub fn MeasuredPattern() -> impl IntoView {
    let work = expect_context::<Work>();
    let read = move |name: &str, bytes: &[u8]| work.change(|draft| paste::pattern(draft, name, bytes));
    let refusal = RwSignal::new(String::new());
    let take_text = move |pasted: &str| {
        let outcome = read(text::PASTED, pasted.as_bytes());
        refusal.set(outcome.as_ref().err().map(ToString::to_string).unwrap_or_default());
        outcome.is_ok()
    };
    // A long table never reaches the box, which would be slow to lay it out.
    let on_paste = move |event| {
        if take_text(&pasted_text(&event)) {
            event.prevent_default();
        }
    };
    let on_change = move |event| {
        let typed = event_target_value(&event);
        refusal.set(String::new());
        if !typed.trim().is_empty() {
            take_text(&typed);
        }
    };
    let words = move |key: &'static str| Memo::new(move |_| work.draft.read().text(key).to_owned());
    view! {
        <FilePicker
            id=adder_id(&CUTS)
            label=text::OPEN_PATTERN
            hint=text::PATTERN_HINT
            max_bytes=MAX_BYTES
            take=Callback::new(move |picked: Picked| picked.read_with(read))
        />
        <div class="field">
            <label for="pasted-pattern">{text::PASTE_PATTERN}</label>
            <textarea id="pasted-pattern" rows="2" aria-describedby="pasted-pattern-problem" on:paste=on_paste on:change=on_change></textarea>
            {problem("pasted-pattern-problem".into(), refusal.into())}
        </div>
        <div aria-live="polite">
            <p><strong>{words(PATTERN_FILE)}</strong></p>
            <p class="warnings">{words(PATTERN_WARNINGS)}</p>
        </div>
    }
}
