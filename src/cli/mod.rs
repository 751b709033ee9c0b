//! Runs a command, reports on the terminal, and sets the exit status.

mod arguments;
mod progress;

use std::fmt::Display;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anyhow::{Result, ensure};
use arguments::{Arguments, Command, Input, Run};
use clap::CommandFactory;
use pmnscreen::{Batch, Report};
use progress::Progress;

const SOME_REJECTED: u8 = 1;
const NOTHING_WRITTEN: u8 = 2;
/// As a shell reports a program that Ctrl-C ended.
const INTERRUPTED: i32 = 130;
/// More threads than this only cost memory.
const MOST_THREADS: u16 = 256;

pub fn main() -> ExitCode {
    let command = Arguments::of_this_process().command;
    // Without the handler the program still works, and an interrupted run leaves its temporary file.
    _ = ctrlc::set_handler(|| pmnscreen::exit_removing_temporary_files(INTERRUPTED));
    // The library turns a panic of a file library into an error of its own, which says more to a user.
    std::panic::set_hook(Box::new(|_| {}));
    let outcome = std::panic::catch_unwind(|| execute(command));
    match outcome.unwrap_or_else(|_| {
        Err(anyhow::anyhow!("pmnscreen has a fault of its own. Please report it, with the input if you may."))
    }) {
        Ok(false) => ExitCode::SUCCESS,
        Ok(true) => ExitCode::from(SOME_REJECTED),
        Err(error) if is_closed_pipe(&error) => ExitCode::from(NOTHING_WRITTEN),
        Err(error) => {
            say(format_args!("error: {error}"));
            ExitCode::from(NOTHING_WRITTEN)
        }
    }
}

/// As when `head` has seen enough.
fn is_closed_pipe(error: &anyhow::Error) -> bool {
    matches!(error.downcast_ref(), Some(pmnscreen::Error::Write(error)) if error.kind() == io::ErrorKind::BrokenPipe)
}

/// `eprintln!` would panic on a closed stream.
fn say(text: impl Display) {
    _ = writeln!(io::stderr(), "{text}");
}

fn print(text: &str) -> Result<()> {
    match io::stdout().write_all(text.as_bytes()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(()),
    }
}

fn read(input: &Input) -> Result<Batch> {
    Ok(Batch::read(&input.cases, &input.options())?)
}

/// Returns whether some row was rejected.
fn execute(command: Command) -> Result<bool> {
    match command {
        Command::Run(arguments) => return Ok(run(&arguments)?.rejected > 0),
        Command::Check(input) => {
            let report = read(&input)?.check();
            say(format_args!("{}{report}", report.first_messages(40, true)));
            return Ok(report.rejected > 0);
        }
        Command::Explain { input, case_id } => {
            let operations = read(&input)?.operations(&case_id)?;
            let assessments: Vec<_> = operations.iter().map(pmnscreen::Case::assess).collect();
            print(&assessments.iter().map(ToString::to_string).collect::<Vec<_>>().join("\n\n"))?;
            return Ok(assessments.iter().any(pmnscreen::Assessment::is_rejected));
        }
        Command::Template { output, sample } => {
            let path = output.unwrap_or_else(|| PathBuf::from(if sample { "sample.xlsx" } else { "cases.xlsx" }));
            if sample { pmnscreen::write_sample(&path) } else { pmnscreen::write_template(&path) }?;
            say(format_args!("Wrote {}", path.display()));
        }
        Command::Columns { scenario } => print(&pmnscreen::columns(scenario.as_deref())?)?,
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "pmnscreen", &mut script);
            print(&String::from_utf8_lossy(&script))?;
        }
    }
    Ok(false)
}

fn run(arguments: &Run) -> Result<Report> {
    let output = arguments.output.clone().unwrap_or_else(|| default_output(&arguments.input.cases));
    let is_workbook = output.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("xlsx"));
    ensure!(is_workbook || !arguments.formulas, "--formulas needs a workbook. Give -o a name that ends in .xlsx.");
    if let Some(jobs) = arguments.jobs {
        rayon::ThreadPoolBuilder::new().num_threads(jobs.get().min(MOST_THREADS).into()).build_global()?;
    }
    let to_stdout = output == Path::new("-");
    let progress = Progress::start(!arguments.quiet && !to_stdout);
    let batch = progress.follow(read(&arguments.input)?).with_formulas(arguments.formulas);
    let report = if to_stdout { batch.write_csv(io::BufWriter::new(io::stdout())) } else { batch.write(&output) }?;
    drop(progress);

    if !arguments.quiet {
        say(format_args!("{}{report}", report.first_messages(5, false)));
        if !to_stdout {
            say(format_args!("Wrote {}", output.display()));
        }
    } else if report.rejected > 0 {
        say(&report);
    }
    Ok(report)
}

fn default_output(input: &Path) -> PathBuf {
    let mut name = input.file_stem().unwrap_or_default().to_owned();
    name.push("-results.xlsx");
    input.with_file_name(name)
}
