//! OECD (2009), Emission Scenario Document on the Formulation of Radiation Curable Coatings, Inks and Adhesives.

use super::Scenario;
use super::shared::facility::{Scale, UsualRate};
use super::shared::{batches, material};
use crate::activities::equipment_cleaning::Cleaning;
use crate::activities::mixing::Mixing;
use crate::activities::unloading::Unloading;
use crate::activities::{
    Plant, Setting, Warmth, container_cleaning, equipment_cleaning, filter_change, mixing, packaging, sampling, unloading,
};
use crate::assessment::GroupResults;
use crate::assessment::ledger::Ledger;
use crate::assessment::source::{Listing, Media, Release};
use crate::assessment::step::Value;
use crate::case::Column;
use crate::case::choices::ProductType::{Adhesive, Coating, Ink, InkFlexographic, InkLetterpress, InkLithographic, InkOther};
use crate::case::choices::{Activity, Concern, Equipment, Function, Location, ProductType, State, Vessel, YesNo};
use crate::case::column::Group;
use crate::case::preset::Preset;
use crate::models::citation::RADCURE;

pub(super) static SCENARIO: Scenario = Scenario {
    key: "radcure_formulation",
    synonyms: &["radcure", "radiation curable", "radiation curable formulation", "uv curable formulation"],
    summary: "The chemical is blended into a radiation-curable coating, ink or adhesive.",
    document: RADCURE,
    groups: Group::OF_A_FORMULATION,
    with: &[],
    without: &[],
    sources: &[
        Listing::release(Release::UnloadingAir, "Release 1", RADCURE.at("section 4.2")),
        Listing::release(Release::DustEmitted, "Release 2", RADCURE.at("section 4.3")),
        Listing::release(Release::DustCollected, "Release 2", RADCURE.at("section 4.3")),
        Listing::release(Release::ContainerResidue, "Release 3", RADCURE.at("section 4.4")),
        Listing::release(Release::ContainerCleaningAir, "Release 4", RADCURE.at("section 4.5")),
        Listing::release(Release::MixingAir, "Release 5", RADCURE.at("section 4.6")),
        Listing::release(Release::SamplingWaste, "Release 6", RADCURE.at("section 4.7")),
        Listing::release(Release::SamplingAir, "Release 7", RADCURE.at("section 4.8")),
        Listing::release(Release::EquipmentResidue, "Release 8", RADCURE.at("section 4.9")),
        Listing::release(Release::EquipmentCleaningAir, "Release 9", RADCURE.at("section 4.10")),
        Listing::release(Release::FilterWaste, "Release 10", RADCURE.at("section 4.11")),
        Listing::release(Release::FilterChangeAir, "Release 11", RADCURE.at("section 4.12")),
        Listing::release(Release::PackagingAir, "Release 12", RADCURE.at("section 4.13")),
        Listing::exposure(Activity::Unloading, "Exposure A", RADCURE.at("section 5.3")),
        Listing::exposure(Activity::ContainerCleaning, "Exposure B", RADCURE.at("section 5.4")),
        Listing::exposure(Activity::Mixing, "With Release 5", RADCURE.at("section 4.6")),
        Listing::exposure(Activity::Sampling, "Exposure C", RADCURE.at("section 5.5")),
        Listing::exposure(Activity::EquipmentCleaning, "Exposure D", RADCURE.at("section 5.6")),
        Listing::exposure(Activity::FilterChange, "Exposure E", RADCURE.at("section 5.7")),
        Listing::exposure(Activity::Packaging, "Exposure F", RADCURE.at("section 5.8")),
    ],
    assess,
};

const PRODUCT_TYPES: &[ProductType] = &[Coating, Ink, InkLetterpress, InkLithographic, InkFlexographic, InkOther, Adhesive];
const DAYS: &Preset = preset!(250.0, RADCURE "section 3.7", "");

/// The columns of Table 2-2. An unknown product takes the coatings', as in the worked example.
#[derive(Clone, Copy, PartialEq)]
enum Family {
    Coating,
    Ink,
    Adhesive,
}

fn assess(ledger: &mut Ledger) -> Option<Vec<GroupResults>> {
    let received = material::received(ledger);
    let kind = material::product_type(ledger, PRODUCT_TYPES);
    let (family, workers) = match kind {
        None | Some(Coating) => (Family::Coating, preset!(39.0, RADCURE "Table 5-2", "coatings")),
        Some(Adhesive) => (Family::Adhesive, preset!(32.0, RADCURE "Table 5-2", "adhesives")),
        Some(_) => (Family::Ink, preset!(23.0, RADCURE "Table 5-2", "inks")),
    };
    let component_fraction = component_fraction(ledger, family);
    let product = material::product(ledger, received, component_fraction, State::Liquid);
    let [production, cap] = production_and_cap(ledger, kind);
    let rate = Some(UsualRate::Production(production, product.fraction));
    let sites = Scale { days: Some(DAYS), cap: Some(cap), share: None, rate, workers: Some(workers) }.sites(ledger)?;
    let (facility, batches) = batches::estimate(ledger, sites, product.fraction, batches::Usual::Days(DAYS));

    let setting = Setting {
        process_temperature_k: preset!(355.0, RADCURE "Table 4-5", "a heated process, the worst case"),
        heat_is_worst_case: true,
        ..Setting::OF_2009
    };
    let mixing = Mixing {
        vessel: (Vessel::Closed, basis!(RADCURE "section 4.6", "")),
        hours_per_batch: preset!(4.0, RADCURE "Table 4-5", ""),
        lists_closed_exposure: false,
    };
    let cleaning = Cleaning {
        equipment: Equipment::SingleLargeVessel,
        media: Media::SOLID_WASTE,
        basis: basis!(RADCURE "section 4.9", "equipment cleaning"),
        warmth: Warmth::Process,
        location: Location::Indoors,
    };

    let mut plant = Plant::new(ledger, facility, [received, product], setting);
    unloading::assess(&mut plant, Unloading::DailyUseOnBatchDays);
    container_cleaning::assess(&mut plant);
    mixing::assess(&mut plant, batches, mixing);
    sampling::assess(&mut plant, batches);
    equipment_cleaning::assess(&mut plant, batches, cleaning);
    filter_change::assess(&mut plant, batches, Warmth::Process, |ledger| Some(filter_loss(ledger, family)));
    packaging::assess(&mut plant);
    Some(vec![plant.finish()])
}

/// The row of Table 3-2 that Figure 3-1 picks.
fn production_and_cap(ledger: &mut Ledger, kind: Option<ProductType>) -> [&'static Preset; 2] {
    macro_rules! row {
        ($production:literal, $sites:literal, $name:literal) => {
            [preset!($production, RADCURE "Table 3-2", $name), preset!($sites, RADCURE "Table 3-2", $name)]
        };
    }
    let row = kind.filter(|&kind| kind != Ink).unwrap_or_else(|| {
        match (kind, ledger.choice_or(Column::Concern, Concern::Both, basis!(RADCURE "Figure 3-1", ""))) {
            (None, Concern::Both) | (Some(_), Concern::Release) => InkOther,
            (None, Concern::Exposure) => Adhesive,
            (None, Concern::Release) => Coating,
            (Some(_), Concern::Both) => InkFlexographic,
            (Some(_), Concern::Exposure) => InkLithographic,
        }
    });
    match row {
        Coating => row!(360_000.0, 195.0, "coatings"),
        InkLetterpress => row!(70_000.0, 10.0, "letterpress inks"),
        InkLithographic => row!(50_000.0, 168.0, "lithographic inks"),
        InkFlexographic => row!(100_000.0, 59.0, "flexographic inks"),
        Adhesive => row!(20_000.0, 227.0, "adhesives"),
        _ => row!(130_000.0, 56.0, "other inks"),
    }
}

fn component_fraction(ledger: &mut Ledger, family: Family) -> Value {
    if let Some(given) = ledger.given(Column::ComponentFraction) {
        return given;
    }
    let largest = if family == Family::Adhesive { Function::Monomer } else { Function::Oligomer };
    let function = ledger.choice_or(Column::Function, largest, basis!(RADCURE "section 3.4", "the product's largest component"));
    let row = if function == Function::Polymer { Function::Oligomer } else { function };
    let listed = upper_end(family, row);
    let additives = match family {
        Family::Coating | Family::Ink => preset!(0.2, RADCURE "Table 2-2", "additives in coatings and inks, upper end"),
        Family::Adhesive => preset!(0.1, RADCURE "Table 2-2", "additives in adhesives, upper end"),
    };
    let fraction = ledger.assume(Column::ComponentFraction, listed.unwrap_or(additives));
    let is_additive = matches!(function, Function::Additive | Function::Stabilizer | Function::Antioxidant | Function::Plasticizer);
    if listed.is_none() && !is_additive {
        material::warn_fraction_assumed(ledger, function, fraction);
    }
    fraction
}

fn upper_end(family: Family, function: Function) -> Option<&'static Preset> {
    let by_product = match family {
        Family::Coating => fractions!(function, RADCURE "Table 2-2" "coatings":
            Oligomer 0.7, Monomer 0.2, Photoinitiator 0.04),
        Family::Ink => fractions!(function, RADCURE "Table 2-2" "inks":
            Oligomer 0.5, Monomer 0.5, Pigment 0.2, Photoinitiator 0.1),
        Family::Adhesive => fractions!(function, RADCURE "Table 2-2" "adhesives":
            Oligomer 0.15, Monomer 0.85, Photoinitiator 0.04),
    };
    by_product.or(fractions!(function, RADCURE "Table 2-3" "any product":
        MonofunctionalMonomer 0.8, MultifunctionalMonomer 0.45, MixedMonomer 0.1, Resin 0.15, Photosensitizer 0.05,
        ChainTransfer 0.005, Dispersant 0.01, FlowModifier 0.05, Emulsifier 0.01, Defoamer 0.0015, Surfactant 0.01,
        Pigment 0.45, Filler 0.45, Dye 0.05, AdhesionPromoter 0.05, CouplingAgent 0.005, ViscosityControl 0.01,
        DualCure 0.03))
}

fn filter_loss(ledger: &mut Ledger, family: Family) -> Value {
    let pigmented = ledger.choice(Column::Pigmented).unwrap_or_else(|| {
        if family == Family::Adhesive && ledger.choice(Column::Function) != Some(Function::Pigment) {
            ledger.assume_choice(Column::Pigmented, YesNo::No, basis!(RADCURE "section 4.11", "an adhesive"))
        } else {
            ledger.assume_choice(Column::Pigmented, YesNo::Yes, basis!(RADCURE "section 4.11", "a coating, an ink or a pigment"))
        }
    });
    let usual = match pigmented {
        YesNo::Yes => preset!(0.04, RADCURE "section 4.11", "filter waste of a pigmented product"),
        YesNo::No => preset!(0.01, RADCURE "section 4.11", "filter waste of an unpigmented product"),
    };
    ledger.assume(Column::LossFraction, usual)
}
