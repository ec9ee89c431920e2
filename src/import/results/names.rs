//! What the title of a row can mean.

use std::{cmp::Reverse, sync::LazyLock};

use super::words::{resolve, words};
use crate::{
    analysis::{Definition, Group, Role, Unit, definitions, find_definition},
    text::Lang,
};

/// Names beyond those in the declarations: ids, then names, each list separated by bars.
const SYNONYMS: &str = include_str!("synonyms.tsv");

/// Left out of names, so that a title need not have them.
const LINKS: &str = "a na v ve k ke za pro pri s se ze po od do of on to for the per and from";

/// Words that a title may add to a name without meaning something else: units, and the choices of conventions.
const HARMLESS: &str = "z in ukazatel koeficient index model ratio rate skóre score hodnota value výsledek výsledný \
    result celkem celkový total míra stupeň degree podniku společnosti firmy company použití using vzorec formula \
    tis mil kč czk eur thousands days rok roky let years krát times body points známka grade průměrný average \
    čistý net zisk profit ebit eat ebt před zdaněním tax obchodních vztahů styku trade krátkodobých short term \
    podíl shareholders common accounts bankrotní bonitní analýza pravidlo 1 2 3 360 365";

/// Titles of the row that holds the result named in the caption.
const RESULTS: &str = "hodnota value výsledek výsledný result celkem total součet z skóre index ukazatel model \
    průměr celkové hodnocení známka body podnik společnost firma company";

/// Of models whose scores are also called by the letter of Altman's.
const AUTHORS: &str = "Taffler Springate Zmijewski";

/// Words of rows that stand beside a result and are not its values.
const FOREIGN: &str = "odvětví odvětvový obor oborový konkurence konkurent industry sector competitor benchmark \
    změna meziroční tempo change doporučená doporučeno recommended optimum plán";

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Meaning {
    pub definition: &'static Definition,
    /// Otherwise the title only resembles the name, and the figures must confirm it.
    pub sure: bool,
}

struct Name {
    definition: &'static Definition,
    stems: Vec<String>,
    /// A name of its own, which goes before other results' aliases.
    own: bool,
    /// Declared for a part of a model or of the Du Pont tree.
    is_of_detail: bool,
}

struct Lexicon {
    names: Vec<Name>,
    /// Sorted, like the lists after it.
    known: Vec<String>,
    /// Those that occur outside the names of models.
    of_ratios: Vec<String>,
    harmless: Vec<String>,
    results: Vec<String>,
    authors: Vec<String>,
}

static LEXICON: LazyLock<Lexicon> = LazyLock::new(|| {
    let links = sorted(stems(LINKS));
    let mut names = Vec::new();
    let mut add = |definition, text: &str, own, is_of_detail| {
        let mut stems = stems(text);
        // "Z" is a preposition, except in "Z-skóre".
        let is_score = stems.iter().any(|stem| ["skor", "faktor", "funkc", "model"].contains(&&**stem));
        stems.retain(|stem| links.binary_search(stem).is_err() && (stem != "z" || is_score));
        if !stems.is_empty() {
            names.push(Name { definition, stems, own, is_of_detail });
        }
    };
    // The amounts in the Du Pont tree only repeat quantities.
    let is_repeat = |each: &Definition| each.group == Group::DuPont && each.unit == Unit::Amount;
    for definition in
        definitions().iter().filter(|each| matches!(each.role, Role::Result | Role::Detail) && !is_repeat(each))
    {
        let is_main = definition.role == Role::Result && definition.group != Group::DuPont;
        for lang in Lang::ALL {
            add(definition, definition.name.get(lang), is_main, !is_main);
            add(definition, definition.short_name(lang), is_main, !is_main);
        }
        definition.aliases.iter().for_each(|alias| add(definition, alias, false, false));
        if is_main {
            add(definition, definition.id, true, false);
        }
    }
    for (ids, texts) in SYNONYMS.lines().filter_map(|row| row.split_once('\t')) {
        for definition in ids.split('|').filter_map(find_definition) {
            texts.split('|').for_each(|text| add(definition, text, false, false));
        }
    }
    // A model's detail that has a ratio's own name is that ratio, unless the synonyms list both.
    let taken: Vec<_> = names.iter().filter(|name| name.own).map(|name| name.stems.clone()).collect();
    names.retain(|name| !name.is_of_detail || !taken.contains(&name.stems));
    let harmless = sorted([stems(HARMLESS), links].concat());
    let known = sorted(names.iter().flat_map(|name| &name.stems).chain(&harmless).cloned().collect());
    let ratios = names.iter().filter(|name| name.definition.group != Group::Models);
    let of_ratios = sorted(ratios.flat_map(|name| &name.stems).cloned().collect());
    Lexicon { names, known, of_ratios, harmless, results: sorted(stems(RESULTS)), authors: sorted(stems(AUTHORS)) }
});

fn stems(text: &str) -> Vec<String> {
    words(text).into_iter().map(|word| word.stem).collect()
}

fn sorted(mut stems: Vec<String>) -> Vec<String> {
    stems.sort();
    stems.dedup();
    stems
}

fn resolved(text: &str) -> Vec<String> {
    words(text).iter().map(|word| resolve(word, &LEXICON.known).to_owned()).collect()
}

/// "ROE – odvětví", but not a result of that name, nor one with a remark: "Běžná likvidita (doporučeno 1,5–2,5)".
pub fn is_foreign(title: &str) -> bool {
    let foreign = stems(FOREIGN);
    let has_foreign = |words: &[String]| words.iter().any(|stem| foreign.contains(stem));
    let is_remark = |piece: &str| piece.contains(|c: char| c.is_ascii_digit());
    let mut pieces = title.split(['(', ')', '[', ']', '–']).enumerate();
    let is_own = |name: &Name| has_foreign(&name.stems) && named(title).contains(&name.definition);
    pieces.any(|(position, piece)| has_foreign(&stems(piece)) && (position == 0 || !is_remark(piece)))
        && !LEXICON.names.iter().any(is_own)
}

/// The models that a title or a caption names.
pub fn models(title: &str) -> Vec<&'static Definition> {
    let is_model = |each: &&Definition| each.group == Group::Models && each.role == Role::Result;
    meanings(title, &[]).into_iter().filter(|each| each.sure).map(|each| each.definition).filter(is_model).collect()
}

/// Adds what the row can be as a part of one of these models: by its symbol, or by its figures if it is a fraction.
pub fn add_parts(meanings: &mut Vec<Meaning>, title: &str, models: &[&'static Definition]) {
    let is_symbol = |stem: &String| stem.len() == 2 && stem.starts_with(['x', 'r']) && stem.ends_with(char::is_numeric);
    if let Some(symbol) = stems(title).into_iter().find(is_symbol) {
        let parts = models.iter().filter_map(|model| find_definition(&format!("{}.{symbol}", model.id)));
        meanings.splice(..0, parts.map(|definition| Meaning { definition, sure: true }));
    } else if title.contains('/') {
        // Beside a meaning that is sure, one that is not would never count.
        let sure = meanings.iter().any(|meaning| meaning.sure);
        let parts = models.iter().flat_map(|model| model.members(Role::Part));
        meanings.extend(parts.map(|definition| Meaning { definition, sure }));
    }
}

pub fn is_known(title: &str) -> bool {
    !named(title).is_empty()
}

/// The likeliest first. A title that says too little alone is read together with the captions above it.
pub fn meanings(title: &str, heading: &[String]) -> Vec<Meaning> {
    let stems = resolved(title);
    let captioned = || heading.iter().rev().map(|caption| named(caption)).find(|found| !found.is_empty());
    let mut sure = named(if stems == ["z"] { "Z-skóre" } else { title });
    // A bare "Z" is the score of the model above it, if there is one.
    if stems == ["z"] && captioned().is_some_and(|found| found[0].group == Group::Models) {
        sure.clear();
    }
    let mut unsure = resembling(&stems);
    if sure.first().is_none_or(|definition| definition.group == Group::Quantities) {
        let is_result = stems.iter().all(|stem| LEXICON.results.binary_search(stem).is_ok());
        // "Běžná" under "Likvidita", or "Hodnota" under "Běžná likvidita".
        let joined = heading
            .iter()
            .rev()
            .map(|caption| (named(caption), exactly(&resolved(&format!("{title} {caption}")), false)));
        for (alone, together) in joined {
            match together != alone && !together.is_empty() {
                true => sure.extend(together),
                false if is_result && !alone.is_empty() => sure.extend(alone),
                false => {
                    unsure.extend(alone);
                    continue;
                }
            }
            break;
        }
    }
    let mut meanings: Vec<Meaning> = Vec::new();
    for (definition, sure) in
        sure.into_iter().map(|each| (each, true)).chain(unsure.into_iter().map(|each| (each, false)))
    {
        if meanings.iter().all(|meaning| meaning.definition != definition) {
            meanings.push(Meaning { definition, sure });
        }
    }
    meanings
}

/// By the whole title, and by its pieces: "Rentabilita vloženého kapitálu (ROCE) = EBIT / C".
fn named(title: &str) -> Vec<&'static Definition> {
    let read = |text: &str| {
        // A fraction is neither its reciprocal nor one of its terms.
        let mut found = exactly(&resolved(text), text.contains('/'));
        found.retain(|each| each.group != Group::Quantities || !text.contains('/'));
        found
    };
    let is_result = |each: &&Definition| each.group != Group::Quantities;
    let title = title.replace(" - ", "–");
    let mut pieces =
        title.split(['(', ')', '[', ']', '–', '—', '=', ':', ';', ',']).filter(|piece| !piece.trim().is_empty());
    let first = pieces.next().map_or(Vec::new(), read);
    let has_formula = pieces.clone().any(|piece| piece.contains(['/', '−', '+']));
    let mut others: Vec<_> = pieces.flat_map(read).collect();
    // A formula or a quantity after a name only says what went into it.
    let is_explained = first.iter().any(is_result) && (has_formula || !others.iter().all(is_result));
    let is_repeated = first.iter().any(|each| others.contains(each));
    let whole = if is_explained || is_repeated { Vec::new() } else { read(&title) };
    // "Okamžitá (peněžní) likvidita".
    let outside = title.split(['(', ')']).step_by(2).collect::<String>();
    let mut found = [whole, read(&outside).into_iter().filter(|_| !is_explained).collect(), first]
        .into_iter()
        .find(|found| !found.is_empty())
        .unwrap_or_default();
    others.retain(is_result);
    found.sort_by_key(|definition| !others.contains(definition));
    // Nor is a quantity meant where the rest of the title names a ratio: "Zásoby – doba obratu".
    found.retain(|definition| definition.group != Group::Quantities || others.is_empty());
    found.extend(others);
    found
}

/// The results with the longest name that the words hold, where the words left over change nothing.
fn exactly(stems: &[String], in_order: bool) -> Vec<&'static Definition> {
    let is_in = |list: &[String], stem: &String| list.binary_search(stem).is_ok();
    let is_ordered = |name: &Name| {
        let mut rest = stems.iter();
        name.stems.iter().all(|wanted| rest.any(|stem| stem == wanted))
    };
    let fits = |name: &&Name| {
        // Many ratios mention a quantity or a model's detail, so beside those no unknown word is harmless.
        let is_strict = name.definition.group == Group::Quantities || name.definition.role != Role::Result;
        let telling = if name.definition.group == Group::Models { &LEXICON.of_ratios } else { &LEXICON.known };
        let is_spare = |stem| is_in(&LEXICON.harmless, stem) || (!is_strict && !is_in(telling, stem));
        name.stems.iter().all(|stem| stems.contains(stem))
            && stems.iter().all(|stem| name.stems.contains(stem) || is_spare(stem))
            && (!in_order || is_ordered(name))
    };
    let merit = |name: &Name| {
        // "IN05" says more than the longer "index důvěryhodnosti", and "Taffler" more than "Z-score".
        let is_proper = |stem: &String| {
            (stem.starts_with("in") && stem.ends_with(char::is_numeric)) || is_in(&LEXICON.authors, stem)
        };
        (name.stems.iter().any(is_proper), name.stems.len(), is_ordered(name))
    };
    let mut fitting: Vec<_> = LEXICON.names.iter().filter(fits).collect();
    // "EBIT" is the quantity alone, but only the base in "ROA z EBIT".
    if fitting.iter().any(|name| name.definition.group != Group::Quantities && name.definition.role == Role::Result) {
        fitting.retain(|name| name.definition.group != Group::Quantities || name.stems.len() == stems.len());
    }
    let best = fitting.iter().map(|name| merit(name)).max();
    fitting.retain(|name| Some(merit(name)) == best);
    fitting.sort_by_key(|name| (name.definition.role != Role::Result, !name.own, name.definition.index));
    let mut found: Vec<_> = fitting.iter().map(|name| name.definition).collect();
    found.dedup();
    found
}

/// The few results whose names share most with the words.
fn resembling(stems: &[String]) -> Vec<&'static Definition> {
    let telling = |stem: &&String| LEXICON.harmless.binary_search(stem).is_err();
    let likeness = |name: &Name| {
        let shared = name.stems.iter().filter(telling).filter(|stem| stems.contains(stem)).count();
        200 * shared / (name.stems.iter().filter(telling).count() + stems.iter().filter(telling).count()).max(1)
    };
    let mut similar: Vec<_> =
        LEXICON.names.iter().map(|name| (Reverse(likeness(name)), name.definition.index)).collect();
    similar.retain(|(Reverse(percent), _)| *percent >= 50);
    similar.sort();
    let mut found = Vec::new();
    for definition in similar.iter().filter_map(|&(_, index)| definitions().get(index)) {
        if found.len() < 6 && !found.contains(&definition) {
            found.push(definition);
        }
    }
    found
}
