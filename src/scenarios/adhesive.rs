//! OECD (2009), Emission Scenario Document No. 20, Adhesive Formulation.

use super::Scenario;
use super::shared::facility::{Scale, UsualRate};
use super::shared::{batches, material};
use crate::activities::equipment_cleaning::Cleaning;
use crate::activities::mixing::Mixing;
use crate::activities::unloading::Unloading;
use crate::activities::{
    Material, Plant, Setting, Warmth, container_cleaning, equipment_cleaning, mixing, off_spec, packaging, sampling, unloading,
};
use crate::assessment::GroupResults;
use crate::assessment::ledger::Ledger;
use crate::assessment::source::{Listing, Media, Release};
use crate::assessment::step::{SiteGroup, Value};
use crate::assessment::term::Term;
use crate::case::Column;
use crate::case::choices::ProductType::{
    Cyanoacrylate, HotMelt, Reactive, Silicone, SolventBased, Urethane, WaterBased, WaterBasedPsa,
};
use crate::case::choices::{Activity, Concern, Equipment, Function, Location, ProductType, State, Vessel};
use crate::case::column::Group;
use crate::case::preset::Preset;
use crate::models::citation::ADHESIVE;
use crate::models::facility;

pub(super) static SCENARIO: Scenario = Scenario {
    key: "adhesive_formulation",
    synonyms: &["adhesive", "adhesives", "adhesives formulation", "formulation of adhesives"],
    summary: "The chemical is blended into an adhesive.",
    document: ADHESIVE,
    groups: Group::OF_A_FORMULATION,
    with: &[Column::ProductState],
    without: &[Column::Pigmented],
    sources: &[
        Listing::release(Release::ContainerResidue, "Release 1", ADHESIVE.at("section 4.2")),
        Listing::release(Release::ContainerCleaningAir, "Release 2", ADHESIVE.at("section 4.3")),
        Listing::release(Release::UnloadingAir, "Release 3", ADHESIVE.at("section 4.4")),
        Listing::release(Release::DustEmitted, "Release 4", ADHESIVE.at("section 4.5")),
        Listing::release(Release::DustCollected, "Release 4", ADHESIVE.at("section 4.5")),
        Listing::release(Release::MixingAir, "Release 5", ADHESIVE.at("section 4.6")),
        Listing::release(Release::SamplingWaste, "Release 6", ADHESIVE.at("section 4.7")),
        Listing::release(Release::SamplingAir, "Release 7", ADHESIVE.at("section 4.8")),
        Listing::release(Release::EquipmentResidue, "Release 8", ADHESIVE.at("section 4.9")),
        Listing::release(Release::EquipmentCleaningAir, "Release 9", ADHESIVE.at("section 4.10")),
        Listing::release(Release::PackagingAir, "Release 10", ADHESIVE.at("section 4.11")),
        Listing::release(Release::PackagingDustEmitted, "Release 10", ADHESIVE.at("section 4.11")),
        Listing::release(Release::PackagingDustCollected, "Release 10", ADHESIVE.at("section 4.11")),
        Listing::release(Release::OffSpec, "Release 11", ADHESIVE.at("section 4.12")),
        Listing::exposure(Activity::Unloading, "Exposure A", ADHESIVE.at("section 5.3")),
        Listing::exposure(Activity::ContainerCleaning, "Exposure B", ADHESIVE.at("section 5.4")),
        Listing::exposure(Activity::Mixing, "Exposure C", ADHESIVE.at("section 5.5")),
        Listing::exposure(Activity::Sampling, "Exposure D", ADHESIVE.at("section 5.6")),
        Listing::exposure(Activity::EquipmentCleaning, "Exposure E", ADHESIVE.at("section 5.7")),
        Listing::exposure(Activity::Packaging, "Exposure F", ADHESIVE.at("section 5.8")),
    ],
    assess,
};

const PRODUCT_TYPES: &[ProductType] =
    &[WaterBased, WaterBasedPsa, SolventBased, HotMelt, Reactive, Cyanoacrylate, Urethane, Silicone];

fn assess(ledger: &mut Ledger) -> Option<Vec<GroupResults>> {
    let received = material::received(ledger);
    let kind = material::product_type(ledger, PRODUCT_TYPES).or_else(|| type_implied_by_function(ledger));
    let component_fraction = component_fraction(ledger, kind);
    let product = material::product(ledger, received, component_fraction, State::Liquid);
    let groups = site_groups(ledger);
    let assess_group = |&(group, share): &(SiteGroup, _)| {
        ledger.group = Some(group);
        assess_sites(ledger, group, share, kind, [received, product])
    };
    groups.iter().map(assess_group).collect()
}

/// Options 1 to 3 of section 3.2, each group with its share of the volume.
fn site_groups(ledger: &mut Ledger) -> &'static [(SiteGroup, Option<&'static Preset>)] {
    const BOTH: &[(SiteGroup, Option<&Preset>)] = &[
        (SiteGroup::Large, Some(preset!(0.49, ADHESIVE "section 3.2", "large sites, in Option 3"))),
        (SiteGroup::Other, Some(preset!(0.51, ADHESIVE "section 3.2", "other sites, in Option 3"))),
    ];
    if [Column::Sites, Column::SiteUse, Column::DailyUse, Column::SiteProduction].iter().any(|&column| ledger.has(column)) {
        return &[(SiteGroup::All, None)];
    }
    match ledger.choice_or(Column::Concern, Concern::Both, basis!(ADHESIVE "section 3.2", "Option 3")) {
        Concern::Release => &[(SiteGroup::Large, None)],
        Concern::Exposure => &[(SiteGroup::Other, None)],
        Concern::Both => BOTH,
    }
}

fn assess_sites(
    ledger: &mut Ledger,
    group: SiteGroup,
    share: Option<&'static Preset>,
    kind: Option<ProductType>,
    [received, product]: [Material; 2],
) -> Option<GroupResults> {
    let [large, other] = site_production(kind);
    let (production, cap) = match group {
        SiteGroup::Large => (large, preset!(50.0, ADHESIVE "section 3.5", "large sites")),
        SiteGroup::Other => (other, preset!(542.0, ADHESIVE "section 3.5", "other sites")),
        SiteGroup::All => (other, preset!(592.0, ADHESIVE "section 3.5", "all sites")),
    };
    let workers = Some(preset!(22.0, ADHESIVE "section 5.2", "adhesive formulation"));
    let rate = Some(UsualRate::Production(production, product.fraction));
    let sites = Scale { days: None, cap: Some(cap), share, rate, workers }.sites(ledger)?;
    let (facility, batches) = batches::estimate(ledger, sites, product.fraction, batches::Usual::Size(usual_batch_kg));

    let mut setting = Setting::OF_2009;
    if kind == Some(HotMelt) {
        setting.process_temperature_k = preset!(463.0, ADHESIVE "Table 4-5", "a hot-melt");
    }
    let vessel = match kind {
        Some(WaterBased | WaterBasedPsa | HotMelt) => (Vessel::Open, basis!(ADHESIVE "section 4.6", "water-based or hot-melt")),
        _ => (Vessel::Closed, basis!(ADHESIVE "section 4.6", "neither water-based nor hot-melt")),
    };
    let hours_per_batch = preset!(8.0, ADHESIVE "Table 4-5", "");
    let cleaning = Cleaning {
        equipment: Equipment::MultipleVessels,
        media: Media::ANY_WASTE,
        basis: basis!(ADHESIVE "section 4.9", "equipment cleaning"),
        warmth: Warmth::Ambient,
        location: Location::Indoors,
    };

    let mut plant = Plant::new(ledger, facility, [received, product], setting);
    unloading::assess(&mut plant, Unloading::DailyUse);
    container_cleaning::assess(&mut plant);
    mixing::assess(&mut plant, batches, Mixing { vessel, hours_per_batch, lists_closed_exposure: true });
    sampling::assess(&mut plant, batches);
    equipment_cleaning::assess(&mut plant, batches, cleaning);
    plant.ledger.activity = None;
    match (kind == Some(HotMelt)).then(|| plant.ledger.choice(Column::ProductState)).flatten() {
        None | Some(State::Liquid) => packaging::assess(&mut plant),
        Some(state) => packaging::assess_cast_solid(&mut plant, state),
    }
    off_spec::assess(&mut plant, batches);
    Some(plant.finish())
}

fn usual_batch_kg(ledger: &mut Ledger) -> Value {
    let Some(density) = ledger.given(Column::ProductDensity) else {
        return ledger.assume(Column::BatchSize, preset!(4000.0, ADHESIVE "section 3.6", ""));
    };
    let volume = ledger.assume(Term::BatchVolume, preset!(1000.0, ADHESIVE "section 3.6", ""));
    ledger.apply(Column::BatchSize, &facility::BATCH_FROM_VOLUME, [volume, density])
}

/// Table 3-2, for large and for other sites.
fn site_production(kind: Option<ProductType>) -> [&'static Preset; 2] {
    macro_rules! row {
        ($large:literal, $other:literal, $name:literal) => {
            [
                preset!($large, ADHESIVE "Table 3-2", concat!($name, ", large sites")),
                preset!($other, ADHESIVE "Table 3-2", concat!($name, ", other sites")),
            ]
        };
    }
    match kind {
        Some(WaterBased) => row!(49e6, 4.6e6, "water-based"),
        Some(WaterBasedPsa) => row!(2.0e6, 0.19e6, "water-based pressure-sensitive"),
        Some(SolventBased) => row!(4.0e6, 0.38e6, "solvent-based"),
        Some(HotMelt) => row!(9.3e6, 0.88e6, "hot-melt"),
        Some(Reactive | Silicone) => row!(4.4e6, 0.42e6, "other liquid"),
        Some(Cyanoacrylate) => row!(0.15e6, 0.015e6, "cyanoacrylate"),
        Some(Urethane) => row!(0.64e6, 0.06e6, "urethane"),
        _ => row!(17e6, 1.6e6, "unknown adhesive"),
    }
}

fn type_implied_by_function(ledger: &mut Ledger) -> Option<ProductType> {
    use Function::{MixedMonomer, MonofunctionalMonomer, Monomer, MultifunctionalMonomer, Oligomer};
    let function = ledger.choice(Column::Function)?;
    let basis = basis!(ADHESIVE "Figure 3-1, note c", "an oligomer or a monomer");
    matches!(function, Oligomer | Monomer | MonofunctionalMonomer | MultifunctionalMonomer | MixedMonomer)
        .then(|| ledger.assume_choice(Column::ProductType, Reactive, basis))
}

fn component_fraction(ledger: &mut Ledger, kind: Option<ProductType>) -> Value {
    if let Some(given) = ledger.given(Column::ComponentFraction) {
        return given;
    }
    let function = ledger.choice_or(Column::Function, Function::Polymer, basis!(ADHESIVE "Figure 3-2", ""));
    if let Some(listed) = upper_end(kind, function) {
        return ledger.assume(Column::ComponentFraction, listed);
    }
    let other = match kind {
        Some(Reactive | Cyanoacrylate | Urethane | Silicone) => preset!(0.05, ADHESIVE "Table 2-2", "other components"),
        _ => preset!(0.01, ADHESIVE "Table 2-1", "other components"),
    };
    let assumed = ledger.assume(Column::ComponentFraction, other);
    material::warn_fraction_assumed(ledger, function, assumed);
    assumed
}

/// The upper end of the function's range, in the table that the notes to Figure 3-2 pick.
fn upper_end(kind: Option<ProductType>, function: Function) -> Option<&'static Preset> {
    let function = if function == Function::Oligomer { Function::Polymer } else { function };
    let silicone = || fractions!(function, ADHESIVE "Table 2-2" "silicone":
        Polymer 0.85, Filler 0.30, ViscosityControl 0.30, Plasticizer 0.20, AdhesionPromoter 0.07);
    let urethane = || fractions!(function, ADHESIVE "Table 2-3" "urethane":
        Polymer 0.55, Filler 0.33, ViscosityControl 0.33, Pigment 0.36, Solvent 0.02);
    match kind {
        Some(SolventBased) => fractions!(function, ADHESIVE "Table 2-1" "solvent-based":
            Polymer 0.16, Tackifier 0.25, Filler 0.33, Plasticizer 0.01, Solvent 0.75, Stabilizer 0.03,
            ViscosityControl 0.005, Preservative 0.001, Antioxidant 0.01),
        Some(WaterBased | WaterBasedPsa) => fractions!(function, ADHESIVE "Table 2-1" "water-based":
            Polymer 0.61, Tackifier 0.02, Filler 0.33, Plasticizer 0.01, Solvent 0.29, Stabilizer 0.01,
            ViscosityControl 0.4, Preservative 0.01, Surfactant 0.005, Antioxidant 0.005),
        Some(HotMelt) => fractions!(function, ADHESIVE "Table 2-1" "hot-melt":
            Polymer 0.30, Tackifier 0.35, Filler 0.35, Plasticizer 0.01, Stabilizer 0.01, ViscosityControl 0.005,
            Preservative 0.001, Antioxidant 0.001),
        Some(Silicone) => silicone(),
        Some(Urethane) => urethane(),
        Some(Reactive | Cyanoacrylate) => {
            [silicone(), urethane()].into_iter().flatten().max_by(|one, other| one.bounds.high.total_cmp(&other.bounds.high))
        }
        _ => fractions!(function, ADHESIVE "Table 3-3" "unknown adhesive":
            Polymer 0.85, Solvent 0.75, ViscosityControl 0.4, Pigment 0.36, Tackifier 0.35, Filler 0.35, Plasticizer 0.2,
            Stabilizer 0.03, Preservative 0.01, Antioxidant 0.01, Surfactant 0.005),
    }
}
