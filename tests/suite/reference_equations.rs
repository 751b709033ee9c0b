//! Appendix B's equations, written a second time so that no expected value comes from the program.

use std::f64::consts::PI;

pub const DRUM_KG: f64 = 208.197_648;

fn area(diameter: f64) -> f64 {
    PI * diameter * diameter / 4.0
}

/// Eq. B-1 at 100 ft/min, in g/s.
pub fn penetration(weight: f64, torr: f64, diameter: f64, kelvin: f64) -> f64 {
    let diffusion = (1.0 / 29.0 + 1.0 / weight).sqrt().sqrt();
    8.24e-8 * weight.powf(0.835) * torr * diffusion * 10.0 * area(diameter) / kelvin.powf(0.05) / diameter.sqrt()
}

/// Eq. B-3 at 298 K, in g/s.
pub fn mass_transfer(weight: f64, torr: f64, speed: f64, diameter: f64) -> f64 {
    let above = 1.93e-7 * (weight * speed).powf(0.78) * torr * (1.0 / 29.0 + 1.0 / weight).powf(0.33) * area(diameter);
    above / 298_f64.powf(0.4) / diameter.powf(0.11) / (298_f64.sqrt() - 5.87).powi(2).cbrt()
}

/// Eq. B-5 for saturated air: the kg of vapor in that many gallons.
pub fn displaced_kg(weight: f64, torr: f64, gallons: f64, kelvin: f64) -> f64 {
    let moles = torr / 760.0 * gallons * 3785.4 / (82.05 * kelvin);
    moles * weight / 1000.0
}

/// Eqs. B-7, B-9 and B-10 at 298 K, in mg/day. `air` is ventilation x mixing factor.
pub fn inhaled(grams_per_second: f64, air: f64, hours: f64) -> f64 {
    1.7e5 * 298.0 * grams_per_second / air / 24.45 * 1.25 * hours
}

/// The method's estimate from the value at 25 C.
pub fn pressure_at(torr: f64, kelvin: f64) -> f64 {
    let log_pascals = (torr * 133.322_368).ln();
    let k = (1.0 / 298.15 - 1.0 / kelvin) / 8.314;
    (log_pascals + (70_000.0 - 3820.0 * log_pascals) * k).exp() / 133.322_368
}
