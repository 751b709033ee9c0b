//! The column reference, from the registry.

use std::fmt::Write;

use super::step_text;
use crate::Error;
use crate::case::Column;
use crate::case::column::{Fallback, Group, Kind};
use crate::case::message::quoted;
use crate::scenarios::{SCENARIOS, Scenario, scenario_keys};

/// A column as every reference shows it.
pub(super) struct Entry {
    pub column: Column,
    /// The range or the choices.
    pub takes: String,
    pub default: String,
    pub source: String,
}

impl Entry {
    pub fn of(column: Column) -> Self {
        let spec = column.spec();
        let takes = match &spec.kind {
            Kind::Text | Kind::Cas => "text".to_owned(),
            Kind::Number(measure) => {
                format!("{}{}", if measure.whole { "a whole number, " } else { "" }, measure.range())
            }
            Kind::List(_) => format!("any of {}", choices(column).join(", ")),
            Kind::Scenario | Kind::Choice(_) => choices(column).join(", "),
        };
        let (default, source) = match spec.fallback {
            Fallback::Rule(rule, source) => (rule.to_owned(), source.to_owned()),
            Fallback::Fixed(preset) => {
                (step_text::value(column.into(), preset.bounds), preset.basis.citation.to_string())
            }
        };
        Self { column, takes, default, source }
    }
}

pub(super) fn choices(column: Column) -> Vec<&'static str> {
    if column == Column::Scenario {
        scenario_keys()
    } else {
        column.options().iter().map(|option| option.key).collect()
    }
}

pub(super) fn prefix_rule(group: Group) -> &'static str {
    match group {
        Group::AnyActivity => {
            "These hold for the whole row or, with a prefix as in packaging.ventilation_rate, for one activity, which then wins."
        }
        Group::OneActivity => "These need an activity as a prefix, as in equipment_cleaning.media.",
        _ => "",
    }
}

/// Every input column with its unit, default and source, as text. With a scenario, only those that it reads.
///
/// # Errors
///
/// [`Error::Option`] if there is no such scenario.
pub fn columns(scenario: Option<&str>) -> Result<String, Error> {
    let find = |name: &str| {
        let key = name.trim().to_lowercase().replace([' ', '-'], "_");
        let found = Scenario::named(&key)
            .or_else(|| SCENARIOS.iter().copied().find(|one| one.synonyms.contains(&key.replace('_', " ").as_str())));
        found.ok_or_else(|| {
            Error::Option(format!("{} is no scenario. Use one of {}.", quoted(name), scenario_keys().join(", ")))
        })
    };
    let scenario = scenario.map(find).transpose()?;
    let (mut text, mut group) = (String::new(), None);
    for &column in Column::ALL.iter().filter(|&&column| scenario.is_none_or(|scenario| scenario.reads(column))) {
        let (spec, Entry { takes, default, source, .. }) = (column.spec(), Entry::of(column));
        if group.replace(spec.group) != Some(spec.group) {
            _ = writeln!(text, "{}", format!("\n== {} ==\n{}", spec.group.title(), prefix_rule(spec.group)).trim_end());
        }
        let bracketed = |words: &str| if words.is_empty() { String::new() } else { format!(" ({words})") };
        let (unit, source) = (bracketed(column.unit()), bracketed(&source));
        _ = writeln!(text, "{}{unit}\n    {}\n    Takes: {takes}\n    Default: {default}{source}", spec.key, spec.help);
    }
    Ok(text.trim_start().to_owned())
}
