//! An industry from its summed statements or from competitors, and the diagnosis against it.

use rozbor::statement::{Column, Statement};
use rust_decimal::Decimal;
use serde_json::Value;

use crate::{analyze, case, number, rozbor, scratch, succeed, support::random, written};

fn figure(results: &Value, id: &str, period: &str, statistic: &str) -> f64 {
    results["industry"]["figures"][id][period][statistic].as_str().unwrap().parse().unwrap()
}

#[test]
fn summed_statements_are_computed_under_the_users_conventions() {
    let (firm, sums) = (case("agri-wholesale"), case("bakery"));
    let year = analyze(&firm, &[])["periods"].as_array().unwrap().last().unwrap().as_str().unwrap().to_owned();
    for days in ["days=360", "days=365"] {
        let (results, alone) =
            (analyze(&firm, &["--industry", &sums, "--set", days]), analyze(&sums, &["--set", days]));
        for id in ["inventory_days", "current_ratio", "roe"] {
            assert!((figure(&results, id, &year, "mean") - number(&alone, id, &year)).abs() < 1e-7, "{id}");
        }
        assert_eq!(results["industry"]["figures"]["sales"], Value::Null);
    }
}

#[test]
fn a_workbook_of_indicators_is_read() {
    let mut book = rust_xlsxwriter::Workbook::new();
    book.add_worksheet()
        .write_row(0, 1, [2021, 2022])
        .unwrap()
        .write(1, 0, "Běžná likvidita")
        .unwrap()
        .write_row(1, 1, [1.5, 1.625])
        .unwrap();
    let file = written("indicators.xlsx", book.save_to_buffer().unwrap());
    assert_eq!(figure(&analyze(&case("bakery"), &["--industry", &file]), "current_ratio", "2022", "mean"), 1.625);
}

#[test]
fn quartiles_of_a_folder_come_back_as_the_industry_without_what_is_in_doubt() {
    let folder = scratch("competitors");
    let _ = std::fs::remove_dir_all(&folder);
    std::fs::create_dir_all(&folder).unwrap();
    let mut ratios = Vec::new();
    for seed in 0..6 {
        let (mut document, file) = (random::company(seed, 2021, 2), format!("{folder}/{seed}.json"));
        let sheet = document.periods[1].sheets.get_mut(&Statement::Assets).unwrap();
        let current = sheet.form().find("C.").unwrap();
        sheet.set(
            Column::Net,
            current,
            sheet.get(Column::Net, current).map(|it| it * Decimal::from(1 + 9 * (seed / 5))),
        );
        std::fs::write(&file, document.to_json()).unwrap();
        let results = analyze(&file, &[]);
        ratios.push([number(&results, "current_ratio", "2022"), number(&results, "roa", "2021")]);
        if seed == 1 {
            let refused = rozbor(&["batch", &folder, "--quartiles"]);
            assert!(refused.status == Some(1) && refused.stdout.is_empty(), "{}", refused.stderr);
        }
    }
    let mut sound: Vec<f64> = ratios[..5].iter().map(|pair| pair[0]).collect();
    sound.sort_by(f64::total_cmp);
    for lang in ["cs", "en"] {
        let table = scratch(&format!("quartiles-{lang}.csv"));
        succeed(&["batch", &folder, "--quartiles", "--lang", lang, "-o", &table]);
        let outcome = rozbor(&["analyze", &format!("{folder}/0.json"), "--industry", &table]);
        assert_eq!(outcome.stderr, "");
        let results: Value = serde_json::from_slice(&outcome.stdout).unwrap();
        for (statistic, expected) in [("lower_quartile", sound[1]), ("median", sound[2]), ("upper_quartile", sound[3])]
        {
            assert!((figure(&results, "current_ratio", "2022", statistic) - expected).abs() < 1e-7);
        }
        let mean = ratios.iter().map(|pair| pair[1]).sum::<f64>() / 6.0;
        assert!((figure(&results, "roa", "2021", "mean") - mean).abs() < 1e-7);
        let counts =
            ["2021", "2022"].map(|year| results["industry"]["figures"]["current_ratio"][year]["count"].clone());
        assert_eq!(counts, [6, 5]);
    }
}

#[test]
fn the_diagnosis_goes_by_the_industry_before_the_textbook() {
    let against = |name: &str, rows: &str| {
        let table = written(name, format!("\t2022\n{rows}"));
        let weaknesses = analyze(&case("bakery"), &["--industry", &table])["diagnosis"]["weaknesses"].to_string();
        let report = succeed(&["analyze", &case("bakery"), "--industry", &table, "--format", "html", "--lang", "en"]);
        (weaknesses, String::from_utf8(report).unwrap())
    };
    assert!(analyze(&case("bakery"), &[])["diagnosis"]["weaknesses"].to_string().contains("\"liquidity\""));
    assert!(!against("thin.tsv", "Běžná likvidita\t0,9\n").0.contains("\"liquidity\""));
    let (weaknesses, report) = against("ample.tsv", "Běžná likvidita Q1\t1,3\nDoba obratu pohledávek\t10\n");
    for id in ["\"liquidity\"", "industry_collection"] {
        assert!(weaknesses.contains(id), "{weaknesses}");
    }
    assert!(report.contains("s usual 1.3") && !report.contains('⟦'));
    let firm = written("profitable.json", random::company(1, 2021, 2).to_json());
    assert!(number(&analyze(&firm, &[]), "eat", "2022") > 0.0);
    let side = |name: &str, margin: &str, side: &str| {
        let table = written(name, format!("\t2022\nROS\t{margin}\n"));
        analyze(&firm, &["--industry", &table])["diagnosis"][side].to_string().contains("industry_margin")
    };
    assert!(side("rich.tsv", "90 %", "weaknesses") && !side("poor.tsv", "0,1 %", "weaknesses"));
}
