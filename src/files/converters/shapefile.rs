//! Converts an Esri shapefile to GeoJSON, with one feature on each line. Its coordinates are left as they are.

use super::code_page;
use super::workbook::TOO_LARGE;
use geo::{Area, Contains, Coord, LineString, Polygon};
use shapefile::dbase::encoding::EncodingRs;
use shapefile::dbase::{FieldValue, ReaderBuilder};
use shapefile::record::traits::HasXY;
use shapefile::{PolygonRing, Shape, ShapeReader};
use std::io::Cursor;

/// Where a dBASE file states the length of its header.
const DBF_HEADER_LENGTH_OFFSET: usize = 8;
/// How much of a dBASE file's records is used to detect their code page.
const SAMPLED_BYTES: usize = 1 << 18;

/// The contents of the files that make up a shapefile, by file extension. A missing file is empty.
#[derive(Clone, Copy)]
pub struct ShapefileParts<'a> {
    /// The shapes.
    pub shp: &'a [u8],
    /// The index of the shapes.
    pub shx: &'a [u8],
    /// The attributes of the shapes, as a dBASE table.
    pub dbf: &'a [u8],
    /// The name of the code page of the attributes.
    pub cpg: &'a [u8],
}

/// A shapefile after conversion.
pub struct ShapefileLayer {
    /// One GeoJSON feature on each line.
    pub geojson: String,
    /// Whether the table of attributes is damaged or does not match the shapes, so the features have no properties.
    pub has_unread_attributes: bool,
}

/// Converts a shapefile. Fails with `TOO_LARGE` if the result is larger than `max_bytes`.
pub fn open(parts: ShapefileParts, max_bytes: usize) -> Result<ShapefileLayer, String> {
    let reader = match parts.shx {
        [] => ShapeReader::new(Cursor::new(parts.shp)),
        index => ShapeReader::with_shx(Cursor::new(parts.shp), Cursor::new(index)),
    };
    let shapes = reader.and_then(ShapeReader::read).map_err(|cause| cause.to_string())?;
    let attributes = read_attributes(parts).filter(|rows| rows.len() == shapes.len());
    let mut geojson = String::new();
    for (index, shape) in shapes.iter().enumerate() {
        let properties = attributes.as_ref().map_or("", |rows| &rows[index]);
        let geometry = geometry_json(shape)?;
        geojson += &format!("{{\"type\":\"Feature\",\"properties\":{{{properties}}},\"geometry\":{geometry}}}\n");
        if geojson.len() > max_bytes {
            return Err(TOO_LARGE.into());
        }
    }
    Ok(ShapefileLayer { geojson, has_unread_attributes: attributes.is_none() && !parts.dbf.is_empty() })
}

/// Writes each dBASE record as the members of a JSON object, without the braces. Returns `None` if the table is missing
/// or damaged.
fn read_attributes(parts: ShapefileParts) -> Option<Vec<String>> {
    let header_length = u16::from_le_bytes(*parts.dbf.get(DBF_HEADER_LENGTH_OFFSET..)?.first_chunk()?);
    let records = parts.dbf.get(usize::from(header_length)..)?;
    let sample = &records[..records.len().min(SAMPLED_BYTES)];
    let encoding = EncodingRs::from(code_page::detect(sample, &String::from_utf8_lossy(parts.cpg)));
    let mut reader = ReaderBuilder::new().with_encoding(encoding).build(Cursor::new(parts.dbf)).ok()?;
    let field_names: Vec<_> = reader.fields().iter().map(|field| field.name().to_owned()).collect();
    let mut rows = Vec::new();
    for record in reader.iter_records() {
        let record = record.ok()?;
        let mut members = Vec::new();
        for name in &field_names {
            if let Some(value) = record.get(name).and_then(attribute_text) {
                members.push(format!("{}:{}", json_string(name), json_string(&value)));
            }
        }
        rows.push(members.join(","));
    }
    Some(rows)
}

/// The text of an attribute, or `None` if it has no value.
fn attribute_text(value: &FieldValue) -> Option<String> {
    let format_date =
        |date: shapefile::dbase::Date| format!("{:04}-{:02}-{:02}", date.year(), date.month(), date.day());
    match value {
        FieldValue::Character(text) => text.clone(),
        FieldValue::Memo(text) => Some(text.clone()),
        FieldValue::Numeric(number) => number.map(|number| number.to_string()),
        FieldValue::Float(number) => number.map(|number| number.to_string()),
        FieldValue::Integer(number) => Some(number.to_string()),
        FieldValue::Currency(number) | FieldValue::Double(number) => Some(number.to_string()),
        FieldValue::Logical(flag) => flag.map(|flag| flag.to_string()),
        FieldValue::Date(date) => date.map(format_date),
        FieldValue::DateTime(date_time) => {
            let date = format_date(date_time.date());
            let time = date_time.time();
            Some(format!("{date} {:02}:{:02}:{:02}", time.hours(), time.minutes(), time.seconds()))
        }
    }
}

/// Quotes a text for JSON. Control characters become spaces.
fn json_string(text: &str) -> String {
    format!("\"{}\"", text.replace(char::is_control, " ").replace('\\', "\\\\").replace('"', "\\\""))
}

fn geometry_json(shape: &Shape) -> Result<String, String> {
    let (kind, coordinates) = match shape {
        Shape::NullShape => return Ok("null".into()),
        Shape::Point(point) => ("Point", position_json(to_coord(point))),
        Shape::PointM(point) => ("Point", position_json(to_coord(point))),
        Shape::PointZ(point) => ("Point", position_json(to_coord(point))),
        Shape::Multipoint(shape) => ("MultiPoint", line_json(&to_line_string(shape.points()))),
        Shape::MultipointM(shape) => ("MultiPoint", line_json(&to_line_string(shape.points()))),
        Shape::MultipointZ(shape) => ("MultiPoint", line_json(&to_line_string(shape.points()))),
        Shape::Polyline(shape) => ("MultiLineString", lines_json(shape.parts())),
        Shape::PolylineM(shape) => ("MultiLineString", lines_json(shape.parts())),
        Shape::PolylineZ(shape) => ("MultiLineString", lines_json(shape.parts())),
        Shape::Polygon(shape) => ("MultiPolygon", polygons_json(shape.rings())),
        Shape::PolygonM(shape) => ("MultiPolygon", polygons_json(shape.rings())),
        Shape::PolygonZ(shape) => ("MultiPolygon", polygons_json(shape.rings())),
        Shape::Multipatch(_) => return Err("MultiPatch".into()),
    };
    Ok(format!("{{\"type\":\"{kind}\",\"coordinates\":{coordinates}}}"))
}

fn to_coord(point: &impl HasXY) -> Coord {
    Coord { x: point.x(), y: point.y() }
}

fn to_line_string(points: &[impl HasXY]) -> LineString {
    points.iter().map(to_coord).collect()
}

fn json_array(items: impl Iterator<Item = String>) -> String {
    format!("[{}]", items.collect::<Vec<_>>().join(","))
}

fn position_json(Coord { x, y }: Coord) -> String {
    format!("[{x:?},{y:?}]")
}

fn line_json(line: &LineString) -> String {
    json_array(line.coords().copied().map(position_json))
}

fn lines_json(parts: &[Vec<impl HasXY>]) -> String {
    json_array(parts.iter().map(|part| line_json(&to_line_string(part))))
}

fn polygon_json(polygon: &Polygon) -> String {
    let rings = std::iter::once(polygon.exterior()).chain(polygon.interiors());
    json_array(rings.map(line_json))
}

fn polygons_json(rings: &[PolygonRing<impl HasXY>]) -> String {
    json_array(assemble_polygons(rings).iter().map(polygon_json))
}

/// Groups rings into polygons. A shapefile may list its rings in any order, so each hole goes to the smallest outer
/// ring that contains it. A hole that lies in no outer ring is itself an outer ring that was wound the wrong way.
fn assemble_polygons(rings: &[PolygonRing<impl HasXY>]) -> Vec<Polygon> {
    let mut polygons = Vec::new();
    let mut holes = Vec::new();
    for ring in rings {
        let polygon = Polygon::new(to_line_string(ring.points()), Vec::new());
        match ring {
            PolygonRing::Outer(_) => polygons.push(polygon),
            PolygonRing::Inner(_) => holes.push(polygon),
        }
    }
    polygons.sort_by(|a, b| a.unsigned_area().total_cmp(&b.unsigned_area()));
    for hole in holes {
        match polygons.iter_mut().find(|outer| contains_hole(outer, &hole)) {
            Some(outer) => {
                let (ring, _) = hole.into_inner();
                outer.interiors_push(ring);
            }
            None => polygons.push(hole),
        }
    }
    polygons
}

fn contains_hole(outer: &Polygon, hole: &Polygon) -> bool {
    // A hole may touch its outer ring at one vertex, so two vertices are tried.
    hole.exterior().coords().take(2).any(|vertex| outer.contains(vertex))
}
