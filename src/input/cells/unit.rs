//! Recognizes a unit as it is typed.

use std::collections::HashMap;
use std::sync::LazyLock;

use super::Fault;
use super::words::{squash, words};
use crate::case::Column;
use crate::case::message::quoted;
use crate::case::units::{self, Dimension, Unit};

type Spellings = HashMap<String, &'static Unit>;

static SPELLINGS: LazyLock<Vec<(&Dimension, Spellings)>> = LazyLock::new(|| {
    let mut all: Vec<(&Dimension, Spellings)> = Vec::new();
    for dimension in Column::ALL.iter().filter_map(|column| Some(column.measure()?.dimension)) {
        if all.iter().any(|(known, _)| *known == dimension) {
            continue;
        }
        let mut spellings = Spellings::new();
        for unit in dimension.units {
            for (spelling, suffix) in unit
                .spellings
                .iter()
                .flat_map(|one| dimension.suffixes.iter().chain(&[""]).map(move |suffix| (one, suffix)))
            {
                spellings.entry(key(&format!("{spelling} {suffix}"))).or_insert(unit);
            }
        }
        spellings.remove("");
        all.push((dimension, spellings));
    }
    all
});

fn key(text: &str) -> String {
    squash(&text.split(' ').filter(|word| !word.eq_ignore_ascii_case("per")).collect::<String>())
}

fn is_ton(text: &str) -> bool {
    words(text).next().is_some_and(|word| ["ton", "tons", "tpy"].contains(&word.to_lowercase().as_str()))
}

/// Whether the text is a unit of any kind.
pub(crate) fn is_any(text: &str) -> bool {
    let key = key(text);
    is_ton(text) || SPELLINGS.iter().any(|(_, spellings)| spellings.contains_key(&key))
}

pub(in crate::input) fn find(dimension: &Dimension, text: &str) -> Result<&'static Unit, Fault> {
    let key = key(text);
    let (shown, is_mass) = (quoted(text.trim()), dimension.units == units::MASSES);
    if key == "mpa" && dimension == units::PRESSURE {
        let exact = units::PRESSURE.units.iter().find(|unit| key_is_mpa(unit) && text.contains(unit.spellings[0]));
        return exact.ok_or_else(|| {
            Fault::ambiguous(format!("has the unit {shown}, which may be mPa or MPa. Write one of those."))
        });
    }
    let spellings = SPELLINGS.iter().find(|(known, _)| std::ptr::eq(*known, dimension) || *known == dimension);
    // Signs would be lost in the key: "kg/L x 10" and "+ kg" are no units.
    let is_words = !text.contains(['<', '>', '=', '+', '~', '±', '$', '?', '‰']);
    match spellings.and_then(|(_, spellings)| spellings.get(&key)).filter(|_| is_words) {
        Some(unit) => Ok(unit),
        None if is_mass && is_ton(text) => {
            Err(Fault::ambiguous("is in tons, which may be short or metric. Write \"short tons\" or \"metric tons\"."))
        }
        None if dimension.units.is_empty() => {
            Err(Fault::invalid(format!("has {shown} after the number, and takes no unit. Remove it.")))
        }
        None => {
            let kind = if is_any(text) { "is of the wrong kind" } else { "is not known" };
            let known: Vec<_> = dimension.units.iter().map(|unit| unit.spellings[0]).collect();
            let basis = if dimension.suffixes.is_empty() || dimension.base.is_empty() {
                String::new()
            } else {
                format!(", as in {}", dimension.base)
            };
            Err(Fault::invalid(format!("has the unit {shown}, which {kind}. Use {}{basis}.", known.join(", "))))
        }
    }
}

fn key_is_mpa(unit: &Unit) -> bool {
    unit.spellings[0].eq_ignore_ascii_case("mpa")
}

/// The unit as a header shows it, with the period of the column's own unit.
pub(crate) fn shown(dimension: &Dimension, unit: Option<&Unit>) -> String {
    match unit.filter(|unit| !unit.is_base()) {
        None => dimension.base.to_owned(),
        Some(unit) => {
            let period = dimension.base.strip_prefix(dimension.units[0].spellings[0]).unwrap_or_default();
            format!("{}{period}", unit.spellings[0])
        }
    }
}
