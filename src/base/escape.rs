//! Escapes the user's text for XML and CSV, so that it is never taken for markup or a formula.

use crate::base::json::Json;
use crate::base::parse::encoding::is_direction_mark;

/// Escapes text for the content or an attribute of XML or SVG. Control characters, which XML forbids, become spaces.
pub fn escape_xml(text: &str) -> String {
    let allowed = text.replace(|c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}'), " ");
    quick_xml::escape::escape(allowed).into_owned()
}

/// Writes one row of CSV, with its line ending.
pub fn csv_row(cells: &[Json]) -> String {
    cells.iter().map(csv_cell).collect::<Vec<_>>().join(",") + "\r\n"
}

fn csv_cell(value: &Json) -> String {
    let Json::Text(text) = value else { return value.to_cell() };
    // Arabic messages keep their figures together with invisible marks, which a spreadsheet would show or compare.
    let text = text.replace(is_direction_mark, "");
    let starts_like_formula = text.trim_start().starts_with(['=', '+', '-', '@']);
    let needs_quotes = starts_like_formula || text.contains([',', ';', '"', '\t', '\r', '\n']);
    if !needs_quotes {
        return text;
    }
    // An apostrophe stops a spreadsheet from running the text as a formula.
    let prefix = if starts_like_formula { "'" } else { "" };
    format!("\"{prefix}{}\"", text.replace('"', "\"\""))
}
