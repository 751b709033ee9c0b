//! Exposures and releases against the user's benchmarks.

use super::citation::METHOD;

equations! {
    /// Margin of exposure.
    MARGIN: METHOD.at("Risk screening");
    fn margin_of_exposure(point_of_departure_mg_kg_day, acute_dose_mg_kg_day) {
        point_of_departure_mg_kg_day / acute_dose_mg_kg_day
    }

    /// Protection factor that a respirator or glove must give.
    PROTECTION: METHOD.at("Risk screening");
    fn protection_factor(benchmark_margin, margin_of_exposure) { benchmark_margin / margin_of_exposure }

    /// Ratio to an exposure limit.
    EXPOSURE_RATIO: METHOD.at("Risk screening");
    fn exposure_ratio(twa_8h_mg_m3, limit_mg_m3) { twa_8h_mg_m3 / limit_mg_m3 }

    /// Concentration in the receiving stream.
    STREAM: METHOD.at("Risk screening");
    fn stream_ppb(to_water_kg_day, treatment_removal, flow_million_l_day) {
        to_water_kg_day * (1.0 - treatment_removal) * 1000.0 / flow_million_l_day
    }

    /// Ratio to an aquatic concern level.
    AQUATIC_RATIO: METHOD.at("Risk screening");
    fn aquatic_ratio(stream_ppb, concern_ppb) { stream_ppb / concern_ppb }
}
