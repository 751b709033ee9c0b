//! The radiation-curable document's tables and decision diagrams.

use crate::reference_equations::{penetration, pressure_at};
use crate::support::{Results, assert_close, assess};

fn radcure(more: &str) -> Results {
    assess(&format!(
        "scenario=radcure_formulation; physical_state=liquid; molecular_weight=100; vapor_pressure=0.1; production_volume=1e5; {more}"
    ))
}

#[test]
fn figure_3_1_picks_the_production_the_cap_and_the_workers() {
    for (kind, concern, production, cap, workers) in [
        ("", "both", 130e3, 56.0, 39.0),
        ("", "exposure", 20e3, 227.0, 39.0),
        ("", "release", 360e3, 195.0, 39.0),
        ("ink", "both", 100e3, 59.0, 23.0),
        ("ink", "exposure", 50e3, 168.0, 23.0),
        ("ink", "release", 130e3, 56.0, 23.0),
        ("coating", "", 360e3, 195.0, 39.0),
        ("ink_letterpress", "", 70e3, 10.0, 23.0),
        ("ink_lithographic", "", 50e3, 168.0, 23.0),
        ("ink_flexographic", "", 100e3, 59.0, 23.0),
        ("ink_other", "", 130e3, 56.0, 23.0),
        ("adhesive", "", 20e3, 227.0, 32.0),
    ] {
        let case = format!("product_type={kind}; concern={concern}; component_fraction=1");
        radcure(&format!("{case}; production_volume={}", production * 9.0))
            .is("facility.sites", 9.0)
            .is("facility.workers", 9.0 * workers);
        radcure(&format!("{case}; production_volume=1e9")).is("facility.sites", cap);
    }
}

#[test]
fn the_fraction_follows_tables_2_2_and_2_3() {
    let by_product = [
        ("", [0.7, 0.5, 0.85]),
        ("polymer", [0.7, 0.5, 0.15]),
        ("monomer", [0.2, 0.5, 0.85]),
        ("photoinitiator", [0.04, 0.1, 0.04]),
        ("pigment", [0.45, 0.2, 0.45]),
        ("stabilizer", [0.2, 0.2, 0.1]),
        ("plasticizer", [0.2, 0.2, 0.1]),
        ("solvent", [0.2, 0.2, 0.1]),
    ];
    let in_any = "monofunctional_monomer 0.8, multifunctional_monomer 0.45, mixed_monomer 0.1, resin 0.15, photosensitizer 0.05, \
        chain_transfer 0.005, dispersant 0.01, flow_modifier 0.05, emulsifier 0.01, defoamer 0.0015, surfactant 0.01, filler 0.45, \
        dye 0.05, adhesion_promoter 0.05, coupling_agent 0.005, viscosity_control 0.01, dual_cure 0.03";
    let in_any = in_any
        .split(", ")
        .filter_map(|pair| pair.split_once(' '))
        .map(|(function, fraction)| (function, [fraction.parse().unwrap(); 3]));
    for (function, fractions) in by_product.into_iter().chain(in_any) {
        for (kind, fraction) in ["coating", "ink", "adhesive"].into_iter().zip(fractions) {
            let results = radcure(&format!("product_type={kind}; function={function}"));
            assert_close(results.high("filter_change.dermal") / (840.0 * 2.1), fraction);
        }
    }
}

#[test]
fn filter_waste_depends_on_pigment() {
    for (more, fraction) in [
        ("", 0.04),
        ("pigmented=no", 0.01),
        ("product_type=adhesive", 0.01),
        ("product_type=adhesive; function=pigment", 0.04),
    ] {
        radcure(more).is("filter_waste.annual", 1e5 * fraction).goes_to("filter_waste", "incineration, landfill");
    }
}

#[test]
fn the_assumed_heat_raises_the_vapor_and_does_not_erase_skin_contact() {
    let results = radcure("");
    results.is("equipment_cleaning_air.vapor_rate", penetration(100.0, pressure_at(0.1, 355.0), 92.0, 355.0));
    results.peaks("packaging.dermal", 840.0 * 2.1 * 0.7);
    radcure("process_temperature=355 K")
        .lacks("packaging.dermal", "negligible")
        .peaks("filter_change.dermal", 840.0 * 2.1 * 0.7);
}

#[test]
fn mixing_is_an_exposure_source_only_in_an_open_vessel() {
    assert!(!radcure("").has("mixing"));
    radcure("mixing_vessel=open").is("mixing.hours", 4.0).is("mixing.days", 250.0);
}
