//! What `rozbor plan` adds to the results.

use rust_decimal::Decimal;
use serde_json::{Map, Value, json};

use crate::{
    plan::{Breach, Covenant, Driver, Forecast, Key},
    text::Lang,
};

/// Beyond these the two methods of valuation differ by their rounding.
const PLACES: u32 = 6;

#[derive(serde::Serialize)]
pub struct Members {
    planned: Vec<String>,
    assumptions: Map<String, Value>,
    lender: Value,
    valuation: Value,
}

impl Members {
    pub fn of(forecast: &Forecast, lang: Lang) -> Members {
        let (settled, book) = (&forecast.settled, &forecast.book);
        let tidy = |number: Option<Decimal>| json!(number.map(|number| number.round_dp(PLACES).normalize()));
        let by_year = |key| {
            Value::from_iter((1..=settled.years).map(|at| (settled.year(at).to_string(), tidy(book.get(key, at)))))
        };
        let assumed = |driver: Driver| {
            let key = Key::Assumed(driver);
            (driver.id().to_owned(), if driver.is_yearly() { by_year(key) } else { tidy(book.get(key, 0)) })
        };
        let breach = |breach: &Breach| json!({"covenant": breach.covenant.id(), "period": breach.year.to_string()});
        let limits = settled.limits().map_or([Some(Decimal::ZERO); 3], |limits| {
            [limits.loan, limits.sales_fall, limits.margin_fall].map(|limit| limit.map(|(size, _)| size))
        });
        let steps = Covenant::ALL.map(Covenant::id).into_iter().chain(["funding_need"]);
        let mut lender: Map<_, _> = steps.map(|id| (id.to_owned(), by_year(Key::Step(id)))).collect();
        lender.insert("breaches".into(), settled.case().breaches.iter().map(breach).collect());
        lender
            .extend(["largest_loan", "sales_fall", "margin_fall"].map(String::from).into_iter().zip(limits.map(tidy)));
        let values = [
            "enterprise_value",
            "dcf_equity",
            "eva_equity",
            "continuing_value",
            "financial_debt",
            "non_operating_assets",
        ];
        let mut valuation: Map<_, _> =
            values.into_iter().map(|id| (id.to_owned(), tidy(book.get(Key::Value(id), 0)))).collect();
        valuation.insert("free_cash_flow".into(), by_year(Key::Value("free_cash_flow")));
        valuation.extend(forecast.valuation.as_ref().err().map(|reason| ("reason".into(), reason.text(lang).into())));
        for members in [&mut lender, &mut valuation] {
            members.extend(settled.is_doubtful().then(|| ("doubtful".into(), true.into())));
        }
        Members {
            planned: (1..=settled.years).map(|ahead| settled.year(ahead).to_string()).collect(),
            assumptions: settled.drivers().map(assumed).collect(),
            lender: lender.into(),
            valuation: valuation.into(),
        }
    }
}
