//! A voyage as bars: its verdicts, and where each administration's agreement is needed.

use super::svg::{self, FAINT, Stroke, SvgPath, rectangle, verdict_pen};
use crate::base::display;
use crate::base::time::{MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE, Timestamp};
use crate::report::Voyage;
use crate::rules::Verdict;
use crate::voyage::Stretch;

const LEFT: f64 = 112.0;
const RIGHT: f64 = 8.0;
const ROW: f64 = 22.0;
const TICK_SPACING: f64 = 84.0;
const MAX_ADMINISTRATIONS: usize = 24;
const MAX_NAME_CHARS: usize = 15;
const TICK_MINUTES: [i64; 9] = [1, 5, 15, 30, 60, 180, 360, 720, 1440];

/// Along time if all of it is timed and in order, or else along distance.
pub struct Timeline<'a> {
    voyage: &'a Voyage,
    times: Option<[Timestamp; 2]>,
    width: f64,
}

impl<'a> Timeline<'a> {
    pub fn new(voyage: &'a Voyage, width: f64) -> Self {
        let stretches = &voyage.stretches;
        let ends = || Some([stretches.first()?.start.time?, stretches.last()?.end.time?]);
        let is_in_order =
            stretches.iter().all(|stretch| stretch.start.time.is_some() && stretch.start.time <= stretch.end.time);
        Self { voyage, times: ends().filter(|[start, end]| start < end && is_in_order), width }
    }

    fn x(&self, fraction: f64) -> f64 {
        LEFT + fraction * (self.width - LEFT - RIGHT)
    }

    fn span(&self, stretch: &Stretch) -> [f64; 2] {
        let fractions = match self.times {
            Some([start, end]) => [stretch.start, stretch.end]
                .map(|point| point.time.unwrap_or(start).hours_since(start) / end.hours_since(start)),
            None if self.voyage.length_km > 0.0 => {
                [stretch.from_km, stretch.to_km].map(|km| km / self.voyage.length_km)
            }
            None => [0.0, 1.0],
        };
        fractions.map(|fraction| self.x(fraction))
    }

    /// The stretch under a fraction of the picture's width.
    pub fn stretch_at(&self, of_width: f64) -> Option<usize> {
        let stretches = &self.voyage.stretches;
        Some(
            stretches
                .partition_point(|stretch| self.span(stretch)[1] < of_width * self.width)
                .min(stretches.len().checked_sub(1)?),
        )
    }

    /// `None` if it holds nowhere.
    fn bars(&self, top: f64, holds: impl Fn(&Stretch) -> bool) -> Option<SvgPath> {
        let mut spans: Vec<[f64; 2]> = Vec::new();
        for [from, to] in
            self.voyage.stretches.iter().filter(|stretch| holds(stretch)).map(|stretch| self.span(stretch))
        {
            match spans.last_mut().filter(|last| from - last[1] < 0.5) {
                Some(last) => last[1] = to,
                None => spans.push([from, to]),
            }
        }
        let mut bars = SvgPath::default();
        // However short a stretch is, it shows.
        spans.iter().for_each(|[from, to]| bars.line(rectangle([*from, top], [to.max(from + 1.5), top + ROW - 8.0])));
        (!spans.is_empty()).then_some(bars)
    }

    /// Fractions of the axis, each with its two lines of label.
    fn ticks(&self) -> Vec<(f64, [String; 2])> {
        let most = ((self.width - LEFT) / TICK_SPACING).max(1.0);
        let Some([start, end]) = self.times else {
            let (unit, unit_km) = display::distance_unit();
            let length = (self.voyage.length_km / unit_km).max(f64::EPSILON);
            let step = svg::round_step(2.0 * length / most);
            let tick = |at: f64| (at / length, [display::with_unit(display::rounded(at, 2), unit), String::new()]);
            return (0..=(length / step) as u32).map(|index| tick(step * f64::from(index))).collect();
        };
        let least_ms = ((end.0 - start.0) as f64 / most) as i64;
        let usual = TICK_MINUTES.map(|minutes| minutes * MS_PER_MINUTE).into_iter().find(|ms| *ms >= least_ms);
        let step = usual.unwrap_or((least_ms / MS_PER_DAY + 1) * MS_PER_DAY);
        let unit = step.min(24 * MS_PER_HOUR);
        let tick = |ms: i64| {
            let written = Timestamp(ms).to_minute();
            let (day, clock) = written.split_once(' ').unwrap_or_default();
            (Timestamp(ms).hours_since(start) / end.hours_since(start), [clock, day].map(str::to_owned))
        };
        let first = start.0 + (-start.0).rem_euclid(unit);
        (0..).map(|index| first + index * step).take_while(|ms| *ms <= end.0).map(tick).collect()
    }

    pub fn svg(&self, chosen: Option<usize>) -> String {
        let (mut rows, mut top) = (String::new(), 6.0);
        let mut row = |name: &str, pen: Stroke, holds: &dyn Fn(&Stretch) -> bool| {
            let Some(bars) = self.bars(top, holds) else { return };
            rows += &SvgPath::through(rectangle([LEFT, top], [self.x(1.0), top + ROW - 8.0])).fill("rail", FAINT, 0.45);
            rows += &(bars.fill(pen.class, pen.colour, 1.0) + &svg::label([LEFT - 8.0, top + 11.0], "end", name));
            top += ROW;
        };
        for verdict in Verdict::ALL.into_iter().rev() {
            row(verdict.title(), verdict_pen(verdict, 0.0), &|stretch| stretch.status.verdict == verdict);
        }
        for beam in (0..self.voyage.beams.len()).map(Some).chain((!self.voyage.beams.is_empty()).then_some(None)) {
            let name: String = beam
                .map_or(t!("file-stay-silent"), |beam| &self.voyage.beams[beam])
                .chars()
                .take(MAX_NAME_CHARS)
                .collect();
            row(&name, super::plot::CURVE_PENS[0], &|stretch| stretch.beam == beam);
        }
        for administration in self.voyage.administrations.iter().take(MAX_ADMINISTRATIONS) {
            let state = &administration.state;
            let name = if administration.name.chars().count() <= MAX_NAME_CHARS {
                administration.name
            } else {
                state.as_str()
            };
            let is_asked = |stretch: &Stretch| {
                stretch.status.agreements_needed.contains(state) || stretch.status.check_chart.contains(state)
            };
            row(name, super::zone::ZONE_PEN, &is_asked);
        }
        let (mut grid, mut labels) = (SvgPath::default(), String::new());
        for (fraction, [first, second]) in self.ticks() {
            let x = self.x(fraction);
            let anchor = if x > self.width - TICK_SPACING / 2.0 { "end" } else { "middle" };
            grid.line([[x, 2.0], [x, top]]);
            labels +=
                &(svg::label([x, top + 13.0], anchor, &first) + &svg::quiet_label([x, top + 27.0], anchor, &second));
        }
        labels.extend(self.times.map(|_| svg::quiet_label([2.0, top + 13.0], "start", "UTC")));
        let marked = chosen.and_then(|index| self.voyage.stretches.get(index)).map(|stretch| {
            let [from, to] = self.span(stretch);
            SvgPath::through(rectangle([from - 2.0, 0.0], [to + 2.0, top])).fill("chosen", svg::CHOSEN, 1.0)
        });
        let content = [Stroke::solid("grid", FAINT, 1.0).stroke(&grid), marked.unwrap_or_default(), rows, labels];
        svg::document([self.width, top + 32.0], t!("chart-timeline-title"), &content.concat())
    }
}
