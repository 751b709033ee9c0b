//! Every input column, declared once. Header matching, validation, the template and the reference come from here.

use super::choices::*;
use super::column::End::{High, Low, NearestNeutral};
use super::column::Fallback::{Fixed, Rule};
use super::column::{End, Fallback, Group, Kind, Measure, Spec};
use super::defaults;
use super::units::{self, Dimension};

const fn number(dimension: &'static Dimension, least: f64, most: f64, conservative: End) -> Kind {
    Kind::Number(Measure { dimension, least, most, whole: false, conservative })
}

const fn whole(dimension: &'static Dimension, least: f64, most: f64, conservative: End) -> Kind {
    Kind::Number(Measure { dimension, least, most, whole: true, conservative })
}

const fn fraction(conservative: End) -> Kind {
    number(units::FRACTION, 0.0, 1.0, conservative)
}

/// A fraction that something is divided by, so it can't be 0.
const fn share(conservative: End) -> Kind {
    number(units::FRACTION, 1e-12, 1.0, conservative)
}

const fn choice<C: Choice>() -> Kind {
    Kind::Choice(C::OPTIONS)
}

const NONE: Fallback = Rule("none", "");

macro_rules! columns {
    ($($group:ident {$(
        $name:ident $key:literal $label:literal $([$($synonym:literal),+])?: $kind:expr, $fallback:expr, $help:literal;
    )+})+) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub(crate) enum Column { $($($name,)+)+ }

        static SPECS: &[Spec] = &[$($(Spec {
            key: $key,
            label: $label,
            group: Group::$group,
            kind: $kind,
            fallback: $fallback,
            help: $help,
            synonyms: &[$($($synonym),+)?],
        },)+)+];

        impl Column {
            pub const ALL: &[Column] = &[$($(Column::$name,)+)+];

            pub fn spec(self) -> &'static Spec {
                &SPECS[self as usize]
            }
        }
    };
}

columns! {
    Identity {
        CaseId "case_id" "Case ID" ["case", "case number", "case no", "pmn number", "pmn", "pmn no"]:
            Kind::Text, Rule("the chemical, else the CAS number, else the row", ""),
            "Rows that share it are the operations of one notice.";
        Operation "operation" "Operation" ["operation name"]:
            Kind::Text, Rule("the scenario; numbered if it repeats within a case", ""), "Your name for this operation.";
        Chemical "chemical" "Chemical" ["chemical name", "name", "substance", "substance name", "preferred name", "compound"]:
            Kind::Text, NONE, "The chemical's name.";
        Cas "cas" "CAS number" ["casrn", "cas no", "cas registry number", "substance casrn"]:
            Kind::Cas, NONE, "CAS Registry Number, as text.";
        Scenario "scenario" "Scenario" ["esd", "emission scenario"]:
            Kind::Scenario, Rule("required", ""), "The published scenario to apply.";
    }
    Chemical {
        MolecularWeight "molecular_weight" "Molecular weight" ["mw", "mol wt", "mol weight", "molar mass", "molecular mass", "average mass"]:
            number(units::MOLAR_MASS, 1.0, 1e8, High), NONE, "Needed for a volatile chemical.";
        VaporPressure "vapor_pressure" "Vapor pressure" ["vp", "vap pressure", "vapor press"]:
            number(units::PRESSURE, 0.0, 1e7, High), NONE, "Needed for every vapor result. <0.001 is a fair entry.";
        VaporPressureTemperature "vapor_pressure_temperature" "Vapor pressure temperature" ["vp temperature"]:
            number(units::TEMPERATURE, 0.0, 300.0, Low), Fixed(defaults::MEASURED_AT_C), "Where the vapor pressure was measured.";
        ProcessVaporPressure "process_vapor_pressure" "Process vapor pressure" ["process vp"]:
            number(units::PRESSURE, 0.0, 1e7, High), Rule("estimated from the vapor pressure", "pmnscreen method"),
            "Vapor pressure at the process temperature.";
        MeltingPoint "melting_point" "Melting point" ["mp", "melting temperature", "melting point/freezing point"]:
            number(units::TEMPERATURE, -273.15, 5000.0, High), NONE, "Decides the physical state when that is blank.";
        PhysicalState "physical_state" "Physical state" ["physical form", "form"]:
            choice::<State>(), Rule("powder if it melts above 25 C, or is a polymer or oligomer, or in dust transfer; else liquid", "pmnscreen method"),
            "Of the material as received. \"solid\" means powder.";
        MoistureFraction "moisture_fraction" "Moisture fraction" ["moisture", "moisture content"]:
            fraction(Low), Rule("dry", "Dust model, Scope"), "A solid with over 0.5 is a wet cake, and makes no dust.";
        Ph "ph" "pH":
            number(units::PLAIN, -2.0, 16.0, NearestNeutral), Rule("not corrosive", "Adhesive ESD, Table B-10"),
            "Of the material received. Under 2 or over 12, dermal exposure counts as negligible.";
        Density "density" "Density" ["specific gravity", "relative density"]:
            number(units::DENSITY, 0.01, 25.0, Low), Fixed(defaults::DENSITY), "Of the material received.";
        ChemicalFraction "chemical_fraction" "Chemical fraction" ["purity", "concentration as received"]:
            share(High), Rule("1; in degreasing, by function", "Adhesive ESD, section 3.3; Degreasing ESD, Table 3-3"),
            "Weight fraction of the chemical in the material received.";
    }
    Scale {
        ProductionVolume "production_volume" "Production volume" ["pv", "annual production volume", "annual volume", "annual production", "import volume"]:
            number(units::YEARLY_MASS, 1e-6, 1e13, High), Rule("required, unless a rate per site is given", ""),
            "Made or imported in a year.";
        UseFraction "use_fraction" "Use fraction" ["fraction of pv"]:
            share(High), Fixed(defaults::USE_FRACTION), "The part of the production volume that goes through this operation.";
        Sites "sites" "Sites" ["number of sites", "no of sites", "site count"]:
            whole(units::SITES, 1.0, 1e7, Low), Rule("volume / rate per site, rounded up; 1 where there is no rate", "each scenario's section 3"),
            "Number of sites.";
        SiteUse "site_use" "Site use" ["use per site", "annual use per site"]:
            number(units::SITE_MASS, 1e-6, 1e13, High), Rule("the scenario's rate", "each scenario's section 3"),
            "Chemical used at one site in a year.";
        DailyUse "daily_use" "Daily use" ["daily use rate"]:
            number(units::DAILY_MASS, 1e-9, 1e11, High), Rule("use per site / operating days", "each scenario's section 3"),
            "Chemical used at one site in a day.";
        OperatingDays "operating_days" "Operating days" ["days per year", "days of operation", "operating days per year"]:
            whole(units::DAYS, 1.0, 365.0, Low), Rule("250; by machine in degreasing; from the batches in adhesives", "each scenario's section 3"),
            "Days a year on which a site uses the chemical.";
        WorkersPerSite "workers_per_site" "Workers per site":
            whole(units::WORKERS, 0.0, 1e6, High), Rule("the scenario's count, where it has one", "each scenario's section 5.2"),
            "Workers who may be exposed at one site.";
    }
    Containers {
        ContainerType "container_type" "Container type" ["container"]:
            choice::<ContainerType>(), Rule("drum", "Adhesive ESD, section 3.9"), "What the material arrives in.";
        ContainerVolume "container_volume" "Container volume" ["container size"]:
            number(units::VOLUME, 1e-4, 1e7, High), Rule("by container type", "Adhesive ESD, Table B-1"), "Replaces the type's volume.";
        ContainerMass "container_mass" "Container mass":
            number(units::MASS, 1e-4, 1e8, High), Rule("volume x density", "Adhesive ESD, section 3.9"),
            "Material in one container. Replaces the volume.";
        DrumEmptying "drum_emptying" "Drum emptying":
            choice::<DrumEmptying>(), Rule("pump", "Adhesive ESD, Table B-3"), "Pouring leaves less residue.";
        ProductContainerType "product_container_type" "Product container type" ["product container"]:
            choice::<ContainerType>(), Rule("drum", "Adhesive ESD, section 3.10"), "What the product is packaged in.";
        ProductContainerVolume "product_container_volume" "Product container volume" ["product container size"]:
            number(units::VOLUME, 1e-4, 1e7, High), Rule("by product container type", "Adhesive ESD, Table B-1"), "Replaces the type's volume.";
        ProductContainerMass "product_container_mass" "Product container mass":
            number(units::MASS, 1e-4, 1e8, High), Rule("volume x product density", "Adhesive ESD, section 3.10"),
            "Product in one container. Replaces the volume.";
        ProductDensity "product_density" "Product density":
            number(units::DENSITY, 0.01, 25.0, Low), Fixed(defaults::DENSITY), "In adhesives, giving it also sets a batch of 1,000 gal.";
    }
    Formulation {
        ProductType "product_type" "Product type" ["adhesive type"]:
            choice::<ProductType>(), Rule("unknown product", "Figure 3-1 of each formulation ESD"),
            "Adhesives take water_based to silicone; radiation-curables take coating to adhesive.";
        Function "function" "Function" ["chemical function", "component function"]:
            choice::<Function>(), Rule("the product's largest component", "section 3.4 of each formulation ESD"),
            "What the chemical does in the product. Sets its fraction.";
        Concern "concern" "Concern" ["assessment option"]:
            choice::<Concern>(), Rule("both", "section 3.2 of each formulation ESD"),
            "release assumes a few large sites, exposure many small ones.";
        ComponentFraction "component_fraction" "Component fraction":
            share(High), Rule("by product type and function; 1 in a general operation", "section 3.4 of each formulation ESD"),
            "Weight fraction of the material received in the product.";
        SiteProduction "site_production" "Site production":
            number(units::SITE_MASS, 1e-6, 1e13, High), Rule("by product type", "Table 3-2 of each formulation ESD"),
            "Product made at one site in a year.";
        ProductShare "product_share" "Product share":
            share(High), Fixed(defaults::PRODUCT_SHARE), "The part of a site's production that contains the chemical.";
        BatchSize "batch_size" "Batch size":
            number(units::MASS, 1e-6, 1e9, High), Rule("4,000 kg in adhesives; else from the operating days", "Adhesive ESD, section 3.6"),
            "Product in one batch. Sets the days unless they are given.";
        BatchesPerDay "batches_per_day" "Batches per day":
            number(units::PER_DAY, 0.001, 1000.0, High), Rule("1, or as many as fit the year", "Adhesive ESD, section 3.7"), "At one site.";
        CleaningsPerYear "cleanings_per_year" "Cleanings per year":
            whole(units::PER_YEAR, 1.0, 1e6, High), Rule("after every batch", "Adhesive ESD, section 4.9"), "Equipment cleanings at one site.";
        ProcessTemperature "process_temperature" "Process temperature" ["operating temperature"]:
            number(units::TEMPERATURE, 0.0, 300.0, High), Rule("463 K for hot-melts, 355 K for radiation-curables, else 298 K", "Table 4-5 of each formulation ESD"),
            "Of mixing, sampling and packaging.";
        MixingVessel "mixing_vessel" "Mixing vessel":
            choice::<Vessel>(), Rule("open for water-based adhesives and hot-melts, else closed", "Adhesive ESD, section 4.6"),
            "An open vessel exposes workers.";
        Equipment "equipment" "Equipment":
            choice::<Equipment>(), Rule("single_large_vessel for radiation-curables, else multiple_vessels", "section 4.9 of each formulation ESD"),
            "What is cleaned. Sets the residue and the hours.";
        Pigmented "pigmented" "Pigmented":
            choice::<YesNo>(), Rule("yes, except in an adhesive", "Radiation-curable ESD, section 4.11"), "Pigmented products lose more to filters.";
    }
    Degreasing {
        DegreaserType "degreaser_type" "Degreaser type" ["machine type", "degreaser"]:
            choice::<DegreaserType>(), Rule("open_top", "Degreasing ESD, section 3"), "Sets days, use rate and evaporation.";
        UseRateBasis "use_rate_basis" "Use rate basis":
            choice::<UseRateBasis>(), Rule("post_mact", "Degreasing ESD, Table 3-5"), "Use rates before or after the MACT standard.";
        DegreaserControl "degreaser_control" "Degreaser control":
            choice::<DegreaserControl>(), Rule("none", "Degreasing ESD, Table 4-2"), "Not credited with the post-MACT rate, which includes control.";
        DegreaserControlEfficiency "degreaser_control_efficiency" "Degreaser control efficiency":
            fraction(Low), Rule("by control", "Degreasing ESD, Table 4-2"), "The part of the evaporation that is prevented.";
        ChangeoutsPerYear "changeouts_per_year" "Changeouts per year":
            whole(units::PER_YEAR, 1.0, 365.0, Low), Fixed(defaults::CHANGEOUTS), "Times that the solvent is replaced.";
        Surrogate "surrogate" "Surrogate":
            choice::<Surrogate>(), Rule("all data but trichloroethane", "Degreasing ESD, Table 5-8"), "The solvent whose monitoring data stand in.";
    }
    Dust {
        DustCapture "dust_capture" "Dust capture" ["capture technology"]:
            choice::<DustCapture>(), Rule("none; other if a control is named", "Dust model, Table 3"), "\"unknown\" means other: a device of unknown type.";
        DustControl "dust_control" "Dust control" ["dust control technology"]:
            choice::<DustControl>(), Rule("none", "Dust model, Table 4"), "\"unknown\" means other: a device of unknown type.";
        DustCaptureEfficiency "dust_capture_efficiency" "Dust capture efficiency" ["capture efficiency"]:
            fraction(Low), Rule("by capture", "Dust model, Table 3"), "The part of the dust that reaches the control.";
        DustControlEfficiency "dust_control_efficiency" "Dust control efficiency":
            fraction(Low), Rule("by control", "Dust model, Table 4"), "The part of the captured dust that is removed.";
    }
    GeneralOperation {
        Activities "activities" "Activities":
            Kind::List(Activity::OPTIONS.split_at(Activity::OffSpec as usize).0), Rule("all but mixing and filter_change", "pmnscreen method"),
            "For general_operation: a list with commas, such as sampling, packaging.";
        ProductState "product_state" "Product state" ["product form"]:
            choice::<State>(), Rule("the state received; liquid for a hot-melt", "pmnscreen method"),
            "Of the product of a general operation, or a hot-melt as packaged.";
    }
    Workers {
        BreathingRate "breathing_rate" "Breathing rate" ["inhalation rate"]:
            number(units::BREATHING, 0.1, 10.0, High), Fixed(defaults::BREATHING_RATE), "Air that a worker breathes.";
        BodyWeight "body_weight" "Body weight" ["bw"]:
            number(units::MASS, 10.0, 300.0, Low), Fixed(defaults::BODY_WEIGHT), "For the doses.";
        WorkingYears "working_years" "Working years":
            number(units::YEARS, 0.01, 100.0, High), Fixed(defaults::WORKING_YEARS), "For the lifetime dose.";
        LifetimeYears "lifetime_years" "Lifetime years" ["lifetime"]:
            number(units::YEARS, 1.0, 130.0, Low), Fixed(defaults::LIFETIME_YEARS), "For the lifetime dose.";
    }
    AnyActivity {
        Location "location" "Location":
            choice::<Location>(), Rule("outdoors from 1,000 gal and for a general operation's equipment, else indoors", "Adhesive ESD, Table B-1"),
            "Sets air speed and ventilation.";
        AirSpeed "air_speed" "Air speed" ["air velocity"]:
            number(units::SPEED, 0.01, 1e4, High), Rule("100 indoors, 440 outdoors", "Adhesive ESD, Table B-2"), "Over an open surface.";
        VentilationRate "ventilation_rate" "Ventilation rate" ["ventilation"]:
            number(units::VENTILATION, 0.01, 1e8, Low), Rule("3,000 typical and 500 worst case indoors; far more outdoors", "Adhesive ESD, Table B-2"),
            "Air through the work area.";
        MixingFactor "mixing_factor" "Mixing factor":
            number(units::FRACTION, 0.001, 1.0, Low), Fixed(defaults::MIXING_FACTOR), "How well the room's air mixes.";
        SaturationFactor "saturation_factor" "Saturation factor":
            number(units::FRACTION, 0.001, 1.5, High), Rule("0.5 typical and 1 high; 1 from 5,000 gal", "Adhesive ESD, Table B-1"),
            "How saturated the displaced air is.";
        HandlingRate "handling_rate" "Handling rate" ["fill rate"]:
            number(units::HANDLING, 0.001, 1e6, Low), Rule("by container volume", "Adhesive ESD, Table B-1"), "Containers emptied, cleaned or filled in an hour.";
        VaporPressureCorrection "vapor_pressure_correction" "Vapor pressure correction" ["vapor pressure correction factor", "vp correction"]:
            share(High), Fixed(defaults::CORRECTION), "For a mixture: the chemical's mole or weight fraction.";
        HandArea "hand_area" "Hand area":
            number(units::AREA, 1.0, 25_000.0, High), Rule("840 in the formulation scenarios, else 1,070", "Adhesive ESD, Table B-9; Degreasing ESD, section 5.5"),
            "Of two hands. One hand is half.";
        SkinLoading "skin_loading" "Skin loading":
            number(units::SKIN_LOADING, 1e-6, 100.0, High), Rule("by dermal model", "Adhesive ESD, Table B-9"), "Liquid that stays on the skin.";
        ContactsPerDay "contacts_per_day" "Contacts per day":
            number(units::PER_DAY, 0.001, 1000.0, High), Fixed(defaults::CONTACTS_PER_DAY), "Times that the skin is loaded.";
    }
    OneActivity {
        LossFraction "loss_fraction" "Loss fraction":
            fraction(High), Rule("the model's", "each source's section"), "Of the activity's waste: dust for unloading, evaporation for degreasing.";
        Media "media" "Media" ["medium", "release media"]:
            Kind::List(Medium::OPTIONS), Rule("the document's", "each source's section"), "Where the activity's waste goes: one medium, or a list with commas.";
        Hours "hours" "Hours" ["hours per day", "duration"]:
            number(units::HOURS, 1e-4, 24.0, High), Rule("the model's", "Adhesive ESD, Table B-1"), "Hours a day that the activity takes.";
        Temperature "temperature" "Temperature":
            number(units::TEMPERATURE, 0.0, 300.0, High), Rule("ambient, or the process temperature", "pmnscreen method"), "Of the material in this activity.";
        OpeningDiameter "opening_diameter" "Opening diameter":
            number(units::LENGTH, 0.01, 1e4, High), Rule("the model's", "Adhesive ESD, Table B-1"), "Of the open surface.";
        AirConcentration "air_concentration" "Air concentration" ["measured concentration", "measured air concentration"]:
            number(units::AIR_CONCENTRATION, 0.0, 1e7, High), Rule("modeled", "pmnscreen method"),
            "Measured over the activity's hours, in mg/m3 or ppm. Replaces the inhalation model.";
        DermalModel "dermal_model" "Dermal model":
            choice::<DermalModel>(), Rule("the activity's", "Adhesive ESD, Table B-9"), "The kind of skin contact.";
    }
    Benchmarks {
        InhalationPod "inhalation_pod" "Inhalation POD" ["inhalation point of departure"]:
            number(units::DOSE, 1e-12, 1e7, Low), NONE, "Point of departure, such as a NOAEL, for the margin of exposure.";
        DermalPod "dermal_pod" "Dermal POD" ["dermal point of departure"]:
            number(units::DOSE, 1e-12, 1e7, Low), NONE, "Point of departure, such as a NOAEL, for the margin of exposure.";
        BenchmarkMoe "benchmark_moe" "Benchmark MOE" ["benchmark margin of exposure"]:
            number(units::PLAIN, 1.0, 1e7, High), Fixed(defaults::BENCHMARK_MOE), "A smaller margin of exposure is of concern.";
        ExposureLimit "exposure_limit" "Exposure limit" ["oel", "occupational exposure limit", "ncel"]:
            number(units::AIR_CONCENTRATION, 1e-12, 1e7, Low), NONE, "An 8-hour limit, in mg/m3 or ppm.";
        AquaticConcern "aquatic_concern" "Aquatic concern" ["coc", "concentration of concern", "aquatic concern level"]:
            number(units::WATER_CONCENTRATION, 1e-9, 1e9, Low), NONE, "Concentration of concern in the stream. Needs a stream flow.";
        StreamFlow "stream_flow" "Stream flow":
            number(units::STREAM_FLOW, 1e-6, 1e9, Low), NONE, "Of the stream that receives a site's water.";
        TreatmentRemoval "treatment_removal" "Treatment removal" ["wwt removal", "potw removal"]:
            fraction(Low), Fixed(defaults::TREATMENT_REMOVAL), "The part that wastewater treatment removes.";
    }
}
