//! The command line: runs the `check`, `voyage` and `watch` commands, and turns their results into an exit status.

mod arguments;
mod input;
mod output;
mod terminal;
mod text_stream;

use crate::base::error::Error;
use crate::base::json::Json;
use crate::base::parse::decode;
use crate::base::progress::{Progress, block_on};
use crate::base::time::Timestamp;
use crate::coast::Coast;
use crate::files::ReadOptions;
use crate::files::tracks::TrackFile;
use crate::report::{assess, assess_or_plan_async};
use crate::rules::Verdict;
use crate::scenario::{self, Scenario};
use crate::voyage::VisitFinder;
use arguments::{Arguments, Command, OutputFormat, TrackArguments};
use clap::Parser;
use rayon::prelude::*;
use std::any::Any;
use std::panic::AssertUnwindSafe;
use std::path::Path;
use std::process::ExitCode;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::{SystemTime, UNIX_EPOCH};

/// The exit status for bad input. clap uses the same status for a mistake in the arguments.
const EXIT_BAD_INPUT: u8 = 2;

fn exit_status(verdict: Verdict) -> u8 {
    match verdict {
        Verdict::Compliant => 0,
        Verdict::NonCompliant => 1,
        Verdict::Conditional => 3,
        Verdict::Incomplete => 4,
    }
}

/// The result of a command that ran to its end.
struct CommandOutput {
    /// The text for standard output.
    text: String,
    exit_status: u8,
}

/// Runs the command that the program's arguments name.
pub fn main() -> ExitCode {
    let Arguments { command, format, lang, bom } = Arguments::parse();
    let language = lang.bundled();
    language.apply();
    exit_as_bad_input_on_abort();
    // A library's panic on a damaged file is caught below and reported like any other error, so the hook is silent.
    std::panic::set_hook(Box::new(|_| {}));
    // Each thread has its own language, so the threads of the pool need it too.
    let _ = rayon::ThreadPoolBuilder::new().start_handler(move |_| language.apply()).build_global();

    let format = format.unwrap_or(command.default_format());
    match run_and_write(command, format, bom) {
        Ok(exit_status) => ExitCode::from(exit_status),
        Err(error) => {
            terminal::write_diagnostic(error);
            ExitCode::from(EXIT_BAD_INPUT)
        }
    }
}

/// Rust aborts when memory runs out. A batch job should then see the exit status for bad input, and not a crash.
fn exit_as_bad_input_on_abort() {
    let always = Arc::new(AtomicBool::new(true));
    let _ =
        signal_hook::flag::register_conditional_shutdown(signal_hook::consts::SIGABRT, EXIT_BAD_INPUT.into(), always);
}

/// Runs a command, writes its result and returns the exit status. A panic in the command becomes an error.
fn run_and_write(command: Command, format: OutputFormat, with_byte_order_mark: bool) -> Result<u8, Error> {
    let output = match std::panic::catch_unwind(AssertUnwindSafe(|| run(command, format))) {
        Ok(result) => result?,
        Err(payload) => return Err(Error::in_file(t!("cli-stopped", cause = panic_message(payload.as_ref())))),
    };
    terminal::write_result(&output.text, format, with_byte_order_mark)?;
    Ok(output.exit_status)
}

/// The message of a panic, which is empty if its payload is not text.
fn panic_message(payload: &(dyn Any + Send)) -> &str {
    if let Some(message) = payload.downcast_ref::<String>() {
        return message;
    }
    payload.downcast_ref::<&str>().copied().unwrap_or_default()
}

fn run(command: Command, format: OutputFormat) -> Result<CommandOutput, Error> {
    match command {
        Command::Check { scenario } => run_check(&scenario, format),
        Command::Voyage { scenario, tracks } => run_voyage(&scenario, &tracks, format),
        Command::Watch { state, band, scenario, fail_on_doubt, tracks } => {
            let scenario = load_watch_scenario(scenario.as_deref(), &band)?;
            run_watch(&scenario, &state, &tracks, fail_on_doubt, format)
        }
    }
}

fn run_check(scenario_path: &Path, format: OutputFormat) -> Result<CommandOutput, Error> {
    let scenario = load_scenario(scenario_path)?;
    let assessment = assess(&scenario, &Coast::bundled()?);
    Ok(CommandOutput {
        text: output::format_assessment(&assessment, format),
        exit_status: exit_status(assessment.verdict),
    })
}

fn run_voyage(
    scenario_path: &Path,
    track_arguments: &TrackArguments,
    format: OutputFormat,
) -> Result<CommandOutput, Error> {
    let scenario = load_scenario(scenario_path)?;
    let file = load_tracks(track_arguments)?;
    let bundled_coast = Coast::bundled()?;
    let coast = bundled_coast.with_official_lines(&scenario.official_lines);
    let voyages = file
        .tracks
        .par_iter()
        .map(|track| block_on(assess_or_plan_async(&scenario, track, &coast, &Progress::default())))
        .collect::<Result<Vec<_>, _>>()?;
    let worst_verdict = voyages.iter().map(|voyage| voyage.verdict).min().unwrap_or(Verdict::Incomplete);
    Ok(CommandOutput {
        text: output::format_voyages(&file.tracks, &voyages, format),
        exit_status: exit_status(worst_verdict),
    })
}

fn run_watch(
    scenario: &Scenario,
    state: &str,
    track_arguments: &TrackArguments,
    fail_on_doubt: bool,
    format: OutputFormat,
) -> Result<CommandOutput, Error> {
    let finder = VisitFinder::new(scenario, state, &Coast::bundled()?.with_official_lines(&scenario.official_lines))?;
    if !finder.has_concerned_coast() {
        return Err(Error::in_file(t!("watch-not-concerned")));
    }
    let file = load_tracks(track_arguments)?;
    let visits_by_track = file
        .tracks
        .par_iter()
        .enumerate()
        .map(|(index, track)| block_on(finder.find_visits(index, track, &Progress::default())))
        .collect::<Result<Vec<_>, _>>()?;
    let visits = visits_by_track.concat();

    if let Some(warning) = crate::draw::fleet::doubts_warning(&file.tracks) {
        terminal::write_diagnostic(warning);
    }
    terminal::write_diagnostic(t!("watch-presence"));
    let has_doubts =
        file.tracks.iter().any(|track| !track.doubts.is_empty()) || visits.iter().any(|visit| !visit.doubts.is_empty());
    Ok(CommandOutput {
        text: output::format_visits(&visits, &file.tracks, format),
        exit_status: if fail_on_doubt && has_doubts { exit_status(Verdict::Incomplete) } else { 0 },
    })
}

/// Reads the JSON of a scenario file, without checking its fields. An error names the file.
fn read_scenario_json(path: &Path) -> Result<Json, Error> {
    input::read_whole_file(path, scenario::MAX_FILE_BYTES)
        .and_then(|bytes| scenario::parse_json(&decode(&bytes)?))
        .map_err(|error| input::error_in_file(path, &error))
}

/// Reads and checks a scenario, and gives it the time of the system's clock.
fn load_scenario(path: &Path) -> Result<Scenario, Error> {
    let scenario = Scenario::from_json_value(&read_scenario_json(path)?)?;
    match SystemTime::now().duration_since(UNIX_EPOCH) {
        Ok(elapsed) => Ok(scenario.with_clock(Timestamp(elapsed.as_millis() as i64))),
        Err(_) => Ok(scenario),
    }
}

/// Makes the scenario of a coast watch. The file, if one is named, holds a scenario or conditions alone.
fn load_watch_scenario(path: Option<&Path>, band: &str) -> Result<Scenario, Error> {
    let json = match path {
        Some(path) => {
            scenario::to_scenario_json(read_scenario_json(path)?).map_err(|error| input::error_in_file(path, &error))?
        }
        None => Json::Null,
    };
    Scenario::from_json_value(&scenario::json_for_coast_watch(&json, band))
}

/// Reads the track files, and writes a summary and any warnings to standard error.
fn load_tracks(arguments: &TrackArguments) -> Result<TrackFile, Error> {
    let options = match &arguments.options {
        Some(json) => ReadOptions::from_json(json)?,
        None => ReadOptions::default(),
    };
    let file = input::read_track_files(&arguments.files, &options, arguments.chunk_bytes as usize)?;
    terminal::write_diagnostic(t!("cli-read", ships = file.reading.ships, fixes = file.reading.fixes));
    for warning in &file.warnings {
        terminal::write_diagnostic(warning);
    }
    Ok(file)
}
