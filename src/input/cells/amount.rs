//! A quantity as it is typed: a number, a bound or a range, with a unit and remarks.

use super::remarks::{self, condition_c, is_room_temperature};
use super::words::{plain, squash};
use super::{Context, Fault, Reading, numeral, unit};
use crate::case::cell::Cell;
use crate::case::column::{End, Measure};
use crate::case::message::Code;
use crate::case::number_text::Short;
use crate::case::units::{self, Unit};
use crate::case::{Amount, Column, Entry, Side};

/// Each prefix, with the side that the true value lies on and whether the number itself is excluded.
const PREFIXES: &[(&[&str], Side, bool)] = &[
    (&["<=", "=<", "≤", "≦", "up to", "at most", "maximum", "max.", "max"], Side::Below, false),
    (&[">=", "=>", "≥", "≧", "at least", "minimum", "min.", "min"], Side::Above, false),
    (&["<<", "<", "less than", "under", "below"], Side::Below, true),
    (&[">>", ">", "greater than", "more than", "over", "above"], Side::Above, true),
    (
        &["~", "≈", "approximately", "approx.", "approx", "about", "circa", "ca.", "ca", "c.", "est.", "est"],
        Side::At,
        false,
    ),
];

/// One end of a range, or a whole quantity.
#[derive(Clone, Copy)]
struct Typed {
    number: f64,
    unit: Option<&'static Unit>,
    side: Side,
    is_strict: bool,
    is_interpreted: bool,
}

pub(super) fn from_number(measure: &Measure, cell: &Cell, context: Context) -> Result<Reading, Fault> {
    let is_percent_header = context.header_unit.is_some_and(|unit| unit.spellings[0] == "%");
    let (number, unit) = match *cell {
        Cell::Percent(fraction) if measure.dimension == units::FRACTION => (fraction, None),
        Cell::Percent(_) => {
            return Err(Fault::invalid(
                "is formatted as a percentage, and is no fraction. Format the cell as a number.",
            ));
        }
        Cell::NumberOrPercent(number) if is_percent_header && number > 0.0 && number <= 1.0 => {
            return Err(Fault::ambiguous(format!(
                "may be {number}% or a cell formatted as {}%: this kind of file does not say. Save it as xlsx.",
                Short(number * 100.0)
            )));
        }
        Cell::Number(number) | Cell::NumberOrPercent(number) => (number, context.header_unit),
        _ => (f64::NAN, None),
    };
    Ok(Reading::of(Entry::Amount(checked(measure, number, unit, Side::At)?)))
}

pub(super) fn from_text(column: Column, measure: &Measure, text: &str, context: Context) -> Result<Reading, Fault> {
    let text = made_plain(text);
    if let Some(value) = word_value(column, measure, &text) {
        let amount = checked(measure, value, None, Side::At)?;
        return Ok(Reading::of(Entry::Amount(amount)).noting(Code::Interpreted, read_as(measure, amount, "")));
    }
    let unclosed = || Fault::invalid("has a bracket that is not closed. Close it, or remove it.");
    let (outside, asides) = remarks::split_brackets(&text).ok_or_else(unclosed)?;
    let (quantity, condition) = remarks::split_condition(remarks::without_remarks(&outside));
    let mut surroundings = Surroundings { column, measure, unit: None, at_c: None, restated: None };
    condition.into_iter().chain(asides).try_for_each(|aside| surroundings.add(aside))?;

    let (first, second) = ends(measure, remarks::without_remarks(quantity), context)?;
    let own_unit = second.and_then(|second| second.unit).or(first.unit);
    if own_unit.zip(surroundings.unit).is_some_and(|(one, other)| one != other) {
        return Err(Fault::ambiguous("has two units. Keep one."));
    }
    let unit_of = |end: Typed| end.unit.or(own_unit).or(surroundings.unit).or(context.header_unit);
    let (taken, how) = match second {
        Some(second) => conservative_end(measure, [first, second], unit_of)?,
        None => (first, if first.side == Side::At { "" } else { ": a bound is taken as the value" }),
    };
    let side = if taken.is_strict && second.is_none() { taken.side } else { Side::At };
    let amount = checked(measure, taken.number, unit_of(taken), side)?;
    if surroundings
        .restated
        .is_some_and(|other| (other - amount.value).abs() > 0.05 * amount.value.abs().max(other.abs()))
    {
        return Err(Fault::ambiguous("gives two values that differ. Keep one."));
    }

    let mut reading = Reading { at_c: surroundings.at_c, ..Reading::of(Entry::Amount(amount)) };
    if text.parse::<f64>().is_ok() {
        reading.bare_number = Some(first.number);
        return Ok(reading);
    }
    let is_only_own_unit = second.is_none()
        && quantity == text
        && !first.is_interpreted
        && first.unit.is_some()
        && amount.value == first.number;
    if !is_only_own_unit {
        let at = reading.at_c.map(|celsius| format!(" at {} C", Short(celsius))).unwrap_or_default();
        reading = reading.noting(Code::Interpreted, read_as(measure, amount, &format!("{at}{how}")));
    }
    let worse = [(End::High, Side::Above), (End::Low, Side::Below)].contains(&(measure.conservative, first.side));
    if worse && second.is_none() && column != Column::MeltingPoint {
        reading = reading.noting(
            Code::OpenEndedValue,
            "is open toward the worse side, so the results may be too low. Give a closed range.",
        );
    }
    Ok(reading)
}

fn made_plain(text: &str) -> String {
    let is_raised = |character: char| "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺".contains(character);
    let mut made = String::with_capacity(text.len());
    let mut previous = ' ';
    for character in text.chars() {
        if is_raised(character) && previous.is_ascii_digit() {
            made.push('^');
        }
        if plain(character) != ' ' || !made.ends_with(' ') {
            made.push(plain(character));
        }
        previous = character;
    }
    made
}

fn word_value(column: Column, measure: &Measure, text: &str) -> Option<f64> {
    if !text.chars().all(|character| character.is_alphabetic() || " .-".contains(character)) {
        return None;
    }
    match (column, squash(text).as_str()) {
        (
            Column::VaporPressure | Column::ProcessVaporPressure,
            "negligible" | "nil" | "nonvolatile" | "notvolatile",
        ) => Some(0.0),
        (Column::ChemicalFraction, "neat" | "pure") => Some(1.0),
        (Column::Ph, "neutral") => Some(7.0),
        _ => (measure.dimension == units::TEMPERATURE && column != Column::MeltingPoint && is_room_temperature(text))
            .then_some(25.0),
    }
}

fn with_unit(measure: &Measure, value: f64, ppm: bool) -> String {
    format!("{} {}", Short(value), if ppm { "ppm" } else { measure.dimension.base }).trim_end().to_owned()
}

fn read_as(measure: &Measure, amount: Amount, how: &str) -> String {
    format!("was read as {}{how}.", with_unit(measure, amount.value, amount.ppm))
}

/// What the brackets and the "at" of a cell add.
struct Surroundings<'a> {
    column: Column,
    measure: &'a Measure,
    unit: Option<&'static Unit>,
    at_c: Option<f64>,
    /// The same quantity in another unit, as in "53 hPa (40 mmHg)".
    restated: Option<f64>,
}

impl Surroundings<'_> {
    fn add(&mut self, aside: &str) -> Result<(), Fault> {
        let is_aside_only = self.column.barely_follows_temperature();
        let celsius = condition_c(aside).filter(|_| is_aside_only || self.column.temperature_column().is_some());
        let is_pressure = || value_in(units::PRESSURE, aside.trim_start_matches("at ")).is_some();
        if let Some(celsius) = celsius {
            if self.at_c.is_some_and(|earlier| (earlier - celsius).abs() > 1.0) {
                return Err(Fault::ambiguous("names two temperatures. Keep one."));
            }
            self.at_c = self.at_c.or(Some(celsius)).filter(|_| !is_aside_only);
        } else if let Ok(unit) = unit::find(self.measure.dimension, aside) {
            self.unit = Some(unit);
        } else if let Some(restated) = value_in(self.measure.dimension, aside) {
            self.restated = Some(restated);
        } else if self.column == Column::MeltingPoint && is_pressure() {
            // Safety data sheets give the pressure, which hardly moves a melting point.
        } else if aside.starts_with('@') || aside.to_lowercase().starts_with("at ") {
            return Err(Fault::invalid(
                "has a condition that can't be used here. A vapor pressure takes one such as \"at 20 C\".",
            ));
        } else {
            remarks::check_aside(aside)?;
        }
        Ok(())
    }
}

/// The value of a plain number with a unit of the dimension.
fn value_in(dimension: &units::Dimension, text: &str) -> Option<f64> {
    let numeral = numeral::read(text, false).ok()?;
    Some(unit::find(dimension, numeral.rest).ok()?.to_base(numeral.value))
}

fn ends(measure: &Measure, text: &str, context: Context) -> Result<(Typed, Option<Typed>), Fault> {
    let (first, rest) = leading(text, context)?;
    let starts_number = |text: &str| {
        leading(text, context).is_ok() || text.trim_start().starts_with(|character: char| character.is_ascii_digit())
    };
    let marks = ["±", "+/-", "-", "~", "to ", "..."];
    let split = rest.char_indices().find_map(|(at, _)| {
        let mark = marks.iter().find(|mark| rest[at..].strip_prefix(**mark).is_some_and(starts_number))?;
        Some((&rest[..at], *mark, &rest[at + mark.len()..]))
    });
    let Some((first_unit, mark, other)) = split else { return Ok((with_trailing(measure, first, rest)?, None)) };
    let (second, second_unit) = leading(other, context)?;
    let (mut first, second) =
        (with_trailing(measure, first, first_unit)?, with_trailing(measure, second, second_unit)?);
    // In "1-5 million lb" the million belongs to both ends.
    if first_unit.trim().is_empty() {
        first.number *= multiplier(measure, second_unit).0;
    }
    if !matches!(mark, "±" | "+/-") {
        return Ok((first, Some(second)));
    }
    if first.unit.is_some_and(|unit| second.unit.is_some_and(|other| other != unit)) {
        return Err(Fault::ambiguous("has two units. Keep one."));
    }
    let end = |number| Typed { number, unit: first.unit.or(second.unit), ..first };
    Ok((end(first.number - second.number), Some(end(first.number + second.number))))
}

/// The prefix and the number at the start of the text, and the rest.
fn leading(text: &str, context: Context) -> Result<(Typed, &str), Fault> {
    let text = text.trim_start();
    let prefixed = PREFIXES.iter().find_map(|&(spellings, side, is_strict)| {
        let spelling =
            spellings.iter().find(|one| text.get(..one.len()).is_some_and(|start| start.eq_ignore_ascii_case(one)))?;
        Some((text[spelling.len()..].trim_start(), side, is_strict))
    });
    let (text, side, is_strict) = prefixed.unwrap_or((text, Side::At, false));
    let numeral = numeral::read(text, context.separators_unsettled)?;
    let is_interpreted = numeral.is_interpreted || prefixed.is_some();
    Ok((Typed { number: numeral.value, unit: None, side, is_strict, is_interpreted }, numeral.rest))
}

/// "million" and its kin, which only masses take, and the rest.
fn multiplier<'a>(measure: &Measure, text: &'a str) -> (f64, &'a str) {
    let text = text.trim();
    let (word, rest) = text.split_once(' ').unwrap_or((text, ""));
    match word.to_lowercase().as_str() {
        _ if measure.dimension.units != units::MASSES => (1.0, text),
        "k" | "thousand" if word != "K" || !rest.is_empty() => (1e3, rest),
        "million" => (1e6, rest),
        "billion" => (1e9, rest),
        _ => (1.0, text),
    }
}

fn with_trailing(measure: &Measure, typed: Typed, rest: &str) -> Result<Typed, Fault> {
    let (factor, rest) = multiplier(measure, rest);
    if rest.starts_with(|character: char| character.is_ascii_digit() || ",.:".contains(character)) {
        return Err(Fault::invalid("is not one number. Type one number or a range, with a unit if you like."));
    }
    let unit = if rest.is_empty() { None } else { Some(unit::find(measure.dimension, rest)?) };
    Ok(Typed { number: typed.number * factor, unit, is_interpreted: typed.is_interpreted || factor != 1.0, ..typed })
}

fn conservative_end(
    measure: &Measure,
    [low, high]: [Typed; 2],
    unit_of: impl Fn(Typed) -> Option<&'static Unit>,
) -> Result<(Typed, &'static str), Fault> {
    let value = |end: Typed| unit_of(end).map_or(end.number, |unit| unit.to_base(end.number));
    if value(low) > value(high) {
        return Err(Fault::ambiguous(
            "is a range that runs downward, or a power of ten without its sign. Write it like 5-10, or 1E-5.",
        ));
    }
    const HOW: &str = ": a range takes its conservative end";
    Ok(match measure.conservative {
        End::High => (high, HOW),
        End::Low => (low, HOW),
        End::NearestNeutral if (value(low) - 7.0).abs() <= (value(high) - 7.0).abs() => (low, HOW),
        End::NearestNeutral => (high, HOW),
    })
}

fn checked(measure: &Measure, number: f64, unit: Option<&Unit>, side: Side) -> Result<Amount, Fault> {
    let (value, ppm) = unit.map_or((number, false), |unit| (unit.to_base(number), unit.ppm));
    // Forgives the float noise of a conversion at a limit, such as 573.15 K.
    let noise = |limit: f64| limit.abs() * 1e-12;
    if !(measure.least - noise(measure.least)..=measure.most + noise(measure.most)).contains(&value) {
        let is_bare_percent = measure.dimension == units::FRACTION && unit.is_none() && value > 1.0 && value <= 100.0;
        let remedy = if is_bare_percent {
            format!("For a percentage, write {}%.", Short(value))
        } else {
            "Check the number and its unit.".into()
        };
        return Err(Fault(Code::OutOfRange, format!("is out of range: it must be {}. {remedy}", measure.range())));
    }
    if measure.whole && (value - value.round()).abs() > 1e-9 {
        return Err(Fault::invalid("is not a whole number. Round it."));
    }
    // Adding 0 turns a typed "-0" into 0.
    let value = if measure.whole { value.round() } else { value.clamp(measure.least, measure.most) } + 0.0;
    let converted_from = unit.filter(|_| value != number).map(|unit| (number, unit.spellings[0]));
    Ok(Amount { value, side, ppm, converted_from })
}
