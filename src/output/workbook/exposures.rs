//! The `E` sheets: one for each activity that exposes workers.

use rust_xlsxwriter::XlsxError;

use super::Sheet;
use super::heading::Heading;
use super::source_sheet::SourceSheet;
use super::table::{Book, Table};
use super::working::{Slot, Working, one, two};
use crate::assessment::Assessment;
use crate::assessment::source::{Route, Source, status};
use crate::assessment::term::Term;
use crate::case::Column;
use crate::case::choices::Activity;
use crate::output::step_text;

pub(super) struct ExposureSheet {
    activity: Activity,
    sheet: SourceSheet,
    /// The columns of each route's status, and of its model.
    statuses: [u16; 2],
    models: [u16; 2],
}

impl ExposureSheet {
    pub fn new(activity: Activity, formulas: bool) -> Self {
        let (mut headings, mut working) = (SourceSheet::first_headings(), Working::default());
        let mut add = |text: &str, width: f64, results: &[Slot]| {
            let column = headings.len() as u16;
            headings.push(Heading::text(text, width));
            working.add_results(&mut headings, results);
            column
        };
        let live = |term| two(term).live();
        let times = [one(Term::ExposureDays).whole(), one(Term::ExposureHours)];
        let statuses = [
            add("Inhalation status", 14.0, &[live(Term::Inhaled)]),
            add("Dermal status", 14.0, &[&[live(Term::Dermal)][..], &times].concat()),
        ];
        let inhaled =
            [Term::AirPpm, Term::AirMgM3, Term::Twa, Term::InhalationApdr, Term::InhalationAdd, Term::InhalationLadd];
        let on_skin = [Term::DermalApdr, Term::DermalAdd, Term::DermalLadd].map(live);
        let models = [
            add("Inhalation model or reason", 72.0, &inhaled.map(live)),
            add("Dermal model or reason", 72.0, &[&on_skin[..], &[one(Term::SkinEvaporation).live()]].concat()),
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
        Self {
            activity,
            sheet: SourceSheet::new(Source::Exposure(activity), headings, working, formulas),
            statuses,
            models,
        }
    }
}

impl Sheet for ExposureSheet {
    fn add(&mut self, book: &Book, assessment: &Assessment) -> Result<(), XlsxError> {
        for group in &assessment.groups {
            let Some(exposure) = group.exposures.iter().find(|exposure| exposure.activity == self.activity) else {
                continue;
            };
            let intakes = [Route::Inhalation, Route::Dermal].map(|route| exposure.intake(route));
            let [[inhaled, inhaled_doses @ ..], [dermal, dermal_doses @ ..]] = intakes
                .map(|intake| intake.map_or([None; 4], |one| [one.mg_day, one.apdr, one.add, one.ladd].map(Some)));
            let inhalation = exposure.inhalation.ok();
            let air = inhalation.map(|inhalation| inhalation.air).unwrap_or_default();
            let twa = inhalation.map(|inhalation| inhalation.twa_mg_m3);
            let first = [inhaled, dermal, exposure.days, air.hours, air.ppm, air.mg_m3, twa];
            let results = [&first[..], &inhaled_doses, &dermal_doses, &[exposure.skin_evaporation_min]].concat();
            self.sheet.add(book, assessment, group.key, (&results, air.solids_kg_day), |row| {
                for (route, intake) in intakes.iter().enumerate() {
                    row.column = self.statuses[route];
                    row.text(status(intake)).column = self.models[route];
                    row.text(&intake.map_or_else(|why| step_text::reason(assessment, &why), |one| one.model.into()));
                }
            })?;
        }
        Ok(())
    }

    fn finish(&mut self, _: &Book) -> Result<Vec<&mut Table>, XlsxError> {
        self.sheet.finish()
    }
}
