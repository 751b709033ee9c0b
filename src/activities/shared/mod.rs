//! The steps that several activities have in common.

pub(super) mod containers;
pub(super) mod dust;
pub(super) mod inhalation;
pub(super) mod plant;
pub(super) mod pressure;
pub(super) mod skin;
pub(super) mod vapor;
