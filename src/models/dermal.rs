//! What stays on a worker's skin. The five models share Eq. B-18 and differ in the defaults of Table B-9.

use super::citation::{ADHESIVE, DEGREASING};

equations! {
    /// Liquid on the skin: the 1-hand contact, 2-hand contact and 2-hand immersion models.
    ///
    /// Eq. B-18.
    ///
    /// ```
    /// // The vapor degreasing example, section 6.3.3, prints 2,247 mg/day.
    /// let dermal = pmnscreen::models::liquid_on_skin_mg_day(1070.0, 2.1, 1.0, 1.0);
    /// assert!((dermal - 2247.0).abs() < 0.5);
    /// ```
    LIQUID: ADHESIVE.at("Eq. B-18");
    pub fn liquid_on_skin_mg_day(area_cm2, loading_mg_cm2, chemical_fraction, contacts_per_day) {
        area_cm2 * loading_mg_cm2 * chemical_fraction * contacts_per_day
    }

    /// Solid on the skin: the 2-hand models for contact with solids and with container surfaces.
    ///
    /// Eq. B-18, where Table B-9 gives only the product of area and loading.
    SOLID: ADHESIVE.at("Eq. B-18");
    pub fn solid_on_skin_mg_day(mg_per_contact, chemical_fraction, contacts_per_day) {
        mg_per_contact * chemical_fraction * contacts_per_day
    }

    /// Area of one hand.
    ONE_HAND: ADHESIVE.at("Table B-9");
    fn one_hand_cm2(two_hands_cm2) { two_hands_cm2 / 2.0 }

    /// Time for a film of liquid to evaporate from the hands.
    ///
    /// US EPA (2017), draft Emission Scenario Document on the Use of Vapor Degreasers, section 5.3. The rate is
    /// [`penetration_g_s`](super::penetration_g_s) for a 16 cm pool at 305 K in air at 59.05 ft/min.
    EVAPORATION: DEGREASING.at("section 5.3");
    pub fn skin_evaporation_min(loading_mg_cm2, area_cm2, vapor_rate_g_s) {
        loading_mg_cm2 * area_cm2 / (vapor_rate_g_s * 1000.0 * 60.0)
    }
}
