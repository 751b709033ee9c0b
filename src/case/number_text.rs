//! Numbers as they are shown in sentences.

use std::fmt;

/// Shows a number with at most six significant digits and no padding zeros. Whole numbers are shown in full.
pub(crate) struct Short(pub f64);

impl fmt::Display for Short {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let number = self.0;
        if number.fract() == 0.0 && number.abs() < 1e12 {
            return write!(f, "{}", number as i64);
        }
        let rounded: f64 = format!("{number:.5e}").parse().unwrap_or(number);
        if (1e-4..1e12).contains(&rounded.abs()) { write!(f, "{rounded}") } else { write!(f, "{rounded:e}") }
    }
}

/// Shows a number in the fewest digits that read back as the same number.
pub(crate) struct Exact(pub f64);

impl fmt::Display for Exact {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let number = self.0;
        if number == 0.0 || (1e-4..1e15).contains(&number.abs()) {
            write!(f, "{number}")
        } else {
            write!(f, "{number:e}")
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_short() {
        let expected =
            [(0.0, "0"), (1_234_567.0, "1234567"), (0.1 + 0.2, "0.3"), (208.197_648, "208.198"), (3.2e-9, "3.2e-9")];
        for (number, text) in expected {
            assert_eq!(Short(number).to_string(), text);
        }
    }
}
