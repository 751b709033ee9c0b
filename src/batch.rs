//! A file of cases: read once, then evaluated and written a chunk at a time.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use rayon::prelude::*;

use crate::assessment::Assessment;
use crate::case::message::quoted;
use crate::case::{Case, Provenance};
use crate::input::{self, ReadOptions, Table};
use crate::output::{Destination, ResultWorkbook, TableFile, TableFormat};
use crate::{Error, Report};

/// Enough work to share among threads, and little to hold in memory.
const CHUNK: usize = 256;

/// The cases of one workbook or text file.
///
/// They are evaluated on rayon's current thread pool. Results are in input order, and the same on any number of threads.
pub struct Batch {
    path: PathBuf,
    table: Table,
    provenance: Provenance,
    formulas: bool,
    progress: Box<dyn Fn(usize) + Send + Sync>,
}

impl Batch {
    /// Reads a workbook (xlsx, xlsm, xls, xlsb, ods) or a text file. A bad row is no error: it is rejected later.
    ///
    /// # Errors
    ///
    /// [`Error::Input`] if the file can't be used, and [`Error::Option`] if an option can't.
    pub fn read(path: impl AsRef<Path>, options: &ReadOptions) -> Result<Self, Error> {
        let (table, provenance) = input::read(path.as_ref(), options)?;
        Ok(Self { path: path.as_ref().to_owned(), table, provenance, formulas: false, progress: Box::new(|_| {}) })
    }

    /// Whether a result workbook holds live formulas.
    #[must_use]
    pub fn with_formulas(self, formulas: bool) -> Self {
        Self { formulas, ..self }
    }

    /// Calls `progress` now and then with the number of cases done.
    #[must_use]
    pub fn with_progress(self, progress: impl Fn(usize) + Send + Sync + 'static) -> Self {
        Self { progress: Box::new(progress), ..self }
    }

    /// The cases, in input order.
    pub fn cases(&self) -> impl ExactSizeIterator<Item = Case> {
        (0..self.table.len()).map(|index| self.table.case(index))
    }

    /// The operations of one case.
    ///
    /// # Errors
    ///
    /// [`Error::Option`] if no row has the id.
    pub fn operations(&self, case_id: &str) -> Result<Vec<Case>, Error> {
        let wanted = case_id.trim().to_lowercase();
        let closeness = |id: &str| strsim::jaro_winkler(&id.to_lowercase(), &wanted);
        let exact = self.table.case_ids().find(|id| *id == case_id);
        let nearest = exact
            .or_else(|| self.table.case_ids().max_by(|one, other| closeness(one).total_cmp(&closeness(other))))
            .unwrap_or_default();
        if nearest.to_lowercase() != wanted {
            return Err(Error::Option(format!(
                "No row has the case ID {}. The nearest is {}.",
                quoted(case_id),
                quoted(nearest)
            )));
        }
        Ok(self
            .table
            .case_ids()
            .enumerate()
            .filter(|&(_, id)| id == nearest)
            .map(|(index, _)| self.table.case(index))
            .collect())
    }

    /// Evaluates every case, and writes nothing.
    pub fn check(&self) -> Report {
        let Ok(report) = self.evaluate(|_| Ok::<_, std::convert::Infallible>(()));
        report
    }

    /// Evaluates every case, and writes the result workbook (`.xlsx`) or the result table (`.csv`, `.jsonl`).
    ///
    /// # Errors
    ///
    /// [`Error::Output`] if the file can't be written. An earlier one is then untouched.
    pub fn write(&self, path: impl AsRef<Path>) -> Result<Report, Error> {
        let destination = Destination::new(path.as_ref(), Some(&self.path))?;
        match path.as_ref().extension().map(|extension| extension.to_string_lossy().to_lowercase()).as_deref() {
            Some("xlsx") => destination.write(|writer| self.write_workbook(writer).map_err(io::Error::other)),
            Some("csv") => destination.write(|writer| self.write_table(writer, TableFormat::Csv)),
            Some("jsonl") => destination.write(|writer| self.write_table(writer, TableFormat::JsonLines)),
            _ => Err(destination.failure("Its name must end in .xlsx, .csv or .jsonl.")),
        }
    }

    /// Evaluates every case, and writes the result table as CSV.
    ///
    /// # Errors
    ///
    /// [`Error::Write`] if the writer fails.
    pub fn write_csv(&self, writer: impl Write) -> Result<Report, Error> {
        Ok(self.write_table(writer, TableFormat::Csv)?)
    }

    fn write_table(&self, writer: impl Write, format: TableFormat) -> io::Result<Report> {
        let mut file = TableFile::begin(writer, format, &self.provenance.messages)?;
        self.evaluate(|chunk| file.add(chunk))
    }

    fn write_workbook(
        &self,
        writer: impl Write + io::Seek + Send,
    ) -> Result<Report, Box<dyn std::error::Error + Send + Sync>> {
        let mut workbook = ResultWorkbook::begin(&self.provenance, self.table.kept_headers(), self.formulas)?;
        let report = self.evaluate(|chunk| workbook.add(chunk))?;
        workbook.save(writer)?;
        Ok(report)
    }

    fn evaluate<E>(&self, mut write: impl FnMut(&[Assessment]) -> Result<(), E>) -> Result<Report, E> {
        let mut report = Report::new(&self.provenance);
        for start in (0..self.table.len()).step_by(CHUNK) {
            let end = self.table.len().min(start + CHUNK);
            let cases: Vec<_> = (start..end).into_par_iter().map(|index| self.table.case(index)).collect();
            let assessments: Vec<_> = cases.par_iter().map(Case::assess).collect();
            write(&assessments)?;
            assessments.iter().for_each(|assessment| report.add(assessment));
            (self.progress)(end);
        }
        Ok(report)
    }
}
