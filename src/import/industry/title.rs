//! What the title of a row or a column says besides the indicator.

use rust_decimal::Decimal;

use crate::{statement::Benchmark, text::fold};

#[derive(Clone, Copy, PartialEq)]
pub enum Statistic {
    Mean,
    LowerQuartile,
    Median,
    UpperQuartile,
    /// How many firms the others are of.
    Count,
}

/// Without diacritics. The median goes before the mean, which a caption may name beside it.
const STATISTICS: [(Statistic, &str); 5] = [
    (Statistic::Count, "pocet firem|pocet podniku|number of firms|firms"),
    (
        Statistic::LowerQuartile,
        "dolni kvartil|spodni kvartil|prvni kvartil|1 kvartil|lower quartile|lower_quartile|first quartile|q1",
    ),
    (Statistic::UpperQuartile, "horni kvartil|treti kvartil|3 kvartil|upper quartile|upper_quartile|third quartile|q3"),
    (Statistic::Median, "median|druhy kvartil|2 kvartil|q2"),
    (Statistic::Mean, "prumer|mean"),
];

/// The starts of words that name the industry.
const INDUSTRY: [&str; 5] = ["odvetv", "obor", "sektor", "sector", "industry"];

/// Words that name no indicator on their own.
const FILLERS: [&str; 11] = ["-", "v", "za", "pro", "in", "of", "for", "the", "hodnota", "hodnoty", "average"];

impl Statistic {
    /// `None` for the count.
    pub fn of(self, benchmark: &mut Benchmark) -> Option<&mut Option<Decimal>> {
        Some(match self {
            Statistic::Mean => &mut benchmark.mean,
            Statistic::LowerQuartile => &mut benchmark.lower_quartile,
            Statistic::Median => &mut benchmark.median,
            Statistic::UpperQuartile => &mut benchmark.upper_quartile,
            Statistic::Count => return None,
        })
    }
}

pub struct Title {
    pub statistic: Option<Statistic>,
    pub of_industry: bool,
    /// The rest of it.
    pub name: String,
}

impl Title {
    pub fn read(title: &str) -> Title {
        let folded = fold(title).replace(['.', '(', ')', ',', '–', ':'], " ");
        let (industry, words): (Vec<_>, Vec<_>) =
            folded.split_whitespace().partition(|word| INDUSTRY.iter().any(|start| word.starts_with(start)));
        let spaced = format!(" {} ", words.join(" "));
        let named = STATISTICS.iter().find_map(|&(statistic, names)| {
            let (before, after) = names.split('|').find_map(|name| spaced.split_once(&format!(" {name} ")))?;
            Some((statistic, format!("{before} {after}")))
        });
        let statistic = named.as_ref().map(|(statistic, _)| *statistic);
        let statistic = statistic.or((words == ["average"]).then_some(Statistic::Mean));
        let rest = named.map_or(spaced, |(_, rest)| rest);
        let name = match rest.trim_matches([' ', '-']) {
            _ if statistic.is_none() && industry.is_empty() => title,
            rest if rest.split_whitespace().all(|word| FILLERS.contains(&word)) => "",
            rest => rest,
        };
        Title { statistic, of_industry: !industry.is_empty(), name: name.to_owned() }
    }

    /// Whether it names a statistic or the industry, and no indicator.
    pub fn is_bare(&self) -> bool {
        (self.statistic.is_some() || self.of_industry) && !self.name.contains(char::is_alphabetic)
    }
}
