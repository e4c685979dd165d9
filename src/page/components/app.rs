use super::banner::{Progress, Verdict};
use super::coast_watch::CoastWatch;
use super::doubts::Doubts;
use super::header::Header;
use super::inputs::Inputs;
use super::notice::NoticeBar;
use super::place::Place;
use super::results::AtPosition;
use super::voyage::AlongVoyage;
use crate::base::locale::Language;
use crate::page::form::fields::{VIEW, VOYAGE, WATCH};
use crate::page::state::AppState;
use leptos::prelude::*;

#[component]
pub fn App(
    work: AppState,
    #[prop(optional)] offline_file: String,
    #[prop(optional)] is_embedded: bool,
) -> impl IntoView {
    let app = work;
    provide_context(app);
    view! {
        <Header />
        <main class:watch=app.shows_watch>
            <div class="outcome-side">
                <Verdict />
                <div id="results" tabindex="-1">
                    <NoticeBar />
                    <Progress />
                    <Doubts />
                    <Views />
                    <Show when=move || !app.shows_voyage.get() && !app.shows_watch.get()>
                        <Place />
                        <AtPosition />
                    </Show>
                    <Show when=move || app.shows_voyage.get()>
                        <AlongVoyage />
                    </Show>
                    <Show when=move || app.shows_watch.get()>
                        <CoastWatch />
                    </Show>
                </div>
            </div>
            <Show when=move || !app.shows_watch.get()>
                <Inputs is_embedded />
            </Show>
        </main>
        <Footer offline_file is_embedded />
    }
}

#[component]
fn Views() -> impl IntoView {
    let app = expect_context::<AppState>();
    let tab = move |label: &'static str, view: &'static str| {
        let is_shown = move || (app.draft.read().text(VIEW) == view).to_string();
        view! {
            <button type="button" aria-pressed=is_shown on:click=move |_| app.set(VIEW, view)>
                {label}
            </button>
        }
    };
    view! {
        <div class="tabs" role="group" aria-label=t!("page-view")>
            {tab(t!("page-at-position"), "")}
            {tab(t!("page-along-voyage"), VOYAGE)}
            {tab(t!("watch-title"), WATCH)}
        </div>
    }
}

#[component]
fn Footer(offline_file: String, is_embedded: bool) -> impl IntoView {
    let offer = (!offline_file.is_empty()).then(|| {
        view! {
            <a href=offline_file download="">
                {t!("page-offline-file")}
            </a>
        }
    });
    view! {
        <footer>
            <strong>
                {if is_embedded { t!("page-embedded-disclaimer") } else { t!("page-disclaimer") }}
            </strong>
            {(Language::present() != Language::ENGLISH)
                .then(|| view! { <strong>{t!("page-translated")}</strong> })}
            {offer}
            <span>{t!("page-credit")}</span>
            <span>{t!("page-version", version = env!("CARGO_PKG_VERSION"))}</span>
        </footer>
    }
}
