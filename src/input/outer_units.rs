//! Units that stand outside the header: in a row above or below it, in a title, or in a column of their own.

use super::cells::words::{means_missing, words};
use super::cells::{self, Context, unit};
use super::files::grid::Row;
use super::header::{self, Header, UNUSED};
use super::layout::Layout;
use crate::case::cell::{Cell, Place};
use crate::case::column::Group;
use crate::case::message::{Code, Message, quoted};
use crate::case::units;

const REMEDY: &str = "Put the unit in the column's header, as in \"Production volume (lb/yr)\", or in each cell.";

impl Layout {
    /// The cells of a row that stand in columns of numbers.
    fn under_numbers<'a>(&self, row: &'a Row) -> impl Iterator<Item = (Header, &'a Cell)> {
        let numeric = self.known.iter().filter(|(_, header)| header.field.column.measure().is_some());
        numeric.filter_map(|&(column, header)| Some((header, row.get(column)?)))
    }

    /// Whether the row below the header holds units, and no case.
    pub fn is_units_row(&self, row: &Row) -> bool {
        let is_value =
            |(header, cell): (Header, &Cell)| match cells::read(header.field.column, cell, Context::default()) {
                Ok(reading) => reading.entry.is_some(),
                Err(_) => cell.as_text().is_none_or(|text| {
                    text.trim_start().starts_with(|first: char| first.is_ascii_digit() || "#<>-=".contains(first))
                }),
            };
        let texts =
            || self.under_numbers(row).filter_map(|(_, cell)| cell.as_text()).filter(|text| !means_missing(text));
        let mut identity = self.known.iter().filter(|(_, header)| header.field.column.spec().group == Group::Identity);
        let names_a_case = identity.any(|&(column, _)| row.get(column).is_some());
        !self.under_numbers(row).any(is_value) && texts().any(|text| unit::is_any(text) || !names_a_case)
    }

    pub fn take_units(&mut self, row: &Row) -> Result<(), String> {
        for (column, header) in self.known.iter_mut().filter(|(_, header)| header.field.column.measure().is_some()) {
            let Some(text) = row.get(*column).and_then(Cell::as_text).filter(|text| !means_missing(text)) else {
                continue;
            };
            let place = Place::Cell { row: row.index, column: *column };
            let given =
                header::qualify(header.field, text).map_err(|fault| format!("{place}: the units row {}", fault.1))?;
            if header.unit.zip(given.unit).is_some_and(|(one, other)| one != other) {
                return Err(format!(
                    "{place}: the units row says {}, and the header another unit. Keep one.",
                    quoted(text)
                ));
            }
            *header = Header { unit: given.unit.or(header.unit), at_c: given.at_c.or(header.at_c), ..*header };
        }
        self.messages.push(Message::new(
            Code::Interpreted,
            Place::Row(row.index),
            "The row was read as the units of the columns.",
        ));
        Ok(())
    }

    /// Takes a row of units above the header, and warns of a unit that a title or a column's name hints at.
    pub fn look_above(&mut self, rows: &[Row]) -> Result<(), String> {
        for row in rows {
            let are_units: Vec<_> =
                self.under_numbers(row).map(|(_, cell)| cell.as_text().is_some_and(unit::is_any)).collect();
            if !are_units.is_empty() && !are_units.contains(&false) {
                self.take_units(row)?;
                continue;
            }
            for (column, cell) in &row.cells {
                let text = cell.to_string();
                if let Some(word) = words(&text).find(|word| self.might_be_in(word)) {
                    let text = format!(
                        "This text above the header names the unit {word}, and was not applied. If it holds for a column: {REMEDY}"
                    );
                    self.messages.push(Message::new(
                        Code::UnitElsewhere,
                        Place::Cell { row: row.index, column: *column },
                        text,
                    ));
                }
            }
        }
        for (_, name) in
            self.unknown.iter().filter(|(_, name)| !name.starts_with(UNUSED) && header::speaks_of_units(name))
        {
            self.messages.push(Message::new(
                Code::UnitElsewhere,
                None,
                format!("The column {} is not used. If it holds units: {REMEDY}", quoted(name)),
            ));
        }
        Ok(())
    }

    /// Whether a word is a mass or a pressure other than the one assumed for some column that names no unit.
    fn might_be_in(&self, word: &str) -> bool {
        let unnamed = self.known.iter().filter(|(_, header)| header.unit.is_none());
        let mut dimensions = unnamed.filter_map(|(_, header)| Some(header.field.column.measure()?.dimension));
        word.len() > 1
            && dimensions.any(|dimension| {
                let is_other = unit::find(dimension, word)
                    .map_or_else(|fault| fault.0 == Code::AmbiguousValue, |unit| !unit.is_base());
                is_other && (dimension.units == units::MASSES || dimension == units::PRESSURE)
            })
    }
}
