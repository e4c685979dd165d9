use super::inputs::Inputs;
use super::notice::NoticeBar;
use super::results::Results;
use super::toolbar::Toolbar;
use super::{Work, platform::browser::focus};
use crate::text::page as text;
use leptos::prelude::*;

#[component]
pub fn App(work: Work, #[prop(optional)] offline_file: String, #[prop(optional)] is_embedded: bool) -> impl IntoView {
    provide_context(work);
    let offer =
        (!offline_file.is_empty()).then(|| view! { <p><a href=offline_file download="">{text::OFFLINE_FILE}</a></p> });
    view! {
        <header>
            <button type="button" class="skip" on:click=|_| focus("results")>{text::SKIP_TO_RESULTS}</button>
            <div class="title">
                <h1>{text::TITLE}</h1>
                <p>{text::SUBTITLE}</p>
            </div>
            <Toolbar />
            <NoticeBar />
        </header>
        <main>
            <Inputs />
            <Results />
        </main>
        <footer>
            <p><strong>{if is_embedded { text::EMBEDDED_DISCLAIMER } else { text::DISCLAIMER }}</strong></p>
            {offer}
            <p>{text::CREDIT}" "{text::version(env!("CARGO_PKG_VERSION"))}</p>
        </footer>
    }
}
