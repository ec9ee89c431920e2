//! Invented firms of different kinds. Each story was written down before the rules first ran on the firm.

use rozbor::{
    report::{Context, diagnosis},
    statement::Document,
    text::Lang,
};

use crate::{
    analyse,
    companies::{case, firm, year},
};

pub struct Story {
    pub name: &'static str,
    profile: &'static str,
    /// The id of the paragraph that must lead, and words that it must hold.
    lead: (&'static str, &'static str),
    /// Strengths and weaknesses that must not be claimed.
    never: &'static [&'static str],
    pub document: Document,
}

fn from_2021(years: &[[&str; 3]]) -> Document {
    firm(years.iter().zip(2021..).map(|([assets, liabilities, income], end)| year(end, assets, liabilities, income)))
}

#[rustfmt::skip]
pub fn all() -> Vec<Story> {
    vec![
        // A bicycle wholesaler over-ordered after a boom. It still earns, but the stock eats the cash and the overdraft.
        Story { name: "bicycles", profile: "trader", lead: ("stock", "Inventory rose"), never: &["cash_flow"], document: from_2021(&[
            ["B.II.2. 4000 C.I.3.2. 30000 C.II.2.1. 12000 C.IV.2. 6000", "A.I.1. 1000 C.II.2. 8000 C.II.4. 20000", "II. 150000 A.1. 118000 A.3. 9000 D.1. 14000 E.1.1. 900 J.2. 300 L.1. 1480"],
            ["B.II.2. 4200 C.I.3.2. 47000 C.II.2.1. 13000 C.IV.2. 2500", "A.I.1. 1000 C.II.2. 16000 C.II.4. 22000", "II. 160000 A.1. 126500 A.3. 9800 D.1. 15200 E.1.1. 950 J.2. 900 L.1. 1260"],
            ["B.II.2. 4000 C.I.3.2. 71000 C.II.2.1. 12500 C.IV.2. 900", "A.I.1. 1000 C.II.2. 35000 C.II.4. 23000", "II. 152000 A.1. 120500 A.3. 9900 D.1. 15400 E.1.1. 1000 J.2. 2400 L.1. 530"],
        ]) },
        // A foundry cannot pass on dearer energy and scrap, and its good profit has shrunk to almost nothing.
        Story { name: "foundry", profile: "producer", lead: ("cost_creep", "Material and energy"), never: &["labour"], document: from_2021(&[
            ["B.II.1.2. 50000 B.II.2. 60000 C.I.1. 25000 C.II.2.1. 40000 C.IV.2. 20000", "A.I.1. 50000 C.I.2. 25000 C.II.4. 30000", "I. 280000 A.2. 134000 A.3. 28000 D.1. 80000 E.1.1. 12000 J.2. 800 L.1. 4790"],
            ["B.II.1.2. 49000 B.II.2. 62000 C.I.1. 28000 C.II.2.1. 44000 C.IV.2. 19000", "A.I.1. 50000 C.I.2. 22000 C.II.4. 34000", "I. 310000 A.2. 167000 A.3. 30000 D.1. 85000 E.1.1. 12500 J.2. 1100 L.1. 2740"],
            ["B.II.1.2. 48000 B.II.2. 63000 C.I.1. 29000 C.II.2.1. 45000 C.IV.2. 15000", "A.I.1. 50000 C.I.2. 19000 C.II.4. 35000", "I. 322000 A.2. 187000 A.3. 31000 D.1. 88000 E.1.1. 12800 J.2. 1200 L.1. 380"],
        ]) },
        // A haulier loses money on the road and shows a profit only because it sold its depot.
        Story { name: "haulier", profile: "services", lead: ("one_off_profit", "asset sales"), never: &["profit"], document: from_2021(&[
            ["B.II.1.2. 9000 B.II.2. 36000 C.II.2.1. 18000 C.IV.2. 5000", "A.I.1. 200 C.I.2. 20000 C.II.4. 14000", "I. 110000 A.2. 41000 A.3. 24000 D.1. 34000 E.1.1. 8500 J.2. 700 L.1. 340"],
            ["B.II.1.2. 8600 B.II.2. 37000 C.II.2.1. 18500 C.IV.2. 4000", "A.I.1. 200 C.I.2. 20000 C.II.4. 14000", "I. 114000 A.2. 43500 A.3. 25000 D.1. 35500 E.1.1. 8700 J.2. 1000 L.1. 60"],
            ["B.II.2. 37500 C.II.2.1. 18000 C.IV.2. 15000", "A.I.1. 200 C.I.2. 16000 C.II.4. 14000", "I. 113000 A.2. 43000 A.3. 26500 D.1. 36000 E.1.1. 8600 III.1. 19000 F.1. 8400 J.2. 1100 L.1. 1600"],
        ]) },
        // A software house looks profitable because it books its programmers as an asset.
        Story { name: "software", profile: "services", lead: ("capitalised_costs", "own work"), never: &["cash_flow", "profit", "margin"], document: from_2021(&[
            ["B.I.2.1. 9000 B.II.2. 800 C.II.2.1. 5000 C.IV.2. 9000", "A.I.1. 200 A.II.1. 14000 C.II.4. 3000", "I. 30000 C. -7000 A.3. 8000 D.1. 25000 E.1.1. 2200 L.1. 340"],
            ["B.I.2.1. 14500 B.II.2. 800 C.II.2.1. 5600 C.IV.2. 6500", "A.I.1. 200 A.II.1. 14000 C.I.2. 2000 C.II.4. 3200", "I. 33000 C. -9000 A.3. 8600 D.1. 28000 E.1.1. 3500 J.2. 100 L.1. 340"],
            ["B.I.2.1. 20500 B.II.2. 900 C.II.2.1. 6000 C.IV.2. 6000", "A.I.1. 200 A.II.1. 14000 C.I.2. 6000 C.II.4. 3500", "I. 36000 C. -11000 A.3. 9200 D.1. 30500 E.1.1. 5000 J.2. 400 L.1. 360"],
        ]) },
        // A biotech start-up lives on an investor's equity and has about five months of it left.
        Story { name: "biotech", profile: "start_up", lead: ("cash_runway", "5 months"), never: &["liquidity", "idle_cash"], document: from_2021(&[
            ["B.II.2. 3000 C.II.2.1. 100 C.IV.2. 21000", "A.I.1. 100 A.II.1. 30000 C.II.4. 600", "I. 200 A.2. 900 A.3. 2000 D.1. 3500 E.1.1. 400"],
            ["B.II.2. 3600 C.II.2.1. 300 C.IV.2. 5000", "A.I.1. 100 A.II.1. 34000 C.II.4. 900", "I. 900 A.2. 3500 A.3. 6500 D.1. 9500 E.1.1. 900"],
            ["B.II.2. 3500 C.II.2.1. 700 C.IV.2. 8500", "A.I.1. 100 A.II.1. 58000 C.II.4. 1200", "I. 3000 A.2. 4000 A.3. 7000 D.1. 11500 E.1.1. 1000"],
        ]) },
        // A family holding collects ample dividends and is paying off the loan for its subsidiary.
        Story { name: "family-holding", profile: "holding", lead: ("strong_dividends", "covers interest"), never: &["one_off_profit", "falling_sales", "turnover"], document: from_2021(&[
            ["B.III.1. 90000 C.IV.2. 4000", "A.I.1. 10000 C.I.2. 40000 C.II.4. 100", "I. 600 A.3. 500 D.1. 700 IV.1. 11000 J.2. 1600"],
            ["B.III.1. 90000 C.IV.2. 4500", "A.I.1. 10000 C.I.2. 33000 C.II.4. 100", "I. 400 A.3. 550 D.1. 750 IV.1. 12000 J.2. 2100"],
            ["B.III.1. 90000 C.IV.2. 5200", "A.I.1. 10000 C.I.2. 26000 C.II.4. 120", "I. 300 A.3. 560 D.1. 800 IV.1. 12500 J.2. 1900"],
        ]) },
        // An office building was bought almost wholly on credit, and its rents would take over a decade to repay that.
        Story { name: "offices", profile: "property", lead: ("debt", "times underlying EBITDA"), never: &["underinvestment"], document: from_2021(&[
            ["B.II.1.1. 40000 B.II.1.2. 260000 C.II.2.1. 1500 C.IV.2. 7000", "A.I.1. 30000 C.I.2. 262000 C.II.4. 2000 C.II.2. 4000", "I. 30000 A.2. 3500 A.3. 3000 D.1. 900 E.1.1. 8000 J.2. 8000 L.1. 1250"],
            ["B.II.1.1. 40000 B.II.1.2. 252500 C.II.2.1. 1600 C.IV.2. 9000", "A.I.1. 30000 C.I.2. 254000 C.II.4. 2100 C.II.2. 4000", "I. 31500 A.2. 4200 A.3. 3100 D.1. 950 E.1.1. 8000 J.2. 11500 L.1. 710"],
            ["B.II.1.1. 40000 B.II.1.2. 245000 C.II.2.1. 1700 C.IV.2. 9500", "A.I.1. 30000 C.I.2. 246000 C.II.4. 2200 C.II.2. 4000", "I. 32500 A.2. 4300 A.3. 3300 D.1. 1000 E.1.1. 8000 J.2. 14000 L.1. 360"],
        ]) },
        // A restaurant just breaks even and keeps going by not paying its staff's insurance.
        Story { name: "restaurant", profile: "services", lead: ("state_arrears", "9 months"), never: &["credit"], document: from_2021(&[
            ["B.II.2. 2500 C.I.1. 250 C.II.2.1. 1500 C.IV.2. 1400", "A.I.1. 200 C.I.2. 1500 C.II.4. 900 C.II.8.4. 160", "I. 14000 A.2. 5000 A.3. 2700 D.1. 4200 D.2.1. 1420 E.1.1. 450 J.2. 80 L.1. 30"],
            ["B.II.2. 2600 C.I.1. 260 C.II.2.1. 1600 C.IV.2. 1100", "A.I.1. 200 C.I.2. 900 C.II.4. 950 C.II.8.4. 600", "I. 14800 A.2. 5350 A.3. 2850 D.1. 4450 D.2.1. 1500 E.1.1. 470 J.2. 70 L.1. 20"],
            ["B.II.2. 2650 C.I.1. 270 C.II.2.1. 1700 C.IV.2. 1000", "A.I.1. 200 C.I.2. 300 C.II.4. 980 C.II.8.4. 1200", "I. 15500 A.2. 5600 A.3. 3000 D.1. 4700 D.2.1. 1590 E.1.1. 480 J.2. 50 L.1. 15"],
        ]) },
        // A printing works pays its owners all that it earns and has bought next to no machinery for years.
        Story { name: "printers", profile: "producer", lead: ("underinvestment", "ageing"), never: &["cash_flow"], document: from_2021(&[
            ["B.II.2. 48000 C.I.1. 6000 C.II.2.1. 12000 C.IV.2. 5000", "A.I.1. 5000 C.I.2. 12000 C.II.4. 9000", "I. 90000 A.2. 40000 A.3. 9000 D.1. 26000 E.1.1. 8000 J.2. 500 L.1. 1240"],
            ["B.II.2. 40800 C.I.1. 6100 C.II.2.1. 12200 C.IV.2. 5000", "A.I.1. 5000 C.I.2. 9000 C.II.4. 9100", "I. 91000 A.2. 40500 A.3. 9200 D.1. 26500 E.1.1. 8000 J.2. 450 L.1. 1210"],
            ["B.II.2. 33500 C.I.1. 6100 C.II.2.1. 12100 C.IV.2. 4800", "A.I.1. 5000 C.I.2. 6000 C.II.4. 9200", "I. 91500 A.2. 40700 A.3. 9500 D.1. 27000 E.1.1. 7900 J.2. 350 L.1. 1150"],
            ["B.II.2. 26400 C.I.1. 6200 C.II.2.1. 12300 C.IV.2. 4900", "A.I.1. 5000 C.I.2. 3000 C.II.4. 9300", "I. 92000 A.2. 40900 A.3. 9800 D.1. 27400 E.1.1. 7700 J.2. 200 L.1. 1260"],
        ]) },
        // A design studio is simply sound: a high margin, no debt, and growing.
        Story { name: "studio", profile: "services", lead: ("strong_margin", "of sales"), never: &["debt", "loss"], document: from_2021(&[
            ["B.II.2. 900 C.II.2.1. 3200 C.IV.2. 5200", "A.I.1. 200 C.II.4. 1500", "I. 20000 A.2. 400 A.3. 5000 D.1. 10000 E.1.1. 300 L.1. 820"],
            ["B.II.2. 1000 C.II.2.1. 3700 C.IV.2. 6500", "A.I.1. 200 C.II.4. 1700", "I. 23000 A.2. 450 A.3. 5700 D.1. 11400 E.1.1. 330 L.1. 970"],
            ["B.II.2. 1100 C.II.2.1. 4200 C.IV.2. 7900", "A.I.1. 200 C.II.4. 1900", "I. 26500 A.2. 500 A.3. 6500 D.1. 13100 E.1.1. 360 L.1. 1150"],
        ]) },
        // A builder grows, but customers pay ever later; receivables eat the cash and an overdraft funds them.
        Story { name: "builder", profile: "producer", lead: ("collection", "Trade receivables rose"), never: &["cash_flow"], document: from_2021(&[
            ["B.II.2. 14000 C.I.2. 6000 C.II.2.1. 38000 C.IV.2. 9000", "A.I.1. 2000 C.II.2. 3000 C.II.4. 33000", "I. 210000 A.2. 60000 A.3. 105000 D.1. 34000 E.1.1. 3000 J.2. 200 L.1. 1480"],
            ["B.II.2. 14500 C.I.2. 6500 C.II.2.1. 56000 C.IV.2. 5000", "A.I.1. 2000 C.II.2. 9000 C.II.4. 37000", "I. 232000 A.2. 66500 A.3. 116500 D.1. 37500 E.1.1. 3100 J.2. 600 L.1. 1480"],
            ["B.II.2. 15000 C.I.2. 7000 C.II.2.1. 84000 C.IV.2. 1500", "A.I.1. 2000 C.II.2. 24000 C.II.4. 41000", "I. 246000 A.2. 70500 A.3. 123500 D.1. 40000 E.1.1. 3200 J.2. 1600 L.1. 1510"],
        ]) },
        // A farm loses money on what it sells; other operating income (subsidies) makes its whole profit.
        Story { name: "farm", profile: "producer", lead: ("sundry_income", "subsidies"), never: &["profit", "labour"], document: from_2021(&[
            ["B.II.1.1. 60000 B.II.1.2. 70000 B.II.2. 45000 C.I.3.1. 38000 C.II.2.1. 11000 C.IV.2. 14000", "A.I.1. 60000 C.I.2. 42000 C.II.4. 12000", "I. 104000 A.2. 55000 A.3. 18000 D.1. 33000 E.1.1. 16000 III.3. 29000 J.2. 1200 L.1. 1860"],
            ["B.II.1.1. 63000 B.II.1.2. 69000 B.II.2. 48000 C.I.3.1. 40000 C.II.2.1. 12000 C.IV.2. 15000", "A.I.1. 60000 C.I.2. 43000 C.II.4. 12500", "I. 110000 A.2. 59000 A.3. 19000 D.1. 35000 E.1.1. 16500 III.3. 30000 J.2. 1800 L.1. 1650"],
            ["B.II.1.1. 66000 B.II.1.2. 68000 B.II.2. 50000 C.I.3.1. 41000 C.II.2.1. 12000 C.IV.2. 16000", "A.I.1. 60000 C.I.2. 43000 C.II.4. 12500", "I. 112000 A.2. 59500 A.3. 19500 D.1. 36500 E.1.1. 17000 III.3. 30000 J.2. 2000 L.1. 1570"],
        ]) },
        // A profitable maker sends its cash to its parent: half its assets are a claim on the group, while it owes a bank.
        Story { name: "lender", profile: "producer", lead: ("related_receivables", "loans of its own"), never: &["liquidity", "cash_drain"], document: from_2021(&[
            ["B.II.2. 40000 C.I.1. 15000 C.II.2.1. 25000 C.II.2.2. 30000 C.IV.2. 6000", "A.I.1. 10000 C.I.2. 20000 C.II.4. 24000", "I. 200000 A.2. 100000 A.3. 22000 D.1. 52000 E.1.1. 7000 VI.1. 600 J.2. 800 L.1. 3570"],
            ["B.II.2. 41000 C.I.1. 15500 C.II.2.1. 26000 C.II.2.2. 58000 C.IV.2. 4000", "A.I.1. 10000 C.I.2. 32000 C.II.4. 25000", "I. 208000 A.2. 104000 A.3. 23000 D.1. 54500 E.1.1. 7200 VI.1. 1200 J.2. 1700 L.1. 3570"],
            ["B.II.2. 41500 C.I.1. 16000 C.II.2.1. 27000 C.II.2.2. 92000 C.IV.2. 3000", "A.I.1. 10000 C.I.2. 50000 C.II.4. 26000", "I. 214000 A.2. 107000 A.3. 23600 D.1. 56500 E.1.1. 7300 VI.1. 2000 J.2. 3000 L.1. 3900"],
        ]) },
        // An exporter's operations earn as ever; exchange and derivative losses turn the year into a loss. Prices are not the cure.
        Story { name: "exporter", profile: "producer", lead: ("loss", "financial costs other than interest"), never: &["cost_creep"], document: from_2021(&[
            ["B.II.2. 80000 C.I.1. 40000 C.II.2.1. 55000 C.IV.2. 30000", "A.I.1. 50000 C.I.2. 25000 C.II.4. 40000", "I. 400000 A.2. 210000 A.3. 45000 D.1. 108000 E.1.1. 14000 VII. 4000 K. 4500 J.2. 900 L.1. 4100"],
            ["B.II.2. 83000 C.I.1. 42000 C.II.2.1. 58000 C.IV.2. 36000", "A.I.1. 50000 C.I.2. 22000 C.II.4. 42000", "I. 420000 A.2. 220000 A.3. 47000 D.1. 114000 E.1.1. 14500 VII. 5000 K. 5200 J.2. 1000 L.1. 4430"],
            ["B.II.2. 85000 C.I.1. 43000 C.II.2.1. 59000 C.IV.2. 22000", "A.I.1. 50000 C.I.2. 20000 C.II.4. 43000", "I. 432000 A.2. 226000 A.3. 48000 D.1. 118000 E.1.1. 15000 VII. 3000 K. 38000 J.2. 1100"],
        ]) },
        // The owners took out far more than the firm earned, and replaced it with a bank loan; equity has shrunk to little.
        Story { name: "stripped", profile: "producer", lead: ("payout", "financial debt meanwhile rose"), never: &["capital"], document: from_2021(&[
            ["B.II.2. 50000 C.I.1. 20000 C.II.2.1. 30000 C.IV.2. 25000", "A.I.1. 5000 C.I.2. 5000 C.II.4. 22000", "I. 220000 A.2. 110000 A.3. 25000 D.1. 60000 E.1.1. 8000 J.2. 200 L.1. 3190"],
            ["B.II.2. 51000 C.I.1. 21000 C.II.2.1. 31000 C.IV.2. 28000", "A.I.1. 5000 C.I.2. 4000 C.II.4. 23000", "I. 228000 A.2. 114000 A.3. 26000 D.1. 62500 E.1.1. 8200 J.2. 200 L.1. 3250"],
            ["B.II.2. 52000 C.I.1. 21500 C.II.2.1. 32000 C.IV.2. 8000", "A.I.1. 5000 C.I.2. 62000 C.II.4. 24000", "I. 235000 A.2. 117500 A.3. 27000 D.1. 64500 E.1.1. 8400 J.2. 2400 L.1. 3190"],
        ]) },
        // A sound brewery is building a new plant on a long loan. The outflow is an investment, not distress.
        Story { name: "brewery", profile: "producer", lead: ("investment", "financial debt meanwhile rose"), never: &["cash_runway", "payout"], document: from_2021(&[
            ["B.II.1.2. 60000 B.II.2. 50000 C.I.1. 18000 C.II.2.1. 20000 C.IV.2. 42000", "A.I.1. 40000 C.I.2. 5000 C.II.4. 20000", "I. 200000 A.2. 70000 A.3. 36000 D.1. 52000 E.1.1. 12000 J.2. 200 L.1. 5660"],
            ["B.II.1.2. 59000 B.II.2. 52000 C.I.1. 19000 C.II.2.1. 22000 C.IV.2. 62000", "A.I.1. 40000 C.I.2. 3000 C.II.4. 21000", "I. 218000 A.2. 76000 A.3. 39000 D.1. 57000 E.1.1. 12400 J.2. 150 L.1. 6350"],
            ["B.II.1.2. 58000 B.II.2. 53000 B.II.5.2. 140000 C.I.1. 20000 C.II.2.1. 24000 C.IV.2. 30000", "A.I.1. 40000 C.I.2. 80000 C.II.4. 26000", "I. 236000 A.2. 82000 A.3. 42000 D.1. 62000 E.1.1. 12800 J.2. 2200 L.1. 7350"],
        ]) },
        // A wholesaler's biggest customer went bust; the write-down makes a loss, the trade itself still earns.
        Story { name: "writedown", profile: "trader", lead: ("loss", "provisions and allowances"), never: &["payout"], document: from_2021(&[
            ["B.II.2. 8000 C.I.3.2. 30000 C.II.2.1. 60000 C.IV.2. 12000", "A.I.1. 10000 C.II.2. 10000 C.II.4. 40000", "II. 380000 A.1. 325000 A.3. 16000 D.1. 26000 E.1.1. 1500 J.2. 500 L.1. 2090"],
            ["B.II.2. 8200 C.I.3.2. 32000 C.II.2.1. 66000 C.IV.2. 13000", "A.I.1. 10000 C.II.2. 10000 C.II.4. 42000", "II. 396000 A.1. 338500 A.3. 16800 D.1. 27200 E.1.1. 1550 J.2. 700 L.1. 2140"],
            ["B.II.2. 8300 C.I.3.2. 32500 C.II.2.1. 52000 C.IV.2. 14000", "A.I.1. 10000 C.II.2. 12000 C.II.4. 41000", "II. 392000 A.1. 335000 A.3. 16900 D.1. 27600 E.1.1. 1600 E.3. 23000 J.2. 800 L.1. 300"],
        ]) },
        // A supplier lost its main customer: sales fell by 40 %, pay did not follow, and it makes a loss.
        Story { name: "supplier", profile: "producer", lead: ("falling_sales", "fell"), never: &["cost_creep", "payout"], document: from_2021(&[
            ["B.II.2. 60000 C.I.1. 25000 C.II.2.1. 40000 C.IV.2. 20000", "A.I.1. 30000 C.I.2. 20000 C.II.4. 30000", "I. 300000 A.2. 160000 A.3. 30000 D.1. 84000 E.1.1. 11000 J.2. 700 L.1. 2720"],
            ["B.II.2. 61000 C.I.1. 26000 C.II.2.1. 41000 C.IV.2. 25000", "A.I.1. 30000 C.I.2. 17000 C.II.4. 31000", "I. 306000 A.2. 163000 A.3. 31000 D.1. 87000 E.1.1. 11200 J.2. 800 L.1. 2470"],
            ["B.II.2. 54000 C.I.1. 20000 C.II.2.1. 25000 C.IV.2. 21000", "A.I.1. 30000 C.I.2. 14000 C.II.4. 19000", "I. 184000 A.2. 98000 A.3. 22000 D.1. 75000 E.1.1. 11000 J.2. 800"],
        ]) },
        // A hotel has turned from losses to a good profit as guests came back, and is paying its debt off.
        Story { name: "hotel", profile: "services", lead: ("profit", "After a loss"), never: &["loss"], document: from_2021(&[
            ["B.II.1.2. 120000 B.II.2. 12000 C.I.1. 900 C.II.2.1. 1500 C.IV.2. 3000", "A.I.1. 60000 C.I.2. 70000 C.II.4. 4000", "I. 26000 A.2. 8000 A.3. 6000 D.1. 13000 E.1.1. 6000 J.2. 2000"],
            ["B.II.1.2. 117000 B.II.2. 12500 C.I.1. 1000 C.II.2.1. 2400 C.IV.2. 3500", "A.I.1. 60000 C.I.2. 69000 C.II.4. 4600", "I. 48000 A.2. 14000 A.3. 9000 D.1. 17500 E.1.1. 6000 J.2. 3000"],
            ["B.II.1.2. 115000 B.II.2. 13500 C.I.1. 1200 C.II.2.1. 3000 C.IV.2. 7000", "A.I.1. 60000 C.I.2. 62000 C.II.4. 5200", "I. 69000 A.2. 18000 A.3. 11500 D.1. 21000 E.1.1. 6100 J.2. 3200 L.1. 100"],
        ]) },
        // An e-shop grows fast on suppliers' money, with a thin margin and almost no equity.
        Story { name: "eshop", profile: "trader", lead: ("liquidity", "short-term debt"), never: &["credit"], document: from_2021(&[
            ["B.II.2. 2000 C.I.3.2. 16000 C.II.2.1. 2000 C.IV.2. 5000", "A.I.1. 200 C.II.4. 22000", "II. 120000 A.1. 94000 A.3. 16500 D.1. 8500 E.1.1. 400 L.1. 110"],
            ["B.II.2. 3000 C.I.3.2. 25000 C.II.2.1. 3000 C.IV.2. 7000", "A.I.1. 200 C.II.4. 34500", "II. 185000 A.1. 145000 A.3. 25800 D.1. 13000 E.1.1. 600 L.1. 110"],
            ["B.II.2. 4500 C.I.3.2. 37000 C.II.2.1. 4500 C.IV.2. 9500", "A.I.1. 200 C.II.4. 51400", "II. 270000 A.1. 212000 A.3. 37400 D.1. 19000 E.1.1. 850 L.1. 160"],
        ]) },
    ]
}

#[test]
fn each_firm_gets_its_story_as_its_lead() {
    let mut faults = Vec::new();
    for Story { name, profile, lead: (id, words), never, document } in all() {
        let analysis = analyse(&document);
        let context = Context::new(&analysis, Lang::En);
        let leads = diagnosis::leads(&context);
        let points = diagnosis::strengths(&context).into_iter().chain(diagnosis::weaknesses(&context));
        let claimed: Vec<_> = points.map(|point| point.id).filter(|id| never.contains(id)).collect();
        if leads[0].id != format!("summary.{id}") || !leads[0].text().contains(words) {
            faults.push(format!("{name} leads with {}: {}", leads[0].id, leads[0].text()));
        }
        if context.profile().map(|found| found.id()) != Some(profile) || !claimed.is_empty() {
            faults.push(format!("{name} is {:?} and is said to have {claimed:?}", context.profile()));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn a_fall_in_asset_sales_is_not_blamed_on_wages() {
    let analysis = analyse(&case("retail-coop"));
    let context = Context::new(&analysis, Lang::En);
    assert!(diagnosis::leads(&context)[0].text().contains("asset sales brought"));
    assert!(diagnosis::weaknesses(&context).iter().all(|point| point.id != "labour"));
}

#[test]
fn the_size_class_changes_after_two_balance_dates() {
    let class = |sizes: &[u32]| {
        let period = |(size, end): (&u32, i32)| {
            year(end, &format!("C.IV.2. {size}"), "A.I.1. 1", &format!("I. {} D.1. 1", 2 * size))
        };
        let analysis = analyse(&firm(sizes.iter().zip(2022..).map(period)));
        let classes = Context::new(&analysis, Lang::En).size_classes();
        classes.iter().map(|class| class.key.to_string()).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(class(&[8_000, 50_000]), "size-micro");
    assert_eq!(class(&[50_000, 50_000, 8_000]), "size-small");
    // The limit rose from 9 to 11 million in 2024.
    assert_eq!(class(&[10_000, 10_000, 10_000, 10_000]), "size-micro");
    assert_eq!(class(&[10_000, 10_000]), "size-small");
}
