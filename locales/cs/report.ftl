section-summary = Shrnutí
section-company = Analyzovaný podnik
section-findings = Kontrola výkazů
section-structure = Struktura a vývoj
section-profit = Zisk a příčiny jeho změn
section-cash_flow = Peněžní toky
section-working_capital = Pracovní kapitál a bilanční pravidla
section-liquidity = Likvidita
section-profitability = Rentabilita
section-costs = Náklady a bod zvratu
section-debt = Zadluženost
section-activity = Aktivita
section-productivity = Produktivita
section-market = Ukazatele kapitálového trhu
section-du_pont = Du Pontův rozklad
section-models = Bankrotní a bonitní modely
section-other_models = Další modely podrobně
section-certainty = Jak jistý je závěr
section-comparison = Srovnání s odvětvím
section-companies = Srovnání s jinými firmami
section-check = Kontrola vlastních výpočtů
section-assessment = Silné a slabé stránky
section-recommendations = Doporučení
section-scenarios = Scénáře
section-conclusion = Závěr
section-bibliography = Použité zdroje
section-lists = Seznamy tabulek, grafů a zkratek
section-method = Použité konvence a vzorce
section-statements = Příloha: účetní výkazy

report-title = Finanční analýza
report-ico = IČO { $ico }
report-periods = Období { $span }
report-source = Zdroj: vlastní zpracování podle účetních výkazů
report-source-industry = Zdroj: vlastní zpracování podle účetních výkazů; odvětví: { $source }
report-source-industry-unknown = Zdroj: vlastní zpracování podle účetních výkazů; zdroj údajů o odvětví není uveden
report-source-statements = Zdroj: účetní výkazy; součty, které v nich chybějí, jsou dopočteny
report-source-method = Zdroj: metodika aplikace Rozbor

report-yes = ano
report-no = ne
report-days = dny
report-years = roky
report-indicator = Ukazatel
report-item = Položka
report-value = Hodnota
report-period = Období
report-recommended = Doporučeno
report-recommended-short = Pásmo
report-other = Ostatní
report-band = doporučené pásmo
report-legend-range = Ukazatele: ✕ mimo doporučené pásmo na horší straně, ● mimo ně na neškodné straně.
report-legend-zones = Modely: ✓ pásmo prosperity, ● šedá zóna, ✕ pásmo ohrožení.
report-legend-undefined = Pomlčka značí nedefinovanou hodnotu. { $reasons }
report-legend-not-positive = Ukazatel nemá smysl tam, kde je jeho základ ({ $bases }) nulový nebo záporný.
report-unverified = † Konstanty jsou běžně vyučované, ale neověřené v původním textu autorů; lze je změnit.
report-left-out = Z dostupných údajů nelze spočítat: { $names }.

report-key-figures = Klíčové ukazatele
report-company = Základní údaje
report-company-name = Název
report-company-ico = IČO
report-company-industry = Odvětví
report-company-periods = Sledované období
report-company-statements = Použité výkazy
report-company-unit = Jednotka
report-company-kind = Druh podniku
report-company-size = Kategorie účetní jednotky
report-size-either = { $lower } nebo { $upper }, podle počtu zaměstnanců
size-micro = mikro
size-small = malá
size-medium = střední
size-large = velká
report-inputs = Údaje mimo výkazy

report-findings-none = Součty ve výkazech byly přepočteny a výkazy porovnány mezi sebou. Žádný významný nesoulad se neobjevil.
report-findings-some = Součty ve výkazech byly přepočteny a výkazy porovnány mezi sebou. Níže uvedené nesoulady opraveny nebyly: analýza počítá s částkami tak, jak jsou vykázány.
report-findings-rounding = { $count ->
    [one] Jeden součet se liší
    [few] { $count } součty se liší
   *[other] { $count } součtů se liší
} jen o zaokrouhlení.
report-severity = Závažnost
report-finding = Zjištění

report-horizontal = { $statement }: meziroční změna
report-horizontal-ratio = { $statement }: meziroční změna v procentech
report-base = { $statement }: změna proti období { $base }
report-base-ratio = { $statement }: změna proti období { $base } v procentech
report-vertical = { $statement }: vertikální analýza (základ: { $base })
report-converted = Převedeno z jiné podoby výkazu: { $periods }. Bilanční suma a výsledek hospodaření se převodem nemění.
report-line-estimated = Odhad: výkaz řádek neuvádí nebo ho nedělí dost podrobně.
report-line-unknown = Pomlčka značí neznámou částku nebo nulový základ.
report-chart-assets = Struktura aktiv
report-chart-capital = Struktura pasiv
report-chart-sales = Tržby a přidaná hodnota
report-chart-profit = Výsledek hospodaření
report-chart-costs = Struktura nákladů
report-levels = Úrovně zisku
report-bridge = Co změnilo výsledek hospodaření proti předchozímu období
report-bridge-chart = Od výsledku za období { $from } k výsledku za období { $to }
report-bridge-note = Kladná částka výsledek zlepšila. Vliv objemu je změna výkonů při dřívějších podílech nákladů; vliv každého nákladu je změna jeho podílu na výkonech.
report-bridge-plain = Kde výkony nebyly v obou obdobích kladné, je vlivem prostá změna položky.
report-bridge-total = Změna výsledku hospodaření
report-bridge-rest = Ostatní
bridge-volume = Objem výkonů
bridge-cost_of_goods = Prodané zboží
bridge-material = Materiál a energie
bridge-services = Služby
bridge-consumption = Výkonová spotřeba
bridge-personnel = Osobní náklady
bridge-depreciation = Odpisy
bridge-disposals = Prodej majetku
bridge-provisions = Rezervy a opravné položky
bridge-other_operating = Ostatní provozní
bridge-operations = Provozní výsledek
bridge-interest = Nákladové úroky
bridge-other_financial = Ostatní finanční
bridge-extraordinary = Mimořádné položky
bridge-tax = Daň z příjmů
report-inputs-of = { $group }: vstupní údaje
report-inputs-own = Ukazatel s vlastní konvencí může počítat s jinou částkou; viz použité konvence.
report-du-pont-amounts = Položky Du Pontova diagramu
report-du-pont-years = Vlivy na meziroční změnu ROE, funkcionální metoda
report-chart-trend = Vývoj { $group ->
    [working_capital] rozdílových ukazatelů
    [liquidity] likvidity
    [profitability] rentability
    [costs] nákladové náročnosti
    [debt] celkové zadluženosti
    [activity] dob obratu
    [productivity] produktivity práce a mezd
   *[market] zisku a dividendy na akcii
}
report-derivation = Odvození peněžních toků nepřímou metodou

report-du-pont-factors = Činitelé rentability vlastního kapitálu
report-du-pont-note = Součin prvních tří řádků je čistá marže; ROE = čistá marže × obrat aktiv × finanční páka.
report-du-pont-tree = Du Pontův diagram, { $periods } (částky v { $unit })
report-deviation = Vlivy na změnu ROE mezi obdobími { $from } a { $to }
report-in-points = { $caption } (procentní body)
report-deviation-undefined = Změnu ROE nelze rozložit, protože některý činitel není v jednom z období definován.
report-deviation-logarithm = Logaritmická metoda není definována, je-li některý činitel nulový nebo mění znaménko.
report-residual = Zbytek
report-roe-change = Změna ROE
report-factor = Činitel

report-models = Výsledky modelů
report-model = Model
report-part = Složka
report-contribution = příspěvek { $weight } × { $part }
report-grade = Hodnocení
report-zone-above = { $zone } nad { $bound }
report-zone-below = { $zone } pod { $bound }

report-industry-mean = průměr odvětví
report-industry-median = medián odvětví
report-firm = Podnik
report-mean = Průměr
report-lower-quartile = Dolní kvartil
report-median = Medián
report-upper-quartile = Horní kvartil

report-strengths = Silné stránky
report-weaknesses = Slabé stránky, od nejzávažnější
report-swot = SWOT analýza
report-swot-table = { $whole ->
    [yes] Matice SWOT
   *[no] Vnitřní část matice SWOT
}
report-swot-weaknesses = Slabé stránky
report-opportunities = Příležitosti
report-threats = Hrozby
report-recommendations-note = Každá částka platí pro dané opatření samostatně, za jinak stejných okolností a na číslech posledního období. Částky nelze sčítat.

report-conventions = Použité konvence
report-convention = Konvence
report-choice = Volba
report-only-for = { $convention }, jen pro: { $indicator }
report-formulas = Vzorce ukazatelů
report-formula = Vzorec
report-quantities = Veličiny a řádky výkazů
report-constants = Konstanty modelů
report-notation = Ve vzorcích značí ⌀ průměr počátečního a konečného stavu, Δ změnu za období, ₋₁ předchozí období a hranaté závorky jedničku, pokud podmínka platí, jinak nulu. Počítá se bez zaokrouhlování; zaokrouhleno je jen zobrazení.

working-input = údaj mimo výkazy, { $period }
working-origin = { $statement } { $period }{ $basis ->
    [summed] , součet podřízených řádků
    [partial] , součet neúplných řádků
    [zero] , prázdný řádek, podle součtů nula
    [unknown] , řádek není znám
   *[stated] {""}
}
working-change = Změna proti období { $earlier }
working-share = Podíl na základu: { $whole }

# How the text cites tables and charts. The three ways take turns.
report-cited = { $kind ->
    [table] { $count ->
        [one] tabulka
       *[other] tabulky
    }
   *[chart] { $count ->
        [one] graf
       *[other] grafy
    }
}{"\u00A0"}{ $first }{ $count ->
    [1] {""}
    [2] {" "}a{"\u00A0"}{ $last }
   *[other] {" "}až{"\u00A0"}{ $last }
}
report-citation = { $way ->
    [0] Čísla { $count ->
        [one] uvádí
       *[other] uvádějí
    }
    [1] Přehled { $count ->
        [one] dává
       *[other] dávají
    }
   *[2] Podrobnosti { $count ->
        [one] ukazuje
       *[other] ukazují
    }
} { $cited }.

report-lists-later = Seznamy se sestaví při exportu zprávy.
report-list-tables = Seznam tabulek
report-list-charts = Seznam grafů
report-list-abbreviations = Seznam zkratek
report-basis = Výkazy se řídí zákonem č. 563/1991 Sb. a vyhláškou č. 500/2002 Sb. Postupy finanční analýzy popisují například Knápková a kol. (2017) a Růčková (2015); kde se učebnice rozcházejí, platí konvence uvedené níže.
report-model-source = Pramen: { $work }.
report-source-filings = Účetní výkazy za období { $span }
report-basis-slovak = Výkazy se řídí slovenským zákonem č. 431/2002 Z. z. Postupy finanční analýzy popisují například Knápková a kol. (2017) a Růčková (2015); kde se učebnice rozcházejí, platí konvence uvedené níže. Doporučená pásma, indexy IN a stavebnicová metoda nákladů kapitálu pocházejí z české praxe. Slovenský výkaz spojuje prodej dlouhodobého majetku s prodejem materiálu a neuvádí tvorbu rezerv zvlášť, takže očištěné výsledky jsou hrubší. Plánované výkazy mají řádky českého vzoru.
