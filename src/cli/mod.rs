//! The command line.

mod arguments;
mod input;
mod output;

use crate::base::json::Json;
use crate::base::pace::{Pace, finish};
use crate::base::problem::Error;
use crate::base::time::Timestamp;
use crate::base::typed::decode;
use crate::coast::Coast;
use crate::files::ReadOptions;
use crate::files::tracks::TrackFile;
use crate::rules::Verdict;
use crate::scenario::{self, Scenario};
use crate::voyage::VisitFinder;
use crate::words::{assess, judge_paced};
use arguments::{Arguments, Command, Format, Tracks};
use clap::Parser;
use rayon::prelude::*;
use std::io::{ErrorKind, Write};
use std::path::Path;
use std::process::ExitCode;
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
    let Arguments { command, format, lang } = Arguments::parse();
    let language = lang.bundled();
    language.apply();
    let _ = rayon::ThreadPoolBuilder::new().start_handler(move |_| language.apply()).build_global();
    let written = run(command, format).and_then(|(text, status)| match std::io::stdout().write_all(text.as_bytes()) {
        Err(cause) if cause.kind() != ErrorKind::BrokenPipe => Err(Error::file(cause.to_string())),
        _ => Ok(status),
    });
    ExitCode::from(written.unwrap_or_else(|error| {
        eprintln!("{error}");
        BAD_INPUT
    }))
}

fn read_scenario(path: &Path) -> Result<Json, Error> {
    input::whole(path, scenario::MAX_FILE_BYTES)
        .and_then(|bytes| scenario::parse(&decode(&bytes)?))
        .map_err(|error| input::in_file(path, &error))
}

fn open_scenario(path: &Path) -> Result<Scenario, Error> {
    let scenario = Scenario::read(&read_scenario(path)?)?;
    Ok(match SystemTime::now().duration_since(UNIX_EPOCH) {
        Ok(elapsed) => scenario.with_clock(Timestamp(elapsed.as_millis() as i64)),
        Err(_) => scenario,
    })
}

fn read_tracks(Tracks { files, options }: &Tracks) -> Result<TrackFile, Error> {
    let file = input::tracks(files, &options.as_deref().map(ReadOptions::from_json).transpose()?.unwrap_or_default())?;
    eprintln!("{}", t!("cli-read", ships = file.reading.ships, fixes = file.reading.fixes));
    file.warnings.iter().for_each(|warning| eprintln!("{warning}"));
    Ok(file)
}

/// What to write, and the exit status.
fn run(command: Command, format: Option<Format>) -> Result<(String, u8), Error> {
    match command {
        Command::Check { scenario } => {
            let assessment = assess(&open_scenario(&scenario)?, &Coast::bundled()?);
            Ok((output::assessment(&assessment, format.unwrap_or(Format::Text)), status(assessment.verdict)))
        }
        Command::Voyage { scenario, tracks } => {
            let (scenario, file, coast) = (open_scenario(&scenario)?, read_tracks(&tracks)?, Coast::bundled()?);
            let coast = coast.with_official_lines(&scenario.official_lines);
            let judge = |track| finish(judge_paced(&scenario, track, &coast, &Pace::default()));
            let voyages = file.tracks.par_iter().map(judge).collect::<Result<Vec<_>, _>>()?;
            let worst = voyages.iter().map(|voyage| voyage.verdict).min().unwrap_or(Verdict::Incomplete);
            Ok((output::voyages(&file.tracks, &voyages, format.unwrap_or(Format::Text)), status(worst)))
        }
        Command::Watch { state, band, scenario, tracks } => {
            let mut json = scenario.as_deref().map(read_scenario).transpose()?.unwrap_or_default();
            json = scenario::for_watch(&json, &band);
            let scenario = Scenario::read(&json)?;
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
                .map(|(index, track)| finish(finder.visits(index, track, &Pace::default())));
            let visits = each.collect::<Result<Vec<_>, _>>()?.concat();
            crate::draw::fleet::doubted(&file.tracks).iter().for_each(|doubt| eprintln!("{doubt}"));
            eprintln!("{}", t!("watch-presence"));
            Ok((output::visits(&visits, &file.tracks, format.unwrap_or(Format::Csv)), 0))
        }
    }
}
