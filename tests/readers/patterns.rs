//! Tests of the readers of antenna patterns.

use crate::support::*;
use esv902::{PatternFile, read_pattern};

fn clean_csv() -> String {
    String::from_utf8(fixture("patterns/gain.csv")).unwrap()
}

fn points(file: &PatternFile) -> Vec<Vec<[f64; 2]>> {
    file.cuts.iter().map(|cut| cut.points.to_vec()).collect()
}

fn cut_names(text: &str) -> Vec<String> {
    read_pattern(text.as_bytes()).unwrap().cuts.into_iter().map(|cut| cut.name).collect()
}

/// Returns the error message for a text that must be refused.
fn refusal(text: &str) -> String {
    read_pattern(text.as_bytes()).unwrap_err().to_string()
}

#[test]
fn each_level_column_is_a_cut() {
    let file = read_pattern(clean_csv().as_bytes()).unwrap();
    assert_eq!(file.cuts.iter().map(|cut| cut.name.as_str()).collect::<Vec<_>>(), ["Azimuth (dBi)", "Elevation (dBi)"]);
    assert_eq!((file.cuts[1].points[0], file.cuts[1].points[6]), ([-180.0, -15.5], [0.0, 42.6]));
    assert!(file.warnings.is_empty());
}

#[test]
fn files_saved_in_other_ways_read_like_the_clean_one() {
    let text = clean_csv();
    let utf_16 = |to_bytes: fn(u16) -> [u8; 2], text: String| text.encode_utf16().flat_map(to_bytes).collect();
    let variants: [Vec<u8>; 10] = [
        text.replace(',', ";").replace('.', ",").into(),
        text.replace(',', "\t").replace('\n', "\r\n").into(),
        text.replace(" (", "(").replace(',', "   ").into(),
        text.replace('\n', "\r").into(),
        text.replace('-', "−").into(),
        format!("\u{feff}Range 2, 14.25 GHz\n# co-polar\n\n{text}\n,,\n").into(),
        format!("\"{}\"", text.trim().replace(',', "\",\"").replace('\n', "\"\n\"")).into(),
        utf_16(u16::to_le_bytes, format!("\u{feff}{text}")),
        utf_16(u16::to_be_bytes, text.clone()),
        text.replace("deg", "°").chars().map(|c| c as u8).collect(),
    ];
    for (index, bytes) in variants.iter().enumerate() {
        assert_eq!(
            points(&read_pattern(bytes).unwrap()),
            points(&read_pattern(text.as_bytes()).unwrap()),
            "variant {index}"
        );
    }
}

#[test]
fn a_named_angle_may_follow_its_levels() {
    assert_eq!(points(&read_pattern(b"Gain (dBi),Angle\n40,0\n-9,180").unwrap()), [[[0.0, 40.0], [180.0, -9.0]]]);
    assert_mentions(refusal("Gain (dBi),x\n40,0\n-9,180"), "angle first");
}

#[test]
fn a_full_turn_becomes_two_sides() {
    assert_eq!(
        points(&read_pattern(b"0,40\n90,-5\n180,-9\n270,-7").unwrap()),
        [[[-90.0, -7.0], [0.0, 40.0], [90.0, -5.0], [180.0, -9.0]]]
    );
}

#[test]
fn a_low_peak_and_a_short_reach_are_warned_of() {
    let warnings = read_pattern(b"0,0\n10,-40").unwrap().warnings.join(" ");
    assert_mentions(&warnings, "relative");
    assert_mentions(&warnings, "only 10°");
}

#[test]
fn an_unreadable_row_is_refused_not_skipped() {
    assert_mentions(refusal(&clean_csv().replace("\n7,4.5", "\n7,4.S")), "Line 11");
    assert_mentions(refusal(&clean_csv().replace("\n7,4.5", "\n7,-999")), "Line 11");
    assert_mentions(refusal("angle,gain\n0,42,6\n2,18,5"), "decimal comma");
}

#[test]
fn what_is_no_off_axis_cut_is_refused_with_the_reason() {
    assert_mentions(refusal("theta,phi,gain\n5,0,40\n5,90,40\n5,180,30"), "circles the axis");
    assert_mentions(refusal("Dear all,\nplease find attached"), "No rows");
    assert_mentions(refusal(""), "empty");
    assert_mentions(read_pattern(&vec![b'1'; 20_000_001]).unwrap_err(), "20 MB");
    assert_mentions(refusal(&"1,2\n".repeat(2_000_001)), "more rows than");
}

#[test]
fn grasp_cuts_are_the_power_of_both_components() {
    let text = String::from_utf8(fixture("patterns/polar.cut")).unwrap();
    let file = read_pattern(text.as_bytes()).unwrap();
    assert_eq!((file.cuts.len(), file.cuts[1].points[2]), (2, [0.0, 40.0]));
    assert_near(file.cuts[0].points[1][1], -20.0, 1e-9);
    assert_mentions(refusal(&text.replace("3    1    2", "3    2    2")), "conical");
    assert_mentions(refusal(&text.lines().take(12).collect::<Vec<_>>().join("\n")), "ends after 3");
}

#[test]
fn a_column_is_left_out_only_if_it_is_plainly_no_level() {
    assert_eq!(
        cut_names(
            "No,Angle,No radome,High freq,Peak envelope,Freq,Mask,Phase\n1,0,40,41,42,14250,50,3\n2,9,1,2,3,14250,9,7"
        ),
        ["No radome", "High freq", "Peak envelope"]
    );
    assert_eq!(cut_names("Angle,Limit\n2,20\n7,9"), ["Limit"]);
}

#[test]
fn a_spreadsheets_error_is_no_comment() {
    for error in ["#N/A", "#REF!"] {
        assert_mentions(refusal(&format!("0,40\n{error},30\n180,-9")), "Line 2");
    }
}

#[test]
fn a_list_over_two_angles_gives_a_cut_for_each_plane() {
    let file = read_pattern(b"theta,phi,gain\n0,0,40\n0,90,40\n1,0,30\n1,90,31").unwrap();
    assert_eq!(points(&file), [[[0.0, 40.0], [1.0, 30.0]], [[0.0, 40.0], [1.0, 31.0]]]);
}

#[test]
fn a_mistyped_angle_is_refused_in_the_first_and_last_rows_too() {
    assert_mentions(refusal("angle,gain\nO,43\n2,21\n180,-10"), "Line 2");
    assert_mentions(refusal("O,43\n2,21\n180,-10"), "Line 1");
    assert_mentions(refusal("angle,gain\n0,43\n2,21\nl80,-10"), "Line 4");
    assert_mentions(refusal("plane,angle,gain\nAz,(2),21\nAz,0,43\nAz,180,-10"), "Line 2");
    assert_mentions(refusal("plane,angle,gain\nAz,0,43\nAz,2,21\nAz,(180),-10"), "Line 4");
    assert_eq!(cut_names("Angle,14.0,14.5\n0,43,44\n180,-10,-9").len(), 2);
}

#[test]
fn a_peak_off_the_axis_is_refused_until_the_user_explains_it() {
    let read_with_units = |text: &str, units: [&str; 2]| {
        assert_mentions(refusal(text), "not at 0°");
        let options = crate::readings::options(serde_json::json!({ "units": units }));
        points(&esv902::read_pattern_with(text.as_bytes(), &options).unwrap()).remove(0)
    };
    let centred = [[-10.0, 1.0], [0.0, 43.0], [10.0, 2.0]];
    assert_eq!(read_with_units("az,gain\n0,1\n10,43\n20,2", ["from_peak", ""]), centred);
    assert_eq!(read_with_units("el,gain\n25,1\n35,43\n45,2", ["from_peak", ""]), centred);
    assert_eq!(
        read_with_units("angle,dB\n0,0\n2,24\n180,56", ["", "attenuation"]),
        [[0.0, 0.0], [2.0, -24.0], [180.0, -56.0]]
    );
    assert_eq!(cut_names("angle,Co,Cross\n0,43,5\n1,35,15\n180,-10,-20").len(), 2);
}

#[test]
fn an_envelope_is_left_out_only_if_it_follows_the_law_of_one() {
    let table = |at_ten: f64| format!("Angle,Gain,FCC\n0,43,\n2,18,21.47\n5,8,11.53\n10,2,{at_ten}\n180,-12,-10");
    assert_eq!(cut_names(&table(4.0)), ["Gain"]);
    assert_eq!(cut_names(&table(5.5)), ["Gain", "FCC"]);
}

#[test]
fn cuts_are_told_apart_by_titles_and_by_a_column_of_names() {
    let rows = "0,43\n2,18\n180,-12\n";
    assert_eq!(cut_names(&format!("Az\nAngle,Gain\n{rows}Elevation plane\n{rows}")), ["Gain", "Elevation plane: Gain"]);
    assert_eq!(cut_names("Angle,Gain,Plane\n0,43,Az\n180,-9,\n0,43,El\n180,-8,"), ["Az: Gain", "El: Gain"]);
    assert_eq!(cut_names("Angle,Gain,Result\n0,43,Pass\n2,30,Fail\n180,-9,Pass"), ["Gain"]);
    assert_mentions(refusal(&format!("Angle,Gain\n{rows}Levels in dBm\nAngle,Gain\n{rows}")), "another unit");
    assert_mentions(refusal("Angle,Gain\n0,43\nsee the plot\n180,-12"), "Line 3");
}
