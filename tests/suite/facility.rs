//! Sites, use, batches and containers.

use crate::reference_equations::{DRUM_KG, displaced_kg};
use crate::support::{Results, assess};

fn general(more: &str) -> Results {
    assess(&format!("scenario=general_operation; molecular_weight=100; vapor_pressure=1; {more}"))
}

fn adhesive(more: &str) -> Results {
    assess(&format!("scenario=adhesive_formulation; vapor_pressure=0; component_fraction=0.5; {more}"))
}

#[test]
fn a_rate_sets_whole_sites_which_share_the_volume() {
    let results = general("production_volume=10000; use_fraction=0.5; site_use=2000");
    results
        .is("facility.sites", 3.0)
        .is("facility.site_use", 5000.0 / 3.0)
        .is("facility.daily_use", 5000.0 / 750.0)
        .says("rate_adjusted");
    general("production_volume=0.9; site_use=0.3").is("facility.sites", 3.0).is_silent_on("rate_adjusted");
    general("production_volume=10000").is("facility.sites", 1.0).is("facility.operating_days", 250.0);
}

#[test]
fn a_rate_stands_in_for_a_volume_and_yields_to_one() {
    general("daily_use=10; sites=4; operating_days=100")
        .is("facility.site_use", 1000.0)
        .is("equipment_residue.annual", 80.0);
    general("production_volume=8000; sites=4; site_use=1000").is("facility.site_use", 2000.0).says("inputs_disagree");
    general("production_volume=8000; sites=4; site_use=2010").is_silent_on("inputs_disagree");
    general("sites=4").is_rejected_for("missing_volume");
    adhesive("daily_use=100").is_rejected_for("missing_operating_days");
}

#[test]
fn sites_are_held_to_each_documents_cap_unless_given() {
    for (case, cap) in [
        ("scenario=adhesive_formulation; concern=release", 50.0),
        ("scenario=adhesive_formulation; concern=exposure", 542.0),
        ("scenario=adhesive_formulation; site_use=1000", 592.0),
        ("scenario=radcure_formulation", 56.0),
        ("scenario=vapor_degreasing", 1900.0),
    ] {
        let results = assess(&format!("{case}; production_volume=1e10"));
        results.is("facility.sites", cap).is("facility.site_use", 1e10 / cap).says("sites_capped");
    }
    assess("scenario=vapor_degreasing; production_volume=1e6; sites=2000")
        .is("facility.sites", 2000.0)
        .says("sites_above_cap");
}

#[test]
fn batches_come_from_a_size_from_the_days_or_from_a_density() {
    let site = "sites=1; production_volume=100000";
    adhesive(site).is("facility.batches", 50.0).is("facility.operating_days", 50.0);
    adhesive(&format!("{site}; batch_size=3000"))
        .is("facility.batches", 67.0)
        .is("facility.batch_size", 200_000.0 / 67.0);
    adhesive(&format!("{site}; operating_days=40; batches_per_day=2"))
        .is("facility.batches", 80.0)
        .is("facility.batch_size", 2500.0);
    // 1,000 gal at 1.2 kg/L is 4,542 kg.
    adhesive(&format!("{site}; product_density=1.2")).is("facility.batches", 44.0);
    adhesive(&format!("{site}; batch_size=80000")).is("facility.batches", 3.0);
}

#[test]
fn more_batches_than_days_are_run_several_a_day() {
    adhesive("sites=1; production_volume=2e6").is("facility.operating_days", 334.0).is_silent_on("over_capacity");
    adhesive("sites=1; production_volume=4e6").is("facility.operating_days", 334.0).says("over_capacity");
    adhesive("sites=1; production_volume=2e6; batches_per_day=2").is_rejected_for("inputs_conflict");
}

#[test]
fn a_given_daily_use_fixes_the_days_and_a_batch_size_otherwise_sets_them() {
    general("production_volume=10000; batch_size=500").is("facility.operating_days", 20.0);
    general("daily_use=40; batch_size=500")
        .is("facility.operating_days", 250.0)
        .is("facility.batches", 20.0)
        .is("equipment_residue.days", 20.0);
}

#[test]
fn under_one_batch_a_year_mass_is_conserved() {
    let results = adhesive("sites=1; production_volume=100");
    results
        .is("facility.batches", 1.0)
        .is("facility.batch_size", 200.0)
        .is("facility.operating_days", 1.0)
        .is("equipment_residue.annual", 2.0);
    results.spans("off_spec.annual", 1.0, 100.0).says("off_spec_rounded_up").says("releases_exceed_use");
}

#[test]
fn under_one_container_a_year_it_is_partly_filled() {
    let results = general("production_volume=100");
    results
        .is("facility.containers_emptied", 100.0 / DRUM_KG)
        .is("container_residue.days", 1.0)
        .says("partial_container");
    results
        .spans("container_residue.daily", 2.5, 3.0)
        .peaks("unloading_air.daily", displaced_kg(100.0, 1.0, 100.0 / 3.785_411_784, 298.0));
}

#[test]
fn containers_are_one_a_day_or_spread_unrounded_over_every_day() {
    general("production_volume=2600")
        .is("container_residue.days", 12.0)
        .peaks("container_residue.daily", DRUM_KG * 0.03);
    general("production_volume=80000")
        .is("container_residue.days", 250.0)
        .peaks("container_residue.daily", 320.0 * 0.03);
}

#[test]
fn a_containers_mass_beats_its_volume_which_beats_its_type() {
    let base = "production_volume=90000; chemical_fraction=0.5; density=1.2; container_type=tote";
    general(base).is("facility.containers_emptied", 180_000.0 / (550.0 * 3.785_411_784 * 1.2));
    general(&format!("{base}; container_volume=100 L")).is("facility.containers_emptied", 1500.0);
    general(&format!("{base}; container_volume=100 L; container_mass=25")).is("facility.containers_emptied", 7200.0);
    general(&format!("{base}; product_container_mass=20")).is("facility.containers_filled", 9000.0);
}

#[test]
fn container_residue_follows_table_b3() {
    for (container, typical, high) in [
        ("container_type=bottle", 0.003, 0.006),
        ("container_type=small", 0.003, 0.006),
        ("container_volume=20", 0.025, 0.03),
        ("drum_emptying=pour", 0.003, 0.006),
        ("container_volume=100", 0.0007, 0.002),
        ("container_type=tank_truck", 0.0007, 0.002),
        ("physical_state=powder; container_type=tote", 0.01, 0.01),
    ] {
        general(&format!("production_volume=1e7; {container}")).spans(
            "container_residue.annual",
            1e7 * typical,
            1e7 * high,
        );
    }
}

#[test]
fn equipment_residue_follows_table_b5_and_the_cleanings() {
    for (equipment, typical, high, hours) in [
        ("multiple_vessels", 0.02, 0.02, 4.0),
        ("single_large_vessel", 0.01, 0.01, 1.0),
        ("single_small_vessel", 0.01, 0.01, 0.5),
        ("gravity_drained_vessel", 0.0007, 0.002, 1.0),
    ] {
        let results = general(&format!("daily_use=1000; equipment={equipment}"));
        results.spans("equipment_residue.daily", 1000.0 * typical, 1000.0 * high).is("equipment_cleaning.hours", hours);
    }
    general("daily_use=1000; cleanings_per_year=12")
        .is("equipment_residue.days", 12.0)
        .is("equipment_residue.daily", 20.0);
    general("daily_use=1000; cleanings_per_year=900").is("equipment_residue.annual", 5000.0).says("inputs_disagree");
    general("daily_use=1000; batches_per_day=2")
        .is("equipment_residue.daily", 20.0)
        .is("equipment_cleaning.hours", 8.0);
}

#[test]
fn doses_and_totals_follow_the_method() {
    let results = general(
        "daily_use=1000; sites=2; operating_days=300; vapor_pressure=0; body_weight=80; working_years=30; lifetime_years=75",
    );
    let apdr = 1070.0 * 2.1 / 80.0;
    results
        .is("unloading.days", 250.0)
        .peaks("unloading.dermal_apdr", apdr)
        .peaks("unloading.dermal_add", apdr * 250.0 / 365.0);
    results.peaks("unloading.dermal_ladd", apdr * 250.0 / 365.0 * 0.4);
    for total in ["total.annual", "total.annual_water", "total.annual_landfill"] {
        results.spans(total, 600_000.0 * 0.045, 600_000.0 * 0.05);
    }
    results.spans("total.daily_incineration", 45.0, 50.0).is("total.annual_air", 0.0);
    general("daily_use=1; working_years=80").is_rejected_for("inputs_conflict");
}
