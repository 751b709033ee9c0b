//! The only way to read a case or apply an equation. Reading records, so the audit trail can't drift from the
//! arithmetic.

use super::source::Listing;
use super::step::{Origin, SiteGroup, Step, StepId, Value};
use super::term::Name;
use super::{Assessment, GroupResults};
use crate::case::choices::{Activity, Choice};
use crate::case::column::{Fallback, Field, Group};
use crate::case::message::{Code, Message};
use crate::case::preset::{Basis, Bound, Bounds, Preset};
use crate::case::{Amount, Case, Column, Entry, Side};
use crate::models::equation::{Equation, MOST_PARAMETERS};

pub(crate) struct Ledger<'a> {
    pub case: &'a Case,
    pub group: Option<SiteGroup>,
    /// While this is set, a column with the activity's prefix wins.
    pub activity: Option<Activity>,
    /// A bit for each column that is given, with or without a prefix. Most lookups end here.
    given_columns: u128,
    steps: Vec<Step>,
    messages: Vec<Message>,
}

impl<'a> Ledger<'a> {
    pub fn new(case: &'a Case) -> Self {
        let given_columns = case.givens.iter().fold(0, |bits, given| bits | 1 << given.field.column as u32);
        Self { case, group: None, activity: None, given_columns, steps: Vec::with_capacity(256), messages: Vec::new() }
    }

    fn find(&self, column: Column) -> Option<usize> {
        if self.given_columns >> column as u32 & 1 == 0 {
            return None;
        }
        let own = self.activity.and_then(|activity| self.case.position(Field::of(activity, column)));
        own.or_else(|| self.case.position(column.into()))
    }

    fn record(&mut self, name: Name, bounds: Bounds, origin: Origin) -> Value {
        let id = StepId(self.steps.len() as u16);
        self.steps.push(Step { name, bounds, group: self.group, activity: self.activity, origin });
        Value { id, bounds }
    }

    /// Whether the column is given. This is no use of it.
    pub fn has(&self, column: Column) -> bool {
        self.find(column).is_some()
    }

    pub fn name_of(&self, value: Value) -> Name {
        self.steps[usize::from(value.id.0)].name
    }

    /// Whether the value was typed with "<".
    pub fn is_upper_bound(&self, value: Value) -> bool {
        let Origin::Given(index) = self.steps[usize::from(value.id.0)].origin else { return false };
        matches!(self.case.givens[index].entry, Entry::Amount(Amount { side: Side::Below, .. }))
    }

    pub fn given(&mut self, column: Column) -> Option<Value> {
        let index = self.find(column)?;
        let (name, number) = match self.case.givens[index].entry {
            Entry::Amount(amount) if amount.ppm => (Name::InPpm(column), amount.value),
            Entry::Amount(amount) => (column.into(), amount.value),
            Entry::Choice(option) => (column.into(), option as f64),
            Entry::List(bits) => (column.into(), f64::from(bits)),
            Entry::Text(_) => return None,
        };
        Some(self.record(name, Bounds::both(number), Origin::Given(index)))
    }

    pub fn given_or(&mut self, column: Column, preset: &'static Preset) -> Value {
        self.given(column).unwrap_or_else(|| self.assume(column, preset))
    }

    /// A column whose default the registry holds.
    pub fn standard(&mut self, column: Column) -> Value {
        let Fallback::Fixed(preset) = column.spec().fallback else { unreachable!("{column:?} has no fixed default") };
        self.given_or(column, preset)
    }

    pub fn assume(&mut self, name: impl Into<Name>, preset: &'static Preset) -> Value {
        self.record(name.into(), preset.bounds, Origin::Default(&preset.basis))
    }

    pub fn choice<C: Choice>(&mut self, column: Column) -> Option<C> {
        self.given(column).map(|option| C::ALL[option.high() as usize])
    }

    pub fn choice_or<C: Choice>(&mut self, column: Column, usual: C, basis: &'static Basis) -> C {
        self.choice(column).unwrap_or_else(|| self.assume_choice(column, usual, basis))
    }

    pub fn assume_choice<C: Choice>(&mut self, column: Column, option: C, basis: &'static Basis) -> C {
        self.record(column.into(), Bounds::both(option.index() as f64), Origin::Default(basis));
        option
    }

    /// A bit for each option in a list column.
    pub fn list_or(&mut self, column: Column, usual: u32, basis: &'static Basis) -> u32 {
        let given = self.given(column);
        given.unwrap_or_else(|| self.record(column.into(), Bounds::both(usual.into()), Origin::Default(basis))).high()
            as u32
    }

    pub fn apply<const N: usize>(
        &mut self,
        name: impl Into<Name>,
        equation: &'static Equation<N>,
        arguments: [Value; N],
    ) -> Value {
        let typical = (equation.compute)(arguments.map(|argument| argument.bounds.typical));
        let differ = arguments.iter().any(|argument| argument.bounds.differ());
        let high = if differ { (equation.compute)(arguments.map(Value::high)) } else { typical };
        let mut ids = [StepId::default(); MOST_PARAMETERS];
        ids[..N].copy_from_slice(&arguments.map(|argument| argument.id));
        self.record(name.into(), Bounds { typical, high }, Origin::Derived(&equation.form, ids))
    }

    /// The typical value of one step with the high value of another. With one step for both, it is a new name.
    pub fn pair(&mut self, name: impl Into<Name>, typical: Value, high: Value) -> Value {
        let bounds = Bounds { typical: typical.bounds.typical, high: high.high() };
        self.record(name.into(), bounds, Origin::Picked([(typical.id, Bound::Typical), (high.id, Bound::High)]))
    }

    pub fn high_of(&mut self, name: impl Into<Name>, value: Value) -> Value {
        self.record(name.into(), Bounds::both(value.high()), Origin::Picked([(value.id, Bound::High); 2]))
    }

    pub(super) fn total(&mut self, name: impl Into<Name>, bounds: Bounds) -> Value {
        self.record(name.into(), bounds, Origin::Total)
    }

    /// Says something once, at the cell that holds the column or could.
    pub fn say(&mut self, code: Code, column: Column, text: impl Into<String>) {
        let place = match self.find(column) {
            Some(index) => Some(self.case.givens[index].place),
            None => self.case.place(column.into()),
        };
        let message = Message::new(code, place, text);
        if !self.messages.contains(&message) {
            self.messages.push(message);
        }
    }

    /// Words for a message whose number belongs to one of two site groups.
    pub fn at_sites(&self) -> &'static str {
        match self.group {
            Some(SiteGroup::Large) => " at the large sites",
            Some(SiteGroup::Other) => " at the other sites",
            _ => "",
        }
    }

    pub fn close(mut self, mut groups: Vec<GroupResults>, listings: &'static [Listing]) -> Assessment<'a> {
        let mut rejected = self.case.messages.iter().chain(&self.messages).any(Message::is_error);
        let unbounded = self.steps.iter().find(|step| !(step.bounds.typical + step.bounds.high).is_finite());
        if let Some(step) = unbounded.filter(|_| !rejected) {
            let text = format!(
                "\"{}\" is too large or too small to compute. Check the row's numbers and their units.",
                step.name.label()
            );
            self.messages.push(Message::new(Code::OutOfRange, self.case.whole_row(), text));
            rejected = true;
        }
        if rejected {
            // Warnings about numbers that are not reported would mislead.
            self.messages.retain(Message::is_error);
            self.steps.clear();
            groups.clear();
        } else {
            self.note_unused_inputs();
        }
        Assessment { case: self.case, steps: self.steps, groups, listings, findings: self.messages }
    }

    fn note_unused_inputs(&mut self) {
        let mut read = vec![false; self.case.givens.len()];
        let mut activities = 0_u32;
        for step in &self.steps {
            if let Origin::Given(index) = step.origin {
                read[index] = true;
            }
            activities |= step.activity.map_or(0, Choice::bit);
        }
        for (given, _) in self.case.givens.iter().zip(read).filter(|(_, read)| !read) {
            let field = given.field;
            let text = match field.activity {
                _ if field.column.spec().group == Group::Identity => continue,
                Some(activity) if activities & activity.bit() == 0 => {
                    format!("{field} had no effect, since this row has no {} activity.", activity.key())
                }
                _ => format!("{field} had no effect: no result of this row needs it, or another input wins."),
            };
            self.messages.push(Message::new(Code::InputUnused, given.place, text));
        }
    }
}
