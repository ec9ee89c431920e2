//! The time in which the recogniser reads the lines of a dense page: 300 amounts and 60 long labels.

use std::{error::Error, fs, hint::black_box, time::Instant};

use rozbor::import::recogniser::{Strip, read};

const SAMPLES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/import/lines");
/// Each sample's number, and how many times it stands on the page.
const PAGE: [(usize, usize); 8] = [(0, 50), (1, 50), (2, 50), (3, 50), (4, 50), (5, 50), (11, 30), (12, 30)];
const TARGET_SECONDS: f64 = 0.4;

fn strip(file: &[u8]) -> Result<Strip<'_>, Box<dyn Error>> {
    let parts: Vec<&[u8]> = file.splitn(5, u8::is_ascii_whitespace).collect();
    let (width, height) = (str::from_utf8(parts[1])?.parse()?, str::from_utf8(parts[2])?.parse()?);
    Ok(Strip { pixels: parts[4], width, height })
}

fn main() -> Result<(), Box<dyn Error>> {
    let mut page = Vec::new();
    for (number, count) in PAGE {
        page.extend(vec![fs::read(format!("{SAMPLES}/{number:02}.pgm"))?; count]);
    }
    let page = page.iter().map(|file| strip(file)).collect::<Result<Vec<_>, _>>()?;
    let once = |_| {
        let start = Instant::now();
        for &strip in &page {
            black_box(read(strip));
        }
        start.elapsed().as_secs_f64()
    };
    let seconds = (0..9).map(once).fold(f64::MAX, f64::min);
    println!("the lines of a dense page: {seconds:.2} s (target {TARGET_SECONDS} s)");
    if seconds <= TARGET_SECONDS { Ok(()) } else { Err("the target is missed".into()) }
}
