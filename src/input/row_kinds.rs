//! Tells cases from the other rows of a table: repeated headers, totals, footnotes and stray cells.

use super::cells::words::{squash, words};
use super::cells::{self, Context};
use super::files::grid::Row;
use super::layout::Layout;
use crate::case::cell::Place;
use crate::case::column::Group;
use crate::case::message::{Code, Message};
use crate::case::{Column, Entry};

/// Removes the rows that are no cases, with a note for each.
pub(super) fn keep_cases(rows: &mut Vec<Row>, header: &Row, layout: &mut Layout) {
    let mut notes = Vec::new();
    let mut skip = |row: &Row, kind: &str| {
        let text = format!("The row was skipped as {kind}. If it is a case, give it a scenario and a volume.");
        notes.push(Message::new(Code::RowSkipped, Place::Row(row.index), text));
    };
    rows.retain(|row| other_kind(row, header, layout).inspect(|kind| skip(row, kind)).is_none());
    if let [earlier @ .., last] = rows.as_slice()
        && is_bare_total(last, earlier, layout)
    {
        skip(last, "a total");
        rows.pop();
    }
    layout.messages.append(&mut notes);
}

fn other_kind(row: &Row, header: &Row, layout: &Layout) -> Option<&'static str> {
    if row.cells == header.cells {
        return Some("a repeat of the header");
    }
    if !layout.known.iter().any(|&(column, _)| row.get(column).is_some()) {
        return Some("outside the table's columns");
    }
    if row.cells.iter().all(|(_, cell)| cell.as_text().is_some_and(|text| !text.contains(char::is_alphanumeric))) {
        return Some("a line of dashes or other marks");
    }
    let scenario = layout.position(Column::Scenario).and_then(|column| row.get(column));
    let first = row.cells.first()?.1.as_text()?;
    let first_word = words(first).next().map(squash).unwrap_or_default();
    let is_total = ["total", "totals", "grandtotal", "subtotal", "sum"].contains(&squash(first).as_str());
    let has_total_word = first_word == "total" && layout.position(Column::Scenario).is_some() && scenario.is_none();
    let is_footnote = row.cells.len() == 1
        && (first.trim_start().starts_with(['*', '†'])
            || ["note", "notes", "source", "sources"].contains(&first_word.as_str())
            || first.split_whitespace().count() >= 6);
    if !(is_total || has_total_word || is_footnote)
        || scenario.is_some_and(|cell| {
            cells::read(Column::Scenario, cell, Context::default()).is_ok_and(|reading| reading.entry.is_some())
        })
    {
        return None;
    }
    Some(if is_footnote { "a footnote" } else { "a total" })
}

/// A last row with no name and no scenario, whose volume is the sum of those above.
fn is_bare_total(last: &Row, earlier: &[Row], layout: &Layout) -> bool {
    let identity = || layout.known.iter().filter(|(_, header)| header.field.column.spec().group == Group::Identity);
    let volume = |row: &Row| {
        let cell = row.get(layout.position(Column::ProductionVolume)?)?;
        match cells::read(Column::ProductionVolume, cell, Context::default()).ok()?.entry? {
            Entry::Amount(amount) => Some(amount.value),
            _ => None,
        }
    };
    let is_unnamed = identity().next().is_some() && identity().all(|&(column, _)| last.get(column).is_none());
    is_unnamed
        && earlier.len() > 1
        && volume(last).is_some_and(|total| (earlier.iter().filter_map(volume).sum::<f64>() / total - 1.0).abs() < 1e-9)
}
