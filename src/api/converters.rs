//! Calls the converters in their own wasm module, which `src/bin/converters.rs` builds.

use crate::files::converters::{ConversionError, Converters, ShapefileLayer, ShapefileParts, Sheet, Workbook};
use js_sys::{Array, Function, Uint8Array};
use std::cell::Cell;
use wasm_bindgen::JsValue;

pub struct ConverterModule {
    /// Takes the name of one of the module's functions, and a list of its arguments. `None` until the module is loaded.
    call: Option<Function>,
    was_missed: Cell<bool>,
}

impl ConverterModule {
    pub fn new(call: Option<Function>) -> Self {
        Self { call, was_missed: Cell::new(false) }
    }

    /// Whether a reader has needed the module while it was not loaded.
    pub fn was_missed(&self) -> bool {
        self.was_missed.get()
    }

    /// The module throws a string for a bad file, and anything else if it traps.
    fn run(&self, name: &str, arguments: &[JsValue]) -> Result<impl Iterator<Item = String> + use<>, ConversionError> {
        let Some(call) = &self.call else {
            self.was_missed.set(true);
            return Err(ConversionError::NotLoaded);
        };
        let returned = call
            .call2(&JsValue::NULL, &name.into(), &arguments.iter().collect::<Array>())
            .map_err(|thrown| ConversionError::BadFile(thrown.as_string().unwrap_or_default()))?;
        Ok(Array::from(&returned).into_iter().map(|text| text.as_string().unwrap_or_default()))
    }
}

fn array(bytes: &[u8]) -> JsValue {
    Uint8Array::from(bytes).into()
}

fn is_true(text: Option<String>) -> bool {
    text.is_some_and(|text| text == "true")
}

impl Converters for ConverterModule {
    fn workbook(&self, bytes: &[u8], max_bytes: usize) -> Result<Workbook, ConversionError> {
        let mut texts = self.run("workbook", &[array(bytes), (max_bytes as f64).into()])?;
        let mut workbook = Workbook { counts_days_from_1904: is_true(texts.next()), sheets: Vec::new() };
        while let Some(name) = texts.next() {
            let is_visible = is_true(texts.next());
            workbook.sheets.push(Sheet { name, is_visible, csv: texts.next().unwrap_or_default() });
        }
        Ok(workbook)
    }

    fn shapefile(&self, parts: ShapefileParts, max_bytes: usize) -> Result<ShapefileLayer, ConversionError> {
        let [shp, shx, dbf, cpg] = [parts.shp, parts.shx, parts.dbf, parts.cpg].map(array);
        let mut texts = self.run("shapefile", &[shp, shx, dbf, cpg, (max_bytes as f64).into()])?;
        let has_unread_attributes = is_true(texts.next());
        Ok(ShapefileLayer { has_unread_attributes, geojson: texts.next().unwrap_or_default() })
    }

    fn code_page(&self, sample: &[u8], declared: &str) -> Result<String, ConversionError> {
        Ok(self.run("code_page", &[array(sample), declared.into()])?.next().unwrap_or_default())
    }

    fn text(&self, bytes: &[u8], code_page: &str) -> Result<String, ConversionError> {
        Ok(self.run("text", &[array(bytes), code_page.into()])?.next().unwrap_or_default())
    }
}
