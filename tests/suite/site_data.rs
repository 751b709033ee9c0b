//! Columns for any activity, and for one.

use crate::reference_equations::{DRUM_KG, displaced_kg, inhaled, penetration, pressure_at};
use crate::support::{Results, assert_has, assess};

fn site(more: &str) -> Results {
    assess(&format!("scenario=general_operation; daily_use=1000; molecular_weight=100; vapor_pressure=2; {more}"))
}

#[test]
fn a_prefixed_column_beats_the_rows_which_beats_the_default() {
    let results = site("hand_area=1000; Packaging: hand area=500; sampling.skin_loading=1; contacts_per_day=2");
    results.peaks("unloading.dermal", 4200.0).peaks("packaging.dermal", 2100.0).is("sampling.dermal", 1000.0);

    let rate = penetration(100.0, 2.0, 10.0, 298.0);
    site("ventilation_rate=100; mixing_factor=0.2").peaks("sampling.inhalation", inhaled(rate, 20.0, 1.0));
    let own = site("ventilation_rate=100; sampling.ventilation_rate=2000; packaging.mixing_factor=1");
    own.peaks("sampling.inhalation", inhaled(rate, 200.0, 1.0));
}

#[test]
fn loss_fractions_and_media_replace_those_of_the_activitys_waste() {
    let results = site(
        "equipment_cleaning.loss_fraction=0.5%; equipment_cleaning.media=incineration; sampling.loss_fraction=0.001; container_cleaning.media=landfill",
    );
    results.is("equipment_residue.daily", 5.0).is("sampling_waste.daily", 1.0).goes_to("equipment_cleaning_air", "air");
    results.is("total.daily_water", 1.0).is("total.daily_incineration", 6.0).spans("total.daily_landfill", 26.0, 31.0);
    assess("scenario=dust_transfer; daily_use=100; unloading.loss_fraction=0.02; unloading.media=air")
        .is("total.daily_air", 2.0)
        .is("total.daily_water", 0.0);
    let degreaser = assess(
        "scenario=vapor_degreasing; site_use=2600; degreasing.loss_fraction=0.5; solvent_changeout.loss_fraction=0.1",
    );
    degreaser.is("degreaser_air.daily", 5.0).is("spent_solvent.daily", 10.0);
}

#[test]
fn hours_change_the_rate_of_filling_and_not_the_vapor_displaced() {
    let kg = displaced_kg(100.0, 2.0, 1000.0 / 3.785_411_784, 298.0);
    site("packaging.hours=6")
        .peaks("packaging_air.daily", kg)
        .peaks("packaging_air.vapor_rate", kg / 6.0 / 3.6)
        .is("packaging.hours", 6.0);
    site("handling_rate=2; saturation_factor=0.6")
        .is("unloading_air.daily", 0.6 * kg)
        .is("unloading.hours", 1000.0 / DRUM_KG / 2.0);
    site("sampling.hours=15 min; sampling.opening_diameter=5")
        .is("sampling_air.daily", penetration(100.0, 2.0, 5.0, 298.0) * 0.9);
}

#[test]
fn an_activity_may_have_its_own_temperature() {
    let gallons = 1000.0 / 3.785_411_784;
    site("unloading.temperature=50")
        .peaks("unloading_air.daily", displaced_kg(100.0, pressure_at(2.0, 323.15), gallons, 323.15));
    let cooled = site("process_temperature=90; process_vapor_pressure=30; packaging.temperature=25");
    cooled
        .peaks("packaging_air.daily", displaced_kg(100.0, 2.0, gallons, 298.15))
        .peaks("packaging.dermal", 2247.0)
        .lacks("sampling.dermal", "negligible");
}

#[test]
fn a_measured_concentration_holds_for_the_activitys_hours_or_a_shift() {
    site("equipment_cleaning.air_concentration=3")
        .is("equipment_cleaning.inhalation", 15.0)
        .is("equipment_cleaning.twa_8h", 1.5);
    site("sampling.air_concentration=2.445 ppm").is("sampling.air_concentration", 10.0).is("sampling.inhalation", 12.5);
    site("sampling.air_concentration=4; vapor_pressure=0").is("sampling.inhalation", 5.0);
    site("unloading.air_concentration=2; physical_state=powder").is("unloading.inhalation", 20.0);
    site("sampling.air_concentration=1 ppm; molecular_weight=").lacks("sampling.inhalation", "not_quantified");
    assess("scenario=vapor_degreasing; site_use=2600; solvent_changeout.air_concentration=2")
        .is("solvent_changeout.inhalation", 20.0);
}

#[test]
fn every_dermal_model_can_be_chosen() {
    for (model, typical, high) in [
        ("one_hand", 374.5, 1123.5),
        ("two_hands", 749.0, 2247.0),
        ("immersion", 1391.0, 11_021.0),
        ("solids", 3100.0, 3100.0),
        ("container_surfaces", 1100.0, 1100.0),
    ] {
        site(&format!("unloading.dermal_model={model}")).spans("unloading.dermal", typical, high);
    }
}

#[test]
fn an_input_that_has_no_effect_gets_a_note() {
    assert_has(&site("mixing.hours=2").messages(), &["note [input_unused]", "no mixing activity"]);
    assert_has(&site("degreaser_type=web").messages(), &["note [input_unused]", "degreaser_type had no effect"]);
    site("sampling.hours=2; density=0.9").is_silent_on("input_unused");
}
