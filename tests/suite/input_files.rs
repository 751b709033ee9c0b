//! File formats, encodings, and what a workbook's cells hold beside their values.

use pmnscreen::ReadOptions;
use rust_xlsxwriter::{ExcelDateTime, Format, Formula};

use crate::support::{Folder, Results, add_sheet, assert_has, in_project, read_text, refusal, refusal_of};

const CLEAN: &str = "chemical,scenario,pv,vp,mw\nCafé résine,degreasing,1500,2.5 hPa at 20 °C,92.14\n";

fn read(path: &std::path::Path) -> Results {
    Results::of_file(path, &ReadOptions::default())
}

#[test]
fn text_may_have_any_common_encoding_separator_and_line_end() {
    let utf16 = |order: fn(u16) -> [u8; 2], mark: &str| {
        format!("{mark}{CLEAN}").encode_utf16().flat_map(order).collect::<Vec<_>>()
    };
    let variants = [
        format!("\u{FEFF}{CLEAN}").into_bytes(),
        utf16(u16::to_le_bytes, "\u{FEFF}"),
        utf16(u16::to_be_bytes, "\u{FEFF}"),
        utf16(u16::to_le_bytes, ""),
        encoding_rs::WINDOWS_1252.encode(CLEAN).0.into_owned(),
        CLEAN.replace('\n', "\r\n").into_bytes(),
        CLEAN.replace('\n', "\r").into_bytes(),
        CLEAN.replace(',', "\t").into_bytes(),
        CLEAN.replace(',', ";").into_bytes(),
        CLEAN.replace(',', ";").replace('.', ",").replace("1500", "1.500").into_bytes(),
        format!("sep=|\n{}", CLEAN.replace(',', "|")).into_bytes(),
    ];
    let clean = read_text(CLEAN).numbers();
    assert_eq!(clean[0].case_id, "Café résine");
    for (index, variant) in variants.iter().enumerate() {
        assert_eq!(read_text(variant).numbers(), clean, "variant {index}");
    }
}

#[test]
fn a_code_page_is_told_from_one_name_and_noted() {
    use encoding_rs::{SHIFT_JIS, WINDOWS_1251, WINDOWS_1252};
    for (encoding, name) in [
        (WINDOWS_1252, "Toluène"),
        (WINDOWS_1252, "5 µm, 20 °C"),
        (WINDOWS_1251, "Диоксид титана"),
        (SHIFT_JIS, "酸化チタンの粉末"),
    ] {
        let results = read_text(encoding.encode(&format!("chemical;scenario;pv\n{name};dust;1\n")).0);
        assert_has(&results.messages(), &[encoding.name()]);
        assert_eq!(results.numbers()[0].case_id, name);
    }
}

#[test]
fn a_decimal_comma_is_refused_unless_the_file_settles_it() {
    let lone = read_text("scenario,pv,moisture\ndust,\"1,5\",0.1\ndust,\"1,500\",0.2\n");
    lone.case("row 2").is_rejected_for("ambiguous_value");
    lone.case("row 3").is("facility.site_use", 1500.0);
    read_text("scenario,pv,moisture\ndust,\"1,500\",\"0,1\"\ndust,2,\"0,2\"\n")
        .case("row 2")
        .is("facility.site_use", 1.5);
    for either in ["1.500", "1,500"] {
        read_text(format!("scenario;pv\ndust;{either}\n")).is_rejected_for("ambiguous_value");
    }
}

#[test]
fn a_line_that_does_not_fit_its_header_is_never_assessed() {
    read_text("scenario,pv\ndust,50,000\n").is_rejected_for("malformed_row");
    read_text("scenario,pv,sites,notes\ndust,50,200,,\n").is_rejected_for("malformed_row");
    read_text("scenario,pv,sites,notes\ndust,1,,\ndust,7,5,,\n").case("row 3").is_rejected_for("malformed_row");
    read_text("scenario,pv,sites\ndust,10,5,\ndust,10,5,\n").case("row 3").is("facility.sites", 5.0);
    read_text("scenario,pv,sites\ndust,1,1\ndust,50").case("row 3").is_rejected_for("malformed_row");
    assert_has(&refusal_of("scenario,pv,chemical\ndust,1,\"open\ndust,2,b\ndust,3,c\n"), &["row 2", "not closed"]);
}

#[test]
fn rows_are_counted_as_excel_counts_them() {
    assert_has(
        &read_text("scenario,pv,chemical\n\ndust,1,\"two\nlines\"\n\ndust,-1,b\n").messages(),
        &["B5: production_volume"],
    );
}

#[test]
fn a_number_format_may_make_a_percentage_a_unit_or_a_date() {
    let folder = Folder::new();
    let path = folder.workbook("cases.xlsx", |workbook| {
        let sheet = add_sheet(
            workbook,
            "Cases",
            "case_id|scenario|pv|Use fraction (%)|cas\ntyped|dust|1000|75\nformatted|dust|1000\nunit|dust",
        );
        let format = |code: &str| Format::new().set_num_format(code);
        sheet
            .write_with_format(2, 3, 0.75, &format("0%"))
            .unwrap()
            .write_with_format(3, 2, 1000, &format("#,##0 \"lb\""))
            .unwrap();
        sheet.write_with_format(1, 4, ExcelDateTime::from_ymd(7783, 6, 4).unwrap(), &format("m/d/yyyy")).unwrap();
        sheet.write_with_format(2, 4, ExcelDateTime::from_ymd(1975, 5, 8).unwrap(), &format("m/d/yyyy")).unwrap();
    });
    let results = read(&path);
    assert_eq!(
        ["typed", "formatted", "unit"].map(|id| results.case(id).high("facility.site_use")),
        [750.0, 750.0, 453.592_37]
    );
    assert_eq!(
        ["typed", "formatted"].map(|id| results.case(id).says("cas_restored").0[0].cas.clone()),
        ["7783-06-4", "75-05-8"]
    );
}

#[test]
fn a_formula_counts_by_its_saved_value_and_is_an_error_without_one() {
    let folder = Folder::new();
    let path = folder.workbook("cases.xlsx", |workbook| {
        let sheet = add_sheet(
            workbook,
            "Cases",
            "case_id|scenario|pv|sites\nsaved|dust|1000\nunsaved|dust|1000\nerror|dust|1000",
        );
        for (row, result) in [(1, "2"), (2, ""), (3, "#DIV/0!")] {
            sheet.write_formula(row, 3, Formula::new("=1+1").set_result(result)).unwrap();
        }
    });
    let results = read(&path);
    results.case("saved").is("facility.sites", 2.0);
    results.case("unsaved").is_rejected_for("spreadsheet_error");
    results.case("error").is_rejected_for("spreadsheet_error");
    assert_has(&results.messages(), &["D3: sites is a formula with no saved value", "D4: sites \"#DIV/0!\""]);
}

#[test]
fn a_cell_merged_down_holds_for_each_of_its_rows() {
    let folder = Folder::new();
    let path = folder.workbook("cases.xlsx", |workbook| {
        add_sheet(workbook, "Cases", "scenario|pv|sites\ndust|1000\ndust|2000")
            .merge_range(1, 2, 2, 2, "4", &Format::new())
            .unwrap();
    });
    read(&path).case("row 3").is("facility.sites", 4.0);
}

/// One sheet, saved by LibreOffice in each format. It has a title, a percentage, a merge, an error, a date and a comment.
#[test]
fn xls_and_ods_are_recognized_by_content_and_read_alike() {
    let folder = Folder::new();
    for format in ["xls", "ods"] {
        let results = read(
            &folder
                .file("misnamed.csv", std::fs::read(in_project(&format!("tests/data/libreoffice.{format}"))).unwrap()),
        );
        results.case("R&D  two").is("facility.site_use", 500.0).is("facility.sites", 2.0);
        assert_eq!(results.case("merged").is("facility.sites", 2.0).0[0].cas, "7783-06-4");
        results.case("error").is_rejected_for("spreadsheet_error");
        match format {
            "xls" => results.case("percent").is_rejected_for("ambiguous_value"),
            _ => _ = results.case("percent").is("facility.site_use", 750.0),
        }
    }
}

#[test]
fn a_wrong_cut_off_or_protected_file_is_refused_as_such() {
    let folder = Folder::new();
    let whole = std::fs::read(in_project("samples/worked-examples.xlsx")).unwrap();
    let encrypted = [
        &[0xD0, 0xCF, 0x11, 0xE0, 0xA1, 0xB1, 0x1A, 0xE1][..],
        &"EncryptedPackage".encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>(),
    ]
    .concat();
    let old = std::fs::read(in_project("tests/data/libreoffice.xls")).unwrap();
    for (content, cause) in [
        (&whole[..whole.len() / 2], "cut off"),
        (&old[..old.len() / 2], "cut off"),
        (&encrypted, "password"),
        (b"%PDF-1.7", "PDF"),
        (b"", "empty"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\x0dIHDR\x01\x02\x03\x04\x05", "neither a workbook nor text"),
        (b"<html><body><table><tr><td>scenario</td></tr></table>", "web page"),
    ] {
        assert_has(&refusal(&folder.file("cases.xlsx", content), &ReadOptions::default()), &["cases.xlsx", cause]);
    }
    assert_has(&refusal(&folder.path("absent.xlsx"), &ReadOptions::default()), &["no such file"]);
}

#[test]
fn a_damaged_workbook_is_read_or_refused_and_never_panics() {
    let (folder, mut rng, mut refused) = (Folder::new(), fastrand::Rng::with_seed(7), 0);
    for name in ["tests/data/libreoffice.xls", "tests/data/libreoffice.ods", "samples/worked-examples.xlsx"] {
        let whole = std::fs::read(in_project(name)).unwrap();
        for _ in 0..60 {
            let mut bytes = whole.clone();
            for _ in 0..20 {
                bytes[rng.usize(..whole.len())] = rng.u8(..);
            }
            refused += usize::from(
                pmnscreen::Batch::read(folder.file("damaged", bytes), &ReadOptions::default())
                    .map(|batch| batch.check())
                    .is_err(),
            );
        }
    }
    assert!(refused > 60, "{refused}");
}
