//! The `Overview` sheet: what was run, what needs attention, and where everything is.

use rust_xlsxwriter::{Format, FormatAlign, Url, Worksheet, XlsxError};

use super::heading::Style;
use super::ranking::RANKINGS;
use super::summary::SummarySheets;
use crate::assessment::digest::Verdict;
use crate::case::Provenance;
use crate::case::message::Severity;
use crate::output::style::{self, Page};
use crate::output::{ONE_ACTIVITY_ONLY, PROGRAM};

pub(super) const NAME: &str = "Overview";

/// A line of the contents.
pub(super) struct Content {
    pub sheet: String,
    pub rows: Option<u32>,
    pub description: String,
}

pub(super) fn sheet(
    provenance: &Provenance,
    summary: &SummarySheets,
    contents: &[Content],
    formulas: bool,
) -> Result<Worksheet, XlsxError> {
    let mut page = Page::new(NAME, &[33.0, 12.0, 35.0, 29.0, 80.0])?;
    page.sheet.set_tab_color(style::NAVY).set_portrait();
    page.line("Release and exposure screening", &style::title())?;
    page.paragraph(&format!("{}, screened by {PROGRAM}.", provenance.described()))?;
    page.paragraph(
        "These are screening estimates, without protective equipment. Totals by medium overlap: a release that may go to \
         several media counts in full toward each. pmnscreen is not EPA's program, and EPA has not reviewed it.",
    )?;
    if formulas {
        page.paragraph("The R, E and Risk sheets hold live formulas. An edit there changes its own row only: Summary and this sheet do not follow.")?;
    }
    page.row += 1;
    counts(&mut page, provenance, summary)?;
    for ranking in &RANKINGS {
        ranking.write(&mut page, &summary.chemicals)?;
    }

    page.heading("Contents")?.cells(&["Sheet", "Rows", "Holds", "", ""], &style::header(style::NAVY))?;
    for Content { sheet, rows, description } in contents {
        page.sheet.write_url(page.row, 0, Url::new(format!("internal:'{sheet}'!A1")).set_text(sheet))?;
        page.sheet.write_with_format(page.row, 1, *rows, &Style::Count.format())?;
        page.sheet.write_string_with_format(page.row, 2, description, &Format::new().set_indent(1))?;
        page.row += 1;
    }
    Ok(page.sheet)
}

fn counts(page: &mut Page, provenance: &Provenance, summary: &SummarySheets) -> Result<(), XlsxError> {
    let counts = &summary.counts;
    let with =
        |verdict| summary.chemicals.iter().filter(|chemical| chemical.digest.verdict() == verdict).count() as u32;
    let has_benchmarks = (with(Verdict::NoBenchmark) as usize) < summary.chemicals.len();
    let about_the_file =
        provenance.messages.iter().filter(|message| message.severity() == Severity::Warning).count() as u32;
    let verdicts = format!(
        "Passing: {}. Incomplete: {}. No benchmark: {}. {ONE_ACTIVITY_ONLY}",
        with(Verdict::Passes),
        with(Verdict::Incomplete),
        with(Verdict::NoBenchmark)
    );
    let lines = [
        (true, "Rows assessed", counts.assessed, None, ""),
        (true, "   with warnings", counts.warned, None, "Their numbers stand. Messages says what to look at."),
        (
            true,
            "   incomplete",
            counts.incomplete,
            Some(style::PALE_ORANGE),
            "A property is missing, so their totals are too low. Flagged (!) below.",
        ),
        (
            true,
            "   releasing more than they use",
            counts.exceeding,
            Some(style::PALE_ORANGE),
            "An artifact of the models. Flagged (!) below.",
        ),
        (
            true,
            "Rows rejected",
            counts.rejected,
            Some(style::PALE_RED),
            "They have no results. Messages names each cell.",
        ),
        (
            about_the_file > 0,
            "Warnings about the whole file",
            about_the_file,
            Some(style::PALE_ORANGE),
            "See the top of Messages.",
        ),
        (has_benchmarks, "Cases of concern", with(Verdict::OfConcern), Some(style::PALE_RED), &verdicts),
    ];
    for (_, label, count, fill, remark) in lines.into_iter().filter(|line| line.0) {
        let format =
            fill.filter(|_| count > 0).map_or_else(Format::new, |fill| Format::new().set_background_color(fill));
        page.sheet.write_string_with_format(page.row, 0, label, &format)?;
        page.sheet.write_number_with_format(
            page.row,
            1,
            count,
            &format.merge(&Style::Count.format()).set_bold().set_align(FormatAlign::Right),
        )?;
        if count > 0 || remark == verdicts {
            page.sheet.write_string_with_format(
                page.row,
                2,
                remark,
                &Format::new().set_font_color(style::SLATE).set_indent(1),
            )?;
        }
        page.row += 1;
    }
    if !has_benchmarks {
        page.line("No benchmark was given, so no case has a verdict.", &Format::new().set_font_color(style::SLATE))?;
    }
    Ok(())
}
