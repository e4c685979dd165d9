//! Reads a file, a workbook's sheet, or each file of an archive.

use super::found::Found;
use super::{MAX_BYTES, formats, table};
use crate::base::problem::Error;
use crate::base::{doubt, figures};
use crate::files::table::Table;
use crate::files::{Reader, archive, text};

/// What lies beside the tracks in an archive, and holds none.
const ATTACHMENTS: [&str; 20] = [
    ".png",
    ".jpg",
    ".jpeg",
    ".gif",
    ".bmp",
    ".svg",
    ".ico",
    ".tif",
    ".pdf",
    ".md",
    ".html",
    ".htm",
    ".css",
    ".xsd",
    ".dae",
    ".sig",
    ".sign",
    ".md5",
    ".ds_store",
    "thumbs.db",
];
/// A file with no positions is harmless under such a name.
const DESCRIPTIONS: [&str; 5] = ["readme", "read_me", "licen", "metadata", "manifest"];

pub fn is_attachment(name: &str) -> bool {
    ATTACHMENTS.iter().any(|ending| name.to_lowercase().ends_with(ending))
}

pub async fn read(bytes: &[u8], reader: Reader<'_>, found: &mut Found) -> Result<(), Error> {
    let mut members = archive::unpack(bytes, MAX_BYTES, reader.pace).await?;
    members.retain(|member| !is_attachment(&member.name));
    if let [only] = &members[..] {
        read_one(&only.bytes, reader, found).await?;
        found.doubt_links(&[]);
        return Ok(());
    }
    let (names, mut first_error): (Vec<_>, _) = (members.iter().map(|member| member.name.clone()).collect(), None);
    for member in members {
        let mut part = Found::new(reader.options);
        let outcome = read_one(&member.bytes, reader, &mut part).await;
        let (name, is_empty) =
            (figures::excerpt(&member.name), part.ships.iter().all(|ship| ship.track.points.is_empty()));
        match outcome {
            Err(error) if !member.bytes.trim_ascii().is_empty() => {
                found.doubt(doubt::UNUSED_DATA, t!("track-member-unread", name, cause = error));
                first_error.get_or_insert(Error::file(t!("track-member-unread", name, cause = error)));
            }
            _ if is_description(&member.name) && part.is_guess() => found.note(t!("track-member-left-out", name)),
            _ if is_empty && may_hold_fixes(&member) => {
                found.doubt(doubt::UNUSED_DATA, t!("track-member-unused", name))
            }
            _ if is_empty && part.links.is_empty() => found.note(t!("track-member-left-out", name)),
            _ => found.absorb(part)?,
        }
    }
    found.doubt_links(&names);
    first_error.filter(|_| found.ships.is_empty()).map_or(Ok(()), Err)
}

/// For the members of an archive that is read as a stream.
pub fn may_be_log(name: &str) -> bool {
    !is_attachment(name) && !is_description(name)
}

fn is_description(name: &str) -> bool {
    DESCRIPTIONS.iter().any(|part| name.to_lowercase().contains(part))
}

fn may_hold_fixes(member: &archive::Member) -> bool {
    let is_xml = [".kml", ".xml"].iter().any(|ending| member.name.to_lowercase().ends_with(ending));
    member.bytes.iter().any(u8::is_ascii_digit) && !is_description(&member.name) && !is_xml
}

async fn read_one(bytes: &[u8], reader: Reader<'_>, found: &mut Found) -> Result<(), Error> {
    if !archive::is_workbook(bytes) {
        formats::read(&text::decode(bytes, reader.converters)?, reader.options, reader.pace, found).await?;
        return formats::points::settle(found, reader.options, reader.pace).await;
    }
    let sheets = reader.workbook(bytes, MAX_BYTES)?.sheets;
    let holding: Vec<_> =
        (0..sheets.len()).filter(|index| table::looks_like_positions(&Table::csv(&sheets[*index].csv))).collect();
    let asked = reader.options.sheet_among(&sheets)?;
    let chosen = asked.or(holding.first().copied()).unwrap_or_default();
    if asked.is_none() && holding.len() > 1 {
        let others: Vec<_> = holding[1..].iter().map(|index| figures::excerpt(&sheets[*index].name)).collect();
        found.doubt(
            doubt::UNUSED_DATA,
            t!("track-other-sheets", name = figures::excerpt(&sheets[chosen].name), others = figures::list(&others)),
        );
    }
    found.formats.push(t!("track-workbook"));
    let outcome = table::read(&Table::csv(&sheets[chosen].csv), reader.options, reader.pace, found).await;
    found.table.iter_mut().for_each(|table| table.in_workbook(&sheets, chosen));
    outcome.map(drop)
}
