//! Tables of an industry's figures, as people have them.

use rozbor::{import::read_industry, text::Lang};

use crate::firm::firm;

/// Each figure as `id year mean/lower/median/upper`, then the keys of the warnings.
fn read(text: &str) -> Vec<String> {
    let table = read_industry(text, &firm(2)).unwrap_or_else(|error| panic!("{}", error.text(Lang::En)));
    let mut found = Vec::new();
    for (id, years) in &table.figures {
        for (year, each) in years {
            let figures = [each.mean, each.lower_quartile, each.median, each.upper_quartile];
            let figures = figures.map(|figure| figure.map(|figure| figure.to_string()).unwrap_or_default());
            found.push(format!("{id} {year} {}", figures.join("/").trim_end_matches('/')));
        }
    }
    found.extend(table.warnings.iter().map(|warning| warning.key.to_string()));
    found
}

fn refusal(text: &str) -> String {
    read_industry(text, &firm(2)).unwrap_err().key.to_string()
}

#[test]
fn means_in_any_spelling() {
    let expected = ["current_ratio 2022 1.45", "current_ratio 2023 1.6", "roe 2022 0.085", "roe 2023 -0.02"];
    for table in [
        "Ukazatel\t2022\t2023\nBěžná likvidita\t1,45\t1,60\nROE\t8,5 %\t−2 %\n",
        "id,2023,2022\r\ncurrent_ratio,1.6,1.45\r\nroe,-2%,8.5%\r\n",
        ";2022;2023\nBEZNA LIKVIDITA;1,45;1,6\nRentabilita vlastního kapitálu (%);8,5;-2\n",
        "Rok\tCurrent ratio\tROE\n2022\t1.45\t8.5%\n2023\t1.6\t-2%\n",
    ] {
        assert_eq!(read(table), expected, "{table}");
    }
}

#[test]
fn quartiles_in_rows_or_in_columns() {
    for table in [
        "\t2023\nROE\t9%\nROE – dolní kvartil\t2%\nROE (medián)\t8%\nROE, horní kvartil\t15%\n",
        "\t2023\nROE\t9%\nQ1\t2%\nMedián\t8%\nQ3\t15%\n",
        "\t2023\t\t\t\nUkazatel\tPrůměr\tQ1\tMedián\tQ3\nROE\t9%\t2%\t8%\t15%\n",
        "id;year;mean;lower quartile;median;upper quartile\nroe;2023;9%;2%;8%;15%\n",
        "id,period,mean,lower_quartile,median,upper_quartile\nroe,2023,9%,2%,8%,15%\n",
    ] {
        assert_eq!(read(table), ["roe 2023 0.09/0.02/0.08/0.15"], "{table}");
    }
    assert_eq!(
        read("\t2023\ntamari.work_in_progress_turnover median\t20\ntamari.receivables_turnover Q3\t12\n"),
        ["tamari.receivables_turnover 2023 ///12", "tamari.work_in_progress_turnover 2023 //20"]
    );
}

#[test]
fn the_company_beside_the_industry_is_not_taken_for_it() {
    for table in [
        "Ukazatel\t2022\t2023\nROE\t\t\nPodnik\t11%\t16%\nOdvětví\t8%\t7%\n",
        "ROE\t2022\t2023\nPekárna s.r.o.\t11%\t16%\nPrůměr v oboru\t8%\t7%\n",
        "Ukazatel\t2022\t2023\nROE\t11%\t16%\nROE odvětví\t8%\t7%\n",
        "Ukazatel\t2022\t2023\nROE\t11%\t16%\nIndustry average\t8%\t7%\n",
        "Ukazatel\t2022\t\t2023\t\n\tpodnik\todvětví\tpodnik\todvětví\nROE\t11%\t8%\t16%\t7%\n",
        "Ukazatel\tfirma 2022\todvětví 2022\tfirma 2023\todvětví 2023\nROE\t11%\t8%\t16%\t7%\n",
        "ROE\nRok\tPodnik\tOdvětví\n2022\t11%\t8%\n2023\t16%\t7%\n",
    ] {
        let mut found = read(table);
        found.retain(|line| !["industry-own-row", "industry-unknown"].contains(&line.as_str()));
        assert_eq!(found, ["roe 2022 0.08", "roe 2023 0.07"], "{table}");
    }
}

#[test]
fn the_unit_of_an_amount_is_told() {
    assert_eq!(read("\t2023\nPrůměrná mzda měsíční\t38,5\n"), ["monthly_wage 2023 38.5", "industry-unit"]);
}

#[test]
fn a_percentage_without_its_sign_is_told() {
    assert_eq!(read("\t2023\nROE\t8,5\n"), ["roe 2023 0.085", "industry-as-percent"]);
    assert_eq!(read("\t2023\nROE\t0,085\n"), ["roe 2023 0.085", "industry-as-fraction"]);
}

#[test]
fn what_is_left_out_is_told() {
    assert_eq!(
        read("\t2021\t2022\nObrat aktiv\t1,1\t1,2\nPočet prodejen\t5\t6\n"),
        ["asset_turnover 2021 1.1", "asset_turnover 2022 1.2", "industry-unknown"]
    );
    assert_eq!(read("\t2019\nObrat aktiv\t1,1\n"), ["asset_turnover 2019 1.1", "industry-other-years"]);
}

#[test]
fn a_table_that_contradicts_itself_is_refused() {
    assert_eq!(refusal("\t2022\t2023\nObrat aktiv\t1,2\t1,1\nObrat aktiv\t1,2\t1,3\n"), "industry-twice");
    assert_eq!(refusal("\t2023\nROE Q1\t9%\nROE medián\t8%\n"), "industry-order");
    assert_eq!(refusal("\t2023\nPočet prodejen\t5\n"), "industry-nothing");
    assert_eq!(refusal("\t2022\t2023\nObrat aktiv\t1,2\t1,2,3\n"), "industry-not-a-number");
}
