group-quantities = Veličiny
group-cash_flow = Peněžní toky
group-working_capital = Pracovní kapitál a bilanční pravidla
group-liquidity = Likvidita
group-profitability = Rentabilita
group-costs = Náklady a bod zvratu
group-debt = Zadluženost
group-activity = Aktivita
group-cash_flow_ratios = Ukazatele z peněžních toků
group-productivity = Produktivita
group-market = Ukazatele kapitálového trhu
group-du_pont = Du Pontův rozklad
group-models = Bankrotní a bonitní modely

zone-below = pod doporučeným pásmem
zone-within = v doporučeném pásmu
zone-above = nad doporučeným pásmem
zone-distress = pásmo ohrožení
zone-grey = šedá zóna
zone-safe = pásmo prosperity

split-functional = funkcionální metoda
split-gradual = metoda postupných změn
split-residual = metoda rozkladu se zbytkem
split-logarithmic = logaritmická metoda

value-annualised = Období nemá 12 měsíců, tok je proto přepočten na rok.
stand-in-partial-sum = Součet vychází jen z uvedených řádků; některé řádky chybějí.
stand-in-no-long-term-receivables = Dlouhodobé pohledávky nejsou uvedeny, počítáme s nulou.
stand-in-all-receivables = Krátkodobé pohledávky zastupují všechny pohledávky.
stand-in-short-term-receivables = Pohledávky z obchodních vztahů nejsou uvedeny; zastupují je krátkodobé pohledávky.
stand-in-liquid-assets = Peníze nejsou uvedeny zvlášť; zastupuje je celý krátkodobý finanční majetek.
stand-in-no-bonds = Vydané dluhopisy nejsou uvedeny, počítáme jen s bankovními úvěry.
stand-in-all-bank-loans = Bankovní úvěry nejsou rozčleněny, a tak se všechny, které nejsou uvedeny jako dlouhodobé, počítají za krátkodobé.
stand-in-all-short-term-liabilities = Krátkodobé úvěry nejsou uvedeny zvlášť, a zůstávají proto v krátkodobých závazcích.
stand-in-short-term-payables = Závazky z obchodních vztahů nejsou uvedeny; zastupují je krátkodobé závazky.
stand-in-output = Tržby za výrobky a služby nejsou uvedeny; zastupují je výkony.
stand-in-fixed-asset-adjustments = Odpisy nejsou uvedeny; zastupují je úpravy hodnot dlouhodobého majetku.
stand-in-all-adjustments = Odpisy nejsou uvedeny; zastupují je všechny úpravy hodnot v provozní oblasti.
stand-in-derived-cash-flow = Peněžní tok je odvozen nepřímo ze dvou rozvah a výsledovky.
stand-in-book-equity = Tržní hodnota akcií není zadána; zastupuje ji účetní hodnota.
stand-in-value-added-margin = Hrubý zisk zastupuje přidaná hodnota.
stand-in-no-one-offs = Prodej majetku ani změna rezerv nejsou uvedeny zvlášť, a zůstávají proto ve výsledku.
stand-in-no-related-debt = Závazky ke společníkům a skupině nejsou uvedeny zvlášť, počítáme s nulou.
stand-in-no-overheads = Odbytová a správní režie není uvedena; předpokládáme, že se její podíl nezměnil.

undefined-statement = Chybí výkaz: { $statement }.
undefined-line = Není znám řádek „{ $line }“ ({ $statement }).
undefined-gross = Chybí sloupec brutto v aktivech.
undefined-input = Chybí údaj mimo výkazy: { $input }.
undefined-previous = Chybí bezprostředně předcházející období.
undefined-industry = Chybějí kvartily odvětví.
undefined-answer = Z výkazů nelze určit: { $question }.
undefined-by-function = Výsledovka v účelovém členění neuvádí tržby ani náklady podle druhů.
undefined-zero = Jmenovatel je nulový: { $what }.
undefined-not-positive = Má smysl jen při kladné hodnotě veličiny: { $what }.
undefined-too-large = Výsledek je mimo rozsah výpočtu.

formula-if = když { $condition }, pak { $then }, jinak { $otherwise }
formula-or = { $first }, jinak { $second }
formula-or-estimate = { $first }, jinak odhadem { $second }
formula-any = nebo
formula-all = a zároveň
formula-new = od 2016: { $formula }
formula-old = do 2015: { $formula }
formula-new-by-function = účelové členění od 2016: { $formula }
formula-old-by-function = účelové členění do 2015: { $formula }
formula-line = { $statement ->
    [assets] aktiva
    [gross] aktiva brutto
    [liabilities] pasiva
    [income] VZZ
   *[cash_flow] CF
} { $code }
formula-lower-quartile = dolní kvartil odvětví
formula-median = medián odvětví
formula-upper-quartile = horní kvartil odvětví
formula-bond-yield = výnos desetiletých státních dluhopisů
formula-scale = jednotka výkazů
formula-answer = odpověď uživatele

setting-unknown-indicator = Ukazatel „{ $id }“ s takovým nastavením neexistuje. Na výběr je: { $known }.
setting-unknown-constant = Konstanta „{ $id }“ neexistuje. Na výběr je: { $known }.
setting-unknown-convention = Konvence „{ $id }“ neexistuje. Na výběr je: { $known }.
setting-unknown-choice = Konvence „{ $id }“ nemá volbu „{ $choice }“. Na výběr je: { $known }.
setting-range-order = Dolní mez pásma „{ $id }“ je vyšší než horní.
setting-only-global = Konvenci „{ $id }“ lze nastavit jen pro celou analýzu.
setting-yes-no = „{ $id }“ je otázka: odpovězte 1 (ano), nebo 0 (ne).
stand-in-no-borrowings = Krátkodobé finanční výpomoci nejsou uvedeny, počítáme jen s bankovními úvěry.
formula-given = když { $condition }, pak { $then }
value-doubtful = Nejistý údaj: vychází z částky, kterou je třeba ověřit.
undefined-not-in-form = Slovenský výkaz neuvádí zvlášť položku „{ $line }“.
