//! Doses from a daily exposure, and the limits of a worker's time.

use super::citation::{ADHESIVE, METHOD};

equations! {
    /// Acute potential dose rate (APDR).
    ///
    /// As EPA's ChemSTEER defines it; see "Doses" in `docs/method.md`.
    ACUTE: METHOD.at("Doses");
    pub fn acute_dose_mg_kg_day(exposure_mg_day, body_weight_kg) { exposure_mg_day / body_weight_kg }

    /// Average daily dose (ADD) over the working years.
    ///
    /// As EPA's ChemSTEER defines it; see "Doses" in `docs/method.md`.
    AVERAGE: METHOD.at("Doses");
    pub fn average_dose_mg_kg_day(acute_dose_mg_kg_day, days_per_year) { acute_dose_mg_kg_day * days_per_year / 365.0 }

    /// Lifetime average daily dose (LADD).
    ///
    /// As EPA's ChemSTEER defines it; see "Doses" in `docs/method.md`.
    LIFETIME: METHOD.at("Doses");
    pub fn lifetime_dose_mg_kg_day(average_dose_mg_kg_day, working_years, lifetime_years) {
        average_dose_mg_kg_day * working_years / lifetime_years
    }

    /// Hours of exposure, within one shift.
    EXPOSURE_HOURS: ADHESIVE.at("section 5.3");
    fn exposure_hours(activity_hours) { activity_hours.min(8.0) }

    /// Days of exposure, within one working year.
    EXPOSURE_DAYS: ADHESIVE.at("section 5.3");
    fn exposure_days(activity_days) { activity_days.min(250.0) }
}
