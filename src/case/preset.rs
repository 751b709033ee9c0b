//! A default value with its citation.

use crate::models::citation::Citation;

/// The typical and the high value of a quantity.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Bounds {
    pub typical: f64,
    pub high: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Bound {
    Typical,
    High,
}

impl Bound {
    pub const BOTH: [Bound; 2] = [Bound::Typical, Bound::High];

    pub fn word(self) -> &'static str {
        match self {
            Bound::Typical => "typical",
            Bound::High => "high",
        }
    }
}

impl Bounds {
    pub const fn both(value: f64) -> Self {
        Self { typical: value, high: value }
    }

    pub fn at(self, bound: Bound) -> f64 {
        match bound {
            Bound::Typical => self.typical,
            Bound::High => self.high,
        }
    }

    pub fn differ(self) -> bool {
        self.typical != self.high
    }

    /// Mostly `high`, but a mass balance leaves more when the other losses are typical.
    pub fn larger(self) -> f64 {
        self.typical.max(self.high)
    }

    pub fn combine(self, other: Self, with: fn(f64, f64) -> f64) -> Self {
        Self { typical: with(self.typical, other.typical), high: with(self.high, other.high) }
    }
}

impl std::ops::AddAssign for Bounds {
    fn add_assign(&mut self, other: Self) {
        *self = self.combine(other, |a, b| a + b);
    }
}

/// Why a default holds: the table's row or the condition, and where that is published.
#[derive(Debug, PartialEq)]
pub(crate) struct Basis {
    pub citation: Citation,
    pub condition: &'static str,
}

#[derive(Debug)]
pub(crate) struct Preset {
    pub bounds: Bounds,
    pub basis: Basis,
}

/// `basis!(DOCUMENT "Table 1", "condition")`
macro_rules! basis {
    ($document:ident $place:literal, $condition:expr) => {
        &const { $crate::case::preset::Basis { citation: $document.at($place), condition: $condition } }
    };
}

/// `preset!(value, DOCUMENT "Table 1", "condition")`, or `typical => high` in place of the value.
macro_rules! preset {
    ($typical:expr => $high:expr, $document:ident $place:literal, $condition:expr) => {
        &const {
            $crate::case::preset::Preset {
                bounds: $crate::case::preset::Bounds { typical: $typical, high: $high },
                basis: $crate::case::preset::Basis { citation: $document.at($place), condition: $condition },
            }
        }
    };
    ($value:expr, $document:ident $place:literal, $condition:expr) => {
        preset!($value => $value, $document $place, $condition)
    };
}

/// Looks a [`Function`](super::choices::Function) up in one column of a composition table.
macro_rules! fractions {
    ($function:expr, $document:ident $place:literal $product:literal: $($row:ident $fraction:literal),+) => {
        match $function {
            $($crate::case::choices::Function::$row => {
                Some(preset!($fraction, $document $place, concat!($product, ", upper end for the function")))
            })+
            _ => None,
        }
    };
}
