//! The result table as CSV or JSON Lines.

use std::borrow::Cow;
use std::io::{self, Write};

use rayon::prelude::*;

use super::ResultRow;
use crate::assessment::Assessment;
use crate::case::message::Message;

const HEADER: &str =
    "case_id,operation,chemical,cas,scenario,site_group,source,metric,unit,typical,high,status,media,detail\n";

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum TableFormat {
    Csv,
    JsonLines,
}

pub(crate) struct TableFile<W> {
    writer: W,
    format: TableFormat,
}

impl<W: Write> TableFile<W> {
    pub fn begin(mut writer: W, format: TableFormat, about_the_file: &[Message]) -> io::Result<Self> {
        if format == TableFormat::Csv {
            writer.write_all(HEADER.as_bytes())?;
        }
        writer.write_all(&lines(format, about_the_file.iter().map(|message| ResultRow::of_message(None, message)))?)?;
        Ok(Self { writer, format })
    }

    pub fn add(&mut self, chunk: &[Assessment]) -> io::Result<()> {
        let format = self.format;
        let rendered: io::Result<Vec<_>> =
            chunk.par_iter().map(|assessment| lines(format, assessment.rows().into_iter())).collect();
        rendered?.iter().try_for_each(|bytes| self.writer.write_all(bytes))?;
        self.writer.flush()
    }
}

fn lines<'a>(format: TableFormat, rows: impl Iterator<Item = ResultRow<'a>>) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    if format == TableFormat::JsonLines {
        for row in rows {
            serde_json::to_writer(&mut bytes, &row)?;
            bytes.push(b'\n');
        }
        return Ok(bytes);
    }
    let mut writer = csv::WriterBuilder::new().has_headers(false).from_writer(bytes);
    for row in rows {
        let [case_id, operation, chemical, cas] = [row.case_id, row.operation, row.chemical, row.cas].map(guarded);
        let (case_id, operation, chemical, cas) = (&*case_id, &*operation, &*chemical, &*cas);
        writer.serialize(ResultRow {
            case_id,
            operation,
            chemical,
            cas,
            detail: guarded(&row.detail),
            ..row.clone()
        })?;
    }
    writer.into_inner().map_err(csv::IntoInnerError::into_error)
}

/// An apostrophe keeps Excel from running a user's text as a formula.
fn guarded(text: &str) -> Cow<'_, str> {
    if text.starts_with(['=', '+', '-', '@', '\t', '\r']) { format!("'{text}").into() } else { text.into() }
}
