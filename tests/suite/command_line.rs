//! Commands, exit statuses, and the care taken with files.

use crate::mix;
use crate::support::{Folder, Results, assert_has};

const GOOD: &str = "chemical,scenario,pv\nTalc,dust_transfer,1000\n";
const MIXED: &str = "chemical,scenario,pv\nTalc,dust_transfer,1000\nBad,dust_transfer,-1\n";

#[test]
fn a_file_alone_is_run_to_a_workbook_beside_it() {
    let folder = Folder::new();
    folder.file("my cases.csv", GOOD);
    let (status, stdout, stderr) = folder.run(&["my cases.csv"]);
    assert_eq!(
        (status, stdout.as_str(), folder.names()),
        (0, "", vec!["my cases-results.xlsx".to_owned(), "my cases.csv".to_owned()])
    );
    assert_has(&stderr, &["1 row assessed", "Wrote my cases-results.xlsx"]);
    assert_eq!(folder.run(&["my cases.csv", "--quiet"]), (0, String::new(), String::new()));
}

#[test]
fn check_exits_as_run_would_and_writes_nothing() {
    let folder = Folder::new();
    for (content, expected) in [(GOOD, 0), (MIXED, 1), ("no,table\n", 2)] {
        folder.file("cases.csv", content);
        assert_eq!(
            (folder.run(&["check", "cases.csv"]).0, folder.run(&["run", "cases.csv", "-o", "-"]).0),
            (expected, expected)
        );
        assert_eq!(folder.names(), ["cases.csv"]);
    }
    assert_eq!(folder.run(&["run"]).0, 2);
}

#[test]
fn the_terminal_gets_only_the_first_problems() {
    let folder = Folder::new();
    folder.file("cases.csv", format!("{GOOD}{}", "Bad,dust_transfer,-1\n".repeat(500)));
    let (_, _, stderr) = folder.run(&["cases.csv"]);
    assert_has(&stderr, &["error [out_of_range] C3", "495 more", "500 rejected"]);
    assert!(stderr.lines().count() < 10 && folder.run(&["check", "cases.csv"]).2.lines().count() < 45);
}

#[test]
fn the_result_table_is_the_same_as_csv_as_json_lines_and_on_standard_output() {
    let folder = Folder::new();
    folder.file("cases.csv", MIXED);
    let [_, _, (_, stdout, _)] =
        ["out.csv", "out.jsonl", "-"].map(|output| folder.run(&["run", "cases.csv", "-o", output]));
    let read = |name| std::fs::read_to_string(folder.path(name)).unwrap();
    assert!(stdout.starts_with(
        "case_id,operation,chemical,cas,scenario,site_group,source,metric,unit,typical,high,status,media,detail\n"
    ));
    assert_eq!(read("out.csv"), stdout);
    let json: Vec<_> = read("out.jsonl").lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert_eq!(Results::of_csv(stdout.as_bytes()).0, Results(json).0);
}

#[test]
fn results_are_in_input_order_and_byte_identical_on_any_number_of_threads() {
    let folder = Folder::new();
    mix::write_workbook(270, &folder.path("mix.xlsx")).unwrap();
    for output in ["out.csv", "out.xlsx"] {
        let [one, many] = ["1", "5"].map(|jobs| {
            assert_eq!(folder.run(&["mix.xlsx", "-o", output, "--jobs", jobs]).0, 0);
            std::fs::read(folder.path(output)).unwrap()
        });
        assert!(one == many, "{output}");
    }
    let rows = Results::of_csv(&std::fs::read(folder.path("out.csv")).unwrap()).0;
    assert!(rows.is_sorted_by_key(|row| &row.case_id));
}

#[test]
fn an_earlier_result_is_untouched_when_nothing_can_be_written() {
    let folder = Folder::new();
    folder.file("cases.csv", GOOD);
    folder.file("broken.csv", "no,table\n");
    folder.file("~$open.xlsx", "");
    for (input, output, cause) in [
        ("broken.csv", "old.xlsx", "no header"),
        ("cases.csv", "open.xlsx", "open in Excel"),
        ("cases.csv", "old.txt", ".jsonl"),
    ] {
        folder.file(output, "earlier");
        let (status, _, stderr) = folder.run(&["run", input, "-o", output]);
        assert_eq!((status, std::fs::read_to_string(folder.path(output)).unwrap().as_str()), (2, "earlier"));
        assert_has(&stderr, &[cause]);
    }
    assert_has(&folder.run(&["run", "cases.csv", "-o", "./cases.csv"]).2, &["It is the input"]);
    assert_has(&folder.run(&["run", "cases.csv", "-o", "absent/out.csv"]).2, &["folder does not exist"]);
    assert_has(&folder.run(&["run", "cases.csv", "-o", "out.csv", "--formulas"]).2, &["needs a workbook"]);
    assert!(!folder.names().iter().any(|name| name.ends_with(".tmp")));
}

#[test]
fn explain_shows_each_equation_its_numbers_and_their_sources() {
    let folder = Folder::new();
    folder.file("cases.csv", MIXED);
    let (status, stdout, _) = folder.run(&[
        "explain",
        "cases.csv",
        "talc",
        "--set",
        "dust_control=filter",
        "--set",
        "stream_flow (m3/day)=2000",
    ]);
    assert_eq!(status, 0);
    assert_has(
        &stdout,
        &[
            "Production volume = 1000 kg/yr  [given: cell C2]",
            "Dust control = filter  [given: --set]",
            "Stream flow = 2 million L/day  [given: --set, converted from 2000 m3/day]",
            "Dust control efficiency = 0.99  [default: Dust model, Table 4: filter]",
            "Daily release of dust_collected  [Dust model, Eq. 3",
            "= generated_kg_day x capture_efficiency x control_efficiency\n      = 0.02 x 0.33 x 0.99 = 0.006534 kg/site-day",
            "= 0.013466 x (1 - 0) x 1000 / 2 = 6.733 ppb",
        ],
    );
    let (status, stdout, _) = folder.run(&["explain", "cases.csv", "Bad"]);
    assert_eq!((status, stdout.contains("C3")), (1, true));
    assert_has(&folder.run(&["explain", "cases.csv", "Tacl"]).2, &["The nearest is \"Talc\""]);
}

#[test]
fn the_sample_runs_and_a_template_is_never_written_over() {
    let folder = Folder::new();
    assert_eq!((folder.run(&["template", "--sample"]).0, folder.run(&["template"]).0), (0, 0));
    assert_has(&folder.run(&["sample.xlsx"]).2, &["28 rows assessed", "0 rejected"]);
    assert_has(&folder.run(&["cases.xlsx"]).2, &["a header and no cases"]);
    assert_has(&folder.run(&["template", "-o", "sample.xlsx"]).2, &["exists already"]);
}

#[test]
fn columns_and_completions_go_to_standard_output() {
    let folder = Folder::new();
    let (all, dust) = (folder.run(&["columns"]).1, folder.run(&["columns", "dust_transfer"]).1);
    assert_has(&all, &["body_weight (kg)", "Default: 70 kg (pmnscreen method, Doses)", "surrogate"]);
    assert!(dust.contains("dust_capture") && !dust.contains("surrogate"));
    assert_eq!(folder.run(&["columns", "painting"]).0, 2);
    assert_has(&folder.run(&["completions", "powershell"]).1, &["--formulas"]);
}
