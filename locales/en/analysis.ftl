group-quantities = Quantities
group-cash_flow = Cash flow
group-working_capital = Working capital and balance rules
group-liquidity = Liquidity
group-profitability = Profitability
group-costs = Costs and break-even
group-debt = Debt
group-activity = Activity
group-cash_flow_ratios = Cash flow ratios
group-productivity = Productivity
group-market = Market ratios
group-du_pont = Du Pont analysis
group-models = Failure and credit models

zone-below = below the recommended range
zone-within = within the recommended range
zone-above = above the recommended range
zone-distress = distress zone
zone-grey = grey zone
zone-safe = safe zone

split-functional = functional method
split-gradual = method of gradual changes
split-residual = residual method
split-logarithmic = logarithmic method

value-annualised = The period is not 12 months long, so the flow is annualised.
stand-in-partial-sum = A sum rests only on the lines that are given; some lines are missing.
stand-in-no-long-term-receivables = Long-term receivables are not given and count as zero.
stand-in-all-receivables = All receivables stand in for short-term receivables.
stand-in-short-term-receivables = Short-term receivables stand in for trade receivables.
stand-in-liquid-assets = All liquid assets stand in for cash.
stand-in-no-bonds = Bonds are not given, so only bank loans count.
stand-in-all-bank-loans = Bank loans are not split, so all that are not given as long-term count as short-term.
stand-in-all-short-term-liabilities = Short-term loans are not given apart, so they stay within short-term payables.
stand-in-short-term-payables = Short-term payables stand in for trade payables.
stand-in-output = Output stands in for sales of products and services.
stand-in-fixed-asset-adjustments = Value adjustments to fixed assets stand in for depreciation.
stand-in-all-adjustments = All operating value adjustments stand in for depreciation.
stand-in-derived-cash-flow = The cash flow is derived indirectly from two balance sheets and the income statement.
stand-in-book-equity = Book value stands in for the market value of the shares.
stand-in-value-added-margin = Value added stands in for gross profit.
stand-in-no-one-offs = Asset sales and provisions are not shown apart, so they stay in the result.
stand-in-no-related-debt = Debt to owners and the group is not shown apart, and counts as zero.
stand-in-no-overheads = Selling and administrative costs are not shown; their share is taken as unchanged.

undefined-statement = A statement is missing: { $statement }.
undefined-line = The line “{ $line }” ({ $statement }) is unknown.
undefined-gross = The gross column of assets is missing.
undefined-input = An input from outside the statements is missing: { $input }.
undefined-previous = The period just before is missing.
undefined-industry = The industry's quartiles are missing.
undefined-answer = The statements cannot tell: { $question }.
undefined-by-function = An income statement by function does not give sales or costs by nature.
undefined-zero = The denominator is zero: { $what }.
undefined-not-positive = It has meaning only where this is positive: { $what }.
undefined-too-large = The result is too large to compute.

formula-if = if { $condition } then { $then }, else { $otherwise }
formula-or = { $first }, or else { $second }
formula-or-estimate = { $first }, or as an estimate { $second }
formula-any = or
formula-all = and
formula-new = since 2016: { $formula }
formula-old = until 2015: { $formula }
formula-new-by-function = by function since 2016: { $formula }
formula-old-by-function = by function until 2015: { $formula }
formula-line = { $statement ->
    [assets] assets
    [gross] gross assets
    [liabilities] liabilities
    [income] income
   *[cash_flow] cash flow
} { $code }
formula-lower-quartile = the industry's lower quartile
formula-median = the industry's median
formula-upper-quartile = the industry's upper quartile
formula-bond-yield = yield on ten-year government bonds
formula-scale = scale of the statements
formula-answer = the user's answer

setting-unknown-indicator = There is no indicator “{ $id }” with such a setting. Choose from: { $known }.
setting-unknown-constant = There is no constant “{ $id }”. Choose from: { $known }.
setting-unknown-convention = There is no convention “{ $id }”. Choose from: { $known }.
setting-unknown-choice = The convention “{ $id }” has no choice “{ $choice }”. Choose from: { $known }.
setting-range-order = The lower bound of the range of “{ $id }” is above its upper bound.
setting-only-global = The convention “{ $id }” can be set only for the whole analysis.
setting-yes-no = “{ $id }” is a question: answer 1 for yes or 0 for no.
stand-in-no-borrowings = Short-term non-bank borrowings are not given, so only bank loans count.
formula-given = if { $condition } then { $then }
value-doubtful = In doubt: it rests on an amount that needs checking.
undefined-not-in-form = The Slovak form does not show “{ $line }” apart.
