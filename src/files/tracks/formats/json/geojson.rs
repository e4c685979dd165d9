//! GeoJSON's features and geometries, and those of OGC Moving Features.

use super::Reader;
use super::records::scalars;
use crate::base::error::Error;
use crate::base::json::Json;
use crate::base::parse::time::read_written;
use crate::base::units::LatLon;
use crate::base::{display, doubt};
use crate::files::tracks::builder::TrackBuilder;
use crate::files::tracks::datum;
use crate::files::tracks::formats::points;

const NAME_KEYS: [&str; 7] = ["name", "title", "mmsi", "imo", "vessel", "vessel_name", "ship"];
const GEOMETRIES: [&str; 7] =
    ["Point", "MultiPoint", "LineString", "MultiLineString", "Polygon", "MultiPolygon", "GeometryCollection"];

fn positions(line: &Json) -> Vec<LatLon> {
    line.pairs().iter().map(|&[lon_deg, lat_deg]| LatLon { lat_deg, lon_deg }).collect()
}

/// A list of so many times, under whatever key. For a part of a line, it is that item of a list of lists.
fn times_in(value: &Json, count: usize, part: Option<usize>) -> Option<&[Json]> {
    let list =
        part.and_then(|part| value.items().get(part)).filter(|item| !item.items().is_empty()).unwrap_or(value).items();
    let is_times = list.len() == count
        && list.iter().find(|time| !time.is_null()).is_some_and(|time| read_written(&time.to_cell()).is_some());
    match value {
        Json::Object(entries) => entries.iter().find_map(|(_, inner)| times_in(inner, count, part)),
        _ if is_times => Some(list),
        _ => value
            .items()
            .iter()
            .filter(|item| matches!(item, Json::Object(_)))
            .find_map(|inner| times_in(inner, count, part)),
    }
}

fn has_list_of_times(value: &Json) -> bool {
    match value {
        Json::Object(entries) => entries.iter().any(|(_, inner)| has_list_of_times(inner)),
        _ => value
            .items()
            .first()
            .is_some_and(|first| has_list_of_times(first) || read_written(&first.to_cell()).is_some()),
    }
}

impl Reader<'_> {
    /// Returns whether the object is a feature, or a geometry that stands alone.
    pub(super) fn take_feature(&mut self, object: &Json, is_listed: bool) -> Result<bool, Error> {
        let system = object.at("crs.properties");
        if !system.is_null() && !datum::is_like_wgs84(&system.to_text()) {
            self.found
                .doubt(doubt::DATUM, msg!("track-other-datum", name = display::excerpt(&system.at("name").to_cell())));
        }
        let kind = object.at("type").as_str().unwrap_or_default();
        let geometry = match () {
            () if !object.at("temporalGeometry").is_null() => object.at("temporalGeometry"),
            // A feature with a mistyped type must not vanish from the route.
            () if kind == "Feature" || depth(object.at("geometry.coordinates")).is_some() => object.at("geometry"),
            () if is_listed
                && (GEOMETRIES.contains(&kind) || (!kind.is_empty() && depth(object.at("coordinates")).is_some())) =>
            {
                object
            }
            () => return Ok(kind == "FeatureCollection"),
        };
        self.geometry(geometry, object)?;
        self.position_times.clear();
        Ok(true)
    }

    fn geometry(&mut self, geometry: &Json, feature: &Json) -> Result<(), Error> {
        let (kind, coordinates) = (geometry.at("type").as_str().unwrap_or_default(), geometry.at("coordinates"));
        let polygon = |rings: &Json| rings.items().iter().map(positions).collect::<Vec<_>>();
        match (kind, depth(coordinates)) {
            _ if geometry.is_null() => self.point(None, feature),
            ("GeometryCollection", _) => {
                geometry.at("geometries").items().iter().try_for_each(|part| self.geometry(part, feature))?
            }
            ("MultiPoint", Some(1)) if has_list_of_times(feature) => self.track(positions(coordinates), feature, None),
            ("Point" | "MultiPoint", Some(1)) => {
                positions(coordinates).into_iter().for_each(|at| self.point(Some(at), feature))
            }
            ("LineString" | "MovingPoint", Some(1)) => self.track(positions(coordinates), feature, None),
            ("MultiLineString", Some(2)) => {
                self.line_in_parts(coordinates.items().iter().map(positions).collect(), feature)
            }
            ("Polygon", Some(2)) => self.found.polygons.push(polygon(coordinates)),
            ("MultiPolygon", Some(3)) => self.found.polygons.extend(coordinates.items().iter().map(polygon)),
            _ if *coordinates == Json::List(Vec::new()) => {}
            _ => return Err(self.error(msg!("track-unknown-geometry", kind = display::excerpt(kind)))),
        }
        Ok(())
    }

    fn line_in_parts(&mut self, parts: Vec<Vec<LatLon>>, feature: &Json) {
        let has_times_for_each = parts.first().is_some_and(|first| times_in(feature, first.len(), Some(0)).is_some());
        if !has_times_for_each {
            for line in points::joined(parts, self.found) {
                self.track(line, feature, None);
            }
            return;
        }
        for (index, part) in parts.into_iter().enumerate() {
            self.track(part, feature, Some(index));
            if index > 0 && self.found.joins_line_parts && join_last_two(&mut self.found.ships) {
                self.found.note(msg!("track-parts-joined"));
            }
        }
    }

    fn point(&mut self, position: Option<LatLon>, feature: &Json) {
        values(feature, &mut |key, value| self.found.records.set(key, value));
        if let [Some(time)] = self.position_times[..] {
            self.found.records.set("Point time", &time.to_string());
        }
        let line = self.line();
        points::add(self.found, position, line);
    }

    fn track(&mut self, positions: Vec<LatLon>, feature: &Json, part: Option<usize>) {
        let (mut all, count, line) = (Vec::new(), positions.len(), self.line());
        values(feature, &mut |key, value| all.push((key.to_owned(), value.to_owned())));
        let name = NAME_KEYS.iter().find_map(|wanted| all.iter().find(|(key, _)| key.eq_ignore_ascii_case(wanted)));
        let mut ship = points::line(name.map_or("", |(_, name)| name), positions, &all, self.found, line);
        let times: Vec<_> = match times_in(feature, count, part) {
            Some(times) => times.iter().map(|time| self.found.parse_time(&time.to_cell(), || line)).collect(),
            None => self.position_times.drain(..count.min(self.position_times.len())).collect(),
        };
        if times.len() == count {
            ship.track.points.iter_mut().zip(times).for_each(|(point, time)| point.time = time);
            ship.track.dates_doubtful = false;
        } else {
            ship.track.dates_doubtful |= !times.is_empty() || has_list_of_times(feature);
        }
        self.found.ships.push(ship);
    }
}

/// A feature's properties, and what stands beside them.
fn values(feature: &Json, take: &mut dyn FnMut(&str, &str)) {
    let Json::Object(entries) = feature else { return };
    scalars(feature.at("properties"), &mut String::new(), take);
    for (key, value) in entries
        .iter()
        .filter(|(key, _)| !["type", "properties", "geometry", "coordinates", "bbox", "crs"].contains(&key.as_str()))
    {
        scalars(value, &mut key.clone(), take);
    }
}

/// Joins them unless their times overlap, and returns whether it did.
fn join_last_two(ships: &mut Vec<TrackBuilder>) -> bool {
    let [.., TrackBuilder { track: before, .. }, TrackBuilder { track: after, .. }] = &mut ships[..] else {
        return false;
    };
    let times = before.points.last().and_then(|end| end.time).zip(after.points.first().and_then(|start| start.time));
    if times.is_some_and(|(end, start)| start < end) {
        return false;
    }
    before.points.append(&mut after.points);
    before.dates_doubtful |= after.dates_doubtful;
    ships.pop();
    true
}

/// 1 for a line, 2 for a list of lines, and so on; `None` if it is uneven.
fn depth(coordinates: &Json) -> Option<usize> {
    if let Json::Pairs(_) = coordinates {
        return Some(1);
    }
    let mut depths = coordinates.items().iter().map(depth);
    let first = depths.next()??;
    depths.all(|other| other == Some(first)).then_some(first + 1)
}
