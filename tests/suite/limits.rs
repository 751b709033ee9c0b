//! The stated limits.

use std::io::Write;

use pmnscreen::ReadOptions;

use crate::support::{Folder, Results, add_sheet, assert_has, refusal_of};

#[test]
fn a_stray_cell_in_the_last_corner_is_only_noted() {
    let folder = Folder::new();
    let path = folder.workbook("cases.xlsx", |workbook| {
        add_sheet(workbook, "Cases", "scenario|pv\ndust|1000").write(1_048_575, 16_383, "x").unwrap();
    });
    let results = Results::of_file(&path, &ReadOptions::default());
    assert_has(&results.is("dust_emitted.annual", 5.0).messages(), &["row 1048576: The row was skipped"]);
}

#[test]
fn too_many_cases_or_columns_or_too_long_a_cell_are_refused() {
    assert_has(&refusal_of(format!("scenario,pv\n{}", "dust,1\n".repeat(100_001))), &["over 100,000 cases"]);
    assert_has(&refusal_of(format!("scenario,pv{}\ndust,1\n", ",x".repeat(999))), &["over 1,000 columns"]);
    assert_has(&refusal_of(format!("scenario,pv,notes\ndust,1,{}\n", "x".repeat(32_768))), &["C2", "32,767"]);
    assert_has(&refusal_of(format!("scenario,pv\ndust,1{}", ",".repeat(5 << 20))), &["a line of over 4 MB"]);
}

#[test]
fn a_small_file_that_unpacks_to_too_much_is_refused() {
    let mut zip = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    zip.start_file("xl/sharedStrings.xml", zip::write::SimpleFileOptions::default().compression_level(Some(1)))
        .unwrap();
    (0..129).for_each(|_| zip.write_all(&vec![b' '; 1 << 20]).unwrap());
    assert_has(&refusal_of(zip.finish().unwrap().into_inner()), &["size limit"]);
}
