//! The rates of corporate income tax.

use rust_decimal::Decimal;

use crate::{analysis::Analysis, statement::Country};

/// For a period that starts in this year, of a company as large as it was in `period`.
pub fn tax_rate_of(analysis: &Analysis, period: usize, year: i32) -> Decimal {
    let document = analysis.document();
    match document.country() {
        Country::Czech => tax_rate(year),
        Country::Slovak => {
            let revenues = analysis.number("revenues", period).filter(|_| document.currency == "EUR");
            slovak_rate(year, revenues.map(|revenues| revenues.saturating_mul(document.scale.into())))
        }
    }
}

/// The Czech corporate income tax for a period that starts in this year: section 21 of act 586/1992 Sb.
pub fn tax_rate(year: i32) -> Decimal {
    let per_cent = match year {
        ..=1993 => 45,
        1994 => 42,
        1995 => 41,
        1996..=1997 => 39,
        1998..=1999 => 35,
        2000..=2003 => 31,
        2004 => 28,
        2005 => 26,
        2006..=2007 => 24,
        2009 => 20,
        2010..=2023 => 19,
        2008 | 2024.. => 21,
    };
    Decimal::new(per_cent, 2)
}

/// Section 15 of act 595/2003 Z. z. The law goes by taxable revenues, for which those in the books stand in.
fn slovak_rate(year: i32, revenues: Option<Decimal>) -> Decimal {
    let is_over = |euros: u32| revenues.map(|revenues| revenues > euros.into());
    let per_cent = match year {
        ..=2012 => 19,
        2013 => 23,
        2014..=2016 => 22,
        2020 if is_over(100_000) == Some(false) => 15,
        2021..=2023 if is_over(49_790) == Some(false) => 15,
        2024 if is_over(60_000) == Some(false) => 15,
        2025.. if is_over(100_000) == Some(false) => 10,
        2025.. if is_over(5_000_000) == Some(true) => 24,
        _ => 21,
    };
    Decimal::new(per_cent, 2)
}
