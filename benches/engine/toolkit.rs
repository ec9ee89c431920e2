//! Twenty ratios that both libraries have, on the same figures in the same run.

use std::{
    collections::BTreeMap,
    hint::black_box,
    process::{Command, Stdio},
    rc::Rc,
};

use rozbor::{
    analysis::{Analysis, Definition, Role, definition, definitions},
    statement::Document,
};
use serde::Deserialize;

use crate::{Outcome, bakery, enlarged, seconds, verdict};

/// Our id and their name.
const RATIOS: [(&str, &str); 20] = [
    ("current_ratio", "current_ratio"),
    ("quick_ratio", "quick_ratio"),
    ("cash_ratio", "cash_ratio"),
    ("net_working_capital", "working_capital"),
    ("roa", "return_on_assets"),
    ("roe", "return_on_equity"),
    ("ros", "net_profit_margin"),
    ("roce", "return_on_capital_employed"),
    ("ebitda_margin", "ebitda_margin"),
    ("debt_ratio", "debt_to_assets_ratio"),
    ("debt_to_equity", "debt_to_equity_ratio"),
    ("leverage", "equity_multiplier"),
    ("interest_cover", "interest_coverage_ratio"),
    ("asset_turnover", "asset_turnover_ratio"),
    ("fixed_asset_turnover", "fixed_asset_turnover"),
    ("inventory_turnover", "inventory_turnover_ratio"),
    ("receivables_turnover", "receivables_turnover"),
    ("inventory_days", "days_of_inventory_outstanding"),
    ("receivables_days", "days_of_sales_outstanding"),
    ("payables_days", "days_of_accounts_payable_outstanding"),
];

/// Those that both define alike, and whose results are compared. The rest differ in averaging or in a term.
const ALIKE: [&str; 7] =
    ["current_ratio", "net_working_capital", "ros", "ebitda_margin", "debt_ratio", "debt_to_equity", "interest_cover"];

/// Their item and our quantity.
const ITEMS: [(&str, &str); 18] = [
    ("Accounts Payable", "trade_payables"),
    ("Accounts Receivable", "trade_receivables"),
    ("Cash and Cash Equivalents", "cash"),
    ("Cost of Goods Sold", "consumption"),
    ("Depreciation and Amortization", "depreciation"),
    ("Income Before Tax", "ebt"),
    ("Interest Expense", "interest_expense"),
    ("Inventory", "inventory"),
    ("Net Income", "eat"),
    ("Operating Income", "ebit"),
    ("Property, Plant and Equipment", "fixed_assets"),
    ("Revenue", "sales"),
    ("Short Term Investments", "liquid_assets"),
    ("Total Assets", "total_assets"),
    ("Total Current Assets", "current_assets"),
    ("Total Current Liabilities", "short_term_debt"),
    ("Total Debt", "debt"),
    ("Total Equity", "equity"),
];

type Start = fn(Rc<Document>) -> Analysis;

#[derive(Deserialize)]
struct Answer {
    version: String,
    seconds: f64,
    values: usize,
    last: Vec<f64>,
}

/// Whether the targets are met.
pub fn compare() -> Outcome<bool> {
    let bakery = bakery()?;
    let shared: Vec<_> = RATIOS.iter().map(|(id, _)| definition(id)).collect();
    let whole: Vec<_> = definitions().iter().filter(|each| each.role != Role::Constant).collect();
    let mut are_met = true;
    println!("| companies | computed | Rozbor, µs a value | FinanceToolkit, µs a value | times faster | target |");
    println!("|--:|---|--:|--:|--:|--:|");
    for (count, target) in [(1, 300.0), (1000, 20.0)] {
        let companies: Vec<_> = (1..=count).map(|times| Rc::new(enlarged(&bakery, times))).collect();
        let answer = run(&companies)?;
        let theirs = answer.seconds / answer.values as f64 * 1e6;
        // FinanceToolkit checks no sums, so the targets are for the values alone.
        let rows: [(_, _, Start, _); 4] = [
            ("the same 20 ratios", &shared, Analysis::as_stated, Some(target)),
            ("the whole method", &whole, Analysis::as_stated, Some(target)),
            ("the 20 ratios, and every sum checked", &shared, Analysis::new, None),
            ("the whole method, and every sum checked", &whole, Analysis::new, None),
        ];
        for (what, wanted, start, target) in rows {
            let compute = || compute(&companies, start, wanted);
            let ours = seconds(compute) / compute() as f64 * 1e6;
            let (times, version) = (theirs / ours, &answer.version);
            let target = target.map_or(String::new(), |target| {
                are_met &= times >= target;
                format!("{target}{}", verdict(times >= target))
            });
            println!("| {count} | {what} | {ours:.3} | {theirs:.2} ({version}) | {times:.0} | {target} |");
        }
    }
    Ok(are_met)
}

/// Starts from the statements as they were stated. Returns how many values came out as numbers.
fn compute(companies: &[Rc<Document>], start: Start, wanted: &[&'static Definition]) -> usize {
    let count = |document: &Rc<Document>| {
        let analysis = start(document.clone());
        let values = wanted.iter().flat_map(|&each| analysis.periods().map(move |period| (each, period)));
        values.filter(|&(each, period)| black_box(analysis.value(each, period)).is_ok()).count()
    };
    companies.iter().map(count).sum()
}

fn run(companies: &[Rc<Document>]) -> Outcome<Answer> {
    let analyses: Vec<_> = companies.iter().cloned().map(Analysis::new).collect();
    let float = |analysis: &Analysis, id: &str, period: usize| -> Outcome<f64> {
        Ok(analysis.number(id, period).ok_or(format!("{id} is undefined"))?.try_into()?)
    };
    let mut figures = BTreeMap::new();
    for (item, id) in ITEMS {
        let series = |analysis: &Analysis| analysis.periods().map(|period| float(analysis, id, period)).collect();
        figures.insert(item, analyses.iter().map(series).collect::<Outcome<Vec<Vec<f64>>>>()?);
    }
    let (names, years) = (RATIOS.map(|(_, name)| name), companies[0].period_names());
    let task = serde_json::json!({"ratios": names, "years": years, "figures": figures, "runs": 15});

    let python = std::env::var_os("ROZBOR_PYTHON").ok_or("set ROZBOR_PYTHON to a Python that has FinanceToolkit")?;
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/engine/toolkit.py");
    let mut child = Command::new(python).arg(script).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
    serde_json::to_writer(std::io::BufWriter::new(child.stdin.take().ok_or("no pipe")?), &task)?;
    let answer: Answer = serde_json::from_slice(&child.wait_with_output()?.stdout)?;

    if answer.values != RATIOS.len() * companies.len() * years.len() {
        return Err(format!("FinanceToolkit gave {} values", answer.values).into());
    }
    for ((id, _), theirs) in RATIOS.iter().zip(&answer.last).filter(|((id, _), _)| ALIKE.contains(id)) {
        let ours = float(&analyses[analyses.len() - 1], id, years.len() - 1)?;
        if (ours - theirs).abs() > 1e-4 {
            return Err(format!("{id} is {ours} here and {theirs} in FinanceToolkit").into());
        }
    }
    Ok(answer)
}
