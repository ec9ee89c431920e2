export-failed = Soubor se nepodařilo vytvořit ({ $cause }).

## Charts

export-chart-empty = Pro tento graf nejsou k dispozici žádné hodnoty.
export-band-between = { $name } ({ $low } až { $high })
export-band-above = { $name } (nad { $low })
export-band-below = { $name } (pod { $high })
export-points = { $number } p. b.
export-band-none = Mimo pásmo
export-waterfall-base = Základna
export-waterfall-level = Hodnota
export-waterfall-rise = Kladný vliv
export-waterfall-fall = Záporný vliv
export-waterfall-label = Popisek

## HTML and Word

export-contents = Obsah
export-table = Tabulka
export-chart = Graf
export-table-part = { $caption } (část { $part }/{ $parts })
export-stale = Čísla se od napsání předchozího odstavce změnila.

## Excel and CSV

export-title = Finanční analýza
export-company = Společnost
export-ico = IČO { $ico }
export-periods = Období
export-amounts-in = částky v { $unit }
export-group = Skupina
export-id = Identifikátor
export-item = Položka
export-unit = Jednotka
export-note = Poznámka
export-in-words = Vzorec slovy
export-low = Dolní mez
export-high = Horní mez
export-conventions = Použité konvence
export-findings = Nesrovnalosti ve výkazech
export-unit-days = dny
export-unit-years = roky
export-unit-points = body
export-unit-fraction = podíl (1 = 100 %)
export-unit-yes-no = 1 = ano, 0 = ne
export-yes = ano
export-no = ne
export-unverified = Konstanty nejsou ověřeny v původním textu autorů.
export-converted = Převedeno z jiného formuláře.
export-estimated = Odhad.
export-change = { $statement } – změna v { $unit }
export-zone = pásmo
export-grade = hodnocení
export-zone-below = pod pásmem
export-zone-within = v pásmu
export-zone-above = nad pásmem
export-zone-distress = ohrožení
export-zone-grey = šedá zóna
export-zone-safe = prosperita
export-lower-quartile = { $indicator } – dolní kvartil odvětví
export-median = { $indicator } – medián odvětví
export-upper-quartile = { $indicator } – horní kvartil odvětví
export-bond-yield = Výnos desetiletých státních dluhopisů (OECD)
export-layout-old = Formulář do roku 2015
export-layout-new = Formulář od roku 2016
export-layout-old-by-function = Účelové členění do roku 2015
export-layout-new-by-function = Účelové členění od roku 2016

export-key = Jak sešit číst
export-key-input = Modrá čísla na žlutém podkladu
export-key-input-meaning = Vstupy: řádky výkazů, údaje mimo výkazy, meze pásem a konstanty modelů. Když je přepíšete, vše ostatní se přepočítá.
export-key-subtotal = Součtové řádky výkazů
export-key-subtotal-meaning = Jsou vzorcem ze svých řádků, případně s rozdílem ze zaokrouhlení. Pokud řádky uvedený součet nedávají, platí uvedený součet a zůstává vstupem.
export-key-undefined = Pomlčka (–)
export-key-undefined-meaning = Neznámý údaj nebo hodnota, kterou nelze určit; důvod je ve sloupci Poznámka. Za nulu se nepočítá, prázdná buňka však ano.
export-key-estimate = Kurzíva se znakem ≈
export-key-estimate-meaning = Odhad: chybějící údaj zastupuje jiný. Po doplnění údaje se použije ten váš.
export-key-fixed = Co se nepřepočítává
export-key-fixed-meaning = Konvence, poznámky, nesrovnalosti, označení odhadů a mezery v grafech odpovídají okamžiku exportu.

export-chart-sales = Tržby a aktiva
export-chart-profit = Výsledek hospodaření
export-chart-capital = Zdroje financování
export-chart-cash-flow = Peněžní toky
export-chart-days = Doby obratu ve dnech

# A sheet's name has at most 31 characters, and none of : \ / ? * [ ] ( ).
export-sheet-overview = Úvod
export-sheet-gross = Aktiva brutto
export-sheet-income = VZZ
export-sheet-cash-flow = CF
export-sheet-inputs = Vstupy
export-sheet-quantities = Veličiny
export-sheet-indicators = Ukazatele
export-sheet-models = Modely
export-sheet-variants = Vlastní konvence
export-sheet-converted = Převedené výkazy
export-sheet-horizontal = Horizontální analýza
export-sheet-base-year = Změny od prvního období
export-sheet-vertical = Vertikální analýza
export-sheet-charts = Grafy
export-sheet-chart-data = Data grafů
export-key-doubt = Oranžová se znakem ?
export-key-doubt-meaning = Nejistý údaj: vychází z částky, kterou je třeba ověřit. Značka zůstane, i když částku v sešitu opravíte.
