//! Collects the features and geometries of GeoJSON, and those of OGC Moving Features.

use super::JsonReader;
use super::records::for_each_scalar;
use crate::base::error::Error;
use crate::base::json::Json;
use crate::base::parse::time::parse_date_time;
use crate::base::units::LatLon;
use crate::base::{display, doubt};
use crate::files::tracks::builder::TrackBuilder;
use crate::files::tracks::datum;
use crate::files::tracks::formats::points::{self, Property};

/// The properties that may name a line, with the preferred one first.
const NAME_KEYS: &[&str] = &["name", "title", "mmsi", "imo", "vessel", "vessel_name", "ship"];
const GEOMETRY_TYPES: &[&str] =
    &["Point", "MultiPoint", "LineString", "MultiLineString", "Polygon", "MultiPolygon", "GeometryCollection"];
/// The keys that make up the structure of a feature. Any other key counts as a property.
const STRUCTURE_KEYS: &[&str] = &["type", "properties", "geometry", "coordinates", "bbox", "crs"];

impl JsonReader<'_> {
    /// Collects a feature, or a geometry that stands alone. Returns whether the object was GeoJSON and can be dropped,
    /// which a `FeatureCollection` can too.
    pub(super) fn collect_feature(&mut self, object: &Json, is_standalone: bool) -> Result<bool, Error> {
        self.check_coordinate_system(object);
        let Some(geometry) = find_geometry(object, is_standalone) else {
            return Ok(type_name(object) == "FeatureCollection");
        };
        self.collect_geometry(geometry, object)?;
        self.position_times.clear();
        Ok(true)
    }

    fn check_coordinate_system(&mut self, object: &Json) {
        let system = object.at("crs.properties");
        if !system.is_null() && !datum::is_like_wgs84(&system.to_text()) {
            let name = display::excerpt(&system.at("name").to_cell());
            self.collector.add_doubt(doubt::DATUM, msg!("track-other-datum", name));
        }
    }

    fn collect_geometry(&mut self, geometry: &Json, feature: &Json) -> Result<(), Error> {
        // The position of a feature without a geometry may be among its properties.
        if geometry.is_null() {
            self.collect_point(None, feature);
            return Ok(());
        }
        let geometry_type = type_name(geometry);
        let coordinates = geometry.at("coordinates");
        match (geometry_type, nesting_depth(coordinates)) {
            ("GeometryCollection", _) => {
                for part in geometry.at("geometries").items() {
                    self.collect_geometry(part, feature)?;
                }
            }
            ("MultiPoint", Some(1)) if has_list_of_times(feature) => {
                self.collect_line(to_positions(coordinates), feature, None);
            }
            ("Point" | "MultiPoint", Some(1)) => {
                for position in to_positions(coordinates) {
                    self.collect_point(Some(position), feature);
                }
            }
            ("LineString" | "MovingPoint", Some(1)) => self.collect_line(to_positions(coordinates), feature, None),
            ("MultiLineString", Some(2)) => self.collect_line_parts(to_lines(coordinates), feature),
            ("Polygon", Some(2)) => self.collector.polygons.push(to_lines(coordinates)),
            ("MultiPolygon", Some(3)) => self.collector.polygons.extend(coordinates.items().iter().map(to_lines)),
            _ if *coordinates == Json::List(Vec::new()) => {}
            _ => return Err(self.error(msg!("track-unknown-geometry", kind = display::excerpt(geometry_type)))),
        }
        Ok(())
    }

    fn collect_line_parts(&mut self, parts: Vec<Vec<LatLon>>, feature: &Json) {
        let has_times_per_part = parts.first().is_some_and(|first| find_times(feature, first.len(), Some(0)).is_some());
        if !has_times_per_part {
            for positions in points::join_line_parts(parts, self.collector) {
                self.collect_line(positions, feature, None);
            }
            return;
        }
        for (index, positions) in parts.into_iter().enumerate() {
            self.collect_line(positions, feature, Some(index));
            if index > 0 && self.collector.joins_line_parts && try_join_last_two(&mut self.collector.ships) {
                self.collector.add_note(msg!("track-parts-joined"));
            }
        }
    }

    fn collect_point(&mut self, position: Option<LatLon>, feature: &Json) {
        for_each_property(feature, &mut |key, value| self.collector.records.set_value(key, value));
        if let [Some(time)] = self.position_times[..] {
            self.collector.records.set_value("Point time", &time.to_string());
        }
        let line_number = self.current_line();
        points::finish_point(self.collector, position, line_number);
    }

    /// Collects a line as a track. `part_index` is given if the line is one part of a `MultiLineString`.
    fn collect_line(&mut self, positions: Vec<LatLon>, feature: &Json, part_index: Option<usize>) {
        let point_count = positions.len();
        let line_number = self.current_line();
        let mut properties = Vec::new();
        for_each_property(feature, &mut |key, value| properties.push(Property::new(key, value)));
        let name = find_name(&properties).unwrap_or_default();
        let mut ship = points::route_from_line(name, positions, &properties, self.collector, line_number);

        let times: Vec<_> = match find_times(feature, point_count, part_index) {
            Some(times) => {
                times.iter().map(|time| self.collector.parse_time(&time.to_cell(), || line_number)).collect()
            }
            None => {
                let time_count = point_count.min(self.position_times.len());
                self.position_times.drain(..time_count).collect()
            }
        };
        if times.len() == point_count {
            for (point, time) in ship.track.points.iter_mut().zip(times) {
                point.time = time;
            }
            ship.track.dates_doubtful = false;
        } else if !times.is_empty() || has_list_of_times(feature) {
            // There are times, but they cannot be matched with the points.
            ship.track.dates_doubtful = true;
        }
        self.collector.ships.push(ship);
    }
}

fn type_name(object: &Json) -> &str {
    object.at("type").as_str().unwrap_or_default()
}

/// Returns the geometry of a feature, or the object itself if it is a geometry that stands alone.
fn find_geometry(object: &Json, is_standalone: bool) -> Option<&Json> {
    let temporal_geometry = object.at("temporalGeometry");
    if !temporal_geometry.is_null() {
        return Some(temporal_geometry);
    }
    let object_type = type_name(object);
    // Coordinates count whatever the type is, because a feature with a mistyped type must not vanish from the route.
    if object_type == "Feature" || has_coordinates(object.at("geometry")) {
        return Some(object.at("geometry"));
    }
    let is_geometry = GEOMETRY_TYPES.contains(&object_type) || (!object_type.is_empty() && has_coordinates(object));
    if is_standalone && is_geometry { Some(object) } else { None }
}

fn has_coordinates(geometry: &Json) -> bool {
    nesting_depth(geometry.at("coordinates")).is_some()
}

/// Returns 1 for a point or a line, 2 for a list of lines, and so on. Returns `None` if the nesting is uneven, or if
/// there are no positions.
fn nesting_depth(coordinates: &Json) -> Option<usize> {
    if let Json::Pairs(_) = coordinates {
        return Some(1);
    }
    let (first, others) = coordinates.items().split_first()?;
    let item_depth = nesting_depth(first)?;
    if others.iter().all(|other| nesting_depth(other) == Some(item_depth)) { Some(item_depth + 1) } else { None }
}

fn to_positions(coordinates: &Json) -> Vec<LatLon> {
    coordinates.pairs().iter().map(|&[lon_deg, lat_deg]| LatLon { lat_deg, lon_deg }).collect()
}

/// Returns the parts of a `MultiLineString`, or the rings of a polygon.
fn to_lines(coordinates: &Json) -> Vec<Vec<LatLon>> {
    coordinates.items().iter().map(to_positions).collect()
}

/// Calls `visit` with the key and the text of each of a feature's properties, and of any other values beside them.
fn for_each_property(feature: &Json, visit: &mut dyn FnMut(&str, &str)) {
    let Json::Object(entries) = feature else { return };
    for_each_scalar(feature.at("properties"), &mut String::new(), visit);
    for (key, value) in entries {
        if !STRUCTURE_KEYS.contains(&key.as_str()) {
            for_each_scalar(value, &mut key.clone(), visit);
        }
    }
}

fn find_name(properties: &[Property]) -> Option<&str> {
    let property =
        NAME_KEYS.iter().find_map(|key| properties.iter().find(|property| property.key.eq_ignore_ascii_case(key)))?;
    Some(&property.value)
}

/// Finds a list of exactly `count` times, under any key and at any depth. For one part of a line, the times may also be
/// the item at `part_index` in a list of lists.
fn find_times(value: &Json, count: usize, part_index: Option<usize>) -> Option<&[Json]> {
    if let Json::Object(entries) = value {
        return entries.iter().find_map(|(_, child)| find_times(child, count, part_index));
    }
    let list = match part_index.and_then(|index| value.items().get(index)) {
        Some(part) if !part.items().is_empty() => part.items(),
        _ => value.items(),
    };
    if list.len() == count && list.iter().find(|item| !item.is_null()).is_some_and(is_time) {
        return Some(list);
    }
    let mut objects = value.items().iter().filter(|item| matches!(item, Json::Object(_)));
    objects.find_map(|object| find_times(object, count, part_index))
}

/// Whether a value holds a list of times of any length, at any depth.
fn has_list_of_times(value: &Json) -> bool {
    match value {
        Json::Object(entries) => entries.iter().any(|(_, child)| has_list_of_times(child)),
        _ => value.items().first().is_some_and(|first| has_list_of_times(first) || is_time(first)),
    }
}

fn is_time(value: &Json) -> bool {
    parse_date_time(&value.to_cell()).is_some()
}

/// Joins the last two tracks, unless the second starts before the first ends. Returns whether they were joined.
fn try_join_last_two(ships: &mut Vec<TrackBuilder>) -> bool {
    let [.., first, second] = ships.as_mut_slice() else { return false };
    if let Some(first_end) = first.track.points.last().and_then(|point| point.time)
        && let Some(second_start) = second.track.points.first().and_then(|point| point.time)
        && second_start < first_end
    {
        return false;
    }
    first.track.points.append(&mut second.track.points);
    first.track.dates_doubtful |= second.track.dates_doubtful;
    ships.pop();
    true
}
