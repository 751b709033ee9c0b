//! Filling containers with the product.

use super::{Material, Plant, Warmth};
use crate::assessment::source::{Gap, Release};
use crate::case::Column;
use crate::case::choices::{Activity, DermalModel, State};

const DUST: [Release; 2] = [Release::PackagingDustEmitted, Release::PackagingDustCollected];

pub(crate) fn assess(plant: &mut Plant) {
    let (filled, product) = (plant.filled(), plant.product);
    plant.begin(Activity::Packaging);
    let vapor = plant.displace(product, Warmth::Process, filled);
    plant.release_vapor(Release::PackagingAir, vapor, filled.days);
    if product.is_solid() {
        plant.transfer(product.state, DUST);
    }

    let inhaled =
        plant.inhale(product, vapor, |plant| filled.hours(plant.ledger), |plant| filled.contents_kg_day(plant.ledger));
    let contact = plant.touch_unless_hot(DermalModel::TwoHands);
    plant.expose(filled.days, inhaled, contact);
}

/// A hot-melt that has cooled to a solid.
pub(crate) fn assess_cast_solid(plant: &mut Plant, state: State) {
    let filled = plant.filled();
    plant.begin(Activity::Packaging);
    let cold = Gap::Negligible.because("the hot-melt is packaged cold, as a solid (section 5.8)");
    plant.release_vapor(Release::PackagingAir, Err(cold), filled.days);
    plant.no_dust(DUST, Gap::NotApplicable.because("a solid hot-melt makes no dust"));

    let inhaled = plant.measured(Plant::whole_shift).unwrap_or(Err(cold));
    let contact = if plant.ledger.has(Column::DermalModel) {
        plant.touch(Material { state, ..plant.product }, DermalModel::TwoHands)
    } else {
        Err(Gap::NoMethod.because("contact with a cast solid can't be quantified (Table B-10)"))
    };
    plant.expose(filled.days, inhaled, contact);
}
