//! The folders import one way, and each file library stays in its own folder.

use std::path::Path;

use crate::support::in_project;

/// Each may import only those after it.
const LAYERS: [&str; 8] = ["batch", "input", "output", "scenarios", "activities", "assessment", "case", "models"];

fn code_in(folder: &Path) -> String {
    let code = |path: &Path| if path.is_dir() { code_in(path) } else { std::fs::read_to_string(path).unwrap() };
    let files = folder.read_dir().unwrap().map(|entry| code(&entry.unwrap().path()));
    files.map(|code| code.split("#[cfg(test)]\nmod tests {").next().unwrap().to_owned()).collect()
}

#[test]
fn imports_run_one_way() {
    for (index, layer) in LAYERS.into_iter().enumerate().skip(1) {
        let code = code_in(&in_project("src").join(layer));
        for above in &LAYERS[..index] {
            assert!(!code.contains(&format!("crate::{above}")), "{layer} imports {above}");
        }
        assert_eq!(
            (code.contains("calamine::"), code.contains("rust_xlsxwriter::")),
            (layer == "input", layer == "output"),
            "{layer}"
        );
    }
}
