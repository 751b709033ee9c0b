//! An activity's temperature, the vapor pressure there, and whether that makes the chemical volatile.

use super::plant::{Material, Plant};
use crate::assessment::ledger::Ledger;
use crate::assessment::source::{Gap, NoNumber, Outcome};
use crate::assessment::step::Value;
use crate::assessment::term::Term;
use crate::case::message::{Code, quoted};
use crate::case::number_text::Short;
use crate::case::preset::Preset;
use crate::case::{Absence, Column, Side};
use crate::models::citation::ADHESIVE;
use crate::models::vapor_pressure::{AT_25C, AT_TEMPERATURE, EFFECTIVE, KELVIN};
use crate::models::{ZERO_CELSIUS_K, vapor_pressure_at_25c_torr, vapor_pressure_at_torr};

pub(crate) const AMBIENT: &Preset = preset!(AMBIENT_K, ADHESIVE "Eq. B-1", "ambient");
const AMBIENT_K: f64 = 298.0;
const VOLATILE_TORR: f64 = 0.001;
const MODEL_RANGE_TORR: f64 = 35.0;
const ATMOSPHERE_TORR: f64 = 760.0;
/// Forgives the float noise of a unit conversion at a threshold.
const NOISE: f64 = 1e-9;

/// The temperature that an activity has unless it is given its own.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Warmth {
    Ambient,
    Process,
}

/// What the vapor models need to know about a chemical that is volatile in an activity.
#[derive(Clone, Copy)]
pub(in crate::activities) struct Volatile {
    pub temperature_k: Value,
    pub pressure_torr: Value,
    pub correction: Value,
    pub molecular_weight: Value,
}

fn within_a_kelvin(one_k: f64, other_k: f64) -> bool {
    (one_k - other_k).abs() <= 1.0 + NOISE
}

/// Rejects a chemical whose vapor pressure is over an atmosphere at ambient.
pub(crate) fn refuse_gas(ledger: &mut Ledger) {
    let Some(pressure) = ledger.case.amount(Column::VaporPressure).filter(|pressure| pressure.value > 0.0) else {
        return;
    };
    let measured_k =
        ledger.case.amount(Column::VaporPressureTemperature).map_or(AMBIENT_K, |at| at.value + ZERO_CELSIUS_K);
    let is_gas = if within_a_kelvin(measured_k, AMBIENT_K) {
        pressure.value > ATMOSPHERE_TORR * if pressure.side == Side::Above { 1.0 - NOISE } else { 1.0 + NOISE }
    } else {
        vapor_pressure_at_torr(vapor_pressure_at_25c_torr(pressure.value, measured_k), AMBIENT_K) >= ATMOSPHERE_TORR
    };
    if is_gas && !ledger.case.is_faulty(Column::VaporPressureTemperature) {
        let text = format!(
            "A vapor_pressure of {} torr at {} K is over 760 torr at ambient: a gas, which no model here covers. Check the \
             unit and the vapor_pressure_temperature, or leave the row out.",
            Short(pressure.value),
            Short(measured_k)
        );
        ledger.say(Code::Gas, Column::VaporPressure, text);
    }
}

impl Plant<'_, '_> {
    pub(in crate::activities) fn temperature_k(&mut self, warmth: Warmth) -> Value {
        let given = self.ledger.given(Column::Temperature);
        match given.or_else(|| (warmth == Warmth::Process).then(|| self.ledger.given(Column::ProcessTemperature))?) {
            Some(celsius) => self.ledger.apply(Term::Temperature, &KELVIN, [celsius]),
            None if warmth == Warmth::Process => {
                self.ledger.assume(Term::Temperature, self.setting.process_temperature_k)
            }
            None => self.ledger.assume(Term::Temperature, AMBIENT),
        }
    }

    pub(in crate::activities) fn volatile(&mut self, material: Material, warmth: Warmth) -> Outcome<Volatile> {
        if material.is_solid() {
            return Err(self.no_vapor_from_solid(warmth));
        }
        let temperature_k = self.temperature_k(warmth);
        let pressure_torr = self.pressure_in_activity(temperature_k, warmth)?;
        let volatile = self.volatile_at(temperature_k, pressure_torr)?;
        if !self.ledger.has(Column::VaporPressureCorrection) {
            self.assumed_pure = true;
            if temperature_k.high() > AMBIENT_K + 1.0 && material.fraction.high() < 0.1 {
                self.warn_assumed_pure();
            }
        }
        if pressure_torr.high() * volatile.correction.high() > MODEL_RANGE_TORR * (1.0 + NOISE) {
            let text = "The vapor pressure is above 35 torr in some activities, past the range of the vapor models. \
                        The results stand; a measured air_concentration would be firmer.";
            self.ledger.say(Code::AboveModelRange, Column::VaporPressure, text);
        }
        Ok(volatile)
    }

    pub(in crate::activities) fn volatile_at(&mut self, temperature_k: Value, pressure: Value) -> Outcome<Volatile> {
        let pressure_torr = self.ledger.pair(Term::Pressure, pressure, pressure);
        let correction = self.ledger.standard(Column::VaporPressureCorrection);
        let effective = self.ledger.apply(Term::EffectivePressure, &EFFECTIVE, [pressure_torr, correction]);
        if effective.high() < self.threshold_torr(pressure) {
            return Err(Gap::Negligible.shown_by(effective, "the vapor pressure is under 0.001 torr"));
        }
        Ok(Volatile { temperature_k, pressure_torr, correction, molecular_weight: self.molecular_weight()? })
    }

    /// 0.001 torr is volatile, and a typed "<0.001" is not.
    fn threshold_torr(&self, pressure: Value) -> f64 {
        VOLATILE_TORR * if self.ledger.is_upper_bound(pressure) { 1.0 + NOISE } else { 1.0 - NOISE }
    }

    pub(in crate::activities) fn molecular_weight(&mut self) -> Outcome<Value> {
        self.property(Column::MolecularWeight, "the molecular weight is not given")
    }

    fn property(&mut self, column: Column, reason: &'static str) -> Outcome<Value> {
        self.ledger.given(column).ok_or_else(|| {
            let found = match self.ledger.case.absence(column) {
                Some(Absence::Word(word)) => format!("reads {}", quoted(word)),
                _ => "is not given".to_owned(),
            };
            let text = format!(
                "{} {found}, so the vapor results that need it are not quantified and the row is incomplete. Give a \
                 value or an estimate.",
                column.key()
            );
            self.ledger.say(Code::MissingProperty, column, text);
            Gap::MissingInput.because(reason)
        })
    }

    fn no_vapor_from_solid(&mut self, warmth: Warmth) -> NoNumber {
        if self.ledger.has(Column::VaporPressure) {
            let temperature_k = self.temperature_k(warmth);
            let pressure = self.pressure_in_activity(temperature_k, warmth);
            if pressure.is_ok_and(|pressure| pressure.high() >= self.threshold_torr(pressure)) {
                let text = "The material is a solid with a vapor pressure of 0.001 torr or more. The vapor models are \
                            for liquids, so vapor from the solid is not estimated. Consider a measured air_concentration.";
                self.ledger.say(Code::VolatileSolid, Column::VaporPressure, text);
            }
        }
        Gap::NotApplicable.because("the vapor models are for liquids, and this is a solid")
    }

    /// `process_vapor_pressure` holds only at the process temperature.
    fn pressure_in_activity(&mut self, temperature_k: Value, warmth: Warmth) -> Outcome<Value> {
        let given_k = self.ledger.case.amount(Column::ProcessTemperature).map(|at| at.value + ZERO_CELSIUS_K);
        let process_k = given_k.unwrap_or(self.setting.process_temperature_k.bounds.high);
        let in_process = warmth == Warmth::Process || self.ledger.has(Column::Temperature);
        if in_process
            && within_a_kelvin(temperature_k.high(), process_k)
            && let Some(pressure) = self.ledger.given(Column::ProcessVaporPressure)
        {
            if warmth == Warmth::Ambient {
                self.ledger.given(Column::ProcessTemperature);
            }
            let ambient = self.ledger.case.amount(Column::VaporPressure);
            if given_k.is_none() && process_k == AMBIENT_K && ambient.is_some_and(|at| at.value != pressure.high()) {
                let text = "process_vapor_pressure differs from vapor_pressure, yet the process is at ambient. It is used \
                            as given, at 298 K. Give the process_temperature.";
                self.ledger.say(Code::InputsDisagree, Column::ProcessVaporPressure, text);
            }
            return Ok(pressure);
        }
        self.pressure_at(temperature_k)
    }

    pub(in crate::activities) fn pressure_at(&mut self, temperature_k: Value) -> Outcome<Value> {
        let wanted_k = temperature_k.high();
        if let Some((_, estimate)) = self.last_estimate.filter(|&(last_k, _)| last_k == wanted_k) {
            return Ok(estimate);
        }
        let measured = self.property(Column::VaporPressure, "the vapor pressure is not given")?;
        let measured_at_c = self.ledger.standard(Column::VaporPressureTemperature);
        let measured_k = measured_at_c.high() + ZERO_CELSIUS_K;
        let is_bound = self.ledger.is_upper_bound(measured);
        // "<0.001 at 20 C" on a safety data sheet says that the chemical is not volatile at room temperature.
        let not_volatile = is_bound && measured.high() <= VOLATILE_TORR && measured_at_c.high() >= 20.0;
        if within_a_kelvin(measured_k, wanted_k) || (not_volatile && within_a_kelvin(wanted_k, AMBIENT_K)) {
            return Ok(measured);
        }
        if measured.high() == 0.0 {
            if wanted_k > AMBIENT_K + 1.0 {
                let text = "A vapor_pressure of 0 stays 0 in the heated activities. If the chemical has one when hot, \
                            give process_vapor_pressure.";
                self.ledger.say(Code::VaporPressureBound, Column::VaporPressure, text);
            }
            return Ok(measured);
        }
        let at_25c = if measured_at_c.high() == 25.0 {
            measured
        } else {
            let measured_at_k = self.ledger.apply(Term::MeasuredAt, &KELVIN, [measured_at_c]);
            self.ledger.apply(Term::PressureAt25C, &AT_25C, [measured, measured_at_k])
        };
        let estimate = self.ledger.apply(Term::EstimatedPressure, &AT_TEMPERATURE, [at_25c, temperature_k]);
        self.last_estimate = Some((wanted_k, estimate));

        let text = format!(
            "The vapor pressure at {} K is estimated as {} torr, from {} torr at {} C. A value measured at that \
             temperature would be firmer.",
            Short(wanted_k),
            Short(estimate.high()),
            Short(measured.high()),
            Short(measured_at_c.high()),
        );
        self.ledger.say(Code::VaporPressureEstimated, Column::VaporPressure, text);
        if is_bound {
            let text = "The vapor_pressure is only an upper bound, and the estimate at another temperature starts from \
                        that bound, so it may be far too high. Give a measured value, or process_vapor_pressure.";
            self.ledger.say(Code::VaporPressureBound, Column::VaporPressure, text);
        }
        Ok(estimate)
    }
}
