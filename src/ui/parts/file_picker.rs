use super::{hint as hint_line, problem};
use crate::Error;
use crate::text::{figures, page as text};
use crate::ui::platform::files;
use leptos::prelude::*;
use web_sys::{DragEvent, FileList, HtmlInputElement};

pub struct Picked {
    pub name: String,
    pub content: Result<Vec<u8>, Error>,
    refusal: RwSignal<String>,
}

impl Picked {
    /// Hands over the name and content. A refusal is shown at the picker.
    pub fn read_with(self, read: impl FnOnce(&str, &[u8]) -> Result<(), Error>) {
        let refuse = self.refuser();
        self.content.and_then(|bytes| read(&self.name, &bytes)).unwrap_or_else(refuse);
    }

    pub fn refuser(&self) -> impl FnOnce(Error) + use<> {
        let (name, refusal) = (figures::excerpt(&self.name), self.refusal);
        move |error| refusal.set(text::not_opened(name, error))
    }
}

/// A button that opens a file. With a hint, it is framed as a place to drop one.
#[component]
pub fn FilePicker(
    id: String,
    label: &'static str,
    #[prop(optional)] hint: &'static str,
    max_bytes: usize,
    take: Callback<Picked>,
) -> impl IntoView {
    let refusal = RwSignal::new(String::new());
    let open = move |list: Option<FileList>| {
        let Some(file) = list.and_then(|list| list.get(0)) else { return };
        refusal.set(String::new());
        leptos::task::spawn_local(async move {
            take.try_run(Picked { name: file.name(), content: files::read(&file, max_bytes).await, refusal });
        });
    };
    let on_change = move |event| {
        let input: HtmlInputElement = event_target(&event);
        open(input.files());
        // So that the same file can be opened again.
        input.set_value("");
    };
    let on_drop = move |event: DragEvent| {
        event.prevent_default();
        open(event.data_transfer().and_then(|dropped| dropped.files()));
    };
    let problem_id = [&id, "-refusal"].concat();
    view! {
        <div class="picker" class:drop=!hint.is_empty() on:dragover=|event| event.prevent_default() on:drop=on_drop>
            <label class="button">
                {label}
                <input type="file" class="unseen" id=id aria-describedby=problem_id.clone() on:change=on_change />
            </label>
            {(!hint.is_empty()).then(|| hint_line(hint))}
            {problem(problem_id.clone(), refusal.into())}
        </div>
    }
}
