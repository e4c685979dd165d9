//! North, south, east and west, as words and letters of many languages.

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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hemisphere {
    North,
    South,
    East,
    West,
    /// West in French and Spanish, and east in German, Dutch and Swedish.
    LetterO,
}

/// What the letter O stands for in a longitude.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum LetterO {
    #[default]
    West,
    East,
}

impl LetterO {
    pub const NAMES: [(&str, Self); 2] = [("west", Self::West), ("east", Self::East)];
}

impl Hemisphere {
    /// From a whole word or abbreviation, such as "W", "Ouest", "з. д." or "西经".
    pub fn read(written: &str) -> Option<Self> {
        // Logs have millions of these.
        match written {
            "N" => return Some(Self::North),
            "S" => return Some(Self::South),
            "E" => return Some(Self::East),
            "W" => return Some(Self::West),
            _ if written.is_empty() || written.len() > MAX_WORD_BYTES => return None,
            _ => {}
        }
        let is_arabic_vowel_mark = |c: char| ('\u{64b}'..='\u{652}').contains(&c);
        let word = written.to_lowercase().replace(|c: char| c == '.' || c == ' ' || is_arabic_vowel_mark(c), "");
        // Arabic adds an article before the word, or an ending that means "toward".
        let word = word.trim_start_matches("ال").trim_end_matches('ا');
        if word == "o" {
            return Some(Self::LetterO);
        }
        WORDS.iter().find(|(_, words)| words.split(' ').any(|known| known == word)).map(|(hemisphere, _)| *hemisphere)
    }

    /// 0 for a latitude, and 1 for a longitude.
    pub fn axis(self) -> usize {
        usize::from(!matches!(self, Self::North | Self::South))
    }

    pub fn is_negative(self, letter_o: LetterO) -> bool {
        matches!((self, letter_o), (Self::South | Self::West, _) | (Self::LetterO, LetterO::West))
    }
}
