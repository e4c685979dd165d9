//! Reads measured antenna patterns. A file's format is recognised by its content.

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

use super::converters::Workbook;
use super::lines::numbered_lines;
use super::table::{Table, TableReading};
use super::{ReadAttempt, ReadContext, ReadOptions, archive, text};
use crate::antenna::{BACK_DEG, Curve, CurvePoint, Cut, MAX_CUTS, MAX_ROWS, MIN_PEAK_GAIN_DBI, Plane};
use crate::base::display;
use crate::base::error::Error;
use crate::base::progress::{Progress, block_on};
use crate::base::units::wrap_deg;
pub use grasp::is_grasp;
pub use levels::LevelKind;
pub use roles::ROLES;
use serde::Serialize;
pub use table::{looks_like_pattern, sniff_table};
pub use units::UNITS;

/// The largest pattern file that is read. The limit also holds after unpacking.
pub const MAX_BYTES: usize = 20_000_000;

/// The content of a pattern file.
///
/// The caller must say in the scenario whether the levels are gains in dBi, relative levels or e.i.r.p. densities.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct PatternFile {
    /// The file's cuts. The angles of each are in rising order, within ±180°.
    pub cuts: Vec<Cut>,
    /// Sentences for the user about what was converted or left out, and about levels or angles that look incomplete.
    pub warnings: Vec<String>,
    /// How the file was understood.
    pub reading: PatternReading,
}

/// How a pattern file was understood.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct PatternReading {
    /// The name of the file's format, in the language in use.
    pub format: String,
    /// The kind of levels that the file says it holds.
    pub levels: LevelKind,
    /// Each reference bandwidth that the file names for its levels, in kHz.
    pub per_khz: Vec<f64>,
    /// The warnings about what was left out or converted while the file was read.
    pub left_out: Vec<String>,
    /// How the rows and columns were understood, if the file is a table. For a workbook, it describes the first sheet
    /// that was read.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub table: Option<TableReading>,
}

impl PatternFile {
    /// Adds what was read from a later sheet of the same workbook.
    fn append(&mut self, later: Self) {
        self.cuts.extend(later.cuts);
        self.warnings.extend(later.warnings);
        self.reading.levels = self.reading.levels.combined_with(later.reading.levels);
        for khz in later.reading.per_khz {
            if !self.reading.per_khz.contains(&khz) {
                self.reading.per_khz.push(khz);
            }
        }
    }
}

impl Cut {
    /// Wraps the angles into ±180°, and sorts the points by angle.
    fn from_unsorted_points(name: String, mut points: Vec<CurvePoint>) -> Self {
        for point in &mut points {
            point.angle_deg = wrap_deg(point.angle_deg);
        }
        points.sort_by(|a, b| a.angle_deg.total_cmp(&b.angle_deg));
        Self { name, points: points.into_iter().map(CurvePoint::to_pair).collect() }
    }

    /// The highest level in the cut.
    pub(crate) fn peak_db(&self) -> f64 {
        self.curve_points().map(|point| point.level_db).fold(f64::NEG_INFINITY, f64::max)
    }
}

/// Reads a table of angles and levels, as text or in a workbook, or a TICRA GRASP `.cut` file. The file may be packed
/// with gzip, or be the only file in a ZIP archive.
///
/// # Errors
/// Fails if the file is damaged, larger than 20 MB or not a pattern, if any row of data cannot be read, or if the main
/// lobe is not at 0°.
///
/// # Examples
/// ```
/// use esv902::{LevelKind, read_pattern};
///
/// let file = read_pattern(b"Angle (deg),Gain (dBi)\n0,43\n2,20\n90,-10\n")?;
/// assert_eq!(file.cuts[0].points.len(), 3);
/// assert_eq!(file.reading.levels, LevelKind::Gain);
/// # Ok::<(), esv902::Error>(())
/// ```
pub fn read_pattern(bytes: &[u8]) -> Result<PatternFile, Error> {
    read_pattern_with(bytes, &ReadOptions::default())
}

/// Reads a pattern as [`read_pattern`] does, with the user's corrections to how it is understood.
///
/// # Errors
/// Fails as [`read_pattern`] does, and also if the options name an unknown sheet, role or unit.
///
/// # Examples
/// ```
/// use esv902::{LevelKind, ReadOptions, read_pattern_with};
///
/// let options = ReadOptions::from_json(r#"{ "units": ["degrees", "attenuation"] }"#)?;
/// let file = read_pattern_with(b"Angle,Level\n0,0\n2,23\n90,53\n", &options)?;
/// assert_eq!(file.cuts[0].points[1][1], -23.0);
/// assert_eq!(file.reading.levels, LevelKind::Relative);
/// # Ok::<(), esv902::Error>(())
/// ```
pub fn read_pattern_with(bytes: &[u8], options: &ReadOptions) -> Result<PatternFile, Error> {
    attempt_read(bytes, ReadContext::with_built_in_converters(options, &Progress::default())).result
}

/// Reads a pattern file. Beside the result, it returns how the file's table was understood, even after an error.
pub fn attempt_read(bytes: &[u8], context: ReadContext) -> ReadAttempt<PatternFile> {
    let mut table_reading = None;
    let result = read_and_check(bytes, context, &mut table_reading);
    ReadAttempt { result, table: table_reading }
}

fn read_and_check(
    bytes: &[u8],
    context: ReadContext,
    table_reading: &mut Option<TableReading>,
) -> Result<PatternFile, Error> {
    let mut file = read_any_format(bytes, context, table_reading)?;
    if !file.cuts.iter().all(has_several_angles) {
        return Err(Error::in_file(t!("file-too-few-angles")));
    }
    main_lobe::check_is_on_axis(&file.cuts)?;
    file.reading.left_out.clone_from(&file.warnings);
    file.reading.table.clone_from(table_reading);
    file.warnings.extend(plausibility_warnings(&file.cuts));
    Ok(file)
}

fn has_several_angles(cut: &Cut) -> bool {
    match &cut.points[..] {
        [[first_deg, _], .., [last_deg, _]] => first_deg != last_deg,
        _ => false,
    }
}

fn read_any_format(
    bytes: &[u8],
    context: ReadContext,
    table_reading: &mut Option<TableReading>,
) -> Result<PatternFile, Error> {
    let members = block_on(archive::unpack(bytes, MAX_BYTES, &Progress::default()))?;
    let [member] = &members[..] else { return Err(Error::in_file(t!("file-one-pattern-file"))) };
    if archive::is_workbook(&member.bytes) {
        let workbook = context.open_workbook(&member.bytes, MAX_BYTES)?;
        return read_workbook(&workbook, context.options, table_reading);
    }
    let text = text::decode(&member.bytes, context.converters)?;
    check_row_count(&text)?;
    if is_grasp(&text) { grasp::read(&text) } else { table::read(&sniff_table(&text), context.options, table_reading) }
}

fn read_workbook(
    workbook: &Workbook,
    options: &ReadOptions,
    table_reading: &mut Option<TableReading>,
) -> Result<PatternFile, Error> {
    let sheet_indexes = choose_sheets(workbook, options)?;
    let mut combined: Option<PatternFile> = None;
    // The sheets are read from last to first, so that `table_reading` ends up describing the first.
    for &index in sheet_indexes.iter().rev() {
        let mut file = read_sheet(workbook, index, options, table_reading)?;
        if sheet_indexes.len() > 1 {
            let sheet_name = display::excerpt(&workbook.sheets[index].name);
            for cut in &mut file.cuts {
                cut.name = format!("{sheet_name}: {}", cut.name);
            }
        }
        if let Some(later_sheets) = combined {
            file.append(later_sheets);
        }
        combined = Some(file);
    }
    match combined {
        Some(file) if file.cuts.len() <= MAX_CUTS => Ok(file),
        _ => Err(Error::in_file(t!("file-too-many-cuts", max = MAX_CUTS))),
    }
}

/// The indexes of the sheets to read: the one that the user asked for, or else all that look like a pattern, or else
/// the first. Each sheet may hold another cut, and a cut that is left out may be the one that fails.
fn choose_sheets(workbook: &Workbook, options: &ReadOptions) -> Result<Vec<usize>, Error> {
    if let Some(requested) = options.requested_sheet_index(&workbook.sheets)? {
        return Ok(vec![requested]);
    }
    let with_pattern: Vec<_> =
        (0..workbook.sheets.len()).filter(|index| looks_like_pattern(&Table::from_sheet(workbook, *index))).collect();
    Ok(if with_pattern.is_empty() { vec![0] } else { with_pattern })
}

fn read_sheet(
    workbook: &Workbook,
    index: usize,
    options: &ReadOptions,
    table_reading: &mut Option<TableReading>,
) -> Result<PatternFile, Error> {
    check_row_count(&workbook.sheets[index].csv)?;
    let result = table::read(&Table::from_sheet(workbook, index), options, table_reading);
    // The sheets are listed even after an error, so that the user can choose another.
    if let Some(table_reading) = table_reading {
        table_reading.set_sheets(&workbook.sheets, index);
    }
    let mut file = result?;
    file.reading.format = t!("track-workbook").into();
    Ok(file)
}

fn check_row_count(text: &str) -> Result<(), Error> {
    let row_count = numbered_lines(text).filter(|(_, line)| !line.is_empty()).count();
    if row_count > MAX_ROWS {
        return Err(Error::in_file(t!("file-too-many-rows", max = display::count(MAX_ROWS))));
    }
    Ok(())
}

/// Warns if the levels are too low to be gains in dBi, or if a cut stops short of 180°. These warnings suit only a file
/// that is used as a measured pattern, so they are not part of the reading.
fn plausibility_warnings(cuts: &[Cut]) -> Vec<String> {
    let mut warnings = Vec::new();
    let peak_db = cuts.iter().map(Cut::peak_db).fold(f64::NEG_INFINITY, f64::max);
    if peak_db < MIN_PEAK_GAIN_DBI {
        warnings.push(t!("file-peaks-low", peak = display::db(peak_db)));
    }
    let shortest_reach_deg = cuts.iter().map(widest_off_axis_deg).fold(BACK_DEG, f64::min);
    if shortest_reach_deg < BACK_DEG {
        warnings.push(t!("file-short-reach", deg = display::deg(shortest_reach_deg)));
    }
    warnings
}

/// The widest angle from the axis that a cut reaches, on either side.
fn widest_off_axis_deg(cut: &Cut) -> f64 {
    Curve::split_by_side("", Plane::AlongArc, cut.curve_points()).iter().map(Curve::last_angle_deg).fold(0.0, f64::max)
}
