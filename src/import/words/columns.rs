//! Parts lines of phrases into tables, and puts each phrase into a column.

use super::{
    Line, Phrase,
    spans::{MOST_COLUMNS, Span, columns_of, fit, meet, nearest, numbers_rows, overlap, pair_up},
};
use crate::{
    import::{
        Grid, Spot,
        cells::{Spots, clip, is_number, mentions},
        table::{has_amounts, is_aside, is_label, is_year, periods_named},
    },
    text::fold,
};

/// A header that ends a page may be followed by this many lines of its own and of a footer.
const HEADER_TO_FOOT: usize = 8;

/// The columns of the last table, which the next page may continue.
#[derive(Default)]
pub struct Columns {
    amounts: Vec<Span>,
    /// The numbers of the rows, which are dropped so that no title can make amounts of them.
    numbering: Option<Span>,
    /// The words of its header.
    header: Vec<String>,
    /// A header from the end of the last page.
    waiting: Vec<Line>,
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Header,
    Amounts,
    Text,
}

impl Kind {
    fn of(line: &[Phrase]) -> Kind {
        let mut cells = vec![String::new()];
        cells.extend(line.iter().map(|phrase| phrase.text.clone()));
        let years = || cells.iter().filter(|cell| is_year(cell));
        let is_amount =
            years().any(|year| year.len() > 4) || (years().count() == 1 && cells.iter().any(|cell| is_label(cell)));
        // `Strana aktív` heads a Slovak table.
        let is_foot =
            |text: String| mentions(&text, "sestaven vytisten tisk strana") && !mentions(&text, "aktiv pasiv");
        let is_footer = || cells.iter().any(|cell| is_foot(fold(clip(cell))));
        if !is_amount && periods_named(&cells).is_some() && !is_footer() {
            Kind::Header
        } else if line.len() > 1 && has_amounts(&cells) {
            Kind::Amounts
        } else {
            Kind::Text
        }
    }
}

impl Columns {
    /// One row for each line of a page. Tables under different headers get columns of their own.
    pub fn grid(&mut self, page: Vec<Line>) -> (Grid, Spots) {
        let mut lines = std::mem::take(&mut self.waiting);
        lines.extend(page);
        let mut kinds: Vec<Kind> = lines.iter().map(|line| Kind::of(line)).collect();
        let end = kinds.iter().rposition(|kind| *kind == Kind::Amounts).map_or(0, |last| last + 1);
        let foot = end.max(lines.len().saturating_sub(HEADER_TO_FOOT))..lines.len();
        let headers = || foot.clone().filter(|&line| kinds[line] == Kind::Header && lines[line].len() > 1);
        if let Some(first) = headers().next().filter(|_| headers().any(|line| titles(&lines[line]).len() > 1)) {
            self.waiting = lines.split_off(first);
        }
        let (mut grid, mut spots) = (Grid::new(), Spots::new());
        let mut start = 0;
        while start < lines.len() {
            let first = |kind, from| (from..lines.len()).find(|&line| kinds[line] == kind).unwrap_or(lines.len());
            let body = first(Kind::Amounts, start);
            let next = first(Kind::Header, body);
            let end = if next < lines.len() { next - heading_above(&lines[body + 1..next]) } else { next };
            grid.extend(self.table(&lines[start..end], &mut kinds[start..end]));
            for line in (start..end).filter(|&line| kinds[line] == Kind::Amounts && !self.amounts.is_empty()) {
                for (position, phrase) in self.placed(&lines[line]).filter(|(_, phrase)| phrase.spot != Spot::default())
                {
                    // The rivals of a piece are not those of the whole cell.
                    let joined = |spot: &mut Spot| {
                        spot.area = spot.area.zip(phrase.spot.area).map(|(one, other)| one.with(other));
                        spot.rivals.clear();
                    };
                    spots.entry((line, position)).and_modify(joined).or_insert_with(|| phrase.spot.clone());
                }
            }
            start = end;
        }
        (grid, spots)
    }

    /// Takes titles, a header and its rows, or rows that continue the last table.
    fn table(&mut self, lines: &[Line], kinds: &mut [Kind]) -> Grid {
        let Some(body) = kinds.iter().position(|kind| *kind == Kind::Amounts) else {
            return lines.iter().map(|line| free_cells(line)).collect();
        };
        let header = (0..body).find(|&line| kinds[line] == Kind::Header && lines[line].len() > 1);
        let header = header.map(|first| first - heading_above(&lines[..first]));
        let of_kind = |kind| -> Vec<&[Phrase]> {
            lines.iter().zip(&*kinds).filter(|(_, own)| **own == kind).map(|(line, _)| line.as_slice()).collect()
        };
        let (headers, rows) = (of_kind(Kind::Header), of_kind(Kind::Amounts));
        let own = columns_of(&rows);
        let words: Vec<String> =
            headers.iter().filter(|line| line.len() > 1).flat_map(|line| free_cells(line)).collect();
        // A few rows under a repeated header show less of the columns than the page before did.
        let is_same = header.is_none() || (words == self.header && rows.len() < 6);
        if !(is_same && self.continue_at(&own)) {
            self.header = words;
            self.start(own, &headers, &rows, lines[..body].iter().flatten().any(|phrase| is_aside(&phrase.text)));
        }
        for line in body + 1..lines.len() - 1 {
            // A lone amount may stand between the two lines of its label.
            let is_between = kinds[line - 1] == Kind::Text && kinds[line + 1] == Kind::Text;
            let is_aligned = |phrase: &Phrase| self.amounts.iter().any(|column| overlap(*column, phrase) > 0.0);
            if is_between && matches!(&lines[line][..], [phrase] if is_number(&phrase.text) && is_aligned(phrase)) {
                kinds[line] = Kind::Amounts;
            }
        }
        let cells = |(position, line): (usize, &Line)| match kinds[position] {
            _ if self.amounts.is_empty() => free_cells(line),
            Kind::Amounts => self.fill(self.placed(line)),
            _ if header.is_some_and(|first| (first..body).contains(&position)) => self.header_cells(line),
            _ => free_cells(line),
        };
        lines.iter().enumerate().map(cells).collect()
    }

    /// Whether rows with these columns continue the last table, perhaps on a page with another margin.
    fn continue_at(&mut self, own: &[Span]) -> bool {
        let known: Vec<Span> = self.numbering.iter().chain(&self.amounts).copied().collect();
        if own.len() == known.len() && !own.is_empty() {
            let numbered = usize::from(self.numbering.is_some());
            let is_even = own
                .windows(2)
                .zip(known.windows(2))
                .all(|(a, b)| ((a[1].1 - a[0].1) - (b[1].1 - b[0].1)).abs() < 0.3 * (b[1].1 - b[0].1));
            if is_even {
                (self.numbering, self.amounts) = (self.numbering.and(own.first().copied()), own[numbered..].to_vec());
                return true;
            }
        }
        own.iter().filter(|own| known.iter().any(|known| meet(**own, *known))).count() * 2 > own.len()
    }

    fn start(&mut self, mut columns: Vec<Span>, headers: &[&[Phrase]], rows: &[&[Phrase]], names_numbering: bool) {
        let widest = headers.iter().map(|header| titles(header).len()).max().unwrap_or(0);
        let has_room = columns.len() > 1 && (names_numbering || columns.len() > widest);
        self.numbering = (has_room && numbers_rows(columns[0], rows)).then(|| columns.remove(0));
        headers.iter().rev().take(6).for_each(|header| add_empty_columns(&mut columns, &titles(header)));
        self.amounts = columns;
    }

    /// The cell of each phrase. The code and the label come first, then two cells for each column: its own, and any
    /// words between it and the next.
    fn placed<'a>(&self, line: &'a [Phrase]) -> impl Iterator<Item = (usize, &'a Phrase)> {
        let is_row_number = |phrase: &&Phrase| {
            self.numbering.is_some_and(|span| overlap(span, phrase) > 0.0) && phrase.text.parse::<u8>().is_ok()
        };
        line.iter().filter(move |phrase| !is_row_number(phrase)).map(|phrase| {
            let column = nearest(&self.amounts, phrase);
            let before = self.amounts.iter().take_while(|column| column.1 <= phrase.left).count();
            let is_amount = overlap(self.amounts[column], phrase) > 0.0 && !is_label(&phrase.text);
            // A number wider or narrower than all on the first page may miss its column, but must not join the label.
            let is_stray = is_number(&phrase.text) && self.numbering.map_or(before > 0, |span| phrase.left > span.1);
            (if is_amount || is_stray { 1 + 2 * column } else { 2 * before }, phrase)
        })
    }

    fn header_cells(&self, line: &[Phrase]) -> Vec<String> {
        let (columns, titles) = (&self.amounts, titles(line));
        let paired = titles.len() > 1 && pair_up(columns, &titles);
        let first = columns.first().copied().unwrap_or_default();
        let pitch = columns.get(1).map_or(first.1 - first.0, |second| second.1 - first.1);
        self.fill(line.iter().map(|phrase| {
            let title = titles.iter().position(|title| std::ptr::eq(*title, phrase));
            let column = title.filter(|_| paired).unwrap_or_else(|| nearest(columns, phrase));
            let covers = overlap(columns[column], phrase) > 0.0;
            let is_far_left = phrase.left < first.0.min(first.1 - 1.5 * pitch);
            let is_front = match title {
                Some(_) => !paired && !covers && is_far_left,
                None => is_far_left || (!covers && (phrase.left < first.1 || is_aside(&phrase.text))),
            };
            (if is_front { 0 } else { 1 + 2 * column }, phrase)
        }))
    }

    fn fill<'a>(&self, placed: impl Iterator<Item = (usize, &'a Phrase)>) -> Vec<String> {
        let mut cells = vec![String::new(); 1 + 2 * self.amounts.len()];
        for (position, phrase) in placed {
            let cell = &mut cells[position];
            // Two numbers in one cell must not read as one with its thousands.
            cell.push_str(if cell.is_empty() {
                ""
            } else if position % 2 == 1 && is_number(cell) {
                " | "
            } else {
                " "
            });
            cell.push_str(&phrase.text);
        }
        cells
    }
}

/// How many of the last lines belong to the header below them, since a tall heading starts above its neighbours.
fn heading_above(lines: &[Line]) -> usize {
    let is_heading = |line: &&Line| {
        let is_words = line.iter().all(|phrase| phrase.text.len() < 45 && !phrase.text.contains(char::is_numeric));
        is_words && !has_amounts(&free_cells(line)) && (line.len() > 1 || !titles(line).is_empty())
    };
    lines.iter().rev().take(3).take_while(is_heading).count()
}

/// The phrases that name a period, or gross, adjustment or net.
fn titles(line: &[Phrase]) -> Vec<&Phrase> {
    let is_title = |phrase: &&Phrase| periods_named(&[String::new(), phrase.text.clone()]).is_some();
    line.iter().take(MOST_COLUMNS).filter(is_title).collect()
}

/// Where a header names more columns than have numbers, those that are left over are blank.
fn add_empty_columns(columns: &mut Vec<Span>, titles: &[&Phrase]) {
    if titles.len() < 2 || columns.is_empty() || pair_up(columns, titles) {
        return;
    }
    let targets: Vec<usize> = titles.iter().map(|title| nearest(columns, title)).collect();
    let mut blank = Vec::new();
    for (title, target) in titles.iter().zip(&targets) {
        let mut rivals = titles.iter().zip(&targets).filter(|(_, other)| *other == target);
        if rivals.any(|(other, _)| fit(columns[*target], other) > fit(columns[*target], title)) {
            blank.push((title.left, title.right));
        }
    }
    columns.extend(blank);
    columns.sort_by(|a, b| a.0.total_cmp(&b.0));
}

/// A line outside the columns: a title, a piece of a label, or prose.
fn free_cells(line: &[Phrase]) -> Vec<String> {
    let texts = line.iter().map(|phrase| phrase.text.as_str());
    if line.len() > 6 { vec![texts.collect::<Vec<_>>().join(" ")] } else { texts.map(str::to_owned).collect() }
}
