//! Vapor from an open surface or from a container, and the air that carries it off.

use super::containers::Containers;
use super::plant::{Loss, Material, Plant};
use super::pressure::{Volatile, Warmth};
use crate::assessment::source::{Media, Outcome, Release};
use crate::assessment::step::Value;
use crate::assessment::term::Term;
use crate::case::Column;
use crate::case::choices::Location;
use crate::case::preset::Basis;
use crate::models::citation::ADHESIVE;
use crate::models::{containers, inhalation, vapor};

/// The fastest air in which the Penetration Model holds.
const STILL_AIR_FT_MIN: f64 = 100.0;

/// Where an activity takes place unless the user says otherwise.
pub(crate) type UsualLocation = (Location, &'static Basis);
pub(crate) const INDOORS: UsualLocation = (Location::Indoors, basis!(ADHESIVE "section 4", "process activities"));

#[derive(Clone, Copy)]
pub(in crate::activities) struct Vapor {
    model: &'static str,
    pub volatile: Volatile,
    pub rate_g_s: Value,
    pub hours: Value,
    pub location: Location,
}

impl Plant<'_, '_> {
    fn air_speed_ft_min(&mut self, location: Location) -> Value {
        let usual = match location {
            Location::Indoors => preset!(STILL_AIR_FT_MIN, ADHESIVE "Eq. B-1", "indoors"),
            Location::Outdoors => preset!(440.0, ADHESIVE "Eq. B-3", "outdoors"),
        };
        self.ledger.given_or(Column::AirSpeed, usual)
    }

    pub(super) fn ventilation_ft3_min(&mut self, location: Location) -> Value {
        let column = Column::VentilationRate;
        if location == Location::Indoors || self.ledger.has(column) {
            return self.ledger.given_or(column, preset!(3000.0 => 500.0, ADHESIVE "Table B-2", "indoors"));
        }
        let typical = self.ledger.assume(column, preset!(237_600.0, ADHESIVE "Table B-2", "outdoors, on average"));
        let air_speed = self.air_speed_ft_min(location);
        let worst = self.ledger.apply(Term::WorstVentilation, &inhalation::OUTDOOR_VENTILATION, [air_speed]);
        self.ledger.pair(column, typical, worst)
    }

    /// The closures run only for a volatile chemical, so that what they read counts as used only then.
    pub(in crate::activities) fn evaporate(
        &mut self,
        (material, warmth, usual): (Material, Warmth, UsualLocation),
        diameter_cm: impl FnOnce(&mut Self) -> Value,
        hours: impl FnOnce(&mut Self) -> Value,
    ) -> Outcome<Vapor> {
        let volatile = self.volatile(material, warmth)?;
        let location = self.ledger.choice_or(Column::Location, usual.0, usual.1);
        let air_speed = self.air_speed_ft_min(location);
        let diameter = self.ledger.given(Column::OpeningDiameter).unwrap_or_else(|| diameter_cm(self));
        let (model, equation) = if air_speed.high() <= STILL_AIR_FT_MIN * (1.0 + 1e-9) {
            ("EPA/OPPT Penetration Model", &vapor::PENETRATION)
        } else {
            ("EPA/OPPT Mass Transfer Coefficient Model", &vapor::MASS_TRANSFER)
        };
        let Volatile { molecular_weight, correction, pressure_torr, temperature_k } = volatile;
        let arguments = [molecular_weight, correction, pressure_torr, air_speed, diameter, temperature_k];
        let rate_g_s = self.ledger.apply(Term::VaporRate, equation, arguments);
        Ok(Vapor { model, volatile, rate_g_s, hours: hours(self), location })
    }

    /// Vapor displaced while containers are emptied or filled.
    pub(in crate::activities) fn displace(
        &mut self,
        material: Material,
        warmth: Warmth,
        handled: Containers,
    ) -> Outcome<Vapor> {
        let volatile = self.volatile(material, warmth)?;
        let (usual, basis) = handled.location();
        let location = self.ledger.choice_or(Column::Location, usual, basis);
        let saturation = self.ledger.given_or(Column::SaturationFactor, handled.saturation_factor());
        let volume = self.ledger.apply(Term::Displaced, &containers::DISPLACED, [handled.volume_gal, handled.per_year]);
        let (per_hour, hours) = match self.ledger.given(Column::Hours) {
            Some(hours) => {
                (self.ledger.apply(Column::HandlingRate, &containers::RATE, [handled.per_day, hours]), hours)
            }
            None => handled.rate_and_hours(self.ledger),
        };
        let Volatile { molecular_weight, correction, pressure_torr, temperature_k } = volatile;
        let arguments = [saturation, molecular_weight, volume, per_hour, correction, pressure_torr, temperature_k];
        let rate_g_s = self.ledger.apply(Term::VaporRate, &vapor::LOADING, arguments);
        Ok(Vapor { model: "EPA/OAQPS AP-42 Loading Model", volatile, rate_g_s, hours, location })
    }

    pub(in crate::activities) fn release_vapor(&mut self, source: Release, vapor: Outcome<Vapor>, days: Value) {
        let loss = vapor.map(|Vapor { model, rate_g_s, hours, .. }| Loss {
            model,
            daily_kg: self.ledger.apply(Term::Daily, &vapor::VAPOR_RELEASE, [rate_g_s, hours]),
            days,
        });
        self.release(source, Media::AIR, loss, vapor.ok().map(|vapor| vapor.rate_g_s));
    }
}
