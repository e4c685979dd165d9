//! Damaged files, closed streams and too little memory end in a status, and never in a crash.

use crate::support::*;
use crate::{RunResult, gzipped, program_path, run, run_command, write_temp_file};
use std::process::Command;

const WATCH: &str = "watch --state PT --band ku";

#[test]
fn a_workbook_that_is_cut_short_is_bad_input() {
    let whole = fixture("tracks/noon.xls");
    for length in (600..whole.len() - 1024).step_by(700) {
        let result = run(WATCH, &[("short.xls", &whole[..length])]);
        assert_eq!(result.status, 2, "{length}");
        assert!(!result.stderr.contains("panicked"), "{}", result.stderr);
    }
}

#[test]
fn a_closed_standard_error_does_not_stop_the_result() {
    for (name, log, status) in [("closed.csv", &b"lat,lon\n38.55,-9.85\n"[..], 0), ("closed.txt", b"Dear all", 2)] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let result = run_command(
            Command::new(program_path()).args(WATCH.split(' ')).arg(write_temp_file(name, log)).stderr(writer),
        );
        assert_eq!((result.status, result.stdout.is_empty()), (status, status == 2));
    }
}

/// Runs `watch` on one file, with the virtual memory limited to 400 MB.
#[cfg(target_os = "linux")]
fn watch_in_400_mb(name: &str, bytes: &[u8]) -> RunResult {
    let script = format!("ulimit -v 400000 && exec \"$0\" {WATCH} \"$1\"");
    run_command(Command::new("sh").env("RAYON_NUM_THREADS", "2").args([
        "-c",
        &script,
        &program_path(),
        &write_temp_file(name, bytes),
    ]))
}

#[cfg(target_os = "linux")]
#[test]
fn more_fixes_than_fit_in_memory_are_bad_input() {
    let rows = gzipped("263000001,2026-06-01T00:00:00Z,38.55,-9.85\n".repeat(100_000).as_bytes());
    let log = [gzipped(b"mmsi,time,lat,lon\n"), rows.repeat(250)].concat();
    let result = watch_in_400_mb("endless.csv.gz", &log);
    assert_eq!(result.status, 2);
    assert_mentions(result.stderr, "memory");
}

#[cfg(target_os = "linux")]
#[test]
fn one_far_cell_does_not_fill_the_memory() {
    // A cell with a shared string is a record of type 0xfd and length 10, which starts with its row and column.
    let mut workbook = fixture("tracks/noon.xls");
    let cell = workbook.windows(4).rposition(|start| start == b"\xfd\x00\x0a\x00").unwrap();
    workbook[cell + 4..cell + 8].copy_from_slice(b"\xff\xff\xff\x00");
    let result = watch_in_400_mb("far.xls", &workbook);
    assert_eq!(result.status, 2);
    assert_mentions(result.stderr, "Save the sheet as CSV");
}
