//! The adhesive document's tables and decision diagrams.

use std::f64::consts::PI;

use crate::reference_equations::{inhaled, penetration, pressure_at};
use crate::support::{Results, assert_close, assess};

fn adhesive(more: &str) -> Results {
    assess(&format!(
        "scenario=adhesive_formulation; physical_state=liquid; molecular_weight=100; vapor_pressure=0.1; production_volume=1e5; {more}"
    ))
}

#[test]
fn option_3_splits_the_volume_between_large_and_other_sites() {
    let results = adhesive("production_volume=1e7");
    let group = |key: &str| results.only(|row| row.site_group == key);
    group("large").is("facility.sites", 1.0).is("facility.site_use", 4.9e6);
    // 5.1 million kg, at 85% of 1.6 million kg a site.
    group("other").is("facility.sites", 4.0).is("facility.site_use", 5.1e6 / 4.0).is("facility.workers", 88.0);
    for (more, key) in [
        ("concern=release", "large"),
        ("concern=exposure", "other"),
        ("sites=2", "all"),
        ("site_production=1e5", "all"),
    ] {
        assert!(adhesive(more).numbers().iter().all(|row| row.site_group == key), "{more}");
    }
}

#[test]
fn site_production_follows_table_3_2() {
    for (kind, large, other) in [
        ("water_based", 49e6, 4.6e6),
        ("water_based_psa", 2e6, 0.19e6),
        ("solvent_based", 4e6, 0.38e6),
        ("hot_melt", 9.3e6, 0.88e6),
        ("reactive", 4.4e6, 0.42e6),
        ("silicone", 4.4e6, 0.42e6),
        ("cyanoacrylate", 0.15e6, 0.015e6),
        ("urethane", 0.64e6, 0.06e6),
        ("", 17e6, 1.6e6),
    ] {
        for (concern, production) in [("release", large), ("exposure", other)] {
            let case = format!("product_type={kind}; concern={concern}; component_fraction=0.5; product_share=0.5");
            adhesive(&format!("{case}; production_volume={}", production * 10.0)).is("facility.sites", 40.0);
        }
    }
}

#[test]
fn the_fraction_follows_figure_3_2() {
    for (kind, function, fraction, is_assumed) in [
        ("", "", 0.85, false),
        ("", "viscosity_control", 0.4, false),
        ("", "dye", 0.01, true),
        ("", "monomer", 0.05, true),
        ("solvent_based", "", 0.16, false),
        ("solvent_based", "solvent", 0.75, false),
        ("water_based_psa", "oligomer", 0.61, false),
        ("hot_melt", "tackifier", 0.35, false),
        ("hot_melt", "solvent", 0.01, true),
        ("silicone", "viscosity_control", 0.3, false),
        ("silicone", "pigment", 0.05, true),
        ("urethane", "polymer", 0.55, false),
        ("reactive", "filler", 0.33, false),
        ("cyanoacrylate", "plasticizer", 0.2, false),
    ] {
        let results = adhesive(&format!("sites=1; product_type={kind}; function={function}"));
        assert_close(results.high("equipment_cleaning.dermal") / (840.0 * 2.1), fraction);
        assert_eq!(results.messages().contains("fraction_assumed"), is_assumed, "{kind} {function}");
    }
}

#[test]
fn an_open_vessel_exposes_workers_and_a_sealed_one_does_not() {
    let batches = "sites=1; component_fraction=0.5";
    let diameter = (4.0 * 4000.0 / 3.785_411_784 * 3785.44 / PI).cbrt();
    let rate = penetration(100.0, 0.1, diameter, 298.0);
    let open = adhesive(&format!("{batches}; product_type=water_based"));
    open.is("mixing_air.daily", rate * 8.0 * 3.6).spans(
        "mixing.inhalation",
        inhaled(rate, 1500.0, 8.0),
        inhaled(rate, 50.0, 8.0),
    );
    let sealed = adhesive(&format!("{batches}; product_type=water_based; mixing_vessel=sealed"));
    sealed.is("mixing_air.vapor_rate", penetration(100.0, 0.1, 10.0, 298.0)).lacks("mixing.inhalation", "negligible");
    let busy = adhesive("sites=1; operating_days=10; batches_per_day=4");
    busy.is("mixing_air.daily", penetration(100.0, 0.1, 10.0, 298.0) * 24.0 * 3.6);
}

#[test]
fn a_hot_melt_is_made_at_463_k_and_may_be_packaged_cold() {
    let hot = adhesive("sites=1; product_type=hot_melt; vapor_pressure=1e-5");
    hot.peaks("sampling_air.vapor_rate", penetration(100.0, pressure_at(1e-5, 463.0), 10.0, 463.0));
    hot.lacks("sampling.dermal", "negligible")
        .lacks("packaging.dermal", "negligible")
        .lacks("equipment_cleaning_air.daily", "negligible");
    assert!(hot.high("packaging.inhalation") > 0.0 && !hot.has("packaging_dust_emitted"));
    let cold = adhesive("sites=1; product_type=hot_melt; product_state=solid");
    cold.lacks("packaging_air.daily", "negligible")
        .lacks("packaging.inhalation", "negligible")
        .lacks("packaging.dermal", "not_quantified");
    cold.lacks("packaging_dust_emitted.daily", "not_applicable");
}

#[test]
fn off_spec_is_whole_batches_at_its_high_bound() {
    let site = "sites=1; component_fraction=0.5; operating_days=250";
    adhesive(site)
        .is("off_spec.days", 3.0)
        .spans("off_spec.daily", 1000.0 / 3.0, 400.0)
        .is_silent_on("off_spec_rounded_up");
    adhesive(&format!("{site}; operating_days=2; batches_per_day=200"))
        .is("off_spec.days", 2.0)
        .is("off_spec.daily", 500.0);
    adhesive(&format!("{site}; off_spec.loss_fraction=0")).lacks("off_spec.daily", "not_applicable");
}

#[test]
fn a_product_type_of_the_other_document_is_an_error() {
    adhesive("product_type=ink").is_rejected_for("not_for_scenario");
}
