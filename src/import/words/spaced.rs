//! Text whose cells are parted only by spaces, as it comes out of a PDF viewer.

use super::{Columns, Phrase};
use crate::{
    import::{
        Grid, Rival, Spot,
        cells::{Marks, Separator, Spots, Value, clip, listed, mentions, period_in, split_by, tidy, value},
        table::is_year,
    },
    text::{Message, fold},
};

/// More pieces than this at the end of a line are no row of a statement.
const MOST_PIECES: usize = 240;
/// Of the search for the partings of a whole text.
const MOST_STEPS: usize = 2_000_000;

/// How likely another parting of a row's amounts is.
const OTHER_PARTING: f32 = 0.5;

/// Also gives the other readings of the rows whose amounts could be parted in more than one way.
pub fn grid_of_text(text: &str) -> Result<(Grid, Spots), Message> {
    let grid = split_by(text, Separator::Spaces)?;
    if let Some(gathered) = by_gathering(&grid) {
        return Ok(gathered);
    }
    let with_numbers =
        || grid.iter().filter(|cells| cells.last().is_some_and(|cell| cell.ends_with(|c: char| c.is_ascii_digit())));
    let is_parted = with_numbers().filter(|cells| cells.len() > 1).count() * 2 > with_numbers().count();
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    if !is_parted {
        return Ok(by_counting(&text));
    }
    let lines: Vec<Vec<Phrase>> = text.lines().map(phrases).collect();
    // In aligned text the last amounts end, or start, in few places.
    let places = |edge: fn(&Phrase) -> f32| {
        let ends = lines.iter().filter(|line| line.len() > 2).filter_map(|line| line.last());
        let mut places: Vec<i32> = ends.map(|phrase| edge(phrase) as i32).collect();
        places.sort_unstable();
        let all = places.len();
        places.dedup();
        places.len() * 4 <= all.max(4)
    };
    let is_aligned = text.contains("     ") && (places(|phrase| phrase.right) || places(|phrase| phrase.left));
    Ok((if is_aligned { Columns::default().grid(lines).0 } else { grid }, Spots::new()))
}

fn phrases(line: &str) -> Vec<Phrase> {
    let mut phrases = Vec::new();
    let mut position = 0;
    for piece in line.split("  ") {
        let (length, text) = (piece.chars().count(), piece.trim());
        if !text.is_empty() {
            let left = position + length - piece.trim_start().chars().count();
            let (left, right) = (left as f32, (position + length) as f32);
            phrases.push(Phrase { text: tidy(text), left, right, spot: Default::default() });
        }
        position += length + 2;
    }
    phrases
}

/// Text with each cell on a line of its own: the numbers join the label above them.
fn by_gathering(lines: &Grid) -> Option<(Grid, Spots)> {
    let is_amount = |cells: &Vec<String>| matches!(&cells[..], [cell] if is_number(cell) || cell.len() == 10 && period_in(cell).is_some());
    if lines.iter().filter(|cells| is_amount(cells)).count() * 3
        <= lines.iter().filter(|cells| !cells.is_empty()).count()
    {
        return None;
    }
    let mut grid = vec![Vec::new(); lines.len()];
    let mut row = 0;
    for (position, cells) in lines.iter().enumerate().filter(|(_, cells)| !cells.is_empty()) {
        row = if is_amount(cells) { row } else { position };
        grid[row].extend_from_slice(cells);
    }
    // Blank cells leave no line, so the amounts of a shorter row may belong to any of the columns.
    let width = grid.iter().map(Vec::len).find(|&width| width > 1)?;
    let mut spots = Spots::new();
    for (row, cells) in grid.iter().enumerate().filter(|(_, cells)| cells.len() > 1 && cells.len() != width) {
        offer(&mut spots, row, &cells[1..], &shifted(&cells[1..], width - 1));
    }
    Some((grid, spots))
}

/// The ways to put fewer amounts than there are columns, with the blanks side by side.
fn shifted(amounts: &[String], columns: usize) -> Vec<Vec<String>> {
    let blanks = vec![String::new(); columns.saturating_sub(amounts.len()).min(MOST_PIECES)];
    let ways = (0..amounts.len()).filter(|_| !blanks.is_empty()).take(4);
    ways.map(|at| [&amounts[..at], &blanks, &amounts[at..]].concat()).collect()
}

/// Records that the amounts of a row were guessed, and how else they may stand.
fn offer(spots: &mut Spots, row: usize, chosen: &[String], others: &[Vec<String>]) {
    for column in 0..others.iter().map(Vec::len).fold(chosen.len(), usize::max) {
        let text = |amounts: &[String]| amounts.get(column).map(|cell| tidy(cell)).unwrap_or_default();
        let readings = others.iter().take(6).map(|other| text(other)).filter(|other| *other != text(chosen));
        let rivals = readings.map(|reading| Rival { reading, odds: OTHER_PARTING }).collect();
        spots.insert((row, 1 + column), Spot { rivals, from_picture: others.is_empty(), area: None });
    }
}

/// The columns of a filing's header, whose words run together.
fn filing_columns(line: &str) -> Option<&'static [&'static str]> {
    let folded = fold(clip(line));
    if mentions(&folded, "brutto") && mentions(&folded, "korekc") {
        Some(&["Brutto", "Korekce", "Netto", "Netto"])
    } else {
        let current = folded.find("bezn").or(folded.find("sledovan"))?;
        let prior = folded.find("minul").or(folded.find("predchadz")).filter(|_| !mentions(&folded, "vysled"))?;
        Some(if current < prior { &["Běžné", "Minulé"] } else { &["Minulé", "Běžné"] })
    }
}

/// Parts the digits at the end of each line into as many amounts as the header has columns.
fn by_counting(text: &str) -> (Grid, Spots) {
    let (mut grid, mut spots) = (Grid::new(), Spots::new());
    let (mut columns, mut gross, mut numbered) = (0, false, false);
    let mut grouped = None;
    let mut budget = MOST_STEPS;
    for line in text.lines() {
        let pieces: Vec<&str> =
            line.trim_start_matches('\u{feff}').split([' ', '\t']).filter(|piece| !piece.is_empty()).collect();
        let is_period = |piece: &str| {
            (is_year(piece) && piece.len() == 4)
                || (piece.len() >= 7 && period_in(piece).is_some() && !is_number(piece))
        };
        let periods = pieces.iter().rev().take_while(|piece| is_period(piece)).count();
        let numbers = pieces.iter().rev().take(MOST_PIECES).take_while(|piece| is_number(piece)).count();
        let is_header = periods >= numbers && (periods >= 2 || (periods == 1 && columns == 0));
        let (label, tail) = pieces.split_at(pieces.len() - if is_header { periods } else { numbers });
        let mut cells = vec![label.join(" ")];
        numbered |= numbers == 0 && label.iter().any(|piece| listed("řádku riadku řád. Řádek řádek Řád.", piece));
        if let Some(titles) = filing_columns(line).filter(|_| numbers == 0) {
            // Only the last line of such a header counts.
            grid.last_mut()
                .into_iter()
                .filter(|above| above.first().is_some_and(String::is_empty))
                .for_each(Vec::clear);
            (columns, gross, cells) = (titles.len(), titles.len() == 4, vec![String::new()]);
            cells.extend(titles.iter().map(|title| (*title).to_owned()));
        } else if is_header && periods == 1 && mentions(&fold(clip(line)), "dni") {
            cells = vec![line.to_owned()];
        } else if is_header || columns == 0 {
            (columns, gross) = (if is_header { periods } else { 0 }, false);
            cells.extend(tail.iter().map(|piece| (*piece).to_owned()));
        } else if let Some(tail) = tail.get(usize::from(numbered)..).filter(|tail| !tail.is_empty()) {
            let grouped = *grouped.get_or_insert_with(|| groups_thousands(text));
            let mut parted = |columns| if grouped { partings(tail, columns, &mut budget) } else { Vec::new() };
            let mut found = parted(columns);
            if gross {
                // The adjustment may be blank.
                found.extend(parted(3).into_iter().map(|three| [&three[..1], &[String::new()], &three[1..]].concat()));
                found.retain(|amounts| nets_out(amounts));
            }
            let (amounts, others) = likeliest(found, tail, columns);
            if let Some(others) = others {
                offer(&mut spots, grid.len(), &amounts, &others);
            }
            cells.extend(amounts);
        }
        grid.push(cells.iter().map(|cell| tidy(cell)).collect());
    }
    (grid, spots)
}

/// Whether gross less the adjustment is net.
fn nets_out(amounts: &[String]) -> bool {
    let amount =
        |at: usize| if let Value::Amount(amount) = value(&amounts[at], Marks::default()) { amount } else { 0.into() };
    (amount(0) - amount(1).abs() - amount(2)).abs() <= 1.into()
}

fn is_number(piece: &str) -> bool {
    value(&tidy(piece), Marks::default()).is_number()
}

/// Whether thousands are parted by plain spaces: then few amounts have more than three digits in a row.
fn groups_thousands(text: &str) -> bool {
    let numbers = || text.split([' ', '\n']).filter(|piece| is_number(piece) && !is_year(piece));
    numbers().filter(|piece| piece.trim_start_matches('-').len() > 3 && !piece.contains(',')).count() * 5
        < numbers().count()
}

/// Every way to make so many amounts of the pieces.
fn partings(pieces: &[&str], columns: usize, total_budget: &mut usize) -> Vec<Vec<String>> {
    let granted = (*total_budget).min(MOST_STEPS / 100);
    let (mut found, mut budget) = (Vec::new(), granted);
    extend(pieces, columns, &mut Vec::new(), &mut found, &mut budget);
    *total_budget -= granted - budget;
    // A search that was broken off may have missed the right one.
    if budget == 0 { Vec::new() } else { found }
}

/// The parting whose amounts are closest in size, and the others unless it is sure.
fn likeliest(mut found: Vec<Vec<String>>, pieces: &[&str], columns: usize) -> (Vec<String>, Option<Vec<Vec<String>>>) {
    let spread = |amounts: &Vec<String>| {
        let lengths = || amounts.iter().map(|amount| amount.bytes().filter(u8::is_ascii_digit).count());
        lengths().max().unwrap_or(0) - lengths().min().unwrap_or(0)
    };
    found.sort_by_cached_key(spread);
    match &found[..] {
        [] => {
            let amounts: Vec<String> = pieces.iter().map(|piece| (*piece).to_owned()).collect();
            let others = (pieces.len() != columns).then(|| shifted(&amounts, columns));
            (amounts, others)
        }
        [best, rest @ ..] => {
            let is_sure = rest.first().is_none_or(|next| spread(next) >= spread(best) + 3);
            (best.clone(), (!is_sure).then(|| rest.to_vec()))
        }
    }
}

fn extend(pieces: &[&str], columns: usize, chosen: &mut Vec<String>, found: &mut Vec<Vec<String>>, budget: &mut usize) {
    if pieces.is_empty() && chosen.len() == columns {
        found.push(chosen.clone());
    }
    let left = columns.saturating_sub(chosen.len());
    for length in 1..=pieces.len().min(4) {
        let (amount, rest) = (pieces[..length].join(" "), &pieces[length..]);
        let digits = amount.trim_start_matches(['-', '−', '(']);
        let is_whole = is_number(&amount) && (digits == "0" || !digits.starts_with('0') || digits.starts_with("0,"));
        if *budget > 0 && left > 0 && is_whole && (left - 1..=4 * (left - 1)).contains(&rest.len()) {
            *budget -= 1;
            chosen.push(amount);
            extend(rest, columns, chosen, found, budget);
            chosen.pop();
        }
    }
}
