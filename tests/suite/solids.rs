//! Physical state, dust and the particulate models.

use crate::support::{Results, assess};

fn dust(more: &str) -> Results {
    assess(&format!("scenario=dust_transfer; daily_use=1000; {more}"))
}

fn adhesive(more: &str) -> Results {
    assess(&format!(
        "scenario=adhesive_formulation; sites=1; daily_use=100; operating_days=100; vapor_pressure=1e-6; {more}"
    ))
}

#[test]
fn every_capture_and_control_has_its_efficiency_and_media() {
    let (dry, any) = ("incineration, landfill", "water, incineration, landfill");
    for (capture, captured) in [("enclosure", 1.0), ("overhead_hood", 0.95), ("fume_hood", 0.994), ("unknown", 0.33)] {
        for (control, removed, media) in [
            ("cyclone", 0.56, dry),
            ("precipitator", 0.87, dry),
            ("wet_precipitator", 0.87, any),
            ("filter", 0.99, dry),
            ("wet_scrubber", 0.55, "water"),
            ("unknown", 0.26, any),
        ] {
            let results = dust(&format!("dust_capture={capture}; dust_control={control}"));
            results
                .is("dust_collected.daily", 5.0 * captured * removed)
                .is("dust_emitted.daily", 5.0 - 5.0 * captured * removed);
            results.goes_to("dust_collected", media).goes_to("dust_emitted", "air, water, incineration, landfill");
        }
    }
}

#[test]
fn a_control_needs_capture() {
    dust("dust_control=filter").is("dust_collected.daily", 5.0 * 0.33 * 0.99).says("capture_assumed");
    dust("dust_control=filter; dust_capture=none").is("dust_emitted.daily", 5.0).says("control_ignored");
    dust("dust_capture=enclosure").is("dust_emitted.annual", 1250.0).lacks("dust_collected.daily", "not_applicable");
    dust("dust_capture_efficiency=0.8; dust_control_efficiency=50%").is("dust_collected.daily", 2.0);
}

#[test]
fn only_a_powder_makes_dust() {
    for state in
        ["physical_state=granules", "physical_state=wet_cake", "moisture_fraction=0.6", "physical_state=liquid"]
    {
        dust(state).lacks("dust_emitted.daily", "not_applicable").says("no_dust");
    }
    dust("moisture_fraction=0.5").is("dust_emitted.daily", 5.0);
    adhesive("physical_state=granules").lacks("unloading.inhalation", "negligible").is("unloading.dermal", 3100.0);
}

#[test]
fn a_blank_state_follows_the_melting_point_and_then_the_function() {
    for (more, is_powder) in [
        ("melting_point=26", true),
        ("melting_point=25", false),
        ("melting_point=>25", true),
        ("function=polymer", true),
        ("function=oligomer", true),
        ("function=polymer; melting_point=10", false),
        ("function=filler", false),
        ("", false),
    ] {
        assert_eq!(
            adhesive(more).says("state_assumed").row("dust_emitted.daily").high,
            is_powder.then_some(0.5),
            "{more}"
        );
    }
}

#[test]
fn up_to_54_kg_a_day_is_a_small_volume_and_more_is_at_the_particulate_limit() {
    let powder = "physical_state=powder; chemical_fraction=0.5";
    let small = adhesive(&format!("{powder}; daily_use=27"));
    small.spans("unloading.inhalation", 27.0 * 0.0477, 27.0 * 0.161).peaks("unloading.twa_8h", 27.0 * 0.161 / 10.0);
    let large = adhesive(&format!("{powder}; daily_use=28"));
    large
        .is("unloading.air_concentration", 7.5)
        .is("unloading.inhalation", 75.0)
        .is("unloading.hours", 8.0)
        .is("unloading.dermal", 1550.0);
    // One drum a day, with 1% of its 208.2 kg left in it.
    large.peaks("container_cleaning.inhalation", 2.081_976_48 * 0.5 * 0.161).is("container_cleaning.dermal", 1550.0);
}

#[test]
fn a_solid_has_no_vapor_until_it_is_mixed_into_a_liquid() {
    let results = adhesive("physical_state=powder; vapor_pressure=0.1; molecular_weight=100");
    results
        .lacks("unloading_air.daily", "not_applicable")
        .lacks("container_cleaning_air.daily", "not_applicable")
        .says("volatile_solid");
    assert_eq!(results.row("mixing_air.daily").status, "estimated");
}

#[test]
fn each_document_has_its_own_days_for_unloading_a_solid() {
    let case = "physical_state=powder; sites=1; production_volume=2082; operating_days=200; component_fraction=1; batch_size=50";
    assess(&format!("scenario=adhesive_formulation; {case}")).is("unloading.days", 10.0).is("dust_emitted.days", 200.0);
    assess(&format!("scenario=radcure_formulation; {case}"))
        .is("unloading.days", 42.0)
        .peaks("unloading.inhalation", 10.41 * 0.161);
    assess(&format!("scenario=general_operation; {case}")).is("unloading.days", 10.0).is("unloading.inhalation", 150.0);
}
