//! The rows above a table, and what they make of each column.

use std::collections::BTreeMap;

use super::{
    unit::{currency_in, unit_in},
    year::{is_year, year_as_number},
};
use crate::{
    import::{
        Heading, When,
        cells::{clip, is_number, listed, mentions, period_in, words, years_spanned},
    },
    statement::Column,
    text::fold,
};

const CURRENT: &str = "bezn sledovan aktualni letos current this";
const PRIOR: &str = "minul predchoz predchadz preceding predesl srovna lonsk previous prior last";
/// The words of `Min. úč. obd.` and `Konečný stav`.
const SHORT_TITLES: &str = "bez min uc ucet ucetni obd obdobi rok netto stav konecny pocatecni";
const DERIVED: &str = "zmena zmeny rozdil index podil struktur abs rel tempo rust narust change share diff growth \
    vertik horiz procent prumer plan odhad prognoz predikc vyhled rozpocet forecast budget";
const ASIDE: &str = "radek radku rad riad cislo pozn bod odkaz note row ref ucty kod";

/// What one cell of a header says.
#[derive(Clone, Copy, Debug, Default)]
struct Title {
    when: Option<When>,
    column: Option<Column>,
    /// Shares, changes, row numbers and notes.
    ignored: bool,
    /// Two years, which are a fiscal year unless they are compared.
    span: bool,
    scale: Option<u32>,
    currency: Option<&'static str>,
    /// Whether it says that its period is the last one, whatever date it gives.
    prior: bool,
}

impl Title {
    fn of(cell: &str) -> Title {
        if words(clip(cell)).count() > 12 {
            return Title::default();
        }
        let text = respelt(&fold(clip(cell)));
        let dated = period_in(&text).filter(|_| !is_number(cell) || is_year(cell) || cell.starts_with(['0', '3']));
        let is_short = words(&text).count() <= 3 && words(&text).all(|word| listed(SHORT_TITLES, word));
        let says = |stems, short| mentions(&text, stems) || (is_short && mentions(&text, short));
        let relative = match (says(CURRENT, "bez konecny"), says(PRIOR, "min pocatecni")) {
            (false, false) | (true, true) => None,
            _ if words(&text).count() > 6 + 2 * usize::from(mentions(&text, "obdobie"))
                || mentions(&text, "vysled zisk ztrat vh hv cinnost ucty uver") =>
            {
                None
            }
            (true, false) => Some(When::Current),
            (false, true) => Some(When::Prior),
        };
        let kinds =
            [("brutto gross", Column::Gross), ("korekc opravky adjust", Column::Adjustment), ("netto", Column::Net)];
        let column = kinds.into_iter().find(|(stems, _)| mentions(&text, stems) && words(&text).count() <= 8);
        let span = years_spanned(&text).is_some() && !matches!(dated, Some(When::Ending { .. }));
        Title {
            when: dated.or(relative),
            column: column.map(|(_, column)| column).or((text == "net").then_some(Column::Net)),
            ignored: text.contains(['%', 'δ', '∆'])
                || mentions(&text, DERIVED)
                || (dated.or(relative).is_none() && is_aside(cell))
                || (span && dated.is_none()),
            span,
            scale: unit_in(&text).scale,
            currency: currency_in(&text),
            prior: relative == Some(When::Prior),
        }
    }
}

/// A heading with the words of the statutory header spelt right, where scanned text has a wrong letter or two in them.
fn respelt(folded: &str) -> String {
    const WORDS: [&str; 7] = ["bezne", "beznem", "minule", "minulem", "brutto", "korekce", "netto"];
    let mut text = folded.to_owned();
    for word in
        words(folded).filter(|word| (5..=8).contains(&word.len()) && !word.starts_with(char::is_numeric)).take(4)
    {
        let is_near = |known: &&&str| {
            let slips = if word.len() == known.len() && (known.len() > 5 || folded.contains("obdob")) { 2 } else { 1 };
            strsim::levenshtein(word, known) <= slips
        };
        if let Some(known) = WORDS.iter().find(is_near).filter(|_| !mentions(word, "bezn minul")) {
            text = text.replacen(word, known, 1);
        }
    }
    text
}

/// Whether a heading is that of the rows' numbers, of notes or of accounts.
pub fn is_aside(cell: &str) -> bool {
    let text = fold(clip(cell));
    words(&text).nth(4).is_none() && (mentions(&text, ASIDE) || listed("r. c. c.r. no.", &text.replace(' ', "")))
}

fn title(cell: &str) -> Title {
    match year_as_number(cell) {
        Some(year) => Title { when: Some(When::Year(year)), ..Title::default() },
        None if cell.is_empty() => Title::default(),
        None => Title::of(cell),
    }
}

/// The periods that the cells of a row name, if the row can be part of a header.
pub fn periods_named(cells: &[String]) -> Option<Vec<When>> {
    let mut periods = Vec::new();
    let mut names_columns = false;
    let filled = cells.iter().filter(|cell| !cell.is_empty()).count();
    let leading = cells.iter().position(|cell| !cell.is_empty())?;
    if cells.iter().any(|cell| is_number(cell) && title(cell).when.is_none()) {
        return None;
    }
    for (position, cell) in cells.iter().enumerate().skip(leading) {
        // A date inside the first cell is a title's. So is one that stands alone at the left.
        let is_caption = position == leading && (words(cell).count() > 5 || (filled == 1 && position == 0));
        if !is_caption && (position > 0 || words(cell).count() <= 3) {
            let title = title(cell);
            periods.extend(title.when);
            names_columns |= title.column.is_some();
        }
    }
    (names_columns || !periods.is_empty()).then_some(periods)
}

/// The meaning of a table's columns.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Header {
    /// The columns of amounts, by position.
    pub amounts: Vec<(usize, Heading)>,
    /// Columns that are named, but hold no amounts.
    pub ignored: Vec<usize>,
    /// Those of them that name a period for the second time.
    pub repeated: Vec<(usize, When)>,
    /// The scales that columns state for themselves.
    pub scales: BTreeMap<usize, u32>,
    /// Where the columns are in several currencies: the one that is read, and the one that is left out.
    pub currencies: Option<[&'static str; 2]>,
    /// Whether it has the words of a filing: gross, adjustment or net, or this and last period.
    pub is_statutory: bool,
    /// Whether the period of a column was only counted back from the one beside it.
    pub has_undated_prior: bool,
}

impl Header {
    /// Reads the rows of a header together. `filing` is the period that the title above names.
    pub fn read(rows: &[&[String]], filing: Option<When>) -> Header {
        let width = rows.iter().map(|row| row.len()).max().unwrap_or(0);
        let mut titles = vec![Title::default(); width];
        let mut captions = Vec::new();
        for row in rows {
            let named: Vec<Title> = row.iter().map(|cell| title(cell)).collect();
            let alone = named.iter().filter(|title| title.when.is_some()).count() == 1;
            for (position, (merged, new)) in titles.iter_mut().zip(named).enumerate() {
                if position == 0 && row.first().is_some_and(|cell| is_caption(cell, alone)) {
                    captions.extend(new.when.filter(|when| when.year().is_some()));
                    continue;
                }
                let dated = |when: &When| when.year().is_some();
                merged.when = new.when.filter(dated).or(merged.when.filter(dated)).or(new.when).or(merged.when);
                merged.column = new.column.or(merged.column);
                merged.ignored |= new.ignored;
                merged.span |= new.span;
                merged.scale = new.scale.or(merged.scale);
                merged.currency = new.currency.or(merged.currency);
                merged.prior |= new.prior;
            }
        }
        for (position, title) in titles.iter_mut().enumerate().skip(1).filter(|_| rows.len() > 1) {
            // A date or a span may wrap: `31. března` above `2024`.
            let pieces: Vec<&str> = rows.iter().filter_map(|row| row.get(position)).map(|cell| clip(cell)).collect();
            let whole = period_in(&fold(&pieces.join(" "))).filter(|when| matches!(when, When::Ending { .. }));
            title.when = whole.filter(|whole| whole.year() == title.when.and_then(When::year)).or(title.when);
        }
        let is_statutory = titles
            .iter()
            .any(|title| title.column.is_some() || matches!(title.when, Some(When::Current | When::Prior)));
        share_periods(&mut titles);
        let has_undated_prior = titles.iter().any(|title| title.when == Some(When::Prior));
        let currencies = keep_one_currency(&mut titles);
        let has_single_years = titles.iter().any(|title| !title.span && title.when.and_then(When::year).is_some());
        let dated = titles.iter().filter(|title| !title.ignored && title.when.and_then(When::year).is_some());
        let own = dated.filter_map(|title| title.when.map(|when| if title.prior { when.next() } else { when })).next();
        let filing =
            own.or(captions.first().copied().filter(|&when| filing.and_then(When::year) != when.year())).or(filing);
        let mut header = Header { currencies, is_statutory, has_undated_prior, ..Header::default() };
        for (position, title) in titles.iter().enumerate() {
            let when = match title.when {
                Some(When::Current) => Some(filing.unwrap_or(When::Current)),
                Some(When::Prior) => Some(filing.map_or(When::Prior, When::prior)),
                when => when,
            };
            let heading = when.map(|when| Heading { when, column: title.column.unwrap_or(Column::Net) });
            match heading {
                _ if title.ignored || (title.span && has_single_years) => header.ignored.push(position),
                Some(heading) => {
                    header.amounts.push((position, heading));
                    header.scales.extend(title.scale.map(|scale| (position, scale)));
                }
                None => {}
            }
        }
        header
    }
}

/// Sets aside the columns that translate the amounts: those in another currency than most, or than crowns.
fn keep_one_currency(titles: &mut [Title]) -> Option<[&'static str; 2]> {
    let named: Vec<&str> =
        titles.iter().filter(|title| title.when.is_some()).filter_map(|title| title.currency).collect();
    let count = |code: &&str| (named.iter().filter(|other| *other == code).count(), *code == "CZK");
    let kept = named.iter().copied().max_by_key(count)?;
    let other = named.iter().copied().find(|code| *code != kept)?;
    titles.iter_mut().for_each(|title| title.ignored |= title.currency.is_some_and(|code| code != kept));
    Some([kept, other])
}

fn is_caption(cell: &str, alone: bool) -> bool {
    !is_year(cell) && (alone || cell.chars().filter(|c| c.is_alphabetic()).count() > 4)
}

/// Spreads a period over the columns that it spans: gross, adjustment and net, or an amount beside its share.
fn share_periods(titles: &mut [Title]) {
    let mut position = 0;
    let mut last = None;
    while position < titles.len() {
        let title = titles[position];
        if title.column == Some(Column::Gross) {
            let rest = &mut titles[position..];
            let net = rest.iter().take(7).position(|title| title.column == Some(Column::Net));
            let group = &mut rest[..=net.unwrap_or(0)];
            let named = group.iter().filter_map(|title| title.when).min_by_key(|when| when.year().is_none());
            let when = named.or(last.map(When::prior)).unwrap_or(When::Current);
            group.iter_mut().for_each(|title| title.when = title.column.map(|_| when));
            last = Some(when);
            position += group.len();
            continue;
        }
        let next = titles.iter().skip(position).take(20).find_map(|title| title.when);
        if title.column == Some(Column::Net)
            && title.when.is_none()
            && (next.is_none() || next == Some(When::Prior) && last.is_none())
        {
            titles[position].when = Some(if last.is_some() { When::Prior } else { When::Current });
        } else if title.when.is_none() && title.scale.is_some() && !title.ignored {
            let spanning = position.checked_sub(1).map(|left| titles[left]).filter(|left| left.ignored && !left.span);
            titles[position].when = spanning.and_then(|left| left.when);
        }
        last = titles[position].when.or(last);
        position += 1;
    }
}
