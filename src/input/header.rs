//! Matches one header to a column, an activity and a unit.

use std::collections::HashMap;
use std::sync::LazyLock;

use super::cells::words::{nearest, plain, squash, words};
use super::cells::{Fault, remarks, unit};
use crate::case::Column;
use crate::case::choices::{Activity, Choice};
use crate::case::column::{Field, Group};
use crate::case::message::Code;
use crate::case::units::Unit;

/// Starts the header of a column that `--map` put aside, so that it stays aside in a result workbook.
pub(super) const UNUSED: &str = "Unused: ";
/// CompTox names a prediction's source after the unit. An export may hold both, so only OPERA's is taken unasked.
const OPERA: &str = "_OPERA_PRED";
const TEST: &str = "_TEST_PRED";
const LONGEST_HEADER: usize = 200;

static NAMES: LazyLock<Vec<(String, Column)>> = LazyLock::new(|| {
    let names =
        |column: Column| [column.key(), column.spec().label].into_iter().chain(column.spec().synonyms.iter().copied());
    Column::ALL.iter().flat_map(|&column| names(column).map(move |name| (squash(name), column))).collect()
});
static COLUMNS: LazyLock<HashMap<&str, Column>> =
    LazyLock::new(|| NAMES.iter().map(|(name, column)| (name.as_str(), *column)).collect());

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Header {
    pub field: Field,
    pub unit: Option<&'static Unit>,
    /// The temperature in C that the header says its values were measured at.
    pub at_c: Option<f64>,
}

impl Header {
    pub fn shown_unit(self) -> String {
        self.field.column.measure().map(|measure| unit::shown(measure.dimension, self.unit)).unwrap_or_default()
    }
}

#[derive(Debug)]
pub(super) enum Match {
    Known(Header),
    /// A known column with a unit that can't be used.
    BadUnit(Field, Fault),
    /// The column that may be meant.
    Near(Field),
    /// A known column that lacks an activity or can't take one, with the rest of a sentence about it.
    Misplaced(String),
    Unknown,
}

impl Match {
    pub fn field(&self) -> Option<Field> {
        match *self {
            Self::Known(Header { field, .. }) | Self::BadUnit(field, _) => Some(field),
            _ => None,
        }
    }
}

/// Each way to cut the text at the end of a word, longest start first.
fn cuts(text: &str) -> impl Iterator<Item = (String, &str)> {
    let ends = text
        .char_indices()
        .filter(|&(at, character)| !character.is_alphanumeric() && text[..at].ends_with(char::is_alphanumeric));
    let ends: Vec<_> = ends.map(|(at, _)| at).chain([text.len()]).collect();
    ends.into_iter().rev().map(|at| (squash(&text[..at]), &text[at..]))
}

pub(super) fn activity(text: &str) -> Option<Activity> {
    let squashed = squash(text);
    let is_named =
        |activity: &Activity| Activity::OPTIONS[activity.index()].names().any(|name| squash(name) == squashed);
    Activity::ALL.iter().copied().find(is_named)
}

/// Whether a header may stand over units, as "VP UOM" and "Unit of measure" do.
pub(super) fn speaks_of_units(text: &str) -> bool {
    words(text).chain([text]).any(|word| ["unit", "units", "uom"].contains(&squash(word).as_str()))
}

/// `group` is an activity that is named above the header.
pub(super) fn identify(text: &str, group: Option<Activity>) -> Match {
    if text.len() > LONGEST_HEADER || text.starts_with(UNUSED) || !text.contains(char::is_alphabetic) {
        return Match::Unknown;
    }
    let text: String = text.chars().map(plain).collect();
    let whole = with_activity(&text, group, false);
    if text.ends_with(TEST) {
        return whole.field().map_or(Match::Unknown, Match::Near);
    }
    let prefixed = || {
        cuts(&text).find_map(|(start, rest)| {
            Some(with_activity(rest, Some(activity(&start)?), true)).filter(|found| !matches!(found, Match::Unknown))
        })
    };
    if matches!(whole, Match::Known(_)) { whole } else { prefixed().unwrap_or(whole) }
}

fn with_activity(text: &str, activity: Option<Activity>, is_prefix: bool) -> Match {
    let field = |column: Column| Field { activity: activity.filter(|_| column.spec().group.takes_prefix()), column };
    let Some((column, rest)) = cuts(text).find_map(|(start, rest)| Some((*COLUMNS.get(start.as_str())?, rest))) else {
        let name = squash(text.split(['(', '[']).next().unwrap_or_default());
        return nearest(&name, NAMES.iter().map(|(name, column)| (name.as_str(), *column)))
            .map_or(Match::Unknown, |column| Match::Near(field(column)));
    };
    let field = field(column);
    let is_bracketed = rest.trim_start_matches([' ', '.', ':', '*']).starts_with(['(', '[']);
    let found = match qualify(field, rest) {
        Ok(header) => Match::Known(header),
        Err(_) if column.measure().is_none() => return Match::Unknown,
        Err(fault) if is_bracketed || rest.contains('/') || unit::is_any(rest) => Match::BadUnit(field, fault),
        Err(_)
            if words(rest).any(|word| {
                ["source", "note", "notes", "comment", "comments", "reference", "ref", "method"]
                    .contains(&squash(word).as_str())
            }) =>
        {
            return Match::Unknown;
        }
        Err(_) if speaks_of_units(rest) => {
            return Match::BadUnit(field, Fault(Code::InvalidValue, "holds units in a column of their own, which is not read. Put each unit in its number's cell, as in \"40 hPa\".".into()));
        }
        Err(_) => return Match::Near(field),
    };
    match (column.spec().group, field.activity) {
        (Group::OneActivity, None) => Match::Misplaced(format!(
            "needs an activity, as in \"{}\".",
            Field::of(Activity::Sampling, column).header("")
        )),
        (_, None) if is_prefix => Match::Misplaced(format!(
            "has an activity, and {} holds for the whole row. Remove the activity.",
            column.key()
        )),
        _ => found,
    }
}

/// Reads what follows a column's name: a unit, a temperature and remarks.
pub(super) fn qualify(field: Field, rest: &str) -> Result<Header, Fault> {
    let mut header = Header { field, unit: None, at_c: None };
    let source = |suffix: &str| {
        rest.len()
            .checked_sub(suffix.len())
            .filter(|&at| rest.get(at..).is_some_and(|end| end.eq_ignore_ascii_case(suffix)))
    };
    let rest = rest[..source(OPERA).or(source(TEST)).unwrap_or(rest.len())].replace('_', " ");
    let unclear =
        || Fault(Code::InvalidValue, "has words after the column's name that are no unit. Remove them.".to_owned());
    let (outside, inside) = remarks::split_brackets(&rest).ok_or_else(unclear)?;
    let Some(measure) = field.column.measure() else {
        return if remarks::is_remark(&outside) { Ok(header) } else { Err(unclear()) };
    };
    for part in outside.split(',').chain(inside) {
        let padded = format!(" {}", part.trim_start_matches([' ', ':', '.']));
        let (named, condition) = remarks::split_condition(&padded);
        let takes_condition = field.column.temperature_column().is_some() || field.column.barely_follows_temperature();
        let celsius = condition.or(Some(named)).and_then(remarks::condition_c).filter(|_| takes_condition);
        if condition.is_some() && celsius.is_none() {
            return Err(unclear());
        }
        header.at_c = celsius.filter(|_| field.column.temperature_column().is_some()).or(header.at_c);
        let is_range = squash(named) == "01" || squash(named) == "0to1";
        if (celsius.is_some() && condition.is_none()) || remarks::is_remark(named) || is_range {
            continue;
        }
        let found = unit::find(measure.dimension, named.strip_prefix(" in ").unwrap_or(named))?;
        if header.unit.replace(found).is_some_and(|earlier| earlier != found) {
            return Err(Fault(Code::AmbiguousValue, "has two units. Keep one.".to_owned()));
        }
    }
    Ok(header)
}

/// The header of a column that `--map` names: the target's own unit, else one that the file's header holds.
pub(super) fn mapped(text: &str, target: Header) -> Match {
    let Some(measure) = target.field.column.measure().filter(|_| target.unit.is_none()) else {
        return Match::Known(target);
    };
    let text: String = text.chars().map(plain).collect();
    let tails = cuts(&text).map(|(_, rest)| rest).chain([text.as_str()]);
    let qualified = tails
        .filter_map(|rest| qualify(target.field, rest).ok())
        .filter(|header| header.unit.is_some() || header.at_c.is_some())
        .last();
    let mut named =
        words(&text).filter(|word| word.len() > 1 && !word.eq_ignore_ascii_case("in") && unit::is_any(word));
    let is_bracketed =
        remarks::split_brackets(&text).is_none_or(|(_, inside)| !inside.iter().all(|part| remarks::is_remark(part)));
    let has_scale = words(&text).any(remarks::is_weighty);
    let found = match (qualified, named.next()) {
        (Some(header), _) if !has_scale => return Match::Known(Header { at_c: target.at_c.or(header.at_c), ..header }),
        (None, None) if !is_bracketed && !has_scale => return Match::Known(target),
        (None, Some(word)) if named.next().is_none() && !is_bracketed && !has_scale => {
            unit::find(measure.dimension, word).ok()
        }
        _ => None,
    };
    found.map_or_else(
        || {
            let example = format!(
                "{} ({})",
                target.field,
                measure.dimension.units.first().map_or("unitless", |unit| unit.spellings[0])
            );
            Match::BadUnit(
                target.field,
                Fault(
                    Code::AmbiguousValue,
                    format!("may hold a unit that can't be read. Name the unit in --map, as in \"...={example}\"."),
                ),
            )
        },
        |unit| Match::Known(Header { unit: Some(unit), ..target }),
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_name_belongs_to_two_columns() {
        for (name, column) in NAMES.iter() {
            assert_eq!(COLUMNS[name.as_str()], *column, "{name}");
        }
    }

    #[test]
    fn every_field_is_found_by_its_key_and_by_its_header() {
        for &column in Column::ALL {
            let activities = Activity::ALL.iter().copied().map(Some).filter(|_| column.spec().group.takes_prefix());
            let whole_row = (column.spec().group != Group::OneActivity).then_some(None);
            for field in activities.chain(whole_row).map(|activity| Field { activity, column }) {
                for text in [field.to_string(), field.header(column.unit())] {
                    let found = identify(&text, None);
                    assert!(
                        matches!(found, Match::Known(header) if header.field == field && header.unit.is_none_or(Unit::is_base)),
                        "{text}: {found:?}"
                    );
                }
            }
        }
    }
}
