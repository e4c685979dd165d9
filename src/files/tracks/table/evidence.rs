//! Asks for positive evidence that the columns in use are the whole position. What is not understood is a doubt.

use super::cells::{self, decimals, has_digit, is_whole};
use super::column::Column;
use super::heading_side::HeadingSide;
use super::inferred::InferredLayout;
use super::layout::{TrackColumnRole, TrackLayout, TrackUnit};
use super::position::{self, LEG_END, MINUTES};
use super::units;
use crate::base::locale::Message;
use crate::base::parse::hemisphere::{Hemisphere, LetterO};
use crate::base::parse::number::MINUS_SIGNS;
use crate::files::table::{Heading, Row};
use std::collections::BTreeSet;

/// Under these headings, short text is known to be no hemisphere.
const EXPLAINED: &str = "name nom nombre название 名称 اسم wp wpt waypoint point id ref status state source src type \
     kind class mode fix quality qc flag valid remark remarks comment comments note notes description desc port place \
     event activity leg unit units datum sensor device system symbol sym icon vessel ship call callsign country \
     destination wind current swell course speed zone weather provider method station area chart";
const SIDES: &str = "hemisphere hemi hem hémisphère hemisferio полушарие 半球 quadrant sign ns ew eo ow";
const MAX_LETTERS_IN_ABBREVIATION: usize = 3;
const MAX_LETTERS_IN_WORD: usize = 24;
/// A column of quadrants has four values.
const MAX_SIDES: usize = 4;
/// So many different decimals, all under 60, are likely to be minutes.
const TELLING_HUNDREDTHS: usize = 8;

struct Evidence<'a> {
    columns: &'a [Column<'a>],
    titles: &'a [Row],
    layout: &'a TrackLayout,
}

pub fn check(columns: &[Column], titles: &[Row], inferred: &mut InferredLayout) {
    let evidence = Evidence { columns, titles, layout: &inferred.layout };
    let doubts = [
        (0..2).find_map(|axis| evidence.unexplained_neighbour(axis)),
        (0..2).find_map(|axis| evidence.side_stated_elsewhere(axis)),
        (0..2).find_map(|axis| evidence.unused_minutes(axis)),
        evidence.may_be_minutes(),
        evidence.unused_leg_end().filter(|_| inferred.is_route),
        evidence.invalid_fixes(),
        evidence.shortened_ids(),
    ];
    let unread_stays = evidence.unread_stays();
    inferred.doubts.extend(doubts.into_iter().flatten());
    inferred.date_doubts.extend(unread_stays);
}

impl Evidence<'_> {
    /// The columns that hold something and are not used, with their places.
    fn unused(&self) -> impl Iterator<Item = (usize, &Column<'_>)> {
        self.columns.iter().enumerate().filter(|(at, column)| self.layout.is_free(*at) && !column.cells.is_empty())
    }

    fn name(&self, at: usize) -> String {
        self.columns[at].name(at)
    }

    /// The column of a coordinate that was taken as north or east only because nothing in use says otherwise.
    fn unsigned(&self, axis: usize) -> Option<usize> {
        let at =
            self.layout.column(TrackColumnRole::Degrees(axis)).or(self.layout.column(TrackColumnRole::Position))?;
        let shows_side = |cell: &str| cell.contains(MINUS_SIGNS) && !cell.starts_with(|c: char| c.is_ascii_digit());
        let is_shown = matches!(self.layout.units[at], TrackUnit::SouthOrWest | TrackUnit::Reversed)
            || self.layout.column(TrackColumnRole::Hemisphere(axis)).is_some()
            || self.columns[at].any(|cell| shows_side(cell) || cell.contains(char::is_alphabetic));
        (!is_shown).then_some(at)
    }

    /// The unused columns just before and just after those of a coordinate, if they could hold hemispheres.
    fn neighbours(&self, axis: usize) -> [Option<usize>; 2] {
        let own = [
            TrackColumnRole::Degrees(axis),
            TrackColumnRole::Minutes(axis),
            TrackColumnRole::Seconds(axis),
            TrackColumnRole::Position,
        ];
        let used = || own.iter().filter_map(|role| self.layout.column(*role));
        let could_be_sides = |at: &usize| {
            let column = &self.columns[*at];
            let is_word = |cell: &str| !has_digit(cell) && cell.chars().count() <= MAX_LETTERS_IN_WORD;
            column.mostly(is_word)
                && column.different_values() <= MAX_SIDES
                && (!column.heading.has(EXPLAINED)
                    || (position::names(&column.heading, axis) && column.heading.has("ref")))
        };
        let beside = [used().min().and_then(|first| first.checked_sub(1)), used().max().map(|last| last + 1)];
        beside.map(|at| at.filter(|at| self.layout.is_free(*at)).filter(could_be_sides))
    }

    /// A column that may give the hemisphere in words that are not known.
    fn unexplained_neighbour(&self, axis: usize) -> Option<Message> {
        self.unsigned(axis)?;
        let mut candidates = Vec::new();
        for (beside, beside_other) in self.neighbours(axis).into_iter().zip(self.neighbours(1 - axis)) {
            let Some(at) = beside else { continue };
            let Column { heading, cells, .. } = &self.columns[at];
            let is_abbreviated = cells.iter().all(|cell| is_abbreviation(cell));
            // A whole word under a heading of its own is something else, unless each coordinate has one beside it.
            if is_abbreviated || heading.is_blank() || position::names(heading, axis) || beside_other.is_some() {
                candidates.push(at);
            }
        }
        let is_negative_side = |cell: &str| {
            Hemisphere::read(cell).is_some_and(|side| side.axis() == axis && side.is_negative(LetterO::West))
        };
        let names_sides = |(_, column): &(usize, &Column)| {
            let letters = ["n s", "e w o"][axis];
            column.heading.has(SIDES) && !column.heading.has("call")
                || (column.heading.words.len() == 2 && column.heading.has_only(letters))
                || (column.mostly(|cell| Hemisphere::read(cell).is_some())
                    && column.any(is_negative_side)
                    && !column.heading.has(EXPLAINED))
        };
        let at = candidates.first().copied().or_else(|| self.unused().find(names_sides).map(|(at, _)| at))?;
        Some(msg!("track-part-left-out", name = self.name(at)))
    }

    /// A heading or a title that may put a coordinate on another side than it was read on.
    fn side_stated_elsewhere(&self, axis: usize) -> Option<Message> {
        let at = self.layout.column(TrackColumnRole::Degrees(axis))?;
        let stated = units::stated_side(self.columns, self.layout, axis);
        let is_applied = matches!(self.layout.units[at], TrackUnit::SouthOrWest | TrackUnit::Reversed);
        match stated {
            _ if is_applied => return None,
            HeadingSide::Usual => return None,
            HeadingSide::SouthOrWest if self.layout.units[at] == TrackUnit::Degrees => {
                return Some(msg!("track-sign-against-heading", name = self.name(at)));
            }
            HeadingSide::Unstated => self.unsigned(axis)?,
            _ => return Some(msg!("track-heading-unclear", name = self.name(at))),
        };
        let [negative, plural] = [["south", "latitudes"], ["west", "longitudes"]][axis];
        let states_side = |title: &Row| {
            let title = Heading::new(title.text());
            title.has(plural) && title.has(negative) && !title.has("negative minus")
        };
        // If only one coordinate has a word, that word may be the other's in another language.
        let other_has_word = self.layout.column(TrackColumnRole::Hemisphere(1 - axis)).is_some();
        let is_doubtful = other_has_word || self.titles.iter().any(states_side);
        is_doubtful.then(|| msg!("track-side-unclear", name = self.name(at)))
    }

    /// Whole degrees beside an unused column of minutes are half a position.
    fn unused_minutes(&self, axis: usize) -> Option<Message> {
        let degrees = self.layout.column(TrackColumnRole::Degrees(axis))?;
        if self.layout.column(TrackColumnRole::Minutes(axis)).is_some() || !self.columns[degrees].all(is_whole) {
            return None;
        }
        let may_be_minutes = |(at, column): &(usize, &Column)| {
            let is_part = (axis == 0 && *at == degrees + 1)
                || (*at > degrees && column.heading.has(MINUTES))
                || position::names(&column.heading, axis);
            is_part && position::is_sixtieths(column)
        };
        self.unused().find(may_be_minutes).map(|(at, _)| msg!("track-part-left-out", name = self.name(at)))
    }

    fn may_be_minutes(&self) -> Option<Message> {
        let used = (0..2).filter_map(|axis| self.layout.column(TrackColumnRole::Degrees(axis)));
        let all: Vec<_> = used.flat_map(|at| &self.columns[at].cells).collect();
        // A spreadsheet takes 34:36.5 for minutes and seconds, and keeps it as 00:34:36.5.
        if !all.is_empty() && all.iter().all(|cell| cell.starts_with("00:") || cell.starts_with("01:")) {
            return Some(msg!("track-may-be-clock"));
        }
        let hundredths = |cell: &&&str| {
            cell.split_once('.').filter(|_| decimals(cell) == 2).and_then(|(_, rest)| rest.get(..2)?.parse::<u8>().ok())
        };
        let seen = all.iter().map(hundredths).collect::<Option<BTreeSet<_>>>()?;
        let is_telling = seen.len() >= TELLING_HUNDREDTHS && seen.last().is_some_and(|most| (41..60).contains(most));
        is_telling.then(|| msg!("track-may-be-minutes"))
    }

    /// In a route, the place that a row leads to is part of the route.
    fn unused_leg_end(&self) -> Option<Message> {
        let is_end = |(_, column): &(usize, &Column)| {
            position::names(&column.heading, 0) && column.heading.has(LEG_END) && column.mostly(cells::is_coordinate)
        };
        self.unused().find(is_end).map(|(at, _)| msg!("track-part-left-out", name = self.name(at)))
    }

    fn invalid_fixes(&self) -> Option<Message> {
        let marks_no_fix = |(_, column): &(usize, &Column)| {
            let is_status = column.heading.has("fix gps gnss") && column.heading.has("quality status valid");
            is_status && column.any(|cell| cell == "V" || (cell == "0" && column.heading.has("fix")))
        };
        self.unused().find(marks_no_fix).map(|(at, _)| msg!("track-marked-invalid", name = self.name(at)))
    }

    /// A spreadsheet saves a long number as 2.55801E+08, which many ships then share.
    fn shortened_ids(&self) -> Option<Message> {
        let at = self.layout.column(TrackColumnRole::Ship)?;
        let is_shortened = |cell: &str| cell.contains("E+") && cell.len() < "2.55801234E+08".len();
        self.columns[at].any(is_shortened).then(|| msg!("track-ids-shortened", name = self.name(at)))
    }

    fn unread_stays(&self) -> Option<Message> {
        let is_stay = |(_, column): &(usize, &Column)| {
            column.heading.has("stay") && column.any(|cell| cell.contains(|c| ('1'..='9').contains(&c)))
        };
        let (at, _) =
            self.unused().find(is_stay).filter(|_| self.layout.column(TrackColumnRole::Departure).is_none())?;
        Some(msg!("track-stays-unread", name = self.name(at)))
    }
}

/// Such as "Pd" or "пд.ш.".
fn is_abbreviation(cell: &str) -> bool {
    cell.chars().filter(|c| c.is_alphabetic()).count() <= MAX_LETTERS_IN_ABBREVIATION
}
