//! The caller's say in how a file is read.

use super::cells::words::squash;
use super::header::{self, Header, Match};
use crate::Error;
use crate::case::choices::Activity;
use crate::case::message::quoted;

/// How to read a file of cases: the command line's `--sheet`, `--set` and `--map`.
#[derive(Clone, Debug, Default)]
pub struct ReadOptions {
    pub(super) sheet: Option<String>,
    pub(super) values: Vec<(String, String)>,
    renames: Vec<(String, String)>,
}

impl ReadOptions {
    /// Reads this sheet, and does not look for one.
    #[must_use]
    pub fn sheet(mut self, name: &str) -> Self {
        self.sheet = Some(name.to_owned());
        self
    }

    /// Fills the column's blank cells with a value, written as in a cell.
    #[must_use]
    pub fn set(mut self, column: &str, value: &str) -> Self {
        self.values.push((column.to_owned(), value.to_owned()));
        self
    }

    /// Reads the file's header as the column. An empty column puts the header aside.
    #[must_use]
    pub fn map(mut self, header: &str, column: &str) -> Self {
        self.renames.push((header.to_owned(), column.to_owned()));
        self
    }
}

/// A column as an option or the `Defaults` sheet names it. The error is the rest of a sentence about the name.
pub(super) fn named_column(name: &str) -> Result<Header, String> {
    match header::identify(name, None) {
        Match::Known(header) => Ok(header),
        Match::BadUnit(_, fault) => Err(fault.1),
        Match::Near(field) => Err(format!("is no column. Did you mean {field}?")),
        Match::Misplaced(advice) => Err(advice),
        Match::Unknown => Err("is no column. `pmnscreen columns` lists them.".to_owned()),
    }
}

/// Matches headers, with `--map` applied.
pub(super) struct Matcher {
    /// Each header as given and squashed, with its target. `None` puts it aside.
    renames: Vec<(String, String, Option<Header>)>,
}

impl Matcher {
    pub fn new(options: &ReadOptions) -> Result<Self, Error> {
        let mut renames: Vec<(String, String, Option<Header>)> = Vec::new();
        for (header, column) in &options.renames {
            let target = Some(column.trim()).filter(|column| !column.is_empty()).map(named_column).transpose();
            let target = target.map_err(|problem| Error::Option(format!("--map: {} {problem}", quoted(column))))?;
            if renames.iter().any(|(earlier, ..)| earlier == header.trim()) {
                return Err(Error::Option(format!("--map names {} twice. Keep one.", quoted(header))));
            }
            renames.push((header.trim().to_owned(), squash(header), target));
        }
        Ok(Self { renames })
    }

    /// The index of the `--map` that names the header.
    pub fn rename_of(&self, text: &str) -> Option<usize> {
        let loosely =
            || self.renames.iter().position(|(_, squashed, _)| !squashed.is_empty() && *squashed == squash(text));
        self.renames.iter().position(|(header, ..)| header == text.trim()).or_else(loosely)
    }

    pub fn renamed_headers(&self) -> impl Iterator<Item = &str> {
        self.renames.iter().map(|(header, ..)| header.as_str())
    }

    pub fn identify(&self, text: &str, group: Option<Activity>) -> Match {
        match self.rename_of(text) {
            Some(index) => self.renames[index].2.map_or(Match::Unknown, |target| header::mapped(text, target)),
            None => header::identify(text, group),
        }
    }
}
