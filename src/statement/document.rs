//! One company's statements and the user's choices, and the JSON in which they are saved.

use rust_decimal::{Decimal, dec};
use serde::{Deserialize, Serialize};

use super::{
    Column, Comparison, Country, Date, Industry, Period, Plan, ReportChoices, Scenario, Settings, Statement, Sums,
};
use crate::{msg, text::Message};

const FORMAT: &str = "rozbor-document";
/// The latest. A document that needs nothing of it is saved as version 1, which every release opens.
pub const VERSION: u32 = 2;
pub const MAX_PERIODS: usize = 60;
/// Far above any real amount, and far enough below the decimal's limit for sums and changes of scale.
pub const MAX_AMOUNT: Decimal = dec!(1_000_000_000_000_000_000);

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Company {
    pub name: String,
    pub ico: String,
}

/// An amount that two filings give differently. The sheet holds the one in use.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Restatement {
    /// The end of the period.
    pub period: Date,
    pub statement: Statement,
    pub line: String,
    pub earlier: Decimal,
    pub later: Decimal,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Document {
    #[serde(default)]
    pub company: Company,
    /// An ISO 4217 code.
    pub currency: String,
    /// 1, 1 000 or 1 000 000.
    pub scale: u32,
    /// From oldest to newest.
    pub periods: Vec<Period>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub restatements: Vec<Restatement>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub settings: Settings,
    #[serde(default, skip_serializing_if = "is_default")]
    pub industry: Industry,
    #[serde(default, skip_serializing_if = "is_default")]
    pub report: ReportChoices,
    /// A table of results that someone else computed, as it was pasted to be checked.
    #[serde(default, skip_serializing_if = "is_default")]
    pub own_table: String,
    #[serde(default, skip_serializing_if = "is_default")]
    pub scenarios: Vec<Scenario>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub comparison: Option<Comparison>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub plan: Option<Plan>,
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

impl Default for Document {
    fn default() -> Self {
        Document {
            company: Company::default(),
            currency: "CZK".into(),
            scale: 1000,
            periods: Vec::new(),
            restatements: Vec::new(),
            settings: Settings::default(),
            industry: Industry::default(),
            report: ReportChoices::default(),
            own_table: String::new(),
            scenarios: Vec::new(),
            comparison: None,
            plan: None,
        }
    }
}

#[derive(Serialize)]
struct Saved<'a> {
    format: &'static str,
    version: u32,
    #[serde(flatten)]
    document: &'a Document,
}

impl Document {
    pub fn to_json(&self) -> String {
        let mut sheets = self.periods.iter().flat_map(|period| period.sheets.values());
        let is_newer = self.plan.is_some()
            || self.report.memo
            || self.industry.is_newer()
            || self.country() != Country::Czech
            || sheets.any(|sheet| sheet.standings().next().is_some());
        let version = if is_newer { VERSION } else { 1 };
        let saved = Saved { format: FORMAT, version, document: self };
        // Every key is text, so this cannot fail.
        serde_json::to_string_pretty(&saved).unwrap_or_default() + "\n"
    }

    pub fn from_json(json: &str) -> Result<Document, Message> {
        let damaged = |error: serde_json::Error| msg!("document-damaged", cause = error.to_string());
        let mut fields: serde_json::Map<String, serde_json::Value> =
            serde_json::from_str(json.trim_start_matches('\u{feff}')).map_err(damaged)?;
        match fields.remove("format").as_ref().and_then(|format| format.as_str()) {
            Some(FORMAT) => {}
            Some("rozbor-results") => return Err(msg!("document-is-results")),
            _ => return Err(msg!("document-foreign")),
        }
        match fields.remove("version").and_then(|version| version.as_u64()) {
            Some(1 | 2) => {}
            Some(version @ 3..) => return Err(msg!("document-newer", version = version.to_string())),
            _ => return Err(msg!("document-foreign")),
        }
        let mut document: Document = serde_json::from_value(fields.into()).map_err(damaged)?;
        document.periods.sort_by_key(|period| period.end);
        document.validate()?;
        Ok(document)
    }

    /// Checks the limits that every document keeps, however it was made.
    pub fn validate(&self) -> Result<(), Message> {
        if ![1, 1000, 1_000_000].contains(&self.scale) {
            return Err(msg!("document-scale", scale = self.scale));
        }
        if self.currency.len() != 3 || !self.currency.bytes().all(|byte| byte.is_ascii_uppercase()) {
            return Err(msg!("document-currency", code = self.currency.chars().take(20).collect::<String>()));
        }
        if self.periods.len() > MAX_PERIODS {
            return Err(msg!("document-too-many-periods", limit = MAX_PERIODS));
        }
        for (position, period) in self.periods.iter().enumerate() {
            let name = period.name();
            if !(1..=24).contains(&period.months) {
                return Err(msg!("document-period-length", period = name));
            }
            if self.periods[..position].iter().any(|other| other.end == period.end || other.name() == name) {
                return Err(msg!("document-period-twice", period = name));
            }
            let stated = period.sheets.values().flat_map(|sheet| Column::ALL.into_iter().flat_map(|c| sheet.stated(c)));
            let mut amounts = stated.map(|(_, amount)| amount).chain(period.inputs.values().copied());
            if let Some(amount) = amounts.find(|amount| amount.abs() > MAX_AMOUNT) {
                return Err(msg!("document-amount-too-large", period = name, amount = amount));
            }
        }
        self.industry_document().map_or(Ok(()), |industry| industry.validate())
    }

    /// The industry's summed statements as a company with this one's conventions.
    pub fn industry_document(&self) -> Option<Document> {
        let Sums { currency, scale, mut periods } = self.industry.sums.clone()?;
        periods.sort_by_key(|period| period.end);
        Some(Document { currency, scale, periods, settings: self.settings.clone(), ..Document::default() })
    }

    /// By its forms.
    pub fn country(&self) -> Country {
        let mut countries = self.periods.iter().flat_map(|period| period.sheets.values()).map(|it| it.form().country);
        countries.find(|country| *country != Country::Czech).unwrap_or_default()
    }

    pub fn period_names(&self) -> Vec<String> {
        self.periods.iter().map(Period::name).collect()
    }

    /// The names as they are shown.
    pub fn period_labels(&self) -> Vec<String> {
        self.periods.iter().map(Period::label).collect()
    }

    pub fn find_period(&self, name: &str) -> Option<usize> {
        self.periods.iter().position(|period| period.label() == name)
    }

    /// The unit of amounts: "tis. Kč".
    pub fn unit(&self) -> Message {
        self.unit_at(self.scale)
    }

    pub fn unit_at(&self, scale: u32) -> Message {
        msg!("unit", scale = scale, currency = msg!("currency", code = &self.currency))
    }
}
