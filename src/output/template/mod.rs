//! The input workbook, generated from the column registry.

mod cases;
mod pages;

use std::path::Path;

use rust_xlsxwriter::XlsxError;

use super::{Destination, style};
use crate::Error;

const SCREENING_LIST: &str = include_str!("../../../samples/screening-list.csv");

/// Writes the blank input workbook.
///
/// # Errors
///
/// [`Error::Output`] if the file exists already, since it may have been filled in, or can't be written.
pub fn write_template(path: impl AsRef<Path>) -> Result<(), Error> {
    write(path.as_ref(), "")
}

/// Writes the input workbook, filled in with a screening list of real chemicals.
///
/// # Errors
///
/// As [`write_template`].
pub fn write_sample(path: impl AsRef<Path>) -> Result<(), Error> {
    write(path.as_ref(), SCREENING_LIST)
}

fn write(path: &Path, cases_csv: &str) -> Result<(), Error> {
    let destination = Destination::new(path, None)?;
    if !path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("xlsx")) {
        return Err(destination.failure("A template is a workbook. Give a name that ends in .xlsx."));
    }
    if path.exists() {
        return Err(
            destination.failure("It exists already, and may be filled in. Delete it, or choose another name with -o.")
        );
    }
    destination.write(|writer| std::io::Write::write_all(writer, &bytes(cases_csv).map_err(std::io::Error::other)?))
}

/// `cases_csv` has column keys as its header, or is empty.
pub(crate) fn bytes(cases_csv: &str) -> Result<Vec<u8>, XlsxError> {
    let mut reader = csv::ReaderBuilder::new().has_headers(false).from_reader(cases_csv.as_bytes());
    let records: Result<Vec<_>, _> = reader.records().collect();
    let records = records.map_err(|error| XlsxError::CustomError(error.to_string()))?;
    let mut workbook = style::workbook("pmnscreen cases")?;
    // The workbook opens on the start page. `Cases` comes first, since that is the sheet that converters and pandas take.
    for sheet in [
        cases::sheet(&records)?,
        pages::start(!records.is_empty())?,
        pages::defaults()?,
        pages::columns()?,
        pages::lists()?,
    ] {
        workbook.push_worksheet(sheet);
    }
    workbook.save_to_buffer()
}
