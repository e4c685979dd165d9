//! Turns a file's written times into instants. All its dates together decide the order of day, month and year.

use super::time_span::TimeSpan;
use crate::base::parse::time::{DateOrder, ParsedDate, ParsedTime, parse_date_time};
use crate::base::time::{MS_PER_DAY, MS_PER_HOUR, Timestamp};
use crate::files::ReadOptions;

const DATE_ORDERS: [DateOrder; 3] = [DateOrder::DayFirst, DateOrder::MonthFirst, DateOrder::YearFirst];
const WORD_SEPARATORS: [char; 10] = [' ', '\t', ',', ';', '|', '[', ']', '"', '(', ')'];
/// A time is looked for only among this many words at the start of a text.
const MAX_WORDS_SEARCHED: usize = 16;
const MAX_WORDS_IN_TIME: usize = 7;
/// The shortest way to write a date with its time of day is as ten digits of seconds since 1970.
pub const MIN_TIME_BYTES: usize = 10;

/// How well the dates seen so far fit one order of day, month and year.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct OrderEvidence {
    /// How many dates cannot be in this order.
    impossible_count: usize,
    /// The span of the other dates, when they are read in this order.
    span: Option<TimeSpan>,
}

impl OrderEvidence {
    /// Adds a date as it reads in this order. `None` stands for a date that is impossible in it.
    fn add(&mut self, midnight: Option<Timestamp>) {
        match (midnight, self.span) {
            (None, _) => self.impossible_count += 1,
            (Some(midnight), None) => self.span = Some(TimeSpan::from_instant(midnight)),
            (Some(midnight), Some(span)) => self.span = Some(span.extended_to(midnight)),
        }
    }
}

/// Resolves the times of one file, and gathers evidence on whether it has used the right date order.
#[derive(Clone, Debug)]
pub struct DateResolver {
    /// The order in use. Unless it was given, or found by an earlier pass, the first ambiguous date decides it.
    order: Option<DateOrder>,
    is_order_given: bool,
    /// The offset for times that name no zone.
    utc_offset_hours: f64,
    /// The evidence on each order, indexed by `DateOrder`.
    evidence: [OrderEvidence; 3],
    /// The order that the look of the first ambiguous date suggests. It is `None` until such a date is seen.
    suggested_order: Option<DateOrder>,
    has_time_without_zone: bool,
}

impl DateResolver {
    pub fn new(options: &ReadOptions) -> Self {
        Self::with_defaults(options, None, None)
    }

    /// Makes a resolver that uses what a heading or a known layout says, wherever the user's options say nothing.
    pub fn with_defaults(
        options: &ReadOptions,
        default_order: Option<DateOrder>,
        default_offset_hours: Option<f64>,
    ) -> Self {
        let order = options.date_order.or(default_order);
        Self {
            order,
            is_order_given: order.is_some(),
            utc_offset_hours: options.utc_offset_hours.or(default_offset_hours).unwrap_or(0.0),
            evidence: Default::default(),
            suggested_order: None,
            has_time_without_zone: false,
        }
    }

    /// Returns the instant that a written time stands for, or `None` if its date is impossible in the order in use.
    pub fn resolve(&mut self, time: ParsedTime) -> Option<Timestamp> {
        let midnight = match time.date {
            ParsedDate::Known(midnight) => midnight,
            ParsedDate::Ambiguous(midnight_by_order, suggested_order) => {
                self.suggested_order.get_or_insert(suggested_order);
                for (evidence, midnight) in self.evidence.iter_mut().zip(midnight_by_order) {
                    evidence.add(midnight);
                }
                let order = self.order.unwrap_or_else(|| self.best_order());
                self.order = Some(order);
                midnight_by_order[order as usize]?
            }
        };
        let Some(time_of_day) = time.time_of_day else { return Some(midnight) };
        let mut offset_ms = 0;
        if !time_of_day.has_zone {
            self.has_time_without_zone = true;
            offset_ms = (self.utc_offset_hours * MS_PER_HOUR as f64) as i64;
        }
        Some(Timestamp(midnight.0 + time_of_day.ms - offset_ms))
    }

    /// Compares a written time with the day that another source gives for it. If exactly one order agrees with that
    /// day, this counts against the other orders.
    pub fn cross_check(&mut self, time: ParsedTime, known_midnight: Timestamp) {
        let ParsedDate::Ambiguous(midnight_by_order, _) = time.date else { return };
        let agrees_by_order = midnight_by_order
            .map(|midnight| midnight.is_some_and(|midnight| (midnight.0 - known_midnight.0).abs() <= MS_PER_DAY));
        let agreeing_count = agrees_by_order.iter().filter(|agrees| **agrees).count();
        if self.is_order_given || agreeing_count != 1 {
            return;
        }
        for (evidence, agrees) in self.evidence.iter_mut().zip(agrees_by_order) {
            if !agrees {
                evidence.impossible_count += 1;
            }
        }
    }

    /// Returns the order with the fewest impossible dates. In a tie, the order whose dates span the least time wins,
    /// and then the suggested order.
    fn best_order(&self) -> DateOrder {
        let best = DATE_ORDERS.into_iter().min_by_key(|&order| {
            let evidence = self.evidence[order as usize];
            let is_not_suggested = Some(order) != self.suggested_order;
            (evidence.impossible_count, evidence.span.map(TimeSpan::duration_ms), is_not_suggested)
        });
        best.unwrap_or(DateOrder::DayFirst)
    }

    /// Returns a resolver with which to read the file again, if the file turned out to be in another date order.
    pub fn for_second_pass(&self) -> Option<Self> {
        let order_in_use = self.order?;
        let best_order = self.best_order();
        if self.is_order_given || order_in_use == best_order {
            return None;
        }
        Some(Self { order: Some(best_order), evidence: Default::default(), ..self.clone() })
    }

    /// Whether the order was guessed, and either fails on some date or has a rival that fits and gives other dates.
    pub fn is_doubtful(&self) -> bool {
        let Some(order) = self.order_used() else { return false };
        let used = self.evidence[order as usize];
        let has_rival = self.evidence.iter().any(|other| other.impossible_count == 0 && *other != used);
        !self.is_order_given && (used.impossible_count > 0 || has_rival)
    }

    /// The date order, if any date has depended on it.
    pub fn order_used(&self) -> Option<DateOrder> {
        if self.suggested_order.is_some() { self.order } else { None }
    }

    /// The offset from UTC in hours, if any time has depended on it.
    pub fn offset_used(&self) -> Option<f64> {
        self.has_time_without_zone.then_some(self.utc_offset_hours)
    }
}

/// Finds a date with its time of day in a text that may hold other words too.
pub fn find_time(text: &str) -> Option<ParsedTime> {
    let text = text.trim_matches(WORD_SEPARATORS).trim_end_matches([':', '>', '-', ' ']);
    if let Some(time) = parse_date_and_time(text) {
        return Some(time);
    }
    let offset_of = |word: &str| word.as_ptr().addr() - text.as_ptr().addr();
    let words: Vec<_> = text.split(WORD_SEPARATORS).filter(|word| !word.is_empty()).take(MAX_WORDS_SEARCHED).collect();
    for (index, first_word) in words.iter().enumerate() {
        // The longest run of words is tried first, so that a time keeps its zone.
        for last_word in words[index..].iter().take(MAX_WORDS_IN_TIME).rev() {
            let candidate = &text[offset_of(first_word)..offset_of(last_word) + last_word.len()];
            if let Some(time) = parse_date_and_time(candidate) {
                return Some(time);
            }
        }
    }
    None
}

/// Parses a text that is exactly one date with its time of day.
fn parse_date_and_time(text: &str) -> Option<ParsedTime> {
    if text.len() < MIN_TIME_BYTES {
        return None;
    }
    parse_date_time(text).filter(|time| time.time_of_day.is_some())
}

/// Whether text that could not be read as a time still looks like one.
pub fn resembles_time(text: &str) -> bool {
    let bytes = text.as_bytes();
    let has_hours_and_minutes =
        bytes.windows(4).any(|part| matches!(part, [b'0'..=b'9', b':', b'0'..=b'9', b'0'..=b'9']));
    has_hours_and_minutes
        || bytes.split(|byte| !byte.is_ascii_digit()).any(|digits| digits.len() >= MIN_TIME_BYTES)
        || parse_date_time(text).is_some()
}
