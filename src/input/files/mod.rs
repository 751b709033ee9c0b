//! Opens a workbook or a text file, by its content and not its name.

mod excel;
pub(crate) mod grid;
mod ods;
mod text;

use std::fmt::Display;
use std::fs::File;
use std::io::{self, BufReader, Read, Seek};
use std::path::Path;

use grid::{Extent, MOST_BYTES, Row};
use sha2::{Digest, Sha256};
use zip::ZipArchive;

use crate::case::cell::Cell;

/// Zipped sheets are streamed, so their file may be far larger than one that is read whole.
const MOST_ZIPPED_BYTES: u64 = 1 << 30;
const MOST_SHEET_BYTES: u64 = 2 << 30;

type Source = BufReader<File>;

pub(crate) struct Sheet {
    pub name: String,
    pub hidden: bool,
}

pub(crate) trait Book {
    /// A text file has one, with no name.
    fn sheets(&self) -> Vec<Sheet>;

    fn read(&mut self, sheet: &str, extent: Extent) -> Result<Vec<Row>, String>;

    fn format_version(&self) -> Option<u32> {
        None
    }

    /// Semicolons between the fields hint at decimal commas.
    fn has_semicolons(&self) -> bool {
        false
    }

    /// What had to be guessed about the file.
    fn guess(&self) -> Option<String> {
        None
    }
}

pub(super) fn damaged(cause: impl Display) -> String {
    format!("It is damaged or cut off ({cause}). Copy it again, or open it in Excel and save it anew.")
}

fn protected() -> String {
    "It is protected by a password or a sensitivity label. Save a copy without that, and run on the copy.".to_owned()
}

fn too_large() -> String {
    "It is past the size limit: 1 GB zipped, 2 GB for an unpacked sheet, and 128 MB for anything else. Save the \
     cases alone in a new file."
        .to_owned()
}

fn unreadable(error: io::Error) -> String {
    match error.kind() {
        io::ErrorKind::NotFound => "There is no such file. Check the name and the folder.".to_owned(),
        _ => format!("It can't be read ({error}). Check that you may open it, and that no program has it locked."),
    }
}

/// The book, and the file's SHA-256 checksum. `score` rates a row as a header, which settles a text file's separator.
pub(crate) fn open(path: &Path, score: &dyn Fn(&Row) -> usize) -> Result<(Box<dyn Book>, String), String> {
    let metadata = path.metadata().map_err(unreadable)?;
    if !metadata.is_file() {
        return Err("It is a folder or a device. Give a workbook or a CSV file.".to_owned());
    }
    let mut source = BufReader::new(File::open(path).map_err(unreadable)?);
    let mut start = Vec::new();
    source.by_ref().take(8).read_to_end(&mut start).map_err(unreadable)?;
    let is_zip = start.starts_with(b"PK\x03\x04") || start.starts_with(b"PK\x05\x06");
    if metadata.len() > if is_zip { MOST_ZIPPED_BYTES } else { MOST_BYTES } {
        return Err(too_large());
    }
    let checksum = checksum(&mut source).map_err(unreadable)?;
    let book = match start.as_slice() {
        _ if is_zip => open_zipped(source)?,
        [0xD0, 0xCF, 0x11, 0xE0, ..] => excel::open_xls(source)?,
        [b'%', b'P', b'D', b'F', ..] => return Err("It is a PDF file. Give a workbook or a CSV file.".to_owned()),
        _ => {
            let mut bytes = Vec::new();
            source.read_to_end(&mut bytes).map_err(unreadable)?;
            Box::new(text::TextFile::open(bytes, score)?)
        }
    };
    Ok((book, checksum))
}

fn checksum(source: &mut Source) -> io::Result<String> {
    source.rewind()?;
    let (mut hasher, mut buffer) = (Sha256::new(), vec![0; 1 << 16]);
    loop {
        match source.read(&mut buffer)? {
            0 => break,
            length => hasher.update(&buffer[..length]),
        }
    }
    source.rewind()?;
    Ok(hasher.finalize().iter().map(|byte| format!("{byte:02x}")).collect())
}

fn open_zipped(source: Source) -> Result<Box<dyn Book>, String> {
    let mut archive = ZipArchive::new(source).map_err(damaged)?;
    let mut names = Vec::new();
    for index in 0..archive.len() {
        let part = archive.by_index_raw(index).map_err(damaged)?;
        let name = String::from_utf8_lossy(part.name_raw()).to_lowercase().replace('\\', "/");
        let is_streamed = name.contains("worksheets/") || name == "content.xml";
        let is_read = name.ends_with(".xml") || name.ends_with(".bin") || name.ends_with(".rels");
        // A real sheet packs to a twentieth or so. One that packs far better is padding, and slow to get through.
        let is_real_sheet =
            is_streamed && part.size() <= MOST_SHEET_BYTES.min(part.compressed_size().saturating_mul(300));
        if is_read && part.size() > MOST_BYTES && !is_real_sheet {
            return Err(too_large());
        }
        if part.encrypted() || name == "encrypted-package" {
            return Err(protected());
        }
        names.push(name);
    }
    let named = |ending: &str| names.iter().position(|name| name.ends_with(ending));
    if let Some(index) = named("workbook.xml") {
        let never_calculated = part_text(&mut archive, index)?.contains("fullCalcOnLoad=\"1\"");
        excel::open_xlsx(archive.into_inner(), never_calculated)
    } else if named("workbook.bin").is_some() {
        excel::open_xlsb(archive.into_inner())
    } else if let (Some(_), Some(manifest)) = (named("content.xml"), named("manifest.xml")) {
        if part_text(&mut archive, manifest)?.contains("encryption-data") {
            return Err(protected());
        }
        Ok(Box::new(ods::Ods::open(archive)?))
    } else {
        Err("It is a zip archive or an office document, but no workbook. Give a workbook or a CSV file.".to_owned())
    }
}

fn part_text(archive: &mut ZipArchive<Source>, index: usize) -> Result<String, String> {
    let mut bytes = Vec::new();
    archive.by_index(index).map_err(damaged)?.take(MOST_BYTES).read_to_end(&mut bytes).map_err(damaged)?;
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}

/// A date from the start of an ISO 8601 date or time stamp.
fn iso_date(text: &str) -> Cell {
    let mut parts = text.split(['-', 'T', ' ']);
    let mut date = || {
        Some(Cell::Date {
            year: parts.next()?.parse().ok()?,
            month: parts.next()?.parse().ok()?,
            day: parts.next()?.parse().ok()?,
        })
    };
    date().unwrap_or_else(|| Cell::text(text))
}
