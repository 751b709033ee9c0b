//! The `Cases` sheet: the input as it was understood, which makes a result workbook a valid input.

use rust_xlsxwriter::{ExcelDateTime, XlsxError};

use super::Sheet;
use super::heading::{Heading, Style};
use super::table::{Book, Table};
use crate::assessment::Assessment;
use crate::case::CASES_SHEET;
use crate::case::cell::Cell;

pub(super) struct CaseSheet(Table);

impl CaseSheet {
    pub fn new(headers: Vec<String>) -> Self {
        let heading = |header: String| {
            let longest_word = header.split(' ').map(|word| word.chars().count()).max().unwrap_or(0) as f64;
            Heading::text(header, (longest_word * 1.2 + 3.0).clamp(17.0, 60.0))
        };
        let description =
            "The input rows, with --map, --set and the Defaults sheet applied. This workbook can be run again";
        Self(Table::new(CASES_SHEET, description, headers.into_iter().map(heading).collect()))
    }
}

impl Sheet for CaseSheet {
    fn add(&mut self, book: &Book, assessment: &Assessment) -> Result<(), XlsxError> {
        self.0.add(book, |row| {
            for cell in &assessment.case.cells {
                match *cell {
                    None => row.skip(1),
                    Some(Cell::Number(number) | Cell::NumberOrPercent(number)) if number.is_finite() => {
                        row.number(number)
                    }
                    Some(Cell::Percent(fraction)) if fraction.is_finite() => {
                        row.styled(fraction, Style::PercentAsGiven)
                    }
                    Some(Cell::Date { year, month, day })
                        if let Ok(date) = ExcelDateTime::from_ymd(year, month, day) =>
                    {
                        row.styled(date.to_excel(), Style::Date)
                    }
                    Some(ref other) => row.text(&other.to_string()),
                };
            }
        })
    }

    fn finish(&mut self, _: &Book) -> Result<Vec<&mut Table>, XlsxError> {
        Ok(vec![&mut self.0])
    }
}
