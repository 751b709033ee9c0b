//! Emptying the containers in which the material arrives.

use super::shared::skin::Contact;
use super::{AMBIENT, Plant, Warmth};
use crate::assessment::source::Release;
use crate::assessment::step::Value;
use crate::assessment::term::Term;
use crate::case::Column;
use crate::case::choices::{Activity, DermalModel};
use crate::models::citation::DEGREASING;
use crate::models::{dermal, facility, inhalation, vapor};

/// The documents differ in what they add to the unloading of a liquid.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Unloading {
    /// A solid exposes workers to the daily use, on the container days.
    DailyUse,
    /// A solid exposes workers to the daily use, on the days with a batch.
    DailyUseOnBatchDays,
    /// A solid exposes workers to the day's containers, on the container days.
    DaysContainers,
    /// There are no solids, and the time for the solvent to evaporate from the skin is reported.
    Solvent,
}

pub(crate) fn assess(plant: &mut Plant, kind: Unloading) {
    let (emptied, material) = (plant.emptied(), plant.received);
    plant.begin(Activity::Unloading);
    let vapor = plant.displace(material, Warmth::Ambient, emptied);
    plant.release_vapor(Release::UnloadingAir, vapor, emptied.days);
    if kind != Unloading::Solvent {
        dust(plant);
    }

    let solids_kg_day = |plant: &mut Plant| match kind {
        Unloading::DaysContainers => emptied.contents_kg_day(plant.ledger),
        _ => plant.ledger.apply(
            Term::DailyMaterial,
            &inhalation::MATERIAL,
            [plant.facility.daily_use_kg, material.fraction],
        ),
    };
    let inhaled = plant.inhale(material, vapor, |plant| emptied.hours(plant.ledger), solids_kg_day);
    let contact = plant.touch(material, DermalModel::TwoHands);
    let days = match plant.facility.batches {
        Some(batches) if kind == Unloading::DailyUseOnBatchDays && material.is_solid() => {
            plant.ledger.apply(Term::Days, &facility::EVENT_DAYS, [batches.per_year, plant.facility.operating_days])
        }
        _ => emptied.days,
    };
    plant.expose(days, inhaled, contact);
    if kind == Unloading::Solvent {
        let minutes = contact.ok().and_then(|contact| skin_evaporation_min(plant, contact));
        if let Some(exposure) = plant.exposures.last_mut() {
            exposure.skin_evaporation_min = minutes;
        }
    }
}

/// The dust alone, which is all of the dust transfer scenario.
pub(crate) fn dust(plant: &mut Plant) {
    plant.begin(Activity::Unloading);
    plant.transfer(plant.received.state, [Release::DustEmitted, Release::DustCollected]);
}

fn skin_evaporation_min(plant: &mut Plant, contact: Contact) -> Option<Value> {
    let (area, loading) = contact.film?;
    let ambient_k = plant.ledger.assume(Term::Temperature, AMBIENT);
    let pressure = plant.pressure_at(ambient_k).ok()?;
    let volatile = plant.volatile_at(ambient_k, pressure).ok()?;
    let ledger = &mut *plant.ledger;
    let air_speed = ledger.assume(Column::AirSpeed, preset!(59.05, DEGREASING "section 5.3", "over the skin"));
    let diameter =
        ledger.assume(Column::OpeningDiameter, preset!(16.0, DEGREASING "section 5.3", "a film on the hands"));
    let skin_k = ledger.assume(Term::Temperature, preset!(305.0, DEGREASING "section 5.3", "of the skin"));
    let arguments =
        [volatile.molecular_weight, volatile.correction, volatile.pressure_torr, air_speed, diameter, skin_k];
    let rate = ledger.apply(Term::SkinVaporRate, &vapor::PENETRATION, arguments);
    let loading = ledger.high_of(Term::HighSkinLoading, loading);
    Some(ledger.apply(Term::SkinEvaporation, &dermal::EVAPORATION, [loading, area, rate]))
}
