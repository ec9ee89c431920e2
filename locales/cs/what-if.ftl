measure-collect-sooner = Inkasovat dříve
measure-hold-less-stock = Držet méně zásob
measure-pay-later = Platit později
measure-change-prices = Změnit ceny
measure-change-volume = Změnit objem prodeje
measure-cut-consumption = Snížit výkonovou spotřebu
measure-cut-personnel-costs = Snížit osobní náklady
measure-take-loan = Vzít dlouhodobý úvěr
measure-repay-loan = Splatit úvěr
measure-refinance = Převést krátkodobý dluh na dlouhodobý
measure-add-equity = Vložit vlastní kapitál
measure-pay-dividend = Vyplatit podíl na zisku
measure-sell-asset = Prodat majetek
measure-unavailable = není z čeho

assumption-tax-rate = Sazba daně z příjmů
assumption-interest-rate = Roční úroková sazba
assumption-variable-consumption = Část spotřeby, která se mění s objemem
assumption-variable-personnel-costs = Část osobních nákladů, která se mění s objemem
assumption-variable-working-capital = Část pohledávek, zásob a závazků, která se mění s prodejem
assumption-sale-price = Prodejní cena majetku vůči zůstatkové
assumption-limits = { $name }: hodnota musí být od { $low } do { $high }; použili jsme nejbližší možnou.

scenario-entry-tax = Daň ze změny zisku
scenario-entry-overdraft = Úvěr na chybějící peníze
scenario-entry-line = Řádek
scenario-entry-statement = Výkaz

scenario-impossible = Opatření „{ $measure }“ nelze provést: výkazy posledního období potřebnou položku neuvádějí, nebo je nulová.
scenario-limited = Opatření „{ $measure }“ je provedeno jen do výše, kterou výkazy dovolují.
scenario-no-income-line = Výsledovka potřebný řádek neuvádí, a proto chybí dopad úroků, daně nebo prodejní ceny na zisk.
scenario-shortfall = Na opatření chybí { $amount } { $unit }. Scénář je kryje krátkodobým úvěrem ke konci období.
scenario = Scénář
scenario-numbered = Scénář { $number }
scenario-name = Název scénáře
scenario-new = Nový scénář
scenario-copy = Duplikovat
scenario-delete = Smazat scénář
scenario-about = Jak by dopadl rok { $year }, kdyby v něm platila zvolená opatření. Každé je zaúčtováno podvojně do kopie výkazů; skutečné výkazy se nemění.
scenario-no-balance-sheet = Scénáře vycházejí z rozvahy. Doplňte ji v části Výkazy.
scenario-measures = Opatření scénáře
scenario-measure = Opatření
scenario-size = Rozsah
scenario-assumed = Předpoklady – { $list }.
scenario-results = Rok { $year } před opatřeními a po nich
scenario-view = Zobrazení výsledků
scenario-key = Hlavní výsledky
scenario-all = Všechny výsledky
scenario-before = Před
scenario-after = Po
scenario-change = Změna
scenario-points = { $digits } p. b.
scenario-days = { $count ->
    [one] { $digits } den
    [few] { $digits } dny
   *[other] { $digits } dní
}
scenario-days-fraction = { $digits } dne
scenario-entries = Účetní zápisy
scenario-entries-none = Scénář zatím nemá žádné opatření.

measures-days = Pracovní kapitál (o kolik dní)
measures-fractions = Ceny, objem a náklady (o kolik procent)
measures-amounts = Financování a majetek

assumptions = Předpoklady

scenario-glance-profit = Zisk
scenario-glance-cash = Peníze
scenario-glance-liquidity = Likvidita

goal = Hledání cíle
goal-intro = Kolik je třeba, aby ukazatel dosáhl cílové hodnoty? Mění se vždy jedno opatření; ostatní zůstávají, jak je má scénář.
goal-target = Cílová hodnota
goal-any = vyzkoušet každé
goal-seek = Spočítat
goal-no-target = Zadejte cílovou hodnotu.
goal-reached = stačí { $size }, ukazatel pak bude { $value }.
goal-met = není třeba, ukazatel je i bez toho { $value }.
goal-out-of-reach = nestačí; nejblíže je { $value } při { $size }.
goal-wrong-way = nepomůže, ukazatel od cíle vzdaluje.
goal-unmoved = nepomůže, na ukazatel nemá vliv.
goal-undefined = nelze spočítat, chybí hodnota ukazatele nebo potřebná položka výkazů.
goal-apply = Použít
goal-applied = Opatření „{ $measure }“ je ve scénáři.
