//! Recognises the headings that name a date, a time or a time zone, in many languages.

use super::layout::TrackColumnRole;
use crate::files::table::Heading;

const TIME_WORDS: &str = "t ts utc gmt eta dtg zeit uhrzeit heure hora ora tid tijd epoch hms hhmmss hhmm when \
     horodatage время الوقت وقت الزمن التوقيت";
const DATE_WORDS: &str = "datum fecha dato ymd yymmdd ddmmyy yyyymmdd дата التاريخ تاريخ";
/// A stem names a time or a date even as a part of a longer word.
const TIME_STEMS: &str = "time stamp 时间 時刻 時間";
const DATE_STEMS: &str = "date 日期 日付";
pub const UTC_WORDS: &str = "utc gmt z zulu ut";
const LOCAL_TIME_WORDS: &str = "local lt lmt smt zt ship locale lokal";
const ZONE_ABBREVIATIONS: &str =
    "cet cest eet eest bst msk ist sgt hkt jst kst aest aedt nzst est edt cst cdt mst mdt pst pdt akst hst";
/// Formats and units, which may stand in brackets where the name of a zone would.
const FORMAT_WORDS: &str =
    "iso unix epoch posix gps sec secs seconds milliseconds days hours hrs text string time date";

/// Words for a length of time or an offset, which is not an instant.
pub const DURATION_WORDS: &str =
    "elapsed ete ttg duration zone tz zd offset steaming running delta since total interval age stay";
/// Words for the time of something other than the fix.
pub const OTHER_EVENT_WORDS: &str = "created creation updated update modified received receive ingestion insert \
     inserted cutoff expiry built build next destination export processed";
pub const PLANNED_TIME_WORDS: &str = "eta etd arrival departure";
pub const DEPARTURE_WORDS: &str = "etd departure dep";

/// A part of a date or time that may have a column of its own, and the words that name it.
pub type TimePart = (TrackColumnRole, &'static str);

pub const DATE_PARTS: [TimePart; 4] = [
    (TrackColumnRole::DayOfYear, "doy jday julian yday yearday jd"),
    (TrackColumnRole::Year, "year yr yyyy yy jahr année annee año 年"),
    (TrackColumnRole::Month, "month mon mo monat mois mes 月"),
    (TrackColumnRole::Day, "day dd dy da tag jour día dia 日"),
];
pub const CLOCK_PARTS: [TimePart; 3] = [
    (TrackColumnRole::Hour, "hour hr hh stunde 時 时"),
    (TrackColumnRole::Minute, "minute min mi mn 分"),
    (TrackColumnRole::Second, "second sec ss 秒"),
];
/// The other words that the heading of such a part may have.
const WORDS_BESIDE_PARTS: &str = "utc gmt local lt z of year date time si obs";

pub fn names_time(heading: &Heading) -> bool {
    heading.has_any_word(TIME_WORDS) || heading.has_word_containing(TIME_STEMS)
}

pub fn names_date(heading: &Heading) -> bool {
    // "Data" is the word for a date in several languages, but beside other words it is more likely to be English.
    heading.has_any_word(DATE_WORDS) || heading.words == ["data"] || heading.has_word_containing(DATE_STEMS)
}

pub fn names_date_or_time(heading: &Heading) -> bool {
    names_time(heading) || names_date(heading)
}

/// Whether a heading names one part of a date or time, such as the month.
pub fn names_part(heading: &Heading, (role, words): TimePart) -> bool {
    let has_only_these =
        |words: &str| heading.has_any_word(words) && heading.has_only_words(&[words, WORDS_BESIDE_PARTS].join(" "));
    match role {
        TrackColumnRole::DayOfYear => {
            heading.has_any_word(words) || (heading.has_any_word("day") && heading.has_any_word("year"))
        }
        // "MM" may be either of these. The first such column is taken as the month, and the next as the minute.
        TrackColumnRole::Month | TrackColumnRole::Minute => has_only_these(&[words, "mm"].join(" ")),
        _ => has_only_these(words),
    }
}

/// Whether a heading says that its times are in a zone other than UTC.
pub fn names_local_time(heading: &Heading) -> bool {
    !heading.has_any_word(UTC_WORDS)
        && (heading.has_any_word(LOCAL_TIME_WORDS)
            || heading.has_any_word(ZONE_ABBREVIATIONS)
            || has_zone_in_brackets(heading))
}

/// Whether a heading has a word in brackets that is neither a format nor a unit, such as "(Brasilia)".
fn has_zone_in_brackets(heading: &Heading) -> bool {
    let bracketed = heading.text.split(['(', '[']).nth(1).unwrap_or_default();
    let word = bracketed.trim_end_matches([')', ']', ' ']).to_lowercase();
    let is_pattern = word.chars().all(|c| "ymdhs".contains(c));
    word.chars().all(char::is_alphabetic) && !is_pattern && !Heading::new(&word).has_any_word(FORMAT_WORDS)
}
