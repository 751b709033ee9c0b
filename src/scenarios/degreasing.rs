//! US EPA (2017), draft Emission Scenario Document on the Use of Vapor Degreasers.

use super::Scenario;
use super::shared::facility::{Scale, UsualRate};
use super::shared::material;
use crate::activities::degreasing::Machine;
use crate::activities::unloading::Unloading;
use crate::activities::{Material, Plant, Setting, container_cleaning, degreasing, solvent_changeout, unloading};
use crate::assessment::GroupResults;
use crate::assessment::ledger::Ledger;
use crate::assessment::source::{Listing, Release};
use crate::assessment::step::Value;
use crate::case::Column;
use crate::case::choices::DegreaserType::{ClosedLoop, Conveyorized, OpenTop, Web};
use crate::case::choices::UseRateBasis::{PostMact, PreMact};
use crate::case::choices::{Activity, DegreaserType, Function, State, UseRateBasis};
use crate::case::column::Group;
use crate::case::message::Code;
use crate::case::preset::Preset;
use crate::models::citation::DEGREASING;

pub(super) static SCENARIO: Scenario = Scenario {
    key: "vapor_degreasing",
    synonyms: &["degreasing", "vapor degreaser", "vapor degreasers"],
    summary: "The chemical is the solvent in a vapor degreaser, or part of it.",
    document: DEGREASING,
    groups: &[Group::Chemical, Group::Scale, Group::Degreasing, Group::Workers, Group::AnyActivity, Group::OneActivity, Group::Benchmarks],
    with: &[Column::Function, Column::ContainerType, Column::ContainerVolume, Column::ContainerMass, Column::DrumEmptying],
    without: &[Column::MeltingPoint, Column::MoistureFraction, Column::OpeningDiameter],
    sources: &[
        Listing::release(Release::UnloadingAir, "Release 1", DEGREASING.at("section 4.2")),
        Listing::release(Release::ContainerResidue, "Release 2", DEGREASING.at("section 4.3")),
        Listing::release(Release::DegreaserAir, "Release 3", DEGREASING.at("section 4.4")),
        Listing::release(Release::SpentSolvent, "Release 4", DEGREASING.at("section 4.6")),
        Listing::exposure(Activity::Unloading, "Exposures A and B", DEGREASING.at("sections 5.4 and 5.5")),
        Listing::exposure(Activity::Degreasing, "Exposure C", DEGREASING.at("section 5.6")),
        Listing::exposure(Activity::SolventChangeout, "Exposure D", DEGREASING.at("section 5.8")),
    ],
    assess,
};

fn assess(ledger: &mut Ledger) -> Option<Vec<GroupResults>> {
    if material::state_or(ledger, State::Liquid, basis!(DEGREASING "section 2", "a solvent")) != State::Liquid {
        let text = "A solid can't be a degreasing solvent. Correct the physical_state, or choose another scenario.";
        ledger.say(Code::NotForScenario, Column::PhysicalState, text);
    }
    let solvent = Material { state: State::Liquid, fraction: chemical_fraction(ledger), undiluted: true };
    let kind = ledger.choice_or(Column::DegreaserType, OpenTop, basis!(DEGREASING "section 3", ""));
    let has_own_rate = [Column::Sites, Column::SiteUse, Column::DailyUse].iter().any(|&column| ledger.has(column));
    let basis = (!has_own_rate).then(|| rate_basis(ledger, kind, solvent.fraction));
    let scale = Scale {
        days: Some(match kind {
            Web => preset!(312.0, DEGREASING "Table 3-2", "web cleaners, median"),
            Conveyorized => preset!(260.0, DEGREASING "Table 3-2", "conveyorized machines, median"),
            OpenTop | ClosedLoop => preset!(260.0, DEGREASING "Table 3-2", "open-top machines, median"),
        }),
        cap: Some(preset!(1900.0, DEGREASING "section 3.6", "")),
        share: None,
        rate: basis.map(|basis| UsualRate::Use(use_rate(kind, basis))),
        workers: Some(preset!(11.0, DEGREASING "section 5.2", "vapor degreasing")),
    };
    let facility = scale.facility(ledger)?;
    let machine = Machine {
        loss_fraction: match kind {
            OpenTop => preset!(0.85, DEGREASING "Table 4-4", "open-top machines, mean"),
            ClosedLoop => preset!(0.99, DEGREASING "Table 4-4", "closed-loop machines, mean"),
            Conveyorized | Web => preset!(0.83, DEGREASING "Table 4-4", "in-line machines, mean"),
        },
        is_closed_loop: kind == ClosedLoop,
        rate_includes_control: basis == Some(PostMact),
    };

    let mut plant = Plant::new(ledger, facility, [solvent; 2], Setting::PRESENT);
    unloading::assess(&mut plant, Unloading::Solvent);
    container_cleaning::residue(&mut plant);
    degreasing::assess(&mut plant, machine);
    solvent_changeout::assess(&mut plant);
    Some(vec![plant.finish()])
}

fn chemical_fraction(ledger: &mut Ledger) -> Value {
    ledger.given(Column::ChemicalFraction).unwrap_or_else(|| {
        let function = ledger.choice_or(Column::Function, Function::Solvent, basis!(DEGREASING "section 3.3", ""));
        let listed = fractions!(function, DEGREASING "Table 3-3" "degreasing solvents":
            Solvent 1.0, SecondarySolvent 0.10, Stabilizer 0.0025);
        let fraction = ledger.assume(Column::ChemicalFraction, listed.unwrap_or(preset!(1.0, DEGREASING "section 3.3", "neat")));
        if listed.is_none() {
            let text = "Table 3-3 has only solvent, secondary_solvent and stabilizer, so the chemical is taken to be neat. \
                        Give the chemical_fraction.";
            ledger.say(Code::FractionAssumed, Column::Function, text);
        }
        fraction
    })
}

fn rate_basis(ledger: &mut Ledger, kind: DegreaserType, fraction: Value) -> UseRateBasis {
    if fraction.high() < 1.0 {
        let text = "The default use rate is for a neat solvent and, as in the document, is not scaled to the chemical's \
                    fraction. So there may be more sites, each using less. Give sites or site_use.";
        ledger.say(Code::NeatSolventRate, Column::ChemicalFraction, text);
    }
    let basis = ledger.choice_or(Column::UseRateBasis, PostMact, basis!(DEGREASING "Table 3-5", ""));
    if kind == ClosedLoop && basis == PreMact {
        let text = "There are no pre-MACT data for closed-loop machines, so the post-MACT rate is used. Give site_use for another.";
        ledger.say(Code::InputsDisagree, Column::UseRateBasis, text);
        return PostMact;
    }
    basis
}

fn use_rate(kind: DegreaserType, basis: UseRateBasis) -> &'static Preset {
    match (kind, basis) {
        (OpenTop, PostMact) => preset!(2083.0, DEGREASING "Table 3-5", "open-top, post-MACT median"),
        (OpenTop, PreMact) => preset!(4990.0, DEGREASING "Table 3-5", "open-top, pre-MACT median"),
        (ClosedLoop, _) => preset!(403.0, DEGREASING "Table 3-5", "closed-loop, post-MACT median"),
        (Conveyorized | Web, PostMact) => preset!(18_112.0, DEGREASING "Table 3-5", "in-line, post-MACT median"),
        (Conveyorized | Web, PreMact) => preset!(2702.0, DEGREASING "Table 3-5", "in-line, pre-MACT median"),
    }
}
