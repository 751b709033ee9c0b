//! What the registry records about a column.

use std::fmt;

use super::Column;
use super::choices::{Activity, Choice, ChoiceOption};
use super::number_text::Short;
use super::preset::Preset;
use super::units::Dimension;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Group {
    Identity,
    Chemical,
    Scale,
    Containers,
    Formulation,
    Degreasing,
    Dust,
    GeneralOperation,
    Workers,
    AnyActivity,
    OneActivity,
    Benchmarks,
}

impl Group {
    /// What an operation that makes a product in batches reads.
    pub const OF_A_FORMULATION: &[Self] = &[
        Self::Chemical,
        Self::Scale,
        Self::Containers,
        Self::Formulation,
        Self::Dust,
        Self::Workers,
        Self::AnyActivity,
        Self::OneActivity,
        Self::Benchmarks,
    ];

    pub fn title(self) -> &'static str {
        match self {
            Self::Identity => "Identity",
            Self::Chemical => "Chemical",
            Self::Scale => "Scale",
            Self::Containers => "Containers",
            Self::Formulation => "Formulation",
            Self::Degreasing => "Degreasing",
            Self::Dust => "Dust",
            Self::GeneralOperation => "General operation",
            Self::Workers => "Workers",
            Self::AnyActivity => "Any activity",
            Self::OneActivity => "One activity",
            Self::Benchmarks => "Benchmarks",
        }
    }

    pub fn takes_prefix(self) -> bool {
        matches!(self, Self::AnyActivity | Self::OneActivity)
    }
}

#[derive(Debug)]
pub(crate) struct Spec {
    pub key: &'static str,
    pub label: &'static str,
    pub group: Group,
    pub kind: Kind,
    pub fallback: Fallback,
    pub help: &'static str,
    pub synonyms: &'static [&'static str],
}

#[derive(Debug)]
pub(crate) enum Kind {
    Text,
    Cas,
    /// A choice among the scenarios, whose list stands in `scenarios`.
    Scenario,
    Number(Measure),
    Choice(&'static [ChoiceOption]),
    List(&'static [ChoiceOption]),
}

#[derive(Debug)]
pub(crate) struct Measure {
    pub dimension: &'static Dimension,
    pub least: f64,
    pub most: f64,
    pub whole: bool,
    pub conservative: End,
}

/// The end of a typed range that is taken.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum End {
    Low,
    High,
    /// For pH, where either extreme would erase the dermal exposure.
    NearestNeutral,
}

/// What a blank cell means.
#[derive(Debug)]
pub(crate) enum Fallback {
    Fixed(&'static Preset),
    /// The rule in words, and where it is published.
    Rule(&'static str, &'static str),
}

impl Measure {
    /// The valid range in words.
    pub fn range(&self) -> String {
        let most = if self.most >= 1e6 { format!("{:e}", self.most) } else { Short(self.most).to_string() };
        format!("{} to {most} {}", Short(self.least), self.dimension.base).trim_end().to_owned()
    }
}

impl Column {
    /// The columns that can give a row its volume. Only a formulation takes the last.
    pub const VOLUMES: [Self; 4] = [Self::ProductionVolume, Self::SiteUse, Self::DailyUse, Self::SiteProduction];

    /// The column that an "at 20 C" in this one sets.
    pub fn temperature_column(self) -> Option<Self> {
        match self {
            Self::VaporPressure => Some(Self::VaporPressureTemperature),
            Self::ProcessVaporPressure => Some(Self::ProcessTemperature),
            _ => None,
        }
    }

    /// Whether an "at 20 C" in this column is only a remark.
    pub fn barely_follows_temperature(self) -> bool {
        matches!(self, Self::Density | Self::ProductDensity | Self::Ph)
    }

    pub fn key(self) -> &'static str {
        self.spec().key
    }

    pub fn measure(self) -> Option<&'static Measure> {
        match &self.spec().kind {
            Kind::Number(measure) => Some(measure),
            _ => None,
        }
    }

    pub fn options(self) -> &'static [ChoiceOption] {
        match self.spec().kind {
            Kind::Choice(options) | Kind::List(options) => options,
            _ => &[],
        }
    }

    pub fn unit(self) -> &'static str {
        self.measure().map_or("", |measure| measure.dimension.base)
    }
}

impl Activity {
    pub fn title(self) -> String {
        sentence_case(self.key())
    }
}

/// "Container residue" from "container_residue".
pub(crate) fn sentence_case(key: &str) -> String {
    let words = key.replace("off_spec", "off-spec").replace('_', " ");
    let (first, rest) = words.split_at(1);
    first.to_uppercase() + rest
}

/// A column, for the whole row or for one activity.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Field {
    pub activity: Option<Activity>,
    pub column: Column,
}

impl From<Column> for Field {
    fn from(column: Column) -> Self {
        Self { activity: None, column }
    }
}

impl Field {
    pub const fn of(activity: Activity, column: Column) -> Self {
        Self { activity: Some(activity), column }
    }

    /// The header in words, with the given unit.
    pub fn header(self, unit: &str) -> String {
        let label = self.column.spec().label;
        let name = match self.activity {
            Some(activity) => format!("{}: {}", activity.title(), label.to_lowercase()),
            None => label.to_owned(),
        };
        if unit.is_empty() { name } else { format!("{name} ({unit})") }
    }
}

impl fmt::Display for Field {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.activity {
            Some(activity) => write!(f, "{}.{}", activity.key(), self.column.key()),
            None => f.write_str(self.column.key()),
        }
    }
}
