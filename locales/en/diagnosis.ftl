# The summary
comment-result = { $when } the company had sales of { $sales } and made { comment-result-is }.
comment-result-change = { $when } sales { $moved } by { $by } to { $sales }, and the company made { comment-result-is }.
comment-result-no-sales = { $when } the company had no sales and made { comment-result-is }.
comment-size = { $when } the company had assets of { $assets } and a debt ratio of { $debt }.
comment-balance = Its greatest weakness is { $weakness }, and its main strength is { $strength }.
comment-balance-weak = Its greatest weakness is { $weakness }.
comment-balance-strong = Its main strength is { $strength }; the figures given show no serious weakness.
# The kind of company
kind-opening = { $chosen ->
    [yes] The company is judged as
   *[no] The statements show
} { $profile ->
    [producer] a producer
    [services] a service company
    [trader] a trader
    [property] a property company
    [holding] a holding company
   *[start_up] a start-up
}.
kind-costs = { $noun } took { $first } of output, and personnel costs { $pay }.
kind-margin = It lives on its trade margin, which was { $amount }, or { $margin } of the goods sold.
kind-stock = Stock makes up { $share } of assets and is held for { $days }.
kind-property = What matters for it is debt against assets and earnings, not the speed of turnover.
kind-property-debt = Financial debt equals { $share } of assets, and net debt { $years } times underlying EBITDA.
kind-shares = Financial revenues were { $income }, and sales { $sales }.
kind-holding = Margins and turnover therefore say nothing about it; what matters is how much its companies pay out.
kind-start-up = Losses are usual at this stage. What matters is how long the cash will last and who will provide more.
kind-runway = At the present pace it will last { $months }.
kind-owners = Its owners and their group have lent it { $lent } so far.

# The conclusion
conclusion-aim = This analysis set out to assess the company's financial position over { $span }.
conclusion-state = { $state ->
    [grave] The position is grave, and the company's survival depends on the support of its owners or creditors
    [strained] The position is strained, and its causes need attention without delay
    [watch] The company is in no immediate danger, but the statements show problems that deserve attention
    [sound] The position can be judged stable
    [plain] The figures given show neither serious problems nor marked strengths
   *[unsure] An overall judgement must wait until the amounts in doubt are checked
}.
conclusion-strengths = { $count ->
    [one] Its strength is
   *[other] Its strengths include
} { $names }.
conclusion-weaknesses = { $count ->
    [one] Its main weakness is
   *[other] Its main weaknesses are
} { $names }.
conclusion-measures = Management should above all { $names }.
conclusion-limits = These conclusions rest on the statements alone. Those record the past at book values and say nothing of orders, people or the market, so the findings are best discussed with the management.

# Strengths. A title is a noun in the singular, since the summary uses it after "is".
strength-value = Value creation for the owners
    .evidence = Return on equity of { $value } exceeds its cost ({ $cost }).
strength-dividends = Ample income from shares
    .evidence = Income from shares of { $value } amply covers interest and the company's own running costs ({ $outlay }).
strength-margin = A high operating margin
    .evidence = The underlying operating result was { $value }, or { $share } of sales.
strength-capital = A strong equity base
    .evidence = Equity of { $equity } covers { $value } of assets and is a cushion for worse years.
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
    .evidence = Debts exceed the book value of assets by { $stake }.{ $covered ->
        [yes] {" "}The owners' loans cover the whole deficit, however.
       *[no] {""}
    }
    .measure = Restore equity
    .remedy = Merely closing the deficit takes { $stake }, for example as a contribution from the owners or by converting their loans. Management should also check whether the company is over-indebted under insolvency law.
weakness-loss = Lack of profit
    .evidence = The loss{ $kind ->
        [unknown] {""}
       *[other] {" "}before tax
    } was { $stake } { $when }.{ $kind ->
        [one_off] {" "}It came from { $source ->
            [disposals] assets sold below their book value
            [provisions] provisions and allowances
            [financial] financial costs other than interest
           *[extraordinary] extraordinary costs
        }, while ordinary operations earned { $earned }.
       *[other] {""}
    }
    .measure = Stop the losses
    .remedy = { $sized ->
        [yes] At the same volume, prices higher by { $size } would make up for the loss of { $stake }, as would an equal saving in costs. The first step should be a costing that shows which products, services and customers lose money.
       *[no] { $kind ->
            [start_up] The company should know at what sales, and when, the loss of { $stake } will end, and have its funding secured until then.
            [holding] Only larger payouts from its companies, cheaper debt or lower running costs can make up for the loss of { $stake }.
            [one_off] The loss of { $stake } did not come from ordinary operations, so prices and savings are not its cure. Management should explain what happened, whether all the damage is booked, and what will keep it from recurring.
            [unknown] A balance sheet does not show the cause of the loss of { $stake }; that takes the income statement.
           *[other] The loss of { $stake } is too large, against sales, for prices to mend. The company must cut costs deeply or find new revenues, and secure funding until it has.
        }
    }
weakness-liquidity = { $slight ->
        [yes] Liquidity { $yardstick ->
        [industry] below the industry's
       *[range] slightly below the range
    }
       *[no] Low liquidity
    }
    .evidence = The current ratio of { $value } is short of { $yardstick ->
        [industry] the industry's usual
       *[range] the recommended
    } { $bound }{ $short ->
        [yes] , and current assets do not even cover short-term debt
       *[no] {""}
    }. Short-term debt is { $stake } more than that allows.
    .measure = Lengthen the maturity of debt
    .remedy = Turning { $stake } of short-term debt into long-term debt would bring the current ratio to { $bound }. { $bankable ->
        [yes] Total debt stays the same, though interest may be higher.
       *[no] Without equity a bank loan is unlikely, so this would take an agreement with creditors or a loan from the owners.
    }
weakness-overdue = Late payment of debts
    .evidence = Of short-term debt, { $value } is overdue, or { $stake }.
    .measure = Settle overdue payables
    .remedy = The { $stake } should be paid, or instalments agreed with the creditors. Otherwise the company risks penalty interest, the loss of suppliers and, at worst, an insolvency petition.
weakness-debt = { $slight ->
        [yes] Debt { $yardstick ->
        [industry] above the industry's
       *[range] slightly above the range
    }
       *[no] High debt
    }
    .evidence = Debt finances { $value } of assets; { $yardstick ->
        [industry] the industry's usual
       *[range] the recommended
    } { $bound } would take { $stake } more equity.{ $long ->
        [yes] {" "}Net debt is { $years } times underlying EBITDA.
       *[no] {""}
    }
    .measure = Strengthen equity
    .remedy = Bringing the debt ratio down to { $bound } takes { $stake } more equity, from the owners or, over time, from profits that are not paid out.
weakness-interest = { $slight ->
        [yes] Interest cover { $yardstick ->
        [industry] below the industry's
       *[range] slightly below the range
    }
       *[no] Low interest cover
    }
    .evidence = Interest cover of { $value } is below { $yardstick ->
        [industry] the industry's usual
       *[range] the recommended
    } { $bound }, which would take { $stake } more EBIT{ $slight ->
        [yes] {""}
       *[no] . A bad year could put interest payments at risk
    }.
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
    .evidence = Sales { $moved } by { $by } { $span }, which is { $stake } a year.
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
    .evidence = { $drains ->
        [yes] { $noun } { $moved } by { $by } in the latest period and make up { $share } of assets, so operations { $sign ->
            [negative] in the end consumed
           *[other] left only
        } { $flow }.
       *[no] The company is paid { $value } later than it pays, which ties up { $stake }.
    }
    .measure = Collect sooner
    .remedy = { $drains ->
        [yes] The outflow of cash into receivables must be stopped, and each checked for whether it can be collected. Returning to the earlier level would free { $stake }
       *[no] Collecting as fast as the company pays would free { $stake } once
    }. Shorter terms, advances, discounts for prompt payment, firm reminders or factoring would all help.
weakness-stock = A build-up of stock
    .evidence = { $drains ->
        [yes] { $noun } { $moved } by { $by } in the latest period and makes up { $share } of assets, so operations { $sign ->
            [negative] in the end consumed
           *[other] left only
        } { $flow }.
       *[no] { $noun } { $moved } { $path } { $span }, which ties up { $stake } more.
    }
    .measure = Hold less stock
    .remedy = { $drains ->
        [yes] The outflow of cash into stock must be stopped. Holding stock for { $size } less
       *[no] Holding stock for { $size } less, as the company has done before,
    } would free { $stake } once. Items that do not move should be reviewed first.
weakness-little_cash = A thin cash reserve
    .evidence = The cash ratio of { $value } is below { $yardstick ->
        [industry] the industry's usual
       *[range] the recommended
    } { $bound }.
    .measure = Build a cash reserve
    .remedy = A ratio of { $bound } needs { $stake } more. An agreed and undrawn credit line would serve as well as cash.
weakness-idle_cash = Idle cash
    .evidence = The cash ratio of { $value } exceeds { $yardstick ->
        [industry] the industry's usual
       *[range] the recommended
    } { $bound }.
    .measure = Put idle cash to work
    .remedy = Unless it is meant for investment, { $stake } could be placed at a better return, used to repay debt or paid to the owners.
weakness-cash_runway = Cash running out
    .evidence = Operations and investment consumed { $burnt } in the latest period. At that pace the remaining { $cash } will last { $months }.
    .measure = Secure next year's funding
    .remedy = If the outflow goes on, the next year will be { $stake } short. Talks with an investor or a lender take months, so they should start now, with a plan of savings beside them.
weakness-capitalised_costs = A result that rests on capitalised work
    .evidence = The company booked { $stake } of its own work as assets, against a { $sign ->
        [negative] loss before tax of
       *[other] profit before tax of only
    } { $result }. As a cost, that would have left a loss of { $without }; it flatters the operating cash flow too.
    .measure = Show that the capitalised work will pay
    .remedy = Management should show what the { $stake } has created, what sales it will bring, and over how long it will be written off. If it does not pay back, the loss will merely come later.
weakness-one_off_profit = A result that rests on one-off income
    .evidence = { $story ->
        [carries] The profit before tax of { $result } is owed wholly to { weakness-one_off-source }. Without one-off income of { $stake } there would have been a loss
        [most] The profit before tax of { $result } is owed mostly to { weakness-one_off-source }. One-off income was { $stake }
        [lifted] The result before tax { $moved } by { $by } mainly through { weakness-one_off-source }, which may not recur ({ $stake })
       *[gone] The result before tax { $moved } by { $by } because { weakness-one_off-source } brought { $stake } less than in the period before
    }.
    .measure = Make the core business earn
    .remedy = Neither a plan nor the repayment of debt can count on the { $stake }. Management should explain what will replace it, and judge the company by its underlying operating result.
weakness-one_off-source = { $source ->
    [disposals] asset sales
    [provisions] the release of provisions and allowances
    [financial] financial income
   *[extraordinary] extraordinary income
}
weakness-sundry_income = Dependence on income other than sales
    .evidence = Sundry operating income, which includes subsidies and compensation, brought { $stake } net of sundry costs. Without it the profit before tax of { $result } would have been a loss of { $without }.
    .measure = Find out whether the sundry income will last
    .remedy = The notes to the statements should show where the { $stake } comes from. If it is subsidies, what matters is how long they are granted for and how the company would bear a cut.
weakness-cost_creep = { $cost ->
        [cost_of_goods] A shrinking trade margin
       *[other] A growing share of { $of }
    }
    .evidence = { $noun } took only { $then } of { $cost ->
        [cost_of_goods] the sales of goods
       *[other] output
    } { $when }, and { $now } in the latest period. That takes { $stake } a year from the result.
    .measure = Bring costs back to their earlier share
    .remedy = Returning to a share of { $then } would bring { $stake }. Management should find out whether inputs have become dearer without prices following, the product mix has changed, or efficiency has slipped.
weakness-underinvestment = Neglected renewal of assets
    .evidence = Investment has lagged behind depreciation for { $count } periods in a row. Of the { $worn } written off, { $stake } has not been replaced, so the assets are ageing.
    .measure = Plan the renewal of assets
    .remedy = Management should say when about { $stake } of investment will have to be made up and how it will be paid for, or whether the company has moved to rents or leases, which the balance sheet does not show.
weakness-related_debt = Dependence on the owners' money
    .evidence = The company owes its owners and their group { $stake }, which equals { $share } of assets{ $short ->
        [yes] , and most of it is due within a year
       *[no] {""}
    }.
    .measure = Put the owners' funding on a firm footing
    .remedy = If the owners wanted the { $stake } back, the company could hardly replace it. It would help to convert it into equity or subordinate it in writing, after which a bank usually counts it as capital.
weakness-related_receivables = Money lent to the owners and the group
    .evidence = The owners and their group owe the company { $stake }, or { $share } of its assets{ $banks ->
        [yes] , while it has loans of its own to repay
       *[no] {""}
    }.
    .measure = Examine the claims on the group
    .remedy = Whether the { $stake } comes back depends on debtors that these statements do not show. Management should give the due dates, the security and the group's statements; lenders often deduct such claims from equity.
weakness-payout = Withdrawal of equity
    .evidence = { $noun } { $moved } by { $by } in the latest period{ $borrowed }. Apart from the result, { $stake } left equity, which usually means a payout to the owners.
    .measure = Keep the profit in the company
    .remedy = Management should say whether the { $stake } was a payout, a reorganisation or a correction of earlier years. Further payouts should wait until equity is rebuilt.
weakness-state_arrears = Arrears of social insurance
    .evidence = The company owes { $owed } of social and health insurance, which is about { $months } of the employer's contributions; one month is usual.
    .measure = Settle the arrears of insurance
    .remedy = The arrears of around { $stake } should be paid, or instalments agreed. They bear penalties, and without a certificate of no debts a company seldom gets a loan, a grant or a public contract.
weakness-intangible_equity = Equity that rests on intangibles
    .evidence = Intangible assets ({ $intangibles }) exceed equity ({ $equity }) by { $stake }. If they do not pay off, the other assets will not cover the debts.
    .measure = Test the value of the intangibles
    .remedy = Lenders usually deduct intangibles from equity, which leaves { $stake } lacking. Management should show what income they will bring, or strengthen equity.
weakness-debt_to_ebitda = Debt out of proportion to earnings
    .evidence = Net debt of { $debt } is { $years } times underlying EBITDA.
    .measure = Fit the debt to the earnings
    .remedy = To come within { $longest } times, the debt would have to be { $stake } lower. Management should show how it will be repaid, and spread the instalments in good time.
