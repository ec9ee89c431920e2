//! Every name of every line, and the lines that a label may mean.

use std::{collections::BTreeMap, rc::Rc, sync::LazyLock};

use super::wording::{contradicts, likeness, sides, significant_words, weight};
use crate::{
    import::table::Code,
    statement::{Country, Form, Input},
};

/// A label is its own line's rather than a line's that has it as a synonym.
const SYNONYM: f32 = 0.96;
const LEAST: f32 = 0.3;
/// The most words or labels whose likenesses are kept.
const REMEMBERED: usize = 3000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning {
    /// By positions in [`Form::all`] and in the form.
    Line(usize, usize),
    Input(Input),
    Total(Total),
}

/// Totals that tables in theses add.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Total {
    Revenues,
    Costs,
    Sales,
    /// Operating or financial revenues or costs.
    Part,
    Other,
}

struct Sense {
    meaning: Meaning,
    /// Positions among the phrases, each with its worth.
    names: Vec<(usize, f32)>,
    /// The words of the subtotals above, which a label may borrow: "dlouhodobé pohledávky z obchodních vztahů".
    inherited: Vec<usize>,
}

#[derive(Default)]
struct Lexicon {
    words: Vec<String>,
    /// The weight and the sides of each word.
    traits: Vec<(f32, u32)>,
    positions: BTreeMap<String, usize>,
    phrases: Vec<Vec<usize>>,
    by_label: BTreeMap<&'static str, usize>,
    senses: Vec<Sense>,
}

static CZECH: LazyLock<Lexicon> = LazyLock::new(|| Lexicon::build(Country::Czech));
static SLOVAK: LazyLock<Lexicon> = LazyLock::new(|| Lexicon::build(Country::Slovak));
static CODES: LazyLock<Vec<Vec<Code>>> = LazyLock::new(|| {
    Form::all().iter().map(|form| form.lines.iter().map(|line| Code::split(line.code).0).collect()).collect()
});

pub fn code_of(form: &Form, line: usize) -> &'static Code {
    &CODES[form.index][line]
}

/// Scope, the English label or id of what is named (the Slovak one in the scope `sk`), and its other names.
fn synonyms() -> Vec<[&'static str; 3]> {
    include_str!("synonyms.tsv")
        .lines()
        .skip(1)
        .filter_map(|row| row.split('\t').collect::<Vec<_>>().try_into().ok())
        .collect()
}

impl Lexicon {
    fn build(country: Country) -> Lexicon {
        let mut lexicon = Lexicon::default();
        let synonyms = synonyms();
        let others = |scopes: &[&str], key: &str| -> Vec<&'static str> {
            let rows = synonyms.iter().filter(|[scope, line, _]| *line == key && scopes.contains(scope));
            rows.flat_map(|[_, _, names]| names.split('|')).collect()
        };
        for form in country.forms() {
            for (position, line) in form.lines.iter().enumerate() {
                let scopes = ["", form.statement.id(), if form.layout.is_old() { "old" } else { "" }];
                let mut names = match country {
                    Country::Czech => others(&scopes, line.label.en),
                    Country::Slovak => others(&["sk"], line.label.cs),
                };
                let kin =
                    country.forms().filter(|other| other.statement == form.statement).flat_map(|form| &form.lines);
                names.extend(kin.filter(|other| other.label.en == line.label.en).map(|other| other.label.cs));
                let above = form.ancestry(position).skip(1).map(|above| &form.lines[above]);
                let above: Vec<_> = above.filter(|l| !l.is_total()).flat_map(|l| [l.label.cs, l.label.en]).collect();
                lexicon.add(Meaning::Line(form.index, position), &[line.label.cs, line.label.en], &names, &above);
            }
        }
        for &input in Input::ALL {
            let own = [input.label().cs, input.label().en, input.id()];
            lexicon.add(Meaning::Input(input), &own, &others(&["input"], input.id()), &[]);
        }
        let totals = [
            ("revenues", Total::Revenues),
            ("costs", Total::Costs),
            ("sales", Total::Sales),
            ("part", Total::Part),
            ("other", Total::Other),
        ];
        for (key, total) in totals {
            lexicon.add(Meaning::Total(total), &[], &others(&["total"], key), &[]);
        }
        lexicon
    }

    fn add(&mut self, meaning: Meaning, own: &[&'static str], others: &[&'static str], above: &[&'static str]) {
        let mut names: Vec<(usize, f32)> = Vec::new();
        for (label, worth) in own.iter().map(|label| (label, 1.0)).chain(others.iter().map(|label| (label, SYNONYM))) {
            let phrase = self.phrase(label);
            if names.iter().all(|(known, _)| *known != phrase) {
                names.push((phrase, worth));
            }
        }
        let above: Vec<usize> = above.iter().map(|label| self.phrase(label)).collect();
        let inherited = above.iter().flat_map(|&phrase| self.phrases[phrase].clone()).collect();
        self.senses.push(Sense { meaning, names, inherited });
    }

    fn phrase(&mut self, label: &'static str) -> usize {
        if let Some(&known) = self.by_label.get(label) {
            return known;
        }
        let mut phrase = Vec::new();
        for word in significant_words(label) {
            phrase.push(*self.positions.entry(word.clone()).or_insert_with(|| {
                self.traits.push((weight(&word), sides(&word)));
                self.words.push(word);
                self.words.len() - 1
            }));
        }
        self.phrases.push(phrase);
        self.by_label.insert(label, self.phrases.len() - 1);
        self.phrases.len() - 1
    }
}

/// What a label may mean, each with a likeness from 0 to 1.
pub type Meanings = Rc<[(Meaning, f32)]>;

struct Word {
    weight: f32,
    sides: u32,
    /// To each word of the lexicon.
    likeness: Vec<f32>,
}

/// Looks labels up, and remembers those that it has seen.
#[derive(Default)]
pub struct Matcher {
    pub country: Country,
    words: BTreeMap<String, Rc<Word>>,
    labels: BTreeMap<Vec<String>, Meanings>,
}

impl Matcher {
    pub fn new(country: Country) -> Matcher {
        Matcher { country, ..Matcher::default() }
    }

    fn lexicon(&self) -> &'static Lexicon {
        match self.country {
            Country::Czech => &CZECH,
            Country::Slovak => &SLOVAK,
        }
    }

    pub fn meanings(&mut self, label: &str) -> Meanings {
        let key = significant_words(label);
        if let Some(known) = self.labels.get(&key) {
            return known.clone();
        }
        if self.words.len().max(self.labels.len()) > REMEMBERED {
            *self = Matcher::new(self.country);
        }
        let lexicon = self.lexicon();
        let words: Vec<Rc<Word>> = key.iter().map(|word| self.word(word)).collect();
        let mut closest = vec![0.0_f32; lexicon.words.len()];
        for word in &words {
            closest.iter_mut().zip(&word.likeness).for_each(|(best, &likeness)| *best = best.max(likeness));
        }
        let recalls: Vec<f32> = lexicon.phrases.iter().map(|phrase| recall(lexicon, phrase, &closest)).collect();
        let rate = |sense: &Sense| {
            let names = sense.names.iter().filter(|(phrase, _)| recalls[*phrase] > 0.2);
            let rated = names.map(|&(phrase, worth)| {
                worth
                    * precision(lexicon, &words, &lexicon.phrases[phrase], &sense.inherited)
                    * (0.3 + 0.7 * recalls[phrase])
            });
            (sense.meaning, rated.fold(0.0, f32::max))
        };
        let meanings: Meanings = lexicon.senses.iter().map(rate).filter(|(_, likeness)| *likeness >= LEAST).collect();
        self.labels.insert(key, meanings.clone());
        meanings
    }

    /// The likeness of the best meaning.
    pub fn best(&mut self, label: &str) -> f32 {
        self.meanings(label).iter().map(|(_, likeness)| *likeness).fold(0.0, f32::max)
    }

    /// The likeness of the best meaning among the lines with this code.
    pub fn best_at(&mut self, label: &str, code: &Code) -> f32 {
        let has_code = |meaning: &Meaning| matches!(*meaning, Meaning::Line(form, line) if CODES[form][line] == *code);
        self.meanings(label)
            .iter()
            .filter(|(meaning, _)| has_code(meaning))
            .map(|(_, likeness)| *likeness)
            .fold(0.0, f32::max)
    }

    /// Whether a label, with or without its code, surely names something.
    pub fn is_line(&mut self, text: &str) -> bool {
        self.best(Code::split(text).1) >= 0.85
    }

    fn word(&mut self, word: &str) -> Rc<Word> {
        let lexicon = self.lexicon();
        let build = || {
            let known = lexicon.positions.contains_key(word);
            let likeness = lexicon.words.iter().map(|other| likeness(word, other, known)).collect();
            Rc::new(Word { weight: weight(word), sides: sides(word), likeness })
        };
        self.words.entry(word.to_owned()).or_insert_with(build).clone()
    }
}

/// How much of a phrase the label has.
fn recall(lexicon: &Lexicon, phrase: &[usize], closest: &[f32]) -> f32 {
    let found: f32 = phrase.iter().map(|&word| lexicon.traits[word].0 * closest[word]).sum();
    if found == 0.0 { 0.0 } else { found / phrase.iter().map(|&word| lexicon.traits[word].0).sum::<f32>() }
}

/// How much of the label a phrase explains.
fn precision(lexicon: &Lexicon, label: &[Rc<Word>], phrase: &[usize], inherited: &[usize]) -> f32 {
    let best = |word: &Word, among: &[usize]| among.iter().map(|&other| word.likeness[other]).fold(0.0, f32::max);
    let found: f32 = label.iter().map(|word| word.weight * best(word, phrase).max(0.9 * best(word, inherited))).sum();
    let sides_of = |words: &[usize]| words.iter().fold(0, |sides, &word| sides | lexicon.traits[word].1);
    let taken = label.iter().fold(0, |sides, word| sides | word.sides);
    let penalty = if contradicts(taken, sides_of(phrase) | sides_of(inherited)) { 0.45 } else { 1.0 };
    penalty * found / label.iter().map(|word| word.weight).sum::<f32>()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_synonym_names_something() {
        for [scope, key, _] in synonyms() {
            let is_line = Form::all()
                .iter()
                .flat_map(|form| &form.lines)
                .any(|line| key == if scope == "sk" { line.label.cs } else { line.label.en });
            assert!(is_line || Input::from_id(key).is_some() || scope == "total", "{key}");
        }
    }
}
