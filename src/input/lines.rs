//! Whether a line of a text file lines up with its header. One that does not would put values in the wrong columns.

use super::files::grid::Row;

/// Numbers of fields.
#[derive(Clone, Copy)]
pub(super) struct Lines {
    in_header: u32,
    /// Some programs end every line but the header with a separator, and some leave out blanks at the end.
    usual: u32,
}

impl Lines {
    /// `None` for a workbook.
    pub fn of(header: &Row, rows: &[Row]) -> Option<Self> {
        let in_header = header.fields?;
        let mut counts: Vec<_> = rows.iter().filter(|row| !row.is_unfinished).filter_map(|row| row.fields).collect();
        counts.sort_unstable();
        Some(Self { in_header, usual: counts.get(counts.len().saturating_sub(1) / 2).copied().unwrap_or(0) })
    }

    pub fn fault(self, row: &Row) -> Option<&'static str> {
        let fields = row.fields?;
        let spills = || row.cells.last().is_some_and(|&(column, _)| column >= self.in_header);
        if fields > self.in_header && (spills() || fields > self.usual || has_split_thousands(row)) {
            Some(
                "The line has more fields than the header. Put quotes around any value that holds the separator, as in \"50,000\".",
            )
        } else if row.is_unfinished && fields < self.in_header && self.usual >= self.in_header {
            Some(
                "The last line is short and has no line end, so the file may be cut off. Copy it again, or complete the line.",
            )
        } else {
            None
        }
    }
}

/// Two neighboring fields such as 50 and 000.
fn has_split_thousands(row: &Row) -> bool {
    let digits = |index: usize| {
        row.cells[index].1.as_text().filter(|text| text.bytes().all(|byte| byte.is_ascii_digit())).map_or(0, str::len)
    };
    (1..row.cells.len()).any(|next| {
        row.cells[next - 1].0 + 1 == row.cells[next].0 && (1..=3).contains(&digits(next - 1)) && digits(next) == 3
    })
}
