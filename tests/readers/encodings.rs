//! Tests of files that are not in UTF-8.

use crate::readings::doubt_ids;
use crate::tracks::format_fixes;
use encoding_rs::{GBK, KOI8_R, SHIFT_JIS, WINDOWS_1251, WINDOWS_1252, WINDOWS_1256};
use esv902::read_tracks;

#[test]
fn a_table_in_a_legacy_code_page_reads_like_one_in_utf_8() {
    let russian = ["Судно;Широта;Долгота", "Академик Фёдоров", "ю.ш.", "з.д."];
    for (encoding, [heading, ship, south, west]) in [
        (WINDOWS_1251, russian),
        (KOI8_R, russian),
        (GBK, ["船名;纬度;经度", "雪龙号科学考察船", "南纬", "西经"]),
        (SHIFT_JIS, ["船名;緯度;経度", "しらせ丸", "南緯", "西経"]),
        (WINDOWS_1256, ["السفينة;خط العرض;خط الطول", "نجمة البحر", "جنوب", "غرب"]),
        (WINDOWS_1252, ["Navire;Latitude;Longitude", "Étoile", "S", "O"]),
    ] {
        let table = format!("{heading}\n{ship};17°30' {south};149°15' {west}\n{ship};17°36' {south};149°15' {west}\n");
        let file = read_tracks(&encoding.encode(&table).0).unwrap();
        assert_eq!(file.tracks[0].name, ship, "{}", encoding.name());
        assert_eq!((format_fixes(&file.tracks[0])[0].as_str(), doubt_ids(&file)), ("-17.5000 -149.2500 ", vec![]));
    }
}

#[test]
fn xml_is_read_in_the_code_page_that_it_declares() {
    let gpx =
        r#"<?xml version="1.0" encoding="windows-1251"?><gpx><rte><name>Яя</name><rtept lat="1" lon="2"/></rte></gpx>"#;
    assert_eq!(read_tracks(&WINDOWS_1251.encode(gpx).0).unwrap().tracks[0].name, "Яя");
}

#[test]
fn a_stray_byte_does_not_garble_the_utf_8_around_it() {
    let table = ["ship,lat,lon,note\nАврора,17.5,20.25,".as_bytes(), b"\xff\n"].concat();
    assert_eq!(read_tracks(&table).unwrap().tracks[0].name, "Аврора");
}
