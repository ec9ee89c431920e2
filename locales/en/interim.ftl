# Parts of a year
interim-title = The current year
interim-part = { $period } ({ $months } mo.)
interim-parts = Parts of a year: { $parts }. Their amounts are not annualised.
interim-trailing = LTM is the last twelve months: { $year } + { $part } − { $twin }.
interim-against = { $period } is compared with { $earlier }.
interim-span = { $months ->
    [one] in the month
   *[other] in the { $months } months
} to { $period }
interim-result = { interim-span } the company had sales of { $sales } and made { comment-result-is }.
interim-result-change = { interim-span } sales { $moved } by { $by } on the same part of last year, to { $sales }, and the company made { comment-result-is }.
interim-earlier = A year earlier it made { comment-result-is }.
interim-twelve = The last twelve months brought sales of { $sales } and { comment-result-is }.
interim-balance = At the end of this period the current ratio was { $liquidity } and the debt ratio { $debt }.
interim-basis = The rest of the assessment rests on the closed period { $year }.

# Reading them
interim-prior-year = In “{ $statement }” for { $period }, the prior column is read as the whole of the last year.
interim-prior-part = In “{ $statement }” for { $period }, the prior column is read as the same part of the last year.
interim-shorter-left-out = Statements of different lengths end on { $end }. The longest is used.
