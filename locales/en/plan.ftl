# Assumptions
driver-sales_growth = Sales growth
driver-cost_of_goods_share = Cost of goods sold / output
driver-material_share = Material and energy / output
driver-services_share = Services / output
driver-consumption_share = Purchased consumption / output
driver-personnel_share = Personnel costs / output
driver-cost_of_sales_share = Cost of sales / sales
driver-selling_share = Selling costs / sales
driver-administration_share = Administrative costs / sales
driver-capitalised_share = Own work capitalised / sales
driver-other_operating_share = Other operating result / sales
driver-inventory_days = Inventory in days of sales
driver-receivables_days = Receivables in days of sales
driver-payables_days = Payables in days of sales
driver-investment = Investment
driver-depreciation_rate = Depreciation / opening fixed assets
driver-interest_rate = Interest rate
driver-other_interest = Interest on other liabilities
driver-other_financial = Other financial result
driver-tax_rate = Income tax rate
driver-payout = Part of last year's profit paid out
driver-repayment = Repayment of today's loans
driver-sales_fall = Fall in sales against the plan
driver-margin_fall = Extra costs / sales
driver-loan_amount = New loan
driver-loan_rate = Rate of the new loan
driver-loan_term = Term of the new loan in years
driver-loan_start = Year of drawing
driver-min_debt_service_cover = Least debt service cover
driver-max_net_debt_to_ebitda = Greatest net debt to EBITDA
driver-min_equity_ratio = Least equity ratio
driver-wacc = Cost of capital (WACC)
driver-terminal_growth = Growth after the plan

# Where a default came from
origin-own = your own figure
origin-base = as in { $year }
origin-recent = the mean of up to three recent years, without one-off items
origin-growth = the mean of up to three recent years, each held to −5 to 10%; it fades to the growth after the plan in five years
origin-no-growth = about inflation, for want of an earlier year
origin-in-step = what keeps fixed assets in step with sales
origin-interest = the company's own rate if it is from 1 to 15%, else 6%
origin-other-interest = the part of the latest interest that the balance sheet's loans do not explain
origin-lasting = the part that has recurred in recent years
origin-tax = { $slovak ->
    [yes] the Slovak rate in the plan's first year for revenues of this size; losses are deducted by the Czech rules
   *[no] the Czech rate in the plan's first year
}
origin-none = zero until you say otherwise
origin-usual = a common figure; replace it with your bank's
origin-first-year = the plan's first year
origin-wacc = the built-up method with its unverified constants †, at least 8%
origin-no-wacc = a rough guess, since the figures do not allow the built-up method
origin-inflation = the { $slovak ->
    [yes] European Central Bank's
   *[no] Czech National Bank's
} inflation target

# What stands in the way
plan-needs-statements = A plan needs a balance sheet and an income statement for the same period of twelve months.
plan-needs-totals = The statements for { $year } lack something that a plan needs: sales, the main costs, the result, fixed and current assets, equity or liabilities.
plan-needs-sales = A plan follows from sales, and the company had none in { $year }.
plan-too-large = On these assumptions the amounts grow beyond what can be computed.
plan-unknown-assumption = The assumption “{ $id }” cannot be used for this company. Choose from: { $known }.
plan-unknown-year = { $name }: { $year } is not in the plan ({ $first }–{ $last }), so the figure is not used.
plan-not-yearly = { $name } holds for the whole plan and cannot be given for one year.
plan-out-of-range = { $name }: { $kind ->
    [Fraction] it must be from { $low } to { $high }%
    [Whole] it must be a whole number from { $low } to { $high }
    [Amount] the amount is negative or too large
   *[other] it must be from { $low } to { $high }
}, so the figure is not used.
plan-growth-over-wacc = The growth after the plan must be below the cost of capital.
plan-doubtful = Some amounts for { $year } are in doubt, and so is the whole plan. Settle them in the overview.

# The plan
section-plan = Financial plan
section-value = An estimate of the company's value
section-lender = The plan and the capacity for debt
plan-memo-title = Memo for a lender
plan-course = The plan for { $span } starts from { $year } and does not continue one-off items. In its last year sales are { $sales } against today's { $sales_now }, and the result is { $result } against { $result_now }.
plan-needs-funding = Cash runs out on the way: up to { $amount } is lacking, which the plan covers with a short-term loan.
plan-funds-itself = Cash lasts in every year.
plan-method = Interest runs on opening debt, tax losses carry forward for five years, and cash balances the sheet. The other items of the balance sheet stay as they are.
plan-source = Source: own work; P marks a plan on the stated assumptions
plan-caption = Plan: { $caption }
plan-key-figures = Key figures of the plan
plan-chart-results = Planned results and cash
plan-chart-sales = Planned sales
plan-assumptions = Assumptions of the plan
plan-whole-assumptions = Assumptions for the whole plan
plan-assumption = Assumption
plan-origin = Where it came from
plan-origins = Origin of the assumptions
plan-statements = Planned statements
plan-lender = For a lender
plan-steps = Workings and covenants
plan-sheet = Plan
plan-sheet-note = Blue cells are assumptions; the statements and the value follow when they change. The base year's amounts are fixed in the formulas. P marks a planned year.

# For a lender
lender-covenants = Covenants
lender-cases = Cases of the plan
lender-kept = The plan keeps all three covenants.
lender-breach = The plan does not keep its covenants: { $covenant } fails in { $year }. So it leaves no room for a further loan or for a worse course.
lender-loan = It could bear a further loan of up to { $amount } for { $term } { $term ->
    [one] year
   *[other] years
} at { $rate }, even if what it buys earned nothing; { $covenant } sets the limit.
lender-sales-fall = Sales may fall short of the plan by { $size } before { $covenant } fails in { $year }.
lender-margin-fall = The margin can take extra costs of { $size } of sales; then { $covenant } is the first to fail ({ $year }).
lender-note = Debt service cover = (EBITDA − tax) / (interest + principal). ✕ marks a broken covenant; a dash, no debt service or no positive EBITDA.
lender-loans-kept = Today's loans are not repaid in the plan; with their instalments the cover would be lower.
case-base = Base
case-own = Your own
case-downturn = Downturn
case-sales = Sales in the last year
case-result = The result over the whole plan
case-funding = Greatest funding need
case-worst = { $name } in the worst year
case-breach = First broken covenant
case-no-breach = none
case-value = Value of equity
case-note = In the downturn sales are 10% lower, costs 1% of sales higher and interest 2 points dearer throughout the plan.

# The model's steps
step-planned_sales = Sales before any fall
step-sales = Sales
step-capitalised = Own work capitalised
step-cost_of_goods = Cost of goods sold
step-material = Material and energy
step-services = Services
step-consumption = Purchased consumption
step-personnel = Personnel costs
step-cost_of_sales = Cost of sales
step-selling = Selling costs
step-administration = Administrative costs
step-other_operating = Other operating result
step-depreciation = Depreciation
step-operating_result = Operating result
step-fixed_assets = Tangible and intangible assets
step-inventory = Inventory
step-receivables = Trade receivables
step-payables = Trade payables
step-instalment = Instalment of the new loan
step-new_loan = Balance of the new loan
step-repaid = Repaid of today's loans
step-long_term_loans = Today's long-term loans
step-short_term_loans = Today's short-term loans
step-interest = Interest expense
step-before_tax = Result before tax
step-tax = Income tax
step-result = Result after tax
step-loss_0 = Tax loss of this year
step-loss_1 = Unused loss, a year old
step-loss_2 = Unused loss, two years old
step-loss_3 = Unused loss, three years old
step-loss_4 = Unused loss, four years old
step-dividend = Dividend paid
step-equity = Equity
step-position = Surplus or lack of cash
step-cash = Cash at banks
step-funding_need = Funding need
step-financial_debt = Interest-bearing debt
step-ebitda = EBITDA
step-debt_service = Interest and principal
step-net_debt = Net debt
step-debt_service_cover = Debt service cover
step-net_debt_to_ebitda = Net debt to EBITDA
step-equity_ratio = The equity ratio

# The value
worth-profit = Operating result after tax
worth-operating_capital = Operating capital
worth-free_cash_flow = Free cash flow to the firm
worth-eva = Economic value added
worth-next_flow = Free cash flow in the first year after the plan
worth-first_phase = Present value of the planned flows
worth-continuing_value = Present value of the flows after the plan
worth-enterprise_value = Enterprise value
worth-financial_debt = Financial debt
worth-non_operating_assets = Non-operating assets less other liabilities
worth-dcf_equity = Value of equity by DCF
worth-eva_equity = Value of equity by EVA
worth-book_equity = Book value of equity
value-range = At the end of { $year } equity comes to { $value }, against a book value of { $book }. With the cost of capital and the long-term growth each a point higher or lower, it ranges from { $low } to { $high }.
value-share = The years after the plan make { $share } of the enterprise value.
value-below-debt = A negative result means that, at this required return, operations are worth less than the debts; selling the assets might bring more.
value-no-appraisal = This is an estimate on the stated assumptions, and no expert's appraisal.
value-none = The plan gives no estimate of the value. { $reason }
value-never-earns = Operations earn nothing even in the last planned year.
value-no-flow = The growth after the plan would take more cash than operations earn.
value-flows = The flows behind the value
value-steps = From the enterprise value to that of equity
value-sensitivity = The value of equity by the cost of capital and growth
value-growth = Growth { $rate }

# The page
plan-about = The plan continues from { $year }. Grey figures are the defaults for its first year; type over them and the results follow at once.
plan-years = Years
plan-applies-to = Figures apply to
plan-all-years = all years
plan-own-years = your own figure for: { $years }
plan-reset = Restore the defaults
plan-memo-word = Memo for a lender (Word)
plan-memo-print = Print the memo
plan-excel = The plan in Excel
plan-overview = Course
plan-tab-statements = Statements
plan-indicators = Indicators
plan-value = Value
plan-group-operations = Sales and costs
plan-group-assets = Assets
plan-group-finance = Finance and tax
plan-group-loan = A new loan
plan-group-stress = Stress
plan-glance-result = Profit { $year }P
plan-glance-funding = Cash lacking
