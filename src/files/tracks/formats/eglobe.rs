//! Routes of SevenCs eGlobe, whose outermost element has the same name as RTZ's.

use super::xml::XmlEvent;
use super::{Format, TextSource};
use crate::base::error::Error;
use crate::files::tracks::builder::TrackBuilder;
use crate::files::tracks::collector::{TrackCollector, parse_position};
use crate::files::tracks::legs::read_leg;
use crate::voyage::track::TrackPoint;

pub(super) const FORMAT: Format = Format {
    name: "eGlobe",
    recognises: |source| source.root == "route" && source.text.contains(" latitude="),
    read: |source, found| Box::pin(read(source, found)),
};

async fn read(source: &TextSource<'_>, found: &mut TrackCollector) -> Result<(), Error> {
    let (mut xml, mut name, mut points, mut are_stated) = (source.xml(), String::new(), Vec::new(), true);
    let (mut position, mut leg) = (None, None);
    while let Some(step) = xml.next().await? {
        match (step, xml.names()) {
            (XmlEvent::Open, ["", "route"]) => name = xml.attribute("name"),
            (XmlEvent::Open, ["waypoint", "position"]) => {
                position = Some(
                    parse_position(&xml.attribute("latitude"), &xml.attribute("longitude"))
                        .map_err(|message| xml.error(message))?,
                );
            }
            (XmlEvent::Close, [_, "legType"]) => leg = read_leg(xml.text()),
            (XmlEvent::Close, [_, "eta" | "etd" | "ETA" | "ETD"]) if !xml.text().is_empty() => {
                found.doubt_dates(msg!("track-schedule-unread"))
            }
            (XmlEvent::Close, ["waypoints", "waypoint"]) => {
                found.count_fix()?;
                let position = position.take().ok_or_else(|| xml.error(msg!("track-waypoint-without-position")))?;
                are_stated &= leg.is_some();
                points.push(TrackPoint::new(position, None, leg.take().unwrap_or_default()));
            }
            _ => {}
        }
    }
    found.ships.push(TrackBuilder::from_waypoints(&name, points, are_stated));
    Ok(())
}
