//! Recognises the words and letters for north, south, east and west in many languages.

use serde::Serialize;

/// The words of each hemisphere in lower case, without full stops or spaces. A letter is listed only if it means the
/// same in all of the product's languages.
const WORDS: [(Hemisphere, &str); 4] = [
    (Hemisphere::North, "n north nord norte noord nb с сш север севернаяширота севернойшироты 北 北纬 北緯 ش شمال"),
    (Hemisphere::South, "s south sur sud süd sul zuid zb ю юш юг южнаяширота южнойшироты 南 南纬 南緯 ج جنوب"),
    (
        Hemisphere::East,
        "e east est este ost oost ol в вд восток восточнаядолгота восточнойдолготы 东 東 东经 東經 東経 ق شرق",
    ),
    (
        Hemisphere::West,
        "w west oeste ouest ovest wl з зд запад западнаядолгота западнойдолготы 西 西经 西經 西経 غ غرب",
    ),
];
const MAX_WORD_BYTES: usize = 40;

/// The hemisphere that is written beside a coordinate.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hemisphere {
    North,
    South,
    East,
    West,
    /// The letter O, which means west in French and Spanish, but east in German, Dutch and Swedish.
    LetterO,
}

/// What the letter O stands for in a longitude.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum LetterO {
    /// West, as in French and Spanish.
    #[default]
    West,
    /// East, as in German, Dutch and Swedish.
    East,
}

impl LetterO {
    /// Each variant with its name in JSON.
    pub const NAMES: [(&str, Self); 2] = [("west", Self::West), ("east", Self::East)];
}

impl Hemisphere {
    /// Parses a whole word or abbreviation, such as "W", "Ouest", "з. д." or "西经".
    pub fn parse(text: &str) -> Option<Self> {
        // The plain letters have a fast path, because logs hold millions of them.
        match text {
            "N" => return Some(Self::North),
            "S" => return Some(Self::South),
            "E" => return Some(Self::East),
            "W" => return Some(Self::West),
            _ if text.is_empty() || text.len() > MAX_WORD_BYTES => return None,
            _ => {}
        }
        let is_arabic_vowel_mark = |c: char| ('\u{64b}'..='\u{652}').contains(&c);
        let word = text.to_lowercase().replace(|c: char| c == '.' || c == ' ' || is_arabic_vowel_mark(c), "");
        // Arabic adds an article before the word, or an ending that means "toward".
        let word = word.trim_start_matches("ال").trim_end_matches('ا');
        if word == "o" {
            return Some(Self::LetterO);
        }
        for (hemisphere, words) in WORDS {
            if words.split(' ').any(|known| known == word) {
                return Some(hemisphere);
            }
        }
        None
    }

    /// The index of this hemisphere's coordinate in a position: 0 for the latitude, and 1 for the longitude.
    pub fn axis_index(self) -> usize {
        match self {
            Self::North | Self::South => 0,
            Self::East | Self::West | Self::LetterO => 1,
        }
    }

    /// Whether coordinates in this hemisphere are negative, which they are to the south and the west.
    pub fn is_negative(self, letter_o: LetterO) -> bool {
        match self {
            Self::North | Self::East => false,
            Self::South | Self::West => true,
            Self::LetterO => letter_o == LetterO::West,
        }
    }
}
