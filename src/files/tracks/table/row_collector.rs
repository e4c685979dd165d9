//! Builds the ships' tracks from a table's parsed rows, in their order, and accounts for each row that is not a fix.

use super::ais_rows::AisRowKind;
use super::axis::{AXES, TrackAxis};
use super::cells::{self, has_digit, is_missing};
use super::layout::{TrackColumnRole, TrackLayout};
use super::leg_kinds::LegKinds;
use super::parser::{ChunkParser, LabelDigests, ParsedChunk, ParsedRow, RowFix, ShipCells, last_lines};
use super::position_headings::row_names_position;
use super::route_rows::{MissingPosition, RouteRows};
use super::sides::SideTally;
use super::time_cells::RowClock;
use crate::base::error::Error;
use crate::base::parse::time::{ParsedTime, TimeOfDay};
use crate::base::time::{MS_PER_DAY, Timestamp};
use crate::base::units::LatLon;
use crate::base::{display, doubt};
use crate::files::table::Row;
use crate::files::tracks::builder::{NO_FIX_POSITION, TrackBuilder, TrackKind};
use crate::files::tracks::collector::{SkipReason, TrackCollector};
use crate::files::tracks::dates::DateResolver;
use crate::files::tracks::legs::parse_leg_kind;
use crate::voyage::track::{LegKind, TrackPoint};

/// The words that start a row of totals or averages.
const TOTAL_WORDS: [&str; 10] =
    ["total", "totals", "subtotal", "sum", "summe", "average", "avg", "mean", "grand", "合計"];

/// A plain fix that is yet to be added to its ship's track.
struct PendingFix {
    ship_index: usize,
    point: TrackPoint,
}

/// The point at which a row's leg ends, in a table of legs.
struct LegEnd {
    ship_index: usize,
    position: LatLon,
}

/// Collects a table's rows, and keeps whatever one row means for the next.
pub struct RowCollector {
    pub collector: TrackCollector,
    pub dates: DateResolver,
    pub sides: SideTally,
    /// The labels of each fix, if the table has columns that may tell ships apart.
    pub labels: Vec<LabelDigests>,
    /// The last few lines of the text so far.
    pub last_lines: String,
    /// The index of the ship in the last row that named one, because a merged cell leaves the rows below it blank.
    last_ship_index: Option<usize>,
    /// Plain fixes are added in batches. In a log of many ships each addition misses the processor's cache, and only a
    /// loop that does nothing else lets those waits overlap.
    pending_fixes: Vec<PendingFix>,
    /// The time of the last row that had one, for a row that leaves its date blank.
    last_time: Option<ParsedTime>,
    has_reported_surplus_cells: bool,
    /// In a stacked table, a row with a latitude that waits for the row below to give its longitude.
    latitude_row: Option<Row>,
    route_rows: RouteRows,
    /// The end of the last row's leg, until the next row shows whether it needs a point of its own.
    pending_leg_end: Option<LegEnd>,
    leg_kinds: LegKinds,
}

impl RowCollector {
    pub fn new(collector: TrackCollector, dates: DateResolver) -> Self {
        Self {
            collector,
            dates,
            sides: SideTally::default(),
            labels: Vec::new(),
            last_lines: String::new(),
            last_ship_index: None,
            pending_fixes: Vec::new(),
            last_time: None,
            has_reported_surplus_cells: false,
            latitude_row: None,
            route_rows: RouteRows::default(),
            pending_leg_end: None,
            leg_kinds: LegKinds::default(),
        }
    }

    /// Adds the rows of the table's next chunk.
    pub fn add_chunk(&mut self, parser: &ChunkParser, chunk: &ParsedChunk) -> Result<(), Error> {
        for row in &chunk.rows {
            match row {
                ParsedRow::Plain { fix, ship_id, ship_name } => {
                    self.last_time = fix.time;
                    let time = fix.time.and_then(|time| self.dates.resolve(time));
                    let ship =
                        ShipCells { id: &chunk.ship_text[ship_id.clone()], name: &chunk.ship_text[ship_name.clone()] };
                    let ship_index = self.select_ship(parser, ship);
                    let point = TrackPoint::new(fix.position.position, time, LegKind::default());
                    self.pending_fixes.push(PendingFix { ship_index, point });
                    self.count_fix(parser, fix);
                }
                ParsedRow::Other(row) => {
                    self.flush_pending_fixes()?;
                    match parser.stacked_column {
                        Some(column) => self.add_stacked_row(parser, row, column)?,
                        None => self.add_row(parser, row)?,
                    }
                }
            }
        }
        self.flush_pending_fixes()?;
        self.last_lines += &chunk.last_lines;
        self.last_lines = last_lines(&self.last_lines).to_owned();
        Ok(())
    }

    /// Accounts for whatever the table's last rows have left open.
    pub fn finish(&mut self, parser: &ChunkParser) -> Result<(), Error> {
        if let Some(row) = self.latitude_row.take() {
            self.add_row(parser, &row)?;
        }
        if let Some(line) = self.route_rows.possible_destination_line
            && let Some(ship_index) = self.last_ship_index
        {
            self.collector.ships[ship_index].record_lost_fix(None, || line);
        }
        if let Some(leg_end) = self.pending_leg_end.take() {
            self.add_leg_end(leg_end);
        }
        if let [only_ship] = &mut self.collector.ships[..]
            && parser.inferred.layout.has_role(TrackColumnRole::Leg)
        {
            self.leg_kinds.apply(&mut only_ship.track);
        }
        Ok(())
    }

    /// Returns the index of a row's ship, and adds the ship if it is new. A row with no id belongs to the ship of the
    /// row above.
    fn select_ship(&mut self, parser: &ChunkParser, ship: ShipCells) -> usize {
        let index = match self.last_ship_index {
            Some(last_index) if ship.id.is_empty() => last_index,
            _ => {
                let kind = if parser.inferred.is_route {
                    TrackKind::Route
                } else if ship.id.is_empty() {
                    TrackKind::Log
                } else {
                    TrackKind::Reports
                };
                self.collector.find_or_add_ship(ship.id, kind, parser.inferred.id_reliability)
            }
        };
        self.last_ship_index = Some(index);
        self.collector.ships[index].add_ship_name(ship.name);
        index
    }

    fn flush_pending_fixes(&mut self) -> Result<(), Error> {
        for PendingFix { ship_index, point } in self.pending_fixes.drain(..) {
            let ship = &mut self.collector.ships[ship_index];
            ship.reserve_fix()?;
            ship.track.points.push(point);
        }
        Ok(())
    }

    /// Counts a fix, and keeps what the checks of the whole table need to know about it.
    fn count_fix(&mut self, parser: &ChunkParser, fix: &RowFix) {
        self.collector.fix_count += 1;
        self.sides.add(&fix.position, fix.line);
        if !parser.inferred.ship_candidates.is_empty() {
            self.labels.push(fix.labels);
        }
    }

    /// Adds a row of a table in which each latitude stands over its longitude. Two such rows become one.
    fn add_stacked_row(&mut self, parser: &ChunkParser, row: &Row, column: usize) -> Result<(), Error> {
        let axis = cells::axis_of(row.cell(column));
        if let Some(latitude_row) = self.latitude_row.take() {
            if axis == Some(TrackAxis::Longitude) {
                return self.add_row(parser, &latitude_row.merged_with_row_below(row, column));
            }
            self.add_row(parser, &latitude_row)?;
        }
        if axis == Some(TrackAxis::Latitude) {
            self.latitude_row = Some(row.clone());
            return Ok(());
        }
        self.add_row(parser, row)
    }

    /// Adds any row that is not a plain fix.
    fn add_row(&mut self, parser: &ChunkParser, row: &Row) -> Result<(), Error> {
        let inferred = &parser.inferred;
        let position = parser.positions.read(row);
        let has_position = position.is_some();
        if row.is_comment() {
            if has_position && row.cell(0).starts_with("# ") {
                self.collector.add_doubt(doubt::UNUSED_DATA, msg!("track-commented-out", line = row.line));
                return Ok(());
            }
            // A name may start with the mark of a comment, as "*Lisbon" does, so a row with coordinates is still read.
            if !has_position && (row.cell(0).starts_with('#') || !has_coordinate_values(row, &inferred.layout)) {
                return Ok(());
            }
        }
        match inferred.ais.classify(row) {
            AisRowKind::NotAShip => {
                self.collector.count_skipped(SkipReason::NotAShip, || row.line);
                return Ok(());
            }
            AisRowKind::Static if !has_position => {
                // The message may give the ship its name.
                self.select_ship(parser, parser.ship_cells(row));
                return Ok(());
            }
            AisRowKind::Static | AisRowKind::MayHoldFix => {}
        }

        let parsed_time = self.read_time(parser, row);
        let time = parsed_time.and_then(|parsed| self.dates.resolve(parsed));
        let is_waypoint = has_position && inferred.is_route;
        if time.is_none() && !is_waypoint && is_total(row) {
            self.collector.count_skipped(SkipReason::TextRow, || row.line);
            return Ok(());
        }
        self.check_width(parser, row, has_position)?;

        if let Some(marked) = position {
            if inferred.is_route && marked.position == NO_FIX_POSITION {
                self.skip_row(parser, row, MissingPosition::Zero);
                return Ok(());
            }
            let fix = RowFix { line: row.line, position: marked, time: parsed_time, labels: parser.label_digests(row) };
            self.add_row_with_fix(parser, row, &fix, time)
        } else if time.is_some() {
            self.add_row_without_fix(parser, row, time)
        } else {
            self.add_row_without_fix_or_time(parser, row)
        }
    }

    /// Reads a row's time, and remembers it for the rows below.
    fn read_time(&mut self, parser: &ChunkParser, row: &Row) -> Option<ParsedTime> {
        let time = parser.times.read(row).or_else(|| self.time_with_date_from_above(parser, row))?;
        self.last_time = Some(time);
        Some(time)
    }

    /// The time of a row whose date is blank. It has the date of the row above, or the next day if midnight has passed.
    fn time_with_date_from_above(&self, parser: &ChunkParser, row: &Row) -> Option<ParsedTime> {
        let date_column = parser.inferred.layout.column(TrackColumnRole::Date)?;
        if !row.cell(date_column).is_empty() {
            return None;
        }
        let above = self.last_time?;
        let RowClock::Time(clock) = parser.times.read_time_of_day(row) else { return None };
        // The date stays as it was written, and the days that have passed since are added to the time of day.
        let above_ms = above.time_of_day.map_or(0, |above_clock| above_clock.ms);
        let has_passed_midnight = clock.ms < above_ms % MS_PER_DAY;
        let days = above_ms / MS_PER_DAY + i64::from(has_passed_midnight);
        Some(ParsedTime { time_of_day: Some(TimeOfDay { ms: clock.ms + days * MS_PER_DAY, ..clock }), ..above })
    }

    /// Refuses or doubts a row with more cells than the heading, because its position may be in other columns than
    /// those that the heading names.
    fn check_width(&mut self, parser: &ChunkParser, row: &Row, has_position: bool) -> Result<(), Error> {
        let Some(heading_width) = parser.inferred.heading_width else { return Ok(()) };
        let mut surplus_cells = row.cells().skip(heading_width);
        let surplus_numbers = surplus_cells.clone().filter(|cell| has_digit(cell)).count();
        // "36,4,14,6" under "lat,lon" would otherwise be read as 36° N 4° E.
        if surplus_numbers > 1 && has_position && !row.text().contains('.') {
            return Err(Error::at_line(row.line, msg!("file-surplus-cells")));
        }
        let may_have_shifted =
            has_position && parser.inferred.cells_may_shift && surplus_cells.any(|cell| !cell.is_empty());
        if (surplus_numbers > 2 || may_have_shifted) && !self.has_reported_surplus_cells {
            self.has_reported_surplus_cells = true;
            self.collector.add_doubt(doubt::LAYOUT, msg!("track-surplus-cells", line = row.line));
        }
        Ok(())
    }

    /// Adds a fix whose row may also describe a leg or a stay.
    fn add_row_with_fix(
        &mut self,
        parser: &ChunkParser,
        row: &Row,
        fix: &RowFix,
        time: Option<Timestamp>,
    ) -> Result<(), Error> {
        let layout = &parser.inferred.layout;
        let position = fix.position.position;
        if time.is_none() && has_time_text(row, layout) {
            self.collector.count_skipped(SkipReason::BadTime, || row.line);
        }
        let ship_index = self.select_ship(parser, parser.ship_cells(row));
        // The end of the last row's leg needs a point of its own, unless the same ship's next leg starts there.
        if let Some(leg_end) = self.pending_leg_end.take()
            && (leg_end.position != position || leg_end.ship_index != ship_index)
        {
            self.add_leg_end(leg_end);
        }
        if parser.inferred.is_route
            && let Some(lost_line) = self.route_rows.add_waypoint(row, &parser.inferred)
        {
            self.collector.ships[ship_index].record_lost_fix(None, || lost_line);
        }

        let leg_kind = self.leg_kinds.add_point(parse_leg_kind(layout.cell(row, TrackColumnRole::Leg)));
        let parsed_departure = parser.times.read_date_time(layout.cell(row, TrackColumnRole::Departure));
        let departure = parsed_departure.and_then(|parsed| self.dates.resolve(parsed));
        let point = TrackPoint::new(position, time, leg_kind).with_departure(departure);
        let ship = &mut self.collector.ships[ship_index];
        ship.reserve_fix()?;
        if ship.add_logged_point(point, || fix.line) {
            self.count_fix(parser, fix);
        } else {
            self.collector.count_skipped(SkipReason::NoFix, || fix.line);
        }
        self.read_leg_end(parser, row, ship_index);
        Ok(())
    }

    /// In a table of legs, reads where a row's leg ends. An end that cannot be read is a lost fix.
    fn read_leg_end(&mut self, parser: &ChunkParser, row: &Row, ship_index: usize) {
        let Some(leg_ends) = &parser.leg_ends else { return };
        if let Some(position) = leg_ends.read_lat_lon(row)
            && position != NO_FIX_POSITION
        {
            self.pending_leg_end = Some(LegEnd { ship_index, position });
        } else if has_digit(parser.inferred.layout.cell(row, TrackColumnRole::EndDegrees(TrackAxis::Latitude))) {
            self.collector.ships[ship_index].record_lost_fix(None, || row.line);
        }
    }

    fn add_leg_end(&mut self, leg_end: LegEnd) {
        let leg_kind = self.leg_kinds.add_point(None);
        self.collector.ships[leg_end.ship_index].track.points.push(TrackPoint::new(leg_end.position, None, leg_kind));
        self.collector.fix_count += 1;
    }

    /// Accounts for a row with neither a position nor a time. It may be a repeated title, the start of another table, a
    /// lost fix or a remark.
    fn add_row_without_fix_or_time(&mut self, parser: &ChunkParser, row: &Row) -> Result<(), Error> {
        let is_repeated_title = parser.inferred.titles.iter().any(|title| title.cells().eq(row.cells()));
        if is_repeated_title {
            return Ok(());
        }
        if row.cells().any(cells::is_unsplit_row) {
            self.collector.add_doubt(doubt::UNUSED_DATA, msg!("track-other-separator", line = row.line));
        } else if row_names_position(row) {
            self.collector.add_doubt(doubt::LAYOUT, msg!("track-second-heading", line = row.line));
        } else if self.looks_like_lost_fix(parser, row) {
            return self.add_row_without_fix(parser, row, None);
        }
        self.skip_row(parser, row, MissingPosition::NotGiven);
        Ok(())
    }

    /// Whether a row shows signs of a position, although none could be read.
    fn looks_like_lost_fix(&self, parser: &ChunkParser, row: &Row) -> bool {
        let layout = &parser.inferred.layout;
        if has_placeholder_position(row, layout)
            || row.cells().any(|cell| cells::axis_of(cell).is_some() || cells::is_pair(cell))
        {
            return true;
        }
        let has_damaged_coordinate = TrackColumnRole::MAIN_POSITION_ROLES.into_iter().any(|role| {
            let cell = layout.cell(row, role);
            // A spreadsheet's error values start with "#".
            cells::is_value(cell) || cell.starts_with('#') || (has_digit(cell) && row.non_empty_cells().count() > 1)
        });
        has_damaged_coordinate && !self.route_rows.is_between_waypoints(row, &parser.inferred)
    }

    /// Counts a row as skipped. In a route, the row may still be a lost waypoint, or give the kind of a leg.
    fn skip_row(&mut self, parser: &ChunkParser, row: &Row, missing: MissingPosition) {
        let reason = match missing {
            MissingPosition::Zero => SkipReason::NoFix,
            MissingPosition::NotGiven => SkipReason::TextRow,
        };
        self.collector.count_skipped(reason, || row.line);
        if !parser.inferred.is_route {
            return;
        }
        let is_lost_waypoint = self.route_rows.add_row_without_position(row, &parser.inferred, missing);
        if is_lost_waypoint {
            let ship_index = self.select_ship(parser, parser.ship_cells(row));
            self.collector.ships[ship_index].record_lost_fix(None, || row.line);
        } else if missing == MissingPosition::NotGiven
            && let Some(leg_kind) = parse_leg_kind(parser.inferred.layout.cell(row, TrackColumnRole::Leg))
        {
            self.leg_kinds.add_row_between_waypoints(leg_kind);
        }
    }

    /// Adds a row that should hold a fix, but has a whole LINESTRING or nothing readable instead.
    fn add_row_without_fix(&mut self, parser: &ChunkParser, row: &Row, time: Option<Timestamp>) -> Result<(), Error> {
        let layout = &parser.inferred.layout;
        let ship_index = self.select_ship(parser, parser.ship_cells(row));
        if let Some(positions) = cells::read_wkt(layout.cell(row, TrackColumnRole::Position)) {
            self.add_line_string(ship_index, positions, time);
            return Ok(());
        }
        let written = position_text(row, layout);
        if has_digit(&written) {
            let error = || Error::at_line(row.line, msg!("track-bad-position", written = display::excerpt(&written)));
            // A log survives a lost fix, but a list of waypoints with one mistyped is another route.
            if parser.inferred.is_route {
                return Err(error());
            }
            self.collector.first_position_error.get_or_insert_with(error);
        }
        self.collector.ships[ship_index].record_lost_fix(time, || row.line);
        self.collector.count_skipped(SkipReason::NoFix, || row.line);
        Ok(())
    }

    /// Adds a LINESTRING as a route of its own, under the name of its row's ship. Its points have no times, so the
    /// route's dates are doubtful if the row had one.
    fn add_line_string(&mut self, ship_index: usize, positions: Vec<LatLon>, row_time: Option<Timestamp>) {
        self.collector.fix_count += positions.len();
        let points =
            positions.into_iter().map(|position| TrackPoint::new(position, None, LegKind::GreatCircle)).collect();
        let ship = &self.collector.ships[ship_index];
        let mut route = TrackBuilder::from_points(&ship.track.name, TrackKind::Route, points);
        route.translated_name = ship.translated_name.clone();
        route.track.dates_doubtful = row_time.is_some();
        self.collector.ships.push(route);
    }
}

/// All the cells of a row's position, joined by spaces.
fn position_text(row: &Row, layout: &TrackLayout) -> String {
    let columns = (0..layout.roles.len()).filter(|column| layout.roles[*column].is_part_of_position());
    columns.map(|column| row.cell(column)).collect::<Vec<_>>().join(" ")
}

/// Whether a row has something in the columns of its time, whether or not it can be read.
fn has_time_text(row: &Row, layout: &TrackLayout) -> bool {
    TrackColumnRole::MAIN_TIME_ROLES.into_iter().any(|role| !is_missing(layout.cell(row, role)))
}

/// Whether both of a row's coordinates look like data, whether or not they can be read.
fn has_coordinate_values(row: &Row, layout: &TrackLayout) -> bool {
    AXES.into_iter().all(|axis| cells::is_value(layout.cell(row, TrackColumnRole::Degrees(axis))))
}

/// Whether a row has a word such as "TBA" in place of both its coordinates.
pub fn has_placeholder_position(row: &Row, layout: &TrackLayout) -> bool {
    AXES.into_iter().all(|axis| cells::is_placeholder(layout.cell(row, TrackColumnRole::Degrees(axis))))
}

/// Whether a row starts with a word such as "Total".
fn is_total(row: &Row) -> bool {
    let first_word = row.non_empty_cells().next().and_then(|cell| cell.split([' ', ':']).next());
    first_word.is_some_and(|word| TOTAL_WORDS.iter().any(|total| total.eq_ignore_ascii_case(word)))
}
