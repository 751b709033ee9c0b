//! From assessments to files: the result workbook, the result table, the working, and the template.

mod destination;
pub(crate) mod explain;
#[cfg(test)]
mod generated;
pub(crate) mod reference;
mod rows;
mod step_text;
mod style;
mod table_file;
pub(crate) mod template;
mod workbook;

pub(crate) use destination::Destination;
pub use destination::exit_removing_temporary_files;
pub use rows::ResultRow;
pub(crate) use table_file::{TableFile, TableFormat};
pub(crate) use workbook::ResultWorkbook;

const PROGRAM: &str = concat!("pmnscreen ", env!("CARGO_PKG_VERSION"));
const ONE_ACTIVITY_ONLY: &str =
    "Highest single activity, without protective equipment. A worker who does several gets more.";
