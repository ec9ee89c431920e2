# The summary
comment-result = { $when } the company had sales of { $sales } and made { comment-result-is }.
comment-result-change = { $when } sales { $moved } by { $by } to { $sales }, and the company made { comment-result-is }.
comment-result-no-sales = { $when } the company had no sales and made { comment-result-is }.
comment-size = { $when } the company had assets of { $assets } and a debt ratio of { $debt }.
comment-balance = Its greatest weakness is { $weakness }, and its main strength is { $strength }.
comment-balance-weak = Its greatest weakness is { $weakness }.
comment-balance-strong = Its main strength is { $strength }; the figures given show no serious weakness.

# Strengths. A title is a noun in the singular, since the summary uses it after "is".
strength-value = Value creation for the owners
    .evidence = Return on equity of { $value } exceeds its cost ({ $cost }).
strength-capital = A strong equity base
    .evidence = Equity covers { $value } of assets and is a cushion for worse years.
strength-profit = Steady profitability
    .evidence = The company made a profit in every period, and { $value } in the latest.
strength-liquidity = Sufficient liquidity
    .evidence = The current ratio is { $value }, and short-term debt is covered even without selling stock.
strength-growth = Growth in sales
    .evidence = Sales { $moved } by { $by } { $span }.
strength-interest = Safe interest cover
    .evidence = Interest cover of { $value } gives lenders an ample margin.
strength-cash_flow = A strong operating cash flow
    .evidence = Operations brought in { $value } in the latest period.
strength-turnover = Fast asset turnover
    .evidence = Asset turnover of { $value } means that the company ties up little capital for its sales.
strength-credit = Financing by suppliers
    .evidence = The company collects { $value } sooner than it pays.

# Weaknesses, each with its evidence, the title of its measure and the measure itself. $sized is "no" where no
# measure of plausible size would do.
weakness-negative_equity = Negative equity
    .evidence = Debts exceed the book value of assets by { $stake }.
    .measure = Restore equity
    .remedy = Merely closing the deficit takes { $stake }, for example as a contribution from the owners or by converting their loans. Management should also check whether the company is over-indebted under insolvency law.
weakness-loss = Lack of profit
    .evidence = The loss before tax was { $stake } { $when }.
    .measure = Stop the losses
    .remedy = { $sized ->
        [yes] At the same volume, prices higher by { $size } would make up for the loss of { $stake }, as would an equal saving in costs. The first step should be a costing that shows which products, services and customers lose money.
       *[no] The loss of { $stake } is too large, against sales, for prices to mend. The company must cut costs deeply or find new revenues, and secure funding until it has.
    }
weakness-liquidity = Low liquidity
    .evidence = The current ratio of { $value } is short of the recommended { $bound }{ $short ->
        [yes] , and current assets do not even cover short-term debt
       *[no] {""}
    }.
    .measure = Lengthen the maturity of debt
    .remedy = Turning { $stake } of short-term debt into long-term debt would bring the current ratio to { $bound }. { $bankable ->
        [yes] Total debt stays the same, though interest may be higher.
       *[no] Without equity a bank loan is unlikely, so this would take an agreement with creditors or a loan from the owners.
    }
weakness-overdue = Late payment of debts
    .evidence = Of short-term debt, { $value } is overdue.
    .measure = Settle overdue payables
    .remedy = The { $stake } should be paid, or instalments agreed with the creditors. Otherwise the company risks penalty interest, the loss of suppliers and, at worst, an insolvency petition.
weakness-debt = High debt
    .evidence = Debt finances { $value } of assets, against a recommended maximum of { $bound }.
    .measure = Strengthen equity
    .remedy = Bringing the debt ratio down to { $bound } takes { $stake } more equity, from the owners or, over time, from profits that are not paid out.
weakness-interest = Low interest cover
    .evidence = Interest cover of { $value } is below the recommended { $bound }, so a bad year could put interest payments at risk.
    .measure = Improve interest cover
    .remedy = For a cover of { $bound }, EBIT would have to be { $stake } higher{ $sized ->
        [yes] , which equals a saving of { $size } on materials, goods and services. The other way
       *[no] . The easier way
    } is less or cheaper interest-bearing debt.
weakness-cash_drain = A cash drain from operations
    .evidence = Operations consumed { $value } in the latest period.
    .measure = Free cash from operations
    .remedy = Collecting { $size } sooner would make up for the outflow of { $stake } once. Only profitable operations that do not tie up ever more cash in stock and receivables will stop it for good.
weakness-cash_gap = A cash drain from operations
    .evidence = Operations consumed { $value } in the latest period.
    .measure = Secure funding for operations
    .remedy = Another such period would consume { $stake } again. The funds should be arranged well ahead, and the cause of the outflow removed meanwhile.
weakness-low_return = An inadequate return for the owners
    .evidence = Return on equity of { $value } does not cover its cost ({ $cost }).
    .measure = Raise the return on capital
    .remedy = Net profit is { $stake } short of a return that would match the risk. { $sized ->
        [yes] At the same volume and tax, that equals prices higher by { $size }.
       *[no] Present sales cannot earn that, so selling assets that yield nothing is worth considering.
    }
weakness-falling_sales = A decline in sales
    .evidence = Sales { $moved } by { $by } { $span }.
    .measure = Win back sales
    .remedy = Sales are { $stake } short of what they were { $when }{ $sized ->
        [yes] , which means selling { $size } more. If that is not realistic,
       *[no] . So large a gap cannot be closed quickly, so
    } fixed costs must be fitted to the lower sales.
weakness-labour = A high share of personnel costs
    .evidence = They take { $value } of value added, against { $best } { $when }.
    .measure = Raise labour productivity
    .remedy = Returning to a share of { $best } would save { $stake }{ $sized ->
        [yes] , or { $size } of personnel costs
       *[no] {""}
    }. More output from the same staff would do as well.
weakness-collection = Slow collection of receivables
    .evidence = The company is paid { $value } later than it pays.
    .measure = Collect sooner
    .remedy = Collecting as fast as the company pays would free { $stake } once. Shorter terms, advances, discounts for prompt payment, firm reminders or factoring would all help.
weakness-stock = Slower inventory turnover
    .evidence = { $noun } { $moved } { $path } { $span }.
    .measure = Hold less stock
    .remedy = Holding stock for { $size } less, as the company has done before, would free { $stake } once. Items that do not move should be reviewed first.
weakness-little_cash = A thin cash reserve
    .evidence = The cash ratio of { $value } is below the recommended { $bound }.
    .measure = Build a cash reserve
    .remedy = The recommended level needs { $stake } more. An agreed and undrawn credit line would serve as well as cash.
weakness-idle_cash = Idle cash
    .evidence = The cash ratio of { $value } exceeds the recommended { $bound }.
    .measure = Put idle cash to work
    .remedy = Unless it is meant for investment, { $stake } could be placed at a better return, used to repay debt or paid to the owners.
