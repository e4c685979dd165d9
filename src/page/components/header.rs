//! The page's header: the title, the toolbar and the menu.

use super::commands;
use super::widgets::{Button, FileHandler, FilePicker};
use crate::base::locale::{Language, translate};
use crate::files::tracks;
use crate::page::form::Draft;
use crate::page::form::examples::{EXAMPLES, Example};
use crate::page::form::history::History;
use crate::page::platform::browser::{focus, focus_soon};
use crate::page::state::import::ANY_FILE;
use crate::page::state::{AppState, Preferences};
use crate::page::wiring::language;
use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen::JsCast;

/// The title and the toolbar, after a button that lets a keyboard user skip to the form.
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
                <HistoryButton
                    label=t!("page-undo")
                    is_possible=|history| !history.earlier.is_empty()
                    step=History::undo
                />
                <Button label=t!("page-print") on_click=|| drop(window().print()) />
                <Menu />
            </nav>
        </header>
    }
}

/// The Undo or the Redo button.
#[component]
fn HistoryButton(
    label: &'static str,
    is_possible: fn(&History) -> bool,
    step: fn(&mut History, &mut Draft),
) -> impl IntoView {
    let app = expect_context::<AppState>();
    let on_click = move |_| {
        step(&mut app.history.write(), &mut app.draft.write());
        app.show_notice("");
    };
    let is_disabled = move || (!is_possible(&app.history.read())).to_string();
    // The `disabled` attribute would drop the keyboard's focus at the last step, so `aria-disabled` is used.
    view! {
        <button type="button" aria-disabled=is_disabled on:click=on_click>
            {label}
        </button>
    }
}

/// The menu of files, exports, preferences and examples. It closes when an entry is chosen, and on a click elsewhere.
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
        let is_inside =
            |selector: &str| target.as_ref().is_some_and(|target| target.closest(selector).ok().flatten().is_some());
        if is_inside(".menu button") {
            close();
        } else if !is_inside(".menu") {
            // The focus stays where the user clicked.
            let Some(menu) = menu.get_untracked() else { return };
            menu.set_open(false);
        }
    });
    on_cleanup(move || listener.remove());
    let clear = move || {
        app.replace_draft(Draft::default());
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
                        max_bytes=tracks::MAX_TRACK_BYTES
                        handler=FileHandler::Import { input: ANY_FILE, kind: None }
                    />
                    <Button label=t!("page-save") on_click=move || spawn_local(commands::save_scenario(app)) />
                    <Button label=t!("page-copy-link") on_click=move || spawn_local(commands::copy_link(app)) />
                    <Button label=t!("page-download-result") on_click=move || commands::download_result(app) />
                    <HistoryButton
                        label=t!("page-redo")
                        is_possible=|history| !history.undone.is_empty()
                        step=History::redo
                    />
                    <PreferenceControls />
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

/// One button for each example, which replaces the form's content with that example.
#[component]
pub fn ExampleButtons() -> impl IntoView {
    let app = expect_context::<AppState>();
    let button = |example: &'static Example| {
        let open = move || {
            app.replace_draft(example.to_draft());
            app.show_notice(t!("page-opened", what = translate(example.title_id)));
        };
        view! { <Button label=translate(example.title_id) on_click=open /> }
    };
    EXAMPLES.iter().map(button).collect_view()
}

/// The choice of language and of the unit of distance. A change builds the page anew, so the focus is put back.
#[component]
fn PreferenceControls() -> impl IntoView {
    let app = expect_context::<AppState>();
    let preferences = app.preferences.get_untracked();
    let set_preferences = move |preferences: Preferences| {
        app.set_preferences(preferences);
        focus_soon("menu".into());
    };
    let on_language_change = move |event| {
        let language = Language::from_code(&event_target_value(&event)).unwrap_or_default();
        spawn_local(async move {
            language::switch_language(app, language).await;
            focus_soon("language".into());
        });
    };
    let on_unit_change = move |event| {
        let in_miles = event_target_value(&event) == "miles";
        set_preferences(Preferences { in_miles, ..preferences });
    };
    let language_option = |language: Language| {
        view! {
            <option value=language.code() lang=language.code() selected=language == Language::present()>
                {language.name()}
            </option>
        }
    };
    view! {
        <label class="option">
            <span>{t!("page-language")}</span>
            <select id="language" on:change=on_language_change>
                {Language::all().map(language_option).collect_view()}
            </select>
        </label>
        <label class="option">
            <span>{t!("page-distances")}</span>
            <select on:change=on_unit_change>
                <option value="km">{t!("page-kilometres")}</option>
                <option value="miles" selected=preferences.in_miles>
                    {t!("page-miles")}
                </option>
            </select>
        </label>
    }
}
