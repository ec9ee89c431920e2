//! The Slovak tax office's printed form: a box for each digit, and two rows of amounts for each line of assets.

use super::{Line, Phrase};
use crate::{
    import::{
        Spot,
        cells::{clip, is_number, mentions},
    },
    text::fold,
};

/// In widths of a digit. Boxes are no further apart.
const PITCH: f32 = 3.2;

/// By the heading of its rows' numbers, or the form's name.
pub fn is_slovak_form(page: &[Line]) -> bool {
    page.iter().take(12).flatten().any(|phrase| says(phrase, "riadku uzpod uzmuj"))
}

/// Sets a page of that form out as an ordinary table, and leaves any other as it is.
pub fn unbox(page: &mut Vec<Line>) {
    if !is_slovak_form(page) && !page.iter().take(30).flatten().any(|phrase| says(phrase, "zavierka")) {
        return;
    }
    page.iter_mut().for_each(join_digits);
    if let Some((start, rows)) = unstacked(page) {
        page.splice(start.., rows);
    }
}

fn says(phrase: &Phrase, stems: &str) -> bool {
    mentions(&fold(clip(&phrase.text)), stems)
}

fn is_boxed(text: &str) -> bool {
    text.split(' ').all(|piece| piece.chars().count() == 1 && piece.starts_with(|c: char| "0123456789-−.".contains(c)))
}

fn join_digits(line: &mut Line) {
    let mut joined: Vec<(Phrase, bool)> = Vec::new();
    for mut phrase in line.drain(..) {
        let boxed = is_boxed(&phrase.text);
        let width = (phrase.right - phrase.left) / phrase.text.chars().count().max(1) as f32;
        phrase.text.retain(|c| c != ' ' || !boxed);
        match joined.last_mut().filter(|(last, was)| *was && boxed && phrase.left - last.right < (PITCH - 1.0) * width)
        {
            Some((last, _)) => {
                last.text += &phrase.text;
                last.right = phrase.right;
                let area = last.spot.area.zip(phrase.spot.area).map(|(one, other)| one.with(other));
                last.spot = Spot { area, rivals: Vec::new(), ..phrase.spot };
            }
            None => joined.push((phrase, boxed)),
        }
    }
    line.extend(joined.into_iter().map(|(phrase, _)| phrase));
}

/// How far down the page its middle is.
fn level(phrase: &Phrase) -> f32 {
    phrase.spot.area.map_or(0.0, |area| (area.top + area.bottom) / 2.0)
}

fn centre(phrase: &Phrase) -> f32 {
    (phrase.left + phrase.right) / 2.0
}

/// Where gross stands above the adjustment and net above the prior net: the first line of the header, and the lines
/// that take the place of it and all below.
fn unstacked(page: &[Line]) -> Option<(usize, Vec<Line>)> {
    let find = |stem| page.iter().enumerate().find_map(|(at, line)| Some((at, line.iter().find(|it| says(it, stem))?)));
    let ((first, gross), (last, less)) = (find("brutto")?, find("korekc")?);
    if less.left > centre(gross) || last.abs_diff(first) > 3 {
        return None;
    }
    let titles = page[first.saturating_sub(1)..=last].iter().flatten();
    let net = titles.filter(|title| says(title, "netto")).map(centre).reduce(f32::min)?;
    let body = || page[last + 1..].iter().flatten();
    let numbers = row_numbers(body().filter(|phrase| phrase.right < centre(gross)));
    let pitch =
        (level(numbers.last()?) - level(numbers[0])) / (numbers.len().checked_sub(1).filter(|n| *n > 0)? as f32);
    let edge = numbers.iter().map(|number| number.right).fold(f32::MIN, f32::max);
    let column = |text: &str, spot: &Spot, column: usize| {
        let right = edge + 100.0 * (column + 1) as f32;
        Phrase { text: text.to_owned(), left: right - 50.0, right, spot: spot.clone() }
    };
    let titles = ["Brutto", "Korekcia", "Netto", "Netto bezprostredne predchádzajúce obdobie"];
    let mut lines = vec![(0..).zip(titles).map(|(at, title)| column(title, &Spot::default(), at)).collect()];
    for number in &numbers {
        let own = || body().filter(|phrase| (level(phrase) - level(number)).abs() < pitch / 2.0);
        let mut words: Vec<&Phrase> = own().filter(|phrase| phrase.right <= number.left).collect();
        // The code stands to the left of every line of the label.
        let margin = words.iter().filter(|phrase| phrase.text.len() > 12).map(|it| it.left).reduce(f32::min);
        words.sort_by_key(|phrase| margin.is_none_or(|margin| phrase.right > margin));
        let text = words.iter().map(|phrase| phrase.text.as_str()).collect::<Vec<_>>().join(" ");
        let mut line: Line =
            words.first().map(|&first| Phrase { text, right: number.left, ..first.clone() }).into_iter().collect();
        let mut amounts: Vec<(usize, &Phrase)> = own()
            .filter(|phrase| phrase.left > edge && phrase.text.contains(char::is_numeric))
            .map(|phrase| (2 * usize::from(phrase.right > net) + usize::from(level(phrase) > level(number)), phrase))
            .collect();
        amounts.sort_by_key(|(at, _)| *at);
        line.extend(amounts.into_iter().map(|(at, phrase)| column(&phrase.text, &phrase.spot, at)));
        lines.extend(Some(line).filter(|line| !line.is_empty()));
    }
    let is_title =
        |line: &Line| line.iter().any(|it| says(it, "ozna cenie strana cislo riadku bezne predchadz obdobie"));
    Some((first - page[..first].iter().rev().take(4).take_while(|line| is_title(line)).count(), lines))
}

/// The longest run of numbers that count up down one column.
fn row_numbers<'a>(phrases: impl Iterator<Item = &'a Phrase>) -> Vec<&'a Phrase> {
    let numbered =
        phrases.filter(|phrase| is_number(&phrase.text)).filter_map(|it| Some((it.text.parse::<u8>().ok()?, it)));
    let mut runs: Vec<(u8, Vec<&Phrase>)> = Vec::new();
    for (number, phrase) in numbered.take(400) {
        let continues = |(last, run): &&mut (u8, Vec<&Phrase>)| {
            last.checked_add(1) == Some(number) && (centre(run[0]) - centre(phrase)).abs() < phrase.right - phrase.left
        };
        match runs.iter_mut().find(continues) {
            Some((last, run)) => {
                *last = number;
                run.push(phrase);
            }
            None => runs.push((number, vec![phrase])),
        }
    }
    runs.into_iter().map(|(_, run)| run).max_by_key(Vec::len).unwrap_or_default()
}
