//! Pages, of text or scanned, to a source: what PDFs and files of pictures have in common.

use crate::{
    import::{
        Pages, Scan, Selection, Source, Target, Task,
        cells::Part,
        limits, page_ranges,
        picture::{Grey, scan_all},
        recognise::{Origin, recognise},
        words::{Columns, Line, drop_page_numbers, is_slovak_form, unbox},
    },
    msg,
    statement::Statement,
    text::Message,
};

pub const WHOLE: [Statement; 3] = [Statement::Assets, Statement::Liabilities, Statement::Income];
/// So few pictures are all read, without a glance first.
const FEW_PICTURES: usize = 3;
/// So few rows off pictures that could hardly be made out are chance.
const FEWEST_ROWS: usize = 12;

/// Gives the picture of a page, counted from 1.
pub type Pictures<'a> = &'a (dyn Fn(usize) -> Result<Grey, Message> + Sync);

/// Takes the lines of each page with its number.
pub fn source(pages: Vec<(usize, Vec<Line>)>) -> Result<Source, Message> {
    let (numbers, mut pages): (Vec<usize>, Vec<Vec<Line>>) = pages.into_iter().unzip();
    drop_page_numbers(&mut pages);
    pages.iter_mut().for_each(unbox);
    let (mut columns, mut cells) = (Columns::default(), 0);
    let part = |(number, page): (usize, Vec<Line>)| {
        let (grid, spots) = columns.grid(page);
        cells += grid.iter().map(Vec::len).sum::<usize>();
        limits::check_cells(cells).map(|()| Part { name: number.to_string(), grid, positioned: true, spots })
    };
    recognise(numbers.into_iter().zip(pages).map(part).collect::<Result<_, _>>()?, Origin::Pages)
}

/// How many of the statements that make a filing whole were read.
pub fn statements(source: &Source) -> usize {
    let has = |statement: &&Statement| {
        source.tables.iter().any(|table| table.form().is_some_and(|form| form.statement == **statement))
    };
    WHOLE.iter().filter(has).count()
}

/// Those that were given a line.
pub fn rows(source: &Source) -> usize {
    source.tables.iter().flat_map(|table| &table.rows).filter(|row| matches!(row.target, Target::Line(_))).count()
}

pub enum Scanning {
    Done(Vec<Scan>),
    /// For a caller that scans elsewhere.
    Waiting(Vec<Task>),
}

/// Glances at each of the pages, and reads those that seem to hold a statement or to go on with one.
pub fn scan(
    pages: &[usize],
    selection: &Selection,
    pictures: Pictures,
    progress: &mut dyn FnMut(usize, usize),
) -> Result<Scanning, Message> {
    let is_wanted = selection.chosen.is_some() || pages.len() <= FEW_PICTURES;
    let mut scans: Vec<Scan> =
        selection.scans.iter().flatten().filter(|scan| pages.contains(&scan.page)).cloned().collect();
    loop {
        // Of two scans of a page, the one that read it is kept.
        scans.sort_by_key(|scan| (scan.page, scan.lines.is_none()));
        scans.dedup_by_key(|scan| scan.page);
        let of = |page: usize| scans.iter().find(|scan| scan.page == page);
        let has_statement = |page: usize| of(page).is_some_and(|scan| scan.seems_statement);
        let task = |&page: &usize| match of(page) {
            None => Some(Task { page, is_wanted }),
            Some(scan) => {
                // The Slovak form sets its labels on lines of their own, and so does not look like a table at a glance.
                let is_form = |page: usize| of(page).and_then(|scan| scan.lines.as_deref()).is_some_and(is_slovak_form);
                let may_go_on = (scan.has_table && (has_statement(page - 1) || has_statement(page + 1)))
                    || is_form(page - 1)
                    || is_form(page + 1);
                (scan.lines.is_none() && (is_wanted || may_go_on)).then_some(Task { page, is_wanted: true })
            }
        };
        let tasks: Vec<Task> = pages.iter().filter_map(task).collect();
        if tasks.is_empty() {
            return Ok(Scanning::Done(scans));
        } else if selection.scans.is_some() {
            return Ok(Scanning::Waiting(tasks));
        }
        let done = scans.len();
        scans.extend(scan_all(&tasks, pictures, &mut |more, total| progress(done + more, done + total))?);
    }
}

pub fn waiting(count: usize, waiting: Vec<Task>) -> Source {
    Source { pages: Pages { count, waiting, ..Pages::default() }, ..Source::default() }
}

/// Notes which pages were scanned and, where a statement is missing, which could not be made out and why.
pub fn with_scans(
    read: Result<Source, Message>,
    scans: &[Scan],
    name: &dyn Fn(&[usize], Message) -> Message,
) -> Result<Source, Message> {
    let mut flaws: Vec<(&Message, Vec<usize>)> = Vec::new();
    for (flaw, page) in scans.iter().filter_map(|scan| Some((scan.flaw.as_ref()?, scan.page))) {
        match flaws.iter_mut().find(|(known, _)| *known == flaw) {
            Some((_, pages)) => pages.push(page),
            None => flaws.push((flaw, vec![page])),
        }
    }
    flaws.sort_by_key(|(_, pages)| std::cmp::Reverse(pages.len()));
    let is_mostly_flawed = flaws.iter().map(|(_, pages)| pages.len()).sum::<usize>() * 2 > scans.len();
    let mut flaws = flaws.into_iter().map(|(flaw, pages)| name(&pages, flaw.clone()));
    let none = msg!("import-picture-no-statement");
    let mut source = match read {
        Ok(source) if is_mostly_flawed && rows(&source) < FEWEST_ROWS => return Err(flaws.next().unwrap_or(none)),
        Ok(source) => source,
        Err(cause) if !["import-no-statement", "import-no-amounts"].contains(&&*cause.key) => return Err(cause),
        Err(_) => return Err(flaws.next().filter(|_| is_mostly_flawed).unwrap_or(none)),
    };
    if statements(&source) < WHOLE.len() {
        source.warnings.extend(flaws);
    }
    source.pages.scanned = scans.iter().filter(|scan| scan.lines.is_some()).map(|scan| scan.page).collect();
    let (count, pages) = (source.pages.scanned.len(), page_ranges(&source.pages.scanned));
    source.notes.extend((count < scans.len()).then(|| msg!("import-pages-scanned", count = count, pages = pages)));
    // One misread digit would make it another company's.
    if !is_ico(&source.company.ico) {
        source.company.ico.clear();
    }
    Ok(source)
}

pub fn on_pages(pages: &[usize], message: Message) -> Message {
    msg!("import-on-pages", count = pages.len(), pages = page_ranges(pages), message = message)
}

/// By its check digit.
fn is_ico(ico: &str) -> bool {
    let digits: Vec<u32> = ico.chars().filter_map(|digit| digit.to_digit(10)).collect();
    let sum: u32 = digits.iter().zip((2..=8).rev()).map(|(digit, weight)| digit * weight).sum();
    digits.len() == 8 && digits[7] == (11 - sum % 11) % 10
}
