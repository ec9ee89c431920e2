check-empty = Tabulka je prázdná.
check-too-long = Tabulka má více než { $limit } ukazatelů. Zkontrolujte ji po částech.
check-no-years = V tabulce jsme nenašli roky. Uveďte je v řádku nad čísly, nebo v prvním sloupci.
check-no-figures = Tabulka má roky, ale žádná čísla k nim.
check-other-years = Roky v tabulce ({ $table }) se nepřekrývají s roky výkazů ({ $statements }).
check-counts = Řádků v tabulce: { $rows }. Souhlasí: { $matches }, zčásti: { $partly }, nesouhlasí: { $differs }, nelze ověřit: { $unrecognised }.
check-default-conventions = Tabulce jako celku nejlépe odpovídají výchozí konvence.
check-conventions = Tabulce jako celku nejlépe odpovídají tyto konvence – { $choices }.
check-skipped = Nezkontrolováno, protože chybějí výkazy: { $years }.
check-intro = Vložte tabulku ukazatelů z Wordu nebo Excelu. Zjistíme, které řádky odpovídají výkazům, podle jakých konvencí, a kde se nejspíš stala chyba. Roky mohou být ve sloupcích i v řádcích, hodnoty v procentech i jako podíly.
check-label = Tabulka ke kontrole
check-placeholder = Ukazatel{"\u0009"}{ $years }{"\u000A"}Běžná likvidita{"\u0009"}…{"\u000A"}ROE{"\u0009"}…
check-not-text = Tabulka musí být text. Uložte ji jako CSV nebo TSV.
check-adopt = Převzít nalezené konvence
check-adopted = Analýza teď používá konvence z tabulky.
check-caption = Kontrolovaná tabulka
check-verdict = Výsledek
check-right = správně
check-legend = × hodnota nesouhlasí. Tolerance je jedna jednotka posledního uvedeného místa, u modelů tři.
check-explanations = Příčiny rozdílů
check-finding = Zjištění
check-read-as = Ověřeno jako
check-cell = { $year }: { $printed }, správně { $right }
check-readings = Podle čeho řádky souhlasí

check-status-matches = souhlasí
check-status-partly = souhlasí zčásti
check-status-differs = nesouhlasí
check-status-unrecognised = nelze ověřit
check-status-inconclusive = neprůkazná shoda

check-hint-unknown = Ukazatel tohoto názvu neznáme.
check-hint-few-digits = Čísla mají tak málo platných číslic, že shoda mnoho nedokládá.
check-hint-perhaps-conventions = Vychází jen při jiných konvencích než zbytek tabulky ({ $choices }), ale při tak málo číslicích to může být náhoda.
check-hint-own-conventions = Počítáno jinak než zbytek tabulky – { $choices }.
check-hint-cause = Pravděpodobná příčina: { $cause }.
check-hint-cause-in = Pravděpodobná příčina ({ $years }): { $cause }.
check-hint-perhaps = Na určení příčiny je číslic příliš málo; nelze vyloučit, že { $cause }.
check-hint-no-cause = Rozdíl nevysvětluje žádná konvence ani obvyklá chyba.
check-hint-undefined = { $years }: hodnotu nelze spočítat. { $reason }
check-hint-unreadable = „{ $text }“ nelze přečíst jako jedno číslo; oddělte sloupce tabulátorem nebo středníkem.
check-hint-matches = Souhlasí.
check-hint-foreign = Údaje o odvětví, doporučené hodnoty ani změny nekontrolujeme.

check-cause-upside-down = zlomek je vzhůru nohama, čitatel a jmenovatel jsou prohozené
check-cause-opposite-sign = čísla mají opačné znaménko
check-cause-hundred-larger = čísla jsou 100krát větší, procenta se zaměnila s podílem
check-cause-hundred-smaller = čísla jsou 100krát menší, procenta se zaměnila s podílem
check-cause-earlier-year = čísla patří k jinému roku, { $count ->
    [one] o rok
   *[other] o { $count } roky
} dřívějšímu
check-cause-later-year = čísla patří k jinému roku, { $count ->
    [one] o rok
   *[other] o { $count } roky
} pozdějšímu
check-cause-years-reversed = roky jsou v opačném pořadí
check-cause-other-indicator = čísla patří ukazateli „{ $name }“
check-cause-loan-twice = úvěry jsou započteny dvakrát, protože v součtu závazků už jsou
check-cause-long-loans = dlouhodobé úvěry jsou započteny mezi krátkodobé dluhy
check-cause-cost-of-equity = výpočet používá náklady vlastního kapitálu { $rate }; zadejte je mezi údaji mimo výkazy
check-cause-wrong-line = místo položky „{ $right }“ je dosazena položka „{ $used }“
