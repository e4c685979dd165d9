//! A voyage's stretches as CSV, GeoJSON and KML.

use super::kml;
use crate::base::display;
use crate::base::escape::csv_row;
use crate::base::json::Json;
use crate::base::units::{LatLon, ROUNDING, rounded, wrap_deg};
use crate::coast::CountryCode;
use crate::rules::Verdict;
use crate::voyage::track::Track;
use crate::voyage::{Stretch, drawn_line};

const RESOLUTION_KM: f64 = 0.02;

/// The stretches of one track or of many. In a plan they name their beams.
pub struct StretchExport<'a> {
    pub tracks: Vec<(&'a Track, &'a [Stretch])>,
    pub beams: &'a [String],
}

/// The same columns serve all three formats.
fn properties(stretch: &Stretch, track: &Track, beams: &[String]) -> [(&'static str, Json); 20] {
    let codes = |codes: &[CountryCode]| Json::Text(codes.iter().map(CountryCode::as_str).collect::<Vec<_>>().join(" "));
    let time =
        |time: Option<crate::base::time::Timestamp>| time.map_or(Json::Null, |time| Json::Text(time.to_string()));
    let (km, deg) = (|km| Json::Number(rounded(km, 2)), |deg| Json::Number(rounded(deg, 5)));
    let Stretch { start, end, status, .. } = stretch;
    [
        ("track", track.name.as_str().into()),
        ("from_km", km(stretch.from_km)),
        ("to_km", km(stretch.to_km)),
        ("verdict", status.verdict.as_str().into()),
        ("agreements_needed", codes(&status.agreements_needed)),
        ("check_chart", codes(&status.check_chart)),
        ("agreements_used", codes(&status.agreements_used)),
        ("reasons", Json::Text(status.reasons.join(" "))),
        ("over_land", Json::Bool(status.over_land)),
        ("start_time", time(start.time)),
        ("start_lat_deg", deg(start.lat_deg)),
        ("start_lon_deg", deg(start.lon_deg)),
        ("end_time", time(end.time)),
        ("end_lat_deg", deg(end.lat_deg)),
        ("end_lon_deg", deg(end.lon_deg)),
        ("beam", beam(stretch, beams).map_or(Json::Null, Json::from)),
        ("max_power_dbw", rounded_down(stretch.max_power_dbw)),
        ("margin_db", rounded_down(stretch.margin_db)),
        ("min_elevation_deg", rounded_down(stretch.min_elevation_deg)),
        ("below_minimum", Json::Bool(status.below_minimum)),
    ]
}

/// To two decimals.
fn rounded_down(value: Option<f64>) -> Json {
    value.map_or(Json::Null, |value| Json::Number(((value + ROUNDING) * 100.0).floor() / 100.0))
}

fn beam<'a>(stretch: &Stretch, beams: &'a [String]) -> Option<&'a str> {
    (!beams.is_empty())
        .then(|| stretch.beam.and_then(|beam| beams.get(beam)).map_or(t!("file-stay-silent"), String::as_str))
}

/// Longitude and latitude, cut at 180° so that no map draws the line round the world.
fn lines(stretch: &Stretch, track: &Track) -> Vec<Vec<[f64; 2]>> {
    let pair = |lon_deg: f64, lat_deg: f64| [rounded(lon_deg, 5), rounded(lat_deg, 5)];
    let (mut lines, mut line, mut before) = (Vec::new(), Vec::new(), None::<LatLon>);
    for point in drawn_line(stretch, track, RESOLUTION_KM) {
        if let Some(before) =
            before.replace(point).filter(|before| (point.lon_deg - before.lon_deg).abs() > LatLon::MAX_LON_DEG)
        {
            let edge_deg = LatLon::MAX_LON_DEG.copysign(before.lon_deg);
            let fraction = (edge_deg - before.lon_deg) / wrap_deg(point.lon_deg - before.lon_deg);
            let lat_deg =
                before.lat_deg + (point.lat_deg - before.lat_deg) * if fraction.is_finite() { fraction } else { 0.0 };
            line.push(pair(edge_deg, lat_deg));
            lines.push(std::mem::replace(&mut line, vec![pair(-edge_deg, lat_deg)]));
        }
        line.push(pair(point.lon_deg, point.lat_deg));
    }
    lines.push(line);
    lines
}

impl StretchExport<'_> {
    fn each(&self) -> impl Iterator<Item = (&Stretch, &Track)> + Clone {
        self.tracks.iter().flat_map(|(track, stretches)| stretches.iter().map(move |stretch| (stretch, *track)))
    }

    pub fn csv(&self) -> String {
        let rows = self.each().map(|(stretch, track)| properties(stretch, track, self.beams));
        let heading = rows.clone().take(1).map(|row| csv_row(&row.map(|(name, _)| name.into())));
        heading.chain(rows.map(|row| csv_row(&row.map(|(_, value)| value)))).collect()
    }

    pub fn geojson(&self) -> String {
        let feature = |(stretch, track): (&Stretch, &Track)| {
            let mut lines: Vec<_> = lines(stretch, track).into_iter().map(|line| Json::Pairs(line.into())).collect();
            let (kind, coordinates) =
                if lines.len() == 1 { ("LineString", lines.remove(0)) } else { ("MultiLineString", Json::List(lines)) };
            let geometry = Json::object([("type", kind.into()), ("coordinates", coordinates)]);
            Json::object([
                ("type", "Feature".into()),
                ("properties", Json::object(properties(stretch, track, self.beams))),
                ("geometry", geometry),
            ])
        };
        Json::object([
            ("type", "FeatureCollection".into()),
            ("features", Json::List(self.each().map(feature).collect())),
        ])
        .to_text()
    }

    pub fn kml(&self) -> String {
        // Alpha, blue, green, red.
        let colours = Verdict::ALL.into_iter().zip(["ff1c23c4", "ff77685b", "ff007ad9", "ff457d1a"]);
        let style = |(verdict, colour): (Verdict, &str)| {
            format!(
                "<Style id=\"{}\"><LineStyle><color>{colour}</color><width>4</width></LineStyle></Style>\n",
                verdict.as_str()
            )
        };
        let placemark = |(stretch, track): (&Stretch, &Track)| {
            let line = |line: &Vec<[f64; 2]>| {
                format!("<LineString><tessellate>1</tessellate>{}</LineString>", kml::coordinates(line))
            };
            let (verdict, geometry) =
                (stretch.status.verdict, lines(stretch, track).iter().map(line).collect::<String>());
            let name = display::with_parenthesis(
                &format!("{:.1}-{:.1} km: {}", stretch.from_km, stretch.to_km, verdict.title()),
                beam(stretch, self.beams).unwrap_or_default(),
            );
            kml::placemark(
                &name,
                verdict.as_str(),
                &properties(stretch, track, self.beams),
                &format!("<MultiGeometry>{geometry}</MultiGeometry>"),
            )
        };
        let name = if let [(track, _)] = self.tracks[..] { &track.name } else { "" };
        kml::document(name, &colours.map(style).chain(self.each().map(placemark)).collect::<String>())
    }
}
