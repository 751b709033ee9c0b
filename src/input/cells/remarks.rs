//! The words around a number: remarks, and the temperature that it was measured at.

use super::words::{squash, words};
use super::{Fault, numeral, unit};
use crate::case::units;

/// Words that say where a value came from, and change nothing.
const REMARKS: &[&str] = &[
    "est",
    "estimate",
    "estimated",
    "calc",
    "calculated",
    "predicted",
    "pred",
    "measured",
    "exp",
    "experimental",
    "approx",
    "approximately",
    "extrapolated",
    "lit",
    "literature",
    "typical",
    "optional",
    "required",
    "unitless",
    "dimensionless",
];

pub(crate) fn is_remark(text: &str) -> bool {
    words(text).all(|word| REMARKS.contains(&word.to_lowercase().as_str())) && !text.contains(['<', '>', '+', '~', '±'])
}

pub(super) fn is_room_temperature(text: &str) -> bool {
    ["rt", "roomtemperature", "roomtemp", "ambient", "ambienttemperature"].contains(&squash(text).as_str())
}

/// A temperature such as "20 °C" or "at 68 F", in C.
pub(crate) fn condition_c(text: &str) -> Option<f64> {
    let text = text.trim();
    let text =
        ["at ", "At ", "AT ", "at", "@"].iter().find_map(|word| text.strip_prefix(word)).unwrap_or(text).trim_start();
    if is_room_temperature(text) {
        return Some(25.0);
    }
    let numeral = numeral::read(text, false).ok()?;
    Some(unit::find(units::TEMPERATURE, numeral.rest).ok()?.to_base(numeral.value))
}

/// Splits "40 hPa at 20 °C" before the "at".
pub(crate) fn split_condition(text: &str) -> (&str, Option<&str>) {
    let at = text.to_ascii_lowercase().find(" at ").or_else(|| text.find('@'));
    at.map_or((text, None), |at| (text[..at].trim_end_matches([' ', ',']), Some(text[at..].trim_start())))
}

/// The text outside brackets, and the parts inside them.
pub(crate) fn split_brackets(text: &str) -> Option<(String, Vec<&str>)> {
    let (mut outside, mut inside, mut rest) = (String::new(), Vec::new(), text);
    while let Some((before, opened)) = rest.split_once(['(', '[']) {
        let (bracketed, after) = opened.split_once([')', ']'])?;
        outside.extend([before.trim_end(), " "]);
        inside.extend(bracketed.split(';').flat_map(|part| part.split(", ")).map(str::trim));
        rest = after.trim_start();
    }
    Some((outside + rest, inside))
}

/// Drops the remarks at the end, as in "45 torr, estimated".
pub(super) fn without_remarks(text: &str) -> &str {
    let mut text = text.trim_end_matches([' ', '.', ',', ';', '*', '†']);
    while let Some((before, _)) =
        text.rsplit_once(' ').filter(|(_, last)| words(last).next().is_some() && is_remark(last))
    {
        text = before.trim_end_matches([' ', '.', ',', ';']);
    }
    text
}

/// Whether a word scales a number or sets its period.
pub(crate) fn is_weighty(word: &str) -> bool {
    const WORDS: &[&str] = &[
        "log",
        "log10",
        "ln",
        "million",
        "millions",
        "thousand",
        "thousands",
        "billion",
        "000",
        "1000",
        "000s",
        "daily",
        "monthly",
        "weekly",
        "month",
        "week",
    ];
    WORDS.contains(&word.to_lowercase().as_str())
}

/// A bracket that is neither a unit nor a temperature may name a source. It may not change what the number means.
pub(super) fn check_aside(text: &str) -> Result<(), Fault> {
    let matters =
        |word: &str| is_weighty(word) || word == "per" || (word.len() > 1 && word != "in" && unit::is_any(word));
    let is_source = text.starts_with(char::is_alphabetic)
        && !text.contains('/')
        && !text.starts_with(['x', 'X'])
        && !unit::is_any(text);
    if is_source && !words(text).any(matters) {
        return Ok(());
    }
    Err(Fault::ambiguous(format!(
        "has ({text}), which may change what the number means. Remove it, or move it to a column of notes."
    )))
}
