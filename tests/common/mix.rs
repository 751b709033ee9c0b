//! A seeded mix of cases in every scenario, for the tests, the benchmark and the formula check.

use std::path::Path;

use fastrand::Rng;

/// A case's columns and values.
pub type Values = Vec<(&'static str, String)>;

struct Draw {
    rng: Rng,
    values: Values,
}

impl Draw {
    fn pick(&mut self, chance: f64, column: &'static str, options: &str) {
        let options: Vec<_> = options.split('|').collect();
        if self.rng.f64() < chance {
            self.values.push((column, options[self.rng.usize(..options.len())].to_owned()));
        }
    }

    /// Evenly over the powers of ten, to three digits.
    fn spread(&mut self, chance: f64, column: &'static str, low: f64, high: f64) {
        if self.rng.f64() < chance {
            self.values.push((column, format!("{:.2e}", low * (high / low).powf(self.rng.f64()))));
        }
    }

    fn chemical(&mut self, states: &str) {
        self.spread(0.97, "molecular_weight", 50.0, 800.0);
        self.spread(0.97, "vapor_pressure", 1e-6, 200.0);
        self.pick(0.1, "vapor_pressure_temperature", "20|30");
        self.pick(0.85, "physical_state", states);
        self.spread(0.2, "chemical_fraction", 0.05, 1.0);
        self.spread(0.3, "density", 0.7, 1.6);
        self.pick(0.3, "container_type", "bottle|small|drum|tote|tank_truck|rail_car");
        self.spread(0.05, "container_mass", 20.0, 500.0);
        self.pick(0.03, "ph", "1|7|13");
        self.pick(0.05, "location", "indoors|outdoors");
        self.spread(0.05, "vapor_pressure_correction", 0.01, 1.0);
        self.pick(0.05, "unloading.hours", "0.5|2");
        self.pick(0.05, "unloading.air_concentration", "2 ppm|0.4");
        self.pick(0.03, "unloading.dermal_model", "one_hand|container_surfaces");
        self.pick(0.05, "container_cleaning.media", "incineration|water, landfill");
        self.spread(0.05, "container_cleaning.loss_fraction", 0.001, 0.05);
        if self.rng.f64() < 0.25 {
            self.spread(0.8, "inhalation_pod", 1.0, 1e4);
            self.spread(0.8, "dermal_pod", 10.0, 1e4);
            self.pick(0.5, "exposure_limit", "5|50 ppm");
            self.spread(1.0, "aquatic_concern", 1.0, 1e3);
            self.spread(0.9, "stream_flow", 10.0, 1e3);
        }
    }

    fn dust(&mut self, chance: f64) {
        self.pick(chance, "dust_capture", "enclosure|overhead_hood|fume_hood|other");
        self.pick(chance, "dust_control", "cyclone|precipitator|wet_precipitator|filter|wet_scrubber|other");
    }

    fn batches(&mut self) {
        self.chemical("liquid|liquid|liquid|powder|powder|granules");
        self.dust(0.2);
        self.spread(0.15, "batch_size", 200.0, 2e4);
        self.pick(0.15, "process_temperature", "25|50|90");
        self.pick(0.15, "mixing_vessel", "open|closed");
        self.pick(0.2, "equipment", "multiple_vessels|single_large_vessel|single_small_vessel|gravity_drained_vessel");
        self.pick(0.1, "cleanings_per_year", "4|52");
        self.pick(0.2, "product_container_type", "small|tote|tank_truck");
        self.spread(0.1, "sampling.loss_fraction", 1e-4, 1e-2);
        self.spread(0.1, "packaging.ventilation_rate", 200.0, 2e4);
    }

    fn scenario(&mut self, index: usize) {
        let scenarios =
            ["adhesive_formulation", "radcure_formulation", "vapor_degreasing", "dust_transfer", "general_operation"];
        self.pick(1.0, "scenario", scenarios[index % 5]);
        self.spread(1.0, "production_volume", 100.0, 2e7);
        self.pick(0.15, "sites", "1|3|12");
        self.pick(0.15, "operating_days", "20|100|300");
        match index % 5 {
            0 => {
                self.batches();
                self.pick(
                    0.8,
                    "product_type",
                    "water_based|water_based_psa|solvent_based|hot_melt|reactive|urethane|silicone",
                );
                self.pick(0.8, "function", "polymer|solvent|tackifier|filler|plasticizer|stabilizer");
                self.pick(0.3, "concern", "release|exposure");
                self.pick(0.2, "product_state", "solid");
            }
            1 => {
                self.batches();
                self.pick(0.8, "product_type", "coating|ink|ink_lithographic|adhesive");
                self.pick(0.8, "function", "oligomer|monomer|photoinitiator|pigment|defoamer");
            }
            2 => {
                self.chemical("liquid");
                self.pick(0.6, "degreaser_type", "open_top|closed_loop|conveyorized|web");
                self.pick(0.3, "degreaser_control", "cover|freezing_coils|carbon_adsorption");
                self.pick(0.3, "surrogate", "bromopropane|trichloroethylene");
                self.pick(0.1, "solvent_changeout.loss_fraction", "0.1");
                self.pick(0.1, "degreasing.air_concentration", "12 ppm");
            }
            3 => self.dust(0.7),
            _ => {
                self.batches();
                self.pick(
                    0.5,
                    "activities",
                    "unloading, container_cleaning|mixing, sampling, filter_change, packaging",
                );
                self.pick(0.3, "product_state", "liquid|powder");
                self.spread(0.3, "component_fraction", 0.02, 1.0);
                self.pick(0.3, "filter_change.loss_fraction", "0.02");
            }
        }
    }
}

/// The five scenarios take turns. One row in ten is a second operation of the case before it.
pub fn case(index: usize) -> Values {
    let number = index - usize::from(index % 10 == 9);
    let names = vec![("case_id", format!("P-{number:06}")), ("chemical", format!("Chemical {number}"))];
    let mut draw = Draw { rng: Rng::with_seed(index as u64), values: names };
    draw.scenario(index);
    draw.values
}

pub fn write_workbook(count: usize, path: &Path) -> Result<(), rust_xlsxwriter::XlsxError> {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    let sheet = workbook.add_worksheet().set_name("Cases")?;
    let mut headers = Vec::new();
    for (row, values) in (1..).zip((0..count).map(case)) {
        for (header, value) in values {
            if !headers.contains(&header) {
                headers.push(header);
            }
            let column = headers.iter().take_while(|&&known| known != header).count() as u16;
            match value.parse::<f64>() {
                Ok(number) => sheet.write(row, column, number)?,
                Err(_) => sheet.write(row, column, value)?,
            };
        }
    }
    sheet.write_row(0, 0, headers)?;
    workbook.save(path)
}
