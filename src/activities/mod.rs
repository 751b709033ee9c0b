//! The activities, a file each. Every scenario that has an activity uses the same code for it.

pub(crate) mod container_cleaning;
pub(crate) mod degreasing;
pub(crate) mod equipment_cleaning;
pub(crate) mod filter_change;
pub(crate) mod mixing;
pub(crate) mod off_spec;
pub(crate) mod packaging;
pub(crate) mod sampling;
pub(crate) mod solvent_changeout;
pub(crate) mod unloading;

mod shared;

pub(crate) use shared::plant::{Material, Plant, Setting};
pub(crate) use shared::pressure::{AMBIENT, Warmth, refuse_gas};
