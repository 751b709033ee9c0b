//! Batches and operating days. The batch size is adjusted last, so that mass is conserved.

use super::facility::Sites;
use crate::assessment::ledger::Ledger;
use crate::assessment::step::Value;
use crate::assessment::term::Term;
use crate::assessment::{Batches, Facility};
use crate::case::message::Code;
use crate::case::number_text::Short;
use crate::case::preset::Preset;
use crate::case::{Absence, Column};
use crate::models::citation::ADHESIVE;
use crate::models::facility;

/// What a scenario goes by when it is given neither a batch size nor the days.
#[derive(Clone, Copy)]
pub(in crate::scenarios) enum Usual {
    Days(&'static Preset),
    Size(fn(&mut Ledger) -> Value),
}

enum Start {
    Size(Value, Option<Value>),
    Days(Value),
}

pub(in crate::scenarios) fn estimate(
    ledger: &mut Ledger,
    sites: Sites,
    fraction: Value,
    usual: Usual,
) -> (Facility, Batches) {
    let product = ledger.apply(Term::Product, &facility::PRODUCT, [sites.site_use_kg, fraction]);
    let days = sites.days.or_else(|| ledger.given(Column::OperatingDays));
    let start = match (ledger.given(Column::BatchSize), days, usual) {
        (Some(size), days, _) => Start::Size(size, days),
        (None, Some(days), _) => Start::Days(days),
        (None, None, Usual::Days(days)) => Start::Days(ledger.assume(Column::OperatingDays, days)),
        (None, None, Usual::Size(size)) => Start::Size(size(ledger), None),
    };
    let (per_year, days) = match start {
        Start::Size(size, days) => {
            let per_year = ledger.apply(Term::Batches, &facility::BATCHES_FROM_SIZE, [product, size]);
            let days = days.unwrap_or_else(|| days_for(ledger, per_year));
            warn_over_capacity(ledger, per_year.high() / days.high());
            (per_year, days)
        }
        Start::Days(days) => {
            let per_day = ledger.given_or(Column::BatchesPerDay, preset!(1.0, ADHESIVE "section 3.7", ""));
            (ledger.apply(Term::Batches, &facility::BATCHES_FROM_DAYS, [days, per_day]), days)
        }
    };
    let batches = Batches { per_year, size_kg: ledger.apply(Term::Batch, &facility::BATCH_SIZE, [product, per_year]) };
    (sites.facility(ledger, days, Some(batches)), batches)
}

fn days_for(ledger: &mut Ledger, batches: Value) -> Value {
    let given = ledger.given(Column::BatchesPerDay);
    let per_day =
        given.unwrap_or_else(|| ledger.apply(Column::BatchesPerDay, &facility::LEAST_BATCHES_PER_DAY, [batches]));
    let days = ledger.apply(Column::OperatingDays, &facility::DAYS_FROM_BATCHES, [batches, per_day]);
    // With an unreadable cell in the row, the batches may rest on a default that the user meant to replace.
    let is_readable = !ledger.case.absences.iter().any(|(_, absence)| matches!(absence, Absence::Faulty));
    if days.high() > 365.0 && given.is_some() && is_readable {
        let text = format!(
            "At {} batches_per_day, the {} batches{} take {} days a year. Raise it or the batch_size, or leave it blank.",
            Short(per_day.high()),
            Short(batches.high()),
            ledger.at_sites(),
            Short(days.high()),
        );
        ledger.say(Code::InputsConflict, Column::BatchesPerDay, text);
    }
    days
}

fn warn_over_capacity(ledger: &mut Ledger, batches_per_day: f64) {
    let is_users_own = ledger.has(Column::BatchesPerDay) && !ledger.has(Column::OperatingDays);
    if batches_per_day > 3.0 && !is_users_own {
        let text = format!(
            "It takes {} batches a day{} to make the product, more than a site is likely to manage. Give a larger \
             batch_size or more sites.",
            Short(batches_per_day.ceil()),
            ledger.at_sites(),
        );
        ledger.say(Code::OverCapacity, Column::BatchSize, text);
    }
}
