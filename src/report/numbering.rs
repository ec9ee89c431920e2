//! The numbers of tables and charts, and the sentences that cite them.

use super::{Block, Context, Paragraph, Section};
use crate::{t, text::Lang};

/// How many ways there are to word a citation.
const WAYS: usize = 3;

/// How many of each have been numbered.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Count {
    tables: usize,
    charts: usize,
    citations: usize,
}

impl Count {
    pub fn and(self, other: Count) -> Count {
        Count {
            tables: self.tables + other.tables,
            charts: self.charts + other.charts,
            citations: self.citations + other.citations,
        }
    }

    pub fn since(self, earlier: Count) -> Count {
        Count {
            tables: self.tables - earlier.tables,
            charts: self.charts - earlier.charts,
            citations: self.citations - earlier.citations,
        }
    }

    /// Each run of tables and charts is cited at the end of the text before it. The short version has no room for that.
    pub fn number(&mut self, section: &mut Section, context: &Context) {
        let is_text = |block: &Block| matches!(block, Block::Paragraph(_) | Block::Heading(_));
        let mut blocks = std::mem::take(&mut section.blocks).into_iter().peekable();
        while blocks.peek().is_some() {
            let (text, before) = (blocks.next_if(is_text), *self);
            let mut run: Vec<Block> = std::iter::from_fn(|| blocks.next_if(|block| !is_text(block))).collect();
            run.iter_mut().for_each(|block| self.count(block));
            section.blocks.extend(text.clone());
            if *self != before && !context.document().report.short {
                let citation = self.cite(before, context.lang);
                match section.blocks.last_mut().filter(|_| text.is_some()) {
                    Some(Block::Paragraph(paragraph)) => paragraph.citation = citation,
                    _ => section.blocks.push(Block::Paragraph(Paragraph { citation, ..Paragraph::default() })),
                }
            }
            section.blocks.append(&mut run);
        }
    }

    fn count(&mut self, block: &mut Block) {
        let (count, number) = match block {
            Block::Table(table) => (&mut self.tables, &mut table.number),
            Block::Chart(chart) => (&mut self.charts, &mut chart.number),
            _ => return,
        };
        *count += 1;
        *number = *count;
    }

    fn cite(&mut self, before: Count, lang: Lang) -> String {
        let spans = [("table", before.tables, self.tables), ("chart", before.charts, self.charts)];
        let name = |(kind, before, last): (&str, usize, usize)| {
            let (count, first) = (last - before, (before + 1).to_string());
            (count > 0)
                .then(|| t!(lang, "report-cited", kind = kind, count = count, first = first, last = last.to_string()))
        };
        let (cited, new) = (Vec::from_iter(spans.into_iter().filter_map(name)), self.since(before));
        self.citations += 1;
        t!(
            lang,
            "report-citation",
            way = before.citations % WAYS,
            count = new.tables + new.charts,
            cited = lang.list(&cited)
        )
    }
}
