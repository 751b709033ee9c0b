//! What the program has to say about a row or a file.

use std::fmt;

use super::cell::Place;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Severity {
    /// The row is rejected.
    Error,
    /// The numbers stand, and need a look.
    Warning,
    Note,
}

impl Severity {
    pub fn key(self) -> &'static str {
        match self {
            Self::Error => "error",
            Self::Warning => "warning",
            Self::Note => "note",
        }
    }
}

macro_rules! codes {
    ($($name:ident $key:literal $severity:ident $meaning:literal;)+) => {
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub(crate) enum Code { $($name),+ }

        impl Code {
            #[cfg(test)]
            pub const MEANINGS: &[(Code, &str)] = &[$((Code::$name, $meaning)),+];

            pub fn key(self) -> &'static str {
                match self { $(Self::$name => $key),+ }
            }

            pub fn severity(self) -> Severity {
                match self { $(Self::$name => Severity::$severity),+ }
            }
        }
    };
}

codes! {
    InvalidValue "invalid_value" Error "A cell can't be read as a value of its column.";
    AmbiguousValue "ambiguous_value" Error "A cell has two readings.";
    OutOfRange "out_of_range" Error "A value is outside its column's range.";
    SpreadsheetError "spreadsheet_error" Error "A cell holds an error, or a formula with no saved value.";
    MalformedRow "malformed_row" Error "A line of a text file does not line up with the header.";
    MissingScenario "missing_scenario" Error "The row has no scenario.";
    MissingVolume "missing_volume" Error "The row has neither a volume nor a rate per site.";
    MissingDays "missing_operating_days" Error "A daily use needs operating days in this scenario.";
    Gas "gas" Error "The chemical is a gas, which no model covers.";
    NotForScenario "not_for_scenario" Error "A state, product type or activity does not belong to the row's scenario.";
    InputsConflict "inputs_conflict" Error "Two inputs can't both hold.";
    MissingProperty "missing_property" Warning "Some results need a property that is not given, so the row is incomplete.";
    ReleasesExceedUse "releases_exceed_use" Warning "The models release more than is used.";
    InputsDisagree "inputs_disagree" Warning "Two inputs disagree, and one yields.";
    SitesCapped "sites_capped" Warning "The volume needs more sites than the document counts.";
    SitesAboveCap "sites_above_cap" Warning "The given sites are more than the document counts.";
    OverCapacity "over_capacity" Warning "A day holds more batches or containers than a site can handle.";
    AboveModelRange "above_model_range" Warning "The vapor pressure is above 35 torr.";
    VaporPressureBound "vapor_pressure_bound" Warning "A vapor pressure is extrapolated from a bound such as <0.001.";
    PureVaporPressureAssumed "pure_vapor_pressure_assumed" Warning "A dilute chemical is taken to evaporate as if pure.";
    VolatileSolid "volatile_solid" Warning "A solid is volatile, and its vapor is not estimated.";
    FractionAssumed "fraction_assumed" Warning "The tables have no fraction for the chemical's function.";
    Corrosive "corrosive" Warning "Dermal exposure counts as negligible because the material is corrosive.";
    ControlIgnored "control_ignored" Warning "A control device is not credited.";
    NeatSolventRate "use_rate_is_for_neat_solvent" Warning "The default use rate is not scaled to a minor component.";
    SurrogateMismatch "surrogate_mismatch" Warning "The degreasing monitoring data may not fit the chemical or machine.";
    NoDust "no_dust" Warning "Dust transfer was asked for a material that makes no dust.";
    MissingBenchmarkInput "missing_benchmark_input" Warning "A benchmark can't be checked without another input.";
    OpenEndedValue "open_ended_value" Warning "A bound is open toward the worse side.";
    CasDoubtful "cas_doubtful" Warning "A CAS number has the wrong form or check digit.";
    ColumnNearMiss "column_near_miss" Warning "An unknown header is close to a known one.";
    UnitElsewhere "unit_elsewhere" Warning "A title or a column seems to give a unit, in a place where none is read.";
    UnknownColumns "unknown_columns" Note "Columns that are kept but not used.";
    Interpreted "value_interpreted" Note "How a cell or header was read.";
    NotGiven "not_given" Note "A word such as N/A was taken as a blank.";
    CasRestored "cas_restored" Note "A CAS number was restored from a date.";
    RowSkipped "row_skipped" Note "A row is no case: a total, a footnote or a stray cell.";
    InputUnused "input_unused" Note "A given value had no effect.";
    RateAdjusted "rate_adjusted" Note "The use per site differs from the given rate, so that whole sites use the volume.";
    StateAssumed "state_assumed" Note "The physical state was not given, or moisture changed it.";
    VaporPressureEstimated "vapor_pressure_estimated" Note "A vapor pressure was brought to another temperature.";
    PartialContainer "partial_container" Note "A site handles under one container a year.";
    CaptureAssumed "capture_assumed" Note "A dust control has no capture named.";
    OffSpecRoundedUp "off_spec_rounded_up" Note "Whole off-spec batches are over twice the loss fraction.";
    CleanedOutdoors "cleaned_outdoors" Note "Equipment is taken to be cleaned outdoors.";
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Message {
    pub code: Code,
    pub place: Option<Place>,
    /// What happened, and what to do about it.
    pub text: String,
}

impl Message {
    pub fn new(code: Code, place: impl Into<Option<Place>>, text: impl Into<String>) -> Self {
        Self { code, place: place.into(), text: text.into() }
    }

    pub fn severity(&self) -> Severity {
        self.code.severity()
    }

    pub fn is_error(&self) -> bool {
        self.severity() == Severity::Error
    }

    /// The text, after the cell that it is about.
    pub fn located(&self) -> String {
        self.place
            .filter(|&place| place != Place::Code)
            .map_or_else(|| self.text.clone(), |place| format!("{place}: {}", self.text))
    }
}

impl fmt::Display for Message {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{} [{}] {}", self.severity().key(), self.code.key(), self.located())
    }
}

/// The user's text in quotes, on one line and short enough for a sentence.
pub(crate) fn quoted(text: &str) -> String {
    const MOST_CHARACTERS: usize = 60;
    let start: String = one_line(text).take(MOST_CHARACTERS).collect();
    let rest = if text.chars().nth(MOST_CHARACTERS).is_some() { "..." } else { "" };
    format!("\"{start}{rest}\"")
}

/// The text without the control characters that would disturb a terminal.
pub(crate) fn one_line(text: &str) -> impl Iterator<Item = char> {
    text.chars().map(|character| if character.is_control() { ' ' } else { character })
}
