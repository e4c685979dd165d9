//! The few SVG elements that the drawings use.

use crate::base::escape::escaped;
use crate::rules::Verdict;

pub type Pixel = [f64; 2];

pub const INK: &str = "#1b2733";
pub const FAINT: &str = "#d9dfe6";
pub const PAPER: &str = "#ffffff";
pub const CHOSEN: &str = "#9cc4ec";
pub const BREACH: &str = "#c4231c";

/// For whatever an administration's own conditions ask.
pub const CONDITION_PEN: Stroke = Stroke { dashes: "9 3 2 3", ..Stroke::solid("breach", BREACH, 1.8) };

/// Its class, its colour, and its dashes: outcome is never colour alone.
pub fn verdict_pen(verdict: Verdict, width: f64) -> Stroke {
    let (colour, dashes) =
        [(BREACH, "2 4"), ("#5b6877", "10 4 2 4"), ("#b86200", "9 4"), ("#1a7d45", "")][verdict as usize];
    Stroke { class: verdict.as_str(), colour, width, dashes }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stroke {
    pub class: &'static str,
    pub colour: &'static str,
    pub width: f64,
    pub dashes: &'static str,
}

impl Stroke {
    pub const fn solid(class: &'static str, colour: &'static str, width: f64) -> Self {
        Self { class, colour, width, dashes: "" }
    }

    pub fn stroke(self, path: &SvgPath) -> String {
        let Self { class, colour, width, dashes } = self;
        let style = if dashes.is_empty() {
            "stroke-linecap=\"round\"".into()
        } else {
            format!("stroke-dasharray=\"{dashes}\"")
        };
        format!(
            "<path class=\"line {class}\" fill=\"none\" stroke=\"{colour}\" stroke-width=\"{width}\" stroke-linejoin=\"round\" {style} d=\"{}\"/>",
            path.0
        )
    }
}

/// Path data, to a tenth of a pixel.
#[derive(Clone, Debug, Default)]
pub struct SvgPath(pub String);

impl SvgPath {
    pub fn through(points: impl IntoIterator<Item = Pixel>) -> Self {
        let mut path = Self::default();
        path.line(points);
        path
    }

    pub fn line(&mut self, points: impl IntoIterator<Item = Pixel>) {
        for (index, point) in points.into_iter().enumerate() {
            self.command(if index == 0 { "M" } else { "L" }, point);
        }
    }

    /// `format!` is several times slower, and a map has tens of thousands of points.
    pub fn command(&mut self, command: &str, point: Pixel) {
        self.0.push_str(command);
        for value in point {
            let tenths = (value * 10.0).round().clamp(-1e7, 1e7) as i32;
            self.0.push(if tenths < 0 { '-' } else { ' ' });
            let size = tenths.unsigned_abs();
            let digit = |place: u32| char::from(b'0' + (size / 10u32.pow(place) % 10) as u8);
            self.0.extend((1..=size.max(10).ilog10()).rev().map(digit).chain(['.', digit(0)]));
        }
    }

    pub fn fill(&self, class: &str, colour: &str, opacity: f64) -> String {
        format!("<path class=\"fill {class}\" fill=\"{colour}\" fill-opacity=\"{opacity}\" d=\"{}\"/>", self.0)
    }
}

pub fn dot([x, y]: Pixel, radius: f64, class: &str, colour: &str) -> String {
    format!(
        "<circle class=\"dot {class}\" cx=\"{x:.1}\" cy=\"{y:.1}\" r=\"{radius}\" fill=\"{colour}\" stroke=\"{PAPER}\" stroke-width=\"1.5\"/>"
    )
}

/// Drawings run left to right in every language, but an Arabic phrase in one does not.
fn phrase(text: &str) -> String {
    let is_arabic = text.contains(|c| ('\u{600}'..='\u{6ff}').contains(&c));
    if is_arabic { format!("\u{2067}{}\u{2069}", escaped(text)) } else { escaped(text) }
}

/// With a halo, so that it can be read over lines. The anchor is "start", "middle" or "end".
pub fn label([x, y]: Pixel, anchor: &str, text: &str) -> String {
    let halo = format!("stroke=\"{PAPER}\" stroke-width=\"3\" stroke-linejoin=\"round\" paint-order=\"stroke\"");
    format!("<text x=\"{x:.1}\" y=\"{y:.1}\" text-anchor=\"{anchor}\" fill=\"{INK}\" {halo}>{}</text>", phrase(text))
}

/// In pixels, roughly. Chinese characters are square.
pub fn text_width(text: &str) -> f64 {
    text.chars().map(|c| if c >= '\u{2e80}' { 12.0 } else { 6.9 }).sum()
}

/// For what should not draw the eye.
pub fn quiet_label([x, y]: Pixel, anchor: &str, text: &str) -> String {
    format!(
        "<text class=\"quiet\" x=\"{x:.1}\" y=\"{y:.1}\" text-anchor=\"{anchor}\" fill=\"#515f6e\" font-size=\"11\">{}</text>",
        phrase(text)
    )
}

/// The largest of 1, 2 and 5 times a power of ten that is no more than a length.
pub fn round_step(most: f64) -> f64 {
    let decade = 10f64.powf(most.log10().floor());
    [5.0, 2.0].into_iter().map(|times| times * decade).find(|step| *step <= most).unwrap_or(decade)
}

/// Without a title it is decoration, and hidden from screen readers.
pub fn document([width, height]: Pixel, title: &str, content: &str) -> String {
    let role = if title.is_empty() {
        "aria-hidden=\"true\"".into()
    } else {
        format!("role=\"img\" aria-label=\"{}\"", escaped(title))
    };
    let font = "font-family=\"system-ui, sans-serif\" font-size=\"12\" direction=\"ltr\"";
    format!("<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {width} {height}\" {role} {font}>{content}</svg>")
}

pub fn rectangle([left, top]: Pixel, [right, bottom]: Pixel) -> [Pixel; 4] {
    [[left, top], [right, top], [right, bottom], [left, bottom]]
}

/// Keys laid out in rows from a height down. Returns them, and the height below them.
pub fn legend(keys: &[(Stroke, &str)], left: f64, top: f64, width: f64) -> (String, f64) {
    const ROW: f64 = 19.0;
    let (mut content, mut x, mut y) = (String::new(), left, top);
    for (pen, name) in keys {
        let length = 42.0 + text_width(name);
        if x > left && x + length > width {
            (x, y) = (left, y + ROW);
        }
        content += &pen.stroke(&SvgPath::through([[x, y + 8.0], [x + 24.0, y + 8.0]]));
        content += &label([x + 29.0, y + 12.0], "start", name);
        x += length;
    }
    (content, y + ROW)
}
