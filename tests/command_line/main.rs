//! Tests that run the command-line program.
//!
//! Set `ESV902_PROGRAM` to the path of another build, such as a release build, to test that one instead.
#![cfg(not(target_arch = "wasm32"))]
#![cfg(test)]

mod commands;
mod examples;
mod exhaustion;
mod same_as_engine;
#[path = "../support/mod.rs"]
mod support;

use flate2::Compression;
use flate2::write::GzEncoder;
use std::io::Write;
use std::process::Command;

/// The exit status of the program and what it printed.
struct RunResult {
    status: i32,
    stdout: String,
    stderr: String,
}

fn program_path() -> String {
    std::env::var("ESV902_PROGRAM").unwrap_or_else(|_| env!("CARGO_BIN_EXE_esv902").into())
}

/// Writes a file and returns its path. All tests share one folder, so each test must use names of its own.
fn write_temp_file(name: &str, bytes: &[u8]) -> String {
    let path = format!("{}/{name}", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&path, bytes).unwrap();
    path
}

/// Writes `files`, given by name and content, and runs the program with their paths after `arguments`.
fn run(arguments: &str, files: &[(&str, &[u8])]) -> RunResult {
    let paths = files.iter().map(|(name, bytes)| write_temp_file(name, bytes));
    run_command(Command::new(program_path()).args(arguments.split(' ')).args(paths))
}

/// Runs a command to its end, and fails the test if a signal killed it.
fn run_command(command: &mut Command) -> RunResult {
    let output = command.output().unwrap();
    let stdout = String::from_utf8(output.stdout).unwrap();
    let stderr = String::from_utf8(output.stderr).unwrap();
    let status = output.status.code().unwrap_or_else(|| panic!("{}: {stderr}", output.status));
    RunResult { status, stdout, stderr }
}

fn gzipped(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}
