//! Cleaning or disposing of the emptied containers.

use super::shared::containers::Containers;
use super::shared::plant::Loss;
use super::{Plant, Warmth};
use crate::assessment::source::{Media, Release};
use crate::assessment::step::Value;
use crate::assessment::term::Term;
use crate::case::Column;
use crate::case::choices::{Activity, DermalModel, DrumEmptying};
use crate::models::citation::ADHESIVE;
use crate::models::{inhalation, waste};

pub(crate) fn assess(plant: &mut Plant) {
    let residue_kg_day = residue(plant);
    let (emptied, material) = (plant.emptied(), plant.received);
    let hours = |plant: &mut Plant| emptied.hours(plant.ledger);
    let opening = |plant: &mut Plant| plant.ledger.assume(Column::OpeningDiameter, emptied.opening_cm());
    let vapor = plant.evaporate((material, Warmth::Ambient, emptied.location()), opening, hours);
    plant.release_vapor(Release::ContainerCleaningAir, vapor, emptied.days);

    let solids_kg_day = |plant: &mut Plant| {
        plant.ledger.apply(Term::DailyMaterial, &inhalation::MATERIAL, [residue_kg_day, material.fraction])
    };
    let inhaled = plant.inhale(material, vapor, hours, solids_kg_day);
    let contact = plant.touch(material, DermalModel::TwoHands);
    plant.expose(emptied.days, inhaled, contact);
}

/// The residue alone, which is all that vapor degreasing has of this activity.
pub(crate) fn residue(plant: &mut Plant) -> Value {
    let emptied = plant.emptied();
    plant.begin(Activity::ContainerCleaning);
    let (model, loss_fraction) = residue_model(plant, emptied);
    let contents = emptied.contents_kg_day(plant.ledger);
    let daily_kg =
        plant.ledger.apply(Term::Daily, &waste::CONTAINER_RESIDUE, [contents, plant.received.fraction, loss_fraction]);
    let basis = basis!(ADHESIVE "section 4.2", "container residue");
    plant.waste(Release::ContainerResidue, Media::ANY_WASTE, basis, Ok(Loss { model, daily_kg, days: emptied.days }));
    daily_kg
}

fn residue_model(plant: &mut Plant, emptied: Containers) -> (&'static str, Value) {
    if let Some(given) = plant.ledger.given(Column::LossFraction) {
        return ("Container residue, at the given loss fraction", given);
    }
    let (model, usual) = if plant.received.is_solid() {
        ("EPA/OPPT Solid Residuals in Transport Containers Model", preset!(0.01, ADHESIVE "Table B-3", "a solid"))
    } else if emptied.is_under(20.0) {
        (
            "EPA/OPPT Small Container Residual Model",
            preset!(0.003 => 0.006, ADHESIVE "Table B-3", "containers under 20 gal"),
        )
    } else if emptied.is_under(100.0) {
        let usual =
            match plant.ledger.choice_or(Column::DrumEmptying, DrumEmptying::Pump, basis!(ADHESIVE "Table B-3", "")) {
                DrumEmptying::Pump => preset!(0.025 => 0.03, ADHESIVE "Table B-3", "a drum emptied by pumping"),
                DrumEmptying::Pour => preset!(0.003 => 0.006, ADHESIVE "Table B-3", "a drum emptied by pouring"),
            };
        ("EPA/OPPT Drum Residual Model", usual)
    } else {
        (
            "EPA/OPPT Bulk Transport Residual Model",
            preset!(0.0007 => 0.002, ADHESIVE "Table B-3", "containers from 100 gal"),
        )
    };
    (model, plant.ledger.assume(Column::LossFraction, usual))
}
