//! Charts as SVG.

use std::collections::BTreeSet;

use rozbor::{
    export::svg,
    report::{Chart, Plot},
    text::{Format, Lang, MISSING},
};
use rust_decimal::Decimal;

use crate::samples::{self, chart, lines, series};

fn sample(caption: &str) -> String {
    svg::render(&samples::charts().into_iter().find(|chart| chart.caption == caption).unwrap(), Lang::Cs)
}

fn attribute<'a>(tag: &'a str, name: &str) -> Option<&'a str> {
    tag.split_once(&format!(" {name}=\""))?.1.split('"').next()
}

/// Each text with its left, top, right and bottom, at a width that is less than any usual font's.
fn texts(svg: &str) -> Vec<(&str, [f64; 4])> {
    let mut texts = Vec::new();
    for element in svg.split("<text").skip(1) {
        let (tag, rest) = element.split_once('>').unwrap();
        let text = rest.split('<').next().unwrap();
        let [x, y] = ["x", "y"].map(|name| attribute(tag, name).unwrap().parse::<f64>().unwrap());
        let width = text.chars().count() as f64 * 4.6;
        let left = match attribute(tag, "text-anchor") {
            Some("middle") => x - width / 2.0,
            Some("end") => x - width,
            _ => x,
        };
        texts.push((text, [left, y - 8.0, left + width, y + 1.0]));
    }
    texts
}

fn words(svg: &str) -> Vec<String> {
    texts(svg).into_iter().map(|(text, _)| text.replace('\u{a0}', " ")).collect()
}

fn assert_legible(chart: &Chart) {
    for svg in svg::responsive(chart, Lang::Cs).split("<svg").skip(1) {
        assert!(!svg.contains("NaN") && !svg.contains("inf") && !svg.contains(MISSING), "{chart:?}");
        let [width, height] = ["width", "height"].map(|name| attribute(svg, name).unwrap().parse::<f64>().unwrap());
        let texts = texts(svg);
        for (index, (text, a)) in texts.iter().enumerate() {
            assert!(a[0] >= 0.0 && a[1] >= 0.0 && a[2] <= width && a[3] <= height, "`{text}` is cut in {chart:?}");
            for (other, b) in &texts[..index] {
                let apart = a[2] <= b[0] || b[2] <= a[0] || a[3] <= b[1] || b[3] <= a[1];
                assert!(apart, "`{text}` overlaps `{other}` at width {width} in {chart:?}");
            }
        }
    }
}

#[test]
fn no_label_is_cut_or_overlaps_another() {
    let charts = samples::charts();
    let gallery: String = charts.iter().map(|chart| svg::responsive(chart, Lang::Cs)).collect();
    crate::keep("charts.html", format!("<!doctype html><meta charset=utf-8>{gallery}"));
    charts.iter().for_each(assert_legible);
}

#[test]
fn random_values_stay_legible() {
    let mut rng = fastrand::Rng::with_seed(6);
    for _ in 0..150 {
        let (count, digits, places) = (rng.usize(1..=60), rng.u32(0..18), rng.u32(0..8));
        let size = 10i64.pow(digits);
        let mut all = vec![series("Řada", ""); rng.usize(1..5)];
        for one in &mut all {
            let value = |_| (rng.u8(..8) > 0).then(|| Decimal::new(rng.i64(-size / 3..=size), places));
            one.values = (0..count).map(value).collect();
        }
        let plot = if rng.bool() { lines(all, vec![]) } else { samples::columns(all, rng.bool()) };
        assert_legible(&chart("random", Format { places: rng.u32(0..3), percent: rng.bool() }, plot));
    }
}

#[test]
fn ticks_are_round_and_in_the_language() {
    let chart = chart("", Format::number(2), lines(vec![series("x", "-0.3 1.9")], vec![]));
    assert_eq!(words(&svg::render(&chart, Lang::Cs))[..7], ["−0,5", "0,0", "0,5", "1,0", "1,5", "2,0", "2,5"]);
    assert_eq!(words(&svg::render(&chart, Lang::En))[..2], ["−0.5", "0.0"]);
}

#[test]
fn a_gap_is_not_bridged() {
    let segments = |values| {
        let svg = svg::render(&chart("", Format::number(0), lines(vec![series("x", values)], vec![])), Lang::Cs);
        let paths = svg.split("<path").filter(|path| attribute(path, "stroke-width") == Some("2"));
        // One of them is in the legend.
        paths.map(|path| attribute(path, "d").unwrap().matches('L').count()).sum::<usize>() - 1
    };
    assert_eq!((segments("1 2 3 4 5"), segments("1 2 - 4 5"), segments("1 - 3 - 5")), (4, 2, 0));
}

#[test]
fn an_outlier_keeps_its_figure_but_not_the_axis() {
    let words = words(&sample("outlier"));
    assert!(words.contains(&"↑ 5 200,00".into()) && words.contains(&"10".into()), "{words:?}");
}

#[test]
fn a_waterfall_names_changes_in_points() {
    let words = words(&sample("waterfall"));
    for label in ["13,1 %", "+1,2 p. b.", "0,0 p. b.", "−19,0 p. b.", "−6,9 %"] {
        assert!(words.contains(&label.into()), "{label} in {words:?}");
    }
}

#[test]
fn charts_can_share_a_page_under_a_strict_policy() {
    let page: String = samples::charts().iter().map(|chart| svg::responsive(chart, Lang::En)).collect();
    assert!(!page.contains("style"));
    assert_eq!(page.matches("<svg").count(), page.matches(r#"role="img" aria-label=""#).count());
    let ids: Vec<_> = page.split('<').filter_map(|tag| attribute(tag, "id")).collect();
    assert!(!ids.is_empty() && ids.len() == ids.iter().collect::<BTreeSet<_>>().len());
    assert!(sample("du pont").contains(r#"data-id="roe" data-period="2024""#));
}

#[test]
fn names_stay_text() {
    let name = "\"><script>";
    let tree = Plot::Tree(samples::node("", name, name, vec![]));
    for plot in [lines(vec![series(name, "1")], vec![]), samples::waterfall(&[(name, Decimal::ONE)]), tree] {
        let svg = svg::responsive(&chart(name, Format::number(0), plot), Lang::Cs);
        assert!(svg.contains("&lt;script&gt;") && !svg.contains("<script"));
    }
}

#[test]
fn a_sparkline_keeps_a_tiny_change_flat() {
    let rise = |later: i64| {
        let svg = svg::sparkline(&[Some(Decimal::from(100)), Some(Decimal::from(later))]);
        let line = attribute(&svg[svg.find("<path").unwrap()..], "d").unwrap();
        let numbers: Vec<f64> = line.split(['M', 'L', ' ']).filter_map(|number| number.parse().ok()).collect();
        numbers[1] - numbers[3]
    };
    assert!(rise(101) > 0.0 && rise(101) < rise(300) / 20.0);
}
