//! The look that the result workbook and the template share.

use rust_xlsxwriter::{
    Color, DocProperties, ExcelDateTime, Format, FormatAlign, FormatBorder, Workbook, Worksheet, XlsxError,
};

use super::PROGRAM;
use crate::case::{FORMAT_NAME, FORMAT_VERSION};

pub(super) const NAVY: Color = Color::RGB(0x1F3A5F);
pub(super) const SLATE: Color = Color::RGB(0x5B6B7F);
pub(super) const BLUE: Color = Color::RGB(0x2E75B6);
pub(super) const GREEN: Color = Color::RGB(0x3F7D4E);
pub(super) const ORANGE: Color = Color::RGB(0xD9822B);
pub(super) const PALE_ORANGE: Color = Color::RGB(0xFDE9CF);
pub(super) const RED: Color = Color::RGB(0x9C0006);
pub(super) const PALE_RED: Color = Color::RGB(0xFBD9D9);
pub(super) const LINE_POINTS: f64 = 15.0;

pub(super) fn header(fill: Color) -> Format {
    let format = Format::new().set_bold().set_font_color(Color::White).set_background_color(fill);
    format
        .set_text_wrap()
        .set_align(FormatAlign::Top)
        .set_border_right(FormatBorder::Thin)
        .set_border_right_color(Color::White)
}

pub(super) fn title() -> Format {
    Format::new().set_bold().set_font_size(18).set_font_color(NAVY)
}

pub(super) fn heading() -> Format {
    Format::new().set_bold().set_font_size(13).set_font_color(NAVY)
}

pub(super) fn wrapped() -> Format {
    Format::new().set_text_wrap().set_align(FormatAlign::Top)
}

/// The lines that a text takes in a column of that width, a little on the safe side.
pub(super) fn lines(text: &str, width: f64) -> usize {
    let (mut lines, mut used) = (1, 0.0);
    for length in text.split(' ').map(|word| word.chars().count() as f64 + 1.0) {
        if used > 0.0 && used + length > width {
            (lines, used) = (lines + 1, 0.0);
        }
        used += length;
    }
    lines
}

/// A workbook that records its format version. Its date is fixed, so that the same input gives the same bytes.
pub(super) fn workbook(title: &str) -> Result<Workbook, XlsxError> {
    let mut workbook = Workbook::new();
    let date = ExcelDateTime::from_ymd(2000, 1, 1)?;
    workbook.set_properties(&DocProperties::new().set_title(title).set_author(PROGRAM).set_creation_datetime(&date));
    workbook.define_name(FORMAT_NAME, &format!("={FORMAT_VERSION}"))?;
    Ok(workbook)
}

/// Landscape, on the given number of pages across.
pub(super) fn set_up_printing(sheet: &mut Worksheet, pages_across: u16) {
    sheet.set_landscape().set_print_fit_to_pages(pages_across, 0).set_margins(0.4, 0.4, 0.5, 0.6, 0.3, 0.3);
    sheet.set_footer("&L&F, &A&RPage &P of &N");
}

/// A sheet of prose and small tables, written from the top down.
pub(super) struct Page {
    pub sheet: Worksheet,
    pub row: u32,
    widths: &'static [f64],
}

impl Page {
    pub fn new(name: &str, widths: &'static [f64]) -> Result<Self, XlsxError> {
        let mut sheet = Worksheet::new();
        sheet.set_name(name)?.set_screen_gridlines(false);
        set_up_printing(&mut sheet, 1);
        for (column, &width) in (0..).zip(widths) {
            sheet.set_column_width(column, width)?;
        }
        Ok(Self { sheet, row: 0, widths })
    }

    pub fn line(&mut self, text: &str, format: &Format) -> Result<&mut Self, XlsxError> {
        self.sheet.write_string_with_format(self.row, 0, text, format)?;
        self.row += 1;
        Ok(self)
    }

    pub fn heading(&mut self, text: &str) -> Result<&mut Self, XlsxError> {
        self.row += 1;
        self.line(text, &heading())
    }

    /// Text across all the columns.
    pub fn paragraph(&mut self, text: &str) -> Result<&mut Self, XlsxError> {
        self.sheet.merge_range(self.row, 0, self.row, self.widths.len() as u16 - 1, text, &wrapped())?;
        self.end_row(lines(text, self.widths.iter().sum()))
    }

    /// A cell for each column, with the row as tall as the longest needs.
    pub fn cells(&mut self, texts: &[&str], format: &Format) -> Result<&mut Self, XlsxError> {
        for (column, text) in (0..).zip(texts) {
            self.sheet.write_string_with_format(self.row, column, *text, format)?;
        }
        self.end_row(texts.iter().zip(self.widths).map(|(text, &width)| lines(text, width)).max().unwrap_or(1))
    }

    fn end_row(&mut self, lines: usize) -> Result<&mut Self, XlsxError> {
        self.sheet.set_row_height(self.row, LINE_POINTS * lines.min(25) as f64 + 1.0)?;
        self.row += 1;
        Ok(self)
    }
}
