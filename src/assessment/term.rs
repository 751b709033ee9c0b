//! The names of the quantities that are worked out on the way, beside the input columns.

use crate::case::Column;

macro_rules! terms {
    (inputs { $($input:ident $input_label:literal $input_unit:literal,)+ }
     working { $($working:ident $working_label:literal $working_unit:literal,)+ }) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub(crate) enum Term { $($input,)+ $($working,)+ }

        impl Term {
            fn label_and_unit(self) -> (&'static str, &'static str) {
                match self {
                    $(Self::$input => ($input_label, $input_unit),)+
                    $(Self::$working => ($working_label, $working_unit),)+
                }
            }

            fn is_input(self) -> bool {
                matches!(self, $(Self::$input)|+)
            }
        }
    };
}

terms! {
    inputs {
        Volume "Volume assessed" "kg/yr",
        GroupShare "Site group's share of the volume" "",
        GroupVolume "Site group's volume" "kg/yr",
        Rate "Rate per site" "kg/site-yr",
        SiteCap "Most sites" "",
        FractionInProduct "Fraction in product" "",
        BatchVolume "Batch volume" "gal",
        Batch "Adjusted batch size" "kg",
        Batches "Batches" "per site-yr",
        ContainersEmptied "Containers emptied" "per site-yr",
        ContainersFilled "Containers filled" "per site-yr",
        HoursPerBatch "Hours per batch" "h",
        HoursPerCleaning "Hours per cleaning" "h",
        Temperature "Temperature" "K",
        EstimatedPressure "Estimated vapor pressure" "torr",
        SmallVolumeLimit "Small-volume limit" "kg/day",
        InhaledPerKg "Inhaled per kg handled" "mg/kg",
        TotalParticulate "Total particulate" "mg/m3",
        MonitoredPpm "Monitored concentration" "ppm",
        SolidPerContact "Solid per contact" "mg",
    }
    working {
        Workers "Workers" "",
        Product "Product per site" "kg/site-yr",
        ContainersPerDay "Containers per day" "",
        Contents "Contents of a day's containers" "kg/day",
        Displaced "Volume displaced per container" "gal",
        BatchesOnADay "Batches on a day" "",
        Cleanings "Cleanings" "per site-yr",
        CleaningsPerDay "Cleanings per day" "",
        MeasuredAt "Vapor pressure temperature" "K",
        PressureAt25C "Vapor pressure at 25 C" "torr",
        Pressure "Vapor pressure at temperature" "torr",
        EffectivePressure "Effective vapor pressure" "torr",
        WorstVentilation "Worst-case ventilation" "ft3/min",
        VaporRate "Vapor rate" "g/s",
        DustGenerated "Dust generated" "kg/site-day",
        OffSpecBatches "Off-spec batches" "per site-yr",
        OffSpecWhole "Off-spec in whole batches" "kg/site-day",
        OffSpecExact "Off-spec as a share of use" "kg/site-day",
        UnloadingLoss "Lost in unloading" "kg/site-yr",
        ResidueLoss "Lost in containers" "kg/site-yr",
        EvaporationLoss "Lost by evaporation" "kg/site-yr",
        Days "Days" "days/yr",
        Daily "Daily release" "kg/site-day",
        Annual "Annual release" "kg/yr",
        ExposureDays "Exposure days" "days/yr",
        ExposureHours "Exposure hours" "h/day",
        MassBalancePpm "Mass balance concentration" "ppm",
        SaturationPpm "Saturation concentration" "ppm",
        AirPpm "Air concentration" "ppm",
        AirMgM3 "Air concentration" "mg/m3",
        DailyProduct "Product in a day's batches" "kg/day",
        DailyMaterial "Material handled in a day" "kg/day",
        SolidsHandled "Solids handled" "kg/day",
        Twa "8-hour TWA" "mg/m3",
        Inhaled "Inhalation" "mg/day",
        InhalationApdr "Inhalation APDR" "mg/kg-day",
        InhalationAdd "Inhalation ADD" "mg/kg-day",
        InhalationLadd "Inhalation LADD" "mg/kg-day",
        OneHand "Area of one hand" "cm2",
        Dermal "Dermal" "mg/day",
        DermalApdr "Dermal APDR" "mg/kg-day",
        DermalAdd "Dermal ADD" "mg/kg-day",
        DermalLadd "Dermal LADD" "mg/kg-day",
        HighSkinLoading "High skin loading" "mg/cm2",
        SkinVaporRate "Evaporation from skin" "g/s",
        SkinEvaporation "Skin evaporation" "min",
        HighestInhalationApdr "Highest inhalation APDR" "mg/kg-day",
        HighestDermalApdr "Highest dermal APDR" "mg/kg-day",
        HighestTwa "Highest 8-hour TWA" "mg/m3",
        DailyToWater "Daily release to water" "kg/site-day",
        InhalationMoe "Inhalation MOE" "",
        DermalMoe "Dermal MOE" "",
        RespiratorFactor "Respirator factor needed" "",
        GloveFactor "Glove factor needed" "",
        ExposureRatio "Exposure ratio" "",
        StreamConcentration "Stream concentration" "ppb",
        AquaticRatio "Aquatic ratio" "",
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Name {
    Column(Column),
    /// An air concentration column that was given in ppm.
    InPpm(Column),
    Term(Term),
}

impl Name {
    pub fn label(self) -> &'static str {
        match self {
            Self::Column(column) | Self::InPpm(column) => column.spec().label,
            Self::Term(term) => term.label_and_unit().0,
        }
    }

    /// A small number that no other name has.
    pub fn index(self) -> usize {
        match self {
            Self::Column(column) => column as usize,
            Self::InPpm(column) => Column::ALL.len() + column as usize,
            Self::Term(term) => 2 * Column::ALL.len() + term as usize,
        }
    }

    pub fn unit(self) -> &'static str {
        match self {
            Self::Column(column) => column.unit(),
            Self::InPpm(_) => "ppm",
            Self::Term(term) => term.label_and_unit().1,
        }
    }

    /// Whether a derived value of this name is listed with the inputs, and not only beside its results.
    pub fn is_input(self) -> bool {
        match self {
            Self::Term(term) => term.is_input(),
            _ => true,
        }
    }
}

impl From<Column> for Name {
    fn from(column: Column) -> Self {
        Self::Column(column)
    }
}

impl From<Term> for Name {
    fn from(term: Term) -> Self {
        Self::Term(term)
    }
}
