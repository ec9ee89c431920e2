//! The report model on the screen.

mod caption;
mod chart;
mod patch;
mod table;

pub use table::ValueButton;

use std::rc::Rc;

use yew::prelude::*;

use self::{caption::note, chart::ChartView, table::TableView};
use super::use_workspace;
use crate::report::{Block, Paragraph};

#[derive(Properties, PartialEq)]
pub struct BlocksProps {
    pub blocks: Vec<Block>,
    /// Whether headings are `h3`, under an `h2` of the caller, or `h2`.
    #[prop_or_default]
    pub nested: bool,
}

/// Only the tables, rows and charts that have changed are drawn again.
#[component]
pub fn Blocks(BlocksProps { blocks, nested }: &BlocksProps) -> Html {
    let lang = use_workspace().lang;
    let block = |block: &Block| match block {
        Block::Heading(text) if *nested => html! { <h3>{ text }</h3> },
        Block::Heading(text) => html! { <h2>{ text }</h2> },
        Block::Paragraph(text) => paragraph(text),
        Block::Note(text) => note(text),
        Block::Reference(work) => html! { <p>{ &work.before }{ " " }<i>{ &work.title }</i>{ ". " }{ &work.after }</p> },
        Block::List(_) => Html::default(),
        Block::Table(table) => html! { <TableView table={Rc::new(table.clone())} {lang} /> },
        Block::Chart(chart) => html! { <ChartView chart={Rc::new(chart.clone())} {lang} /> },
    };
    // With keys, a paragraph that comes or goes leaves the tables and charts around it in place.
    let keyed = |(position, each): (usize, &Block)| {
        let kind = |block: &Block| match block {
            Block::Table(_) => "table",
            Block::Chart(_) => "chart",
            _ => "text",
        };
        let earlier = blocks[..position].iter().filter(|other| kind(other) == kind(each)).count();
        html! { <key={format!("{}{earlier}", kind(each))}>{ block(each) }</> }
    };
    blocks.iter().enumerate().map(keyed).collect()
}

pub fn paragraph(Paragraph { lead, text, citation, .. }: &Paragraph) -> Html {
    let (lead, text) = (if text.trim().is_empty() { "" } else { lead }, format!("{} {citation}", text.trim_end()));
    let line = |(position, line): (usize, &str)| {
        html! {
            <p>
                if position == 0 && !lead.is_empty() { <strong>{ lead }</strong>{ " " } }
                { line }
            </p>
        }
    };
    text.trim().lines().filter(|line| !line.trim().is_empty()).enumerate().map(line).collect()
}
