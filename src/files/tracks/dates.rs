//! Makes instants of a file's written times. The whole file has its say on the order of day, month and year.

use crate::base::parse::time::{Date, DateOrder, ParsedTime, read_written};
use crate::base::time::{MS_PER_DAY, MS_PER_HOUR, Timestamp};
use crate::files::ReadOptions;

const ORDERS: [DateOrder; 3] = [DateOrder::DayFirst, DateOrder::MonthFirst, DateOrder::YearFirst];
const MARKS: [char; 10] = [' ', '\t', ',', ';', '|', '[', ']', '"', '(', ')'];
const MAX_WORDS: usize = 16;
const MAX_WORDS_IN_TIME: usize = 7;

/// What the dates seen so far come to in one order.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Tally {
    impossible: usize,
    span: Option<[Timestamp; 2]>,
}

#[derive(Clone, Debug)]
pub struct DateResolver {
    /// As given, or as an earlier pass found. Otherwise the first date decides.
    order: Option<DateOrder>,
    is_certain: bool,
    offset_hours: f64,
    tallies: [Tally; 3],
    likely: Option<DateOrder>,
    has_bare_clock: bool,
}

impl DateResolver {
    pub fn new(options: &ReadOptions) -> Self {
        Self {
            order: options.date_order,
            is_certain: options.date_order.is_some(),
            offset_hours: options.utc_offset_hours.unwrap_or(0.0),
            tallies: Default::default(),
            likely: None,
            has_bare_clock: false,
        }
    }

    /// With what a heading or a known layout says, where the user has said nothing.
    pub fn told(options: &ReadOptions, order: Option<DateOrder>, offset_hours: Option<f64>) -> Self {
        let (date_order, utc_offset_hours) = (options.date_order.or(order), options.utc_offset_hours.or(offset_hours));
        Self::new(&ReadOptions { date_order, utc_offset_hours, ..ReadOptions::default() })
    }

    pub fn resolve(&mut self, time: ParsedTime) -> Option<Timestamp> {
        let midnight = match time.date {
            Date::Known(midnight) => midnight,
            Date::ByOrder(days, likely) => {
                self.likely.get_or_insert(likely);
                for (tally, day) in self.tallies.iter_mut().zip(days) {
                    tally.impossible += usize::from(day.is_none());
                    tally.span = day
                        .map(|day| tally.span.map_or([day; 2], |[from, to]| [from.min(day), to.max(day)]))
                        .or(tally.span);
                }
                let order = self.order.unwrap_or_else(|| self.best());
                days[*self.order.insert(order) as usize]?
            }
        };
        let Some(clock) = time.clock else { return Some(midnight) };
        self.has_bare_clock |= !clock.has_zone;
        let offset_ms = if clock.has_zone { 0 } else { (self.offset_hours * MS_PER_HOUR as f64) as i64 };
        Some(Timestamp(midnight.0 + clock.ms - offset_ms))
    }

    /// Another source says on which day a time lies, which may settle the order.
    pub fn witness(&mut self, time: ParsedTime, midnight: Timestamp) {
        let Date::ByOrder(days, _) = time.date else { return };
        let agrees =
            |order: &DateOrder| days[*order as usize].is_some_and(|day| (day.0 - midnight.0).abs() <= MS_PER_DAY);
        if let (false, [only]) = (self.is_certain, &ORDERS.into_iter().filter(agrees).collect::<Vec<_>>()[..]) {
            ORDERS
                .into_iter()
                .filter(|order| order != only)
                .for_each(|order| self.tallies[order as usize].impossible += 1);
        }
    }

    /// Of the orders that fit best, the one that spans the least time is the likeliest.
    fn best(&self) -> DateOrder {
        let rank = |order: &DateOrder| {
            let Tally { impossible, span } = self.tallies[*order as usize];
            (impossible, span.map(|[from, to]| to.0 - from.0), Some(*order) != self.likely)
        };
        ORDERS.into_iter().min_by_key(rank).unwrap_or(ORDERS[0])
    }

    /// For reading the file again, if it turned out to be in another order.
    pub fn corrected(&self) -> Option<Self> {
        let best =
            Some(self.best()).filter(|best| !self.is_certain && self.order.is_some_and(|order| order != *best))?;
        Some(Self { order: Some(best), tallies: Default::default(), ..self.clone() })
    }

    pub fn is_doubtful(&self) -> bool {
        let Some(own) = self.order_used().map(|order| self.tallies[order as usize]) else { return false };
        !self.is_certain
            && (own.impossible > 0 || self.tallies.iter().any(|other| other.impossible == 0 && *other != own))
    }

    pub fn order_used(&self) -> Option<DateOrder> {
        self.likely.and(self.order)
    }

    pub fn offset_used(&self) -> Option<f64> {
        self.has_bare_clock.then_some(self.offset_hours)
    }
}

/// A date with its time of day, among other words.
pub fn time_among(text: &str) -> Option<ParsedTime> {
    let is_long_enough = |part: &str| part.len() >= 10;
    let read = |part: &str| {
        Some(part).filter(|part| is_long_enough(part)).and_then(read_written).filter(|time| time.clock.is_some())
    };
    let text = text.trim_matches(MARKS).trim_end_matches([':', '>', '-', ' ']);
    read(text).or_else(|| {
        let place = |word: &str| word.as_ptr().addr() - text.as_ptr().addr();
        let words: Vec<_> = text.split(MARKS).filter(|word| !word.is_empty()).take(MAX_WORDS).collect();
        (0..words.len()).find_map(|first| {
            let mut lasts = words[first..].iter().take(MAX_WORDS_IN_TIME).rev();
            lasts.find_map(|last| read(&text[place(words[first])..place(last) + last.len()]))
        })
    })
}

/// Whether text that could not be read as a time still looks like one.
pub fn resembles_time(text: &str) -> bool {
    let bytes = text.as_bytes();
    let is_clock = |part: &[u8]| part[1] == b':' && [part[0], part[2], part[3]].iter().all(u8::is_ascii_digit);
    bytes.windows(4).any(is_clock)
        || bytes.split(|c| !c.is_ascii_digit()).any(|digits| digits.len() >= 10)
        || read_written(text).is_some()
}
