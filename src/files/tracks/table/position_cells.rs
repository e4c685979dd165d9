//! Reads one row's position, by the table's layout.

use super::cells::{self, AXES, marked_number};
use super::layout::{TrackColumnRole, TrackLayout, TrackUnit};
use crate::base::parse::coordinate::{ParsedCoordinate, parse_both, split_pair};
use crate::base::parse::hemisphere::{Hemisphere, LetterO};
use crate::base::parse::number::{MINUS_SIGNS, read_number};
use crate::base::units::{LatLon, rounded};
use crate::files::table::Row;
use crate::files::tracks::collector::position;

/// With latitude 91°, AIS's word for "not available".
const NO_LONGITUDE_DEG: f64 = 181.0;

/// What shows on which side of the equator or the prime meridian a coordinate lies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SideMark {
    /// It was taken as north or east.
    Unmarked,
    /// A sign or the heading, or a value that has no side.
    Evident,
    Word(Hemisphere),
}

#[derive(Clone, Copy)]
pub struct MarkedPosition {
    pub position: LatLon,
    /// Of the latitude and the longitude.
    pub sides: [SideMark; 2],
}

/// The columns of one coordinate.
#[derive(Clone, Copy)]
struct CoordinateCells {
    degrees: usize,
    unit: TrackUnit,
    minutes: Option<usize>,
    seconds: Option<usize>,
    hemisphere: Option<usize>,
}

#[derive(Clone, Copy)]
enum Columns {
    Apart([CoordinateCells; 2]),
    Together(usize, TrackUnit),
    Missing,
}

pub struct PositionCells {
    columns: Columns,
    letter_o: LetterO,
    has_ships: bool,
}

impl PositionCells {
    pub fn new(layout: &TrackLayout) -> Self {
        let coordinate = |axis: usize| {
            let degrees = layout.column(TrackColumnRole::Degrees(axis))?;
            Some(CoordinateCells {
                degrees,
                unit: layout.units[degrees],
                minutes: layout.column(TrackColumnRole::Minutes(axis)),
                seconds: layout.column(TrackColumnRole::Seconds(axis)),
                hemisphere: layout.column(TrackColumnRole::Hemisphere(axis)),
            })
        };
        let columns = match (layout.column(TrackColumnRole::Position), coordinate(0), coordinate(1)) {
            (Some(column), ..) => Columns::Together(column, layout.units[column]),
            (None, Some(lat), Some(lon)) => Columns::Apart([lat, lon]),
            _ => Columns::Missing,
        };
        Self { columns, letter_o: layout.letter_o, has_ships: layout.column(TrackColumnRole::Ship).is_some() }
    }

    /// For the place where a row's leg ends, which is written like the place where it starts.
    pub fn of_leg_end(layout: &TrackLayout) -> Option<Self> {
        let mut cells = Self::new(layout);
        let Columns::Apart(coordinates) = &mut cells.columns else { return None };
        for (axis, coordinate) in coordinates.iter_mut().enumerate() {
            let degrees = layout.column(TrackColumnRole::EndDegrees(axis))?;
            *coordinate = CoordinateCells { degrees, minutes: None, seconds: None, hemisphere: None, ..*coordinate };
        }
        Some(cells)
    }

    pub fn position(&self, row: &Row) -> Option<LatLon> {
        self.read(row).map(|marked| marked.position)
    }

    pub fn read(&self, row: &Row) -> Option<MarkedPosition> {
        match &self.columns {
            Columns::Apart([lat, lon]) => {
                let (lat_deg, lat_side) = self.coordinate(row, lat, 0)?;
                let (lon_deg, lon_side) = self.coordinate(row, lon, 1)?;
                Some(MarkedPosition { position: position(lat_deg, lon_deg)?, sides: [lat_side, lon_side] })
            }
            Columns::Together(column, unit) => self.pair(row.cell(*column), *unit),
            Columns::Missing => None,
        }
    }

    fn pair(&self, written: &str, unit: TrackUnit) -> Option<MarkedPosition> {
        if cells::is_wkt(written) {
            let [position] = cells::read_wkt(written)?[..] else { return None };
            return Some(MarkedPosition { position, sides: [SideMark::Evident; 2] });
        }
        if let Some([first, second]) = cells::plain_pair(written) {
            let [lat_deg, lon_deg] = if unit == TrackUnit::LongitudeFirst { [second, first] } else { [first, second] };
            let sides = [lat_deg, lon_deg].map(side_of_number);
            return Some(MarkedPosition { position: position(lat_deg, lon_deg)?, sides });
        }
        let halves = split_pair(written)?;
        let position = parse_both(halves, Some(self.letter_o))?;
        let side = |half: &str, deg: f64| cells::hemisphere_in(half).map_or(side_of_number(deg), SideMark::Word);
        Some(MarkedPosition { position, sides: [side(halves[0], position.lat_deg), side(halves[1], position.lon_deg)] })
    }

    fn coordinate(&self, row: &Row, columns: &CoordinateCells, axis: usize) -> Option<(f64, SideMark)> {
        let written = row.cell(columns.degrees);
        let (mut deg, in_cell) = self.degrees(written, columns.unit, axis)?;
        for (column, per_degree, may_be_blank) in [(columns.minutes, 60.0, false), (columns.seconds, 3600.0, true)] {
            let Some(part) = column.map(|column| row.cell(column)) else { continue };
            // Blank seconds are none, but degrees without their minutes are half a position.
            if part.is_empty() && may_be_blank {
                continue;
            }
            let part = marked_number(part).filter(|part| (0.0..60.0).contains(part) && cells::is_whole(written))?;
            deg += if written.starts_with(MINUS_SIGNS) { -part } else { part } / per_degree;
        }
        let beside = match columns.hemisphere.map(|column| row.cell(column)) {
            None => None,
            Some("") if deg <= 0.0 || in_cell.is_some() => None,
            Some(word) => Some(Hemisphere::read(word)?),
        };
        let Some(hemisphere) = beside.or(in_cell) else {
            return match columns.unit {
                TrackUnit::SouthOrWest => (deg >= 0.0).then_some((-deg, SideMark::Evident)),
                TrackUnit::Reversed => Some((0.0 - deg, SideMark::Evident)),
                _ if written.starts_with('+') => Some((deg, SideMark::Evident)),
                _ => Some((deg, side_of_number(deg))),
            };
        };
        let is_negative = hemisphere.is_negative(self.letter_o);
        let agrees = hemisphere.axis() == axis && in_cell.is_none_or(|own| own == hemisphere);
        let signed = if is_negative { -deg.abs() } else { deg };
        (agrees && (is_negative || deg >= 0.0 || in_cell.is_some())).then_some((signed, SideMark::Word(hemisphere)))
    }

    /// The value of one cell, and the hemisphere that it names.
    fn degrees(&self, written: &str, unit: TrackUnit, axis: usize) -> Option<(f64, Option<Hemisphere>)> {
        match unit {
            TrackUnit::Packed | TrackUnit::Dotted => {
                let (digits, word) = cells::split_word(written);
                let hemisphere = if word.is_empty() { None } else { Some(Hemisphere::read(word)?) };
                let scale = if unit == TrackUnit::Dotted { 100.0 } else { 1.0 };
                let packed = rounded(read_number(digits)? * scale, 9);
                let contradicts = packed < 0.0 && hemisphere.is_some_and(|own| !own.is_negative(self.letter_o));
                let deg = (packed / 100.0).trunc() + packed % 100.0 / 60.0;
                (packed.abs() % 100.0 < 60.0 && !contradicts).then_some((deg, hemisphere))
            }
            TrackUnit::Minutes => Some((read_number(written)? / 60.0, None)),
            TrackUnit::Radians => Some((read_number(written)?.to_degrees(), None)),
            _ => match written.parse() {
                Ok(NO_LONGITUDE_DEG) if self.has_ships => None,
                Ok(deg) => Some((deg, None)),
                Err(_) => {
                    let coordinate = ParsedCoordinate::parse(written)?;
                    Some((coordinate.degrees(AXES[axis], Some(self.letter_o)).ok()?, coordinate.hemisphere))
                }
            },
        }
    }
}

fn side_of_number(deg: f64) -> SideMark {
    if deg <= 0.0 || deg == LatLon::MAX_LON_DEG { SideMark::Evident } else { SideMark::Unmarked }
}
