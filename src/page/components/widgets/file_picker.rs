use crate::files::kind::FileKind;
use crate::files::tracks::Shapes;
use crate::page::state::AppState;
use crate::page::wiring::files;
use leptos::prelude::*;
use web_sys::{DragEvent, FileList, HtmlInputElement};

#[derive(Clone, Copy)]
pub enum FileHandler {
    /// As `AppState::open` does, for the input with this key.
    Work(&'static str, Option<FileKind>),
    /// With the name of a file of areas or lines, and what it holds.
    Shapes(Callback<(String, Shapes)>),
}

/// A button that opens a file. With a hint, it is framed as a place to drop one.
#[component]
pub fn FilePicker(
    id: String,
    label: &'static str,
    #[prop(optional)] hint: &'static str,
    max_bytes: usize,
    taker: FileHandler,
) -> impl IntoView {
    let work = expect_context::<AppState>();
    let input = StoredValue::new(if let FileHandler::Work(input, _) = taker { input.to_owned() } else { id.clone() });
    let open = move |list: Option<FileList>| {
        let key = input.get_value();
        files::receive(work, input.get_value(), list, max_bytes, async move |given| match taker {
            FileHandler::Work(input, kind) => work.open(input, given, kind).await,
            FileHandler::Shapes(take) => match work.read_shapes(&given).await {
                Ok(shapes) => _ = take.try_run((given.name, shapes)),
                Err(error) => work.refuse(&key, &given.name, &error),
            },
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
    let takes_several = matches!(taker, FileHandler::Work(_, None | Some(FileKind::Tracks)) | FileHandler::Shapes(_));
    view! {
        <div class="picker" class:drop=!hint.is_empty() on:drop=on_drop>
            <label class="button">
                {label}
                <input type="file" class="unseen" id=id multiple=takes_several on:change=on_change />
            </label>
            <p class="hint">{hint}</p>
        </div>
    }
}
