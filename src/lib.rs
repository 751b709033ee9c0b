//! Screens chemicals through the EPA and OECD scenarios for releases and worker exposures.
//!
//! A [`Case`] is one operation of one chemical. Its columns and values are those of the input workbook.
//!
//! ```
//! use pmnscreen::Case;
//!
//! let case = Case::new([
//!     ("scenario", "vapor_degreasing"),
//!     ("production_volume", "50 t/yr"),
//!     ("sites", "25"),
//!     ("molecular_weight", "120"),
//!     ("vapor_pressure", "45 torr"),
//! ])?;
//! let assessment = case.assess();
//! let rows = assessment.rows();
//! let evaporated = rows.iter().find(|row| row.source == "degreaser_air" && row.metric == "daily");
//!
//! // The document's worked example prints 6.54 kg/site-day.
//! assert!(evaporated.and_then(|row| row.high).is_some_and(|kg| (kg - 6.54).abs() < 0.005));
//! println!("{assessment}"); // The working, step by step.
//! # Ok::<(), pmnscreen::Error>(())
//! ```
//!
//! A [`Batch`] is a whole file.
//!
//! ```no_run
//! use pmnscreen::{Batch, ReadOptions};
//!
//! let options = ReadOptions::default().set("scenario", "radcure_formulation");
//! let report = Batch::read("cases.xlsx", &options)?.write("results.xlsx")?;
//! println!("{} rows were rejected", report.rejected);
//! # Ok::<(), pmnscreen::Error>(())
//! ```

#[macro_use]
mod case;

mod activities;
mod assessment;
mod batch;
mod error;
mod input;
pub mod models;
mod output;
mod report;
mod scenarios;

pub use assessment::Assessment;
pub use batch::Batch;
pub use case::Case;
pub use error::Error;
pub use input::ReadOptions;
pub use output::reference::columns;
pub use output::template::{write_sample, write_template};
pub use output::{ResultRow, exit_removing_temporary_files};
pub use report::Report;
