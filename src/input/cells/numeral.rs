//! One number as it is typed: its separators and its power of ten.

use super::Fault;
use crate::case::message::Code;

/// How a file writes its decimals, judged by the numbers in its text cells.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Decimal {
    Point,
    Comma,
    /// "1,500" and "1.500" could be either.
    Unsettled,
}

#[derive(Default)]
pub(crate) struct Evidence {
    for_point: usize,
    for_comma: usize,
}

impl Evidence {
    pub fn weigh(&mut self, text: &str) {
        let runs = text.split(|character: char| !character.is_ascii_digit() && character != '.' && character != ',');
        let mut marks = runs.filter_map(|run| decimal_mark(run.trim_end_matches(['.', ',']))).peekable();
        match marks.peek().filter(|_| !text.trim_start().starts_with('#')) {
            Some('.') => self.for_point += 1,
            Some(_) => self.for_comma += 1,
            None => {}
        }
    }

    /// One cell alone settles nothing: it may be a slip.
    pub fn verdict(&self, has_semicolons: bool) -> Decimal {
        match (self.for_point, self.for_comma + usize::from(has_semicolons)) {
            (0, 2..) => Decimal::Comma,
            (point, comma) if self.for_comma > 1 || (comma > 0 && point <= self.for_comma) => Decimal::Unsettled,
            _ => Decimal::Point,
        }
    }
}

fn is_grouped(whole: &str, mark: char) -> bool {
    let mut groups = whole.split(mark);
    let leads = groups.next().is_some_and(|first| (1..=3).contains(&first.len()) && !first.starts_with('0'));
    leads
        && whole.contains(mark)
        && groups.all(|group| group.len() == 3)
        && whole.chars().all(|character| character == mark || character.is_ascii_digit())
}

/// The decimal mark that a run of digits and marks implies, if it implies one.
fn decimal_mark(run: &str) -> Option<char> {
    let last = run.chars().rfind(|character| !character.is_ascii_digit())?;
    let other = if last == '.' { ',' } else { '.' };
    let (whole, _) = run.rsplit_once(last)?;
    match (is_grouped(run, last), whole.contains(last)) {
        (true, true) => Some(other),
        (false, false) if !whole.is_empty() && (!whole.contains(other) || is_grouped(whole, other)) => Some(last),
        _ => None,
    }
}

/// Rewrites the numbers in a text from decimal commas to decimal points.
pub(crate) fn with_decimal_points(text: &str) -> String {
    let is_digit = |character: Option<char>| character.is_some_and(|character| character.is_ascii_digit());
    let swapped = text.char_indices().map(|(at, character)| {
        let inside = matches!(character, '.' | ',')
            && is_digit(text[..at].chars().next_back())
            && is_digit(text[at + 1..].chars().next());
        match character {
            ',' if inside => '.',
            '.' if inside => ',',
            _ => character,
        }
    });
    swapped.collect()
}

pub(super) struct Numeral<'a> {
    pub value: f64,
    pub rest: &'a str,
    /// Whether it took more than a plain number's syntax.
    pub is_interpreted: bool,
}

fn digits(text: &str) -> usize {
    text.bytes().take_while(u8::is_ascii_digit).count()
}

/// A signed whole number at the start of the text, and the rest.
fn exponent(text: &str) -> Option<(i32, &str)> {
    let text = text.trim_start();
    let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text).trim_start();
    let (number, rest) = unsigned.split_at(digits(unsigned));
    let magnitude: i32 = number.parse().ok().filter(|_| !(rest.starts_with(['.', ',']) && digits(&rest[1..]) > 0))?;
    Some((if text.starts_with('-') { -magnitude } else { magnitude }, rest))
}

/// Reads the number at the start of a text that has been made plain.
pub(super) fn read(text: &str, separators_unsettled: bool) -> Result<Numeral<'_>, Fault> {
    let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
    let mut length = digits(unsigned);
    while let Some(mark) = unsigned[length..].chars().next() {
        let following = unsigned.get(length + 1..).map_or(0, digits);
        let groups = matches!(mark, ' ' | '\'') && following == 3 && length > 0 && !unsigned[..length].contains('.');
        if !(groups || (matches!(mark, '.' | ',') && following > 0)) {
            break;
        }
        length += 1 + following;
    }
    let (written, rest) = unsigned.split_at(length);
    let (whole, _) = written.split_once('.').unwrap_or((written, ""));
    let is_spaced = is_grouped(whole, ' ') || is_grouped(whole, '\'');
    let could_be_either = decimal_mark(written).is_none() && (is_grouped(written, '.') || is_grouped(written, ','));
    if decimal_mark(&written.replace([' ', '\''], "")) == Some(',') || (separators_unsettled && could_be_either) {
        return Err(Fault::ambiguous(
            "has a comma or a point that may mark decimals or thousands, and the rest of the file does not settle \
             which. Write every number the same way, without thousands separators.",
        ));
    }
    let is_separated = is_spaced || is_grouped(whole, ',');
    let mantissa = if is_separated { written.replace([',', ' ', '\''], "") } else { written.to_owned() };
    if mantissa.parse::<f64>().is_err() {
        return Err(Fault::invalid(
            "is not a number. Type a number, with a unit if you like, or leave the cell blank.",
        ));
    }
    let (mantissa, power, after) = power_of_ten(&mantissa, rest)?;
    let sign = if text.starts_with('-') { "-" } else { "" };
    // Parsing the digits with their exponent rounds once, as a typed 4.2e-5 would.
    let value: f64 = format!("{sign}{mantissa}e{power}").parse().unwrap_or(f64::NAN);
    if value == 0.0 && mantissa.contains(|digit| ('1'..='9').contains(&digit)) {
        return Err(Fault(Code::OutOfRange, "is too small to compute with. Check its exponent.".into()));
    }
    let is_power = after.len() < rest.len() && !rest.starts_with(['e', 'E']);
    Ok(Numeral { value, rest: after, is_interpreted: is_separated || is_power })
}

fn power_of_ten<'m, 'a>(mantissa: &'m str, rest: &'a str) -> Result<(&'m str, i32, &'a str), Fault> {
    let unclear = || Fault::ambiguous("has a power of ten that can be read in two ways. Write it like 2.3E-4.");
    let next = rest.trim_start();
    if let Some((power, after)) = next.strip_prefix(['e', 'E']).and_then(exponent) {
        // People write 10e-5 when they mean 1e-5.
        return if mantissa == "10" { Err(unclear()) } else { Ok((mantissa, power, after)) };
    }
    let raised = |text: &'a str| text.strip_prefix('^').or_else(|| text.strip_prefix("**"));
    if let Some((power, after)) = raised(next).and_then(exponent).filter(|_| mantissa == "10") {
        return Ok(("1", power, after));
    }
    let Some(ten) = next.strip_prefix(['x', 'X', '*', '·']).and_then(|times| times.trim_start().strip_prefix("10"))
    else {
        return Ok((mantissa, 0, rest));
    };
    let ten = ten.trim_start();
    let signed = raised(ten).or(ten.starts_with(['-', '+']).then_some(ten));
    signed.and_then(exponent).map(|(power, after)| (mantissa, power, after)).ok_or_else(unclear)
}
