//! Times whole runs and their phases on generated cases, against two writers that only write the same cells.
//!
//! `cargo bench` takes 1,000, 10,000 and 100,000 cases. `cargo bench --bench screening -- 1000` takes the sizes named.

mod baselines;
#[path = "../../tests/common/mix.rs"]
mod mix;
mod phases;

use std::path::Path;
use std::process::Command;
use std::time::Instant;

use anyhow::{Context, Result, ensure};

const MEMORY_FLAG: &str = "--peak-memory";

fn main() -> Result<()> {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    if let [flag, input, output] = arguments.as_slice()
        && flag == MEMORY_FLAG
    {
        println!("{}", phases::peak_megabytes(input.as_ref(), output.as_ref())?);
        return Ok(());
    }
    // `cargo test --all-targets` runs this too, unoptimized and without the flag.
    if !arguments.iter().any(|argument| argument == "--bench") {
        return Ok(());
    }
    let named: Vec<usize> = arguments.iter().filter_map(|argument| argument.parse().ok()).collect();
    println!("{} threads; times are medians", rayon::current_num_threads());
    for cases in if named.is_empty() { vec![1000, 10_000, 100_000] } else { named } {
        measure(cases, tempfile::tempdir()?.path())?;
    }
    Ok(())
}

/// The median of the seconds that `work` reports.
fn median(runs: usize, mut work: impl FnMut() -> Result<f64>) -> Result<f64> {
    let mut seconds = (0..runs).map(|_| work()).collect::<Result<Vec<_>>>()?;
    seconds.sort_by(f64::total_cmp);
    Ok(seconds[runs / 2])
}

fn timed<T>(work: impl FnOnce() -> Result<T>) -> Result<f64> {
    let start = Instant::now();
    std::hint::black_box(work()?);
    Ok(start.elapsed().as_secs_f64())
}

/// What a command prints, as a number.
fn number_from(command: &mut Command) -> Result<f64> {
    let output = command.output()?;
    ensure!(output.status.success(), "{command:?} failed: {}", String::from_utf8_lossy(&output.stderr));
    Ok(String::from_utf8(output.stdout)?.trim().parse()?)
}

fn measure(cases: usize, folder: &Path) -> Result<()> {
    let (input, output) = (folder.join("cases.xlsx"), folder.join("results.xlsx"));
    mix::write_workbook(cases, &input)?;
    let (runs, slow_runs) = if cases <= 1000 {
        (9, 3)
    } else if cases <= 10_000 {
        (3, 1)
    } else {
        (1, 1)
    };
    let whole_run = |jobs: usize| {
        let mut command = Command::new(env!("CARGO_BIN_EXE_pmnscreen"));
        command.arg("run").arg(&input).arg("-o").arg(&output).args(["--quiet", "--jobs", &jobs.to_string()]);
        median(runs, || timed(|| command.status()?.success().then_some(()).context("the run failed")))
    };
    let (on_one, on_all) = (whole_run(1)?, whole_run(rayon::current_num_threads())?);
    let megabytes = number_from(Command::new(std::env::current_exe()?).arg(MEMORY_FLAG).args([&input, &output]))?;
    let [one, all] = [1, rayon::current_num_threads()].map(|threads| phases::measure(&input, &output, threads, runs));
    let (one, all) = (one?, all?);

    println!("\n{cases} cases{:>33} {:>12}", "one thread", "all threads");
    for (label, on_one, on_all) in [
        ("whole run (s)", on_one, on_all),
        ("reading (s)", one.reading, all.reading),
        ("evaluating (s)", one.evaluating, all.evaluating),
        ("writing (s)", one.writing, all.writing),
    ] {
        println!("  {label:<30}{on_one:>12.4} {on_all:>12.4}   {:.2} times faster", on_one / on_all);
    }
    println!(
        "  {:<30}{:>12.0} {:>12.0}",
        "cases evaluated a second",
        cases as f64 / one.evaluating,
        cases as f64 / all.evaluating
    );
    println!("  peak memory: {megabytes:.0} MB; result: {:.1} MB", output.metadata()?.len() as f64 / 1e6);

    let cells = baselines::Cells::read(&output, folder)?;
    println!("  {} cells on {} sheets; the longest has {} rows", cells.count, cells.sheets, cells.most_rows);
    let with_rust = median(slow_runs, || cells.write_with_rust())?;
    let with_python = median(slow_runs, || cells.write_with_python())?;
    for (writer, seconds) in [("rust_xlsxwriter", with_rust), ("Python's XlsxWriter", with_python)] {
        println!("  {writer} only writing them: {seconds:.2} s, {:.1} times our whole run", seconds / on_all);
    }
    Ok(())
}
