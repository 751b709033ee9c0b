//! Tests through the public interface and the real program.
//!
//! Expected values are published figures, or are worked out here from the documents' equations and tables.

mod adhesive;
mod architecture;
mod command_line;
mod compatibility;
mod degreasing;
mod facility;
mod general_operation;
mod input_files;
mod input_layouts;
mod limits;
#[path = "../common/mix.rs"]
mod mix;
mod properties;
mod radcure;
mod reference_equations;
mod result_workbook;
mod risk;
mod site_data;
mod solids;
mod support;
mod vapor;
mod worked_examples;
