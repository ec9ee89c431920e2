view-empty = There is nothing to compute yet: the statements are empty.
view-enter = Enter the statements
view-click-hint = Click any number to see its working, down to the lines of the statements.
view-by-period = By period, { $span }
view-to-report = Prepare the report
view-to-indicators = All indicators
view-findings-open = Open the statements
view-try = Try it: { $name }
view-no-points = Nothing stands out in the figures of the latest period.
view-statement = Statement
view-base = Changes against
view-base-previous = the previous period
view-all-lines = All lines of the statement
view-horizontal = Horizontal analysis
view-vertical = Vertical analysis
view-needs-two = A comparison needs two periods.
view-groups = Groups of indicators
view-ranges = Edit the recommended ranges
view-range = Recommended range
view-range-of = Recommended range: { $name }
view-range-low = From
view-range-high = To
view-range-order = { $name }: the lower bound cannot be above the upper one. The range is unchanged.
view-default = Restore the default
view-unanswered = not given
view-give-inputs = Add figures from outside the statements: { $names }
view-give-industry = Enter the industry's figures
view-give-statements = Add it in the statements
view-conventions = Conventions
view-conventions-default = Computed under the default conventions.
view-conventions-changed = Changed conventions – { $choices }.
view-conventions-change = Set them to match your textbook
view-conventions-intro = Textbooks differ on many formulas. These choices hold for the whole analysis, and the report lists them. To make an exception for one indicator, click its number to open its working.
view-exception = exception
view-exception-count = { $count ->
    [one] one exception for a single indicator
    *[other] { $count } exceptions for single indicators
    }
view-settings-reset = Restore the default conventions, ranges and constants
view-presets = Saved settings
view-presets-intro = Save the conventions, recommended ranges and constants under a name to use them for another company.
view-preset-name = Name of the settings
view-preset-save = Save the settings
view-preset-use = Use
view-preset-in-use = in use
view-preset-saved = The settings “{ $name }” are saved.
view-preset-replaced = The settings “{ $name }” were replaced.
view-preset-deleted = The settings “{ $name }” were deleted.
view-reference = Formulas
view-search = Find an indicator
view-search-none = No indicator goes by that name.
view-reads = Depends on the conventions: { $conventions }
view-against = Compare with
view-alone = nothing
view-deviation = Deviation analysis
view-split = Method
view-factors = Factors
view-factors-three = Three: margin, turnover, leverage
view-factors-five = Five: with tax and interest burdens
view-models-in-full = Each model in full
view-constants = The model's constants and assumptions
view-industry-intro = Rozbor ships no industry figures. Enter them from a source that you can cite, such as the Ministry of Industry and Trade's financial analysis of the business sector. They then appear beside the company in tables and charts.
view-industry-figures = The industry's figures
view-industry-name-example = e.g. CZ-NACE 10
view-industry-source = Source of the figures
view-industry-source-example = who published them, where and when
view-industry-unsourced = Add the source. The report gives it under every table and chart that shows the industry.
view-industry-type = Type them, one indicator at a time
view-industry-clear = Delete the industry's figures
view-write = Write your own text
view-rewrite = Edit
view-own-text = Your text. An empty paragraph is left out of the report.
view-done = Done
view-stale = The figures beneath this paragraph have changed since you edited it. Check that it still holds.
view-stale-count = { $count ->
    [one] The figures beneath one of your paragraphs have changed. It is marked below.
    *[other] The figures beneath { $count } of your paragraphs have changed. They are marked below.
    }
view-still-right = It still holds
view-restore = Discard my text
view-open-scenario = Open as a scenario
view-table = Table { $number }: { $caption }
view-chart = Chart { $number }: { $caption }
view-report-intro = Download the report now, or first choose its contents and rewrite any paragraph below.
view-report-length = Length
view-report-full = Full report
view-report-short = Short, two pages
view-report-author = Author
view-report-contents = Choose periods and sections
view-report-sections = Sections
view-report-empty-sections = A section that has no figures is left out.
view-swot-intro = The statements cannot tell the outer half of the SWOT analysis. What you write here goes into its table.
view-opportunities = Opportunities
view-threats = Threats
view-working-gone = This number is no longer in the analysis.
view-only-here = Change for this indicator only
view-calculation = Calculation
view-further-steps = Further steps ({ $count })
view-ingredients = Inputs (amounts in { $unit })
view-meaning = What it means
view-industry-table = Paste a table: indicators in rows, years in columns. Add a quartile or the median to the name.
view-industry-table-example = Indicator{"\u0009"}{ $years }
    Current ratio
    ROE – median
view-industry-read = Read the table
view-industry-file = Choose a CSV file
view-industry-taken = { $count ->
    [one] { $count } indicator was read.
    *[other] { $count } indicators were read.
    }
view-industry-unread = { $file }: { $cause }
view-industry-paste = Paste or import
view-findings-others = More places to check ({ $count })
view-proof = The check of the sums
view-proof-marked = Results that rest on the amounts in doubt carry a question mark.
view-proof-reading = How the statements were read
view-proof-notes = Notes on the statements ({ $count })
view-points-withheld = Nothing is drawn from figures in doubt. First check the amounts above.
