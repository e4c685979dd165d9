//! Annex 1, item 5: which States are concerned by a station's frequencies.

use crate::base::units::MhzRange;
use crate::coast::{CountryCode, ItuRegion, ShoreLabel};
use crate::law::{ConcernedStates, Edition, SubBand};

/// One State that answers for a coast, with the facts about that coast that decide whether the State is concerned.
#[derive(Clone, Copy, Debug)]
pub struct CoastalParty {
    pub state: CountryCode,
    pub territory: CountryCode,
    /// The ITU Region of the coast.
    pub region: ItuRegion,
}

impl CoastalParty {
    /// Returns one party for each State that answers for a shore. So as to take no side, disputed land that is not a
    /// territory of its own is treated as the home coast of each State that claims it.
    pub fn for_shore(label: &ShoreLabel) -> impl Iterator<Item = Self> {
        let keeps_territory = label.dispute.is_none() || label.territory.state() != label.territory;
        label.states.iter().map(move |&state| {
            let territory = if keeps_territory { label.territory } else { state };
            Self { state, territory, region: label.region }
        })
    }
}

/// A set of rows of a `ConcernTable`, with one bit for each row.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct SubBands(u8);

impl SubBands {
    fn matching(rows: &[SubBand], is_wanted: impl Fn(&SubBand) -> bool) -> Self {
        let mut bits = 0;
        for (index, row) in rows.iter().enumerate() {
            if is_wanted(row) {
                bits |= 1 << index;
            }
        }
        Self(bits)
    }

    fn contains(self, index: usize) -> bool {
        self.0 & (1 << index) != 0
    }

    pub fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

/// Whether a coast is concerned, and why.
#[derive(Clone, Copy, Debug)]
pub struct Concern {
    pub is_concerned: bool,
    /// The id of the message that says why.
    pub reason: &'static str,
}

impl Concern {
    /// Until there is a carrier, no coast can be ruled out.
    pub const NO_CARRIER: Self = Self::concerned("coast-no-carrier");

    const fn concerned(reason: &'static str) -> Self {
        Self { is_concerned: true, reason }
    }

    const fn not_concerned(reason: &'static str) -> Self {
        Self { is_concerned: false, reason }
    }
}

/// The table of item 5 for one band and one edition, with the rows that a station uses.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ConcernTable {
    rows: &'static [SubBand],
    edition: &'static Edition,
    /// The rows that at least one of the station's carriers overlaps.
    used: SubBands,
}

impl ConcernTable {
    pub fn new(rows: &'static [SubBand], edition: &'static Edition, carriers: &[MhzRange]) -> Self {
        let used = SubBands::matching(rows, |row| carriers.iter().any(|carrier| row.range.overlaps(*carrier)));
        Self { rows, edition, used }
    }

    /// Decides whether a coast is concerned. It is, if it is concerned in any sub-band that the station uses.
    pub fn concern(&self, party: CoastalParty) -> Concern {
        let mut concern = Concern::NO_CARRIER;
        for (index, row) in self.rows.iter().enumerate() {
            if !self.used.contains(index) {
                continue;
            }
            concern = self.concern_in_sub_band(party, row);
            if concern.is_concerned {
                break;
            }
        }
        concern
    }

    /// Every sub-band in which a coast is concerned, whether or not the station uses it.
    pub fn concerned_sub_bands(&self, party: CoastalParty) -> SubBands {
        SubBands::matching(self.rows, |row| self.concern_in_sub_band(party, row).is_concerned)
    }

    /// The frequencies of the band that are not in a set of sub-bands.
    pub fn frequencies_outside(&self, sub_bands: SubBands) -> Vec<MhzRange> {
        let outside = self.rows.iter().enumerate().filter(|(index, _)| !sub_bands.contains(*index));
        MhzRange::merged(outside.map(|(_, row)| row.range).collect())
    }

    fn concern_in_sub_band(&self, party: CoastalParty, row: &SubBand) -> Concern {
        let is_listed = |list: &[&str]| list.iter().any(|part| party.state.is_listed_in(part));
        if party.state == CountryCode::UNLABELLED {
            return Concern::concerned("coast-unlabelled");
        }
        if party.state == CountryCode::ANTARCTICA {
            return Concern::not_concerned("coast-antarctica");
        }
        // A footnote that makes a State concerned also covers its territories. The exemption of No. 5.506B covers only
        // the State's home coast.
        if row.exempts_5_506b && party.territory == party.state && is_listed(self.edition.no_5_506b) {
            return Concern::not_concerned("coast-exempt");
        }
        match row.concerned_states {
            ConcernedStates::AllRegions => Concern::concerned("coast-all-regions"),
            ConcernedStates::Regions1And3 if party.region == ItuRegion::Two => Concern::not_concerned("coast-region-2"),
            ConcernedStates::Regions1And3 => Concern::concerned("coast-region-1-or-3"),
            _ if is_listed(self.edition.no_5_505) => Concern::concerned("coast-in-5-505"),
            ConcernedStates::ListedIn505 => Concern::not_concerned("coast-not-in-5-505"),
            ConcernedStates::ListedIn505Or508 if is_listed(self.edition.no_5_508) => {
                Concern::concerned("coast-in-5-508")
            }
            ConcernedStates::ListedIn505Or508 => Concern::not_concerned("coast-not-in-5-505-or-5-508"),
        }
    }
}
