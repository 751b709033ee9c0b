//! The `R` sheets: one for each release source.

use rust_xlsxwriter::XlsxError;

use super::Sheet;
use super::heading::Heading;
use super::source_sheet::SourceSheet;
use super::table::{Book, Table};
use super::working::{Slot, Working, one, two};
use crate::assessment::Assessment;
use crate::assessment::source::{Release, Source, status};
use crate::assessment::term::Term;
use crate::case::Column;
use crate::output::step_text;

pub(super) struct ReleaseSheet {
    release: Release,
    media_column: u16,
    sheet: SourceSheet,
}

fn inputs(release: Release) -> Vec<Slot> {
    let chemical = [
        one(Column::MolecularWeight),
        one(Term::Pressure),
        one(Column::VaporPressureCorrection),
        one(Term::Temperature),
    ];
    let loss = two(Column::LossFraction);
    match release {
        Release::UnloadingAir | Release::PackagingAir => {
            let handling = [one(Column::Hours).live(), one(Term::ContainersPerDay), one(Column::HandlingRate).live()];
            [&handling[..], &[one(Term::Displaced), two(Column::SaturationFactor)], &chemical].concat()
        }
        Release::ContainerCleaningAir
        | Release::MixingAir
        | Release::SamplingAir
        | Release::EquipmentCleaningAir
        | Release::FilterChangeAir => {
            [&[one(Column::Hours), two(Column::OpeningDiameter), one(Column::AirSpeed)][..], &chemical].concat()
        }
        Release::DustEmitted
        | Release::DustCollected
        | Release::PackagingDustEmitted
        | Release::PackagingDustCollected => vec![
            one(Term::DustGenerated).live(),
            one(Column::DailyUse),
            one(Column::LossFraction),
            one(Column::DustCaptureEfficiency),
            one(Column::DustControlEfficiency),
        ],
        Release::ContainerResidue => vec![
            one(Term::Contents).live(),
            one(Column::ContainerMass),
            one(Term::ContainersEmptied),
            one(Term::ContainersPerDay),
            one(Column::ChemicalFraction),
            loss,
        ],
        Release::SamplingWaste | Release::FilterWaste => vec![one(Column::DailyUse), one(Column::LossFraction)],
        Release::EquipmentResidue => {
            vec![one(Term::Batch), one(Term::FractionInProduct), one(Term::CleaningsPerDay), loss]
        }
        Release::OffSpec => vec![
            one(Term::OffSpecBatches).live().whole(),
            one(Term::Batches).whole(),
            one(Column::LossFraction),
            one(Term::Batch),
            one(Term::FractionInProduct),
            one(Column::SiteUse),
        ],
        Release::DegreaserAir => {
            vec![one(Column::DailyUse), one(Column::LossFraction), one(Column::DegreaserControlEfficiency)]
        }
        Release::SpentSolvent => {
            vec![
                one(Column::SiteUse),
                two(Term::UnloadingLoss),
                two(Term::ResidueLoss),
                one(Term::EvaporationLoss),
                one(Column::LossFraction),
            ]
        }
    }
}

impl ReleaseSheet {
    pub fn new(release: Release, formulas: bool) -> Self {
        let (mut headings, mut working) = (SourceSheet::first_headings(), Working::default());
        headings.push(Heading::text("Status", 14.0));
        let results =
            [two(Term::Daily).live(), one(Term::Days).whole(), two(Term::Annual).live(), two(Term::VaporRate).live()];
        working.add_results(&mut headings, &results);
        let media_column = headings.len() as u16;
        headings.extend([Heading::text("Media", 29.0).optional(), Heading::text("Model or reason", 72.0)]);
        working.add_inputs(&mut headings, &[one(Column::Sites).whole()]);
        working.add_inputs(&mut headings, &inputs(release));
        Self { release, media_column, sheet: SourceSheet::new(Source::Release(release), headings, working, formulas) }
    }
}

impl Sheet for ReleaseSheet {
    fn add(&mut self, book: &Book, assessment: &Assessment) -> Result<(), XlsxError> {
        for group in &assessment.groups {
            let Some(release) = group.releases.iter().find(|release| release.source == self.release) else { continue };
            let results = release
                .outcome
                .map_or([None; 4], |one| [Some(one.daily_kg), Some(one.days), Some(one.annual_kg), one.vapor_rate_g_s]);
            self.sheet.add(book, assessment, group.key, (&results, None), |row| {
                let model = release
                    .outcome
                    .map_or_else(|why| step_text::reason(assessment, &why), |released| released.model.into());
                row.text(status(&release.outcome)).column = self.media_column;
                row.text(&release.outcome.map(|_| release.media.to_string()).unwrap_or_default()).text(&model);
            })?;
        }
        Ok(())
    }

    fn finish(&mut self, _: &Book) -> Result<Vec<&mut Table>, XlsxError> {
        self.sheet.finish()
    }
}
