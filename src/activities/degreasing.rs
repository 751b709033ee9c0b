//! Running a vapor degreaser.

use super::shared::plant::Loss;
use super::{AMBIENT, Plant};
use crate::assessment::source::{Media, Release};
use crate::assessment::step::Value;
use crate::assessment::term::Term;
use crate::case::Column;
use crate::case::choices::{Activity, DegreaserControl, Surrogate};
use crate::case::message::Code;
use crate::case::preset::Preset;
use crate::models::citation::{DEGREASING, METHOD};
use crate::models::waste;

pub(crate) struct Machine {
    pub loss_fraction: &'static Preset,
    pub is_closed_loop: bool,
    /// Post-MACT use rates include control already.
    pub rate_includes_control: bool,
}

pub(crate) fn assess(plant: &mut Plant, machine: Machine) {
    plant.begin(Activity::Degreasing);
    let days = plant.facility.operating_days;
    let loss_fraction = plant.ledger.given_or(Column::LossFraction, machine.loss_fraction);
    let controlled = control_efficiency(plant, machine.rate_includes_control);
    let daily_kg =
        plant.ledger.apply(Term::Daily, &waste::DEGREASER, [plant.facility.daily_use_kg, loss_fraction, controlled]);
    let loss = Loss { model: "Evaporation from the degreaser", daily_kg, days };
    plant.waste(Release::DegreaserAir, Media::AIR, basis!(DEGREASING "section 4.4", "evaporation"), Ok(loss));

    let hours =
        |plant: &mut Plant| plant.ledger.given_or(Column::Hours, preset!(8.0, DEGREASING "section 5.6", "degreasing"));
    let inhaled = plant.measured(hours).unwrap_or_else(|| {
        let molecular_weight = plant.molecular_weight()?;
        let surrogate = plant.ledger.choice(Column::Surrogate);
        let ppm = plant.ledger.assume(Term::MonitoredPpm, monitored_ppm(surrogate));
        warn_of_mismatch(plant, machine.is_closed_loop);
        let hours = hours(plant);
        Ok(plant.breathe_ppm("Monitoring data for degreasing solvents", ppm, molecular_weight, hours))
    });
    let contact = plant.touch_if_asked(plant.received);
    plant.expose(days, inhaled, contact);
}

fn control_efficiency(plant: &mut Plant, rate_includes_control: bool) -> Value {
    let (ledger, column) = (&mut *plant.ledger, Column::DegreaserControlEfficiency);
    let named = if ledger.has(column) { column } else { Column::DegreaserControl };
    let efficiency = ledger.given(column).unwrap_or_else(|| {
        let control =
            ledger.choice_or(Column::DegreaserControl, DegreaserControl::None, basis!(DEGREASING "section 4.4", ""));
        let usual = match control {
            DegreaserControl::None => preset!(0.0, DEGREASING "section 4.4", "no control"),
            DegreaserControl::Cover => preset!(0.35, DEGREASING "Table 4-2", "a cover, low end"),
            DegreaserControl::ChilledCoils => preset!(0.20, DEGREASING "Table 4-2", "coils above freezing, low end"),
            DegreaserControl::FreezingCoils => preset!(0.30, DEGREASING "Table 4-2", "coils below freezing, low end"),
            DegreaserControl::CarbonAdsorption => preset!(0.50, DEGREASING "Table 4-2", "carbon adsorption, low end"),
        };
        ledger.assume(column, usual)
    });
    if !rate_includes_control || efficiency.high() == 0.0 {
        return efficiency;
    }
    let text = "The control is not credited, since the post-MACT use rate includes control already. Give sites, \
                site_use or daily_use, or set use_rate_basis to pre_mact.";
    ledger.say(Code::ControlIgnored, named, text);
    ledger.assume(column, preset!(0.0, METHOD "Vapor degreasing", "the post-MACT rate includes control"))
}

/// The 50th and the 95th percentile.
fn monitored_ppm(surrogate: Option<Surrogate>) -> &'static Preset {
    match surrogate {
        None => preset!(4.80 => 44.0, DEGREASING "Table 5-8", "all solvents but trichloroethane"),
        Some(Surrogate::Trichloroethane) => preset!(110.0 => 191.0, DEGREASING "Table 5-8", "1,1,1-trichloroethane"),
        Some(Surrogate::Bromopropane) => preset!(6.50 => 48.7, DEGREASING "Table 5-8", "1-bromopropane"),
        Some(Surrogate::Dioxane) => preset!(3.30 => 6.46, DEGREASING "Table 5-8", "1,4-dioxane"),
        Some(Surrogate::Perchloroethylene) => preset!(3.00 => 5.09, DEGREASING "Table 5-8", "perchloroethylene"),
        Some(Surrogate::Trichloroethylene) => preset!(4.9 => 5.2, DEGREASING "Table 5-8", "trichloroethylene"),
    }
}

fn warn_of_mismatch(plant: &mut Plant, is_closed_loop: bool) {
    let ambient_k = plant.ledger.assume(Term::Temperature, AMBIENT);
    let out_of_range = plant.pressure_at(ambient_k).is_ok_and(|pressure| !(14.0..=146.0).contains(&pressure.high()));
    for (applies, column, reason) in [
        (out_of_range, Column::VaporPressure, "solvents of 14 to 146 torr, and this one is outside that range"),
        (is_closed_loop, Column::DegreaserType, "open machines, and this one is closed-loop"),
        (
            plant.received.fraction.high() < 0.8,
            Column::ChemicalFraction,
            "nearly neat solvents, and are not scaled to this fraction",
        ),
    ] {
        if applies {
            let text = format!(
                "The degreasing monitoring data are for {reason}. A measured degreasing.air_concentration would replace them."
            );
            plant.ledger.say(Code::SurrogateMismatch, column, text);
        }
    }
}
