//! A zone as GeoJSON and KML. Its name says which kind it is: some controllers take any area as one to transmit in.

use super::kml;
use crate::base::display;
use crate::base::escape::escaped;
use crate::base::json::Json;
use crate::base::locale::Message;
use crate::base::time::Timestamp;
use crate::base::units::{LatLon, rounded};
use crate::law::FindingId;
use crate::voyage::zones::{UnmetFinding, WORLD, Zone, ZonePart};

type Properties = Vec<(&'static str, Json)>;

fn numbers(values: [f64; 4]) -> Json {
    Json::List(values.map(|value| Json::Number(rounded(value, 6))).into())
}

fn rings(part: &ZonePart) -> impl Iterator<Item = Vec<[f64; 2]>> {
    part.rings.iter().map(|ring| ring.iter().map(|corner| corner.map(|deg| rounded(deg, 6))).collect())
}

fn with_states(shared: &Properties, part: &ZonePart) -> Properties {
    let mut properties = shared.clone();
    properties.push(("states", Json::List(part.states.iter().map(|state| state.as_str().into()).collect())));
    properties
}

impl Zone {
    /// Such as `do-not-transmit`.
    pub fn kind(&self) -> &'static str {
        if self.is_complement { "transmit-allowed" } else { "do-not-transmit" }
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

    /// In sentences: what the station itself lacks, where the zone ends, and how long it holds.
    pub fn description(&self, today: Timestamp) -> String {
        let mut sentences = Vec::new();
        if !self.unmet_findings.is_empty() {
            let title =
                |unmet: &UnmetFinding| display::with_parenthesis(FindingId(unmet.id).title(), unmet.outcome.title());
            let findings = self.unmet_findings.iter().map(title).collect::<Vec<_>>().join(t!("format-list-gap"));
            sentences.push(msg!("file-zone-unmet", findings));
        }
        if !self.beams.is_empty() {
            sentences.push(msg!("file-zone-beams", beams = display::list(&self.beams)));
        }
        sentences.extend(self.extent());
        sentences.extend(self.valid_from.map(|time| msg!("file-zone-valid-from", time = time.to_minute())));
        sentences.extend(self.valid_until.map(|time| msg!("file-zone-valid-until", time = time.to_minute())));
        if self.valid_until.is_some_and(|time| time < today) {
            sentences.push(msg!("file-zone-expired"));
        }
        display::sentences(&sentences)
    }

    fn extent(&self) -> Vec<Message> {
        let [west, south, east, north] = self.bbox;
        let mut sentences = Vec::new();
        if self.bbox != WORLD {
            let from = display::position(LatLon { lat_deg: south, lon_deg: west });
            let to = display::position(LatLon { lat_deg: north, lon_deg: east });
            sentences.push(msg!("file-zone-box", from, to));
        }
        sentences.extend(self.corridor_km.map(|km| msg!("file-zone-corridor", km)));
        sentences.push(if sentences.is_empty() {
            msg!("file-zone-world")
        } else if self.restricts_outside || self.is_complement {
            msg!("file-zone-outside-restricted")
        } else {
            msg!("file-zone-outside-unknown")
        });
        sentences
    }

    /// What holds for the whole file. Each feature has it too, because many programs show nothing else.
    fn properties(&self, today: Timestamp) -> Properties {
        let unmet =
            |unmet: &UnmetFinding| Json::object([("id", unmet.id.into()), ("outcome", unmet.outcome.as_str().into())]);
        let mut properties = vec![
            ("name", self.name().into()),
            ("kind", self.kind().into()),
            ("description", Json::Text(self.description(today))),
            (
                "frequencies_mhz",
                Json::Pairs(self.frequencies_mhz.iter().map(|range| [range.low, range.high]).collect()),
            ),
            ("edition", Json::Number(self.edition.into())),
            ("date", Json::Text(self.date.unwrap_or(today).to_date())),
            ("extent", numbers(self.bbox)),
        ];
        properties.extend(self.corridor_km.map(|km| ("corridor_km", Json::Number(km))));
        for (key, time) in [("valid_from", self.valid_from), ("valid_until", self.valid_until)] {
            properties.extend(time.map(|time| (key, Json::Text(time.to_second().to_string()))));
        }
        if !self.beams.is_empty() {
            properties.push(("beams", Json::List(self.beams.iter().map(|name| name.as_str().into()).collect())));
        }
        if !self.unmet_findings.is_empty() {
            properties.push(("unmet_findings", Json::List(self.unmet_findings.iter().map(unmet).collect())));
        }
        properties
    }

    #[doc(hidden)]
    pub fn to_json(&self, today: Timestamp) -> Json {
        let shared = self.properties(today);
        let feature = |part: &ZonePart| {
            let coordinates = Json::List(rings(part).map(|ring| Json::Pairs(ring.into())).collect());
            let geometry = Json::object([("type", "Polygon".into()), ("coordinates", coordinates)]);
            Json::object([
                ("type", "Feature".into()),
                ("properties", Json::object(with_states(&shared, part))),
                ("geometry", geometry),
            ])
        };
        let features = Json::List(self.parts.iter().map(feature).collect());
        // GeoJSON wants a box that holds every feature.
        let bbox = if self.restricts_outside { WORLD } else { self.bbox };
        let mut collection = vec![("type", "FeatureCollection".into()), ("bbox", numbers(bbox))];
        collection.extend(shared);
        collection.extend([
            ("vertices", Json::Number(self.vertices as f64)),
            ("sea_lost_km2", Json::Number(self.sea_lost_km2.round())),
            ("features", features),
        ]);
        Json::object(collection)
    }

    /// It is dated today, unless its scenario has a date.
    pub fn to_geojson(&self, today: Timestamp) -> String {
        self.to_json(today).to_text()
    }

    /// As `to_geojson`.
    pub fn to_kml(&self, today: Timestamp) -> String {
        let shared = self.properties(today);
        let placemark = |part: &ZonePart| {
            let boundary = |(index, ring): (usize, Vec<_>)| {
                let side = if index == 0 { "outerBoundaryIs" } else { "innerBoundaryIs" };
                format!("<{side}><LinearRing>{}</LinearRing></{side}>", kml::coordinates(&ring))
            };
            let boundaries: String = rings(part).enumerate().map(boundary).collect();
            kml::placemark(
                self.name(),
                "zone",
                &with_states(&shared, part),
                &format!("<Polygon><tessellate>1</tessellate>{boundaries}</Polygon>"),
            )
        };
        // Alpha, blue, green, red.
        let colour = if self.is_complement { "50457d1a" } else { "501c23c4" };
        let style = format!("<Style id=\"zone\"><PolyStyle><color>{colour}</color></PolyStyle></Style>\n");
        // Viewers show a description as HTML, so the names of beams in it are escaped twice.
        let description = format!("<description>{}</description>\n", escaped(&escaped(&self.description(today))));
        let placemarks: String = self.parts.iter().map(placemark).collect();
        kml::document(self.name(), &[description, style, kml::extended_data(&shared), placemarks].concat())
    }
}
