//! Reads one cell as a value of its column.

mod amount;
mod cas;
mod choice;
pub(super) mod numeral;
pub(super) mod remarks;
pub(super) mod unit;
pub(super) mod words;

use crate::case::cell::{Cell, UNSAVED_FORMULA, is_invisible};
use crate::case::column::Kind;
use crate::case::message::{Code, quoted};
use crate::case::units::Unit;
use crate::case::{Column, Entry};

/// Longer names would leave no room in a result cell that quotes them.
const MOST_NAME_CHARACTERS: usize = 2000;
/// Marks a cell in a result workbook that was refused for where it stood, so that it is refused there too.
pub(super) const AMBIGUOUS: &str = "#AMBIGUOUS!";
pub(super) const MALFORMED: &str = "#MALFORMED_ROW!";

/// What a cell's reading depends on beside the cell.
#[derive(Clone, Copy, Default)]
pub(super) struct Context {
    pub header_unit: Option<&'static Unit>,
    /// Set where the file leaves open whether "1,500" and "1.500" are thousands.
    pub separators_unsettled: bool,
}

#[derive(Debug)]
pub(super) struct Reading {
    /// `None` for a word that means "missing".
    pub entry: Option<Entry>,
    /// The temperature in C that the cell says it was measured at.
    pub at_c: Option<f64>,
    /// The rest of a sentence that starts with the column and the cell's text.
    pub notes: Vec<(Code, String)>,
    /// A number in text with nothing else, before any conversion.
    pub bare_number: Option<f64>,
}

/// A code, and the rest of a sentence that starts with the column and the cell's text.
#[derive(Debug)]
pub(super) struct Fault(pub Code, pub String);

impl Fault {
    fn invalid(text: impl Into<String>) -> Self {
        Self(Code::InvalidValue, text.into())
    }

    fn ambiguous(text: impl Into<String>) -> Self {
        Self(Code::AmbiguousValue, text.into())
    }
}

impl Reading {
    fn of(entry: impl Into<Option<Entry>>) -> Self {
        Self { entry: entry.into(), at_c: None, notes: Vec::new(), bare_number: None }
    }

    fn noting(mut self, code: Code, text: impl Into<String>) -> Self {
        self.notes.push((code, text.into()));
        self
    }
}

pub(super) fn sentence(subject: impl std::fmt::Display, cell: &Cell, rest: &str) -> String {
    match cell {
        Cell::UnsavedFormula => format!("{subject} {rest}"),
        _ => format!("{subject} {} {rest}", quoted(cell.to_string().trim_matches(is_invisible))),
    }
}

pub(super) fn read(column: Column, cell: &Cell, context: Context) -> Result<Reading, Fault> {
    let kind = &column.spec().kind;
    if let (Kind::Number(measure), Cell::Number(_) | Cell::Percent(_) | Cell::NumberOrPercent(_)) = (kind, cell) {
        return amount::from_number(measure, cell, context);
    }
    let shown = cell.to_string();
    let text = shown.trim_matches(is_invisible);
    refuse_spreadsheet_error(text, matches!(kind, Kind::Text))?;
    let is_option = || matches!(kind, Kind::Choice(options) if choice::exact(options, text).is_some());
    if words::means_missing(text) && !is_option() && (!matches!(kind, Kind::Text) || column == Column::Chemical) {
        return Ok(Reading::of(None));
    }
    match kind {
        Kind::Text | Kind::Cas if text.chars().count() > MOST_NAME_CHARACTERS => {
            Err(Fault::invalid("is over 2,000 characters long. Shorten it."))
        }
        Kind::Text => Ok(Reading::of(Entry::Text(text.to_owned()))),
        Kind::Cas => Ok(cas::read(text)),
        Kind::Scenario => choice::scenario(text),
        Kind::Number(_) if matches!(cell, Cell::Date { .. }) => Err(Fault::invalid(
            "is a date: Excel makes one of a range such as 1-5. Format the cell as text or a number, and type it again.",
        )),
        Kind::Number(measure) => amount::from_text(column, measure, text, context),
        Kind::Choice(options) => choice::one(column, options, text),
        Kind::List(options) => choice::several(options, text),
    }
}

/// A name may start with "#", as "#2 fuel oil" does, so there only the known errors count.
fn refuse_spreadsheet_error(text: &str, is_name: bool) -> Result<(), Fault> {
    let looks_like_error =
        text.starts_with('#') && text == text.to_uppercase() && (text.ends_with(['!', '?']) || text == "#N/A");
    let problem = if text == UNSAVED_FORMULA {
        "is a formula with no saved value. Open the workbook in Excel, let it calculate, and save it."
    } else if text.starts_with(AMBIGUOUS) || text.starts_with(MALFORMED) {
        "was refused in the file that this workbook was made from. Correct it, and remove the mark."
    } else if looks_like_error || text.starts_with("Err:") || (text.starts_with('#') && !is_name) {
        "is a spreadsheet error, which is never taken as a blank. Correct its formula, or clear the cell."
    } else {
        return Ok(());
    };
    Err(Fault(Code::SpreadsheetError, problem.to_owned()))
}

#[cfg(test)]
mod tests;
