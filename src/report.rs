//! What became of a batch, short enough for a terminal.

use std::fmt;

use crate::assessment::Assessment;
use crate::case::Provenance;
use crate::case::message::{Message, Severity, quoted};

const MOST_KEPT: usize = 40;

/// How many rows of a [`Batch`](crate::Batch) were assessed or rejected, and the first of its messages.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Report {
    /// Rows that have results.
    pub assessed: usize,
    /// Rows among those that have a warning.
    pub warned: usize,
    /// Rows that have an error, and so no results.
    pub rejected: usize,
    source: String,
    /// For each severity, how many there are and the first of them.
    messages: [(usize, Vec<String>); 3],
}

impl Report {
    pub(crate) fn new(provenance: &Provenance) -> Self {
        let mut report = Self { source: provenance.described(), ..Self::default() };
        provenance.messages.iter().for_each(|message| report.keep(message, None));
        report
    }

    pub(crate) fn add(&mut self, assessment: &Assessment) {
        let is_rejected = assessment.is_rejected();
        self.rejected += usize::from(is_rejected);
        self.assessed += usize::from(!is_rejected);
        self.warned +=
            usize::from(!is_rejected && assessment.messages().any(|message| message.severity() == Severity::Warning));
        assessment.messages().for_each(|message| self.keep(message, Some(&assessment.case.identity.case_id)));
    }

    fn keep(&mut self, message: &Message, case_id: Option<&str>) {
        let (count, kept) = &mut self.messages[message.severity() as usize];
        *count += 1;
        if kept.len() < MOST_KEPT {
            kept.push(
                case_id.map_or_else(|| message.to_string(), |case_id| format!("{message} (case {})", quoted(case_id))),
            );
        }
    }

    /// The first errors and warnings and, if asked, notes, a line each, and a line that counts the rest. At most 40 are kept.
    pub fn first_messages(&self, most: usize, with_notes: bool) -> String {
        let listed = &self.messages[..if with_notes { 3 } else { 2 }];
        let mut lines: Vec<_> = listed
            .iter()
            .flat_map(|(_, kept)| kept)
            .take(most.min(MOST_KEPT))
            .map(|line| format!("{line}\n"))
            .collect();
        let unlisted = listed.iter().map(|(count, _)| count).sum::<usize>() - lines.len();
        if unlisted > 0 {
            lines.push(format!("... and {unlisted} more. The result of a run lists them all.\n"));
        }
        lines.concat()
    }
}

/// One line that counts the rows and the messages.
impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Self { source, assessed, warned, rejected, .. } = self;
        let rows = if *assessed == 1 { "row" } else { "rows" };
        write!(f, "{source}: {assessed} {rows} assessed ({warned} with warnings), {rejected} rejected.")
    }
}
