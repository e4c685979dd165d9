//! Detects what kind of file the user has opened, so that one Open command can take every kind.

use super::converters::Workbook;
use super::table::Table;
use super::{ReadContext, archive, patterns, text, tracks};
use crate::base::error::Error;

/// How much of a text is examined. It is enough for any heading, and cheap to decode a second time.
const HEAD_BYTES: usize = 200_000;
const TRACK_KEYS: [&str; 5] = ["coordinates", "updates", "latitude", "lat", "features"];
const SCENARIO_KEYS: [&str; 4] = ["version", "antenna", "carrier", "emission"];
/// The first keys of a file of conditions (`name`, `reference` and `state`) are too common to identify it.
const COMMON_CONDITIONS_KEY_COUNT: usize = 3;

/// The kinds of file that the user can open.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FileKind {
    Scenario,
    /// An administration's own rule set.
    Conditions,
    Tracks,
    /// A measured antenna pattern.
    Pattern,
}

/// Detects a file's kind from its content. Most unclear files count as tracks, and the track reader then says what is
/// wrong with them.
pub async fn detect_kind(bytes: &[u8], context: ReadContext<'_>) -> Result<FileKind, Error> {
    // Only a track file may be larger than a scenario, or be an archive of several files.
    let Ok(members) = archive::unpack(bytes, crate::scenario::MAX_FILE_BYTES, context.progress).await else {
        return Ok(FileKind::Tracks);
    };
    let [member] = &members[..] else { return Ok(FileKind::Tracks) };
    if tracks::is_shapefile(&member.bytes) {
        return Ok(FileKind::Tracks);
    }
    if archive::is_workbook(&member.bytes) {
        let workbook = context.open_workbook(&member.bytes, tracks::MAX_TRACK_BYTES)?;
        return Ok(workbook_kind(&workbook));
    }
    let head_length = member.bytes.len().min(HEAD_BYTES);
    let head = text::decode(&member.bytes[..head_length], context.converters)?;
    if head.trim_start().starts_with('{') {
        let json = text::decode(&member.bytes, context.converters)?;
        return Ok(json_kind(&json));
    }
    text_kind(&head)
}

fn workbook_kind(workbook: &Workbook) -> FileKind {
    let sheets: Vec<_> = (0..workbook.sheets.len()).map(|index| Table::from_sheet(workbook, index)).collect();
    if !sheets.iter().any(has_evident_positions) && sheets.iter().any(patterns::looks_like_pattern) {
        FileKind::Pattern
    } else {
        FileKind::Tracks
    }
}

/// The kind of a text that is not JSON, from its start.
fn text_kind(head: &str) -> Result<FileKind, Error> {
    if tracks::is_non_table_format(head) || has_evident_positions(&tracks::sniff(head)) {
        Ok(FileKind::Tracks)
    } else if patterns::is_grasp(head) || patterns::looks_like_pattern(&patterns::sniff_table(head)) {
        Ok(FileKind::Pattern)
    } else if head.contains(|c: char| c.is_ascii_digit()) {
        Ok(FileKind::Tracks)
    } else {
        Err(Error::in_file(msg!("file-unknown-kind")))
    }
}

fn has_evident_positions(table: &Table) -> bool {
    tracks::position_confidence(table) == tracks::PositionConfidence::Evident
}

/// The kind of a JSON text. It is searched and not parsed, so that a damaged scenario, or one with a mistyped key, is
/// still recognised and then refused as a scenario.
fn json_kind(json: &str) -> FileKind {
    let has_any_key = |keys: &[&str]| keys.iter().any(|key| json.contains(&format!("\"{key}\"")));
    if has_any_key(&TRACK_KEYS) {
        FileKind::Tracks
    } else if has_any_key(&SCENARIO_KEYS) {
        FileKind::Scenario
    } else if has_any_key(&crate::scenario::conditions::KEYS[COMMON_CONDITIONS_KEY_COUNT..]) {
        FileKind::Conditions
    } else {
        FileKind::Tracks
    }
}
