//! An Esri shapefile as GeoJSON, with one feature on each line. Its coordinates are left as they are.

use super::code_page;
use super::workbook::TOO_LARGE;
use geo::{Area, Contains, Coord, LineString, Polygon};
use shapefile::dbase::encoding::EncodingRs;
use shapefile::dbase::{FieldValue, ReaderBuilder};
use shapefile::record::traits::HasXY;
use shapefile::{PolygonRing, Shape, ShapeReader};
use std::io::Cursor;

/// Where a dBASE file states the length of its header.
const HEADER_LENGTH_AT: usize = 8;
const SAMPLED_BYTES: usize = 1 << 18;

/// The content of the files with these endings. Those that are missing are empty.
#[derive(Clone, Copy)]
pub struct ShapefileParts<'a> {
    pub shp: &'a [u8],
    pub shx: &'a [u8],
    pub dbf: &'a [u8],
    pub cpg: &'a [u8],
}

pub struct ShapefileLayer {
    pub geojson: String,
    /// The table of attributes is damaged or does not match the shapes, so the features have no properties.
    pub has_unread_attributes: bool,
}

pub fn open(parts: ShapefileParts, max_bytes: usize) -> Result<ShapefileLayer, String> {
    let reader = match parts.shx {
        [] => ShapeReader::new(Cursor::new(parts.shp)),
        index => ShapeReader::with_shx(Cursor::new(parts.shp), Cursor::new(index)),
    };
    let shapes = reader.and_then(ShapeReader::read).map_err(|cause| cause.to_string())?;
    let attributes = attributes(parts).filter(|rows| rows.len() == shapes.len());
    let mut geojson = String::new();
    for (index, shape) in shapes.iter().enumerate() {
        let properties = attributes.as_ref().map_or("", |rows| &rows[index]);
        let geometry = geometry(shape)?;
        geojson += &format!("{{\"type\":\"Feature\",\"properties\":{{{properties}}},\"geometry\":{geometry}}}\n");
        if geojson.len() > max_bytes {
            return Err(TOO_LARGE.into());
        }
    }
    Ok(ShapefileLayer { geojson, has_unread_attributes: attributes.is_none() && !parts.dbf.is_empty() })
}

/// Each record as the members of a JSON object.
fn attributes(parts: ShapefileParts) -> Option<Vec<String>> {
    let header_length = u16::from_le_bytes(*parts.dbf.get(HEADER_LENGTH_AT..)?.first_chunk()?);
    let records = parts.dbf.get(usize::from(header_length)..)?;
    let sample = &records[..records.len().min(SAMPLED_BYTES)];
    let encoding = EncodingRs::from(code_page::detect(sample, &String::from_utf8_lossy(parts.cpg)));
    let mut reader = ReaderBuilder::new().with_encoding(encoding).build(Cursor::new(parts.dbf)).ok()?;
    let names: Vec<_> = reader.fields().iter().map(|field| field.name().to_owned()).collect();
    let mut rows = Vec::new();
    for record in reader.iter_records() {
        let record = record.ok()?;
        let member = |name: &String| Some(format!("{}:{}", quoted(name), quoted(&written(record.get(name)?)?)));
        rows.push(names.iter().filter_map(member).collect::<Vec<_>>().join(","));
    }
    Some(rows)
}

fn written(value: &FieldValue) -> Option<String> {
    let date = |date: shapefile::dbase::Date| format!("{:04}-{:02}-{:02}", date.year(), date.month(), date.day());
    match value {
        FieldValue::Character(text) => text.clone(),
        FieldValue::Memo(text) => Some(text.clone()),
        FieldValue::Numeric(number) => number.map(|number| number.to_string()),
        FieldValue::Float(number) => number.map(|number| number.to_string()),
        FieldValue::Integer(number) => Some(number.to_string()),
        FieldValue::Currency(number) | FieldValue::Double(number) => Some(number.to_string()),
        FieldValue::Logical(flag) => flag.map(|flag| flag.to_string()),
        FieldValue::Date(day) => day.map(date),
        FieldValue::DateTime(at) => {
            let time = at.time();
            Some(format!("{} {:02}:{:02}:{:02}", date(at.date()), time.hours(), time.minutes(), time.seconds()))
        }
    }
}

fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace(char::is_control, " ").replace('\\', "\\\\").replace('"', "\\\""))
}

fn geometry(shape: &Shape) -> Result<String, String> {
    let (kind, coordinates) = match shape {
        Shape::NullShape => return Ok("null".into()),
        Shape::Point(point) => ("Point", pair(coord(point))),
        Shape::PointM(point) => ("Point", pair(coord(point))),
        Shape::PointZ(point) => ("Point", pair(coord(point))),
        Shape::Multipoint(shape) => ("MultiPoint", line(&line_string(shape.points()))),
        Shape::MultipointM(shape) => ("MultiPoint", line(&line_string(shape.points()))),
        Shape::MultipointZ(shape) => ("MultiPoint", line(&line_string(shape.points()))),
        Shape::Polyline(shape) => ("MultiLineString", lines(shape.parts())),
        Shape::PolylineM(shape) => ("MultiLineString", lines(shape.parts())),
        Shape::PolylineZ(shape) => ("MultiLineString", lines(shape.parts())),
        Shape::Polygon(shape) => ("MultiPolygon", polygons(shape.rings())),
        Shape::PolygonM(shape) => ("MultiPolygon", polygons(shape.rings())),
        Shape::PolygonZ(shape) => ("MultiPolygon", polygons(shape.rings())),
        Shape::Multipatch(_) => return Err("MultiPatch".into()),
    };
    Ok(format!("{{\"type\":\"{kind}\",\"coordinates\":{coordinates}}}"))
}

fn coord(point: &impl HasXY) -> Coord {
    Coord { x: point.x(), y: point.y() }
}

fn line_string(points: &[impl HasXY]) -> LineString {
    points.iter().map(coord).collect()
}

fn pair(Coord { x, y }: Coord) -> String {
    format!("[{x:?},{y:?}]")
}

fn list(items: impl Iterator<Item = String>) -> String {
    format!("[{}]", items.collect::<Vec<_>>().join(","))
}

fn line(line: &LineString) -> String {
    list(line.coords().copied().map(pair))
}

fn lines(parts: &[Vec<impl HasXY>]) -> String {
    list(parts.iter().map(|part| line(&line_string(part))))
}

/// A shapefile may list its rings in any order, so each hole goes to the smallest outer ring that holds it. A hole that
/// lies in none is an outer ring that was wound the wrong way.
fn polygons(rings: &[PolygonRing<impl HasXY>]) -> String {
    let filled = |ring: &PolygonRing<_>| Polygon::new(line_string(ring.points()), Vec::new());
    let mut polygons: Vec<_> = rings.iter().filter(|ring| matches!(ring, PolygonRing::Outer(_))).map(filled).collect();
    polygons.sort_by(|a, b| a.unsigned_area().total_cmp(&b.unsigned_area()));
    for hole in rings.iter().filter(|ring| matches!(ring, PolygonRing::Inner(_))).map(filled) {
        // A hole may touch its outer ring at one vertex, so two are tried.
        let holds = |outer: &&mut Polygon| hole.exterior().coords().take(2).any(|vertex| outer.contains(vertex));
        match polygons.iter_mut().find(holds) {
            Some(outer) => outer.interiors_push(hole.into_inner().0),
            None => polygons.push(hole),
        }
    }
    list(polygons.iter().map(|polygon| list([polygon.exterior()].into_iter().chain(polygon.interiors()).map(line))))
}
