//! The three Regions into which the Radio Regulations divide the world (Nos. 5.2 to 5.9).

/// An ITU Region. Regions are ordered by their number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum ItuRegion {
    /// Europe, Africa, the Middle East and northern Asia.
    One = 1,
    /// The Americas and Greenland.
    Two = 2,
    /// The rest of Asia, and most of Oceania.
    Three = 3,
}

impl ItuRegion {
    pub const ALL: [Self; 3] = [Self::One, Self::Two, Self::Three];

    /// Returns `None` unless the number is 1, 2 or 3.
    pub fn from_number(number: u8) -> Option<Self> {
        Self::ALL.into_iter().find(|region| region.number() == number)
    }

    /// The Region's number, as JSON and the coast data have it.
    pub fn number(self) -> u8 {
        self as u8
    }
}
