//! Tests of north, south, east and west in other languages, and of the doubts when a word is not understood.

use crate::readings::{doubt_ids, read};
use crate::support::*;
use crate::tracks::format_fixes;
use esv902::base::parse::coordinate::{Axis, parse_typed_coordinate, parse_typed_position};
use esv902::{Language, LatLon, LetterO, read_tracks};
use serde_json::json;

const SOUTH_WEST: &str = "-17.5000 -149.2500 2026-06-21 06:00";

/// Returns a table for each notation of the position `SOUTH_WEST`, with the given headings and hemisphere words.
fn tables_in_every_notation([time, lat, lon]: [&str; 3], [south, west]: [&str; 2]) -> Vec<String> {
    let table = |extra_columns: &str, cells: String| {
        format!("{time};{lat}{extra_columns};{lon}{extra_columns}\n21.06.2026 06:00;{cells}\n")
    };
    vec![
        table("", format!("17,5 {south};149,25 {west}")),
        table("", format!("17°30' {south};149°15' {west}")),
        table("", format!("17-30,0{south};149-15,0{west}")),
        table("", format!("{south} 17°30′00″;{west} 149°15′00″")),
        table("", format!("1730,0{south};14915,0{west}")),
        table(";", format!("17,5;{south};149,25;{west}")),
        table(";;", format!("17;30,0;{south};149;15,0;{west}")),
    ]
}

#[test]
fn the_words_and_letters_of_the_six_languages_are_read_in_every_notation() {
    for (headings, hemispheres) in [
        (["Time", "Latitude", "Longitude"], ["South", "west"]),
        (["Heure", "Latitude", "Longitude"], ["S", "O"]),
        (["Heure", "Latitude", "Longitude"], ["Sud", "Ouest"]),
        (["Fecha", "Latitud", "Longitud"], ["S", "O"]),
        (["Время", "Широта", "Долгота"], ["ю. ш.", "з.д."]),
        (["Время", "Широта", "Долгота"], ["Ю", "З"]),
        (["时间", "纬度", "经度"], ["南纬", "西经"]),
        (["الوقت", "خط العرض", "خط الطول"], ["جنوباً", "غرب"]),
    ] {
        for table in tables_in_every_notation(headings, hemispheres) {
            let file = read(&table, json!({}));
            assert_eq!(
                (format_fixes(&file.tracks[0]), doubt_ids(&file)),
                (vec![SOUTH_WEST.to_owned()], vec![]),
                "{table}"
            );
        }
    }
}

#[test]
fn any_other_word_is_doubted_or_refused() {
    for headings in [["Time", "Lat", "Lon"], ["Czas", "Szerokość", "Długość"], ["Ώρα", "Πλάτος", "Μήκος"]]
    {
        for hemispheres in [
            ["Z", "W"],
            ["S", "V"],
            ["Pd", "Z"],
            ["G", "B"],
            ["N", "D"],
            ["E", "L"],
            ["Etelä", "Länsi"],
            ["Ν", "Δ"],
            ["남위", "서경"],
        ] {
            for table in tables_in_every_notation(headings, hemispheres) {
                if let Ok(file) = read_tracks(table.as_bytes()) {
                    assert!(!doubt_ids(&file).is_empty(), "{table}");
                }
            }
        }
    }
    assert_mentions(read_tracks(b"Time,Lat,Lon\n2026-06-21 06:00,17.5 G,149.25 B").unwrap_err(), "17.5 G");
}

#[test]
fn the_letter_o_needs_the_tables_language_its_other_letter_or_the_users_word() {
    let longitude = |table: &str, options| {
        let file = read(table, options);
        (file.tracks[0].points[0].lon_deg, doubt_ids(&file).len(), file.reading.letter_o)
    };
    let west = Some(LetterO::West);
    let east = Some(LetterO::East);
    assert_eq!(longitude("Breite,Länge\n17.5 S,20.25 O", json!({})), (20.25, 0, east));
    assert_eq!(longitude("Lat,Lon\n17.5 S,0.25 O\n17.5 S,0.25 E", json!({})), (-0.25, 0, west));
    assert_eq!(longitude("Lat,Lon\n17.5 S,0.25 O\n17.5 S,0.25 W", json!({})), (0.25, 0, east));
    let swedish = "Latitud,Longitud\n17.5 S,20.25 O";
    assert_eq!(longitude(swedish, json!({})), (-20.25, 1, west));
    assert_eq!(longitude(swedish, json!({ "roles": ["latitude", "longitude"] })), (-20.25, 1, west));
    assert_eq!(longitude(swedish, json!({ "letter_o": "east" })), (20.25, 0, east));
}

#[test]
fn a_hemisphere_that_is_left_off_one_row_is_a_doubt() {
    for list in ["Lat,Lon\n28°30'S,22°15'W\n20°36',29°06'W", "28°30'S 22°15'W\n20°36' 29°06'"] {
        assert_mentions(&read(list, json!({})).tracks[0].doubts[0].message, "no hemisphere");
    }
    assert!(doubt_ids(&read("Lat,Lon\n0°30'S,22°15'W\n0°00',29°06'W", json!({}))).is_empty());
}

#[test]
fn a_letter_in_a_heading_is_a_hemisphere_only_where_it_can_be_nothing_else() {
    for heading in ["Ship's latitude,Ship's longitude", "Lat (d m s),Lon (d m s)", "Lat (o),Lon (o)", "Lat_s,Lon_s"] {
        assert_eq!(format_fixes(&read(&format!("{heading}\n17.5,20.25"), json!({})).tracks[0]), ["17.5000 20.2500 "]);
    }
    assert_eq!(doubt_ids(&read("Lat (ZB),Lon (V)\n17.5,20.25", json!({}))), ["layout"]);
}

#[test]
fn a_heading_may_state_its_signs() {
    let longitude = |heading: &str| {
        let file = read(&format!("Lat,{heading}\n35.61,14.51"), json!({}));
        (file.tracks[0].points[0].lon_deg, doubt_ids(&file).len())
    };
    for heading in [
        "Lon (negative = West)",
        "Lon (- for West)",
        "Lon (W<0)",
        "Lon (+E/-W)",
        "Lon (E-W)",
        "Lon (-180 to +180 east positive)",
    ] {
        assert_eq!(longitude(heading), (14.51, 0), "{heading}");
    }
    for heading in ["Lon (+W/-E)", "Lon (East negative)", "Lon-W", "Lon (°W)"] {
        assert_eq!(longitude(heading), (-14.51, 0), "{heading}");
    }
    for heading in ["Lon (westerly)", "Lon (+/- W)"] {
        assert_eq!(longitude(heading).1, 1, "{heading}");
    }
}

#[test]
fn the_form_takes_the_same_words_and_o_in_french_and_spanish() {
    for typed in ["14°15′ Ouest", "14,25 з. д.", "西经14度15分", "14.25 غرباً", "Oeste 14 15"] {
        assert_eq!(parse_typed_coordinate(typed, Axis::Longitude), Ok(-14.25), "{typed}");
    }
    for typed in ["36°30′ с.ш. 14°15′ з.д.", "北纬36度30分西经14度15分", "36.5 Nord, 14.25 Ouest"] {
        assert_eq!(parse_typed_position(typed), LatLon::new(36.5, -14.25), "{typed}");
    }
    assert_mentions(parse_typed_coordinate("14.25 O", Axis::Longitude).unwrap_err(), "E or W");
    Language::from_code("fr").unwrap().apply();
    assert_eq!(parse_typed_coordinate("14.25 O", Axis::Longitude), Ok(-14.25));
}
