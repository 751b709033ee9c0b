//! One validated input row, and the registry of the columns that it can hold.

#[macro_use]
pub(crate) mod preset;

pub(crate) mod cell;
pub(crate) mod choices;
pub(crate) mod column;
pub(crate) mod defaults;
pub(crate) mod message;
pub(crate) mod number_text;
mod registry;
pub(crate) mod units;

use std::sync::Arc;

use cell::{Cell, Place};
use column::Field;
use message::Message;
pub(crate) use registry::Column;

/// The version of the workbook layout that this program writes, and the newest that it reads.
pub(crate) const FORMAT_VERSION: u32 = 1;
/// The defined name under which a workbook records its format version.
pub(crate) const FORMAT_NAME: &str = "pmnscreen_format";
pub(crate) const MOST_CASES: usize = 100_000;
pub(crate) const CASES_SHEET: &str = "Cases";
pub(crate) const DEFAULTS_SHEET: &str = "Defaults";

/// One operation of one chemical: a row of the input.
#[derive(Clone, Debug, Default)]
pub struct Case {
    pub(crate) identity: Identity,
    /// The row on the sheet, counted from 0, if the case came from one.
    pub(crate) row: Option<u32>,
    /// The sheet column of each field, so that a message can name a blank cell too.
    pub(crate) positions: Arc<[(Field, u32)]>,
    pub(crate) givens: Vec<Given>,
    pub(crate) absences: Vec<(Field, Absence)>,
    pub(crate) messages: Vec<Message>,
    /// The row as a result's `Cases` sheet keeps it, a cell or a blank for each of that sheet's columns.
    pub(crate) cells: Vec<Option<Cell>>,
}

/// The file that a batch of cases came from.
#[derive(Debug)]
pub(crate) struct Provenance {
    pub file_name: String,
    /// Empty for a text file.
    pub sheet: String,
    pub checksum: String,
    /// About the file as a whole.
    pub messages: Vec<Message>,
}

impl Provenance {
    pub fn described(&self) -> String {
        let name: String = message::one_line(&self.file_name).collect();
        if self.sheet.is_empty() { name } else { format!("{name}, sheet {}", message::quoted(&self.sheet)) }
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Identity {
    pub case_id: String,
    pub operation: String,
    pub chemical: String,
    pub cas: String,
    /// The scenario's key; empty if the row names none that exists.
    pub scenario: &'static str,
}

/// A value that the user gave.
#[derive(Clone, Debug)]
pub(crate) struct Given {
    pub field: Field,
    pub entry: Entry,
    pub place: Place,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Entry {
    Amount(Amount),
    /// An index into the column's options.
    Choice(usize),
    /// A bit for each of the column's options.
    List(u32),
    Text(String),
}

/// A number in its column's unit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Amount {
    pub value: f64,
    pub side: Side,
    /// An air concentration in ppm, which only a molecular weight can convert.
    pub ppm: bool,
    /// The number and the unit as they were given, if they were converted.
    pub converted_from: Option<(f64, &'static str)>,
}

/// Where the true value lies, for an entry such as "<0.001".
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Side {
    At,
    Below,
    Above,
}

/// Why a cell that is not blank gave no value.
#[derive(Clone, Debug)]
pub(crate) enum Absence {
    Word(String),
    Faulty,
}

impl Case {
    pub(crate) fn position(&self, field: Field) -> Option<usize> {
        self.givens.iter().position(|given| given.field == field)
    }

    pub(crate) fn amount(&self, column: Column) -> Option<Amount> {
        match self.givens[self.position(column.into())?].entry {
            Entry::Amount(amount) => Some(amount),
            _ => None,
        }
    }

    pub(crate) fn absence(&self, column: Column) -> Option<&Absence> {
        self.absences.iter().find(|(field, _)| *field == column.into()).map(|(_, absence)| absence)
    }

    /// Whether the column is given, even if it can't be read.
    pub(crate) fn mentions(&self, column: Column) -> bool {
        self.position(column.into()).is_some() || self.is_faulty(column)
    }

    pub(crate) fn is_faulty(&self, column: Column) -> bool {
        matches!(self.absence(column), Some(Absence::Faulty))
    }

    pub(crate) fn whole_row(&self) -> Option<Place> {
        self.row.map(Place::Row)
    }

    /// Where the field's value came from, or else where it would go.
    pub(crate) fn place(&self, field: Field) -> Option<Place> {
        if let Some(index) = self.position(field) {
            return Some(self.givens[index].place);
        }
        let row = self.row?;
        let column = self.positions.iter().find(|(known, _)| *known == field);
        Some(column.map_or(Place::Row(row), |&(_, column)| Place::Cell { row, column }))
    }
}
