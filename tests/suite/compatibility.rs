//! Workbooks of each format version, as that version wrote them. The files in `tests/data/format-*` never change.

use pmnscreen::ReadOptions;

use crate::support::{Folder, Results, Workbook, add_sheet, assert_has, in_project, refusal};

#[test]
fn an_input_and_a_result_of_format_1_open_whole() {
    let [input, result] = ["input", "result"].map(|name| {
        Results::of_file(&in_project(&format!("tests/data/format-1/{name}.xlsx")), &ReadOptions::default())
    });
    assert_eq!(input.numbers(), result.numbers());
    for results in [input, result] {
        assert_eq!(results.only(|row| row.metric == "sites").0.len(), 11);
        assert_has(&results.row("message.unknown_columns").detail, &["not used: \"Notes\"."]);
        // 85% of three quarters of 80,000 kg evaporates.
        results.is("degreaser_air.annual", 51_000.0);
    }
}

#[test]
fn a_result_keeps_every_sheet_and_column_of_format_1() {
    let folder = Folder::new();
    let mut earlier = Workbook::open(&in_project("tests/data/format-1/result.xlsx"));
    let mut current = folder.result_of(&in_project("tests/data/format-1/input.xlsx"), &ReadOptions::default());
    for name in earlier.names() {
        let [earlier, current] =
            [&mut earlier, &mut current].map(|workbook| workbook.text(&name).lines().next().unwrap().to_owned());
        assert!(earlier.split('|').all(|header| current.split('|').any(|known| known == header)), "{name}");
    }
}

#[test]
fn a_workbook_of_a_newer_format_is_refused() {
    let folder = Folder::new();
    let path = folder.workbook("cases.xlsx", |workbook| {
        add_sheet(workbook, "Cases", "scenario|pv\ndust|1");
        workbook.define_name("pmnscreen_format", "=999").unwrap();
    });
    assert_has(&refusal(&path, &ReadOptions::default()), &["format 999", "newer"]);
}
