//! Reading, evaluating and writing, timed apart through the library.

use std::path::Path;
use std::time::Duration;

use anyhow::{Context, Result};
use pmnscreen::{Batch, ReadOptions};
use rayon::prelude::*;

use crate::{median, timed};

/// In seconds.
pub struct Phases {
    pub reading: f64,
    pub evaluating: f64,
    pub writing: f64,
}

/// A run parses, evaluates and writes a chunk at a time. `check` does all but the writing, so the differences tell them apart.
pub fn measure(input: &Path, output: &Path, threads: usize, runs: usize) -> Result<Phases> {
    rayon::ThreadPoolBuilder::new().num_threads(threads).build()?.install(|| {
        let read = || Ok(Batch::read(input, &ReadOptions::default())?);
        let batch = read()?;
        let cases: Vec<_> = batch.cases().collect();
        let evaluate = || Ok(cases.par_iter().filter(|case| std::hint::black_box(case.assess()).is_rejected()).count());
        let evaluating = median(9, || timed(evaluate))?;
        let checking = median(runs, || timed(|| Ok(batch.check())))?;
        let reading = median(runs, || timed(read))? + checking - evaluating;
        let writing = median(runs, || timed(|| Ok(batch.write(output)?)))? - checking;
        Ok(Phases { reading, evaluating, writing })
    })
}

/// The most resident memory of this process during a default run, sampled every millisecond.
pub fn peak_megabytes(input: &Path, output: &Path) -> Result<f64> {
    std::thread::scope(|scope| {
        let run = scope.spawn(|| Batch::read(input, &ReadOptions::default())?.write(output));
        let mut peak = 0;
        while !run.is_finished() {
            peak = peak.max(memory_stats::memory_stats().context("this system does not report memory")?.physical_mem);
            std::thread::sleep(Duration::from_millis(1));
        }
        run.join().ok().context("the run panicked")??;
        Ok(peak as f64 / 1e6)
    })
}
