//! Sites, use rates and batches.

use super::LITERS_PER_GALLON;
use super::citation::{ADHESIVE, METHOD};
use super::equation::Count;

equations! {
    /// The part of a volume that is assessed.
    VOLUME_SHARE: METHOD.at("Sites and use");
    fn volume_kg_yr(whole_kg_yr, share) { whole_kg_yr * share }

    /// Volume from a rate per site.
    VOLUME_FROM_RATE: METHOD.at("Sites and use");
    fn volume_at_rate_kg_yr(sites, rate_kg_yr) { sites * rate_kg_yr }

    /// Rate per site from a daily use.
    RATE_FROM_DAILY_USE: METHOD.at("Sites and use");
    fn rate_kg_yr(daily_use_kg, operating_days) { daily_use_kg * operating_days }

    /// Rate per site from the site's production.
    RATE_FROM_PRODUCTION: ADHESIVE.at("Eqs. 3-1 and 3-2");
    fn formulated_kg_yr(site_production_kg_yr, product_share, fraction_in_product) {
        site_production_kg_yr * product_share * fraction_in_product
    }

    /// The chemical's fraction in the product.
    PRODUCT_FRACTION: ADHESIVE.at("section 3.5");
    fn fraction_in_product(chemical_fraction, component_fraction) { chemical_fraction * component_fraction }

    /// Sites needed for the volume.
    SITES: METHOD.at("Sites and use");
    fn sites(volume_kg_yr, rate_kg_yr) { (volume_kg_yr / rate_kg_yr).round_up() }

    /// Sites needed for the volume, held to the number that exist.
    CAPPED_SITES: METHOD.at("Sites and use");
    fn capped_sites(volume_kg_yr, rate_kg_yr, site_cap) { (volume_kg_yr / rate_kg_yr).round_up().min(site_cap) }

    /// Use per site.
    SITE_USE: METHOD.at("Sites and use");
    fn site_use_kg_yr(volume_kg_yr, sites) { volume_kg_yr / sites }

    /// Daily use.
    DAILY_USE: METHOD.at("Sites and use");
    fn daily_use_kg(site_use_kg_yr, operating_days) { site_use_kg_yr / operating_days }

    /// Workers at all sites.
    WORKERS: METHOD.at("Workers");
    fn workers(sites, workers_per_site) { sites * workers_per_site }

    /// Product per site.
    PRODUCT: ADHESIVE.at("section 3.5");
    fn product_kg_yr(site_use_kg_yr, fraction_in_product) { site_use_kg_yr / fraction_in_product }

    /// Batch size from a batch's volume.
    BATCH_FROM_VOLUME: ADHESIVE.at("Eq. 3-3a");
    fn nominal_batch_kg(batch_gal, density_kg_l) { batch_gal * LITERS_PER_GALLON * density_kg_l }

    /// Batches from a batch size.
    BATCHES_FROM_SIZE: ADHESIVE.at("Eq. 3-3");
    fn batches_of_size(product_kg_yr, batch_kg) { (product_kg_yr / batch_kg).nearest() }

    /// Batches from the operating days.
    BATCHES_FROM_DAYS: ADHESIVE.at("Eq. 3-3b");
    fn batches_on_days(operating_days, batches_per_day) { (operating_days * batches_per_day).nearest() }

    /// The fewest batches a day that fit in a year.
    LEAST_BATCHES_PER_DAY: ADHESIVE.at("section 3.7");
    fn least_batches_per_day(batches) { (batches / 365.0).round_up() }

    /// Operating days from the batches.
    DAYS_FROM_BATCHES: ADHESIVE.at("Eq. 3-4");
    fn operating_days(batches, batches_per_day) { (batches / batches_per_day).round_up() }

    /// Batch size that conserves mass.
    BATCH_SIZE: METHOD.at("Batches");
    fn batch_kg(product_kg_yr, batches) { product_kg_yr / batches }

    /// Product in a day's batches.
    DAILY_PRODUCT: ADHESIVE.at("Table B-8");
    fn product_kg_day(batch_kg, batches_per_day) { batch_kg * batches_per_day }

    /// Days on which something happens that is done a number of times a year.
    EVENT_DAYS: METHOD.at("Batches");
    fn event_days(times_per_year, operating_days) { times_per_year.min(operating_days) }

    /// Times a day that something is done, on the days when it is.
    EVENTS_PER_DAY: METHOD.at("Batches");
    fn times_per_day(times_per_year, operating_days) { (times_per_year / operating_days).max(1.0) }

    /// Hours a day for batches or cleanings.
    EVENT_HOURS: ADHESIVE.at("Table B-1");
    fn hours_per_day(hours_each, times_per_day) { (hours_each * times_per_day).min(24.0) }

    /// Cleanings, held to the number of batches.
    CLEANINGS: METHOD.at("Batches");
    fn cleanings(cleanings_per_year, batches) { cleanings_per_year.min(batches) }
}
