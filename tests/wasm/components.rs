//! Tests that mount the whole page and use it through the DOM.

use crate::{COAST, DECLARED_SCENARIO};
use esv902::Coast;
use esv902::page::components::App;
use esv902::page::state::AppState;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use wasm_bindgen_test::wasm_bindgen_test;
use web_sys::{Event, HtmlElement, HtmlInputElement};

struct Page {
    root: HtmlElement,
    /// Dropping this handle unmounts the page.
    _mounted: Box<dyn std::any::Any>,
}

impl Page {
    /// Mounts the page for a ship off Sicily, with no agreement.
    async fn open() -> Self {
        let root: HtmlElement = document().create_element("div").unwrap().unchecked_into();
        document().body().unwrap().append_child(&root).unwrap();
        let mounted = leptos::mount::mount_to(root.clone(), || {
            let work = AppState::new(Coast::from_bytes(COAST).unwrap());
            work.draft.set(esv902::page::form::load_file(DECLARED_SCENARIO.as_bytes()).unwrap().draft);
            work.settle();
            view! { <App app=work /> }
        });
        leptos::task::tick().await;
        Self { root, _mounted: Box::new(mounted) }
    }

    fn find(&self, selector: &str) -> HtmlElement {
        self.root.query_selector(selector).unwrap().unwrap_or_else(|| panic!("no {selector}")).unchecked_into()
    }

    fn text(&self, selector: &str) -> String {
        self.find(selector).text_content().unwrap()
    }

    fn verdict(&self) -> String {
        self.find("[data-verdict]").get_attribute("data-verdict").unwrap()
    }

    async fn fill(&self, selector: &str, text: &str) {
        let input: HtmlInputElement = self.find(selector).unchecked_into();
        input.set_value(text);
        input.dispatch_event(&Event::new("input").unwrap()).unwrap();
        leptos::task::tick().await;
    }

    async fn click(&self, selector: &str) {
        self.find(selector).click();
        leptos::task::tick().await;
    }
}

async fn sleep_ms(duration_ms: i32) {
    let timer = js_sys::Promise::new(&mut |resolve, _| {
        window().set_timeout_with_callback_and_timeout_and_arguments_0(&resolve, duration_ms).unwrap();
    });
    wasm_bindgen_futures::JsFuture::from(timer).await.unwrap();
}

#[wasm_bindgen_test]
async fn ticking_an_agreement_settles_the_coast() {
    let page = Page::open().await;
    assert_eq!(page.verdict(), "conditional");
    page.click("[aria-label='Agreement with Italy']").await;
    assert_eq!(page.verdict(), "compliant");
    page.click("[aria-label='Agreement with Italy']").await;
    assert_eq!(page.verdict(), "conditional");
}

#[wasm_bindgen_test]
async fn an_unreadable_field_keeps_its_text_and_says_what_to_type() {
    let page = Page::open().await;
    page.fill("[id='antenna.diameter_m']", "-").await;
    assert_eq!(page.verdict(), "incomplete");
    assert_eq!(page.find("[aria-invalid=true]").unchecked_into::<HtmlInputElement>().value(), "-");
    assert!(page.text("[id='antenna.diameter_m-problem']").contains("120 cm"));
}

#[wasm_bindgen_test]
async fn a_breach_comes_first_and_is_drawn() {
    let page = Page::open().await;
    page.fill("[id='emission.off_axis.points[2].level']", "-4").await;
    assert_eq!(page.find("[data-finding]").get_attribute("data-finding").unwrap(), "off_axis");
    sleep_ms(300).await;
    assert!(page.text("#mask-chart").contains("2.1 dB over at 48°"));
}

#[wasm_bindgen_test]
async fn a_finding_leads_to_its_input_in_a_closed_fold() {
    let page = Page::open().await;
    page.click("[data-finding=identification] button").await;
    page.click("[data-finding=identification] .link").await;
    assert_eq!(document().active_element().unwrap().id(), "declarations.identification");
}
