//! Finds the sheet of cases among notes and hidden sheets, and its header among titles.

use super::cells::words::squash;
use super::files::Book;
use super::files::grid::{Extent, HEAD_ROWS, Row};
use super::fills::Fills;
use super::options::Matcher;
use crate::case::column::Field;
use crate::case::message::quoted;
use crate::case::{CASES_SHEET, Column, DEFAULTS_SHEET};

/// The distinct columns that a row would name if it were the header.
pub(super) fn fields(row: &Row, matcher: &Matcher) -> Vec<Field> {
    let mut fields = Vec::new();
    for field in row.cells.iter().filter_map(|(_, cell)| matcher.identify(&cell.to_string(), None).field()) {
        if !fields.contains(&field) {
            fields.push(field);
        }
    }
    fields
}

/// The index of the first row that names the most columns, and those columns.
pub(super) fn header_row(rows: &[Row], matcher: &Matcher) -> Option<(usize, Vec<Field>)> {
    let (mut best, mut to_beat) = (None, 0);
    for (index, row) in rows.iter().enumerate().take(HEAD_ROWS) {
        // Matching is slow, and a row can't name more columns than it has cells.
        if row.cells.len() <= to_beat {
            continue;
        }
        let fields = fields(row, matcher);
        if fields.len() > to_beat {
            to_beat = fields.len();
            best = Some((index, fields));
        }
    }
    best
}

/// What a table with these columns lacks, as the start of a sentence.
pub(super) fn lacking(fields: &[Field], fills: &Fills) -> Option<&'static str> {
    let has = |column: Column| fields.contains(&column.into()) || fills.has(column.into());
    match (has(Column::Scenario), Column::VOLUMES.into_iter().any(has)) {
        (true, true) => None,
        (false, true) => Some("no scenario column. Add one, or use --set scenario=NAME or --map \"HEADER=scenario\"."),
        (true, false) => Some(
            "no volume column. Add production_volume, site_use or daily_use, or use --set production_volume=KG or --map \"HEADER=production_volume\".",
        ),
        (false, false) => {
            Some("neither a scenario nor a volume column. Add scenario and production_volume, or use --set or --map.")
        }
    }
}

pub(super) fn is_named(sheet: &str, name: &str) -> bool {
    squash(sheet) == squash(name)
}

fn listed<'a>(names: impl Iterator<Item = &'a String>) -> String {
    names.take(12).map(|name| quoted(name)).collect::<Vec<_>>().join(", ")
}

pub(super) fn choose(
    book: &mut dyn Book,
    wanted: Option<&str>,
    matcher: &Matcher,
    fills: &Fills,
) -> Result<String, String> {
    let sheets = book.sheets();
    let all = || listed(sheets.iter().map(|sheet| &sheet.name));
    if let Some(wanted) = wanted {
        let found = sheets
            .iter()
            .find(|sheet| sheet.name == wanted)
            .or_else(|| sheets.iter().find(|sheet| sheet.name.to_lowercase() == wanted.trim().to_lowercase()));
        return found.map(|sheet| sheet.name.clone()).ok_or_else(|| match sheets.as_slice() {
            [only] if only.name.is_empty() => "It is a text file, which has no sheets. Leave out --sheet.".to_owned(),
            _ => format!("It has no sheet {}. Its sheets are {}.", quoted(wanted), all()),
        });
    }
    if let Some(sheet) =
        sheets.iter().find(|sheet| sheets.len() == 1 || (is_named(&sheet.name, CASES_SHEET) && !sheet.hidden))
    {
        return Ok(sheet.name.clone());
    }
    // Each sheet with a header, ranked: whole beats partial, visible beats hidden, and one word is no table.
    let mut candidates = Vec::new();
    for sheet in sheets.iter().filter(|sheet| !is_named(&sheet.name, DEFAULTS_SHEET)) {
        let head = book.read(&sheet.name, Extent::Head)?;
        if let Some((_, fields)) = header_row(&head, matcher).filter(|(index, _)| index + 1 < head.len()) {
            let is_whole = lacking(&fields, fills).is_none();
            candidates.push(((is_whole, !sheet.hidden, fields.len() > 1), sheet));
        }
    }
    let best = candidates.iter().map(|&(rank, ..)| rank).max();
    let tied: Vec<_> =
        candidates.iter().filter(|&&(rank, ..)| Some(rank) == best).map(|(.., sheet)| &sheet.name).collect();
    match (best, tied.as_slice()) {
        (Some((true, false, _)), _) => Err(format!(
            "Only a hidden sheet holds cases: {}. Unhide it, or name it with --sheet.",
            listed(tied.into_iter())
        )),
        (Some((true, true, _)), [_, _, ..]) => Err(format!(
            "Several sheets hold cases: {}. Pick one with --sheet, or name it {CASES_SHEET}.",
            listed(tied.into_iter())
        )),
        (Some((true, ..) | (_, true, true)), [first, ..]) => Ok((*first).clone()),
        _ => Err(format!(
            "None of its sheets ({}) has a header with scenario and production_volume. `pmnscreen template` writes a \
             workbook to fill in; --set and --map adapt another table.",
            all()
        )),
    }
}
