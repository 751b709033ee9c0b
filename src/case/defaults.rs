//! Defaults that are the same in every scenario. The others stand with their scenario or activity.

use super::preset::Preset;
use crate::models::citation::{ADHESIVE, DEGREASING, METHOD};

pub const MEASURED_AT_C: &Preset = preset!(25.0, METHOD "Vapor pressure at another temperature", "");
pub const DENSITY: &Preset = preset!(1.0, ADHESIVE "sections 3.9 and 3.10", "as water");
pub const NEAT: &Preset = preset!(1.0, ADHESIVE "section 3.3", "received neat");
pub const USE_FRACTION: &Preset = preset!(1.0, METHOD "Sites and use", "the whole volume");
pub const PRODUCT_SHARE: &Preset = preset!(1.0, ADHESIVE "Eq. 3-1", "in all of the site's product");
pub const BREATHING_RATE: &Preset = preset!(1.25, ADHESIVE "Eq. B-10", "");
pub const BODY_WEIGHT: &Preset = preset!(70.0, METHOD "Doses", "as in ChemSTEER 3.2");
pub const WORKING_YEARS: &Preset = preset!(40.0, METHOD "Doses", "as in ChemSTEER 3.2");
pub const LIFETIME_YEARS: &Preset = preset!(70.0, METHOD "Doses", "as in ChemSTEER 3.2");
pub const MIXING_FACTOR: &Preset = preset!(0.5 => 0.1, ADHESIVE "Table B-2", "");
pub const CORRECTION: &Preset = preset!(1.0, ADHESIVE "Eq. B-1", "as if pure");
pub const CONTACTS_PER_DAY: &Preset = preset!(1.0, ADHESIVE "Eq. B-18", "");
pub const CHANGEOUTS: &Preset = preset!(26.0, DEGREASING "section 4.6", "every two weeks");
pub const BENCHMARK_MOE: &Preset = preset!(100.0, METHOD "Risk screening", "pmnscreen's own assumption");
pub const TREATMENT_REMOVAL: &Preset = preset!(0.0, METHOD "Risk screening", "no treatment");
