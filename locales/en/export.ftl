export-failed = The file could not be written ({ $cause }).

## Charts

export-chart-empty = There are no values for this chart.
export-band-between = { $name } ({ $low } to { $high })
export-band-above = { $name } (above { $low })
export-band-below = { $name } (below { $high })
export-points = { $number } pp
export-band-none = Outside the band
export-waterfall-base = Base
export-waterfall-level = Level
export-waterfall-rise = Positive influence
export-waterfall-fall = Negative influence
export-waterfall-label = Label

## HTML and Word

export-contents = Contents
export-table = Table
export-chart = Chart
export-table-part = { $caption } (part { $part } of { $parts })
export-stale = The figures have changed since the paragraph above was written.

## Excel and CSV

export-title = Financial analysis
export-company = Company
export-ico = Company ID (IČO) { $ico }
export-periods = Periods
export-amounts-in = amounts in { $unit }
export-group = Group
export-id = Identifier
export-item = Item
export-unit = Unit
export-note = Note
export-in-words = Formula in words
export-low = Lower bound
export-high = Upper bound
export-conventions = Conventions in force
export-findings = Findings on the statements
export-unit-days = days
export-unit-years = years
export-unit-points = points
export-unit-fraction = fraction (1 = 100%)
export-unit-yes-no = 1 = yes, 0 = no
export-yes = yes
export-no = no
export-unverified = The constants have not been checked against the authors' own text.
export-converted = Converted from another form.
export-estimated = An estimate.
export-change = { $statement } – change in { $unit }
export-zone = zone
export-grade = grade
export-zone-below = below
export-zone-within = within
export-zone-above = above
export-zone-distress = distress
export-zone-grey = grey zone
export-zone-safe = safe
export-lower-quartile = { $indicator } – the industry's lower quartile
export-median = { $indicator } – the industry's median
export-upper-quartile = { $indicator } – the industry's upper quartile
export-bond-yield = Yield on ten-year government bonds (OECD)
export-layout-old = The form until 2015
export-layout-new = The form since 2016
export-layout-old-by-function = By function, until 2015
export-layout-new-by-function = By function, since 2016

export-key = How to read the workbook
export-key-input = Blue figures on yellow
export-key-input-meaning = Inputs: statement lines, outside figures, the bounds of zones and the constants of models. Change one and the rest is recalculated.
export-key-subtotal = Subtotals in the statements
export-key-subtotal-meaning = Each is a formula over its lines, with any rounding difference added. Where the lines do not give the stated subtotal, the stated one holds and stays an input.
export-key-undefined = A dash (–)
export-key-undefined-meaning = An unknown figure or an undefined value; the reason is in the Note column. It does not count as zero, but an empty cell does.
export-key-estimate = Italics with ≈
export-key-estimate-meaning = An estimate: one figure stands in for another that is missing. Fill that one in and it is used instead.
export-key-fixed = What is not recalculated
export-key-fixed-meaning = Conventions, notes, findings, the marks of estimates and the gaps in charts are as they were on export.

export-chart-sales = Sales and assets
export-chart-profit = Profit
export-chart-capital = Sources of finance
export-chart-cash-flow = Cash flows
export-chart-days = Turnover periods in days

# A sheet's name has at most 31 characters, and none of : \ / ? * [ ] ( ).
export-sheet-overview = Overview
export-sheet-gross = Gross assets
export-sheet-income = Income
export-sheet-cash-flow = Cash flow
export-sheet-inputs = Inputs
export-sheet-quantities = Quantities
export-sheet-indicators = Indicators
export-sheet-models = Models
export-sheet-variants = Own conventions
export-sheet-converted = Converted statements
export-sheet-horizontal = Horizontal analysis
export-sheet-base-year = Changes since the first period
export-sheet-vertical = Vertical analysis
export-sheet-charts = Charts
export-sheet-chart-data = Chart data
export-key-doubt = Orange with ?
export-key-doubt-meaning = In doubt: it rests on an amount that needs checking. The mark stays even if you correct the amount in the workbook.
