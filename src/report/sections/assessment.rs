//! Strengths and weaknesses, and what to do about the latter.

use crate::{
    report::{
        Block, Cell, Context, Row,
        diagnosis::{self, Point},
    },
    t,
};

/// The ids of the user's texts for the outer half of the SWOT table.
pub const OPPORTUNITIES: &str = "swot.opportunities";
pub const THREATS: &str = "swot.threats";

pub fn assessment(context: &Context) -> Vec<Block> {
    let lang = context.lang;
    let (strengths, weaknesses) = (diagnosis::strengths(context), diagnosis::weaknesses(context));
    let titles = |points: &[Point]| {
        Cell::words(points.iter().map(|point| format!("• {}", point.evidence.lead)).collect::<Vec<_>>().join("\n"))
    };
    let own =
        |id: &str| Cell::words(context.document().report.texts.get(id).map(|own| own.text.clone()).unwrap_or_default());
    let row = |cells: [Cell; 2]| Row { cells: cells.into(), ..Row::default() };
    let mut rows = vec![row([titles(&strengths), titles(&weaknesses)])];
    let outer = [own(OPPORTUNITIES), own(THREATS)];
    if outer.iter().any(|cell| !cell.text.is_empty()) {
        let headings = [t!(lang, "report-opportunities"), t!(lang, "report-threats")];
        rows.extend([row(headings.map(Cell::words)).strong(), row(outer)]);
    }
    let header = vec![t!(lang, "report-strengths"), t!(lang, "report-swot-weaknesses")];
    let caption = t!(lang, "report-swot-table", whole = if rows.len() > 1 { "yes" } else { "no" });
    let table = context.table(caption, header, rows);

    let mut blocks = listed(context, [strengths, weaknesses], usize::MAX);
    let filled = table.rows.iter().flat_map(|row| &row.cells).any(|cell| !cell.text.is_empty());
    blocks.extend([Block::Heading(t!(lang, "report-swot")), Block::Table(table)].into_iter().filter(|_| filled));
    blocks
}

/// The three weightiest of each kind.
pub fn assessment_in_short(context: &Context) -> Vec<Block> {
    listed(context, [diagnosis::strengths(context), diagnosis::weaknesses(context)], 3)
}

fn listed(context: &Context, points: [Vec<Point>; 2], most: usize) -> Vec<Block> {
    let headings = [t!(context.lang, "report-strengths"), t!(context.lang, "report-weaknesses")];
    let mut blocks = Vec::new();
    for (heading, points) in headings.into_iter().zip(points) {
        blocks.extend((!points.is_empty()).then_some(Block::Heading(heading)));
        blocks.extend(context.paragraphs(points.into_iter().take(most).map(|point| point.evidence)));
    }
    blocks
}

pub fn conclusion(context: &Context) -> Vec<Block> {
    context.paragraphs(diagnosis::conclusion(context))
}

pub fn recommendations(context: &Context) -> Vec<Block> {
    remedies(context, usize::MAX)
}

pub fn first_recommendations(context: &Context) -> Vec<Block> {
    remedies(context, 3)
}

fn remedies(context: &Context, most: usize) -> Vec<Block> {
    let remedies = diagnosis::weaknesses(context).into_iter().filter_map(|point| point.remedy).take(most);
    let mut blocks = context.paragraphs(remedies.map(|remedy| remedy.prose));
    blocks.extend((!blocks.is_empty()).then(|| Block::Note(t!(context.lang, "report-recommendations-note"))));
    blocks
}
