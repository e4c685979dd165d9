//! Reads every row of a table by its layout, and raises the doubts that only the whole table shows.

use super::cells;
use super::inferred::InferredLayout;
use super::parser::{ChunkParser, ParsedChunk};
use super::row_collector::{RowCollector, has_placeholders};
use super::ship_column::telling_column;
use crate::base::doubt;
use crate::base::error::Error;
use crate::base::locale::Message;
use crate::files::ReadOptions;
use crate::files::lines::Chunk;
use crate::files::table::{Dialect, Row};
use crate::files::tracks::collector::TrackCollector;
use crate::files::tracks::dates::DateResolver;
use crate::files::tracks::line_reader::{LineReader, PassResult};

/// With more ships a table is a dump of AIS, in which some always lack a position.
const MAX_OWN_FLEET: usize = 50;

pub struct TableReader {
    parser: ChunkParser,
    options: ReadOptions,
    dates: DateResolver,
}

impl TableReader {
    pub(super) fn new(dialect: Dialect, inferred: InferredLayout, options: &ReadOptions) -> Self {
        let dates = DateResolver::told(options, inferred.date_order, inferred.utc_offset_hours);
        Self { parser: ChunkParser::new(dialect, inferred), options: options.clone(), dates }
    }

    fn account_for_rows(&self, collector: &mut RowCollector) {
        let RowCollector { found, sides, tail, .. } = collector;
        let inferred = &self.parser.inferred;
        if is_cut_short(tail) {
            found.doubt(doubt::LOST_FIX, msg!("track-ends-in-number"));
        }
        if let Some(title) = inferred.titles.iter().find(|title| self.may_be_fix(title))
            && self.options.heading_rows.is_none()
        {
            found.doubt(doubt::UNUSED_DATA, msg!("track-rows-above", line = title.line));
        }
        if let Some(line) = sides.line_without_hemisphere() {
            found.doubt(doubt::LAYOUT, msg!("track-hemisphere-missing", line));
        }
        if sides.uses_letter_o || inferred.has_letter_o_in_heading {
            found.letter_o = Some(inferred.layout.letter_o);
            if !inferred.is_letter_o_known {
                found.doubt(doubt::LAYOUT, msg!("track-letter-o"));
            }
        }
        let unplaced = found
            .ships
            .iter()
            .find(|ship| ship.track.points.is_empty() && !ship.id.is_empty() && !ship.lost.is_empty());
        if let Some(ship) = unplaced.filter(|_| found.ships.len() <= MAX_OWN_FLEET) {
            found.doubt(doubt::LOST_FIX, msg!("track-ship-without-fix", name = ship.name()));
        }
    }

    fn account_for_columns(&self, found: &mut TrackCollector) {
        let inferred = &self.parser.inferred;
        inferred.doubts.iter().for_each(|message| found.doubt(doubt::LAYOUT, message));
        inferred.date_doubts.iter().for_each(|why| found.doubt_dates(why));
        if !inferred.unused.is_empty() {
            found.note(msg!("track-columns-left-out", names = Message::list(&inferred.unused)));
        }
        if let Some(name) = &inferred.other_datum {
            found.doubt(doubt::DATUM, msg!("track-other-datum", name));
        }
        found.table = inferred.reading();
    }

    fn may_be_fix(&self, title: &Row) -> bool {
        // A row of units may have dashes under the coordinates too, but it has no name.
        let has_name = title.cells().any(|cell| cell.contains(char::is_alphanumeric) && !cell.starts_with(['(', '[']));
        let has_position = self.parser.positions.position(title).is_some_and(|at| at.lat_deg.fract() != 0.0);
        let may_have_one = (has_name && has_placeholders(title, &self.parser.inferred.layout))
            || title.cells().any(cells::is_whole_row);
        has_position || (may_have_one && !title.is_comment())
    }
}

impl LineReader for TableReader {
    type Parsed<'a> = ParsedChunk;
    type Collector = RowCollector;

    fn whole_records(&self, text: &str) -> usize {
        self.parser.dialect.complete_rows_length(text)
    }

    fn parse(&self, chunk: Chunk) -> Result<ParsedChunk, Error> {
        self.parser.parse(chunk)
    }

    fn collector(&self) -> RowCollector {
        RowCollector::new(TrackCollector::new(&self.options), self.dates.clone())
    }

    fn collect(&self, collector: &mut RowCollector, parsed: ParsedChunk) -> Result<usize, Error> {
        collector.collect(&self.parser, &parsed)?;
        Ok(collector.found.fixes)
    }

    fn finish(self, mut collector: RowCollector) -> Result<PassResult<Self>, Error> {
        collector.close(&self.parser)?;
        if let Some(dates) = collector.dates.corrected() {
            return Ok(PassResult::ReadAgain(Self { dates, ..self }));
        }
        if let [only] = &collector.found.ships[..]
            && only.track.points.len() == collector.labels.len()
            && let Some(column) =
                telling_column(&only.track.points, &collector.labels, &self.parser.inferred.ship_candidates)
        {
            let ChunkParser { dialect, mut inferred, .. } = self.parser;
            inferred.take_as_ship(column);
            return Ok(PassResult::ReadAgain(Self { parser: ChunkParser::new(dialect, inferred), ..self }));
        }
        self.account_for_rows(&mut collector);
        let RowCollector { mut found, dates, .. } = collector;
        found.take_dates(&dates);
        self.account_for_columns(&mut found);
        Ok(PassResult::Done(Box::new(found)))
    }
}

/// Whether the text breaks off in a number, as a log does that was copied while it was being written.
fn is_cut_short(text: &str) -> bool {
    const FINE_DECIMALS: usize = 3;
    if !text.ends_with(|c: char| c.is_ascii_digit() || c == '.') {
        return false;
    }
    let decimals = |line: &str| line.trim_end().rsplit([',', ';', '\t', ' ']).map(cells::decimals).collect::<Vec<_>>();
    let mut lines = text.rsplit('\n').map(decimals);
    let (last, before) = (lines.next().unwrap_or_default(), lines.next().unwrap_or_default());
    last.len() == before.len()
        && matches!((&last[..], &before[..]), ([0, beside, ..], [above, ..]) if *beside.min(above) >= FINE_DECIMALS)
}
