section-summary = Summary
section-company = The company
section-findings = Findings on the statements
section-structure = Structure and trend
section-profit = Profit and what moved it
section-cash_flow = Cash flow
section-working_capital = Working capital and balance rules
section-liquidity = Liquidity
section-profitability = Profitability
section-costs = Costs and break-even
section-debt = Debt
section-activity = Activity
section-productivity = Productivity
section-market = Market ratios
section-du_pont = Du Pont analysis
section-models = Failure and credit models
section-other_models = Further models in detail
section-certainty = How sure the verdict is
section-comparison = Comparison with the industry
section-companies = Against other companies
section-check = Check of own figures
section-assessment = Strengths and weaknesses
section-recommendations = Recommendations
section-scenarios = Scenarios
section-conclusion = Conclusion
section-bibliography = References
section-lists = Lists of tables, charts and abbreviations
section-method = Conventions and formulas used
section-statements = Appendix: the statements

report-title = Financial analysis
report-ico = Company ID (IČO) { $ico }
report-periods = Period { $span }
report-source = Source: own calculation from the financial statements
report-source-industry = Source: own calculation from the financial statements; industry: { $source }
report-source-industry-unknown = Source: own calculation from the financial statements; the industry's source is not given
report-source-statements = Source: the financial statements; subtotals that they lack are computed
report-source-method = Source: the method of Rozbor

report-yes = yes
report-no = no
report-days = days
report-years = years
report-indicator = Indicator
report-item = Item
report-value = Value
report-period = Period
report-recommended = Recommended
report-recommended-short = Range
report-other = Other
report-band = recommended range
report-legend-range = Ratios: ✕ outside the recommended range on the worse side, ● outside it on the harmless side.
report-legend-zones = Models: ✓ safe zone, ● grey zone, ✕ distress zone.
report-legend-undefined = A dash is an undefined value. { $reasons }
report-legend-not-positive = A ratio has no meaning where its base ({ $bases }) is zero or negative.
report-unverified = † The constants are widely taught, but not checked against the authors' own text; they can be changed.
report-left-out = Not computable from the figures given: { $names }.

report-key-figures = Key figures
report-company = Basic facts
report-company-name = Name
report-company-ico = Company ID (IČO)
report-company-industry = Industry
report-company-periods = Periods covered
report-company-statements = Statements used
report-company-unit = Unit
report-company-kind = Kind of company
report-company-size = Size under the Accounting Act
report-size-either = { $lower } or { $upper }, depending on its staff
size-micro = micro
size-small = small
size-medium = medium
size-large = large
report-inputs = Inputs from outside the statements

report-findings-none = The sums in the statements were recomputed and the statements compared with each other. No material discrepancy was found.
report-findings-some = The sums in the statements were recomputed and the statements compared with each other. The discrepancies below have not been corrected: the analysis uses the amounts as stated.
report-findings-rounding = { $count ->
    [one] One sum differs
   *[other] { $count } sums differ
} only by rounding.
report-severity = Severity
report-finding = Finding

report-horizontal = { $statement }: change on the year before
report-horizontal-ratio = { $statement }: change on the year before, in per cent
report-base = { $statement }: change since { $base }
report-base-ratio = { $statement }: change since { $base }, in per cent
report-vertical = { $statement }: vertical analysis (base: { $base })
report-converted = Converted from another form: { $periods }. Conversion leaves the totals and the result as they are.
report-line-estimated = An estimate: the statement lacks the line or does not split it finely enough.
report-line-unknown = A dash is an unknown amount or a base of zero.
report-chart-assets = Structure of assets
report-chart-capital = Structure of capital
report-chart-sales = Sales and value added
report-chart-profit = Results
report-chart-costs = Structure of costs
report-levels = Levels of profit
report-bridge = What changed the net result against the period before
report-bridge-chart = From the result for { $from } to the result for { $to }
report-bridge-note = A positive amount improved the result. The effect of volume is the change in output at the earlier shares of costs; the effect of each cost is the change in its share of output.
report-bridge-plain = Where output was not positive in both periods, an item's effect is its plain change.
report-bridge-total = Change in the net result
report-bridge-rest = Other
bridge-volume = Volume
bridge-cost_of_goods = Goods sold
bridge-material = Material and energy
bridge-services = Services
bridge-consumption = Purchased consumption
bridge-personnel = Personnel
bridge-depreciation = Depreciation
bridge-disposals = Asset sales
bridge-provisions = Provisions
bridge-other_operating = Other operating
bridge-operations = Operating result
bridge-interest = Interest
bridge-other_financial = Other financial
bridge-extraordinary = Extraordinary items
bridge-tax = Income tax
report-inputs-of = { $group }: inputs
report-inputs-own = An indicator with a convention of its own may use another amount; see the conventions in force.
report-du-pont-amounts = Amounts in the Du Pont tree
report-du-pont-years = Influences on each year's change in ROE, functional method
report-chart-trend = { $group ->
    [working_capital] Working capital
    [liquidity] Liquidity
    [profitability] Profitability
    [costs] Cost intensity
    [debt] The debt ratio
    [activity] Turnover periods
    [productivity] Labour productivity and wages
   *[market] Earnings and dividend per share
} over time
report-derivation = Cash flow derived by the indirect method

report-du-pont-factors = Factors of return on equity
report-du-pont-note = The first three rows multiply to the net margin; ROE = net margin × asset turnover × leverage.
report-du-pont-tree = Du Pont tree, { $periods } (amounts in { $unit })
report-deviation = Influences on the change in ROE from { $from } to { $to }
report-in-points = { $caption } (percentage points)
report-deviation-undefined = The change in ROE cannot be split, because a factor is undefined in one of the periods.
report-deviation-logarithm = The logarithmic method is undefined where a factor is zero or changes sign.
report-residual = Residual
report-roe-change = Change in ROE
report-factor = Factor

report-models = Results of the models
report-model = Model
report-part = Part
report-contribution = contribution { $weight } × { $part }
report-grade = Rating
report-zone-above = { $zone } above { $bound }
report-zone-below = { $zone } below { $bound }

report-industry-mean = industry mean
report-industry-median = industry median
report-firm = Company
report-mean = Mean
report-lower-quartile = Lower quartile
report-median = Median
report-upper-quartile = Upper quartile

report-strengths = Strengths
report-weaknesses = Weaknesses, the most serious first
report-swot = SWOT analysis
report-swot-table = { $whole ->
    [yes] The SWOT matrix
   *[no] The inner half of the SWOT matrix
}
report-swot-weaknesses = Weaknesses
report-opportunities = Opportunities
report-threats = Threats
report-recommendations-note = Each amount holds for its measure alone, other things being equal, on the figures of the latest period. The amounts do not add up.

report-conventions = Conventions in force
report-convention = Convention
report-choice = Choice
report-only-for = { $convention }, only for: { $indicator }
report-formulas = Formulas of the indicators
report-formula = Formula
report-quantities = Quantities and statement lines
report-constants = Constants of the models
report-notation = In formulas, ⌀ is the mean of opening and closing, Δ the change over the period, ₋₁ the period before, and square brackets are 1 where the condition holds and 0 otherwise. Nothing is rounded until it is shown.

working-input = outside input, { $period }
working-origin = { $statement } { $period }{ $basis ->
    [summed] , the sum of its lines
    [partial] , the sum of incomplete lines
    [zero] , blank, and zero by the sums
    [unknown] , unknown
   *[stated] {""}
}
working-change = Change since { $earlier }
working-share = Share of the base: { $whole }

# How the text cites tables and charts. The three ways take turns.
report-cited = { $kind ->
    [table] { $count ->
        [one] Table
       *[other] Tables
    }
   *[chart] { $count ->
        [one] Chart
       *[other] Charts
    }
}{"\u00A0"}{ $first }{ $count ->
    [1] {""}
    [2] {" "}and{"\u00A0"}{ $last }
   *[other] {" "}to{"\u00A0"}{ $last }
}
report-citation = { $way ->
    [0] The figures are in { $cited }
    [1] { $cited } { $count ->
        [one] gives
       *[other] give
    } an overview
   *[2] For details see { $cited }
}.

report-lists-later = The lists are compiled when the report is exported.
report-list-tables = Tables
report-list-charts = Charts
report-list-abbreviations = Abbreviations
report-basis = The statements follow Act 563/1991 Sb. and Decree 500/2002 Sb. The methods of financial analysis are described by Knápková et al. (2017) and Růčková (2015), among others; where textbooks differ, the conventions below apply.
report-model-source = Source: { $work }.
report-source-filings = Financial statements for { $span }
report-basis-slovak = The statements follow the Slovak Act 431/2002 Z. z. The methods of financial analysis are described by Knápková et al. (2017) and Růčková (2015), among others; where textbooks differ, the conventions below apply. The recommended ranges, the IN indices and the built-up cost of capital come from Czech practice. The Slovak form joins sales of fixed assets with those of material and does not show the charge for provisions apart, so the underlying results are rougher. Planned statements have the lines of the Czech form.
