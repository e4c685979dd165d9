//! Tests of zipped ESRI shapefiles, read as tracks, lines and areas.

use crate::readings::doubt_ids;
use crate::support::*;
use crate::tracks::{PASSAGE, format_fixes};
use esv902::files::archive::bundle_as_zip;
use esv902::files::tracks::{read_area, read_lines};
use esv902::read_tracks;
use shapefile::dbase::{FieldValue, Record, TableWriterBuilder};
use shapefile::record::EsriShape;
use shapefile::{Point, Polygon, PolygonRing, Polyline, ShapeWriter, Writer};
use std::io::Cursor;

const WGS84: &str = r#"GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]]]"#;

/// Builds a zipped shapefile in which each shape has one attribute, `TIME`.
/// If `coordinate_system` is empty, the archive has no .prj file.
fn zipped(shapes: Vec<(impl EsriShape, &str)>, coordinate_system: &str) -> Vec<u8> {
    let mut shp = Cursor::new(Vec::new());
    let mut shx = Cursor::new(Vec::new());
    let mut dbf = Cursor::new(Vec::new());
    let table = TableWriterBuilder::new().add_character_field("TIME".try_into().unwrap(), 20).build_with_dest(&mut dbf);
    let mut writer = Writer::new(ShapeWriter::with_shx(&mut shp, &mut shx), table);
    for (shape, time) in shapes {
        let mut record = Record::default();
        record.insert("TIME".into(), FieldValue::Character(Some(time.into())));
        writer.write_shape_and_record(&shape, &record).unwrap();
    }
    drop(writer);
    let parts = [
        ("shp", shp.into_inner()),
        ("shx", shx.into_inner()),
        ("dbf", dbf.into_inner()),
        ("prj", coordinate_system.into()),
        ("shp.xml", b"<metadata/>".into()),
    ];
    let mut members = Vec::new();
    for (extension, bytes) in parts {
        if !bytes.is_empty() {
            members.push((format!("limits/line.{extension}"), bytes));
        }
    }
    bundle_as_zip(&members).unwrap()
}

fn square(west: f64, side: f64) -> Vec<Point> {
    let east = west + side;
    [(west, west), (west, east), (east, east), (east, west), (west, west)].map(|(x, y)| Point::new(x, y)).into()
}

fn two_lines(coordinate_system: &str) -> Vec<u8> {
    zipped(vec![(Polyline::with_parts(vec![square(10.0, 1.0), square(20.0, 1.0)]), "")], coordinate_system)
}

#[test]
fn timed_points_are_a_track() {
    let points =
        [(13.0, 36.5, "2026-06-21 06:00"), (14.5, 36.25, "2026-06-21 12:00"), (16.25, 35.75, "2026-06-21 20:30")];
    let file = read_tracks(&zipped(points.map(|(x, y, time)| (Point::new(x, y), time)).into(), WGS84)).unwrap();
    assert_eq!((format_fixes(&file.tracks[0]), doubt_ids(&file)), (PASSAGE.map(String::from).to_vec(), vec![]));
    assert_eq!(file.reading.format, "Shapefile");
}

#[test]
fn the_parts_of_a_line_are_kept_apart() {
    assert_eq!(read_lines(&two_lines(WGS84)).unwrap().iter().map(Vec::len).collect::<Vec<_>>(), [5, 5]);
}

#[test]
fn a_hole_goes_to_the_ring_that_holds_it() {
    let large = square(10.0, 5.0);
    let small = square(30.0, 1.0);
    let hole = square(11.0, 1.0);
    let rings = vec![PolygonRing::Outer(large), PolygonRing::Outer(small), PolygonRing::Inner(hole)];
    let area = read_area(&zipped(vec![(Polygon::with_rings(rings), "")], WGS84)).unwrap();
    assert_eq!(area.iter().map(|rings| (rings[0][0].lon_deg, rings.len())).collect::<Vec<_>>(), [(30.0, 1), (10.0, 2)]);
}

#[test]
fn a_projection_is_refused_by_name_and_an_unknown_datum_is_a_doubt() {
    let projected = two_lines(&format!(r#"PROJCS["WGS_1984_UTM_Zone_29N",{WGS84}]"#));
    assert_mentions(read_lines(&projected).unwrap_err(), "WGS_1984_UTM_Zone_29N");
    assert_mentions(read_tracks(&projected).unwrap_err(), "WGS_1984_UTM_Zone_29N");
    for coordinate_system in ["", r#"GEOGCS["ED50",DATUM["European_Datum_1950",TOWGS84[-87,-98,-121]]]"#] {
        assert_eq!(doubt_ids(&read_tracks(&two_lines(coordinate_system)).unwrap()), ["datum"]);
        assert!(read_lines(&two_lines(coordinate_system)).is_err());
    }
}

#[test]
fn a_kmz_from_a_gis_program_is_read_as_a_line() {
    assert_eq!(read_lines(&fixture("layouts/gis-stylesheet.kmz")).unwrap()[0].len(), 4);
}
