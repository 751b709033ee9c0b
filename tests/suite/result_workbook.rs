//! What the result workbook holds.

use calamine::Reader;
use pmnscreen::{Batch, ReadOptions};
use rust_xlsxwriter::Format;

use crate::mix;
use crate::support::{Folder, Results, Workbook, add_sheet, assert_close, assert_has, in_project};

fn worked_examples(folder: &Folder) -> Workbook {
    folder.result_of(&in_project("samples/worked-examples.xlsx"), &ReadOptions::default())
}

#[test]
fn a_scenario_brings_a_sheet_for_each_of_its_sources() {
    let folder = Folder::new();
    let result = folder.result_of(&folder.file("cases.csv", "scenario,pv\ndegreasing,1000\n"), &ReadOptions::default());
    let expected = "Overview, Summary, Messages, Facility, R Unloading air, R Container residue, R Degreaser air, R Spent solvent, \
                    E Unloading, E Degreasing, E Solvent changeout, Inputs, Methods, Cases";
    assert_eq!(result.names().join(", "), expected);
}

#[test]
fn a_source_row_has_its_label_model_section_inputs_and_results() {
    let folder = Folder::new();
    let rows = worked_examples(&folder).table("R Unloading air");
    let texts = ["Case ID", "Document label", "Status", "Model or reason", "Document section"]
        .map(|header| rows[1].text(header));
    assert_eq!(
        texts,
        ["adhesive", "Release 3", "estimated", "EPA/OAQPS AP-42 Loading Model", "Adhesive ESD, section 4.4"]
    );
    let inputs = [
        "Molecular weight (g/mol)",
        "Saturation factor, typical",
        "Volume displaced per container (gal)",
        "Temperature (K)",
    ];
    assert_eq!(inputs.map(|header| rows[1].number(header)), [100.0, 0.5, 55.0, 298.0]);
    assert!((rows[1].number("Daily release, high (kg/site-day)") - 0.0016).abs() < 0.00005);
}

#[test]
fn inputs_tell_given_default_and_derived_apart_and_methods_cites_every_default() {
    let folder = Folder::new();
    let mut result = worked_examples(&folder);
    let (inputs, methods) = (result.text("Inputs"), result.text("Methods"));
    assert_has(
        &inputs,
        &[
            "Sites|25|25|given|cell J2",
            "Workers per site|11|11|default|Degreasing ESD, section 5.2",
            "Site use|2000|2000|kg/site-yr|derived",
        ],
    );
    for row in result.table("Inputs").iter().filter(|row| row.text("Origin") == "default") {
        let (name, source) = (row.text("Input"), row.text("Source"));
        let citation = source.split(": ").next().unwrap();
        assert!(methods.lines().any(|line| line.starts_with(&name) && line.ends_with(citation)), "{name}: {source}");
    }
    assert_has(&methods, &["vapor_release_kg_day = vapor_rate_g_s x hours x 3600 / 1000", env!("CARGO_PKG_VERSION")]);
}

#[test]
fn methods_has_the_inputs_checksum() {
    let folder = Folder::new();
    let mut result = folder.result_of(&folder.file("cases.csv", "scenario,pv\ndust,1\n"), &ReadOptions::default());
    assert_has(&result.text("Methods"), &["7b6d45cbd9b0d2907fd4fa7b9bf0f37c36292129a54bd4fe0094cd93953365d6"]);
}

#[test]
fn doubtful_rows_stand_out_on_summary_and_in_the_rankings() {
    let folder = Folder::new();
    let cases = "case_id,scenario,pv,vp,sites\nfine,general,1e6,0,\nlacking,general,1e6,,\ntiny,adhesive,100,0,1\nbad,general,-1,0,\n";
    let mut result = folder.result_of(&folder.file("cases.csv", cases), &ReadOptions::default());
    let summary = result.table("Summary");
    assert_eq!(
        summary.iter().map(|row| row.text("Status")).collect::<Vec<_>>(),
        ["ok", "incomplete", "releases exceed use", "rejected"]
    );
    assert_eq!(
        (summary[0].text("Verdict").as_str(), summary[3].text("Released, high (kg/yr)").as_str()),
        ("no benchmark", "")
    );
    assert_close(summary[0].number("Share of use released, high"), 0.05);
    let expected = [
        "Rows assessed|3",
        "with warnings|2",
        "Rows rejected|1",
        "\n(!) lacking|",
        "\n(!) tiny|105|off_spec|releases exceed use",
        "not EPA's",
    ];
    assert_has(&result.text("Overview"), &expected);
}

#[test]
fn no_row_is_lost_and_every_number_is_that_of_the_result_table() {
    let folder = Folder::new();
    mix::write_workbook(270, &folder.path("mix.xlsx")).unwrap();
    let table = Results::of_file(&folder.path("mix.xlsx"), &ReadOptions::default());
    let mut result = folder.result_of(&folder.path("mix.xlsx"), &ReadOptions::default());
    assert_eq!(
        (result.table("Summary").len(), result.table("Cases").len(), result.table("Chemicals").len()),
        (270, 270, 243)
    );
    assert_eq!(result.table("Messages").len(), table.only(|row| row.source == "message").0.len());
    let sources: Vec<_> =
        result.names().into_iter().filter(|name| name.starts_with("R ") || name.starts_with("E ")).collect();
    assert_eq!(sources.len(), 18 + 9);
    for name in sources {
        let columns = match &name[..1] {
            "R" => vec![("daily", "Daily release, high (kg/site-day)")],
            _ => vec![("inhalation", "Inhalation, high (mg/day)"), ("dermal", "Dermal, high (mg/day)")],
        };
        let rows = result.table(&name);
        assert!(rows.iter().all(|row| !row.text("Document section").is_empty()), "{name}");
        for (metric, header) in columns {
            let expected = table
                .only(|row| row.source == name[2..].to_lowercase().replace([' ', '-'], "_") && row.metric == metric)
                .0;
            let found: Vec<_> = rows.iter().map(|row| (row.text("Case ID"), row.text(header).parse().ok())).collect();
            assert_eq!(found, expected.into_iter().map(|row| (row.case_id, row.high)).collect::<Vec<_>>(), "{name}");
        }
    }
}

#[test]
fn formulas_refer_to_cells_for_every_input_and_keep_their_values() {
    let folder = Folder::new();
    mix::write_workbook(200, &folder.path("mix.xlsx")).unwrap();
    let mut plain = folder.result_of(&folder.path("mix.xlsx"), &ReadOptions::default());
    Batch::read(folder.path("mix.xlsx"), &ReadOptions::default())
        .unwrap()
        .with_formulas(true)
        .write(folder.path("live.xlsx"))
        .unwrap();
    let mut live = Workbook::open(&folder.path("live.xlsx"));
    for name in plain.names().into_iter().filter(|name| name.starts_with(['R', 'E'])) {
        let formulas = live.0.worksheet_formula(&name).unwrap();
        assert!(formulas.used_cells().count() > 0 && plain.0.worksheet_formula(&name).unwrap().is_empty(), "{name}");
        for (_, _, formula) in formulas.used_cells() {
            // An input that found no column would stand as a number in brackets.
            let has_literal = formula
                .split('(')
                .skip(1)
                .any(|rest| rest.split_once(')').is_some_and(|(inside, _)| inside.parse::<f64>().is_ok()));
            assert!(!has_literal, "{name}: {formula}");
        }
        let values = live.0.worksheet_range(&name).unwrap();
        assert!(
            plain
                .0
                .worksheet_range(&name)
                .unwrap()
                .used_cells()
                .all(|(row, column, value)| values[(row, column)] == *value),
            "{name}"
        );
    }
    assert_has(&live.text("R Off-spec"), &["Summary and the other sheets do not follow"]);
}

#[track_caller]
fn assert_runs_again_alike(folder: &Folder, input: &std::path::Path, options: &ReadOptions, rejected: usize) {
    folder.result_of(input, options);
    let (first, again) =
        (Results::of_file(input, options), Results::of_file(&folder.path("result.xlsx"), &ReadOptions::default()));
    assert_eq!(first.numbers(), again.numbers());
    assert_eq!(Batch::read(folder.path("result.xlsx"), &ReadOptions::default()).unwrap().check().rejected, rejected);
}

#[test]
fn a_result_is_an_input_that_gives_the_same_numbers() {
    let folder = Folder::new();
    assert_runs_again_alike(&folder, &in_project("samples/notices.xlsx"), &ReadOptions::default(), 0);

    let commas = "Stoff;Menge (t);pv;VP at 20 C (Pa);mw;Use fraction (%)\na;1,5;7;1.500;92,1;50\nb;2;7;;92,1;\nc;1;7;<0,1;92;0,5\nd;1;7;1;92;5;extra\ne;-1,5;7;1;92;5\n";
    let options = ReadOptions::default()
        .map("Stoff", "chemical")
        .map("Menge (t)", "production_volume")
        .set("scenario", "degreasing");
    let options = options.set("vapor_pressure", "30").set("use_fraction", "0.25").set("exposure_limit", "5 ppm");
    assert_runs_again_alike(&folder, &folder.file("commas.csv", commas), &options, 2);

    let unsettled = "scenario,pv,moisture\ndust,\"1,5\",0.1\ndust,\"2,5\",0.2\ndust,\"1,500\",\ndust,7,\n";
    assert_runs_again_alike(&folder, &folder.file("unsettled.csv", unsettled), &ReadOptions::default(), 3);

    let formatted = folder.workbook("formatted.xlsx", |workbook| {
        let sheet = add_sheet(workbook, "Cases", "scenario|pv|Use fraction (%)\ndust|1000\ndust|1000");
        sheet
            .write_with_format(1, 2, 0.75, &Format::new().set_num_format("0%"))
            .unwrap()
            .write_formula(2, 2, "=1+1")
            .unwrap();
    });
    assert_runs_again_alike(&folder, &formatted, &ReadOptions::default(), 1);
}

#[test]
fn users_text_stays_text() {
    let folder = Folder::new();
    let names = ["=1+1", "+SUM(A1)", "@x", "<r><t>a</t></r>", "http://example.org", "a_x000D_b", "bell\u{8}", "007"];
    let cases: String = names.iter().map(|name| format!("{name},dust,1,{name}\n")).collect();
    let input = folder.file("cases.csv", format!("chemical,scenario,pv,=2+2\n{cases}"));
    let mut result = folder.result_of(&input, &ReadOptions::default());
    for (sheet, header) in [("Summary", "Case ID"), ("Cases", "=2+2")] {
        assert_eq!(result.table(sheet).iter().map(|row| row.text(header)).collect::<Vec<_>>(), names);
    }
    assert!(result.names().iter().all(|name| result.0.worksheet_formula(name).unwrap().is_empty()));
    let table = Results::of_file(&input, &ReadOptions::default()).only(|row| row.metric == "sites");
    assert_eq!(table.0.iter().take(3).map(|row| &row.case_id).collect::<Vec<_>>(), ["'=1+1", "'+SUM(A1)", "'@x"]);
}
