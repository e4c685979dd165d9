//! Annex 1, item 5: which States are concerned by a station's frequencies.

use crate::base::units::MhzRange;
use crate::coast::{CountryCode, ShoreLabel};
use crate::law::{ConcernedStates, Edition, SubBand};

/// The part of a coast's label that item 5 looks at.
#[derive(Clone, Copy, Debug)]
pub struct CoastalParty {
    pub state: CountryCode,
    pub territory: CountryCode,
    pub region: u8,
}

impl CoastalParty {
    /// One for each State that answers for a coast. Disputed land that is no territory of its own counts as each
    /// party's, which takes no side.
    pub fn all_of(label: &ShoreLabel) -> impl Iterator<Item = Self> {
        let stands_alone = label.dispute.is_none() || label.territory.state() != label.territory;
        let territory = move |state| if stands_alone { label.territory } else { state };
        label.states.iter().map(move |&state| Self { state, territory: territory(state), region: label.region })
    }
}

/// A set of the rows of a `ConcernTable`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct SubBands(u8);

impl SubBands {
    fn matching(rows: &[SubBand], is_wanted: impl Fn(&SubBand) -> bool) -> Self {
        Self(rows.iter().enumerate().map(|(index, row)| u8::from(is_wanted(row)) << index).sum())
    }

    fn contains(self, index: usize) -> bool {
        self.0 & (1 << index) != 0
    }

    pub fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

/// Whether a coast is concerned.
#[derive(Clone, Copy, Debug)]
pub struct Concern {
    pub is_concerned: bool,
    /// The id of the message that says why.
    pub reason: &'static str,
}

impl Concern {
    /// Until there is a carrier, no coast can be ruled out.
    pub const NO_CARRIER: Self = Self::yes("coast-no-carrier");

    const fn yes(reason: &'static str) -> Self {
        Self { is_concerned: true, reason }
    }

    const fn no(reason: &'static str) -> Self {
        Self { is_concerned: false, reason }
    }
}

/// The table of item 5 for one band and one edition, with the rows that a station uses.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ConcernTable {
    rows: &'static [SubBand],
    edition: &'static Edition,
    used: SubBands,
}

impl ConcernTable {
    pub fn new(rows: &'static [SubBand], edition: &'static Edition, carriers: &[MhzRange]) -> Self {
        let used = SubBands::matching(rows, |row| carriers.iter().any(|carrier| row.range.overlaps(*carrier)));
        Self { rows, edition, used }
    }

    /// A coast is concerned if it is so in any sub-band that the station uses.
    pub fn concern(&self, party: CoastalParty) -> Concern {
        let mut last = None;
        for (_, row) in self.rows.iter().enumerate().filter(|(index, _)| self.used.contains(*index)) {
            let concern = self.concern_in(party, row);
            if concern.is_concerned {
                return concern;
            }
            last = Some(concern);
        }
        last.unwrap_or(Concern::NO_CARRIER)
    }

    /// Every sub-band in which a coast is concerned, whether or not the station uses it.
    pub fn sub_bands_of(&self, party: CoastalParty) -> SubBands {
        SubBands::matching(self.rows, |row| self.concern_in(party, row).is_concerned)
    }

    /// The frequencies of the band that are not in a set of sub-bands.
    pub fn frequencies_outside(&self, sub_bands: SubBands) -> Vec<MhzRange> {
        let outside = self.rows.iter().enumerate().filter(|(index, _)| !sub_bands.contains(*index));
        MhzRange::merged(outside.map(|(_, row)| row.range).collect())
    }

    fn concern_in(&self, party: CoastalParty, row: &SubBand) -> Concern {
        let is_listed = |list: &[&str]| list.iter().any(|part| party.state.is_in(part));
        if party.state == CountryCode::UNLABELLED {
            return Concern::yes("coast-unlabelled");
        }
        if party.state == CountryCode::ANTARCTICA {
            return Concern::no("coast-antarctica");
        }
        // A listing reaches a State's territories. The exemption reaches only its own coast.
        if row.exempts_5_506b && party.territory == party.state && is_listed(self.edition.no_5_506b) {
            return Concern::no("coast-exempt");
        }
        match row.concerns {
            ConcernedStates::AllRegions => Concern::yes("coast-all-regions"),
            ConcernedStates::Regions1And3 if party.region == 2 => Concern::no("coast-region-2"),
            ConcernedStates::Regions1And3 => Concern::yes("coast-region-1-or-3"),
            _ if is_listed(self.edition.no_5_505) => Concern::yes("coast-in-5-505"),
            ConcernedStates::ListedIn505 => Concern::no("coast-not-in-5-505"),
            ConcernedStates::ListedIn505Or508 if is_listed(self.edition.no_5_508) => Concern::yes("coast-in-5-508"),
            ConcernedStates::ListedIn505Or508 => Concern::no("coast-not-in-5-505-or-5-508"),
        }
    }
}
