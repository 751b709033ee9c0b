//! The parts of a facility estimate that the scenarios have in common.

pub(super) mod batches;
pub(super) mod facility;
pub(super) mod material;
