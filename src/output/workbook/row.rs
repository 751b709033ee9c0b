//! Writes the cells of one row, from left to right.

use rust_xlsxwriter::{Formula, Worksheet, XlsxError};

use super::heading::Style;
use crate::case::Identity;
use crate::case::number_text::Exact;
use crate::case::preset::Bounds;
use crate::output::style;

/// About what a number takes in a column of text.
const NUMBER_LENGTH: usize = 10;

pub(super) struct Row<'a> {
    sheet: &'a mut Worksheet,
    longest: &'a mut [usize],
    /// Counted from 0, which is the header.
    pub index: u32,
    pub column: u16,
    failure: Option<XlsxError>,
}

impl<'a> Row<'a> {
    pub fn new(sheet: &'a mut Worksheet, longest: &'a mut [usize], index: u32) -> Self {
        Self { sheet, longest, index, column: 0, failure: None }
    }

    /// The first failure, if there was one.
    pub fn finish(self) -> Result<(), XlsxError> {
        self.failure.map_or(Ok(()), Err)
    }

    fn write(
        &mut self,
        length: usize,
        write: impl FnOnce(&mut Worksheet, u32, u16) -> Result<&mut Worksheet, XlsxError>,
    ) -> &mut Self {
        if let Err(error) = write(self.sheet, self.index, self.column) {
            self.failure.get_or_insert(error);
        }
        let longest = &mut self.longest[usize::from(self.column)];
        *longest = length.max(*longest);
        self.skip(1)
    }

    pub fn skip(&mut self, columns: u16) -> &mut Self {
        self.column += columns;
        self
    }

    pub fn text(&mut self, text: &str) -> &mut Self {
        if text.is_empty() {
            self.skip(1)
        } else {
            self.write(text.len(), |sheet, row, column| sheet.write_string(row, column, text))
        }
    }

    /// LibreOffice does not fit a row to its wrapped text by itself.
    pub fn wrapped(&mut self, text: &str, width: f64) -> &mut Self {
        let height = style::LINE_POINTS * style::lines(text, width).min(25) as f64;
        self.write(text.len(), |sheet, row, column| sheet.set_row_height(row, height)?.write_string(row, column, text))
    }

    pub fn number(&mut self, number: impl Into<Option<f64>>) -> &mut Self {
        match number.into() {
            Some(number) => self.write(NUMBER_LENGTH, |sheet, row, column| sheet.write_number(row, column, number)),
            None => self.skip(1),
        }
    }

    pub fn bounds(&mut self, bounds: impl Into<Option<Bounds>>) -> &mut Self {
        let bounds = bounds.into();
        self.number(bounds.map(|bounds| bounds.typical)).number(bounds.map(|bounds| bounds.high))
    }

    pub fn styled(&mut self, number: f64, style: Style) -> &mut Self {
        self.write(NUMBER_LENGTH, |sheet, row, column| {
            sheet.write_number_with_format(row, column, number, &style.format())
        })
    }

    /// The value is saved too, for Protected View and for readers that don't calculate.
    pub fn formula(&mut self, formula: &str, value: f64) -> &mut Self {
        self.write(NUMBER_LENGTH, |sheet, row, column| {
            sheet.write_formula(row, column, Formula::new(formula).set_result(Exact(value).to_string()))
        })
    }

    pub fn identity(&mut self, identity: &Identity) -> &mut Self {
        self.text(&identity.case_id).text(&identity.operation)
    }
}
