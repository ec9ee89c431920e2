//! The rows and accounts that a Slovak form prints after each label: `súčet (r. 04 až r. 10)`, `(012) - /072, 091A/`.
//! Where a label wraps, their pieces would pass for codes.

use crate::import::cells::{Part, is_number};

pub fn without_references(part: &Part) -> Part {
    let mut part = part.clone();
    for cells in &mut part.grid {
        let is_alone = cells.iter().filter(|cell| !cell.is_empty()).count() == 1;
        for (position, cell) in cells.iter_mut().enumerate().take(5) {
            // An account in brackets is told from a negative amount by where it stands.
            if !is_number(cell) || (position == 0 && (part.positioned || is_alone) && cell.contains(['(', ','])) {
                cell.truncate(label_length(cell));
            }
        }
    }
    part
}

fn label_length(cell: &str) -> usize {
    let tokens: Vec<&str> = cell.split(' ').collect();
    let is_piece = |token: &&&str| {
        let is_short = token.split(|c: char| !c.is_ascii_digit()).all(|digits| digits.len() <= 3);
        ["až", "az", "alebo", "súčet", "sucet"].contains(&&*token.to_lowercase())
            || (is_short && token.chars().all(|c| "0123456789AXrR()/,+-–.".contains(c)))
    };
    let first = tokens.len() - tokens.iter().rev().take(60).take_while(is_piece).count();
    let start = (first..tokens.len()).find(|&at| opens(&tokens[at..])).unwrap_or(tokens.len());
    tokens[..start].iter().map(|token| token.len() + 1).sum::<usize>().saturating_sub(1)
}

/// Whether the first of these tokens is surely no part of a code.
fn opens(tokens: &[&str]) -> bool {
    let bare = |token: &str| token.trim_matches(|c| "()/,+-–".contains(c)).to_owned();
    let (first, rest) = (bare(tokens[0]), &tokens[1..]);
    let is_digits = !first.is_empty() && first.bytes().all(|byte| byte.is_ascii_digit());
    let is_account =
        first.len() >= 3 && first.bytes().take(2).all(|byte| byte.is_ascii_digit()) && !first.contains('.');
    let is_row = first == "r." || (first == "R." && rest.first().is_some_and(|next| !next.contains('.')));
    match rest {
        _ if is_row || (is_account && !is_digits) || (is_digits && first != tokens[0]) => true,
        [account] if first.is_empty() && account.len() == 3 && !account.contains('.') => true,
        [next, ..] if is_digits => ["+", "až", "alebo"].contains(next),
        [_, ..] => !first.contains('.') && !first.starts_with(['A', 'X']) && opens(rest),
        [] => ["súčet", "SÚČET"].contains(&tokens[0]),
    }
}

#[cfg(test)]
mod tests {
    use super::label_length;

    #[test]
    fn references_go_and_codes_stay() {
        for (cell, label) in [
            ("A.I.2. Softvér (013) - /073, 091A/", "A.I.2. Softvér"),
            ("Zásoby súčet (r. 35 až r. 40)", "Zásoby"),
            ("Zmena základného imania +/- 419", "Zmena základného imania"),
            ("VI. 47XA)", "VI."),
            ("6 + r. 7", ""),
            ("X.1. + r. 60", "X.1."),
        ] {
            assert_eq!(&cell[..label_length(cell)], label);
        }
        for cell in ["R.1.", "R.", "A. 1.", "X 1", "Netto 2", "k 31. 12. 2023", "Brutto - časť 1"] {
            assert_eq!(label_length(cell), cell.len(), "{cell}");
        }
    }
}
