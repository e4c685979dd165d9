//! Talks to the host: the `<esv902-checker>` element that embeds the page in a frame. `web/embed.js` is the other end.

use crate::api::values::{from_js, to_js};
use crate::base::json::Json;
use crate::base::locale::Language;
use crate::page::form::examples::EXAMPLES;
use crate::page::form::{Draft, LoadedScenario, conditions, load};
use crate::page::platform::browser::on_resize;
use crate::page::state::AppState;
use crate::{Error, scenario};
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::{HtmlElement, MessageEvent};

// The properties of a message, in either direction.
const KIND_KEY: &str = "esv902";
const DETAIL_KEY: &str = "detail";
const TURN_KEY: &str = "turn";

/// The target origin of `postMessage` that lets any parent window receive a message.
const ANY_ORIGIN: &str = "*";

/// The receiver of the page's messages.
#[derive(Clone)]
struct Host {
    origin: String,
    /// The host's count of the inputs that it has set. It is sent back, so that the host can drop a late message about
    /// an earlier input.
    turn: f64,
}

impl Host {
    /// Any parent window. Use this only for messages that reveal nothing of the user's work.
    fn any() -> Self {
        Self { origin: ANY_ORIGIN.into(), turn: 0.0 }
    }

    /// The sender of a message.
    fn from_event(event: &MessageEvent) -> Self {
        let sender_origin = event.origin();
        // A host without an origin cannot be addressed by one.
        let origin = if sender_origin.starts_with("http") { sender_origin } else { ANY_ORIGIN.into() };
        let turn = property(&event.data(), TURN_KEY).as_f64().unwrap_or_default();
        Self { origin, turn }
    }

    fn send(&self, kind: &str, detail: JsValue) {
        let message = js_sys::Object::new();
        for (key, value) in [(KIND_KEY, kind.into()), (DETAIL_KEY, detail), (TURN_KEY, self.turn.into())] {
            let _ = js_sys::Reflect::set(&message, &key.into(), &value);
        }
        if let Ok(Some(parent)) = window().parent() {
            let _ = parent.post_message(&message, &self.origin);
        }
    }
}

/// Sends a message if the host is known. An effect that calls this runs again whenever the host sets a new input.
fn send_if_connected(host: RwSignal<Option<Host>>, kind: &str, detail: JsValue) {
    if let Some(host) = host.get() {
        host.send(kind, detail);
    }
}

/// A property of a JavaScript object, or `undefined` if it cannot be read.
fn property(object: &JsValue, key: &str) -> JsValue {
    js_sys::Reflect::get(object, &key.into()).unwrap_or_default()
}

/// Starts to exchange messages with the host.
///
/// The returned signal turns true once the host has said which scenario to start with. Until then no result is sent,
/// and nothing should be shown.
pub fn connect(app: AppState) -> Signal<bool> {
    let host = RwSignal::new(None::<Host>);
    let is_connected = Signal::derive(move || host.read().is_some());
    let Some(root) = document().document_element() else { return is_connected };
    let root: HtmlElement = root.unchecked_into();

    let listener_root = root.clone();
    window_event_listener(leptos::ev::message, move |event| handle_message(app, host, &listener_root, &event));
    send_results_on_change(app, host);
    send_height_on_resize(root);
    Host::any().send("ready", JsValue::NULL);
    is_connected
}

/// Acts on a message from the parent window. Messages from any other sender are ignored.
fn handle_message(app: AppState, host: RwSignal<Option<Host>>, root: &HtmlElement, event: &MessageEvent) {
    let parent = window().parent().ok().flatten().map(JsValue::from);
    if event.source().map(JsValue::from) != parent {
        return;
    }
    let detail = property(&event.data(), DETAIL_KEY);
    let kind = property(&event.data(), KIND_KEY).as_string().unwrap_or_default();
    match kind.as_str() {
        "scenario" => {
            host.set(Some(Host::from_event(event)));
            if let Err(error) = open_scenario(app, detail) {
                send_if_connected(host, "problem", to_js(&error.problems));
            }
        }
        "draft" => {
            host.set(Some(Host::from_event(event)));
            let draft = from_js(detail, "").ok().and_then(|json| Draft::from_json(&json));
            app.replace_draft(draft.unwrap_or_default());
        }
        "conditions" => {
            let conditions = parse_conditions(detail);
            if let Err(error) = conditions::check(&conditions) {
                Host::from_event(event).send("problem", to_js(&error.problems));
            }
            app.host_conditions.set(conditions);
        }
        "look" => {
            apply_colours(root, &detail);
            if let Some(code) = property(&detail, "lang").as_string() {
                let language = Language::from_code(&code).unwrap_or_default();
                leptos::task::spawn_local(super::language::switch_language(app, language));
            }
        }
        "scrolled" => {
            let scrolled_px = detail.as_f64().unwrap_or(0.0);
            let _ = root.style().set_property("--scrolled", &format!("{scrolled_px}px"));
        }
        _ => {}
    }
}

/// Sends the scenario, the assessment and the voyage to the host whenever they change.
fn send_results_on_change(app: AppState, host: RwSignal<Option<Host>>) {
    Effect::new(move || {
        let prepared = app.prepared.get();
        let is_valid = prepared.input().scenario.problems.is_empty();
        send_if_connected(host, "scenario", to_js(&prepared.input().json));
        // An invalid scenario cannot be loaded again, so the host also keeps the draft in case the frame reloads.
        let draft = if is_valid { Json::Null } else { app.draft.read().to_json() };
        send_if_connected(host, "draft", to_js(&draft));
        if !app.coast.read().is_placeholder() {
            send_if_connected(host, "assessment", to_js(&**app.assessment.read()));
        }
    });
    Effect::new(move || {
        let voyage = app.voyage.voyage().map_or(JsValue::NULL, |voyage| to_js(&*voyage));
        send_if_connected(host, "voyage", voyage);
    });
}

/// Lets the host make its frame as tall as the page.
fn send_height_on_resize(root: HtmlElement) {
    on_resize(&root.clone(), move || {
        let height_px = root.get_bounding_client_rect().height().ceil();
        Host::any().send("height", height_px.into());
    });
}

/// Reads the host's conditions, which may be an object or JSON text.
///
/// Conditions that cannot be read become `false` rather than null, so that they are refused with every verdict.
fn parse_conditions(detail: JsValue) -> Json {
    let unreadable = Json::Bool(false);
    match from_js(detail, conditions::CONDITIONS_KEY) {
        Ok(Json::Text(text)) => scenario::parse_json(&text).unwrap_or(unreadable),
        Ok(json) => json,
        Err(_) => unreadable,
    }
}

/// Puts the host's scenario into the form.
///
/// A bad scenario blanks the form, so that the verdict of an earlier scenario is not taken for this one's.
fn open_scenario(app: AppState, detail: JsValue) -> Result<(), Error> {
    match load_scenario(detail) {
        Ok(loaded) => {
            app.load_scenario(loaded);
            app.show_notice("");
            Ok(())
        }
        Err(error) => {
            app.load_scenario(LoadedScenario::default());
            app.show_warning(t!("page-not-started", cause = error));
            Err(error)
        }
    }
}

/// Reads the host's scenario, which may be an object or JSON text. Null stands for the first example.
fn load_scenario(detail: JsValue) -> Result<LoadedScenario, Error> {
    match from_js(detail, "scenario")? {
        Json::Null => Ok(LoadedScenario { draft: EXAMPLES[0].to_draft(), track: None }),
        Json::Text(text) => load(&scenario::parse_json(&text)?),
        json => load(&json),
    }
}

/// Applies the theme and the accent colour that the host asks for.
fn apply_colours(root: &HtmlElement, detail: &JsValue) {
    let theme = property(detail, "theme").as_string().unwrap_or_default();
    let accent = property(detail, "accent").as_string().unwrap_or_default();
    let is_known_theme = theme == "light" || theme == "dark";
    let _ = root.set_attribute("data-theme", if is_known_theme { &theme } else { "auto" });

    // The accent is passed through a colour property, so that the browser refuses anything that is not a colour.
    let style = root.style();
    if style.remove_property("outline-color").is_ok() {
        let _ = style.set_property("outline-color", &accent);
    }
    if let Ok(colour) = style.get_property_value("outline-color") {
        let _ = style.set_property("--accent", &colour);
    }
}
