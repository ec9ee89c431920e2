# A noun's .of is its genitive. Its .gender selects the endings that agree with it: m, f, n, p (plural in -y) or np
# (neuter plural).

noun-total_assets = aktiva
    .of = aktiv
    .gender = np
noun-fixed_assets = dlouhodobý majetek
    .of = dlouhodobého majetku
    .gender = m
noun-current_assets = oběžná aktiva
    .of = oběžných aktiv
    .gender = np
noun-all_current_assets = oběžná aktiva
    .of = oběžných aktiv
    .gender = np
noun-inventory = zásoby
    .of = zásob
    .gender = p
noun-all_receivables = pohledávky
    .of = pohledávek
    .gender = p
noun-short_term_receivables = krátkodobé pohledávky
    .of = krátkodobých pohledávek
    .gender = p
noun-trade_receivables = obchodní pohledávky
    .of = obchodních pohledávek
    .gender = p
noun-liquid_assets = pohotové prostředky
    .of = pohotových prostředků
    .gender = p
noun-equity = vlastní kapitál
    .of = vlastního kapitálu
    .gender = m
noun-retained_earnings = zadržený zisk
    .of = zadrženého zisku
    .gender = m
noun-debt = cizí zdroje
    .of = cizích zdrojů
    .gender = p
noun-financial_debt = finanční dluh
    .of = finančního dluhu
    .gender = m
noun-provisions = rezervy
    .of = rezerv
    .gender = p
noun-long_term_debt = dlouhodobé dluhy
    .of = dlouhodobých dluhů
    .gender = p
noun-short_term_debt = krátkodobé dluhy
    .of = krátkodobých dluhů
    .gender = p
noun-short_term_payables = krátkodobé závazky
    .of = krátkodobých závazků
    .gender = p
noun-short_term_loans = krátkodobé úvěry
    .of = krátkodobých úvěrů
    .gender = p
noun-sales = tržby
    .of = tržeb
    .gender = p
noun-revenues = výnosy
    .of = výnosů
    .gender = p
noun-costs = náklady
    .of = nákladů
    .gender = p
noun-value_added = přidaná hodnota
    .of = přidané hodnoty
    .gender = f
noun-personnel_costs = osobní náklady
    .of = osobních nákladů
    .gender = p
noun-depreciation = odpisy
    .of = odpisů
    .gender = p
noun-consumption = výkonová spotřeba
    .of = výkonové spotřeby
    .gender = f
noun-cost_of_goods = náklady na prodané zboží
    .of = nákladů na prodané zboží
    .gender = p
noun-material = spotřeba materiálu a energie
    .of = spotřeby materiálu a energie
    .gender = f
noun-services = nakupované služby
    .of = nakupovaných služeb
    .gender = p
noun-trade_margin_ratio = obchodní marže
    .of = obchodní marže
    .gender = f
noun-altman_nonmanufacturing = Altmanovo skóre pro nevýrobní podniky
    .of = Altmanova skóre pro nevýrobní podniky
    .gender = n
noun-zmijewski = Zmijewského model
    .of = Zmijewského modelu
    .gender = m
noun-interest_expense = nákladové úroky
    .of = nákladových úroků
    .gender = p
noun-operating_result = provozní výsledek
    .of = provozního výsledku
    .gender = m
noun-financial_result = finanční výsledek
    .of = finančního výsledku
    .gender = m
noun-income_tax = daň z příjmů
    .of = daně z příjmů
    .gender = f
noun-ebit = EBIT
    .of = EBIT
    .gender = m
noun-ebt = výsledek před zdaněním
    .of = výsledku před zdaněním
    .gender = m
noun-eat = výsledek hospodaření
    .of = výsledku hospodaření
    .gender = m
noun-net_working_capital = čistý pracovní kapitál
    .of = čistého pracovního kapitálu
    .gender = m
noun-current_ratio = běžná likvidita
    .of = běžné likvidity
    .gender = f
noun-roa = rentabilita aktiv
    .of = rentability aktiv
    .gender = f
noun-roe = rentabilita vlastního kapitálu
    .of = rentability vlastního kapitálu
    .gender = f
noun-debt_ratio = celková zadluženost
    .of = celkové zadluženosti
    .gender = f
noun-asset_turnover = obrat aktiv
    .of = obratu aktiv
    .gender = m
noun-receivables_days = doba obratu pohledávek
    .of = doby obratu pohledávek
    .gender = f
noun-inventory_days = doba obratu zásob
    .of = doby obratu zásob
    .gender = f
noun-labour_share = podíl osobních nákladů
    .of = podílu osobních nákladů
    .gender = m
noun-value_added_per_employee = přidaná hodnota na zaměstnance
    .of = přidané hodnoty na zaměstnance
    .gender = f
noun-annual_wage = průměrná mzda
    .of = průměrné mzdy
    .gender = f
noun-du_pont = ROE
    .of = ROE
    .gender = f
noun-du_pont-net_margin = čistá marže
    .of = čisté marže
    .gender = f
noun-du_pont-asset_turnover = obrat aktiv
    .of = obratu aktiv
    .gender = m
noun-du_pont-leverage = finanční páka
    .of = finanční páky
    .gender = f
noun-altman_private = Altmanovo skóre
    .of = Altmanova skóre
    .gender = n
noun-in05 = index IN05
    .of = indexu IN05
    .gender = m
noun-taffler_modified = Tafflerův model
    .of = Tafflerova modelu
    .gender = m
noun-bonity_index = index bonity
    .of = indexu bonity
    .gender = m
noun-quicktest_points = Kralickův Quicktest
    .of = Kralickova Quicktestu
    .gender = m

# Words that many sentences share
comment-ending = { $gender ->
    [m] {""}
    [n] o
    [p] y
   *[f] a
}
comment-moved = { $way ->
    [up] vzrostl
   *[down] klesl
}{ comment-ending }
comment-moving = { $way ->
    [up] rostl
   *[down] klesal
}{ comment-ending }
comment-move = { $way ->
    [up] růst
   *[down] pokles
}
comment-move-of = { $way ->
    [up] růstu
   *[down] poklesu
}
comment-loss-moved = { $way ->
    [up] zmírnila
   *[down] prohloubila
}
comment-path = { $cluster ->
    [yes] ze
   *[no] z
} { $from } na { $to }
comment-in = { $kind ->
    [year] { $count ->
        [one] v roce
       *[other] v letech
    }
   *[period] { $count ->
        [one] v období
       *[other] v obdobích
    }
} { $periods }
comment-for = za { $kind ->
    [year] { $count ->
        [one] rok
       *[other] roky
    }
   *[period] období
} { $periods }
comment-between = mezi { $kind ->
    [year] lety
   *[period] obdobími
} { $periods }
comment-money = { $number } { $size ->
    [billion] mld. { $currency }
    [million] mil. { $currency }
    [thousand] tis. { $currency }
   *[one] { $currency }
}
comment-days = { $number } { $count ->
    [one] den
    [few] dny
   *[other] dní
}
comment-months = { $number } { $count ->
    [one] měsíc
    [few] měsíce
   *[other] měsíců
}
comment-no-month = méně než měsíc
comment-about = přibližně { $figure }
comment-estimate = Údaje v textu jsou zčásti odhadem. { $reasons }
comment-name = { $noun }
comment-change-clause = { $noun } { $moved } { $sized ->
    [yes] o { $by }
   *[no] { $path }
}{ $part }
comment-change-noun = { $moved } { $of } { $sized ->
    [yes] o { $by }
   *[no] { $path }
}{ $part }
comment-mainly = {" "}(hlavně u { $of })

# Any indicator
comment-amount = { $noun } { $when } činil{ comment-ending } { $value }.
comment-place-range = { $zone ->
    [below] { $near ->
        [yes] těsně{" "}
       *[no] {""}
    }pod doporučeným pásmem
    [above] { $near ->
        [yes] těsně{" "}
       *[no] {""}
    }nad doporučeným pásmem
   *[within] v doporučeném pásmu
} { $low } až { $high }
comment-place-bound = { $side ->
    [level] na doporučené hranici
    [above] { $near ->
        [yes] těsně{" "}
       *[no] {""}
    }nad doporučeným { $minimum ->
        [yes] minimem
       *[no] maximem
    }
   *[below] { $near ->
        [yes] těsně{" "}
       *[no] {""}
    }pod doporučeným { $minimum ->
        [yes] minimem
       *[no] maximem
    }
} { $bound }
comment-level = { $noun } { $when } činil{ comment-ending } { $value }{ $stay ->
    [always] {" "}a po celou dobu byl{ comment-ending }
    [new] {" "}a nově byl{ comment-ending }
   *[now] , což je
} { $place }.
comment-industry = { $mean ->
    [yes] Průměr
   *[no] Medián
} { $of } v odvětví byl { $when } { $side ->
    [above] nižší
    [below] vyšší
   *[level] obdobný
} ({ $industry }).
comment-flat = Po celou dobu se téměř neměnil{ comment-ending }.
comment-trend = { $span } celkově { $moved } { $path }.
comment-trend-steady = { $moved } rok od roku; { $when } byl{ comment-ending } ještě na úrovni { $start }.
comment-turn = { $span } { $moved } { $path }, poté se { $back ->
    [yes] vývoj obrátil
   *[no] už podstatně nezměnil{ comment-ending }
}.
comment-way-back = Od { $peak ->
    [yes] vrcholu
   *[no] minima
} { $when } { $moved } { $path }.
comment-swings = Ve sledovaném období kolísal{ comment-ending }; minimum činilo { $low } ({ $low_when }), maximum { $high } ({ $high_when }).
comment-cause = { $opening ->
    [latest] meziročně { $moved }{ $named ->
        [yes] {" "}{ $noun }
       *[no] {""}
    } { $path }
    [dated] { $when } { $moved }{ $named ->
        [yes] {" "}{ $noun }
       *[no] {""}
    } { $path }
   *[largest] Nejvíce se { $named ->
        [yes] { $noun }{" "}
       *[no] {""}
    }změnil{ comment-ending } { $when }, kdy { $moved } { $path }
}{ $reason }.
comment-because = , protože { $causes }{ $despite }
comment-owing-to = {" "}vlivem { $causes }{ $despite }
comment-despite = , a to i přes { $change }

# What the analysis rests on
comment-no-statements = Zatím nebyl zadán žádný výkaz.
comment-scope = Analýza vychází z účetních výkazů za { $count ->
    [one] jediné období ({ $span }), a nemůže proto posoudit vývoj
   *[other] období { $span }. Částky jsou v běžných cenách, bez očištění o inflaci
}.
comment-no-income = { $all ->
    [yes] Výkaz zisku a ztráty nebyl k dispozici, takže nelze hodnotit rentabilitu ani aktivitu a sestavit bankrotní modely.
   *[no] Výkaz zisku a ztráty chybí { $when }.
}
comment-no-balance = { $all ->
    [yes] Úplná rozvaha nebyla k dispozici, takže většinu poměrových ukazatelů nelze spočítat.
   *[no] Úplná rozvaha chybí { $when }.
}
comment-gap = Řada není souvislá, a proto chybí meziroční srovnání { $when }.
comment-odd-length = Výkazy { $when } nepokrývají dvanáct měsíců; v poměrových ukazatelích jsou toky přepočteny na rok.
comment-forms = V roce 2016 se změnila podoba výkazů, takže výnosy a náklady před touto změnou a po ní nejsou plně srovnatelné.

# Assets and capital
comment-none = Podnik nevykázal žádn{ $gender ->
    [m] ý
    [np] á
    [f] ou
   *[p] é
} { $noun }.
comment-amount-steady = { $noun } { $when } činil{ comment-ending } { $value }, tedy zhruba tolik co { $then }.
comment-overall = { $noun } { $span } { $moved } { $path }{ $part }.
comment-chiefly = , na čemž se nejvíce podílel { $change }
comment-leap = Nejvíce se změnil{ comment-ending } { $when }, kdy { $moved } o { $by }{ $part }.
comment-largest = Největší část majetku { $when } tvořil{ comment-ending } { $noun } ({ $share }){ $next }.
comment-next-largest = , následoval{ comment-ending } { $noun } ({ $share })
comment-shift = Struktura se posunula ve prospěch { $of }: { $when } představoval{ comment-ending } { $then } aktiv, na konci sledovaného období { $now }.
comment-negative-equity = Vlastní kapitál byl { $when } záporný ({ $value }), dluhy tedy převyšovaly účetní hodnotu majetku.
comment-funding = Vlastní kapitál { $when } kryl { $share } aktiv{ $sign ->
    [negative] , převažovaly tedy cizí zdroje
    [zero] , stejně jako cizí zdroje
   *[positive] , a byl tak hlavním zdrojem financování
}.
comment-equity-trend = { $span } { $moved } { $path }.
comment-maturity = { $extent ->
    [all] Tvoří je prakticky jen krátkodobé dluhy.
    [most] Převažují v nich krátkodobé dluhy ({ $share }), které je nutné průběžně splácet nebo obnovovat.
   *[some] Na krátkodobé dluhy z nich připadá { $share }.
}
comment-equity-beside = Vedle výsledku hospodaření { $added ->
    [yes] k němu { $when } přibylo
   *[no] z něj { $when } ubylo
} { $beside }, { $source ->
    [revaluation_reserve] převážně přeceněním majetku
    [registered_capital] převážně změnou základního kapitálu
    [capital_funds] převážně v kapitálových fondech
   *[unknown] { $added ->
        [yes] což rozvaha blíže nevysvětluje
       *[no] například výplatou podílů na zisku
    }
}.

# The income statement
comment-sales-mix = { $kind ->
    [goods_sales] Podnik je převážně obchodní: prodej zboží
   *[product_sales] Prodej vlastních výrobků a služeb
} { $when } přinesl { $share } tržeb{ $kind ->
    [goods_sales] {""}
   *[product_sales] , zbytek připadl na zboží
}.
comment-no-loss = Žádné ze sledovaných období neskončilo ztrátou.
comment-first-loss = Až do posledního období podnik ztrátu nevykázal.
comment-only-losses = Všechna sledovaná období skončila ztrátou.
comment-some-losses = Ve ztrátě byl podnik { $when }.
comment-many-losses = Ztrátou skončilo { $losses } období z celkových { $periods }.
comment-result-is = { $sign ->
    [negative] ztrátou { $result }
    [zero] nulovým výsledkem
   *[positive] čistým ziskem { $result }
}
comment-outcome = Hospodaření { $when } skončilo { comment-result-is }.
comment-profit-change = Čistý zisk { $when } { $moved } { $path }.
comment-loss-change = Ztráta se { $when } { $moved } { $path }.
comment-after = { $sign ->
    [negative] po ztrátě { $result }
    [zero] po vyrovnaném roce
   *[positive] po zisku { $result }
}
comment-result-turn = { $after } skončilo hospodaření { $when } { comment-result-is }.
# What moved the profit. Every effect is a masculine noun in the singular, so that one verb serves them all.
comment-profit-title = Změna výsledku hospodaření
comment-if-confirmed = { $sure ->
    [yes] {""}
   *[no] podle částek, které je třeba ještě ověřit,{" "}
}
comment-higher = { $helped ->
    [yes] vyšší
   *[no] nižší
}
comment-lower = { $helped ->
    [yes] nižší
   *[no] vyšší
}
comment-better = { $helped ->
    [yes] lepší
   *[no] horší
}
comment-cost-effect = { comment-lower } { $shares ->
    [yes] podíl
   *[no] objem
}
comment-effect = { $part ->
    [operations] { comment-better } výsledek běžného provozu
    [volume] { $shares ->
        [yes] { $helped ->
            [yes] příznivý
           *[no] nepříznivý
        } vliv změny objemu výkonů
       *[no] { comment-higher } objem výkonů
    }
    [cost_of_goods] { comment-cost-effect } nákladů na prodané zboží
    [material] { comment-cost-effect } spotřeby materiálu a energie
    [services] { comment-cost-effect } nakupovaných služeb
    [consumption] { comment-cost-effect } výkonové spotřeby
    [personnel] { comment-cost-effect } osobních nákladů
    [depreciation] { comment-cost-effect } odpisů
    [disposals] { comment-higher } zisk z prodeje majetku
    [provisions] { comment-lower } náklad na rezervy a opravné položky
    [other_operating] { comment-better } ostatní provozní výsledek
    [interest] { comment-lower } objem nákladových úroků
    [other_financial] { comment-better } finanční výsledek před úroky
    [extraordinary] { comment-better } mimořádný výsledek
   *[tax] { comment-lower } daňový náklad
}{ $amount }
comment-effect-amount = {" "}(dopad { $amount })
comment-bridge = { comment-if-confirmed }{ $count ->
    [one] hlavní příčinou byl
   *[other] hlavními příčinami byly
} { $causes }{ $against }.
comment-bridge-within = { comment-if-confirmed }v běžném provozu { $count ->
    [one] rozhodl
   *[other] rozhodly
} { $causes }{ $against }.
comment-profit-turn = { $when } výsledek hospodaření { $moved } o { $by }; { comment-if-confirmed }nejvíce k tomu { $count ->
    [one] přispěl
   *[other] přispěly
} { $causes }.
comment-profit-next-turn = Když { $when } { $moved } o { $by }, { $count ->
    [one] stál
   *[other] stály
} za tím { $sure ->
    [yes] především
   *[no] zřejmě
} { $causes }{ $sure ->
    [yes] {""}
   *[no] ; částky je však třeba ještě ověřit
}.
comment-underlying = { $side ->
    [level] Prodej majetku ani změny rezerv a opravných položek provozní výsledek { $when } podstatně neovlivnily
   *[other] Bez prodeje majetku a změn rezerv a opravných položek by provozní výsledek { $when } činil { $value } namísto vykázaných { $stated }
}.
comment-bridge-against = ; opačně působil { $change }
comment-one-off = Zisk přitom nepocházel vždy z hlavní činnosti: { $years }.
comment-one-off-kind = { $source ->
    [gain_on_disposals] bez prodeje dlouhodobého majetku
   *[financial_result] bez kladného finančního výsledku
} by podnik { $when } skončil ve ztrátě
# Costs
comment-largest-cost = Největší podíl na výkonech měl{ comment-ending } { $when } { $noun } ({ $share }){ $next }.
comment-cost-shift = Nejvíce se změnil podíl { $of }: { $when } činil { $then }, nyní { $heavier ->
    [yes] už
   *[no] jen
} { $now }.
comment-break-even = Při zvoleném dělení nákladů na stálé a variabilní ležel bod zvratu { $when } na tržbách { $sales }. { $above ->
    [yes] Objem prodeje se tedy může zmenšit o { $margin }, než provoz přestane vydělávat
   *[no] Podnik ho nedosáhl; bezpečnostní marže činila { $margin }
}.
comment-holding-costs = Holding nežije z tržeb, takže podíly nákladů ani bod zvratu o jeho hospodaření mnoho neříkají.
comment-holding-activity = Majetek holdingu tvoří hlavně podíly a zápůjčky, které tržby nepřinášejí. Ukazatele obratu proto nehodnotíme.
comment-property-turnover = Nízký obrat je u správy nemovitostí obvyklý a není známkou špatného hospodaření.
comment-runway = Peníze nelze považovat za rezervu, protože je podnik spotřebovává: při stejném tempu vystačí na { $months }.
comment-models-unfit = { $profile ->
    [start_up] Modely byly sestaveny na zavedených podnicích a začínající podnik ve ztrátě hodnotí přísně, ať má jakékoli vyhlídky.
   *[other] Ostatní modely stojí na obratu aktiv nebo na tržbách, a na podnik tohoto druhu se proto nehodí.
}
comment-beneish = Beneishovo M-skóre ({ $value }) dává podnět k bližšímu pohledu na pohledávky, marži a rozdíl mezi ziskem a peněžním tokem; důkazem úprav účetnictví není.

# Cash flow
comment-operating-flow = Provozní činnost { $when } { $sign ->
    [negative] odčerpala { $value }
    [zero] žádné peníze nepřinesla
   *[positive] přinesla { $value }
}.
comment-flow-cause = Peněžní tok byl { $helped ->
    [yes] lepší
   *[no] horší
}, než by odpovídalo výsledku hospodaření a odpisům, protože { $helped ->
    [yes] mu pomohl
   *[no] jej zatížil
} { $change }.
comment-investment-title = Velká investice
comment-investment = Do dlouhodobého majetku podnik { $when } vložil { $value } při odpisech { $worn }{ $borrowed }.
comment-debt-rose = ; { $noun } přitom { $moved } o { $by }
comment-self-financing = Za období { $span } provoz vytvořil celkem { $earned } a čisté investice stály { $invested }, { $covered ->
    [yes] podnik je tedy pokryl z vlastní činnosti
   *[no] takže rozdíl musely pokrýt peněžní rezervy, věřitelé nebo vlastníci
}.
comment-total-drain = Za období { $span } provoz spotřeboval celkem { $earned }, což dlouhodobě nelze udržet.
comment-conversion = Čistý zisk, v součtu { $profit }, se v peníze { $some ->
    [yes] proměnil jen zčásti
   *[no] neproměnil
}.

# Working capital and debt
comment-working-capital = Čistý pracovní kapitál byl { $when } { $sign ->
    [negative] záporný: krátkodobé dluhy převyšovaly oběžná aktiva o { $value }
    [zero] nulový
   *[positive] kladný: po splacení všech krátkodobých dluhů by z oběžných aktiv zbylo { $value }
}.
comment-rule-financing = Zlaté bilanční pravidlo podnik { $when } { $sign ->
    [negative] nesplnil, ke krytí dlouhodobého majetku mu chybělo { $value } dlouhodobého kapitálu{ $provided ->
        [yes] {" "}(se započtením rezerv by pravidlu vyhověl)
       *[no] {""}
    }
    [zero] splnil bez rezervy
   *[positive] splnil, dlouhodobý kapitál převyšoval dlouhodobý majetek o { $value }
}.
comment-rule-risk = Pravidlo vyrovnání rizika { $sign ->
    [negative] dodrženo nebylo: cizí zdroje přesahovaly vlastní kapitál o { $value }, větší část rizika tedy nesli věřitelé
    [zero] bylo dodrženo bez rezervy
   *[positive] bylo dodrženo: vlastní kapitál přesahoval cizí zdroje o { $value }
}.
comment-no-interest = Nákladové úroky podnik { $when } nevykázal.
comment-interest-unearned = Na úroky ve výši { $interest } si podnik { $when } nevydělal, protože EBIT { $sign ->
    [negative] byl záporný ({ $ebit })
   *[positive] činil jen { $ebit }
}.
comment-interest = Úrokové krytí { $when } činilo { $value }, což je { $place }{ $thin ->
    [yes] ; rezerva pro horší rok je tedy malá
   *[no] {""}
}.
comment-payback = Splatit všechny cizí zdroje ze zisku před úroky, zdaněním a odpisy (EBITDA) by trvalo { $years } roku{ $long ->
    [yes] , takže prostor pro další dluh je malý
   *[no] {""}
}.
comment-no-payback = Výsledek před úroky, zdaněním a odpisy byl záporný ({ $value }), takže provoz na splácení dluhů nevydělává.

# Liquidity
comment-quick = Pohotová likvidita, která nepočítá se zásobami, { $when } činila { $value }, což je { $place }{ $stock }.
comment-quick-stock = ; platební schopnost tak závisí na prodeji zásob, které tvoří { $share } oběžných aktiv
comment-cash = Okamžitá likvidita { $value } { $zone ->
    [below] { $near ->
        [yes] zůstala jen těsně pod doporučením
       *[no] je nízká: podnik spoléhá na včasné inkaso nebo na úvěrový rámec
    }
    [above] ukazuje na větší peněžní rezervu, než jakou provoz obvykle potřebuje
   *[within] představuje přiměřenou peněžní rezervu
}.
comment-strategy = { $short ->
    [yes] Oběžná aktiva na krátkodobé dluhy nestačí, takže podnik je závislý na tom, že mu věřitelé budou financování obnovovat
   *[no] Úroveň běžné likvidity odpovídá { $zone ->
        [below] agresivní strategii, která šetří kapitál za cenu vyššího rizika
        [above] konzervativní strategii, která je bezpečná, ale váže kapitál s nízkým výnosem
       *[within] průměrné strategii, která vyvažuje riziko a výnos
    }
}.

# Profitability
comment-roe-loss = { $noun } byla { $when } záporná ({ $value }), vlastníci tedy o část svého kapitálu přišli.
comment-no-equity = Vlastní kapitál byl { $when } záporný, takže k němu výsledek hospodaření nemá smysl vztahovat.
comment-roe-bonds = { $noun } { $when } dosáhla { $value }, { $side ->
    [above] a převýšila tak bezrizikovou sazbu
    [below] a nevyrovnala se tak ani bezrizikové sazbě
   *[level] což zhruba odpovídá bezrizikové sazbě
} ({ $safe }).
comment-margin = Rentabilita tržeb { $sign ->
    [negative] činila { $value }
    [zero] byla nulová
   *[positive] { $thin ->
        [yes] činila jen { $value }, takže zisk může zaniknout i při malém pohybu cen nebo nákladů
       *[no] { $value } ponechává určitý prostor pro výkyvy cen a nákladů
    }
}.
comment-borrowing = Cizí kapitál se vlastníkům { $pays ->
    [yes] vyplácel: ziskový účinek finanční páky ({ $value }) byl větší než jedna
   *[no] nevyplácel: úroky odčerpaly více, než páka přinesla (ziskový účinek { $value })
}.
comment-du-pont = Rentabilita vlastního kapitálu (ROE) { $when } činila { $roe } a byla součinem čisté marže { $margin }, obratu aktiv { $turnover } a finanční páky { $leverage }.
comment-geared = { $sign ->
    [negative] Vysoká páka ztrátu vlastníků násobí; v poměru k aktivům činil výsledek
   *[positive] Z velké části ji tedy vytváří zadlužení; v poměru k aktivům činil čistý zisk jen
} { $value }.
comment-du-pont-change = { $span } ROE { $moved } { $path }. Největší vliv měl { $cause }, který { $added ->
    [yes] k ní přidal
   *[no] z ní ubral
} { $points } procentního bodu.

# Activity and productivity
comment-trade-credit = Na úhradu pohledávek čekal podnik { $when } v průměru { $receivables }, své závazky platil za { $payables }. { $side ->
    [late] Při nízké likviditě to může znamenat, že nestačí platit včas.
    [above] Poskytuje tedy delší obchodní úvěr, než jaký sám čerpá.
    [below] Část provozu mu tak financují dodavatelé.
   *[level] Obě lhůty jsou tedy v rovnováze.
}
comment-stock = Doba obratu zásob { $when } činila { $stock }.
comment-cycle = { $sign ->
    [negative] Obratový cyklus peněz byl { $when } záporný: odběratelé platili o { $cycle } dříve, než podnik hradil své nákupy.
   *[positive] Celý obratový cyklus peněz, od platby dodavateli po inkaso, trval { $when } v průměru { $cycle }.
}
comment-labour = Podíl osobních nákladů na přidané hodnotě { $when } činil { $share }{ $weight ->
    [excessive] , takže přidaná hodnota nestačila ani na ně
    [heavy] , takže na odpisy, úroky a zisk zbývalo málo
   *[usual] {""}
}.
comment-wages = { $span } { $changes }. { $side ->
    [above] Mzdy se tak vyvíjely rychleji, než dovolovala produktivita.
    [below] Produktivita se tak vyvíjela příznivěji než mzdy.
   *[level] Mzdy tak zhruba držely krok s produktivitou.
}

# The industry
comment-compared = { $name } ({ $value })
comment-ahead = Zřetelně lépe než v odvětví { $count ->
    [one] vychází
   *[other] vycházejí
} { $more ->
    [yes] zejména{" "}
   *[no] {""}
}{ $names }.
comment-behind = Za odvětvím { $count ->
    [one] zaostává
   *[other] zaostávají
} { $more ->
    [yes] zejména{" "}
   *[no] {""}
}{ $names }.
comment-alike = V žádném ze srovnávaných poměrových ukazatelů se podnik od odvětví výrazně neliší.

# The models
comment-into-zone = { $zone ->
    [safe] do pásma prosperity
    [grey] do šedé zóny
   *[distress] do pásma ohrožení
}
comment-in-zone = { $zone ->
    [safe] v pásmu prosperity
    [grey] v šedé zóně
   *[distress] v pásmu ohrožení
}
comment-camp = { $named ->
    [yes] { $models }{ $first ->
        [yes] {" "}řadí podnik
       *[no] {""}
    }
   *[no] { $agreement ->
        [agree] shodně řadí podnik
       *[other] { $count ->
            [1] jeden
            [2] dva
            [3] tři
           *[other] čtyři
        }{ $first ->
            [yes] {" "}řadí podnik
           *[no] {""}
        }
    }
} { comment-into-zone }
comment-camps = { $count ->
    [1] { $first }
    [2] { $first }, kdežto { $second }
   *[other] { $first }, { $second } a { $third }
}
comment-verdict = { $agreement ->
    [alone] Z hlavních modelů lze spočítat jediný:{" "}
    [agree] { $named ->
        [yes] Hlavní modely se { $when } shodují:{" "}
       *[no] Hlavní bankrotní a bonitní modely{" "}
    }
   *[other] { $named ->
        [yes] Hlavní modely { $when }
       *[no] Hlavní bankrotní a bonitní modely
    } { $agreement ->
        [disagree] dávají protichůdné výsledky
       *[differ] nejsou jednotné
    }:{" "}
}{ comment-camps }.
comment-altman-turnover = Příznivé Altmanovo skóre je třeba brát opatrně: { $turnover } z něj tvoří rychlý obrat aktiv, zatímco IN05 klade větší váhu na zisk.
comment-near-bound = { $noun } ({ $value }) leží těsně u hranice { $bound }, takže jeho zařazení může změnit i jiná definice vstupů.
comment-score = { $noun } { $when } vyš{ $gender ->
    [m] el
    [n] lo
   *[f] la
} { $value }, tedy { comment-in-zone }.
comment-zone-since = { $new ->
    [yes] Ještě { $then } byl{ comment-ending } { comment-in-zone }.
   *[no] Drží se tam od doby, kdy { $when } opustil{ comment-ending } { $zone ->
        [safe] pásmo prosperity
        [grey] šedou zónu
       *[distress] pásmo ohrožení
    }.
}
comment-zone-always = Držel{ comment-ending } se tam po celou dobu.
comment-eva = Náklady vlastního kapitálu byly { $when } { $typed ->
    [yes] stanoveny
   *[no] odhadnuty stavebnicovou metodou
} na { $cost }. Při této sazbě podnik { $sign ->
    [negative] hodnotu pro vlastníky netvořil; do požadovaného výnosu mu chybělo { $value }
    [zero] právě dosáhl požadovaného výnosu
   *[positive] vytvořil pro vlastníky ekonomickou přidanou hodnotu { $value }
}.
comment-difficulty = Podle výkazů jde o podnik v obtížích ve smyslu pravidel veřejné podpory.

comment-caveat = Některé částky ve výkazech { $when } jsou nejisté. Údaje, které z nich vycházejí, nesou otazník a komentář je neuvádí.
comment-withheld = Jak si podnik { $when } vedl celkově, nelze říci, dokud se neověří nejisté částky ve výkazech.
comment-booked-result = Rozvaha uvádí { $sign ->
    [negative] ztrátu { $result }
    [zero] nulový výsledek hospodaření
   *[positive] zisk { $result }
}.
