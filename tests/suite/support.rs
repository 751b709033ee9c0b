//! Ways to run a case or a file, and to look at what came of it.

use std::path::{Path, PathBuf};

use calamine::{Data, Reader, Xlsx};
use pmnscreen::{Batch, Case, ReadOptions};
use serde::Deserialize;

pub fn in_project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

#[track_caller]
pub fn assert_close(found: f64, expected: f64) {
    assert!((found - expected).abs() <= 1e-6 * expected.abs(), "found {found}, expected {expected}");
}

#[track_caller]
pub fn assert_has(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(text.contains(part), "{part:?} is not in: {text}");
    }
}

#[derive(Clone, Debug, Deserialize, PartialEq)]
pub struct Row {
    pub case_id: String,
    pub operation: String,
    pub cas: String,
    pub site_group: String,
    pub source: String,
    pub metric: String,
    pub typical: Option<f64>,
    pub high: Option<f64>,
    pub status: String,
    pub media: String,
    pub detail: String,
}

#[derive(Debug)]
pub struct Results(pub Vec<Row>);

/// Assesses "column=value; column=value". A later value of a column replaces an earlier one.
pub fn assess(text: &str) -> Results {
    let mut values: Vec<(&str, &str)> = Vec::new();
    for (column, value) in text.split(';').filter_map(|pair| pair.trim().split_once('=')) {
        values.retain(|&(earlier, _)| earlier != column);
        values.push((column, value));
    }
    Results::of(&Case::new(values).unwrap())
}

impl Results {
    pub fn of(case: &Case) -> Self {
        Self(serde_json::from_value(serde_json::to_value(case.assess().rows()).unwrap()).unwrap())
    }

    pub fn of_csv(bytes: &[u8]) -> Self {
        Self(csv::Reader::from_reader(bytes).deserialize().map(Result::unwrap).collect())
    }

    pub fn of_file(path: &Path, options: &ReadOptions) -> Self {
        let mut csv = Vec::new();
        Batch::read(path, options).unwrap().write_csv(&mut csv).unwrap();
        Self::of_csv(&csv)
    }

    pub fn only(&self, keep: impl Fn(&Row) -> bool) -> Self {
        Self(self.0.iter().filter(|row| keep(row)).cloned().collect())
    }

    pub fn case(&self, case_id: &str) -> Self {
        self.only(|row| row.case_id == case_id)
    }

    pub fn numbers(&self) -> Vec<Row> {
        self.only(|row| row.source != "message").0
    }

    pub fn has(&self, source: &str) -> bool {
        self.0.iter().any(|row| row.source == source)
    }

    /// The one row of "source.metric".
    #[track_caller]
    pub fn row(&self, name: &str) -> &Row {
        let found: Vec<_> =
            self.0.iter().filter(|row| name.split_once('.') == Some((&row.source, &row.metric))).collect();
        assert_eq!(found.len(), 1, "{name} in a result with these messages: {}", self.messages());
        found[0]
    }

    #[track_caller]
    pub fn high(&self, name: &str) -> f64 {
        self.row(name).high.unwrap()
    }

    #[track_caller]
    pub fn is(&self, name: &str, expected: f64) -> &Self {
        self.spans(name, expected, expected)
    }

    #[track_caller]
    pub fn spans(&self, name: &str, typical: f64, high: f64) -> &Self {
        assert_close(self.row(name).typical.unwrap(), typical);
        self.peaks(name, high)
    }

    #[track_caller]
    pub fn peaks(&self, name: &str, high: f64) -> &Self {
        assert_close(self.high(name), high);
        self
    }

    #[track_caller]
    pub fn lacks(&self, name: &str, status: &str) -> &Self {
        let row = self.row(name);
        assert_eq!((row.status.as_str(), row.typical, row.high), (status, None, None), "{name}");
        assert!(!row.detail.is_empty(), "{name} has no reason");
        self
    }

    #[track_caller]
    pub fn goes_to(&self, source: &str, media: &str) -> &Self {
        assert_eq!(self.row(&format!("{source}.daily")).media, media);
        self
    }

    pub fn messages(&self) -> String {
        self.0
            .iter()
            .filter(|row| row.source == "message")
            .map(|row| format!("{} [{}] {}\n", row.status, row.metric, row.detail))
            .collect()
    }

    #[track_caller]
    pub fn says(&self, code: &str) -> &Self {
        assert_has(&self.messages(), &[&format!("[{code}]")]);
        self
    }

    #[track_caller]
    pub fn is_silent_on(&self, code: &str) -> &Self {
        assert!(!self.messages().contains(&format!("[{code}]")), "{}", self.messages());
        self
    }

    #[track_caller]
    pub fn is_rejected_for(&self, code: &str) {
        assert_has(&self.messages(), &[&format!("error [{code}]")]);
        assert_eq!(self.numbers(), []);
    }
}

/// A scratch folder.
pub struct Folder(tempfile::TempDir);

impl Folder {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn file(&self, name: &str, content: impl AsRef<[u8]>) -> PathBuf {
        std::fs::write(self.path(name), content).unwrap();
        self.path(name)
    }

    pub fn workbook(&self, name: &str, fill: impl FnOnce(&mut rust_xlsxwriter::Workbook)) -> PathBuf {
        let mut workbook = rust_xlsxwriter::Workbook::new();
        fill(&mut workbook);
        self.file(name, workbook.save_to_buffer().unwrap())
    }

    pub fn names(&self) -> Vec<String> {
        let mut names: Vec<_> =
            self.0.path().read_dir().unwrap().map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
        names.sort();
        names
    }

    /// Runs the program here, and gives its exit status, standard output and standard error.
    pub fn run(&self, arguments: &[&str]) -> (i32, String, String) {
        let output = assert_cmd::Command::new(env!("CARGO_BIN_EXE_pmnscreen"))
            .current_dir(self.0.path())
            .args(arguments)
            .output()
            .unwrap();
        (
            output.status.code().unwrap(),
            String::from_utf8(output.stdout).unwrap(),
            String::from_utf8(output.stderr).unwrap(),
        )
    }

    /// Runs the file to a result workbook.
    pub fn result_of(&self, input: &Path, options: &ReadOptions) -> Workbook {
        Batch::read(input, options).unwrap().write(self.path("result.xlsx")).unwrap();
        Workbook::open(&self.path("result.xlsx"))
    }
}

/// Adds a sheet from lines with "|" between their cells. What reads as a number is written as one.
pub fn add_sheet<'a>(
    workbook: &'a mut rust_xlsxwriter::Workbook,
    name: &str,
    lines: &str,
) -> &'a mut rust_xlsxwriter::Worksheet {
    let sheet = workbook.add_worksheet().set_name(name).unwrap();
    for (row, line) in (0..).zip(lines.lines()) {
        for (column, text) in (0..).zip(line.split('|').map(str::trim)) {
            match text.parse::<f64>() {
                Ok(number) => sheet.write(row, column, number).unwrap(),
                Err(_) => sheet.write(row, column, text).unwrap(),
            };
        }
    }
    sheet
}

pub fn read_text(content: impl AsRef<[u8]>) -> Results {
    Results::of_file(&Folder::new().file("cases.csv", content), &ReadOptions::default())
}

#[track_caller]
pub fn refusal(path: &Path, options: &ReadOptions) -> String {
    Batch::read(path, options).err().expect("the file should be refused").to_string()
}

#[track_caller]
pub fn refusal_of(content: impl AsRef<[u8]>) -> String {
    refusal(&Folder::new().file("cases.csv", content), &ReadOptions::default())
}

pub struct Workbook(pub Xlsx<std::io::Cursor<Vec<u8>>>);

/// A row of a table sheet, by header.
pub struct Record(Vec<(String, Data)>);

impl Workbook {
    pub fn open(path: &Path) -> Self {
        Self(Xlsx::new(std::io::Cursor::new(std::fs::read(path).unwrap())).unwrap())
    }

    pub fn names(&self) -> Vec<String> {
        self.0.sheet_names()
    }

    pub fn table(&mut self, sheet: &str) -> Vec<Record> {
        let range = self.0.worksheet_range(sheet).unwrap();
        let headers = range.headers().unwrap();
        range.rows().skip(1).map(|row| Record(headers.iter().cloned().zip(row.iter().cloned()).collect())).collect()
    }

    /// The sheet's rows as lines, with "|" between the cells that are not blank.
    pub fn text(&mut self, sheet: &str) -> String {
        let range = self.0.worksheet_range(sheet).unwrap();
        let line = |row: &[Data]| {
            row.iter().map(Data::to_string).filter(|text| !text.is_empty()).collect::<Vec<_>>().join("|")
        };
        range.rows().map(line).collect::<Vec<_>>().join("\n")
    }
}

impl Record {
    #[track_caller]
    pub fn text(&self, header: &str) -> String {
        self.0.iter().find(|(known, _)| known == header).unwrap_or_else(|| panic!("no column {header}")).1.to_string()
    }

    #[track_caller]
    pub fn number(&self, header: &str) -> f64 {
        self.text(header).parse().unwrap()
    }
}
