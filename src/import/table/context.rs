//! What the text around tables says: the unit, the date, the company, and forms that are not ours.

use super::{dating::Dating, foreign::foreign_form, unit::unit_in};
use crate::{
    import::{
        Unit,
        cells::{clip, listed, mentions, words},
    },
    statement::Company,
    text::{Message, fold},
};

#[derive(Clone, Debug, Default)]
pub struct Context {
    pub unit: Unit,
    /// Whether the scale was stated since the last row of amounts.
    pub fresh_scale: bool,
    pub dating: Dating,
    pub company: Company,
    /// Whether the last row named the IČO without giving it, so that it may stand in the row below.
    awaits_ico: bool,
    /// Set by a title that announces shares or changes instead of amounts.
    pub derived: bool,
    /// The refusal of a form of another kind of entity.
    pub foreign: Option<Message>,
    /// Whether a title calls the statements interim.
    pub is_interim: bool,
    /// Whether it has the words of a Slovak filing, which is in whole euros by law.
    pub is_slovak_filing: bool,
}

impl Context {
    /// Takes in a row that holds no amounts.
    pub fn read(&mut self, cells: &[String]) {
        let cells: Vec<&str> = cells.iter().filter(|cell| !cell.is_empty()).take(30).map(|cell| clip(cell)).collect();
        let folded: Vec<String> = cells.iter().map(|cell| fold(cell)).collect();
        let line = folded.join(" ");
        self.read_unit(&folded);
        self.dating.read(&folded);
        let is_short = words(&line).count() <= 16;
        self.derived |= is_short && mentions(&line, "horizontaln vertikaln horizontal vertical");
        self.derived |= is_short && mentions(&line, "mezirocni absolutni relativni") && mentions(&line, "zmen rozdil");
        self.read_company(&cells, &line);
        self.awaits_ico = folded.iter().any(|cell| listed("ic ico ic: ico:", cell)) || line == "identifikacni cislo";
        self.read_label(&line);
        self.read_kind(&line);
    }

    /// Takes in a folded row of a header, which may hold the form's name.
    pub fn read_header(&mut self, line: &str) {
        self.foreign = self.foreign.take().or_else(|| foreign_form(line).filter(|cause| cause.key == "import-slovak"));
        self.read_kind(line);
    }

    fn read_kind(&mut self, line: &str) {
        self.is_slovak_filing |= mentions(line, "bezprostredne uzpod uzmuj");
        // A form that has a box for each kind names the ordinary one too.
        self.is_interim |= mentions(line, "mezitimn prubezn priebezn interim pololet polro ctvrtlet stvrtro")
            && mentions(line, "rozvah suvah vykaz vysledovk zaverk zavierk zprav statement sheet report")
            && !mentions(line, "radn riadn mimorad mimoriad")
            && words(line).count() <= 16;
    }

    /// Takes in the folded label of a row of amounts.
    pub fn read_label(&mut self, folded: &str) {
        self.foreign = self.foreign.take().or_else(|| foreign_form(folded));
    }

    /// Takes in a row of values under the fields `Rok`, `Měsíc` and `IČ`, and says whether it was one.
    pub fn read_fields(&mut self, cells: &[String]) -> bool {
        let is_ico = |digits: &String| (6..=8).contains(&digits.len()) && digits.bytes().all(|b| b.is_ascii_digit());
        let ico = || cells.iter().map(|cell| cell.replace(' ', "")).find(is_ico);
        let Some(ico) = self.awaits_ico.then(ico).flatten() else { return false };
        if self.company.ico.is_empty() {
            self.company.ico = format!("{ico:0>8}");
        }
        self.awaits_ico = false;
        true
    }

    pub fn read_unit(&mut self, folded: &[String]) {
        for cell in folded {
            let unit = unit_in(cell);
            // `Kč` may be the end of `v celých tisících` from the line above.
            let is_rest = unit.scale == Some(1) && self.fresh_scale && !words(cell).any(|word| listed("v in", word));
            if let Some(scale) = unit.scale.filter(|_| !is_rest) {
                (self.unit.scale, self.fresh_scale) = (Some(scale), true);
            }
            let is_field = unit.scale.is_some() || self.unit.currency.is_none() || words(cell).count() <= 3;
            self.unit.currency = unit.currency.filter(|_| is_field).or(self.unit.currency.take());
        }
    }

    /// Marks that amounts or a new page followed, so that the next title may say otherwise.
    pub fn settle(&mut self) {
        self.dating.settle();
        (self.fresh_scale, self.awaits_ico) = (false, false);
    }

    fn read_company(&mut self, cells: &[&str], line: &str) {
        if self.company.ico.is_empty() {
            let mut rest = words(line).skip_while(|word| !["ic", "ico", "identifikacni"].contains(word));
            let digits = rest.by_ref().skip(1).skip_while(|word| ["cislo", "dic"].contains(word));
            let digits: String = digits.take_while(|word| word.bytes().all(|byte| byte.is_ascii_digit())).collect();
            if (6..=8).contains(&digits.len()) {
                self.company.ico = format!("{digits:0>8}");
            }
        }
        if self.company.name.is_empty() {
            let named = cells.first().is_some_and(|cell| {
                [
                    "obchodni firma",
                    "obchodne meno",
                    "nazov uctovnej jednotky",
                    "nazev firmy",
                    "danovy subjekt",
                    "company name",
                ]
                .contains(&fold(cell).trim_end_matches(':'))
            });
            let given = cells.get(1).copied().filter(|_| named);
            self.company.name = given.or_else(|| cells.iter().find_map(|cell| firm(cell))).unwrap_or_default().into();
        }
    }
}

/// A cell that is a firm's name, told by the legal form at its end.
fn firm(cell: &str) -> Option<&str> {
    let name = cell.rsplit(':').next().filter(|name| name.len() < 100)?.trim();
    // A note in brackets from the other side of the page may stand before it.
    let name = name.strip_prefix('(').and_then(|rest| rest.split_once(") ")).map_or(name, |(_, name)| name);
    let folded = fold(name);
    let packed = folded.replace(' ', "");
    let is_firm = ["s.r.o.", "sr.o.", "a.s.", "v.o.s.", "k.s.", "s.p.", "druzstvo"].iter().any(|f| packed.ends_with(f));
    let is_title = mentions(&folded, "rozvah suvah vykaz spolecnosti zaverk zavierk zprav tabulka");
    (is_firm && !is_title && (2..=10).contains(&name.split(' ').count())).then_some(name)
}
