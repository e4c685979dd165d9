//! The command line.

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
use std::panic::AssertUnwindSafe;
use std::path::Path;
use std::process::ExitCode;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::{SystemTime, UNIX_EPOCH};

/// As for a mistake in the arguments.
const BAD_INPUT: u8 = 2;

fn status(verdict: Verdict) -> u8 {
    match verdict {
        Verdict::Compliant => 0,
        Verdict::NonCompliant => 1,
        Verdict::Conditional => 3,
        Verdict::Incomplete => 4,
    }
}

pub fn main() -> ExitCode {
    let Arguments { command, format, lang, bom } = Arguments::parse();
    let language = lang.bundled();
    language.apply();
    // Rust aborts when memory runs out. A batch job should see bad input, and no crash.
    let always = Arc::new(AtomicBool::new(true));
    let _ = signal_hook::flag::register_conditional_shutdown(signal_hook::consts::SIGABRT, BAD_INPUT.into(), always);
    // A library's panic on a damaged file is caught, and reported like any other error.
    std::panic::set_hook(Box::new(|_| {}));
    let _ = rayon::ThreadPoolBuilder::new().start_handler(move |_| language.apply()).build_global();

    let format = format.unwrap_or(command.default_format());
    let outcome = std::panic::catch_unwind(AssertUnwindSafe(|| run(command, format))).unwrap_or_else(|panic| {
        let cause = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
        Err(Error::file(t!("cli-stopped", cause = cause.unwrap_or_default())))
    });
    match outcome.and_then(|(text, status)| terminal::write_result(&text, format, bom).map(|()| status)) {
        Ok(status) => ExitCode::from(status),
        Err(error) => {
            terminal::write_diagnostic(error);
            ExitCode::from(BAD_INPUT)
        }
    }
}

fn read_scenario(path: &Path) -> Result<Json, Error> {
    input::read_whole_file(path, scenario::MAX_FILE_BYTES)
        .and_then(|bytes| scenario::parse(&decode(&bytes)?))
        .map_err(|error| input::error_in_file(path, &error))
}

fn read_scenario_or_conditions(path: &Path) -> Result<Json, Error> {
    scenario::from_scenario_or_conditions(read_scenario(path)?).map_err(|error| input::error_in_file(path, &error))
}

fn open_scenario(path: &Path) -> Result<Scenario, Error> {
    let scenario = Scenario::read(&read_scenario(path)?)?;
    Ok(match SystemTime::now().duration_since(UNIX_EPOCH) {
        Ok(elapsed) => scenario.with_clock(Timestamp(elapsed.as_millis() as i64)),
        Err(_) => scenario,
    })
}

fn read_tracks(TrackArguments { files, options, chunk_bytes }: &TrackArguments) -> Result<TrackFile, Error> {
    let options = options.as_deref().map(ReadOptions::from_json).transpose()?.unwrap_or_default();
    let file = input::read_track_files(files, &options, *chunk_bytes as usize)?;
    terminal::write_diagnostic(t!("cli-read", ships = file.reading.ships, fixes = file.reading.fixes));
    file.warnings.iter().for_each(terminal::write_diagnostic);
    Ok(file)
}

/// What to write, and the exit status.
fn run(command: Command, format: OutputFormat) -> Result<(String, u8), Error> {
    match command {
        Command::Check { scenario } => {
            let assessment = assess(&open_scenario(&scenario)?, &Coast::bundled()?);
            Ok((output::format_assessment(&assessment, format), status(assessment.verdict)))
        }
        Command::Voyage { scenario, tracks } => {
            let (scenario, file, coast) = (open_scenario(&scenario)?, read_tracks(&tracks)?, Coast::bundled()?);
            let coast = coast.with_official_lines(&scenario.official_lines);
            let judge = |track| block_on(assess_or_plan_async(&scenario, track, &coast, &Progress::default()));
            let voyages = file.tracks.par_iter().map(judge).collect::<Result<Vec<_>, _>>()?;
            let worst = voyages.iter().map(|voyage| voyage.verdict).min().unwrap_or(Verdict::Incomplete);
            Ok((output::format_voyages(&file.tracks, &voyages, format), status(worst)))
        }
        Command::Watch { state, band, scenario, fail_on_doubt, tracks } => {
            let json = scenario.as_deref().map(read_scenario_or_conditions).transpose()?.unwrap_or_default();
            let scenario = Scenario::read(&scenario::for_watch(&json, &band))?;
            let finder =
                VisitFinder::new(&scenario, &state, &Coast::bundled()?.with_official_lines(&scenario.official_lines))?;
            if !finder.has_coast() {
                return Err(Error::file(t!("watch-not-concerned")));
            }
            let file = read_tracks(&tracks)?;
            let each = file
                .tracks
                .par_iter()
                .enumerate()
                .map(|(index, track)| block_on(finder.visits(index, track, &Progress::default())));
            let visits = each.collect::<Result<Vec<_>, _>>()?.concat();
            crate::draw::fleet::doubted(&file.tracks).iter().for_each(terminal::write_diagnostic);
            terminal::write_diagnostic(t!("watch-presence"));
            let has_doubts = file.tracks.iter().any(|track| !track.doubts.is_empty())
                || visits.iter().any(|visit| !visit.doubts.is_empty());
            Ok((
                output::format_visits(&visits, &file.tracks, format),
                if fail_on_doubt && has_doubts { status(Verdict::Incomplete) } else { 0 },
            ))
        }
    }
}
