//! Values for blank cells, from `--set` and from the `Defaults` sheet.

use super::cells::words::squash;
use super::cells::{self, Context};
use super::files::grid::Row;
use super::header::Header;
use super::options::named_column;
use crate::case::cell::{Cell, Place};
use crate::case::choices::listed;
use crate::case::column::Field;
use crate::case::message::{Code, Message, quoted};
use crate::case::number_text::Exact;
use crate::case::{Amount, Column, DEFAULTS_SHEET, Entry, Given, Side};
use crate::scenarios::SCENARIOS;

#[derive(Default)]
pub(super) struct Fills {
    /// No field stands twice.
    pub givens: Vec<Fill>,
    pub notes: Vec<Message>,
}

pub(super) struct Fill {
    pub given: Given,
    /// The temperature in C that the value was measured at.
    pub at_c: Option<f64>,
}

impl Fills {
    pub fn has(&self, field: Field) -> bool {
        self.givens.iter().any(|fill| fill.given.field == field)
    }

    /// The error is a whole sentence. A field that an earlier source has filled keeps that value.
    pub fn add(&mut self, name: &str, cell: &Cell, place: Place, context: Context) -> Result<(), String> {
        let Header { field, unit, at_c } =
            named_column(name).map_err(|problem| format!("{place}: {} {problem}", quoted(name)))?;
        let earlier = self.givens.iter().find(|fill| fill.given.field == field).map(|fill| fill.given.place);
        if earlier.is_some_and(|earlier| (earlier == Place::Set) == (place == Place::Set)) {
            return Err(format!("{place}: {field} is given twice. Keep one."));
        }
        let reading = cells::read(field.column, cell, Context { header_unit: unit, ..context })
            .map_err(|fault| format!("{place}: {}", cells::sentence(field, cell, &fault.1)))?;
        if let (Some(entry), None) = (reading.entry, earlier) {
            let notes =
                reading.notes.iter().map(|(code, note)| Message::new(*code, place, cells::sentence(field, cell, note)));
            self.notes.extend(notes);
            self.givens.push(Fill { given: Given { field, entry, place }, at_c: reading.at_c.or(at_c) });
        }
        Ok(())
    }

    pub fn add_sheet(&mut self, rows: &[Row], context: Context) -> Result<(), String> {
        let column_of = |row: &Row, word: &str| {
            row.cells.iter().find(|(_, cell)| squash(&cell.to_string()) == word).map(|&(column, _)| column)
        };
        let header = rows
            .iter()
            .enumerate()
            .find_map(|(index, row)| Some((index, column_of(row, "column")?, column_of(row, "value")?)));
        let Some((index, names, values)) = header else {
            if !rows.is_empty() {
                let text = format!(
                    "The {DEFAULTS_SHEET} sheet was not used, since it lacks the headers \"column\" and \"value\"."
                );
                self.notes.push(Message::new(Code::ColumnNearMiss, None, text));
            }
            return Ok(());
        };
        for row in &rows[index + 1..] {
            let Some(value) = row.get(values) else { continue };
            let place = Place::DefaultsSheet { row: row.index, column: values };
            let name = row
                .get(names)
                .ok_or_else(|| format!("{place}: the value has no column beside it. Name one, or clear it."))?;
            self.add(&name.to_string(), value, place, context)?;
        }
        Ok(())
    }
}

/// A cell that reads back as the entry under a header in the column's own unit or, with `names_unit`, under any.
pub(super) fn as_cell(column: Column, entry: &Entry, names_unit: bool) -> Cell {
    match (entry, column.measure()) {
        (&Entry::Amount(Amount { value, side: Side::At, ppm: false, .. }), _) if !names_unit => Cell::Number(value),
        (&Entry::Amount(Amount { value, side, ppm, .. }), Some(measure)) => {
            let sign = match side {
                Side::At => "",
                Side::Below => "<",
                Side::Above => ">",
            };
            let unit = if ppm { "ppm" } else { measure.dimension.units.first().map_or("", |unit| unit.spellings[0]) };
            Cell::text(format!("{sign}{} {unit}", Exact(value)).trim_end())
        }
        (Entry::Text(text), _) => Cell::text(text.as_str()),
        (&Entry::Choice(index), _) if column == Column::Scenario => Cell::text(SCENARIOS[index].key),
        (&Entry::Choice(index), _) => Cell::text(column.options()[index].key),
        (&Entry::List(bits), _) => Cell::text(listed(column.options(), bits)),
        (Entry::Amount(amount), None) => Cell::Number(amount.value),
    }
}
