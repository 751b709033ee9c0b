//! Mixing a batch, in a closed or an open vessel.

use super::shared::vapor::INDOORS;
use super::{Plant, Warmth};
use crate::assessment::Batches;
use crate::assessment::source::{Gap, Release};
use crate::assessment::term::Term;
use crate::case::Column;
use crate::case::choices::{Activity, Vessel};
use crate::case::preset::{Basis, Preset};
use crate::models::citation::ADHESIVE;
use crate::models::{facility, vapor};

pub(crate) struct Mixing {
    pub vessel: (Vessel, &'static Basis),
    pub hours_per_batch: &'static Preset,
    /// Whether a closed vessel has an exposure source, to say that it is negligible.
    pub lists_closed_exposure: bool,
}

pub(crate) fn assess(plant: &mut Plant, batches: Batches, usual: Mixing) {
    plant.begin(Activity::Mixing);
    let (product, days) = (plant.product, plant.facility.operating_days);
    let vessel = plant.ledger.choice_or(Column::MixingVessel, usual.vessel.0, usual.vessel.1);
    let opening = |plant: &mut Plant| match vessel {
        Vessel::Closed => {
            plant.ledger.assume(Column::OpeningDiameter, preset!(10.0, ADHESIVE "Table 4-5", "a closed vessel's vent"))
        }
        Vessel::Open => {
            let density = plant.ledger.standard(Column::ProductDensity);
            plant.ledger.apply(Column::OpeningDiameter, &vapor::VESSEL_DIAMETER, [batches.size_kg, density])
        }
    };
    let hours = |plant: &mut Plant| {
        plant.ledger.given(Column::Hours).unwrap_or_else(|| {
            let each = plant.ledger.assume(Term::HoursPerBatch, usual.hours_per_batch);
            let per_day = plant.batches_on_a_day(batches);
            plant.ledger.apply(Column::Hours, &facility::EVENT_HOURS, [each, per_day])
        })
    };
    let vapor = plant.evaporate((product, Warmth::Process, INDOORS), opening, hours);
    plant.release_vapor(Release::MixingAir, vapor, days);

    let is_closed = vessel == Vessel::Closed && !plant.ledger.has(Column::AirConcentration);
    if is_closed && !usual.lists_closed_exposure && !plant.ledger.has(Column::DermalModel) {
        return;
    }
    let inhaled = if is_closed {
        Err(Gap::Negligible.because("the vessel is closed, and vents to the stack"))
    } else {
        plant.inhale(product, vapor, hours, |plant| plant.daily_product_kg(batches))
    };
    let contact = plant.touch_if_asked(product);
    plant.expose(days, inhaled, contact);
}
