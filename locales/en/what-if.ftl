measure-collect-sooner = Collect sooner
measure-hold-less-stock = Hold less stock
measure-pay-later = Pay later
measure-change-prices = Change prices
measure-change-volume = Change volume
measure-cut-consumption = Cut purchased consumption
measure-cut-personnel-costs = Cut personnel costs
measure-take-loan = Take a long-term loan
measure-repay-loan = Repay a loan
measure-refinance = Turn short debt into long
measure-add-equity = Add equity
measure-pay-dividend = Pay a dividend
measure-sell-asset = Sell an asset
measure-unavailable = nothing to act on

assumption-tax-rate = Income tax rate
assumption-interest-rate = Yearly interest rate
assumption-variable-consumption = Part of consumption that varies with volume
assumption-variable-personnel-costs = Part of personnel costs that varies with volume
assumption-variable-working-capital = Part of receivables, stock and payables that varies with sales
assumption-sale-price = Price of a sold asset against its book value
assumption-limits = { $name }: the value must lie between { $low } and { $high }; the nearest one is used.

scenario-entry-tax = Tax on the change in profit
scenario-entry-overdraft = Loan for the missing cash
scenario-entry-line = Line
scenario-entry-statement = Statement

scenario-impossible = “{ $measure }” cannot be done: the last period's statements lack the line that it needs, or have nothing on it.
scenario-limited = “{ $measure }” is done only as far as the statements allow.
scenario-no-income-line = The income statement lacks the line, so the effect of interest, tax or the sale price on profit is left out.
scenario-shortfall = The measures are short of cash by { $amount } { $unit }. The scenario covers that with a short-term loan at the end of the period.
scenario = Scenario
scenario-numbered = Scenario { $number }
scenario-name = Name of the scenario
scenario-new = New scenario
scenario-copy = Duplicate
scenario-delete = Delete the scenario
scenario-about = How { $year } would have turned out with the chosen measures in force. Each is booked as a balanced entry on a copy of the statements; the real ones do not change.
scenario-no-balance-sheet = Scenarios start from a balance sheet. Add one under Statements.
scenario-measures = The scenario's measures
scenario-measure = Measure
scenario-size = Size
scenario-assumed = Assumptions – { $list }.
scenario-results = { $year } before and after the measures
scenario-view = View of the results
scenario-key = Key results
scenario-all = All results
scenario-before = Before
scenario-after = After
scenario-change = Change
scenario-points = { $digits } pp
scenario-days = { $count ->
    [one] { $digits } day
   *[other] { $digits } days
}
scenario-days-fraction = { $digits } days
scenario-entries = Entries
scenario-entries-none = The scenario has no measure yet.

measures-days = Working capital (by how many days)
measures-fractions = Prices, volume and costs (by what per cent)
measures-amounts = Financing and assets

assumptions = Assumptions

scenario-glance-profit = Profit
scenario-glance-cash = Cash
scenario-glance-liquidity = Liquidity

goal = Goal seek
goal-intro = How much does it take for an indicator to reach a target? One measure varies at a time; the others stay as the scenario has them.
goal-target = Target
goal-any = try each
goal-seek = Seek
goal-no-target = Enter a target.
goal-reached = { $size } is enough, which gives { $value }.
goal-met = not needed, since the indicator is { $value } without it.
goal-out-of-reach = cannot get there; the closest is { $value }, at { $size }.
goal-wrong-way = cannot get there; it moves the indicator away from the target.
goal-unmoved = cannot get there; it does not move the indicator.
goal-undefined = cannot be computed; the indicator has no value, or the statements lack a line.
goal-apply = Apply
goal-applied = “{ $measure }” is now in the scenario.
