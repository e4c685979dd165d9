//! The command line. `ESV902_PROGRAM` names another build to test, such as that of the release profile.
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

struct Run {
    status: i32,
    output: String,
    errors: String,
}

fn program() -> String {
    std::env::var("ESV902_PROGRAM").unwrap_or_else(|_| env!("CARGO_BIN_EXE_esv902").into())
}

/// Returns its path. Names must differ between tests.
fn write((name, bytes): &(&str, &[u8])) -> String {
    let path = format!("{}/{name}", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&path, bytes).unwrap();
    path
}

/// The files' paths follow the arguments.
fn run(arguments: &str, files: &[(&str, &[u8])]) -> Run {
    finish(Command::new(program()).args(arguments.split(' ')).args(files.iter().map(write)))
}

fn finish(command: &mut Command) -> Run {
    let done = command.output().unwrap();
    let [output, errors] = [done.stdout, done.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Run { status: done.status.code().unwrap_or_else(|| panic!("{}: {errors}", done.status)), output, errors }
}

fn gzipped(bytes: &[u8]) -> Vec<u8> {
    let mut packed = GzEncoder::new(Vec::new(), Compression::fast());
    packed.write_all(bytes).unwrap();
    packed.finish().unwrap()
}
