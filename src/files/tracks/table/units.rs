//! Infers the units of the columns that hold the position.

use super::axis::TrackAxis::{self, Latitude, Longitude};
use super::cells::{self, axis_of};
use super::column::Column;
use super::heading_side::{HeadingSide, read_heading_side};
use super::inferred::InferredLayout;
use super::layout::{TrackColumnRole, TrackLayout, TrackUnit};
use crate::base::parse::number::{MINUS_SIGNS, parse_number};

/// 90° 00′ and 180° 00′, with degrees and minutes run together.
const MAX_PACKED_LATITUDE: f64 = 9000.0;
const MAX_PACKED_LONGITUDE: f64 = 18_000.0;

/// Sets the unit of each column of the position. The columns must already have their roles.
pub fn infer(columns: &[Column], inferred: &mut InferredLayout) {
    let layout = &mut inferred.layout;
    if let Some(index) = layout.column(TrackColumnRole::Position)
        && has_longitude_first(&columns[index])
    {
        layout.units[index] = TrackUnit::LongitudeFirst;
    }

    let Some(lat) = degrees_column(columns, layout, Latitude) else { return };
    let Some(lon) = degrees_column(columns, layout, Longitude) else { return };
    let is_packed = !layout.has_role(TrackColumnRole::Minutes(Latitude)) && are_packed(lat, lon);
    for (axis, column) in [(Latitude, lat), (Longitude, lon)] {
        layout.units[column.index] = if column.heading.has_any_word("rad radian radians") {
            TrackUnit::Radians
        } else if is_packed {
            TrackUnit::Packed
        } else if is_dotted(column) && !layout.has_role(TrackColumnRole::Minutes(axis)) {
            TrackUnit::DegreesDotMinutes
        } else {
            match stated_side(columns, layout, axis) {
                HeadingSide::SouthOrWest if !column.any(|cell| cell.starts_with(MINUS_SIGNS)) => TrackUnit::SouthOrWest,
                HeadingSide::Reversed => TrackUnit::SouthOrWestPositive,
                _ => TrackUnit::Degrees,
            }
        };
    }
    inferred.has_letter_o_in_heading =
        lon.heading.has_any_word("o") && layout.units[lon.index] == TrackUnit::SouthOrWest;

    let has_hemispheres =
        layout.has_role(TrackColumnRole::Hemisphere(Latitude)) || lat.mostly(|cell| axis_of(cell).is_some());
    if is_packed && !has_hemispheres && !lat.heading.has_word_containing("ddmm nmea") {
        inferred.doubts.push(msg!("track-guessed-packed"));
    }
}

/// The side that a coordinate's heading states. The heading does not count if the rows give their own hemispheres.
pub fn stated_side(columns: &[Column], layout: &TrackLayout, axis: TrackAxis) -> HeadingSide {
    let Some(column) = degrees_column(columns, layout, axis) else { return HeadingSide::Unstated };
    let Some(other_column) = degrees_column(columns, layout, axis.other()) else { return HeadingSide::Unstated };
    if layout.has_role(TrackColumnRole::Hemisphere(axis)) || column.all(|cell| axis_of(cell).is_some()) {
        return HeadingSide::Unstated;
    }
    read_heading_side(&column.heading, &other_column.heading, axis, layout.letter_o)
}

fn degrees_column<'a>(columns: &'a [Column<'a>], layout: &TrackLayout, axis: TrackAxis) -> Option<&'a Column<'a>> {
    layout.column(TrackColumnRole::Degrees(axis)).map(|index| &columns[index])
}

/// Whether a column with both coordinates has the longitude first, as its numbers or its heading show.
fn has_longitude_first(column: &Column) -> bool {
    let is_stacked = column.any(|cell| axis_of(cell).is_some());
    if is_stacked {
        return false;
    }
    if column.any(|cell| cells::read_number_pair(cell).is_some_and(|[first, _]| first.abs() > 90.0)) {
        return true;
    }
    let heading = column.heading.text.to_lowercase();
    match (heading.find("lon"), heading.find("lat")) {
        (Some(lon_index), Some(lat_index)) => lon_index < lat_index,
        _ => false,
    }
}

/// A cell's number without its sign or hemisphere.
fn magnitude(cell: &str) -> Option<f64> {
    parse_number(cells::split_word(cell).number).map(f64::abs)
}

/// Whether a column holds numbers, and its heading says that a point separates their degrees from their minutes.
fn is_dotted(column: &Column) -> bool {
    column.heading.text.to_lowercase().contains("dd.mm") && column.mostly(|cell| magnitude(cell).is_some())
}

/// Whether the numbers are too large for degrees, and fit degrees and minutes run together.
fn are_packed(lat: &Column, lon: &Column) -> bool {
    let is_too_large_for_degrees = lat
        .mostly(|cell| starts_with_four_digits(cell) || magnitude(cell).is_some_and(|deg| deg > 180.0))
        || lon.mostly(starts_with_four_digits);
    is_too_large_for_degrees && fits_packed(lat, MAX_PACKED_LATITUDE) && fits_packed(lon, MAX_PACKED_LONGITUDE)
}

/// Whether the first run of digits in a cell has at least four.
fn starts_with_four_digits(cell: &str) -> bool {
    cell.trim_start_matches(|c: char| !c.is_ascii_digit()).bytes().take_while(u8::is_ascii_digit).count() >= 4
}

fn fits_packed(column: &Column, max_packed: f64) -> bool {
    column.mostly(|cell| magnitude(cell).is_some_and(|packed| packed <= max_packed && packed % 100.0 < 60.0))
}
