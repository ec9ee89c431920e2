//! The recogniser of lines, on damaged lines in fonts that it was not trained on. `scripts/train measure` writes them.

use rozbor::import::recogniser::{Reading, Strip, read};

struct Sample {
    pixels: Vec<u8>,
    width: usize,
    printed: String,
    /// What the net reads in PyTorch, and the probability of that text's least certain character.
    trained: (String, f32),
}

fn samples() -> Vec<Sample> {
    let folder = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/import/lines");
    let sample = |row: &str| {
        let cells: Vec<&str> = row.split('\t').collect();
        let file = std::fs::read(folder.join(cells[0])).unwrap();
        let parts: Vec<&[u8]> = file.splitn(5, u8::is_ascii_whitespace).collect();
        let width = str::from_utf8(parts[1]).unwrap().parse().unwrap();
        let trained = (cells[2].into(), cells[3].parse().unwrap());
        Sample { pixels: parts[4].to_vec(), width, printed: cells[1].into(), trained }
    };
    std::fs::read_to_string(folder.join("samples.tsv")).unwrap().lines().skip(1).map(sample).collect()
}

fn reading(pixels: &[u8], width: usize) -> Reading {
    read(Strip { pixels, width, height: pixels.len() / width })
}

#[test]
fn rust_reads_what_pytorch_does() {
    let worded =
        samples().into_iter().filter(|sample| sample.printed.chars().filter(|c| c.is_alphabetic()).count() > 2);
    let mut unsure = 0;
    for Sample { pixels, width, trained: (text, confidence), .. } in worded {
        let reading = reading(&pixels, width);
        assert_eq!(reading.text, text);
        assert!((reading.confidence - confidence).abs() < 1e-3, "{text}: {} for {confidence}", reading.confidence);
        unsure += usize::from(confidence < 0.99);
    }
    assert!(unsure > 0, "only an unsure reading shows a small error of arithmetic");
}

#[test]
fn amounts_come_out_with_their_signs_and_spaces() {
    let amounts: Vec<Sample> =
        samples().into_iter().filter(|sample| !sample.printed.contains(char::is_alphabetic)).collect();
    assert_eq!(amounts.len(), 8);
    for sample in amounts {
        assert_eq!(reading(&sample.pixels, sample.width).text, sample.printed);
    }
}

#[test]
fn size_and_shade_do_not_matter() {
    let Sample { pixels, width, printed, .. } = samples().remove(0);
    let pale: Vec<u8> = pixels.iter().map(|pixel| 110 + pixel / 3).collect();
    assert_eq!(reading(&pale, width).text, printed);
    let large: Vec<u8> =
        (0..pixels.len() * 25).map(|at| pixels[at / (25 * width) * width + at % (5 * width) / 5]).collect();
    assert_eq!(reading(&large, 5 * width).text, printed);
}

#[test]
fn blank_paper_reads_as_nothing() {
    let mut random = fastrand::Rng::with_seed(1);
    for (width, height) in [(1, 1), (1, 90), (3, 2), (60, 20)] {
        let grain: Vec<u8> = (0..width * height).map(|_| random.u8(230..240)).collect();
        assert_eq!(reading(&grain, width).text, "", "{width} × {height}");
    }
}

#[test]
fn a_strip_that_cannot_be_a_line_has_no_confidence() {
    let pixels = &[0; 2000];
    for (width, height) in [(0, 0), (0, 9), (9, 0), (50, 50), (2000, 1), (usize::MAX, 2)] {
        assert_eq!(read(Strip { pixels, width, height }), Reading::default(), "{width} × {height}");
    }
}
