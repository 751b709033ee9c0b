//! Cleaning the process vessels.

use super::shared::plant::Loss;
use super::shared::vapor::INDOORS;
use super::{Plant, Warmth};
use crate::assessment::Batches;
use crate::assessment::source::{Media, Release};
use crate::assessment::term::Term;
use crate::case::Column;
use crate::case::choices::{Activity, DermalModel, Equipment, Location};
use crate::case::message::Code;
use crate::case::preset::{Basis, Preset};
use crate::models::citation::{ADHESIVE, METHOD};
use crate::models::{facility, waste};

pub(crate) struct Cleaning {
    pub equipment: Equipment,
    pub media: Media,
    /// Where the scenario gives the equipment and the media.
    pub basis: &'static Basis,
    pub warmth: Warmth,
    pub location: Location,
}

/// The model's name, the loss fraction and the hours of one cleaning.
fn model(equipment: Equipment) -> (&'static str, &'static Preset, &'static Preset) {
    const SINGLE: &str = "EPA/OPPT Single Process Vessel Residual Model";
    const PUMPED: &Preset = preset!(0.01, ADHESIVE "Table B-5", "a single vessel, emptied by pumping");
    match equipment {
        Equipment::MultipleVessels => (
            "EPA/OPPT Multiple Process Vessel Residual Model",
            preset!(0.02, ADHESIVE "Table B-5", "multiple vessels"),
            preset!(4.0, ADHESIVE "Table B-1", "multiple vessels"),
        ),
        Equipment::SingleLargeVessel => (SINGLE, PUMPED, preset!(1.0, ADHESIVE "Table B-1", "a single large vessel")),
        Equipment::SingleSmallVessel => (SINGLE, PUMPED, preset!(0.5, ADHESIVE "Table B-1", "a single small vessel")),
        Equipment::GravityDrainedVessel => (
            SINGLE,
            preset!(0.0007 => 0.002, ADHESIVE "Table B-5", "a single vessel, drained by gravity"),
            preset!(1.0, METHOD "Batches", "a gravity-drained vessel"),
        ),
    }
}

pub(crate) fn assess(plant: &mut Plant, batches: Batches, usual: Cleaning) {
    plant.begin(Activity::EquipmentCleaning);
    let product = plant.product;
    let ledger = &mut *plant.ledger;
    let cleanings = match ledger.given(Column::CleaningsPerYear) {
        Some(given) => {
            if given.high() > batches.per_year.high() {
                let text = format!(
                    "There are more cleanings_per_year than batches{}, so it is one a batch.",
                    ledger.at_sites()
                );
                ledger.say(Code::InputsDisagree, Column::CleaningsPerYear, text);
            }
            ledger.apply(Term::Cleanings, &facility::CLEANINGS, [given, batches.per_year])
        }
        None => ledger.pair(Term::Cleanings, batches.per_year, batches.per_year),
    };
    let year = [cleanings, plant.facility.operating_days];
    let days = ledger.apply(Term::Days, &facility::EVENT_DAYS, year);
    let per_day = ledger.apply(Term::CleaningsPerDay, &facility::EVENTS_PER_DAY, year);
    let (model, usual_loss, usual_hours) = model(ledger.choice_or(Column::Equipment, usual.equipment, usual.basis));
    let loss_fraction = ledger.given_or(Column::LossFraction, usual_loss);
    let daily_kg =
        ledger.apply(Term::Daily, &waste::VESSEL_RESIDUE, [batches.size_kg, product.fraction, per_day, loss_fraction]);
    plant.waste(Release::EquipmentResidue, usual.media, usual.basis, Ok(Loss { model, daily_kg, days }));

    let hours = |plant: &mut Plant| {
        plant.ledger.given(Column::Hours).unwrap_or_else(|| {
            let each = plant.ledger.assume(Term::HoursPerCleaning, usual_hours);
            plant.ledger.apply(Column::Hours, &facility::EVENT_HOURS, [each, per_day])
        })
    };
    let opening = |plant: &mut Plant| {
        plant.ledger.assume(Column::OpeningDiameter, preset!(92.0, ADHESIVE "Table B-1", "equipment cleaning"))
    };
    let location = match usual.location {
        Location::Indoors => INDOORS,
        Location::Outdoors => (Location::Outdoors, basis!(ADHESIVE "Table B-1", "equipment cleaning")),
    };
    let vapor = plant.evaporate((product, usual.warmth, location), opening, hours);
    if vapor.is_ok() && usual.location == Location::Outdoors && !plant.ledger.has(Column::Location) {
        let text = "Equipment is taken to be cleaned outdoors, as Table B-1 has it. Indoors the exposure is far higher: \
                    set equipment_cleaning.location if that is so.";
        plant.ledger.say(Code::CleanedOutdoors, Column::Location, text);
    }
    plant.release_vapor(Release::EquipmentCleaningAir, vapor, days);

    let inhaled = plant.inhale(product, vapor, hours, |plant| {
        plant.ledger.apply(Term::DailyProduct, &facility::DAILY_PRODUCT, [batches.size_kg, per_day])
    });
    let contact = plant.touch(product, DermalModel::TwoHands);
    plant.expose(days, inhaled, contact);
}
