//! The command line reads a file in chunks, and must give what the library gives for the whole file.

use crate::support::*;
use crate::{gzipped, program_path, run, run_command, write_temp_file};
use esv902::files::archive::bundle_as_zip;
use serde_json::{Value, json};
use std::process::Command;

/// Asserts that the `voyage` command and the library give the same results, warnings and errors for a file.
/// With a chunk of one byte, nearly every record is a chunk of its own.
fn assert_same_as_library(name: &str, bytes: &[u8]) {
    let case = ku().without("position");
    let scenario = case.0.to_string();
    let scenario_name = format!("same-{name}.json");
    let track_name = format!("same-{name}");
    let files = [(scenario_name.as_str(), scenario.as_bytes()), (track_name.as_str(), bytes)];
    let result = run("voyage --format json --chunk-bytes 1", &files);
    let file = match esv902::read_tracks(bytes) {
        Ok(file) => file,
        Err(error) => {
            assert_eq!(result.status, 2, "{name}");
            assert_mentions(result.stderr, &error.to_string());
            return;
        }
    };
    let expected_voyage = |track: &esv902::Track| {
        let mut voyage = json!(esv902::assess_voyage(&case.read().unwrap(), track, &COAST).unwrap());
        voyage["name"] = json!(track.name);
        voyage
    };
    let actual: Value = serde_json::from_str(&result.stdout).unwrap_or_else(|_| panic!("{name}: {}", result.stderr));
    assert_eq!(actual, file.tracks.iter().map(expected_voyage).collect::<Value>(), "{name}");
    assert_eq!(result.stderr.lines().skip(1).collect::<Vec<_>>(), file.warnings, "{name}");
    assert_mentions(result.stderr.lines().next().unwrap(), &esv902::base::display::count(file.reading.fixes));
}

fn zipped(files: &[(&str, &[u8])]) -> Vec<u8> {
    bundle_as_zip(&files.iter().map(|(name, bytes)| (name.to_string(), bytes.to_vec())).collect::<Vec<_>>()).unwrap()
}

#[test]
fn on_every_fixture() {
    for folder in ["layouts", "tracks"] {
        for entry in std::fs::read_dir(format!("tests/fixtures/{folder}")).unwrap().map(Result::unwrap) {
            assert_same_as_library(&entry.file_name().to_string_lossy(), &std::fs::read(entry.path()).unwrap());
        }
    }
}

#[test]
fn where_a_late_line_changes_how_the_others_are_read() {
    let row = |day: u32, ship: &str, lon: f64| format!("{ship},06/{day:02}/2026 06:00,30.25,{lon}\r\n");
    let early: String = (1..=12).map(|day| row(day, "a", -40.0 - f64::from(day) / 7.0)).collect();
    for (name, late) in [
        ("month-first.csv", row(13, "a", -42.25)),
        ("second-heading.csv", "unit,time,lon,lat\r\n".to_owned() + &row(13, "a", -42.25)),
        ("repeated-heading.csv", "unit,time,lat,lon\r\n".to_owned() + &row(13, "a", -42.25)),
        ("second-ship.csv", (1..=13).map(|day| row(day, "b", -10.25)).collect()),
        ("quotes.csv", [row(13, "\"a\r\nb\"", -42.25), row(14, "\"c", -42.5), row(15, "d\"", -42.75)].concat()),
        ("cut-short.csv", "a,06/13/2026 06:00,30.251,-42.251\na,06/14/2026 06:00,30.252,-4".into()),
    ] {
        let table = format!("unit,time,lat,lon\r\n{early}{late}");
        assert_same_as_library(name, table.as_bytes());
        assert_same_as_library(
            &format!("utf-16-{name}"),
            &table.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>(),
        );
    }
    let fix = |time: &str| format!("$GPGGA,{time},3030.0,N,04000.5,W,1,8,1,0,M,,M,,\r");
    assert_same_as_library(
        "zda.nmea",
        [fix("235800"), "$GPZDA,235900,31,12,2026,,\r".into(), fix("000100")].concat().as_bytes(),
    );
}

#[test]
fn where_the_first_name_in_a_code_page_comes_after_megabytes() {
    let filler = "235000111,2026-06-01T00:00:00Z,30.25,-40.25,,".to_owned() + &"x".repeat(2000) + "\n";
    let late = "235000111,2026-06-01T06:00:00Z,30.25,-40.75,Академик Фёдоров,\n";
    let table = format!("mmsi,time,lat,lon,name,remark\n{}{late}", filler.repeat(1200));
    let bytes = encoding_rs::WINDOWS_1251.encode(&table).0;
    assert_mentions(&esv902::read_tracks(&bytes).unwrap().tracks[0].name, "Академик");
    assert_same_as_library("late-name.csv.gz", &gzipped(&bytes));
}

#[test]
fn on_every_member_of_an_archive() {
    let far: &[u8] = b"lat,lon\n30.25,-40.25\n";
    let near: &[u8] = b"lat,lon\n38.55,-9.85\n";
    let members = [
        ("far.csv", far),
        ("unlicensed.csv.gz", &gzipped(near)),
        ("broken.csv", b"lat,lon\n30.25,-40.25\n3b.25,-40.5\n"),
        ("figures.txt", b"only 1 number"),
        ("empty.csv", b""),
        ("inner.zip", &zipped(&[("log.gpx", &fixture("tracks/log.gpx"))])),
        ("noon.xlsx", &fixture("tracks/noon.xlsx")),
        ("README.txt", b"Version 1.25 2.5"),
        ("__MACOSX/._far.csv", b"\x00\x05\x16\x07"),
        ("map.png", b"\x89PNG"),
    ];
    assert_same_as_library("members.zip", &zipped(&members));
}

#[test]
fn from_standard_input() {
    let archive = zipped(&[("log.csv", b"time,lat,lon\n06/01/2026 06:00,38.55,-9.85\n06/13/2026 06:00,38.55,-9.95\n")]);
    let input = std::fs::File::open(write_temp_file("input.zip", &archive)).unwrap();
    let result = run_command(Command::new(program_path()).args("watch --state PT --band ku -".split(' ')).stdin(input));
    assert_mentions(result.stdout, "2026-06-01T06:00:00Z,2026-06-13T06:00:00Z");
}
