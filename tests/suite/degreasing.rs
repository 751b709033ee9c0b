//! The vapor degreasing document's tables.

use crate::support::{Results, assess};

fn degreasing(more: &str) -> Results {
    assess(&format!(
        "scenario=vapor_degreasing; molecular_weight=120; vapor_pressure=30; production_volume=50000; {more}"
    ))
}

#[test]
fn each_machine_has_its_days_rate_and_loss() {
    for (machine, basis, days, rate, loss) in [
        ("open_top", "post_mact", 260.0, 2083.0, 0.85),
        ("open_top", "pre_mact", 260.0, 4990.0, 0.85),
        ("closed_loop", "post_mact", 260.0, 403.0, 0.99),
        ("closed_loop", "pre_mact", 260.0, 403.0, 0.99),
        ("conveyorized", "post_mact", 260.0, 18_112.0, 0.83),
        ("web", "pre_mact", 312.0, 2702.0, 0.83),
    ] {
        let results = degreasing(&format!(
            "degreaser_type={machine}; use_rate_basis={basis}; production_volume={}",
            rate * 1000.0
        ));
        results
            .is("facility.sites", 1000.0)
            .is("facility.workers", 11_000.0)
            .is("degreaser_air.daily", rate / days * loss);
    }
}

#[test]
fn a_control_counts_unless_the_rate_includes_it() {
    for (control, efficiency) in
        [("cover", 0.35), ("chilled_coils", 0.2), ("freezing_coils", 0.3), ("carbon_adsorption", 0.5)]
    {
        for own_rate in ["use_rate_basis=pre_mact", "sites=10", "site_use=5000"] {
            degreasing(&format!("degreaser_control={control}; {own_rate}"))
                .is("degreaser_air.annual", 42_500.0 * (1.0 - efficiency));
        }
        degreasing(&format!("degreaser_control={control}"))
            .is("degreaser_air.annual", 42_500.0)
            .says("control_ignored");
    }
    degreasing("degreaser_control_efficiency=0.9; sites=10").is("degreaser_air.annual", 4250.0);
}

#[test]
fn spent_solvent_closes_each_bounds_balance_and_stops_at_zero() {
    let results = degreasing("changeouts_per_year=4");
    results
        .is("total.annual", 50_000.0)
        .is("spent_solvent.days", 4.0)
        .is("solvent_changeout.days", 4.0)
        .is_silent_on("releases_exceed_use");
    assert!(results.row("spent_solvent.daily").typical > results.row("spent_solvent.daily").high);
    degreasing("degreaser_type=closed_loop").is("spent_solvent.daily", 0.0).says("releases_exceed_use");
}

#[test]
fn a_surrogate_gives_its_percentiles() {
    for (surrogate, median, high) in [
        ("trichloroethane", 110.0, 191.0),
        ("1-BP", 6.5, 48.7),
        ("dioxane", 3.3, 6.46),
        ("PERC", 3.0, 5.09),
        ("TCE", 4.9, 5.2),
    ] {
        degreasing(&format!("surrogate={surrogate}"))
            .spans("degreasing.air_ppm", median, high)
            .is_silent_on("surrogate_mismatch");
    }
    for misfit in ["vapor_pressure=1e-5", "vapor_pressure=150", "degreaser_type=closed_loop", "chemical_fraction=0.7"] {
        degreasing(misfit).spans("degreasing.air_ppm", 4.8, 44.0).says("surrogate_mismatch");
    }
}

#[test]
fn a_minor_component_keeps_the_neat_use_rate() {
    for (function, fraction) in [("secondary_solvent", 0.1), ("stabilizer", 0.0025)] {
        let results = degreasing(&format!("function={function}"));
        results
            .is("facility.sites", 25.0)
            .peaks("unloading.dermal", 2247.0 * fraction)
            .says("use_rate_is_for_neat_solvent");
    }
}

#[test]
fn skin_evaporation_agrees_with_table_5_6() {
    // Trichloroethylene at the 96 torr of the table takes 0.61 min.
    let minutes = degreasing("molecular_weight=131; vapor_pressure=96").high("unloading.skin_evaporation");
    assert!((minutes - 0.61).abs() < 0.01, "{minutes}");
}

#[test]
fn a_solid_is_an_error() {
    degreasing("physical_state=powder").is_rejected_for("not_for_scenario");
}
