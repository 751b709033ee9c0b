//! Each activity on its own, with a liquid and with a powder.

use crate::reference_equations::{displaced_kg, inhaled, mass_transfer, penetration};
use crate::support::{Results, assess};

/// 800 kg of a material that is half chemical, in eight containers a day.
fn operation(state: &str, activities: &str) -> Results {
    assess(&format!(
        "scenario=general_operation; daily_use=400; chemical_fraction=0.5; container_mass=100; product_container_mass=100; \
         molecular_weight=100; vapor_pressure=2; physical_state={state}; activities={activities}"
    ))
}

const GALLONS_A_DAY: f64 = 800.0 / 3.785_411_784;
const TWO_HANDS_MG: f64 = 1070.0 * 2.1 * 0.5;
/// 15 mg/m3, half of it chemical, at 10 m3 a shift.
const AT_THE_LIMIT_MG: f64 = 75.0;

#[test]
fn the_default_is_all_but_mixing_and_filter_change() {
    let results = operation("liquid", "");
    let has =
        ["unloading", "container_cleaning", "mixing", "sampling", "equipment_cleaning", "filter_change", "packaging"]
            .map(|key| results.has(key));
    assert_eq!(has, [true, true, false, true, true, false, true]);
    assert!(results.0.iter().all(|row| row.metric != "workers"));
    operation("liquid", "degreasing").is_rejected_for("invalid_value");
}

#[test]
fn unloading_and_packaging() {
    for (activity, air, dust) in
        [("unloading", "unloading_air", "dust_emitted"), ("packaging", "packaging_air", "packaging_dust_emitted")]
    {
        let kg = displaced_kg(100.0, 2.0, GALLONS_A_DAY, 298.0);
        let liquid = operation("liquid", activity);
        liquid
            .spans(&format!("{air}.daily"), kg / 2.0, kg)
            .peaks(&format!("{activity}.inhalation"), inhaled(kg / 0.4 / 3.6, 50.0, 0.4));
        liquid.peaks(&format!("{activity}.dermal"), TWO_HANDS_MG);
        let powder = operation("powder", activity);
        powder
            .is(&format!("{dust}.daily"), 2.0)
            .is(&format!("{activity}.inhalation"), AT_THE_LIMIT_MG)
            .is(&format!("{activity}.dermal"), 1550.0);
        powder.lacks(&format!("{air}.daily"), "not_applicable");
    }
}

#[test]
fn container_cleaning() {
    let rate = penetration(100.0, 2.0, 5.08, 298.0);
    let liquid = operation("liquid", "container_cleaning");
    liquid.spans("container_residue.daily", 10.0, 12.0).is("container_cleaning_air.daily", rate * 0.4 * 3.6);
    liquid
        .peaks("container_cleaning.inhalation", inhaled(rate, 50.0, 0.4))
        .peaks("container_cleaning.dermal", TWO_HANDS_MG);
    let powder = operation("powder", "container_cleaning");
    powder.is("container_residue.daily", 4.0).spans("container_cleaning.inhalation", 4.0 * 0.0477, 4.0 * 0.161);
}

#[test]
fn mixing() {
    operation("liquid", "mixing")
        .is("mixing_air.daily", penetration(100.0, 2.0, 10.0, 298.0) * 8.0 * 3.6)
        .lacks("mixing.inhalation", "negligible");
    operation("powder", "mixing").lacks("mixing_air.daily", "not_applicable").lacks("mixing.inhalation", "negligible");
    operation("powder", "mixing; mixing_vessel=open")
        .is("mixing.inhalation", AT_THE_LIMIT_MG)
        .lacks("mixing.dermal", "not_applicable");
}

#[test]
fn sampling() {
    let [typical, high] = [2.5, 10.0].map(|diameter| penetration(100.0, 2.0, diameter, 298.0));
    let liquid = operation("liquid", "sampling");
    liquid.spans("sampling_air.daily", typical * 3.6, high * 3.6).peaks("sampling.dermal", TWO_HANDS_MG / 2.0);
    liquid
        .spans("sampling.inhalation", inhaled(typical, 1500.0, 1.0), inhaled(high, 50.0, 1.0))
        .lacks("sampling_waste.daily", "not_quantified");
    operation("powder", "sampling")
        .spans("sampling.inhalation", 27.0 * 0.0477, 27.0 * 0.161)
        .is("sampling.dermal", 1550.0);
    operation("powder", "sampling; daily_use=5").peaks("sampling.inhalation", 5.0 * 0.161);
}

#[test]
fn equipment_cleaning() {
    let rate = mass_transfer(100.0, 2.0, 440.0, 92.0);
    let liquid = operation("liquid", "equipment_cleaning");
    liquid
        .is("equipment_residue.daily", 8.0)
        .is("equipment_cleaning_air.daily", rate * 4.0 * 3.6)
        .says("cleaned_outdoors");
    liquid
        .peaks("equipment_cleaning.inhalation", inhaled(rate, 13_200.0, 4.0))
        .peaks("equipment_cleaning.dermal", TWO_HANDS_MG);
    operation("powder", "equipment_cleaning")
        .is("equipment_residue.daily", 8.0)
        .is("equipment_cleaning.inhalation", AT_THE_LIMIT_MG);
}

#[test]
fn filter_change() {
    let rate = penetration(100.0, 2.0, 15.24, 298.0);
    let liquid = operation("liquid", "filter_change");
    liquid.lacks("filter_waste.daily", "not_quantified").peaks("filter_change.inhalation", inhaled(rate, 50.0, 0.25));
    let powder = operation("powder", "filter_change; filter_change.loss_fraction=2%");
    powder
        .is("filter_waste.daily", 8.0)
        .is("filter_change.inhalation", AT_THE_LIMIT_MG)
        .is("filter_change.dermal", 1550.0);
}

#[test]
fn a_product_may_differ_in_state_from_what_is_received() {
    let dried =
        operation("liquid", "unloading, packaging; product_state=powder; dust_control=filter; dust_capture=enclosure");
    dried.lacks("dust_emitted.daily", "not_applicable").is("packaging_dust_collected.daily", 1.98);
    let dissolved = operation("powder", "unloading, packaging; product_state=liquid; component_fraction=0.1");
    dissolved.is("dust_emitted.daily", 2.0).peaks("packaging.dermal", TWO_HANDS_MG / 10.0);
}
