//! Shows about three significant digits at any size, while the cell keeps them all.
//!
//! A number format has room for three cases. Conditional formats give the rest, and unlike a format chosen for each
//! cell they still fit after a formula's result has changed.

use rust_xlsxwriter::{ConditionalFormatFormula, Format, Worksheet, XlsxError};

use crate::case::cell::Place;

pub(super) const FIGURE: &str = "[>=100]#,##0;[>=1]0.00;0.00E+00";

/// Each range of values, from and under, with its format.
const REFINEMENTS: [(&str, &str, &str); 4] = [
    ("-1E+300", "1E-300", "General"),
    ("0.001", "1", "[>=0.1]0.000;[>=0.01]0.0000;0.00000"),
    ("10", "100", "0.0"),
    ("1E+6", "1E+300", "0.00E+00"),
];

pub(super) fn refine(sheet: &mut Worksheet, columns: &[u16], first_row: u32, last_row: u32) -> Result<(), XlsxError> {
    let Some(&first_column) = columns.first() else { return Ok(()) };
    let cell = |row, column: u16| Place::Cell { row, column: column.into() };
    let runs = columns.chunk_by(|left, right| left + 1 == *right);
    let ranges: Vec<_> =
        runs.map(|run| format!("{}:{}", cell(first_row, run[0]), cell(last_row, run[run.len() - 1]))).collect();
    let corner = cell(first_row, first_column);
    for (from, under, code) in REFINEMENTS {
        let rule =
            ConditionalFormatFormula::new().set_rule(format!("=AND({corner}>={from},{corner}<{under})").as_str());
        let rule = rule.set_format(Format::new().set_num_format(code)).set_multi_range(ranges.join(" "));
        sheet.add_conditional_format(first_row, first_column, last_row, first_column, &rule)?;
    }
    Ok(())
}
