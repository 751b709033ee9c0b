//! A progress bar for long runs. indicatif draws it only on a terminal.

use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};
use pmnscreen::Batch;

/// A shorter run is over before a bar could be read.
const LONG_RUN_CASES: usize = 2000;

pub struct Progress(ProgressBar);

impl Progress {
    pub fn start(is_wanted: bool) -> Self {
        Self(if is_wanted { ProgressBar::no_length() } else { ProgressBar::hidden() })
    }

    pub fn follow(&self, batch: Batch) -> Batch {
        let (bar, cases) = (self.0.clone(), batch.cases().len());
        if cases < LONG_RUN_CASES {
            return batch;
        }
        let style =
            ProgressStyle::with_template("{spinner} {msg:9} {wide_bar} {human_pos}/{human_len} cases, {elapsed}");
        bar.set_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()));
        bar.set_length(cases as u64);
        bar.set_message("Assessing");
        bar.enable_steady_tick(Duration::from_millis(200));
        batch.with_progress(move |done| {
            bar.set_position(done as u64);
            if done == cases {
                bar.set_message("Saving");
            }
        })
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.0.finish_and_clear();
    }
}
