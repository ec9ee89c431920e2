industry-unknown = The row “{ $title }” is not a known indicator and was left out.
industry-nothing = The table has no known indicator. Name its rows as the analysis does, such as “Current ratio” or “ROE – median”.
industry-not-a-number = “{ $text }” in the row “{ $title }” cannot be read as a number.
industry-twice = The row “{ $title }” gives { $indicator } in { $period } another figure than an earlier row. Keep only the industry's figures.
industry-order = The quartiles of { $indicator } in { $period } do not rise from the lower through the median to the upper.
industry-skipped-years = Left out, as being in the future or too old: { $years }.
industry-as-percent = { $indicator }: numbers without a % sign are read as per cent, so { $number } is { $number }%.
industry-as-fraction = { $indicator }: numbers without a % sign are read as fractions. If { $number } means { $number }%, add a % sign to the row's title.
industry-not-text = Give the industry's figures as an Excel or ODS workbook, as CSV or as text.
industry-own-row = The row “{ $title }” is taken to be the company's, not the industry's, and was left out.
industry-unit = { $indicator }: amounts are read in the unit of the statements ({ $unit }).
view-industry-intro = Rozbor ships no industry figures. Enter them from a source that you can cite, such as the Ministry of Industry and Trade's financial analysis of the business sector, or compute them from competitors below. They appear beside the company in tables and charts, and the assessment then goes by them.
view-industry-figures = The industry's figures
view-industry-name-example = e.g. CZ-NACE 10
view-industry-source = Source of the figures
view-industry-source-example = who published them, where and when
view-industry-unsourced = Add the source. The report gives it under every table and chart that shows the industry.
view-industry-type = Type them, one indicator at a time
view-industry-clear = Delete the industry's figures
view-industry-table = Paste the industry's summed statements, or a table of its indicators: rows as in the analysis, years in columns. Add a quartile or the median to the name.
view-industry-table-example = Indicator{"\u0009"}{ $years }
    Current ratio
    ROE – median
view-industry-read = Read the table
view-industry-file = Choose a file
view-industry-taken = { $count ->
    [one] { $count } indicator was read.
    *[other] { $count } indicators were read.
    }
view-industry-unread = { $file }: { $cause }
view-industry-paste = Paste or import
industry-count = Firms
industry-pasted = the pasted table
industry-sums = The industry's summed statements: { $periods }. Its indicators are computed from them under your conventions.
industry-sums-read = The industry's summed statements were read.
industry-other-years = None of the industry's years is a period of this company, so there is nothing to compare yet.
industry-doubtful = Some sums in the industry's statements do not hold. The indicators that rest on them are left out.

# Saved ones
industry-saved-ones = Saved industries
industry-save = Save the industry for other companies too
industry-use = Use
industry-in-use = in use
industry-unnamed = Industry { $number }
industry-saved = The industry “{ $name }” is saved.
industry-replaced = The industry “{ $name }” has been replaced.
industry-deleted = The industry “{ $name }” has been deleted.

# The diagnosis
weakness-industry_margin = A margin below the industry's
    .evidence = The return on sales is { $value }, against the industry's usual bound of { $bound }. The gap is worth { $stake } of profit.
    .measure = Bring the margin nearer the industry's
    .remedy = The industry's usual margin would take { $stake } more{ $sized ->
        [yes] , which equals a price rise of { $size }
       *[no] {""}
    }. Comparing each kind of cost with the industry's will show where the gap arises.
weakness-industry_collection = Slower collection than in the industry
    .evidence = Customers pay in { $value }, against the industry's usual bound of { $bound }. The gap ties up { $stake }.
    .measure = Collect as fast as the industry
    .remedy = Collecting { $size } sooner would free { $stake } once.
weakness-industry_stock = More stock than in the industry
    .evidence = Stock lasts { $value }, against the industry's usual bound of { $bound }. The gap ties up { $stake }.
    .measure = Hold as little stock as the industry
    .remedy = Holding stock for { $size } less would free { $stake } once.
strength-industry_margin = A margin above the industry's
    .evidence = The return on sales is { $value }, above the industry's usual bound of { $bound }.
