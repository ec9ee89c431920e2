//! Gathers a header that is set in several lines into one, with one title for each column.
//!
//! Cells that span columns or rows leave their words on lines of their own, in no order that a reader by lines could
//! follow. On a picture one of them may be misread too, and the form then says what it was.

use super::{amounts, cell::Cell, vocabulary::distance};
use crate::{
    import::{
        cells::{is_number, listed, mentions, period_in, words},
        picture::grey::Rect,
        table::{is_aside, is_label, is_year},
    },
    text::fold,
};

const WORDS: &str = "oznac ozn text polozk nazev aktiva pasiva cislo radk radek rad skutecnost ucet obdob bezn minul \
    brutto korekce netto stav rok bod priloh pozn sledovan predchoz aktualn srovnat upraven tis czk eur prosin brezn cervn \
    riad uctovn bezprostr predchadz strana aktiv pasiv cast korekc zari gross adjust net current prior previous period year note december";
const CURRENT: &str = "bezn sledovan aktualn current";
const PRIOR: &str = "minul predchoz predchadz srovnat prior previous";
/// Words that only make a title long.
const FILLERS: &str = "skutecnost ucetni ucetnim ucetniho uc uc. ucet. uctovne";
/// In heights of capitals. The lines of a header stand no further apart.
const LEADING: f32 = 4.0;
const MOST_LINES: usize = 8;

/// Takes the lines of a page. `size` is the height of capitals.
pub fn gather(lines: &mut Vec<Vec<Cell>>, size: f32) {
    let mut row = 1;
    while row < lines.len() {
        if is_row(&lines[row]) && !is_row(&lines[row - 1]) {
            row -= gather_above(lines, row, size).unwrap_or(0);
        }
        row += 1;
    }
}

pub fn is_row(line: &[Cell]) -> bool {
    let is_amount = |cell: &Cell| is_number(&cell.text) && !is_year(&cell.text);
    line.iter().skip_while(|cell| !is_label(&cell.text) || is_slight(cell)).any(is_amount)
        && !line.iter().any(|cell| says(cell, "brutto"))
}

fn says(cell: &Cell, stems: &str) -> bool {
    mentions(&fold(&cell.text), stems)
}

fn is_dated(cell: &Cell) -> bool {
    period_in(&fold(&cell.text)).is_some()
}

fn names_period(cell: &Cell) -> bool {
    is_dated(cell) || says(cell, CURRENT) || says(cell, PRIOR)
}

fn is_title(cell: &Cell) -> bool {
    let folded = fold(&cell.text);
    let long = || words(&folded).filter(|word| word.len() > 2 && word.starts_with(char::is_alphabetic));
    let is_near = |word: &str, stem: &str| {
        stem.len() > 4 && word.get(..stem.len()).is_some_and(|start| distance(start, stem) <= 2)
    };
    long().all(|word| mentions(word, WORDS) || WORDS.split(' ').any(|stem| is_near(word, stem)))
        && (long().next().is_some() || is_dated(cell))
}

/// The letters and numbers of the columns, the pieces of short words, and dirt.
fn is_slight(cell: &Cell) -> bool {
    cell.text.chars().count() <= 3 && !is_title(cell)
}

fn centre(rect: Rect) -> i32 {
    (rect.left + rect.right) / 2
}

/// Gives the number of lines that it took away.
fn gather_above(lines: &mut Vec<Vec<Cell>>, row: usize, size: f32) -> Option<usize> {
    let columns = columns(&lines[row..]);
    let edge = columns.first()?.left - (4.0 * size) as i32;
    let is_over = |cell: &&Cell| centre(cell.rect()) > edge;
    let level = |line: usize| lines[line].first().map_or(0.0, |cell| cell.rect().level());
    // Headings of sections, and the start of a wrapped label, may stand between the header and its first amounts.
    let is_between = |line: &usize| !lines[*line].iter().any(|cell| is_over(&cell) && !is_slight(cell));
    let last = (row.saturating_sub(5)..row).rev().find(|line| !is_between(line))?;
    let mut first = last + 1;
    while first > 0 && last + 1 - first < MOST_LINES {
        let (line, below) = (&lines[first - 1], || lines[first..=last].iter().flatten());
        let over = || line.iter().filter(is_over);
        let fits = over().all(|cell| is_title(cell) || is_slight(cell) || cell.confidence < 0.3);
        let is_caption = |cell: &Cell| !is_over(&cell) && (is_dated(cell) || says(cell, "rozsah celych tisic"));
        let is_whole = below().any(|cell| says(cell, CURRENT)) && below().any(|cell| says(cell, PRIOR));
        let is_near = first > last || level(first) - level(first - 1) < LEADING * size;
        let is_header = line.iter().any(is_title) && !line.iter().any(is_caption) && !is_row(line);
        if !(fits && is_near && (is_header || line.iter().all(is_slight))) || (is_whole && over().any(is_dated)) {
            break;
        }
        first -= 1;
    }
    let cells = || lines[first..=last].iter().flatten();
    if !cells().any(|cell| is_over(&cell) && (names_period(cell) || says(cell, "brutto netto gross"))) {
        return None;
    }
    let titles = titles(cells().filter(|cell| !is_slight(cell) || says(cell, "kc r c")).cloned().collect(), &columns);
    let rest: Vec<_> =
        lines.drain(first..row).skip(last + 1 - first).filter(|line| !line.iter().all(is_slight)).collect();
    let removed = row - first - 1 - rest.len();
    lines.splice(first..first, [titles].into_iter().chain(rest));
    Some(removed)
}

/// Where the numbers after the labels stand in the first rows, from the left.
fn columns(rows: &[Vec<Cell>]) -> Vec<Rect> {
    let rows: Vec<_> = rows.iter().take(25).filter(|line| is_row(line)).collect();
    let numbers = rows.iter().flat_map(|line| line.iter().skip_while(|cell| !is_label(&cell.text)));
    amounts::columns(numbers.filter(|cell| is_number(&cell.text)).map(Cell::rect).collect(), rows.len() / 6 + 1)
}

/// Takes the cells of a header from the top.
fn titles(mut cells: Vec<Cell>, columns: &[Rect]) -> Vec<Cell> {
    // A period over gross, adjustment and net may be so short that it covers only the one in the middle.
    let gross = cells.iter().filter(|cell| says(cell, "brutto gross")).map(Cell::rect);
    let net = |gross: Rect| {
        let after = cells.iter().filter(|cell| says(cell, "net") && cell.rect().left > gross.right);
        Some(gross.with(after.map(Cell::rect).min_by_key(|rect| rect.left)?))
    };
    let groups: Vec<Rect> = gross.filter_map(net).collect();
    for cell in cells.iter_mut().filter(|cell| !says(cell, "brutto korekc net gross adjust")) {
        let (rect, x) = (cell.rect(), centre(cell.rect()));
        if let Some(group) = groups.iter().find(|group| (group.left..group.right).contains(&x) && rect.top < group.top)
        {
            cell.ink.rect = Rect { left: group.left, right: group.right, ..rect };
        }
    }
    let mut titles: Vec<Cell> = Vec::new();
    for cell in cells.into_iter().rev() {
        let mut under: Vec<_> = titles.iter_mut().filter(|title| title.rect().shared_width(cell.rect()) > 0).collect();
        under.iter_mut().for_each(|title| title.text = format!("{} {}", cell.text, title.text));
        match &mut under[..] {
            [] => titles.push(cell),
            [only] if only.rect().width() * 3 > cell.rect().width() => only.ink.rect = only.rect().with(cell.rect()),
            _ => {}
        }
    }
    titles.sort_by_key(|title| title.rect().left);
    for title in &mut titles {
        let text = title.text.replace("kutečnost v ", "kutečnost ");
        let kept: Vec<&str> = text.split(' ').filter(|word| !listed(FILLERS, &fold(word))).collect();
        (title.text, title.rivals) = (kept.join(" "), Vec::new());
    }
    titles.retain(|title| !title.text.is_empty());
    complete(&mut titles, columns);
    titles
}

/// In the forms the last column is the prior period, and the one before it the current one.
fn complete(titles: &mut [Cell], columns: &[Rect]) {
    let ([.., current, prior], [.., before, last]) = (titles, columns) else { return };
    let is_lost =
        |title: &Cell| !names_period(title) && !is_aside(&title.text) && (is_title(title) || title.confidence < 0.7);
    let is_placed = prior.rect().left > before.right && current.rect().right < last.left;
    if is_placed && says(current, CURRENT) && is_lost(prior) {
        prior.text = "minulé období".to_owned();
    } else if is_placed && says(prior, PRIOR) && is_lost(current) && !says(current, "net") {
        current.text = "běžné období".to_owned();
    }
}
