list-and = { $rest } and { $last }
currency = { $code }
unit = { $scale ->
    [1000] { $currency } thousand
    [1000000] { $currency } million
   *[other] { $currency }
}

statement-assets = Assets
statement-liabilities = Equity and liabilities
statement-income = Income statement
statement-cash_flow = Cash flow statement

document-damaged = The saved analysis is damaged or cut short ({ $cause }).
document-foreign = This JSON is not an analysis saved by Rozbor.
document-is-results = This JSON holds results, not statements. Open the saved analysis (.rozbor.json).
document-newer = The analysis was saved by a newer Rozbor (format { $version }). Open it in the current version.
document-scale = A scale of { $scale } is not allowed; amounts are in units, thousands or millions.
document-too-many-periods = An analysis can have at most { $limit } periods.
document-period-length = The period { $period } must be 1 to 24 months long.
document-period-twice = The period { $period } is given twice.
document-amount-too-large = The amount { $amount } in { $period } is too large; the limit is 10¹⁸.

verbatim = { $text }
line-gross = { $line } (gross)
line-adjustment = { $line } (adjustment)

severity-error = Error
severity-warning = Warning
severity-note = Note

finding-misprint = “{ $line }” reads { $stated } but should be { $expected }. { $sums ->
    [one] This one change mends the sum that is broken.
   *[other] This one change mends { $sums } broken sums.
}
finding-rounding = “{ $line }” reads { $stated }; the other lines give { $expected }. The difference is rounding.
finding-rows-left-out = “{ $line }” reads { $stated }; the lines that are given add up to { $expected }. The difference of { $difference } probably lies in rows that were left out, so those count as unknown.
finding-subtotal = “{ $line }” reads { $stated }, but its lines add up to { $expected } (a difference of { $difference }). The stated amount is used.
finding-balance = Assets ({ $stated }) do not equal equity and liabilities ({ $expected }); the difference is { $difference }.
finding-result = The result is { $stated } in the balance sheet but { $expected } in the income statement.
finding-net = “{ $line }” reads { $stated } net, but gross less adjustment gives { $expected }.
finding-negative = “{ $line }” should not be negative, but reads { $stated }.
finding-positive = “{ $line }” is stated with a minus sign, but reads { $stated }.
finding-length = The period is { $months ->
    [one] { $months } month
   *[other] { $months } months
} long. Ratios of a flow to a stock use the annualised flow; changes in flows between periods are not annualised.
finding-gap = The period does not follow { $earlier }. Changes and averages are not computed across the gap.
finding-new-form = The forms of 2016 apply from this period. Earlier forms count capitalised work and the change in inventory as revenue, so revenues and costs are not fully comparable across this line.
finding-scale = The amounts in “{ $statement }” differ from the other periods about a thousand times. Check whether they are in another unit.
finding-restated = “{ $line }” is { $earlier } in the earlier filing and { $later } in the later one. { $stated } is used.
finding-cash = Closing cash in the cash flow statement ({ $stated }) differs from the balance sheet ({ $expected }). Cash equivalents are the usual reason.
document-currency = The currency “{ $code }” is not a code of three capital letters, such as CZK.
finding-short = “{ $line }” states { $stated }, but its lines give { $expected }. Either a row of { $difference } is missing, or one of the lines is wrong.
finding-zero-subtotals = { $count } subtotals were left at zero although their lines are not; the first is “{ $line }”.
finding-lost-signs = { $count } amounts seem to have the wrong sign; the first is “{ $line }”. The sums hold once it is turned.
finding-rival = “{ $line }” was read as { $stated }, but may be { $expected }. No sum decides between them.
finding-unproven = “{ $line }” was read as { $stated }, and no sum confirms it.{ $more ->
    [0] {""}
    [one] {" "}The same holds for one more amount.
   *[other] {" "}The same holds for { $more } more amounts.
}
finding-twice = “{ $line }” is given twice: as { $stated } and as { $expected }.{ $more ->
    [0] {""}
    [one] {" "}One more amount differs too.
   *[other] {" "}{ $more } more amounts differ too.
}
finding-misplaced = { $stated } was read as “{ $line }”, but its row in the source matches that only in part.
finding-row-unplaced = “{ $line }” may lack an amount that could not be read from the source.
proof = { $amounts ->
    [one] One amount
   *[other] { $amounts } amounts
} read, { $proven } confirmed by the sums{ $confirmed ->
    [0] {""}
   *[other] , { $confirmed } by hand
}{ $doubtful ->
    [0] {""}
   *[other] , { $doubtful } to check
}.
form-slovak = the Slovak form Úč POD
form-slovak-micro = the Slovak form Úč MÚJ (micro)
