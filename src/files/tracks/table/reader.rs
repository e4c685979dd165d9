//! Reads every row of a table according to its layout, and raises the doubts that only the whole table shows.

use super::cells;
use super::inferred::InferredLayout;
use super::parser::{ChunkParser, ParsedChunk};
use super::row_collector::{RowCollector, has_placeholder_position};
use super::ship_column::find_ship_column;
use super::sides::SideTally;
use crate::base::doubt;
use crate::base::error::Error;
use crate::base::locale::Message;
use crate::files::ReadOptions;
use crate::files::lines::Chunk;
use crate::files::table::{Dialect, Row};
use crate::files::tracks::collector::TrackCollector;
use crate::files::tracks::dates::DateResolver;
use crate::files::tracks::line_reader::{LineReader, PassResult};

/// A table with more ships than this is a dump of AIS data, in which some ships always lack a position.
const MAX_OWN_FLEET_SHIPS: usize = 50;

/// Reads the tracks of a table, chunk by chunk. It asks for another pass if the whole table shows that its dates are in
/// another order, or that one of its columns tells ships apart.
pub struct TableReader {
    parser: ChunkParser,
    options: ReadOptions,
    dates: DateResolver,
}

impl TableReader {
    pub(super) fn new(dialect: Dialect, inferred: InferredLayout, options: &ReadOptions) -> Self {
        let dates = DateResolver::with_defaults(options, inferred.date_order, inferred.utc_offset_hours);
        Self { parser: ChunkParser::new(dialect, inferred), options: options.clone(), dates }
    }

    /// Raises a doubt if the last row may be incomplete, or if a row above the data may be a fix.
    fn report_first_and_last_rows(&self, last_lines: &str, collector: &mut TrackCollector) {
        if is_cut_short(last_lines) {
            collector.add_doubt(doubt::LOST_FIX, msg!("track-ends-in-number"));
        }
        if self.options.heading_rows.is_none()
            && let Some(title) = self.parser.inferred.titles.iter().find(|title| self.may_be_fix(title))
        {
            collector.add_doubt(doubt::UNUSED_DATA, msg!("track-rows-above", line = title.line));
        }
    }

    /// Whether a row above the data may really be a fix or a waypoint.
    fn may_be_fix(&self, title: &Row) -> bool {
        if self.parser.positions.read_lat_lon(title).is_some_and(|position| position.lat_deg.fract() != 0.0) {
            return true;
        }
        if title.is_comment() {
            return false;
        }
        // A row of units may have dashes under the coordinates too, but it has no name.
        let has_name = title.cells().any(|cell| cell.contains(char::is_alphanumeric) && !cell.starts_with(['(', '[']));
        (has_name && has_placeholder_position(title, &self.parser.inferred.layout))
            || title.cells().any(cells::is_unsplit_row)
    }

    /// Raises a doubt if a coordinate lacks its hemisphere, or if the meaning of the letter O was assumed.
    fn report_hemispheres(&self, sides: &SideTally, collector: &mut TrackCollector) {
        let inferred = &self.parser.inferred;
        if let Some(line) = sides.line_without_hemisphere() {
            collector.add_doubt(doubt::LAYOUT, msg!("track-hemisphere-missing", line));
        }
        if sides.uses_letter_o() || inferred.has_letter_o_in_heading {
            collector.letter_o = Some(inferred.layout.letter_o);
            if !inferred.is_letter_o_known {
                collector.add_doubt(doubt::LAYOUT, msg!("track-letter-o"));
            }
        }
    }

    /// Gives the collector the table's reading, with the doubts and notes from the inference of its layout.
    fn report_layout(&self, collector: &mut TrackCollector) {
        let inferred = &self.parser.inferred;
        for message in &inferred.doubts {
            collector.add_doubt(doubt::LAYOUT, message);
        }
        for message in &inferred.date_doubts {
            collector.doubt_dates(message);
        }
        if !inferred.unused_headings.is_empty() {
            collector.add_note(msg!("track-columns-left-out", names = Message::list(&inferred.unused_headings)));
        }
        if let Some(name) = &inferred.other_datum {
            collector.add_doubt(doubt::DATUM, msg!("track-other-datum", name));
        }
        collector.table_reading = inferred.reading();
    }
}

impl LineReader for TableReader {
    type Parsed<'a> = ParsedChunk;
    type Collector = RowCollector;

    fn whole_records_length(&self, text: &str) -> usize {
        self.parser.dialect.complete_rows_length(text)
    }

    fn parse(&self, chunk: Chunk) -> Result<ParsedChunk, Error> {
        self.parser.parse(chunk)
    }

    fn new_collector(&self) -> RowCollector {
        RowCollector::new(TrackCollector::new(&self.options), self.dates.clone())
    }

    fn collect(&self, rows: &mut RowCollector, parsed: ParsedChunk) -> Result<usize, Error> {
        rows.add_chunk(&self.parser, &parsed)?;
        Ok(rows.collector.fix_count)
    }

    fn finish(self, mut rows: RowCollector) -> Result<PassResult<Self>, Error> {
        rows.finish(&self.parser)?;
        let RowCollector { mut collector, dates, sides, labels, last_lines, .. } = rows;
        if let Some(dates) = dates.for_second_pass() {
            return Ok(PassResult::ReadAgain(Self { dates, ..self }));
        }
        if let [only_ship] = &collector.ships[..]
            && only_ship.track.points.len() == labels.len()
            && let Some(candidate) =
                find_ship_column(&only_ship.track.points, &labels, &self.parser.inferred.ship_candidates).cloned()
        {
            let ChunkParser { dialect, mut inferred, .. } = self.parser;
            inferred.use_as_ship_column(&candidate);
            return Ok(PassResult::ReadAgain(Self { parser: ChunkParser::new(dialect, inferred), ..self }));
        }
        self.report_first_and_last_rows(&last_lines, &mut collector);
        self.report_hemispheres(&sides, &mut collector);
        report_ship_without_fix(&mut collector);
        collector.record_date_reading(&dates);
        self.report_layout(&mut collector);
        Ok(PassResult::Done(Box::new(collector)))
    }
}

/// Raises a doubt if a ship of a small fleet has lost all its fixes, because it would vanish from the results.
fn report_ship_without_fix(collector: &mut TrackCollector) {
    if collector.ships.len() > MAX_OWN_FLEET_SHIPS {
        return;
    }
    let ship_without_fix = collector
        .ships
        .iter()
        .find(|ship| ship.track.points.is_empty() && !ship.id.is_empty() && !ship.lost_fixes.is_empty());
    if let Some(ship) = ship_without_fix {
        collector.add_doubt(doubt::LOST_FIX, msg!("track-ship-without-fix", name = ship.name()));
    }
}

/// Whether the text breaks off in a number, as a log does if it was copied while it was being written. The sign of this
/// is a last number with no decimals, where the numbers before it and above it have several.
fn is_cut_short(text: &str) -> bool {
    const MIN_DECIMALS: usize = 3;
    if !text.ends_with(|c: char| c.is_ascii_digit() || c == '.') {
        return false;
    }
    let mut lines_from_end = text.rsplit('\n').map(decimal_places_by_cell);
    let last_line = lines_from_end.next().unwrap_or_default();
    let line_above = lines_from_end.next().unwrap_or_default();
    let [.., cell_before, last_cell] = last_line[..] else { return false };
    let [.., cell_above] = line_above[..] else { return false };
    last_line.len() == line_above.len() && last_cell == 0 && cell_before >= MIN_DECIMALS && cell_above >= MIN_DECIMALS
}

fn decimal_places_by_cell(line: &str) -> Vec<usize> {
    line.trim_end().split([',', ';', '\t', ' ']).map(cells::decimal_places).collect()
}
