//! Tells in what unit the columns of the position are.

use super::cells::{self, axis_of};
use super::column::Column;
use super::heading_side::{HeadingSide, heading_side};
use super::inferred::InferredLayout;
use super::layout::{TrackColumnRole, TrackLayout, TrackUnit};
use crate::base::parse::number::{MINUS_SIGNS, read_number};

pub fn infer(columns: &[Column], inferred: &mut InferredLayout) {
    let layout = &mut inferred.layout;
    if let Some(at) = layout.column(TrackColumnRole::Position).filter(|at| has_longitude_first(&columns[*at])) {
        layout.units[at] = TrackUnit::LongitudeFirst;
    }
    let [Some(lat), Some(lon)] = [0, 1].map(|axis| layout.column(TrackColumnRole::Degrees(axis))) else { return };
    let is_packed = layout.column(TrackColumnRole::Minutes(0)).is_none() && are_packed(&columns[lat], &columns[lon]);
    for (axis, at) in [lat, lon].into_iter().enumerate() {
        let column = &columns[at];
        let is_dotted = column.heading.text.to_lowercase().contains("dd.mm")
            && layout.column(TrackColumnRole::Minutes(axis)).is_none()
            && column.mostly(|cell| size(cell).is_some());
        layout.units[at] = match stated_side(columns, layout, axis) {
            _ if column.heading.has("rad radian radians") => TrackUnit::Radians,
            _ if is_packed => TrackUnit::Packed,
            _ if is_dotted => TrackUnit::Dotted,
            HeadingSide::SouthOrWest if !column.any(|cell| cell.starts_with(MINUS_SIGNS)) => TrackUnit::SouthOrWest,
            HeadingSide::Reversed => TrackUnit::Reversed,
            _ => TrackUnit::Degrees,
        };
    }
    inferred.has_letter_o_in_heading = columns[lon].heading.has("o") && layout.units[lon] == TrackUnit::SouthOrWest;
    let has_hemispheres =
        layout.column(TrackColumnRole::Hemisphere(0)).is_some() || columns[lat].mostly(|cell| axis_of(cell).is_some());
    if is_packed && !has_hemispheres && !columns[lat].heading.mentions("ddmm nmea") {
        inferred.doubts.push(msg!("track-guessed-packed"));
    }
}

/// What a coordinate's heading says of its side, unless the cells give their own hemispheres.
pub fn stated_side(columns: &[Column], layout: &TrackLayout, axis: usize) -> HeadingSide {
    let [own, other] =
        [axis, 1 - axis].map(|axis| layout.column(TrackColumnRole::Degrees(axis)).map(|at| &columns[at]));
    match own.zip(other) {
        Some((own, other))
            if layout.column(TrackColumnRole::Hemisphere(axis)).is_none()
                && !own.all(|cell| axis_of(cell).is_some()) =>
        {
            heading_side(&own.heading, &other.heading, axis, layout.letter_o)
        }
        _ => HeadingSide::Unstated,
    }
}

fn has_longitude_first(column: &Column) -> bool {
    let words = column.heading.text.to_lowercase();
    let is_past_pole = column.any(|cell| cells::plain_pair(cell).is_some_and(|[first, _]| first.abs() > 90.0));
    let is_stacked = column.any(|cell| axis_of(cell).is_some());
    !is_stacked && (is_past_pole || words.find("lon").zip(words.find("lat")).is_some_and(|(lon, lat)| lon < lat))
}

/// A cell's number without its sign or hemisphere.
fn size(cell: &str) -> Option<f64> {
    read_number(cells::split_word(cell).0).map(f64::abs)
}

/// Whether the numbers are too large for degrees, and fit degrees and minutes run together.
fn are_packed(lat: &Column, lon: &Column) -> bool {
    let has_four_digits = |cell: &str| {
        cell.trim_start_matches(|c: char| !c.is_ascii_digit()).bytes().take_while(u8::is_ascii_digit).count() > 3
    };
    let is_too_large = lat.mostly(|cell| has_four_digits(cell) || size(cell).is_some_and(|deg| deg > 180.0))
        || lon.mostly(has_four_digits);
    let fits = |column: &Column, most: f64| {
        column.mostly(|cell| size(cell).is_some_and(|packed| packed <= most && packed % 100.0 < 60.0))
    };
    is_too_large && fits(lat, 9000.0) && fits(lon, 18_000.0)
}
