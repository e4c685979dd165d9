//! Reads GPX tracks, routes and waypoints.
//!
//! The segments of one track are joined, because the ship got from each to the next somehow.

use super::xml::{XmlEvent, XmlReader};
use super::{Format, TextSource, points};
use crate::base::display;
use crate::base::error::Error;
use crate::base::parse::number::parse_number;
use crate::base::time::{MS_PER_HOUR, Timestamp};
use crate::base::units::{KM_PER_NAUTICAL_MILE, LatLon};
use crate::files::tracks::builder::{TrackBuilder, TrackKind};
use crate::files::tracks::collector::{SkipReason, TrackCollector, check_fix_count, parse_position};
use crate::voyage::track::{LegKind, TrackPoint, find_jumps};

/// A lower planned speed counts as not set.
const MIN_PLANNED_KNOTS: f64 = 0.1;
/// Planned times are capped, so that they cannot overflow.
const MAX_PLANNED_HOURS: f64 = 1e6;

pub(super) const FORMAT: Format = Format {
    name: "GPX",
    recognises: |source| source.xml_root == "gpx",
    read: |source, collector| Box::pin(read(source, collector)),
};

/// What OpenCPN stores of a route's schedule.
#[derive(Default)]
struct PlannedSchedule {
    departure: Option<Timestamp>,
    speed_knots: Option<f64>,
    /// Whether single legs have settings of their own, which are not read.
    varies_by_leg: bool,
}

struct GpxReader<'a> {
    collector: &'a mut TrackCollector,
    is_from_opencpn: bool,
    /// The track or route that is being read.
    ship: TrackBuilder,
    schedule: PlannedSchedule,
    /// The position of the point that is being read.
    position: Option<LatLon>,
    /// The time of the point that is being read.
    time: Option<Timestamp>,
    /// The points with which Garmin shapes a leg. They are nested in the route point that the leg leaves.
    shaping_points: Vec<TrackPoint>,
}

async fn read(source: &TextSource<'_>, collector: &mut TrackCollector) -> Result<(), Error> {
    check_fix_count(source.text.matches("<trkpt").count())?;
    let mut reader = GpxReader {
        collector,
        is_from_opencpn: false,
        ship: TrackBuilder::new("", TrackKind::Log),
        schedule: PlannedSchedule::default(),
        position: None,
        time: None,
        shaping_points: Vec::new(),
    };
    let mut xml = source.xml_reader();
    while let Some(event) = xml.next_event().await? {
        match event {
            XmlEvent::Open => reader.open_element(&xml)?,
            XmlEvent::Close => reader.close_element(&xml),
        }
    }
    Ok(())
}

impl GpxReader<'_> {
    fn open_element(&mut self, xml: &XmlReader) -> Result<(), Error> {
        match xml.name() {
            "gpx" => self.is_from_opencpn = xml.attribute("creator").contains("OpenCPN"),
            element @ ("trkpt" | "rtept" | "wpt" | "rpt") => {
                self.collector.count_fix()?;
                match parse_position(&xml.attribute("lat"), &xml.attribute("lon")) {
                    Ok(position) if element == "rpt" => {
                        self.shaping_points.push(TrackPoint::new(position, None, LegKind::GreatCircle));
                    }
                    // A log survives a lost fix, but a route without one of its waypoints is a different route.
                    Err(message) if element != "trkpt" => return Err(xml.error(message)),
                    parsed => {
                        self.position = parsed.ok();
                        self.time = None;
                    }
                }
            }
            "rte_properties" => self.schedule.varies_by_leg = true,
            _ => {}
        }
        Ok(())
    }

    fn close_element(&mut self, xml: &XmlReader) {
        match (xml.parent_name(), xml.name()) {
            ("wpt", key @ ("time" | "desc" | "cmt")) => points::set_property(self.collector, key, xml.text()),
            ("trkpt" | "rtept", "time") => self.time = self.collector.parse_time(xml.text(), || xml.line()),
            (_, "trkpt") => self.finish_track_point(xml),
            (_, "rtept") => {
                if let Some(position) = self.position.take() {
                    self.ship.track.points.push(TrackPoint::new(position, self.time, LegKind::GreatCircle));
                }
                self.ship.track.points.append(&mut self.shaping_points);
            }
            (_, "wpt") => points::finish_point(self.collector, self.position.take(), xml.line()),
            (_, "planned_departure") => self.schedule.departure = self.collector.parse_time(xml.text(), || xml.line()),
            (_, "planned_speed") => {
                self.schedule.speed_knots = parse_number(xml.text()).filter(|knots| *knots >= MIN_PLANNED_KNOTS);
            }
            ("trk" | "rte", "name") => self.ship.track.name = display::excerpt(xml.text()),
            (_, "trk") => self.finish_ship(),
            (_, "rte") => {
                self.ship.kind = TrackKind::Route;
                self.set_route_times();
                self.finish_ship();
            }
            _ => {}
        }
    }

    fn finish_track_point(&mut self, xml: &XmlReader) {
        let is_fix = match self.position.take() {
            Some(position) => {
                self.ship.add_logged_point(TrackPoint::new(position, self.time, LegKind::GreatCircle), || xml.line())
            }
            None => {
                self.ship.record_lost_fix(self.time, || xml.line());
                false
            }
        };
        if !is_fix {
            self.collector.count_skipped(SkipReason::NoFix, || xml.line());
        }
    }

    fn finish_ship(&mut self) {
        let ship = std::mem::replace(&mut self.ship, TrackBuilder::new("", TrackKind::Log));
        self.collector.ships.push(ship);
    }

    /// Keeps a route's times only if they are a schedule that a ship could follow, because plotters also write the
    /// time at which each point was drawn. Otherwise the planned departure and speed give the times, if there are any.
    fn set_route_times(&mut self) {
        let schedule = std::mem::take(&mut self.schedule);
        if !self.is_from_opencpn && has_feasible_times(&self.ship.track.points) {
            return;
        }
        if self.ship.has_times() {
            self.collector.add_note(msg!("track-route-times"));
            self.ship.track.dates_doubtful = !self.is_from_opencpn;
        }
        let track = &mut self.ship.track;
        match (schedule.departure, schedule.speed_knots) {
            (Some(departure), Some(speed_knots)) if !schedule.varies_by_leg => {
                set_times_at_constant_speed(&mut track.points, departure, speed_knots);
                self.collector.add_note(msg!("track-planned-times"));
            }
            _ => {
                for point in &mut track.points {
                    point.time = None;
                }
                track.dates_doubtful |= schedule.departure.is_some() || schedule.varies_by_leg;
            }
        }
    }
}

fn has_feasible_times(points: &[TrackPoint]) -> bool {
    let times_increase = points.windows(2).all(|pair| pair[0].time.is_some() && pair[0].time < pair[1].time);
    times_increase && find_jumps(points).next().is_none()
}

fn set_times_at_constant_speed(points: &mut [TrackPoint], departure: Timestamp, speed_knots: f64) {
    let mut hours: f64 = 0.0;
    let mut previous: Option<TrackPoint> = None;
    for point in points {
        if let Some(previous) = previous {
            hours += previous.chord_km_to(point) / KM_PER_NAUTICAL_MILE / speed_knots;
        }
        point.time = Some(Timestamp(departure.0 + (hours.min(MAX_PLANNED_HOURS) * MS_PER_HOUR as f64) as i64));
        previous = Some(*point);
    }
}
