//! What a worker inhales in an activity: measured, or modeled as vapor or as particles.

use super::plant::{Material, Plant};
use super::vapor::Vapor;
use crate::assessment::Batches;
use crate::assessment::source::{Air, Gap, Outcome};
use crate::assessment::step::Value;
use crate::assessment::term::{Name, Term};
use crate::case::Column;
use crate::case::choices::State;
use crate::case::preset::Preset;
use crate::models::citation::{ADHESIVE, METHOD};
use crate::models::{dose, facility, inhalation};

pub(in crate::activities) const SMALL_VOLUME_LIMIT: &Preset = preset!(54.0, ADHESIVE "section B.6", "");

#[derive(Clone, Copy)]
pub(in crate::activities) struct Inhaled {
    pub model: &'static str,
    pub air: Air,
    pub mg_day: Value,
}

impl Plant<'_, '_> {
    /// `hours` serves a measured concentration in a liquid's activity, and `solids_kg_day` the models for a powder.
    pub(in crate::activities) fn inhale(
        &mut self,
        material: Material,
        vapor: Outcome<Vapor>,
        hours: impl FnOnce(&mut Self) -> Value,
        solids_kg_day: impl FnOnce(&mut Self) -> Value,
    ) -> Outcome<Inhaled> {
        let measured = self.measured(|plant| match vapor {
            Ok(vapor) => vapor.hours,
            Err(_) if material.is_solid() => plant.whole_shift(),
            Err(_) => hours(plant),
        });
        measured.unwrap_or_else(|| match material.state {
            State::Liquid => Ok(self.inhale_vapor(vapor?)),
            State::Powder => {
                let handled = solids_kg_day(self);
                Ok(self.inhale_powder(handled, material.fraction))
            }
            State::Granules | State::WetCake => Err(Gap::Negligible.because("granules and wet cake raise no dust")),
        })
    }

    /// The hours of an activity that has none of its own.
    pub(in crate::activities) fn whole_shift(&mut self) -> Value {
        self.ledger.given_or(Column::Hours, preset!(8.0, METHOD "Site data", "a whole shift"))
    }

    pub(in crate::activities) fn measured(
        &mut self,
        hours: impl FnOnce(&mut Self) -> Value,
    ) -> Option<Outcome<Inhaled>> {
        const MODEL: &str = "Measured concentration";
        let concentration = self.ledger.given(Column::AirConcentration)?;
        let hours = hours(self);
        Some(match self.ledger.name_of(concentration) {
            Name::InPpm(_) => {
                self.molecular_weight().map(|weight| self.breathe_ppm(MODEL, concentration, weight, hours))
            }
            _ => Ok(self.breathe(MODEL, None, concentration, hours)),
        })
    }

    fn inhale_vapor(&mut self, vapor: Vapor) -> Inhaled {
        let Vapor { volatile, rate_g_s, hours, location, .. } = vapor;
        let ventilation = self.ventilation_ft3_min(location);
        let ledger = &mut *self.ledger;
        let mixing = ledger.standard(Column::MixingFactor);
        let arguments = [volatile.temperature_k, rate_g_s, volatile.molecular_weight, ventilation, mixing];
        let balance = ledger.apply(Term::MassBalancePpm, &inhalation::MASS_BALANCE, arguments);
        let saturation =
            ledger.apply(Term::SaturationPpm, &inhalation::SATURATION, [volatile.correction, volatile.pressure_torr]);
        let ppm = ledger.apply(Term::AirPpm, &inhalation::CAPPED, [balance, saturation]);
        let model = if balance.bounds == ppm.bounds {
            "EPA/OPPT Mass Balance Model"
        } else {
            "EPA/OPPT Mass Balance Model, held to saturation"
        };
        self.breathe_ppm(model, ppm, volatile.molecular_weight, hours)
    }

    fn inhale_powder(&mut self, handled_kg_day: Value, fraction: Value) -> Inhaled {
        let ledger = &mut *self.ledger;
        let handled = ledger.pair(Term::SolidsHandled, handled_kg_day, handled_kg_day);
        let limit = ledger.assume(Term::SmallVolumeLimit, SMALL_VOLUME_LIMIT);
        if handled.high() <= limit.high() * (1.0 + 1e-9) {
            let per_kg = ledger.assume(Term::InhaledPerKg, preset!(0.0477 => 0.161, ADHESIVE "Eq. B-15", ""));
            let mg_day = ledger.apply(Term::Inhaled, &inhalation::SMALL_VOLUME, [handled, fraction, per_kg]);
            let air = Air { solids_kg_day: Some(handled), ..Air::default() };
            return Inhaled { model: "EPA/OPPT Small Volume Solids Handling Inhalation Model", air, mg_day };
        }
        let total = ledger.assume(Term::TotalParticulate, preset!(15.0, ADHESIVE "Eq. B-16", "OSHA's limit"));
        let mg_m3 = ledger.apply(Term::AirMgM3, &inhalation::PARTICULATE, [total, fraction]);
        let hours = ledger.assume(Column::Hours, preset!(8.0, ADHESIVE "Eq. B-17", "the limit is an 8-hour average"));
        let mut inhaled = self.breathe("OSHA Total PNOR PEL-Limiting Model", None, mg_m3, hours);
        inhaled.air.solids_kg_day = Some(handled);
        inhaled
    }

    pub(in crate::activities) fn breathe_ppm(
        &mut self,
        model: &'static str,
        ppm: Value,
        molecular_weight: Value,
        hours: Value,
    ) -> Inhaled {
        let mg_m3 = self.ledger.apply(Term::AirMgM3, &inhalation::VAPOR_CONCENTRATION, [ppm, molecular_weight]);
        self.breathe(model, Some(ppm), mg_m3, hours)
    }

    fn breathe(&mut self, model: &'static str, ppm: Option<Value>, mg_m3: Value, activity_hours: Value) -> Inhaled {
        let hours = self.ledger.apply(Term::ExposureHours, &dose::EXPOSURE_HOURS, [activity_hours]);
        let breathing = self.ledger.standard(Column::BreathingRate);
        let mg_day = self.ledger.apply(Term::Inhaled, &inhalation::BREATHED, [mg_m3, breathing, hours]);
        Inhaled { model, air: Air { hours: Some(hours), ppm, mg_m3: Some(mg_m3), solids_kg_day: None }, mg_day }
    }

    pub(in crate::activities) fn batches_on_a_day(&mut self, batches: Batches) -> Value {
        self.ledger.apply(
            Term::BatchesOnADay,
            &facility::EVENTS_PER_DAY,
            [batches.per_year, self.facility.operating_days],
        )
    }

    /// What Table B-8 takes as handled in a process activity.
    pub(in crate::activities) fn daily_product_kg(&mut self, batches: Batches) -> Value {
        let per_day = self.batches_on_a_day(batches);
        self.ledger.apply(Term::DailyProduct, &facility::DAILY_PRODUCT, [batches.size_kg, per_day])
    }
}
