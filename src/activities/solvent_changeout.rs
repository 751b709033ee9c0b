//! Replacing a degreaser's spent solvent. It closes the mass balance, so it comes after the other activities.

use super::Plant;
use super::shared::plant::Loss;
use crate::assessment::source::{Gap, Media, Release};
use crate::assessment::step::Value;
use crate::assessment::term::Term;
use crate::case::Column;
use crate::case::choices::{Activity, DermalModel};
use crate::models::citation::{DEGREASING, METHOD};
use crate::models::waste;

pub(crate) fn assess(plant: &mut Plant) {
    plant.begin(Activity::SolventChangeout);
    let days = plant.ledger.standard(Column::ChangeoutsPerYear);
    let site_use = plant.facility.site_use_kg;
    let loss = match plant.ledger.given(Column::LossFraction) {
        Some(fraction) => {
            let daily_kg = plant.ledger.apply(Term::Daily, &waste::SHARE_OF_YEAR, [site_use, fraction, days]);
            Loss { model: "The given fraction of the year's use", daily_kg, days }
        }
        None => {
            let [unloading, residue, evaporated] = [
                (Release::UnloadingAir, Term::UnloadingLoss),
                (Release::ContainerResidue, Term::ResidueLoss),
                (Release::DegreaserAir, Term::EvaporationLoss),
            ]
            .map(|(source, name)| site_loss_kg(plant, source, name));
            let daily_kg = plant.ledger.apply(
                Term::Daily,
                &waste::SPENT_SOLVENT,
                [site_use, unloading, residue, evaporated, days],
            );
            Loss { model: "Mass balance: what the other releases leave", daily_kg, days }
        }
    };
    plant.waste(
        Release::SpentSolvent,
        Media::INCINERATION,
        basis!(DEGREASING "section 4.6", "spent solvent"),
        Ok(loss),
    );

    let not_modeled = Gap::NotApplicable.because("the document counts this with the degreasing exposure");
    let inhaled = plant.measured(Plant::whole_shift).unwrap_or(Err(not_modeled));
    let contact = plant.touch(plant.received, DermalModel::Immersion);
    plant.expose(days, inhaled, contact);
}

fn site_loss_kg(plant: &mut Plant, source: Release, name: Term) -> Value {
    match plant.releases.iter().find(|release| release.source == source).and_then(|release| release.outcome.ok()) {
        Some(released) => plant.ledger.apply(name, &waste::SITE_LOSS, [released.daily_kg, released.days]),
        None => plant.ledger.assume(
            name,
            preset!(0.0, METHOD "Vapor degreasing", "a release with no number leaves it all as spent solvent"),
        ),
    }
}
