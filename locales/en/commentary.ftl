# A noun's .gender is its number: one or many.

noun-total_assets = total assets
    .gender = many
noun-fixed_assets = fixed assets
    .gender = many
noun-current_assets = current assets
    .gender = many
noun-all_current_assets = current assets
    .gender = many
noun-inventory = inventory
    .gender = one
noun-all_receivables = receivables
    .gender = many
noun-short_term_receivables = short-term receivables
    .gender = many
noun-trade_receivables = trade receivables
    .gender = many
noun-liquid_assets = liquid assets
    .gender = many
noun-equity = equity
    .gender = one
noun-retained_earnings = retained earnings
    .gender = many
noun-debt = debt
    .gender = one
noun-financial_debt = financial debt
    .gender = one
noun-provisions = provisions
    .gender = many
noun-long_term_debt = long-term debt
    .gender = one
noun-short_term_debt = short-term debt
    .gender = one
noun-short_term_payables = short-term payables
    .gender = many
noun-short_term_loans = short-term loans
    .gender = many
noun-sales = sales
    .gender = many
noun-revenues = revenues
    .gender = many
noun-costs = costs
    .gender = many
noun-value_added = value added
    .gender = one
noun-personnel_costs = personnel costs
    .gender = many
noun-depreciation = depreciation
    .gender = one
noun-consumption = purchased consumption
    .gender = one
noun-cost_of_goods = the cost of goods sold
    .gender = one
noun-material = material and energy
    .gender = many
noun-services = purchased services
    .gender = many
noun-trade_margin_ratio = the trade margin
    .gender = one
noun-altman_nonmanufacturing = Altman's score for non-manufacturers
    .gender = one
noun-zmijewski = Zmijewski's model
    .gender = one
noun-interest_expense = interest expense
    .gender = one
noun-operating_result = the operating result
    .gender = one
noun-financial_result = the financial result
    .gender = one
noun-income_tax = income tax
    .gender = one
noun-ebit = EBIT
    .gender = one
noun-ebt = the result before tax
    .gender = one
noun-eat = the net result
    .gender = one
noun-net_working_capital = net working capital
    .gender = one
noun-current_ratio = the current ratio
    .gender = one
noun-roa = return on assets
    .gender = one
noun-roe = return on equity
    .gender = one
noun-debt_ratio = the debt ratio
    .gender = one
noun-asset_turnover = asset turnover
    .gender = one
noun-receivables_days = the collection period
    .gender = one
noun-inventory_days = the inventory period
    .gender = one
noun-labour_share = the share of personnel costs
    .gender = one
noun-value_added_per_employee = value added per employee
    .gender = one
noun-annual_wage = the average wage
    .gender = one
noun-du_pont = ROE
    .gender = one
noun-du_pont-net_margin = the net margin
    .gender = one
noun-du_pont-asset_turnover = asset turnover
    .gender = one
noun-du_pont-leverage = leverage
    .gender = one
noun-altman_private = Altman's score
    .gender = one
noun-in05 = IN05
    .gender = one
noun-taffler_modified = Taffler's model
    .gender = one
noun-bonity_index = the bonity index
    .gender = one
noun-quicktest_points = Kralicek's Quicktest
    .gender = one

# Words that many sentences share
comment-ending = { $gender ->
    [many] were
   *[one] was
}
comment-moved = { $way ->
    [up] rose
   *[down] fell
}
comment-moving = { $way ->
    [up] rose
   *[down] fell
}
comment-move = { $way ->
    [up] a rise
   *[down] a fall
}
comment-move-of = { comment-move }
comment-loss-moved = { $way ->
    [up] narrowed
   *[down] widened
}
comment-path = from { $from } to { $to }
comment-in = in { $kind ->
    [year] {""}
   *[period] { $count ->
        [one] the period{" "}
       *[other] the periods{" "}
    }
}{ $periods }
comment-for = for { $periods }
comment-between = between { $periods }
comment-money = { $currency } { $number }{ $size ->
    [billion]  billion
    [million]  million
    [thousand]  thousand
   *[one] {""}
}
comment-days = { $number } { $count ->
    [one] day
   *[other] days
}
comment-months = { $number } { $count ->
    [one] month
   *[other] months
}
comment-no-month = less than a month
comment-about = about { $figure }
comment-estimate = The figures in the text are partly estimates. { $reasons }
comment-name = { $noun }
comment-change-clause = { $noun } { $moved } { $sized ->
    [yes] by { $by }
   *[no] { $path }
}{ $part }
comment-change-noun = { $moved } { $sized ->
    [yes] of { $by } in { $of }
   *[no] in { $of } { $path }
}{ $part }
comment-mainly = {" "}(mainly in { $of })

# Any indicator
comment-amount = { $noun } { comment-ending } { $value } { $when }.
comment-place-range = { $zone ->
    [below] { $near ->
        [yes] just{" "}
       *[no] {""}
    }below
    [above] { $near ->
        [yes] just{" "}
       *[no] {""}
    }above
   *[within] within
} the recommended range of { $low } to { $high }
comment-place-bound = { $side ->
    [level] at
    [above] { $near ->
        [yes] just{" "}
       *[no] {""}
    }above
   *[below] { $near ->
        [yes] just{" "}
       *[no] {""}
    }below
} the recommended { $minimum ->
    [yes] minimum
   *[no] maximum
} of { $bound }
comment-level = { $noun } { comment-ending } { $value } { $when }, { $stay ->
    [always] and has been { $place } throughout
    [new] which put it { $place }
   *[now] { $place }
}.
comment-industry = For { $of }, the industry { $mean ->
    [yes] mean
   *[no] median
} { $when } was { $side ->
    [above] lower
    [below] higher
   *[level] much the same
}, at { $industry }.
comment-flat = It hardly changed throughout.
comment-trend = Overall it { $moved } { $path } { $span }.
comment-trend-steady = It { $moved } year after year, having stood at { $start } { $when }.
comment-turn = { $span } it { $moved } { $path }, and then { $back ->
    [yes] the trend reversed
   *[no] it levelled off
}.
comment-way-back = After its { $peak ->
    [yes] peak
   *[no] low
} { $when } it { $moved } { $path }.
comment-swings = Over the years it swung between { $low } ({ $low_when }) and { $high } ({ $high_when }).
comment-cause = { $opening ->
    [latest] Over the year { $named ->
        [yes] { $noun }
       *[no] it
    }
    [dated] { $when } { $named ->
        [yes] { $noun }
       *[no] it
    }
   *[largest] The largest change{ $named ->
        [yes] {" "}in { $noun }
       *[no] {""}
    } came { $when }, when it
} { $moved } { $path }{ $reason }.
comment-because = {" "}because { $causes }{ $despite }
comment-owing-to = , owing to { $causes }{ $despite }
comment-despite = , despite { $change }

# What the analysis rests on
comment-no-statements = No statement has been entered yet.
comment-scope = The analysis rests on the financial statements for { $count ->
    [one] a single period ({ $span }), so it cannot judge any trend
   *[other] { $span }. Amounts are in current prices, not adjusted for inflation
}.
comment-no-income = { $all ->
    [yes] No income statement was available, so profitability and activity cannot be judged, nor the failure models computed.
   *[no] There is no income statement { $when }.
}
comment-no-balance = { $all ->
    [yes] No complete balance sheet was available, so most ratios cannot be computed.
   *[no] There is no complete balance sheet { $when }.
}
comment-gap = The series has gaps, so there is no comparison with the year before { $when }.
comment-odd-length = The statements { $when } do not cover twelve months; in ratios their flows are annualised.
comment-forms = The statutory forms changed in 2016, so revenues and costs before and after that are not fully comparable.

# Assets and capital
comment-none = The company reported no { $noun }.
comment-amount-steady = { $noun } { comment-ending } { $value } { $when }, about the same as { $then }.
comment-overall = { $noun } { $moved } { $path } { $span }{ $part }.
comment-chiefly = , chiefly through { $change }
comment-leap = The largest change came { $when }, when they { $moved } by { $by }{ $part }.
comment-largest = { $noun } made up the largest part of assets { $when } ({ $share }){ $next }.
comment-next-largest = , followed by { $noun } ({ $share })
comment-shift = The structure shifted towards { $of }, from { $then } of assets { $when } to { $now } at the end.
comment-negative-equity = Equity was negative { $when } ({ $value }), so debts exceeded the book value of assets.
comment-funding = Equity covered { $share } of assets { $when }{ $sign ->
    [negative] , so debt prevailed
    [zero] , as much as debt did
   *[positive] {" "}and was thus the main source of finance
}.
comment-equity-trend = { $span } it { $moved } { $path }.
comment-maturity = { $extent ->
    [all] Practically all of it is short-term.
    [most] Most of it ({ $share }) is short-term and must be repaid or renewed continually.
   *[some] Short-term debt makes up { $share } of it.
}
comment-equity-beside = Apart from the result, it { $added ->
    [yes] gained
   *[no] lost
} { $beside } { $when }, { $source ->
    [revaluation_reserve] mostly through a revaluation of assets
    [registered_capital] mostly through a change in registered capital
    [capital_funds] mostly in capital funds
   *[unknown] { $added ->
        [yes] which the balance sheet does not explain further
       *[no] for example through a payout of profit
    }
}.

# The income statement
comment-sales-mix = { $kind ->
    [goods_sales] The company is mainly a trader: goods
   *[product_sales] The company's own products and services
} brought { $share } of sales { $when }{ $kind ->
    [goods_sales] {""}
   *[product_sales] , and goods the rest
}.
comment-no-loss = None of the periods ended in a loss.
comment-first-loss = Until the latest period the company had made no loss.
comment-only-losses = Every period ended in a loss.
comment-some-losses = The company made a loss { $when }.
comment-many-losses = Of { $periods } periods, { $losses } ended in a loss.
comment-result-is = { $sign ->
    [negative] a loss of { $result }
    [zero] neither profit nor loss
   *[positive] a net profit of { $result }
}
comment-outcome = { $when } the company made { comment-result-is }.
comment-profit-change = Net profit { $moved } { $path } { $when }.
comment-loss-change = The loss { $moved } { $path } { $when }.
comment-after = { $sign ->
    [negative] after a loss of { $result }
    [zero] after breaking even
   *[positive] after a profit of { $result }
}
comment-result-turn = { $after }, the company made { comment-result-is } { $when }.
# What moved the profit
comment-profit-title = The change in the result
comment-if-confirmed = { $sure ->
    [yes] {""}
   *[no] on amounts that are yet to be checked,{" "}
}
comment-higher = { $helped ->
    [yes] higher
   *[no] lower
}
comment-lower = { $helped ->
    [yes] lower
   *[no] higher
}
comment-better = { $helped ->
    [yes] better
   *[no] worse
}
comment-cost-effect = a { comment-lower } { $shares ->
    [yes] share
   *[no] amount
} of
comment-effect = { $part ->
    [operations] a { comment-better } result from ordinary operations
    [volume] { $shares ->
        [yes] the { $helped ->
            [yes] favourable
           *[no] adverse
        } effect of the change in output
       *[no] { comment-higher } output
    }
    [cost_of_goods] { comment-cost-effect } the cost of goods sold
    [material] { comment-cost-effect } material and energy
    [services] { comment-cost-effect } purchased services
    [consumption] { comment-cost-effect } purchased consumption
    [personnel] { comment-cost-effect } personnel costs
    [depreciation] { comment-cost-effect } depreciation
    [disposals] a { comment-higher } gain on assets sold
    [provisions] a { comment-lower } charge for provisions and allowances
    [other_operating] a { comment-better } balance of other operating items
    [interest] { comment-lower } interest expense
    [other_financial] a { comment-better } financial result before interest expense
    [extraordinary] a { comment-better } extraordinary result
   *[tax] a { comment-lower } tax charge
}{ $amount }
comment-effect-amount = {" "}(worth { $amount })
comment-bridge = { comment-if-confirmed }the main { $count ->
    [one] cause was
   *[other] causes were
} { $causes }{ $against }.
comment-bridge-within = { comment-if-confirmed }ordinary operations were decided by { $causes }{ $against }.
comment-profit-turn = { $when } the net result { $moved } by { $by }; { comment-if-confirmed }that came mostly from { $causes }.
comment-profit-next-turn = When it { $moved } by { $by } { $when }, the reason was { $sure ->
    [yes] above all
   *[no] apparently
} { $causes }{ $sure ->
    [yes] {""}
   *[no] , though the amounts are yet to be checked
}.
comment-underlying = { $side ->
    [level] Asset sales, provisions and allowances made little difference to the operating result { $when }
   *[other] Without asset sales, provisions and allowances the operating result { $when } would have been { $value } instead of { $stated }
}.
comment-bridge-against = ; { $change } worked the other way
comment-one-off = Profit did not always come from the core business: there would have been a loss { $years }.
comment-one-off-kind = { $when } { $source ->
    [gain_on_disposals] without the gain on fixed assets sold
   *[financial_result] without the positive financial result
}
# Costs
comment-largest-cost = { $noun } took the largest part of output { $when } ({ $share }){ $next }.
comment-cost-shift = The share of { $of } changed most: it was { $then } { $when }, and is now { $heavier ->
    [yes] as much as
   *[no] only
} { $now }.
comment-break-even = On the assumed split into fixed and variable costs, break-even lay at sales of { $sales } { $when }. { $above ->
    [yes] Volume can therefore shrink by { $margin } before operations stop earning
   *[no] The company did not reach it; its margin of safety was { $margin }
}.
comment-holding-costs = A holding company does not live on sales, so the shares of costs and break-even say little about it.
comment-holding-activity = A holding company's assets are mainly shares and loans, which bring no sales. Its turnover ratios are therefore not judged.
comment-property-turnover = Low turnover is usual for a property company, and no sign of poor management.
comment-runway = The cash is no reserve, since the company is consuming it: at the same pace it will last { $months }.
comment-models-unfit = { $profile ->
    [start_up] The models were built on established companies, and judge a loss-making start-up harshly whatever its prospects.
   *[other] The other models rest on sales or asset turnover, and do not fit a company of this kind.
}
comment-beneish = The Beneish M-score ({ $value }) calls for a closer look at receivables, the margin, and the gap between profit and cash flow; it is no proof that the accounts were managed.

# Cash flow
comment-operating-flow = Operations { $sign ->
    [negative] consumed { $value } of cash
    [zero] brought in no cash
   *[positive] brought in { $value } of cash
} { $when }.
comment-flow-cause = That was { $helped ->
    [yes] better
   *[no] worse
} than the result and depreciation would suggest, mainly because of { $change }.
comment-investment-title = A large investment
comment-investment = The company put { $value } into fixed assets { $when }, against depreciation of { $worn }{ $borrowed }.
comment-debt-rose = ; { $noun } meanwhile { $moved } by { $by }
comment-self-financing = Over { $span } operations generated { $earned } in all and net investment cost { $invested }, so { $covered ->
    [yes] the company paid for it unaided
   *[no] cash reserves, lenders or the owners had to cover the difference
}.
comment-total-drain = Over { $span } operations consumed { $earned } in all, which cannot last.
comment-conversion = The net profit, { $profit } in all, { $some ->
    [yes] turned into cash only in part
   *[no] did not turn into cash
}.

# Working capital and debt
comment-working-capital = Net working capital was { $sign ->
    [negative] negative { $when }: short-term debt exceeded current assets by { $value }
    [zero] zero { $when }
   *[positive] positive { $when }: { $value } of current assets would remain after paying all short-term debt
}.
comment-rule-financing = The company { $sign ->
    [negative] did not meet the golden rule of financing { $when }: long-term capital was { $value } short of fixed assets{ $provided ->
        [yes] {" "}(it would pass if provisions counted)
       *[no] {""}
    }
    [zero] only just met the golden rule of financing { $when }
   *[positive] met the golden rule of financing { $when }: long-term capital exceeded fixed assets by { $value }
}.
comment-rule-risk = The rule of balanced risk was { $sign ->
    [negative] not kept: debt exceeded equity by { $value }, so creditors bore most of the risk
    [zero] only just kept
   *[positive] kept: equity exceeded debt by { $value }
}.
comment-no-interest = The company reported no interest expense { $when }.
comment-interest-unearned = The company did not earn its interest of { $interest } { $when }, since EBIT was { $sign ->
    [negative] negative ({ $ebit })
   *[positive] only { $ebit }
}.
comment-interest = Interest cover was { $value } { $when }, { $place }{ $thin ->
    [yes] , which leaves little margin for a bad year
   *[no] {""}
}.
comment-payback = Repaying all debt out of EBITDA would take { $years } years{ $long ->
    [yes] , which leaves little room for more
   *[no] {""}
}.
comment-no-payback = EBITDA was negative ({ $value }), so operations earn nothing towards repaying debt.

# Liquidity
comment-quick = The quick ratio, which leaves out inventory, was { $value } { $when }, { $place }{ $stock }.
comment-quick-stock = ; the ability to pay thus depends on selling stock, which is { $share } of current assets
comment-cash = The cash ratio of { $value } { $zone ->
    [below] { $near ->
        [yes] was only just short of the recommendation
       *[no] is low: the company relies on timely collection or on a credit line
    }
    [above] shows more cash than operations usually need
   *[within] is a reasonable reserve
}.
comment-strategy = { $short ->
    [yes] Current assets do not cover short-term debt, so the company depends on its creditors renewing their credit
   *[no] The current ratio matches { $zone ->
        [below] an aggressive strategy, which saves capital at a higher risk
        [above] a conservative strategy, which is safe but ties up capital at a low return
       *[within] an average strategy, which balances risk and return
    }
}.

# Profitability
comment-roe-loss = { $noun } was negative { $when } ({ $value }), so the owners lost part of their capital.
comment-no-equity = Equity was negative { $when }, so relating the result to it would mean nothing.
comment-roe-bonds = { $noun } was { $value } { $when }, { $side ->
    [above] above
    [below] below even
   *[level] about the same as
} the risk-free rate of { $safe }.
comment-margin = Return on sales { $sign ->
    [negative] was { $value }
    [zero] was nil
   *[positive] { $thin ->
        [yes] was only { $value }, so even a small move in prices or costs could wipe out the profit
       *[no] of { $value } leaves some room for swings in prices and costs
    }
}.
comment-borrowing = Borrowing { $pays ->
    [yes] paid off for the owners: the profit effect of leverage ({ $value }) was above one
   *[no] did not pay off for the owners: interest took more than leverage brought (a profit effect of { $value })
}.
comment-du-pont = The return on equity (ROE) of { $roe } { $when } was the product of a net margin of { $margin }, asset turnover of { $turnover } and leverage of { $leverage }.
comment-geared = { $sign ->
    [negative] High leverage multiplies the owners' loss; on assets the result was
   *[positive] Much of it therefore comes from debt; on assets the net profit was only
} { $value }.
comment-du-pont-change = { $span } ROE { $moved } { $path }. The largest influence was { $cause }, which { $added ->
    [yes] added
   *[no] took away
} { $points } percentage points.

# Activity and productivity
comment-trade-credit = { $when } the company waited { $receivables } on average to be paid, and paid its own bills in { $payables }. { $side ->
    [late] With liquidity so low, that may mean that it cannot pay on time.
    [above] It thus gives longer trade credit than it gets.
    [below] Suppliers thus finance part of its operations.
   *[level] The two are thus in balance.
}
comment-stock = The inventory period was { $stock } { $when }.
comment-cycle = { $sign ->
    [negative] The cash cycle was negative { $when }: customers paid { $cycle } before the company paid for its purchases.
   *[positive] The whole cash cycle, from paying a supplier to being paid, took { $cycle } { $when }.
}
comment-labour = The share of personnel costs in value added was { $share } { $when }{ $weight ->
    [excessive] , so value added did not even pay the staff
    [heavy] , which left little for depreciation, interest and profit
   *[usual] {""}
}.
comment-wages = { $span } { $changes }. { $side ->
    [above] Wages thus ran ahead of productivity.
    [below] Productivity thus ran ahead of wages.
   *[level] Wages thus roughly kept step with productivity.
}

# The industry
comment-compared = { $name } ({ $value })
comment-ahead = The company is clearly ahead of its industry{ $more ->
    [yes] , above all
   *[no] {""}
} in { $names }.
comment-behind = The company lags behind its industry{ $more ->
    [yes] , above all
   *[no] {""}
} in { $names }.
comment-alike = In none of the ratios compared does the company differ much from its industry.

# The models
comment-into-zone = { comment-in-zone }
comment-in-zone = in the { $zone ->
    [safe] safe
    [grey] grey
   *[distress] distress
} zone
comment-camp = { $named ->
    [yes] { $models }{" "}
   *[no] { $agreement ->
        [agree] all{" "}
       *[other] { $count ->
            [1] one
            [2] two
            [3] three
           *[other] four
        }{" "}
    }
}{ $first ->
    [yes] { $count ->
        [one] puts
       *[other] put
    } the company{" "}
   *[no] {""}
}{ comment-into-zone }
comment-camps = { $count ->
    [1] { $first }
    [2] { $first }, but { $second }
   *[other] { $first }, { $second }, and { $third }
}
comment-verdict = { $agreement ->
    [alone] Only one of the main models can be computed:{" "}
    [agree] { $named ->
        [yes] The main models agree { $when }:{" "}
       *[no] The main failure and credit models{" "}
    }
   *[other] The main { $named ->
        [yes] {""}
       *[no] failure and credit{" "}
    }models { $agreement ->
        [disagree] contradict each other
       *[differ] differ
    }{ $named ->
        [yes] {" "}{ $when }
       *[no] {""}
    }:{" "}
}{ comment-camps }.
comment-altman-turnover = Altman's favourable score calls for caution: { $turnover } of it comes from fast asset turnover, whereas IN05 gives more weight to profit.
comment-near-bound = { $noun } ({ $value }) lies close to the bound of { $bound }, so another definition of its inputs could change its zone.
comment-score = { $noun } was { $value } { $when }, { comment-in-zone }.
comment-zone-since = { $new ->
    [yes] { $then } it was still { comment-in-zone }.
   *[no] It has been there since leaving the { $zone ->
        [safe] safe
        [grey] grey
       *[distress] distress
    } zone { $when }.
}
comment-zone-always = It was there in every period.
comment-eva = The cost of equity { $when } was { $typed ->
    [yes] set
   *[no] estimated by the build-up method
} at { $cost }. At that rate the company { $sign ->
    [negative] created no value for its owners; it was { $value } short of the required return
    [zero] earned exactly the required return
   *[positive] created { $value } of economic value added for its owners
}.
comment-difficulty = By its statements the company is an undertaking in difficulty under the rules on state aid.

comment-caveat = Some amounts in the statements { $when } are in doubt. Figures that rest on them carry a question mark, and the commentary does not cite them.
comment-withheld = How the company did overall { $when } cannot be said until the amounts in doubt are checked.
comment-booked-result = The balance sheet shows { $sign ->
    [negative] a loss of { $result }
    [zero] neither a profit nor a loss
   *[positive] a profit of { $result }
}.
