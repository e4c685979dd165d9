//! Finds the groups of columns that could make up one coordinate: degrees, minutes, seconds and a hemisphere.

use super::axis::TrackAxis;
use super::cells::{axis_of, has_digit, is_marked_number, is_whole_number, read_number_with_unit_symbol};
use super::column::Column;
use super::layout::{RoleAssignment, TrackColumnRole};
use super::position_headings::{MINUTES_WORDS, SECONDS_WORDS, names_axis, names_axis_as_xy, names_only_axis};
use crate::base::parse::hemisphere::Hemisphere;

/// Words for the position of something other than the ship, or for a figure about the position.
const NOT_THE_SHIP_WORDS: &str = "satellite sat orbit orbital beam destination dest port stbd target next mark mk pin \
     layline origin home base station err error std sd sigma accuracy diff delta offset avg flag qc quality min max";
/// Words that mark a position as the ship's own, or as the best of several.
const THE_SHIP_WORDS: &str = "ship vessel own gps gnss observed obs actual noon decimal dd";
/// A coordinate has at most three numbers: degrees, minutes and seconds.
const MAX_NUMBERS: usize = 3;

/// The columns of one coordinate.
pub struct CoordinateGroup {
    /// The role of each column. The degrees always come first.
    pub roles: Vec<RoleAssignment>,
    /// Whether the heading suggests that this is not the ship's position.
    pub may_be_something_else: bool,
}

impl CoordinateGroup {
    /// A group in which one column holds the whole coordinate.
    pub fn from_column(column: usize, axis: TrackAxis) -> Self {
        Self { roles: vec![RoleAssignment::new(column, TrackColumnRole::Degrees(axis))], may_be_something_else: false }
    }

    pub fn degrees_column(&self) -> usize {
        self.roles[0].column
    }

    pub fn column_count(&self) -> usize {
        self.roles.len()
    }

    fn add(&mut self, column: usize, role: TrackColumnRole) {
        self.roles.push(RoleAssignment::new(column, role));
    }

    fn contains(&self, column: usize) -> bool {
        self.roles.iter().any(|assignment| assignment.column == column)
    }
}

/// Whether a column's numbers are in the range of minutes or seconds.
pub fn holds_sixtieths(column: &Column) -> bool {
    column.mostly(|cell| read_number_with_unit_symbol(cell).is_some_and(|number| (0.0..60.0).contains(&number)))
}

/// Whether the column at an index exists, and holds the hemispheres of an axis.
fn has_hemispheres_at(columns: &[Column], index: usize, axis: TrackAxis) -> bool {
    let is_hemisphere = |cell: &str| Hemisphere::parse(cell).map(TrackAxis::from_hemisphere) == Some(axis);
    columns.get(index).is_some_and(|column| column.mostly(is_hemisphere))
}

/// Whether the column at an index exists, and holds numbers.
fn has_numbers_at(columns: &[Column], index: usize) -> bool {
    columns.get(index).is_some_and(|column| column.mostly(is_marked_number))
}

/// The coordinate that has its degrees in the column `start`, with any minutes, seconds and hemisphere.
fn group_starting_at(columns: &[Column], start: usize, axis: TrackAxis) -> CoordinateGroup {
    let mut group = CoordinateGroup::from_column(start, axis);
    if continues_coordinate(columns, start, start + 1, axis, MINUTES_WORDS) {
        group.add(start + 1, TrackColumnRole::Minutes(axis));
        if continues_coordinate(columns, start, start + 2, axis, SECONDS_WORDS) {
            group.add(start + 2, TrackColumnRole::Seconds(axis));
        }
    }
    if let Some(index) = find_hemisphere_column(columns, &group, axis) {
        group.add(index, TrackColumnRole::Hemisphere(axis));
    }
    group
}

/// Whether the column at `index` holds the minutes or seconds of the coordinate that starts in the column `start`.
/// `part_words` are the words with which a heading would name that part.
fn continues_coordinate(columns: &[Column], start: usize, index: usize, axis: TrackAxis, part_words: &str) -> bool {
    let Some(column) = columns.get(index) else { return false };
    let heading = &column.heading;
    if !holds_sixtieths(column) || !columns[index - 1].mostly(is_whole_number) || names_only_axis(heading, axis.other())
    {
        return false;
    }
    let is_under_merged_heading = heading.is_blank() && !columns[start].heading.is_blank();
    let is_named = heading.has_any_word(part_words) || names_axis(heading, axis);
    let has_marks =
        column.mostly(|cell| cell.ends_with(['\'', '′', '’', '"', '″'])) || heading.text.contains(['\'', '′', '″']);
    let next_hemispheres = (start + 1..=start + MAX_NUMBERS).find(|next| has_hemispheres_at(columns, *next, axis));
    let is_before_hemispheres = next_hemispheres.is_some_and(|hemispheres| hemispheres > index);
    is_under_merged_heading || is_named || has_marks || is_before_hemispheres
}

/// Finds the hemispheres for a group of numbers: just after them, just before them, or under a fitting heading.
fn find_hemisphere_column(columns: &[Column], group: &CoordinateGroup, axis: TrackAxis) -> Option<usize> {
    let start = group.degrees_column();
    let after = start + group.column_count();
    if has_hemispheres_at(columns, after, axis) {
        return Some(after);
    }
    if start > 0 && has_hemispheres_at(columns, start - 1, axis) {
        return Some(start - 1);
    }
    let letters = match axis {
        TrackAxis::Latitude => "n s ns",
        TrackAxis::Longitude => "e w o ew eo ow",
    };
    columns.iter().position(|column| {
        let heading = &column.heading;
        let is_named = names_axis(heading, axis) || (!heading.is_blank() && heading.has_only_words(letters));
        is_named && has_hemispheres_at(columns, column.index, axis)
    })
}

/// Finds the groups whose heading names an axis, with the likeliest to be the ship's position first.
pub fn find_by_heading(columns: &[Column], axis: TrackAxis) -> Vec<CoordinateGroup> {
    // "X" and "Y" count only if no heading has a word for the axis.
    let has_word_for_axis = columns.iter().any(|column| names_only_axis(&column.heading, axis));
    let mut groups: Vec<CoordinateGroup> = Vec::new();
    for Column { index, heading, .. } in columns {
        let is_named = if has_word_for_axis { names_only_axis(heading, axis) } else { names_axis_as_xy(heading, axis) };
        if !is_named || groups.iter().any(|group| group.contains(*index)) {
            continue;
        }
        if !has_hemispheres_at(columns, *index, axis) {
            let mut group = group_starting_at(columns, *index, axis);
            group.may_be_something_else =
                heading.has_any_word(NOT_THE_SHIP_WORDS) && !heading.has_any_word("deg degrees");
            groups.push(group);
        } else if let Some(next) = columns.get(index + 1)
            && !names_axis(&next.heading, axis)
            && next.mostly(is_whole_number)
        {
            // Under a merged heading, the hemisphere may come before the degrees.
            groups.push(group_starting_at(columns, next.index, axis));
        }
    }
    groups.sort_by_key(|group| {
        let column = &columns[group.degrees_column()];
        let lacks_numbers = !column.any(has_digit);
        let lacks_ship_word = !column.heading.has_any_word(THE_SHIP_WORDS);
        let empty_tenths = (10.0 * (1.0 - column.filled_fraction)) as u8;
        (lacks_numbers, group.may_be_something_else, lacks_ship_word, empty_tenths)
    });
    groups
}

/// Finds the groups whose hemispheres show that they belong to an axis. Those that have the hemisphere in the same cell
/// as the number come first.
pub fn find_by_hemisphere(columns: &[Column], axis: TrackAxis) -> Vec<CoordinateGroup> {
    let mut groups = Vec::new();
    for column in columns {
        if column.mostly(|cell| axis_of(cell) == Some(axis)) {
            groups.push(CoordinateGroup::from_column(column.index, axis));
        }
    }
    let hemispheres_come_first = hemispheres_precede_numbers(columns);
    for index in (0..columns.len()).filter(|index| has_hemispheres_at(columns, *index, axis)) {
        let group = if hemispheres_come_first {
            group_after_hemisphere(columns, index, axis)
        } else {
            group_before_hemisphere(columns, index, axis)
        };
        if let Some(group) = group {
            groups.push(group);
        }
    }
    groups
}

/// Whether the columns run as in "N, 36, 24, E, 14, 36", and not as in "36, 24, N, 14, 36, E".
fn hemispheres_precede_numbers(columns: &[Column]) -> bool {
    let last_before = |end: usize, axis: TrackAxis| (0..end).rfind(|index| has_hemispheres_at(columns, *index, axis));
    let Some(east_west) = last_before(columns.len(), TrackAxis::Longitude) else { return false };
    let Some(north_south) = last_before(east_west, TrackAxis::Latitude) else { return false };
    let has_number_before = north_south > 0 && has_numbers_at(columns, north_south - 1);
    !has_number_before && has_numbers_at(columns, east_west + 1)
}

/// The coordinate whose numbers follow a column of hemispheres.
fn group_after_hemisphere(columns: &[Column], hemisphere: usize, axis: TrackAxis) -> Option<CoordinateGroup> {
    let mut index = hemisphere + 1;
    if !has_numbers_at(columns, index) {
        return None;
    }
    let mut group = CoordinateGroup::from_column(index, axis);
    for role in [TrackColumnRole::Minutes(axis), TrackColumnRole::Seconds(axis)] {
        // Only a whole number can be followed by a smaller part.
        if !has_numbers_at(columns, index + 1) || !columns[index].mostly(is_whole_number) {
            break;
        }
        index += 1;
        group.add(index, role);
    }
    group.add(hemisphere, TrackColumnRole::Hemisphere(axis));
    Some(group)
}

/// The longest coordinate whose numbers end just before a column of hemispheres.
fn group_before_hemisphere(columns: &[Column], hemisphere: usize, axis: TrackAxis) -> Option<CoordinateGroup> {
    let max_deg = match axis {
        TrackAxis::Latitude => 90.0,
        TrackAxis::Longitude => 180.0,
    };
    for start in hemisphere.saturating_sub(MAX_NUMBERS)..hemisphere {
        if !has_numbers_at(columns, start) {
            continue;
        }
        let group = group_starting_at(columns, start, axis);
        let ends_at_hemisphere = start + group.column_count() - 1 == hemisphere
            && group.roles.contains(&RoleAssignment::new(hemisphere, TrackColumnRole::Hemisphere(axis)));
        let starts_with_degrees =
            columns[start].mostly(|cell| read_number_with_unit_symbol(cell).is_some_and(|deg| deg <= max_deg));
        // A single number may be larger, because it may be degrees and minutes run together.
        let is_single_number = group.column_count() == 2;
        if ends_at_hemisphere && (starts_with_degrees || is_single_number) {
            return Some(group);
        }
    }
    None
}
