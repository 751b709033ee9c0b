//! Taking samples of the product.

use super::shared::inhalation::SMALL_VOLUME_LIMIT;
use super::shared::plant::Loss;
use super::shared::vapor::INDOORS;
use super::{Plant, Warmth};
use crate::assessment::Batches;
use crate::assessment::source::{Gap, Media, Release};
use crate::assessment::term::Term;
use crate::case::Column;
use crate::case::choices::{Activity, DermalModel};
use crate::models::citation::ADHESIVE;
use crate::models::{inhalation, waste};

pub(crate) fn assess(plant: &mut Plant, batches: Batches) {
    plant.begin(Activity::Sampling);
    let (product, days) = (plant.product, plant.facility.operating_days);
    let unknown = Gap::NoMethod.because("the documents have no amount; give sampling.loss_fraction for one");
    let loss = plant.ledger.given(Column::LossFraction).ok_or(unknown).map(|fraction| {
        let daily_kg = plant.ledger.apply(Term::Daily, &waste::SHARE_OF_USE, [plant.facility.daily_use_kg, fraction]);
        Loss { model: "The given fraction of daily use", daily_kg, days }
    });
    plant.waste(Release::SamplingWaste, Media::ANY_WASTE, basis!(ADHESIVE "section 4.7", "sampling waste"), loss);

    let hours =
        |plant: &mut Plant| plant.ledger.given_or(Column::Hours, preset!(1.0, ADHESIVE "Table B-1", "sampling"));
    let opening = |plant: &mut Plant| {
        plant.ledger.assume(Column::OpeningDiameter, preset!(2.5 => 10.0, ADHESIVE "Table B-1", "sampling"))
    };
    let vapor = plant.evaporate((product, Warmth::Process, INDOORS), opening, hours);
    plant.release_vapor(Release::SamplingAir, vapor, days);

    let inhaled = plant.inhale(product, vapor, hours, |plant| {
        let made = plant.daily_product_kg(batches);
        let limit = plant.ledger.assume(Term::SmallVolumeLimit, SMALL_VOLUME_LIMIT);
        plant.ledger.apply(Term::DailyMaterial, &inhalation::SAMPLED_SOLIDS, [made, limit])
    });
    let contact = plant.touch_unless_hot(DermalModel::OneHand);
    plant.expose(days, inhaled, contact);
}
