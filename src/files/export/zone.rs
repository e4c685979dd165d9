//! Writes a zone as GeoJSON and KML.
//!
//! The name in each file says whether its areas forbid or allow transmitting, because some antenna controllers take any
//! area as one to transmit in.

use super::kml;
use crate::base::display;
use crate::base::escape::escape_xml;
use crate::base::json::Json;
use crate::base::locale::Message;
use crate::base::time::Timestamp;
use crate::base::units::{LatLon, round_to_decimals};
use crate::law::FindingId;
use crate::voyage::zones::{UnmetFinding, WORLD, Zone, ZonePart};

const DEGREE_DECIMALS: i32 = 6;
/// KML colours are written as alpha, blue, green and red.
const ALLOWED_COLOUR: &str = "50457d1a";
const RESTRICTED_COLOUR: &str = "501c23c4";

/// Named values, in the order in which they are written.
type Properties = Vec<(&'static str, Json)>;

impl Zone {
    /// What the zone's polygons mean: `do-not-transmit`, or `transmit-allowed` for a complement.
    pub fn kind(&self) -> &'static str {
        if self.is_complement { "transmit-allowed" } else { "do-not-transmit" }
    }

    /// Describes the zone in sentences: the findings that the station does not meet anywhere, the beams, where the zone
    /// ends, and how long it is valid. `today` decides whether it is called expired.
    pub fn description(&self, today: Timestamp) -> String {
        let mut sentences = Vec::new();
        if !self.unmet_findings.is_empty() {
            let titles: Vec<_> = self.unmet_findings.iter().map(unmet_finding_title).collect();
            sentences.push(msg!("file-zone-unmet", findings = titles.join(t!("format-list-gap"))));
        }
        if !self.beams.is_empty() {
            sentences.push(msg!("file-zone-beams", beams = display::list(&self.beams)));
        }
        sentences.extend(self.extent_sentences());
        if let Some(valid_from) = self.valid_from {
            sentences.push(msg!("file-zone-valid-from", time = valid_from.to_minute()));
        }
        if let Some(valid_until) = self.valid_until {
            sentences.push(msg!("file-zone-valid-until", time = valid_until.to_minute()));
            if valid_until < today {
                sentences.push(msg!("file-zone-expired"));
            }
        }
        display::join_sentences(&sentences)
    }

    /// Writes the zone as a GeoJSON feature collection, with one polygon for each part. The file is dated `today`,
    /// unless the zone's scenario has a date.
    pub fn to_geojson(&self, today: Timestamp) -> String {
        self.to_json(today).to_text()
    }

    /// The GeoJSON feature collection as a value, before it is written as text.
    #[doc(hidden)]
    pub fn to_json(&self, today: Timestamp) -> Json {
        let zone_properties = self.properties(today);
        let features = self.parts.iter().map(|part| geojson_feature(part, &zone_properties)).collect();
        // In GeoJSON, the bounding box must contain every feature.
        let bbox = if self.restricts_outside { WORLD } else { self.bbox };
        let mut collection = vec![("type", "FeatureCollection".into()), ("bbox", bbox_json(bbox))];
        collection.extend(zone_properties);
        collection.extend([
            ("vertices", Json::Number(self.vertices as f64)),
            ("sea_lost_km2", Json::Number(self.sea_lost_km2.round())),
            (
                "engine",
                Json::object([
                    ("version", self.engine.version.into()),
                    ("coast", Json::Text(self.engine.coast.to_string())),
                ]),
            ),
            ("features", Json::List(features)),
        ]);
        Json::object(collection)
    }

    /// Writes the zone as a KML document, with one placemark for each part. The file is dated `today`, unless the
    /// zone's scenario has a date.
    pub fn to_kml(&self, today: Timestamp) -> String {
        let zone_properties = self.properties(today);
        let colour = if self.is_complement { ALLOWED_COLOUR } else { RESTRICTED_COLOUR };
        // Viewers show a description as HTML, so the names of beams in it are escaped twice.
        let mut content = format!("<description>{}</description>\n", escape_xml(&escape_xml(&self.description(today))));
        content += &format!("<Style id=\"zone\"><PolyStyle><color>{colour}</color></PolyStyle></Style>\n");
        content += &kml::extended_data(&zone_properties);
        for part in &self.parts {
            content +=
                &kml::placemark(self.name(), "zone", &part_properties(part, &zone_properties), &kml_polygon(part));
        }
        kml::document(self.name(), &content)
    }

    fn name(&self) -> &'static str {
        if !self.is_complement {
            t!("file-zone-barred")
        } else if self.unmet_findings.is_empty() {
            t!("file-zone-allowed")
        } else {
            t!("file-zone-allowed-later")
        }
    }

    /// Says which part of the world was assessed, and what holds outside it.
    fn extent_sentences(&self) -> Vec<Message> {
        let mut sentences = Vec::new();
        if self.bbox != WORLD {
            let [west, south, east, north] = self.bbox;
            let from = display::position(LatLon { lat_deg: south, lon_deg: west });
            let to = display::position(LatLon { lat_deg: north, lon_deg: east });
            sentences.push(msg!("file-zone-box", from, to));
        }
        if let Some(km) = self.corridor_km {
            sentences.push(msg!("file-zone-corridor", km));
        }
        let covers_world = sentences.is_empty();
        if covers_world {
            sentences.push(msg!("file-zone-world"));
        } else if self.restricts_outside || self.is_complement {
            sentences.push(msg!("file-zone-outside-restricted"));
        } else {
            sentences.push(msg!("file-zone-outside-unknown"));
        }
        sentences
    }

    /// The properties of the whole zone. Each feature repeats them, because many programs show only those of a feature.
    fn properties(&self, today: Timestamp) -> Properties {
        let frequencies_mhz = self.frequencies_mhz.iter().map(|range| [range.low, range.high]).collect();
        let mut properties = vec![
            ("name", self.name().into()),
            ("kind", self.kind().into()),
            ("description", Json::Text(self.description(today))),
            ("frequencies_mhz", Json::Pairs(frequencies_mhz)),
            ("edition", Json::Number(self.edition.into())),
            ("date", Json::Text(self.date.unwrap_or(today).to_date_string())),
            ("extent", bbox_json(self.bbox)),
        ];
        if let Some(km) = self.corridor_km {
            properties.push(("corridor_km", Json::Number(km)));
        }
        if let Some(time) = self.valid_from {
            properties.push(("valid_from", Json::Text(time.floor_to_second().to_string())));
        }
        if let Some(time) = self.valid_until {
            properties.push(("valid_until", Json::Text(time.floor_to_second().to_string())));
        }
        if !self.beams.is_empty() {
            properties.push(("beams", Json::List(self.beams.iter().map(|name| name.as_str().into()).collect())));
        }
        if !self.unmet_findings.is_empty() {
            let findings = self.unmet_findings.iter().map(unmet_finding_json).collect();
            properties.push(("unmet_findings", Json::List(findings)));
        }
        properties
    }
}

fn unmet_finding_title(finding: &UnmetFinding) -> String {
    display::with_parenthesis(FindingId(finding.id).title(), finding.outcome.title())
}

fn unmet_finding_json(finding: &UnmetFinding) -> Json {
    Json::object([("id", finding.id.into()), ("outcome", finding.outcome.as_str().into())])
}

fn bbox_json(bbox: [f64; 4]) -> Json {
    Json::List(bbox.iter().map(|degrees| Json::Number(round_to_decimals(*degrees, DEGREE_DECIMALS))).collect())
}

/// The properties of one part: those of the whole zone, and the States whose coasts restrict the part.
fn part_properties(part: &ZonePart, zone_properties: &Properties) -> Properties {
    let mut properties = zone_properties.clone();
    properties.push(("states", Json::List(part.states.iter().map(|state| state.as_str().into()).collect())));
    properties
}

fn rounded_ring(ring: &[[f64; 2]]) -> Vec<[f64; 2]> {
    ring.iter()
        .map(|&[lon_deg, lat_deg]| {
            [round_to_decimals(lon_deg, DEGREE_DECIMALS), round_to_decimals(lat_deg, DEGREE_DECIMALS)]
        })
        .collect()
}

fn geojson_feature(part: &ZonePart, zone_properties: &Properties) -> Json {
    let rings = part.rings.iter().map(|ring| Json::Pairs(rounded_ring(ring).into())).collect();
    let geometry = Json::object([("type", "Polygon".into()), ("coordinates", Json::List(rings))]);
    Json::object([
        ("type", "Feature".into()),
        ("properties", Json::object(part_properties(part, zone_properties))),
        ("geometry", geometry),
    ])
}

fn kml_polygon(part: &ZonePart) -> String {
    let mut boundaries = String::new();
    for (index, ring) in part.rings.iter().enumerate() {
        let tag = if index == 0 { "outerBoundaryIs" } else { "innerBoundaryIs" };
        let coordinates = kml::coordinates(&rounded_ring(ring));
        boundaries += &format!("<{tag}><LinearRing>{coordinates}</LinearRing></{tag}>");
    }
    format!("<Polygon><tessellate>1</tessellate>{boundaries}</Polygon>")
}
