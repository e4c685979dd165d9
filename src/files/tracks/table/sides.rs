//! Checks that every coordinate shows its hemisphere in the same way, and infers what the letter O means.

use super::axis::TrackAxis::Longitude;
use super::cells::hemisphere_in;
use super::column::Column;
use super::layout::{TrackColumnRole, TrackLayout};
use super::position_reader::{MarkedPosition, SideMark};
use crate::base::parse::hemisphere::{Hemisphere, LetterO};
use crate::files::table::{Heading, Row};

/// Words that occur only in French, Spanish, Italian or Portuguese, where O is west. "Latitud" and "Longitud" are left
/// out because they are Swedish too, where O is east.
const WORDS_WHERE_O_IS_WEST: &str = "heure heures horodatage navire bateau vitesse nœuds degrés ouest fecha hora \
     buque barco velocidad rumbo nudos grados oeste latitudine longitudine ovest navio velocidade";
/// Words of German or Dutch, where O is east.
const WORDS_WHERE_O_IS_EAST: &str =
    "länge laenge längengrad breite breitengrad zeit uhrzeit schiff lengte breedte tijd";

/// Infers what the letter O means from the table's language, or from the other letter that it uses for longitudes.
/// `None` if nothing shows the meaning, or if the evidence disagrees.
pub fn infer_letter_o(columns: &[Column], titles: &[Row], layout: &TrackLayout) -> Option<LetterO> {
    let titles: Vec<_> =
        titles.iter().map(|title| Heading::new(&title.cells().collect::<Vec<_>>().join(" "))).collect();
    let has_any_word = |words: &str| {
        titles.iter().any(|title| title.has_any_word(words))
            || columns.iter().any(|column| column.heading.has_any_word(words))
    };
    let is_west = has_any_word(WORDS_WHERE_O_IS_WEST) || longitudes_use(columns, layout, Hemisphere::East, "e");
    let is_east = has_any_word(WORDS_WHERE_O_IS_EAST) || longitudes_use(columns, layout, Hemisphere::West, "w");
    match (is_west, is_east) {
        (true, false) => Some(LetterO::West),
        (false, true) => Some(LetterO::East),
        _ => None,
    }
}

/// Whether a longitude names the hemisphere, or its heading has the hemisphere's letter beside an O, as "E/O" does.
fn longitudes_use(columns: &[Column], layout: &TrackLayout, hemisphere: Hemisphere, letter: &str) -> bool {
    let roles = [TrackColumnRole::Degrees(Longitude), TrackColumnRole::Hemisphere(Longitude)];
    roles.into_iter().filter_map(|role| layout.column(role)).any(|index| {
        let column = &columns[index];
        (column.heading.has_any_word(letter) && column.heading.has_any_word("o"))
            || column.any(|cell| Hemisphere::parse(cell).or_else(|| hemisphere_in(cell)) == Some(hemisphere))
    })
}

/// Counts how the values of one coordinate show their hemispheres.
#[derive(Default)]
struct AxisTally {
    unmarked_count: usize,
    first_unmarked_line: usize,
    word_count: usize,
    has_negative_word: bool,
    uses_letter_o: bool,
}

impl AxisTally {
    fn add(&mut self, side: SideMark, line: usize) {
        match side {
            SideMark::SignedOrImplied => {}
            SideMark::Unmarked => {
                if self.unmarked_count == 0 {
                    self.first_unmarked_line = line;
                }
                self.unmarked_count += 1;
            }
            SideMark::Word(hemisphere) => {
                self.word_count += 1;
                self.has_negative_word |= hemisphere.is_negative(LetterO::West);
                self.uses_letter_o |= hemisphere == Hemisphere::LetterO;
            }
        }
    }

    /// Whether some values have no hemisphere, although the others suggest that they should.
    fn is_inconsistent(&self) -> bool {
        self.unmarked_count > 0 && (self.has_negative_word || self.word_count >= self.unmarked_count)
    }
}

/// Counts how the fixes of a whole table show their hemispheres.
#[derive(Default)]
pub struct SideTally {
    lat: AxisTally,
    lon: AxisTally,
}

impl SideTally {
    pub fn add(&mut self, position: &MarkedPosition, line: usize) {
        self.lat.add(position.lat_side, line);
        self.lon.add(position.lon_side, line);
    }

    pub fn uses_letter_o(&self) -> bool {
        self.lat.uses_letter_o || self.lon.uses_letter_o
    }

    /// The first line whose coordinate lacks the hemisphere that others in its column have.
    pub fn line_without_hemisphere(&self) -> Option<usize> {
        let tallies = [&self.lat, &self.lon];
        tallies.into_iter().filter(|tally| tally.is_inconsistent()).map(|tally| tally.first_unmarked_line).min()
    }
}
