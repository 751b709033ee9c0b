//! How many containers a site handles, and how long that takes.

use super::LITERS_PER_GALLON;
use super::citation::{ADHESIVE, METHOD};
use super::equation::Count;

equations! {
    /// Mass in a container.
    MASS: ADHESIVE.at("section 3.9");
    fn container_kg(volume_gal, density_kg_l) { volume_gal * LITERS_PER_GALLON * density_kg_l }

    /// Volume of a container.
    VOLUME: ADHESIVE.at("section 3.9");
    fn container_gal(container_kg, density_kg_l) { container_kg / density_kg_l / LITERS_PER_GALLON }

    /// Containers a site handles in a year.
    COUNT: ADHESIVE.at("Eqs. 3-6 and 3-7");
    fn containers_per_year(site_use_kg_yr, chemical_fraction, container_kg) {
        site_use_kg_yr / (chemical_fraction * container_kg)
    }

    /// Days on which containers are handled.
    DAYS: METHOD.at("Containers");
    fn container_days(containers_per_year, operating_days) { containers_per_year.nearest().min(operating_days) }

    /// Containers on each of those days.
    PER_DAY: METHOD.at("Containers");
    fn containers_per_day(containers_per_year, operating_days) { (containers_per_year / operating_days).max(1.0) }

    /// Material in a day's containers; under one a year, it is partly filled.
    CONTENTS: ADHESIVE.at("Table B-4");
    fn contents_kg_day(container_kg, containers_per_year, containers_per_day) {
        container_kg * containers_per_year.min(1.0) * containers_per_day
    }

    /// Volume that one container displaces; under one a year, it is partly filled.
    DISPLACED: METHOD.at("Containers");
    fn displaced_gal(volume_gal, containers_per_year) { volume_gal * containers_per_year.min(1.0) }

    /// Hours a day to handle the containers.
    HOURS: ADHESIVE.at("Table B-1");
    fn handling_hours(containers_per_day, containers_per_hour) { containers_per_day / containers_per_hour }

    /// Handling rate from the hours that it takes.
    RATE: METHOD.at("Site data");
    fn containers_per_hour(containers_per_day, hours) { containers_per_day / hours }
}
