//! The button and drop target through which the user opens a file.

use crate::files::kind::FileKind;
use crate::files::tracks::Shapes;
use crate::page::state::AppState;
use crate::page::wiring::files;
use leptos::prelude::*;
use web_sys::{DragEvent, FileList, HtmlInputElement};

/// What a `FilePicker` does with the file that it is given.
#[derive(Clone, Copy)]
pub enum FileHandler {
    /// Passes the file to `AppState::open`.
    Import {
        /// The key of the input that the file is for.
        input: &'static str,
        /// The kind of file that the input expects, or `None` for any kind.
        kind: Option<FileKind>,
    },
    /// Reads the file as areas or lines, and calls back with the file's name and its shapes.
    Shapes(Callback<(String, Shapes)>),
}

/// A button that opens a file. If it has a hint, it is framed as a place to drop a file.
#[component]
pub fn FilePicker(
    id: String,
    label: &'static str,
    #[prop(optional)] hint: &'static str,
    max_bytes: usize,
    handler: FileHandler,
) -> impl IntoView {
    let app = expect_context::<AppState>();
    // The key under which a refusal of the file is recorded.
    let input_key = StoredValue::new(match handler {
        FileHandler::Import { input, .. } => input.to_owned(),
        FileHandler::Shapes(_) => id.clone(),
    });
    let open = move |list: Option<FileList>| {
        let key = input_key.get_value();
        files::receive_files(app, input_key.get_value(), list, max_bytes, async move |file| match handler {
            FileHandler::Import { input, kind } => app.open(input, file, kind).await,
            FileHandler::Shapes(on_shapes) => match app.read_shapes(&file).await {
                // The callback is gone if its row was removed while the file was being read.
                Ok(shapes) => _ = on_shapes.try_run((file.name, shapes)),
                Err(error) => app.record_refusal(&key, &file.name, &error),
            },
        });
    };
    let on_change = move |event| {
        let input: HtmlInputElement = event_target(&event);
        open(input.files());
        // The browser reports only a change, so the input is cleared to let the same file be opened again.
        input.set_value("");
    };
    let on_drop = move |event: DragEvent| {
        event.prevent_default();
        open(event.data_transfer().and_then(|dropped| dropped.files()));
    };
    let accepts_several_files = match handler {
        FileHandler::Import { kind, .. } => matches!(kind, None | Some(FileKind::Tracks)),
        FileHandler::Shapes(_) => true,
    };
    view! {
        <div class="picker" class:drop=!hint.is_empty() on:drop=on_drop>
            <label class="button">
                {label}
                <input type="file" class="unseen" id=id multiple=accepts_several_files on:change=on_change />
            </label>
            <p class="hint">{hint}</p>
        </div>
    }
}
