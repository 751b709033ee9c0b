//! The `Facility` sheet.

use rust_xlsxwriter::XlsxError;

use super::Sheet;
use super::heading::{Heading, Style};
use super::table::{Book, Table};
use crate::assessment::Assessment;
use crate::output::rows::{FACILITY, facility_values};
use crate::output::style;

pub(super) struct FacilitySheet(Table);

impl FacilitySheet {
    pub fn new(book: &Book) -> Result<Self, XlsxError> {
        let mut headings = Heading::identity_and_group();
        headings.extend([Heading::text("Scenario", 21.0), Heading::number("Volume", "kg/yr", Style::Figure)]);
        headings.extend(FACILITY.map(|(metric, label, unit)| {
            let is_whole = ["sites", "operating_days", "batches", "workers"].contains(&metric);
            let unit = if unit == metric { "" } else { unit };
            Heading::number(label, unit, if is_whole { Style::Count } else { Style::Figure })
        }));
        let mut table =
            Table::new("Facility", "Sites, days, use, batches, containers and workers, for each site group", headings);
        table.tab = style::NAVY;
        table.add_page(book)?;
        Ok(Self(table))
    }
}

impl Sheet for FacilitySheet {
    fn add(&mut self, book: &Book, assessment: &Assessment) -> Result<(), XlsxError> {
        let identity = &assessment.case.identity;
        assessment.groups.iter().try_for_each(|group| {
            self.0.add(book, |row| {
                row.identity(identity)
                    .text(group.key.key())
                    .text(identity.scenario)
                    .number(group.facility.volume_kg.high());
                for value in facility_values(&group.facility) {
                    row.number(value.map(|value| value.high()));
                }
            })
        })
    }

    fn finish(&mut self, _: &Book) -> Result<Vec<&mut Table>, XlsxError> {
        Ok(vec![&mut self.0])
    }
}
