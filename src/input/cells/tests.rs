use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;
use crate::case::Case;
use crate::case::message::Severity;
use crate::case::number_text::Exact;
use crate::input::fills::as_cell;

/// A header, what is typed under it, what that reads as, and words that its messages must have.
const TYPED: &[(&str, &str, &str, &str)] = &[
    ("production_volume", "50,000", "50000", "note"),
    ("production_volume", "50 000", "50000", "note"),
    ("production_volume", "5E4", "50000", ""),
    ("production_volume", "50 t/yr", "50000", "note"),
    ("production_volume", "50,000 kg per year", "50000", ""),
    ("production_volume", "25,000 lb", "11339.81", "note"),
    ("Production volume (lb/yr)", "25000", "11339.81", ""),
    ("production_volume", "< 25,000 lb", "11339.81", "a bound is taken as the value"),
    ("production_volume", ">1,000 kg", "1000", "warning"),
    ("production_volume", "100,000 - <500,000 lb", "226796.2", "conservative end"),
    ("production_volume", "1 to 5 million lb", "2267962", "conservative end"),
    ("production_volume", "50k", "50000", "note"),
    ("production_volume", "2 short tons", "1814.369", "note"),
    ("production_volume", "Withheld", "not given", "note"),
    ("production_volume", "-5", "error", "out of range"),
    ("production_volume", "(5)", "error", ""),
    ("production_volume", "TRUE", "error", "not a number"),
    ("production_volume", "inf", "error", ""),
    ("production_volume", "1e999", "error", "out of range"),
    ("production_volume", "50 torr", "error", "wrong kind"),
    ("production_volume", "50 kg/day", "error", "wrong kind"),
    ("production_volume", "50 (per month)", "error", "may change"),
    ("production_volume", "50 tons", "error", "\"short tons\" or \"metric tons\""),
    ("production_volume", "1,00,000", "error", ""),
    ("production_volume", "1,5", "error", "decimals or thousands"),
    ("production_volume", "1/2", "error", ""),
    ("production_volume", "5 7", "error", "not one number"),
    ("vapor_pressure", "0.1 mm Hg", "0.1", ""),
    ("Vapor pressure (Pa)", "133.322", "1", ""),
    ("Vapor pressure (Pa)", "1 mmHg", "1", ""),
    ("vapor_pressure", "2.5 mPa", "0.00001875154", "note"),
    ("vapor_pressure", "0.01 MPa", "75.00617", "note"),
    ("vapor_pressure", "2.5 mpa", "error", "mPa or MPa"),
    ("vapor_pressure", "4.2 x 10-5 Pa", "0.0000003150259", "note"),
    ("vapor_pressure", "4.2×10⁻⁵", "0.000042", "note"),
    ("vapor_pressure", "10^-3", "0.001", "note"),
    ("vapor_pressure", "6.1X10-3 mm Hg at 25 °C (est)", "0.0061", "note"),
    ("vapor_pressure", "<1E-6", "0.000001", "note"),
    ("vapor_pressure", "ca. 45", "45", "note"),
    ("vapor_pressure", "40 hPa at 20 °C", "30.00246", "at 20 C"),
    ("vapor_pressure", "40 hPa (68 °F, OECD 104)", "30.00246", "at 20 C"),
    ("vapor_pressure", "53 hPa (40 mmHg)", "39.75327", "note"),
    ("vapor_pressure", "53 hPa (4 mmHg)", "error", "two values"),
    ("vapor_pressure", "5 at 20", "error", "condition"),
    ("vapor_pressure", "negligible", "0", "note"),
    ("vapor_pressure", "Not available.", "not given", "note"),
    ("vapor_pressure", "-", "not given", ""),
    ("vapor_pressure", "N/A", "not given", ""),
    ("vapor_pressure", "n/a", "not given", ""),
    ("vapor_pressure", "NE", "not given", ""),
    ("vapor_pressure", "CBI", "not given", ""),
    ("vapor_pressure", "no data", "not given", ""),
    ("vapor_pressure", "#N/A", "error", "never taken as a blank"),
    ("vapor_pressure", "2.3*10e-1 Pa", "error", "two ways"),
    ("vapor_pressure", "4.2 x 105", "error", "two ways"),
    ("vapor_pressure", "10-5", "error", "downward"),
    ("chemical_fraction", "75%", "0.75", ""),
    ("Chemical fraction (%)", "75", "0.75", ""),
    ("chemical_fraction", "75", "error", "write 75%"),
    ("chemical_fraction", "10 – 20 %", "0.2", "note"),
    ("chemical_fraction", ">= 10 - < 20 %", "0.2", "note"),
    ("chemical_fraction", "50 ± 5 %", "0.55", "note"),
    ("chemical_fraction", "200 ppm", "0.0002", "note"),
    ("ventilation_rate", "500-3000", "500", "conservative end"),
    ("ventilation_rate", "1000 m³/h", "588.5778", "note"),
    ("process_temperature", "180 °F", "82.22222", "note"),
    ("process_temperature", "355 K", "81.85", "note"),
    ("melting_point", "-95", "-95", ""),
    ("melting_point", "−95 to −90 °C", "-90", "note"),
    ("ph", "11-13", "11", "note"),
    ("container_volume", "208.2 L", "55.00062", "note"),
    ("operating_days", "400", "error", "1 to 365"),
    ("sites", "2.5", "error", "whole number"),
    ("stream_flow", "1 cfs", "2.446576", "note"),
    ("physical_state", "Liquid.", "liquid", ""),
    ("physical_state", "pellets", "granules", "note"),
    ("physical_state", "Off-white solid (flakes)", "granules", "note"),
    ("physical_state", "solid or liquid", "error", ""),
    ("physical_state", "gas", "error", "no model"),
    ("scenario", "Vapour Degreasing", "vapor_degreasing", ""),
    ("scenario", "adhesive formulaton", "error", "Did you mean adhesive_formulation?"),
    ("dust_control", "Baghouse", "filter", "note"),
    ("dust_capture", "LEV", "other", "note"),
    ("dust_capture", "unknown", "other", "note"),
    ("container_type", "unknown", "not given", ""),
    ("sampling.media", "POTW or landfill", "water, landfill", "note"),
    ("cas", "79016", "79-01-6", "note"),
    ("cas", "000079-01-6", "79-01-6", "note"),
    ("cas", "6/4/7783", "7783-06-4", "restored"),
    ("cas", "04.06.7783", "7783-06-4", "restored"),
    ("cas", "7783-06-04", "7783-06-4", "restored"),
    ("cas", "6/5/7783", "6/5/7783", "warning"),
    ("cas", "79-01-7", "79-01-7", "warning"),
    ("chemical", "#2 fuel oil", "#2 fuel oil", ""),
    ("chemical", "#REF!", "error", ""),
];

#[test]
fn cells_read_as_an_analyst_means_them() {
    for &(header, typed, expected, said) in TYPED {
        let case = Case::new([(header, typed)]).unwrap();
        let messages: String = case.messages.iter().map(ToString::to_string).collect();
        let context = format!("{header} {typed:?}: {:?} {messages}", case.givens);
        assert!(messages.contains(said), "{context}");
        assert_eq!(
            case.messages.iter().any(|message| message.severity() == Severity::Error),
            expected == "error",
            "{context}"
        );
        match case.givens.first().map(|given| (given.field.column, &given.entry)) {
            None => assert!(["error", "not given"].contains(&expected), "{context}"),
            Some((_, Entry::Amount(found))) => {
                let expected: f64 = expected.parse().expect(&context);
                assert!((found.value - expected).abs() <= 1e-5 * expected.abs(), "{context}");
            }
            Some((column, entry)) => assert_eq!(as_cell(column, entry, false), Cell::text(expected), "{context}"),
        }
    }
}

#[test]
fn a_temperature_beside_a_vapor_pressure_fills_its_own_column() {
    let case = Case::new([("vapor_pressure", "40 hPa at 20 °C")]).unwrap();
    assert_eq!(case.amount(Column::VaporPressureTemperature).unwrap().value, 20.0);
}

fn any_unit() -> impl Strategy<Value = (Column, &'static Unit, &'static str)> {
    let units = Column::ALL.iter().filter_map(|&column| Some((column, column.measure()?.dimension.units)));
    let spellings = units.flat_map(|(column, units)| {
        units.iter().flat_map(move |unit| unit.spellings.iter().map(move |spelling| (column, unit, *spelling)))
    });
    prop::sample::select(spellings.filter(|&(.., spelling)| spelling != "/").collect::<Vec<_>>())
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 3000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_text_gives_an_error_or_a_value_in_range(
        column in prop::sample::select(Column::ALL),
        text in "(\\PC{0,12}|([0-9]{1,4}|[-+.,eEx^<>=~%()\\[\\]/@ ±°²⁻–'é]| at | to |10|kg|Pa|C|million){0,9})",
    ) {
        if let (Ok(Reading { entry: Some(Entry::Amount(amount)), .. }), Some(measure)) = (read(column, &Cell::text(text.as_str()), Context::default()), column.measure()) {
            prop_assert!((measure.least..=measure.most).contains(&amount.value));
        }
        crate::input::header::identify(&format!("{} {text}", column.key()), None);
        numeral::Evidence::default().weigh(&numeral::with_decimal_points(&text));
    }

    #[test]
    fn units_round_trip_in_a_cell_and_in_a_header((column, unit, spelling) in any_unit(), position in 0.01..0.99_f64) {
        let measure = column.measure().unwrap();
        let value = measure.least + (measure.most - measure.least) * position;
        let value = if measure.whole { value.round() } else { value };
        let typed = Exact(value * unit.divisor / unit.factor - unit.offset).to_string();
        let shown = crate::case::column::Field::of(crate::case::choices::Activity::Sampling, column);
        let field = if column.spec().group.takes_prefix() { shown } else { column.into() };
        let headers = [format!("{field} ({spelling})"), field.header(&unit::shown(measure.dimension, Some(unit)))];
        let in_cell = (field.to_string(), format!("{typed} {spelling}"));
        for (header, cell) in headers.into_iter().map(|header| (header, typed.clone())).chain([in_cell]) {
            let case = Case::new([(header.as_str(), cell.as_str())]).unwrap();
            let Some(Entry::Amount(found)) = case.givens.first().map(|given| &given.entry) else { panic!("{header} {cell}: {:?}", case.messages) };
            prop_assert!((found.value - value).abs() <= 1e-9 * value.abs().max(1.0) && found.ppm == unit.ppm, "{header} {cell}");
        }
    }
}
