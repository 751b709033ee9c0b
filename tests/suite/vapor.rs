//! Volatility, the vapor models and their limits.

use crate::reference_equations::{displaced_kg, inhaled, mass_transfer, penetration, pressure_at};
use crate::support::{Results, assert_has, assess};

fn liquid(more: &str) -> Results {
    assess(&format!(
        "scenario=general_operation; production_volume=1e6; molecular_weight=100; vapor_pressure=2; {more}"
    ))
}

#[test]
fn a_chemical_is_volatile_from_a_thousandth_of_a_torr() {
    liquid("vapor_pressure=0.001").peaks("sampling_air.vapor_rate", penetration(100.0, 0.001, 10.0, 298.0));
    for below in [
        "vapor_pressure=0.00099",
        "vapor_pressure=<0.001",
        "vapor_pressure=<0.001 at 20 C",
        "vapor_pressure_correction=0.0004",
    ] {
        liquid(below).lacks("sampling_air.daily", "negligible").lacks("sampling.inhalation", "negligible");
    }
}

#[test]
fn high_vapor_pressures_warn_and_a_gas_is_rejected() {
    liquid("vapor_pressure=35").is_silent_on("above_model_range");
    liquid("vapor_pressure=760").says("above_model_range");
    for gas in ["761", ">760", "700 torr at 10 C"] {
        liquid(&format!("vapor_pressure={gas}")).is_rejected_for("gas");
    }
    liquid("vapor_pressure=900 torr at 120 C").is_silent_on("gas");
}

#[test]
fn a_missing_property_leaves_out_only_the_results_that_need_it() {
    for missing in ["vapor_pressure=", "molecular_weight=N/A"] {
        let results = liquid(missing);
        results
            .lacks("unloading_air.daily", "not_quantified")
            .lacks("unloading.inhalation", "not_quantified")
            .says("missing_property");
        results.peaks("unloading.dermal", 2247.0).peaks("total.annual", 50_000.0);
        assert_has(&results.row("total.annual_air").detail, &["incomplete"]);
        assert_eq!(results.row("total.annual_water").detail, "");
    }
    liquid("vapor_pressure=1e-5; molecular_weight=").is_silent_on("missing_property");
}

#[test]
fn a_tank_truck_is_unloaded_outdoors_with_saturated_air() {
    let results = liquid("container_type=tank_truck");
    let kg = displaced_kg(100.0, 2.0, 5000.0, 298.0);
    results.is("unloading_air.daily", kg).is("unloading_air.days", 53.0).is("unloading.hours", 0.5);
    results.spans(
        "unloading.inhalation",
        inhaled(kg / 1.8, 237_600.0 * 0.5, 0.5),
        inhaled(kg / 1.8, 132_000.0 * 0.1, 0.5),
    );
    results.is("container_cleaning_air.vapor_rate", mass_transfer(100.0, 2.0, 440.0, 7.6));
    liquid("container_type=rail_car").is("unloading.hours", 1.0);
}

#[test]
fn the_air_speed_picks_the_model_and_sets_the_worst_ventilation_outdoors() {
    liquid("air_speed=100").peaks("sampling_air.vapor_rate", penetration(100.0, 2.0, 10.0, 298.0));
    let rate = mass_transfer(100.0, 2.0, 220.0, 10.0);
    liquid("air_speed=220; location=outdoors")
        .peaks("sampling_air.vapor_rate", rate)
        .peaks("sampling.inhalation", inhaled(rate, 6600.0, 1.0));
}

#[test]
fn a_concentration_is_held_to_saturation() {
    let results = liquid("ventilation_rate=0.5; vapor_pressure_correction=0.5");
    let ppm = 1e6 / 760.0;
    results.is("unloading.air_ppm", ppm).is("unloading.air_concentration", ppm * 100.0 / 24.45);
    assert_has(&results.row("unloading.inhalation").detail, &["saturation"]);
}

#[test]
fn release_hours_pass_24_and_exposure_hours_stop_at_8() {
    let results = liquid("production_volume=2e6; container_type=bottle");
    results
        .peaks("unloading_air.annual", displaced_kg(100.0, 2.0, 2e6 / 3.785_411_784, 298.0))
        .is("unloading.hours", 8.0)
        .says("over_capacity");
    results.peaks("unloading.twa_8h", results.high("unloading.air_concentration"));
}

#[test]
fn a_heated_activity_takes_the_hot_vapor_pressure() {
    let results = liquid("process_temperature=80");
    results
        .peaks("sampling_air.vapor_rate", penetration(100.0, pressure_at(2.0, 353.15), 10.0, 353.15))
        .says("vapor_pressure_estimated");
    results
        .is("container_cleaning_air.vapor_rate", penetration(100.0, 2.0, 5.08, 298.0))
        .lacks("sampling.dermal", "negligible");
    liquid("process_temperature=80; process_vapor_pressure=9")
        .peaks("sampling_air.vapor_rate", penetration(100.0, 9.0, 10.0, 353.15));
    liquid("process_temperature=250").peaks("sampling_air.vapor_rate", penetration(100.0, 760.0, 10.0, 523.15));
    let from_bound = liquid("process_temperature=80; vapor_pressure=<0.001");
    from_bound
        .peaks("sampling_air.vapor_rate", penetration(100.0, pressure_at(0.001, 353.15), 10.0, 353.15))
        .says("vapor_pressure_bound");
    liquid("process_temperature=80; component_fraction=0.05").says("pure_vapor_pressure_assumed");
    liquid("process_temperature=80; component_fraction=0.05; vapor_pressure_correction=0.05")
        .is_silent_on("pure_vapor_pressure_assumed");
}

#[test]
fn a_value_measured_elsewhere_is_brought_to_ambient() {
    let at_60_c = pressure_at(2.0, 333.15);
    let results = liquid(&format!("vapor_pressure={at_60_c}; vapor_pressure_temperature=60"));
    results.peaks("sampling_air.vapor_rate", penetration(100.0, pressure_at(2.0, 298.0), 10.0, 298.0));
    liquid("vapor_pressure_temperature=24").peaks("sampling_air.vapor_rate", penetration(100.0, 2.0, 10.0, 298.0));
    liquid("vapor_pressure=2 at 20 C; vapor_pressure_temperature=25").is_rejected_for("inputs_conflict");
}

#[test]
fn a_corrosive_material_exempts_the_skin_only_while_it_is_undiluted() {
    liquid("ph=13").lacks("unloading.dermal", "negligible").lacks("packaging.dermal", "negligible").says("corrosive");
    liquid("ph=1; component_fraction=0.5").lacks("unloading.dermal", "negligible").peaks("packaging.dermal", 1123.5);
    liquid("ph=12").peaks("unloading.dermal", 2247.0).is_silent_on("corrosive");
}
