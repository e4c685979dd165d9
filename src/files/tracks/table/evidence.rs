//! Asks for positive evidence that the columns in use are the whole position. Whatever is not understood is a doubt.

use super::axis::{AXES, TrackAxis};
use super::cells::{self, decimal_places, has_digit, has_nonzero_digit, is_whole_number};
use super::column::Column;
use super::coordinate_groups::holds_sixtieths;
use super::heading_side::HeadingSide;
use super::inferred::InferredLayout;
use super::layout::{TrackColumnRole, TrackUnit};
use super::position_headings::{MINUTES_WORDS, names_axis};
use super::units;
use crate::base::locale::Message;
use crate::base::parse::hemisphere::{Hemisphere, LetterO};
use crate::base::parse::number::MINUS_SIGNS;
use crate::files::table::{Heading, Row};
use std::collections::BTreeSet;

/// Under a heading with one of these words, short text is known not to be a hemisphere.
const NOT_HEMISPHERE_WORDS: &str = "name nom nombre название 名称 اسم wp wpt waypoint point id ref status state source \
     src type kind class mode fix quality qc flag valid remark remarks comment comments note notes description desc \
     port place event activity leg unit units datum sensor device system symbol sym icon vessel ship call callsign \
     country destination wind current swell course speed zone weather provider method station area chart";
/// Words for a column of hemispheres or signs.
const HEMISPHERE_WORDS: &str = "hemisphere hemi hem hémisphère hemisferio полушарие 半球 quadrant sign ns ew eo ow";
/// Words for the far end of a leg.
const LEG_END_WORDS: &str = "destination dest next end to";
const MAX_LETTERS_IN_ABBREVIATION: usize = 3;
const MAX_LETTERS_IN_WORD: usize = 24;
/// A column of hemispheres has at most this many different values, which it has if they are quadrants.
const MAX_HEMISPHERE_VALUES: usize = 4;
/// If coordinates have this many different pairs of decimals, and all are under 60, they are likely to be minutes.
const MIN_DISTINCT_MINUTES: usize = 8;

/// Adds a doubt for each sign that the inferred layout may have missed or misread something.
pub fn check(columns: &[Column], inferred: &mut InferredLayout) {
    let checker = LayoutChecker { columns, inferred };
    let doubts = [
        AXES.into_iter().find_map(|axis| checker.check_unused_hemispheres(axis)),
        AXES.into_iter().find_map(|axis| checker.check_stated_side(axis)),
        AXES.into_iter().find_map(|axis| checker.check_unused_minutes(axis)),
        checker.check_minutes_notation(),
        checker.check_unused_leg_end(),
        checker.check_invalid_fixes(),
        checker.check_shortened_ids(),
    ];
    if let Some(doubt) = checker.check_unused_stays() {
        inferred.date_doubts.push(doubt);
    }
    inferred.doubts.extend(doubts.into_iter().flatten());
}

/// Each `check_` method returns the message of a doubt, or `None` if it finds nothing doubtful.
struct LayoutChecker<'a> {
    columns: &'a [Column<'a>],
    inferred: &'a InferredLayout,
}

/// The unused columns just before and just after those of a coordinate, if they could hold hemispheres.
struct Neighbours<'a> {
    before: Option<&'a Column<'a>>,
    after: Option<&'a Column<'a>>,
}

impl<'a> LayoutChecker<'a> {
    fn column(&self, role: TrackColumnRole) -> Option<&'a Column<'a>> {
        self.inferred.layout.column(role).map(|index| &self.columns[index])
    }

    fn has_role(&self, role: TrackColumnRole) -> bool {
        self.inferred.layout.has_role(role)
    }

    fn unit(&self, column: &Column) -> TrackUnit {
        self.inferred.layout.units[column.index]
    }

    fn find_unused(&self, is_match: impl Fn(&Column) -> bool) -> Option<&'a Column<'a>> {
        self.inferred.unused_columns(self.columns).find(|column| is_match(column))
    }

    /// Whether a coordinate was taken as north or east only because no column in use says otherwise.
    fn is_side_assumed(&self, axis: TrackAxis) -> bool {
        let column = self.column(TrackColumnRole::Degrees(axis)).or(self.column(TrackColumnRole::Position));
        let Some(column) = column else { return false };
        let has_minus_sign = |cell: &str| cell.contains(MINUS_SIGNS) && !cell.starts_with(|c: char| c.is_ascii_digit());
        let is_side_shown = self.unit(column).is_positive_south_or_west()
            || self.has_role(TrackColumnRole::Hemisphere(axis))
            || column.any(|cell| has_minus_sign(cell) || cell.contains(char::is_alphabetic));
        !is_side_shown
    }

    fn neighbours(&self, axis: TrackAxis) -> Neighbours<'a> {
        let layout = &self.inferred.layout;
        let roles = [
            TrackColumnRole::Degrees(axis),
            TrackColumnRole::Minutes(axis),
            TrackColumnRole::Seconds(axis),
            TrackColumnRole::Position,
        ];
        let used: Vec<_> = roles.into_iter().filter_map(|role| layout.column(role)).collect();
        let neighbour_at = |index: usize| {
            self.columns.get(index).filter(|column| layout.is_unassigned(index) && could_hold_hemispheres(column, axis))
        };
        Neighbours {
            before: used.iter().min().and_then(|first| neighbour_at(first.checked_sub(1)?)),
            after: used.iter().max().and_then(|last| neighbour_at(last + 1)),
        }
    }

    /// Looks for an unused column that may give a coordinate's hemisphere, perhaps in words that are not known.
    fn check_unused_hemispheres(&self, axis: TrackAxis) -> Option<Message> {
        if !self.is_side_assumed(axis) {
            return None;
        }
        let column =
            self.unexplained_neighbour(axis).or_else(|| self.find_unused(|column| shows_hemispheres(column, axis)))?;
        Some(part_left_out(column))
    }

    /// A column of short text beside a coordinate, for which there is no other explanation than a hemisphere.
    fn unexplained_neighbour(&self, axis: TrackAxis) -> Option<&'a Column<'a>> {
        let neighbours = self.neighbours(axis);
        let other_neighbours = self.neighbours(axis.other());
        for (neighbour, counterpart) in
            [(neighbours.before, other_neighbours.before), (neighbours.after, other_neighbours.after)]
        {
            let Some(column) = neighbour else { continue };
            // A whole word under a heading of its own is something else, unless each coordinate has one beside it.
            if column.cells.iter().all(|cell| is_abbreviation(cell))
                || column.heading.is_blank()
                || names_axis(&column.heading, axis)
                || counterpart.is_some()
            {
                return Some(column);
            }
        }
        None
    }

    /// Looks for a heading or a title that may put a coordinate on another side than the one it was read on.
    fn check_stated_side(&self, axis: TrackAxis) -> Option<Message> {
        let column = self.column(TrackColumnRole::Degrees(axis))?;
        if self.unit(column).is_positive_south_or_west() {
            // The heading's side has been applied.
            return None;
        }
        match units::stated_side(self.columns, &self.inferred.layout, axis) {
            HeadingSide::Usual => None,
            HeadingSide::SouthOrWest if self.unit(column) == TrackUnit::Degrees => {
                Some(msg!("track-sign-against-heading", name = column.name()))
            }
            HeadingSide::SouthOrWest | HeadingSide::Reversed | HeadingSide::Unclear => {
                Some(msg!("track-heading-unclear", name = column.name()))
            }
            HeadingSide::Unstated => {
                // If only one coordinate has a hemisphere, that word may be the other's in another language.
                let may_be_stated_elsewhere = self.has_role(TrackColumnRole::Hemisphere(axis.other()))
                    || self.inferred.titles.iter().any(|title| states_south_or_west(title, axis));
                let is_doubtful = may_be_stated_elsewhere && self.is_side_assumed(axis);
                is_doubtful.then(|| msg!("track-side-unclear", name = column.name()))
            }
        }
    }

    /// Looks for an unused column of minutes beside whole degrees, which would be only half a position.
    fn check_unused_minutes(&self, axis: TrackAxis) -> Option<Message> {
        let degrees = self.column(TrackColumnRole::Degrees(axis))?;
        if self.has_role(TrackColumnRole::Minutes(axis)) || !degrees.all(is_whole_number) {
            return None;
        }
        let column = self.find_unused(|column| {
            let may_belong_to_coordinate = (axis == TrackAxis::Latitude && column.index == degrees.index + 1)
                || (column.index > degrees.index && column.heading.has_any_word(MINUTES_WORDS))
                || names_axis(&column.heading, axis);
            may_belong_to_coordinate && holds_sixtieths(column)
        })?;
        Some(part_left_out(column))
    }

    /// Looks for coordinates that may be degrees and minutes, although they are written as a time or a decimal number.
    fn check_minutes_notation(&self) -> Option<Message> {
        let columns = AXES.into_iter().filter_map(|axis| self.column(TrackColumnRole::Degrees(axis)));
        let cells: Vec<&str> = columns.flat_map(|column| column.cells.iter().copied()).collect();
        // A spreadsheet takes 34:36.5 for minutes and seconds, and keeps it as 00:34:36.5.
        if !cells.is_empty() && cells.iter().all(|cell| cell.starts_with("00:") || cell.starts_with("01:")) {
            return Some(msg!("track-may-be-clock"));
        }
        let mut distinct_hundredths = BTreeSet::new();
        for cell in cells {
            distinct_hundredths.insert(read_hundredths(cell)?);
        }
        let largest = distinct_hundredths.last()?;
        let look_like_minutes = distinct_hundredths.len() >= MIN_DISTINCT_MINUTES && (41..60).contains(largest);
        look_like_minutes.then(|| msg!("track-may-be-minutes"))
    }

    /// Looks for an unused position that a row of a route leads to, because that position is part of the route.
    fn check_unused_leg_end(&self) -> Option<Message> {
        if !self.inferred.is_route {
            return None;
        }
        let column = self.find_unused(|column| {
            names_axis(&column.heading, TrackAxis::Latitude)
                && column.heading.has_any_word(LEG_END_WORDS)
                && column.mostly(cells::is_coordinate)
        })?;
        Some(part_left_out(column))
    }

    /// Looks for a column in which the receiver marks some fixes as invalid, as NMEA does with status V or quality 0.
    fn check_invalid_fixes(&self) -> Option<Message> {
        let column = self.find_unused(|column| {
            let is_status =
                column.heading.has_any_word("fix gps gnss") && column.heading.has_any_word("quality status valid");
            is_status && column.any(|cell| cell == "V" || (cell == "0" && column.heading.has_any_word("fix")))
        })?;
        Some(msg!("track-marked-invalid", name = column.name()))
    }

    /// Looks for ids that a spreadsheet has rounded to a form such as 2.55801E+08, which many ships then share.
    fn check_shortened_ids(&self) -> Option<Message> {
        let column = self.column(TrackColumnRole::Ship)?;
        let is_shortened = |cell: &str| cell.contains("E+") && cell.len() < "2.55801234E+08".len();
        column.any(is_shortened).then(|| msg!("track-ids-shortened", name = column.name()))
    }

    /// Looks for the lengths of stays at waypoints, in a table that gives no times of departure.
    fn check_unused_stays(&self) -> Option<Message> {
        if self.has_role(TrackColumnRole::Departure) {
            return None;
        }
        let column = self.find_unused(|column| column.heading.has_any_word("stay") && column.any(has_nonzero_digit))?;
        Some(msg!("track-stays-unread", name = column.name()))
    }
}

/// The doubt that an unused column may be a part of the position.
fn part_left_out(column: &Column) -> Message {
    msg!("track-part-left-out", name = column.name())
}

/// Whether a column has only a few different words, and its heading does not explain them as something else.
fn could_hold_hemispheres(column: &Column, axis: TrackAxis) -> bool {
    let heading = &column.heading;
    // "GPSLatitudeRef" is the name that EXIF has for the hemisphere.
    let is_coordinate_ref = names_axis(heading, axis) && heading.has_any_word("ref");
    column.mostly(|cell| !has_digit(cell) && cell.chars().count() <= MAX_LETTERS_IN_WORD)
        && column.distinct_value_count() <= MAX_HEMISPHERE_VALUES
        && (!heading.has_any_word(NOT_HEMISPHERE_WORDS) || is_coordinate_ref)
}

/// Whether a column's heading names hemispheres, or its cells are hemispheres of which some are south or west.
fn shows_hemispheres(column: &Column, axis: TrackAxis) -> bool {
    let heading = &column.heading;
    let letters = match axis {
        TrackAxis::Latitude => "n s",
        TrackAxis::Longitude => "e w o",
    };
    // The "sign" of "call sign" is not a plus or a minus.
    let has_hemisphere_word = heading.has_any_word(HEMISPHERE_WORDS) && !heading.has_any_word("call");
    let has_two_letters = heading.words.len() == 2 && heading.has_only_words(letters);
    if has_hemisphere_word || has_two_letters {
        return true;
    }
    let is_south_or_west = |cell: &str| {
        Hemisphere::parse(cell)
            .is_some_and(|side| TrackAxis::from_hemisphere(side) == axis && side.is_negative(LetterO::West))
    };
    column.mostly(|cell| Hemisphere::parse(cell).is_some())
        && column.any(is_south_or_west)
        && !heading.has_any_word(NOT_HEMISPHERE_WORDS)
}

/// Whether a title says something like "All longitudes are west".
fn states_south_or_west(title: &Row, axis: TrackAxis) -> bool {
    let title = Heading::new(title.text());
    let names_side = match axis {
        TrackAxis::Latitude => title.has_any_word("latitudes") && title.has_any_word("south"),
        TrackAxis::Longitude => title.has_any_word("longitudes") && title.has_any_word("west"),
    };
    names_side && !title.has_any_word("negative minus")
}

/// The decimals of a number that has exactly two, as a whole number: 24 for "36.24".
fn read_hundredths(cell: &str) -> Option<u8> {
    if decimal_places(cell) != 2 {
        return None;
    }
    let (_, decimals) = cell.split_once('.')?;
    decimals.get(..2)?.parse().ok()
}

/// Whether a cell has only a few letters, as "Pd" and "пд.ш." do.
fn is_abbreviation(cell: &str) -> bool {
    cell.chars().filter(|c| c.is_alphabetic()).count() <= MAX_LETTERS_IN_ABBREVIATION
}
