//! Writes the values that several tables share. Each figure is rounded to its cautious side, and a missing value gives
//! an empty cell.

use crate::base::display;
use crate::base::time::Timestamp;
use crate::coast::MIN_RELIABLE_DISTANCE_KM;
use crate::voyage::track::TrackPoint;

/// Writes a length along a track. A length of zero gives an empty cell.
pub fn length(km: f64) -> String {
    let decimals = if km < 100.0 { 1 } else { 0 };
    if km > 0.0 { display::distance_rounded_up(km, decimals) } else { String::new() }
}

/// Writes a ship's least distance from a coast. Below `MIN_RELIABLE_DISTANCE_KM`, it gives only that bound.
pub fn closest_distance(km: f64) -> String {
    if km < MIN_RELIABLE_DISTANCE_KM {
        t!("coast-under", distance = display::distance_rounded_up(MIN_RELIABLE_DISTANCE_KM, 1))
    } else {
        display::distance_rounded_down(km)
    }
}

pub fn duration(hours: Option<f64>) -> String {
    hours.map(|hours| display::with_unit(display::rounded_up(hours, 1), "h")).unwrap_or_default()
}

pub fn margin(db: Option<f64>) -> String {
    db.map(|db| display::with_unit(display::rounded_down(db, 1), "dB")).unwrap_or_default()
}

pub fn elevation(deg: Option<f64>) -> String {
    deg.map(|deg| display::with_unit(display::rounded_down(deg, 1), "°")).unwrap_or_default()
}

pub fn time(time: Option<Timestamp>) -> String {
    time.map(Timestamp::to_minute).unwrap_or_default()
}

/// Writes a point's position. If the point has a time, the time is on a line above the position.
pub fn track_point(point: &TrackPoint) -> String {
    let position = display::position(point.position());
    match point.time {
        Some(time) => format!("{}\n{position}", time.to_minute()),
        None => position,
    }
}
