use super::commands;
use super::widgets::{Button, FileHandler, FilePicker};
use crate::base::locale::{Language, translate};
use crate::files::tracks;
use crate::page::form::Draft;
use crate::page::form::examples::EXAMPLES;
use crate::page::form::history::History;
use crate::page::platform::browser::{focus, focus_soon};
use crate::page::state::import::ANY_FILE;
use crate::page::state::{AppState, Preferences};
use crate::page::wiring::language;
use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen::JsCast;

#[component]
pub fn Header() -> impl IntoView {
    view! {
        <header>
            <button type="button" class="skip" on:click=|_| focus("inputs")>
                {t!("page-skip-to-inputs")}
            </button>
            <div class="title">
                <h1>{t!("page-title")}</h1>
                <p>{t!("page-subtitle")}</p>
            </div>
            <nav class="toolbar" aria-label=t!("page-tools")>
                <Step label=t!("page-undo") can=|history| !history.earlier.is_empty() go=History::undo />
                <Button label=t!("page-print") on_click=|| drop(window().print()) />
                <Menu />
            </nav>
        </header>
    }
}

#[component]
fn Step(label: &'static str, can: fn(&History) -> bool, go: fn(&mut History, &mut Draft)) -> impl IntoView {
    let app = expect_context::<AppState>();
    let on_click = move |_| {
        go(&mut app.history.write(), &mut app.draft.write());
        app.show_notice("");
    };
    // Not `disabled`, which would drop the keyboard's focus at the last step.
    view! {
        <button type="button" aria-disabled=move || (!can(&app.history.read())).to_string() on:click=on_click>
            {label}
        </button>
    }
}

/// Files, examples and exports. It closes when one is chosen, and on a click elsewhere.
#[component]
fn Menu() -> impl IntoView {
    let app = expect_context::<AppState>();
    let menu = NodeRef::<leptos::html::Details>::new();
    let close = move || {
        if let Some(menu) = menu.get_untracked().filter(|menu| menu.open()) {
            focus("menu");
            menu.set_open(false);
        }
    };
    let listener = window_event_listener(leptos::ev::click, move |event| {
        let target = event.target().and_then(|target| target.dyn_into::<web_sys::Element>().ok());
        let is_in =
            |selector: &str| target.as_ref().is_some_and(|target| target.closest(selector).ok().flatten().is_some());
        if is_in(".menu button") {
            close();
        } else if !is_in(".menu") {
            menu.get_untracked().into_iter().for_each(|menu| menu.set_open(false));
        }
    });
    on_cleanup(move || listener.remove());
    let clear = move || {
        app.replace(Draft::default());
        app.show_notice(t!("page-cleared"));
    };
    view! {
        <details
            class="menu"
            node_ref=menu
            on:keydown=move |event| {
                if event.key() == "Escape" {
                    close()
                }
            }
        >
            <summary id="menu" class="button">
                {t!("page-menu")}
            </summary>
            <div>
                <div role="group" aria-label=t!("page-files") on:change=move |_| close()>
                    <Button label=t!("page-blank-form") on_click=clear />
                    <FilePicker
                        id=ANY_FILE.into()
                        label=t!("page-open")
                        max_bytes=tracks::MAX_BYTES
                        handler=FileHandler::Import { input: ANY_FILE, kind: None }
                    />
                    <Button label=t!("page-save") on_click=move || spawn_local(commands::save(app)) />
                    <Button label=t!("page-copy-link") on_click=move || spawn_local(commands::copy_link(app)) />
                    <Button label=t!("page-download-result") on_click=move || commands::download_result(app) />
                    <Step label=t!("page-redo") can=|history| !history.undone.is_empty() go=History::redo />
                    <Preferences />
                </div>
                <div role="group" aria-labelledby="examples">
                    <p id="examples" class="hint">
                        {t!("page-examples")}
                    </p>
                    <ExampleButtons />
                </div>
            </div>
        </details>
    }
}

#[component]
pub fn ExampleButtons() -> impl IntoView {
    let app = expect_context::<AppState>();
    let each = |example: &'static crate::page::form::examples::Example| {
        let open = move || {
            app.replace(example.draft());
            app.show_notice(t!("page-opened", what = translate(example.title)));
        };
        view! { <Button label=translate(example.title) on_click=open /> }
    };
    EXAMPLES.iter().map(each).collect_view()
}

#[component]
fn Preferences() -> impl IntoView {
    let app = expect_context::<AppState>();
    let look = app.preferences.get_untracked();
    let choose = move |look: Preferences| {
        app.set_preferences(look);
        focus_soon("menu".into());
    };
    let speak = move |event| {
        let language = Language::from_code(&event_target_value(&event)).unwrap_or_default();
        spawn_local(async move {
            language::choose(app, language).await;
            focus_soon("language".into());
        });
    };
    let option = |language: Language| {
        view! {
            <option value=language.code() lang=language.code() selected=language == Language::present()>
                {language.name()}
            </option>
        }
    };
    view! {
        <label class="option">
            <span>{t!("page-language")}</span>
            <select id="language" on:change=speak>
                {Language::all().map(option).collect_view()}
            </select>
        </label>
        <label class="option">
            <span>{t!("page-distances")}</span>
            <select on:change=move |event| choose(Preferences {
                in_miles: event_target_value(&event) == "miles",
                ..look
            })>
                <option value="km">{t!("page-kilometres")}</option>
                <option value="miles" selected=look.in_miles>
                    {t!("page-miles")}
                </option>
            </select>
        </label>
    }
}
