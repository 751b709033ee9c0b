//! A sheet that is one table, written a row at a time in constant memory.
//!
//! Such a sheet drops a write to an earlier row, so this type offers no way to go back.

use std::ops::Range;
use std::sync::{Mutex, PoisonError};

use rust_xlsxwriter::{Color, ConditionalFormatFormula, DataValidation, Format, Workbook, Worksheet, XlsxError};

use super::heading::{Heading, Style};
use super::numbers;
use super::row::Row;
use crate::case::cell::ColumnLetters;
use crate::output::style;

/// Excel's limit, less the header.
const MOST_ROWS: u32 = 1_048_575;
/// The characters across a printed page, at the smallest size that still reads well.
const WIDTH_OF_A_PAGE: f64 = 260.0;

/// The workbook that the sheets belong to.
pub(super) struct Book {
    pub workbook: Mutex<Workbook>,
    most_rows: u32,
}

impl Book {
    pub fn new() -> Result<Self, XlsxError> {
        Self::with_most_rows(MOST_ROWS)
    }

    fn with_most_rows(most_rows: u32) -> Result<Self, XlsxError> {
        let mut workbook = style::workbook("pmnscreen results")?;
        workbook.set_zip_compression_level(2);
        // Formats are numbered as they are first used, which threads would do in any order. A spare sheet goes first.
        let mut spare = workbook.new_worksheet_with_constant_memory()?;
        let formats = Style::ALL.map(Style::format).into_iter().chain([style::NAVY, style::SLATE].map(style::header));
        for (column, format) in (0..).zip(formats) {
            spare.write_blank(0, column, &format)?;
        }
        Ok(Self { workbook: Mutex::new(workbook), most_rows })
    }
}

/// A cell in a column that holds a text gets a format, and so may the cells to its left.
pub(super) struct Highlight {
    pub header: &'static str,
    pub containing: &'static str,
    pub format: Format,
    pub from_column_a: bool,
}

impl Highlight {
    fn add_to(&self, sheet: &mut Worksheet, headings: &[Heading], last_row: u32) -> Result<(), XlsxError> {
        let Some(column) = headings.iter().position(|heading| heading.text == self.header) else { return Ok(()) };
        let rule = format!("=ISNUMBER(SEARCH(\"{}\",${}2))", self.containing, ColumnLetters(column as u32));
        let rule = ConditionalFormatFormula::new().set_rule(rule.as_str()).set_format(&self.format);
        let first = if self.from_column_a { 0 } else { column as u16 };
        sheet.add_conditional_format(1, first, last_row, column as u16, &rule).map(drop)
    }
}

pub(super) struct Table {
    pub name: String,
    /// For the contents on `Overview`.
    pub description: String,
    pub headings: Vec<Heading>,
    pub tab: Color,
    pub highlights: Vec<Highlight>,
    pub rows: u64,
    /// Each with its number of rows. A table goes on to another sheet at Excel's limit.
    pages: Vec<(Worksheet, u32)>,
    /// The length of each column's longest cell, and 0 for an empty column.
    longest: Vec<usize>,
}

impl Table {
    pub fn new(name: impl Into<String>, description: impl Into<String>, mut headings: Vec<Heading>) -> Self {
        for index in 1..headings.len() {
            if headings[index].style == Style::Text
                && !matches!(headings[index - 1].style, Style::Text | Style::Indented)
            {
                headings[index].style = Style::Indented;
            }
        }

        let longest = vec![0; headings.len()];
        let (name, description) = (name.into(), description.into());
        Self {
            name,
            description,
            headings,
            tab: style::SLATE,
            highlights: Vec::new(),
            rows: 0,
            pages: Vec::new(),
            longest,
        }
    }

    /// Starts a sheet, so that even a table with no rows has one.
    pub fn add_page(&mut self, book: &Book) -> Result<(), XlsxError> {
        let mut sheet =
            book.workbook.lock().unwrap_or_else(PoisonError::into_inner).new_worksheet_with_constant_memory()?;
        let number = self.pages.len() + 1;
        sheet.set_name(if number == 1 { self.name.clone() } else { format!("{} {number}", self.name) })?;
        let lines =
            self.headings.iter().map(|heading| style::lines(&heading.text, heading.width + 2.0)).max().unwrap_or(1);
        // The last line is left to the filter buttons.
        sheet.set_row_height(0, style::LINE_POINTS * (lines.min(6) + 1) as f64)?;
        for (column, heading) in (0..).zip(&self.headings) {
            if heading.style != Style::Text {
                sheet.set_column_format(column, &heading.style.format())?;
            }
            let fill = if heading.is_input { style::SLATE } else { style::NAVY };
            sheet.write_string_with_format(0, column, &heading.text, &style::header(fill))?;
        }
        self.pages.push((sheet, 0));
        Ok(())
    }

    /// Adds a row, whose cells `fill` writes.
    pub fn add(&mut self, book: &Book, fill: impl FnOnce(&mut Row)) -> Result<(), XlsxError> {
        if self.pages.last().is_none_or(|&(_, rows)| rows == book.most_rows) {
            self.add_page(book)?;
        }
        let last = self.pages.len() - 1;
        let (sheet, rows) = &mut self.pages[last];
        *rows += 1;
        self.rows += 1;
        let mut row = Row::new(sheet, &mut self.longest, *rows);
        fill(&mut row);
        row.finish()
    }

    /// The sheets, each with its number of rows.
    pub fn finish(&mut self) -> Result<Vec<(Worksheet, u32)>, XlsxError> {
        let mut pages = std::mem::take(&mut self.pages);
        let last_column = self.headings.len() as u16 - 1;
        let widths: Vec<_> =
            self.headings.iter().zip(&self.longest).map(|(heading, &longest)| heading.fitted_width(longest)).collect();
        let figures: Vec<u16> = (0..)
            .zip(&self.headings)
            .filter(|(_, heading)| heading.style == Style::Figure)
            .map(|(column, _)| column)
            .collect();
        for (sheet, rows) in &mut pages {
            let last_row = (*rows).max(1);
            sheet.set_tab_color(self.tab).set_freeze_panes(1, 1)?.autofilter(0, 0, last_row, last_column)?;
            sheet.set_repeat_rows(0, 0)?.set_repeat_columns(0, 0)?.set_print_gridlines(true);
            style::set_up_printing(sheet, (widths.iter().flatten().sum::<f64>() / WIDTH_OF_A_PAGE).ceil() as u16);
            for (column, (width, heading)) in (0..).zip(widths.iter().zip(&self.headings)) {
                sheet.set_column_width(column, width.unwrap_or(heading.width))?;
                if width.is_none() {
                    sheet.set_column_hidden(column)?;
                }
            }
            self.highlights.iter().try_for_each(|highlight| highlight.add_to(sheet, &self.headings, last_row))?;
            numbers::refine(sheet, &figures, 1, last_row)?;
        }
        Ok(pages)
    }

    /// Shows a hint when one of the columns' cells is selected.
    pub fn hint(&mut self, columns: Range<u16>, validation: &DataValidation) -> Result<(), XlsxError> {
        self.pages.iter_mut().try_for_each(|(sheet, rows)| {
            sheet.add_data_validation(1, columns.start, *rows, columns.end - 1, validation).map(drop)
        })
    }
}

#[cfg(test)]
mod tests {
    use calamine::{DataType, Reader, Xlsx};

    use super::*;

    #[test]
    fn a_table_goes_on_to_another_sheet_at_the_row_limit_and_loses_no_row() {
        let book = Book::with_most_rows(3).unwrap();
        let mut table = Table::new("Inputs", "", vec![Heading::number("Count", "", Style::Count)]);
        for number in 1..=7 {
            table.add(&book, |row| _ = row.number(f64::from(number))).unwrap();
        }
        let pages = table.finish().unwrap();
        let mut workbook = book.workbook.into_inner().unwrap();
        pages.into_iter().for_each(|(sheet, _)| workbook.push_worksheet(sheet));

        let mut read = Xlsx::new(std::io::Cursor::new(workbook.save_to_buffer().unwrap())).unwrap();
        let numbers = |(name, range): (String, calamine::Range<calamine::Data>)| {
            assert_eq!(range[(0, 0)], "Count");
            (name, range.rows().skip(1).map(|row| row[0].as_i64().unwrap()).collect::<Vec<_>>())
        };
        let found: Vec<_> = read.worksheets().into_iter().map(numbers).collect();
        assert_eq!(
            found,
            [("Inputs".into(), vec![1, 2, 3]), ("Inputs 2".into(), vec![4, 5, 6]), ("Inputs 3".into(), vec![7])]
        );
    }
}
