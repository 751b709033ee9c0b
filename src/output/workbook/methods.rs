//! The `Methods` sheet: each equation and each default that the run used, with its citation.

use rust_xlsxwriter::{Format, FormatBorder, Worksheet, XlsxError};

use super::Sheet;
use super::table::{Book, Table};
use crate::assessment::Assessment;
use crate::assessment::step::Origin;
use crate::assessment::term::Name;
use crate::case::preset::{Basis, Bounds};
use crate::case::{FORMAT_VERSION, Provenance};
use crate::models::equation::Form;
use crate::output::style::{self, Page};
use crate::output::{PROGRAM, step_text};
use crate::scenarios::documents;

pub(super) const NAME: &str = "Methods";

/// What has been used so far, listed by the name of its step, since few share one.
#[derive(Default)]
pub(super) struct Methods {
    used: Vec<Used>,
}

#[derive(Default)]
struct Used {
    forms: Vec<&'static Form>,
    defaults: Vec<(Name, Bounds, &'static Basis)>,
}

impl Sheet for Methods {
    fn add(&mut self, _: &Book, assessment: &Assessment) -> Result<(), XlsxError> {
        for step in &assessment.steps {
            let index = step.name.index();
            self.used.resize_with(self.used.len().max(index + 1), Used::default);
            let Used { forms, defaults } = &mut self.used[index];
            match step.origin {
                Origin::Derived(form, _) if !forms.iter().any(|known| std::ptr::eq(*known, form)) => forms.push(form),
                Origin::Default(basis) if !defaults.iter().any(|known| known.1 == step.bounds && known.2 == basis) => {
                    defaults.push((step.name, step.bounds, basis));
                }
                _ => {}
            }
        }
        Ok(())
    }

    fn finish(&mut self, _: &Book) -> Result<Vec<&mut Table>, XlsxError> {
        Ok(Vec::new())
    }
}

impl Methods {
    pub fn sheet(&self, provenance: &Provenance) -> Result<Worksheet, XlsxError> {
        let mut page = Page::new(NAME, &[44.0, 96.0, 50.0])?;
        page.sheet.set_tab_color(style::SLATE);
        let (header, text) = (style::header(style::NAVY), style::wrapped().set_border_bottom(FormatBorder::Hair));
        page.line(NAME, &style::title())?;
        let version = format!("{PROGRAM}, workbook format {FORMAT_VERSION}");
        for fact in [
            ["Program", &version],
            ["Input", &provenance.described()],
            ["SHA-256 of the input file", &provenance.checksum],
        ] {
            page.cells(&fact, &Format::new())?;
        }
        page.heading("Documents")?.cells(&["Cited as", "Title", ""], &header)?;
        for document in documents() {
            page.cells(&[document.short, document.title, ""], &text)?;
        }

        page.heading("Equations used")?.cells(&["Model or step", "Equation", "Source"], &header)?;
        let mut forms: Vec<_> = self.used.iter().flat_map(|used| &used.forms).collect();
        forms.sort_by_key(|form| (form.citation.document.short, form.citation.place, form.name));
        forms.dedup_by_key(|form| form.name);
        for form in forms {
            page.cells(
                &[form.title(), &format!("{} = {}", form.name, step_text::equation(form)), &form.citation.to_string()],
                &text,
            )?;
        }

        page.heading("Defaults used")?.cells(&["Input", "Value, and when it holds", "Source"], &header)?;
        let mut defaults: Vec<_> = self.used.iter().flat_map(|used| &used.defaults).collect();
        defaults.sort_by_key(|(name, _, basis)| {
            (name.label(), basis.citation.document.short, basis.citation.place, basis.condition)
        });
        for &(name, bounds, basis) in defaults {
            let condition = if basis.condition.is_empty() { String::new() } else { format!(" ({})", basis.condition) };
            page.cells(
                &[name.label(), &(step_text::value(name, bounds) + &condition), &basis.citation.to_string()],
                &text,
            )?;
        }
        Ok(page.sheet)
    }
}
