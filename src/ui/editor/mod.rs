//! The statement editor.

mod company;
mod cursor;
mod findings;
mod period;
mod sheet;

use std::{cell::Cell, rc::Rc};

use yew::prelude::*;

use self::{company::CompanyFields, cursor::Jump, findings::Findings, period::PeriodDialog, sheet::SheetView};
use super::{
    Store,
    start::PasteDialog,
    use_analysis,
    widgets::{Checkbox, FileButton, Select, Tabs, button, set, set_to},
};
use crate::{
    statement::{Column, Date, Document, Extent, Finding, Place, Severity, Statement},
    t,
    text::Lang,
    workspace::{
        grid::{Grid, View},
        periods,
    },
};

#[derive(Clone, Copy, Default, PartialEq)]
struct Options {
    view: View,
    /// Whether stated subtotals move with their lines.
    carry: bool,
}

thread_local! {
    /// A look at the results does not lose the place in the statements.
    static LAST: Cell<Options> = Cell::default();
}

#[component]
pub fn Editor() -> Html {
    let (analysis, lang) = use_analysis();
    let document = analysis.stated();
    let options = use_state(|| LAST.get());
    LAST.set(*options);
    let jump = use_state(|| None::<Jump>);
    let edited_period = use_state(|| None::<usize>);
    let pasting = use_state(|| false);
    let onperiod = use_callback(edited_period.setter(), |period, edited| edited.set(Some(period)));
    let onshow = use_callback((options.setter(), jump.setter()), |(period, place): (usize, Place), (options, jump)| {
        let Options { view, carry } = LAST.get();
        let view = View { statement: Some(place.statement), column: place.column, extent: Extent::Full, ..view };
        options.set(Options { view, carry });
        jump.set(Some(Rc::new((period, place))));
    });
    let onoptions = use_callback((options.setter(), jump.setter()), |chosen, (options, jump)| {
        options.set(chosen);
        jump.set(None);
    });

    let findings = Rc::new(Vec::from_iter(analysis.ranked_findings().into_iter().cloned()));
    let grids = Grid::all(document, options.view, &findings);
    let (is_split, carry) = (grids.len() > 1, options.carry);
    let title = tab_name(options.view.statement, lang);
    let sheet = |(position, grid): (usize, Grid)| {
        let span = [grid.periods.first(), grid.periods.last()].map(|period| period.map_or("", |(_, name)| name));
        let name = if is_split {
            t!(lang, "page-form-run", statement = &title, first = span[0], last = span[1])
        } else {
            title.clone()
        };
        html! {
            <div key={format!("{title}{position}")}>
                if is_split { <h2>{ &name }</h2> }
                <SheetView grid={Rc::new(grid)} {name} unit={document.unit().text(lang)} findings={findings.clone()} {carry} {lang}
                    jump={(*jump).clone()} onperiod={onperiod.clone()} />
            </div>
        }
    };
    let add = |later: bool| {
        let last_year = Date::this_year() - 1;
        move || Store.edit(|document| periods::add(document, later, last_year))
    };
    html! {
        <div class="editor">
            <CompanyFields company={document.company.clone()} currency={document.currency.clone()} scale={document.scale} {lang} />
            <div class="row editor-actions">
                { button("small", t!(lang, "page-add-earlier"), add(false)) }
                { button("small", t!(lang, "page-add-later"), add(true)) }
                <FileButton class="small" label={t!(lang, "page-add-files")} onchoose={|files| Store.take_files(files, true)} />
                { button("small", t!(lang, "page-add-pasted"), set_to(&pasting, true)) }
            </div>
            <Findings findings={findings.clone()} periods={document.period_names()} {lang} {onshow} />
            <Toolbar options={*options} marked={marked(&findings)} {lang} onchange={onoptions} />
            if document.periods.is_empty() { <p class="callout">{ t!(lang, "page-no-periods") }</p> }
            <div>{ for grids.into_iter().enumerate().map(sheet) }</div>
            <p class="note" id="editor-keys">{ t!(lang, "page-editor-keys") }</p>
            <p class="note">{ legend(document, options.view, lang) }</p>
            if let Some(position) = *edited_period {
                <PeriodDialog {position} onclose={set(&edited_period).reform(|()| None)} />
            }
            if *pasting { <PasteDialog {lang} into_open=true onclose={set(&pasting).reform(|()| false)} /> }
        </div>
    }
}

fn legend(document: &Document, view: View, lang: Lang) -> String {
    match view.statement {
        Some(_) => t!(lang, "page-editor-sums"),
        None => t!(lang, "page-editor-inputs", unit = document.unit(), currency = document.unit_at(1)),
    }
}

fn tab_name(statement: Option<Statement>, lang: Lang) -> String {
    statement.map_or_else(|| t!(lang, "page-inputs"), |statement| statement.name().text(lang))
}

/// For each statement, how many of its findings are more than notes.
fn marked(findings: &[Finding]) -> [usize; 4] {
    let serious =
        findings.iter().filter(|finding| finding.severity != Severity::Note).filter_map(|finding| finding.place);
    Statement::ALL.map(|statement| serious.clone().filter(|place| place.statement == statement).count())
}

#[derive(Properties, PartialEq)]
struct ToolbarProps {
    options: Options,
    marked: [usize; 4],
    lang: Lang,
    onchange: Callback<Options>,
}

#[component]
fn Toolbar(&ToolbarProps { options, marked, lang, ref onchange }: &ToolbarProps) -> Html {
    let Options { view, carry } = options;
    let onview = onchange.reform(move |view| Options { view, carry });
    let tab = |(statement, count): (Statement, usize)| match count {
        0 => (Some(statement), tab_name(Some(statement), lang)),
        _ => (Some(statement), t!(lang, "page-tab-marked", name = statement.name(), count = count)),
    };
    let tabs: Vec<_> = Statement::ALL.into_iter().zip(marked).map(tab).chain([(None, tab_name(None, lang))]).collect();
    let extents = vec![
        (Extent::Full, t!(lang, "page-extent-full")),
        (Extent::Abridged, t!(lang, "page-extent-abridged")),
        (Extent::Micro, t!(lang, "page-extent-micro")),
    ];
    let columns = vec![
        (Column::Net, t!(lang, "page-column-net")),
        (Column::Gross, t!(lang, "page-column-gross")),
        (Column::Adjustment, t!(lang, "page-column-adjustment")),
    ];
    html! {
        <>
            <Tabs<Option<Statement>> label={t!(lang, "page-section-statements")} options={tabs} value={view.statement}
                onchange={onview.reform(move |statement| View { statement, ..view })} />
            if view.statement.is_some() {
                <div class="toolbar">
                    <Select<Extent> label={t!(lang, "page-extent")} hide_label=true options={extents} value={view.extent}
                        onchange={onview.reform(move |extent| View { extent, ..view })} />
                    if view.statement == Some(Statement::Assets) {
                        <Select<Column> label={t!(lang, "page-column")} hide_label=true options={columns} value={view.column}
                            onchange={onview.reform(move |column| View { column, ..view })} />
                    }
                    <Checkbox label={t!(lang, "page-hide-empty")} checked={view.hide_empty}
                        onchange={onview.reform(move |hide_empty| View { hide_empty, ..view })} />
                    <Checkbox label={t!(lang, "page-carry")} checked={carry}
                        onchange={onchange.reform(move |carry| Options { view, carry })} />
                </div>
            }
        </>
    }
}
