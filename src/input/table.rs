//! The rows of cases as they were read. Each is parsed when it is needed, which keeps memory flat.

use std::sync::Arc;

use rayon::prelude::*;

use super::case_reader::CaseReader;
use super::cells::{AMBIGUOUS, MALFORMED};
use super::files::grid::Row;
use super::fills::{Fills, as_cell};
use super::header::Header;
use super::layout::Layout;
use super::lines::Lines;
use super::names::Names;
use crate::case::cell::{Cell, Place};
use crate::case::column::{Field, Group};
use crate::case::message::{Code, Message};
use crate::case::{Case, Column, Given};

pub(crate) struct Table {
    rows: Vec<Row>,
    layout: Layout,
    fills: Fills,
    lines: Option<Lines>,
    separators_unsettled: bool,
    positions: Arc<[(Field, u32)]>,
    /// The known columns of a result's `Cases` sheet: the id, those of the file, and those that are filled in.
    kept: Vec<Header>,
    /// Each row's case id and operation.
    names: Vec<(String, String)>,
}

impl Table {
    pub(super) fn new(rows: Vec<Row>, header: &Row, layout: Layout, fills: Fills, separators_unsettled: bool) -> Self {
        let plain = |field: Field| Header { field, unit: None, at_c: None };
        let of_file = layout.known.iter().map(|&(_, header)| header);
        let filled = fills.givens.iter().map(|fill| Header { at_c: fill.at_c, ..plain(fill.given.field) });
        let conditions = of_file.clone().chain(filled.clone()).filter(|header| header.at_c.is_some());
        let conditions = conditions.filter_map(|header| Some(plain(header.field.column.temperature_column()?.into())));
        let mut kept = vec![plain(Column::CaseId.into())];
        for header in of_file.chain(filled).chain(conditions) {
            if !kept.iter().any(|earlier| earlier.field == header.field) {
                kept.push(header);
            }
        }
        let lines = Lines::of(header, &rows);
        let positions = layout.known.iter().map(|&(column, header)| (header.field, column)).collect();
        let mut table = Self { rows, layout, fills, lines, separators_unsettled, positions, kept, names: Vec::new() };

        let is_identity = |field: Field| field.column.spec().group == Group::Identity;
        let identities: Vec<_> = table.rows.par_iter().map(|row| table.parse(row, is_identity).identity).collect();
        let mut names = Names::default();
        for (mut identity, row) in identities.into_iter().zip(&table.rows) {
            names.complete(&mut identity, Some(row.index));
            table.names.push((identity.case_id, identity.operation));
        }
        table
    }

    pub fn len(&self) -> usize {
        self.rows.len()
    }

    pub fn case_ids(&self) -> impl Iterator<Item = &str> {
        self.names.iter().map(|(case_id, _)| case_id.as_str())
    }

    /// The headers of a result's `Cases` sheet, which [`Case::cells`] index.
    pub fn kept_headers(&self) -> Vec<String> {
        let known = self.kept.iter().map(|header| header.field.header(&header.shown_unit()));
        known.chain(self.layout.unknown.iter().map(|(_, name)| name.clone())).collect()
    }

    pub fn case(&self, index: usize) -> Case {
        let row = &self.rows[index];
        let mut case = self.parse(row, |_| true);
        (case.identity.case_id, case.identity.operation) = self.names[index].clone();
        // An id that can't be read stays as it is, so that the row is rejected again.
        if !case.is_faulty(Column::CaseId) {
            case.cells[0] = Some(Cell::text(case.identity.case_id.as_str()));
        }
        if let Some(problem) = self.lines.and_then(|lines| lines.fault(row)) {
            case.messages.insert(0, Message::new(Code::MalformedRow, Place::Row(row.index), problem));
            if let Some(cell) = self.slot(&mut case, Column::Scenario.into()) {
                *cell = Some(marked(MALFORMED, cell.as_ref()));
            }
        }
        case.cells.extend(self.layout.unknown.iter().map(|&(column, _)| row.get(column).cloned()));
        case
    }

    fn slot<'c>(&self, case: &'c mut Case, field: Field) -> Option<&'c mut Option<Cell>> {
        case.cells.get_mut(self.kept.iter().position(|header| header.field == field)?)
    }

    fn keep_filled(&self, case: &mut Case, given: &Given) {
        let header = self.kept.iter().find(|header| header.field == given.field);
        let has_other_unit = header.and_then(|header| header.unit).is_some_and(|unit| !unit.is_base());
        if let Some(cell) = self.slot(case, given.field) {
            *cell = Some(as_cell(given.field.column, &given.entry, has_other_unit));
        }
    }

    fn parse(&self, row: &Row, wanted: impl Fn(Field) -> bool) -> Case {
        let mut reader = CaseReader::default();
        reader.case.row = Some(row.index);
        reader.case.positions = self.positions.clone();
        reader.case.cells = vec![None; self.kept.len()];
        for &(column, header) in self.layout.known.iter().filter(|(_, header)| wanted(header.field)) {
            let Some(cell) = row.get(column) else { continue };
            let kept =
                match reader.read(header, cell, Place::Cell { row: row.index, column }, self.separators_unsettled) {
                    Ok(Some(number)) => Cell::Number(number),
                    // Another file, with other cells around it, might settle it the wrong way.
                    Err(Code::AmbiguousValue) => marked(AMBIGUOUS, Some(cell)),
                    _ => cell.clone(),
                };
            self.slot(&mut reader.case, header.field).into_iter().for_each(|slot| *slot = Some(kept.clone()));
        }
        // A temperature that a cell names beats one that is filled in.
        let mut filled = reader.settle_conditions();
        for fill in self.fills.givens.iter().filter(|fill| wanted(fill.given.field)) {
            if reader.is_blank(fill.given.field) {
                reader.give(fill.given.clone(), fill.at_c);
                filled.push(fill.given.clone());
            }
        }
        filled.extend(reader.settle_conditions());
        filled.iter().for_each(|given| self.keep_filled(&mut reader.case, given));
        reader.finish()
    }
}

fn marked(mark: &str, cell: Option<&Cell>) -> Cell {
    let text = cell.map(Cell::to_string).unwrap_or_default();
    Cell::text(format!("{mark} {}", text.chars().take(1000).collect::<String>()))
}
