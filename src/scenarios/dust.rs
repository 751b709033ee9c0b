//! US EPA (2018), draft Generic Model to Estimate Dust Releases from Transfer/Unloading/Loading Operations of Solid
//! Powders.

use super::Scenario;
use super::shared::facility::{Scale, USUAL_DAYS};
use super::shared::material;
use crate::activities::{Material, Plant, Setting, unloading};
use crate::assessment::GroupResults;
use crate::assessment::ledger::Ledger;
use crate::assessment::source::{Listing, Release};
use crate::case::choices::State;
use crate::case::column::Group;
use crate::case::message::Code;
use crate::case::{Column, defaults};
use crate::models::citation::DUST;

pub(super) static SCENARIO: Scenario = Scenario {
    key: "dust_transfer",
    synonyms: &["dust", "powder transfer", "dust model"],
    summary: "A powder is unloaded. Dust releases only, with no exposures.",
    document: DUST,
    groups: &[Group::Scale, Group::Dust, Group::Benchmarks],
    with: &[Column::PhysicalState, Column::MoistureFraction, Column::LossFraction, Column::Media],
    without: &[],
    sources: &[
        Listing::release(Release::DustEmitted, "Dust emitted", DUST.at("Eq. 4")),
        Listing::release(Release::DustCollected, "Dust captured and removed", DUST.at("Eq. 3")),
    ],
    assess,
};

fn assess(ledger: &mut Ledger) -> Option<Vec<GroupResults>> {
    let state = material::state_or(ledger, State::Powder, basis!(DUST "Scope", ""));
    if state != State::Powder {
        let text = "Only a powder makes dust, so this row has no release. Check the physical_state, or choose another scenario.";
        ledger.say(Code::NoDust, Column::PhysicalState, text);
    }
    // The model works on the chemical's own mass, so its fraction in the powder plays no part.
    let powder = Material { state, fraction: ledger.assume(Column::ChemicalFraction, defaults::NEAT), undiluted: true };
    let facility = Scale { days: Some(USUAL_DAYS), ..Scale::default() }.facility(ledger)?;
    let mut plant = Plant::new(ledger, facility, [powder; 2], Setting::PRESENT);
    unloading::dust(&mut plant);
    Some(vec![plant.finish()])
}
