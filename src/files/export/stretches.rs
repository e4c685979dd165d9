//! Writes a voyage's stretches as CSV, GeoJSON and KML.

use super::kml;
use crate::base::display;
use crate::base::escape::csv_row;
use crate::base::json::Json;
use crate::base::time::Timestamp;
use crate::base::units::{LatLon, ROUNDING_TOLERANCE, round_to_decimals, wrap_deg};
use crate::coast::CountryCode;
use crate::rules::Verdict;
use crate::voyage::track::Track;
use crate::voyage::{Stretch, stretch_polyline};

/// The resolution at which the line of a stretch is drawn.
const RESOLUTION_KM: f64 = 0.02;
const KM_DECIMALS: i32 = 2;
const DEGREE_DECIMALS: i32 = 5;
/// The KML colour of each verdict in `Verdict::ALL`, as alpha, blue, green and red.
const VERDICT_COLOURS: [&str; 4] = ["ff1c23c4", "ff77685b", "ff007ad9", "ff457d1a"];

/// The stretches of one or more tracks, ready to be written as a file.
pub struct StretchExport<'a> {
    /// Each track with its stretches.
    pub tracks: Vec<(&'a Track, &'a [Stretch])>,
    /// The names of the beams that a plan's stretches refer to. It is empty for a voyage that is not a plan.
    pub beams: &'a [String],
}

impl StretchExport<'_> {
    /// One row for each stretch, below a row of headings. With no stretches, the text is empty.
    pub fn to_csv(&self) -> String {
        let mut csv = String::new();
        for (index, (stretch, track)) in self.stretches().enumerate() {
            let properties = self.properties(stretch, track);
            if index == 0 {
                let headings: Vec<_> = properties.iter().map(|(name, _)| Json::from(*name)).collect();
                csv += &csv_row(&headings);
            }
            csv += &csv_row(&properties.map(|(_, value)| value));
        }
        csv
    }

    /// A feature collection with one feature for each stretch.
    pub fn to_geojson(&self) -> String {
        let features = self.stretches().map(|(stretch, track)| self.geojson_feature(stretch, track)).collect();
        Json::object([("type", "FeatureCollection".into()), ("features", Json::List(features))]).to_text()
    }

    /// A document with one placemark for each stretch, in the colour of its verdict.
    pub fn to_kml(&self) -> String {
        let mut content = String::new();
        for (verdict, colour) in Verdict::ALL.into_iter().zip(VERDICT_COLOURS) {
            let id = verdict.as_str();
            content +=
                &format!("<Style id=\"{id}\"><LineStyle><color>{colour}</color><width>4</width></LineStyle></Style>\n");
        }
        for (stretch, track) in self.stretches() {
            content += &self.kml_placemark(stretch, track);
        }
        let name = if let [(only_track, _)] = self.tracks[..] { &only_track.name } else { "" };
        kml::document(name, &content)
    }

    /// Every stretch, with the track that it belongs to.
    fn stretches(&self) -> impl Iterator<Item = (&Stretch, &Track)> {
        self.tracks.iter().flat_map(|(track, stretches)| stretches.iter().map(move |stretch| (stretch, *track)))
    }

    fn geojson_feature(&self, stretch: &Stretch, track: &Track) -> Json {
        let mut lines: Vec<_> = map_lines(stretch, track).into_iter().map(|line| Json::Pairs(line.into())).collect();
        let geometry = if lines.len() == 1 {
            Json::object([("type", "LineString".into()), ("coordinates", lines.remove(0))])
        } else {
            Json::object([("type", "MultiLineString".into()), ("coordinates", Json::List(lines))])
        };
        Json::object([
            ("type", "Feature".into()),
            ("properties", Json::object(self.properties(stretch, track))),
            ("geometry", geometry),
        ])
    }

    fn kml_placemark(&self, stretch: &Stretch, track: &Track) -> String {
        let mut lines = String::new();
        for line in map_lines(stretch, track) {
            lines += &format!("<LineString><tessellate>1</tessellate>{}</LineString>", kml::coordinates(&line));
        }
        let geometry = format!("<MultiGeometry>{lines}</MultiGeometry>");
        let verdict = stretch.status.verdict;
        let title = format!("{:.1}-{:.1} km: {}", stretch.from_km, stretch.to_km, verdict.title());
        let name = display::with_parenthesis(&title, self.beam_name(stretch).unwrap_or_default());
        kml::placemark(&name, verdict.as_str(), &self.properties(stretch, track), &geometry)
    }

    /// The named values of a stretch. They are the same in all three formats.
    fn properties(&self, stretch: &Stretch, track: &Track) -> [(&'static str, Json); 20] {
        let Stretch { start, end, status, .. } = stretch;
        [
            ("track", track.name.as_str().into()),
            ("from_km", km_value(stretch.from_km)),
            ("to_km", km_value(stretch.to_km)),
            ("verdict", status.verdict.as_str().into()),
            ("agreements_needed", country_codes_value(&status.agreements_needed)),
            ("check_chart", country_codes_value(&status.check_chart)),
            ("agreements_used", country_codes_value(&status.agreements_used)),
            ("reasons", Json::Text(status.reasons.join(" "))),
            ("over_land", Json::Bool(status.over_land)),
            ("start_time", time_value(start.time)),
            ("start_lat_deg", degrees_value(start.lat_deg)),
            ("start_lon_deg", degrees_value(start.lon_deg)),
            ("end_time", time_value(end.time)),
            ("end_lat_deg", degrees_value(end.lat_deg)),
            ("end_lon_deg", degrees_value(end.lon_deg)),
            ("beam", self.beam_name(stretch).map_or(Json::Null, Json::from)),
            ("max_power_dbw", rounded_down_value(stretch.max_power_dbw)),
            ("margin_db", rounded_down_value(stretch.margin_db)),
            ("min_elevation_deg", rounded_down_value(stretch.min_elevation_deg)),
            ("below_minimum", Json::Bool(status.below_minimum)),
        ]
    }

    /// In a plan, the name of the stretch's beam, or the advice to stay silent if it has none. Otherwise `None`.
    fn beam_name(&self, stretch: &Stretch) -> Option<&str> {
        if self.beams.is_empty() {
            return None;
        }
        match stretch.beam.and_then(|index| self.beams.get(index)) {
            Some(name) => Some(name),
            None => Some(t!("file-stay-silent")),
        }
    }
}

fn km_value(km: f64) -> Json {
    Json::Number(round_to_decimals(km, KM_DECIMALS))
}

fn degrees_value(degrees: f64) -> Json {
    Json::Number(round_to_decimals(degrees, DEGREE_DECIMALS))
}

fn time_value(time: Option<Timestamp>) -> Json {
    time.map_or(Json::Null, |time| Json::Text(time.to_string()))
}

fn country_codes_value(codes: &[CountryCode]) -> Json {
    Json::Text(codes.iter().map(CountryCode::as_str).collect::<Vec<_>>().join(" "))
}

/// Rounds down to two decimals, so that a limit or margin never looks larger than it is.
fn rounded_down_value(value: Option<f64>) -> Json {
    value.map_or(Json::Null, |value| Json::Number(((value + ROUNDING_TOLERANCE) * 100.0).floor() / 100.0))
}

/// The path of a stretch as lines of longitude and latitude. It is split at the antimeridian (180°), so that no map
/// draws it the long way round the world.
fn map_lines(stretch: &Stretch, track: &Track) -> Vec<Vec<[f64; 2]>> {
    let mut lines = Vec::new();
    let mut line = Vec::new();
    let mut previous_point: Option<LatLon> = None;
    for point in stretch_polyline(stretch, track, RESOLUTION_KM) {
        if let Some(crossing) = previous_point.and_then(|previous| antimeridian_crossing(previous, point)) {
            line.push(rounded_lon_lat(crossing));
            lines.push(line);
            line = vec![rounded_lon_lat(LatLon { lon_deg: -crossing.lon_deg, ..crossing })];
        }
        line.push(rounded_lon_lat(point));
        previous_point = Some(point);
    }
    lines.push(line);
    lines
}

/// Where the line between two points crosses the antimeridian, if it does. The longitude is 180° with the sign of the
/// longitude of `from`, and the latitude is interpolated linearly.
fn antimeridian_crossing(from: LatLon, to: LatLon) -> Option<LatLon> {
    let crosses = (to.lon_deg - from.lon_deg).abs() > LatLon::MAX_LON_DEG;
    if !crosses {
        return None;
    }
    let lon_deg = LatLon::MAX_LON_DEG.copysign(from.lon_deg);
    let fraction = (lon_deg - from.lon_deg) / wrap_deg(to.lon_deg - from.lon_deg);
    // A line from 180° to -180° has no width to divide by.
    let fraction = if fraction.is_finite() { fraction } else { 0.0 };
    Some(LatLon { lat_deg: from.lat_deg + (to.lat_deg - from.lat_deg) * fraction, lon_deg })
}

fn rounded_lon_lat(point: LatLon) -> [f64; 2] {
    [round_to_decimals(point.lon_deg, DEGREE_DECIMALS), round_to_decimals(point.lat_deg, DEGREE_DECIMALS)]
}
