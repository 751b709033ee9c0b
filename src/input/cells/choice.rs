//! A choice, or a list of choices, in any spelling that leaves no doubt.

use super::words::{nearest, squash, words};
use super::{Fault, Reading};
use crate::case::choices::{Choice, ChoiceOption, State, listed};
use crate::case::message::{Code, quoted};
use crate::case::{Column, Entry};
use crate::scenarios::SCENARIOS;

/// How safety data sheets describe a material beside its state.
const DESCRIPTIONS: &[&str] = &[
    "white",
    "off",
    "colorless",
    "colourless",
    "clear",
    "yellow",
    "yellowish",
    "pale",
    "light",
    "dark",
    "amber",
    "brown",
    "black",
    "gray",
    "grey",
    "blue",
    "green",
    "red",
    "orange",
    "beige",
    "tan",
    "to",
    "fine",
    "free",
    "flowing",
    "dry",
    "viscous",
    "oily",
    "mobile",
    "hazy",
    "milky",
    "odorless",
    "odourless",
];

pub(super) fn exact(options: &[ChoiceOption], text: &str) -> Option<usize> {
    options.iter().position(|option| option.key == text).or_else(|| {
        let squashed = squash(text);
        options.iter().position(|option| option.names().any(|name| squash(name) == squashed))
    })
}

fn unknown(options: &[ChoiceOption], text: &str, subject: &str) -> Fault {
    let spelled: Vec<_> =
        options.iter().flat_map(|option| option.names().map(|name| (squash(name), option.key))).collect();
    let remedy = match nearest(&squash(text), spelled.iter().map(|(name, key)| (name.as_str(), *key))) {
        Some(key) => format!("Did you mean {key}?"),
        None => format!("Use one of {}.", listed(options, u32::MAX)),
    };
    Fault::invalid(format!("{subject} not one of the choices. {remedy}"))
}

fn reading(entry: Entry, text: &str, keys: &str) -> Reading {
    let is_literal = text == keys || squash(text) == squash(keys);
    if is_literal {
        Reading::of(entry)
    } else {
        Reading::of(entry).noting(Code::Interpreted, format!("was read as {keys}."))
    }
}

pub(super) fn one(column: Column, options: &[ChoiceOption], text: &str) -> Result<Reading, Fault> {
    let is_state = matches!(column, Column::PhysicalState | Column::ProductState);
    if is_state && words(text).any(|word| ["gas", "gaseous", "vapor", "aerosol"].contains(&squash(word).as_str())) {
        return Err(Fault(Code::Gas, "is a gas, which no model here covers. Leave the row out.".to_owned()));
    }
    let found = exact(options, text).or_else(|| is_state.then(|| described_state(text))?);
    let index = found.ok_or_else(|| unknown(options, text, "is"))?;
    Ok(reading(Entry::Choice(index), text, options[index].key))
}

/// "White powder" or "Solid (pellets)". "Solid" yields to a word that is more exact.
fn described_state(text: &str) -> Option<usize> {
    let (mut state, mut is_solid) = (None, false);
    for word in words(text).map(squash).filter(|word| !DESCRIPTIONS.contains(&word.as_str())) {
        let index = exact(State::OPTIONS, &word)?;
        if word == "solid" {
            is_solid = true;
        } else if *state.get_or_insert(index) != index {
            return None;
        }
    }
    match (state, is_solid) {
        (Some(index), true) if index == State::Liquid.index() => None,
        _ => state.or(is_solid.then(|| State::Powder.index())),
    }
}

pub(super) fn several(options: &[ChoiceOption], text: &str) -> Result<Reading, Fault> {
    let separated = text.to_lowercase().replace(" and ", ",").replace(" or ", ",").replace(" and/or ", ",");
    let mut bits = 0;
    for item in separated.split([',', ';', '/', '+', '&', '|', '\n']).filter(|item| !squash(item).is_empty()) {
        let one_by_one = || {
            item.split_whitespace().map(|word| exact(options, word)).try_fold(0, |bits, index| Some(bits | 1 << index?))
        };
        let found = exact(options, item).map(|index| 1 << index).or_else(one_by_one);
        bits |= found.ok_or_else(|| unknown(options, item, &format!("has {}, which is", quoted(item.trim()))))?;
    }
    if bits == 0 {
        return Err(unknown(options, text, "is"));
    }
    Ok(reading(Entry::List(bits), text, &listed(options, bits)))
}

pub(super) fn scenario(text: &str) -> Result<Reading, Fault> {
    let options: Vec<_> =
        SCENARIOS.iter().map(|scenario| ChoiceOption { key: scenario.key, synonyms: scenario.synonyms }).collect();
    one(Column::Scenario, &options, text)
}
