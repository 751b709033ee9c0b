//! The result workbook. Its sheets are filled in parallel, a chunk of cases at a time.

mod cases;
mod exposures;
mod facility;
mod heading;
mod inputs;
mod messages;
mod methods;
mod numbers;
mod overview;
mod ranking;
mod releases;
mod risk;
mod row;
mod source_sheet;
mod summary;
mod table;
mod working;

use std::io::{Seek, Write};
use std::sync::PoisonError;

use overview::Content;
use rayon::prelude::*;
use rust_xlsxwriter::XlsxError;
use table::{Book, Table};

use crate::assessment::Assessment;
use crate::assessment::source::Release;
use crate::case::Provenance;
use crate::case::choices::{Activity, Choice};

trait Sheet: Send {
    fn add(&mut self, book: &Book, assessment: &Assessment) -> Result<(), XlsxError>;

    /// Its tables, whole. One that was never begun gets no sheet.
    fn finish(&mut self, book: &Book) -> Result<Vec<&mut Table>, XlsxError>;
}

pub(crate) struct ResultWorkbook<'a> {
    provenance: &'a Provenance,
    formulas: bool,
    book: Book,
    summary: summary::SummarySheets,
    /// From `Messages` to `Inputs`, in order.
    details: Vec<Box<dyn Sheet>>,
    methods: methods::Methods,
    cases: cases::CaseSheet,
}

impl<'a> ResultWorkbook<'a> {
    pub fn begin(provenance: &'a Provenance, case_headers: Vec<String>, formulas: bool) -> Result<Self, XlsxError> {
        let book = Book::new()?;
        let mut details: Vec<Box<dyn Sheet>> = vec![
            Box::new(messages::MessageSheet::new(&book, &provenance.messages)?),
            Box::new(facility::FacilitySheet::new(&book)?),
            Box::new(risk::RiskSheet::new(formulas)),
        ];
        details
            .extend(Release::ALL.iter().map(|&release| Box::new(releases::ReleaseSheet::new(release, formulas)) as _));
        details.extend(
            Activity::ALL.iter().map(|&activity| Box::new(exposures::ExposureSheet::new(activity, formulas)) as _),
        );
        details.push(Box::new(inputs::InputSheet::new(&book)?));
        let (summary, cases) = (summary::SummarySheets::new(), cases::CaseSheet::new(case_headers));
        Ok(Self { provenance, formulas, book, summary, details, methods: methods::Methods::default(), cases })
    }

    pub fn add(&mut self, chunk: &[Assessment]) -> Result<(), XlsxError> {
        // `Inputs` takes longest, so it starts first.
        let details = self.details.iter_mut().rev().map(|sheet| sheet.as_mut() as &mut dyn Sheet);
        let sheets: Vec<_> =
            details.chain([&mut self.summary as &mut dyn Sheet, &mut self.methods, &mut self.cases]).collect();
        sheets
            .into_par_iter()
            .with_max_len(1)
            .try_for_each(|sheet| chunk.iter().try_for_each(|assessment| sheet.add(&self.book, assessment)))
    }

    pub fn save(mut self, writer: impl Write + Seek + Send) -> Result<(), XlsxError> {
        let (mut sheets, mut contents) = (Vec::new(), Vec::new());
        let mut take = |sheet: &mut dyn Sheet| {
            for table in sheet.finish(&self.book)? {
                for (page, rows) in table.finish()? {
                    contents.push(Content {
                        sheet: page.name(),
                        rows: Some(rows),
                        description: table.description.clone(),
                    });
                    sheets.push(page);
                }
            }
            Ok::<_, XlsxError>(sheets.len())
        };
        take(&mut self.summary)?;
        let mut methods_place = 0;
        for sheet in &mut self.details {
            methods_place = take(sheet.as_mut())?;
        }
        take(&mut self.cases)?;
        let description = "Each equation and each default that was used, with its citation".to_owned();
        contents.insert(methods_place, Content { sheet: methods::NAME.to_owned(), rows: None, description });
        sheets.insert(methods_place, self.methods.sheet(self.provenance)?);

        let mut workbook = self.book.workbook.into_inner().unwrap_or_else(PoisonError::into_inner);
        workbook.push_worksheet(overview::sheet(self.provenance, &self.summary, &contents, self.formulas)?);
        sheets.into_iter().for_each(|sheet| workbook.push_worksheet(sheet));
        workbook.save_to_writer(writer)
    }
}
