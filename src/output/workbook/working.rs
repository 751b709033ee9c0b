//! The part of a row that shows results beside their inputs, as numbers or as live formulas.
//!
//! The inputs are found by following the ledger back from the results, so a row shows what was really used.

use std::fmt::Write;

use rust_xlsxwriter::{DataValidation, XlsxError};

use super::heading::{Heading, Style};
use super::row::Row;
use super::table::Table;
use crate::assessment::Assessment;
use crate::assessment::step::{Origin, StepId, Value};
use crate::assessment::term::Name;
use crate::case::cell::Place;
use crate::case::number_text::Exact;
use crate::case::preset::Bound;
use crate::models::expression::Notation;

pub(super) const EDITS_STAY_HERE: &str = "Live formulas: an edit changes this row only. Summary and the other sheets do not follow, nor does the choice of model.";

/// A quantity's column, or its two columns.
#[derive(Clone, Copy)]
pub(super) struct Slot {
    name: Name,
    has_two_bounds: bool,
    /// Whether it is a formula over other cells of the row, where it was derived.
    is_live: bool,
    style: Style,
}

/// A quantity with one value for both bounds.
pub(super) fn one(name: impl Into<Name>) -> Slot {
    Slot { name: name.into(), has_two_bounds: false, is_live: false, style: Style::Figure }
}

pub(super) fn two(name: impl Into<Name>) -> Slot {
    Slot { has_two_bounds: true, ..one(name) }
}

impl Slot {
    pub fn live(self) -> Self {
        Self { is_live: true, ..self }
    }

    pub fn whole(self) -> Self {
        Self { style: Style::Count, ..self }
    }
}

#[derive(Default)]
pub(super) struct Working {
    /// Each with its first column. The results come first.
    slots: Vec<(Slot, u16)>,
    results: usize,
}

impl Working {
    pub fn add_results(&mut self, headings: &mut Vec<Heading>, slots: &[Slot]) {
        self.add(headings, slots, Heading::optional);
        self.results = self.slots.len();
    }

    pub fn add_inputs(&mut self, headings: &mut Vec<Heading>, slots: &[Slot]) {
        self.add(headings, slots, |heading| heading.optional().input());
    }

    fn add(&mut self, headings: &mut Vec<Heading>, slots: &[Slot], role: fn(Heading) -> Heading) {
        for &slot in slots {
            self.slots.push((slot, headings.len() as u16));
            let (label, unit) = (slot.name.label(), slot.name.unit());
            if slot.has_two_bounds {
                headings.extend(Heading::bounds(label, unit).map(role));
            } else {
                headings.push(role(Heading::number(label, unit, slot.style)));
            }
        }
    }

    pub fn say_edits_stay_here(&self, table: &mut Table) -> Result<(), XlsxError> {
        let (Some(&(_, first)), Some(&(slot, last))) = (self.slots.first(), self.slots.last()) else { return Ok(()) };
        table.hint(
            first..last + 1 + u16::from(slot.has_two_bounds),
            &DataValidation::new().set_input_message(EDITS_STAY_HERE)?,
        )
    }

    /// `results` are in the order of their slots. `also` is an input that no result depends on.
    pub fn write(
        &self,
        row: &mut Row,
        assessment: &Assessment,
        results: &[Option<Value>],
        also: Option<Value>,
        formulas: bool,
    ) {
        let mut placed = Placed { working: self, assessment, steps: vec![None; self.slots.len()], row: row.index };
        for (place, result) in placed.steps.iter_mut().zip(results) {
            *place = result.map(|value| value.id);
        }
        for (result, (slot, _)) in results.iter().zip(&self.slots) {
            result.filter(|_| slot.is_live).into_iter().for_each(|value| placed.find_inputs_of(value.id));
        }
        also.into_iter().for_each(|value| placed.find(value.id));

        let mut formula = String::new();
        for (&(slot, column), id) in self.slots.iter().zip(&placed.steps) {
            let Some(id) = *id else { continue };
            let step = assessment.step(id);
            row.column = column;
            for bound in Bound::BOTH.into_iter().filter(|&bound| slot.has_two_bounds || bound == Bound::High) {
                if formulas && slot.is_live && step.origin.operands().next().is_some() {
                    formula.clear();
                    placed.write_expression(&mut formula, id, bound);
                    row.formula(&formula, step.bounds.at(bound));
                } else {
                    row.number(step.bounds.at(bound));
                }
            }
        }
    }
}

/// The step in each slot of one row.
struct Placed<'a> {
    working: &'a Working,
    assessment: &'a Assessment<'a>,
    steps: Vec<Option<StepId>>,
    row: u32,
}

impl Placed<'_> {
    /// An input that was read twice is two steps and one cell.
    fn slot_of(&self, id: StepId) -> Option<usize> {
        let step = self.assessment.step(id);
        self.steps.iter().zip(&self.working.slots).enumerate().position(|(index, (placed, (slot, _)))| {
            placed.is_some_and(|placed| {
                placed == id
                    || (index >= self.working.results
                        && slot.name == step.name
                        && self.assessment.step(placed).bounds == step.bounds)
            })
        })
    }

    fn find_inputs_of(&mut self, id: StepId) {
        let assessment = self.assessment;
        assessment.step(id).origin.operands().for_each(|operand| self.find(operand));
    }

    fn find(&mut self, id: StepId) {
        if self.slot_of(id).is_some() {
            return;
        }
        let step = self.assessment.step(id);
        let fits = |slot: Slot| slot.name == step.name && (slot.has_two_bounds || !step.bounds.differ());
        let free = (self.working.results..self.steps.len())
            .find(|&index| fits(self.working.slots[index].0) && self.steps[index].is_none());
        if let Some(index) = free {
            self.steps[index] = Some(id);
        }
        if free.is_none_or(|index| self.working.slots[index].0.is_live) {
            self.find_inputs_of(id);
        }
    }

    fn write_expression(&self, out: &mut String, id: StepId, bound: Bound) {
        let step = self.assessment.step(id);
        match &step.origin {
            Origin::Derived(form, arguments) => {
                form.expression()
                    .write(out, Notation::Excel, &mut |out, index| self.write_operand(out, arguments[index], bound));
            }
            Origin::Picked(picks) => {
                let (picked, its_bound) = picks[bound as usize];
                self.write_operand(out, picked, its_bound);
            }
            _ => _ = write!(out, "{}", Exact(step.bounds.at(bound))),
        }
    }

    /// A step that has no cell of its own is written out in brackets.
    fn write_operand(&self, out: &mut String, id: StepId, bound: Bound) {
        let Some((slot, column)) = self.slot_of(id).map(|index| self.working.slots[index]) else {
            out.push('(');
            self.write_expression(out, id, bound);
            return out.push(')');
        };
        let column = u32::from(column) + u32::from(slot.has_two_bounds && bound == Bound::High);
        _ = write!(out, "{}", Place::Cell { row: self.row, column });
    }
}
