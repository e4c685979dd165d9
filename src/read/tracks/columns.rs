//! Tells which columns of a table hold the position, the time and the ship.

use super::found::position;
use crate::read::coordinate::{Axis, read_coordinate, read_pair};
use crate::read::delimited::{Row, has_any, words};
use crate::read::number::read_number;
use crate::read::time::{DateOrder, read_time};
use crate::units::LatLon;
use std::borrow::Cow;

const LATITUDE: &str = "lat latitude breite breitengrad latitud latitudine";
const LONGITUDE: &str = "lon long lng longitude länge laenge längengrad longitud longitudine";
/// Columns that go on with the coordinate before them.
const PARTS: &str = "min minutes sec seconds hem hemisphere dir ns ew n s e w";
const TIME: &str = "time timestamp datetime basedatetime utc eta zeit uhrzeit heure hora epoch";
const ROUTE: &str = "name wp wpt waypoint leg eta etd arrival departure";
const DATE: &str = "date datum fecha";
const SHIP: [&str; 4] = ["mmsi", "imo", "callsign", "vessel ship vesselname shipname"];
const NOT_THE_SHIP: &str = "type status speed course heading length width class sog cog time";
const FINE_DECIMALS: usize = 5;
const MMSI_DIGITS: usize = 9;
/// With latitude 91°, AIS's word for "not available".
const NO_LONGITUDE_DEG: f64 = 181.0;

/// A coordinate in one or more cells.
#[derive(Clone, Debug, PartialEq)]
pub struct Coordinate {
    cells: std::ops::Range<usize>,
    /// Given in the heading, as in "Lon (°W)".
    hemisphere: &'static str,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Position {
    Apart([Coordinate; 2]),
    Together(usize),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Columns {
    pub position: Position,
    pub date: Option<usize>,
    pub time: Option<usize>,
    pub ship: Option<usize>,
    pub name: Option<usize>,
    pub leg: Option<usize>,
    /// Its rows are waypoints, and not the fixes of a log.
    pub is_route: bool,
    /// The Danish AIS export, known by its heading, always puts the day first.
    pub order: DateOrder,
}

fn is_hemisphere(cell: &str) -> bool {
    cell.len() == 1 && "NSEWnsew".contains(cell)
}

fn single(column: usize) -> Coordinate {
    Coordinate { cells: column..column + 1, hemisphere: "" }
}

impl Coordinate {
    fn named(
        headings: &[Vec<String>],
        names: &str,
        letter: &str,
        [plus, minus]: [&str; 2],
        negative: &'static str,
    ) -> Option<Self> {
        let start = headings
            .iter()
            .position(|words| has_any(words, names))
            .or_else(|| headings.iter().position(|words| *words == [letter]))?;
        let is_part = |words: &&Vec<String>| {
            words.iter().all(|word| has_any(std::slice::from_ref(word), &[PARTS, names].join(" ")))
                && has_any(words, PARTS)
        };
        let parts = headings[start + 1..].iter().take_while(is_part).count();
        let is_negative = has_any(&headings[start], minus) && !has_any(&headings[start], plus);
        Some(Self { cells: start..start + 1 + parts, hemisphere: if is_negative { negative } else { "" } })
    }

    fn written<'a>(&self, row: &'a Row) -> Cow<'a, str> {
        let end = self.cells.end + usize::from(is_hemisphere(row.cell(self.cells.end)));
        if end == self.cells.start + 1 && self.hemisphere.is_empty() {
            return row.cell(self.cells.start).into();
        }
        let joined = (self.cells.start..end).map(|column| row.cell(column)).collect::<Vec<_>>().join(" ");
        (if joined.contains(char::is_alphabetic) { joined } else { joined + self.hemisphere }).into()
    }
}

impl Columns {
    fn at(position: Position) -> Self {
        Self {
            position,
            date: None,
            time: None,
            ship: None,
            name: None,
            leg: None,
            is_route: false,
            order: DateOrder::Unknown,
        }
    }

    pub fn from_heading(row: &Row) -> Option<Self> {
        let headings: Vec<_> = row.cells.iter().map(|cell| words(cell)).collect();
        let lat = Coordinate::named(&headings, LATITUDE, "y", ["n north", "s south"], "S");
        let lon = Coordinate::named(&headings, LONGITUDE, "x", ["e east", "w west"], "W");
        let position = match lat.zip(lon) {
            Some((lat, lon)) if lat.cells.start != lon.cells.start => Position::Apart([lat, lon]),
            _ if row.cells.len() < 2 => return None,
            _ => Position::Together(
                headings
                    .iter()
                    .position(|words| matches!(&words[..], [only] if only == "position" || only == "coordinates"))?,
            ),
        };
        let column = |wanted: &str, unwanted: &str| {
            headings.iter().position(|words| {
                has_any(words, wanted) && ![unwanted, LATITUDE, LONGITUDE].iter().any(|list| has_any(words, list))
            })
        };
        let ship = SHIP.iter().find_map(|names| column(names, NOT_THE_SHIP));
        let time = column(TIME, "eta elapsed zone date").or_else(|| column(TIME, "elapsed zone eta"));
        let date = column(DATE, "").filter(|date| Some(*date) != time);
        // In an AIS export, the ETA is for the next port.
        let time = time.or_else(|| column("eta", "").filter(|_| ship.is_none() && date.is_none()));
        Some(Self {
            date,
            time,
            ship,
            name: ship.and(column("name vesselname shipname", "")),
            leg: column("leg geometry sailing", "").filter(|_| ship.is_none()),
            is_route: ship.is_none() && column(ROUTE, "").is_some(),
            order: if row.cell(0) == "# Timestamp" { DateOrder::DayFirst } else { DateOrder::Unknown },
            ..Self::at(position)
        })
    }

    /// Without a heading: the first two cells side by side that are coordinates, and not just whole numbers.
    pub fn from_data(row: &Row) -> Option<Self> {
        let is_whole = |column: usize| row.cell(column).trim_start_matches('-').bytes().all(|c| c.is_ascii_digit());
        let decimals = |cell: &str| {
            cell.rsplit_once(['.', ',']).map_or(0, |(_, rest)| rest.bytes().take_while(u8::is_ascii_digit).count())
        };
        let has_fine_unreadable = row.cells.iter().any(|cell| {
            decimals(cell) >= FINE_DECIMALS
                && read_number(cell).is_none()
                && read_time(cell, DateOrder::DayFirst).is_none()
                && !cell.contains(':')
        });
        let candidates = (0..row.cells.len().min(64)).filter_map(|lat| {
            let lon = lat + 1 + usize::from(is_hemisphere(row.cell(lat + 1)));
            let columns = Self::at(Position::Apart([single(lat), single(lon)]));
            // Beside a finer number that cannot be read, two coarse ones are more likely course and speed.
            if has_fine_unreadable && [lat, lon].iter().all(|column| decimals(row.cell(*column)) < FINE_DECIMALS) {
                return None;
            }
            columns.position(row).ok().map(|_| (usize::from(is_whole(lat)) + usize::from(is_whole(lon)), columns))
        });
        let together = || row.cells.iter().position(|cell| cell.contains('°') && read_pair(cell).is_some());
        let columns = candidates.min_by_key(|(whole_numbers, _)| *whole_numbers).map(|(_, columns)| columns);
        let columns = columns.or_else(|| Some(Self::at(Position::Together(together()?))))?;
        let ship =
            row.cells.iter().position(|cell| cell.len() == MMSI_DIGITS && cell.bytes().all(|c| c.is_ascii_digit()));
        let date = (0..row.cells.len())
            .find(|column| Some(*column) != ship && read_time(row.cell(*column), DateOrder::DayFirst).is_some());
        let time =
            date.map(|date| date + 1).filter(|next| row.cell(*next).contains(':') && !row.cell(next - 1).contains(':'));
        let leg = row.cells.iter().position(|cell| super::waypoints::read_leg(cell).is_some());
        Some(Self { date, time, ship, leg, ..columns })
    }

    /// A column of times may have a heading that we do not know. In an AIS export it could be the next port's.
    pub fn with_times_of(self, data: Self) -> Self {
        if self.date.or(self.time).or(self.ship).is_none() {
            Self { date: data.date, time: data.time, ..self }
        } else {
            self
        }
    }

    /// The position, or what stands in its place.
    pub fn position(&self, row: &Row) -> Result<LatLon, String> {
        match &self.position {
            Position::Together(column) => read_pair(row.cell(*column)).ok_or_else(|| row.cell(*column).to_owned()),
            Position::Apart(both) => {
                let [lat, lon] = both.each_ref().map(|coordinate| coordinate.written(row));
                let read = || {
                    let lon_deg = read_coordinate(&lon, Axis::OrbitLongitude).ok()?;
                    let is_absent = self.ship.is_some() && read_number(&lon) == Some(NO_LONGITUDE_DEG);
                    position(read_coordinate(&lat, Axis::Latitude).ok()?, lon_deg).filter(|_| !is_absent)
                };
                read().ok_or_else(|| [lat.as_ref(), lon.as_ref()].join(" ").trim().to_owned())
            }
        }
    }
}
