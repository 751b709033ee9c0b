//! What each column of a sheet holds, from its header and the group names above it.

use std::collections::BTreeSet;

use super::cells::words::squash;
use super::files::grid::Row;
use super::header::{self, Header, Match, UNUSED};
use super::options::Matcher;
use crate::case::Column;
use crate::case::cell::{Cell, ColumnLetters, Place};
use crate::case::choices::Activity;
use crate::case::message::{Code, Message, quoted};
use crate::case::number_text::Short;

#[derive(Default)]
pub(super) struct Layout {
    /// By their place on the sheet.
    pub known: Vec<(u32, Header)>,
    /// With the header to keep each under.
    pub unknown: Vec<(u32, String)>,
    pub messages: Vec<Message>,
}

/// The activity that the row above names for a column. A name holds until the next one.
fn group_at(above: Option<&Row>, column: u32) -> Option<Activity> {
    let (_, cell) = above?.cells.iter().rfind(|&&(at, _)| at <= column)?;
    header::activity(cell.as_text()?)
}

impl Layout {
    /// `above` is the row right above the header, if it is not blank.
    pub fn read(row: &Row, above: Option<&Row>, matcher: &Matcher) -> Result<Self, String> {
        // In a header of two rows, a name may stand in the upper one only.
        let is_header = |cell: &Cell| matcher.identify(&cell.to_string(), None).field().is_some();
        let upper = above.filter(|above| above.cells.len() > 1).into_iter().flat_map(|above| &above.cells);
        let mut cells: Vec<_> =
            upper.filter(|(column, cell)| row.get(*column).is_none() && is_header(cell)).chain(&row.cells).collect();
        cells.sort_by_key(|&&(column, _)| column);
        let texts: Vec<_> = cells.iter().map(|(column, cell)| (*column, cell.to_string().trim().to_owned())).collect();
        for (index, header) in matcher.renamed_headers().enumerate() {
            if !texts.iter().any(|(_, text)| matcher.rename_of(text) == Some(index)) {
                return Err(format!(
                    "--map names the header {}, and row {} has none such. Check its spelling.",
                    quoted(header),
                    row.index + 1
                ));
            }
        }

        let matches: Vec<_> =
            texts.iter().map(|(column, text)| matcher.identify(text, group_at(above, *column))).collect();
        let is_mapped = |text: &str| matcher.rename_of(text).is_some();
        let mapped: Vec<_> = texts
            .iter()
            .zip(&matches)
            .filter(|((_, text), _)| is_mapped(text))
            .filter_map(|(_, found)| found.field())
            .collect();
        let present: Vec<_> = matches.iter().filter_map(Match::field).collect();
        let (mut layout, mut problems) = (Self::default(), Vec::new());
        for ((column, text), found) in texts.iter().zip(matches) {
            let (column, place) = (*column, Place::Cell { row: row.index, column: *column });
            let is_displaced = !is_mapped(text) && found.field().is_some_and(|field| mapped.contains(&field));
            match found {
                _ if is_displaced => layout.unknown.push((column, format!("{UNUSED}{text}"))),
                Match::Unknown if is_mapped(text) => layout.unknown.push((column, format!("{UNUSED}{text}"))),
                Match::BadUnit(_, fault) => problems.push(format!(
                    "{place}: the header {} {} To leave the column out, use --map \"HEADER=\".",
                    quoted(text),
                    fault.1
                )),
                Match::Known(header) => match layout.known.iter().find(|(_, earlier)| earlier.field == header.field) {
                    Some(&(first, _)) => problems.push(format!(
                        "{} and {place} are both headers for {}. Delete or rename one, or pick one with --map.",
                        Place::Cell { row: row.index, column: first },
                        header.field,
                    )),
                    None => layout.add(place, column, text, header),
                },
                Match::Near(field) if !present.contains(&field) => {
                    layout.warn(
                        place,
                        column,
                        text,
                        &format!("is close to {field}. If that is meant, rename it or use --map."),
                    );
                }
                Match::Misplaced(advice) => layout.warn(place, column, text, &advice),
                _ => layout.unknown.push((column, text.clone())),
            }
        }
        if problems.is_empty() { Ok(layout) } else { Err(problems.join("\n")) }
    }

    fn warn(&mut self, place: Place, column: u32, text: &str, advice: &str) {
        self.messages.push(Message::new(
            Code::ColumnNearMiss,
            place,
            format!("The column {} is not used. It {advice}", quoted(text)),
        ));
        self.unknown.push((column, text.to_owned()));
    }

    fn add(&mut self, place: Place, column: u32, text: &str, header: Header) {
        let Header { field, unit, at_c } = header;
        let name = squash(text);
        let is_literal = [field.to_string(), field.header("")].iter().any(|known| name.starts_with(&squash(known)));
        if !is_literal || at_c.is_some() || unit.is_some_and(|unit| !unit.is_base()) {
            let unit = Some(header.shown_unit())
                .filter(|unit| !unit.is_empty())
                .map(|unit| format!(" in {unit}"))
                .unwrap_or_default();
            let at = at_c.map(|celsius| format!(" at {} C", Short(celsius))).unwrap_or_default();
            let text = format!("The header {} was read as {field}{unit}{at}.", quoted(text));
            self.messages.push(Message::new(Code::Interpreted, place, text));
        }
        self.known.push((column, header));
    }

    /// Keeps the columns that hold cells under no header, and lists all that are not used.
    pub fn keep_the_rest(&mut self, rows: &[Row]) {
        let mut seen: BTreeSet<u32> =
            self.known.iter().map(|known| known.0).chain(self.unknown.iter().map(|unknown| unknown.0)).collect();
        for &(column, _) in rows.iter().flat_map(|row| &row.cells) {
            if seen.insert(column) {
                self.unknown.push((column, format!("Column {}", ColumnLetters(column))));
            }
        }
        self.unknown.sort();
        if !self.unknown.is_empty() {
            const MOST_LISTED: usize = 100;
            let names: Vec<_> = self
                .unknown
                .iter()
                .take(MOST_LISTED)
                .map(|(_, name)| quoted(name.trim_start_matches(UNUSED)))
                .collect();
            let more = if self.unknown.len() > MOST_LISTED { " and more" } else { "" };
            let text = format!(
                "These columns are kept, and not used: {}{more}. If one should be, rename it or use --map.",
                names.join(", ")
            );
            self.messages.push(Message::new(Code::UnknownColumns, None, text));
        }
    }

    pub fn position(&self, column: Column) -> Option<u32> {
        self.known.iter().find(|(_, header)| header.field == column.into()).map(|&(at, _)| at)
    }
}
