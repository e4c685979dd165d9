//! Talks to the `<esv902-checker>` element around the page. `web/embed.js` is the other end.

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

const TYPE_KEY: &str = "esv902";
const DETAIL_KEY: &str = "detail";
const TURN_KEY: &str = "turn";

/// Whom to tell, and which of its scenarios the news is about.
#[derive(Clone)]
struct Host {
    origin: String,
    turn: f64,
}

impl Host {
    /// For what says nothing of the user's work.
    fn anyone() -> Self {
        Self { origin: "*".into(), turn: 0.0 }
    }

    fn of(event: &MessageEvent) -> Self {
        // A host without an origin cannot be addressed by one.
        let origin = Some(event.origin()).filter(|origin| origin.starts_with("http")).unwrap_or(Self::anyone().origin);
        Self { origin, turn: part(&event.data(), TURN_KEY).as_f64().unwrap_or_default() }
    }

    fn tell(&self, kind: &str, detail: JsValue) {
        let message = js_sys::Object::new();
        for (key, value) in [(TYPE_KEY, kind.into()), (DETAIL_KEY, detail), (TURN_KEY, self.turn.into())] {
            let _ = js_sys::Reflect::set(&message, &key.into(), &value);
        }
        let _ = window().parent().ok().flatten().map(|parent| parent.post_message(&message, &self.origin));
    }
}

fn part(object: &JsValue, key: &str) -> JsValue {
    js_sys::Reflect::get(object, &key.into()).unwrap_or_default()
}

/// Returns whether the host has said what to start with. Until then nothing is told, and nothing should be shown.
pub fn serve(work: AppState) -> Signal<bool> {
    let host = RwSignal::new(None::<Host>);
    let has_heard = Signal::derive(move || host.read().is_some());
    let Some(root) = document().document_element().map(JsCast::unchecked_into::<HtmlElement>) else { return has_heard };
    let tell = move |kind: &str, detail: JsValue| host.get().map_or((), |host| host.tell(kind, detail));

    let styled = root.clone();
    window_event_listener(leptos::ev::message, move |event: MessageEvent| {
        let parent = window().parent().ok().flatten().map(JsValue::from);
        if event.source().map(JsValue::from) != parent {
            return;
        }
        let detail = part(&event.data(), DETAIL_KEY);
        match part(&event.data(), TYPE_KEY).as_string().unwrap_or_default().as_str() {
            "scenario" => {
                host.set(Some(Host::of(&event)));
                if let Err(error) = take_scenario(work, detail) {
                    tell("problem", to_js(&error.problems));
                }
            }
            "draft" => {
                host.set(Some(Host::of(&event)));
                work.replace(from_js(detail, "").ok().as_ref().and_then(Draft::from_json).unwrap_or_default());
            }
            "conditions" => {
                let conditions = given_conditions(detail);
                if let Err(error) = conditions::check(&conditions) {
                    Host::of(&event).tell("problem", to_js(&error.problems));
                }
                work.host_conditions.set(conditions);
            }
            "look" => {
                take_look(&styled, &detail);
                let language =
                    part(&detail, "lang").as_string().map(|code| Language::from_code(&code).unwrap_or_default());
                language
                    .into_iter()
                    .for_each(|language| leptos::task::spawn_local(super::language::choose(work, language)));
            }
            "scrolled" => {
                drop(styled.style().set_property("--scrolled", &format!("{}px", detail.as_f64().unwrap_or(0.0))))
            }
            _ => {}
        }
    });

    Effect::new(move || {
        let judged = work.prepared.get();
        let is_sound = judged.input().scenario.problems.is_empty();
        tell("scenario", to_js(&judged.input().json));
        tell("draft", to_js(&if is_sound { Json::Null } else { work.draft.read().to_json() }));
        if !work.coast.read().is_awaited() {
            tell("assessment", to_js(&**work.assessment.read()));
        }
    });
    Effect::new(move || tell("voyage", work.voyage.voyage().map_or(JsValue::NULL, |voyage| to_js(&*voyage))));
    on_resize(&root.clone(), move || {
        Host::anyone().tell("height", root.get_bounding_client_rect().height().ceil().into())
    });
    Host::anyone().tell("ready", JsValue::NULL);
    has_heard
}

/// What cannot be read stays as it is, so that it is refused with every verdict.
fn given_conditions(given: JsValue) -> Json {
    match from_js(given, conditions::KEY) {
        Ok(Json::Text(written)) => scenario::parse(&written).unwrap_or(Json::Bool(false)),
        other => other.unwrap_or(Json::Bool(false)),
    }
}

/// Nothing means the first example. A bad scenario blanks the form, so that no other's verdict is taken for its.
fn take_scenario(work: AppState, given: JsValue) -> Result<(), Error> {
    let loaded = from_js(given, "scenario").and_then(|json| match json {
        Json::Null => Ok(LoadedScenario { draft: EXAMPLES[0].draft(), track: None }),
        Json::Text(written) => load(&scenario::parse(&written)?),
        json => load(&json),
    });
    work.take_scenario(loaded.clone().unwrap_or_default());
    loaded.map(|_| work.show_notice("")).inspect_err(|error| work.show_warning(t!("page-not-started", cause = error)))
}

fn take_look(root: &HtmlElement, look: &JsValue) {
    let [theme, accent] = ["theme", "accent"].map(|key| part(look, key).as_string().unwrap_or_default());
    let _ = root.set_attribute("data-theme", if matches!(theme.as_str(), "light" | "dark") { &theme } else { "auto" });
    // Through a colour property, the browser refuses whatever is no colour.
    let style = root.style();
    let _ = style.remove_property("outline-color").and_then(|_| style.set_property("outline-color", &accent));
    let _ = style.get_property_value("outline-color").and_then(|colour| style.set_property("--accent", &colour));
}
