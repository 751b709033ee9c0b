//! The results of one case, with the working behind them.

pub(crate) mod digest;
pub(crate) mod ledger;
pub(crate) mod risk;
pub(crate) mod source;
pub(crate) mod step;
pub(crate) mod term;
pub(crate) mod totals;

use risk::Check;
use source::{ExposureResult, Listing, ReleaseResult, Source};
use step::{SiteGroup, Step, StepId, Value};
use totals::Totals;

use crate::case::Case;
use crate::case::message::{Message, Severity};

/// The results of one [`Case`].
#[derive(Debug)]
pub struct Assessment<'a> {
    pub(crate) case: &'a Case,
    pub(crate) steps: Vec<Step>,
    /// Empty if the row is rejected.
    pub(crate) groups: Vec<GroupResults>,
    listings: &'static [Listing],
    /// What the evaluation had to say, after what the case holds from its reading.
    findings: Vec<Message>,
}

#[derive(Debug)]
pub(crate) struct GroupResults {
    pub key: SiteGroup,
    pub facility: Facility,
    pub releases: Vec<ReleaseResult>,
    pub exposures: Vec<ExposureResult>,
    pub totals: Totals,
    pub checks: Vec<Check>,
}

/// The facility estimates of one site group.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Facility {
    pub volume_kg: Value,
    pub sites: Value,
    pub operating_days: Value,
    pub site_use_kg: Value,
    pub daily_use_kg: Value,
    pub workers: Option<Value>,
    pub batches: Option<Batches>,
    pub containers_emptied: Option<Value>,
    pub containers_filled: Option<Value>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Batches {
    pub per_year: Value,
    pub size_kg: Value,
}

impl Assessment<'_> {
    /// Whether an error in the input left the case without results. Its messages say why.
    pub fn is_rejected(&self) -> bool {
        self.groups.is_empty()
    }

    /// Errors first, then warnings, then notes.
    pub(crate) fn messages(&self) -> impl Iterator<Item = &Message> {
        [Severity::Error, Severity::Warning, Severity::Note].into_iter().flat_map(|severity| {
            self.case.messages.iter().chain(&self.findings).filter(move |message| message.severity() == severity)
        })
    }

    pub(crate) fn step(&self, id: StepId) -> &Step {
        &self.steps[usize::from(id.0)]
    }

    pub(crate) fn listing(&self, source: Source) -> Option<&'static Listing> {
        self.listings.iter().find(|listing| listing.source == source)
    }
}
