//! The scenarios, a file each: default tables, a facility estimate and a list of activities.

mod shared;

use crate::activities::refuse_gas;
use crate::assessment::ledger::Ledger;
use crate::assessment::source::Listing;
use crate::assessment::{Assessment, GroupResults};
use crate::case::column::Group;
use crate::case::message::Code;
use crate::case::{Case, Column};
use crate::models::citation::{Document, METHOD};

macro_rules! scenarios {
    ($($file:ident,)+) => {
        $(mod $file;)+
        pub(crate) static SCENARIOS: &[&Scenario] = &[$(&$file::SCENARIO),+];
    };
}

scenarios! {
    adhesive,
    radcure,
    degreasing,
    dust,
    general,
}

pub(crate) struct Scenario {
    pub key: &'static str,
    pub synonyms: &'static [&'static str],
    /// One line for the template's start page.
    pub summary: &'static str,
    pub document: &'static Document,
    /// The groups of columns that it reads, less `without` and plus `with`.
    groups: &'static [Group],
    with: &'static [Column],
    without: &'static [Column],
    pub sources: &'static [Listing],
    /// Gives nothing only after it has said why.
    assess: fn(&mut Ledger) -> Option<Vec<GroupResults>>,
}

impl Scenario {
    pub fn named(key: &str) -> Option<&'static Self> {
        SCENARIOS.iter().copied().find(|scenario| scenario.key == key)
    }

    pub fn reads(&self, column: Column) -> bool {
        let group = column.spec().group;
        let in_groups = group == Group::Identity || self.groups.contains(&group);
        self.with.contains(&column) || (in_groups && !self.without.contains(&column))
    }
}

pub(crate) fn scenario_keys() -> Vec<&'static str> {
    SCENARIOS.iter().map(|scenario| scenario.key).collect()
}

/// Every document that a result may cite, once.
pub(crate) fn documents() -> Vec<&'static Document> {
    let mut documents = Vec::new();
    for document in SCENARIOS.iter().map(|scenario| scenario.document).chain([METHOD]) {
        if !documents.contains(&document) {
            documents.push(document);
        }
    }
    documents
}

impl Case {
    /// Evaluates the case. A case with bad input gives a rejected assessment, whose messages say why.
    pub fn assess(&self) -> Assessment<'_> {
        let mut ledger = Ledger::new(self);
        refuse_gas(&mut ledger);
        let Some(scenario) = Scenario::named(self.identity.scenario) else {
            if !self.is_faulty(Column::Scenario) {
                let text = format!("The row has no scenario. Give one of {}.", scenario_keys().join(", "));
                ledger.say(Code::MissingScenario, Column::Scenario, text);
            }
            shared::facility::require_volume(&mut ledger, &Column::VOLUMES);
            return ledger.close(Vec::new(), &[]);
        };
        let groups = (scenario.assess)(&mut ledger).unwrap_or_default();
        ledger.close(groups, scenario.sources)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::assessment::step::Origin;
    use crate::case::cell::Place;
    use crate::case::choices::{Activity, Choice};
    use crate::case::column::{Field, Kind};
    use crate::case::{Amount, Entry, Given, Identity, Side};

    /// `pmnscreen columns SCENARIO` must not leave out a column that changes a result.
    #[test]
    fn a_scenario_reads_no_column_that_it_does_not_list() {
        let given = |field: Field, value: f64| {
            let entry = match &field.column.spec().kind {
                Kind::Number(measure) => Entry::Amount(Amount {
                    value: value.clamp(measure.least, measure.most),
                    side: Side::At,
                    ppm: false,
                    converted_from: None,
                }),
                Kind::List(_) => Entry::List(1),
                _ => Entry::Choice(0),
            };
            Given { field, entry, place: Place::Code }
        };
        for scenario in SCENARIOS {
            for &column in Column::ALL.iter().filter(|&&column| !scenario.reads(column)) {
                let activities = Activity::ALL.iter().copied().map(Some).filter(|_| column.spec().group.takes_prefix());
                let mut givens: Vec<_> =
                    activities.chain([None]).map(|activity| given(Field { activity, column }, 1.0)).collect();
                let unlisted = givens.len();
                givens.extend(
                    [Column::ProductionVolume, Column::MolecularWeight, Column::VaporPressure]
                        .map(|column| given(column.into(), 30.0)),
                );
                let case = Case {
                    identity: Identity { scenario: scenario.key, ..Identity::default() },
                    givens,
                    ..Case::default()
                };
                let assessment = case.assess();
                let is_read =
                    assessment.steps.iter().any(|step| matches!(step.origin, Origin::Given(index) if index < unlisted));
                assert!(!assessment.is_rejected() && !is_read, "{} and {}", scenario.key, column.key());
            }
        }
    }
}
