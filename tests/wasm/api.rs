//! Tests of the `Engine` that JavaScript programs use.

use crate::{COAST, DECLARED_SCENARIO};
use esv902::api::engine::Engine;
use js_sys::{JSON, Reflect, Uint8Array};
use wasm_bindgen::prelude::*;
use wasm_bindgen_test::wasm_bindgen_test;

/// Returns the member of `value` at a dotted path, such as `findings.0.id`.
fn get_path(value: &JsValue, path: &str) -> JsValue {
    path.split('.').fold(value.clone(), |parent, key| Reflect::get(&parent, &key.into()).unwrap())
}

fn engine() -> Engine {
    Engine::new(COAST, js_sys::Function::new_no_args("throw new Error()")).unwrap()
}

fn js_bytes(bytes: &[u8]) -> JsValue {
    Uint8Array::from(bytes).into()
}

fn scenario() -> JsValue {
    JSON::parse(DECLARED_SCENARIO).unwrap()
}

#[wasm_bindgen_test]
fn an_assessment_is_a_plain_object() {
    let assessment = engine().assess(scenario()).unwrap();
    let copy = JSON::parse(&String::from(JSON::stringify(&assessment).unwrap())).unwrap();
    assert_eq!(
        [get_path(&copy, "verdict"), get_path(&copy, "agreements_needed.0"), get_path(&copy, "findings.0.id")],
        ["conditional", "IT", "distance"]
    );
}

#[wasm_bindgen_test]
fn nan_throws_an_error_with_problems_and_the_engine_stays_usable() {
    let engine = engine();
    let bad = scenario();
    Reflect::set(&get_path(&bad, "antenna"), &"diameter_m".into(), &f64::NAN.into()).unwrap();
    let thrown = JsValue::from(engine.assess(bad).unwrap_err());
    assert!(thrown.is_instance_of::<js_sys::Error>());
    assert_eq!(get_path(&thrown, "problems.0.field"), "antenna.diameter_m");
    assert!(engine.assess(scenario()).is_ok());
}

#[wasm_bindgen_test]
fn what_is_no_data_is_refused() {
    let engine = engine();
    let looped = scenario();
    Reflect::set(&looped, &"station".into(), &looped).unwrap();
    for bad in [looped, JsValue::UNDEFINED, 7.into(), "text".into(), js_sys::Array::new().into()] {
        assert!(engine.assess(bad.clone()).is_err());
        assert!(engine.read_tracks(&bad, JsValue::NULL).is_err());
        assert!(engine.assess_voyage(scenario(), &bad).is_err());
    }
}

#[wasm_bindgen_test]
fn what_the_readers_give_can_be_assessed() {
    let engine = engine();
    let file = engine.read_tracks(&js_bytes(include_bytes!("../fixtures/tracks/route.rtzp")), JsValue::NULL).unwrap();
    let voyage = engine.assess_voyage(scenario(), &get_path(&file, "tracks.0")).unwrap();
    assert_eq!(
        [get_path(&voyage, "verdict"), get_path(&voyage, "stretches.0.start.time")],
        ["conditional", "2026-06-21T06:00:00Z"]
    );
    let pattern =
        engine.read_pattern(&js_bytes(include_bytes!("../fixtures/patterns/gain.csv")), JsValue::NULL).unwrap();
    assert_eq!(get_path(&pattern, "cuts.0.points.6.1"), 42.6);
}
