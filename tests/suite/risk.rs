//! Risk figures, verdicts and the roll-up of a notice.

use pmnscreen::ReadOptions;

use crate::support::{Folder, Results, assert_close, assert_has, assess};

/// Unloading gives 20 mg/day and sampling 5 mg/day. 50 kg a day may reach water.
fn screened(more: &str) -> Results {
    assess(&format!(
        "scenario=general_operation; daily_use=1000; vapor_pressure=0; molecular_weight=244.5; \
         unloading.air_concentration=4; unloading.hours=4; sampling.air_concentration=4; {more}"
    ))
}

#[test]
fn there_are_no_risk_figures_without_a_benchmark() {
    assert!(!screened("benchmark_moe=30").has("risk"));
}

#[test]
fn margins_of_exposure_and_protection_factors_take_the_highest_activity() {
    let results = screened("inhalation_pod=10; dermal_pod=321");
    results.is("risk.inhalation_moe", 35.0).is("risk.respirator_factor_needed", 100.0 / 35.0);
    results.spans("risk.dermal_moe", 30.0, 10.0).spans("risk.glove_factor_needed", 10.0 / 3.0, 10.0);
    assert_has(&results.row("risk.inhalation_moe").detail, &["From unloading", "does several gets more"]);
    screened("inhalation_pod=10; benchmark_moe=7").is("risk.respirator_factor_needed", 0.2);
}

#[test]
fn an_exposure_limit_is_in_mg_m3_or_in_ppm() {
    screened("exposure_limit=8").is("risk.exposure_ratio", 0.25);
    screened("exposure_limit=0.1 ppm").is("risk.exposure_ratio", 2.0);
    screened("exposure_limit=0.1 ppm; molecular_weight=")
        .lacks("risk.exposure_ratio", "not_quantified")
        .says("missing_benchmark_input");
}

#[test]
fn the_stream_takes_a_days_releases_to_water() {
    let results = screened("aquatic_concern=20; stream_flow=100; treatment_removal=90%");
    results.spans("risk.stream_concentration", 45.0, 50.0).spans("risk.aquatic_ratio", 2.25, 2.5);
    screened("stream_flow=100").peaks("risk.stream_concentration", 500.0);
    screened("aquatic_concern=20").lacks("risk.stream_concentration", "not_quantified").says("missing_benchmark_input");
}

#[test]
fn no_exposure_gives_no_margin_and_not_an_infinite_one() {
    screened("inhalation_pod=10; unloading.air_concentration=0; sampling.air_concentration=")
        .lacks("risk.inhalation_moe", "negligible");
}

const NOTICES: &str = "\
case_id,scenario,production_volume,vapor_pressure,ph,activities,dermal_pod,inhalation_pod,hand_area
passes,general_operation,1e6,0,,,1e5,,
fails,general_operation,1e6,0,,,1e5,,
fails,general_operation,1e6,0,,container_cleaning,10,,2000
no benchmark,general_operation,1e6,0,,,,,
no pressure,general_operation,1e6,,,,,1e5,
corrosive,general_operation,1e6,0,13,,1e5,,
no exposures,dust_transfer,1e6,,,,1e5,,
a rejected row,general_operation,1e6,0,,,1e5,,
a rejected row,general_operation,-1,0,,,1e5,,
half checked,general_operation,1e6,0,,,1e5,,
half checked,general_operation,1e6,0,,,,,
fails anyway,general_operation,1e6,,,,10,,
";

#[test]
fn only_complete_results_pass() {
    let folder = Folder::new();
    let chemicals = folder.result_of(&folder.file("notices.csv", NOTICES), &ReadOptions::default()).table("Chemicals");
    let verdicts: Vec<_> =
        chemicals.iter().map(|row| format!("{}: {}", row.text("Case ID"), row.text("Verdict"))).collect();
    let expected = [
        "passes: passes",
        "fails: of concern",
        "no benchmark: no benchmark",
        "no pressure: incomplete: no verdict",
        "corrosive: incomplete: no verdict",
        "no exposures: incomplete: no verdict",
        "a rejected row: incomplete: no verdict",
        "half checked: incomplete: no verdict",
        "fails anyway: of concern",
    ];
    assert_eq!(verdicts, expected);
    assert_eq!(chemicals[6].text("Status"), "incomplete");
}

#[test]
fn a_notice_adds_its_releases_and_takes_its_highest_exposure() {
    let folder = Folder::new();
    let mut result = folder.result_of(&folder.file("notices.csv", NOTICES), &ReadOptions::default());
    let notice = &result.table("Chemicals")[1];
    for (header, expected) in [
        ("Operations", 2.0),
        ("Released, high (kg/yr)", 50_000.0 + 30_000.0),
        ("To water, typical (kg/yr)", 45_000.0 + 25_000.0),
        ("Highest dermal, high (mg/day)", 4200.0),
        ("Dermal MOE, high", 10.0 / 60.0),
        ("Worst ratio", 600.0),
    ] {
        assert_close(notice.number(header), expected);
    }
    assert_eq!(notice.text("Largest source"), "container_residue");
    assert_has(
        &result.text("Overview"),
        &["Ratio|Mostly from|Flag\nfails|600|dermal_pod: container_cleaning\n(!) fails anyway|321"],
    );
    assert_eq!(result.table("Summary")[2].text("Operation"), "general_operation 2");
}
