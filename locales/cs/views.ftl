view-empty = Zatím není co počítat: výkazy jsou prázdné.
view-enter = Zadat výkazy
view-click-hint = Klepnutím na kterékoli číslo zobrazíte jeho výpočet až k řádkům výkazů.
view-by-period = Vývoj { $span }
view-to-report = Připravit zprávu
view-to-indicators = Všechny ukazatele
view-findings-open = Otevřít výkazy
view-try = Vyzkoušet: { $name }
view-no-points = Z čísel posledního období nic výrazného nevyplývá.
view-statement = Výkaz
view-base = Změny proti
view-base-previous = předchozímu období
view-all-lines = Všechny řádky výkazu
view-horizontal = Horizontální analýza
view-vertical = Vertikální analýza
view-needs-two = K porovnání jsou potřeba dvě období.
view-groups = Skupiny ukazatelů
view-ranges = Upravit doporučená pásma
view-range = Doporučené pásmo
view-range-of = Doporučené pásmo: { $name }
view-range-low = Od
view-range-high = Do
view-range-order = { $name }: dolní mez nesmí být nad horní. Pásmo zůstalo beze změny.
view-default = Vrátit výchozí
view-unanswered = neuvedeno
view-give-inputs = Doplnit údaje mimo výkazy: { $names }
view-give-industry = Zadat údaje o odvětví
view-give-statements = Doplnit ve výkazech
view-conventions = Konvence
view-conventions-default = Počítá se podle výchozích konvencí.
view-conventions-changed = Změněné konvence – { $choices }.
view-conventions-change = Nastavit podle vaší učebnice
view-conventions-intro = Učebnice se v řadě vzorců liší. Zdejší volby platí pro celou analýzu a uvede je i zpráva. Výjimku pro jediný ukazatel nastavíte v jeho výpočtu, který otevřete klepnutím na číslo.
view-exception = výjimka
view-exception-count = { $count ->
    [one] jedna výjimka pro jednotlivý ukazatel
    [few] { $count } výjimky pro jednotlivé ukazatele
    *[other] { $count } výjimek pro jednotlivé ukazatele
    }
view-settings-reset = Vrátit výchozí konvence, pásma a konstanty
view-presets = Uložená nastavení
view-presets-intro = Konvence, doporučená pásma a konstanty si můžete uložit pod názvem a použít u jiné firmy.
view-preset-name = Název nastavení
view-preset-save = Uložit nastavení
view-preset-use = Použít
view-preset-in-use = používá se
view-preset-saved = Nastavení „{ $name }“ je uloženo.
view-preset-replaced = Nastavení „{ $name }“ bylo přepsáno.
view-preset-deleted = Nastavení „{ $name }“ bylo smazáno.
view-reference = Vzorce
view-search = Hledat ukazatel
view-search-none = Žádný ukazatel se tak nejmenuje.
view-reads = Závisí na konvencích: { $conventions }
view-against = Porovnat s
view-alone = neporovnávat
view-deviation = Analýza odchylek
view-split = Metoda
view-factors = Činitelé
view-factors-three = Tři: marže, obrat, páka
view-factors-five = Pět: s daňovou a úrokovou redukcí
view-models-in-full = Modely podrobně
view-constants = Konstanty a předpoklady modelu
view-industry-intro = Rozbor žádné údaje o odvětvích neobsahuje. Zadejte je ze zdroje, který můžete citovat, například z Finanční analýzy podnikové sféry MPO. Objeví se pak v tabulkách a grafech vedle firmy.
view-industry-figures = Údaje o odvětví
view-industry-name-example = např. CZ-NACE 10
view-industry-source = Zdroj údajů
view-industry-source-example = kdo údaje vydal, kde a kdy
view-industry-unsourced = Doplňte zdroj údajů. Zpráva ho uvádí pod každou tabulkou a grafem s odvětvím.
view-industry-type = Zadat po ukazatelích
view-industry-clear = Smazat údaje o odvětví
view-write = Napsat vlastní text
view-rewrite = Upravit
view-own-text = Váš text. Prázdný odstavec se ze zprávy vynechá.
view-done = Hotovo
view-stale = Čísla pod tímto odstavcem se od vaší úpravy změnila. Zkontrolujte, zda stále platí.
view-stale-count = { $count ->
    [one] Pod jedním vaším odstavcem se změnila čísla. Je níže označen.
    *[other] Pod { $count } vašimi odstavci se změnila čísla. Jsou níže označeny.
    }
view-still-right = Text stále platí
view-restore = Zahodit můj text
view-open-scenario = Otevřít jako scénář
view-table = Tabulka { $number }: { $caption }
view-chart = Graf { $number }: { $caption }
view-report-intro = Zprávu můžete stáhnout hned, nebo nejdřív zvolit její obsah a níže přepsat kterýkoli odstavec.
view-report-length = Rozsah
view-report-full = Úplná zpráva
view-report-short = Stručná, na dvě strany
view-report-author = Autor
view-report-contents = Zvolit období a kapitoly
view-report-sections = Kapitoly
view-report-empty-sections = Kapitola, pro kterou chybějí údaje, se vynechá.
view-swot-intro = Vnější polovinu SWOT analýzy z výkazů vyčíst nelze. Co sem napíšete, objeví se v její tabulce.
view-opportunities = Příležitosti
view-threats = Hrozby
view-working-gone = Toto číslo už v analýze není.
view-only-here = Měnit jen pro tento ukazatel
view-calculation = Výpočet
view-further-steps = Další kroky ({ $count })
view-ingredients = Vstupy (částky v { $unit })
view-meaning = Co znamená
view-industry-table = Vložte tabulku: ukazatele v řádcích, roky ve sloupcích. Kvartily a medián pište k názvu.
view-industry-table-example = Ukazatel{"\u0009"}{ $years }
    Běžná likvidita
    ROE – medián
view-industry-read = Načíst tabulku
view-industry-file = Vybrat soubor CSV
view-industry-taken = { $count ->
    [one] Načetl se { $count } ukazatel.
    [few] Načetly se { $count } ukazatele.
    *[other] Načetlo se { $count } ukazatelů.
    }
view-industry-unread = { $file }: { $cause }
view-industry-paste = Vložit nebo načíst
view-findings-others = Další místa k ověření ({ $count })
view-proof = Kontrola součtů
view-proof-marked = Výsledky, které z nejistých částek vycházejí, nesou otazník.
view-proof-reading = Jak se výkazy načetly
view-proof-notes = Poznámky k výkazům ({ $count })
view-points-withheld = Z nejistých údajů nic nevyvozujeme. Nejprve ověřte částky uvedené výše.
