//! From a file to cases: its sheets, headers and cells.

mod case_reader;
mod cells;
mod files;
mod fills;
mod header;
mod layout;
mod lines;
mod names;
mod options;
mod outer_units;
mod row_kinds;
mod sheet_choice;
mod table;

use std::path::Path;

use cells::Context;
use cells::numeral::{self, Decimal, Evidence};
use files::Book;
use files::grid::{self, Extent, Row};
use fills::Fills;
use layout::Layout;
use options::Matcher;
pub use options::ReadOptions;
pub(crate) use table::Table;

use crate::case::cell::{Cell, Place};
use crate::case::message::{Code, Message, quoted};
use crate::case::{DEFAULTS_SHEET, FORMAT_VERSION, MOST_CASES, Provenance};
use crate::error::{Error, catching};

pub(crate) fn read(path: &Path, options: &ReadOptions) -> Result<(Table, Provenance), Error> {
    let matcher = Matcher::new(options)?;
    let mut fills = Fills::default();
    for (column, value) in &options.values {
        fills.add(column, &Cell::text(value.as_str()), Place::Set, Context::default()).map_err(Error::Option)?;
    }
    let read = catching(|| read_file(path, options.sheet.as_deref(), &matcher, fills));
    let read = read.unwrap_or_else(|cause| Err(files::damaged(cause)));
    read.map_err(|problem| Error::Input { path: path.to_owned(), problem })
}

fn read_file(
    path: &Path,
    wanted: Option<&str>,
    matcher: &Matcher,
    mut fills: Fills,
) -> Result<(Table, Provenance), String> {
    let (mut book, checksum) = files::open(path, &|row| sheet_choice::fields(row, matcher).len())?;
    if let Some(version) = book.format_version().filter(|&version| version > FORMAT_VERSION) {
        return Err(format!(
            "It is in format {version}, and this pmnscreen reads up to format {FORMAT_VERSION}. Install a newer one."
        ));
    }
    let defaults = defaults_rows(book.as_mut(), wanted)?;
    fills.add_sheet(&defaults, Context::default())?;
    let sheet = sheet_choice::choose(book.as_mut(), wanted, matcher, &fills)?;
    let subject = if sheet.is_empty() { "It".to_owned() } else { format!("The sheet {}", quoted(&sheet)) };
    let mut rows = book.read(&sheet, Extent::Whole)?;

    let Some((index, _)) = sheet_choice::header_row(&rows, matcher) else {
        return Err(format!(
            "{subject} has no header with scenario and production_volume in its first 50 rows. `pmnscreen template` \
             writes a workbook to fill in; --set and --map adapt another table."
        ));
    };
    let top: Vec<Row> = rows.drain(..=index).collect();
    let header = &top[index];
    let above = top[..index].last().filter(|above| above.index + 1 == header.index);
    let mut layout = Layout::read(header, above, matcher)?;
    let fields: Vec<_> = layout.known.iter().map(|(_, header)| header.field).collect();
    if let Some(lack) = sheet_choice::lacking(&fields, &fills) {
        let near = layout
            .messages
            .iter()
            .filter(|message| message.code == Code::ColumnNearMiss)
            .map(|message| format!("\n{}", message.located()));
        return Err(format!(
            "{subject} has its header in row {}, with {lack}{}",
            header.index + 1,
            near.collect::<String>()
        ));
    }
    if rows.first().is_some_and(|row| layout.is_units_row(row)) {
        layout.take_units(&rows.remove(0))?;
    }
    layout.look_above(&top[..index])?;
    let decimal = settle_decimals(&mut rows, &mut layout, book.has_semicolons());
    if decimal != Decimal::Point {
        // Beside decimal commas, a "1,500" among the defaults can't be taken for thousands.
        Fills::default().add_sheet(&defaults, Context { separators_unsettled: true, ..Context::default() })?;
    }
    row_kinds::keep_cases(&mut rows, header, &mut layout);
    layout.keep_the_rest(&rows);
    if rows.is_empty() {
        return Err(format!(
            "{subject} has a header and no cases. Fill in a row, or try `pmnscreen template --sample`."
        ));
    } else if rows.len() > MOST_CASES {
        return Err(grid::too_many_cases());
    } else if layout.known.len() + layout.unknown.len() > grid::MOST_COLUMNS {
        return Err(grid::too_many_columns());
    }

    let mut messages: Vec<_> =
        book.guess().map(|guess| Message::new(Code::Interpreted, None, guess)).into_iter().collect();
    messages.append(&mut layout.messages);
    messages.append(&mut fills.notes);
    messages.sort_by_key(Message::severity);
    let table = Table::new(rows, header, layout, fills, decimal == Decimal::Unsettled);
    let file_name = path.file_name().unwrap_or_default().to_string_lossy().into_owned();
    Ok((table, Provenance { file_name, sheet, checksum, messages }))
}

fn defaults_rows(book: &mut dyn Book, wanted: Option<&str>) -> Result<Vec<Row>, String> {
    let is_defaults = |name: &str| sheet_choice::is_named(name, DEFAULTS_SHEET) && wanted != Some(name);
    let Some(sheet) = book.sheets().into_iter().find(|sheet| is_defaults(&sheet.name)) else { return Ok(Vec::new()) };
    book.read(&sheet.name, Extent::Whole)
}

/// Rewrites a file with decimal commas to decimal points, so that all that follows knows only those.
fn settle_decimals(rows: &mut [Row], layout: &mut Layout, has_semicolons: bool) -> Decimal {
    let numeric: Vec<_> = layout
        .known
        .iter()
        .filter(|(_, header)| header.field.column.measure().is_some())
        .map(|&(column, _)| column)
        .collect();
    let mut evidence = Evidence::default();
    for row in rows.iter() {
        numeric.iter().filter_map(|&column| row.get(column)?.as_text()).for_each(|text| evidence.weigh(text));
    }
    let decimal = evidence.verdict(has_semicolons);
    if decimal == Decimal::Comma {
        for (_, cell) in rows.iter_mut().flat_map(|row| &mut row.cells).filter(|(column, _)| numeric.contains(column)) {
            if let Cell::Text(text) = cell {
                *text = numeral::with_decimal_points(text).into();
            }
        }
        let text = "Numbers in text were read with decimal commas: 0,5 is a half, and 1.500 is fifteen hundred. \
                    Messages and results show them with decimal points.";
        layout.messages.push(Message::new(Code::Interpreted, None, text));
    }
    decimal
}
