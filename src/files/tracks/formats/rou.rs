//! "Chart system route files": blocks of "Key: value" lines. Leg type 1 is a rhumb line.

use super::{Format, TextSource};
use crate::base::error::Error;
use crate::files::lines::numbered_lines;
use crate::files::tracks::builder::TrackBuilder;
use crate::files::tracks::collector::{TrackCollector, parse_position};
use crate::files::tracks::line_reader;
use crate::voyage::track::{LegKind, TrackPoint};

pub(super) const FORMAT: Format = Format {
    name: "ROU",
    recognises: |source| {
        let head = line_reader::head(source.text);
        head.trim_start().starts_with("Chart system route file") || head.contains("\nWAYPOINT: 0")
    },
    read: |source, found| Box::pin(read(source, found)),
};

#[derive(Default)]
struct Block<'a> {
    line: usize,
    lat: &'a str,
    lon: &'a str,
    leg: Option<LegKind>,
}

async fn read(source: &TextSource<'_>, found: &mut TrackCollector) -> Result<(), Error> {
    let (mut name, mut blocks, mut is_waypoint, mut offset) = ("", Vec::<Block>::new(), false, 0);
    for (number, line) in numbered_lines(source.text) {
        offset += line.len();
        source.progress.step(1, offset, source.text.len()).await;
        let Some((key, value)) = line.split_once(':') else { continue };
        let value = value.split(';').next().unwrap_or_default().trim();
        match (key.trim(), blocks.last_mut().filter(|_| is_waypoint)) {
            ("WAYPOINT", _) => {
                found.count_fix()?;
                is_waypoint = true;
                blocks.push(Block { line: number, ..Block::default() });
            }
            (key, _) if key.ends_with("INFORMATION") => is_waypoint = false,
            ("Route name", _) => name = value,
            ("Latitude", Some(block)) => block.lat = value,
            ("Longitude", Some(block)) => block.lon = value,
            ("Leg type", Some(block)) => {
                block.leg = Some(if value == "1" { LegKind::Rhumb } else { LegKind::GreatCircle })
            }
            // These have no year.
            ("ETA", Some(_)) if value.starts_with(|c: char| c.is_ascii_digit()) => {
                found.doubt_dates(msg!("track-schedule-unread"))
            }
            _ => {}
        }
    }
    // A block holds the leg that leaves it.
    let point = |(index, block): (usize, &Block)| {
        let position = parse_position(block.lat, block.lon).map_err(|message| Error::at_line(block.line, message))?;
        Ok(TrackPoint::new(position, None, blocks[index.saturating_sub(1)].leg.unwrap_or_default()))
    };
    let points = blocks.iter().enumerate().map(point).collect::<Result<_, Error>>()?;
    found.ships.push(TrackBuilder::from_waypoints(
        name,
        points,
        blocks.iter().rev().skip(1).all(|block| block.leg.is_some()),
    ));
    Ok(())
}
