//! A step of the working in words, for `explain` and for the workbook alike.

use std::borrow::Cow;
use std::fmt::Write;

use crate::assessment::Assessment;
use crate::assessment::source::NoNumber;
use crate::assessment::step::{Origin, Step};
use crate::assessment::term::Name;
use crate::case::cell::Place;
use crate::case::choices::{Choice, listed};
use crate::case::column::Kind;
use crate::case::number_text::Short;
use crate::case::preset::{Basis, Bounds};
use crate::case::{Amount, Entry, Given};
use crate::models::equation::Form;
use crate::models::expression::Notation;

/// The option or options of a step that is no number.
pub(super) fn options(name: Name, bounds: Bounds) -> Option<Cow<'static, str>> {
    let Name::Column(column) = name else { return None };
    match column.spec().kind {
        Kind::Choice(options) => Some(options[bounds.high as usize].key.into()),
        Kind::List(options) => Some(listed(options, bounds.high as u32).into()),
        _ => None,
    }
}

/// "0.5 typical, 1 high kg" is hard to read, so each bound has the unit.
pub(super) fn amount(bounds: Bounds, unit: &str) -> String {
    let with_unit = |number| format!("{} {unit}", Short(number)).trim_end().to_owned();
    if bounds.differ() {
        format!("{} typical, {} high", with_unit(bounds.typical), with_unit(bounds.high))
    } else {
        with_unit(bounds.high)
    }
}

pub(super) fn value(name: Name, bounds: Bounds) -> String {
    options(name, bounds).map_or_else(|| amount(bounds, name.unit()), Cow::into_owned)
}

pub(super) fn origin(step: &Step) -> &'static str {
    match step.origin {
        Origin::Given(_) => "given",
        Origin::Default(_) => "default",
        _ => "derived",
    }
}

pub(super) fn write_basis(out: &mut String, basis: &Basis) {
    out.extend([basis.citation.document.short, ", ", basis.citation.place]);
    if !basis.condition.is_empty() {
        out.extend([": ", basis.condition]);
    }
}

/// Appends the cell, the document's table, or the equation that a step came from.
pub(super) fn write_source(out: &mut String, assessment: &Assessment, step: &Step) {
    match &step.origin {
        Origin::Given(index) => {
            let Given { place, entry, .. } = &assessment.case.givens[*index];
            let is_cell = matches!(place, Place::Cell { .. } | Place::DefaultsSheet { .. });
            _ = write!(out, "{}{place}", if is_cell { "cell " } else { "" });
            if let Entry::Amount(Amount { converted_from: Some((number, unit)), .. }) = entry {
                _ = write!(out, ", converted from {} {unit}", Short(*number));
            }
        }
        Origin::Default(basis) => write_basis(out, basis),
        Origin::Derived(form, _) => {
            out.extend([form.citation.document.short, ", ", form.citation.place, ": ", form.title()])
        }
        Origin::Picked([typical, high]) => {
            let [typical_name, high_name] = [typical, high].map(|&(id, _)| described(assessment.step(id), step));
            _ = match (typical.0 == high.0, typical.1 == high.1) {
                (true, true) => write!(out, "the high value of {high_name}"),
                (true, false) => write!(out, "the same as {high_name}"),
                _ => write!(out, "typical from {typical_name}, high from {high_name}"),
            };
        }
        Origin::Total => out.push_str("the sum of the daily releases to water"),
    }
}

/// A step's name, with its activity if that is not the reader's.
fn described(step: &Step, reader: &Step) -> String {
    let activity = step.activity.filter(|_| step.activity != reader.activity);
    format!(
        "\"{}\"{}",
        step.name.label(),
        activity.map(|activity| format!(" in {}", activity.key())).unwrap_or_default()
    )
}

/// The right-hand side of an equation, in the names of its parameters.
pub(super) fn equation(form: &Form) -> String {
    let mut text = String::new();
    form.expression().write(&mut text, Notation::Text, &mut |out, index| out.push_str(form.parameters[index]));
    text
}

pub(super) fn reason(assessment: &Assessment, why: &NoNumber) -> Cow<'static, str> {
    let Some(evidence) = why.evidence else { return why.reason.into() };
    let name = assessment.step(evidence.id).name;
    format!("{}: {} = {}", why.reason, name.label(), value(name, evidence.bounds)).into()
}
