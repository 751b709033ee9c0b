//! The `E` sheets: one for each activity that exposes workers.

use rust_xlsxwriter::XlsxError;

use super::Sheet;
use super::source_sheet::SourceSheet;
use super::table::{Book, Heading, Table};
use super::working::{Working, one, two};
use crate::assessment::Assessment;
use crate::assessment::source::{Intake, Outcome, Route, Source, status};
use crate::assessment::term::Term;
use crate::case::Column;
use crate::case::choices::Activity;
use crate::output::step_text;

pub(super) struct ExposureSheet {
    activity: Activity,
    sheet: SourceSheet,
    /// Each route's column of statuses, which its models follow.
    routes: [(Route, u16); 2],
}

impl ExposureSheet {
    pub fn new(activity: Activity, formulas: bool) -> Self {
        let (mut headings, mut working) = (SourceSheet::first_headings(), Working::default());
        working.add_results(&mut headings, &[one(Term::ExposureDays).whole()]);
        let mut add_route = |route: Route, name: &str, terms: &[Term], last| {
            let column = headings.len() as u16;
            headings.extend([
                Heading::text(format!("{name} status"), 14.0),
                Heading::text(format!("{name} model or reason"), 50.0),
            ]);
            working.add_results(
                &mut headings,
                &terms.iter().map(|&term| two(term).live()).chain([last]).collect::<Vec<_>>(),
            );
            (route, column)
        };
        let inhaled = [
            Term::Inhaled,
            Term::InhalationApdr,
            Term::InhalationAdd,
            Term::InhalationLadd,
            Term::Twa,
            Term::AirMgM3,
            Term::AirPpm,
        ];
        let routes = [
            add_route(Route::Inhalation, "Inhalation", &inhaled, one(Term::ExposureHours)),
            add_route(
                Route::Dermal,
                "Dermal",
                &[Term::Dermal, Term::DermalApdr, Term::DermalAdd, Term::DermalLadd],
                one(Term::SkinEvaporation).live(),
            ),
        ];
        let inputs = [
            two(Term::VaporRate),
            two(Column::VentilationRate),
            two(Column::MixingFactor),
            one(Column::MolecularWeight),
            one(Term::Pressure),
            one(Column::VaporPressureCorrection),
            one(Term::Temperature),
            one(Term::SolidsHandled),
            two(Term::InhaledPerKg),
            one(Term::TotalParticulate),
            one(Column::BreathingRate),
            one(Column::ChemicalFraction),
            one(Term::FractionInProduct),
            one(Column::HandArea),
            two(Column::SkinLoading),
            one(Term::SolidPerContact),
            one(Column::ContactsPerDay),
            one(Term::SkinVaporRate),
            one(Column::BodyWeight),
            one(Column::WorkingYears),
            one(Column::LifetimeYears),
        ];
        working.add_inputs(&mut headings, &inputs);
        Self { activity, sheet: SourceSheet::new(Source::Exposure(activity), headings, working, formulas), routes }
    }
}

impl Sheet for ExposureSheet {
    fn add(&mut self, book: &Book, assessment: &Assessment) -> Result<(), XlsxError> {
        for group in &assessment.groups {
            let Some(exposure) = group.exposures.iter().find(|exposure| exposure.activity == self.activity) else {
                continue;
            };
            let doses = |intake: Outcome<Intake>| {
                intake.map_or([None; 4], |one| [one.mg_day, one.apdr, one.add, one.ladd].map(Some))
            };
            let inhalation = exposure.inhalation.ok();
            let air = inhalation.map(|inhalation| inhalation.air).unwrap_or_default();
            let results = [
                &[exposure.days][..],
                &doses(exposure.intake(Route::Inhalation)),
                &[inhalation.map(|inhalation| inhalation.twa_mg_m3), air.mg_m3, air.ppm, air.hours],
                &doses(exposure.dermal),
                &[exposure.skin_evaporation_min],
            ];
            self.sheet.add(book, assessment, group.key, (&results.concat(), air.solids_kg_day), |row| {
                for (route, column) in self.routes {
                    let intake = exposure.intake(route);
                    row.column = column;
                    row.text(status(&intake))
                        .text(&intake.map_or_else(|why| step_text::reason(assessment, &why), |one| one.model.into()));
                }
            })?;
        }
        Ok(())
    }

    fn finish(&mut self, _: &Book) -> Result<Vec<&mut Table>, XlsxError> {
        self.sheet.finish()
    }
}
