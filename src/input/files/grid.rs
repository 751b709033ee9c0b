//! The cells of a sheet that are not blank, and the limits on them.

use crate::case::MOST_CASES;
use crate::case::cell::{Cell, Place};

pub(crate) const MOST_COLUMNS: usize = 1000;
const MOST_CELLS: usize = 5_000_000;
pub(super) const MOST_BYTES: u64 = 128 << 20;
const MOST_CHARACTERS: usize = 32_767;
/// Rows that are read to find a header.
pub(crate) const HEAD_ROWS: usize = 50;
/// Leaves room for titles, totals and footnotes.
const MOST_ROWS: usize = MOST_CASES + 1000;

#[derive(Clone, Debug, Default)]
pub(crate) struct Row {
    pub index: u32,
    /// In the order of their columns.
    pub cells: Vec<(u32, Cell)>,
    /// The number of fields, in a text file.
    pub fields: Option<u32>,
    /// Set for the last line of a text file that has no line end.
    pub is_unfinished: bool,
}

impl Row {
    pub fn get(&self, column: u32) -> Option<&Cell> {
        self.cells.binary_search_by_key(&column, |&(at, _)| at).ok().map(|index| &self.cells[index].1)
    }
}

/// How much of a sheet to read.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Extent {
    Head,
    Whole,
}

pub(super) struct Grid {
    rows: Vec<Row>,
    extent: Extent,
    cells: usize,
    bytes: u64,
}

pub(crate) fn too_many_cases() -> String {
    "It has over 100,000 cases, which is the limit for one run. Split it.".to_owned()
}

impl Grid {
    pub fn new(extent: Extent) -> Self {
        Self { rows: Vec::new(), extent, cells: 0, bytes: 0 }
    }

    pub fn is_full(&self) -> bool {
        self.extent == Extent::Head && self.rows.len() > HEAD_ROWS
    }

    /// Cells may come in any order. A blank one is dropped, and so is one whose place is taken.
    pub fn put(&mut self, row: u32, column: u32, cell: Cell) -> Result<(), String> {
        let length = cell.as_text().map_or(0, str::len);
        if cell.is_blank() {
            return Ok(());
        }
        if length > MOST_CHARACTERS && cell.as_text().is_some_and(|text| text.encode_utf16().count() > MOST_CHARACTERS)
        {
            let place = Place::Cell { row, column };
            return Err(format!(
                "{place} is longer than 32,767 characters, which is the limit. Shorten it, or close its quote."
            ));
        }
        self.cells += 1;
        self.bytes += length as u64;
        if self.cells > MOST_CELLS || self.bytes > MOST_BYTES {
            return Err("It has over 5 million cells or 128 MB of text, which is the limit. Delete unused columns, or split it.".into());
        }
        let index = match self.rows.last() {
            Some(last) if last.index == row => self.rows.len() - 1,
            _ => self.rows.binary_search_by_key(&row, |known| known.index).unwrap_or_else(|index| {
                self.rows.last_mut().into_iter().for_each(|last| last.cells.shrink_to_fit());
                self.rows.insert(index, Row { index: row, ..Row::default() });
                index
            }),
        };
        let cells = &mut self.rows[index].cells;
        if let Err(at) = cells.binary_search_by_key(&column, |&(at, _)| at) {
            cells.insert(at, (column, cell));
        }
        if cells.len() > MOST_COLUMNS && self.extent == Extent::Whole {
            return Err(too_many_columns());
        }
        if self.rows.len() > MOST_ROWS { Err(too_many_cases()) } else { Ok(()) }
    }

    pub fn remove(&mut self, row: u32, column: u32) {
        if let Some(row) = self.row_mut(row) {
            row.cells.retain(|&(at, _)| at != column);
        }
    }

    pub fn row_mut(&mut self, row: u32) -> Option<&mut Row> {
        self.rows.binary_search_by_key(&row, |known| known.index).ok().map(|index| &mut self.rows[index])
    }

    /// A cell that is merged down over several rows holds for each of them.
    pub fn fill_down(&mut self, (top, column): (u32, u32), bottom: u32) -> Result<(), String> {
        let Some(cell) = self.row_mut(top).and_then(|row| row.get(column).cloned()) else { return Ok(()) };
        let below = &self.rows[self.rows.partition_point(|row| row.index <= top)..];
        let covered: Vec<_> = below.iter().map(|row| row.index).take_while(|&index| index <= bottom).collect();
        covered.into_iter().try_for_each(|row| self.put(row, column, cell.clone()))
    }

    pub fn into_rows(self) -> Vec<Row> {
        self.rows
    }
}

pub(crate) fn too_many_columns() -> String {
    "It has over 1,000 columns, which is the limit. Delete those that are not needed.".to_owned()
}
