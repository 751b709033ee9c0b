//! The template's sheets around `Cases`: the start page, the defaults, the reference and the drop-down lists.

use rust_xlsxwriter::{DataValidation, Format, FormatBorder, Formula, Url, Worksheet, XlsxError};

use crate::case::cell::ColumnLetters;
use crate::case::choices::{Activity, Choice, listed};
use crate::case::column::{Field, Group};
use crate::case::{CASES_SHEET, Column, DEFAULTS_SHEET, FORMAT_VERSION};
use crate::output::reference::{self, Entry};
use crate::output::style::{self, Page};
use crate::scenarios::SCENARIOS;

const LISTS_SHEET: &str = "Lists";

pub(super) fn start(is_sample: bool) -> Result<Worksheet, XlsxError> {
    let mut page = Page::new("Start", &[24.0, 96.0])?;
    page.sheet.set_active(true);
    page.line("pmnscreen cases", &style::title())?;
    page.sheet.write_url(page.row, 0, Url::new(format!("internal:{CASES_SHEET}!A2")).set_text("Go to the cases"))?;
    page.row += 1;
    if is_sample {
        page.paragraph("This is a sample. Its Notes column says where each row's figures come from. Volumes, site data and benchmarks are illustrative, and no company's.")?;
    }
    page.heading("Fill it in")?;
    for step in [
        "1. On Cases, give each operation of each chemical a row. Only the scenario and a volume are required. Add the molecular weight and the vapor pressure for complete results.",
        "2. Leave the rest blank for the published defaults. Select a cell to see its hint and default. The + buttons above the columns open more of them.",
        "3. Type values as you have them: 25,000 lb, <0.001, 40 hPa at 20 C, 10-20%. Whatever is interpreted leaves a note in the result.",
        "4. Save the workbook, and drop it on pmnscreen, or run: pmnscreen run cases.xlsx",
    ] {
        page.paragraph(step)?;
    }
    page.heading("Scenarios")?;
    for scenario in SCENARIOS {
        page.cells(&[scenario.key, scenario.summary], &style::wrapped())?;
    }
    page.heading("More")?;
    let site_data = format!(
        "For one activity's own value, add a column headed like \"Sampling: hours\" or \"packaging.ventilation_rate\". Columns lists what takes a prefix, under \"{}\" and \"{}\". The activities are {}.",
        Group::AnyActivity.title(),
        Group::OneActivity.title(),
        listed(Activity::OPTIONS, u32::MAX),
    );
    for topic in [
        [
            "A whole notice",
            "Give its operations the same case ID. Their releases add up, and their exposures take the highest.",
        ],
        ["Site data", &site_data],
        ["Your own defaults", "A value on Defaults fills that column's blank cells in every row."],
        ["Format version", &FORMAT_VERSION.to_string()],
    ] {
        page.cells(&topic, &style::wrapped())?;
    }
    Ok(page.sheet)
}

pub(super) fn defaults() -> Result<Worksheet, XlsxError> {
    let mut sheet = Worksheet::new();
    sheet.set_name(DEFAULTS_SHEET)?.set_freeze_panes(1, 0)?.set_column_range_width(0, 1, 34)?;
    sheet.write_row_with_format(0, 0, ["column", "value"], &style::header(style::NAVY))?;
    // As text, a range such as 1-5 does not become a date.
    sheet.set_column_format(1, &Format::new().set_num_format("@"))?;
    let keys = DataValidation::new().allow_list_formula(list(0, Column::ALL.len())).show_error_message(false);
    let keys = keys.set_input_message(
        "A column's key, such as body_weight or packaging.ventilation_rate. Its value fills that column's blank cells.",
    )?;
    sheet.add_data_validation(1, 0, 300, 0, &keys)?;
    Ok(sheet)
}

pub(super) fn columns() -> Result<Worksheet, XlsxError> {
    let mut page = Page::new("Columns", &[17.0, 32.0, 29.0, 50.0, 50.0, 40.0, 34.0])?;
    page.cells(
        &["Group", "Header", "Key", "Meaning", "Takes", "If blank", "Source of the default"],
        &style::header(style::NAVY),
    )?;
    let text = style::wrapped().set_border_bottom(FormatBorder::Hair);
    for Entry { column, takes, default, source } in Column::ALL.iter().copied().map(Entry::of) {
        let spec = column.spec();
        page.cells(
            &[
                spec.group.title(),
                &Field::from(column).header(column.unit()),
                spec.key,
                spec.help,
                &takes,
                &default,
                &source,
            ],
            &text,
        )?;
    }
    page.sheet.set_freeze_panes(1, 0)?.set_repeat_rows(0, 0)?.autofilter(0, 0, page.row - 1, 6)?;
    Ok(page.sheet)
}

/// A list that is written into a cell's own check may have only 255 characters, so the lists have a sheet.
pub(super) fn lists() -> Result<Worksheet, XlsxError> {
    let mut sheet = Worksheet::new();
    sheet.set_name(LISTS_SHEET)?.set_hidden(true).write_column(0, 0, Column::ALL.iter().map(|column| column.key()))?;
    for (at, column) in (1..).zip(with_choices()) {
        sheet.write_column(0, at, reference::choices(column))?;
    }
    Ok(sheet)
}

fn with_choices() -> impl Iterator<Item = Column> {
    Column::ALL.iter().copied().filter(|&column| !reference::choices(column).is_empty())
}

fn list(at: usize, length: usize) -> Formula {
    let letters = ColumnLetters(at as u32);
    Formula::new(format!("={LISTS_SHEET}!${letters}$1:${letters}${length}"))
}

pub(super) fn list_of(column: Column) -> Formula {
    list(1 + with_choices().take_while(|&earlier| earlier != column).count(), reference::choices(column).len())
}
