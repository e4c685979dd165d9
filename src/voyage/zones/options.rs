//! What a zone is asked for, and which part of the world it covers.

use crate::base::error::Error;
use crate::base::units::LatLon;
use crate::scenario::InputNode;
use crate::scenario::ranges::{self, ValidRange};
use crate::voyage::track::Track;

/// West, south, east and north.
pub const WORLD: [f64; 4] = [-LatLon::MAX_LON_DEG, -LatLon::MAX_LAT_DEG, LatLon::MAX_LON_DEG, LatLon::MAX_LAT_DEG];
const VERTICES: ValidRange = ValidRange { min: 20.0, max: 1e9, unit: "" };
const CORRIDOR: ValidRange = ValidRange { min: 5.0, max: 5000.0, unit: "km" };
const BEAM: ValidRange = ValidRange { min: 0.0, max: 1e6, unit: "" };

/// The default is the do-not-transmit zone of the whole world, for every beam.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct ZoneOptions {
    /// West, south, east and north. It crosses 180° if east is less than west. The world, if there is none.
    pub bbox: Option<[f64; 4]>,
    /// Only this many km either side of a track.
    pub corridor: Option<(Track, f64)>,
    /// The zone bars more of the sea until it needs no more vertices than this.
    pub max_vertices: Option<usize>,
    /// Gives where the station may transmit instead.
    pub complement: bool,
    /// The index of one of the scenario's beams. Without it, the zone is safe for every beam.
    pub beam: Option<usize>,
    /// Puts all that lies outside the box or the corridor into a do-not-transmit zone, for a controller that takes any
    /// place outside its zones as free.
    pub restrict_outside: bool,
}

impl ZoneOptions {
    /// The corridor's track comes apart from the rest, as it may be long.
    #[doc(hidden)]
    pub fn read(node: &InputNode, track: Option<Track>) -> Self {
        node.object(&["bbox", "corridor_km", "max_vertices", "complement", "beam", "restrict_outside", "format"]);
        let sides = node.get("bbox").each(4, |side| side.number(ranges::LONGITUDE));
        let corridor_km =
            if track.is_some() { node.required("corridor_km") } else { node.get("corridor_km") }.number(CORRIDOR);
        if corridor_km.is_some() && track.is_none() {
            node.required("track");
        }
        let beam = node.get("beam").number(BEAM);
        if beam.is_some_and(|index| index.fract() != 0.0) {
            node.get("beam").refuse(t!("problem-not-whole"));
        }
        Self {
            bbox: node.get("bbox").is_given().then(|| sides.try_into().unwrap_or_default()),
            corridor: track.zip(corridor_km),
            max_vertices: node.get("max_vertices").number(VERTICES).map(|count| count as usize),
            complement: node.get("complement").flag().unwrap_or(false),
            beam: beam.map(|index| index as usize),
            restrict_outside: node.get("restrict_outside").flag().unwrap_or(false),
        }
    }

    /// The box, cut in two if it crosses 180°.
    pub(super) fn boxes(&self) -> Result<Vec<[f64; 4]>, Error> {
        let [west, south, east, north] = self.bbox.unwrap_or(WORLD);
        let boxes = cut_at_180([west, south, east, north]);
        let is_on_globe = LatLon::new(south, west).is_some() && LatLon::new(north, east).is_some();
        if is_on_globe && !boxes.is_empty() { Ok(boxes) } else { Err(Error::at("options.bbox", t!("problem-bad-box"))) }
    }

    /// The boxes that cover the rest of the world.
    pub(super) fn boxes_outside(&self) -> Vec<[f64; 4]> {
        let [west, south, east, north] = self.bbox.unwrap_or(WORLD);
        let [world_west, world_south, world_east, world_north] = WORLD;
        let mut boxes =
            vec![[world_west, world_south, world_east, south], [world_west, north, world_east, world_north]];
        boxes.extend(cut_at_180([east, south, west, north]));
        boxes.retain(has_area);
        boxes
    }
}

/// Leaves out any part that has no area.
fn cut_at_180([west, south, east, north]: [f64; 4]) -> Vec<[f64; 4]> {
    let mut boxes = if west <= east {
        vec![[west, south, east, north]]
    } else {
        vec![[west, south, LatLon::MAX_LON_DEG, north], [-LatLon::MAX_LON_DEG, south, east, north]]
    };
    boxes.retain(has_area);
    boxes
}

fn has_area([west, south, east, north]: &[f64; 4]) -> bool {
    west < east && south < north
}
