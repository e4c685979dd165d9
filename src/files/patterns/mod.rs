//! Measured antenna patterns, recognised by their content.

mod bandwidth;
mod columns;
mod cuts;
mod grasp;
mod headings;
mod levels;
mod main_lobe;
mod numeric_table;
mod roles;
mod table;
mod units;

use super::table::{Table, TableReading};
use super::{ReadAttempt, ReadContext, ReadOptions, archive, text};
use crate::antenna::{BACK_DEG, Curve, Cut, LEAST_PEAK_DBI, MAX_CUTS, MAX_ROWS, Plane};
use crate::base::display;
use crate::base::error::Error;
use crate::base::progress::{Progress, block_on};
pub use grasp::is_grasp;
pub use levels::LevelKind;
pub use roles::ROLES;
use serde::Serialize;
pub use table::{looks_like_pattern, sniff_table};
pub use units::UNITS;

pub const MAX_BYTES: usize = 20_000_000;
/// What a pattern file holds. The caller says in the scenario whether its levels are dBi, relative or e.i.r.p. density.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct PatternFile {
    /// Angles rise within ±180°.
    pub cuts: Vec<Cut>,
    pub warnings: Vec<String>,
    pub reading: PatternReading,
}

/// How a pattern file was understood.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct PatternReading {
    pub format: String,
    /// What the file says that its levels are.
    pub levels: LevelKind,
    /// Each reference bandwidth that it names for them.
    pub per_khz: Vec<f64>,
    pub left_out: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub table: Option<TableReading>,
}

impl Cut {
    fn from_unsorted_points(name: String, mut points: Vec<[f64; 2]>) -> Self {
        points.iter_mut().for_each(|point| point[0] = crate::base::units::wrap_deg(point[0]));
        points.sort_by(|a, b| a[0].total_cmp(&b[0]));
        Self { name, points: points.into() }
    }

    pub(crate) fn peak_db(&self) -> f64 {
        self.points.iter().map(|point| point[1]).fold(f64::NEG_INFINITY, f64::max)
    }
}

/// Reads a table of angles and levels, as text or in a workbook, or a TICRA GRASP `.cut` file.
pub fn read_pattern(bytes: &[u8]) -> Result<PatternFile, Error> {
    read_pattern_with(bytes, &ReadOptions::default())
}

/// As [`read_pattern`], with corrections to its reading.
pub fn read_pattern_with(bytes: &[u8], options: &ReadOptions) -> Result<PatternFile, Error> {
    attempt(bytes, ReadContext::built_in(options, &Progress::default())).result
}

pub fn attempt(bytes: &[u8], reader: ReadContext) -> ReadAttempt<PatternFile> {
    let mut table = None;
    let result = read_cuts(bytes, reader, &mut table).and_then(|mut file| {
        if file.cuts.iter().any(|cut| cut.points.first().map(|first| first[0]) == cut.points.last().map(|last| last[0]))
        {
            return Err(Error::file(t!("file-too-few-angles")));
        }
        main_lobe::check_is_on_axis(&file.cuts)?;
        file.reading.left_out.clone_from(&file.warnings);
        file.reading.table.clone_from(&table);
        file.warnings.extend(advice(&file.cuts));
        Ok(file)
    });
    ReadAttempt { result, table }
}

fn read_cuts(bytes: &[u8], reader: ReadContext, shown: &mut Option<TableReading>) -> Result<PatternFile, Error> {
    let members = block_on(archive::unpack(bytes, MAX_BYTES, &Progress::default()))?;
    let [only] = &members[..] else { return Err(Error::file(t!("file-one-pattern-file"))) };
    if !archive::is_workbook(&only.bytes) {
        let content = text::decode(&only.bytes, reader.converters)?;
        check_rows(&content)?;
        return if is_grasp(&content) {
            grasp::read(&content)
        } else {
            table::read(&table::sniff_table(&content), reader.options, shown)
        };
    }
    let workbook = reader.workbook(&only.bytes, MAX_BYTES)?;
    let sheets = &workbook.sheets;
    let holding: Vec<_> =
        (0..sheets.len()).filter(|index| looks_like_pattern(&Table::of_sheet(&workbook, *index))).collect();
    let asked = reader.options.sheet_among(sheets)?;
    let chosen = if asked.is_some() || holding.is_empty() { vec![asked.unwrap_or_default()] } else { holding };
    // Each sheet may be another cut, and one that is left out may be the one that fails.
    let mut whole: Option<PatternFile> = None;
    for &index in chosen.iter().rev() {
        check_rows(&sheets[index].csv)?;
        let read = table::read(&Table::of_sheet(&workbook, index), reader.options, shown);
        shown.iter_mut().for_each(|table| table.in_workbook(sheets, index));
        let mut file = read?;
        file.reading.format = t!("track-workbook").into();
        for cut in file.cuts.iter_mut().filter(|_| chosen.len() > 1) {
            cut.name = [display::excerpt(&sheets[index].name).as_str(), &cut.name].join(": ");
        }
        if let Some(later) = whole.take() {
            file.cuts.extend(later.cuts);
            file.warnings.extend(later.warnings);
            file.reading.levels = file.reading.levels.combined_with(later.reading.levels);
            let others: Vec<_> =
                later.reading.per_khz.into_iter().filter(|khz| !file.reading.per_khz.contains(khz)).collect();
            file.reading.per_khz.extend(others);
        }
        whole = Some(file);
    }
    whole
        .filter(|file| file.cuts.len() <= MAX_CUTS)
        .ok_or_else(|| Error::file(t!("file-too-many-cuts", max = MAX_CUTS)))
}

fn check_rows(content: &str) -> Result<(), Error> {
    let rows = crate::files::lines::numbered_lines(content).filter(|(_, line)| !line.is_empty()).count();
    if rows > MAX_ROWS { Err(Error::file(t!("file-too-many-rows", max = display::count(MAX_ROWS)))) } else { Ok(()) }
}

/// What suits only a measured pattern.
fn advice(cuts: &[Cut]) -> impl Iterator<Item = String> + use<> {
    let peak = cuts.iter().map(Cut::peak_db).fold(f64::NEG_INFINITY, f64::max);
    let reach =
        |cut: &Cut| Curve::sides("", Plane::AlongArc, &cut.points).iter().map(Curve::last_deg).fold(0.0, f64::max);
    let shortest_deg = cuts.iter().map(reach).fold(BACK_DEG, f64::min);
    let low = (peak < LEAST_PEAK_DBI).then(|| t!("file-peaks-low", peak = display::db(peak)));
    low.into_iter().chain((shortest_deg < BACK_DEG).then(|| t!("file-short-reach", deg = display::deg(shortest_deg))))
}
