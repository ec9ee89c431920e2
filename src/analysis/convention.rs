//! The points on which textbooks disagree, each a named setting.

use crate::text::Label;

pub struct Choice {
    pub id: &'static str,
    pub name: Label,
}

macro_rules! conventions {
    ($($variant:ident $id:literal $cs:literal $en:literal { $($choice:literal $choice_cs:literal $choice_en:literal,)+ })*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum Convention {
            $($variant,)*
        }

        impl Convention {
            pub const ALL: &[Convention] = &[$(Convention::$variant),*];

            pub fn id(self) -> &'static str {
                match self {
                    $(Convention::$variant => $id,)*
                }
            }

            pub fn name(self) -> Label {
                match self {
                    $(Convention::$variant => Label::new($cs, $en),)*
                }
            }

            /// The first is the default.
            pub fn choices(self) -> &'static [Choice] {
                match self {
                    $(Convention::$variant => const {
                        &[$(Choice { id: $choice, name: Label::new($choice_cs, $choice_en) }),+]
                    })*
                }
            }
        }
    };
}

conventions! {
    Days "days" "Počet dní v roce" "Days in a year" {
        "360" "360 dní" "360 days",
        "365" "365 dní" "365 days",
    }
    Balances "balances" "Stavy z rozvahy" "Balances" {
        "closing" "konečný stav" "closing",
        "average" "průměr počátečního a konečného stavu" "average of opening and closing",
    }
    Ebit "ebit" "EBIT" "EBIT" {
        "ebt_plus_interest" "zisk před zdaněním + nákladové úroky" "profit before tax + interest expense",
        "operating_result" "provozní výsledek hospodaření" "operating result",
    }
    Sales "sales" "Tržby" "Sales" {
        "core" "za výrobky, služby a zboží" "of products, services and goods",
        "with_asset_sales" "včetně prodeje majetku a materiálu" "including assets and materials sold",
        "revenues" "všechny výnosy" "all revenues",
    }
    CurrentAssets "current_assets" "Oběžná aktiva" "Current assets" {
        "all" "všechna" "all",
        "short_term_only" "bez dlouhodobých pohledávek" "without long-term receivables",
    }
    ShortTermDebt "short_term_debt" "Krátkodobé dluhy" "Short-term debt" {
        "with_loans" "včetně krátkodobých úvěrů" "with short-term loans",
        "without_loans" "bez úvěrů" "without loans",
    }
    RoaProfit "roa_profit" "Zisk v ROA" "Profit in ROA" {
        "ebit" "EBIT" "EBIT",
        "eat" "čistý zisk" "net profit",
        "ebt" "zisk před zdaněním" "profit before tax",
    }
    RosProfit "ros_profit" "Zisk v ROS" "Profit in ROS" {
        "eat" "čistý zisk" "net profit",
        "ebit" "EBIT" "EBIT",
        "ebt" "zisk před zdaněním" "profit before tax",
    }
    RoeProfit "roe_profit" "Zisk v ROE" "Profit in ROE" {
        "eat" "čistý zisk" "net profit",
        "ebt" "zisk před zdaněním" "profit before tax",
    }
    RoceProfit "roce_profit" "Zisk v ROCE" "Profit in ROCE" {
        "ebit" "EBIT" "EBIT",
        "eat" "čistý zisk" "net profit",
    }
    Receivables "receivables" "Pohledávky v ukazatelích aktivity" "Receivables in activity ratios" {
        "trade" "z obchodních vztahů" "trade",
        "short_term" "krátkodobé" "short-term",
        "all" "všechny" "all",
    }
    Payables "payables" "Závazky v ukazatelích aktivity" "Payables in activity ratios" {
        "trade" "z obchodních vztahů" "trade",
        "short_term" "krátkodobé dluhy" "short-term debt",
        "all" "cizí zdroje bez rezerv" "all debt but provisions",
    }
    InventoryBase "inventory_base" "Základ obratu zásob" "Base of inventory turnover" {
        "sales" "tržby" "sales",
        "costs" "náklady" "costs",
    }
    LabourCost "labour_cost" "Náklady práce" "Labour cost" {
        "wages" "mzdové náklady" "wages",
        "personnel_costs" "osobní náklady" "personnel costs",
    }
    RetainedEarnings "retained_earnings" "Zadržený zisk" "Retained earnings" {
        "cumulative" "fondy ze zisku + minulé roky + běžné období" "funds from profit + prior years + current period",
        "prior_and_current" "minulé roky + běžné období" "prior years + current period",
        "prior" "jen minulé roky" "prior years only",
        "current" "jen běžné období" "current period only",
    }
    AltmanEquity "altman_equity" "Kapitál v Altmanově X4" "Equity in Altman's X4" {
        "book" "vlastní kapitál" "book equity",
        "registered_capital" "základní kapitál" "registered capital",
    }
    InterestCoverCap "interest_cover_cap" "Úrokové krytí v indexech IN" "Interest cover in the IN indices" {
        "9" "nejvýše 9" "at most 9",
        "none" "bez omezení" "not capped",
    }
    ModelRevenues "model_revenues" "Výnosy v indexech IN" "Revenues in the IN indices" {
        "revenues" "všechny výnosy" "all revenues",
        "sales" "tržby" "sales",
    }
    CashFlow "cash_flow" "Cash flow v Quicktestu a indexu bonity" "Cash flow in the Quicktest and the bonity index" {
        "after_tax" "čistý zisk + odpisy" "net profit + depreciation",
        "pre_tax" "zisk před zdaněním + odpisy" "profit before tax + depreciation",
        "operating" "provozní peněžní tok" "operating cash flow",
    }
    QuicktestBase "quicktest_base" "Základ cash flow v Quicktestu" "Base of cash flow in the Quicktest" {
        "sales" "tržby" "sales",
        "operating_revenues" "provozní výnosy" "operating revenues",
    }
    In95Sector "in95_sector" "Váhy indexu IN95" "Weights of IN95" {
        "economy" "celá ekonomika" "the whole economy",
        "A" "zemědělství" "agriculture",
        "B" "rybolov" "fishing",
    }
    Leases "leases" "Závazky z leasingu" "Lease liabilities" {
        "excluded" "nezahrnuty" "left out",
        "included" "přičteny k cizím zdrojům a aktivům" "added to debt and assets",
    }
    ChangeBase "change_base" "Základ relativní změny" "Base of a relative change" {
        "absolute" "absolutní hodnota dřívější částky" "absolute value of the earlier amount",
        "signed" "dřívější částka i se znaménkem" "the earlier amount with its sign",
    }
    VerticalBalance "vertical_balance" "Základ vertikální analýzy rozvahy" "Base of the balance sheet's vertical analysis" {
        "total" "bilanční suma" "the total",
        "parent" "nadřazený řádek" "the line above",
    }
    VerticalIncome "vertical_income" "Základ vertikální analýzy výsledovky" "Base of the income statement's vertical analysis" {
        "sales" "tržby" "sales",
        "revenues" "výnosy" "revenues",
        "own_side" "výnosy k výnosům, náklady k nákladům" "revenues to revenues, costs to costs",
    }
    RelatedDebt "related_debt" "Závazky ke společníkům a skupině" "Debt to owners and the group" {
        "debt" "cizí zdroj" "debt",
        "equity" "vlastní kapitál, jako podřízený dluh" "equity, as subordinated debt",
    }
    Profile "profile" "Druh podniku" "Kind of company" {
        "detected" "podle výkazů" "as the statements show",
        "producer" "výrobní podnik" "a producer",
        "services" "podnik služeb" "a service company",
        "trader" "obchodní podnik" "a trader",
        "property" "správa nemovitostí" "a property company",
        "holding" "holding" "a holding company",
        "start_up" "začínající podnik" "a start-up",
    }
}

impl Convention {
    pub fn from_id(id: &str) -> Option<Convention> {
        Convention::ALL.iter().copied().find(|convention| convention.id() == id)
    }

    /// Whether it belongs to the horizontal and vertical analysis or to the diagnosis, so that no indicator reads it.
    pub fn is_only_global(self) -> bool {
        use Convention::{ChangeBase, Profile, VerticalBalance, VerticalIncome};
        matches!(self, ChangeBase | VerticalBalance | VerticalIncome | Profile)
    }

    /// Whether it is a matter of which textbook one follows, rather than a fact about the company.
    pub fn is_disputed(self) -> bool {
        !matches!(self, Convention::In95Sector | Convention::Leases | Convention::RelatedDebt)
    }
}

/// One choice for every convention.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Conventions([u8; Convention::ALL.len()]);

impl Conventions {
    /// The position of the choice in force.
    pub fn position(&self, convention: Convention) -> usize {
        self.0[convention as usize].into()
    }

    pub fn choice(&self, convention: Convention) -> &'static Choice {
        &convention.choices()[self.position(convention)]
    }

    pub fn with(mut self, convention: Convention, position: usize) -> Self {
        self.0[convention as usize] = position.min(convention.choices().len() - 1) as u8;
        self
    }

    /// The conventions on which two sets differ.
    pub fn differences(self, other: Conventions) -> impl Iterator<Item = Convention> {
        Convention::ALL.iter().copied().filter(move |&each| self.position(each) != other.position(each))
    }

    /// Every way of choosing these conventions, the others staying as they are.
    pub fn variants(self, conventions: &[Convention]) -> Vec<Conventions> {
        conventions.iter().fold(vec![self], |sets, &convention| {
            let choices = 0..convention.choices().len();
            choices.flat_map(|choice| sets.iter().map(move |set| set.with(convention, choice))).collect()
        })
    }
}
