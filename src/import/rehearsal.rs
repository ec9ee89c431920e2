//! A reading of a specimen. It builds the lexicon and, in a browser, has the readers compiled before a real file comes.

use super::{Source, read};

const ROWS: [[&str; 4]; 8] = [
    ["", "ROZVAHA k 31. 12. 2020 v tis. CZK", "", ""],
    ["", "AKTIVA", "2020", "2019"],
    ["", "AKTIVA CELKEM", "1 300", "1 100"],
    ["B.", "Stala aktiva", "700", "600"],
    ["B.II.", "Dlouhodoby hmotny majetek", "700", "600"],
    ["C.", "Obezna aktiva", "600", "500"],
    ["C.I.", "Zasoby", "450", "400"],
    ["C.IV.", "Penezni prostredky", "150", "100"],
];

pub fn rehearse() -> Option<Source> {
    let cells = ROWS.iter().enumerate().flat_map(|(row, cells)| {
        let cell = move |(left, text)| format!("BT /F 9 Tf {left} {} Td ({text}) Tj ET\n", 800 - 14 * row);
        [40, 80, 400, 470].into_iter().zip(cells).map(cell)
    });
    let text: String = cells.collect();
    let pdf = format!(
        "%PDF-1.4\n1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj\n2 0 obj <</Type/Pages/Kids[3 0 R]/Count 1>> endobj\n\
         3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Contents 4 0 R\
         /Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>>> endobj\n\
         4 0 obj <</Length {}>> stream\n{text}\nendstream endobj\ntrailer <</Root 1 0 R>>\n%%EOF",
        text.len()
    );
    read("specimen.pdf", pdf.as_bytes(), &mut |_, _| ()).ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_specimen_goes_through_the_whole_reader() {
        let tables = rehearse().unwrap().tables;
        assert_eq!(tables[0].rows.iter().filter(|row| !row.is_doubtful()).count(), 6);
    }
}
