//! The root component, which lays out the header, the results, the form and the footer.

use super::banner::{PendingWork, VerdictBanner};
use super::coast_watch::CoastWatch;
use super::doubts::Doubts;
use super::header::Header;
use super::inputs::Inputs;
use super::notice::NoticeBar;
use super::place::PositionPanel;
use super::results::AtPosition;
use super::voyage::AlongVoyage;
use crate::base::locale::Language;
use crate::page::form::fields::{VIEW, VOYAGE_VIEW, WATCH_VIEW};
use crate::page::state::AppState;
use leptos::prelude::*;

/// The whole page. It provides the `AppState` as a context to every component below it.
#[component]
pub fn App(
    app: AppState,
    /// The address of the single-file version of the page. It is empty where that file is not on offer.
    #[prop(optional)]
    offline_file: String,
    /// Whether the page runs in a frame of another site.
    #[prop(optional)]
    is_embedded: bool,
) -> impl IntoView {
    provide_context(app);
    view! {
        <Header />
        <main class:watch=app.shows_watch>
            <div class="outcome-side">
                <VerdictBanner />
                <div id="results" tabindex="-1">
                    <NoticeBar />
                    <PendingWork />
                    <Doubts />
                    <ViewTabs />
                    <Show when=move || !app.shows_voyage.get() && !app.shows_watch.get()>
                        <PositionPanel />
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

/// The buttons that switch between the three views: one position, a voyage and the coast watch.
#[component]
fn ViewTabs() -> impl IntoView {
    let app = expect_context::<AppState>();
    let tab = move |label: &'static str, view: &'static str| {
        let is_shown = move || (app.draft.read().text(VIEW) == view).to_string();
        view! {
            <button type="button" aria-pressed=is_shown on:click=move |_| app.set_field(VIEW, view)>
                {label}
            </button>
        }
    };
    view! {
        <div class="tabs" role="group" aria-label=t!("page-view")>
            {tab(t!("page-at-position"), "")}
            {tab(t!("page-along-voyage"), VOYAGE_VIEW)}
            {tab(t!("watch-title"), WATCH_VIEW)}
        </div>
    }
}

#[component]
fn Footer(offline_file: String, is_embedded: bool) -> impl IntoView {
    let offline_link = (!offline_file.is_empty()).then(|| {
        view! {
            <a href=offline_file download="">
                {t!("page-offline-file")}
            </a>
        }
    });
    let disclaimer = if is_embedded { t!("page-embedded-disclaimer") } else { t!("page-disclaimer") };
    let is_translated = Language::present() != Language::ENGLISH;
    view! {
        <footer>
            <strong>{disclaimer}</strong>
            {is_translated.then(|| view! { <strong>{t!("page-translated")}</strong> })}
            {offline_link}
            <span>{t!("page-credit")}</span>
            <span>{t!("page-version", version = env!("CARGO_PKG_VERSION"))}</span>
        </footer>
    }
}
