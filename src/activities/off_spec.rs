//! Discarding batches that miss their specification.

use super::Plant;
use super::shared::plant::Loss;
use crate::assessment::Batches;
use crate::assessment::source::{Gap, Media, Release};
use crate::assessment::term::Term;
use crate::case::Column;
use crate::case::choices::Activity;
use crate::case::message::Code;
use crate::case::number_text::Short;
use crate::models::citation::ADHESIVE;
use crate::models::{facility, waste};

pub(crate) fn assess(plant: &mut Plant, batches: Batches) {
    plant.begin(Activity::OffSpec);
    let ledger = &mut *plant.ledger;
    let fraction = ledger.given_or(Column::LossFraction, preset!(0.01, ADHESIVE "section 4.12", "off-spec batches"));
    if fraction.high() == 0.0 {
        let none = Gap::NotApplicable.shown_by(fraction, "no batch is off-spec");
        return plant.release(Release::OffSpec, Media::ANY_WASTE, Err(none), None);
    }
    let count = ledger.apply(Term::OffSpecBatches, &waste::OFF_SPEC_BATCHES, [batches.per_year, fraction]);
    let days = ledger.apply(Term::Days, &facility::EVENT_DAYS, [count, plant.facility.operating_days]);
    let exact = ledger.apply(Term::OffSpecExact, &waste::SHARE_OF_YEAR, [plant.facility.site_use_kg, fraction, days]);
    let whole =
        ledger.apply(Term::OffSpecWhole, &waste::OFF_SPEC, [batches.size_kg, plant.product.fraction, count, days]);
    if whole.high() > 2.0 * exact.high() * (1.0 + 1e-9) {
        let text = format!(
            "The high off-spec release{} is {} of {} batches, since section 4.12 rounds up to whole batches. The \
             typical one is the loss fraction exactly.",
            ledger.at_sites(),
            Short(count.high()),
            Short(batches.per_year.high()),
        );
        ledger.say(Code::OffSpecRoundedUp, Column::LossFraction, text);
    }
    let loss = Loss { model: "Off-spec batches", daily_kg: ledger.pair(Term::Daily, exact, whole), days };
    plant.waste(Release::OffSpec, Media::ANY_WASTE, basis!(ADHESIVE "section 4.12", "off-spec product"), Ok(loss));
}
