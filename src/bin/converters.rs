//! Builds the converters of binary formats as a wasm module of their own.
//!
//! They are kept apart from the page because they are large, and because a damaged file can make them trap. Every
//! export returns a list of strings, so that the caller can treat them all alike.

#[path = "../files/converters/code_page.rs"]
mod code_page;
#[path = "../files/converters/shapefile.rs"]
mod shapefile;
#[path = "../files/converters/workbook.rs"]
mod workbook;
#[path = "../files/converters/workbook_reader.rs"]
mod workbook_reader;

use wasm_bindgen::prelude::wasm_bindgen;

/// Converts a workbook. The first string tells whether it counts its days from 1904. Three strings follow for each
/// sheet: its name, whether it is visible, and its cells as CSV.
#[wasm_bindgen]
pub fn workbook(bytes: &[u8], max_bytes: usize) -> Result<Vec<String>, String> {
    let workbook = workbook_reader::open(bytes, max_bytes)?;
    let mut texts = vec![workbook.counts_days_from_1904.to_string()];
    for sheet in workbook.sheets {
        texts.extend([sheet.name, sheet.is_visible.to_string(), sheet.csv]);
    }
    Ok(texts)
}

/// Converts a shapefile. The first string tells whether any attributes could not be read, and the second holds the
/// features as GeoJSON.
#[wasm_bindgen]
pub fn shapefile(shp: &[u8], shx: &[u8], dbf: &[u8], cpg: &[u8], max_bytes: usize) -> Result<Vec<String>, String> {
    let layer = shapefile::open(shapefile::ShapefileParts { shp, shx, dbf, cpg }, max_bytes)?;
    Ok(vec![layer.has_unread_attributes.to_string(), layer.geojson])
}

/// Detects the code page of a sample of text. The only string is the name of the code page.
#[wasm_bindgen]
pub fn code_page(sample: &[u8], declared: &str) -> Vec<String> {
    vec![code_page::detect(sample, declared).name().to_owned()]
}

/// Decodes bytes from the named code page. The only string is the text.
#[wasm_bindgen]
pub fn text(bytes: &[u8], code_page: &str) -> Vec<String> {
    vec![code_page::decode(bytes, code_page)]
}

fn main() {}
