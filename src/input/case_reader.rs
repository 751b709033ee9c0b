//! Builds a case from its cells, collecting every problem on the way.

use super::cells::{self, Context, Fault};
use super::header::Header;
use super::names::Names;
use super::options::named_column;
use crate::Error;
use crate::case::cell::{Cell, Place};
use crate::case::column::Field;
use crate::case::message::{Code, Message, quoted};
use crate::case::number_text::Short;
use crate::case::{Absence, Case, Column, Entry, Given, Identity};
use crate::scenarios::SCENARIOS;

#[derive(Default)]
pub(super) struct CaseReader {
    pub case: Case,
    /// The temperatures that cells such as "40 hPa at 20 C" name, with the column and the place of each cell.
    conditions: Vec<(Column, f64, Place)>,
}

impl CaseReader {
    /// Returns what the cell held if it was a bare number in text.
    pub fn read(
        &mut self,
        header: Header,
        cell: &Cell,
        place: Place,
        separators_unsettled: bool,
    ) -> Result<Option<f64>, Code> {
        let field = header.field;
        let reading = cells::read(field.column, cell, Context { header_unit: header.unit, separators_unsettled });
        let reading = reading.map_err(|fault| self.refuse(field, cell, place, &fault))?;
        let notes =
            reading.notes.iter().map(|(code, note)| Message::new(*code, place, cells::sentence(field, cell, note)));
        self.case.messages.extend(notes);
        match reading.entry {
            Some(entry) => self.give(Given { field, entry, place }, reading.at_c.or(header.at_c)),
            None => {
                self.case.messages.push(Message::new(
                    Code::NotGiven,
                    place,
                    cells::sentence(field, cell, "was taken as a blank."),
                ));
                self.case.absences.push((field, Absence::Word(cell.to_string().trim().to_owned())));
            }
        }
        Ok(reading.bare_number)
    }

    fn refuse(&mut self, field: Field, cell: &Cell, place: Place, fault: &Fault) -> Code {
        self.case.messages.push(Message::new(fault.0, place, cells::sentence(field, cell, &fault.1)));
        self.case.absences.push((field, Absence::Faulty));
        fault.0
    }

    pub fn give(&mut self, given: Given, at_c: Option<f64>) {
        self.conditions.extend(at_c.map(|celsius| (given.field.column, celsius, given.place)));
        self.case.givens.push(given);
    }

    /// Whether a `--set` or a default may fill the field.
    pub fn is_blank(&self, field: Field) -> bool {
        let is_faulty =
            self.case.absences.iter().any(|(known, absence)| *known == field && matches!(absence, Absence::Faulty));
        self.case.position(field).is_none() && !is_faulty
    }

    /// Gives each temperature that a value named to that temperature's own column, and returns what it gave.
    pub fn settle_conditions(&mut self) -> Vec<Given> {
        let mut settled = Vec::new();
        for (column, celsius, place) in std::mem::take(&mut self.conditions) {
            let Some(target) = column.temperature_column() else { continue };
            if let Some(other) = self.case.amount(target) {
                if (other.value - celsius).abs() > 1.0 {
                    let (column, target, celsius, other) =
                        (column.key(), target.key(), Short(celsius), Short(other.value));
                    let text = format!(
                        "{column} is for {celsius} C, and {target} says {other} C. Correct one, or clear {target}."
                    );
                    self.case.messages.push(Message::new(Code::InputsConflict, place, text));
                }
            } else if self.is_blank(target.into()) {
                let header = Header { field: target.into(), unit: None, at_c: None };
                if self.read(header, &Cell::Number(celsius), place, false).is_ok() {
                    settled.extend(self.case.givens.last().cloned());
                }
            }
        }
        settled
    }

    /// The case's id stays empty if nothing names it, and so does its operation.
    pub fn finish(mut self) -> Case {
        let text = |column: Column| match self.case.position(column.into()).map(|index| &self.case.givens[index].entry)
        {
            Some(Entry::Text(text)) => text.clone(),
            _ => String::new(),
        };
        let [case_id, operation, chemical, cas] =
            [Column::CaseId, Column::Operation, Column::Chemical, Column::Cas].map(text);
        let scenario = match self.case.position(Column::Scenario.into()).map(|index| &self.case.givens[index].entry) {
            Some(&Entry::Choice(index)) => SCENARIOS[index].key,
            _ => "",
        };
        // Two rows named "CBI" are not one notice.
        let names = [&case_id, &chemical, &cas].into_iter().find(|name| !cells::words::means_missing(name));
        let case_id = names.cloned().unwrap_or_default();
        self.case.identity = Identity { case_id, operation, chemical, cas, scenario };
        self.case
    }
}

impl Case {
    /// Builds a case from columns and their values, both written as in a workbook.
    ///
    /// A bad value is no error here: as in a workbook, it gives a rejected [`Assessment`](crate::Assessment).
    ///
    /// # Errors
    ///
    /// [`Error::Option`] if a column is unknown or stands twice.
    pub fn new<'a>(values: impl IntoIterator<Item = (&'a str, &'a str)>) -> Result<Self, Error> {
        let (mut reader, mut seen) = (CaseReader::default(), Vec::new());
        for (name, value) in values {
            let header = named_column(name).map_err(|problem| Error::Option(format!("{} {problem}", quoted(name))))?;
            if seen.contains(&header.field) {
                return Err(Error::Option(format!("{} is given twice. Keep one.", header.field)));
            }
            seen.push(header.field);
            let cell = Cell::text(value);
            if !cell.is_blank() {
                // The fault is among the case's messages.
                _ = reader.read(header, &cell, Place::Code, false);
            }
        }
        reader.settle_conditions();
        let mut case = reader.finish();
        Names::default().complete(&mut case.identity, None);
        Ok(case)
    }
}
