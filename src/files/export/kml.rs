//! Writes the elements that all exported KML files share.

use crate::base::escape::escape_xml;
use crate::base::json::Json;

/// A `coordinates` element. Each point is a longitude and a latitude, in degrees.
pub fn coordinates(points: &[[f64; 2]]) -> String {
    let tuples: Vec<_> = points.iter().map(|[lon, lat]| format!("{lon},{lat}")).collect();
    format!("<coordinates>{}</coordinates>", tuples.join(" "))
}

/// An `ExtendedData` element, with one `Data` element for each property.
pub fn extended_data(properties: &[(&str, Json)]) -> String {
    let mut data = String::new();
    for (name, value) in properties {
        data += &format!("<Data name=\"{name}\"><value>{}</value></Data>", escape_xml(&value.to_cell()));
    }
    format!("<ExtendedData>{data}</ExtendedData>")
}

/// A `Placemark` element. `geometry` must already be KML.
pub fn placemark(name: &str, style_id: &str, properties: &[(&str, Json)], geometry: &str) -> String {
    let name = escape_xml(name);
    let data = extended_data(properties);
    format!("<Placemark><name>{name}</name><styleUrl>#{style_id}</styleUrl>{data}{geometry}</Placemark>\n")
}

/// A whole KML file. `content` must already be KML.
pub fn document(name: &str, content: &str) -> String {
    let name = escape_xml(name);
    format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<kml xmlns=\"http://www.opengis.net/kml/2.2\"><Document><name>{name}</name>\n{content}</Document></kml>\n"
    )
}
