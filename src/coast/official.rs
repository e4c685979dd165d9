//! Puts an administration's official low-water line in the place of our shoreline, where it is given.

use super::polylines::{Polylines, PolylinesBuilder};
use super::{Coast, CountryCode, DistanceSource, Shore, ShoreLabel};
use crate::base::earth::Vector;
use crate::base::units::LatLon;
use std::borrow::Cow;
use std::sync::Arc;

/// Our coast this near to the official line is the same coast. Anything farther, such as an islet, still counts.
const SAME_COAST_KM: f64 = 2.0;

#[derive(Clone, Debug, PartialEq)]
pub struct OfficialLine {
    pub state: CountryCode,
    pub name: Option<String>,
    pub lines: Vec<Vec<LatLon>>,
}

impl Coast {
    #[doc(hidden)]
    pub fn with_official_lines(&self, officials: &[OfficialLine]) -> Cow<'_, Self> {
        if officials.is_empty() {
            return Cow::Borrowed(self);
        }
        let added: Vec<_> = officials.iter().flat_map(|official| self.official_shores(official)).collect();
        let mut shores = self.shores.clone();
        for official in &added {
            // No party's line speaks for another, so disputed land stays.
            let is_own = |label: &ShoreLabel| label.dispute.is_none() && label.states == official.label.states;
            for shore in shores.iter_mut().filter(|shore| is_own(&shore.label)) {
                *shore = Arc::new(Shore::new(shore.label.clone(), not_along(&shore.lines, &official.lines)));
            }
        }
        shores.extend(added.into_iter().map(Arc::new));
        Cow::Owned(Self::new(shores, self.land.clone()))
    }

    /// The same coast with some lone points added to it.
    pub(crate) fn with_points(&self, points: Vec<(ShoreLabel, Vector)>) -> Cow<'_, Self> {
        if points.is_empty() {
            return Cow::Borrowed(self);
        }
        let mut shores = self.shores.clone();
        for (label, point) in points {
            let mut lines = PolylinesBuilder::default();
            lines.add([point]);
            shores.push(Arc::new(Shore::new(label, lines.build())));
        }
        Cow::Owned(Self::new(shores, self.land.clone()))
    }

    /// Each line takes its territory and Region from the State's nearest shore.
    fn official_shores(&self, official: &OfficialLine) -> Vec<Shore> {
        let mut groups: Vec<((CountryCode, u8), PolylinesBuilder)> = Vec::new();
        for line in &official.lines {
            let Some(&start) = line.first() else { continue };
            let own = self.nearest(start, |label| label.dispute.is_none() && label.states.contains(&official.state));
            let key = own.map_or((official.state, 1), |own| (own.label.territory, own.label.region));
            let index = groups.iter().position(|(known, _)| *known == key).unwrap_or_else(|| {
                groups.push((key, PolylinesBuilder::default()));
                groups.len() - 1
            });
            groups[index].1.add_charted(line);
        }
        let label = |(territory, region)| ShoreLabel {
            territory,
            region,
            states: vec![official.state],
            dispute: None,
            basis: DistanceSource::Official,
        };
        groups.into_iter().map(|(key, lines)| Shore::new(label(key), lines.build())).collect()
    }
}

/// The segments that stray from the official line anywhere.
fn not_along(ours: &Polylines, official: &Polylines) -> Polylines {
    let is_along = |point: Vector| official.nearest(point, &mut SAME_COAST_KM.powi(2)).is_some();
    let mut kept = PolylinesBuilder::default();
    let mut line: Vec<Vector> = Vec::new();
    for [start, end] in ours.segments() {
        let parts = ((end - start).length() / SAME_COAST_KM).ceil().max(1.0);
        if (0..=parts as u32).all(|part| is_along(start + (end - start) * (f64::from(part) / parts))) {
            continue;
        }
        if line.last() != Some(&start) {
            kept.add(line.drain(..));
            line.push(start);
        }
        line.push(end);
    }
    kept.add(line);
    kept.build()
}
