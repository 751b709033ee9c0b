//! The command line.

use std::ffi::OsString;
use std::num::NonZeroU16;
use std::path::{Path, PathBuf};

use clap::{Args, CommandFactory, Parser, Subcommand, ValueHint};
use pmnscreen::ReadOptions;

const AFTER_HELP: &str = "\
`pmnscreen CASES` is the same as `pmnscreen run CASES`, so a workbook can be dropped on the program.

To try it:
  pmnscreen template --sample -o sample.xlsx
  pmnscreen sample.xlsx

Exit status: 0, every row was assessed; 1, some rows were rejected and the rest written; 2, nothing was written.";

/// Screens chemicals through the EPA and OECD scenarios for releases and worker exposures.
#[derive(Parser)]
#[command(name = "pmnscreen", version, after_help = AFTER_HELP)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Assess a file of cases, and write the results
    Run(Run),
    /// Show the messages about a file of cases, and write nothing
    Check(Input),
    /// Show one case's working, step by step
    Explain {
        #[command(flatten)]
        input: Input,
        /// The case's ID: by default its chemical, else its CAS number, else "row N"
        case_id: String,
    },
    /// Write the blank input workbook
    Template {
        /// The workbook to write [default: cases.xlsx, or sample.xlsx]
        #[arg(short, long, value_name = "OUT", value_hint = ValueHint::FilePath)]
        output: Option<PathBuf>,
        /// Fill it in with a screening list of real chemicals
        #[arg(long)]
        sample: bool,
    },
    /// List the input columns with their units, defaults and sources
    Columns {
        /// Only the columns that this scenario reads
        scenario: Option<String>,
    },
    /// Print completions for a shell
    Completions { shell: clap_complete::Shell },
}

#[derive(Args)]
pub struct Input {
    /// A workbook (xlsx, xlsm, xls, xlsb, ods) or a CSV or TSV file
    #[arg(value_hint = ValueHint::FilePath)]
    pub cases: PathBuf,
    /// The sheet that holds the cases
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
    /// Fill a column's blank cells, as in --set scenario=dust_transfer
    #[arg(long, value_name = "COLUMN=VALUE", value_parser = column_and_value)]
    set: Vec<(String, String)>,
    /// Read a header as a column, as in --map "PV (lb)=production_volume"; with no column, leave it out
    #[arg(long, value_name = "HEADER=COLUMN", value_parser = header_and_column)]
    map: Vec<(String, String)>,
}

#[derive(Args)]
pub struct Run {
    #[command(flatten)]
    pub input: Input,
    /// An .xlsx, .csv or .jsonl file, or - for CSV on standard output [default: <name>-results.xlsx beside the input]
    #[arg(short, long, value_name = "OUT", value_hint = ValueHint::FilePath)]
    pub output: Option<PathBuf>,
    /// Write the workbook's results as live Excel formulas
    #[arg(long)]
    pub formulas: bool,
    /// The number of threads [default: one for each core]
    #[arg(short, long, value_name = "N")]
    pub jobs: Option<NonZeroU16>,
    /// Show no progress and no summary, unless rows are rejected
    #[arg(short, long)]
    pub quiet: bool,
}

fn owned(pair: Option<(&str, &str)>) -> Result<(String, String), &'static str> {
    pair.map(|(left, right)| (left.to_owned(), right.to_owned())).ok_or("it needs an = sign")
}

/// A value may hold an = sign, as "<=5" does.
fn column_and_value(text: &str) -> Result<(String, String), &'static str> {
    owned(text.split_once('='))
}

fn header_and_column(text: &str) -> Result<(String, String), &'static str> {
    owned(text.rsplit_once('='))
}

impl Input {
    pub fn options(&self) -> ReadOptions {
        let options = self.sheet.iter().fold(ReadOptions::default(), |options, name| options.sheet(name));
        let options = self.set.iter().fold(options, |options, (column, value)| options.set(column, value));
        self.map.iter().fold(options, |options, (header, column)| options.map(header, column))
    }
}

impl Arguments {
    /// Puts `run` before a first argument that is a file, or an option of `run`.
    pub fn of_this_process() -> Self {
        let mut arguments: Vec<OsString> = std::env::args_os().collect();
        let means_run = arguments.get(1).is_some_and(|first| {
            let is_own = Self::command().find_subcommand(first).is_some()
                || ["help", "-h", "--help", "-V", "--version"].iter().any(|own| first == own);
            let path = Path::new(first);
            !is_own && (path.exists() || path.extension().is_some() || first.to_string_lossy().starts_with('-'))
        });
        if means_run {
            arguments.insert(1, "run".into());
        }
        Self::parse_from(arguments)
    }
}
