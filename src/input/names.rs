//! The default names of cases and operations.

use std::collections::HashMap;

use crate::case::Identity;

/// Numbers the operations that repeat within a case.
#[derive(Default)]
pub(super) struct Names {
    seen: HashMap<(String, String), u32>,
}

impl Names {
    pub fn complete(&mut self, identity: &mut Identity, row: Option<u32>) {
        if identity.case_id.is_empty() {
            identity.case_id = row.map_or_else(|| "case".to_owned(), |row| format!("row {}", u64::from(row) + 1));
        }
        if identity.operation.is_empty() {
            identity.operation = if identity.scenario.is_empty() { "operation" } else { identity.scenario }.to_owned();
        }
        // A numbered name may itself have been typed in an earlier row.
        loop {
            let count = self.seen.entry((identity.case_id.clone(), identity.operation.clone())).or_default();
            *count += 1;
            if *count == 1 {
                return;
            }
            identity.operation = format!("{} {count}", identity.operation);
        }
    }
}
