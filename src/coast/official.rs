//! Replaces the bundled shoreline with an administration's official low-water line, where one is given.

use super::polylines::{Polylines, PolylinesBuilder};
use super::{Coast, CountryCode, DistanceSource, ItuRegion, Shore, ShoreLabel};
use crate::base::earth::Vector;
use crate::base::units::LatLon;
use std::borrow::Cow;
use std::ops::Deref;
use std::sync::Arc;

/// Bundled coast within this distance of an official line is the same coast, and is replaced. Anything farther away,
/// such as an islet, is kept.
const SAME_COAST_KM: f64 = 2.0;

/// The ITU Region of an official line whose State has no undisputed shore to take the Region from.
const FALLBACK_REGION: ItuRegion = ItuRegion::One;

/// The low-water line that a State officially recognises, for all or part of its coast.
#[derive(Clone, Debug, PartialEq)]
pub struct OfficialLine {
    pub state: CountryCode,
    pub name: Option<String>,
    /// The separate parts of the line. Their edges are straight in latitude and longitude, as in GeoJSON.
    pub lines: Vec<Vec<LatLon>>,
}

/// The parts of an official line that share a territory and an ITU Region, and so become one shore.
struct LineGroup {
    territory: CountryCode,
    region: ItuRegion,
    builder: PolylinesBuilder,
}

/// The coast as it applies to one scenario, with that scenario's official lines in place. Whatever measures distances
/// for a rule takes this type, so that the lines cannot be forgotten. Only `Coast::with_official_lines` makes one.
#[derive(Clone)]
pub struct EffectiveCoast(Coast);

impl Deref for EffectiveCoast {
    type Target = Coast;

    fn deref(&self) -> &Coast {
        &self.0
    }
}

impl Coast {
    /// Returns the coast with the official lines added, and without the parts of the shores that they replace.
    #[doc(hidden)]
    pub fn with_official_lines(&self, official_lines: &[OfficialLine]) -> EffectiveCoast {
        if official_lines.is_empty() {
            return EffectiveCoast(self.clone());
        }
        let official_shores: Vec<_> = official_lines.iter().flat_map(|line| self.build_official_shores(line)).collect();
        let mut shores = self.shores.clone();
        for official_shore in &official_shores {
            for shore in &mut shores {
                // One party's line does not bind the other parties to a dispute, so disputed land is never replaced.
                if shore.label.dispute.is_none() && shore.label.states == official_shore.label.states {
                    let remaining = without_replaced_segments(&shore.lines, &official_shore.lines);
                    *shore = Arc::new(Shore::new(shore.label.clone(), remaining));
                }
            }
        }
        shores.extend(official_shores.into_iter().map(Arc::new));
        EffectiveCoast(Self::new(shores, self.land.clone(), self.id))
    }

    /// Returns the coast with some single points added, each as a shore of its own.
    pub(crate) fn with_points(&self, points: Vec<(ShoreLabel, Vector)>) -> Cow<'_, Self> {
        if points.is_empty() {
            return Cow::Borrowed(self);
        }
        let mut shores = self.shores.clone();
        for (label, point) in points {
            let mut builder = PolylinesBuilder::default();
            builder.add_line([point]);
            shores.push(Arc::new(Shore::new(label, builder.build())));
        }
        Cow::Owned(Self::new(shores, self.land.clone(), self.id))
    }

    /// Turns an official line into one shore for each territory and ITU Region that it covers.
    fn build_official_shores(&self, official_line: &OfficialLine) -> Vec<Shore> {
        let mut groups: Vec<LineGroup> = Vec::new();
        for line in &official_line.lines {
            let Some(&start) = line.first() else { continue };
            let (territory, region) = self.nearest_territory_and_region(start, official_line.state);
            match groups.iter_mut().find(|group| group.territory == territory && group.region == region) {
                Some(group) => group.builder.add_lat_lon_line(line),
                None => {
                    let mut builder = PolylinesBuilder::default();
                    builder.add_lat_lon_line(line);
                    groups.push(LineGroup { territory, region, builder });
                }
            }
        }

        let mut shores = Vec::new();
        for LineGroup { territory, region, builder } in groups {
            let states = vec![official_line.state];
            let label = ShoreLabel { territory, region, states, dispute: None, source: DistanceSource::Official };
            shores.push(Shore::new(label, builder.build()));
        }
        shores
    }

    /// Returns the territory and the ITU Region of the State's undisputed shore that is nearest to a position.
    fn nearest_territory_and_region(&self, position: LatLon, state: CountryCode) -> (CountryCode, ItuRegion) {
        match self.nearest_shore_point(position, |label| label.dispute.is_none() && label.states.contains(&state)) {
            Some(nearest) => (nearest.label.territory, nearest.label.region),
            None => (state, FALLBACK_REGION),
        }
    }
}

/// Returns the bundled lines without the segments that follow the official line along their whole length.
fn without_replaced_segments(bundled: &Polylines, official: &Polylines) -> Polylines {
    let mut builder = PolylinesBuilder::default();
    let mut current_line: Vec<Vector> = Vec::new();
    for [start, end] in bundled.segments() {
        if follows_official_line(start, end, official) {
            continue;
        }
        // A segment that does not continue the current line starts a new one.
        if current_line.last() != Some(&start) {
            builder.add_line(current_line.drain(..));
            current_line.push(start);
        }
        current_line.push(end);
    }
    builder.add_line(current_line);
    builder.build()
}

/// Returns whether a segment stays near the official line. It is tested at points at most `SAME_COAST_KM` apart.
fn follows_official_line(start: Vector, end: Vector, official: &Polylines) -> bool {
    let part_count = ((end - start).length() / SAME_COAST_KM).ceil().max(1.0);
    (0..=part_count as u32).all(|part| {
        let point = start + (end - start) * (f64::from(part) / part_count);
        official.nearest_point(point, &mut SAME_COAST_KM.powi(2)).is_some()
    })
}
