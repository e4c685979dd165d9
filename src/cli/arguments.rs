//! The arguments of the command line. clap shows the doc comments of the arguments as the program's help.

use crate::base::locale::Language;
use crate::law;
use clap::builder::PossibleValuesParser;
use clap::{Args, Parser, Subcommand, ValueEnum};
use std::path::PathBuf;

const EXIT_STATUS_HELP: &str = "Exit status: 0 compliant, 1 not compliant, 2 bad input, 3 conditional, 4 incomplete.";

/// Tells whether a ship's satellite terminal may transmit under ITU Resolution 902. An aid, not an authorization.
#[derive(Parser)]
#[command(version, after_help = EXIT_STATUS_HELP)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    /// Text by default; CSV for watch
    #[arg(long, global = true)]
    pub format: Option<OutputFormat>,
    /// en, fr, es, ru, zh or ar. The translations are model-made and not reviewed; English prevails
    #[arg(long, global = true, default_value = "en", value_parser = parse_language)]
    pub lang: Language,
    /// Starts CSV with a byte-order mark, by which spreadsheets know it for UTF-8
    #[arg(long, global = true)]
    pub bom: bool,
}

fn parse_language(code: &str) -> Result<Language, &'static str> {
    Language::from_code(code).ok_or("no such language")
}

#[derive(Subcommand)]
pub enum Command {
    /// Judges a scenario at its position
    Check {
        /// As saved by the page; - for standard input
        scenario: PathBuf,
    },
    /// Judges a scenario along every track, on the best of its beams if it has any. The worst gives the exit status
    Voyage {
        scenario: PathBuf,
        #[command(flatten)]
        tracks: TrackArguments,
    },
    /// Lists each visit of a ship within a State's minimum distance
    Watch {
        /// An ISO 3166-1 code, such as PT
        #[arg(long)]
        state: String,
        #[arg(long, value_parser = PossibleValuesParser::new(law::bands().map(|band| band.id)), ignore_case = true)]
        band: String,
        /// A scenario, for its edition, official lines and conditions; or a file of conditions alone
        #[arg(long)]
        scenario: Option<PathBuf>,
        /// Exits with status 4 if any ship or visit is in doubt. The visits are written all the same
        #[arg(long)]
        fail_on_doubt: bool,
        #[command(flatten)]
        tracks: TrackArguments,
    },
}

impl Command {
    /// The format of the output when `--format` is not given.
    pub fn default_format(&self) -> OutputFormat {
        if matches!(self, Self::Watch { .. }) { OutputFormat::Csv } else { OutputFormat::Text }
    }
}

// The arguments of every command that reads tracks. clap could show a doc comment here as help, so this is not one.
#[derive(Args)]
pub struct TrackArguments {
    /// Plain, gzipped or zipped; - for standard input
    #[arg(required = true, value_name = "FILE")]
    pub files: Vec<PathBuf>,
    /// Corrections to their reading, as JSON, such as {"date_order":"day_first"}
    #[arg(long)]
    pub options: Option<String>,
    /// How much text each core parses at a time. The result does not depend on it
    #[arg(long, hide = true, default_value = "131072", value_parser = clap::value_parser!(u32).range(1..=1 << 24))]
    pub chunk_bytes: u32,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum OutputFormat {
    Text,
    Json,
    Csv,
}
