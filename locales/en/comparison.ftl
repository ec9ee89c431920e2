view-industry-intro = Rozbor ships no industry figures. Enter them from a source that you can cite, such as the Ministry of Industry and Trade's financial analysis of the business sector. They then appear beside the company in tables and charts.
view-industry-figures = The industry's figures
view-industry-name-example = e.g. CZ-NACE 10
view-industry-source = Source of the figures
view-industry-source-example = who published them, where and when
view-industry-unsourced = Add the source. The report gives it under every table and chart that shows the industry.
view-industry-type = Type them, one indicator at a time
view-industry-clear = Delete the industry's figures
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

ranking-method-ranks = Sum of ranks
ranking-method-share = Share of the mean
ranking-method-points = Points against the best
ranking-method-standard = Standardised score
ranking-method-distance = Distance from the ideal
ranking-method-ranks-about = the worst company gets 1 point on an indicator and each better one a point more; the points are weighted and added up
ranking-method-share-about = the weighted mean of each value over the companies' mean (inverted where less is better)
ranking-method-points-about = the best company has 100 points on an indicator and the others proportionally fewer; the points are averaged by weight
ranking-method-standard-about = the weighted mean of leads over the companies' mean, in standard deviations
ranking-method-distance-about = the distance of the standardised values from a company that is best at everything; less is better

companies-none = You have no other saved company yet. Load competitors' statements and they will appear here side by side, ranked.
companies-add = Add a company
companies-with = Compare with
companies-latest = each company's latest

ranking-company = Company
ranking-criteria = Indicators, their weights and directions
ranking-higher = more is better
ranking-lower = less is better
ranking-weight-of = Weight: { $name }
ranking-direction-of = Direction: { $name }
ranking-remove = Remove: { $name }
ranking-add-indicator = Add an indicator…
ranking-values = The companies' indicators
ranking-weights = Weight and direction
ranking-alike = All companies are computed under this analysis's conventions. ↑ more is better, ↓ less is better.
ranking-order = The companies' order
ranking-legend = The place, with the score in brackets.
ranking-too-few = A ranking needs at least two companies with every value, and an indicator with a positive weight.
ranking-incomplete = Not ranked, because a value is missing: { $names }.
ranking-unsuited = { $method }: cannot be used, since “{ $name }” would be divided by zero or by a negative number.
ranking-stale = The statements or conventions have changed since this comparison was made. Update it under Comparison.
ranking-estimated = ≈ An estimate, because the company's statements lack a line.
ranking-update = Update in the report
ranking-travels = The companies' names and the table's values are then saved and shared with this analysis.

quartiles-intro = The means and quartiles of the chosen companies can stand for the industry, which also completes Tamari's model. Each year needs at least { $count } companies, this one included.
quartiles-use = Use the quartiles as the industry
quartiles-too-few = There are no quartiles: in no year do at least { $count } of the chosen companies have a value.
quartiles-name = The compared companies
quartiles-source = own calculation from the statements of { $names }
quartiles-used = The companies' quartiles now serve as the industry.
quartiles-replaced = The companies' quartiles have replaced the industry's figures. Undo brings those back.
