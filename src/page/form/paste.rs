//! Puts pasted tables and opened files into the form.

use super::fields::{CUTS, OFFICIAL_LINES};
use super::load::fill_table;
use super::{Draft, fields, item_key};
use crate::antenna::{CurvePoint, Cut, MIN_PEAK_GAIN_DBI};
use crate::base::display;
use crate::base::error::Error;
use crate::base::json::Json;
use crate::base::parse::coordinate::{Axis, parse_typed_coordinate, split_lat_lon};
use crate::base::units::LatLon;
use crate::files::patterns::{LevelKind, PatternFile};
use crate::files::tracks::Shapes;

/// Sets the reference bandwidth beside `levels_key` to the one in the file's headings, if they give one. Returns a
/// remark that tells the user so.
///
/// The file overrules the form, because levels per 4 kHz that are taken for levels per 40 kHz would hide 10 dB.
fn adopt_reference_bandwidth(draft: &mut Draft, levels_key: &str, file: &PatternFile) -> Result<Option<String>, Error> {
    let (parent_key, _) = levels_key.rsplit_once('.').unwrap_or_default();
    match file.reading.per_khz[..] {
        [] => Ok(None),
        [khz] => {
            draft.set(&[parent_key, "per_khz"].join("."), &khz.to_string());
            Ok(Some(t!("file-bandwidth-adopted", unit = display::density_unit(khz))))
        }
        _ => Err(Error::in_file(t!("file-several-bandwidths"))),
    }
}

/// Fills a table of e.i.r.p. densities from a file or a paste. Returns remarks on what was assumed or left out.
///
/// Where there are several levels at one angle, the safe one counts: the highest of an emission, the lowest of a mask.
pub fn set_density_table(draft: &mut Draft, table_key: &str, file: &PatternFile) -> Result<Vec<String>, Error> {
    check_levels_are_densities(file)?;
    let mut remarks = file.reading.left_out.clone();
    if let Some(remark) = adopt_reference_bandwidth(draft, table_key, file)? {
        remarks.push(remark);
    }

    let is_mask = table_key == fields::AGREED_MASK.key;
    let mut points: Vec<_> = file.cuts.iter().flat_map(Cut::curve_points).collect();
    // The safe level is sorted first at each angle, as that is the one which `dedup_by_key` keeps.
    points.sort_by(|a, b| {
        let safe_first = if is_mask { a.level_db.total_cmp(&b.level_db) } else { b.level_db.total_cmp(&a.level_db) };
        a.angle_deg.total_cmp(&b.angle_deg).then(safe_first)
    });
    points.dedup_by_key(|point| point.angle_deg);
    let pairs: Vec<_> = points.into_iter().map(CurvePoint::to_pair).collect();
    fill_table(draft, table_key, &pairs);
    Ok(remarks)
}

/// Refuses a file whose levels are gains, are relative to the peak, or are in decibels of something unknown.
fn check_levels_are_densities(file: &PatternFile) -> Result<(), Error> {
    // A cut that peaks at 0 dB on the axis is relative, even if no heading says so.
    let is_normalised = file.cuts.iter().any(|cut| cut.peak_db() == 0.0 && cut.points.contains(&[0.0, 0.0]));
    match file.reading.levels {
        LevelKind::Power => Ok(()),
        LevelKind::Gain => Err(Error::in_file(t!("file-gains-are-no-density"))),
        LevelKind::Nothing if !is_normalised => Ok(()),
        LevelKind::Unclear if !is_normalised => Err(Error::in_file(t!("file-decibels-of-what"))),
        _ => Err(Error::in_file(t!("file-relative-is-no-density"))),
    }
}

/// Fills both coordinates if the pasted text is a whole position, and returns whether it did.
///
/// Text that can be read as one coordinate, such as "36 24", is not taken for a position.
pub fn try_set_position(draft: &mut Draft, pasted: &str) -> bool {
    if parse_typed_coordinate(pasted, Axis::Latitude).is_ok() || parse_typed_coordinate(pasted, Axis::Longitude).is_ok()
    {
        return false;
    }
    let Some([latitude, longitude]) = split_lat_lon(pasted) else { return false };
    draft.set(fields::LATITUDE, latitude);
    draft.set(fields::LONGITUDE, longitude);
    true
}

/// Switches the form to levels that are computed from a measured pattern.
pub fn select_measured_pattern(draft: &mut Draft) {
    draft.set(fields::EMISSION_KIND, "computed");
    draft.set(fields::PATTERN, fields::MEASURED);
}

/// Replaces the cuts of the measured pattern by those of a file.
pub fn set_pattern(draft: &mut Draft, file_name: &str, file: &PatternFile) -> Result<(), Error> {
    let bandwidth_remark = adopt_reference_bandwidth(draft, CUTS.key, file)?;
    let has_bandwidth = bandwidth_remark.is_some();
    let peaks_like_a_gain = file.cuts.iter().any(|cut| cut.peak_db() >= MIN_PEAK_GAIN_DBI);
    let levels = match file.reading.levels {
        LevelKind::Gain | LevelKind::Nothing if peaks_like_a_gain && !has_bandwidth => "dbi",
        LevelKind::Power if has_bandwidth => "eirp_density",
        LevelKind::Relative => "relative",
        // The file does not make it certain what the levels are, so the user must say.
        _ => "",
    };
    let mut warnings = file.warnings.clone();
    if let Some(remark) = bandwidth_remark {
        warnings.push(remark);
    }

    draft.set(fields::PATTERN_LEVELS, levels);
    draft.set(fields::PATTERN_FILE, file_name);
    draft.set(fields::PATTERN_WARNINGS, &warnings.join("\n"));
    draft.clear(CUTS.key);
    for cut in &file.cuts {
        let row = draft.add_row(CUTS.key);
        draft.set(&item_key(CUTS.key, row, "name"), &cut.name);
        draft.put(&item_key(CUTS.key, row, "points"), Json::Pairs(cut.points.clone()));
    }
    Ok(())
}

/// The coordinates of some lines or rings as GeoJSON has them, with the longitude first.
fn lines_to_json(lines: &[Vec<LatLon>]) -> Json {
    Json::List(lines.iter().map(|line| line_to_json(line)).collect())
}

fn line_to_json(line: &[LatLon]) -> Json {
    Json::Pairs(line.iter().map(|point| [point.lon_deg, point.lat_deg]).collect())
}

/// Sets the area at a key, such as an agreement's or a beam's, to the polygons of a file.
pub fn set_area(draft: &mut Draft, key: &str, shapes: Shapes) -> Result<(), Error> {
    let polygons = shapes.into_area()?.iter().map(|rings| lines_to_json(rings)).collect();
    draft.put(key, Json::List(polygons));
    Ok(())
}

/// Sets the official line in a row, and its name, from the lines of a file.
pub fn set_official_line(draft: &mut Draft, row: usize, name: &str, shapes: Shapes) -> Result<(), Error> {
    draft.put(&item_key(OFFICIAL_LINES.key, row, "lines"), lines_to_json(&shapes.into_lines()?));
    draft.set(&item_key(OFFICIAL_LINES.key, row, "name"), name);
    Ok(())
}
