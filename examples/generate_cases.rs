//! Writes a workbook of made-up cases in every scenario: `cargo run --example generate_cases -- 1000 mix.xlsx`.

#[path = "../tests/common/mix.rs"]
mod mix;

fn main() -> anyhow::Result<()> {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    let [count, path] = arguments.as_slice() else {
        anyhow::bail!("Give the number of cases and the workbook's name.")
    };
    Ok(mix::write_workbook(count.parse()?, path.as_ref())?)
}
