//! Keeps users' text as text in XML and CSV.

use crate::base::json::Json;
use crate::base::parse::encoding::is_direction_mark;

/// For XML or SVG content and attributes. Control characters, which XML forbids, become spaces.
pub fn escaped(text: &str) -> String {
    let allowed = text.replace(|c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}'), " ");
    quick_xml::escape::escape(allowed).into_owned()
}

/// A spreadsheet would run text that starts like a formula, so such text gets an apostrophe before it.
pub fn csv_row(cells: &[Json]) -> String {
    let cell = |value: &Json| {
        let Json::Text(text) = value else { return value.to_cell() };
        // Arabic messages keep their figures together with invisible marks, which a spreadsheet would show or compare.
        let text = text.replace(is_direction_mark, "");
        let guard = if text.trim_start().starts_with(['=', '+', '-', '@']) { "'" } else { "" };
        let is_plain = guard.is_empty() && !text.contains([',', ';', '"', '\t', '\r', '\n']);
        if is_plain { text } else { format!("\"{guard}{}\"", text.replace('"', "\"\"")) }
    };
    cells.iter().map(cell).collect::<Vec<_>>().join(",") + "\r\n"
}
