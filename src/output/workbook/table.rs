//! A sheet that is one table, written a row at a time in constant memory.
//!
//! Such a sheet drops a write to an earlier row, so this type offers no way to go back.

use std::sync::{Mutex, PoisonError};

use rust_xlsxwriter::{Color, ConditionalFormatFormula, Format, FormatAlign, Formula, Workbook, Worksheet, XlsxError};

use super::numbers;
use crate::case::Identity;
use crate::case::number_text::Exact;
use crate::case::preset::Bounds;
use crate::output::style;

/// Excel's limit, less the header.
const MOST_ROWS: u32 = 1_048_575;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Style {
    Text,
    /// Text that follows a number, and would touch it.
    Indented,
    Wrapped,
    /// About three significant digits.
    Figure,
    Count,
    Percent,
    /// As Excel shows any number, flush right.
    General,
    /// For single cells among others: a percentage or a date as it was in the input.
    PercentAsGiven,
    Date,
}

impl Style {
    const ALL: [Self; 9] = [
        Self::Text,
        Self::Indented,
        Self::Wrapped,
        Self::Figure,
        Self::Count,
        Self::Percent,
        Self::General,
        Self::PercentAsGiven,
        Self::Date,
    ];

    pub fn format(self) -> Format {
        let format = Format::new();
        match self {
            Self::Text => format,
            Self::Indented => format.set_indent(1),
            Self::Wrapped => format.set_text_wrap(),
            Self::Figure => format.set_num_format(numbers::FIGURE),
            Self::Count => format.set_num_format("#,##0"),
            Self::Percent => format.set_num_format("[>=1000]0.00E+00;[>=0.1]0.0%;0.00%"),
            Self::General => format.set_align(FormatAlign::Right),
            Self::PercentAsGiven => format.set_num_format("0.0###%"),
            Self::Date => format.set_num_format("yyyy-mm-dd"),
        }
    }
}

pub(super) struct Heading {
    pub text: String,
    width: f64,
    style: Style,
    is_input: bool,
    hides_if_empty: bool,
}

impl Heading {
    pub fn text(text: impl Into<String>, width: f64) -> Self {
        Self { text: text.into(), width, style: Style::Text, is_input: false, hides_if_empty: false }
    }

    /// As wide as its longest word, with room for the filter button.
    pub fn number(label: &str, unit: &str, style: Style) -> Self {
        let text = if unit.is_empty() { label.to_owned() } else { format!("{label} ({unit})") };
        let longest = text.split(' ').map(str::len).max().unwrap_or(0);
        Self { style, ..Self::text(text, (longest as f64 + 3.0).max(12.0)) }
    }

    pub fn bounds(label: &str, unit: &str) -> [Self; 2] {
        ["typical", "high"].map(|bound| Self::number(&format!("{label}, {bound}"), unit, Style::Figure))
    }

    pub fn styled(self, style: Style) -> Self {
        Self { style, ..self }
    }

    /// A model's input, which has a header of another color than the results.
    pub fn input(self) -> Self {
        Self { is_input: true, ..self }
    }

    pub fn optional(self) -> Self {
        Self { hides_if_empty: true, ..self }
    }

    pub fn identity() -> Vec<Self> {
        vec![Self::text("Case ID", 26.0), Self::text("Operation", 22.0)]
    }

    pub fn identity_and_group() -> Vec<Self> {
        Self::identity().into_iter().chain([Self::text("Site group", 9.0)]).collect()
    }
}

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

/// Rows whose cell in a column holds a text get a format, or only that cell does.
pub(super) struct Highlight {
    pub header: &'static str,
    pub containing: &'static str,
    pub format: Format,
    pub whole_row: bool,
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
    used: Vec<bool>,
}

impl Table {
    pub fn new(name: impl Into<String>, description: impl Into<String>, mut headings: Vec<Heading>) -> Self {
        for index in 1..headings.len() {
            if headings[index].style == Style::Text
                && !matches!(headings[index - 1].style, Style::Text | Style::Indented)
            {
                headings[index].style = Style::Indented;
                headings[index].width += 2.0;
            }
        }

        let used = vec![false; headings.len()];
        let (name, description) = (name.into(), description.into());
        Self {
            name,
            description,
            headings,
            tab: style::SLATE,
            highlights: Vec::new(),
            rows: 0,
            pages: Vec::new(),
            used,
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
            sheet.set_column_width(column, heading.width)?.write_string_with_format(
                0,
                column,
                &heading.text,
                &style::header(fill),
            )?;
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
        let mut row = Row { sheet, used: &mut self.used, index: *rows, column: 0, failure: None };
        fill(&mut row);
        row.failure.map_or(Ok(()), Err)
    }

    /// The sheets, each with its number of rows.
    pub fn finish(&mut self) -> Result<Vec<(Worksheet, u32)>, XlsxError> {
        let mut pages = std::mem::take(&mut self.pages);
        let last_column = self.headings.len() as u16 - 1;
        let columns = || (0..).zip(self.headings.iter().zip(&self.used));
        let shown_width: f64 = columns()
            .filter(|(_, (heading, used))| **used || !heading.hides_if_empty)
            .map(|(_, (heading, _))| heading.width)
            .sum();
        for (sheet, rows) in &mut pages {
            let last_row = (*rows).max(1);
            sheet.set_tab_color(self.tab).set_freeze_panes(1, 1)?.autofilter(0, 0, last_row, last_column)?;
            sheet.set_repeat_rows(0, 0)?.set_repeat_columns(0, 0)?.set_print_gridlines(true);
            style::set_up_printing(sheet, (shown_width / 250.0).ceil() as u16);
            for (column, _) in columns().filter(|(_, (heading, used))| heading.hides_if_empty && !**used) {
                sheet.set_column_hidden(column)?;
            }
            for highlight in &self.highlights {
                let Some(column) = self.headings.iter().position(|heading| heading.text == highlight.header) else {
                    continue;
                };
                let letters = crate::case::cell::ColumnLetters(column as u32);
                let rule = format!("=ISNUMBER(SEARCH(\"{}\",${letters}2))", highlight.containing);
                let (first, last) =
                    if highlight.whole_row { (0, column as u16) } else { (column as u16, column as u16) };
                sheet.add_conditional_format(
                    1,
                    first,
                    last_row,
                    last,
                    &ConditionalFormatFormula::new().set_rule(rule.as_str()).set_format(&highlight.format),
                )?;
            }
            let figures: Vec<u16> = columns()
                .filter(|(_, (heading, _))| heading.style == Style::Figure)
                .map(|(column, _)| column)
                .collect();
            numbers::refine(sheet, &figures, 1, last_row)?;
        }
        Ok(pages)
    }

    /// Shows a hint when one of the columns' cells is selected.
    pub fn hint(
        &mut self,
        columns: std::ops::Range<u16>,
        validation: &rust_xlsxwriter::DataValidation,
    ) -> Result<(), XlsxError> {
        self.pages.iter_mut().try_for_each(|(sheet, rows)| {
            sheet.add_data_validation(1, columns.start, *rows, columns.end - 1, validation).map(drop)
        })
    }
}

/// Writes the cells of one row, from left to right.
pub(super) struct Row<'a> {
    sheet: &'a mut Worksheet,
    used: &'a mut [bool],
    /// Counted from 0, which is the header.
    pub index: u32,
    pub column: u16,
    failure: Option<XlsxError>,
}

impl Row<'_> {
    fn write(
        &mut self,
        write: impl FnOnce(&mut Worksheet, u32, u16) -> Result<&mut Worksheet, XlsxError>,
    ) -> &mut Self {
        if let Err(error) = write(self.sheet, self.index, self.column) {
            self.failure.get_or_insert(error);
        }
        self.used[usize::from(self.column)] = true;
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
            self.write(|sheet, row, column| sheet.write_string(row, column, text))
        }
    }

    /// LibreOffice does not fit a row to its wrapped text by itself.
    pub fn wrapped(&mut self, text: &str, width: f64) -> &mut Self {
        let height = style::LINE_POINTS * style::lines(text, width).min(25) as f64;
        self.write(|sheet, row, column| sheet.set_row_height(row, height)?.write_string(row, column, text))
    }

    pub fn number(&mut self, number: impl Into<Option<f64>>) -> &mut Self {
        match number.into() {
            Some(number) => self.write(|sheet, row, column| sheet.write_number(row, column, number)),
            None => self.skip(1),
        }
    }

    pub fn bounds(&mut self, bounds: impl Into<Option<Bounds>>) -> &mut Self {
        let bounds = bounds.into();
        self.number(bounds.map(|bounds| bounds.typical)).number(bounds.map(|bounds| bounds.high))
    }

    pub fn styled(&mut self, number: f64, style: Style) -> &mut Self {
        self.write(|sheet, row, column| sheet.write_number_with_format(row, column, number, &style.format()))
    }

    /// The value is saved too, for Protected View and for readers that don't calculate.
    pub fn formula(&mut self, formula: &str, value: f64) -> &mut Self {
        self.write(|sheet, row, column| {
            sheet.write_formula(row, column, Formula::new(formula).set_result(Exact(value).to_string()))
        })
    }

    pub fn identity(&mut self, identity: &Identity) -> &mut Self {
        self.text(&identity.case_id).text(&identity.operation)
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
