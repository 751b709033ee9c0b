//! What holds for every case, on seeded cases of ordinary and of extreme size.

use pmnscreen::Case;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::mix;
use crate::support::{Results, assert_close};

/// Columns with the ends of their ranges.
const EXTREMES: &[(&str, [&str; 2])] = &[
    ("production_volume", ["1e-6", "1e13"]),
    ("molecular_weight", ["1", "1e8"]),
    ("vapor_pressure", ["1e-30", "500"]),
    ("vapor_pressure_temperature", ["25", "300"]),
    ("chemical_fraction", ["1e-12", "1"]),
    ("component_fraction", ["1e-12", "1"]),
    ("density", ["0.01", "25"]),
    ("sites", ["1", "1e7"]),
    ("operating_days", ["1", "365"]),
    ("batch_size", ["1e-6", "1e9"]),
    ("container_volume", ["1e-4", "1e7"]),
    ("process_temperature", ["0", "300"]),
    ("air_speed", ["0.01", "1e4"]),
    ("use_fraction", ["1e-12", "1"]),
    ("dust_control_efficiency", ["0", "1"]),
    ("unloading.loss_fraction", ["0", "1"]),
];

fn any_case() -> impl Strategy<Value = mix::Values> {
    let extremes = prop::collection::vec((prop::sample::select(EXTREMES), 0..2_usize), 0..5);
    (0..100_000_usize, extremes).prop_map(|(index, extremes)| {
        let mut values = mix::case(index);
        for ((column, ends), end) in extremes {
            values.retain(|(known, _)| *known != column);
            values.push((column, ends[end].to_owned()));
        }
        values
    })
}

fn number(values: &mix::Values, column: &str) -> Option<f64> {
    values.iter().find(|(known, _)| *known == column).map(|(_, value)| value.parse().unwrap())
}

/// The results of each site group.
fn groups(values: &mix::Values) -> Vec<Results> {
    let results = Results::of(&Case::new(values.iter().map(|(column, value)| (*column, value.as_str()))).unwrap());
    let groups =
        ["all", "large", "other"].map(|key| results.only(|row| row.site_group == key && row.source != "message"));
    let groups: Vec<_> = groups.into_iter().filter(|group| !group.0.is_empty()).collect();
    assert!(!groups.is_empty(), "{}", results.messages());
    groups
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 400, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn sites_times_days_times_daily_use_is_the_volume(values in any_case()) {
        let used = |group: &Results| ["sites", "operating_days", "daily_use"].map(|metric| group.high(&format!("facility.{metric}")));
        let volume = number(&values, "production_volume").unwrap() * number(&values, "use_fraction").unwrap_or(1.0);
        assert_close(groups(&values).iter().map(|group| used(group).iter().product::<f64>()).sum(), volume);
    }

    #[test]
    fn no_result_is_negative_infinite_or_nan(values in any_case()) {
        for row in groups(&values).iter().flat_map(|group| &group.0) {
            // JSON has no infinity and no NaN, so either arrives here as a missing number.
            let is_sound = |bound: Option<f64>| bound.is_some_and(|number| number >= 0.0) == (row.status == "estimated");
            prop_assert!(is_sound(row.typical) && is_sound(row.high), "{row:?}");
        }
    }

    #[test]
    fn dust_emitted_and_collected_add_up_to_the_dust_generated(mut values in any_case()) {
        values.retain(|(column, _)| !["physical_state", "activities"].contains(column));
        values.push(("physical_state", "powder".to_owned()));
        if values.iter().any(|(_, value)| value == "vapor_degreasing") {
            return Ok(());
        }
        for group in groups(&values) {
            let generated = group.high("facility.daily_use") * number(&values, "unloading.loss_fraction").unwrap_or(0.005);
            assert_close(group.high("dust_emitted.daily") + group.row("dust_collected.daily").high.unwrap_or(0.0), generated);
        }
    }
}
