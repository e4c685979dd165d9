//! The parts that every KML file has.

use crate::base::escape::escaped;
use crate::base::json::Json;

pub fn coordinates(points: &[[f64; 2]]) -> String {
    let tuples: Vec<_> = points.iter().map(|[lon, lat]| format!("{lon},{lat}")).collect();
    format!("<coordinates>{}</coordinates>", tuples.join(" "))
}

pub fn extended_data(properties: &[(&str, Json)]) -> String {
    let datum = |(name, value): &(&str, Json)| {
        format!("<Data name=\"{name}\"><value>{}</value></Data>", escaped(&value.to_cell()))
    };
    format!("<ExtendedData>{}</ExtendedData>", properties.iter().map(datum).collect::<String>())
}

pub fn placemark(name: &str, style: &str, properties: &[(&str, Json)], geometry: &str) -> String {
    let name = escaped(name);
    let data = extended_data(properties);
    format!("<Placemark><name>{name}</name><styleUrl>#{style}</styleUrl>{data}{geometry}</Placemark>\n")
}

pub fn document(name: &str, content: &str) -> String {
    let name = escaped(name);
    format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<kml xmlns=\"http://www.opengis.net/kml/2.2\"><Document><name>{name}</name>\n{content}</Document></kml>\n"
    )
}
