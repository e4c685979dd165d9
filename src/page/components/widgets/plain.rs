//! The simplest widgets: buttons, frames and lists.

use crate::page::state::BackgroundJob;
use leptos::prelude::*;

/// A plain button with a fixed label.
#[component]
pub fn Button(label: &'static str, #[prop(into)] on_click: UnsyncCallback<()>) -> impl IntoView {
    view! {
        <button type="button" on:click=move |_| on_click.run(())>
            {label}
        </button>
    }
}

/// A definition list of labels and their values.
#[component]
pub fn FactList(entries: Vec<(String, String)>) -> impl IntoView {
    let entry = |(label, value)| {
        view! {
            <div>
                <dt>{label}</dt>
                <dd>{value}</dd>
            </div>
        }
    };
    view! { <dl class="facts">{entries.into_iter().map(entry).collect_view()}</dl> }
}

/// Shows an SVG. It is safe to insert as HTML because it comes from `draw`, which escapes every text.
#[component]
pub fn Picture(#[prop(into)] svg: Signal<String>) -> impl IntoView {
    view! { <div class="picture" inner_html=move || svg.get()></div> }
}

/// A framed section with a heading.
#[component]
pub fn Panel(#[prop(into)] title: String, children: Children) -> impl IntoView {
    view! {
        <section class="panel">
            <h2>{title}</h2>
            {children()}
        </section>
    }
}

/// A section that starts closed. Its content is built only while it is open.
#[component]
pub fn Collapsible(#[prop(into)] title: Signal<String>, children: ChildrenFn) -> impl IntoView {
    let is_open = RwSignal::new(false);
    let on_toggle = move |event| is_open.set(event_target::<web_sys::Element>(&event).has_attribute("open"));
    view! {
        <details on:toggle=on_toggle>
            <summary>{title}</summary>
            <Show when=move || is_open.get()>{children()}</Show>
        </details>
    }
}

/// Says what is wrong with a control's value. The control refers to it by `id`, for screen readers.
#[component]
pub fn ProblemMessage(id: String, #[prop(into)] message: Signal<String>) -> impl IntoView {
    view! {
        <p class="problem" id=id aria-live="polite">
            {message}
        </p>
    }
}

/// A progress bar with a Cancel button, shown while the job runs.
#[component]
pub fn JobProgress(label: &'static str, job: BackgroundJob) -> impl IntoView {
    view! {
        <Show when=move || job.progress.read().is_some()>
            <p class="actions waiting">
                <label>
                    {label}
                    <progress value=move || job.progress.get().unwrap_or(1.0).to_string()></progress>
                </label>
                <Button label=t!("page-cancel") on_click=move || job.cancel() />
            </p>
        </Show>
    }
}

/// Returns the plain text of a paste event. It is empty if the clipboard holds none.
pub fn pasted_text(event: &web_sys::ClipboardEvent) -> String {
    event.clipboard_data().and_then(|data| data.get_data("text/plain").ok()).unwrap_or_default()
}
