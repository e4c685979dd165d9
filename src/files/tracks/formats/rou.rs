//! Reads "chart system route files" (.rou), which are blocks of "Key: value" lines.

use super::{Format, TextSource};
use crate::base::error::Error;
use crate::files::lines::numbered_lines;
use crate::files::tracks::builder::TrackBuilder;
use crate::files::tracks::collector::{TrackCollector, parse_position};
use crate::files::tracks::line_reader;
use crate::voyage::track::{LegKind, TrackPoint};

const RHUMB_LEG_TYPE: &str = "1";

pub(super) const FORMAT: Format =
    Format { name: "ROU", recognises, read: |source, collector| Box::pin(read(source, collector)) };

fn recognises(source: &TextSource) -> bool {
    let head = line_reader::head(source.text);
    head.trim_start().starts_with("Chart system route file") || head.contains("\nWAYPOINT: 0")
}

/// The block of lines that describes one waypoint.
#[derive(Default)]
struct WaypointBlock<'a> {
    first_line: usize,
    lat: &'a str,
    lon: &'a str,
    /// The kind of the leg that leaves this waypoint.
    leaving_leg: Option<LegKind>,
}

async fn read(source: &TextSource<'_>, collector: &mut TrackCollector) -> Result<(), Error> {
    let mut route_name = "";
    let mut blocks: Vec<WaypointBlock> = Vec::new();
    let mut is_in_waypoint = false;
    let mut bytes_read = 0;
    for (line_number, line) in numbered_lines(source.text) {
        bytes_read += line.len();
        source.progress.step(1, bytes_read, source.text.len()).await;
        let Some((key, rest)) = line.split_once(':') else { continue };
        let value = rest.split(';').next().unwrap_or_default().trim();
        let current_block = if is_in_waypoint { blocks.last_mut() } else { None };
        match (key.trim(), current_block) {
            ("WAYPOINT", _) => {
                collector.count_fix()?;
                is_in_waypoint = true;
                blocks.push(WaypointBlock { first_line: line_number, ..WaypointBlock::default() });
            }
            (key, _) if key.ends_with("INFORMATION") => is_in_waypoint = false,
            ("Route name", _) => route_name = value,
            ("Latitude", Some(block)) => block.lat = value,
            ("Longitude", Some(block)) => block.lon = value,
            ("Leg type", Some(block)) => {
                block.leaving_leg = Some(if value == RHUMB_LEG_TYPE { LegKind::Rhumb } else { LegKind::GreatCircle });
            }
            // The times of arrival cannot be used, because they have no year.
            ("ETA", Some(_)) if value.starts_with(|c: char| c.is_ascii_digit()) => {
                collector.doubt_dates(msg!("track-schedule-unread"));
            }
            _ => {}
        }
    }
    collector.ships.push(build_route(route_name, &blocks)?);
    Ok(())
}

fn build_route(name: &str, blocks: &[WaypointBlock]) -> Result<TrackBuilder, Error> {
    let mut points = Vec::with_capacity(blocks.len());
    for (index, block) in blocks.iter().enumerate() {
        let position =
            parse_position(block.lat, block.lon).map_err(|message| Error::at_line(block.first_line, message))?;
        // A point holds the leg that arrives at it, which the file states in the block before.
        let arriving_leg = blocks[index.saturating_sub(1)].leaving_leg.unwrap_or_default();
        points.push(TrackPoint::new(position, None, arriving_leg));
    }
    // No leg leaves the last waypoint.
    let are_legs_stated = blocks.iter().rev().skip(1).all(|block| block.leaving_leg.is_some());
    Ok(TrackBuilder::from_waypoints(name, points, are_legs_stated))
}
