//! Checks that every coordinate shows its hemisphere in the same way, and finds what the letter O means.

use super::cells::hemisphere_in;
use super::column::Column;
use super::layout::{TrackColumnRole, TrackLayout};
use super::position_cells::SideMark;
use crate::base::parse::hemisphere::{Hemisphere, LetterO};
use crate::files::table::{Heading, Row};

/// Words of French, Spanish, Italian or Portuguese alone. "Latitud" and "Longitud" are Swedish too, where O is east.
const WHERE_O_IS_WEST: &str = "heure heures horodatage navire bateau vitesse nœuds degrés ouest fecha hora buque barco \
     velocidad rumbo nudos grados oeste latitudine longitudine ovest navio velocidade";
/// Words of German or Dutch.
const WHERE_O_IS_EAST: &str = "länge laenge längengrad breite breitengrad zeit uhrzeit schiff lengte breedte tijd";

/// What the table itself shows O to mean: by the other letter that it uses for longitudes, or by its language. `None`
/// if nothing shows it, or the signs disagree.
pub fn letter_o(columns: &[Column], titles: &[Row], layout: &TrackLayout) -> Option<LetterO> {
    let titles: Vec<_> =
        titles.iter().map(|title| Heading::new(&title.cells().collect::<Vec<_>>().join(" "))).collect();
    let has_words = |words: &str| {
        titles.iter().chain(columns.iter().map(|column| &column.heading)).any(|heading| heading.has(words))
    };
    let of_longitude = [TrackColumnRole::Degrees(1), TrackColumnRole::Hemisphere(1)].map(|role| layout.column(role));
    let uses = |letter: &str, hemisphere: Hemisphere| {
        of_longitude.iter().flatten().map(|at| &columns[*at]).any(|column| {
            (column.heading.has(letter) && column.heading.has("o"))
                || column.any(|cell| Hemisphere::read(cell).or_else(|| hemisphere_in(cell)) == Some(hemisphere))
        })
    };
    let is_west = has_words(WHERE_O_IS_WEST) || uses("e", Hemisphere::East);
    let is_east = has_words(WHERE_O_IS_EAST) || uses("w", Hemisphere::West);
    match (is_west, is_east) {
        (true, false) => Some(LetterO::West),
        (false, true) => Some(LetterO::East),
        _ => None,
    }
}

#[derive(Clone, Copy, Default)]
struct Counts {
    unmarked: usize,
    first_unmarked_line: usize,
    worded: usize,
    has_negative_word: bool,
}

/// How the fixes of a whole table show their hemispheres.
#[derive(Default)]
pub struct SideTally {
    axes: [Counts; 2],
    pub uses_letter_o: bool,
}

impl SideTally {
    pub fn add(&mut self, sides: [SideMark; 2], line: usize) {
        for (counts, side) in self.axes.iter_mut().zip(sides) {
            match side {
                SideMark::Evident => {}
                SideMark::Unmarked => {
                    if counts.unmarked == 0 {
                        counts.first_unmarked_line = line;
                    }
                    counts.unmarked += 1;
                }
                SideMark::Word(hemisphere) => {
                    counts.worded += 1;
                    counts.has_negative_word |= hemisphere.is_negative(LetterO::West);
                    self.uses_letter_o |= hemisphere == Hemisphere::LetterO;
                }
            }
        }
    }

    /// The first line whose coordinate lacks the hemisphere that others in its column have.
    pub fn line_without_hemisphere(&self) -> Option<usize> {
        let is_mixed =
            |counts: &&Counts| counts.unmarked > 0 && (counts.has_negative_word || counts.worded >= counts.unmarked);
        self.axes.iter().filter(is_mixed).map(|counts| counts.first_unmarked_line).min()
    }
}
