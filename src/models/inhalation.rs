//! What a worker breathes, as vapor or as particles.

use super::citation::{ADHESIVE, METHOD};

equations! {
    /// EPA/OPPT Mass Balance Model: steady concentration in the breathing zone.
    ///
    /// Eq. B-7. The concentration to use is the lesser of this and [`saturation_ppm`].
    ///
    /// ```
    /// // The adhesive example, section 6.3.6, prints 9.3 ppm.
    /// let ppm = pmnscreen::models::mass_balance_ppm(298.0, 9.2e-4, 100.0, 500.0, 0.1);
    /// assert!((ppm - 9.3).abs() < 0.05);
    /// ```
    MASS_BALANCE: ADHESIVE.at("Eq. B-7");
    pub fn mass_balance_ppm(temperature_k, vapor_rate_g_s, molecular_weight, ventilation_ft3_min, mixing_factor) {
        1.7e5 * temperature_k * vapor_rate_g_s / (molecular_weight * ventilation_ft3_min * mixing_factor)
    }

    /// Concentration of saturated air.
    ///
    /// Eq. B-8.
    SATURATION: ADHESIVE.at("Eq. B-8");
    pub fn saturation_ppm(correction, vapor_pressure_torr) { correction * vapor_pressure_torr * 1e6 / 760.0 }

    /// Concentration, held to saturation.
    CAPPED: ADHESIVE.at("section B.2.2.1");
    fn air_ppm(mass_balance_ppm, saturation_ppm) { mass_balance_ppm.min(saturation_ppm) }

    /// Mass concentration of a vapor.
    ///
    /// Eq. B-9, with the molar volume at 25 C.
    VAPOR_CONCENTRATION: ADHESIVE.at("Eq. B-9");
    pub fn vapor_mg_m3(ppm, molecular_weight) { ppm * molecular_weight / 24.45 }

    /// Amount inhaled at a concentration.
    ///
    /// Eqs. B-10 and B-17.
    BREATHED: ADHESIVE.at("Eqs. B-10 and B-17");
    pub fn breathed_mg_day(concentration_mg_m3, breathing_m3_h, hours) { concentration_mg_m3 * breathing_m3_h * hours }

    /// EPA/OPPT Small Volume Solids Handling Inhalation Model: powder handled at up to 54 kg a shift.
    ///
    /// Eq. B-15, for one shift a day.
    SMALL_VOLUME: ADHESIVE.at("Eq. B-15");
    pub fn small_volume_solids_mg_day(handled_kg_day, chemical_fraction, inhaled_mg_per_kg) {
        handled_kg_day * chemical_fraction * inhaled_mg_per_kg
    }

    /// OSHA Total PNOR PEL-Limiting Model: powder handled at over 54 kg a shift.
    ///
    /// Eq. B-16. The limit is an 8-hour average, so the result holds for 8 hours.
    PARTICULATE: ADHESIVE.at("Eq. B-16");
    pub fn particulate_mg_m3(total_particulate_mg_m3, chemical_fraction) { total_particulate_mg_m3 * chemical_fraction }

    /// Solids handled in sampling, held to the small-volume model's range.
    SAMPLED_SOLIDS: ADHESIVE.at("section B.6");
    fn sampled_kg_day(handled_kg_day, model_limit_kg_day) { handled_kg_day.min(model_limit_kg_day) }

    /// Material that carries an amount of the chemical.
    MATERIAL: ADHESIVE.at("Eqs. 5-1 and 5-4");
    fn material_kg_day(chemical_kg_day, chemical_fraction) { chemical_kg_day / chemical_fraction }

    /// Worst-case ventilation outdoors.
    OUTDOOR_VENTILATION: ADHESIVE.at("Table B-2");
    fn outdoor_ventilation_ft3_min(air_speed_ft_min) { 26400.0 * (60.0 * air_speed_ft_min / 5280.0) }

    /// 8-hour time-weighted average.
    SHIFT_AVERAGE: METHOD.at("Doses");
    fn twa_8h_mg_m3(inhaled_mg_day, breathing_m3_h) { inhaled_mg_day / (breathing_m3_h * 8.0) }
}
