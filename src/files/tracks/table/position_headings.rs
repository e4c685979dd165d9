//! Recognises the headings that name a latitude or a longitude, in many languages.

use super::axis::{AXES, TrackAxis};
use super::cells;
use crate::files::table::{Heading, Row};

const LATITUDE_WORDS: &str = "lat lati latit latd latdd latdeg latm latmin lats breite breitengrad latitud latitudine \
     bredde breddegrad breedte широта шир العرض عرض enlem szerokość";
const LONGITUDE_WORDS: &str = "lon long lng longi lond longd londd londeg longdeg lonm lonmin longmin lons länge \
     laenge längengrad longitud longitudine lengde lengdegrad lengte долгота долг الطول طول boylam długość";
/// A stem names its axis even as a part of a longer word.
const LATITUDE_STEMS: &str = "latitude lattitude gpslat declat shiplat 纬 緯 위도";
const LONGITUDE_STEMS: &str =
    "longitude longtitude gpslon declon shiplon 经度 經度 経度 东经 西经 東經 西經 東経 西経 경도";
/// The words that may stand beside "X" or "Y" in a coordinate's heading.
const WORDS_BESIDE_XY: &str = "pos position coord coordinate point geometry deg";
/// A longer heading that names both axes is a sentence.
const MAX_WORDS_IN_PAIR_HEADING: usize = 4;
/// Words for the column that holds a coordinate's minutes.
pub const MINUTES_WORDS: &str = "min mins minute minutes minutos мин минуты m latm lonm latmin lonmin longmin 分 دقيقة";
/// Words for the column that holds a coordinate's seconds.
pub const SECONDS_WORDS: &str = "sec secs second seconds s segundos secondes сек секунды 秒 ثانية";

/// Whether a heading names an axis. It may name the other axis too.
pub fn names_axis(heading: &Heading, axis: TrackAxis) -> bool {
    match axis {
        TrackAxis::Latitude => heading.has_any_word(LATITUDE_WORDS) || heading.has_word_containing(LATITUDE_STEMS),
        TrackAxis::Longitude => heading.has_any_word(LONGITUDE_WORDS) || heading.has_word_containing(LONGITUDE_STEMS),
    }
}

pub fn names_only_axis(heading: &Heading, axis: TrackAxis) -> bool {
    names_axis(heading, axis) && !names_axis(heading, axis.other())
}

pub fn names_both_axes(heading: &Heading) -> bool {
    AXES.into_iter().all(|axis| names_axis(heading, axis))
}

/// Whether a heading names the latitude as "Y", or the longitude as "X".
pub fn names_axis_as_xy(heading: &Heading, axis: TrackAxis) -> bool {
    let letter = match axis {
        TrackAxis::Latitude => "y",
        TrackAxis::Longitude => "x",
    };
    heading.has_any_word(letter) && heading.has_only_words(&[letter, WORDS_BESIDE_XY].join(" "))
}

/// Whether a table's headings name both coordinates, in a column each or together in one.
pub fn headings_name_position(headings: &[Heading]) -> bool {
    let has_each_axis = |is_named: fn(&Heading, TrackAxis) -> bool| {
        AXES.into_iter().all(|axis| headings.iter().any(|heading| is_named(heading, axis)))
    };
    if has_each_axis(names_only_axis) || has_each_axis(names_axis_as_xy) {
        return true;
    }
    let has_several_headings = headings.iter().filter(|heading| !heading.is_blank()).count() > 1;
    has_several_headings
        && headings.iter().any(|heading| heading.words.len() <= MAX_WORDS_IN_PAIR_HEADING && names_both_axes(heading))
}

/// Whether a row has no data, and its cells name both coordinates as a heading row would.
pub fn row_names_position(row: &Row) -> bool {
    if row.cells().any(cells::is_value) {
        return false;
    }
    let headings: Vec<_> = row.cells().map(Heading::new).collect();
    headings_name_position(&headings)
}
