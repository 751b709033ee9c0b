//! Any manufacture, processing or use, built from the standard models of the adhesive document's Appendix B.

use super::Scenario;
use super::shared::facility::{Scale, USUAL_DAYS};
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
use crate::case::Column;
use crate::case::choices::Activity::{ContainerCleaning, EquipmentCleaning, FilterChange, Packaging, Sampling};
use crate::case::choices::{Activity, Choice, Equipment, Location, Vessel};
use crate::case::column::Group;
use crate::models::citation::{ADHESIVE, Citation, DUST, METHOD, RADCURE};

const LABEL: &str = "Standard model";
const VAPOR: Citation = ADHESIVE.at("section B.2");
const EXPOSURE: Citation = ADHESIVE.at("sections B.2.2, B.6 and B.7");

pub(super) static SCENARIO: Scenario = Scenario {
    key: "general_operation",
    synonyms: &["general", "generic operation"],
    summary: "Any other manufacture, processing or use, as a list of standard activities.",
    document: ADHESIVE,
    groups: Group::OF_A_FORMULATION,
    with: &[Column::Activities, Column::ProductState],
    without: &[Column::ProductType, Column::Concern, Column::SiteProduction, Column::ProductShare, Column::Pigmented],
    sources: &[
        Listing::release(Release::UnloadingAir, LABEL, VAPOR),
        Listing::release(Release::DustEmitted, LABEL, DUST.at("Eq. 4")),
        Listing::release(Release::DustCollected, LABEL, DUST.at("Eq. 3")),
        Listing::release(Release::ContainerResidue, LABEL, ADHESIVE.at("section B.3")),
        Listing::release(Release::ContainerCleaningAir, LABEL, VAPOR),
        Listing::release(Release::MixingAir, LABEL, VAPOR),
        Listing::release(Release::SamplingWaste, LABEL, METHOD.at("Site data")),
        Listing::release(Release::SamplingAir, LABEL, VAPOR),
        Listing::release(Release::EquipmentResidue, LABEL, ADHESIVE.at("section B.4")),
        Listing::release(Release::EquipmentCleaningAir, LABEL, VAPOR),
        Listing::release(Release::FilterWaste, LABEL, RADCURE.at("section 4.11")),
        Listing::release(Release::FilterChangeAir, LABEL, VAPOR),
        Listing::release(Release::PackagingAir, LABEL, VAPOR),
        Listing::release(Release::PackagingDustEmitted, LABEL, DUST.at("Eq. 4")),
        Listing::release(Release::PackagingDustCollected, LABEL, DUST.at("Eq. 3")),
        Listing::exposure(Activity::Unloading, LABEL, EXPOSURE),
        Listing::exposure(ContainerCleaning, LABEL, EXPOSURE),
        Listing::exposure(Activity::Mixing, LABEL, EXPOSURE),
        Listing::exposure(Sampling, LABEL, EXPOSURE),
        Listing::exposure(EquipmentCleaning, LABEL, EXPOSURE),
        Listing::exposure(FilterChange, LABEL, EXPOSURE),
        Listing::exposure(Packaging, LABEL, EXPOSURE),
    ],
    assess,
};

const MIXING: Mixing = Mixing {
    vessel: (Vessel::Closed, basis!(METHOD "General operation", "")),
    hours_per_batch: preset!(8.0, METHOD "General operation", "as in adhesive formulation"),
    lists_closed_exposure: true,
};
const CLEANING: Cleaning = Cleaning {
    equipment: Equipment::MultipleVessels,
    media: Media::ANY_WASTE,
    basis: basis!(ADHESIVE "section B.4", "equipment cleaning"),
    warmth: Warmth::Ambient,
    location: Location::Outdoors,
};

fn assess(ledger: &mut Ledger) -> Option<Vec<GroupResults>> {
    let usual = [Activity::Unloading, ContainerCleaning, Sampling, EquipmentCleaning, Packaging].map(Choice::bit);
    let listed = ledger.list_or(Column::Activities, usual.iter().sum(), basis!(METHOD "General operation", ""));
    let received = material::received(ledger);
    let state = ledger.choice_or(Column::ProductState, received.state, basis!(METHOD "General operation", "the state received"));
    let component_fraction = ledger.given_or(Column::ComponentFraction, preset!(1.0, METHOD "General operation", "not diluted"));
    let product = material::product(ledger, received, component_fraction, state);
    let sites = Scale { days: Some(USUAL_DAYS), ..Scale::default() }.sites(ledger)?;
    let (facility, batches) = batches::estimate(ledger, sites, product.fraction, batches::Usual::Days(USUAL_DAYS));

    let mut plant = Plant::new(ledger, facility, [received, product], Setting::PRESENT);
    for activity in Activity::ALL.iter().filter(|activity| listed & activity.bit() != 0) {
        match activity {
            Activity::Unloading => unloading::assess(&mut plant, Unloading::DaysContainers),
            ContainerCleaning => container_cleaning::assess(&mut plant),
            Activity::Mixing => mixing::assess(&mut plant, batches, MIXING),
            Sampling => sampling::assess(&mut plant, batches),
            EquipmentCleaning => equipment_cleaning::assess(&mut plant, batches, CLEANING),
            FilterChange => filter_change::assess(&mut plant, batches, Warmth::Ambient, |_| None),
            Packaging => packaging::assess(&mut plant),
            // The column does not offer these.
            Activity::OffSpec | Activity::Degreasing | Activity::SolventChangeout => {}
        }
    }
    Some(vec![plant.finish()])
}
