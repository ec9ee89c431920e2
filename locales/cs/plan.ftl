# Assumptions
driver-sales_growth = Růst tržeb
driver-cost_of_goods_share = Náklady na prodané zboží / výkony
driver-material_share = Materiál a energie / výkony
driver-services_share = Služby / výkony
driver-consumption_share = Výkonová spotřeba / výkony
driver-personnel_share = Osobní náklady / výkony
driver-cost_of_sales_share = Náklady prodeje / tržby
driver-selling_share = Odbytové náklady / tržby
driver-administration_share = Správní náklady / tržby
driver-capitalised_share = Aktivace / tržby
driver-other_operating_share = Ostatní provozní výsledek / tržby
driver-inventory_days = Zásoby ve dnech tržeb
driver-receivables_days = Pohledávky ve dnech tržeb
driver-payables_days = Závazky ve dnech tržeb
driver-investment = Investice
driver-depreciation_rate = Odpisy / majetek na začátku roku
driver-interest_rate = Úroková sazba
driver-other_interest = Úroky z ostatních závazků
driver-other_financial = Ostatní finanční výsledek
driver-tax_rate = Sazba daně z příjmů
driver-payout = Vyplacená část loňského zisku
driver-repayment = Splátka dosavadních úvěrů
driver-sales_fall = Propad tržeb proti plánu
driver-margin_fall = Náklady navíc / tržby
driver-loan_amount = Výše nového úvěru
driver-loan_rate = Sazba nového úvěru
driver-loan_term = Splatnost nového úvěru v letech
driver-loan_start = Rok čerpání
driver-min_debt_service_cover = Nejnižší krytí dluhové služby
driver-max_net_debt_to_ebitda = Nejvyšší čistý dluh / EBITDA
driver-min_equity_ratio = Nejnižší podíl vlastního kapitálu
driver-wacc = Náklady kapitálu (WACC)
driver-terminal_growth = Růst po konci plánu

# Where a default came from
origin-own = vlastní zadání
origin-base = jako v roce { $year }
origin-recent = průměr nejvýše tří posledních let, bez jednorázových položek
origin-growth = průměr nejvýše tří posledních let, každý v mezích −5 až 10 %; za pět let přejde v růst po konci plánu
origin-no-growth = chybí starší rok, a proto zhruba inflace
origin-in-step = tolik, aby majetek držel krok s tržbami
origin-interest = vlastní sazba podniku, je-li mezi 1 a 15 %, jinak 6 %
origin-other-interest = část posledních úroků, kterou úvěry v rozvaze nevysvětlují
origin-lasting = část, která se v posledních letech opakovala
origin-tax = { $slovak ->
    [yes] slovenská sazba v prvním roce plánu podle výše výnosů; ztráty se odečítají podle českých pravidel
   *[no] česká sazba v prvním roce plánu
}
origin-none = dokud nezadáte jinak, nula
origin-usual = běžná hodnota; nahraďte ji podmínkou své banky
origin-first-year = první rok plánu
origin-wacc = stavebnicová metoda s neověřenými konstantami †, nejméně 8 %
origin-no-wacc = hrubý odhad, protože na stavebnicovou metodu údaje nestačí
origin-inflation = inflační cíl { $slovak ->
    [yes] ECB
   *[no] ČNB
}

# What stands in the way
plan-needs-statements = Plán potřebuje rozvahu a výkaz zisku a ztráty za stejné období o dvanácti měsících.
plan-needs-totals = Ve výkazech za rok { $year } chybí některý z údajů, které plán potřebuje: tržby, hlavní náklady, výsledek, stálá a oběžná aktiva, vlastní kapitál nebo závazky.
plan-needs-sales = Plán se odvíjí od tržeb a podnik v roce { $year } žádné neměl.
plan-too-large = Při těchto předpokladech částky přerostou meze, v nichž lze počítat.
plan-unknown-assumption = Předpoklad „{ $id }“ u tohoto podniku použít nelze. Na výběr je: { $known }.
plan-unknown-year = { $name }: rok { $year } neleží v plánu ({ $first }–{ $last }), a zadání proto neplatí.
plan-not-yearly = { $name } platí pro celý plán; pro jeden rok to zadat nelze.
plan-out-of-range = { $name }: { $kind ->
    [Fraction] hodnota musí být od { $low } do { $high } %
    [Whole] hodnota musí být celé číslo od { $low } do { $high }
    [Amount] částka je záporná nebo příliš velká
   *[other] hodnota musí být od { $low } do { $high }
}. Zadání proto neplatí.
plan-growth-over-wacc = Růst po konci plánu musí být nižší než náklady kapitálu.
plan-doubtful = Některé částky za rok { $year } jsou nejisté, a nejistý je proto celý plán. Ověřte je v přehledu.

# The plan
section-plan = Finanční plán
section-value = Odhad hodnoty podniku
section-lender = Plán a dluhová kapacita
plan-memo-title = Podklad pro věřitele
plan-course = Plán na období { $span } vychází z roku { $year } a jednorázové položky do budoucna nepřenáší. Tržby v posledním plánovaném roce činí { $sales } proti výchozím { $sales_now }, výsledek hospodaření { $result } proti { $result_now }.
plan-needs-funding = Peníze při tom nevystačí: chybí až { $amount }, což plán kryje krátkodobým úvěrem.
plan-funds-itself = Peníze při tom vystačí ve všech letech.
plan-method = Úrok se počítá z dluhu na začátku roku, daňová ztráta se přenáší pět let a rozvahu vyrovnávají peníze. Ostatní položky rozvahy se nemění.
plan-source = Zdroj: vlastní zpracování; P značí plán podle uvedených předpokladů
plan-caption = Plán: { $caption }
plan-key-figures = Hlavní ukazatele plánu
plan-chart-results = Plán výsledků a peněz
plan-chart-sales = Plán tržeb
plan-assumptions = Předpoklady plánu
plan-whole-assumptions = Předpoklady pro celý plán
plan-assumption = Předpoklad
plan-origin = Odkud pochází
plan-origins = Původ předpokladů
plan-statements = Plánované výkazy
plan-lender = Pro věřitele
plan-steps = Mezivýpočty a kovenanty
plan-sheet = Plán
plan-sheet-note = Modrá pole jsou předpoklady; výkazy i hodnota se po jejich změně přepočtou. Částky výchozího roku jsou ve vzorcích napevno. P značí plánovaný rok.

# For a lender
lender-covenants = Kovenanty
lender-cases = Varianty plánu
lender-kept = Plán dodržuje všechny tři kovenanty.
lender-breach = Plán kovenanty nedodržuje: v roce { $year } nevyhoví { $covenant }. Prostor pro další úvěr ani pro horší vývoj tedy nenechává.
lender-loan = Unesl by další úvěr až { $amount } na { $term } { $term ->
    [one] rok
    [few] roky
   *[other] let
} se sazbou { $rate }, i kdyby za něj pořízený majetek nic nevydělal; mez určuje { $covenant }.
lender-sales-fall = Tržby mohou za plánem zaostat o { $size }, než v roce { $year } nevyhoví { $covenant }.
lender-margin-fall = Marže snese náklady navíc ve výši { $size } tržeb; pak jako první nevyhoví { $covenant } ({ $year }).
lender-note = Krytí dluhové služby = (EBITDA − daň) / (úroky + splátky). ✕ značí porušený kovenant; pomlčka nulovou dluhovou službu nebo nekladnou EBITDA.
lender-loans-kept = Dosavadní úvěry se v plánu nesplácejí; se splátkami by krytí bylo nižší.
case-base = Výchozí
case-own = Vlastní
case-downturn = Útlum
case-sales = Tržby v posledním roce
case-result = Výsledek hospodaření za celý plán
case-funding = Nejvyšší potřeba financování
case-worst = { $name } v nejhorším roce
case-breach = První porušení kovenantu
case-no-breach = žádné
case-value = Hodnota vlastního kapitálu
case-note = V útlumu jsou po celý plán tržby o 10 % nižší, náklady o 1 % tržeb vyšší a úroky o 2 procentní body dražší.

# The model's steps
step-planned_sales = Tržby před propadem
step-sales = Tržby
step-capitalised = Aktivace
step-cost_of_goods = Náklady na prodané zboží
step-material = Materiál a energie
step-services = Služby
step-consumption = Výkonová spotřeba
step-personnel = Osobní náklady
step-cost_of_sales = Náklady prodeje
step-selling = Odbytové náklady
step-administration = Správní náklady
step-other_operating = Ostatní provozní výsledek
step-depreciation = Odpisy
step-operating_result = Provozní výsledek
step-fixed_assets = Hmotný a nehmotný majetek
step-inventory = Zásoby
step-receivables = Obchodní pohledávky
step-payables = Obchodní závazky
step-instalment = Splátka nového úvěru
step-new_loan = Zůstatek nového úvěru
step-repaid = Splaceno z dosavadních úvěrů
step-long_term_loans = Dosavadní dlouhodobé úvěry
step-short_term_loans = Dosavadní krátkodobé úvěry
step-interest = Nákladové úroky
step-before_tax = Výsledek před zdaněním
step-tax = Daň z příjmů
step-result = Výsledek po zdanění
step-loss_0 = Daňová ztráta z tohoto roku
step-loss_1 = Nevyužitá ztráta stará rok
step-loss_2 = Nevyužitá ztráta stará dva roky
step-loss_3 = Nevyužitá ztráta stará tři roky
step-loss_4 = Nevyužitá ztráta stará čtyři roky
step-dividend = Vyplacený podíl na zisku
step-equity = Vlastní kapitál
step-position = Přebytek nebo nedostatek peněz
step-cash = Peníze na účtech
step-funding_need = Potřeba financování
step-financial_debt = Úročený dluh
step-ebitda = EBITDA
step-debt_service = Úroky a splátky
step-net_debt = Čistý dluh
step-debt_service_cover = Krytí dluhové služby
step-net_debt_to_ebitda = Poměr čistého dluhu k EBITDA
step-equity_ratio = Podíl vlastního kapitálu

# The value
worth-profit = Provozní výsledek po dani
worth-operating_capital = Provozně nutný kapitál
worth-free_cash_flow = Volný peněžní tok do firmy
worth-eva = Ekonomická přidaná hodnota
worth-next_flow = Volný tok v prvním roce po plánu
worth-first_phase = Současná hodnota plánovaných toků
worth-continuing_value = Současná hodnota toků po konci plánu
worth-enterprise_value = Hodnota provozu
worth-financial_debt = Finanční dluh
worth-non_operating_assets = Neprovozní majetek bez ostatních závazků
worth-dcf_equity = Hodnota vlastního kapitálu metodou DCF
worth-eva_equity = Hodnota vlastního kapitálu metodou EVA
worth-book_equity = Účetní hodnota vlastního kapitálu
value-range = Hodnota vlastního kapitálu ke konci roku { $year } vychází na { $value }, proti účetní hodnotě { $book }. Změní-li se náklady kapitálu a dlouhodobý růst o procentní bod, pohybuje se od { $low } do { $high }.
value-share = Na roky po konci plánu připadá { $share } hodnoty provozu.
value-below-debt = Záporný výsledek znamená, že při této požadované výnosnosti hodnota provozu nekryje dluhy; prodej majetku by mohl vynést víc.
value-no-appraisal = Jde o odhad z uvedených předpokladů, nikoli o znalecký posudek.
value-none = Hodnotu nelze z plánu odhadnout. { $reason }
value-never-earns = Provoz ani v posledním plánovaném roce nevydělává.
value-no-flow = Růst po konci plánu by spotřeboval víc peněz, než provoz vydělá.
value-flows = Toky, z nichž hodnota vychází
value-steps = Od hodnoty provozu k hodnotě vlastního kapitálu
value-sensitivity = Hodnota vlastního kapitálu podle nákladů kapitálu a růstu
value-growth = Růst { $rate }

# The page
plan-about = Plán pokračuje z roku { $year }. Šedá čísla jsou výchozí předpoklady pro první rok; přepište je a výsledky se hned přepočtou.
plan-years = Počet let
plan-applies-to = Zadání platí pro
plan-all-years = všechny roky
plan-own-years = vlastní zadání pro: { $years }
plan-reset = Vrátit výchozí předpoklady
plan-memo-word = Podklad pro věřitele (Word)
plan-memo-print = Vytisknout podklad
plan-excel = Plán v Excelu
plan-overview = Průběh
plan-tab-statements = Výkazy
plan-indicators = Ukazatele
plan-value = Hodnota
plan-group-operations = Tržby a náklady
plan-group-assets = Majetek
plan-group-finance = Financování a daň
plan-group-loan = Nový úvěr
plan-group-stress = Zátěž
plan-glance-result = Zisk { $year }P
plan-glance-funding = Chybí peněz
