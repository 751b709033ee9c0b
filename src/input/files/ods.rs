//! OpenDocument spreadsheets, streamed. calamine holds these as full rectangles, so one far-off cell would exhaust memory.

use std::io::BufReader;

use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};
use zip::ZipArchive;

use super::grid::{Extent, Grid, MOST_COLUMNS, Row, too_many_columns};
use super::{Book, Sheet, Source, damaged, iso_date};
use crate::case::FORMAT_NAME;
use crate::case::cell::Cell;

pub(super) struct Ods {
    archive: ZipArchive<Source>,
    heads: Vec<(Sheet, Vec<Row>)>,
    format_version: Option<u32>,
}

impl Ods {
    pub fn open(archive: ZipArchive<Source>) -> Result<Self, String> {
        let mut ods = Self { archive, heads: Vec::new(), format_version: None };
        ods.heads = ods.scan(None)?;
        Ok(ods)
    }

    /// Reads the head of every sheet, or all of one.
    fn scan(&mut self, whole: Option<&str>) -> Result<Vec<(Sheet, Vec<Row>)>, String> {
        let mut xml = Reader::from_reader(BufReader::new(self.archive.by_name("content.xml").map_err(damaged)?));
        xml.config_mut().expand_empty_elements = true;
        let (mut buffer, mut inner) = (Vec::new(), Vec::new());
        let (mut sheets, mut hidden_styles, mut style) = (Vec::new(), Vec::new(), None);
        let mut table: Option<Table> = None;
        loop {
            buffer.clear();
            match xml.read_event_into(&mut buffer).map_err(damaged)? {
                Event::Start(element) => match (element.local_name().as_ref(), &mut table) {
                    ("style", _) => style = attribute(&element, "name"),
                    ("table-properties", _) if attribute(&element, "display").as_deref() == Some("false") => {
                        hidden_styles.extend(style.take());
                    }
                    ("named-expression", _) if attribute(&element, "name").as_deref() == Some(FORMAT_NAME) => {
                        self.format_version = attribute(&element, "expression")
                            .and_then(|text| text.trim_start_matches("of:=").parse().ok());
                    }
                    ("table", None) => {
                        let name = attribute(&element, "name").unwrap_or_default();
                        let hidden =
                            attribute(&element, "style-name").is_some_and(|style| hidden_styles.contains(&style));
                        let extent = if whole == Some(&name) { Extent::Whole } else { Extent::Head };
                        table = Some(Table::new(Sheet { name, hidden }, extent));
                    }
                    ("table-row", Some(table)) => table.rows_repeated = count(&element, "number-rows-repeated"),
                    ("table-cell" | "covered-table-cell", Some(table)) if !table.grid.is_full() => {
                        table.add(&element, read_cell(&mut xml, &element, &mut inner)?)?;
                    }
                    _ => {}
                },
                Event::End(element) => match element.local_name().as_ref() {
                    "table-row" => table.as_mut().map_or(Ok(()), Table::end_row)?,
                    "table" => sheets.extend(table.take().map(Table::finish).transpose()?),
                    _ => {}
                },
                Event::Eof if table.is_some() => return Err(damaged("a sheet has no end")),
                Event::Eof => return Ok(sheets),
                _ => {}
            }
        }
    }
}

impl Book for Ods {
    fn sheets(&self) -> Vec<Sheet> {
        self.heads.iter().map(|(sheet, _)| Sheet { name: sheet.name.clone(), ..*sheet }).collect()
    }

    fn read(&mut self, name: &str, extent: Extent) -> Result<Vec<Row>, String> {
        Ok(match extent {
            Extent::Head => self.heads.iter().find(|(sheet, _)| sheet.name == name).map(|(_, rows)| rows.clone()),
            Extent::Whole => {
                self.scan(Some(name))?.into_iter().find(|(sheet, _)| sheet.name == name).map(|(_, rows)| rows)
            }
        }
        .unwrap_or_default())
    }

    fn format_version(&self) -> Option<u32> {
        self.format_version
    }
}

struct Table {
    sheet: Sheet,
    grid: Grid,
    row: u32,
    column: u32,
    rows_repeated: u32,
    cells: Vec<(u32, Cell)>,
    merges: Vec<((u32, u32), u32)>,
}

impl Table {
    fn new(sheet: Sheet, extent: Extent) -> Self {
        Self {
            sheet,
            grid: Grid::new(extent),
            row: 0,
            column: 0,
            rows_repeated: 1,
            cells: Vec::new(),
            merges: Vec::new(),
        }
    }

    fn add(&mut self, element: &BytesStart, cell: Cell) -> Result<(), String> {
        let end = self.column.saturating_add(count(element, "number-columns-repeated"));
        if !cell.is_blank() {
            if self.cells.len() + (end - self.column) as usize > 20 * MOST_COLUMNS {
                return Err(too_many_columns());
            }
            self.cells.extend((self.column..end).map(|column| (column, cell.clone())));
            let spanned = count(element, "number-rows-spanned");
            if spanned > 1 {
                self.merges.push(((self.row, self.column), self.row.saturating_add(spanned - 1)));
            }
        }
        self.column = end;
        Ok(())
    }

    fn end_row(&mut self) -> Result<(), String> {
        let end = self.row.saturating_add(self.rows_repeated);
        for row in self.row..end {
            if self.cells.is_empty() || self.grid.is_full() {
                break;
            }
            self.cells.iter().try_for_each(|(column, cell)| self.grid.put(row, *column, cell.clone()))?;
        }
        self.cells.clear();
        (self.row, self.column) = (end, 0);
        Ok(())
    }

    fn finish(mut self) -> Result<(Sheet, Vec<Row>), String> {
        self.merges.iter().try_for_each(|&(start, bottom)| self.grid.fill_down(start, bottom))?;
        Ok((self.sheet, self.grid.into_rows()))
    }
}

fn attribute(element: &BytesStart, name: &str) -> Option<String> {
    let found = element.attributes().flatten().find(|attribute| attribute.key.local_name().as_ref() == name)?;
    found.normalized_value(XmlVersion::Implicit1_0).ok().map(Into::into)
}

fn count(element: &BytesStart, name: &str) -> u32 {
    attribute(element, name).and_then(|text| text.parse().ok()).unwrap_or(1).max(1)
}

fn read_cell(
    xml: &mut Reader<impl std::io::BufRead>,
    element: &BytesStart,
    buffer: &mut Vec<u8>,
) -> Result<Cell, String> {
    let paragraphs = read_text(xml, buffer)?;
    let (is_empty, text) = (paragraphs.is_none(), paragraphs.unwrap_or_default());
    let number = attribute(element, "value").and_then(|value| value.parse().ok());
    Ok(match (attribute(element, "value-type").as_deref(), number) {
        // LibreOffice saves an error as a string, or as a 0 that shows the error.
        _ if text.starts_with("Err:") || (text.starts_with('#') && !text.starts_with("##")) => Cell::text(text),
        (Some("percentage"), Some(number)) => Cell::Percent(number),
        (Some("float" | "currency"), Some(number)) => match shown_unit(&text) {
            Some(unit) => Cell::text(format!("{number:e} {unit}")),
            None => Cell::Number(number),
        },
        (Some("date"), _) => iso_date(&attribute(element, "date-value").unwrap_or(text)),
        (Some("boolean"), _) => Cell::text(attribute(element, "boolean-value").unwrap_or(text).to_uppercase()),
        (None, _) if is_empty && attribute(element, "formula").is_some() => Cell::UnsavedFormula,
        _ => Cell::text(attribute(element, "string-value").filter(|value| !value.is_empty()).unwrap_or(text)),
    })
}

/// The unit that a number format shows after the number.
fn shown_unit(text: &str) -> Option<&str> {
    let unit = text.trim_start_matches(|character: char| !character.is_alphabetic() && character != '%').trim();
    let is_exponent = unit.starts_with(['E', 'e']) && unit[1..].starts_with(['+', '-']);
    (!unit.is_empty() && !is_exponent).then_some(unit)
}

/// The cell's paragraphs, without its comments and drawings. `None` if it has no paragraph.
fn read_text(xml: &mut Reader<impl std::io::BufRead>, buffer: &mut Vec<u8>) -> Result<Option<String>, String> {
    let (mut text, mut depth, mut in_paragraph) = (None::<String>, 0_usize, false);
    loop {
        buffer.clear();
        match (xml.read_event_into(buffer).map_err(damaged)?, text.as_mut().filter(|_| in_paragraph)) {
            (Event::Start(element), inside) => {
                match (element.local_name().as_ref(), inside) {
                    ("s" | "tab", Some(text)) => text.push(' '),
                    ("line-break", Some(text)) => text.push('\n'),
                    ("p", None) if depth == 0 => {
                        in_paragraph = true;
                        text = Some(text.map_or_else(String::new, |earlier| earlier + "\n"));
                    }
                    _ => {}
                }
                depth += 1;
            }
            (Event::End(_), _) if depth == 0 => return Ok(text),
            (Event::End(_), _) => {
                depth -= 1;
                in_paragraph &= depth > 0;
            }
            (Event::Text(part), Some(text)) => text.push_str(&part.xml10_content()),
            (Event::GeneralRef(entity), Some(text)) => {
                text.push_str(&quick_xml::escape::unescape(&format!("&{};", &*entity)).map_err(damaged)?);
            }
            (Event::Eof, _) => return Err(damaged("a cell has no end")),
            _ => {}
        }
    }
}
