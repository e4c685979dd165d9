//! Reads routes from SevenCs eGlobe.

use super::xml::XmlEvent;
use super::{Format, TextSource};
use crate::base::error::Error;
use crate::files::tracks::builder::TrackBuilder;
use crate::files::tracks::collector::{TrackCollector, parse_position};
use crate::files::tracks::legs::parse_leg_kind;
use crate::voyage::track::TrackPoint;

pub(super) const FORMAT: Format = Format {
    name: "eGlobe",
    // RTZ has the same outermost element, but calls this attribute "lat".
    recognises: |source| source.xml_root == "route" && source.text.contains(" latitude="),
    read: |source, collector| Box::pin(read(source, collector)),
};

async fn read(source: &TextSource<'_>, collector: &mut TrackCollector) -> Result<(), Error> {
    let mut xml = source.xml_reader();
    let mut route_name = String::new();
    let mut points = Vec::new();
    let mut are_legs_stated = true;
    // These two belong to the waypoint that is being read.
    let mut position = None;
    let mut leg = None;
    while let Some(event) = xml.next_event().await? {
        match (event, xml.parent_name(), xml.name()) {
            (XmlEvent::Open, "", "route") => route_name = xml.attribute("name"),
            (XmlEvent::Open, "waypoint", "position") => {
                let parsed = parse_position(&xml.attribute("latitude"), &xml.attribute("longitude"));
                position = Some(parsed.map_err(|message| xml.error(message))?);
            }
            (XmlEvent::Close, _, "legType") => leg = parse_leg_kind(xml.text()),
            (XmlEvent::Close, _, "eta" | "etd" | "ETA" | "ETD") if !xml.text().is_empty() => {
                collector.doubt_dates(msg!("track-schedule-unread"));
            }
            (XmlEvent::Close, "waypoints", "waypoint") => {
                collector.count_fix()?;
                let position = position.take().ok_or_else(|| xml.error(msg!("track-waypoint-without-position")))?;
                are_legs_stated &= leg.is_some();
                points.push(TrackPoint::new(position, None, leg.take().unwrap_or_default()));
            }
            _ => {}
        }
    }
    collector.ships.push(TrackBuilder::from_waypoints(&route_name, points, are_legs_stated));
    Ok(())
}
