//! A cell as a file holds it, and where a value came from.

use std::fmt;

use super::DEFAULTS_SHEET;
use super::number_text::{Exact, Short};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Cell {
    Text(Box<str>),
    Number(f64),
    /// A number shown as a percentage: 0.75 for 75%.
    Percent(f64),
    /// A number from a file whose formats can't be read, so that it may be either of the two above.
    NumberOrPercent(f64),
    Date {
        year: u16,
        month: u8,
        day: u8,
    },
    UnsavedFormula,
}

/// Stands for [`Cell::UnsavedFormula`] in a result workbook, and reads back as an error.
pub(crate) const UNSAVED_FORMULA: &str = "#UNSAVED_FORMULA!";

impl Cell {
    pub fn text(text: impl Into<Box<str>>) -> Self {
        Self::Text(text.into())
    }

    pub fn is_blank(&self) -> bool {
        self.as_text().is_some_and(|text| text.chars().all(is_invisible))
    }

    pub fn as_text(&self) -> Option<&str> {
        match self {
            Self::Text(text) => Some(text),
            _ => None,
        }
    }
}

/// White space, and the zero-width marks that come along when text is pasted from a web page.
pub(crate) fn is_invisible(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{200B}'..='\u{200F}' | '\u{2060}' | '\u{FEFF}' | '\u{1A}')
}

impl fmt::Display for Cell {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Text(text) => f.write_str(text),
            Self::Number(number) | Self::NumberOrPercent(number) => write!(f, "{}", Exact(*number)),
            Self::Percent(fraction) => write!(f, "{}%", Short(fraction * 100.0)),
            Self::Date { year, month, day } => write!(f, "{year:04}-{month:02}-{day:02}"),
            Self::UnsavedFormula => f.write_str(UNSAVED_FORMULA),
        }
    }
}

/// Rows and columns count from 0.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Place {
    Cell { row: u32, column: u32 },
    Row(u32),
    DefaultsSheet { row: u32, column: u32 },
    Set,
    Code,
}

pub(crate) struct ColumnLetters(pub u32);

impl fmt::Display for ColumnLetters {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        if self.0 >= 26 {
            ColumnLetters(self.0 / 26 - 1).fmt(f)?;
        }
        write!(f, "{}", char::from(b'A' + (self.0 % 26) as u8))
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Self::Cell { row, column } => write!(f, "{}{}", ColumnLetters(column), u64::from(row) + 1),
            Self::Row(row) => write!(f, "row {}", u64::from(row) + 1),
            Self::DefaultsSheet { row, column } => write!(f, "{DEFAULTS_SHEET}!{}", Self::Cell { row, column }),
            Self::Set => f.write_str("--set"),
            Self::Code => f.write_str("the calling program"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn places_read_as_in_excel() {
        for (column, expected) in [(0, "A7"), (25, "Z7"), (26, "AA7"), (701, "ZZ7"), (16_383, "XFD7")] {
            assert_eq!(Place::Cell { row: 6, column }.to_string(), expected);
        }
    }
}
