//! Two writers that do nothing but write the cells of our result: values only, in constant memory, on one thread.

use std::fs::File;
use std::io::{BufRead, BufReader, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;
use calamine::{DataType, Reader, Xlsx};
use serde_json::Value;

use crate::{number_from, timed};

/// A sheet's index, a row, and its cells by column.
type Row = (usize, u32, Vec<(u16, Value)>);

/// Rows are loaded a block at a time, outside the timing, since the largest result would not fit in memory.
const BLOCK_ROWS: usize = 20_000;

pub struct Cells {
    /// A line of JSON for each block of rows.
    blocks: PathBuf,
    pub count: u64,
    pub sheets: usize,
    pub most_rows: u32,
}

impl Cells {
    pub fn read(result: &Path, folder: &Path) -> Result<Self> {
        let mut workbook: Xlsx<_> = calamine::open_workbook(result)?;
        let names = workbook.sheet_names();
        let mut cells = Self { blocks: folder.join("cells.jsonl"), count: 0, sheets: names.len(), most_rows: 0 };
        let mut file = BufWriter::new(File::create(&cells.blocks)?);
        let mut write = |block: &mut Vec<Row>| {
            Ok::<_, anyhow::Error>(writeln!(file, "{}", serde_json::to_string(&std::mem::take(block))?)?)
        };
        for (sheet, name) in names.iter().enumerate() {
            let (mut reader, mut block) = (workbook.worksheet_cells_reader(name)?, Vec::<Row>::new());
            while let Some(cell) = reader.next_cell()? {
                let ((row, column), value) = (cell.get_position(), cell.get_value());
                let Some(value) = value.get_string().map(Value::from).or(value.as_f64().map(Value::from)) else {
                    continue;
                };
                match block.last_mut() {
                    Some((_, last, values)) if *last == row => values.push((column as u16, value)),
                    _ => {
                        if block.len() == BLOCK_ROWS {
                            write(&mut block)?;
                        }
                        block.push((sheet, row, vec![(column as u16, value)]));
                    }
                }
                cells.count += 1;
                cells.most_rows = cells.most_rows.max(row + 1);
            }
            write(&mut block)?;
        }
        file.flush()?;
        Ok(cells)
    }

    pub fn write_with_rust(&self) -> Result<f64> {
        let (mut workbook, mut seconds) = (rust_xlsxwriter::Workbook::new(), 0.0);
        for _ in 0..self.sheets {
            workbook.add_worksheet_with_constant_memory()?;
        }
        for line in BufReader::new(File::open(&self.blocks)?).lines() {
            let block: Vec<Row> = serde_json::from_str(&line?)?;
            seconds += timed(|| {
                for (sheet, row, values) in &block {
                    let sheet = workbook.worksheet_from_index(*sheet)?;
                    for (column, value) in values {
                        match value.as_str() {
                            Some(text) => sheet.write_string(*row, *column, text)?,
                            None => sheet.write(*row, *column, value.as_f64())?,
                        };
                    }
                }
                Ok(())
            })?;
        }
        Ok(seconds + timed(|| Ok(workbook.save(self.blocks.with_file_name("rust.xlsx"))?))?)
    }

    /// `PYTHON` names an interpreter that has XlsxWriter.
    pub fn write_with_python(&self) -> Result<f64> {
        let python =
            std::env::var("PYTHON").unwrap_or_else(|_| if cfg!(windows) { "python" } else { "python3" }.to_owned());
        let script = Path::new(env!("CARGO_MANIFEST_DIR")).join("benches").join("screening").join("baseline.py");
        number_from(Command::new(python).arg(script).arg(&self.blocks).arg(self.sheets.to_string()))
    }
}
