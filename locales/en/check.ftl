check-empty = The table is empty.
check-too-long = The table has more than { $limit } indicators. Check it in parts.
check-no-years = No years were found in the table. Put them in a row above the figures, or in the first column.
check-no-figures = The table has years, but no figures for them.
check-other-years = The table's years ({ $table }) do not overlap with those of the statements ({ $statements }).
check-counts = Rows in the table: { $rows }. Matching: { $matches }, partly: { $partly }, differing: { $differs }, not checked: { $unrecognised }.
check-default-conventions = The default conventions fit the table as a whole best.
check-conventions = These conventions fit the table as a whole best – { $choices }.
check-skipped = Not checked, because there are no statements: { $years }.
check-intro = Paste a table of ratios from Word or Excel. You will see which rows agree with the statements, under which conventions, and where a slip most likely happened. Years may run across or down, and values may be percentages or fractions.
check-label = The table to check
check-placeholder = Indicator{"\u0009"}{ $years }{"\u000A"}Current ratio{"\u0009"}…{"\u000A"}ROE{"\u0009"}…
check-not-text = The table must be text. Save it as CSV or TSV.
check-adopt = Adopt the conventions found
check-adopted = The analysis now uses the table's conventions.
check-caption = The table checked
check-verdict = Verdict
check-right = should be
check-legend = × the value differs. The tolerance is one unit of the last printed place, three for models.
check-explanations = Causes of the differences
check-finding = Finding
check-read-as = Checked as
check-cell = { $year }: { $printed }, should be { $right }
check-readings = How the matching rows were computed

check-status-matches = matches
check-status-partly = matches in part
check-status-differs = differs
check-status-unrecognised = not checked
check-status-inconclusive = weak match

check-hint-unknown = No indicator is known by this name.
check-hint-few-digits = The figures have so few significant digits that the match says little.
check-hint-perhaps-conventions = It comes out only under other conventions than the rest of the table ({ $choices }), but with so few digits that may be chance.
check-hint-own-conventions = Computed differently from the rest of the table – { $choices }.
check-hint-cause = Likely cause: { $cause }.
check-hint-cause-in = Likely cause ({ $years }): { $cause }.
check-hint-perhaps = There are too few digits to name a cause; it cannot be ruled out that { $cause }.
check-hint-no-cause = No convention and no usual slip explains the difference.
check-hint-undefined = { $years }: the value cannot be computed. { $reason }
check-hint-unreadable = “{ $text }” cannot be read as one number; separate the columns with tabs or semicolons.
check-hint-matches = It matches.
check-hint-foreign = Industry figures, recommended values and changes are not checked.

check-cause-upside-down = the ratio is upside down, with numerator and denominator swapped
check-cause-opposite-sign = the figures have the opposite sign
check-cause-hundred-larger = the figures are 100 times too large, per cent mixed up with a fraction
check-cause-hundred-smaller = the figures are 100 times too small, per cent mixed up with a fraction
check-cause-earlier-year = the figures belong to the wrong year, { $count ->
    [one] one year
   *[other] { $count } years
} earlier
check-cause-later-year = the figures belong to the wrong year, { $count ->
    [one] one year
   *[other] { $count } years
} later
check-cause-years-reversed = the years are in reverse order
check-cause-other-indicator = the figures are those of “{ $name }”
check-cause-loan-twice = loans are counted twice, since the total of liabilities already holds them
check-cause-long-loans = long-term loans are counted as short-term debt
check-cause-cost-of-equity = it uses a cost of equity of { $rate }; enter that among the outside inputs
check-cause-wrong-line = “{ $used }” is used in place of “{ $right }”
