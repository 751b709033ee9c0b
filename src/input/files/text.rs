//! CSV and its kin, in any common encoding, separator and line end.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::grid::{Extent, Grid, Row};
use super::{Book, Sheet};
use crate::case::cell::Cell;

const MOST_LINE_BYTES: usize = 4 << 20;
const SEPARATORS: [u8; 4] = [b',', b';', b'\t', b'|'];

pub(super) struct TextFile {
    text: String,
    separator: u8,
    guessed: Option<&'static Encoding>,
}

impl TextFile {
    pub fn open(bytes: Vec<u8>, score: &dyn Fn(&Row) -> usize) -> Result<Self, String> {
        let (mut text, guessed) = decode(bytes)?;
        if text.trim_start().starts_with('<')
            && text.chars().take(2000).filter(|&character| character == '>').count() > 3
        {
            return Err("It is a web page or an XML file. Open it in Excel, and save it as xlsx or CSV.".to_owned());
        }
        // Excel reads a first line such as "sep=;" and does not count it as a row.
        let first_line = text.split_inclusive('\n').next().unwrap_or_default();
        let declared = first_line.trim_matches(['\r', '\n', '"']).strip_prefix("sep=").filter(|rest| rest.len() == 1);
        if let Some(separator) = declared.and_then(|rest| rest.bytes().next()) {
            text.drain(..first_line.len());
            return Ok(Self { text, separator, guessed });
        }
        let fit = |separator: &u8| {
            let head = rows(&text, *separator, Extent::Head).unwrap_or_default();
            head.iter().map(|row| (score(row), row.cells.len())).max()
        };
        let separator = SEPARATORS.into_iter().rev().max_by_key(fit).unwrap_or(b',');
        Ok(Self { text, separator, guessed })
    }
}

impl Book for TextFile {
    fn sheets(&self) -> Vec<Sheet> {
        vec![Sheet { name: String::new(), hidden: false }]
    }

    fn read(&mut self, _: &str, extent: Extent) -> Result<Vec<Row>, String> {
        rows(&self.text, self.separator, extent)
    }

    fn has_semicolons(&self) -> bool {
        self.separator == b';'
    }

    fn guess(&self) -> Option<String> {
        let name = self.guessed?.name();
        Some(format!("The file is not UTF-8, and was read as {name}. If names look wrong, save it as CSV UTF-8."))
    }
}

/// The text, and its encoding if that had to be guessed.
fn decode(bytes: Vec<u8>) -> Result<(String, Option<&'static Encoding>), String> {
    let start = &bytes[..bytes.len().min(2000)];
    let zeros_at =
        |offset: usize| start.iter().skip(offset).step_by(2).filter(|&&byte| byte == 0).count() * 4 > start.len();
    let (encoding, is_guess) = match Encoding::for_bom(&bytes) {
        Some((marked, _)) => (marked, false),
        None if zeros_at(1) => (UTF_16LE, false),
        None if zeros_at(0) => (UTF_16BE, false),
        None if str::from_utf8(&bytes).is_ok() => (UTF_8, false),
        None => (legacy_encoding(&bytes), true),
    };
    let (text, has_errors) = encoding.decode_with_bom_removal(&bytes);
    let is_binary = text.chars().take(2000).filter(|&character| character < '\u{8}').count() > 3;
    if is_binary {
        return Err("It is neither a workbook nor text in a common encoding. Give xlsx, xlsm, xls, xlsb, ods or CSV."
            .to_owned());
    }
    if has_errors {
        return Err(format!(
            "It is not valid {}: it may be cut off, or mix encodings. Save it anew as CSV UTF-8.",
            encoding.name()
        ));
    }
    if text.trim().is_empty() {
        return Err("It is empty. `pmnscreen template` writes a workbook to fill in.".to_owned());
    }
    // One kind of line end makes rows easy to count.
    let text = ["\r\r\n", "\r\n", "\r"].iter().fold(text.into_owned(), |text, end| text.replace(end, "\n"));
    if text.lines().any(|line| line.len() > MOST_LINE_BYTES) {
        return Err(
            "It has a line of over 4 MB, which is the limit. Check that it is a table, with a line for each row."
                .to_owned(),
        );
    }
    Ok((text, is_guess.then_some(encoding)))
}

fn legacy_encoding(bytes: &[u8]) -> &'static Encoding {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    // A table has little prose to go on, so the detector is told to expect a Western code page, as for a .uk site.
    detector.guess(Some(b"uk"), Utf8Detection::Deny)
}

fn rows(text: &str, separator: u8, extent: Extent) -> Result<Vec<Row>, String> {
    let mut reader =
        csv::ReaderBuilder::new().has_headers(false).flexible(true).delimiter(separator).from_reader(text.as_bytes());
    let (mut grid, mut record) = (Grid::new(extent), csv::StringRecord::new());
    let (mut row, mut start, mut widest) = (0_u32, 0, 0);
    while !grid.is_full() && reader.read_record(&mut record).map_err(super::damaged)? {
        let end = reader.position().byte() as usize;
        let line = text[start..end].trim_start_matches('\n');
        // The reader skips empty lines, and Excel counts them.
        row = row.saturating_add((end - start - line.len()) as u32);
        for (column, field) in record.iter().enumerate() {
            grid.put(row, column as u32, Cell::text(unwrapped(field)))?;
        }
        let last_quote_opens =
            line.rsplit_once('"').is_some_and(|(before, _)| before.bytes().last().is_none_or(|byte| byte == separator));
        let is_open_at_the_end = end == text.len() && last_quote_opens && line.matches('"').count() % 2 == 1;
        let holds_a_row =
            |field: &str| field.contains('\n') && field.matches(char::from(separator)).count() + 1 >= widest.max(3);
        if extent == Extent::Whole
            && (is_open_at_the_end || (row > 0 && record.len() != widest && record.iter().any(holds_a_row)))
        {
            return Err(format!(
                "A quote in row {} is not closed, so it swallows what follows. Close or remove it, and check that the file is not cut off.",
                row + 1
            ));
        }
        if let Some(found) = grid.row_mut(row) {
            found.fields = Some(record.len() as u32);
            found.is_unfinished = !line.ends_with('\n');
        }
        (row, start, widest) = (row.saturating_add(1), end, widest.max(record.len()));
    }
    Ok(grid.into_rows())
}

/// Undoes the two guards that keep a field as text in Excel: `="79-01-6"`, and an apostrophe before a formula sign.
fn unwrapped(field: &str) -> &str {
    let guarded = field.strip_prefix('\'').filter(|rest| rest.starts_with(['=', '+', '-', '@']));
    let quoted = || field.strip_prefix("=\"")?.strip_suffix('"').filter(|inner| !inner.contains('"'));
    guarded.or_else(quoted).unwrap_or(field)
}
