//! CAS Registry Numbers, including those that Excel took for dates.

use super::Reading;
use super::words::plain;
use crate::case::Entry;
use crate::case::message::Code;

/// The number in its standard form, and whether its check digit agrees.
fn standard(first: u32, second: u32, check: u32) -> Option<(String, bool)> {
    ((10..10_000_000).contains(&first) && second < 100 && check < 10).then(|| {
        let digits = format!("{first}{second:02}");
        let sum: u32 = digits.bytes().rev().zip(1..).map(|(digit, weight)| u32::from(digit - b'0') * weight).sum();
        (format!("{first}-{second:02}-{check}"), sum % 10 == check)
    })
}

fn numbers(text: &str, separators: &[char]) -> Option<[u32; 3]> {
    let parts: Option<Vec<u32>> = text.split(separators).map(|part| part.trim().parse().ok()).collect();
    parts?.try_into().ok()
}

/// The one valid number among the readings of a date. Excel takes 75-05-8 for 1975.
fn restored(readings: &[[u32; 3]]) -> Option<String> {
    let years = |year: u32| [Some(year), (1930..2030).contains(&year).then_some(year % 100)].into_iter().flatten();
    let candidates = readings
        .iter()
        .flat_map(|&[year, month, day]| years(year).filter_map(move |first| standard(first, month, day)));
    let mut valid: Vec<_> = candidates.filter(|(_, agrees)| *agrees).map(|(number, _)| number).collect();
    valid.dedup();
    if valid.len() == 1 { valid.pop() } else { None }
}

/// A date cell arrives as text such as 7783-06-04.
pub(super) fn read(text: &str) -> Reading {
    let made_plain: String = text.chars().map(plain).collect();
    let bare = made_plain.trim_start_matches("CAS").trim_start_matches([' ', ':', '\'']);
    let bare = bare.strip_suffix(" 00:00:00").or(bare.strip_suffix(" 0:00")).unwrap_or(bare);
    let dashed = numbers(bare, &['-']);
    let is_date = dashed.is_some() && bare.split('-').map(str::len).eq([4, 2, 2]);
    let undashed = || {
        bare.parse::<u64>()
            .ok()
            .and_then(|all| Some([(all / 1000).try_into().ok()?, (all / 10 % 100) as u32, (all % 10) as u32]))
    };
    let typed =
        dashed.or_else(undashed).and_then(|[first, second, check]| standard(first, second, check)).filter(|_| !is_date);
    let as_date = match (dashed, numbers(bare, &['/', '.', '-'])) {
        _ if typed.as_ref().is_some_and(|(_, agrees)| *agrees) => None,
        (Some(date), _) if is_date => restored(&[date]),
        (None, Some([year, month, day])) if year >= 1000 => restored(&[[year, month, day]]),
        (_, Some([one, other, year])) => restored(&[[year, one, other], [year, other, one]]),
        _ => None,
    };
    let reading = |number: &str| Reading::of(Entry::Text(number.to_owned()));
    match (as_date, typed) {
        (Some(number), _) => reading(&number).noting(Code::CasRestored, format!("is a date that Excel made of {number}. It was restored, since the check digit agrees.")),
        (None, Some((number, true))) if number == text => reading(&number),
        (None, Some((number, true))) => reading(&number).noting(Code::Interpreted, format!("was read as {number}.")),
        (None, Some(_)) => reading(text).noting(Code::CasDoubtful, "has the wrong check digit. It is kept as typed; check it for a slip."),
        (None, None) => reading(text).noting(Code::CasDoubtful, "is not of the form 79-01-6. It is kept as typed. If Excel made it a date, format the column as text and type it again."),
    }
}
