//! The committed files that the code generates. `PMNSCREEN_REGENERATE=1 cargo test --lib generated` rewrites them.

use std::fmt::Write;
use std::io::Cursor;
use std::path::PathBuf;

use super::reference::{self, Entry};
use super::template;
use crate::case::Column;
use crate::case::message::Code;

fn path(name: &str) -> PathBuf {
    PathBuf::from(env!("CARGO_MANIFEST_DIR")).join(name)
}

fn assert_current<T: PartialEq>(name: &str, content: &[u8], compared_as: fn(&[u8]) -> T) {
    if std::env::var_os("PMNSCREEN_REGENERATE").is_some() {
        std::fs::write(path(name), content).unwrap();
    }
    let is_current = compared_as(&std::fs::read(path(name)).unwrap()) == compared_as(content);
    assert!(is_current, "{name} is stale. Set PMNSCREEN_REGENERATE=1 and run `cargo test --lib generated`.");
}

/// Unpacked, since the same content may be compressed differently on another processor.
fn parts(workbook: &[u8]) -> Vec<String> {
    let mut archive = zip::ZipArchive::new(Cursor::new(workbook)).unwrap();
    (0..archive.len()).map(|index| std::io::read_to_string(archive.by_index(index).unwrap()).unwrap()).collect()
}

#[test]
fn the_workbooks_are_current() {
    assert_current("templates/cases.xlsx", &template::bytes("").unwrap(), parts);
    for name in ["screening-list", "worked-examples", "notices"] {
        let cases = std::fs::read_to_string(path(&format!("samples/{name}.csv"))).unwrap();
        assert_current(&format!("samples/{name}.xlsx"), &template::bytes(&cases).unwrap(), parts);
    }
}

#[test]
fn the_column_reference_is_current() {
    let mut page = "# Columns\n\nGenerated from the column registry. `pmnscreen columns` prints the same, and [Input](input.md) says how headers and cells are read.\n".to_owned();
    for columns in Column::ALL.chunk_by(|one, next| one.spec().group == next.spec().group) {
        let group = columns[0].spec().group;
        let opening = format!("\n## {}\n\n{}", group.title(), reference::prefix_rule(group));
        writeln!(
            page,
            "{}\n\n| Column | Meaning | Takes | If blank | Source |\n|---|---|---|---|---|",
            opening.trim_end()
        )
        .unwrap();
        for Entry { column, takes, default, source } in columns.iter().copied().map(Entry::of) {
            let spec = column.spec();
            let synonyms = if spec.synonyms.is_empty() {
                String::new()
            } else {
                format!(" Also headed: {}.", spec.synonyms.join(", "))
            };
            writeln!(
                page,
                "| `{}` | {}{synonyms} | {takes} | {default} | {source} |",
                spec.key,
                spec.help.replace('<', "&lt;")
            )
            .unwrap();
        }
    }
    assert_current("docs/columns.md", page.as_bytes(), <[u8]>::to_vec);
}

#[test]
fn the_list_of_messages_is_current() {
    let mut page = "# Messages\n\nGenerated from the table of codes. An error rejects its row. With a warning the numbers stand, and need a look.\n\
                    Each message names its input cell and what to do.\n\n| Code | Severity | Meaning |\n|---|---|---|\n"
        .to_owned();
    for (code, meaning) in Code::MEANINGS {
        writeln!(page, "| `{}` | {} | {} |", code.key(), code.severity().key(), meaning.replace('<', "&lt;")).unwrap();
    }
    assert_current("docs/messages.md", page.as_bytes(), <[u8]>::to_vec);
}
