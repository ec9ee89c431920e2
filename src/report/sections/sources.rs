//! The works that the report cites, as ČSN ISO 690 spells them in its name-and-year system.
//!
//! Each entry was compared with other authors' lists of references. A work that could not be checked is not listed.

use super::results_in;
use crate::{
    analysis::{Definition, Group},
    report::{Block, Context, Reference},
    statement::Country,
    t,
    text::{Label, Lang, fold},
};

struct Work {
    /// The models that it describes. Without any, it is always listed.
    models: &'static [&'static str],
    cited: Label,
    /// What stands before the title in italics, that title, and what follows it.
    entry: [&'static str; 3],
}

const fn work(models: &'static [&'static str], cs: &'static str, en: &'static str, entry: [&'static str; 3]) -> Work {
    Work { models, cited: Label::new(cs, en), entry }
}

const WORKS: [Work; 10] = [
    work(
        &["altman_public"],
        "Altman (1968)",
        "Altman (1968)",
        [
            "ALTMAN, Edward I., 1968. Financial Ratios, Discriminant Analysis and the Prediction of Corporate Bankruptcy.",
            "The Journal of Finance",
            "Vol. 23, no. 4, s. 589–609.",
        ],
    ),
    work(
        &["altman_private"],
        "Altman (1983)",
        "Altman (1983)",
        [
            "ALTMAN, Edward I., 1983.",
            "Corporate Financial Distress: A Complete Guide to Predicting, Avoiding, and Dealing with Bankruptcy",
            "New York: John Wiley & Sons.",
        ],
    ),
    work(
        &["beneish"],
        "Beneish (1999)",
        "Beneish (1999)",
        [
            "BENEISH, Messod D., 1999. The Detection of Earnings Manipulation.",
            "Financial Analysts Journal",
            "Vol. 55, no. 5, s. 24–36.",
        ],
    ),
    work(
        &[],
        "",
        "",
        ["ČESKO, 1991. Zákon č. 563/1991 Sb., o účetnictví, ve znění pozdějších předpisů. In:", "Sbírka zákonů", ""],
    ),
    work(
        &[],
        "",
        "",
        [
            "ČESKO, 2002. Vyhláška č. 500/2002 Sb., kterou se provádějí některá ustanovení zákona o účetnictví, ve znění pozdějších předpisů. In:",
            "Sbírka zákonů",
            "",
        ],
    ),
    work(
        &[],
        "",
        "",
        ["KNÁPKOVÁ, Adriana a kol., 2017.", "Finanční analýza", "3. vyd. Praha: Grada. ISBN 978-80-271-0563-2."],
    ),
    work(
        &["in05"],
        "Neumaierová a Neumaier (2005)",
        "Neumaierová and Neumaier (2005)",
        [
            "NEUMAIEROVÁ, Inka a NEUMAIER, Ivan, 2005. Index IN05. In:",
            "Evropské finanční systémy",
            "Brno: Masarykova univerzita, s. 143–148.",
        ],
    ),
    work(&[], "", "", ["RŮČKOVÁ, Petra, 2015.", "Finanční analýza", "5. vyd. Praha: Grada. ISBN 978-80-247-5534-2."]),
    work(
        &["taffler_basic", "taffler_modified"],
        "Taffler (1983)",
        "Taffler (1983)",
        [
            "TAFFLER, Richard J., 1983. The Assessment of Company Solvency and Performance Using a Statistical Model.",
            "Accounting and Business Research",
            "Vol. 13, no. 52, s. 295–308.",
        ],
    ),
    work(
        &["zmijewski"],
        "Zmijewski (1984)",
        "Zmijewski (1984)",
        [
            "ZMIJEWSKI, Mark E., 1984. Methodological Issues Related to the Estimation of Financial Distress Prediction Models.",
            "Journal of Accounting Research",
            "Vol. 22, s. 59–82.",
        ],
    ),
];

/// In the place of the Czech laws.
const SLOVAK_ACT: [&str; 3] = [
    "SLOVENSKO, 2002. Zákon č. 431/2002 Z. z., o účtovníctve, v znení neskorších predpisov. In:",
    "Zbierka zákonov",
    "",
];

/// A sentence that names the model's source.
pub fn cited(model: &Definition, lang: Lang) -> Option<String> {
    let work = WORKS.iter().find(|work| work.models.contains(&model.id))?;
    Some(t!(lang, "report-model-source", work = work.cited))
}

/// With the works on those models that the report shows in full.
pub fn references(context: &Context, is_in_full: impl Fn(&'static Definition) -> bool) -> Vec<Block> {
    let (document, lang) = (context.document(), context.lang);
    let shown: Vec<_> = results_in(Group::Models).filter(|model| context.has(model) && is_in_full(model)).collect();
    let is_used = |work: &&Work| work.models.is_empty() || shown.iter().any(|model| work.models.contains(&model.id));
    let reference = |[before, title, after]: [&str; 3]| {
        let after = if lang == Lang::En { after.replace(" s. ", " pp. ") } else { after.to_owned() };
        Reference { before: before.to_owned(), title: title.to_owned(), after }
    };
    let mut references: Vec<_> = WORKS.iter().filter(is_used).map(|work| reference(work.entry)).collect();
    if document.country() == Country::Slovak {
        references.retain(|each| !each.before.starts_with("ČESKO"));
        references.insert(
            references.partition_point(|each| fold(&each.before).as_str() < "slovensko"),
            reference(SLOVAK_ACT),
        );
    }
    let (name, title) =
        (document.company.name.trim().to_uppercase(), t!(lang, "report-source-filings", span = context.span()));
    let name = if name.is_empty() || name.ends_with('.') { name } else { name + "." };
    let at = references.partition_point(|each| fold(&each.before) < fold(if name.is_empty() { &title } else { &name }));
    references.insert(at, reference([&name, &title, ""]));
    references.into_iter().map(Block::Reference).collect()
}
