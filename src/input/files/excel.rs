//! Excel's three formats, through calamine. The zipped ones are streamed, so a far-off cell costs nothing.

use std::io::{Read, Seek};

use calamine::{Data, DataRef, Dimensions, Reader, SheetType, SheetVisible, Xls, XlsError, XlsOptions, Xlsb, Xlsx};

use super::grid::{Extent, Grid, Row};
use super::{Book, Sheet, Source, damaged, iso_date, protected};
use crate::case::FORMAT_NAME;
use crate::case::cell::Cell;

/// calamine holds an xls sheet as a full rectangle.
const MOST_XLS_CELLS: usize = 10_000_000;

enum Excel {
    /// With whether its writer left the formulas for Excel to calculate. Such writers save a 0 for each.
    Xlsx(Box<Xlsx<Source>>, bool),
    Xlsb(Box<Xlsb<Source>>),
    Xls(Box<Xls<Source>>),
}

pub(super) fn open_xlsx(source: Source, never_calculated: bool) -> Result<Box<dyn Book>, String> {
    Ok(Box::new(Excel::Xlsx(Box::new(Xlsx::new(source).map_err(damaged)?), never_calculated)))
}

pub(super) fn open_xlsb(source: Source) -> Result<Box<dyn Book>, String> {
    Ok(Box::new(Excel::Xlsb(Box::new(Xlsb::new(source).map_err(damaged)?))))
}

/// An encrypted xlsx has the same outer form as an xls.
pub(super) fn open_xls(mut source: Source) -> Result<Box<dyn Book>, String> {
    let mut bytes = Vec::new();
    source.read_to_end(&mut bytes).and_then(|_| source.rewind()).map_err(damaged)?;
    let holds = |stream: &str| {
        let name: Vec<u8> = stream.encode_utf16().flat_map(u16::to_le_bytes).collect();
        bytes.windows(name.len()).any(|window| window == name)
    };
    if holds("EncryptedPackage") {
        return Err(protected());
    }
    let mut options = XlsOptions::default();
    options.max_cells = MOST_XLS_CELLS;
    match Xls::new_with_options(source, options) {
        Ok(book) => Ok(Box::new(Excel::Xls(Box::new(book)))),
        Err(XlsError::Password) => Err(protected()),
        Err(XlsError::CellLimitExceeded { .. }) => {
            Err("Its sheets span over 10 million cells, which is the limit for xls. Delete far-off cells, or save it as xlsx.".to_owned())
        }
        Err(_) if holds("WordDocument") => Err("It is a Word document. Give a workbook or a CSV file.".to_owned()),
        Err(error) => Err(damaged(error)),
    }
}

impl Book for Excel {
    fn sheets(&self) -> Vec<Sheet> {
        let sheets = match self {
            Self::Xlsx(book, _) => book.sheets_metadata(),
            Self::Xlsb(book) => book.sheets_metadata(),
            Self::Xls(book) => book.sheets_metadata(),
        };
        let worksheets = sheets.iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
        worksheets
            .map(|sheet| Sheet { name: sheet.name.clone(), hidden: sheet.visible != SheetVisible::Visible })
            .collect()
    }

    fn read(&mut self, sheet: &str, extent: Extent) -> Result<Vec<Row>, String> {
        let mut grid = Grid::new(extent);
        let whole = extent == Extent::Whole;
        let mut merges: Vec<Dimensions> = Vec::new();
        match self {
            Self::Xlsx(book, never_calculated) => {
                if read_xlsx(book, sheet, &mut grid)? && whole {
                    mark_unsaved_formulas(book, sheet, &mut grid, *never_calculated)?;
                }
                if whole {
                    merges = book.merge_cells_by_sheet_name(sheet).map_err(damaged)?;
                }
            }
            Self::Xlsb(book) => {
                let mut cells = book.worksheet_cells_reader(sheet).map_err(damaged)?;
                while let Some(found) = cells.next_cell().map_err(damaged)?.filter(|_| !grid.is_full()) {
                    let (row, column) = found.get_position();
                    grid.put(row, column, cell(found.get_value().clone().into(), Cell::NumberOrPercent))?;
                }
                drop(cells);
                if whole {
                    merges = book.merge_cells_by_sheet_name(sheet).map_err(damaged)?;
                }
            }
            Self::Xls(book) => {
                let range = book.worksheet_range(sheet).map_err(damaged)?;
                let (top, left) = range.start().unwrap_or_default();
                for (row, column, value) in range.used_cells() {
                    if grid.is_full() {
                        break;
                    }
                    grid.put(top + row as u32, left + column as u32, cell(value.clone(), Cell::NumberOrPercent))?;
                }
                merges = book.merge_cells_by_sheet_name(sheet).map_err(damaged)?;
            }
        }
        merges.iter().try_for_each(|merge| grid.fill_down(merge.start, merge.end.0))?;
        Ok(grid.into_rows())
    }

    fn format_version(&self) -> Option<u32> {
        let names = match self {
            Self::Xlsx(book, _) => book.defined_names(),
            Self::Xlsb(book) => book.defined_names(),
            Self::Xls(book) => book.defined_names(),
        };
        names.iter().find(|(name, _)| name == FORMAT_NAME)?.1.trim_start_matches('=').parse().ok()
    }
}

/// Returns whether some cell is empty or 0, as a formula with no saved value is.
fn read_xlsx(book: &mut Xlsx<Source>, sheet: &str, grid: &mut Grid) -> Result<bool, String> {
    let mut cells = book.worksheet_cells_reader(sheet).map_err(damaged)?;
    let codes =
        cells.styles().iter().map(|style| style.number_format.as_ref().map_or("", |format| &format.format_code));
    let shown: Vec<Shown> = codes.map(Shown::by).collect();
    let mut any_empty = false;
    while let Some((found, style)) = cells.next_cell_with_style_id().map_err(damaged)?.filter(|_| !grid.is_full()) {
        let (row, column) = found.get_position();
        any_empty |= *found.get_value() == DataRef::Empty || is_placeholder(found.get_value());
        let number = |number| match shown.get(style) {
            Some(Shown::Percent) => Cell::Percent(number),
            Some(Shown::With(unit)) => Cell::text(format!("{number:e} {unit}")),
            _ => Cell::Number(number),
        };
        grid.put(row, column, cell(found.get_value().clone().into(), number))?;
    }
    Ok(any_empty)
}

fn is_placeholder(value: &DataRef) -> bool {
    matches!(value, DataRef::Float(0.0)) || matches!(value, DataRef::String(text) if text.is_empty() || text == "0")
}

fn mark_unsaved_formulas(
    book: &mut Xlsx<Source>,
    sheet: &str,
    grid: &mut Grid,
    never_calculated: bool,
) -> Result<(), String> {
    let mut cells = book.worksheet_cells_reader(sheet).map_err(damaged)?;
    while let Some(found) = cells.next_cell_with_formula_metadata().map_err(damaged)? {
        if found.formula.is_some()
            && (found.value == DataRef::Empty || (never_calculated && is_placeholder(&found.value)))
        {
            grid.remove(found.pos.0, found.pos.1);
            grid.put(found.pos.0, found.pos.1, Cell::UnsavedFormula)?;
        }
    }
    Ok(())
}

fn cell(value: Data, number: impl FnOnce(f64) -> Cell) -> Cell {
    match value {
        Data::Float(value) => number(value),
        Data::Int(value) => number(value as f64),
        Data::String(text) => Cell::text(text),
        Data::Bool(truth) => Cell::text(if truth { "TRUE" } else { "FALSE" }),
        Data::DateTime(time) if time.is_duration() || time.as_f64() < 1.0 => {
            let minutes = (time.as_f64() * 1440.0).round();
            Cell::text(format!("{}:{:02}", (minutes / 60.0).trunc(), minutes % 60.0))
        }
        // The last day of the year 9999.
        Data::DateTime(date) if date.as_f64() > 2_958_466.0 => Cell::text("#####"),
        Data::DateTime(date) => {
            let (year, month, day, ..) = date.to_ymd_hms_milli();
            Cell::Date { year, month, day }
        }
        Data::DateTimeIso(text) => iso_date(&text),
        Data::Error(error) => Cell::text(format!("#{}", error.to_string().trim_start_matches('#'))),
        other => Cell::text(other.to_string()),
    }
}

/// What a number format adds to a number.
#[derive(Debug, PartialEq)]
enum Shown {
    Plain,
    Percent,
    /// A unit, as in `0.0 "lb"`. The user sees it, so it counts.
    With(String),
}

impl Shown {
    fn by(format_code: &str) -> Self {
        let (mut bare, mut literal) = (String::new(), String::new());
        let mut characters = format_code.chars();
        while let Some(character) = characters.next() {
            match character {
                ';' => break,
                '"' => literal.extend(characters.by_ref().take_while(|&next| next != '"')),
                '\\' => literal.extend(characters.next()),
                '[' => _ = characters.find(|&next| next == ']'),
                '_' | '*' => _ = characters.next(),
                _ => bare.push(character),
            }
        }
        // A comma at the end shows thousands, and the literal then names that scale and not the value's.
        let is_scaled = bare.trim_end().ends_with(',');
        if bare.contains('%') {
            Self::Percent
        } else if literal.chars().any(|character| character.is_alphabetic() || character == '%') && !is_scaled {
            Self::With(literal.trim().to_owned())
        } else {
            Self::Plain
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_format_may_add_a_percent_sign_or_a_unit() {
        for (code, expected) in [
            ("General", Shown::Plain),
            ("0.0%", Shown::Percent),
            ("0\"%\"", Shown::With("%".into())),
            ("#,##0\\ \"lb\";[Red]-0", Shown::With("lb".into())),
            ("0.0,,\" M\"", Shown::Plain),
            ("_(* #,##0_);_(* \\(#,##0\\);_(* \"-\"_);_(@_)", Shown::Plain),
        ] {
            assert_eq!(Shown::by(code), expected, "{code}");
        }
    }
}
