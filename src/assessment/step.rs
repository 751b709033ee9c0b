//! One line of a case's working.

use super::term::{Name, Term};
use crate::case::choices::Activity;
use crate::case::preset::{Basis, Bound, Bounds};
use crate::models::equation::{Form, MOST_PARAMETERS};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct StepId(pub(super) u16);

/// A number that is on the ledger. Equations take nothing else, so no number can enter a result unrecorded.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Value {
    pub id: StepId,
    pub bounds: Bounds,
}

impl Value {
    pub fn high(self) -> f64 {
        self.bounds.high
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum SiteGroup {
    All,
    Large,
    Other,
}

impl SiteGroup {
    pub fn key(self) -> &'static str {
        match self {
            Self::All => "all",
            Self::Large => "large",
            Self::Other => "other",
        }
    }
}

#[derive(Debug)]
pub(crate) struct Step {
    pub name: Name,
    /// For a choice, the index of the option; for a list, its bits.
    pub bounds: Bounds,
    pub group: Option<SiteGroup>,
    pub activity: Option<Activity>,
    pub origin: Origin,
}

#[derive(Debug)]
pub(crate) enum Origin {
    /// An index into the case's givens.
    Given(usize),
    Default(&'static Basis),
    Derived(&'static Form, [StepId; MOST_PARAMETERS]),
    /// The typical and the high value, each taken from a bound of an earlier step.
    Picked([(StepId, Bound); 2]),
    /// A sum over the releases.
    Total,
}

impl Step {
    /// Whether the two are the same reading or the same estimate of an input, as when two activities need one value.
    pub fn repeats(&self, other: &Self) -> bool {
        self.name == other.name
            && self.bounds == other.bounds
            && match (&self.origin, &other.origin) {
                (Origin::Given(one), Origin::Given(other)) => one == other,
                (Origin::Default(one), Origin::Default(other)) => one == other,
                (Origin::Derived(one, _), Origin::Derived(other, _)) => self.name.is_input() && one.name == other.name,
                (Origin::Picked(_), Origin::Picked(_)) => self.name != Term::Daily.into(),
                _ => false,
            }
    }
}

impl Origin {
    /// The steps that this one was worked out from.
    pub fn operands(&self) -> impl Iterator<Item = StepId> {
        let (arguments, picks): (&[_], &[_]) = match self {
            Self::Derived(form, arguments) => (&arguments[..form.parameters.len()], &[]),
            Self::Picked(picks) => (&[], picks),
            _ => (&[], &[]),
        };
        arguments.iter().copied().chain(picks.iter().map(|&(id, _)| id))
    }
}
