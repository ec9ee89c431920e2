//! Each figure and each direction in the commentary, read back from its words and held against the results.

use std::collections::BTreeMap;

use rozbor::{
    analysis::{Analysis, Unit, definition},
    report::{
        Context,
        commentary::{Claim, Sentence},
    },
    text::{Lang, MISSING},
};
use rust_decimal::{Decimal, dec};

use crate::{analyse, companies, prose};

const UP: [&str; 8] = ["vzrostl", "rostl", "růst", "zmírnil", "rose", "a rise", "narrowed", "zvýšil"];
const DOWN: [&str; 8] = ["klesl", "klesal", "pokles", "prohloubil", "fell", "a fall", "widened", "snížil"];

/// The number that a reader takes from the words, in crowns or as a fraction, and half a unit of its last place.
fn read(text: &str, lang: Lang) -> (Decimal, Decimal) {
    let point = if lang == Lang::Cs { ',' } else { '.' };
    let start = text.find(|c: char| c.is_ascii_digit()).unwrap();
    let end = text.rfind(|c: char| c.is_ascii_digit()).unwrap();
    let digits: String = text[start..=end].chars().filter(|c| c.is_ascii_digit() || *c == point).collect();
    let number: Decimal = digits.replace(point, ".").parse().unwrap();
    let sizes = [
        ("%", dec!(0.01)),
        ("tis.", dec!(1e3)),
        ("thousand", dec!(1e3)),
        ("mil", dec!(1e6)),
        ("mld.", dec!(1e9)),
        ("billion", dec!(1e9)),
    ];
    let size = sizes.into_iter().find(|(word, _)| text.contains(word)).map_or(Decimal::ONE, |(_, size)| size);
    let sign = if text.contains('−') { -size } else { size };
    (number * sign, Decimal::new(5, number.scale() + 1) * size)
}

struct Reader<'a> {
    analysis: &'a Analysis,
    lang: Lang,
    sentence: &'a Sentence,
}

impl Reader<'_> {
    /// It fails on an undefined value, of which no sentence may speak.
    fn at(&self, id: &str, period: usize) -> Result<Decimal, String> {
        self.analysis.number(id, period).ok_or(format!("{id} is undefined"))
    }

    fn figure(&self, text: &str, unit: Unit, expected: Decimal) -> Result<(), String> {
        let is_money = matches!(unit, Unit::Amount | Unit::AmountPerHead);
        let expected = if is_money { expected * Decimal::from(self.analysis.document().scale) } else { expected };
        let (shown, tolerance) = read(text, self.lang);
        ensure((shown - expected).abs() <= tolerance, format!("{text} is not {expected}"))
    }

    fn says(&self, stems: &[&str]) -> bool {
        stems.iter().any(|stem| self.sentence.text.to_lowercase().contains(stem))
    }

    /// Returns the words that the claim accounts for.
    fn check<'c>(&self, claim: &'c Claim) -> Result<&'c str, String> {
        match claim {
            Claim::Value { id, period, text, .. } => {
                let value = self.at(id, *period)?;
                let sign = Claim::Sign { id, period: *period, negative: true };
                let in_words = self.sentence.claims.contains(&sign) && !text.contains('−');
                if in_words {
                    let negative = ["ztrát", "záporn", "odčerp", "odliv", "spotřebov", "chyběl", "nebylo", "dříve"];
                    let english =
                        ["loss", "negative", "consume", "outflow", "short of", "not kept", "before", "sooner"];
                    ensure(self.says(&negative) || self.says(&english), format!("{id} has lost its minus"))?;
                }
                self.figure(text, definition(id).unit, if in_words { -value } else { value }).map(|()| &**text)
            }
            Claim::Change { id, from, to, relative, text, .. } => {
                let (start, size) = (self.at(id, *from)?, (self.at(id, *to)? - self.at(id, *from)?).abs());
                let (unit, size) = if *relative { (Unit::Percent, size / start) } else { (definition(id).unit, size) };
                self.figure(text, unit, size).map(|()| &**text)
            }
            Claim::Direction { id, from, to, text, .. } => {
                let (earlier, later) = (self.at(id, *from)?, self.at(id, *to)?);
                let words = if later > earlier { UP } else { DOWN };
                let right = from < to && later != earlier && words.iter().any(|word| text.starts_with(word));
                ensure(right, format!("{id} went from {earlier} to {later}")).map(|()| &**text)
            }
            Claim::Zone { id, period, zone } => {
                let words: &[&str] = match zone.id() {
                    "safe" => &["prosperity", "safe"],
                    "grey" => &["šed", "grey"],
                    "distress" => &["ohrožení", "distress"],
                    "below" => &["pod dop", "nízká", "agresivní", "below", "short of", "is low", "aggressive"],
                    "above" => &["nad dop", "větší", "konzervativní", "above", "more cash", "conservative"],
                    _ => &["doporučen", "přiměřen", "průměrné", "recommended", "reasonable", "average"],
                };
                let worded = self.says(words) || self.says(&["nestačí", "do not cover"]);
                let right = self.analysis.zone(definition(id), *period) == Some(*zone);
                ensure(right && worded, format!("the zone of {id}")).map(|()| "")
            }
            Claim::Sign { id, period, negative } => {
                ensure((self.at(id, *period)? < Decimal::ZERO) == *negative, format!("the sign of {id}")).map(|()| "")
            }
            Claim::Share { part, whole, period, text, .. } => {
                self.figure(text, Unit::Percent, self.at(part, *period)? / self.at(whole, *period)?).map(|()| &**text)
            }
            Claim::Total { id, periods, text, .. } => {
                let sum: Decimal = periods.iter().map(|&period| self.at(id, period)).sum::<Result<_, _>>()?;
                self.figure(text, Unit::Amount, sum.abs()).map(|()| &**text)
            }
            Claim::Bound { id, text, .. } => {
                let (range, zones) = (self.analysis.range(definition(id)).unwrap_or_default(), definition(id).zones);
                let bounds = [range.low, range.high, zones.map(|each| each.distress), zones.map(|each| each.safe)];
                let ((shown, slack), latest) = (read(text, self.lang), self.analysis.periods().end - 1);
                let mean = self.analysis.benchmark(definition(id), latest).and_then(|theirs| theirs.mean);
                let is_usual = |mean: Decimal| {
                    [dec!(0.9), dec!(1.1)].iter().any(|by| (mean * by - shown).abs() <= slack.min(dec!(0.005)))
                };
                ensure(bounds.contains(&Some(shown)) || mean.is_some_and(is_usual), format!("{id} has no such bound"))
                    .map(|()| &**text)
            }
            // What these amount to is tested rule by rule.
            Claim::Derived { number, text, .. } => {
                let is_money = text.contains("Kč") || text.contains("CZK");
                self.figure(text, if is_money { Unit::Amount } else { Unit::Ratio }, *number).map(|()| &**text)
            }
        }
    }

    /// Every claim holds, and no figure and no direction stands in the sentence without one.
    fn verify(&self) -> Result<(), String> {
        let mut words = self.sentence.claims.iter().map(|claim| self.check(claim)).collect::<Result<Vec<_>, _>>()?;
        let text = self.sentence.text.to_lowercase();
        let names = self.analysis.document().period_names();
        words.extend(names.iter().map(String::as_str).chain(["IN05", "2016"]));
        words.sort_by_key(|each| std::cmp::Reverse(each.len()));
        let rest = words
            .iter()
            .filter(|each| !each.is_empty())
            .fold(text, |rest, each| rest.replace(&each.to_lowercase(), "…"));
        ensure(!rest.contains(|c: char| c.is_ascii_digit() || c == MISSING), format!("unclaimed figure in {rest}"))?;
        // The summary cites the titles of a strength and a weakness, whose evidence has the claims.
        let cites = self.says(&["slabin", "weakness", "přednost", "strength"]);
        ensure(
            cites || !UP.iter().chain(&DOWN).any(|word| rest.contains(word)),
            format!("unclaimed direction in {rest}"),
        )
    }
}

fn ensure(holds: bool, fault: String) -> Result<(), String> {
    if holds { Ok(()) } else { Err(fault) }
}

#[test]
fn every_figure_and_direction_agrees_with_the_results() {
    let (mut faults, mut counts) = (Vec::new(), BTreeMap::new());
    for (name, document) in companies::all() {
        let analysis = analyse(&document);
        for lang in Lang::ALL {
            for sentence in prose(&Context::new(&analysis, lang)).iter().flat_map(|prose| &prose.sentences) {
                let verdict = Reader { analysis: &analysis, lang, sentence }.verify();
                faults.extend(verdict.err().map(|fault| format!("{name}: {fault}: {}", sentence.text)));
                for claim in &sentence.claims {
                    *counts.entry(format!("{claim:?}").split(' ').next().unwrap().to_owned()).or_insert(0) += 1;
                }
            }
        }
    }
    assert!(faults.is_empty(), "{} faults:\n{}", faults.len(), faults[..faults.len().min(30)].join("\n"));
    println!("{counts:?}");
    assert!(counts.len() == 9 && counts.values().all(|count| *count > 100), "{counts:?}");
}

#[test]
fn the_reader_catches_a_wrong_figure_a_wrong_direction_and_an_unclaimed_figure() {
    let analysis = analyse(&companies::case("auto-parts"));
    let sentences = prose(&Context::new(&analysis, Lang::En)).into_iter().flat_map(|prose| prose.sentences);
    let sentence = sentences.into_iter().find(|each| each.text.contains("fell from 2.06 to 1.58")).unwrap();
    let verdict = |right: &str, wrong: &str| {
        let mut sentence = sentence.clone();
        sentence.text = sentence.text.replace(right, wrong);
        for claim in &mut sentence.claims {
            if let Claim::Value { text, .. } | Claim::Direction { text, .. } = claim {
                *text = text.replace(right, wrong);
            }
        }
        Reader { analysis: &analysis, lang: Lang::En, sentence: &sentence }.verify()
    };
    assert_eq!(verdict("fell", "fell"), Ok(()));
    for (right, wrong) in [("1.58", "1.57"), ("fell", "rose"), ("2.06", "−2.06"), ("because", "by 7 because")] {
        assert!(verdict(right, wrong).is_err(), "{wrong}");
    }
}

#[test]
fn a_path_runs_from_the_earlier_value_to_the_later() {
    let mut paths = 0;
    for (name, document) in companies::named() {
        for sentence in prose(&Context::new(&analyse(&document), Lang::En)).iter().flat_map(|prose| &prose.sentences) {
            // A remedy shares the claims of its evidence without repeating them.
            for claims in sentence.claims.windows(3).filter(|_| sentence.text.contains(" from ")) {
                let [
                    Claim::Direction { from, to, .. },
                    Claim::Value { period: first, text: start, .. },
                    Claim::Value { period: last, text: end, .. },
                ] = claims
                else {
                    continue;
                };
                assert_eq!((from, to), (first, last));
                assert!(
                    sentence.text.replace("about ", "").contains(&format!("from {start} to {end}")),
                    "{name}: {}",
                    sentence.text
                );
                paths += 1;
            }
        }
    }
    assert!(paths > 50);
}
