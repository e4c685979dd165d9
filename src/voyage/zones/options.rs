//! The options of a zone, and the part of the world that they select.

use crate::base::error::Error;
use crate::base::json::Json;
use crate::base::units::LatLon;
use crate::scenario::InputNode;
use crate::scenario::ranges::{self, ValidRange};
use crate::voyage::track::Track;

/// The box that holds the whole world: west, south, east and north, in degrees.
pub const WORLD: [f64; 4] = [-LatLon::MAX_LON_DEG, -LatLon::MAX_LAT_DEG, LatLon::MAX_LON_DEG, LatLon::MAX_LAT_DEG];
const MAX_VERTICES_RANGE: ValidRange = ValidRange { min: 20.0, max: 1e9, unit: "" };
const CORRIDOR_WIDTH_RANGE: ValidRange = ValidRange { min: 5.0, max: 5000.0, unit: "km" };
const BEAM_INDEX_RANGE: ValidRange = ValidRange { min: 0.0, max: 1e6, unit: "" };

/// Says which zone to trace. The default is the do-not-transmit zone of the whole world, for every beam.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct ZoneOptions {
    /// The box to assess: west, south, east and north, in degrees. It crosses 180° if east is less than west. `None`
    /// means the whole world.
    pub bbox: Option<[f64; 4]>,
    /// A track and a width in km. Only the corridor of that width to each side of the track is assessed.
    pub corridor: Option<(Track, f64)>,
    /// The most vertices that the zone may have. To keep to this number, the zone bars more of the sea.
    pub max_vertices: Option<usize>,
    /// Whether to give the places where the station may transmit, instead of those where it may not.
    pub complement: bool,
    /// The index of one of the scenario's beams. If it is `None`, the zone is safe for every beam.
    pub beam: Option<usize>,
    /// Whether a do-not-transmit zone also holds all that lies outside the box or the corridor. This is for a
    /// controller that transmits anywhere outside its zones.
    pub restrict_outside: bool,
}

impl ZoneOptions {
    /// Reads the options from JSON. The corridor's track is passed separately, because it may be long.
    #[doc(hidden)]
    pub fn from_node(node: &InputNode, track: Option<Track>) -> Self {
        node.check_object(&["bbox", "corridor_km", "max_vertices", "complement", "beam", "restrict_outside", "format"]);
        let bbox_sides = node.get("bbox").list(4, |side| side.number(ranges::LONGITUDE));
        let bbox = if node.get("bbox").is_given() { Some(bbox_sides.try_into().unwrap_or_default()) } else { None };

        // A track and a width are given together or not at all.
        let width_node = if track.is_some() { node.required("corridor_km") } else { node.get("corridor_km") };
        let corridor_km = width_node.number(CORRIDOR_WIDTH_RANGE);
        if corridor_km.is_some() && track.is_none() {
            node.required("track");
        }

        let beam = node.get("beam").number(BEAM_INDEX_RANGE);
        if beam.is_some_and(|index| index.fract() != 0.0) {
            node.get("beam").refuse(t!("problem-not-whole"));
        }
        Self {
            bbox,
            corridor: track.zip(corridor_km),
            max_vertices: node.get("max_vertices").number(MAX_VERTICES_RANGE).map(|count| count as usize),
            complement: node.get("complement").boolean().unwrap_or(false),
            beam: beam.map(|index| index as usize),
            restrict_outside: node.get("restrict_outside").boolean().unwrap_or(false),
        }
    }

    /// Refuses a corridor that holds nothing. Only a Rust caller can ask for one, because JSON has been checked.
    pub(super) fn check_corridor(&self) -> Result<(), Error> {
        match self.corridor {
            Some((_, width_km)) if width_km.is_nan() || width_km <= 0.0 => {
                InputNode::read_strict(&Json::Number(width_km), "options.corridor_km", |node| {
                    node.number(CORRIDOR_WIDTH_RANGE);
                })
            }
            _ => Ok(()),
        }
    }

    /// The box to assess, cut in two if it crosses 180°. Fails if it is off the globe or has no area.
    pub(super) fn boxes(&self) -> Result<Vec<[f64; 4]>, Error> {
        let [west, south, east, north] = self.bbox.unwrap_or(WORLD);
        let boxes = cut_at_180([west, south, east, north]);
        let is_on_globe = LatLon::new(south, west).is_some() && LatLon::new(north, east).is_some();
        if !is_on_globe || boxes.is_empty() {
            return Err(Error::in_field("options.bbox", t!("problem-bad-box")));
        }
        Ok(boxes)
    }

    /// The boxes that cover the rest of the world.
    pub(super) fn boxes_outside(&self) -> Vec<[f64; 4]> {
        let [west, south, east, north] = self.bbox.unwrap_or(WORLD);
        let [world_west, world_south, world_east, world_north] = WORLD;
        let to_the_south = [world_west, world_south, world_east, south];
        let to_the_north = [world_west, north, world_east, world_north];
        let to_the_sides = [east, south, west, north];
        let mut boxes = vec![to_the_south, to_the_north];
        boxes.extend(cut_at_180(to_the_sides));
        boxes.retain(has_area);
        boxes
    }
}

/// Cuts a box in two if it crosses 180°, and leaves out any part that has no area.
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
