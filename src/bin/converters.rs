//! The converters of binary formats as a wasm module of their own. They are large, and a damaged file can make them
//! trap.

#[path = "../files/converters/code_page.rs"]
mod code_page;
#[path = "../files/converters/shapefile.rs"]
mod shapefile;
#[path = "../files/converters/workbook.rs"]
mod workbook;
#[path = "../files/converters/workbook_reader.rs"]
mod workbook_reader;

use wasm_bindgen::prelude::wasm_bindgen;

/// Whether the workbook counts its days from 1904, and then each sheet's name, visibility and cells.
#[wasm_bindgen]
pub fn workbook(bytes: &[u8], max_bytes: usize) -> Result<Vec<String>, String> {
    let workbook = workbook_reader::open(bytes, max_bytes)?;
    let mut texts = vec![workbook.counts_days_from_1904.to_string()];
    for sheet in workbook.sheets {
        texts.extend([sheet.name, sheet.is_visible.to_string(), sheet.csv]);
    }
    Ok(texts)
}

/// Whether any attributes could not be read, and then the features.
#[wasm_bindgen]
pub fn shapefile(shp: &[u8], shx: &[u8], dbf: &[u8], cpg: &[u8], max_bytes: usize) -> Result<Vec<String>, String> {
    let layer = shapefile::open(shapefile::ShapefileParts { shp, shx, dbf, cpg }, max_bytes)?;
    Ok(vec![layer.has_unread_attributes.to_string(), layer.geojson])
}

/// The name of the code page that some text is in.
#[wasm_bindgen]
pub fn code_page(sample: &[u8], declared: &str) -> Vec<String> {
    vec![code_page::detect(sample, declared).name().to_owned()]
}

/// The text of some bytes in a code page.
#[wasm_bindgen]
pub fn text(bytes: &[u8], code_page: &str) -> Vec<String> {
    vec![code_page::decode(bytes, code_page)]
}

fn main() {}
