//! Writes the few SVG elements that the drawings use.

use super::pixel::{Pixel, Size};
use crate::base::escape::escape_xml;
use crate::rules::Verdict;

pub const TEXT_COLOUR: &str = "#1b2733";
pub const GRID_COLOUR: &str = "#d9dfe6";
pub const BACKGROUND_COLOUR: &str = "#ffffff";
pub const SELECTION_COLOUR: &str = "#9cc4ec";
pub const BREACH_COLOUR: &str = "#c4231c";

/// The stroke for every limit and area that comes from an administration's own conditions.
pub const CONDITION_STROKE: Stroke = Stroke { dashes: "9 3 2 3", ..Stroke::solid("breach", BREACH_COLOUR, 1.8) };
pub const GRID_STROKE: Stroke = Stroke::solid("grid", GRID_COLOUR, 1.0);

/// The style of a line.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stroke {
    /// The CSS class by which the page's style sheet overrides the colour.
    pub class: &'static str,
    pub colour: &'static str,
    /// The width of the line, in pixels.
    pub width: f64,
    /// The value of the `stroke-dasharray` attribute. It is empty for a solid line.
    pub dashes: &'static str,
}

impl Stroke {
    pub const fn solid(class: &'static str, colour: &'static str, width: f64) -> Self {
        Self { class, colour, width, dashes: "" }
    }

    /// Each verdict has its own dashes as well as its own colour, so that it is never shown by colour alone.
    pub fn for_verdict(verdict: Verdict, width: f64) -> Self {
        let class = verdict.as_str();
        match verdict {
            Verdict::NonCompliant => Self { class, colour: BREACH_COLOUR, width, dashes: "2 4" },
            Verdict::Incomplete => Self { class, colour: "#5b6877", width, dashes: "10 4 2 4" },
            Verdict::Conditional => Self { class, colour: "#b86200", width, dashes: "9 4" },
            Verdict::Compliant => Self::solid(class, "#1a7d45", width),
        }
    }

    /// Returns a `<path>` element that draws the path as a line in this style.
    pub fn draw(self, path: &SvgPath) -> String {
        let Self { class, colour, width, dashes } = self;
        let style = if dashes.is_empty() {
            "stroke-linecap=\"round\"".into()
        } else {
            format!("stroke-dasharray=\"{dashes}\"")
        };
        format!(
            "<path class=\"line {class}\" fill=\"none\" stroke=\"{colour}\" stroke-width=\"{width}\" stroke-linejoin=\"round\" {style} d=\"{}\"/>",
            path.data
        )
    }
}

/// The data of a `<path>` element, with coordinates rounded to a tenth of a pixel.
#[derive(Clone, Debug, Default)]
pub struct SvgPath {
    data: String,
}

impl SvgPath {
    pub fn from_points(points: impl IntoIterator<Item = Pixel>) -> Self {
        let mut path = Self::default();
        path.add_polyline(points);
        path
    }

    /// Adds a line through the points, which is not joined to what the path already holds.
    pub fn add_polyline(&mut self, points: impl IntoIterator<Item = Pixel>) {
        for (index, point) in points.into_iter().enumerate() {
            if index == 0 {
                self.move_to(point);
            } else {
                self.line_to(point);
            }
        }
    }

    pub fn append(&mut self, other: &Self) {
        self.data.push_str(&other.data);
    }

    pub fn move_to(&mut self, point: Pixel) {
        self.add_command("M", point);
    }

    pub fn line_to(&mut self, point: Pixel) {
        self.add_command("L", point);
    }

    /// Adds a path command, followed by the point at which the command ends.
    pub fn add_command(&mut self, command: &str, end: Pixel) {
        self.data.push_str(command);
        self.add_coordinate(end.x);
        self.add_coordinate(end.y);
    }

    /// Writes the digits one by one, because `format!` is several times slower and a map has tens of thousands of
    /// points.
    fn add_coordinate(&mut self, value: f64) {
        let signed_tenths = (value * 10.0).round().clamp(-1e7, 1e7) as i32;
        // In path data, a minus sign separates two numbers as a space does.
        self.data.push(if signed_tenths < 0 { '-' } else { ' ' });

        let tenths = signed_tenths.unsigned_abs();
        let digit = |place: u32| char::from(b'0' + (tenths / 10u32.pow(place) % 10) as u8);
        let whole_digit_count = tenths.max(10).ilog10();
        for place in (1..=whole_digit_count).rev() {
            self.data.push(digit(place));
        }
        self.data.push('.');
        self.data.push(digit(0));
    }

    /// Returns a `<path>` element that fills the inside of the path.
    pub fn fill(&self, class: &str, colour: &str, opacity: f64) -> String {
        format!("<path class=\"fill {class}\" fill=\"{colour}\" fill-opacity=\"{opacity}\" d=\"{}\"/>", self.data)
    }
}

/// Returns the four corners of a rectangle, clockwise.
pub fn rectangle(top_left: Pixel, bottom_right: Pixel) -> [Pixel; 4] {
    let top_right = Pixel::new(bottom_right.x, top_left.y);
    let bottom_left = Pixel::new(top_left.x, bottom_right.y);
    [top_left, top_right, bottom_right, bottom_left]
}

pub fn dot(centre: Pixel, radius: f64, class: &str, colour: &str) -> String {
    let Pixel { x, y } = centre;
    format!(
        "<circle class=\"dot {class}\" cx=\"{x:.1}\" cy=\"{y:.1}\" r=\"{radius}\" fill=\"{colour}\" stroke=\"{BACKGROUND_COLOUR}\" stroke-width=\"1.5\"/>"
    )
}

/// The part of a label that lies at the label's position.
#[derive(Clone, Copy, Debug)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

impl Anchor {
    fn as_str(self) -> &'static str {
        match self {
            Self::Start => "start",
            Self::Middle => "middle",
            Self::End => "end",
        }
    }
}

/// Returns a label with a halo, so that it can be read on top of lines. The position is on the text's baseline.
pub fn label(position: Pixel, anchor: Anchor, text: &str) -> String {
    let Pixel { x, y } = position;
    let anchor = anchor.as_str();
    let halo =
        format!("stroke=\"{BACKGROUND_COLOUR}\" stroke-width=\"3\" stroke-linejoin=\"round\" paint-order=\"stroke\"");
    let content = text_content(text);
    format!("<text x=\"{x:.1}\" y=\"{y:.1}\" text-anchor=\"{anchor}\" fill=\"{TEXT_COLOUR}\" {halo}>{content}</text>")
}

/// Returns a small grey label, for text that should not attract attention.
pub fn muted_label(position: Pixel, anchor: Anchor, text: &str) -> String {
    let Pixel { x, y } = position;
    let anchor = anchor.as_str();
    let content = text_content(text);
    format!(
        "<text class=\"quiet\" x=\"{x:.1}\" y=\"{y:.1}\" text-anchor=\"{anchor}\" fill=\"#515f6e\" font-size=\"11\">{content}</text>"
    )
}

/// Escapes a label's text. Drawings run left to right in every language, so Arabic text is also marked as running right
/// to left.
fn text_content(text: &str) -> String {
    const RIGHT_TO_LEFT_ISOLATE: char = '\u{2067}';
    const POP_DIRECTIONAL_ISOLATE: char = '\u{2069}';
    let is_arabic = text.contains(|character| ('\u{600}'..='\u{6ff}').contains(&character));
    if is_arabic {
        format!("{RIGHT_TO_LEFT_ISOLATE}{}{POP_DIRECTIONAL_ISOLATE}", escape_xml(text))
    } else {
        escape_xml(text)
    }
}

/// Estimates the width of a label in pixels. Chinese characters are square, and so wider than letters.
pub fn text_width(text: &str) -> f64 {
    const FIRST_CHINESE_CHARACTER: char = '\u{2e80}';
    text.chars().map(|character| if character >= FIRST_CHINESE_CHARACTER { 12.0 } else { 6.9 }).sum()
}

/// Returns the largest number that is 1, 2 or 5 times a power of ten and does not exceed `max`.
pub fn round_step(max: f64) -> f64 {
    let power_of_ten = 10f64.powf(max.log10().floor());
    for factor in [5.0, 2.0] {
        let step = factor * power_of_ten;
        if step <= max {
            return step;
        }
    }
    power_of_ten
}

/// Wraps content in an `<svg>` element. A picture with an empty title is decoration, and is hidden from screen readers.
pub fn document(size: Size, title: &str, content: &str) -> String {
    let Size { width, height } = size;
    let role = if title.is_empty() {
        "aria-hidden=\"true\"".into()
    } else {
        format!("role=\"img\" aria-label=\"{}\"", escape_xml(title))
    };
    let font = "font-family=\"system-ui, sans-serif\" font-size=\"12\" direction=\"ltr\"";
    format!("<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {width} {height}\" {role} {font}>{content}</svg>")
}

/// One entry of a legend: a sample of a line, and what that line stands for.
pub struct LegendKey<'a> {
    pub stroke: Stroke,
    pub name: &'a str,
}

/// A legend that has been laid out.
pub struct Legend {
    /// The SVG elements of the keys.
    pub content: String,
    /// The y coordinate just below the last row.
    pub bottom: f64,
}

/// Lays out the keys in as many rows as the picture's width requires.
pub fn legend(keys: &[LegendKey], top_left: Pixel, picture_width: f64) -> Legend {
    const ROW_HEIGHT: f64 = 19.0;
    let mut content = String::new();
    let mut corner = top_left;
    for key in keys {
        let key_width = 42.0 + text_width(key.name);
        if corner.x > top_left.x && corner.x + key_width > picture_width {
            corner = Pixel::new(top_left.x, corner.y + ROW_HEIGHT);
        }
        let sample = SvgPath::from_points([corner.offset(0.0, 8.0), corner.offset(24.0, 8.0)]);
        content += &key.stroke.draw(&sample);
        content += &label(corner.offset(29.0, 12.0), Anchor::Start, key.name);
        corner.x += key_width;
    }
    Legend { content, bottom: corner.y + ROW_HEIGHT }
}
