//! Reads one row's position, according to the table's layout.

use super::axis::TrackAxis::{self, Latitude, Longitude};
use super::cells::{self, NumberWithWord, read_number_with_unit_symbol};
use super::layout::{TrackColumnRole, TrackLayout, TrackUnit};
use crate::base::parse::coordinate::{ParsedCoordinate, parse_lat_lon, split_lat_lon};
use crate::base::parse::hemisphere::{Hemisphere, LetterO};
use crate::base::parse::number::{MINUS_SIGNS, parse_number};
use crate::base::units::{LatLon, round_to_decimals};
use crate::files::table::Row;
use crate::files::tracks::collector::wrapped_position;

/// AIS reports this longitude, with a latitude of 91°, when no position is available.
const AIS_NO_LONGITUDE_DEG: f64 = 181.0;

/// What shows on which side of the equator or the prime meridian a coordinate lies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SideMark {
    /// Nothing shows the side, so the coordinate was taken as north or east.
    Unmarked,
    /// A sign or the column's heading shows the side, or the value has no side, as 0° and 180° do not.
    SignedOrImplied,
    /// A word or a letter names the hemisphere.
    Word(Hemisphere),
}

impl SideMark {
    /// The mark of a coordinate that is written as a plain number. Any positive number but 180 is unmarked, even one
    /// above 180 that is later wrapped to the west.
    fn from_number(deg: f64) -> Self {
        if deg <= 0.0 || deg == LatLon::MAX_LON_DEG { Self::SignedOrImplied } else { Self::Unmarked }
    }

    /// The mark of a coordinate whose text may name its hemisphere.
    fn from_text(text: &str, deg: f64) -> Self {
        match cells::hemisphere_in(text) {
            Some(hemisphere) => Self::Word(hemisphere),
            None => Self::from_number(deg),
        }
    }
}

/// A position, with what showed the side of each coordinate.
#[derive(Clone, Copy)]
pub struct MarkedPosition {
    pub position: LatLon,
    pub lat_side: SideMark,
    pub lon_side: SideMark,
}

/// A signed coordinate, with what showed its side.
struct MarkedCoordinate {
    deg: f64,
    side: SideMark,
}

/// The value of a coordinate's main cell, and the hemisphere that the cell names.
struct DegreesCell {
    deg: f64,
    hemisphere: Option<Hemisphere>,
}

/// The indexes of the columns of one coordinate, and the unit of its main column.
#[derive(Clone, Copy)]
struct CoordinateColumns {
    degrees: usize,
    unit: TrackUnit,
    minutes: Option<usize>,
    seconds: Option<usize>,
    hemisphere: Option<usize>,
}

impl CoordinateColumns {
    fn from_layout(layout: &TrackLayout, axis: TrackAxis) -> Option<Self> {
        let degrees = layout.column(TrackColumnRole::Degrees(axis))?;
        Some(Self {
            degrees,
            unit: layout.units[degrees],
            minutes: layout.column(TrackColumnRole::Minutes(axis)),
            seconds: layout.column(TrackColumnRole::Seconds(axis)),
            hemisphere: layout.column(TrackColumnRole::Hemisphere(axis)),
        })
    }

    fn from_column(degrees: usize, unit: TrackUnit) -> Self {
        Self { degrees, unit, minutes: None, seconds: None, hemisphere: None }
    }
}

#[derive(Clone, Copy)]
enum PositionColumns {
    Separate { lat: CoordinateColumns, lon: CoordinateColumns },
    Combined { column: usize, unit: TrackUnit },
    Missing,
}

/// Reads positions from rows. It looks up the columns once, so that no row needs a search of the layout.
pub struct PositionReader {
    columns: PositionColumns,
    /// Whether an O in a longitude means west (Oeste, Ouest) or east (Ost).
    meaning_of_o: LetterO,
    has_ship_column: bool,
}

impl PositionReader {
    pub fn new(layout: &TrackLayout) -> Self {
        let columns = if let Some(column) = layout.column(TrackColumnRole::Position) {
            PositionColumns::Combined { column, unit: layout.units[column] }
        } else if let Some(lat) = CoordinateColumns::from_layout(layout, Latitude)
            && let Some(lon) = CoordinateColumns::from_layout(layout, Longitude)
        {
            PositionColumns::Separate { lat, lon }
        } else {
            PositionColumns::Missing
        };
        Self { columns, meaning_of_o: layout.letter_o, has_ship_column: layout.has_role(TrackColumnRole::Ship) }
    }

    /// A reader for the point where a row's leg ends, which has the same units as the point where it starts. `None` if
    /// the table is not a table of legs.
    pub fn for_leg_end(layout: &TrackLayout) -> Option<Self> {
        let start = Self::new(layout);
        let PositionColumns::Separate { lat, lon } = start.columns else { return None };
        let columns = PositionColumns::Separate {
            lat: CoordinateColumns::from_column(layout.column(TrackColumnRole::EndDegrees(Latitude))?, lat.unit),
            lon: CoordinateColumns::from_column(layout.column(TrackColumnRole::EndDegrees(Longitude))?, lon.unit),
        };
        Some(Self { columns, ..start })
    }

    /// Reads a row's position without its marks.
    pub fn read_lat_lon(&self, row: &Row) -> Option<LatLon> {
        self.read(row).map(|marked| marked.position)
    }

    /// Reads a row's position. `None` if it is missing, unreadable or off the globe.
    pub fn read(&self, row: &Row) -> Option<MarkedPosition> {
        match &self.columns {
            PositionColumns::Separate { lat, lon } => {
                let lat = self.read_coordinate(row, lat, Latitude)?;
                let lon = self.read_coordinate(row, lon, Longitude)?;
                Some(MarkedPosition {
                    position: wrapped_position(lat.deg, lon.deg)?,
                    lat_side: lat.side,
                    lon_side: lon.side,
                })
            }
            PositionColumns::Combined { column, unit } => self.read_pair(row.cell(*column), *unit),
            PositionColumns::Missing => None,
        }
    }

    /// Reads a cell that holds both coordinates.
    fn read_pair(&self, cell: &str, unit: TrackUnit) -> Option<MarkedPosition> {
        if cells::is_wkt(cell) {
            let [position] = cells::read_wkt(cell)?[..] else { return None };
            return Some(MarkedPosition {
                position,
                lat_side: SideMark::SignedOrImplied,
                lon_side: SideMark::SignedOrImplied,
            });
        }
        if let Some([first, second]) = cells::read_number_pair(cell) {
            let (lat_deg, lon_deg) = if unit == TrackUnit::LongitudeFirst { (second, first) } else { (first, second) };
            return Some(MarkedPosition {
                position: wrapped_position(lat_deg, lon_deg)?,
                lat_side: SideMark::from_number(lat_deg),
                lon_side: SideMark::from_number(lon_deg),
            });
        }
        let [lat_text, lon_text] = split_lat_lon(cell)?;
        let position = parse_lat_lon([lat_text, lon_text], Some(self.meaning_of_o))?;
        Some(MarkedPosition {
            position,
            lat_side: SideMark::from_text(lat_text, position.lat_deg),
            lon_side: SideMark::from_text(lon_text, position.lon_deg),
        })
    }

    fn read_coordinate(&self, row: &Row, columns: &CoordinateColumns, axis: TrackAxis) -> Option<MarkedCoordinate> {
        let degrees_text = row.cell(columns.degrees);
        let DegreesCell { mut deg, hemisphere: cell_hemisphere } =
            self.read_degrees(degrees_text, columns.unit, axis)?;
        // Degrees without their minutes are half a position, but blank seconds count as zero.
        if let Some(minutes) = columns.minutes {
            deg += read_sixtieths(row.cell(minutes), degrees_text)? / 60.0;
        }
        let seconds_text = row.optional_cell(columns.seconds);
        if !seconds_text.is_empty() {
            deg += read_sixtieths(seconds_text, degrees_text)? / 3600.0;
        }

        let column_hemisphere = match columns.hemisphere.map(|column| row.cell(column)) {
            None => None,
            // The hemisphere may be left blank only if the number shows its own side.
            Some("") if deg <= 0.0 || cell_hemisphere.is_some() => None,
            Some(word) => Some(Hemisphere::parse(word)?),
        };
        let Some(hemisphere) = column_hemisphere.or(cell_hemisphere) else {
            return apply_column_sign(deg, degrees_text, columns.unit);
        };
        if TrackAxis::from_hemisphere(hemisphere) != axis || cell_hemisphere.is_some_and(|other| other != hemisphere) {
            return None;
        }
        let side = SideMark::Word(hemisphere);
        if hemisphere.is_negative(self.meaning_of_o) {
            Some(MarkedCoordinate { deg: -deg.abs(), side })
        } else if deg >= 0.0 || cell_hemisphere.is_some() {
            Some(MarkedCoordinate { deg, side })
        } else {
            // A minus sign contradicts the north or east in the hemisphere's column.
            None
        }
    }

    fn read_degrees(&self, cell: &str, unit: TrackUnit, axis: TrackAxis) -> Option<DegreesCell> {
        match unit {
            TrackUnit::Packed => self.read_packed(cell, 1.0),
            // Moving the point turns 36.24 into the packed form 3624.
            TrackUnit::DegreesDotMinutes => self.read_packed(cell, 100.0),
            TrackUnit::Minutes => Some(DegreesCell { deg: parse_number(cell)? / 60.0, hemisphere: None }),
            TrackUnit::Radians => Some(DegreesCell { deg: parse_number(cell)?.to_degrees(), hemisphere: None }),
            _ => match cell.parse() {
                // A column of ships suggests AIS, where 181 means "not available". Elsewhere it is 179° west.
                Ok(AIS_NO_LONGITUDE_DEG) if self.has_ship_column => None,
                Ok(deg) => Some(DegreesCell { deg, hemisphere: None }),
                Err(_) => {
                    let coordinate = ParsedCoordinate::parse(cell)?;
                    let deg = coordinate.to_degrees(axis.parser_axis(), Some(self.meaning_of_o)).ok()?;
                    Some(DegreesCell { deg, hemisphere: coordinate.hemisphere })
                }
            },
        }
    }

    /// Reads a number that has the form ddmm.mm once it is multiplied by `scale`.
    fn read_packed(&self, cell: &str, scale: f64) -> Option<DegreesCell> {
        let NumberWithWord { number, word } = cells::split_word(cell);
        let hemisphere = if word.is_empty() { None } else { Some(Hemisphere::parse(word)?) };
        let packed = round_to_decimals(parse_number(number)? * scale, 9);
        let has_valid_minutes = packed.abs() % 100.0 < 60.0;
        let sign_contradicts_hemisphere =
            packed < 0.0 && hemisphere.is_some_and(|hemisphere| !hemisphere.is_negative(self.meaning_of_o));
        if !has_valid_minutes || sign_contradicts_hemisphere {
            return None;
        }
        let whole_degrees = (packed / 100.0).trunc();
        let minutes = packed % 100.0;
        Some(DegreesCell { deg: whole_degrees + minutes / 60.0, hemisphere })
    }
}

/// Reads minutes or seconds, and gives them the sign of their degrees. `None` unless the degrees are a whole number.
fn read_sixtieths(cell: &str, degrees_text: &str) -> Option<f64> {
    let sixtieths = read_number_with_unit_symbol(cell)?;
    if !(0.0..60.0).contains(&sixtieths) || !cells::is_whole_number(degrees_text) {
        return None;
    }
    Some(if degrees_text.starts_with(MINUS_SIGNS) { -sixtieths } else { sixtieths })
}

/// Gives a coordinate that names no hemisphere the sign that its column's unit implies.
fn apply_column_sign(deg: f64, degrees_text: &str, unit: TrackUnit) -> Option<MarkedCoordinate> {
    match unit {
        TrackUnit::SouthOrWest if deg >= 0.0 => Some(MarkedCoordinate { deg: -deg, side: SideMark::SignedOrImplied }),
        TrackUnit::SouthOrWest => None,
        // Unlike negation, subtraction does not turn zero into a negative zero.
        TrackUnit::SouthOrWestPositive => Some(MarkedCoordinate { deg: 0.0 - deg, side: SideMark::SignedOrImplied }),
        _ if degrees_text.starts_with('+') => Some(MarkedCoordinate { deg, side: SideMark::SignedOrImplied }),
        _ => Some(MarkedCoordinate { deg, side: SideMark::from_number(deg) }),
    }
}
