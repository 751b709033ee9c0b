//! Words, compared without regard to case, spacing or punctuation.

use crate::case::cell::is_invisible;

/// Letters and digits in lower case, with "%" and American spelling.
pub(crate) fn squash(text: &str) -> String {
    let kept = text.chars().flat_map(char::to_lowercase).filter_map(|character| match plain(character) {
        'µ' | 'μ' => Some('u'),
        '℃' => Some('c'),
        '℉' => Some('f'),
        'º' => None,
        other => (other.is_alphanumeric() || other == '%').then_some(other),
    });
    let squashed: String = kept.collect();
    if squashed.contains("vapour") { squashed.replace("vapour", "vapor") } else { squashed }
}

/// The ASCII character that a typographic one stands for.
pub(crate) fn plain(character: char) -> char {
    match character {
        '\u{FF01}'..='\u{FF5E}' => char::from_u32(character as u32 - 0xFEE0).unwrap_or(character),
        '\u{2010}'..='\u{2015}' | '\u{2212}' | '⁻' => '-',
        '¹' => '1',
        '²' => '2',
        '³' => '3',
        '⁰' | '⁴'..='⁹' => char::from_u32(character as u32 - '⁰' as u32 + '0' as u32).unwrap_or(character),
        '⁺' => '+',
        '×' => 'x',
        '’' => '\'',
        _ if is_invisible(character) => ' ',
        _ => character,
    }
}

pub(crate) fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|character: char| !character.is_alphanumeric() && character != '%').filter(|word| !word.is_empty())
}

pub(crate) fn means_missing(text: &str) -> bool {
    const WORDS: &[&str] = &[
        "na",
        "ne",
        "nd",
        "cbi",
        "tbd",
        "null",
        "nan",
        "unknown",
        "withheld",
        "confidential",
        "missing",
        "nodata",
        "nodataavailable",
        "datanotavailable",
        "noinformation",
        "noinformationavailable",
        "notavailable",
        "unavailable",
        "notapplicable",
        "notdetermined",
        "undetermined",
        "notestablished",
        "notknown",
        "notgiven",
        "notreported",
        "notmeasured",
        "nottested",
        "notspecified",
    ];
    if text.len() > 40 || text.starts_with(|character: char| character.is_ascii_digit()) {
        return false;
    }
    text.chars().all(|character| matches!(plain(character), '-' | '?' | '.' | ' '))
        || WORDS.contains(&squash(text).as_str())
}

/// The candidate that the text is most likely a slip for. Both are squashed.
pub(crate) fn nearest<'a, T>(text: &str, candidates: impl Iterator<Item = (&'a str, T)>) -> Option<T> {
    let slips = match text.len() {
        4..=7 => 1,
        8..=60 => 2,
        _ => return None,
    };
    let similar = candidates.filter(|(name, _)| name.len().abs_diff(text.len()) <= slips);
    let distances = similar.map(|(name, found)| (strsim::osa_distance(text, name), found));
    distances.filter(|&(distance, _)| distance <= slips).min_by_key(|&(distance, _)| distance).map(|(_, found)| found)
}
