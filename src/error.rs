//! Why nothing could be read or written. A bad row is no error: it is rejected, with messages.

use std::io;
use std::path::PathBuf;

/// A file or an option that can't be used. The text says what to do about it.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The input is missing, damaged, protected, past a limit, or holds no table of cases.
    #[error("{}: {problem}", path.display())]
    #[non_exhaustive]
    Input {
        /// The input file.
        path: PathBuf,
        /// What is wrong, and the remedy.
        problem: String,
    },
    /// An option names a column, a value, a scenario or a case that does not exist.
    #[error("{0}")]
    Option(String),
    /// The output file can't be written. An earlier file of that name is untouched.
    #[error("{}: {problem}", path.display())]
    #[non_exhaustive]
    Output {
        /// The output file.
        path: PathBuf,
        /// What is wrong, and the remedy.
        problem: String,
    },
    /// A writer that the caller passed in failed.
    #[error(transparent)]
    Write(#[from] io::Error),
}

/// Turns a panic in a file library into its message, since they panic on some damaged files and on a full disk.
pub(crate) fn catching<T>(work: impl FnOnce() -> T) -> Result<T, String> {
    std::panic::catch_unwind(std::panic::AssertUnwindSafe(work)).map_err(|panic| {
        let text = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
        text.unwrap_or("unknown cause").to_owned()
    })
}
