//! Tracks as a table: AIS exports, logs and typed lists.

use super::columns::Columns;
use super::found::{Fleet, Found, check_fixes};
use super::waypoints::read_leg;
use crate::pace::Pace;
use crate::problem::Error;
use crate::read::coordinate::{Axis, read_coordinate, read_pair};
use crate::read::delimited::{Row, Rows};
use crate::read::numbered_lines;
use crate::read::time::{DateOrder, read_day_count, read_time};
use crate::text::{figures, tracks as text};
use crate::time::Timestamp;
use crate::track::{Track, TrackPoint};

/// A heading comes within this many rows, if there is one.
const MAX_TITLE_ROWS: usize = 200;
const STEPS_PER_ROW: u32 = 3;

/// Dates such as 01/02/2026 are read day first, until the whole file has had its say.
struct Dates {
    proven: DateOrder,
    /// The ship, the point, and its time if the month comes first.
    either_way: Vec<(u32, u32, Timestamp)>,
}

impl Dates {
    fn read(&mut self, written: &str, ship: usize, point: usize) -> Option<Timestamp> {
        if let Some(time) = read_time(written, DateOrder::Unknown) {
            self.proven = if time.order == DateOrder::Unknown { self.proven } else { time.order };
            return Some(time.period.first);
        }
        self.either_way.push((ship as u32, point as u32, read_time(written, DateOrder::MonthFirst)?.period.first));
        Some(read_time(written, DateOrder::DayFirst)?.period.first)
    }

    /// Returns whether that was a guess. Of the two readings, the one that spans less time is the likelier.
    fn settle(self, tracks: &mut [Track]) -> bool {
        let span = |times: &mut dyn Iterator<Item = Timestamp>| {
            let (first, last) =
                times.fold((i64::MAX, i64::MIN), |(first, last), time| (first.min(time.0), last.max(time.0)));
            last.saturating_sub(first)
        };
        let as_read = span(
            &mut self
                .either_way
                .iter()
                .filter_map(|&(ship, point, _)| tracks[ship as usize].points[point as usize].time),
        );
        let is_shorter_swapped = span(&mut self.either_way.iter().map(|(.., time)| *time)) < as_read;
        if self.proven == DateOrder::MonthFirst || (self.proven == DateOrder::Unknown && is_shorter_swapped) {
            for &(ship, point, time) in &self.either_way {
                tracks[ship as usize].points[point as usize].time = Some(time);
            }
        }
        self.proven == DateOrder::Unknown && !self.either_way.is_empty()
    }
}

fn rows(content: &str) -> Rows<'_> {
    let is_coordinate =
        |cell: &&&str| [Axis::OrbitLongitude, Axis::Latitude].iter().any(|axis| read_coordinate(cell, *axis).is_ok());
    let is_pair = |cell: &&str| cell.contains('°') && read_pair(cell).is_some();
    Rows::new(content, |row| {
        !row.is_comment()
            && row.cells.len() > 1
            && (row.cells.iter().filter(is_coordinate).count() > 1 || row.cells.iter().any(is_pair))
    })
}

/// The columns, and the line of their heading; 0 if there is none.
fn find_columns(content: &str) -> Result<Option<(Columns, usize)>, Error> {
    let (mut rows, mut heading, mut guesses) = (rows(content), None, Vec::new());
    for _ in 0..MAX_TITLE_ROWS {
        let Some(row) = rows.read()? else { break };
        let data = Columns::from_data(&row).filter(|_| !row.is_comment());
        match Columns::from_heading(&row).filter(|_| data.is_none()) {
            // The last before the data counts: comments above it may name the fields too.
            Some(columns) => heading = Some((columns, row.line)),
            None if heading.as_ref().is_some_and(|(columns, _)| columns.position(&row).is_ok()) => {
                let timed =
                    |(columns, line): (Columns, usize)| (data.into_iter().fold(columns, Columns::with_times_of), line);
                return Ok(heading.map(timed));
            }
            None => guesses.extend(data),
        }
    }
    // In a row with a lost fix, course and speed look like a position. The other rows outvote it.
    let votes = |guess: &&Columns| guesses.iter().filter(|other| other.position == guess.position).count();
    Ok(heading.or(guesses.iter().rev().max_by_key(votes).map(|columns| (columns.clone(), 0))))
}

pub async fn read(content: &str, found: &mut Found, pace: &Pace) -> Result<(), Error> {
    let Some((columns, heading_line)) = find_columns(content)? else { return Ok(()) };
    let is_data = |(number, line): &(usize, &str)| *number > heading_line && line.bytes().any(|c| c.is_ascii_digit());
    check_fixes(numbered_lines(content).filter(is_data).count())?;
    if heading_line == 0 {
        found.note(text::LATITUDE_FIRST);
    }
    let (mut rows, mut fleet) = (rows(content), Fleet::default());
    let (mut dates, mut heading_cells) = (Dates { proven: columns.order, either_way: Vec::new() }, usize::MAX);
    while let Some(row) = rows.read()? {
        if row.line == heading_line {
            heading_cells = row.cells.len();
        } else if row.line > heading_line {
            // "36,4,14,6" under "lat,lon" would otherwise read as 36° N 4° E.
            if row.cells.len() > heading_cells
                && row.cells.iter().all(|cell| !cell.contains('.'))
                && row.cells.len() - heading_cells > 1
            {
                return Err(Error::at_line(row.line, crate::text::files::SURPLUS_CELLS));
            }
            add(&row, &columns, &mut fleet, &mut dates, found)?;
        }
        pace.step(STEPS_PER_ROW, content.len() - rows.bytes_left(), content.len()).await;
    }
    if dates.settle(&mut fleet.tracks) {
        found.note(text::DATES_DOUBTFUL);
        fleet.tracks.iter_mut().for_each(|track| track.dates_doubtful = true);
    }
    found.tracks = fleet.in_time_order();
    Ok(())
}

fn add(row: &Row, columns: &Columns, fleet: &mut Fleet, dates: &mut Dates, found: &mut Found) -> Result<(), Error> {
    let cell = |column: Option<usize>| column.map_or("", |column| row.cell(column));
    let written_time = [cell(columns.date), cell(columns.time)].join(" ");
    let position = match columns.position(row) {
        Ok(position) if !row.cell(0).starts_with("# ") => position,
        _ if row.is_comment() => return Ok(()),
        // A log survives a lost fix. A list of waypoints with one mistyped is another route.
        Err(written)
            if written.contains(|c: char| c.is_ascii_digit())
                && columns.ship.is_none()
                && (columns.is_route || read_time(&written_time, DateOrder::DayFirst).is_none()) =>
        {
            return Err(Error::at_line(row.line, text::bad_position(figures::excerpt(&written))));
        }
        _ => {
            found.skip(text::NO_FIX, || row.line);
            return Ok(());
        }
    };
    found.count_fix()?;
    fleet.name(cell(columns.ship), cell(columns.name));
    let ship = fleet.ship(cell(columns.ship));
    let points = &mut fleet.tracks[ship].points;
    // A date column may stand beside a full timestamp. A whole number may be seconds, or hhmmss, and not days.
    let time = dates
        .read(&written_time, ship, points.len())
        .or_else(|| dates.read(cell(columns.time), ship, points.len()))
        .or_else(|| read_day_count(&written_time).filter(|_| written_time.contains(['.', ','])));
    if time.is_none() && !written_time.trim().is_empty() {
        found.skip(text::BAD_TIME, || row.line);
    }
    points.push(TrackPoint::new(position, time, read_leg(cell(columns.leg)).unwrap_or_default()));
    Ok(())
}
