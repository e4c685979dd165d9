//! Infers which columns hold the position.

use super::axis::TrackAxis::{Latitude, Longitude};
use super::cells::{self, axis_of, decimal_places, is_whole_number};
use super::column::Column;
use super::coordinate_groups::{self, CoordinateGroup};
use super::inferred::InferredLayout;
use super::layout::{TrackColumnRole, TrackLayout, TrackUnit};
use super::position_headings::names_both_axes;
use super::second_pair::{self, PairRelation};
use crate::base::locale::Message;
use crate::base::parse::number::parse_number;
use crate::base::parse::time::parse_date_time;
use crate::files::table::{NUMBER_HEADING, Row};

/// Words for a column that holds both coordinates.
const PAIR_WORDS: &str =
    "position pos coordinates coordinate coords geometry geom wkt location latlon latlong latlng lonlat";
/// Under a heading with one of these words, a number is known not to be a coordinate.
const OTHER_QUANTITY_WORDS: &str = "speed sog course cog heading distance dist fuel rob consumption wind temp \
     temperature pressure draft draught rpm power price cost amount qty quantity depth gain angle hours mt kn nm";
/// A number with this many decimals is as precise as a receiver's coordinates.
const PRECISE_DECIMALS: usize = 5;
/// How many rows are examined to see whether latitudes and longitudes alternate in one column.
const STACKED_SAMPLE_ROWS: usize = 40;

/// Gives the position's columns their roles. Headings decide if they name both axes, and otherwise the cells do.
pub fn infer(columns: &[Column], rows: &[&Row], inferred: &mut InferredLayout) {
    let latitudes = coordinate_groups::find_by_heading(columns, Latitude);
    let longitudes = coordinate_groups::find_by_heading(columns, Longitude);
    if !latitudes.is_empty() && !longitudes.is_empty() {
        use_named_groups(columns, rows, &latitudes, &longitudes, inferred);
        return;
    }
    infer_from_cells(columns, rows, inferred);
    let has_degrees_and_minutes = |cell: &str| cell.contains('°') && cell.contains(['\'', '′', '’']);
    if columns.iter().any(|column| column.mostly(has_degrees_and_minutes)) {
        inferred.may_hold_positions = true;
    }
}

/// Uses the likeliest of the groups that headings name, and accounts for the others. Neither list may be empty.
fn use_named_groups(
    columns: &[Column],
    rows: &[&Row],
    latitudes: &[CoordinateGroup],
    longitudes: &[CoordinateGroup],
    inferred: &mut InferredLayout,
) {
    let lat = &latitudes[0];
    let lon = &longitudes[0];
    let chosen = layout_with(&inferred.layout, lat, lon);
    let has_two_pairs = latitudes.len() == 2 && longitudes.len() == 2;
    let mut is_doubtful = lat.may_be_something_else || lon.may_be_something_else;
    for index in 1..latitudes.len().max(longitudes.len()) {
        let other_lat = latitudes.get(index).unwrap_or(lat);
        let other_lon = longitudes.get(index).unwrap_or(lon);
        let other = layout_with(&inferred.layout, other_lat, other_lon);
        let leg_layout = match second_pair::relation(rows, &chosen, &other) {
            PairRelation::Same => continue,
            PairRelation::Unrelated if other_lat.may_be_something_else || other_lon.may_be_something_else => continue,
            PairRelation::Unrelated => None,
            PairRelation::EndOfLeg => second_pair::leg_layout(&chosen, &other),
            PairRelation::StartOfLeg => second_pair::leg_layout(&other, &chosen),
        };
        if has_two_pairs && let Some(leg_layout) = leg_layout {
            inferred.layout = leg_layout;
            return;
        }
        is_doubtful = true;
    }
    if is_doubtful {
        inferred.doubts.push(chosen_position_doubt(columns, lat, lon));
    }
    inferred.layout = chosen;
}

/// Finds the position where the headings do not name it. The surest signs are tried first.
fn infer_from_cells(columns: &[Column], rows: &[&Row], inferred: &mut InferredLayout) {
    if let Some(index) = (0..columns.len()).find(|index| is_stacked(rows, *index)) {
        inferred.layout.roles[index] = TrackColumnRole::Position;
        inferred.layout.units[index] = TrackUnit::Stacked;
        return;
    }

    let latitudes = coordinate_groups::find_by_hemisphere(columns, Latitude);
    let longitudes = coordinate_groups::find_by_hemisphere(columns, Longitude);
    if let Some(lat) = latitudes.first()
        && let Some(lon) = longitudes.first()
    {
        inferred.layout = layout_with(&inferred.layout, lat, lon);
        // Without headings, a whole number before the degrees could be taken for them.
        if latitudes.len() > 1 || longitudes.len() > 1 || lat.column_count() != lon.column_count() {
            inferred.doubts.push(chosen_position_doubt(columns, lat, lon));
        }
        return;
    }

    let mut pair_columns = columns.iter().filter(|column| column.mostly(cells::is_pair));
    if let Some(column) = pair_columns.next() {
        inferred.layout.roles[column.index] = TrackColumnRole::Position;
        if pair_columns.next().is_some() || !is_pair_order_known(column) {
            inferred.is_position_guessed = !column.heading.has_any_word(PAIR_WORDS);
            inferred.may_hold_positions = true;
            inferred.doubts.push(msg!("track-guessed-pair", name = column.name()));
        }
        return;
    }

    if let Some(GuessedColumns { lat, lon }) = guess_from_numbers(columns) {
        inferred.layout.roles[lat.index] = TrackColumnRole::Degrees(Latitude);
        inferred.layout.roles[lon.index] = TrackColumnRole::Degrees(Longitude);
        inferred.is_position_guessed = true;
        let is_plausible =
            |column: &Column| !column.heading.has_any_word(OTHER_QUANTITY_WORDS) && !column.all(is_whole_number);
        inferred.may_hold_positions = is_plausible(lat) && is_plausible(lon);
        inferred.doubts.push(msg!("track-guessed-position", lat = lat.name(), lon = lon.name()));
    }
}

fn layout_with(layout: &TrackLayout, lat: &CoordinateGroup, lon: &CoordinateGroup) -> TrackLayout {
    layout.with_roles(&lat.roles).with_roles(&lon.roles)
}

fn chosen_position_doubt(columns: &[Column], lat: &CoordinateGroup, lon: &CoordinateGroup) -> Message {
    msg!(
        "track-chosen-position",
        lat = columns[lat.degrees_column()].name(),
        lon = columns[lon.degrees_column()].name()
    )
}

/// Whether the heading or the cells of a column with both coordinates show which of the two is the latitude.
fn is_pair_order_known(column: &Column) -> bool {
    let heading = &column.heading;
    let is_in_heading =
        names_both_axes(heading) || (heading.has_any_word(PAIR_WORDS) && heading.has_word_containing("latl lonl"));
    is_in_heading || column.mostly(|cell| cell.contains(char::is_alphabetic) && cells::read_number_pair(cell).is_none())
}

/// Whether most latitudes in a column have a longitude in the row below.
fn is_stacked(rows: &[&Row], column: usize) -> bool {
    let axes: Vec<_> = rows.iter().take(STACKED_SAMPLE_ROWS).filter_map(|row| axis_of(row.cell(column))).collect();
    let stacked_pairs = axes.windows(2).filter(|pair| *pair == [Latitude, Longitude]).count();
    stacked_pairs > 0 && 3 * stacked_pairs >= axes.len()
}

/// Two columns that are taken for the position only because of their numbers.
struct GuessedColumns<'a> {
    lat: &'a Column<'a>,
    lon: &'a Column<'a>,
}

/// Guesses the position when there is nothing else to go by: it is the first two neighbouring columns with the most
/// decimals. The left one is the latitude if its numbers allow that.
fn guess_from_numbers<'a>(columns: &'a [Column<'a>]) -> Option<GuessedColumns<'a>> {
    // Beside a precise number that cannot be read, two coarse ones are more likely to be course and speed.
    let has_unreadable_column = columns.iter().any(|column| column.mostly(is_precise_but_unreadable));
    let mut min_precision = if has_unreadable_column { PRECISE_DECIMALS } else { 0 };
    let mut best = None;
    for (left, right) in columns.iter().zip(columns.iter().skip(1)) {
        let guess = if could_be_position(left, right) {
            GuessedColumns { lat: left, lon: right }
        } else if could_be_position(right, left) {
            GuessedColumns { lat: right, lon: left }
        } else {
            continue;
        };
        let precision = precision_score(left).min(precision_score(right));
        if precision >= min_precision {
            best = Some(guess);
            // A later pair must be better than this one.
            min_precision = precision + 1;
        }
    }
    best
}

fn could_be_position(lat: &Column, lon: &Column) -> bool {
    could_be_degrees(lat, 90.0) && could_be_degrees(lon, 360.0)
}

fn could_be_degrees(column: &Column, max_deg: f64) -> bool {
    let is_coordinate = |cell: &str| {
        if cell.contains('°') {
            cells::is_coordinate(cell)
        } else {
            parse_number(cell).is_some_and(|deg| deg.abs() <= max_deg)
        }
    };
    column.mostly(is_coordinate) && column.heading.text != NUMBER_HEADING
}

/// The most decimals that a cell of the column has, up to six. A degree sign counts as three more.
fn precision_score(column: &Column) -> usize {
    let cell_score = |cell: &str| {
        let degree_sign_score = if cell.contains('°') { 3 } else { 0 };
        decimal_places(cell).min(6) + degree_sign_score
    };
    column.cells.iter().map(|cell| cell_score(cell)).max().unwrap_or(0)
}

/// Whether a cell has many decimals, but is neither a number nor a time.
fn is_precise_but_unreadable(cell: &str) -> bool {
    decimal_places(cell) >= PRECISE_DECIMALS
        && parse_number(cell).is_none()
        && !cell.contains(':')
        && parse_date_time(cell).is_none()
}
