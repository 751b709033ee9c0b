//! The `Inputs` sheet: every value used, and where it came from.

use rust_xlsxwriter::{Format, XlsxError};

use super::Sheet;
use super::heading::{Heading, Style};
use super::table::{Book, Highlight, Table};
use crate::assessment::Assessment;
use crate::assessment::step::{Origin, SiteGroup, Step};
use crate::assessment::term::{Name, Term};
use crate::case::Column;
use crate::case::choices::{Activity, Choice, listed};
use crate::case::column::Group;
use crate::output::{step_text, style};

pub(super) struct InputSheet(Table);

/// A value, with its site group if only one used it, and a bit for each activity that did.
struct Use<'a> {
    step: &'a Step,
    group: Option<SiteGroup>,
    activities: u32,
}

impl InputSheet {
    pub fn new(book: &Book) -> Result<Self, XlsxError> {
        let mut headings = Heading::identity_and_group();
        headings.extend([Heading::text("Activity", 30.0), Heading::text("Input", 30.0)]);
        headings.extend(["Typical", "High"].map(|bound| Heading::text(bound, 14.0).styled(Style::General)));
        headings.extend([Heading::text("Unit", 11.0), Heading::text("Origin", 10.0), Heading::text("Source", 90.0)]);
        let description =
            "Every value used: given, default or derived. A blank site group or activity means wherever it applies";
        let mut table = Table::new("Inputs", description, headings);
        let given = Format::new().set_bold().set_font_color(style::BLUE);
        for (containing, format) in [("given", given), ("derived", Format::new().set_italic())] {
            table.highlights.push(Highlight { header: "Origin", containing, format, from_column_a: true });
        }
        table.add_page(book)?;
        Ok(Self(table))
    }
}

fn uses<'a>(assessment: &'a Assessment) -> Vec<Use<'a>> {
    let mut uses: Vec<Use> = Vec::with_capacity(96);
    let is_listed = |step: &&Step| step.name.is_input() || matches!(step.origin, Origin::Given(_) | Origin::Default(_));
    for step in assessment.steps.iter().filter(is_listed) {
        let activities = step.activity.map_or(0, Choice::bit);
        // Derived values that happen to be equal in two activities are two values.
        let is_same = |known: &&mut Use| {
            known.step.repeats(step)
                && (step.origin.operands().next().is_none() || known.step.activity == step.activity)
        };
        match uses.iter_mut().find(is_same) {
            Some(known) => {
                known.group = known.group.filter(|_| known.group == step.group);
                known.activities |= activities;
            }
            None => uses.push(Use { step, group: step.group, activities }),
        }
    }
    uses
}

/// Several activities are named only where the value differs from one activity to the next.
fn activity_names(name: Name, activities: u32) -> String {
    let differs = match name {
        Name::Column(column) => column.spec().group == Group::OneActivity || column == Column::Location,
        _ => name == Term::Temperature.into(),
    };
    if differs || activities.count_ones() == 1 { listed(Activity::OPTIONS, activities) } else { String::new() }
}

impl Sheet for InputSheet {
    fn add(&mut self, book: &Book, assessment: &Assessment) -> Result<(), XlsxError> {
        let mut source = String::new();
        uses(assessment).into_iter().try_for_each(|Use { step, group, activities }| {
            source.clear();
            step_text::write_source(&mut source, assessment, step);
            self.0.add(book, |row| {
                row.identity(&assessment.case.identity).text(group.map_or("", SiteGroup::key));
                row.text(&activity_names(step.name, activities)).text(step.name.label());
                match step_text::options(step.name, step.bounds) {
                    Some(options) => row.skip(1).text(&options),
                    None => row.bounds(step.bounds),
                };
                row.text(step.name.unit()).text(step_text::origin(step)).text(&source);
            })
        })
    }

    fn finish(&mut self, _: &Book) -> Result<Vec<&mut Table>, XlsxError> {
        Ok(vec![&mut self.0])
    }
}
