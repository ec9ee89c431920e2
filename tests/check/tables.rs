//! Tables in other shapes, and names in other words.

use rozbor::{
    check::{Status, check},
    text::Lang,
};

use crate::support::cases::case;

fn outcome(text: &str) -> Vec<(&'static str, Status)> {
    let rows = check(&case("agri-wholesale"), text).unwrap().rows;
    rows.iter().map(|row| (row.definition.map_or("", |definition| definition.id), row.status)).collect()
}

#[test]
fn the_shape_of_a_table_does_not_matter() {
    let tables = [
        "Rok\tČPK\tROE\n2013\t502 482\t9,26 %\n2014\t579 558\t10,72 %\n2015\t692 441\t9,95 %",
        "ČPK\tROE\n2015\t692441\t9,95\n2014\t579558\t10,72",
        "Ratio,2015,2014\nNet working capital,\"692,441\",\"579,558\"\nReturn on equity,0.0995,0.1072",
        "2013\t2014\nČPK v mil. Kč\t502,5\t579,6\nROE [%]\t9,3\t10,7",
        "Tabulka 4: Ukazatele 2013–2015\n\nč.;Název;Jednotka;31.12.2013;31.12.2014\n1;ČPK;Kč;502 482 000;579 558 000\n2;ROE;%;9,26;10,72\nZdroj: vlastní",
        "Ukazatel 2013 2014 2015\nČistý pracovní kapitál 502 482 579 558 692 441\nROE 9,26 % 10,72 % 9,95 %",
        "\t2013\t2014\t2014/2013\tOdvětví 2014\nČPK\t502.482\t579.558\t15,3 %\t1\nROE\t9,26%\t-\t1\t2",
        "Čistý pracovní kapitál\t2013\t2014\nHodnota\t502482\t579558\n\nRentabilita\t2014\t2015\nvlastního kapitálu\t10,72%\t9,95%",
        "| Ukazatel | 2012 | 2013 |\n|---|---|---|\n| ČPK | 1 | 502482 |\n| ROE | 1 | 0,0926 |",
        "Ukazatel\n2013\n2014\nČPK\n502 482\n579 558\nROE\n-\n10,72 %",
        "\\begin{tabular}{lrr}\n\\textbf{Ukazatel} & 2013 & 2014 \\\\ \\hline\nČPK & 502\\,482 & 579~558 \\\\\nROE & 9{,}26\\,\\% & $10,72$ \\% \\\\",
        "Ukazatel;Rok;Hodnota\nČPK;2013;502482\nROE;2013;9,26\nČPK;2014;579558\nROE;2014;10,72",
        "2013\tČPK\t502482\n2013\tROE\t9,26\n2014\tČPK\t579558\n2014\tROE\t10,72",
        "Rok 2013\nČPK\t502482\nROE\t9,26\nRok 2014\nČPK\t579558\nROE\t10,72",
        "Rok\tČPK\tROE\n\ttis. Kč\t%\n2013\t502482\t9,26\n2014\t579558\t10,72\nPrůměr\t541020\t9,99",
        "Rok Čistý pracovní kapitál ROE (%)\n2013 502 482 9,26\n2014 579 558 10,72",
        "\t2013\t2014\t\t\t2013\t2014\nČPK\t502482\t579558\t\tROE\t9,26\t10,72",
        "\tFirma\t\tOdvětví\t\n\t2013\t2014\t2013\t2014\nČPK\t502482\t579558\t1\t2\nROE\t9,26\t10,72\t5\t6",
        "Skupina\tUkazatel\t2013\t2014\nRozdílové\tČPK\t502482\t579558\nRentabilita\tvlastního kapitálu\t9,26\t#DIV/0!",
        "Ukazatel 2013 2014\nČistý pracovní kapitál\n502 482 tis. Kč 579 558 tis. Kč\nRentabilita vlastního\nkapitálu 9,26 % 10,72 %",
        "Ukazatel\tVzorec\tDoporučeno\tk 31. 12. 2013\tk 31. 12. 2014\nČPK\tOA − KZ\t> 0\t502482\t579558\nROE\tEAT / VK\tmin. 8 %\t9,26 %\t10,72 %",
        "ČPK 2013\t502482\nČPK 2014\t579558\nROE 2013\t9,26E-02\nROE 2014\t1,07E-01",
        "Ukazatel   2013   2014\nČPK    502 482    579 558\nROE 9,26 10,72",
        "\tFY2013\tFY2014\nNet working capital\tCZK 502,482\tCZK 579,558\nROE\t9.3%\t10.7%",
    ];
    for table in tables {
        assert_eq!(outcome(table), [("net_working_capital", Status::Matches), ("roe", Status::Matches)], "{table}");
    }
}

#[test]
fn words_and_columns_around_the_figures_do_not_shift_them() {
    let tables = [
        "Ukazatel 2013 2014 2015 Doporučeno\nBěžná likvidita 2,00 1,83 1,96 1,5 - 2,5\nPohotová likvidita 1,04 0,75 0,81 min. 1",
        "2013 2014 2015\nLikvidita 3 2,00 1,83 1,96\nLikvidita 2 1,04 0,75 0,81",
        "\t\t2013\t2014\nLikvidita\tběžná\t2,00\t1,83\n\tpohotová\t1,04\t0,75",
        "Rok\tLikvidita\t\n\tběžná\tpohotová\n2014\t1,8\t0,7",
        "Ukazatel 2014\nBěžná likvidita 1,83\nPohotová likvidita 0,75",
    ];
    for table in tables {
        assert_eq!(outcome(table), [("current_ratio", Status::Matches), ("quick_ratio", Status::Matches)], "{table}");
    }
}

#[test]
fn a_figure_whose_year_cannot_be_told_is_not_judged() {
    for table in ["Rok 2013 2014 2015\nROE 10,72 9,95", "Rok\n2013\n2014\n2015\nROE\n9,95"] {
        assert_eq!(outcome(table), [("roe", Status::Unrecognised)], "{table}");
    }
}

#[test]
fn an_industrys_row_is_not_called_wrong() {
    for title in ["ROE – odvětví", "ROE (industry average)", "Meziroční změna ROE", "Doporučená hodnota ROE"] {
        assert_eq!(outcome(&format!("\t2013\t2014\n{title}\t7,1\t8,2")), [("", Status::Unrecognised)], "{title}");
    }
}

#[test]
fn names_are_known_in_other_words() {
    let names = [
        (
            "current_ratio",
            "BEZNA LIKVIDITA|Likvidita běžná|Ukazatel běžné likvidity|Likvidita III. stupně (běžná)|L3|Current Ratio|current_ratio",
        ),
        (
            "quick_ratio",
            "Pohotová likvidita (1 – 1,5)|Likvidita 2. stupně|Acid-test ratio|Pohotová likvidta|L2 - pohotová",
        ),
        (
            "roa",
            "ROA (EBIT/A)|ROA z EBIT|ROA - rentabilita celkových aktiv v %|Return on total assets|Rentabilita aktiv společnosti Alfa",
        ),
        ("roe", "Rentabilita VK|Rentabilita vl. kapitálu|ROE = EAT / VK|ROE (čistý zisk / vlastní kapitál)"),
        ("roce", "Rentabilita vloženého kapitálu (ROCE)|Return on capital employed"),
        ("ros", "Rentabilita tržeb (EBIT)|Net profit margin|Zisková marže"),
        (
            "inventory_days",
            "Doba obratu zásob [dny]|Obrat zásob (dny)|Inventory turnover (in days)|Days inventory outstanding",
        ),
        ("inventory_turnover", "Obrat zásob (počet obratů za rok)|Rychlost obratu zásob|Inventory turnover ratio"),
        (
            "receivables_days",
            "Průměrná doba splatnosti pohledávek|Doba obratu krátkodobých pohledávek|Average collection period",
        ),
        ("payables_days", "Doba obratu krátk. závazků|Doba splatnosti krátkodobých závazků"),
        ("debt_ratio", "Ukazatel věřitelského rizika (debt ratio)|Celková zadluženost v %|Total debt to total assets"),
        ("equity_ratio", "Equity ratio|Kvóta vlastního kapitálu|Koef. samofinancování"),
        ("debt_to_equity", "Debt-to-equity ratio|Zadluženost VK|Debt/Equity"),
        ("equity_to_debt", "Equity to debt"),
        ("interest_cover", "Ukazatel úrokového krytí (TIE)|Interest coverage ratio"),
        ("in05", "IN 05|Index důvěryhodnosti IN05|Model IN05"),
        ("altman_private", "Altman's Z-score|Z´ skóre|Altmanův index|Altmanův model pro nekótované podniky|Z-score"),
        ("ebitda", "EBITDA"),
        ("sales", "Tržby celkem (tis. Kč)"),
        (
            "",
            "Počet poboček|Obrat oběžných aktiv|Podíl zásob na aktivech|Rentabilita základního kapitálu|Krytí stálých aktiv vlastním kapitálem",
        ),
    ];
    let expected: Vec<_> =
        names.iter().flat_map(|(id, titles)| titles.split('|').map(move |title| (title, *id))).collect();
    let rows: String = expected.iter().map(|(title, _)| format!("{title}\t987,654\n")).collect();
    let found = outcome(&format!("\t2013\n{rows}"));
    let missed: Vec<_> = expected.iter().zip(&found).filter(|(expected, found)| expected.1 != found.0).collect();
    assert_eq!((missed, found.len()), (vec![], expected.len()));
}

#[test]
fn a_name_that_only_resembles_one_is_confirmed_by_its_figures() {
    let table =
        "\t2013\t2014\t2015\nKrytí úroků ziskem z provozu a aktiv\t53,61\t61,60\t43,36\nCosi\t53,61\t61,60\t43,36";
    assert_eq!(outcome(table), [("interest_cover", Status::Matches), ("", Status::Unrecognised)]);
}

#[test]
fn parts_are_read_under_their_model() {
    assert_eq!(outcome("Altmanův model\t2013\t2014\nX4\t1,77\t1,42\nZ\t1,00\t1,00")[0].0, "altman_private.x4");
    let tables = [
        ("\t2013\t2014\nX5\t2,179\t1,889\nZ-skóre\t3,677\t3,252", "altman_private.x5"),
        ("Altmanův model\t2013\t2014\n3,107 × X3\t0,232\t0,247", "altman_private.x3"),
        ("IN05\t2013\t2014\nA/CZ\t2,780\t2,441", "in05.x1"),
    ];
    for (table, part) in tables {
        assert_eq!(outcome(table)[0], (part, Status::Matches), "{table}");
    }
}

#[test]
fn a_table_that_cannot_be_checked_says_why() {
    let error = |text: &str| check(&case("agri-wholesale"), text).unwrap_err().text(Lang::En);
    assert!(error(" \n").contains("empty"));
    assert!(error("ROE\t9,26\t10,72").contains("No years"));
    assert!(error("\t2020\t2021\nROE\t1\t2").contains("(2020, 2021) do not overlap"));
    assert!(error(&format!("\t2013\n{}", "ROE\t1\n".repeat(501))).contains("more than 500"));
    assert_eq!(outcome("\t2013\t2014\nROE\t9,26\t10,7,2"), [("roe", Status::Partly)]);
}

#[test]
fn no_text_makes_the_reader_panic() {
    let pieces = [
        "2013",
        "2014",
        "\t",
        "\t",
        "\n",
        "\n",
        " ",
        ";",
        "ROE",
        "IN",
        "X1",
        "%",
        "-",
        "0",
        "1,5",
        "ž",
        "(",
        "999999999999999999",
        "0,0000000000000000000000000001",
    ];
    let (company, mut rng) = (case("agri-wholesale"), fastrand::Rng::with_seed(7));
    let checked = (0..200).filter(|_| {
        let text: String = (0..rng.usize(1..25)).map(|_| pieces[rng.usize(..pieces.len())]).collect();
        check(&company, &text).is_ok()
    });
    assert!(checked.count() > 0);
}
