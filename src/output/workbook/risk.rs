//! The `Risk` sheet: the working behind the risk figures on `Summary`.

use rust_xlsxwriter::XlsxError;

use super::heading::Heading;
use super::table::{Book, Table};
use super::working::{Working, one, two};
use super::{Sheet, summary};
use crate::assessment::Assessment;
use crate::assessment::digest::Digest;
use crate::assessment::risk::Benchmark;
use crate::assessment::term::{Name, Term};
use crate::case::Column;

pub(super) struct RiskSheet {
    table: Table,
    working: Working,
    formulas: bool,
}

impl RiskSheet {
    pub fn new(formulas: bool) -> Self {
        let (mut headings, mut working) = (Heading::identity_and_group(), Working::default());
        let terms = Benchmark::ALL
            .into_iter()
            .flat_map(|benchmark| benchmark.terms().0.into_iter().chain([benchmark.terms().1]));
        working.add_results(&mut headings, &terms.map(|term| two(term).live()).collect::<Vec<_>>());
        let inputs = [
            two(Term::HighestInhalationApdr),
            one(Column::InhalationPod),
            two(Term::HighestDermalApdr),
            one(Column::DermalPod),
            one(Column::BenchmarkMoe),
            two(Term::HighestTwa),
            one(Column::ExposureLimit).live(),
            one(Name::InPpm(Column::ExposureLimit)),
            one(Column::MolecularWeight),
            two(Term::DailyToWater),
            one(Column::TreatmentRemoval),
            one(Column::StreamFlow),
            one(Column::AquaticConcern),
        ];
        working.add_inputs(&mut headings, &inputs);
        headings.push(Heading::text("Remarks", 100.0));
        Self {
            table: Table::new("Risk", "The risk figures of each site group, with their inputs", headings),
            working,
            formulas,
        }
    }
}

impl Sheet for RiskSheet {
    fn add(&mut self, book: &Book, assessment: &Assessment) -> Result<(), XlsxError> {
        let remarks_column = self.table.headings.len() as u16 - 1;
        for group in assessment.groups.iter().filter(|group| !group.checks.is_empty()) {
            let mut results = Vec::new();
            for benchmark in Benchmark::ALL {
                let figures =
                    group.checks.iter().find(|check| check.benchmark == benchmark).and_then(|check| check.outcome.ok());
                results.extend(benchmark.terms().0.map(|_| figures.and_then(|figures| figures.level)));
                results.push(figures.and_then(|figures| figures.ratio));
            }
            self.table.add(book, |row| {
                row.identity(&assessment.case.identity).text(group.key.key());
                self.working.write(row, assessment, &results, None, self.formulas);
                row.column = remarks_column;
                row.text(&summary::risk_remarks(&Digest::of_group(group)));
            })?;
        }
        Ok(())
    }

    fn finish(&mut self, _: &Book) -> Result<Vec<&mut Table>, XlsxError> {
        if self.formulas {
            self.working.say_edits_stay_here(&mut self.table)?;
        }
        Ok(vec![&mut self.table])
    }
}
