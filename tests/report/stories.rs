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
