//! Release and exposure sources, and what is known about each.

use std::fmt;

use super::step::Value;
use crate::case::choices::{Activity, Choice, Medium, listed};
use crate::case::column::sentence_case;
use crate::models::citation::Citation;

macro_rules! releases {
    ($($name:ident $key:literal,)+) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
        pub(crate) enum Release { $($name),+ }

        impl Release {
            pub const ALL: &[Self] = &[$(Self::$name),+];

            pub fn key(self) -> &'static str {
                match self { $(Self::$name => $key),+ }
            }
        }
    };
}

releases! {
    UnloadingAir "unloading_air",
    DustEmitted "dust_emitted",
    DustCollected "dust_collected",
    ContainerResidue "container_residue",
    ContainerCleaningAir "container_cleaning_air",
    MixingAir "mixing_air",
    SamplingWaste "sampling_waste",
    SamplingAir "sampling_air",
    EquipmentResidue "equipment_residue",
    EquipmentCleaningAir "equipment_cleaning_air",
    FilterWaste "filter_waste",
    FilterChangeAir "filter_change_air",
    PackagingAir "packaging_air",
    PackagingDustEmitted "packaging_dust_emitted",
    PackagingDustCollected "packaging_dust_collected",
    OffSpec "off_spec",
    DegreaserAir "degreaser_air",
    SpentSolvent "spent_solvent",
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Source {
    Release(Release),
    Exposure(Activity),
}

impl Source {
    pub fn key(self) -> &'static str {
        match self {
            Self::Release(release) => release.key(),
            Self::Exposure(activity) => activity.key(),
        }
    }

    pub fn title(self) -> String {
        sentence_case(self.key())
    }
}

/// A source as its scenario's document lists it.
#[derive(Debug)]
pub(crate) struct Listing {
    pub source: Source,
    pub label: &'static str,
    pub citation: Citation,
}

impl Listing {
    pub const fn release(release: Release, label: &'static str, citation: Citation) -> Self {
        Self { source: Source::Release(release), label, citation }
    }

    pub const fn exposure(activity: Activity, label: &'static str, citation: Citation) -> Self {
        Self { source: Source::Exposure(activity), label, citation }
    }
}

/// The media that a release may go to, a bit for each.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Media(pub u32);

impl Media {
    pub const AIR: Self = Self::of(&[Medium::Air]);
    pub const WATER: Self = Self::of(&[Medium::Water]);
    pub const INCINERATION: Self = Self::of(&[Medium::Incineration]);
    pub const SOLID_WASTE: Self = Self::of(&[Medium::Incineration, Medium::Landfill]);
    pub const ANY_WASTE: Self = Self(Self::WATER.0 | Self::SOLID_WASTE.0);
    pub const ANY: Self = Self(Self::AIR.0 | Self::ANY_WASTE.0);

    const fn of(media: &[Medium]) -> Self {
        match media {
            [] => Self(0),
            [first, rest @ ..] => Self(1 << *first as u32 | Self::of(rest).0),
        }
    }

    pub fn has(self, medium: Medium) -> bool {
        self.0 & medium.bit() != 0
    }
}

impl fmt::Display for Media {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&listed(Medium::OPTIONS, self.0))
    }
}

pub(crate) const ESTIMATED: &str = "estimated";

/// Why a result has no number.
#[derive(Clone, Copy, Debug)]
pub(crate) struct NoNumber {
    pub gap: Gap,
    pub reason: &'static str,
    /// The value that decided it.
    pub evidence: Option<Value>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Gap {
    Negligible,
    /// Negligible by the documents' rule, though the hazard is not.
    Corrosive,
    NotApplicable,
    /// The documents have no method.
    NoMethod,
    /// The user could give what is missing.
    MissingInput,
}

pub(crate) type Outcome<T> = Result<T, NoNumber>;

impl Gap {
    pub const fn because(self, reason: &'static str) -> NoNumber {
        NoNumber { gap: self, reason, evidence: None }
    }

    pub const fn shown_by(self, evidence: Value, reason: &'static str) -> NoNumber {
        NoNumber { gap: self, reason, evidence: Some(evidence) }
    }

    pub fn status(self) -> &'static str {
        match self {
            Self::Negligible | Self::Corrosive => "negligible",
            Self::NotApplicable => "not_applicable",
            Self::NoMethod | Self::MissingInput => "not_quantified",
        }
    }
}

pub(crate) fn status<T>(outcome: &Outcome<T>) -> &'static str {
    outcome.as_ref().map_or_else(|no_number| no_number.gap.status(), |_| ESTIMATED)
}

pub(crate) fn lacks_input<T>(outcome: &Outcome<T>) -> bool {
    outcome.as_ref().is_err_and(|no_number| no_number.gap == Gap::MissingInput)
}

#[derive(Debug)]
pub(crate) struct ReleaseResult {
    pub source: Release,
    pub media: Media,
    pub outcome: Outcome<Released>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Released {
    pub model: &'static str,
    pub daily_kg: Value,
    pub days: Value,
    pub annual_kg: Value,
    pub vapor_rate_g_s: Option<Value>,
}

#[derive(Debug)]
pub(crate) struct ExposureResult {
    pub activity: Activity,
    /// Set if either route has a number.
    pub days: Option<Value>,
    pub inhalation: Outcome<Inhalation>,
    pub dermal: Outcome<Intake>,
    pub skin_evaporation_min: Option<Value>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Inhalation {
    pub air: Air,
    pub twa_mg_m3: Value,
    pub intake: Intake,
}

/// The breathing zone, as far as the model describes it.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Air {
    pub hours: Option<Value>,
    pub ppm: Option<Value>,
    pub mg_m3: Option<Value>,
    /// The amount of powder, which chose the model.
    pub solids_kg_day: Option<Value>,
}

/// An exposure by one route, and its doses in mg/kg-day.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Intake {
    pub model: &'static str,
    pub mg_day: Value,
    pub apdr: Value,
    pub add: Value,
    pub ladd: Value,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Route {
    Inhalation,
    Dermal,
}

impl ExposureResult {
    pub fn intake(&self, route: Route) -> Outcome<Intake> {
        match route {
            Route::Inhalation => self.inhalation.map(|inhalation| inhalation.intake),
            Route::Dermal => self.dermal,
        }
    }
}
