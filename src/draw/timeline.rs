//! Draws a voyage as rows of bars: its verdicts, its beams, and where each administration's agreement is needed.

use super::pixel::{Pixel, Size};
use super::plot::CURVE_STROKES;
use super::svg::{self, Anchor, GRID_COLOUR, GRID_STROKE, SELECTION_COLOUR, Stroke, SvgPath, rectangle};
use super::zone::ZONE_STROKE;
use crate::base::display;
use crate::base::time::{MS_PER_DAY, MS_PER_MINUTE, Timestamp};
use crate::report::Voyage;
use crate::rules::Verdict;
use crate::voyage::Stretch;

// These lengths are in pixels.
/// The left margin holds the names of the rows.
const LEFT_MARGIN: f64 = 112.0;
const RIGHT_MARGIN: f64 = 8.0;
const TOP_MARGIN: f64 = 6.0;
const ROW_HEIGHT: f64 = 22.0;
const BAR_HEIGHT: f64 = 14.0;
/// Every bar is at least this wide, so that even the shortest stretch is visible.
const MIN_BAR_WIDTH: f64 = 1.5;
/// Two bars with a narrower gap between them are drawn as one.
const MIN_BAR_GAP: f64 = 0.5;
const TICK_SPACING: f64 = 84.0;

const MAX_ADMINISTRATIONS: usize = 24;
const MAX_NAME_CHARS: usize = 15;
/// The possible intervals between ticks, up to one day. A longer interval is a whole number of days.
const TICK_INTERVALS_MINUTES: [i64; 9] = [1, 5, 15, 30, 60, 180, 360, 720, 1440];

/// The timeline of one voyage. Its axis is time if every stretch has times that are in order, and distance otherwise.
pub struct Timeline<'a> {
    voyage: &'a Voyage,
    /// The period that the axis covers. It is `None` if the axis is distance.
    period: Option<Period>,
    /// The width of the picture, in pixels.
    width: f64,
}

#[derive(Clone, Copy)]
struct Period {
    start: Timestamp,
    end: Timestamp,
}

impl Period {
    /// Returns `None` unless every stretch runs forward in time, and the last one ends after the first one starts.
    fn from_stretches(stretches: &[Stretch]) -> Option<Self> {
        let start = stretches.first()?.start.time?;
        let end = stretches.last()?.end.time?;
        let is_in_order =
            stretches.iter().all(|stretch| stretch.start.time.is_some() && stretch.start.time <= stretch.end.time);
        if start < end && is_in_order { Some(Self { start, end }) } else { None }
    }

    /// Returns how far through the period a time is, from 0 to 1.
    fn fraction_at(self, time: Timestamp) -> f64 {
        time.hours_since(self.start) / self.end.hours_since(self.start)
    }
}

/// The x coordinates of the two ends of a bar, in pixels.
struct Span {
    left: f64,
    right: f64,
}

/// One row of bars, with its name.
struct Row {
    name: String,
    /// The bars are filled with this stroke's class and colour.
    style: Stroke,
    spans: Vec<Span>,
}

/// A grid line of the axis, with its labels.
struct Tick {
    /// How far along the axis the tick lies, from 0 to 1.
    fraction: f64,
    /// The time of day, or the distance.
    label: String,
    /// The date, which is written below the label. It is empty if the axis is distance.
    date: String,
}

impl<'a> Timeline<'a> {
    /// The width is that of the picture, in pixels.
    pub fn new(voyage: &'a Voyage, width: f64) -> Self {
        Self { voyage, period: Period::from_stretches(&voyage.stretches), width }
    }

    /// Returns the x coordinate of a fraction of the axis.
    fn x(&self, fraction: f64) -> f64 {
        LEFT_MARGIN + fraction * (self.width - LEFT_MARGIN - RIGHT_MARGIN)
    }

    fn span(&self, stretch: &Stretch) -> Span {
        let length_km = self.voyage.length_km;
        if let Some(period) = self.period {
            let start = stretch.start.time.unwrap_or(period.start);
            let end = stretch.end.time.unwrap_or(period.start);
            Span { left: self.x(period.fraction_at(start)), right: self.x(period.fraction_at(end)) }
        } else if length_km > 0.0 {
            Span { left: self.x(stretch.from_km / length_km), right: self.x(stretch.to_km / length_km) }
        } else {
            Span { left: self.x(0.0), right: self.x(1.0) }
        }
    }

    /// Returns the index of the stretch at a fraction of the picture's width, or `None` if there are no stretches.
    pub fn stretch_at(&self, fraction_of_width: f64) -> Option<usize> {
        let stretches = &self.voyage.stretches;
        let last_index = stretches.len().checked_sub(1)?;
        let x = fraction_of_width * self.width;
        let index = stretches.partition_point(|stretch| self.span(stretch).right < x);
        Some(index.min(last_index))
    }

    /// Returns the bars that cover the stretches that meet a condition.
    fn spans_where(&self, condition: impl Fn(&Stretch) -> bool) -> Vec<Span> {
        let mut spans: Vec<Span> = Vec::new();
        for stretch in self.voyage.stretches.iter().filter(|stretch| condition(stretch)) {
            let span = self.span(stretch);
            match spans.last_mut() {
                Some(last) if span.left - last.right < MIN_BAR_GAP => last.right = span.right,
                _ => spans.push(span),
            }
        }
        spans
    }

    /// Returns the rows from top to bottom, without those that would have no bars.
    fn rows(&self) -> Vec<Row> {
        let mut rows = self.verdict_rows();
        rows.extend(self.beam_rows());
        rows.extend(self.administration_rows());
        rows.retain(|row| !row.spans.is_empty());
        rows
    }

    fn verdict_rows(&self) -> Vec<Row> {
        let mut rows = Vec::new();
        for verdict in Verdict::ALL.into_iter().rev() {
            rows.push(Row {
                name: verdict.title().into(),
                style: Stroke::for_verdict(verdict, 0.0),
                spans: self.spans_where(|stretch| stretch.status.verdict == verdict),
            });
        }
        rows
    }

    /// Returns a row for each beam of a plan, and one for the stretches on which the ship must stay silent.
    fn beam_rows(&self) -> Vec<Row> {
        let mut rows = Vec::new();
        for (index, name) in self.voyage.beams.iter().enumerate() {
            rows.push(self.beam_row(name, Some(index)));
        }
        if !self.voyage.beams.is_empty() {
            rows.push(self.beam_row(t!("file-stay-silent"), None));
        }
        rows
    }

    fn beam_row(&self, name: &str, beam_index: Option<usize>) -> Row {
        Row {
            name: name.chars().take(MAX_NAME_CHARS).collect(),
            style: CURVE_STROKES[0],
            spans: self.spans_where(|stretch| stretch.beam == beam_index),
        }
    }

    /// Returns a row for each administration, with bars where its agreement is needed or may be needed.
    fn administration_rows(&self) -> Vec<Row> {
        let mut rows = Vec::new();
        for administration in self.voyage.administrations.iter().take(MAX_ADMINISTRATIONS) {
            let state = &administration.state;
            let name_fits = administration.name.chars().count() <= MAX_NAME_CHARS;
            let name = if name_fits { administration.name } else { state.as_str() };
            let spans = self.spans_where(|stretch| {
                stretch.status.agreements_needed.contains(state) || stretch.status.check_chart.contains(state)
            });
            rows.push(Row { name: name.into(), style: ZONE_STROKE, spans });
        }
        rows
    }

    fn ticks(&self) -> Vec<Tick> {
        let target_count = ((self.width - LEFT_MARGIN) / TICK_SPACING).max(1.0);
        match self.period {
            Some(period) => time_ticks(period, target_count),
            None => distance_ticks(self.voyage.length_km, target_count),
        }
    }

    /// Draws the timeline as an SVG document, with the selected stretch highlighted.
    pub fn to_svg(&self, selected_stretch: Option<usize>) -> String {
        let mut rows = String::new();
        let mut bottom = TOP_MARGIN;
        for row in self.rows() {
            rows += &self.draw_row(&row, bottom);
            bottom += ROW_HEIGHT;
        }
        let ticks = self.ticks();

        let mut content = self.draw_grid(&ticks, bottom);
        if let Some(stretch) = selected_stretch.and_then(|index| self.voyage.stretches.get(index)) {
            let span = self.span(stretch);
            let highlight = rectangle(Pixel::new(span.left - 2.0, 0.0), Pixel::new(span.right + 2.0, bottom));
            content += &SvgPath::from_points(highlight).fill("chosen", SELECTION_COLOUR, 1.0);
        }
        content += &rows;
        content += &self.draw_tick_labels(&ticks, bottom);
        svg::document(Size { width: self.width, height: bottom + 32.0 }, t!("chart-timeline-title"), &content)
    }

    fn draw_row(&self, row: &Row, top: f64) -> String {
        let bottom = top + BAR_HEIGHT;
        let background = rectangle(Pixel::new(LEFT_MARGIN, top), Pixel::new(self.x(1.0), bottom));
        let mut bars = SvgPath::default();
        for span in &row.spans {
            let right = span.right.max(span.left + MIN_BAR_WIDTH);
            bars.add_polyline(rectangle(Pixel::new(span.left, top), Pixel::new(right, bottom)));
        }

        let mut content = SvgPath::from_points(background).fill("rail", GRID_COLOUR, 0.45);
        content += &bars.fill(row.style.class, row.style.colour, 1.0);
        content += &svg::label(Pixel::new(LEFT_MARGIN - 8.0, top + 11.0), Anchor::End, &row.name);
        content
    }

    fn draw_grid(&self, ticks: &[Tick], rows_bottom: f64) -> String {
        let mut grid = SvgPath::default();
        for tick in ticks {
            let x = self.x(tick.fraction);
            grid.add_polyline([Pixel::new(x, 2.0), Pixel::new(x, rows_bottom)]);
        }
        GRID_STROKE.draw(&grid)
    }

    fn draw_tick_labels(&self, ticks: &[Tick], rows_bottom: f64) -> String {
        let mut labels = String::new();
        for tick in ticks {
            let x = self.x(tick.fraction);
            // A centred label near the right edge would be cut off.
            let anchor = if x > self.width - TICK_SPACING / 2.0 { Anchor::End } else { Anchor::Middle };
            labels += &svg::label(Pixel::new(x, rows_bottom + 13.0), anchor, &tick.label);
            labels += &svg::muted_label(Pixel::new(x, rows_bottom + 27.0), anchor, &tick.date);
        }
        if self.period.is_some() {
            labels += &svg::muted_label(Pixel::new(2.0, rows_bottom + 13.0), Anchor::Start, "UTC");
        }
        labels
    }
}

/// Returns about `target_count` ticks at round distances, in the user's unit.
fn distance_ticks(length_km: f64, target_count: f64) -> Vec<Tick> {
    let (unit, km_per_unit) = display::distance_unit();
    let length = (length_km / km_per_unit).max(f64::EPSILON);
    let step = svg::round_step(2.0 * length / target_count);
    let mut ticks = Vec::new();
    for index in 0..=(length / step) as u32 {
        let distance = step * f64::from(index);
        let label = display::with_unit(display::rounded(distance, 2), unit);
        ticks.push(Tick { fraction: distance / length, label, date: String::new() });
    }
    ticks
}

/// Returns up to about `target_count` ticks at round times.
fn time_ticks(period: Period, target_count: f64) -> Vec<Tick> {
    let Timestamp(start_ms) = period.start;
    let Timestamp(end_ms) = period.end;
    let interval_ms = tick_interval_ms(((end_ms - start_ms) as f64 / target_count) as i64);

    // The first tick is at the next multiple of the interval, or at the next midnight if the interval is longer.
    let alignment_ms = interval_ms.min(MS_PER_DAY);
    let mut tick_ms = start_ms + (-start_ms).rem_euclid(alignment_ms);
    let mut ticks = Vec::new();
    while tick_ms <= end_ms {
        let time = Timestamp(tick_ms);
        let text = time.to_minute();
        let (date, time_of_day) = text.split_once(' ').unwrap_or_default();
        ticks.push(Tick { fraction: period.fraction_at(time), label: time_of_day.into(), date: date.into() });
        tick_ms += interval_ms;
    }
    ticks
}

/// Returns a round interval that is at least `min_ms` long.
fn tick_interval_ms(min_ms: i64) -> i64 {
    for minutes in TICK_INTERVALS_MINUTES {
        let interval_ms = minutes * MS_PER_MINUTE;
        if interval_ms >= min_ms {
            return interval_ms;
        }
    }
    (min_ms / MS_PER_DAY + 1) * MS_PER_DAY
}
