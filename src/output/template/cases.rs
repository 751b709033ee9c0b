//! The template's `Cases` sheet.

use csv::StringRecord;
use rust_xlsxwriter::{
    Color, DataValidation, DataValidationErrorStyle, DataValidationRule, Format, Worksheet, XlsxError,
};

use super::pages;
use crate::case::choices::Activity::{
    ContainerCleaning, Degreasing, EquipmentCleaning, FilterChange, OffSpec, Packaging, Sampling, Unloading,
};
use crate::case::choices::{Activity, Choice};
use crate::case::column::{Field, Group, Kind};
use crate::case::{CASES_SHEET, Column, MOST_CASES};
use crate::output::reference::{self, Entry};
use crate::output::style;

/// What nearly everyone fills in.
const FIRST: &[Column] = &[
    Column::CaseId,
    Column::Chemical,
    Column::Cas,
    Column::Scenario,
    Column::ProductionVolume,
    Column::MolecularWeight,
    Column::VaporPressure,
    Column::PhysicalState,
    Column::Operation,
];

/// Where a group's first column is not its most used one, the one that stays visible when the group is collapsed.
const LEADS: &[Column] = &[Column::ChemicalFraction, Column::Sites];

/// The most used site data.
const SITE_DATA: &[Field] = &[
    Field::of(EquipmentCleaning, Column::Media),
    Field::of(EquipmentCleaning, Column::LossFraction),
    Field::of(EquipmentCleaning, Column::Location),
    Field::of(ContainerCleaning, Column::Media),
    Field::of(ContainerCleaning, Column::LossFraction),
    Field::of(Unloading, Column::VentilationRate),
    Field::of(Unloading, Column::AirConcentration),
    Field::of(Sampling, Column::LossFraction),
    Field::of(FilterChange, Column::LossFraction),
    Field::of(Packaging, Column::VentilationRate),
    Field::of(Packaging, Column::Temperature),
    Field::of(Packaging, Column::AirConcentration),
    Field::of(OffSpec, Column::LossFraction),
    Field::of(Degreasing, Column::AirConcentration),
];

fn field_of(key: &str) -> Option<Field> {
    let activities = Activity::ALL.iter().copied().map(Some).chain([None]);
    activities
        .flat_map(|activity| Column::ALL.iter().map(move |&column| Field { activity, column }))
        .find(|field| field.to_string() == key)
}

/// The groups that follow the shown fields.
fn groups(shown: &[Field]) -> Vec<Vec<Field>> {
    let by_group = Column::ALL.chunk_by(|one, next| one.spec().group == next.spec().group);
    let groups = by_group.map(|columns| {
        let is_site_data = columns[0].spec().group == Group::OneActivity;
        let mut fields =
            if is_site_data { SITE_DATA.to_vec() } else { columns.iter().map(|&column| column.into()).collect() };
        fields.retain(|field| !shown.contains(field));
        fields.sort_by_key(|field| !LEADS.contains(&field.column));
        fields
    });
    groups.filter(|fields| !fields.is_empty()).collect()
}

/// The first record is a header of keys. Columns that hold data are shown, and one that has no key comes last among them.
pub(super) fn sheet(records: &[StringRecord]) -> Result<Worksheet, XlsxError> {
    let mut sheet = Worksheet::new();
    sheet
        .set_name(CASES_SHEET)?
        .set_tab_color(style::BLUE)
        .set_freeze_panes(1, 1)?
        .set_row_height(0, 4.0 * style::LINE_POINTS)?;
    sheet.group_symbols_to_left(true).set_landscape().set_repeat_rows(0, 0)?;
    let keys: Vec<_> = records.first().into_iter().flatten().map(|key| (key, field_of(key))).collect();
    let mut shown: Vec<Field> = FIRST.iter().map(|&column| column.into()).collect();
    shown.extend(
        keys.iter()
            .filter_map(|(_, field)| *field)
            .filter(|field| field.activity.is_some() || !FIRST.contains(&field.column)),
    );

    let mut next = 0;
    for &field in &shown {
        add_column(&mut sheet, &mut next, field, style::NAVY)?;
    }
    for (index, &(key, field)) in keys.iter().enumerate() {
        let column = shown.iter().position(|&known| Some(known) == field).map_or(next, |position| position as u16);
        if field.is_none() {
            sheet.set_column_width(column, 60)?.write_string_with_format(
                0,
                column,
                key,
                &style::header(style::SLATE),
            )?;
            next += 1;
        }
        let is_number = field.is_some_and(|field| field.column.measure().is_some());
        for (row, text) in
            (1..).zip(records.iter().skip(1).map(|record| &record[index])).filter(|(_, text)| !text.is_empty())
        {
            match text.parse::<f64>() {
                Ok(number) if is_number => sheet.write_number(row, column, number)?,
                _ => sheet.write_string(row, column, text)?,
            };
        }
    }
    for (fields, fill) in groups(&shown).into_iter().zip([style::SLATE, style::BLUE].into_iter().cycle()) {
        let lead = next;
        fields.into_iter().try_for_each(|field| add_column(&mut sheet, &mut next, field, fill))?;
        if next > lead + 1 {
            sheet.group_columns_collapsed(lead + 1, next - 1)?;
        }
    }
    Ok(sheet)
}

fn add_column(sheet: &mut Worksheet, next: &mut u16, field: Field, fill: Color) -> Result<(), XlsxError> {
    let (at, column) = (*next, field.column);
    *next += 1;
    let longest_choice = reference::choices(column).iter().map(|key| key.len()).max().unwrap_or(0);
    let width = match column.spec().kind {
        Kind::Text | Kind::List(_) => 26,
        _ => (longest_choice + 2).max(14),
    };
    sheet.set_column_width(at, width as f64)?.write_string_with_format(
        0,
        at,
        field.header(column.unit()),
        &style::header(fill),
    )?;
    if matches!(column.spec().kind, Kind::Text | Kind::Cas) {
        // As text, Excel leaves 79-01-6 alone and does not make a date of it.
        sheet.set_column_format(at, &Format::new().set_num_format("@"))?;
    }
    let hint = hint(column)?;
    sheet.add_data_validation(0, at, 0, at, &hint)?.add_data_validation(
        1,
        at,
        MOST_CASES as u32,
        at,
        &check(column, hint)?,
    )?;
    Ok(())
}

fn hint(column: Column) -> Result<DataValidation, XlsxError> {
    let spec = column.spec();
    DataValidation::new().set_input_title(spec.label)?.set_input_message(format!(
        "{}\nIf blank: {}.",
        spec.help,
        Entry::of(column).default
    ))
}

/// A check only warns, since "<0.001" and "baghouse" are fair entries.
fn check(column: Column, hint: DataValidation) -> Result<DataValidation, XlsxError> {
    let (validation, expected) = match &column.spec().kind {
        Kind::Text | Kind::Cas => return Ok(hint),
        Kind::Number(measure) => {
            let expected = format!(
                "A number is expected, {}. A unit, a bound such as <0.001 or a range is fine too.",
                measure.range()
            );
            (hint.allow_decimal_number(DataValidationRule::Between(measure.least, measure.most)), expected)
        }
        Kind::List(_) => return Ok(hint.allow_list_formula(pages::list_of(column)).show_error_message(false)),
        Kind::Scenario | Kind::Choice(_) => (
            hint.allow_list_formula(pages::list_of(column)),
            "That is not in the list. A common synonym is fine.".to_owned(),
        ),
    };
    validation
        .set_error_style(DataValidationErrorStyle::Warning)
        .set_error_message(expected + " `pmnscreen check` shows how it is read. Keep it?")
}
