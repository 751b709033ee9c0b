//! What the sheets of releases and of exposures have in common.

use rust_xlsxwriter::XlsxError;

use super::heading::Heading;
use super::row::Row;
use super::table::{Book, Table};
use super::working::{EDITS_STAY_HERE, Working};
use crate::assessment::Assessment;
use crate::assessment::source::Source;
use crate::assessment::step::{SiteGroup, Value};
use crate::output::style;

pub(super) struct SourceSheet {
    source: Source,
    table: Table,
    working: Working,
    formulas: bool,
    section_column: u16,
}

impl SourceSheet {
    pub fn first_headings() -> Vec<Heading> {
        Heading::identity_and_group().into_iter().chain([Heading::text("Document label", 16.0)]).collect()
    }

    pub fn new(source: Source, mut headings: Vec<Heading>, working: Working, formulas: bool) -> Self {
        let section_column = headings.len() as u16;
        headings.push(Heading::text("Document section", 36.0).input());
        headings.extend(formulas.then(|| Heading::text("About the formulas", 100.0).input()));
        let (letter, kind, tab) = match source {
            Source::Release(_) => ('R', "Release", style::BLUE),
            Source::Exposure(_) => ('E', "Worker exposure", style::GREEN),
        };
        let description = format!("{kind}: {}, with the model's inputs", source.title().to_lowercase());
        let mut table = Table::new(format!("{letter} {}", source.title()), description, headings);
        table.tab = tab;
        Self { source, table, working, formulas, section_column }
    }

    /// `texts` writes the statuses and models, from the column after the label on.
    pub fn add(
        &mut self,
        book: &Book,
        assessment: &Assessment,
        group: SiteGroup,
        (results, other_input): (&[Option<Value>], Option<Value>),
        texts: impl FnOnce(&mut Row),
    ) -> Result<(), XlsxError> {
        let listing = assessment.listing(self.source);
        self.table.add(book, |row| {
            texts(
                row.identity(&assessment.case.identity)
                    .text(group.key())
                    .text(listing.map_or("", |listing| listing.label)),
            );
            self.working.write(row, assessment, results, other_input, self.formulas);
            row.column = self.section_column;
            row.text(&listing.map(|listing| listing.citation.to_string()).unwrap_or_default());
            if self.formulas && row.index == 1 {
                row.text(EDITS_STAY_HERE);
            }
        })
    }

    pub fn finish(&mut self) -> Result<Vec<&mut Table>, XlsxError> {
        if self.formulas {
            self.working.say_edits_stay_here(&mut self.table)?;
        }
        Ok(vec![&mut self.table])
    }
}
