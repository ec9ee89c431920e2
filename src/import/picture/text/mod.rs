//! The phrases of a page to lines of text, mended by what statements are known to say.

mod amounts;
mod cell;
mod codes;
mod glance;
mod header;
mod order;
mod stamps;
mod strays;
mod vocabulary;

pub use glance::Glance;
pub use order::in_order_of_forms;

use amounts::Amounts;
use cell::Cell;

use super::{grey::quantile, layout::Layout};
use crate::{
    import::{
        Area, Spot, When,
        cells::{is_number, mentions, period_in, tidy},
        table::{is_label, is_year},
        words::{Line, Phrase},
    },
    text::fold,
};

/// Also gives the share of the longer phrases that were read with confidence.
pub fn lines(layout: &Layout) -> (Vec<Line>, f32) {
    let read = |line: &Vec<_>| line.iter().map(|ink| Cell::read(ink, layout)).filter(is_ours).collect();
    let mut lines: Vec<Vec<Cell>> = layout.lines.iter().map(read).collect();
    let long = || lines.iter().flatten().filter(|cell| cell.text.len() > 3);
    let clarity = long().filter(|cell| cell.confidence > 0.5).count() as f32 / long().count().max(1) as f32;
    lines.iter_mut().flatten().for_each(mend_words);
    lines.iter_mut().for_each(|line| join_date(line, layout));
    lines.iter_mut().flatten().for_each(|cell| check_year(cell, layout));
    let margin = quantile(lines.iter().filter_map(|line| Some(line[label_of(line)?].rect().left as f32)), 0.5);
    let front = |line: &[Cell]| match label_of(line) {
        Some(label) => label + 1,
        None => line.iter().take_while(|cell| margin.is_some_and(|margin| cell.rect().left as f32 <= margin)).count(),
    };
    let amounts = Amounts::among(lines.iter().flat_map(|line| &line[front(line)..]), layout);
    let top = lines.iter().find(|line| header::is_row(line)).map_or(i32::MAX, |line| line[0].rect().top);
    let is_in_table = |line: &[Cell]| line.iter().any(|cell| cell.rect().bottom > top);
    let mend = |mut line: Vec<Cell>| {
        let after = amounts.mend(line.split_off(front(&line)));
        let after = if label_of(&line).is_some() && is_in_table(&line) {
            stamps::see_through(after, &amounts, layout)
        } else {
            after
        };
        mend_code(&mut line);
        line.extend(after);
        line
    };
    let mut lines: Vec<Vec<Cell>> = lines.into_iter().map(mend).collect();
    strays::clear(&mut lines, &amounts, margin.map(|margin| margin + 4.0 * layout.size));
    header::gather(&mut lines, layout.size);
    (lines.into_iter().map(|line| line.into_iter().map(|cell| phrase(cell, layout)).collect()).collect(), clarity)
}

/// Where a faint point has left a wide gap, the year of a date would pass for the heading of a column.
fn join_date(line: &mut Vec<Cell>, layout: &Layout) {
    line.dedup_by(|year, day| {
        let is_near = ((year.rect().left - day.rect().right) as f32) < 2.0 * day.ink.size(layout.size);
        let whole = format!("{} {}", day.text, year.text);
        let completes =
            || period_in(&fold(&day.text)).is_none() && matches!(period_in(&fold(&whole)), Some(When::Ending { .. }));
        let joins = is_near && is_year(&year.text) && completes();
        if joins {
            (day.text, day.ink.rect, day.rivals) = (whole, day.rect().with(year.rect()), Vec::new());
        }
        joins
    });
}

/// No sum can vouch for a year. One that reads otherwise when it is cut out otherwise is left out, so that another
/// page gives it or the user is asked.
fn check_year(cell: &mut Cell, layout: &Layout) {
    let year = |text: &str| period_in(&fold(text)).and_then(When::year);
    let Some(first) = year(&cell.text).filter(|_| cell.confidence < 0.9 && !is_number(&cell.text)) else { return };
    let again = |(x, y)| year(&cell::read(&layout.strip(cell.rect().grown(x, y))).text);
    if [(3, 2), (0, -1)].into_iter().filter_map(again).any(|other| other != first) {
        cell.text = cell.text.replace(&first.to_string(), "");
    }
}

/// An auditor's stamp names another firm and its number.
fn is_ours(cell: &Cell) -> bool {
    !cell.text.is_empty() && !mentions(&fold(&cell.text), "audit opravneni")
}

fn label_of(line: &[Cell]) -> Option<usize> {
    line.iter().position(|cell| is_label(&cell.text) && !codes::may_be_code(&cell.text))
}

fn mend_words(cell: &mut Cell) {
    // It would change the currency of every amount, so it must be read beyond doubt and beside other words.
    if cell.text.contains('€') && (cell.confidence < 0.9 || !mentions(&fold(&cell.text), "v in tis mil")) {
        cell.text = cell.text.replace('€', "");
    }
    let is_name = ["s.r.o", "a.s", "spol."].iter().any(|form| cell.text.contains(form));
    if is_label(&cell.text) && !is_name && (cell.text.len() < 90 || cell.confidence < 0.5) {
        cell.text = vocabulary::mended(&cell.text);
    }
}

/// Takes the cells of a line up to its label. The code may stand in several of them, or at the start of the label.
fn mend_code(front: &mut Vec<Cell>) {
    if label_of(front).is_none() {
        front.retain(|cell| cell.text != "-");
        return;
    }
    let Some(mut label) = front.pop() else { return };
    let is_speck = |cell: &Cell| cell.text.len() == 1 && cell.confidence < 0.7;
    front.retain(|cell| !is_speck(cell) && cell.text.contains(|c: char| c.is_alphanumeric() || "*+".contains(c)));
    if front.first().is_some_and(|first| codes::is_row_number(&first.text, front.get(1).map(|next| &*next.text))) {
        front.remove(0);
    }
    let is_code = |word: &&str| codes::may_be_code(word) && word.contains(['.', ',']);
    let own = label.text.split(' ').take_while(is_code).collect::<Vec<_>>().join(" ");
    let name = label.text[own.len()..].trim().to_owned();
    let code = front.iter().map(|cell| cell.text.as_str()).chain([&*own]).collect::<Vec<_>>().join(" ");
    if codes::may_be_code(code.trim()) && !name.is_empty() {
        let mended = codes::mended(code.trim(), &name);
        let rect = front.iter().map(Cell::rect).reduce(super::grey::Rect::with);
        front.truncate(1);
        match front.first_mut().zip(rect) {
            Some((first, rect)) => {
                (first.text, first.ink.rect, first.rivals, label.text) = (mended, rect, Vec::new(), name)
            }
            None => label.text = format!("{mended} {name}"),
        }
    }
    front.push(label);
}

fn phrase(cell: Cell, layout: &Layout) -> Phrase {
    let (rect, frame) = (cell.rect(), layout.frame());
    let (x, y) = (|x: i32| x as f32 / frame.right as f32, |y: i32| y as f32 / frame.bottom as f32);
    let area = Area { left: x(rect.left), top: y(rect.top), right: x(rect.right), bottom: y(rect.bottom) };
    // In points, as if the print were of the usual size, so that pages at other scales have the same columns.
    let [left, right] = [rect.left, rect.right].map(|x| x as f32 * 6.0 / layout.size);
    let spot = Spot { area: Some(area), rivals: cell.rivals, from_picture: true };
    Phrase { text: tidy(&cell.text), left, right, spot }
}
