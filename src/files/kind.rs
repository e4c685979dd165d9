//! Tells a scenario from a track file from a pattern, so that one Open takes them all.

use super::table::Table;
use super::{ReadContext, archive, patterns, text, tracks};
use crate::base::error::Error;

/// Enough for any heading, and little to decode twice.
const HEAD_BYTES: usize = 200_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FileKind {
    Scenario,
    Conditions,
    Tracks,
    Pattern,
}

pub async fn kind(bytes: &[u8], reader: ReadContext<'_>) -> Result<FileKind, Error> {
    // Nothing else is as large as a track file may be.
    let Ok(members) = archive::unpack(bytes, crate::scenario::MAX_FILE_BYTES, reader.progress).await else {
        return Ok(FileKind::Tracks);
    };
    let [only] = &members[..] else { return Ok(FileKind::Tracks) };
    if tracks::is_shapefile(&only.bytes) {
        return Ok(FileKind::Tracks);
    } else if archive::is_workbook(&only.bytes) {
        let workbook = reader.workbook(&only.bytes, tracks::MAX_BYTES)?;
        let any = |looks: fn(&Table) -> bool| {
            (0..workbook.sheets.len()).any(|index| looks(&Table::of_sheet(&workbook, index)))
        };
        return Ok(if !any(shows_positions) && any(patterns::looks_like_pattern) {
            FileKind::Pattern
        } else {
            FileKind::Tracks
        });
    }
    let head = text::decode(&only.bytes[..only.bytes.len().min(HEAD_BYTES)], reader.converters)?;
    if head.trim_start().starts_with('{') {
        return Ok(of_json(&text::decode(&only.bytes, reader.converters)?));
    }
    match () {
        () if tracks::names_a_format(&head) || shows_positions(&tracks::sniff(&head)) => Ok(FileKind::Tracks),
        () if patterns::is_grasp(&head) || patterns::looks_like_pattern(&patterns::sniff(&head)) => {
            Ok(FileKind::Pattern)
        }
        () if head.contains(|c: char| c.is_ascii_digit()) => Ok(FileKind::Tracks),
        () => Err(Error::file(msg!("file-unknown-kind"))),
    }
}

fn shows_positions(table: &Table) -> bool {
    tracks::positions_in(table) == tracks::PositionConfidence::Evident
}

/// A damaged scenario, or one with a mistyped key, is still a scenario, and is refused as one.
fn of_json(content: &str) -> FileKind {
    let has = |keys: &[&str]| keys.iter().any(|key| content.contains(&format!("\"{key}\"")));
    let limits = &crate::scenario::conditions::KEYS[3..];
    match () {
        () if has(&["coordinates", "updates", "latitude", "lat", "features"]) => FileKind::Tracks,
        () if has(&["version", "antenna", "carrier", "emission"]) => FileKind::Scenario,
        () if has(limits) => FileKind::Conditions,
        () => FileKind::Tracks,
    }
}
