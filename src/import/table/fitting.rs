//! Tries a header against the numbers under it, and gives them another where gross less adjustment shows it wrong.
//!
//! A scanner's service may shift or garble a header, and a table without one may not continue the table before it.

use std::ops::Range;

use rust_decimal::Decimal;

use super::{header::Header, label::label_position, shape::has_amounts};
use crate::{
    import::{
        Heading, When,
        cells::{Marks, Value, clip, value},
        sheets,
    },
    statement::Column,
    text::fold,
};

type Rows<'a> = [(usize, &'a [String])];

/// The rows in stretches, each with the header that fits it. `before` is the header of the table above, and `filing`
/// the period that the title names.
pub fn stretches(
    header: &Header,
    rows: &Rows,
    before: Option<&Header>,
    filing: Option<When>,
) -> Vec<(Header, Range<usize>)> {
    let names_gross = |header: &Header| header.amounts.iter().any(|(_, heading)| heading.column != Column::Net);
    let before = before.filter(|before| names_gross(before));
    let is_bare = header.amounts.iter().all(|(_, heading)| matches!(heading.when, When::Unnamed(_)));
    if !(names_gross(header) || header.is_statutory || (is_bare && before.is_some() && !header.amounts.is_empty())) {
        return realigned(header, rows);
    }
    let periods =
        |header: &Header| sheets::periods(&Vec::from_iter(header.amounts.iter().map(|(_, heading)| *heading)));
    let named = filing.unwrap_or(When::Current);
    let (own, filed) = (periods(header), vec![named, named.prior()]);
    let periods = match before {
        // A header that has lost its blank cells may put the words of two columns into one, or in the wrong order.
        _ if own.len() > 1 && !is_bare && !(names_gross(header) && own.iter().all(|when| filed.contains(when))) => own,
        Some(before) if is_bare => periods(before),
        _ => match own.first() {
            Some(&current) if !filed.contains(&current) => vec![current, current.prior()],
            _ => filed,
        },
    };
    let mut stretches: Vec<(Header, Range<usize>)> = Vec::new();
    // Says whether the rows fit a header. Those that do not are added only if they must be.
    let mut add = |rows: &Rows, must: bool| {
        let current = stretches.last().map_or(header, |(current, _)| current);
        let numbers = Numbers::of(rows, current);
        let fits = numbers.fit(current) && !(is_bare && current == header);
        let fitted = if fits { None } else { numbers.header(&periods, header) };
        if !(fits || fitted.is_some() || must) {
            return false;
        }
        let start = stretches.last().map_or(0, |(_, range)| range.end);
        match (fitted.filter(|fitted| fitted != current), stretches.last_mut()) {
            (Some(fitted), _) => stretches.push((fitted, start..start + rows.len())),
            (None, Some((_, range))) => range.end += rows.len(),
            (None, None) => stretches.push((header.clone(), 0..rows.len())),
        }
        true
    };
    for table in rows.chunk_by(runs_on) {
        if !add(table, false) {
            // A title among the rows may start another table too.
            table
                .chunk_by(|(_, upper), (_, lower)| has_amounts(upper) && has_amounts(lower))
                .for_each(|rows| _ = add(rows, true));
        }
    }
    stretches
}

/// A table that continues without a header may have fewer or more cells before its amounts.
fn realigned(header: &Header, rows: &Rows) -> Vec<(Header, Range<usize>)> {
    let label = |table: &Rows| {
        let mut labels = table.iter().filter(|(_, cells)| has_amounts(cells)).map(|(_, cells)| label_position(cells));
        labels.next().flatten().filter(|&first| labels.all(|other| other == Some(first)))
    };
    let tables = || rows.chunk_by(|above, below| above.0 + 1 == below.0);
    let usual = tables().next().and_then(label);
    let mut stretches: Vec<(Header, Range<usize>)> = Vec::new();
    for table in tables() {
        let moved = |position: usize| (position + label(table)?).checked_sub(usual?);
        let shifted = || {
            let amounts = header.amounts.iter().map(|&(position, heading)| Some((moved(position)?, heading)));
            let ignored = header.ignored.iter().filter_map(|&position| moved(position)).collect();
            let shifted = Header { amounts: amounts.collect::<Option<_>>()?, ignored, ..header.clone() };
            Numbers::of(table, &shifted).fit(&shifted).then_some(shifted)
        };
        let is_moved = label(table) != usual && header.scales.is_empty() && !Numbers::of(table, header).fit_all(header);
        let own = is_moved.then(shifted).flatten().unwrap_or_else(|| header.clone());
        let start = stretches.last().map_or(0, |(_, range)| range.end);
        match stretches.last_mut().filter(|(last, _)| *last == own) {
            Some((_, range)) => range.end += table.len(),
            None => stretches.push((own, start..start + table.len())),
        }
    }
    stretches
}

/// Another table may begin after a blank row, or with the liabilities.
fn runs_on((above, _): &(usize, &[String]), (below, lower): &(usize, &[String])) -> bool {
    let opens_side = label_position(lower).is_some_and(|label| fold(clip(&lower[label])).starts_with("pasiva"));
    above + 1 == *below && !opens_side
}

/// The numbers of some rows, by column.
struct Numbers {
    /// The positions of the columns that have any, and each row's number in them.
    columns: Vec<(usize, Vec<Option<Decimal>>)>,
    /// The position of the column that numbers the rows.
    numbering: Option<usize>,
}

impl Numbers {
    fn of(rows: &Rows, header: &Header) -> Numbers {
        const SAMPLE: usize = 80;
        let (marks, _) = Marks::shown_by(std::iter::empty());
        let rows: Vec<(usize, &[String])> =
            rows.iter().take(SAMPLE).filter_map(|(_, cells)| Some((label_position(cells)?, *cells))).collect();
        let width = rows.iter().map(|(_, cells)| cells.len()).max().unwrap_or(0).min(SAMPLE);
        let column = |position: usize| {
            let number = |(label, cells): &(usize, &[String])| match value(cells.get(position)?, marks) {
                Value::Amount(amount) if position > *label => Some(amount),
                _ => None,
            };
            let numbers: Vec<_> = rows.iter().map(number).collect();
            numbers.iter().any(Option::is_some).then_some((position, numbers))
        };
        let mut columns: Vec<_> = (1..width).filter_map(column).collect();
        let counts = |(position, numbers): &(usize, Vec<Option<Decimal>>)| {
            let numbers = Vec::from_iter(numbers.iter().flatten());
            let is_small = numbers.iter().all(|number| (Decimal::ONE..256.into()).contains(*number));
            let rising = numbers.windows(2).filter(|pair| pair[0] < pair[1]).count();
            let is_before = header.amounts.iter().all(|(own, _)| own > position);
            let is_rising = rising + 1 == numbers.len();
            is_small && (header.ignored.contains(position) || (is_rising && (rising >= 2 || is_before)))
        };
        let numbering = (columns.len() > 1 && counts(&columns[0])).then(|| columns.remove(0).0);
        Numbers { columns, numbering }
    }

    /// In how many rows the first column less the second is the third, and in how many it is not. Rows of zeros do not
    /// count.
    fn tally(&self, positions: [usize; 3]) -> (usize, usize) {
        let columns = positions.map(|position| self.columns.iter().find(|(own, _)| *own == position));
        let (mut held, mut broken) = (0, 0);
        for row in 0..self.columns.first().map_or(0, |(_, numbers)| numbers.len()) {
            let [gross, less, net] =
                columns.map(|column| column.and_then(|(_, numbers)| numbers[row]).unwrap_or_default());
            if gross.abs().saturating_sub(less.abs()).saturating_sub(net.abs()).abs() > Decimal::ONE {
                broken += 1;
            } else if !gross.is_zero() {
                held += 1;
            }
        }
        (held, broken)
    }

    /// Whether nothing speaks against the header: its gross columns tie, or are empty, and no column is left over.
    fn fit(&self, header: &Header) -> bool {
        let position = |when: When, column: Column| {
            let named = header.amounts.iter().find(|(_, heading)| *heading == Heading { when, column });
            named.map_or(usize::MAX, |(position, _)| *position)
        };
        let is_filled = |position: usize| self.columns.iter().any(|(own, _)| *own == position);
        let ties = |(_, heading): &(usize, Heading)| {
            let positions =
                [Column::Gross, Column::Adjustment, Column::Net].map(|column| position(heading.when, column));
            let (held, broken) = self.tally(positions);
            held >= broken || !(is_filled(positions[0]) || is_filled(positions[1]))
        };
        let is_read = |position: &usize| header.amounts.iter().any(|(own, _)| own == position);
        // Only the numbers of rows and of notes stand in a filing's columns that are not read.
        let is_named = |(position, numbers): &(usize, Vec<Option<Decimal>>)| {
            let is_small = || numbers.iter().flatten().all(|number| (Decimal::ZERO..1000.into()).contains(number));
            let is_after = || header.amounts.iter().any(|(own, _)| own < position);
            is_read(position)
                || (header.ignored.contains(position) && (!header.is_statutory || is_after() || is_small()))
        };
        header.amounts.iter().all(ties)
            && self.columns.iter().all(is_named)
            && !self.numbering.as_ref().is_some_and(is_read)
    }

    /// The same, with the rows' numbers where the header has them.
    fn fit_all(&self, header: &Header) -> bool {
        self.fit(header) && self.numbering.is_none_or(|position| header.ignored.contains(&position))
    }

    /// The header that the numbers themselves suggest for these periods, unless they suggest none.
    fn header(&self, periods: &[When], like: &Header) -> Option<Header> {
        let positions: Vec<usize> = self.columns.iter().map(|(position, _)| *position).collect();
        let ties = |positions: [usize; 3]| matches!(self.tally(positions), (held, broken) if held > 2 * broken + 1);
        let (mut amounts, mut rest, mut left) = (Vec::new(), &positions[..], periods);
        while let ([first, ..], [when, later @ ..]) = (rest, left) {
            let kinds: &[Column] = match *rest {
                [gross, less, net, ..] if ties([gross, less, net]) => &[Column::Gross, Column::Adjustment, Column::Net],
                [_, net, ..] if rest.len() > left.len() && ties([*first, usize::MAX, net]) => {
                    &[Column::Gross, Column::Net]
                }
                _ => &[Column::Net],
            };
            amounts
                .extend(rest.iter().zip(kinds).map(|(&position, &column)| (position, Heading { when: *when, column })));
            (rest, left) = (&rest[kinds.len()..], later);
        }
        // Two plain columns may as well be a misread gross and net, unless there are rows enough to tell.
        let has_gross = amounts.len() > periods.len() - left.len();
        let is_plain = left.is_empty() && self.columns.iter().all(|(_, numbers)| numbers.iter().flatten().count() > 1);
        (rest.is_empty() && (has_gross || is_plain)).then(|| Header {
            amounts,
            ignored: self.numbering.into_iter().collect(),
            is_statutory: like.is_statutory,
            has_undated_prior: like.has_undated_prior,
            ..Header::default()
        })
    }
}
