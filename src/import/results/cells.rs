//! Pasted text as cells, also where copying has lost the columns: from a PDF, from LaTeX, or a cell to a line.

use crate::{
    import::{Grid, split_text},
    text::Message,
};

/// Units that may follow each figure in a line of text.
const UNITS: [&str; 12] = ["dní", "dnů", "dny", "dne", "days", "krát", "times", "let", "years", "tis.", "Kč", "CZK"];

/// Without the rows that hold only rules or dashes.
pub fn split(text: &str) -> Result<Grid, Message> {
    let is_latex = text.lines().filter(|line| line.contains('&') && line.contains("\\\\")).count() > 1;
    let mut grid = if is_latex { split_text(&without_latex(text))? } else { split_text(text)? };
    grid.retain(|row| row.iter().any(|cell| !cell.is_empty()));
    let is_unsplit = |row: &Vec<String>| matches!(&row[..], [line] if parts(line).1.iter().filter(|figure| figure.contains([',', '.'])).count() > 1);
    if grid.iter().all(|row| row.len() == 1) || (!text.contains(['\t', ';', '|']) && grid.iter().any(is_unsplit)) {
        let lines: Vec<_> = grid.iter().map(|row| row.join(" ")).collect();
        let is_stacked = lines.windows(2).any(|pair| pair.iter().all(|line| is_year(line)));
        grid = if is_stacked { stacked(&lines) } else { spaced(&lines) };
    }
    grid.retain(|row| row.iter().any(|cell| cell.contains(char::is_alphanumeric)));
    Ok(grid)
}

/// The rows of a `tabular`, with tabs between their cells.
fn without_latex(text: &str) -> String {
    let plain = |line: &str| {
        let line = line.replace("\\%", "%").replace("\\,", " ").replace("--", "–").replace('~', " ");
        let mut pieces = line.split('\\');
        let start = pieces.next().unwrap_or_default();
        let rest = pieces.map(|piece| piece.trim_start_matches(|c: char| c.is_ascii_alphabetic()));
        std::iter::once(start).chain(rest).collect::<String>().replace(['{', '}', '$'], "").replace('&', "\t") + "\n"
    };
    text.lines().filter(|line| line.contains('&')).map(plain).collect()
}

fn is_figure(word: &str) -> bool {
    word.chars().all(|c| c.is_ascii_digit() || ",.%-−–x ".contains(c))
}

fn is_year(word: &str) -> bool {
    word.len() == 4 && word.parse().is_ok_and(|year: u32| (1950..2100).contains(&year))
}

/// Which year a figure belongs to cannot be told, so the row is kept as one that cannot be read.
fn unreadable(title: String, figures: &[String]) -> Vec<String> {
    vec![title, format!("{} | …", figures.join(" | "))]
}

/// Each cell is on a line of its own, and words start a row.
fn stacked(lines: &[String]) -> Grid {
    let mut years = 0;
    let row = |cells: &[String]| {
        let (title, figures) = cells.split_at(usize::from(!is_figure(&cells[0])));
        if figures.len() > 1 && figures.iter().all(|figure| is_year(figure)) {
            years = figures.len();
        }
        match figures.len() {
            count if count == 0 || count == years => [&[title.concat()], figures].concat(),
            _ => unreadable(title.concat(), figures),
        }
    };
    lines.chunk_by(|_, next| is_figure(next)).map(row).collect()
}

/// Single spaces stand both between the cells and inside them.
fn spaced(lines: &[String]) -> Grid {
    let (mut grid, mut columns, mut has_more) = (Grid::new(), 0, false);
    for line in lines {
        let (mut title, mut figures, rest) = parts(line);
        let years = figures.iter().take_while(|figure| is_year(figure)).count();
        if years > 1 || (years == 1 && figures.len() == 1 && columns == 0 && !rest) {
            (columns, has_more) = (years, rest || years < figures.len());
            figures.truncate(years);
        } else if years == 1 && title.is_empty() && figures.len() > 1 {
            if let Some(above) = grid.last_mut().filter(|above| above.len() == 1) {
                *above = names(&above[0]);
                (columns, has_more) = (above.len().saturating_sub(1), false);
            }
            title = figures.remove(0);
        }
        let is_small = |word: &String| word.len() <= 2 && word.parse::<u8>().is_ok();
        let cells = regroup(&figures, columns).or_else(|| match figures.len().checked_sub(columns)? {
            // Columns of averages or of recommended values follow.
            1.. if has_more && !figures.iter().any(|figure| is_group(figure)) => Some(figures[..columns].to_vec()),
            // "Likvidita 3".
            1.. if !has_more && is_small(&figures[0]) => {
                regroup(&figures[1..], columns).inspect(|_| title = format!("{title} {}", figures[0]))
            }
            _ => None,
        });
        grid.push(match cells {
            Some(cells) if columns > 0 => std::iter::once(title).chain(cells).collect(),
            _ if figures.len() < 2 => vec![line.clone()],
            _ => unreadable(title, &figures),
        });
    }
    grid
}

/// The words before the longest run of figures, that run, and whether words follow it.
fn parts(line: &str) -> (String, Vec<String>, bool) {
    let mut words: Vec<String> = Vec::new();
    for word in line.split(' ') {
        match words.last_mut() {
            Some(last) if is_figure(last) && UNITS.contains(&word) => {}
            Some(last) if word == "%" && is_figure(last) => last.push('%'),
            // The number in "IN 05" is part of the name.
            Some(last) if last.eq_ignore_ascii_case("in") && word.len() == 2 => *last += &format!(" {word}"),
            _ => words.push(word.to_owned()),
        }
    }
    let runs: Vec<_> = words.chunk_by(|a, b| is_figure(a) == is_figure(b)).collect();
    match (0..runs.len()).filter(|&run| is_figure(&runs[run][0])).max_by_key(|&run| runs[run].len()) {
        Some(run) => (runs[..run].concat().join(" "), runs[run].to_vec(), run + 1 < runs.len()),
        None => (line.to_owned(), Vec::new(), false),
    }
}

/// The heading of a table with the years down: each name starts with a capital.
fn names(line: &str) -> Vec<String> {
    let words: Vec<_> = line.split(' ').collect();
    words.chunk_by(|_, next| !next.starts_with(char::is_uppercase)).map(|name| name.join(" ")).collect()
}

fn whole_digits(word: &str) -> usize {
    word.trim_start_matches(['-', '−', '–']).split([',', '.', '%']).next().map_or(0, str::len)
}

/// Whether the word could be the hundreds of the figure before it.
fn is_group(word: &str) -> bool {
    word.starts_with(|c: char| c.is_ascii_digit()) && whole_digits(word) == 3
}

/// The words as that many figures, if their thousands can be joined in one even way.
fn regroup(words: &[String], count: usize) -> Option<Vec<String>> {
    let joined = |groups: usize| {
        let mut figures: Vec<String> = Vec::new();
        for word in words {
            let is_open = |figure: &&mut String| {
                let lead = figure.split(' ').next().map_or(0, whole_digits);
                let most = if lead == 3 { groups.min(2) } else { groups };
                (1..=3).contains(&lead) && !figure.contains([',', '.', '%']) && figure.split(' ').count() < most
            };
            match figures.last_mut().filter(is_open).filter(|_| is_group(word)) {
                Some(figure) => *figure += &format!(" {word}"),
                None => figures.push(word.clone()),
            }
        }
        figures
    };
    (1..=3).map(joined).find(|figures| count > 0 && figures.len() == count)
}
