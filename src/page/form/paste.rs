//! Puts pasted tables and opened files into the form.

use super::fields::{CUTS, OFFICIAL_LINES};
use super::load::fill_table;
use super::{Draft, fields, item_key};
use crate::antenna::LEAST_PEAK_DBI;
use crate::base::display;
use crate::base::error::Error;
use crate::base::json::Json;
use crate::base::parse::coordinate::{Axis, read_coordinate, split_pair};
use crate::base::units::LatLon;
use crate::files::patterns::{LevelKind, PatternFile};
use crate::files::tracks::Shapes;

/// A heading's reference bandwidth overrules the form's: 4 kHz taken for 40 kHz would hide 10 dB.
fn adopt_bandwidth(draft: &mut Draft, levels_key: &str, file: &PatternFile) -> Result<Option<String>, Error> {
    let key = [levels_key.rsplit_once('.').unwrap_or_default().0, "per_khz"].join(".");
    match file.reading.per_khz[..] {
        [] => Ok(None),
        [khz] => {
            draft.set(&key, &khz.to_string());
            Ok(Some(t!("file-bandwidth-adopted", unit = display::density_unit(khz))))
        }
        _ => Err(Error::file(t!("file-several-bandwidths"))),
    }
}

/// Rows copied from a spreadsheet. Of several level columns, the highest at each angle counts. Returns what was
/// assumed or left out.
pub fn table(draft: &mut Draft, table: &str, file: &PatternFile) -> Result<Vec<String>, Error> {
    let is_normalised = file.cuts.iter().any(|cut| cut.peak_db() == 0.0 && cut.points.contains(&[0.0, 0.0]));
    match file.reading.levels {
        LevelKind::Power => {}
        LevelKind::Gain => return Err(Error::file(t!("file-gains-are-no-density"))),
        LevelKind::Nothing if !is_normalised => {}
        LevelKind::Unclear if !is_normalised => return Err(Error::file(t!("file-decibels-of-what"))),
        _ => return Err(Error::file(t!("file-relative-is-no-density"))),
    }
    let remarks = file.reading.left_out.iter().cloned().chain(adopt_bandwidth(draft, table, file)?).collect();
    let mut points: Vec<_> = file.cuts.iter().flat_map(|cut| cut.points.to_vec()).collect();
    // For a mask, the lowest is the safe side.
    let sign = if table == fields::AGREED_MASK.key { -1.0 } else { 1.0 };
    points.sort_by(|a, b| a[0].total_cmp(&b[0]).then((sign * b[1]).total_cmp(&(sign * a[1]))));
    points.dedup_by_key(|point| point[0]);
    fill_table(draft, table, &points);
    Ok(remarks)
}

/// Fills both coordinates, and returns true, if the text is a whole position. "36 24" may be one coordinate.
pub fn position(draft: &mut Draft, pasted: &str) -> bool {
    let is_one = [Axis::Latitude, Axis::Longitude].into_iter().any(|axis| read_coordinate(pasted, axis).is_ok());
    let Some([lat, lon]) = split_pair(pasted).filter(|_| !is_one) else { return false };
    draft.set(fields::LATITUDE, lat);
    draft.set(fields::LONGITUDE, lon);
    true
}

pub fn choose_measured(draft: &mut Draft) {
    draft.set(fields::KIND, "computed");
    draft.set(fields::PATTERN, fields::MEASURED);
}

pub fn pattern(draft: &mut Draft, name: &str, file: &PatternFile) -> Result<(), Error> {
    let bandwidth = adopt_bandwidth(draft, CUTS.key, file)?;
    // Unless the file leaves no doubt, the user must say what the levels are.
    let has_gain = file.cuts.iter().any(|cut| cut.peak_db() >= LEAST_PEAK_DBI);
    let levels = match (file.reading.levels, bandwidth.is_some()) {
        (LevelKind::Gain | LevelKind::Nothing, false) if has_gain => "dbi",
        (LevelKind::Power, true) => "eirp_density",
        (LevelKind::Relative, _) => "relative",
        _ => "",
    };
    draft.set(fields::LEVELS, levels);
    draft.set(fields::PATTERN_FILE, name);
    draft.set(fields::PATTERN_WARNINGS, &file.warnings.iter().cloned().chain(bandwidth).collect::<Vec<_>>().join("\n"));
    draft.clear(CUTS.key);
    for cut in &file.cuts {
        let row = draft.add_row(CUTS.key);
        draft.set(&item_key(CUTS.key, row, "name"), &cut.name);
        draft.put(&item_key(CUTS.key, row, "points"), Json::Pairs(cut.points.clone()));
    }
    Ok(())
}

fn lines(lines: &[Vec<LatLon>]) -> Json {
    Json::List(lines.iter().map(|line| Json::Pairs(line.iter().map(|at| [at.lon_deg, at.lat_deg]).collect())).collect())
}

pub fn area(draft: &mut Draft, key: &str, shapes: Shapes) -> Result<(), Error> {
    let polygons = shapes.into_area()?.iter().map(|rings| lines(rings)).collect();
    draft.put(key, Json::List(polygons));
    Ok(())
}

pub fn official_line(draft: &mut Draft, row: usize, name: &str, shapes: Shapes) -> Result<(), Error> {
    draft.put(&item_key(OFFICIAL_LINES.key, row, "lines"), lines(&shapes.into_lines()?));
    draft.set(&item_key(OFFICIAL_LINES.key, row, "name"), name);
    Ok(())
}
