//! Makes ships of a table's parsed rows, in their order, and accounts for each row that is no fix.

use super::ais_rows::AisRow;
use super::cells::{self, has_digit, is_missing};
use super::layout::{TrackColumnRole, TrackLayout};
use super::leg_kinds::LegKinds;
use super::parser::{ChunkParser, LabelDigests, ParsedChunk, ParsedRow, RowFix, last_lines};
use super::position::is_named_in_cells;
use super::route_rows::RouteRows;
use super::sides::SideTally;
use crate::base::error::Error;
use crate::base::parse::time::{ParsedTime, TimeOfDay};
use crate::base::time::{MS_PER_DAY, Timestamp};
use crate::base::units::LatLon;
use crate::base::{display, doubt};
use crate::files::table::Row;
use crate::files::tracks::builder::{NO_FIX, TrackBuilder, TrackKind};
use crate::files::tracks::collector::{SkipReason, TrackCollector};
use crate::files::tracks::dates::DateResolver;
use crate::files::tracks::legs::read_leg;
use crate::voyage::track::{LegKind, TrackPoint};

const TOTALS: [&str; 10] = ["total", "totals", "subtotal", "sum", "summe", "average", "avg", "mean", "grand", "合計"];

pub struct RowCollector {
    pub found: TrackCollector,
    pub dates: DateResolver,
    pub sides: SideTally,
    /// Those of each fix, if the table has no column for the ship.
    pub labels: Vec<LabelDigests>,
    /// The last few lines.
    pub tail: String,
    /// The place of the ship in the last row that named one, because a merged cell leaves the rows below it blank.
    ship_index: Option<usize>,
    /// Plain fixes that are yet to be added, each with the place of its ship. In a log of many ships each addition
    /// misses the processor's cache, and only a loop that does nothing else lets those waits overlap.
    pending: Vec<(usize, TrackPoint)>,
    date_above: Option<ParsedTime>,
    has_surplus_doubt: bool,
    /// A row with a latitude, until the row below gives its longitude.
    upper_row: Option<Row>,
    route_rows: RouteRows,
    /// Where the last row's leg ends, and that row's ship.
    leg_end: Option<(LatLon, usize)>,
    leg_kinds: LegKinds,
}

fn cell<'a>(row: &'a Row, layout: &TrackLayout, role: TrackColumnRole) -> &'a str {
    row.optional_cell(layout.column(role))
}

impl RowCollector {
    pub fn new(found: TrackCollector, dates: DateResolver) -> Self {
        Self {
            found,
            dates,
            sides: SideTally::default(),
            labels: Vec::new(),
            tail: String::new(),
            ship_index: None,
            pending: Vec::new(),
            date_above: None,
            has_surplus_doubt: false,
            upper_row: None,
            route_rows: RouteRows::default(),
            leg_end: None,
            leg_kinds: LegKinds::default(),
        }
    }

    pub fn collect(&mut self, parser: &ChunkParser, parsed: &ParsedChunk) -> Result<(), Error> {
        for record in &parsed.records {
            match record {
                ParsedRow::Plain { fix, id, name } => {
                    self.date_above = fix.time;
                    let time = fix.time.and_then(|time| self.dates.resolve(time));
                    let ship = self.ship(parser, [&parsed.names[id.clone()], &parsed.names[name.clone()]]);
                    self.pending.push((ship, TrackPoint::new(fix.position.position, time, LegKind::default())));
                    self.count_fix(parser, fix);
                }
                ParsedRow::Other(row) => {
                    self.add_pending()?;
                    self.add_stacked(parser, row)?;
                }
            }
        }
        self.add_pending()?;
        self.tail = last_lines(&[&*self.tail, &parsed.tail].concat()).to_owned();
        Ok(())
    }

    /// Accounts for what the last rows have left open.
    pub fn close(&mut self, parser: &ChunkParser) -> Result<(), Error> {
        if let Some(row) = self.upper_row.take() {
            self.add_row(parser, &row)?;
        }
        if let Some((line, ship)) = self.route_rows.perhaps_last.zip(self.ship_index) {
            self.found.ships[ship].lose(None, || line);
        }
        self.end_leg(None);
        if let [only] = &mut self.found.ships[..]
            && parser.inferred.layout.column(TrackColumnRole::Leg).is_some()
        {
            self.leg_kinds.apply(&mut only.track);
        }
        Ok(())
    }

    /// The place of the ship with an id and a name. With no id, it is the ship of the row above.
    fn ship(&mut self, parser: &ChunkParser, [id, name]: [&str; 2]) -> usize {
        let index = match self.ship_index {
            Some(above) if id.is_empty() => above,
            _ => {
                let log_kind = if id.is_empty() { TrackKind::Log } else { TrackKind::Reports };
                let kind = if parser.inferred.is_route { TrackKind::Route } else { log_kind };
                self.found.ship_index(id, kind, parser.inferred.identity)
            }
        };
        self.ship_index = Some(index);
        self.found.ships[index].call(name);
        index
    }

    fn add_fix(&mut self, parser: &ChunkParser, ship: usize, fix: &RowFix, point: TrackPoint) -> Result<(), Error> {
        let ship = &mut self.found.ships[ship];
        ship.make_room()?;
        if !ship.log(point, || fix.line) {
            self.found.skip(SkipReason::NoFix, || fix.line);
            return Ok(());
        }
        self.count_fix(parser, fix);
        Ok(())
    }

    fn add_pending(&mut self) -> Result<(), Error> {
        for (ship, point) in self.pending.drain(..) {
            let ship = &mut self.found.ships[ship];
            ship.make_room()?;
            ship.track.points.push(point);
        }
        Ok(())
    }

    fn count_fix(&mut self, parser: &ChunkParser, fix: &RowFix) {
        self.found.fixes += 1;
        self.sides.add(fix.position.sides, fix.line);
        if !parser.inferred.ship_candidates.is_empty() {
            self.labels.push(fix.labels);
        }
    }

    /// Where the latitude stands over the longitude, the two rows become one.
    fn add_stacked(&mut self, parser: &ChunkParser, row: &Row) -> Result<(), Error> {
        let Some(column) = parser.stacked else { return self.add_row(parser, row) };
        let axis = cells::axis_of(row.cell(column));
        match self.upper_row.take() {
            Some(upper) if axis == Some(1) => return self.add_row(parser, &upper.merged_with_row_below(row, column)),
            Some(upper) => self.add_row(parser, &upper)?,
            None => {}
        }
        if axis == Some(0) {
            self.upper_row = Some(row.clone());
            return Ok(());
        }
        self.add_row(parser, row)
    }

    fn add_row(&mut self, parser: &ChunkParser, row: &Row) -> Result<(), Error> {
        let inferred = &parser.inferred;
        let position = parser.positions.read(row);
        if row.is_comment() && self.skip_comment(row, &inferred.layout, position.is_some()) {
            return Ok(());
        }
        let ais_row = inferred.ais.kind_of(row);
        if ais_row == AisRow::NotAShip {
            self.found.skip(SkipReason::NotAShip, || row.line);
            return Ok(());
        } else if ais_row == AisRow::Static && position.is_none() {
            self.ship(parser, parser.ship_of(row));
            return Ok(());
        }
        let written_time = self.written_time(parser, row);
        let time = written_time.and_then(|written| self.dates.resolve(written));
        if time.is_none() && is_total(row) && (position.is_none() || !inferred.is_route) {
            self.found.skip(SkipReason::TextRow, || row.line);
            return Ok(());
        }
        self.check_width(parser, row, position.is_some())?;
        match position {
            Some(marked) if inferred.is_route && marked.position == NO_FIX => self.pass_over(parser, row, true),
            Some(position) => {
                let fix = RowFix { line: row.line, position, time: written_time, labels: parser.labels(row) };
                self.add_described_fix(parser, row, &fix, time)?;
            }
            None if time.is_some() || self.is_lost_fix(parser, row) => self.add_without_fix(parser, row, time)?,
            None => {}
        }
        Ok(())
    }

    /// A name may start with a comment's mark, as "*Lisbon" does. Returns whether the row is a comment after all.
    fn skip_comment(&mut self, row: &Row, layout: &TrackLayout, has_position: bool) -> bool {
        if has_position && row.cell(0).starts_with("# ") {
            self.found.doubt(doubt::UNUSED_DATA, msg!("track-commented-out", line = row.line));
            return true;
        }
        let has_figures = (0..2).all(|axis| cells::is_value(cell(row, layout, TrackColumnRole::Degrees(axis))));
        !has_position && (row.cell(0).starts_with('#') || !has_figures)
    }

    /// A row with only a time of day takes its date from the row above.
    fn written_time(&mut self, parser: &ChunkParser, row: &Row) -> Option<ParsedTime> {
        let is_dateless =
            parser.inferred.layout.column(TrackColumnRole::Date).is_some_and(|column| row.cell(column).is_empty());
        let from_above = || {
            let above = self.date_above.filter(|_| is_dateless)?;
            let clock = parser.times.time_of_day(row)??;
            let above_ms = above.clock.map_or(0, |above| above.ms);
            let days = above_ms / MS_PER_DAY + i64::from(clock.ms < above_ms % MS_PER_DAY);
            Some(ParsedTime { clock: Some(TimeOfDay { ms: clock.ms + days * MS_PER_DAY, ..clock }), ..above })
        };
        let written = parser.times.read(row).or_else(from_above);
        self.date_above = written.or(self.date_above);
        written
    }

    /// A row with more cells than the heading may have its position in other columns than those named.
    fn check_width(&mut self, parser: &ChunkParser, row: &Row, has_position: bool) -> Result<(), Error> {
        let Some(headed) = parser.inferred.headed_columns else { return Ok(()) };
        let surplus = || row.cells().skip(headed).filter(|cell| !cell.is_empty());
        let figures = surplus().filter(|cell| has_digit(cell)).count();
        // "36,4,14,6" under "lat,lon" would otherwise read as 36° N 4° E.
        if figures > 1 && has_position && !row.text().contains('.') {
            return Err(Error::at_line(row.line, msg!("file-surplus-cells")));
        }
        let may_have_shifted = has_position && parser.inferred.cells_may_shift && surplus().next().is_some();
        if (figures > 2 || may_have_shifted) && !std::mem::replace(&mut self.has_surplus_doubt, true) {
            self.found.doubt(doubt::LAYOUT, msg!("track-surplus-cells", line = row.line));
        }
        Ok(())
    }

    /// A fix whose row may also describe a leg or a stay.
    fn add_described_fix(
        &mut self,
        parser: &ChunkParser,
        row: &Row,
        fix: &RowFix,
        time: Option<Timestamp>,
    ) -> Result<(), Error> {
        let layout = &parser.inferred.layout;
        let cell = |role| cell(row, layout, role);
        if time.is_none()
            && [TrackColumnRole::Date, TrackColumnRole::Time, TrackColumnRole::Year]
                .into_iter()
                .any(|role| !is_missing(cell(role)))
        {
            self.found.skip(SkipReason::BadTime, || row.line);
        }
        let ship = self.ship(parser, parser.ship_of(row));
        self.end_leg(Some((fix.position.position, ship)));
        if parser.inferred.is_route
            && let Some(line) = self.route_rows.arrive(row, &parser.inferred)
        {
            self.found.ships[ship].lose(None, || line);
        }
        let leg = self.leg_kinds.add_point(read_leg(cell(TrackColumnRole::Leg)));
        let until =
            parser.times.whole_time(cell(TrackColumnRole::Departure)).and_then(|until| self.dates.resolve(until));
        let point = TrackPoint::new(fix.position.position, time, leg).staying(until);
        self.add_fix(parser, ship, fix, point)?;
        if let Some(ends) = &parser.leg_ends {
            self.leg_end = ends.position(row).filter(|end| *end != NO_FIX).map(|end| (end, ship));
            if self.leg_end.is_none() && has_digit(cell(TrackColumnRole::EndDegrees(0))) {
                self.found.ships[ship].lose(None, || row.line);
            }
        }
        Ok(())
    }

    /// Adds the end of the last row's leg, unless the same ship's next row starts there.
    fn end_leg(&mut self, next: Option<(LatLon, usize)>) {
        let Some((end, ship)) = self.leg_end.take().filter(|end| Some(*end) != next) else { return };
        let leg = self.leg_kinds.add_point(None);
        self.found.ships[ship].track.points.push(TrackPoint::new(end, None, leg));
        self.found.fixes += 1;
    }

    /// For a row with neither position nor time. If it is no lost fix, it is accounted for here.
    fn is_lost_fix(&mut self, parser: &ChunkParser, row: &Row) -> bool {
        let inferred = &parser.inferred;
        let layout = &inferred.layout;
        let looks_like_coordinate = |cell: &str| {
            cells::is_value(cell) || cell.starts_with('#') || (has_digit(cell) && row.filled().count() > 1)
        };
        let coordinates = [TrackColumnRole::Degrees(0), TrackColumnRole::Degrees(1), TrackColumnRole::Position]
            .map(|role| cell(row, layout, role));
        if inferred.titles.iter().any(|title| title.cells().eq(row.cells())) {
            return false;
        } else if row.cells().any(cells::is_whole_row) {
            self.found.doubt(doubt::UNUSED_DATA, msg!("track-other-separator", line = row.line));
        } else if is_named_in_cells(row) {
            self.found.doubt(doubt::LAYOUT, msg!("track-second-heading", line = row.line));
        } else if has_placeholders(row, layout)
            || row.cells().any(|cell| cells::axis_of(cell).is_some() || cells::is_pair(cell))
            || (coordinates.into_iter().any(looks_like_coordinate)
                && !self.route_rows.is_between_waypoints(row, inferred))
        {
            return true;
        }
        self.pass_over(parser, row, false);
        false
    }

    fn pass_over(&mut self, parser: &ChunkParser, row: &Row, is_at_zero: bool) {
        self.found.skip(if is_at_zero { SkipReason::NoFix } else { SkipReason::TextRow }, || row.line);
        if !parser.inferred.is_route {
            return;
        }
        if self.route_rows.pass_over(row, &parser.inferred, is_at_zero) {
            let ship = self.ship(parser, parser.ship_of(row));
            self.found.ships[ship].lose(None, || row.line);
        } else if let Some(leg) =
            read_leg(cell(row, &parser.inferred.layout, TrackColumnRole::Leg)).filter(|_| !is_at_zero)
        {
            self.leg_kinds.add_row_between(leg);
        }
    }

    /// A row that should hold a fix, and has a whole line or nothing readable instead.
    fn add_without_fix(&mut self, parser: &ChunkParser, row: &Row, time: Option<Timestamp>) -> Result<(), Error> {
        let layout = &parser.inferred.layout;
        let index = self.ship(parser, parser.ship_of(row));
        if let Some(line) = cells::read_wkt(cell(row, layout, TrackColumnRole::Position)) {
            self.found.fixes += line.len();
            let points = line.into_iter().map(|at| TrackPoint::new(at, None, LegKind::GreatCircle)).collect();
            let mut ship = TrackBuilder::with_points(&self.found.ships[index].track.name, TrackKind::Route, points);
            ship.translated_name = self.found.ships[index].translated_name.clone();
            ship.track.dates_doubtful = time.is_some();
            self.found.ships.push(ship);
            return Ok(());
        }
        let own = (0..layout.roles.len()).filter(|at| layout.roles[*at].is_part_of_position());
        let written = own.map(|at| row.cell(at)).collect::<Vec<_>>().join(" ");
        let unreadable = || Error::at_line(row.line, msg!("track-bad-position", written = display::excerpt(&written)));
        if has_digit(&written) {
            // A log survives a lost fix. A list of waypoints with one mistyped is another route.
            if parser.inferred.is_route {
                return Err(unreadable());
            }
            self.found.first_unreadable.get_or_insert_with(unreadable);
        }
        self.found.ships[index].lose(time, || row.line);
        self.found.skip(SkipReason::NoFix, || row.line);
        Ok(())
    }
}

fn is_total(row: &Row) -> bool {
    let first_word = row.filled().next().and_then(|cell| cell.split([' ', ':']).next());
    first_word.is_some_and(|word| TOTALS.iter().any(|total| total.eq_ignore_ascii_case(word)))
}

pub fn has_placeholders(row: &Row, layout: &TrackLayout) -> bool {
    (0..2).all(|axis| cells::is_placeholder(cell(row, layout, TrackColumnRole::Degrees(axis))))
}
