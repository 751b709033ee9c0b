//! Vapor pressure at another temperature: Clausius-Clapeyron, with the enthalpy of vaporization correlated to the
//! vapor pressure at 25 C.

use super::citation::{ADHESIVE, METHOD};
use super::equation::shown;
use super::{PASCALS_PER_TORR, ZERO_CELSIUS_K};

equations! {
    /// Vapor pressure at a temperature, estimated from its value at 25 C and capped at 760 torr.
    ///
    /// The project's own estimate, for a positive vapor pressure and 0 to 300 C. `docs/method.md` gives its accuracy.
    AT_TEMPERATURE: METHOD.at("Vapor pressure at another temperature");
    pub fn vapor_pressure_at_torr(at_25c_torr, temperature_k) {
        let exponent = (70000.0 - 3820.0 * (at_25c_torr * PASCALS_PER_TORR).ln())
            * (1.0 / shown(298.15) - 1.0 / temperature_k)
            / 8.314;
        (at_25c_torr * exponent.exp()).min(760.0)
    }

    /// Vapor pressure at 25 C, estimated from a measurement at another temperature.
    ///
    /// The inverse of [`vapor_pressure_at_torr`], without its cap.
    AT_25C: METHOD.at("Vapor pressure at another temperature");
    pub fn vapor_pressure_at_25c_torr(measured_torr, measured_at_k) {
        let k = (1.0 / shown(298.15) - 1.0 / measured_at_k) / 8.314;
        (((measured_torr * PASCALS_PER_TORR).ln() - 70000.0 * k) / (1.0 - 3820.0 * k)).exp() / PASCALS_PER_TORR
    }

    /// Effective vapor pressure, which is volatile from 0.001 torr.
    EFFECTIVE: ADHESIVE.at("Eq. B-1, footnote");
    fn effective_vapor_pressure_torr(vapor_pressure_torr, correction) { vapor_pressure_torr * correction }

    /// Temperature in kelvin.
    KELVIN: METHOD.at("Constants");
    fn temperature_k(temperature_c) { temperature_c + ZERO_CELSIUS_K }
}
