//! The documents' worked examples. `docs/validation.md` explains the figures that differ from the printed ones.

use pmnscreen::ReadOptions;

use crate::support::{Results, in_project};

#[derive(serde::Deserialize)]
struct Figure {
    case_id: String,
    section: String,
    source: String,
    metric: String,
    bound: String,
    expected: f64,
    is_erratum: String,
}

#[test]
fn every_figure_comes_out_within_a_fifth_of_a_percent() {
    let results = Results::of_file(&in_project("samples/worked-examples.xlsx"), &ReadOptions::default());
    let mut reader = csv::Reader::from_path(in_project("tests/data/worked-example-figures.csv")).unwrap();
    let figures: Vec<Figure> = reader.deserialize().map(Result::unwrap).collect();
    assert_eq!((figures.len(), figures.iter().filter(|figure| figure.is_erratum == "yes").count()), (142, 20));
    for Figure { case_id, section, source, metric, bound, expected, .. } in figures {
        let row = results.case(&case_id).row(&format!("{source}.{metric}")).clone();
        let found = if bound == "high" { row.high } else { row.typical }.unwrap();
        assert!(
            (found / expected - 1.0).abs() < 0.002,
            "{case_id} {section} {source} {metric} {bound}: {found}, not {expected}"
        );
    }
}
