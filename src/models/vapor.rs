//! Vapor generation and the release to air that follows from it.

use std::f64::consts::PI;

use super::LITERS_PER_GALLON;
use super::citation::ADHESIVE;
use super::equation::shown;

equations! {
    /// EPA/OAQPS AP-42 Loading Model: vapor displaced while containers are filled or emptied.
    ///
    /// Eq. B-5. It neglects evaporation, so it is doubtful above 35 torr.
    ///
    /// ```
    /// // The vapor degreasing example, section 6.2.1, prints 0.34 g/s.
    /// let rate = pmnscreen::models::loading_g_s(1.0, 120.0, 55.0, 20.0, 1.0, 45.0, 298.0);
    /// assert!((rate - 0.34).abs() < 0.005);
    /// ```
    LOADING: ADHESIVE.at("Eq. B-5");
    pub fn loading_g_s(
        saturation_factor, molecular_weight, volume_gal, containers_per_hour, correction, vapor_pressure_torr, temperature_k,
    ) {
        saturation_factor * molecular_weight * (volume_gal * 3785.4) * (containers_per_hour / 3600.0) * correction
            * (vapor_pressure_torr / 760.0)
            / (82.05 * temperature_k)
    }

    /// EPA/OPPT Penetration Model: evaporation from an open surface, in air at up to 100 ft/min.
    ///
    /// Eq. B-1, at 1 atm. The diameter's exponent is 0.5; the 0.05 of the adhesive document is a misprint.
    ///
    /// ```
    /// // The adhesive example, section 6.2.9, prints 9.2e-4 g/s.
    /// let rate = pmnscreen::models::penetration_g_s(100.0, 1.0, 0.1, 100.0, 92.0, 298.0);
    /// assert!((rate - 9.2e-4).abs() < 0.05e-4);
    /// ```
    PENETRATION: ADHESIVE.at("Eq. B-1");
    pub fn penetration_g_s(molecular_weight, correction, vapor_pressure_torr, air_speed_ft_min, diameter_cm, temperature_k) {
        8.24e-8 * molecular_weight.powf(0.835) * correction * vapor_pressure_torr
            * (1.0 / shown(29.0) + 1.0 / molecular_weight).powf(0.25)
            * air_speed_ft_min.powf(0.5)
            * (PI * diameter_cm.powf(2.0) / 4.0)
            / (temperature_k.powf(0.05) * diameter_cm.powf(0.5))
    }

    /// EPA/OPPT Mass Transfer Coefficient Model: evaporation from an open surface, in air above 100 ft/min.
    ///
    /// Eq. B-3.
    MASS_TRANSFER: ADHESIVE.at("Eq. B-3");
    pub fn mass_transfer_g_s(molecular_weight, correction, vapor_pressure_torr, air_speed_ft_min, diameter_cm, temperature_k) {
        1.93e-7 * molecular_weight.powf(0.78) * correction * vapor_pressure_torr
            * (1.0 / shown(29.0) + 1.0 / molecular_weight).powf(0.33)
            * air_speed_ft_min.powf(0.78)
            * (PI * diameter_cm.powf(2.0) / 4.0)
            / (temperature_k.powf(0.4) * diameter_cm.powf(0.11) * (temperature_k.powf(0.5) - 5.87).powf(2.0 / shown(3.0)))
    }

    /// Daily release to air from a vapor generation rate.
    ///
    /// Eqs. B-2, B-4 and B-6.
    VAPOR_RELEASE: ADHESIVE.at("Eqs. B-2, B-4 and B-6");
    pub fn vapor_release_kg_day(vapor_rate_g_s, hours) { vapor_rate_g_s * hours * 3600.0 / 1000.0 }

    /// Diameter of an open vessel that is as tall as it is wide and holds one batch.
    VESSEL_DIAMETER: ADHESIVE.at("Eq. 4-4");
    fn vessel_diameter_cm(batch_kg, density_kg_l) {
        (4.0 * (batch_kg / density_kg_l / LITERS_PER_GALLON) * 3785.44 / PI).powf(1.0 / shown(3.0))
    }
}
