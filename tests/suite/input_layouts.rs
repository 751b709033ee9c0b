//! Headers, and tables as analysts lay them out.

use pmnscreen::ReadOptions;

use crate::support::{Folder, Results, add_sheet, assert_has, read_text, refusal, refusal_of};

const CLEAN: &str =
    "chemical,scenario,production_volume,molecular_weight,vapor_pressure\nToluene,vapor_degreasing,50000,92.14,28.4\n";

#[track_caller]
fn assert_reads_as_clean(results: &Results) {
    let (found, clean) = (results.numbers(), read_text(CLEAN).numbers());
    assert_eq!(found.len(), clean.len(), "{}", results.messages());
    for (found, clean) in found.iter().zip(clean) {
        assert_eq!((&found.case_id, &found.metric), (&clean.case_id, &clean.metric));
        crate::support::assert_close(found.high.unwrap_or(0.0), clean.high.unwrap_or(0.0));
    }
}

#[test]
fn headers_may_be_synonyms_in_any_order_with_units() {
    for text in [
        "VP,MW,PV,Scenario,Name\n28.4,92.14,50000,Vapour Degreasing,Toluene",
        "PREFERRED_NAME,SCENARIO,Production Volume [t/yr],AVERAGE_MASS,VAPOR_PRESSURE_MMHG_OPERA_PRED\nToluene,degreasing,50,92.14,28.4",
        "Chemical name*,scenario (required),production_volume_lb,\"Mol. wt., g/mol\",Vapour pressure in kPa\nToluene,degreasing,110231.131,92.14,3.78635526",
        "chemical,scenario,pv,mw,Vapor pressure at 25 °C (mm Hg)\nToluene,degreasing,50000,92.14,28.4",
    ] {
        assert_reads_as_clean(&read_text(text));
    }
}

#[test]
fn of_comptoxs_two_predictions_operas_is_taken() {
    let header =
        "name,scenario,pv,mw,VAPOR_PRESSURE_MMHG_TEST_PRED,VAPOR_PRESSURE_MMHG_OPERA_PRED,DENSITY_G/CM^3_TEST_PRED";
    let results = read_text(format!("{header}\nToluene,degreasing,50000,92.14,20,28.4,0.87\n,,-,-,,,\n"));
    assert_reads_as_clean(&results);
    assert_has(&results.messages(), &["G1", "close to density", "row 3: The row was skipped"]);
}

#[test]
fn a_temperature_in_a_header_holds_for_its_column() {
    let in_header = read_text("scenario,pv,mw,VP (torr @ 20 C)\ndegreasing,50000,92,22");
    assert_eq!(
        in_header.numbers(),
        read_text("scenario,pv,mw,vp,vapor_pressure_temperature\ndegreasing,50000,92,22,20").numbers()
    );
}

#[test]
fn titles_units_totals_and_footnotes_surround_the_table() {
    let results = read_text(
        "Screening list\n\n,,Identity,,Scale,Chemical,\n,,Chemical,Scenario,PV,MW,VP\n,,,,t/yr,g/mol,Pa\n\n\
         ,,Toluene,degreasing,50,92.14,3786.35526\n,,Chemical,Scenario,PV,MW,VP\n,,Total,,50,,\n,,* From the safety data sheet\nstray,,,,,,\n",
    );
    assert_reads_as_clean(&results);
    assert_has(
        &results.messages(),
        &["row 5: The row was read as the units", "row 8: The row was skipped", "row 9: ", "row 10: ", "row 11: "],
    );
}

#[test]
fn a_unit_above_the_header_is_taken_and_one_in_a_title_or_a_column_warns() {
    read_text(",t/yr\nscenario,pv\ndust,2\n").is("facility.site_use", 2000.0);
    for text in [
        "All volumes in pounds\nscenario,pv\ndust,2\n",
        "Tons a year\nscenario,pv\ndust,2\n",
        "scenario,pv,Unit\ndust,2,lb\n",
    ] {
        read_text(text).says("unit_elsewhere");
    }
    read_text("All volumes in pounds\nscenario,pv (lb)\ndust,2\n").is_silent_on("unit_elsewhere");
}

#[test]
fn a_column_of_units_is_never_passed_over_in_silence() {
    for name in ["unit", "Units", "UOM", "unit of measure"] {
        assert_has(&refusal_of(format!("scenario,pv,VP,VP {name}\ndust,1,40,Pa")), &["D1", "units in a column"]);
        read_text(format!("scenario,pv,{name}\ndust,2,lb\n")).says("unit_elsewhere");
        read_text(format!("scenario,pv,Amount {name}\ndust,2,lb\n")).says("unit_elsewhere");
    }
    read_text("scenario,pv,U.O.M.\ndust,2,lb\n").says("unit_elsewhere");
    read_text("scenario,pv,Community\ndust,2,x\n").is_silent_on("unit_elsewhere");
    let folder = Folder::new();
    let put_aside = ReadOptions::default().map("Unit", "");
    Results::of_file(&folder.file("cases.csv", "scenario,pv,Unit\ndust,2,kg\n"), &put_aside)
        .is_silent_on("unit_elsewhere");
}

#[test]
fn a_total_with_no_label_is_no_case_and_a_name_alone_is_one() {
    let folder = Folder::new();
    let path = folder.file("cases.csv", "chemical,pv\nTotal petroleum hydrocarbons,10\nb,20\nc,\n,30\n");
    let results = Results::of_file(&path, &ReadOptions::default().set("scenario", "dust_transfer"));
    results.case("Total petroleum hydrocarbons").is("facility.site_use", 10.0);
    results.case("c").is_rejected_for("missing_volume");
    assert_has(&results.messages(), &["row 5: The row was skipped as a total"]);
}

#[test]
fn an_activity_above_a_header_is_its_prefix() {
    let results = read_text(",,Sampling,\nscenario,daily_use,Loss fraction,Media\ngeneral,1000,0.002,landfill\n");
    results.is("sampling_waste.daily", 2.0).goes_to("sampling_waste", "landfill");
}

#[test]
fn unknown_columns_are_listed_once_and_near_misses_warn() {
    let results = read_text("scenario,pv,Supplier,vapor_presure,loss_fraction\ndust,1,x,3,0.1\ndust,2,y,4,0.1\n");
    assert_eq!(results.messages().matches("Supplier").count(), 1);
    assert_has(
        &results.messages(),
        &["warning [column_near_miss] D1", "close to vapor_pressure", "E1", "needs an activity"],
    );
}

#[test]
fn headers_that_cannot_be_trusted_refuse_the_file() {
    assert_has(
        &refusal_of("scenario,pv,VP,vapor_pressure\ndust,1,2,3"),
        &["C1 and D1 are both headers for vapor_pressure"],
    );
    assert_has(&refusal_of("scenario,pv,VP (furlongs)\ndust,1,2"), &["C1", "furlongs", "torr"]);
    assert_has(&refusal_of("scenario,PV (tons)\ndust,1"), &["B1", "short tons", "metric tons"]);
    assert_has(&refusal_of("scenario,pv,VP,VP unit\ndust,1,2,Pa"), &["D1", "units in a column"]);
    assert_has(&refusal_of("scenario,PV (kg)\n,lb\ndust,1"), &["B2", "units row"]);
    assert_has(&refusal_of("scenario,productoin_volume\ndust,1"), &["no volume column", "close to production_volume"]);
    assert_has(&refusal_of("scenario,pv\n"), &["no cases"]);
}

#[test]
fn map_takes_the_unit_of_the_header_or_of_its_target() {
    let path = Folder::new();
    let path = path.file("cases.csv", "scenario,2015 Aggregate PV (Lbs.),Amount (2019),PV\ndust,1000,2,3\n");
    let site_use =
        |header, column| Results::of_file(&path, &ReadOptions::default().map(header, column)).high("facility.site_use");
    assert_eq!(site_use("2015 Aggregate PV (Lbs.)", "production_volume"), 453.592_37);
    assert_eq!(site_use("amount (2019)", "production_volume (t)"), 2000.0);
    assert_has(
        &refusal(&path, &ReadOptions::default().map("Amount (2019)", "production_volume")),
        &["C1", "Name the unit"],
    );
    assert_has(&refusal(&path, &ReadOptions::default().map("Tonnage", "production_volume")), &["Tonnage", "none such"]);
}

#[test]
fn a_cell_beats_set_which_beats_the_defaults_sheet() {
    let folder = Folder::new();
    let path = folder.workbook("cases.xlsx", |workbook| {
        add_sheet(workbook, "Cases", "case_id|pv|sites\ncell|1000|2\nblank|1000|\nword|1000|unknown");
        add_sheet(workbook, "Defaults", "column|value\nscenario|dust_transfer\nsites|5\nOperating days|100");
    });
    let from_sheet = Results::of_file(&path, &ReadOptions::default());
    from_sheet.case("blank").is("facility.sites", 5.0).is("facility.operating_days", 100.0);
    let from_set = Results::of_file(&path, &ReadOptions::default().set("sites", "4"));
    assert_eq!(["cell", "blank", "word"].map(|id| from_set.case(id).high("facility.sites")), [2.0, 4.0, 4.0]);
    assert_has(&refusal(&path, &ReadOptions::default().set("sites", "many")), &["--set", "many"]);
    assert_has(&refusal(&path, &ReadOptions::default().set("siets", "1")), &["Did you mean sites?"]);
}

#[test]
fn the_sheet_of_cases_is_found_among_notes_and_hidden_sheets() {
    let folder = Folder::new();
    let book = |name: &str, hide_old: bool| {
        folder.workbook(name, |workbook| {
            add_sheet(workbook, "Notes", "Chemical|Remark\nToluene|see the file");
            add_sheet(workbook, "Old", "scenario|pv\ndust|1").set_hidden(hide_old);
            add_sheet(workbook, "Data", &CLEAN.replace(',', "|"));
        })
    };
    assert_reads_as_clean(&Results::of_file(&book("one.xlsx", true), &ReadOptions::default()));
    let two = book("two.xlsx", false);
    assert_has(&refusal(&two, &ReadOptions::default()), &["Several sheets", "\"Old\", \"Data\"", "--sheet"]);
    assert_reads_as_clean(&Results::of_file(&two, &ReadOptions::default().sheet("data")));
    assert_has(&refusal(&two, &ReadOptions::default().sheet("Dta")), &["no sheet \"Dta\"", "\"Data\""]);
}

#[test]
fn a_bad_row_is_rejected_with_all_its_problems_and_the_rest_are_assessed() {
    let results = read_text(
        "case_id,scenario,pv,vp,operating_days,ph\nbad,adhesive formulaton,,900,400,acid\ngood,dust,1000,,,\n",
    );
    let bad = results.case("bad");
    assert_has(
        &bad.messages(),
        &["B2: scenario", "Did you mean adhesive_formulation?", "C2: The row has no volume", "[gas] D2", "E2", "F2"],
    );
    assert_eq!(bad.numbers(), []);
    results.case("good").is("dust_emitted.annual", 5.0);
    assert_has(&read_text("scenario,pv\ndust,Withheld").messages(), &["error [missing_volume] B2", "\"Withheld\""]);
}

#[test]
fn a_case_is_named_by_its_chemical_then_its_cas_number_then_its_row() {
    let results = read_text("chemical,cas,scenario,pv\na,79016,dust,1\n,79016,dust,1\nCBI,,dust,1\na,,dust,1\n");
    let names: Vec<_> = results
        .only(|row| row.metric == "sites")
        .0
        .iter()
        .map(|row| format!("{}/{}", row.case_id, row.operation))
        .collect();
    assert_eq!(names, ["a/dust_transfer", "79-01-6/dust_transfer", "row 4/dust_transfer", "a/dust_transfer 2"]);
}
