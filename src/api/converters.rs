//! Calls the converters of workbooks, shapefiles and code pages, which are in a wasm module of their own.
//!
//! `src/bin/converters.rs` is that module. Each of its functions returns a list of strings, and documents their order.

use crate::files::converters::{ConversionError, Converters, ShapefileLayer, ShapefileParts, Sheet, Workbook};
use js_sys::{Array, Function, Uint8Array};
use std::cell::Cell;
use wasm_bindgen::JsValue;

/// The converters' wasm module, which may not have been loaded yet.
pub struct ConverterModule {
    /// A JavaScript function that takes the name of one of the module's functions and a list of arguments, and calls
    /// that function. It is `None` until the module is loaded.
    dispatch: Option<Function>,
    was_needed_before_loading: Cell<bool>,
}

impl ConverterModule {
    /// Without a `dispatch` function, every conversion fails with `ConversionError::NotLoaded`.
    pub fn new(dispatch: Option<Function>) -> Self {
        Self { dispatch, was_needed_before_loading: Cell::new(false) }
    }

    /// Returns whether a reader has needed the module while it was not loaded.
    pub fn was_needed(&self) -> bool {
        self.was_needed_before_loading.get()
    }

    /// Calls one of the module's functions, and returns the strings that it gives.
    fn call(&self, name: &str, arguments: &[JsValue]) -> Result<impl Iterator<Item = String> + use<>, ConversionError> {
        let Some(dispatch) = &self.dispatch else {
            self.was_needed_before_loading.set(true);
            return Err(ConversionError::NotLoaded);
        };
        let arguments: Array = arguments.iter().collect();
        // The module throws a string that says what is wrong with a bad file. If it traps, it throws something else,
        // and the reason is left empty.
        let strings = dispatch
            .call2(&JsValue::NULL, &name.into(), &arguments)
            .map_err(|thrown| ConversionError::BadFile(thrown.as_string().unwrap_or_default()))?;
        Ok(Array::from(&strings).into_iter().map(|string| string.as_string().unwrap_or_default()))
    }
}

fn js_bytes(bytes: &[u8]) -> JsValue {
    Uint8Array::from(bytes).into()
}

fn is_true(string: Option<String>) -> bool {
    string.as_deref() == Some("true")
}

impl Converters for ConverterModule {
    fn workbook(&self, bytes: &[u8], max_bytes: usize) -> Result<Workbook, ConversionError> {
        let mut strings = self.call("workbook", &[js_bytes(bytes), (max_bytes as f64).into()])?;
        let mut workbook = Workbook { counts_days_from_1904: is_true(strings.next()), sheets: Vec::new() };
        while let Some(name) = strings.next() {
            let is_visible = is_true(strings.next());
            workbook.sheets.push(Sheet { name, is_visible, csv: strings.next().unwrap_or_default() });
        }
        Ok(workbook)
    }

    fn shapefile(&self, parts: ShapefileParts, max_bytes: usize) -> Result<ShapefileLayer, ConversionError> {
        let arguments = [
            js_bytes(parts.shp),
            js_bytes(parts.shx),
            js_bytes(parts.dbf),
            js_bytes(parts.cpg),
            (max_bytes as f64).into(),
        ];
        let mut strings = self.call("shapefile", &arguments)?;
        let has_unread_attributes = is_true(strings.next());
        Ok(ShapefileLayer { has_unread_attributes, geojson: strings.next().unwrap_or_default() })
    }

    fn code_page(&self, sample: &[u8], declared: &str) -> Result<String, ConversionError> {
        let mut strings = self.call("code_page", &[js_bytes(sample), declared.into()])?;
        Ok(strings.next().unwrap_or_default())
    }

    fn text(&self, bytes: &[u8], code_page: &str) -> Result<String, ConversionError> {
        let mut strings = self.call("text", &[js_bytes(bytes), code_page.into()])?;
        Ok(strings.next().unwrap_or_default())
    }
}
