//! Replacing the filter through which the product passes.

use super::shared::plant::Loss;
use super::shared::vapor::INDOORS;
use super::{Plant, Warmth};
use crate::assessment::Batches;
use crate::assessment::ledger::Ledger;
use crate::assessment::source::{Gap, Media, Release};
use crate::assessment::step::Value;
use crate::assessment::term::Term;
use crate::case::Column;
use crate::case::choices::{Activity, DermalModel};
use crate::models::citation::RADCURE;
use crate::models::waste;

/// `usual_loss` gives the scenario's loss fraction, if it has one.
pub(crate) fn assess(
    plant: &mut Plant,
    batches: Batches,
    warmth: Warmth,
    usual_loss: impl FnOnce(&mut Ledger) -> Option<Value>,
) {
    plant.begin(Activity::FilterChange);
    let (product, days) = (plant.product, plant.facility.operating_days);
    let unknown = Gap::NoMethod.because("there is no standard amount; give filter_change.loss_fraction for one");
    let fraction = plant.ledger.given(Column::LossFraction).or_else(|| usual_loss(plant.ledger));
    let loss = fraction.ok_or(unknown).map(|fraction| {
        let daily_kg = plant.ledger.apply(Term::Daily, &waste::FILTER_WASTE, [plant.facility.daily_use_kg, fraction]);
        Loss { model: "Filter waste as a fraction of daily use", daily_kg, days }
    });
    plant.waste(Release::FilterWaste, Media::SOLID_WASTE, basis!(RADCURE "section 4.11", "filter waste"), loss);

    let hours =
        |plant: &mut Plant| plant.ledger.given_or(Column::Hours, preset!(0.25, RADCURE "Table 4-8", "a filter change"));
    let opening = |plant: &mut Plant| {
        plant.ledger.assume(Column::OpeningDiameter, preset!(15.24, RADCURE "Table 4-8", "a filter"))
    };
    let vapor = plant.evaporate((product, warmth, INDOORS), opening, hours);
    plant.release_vapor(Release::FilterChangeAir, vapor, days);

    let inhaled = plant.inhale(product, vapor, hours, |plant| plant.daily_product_kg(batches));
    let contact = plant.touch(product, DermalModel::TwoHands);
    plant.expose(days, inhaled, contact);
}
