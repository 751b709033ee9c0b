//! The `Messages` sheet.

use rust_xlsxwriter::{Format, XlsxError};

use super::Sheet;
use super::heading::{Heading, Style};
use super::table::{Book, Highlight, Table};
use crate::assessment::Assessment;
use crate::case::Identity;
use crate::case::message::{Message, Severity};
use crate::output::style;

const TEXT_WIDTH: f64 = 110.0;

pub(super) struct MessageSheet(Table);

impl MessageSheet {
    pub fn new(book: &Book, about_the_file: &[Message]) -> Result<Self, XlsxError> {
        let mut headings = Heading::identity();
        headings.extend([
            Heading::text("Severity", 11.0),
            Heading::text("Code", 28.0),
            Heading::text("Input cell", 12.0),
        ]);
        headings.push(Heading::text("Message", TEXT_WIDTH).styled(Style::Wrapped));
        let mut table =
            Table::new("Messages", "Errors, warnings and notes, each with its input cell and what to do", headings);
        table.tab = style::NAVY;
        for (severity, fill) in [(Severity::Error, style::PALE_RED), (Severity::Warning, style::PALE_ORANGE)] {
            let format = Format::new().set_bold().set_background_color(fill);
            table.highlights.push(Highlight {
                header: "Severity",
                containing: severity.key(),
                format,
                from_column_a: false,
            });
        }
        table.add_page(book)?;
        let mut sheet = Self(table);
        let file = Identity { case_id: "(whole file)".to_owned(), ..Identity::default() };
        about_the_file.iter().try_for_each(|message| sheet.add_message(book, &file, message))?;
        Ok(sheet)
    }

    fn add_message(&mut self, book: &Book, identity: &Identity, message: &Message) -> Result<(), XlsxError> {
        self.0.add(book, |row| {
            row.identity(identity).text(message.severity().key()).text(message.code.key());
            row.text(&message.place.map(|place| place.to_string()).unwrap_or_default())
                .wrapped(&message.text, TEXT_WIDTH);
        })
    }
}

impl Sheet for MessageSheet {
    fn add(&mut self, book: &Book, assessment: &Assessment) -> Result<(), XlsxError> {
        assessment.messages().try_for_each(|message| self.add_message(book, &assessment.case.identity, message))
    }

    fn finish(&mut self, _: &Book) -> Result<Vec<&mut Table>, XlsxError> {
        Ok(vec![&mut self.0])
    }
}
