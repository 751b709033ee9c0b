//! The standard EPA models as pure functions.
//!
//! Parameter names carry their units. Equation numbers with a `B` are those of OECD (2009), Emission Scenario
//! Document No. 20, Adhesive Formulation, Appendix B. The functions do not check their arguments.

#[macro_use]
pub(crate) mod equation;

pub(crate) mod citation;
pub(crate) mod containers;
pub(crate) mod dermal;
pub(crate) mod dose;
pub(crate) mod expression;
pub(crate) mod facility;
pub(crate) mod inhalation;
pub(crate) mod risk;
pub(crate) mod vapor;
pub(crate) mod vapor_pressure;
pub(crate) mod waste;

pub use dermal::{liquid_on_skin_mg_day, skin_evaporation_min, solid_on_skin_mg_day};
pub use dose::{acute_dose_mg_kg_day, average_dose_mg_kg_day, lifetime_dose_mg_kg_day};
pub use inhalation::{
    breathed_mg_day, mass_balance_ppm, particulate_mg_m3, saturation_ppm, small_volume_solids_mg_day, vapor_mg_m3,
};
pub use vapor::{loading_g_s, mass_transfer_g_s, penetration_g_s, vapor_release_kg_day};
pub use vapor_pressure::{vapor_pressure_at_25c_torr, vapor_pressure_at_torr};
pub use waste::{container_residue_kg_day, dust_collected_kg_day, dust_emitted_kg_day, vessel_residue_kg_day};

pub(crate) const LITERS_PER_GALLON: f64 = 3.785411784;
pub(crate) const PASCALS_PER_TORR: f64 = 101_325.0 / 760.0;
pub(crate) const ZERO_CELSIUS_K: f64 = 273.15;
