//! Prints the failure models' track record on firms whose fate is known.
//!
//! `cargo run --example track_record -- polish-firms.tsv > figures.tsv`; docs/certainty.md describes the data.

mod measure;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let path = std::env::args_os().nth(1).ok_or("usage: track_record FIRMS.tsv")?;
    print!("{}", measure::track_records(&std::fs::read_to_string(path)?)?);
    Ok(())
}
